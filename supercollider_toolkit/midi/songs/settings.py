"""What a General MIDI synthesizer remembers, as a whole and for each channel."""

from dataclasses import dataclass, field

from ..general_midi import DRUM_CHANNEL

CENTRE = 8192
_GM2_DRUMS, _GM2_MELODY, _XG_DRUMS = 120, 121, 127


@dataclass
class Part:
    """One channel's settings. Controllers keep their values of 0 to 127."""

    is_rhythm: bool
    bank: int = 0
    program: int = 0
    volume: int = 100
    expression: int = 127
    pan: int | None = None
    modulation: int = 0
    reverb: int = 0
    is_soft: bool = False
    # Registered parameters, of 14 bits.
    fine_tuning: int = CENTRE
    coarse_tuning: int = CENTRE
    modulation_range: int = 64
    # In semitones: for all keys, and for each from C to B.
    key_shift: int = 0
    scale: list[float] = field(default_factory=lambda: [0.0] * 12)


class Settings:
    """All the parts, and the master volume and tuning."""

    def __init__(self, is_gs: bool = False) -> None:
        self.is_gs = is_gs
        self.parts = [Part(channel == DRUM_CHANNEL) for channel in range(16)]
        self.volume = 1.0
        # In semitones.
        self.fine_tuning = self.coarse_tuning = 0.0

    def plays_drums(self, channel: int) -> bool:
        part = self.parts[channel]
        # In GS, bank 127 has the MT-32's melodic sounds.
        if part.bank == _GM2_DRUMS or (part.bank == _XG_DRUMS and not self.is_gs):
            return True
        return part.is_rhythm and part.bank != _GM2_MELODY

    def gain(self, channel: int) -> float:
        part = self.parts[channel]
        return (self.volume * part.volume * part.expression / 127**2) ** 2

    def detuning(self, channel: int, key: int) -> float:
        """The semitones by which a key is tuned away from its usual pitch."""
        part = self.parts[channel]
        own = part.fine_tuning / CENTRE - 1 + (part.coarse_tuning >> 7) - 64 + part.key_shift
        return own + part.scale[key % 12] + self.fine_tuning + self.coarse_tuning

    def vibrato(self, channel: int) -> float:
        """Its depth to either side, in semitones."""
        part = self.parts[channel]
        return part.modulation / 127 * part.modulation_range / 128
