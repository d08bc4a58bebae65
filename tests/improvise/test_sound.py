from itertools import pairwise

import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit.improvise import Improviser
from supercollider_toolkit.instruments import hat, kick, pluck, snare
from supercollider_toolkit.runtime.handles import impl

from ..support import measure
from .melodies import MANNERS, cut, melody, score


def plucked(notes, step=0.25, rest=0.0):
    def piece():
        for note in notes:
            pluck(note=note, dur=0.8 * step, release=0.05)
            sc.sleep(step)

    return sc.render(piece, len(notes) * step + rest)


def test_notes_are_cut_within_20_ms_and_given_their_pitch():
    right = {}
    for manner in MANNERS:
        audio, notes = melody(manner, seed=2, count=20)
        cuts = cut(sc.Audio(audio.samples[:, 0], 48000), 0.25)
        assert len(cuts) <= 21
        right.setdefault(manner.split(",")[0], []).append(score(cuts, notes) / 20)
    assert np.mean(right["pluck"]) >= 0.95
    assert np.mean(right["voice"]) >= 0.95


@pytest.mark.parametrize("gain", [1, 0.001])
def test_drums_are_told_apart_at_any_level(gain):
    hits = [kick, hat, snare, hat, hat, snare, kick, kick, snare, hat] * 2

    def piece():
        for hit in hits:
            hit()
            sc.sleep(0.4)

    symbols = Improviser(sc.Audio(sc.render(piece).samples * gain, 48000)).oracle.symbols
    assert len(set(symbols)) == len(set(zip(hits, symbols, strict=True))) == 3


def joins(improviser):
    """For each, its frame in the output, and the frames of the source that it leaves and enters."""
    pieces = impl(improviser).memory.events()
    starts = np.cumsum([0, *(round(each.seconds * 44100) for each in pieces)])
    time = 0
    for before, step in pairwise(improviser.played[:-1]):
        time += starts[before.index + 1] - starts[before.index]
        if step.how != "on":
            yield time, pieces[before.index], pieces[step.index]


@pytest.mark.parametrize("name", ["trumpet", "percussion"])
def test_a_join_is_no_rougher_than_the_two_sounds_that_it_joins(name, data, engine):
    improviser = Improviser(data / f"audio/{name}.flac", continuity=2)
    sound = sc.render(improviser.play, 15, sample_rate=44100, engine=engine).samples[:, 0]
    ratios, spliced = [], []
    for frame, left, entered in joins(improviser):
        end = left.start + left.frames
        old = left.chunk.samples[end - 480 : end, 0]
        new = entered.chunk.samples[entered.start - 441 : entered.start + 8, 0]
        usual = max(measure.roughness(old), measure.roughness(new))
        ratios.append(measure.roughness(sound[frame - 8 : frame + 449]) / usual)
        spliced.append(measure.roughness(np.concatenate([old, new[441:]])) / usual)
    print(name, len(ratios), max(ratios), max(spliced))
    assert len(ratios) > 15
    assert max(ratios) < 1.1
    assert max(spliced) > 3


def test_neighbours_are_joined_as_they_were(engine):
    source = plucked([60, 64, 67, 72, 71, 69])
    improviser = Improviser(seed=1)
    improviser.learn(source)
    sound = sc.render(improviser.play, 3, engine=engine).samples[:, 0]
    first = improviser.played[0].index
    assert [step.how for step in improviser.played[1:3]] == ["on", "on"]
    excerpt = sound[2400:33600]
    place = round(measure.place_in(source.samples[:, 0], excerpt, 48000) * 48000)
    assert place / 48000 == pytest.approx(first / 4 + 0.04, abs=0.005)
    assert measure.error_db(excerpt, source.samples[place : place + len(excerpt), 0]) < -60


@pytest.mark.parametrize(("rate", "pitch"), [(0.5, 0), (1, 7), (2, -5)])
def test_pieces_are_stretched_and_transposed(rate, pitch, engine):
    improviser = Improviser(plucked([60, 64, 67, 64, 62, 60, 65], 0.4), rate=rate, pitch=pitch)
    audio = sc.render(improviser.play, 3.2 / rate, engine=engine)
    notes = [
        (0.01 + 0.4 * at / rate, step.symbol + pitch) for at, step in enumerate(improviser.played)
    ]
    assert score(cut(audio), notes[:8]) >= 7


def test_on_the_clock_attacks_fall_on_the_grid():
    improviser = Improviser(plucked([60, 64, 67, 64, 62], 0.27))
    cuts = cut(sc.render(lambda: improviser.play(grid=1 / 4), 3))
    assert [each.frame / 48000 for each in cuts[1:11]] == pytest.approx(
        np.arange(1, 11) / 4, abs=0.003
    )


def test_in_a_render_it_hears_its_input_only_as_that_comes_and_answers():
    first, second = plucked([60, 62, 64], rest=2.25), plucked([79, 81, 83], rest=2)
    improviser = Improviser()

    def piece():
        improviser.listen()
        improviser.play()

    audio = sc.render(piece, 6, input=sc.Audio(np.vstack([first.samples, second.samples]), 48000))
    assert improviser.oracle.symbols == [60, 62, 64, 79, 81, 83]
    heard = [(each.frame / 48000, round(each.pitch or 0)) for each in cut(audio)]
    assert 0.75 < heard[0][0] < 1.4
    assert [note for _, note in heard[:3]] == [60, 62, 64]
    answer = [note for time, note in heard if 3.75 < time < 5]
    assert bytes([79, 81, 83]) in bytes(answer)
    assert max(note for time, note in heard if time < 3.2) == 64


def test_a_long_listen_keeps_only_its_last_seconds():
    improviser = Improviser(seconds=2)

    def piece():
        improviser.listen(sc.audio_input(channels=1))
        improviser.play()

    sc.render(piece, 11, input=plucked(range(45, 85), rest=1))
    assert improviser.oracle.symbols == list(range(77, 85))
    assert (
        sum(chunk.sample.seconds for chunk in {e.chunk for e in impl(improviser).memory.events()})
        < 2.5
    )


def test_a_drone_is_parted_and_played():
    swell = measure.sine(220, 9) * np.minimum(np.arange(9 * 48000) / 96000, 1)
    improviser = Improviser(sc.Audio(swell, 48000))
    assert improviser.oracle.symbols == [57] * 3
    sound = sc.render(improviser.play, 12).samples[:, 0]
    assert measure.rms(sound) > 0.2
    assert measure.roughness(sound) < 2 * measure.roughness(swell)


def test_a_render_says_why_it_cannot_hear_a_loop():
    def piece():
        @sc.loop
        def beat():
            yield 1

        Improviser(beat)

    with pytest.raises(sc.ToolkitError, match="Render the loop first"):
        sc.render(piece, 1)


def test_a_sound_that_begins_in_its_middle_does_not_click():
    improviser = Improviser(sc.Audio(measure.sine(220, 0.5)[54:], 48000))
    assert measure.roughness(sc.render(improviser.play, 2).samples[:, 0]) < 0.002


def test_a_file_with_too_many_channels_is_named(tmp_path):
    sc.Audio(np.ones((4800, 10)) / 2, 48000).save(tmp_path / "ten.wav")
    with pytest.raises(sc.ToolkitError, match=r"ten\.wav has 10 channels"):
        Improviser(tmp_path / "ten.wav")


def test_it_says_when_a_sound_is_longer_than_its_memory():
    beeps = np.tile(np.sin(np.arange(4000) / 2) * np.linspace(1, 0, 4000), 305)
    with pytest.warns(sc.errors.ToolkitWarning, match="Only the last 300 s"):
        Improviser(sc.Audio(beeps, 4000))
