"""Stopping every loop at another device's stop, and bringing them back at its start."""

from ..base import BaseSession
from .loop_impl import LoopImpl
from .scheduler import LoopScheduler


class StoppedLoops:
    def __init__(self, session: BaseSession) -> None:
        self._session = session
        self._loops: dict[str, LoopImpl] = {}

    def stop_all(self) -> None:
        loops = self._session.part(LoopScheduler).loops
        playing = [loop for loop in list(loops.values()) if loop.is_playing]
        self._loops = self._loops | {loop.name: loop for loop in playing}
        for loop in playing:
            loop.stop()

    def start_again(self, beat: float) -> None:
        loops, self._loops = self._loops, {}
        with self._session.logical_time.outside_loops_at(beat):
            for loop in loops.values():
                loop.start()
