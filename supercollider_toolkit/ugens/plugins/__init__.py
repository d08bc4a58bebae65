"""The UGens of sc3-plugins, and of any other plugin that is declared."""

from ..makers import UGenMaker
from .declaring import DECLARED, declare
from .table import NAMES

__all__ = ["DECLARED", "NAMES", "declare", "maker"]


def maker(name: str) -> UGenMaker:
    """The maker of one of `NAMES`."""
    from . import catalogue

    return catalogue.maker(name)
