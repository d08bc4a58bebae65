"""Numbers and switches that were written in quotes. Other text is left for its check to refuse."""

import re
from typing import Any

_NUMBER = re.compile(r"[-+]?((\d+(_\d+)*\.?\d*|\.\d+)(e[-+]?\d+)?|nan)")
_WHOLE = re.compile(r"[-+]?\d{1,18}")
_HEXADECIMAL = re.compile(r"0x[0-9a-f]{1,8}")
_SWITCHES = {"true": True, "false": False}


def as_numbers(value: Any) -> Any:
    """The value with a number for each text that spells one, also inside lists and tables."""
    if isinstance(value, list):
        return [as_numbers(each) for each in value]
    if isinstance(value, dict):
        return {key: as_numbers(each) for key, each in value.items()}
    if not isinstance(value, str):
        return value
    text = value.strip().lower().replace("\N{MINUS SIGN}", "-")
    if _WHOLE.fullmatch(text):
        return int(text)
    if _HEXADECIMAL.fullmatch(text):
        return int(text, 16)
    return float(text) if _NUMBER.fullmatch(text) else value


def as_switch(value: Any) -> Any:
    """True or False, for a word that says so, or for 1 or 0."""
    if (number := as_numbers(value)) in (0, 1):
        return bool(number)
    return _SWITCHES.get(value.strip().lower(), value) if isinstance(value, str) else value
