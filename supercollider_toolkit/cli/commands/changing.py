"""The commands that work on sound files."""

from typing import Annotated

import typer

from ...errors import UsageError
from .options import (
    Engine,
    Files,
    Format,
    Method,
    OutDir,
    Pitch,
    Yes,
    path,
    path_or_none,
    paths,
)


def stretch(
    files: Files,
    rate: Annotated[
        str,
        typer.Option(
            metavar="R",
            help="Speed, from -4 to 4: 0.5 lasts twice as long. "
            "Or a curve of SECOND:RATE points, such as 4:1,8:0.25.",
        ),
    ] = "1",
    seconds: Annotated[
        float | None, typer.Option(metavar="S", help="The length to stretch to.")
    ] = None,
    to_bpm: Annotated[
        float | None, typer.Option(metavar="B", help="The tempo to stretch to.")
    ] = None,
    from_bpm: Annotated[
        float | None, typer.Option(metavar="B", help="The input's tempo. Default: detected.")
    ] = None,
    pitch: Pitch = 0,
    method: Method = "auto",
    preset: Annotated[
        str | None, typer.Option(metavar="NAME", help="One of the presets of --method ola.")
    ] = None,
    sample_format: Format = None,
    out_dir: OutDir = None,
    engine: Engine = "auto",
    yes: Yes = False,
) -> None:
    """Change a sound file's speed or pitch."""
    from ...studio.rate_curves import read_rate
    from ...studio.stretching import stretched
    from ..beats import check_tempos, rate_for_tempo
    from ..jobs import run_jobs

    pace = read_rate(rate)
    if to_bpm is not None or from_bpm is not None:
        check_tempos(to_bpm, from_bpm, has_other_length=pace != 1 or seconds is not None)
    if preset and method != "ola":
        raise UsageError("--preset needs --method ola")
    controls = {"pitch": pitch, **({"preset": preset} if preset else {})}
    run_jobs(
        lambda source, progress: stretched(
            source,
            rate_for_tempo(source, to_bpm, from_bpm) if to_bpm else pace,
            seconds,
            method,
            engine,
            controls,
            progress,
        ),
        paths(files),
        path_or_none(out_dir),
        sample_format,
        yes,
    )


def process(
    words: Annotated[
        list[str],
        typer.Argument(
            metavar="IN OUT EFFECT [CONTROL=VALUE]...",
            help="EFFECT is a built-in, or a script that defines one: FILE.py or FILE.py:NAME.",
        ),
    ],
    effect: Annotated[
        str | None, typer.Option("--effect", metavar="EFFECT", help="The effect, for --out-dir.")
    ] = None,
    sample_format: Format = None,
    out_dir: OutDir = None,
    engine: Engine = "auto",
    yes: Yes = False,
) -> None:
    """Run a sound file through an effect."""
    from ..jobs import run_jobs
    from ..processing import read_job

    job, files = read_job(words, effect, out_dir is not None, engine)
    run_jobs(job, paths(files), path_or_none(out_dir), sample_format, yes)


def tempo(
    files: Annotated[list[str], typer.Argument(metavar="FILE")],
    as_json: Annotated[
        bool, typer.Option("--json", help="One object a line, with the times of the beats.")
    ] = False,
    bpm_range: Annotated[
        str | None, typer.Option("--range", metavar="LOW-HIGH", help="In BPM. Default: 40-240.")
    ] = None,
    plot: Annotated[
        str | None, typer.Option(metavar="FILE.png", help="Draw the beats over the onsets.")
    ] = None,
) -> None:
    """Find the tempo and the beats of sound files."""
    from ..beats import report_tempos

    report_tempos(paths(files), as_json, bpm_range, path_or_none(plot))


def mix(
    tracks: Annotated[list[str], typer.Argument(metavar="TRACK")],
    out: Annotated[str, typer.Option("--out", "-o", metavar="OUT", help="The file to write.")],
    crossfade: Annotated[
        float | None, typer.Option(metavar="S", help="Seconds. Default: 8, if there is room.")
    ] = None,
    ramp: Annotated[
        float | None,
        typer.Option(metavar="S", help="Seconds to reach the next tempo. Default: 16."),
    ] = None,
    bpms: Annotated[
        str | None, typer.Option(metavar="B,B", help="Each track's tempo, or auto: 120,auto.")
    ] = None,
    method: Method = "auto",
    match_loudness: Annotated[bool, typer.Option(help="Make all as loud as the first.")] = True,
    sample_format: Format = None,
    engine: Engine = "auto",
    yes: Yes = False,
) -> None:
    """Mix tracks one into the next, with their beats together."""
    from ...studio.files import protect
    from ...studio.mixing import mixed
    from ..beats import read_bpms
    from ..jobs import run_jobs

    sources, target = paths(tracks), path(out)
    protect(sources, target)
    run_jobs(
        lambda _, progress: mixed(
            sources, crossfade, ramp, read_bpms(bpms), method, match_loudness, engine, progress
        ),
        [sources[0], target],
        None,
        sample_format,
        yes,
    )
