import numpy as np
import pytest
from pythonosc.osc_bundle import OscBundle
from pythonosc.osc_message import OscMessage

from supercollider_toolkit.engine import wire
from supercollider_toolkit.errors import UsageError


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


def test_what_python_osc_would_mistake_is_sent_as_meant_or_refused():
    given = ((255, 0, 0, 128), np.float32(0.5), np.arange(2), [True, np.int16(3)])
    message = OscMessage(wire.element("/colour", *given)[4:])
    assert message.params == [[255, 0, 0, 128], 0.5, [0, 1], [1, 3]]
    assert b",[iiii]f[ii][ii]" in message.dgram
    with pytest.raises(UsageError, match="null character"):
        wire.element("/name", "cut\0off", 1)


@pytest.mark.parametrize("address", ["/a", "/ab", "/abc", "/abcd", "freq"])
@pytest.mark.parametrize(
    "arguments", [(), (1,), (1, -2.5), (0, 1, 0.5), (44, 0, 0, 1.0), (1, "a,i"), (b",i\0", 2)]
)
def test_a_reply_is_read_as_python_osc_reads_it(address, arguments):
    message = wire.element(address, *arguments)[4:]
    assert wire.parse(message) == (address, OscMessage(message).params)
    if arguments:
        with pytest.raises(ValueError):  # noqa: PT011
            wire.parse(message[: message.index(b",") + 1] + b"iiiiiii\0")
