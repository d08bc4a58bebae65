"""Tab completion of controls, and of the loops that `%stop` takes."""

import re
from collections.abc import Mapping
from types import MappingProxyType
from typing import Any

from IPython.core.completer import (
    CompletionContext,
    SimpleCompletion,
    SimpleMatcherResult,
    context_matcher,
)

from ..graph.controls import describe_control
from ..graph.samples.region import ADDED
from ..instruments.percussion.kits import Kit
from ..mapping.targets.controls import controls_of
from ..runtime.handles import impl
from ..session import (
    Effect,
    Fx,
    Group,
    Instrument,
    Loop,
    Modulator,
    Sample,
    Synth,
    active,
    fx,
    loops,
    play,
)
from ..session.nodes.synthdesc import SynthDesc
from ..session.sounds.instrument import player
from ..session.sounds.kits.kit import SampleKit
from ..session.sounds.sample_controls import ALIASES, further_names
from ..session.sounds.sample_data import Variations
from ..session.sounds.versions import newest
from ..ugens.makers import UGenCall, UGenMaker
from .calls import Call, call_at_end, look_up

# Each name that a call takes, with the few words that are shown beside it.
Names = dict[str, str]

_ALIASES = {"note": '60, "c4"', "out": "a bus"}
_OF_SAMPLES = {
    "beats": "to fit",
    "note": "the pitch, as a note",
    "root": "the note that it has",
    **{name: " ".join(describe_control(control).split()) for name, control in ADDED.items()},
}
_OF_PLAY = {"beats": "the cycle's length", "legato": "of a step", "cycle": "which one"}


class ControlMatcher:
    """Completes controls for IPython. Where it has an answer, other matchers are not asked."""

    def __init__(self, variables: Mapping[str, Any]) -> None:
        self._variables = variables

    @context_matcher(priority=100)
    def match(self, context: CompletionContext) -> SimpleMatcherResult:
        earlier = context.full_text.split("\n")[: context.cursor_line]
        word, names = "", {}
        if stopping := re.fullmatch(r"\s*%stop (?:.*[ ,])?(\w*)", context.text_until_cursor):
            word, names = stopping[1], dict.fromkeys(loops(), "loop")
        elif call := call_at_end("\n".join([*earlier, context.text_until_cursor])):
            word, names = call.word, self._arguments(call)
        completions = [
            SimpleCompletion(name, type=about)
            for name, about in names.items()
            if name.startswith(word)
        ]
        return {
            "completions": completions,
            "matched_fragment": word,
            "suppress": True,
            "ordered": True,
        }

    def _arguments(self, call: Call) -> Names:
        given = call.keywords
        names = {
            f"{name}=": about
            for name, about in self._controls(call).items()
            if name.startswith(call.word) and name.isidentifier() and name not in given
        }
        callee = look_up(call.callee, self._variables)
        is_positional = isinstance(callee, Instrument | UGenCall | UGenMaker) and not given
        if names and call.word and is_positional:
            names |= {name: "variable" for name in list(self._variables) if name[0] != "_"}
        return names

    def _controls(self, call: Call) -> Names:
        owner, _, method = call.callee.rpartition(".")
        if method == "ctl":
            names = _of_ctl(look_up(owner, self._variables))
            return names and names | {"over": "beats to ramp"}
        callee = look_up(call.callee, self._variables)
        first = look_up(call.arguments[0], self._variables) if call.arguments else None
        if callee is fx:
            return _of_desc(impl(first)) if isinstance(first, Effect) else {}
        if callee is play:
            return _of_play(first) | _OF_PLAY if len(call.arguments) > 1 else {}
        return _of_call(callee)


def _of_call(callee: Any) -> Names:
    if isinstance(callee, UGenMaker):
        callee = getattr(callee, "new", None)
    if isinstance(callee, UGenCall):
        return dict.fromkeys(callee.__signature__.parameters, "input")
    if isinstance(callee, Sample | Variations):
        return _without_sample(_of_call(player), impl(player))
    if isinstance(callee, Effect):
        return _of_desc(impl(callee))
    if isinstance(callee, Instrument):
        further = [name for name in further_names(impl(callee)) if name not in ALIASES]
        extras = {"dur": "beats"} | {name: _OF_SAMPLES[name] for name in further}
        names = _of_desc(impl(callee))
        return names | {name: about for name, about in extras.items() if name not in names}
    return {}


def _of_play(sounds: Any) -> Names:
    """The controls that every sound of a kit has, since each is given them all."""
    if type(sounds) in (dict, MappingProxyType, Kit, SampleKit):
        # All samples have the same.
        kinds = {
            Sample if isinstance(x, Sample | Variations) else id(x): x for x in sounds.values()
        }
        sounds = list(kinds.values())
    first, *rest = map(_of_call, sounds if type(sounds) in (list, tuple) and sounds else [sounds])
    return {name: about for name, about in first.items() if all(name in each for each in rest)}


def _of_ctl(owner: Any) -> Names:
    if isinstance(owner, Loop):
        return {name: describe_control(control) for name, control in controls_of(owner).items()}
    if isinstance(owner, Fx):
        return _of_desc(impl(owner).desc)
    descs = []
    if isinstance(owner, Modulator):
        descs = [impl(owner).synth.desc]
    elif isinstance(owner, Synth):
        descs = [impl(owner).desc]
    elif isinstance(owner, Group):
        descs = list(impl(owner).instruments)
    return {k: v for desc in descs for k, v in _without_sample(_of_desc(desc), desc).items()}


def _of_desc(desc: SynthDesc) -> Names:
    desc = newest(desc, active.existing())
    about = _ALIASES | {"preset": ", ".join(desc.presets)}
    about |= {name: " ".join(describe_control(c).split()) for name, c in desc.controls.items()}
    if sample := desc.definition.sample_input:
        about[sample] = "a Sample, Audio or path"
    return {name: about.get(name, "control") for name in desc.checker.names()}


def _without_sample(names: Names, desc: SynthDesc) -> Names:
    return {name: about for name, about in names.items() if name != desc.definition.sample_input}
