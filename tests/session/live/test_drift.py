"""A sound card's clock cannot be made to drift on demand, so its probes are worked out here."""

import numpy as np
import pytest

from supercollider_toolkit.session.live.drift import Drift


def played(counted_at, seconds):
    """How far from its own second of sound each note lands, and whether the sound slipped."""
    drift, errors, tags, slips = Drift(), [], [], 0
    for now in np.arange(0, seconds, 0.25):
        tag = now + drift.at(now)
        slips += drift.measure(tag, now, counted_at(tag), now + 0.2)
        for note in now + 0.2 + np.arange(0, 0.25, 0.05):
            tags.append(note + drift.at(note))
            errors.append(counted_at(tags[-1]) - drift.origin - note)
    assert np.diff(tags).min() > 0.03
    return np.abs(errors), slips


@pytest.mark.parametrize("ppm", [-300, 100])
def test_an_hour_of_drift_moves_no_note(ppm):
    errors, slips = played(lambda tag: 7 + tag * (1 + ppm / 1e6), 3600)
    assert (errors[40:].max() < 1e-6, errors.max() < 3e-4, slips) == (True, True, 0)


def test_a_dropout_is_made_up_for_within_two_seconds():
    errors, slips = played(lambda tag: tag - 0.04 * (tag > 10), 20)
    assert (np.count_nonzero(errors > 1e-4) <= 40, errors.max(), slips) == (
        True,
        pytest.approx(0.04),
        0,
    )


def test_a_suspend_is_accepted():
    errors, slips = played(lambda tag: tag - 5 * (tag > 10), 20)
    assert (errors[-100:].max() < 1e-6, slips) == (True, 1)
