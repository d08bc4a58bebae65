"""`sctk live`, on a terminal and on a pipe."""

import signal
import subprocess
import sys

import numpy as np
import psutil
import pytest

from ..support import measure
from ..support.prompts import SCTK_LIVE, environment, prompt
from ..support.servers import recording, wait_until

# After a stall the server runs several beats at once, so each has a delay of its own.
HEAD = """\
import supercollider_toolkit as sc
from supercollider_toolkit import ugens as ug

sc.boot(lookahead=1)
sc.bpm(240)

@sc.defsynth
def mark(amp=0, frames=0):
    ug.Line.kr(0, 0, 0.01, done_action=2)
    return [ug.DelayN.ar(ug.Impulse.ar(0) * amp, 0.01, frames * ug.SampleDur.ir()), ug.DC.ar(0)]

@sc.defsynth
def level(value=0, gate=1):
    return [ug.DC.ar(0), ug.EnvGen.ar(ug.Envelope.asr(0.01, 1, 0.01), gate, done_action=2) * value]

@sc.loop
def pulse():
    number = round(sc.now())
    mark(amp=(100 + number) / 1000, frames=number % 32 * 5 + 2.5)
    yield 1
"""
EXTRA = "@sc.loop\ndef extra():\n    yield 1\n"


def live(folder, *arguments, typed="", **variables):
    return subprocess.run(
        [*SCTK_LIVE, *arguments],
        input=typed,
        capture_output=True,
        text=True,
        cwd=folder,
        env=environment(folder) | variables,
        timeout=120,
    )


def test_a_piece_is_reloaded_without_missing_a_beat(jack, tmp_path):
    piece = tmp_path / "piece.py"
    piece.write_text(HEAD + EXTRA + "level(value=0.1)\nsc.wait()\nsc.quit()\n")
    with prompt([*SCTK_LIVE, piece, "--engine", "system"], tmp_path) as ipython:

        def save(text, answer):
            start = len(ipython.text)
            (tmp_path / "saving").write_text(text)
            (tmp_path / "saving").replace(piece)
            return ipython.wait_for(answer, start)

        ipython.wait_for("Loaded piece.py")
        session = ipython.session()
        ipython.process.send("level(va\t")
        ipython.wait_for("lue=")
        assert "<Synth level" in ipython.run("0, dur=0)")
        ipython.run("@sc.loop\ndef mine():\n    yield 1\n")
        with recording(session, tmp_path) as take:
            ipython.process.send("half_typed = 1")
            ipython.wait_for("half_typed = 1")
            start = len(ipython.text)
            told = save(HEAD + "level(value=0.2\n", "SyntaxError")
            assert told.count("level(value=0.2") == 1
            ipython.wait_for("]: half_typed = 1", start + told.index("SyntaxError"))
            ipython.run("2")
            assert ipython.value("half_typed") == 12

            told = save(HEAD + "level(value=0.2)\nbroken = 1 / 0\n", "ZeroDivisionError")
            assert told.count("broken = 1 / 0") == 1
            assert "reloading.py" not in told
            assert ipython.value("sorted(sc.loops())") == ["extra", "mine", "pulse"]

            busy = ipython.enter("while 'is_saved' not in globals(): pass\n")
            save(HEAD + "level(value=0.3)\nis_saved = 1\n", "Reloaded piece.py; stopped extra")
            ipython.finish(busy)
            assert ipython.value("sorted(sc.loops())") == ["mine", "pulse"]
            ipython.run("sc.sleep(2)")
        children = psutil.Process(ipython.process.pid).children()
        assert [child.pid for child in children if child.name() == "scsynth"] == [session.pid]
    assert not psutil.pid_exists(session.pid)

    left = take.audio.samples[:, 0]
    numbers = np.sort(np.round(left[np.abs(left) > 0.01] * 1000).astype(int))
    assert len(numbers) > 2
    assert list(numbers) == list(range(numbers[0], numbers[-1] + 1))
    assert measure.part(take.audio, take.audio.seconds - 0.1, channel=1) == pytest.approx(0.3, 0.01)


def test_it_works_on_a_pipe(jack, tmp_path):
    piece = "import supercollider_toolkit as sc\nsc.boot()\nword = 'café ' + __name__\n"
    (tmp_path / "piece.py").write_text(piece + EXTRA + "sc.sleep(1e9)\n", "utf-16")
    typed = "print(ascii(word), len(sc.session.active.live_sessions))\n%playing\n"
    done = live(tmp_path, "piece.py", "--engine", "system", typed=typed)
    assert (done.returncode, done.stderr) == (0, "")
    assert r"'caf\xe9 __main__' 1" in done.stdout
    assert "Loops\n  extra" in done.stdout


def test_being_terminated_in_a_cell_ends_it_and_its_server(jack, tmp_path):
    with prompt(SCTK_LIVE, tmp_path) as ipython:
        server = ipython.session().pid
        ipython.wait_for("busy", ipython.enter("print('bu' + 'sy'); sc.sleep(1000)"))
        ipython.process.kill(signal.SIGTERM)
        ipython.wait_for_end()
    wait_until(lambda: not psutil.pid_exists(server))


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [(["missing.py"], "Cannot read missing.py"), (["--engine", "sytsem"], "Did you mean 'system'")],
)
def test_a_mistake_gets_one_line(tmp_path, arguments, cause):
    done = live(tmp_path, *arguments)
    assert done.returncode == 1
    assert done.stderr.startswith("sctk: ")
    assert done.stderr.count("\n") == 1
    assert cause in done.stderr


def test_a_server_that_cannot_start_gets_no_traceback(jack, tmp_path):
    done = live(tmp_path, "--engine", "system", SCTK_SCSYNTH=str(tmp_path / "absent"))
    assert done.returncode == 1
    assert done.stderr.startswith("sctk: ")
    assert "absent" in done.stderr
    assert "Traceback" not in done.stderr


def test_without_ipython_it_says_what_to_install():
    script = "import sys; sys.modules['IPython'] = None; import supercollider_toolkit.__main__"
    done = subprocess.run([sys.executable, "-c", script, "live"], capture_output=True, text=True)
    assert done.returncode == 1
    assert done.stderr == (
        'sctk: The prompt needs IPython: pip install "supercollider_toolkit[notebook]"\n'
    )
