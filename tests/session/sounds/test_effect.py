import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit import ugens as ug
from supercollider_toolkit.errors import ControlError, GraphError, UsageError

from ...support import measure
from ...support.sounds import click, halve, level, tone


@sc.defeffect
def gain(signal, by=0.5):
    return signal * by


@sc.defeffect
def offset(signal, by=0.1):
    return signal + by * (signal > 0)


@sc.defeffect
def echo(signal, beats=1, bpm=sc.Tempo()):
    return signal + 0.5 * ug.DelayN.ar(signal, 4, 60 * beats / bpm + ug.SampleDur.ir() / 2)


@sc.defsynth
def census():
    return ug.NumRunningSynths.kr() - 1


def value_at(audio, seconds, channel=0):
    return float(audio.samples[round(seconds * audio.sample_rate), channel])


def synths_over_time(piece, seconds, engine="auto"):
    def counted():
        census(out=2)
        piece()

    counts = sc.render(counted, seconds, channels=4, engine=engine).samples[:, 2].round()
    counts[:256] = 0  # the synths that seed the render
    return counts


def test_effects_nest_from_the_inside_out_and_leave_the_rest_alone(engine):
    def piece():
        level(value=0.01)
        with sc.fx(gain), sc.fx(offset):
            level(value=0.4)

    assert value_at(sc.render(piece, 0.1, engine=engine), 0.05) == pytest.approx(0.01 + 0.25)


def test_a_note_keeps_its_exact_sample_through_effects(engine):
    def piece():
        sc.sleep(1001 / 48000)
        with gain(by=1), gain(by=1):
            click()

    heard = sc.render(piece, 0.1, engine=engine).samples
    assert np.flatnonzero(heard[:, 0]).tolist() == [1001]
    assert heard[1001].tolist() == [0.5, 0.5]


def test_mix_is_added_and_controls_ramp():
    def piece():
        with sc.fx(gain, by=0, mix=0.25) as unit:
            level(value=0.4)
        sc.sleep(1)
        unit.ctl(by=1, over=1)

    audio = sc.render(piece, 3)
    assert [value_at(audio, at) for at in (0.5, 1.5, 2.5)] == pytest.approx([0.3, 0.35, 0.4], 0.01)


def test_a_unit_waits_out_the_gap_before_an_echo_and_then_frees_itself(engine):
    def piece():
        with sc.fx(echo, beats=2):
            click()

    audio = sc.render(piece, engine=engine)
    assert np.flatnonzero(audio.samples[:, 0]).tolist() == [0, 96000]
    assert audio.seconds == pytest.approx(2, abs=0.01)
    counts = synths_over_time(piece, 8, engine)
    assert (counts[48000 * 2], counts[-1]) == (1, 0)


def test_a_silent_voice_and_a_note_to_come_keep_their_units():
    def piece():
        with sc.fx(gain), sc.fx(gain):
            quiet = level(value=0)
        with sc.fx(gain), sc.fx(gain), sc.at(5):
            level(value=0.4, dur=1)
        sc.sleep(3)
        quiet.ctl(value=0.8)
        sc.sleep(1)
        quiet.kill()

    audio = sc.render(piece, 6)
    assert [value_at(audio, at) for at in (3.5, 4.5, 5.5)] == pytest.approx([0.2, 0, 0.1])
    assert synths_over_time(piece, 8)[-1] == 0


def test_an_effect_that_never_falls_silent_is_faded_out():
    @sc.defeffect
    def hum(signal):
        return signal + ug.SinOsc.ar(50) * 0.1

    def piece():
        with sc.fx(hum):
            click()

    assert sc.render(piece, sample_rate=8000).seconds == pytest.approx(60, abs=1)


def test_a_graph_that_writes_to_the_outputs_itself_is_led_through_too():
    @sc.defsynth
    def fixed():
        ug.Out.ar(1, ug.DC.ar(0.4))
        ug.Out.ar(2, ug.DC.ar(0.4))

    def piece():
        with sc.fx(gain):
            fixed()

    assert sc.render(piece, 0.1, channels=3).samples[-1] == pytest.approx([0, 0.2, 0.2])


def test_a_send_is_heard_whichever_was_made_first():
    def piece():
        send = sc.bus()
        halve(source=send)
        with sc.fx(gain, out=send):
            level(value=0.8)

    assert value_at(sc.render(piece, 0.1), 0.05) == pytest.approx(0.2)


def test_a_group_reaches_into_effects_and_leaves_their_controls_alone():
    @sc.defeffect
    def trim(signal, value=0.5):
        return signal * value

    def piece():
        made_outside = sc.group()
        with sc.fx(trim), made_outside:
            level(value=0.1)
        with made_outside, sc.fx(trim):
            level(value=0.1)
        sc.sleep(1)
        made_outside.ctl(value=0.4)
        sc.sleep(1)
        made_outside.release()

    audio = sc.render(piece)
    assert [value_at(audio, at) for at in (0.5, 1.5)] == pytest.approx([0.1, 0.4])
    assert audio.seconds == pytest.approx(2, abs=0.05)


def test_a_unit_is_there_again_after_a_stop():
    def piece():
        with sc.fx(gain):
            tone()
            sc.sleep(1)
            sc.stop()
            sc.sleep(1)
            level(value=0.4, dur=1)

    audio = sc.render(piece)
    assert measure.rms(measure.part(audio, 1.1, 1.9)) == 0
    assert value_at(audio, 2.5) == pytest.approx(0.2)


def test_a_tempo_control_follows_the_tempo_until_it_is_set():
    @sc.defsynth
    def gauge(bpm=sc.Tempo()):
        return bpm

    def piece():
        sc.bpm(120)
        shown = gauge()
        sc.sleep(2)
        sc.bpm(60)
        sc.sleep(1)
        shown.ctl(bpm=10)
        sc.bpm(90)

    audio = sc.render(piece, 3)
    assert [value_at(audio, at) for at in (0.5, 1.5, 2.5)] == [120, 60, 10]


def test_mistakes_are_named():
    with pytest.raises(ControlError, match=r"gain has no control 'mx'\. Did you mean 'mix'"):
        sc.fx(gain, mx=1)
    with pytest.raises(UsageError, match="fx needs an effect, not <Instrument tone"):
        sc.fx(tone)
    with pytest.raises(GraphError, match="incoming signal as its first argument"):
        sc.defeffect(lambda: 0)
    with pytest.raises(GraphError, match="must return its signal"):
        sc.defeffect(lambda signal: None)


def test_feedback_starts_from_its_default_in_a_renders_first_block(engine):
    @sc.defsynth
    def counter():
        value = ug.LocalIn.ar(1, 0.25)
        ug.LocalOut.ar(value + 0.125)
        return value

    samples = sc.render(counter, 0.004, engine=engine).samples[:, 0]
    assert samples.tolist() == [0.25] * 64 + [0.375] * 64 + [0.5] * 64
