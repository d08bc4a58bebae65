"""`Pattern.fx`, heard in renders."""

import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit.effects import reverb
from supercollider_toolkit.errors import UsageError
from supercollider_toolkit.patterns import rand, saw
from supercollider_toolkit.session.sounds.effect import FxImpl

from ...support.sounds import click, level
from ..sounds.test_effect import value_at
from .test_loop import hits


@sc.defeffect
def scaled(signal, by=1):
    return signal * by


@sc.defeffect
def capped(signal, at=1):
    return signal.clip2(at)


@pytest.fixture
def units(monkeypatch):
    """The names of the units that have been started."""
    names, start = [], FxImpl.start_unit
    monkeypatch.setattr(
        FxImpl, "start_unit", lambda fx, *given: names.append(fx.desc.name) or start(fx, *given)
    )
    return names


def test_a_note_that_rings_keeps_its_own_values():
    notes = sc.pattern("x x").fx(scaled, by="0.5 0.1")
    audio = sc.render(lambda: sc.play(level, notes, value=0.4, legato=1.5), 5)
    assert [value_at(audio, at) for at in (1, 2.5, 4)] == pytest.approx([0.2, 0.24, 0.04])


def test_effects_are_in_the_order_of_the_calls_and_inside_a_block():
    def piece():
        with scaled(by=2):
            sc.play(click, sc.pattern("x ~").fx(scaled, by=0.5).fx(capped, at=0.2))
        sc.play(click, sc.pattern("~ x").fx(capped, at=0.2).fx(scaled, by=iter([0.5])))

    assert hits(piece) == [(0, 0.4), (2, 0.1)]


@pytest.mark.parametrize("is_a_loop", [True, False])
def test_equal_values_share_a_unit_from_cycle_to_cycle(units, is_a_loop):
    def cycles():
        for _ in range(4):
            yield sc.play(click, sc.pattern("x*8").fx(scaled, by="0.2 0.4").fx(reverb, mix=0), 1)

    def piece():
        if is_a_loop:
            return sc.loop(cycles, times=1)
        for beats in cycles():
            sc.sleep(beats)

    assert [amp for _, amp in hits(piece) if amp] == ([0.1] * 4 + [0.2] * 4) * 4
    assert units == ["reverb", "scaled", "scaled"]


def test_each_of_a_dense_loops_events_has_its_exact_value():
    notes = sc.pattern("x*64").fx(scaled, by=saw.slow(8).range(0.1, 1))
    heard = hits(lambda: sc.loop(lambda: (yield sc.play(click, notes, 2)), times=8))
    wanted = 0.5 * np.linspace(0.1, 1, 512, endpoint=False)
    assert [amp for _, amp in heard] == pytest.approx(wanted, abs=1e-4)


def test_units_end_soon_after_their_notes_and_with_a_stopped_loop():
    def piece():
        sc.loop(lambda: (yield sc.play(click, sc.pattern("x*4").fx(scaled, by=rand), 1)))
        sc.sleep(3)
        sc.loops()["<lambda>"].stop()

    assert sc.render(piece).seconds < 4.5


def test_sixteen_dense_loops_round_their_values_and_pile_up_no_units(units, warned):
    def define(index):
        notes = sc.pattern("x*64").fx(scaled, by=rand).fx(reverb, mix=0, decay=rand.range(1, 2))
        sc.loop(lambda: (yield sc.play(click, notes, 2, amp=1 / 16)), name=str(index), times=4)

    heard = [amp for _, amp in hits(lambda: [define(index) for index in range(16)], 0.1)]
    assert units.count("reverb") < 64
    assert units.count("scaled") < 500
    assert np.mean(heard) == pytest.approx(0.5, abs=0.15)
    assert "near values share one" in warned()[0]


def test_a_sweep_that_is_rounded_still_sweeps(warned):
    def define(index):
        notes = sc.pattern("x*64").fx(scaled, by=saw.range(0.1, 1).early(index / 977))
        amp = float(index == 15)
        sc.loop(lambda: (yield sc.play(click, notes, 2, amp=amp)), name=str(index))

    heard = [amp for _, amp in hits(lambda: [define(index) for index in range(16)], 6)]
    wanted = 0.1 + 0.9 * ((np.arange(192) / 64 + 15 / 977) % 1)
    assert heard == pytest.approx(wanted, abs=0.9 / 10)  # each loop has ten units


def test_what_cannot_go_through_an_effect_is_named():
    notes = sc.pattern("bd")
    with pytest.raises(UsageError, match="needs an effect"):
        sc.render(lambda: sc.play({"bd": click}, notes.fx(print)), 0.1)
    with pytest.raises(UsageError, match="no control 'bye'"):
        sc.render(lambda: sc.play({"bd": click}, notes.fx(scaled, bye=1)), 0.1)
    with pytest.raises(UsageError, match="makes no sound here"):
        sc.render(lambda: sc.play(sc.osc.sender(1), notes.fx(scaled)), 0.1)
