"""A pattern's picture, read back from its SVG."""

import re
import xml.etree.ElementTree as ET

import numpy as np
import pytest
from IPython.core.formatters import DisplayFormatter

import supercollider_toolkit as sc
from supercollider_toolkit.patterns import choose, sine

SVG = "{http://www.w3.org/2000/svg}"


def page(pattern):
    shown, _ = DisplayFormatter().format(sc.pattern(pattern))
    assert shown["text/plain"]
    return ET.fromstring(shown["text/html"])


def marks(pattern):
    """Each event's start and length in cycles, and the label that is level with it."""
    drawn = page(pattern)
    labels = [each for each in drawn.iter(SVG + "text") if each.get("text-anchor") == "end"]
    rows = {float(each.get("y")) - 4: each.text for each in labels}
    found = []
    for box in (each for each in drawn.iter(SVG + "rect") if len(each)):
        x, y, width, height = (float(box.get(key)) for key in ("x", "y", "width", "height"))
        label = next(text for at, text in rows.items() if abs(at - y - height / 2) < 0.2)
        found.append((round((x - 84) / 160, 2), round((width + 1) / 160, 2), label, y))
    return sorted(found)


def test_notes_lie_at_their_times_and_pitches():
    found = marks("c4 [e4 ~] <67 bb3>@2")
    assert [each[:3] for each in found[:3]] == [
        (0, 0.25, "c4"),
        (0.25, 0.12, "e4"),
        (0.5, 0.5, "g4"),
    ]
    assert found[5][:3] == (1.5, 0.5, "bb3")
    c, e, g = (each[3] for each in found[:3])
    assert (c - e) / (e - g) == pytest.approx(4 / 3, abs=0.01)
    assert len(found) == 12


@pytest.mark.parametrize(
    ("pattern", "rows"),
    [
        ("bd [sn bd:2] cb", "bd sn bd:2 cb"),
        ("cb*2", "cb cb"),
        ("c e", "c4 e4"),
        ("bd c2", "bd c2"),
        ("0 -1 7", "0 -1 7"),
        ("200 3000.5", "200 3000.5"),
        (sc.pattern("bd bd").ctl(n="0 3"), "bd:0 bd:3"),
        (sc.pattern("x x").ctl(note="a2 60"), "a2 c4"),
        (sc.pattern("0 2").scale("a3", "minor"), "a3 c4"),
    ],
    ids=str,
)
def test_each_event_is_on_the_row_that_names_it(pattern, rows):
    assert [label for start, _, label, _ in marks(pattern) if start < 1] == rows.split()


def test_a_continuous_pattern_is_a_curve():
    drawn = page(sine.range(200, 800).slow(2))
    (curve,) = (each for each in drawn.iter(SVG + "path") if each.get("fill") == "none")
    x, y = np.array(re.findall(r"[ML](\S+) ([\d.]+)", curve.get("d")), float).T
    assert (y.mean() - y) / 60 == pytest.approx(np.sin(np.pi * (x - 84) / 160), abs=0.01)
    assert {"200", "800"} <= {each.text for each in drawn.iter(SVG + "text")}
    assert {"a", "bd"} <= {each.text for each in page(choose("a", "bd")).iter(SVG + "text")}


def test_users_text_stays_text():
    text = '</svg><b a="&">'
    drawn = page(sc.pattern([{"sound": text, text: text}]))
    assert not [each for each in drawn.iter() if each.tag.endswith("b")]
    assert text in next(drawn.iter(SVG + "title")).text


def test_drawing_takes_no_value_from_a_controls_generator():
    levels = iter([0.1, 0.2])
    assert len(marks(sc.pattern("x").ctl(amp=levels))) == 4
    assert next(levels) == 0.1


def test_a_pattern_that_fails_or_is_huge_says_so():
    late = sc.pattern("<1 2 bd>") + 1
    assert "Cycle 2 fails" in "".join(page(late).itertext())
    huge = page("x*4000")
    assert "first 1000 of 4000 events" in "".join(huge.itertext())
    assert len(ET.tostring(huge)) < 300_000
    assert "first 24 of 99 names" in "".join(page([f"w{n}" for n in range(99)]).itertext())
    assert "silence" in "".join(page("~").itertext())


def test_legato_sets_the_lengths_and_a_control_that_is_not_known_yet_shows_no_address():
    line = sc.pattern("c4 e4").ctl(legato="0.5 1.5", amp=iter([1]), pan=lambda: 0)
    assert [each[:2] for each in marks(line)[:2]] == [(0, 0.25), (0.5, 0.75)]
    assert next(page(line).iter(SVG + "title")).text == "c4 amp=\u2026 pan=\u2026 legato=0.5"
