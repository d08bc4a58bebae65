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
from ..instruments.percussion.kits import Kit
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
from ..session.looping.loop import _MIXER_CONTROLS, _STRIP
from ..session.sounds.playback import player
from ..session.sounds.synthdefs import Blueprint
from ..ugens.makers import UGenCall, UGenMaker
from .calls import Call, call_at_end, look_up

# Each name that a call takes, with the few words that are shown beside it.
Names = dict[str, str]

_STAND_INS = {"note": '60, "c4"', "out": "a bus"}
_OF_PLAY = {"beats": "the cycle's length", "legato": "of a step", "cycle": "which one"}


class ControlMatcher:
    """One of IPython's matchers. Where it has an answer, the others are not asked."""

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
            return _of_blueprint(first) if isinstance(first, Effect) else {}
        if callee is play:
            return _of_play(first) | _OF_PLAY if len(call.arguments) > 1 else {}
        return _of_call(callee)


def _of_call(callee: Any) -> Names:
    if isinstance(callee, UGenMaker):
        callee = getattr(callee, "new", None)
    if isinstance(callee, UGenCall):
        return dict.fromkeys(callee.__signature__.parameters, "input")
    if isinstance(callee, Sample):
        return _without_sample(_of_call(player), player)
    if isinstance(callee, Effect):
        return _of_blueprint(callee)
    if isinstance(callee, Instrument):
        extras = {"dur": "beats"} | ({"beats": "to fit"} if callee._definition.sample_input else {})
        names = _of_blueprint(callee)
        return names | {name: about for name, about in extras.items() if name not in names}
    return {}


def _of_play(sounds: Any) -> Names:
    """A control goes to every sound of a kit, so each must have it."""
    if type(sounds) in (dict, MappingProxyType, Kit):
        sounds = list(sounds.values())
    first, *rest = map(_of_call, sounds if type(sounds) in (list, tuple) and sounds else [sounds])
    return {name: about for name, about in first.items() if all(name in each for each in rest)}


def _of_ctl(owner: Any) -> Names:
    if isinstance(owner, Loop):
        return {name: describe_control(_STRIP.controls[name]) for name in _MIXER_CONTROLS}
    if isinstance(owner, Fx):
        return _of_blueprint(owner.effect)
    if isinstance(owner, Modulator):
        owner = owner._synth
    if isinstance(owner, Synth):
        return _without_sample(_of_blueprint(owner.instrument), owner.instrument)
    names: Names = {}
    if isinstance(owner, Group):
        for instrument in list(owner._instruments):
            names |= _without_sample(_of_blueprint(instrument), instrument)
    return names


def _of_blueprint(blueprint: Blueprint) -> Names:
    blueprint = blueprint._newest(active.existing())
    about = _STAND_INS | {"preset": ", ".join(blueprint.presets)}
    about |= {
        name: " ".join(describe_control(each).split()) for name, each in blueprint.controls.items()
    }
    if sample := blueprint._definition.sample_input:
        about[sample] = "a Sample, Audio or path"
    return {name: about.get(name, "control") for name in blueprint._checker.names()}


def _without_sample(names: Names, blueprint: Blueprint) -> Names:
    sample = blueprint._definition.sample_input
    return {name: about for name, about in names.items() if name != sample}
