"""Finding instruments, effects and UGens by word."""

import inspect
import re
import shutil
import textwrap
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

from ..errors import UsageError, suggest
from ..mapping.files.catalogue import builtin_sounds
from ..runtime.handles import impl
from ..session import Effect, active
from ..session.nodes.synthdesc import SynthDesc
from ..session.sounds.synthdefs import SynthDefHandle

_KINDS = ("Instruments", "Effects", "Functions", "UGens", "Plugins")
# What else people call the built-ins: a word, and then those that it finds.
_ALSO_CALLED = """
subtractive: bass lead pad; drums: kick snare tom; cymbals: hat open_hat; strings: pluck;
wavetable string: karplus_strong; filters: bandpass highpass lowpass; retuning: autotune;
granular: granulator; hybrid: stretcher; phase: vocoder; pitch synchronous: psola;
similarity: wsola; monitoring: line_in; playback: player; sampling: sampler; ensemble: chorus;
compression: compressor; quantising: crusher; saturation: distortion; sympathy: resonator;
reverberation: reverb"""


@dataclass(frozen=True)
class _Match:
    kind: str
    name: str
    thing: Any
    summary: str
    controls: str
    more: str

    def score(self, word: str) -> int:
        """Rank it by where the word is found: highest for its name, and 0 for nowhere."""
        name = self.name.removeprefix("ug.")
        places = (
            name.lower() == word,
            _has(name, word) or (len(word) > 3 and word in name.lower()),
            _has(self.summary, word),
            _has(self.more, word),
            _has(self.controls, word),
        )
        return next((len(places) - rank for rank, is_in in enumerate(places) if is_in), 0)


class Found(Mapping[str, Any]):
    """What `find` returns: each match by name, the best of each kind first."""

    def __init__(self, entries: list[_Match], otherwise: str) -> None:
        self._entries = {entry.name: entry for entry in entries}
        self._otherwise = otherwise

    def __getitem__(self, name: str) -> Any:
        return self._entries[name].thing

    def __iter__(self) -> Iterator[str]:
        return iter(self._entries)

    def __len__(self) -> int:
        return len(self._entries)

    def __repr__(self) -> str:
        width = max(map(len, self), default=0)
        room = max(40, shutil.get_terminal_size((100, 24)).columns - width - 5)
        lines: list[str] = []
        for entry in self._entries.values():
            if entry.kind not in lines:
                lines.append(entry.kind)
            about = textwrap.shorten(entry.summary or entry.controls, room, placeholder=" ...")
            lines.append(f"  {entry.name:<{width}}  {about}")
        return "\n".join(lines) or self._otherwise


def find(words: str) -> Found:
    """The instruments, effects, UGens and plugins with every word in their name, controls or help.

    >>> find("resonant filter")
    """
    typed = re.findall(r"[^\W_]+", words.replace("-", "").lower()) if isinstance(words, str) else []
    if not typed:
        raise UsageError(f'find needs a word to look for, such as "filter", not {words!r}')
    entries = [*_sounds(), *_ugens(), *_plugins()]
    scores = {
        entry.name: [max(entry.score(word), entry.score(_singular(word))) for word in typed]
        for entry in entries
    }
    matches = [entry for entry in entries if all(scores[entry.name])]
    matches.sort(key=lambda entry: (_KINDS.index(entry.kind), -sum(scores[entry.name])))
    otherwise = f"Nothing matches {words.strip()!r}."
    if not matches and len(typed) == 1:
        known = {word for entry in entries for word in _words(f"{entry.name} {entry.summary}")}
        if (hint := suggest(typed[0], sorted(known))).endswith("?"):
            otherwise += f" {hint}"
    return Found(matches, otherwise)


def _singular(word: str) -> str:
    return word[:-1] if len(word) > 4 and word[-1] == "s" != word[-2] else word


def _words(text: str) -> list[str]:
    """Split into words. PinkNoise and low-pass give their parts, and those run together."""
    parts = re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])", " ", text)
    return re.findall(r"[^\W_]+", f"{parts} {text.replace('-', '')}".lower())


def _has(text: str, word: str) -> bool:
    return any(each.startswith(word) for each in _words(text))


def _sounds() -> Iterator[_Match]:
    session = active.existing()
    own = [desc.handle for desc in list(session.versions.values())] if session else []
    for name, sound in (builtin_sounds() | {each.name: each for each in own}).items():
        if isinstance(sound, SynthDefHandle):
            summary, _, more = impl(sound).definition.doc.partition("\n\n")
            kind = "Effects" if isinstance(sound, Effect) else "Instruments"
            more = " ".join([more, *sound.presets, _keywords(impl(sound))])
            yield _Match(kind, name, sound, summary, ", ".join(sound.controls), more)
        elif isinstance(sound, Mapping):
            played = " ".join(getattr(each, "name", "") for each in sound.values())
            summary = f"Sounds by name, for sc.play: {' '.join(sound)}"
            yield _Match("Instruments", name, sound, summary, "", played)
        elif inspect.isfunction(sound):
            summary, _, more = (inspect.getdoc(sound) or "").partition("\n\n")
            arguments = ", ".join(inspect.signature(sound).parameters)
            yield _Match("Functions", name, sound, summary, arguments, more)


def _keywords(desc: SynthDesc) -> str:
    """More words to find it by: for the user's own, the name of its module."""
    if desc.origin:
        return (desc.origin.family[1] or "").rpartition(".")[2]
    entries = (entry.split(":") for entry in _ALSO_CALLED.split(";"))
    return " ".join(words for words, names in entries if desc.name in names.split())


@cache
def _ugens() -> list[_Match]:
    from ..ugens.catalogue import NAMES, maker  # it imports supriya, which takes a second
    from .ugen_summaries import family, summary

    return [
        _Match(
            "UGens", f"ug.{name}", maker(name), summary(name), _inputs(maker(name)), family(name)
        )
        for name in NAMES
    ]


@cache
def _plugins() -> list[_Match]:
    from ..ugens.plugins import NAMES, maker
    from ..ugens.plugins.table import spec

    return [
        _Match(
            "Plugins", f"ug.{name}", maker(name), spec(name).about, _inputs(maker(name)), "plugins"
        )
        for name in NAMES
    ]


def _inputs(ugen: Any) -> str:
    """The keywords of its first rate, sclang's and supriya's."""
    calls = [getattr(ugen, name) for name in ("ar", "kr", "ir", "dr", "new") if hasattr(ugen, name)]
    names = inspect.signature(calls[0]).parameters if calls else ()
    return ", ".join(name for name in names if name not in ("mul", "add"))
