"""Which package has a UGen that a server lacks."""

import re
from collections.abc import Iterable

from .table import NAMES, spec

_SC3 = "sc3-plugins (on Debian and Ubuntu, sc3-plugins-server)"
_BUNDLED = 'the bundled engine has {} too: engine="bundled"'
# The bundled engine has these, and sc3-plugins has no class for them.
_WITHOUT_A_CLASS = """
    ATSSynth CubicDelay DWGBowedStk DistanceB Dominate FLoopBuf MultiFilt NFC PMHPF PMLPF
    ProximityB Push Sflute StkMesh2D StkSitar StkStifKarp StkTubeBell TALReverb Xover2
""".split()
_OTHERS = {
    r"LADSPA|HOA\w+|NovaDisk(In|Out)": f"{_SC3}, and not in the bundled engine",
    r"Mi[A-Z]\w+": "mi-UGens",
    r"Fluid[A-Z]\w+": "FluCoMa",
    r"VSTPlugin": "VSTPlugin",
}


def where_to_get(ugens: Iterable[str]) -> str:
    """A sentence for each package, with no last full stop."""
    by_source: dict[str, list[str]] = {}
    for name in ugens:
        by_source.setdefault(_source(name), []).append(name)
    return ". ".join(
        f"{', '.join(names)} {'are' if names[1:] else 'is'} "
        + source.format("them" if names[1:] else "it")
        for source, names in by_source.items()
    )


def _source(name: str) -> str:
    if name in NAMES and not spec(name).bundled:
        return f"in {_SC3}, and not in the bundled engine"
    if name in NAMES and spec(name).newer:
        return f"in sc3-plugins after 3.9, and {_BUNDLED}"
    if name in NAMES or name in _WITHOUT_A_CLASS:
        return f"in {_SC3}, and {_BUNDLED}"
    for pattern, package in _OTHERS.items():
        if re.fullmatch(pattern, name):
            return f"in {package}"
    return (
        "in neither sc3-plugins nor the bundled engine. Check the spelling, or install the "
        "plugin in SuperCollider's Extensions folder and boot that scsynth again"
    )
