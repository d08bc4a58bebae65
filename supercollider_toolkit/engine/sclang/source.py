"""Splitting an .scd file into the parts that its author would run one at a time.

Such a file is seldom one program: it has blocks in parentheses, and lines with no semicolon.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

_TOKEN = re.compile(
    r"""(?P<skip>\s+|(?://|\A\#!)[^\n]*) | (?P<comment>/\*)
    | "(?:\\.|[^"\\])*"? | '(?:\\.|[^'\\\n])*'? | \$\\?. | [\\~]?\w+:? | \\ | .""",
    re.VERBOSE | re.DOTALL,
)
_COMMENT_MARK = re.compile(r"/\*|\*/")
_ENDS_A_VALUE = re.compile(r"""[)\]}"'$\\~]|\w+$""")
_BEGINS_A_VALUE = re.compile(r"""[(\[{"'$\\~]|\w+$""")
_NEW_SYNTHDEF = re.compile(
    r"""(?:\.\ new\ )? \( (?:\ name:)?
    (?:\ (?:\\(?P<symbol>\w+) | ["'](?P<quoted>[^"'\\]+)["']) \ [,)])?""",
    re.VERBOSE,
)
_OPENING, _CLOSING = ("(", "[", "{"), (")", "]", "}")


class Token(NamedTuple):
    text: str
    start: int
    line: int


class Part(NamedTuple):
    """Some code, which begins on that line of the file, and its tokens."""

    code: str
    line: int
    tokens: list[Token]

    def line_of(self, synthdef: str, selector: str) -> int:
        """Where an error most likely was. sclang keeps no lines once it has compiled."""
        tokens, spelt = self.tokens, (f"\\{synthdef}", f"'{synthdef}'", f'"{synthdef}"')
        starts = [at for at, token in enumerate(tokens) if token.text == "SynthDef"]
        named = [at for at in starts if any(x.text in spelt for x in tokens[at : at + 6])]
        if synthdef:
            tokens = tokens[(named or starts or [0])[0] :]
        return next((x for x in tokens if x.text.rstrip(":") == selector), tokens[0]).line

    def synthdefs(self) -> Iterator[tuple[str | None, int]]:
        """Each SynthDef that is written in it: its name, unless that is computed, and its line."""
        for at, token in enumerate(self.tokens):
            if token.text == "SynthDef":
                following = " ".join(each.text for each in self.tokens[at + 1 : at + 7])
                if found := _NEW_SYNTHDEF.match(following):
                    yield found["symbol"] or found["quoted"], token.line


def parts_of(text: str) -> list[Part]:
    """Each block by itself, and the lines between two blocks together."""
    statements = list(_statements(list(_tokens(text))))
    # Variables that are declared outside any block are meant for all that follows.
    is_one_program = any(each[0].text in ("var", "arg") for each in statements)
    groups: list[list[list[Token]]] = []
    for statement in statements:
        is_apart = not groups or _is_block(statement) or _is_block(groups[-1][-1])
        if not groups or (is_apart and not is_one_program):
            groups.append([])
        groups[-1].append(statement)
    return [_part(text, group) for group in groups]


def _part(text: str, statements: list[list[Token]]) -> Part:
    """With each statement on its own lines, and a semicolon after it."""
    code, line = "", statements[0][0].line
    for statement in statements:
        first, last = statement[0], statement[-1]
        own = text[first.start : last.start + len(last.text)]
        if _is_block(statement):  # which may declare variables
            own = own[1:-1] if len(statements) == 1 and _declares(statement) else own
            own = f"{{{own[1:-1]}}}.value" if len(statements) > 1 and _declares(statement) else own
        code += "\n" * (first.line - line) + own + ";" * (len(statements) > 1)
        line = first.line + own.count("\n")
    return Part(code, statements[0][0].line, [token for each in statements for token in each])


def _declares(block: list[Token]) -> bool:
    return block[1].text in ("var", "arg")


def _tokens(text: str) -> Iterator[Token]:
    start, line = 0, 1
    while found := _TOKEN.match(text, start):
        stop = _end_of_comment(text, start) if found["comment"] else found.end()
        if not (found["skip"] or found["comment"]):
            yield Token(found[0], start, line)
        start, line = stop, line + text.count("\n", start, stop)


def _end_of_comment(text: str, start: int) -> int:
    depth = 0
    for mark in _COMMENT_MARK.finditer(text, start):
        depth += 1 if mark[0] == "/*" else -1
        if not depth:
            return mark.end()
    return len(text)


def _statements(tokens: list[Token]) -> Iterator[list[Token]]:
    first = at = 0
    while at < len(tokens):
        if tokens[at].text == ";":
            if at > first:
                yield tokens[first:at]
            first = at + 1
        elif at > first and _begins_anew(tokens, at):
            yield tokens[first:at]
            first = at
        at = _closing(tokens, at) + 1
    if first < len(tokens):
        yield tokens[first:]


def _closing(tokens: list[Token], at: int) -> int:
    """The index of the bracket that closes this token, or its own if it opens nothing."""
    depth = 0
    for index in range(at, len(tokens)):
        depth += (tokens[index].text in _OPENING) - (tokens[index].text in _CLOSING)
        if depth <= 0:
            return index
    return len(tokens) - 1


def _begins_anew(tokens: list[Token], at: int) -> bool:
    """Whether a statement begins here, although the last has no semicolon."""
    before, token = tokens[at - 1], tokens[at]
    if before.line == token.line or before.text in ("var", "arg"):
        return False
    if not (_ENDS_A_VALUE.match(before.text) and _BEGINS_A_VALUE.match(token.text)):
        return False
    if token.text == "{":  # or it is the last call's argument
        return [each.text for each in tokens[_closing(tokens, at) + 1 :][:1]] == ["."]
    if token.text == "(" and _holds_arguments(tokens, at):
        return False
    if token.text in ("(", "["):
        return not (before.text[0].isupper() or before.text in ("if", "while", "switch"))
    return not before.text[0] == token.text[0] == '"'


def _holds_arguments(tokens: list[Token], at: int) -> bool:
    """Whether these parentheses belong to the method before them, and cannot be a block."""
    before = [each.text for each in tokens[max(at - 3, 0) : at]]
    if before == ["SynthDef", ".", "new"]:
        return True
    outermost, index, stop = [], at + 1, _closing(tokens, at)
    while index < stop:
        outermost.append(tokens[index].text)
        index = _closing(tokens, index) + 1
    # Declarations, events and series have commas too.
    if "," not in outermost or {";", "#", "|", "var", "arg"} & {*outermost}:
        return False
    is_event = any(each.endswith(":") for each in outermost[:2])
    return before[-1].isidentifier() and not is_event and ". ." not in " ".join(outermost)


def _is_block(statement: list[Token]) -> bool:
    is_whole = _closing(statement, 0) == len(statement) - 1
    return statement[0].text == "(" and statement[-1].text == ")" and is_whole
