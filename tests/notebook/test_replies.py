"""Handlers of replies do not pile up as a file is saved or a cell is run again."""

import supercollider_toolkit as sc

from ..session.live.test_replies import blip, collected, counter, more
from ..support.servers import wait_until
from .reloading.test_reloader import names, save  # noqa: F401
from .test_jupyter import kernel  # noqa: F401


def test_a_save_replaces_the_files_handlers_and_leaves_the_prompts(save, names):  # noqa: F811
    names.update(counter=counter, calls=(calls := []))
    text = (
        "ticks = counter()\n"
        "ticks.on('/count', lambda *_: calls.append({0}))\n"
        "sc.on('/count', lambda *_: calls.append(-{0}))\n"
    )
    prompts = collected(sc, "/count")
    save(text.format(1))
    first = names["ticks"]
    save(text.format(2))
    more(prompts, 2)
    calls.clear()
    more(calls)
    assert set(calls) == {2, -2}
    assert names["ticks"] is first
    save("ticks = counter()\n")
    more(prompts, 2)
    calls.clear()
    sc.on("/once", lambda *_: calls.append("last"))
    more(prompts)
    blip()
    wait_until(lambda: calls)
    assert calls == ["last"]


def test_an_edited_cell_replaces_its_lambdas(kernel):  # noqa: F811
    def run(cell, code):
        content = {"code": code, "silent": False, "user_expressions": {"calls": "calls"}}
        request = kernel.session.msg("execute_request", content, metadata={"cellId": cell})
        kernel.shell_channel.send(request)
        ours = request["header"]["msg_id"]
        while (reply := kernel.get_shell_msg(timeout=60))["parent_header"]["msg_id"] != ours:
            pass
        answer = reply["content"]
        assert answer["status"] == "ok", answer
        return answer["user_expressions"]["calls"]["data"]["text/plain"]

    add = "sc.on('/version.reply', lambda *_: calls.append({!r}))\n".format
    run("top", "import supercollider_toolkit as sc; session = sc.boot('system'); calls = []")
    run("edited", add("old"))
    run("other", add("other"))
    run("edited", add("new") + add("too"))
    run("ask", "session.ask('/version')")
    wait_until(lambda: "too" in run("look", "pass"))
    assert run("look", "pass") == "['other', 'new', 'too']"
