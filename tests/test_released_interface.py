"""A program that was written against a release works in every later one.

Each file in released/ is interface.txt as a release had it. Nothing generates or edits them.
"""

from pathlib import Path

import pytest

from .interface import still_allows, withdrawn
from .test_interface import offered

RELEASES = sorted(Path(__file__).with_name("released").glob("*.txt"))


def test_the_first_release_is_among_them():
    assert RELEASES[0].name == "0.1.0.txt"


@pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.stem)
def test_all_that_a_release_offered_is_still_there(release):
    assert withdrawn(set(release.read_text("utf-8").splitlines()), offered()) == []


@pytest.mark.parametrize(
    ("now", "is_allowed"),
    [
        ("sc.f(a, b=1, c=2, *, d=3)", True),
        ("sc.f(a, b=1, *, e=4, d=3)", True),
        ("sc.f(a, c=2, b=1, *, d=3)", False),
        ("sc.f(a, b=2, *, d=3)", False),
        ("sc.f(a, b=1, *, d=3, e)", False),
        ("sc.f(a, b=1)", False),
        ("sc.g(a, b=1, *, d=3)", False),
    ],
)
def test_a_signature_may_only_gain_optional_parameters_after_the_old(now, is_allowed):
    assert still_allows(now, "sc.f(a, b=1, *, d=3)") == is_allowed
