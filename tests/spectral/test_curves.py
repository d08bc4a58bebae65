"""Curves and interpolations, as numbers and as they are played."""

import copy
import math

import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit.errors import UsageError
from supercollider_toolkit.runtime.handles import impl
from supercollider_toolkit.spectral import Bank, Curve, resynth

from .rig import levels_at, peak_at, peaks, played, response_of, steady


def flat(level):
    return Curve([(1000, level)])


@pytest.mark.parametrize(
    ("mode", "wanted"),
    [
        ("bands", [0, 0, 0, -30, -30]),
        ("linear", [0, 0, -10, -30, -30]),
        ("log", [0, 0, -15, -30, -30]),
    ],
)
def test_the_modes(mode, wanted):
    curve = Curve([(400, -30), (100, 0)], mode)
    assert curve.levels([0, 100, 200, 400, 24000]) == pytest.approx(wanted)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (([],), "at least one point"),
        (([100, 0],), "Point 0 must be a pair of Hz and dB, not 100"),
        (([(100, 0), (-5, 0)],), "Point 1's frequency must be from 0"),
        (([(100, math.nan)],), "Point 0's level must be a finite number"),
        (([(0, 1000)],), "Point 0's level must be from -200 to 80"),
        (([(100, 0)], "lgo"), "Did you mean 'log'"),
        (("curve.json",), "needs a list of"),
    ],
)
def test_a_wrong_curve_is_named(arguments, message):
    with pytest.raises(UsageError, match=message):
        Curve(*arguments)


def test_knobs_reach_both_ends_of_every_control():
    curve = Curve([(0, -math.inf), (500, 0), (30000, 40)])
    morph = Bank([curve, flat(0)]).interpolate(on="points")
    for thing in (curve, morph):
        for name, control in thing.controls.items():
            for value in (control.low, control.high, control.default):
                thing.ctl(**{name: value})
                assert np.isfinite(morph.levels([0, 1000, 24000])).all()
    assert curve.points == ((0, -200), (500, 0), (30000, 40))
    assert curve.controls["freq_1"] == sc.Control(500, 20, 20000, "exp", "Hz")


def test_a_wrong_edit_changes_nothing():
    curve = peak_at(500)
    with pytest.raises(UsageError, match=r"no control 'level_3'.*level_0 to level_2"):
        curve.ctl(level_0=0, level_3=0)
    assert curve == peak_at(500) == copy.deepcopy(curve)


def test_halfway_on_points_is_one_peak_and_on_curves_two():
    bank = Bank([peak_at(500), peak_at(2000)])
    assert peaks(*response_of(curve=bank.interpolate(on="points"))) == pytest.approx(
        [1000], rel=0.03
    )
    assert peaks(*response_of(curve=bank.interpolate())) == pytest.approx([500, 2000], rel=0.03)


def test_eight_presets_of_128_points_are_blended_by_their_weights():
    rng, hz = np.random.default_rng(0), np.geomspace(50, 20000, 128)
    levels = [6 * np.sin(np.linspace(0, 5, 128) + rng.random() * 3) - 6 for _ in range(8)]
    weights = rng.random(8)
    morph = Bank(Curve(np.c_[hz, each]) for each in levels).interpolate(weights=weights)
    wanted = 20 * np.log10(weights @ 10 ** (np.array(levels) / 20) / weights.sum())
    assert np.interp(hz, *response_of(curve=morph))[20:] == pytest.approx(wanted[20:], abs=0.5)


@pytest.mark.parametrize("on", ["curves", "points"])
def test_all_the_weight_on_one_preset_gives_that_preset(on):
    bank = Bank(
        [peak_at(500), flat(-3), Curve([(0, 0), (5, -9), (9, 3), (40, 1)], "bands", unit="bin")]
    )
    hz = np.linspace(0, 24000, 513)
    for key, weights in enumerate(np.eye(3)):
        morph = bank.interpolate(weights=weights, on=on)
        assert morph.levels(hz) == pytest.approx(bank[key].levels(hz), abs=1e-6)
        morph.weights = [0, 0, 0]
        assert morph.levels(hz) == pytest.approx(bank[key].levels(hz), abs=1e-6)


def test_a_point_a_mode_and_a_preset_are_edited_during_an_interpolation():
    bank = Bank({"a": flat(0), "b": Curve([(500, -40), (2000, 0)])})
    morph = bank.interpolate(["a", "b"], [1, 0], on="points")

    def edit(unit):
        morph.ctl(weights=[0, 1], over=2)
        sc.sleep(0.5)
        bank["a"].ctl(level_0=-10)
        sc.sleep(0.5)
        bank["b"] = Curve([(1000, -30)])
        sc.sleep(1.2)
        bank["b"].points = [(500, -40), (2000, 0)]
        sc.sleep(0.2)
        bank["b"].mode = "bands"

    heard = levels_at(played(edit, 2.6, curve=morph), [0.75, 1.5, 2.1, 2.3, 2.5])
    # At 0.75 s the points are at 771 and 1297 Hz, with 1 kHz halfway between them.
    assert heard == pytest.approx([-10 * 0.625 - 20 * 0.375, -25, -30, -20, -40], abs=0.5)


def test_edits_are_heard_on_their_beats_whatever_order_they_are_written_in():
    curve = flat(0)

    def edit(unit):
        with sc.at(0.6):
            curve.ctl(level_0=-40, over=0.4)
        with sc.at(0.3):
            curve.ctl(level_0=-20)

    heard = levels_at(played(edit, 1.2, curve=curve), [0.2, 0.5, 0.8, 1.1])
    assert heard == pytest.approx([0, -20, -30, -40], abs=0.7)


def test_a_new_curve_fades_in_and_none_takes_it_away():
    def edit(unit):
        unit.ctl(curve=flat(-200), over=1)
        sc.sleep(1.1)
        unit.ctl(curve=None)
        sc.sleep(0.2)
        unit.ctl(low_curve=flat(0))
        sc.sleep(0.2)
        unit.ctl(low_curve=None)

    half, gone, gated, back = levels_at(played(edit, 1.7, size=256), [0.5, 1.2, 1.4, 1.6])
    assert [half, gone, back] == pytest.approx([-6, 0, 0], abs=0.2)
    assert gated < -100


def test_a_ramp_goes_on_through_the_passes_of_a_loop_on_one_unit():
    curve, units = flat(0), set()

    def piece():
        @sc.loop
        def notes():
            with sc.fx(resynth, curve=curve, high_curve=flat(20)) as unit:
                steady(dur=0.25)
            units.add(impl(unit).inserts[-1])
            yield 0.25

        curve.ctl(level_0=-20, over=1)

    heard = sc.render(piece, 1.2).samples[1536:, 0]
    assert levels_at(heard, [0.125, 0.375, 0.625, 0.875]) == pytest.approx(
        [-2.5, -7.5, -12.5, -17.5], abs=0.4
    )
    assert len(units) == 1


def test_a_curve_draws_itself():
    curve = peak_at(500)
    hz, levels = curve.plot().axes[0].lines[0].get_data()
    assert (hz[np.argmax(levels)], max(levels), min(levels)) == (500, 0, -60)
    assert "<svg" in Bank([curve, flat(0)]).interpolate()._repr_svg_()
