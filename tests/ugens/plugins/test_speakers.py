import json

import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit import ugens as ug
from supercollider_toolkit.errors import UsageError

from ...conftest import require_engine
from ...support.needs import plugin_classes
from ...support.sclang import run_sclang

RING = [0, -30, 30, 110, 250]
CUBE = [[azimuth, elevation] for azimuth in (45, 135, -135, -45) for elevation in (-35, 35)]
DOME = [*([azimuth, 0] for azimuth in range(0, 360, 60)), [0, 45], [120, 45], [240, 45]]


def gains(values, speakers, directions):
    """A row of the speakers' gains for each direction."""

    @sc.defsynth
    def panned(layout=0, azimuth=0, elevation=0, out=0):
        ug.Out.ar(out, ug.VBAP.ar(speakers, 0.5, layout, azimuth, elevation))

    def piece():
        layout = sc.buffer(values)
        for at, direction in enumerate(directions):
            panned(layout, *direction, out=at * speakers)

    channels, engine = speakers * len(directions), require_engine("bundled")
    audio = sc.render(piece, 0.05, channels=channels, engine=engine)
    return 2 * audio.samples[-1].reshape(-1, speakers)


def vectors(directions):
    azimuth, elevation = np.radians(directions).T
    flat = np.cos(elevation)
    return np.stack([np.cos(azimuth) * flat, np.sin(azimuth) * flat, np.sin(elevation)], 1)


@pytest.mark.parametrize("layout", [RING, CUBE, DOME], ids=["ring", "cube", "dome"])
def test_the_gains_point_at_the_sound_with_constant_power(layout):
    dim = 2 if layout is RING else 3
    wanted = [(at, 0 if dim == 2 else up) for at, up in [(10, 5), (80, 20), (180, 60), (-100, 80)]]
    found = gains(ug.VBAPSpeakerArray(dim, layout).getSetsAndMatrices(), len(layout), wanted)
    heard = found @ vectors([(at, 0) for at in layout] if dim == 2 else layout)
    assert heard / np.linalg.norm(heard, axis=1)[:, None] == pytest.approx(
        vectors(wanted), abs=1e-3
    )
    assert (found**2).sum(axis=1) == pytest.approx(1, abs=1e-3)
    assert found.min() > -1e-3


def test_a_dome_has_the_triangles_of_sclangs(tmp_path):
    code = f'("values" + VBAPSpeakerArray(3, {DOME}).getSetsAndMatrices.as(Array).cs).postln'
    said = run_sclang(code, tmp_path, classes=plugin_classes())
    theirs = json.loads(said.partition("values")[2].splitlines()[0])
    ours = ug.VBAPSpeakerArray(3, DOME).getSetsAndMatrices()
    assert ours == pytest.approx(theirs, abs=1e-4)


@pytest.mark.parametrize(
    ("dim", "directions", "message"),
    [
        (4, RING, "dim must be 2"),
        (3, RING, "an azimuth and an elevation"),
        (2, "left", "an azimuth for each"),
        (2, [], "Each speaker needs"),
        (2, [0, 180], "Speaker 0 needs .* within 170 degrees"),
        (3, [[0, 0], [120, 0], [240, 0]], "a triangle"),
    ],
)
def test_a_layout_that_cannot_be_panned_over_is_refused(dim, directions, message):
    with pytest.raises(UsageError, match=message):
        ug.VBAPSpeakerArray(dim, directions)
