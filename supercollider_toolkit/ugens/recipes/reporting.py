"""UGens that print, reply or act on their synth."""

from collections.abc import Callable
from typing import Any

import supriya.ugens as stock
from supriya import CalculationRate

from ..added import ADDED
from ..makers import Signal, at_audio_rate, channels_of, constant, rate_of
from .registry import MEMBERS, each, make, recipe


def _counted_text(text: str) -> list[int]:
    return [len(text.encode()), *text.encode()]


def _passing_on(ugen: Any) -> Callable[..., Signal]:
    def watch(rate: str, trigger: Signal) -> Signal:
        make(ugen, rate, trigger=trigger)
        return trigger

    return watch


_DONE_ACTIONS = """
    none pauseSelf freeSelf freeSelfAndPrev freeSelfAndNext freeSelfAndFreeAllInPrev
    freeSelfAndFreeAllInNext freeSelfToHead freeSelfToTail freeSelfPausePrev freeSelfPauseNext
    freeSelfAndDeepFreePrev freeSelfAndDeepFreeNext freeAllInGroup freeGroup freeSelfResumeNext
"""
MEMBERS["Done"] = {name: number for number, name in enumerate(_DONE_ACTIONS.split())}

recipe("FreeSelf", "kr")(_passing_on(stock.FreeSelf))
recipe("PauseSelf", "kr")(_passing_on(stock.PauseSelf))


@recipe("Dpoll", "dr")
def demand_poll(
    rate: str, source: Signal, label: str = "Dpoll", run: Signal = 1, trigger_id: Signal = -1
) -> Signal:
    def watch(source: Signal, label: str, run: Signal, trigger_id: Signal) -> Signal:
        text = _counted_text(str(label))
        return make(ADDED["Dpoll"], rate, source=source, trigger_id=trigger_id, run=run, label=text)

    return each(watch, source, label, run, trigger_id)


@recipe("Poll", "ar kr new")
def poll(
    rate: str, trigger: Signal, source: Signal, label: str = "Poll", trigger_id: Signal = -1
) -> Signal:
    """Prints `source` at each trigger, or so many times a second, and passes it on."""

    def watch(trigger: Signal, source: Signal, label: str, trigger_id: Signal) -> Signal:
        is_audio = rate == "ar" or (rate == "new" and rate_of(source) == CalculationRate.AUDIO)
        own = CalculationRate.AUDIO if is_audio else CalculationRate.CONTROL
        if constant(trigger) is not None:
            trigger = make(stock.Impulse, own.token, frequency=trigger, phase=0)
        elif is_audio:
            trigger = at_audio_rate(trigger)
        text = str(label).encode("ascii", "replace").decode()
        stock.Poll(own, text, source, 0, trigger, trigger_id)
        return source

    each(watch, trigger, source, label, trigger_id)
    return source


@recipe("SendReply", "ar kr")
def send_reply(
    rate: str,
    trigger: Signal,
    command_name: str = "/reply",
    source: Signal = (),
    reply_id: Signal = -1,
) -> Signal:
    count, *text = _counted_text(command_name)
    return make(
        stock.SendReply,
        rate,
        trigger=trigger,
        reply_id=reply_id,
        character_count=count,
        character=text,
        source=channels_of(source),
    )


@recipe("SendPeakRMS", "ar kr")
def send_peak_rms(rate: str, source: Signal, **rest: Signal) -> Signal:
    return getattr(stock.SendPeakRMS, rate)(source=channels_of(source), **rest)
