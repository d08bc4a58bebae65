"""The server's operators: their numbers, their names in sclang and supriya, and their results."""

import math
import operator
from collections.abc import Callable
from typing import Any, NamedTuple


class Operator(NamedTuple):
    """`compute` gives the result for plain numbers. Without it, or for NaN, the server does."""

    index: int  # type: ignore[assignment]
    names: list[str]
    doc: str
    compute: Callable[..., Any] | None
    default: float | None


UNARY: list[Operator] = []
BINARY: list[Operator] = []


def _one(index: int, names: str, doc: str, compute: Any = None) -> Operator:
    UNARY.append(Operator(index, names.split(), doc, compute, None))
    return UNARY[-1]


def _two(index: int, names: str, doc: str, compute: Any = None, default: Any = None) -> Operator:
    BINARY.append(Operator(index, names.split(), doc, compute, default))
    return BINARY[-1]


def _within_unit(shape: Callable[[float], float]) -> Callable[[float], float]:
    return lambda x: shape(x) if 0 <= x <= 1 else 0


def _clipped(x: float, low: float = 0, high: float = 1) -> float:
    return max(low, min(high, x))


def wrapped(x: float, low: float, high: float) -> float:
    """As in sclang, whole numbers reach `high`, and others stop short of it."""
    return (x - low) % (high - low + all(type(each) is int for each in (x, low, high))) + low


def _stepped(rounding: Callable[[float], float]) -> Callable[[float, float], float]:
    return lambda x, step: rounding(x / step) * step if step else x


def _bitwise(combine: Callable[[int, int], int]) -> Callable[[float, float], int]:
    return lambda a, b: combine(int(a), int(b))


def _of_positives(combine: Callable[[int, int], int]) -> Callable[[float, float], float]:
    return lambda a, b: combine(int(a), int(b)) if min(a, b) >= 0 else math.nan


NEGATE = _one(0, "neg __neg__", "The signal with its sign turned.", operator.neg)
_one(1, "not_", "1 where the signal is 0 or less, and otherwise 0.", lambda x: x <= 0)
_one(4, "bitNot __invert__", "The bits of its whole part, inverted.", lambda x: ~int(x))
_one(5, "abs __abs__", "The absolute value.", abs)
_one(6, "asFloat", "The signal as it is.", float)
_one(7, "asInteger", "A number's whole part. The server leaves a signal as it is.", int)
_one(8, "ceil __ceil__", "Rounded up to a whole number.", math.ceil)
_one(9, "floor __floor__", "Rounded down to a whole number.", math.floor)
_one(10, "frac fractional_part", "How far it is above a whole number.", lambda x: x % 1)
_one(11, "sign", "-1, 0 or 1.", lambda x: (x > 0) - (x < 0))
_one(12, "squared", "The square.", lambda x: x**2)
_one(13, "cubed", "The cube.", lambda x: x**3)
_one(14, "sqrt", "The square root, which is negative for a negative signal.", math.sqrt)
_one(15, "exp exponential", "e to this power.", math.exp)
_one(16, "reciprocal", "1 divided by it.", lambda x: 1 / x)
_one(17, "midicps midi_to_hz", "From a MIDI note to Hz.", lambda x: 440 * 2 ** ((x - 69) / 12))
_one(18, "cpsmidi hz_to_midi", "From Hz to a MIDI note.", lambda x: 69 + 12 * math.log2(x / 440))
_one(19, "midiratio semitones_to_ratio", "From semitones to a ratio.", lambda x: 2 ** (x / 12))
_one(20, "ratiomidi ratio_to_semitones", "From a ratio to semitones.", lambda x: 12 * math.log2(x))
_one(21, "dbamp db_to_amplitude", "From decibels to a factor.", lambda x: 10 ** (x / 20))
_one(22, "ampdb amplitude_to_db", "From a factor to decibels.", lambda x: 20 * math.log10(x))
_one(23, "octcps octave_to_hz", "From octaves to Hz.", lambda x: 440 * 2 ** (x - 4.75))
_one(24, "cpsoct hz_to_octave", "From Hz to octaves.", lambda x: 4.75 + math.log2(x / 440))
_one(25, "log", "The natural logarithm.", math.log)
_one(26, "log2", "The logarithm to base 2.", math.log2)
_one(27, "log10", "The logarithm to base 10.", math.log10)
_one(28, "sin", "The sine, of radians.", math.sin)
_one(29, "cos", "The cosine, of radians.", math.cos)
_one(30, "tan", "The tangent, of radians.", math.tan)
_one(31, "asin", "The arcsine.", math.asin)
_one(32, "acos", "The arccosine.", math.acos)
_one(33, "atan", "The arctangent.", math.atan)
_one(34, "sinh", "The hyperbolic sine.", math.sinh)
_one(35, "cosh", "The hyperbolic cosine.", math.cosh)
_one(36, "tanh", "The hyperbolic tangent: a smooth saturation.", math.tanh)
_one(37, "rand", "Random, from 0 to the signal.")
_one(38, "rand2 bi_rand", "Random, from minus the signal to the signal.")
_one(39, "linrand lin_rand", "Random, from 0 to the signal, and likelier near 0.")
_one(40, "bilinrand bi_lin_rand", "Random, to either side of 0, and likelier near it.")
_one(41, "sum3rand sum3_rand", "Random, to either side of 0, in a bell curve.")
_one(42, "distort", "x / (1 + |x|): a soft saturation.", lambda x: x / (1 + abs(x)))
_one(
    43,
    "softclip",
    "A saturation that leaves -0.5 to 0.5 as it is.",
    lambda x: x if abs(x) <= 0.5 else (abs(x) - 0.25) / x,
)
_one(44, "coin", "1 with this probability, and otherwise 0.")
_one(48, "rectWindow rectangle_window", "1 from 0 to 1, and 0 outside.", _within_unit(lambda x: 1))
_one(
    49,
    "hanWindow hanning_window",
    "A Hann window from 0 to 1.",
    _within_unit(lambda x: math.sin(math.pi * x) ** 2),
)
_one(
    50,
    "welWindow welch_window",
    "Half a sine from 0 to 1.",
    _within_unit(lambda x: math.sin(math.pi * x)),
)
_one(
    51,
    "triWindow triangle_window",
    "A triangle from 0 to 1.",
    _within_unit(lambda x: 1 - abs(2 * x - 1)),
)
_one(52, "ramp", "The signal, clipped to between 0 and 1.", _clipped)
_one(
    53,
    "scurve s_curve",
    "An S from 0 to 1.",
    lambda x: _clipped(x) ** 2 * (3 - 2 * _clipped(x)),
)

ADD = _two(0, "__add__", "The sum.", operator.add)
SUBTRACT = _two(1, "__sub__", "The difference.", operator.sub)
MULTIPLY = _two(2, "__mul__", "The product.", operator.mul)
_two(3, "div __floordiv__", "The quotient, rounded down.", operator.floordiv)
DIVIDE = _two(4, "__truediv__", "The quotient.", operator.truediv)
_two(5, "mod __mod__", "The remainder.", operator.mod)
_two(6, "eq is_equal_to", "1 where the two are equal, and otherwise 0.", operator.eq)
_two(7, "ne is_not_equal_to", "1 where the two differ, and otherwise 0.", operator.ne)
_two(8, "__lt__", "1 where it is less, and otherwise 0.", operator.lt)
_two(9, "__gt__", "1 where it is greater, and otherwise 0.", operator.gt)
_two(10, "__le__", "1 where it is no greater, and otherwise 0.", operator.le)
_two(11, "__ge__", "1 where it is no less, and otherwise 0.", operator.ge)
_two(12, "min", "The lesser of the two.", min)
_two(13, "max", "The greater of the two.", max, 0)
_two(14, "bitAnd __and__", "The bits that both have.", _bitwise(operator.and_))
_two(15, "bitOr __or__", "The bits that either has.", _bitwise(operator.or_))
_two(16, "bitXor __xor__", "The bits that only one has.", _bitwise(operator.xor))
_two(17, "lcm", "The least common multiple.", _of_positives(math.lcm))
_two(18, "gcd", "The greatest common divisor.", _of_positives(math.gcd))
_two(19, "round", "The nearest multiple.", _stepped(lambda x: math.floor(x + 0.5)), 1)
_two(20, "roundUp round_up", "The next multiple up.", _stepped(math.ceil), 1)
_two(21, "trunc truncate", "The next multiple down.", _stepped(math.floor), 1)
_two(22, "atan2", "The angle of the point with this y and that x.", math.atan2)
_two(23, "hypot", "The root of the sum of the squares.", math.hypot)
_two(24, "hypotApx hypotx", "A quick approximation of `hypot`.")
_two(25, "pow __pow__", "The power, which is negative for a negative signal.", operator.pow)
_two(26, "leftShift __lshift__", "Its bits, moved up.", _bitwise(operator.lshift))
_two(27, "rightShift __rshift__", "Its bits, moved down.", _bitwise(operator.rshift))
_two(28, "unsignedRightShift unsigned_shift", "Its bits, moved down without the sign.")
_two(30, "ring1", "a * b + a.", lambda a, b: a * b + a)
_two(31, "ring2", "a * b + a + b.", lambda a, b: a * b + a + b)
_two(32, "ring3", "a * a * b.", lambda a, b: a * a * b)
_two(33, "ring4", "a * a * b - a * b * b.", lambda a, b: a * a * b - a * b * b)
_two(34, "difsqr difference_of_squares", "a * a - b * b.", lambda a, b: a * a - b * b)
_two(35, "sumsqr sum_of_squares", "a * a + b * b.", lambda a, b: a * a + b * b)
_two(36, "sqrsum square_of_sum", "(a + b) ** 2.", lambda a, b: (a + b) ** 2)
_two(37, "sqrdif square_of_difference", "(a - b) ** 2.", lambda a, b: (a - b) ** 2)
_two(38, "absdif absdiff", "The distance between the two.", lambda a, b: abs(a - b))
_two(39, "thresh exceeds", "The signal, but 0 below the threshold.", lambda a, b: a * (a >= b))
_two(40, "amclip am_clip", "a * b, but 0 where b is negative.", lambda a, b: a * max(b, 0))
_two(
    41,
    "scaleneg scale_negative",
    "The signal, with its negative part scaled.",
    lambda a, b: a * b if a < 0 else a,
)
_two(42, "clip2", "Clipped to between -b and b.", lambda a, b: _clipped(a, -b, b), 1)
_two(43, "excess", "What `clip2` takes off.", lambda a, b: a - _clipped(a, -b, b), 1)
_two(44, "fold2", "Folded to between -b and b.", lambda a, b: b - abs((a + b) % (4 * b) - 2 * b), 1)
_two(45, "wrap2", "Wrapped to between -b and b.", lambda a, b: wrapped(a, -b, b), 1)
_two(46, "firstArg first_arg", "The signal, computed after the other: sclang's `<!`.")
_two(47, "rrand rand_range", "Random, between the two.")
_two(48, "exprand exponential_rand_range", "Random, between the two, and even in ratio.")
