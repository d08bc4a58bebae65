"""sclang boots a server as docs/sclang.md says, and plays that page and each file in synthdefs/."""

import re
import shutil
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

import supercollider_toolkit as sc

from .support import measure
from .support.sclang import LIVE_RUNNER, run_sclang

ROOT = Path(__file__).parent.parent
PAGE = (ROOT / "docs/sclang.md").read_text("utf-8")
BOOTING, *EXAMPLES = re.findall(r"```supercollider\n(.*?)```", PAGE, re.DOTALL)
# `convolution` is silent without its buffers, so it is played by its example alone.
NAMES = sorted({path.stem for path in ROOT.glob("synthdefs/*.scsyndef")} - {"convolution"})
HEARD_IN_EXAMPLES = [220, 440, 330, 220 * 2 ** (7 / 12), 440, 1100, 493.88, 600]

# Each take begins with its first sound, so it does not matter how long anything takes.
SCRIPT = r"""
var until = { |test| while { test.value.not } { 0.02.wait } };
var run = { |name| File.readAllString(~folder +/+ name ++ ".scd").interpret };
var take = { |name, bus|
    var buffer = Buffer.alloc(s, 36000, 2), recorder;
    s.sync;
    recorder = Synth.tail(RootNode(s), \take, [bus: bus, buffer: buffer]);
    recorder.onFree { buffer.write(~folder +/+ name ++ ".wav", "wav", "float"); ended = ended + 1 };
    begun = begun + 1;
    s.sync;
};
var finish = {
    until.({ begun == ended });
    TempoClock.default.clear;
    (s.latency + 0.05).wait;
    s.makeBundle(s.latency, { s.defaultGroup.freeAll; s.sendMsg(\sync, -1) });
    OSCFunc({ isClear = true }, '/synced', argTemplate: [-1]).oneShot;
    until.({ isClear });
    isClear = false;
};
var songs, source, before;

run.("booting");
until.({ SynthDescLib.global[\wsola_mono].notNil });
SynthDef(\take, { |bus, buffer|
    var sound = In.ar(bus, 2);
    RecordBuf.ar(sound, buffer, run: SetResetFF.kr(T2K.kr(sound[0].abs > 1e-4)), loop: 0,
        doneAction: 2);
}).add;
EXAMPLES.do { |number| take.("example" ++ number, 0); run.("example" ++ number); finish.value };

songs = [[0], [0, 1]].collect { |channels|
    Buffer.readChannel(s, ~folder +/+ "song.wav", channels: channels)
};
source = Bus.audio(s, 2);
SynthDef(\source, { [source, s.options.numOutputBusChannels].do { |bus|
    ReplaceOut.ar(bus, SinOsc.ar(220, 0, 0.3) ! 2)
} }).add;
(~folder +/+ "synthdefs/*.scsyndef").pathMatch.reject(_.endsWith("convolution.scsyndef"))
.clump(10).do { |paths|
    s.sync;
    Synth(\source);
    paths.do { |path|
        var name = path.basename.splitext[0], bus = Bus.audio(s, 2);
        var song = songs[name.endsWith("_mono").not.asInteger];
        take.(name, bus);
        Synth.tail(s, name, [out: bus, freq: 220, sample: song, sctk_source: source, root: 57]);
    };
    finish.value;
};

(~folder +/+ "synthdefs/internal/*.scsyndef").pathMatch.do { |path|
    s.sendMsg(\d_load, path);
    s.sync;
    Synth.newPaused(SynthDesc.read(path).values[0].name).free;
    ("read " ++ path.basename).postln;
};
s.sync;
"""


@pytest.fixture(scope="module")
def played(jack, tmp_path_factory):
    home = tmp_path_factory.mktemp("sclang")
    shutil.copytree(ROOT / "synthdefs", home / "synthdefs")
    sc.Audio(np.column_stack([measure.sine(220, 2, 44100)] * 2), 44100).save(home / "song.wav")
    # Silent but for its last part, so that the example is heard only if that is laid out rightly.
    sc.Audio(np.eye(1, 9600, 4000)[0], 48000).save(home / "ir.wav")
    (home / "booting.scd").write_text(BOOTING, "utf-8")
    for number, example in enumerate(EXAMPLES):
        (home / f"example{number}.scd").write_text(example, "utf-8")
    script = "var begun = 0, ended = 0, isClear = false;" + SCRIPT
    return home, run_sclang(script.replace("EXAMPLES", str(len(EXAMPLES))), home, LIVE_RUNNER)


def test_every_file_is_read_and_neither_sclang_nor_its_server_complains(played):
    home, printed = played
    assert not re.search("ERROR|FAILURE|exception|alloc failed|mismatch", printed), printed
    internal = {path.name for path in home.glob("synthdefs/internal/*.scsyndef")}
    assert set(re.findall(r"^read (\S+)", printed, re.MULTILINE)) == internal != set()


def test_the_pages_examples_sound_as_it_says(played):
    home, printed = played
    takes = [sc.Audio.load(home / f"example{number}.wav") for number in range(len(EXAMPLES))]
    heard = [measure.frequency(measure.part(take, 0.35, 0.75)) for take in takes]
    assert heard == approx(HEARD_IN_EXAMPLES, rel=0.008), printed


def test_each_file_plays(played):
    home, _ = played
    drums = {each.name for each in sc.instruments.kit.values()}
    assert set(NAMES) > drums
    for name in NAMES:
        take = sc.Audio.load(home / f"{name}.wav")
        assert 0.02 < np.abs(take.samples).max() < 2, name
        if name not in drums:
            heard = measure.part(take, 0.3)  # ring_mod at the tone's own pitch adds an offset
            harmonic = measure.frequency(heard - heard.mean()) / 220
            assert harmonic == approx(max(round(harmonic), 1), rel=0.02), name
