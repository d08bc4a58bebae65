import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit.effects import lowpass
from supercollider_toolkit.errors import ControlError

from ...effects.rig import noise
from ...support import measure

SOUND = noise(0.2)


@sc.defeffect
def listen(signal, side=sc.SideInput()):
    return side


@sc.defsynth
def monitor(side=sc.SideInput()):
    return side


def heard(give, seconds=0.2, **options):
    """What the outputs play, and what the side input hears."""

    def piece():
        with sc.fx(listen, side=give(), out=2):
            pass

    return np.split(sc.render(piece, seconds, channels=4, **options).samples, 2, axis=1)


def test_a_file_an_audio_and_a_sample_are_played_unheard(tmp_path):
    sc.Audio(SOUND, 48000).save(tmp_path / "side.wav")
    for given in (tmp_path / "side.wav", sc.Audio(SOUND, 48000), sc.sample(SOUND)):
        outputs, side = heard(lambda given=given: given)
        assert not outputs.any()
        assert np.array_equal(side, SOUND)


def test_a_playing_synth_is_heard_and_plays_on(engine):
    outputs, side = heard(lambda: sc.sample(SOUND)(), engine=engine)
    assert np.array_equal(outputs, SOUND)
    assert np.array_equal(side, SOUND)


def test_a_synth_in_another_effect_is_heard_before_that_and_alone():
    def give():
        with sc.fx(lowpass):
            sc.sample(measure.sine(100, 0.2))()
            return sc.sample(SOUND)()

    assert np.array_equal(heard(give)[1], SOUND)


def test_a_loop_is_heard_before_its_fader():
    def give():
        @sc.loop
        def hiss():
            sc.sample(SOUND)()
            yield 0.2

        hiss.ctl(amp=0)
        return hiss

    outputs, side = heard(give, 0.4)
    assert measure.peak_db(outputs[4800:]) < -100
    assert np.array_equal(side, np.r_[SOUND, SOUND])


def test_the_audio_input_and_a_bus_are_heard(engine):
    def on_a_bus():
        sc.sample(SOUND)(out=(bus := sc.bus()))
        return bus

    options = {"input": sc.Audio(SOUND, 48000), "engine": engine}
    assert np.array_equal(heard(sc.audio_input, **options)[1], SOUND)
    second = heard(lambda: sc.audio_input(first=1), **options)[1]
    assert np.array_equal(second, SOUND[:, [1, 1]])
    assert np.array_equal(heard(on_a_bus, **options)[1], SOUND)
    assert not heard(lambda: None, **options)[1].any()


def test_an_instrument_hears_what_runs_after_it_a_block_late():
    audio = sc.render(lambda: monitor(side=sc.Audio(SOUND, 48000)), 0.2)
    assert np.array_equal(audio.samples[64:], SOUND[:-64])


def test_a_sound_starts_again_with_each_pass_of_a_loop():
    def piece():
        side = sc.sample(SOUND)

        @sc.loop
        def again():
            with sc.fx(listen, side=side):
                yield 0.4

    samples = sc.render(piece, 0.6).samples
    assert np.array_equal(samples[:9600], SOUND)
    assert np.array_equal(samples[19200:], SOUND)


def test_a_long_sound_is_paged_without_a_word(caplog):
    long = sc.Audio(np.resize(SOUND[:, 0], (1 << 23) + 1), 48000)
    side = heard(lambda: long, 50)[1][:, 0]
    assert measure.error_db(side, long.samples[: len(side), 0]) < -100
    assert not caplog.text


def test_what_is_no_sound_is_refused():
    with pytest.raises(ControlError, match=r"side takes a sound file.*not 3"):
        sc.fx(listen, side=3)
    with pytest.raises(ControlError, match="needs an audio bus"):
        heard(sc.control_bus)
