import random

import pytest

import supercollider_toolkit as sc
from supercollider_toolkit.errors import RenderError, SynthDefError
from supercollider_toolkit.graph.scsyndef import parse

from ..conftest import require_engine
from ..support import measure
from ..support.sounds import click, tone


@pytest.mark.parametrize(("name", "version"), [("beep", 1), ("prophet", 1), ("rhodey", 2)])
def test_sonic_pis_instruments_play_with_their_own_note_control(name, version, data, engine):
    path = data / f"scsyndef/sonic-pi-{name}.scsyndef"
    instrument = sc.load(path)
    assert parse(path.read_bytes(), name)[0].version == version
    assert instrument.compile() == path.read_bytes()
    audio = sc.render(lambda: instrument(note=69, sustain=0.5, out=1), channels=3, engine=engine)
    assert not audio.samples[:, 0].any()
    strongest = measure.frequency(audio.samples[:, 1])
    assert min(measure.cents(strongest, 220 * harmonic) for harmonic in range(1, 9)) < 15


def test_a_synth_with_no_gate_is_faded_from_outside(data):
    beep = sc.load(data / "scsyndef/sonic-pi-beep.scsyndef")
    audio = sc.render(lambda: beep(note=45, attack=0.05, sustain=10, dur=0.502))
    assert audio.seconds == pytest.approx(0.525, abs=0.01)
    assert measure.roughness(measure.part(audio, 0.4)) < 0.005


def test_a_ramp_moves_a_control_that_the_graph_slides_by_itself(data):
    beep = sc.load(data / "scsyndef/sonic-pi-beep.scsyndef")
    audio = sc.render(lambda: beep(note=57, sustain=5).ctl(note=81, over=2), 3)
    assert measure.cents(measure.frequency(measure.part(audio, 0.97, 1.03)), 440) < 15
    assert measure.cents(measure.frequency(measure.part(audio, 2.1)), 880) < 0.2


def test_a_folder_gives_a_dict_and_a_missing_plugin_is_named(data, tmp_path):
    loaded = sc.load(data / "scsyndef")
    assert sorted(loaded) == [f"sonic-pi-{name}" for name in ("beep", "piano", "prophet", "rhodey")]
    piano = sc.render(loaded["sonic-pi-piano"], 1, engine=require_engine("bundled"))
    assert measure.rms(piano.samples) > 0.001
    (tmp_path / "odd.scsyndef").write_bytes(tone.compile().replace(b"SinOsc", b"OddOsc"))
    with pytest.raises(RenderError, match=r"tone needs a plugin .* for OddOsc"):
        sc.render(sc.load(tmp_path / "odd.scsyndef"), 1)


def test_a_file_may_hold_several(tmp_path):
    path = tmp_path / "Both.SCSYNDEF"
    path.write_bytes(b"SCgf\0\0\0\2\0\2" + tone.compile()[10:] + click.compile()[10:])
    for loaded in (sc.load(path), sc.load(tmp_path)):
        assert [each.compile() for each in loaded.values()] == [tone.compile(), click.compile()]


def test_a_bad_file_says_what_is_wrong(tmp_path):
    good = tone.compile()
    for content, message in (
        (b"", "is empty"),
        (b"SynthDef(\\a, {})", "not a compiled SynthDef"),
        (good[:200], "cut off"),
        (good[:7] + b"\x09" + good[8:], "format 9"),
    ):
        (tmp_path / "bad.scsyndef").write_bytes(content)
        with pytest.raises(SynthDefError, match=rf"bad\.scsyndef .*{message}"):
            sc.load(tmp_path / "bad.scsyndef")
    with pytest.raises(SynthDefError, match="no such file"):
        sc.load(tmp_path / "absent.scsyndef")


def test_damage_anywhere_is_read_or_refused_but_never_crashes():
    good, chance, refused = tone.compile(), random.Random(0), 0
    for _ in range(3000):
        data = bytearray(good)
        data[chance.randrange(len(data))] = chance.randrange(256)
        try:
            parse(bytes(data), "file")
        except SynthDefError:
            refused += 1
    assert refused > 1000
