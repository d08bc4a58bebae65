"""Plugins on the bundled engine, and on a scsynth that lacks them."""

import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit import ugens as ug
from supercollider_toolkit.engine import locate
from supercollider_toolkit.errors import GraphError, RenderError, SynthDefError
from supercollider_toolkit.graph.builder import build
from supercollider_toolkit.graph.scsyndef import parse
from supercollider_toolkit.ugens import plugins
from supercollider_toolkit.ugens.plugins.packages import where_to_get

from ...conftest import require_engine
from ...support import measure, pitches
from ...support.servers import booted
from ...test_synthdefs import FOLDER


def synth_of(graph):
    @sc.defsynth
    def probe(out=0):
        ug.Out.ar(out, graph())

    return probe


def heard(graph, seconds=0.5, channels=2, engine="bundled"):
    probe = synth_of(graph)
    audio = sc.render(lambda: probe(), seconds, channels=channels, engine=require_engine(engine))
    return audio.samples.T


def test_the_piano_plays_its_pitch():
    left, right = heard(lambda: ug.MdaPiano.ar(freq=330, random=0, stretch=0), 1)
    assert abs(pitches.tuning_and_decay(left, 330, 48000)[0]) < 10
    assert measure.rms(right) > 0.01


def test_a_hall_rings_in_proportion_to_its_rt60():
    short, long = (heard(lambda t=rt60: ug.NHHall.ar(ug.Impulse.ar(0), t), 5)[0] for rt60 in (1, 2))
    assert measure.decay_time(long) / measure.decay_time(short) == pytest.approx(2, rel=0.2)


def test_jpverb_rings_longer_with_t60_and_is_stereo():
    short, long = (heard(lambda t=t60: ug.JPverb.ar(ug.Impulse.ar(0), t60=t), 5) for t60 in (1, 3))
    assert measure.decay_time(long[0]) > 1.5 * measure.decay_time(short[0])
    assert abs(np.corrcoef(*long)[0, 1]) < 0.5


def test_a_number_is_raised_where_a_plugin_reads_a_block():
    """DWGPlucked reads a block of its `inp`, whose default is a number."""
    still, struck = heard(lambda: [ug.DWGPlucked.ar(), ug.DWGPlucked.ar(220, inp=ug.Impulse.ar(0))])
    assert not still.any()
    assert abs(pitches.tuning_and_decay(struck, 220, 48000)[0]) < 10


def test_the_moving_measures():
    total, level = heard(
        lambda: [ug.MovingSum.ar(0.01 + ug.DC.ar(0), 30), ug.MovingAverage.rms(ug.SinOsc.ar(1200))]
    )
    assert (total[-1], level[-1]) == pytest.approx((0.3, 0.5**0.5), abs=1e-3)


def test_an_ambisonic_source_is_turned_from_the_front_to_the_left():
    field = heard(lambda: ug.FoaRotate.ar(ug.FoaPanB.ar(0.5), np.pi / 2), channels=4)
    assert field[:, -1] == pytest.approx([0.5**1.5, 0, 0.5, 0], abs=1e-4)


def test_every_ambisonic_transform_passes_a_field():
    names = [name for name in plugins.NAMES if name.startswith("Foa") and name != "FoaPanB"]

    def graph():
        return [getattr(ug, name).ar(ug.FoaPanB.ar(ug.SinOsc.ar(900), 1))[0] for name in names]

    levels = [measure.rms(w[4800:]) for w in heard(graph, channels=len(names))]
    assert all(0.4 < level < 0.8 for level in levels), dict(zip(names, levels, strict=True))


def test_a_chain_that_two_plugins_change_is_copied():
    def graph():
        chain = ug.PV_MagSmooth(ug.FFT(ug.LocalBuf(1024), ug.SinOsc.ar(750) * 0.2), 0)
        return [ug.IFFT(ug.PV_MagMulAdd(chain, mul=gain)) for gain in (0.5, 2)]

    levels = [measure.rms(each[9600:]) * 2**0.5 for each in heard(graph)]
    assert levels == pytest.approx([0.1, 0.4], rel=0.02)


def test_fm7_from_its_helpers():
    def graph():
        controls = ug.FM7.controlMatrix([0, 500, 0, 0.5], [1, 130, 0, 1])
        return ug.FM7.ar(controls, ug.FM7.modMatrix([0, 1, 0]))[:2]

    assert [round(measure.frequency(each)) for each in heard(graph)] == [500, 130]


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: ug.JPverb.ar(0, t6=2), "no input 't6'. Did you mean 't60'"),
        (lambda: ug.MoogVCF.ar(0, 400), "'res' is missing"),
        (lambda: ug.PanX.ar(ug.Saw.kr(), 0), "numChans must be a whole number"),
        (lambda: ug.NHHall.ar([0, 0, 0]), "one or two channels, not 3"),
        (lambda: ug.FM7.ar([[440, 0, 1]]), "ctlMatrix needs 6 rows of 3"),
        (lambda: ug.FM7.arAlgo(32), "from 0 to 31"),
        (lambda: ug.LRLPF.ar(0, 6), "one of 4, 8, 12, 16, 20"),
        (lambda: ug.Stk.at("Flut"), "Did you mean 'Flute'"),
        (lambda: ug.Getenv(3), "key must be text"),
    ],
)
def test_a_wrong_call_is_explained(call, message):
    with pytest.raises(GraphError, match=message):
        build("wrong", {}, lambda _: call())


def test_the_table_names_only_what_the_bundled_engine_has():
    folder = locate.engines(require_engine("bundled"))[0].path / "plugins"
    binaries = b"".join(path.read_bytes() for path in folder.iterdir() if "nova" not in path.name)
    for name in ("JPverbRaw", "MdaPiano", "NHHall", "FoaNFC", "TALReverb", "Tartini", "LADSPA"):
        assert (f"{name}\0".encode() in binaries) == ("bundled engine has" in where_to_get([name]))


def test_a_render_says_which_package_has_a_plugin():
    with pytest.raises(RenderError, match=r'probe needs .* JPverbRaw is in sc3-plugins.*"bundled"'):
        heard(lambda: ug.JPverb.ar(ug.Saw.ar()), engine="system")


def test_a_live_server_says_which_package_has_each(live):
    plaits = ug.declare("MiPlaits", "pitch=60", "ar", 2)
    with pytest.raises(SynthDefError) as error:
        synth_of(lambda: ug.DFM1.ar(ug.NHHall.ar(plaits.ar())))()
    for part in (
        "DFM1 is in sc3-plugins (on",
        "MiPlaits is in mi-UGens",
        "NHHall is in sc3-plugins a",
    ):
        assert part in str(error.value)


def test_what_would_hang_the_bundled_engine_is_refused(pulseaudio):
    with pytest.raises(SynthDefError, match="raw waves that StkMoog"):
        heard(ug.StkMoog.ar)
    with booted("bundled"):
        with pytest.raises(SynthDefError, match="raw waves that StkMoog"):
            synth_of(ug.StkMoog.ar)()
        synth_of(ug.MdaPiano.ar)()


def test_no_built_in_uses_a_plugin():
    files = list(FOLDER.rglob("*.scsyndef"))
    used = {name for file in files for name in parse(file.read_bytes(), "")[0].ugen_names}
    assert len(files) > 50
    assert not used & set(plugins.NAMES)
