"""More than two outputs: effects, faders and mutes carry them all."""

import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit import effects
from supercollider_toolkit import ugens as ug
from supercollider_toolkit.effects.song_mixing import REVERB_SEND
from supercollider_toolkit.mapping.targets.controls import control_target
from supercollider_toolkit.runtime.handles import impl
from supercollider_toolkit.session.sounds.synthdefs import new_handle

from ...support.servers import booted, kill_server, synths_playing, wait_until
from ...support.sounds import click, level

QUAD = np.array([0.1, 0.2, 0.3, 0.4])


@sc.defsynth
def quad(amp=1):
    return [ug.DC.ar(each) * amp for each in QUAD]


@sc.defeffect
def gain(signal, by=0.5):
    return signal * by


@sc.defeffect
def echo(signal):
    return signal + 0.5 * ug.DelayN.ar(signal, 1, 0.5 + ug.SampleDur.ir() / 2)


@sc.defsynth
def census():
    ug.Out.ar(7, ug.K2A.ar(ug.NumRunningSynths.kr() - 1))


def frames_at(piece, *seconds, channels=4, **options):
    samples = sc.render(piece, max(seconds) + 0.01, channels=channels, **options).samples
    return samples[[round(each * 48000) for each in seconds]].squeeze()


def held_loop(play, name="held"):
    def body():
        play()
        yield 1000

    return sc.loop(body, name=name, quant=0)


@pytest.mark.parametrize("channels", [4, 5, 8])
def test_nested_effects_and_groups_carry_every_channel(engine, channels):
    def piece():
        with gain(), sc.group(), gain(by=0.2):
            quad()

    heard = frames_at(piece, 0.1, channels=channels, engine=engine)
    assert heard == pytest.approx(np.pad(QUAD * 0.1, (0, channels - 4)))


@pytest.mark.parametrize("out", range(5))
def test_a_pair_goes_through_on_any_output(out):
    def piece():
        with gain():
            level(value=0.8, out=out)

    wanted = [0.4 * (out <= channel <= out + 1) for channel in range(5)]
    assert frames_at(piece, 0.1, channels=5) == pytest.approx(wanted)


def test_what_does_not_fit_a_stereo_server_is_muted_too_and_spills_on_no_other_bus(warned):
    def piece():
        with gain(by=1):
            held_loop(lambda: (quad(), level(out=1))).mute()
        with gain(by=1):
            level(value=0.125)

    assert frames_at(piece, 0.1, channels=2) == pytest.approx([0.125, 0.125])
    assert "quad has 4 channels" in warned()[0]


def test_a_loops_fader_mute_and_solo(engine):
    def piece():
        wide, rear = held_loop(quad), held_loop(lambda: level(value=0.05, out=2), "rear")
        for change in (
            lambda: wide.ctl(amp=0.5),
            wide.mute,
            lambda: (wide.mute(False), wide.solo()),
            lambda: wide.ctl(amp=0, over=0.5),
        ):
            sc.sleep(0.5)
            change()
        assert rear.is_playing

    rear = np.array([0, 0, 0.05, 0.05])
    wanted = [QUAD + rear, QUAD / 2 + rear, rear, QUAD / 2, QUAD / 4]
    heard = frames_at(piece, 0.25, 0.75, 1.25, 1.75, 2.25, engine=engine)
    assert heard == pytest.approx(np.array(wanted), abs=0.003)


def test_a_synth_that_moves_finds_the_effect_there_in_the_middle_of_a_ramp():
    def piece():
        with gain(by=0) as unit:
            synth = level(value=0.8)
        unit.ctl(by=1, over=2)
        sc.sleep(1)
        synth.ctl(out=2)

    wanted = [[0.2, 0.2, 0, 0], [0, 0, 0.6, 0.6], [0, 0, 0.8, 0.8]]
    assert frames_at(piece, 0.5, 1.5, 2.5) == pytest.approx(np.array(wanted), abs=0.003)


def test_an_output_that_only_the_server_knows_is_carried():
    @sc.defsynth
    def somewhere():
        ug.Out.ar(ug.NumOutputBuses.ir() - 1, ug.DC.ar(0.8))

    def piece():
        with gain():
            somewhere()

    assert frames_at(piece, 0.1, channels=6) == pytest.approx([0, 0, 0, 0, 0, 0.4])


@pytest.mark.parametrize("channels", [4, 6, 8])
def test_a_synth_keeps_its_own_outputs_whatever_out_is_around_it(channels):
    def in_an_effect():
        with gain(out=2):
            level(value=0.5, out=2)

    def in_a_loop():
        held_loop(lambda: level(out=2)).ctl(out=2)

    wanted = np.pad([0, 0, 0.25, 0.25], (0, channels - 4))
    for piece in (in_an_effect, in_a_loop):
        assert frames_at(piece, 0.2, channels=channels) == pytest.approx(wanted)


def test_out_moves_the_first_pair_and_those_that_a_private_bus_has_room_for():
    @sc.defsynth
    def back_to_front(source=0):
        return list(ug.In.ar(source, 4))[::-1]

    def to(out):
        with gain(out=out):
            quad()

    def through_a_bus(channels):
        back_to_front(source=(bus := sc.bus(channels)), out=4)
        to(bus)

    assert frames_at(lambda: to(2), 0.1, channels=6) == pytest.approx([0, 0, 0.2, 0.3, 0, 0])
    assert frames_at(lambda: to(2), 0.1) == pytest.approx([0, 0, 0.2, 0.3])
    heard = frames_at(lambda: through_a_bus(4), 0.1, channels=8)
    assert heard == pytest.approx([0, 0, 0, 0, *QUAD[::-1] / 2])
    heard = frames_at(lambda: through_a_bus(2), 0.1, channels=8)
    assert heard[[0, 1, 2, 3, 6, 7]] == pytest.approx([0, 0, 0.15, 0.2, 0.1, 0.05])


@pytest.mark.parametrize("case", ["listener first", "loop first", "pairs come later", "synth"])
def test_a_side_input_hears_the_sum_of_all_pairs(engine, case):
    keyed = sc.defeffect(lambda signal, key=sc.SideInput(): key, name="keyed")

    def late_quad():
        yield 0.1 * (case == "pairs come later")
        quad()
        yield 1000

    def piece():
        early = sc.group()
        source = quad() if case == "synth" else sc.loop(late_quad, quant=0)
        sc.sleep(0.05)
        with early if case == "listener first" else sc.group(), keyed(key=source, out=4):
            level()

    heard = frames_at(piece, 0.3, channels=6, engine=engine)
    assert heard == pytest.approx([*QUAD, 0.4, 0.6])


def test_a_stereo_piece_takes_two_buses_a_loop_however_many_outputs_there_are():
    def piece():
        before = sc.bus(1)
        held_loop(level)
        assert sc.bus(1).index - before.index == 3

    assert frames_at(piece, 0.1, channels=16)[:3].tolist() == [0.25, 0.25, 0]


def test_a_synth_with_no_fade_of_its_own_is_faded_inside_the_effect():
    @sc.defsynth
    def bare(out=0):
        ug.Out.ar(out, ug.DC.ar([0.4, 0.4]))

    def piece():
        with gain():
            bare(dur=0.1), bare(out=2, dur=0.1)

    wanted = np.array([[0.2] * 4, [0.1] * 4, [0] * 4])
    assert frames_at(piece, 0.05, 0.11, 0.2) == pytest.approx(wanted, abs=0.03)


def test_a_songs_dry_sound_and_its_reverb_stay_on_their_speakers():
    def piece():
        send = new_handle(sc.Effect, REVERB_SEND)
        with gain(by=1) as dry, gain(by=0.5), send(dry=impl(dry).inserts[0].bus, level=1):
            quad()

    assert frames_at(piece, 0.5) == pytest.approx(QUAD * 1.5)


def test_only_pairs_in_use_cost_a_synth_and_each_keeps_its_tail_and_then_ends(engine):
    def piece():
        census()
        with gain(by=1), echo():
            click(out=4)

    heard = sc.render(piece, 4, channels=8, engine=engine).samples
    assert np.flatnonzero(heard[:, 4]).tolist() == [0, 24000]
    assert not heard[:, :4].any()
    assert heard[[12000, -1], 7].tolist() == [6, 0]  # each has one copy, and a synth that merges


def test_a_change_to_a_note_whose_effect_has_gone_is_no_error(warned):
    def piece():
        with gain():
            hit = click()
        sc.sleep(2)
        hit.ctl(out=2)

    assert frames_at(piece, 0, 2.5)[0] == pytest.approx([0.25, 0.25, 0, 0])
    assert "had already ended" in warned()[0]


def test_an_effect_is_there_on_all_outputs_after_a_stop_and_a_new_definition():
    def define(by):
        return sc.defeffect(lambda signal: signal * by, name="scaled")

    def piece():
        with sc.fx(define(0.5)):
            quad()
            sc.sleep(0.5)
            sc.stop()
            sc.sleep(0.5)
            quad()
        sc.sleep(0.5)
        define(0.25)

    wanted = np.array([QUAD * 0, QUAD / 2, QUAD / 4])
    assert frames_at(piece, 0.75, 1.25, 3) == pytest.approx(wanted)


@pytest.mark.parametrize("name", ["reverb", "delay", "compressor"])
def test_a_built_in_sounds_at_the_back_as_it_does_in_front(name):
    def piece():
        with sc.fx(getattr(effects, name)):
            click(), click(out=2)

    heard = sc.render(piece, 1, channels=4).samples
    assert heard.any()
    assert np.array_equal(heard[:, :2], heard[:, 2:])


def test_an_effect_can_hear_and_return_more_than_two_channels():
    turn = sc.defeffect(lambda signal: [*list(signal)[1:], signal[0]], channels=4)
    down = sc.defeffect(lambda signal: [signal[0] + signal[2], signal[1] + signal[3]], channels=4)
    spread = sc.defeffect(lambda signal: [*signal, *(signal * 0.5)])

    def through(effect, play):
        with gain(), effect():
            play()

    assert frames_at(lambda: through(turn, quad), 0.1) == pytest.approx(np.roll(QUAD, -1) / 2)
    assert frames_at(lambda: through(down, quad), 0.1, channels=2) == pytest.approx([0.2, 0.3])
    assert frames_at(lambda: through(spread, level), 0.1) * 16 == pytest.approx([2, 2, 1, 1])
    sound = sc.Audio(np.tile(QUAD, (480, 1)), 48000)
    assert sc.process(sound, turn).samples[-1] == pytest.approx(np.roll(QUAD, -1))


@sc.defsynth
def meter(out=0):
    ug.Out.kr(out, ug.A2K.kr(ug.InFeedback.ar(0, 4)))


def test_live_all_outputs_are_faded_limited_and_brought_back(jack):
    with booted("system", outputs=4) as session:
        meter(out=(bus := sc.control_bus([0] * 4)))

        def comes_to(values):
            wait_until(lambda: bus.get() == pytest.approx(list(values), abs=0.002))

        with gain() as unit:
            loop = held_loop(quad)
        comes_to(QUAD / 2)
        loop.ctl(amp=0.5)
        comes_to(QUAD / 4)
        kill_server(session)
        unit.ctl(by=1, over=0.1)
        comes_to(QUAD / 2)
        unit.ctl(by=100)
        comes_to([0.495, 0.99, 0.7425, 0.99])
        loop.mute()
        comes_to([0] * 4)
        loop.stop()
        wait_until(lambda: synths_playing() == 1 and impl(unit).inserts[0].is_gone)


def test_live_a_knob_reaches_the_copies(jack):
    with booted("system", outputs=4) as session:
        meter(out=(bus := sc.control_bus([0] * 4)))
        with gain() as unit:
            level(value=0.5)
            knob = control_target(session, unit, "by")
            knob.prepare()
            wait_until(lambda: bus.get()[0] > 0.2 and route_of(knob))
            level(value=0.5, out=2)
        # The relay would turn only the first synth, so the session does it.
        wait_until(lambda: bus.get()[2] > 0.2 and not route_of(knob))
        knob.turn(1, 0.01)
        wait_until(lambda: bus.get() == pytest.approx([0.5] * 4))


def route_of(target):
    with target.session.lock:
        target.session.timeline.seconds = target.session.clock()
        return target.route()


def test_live_a_copy_that_blows_up_is_started_afresh(jack):
    with booted("system", outputs=4):
        meter(out=(bus := sc.control_bus([0] * 4)))
        with sc.fx(sc.defeffect(lambda signal: signal / (0.5 - signal).max(0))) as unit:
            synth = level(value=0.5, out=2)
        copies = impl(unit).inserts[0].copies
        first = wait_until(lambda: copies.get(2)).id
        wait_until(lambda: copies[2].id != first)
        synth.ctl(value=0.1)
        wait_until(lambda: bus.get() == pytest.approx([0, 0, 0.25, 0.25], abs=0.002))
