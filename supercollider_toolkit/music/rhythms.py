"""Euclidean rhythms."""

from ..errors import UsageError, whole

MOST_STEPS = 4096


def euclid(hits: int, steps: int, rotate: int = 0) -> list[bool]:
    """`hits` spread as evenly as can be over `steps`, starting `rotate` steps in.

    This is Bjorklund's algorithm, in the forms that Toussaint lists: (3, 8) is x..x..x. and
    (5, 8) is x.xx.xx.

    >>> euclid(2, 5)
    [True, False, True, False, False]
    """
    steps, hits = whole("steps", steps, 1, MOST_STEPS), whole("hits", hits, 0)
    if hits > steps:
        raise UsageError(f"{hits} hits do not fit in {steps} steps. The hits come first")
    start = whole("rotate", rotate) % steps
    groups, spare = [[True]] * hits, [[False]] * (steps - hits)
    while groups and spare:
        paired = [group + tail for group, tail in zip(groups, spare, strict=False)]
        groups, spare = paired, groups[len(paired) :] + spare[len(paired) :]
        if len(spare) == 1:
            break
    rhythm = [step for group in groups + spare for step in group]
    return rhythm[start:] + rhythm[:start]
