import pytest

import supercollider_toolkit as sc
from supercollider_toolkit.errors import UsageError

KNOWN = "x. x.x x.xx x.x.. x.x.x x.x.x.. x..x..x. x.xx.xx x.xx.xx. x.xxxxxx x..x.x..x.x."
LONG = "x.xx.x.xx.x. x..x..x..x..x... x..x.x.x..x.x.x. x.xx.x.x.xx.x.x. .... xxxx x..."


def drawn(rhythm):
    return "".join("x" if hit else "." for hit in rhythm)


@pytest.mark.parametrize("rhythm", [*KNOWN.split(), *LONG.split()])
def test_the_usual_forms(rhythm):
    assert drawn(sc.euclid(rhythm.count("x"), len(rhythm))) == rhythm


def test_every_rhythm_is_a_rotation_of_a_digital_straight_line():
    for steps in range(1, 40):
        for hits in range(steps + 1):
            line = drawn(step * hits % steps < hits for step in range(steps))
            rhythm = drawn(sc.euclid(hits, steps))
            assert len(rhythm) == steps
            assert rhythm in line * 2


def test_rotation():
    assert drawn(sc.euclid(3, 8, rotate=2)) == ".x..x.x."
    assert drawn(sc.euclid(3, 8, rotate=-1)) == ".x..x..x"


@pytest.mark.parametrize(
    ("arguments", "message"),
    [((8, 3), "hits come first"), ((-1, 8), "hits"), ((0, 0), "steps"), ((3, 10**9), "steps")],
)
def test_mistakes_are_named(arguments, message):
    with pytest.raises(UsageError, match=message):
        sc.euclid(*arguments)
