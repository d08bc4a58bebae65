"""The system-exclusive messages of General MIDI, Roland's GS and Yamaha's XG."""

from .settings import CENTRE, Settings

_NOT_REAL_TIME, _REAL_TIME, _ROLAND, _YAMAHA = 0x7E, 0x7F, 0x41, 0x43
# GS counts its parts with the drums first.
_GS_CHANNELS = (9, *range(9), *range(10, 16))


def obey(settings: Settings, message: bytes) -> Settings:
    """Change the settings, or return new ones for a reset. Any device number is ours."""
    body = message[1:].removesuffix(b"\xf7")
    if len(body) < 4 or max(body) > 127:
        return settings
    maker, _, *rest = body
    if maker in (_NOT_REAL_TIME, _REAL_TIME):
        return _universal(settings, maker == _REAL_TIME, rest)
    if maker == _ROLAND and rest[:2] == [0x42, 0x12]:
        return _gs(settings, rest[2:-1])  # the last is a checksum
    if maker == _YAMAHA and rest[0] == 0x4C and body[1] >> 4 == 1:
        return _xg(settings, rest[1:])
    return settings


def _universal(settings: Settings, is_real_time: bool, data: list[int]) -> Settings:
    match data:
        case [9, 1 | 2 | 3] if not is_real_time:
            return Settings()
        case [4, 1, low, high] if is_real_time:
            settings.volume = min((high << 7 | low) / (127 << 7), 1)
        case [4, 3, low, high] if is_real_time:
            settings.fine_tuning = (high << 7 | low) / CENTRE - 1
        case [4, 4, _, semitones] if is_real_time:
            settings.coarse_tuning = semitones - 64
        case [8, 8 | 9 as size, high, middle, low, *values] if len(values) == 12 * (size - 7):
            pairs = zip(values[::2], values[1::2], strict=True)
            wide = [(coarse << 7 | fine) / CENTRE - 1 for coarse, fine in pairs]
            for channel, part in enumerate(settings.parts):
                if (high << 14 | middle << 7 | low) >> channel & 1:
                    part.scale = wide[:] if size == 9 else [(each - 64) / 100 for each in values]
    return settings


def _gs(settings: Settings, data: list[int]) -> Settings:
    match data:
        case [0x40 | 0, 0, 0x7F, _]:
            return Settings(is_gs=True)
        case [0x40, 0, first, *values]:
            _system(settings, first, values, key_shift_at=5)
        case [0x40, block, first, *values] if block >> 4 == 1:
            part = settings.parts[_GS_CHANNELS[block & 15]]
            for address, value in enumerate(values, first):
                if address == 0x15:
                    part.is_rhythm, part.bank = value > 0, 0
                elif address == 0x16:
                    part.key_shift = value - 64
                elif 0x40 <= address < 0x4C:
                    part.scale[address - 0x40] = (value - 64) / 100
    return settings


def _xg(settings: Settings, data: list[int]) -> Settings:
    match data:
        case [0, 0, 0x7E | 0x7F, _]:
            return Settings()
        case [0, 0, first, *values]:
            _system(settings, first, values, key_shift_at=6)
        case [8, channel, 7, mode] if channel < 16:
            settings.parts[channel].is_rhythm, settings.parts[channel].bank = mode > 0, 0
        case [8, channel, 8, semitones] if channel < 16:
            settings.parts[channel].key_shift = semitones - 64
    return settings


def _system(settings: Settings, first: int, values: list[int], key_shift_at: int) -> None:
    """The master settings, which GS and XG lay out almost alike."""
    if first == 0 and len(values) >= 4:
        tenths_of_cents = sum((each & 15) << 12 - 4 * at for at, each in enumerate(values[:4]))
        settings.fine_tuning = (tenths_of_cents - 0x400) / 1000
    for address, value in enumerate(values, first):
        if address == 4:
            settings.volume = value / 127
        elif address == key_shift_at:
            settings.coarse_tuning = value - 64
