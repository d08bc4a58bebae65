"""What users hold is a thin handle on an implementation."""

import weakref

from supercollider_toolkit.runtime.handles import Forwarded, Handle, handle_for, impl, unwrap


class Inner:
    size = 1


class Outer(Handle[Inner]):
    size = Forwarded[int]()


def test_there_is_one_handle_for_as_long_as_it_is_held_and_it_keeps_nothing_alive():
    inner = Inner()
    outer = handle_for(Outer, inner)
    assert handle_for(Outer, inner) is outer
    assert impl(outer) is unwrap(outer) is unwrap(inner) is inner
    gone = weakref.ref(inner)
    del inner, outer
    assert gone() is None


def test_a_forwarded_attribute_is_the_implementations():
    outer = Outer(inner := Inner())
    inner.size = 2
    assert outer.size == 2
    outer.size = 3
    assert inner.size == 3
