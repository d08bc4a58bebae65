"""Playing on a real scsynth. What it put out is recorded from JACK by another program."""

import gc
import threading

import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit import ugens as ug
from supercollider_toolkit.errors import SynthDefError
from supercollider_toolkit.instruments import granulator, stretcher
from supercollider_toolkit.runtime.handles import handle_for, impl
from supercollider_toolkit.session.handle import Session
from supercollider_toolkit.session.live import immediate
from supercollider_toolkit.session.nodes.playhead import PlayheadTracker
from supercollider_toolkit.session.nodes.synth import SynthNode
from supercollider_toolkit.session.sounds import sample_data

from ...support import measure, scenes
from ...support.servers import OtherClient, booted, recording, synths_playing, wait_until
from ...support.sounds import click, level, tone


@sc.defsynth
def counter(bus=0):
    """Adds one to a control bus."""
    ug.ReplaceOut.kr(bus, ug.In.kr(bus) + 1)
    ug.FreeSelf.kr(ug.Impulse.kr(0))


def buffers_in_use(session, witness):
    return witness.filled_buffers(session.resources.buffers.numbers[:256])


def test_the_granulator_changes_rate_as_it_plays(live, data, tmp_path):
    import soxr

    song = sc.Audio.load(data / "audio/song.flac")
    original = soxr.resample(song.samples[:, 0], song.sample_rate, 48000)
    with recording(live, tmp_path) as take:
        grains = granulator(sc.sample(data / "audio/song.flac"), rate=0.5, position=0.1)
        sc.status()
        take.wait(3)
        grains.ctl(rate=1.5)
        sc.status()
        take.wait(3)
        grains.release()
    heard = np.trim_zeros(take.audio.samples[:, 0])
    end = len(heard) / 48000

    def rate_between(first, last):
        """Each grain's middle is a piece of the recording: find which, and fit a line."""
        times = np.arange(first, last, 0.1)
        excerpts = (heard[round((time - 0.02) * 48000) :][:1920] for time in times)
        places = [measure.place_in(original, excerpt, 48000) for excerpt in excerpts]
        return np.median(np.diff(places) / 0.1)

    assert rate_between(0.5, 2.5) == pytest.approx(0.5, abs=0.01)
    assert rate_between(end - 2.5, end - 0.5) == pytest.approx(1.5, abs=0.01)


def test_code_that_sleeps_keeps_exact_time(roomy, tmp_path, monkeypatch):
    monkeypatch.setattr(immediate, "GATHER_SECONDS", 0.5)  # however busy the machine is
    monkeypatch.setattr(immediate, "_LONGEST_GATHER", 0.5)
    with recording(roomy, tmp_path) as take:
        clicks = []
        for _ in range(12):
            clicks.append(click(amp=0.1))
            sc.sleep(0.25)
    gaps = np.diff(np.flatnonzero(take.audio.samples[:, 0]))
    assert take.audio.samples[:, 0].sum() == pytest.approx(1.2, abs=1e-4)
    assert np.diff([impl(each).started_at for each in clicks]) == pytest.approx(0.25, abs=1e-6)
    # On a busy machine JACK's clock loses time, so the gaps' lengths prove nothing. But a note
    # that was sent without a time can only start on the edge of a block.
    assert np.count_nonzero(gaps % 64) > len(gaps) / 2


def test_a_lone_call_skips_the_lookahead(jack):
    with booted("system", lookahead=10) as session:
        due = session.clock() + 10
        tone()
        wait_until(lambda: synths_playing() == 1)
        assert session.clock() < due - 1


def test_a_lone_call_does_not_overtake_the_start(live, witness, caplog):
    starts = [sc.now() + ahead for ahead in (0, 0.5)]
    synths = []
    for beat in starts:
        with sc.at(beat):
            synths.append(level())
    live.logical_time.flush()
    live.logical_time.thread.beat = None  # as at the prompt
    for synth in synths:
        synth.ctl(value=0.75)
    wait_until(lambda: synths_playing() == 2)
    for synth in synths:
        wait_until(lambda s=synth: witness.ask("/n_set", "/s_get", s.id, "value")[2] == 0.75)
    assert "refused" not in caplog.text


def test_a_synth_released_as_it_starts_still_ends(live):
    for _ in range(20):
        tone().release()
        tone(dur=0)
    live.logical_time.flush()
    sc.sleep(0.1)
    tone().release()
    tone(dur=0)
    sc.sleep(0.4)
    wait_until(lambda: synths_playing() == 0)


def test_a_burst_of_messages_loses_none(live):
    count = sc.control_bus()
    for _ in range(10_000):
        counter(bus=count.index)
        live.logical_time.flush()  # one datagram each, which is the hard case
    wait_until(lambda: count.get() == 10_000)
    wait_until(
        lambda: not any(isinstance(node, SynthNode) for node in list(live.tree.nodes.values()))
    )


def test_more_timed_notes_than_the_server_can_hold_lose_none(live):
    count = sc.control_bus()
    start = sc.now() + 1
    for index in range(5000):
        with sc.at(start + index / 50_000):
            counter(bus=count.index)
    wait_until(lambda: count.get() == 5000)


def test_a_synthdef_too_large_for_a_datagram_loads(live):
    @sc.defsynth
    def crowd(bus=0):
        ug.Out.kr(bus, ug.Mix([ug.Line.kr(index, index, 1) for index in range(2000)]))

    assert len(crowd.compile()) > 100_000
    total = sc.control_bus()
    crowd(bus=total.index)
    wait_until(lambda: total.get() == sum(range(2000)))


def test_a_refusal_reaches_the_user(live, caplog):
    handle_for(Session, live).send("/n_run", 123456, 0)
    wait_until(lambda: "refused /n_run: Node 123456 not found" in caplog.text)


def test_ending_a_synth_that_has_ended_is_no_fault(live, caplog):
    hit = click(dur=0.3)
    sc.sleep(0.6)
    hit.release()
    hit.kill()
    handle_for(Session, live).send("/no_such_command")
    wait_until(lambda: "/no_such_command" in caplog.text)
    assert "not found (it has ended)" not in caplog.text


def test_a_missing_plugin_is_named(live, tmp_path, caplog):
    (tmp_path / "odd.scsyndef").write_bytes(tone.compile().replace(b"SinOsc", b"OddOsc"))
    odd = sc.load(tmp_path / "odd.scsyndef")
    assert "OddOsc" in caplog.text
    with pytest.raises(SynthDefError, match=r"tone.*not installed, for OddOsc"):
        odd()


def test_a_ramp_runs_on_the_server(live, tmp_path):
    with recording(live, tmp_path) as take:
        sc.now()
        steady = level(value=0.1)
        sc.sleep(0.3)
        steady.ctl(value=0.9, over=4)
        sc.sleep(4)
        sc.status()
        take.wait(0.3)
        steady.kill()
    heard = take.audio.samples[:, 0]
    heard = heard[heard > 0.05]
    assert np.sum((heard > 0.15) & (heard < 0.25)) / 48000 == pytest.approx(0.5, abs=0.01)
    assert heard[-100] == pytest.approx(0.9)
    assert np.diff(heard[:-100]).min() > -1e-6


def test_stop_drops_what_is_scheduled_but_not_what_follows(jack, caplog):
    witness = OtherClient(sc.boot("system", lookahead=2).port)
    count = sc.control_bus()
    tone()
    start = sc.now()
    for ahead in (0.05, 1.0):
        with sc.at(start + ahead):
            counter(bus=count.index)
    sc.stop()
    survivor = tone()
    sc.sleep(1.5)
    assert (synths_playing(), count.get()) == (1, 0)
    assert witness.ask("/n_set", "/s_get", survivor.id, "amp")[2] == 0.25
    witness.close()
    assert "refused" not in caplog.text


def test_everything_is_given_back(live, witness):
    before = witness.counts()

    def play():
        for index in range(20):

            @sc.defsynth(name="<passing>")  # which is no version of the last
            def passing(buffer=0, amp=0.1, shift=index):
                return ug.PlayBuf.ar(1, buffer, done_action=2) * amp

            with sc.group() as together:
                synth = passing(buffer=sc.sample(measure.sine(440, 0.2)), out=sc.bus())
                synth.ctl(amp=0, over=0.1 + index / 10)
                level(value=sc.control_bus(0.5), dur=0.1)
            sc.sleep(0.02)
            if index % 2:
                together.kill()

    play()
    assert buffers_in_use(live, witness)

    def all_back():
        gc.collect()
        allocators = (
            live.resources.audio_buses,
            live.resources.control_buses,
            live.resources.buffers,
        )
        return not any(each.taken() for each in allocators) and not buffers_in_use(live, witness)

    wait_until(all_back)
    # What stays is the session's three groups, and the first SynthDef under each name.
    after = before | {"groups": before["groups"] + 3, "synthdefs": before["synthdefs"] + 2}
    wait_until(lambda: gc.collect() >= 0 and witness.counts() == after)


def test_a_long_sample_is_paged(live, witness, tmp_path, monkeypatch):
    monkeypatch.setattr(sample_data, "_MOST_FRAMES_WHOLE", 1000)
    seconds = 600
    staircase = sc.sample(np.repeat(np.arange(seconds) / 1000 + 0.1, 8000), 8000)
    with recording(live, tmp_path) as take:
        sc.now()
        tape = staircase(position=19.5 / seconds, rate=4)
        sc.sleep(3)
        tape.ctl(position=500.5 / seconds, rate=-4)
        sc.sleep(3)
        assert len(buffers_in_use(live, witness)) <= 2 + 4
        tape.release()
    heard = np.trim_zeros(take.audio.samples[:, 0])[:-2000]
    assert heard.min() > 0.1, "a page was missing"
    levels, lengths = np.unique(((heard - 0.1) * 1000).round(), return_counts=True)
    steps = set(levels[lengths > 1000])
    assert {19, 20, 21, 22, 497, 498, 499, 500} <= steps <= {*range(19, 36), *range(484, 501)}


def test_a_jump_that_is_scheduled_far_ahead_has_its_page_loaded_for_it(live, witness, monkeypatch):
    monkeypatch.setattr(sample_data, "_MOST_FRAMES_WHOLE", 1000)
    monkeypatch.setattr(
        PlayheadTracker, "seek", lambda self: None
    )  # the last resort, as it is sent
    tape = sc.sample(np.full(8000 * 100, 0.5), 8000)(rate=0)
    before = len(buffers_in_use(live, witness))
    with sc.at(sc.now() + 3):
        tape.ctl(position=0.9)
    wait_until(lambda: len(buffers_in_use(live, witness)) > before)


def test_notes_go_on_while_a_sample_is_analysed_and_it_then_sounds_as_offline(live, tmp_path):
    band = scenes.hits(np.arange(0.1, 60, 0.25), 60) + scenes.chord([110, 277], 60)
    with recording(live, tmp_path) as take:
        start = sc.now() + 0.3
        for tick in range(40):
            with sc.at(start + tick / 10):
                click(amp=0.01, pan=1)
        ready = stretcher.prepare(band)
        stretcher(ready, rate=0.7, position=0.5, pan=-1, dur=4)
        sc.sleep(4.5)
    left, right = take.audio.samples.T
    assert right.sum() == pytest.approx(0.4, abs=1e-4)
    offline = sc.render(lambda: stretcher(ready, rate=0.7, position=0.5), 1.5).samples[:, 0]
    first = round(measure.place_in(left, offline, 48000) * 48000)
    assert measure.error_db(left[first : first + len(offline)], offline) < -80


def test_the_rest_of_an_analysed_sample_follows_by_itself(live, witness):
    stretcher(np.zeros(48000 * 60), rate=0)
    # A table and its silence, and three layers of four pages.
    wait_until(lambda: len(buffers_in_use(live, witness)) == 2 + 3 * 4)


def test_pages_follow_a_rate_that_only_the_server_knows(live, tmp_path, monkeypatch):
    monkeypatch.setattr(sample_data, "_MOST_FRAMES_WHOLE", 1000)
    steady = sc.sample(np.full(8000 * 100, 0.5), 8000)
    with recording(live, tmp_path) as take:
        tape = steady(position=0.13, rate=sc.control_bus(4))
        sc.status()
        take.wait(4)  # 13 s to 29 s, across the first page's end at 21
        tape.kill()
    heard = np.trim_zeros(take.audio.samples[:, 0])
    assert len(heard) > 2.7 * 48000
    assert heard[100:-100].min() > 0.49


def test_a_render_leaves_the_live_set_alone(live):
    drone = tone(freq=220)
    shared = sc.sample(measure.sine(1000, 0.5))
    results = []
    worker = threading.Thread(target=lambda: results.append(sc.render(shared)))
    worker.start()
    results.append(sc.render(lambda: (sc.boot(), sc.stop(), shared(), sc.quit())))
    worker.join()
    for audio in results:
        assert measure.frequency(audio.samples[:, 0]) == pytest.approx(1000, abs=1)
    assert synths_playing() == 1
    drone.kill()
    wait_until(lambda: synths_playing() == 0)


def test_late_bundles_are_counted(live):
    before = sc.status().late
    with sc.at(sc.now() - 5):
        click()
    wait_until(lambda: sc.status().late > before)


def test_playing_goes_on_after_another_client_frees_every_node(live, witness):
    tone()
    wait_until(lambda: synths_playing() == 1)
    witness.send("/g_freeAll", 0)
    wait_until(lambda: not live.tree.nodes)
    tone()
    wait_until(lambda: synths_playing() == 1)


@pytest.mark.parametrize("ending", ["stop", "kill", "release"])
def test_ending_from_the_prompt_catches_notes_that_were_sent_ahead(jack, ending):
    with booted("system", lookahead=1) as session:
        beat = sc.now()
        with sc.at(beat), sc.group() as chord:
            tone()
        session.logical_time.flush()
        lone_call = threading.Thread(
            target=session.stop if ending == "stop" else getattr(chord, ending)
        )
        lone_call.start()
        lone_call.join()
        sc.sleep(0.5)
        marker = level()
        wait_until(lambda: marker.id in session.tree.nodes and synths_playing() == 1)


def test_the_next_cell_does_not_overtake_the_last(live, witness):
    steady = level()
    sc.sleep(0.3)
    steady.ctl(value=0.5)
    live.logical_time.flush()
    live.logical_time.end_phrase()
    steady.ctl(value=-0.5)
    sc.sleep(0.3)
    level()
    sc.status()
    assert witness.ask("/n_set", "/s_get", steady.id, "value")[2] == -0.5


def test_a_question_sees_what_the_code_has_done(live, caplog):
    held = sc.control_bus()
    sc.sleep(0.05)
    held.set(5)
    tone()
    assert (held.get(), synths_playing()) == (5, 1)
    assert not caplog.text


def test_a_lone_note_does_not_overtake_the_group_that_it_goes_into(jack, caplog):
    with booted("system", lookahead=3) as session:
        with sc.at(sc.now()):
            tone()
        session.logical_time.flush()
        session.logical_time.thread.beat = None  # as at the prompt
        level()
        wait_until(lambda: synths_playing())
        wait_until(lambda: synths_playing() == 2)
    assert not caplog.text


def test_notes_that_are_late_still_end(live, tmp_path):
    """Without its guard, the graph stands for one that was compiled elsewhere."""
    (tmp_path / "theirs.scsyndef").write_bytes(
        tone.compile().replace(b"sctk_released", b"something_odd")
    )
    theirs = sc.load(tmp_path / "theirs.scsyndef")
    for ago in range(5, 15):
        with sc.at(sc.now() - ago):
            theirs(dur=0.5)
    live.logical_time.flush()
    wait_until(lambda: sc.status().late >= 20 and synths_playing() == 0)


def test_notes_that_the_server_runs_together_with_their_release_still_end(live, witness):
    tone(dur=0)
    sc.status()
    witness.send("/s_new", "tone", 1 << 30, 0, 0, "gate", 0, "sctk_released", 1)
    witness.ask("/synced", "/sync", 1)
    wait_until(lambda: synths_playing() == 0)
