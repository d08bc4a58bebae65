"""UGens that print, reply or act on their synth."""

from collections.abc import Callable
from typing import Any

import supriya.ugens as stock
from supriya import CalculationRate

from ..added import ADDED
from ..makers import Signal, at_audio_rate, channels_of, constant
from .registry import each, make, recipe


def _counted_text(text: str) -> list[int]:
    return [len(text.encode()), *text.encode()]


def _passing_on(ugen: Any) -> Callable[..., Signal]:
    def watch(rate: str, trigger: Signal) -> Signal:
        make(ugen, rate, trigger=trigger)
        return trigger

    return watch


recipe("FreeSelf", "kr")(_passing_on(stock.FreeSelf))
recipe("PauseSelf", "kr")(_passing_on(stock.PauseSelf))


@recipe("Dpoll", "dr")
def demand_poll(
    rate: str, source: Signal, label: str = "Dpoll", run: Signal = 1, trigger_id: Signal = -1
) -> Signal:
    text = _counted_text(label)
    return make(ADDED["Dpoll"], rate, source=source, trigger_id=trigger_id, run=run, label=text)


@recipe("Poll", "ar kr")
def poll(
    rate: str, trigger: Signal, source: Signal, label: str = "Poll", trigger_id: Signal = -1
) -> Signal:
    """Prints `source` at each trigger, or so many times a second, and passes it on."""

    def watch(trigger: Signal, source: Signal, trigger_id: Signal) -> Signal:
        if constant(trigger) is not None:
            trigger = make(stock.Impulse, rate, frequency=trigger, phase=0)
        elif rate == "ar":
            trigger = at_audio_rate(trigger)
        ascii_label = label.encode("ascii", "replace").decode()
        stock.Poll(CalculationRate.from_expr(rate), ascii_label, source, 0, trigger, trigger_id)
        return source

    each(watch, trigger, source, trigger_id)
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
