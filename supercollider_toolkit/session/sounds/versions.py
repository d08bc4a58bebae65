"""Which version of an instrument or an effect is played, once it has been defined again."""

from .. import active
from ..base import BaseSession
from ..nodes.synthdesc import SynthDesc


def newest(desc: SynthDesc, session: BaseSession | None) -> SynthDesc:
    """The version that its synths have been, or are about to be, carried over to."""
    if not (session and desc.origin):
        return desc
    known = session.versions.get(desc.origin.family, desc)
    return known if known.origin and known.origin.serial > desc.origin.serial else desc


def to_play(desc: SynthDesc) -> SynthDesc:
    """The version that a call plays, so that a kit or a mapping that holds an old one is current.

    One function that is run twice makes siblings, and each keeps its own sound.
    """
    new = newest(desc, active.existing())
    return new if new.origin and desc.origin and new.origin.code is not desc.origin.code else desc
