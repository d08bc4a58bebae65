"""A controller's mappings, changed by two threads at once."""

import threading

import supercollider_toolkit as sc
from supercollider_toolkit.runtime.handles import impl

from ..support.gestures import meter


def test_a_mapping_that_is_added_while_another_is_removed_is_kept():
    def piece():
        controller, synth = sc.midi.open(), meter()
        first, port = controller.knob(1, synth, "level"), impl(controller)
        is_read, is_added = threading.Event(), threading.Event()

        class Overtaken(list):
            """Its reader is held up at the end, for as long as the other thread can get on."""

            def __iter__(self):
                yield from super().__iter__()
                if threading.current_thread() is remover:
                    is_read.set()
                    is_added.wait(0.5)

        remover = threading.Thread(target=first.remove)
        port.bindings = Overtaken(port.bindings)
        remover.start()
        assert is_read.wait(30)
        second = controller.knob(2, synth, "ratio")
        is_added.set()
        remover.join()
        assert port.bindings == [impl(second)]
        checked.append(None)

    checked = []
    sc.render(piece, 0.01, midi=[])
    assert checked
