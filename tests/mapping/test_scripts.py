"""Mappings in a script that waits, and in a piece that is run again with each save."""

import subprocess
import sys

from pythonosc.udp_client import SimpleUDPClient

from supercollider_toolkit.runtime.handles import impl

from ..midi.test_live import tree
from ..notebook.reloading.test_reloader import names, save  # noqa: F401
from ..support.gestures import cc, meter, off, on, organ, port
from ..support.servers import OtherClient, running, wait_until

SCRIPT = """
import supercollider_toolkit as sc
from supercollider_toolkit.instruments import lead

session, tablet = sc.boot("system"), sc.osc.listen()
tablet.pad("/play", lead)
tablet.pad("/quit", sc.quit)
print(session.port, tablet.port, flush=True)
sc.wait()
print("the end")
"""


def test_a_script_that_only_maps_waits_until_it_is_told_to_quit(jack):
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "text": True}
    with running([sys.executable, "-c", SCRIPT], **pipes) as script:
        server, listener = map(int, script.stdout.readline().split())
        witness, tablet = OtherClient(server), SimpleUDPClient("127.0.0.1", listener)
        for _ in range(3):
            tablet.send_message("/play", 1.0)
            wait_until(lambda: tree(witness, "lead"))
            tablet.send_message("/play", 0.0)
            wait_until(lambda: not tree(witness, "lead"))
        tablet.send_message("/quit", 1.0)
        assert (script.communicate(timeout=30)[0], script.returncode) == ("the end\n", 0)
        witness.close()


def test_a_save_undoes_what_is_gone_and_keeps_what_was_learnt(save, names, tmp_path):  # noqa: F811
    heard = []
    names |= {"meter": meter, "organ": organ, "heard": heard, "take": tmp_path / "take.mid"}
    kept = "it = sc.midi.open('Box')\nit.record(take)\nknob = it.learn(meter(), 'level')\n"
    gone = "it.keys(organ)\nit.follow_clock()\nit.on('note_on', lambda _: heard.append('old'))\n"
    with port("Box") as box:
        save(kept + gone)
        controller = names["it"]
        controller.pad(36, organ)  # at the prompt
        box.send(cc(21, 0))
        wait_until(lambda: not names["knob"].is_learning)
        assert "failed" not in save(
            kept + "it.on('note_on', lambda _: heard.append('new'))", "piece"
        )
        assert [repr(each) for each in controller.mappings] == [
            "<Mapping note 36: organ, hold>",
            "<Mapping cc 21 on channel 1: meter level, 0 to 1>",
        ]
        assert impl(controller).follower is None
        box.send(on(60), off(60))
        assert wait_until(lambda: heard) == ["new"]
