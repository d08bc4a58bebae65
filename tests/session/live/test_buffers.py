"""Buffers on a live server."""

import gc

import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit import ugens as ug
from supercollider_toolkit.errors import UsageError

from ...support import measure
from ...support.servers import joined, plain_scsynth, synths_playing, wait_until
from ..sounds.test_buffers import CYCLE, dump, noise, osc, recorder
from .test_replies import collected


@sc.defsynth
def peek(buffer=0, frame=0, expected=0):
    """It tells what a frame holds in its first block."""
    ug.SendReply.kr(ug.Impulse.kr(0), "/peek", [ug.Index.kr(buffer, frame), expected])
    ug.FreeSelf.kr(ug.Impulse.kr(0))


def recorded(freq=1000):
    tape = sc.buffer(4800)
    recorder(tape, freq)
    wait_until(lambda: synths_playing() == 0)
    return tape


def check_round_trips(shapes):
    for frames, channels in shapes:
        values = 3 * noise(frames, channels)
        made, blank = sc.buffer(values), sc.buffer(frames + 2, channels)
        blank.write(values, 1)
        blank.write(values[:1] + 1, frames)
        assert np.array_equal(made.read().samples, values)
        values[-1] = values[0] + 1
        assert np.array_equal(blank.read().samples, np.pad(values, [(1, 1), (0, 0)]))


def check_loops_writes(frames):
    """Each note must find what was written just before it, and not what comes after."""
    tape, got = sc.buffer(frames), collected(sc, "/peek")
    passes = iter(range(1, 1000))

    @sc.loop
    def writing():
        value = next(passes)
        tape.write(np.full(frames, value))
        tape.write([-value], frames - 1)
        peek(tape, 3, value)
        peek(tape, frames - 1, -value)
        yield 0.25

    wait_until(lambda: len(got) >= 12)
    writing.stop()
    wait_until(lambda: not sc.loops())
    assert [each[3] for each in got] == [each[4] for each in got]
    sc.sleep(0.1)
    held = tape.read().samples[:, 0]
    assert set(held[:-1]) == {-held[-1]}


def test_what_is_written_is_read_back(live):
    check_round_trips([(1, 1), (1581, 1), (4096, 2), (2731, 3), (3_000_000, 2)])


@pytest.mark.parametrize("is_local", [True, False])
def test_a_server_that_cannot_read_our_files(jack, tmp_path, is_local):
    with plain_scsynth("-l", "4", "-P", str(tmp_path)) as other, joined(other.port) as session:
        session.access.connection.is_local = is_local
        check_round_trips([(3, 1), (150_001, 2)])
        tables = sc.wavetable([CYCLE, -CYCLE])
        assert other.filled_buffers(range(tables.number, tables.number + 3)) == [
            tables.number + index for index in range(3)
        ]
        session.quit()
        assert other.filled_buffers(range(1024)) == []


@pytest.mark.parametrize("frames", [64, 200_000])
def test_a_loops_writes_are_in_step_with_its_notes(roomy, frames):
    check_loops_writes(frames)


def test_calls_at_the_prompt_keep_their_order(live):
    got, tape = collected(sc, "/peek"), sc.buffer(1_000_000)
    tape.write(np.full(1_000_000, 0.25))
    peek(tape, 999_999, 0.25)
    sc.status()
    tape.gen("normalize", 0.5)
    tape.write([7])
    peek(tape, 999_999, 0.5), peek(tape, 0, 7)
    wait_until(lambda: len(got) == 3)
    assert sorted(each[3:] for each in got) == [(0.25, 0.25), (0.5, 0.5), (7, 7)]


def test_read_waits_for_the_time_that_was_slept(roomy):
    tape = sc.buffer(24_000)
    recorder(tape, 1000)
    sc.sleep(0.8)
    audio = tape.read()
    assert (audio.sample_rate, audio.seconds) == (48000, 0.5)
    assert audio.samples[:, 0] == pytest.approx(measure.sine(1000, 0.5), abs=2e-3)
    assert sc.sample(tape).seconds == 0.5


def test_it_is_freed_once_nothing_uses_it(live, witness):
    played, dropped, built_in = (sc.wavetable(CYCLE) for _ in range(3))
    numbers = [each.number for each in (played, dropped, built_in)]
    synth = osc(played)
    instrument = sc.defsynth(lambda: ug.Osc.ar(built_in), name="<made>")
    played.free(), built_in.free()
    del dropped
    wait_until(lambda: witness.filled_buffers(numbers) == numbers[::2])
    synth.kill()
    del instrument
    gc.collect()
    wait_until(lambda: witness.filled_buffers(numbers) == [])


def test_a_render_gets_what_was_recorded_live(live):
    tape = recorded()
    heard = sc.render(lambda: (dump(tape), sc.sleep(0.1), tape.write(np.zeros(4800))), 0.1)
    assert heard.samples[:4700, 0] == pytest.approx(measure.sine(1000, 0.1)[:4700], abs=2e-3)
    assert tape.read().samples.max() > 0.4


def test_a_graph_whose_buffer_has_another_number_here_is_refused(jack):
    table = sc.wavetable(CYCLE)
    instrument = sc.defsynth(lambda: ug.Osc.ar(table), name="wavy")
    with (
        plain_scsynth("-l", "4") as other,
        joined(other.port),
        pytest.raises(UsageError, match="wavy has a buffer's number built in"),
    ):
        instrument()


def check_take(folder):
    before, table = recorded(1500), sc.wavetable(CYCLE / 2)
    table.write_wavetable(np.tile(CYCLE, 2) / 2)
    with sc.record(folder / "gig.wav") as gig:
        during, large = sc.buffer(4800), sc.buffer(measure.sine(100, 0.25))
        sc.sleep(0.1)
        dump(before)
        recorder(during, 2500)
        sc.sleep(0.4)
        dump(during)
        sc.sleep(0.4)
        osc(table, dur=0.1)
        large.write(measure.sine(3500, 0.25))
        sc.sleep(0.4)
        dump(large)
        sc.sleep(0.4)
    for audio in (sc.Audio.load(gig.path), sc.render(gig.take)):
        loud = np.flatnonzero(np.abs(audio.samples[:, 0]) > 0.1)
        starts = loud[np.diff(loud, prepend=-48000) > 2400]
        pitches = [measure.frequency(audio.samples[at : at + 4000, 0]) for at in starts]
        assert pitches == pytest.approx([1500, 2500, 750, 3500], abs=2)


def test_a_take_has_them(roomy, tmp_path):
    check_take(tmp_path)
