"""The signals between a crossfader and its decks' levels."""

import math
from typing import Any

from .. import ug
from ..controls import HIDDEN, Control
from ..signals import BuiltinSignal

AMP = Control(1, 0, 16)
FADE = Control(0, 0, 1)
LEFT, NEITHER, RIGHT = 0, 1, 2


def _crossfader(fade: Any = FADE) -> Any:
    return fade


def _deck_level(amp: Any = AMP, fade: Any = FADE, side: Any = NEITHER) -> Any:
    """Equal power: two different tracks are as loud in the middle as either is alone."""
    share = ug.Select.kr(side, [1 - fade, 1, fade]).clip(0, 1)
    return amp * (share * (math.pi / 2)).sin()


CROSSFADER = BuiltinSignal(_crossfader, HIDDEN + "crossfader").internal()
DECK_LEVEL = BuiltinSignal(_deck_level, HIDDEN + "deck_level").internal()
