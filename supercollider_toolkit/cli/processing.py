"""`sctk process`: from its words to a job."""

import os
import re
from typing import Any

from ..audio.paths import as_path
from ..errors import UsageError, suggest
from ..graph.controls import Input
from ..mapping.files.catalogue import builtins
from ..session import Effect
from ..session.sounds.effect import checked_effect
from ..session.sounds.instrument import read_instruments
from ..studio.files import Job
from ..studio.processing import check_controls, processed
from .loading import defined_in

_SETTING = re.compile(r"([^\W\d]\w*)=(.*)", re.DOTALL)
_LOADED = re.compile(r"(.+\.(?:scd|scsyndef))(?::(.+))?", re.IGNORECASE | re.DOTALL)
_SCRIPT = re.compile(r"(.+\.py)(?::(\w+))?", re.IGNORECASE | re.DOTALL)


def read_job(
    words: list[str], name: str | None, has_out_dir: bool, engine: str
) -> tuple[Job, list[str]]:
    """The job and its files. The effect and its controls are checked before any file is begun."""
    # IN and OUT are files whatever their names; further on, one with = in its name must exist.
    files, settings = [], []
    for place, word in enumerate(words):
        is_placed = place < 2 and not has_out_dir
        is_file = is_placed or os.path.isfile(word)  # noqa: PTH113 - Path's raises on a long curve
        setting = None if is_file else _SETTING.fullmatch(word)
        settings.append(setting) if setting else files.append(word)
    if name is None:
        if has_out_dir:
            raise UsageError("With --out-dir, name the effect with --effect")
        if len(files) != 3:
            raise UsageError(
                "Give IN OUT EFFECT, and then controls as NAME=VALUE with no spaces; or any number "
                f"of inputs with --out-dir and --effect. Given: {' '.join(files):.300}"
            )
        name = files.pop()
    effect = _effect(name)
    controls: dict[str, Any] = {}
    for setting in settings:
        if setting[1] in controls:
            raise UsageError(f"{setting[1]} is given twice")
        if not setting[2]:
            raise UsageError(f"{setting[0]} needs a value, with no space after the =")
        controls[setting[1]] = _value(effect, setting[1], setting[2])
    check_controls(effect, controls)
    return lambda source, progress: processed(source, progress, effect, controls, engine), files


def _effect(name: str) -> Effect:
    known = {key: each for key, each in builtins().items() if isinstance(each, Effect)}
    if loaded := _LOADED.fullmatch(name):
        return _loaded_effect(*loaded.groups())
    if not (script := _SCRIPT.fullmatch(name)):
        if name in known:
            return known[name]
        what = "an instrument, not an effect" if name in builtins() else "not an effect"
        raise UsageError(f"{name!r} is {what}. {suggest(name, known)}")
    path, wanted = script.groups()
    found = {
        key: each for key, each in defined_in(as_path(path)).items() if isinstance(each, Effect)
    }
    if wanted:
        if wanted not in found:
            raise UsageError(f"{path} has no effect {wanted!r}. {suggest(wanted, found)}")
        return found[wanted]
    own = {each: key for key, each in found.items() if each not in known.values()}
    if not own:
        raise UsageError(f"{path} defines no effect. Make one with @sc.defeffect")
    if len(own) > 1:
        names = list(own.values())
        raise UsageError(f"{path} defines {', '.join(names)}. Name one, as in {path}:{names[0]}")
    return next(iter(own))


def _loaded_effect(path: str, wanted: str | None) -> Effect:
    found = read_instruments(as_path(path))
    first = next(iter(found))
    if not wanted and len(found) > 1:
        raise UsageError(f"{path} defines {', '.join(found)}. Name one, as in {path}:{first}")
    if wanted and wanted not in found:
        raise UsageError(f"{path} has no SynthDef {wanted!r}. {suggest(wanted, found)}")
    return checked_effect("process", found[wanted or first])


def _value(effect: Effect, name: str, text: str) -> Any:
    """What is no number stays text, for the effect to take or refuse."""
    if isinstance(control := effect.controls.get(name), Input):
        return text
    try:
        if control and isinstance(control.default, tuple) and "," in text:
            return [float(each) for each in text.split(",")]
        return float(text.replace("\N{MINUS SIGN}", "-"))
    except ValueError:
        return text
