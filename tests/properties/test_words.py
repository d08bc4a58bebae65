"""What is typed on the command line."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from supercollider_toolkit.cli import processing
from supercollider_toolkit.cli.beats import read_bpms
from supercollider_toolkit.spectral import Curve
from supercollider_toolkit.spectral.curve_parsing import as_shape
from supercollider_toolkit.studio.rate_curves import rate_curve, read_rate

from .rig import phrases, read_or_refused, seeded

values = phrases(*"0159:,.-+e =", "200:0", "log:", "nan", "inf", "1e999", "b.json", "~", "9" * 300)


@pytest.fixture(scope="module", autouse=True)
def _in_an_empty_folder(folder):
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(folder)
        yield


@seeded()
@given(
    st.lists(st.tuples(st.floats(0, 1e6), st.floats(-200, 80)), min_size=1, max_size=30),
    st.sampled_from(["", "log:", "linear:", "BANDS:"]),
    st.sampled_from([",", ", "]),
)
def test_a_curve_is_read_as_it_was_spelt(points, mode, comma):
    text = mode + comma.join(f"{hz}:{db}" for hz, db in points)
    assert as_shape("curve", text, False, {}) == Curve(points, mode[:-1].lower() or "log")


@seeded(200)
@given(values, st.booleans())
def test_any_text_is_a_curve_or_is_refused(text, is_threshold):
    with read_or_refused():
        assert -200 <= as_shape("curve", text, is_threshold, {}).levels([1000])[0] <= 80


@seeded(50)
@given(st.floats(20, 20000), st.floats(0, 1), st.sampled_from(["{}", "{:+}", "{:.17e}"]), st.data())
def test_controls_reach_the_effect_in_any_order(cutoff, mix, form, data):
    words = ["lowpass", f"cutoff={form.format(cutoff)}", f"mix={form.format(mix)}"]
    words = ["a=1.wav", "b.wav", *data.draw(st.permutations(words))]
    job, files = processing.read_job(words, None, False, "auto")
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(processing, "processed", lambda *given: (given[2].name, given[3]))
        assert job(None, None) == ("lowpass", {"cutoff": cutoff, "mix": mix})
    assert files == words[:2]


CONTROLS = {
    "lowpass": ["cutoff", "pan", "out", "x", ""],
    "resynth": ["curve", "low_curve", "envelope", "size", "window"],
    "autotune": ["preset", "function", "scale", "root", "notes"],
}


@seeded(200)
@given(st.sampled_from(sorted(CONTROLS)), st.data())
def test_any_setting_is_taken_or_is_refused(effect, data):
    word = f"{data.draw(st.sampled_from(CONTROLS[effect]))}={data.draw(values)}"
    with read_or_refused():
        _, files = processing.read_job(["a.wav", "b.wav", effect, word], None, False, "auto")
        assert files == ["a.wav", "b.wav"]


@seeded(200)
@given(values)
def test_any_rate_or_list_of_tempos_is_taken_or_is_refused(text):
    with read_or_refused():
        assert 0 < rate_curve(read_rate(text), 10, None).seconds < math.inf
    with read_or_refused():
        assert len(read_bpms(text)) == text.count(",") + 1
