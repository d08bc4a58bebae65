"""What RtMidi and its two wrappers do differently from what one would think."""

import sys
from types import SimpleNamespace

from supercollider_toolkit.midi import backends

from ..support.gestures import port


def test_a_name_is_read_as_utf_8_where_python_rtmidi_would_guess_otherwise(jack, monkeypatch):
    with port("Flügel ピアノ"):
        working, _ = backends.clients(is_input=True)
        with monkeypatch.context() as patch:
            patch.setattr(sys, "platform", "win32")
            names = [name for client in working for name in client.names()]
        for client in working:
            client.close()
    assert "device:Flügel ピアノ" in names


def test_a_port_that_goes_during_a_listing_hides_no_other():
    listings = iter([["gone", None], ValueError, ["gone", "drums"], *[["keys", "drums"]] * 2])

    def get_ports():
        if (listing := next(listings)) is ValueError:
            raise ValueError("the 'portNumber' argument (2) is invalid.")
        return listing

    client = backends.Client("ALSA", SimpleNamespace(get_ports=get_ports), "sctk", None)
    assert client.names() == ["keys", "drums"]
