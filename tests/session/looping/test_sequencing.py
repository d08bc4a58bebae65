from functools import partial

import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit import ugens as ug
from supercollider_toolkit.errors import UsageError
from supercollider_toolkit.instruments import kit, sampler

from ...support.sounds import click, level, tone
from ..sounds.test_effect import value_at
from .test_loop import hits


def test_swung_notes_fill_their_steps_and_do_not_overlap():
    def piece():
        sc.swing(1 / 3)
        sc.play(level, "x*4", 2, value="0.1 0.2 0.3 0.4")

    heard = sc.render(piece, 2)
    assert [value_at(heard, at) for at in (0.58, 0.95, 1.05)] == pytest.approx([0.1, 0.2, 0.3])


def test_an_instrument_with_some_controls_filled_in_is_released_too():
    audio = sc.render(lambda: sc.play(partial(tone, amp=0.1), "a4 ~", legato=0.5), 4)
    assert np.flatnonzero(audio.samples[:, 0])[-1] / 48000 == pytest.approx(1.05, abs=0.01)


def test_a_samples_path_is_not_read_as_notation(tmp_path):
    path = tmp_path / "my bell.wav"
    sc.Audio(np.full((4800, 1), 0.25), 48000).save(path)
    heard = sc.render(lambda: sc.play(sampler, "c4 c4", 2, sample=str(path)), 2)
    assert [value_at(heard, at) for at in (0.05, 1.05)] == pytest.approx([0.25] * 2, abs=1e-3)


@pytest.mark.parametrize(("sounds", "marked"), [(kit, "bd <sn ^sm>"), (tone, "c4 <e4 ^h4>")])
def test_a_wrong_value_is_pointed_at_before_its_cycle_and_nothing_is_played(sounds, marked):
    def piece():
        with pytest.raises(UsageError) as error:
            sc.play(sounds, marked.replace("^", ""))
        assert str(error.value).splitlines()[-1] == "  " + " " * marked.index("^") + "^"

    assert hits(piece, 1) == []


def test_a_number_after_a_colon_picks_among_a_keys_sounds():
    sounds = {"a": [partial(click, amp=0.1), partial(click, amp=0.2)], "b": click}
    heard = hits(lambda: sc.play(sounds, "a a:1 a:2 b:3"))
    assert heard == [(0, 0.1), (1, 0.2), (2, 0.1), (3, 0.5)]


def test_a_change_of_meter_skips_no_cycle():
    def piece():
        sc.bpm(240)
        sc.loop(lambda: (yield sc.play(click, amp="<0.1 0.2 0.3 0.4 0.5>")))
        sc.sleep(12)
        sc.meter(3)

    assert [amp for _, amp in hits(piece, 4)] == [0.1, 0.2, 0.3, 0.4, 0.5]


@sc.defsynth
def timed(freq=440, dur=0.25, gate=1):
    """Its own `dur` on the left, for as long as its gate is open."""
    return dur * ug.EnvGen.kr(ug.Envelope.asr(0.001, 1, 0.001), gate, done_action=2)


@pytest.mark.parametrize(
    ("play", "dur"),
    [
        (lambda: sc.play(timed, "c4 e4", 2, legato=0.5), 0.25),
        (lambda: sc.play(timed, "c4 e4", 2, legato=0.5, dur=0.75), 0.75),
        (lambda: sc.play({"a": partial(timed, dur=0.75)}, "a a", 2, legato=0.5), 0.75),
    ],
)
def test_a_synth_with_a_dur_of_its_own_and_a_gate_is_released(play, dur):
    audio = sc.render(play)
    assert audio.seconds == pytest.approx(1.5, abs=0.02)
    assert audio.samples[[12_000, 36_000, 60_000], 0] == pytest.approx([dur, 0, dur])
