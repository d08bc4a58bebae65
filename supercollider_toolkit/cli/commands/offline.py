"""The commands that work on files."""

from functools import partial
from pathlib import Path
from typing import Annotated, Any

import typer

from ...errors import UsageError
from .options import Engine, path, path_or_none, paths

Files = Annotated[
    list[str],
    typer.Argument(metavar="IN OUT", help="An input and an output, or inputs for --out-dir."),
]
OutDir = Annotated[str | None, typer.Option(metavar="DIR", help="Take many inputs; write here.")]
Yes = Annotated[bool, typer.Option("--yes", "-y", help="Replace an existing output unasked.")]
Format = Annotated[
    str | None, typer.Option("--format", metavar="F", help="Samples: 8, 16, 24, 32, float, double.")
]
Instrument = Annotated[
    str | None,
    typer.Option(metavar="NAME", help="For a MIDI file: a built-in, or a .scsyndef file."),
]
Method = Annotated[str, typer.Option(metavar="M", help="auto, ola, wsola, psola or pv.")]
Pitch = Annotated[float, typer.Option(metavar="SEMITONES", help="From -24 to 24.")]
Seed = Annotated[int, typer.Option(metavar="N", help="The same seed, the same result.")]


def render(
    files: Files,
    seconds: Annotated[
        float | None, typer.Option(metavar="S", help="The length. Default: until it has died away.")
    ] = None,
    seed: Seed = 0,
    sample_rate: Annotated[int, typer.Option(metavar="HZ")] = 48000,
    channels: Annotated[int, typer.Option(metavar="N")] = 2,
    audio_input: Annotated[
        str | None, typer.Option("--input", metavar="FILE", help="What the audio inputs hear.")
    ] = None,
    midi: Annotated[
        str | None, typer.Option(metavar="FILE", help="What stands in for a script's controllers.")
    ] = None,
    instrument: Instrument = None,
    sample_format: Format = None,
    out_dir: OutDir = None,
    engine: Engine = "auto",
    yes: Yes = False,
    keep_going: Annotated[
        bool, typer.Option("--keep-going", help="Only warn of a loop or a handler that raises.")
    ] = False,
    stems: Annotated[
        str | None, typer.Option(metavar="DIR", help="Also write a file for each loop, here.")
    ] = None,
) -> None:
    """Render a Python script, a MIDI file or a take to a sound file."""
    from ..jobs import ask_before_replacing_in, run_jobs
    from ..rendering import render_job

    options: dict[str, Any] = {"seconds": seconds, "sample_rate": sample_rate, "channels": channels}
    options |= {
        "input": path_or_none(audio_input),
        "midi": path_or_none(midi),
        "strict": not keep_going,
        "stems": path_or_none(stems),
        "is_one_of_many": out_dir is not None,
    }
    if options["stems"]:
        ask_before_replacing_in(options["stems"], yes)
    job = partial(render_job, instrument=instrument, seed=seed, engine=engine, **options)
    run_jobs(job, paths(files), path_or_none(out_dir), sample_format, yes)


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

    def job(source: Path, progress: Any) -> Any:
        speed = rate_for_tempo(source, to_bpm, from_bpm) if to_bpm else pace
        return stretched(source, progress, speed, seconds, method, engine, controls)

    run_jobs(job, paths(files), path_or_none(out_dir), sample_format, yes)


def process(
    words: Annotated[
        list[str],
        typer.Argument(
            metavar="IN OUT EFFECT [CONTROL=VALUE]...",
            help="EFFECT is a built-in, or FILE or FILE:NAME of a .py, .scd or .scsyndef file.",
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

    def job(_: Path, progress: Any) -> Any:
        tempos = read_bpms(bpms)
        return mixed(sources, crossfade, ramp, tempos, method, match_loudness, engine, progress)

    run_jobs(job, [sources[0], target], None, sample_format, yes)


def improvise(
    files: Files,
    seconds: Annotated[
        float | None, typer.Option(metavar="S", help="The length. Default: that of what is learnt.")
    ] = None,
    seed: Seed = 0,
    continuity: Annotated[
        float, typer.Option(metavar="N", help="About how many notes lie between jumps.")
    ] = 6,
    context: Annotated[
        int, typer.Option(metavar="N", help="The notes that both sides of a jump must share.")
    ] = 1,
    rate: Annotated[float, typer.Option(metavar="R", help="Speed, from 0.25 to 4.")] = 1,
    pitch: Pitch = 0,
    memory: Annotated[
        float | None,
        typer.Option(metavar="S", help="Learn the last S seconds. Default: 300, or 3600 of MIDI."),
    ] = None,
    instrument: Instrument = None,
    sample_format: Format = None,
    engine: Engine = "auto",
    yes: Yes = False,
) -> None:
    """Play new music in the manner of a sound file, a MIDI file or a saved memory."""
    from ..improvising import improvise_file

    controls = {"continuity": continuity, "context": context, "rate": rate, "pitch": pitch}
    improvise_file(
        paths(files), seconds, seed, controls, memory, instrument, sample_format, engine, yes
    )
