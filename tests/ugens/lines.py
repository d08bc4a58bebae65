"""Comparing a line of graph with the same line in sclang."""

from dataclasses import dataclass

from supercollider_toolkit import ugens as ug
from supercollider_toolkit.graph.builder import build
from supercollider_toolkit.graph.scsyndef import parse

from ..support.sclang import run_sclang
from .test_against_sclang import COMPILE, KEEP_ALIVE_BUS, expressions


@dataclass(frozen=True)
class Line:
    sclang: str
    make: object


def compiled_by_sclang(lines, folder):
    """Each line's graph, or None where sclang refuses it."""
    calls = [f"call{index};{line.sclang}" for index, line in enumerate(lines)]
    (folder / "calls.txt").write_text("\n".join(calls))
    run_sclang(COMPILE % KEEP_ALIVE_BUS, folder)
    files = [folder / f"call{index}.scsyndef" for index in range(len(lines))]
    return [parse(file.read_bytes(), file.name)[0] if file.exists() else None for file in files]


def compiled_here(line):
    def body(_):
        channels = [each for each in ug.flat(line.make()) if hasattr(each, "ugen")]
        if channels:
            ug.Out.kr(KEEP_ALIVE_BUS, channels)

    return build("ours", {}, body)


def assert_same(line, theirs):
    ours = compiled_here(line)
    assert expressions(ours) == expressions(theirs), line.sclang
    # Two noises look like one in an expression.
    noises = [sum("Noise" in unit.name for unit in graph.units) for graph in (ours, theirs)]
    assert noises[0] == noises[1], line.sclang
