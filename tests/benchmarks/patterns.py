"""Working out a cycle of 64 events through five functions, beside Strudel in the same run.

    python -m tests.benchmarks.patterns

It needs Node and SCTK_STRUDEL. The best round of each side counts, so Strudel's JIT is warm. It
exits 1 if a target is missed.
"""

import sys
from functools import cache

import supercollider_toolkit as sc

from ..music.patterns.chains import Code, both, call, joined, quoted
from ..support import strudel
from .core import best_of, timed

MOST, MOST_GROWTH = 3, 1.5
EVENTS, REPEATS = 64, 200
LATE_CYCLE = 10**9


def change(name, *arguments):
    python, javascript = call(name, *arguments)
    return Code(f"lambda p: p{python}", f"p => p{javascript}")


def chain(text, *methods):
    return joined(Code(f'pattern("{text}")', f'm("{text}")'), *methods)


ADD, REV, TWO, FOUR = change("add", both("7")), change("rev"), both("2"), both("4")
CHAINS = {
    "time": chain(
        "0*64",
        *(call("rev"), call("early", both("0.25")), call("iter", FOUR)),
        *(call("palindrome"), call("swing_by", both("0.25"), FOUR)),
    ),
    "melody": chain(
        "0 2 [4 7] <6 5> 1 3 [2 4] <5 7>, 9(6,8)",
        *(call("add", quoted("<0 3>")), call("fast", TWO), call("off", both("0.125"), ADD)),
        *(call("every", FOUR, REV), call("iter", FOUR)),
    ),
    "rhythm": chain(
        "0 1 2 3",
        *(call("struct", quoted("x*8")), call("ply", TWO), call("chunk", FOUR, ADD)),
        *(call("superimpose", REV), call("fast", TWO)),
    ),
}


@cache
def maker(code):
    return eval(f"lambda: {code.python}", {"pattern": sc.pattern})


def built(code):
    return maker(code)()


def here(code, first):
    """A loop makes its pattern afresh in each pass, so that counts on our side."""
    cycles = range(first, first + REPEATS)
    return lambda: timed(lambda: [built(code).events(cycle) for cycle in cycles]) / REPEATS


def main():
    is_met = True
    for name, code in CHAINS.items():
        assert {len(built(code).events(cycle)) for cycle in range(4)} == {EVENTS}
        job = {"expression": code.javascript, "repeats": REPEATS}
        theirs, ours, late = best_of(
            lambda job=job: strudel.ask([job])[0], here(code, 0), here(code, LATE_CYCLE), rounds=3
        )
        print(
            f"{name}: {1000 * ours:.2f} ms, which is {ours / theirs:.2f} of Strudel's time. "
            f"Cycle {LATE_CYCLE:,} takes {late / ours:.2f} times as long"
        )
        is_met &= ours / theirs < MOST and late / ours < MOST_GROWTH
    sys.exit(0 if is_met else 1)


if __name__ == "__main__":
    main()
