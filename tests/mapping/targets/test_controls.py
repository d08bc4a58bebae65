import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit.spectral import Bank, Curve, cepstral_envelope

from ...support import measure
from ...support.gestures import cc, in_turn

TONE = sc.Audio(measure.sine(440, 2), 48000)
TARGETS = {
    "amp": lambda: sc.deck(TONE, bpm=60),
    "fade": sc.crossfader,
    "level_0": lambda: Curve([(1000, 0)]),
    "weight_1": lambda: Bank([Curve([(1, 0)]), Curve([(1, -9)])]).interpolate(None, [1, 0]),
    "depth": lambda: cepstral_envelope(TONE),
}


@pytest.mark.parametrize("name", TARGETS)
@pytest.mark.parametrize(
    ("options", "sent", "wanted"),
    [({"relative": True}, [1], [0.5 + 1 / 127]), ({"takeover": True}, [0, 20, 127], [1])],
)
def test_a_knob_goes_on_from_where_ctl_left_the_control(name, options, sent, wanted):
    turns = []

    def piece():
        target = TARGETS[name]()
        sc.midi.open("any").knob(3, target, name, 0, 1, **options)
        target.ctl(**{name: 0.5})
        target.ctl = lambda over, **controls: turns.append(controls[name])

    sc.render(piece, 1, midi=in_turn(*(cc(3, value) for value in sent)))
    assert np.array(turns) == pytest.approx(wanted)
