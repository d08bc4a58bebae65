"""RtMidi's back ends. It prints, and can crash, so this runs only in processes of our own.

mido's ports are not used: each listing makes a new client, and one cannot be connected again.
"""

import ctypes
import os
import re
import sys
from contextlib import suppress
from importlib import import_module
from types import ModuleType
from typing import Any

from ..errors import DeviceError

JACK = "JACK"
OWN_CLIENT = re.compile(r"sctk-\d+:")

# By RtMidi's numbers, the system's own first; with the names that MIDO_BACKEND has for them.
_APIS = {
    1: ("CoreMIDI", "MACOSX_CORE"),
    4: ("Windows", "WINDOWS_MM"),
    2: ("ALSA", "LINUX_ALSA"),
    3: (JACK, "UNIX_JACK"),
}
_PROBLEMS = {"ALSA": "there is no sequencer (is snd-seq loaded?)", JACK: "no server is running"}
_LISTINGS = 8
_JACK_NO_START_SERVER = 1
_LIBJACK = "libjack.so.0"


class Client:
    """One back end's inputs, or its outputs."""

    def __init__(self, backend: str, port: Any, name: str, jack: "_Jack | None") -> None:
        self.backend = backend
        self.port = port
        self._name = name
        self._jack = jack
        self._names: list[str] | None = None

    @property
    def is_dead(self) -> bool:
        """Its JACK server has gone. A new one needs a new client."""
        return self._jack is not None and self._jack.is_dead

    def names(self) -> list[str]:
        """In the order of their numbers.

        RtMidi looks each up afresh, so a list is wrong, or fails, if a port goes as it is made.
        """
        for _ in range(_LISTINGS):
            with suppress(Exception):
                before, self._names = self._names, self._listed()
                if self._names == before:
                    break
        return self._names or []

    def _listed(self) -> list[str]:
        # RtMidi's are UTF-8 everywhere, but python-rtmidi takes them so on Linux alone.
        is_rtmidi = type(self.port).__module__.endswith("_rtmidi")
        names = self.port.get_ports(**({"encoding": "utf-8"} if is_rtmidi else {}))
        return [name or "" for name in names]

    def is_connected(self, own_port: str) -> bool:
        """A JACK port that went and came between two looks has the same name, and no connection."""
        return self._jack is None or self._jack.is_connected(f"{self._name}:{own_port}")

    def close(self) -> None:
        # libjack can crash or hang if it closes a client just as that hears of another's end.
        # RtMidi's waits for a period before it closes, so it is the one to go second.
        if self._jack:
            self._jack.close()
        self.port.delete()
        del self.port


def clients(is_input: bool, name: str | None = None) -> tuple[list[Client], dict[str, str]]:
    """Those of the back ends that work, and what is wrong with each of the others."""
    library, compiled, libjack = _library()
    name = name or f"sctk-{os.getpid()}"
    wanted = os.environ.get("MIDO_BACKEND", "").partition("/")[2]
    apis = [api for api in _APIS if api in compiled]
    apis = [api for api in apis if _APIS[api][1] == wanted] or apis
    working, problems = [], {}
    for api in apis:
        backend, jack = _APIS[api][0], None
        try:
            jack = _Jack(libjack) if backend == JACK else None
            port = (library.MidiIn if is_input else library.MidiOut)(compiled[api], name)
            working.append(Client(backend, port, name, jack))
        except Exception as error:  # each library has its own
            problems[backend] = _PROBLEMS.get(backend, str(error))
            if jack:
                jack.close()
    return working, problems


def port_names(working: list[Client]) -> list[str]:
    """All of their ports but this toolkit's own."""
    return [name for each in working for name in each.names() if not OWN_CLIENT.match(name)]


def none_works(problems: dict[str, str]) -> DeviceError:
    reasons = "; ".join(f"{backend}: {problem}" for backend, problem in problems.items())
    return DeviceError(f"No MIDI back end works on this machine. {reasons}")


def _library() -> tuple[ModuleType, dict[int, Any], str | None]:
    """python-rtmidi has no wheels from Python 3.13 on, where supriya-midi stands in for it.

    With it come its back ends, and the file that has its JACK functions.
    """
    problems, system_jack = [], _system_jack()
    for name, extension, listing in (
        ("rtmidi", "rtmidi._rtmidi", "get_compiled_api"),
        ("supriya_midi", "supriya_midi.rtmidi_ext", "get_compiled_apis"),
    ):
        try:
            library = import_module(name)
            compiled = {int(api): api for api in getattr(library, listing)()}
            return library, compiled, system_jack or sys.modules[extension].__file__
        except (ImportError, AttributeError, KeyError) as error:
            problems.append(str(error))
    missing = "libasound2" if any("asound" in each for each in problems) else "python-rtmidi"
    raise DeviceError(f"No MIDI back end can be loaded ({'; '.join(problems)}). Install {missing}")


def _system_jack() -> str | None:
    """Loaded first, it takes the place of a wheel's own, whose protocol may be another."""
    try:
        ctypes.CDLL(_LIBJACK, ctypes.RTLD_GLOBAL)
    except OSError:
        return None
    return _LIBJACK


class _Jack:
    """What RtMidi does not tell, asked of the very libjack that it is linked with."""

    def __init__(self, libjack: str | None) -> None:
        self._library = library = ctypes.CDLL(libjack)
        library.jack_client_open.restype = library.jack_port_by_name.restype = ctypes.c_void_p
        client = library.jack_client_open(b"sctk-watch", _JACK_NO_START_SERVER, None)
        if not client:
            raise DeviceError(_PROBLEMS[JACK])
        self._client = ctypes.c_void_p(client)
        # A dead server's ports are still listed, and seem connected.
        self._death = ctypes.create_string_buffer(64)
        # A callback in Python would wait for the GIL, which RtMidi keeps as it closes. This one
        # writes the time of death.
        library.jack_on_shutdown(self._client, ctypes.CDLL(None).time, self._death)

    @property
    def is_dead(self) -> bool:
        return any(self._death.raw)

    def is_connected(self, port: str) -> bool:
        found = self._library.jack_port_by_name(self._client, port.encode())
        return bool(found and self._library.jack_port_connected(ctypes.c_void_p(found)))

    def close(self) -> None:
        self._library.jack_client_close(self._client)
