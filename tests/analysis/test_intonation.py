import pytest

import supercollider_toolkit as sc
from supercollider_toolkit.errors import UsageError


def test_accuracy_is_the_mean_error_and_precision_the_spread_at_each_target():
    accuracy, precision, precisions = sc.intonation([60.1, 61.7, 60.3, 61.7])
    assert accuracy == pytest.approx(-5)
    assert precisions == pytest.approx({60: 10, 62: 0})
    assert precision == pytest.approx(50**0.5)


def test_given_targets_count_even_when_another_note_is_nearer():
    assert sc.intonation([60.7, 60.9], ["c4", 60])[:2] == pytest.approx((80, 10))


@pytest.mark.parametrize(
    ("arguments", "message"),
    [([[]], "one note or more"), ([[60], [60, 61]], "2 targets"), ([[float("nan")]], "finite")],
)
def test_it_says_what_is_wrong(arguments, message):
    with pytest.raises(UsageError, match=message):
        sc.intonation(*arguments)
