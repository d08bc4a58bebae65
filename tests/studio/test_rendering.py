import asyncio
import random

import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit import ugens as ug
from supercollider_toolkit.effects import reverb
from supercollider_toolkit.errors import RenderError, UsageError
from supercollider_toolkit.instruments import kick, pluck

from ..support import measure
from ..support.sounds import click, level, tone


def onsets(audio):
    return np.flatnonzero(audio.samples[:, 0]).tolist()


@pytest.mark.parametrize("rate", [8000, 44100, 48000, 96000])
def test_notes_fall_on_their_exact_sample(engine, rate):
    frames = [0, 1, 63, 64, 65, 128, 4095, 4096, 40_001, 60 * rate]

    def piece():
        for frame in reversed(frames):
            with sc.at(frame / rate):
                click()

    audio = sc.render(piece, 60.5, sample_rate=rate, channels=1, engine=engine)
    assert onsets(audio) == frames
    assert audio.samples.shape == (60.5 * rate, 1)
    assert (audio.samples.dtype, audio.sample_rate) == (np.float32, rate)


def test_they_still_do_after_an_hour(engine):
    def piece():
        sc.sleep(3600)
        click()

    audio = sc.render(piece, 3600.01, sample_rate=11025, channels=1, engine=engine)
    assert onsets(audio) == [3600 * 11025]


def test_the_seed_decides_every_kind_of_chance(engine):
    @sc.defsynth
    def noises(generator=0, offset=0):
        ug.RandID.ir(generator)
        return [ug.WhiteNoise.ar() + offset, ug.Dust.ar(500) + ug.Rand(0, 1)]

    def piece():
        noises(offset=random.random() + np.random.rand())
        sc.sleep(0.05)
        noises(generator=9)

    before = random.getstate()
    first, again, other = (sc.render(piece, 0.1, seed=s, engine=engine).samples for s in (7, 7, 8))
    assert np.array_equal(first, again)
    assert np.abs(np.corrcoef(first[:2400, 0], other[:2400, 0])[0, 1]) < 0.1
    assert random.getstate() == before


def test_it_works_inside_a_running_event_loop():
    async def cell():
        return sc.render(click, 0.01)

    assert onsets(asyncio.run(cell())) == [0]


def test_a_script_runs_as_it_would_live(tmp_path):
    script = tmp_path / "my pièce.py"
    source = (
        "import supercollider_toolkit as sc\r\nfrom tests.support.sounds import click\r\n"
        "if __name__ == '__main__':\r\n    with sc.boot():  # é\r\n"
        "        sc.connect('127.0.0.1', 1); sc.sleep(0.5); click(); sc.quit()\r\n"
    )
    for encoding in ("utf-8", "utf-8-sig", "utf-16"):
        script.write_bytes(source.encode(encoding))
        assert onsets(sc.render(script)) == [24000]


def test_with_no_length_it_lasts_until_the_sound_has_died_away(engine):
    @sc.defsynth
    def long_note(seconds=1):
        return ug.SinOsc.ar() * ug.Line.kr(1, 0, seconds, done_action=2)

    @sc.defsynth
    def never_freed():
        return ug.SinOsc.ar() * ug.Line.kr(1, 0, 2)

    @sc.defsynth
    def after_a_silence():
        return ug.EnvGen.kr(ug.Envelope([0, 0, 1], [20, 1]), done_action=2)

    for piece, seconds in (
        (lambda: tone(dur=1), 1.05),
        (lambda: long_note(seconds=40), 40),
        (never_freed, 2),
        (after_a_silence, 21),
        (lambda: (click(), sc.sleep(3)), 3),
        (lambda: sc.sample(np.r_[np.zeros(8000 * 30), 1, np.zeros(8000)], 8000)(), 31),
    ):
        assert sc.render(piece, engine=engine).seconds == pytest.approx(seconds, abs=0.01)


def _in_a_room():
    with reverb(decay=0.5):
        kick(dur=30)


def _in_a_loop():
    @sc.loop
    def once():
        kick(dur=30)
        yield 0.5
        once.stop()


def _unfreed():
    sc.defsynth(lambda: ug.SinOsc.ar() * ug.Line.kr(1, 0, 0.5))(dur=30)


@pytest.mark.parametrize(
    "piece",
    [
        lambda: kick(dur=30),
        lambda: kick(dur=1e6),
        lambda: kick(dur=30, punch=sc.lfo(0, 1)),
        lambda: kick().ctl(amp=0, over=30),
        lambda: (kick(), sc.bpm(90, over=30)),
        lambda: pluck(decay=0.5, dur=30),
        lambda: sc.sample(measure.sine(440, 0.5))(dur=30),
        _in_a_room,
        _in_a_loop,
        _unfreed,
    ],
)
def test_with_no_length_it_ends_with_the_sound_and_not_with_what_was_left_to_do(piece):
    audio, whole = sc.render(piece), sc.render(piece, 4)
    end = len(audio.samples)
    assert 0.4 < audio.seconds < 1.6
    assert np.array_equal(audio.samples, whole.samples[:end])
    assert np.abs(whole.samples[end:]).max() < 1e-4


def test_silence_that_belongs_to_a_note_or_a_sample_is_kept():
    def shut():
        note = tone(dur=3)
        sc.sleep(1)
        note.ctl(amp=0)

    assert sc.render(shut).seconds == pytest.approx(3.05, abs=0.01)
    stem = sc.sample(np.r_[measure.sine(440, 0.1), np.zeros(475_200)], 48000)
    fading = sc.defsynth(lambda: ug.Impulse.ar(0) * ug.Line.kr(1, 0, 10, done_action=2))
    for piece in (stem, lambda: stem(dur=30), fading, lambda: fading(dur=30)):
        assert sc.render(piece).seconds == pytest.approx(10, abs=0.02)
    assert sc.render(lambda: tone(amp=0, dur=40)).seconds == pytest.approx(40.05, abs=0.01)
    assert sc.render(lambda: (kick(dur=30), sc.sleep(9))).seconds == pytest.approx(9, abs=0.01)


def test_with_no_length_what_is_left_running_is_an_error():
    with pytest.raises(RenderError, match="never ends: tone still sounds"):
        sc.render(tone, sample_rate=8000)
    with pytest.raises(RenderError, match="never ends: player is left looping"):
        sc.render(lambda: sc.sample(np.ones(100))(loop=1))


def test_nan_is_an_error_that_says_when_and_what(engine):
    @sc.defsynth
    def broken():
        return [0, ug.DC.ar(0) / ug.DC.ar(0)]

    with pytest.raises(RenderError, match=r"NaN from 0\.250 s, on channel 1.*broken"):
        sc.render(lambda: (tone(), sc.sleep(0.25), broken()), 1, engine=engine)


def test_a_refused_command_is_an_error_that_says_when_and_what(engine):
    def piece():
        sc.sleep(1.5)
        sc.boot().send("/n_set", 77, "amp", 1.0)

    with pytest.raises(RenderError, match=r"At 1\.500 s .*/n_set Node 77 not found"):
        sc.render(piece, 2, engine=engine)


def test_a_synth_that_breaks_down_is_named_with_its_time(engine):
    @sc.defsynth
    def greedy():
        return ug.DelayN.ar(ug.SinOsc.ar(), 6000, 0.01)

    with pytest.raises(RenderError, match=r"At 1\.000 s .*alloc failed.*greedy"):
        sc.render(lambda: (sc.sleep(1), greedy(), sc.sleep(1), click()), 3, engine=engine)


def test_the_input_is_heard_at_the_renders_rate(engine):
    @sc.defsynth
    def through():
        return ug.SoundIn.ar(0)

    voice = sc.Audio(measure.sine(1000, 1, 22050), 22050)
    audio = sc.render(lambda: (through(), through()), input=voice, channels=1, engine=engine)
    assert audio.seconds == pytest.approx(1, abs=0.01)
    assert np.abs(measure.part(audio, 0.1, 0.9) - 2 * measure.sine(1000, 0.8)).max() < 1e-3


def test_there_is_no_limiter_and_no_limit_on_voices(engine):
    audio = sc.render(lambda: [level(value=1) for _ in range(3000)], 0.01, engine=engine)
    assert audio.samples[-1].tolist() == [3000, 3000]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"seconds": -1}, "seconds must be"),
        ({"seconds": 1e9}, "limit is 12 hours"),
        ({"sample_rate": 100}, "4000 to 384000 Hz"),
        ({"channels": 0}, "0 channels"),
        ({"seed": 0.5}, "seed"),
        ({"engine": "quasar"}, "not an engine"),
    ],
)
def test_impossible_settings_are_refused_before_the_piece_runs(options, message):
    with pytest.raises(UsageError, match=message):
        sc.render(lambda: pytest.fail("it ran"), **options)


def test_each_script_has_its_own_neighbours_also_inside_a_loop(tmp_path):
    for hz in (300, 500, 300):
        (parts := tmp_path / str(hz) / "parts").mkdir(parents=True, exist_ok=True)
        (parts / "pitch.py").write_text(f"HZ = {hz}")
        (parts.parent / "tempo.py").write_text("import supercollider_toolkit as sc; sc.bpm(120)")
        (script := parts.parent / "song.py").write_text(
            "import tempo\nfrom tests.support.sounds import sc, tone\n"
            "@sc.loop\ndef once():\n    yield 1\n    from parts.pitch import HZ\n"
            "    tone(HZ, dur=1)\n    yield 9\n"
        )
        heard = measure.part(sc.render(script, 1), 0.6, 0.9)
        assert measure.frequency(heard) == pytest.approx(hz, abs=1)
