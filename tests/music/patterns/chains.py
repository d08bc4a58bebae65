"""Random notation and random chains of functions, each written in Python and in JavaScript."""

import re
from typing import NamedTuple

# Strudel drops every event of these before cycle 0, where ours go on as in any other cycle.
PERIODIC = ("every", "first_of", "last_of", "palindrome")
_INDICES = ["0 1 2 3", "3 <0 1>", "[2 0]/2", "0 ~ 1*2", "1, 2 3"]
# Where Strudel replaces a control that is there already, we build on it. So those come only first.
_REPLACES = {
    **dict.fromkeys(["striate", "slice"], frozenset({"region"})),
    **dict.fromkeys(["loop_at", "fit"], frozenset({"speed"})),
    **dict.fromkeys(["jux", "jux_by"], frozenset({"pan"})),
    "splice": {"region", "speed"},
    "echo": {"gain"},
}
_CHANGES = {"chop": {"region"}, "hurry": {"speed"}}


class Code(NamedTuple):
    python: str
    javascript: str


def both(text):
    return Code(text, text)


def call(name, *arguments):
    camel = re.sub(r"_(\w)", lambda letter: letter[1].upper(), name)
    python, javascript = (", ".join(each[side] for each in arguments) for side in (0, 1))
    return Code(f".{name}({python})", f".{camel}({javascript})")


def quoted(text):
    return Code(f'"{text}"', f'm("{text}")')


def joined(*codes):
    return Code(*map("".join, zip(*codes, strict=True)))


class Writer:
    """`kind` is "numbers", "words" or "samples", which says what may be done with the values."""

    def __init__(self, chooser, kind):
        self.pick, self.chance, self.kind = chooser.choice, chooser.random, kind

    def pattern(self):
        text, self.set = self.notation(2), set()
        start = Code(f'pattern("{text}")', f'{"s(" * (self.kind == "samples")}m("{text}")')
        end = Code("", ")" * (self.kind == "samples"))
        return joined(start, end, *(self.method(1) for _ in range(self.pick([0, 1, 2, 3, 4, 5]))))

    def notation(self, depth):
        if self.chance() < 0.08:
            return " . ".join(self.steps(depth) for _ in range(2))
        return self.rows(depth)

    def rows(self, depth):
        return ", ".join(self.steps(depth) for _ in range(self.pick([1, 1, 1, 1, 2])))

    def steps(self, depth):
        return " ".join(self.step(depth) for _ in range(self.pick([1, 2, 2, 3, 4])))

    def step(self, depth):
        text = self.term(depth)
        while self.chance() < 0.25:
            text += self.operator()
        length = self.pick([""] * 16 + ["@2", "@3", "@1.5", "@0.5", " _", " _2", "!", "!3", " !"])
        tail = ":1" if self.kind == "words" and "@" in length and self.chance() < 0.3 else ""
        return text + length + tail

    def term(self, depth):
        if depth and self.chance() < 0.35:
            form = self.pick(["[]", "[]", "<>", "<>", "{}", "{}%", ".."])
            if form == "..":
                ends = self.pick(["0 .. 3", "2 .. 0", "<0 1> .. 4", "1 .. <2 4>", "[0 2] .. [3 5]"])
                return f"[{ends}]" if self.kind == "numbers" else "~"
            inside = self.notation(depth - 1) if form == "[]" else self.rows(depth - 1)
            return form[0] + inside + form[1:] + self.pick(["3", "4", "<2 3>"]) * (form == "{}%")
        if self.chance() < 0.12:
            return self.pick("~-")
        return self.pick(
            ["0", "1", "2", "3", "5", "-2", "0.5"] if self.kind == "numbers" else "abcd"
        )

    def operator(self):
        """No rotation, and no rhythm with one rest: there we differ."""
        options = (
            "*2 *3 *1.5 /2 /3 *<1_2> *[1_2] /<1_2> (3,8) (2,5) (<3_5>,8) (2,<4_5>) (-3,8) ([1_2],4)"
        )
        tails = " :2 :<1_2> :[0_1]" * (self.kind == "words")
        return self.pick((options + tails).split()).replace("_", " ")

    def number(self, *options):
        """One of the options, or notation of several."""
        if self.chance() < 0.7:
            return both(str(self.pick(options)))
        form = self.pick(["{} {}", "<{} {}>", "<{} {} {}>", "[{} {} {}]/2", "{} ~ {}", "{}, {}"])
        return quoted(form.format(*(self.pick(options) for _ in range(3))))

    def hits(self):
        options = [
            "x ~ x",
            "x(3,8)",
            "1 0 1 1",
            "<1 0>",
            "<1 [0 1]>/2",
            "x*3",
            "[1 0 1]/2",
            "x@3 x",
        ]
        return quoted(self.pick(options))

    def change(self, depth):
        body = self.method(depth - 1)
        return Code(f"lambda p: p{body.python}", f"p => p{body.javascript}")

    def method(self, depth):
        n, time = (lambda: self.number(2, 3, 4)), (lambda: self.number(0.125, 0.25, 0.5, 1.25))
        speed, hits = (lambda: self.number(1, 2, 3, 0.5, 1.5)), self.hits
        begin, end = (lambda: self.number(0, 0.25, 0.125)), (lambda: self.number(0.5, 0.75, 1))
        change, indices = (lambda: self.change(depth)), (lambda: quoted(self.pick(_INDICES)))
        pulses, steps = (lambda: self.number(1, 2, 3, 4)), (lambda: self.number(4, 5, 8))
        methods = {
            **dict.fromkeys(["rev", "palindrome", "press"], ()),
            **dict.fromkeys(["fast", "slow", "ply", "segment"], (speed,)),
            **dict.fromkeys(["early", "late"], (time,)),
            **dict.fromkeys(["iter", "iter_back", "repeat_cycles", "fast_gap", "swing"], (n,)),
            **dict.fromkeys(["zoom", "compress"], (begin, end)),
            **dict.fromkeys(["struct", "mask", "reset", "restart"], (hits,)),
            **dict.fromkeys(["euclid", "euclid_legato"], (pulses, steps)),
            **dict.fromkeys(["euclid_rot", "euclid_legato_rot"], (pulses, steps, n)),
            "linger": (lambda: self.number(0.25, 0.5, 0.375, 1),),
            "press_by": (begin,),
            "swing_by": (lambda: self.number(0.25, 0.5), n),
            "ribbon": (time, speed),
            "bite": (lambda: both("4"), indices),
        }
        if depth > 0:
            methods |= {
                **dict.fromkeys(["every", "first_of", "last_of", "inside", "outside"], (n, change)),
                **dict.fromkeys(["chunk", "chunk_back"], (n, change)),
                **dict.fromkeys(["superimpose", "layer"], (change, change)),
                "off": (time, change),
                "when": (hits, change),
                "within": (begin, end, change),
            }
        if self.kind == "numbers":
            amount = (lambda: self.number(1, 2, 7, -3, 0.5),)
            methods |= dict.fromkeys(["add", "sub", "mul", "div", "mod"], amount)
            methods |= dict.fromkeys(["round", "floor", "ceil"], ()) | {"range": (begin, n)}
            methods |= {"pick": (lambda: both('["0 1", "<2 3>", "4*3", "[5,6]/2"]'),)}
        if self.kind == "samples":
            methods |= dict.fromkeys(["hurry", "loop_at"], (speed,)) | {"fit": ()}
            methods |= dict.fromkeys(["chop", "striate"], (n,))
            methods |= dict.fromkeys(["slice", "splice"], (lambda: self.number(4, 8), indices))
            methods |= {"echo": (n, time, lambda: self.number(0.5, 0.8))}
            methods |= {"jux": (change,), "jux_by": (begin, change)} if depth > 0 else {}
        name = self.pick([name for name in methods if not _REPLACES.get(name, set()) & self.set])
        self.set |= _REPLACES.get(name, set()) | _CHANGES.get(name, set())
        arguments = [make() for make in methods[name]]
        if name in ("add", "sub", "mul") and self.chance() < 0.3:
            return self.other_join(name)
        return call(name, *arguments)

    def other_join(self, name):
        how, other = self.pick(["in", "out", "mix", "squeeze"]), quoted(self.pick(_INDICES))
        if how == "in":
            other = self.signal()
        return Code(f'.{name}({other.python}, how="{how}")', f".{name}.{how}({other.javascript})")

    def signal(self):
        wave = both(self.pick(["sine", "cosine", "saw", "isaw", "tri", "square"]))
        steps = [call("slow", both(self.pick("1234"))), call("range", both("0"), self.number(2, 8))]
        return joined(wave, *steps, *[call("segment", self.number(3, 8))] * (self.chance() < 0.5))
