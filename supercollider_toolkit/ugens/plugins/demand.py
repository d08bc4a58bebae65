"""Demand-rate machines, whose rules the server reads as one flat list."""

from functools import partial

from ..catalogue import maker as stock
from ..makers import Signal, channels_of
from .registry import recipe
from .units import count, unit


@recipe("Dfsm")
def state_machine(rate: str, rules: Signal, repeats: Signal, chooser: Signal) -> Signal:
    """`rules` are the first states, then each state's value and next states, then a last value."""
    rules = channels_of(rules)
    *rules, last = [*rules, 0] if len(rules) % 2 else rules
    values, choices = [last, *rules[1::2]], list(map(channels_of, rules[::2]))
    chooser = stock("Dwhite").dr() if chooser is None else chooser
    sizes = [len(values), *map(len, choices)]
    states = [state for each in choices for state in each]
    return unit("Dfsm", rate, [repeats, chooser, *sizes, *values, *states])


def _tag_system(name: str, rate: str, tape: Signal, deletion: Signal, *inputs: Signal) -> Signal:
    axiom, rules = channels_of(inputs[0]), list(map(channels_of, channels_of(inputs[1])))
    words = [len(axiom), len(rules), *axiom, *map(len, rules)]
    words += [symbol for rule in rules for symbol in rule]
    return unit(name, rate, [tape, deletion, *inputs[2:], *words])


for _name in ("DbufTag", "Dtag"):
    recipe(_name)(partial(_tag_system, _name))


@recipe("Dneuromodule.ar Dneuromodule.kr")
def timed_network(rate: str, interval: Signal, nodes: Signal, *lists: Signal) -> Signal:
    nodes = count("numChannels", nodes)
    inputs = [nodes, *(item for each in lists for item in channels_of(each))]
    # As in sclang, `kr` too gives audio rate.
    return stock("Duty").ar(interval, 0, unit("Dneuromodule", "dr", inputs, nodes))
