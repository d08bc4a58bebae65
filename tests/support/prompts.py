"""A real IPython on a pseudo-terminal, typed at as a user would."""

import os
import re
import sys
from ast import literal_eval
from contextlib import contextmanager, suppress
from types import SimpleNamespace

import pexpect

from .servers import wait_until

SCTK_LIVE = [sys.executable, "-m", "supercollider_toolkit", "live"]
IPYTHON = [sys.executable, "-m", "IPython", "--no-banner"]

_FORWARD = re.compile(r"\x1b\[(\d*)C")
_ESCAPES = re.compile(r"\x1b\[[0-9;? ]*[a-zA-Z]|\x1b\][^\x07]*\x07|\r")


def environment(folder):
    """Apart from the user's own profile and history."""
    own = {"IPYTHONDIR": str(folder / "ipython"), "TERM": "xterm", "PROMPT_TOOLKIT_NO_CPR": "1"}
    return os.environ | own


class Prompt:
    def __init__(self, process):
        self.process = process
        self._raw = ""
        self._cell = 1

    @property
    def text(self):
        """All that it has written, without the terminal's codes."""
        with suppress(pexpect.TIMEOUT, pexpect.EOF):
            while True:
                self._raw += self.process.read_nonblocking(65536, 0)
        return _ESCAPES.sub("", _FORWARD.sub(lambda found: " " * int(found[1] or 1), self._raw))

    def wait_for(self, wanted, start=0):
        """Returns what has been written from `start` on."""
        try:
            wait_until(lambda: wanted in self.text[start:] or not self.process.isalive(), 60)
        finally:
            assert wanted in self.text[start:], self.text[-3000:]
        return self.text[start:]

    def enter(self, code):
        start = len(self.text)
        self.process.send(f"\x1b[200~{code}\x1b[201~\x1b\r")  # pasted, and Alt-Enter
        return start

    def finish(self, start):
        self._cell += 1
        return self.wait_for(f"In [{self._cell}]:", start)

    def run(self, code):
        return self.finish(self.enter(code))

    def value(self, expression):
        shown = self.run(f"print('<' * 3, repr({expression}), '>' * 3)")
        found = re.search(r"<<< (.*) >>>", shown)
        assert found, shown
        return literal_eval(found[1])

    def until(self, expression):
        wait_until(lambda: self.value(f"bool({expression})"))

    def session(self):
        """As much of it as `servers.recording` needs."""
        self.run("from supercollider_toolkit.session import active")
        log, lookahead, pid = self.value(
            "(list((it := active.existing()).access.server.log), it.timeline.lookahead, it.pid)"
        )
        engine = SimpleNamespace(kind=self.value("it.access.server.engine.kind"))
        access = SimpleNamespace(server=SimpleNamespace(log=log, engine=engine))
        return SimpleNamespace(
            access=access, timeline=SimpleNamespace(lookahead=lookahead), pid=pid
        )

    def leave(self):
        self.enter("exit")
        return self.wait_for_end()

    def wait_for_end(self):
        wait_until(lambda: self.text and not self.process.isalive())
        return self.process.exitstatus


@contextmanager
def prompt(command, folder):
    process = pexpect.spawn(
        command[0],
        [*map(str, command[1:])],
        cwd=folder,
        env=environment(folder),
        encoding="utf-8",
        dimensions=(50, 160),
    )
    process.delaybeforesend = None
    typed_at = Prompt(process)
    try:
        typed_at.wait_for("In [1]:")
        yield typed_at
        if process.isalive():
            assert typed_at.leave() == 0
    finally:
        process.close(force=True)
