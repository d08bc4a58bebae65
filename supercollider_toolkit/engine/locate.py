"""Finding an scsynth or a supernova, and the command that runs it."""

import importlib.util
import json
import os
import re
import shutil
import subprocess
import sys
from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any, ClassVar

from ..errors import EngineError, UsageError, suggest
from ..runtime.stacks import slow_work
from .options import BLOCK_FRAMES, ServerOptions

ENGINES = ("auto", "system", "bundled", "supernova")
LOOPBACK = "127.0.0.1"
# A render's files, its input too, are in the folder that the engine runs in.
SCORE_FILE, OUTPUT_FILE = "score.osc", "output.raw"

_OLDEST_VERSION = (3, 13)
_INSTALL = (
    "Install SuperCollider 3.13 or later (apt install supercollider-server, or from "
    "https://supercollider.github.io/downloads), or name its scsynth in SCTK_SCSYNTH"
)
# PortAudio's own choice is 64 frames, which falls behind on a busy machine.
_BUNDLED_HARDWARE_BUFFER = 512


@dataclass(frozen=True)
class Engine(ABC):
    """An installation of scsynth, which gives the commands that run it live and offline."""

    kind: ClassVar[str]
    program: ClassVar[str] = "scsynth"
    path: Path

    @property
    def name(self) -> str:
        return self.kind if self.kind == self.program else f"{self.kind} {self.program}"

    @abstractmethod
    def live_command(self, port: int, options: ServerOptions) -> list[str]: ...

    @abstractmethod
    def nrt_command(self, input_file: str | None, options: ServerOptions) -> list[str]: ...

    @abstractmethod
    def environment(self) -> dict[str, str]: ...


class SystemEngine(Engine):
    """An scsynth program that is installed on the system."""

    kind = "system"

    def live_command(self, port: int, options: ServerOptions) -> list[str]:
        return [str(self.path), "-u", str(port), "-B", LOOPBACK, "-R", "0", *options.flags()]

    def nrt_command(self, input_file: str | None, options: ServerOptions) -> list[str]:
        render = [SCORE_FILE, input_file or "_", OUTPUT_FILE, str(options.sample_rate)]
        return [str(self.path), *options.flags(), "-N", *render, "raw", "float"]

    def environment(self) -> dict[str, str]:
        # Without these, scsynth's JACK ports are connected to nothing.
        wiring = {"SC_JACK_DEFAULT_INPUTS": "system", "SC_JACK_DEFAULT_OUTPUTS": "system"}
        return wiring | dict(os.environ)


class SupernovaEngine(SystemEngine):
    """SuperCollider's multi-core server. It takes scsynth's flags, and is only used live."""

    kind = program = "supernova"


class BundledEngine(Engine):
    """The libscsynth in the nanosynth wheel. `path` is that package's folder."""

    kind = "bundled"

    def live_command(self, port: int, options: ServerOptions) -> list[str]:
        world = options.bundled_arguments() | {
            "preferred_hardware_buffer_size": options.hardware_buffer or _BUNDLED_HARDWARE_BUFFER,
            "in_device_name": options.device,
            "out_device_name": options.device,
            "load_graph_defs": 0,
            "rendezvous": False,
        }
        return self._command(world, [LOOPBACK, port])

    def nrt_command(self, input_file: str | None, options: ServerOptions) -> list[str]:
        world = options.bundled_arguments() | {
            "cmd_filename": SCORE_FILE,
            "input_filename": input_file,
            "output_filename": OUTPUT_FILE,
            "header_format": "raw",
            "sample_format": "float",
        }
        world["sample_rate"] = world.pop("preferred_sample_rate")
        del world["max_logins"]
        return self._command(world, None)

    def environment(self) -> dict[str, str]:
        # The wheel's copy of libasound looks for the PulseAudio plugin in the wrong folder.
        folder = alsa_plugins(Path("/usr"))
        return ({"ALSA_PLUGIN_DIR": str(folder)} if folder else {}) | dict(os.environ)

    def _command(self, world: dict[str, Any], address: list[Any] | None) -> list[str]:
        world |= {"block_size": BLOCK_FRAMES, "ugen_plugins_path": str(self.path / "plugins")}
        job = json.dumps({"package": str(self.path), "world": world, "address": address})
        return [sys.executable, "-I", "-S", "-u", str(Path(__file__).with_name("bundled.py")), job]


def alsa_plugins(prefix: Path) -> Path | None:
    """The folder of ALSA's plugins on Debian, Fedora or Arch, and not its 32-bit twin."""
    folders = (prefix / name / "alsa-lib" for name in ("lib/x86_64-linux-gnu", "lib64", "lib"))
    return next(filter(Path.is_dir, folders), None)


def checked_choice(choice: str) -> str:
    """The name of the engine to use. SCTK_ENGINE narrows "auto"."""
    if choice == "auto":
        choice = os.environ.get("SCTK_ENGINE", "").strip().lower() or "auto"
    if choice not in ENGINES:
        raise UsageError(f"{choice!r} is not an engine. {suggest(str(choice), ENGINES)}")
    return choice


@slow_work
def engines(choice: str = "auto", is_live: bool = False) -> list[Engine]:
    """The engines to try, best first.

    A render takes an scsynth for "supernova", which neither reports its faults nor can be seeded.
    """
    choice = checked_choice(choice)
    if choice == "supernova":
        if is_live:
            return [supernova_engine()]
        choice = "auto"
    found, reasons = [], []
    for kind, find in (("system", system_engine), ("bundled", bundled_engine)):
        if choice in ("auto", kind):
            try:
                found.append(find())
            except EngineError as error:
                reasons.append(str(error))
    if not found:
        raise EngineError(f"{'. '.join(reasons)}. {_INSTALL}.")
    return found


def system_engine() -> Engine:
    return SystemEngine(_installed("scsynth"))


def supernova_engine() -> Engine:
    try:
        return SupernovaEngine(_installed("supernova"))
    except EngineError as error:
        raise EngineError(
            f"{error}. Install it (apt install supercollider-supernova, or with SuperCollider "
            "3.13 or later), or name it in SCTK_SUPERNOVA."
        ) from None


def _installed(program: str) -> Path:
    variable = f"SCTK_{program.upper()}"
    named = os.environ.get(variable)
    usual = (str(each.with_stem(program)) for each in usual_places(sys.platform))
    path = next(filter(None, map(shutil.which, [named] if named else [program, *usual])), None)
    if path is None:
        where = f"{variable} names {named}, which is not a program" if named else ""
        raise EngineError(where or f"There is no {program} on PATH")
    if (found := version(path, program))[:2] < _OLDEST_VERSION:
        raise EngineError(f"{path} is version {'.'.join(map(str, found))}, which is too old")
    return Path(path).absolute()


def bundled_engine() -> Engine:
    spec = importlib.util.find_spec("nanosynth")
    if spec is None or spec.origin is None:
        raise EngineError(
            "The bundled engine is not installed "
            "(it exists for Linux and Windows on x86-64, and for Apple silicon)"
        )
    return BundledEngine(Path(spec.origin).parent)


def usual_places(platform: str) -> list[Path]:
    """Where the installers put scsynth without adding it to PATH, newest first."""
    if platform == "darwin":
        roots = [Path("/Applications"), Path.home() / "Applications"]
        inside = "SuperCollider*.app/Contents/Resources/scsynth"
        patterns = [inside, f"SuperCollider*/{inside}"]
    elif platform == "win32":
        names = ("PROGRAMFILES", "PROGRAMFILES(X86)")
        roots = [Path(os.environ[name]) for name in names if name in os.environ]
        patterns = ["SuperCollider*/scsynth.exe"]
    else:
        return []
    places = [path for root in roots for pattern in patterns for path in root.glob(pattern)]
    return sorted(
        places, key=lambda path: _numbers(str(path).partition("Collider")[2]), reverse=True
    )


@cache
@slow_work
def version(path: str, program: str = "scsynth") -> tuple[int, ...]:
    try:
        done = subprocess.run([path, "-v"], capture_output=True, timeout=20, check=False)
    except (OSError, subprocess.TimeoutExpired) as error:
        raise EngineError(f"{path} does not run: {error}") from None
    said = (done.stdout + done.stderr).decode(errors="replace").strip()
    match = re.search(rf"{program} (\d+\.\d+(\.\d+)?)", said)
    if not match:
        kind = "an scsynth" if program == "scsynth" else program
        raise EngineError(f"{path} does not run as {kind}. It says: {said[:200] or 'nothing'}")
    return _numbers(match[1])


def _numbers(text: str) -> tuple[int, ...]:
    return tuple(map(int, re.findall(r"\d+", text)))
