"""Oscillators and physical models."""

from ...errors import suggest
from ..makers import Signal, channels_of, is_multichannel, vector
from ..signals import as_signal
from .registry import recipe
from .units import count, unit

_OPERATORS = 6
# For each of FM7's algorithms: the carriers, the links and the link that has the feedback.
# A link is an operator and the one that modulates it.
_ALGORITHMS = [
    ("02", "01 23 34 45", "55"),
    ("02", "01 23 34 45", "11"),
    ("03", "01 12 34 45", "55"),
    ("03", "01 12 34 45", "53"),
    ("024", "01 23", "55"),
    ("024", "01 23", "54"),
    ("02", "01 23 24 45", "55"),
    ("02", "01 23 24 45", "33"),
    ("02", "01 23 24 45", "11"),
    ("03", "01 12 34 35", "22"),
    ("03", "01 12 34 35", "55"),
    ("02", "01 12 23 24 25", "22"),
    ("02", "01 12 23 24 25", "55"),
    ("02", "01 23 34 35", "55"),
    ("02", "01 23 34 35", "11"),
    ("0", "01 02 04 23 45", "55"),
    ("0", "01 02 04 23 45", "11"),
    ("0", "01 02 03 34 45", "22"),
    ("034", "01 12 35 45", "55"),
    ("013", "02 12 34 35", "22"),
    ("0134", "02 12 35 45", "22"),
    ("0234", "01 25 35 45", "55"),
    ("0134", "12 35 45", "55"),
    ("01234", "25 35 45", "55"),
    ("01234", "35 45", "55"),
    ("013", "12 34 35", "55"),
    ("013", "12 34 35", "22"),
    ("025", "01 23 34", "44"),
    ("0124", "23 45", "55"),
    ("0125", "23 34", "44"),
    ("01234", "45", "55"),
    ("012345", "", "55"),
]
_STK_INSTRUMENTS = """
    Clarinet BlowHole Saxofony Flute Brass BlowBotl Bowed Plucked StifKarp Sitar Mandolin Rhodey
    Wurley TubeBell HevyMetl PercFlut BeeThree FMVoices VoicForm Moog Simple Drummer BandedWG
    Shakers ModalBar Mesh2D Resonate Whistle
""".split()
# STK's controller numbers for StkBowedI's last five arguments.
_BOW_CONTROLLERS = (2, 4, 11, 1, 128)


def _zeros(columns: int) -> list[list[Signal]]:
    return [[0] * columns for _ in range(_OPERATORS)]


def _flat_matrix(name: str, rows: Signal, columns: int) -> list[Signal]:
    cells = [cell for row in channels_of(rows or _zeros(columns)) for cell in channels_of(row)]
    if len(cells) != _OPERATORS * columns:
        raise ValueError(f"{name} needs {_OPERATORS} rows of {columns}, not {len(cells)} values")
    return cells


@recipe("FM7.ar")
def fm7(rate: str, controls: Signal, links: Signal) -> Signal:
    inputs = _flat_matrix("ctlMatrix", controls, 3) + _flat_matrix("modMatrix", links, _OPERATORS)
    return unit("FM7", "ar", inputs, _OPERATORS)


@recipe("FM7.arAlgo")
def fm7_algorithm(method: str, number: Signal, controls: Signal, feedback: Signal) -> Signal:
    if count("algo", number, least=0) >= len(_ALGORITHMS):
        raise ValueError(f"algo must be from 0 to {len(_ALGORITHMS) - 1}, not {number}")
    carriers, links, loop = _ALGORITHMS[int(number)]
    cells = [(*map(int, link), 1) for link in links.split()] + [(*map(int, loop), feedback)]

    def heard(voices: Signal) -> Signal:
        if is_multichannel(voices[0]):
            return list(map(heard, voices))
        return [voices[int(carrier)] for carrier in carriers]

    return heard(fm7(method, controls, fm7_links(method, cells)))


def _operator(number: Signal) -> int:
    if count("an operator", number, least=0) >= _OPERATORS:
        raise ValueError(f"the operators are 0 to {_OPERATORS - 1}, not {number}")
    return int(number)


@recipe("FM7.controlMatrix")
def fm7_controls(method: str, rows: Signal) -> Signal:
    matrix = _zeros(3)
    for operator, *controls in rows:
        matrix[_operator(operator)] = controls
    return matrix


@recipe("FM7.modMatrix")
def fm7_links(method: str, cells: Signal) -> Signal:
    matrix = _zeros(_OPERATORS)
    for operator, modulator, depth in cells:
        matrix[_operator(operator)][_operator(modulator)] = depth
    return matrix


@recipe("AY.freqtotone")
def ay_tone(method: str, frequency: Signal) -> Signal:
    return 110300 / (vector(frequency) - 0.5)


@recipe("PulseDPW")
def pulse(rate: str, frequency: Signal, width: Signal) -> Signal:
    phase = (as_signal(width) + width).wrap(-1, 1)
    saws = [unit("SawDPW", rate, [frequency, start]) for start in (0, phase)]
    return saws[0] - saws[1]


@recipe("NTube")
def tubes(rate: str, source: Signal, losses: Signal, joints: Signal, lengths: Signal) -> Signal:
    joints, lengths = channels_of(joints), channels_of(lengths)
    losses = losses if is_multichannel(losses) else [losses] * (len(lengths) + 1)
    return unit("NTube", rate, [source, *losses, *joints, *lengths])


@recipe("Stk")
def stk_number(method: str, name: str) -> int:
    if name not in _STK_INSTRUMENTS:
        raise ValueError(f"STK has no {name!r}. {suggest(str(name), _STK_INSTRUMENTS)}")
    return _STK_INSTRUMENTS.index(name)


@recipe("StkBowedI")
def bowed(rate: str, *inputs: Signal) -> Signal:
    pairs = zip(_BOW_CONTROLLERS, inputs[4:], strict=True)
    controls = [item for pair in pairs for item in pair]
    return unit("StkInst", rate, [*inputs[:4], stk_number("at", "Bowed"), *controls])
