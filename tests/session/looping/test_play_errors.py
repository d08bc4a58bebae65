"""What `sc.play` says of a sound that it cannot call."""

import pytest

import supercollider_toolkit as sc
from supercollider_toolkit.errors import ControlError, UsageError


@pytest.mark.parametrize("member", [3, None, [], "kick.wav"])
def test_a_kit_with_something_that_is_no_sound(member):
    with pytest.raises(UsageError, match="A kit holds"):
        sc.render(lambda: sc.play({"bd": member}, "bd"), 0.1)


def test_a_function_that_lacks_a_control():
    notes = sc.pattern("c4").jux(lambda p: p.rev())
    with pytest.raises(ControlError, match=r"cannot call .* with pan, note"):
        sc.render(lambda: sc.play(lambda note: None, notes), 0.1)


def test_a_functions_own_error_stays_its_own():
    with pytest.raises(TypeError, match="has no len"):
        sc.render(lambda: sc.play(lambda: len(3), "x"), 0.1)
