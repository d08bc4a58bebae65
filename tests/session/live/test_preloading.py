"""What a loop loads as it is defined."""

import threading

import supercollider_toolkit as sc
from supercollider_toolkit.instruments import kit

from ...support.servers import booted


def test_a_kits_drums_wait_for_the_server_side_by_side(jack, monkeypatch):
    """In turn they would take a second, and a script's next loop would miss its bar line."""
    names = {drum.name for drum in kit.values()}
    all_have_begun, loaded = threading.Barrier(len(names), timeout=30), []
    with booted("system") as session:
        load = session.resources.load_synthdef

        def load_together(graph, *rest):
            if graph.name in names and not all_have_begun.broken:
                all_have_begun.wait()
                loaded.append(graph.name)
            load(graph, *rest)

        monkeypatch.setattr(session.resources, "load_synthdef", load_together)

        @sc.loop
        def drums():
            yield sc.play(kit, "bd sn")

        assert sorted(loaded) == sorted(names)
