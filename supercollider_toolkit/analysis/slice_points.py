"""Choosing where to slice a sound, so that each slice begins with an attack."""

import numpy as np

from ..audio.frames import Frames
from ..runtime.stacks import slow_work
from .onsets import Spectrogram, find_onsets, frame_size

# In the onsets' analysis frames, which are about 12 ms.
_STRETCH, _CONTEXT = 1024, 20
# A cut comes this long before its onset, so that an attack that is placed late is still whole.
_LEAD_SECONDS = 0.002
_SHORTEST_SECONDS = 0.05
# An opening that is this much weaker than the first hit is not worth a slice.
_NEGLIGIBLE = 0.02
# What is compared at a cut. The longer span holds a peak of the lowest tones.
_NEAR_SECONDS, _LOW_TONE_SECONDS = 0.003, 0.015
_ATTACK_RISE = 2


@slow_work
def cuts_at_onsets(sound: Frames) -> list[int]:
    """The frames at which the slices begin. There is at least one."""
    rate = sound.sample_rate
    shortest, lead = round(_SHORTEST_SECONDS * rate), round(_LEAD_SECONDS * rate)
    cuts = [0]
    for onset in _onsets(sound):
        cut = max(onset - lead, 0)
        if sound.frames - cut < shortest:
            break
        if cuts == [0] and _is_negligible(sound, cut, shortest):
            cuts = [cut]
        elif cut - cuts[-1] >= shortest:
            cuts.append(cut)
    return cuts


def _onsets(sound: Frames) -> list[int]:
    """All the onsets, found a part at a time so that a long sound is never all in memory."""
    stretch, context = (frames * frame_size(sound.sample_rate) for frames in (_STRETCH, _CONTEXT))
    onsets: list[int] = []
    for start in range(0, sound.frames, stretch):
        stop = min(start + stretch, sound.frames)
        samples = sound.read_padded(start - context, stop + context, "constant")
        found = find_onsets(Spectrogram(np.ascontiguousarray(samples.T), sound.sample_rate))
        onsets += [int(onset) for onset in found + start - context if start <= onset < stop]
    return onsets


def _is_negligible(sound: Frames, opening: int, hit_frames: int) -> bool:
    floor = _NEGLIGIBLE * np.abs(sound.read(opening, hit_frames)).max()
    return all(
        np.abs(sound.read(start, min(sound.sample_rate, opening - start))).max() <= floor
        for start in range(0, opening, sound.sample_rate)
    )


@slow_work
def is_at_attack(sound: Frames, before: int, after: int) -> bool:
    """Whether the sound from `after` on is much louder or brighter than that up to `before`."""
    near, far = (round(each * sound.sample_rate) for each in (_NEAR_SECONDS, _LOW_TONE_SECONDS))
    if before < 2 or sound.frames - after < 2:
        return False
    old = sound.read(max(before - far, 0), min(far, before))
    new = sound.read(after, min(near, sound.frames - after))
    old_motion, new_motion = (np.abs(each[1:] - each[:-1]).max() for each in (old[-near:], new))
    is_louder = np.abs(new).max() > _ATTACK_RISE * np.abs(old).max()
    return bool(is_louder or new_motion > _ATTACK_RISE * old_motion)
