import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit import testing
from supercollider_toolkit import ugens as ug
from supercollider_toolkit.effects import reverb
from supercollider_toolkit.instruments import bass, hat, keys, kick, kit, lead, pad, pluck, voice

from ..conftest import require_engine
from ..support import measure


def sound(samples):
    return sc.Audio(samples, 48000)


def fails(text):
    return pytest.raises(AssertionError, match=text)


@pytest.mark.parametrize(
    ("instrument", "note"),
    [
        (bass, 28),
        (bass, 45),
        (keys, 60),
        (keys, 96),
        (pluck, 40),
        (pluck, 108),
        (voice, 50),
        (voice, 72),
        (lead, 69),
        (pad, 57),
    ],
)
def test_pitch(render, instrument, note):
    audio = render(lambda: instrument(note=note, dur=1), 1)
    hz = 440 * 2 ** ((note - 69) / 12)
    testing.assert_pitch(audio, hz, cents=5 if instrument in (lead, pad) else 2)
    for wrong in (hz * 1.007, hz / 2, hz * 2):
        with fails("cents from"):
            testing.assert_pitch(audio, wrong)


def test_pitch_of_a_part_with_no_fundamental_and_of_noise():
    tone = measure.sine(440, 1) + measure.sine(660, 1)
    audio = sound(
        np.concatenate([tone, np.random.default_rng(0).normal(0, 0.1, 48000), np.zeros(48000)])
    )
    testing.assert_pitch(audio, "a3", stop=1, cents=0.5)
    for start in (1, 2):
        with fails("has no pitch"):
            testing.assert_pitch(audio, "a3", start=start, stop=start + 1)


def test_level_and_silence():
    audio = sound(
        np.column_stack(
            [np.concatenate([np.zeros(24000), measure.sine(100, 0.5)]), np.zeros(48000)]
        )
    )
    testing.assert_level(audio, -9.03, within=0.01, start=0.5, channel=0)
    testing.assert_level(audio, -6.02, within=0.01, peak=True)
    testing.assert_silent(audio, stop=0.5)
    testing.assert_silent(audio, channel=1)
    with fails("level is -inf dB"):
        testing.assert_level(audio, -9, channel=1)
    with fails(r"sound from 0\.500 s, of up to -6\.0 dB"):
        testing.assert_silent(audio)
    with fails(r"ends at 1\.000 s, before 2 s"):
        testing.assert_silent(audio, start=2)
    with fails("holds NaN"):
        testing.assert_silent(sound([0, np.nan]))


def test_clipping():
    testing.assert_no_clipping(sound(measure.sine(100, 0.1, level=1)))
    for samples in (loud := measure.sine(100, 0.1, level=1.01), loud.clip(-1, 1)):
        with fails(r"clips from 0\.002 s"):
            testing.assert_no_clipping(sound(samples))


def test_clicks(render):
    for instrument in (bass, keys, lead, pad, voice):
        testing.assert_no_clicks(
            render(lambda each=instrument: each(note="a1", dur=0.5)), start=0.01
        )
    audio = render(lambda: (each := keys(note=50), sc.sleep(0.3), each.kill()), 1)
    with fails(r"clicks at 0\.(29|30)\d s"):
        testing.assert_no_clicks(audio, start=0.01)
    testing.assert_no_clicks(audio, start=0.31)
    stepped = measure.sine(300, 1) + 0.003 * (np.arange(48000) > 12000)
    with fails(r"clicks at 0\.250 s"):
        testing.assert_no_clicks(sound(stepped))


def test_onsets(render):
    audio = render(lambda: sc.play(kit, "bd hh [sn hh] cp", 2), 1.52)
    testing.assert_onsets(audio, [0, 0.5, 1, 1.25, 1.5], within=0.003)
    testing.assert_onsets(
        render(lambda: sc.play(pluck, "c3 e3 g3", 0.9, legato=4), 2), [0, 0.3, 0.6]
    )
    with fails(r"none at 0\.520 s; others at 0\.500, 1\.250 s"):
        testing.assert_onsets(audio, [0, 0.52, 1, 1.5])


def piece(note=45, amp=0.3, late=0, hats=1, pan=0, decay=1):
    with sc.fx(reverb, mix=0.2, decay=decay):
        kick()
        sc.sleep(0.25 + late)
        bass(note=note, amp=amp, pan=pan, dur=0.5)
        sc.sleep(0.25 - late)
        hat(amp=0.05 * hats)


@sc.defsynth
def blip():
    return ug.SinOsc.ar(220) * ug.EnvGen.kr(ug.Envelope.percussive(0.005, 0.2), done_action=2)


@pytest.mark.parametrize("each", [piece, blip])
def test_a_sound_is_like_itself_on_the_other_engine_and_a_block_later(render, each):
    audio, other = (render(each, 2, engine=require_engine(kind)) for kind in ("system", "bundled"))
    testing.assert_sounds_like(audio, other)
    testing.assert_sounds_like(sound(np.roll(audio.samples, 64, axis=0)), other)


@pytest.mark.parametrize(
    "change",
    [{"note": 45.5}, {"amp": 0.24}, {"late": 0.01}, {"hats": 0}, {"pan": 0.5}, {"decay": 2}],
)
def test_and_unlike_itself_after_a_change(render, change):
    with fails("The sound differs at"):
        testing.assert_sounds_like(render(lambda: piece(**change), 2), render(piece, 2))


@pytest.mark.parametrize("note", ["e1", "a1", "e2", "a3"])
def test_a_low_saws_onset_is_where_it_begins_and_not_at_its_first_edge(note, render):
    audio = render(lambda: sc.play(bass, f"{note} ~ {note} ~", 2, legato=0.5))
    testing.assert_onsets(audio, [0, 1], within=0.005)
