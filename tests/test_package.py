import subprocess
import sys
from pathlib import Path

import pytest

import supercollider_toolkit as sc

HEAVY = {"numpy", "supriya", "soundfile", "rich", "nanosynth", "IPython"}


def imported_by(code):
    script = f"{code}\nimport sys, threading\nprint(threading.active_count(), *sys.modules)"
    threads, *modules = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    assert threads == "1"
    return HEAVY & set(modules)


def test_importing_starts_nothing_and_leaves_the_heavy_libraries_for_later():
    assert imported_by("import supercollider_toolkit.cli") == set()
    assert imported_by("from supercollider_toolkit import load_ipython_extension") == set()
    assert imported_by("from supercollider_toolkit import find") == {"numpy", "soundfile"}
    assert imported_by("import supercollider_toolkit.instruments") == {"numpy", "soundfile"}
    assert imported_by("import supercollider_toolkit.effects") == {"numpy", "soundfile"}
    assert imported_by("import supercollider_toolkit.spectral") == {"numpy", "soundfile"}


def test_no_module_stands_in_for_a_public_name():
    modules = {name for name in sc.__all__ if type(getattr(sc, name)) is type(sc)}
    assert modules == set(
        "effects errors improvise instruments midi osc patterns spectral ugens".split()
    )


@pytest.mark.parametrize(
    "code",
    ["sc.render(sc.instruments.kick, seconds=0.1)", "sc.boot('system'); sc.instruments.kick()"],
    ids=["render", "live"],
)
def test_python_finds_nothing_left_open_at_the_end(code, jack):
    # As under pytest: Python's last moments use the filters of the last warning that it gave.
    script = (
        f"import warnings, supercollider_toolkit as sc; {code}\n"
        "with warnings.catch_warnings(action='always'): warnings.warn('last')"
    )
    command = [sys.executable, "-W", "always::ResourceWarning", "-c", script]
    ran = subprocess.run(command, capture_output=True, text=True, check=True)
    assert "ResourceWarning" not in ran.stderr


def test_the_quick_run_has_tests_of_every_package():
    root = Path(__file__).parent.parent
    listed = [root / line for line in (root / "tests/quick.txt").read_text("utf-8").split()]
    assert all(path.exists() for path in listed)
    packages = {path.parent.name for path in root.glob("supercollider_toolkit/*/__init__.py")}
    assert packages <= {path.relative_to(root).parts[1] for path in listed}
