import numpy as np
from pythonosc.osc_bundle import OscBundle

from supercollider_toolkit.engine import wire


def test_what_is_packed_by_hand_is_what_python_osc_builds():
    values = {"fréq": 440.5, "amps": (0.5, 0.25), "pan": wire.Following(12, 2)}
    flat = ["fréq", 440.5, "amps", [0.5, 0.25], "pan", ["c12", "c13"]]
    assert wire.set_controls(7, values) == wire.element("/n_set", 7, *flat)
    assert wire.new_synth("tone", 7, 1, 2, values) == wire.element("/s_new", "tone", 7, 1, 2, *flat)
    samples = np.array([0.5, -1, 0], np.float32)
    assert wire.set_samples(3, 8, samples) == wire.element("/b_setn", 3, 8, 3, 0.5, -1.0, 0.0)


def test_bundles_keep_their_order_time_and_size():
    elements = [wire.element("/c_set", index, 1.0) for index in range(1000)]
    packets = list(wire.bundles(elements, wire.timetag_at(1_700_000_000.5), 8000))
    assert max(map(len, packets)) <= 8000 + 16
    bundles = [OscBundle(packet) for packet in packets]
    assert {bundle.timestamp for bundle in bundles} == {1_700_000_000.5}
    assert [message.params[0] for bundle in bundles for message in bundle] == list(range(1000))
