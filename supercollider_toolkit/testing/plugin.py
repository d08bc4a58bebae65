"""The fixtures, the flags, and what a failure leaves behind."""

import math
from collections.abc import Callable, Generator
from typing import TYPE_CHECKING, Any

import pytest

from ..errors import warn_each_time
from .failures import SoundError, file_name

if TYPE_CHECKING:
    from ..audio import Audio

_RENDERED = pytest.StashKey["Audio"]()
# Above any frequency or count that a test may be reading off an output.
_BLOWN_UP = 1e6


def pytest_addoption(parser: pytest.Parser) -> None:
    group = parser.getgroup("supercollider_toolkit")
    group.addoption(
        "--update-audio",
        action="store_true",
        help="Write the audio snapshots that differ or are missing.",
    )
    group.addoption(
        "--audio-failures",
        default="audio-failures",
        metavar="DIR",
        help="Where a failed test leaves its sound and a picture.",
    )


@pytest.fixture
def render(request: pytest.FixtureRequest) -> Callable[..., "Audio"]:
    """`sc.render`, but strict. If the test fails, its last render is kept to be listened to."""
    from ..studio import render

    def rendering(*arguments: Any, **options: Any) -> "Audio":
        options.setdefault("strict", True)
        audio: Audio = render(*arguments, **options)
        request.node.stash[_RENDERED] = audio
        if (peak := float(abs(audio.samples).max(initial=0))) > _BLOWN_UP:
            warn_each_time(f"The render has blown up: it reaches {20 * math.log10(peak):+.0f} dBFS")
        return audio

    return rendering


@pytest.fixture
def audio_snapshot(request: pytest.FixtureRequest) -> Callable[..., None]:
    """Assert that a sound is like the one kept for this test. `--update-audio` keeps it."""
    from .snapshots import Snapshots

    folder = request.path.parent / "audio_snapshots" / request.path.stem
    name = request.node.nodeid.partition("::")[2]
    return Snapshots(folder, name, request.config.getoption("update_audio")).check


@pytest.hookimpl(hookwrapper=True)
def pytest_runtest_makereport(
    item: pytest.Item, call: pytest.CallInfo[None]
) -> Generator[None, Any, None]:
    report = (yield).get_result()
    error = call.excinfo.value if call.excinfo else None
    audio = error.audio if isinstance(error, SoundError) else item.stash.get(_RENDERED, None)
    if call.when == "call" and _RENDERED in item.stash:
        del item.stash[_RENDERED]  # pytest keeps every item to the end
    if audio is None or not report.failed:
        return
    from .failure_reports import write_report

    folder = item.config.rootpath / item.config.getoption("audio_failures") / file_name(item.nodeid)
    text = write_report(folder, audio, error.expected if isinstance(error, SoundError) else None)
    if hasattr(report.longrepr, "addsection"):
        report.longrepr.addsection("sound", text)
    else:
        report.sections.append(("sound", text))
