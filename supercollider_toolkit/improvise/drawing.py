"""An oracle as a picture: transitions above its states, and suffix links below."""

from collections.abc import Callable, Hashable
from html import escape

_MOST_STATES, _LONGEST_LABEL = 48, 9
_STEP, _RADIUS, _HIGHEST_ARC = 64, 13, 110
_INK, _LINK = "#333", "#1f6fd0"


def as_svg(
    links: list[int], contexts: list[int], transitions: Callable[[int], dict[Hashable, int]]
) -> str:
    """Draw an oracle. A suffix link is labelled with the length of its context."""
    count = min(len(links), _MOST_STATES)
    parts = []
    for state in range(count):
        x = state * _STEP
        for symbol, target in transitions(state).items():
            if target == state + 1 < count:
                parts.append(_arrow(f"M{x + _RADIUS},0 H{x + _STEP - _RADIUS}", _INK))
                parts.append(_text(x + _STEP / 2, -9, _label(symbol), _INK))
            elif target < count:
                parts.append(_arc(state, target, -1, _label(symbol), _INK))
        if state:
            context = str(contexts[state] or "")
            parts.append(_arc(state, links[state], 1, context, _LINK))
        parts.append(f'<circle cx="{x}" r="{_RADIUS}" fill="white" stroke="{_INK}"/>')
        parts.append(_text(x, 0, str(state), _INK))
    if left_out := len(links) - count:
        parts.append(_text(count * _STEP, 0, f"and {left_out:,} more", _INK))
    heads = "".join(
        f'<marker id="head{colour[1:]}" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="7" '
        f'markerHeight="7" orient="auto"><path d="M0,0 L8,4 L0,8" fill="{colour}"/></marker>'
        for colour in (_INK, _LINK)
    )
    width, top = (count + 2 * bool(left_out)) * _STEP, _rise(count) + 2 * _RADIUS + 4
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{2 * top}" '
        f'viewBox="{-_STEP // 2} {-top} {width} {2 * top}" style="background:white" '
        f'font-family="sans-serif" font-size="11" text-anchor="middle">'
        f"<defs>{heads}</defs>{''.join(parts)}</svg>"
    )


def _rise(span: int) -> int:
    return round(_HIGHEST_ARC * span / (span + 6))


def _arc(start: int, end: int, side: int, label: str, colour: str) -> str:
    first, last, edge = start * _STEP, end * _STEP, side * _RADIUS
    middle, rise = (first + last) / 2, side * _rise(abs(end - start))
    path = f"M{first},{edge} Q{middle},{edge + 2 * rise} {last},{edge}"
    return _arrow(path, colour) + _text(middle, edge + rise + 7 * side, label, colour)


def _arrow(path: str, colour: str) -> str:
    return f'<path d="{path}" fill="none" stroke="{colour}" marker-end="url(#head{colour[1:]})"/>'


def _text(x: float, y: float, text: str, colour: str) -> str:
    return f'<text x="{x:g}" y="{y + 4:g}" fill="{colour}">{escape(text)}</text>'


def _label(symbol: object) -> str:
    text = "".join(each if each.isprintable() else " " for each in str(symbol))
    return text if len(text) <= _LONGEST_LABEL else text[: _LONGEST_LABEL - 1] + "…"
