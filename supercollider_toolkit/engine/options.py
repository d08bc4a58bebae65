"""A server's options, and how they are passed to each engine."""

import re
from dataclasses import dataclass, fields
from typing import Annotated, Any, get_args

from ..errors import UsageError, suggest, whole

BLOCK_FRAMES = 64
# How scsynth and its plugins say that the memory of `memory_kb` has run out.
OUT_OF_MEMORY = re.compile(
    r"alloc(ation)? failed|increase server's (RT )?memory|out of real time memory"
    r"|[Ff]ailed to allocate memory"
)


@dataclass(frozen=True)
class ServerOptions:
    """How a server is set up. Clients share out buffers and buses, so the defaults are large."""

    outputs: Annotated[int, "-o", "num_output_bus_channels", 1, 256] = 2
    inputs: Annotated[int, "-i", "num_input_bus_channels", 0, 256] = 2
    device: str | None = None
    sample_rate: Annotated[int, "-S", "preferred_sample_rate", 0, 384_000] = 0
    hardware_buffer: Annotated[int, "-Z", "preferred_hardware_buffer_size", 0, 16_384] = 0
    max_nodes: Annotated[int, "-n", "max_nodes", 16, 1 << 24] = 65_536
    max_synthdefs: Annotated[int, "-d", "max_graph_defs", 16, 1 << 20] = 8192
    buffers: Annotated[int, "-b", "num_buffers", 16, 1 << 22] = 16_384
    audio_buses: Annotated[int, "-a", "num_audio_bus_channels", 16, 1 << 22] = 8192
    control_buses: Annotated[int, "-c", "num_control_bus_channels", 16, 1 << 24] = 131_072
    wires: Annotated[int, "-w", "max_wire_bufs", 16, 1 << 20] = 16_384
    memory_kb: Annotated[int, "-m", "realtime_memory_size", 1024, 2_000_000] = 262_144
    logins: Annotated[int, "-l", "max_logins", 1, 32] = 8

    @classmethod
    def checked(cls, options: dict[str, Any]) -> "ServerOptions":
        known = [field.name for field in fields(cls)]
        for name in options:
            if name not in known:
                raise UsageError(f"A server has no option {name!r}. {suggest(name, known)}")
        numbers = {
            name: whole(name, value, *_OPTIONS[name][2:])
            for name, value in options.items()
            if name in _OPTIONS and value is not None
        }
        return cls(device=options.get("device"), **numbers)

    def flags(self) -> list[str]:
        flags = ["-D", "0", "-z", str(BLOCK_FRAMES)]
        for name, (flag, *_) in _OPTIONS.items():
            # scsynth rounds -Z 0 up to a buffer of one frame, where we mean the device's own.
            if (value := getattr(self, name)) or flag != "-Z":
                flags += [flag, str(value)]
        return flags + (["-H", str(self.device)] if self.device else [])

    def bundled_arguments(self) -> dict[str, Any]:
        arguments = {argument: getattr(self, name) for name, (_, argument, *_) in _OPTIONS.items()}
        # scsynth rounds these up itself. The library does not, and hangs in its hash tables.
        for size in ("max_nodes", "max_graph_defs", "num_buffers"):
            arguments[size] = 1 << (arguments[size] - 1).bit_length()
        return arguments


def exhausted_option(refusal: str) -> str | None:
    """The option whose limit a server's refusal of a synth is about, if it is about one."""
    if OUT_OF_MEMORY.search(refusal):
        return "memory_kb"
    return "max_nodes" if "too many nodes" in refusal else None


def how_to_raise(option: str, is_ours: bool) -> str:
    """A sentence that says how to give a server more of something."""
    flag = _OPTIONS[option][0]
    if is_ours:
        return f"Boot it with a larger {option} (scsynth's {flag}, sclang's {_IN_SCLANG[option]})"
    value = getattr(ServerOptions, option)
    return (
        f"Start it with more: scsynth {flag} {value}, or in sclang "
        f"s.options.{_IN_SCLANG[option]} = {value} before s.reboot"
    )


_IN_SCLANG = {
    "max_nodes": "maxNodes",
    "max_synthdefs": "maxSynthDefs",
    "memory_kb": "memSize",
    "wires": "numWireBufs",
}
# For each number: its flag for scsynth, its argument for the bundled engine, and its limits.
_OPTIONS = {f.name: get_args(f.type)[1:] for f in fields(ServerOptions) if f.name != "device"}
