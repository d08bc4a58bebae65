"""A loop that keeps starting voices which never end is told so."""

import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit.effects import lowpass
from supercollider_toolkit.instruments import bass, keys, kick, pluck, stretcher

from ...support.servers import wait_until

STEADY = sc.sample(np.full(48000, 0.1), 48000)


def repeated(step, seconds=8):
    def piece():
        @sc.loop
        def beat():
            step()
            yield 1

    return sc.render(piece, seconds)


def _through_an_effect():
    with lowpass():
        STEADY(beats=1)


@pytest.mark.parametrize(
    "step",
    [
        lambda: STEADY(beats=1),
        lambda: STEADY(loop=1),
        lambda: stretcher(STEADY, beats=2),
        lambda: sc.play(STEADY, "x x", 1, loop=1),
        _through_an_effect,
    ],
)
def test_looping_samples_get_one_warning_that_names_the_cure(step, warned):
    repeated(step)
    (message,) = warned()
    assert message.startswith("Loop 'beat' keeps starting")
    assert "loop=0" in message


def test_the_meaning_stays(warned):
    assert repeated(lambda: STEADY(beats=1)).samples[-24000, 0] == pytest.approx(0.8, abs=1e-3)


def test_so_does_a_body_that_never_ends(warned):
    def body():
        while True:
            STEADY(beats=1)
            yield 1

    sc.render(lambda: sc.loop(body), 8)
    assert "loop=0" in warned()[0]


def test_notes_that_are_never_released_are_told_to_have_a_dur(warned):
    repeated(bass)
    (message,) = warned()
    assert "bass voices" in message
    assert "dur" in message


def _layers(held):
    held.append(STEADY(beats=1))
    if len(held) > 7:
        held.pop(0).release()


def _released_later():
    note = bass()
    with sc.at(sc.now() + 8):
        note.release()


@pytest.mark.parametrize(
    "step",
    [
        lambda: STEADY(beats=1, loop=0),
        lambda: STEADY(beats=1, dur=16),
        lambda: (kick(), keys(), pluck()),
        _released_later,
        lambda held=[]: _layers(held),
        lambda: [note.release() for note in [bass(note=40 + step) for step in range(12)]],
    ],
)
def test_voices_that_end_get_none(step):
    assert repeated(step, 12).samples.any()


def test_live_it_is_logged(live, caplog):
    short = sc.sample(np.full(4800, 0.01), 48000)

    @sc.loop(quant=0)
    def beat():
        short(beats=0.1)
        yield 0.1

    wait_until(lambda: "loop=0" in caplog.text)
