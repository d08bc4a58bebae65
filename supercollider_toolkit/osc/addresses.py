"""Matching OSC's address patterns. A regular expression made from a packet could take for ever."""

import re
from functools import lru_cache
from typing import Any, cast

from ..errors import UsageError

LONGEST = 512

_TOKEN = re.compile(r"//|\*+|\[[^\]]*\]|\{[^}]*\}|.", re.DOTALL)
_WILD = re.compile(r"[*?\[{]|//")


def checked(address: Any) -> str:
    is_text = isinstance(address, str) and "\0" not in address
    if is_text and address.startswith("/") and len(address) <= LONGEST:
        return cast(str, address)
    raise UsageError(f'An OSC address begins with a slash, as "/1/fader1" does; not {address!r}')


@lru_cache(maxsize=4096)
def matches(mapped: str, received: str) -> bool:
    """Either may be the pattern."""
    return mapped == received or _fits(mapped, received) or _fits(received, mapped)


def _fits(pattern: str, address: str) -> bool:
    if not _WILD.search(pattern):
        return False
    # Every place in the address that the pattern so far can have reached.
    places = {0}
    for token in _TOKEN.findall(pattern):
        if not (places := _after(token, places, address)):
            return False
    return len(address) in places


def _after(token: str, places: set[int], address: str) -> set[int]:
    if token[0] == "*":
        reached = set(places)
        for at in range(min(places), len(address)):
            if at in reached and address[at] != "/":
                reached.add(at + 1)
        return reached
    if token == "//":
        first = min((at for at in places if address.startswith("/", at)), default=len(address))
        return {at + 1 for at in range(first, len(address)) if address[at] == "/"}
    if len(token) > 1 and token[0] == "{":
        words = set(token[1:-1].split(","))
        return {at + len(word) for at in places for word in words if address.startswith(word, at)}
    return {at + 1 for at in places if at < len(address) and _is_one_of(address[at], token)}


def _is_one_of(letter: str, token: str) -> bool:
    if len(token) == 1:
        return letter == token or (token == "?" and letter != "/")
    is_negated = token[1] == "!"
    spans = re.findall(r"(.)(?:-(.))?", token[1 + is_negated : -1], re.DOTALL)
    is_listed = any(low <= letter <= (high or low) for low, high in spans)
    return letter != "/" and is_listed != is_negated
