"""General MIDI's programs and drums, as near as the built-in sounds come."""

from typing import Any

from ..instruments import bass, keys, kit, lead, pad, pluck

Sound = tuple[Any, dict[str, Any]]

DRUM_CHANNEL = 9

_BOWED: Sound = (pad, {"attack": 0.06, "release": 0.35})
_BLOWN: Sound = (lead, {"attack": 0.02, "release": 0.1, "cutoff": 2500, "detune": 3, "amp": 0.22})
_STRUCK: Sound = (keys, {"release": 0.15})
_PLUCKED: Sound = (pluck, {})
_SHORT: Sound = (keys, {"decay": 1.5})
# Each family has eight programs: pianos, mallets, organs, guitars, basses, strings, ensembles,
# brass, reeds, pipes, leads, pads, effects, "ethnic", percussive and noises.
_FAMILIES: tuple[Sound, ...] = (
    *(_STRUCK, _SHORT, _BLOWN, _PLUCKED, (bass, {}), _BOWED, _BOWED, _BLOWN),
    *(_BLOWN, _BLOWN, (lead, {}), (pad, {"release": 1}), _BOWED, _PLUCKED, _SHORT, _SHORT),
)


def _drum(name: str, **controls: float) -> Sound:
    return kit[name], controls


# General MIDI's are 35 to 81. The rest are those of its second level, and of Roland's GS.
DRUMS: dict[int, Sound] = {
    27: _drum("kick", freq=300, decay=0.08, punch=1, amp=0.3),  # high Q
    28: _drum("clap", cutoff=2000, decay=0.1),  # slap
    29: _drum("guiro", cutoff=1400, rate=250, attack=0.08, decay=0.08),  # scratch push
    30: _drum("guiro", cutoff=900, rate=170, attack=0.08, decay=0.08),  # scratch pull
    31: _drum("rim", freq=1100, decay=0.05, amp=0.3),  # sticks
    32: _drum("woodblock", freq=1800, decay=0.02, amp=0.3),  # square click
    33: _drum("woodblock", freq=1300, decay=0.05, amp=0.3),  # metronome click
    34: _drum("triangle", freq=800, decay=0.8),  # metronome bell
    35: _drum("kick", freq=45, punch=0.35),  # acoustic bass drum
    36: _drum("kick"),
    37: _drum("rim"),  # side stick
    38: _drum("snare"),
    39: _drum("clap"),
    40: _drum("snare", freq=220, snap=0.75),  # electric snare
    41: _drum("low_tom", freq=73),  # low floor tom
    42: _drum("hat"),
    43: _drum("low_tom"),  # high floor tom
    44: _drum("hat", cutoff=5000, decay=0.14, amp=0.22),  # pedal hi-hat
    45: _drum("mid_tom", freq=104),  # low tom
    46: _drum("open_hat"),
    47: _drum("mid_tom"),  # low-mid tom
    48: _drum("high_tom", freq=147),  # high-mid tom
    49: _drum("crash"),
    50: _drum("high_tom"),
    51: _drum("ride"),
    52: _drum("crash", cutoff=1200, decay=1.8),  # Chinese cymbal
    53: _drum("ride", bell=1),
    54: _drum("tambourine"),
    55: _drum("crash", cutoff=4500, decay=1.1),  # splash
    56: _drum("cowbell"),
    57: _drum("crash", cutoff=1900, decay=3.4),
    58: _drum("guiro", attack=0.001, decay=1.6, rate=30),  # vibraslap
    59: _drum("ride", cutoff=5500, decay=3.5),
    60: _drum("conga", freq=460, decay=0.15, snap=0.5),  # high bongo
    61: _drum("conga", freq=340, decay=0.2, snap=0.4),  # low bongo
    62: _drum("conga", freq=290, decay=0.1, snap=0.9),  # muted high conga
    63: _drum("conga", freq=270),  # open high conga
    64: _drum("conga", freq=195, decay=0.5),  # low conga
    65: _drum("conga", freq=390, decay=0.6, snap=1),  # high timbale
    66: _drum("conga", freq=260, decay=0.7, snap=1),  # low timbale
    67: _drum("cowbell", freq=940, decay=0.4),  # high agogo
    68: _drum("cowbell", freq=700, decay=0.4),  # low agogo
    69: _drum("shaker", cutoff=8500, attack=0.03, decay=0.12),  # cabasa
    70: _drum("shaker", cutoff=7000, attack=0.004, decay=0.1),  # maracas
    71: _drum("whistle", freq=2500, length=0.1),  # short whistle
    72: _drum("whistle", freq=2200, length=0.45),  # long whistle
    73: _drum("guiro", attack=0.04, decay=0.08, rate=110),  # short guiro
    74: _drum("guiro", attack=0.3),  # long guiro
    75: _drum("woodblock", freq=2500),  # claves
    76: _drum("woodblock"),  # high woodblock
    77: _drum("woodblock", freq=660),  # low woodblock
    78: _drum("whistle", freq=750, length=0.1, trill=0, bend=5, amp=0.3),  # muted cuica
    79: _drum("whistle", freq=330, length=0.25, trill=0, bend=-7, amp=0.3),  # open cuica
    80: _drum("triangle", decay=0.2),  # muted triangle
    81: _drum("triangle"),  # open triangle
    82: _drum("shaker"),
    83: _drum("tambourine", cutoff=5000, decay=0.9),  # jingle bell
    84: _drum("triangle", freq=2000, decay=3.5, amp=0.2),  # bell tree
    85: _drum("rim", freq=750, decay=0.05),  # castanets
    86: _drum("tom", freq=78, decay=0.2, punch=0.2),  # muted surdo
    87: _drum("tom", freq=66, decay=1.2, punch=0.2),  # open surdo
}
# The notes that are played on one instrument, so that each chokes the others.
_EXCLUSIVE = ((29, 30), (42, 44, 46), (71, 72), (73, 74), (78, 79), (80, 81), (86, 87))
CHOKES = {note: set(notes) - {note} for notes in _EXCLUSIVE for note in notes}


def sound_of(program: int) -> Sound:
    return _FAMILIES[program // 8]
