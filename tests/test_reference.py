"""docs/reference.md and docs/api.md are made from the code. To bring them up to date:

python -m tests.test_reference
"""

import inspect
from pathlib import Path

import pytest

import supercollider_toolkit as sc
from supercollider_toolkit.mapping.files.catalogue import builtins
from supercollider_toolkit.runtime.handles import impl
from supercollider_toolkit.session.sounds.synthdefs import control_table

from . import interface

DOCS = Path(__file__).parent.parent / "docs"
SOUNDS = """\
# Reference: instruments and effects

This page is made from the code, by `python -m tests.test_reference`. `sctk list` and `help()` show
the same. `note=` stands for `freq`, and `dur=` releases a note after so many beats.
"""
API = """\
# Reference: functions and objects

This page is made from the code, by `python -m tests.test_reference`. With the
[instruments and effects](reference.md), the UGens and the [command line](command-line.md), it is
the public interface: a program that keeps to it works in every later release. `help()` says more.
"""


def sounds_page():
    parts = [SOUNDS]
    for name, sound in sorted(builtins().items()):
        summary = interface.summary_of(impl(sound).definition.doc)
        kind = "Effect" if isinstance(sound, sc.Effect) else "Instrument"
        parts.append(
            f"## {name}\n\n{kind}. {summary}\n\n```text\n{control_table(impl(sound))}\n```\n"
        )
    return "\n".join(parts)


def item(entry):
    return f"- `{entry.name}{entry.arguments}`" + f": {entry.summary}" * bool(entry.summary)


def api_page():
    lines = [API]
    for package in interface.PACKAGES:
        things = interface.listed(package)
        entries = [each for each in interface.entries(package) if each.name not in builtins()]
        entries = [each for each in entries if each.arguments or not is_returned(things[each.name])]
        if entries:
            lines += [f"## {f'sc.{package}'.rstrip('.')}\n", *map(item, entries), ""]
    lines.append("## Objects\n")
    for kind in interface.classes():
        entries = [each for each in interface.member_entries(kind) if each.name[0] != "_"]
        plain = ", ".join(f"`{each.name}`" for each in entries if not any(each[1:]))
        opening = interface.summary_of(kind.__doc__) + f" It has {plain}." * bool(plain)
        lines += [f"### {kind.__name__}\n", f"{opening.strip()}\n"]
        if described := [item(each) for each in entries if any(each[1:])]:
            lines += [*described, ""]
    return "\n".join(lines)


def is_returned(thing):
    return inspect.isclass(thing) and thing in interface.classes()


PAGES = {"reference.md": sounds_page, "api.md": api_page}


@pytest.mark.parametrize("name", PAGES)
def test_the_page_is_current(name):
    assert (DOCS / name).read_text("utf-8") == PAGES[name](), __doc__


if __name__ == "__main__":
    for name, written in PAGES.items():
        (DOCS / name).write_text(written(), "utf-8")
