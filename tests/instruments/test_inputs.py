import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit.instruments import line_in

from ..support import measure
from ..support.sounds import tone

INPUT = sc.Audio(np.column_stack([measure.sine(hz, 0.5) for hz in (110, 170, 230)]), 48000)


@pytest.mark.parametrize(
    ("controls", "inputs"),
    [({}, [0, 1]), ({"first": 1}, [1, 2]), ({"channels": 1}, [0, 0]), ({"first": 2}, [2, 2])],
)
def test_it_passes_the_chosen_inputs_and_fades_at_both_ends(engine, controls, inputs):
    def piece():
        with sc.at(0.02):
            line_in(**controls, amp=0.5, dur=0.3)

    heard = sc.render(piece, 0.5, input=INPUT, engine=engine).samples
    assert np.allclose(heard[1500:15000], 0.5 * INPUT.samples[1500:15000, inputs], atol=1e-6)
    assert not heard[20000:].any()
    assert measure.roughness(heard[:, 0]) < 0.002


@pytest.mark.parametrize("source", [None, INPUT])
def test_beyond_the_inputs_it_hears_no_private_bus(engine, source):
    def piece():
        for bus in range(2 if source is None else 5, 12):
            tone(out=bus)
        for first in range(0 if source is None else 3, 8):
            line_in(first=first)

    assert not sc.render(piece, 0.1, input=source, engine=engine).samples.any()
