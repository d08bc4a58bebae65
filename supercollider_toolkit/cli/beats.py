"""`sctk tempo`, and the tempos that `sctk mix` and `sctk stretch` are given."""

import json
import re
from collections.abc import Sequence
from pathlib import Path

import typer

from ..analysis.flux import onsets_of
from ..analysis.rhythm import (
    USUAL_RANGE,
    Rhythm,
    checked_bpm,
    checked_range,
    describe_rhythm,
    rhythm_of,
    usable_rhythm,
)
from ..audio.reading import open_file
from ..audio.writing import check_place, replacing
from ..errors import UsageError
from ..graph.samples.playhead import MAXIMUM_RATE
from ..studio.files import protect
from .jobs import showing_progress
from .reporting import printable, report

_PICTURES = (".png", ".svg", ".pdf")


def report_tempos(
    files: Sequence[Path], as_json: bool, bpm_range: str | None, plot: Path | None
) -> None:
    """Print each file's tempo. One bad file does not stop the rest."""
    low, high = checked_range(_read_range(bpm_range)) if bpm_range is not None else USUAL_RANGE
    if plot:
        _check_plot(plot, files)
    failed = False
    for path in files:
        try:
            with showing_progress(path.name) as progress:
                rhythm = rhythm_of(onsets_of(open_file(path), progress), low, high)
        except Exception as error:
            report(error)
            failed = True
            continue
        text = f"{path}: {describe_rhythm(rhythm)}"
        line = _as_json(path, rhythm) if as_json else printable(text)
        print(line, flush=True)
        if plot:
            figure = rhythm.plot()
            with replacing(plot) as partial:
                figure.savefig(partial, format=plot.suffix[1:].lower(), dpi=150)
    if failed:
        raise typer.Exit(1)


def check_tempos(wanted: float | None, own: float | None, has_other_length: bool) -> None:
    if wanted is None:
        raise UsageError("--from-bpm needs --to-bpm")
    if has_other_length:
        raise UsageError("--to-bpm, --rate and --seconds each set the length; give only one")
    checked_bpm("--to-bpm", wanted)
    if own is not None:
        checked_bpm("--from-bpm", own)


def rate_for_tempo(path: Path, wanted: float, own: float | None) -> float:
    if own is None:
        rhythm = usable_rhythm(onsets_of(open_file(path)), None)
        if not (own := rhythm.bpm if rhythm else None):
            raise UsageError(f"No usable beat was found in {path}. Give its tempo as --from-bpm")
    if wanted > MAXIMUM_RATE * own:
        raise UsageError(
            f"{path} is at {own:.1f} BPM, so --to-bpm can be {MAXIMUM_RATE * own:.0f} at most"
        )
    return wanted / own


def read_bpms(text: str | None) -> list[float | None] | None:
    if text is None:
        return None
    try:
        parts = [part.strip().lower() for part in text.split(",")]
        return [None if part in ("", "auto") else float(part) for part in parts]
    except ValueError:
        raise UsageError(
            f"--bpms takes a tempo or auto for each track, such as 120,auto, not {text!r}"
        ) from None


def _read_range(text: str) -> tuple[float, float]:
    try:
        low, high = map(float, re.split(r"[-,:\N{EN DASH}]", text))
    except ValueError:
        raise UsageError(f"--range takes two tempos, such as 70-140, not {text!r}") from None
    return low, high


def _check_plot(plot: Path, files: Sequence[Path]) -> None:
    if len(files) > 1:
        raise UsageError(f"--plot draws one file, and {len(files)} were given")
    if plot.suffix.lower() not in _PICTURES:
        raise UsageError(f"Cannot draw {plot}: its extension must be one of {', '.join(_PICTURES)}")
    protect(files, plot)
    check_place(plot)


def _as_json(path: Path, rhythm: Rhythm) -> str:
    return json.dumps(
        {
            "file": str(path),
            "bpm": rhythm.bpm,
            "beats": rhythm.beats.round(4).tolist(),
            "confidence": round(rhythm.confidence, 3),
            "downbeats": rhythm.downbeats.round(4).tolist(),
            "beats_per_bar": rhythm.beats_per_bar,
            "is_steady": rhythm.is_steady,
        }
    )
