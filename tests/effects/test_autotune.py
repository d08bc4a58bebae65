import numpy as np
import pytest
import soxr

import supercollider_toolkit as sc
from supercollider_toolkit.effects import autotune
from supercollider_toolkit.instruments import line_in, voice

from ..support import measure
from ..support.pitches import hertz, track
from .rig import through

MELODY = [45, 52, 57, 59, 60, 64, 69, 76]
LENGTH = 0.6


def sung(sharp=0.3, rate=48000, **controls):
    def piece():
        singer = voice(note=MELODY[0] + sharp, **controls)
        for index, note in enumerate(MELODY):
            singer.ctl(note=note + sharp, vowel=index % 5)
            sc.sleep(LENGTH)

    return sc.render(piece, LENGTH * len(MELODY), sample_rate=rate)


def held_errors(sound, rate):
    """In cents, at the worst moment of each note's second half."""
    times, notes = track(sound, rate, hop=0.02)
    spans = (np.abs(times / LENGTH - index - 0.7) < 0.2 for index in range(len(MELODY)))
    return [
        100 * np.abs(notes[span] - note).max() for span, note in zip(spans, MELODY, strict=True)
    ]


def detuned_trumpet(data, cents):
    trumpet = sc.Audio.load(data / "audio/trumpet.flac")
    return soxr.resample(trumpet.samples, trumpet.sample_rate * 2 ** (cents / 1200), 48000)


def median_error(sound):
    notes = track(sound[:, 0], 48000, lowest=200)[1]
    return 100 * np.nanmedian(np.abs(notes - notes.round()))


@pytest.mark.parametrize(("sharp", "rate"), [(0.3, 48000), (-0.3, 44100), (0.3, 96000)])
def test_it_tunes_the_held_notes_of_a_singer_on_the_input(sharp, rate, engine):
    def piece():
        with sc.fx(autotune):
            line_in()

    singer = sung(sharp, rate)
    assert min(held_errors(singer.samples[:, 0], rate)) > 29
    tuned = sc.render(piece, singer.seconds, input=singer, sample_rate=rate, engine=engine)
    assert max(held_errors(tuned.samples[:, 0], rate)) < 5
    assert measure.rms(tuned.samples) == pytest.approx(measure.rms(singer.samples), rel=0.03)


@pytest.mark.parametrize("cents", [30, -30])
def test_its_fastest_setting_tunes_a_trumpets_short_notes(cents, data, engine):
    trumpet = detuned_trumpet(data, cents)
    tuned = through(autotune, trumpet, 3.5, preset="fastest", engine=engine)
    assert median_error(trumpet) > 20
    assert median_error(tuned) < median_error(trumpet) / 2


def test_a_vibrato_is_centred_and_keeps_its_width_unless_it_is_not_wanted():
    singer = sc.render(lambda: voice(note=64.3, vibrato=40, vibrato_rate=5), 2.2).samples

    def wavering(sound):
        notes = track(sound[:, 0], 48000, lowest=200, window=0.01)[1][200:400]
        return notes.mean(), measure.partial(notes - notes.mean(), 5, 200)

    assert wavering(through(autotune, singer, 2.2)) == pytest.approx((64, 0.4), abs=0.03)
    centre, width = wavering(through(autotune, singer, 2.2, preset="fastest", scale="whole"))
    assert centre == pytest.approx(64, abs=0.03)
    assert width < 0.2


def test_a_slide_passes_untouched_and_12_ms_late():
    slide = sc.render(lambda: voice(note=55).ctl(note=59, over=2), 2).samples
    assert measure.error_db(through(autotune, slide, 2)[576:], slide[:-576]) < -60


@pytest.mark.parametrize("note", [39.6, 43.1, 60.9, 85.1, 90.7])
def test_its_splices_are_clean(note, engine):
    target = 2 * round(note / 2)
    tone = sum(measure.sine(hertz(note) * number, 1.5, level=0.2 / number) for number in (1, 2, 3))
    tuned = through(autotune, tone, 1.5, scale="whole", engine=engine)[24000:, 0]
    power = np.abs(np.fft.rfft(tuned * np.blackman(48000))) ** 2
    harmonic = np.arange(len(power)) / hertz(target)
    astray = np.abs(harmonic - harmonic.round()) * hertz(target) > 5
    assert 10 * np.log10(power[astray].sum() / power.sum()) < -40


def test_it_is_among_the_instruments_too():
    assert sc.instruments.autotune is autotune


@pytest.mark.parametrize("mix", [0, 0.5])
def test_the_dry_sound_lines_up_with_the_wet(mix, engine):
    sound = sc.Audio(measure.sine(452, 0.3), 48000)
    heard = sc.process(sound, autotune, correction=0, mix=mix, engine=engine)
    assert np.abs(heard.samples - sound.samples).max() < 1e-4
