"""Loading .scd files as people write them."""

import re
import socket
import subprocess
import sys
from pathlib import Path

import pytest

import supercollider_toolkit as sc
from supercollider_toolkit.engine.sclang import locate
from supercollider_toolkit.engine.sclang.source import parts_of
from supercollider_toolkit.errors import EngineError, SynthDefError

from ..support import needs


@pytest.fixture
def scd(tmp_path, monkeypatch):
    """Writes a file, for an sclang whose user has nothing set up."""
    needs.program("sclang")
    monkeypatch.setenv("HOME", str(tmp_path))
    for name in ("XDG_CONFIG_HOME", "XDG_DATA_HOME", "SCTK_SCLANG"):
        monkeypatch.delenv(name, raising=False)

    def write(text, name="my sounds.scd", encoding="utf-8"):
        (path := tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(text.encode(encoding))
        return path

    return write


SET = r"""// a set ( with a bracket in a comment
s = Server(\mine, NetAddr("127.0.0.1", PORT)); Server.default = s
s.boot
s.meter
/* nested /* ) */ " */
(
var base = 0.125, char = $), text = "é ) \" (";
SynthDef(\added, { |out, value = 0.5|
    Out.ar(out, K2A.ar(value) ! 2)
}, variants: (low: [value: base])).add;
)

x = Synth(\added, [\value, 0.1])
x.set(\value, 0.2); x.free
{ SinOsc.ar }.play;
NetAddr("127.0.0.1", PORT).sendMsg("/status");

(
s.waitForBoot {
    b = Buffer.alloc(s, s.sampleRate * 2);
    s.sync;
    SynthDef("stored", { Out.ar(0, Saw.ar) }).store;
    1.wait;
    SynthDef('written', { Out.ar(0, Saw.ar) }).writeDefFile("/no/such/folder");
    Pbind(\instrument, \added, \degree, Pseq([1, 2], inf)).play;
    loop { Synth(\stored); 0.1.wait }
}
)
(
Task { SynthDef(\sent, { Out.ar(0, Saw.ar) }).send(s) }.play;
"more/effects.scd".loadRelative;
)
s.freeAll; s.quit; 0.exit
"""
HALVE = r"SynthDef(\halve, { |out| ReplaceOut.ar(out, In.ar(out, 2) * Mine.gain) }).add"


def test_a_whole_set_loads_with_its_users_classes_and_reaches_no_server(scd, tmp_path):
    scd(HALVE, "more/effects.scd")
    scd("Mine { *gain { ^0.5 } }", "quark/Mine.sc")
    scd(f"includePaths:\n    - {tmp_path}/quark\n", ".config/SuperCollider/sclang_conf.yaml")
    scd(f'"{tmp_path}/started".mkdir', ".config/SuperCollider/startup.scd")
    with socket.socket(socket.AF_INET, socket.SOCK_DGRAM) as server:
        server.bind(("127.0.0.1", 0))
        text = SET.replace("PORT", str(server.getsockname()[1]))
        loaded = sc.load(scd(text.replace("\n", "\r\n"), encoding="utf-16"))
        server.setblocking(False)
        with pytest.raises(BlockingIOError):
            server.recv(100)
    assert sorted(loaded) == ["added", "halve", "sent", "stored", "written"]
    assert not [*tmp_path.rglob("*.scsyndef"), *tmp_path.rglob("started")]

    def piece():
        with sc.fx(loaded["halve"]):
            loaded["added"](variant="low")

    assert sc.render(piece, 0.1).samples[-1].tolist() == [0.0625, 0.0625]


def test_each_mistake_is_shown_with_its_line(scd):
    scd("\n1 +* ;", "other.scd")
    mistakes = {
        "var x = 1\nOut.ar(0, x)": (2, "syntax error"),
        "1;\nOut.ar(0, SinOscc.ar)": (2, "Class not defined\n    Out.ar(0, SinOscc.ar)"),
        "Out.ar(0,\n\nSaw.ar(frq))": (3, "Variable 'frq' not defined"),
        "1;\nOut.ar(0, Saw.arr)": (2, "Saw does not understand 'arr', in SynthDef broken"),
        "1;\nOut.ar(0, Saw.kr)": (2, "Out input at index 1 ( a Saw ) is not audio rate"),
        '"other.scd".loadRelative; Out.ar(0, Saw.ar)': (-1, "syntax error"),
    }
    text, wanted = "", []
    for body, (line, message) in mistakes.items():
        wanted.append(f"sounds.scd, line {text.count(chr(10)) + 2 + line}: {message}")
        text += f"(\nSynthDef(\\broken, {{\n{body}\n}}).add;\n)\n"
    with pytest.raises(SynthDefError) as raised:
        sc.load(scd(text))
    assert [each for each in wanted if each not in str(raised.value)] == []
    assert "in line 2 of " in str(raised.value)


def test_a_mistake_beside_the_synthdefs_is_only_a_warning(scd, warned):
    assert sc.load(scd("(SynthDef(\\a, { Out.ar(0, Saw.ar) }).add)\n\n~gui.show")).name == "a"
    assert "line 3: nil does not understand 'show'" in warned()[0]


def saw(name):
    return f"SynthDef({name}, {{ Out.ar(0, Saw.ar) }}).add"


def test_an_error_is_a_warning_unless_it_keeps_a_synthdef_from_being_built(scd, warned):
    a, b, computed = saw("'a'"), saw('"b"'), saw('"c" ++ 1')
    text = f"""(s.waitForBoot {{ b = Buffer.read(s, "none.wav"); s.sync; {a}; b.numFrames / 2 }})
        {b}; {computed}; ~foo.bar(1);"""
    assert sorted(sc.load(scd(text))) == ["a", "b", "c1"]
    first, second = warned()
    assert "line 1: nil does not understand '/'" in first
    assert "line 2: nil does not understand 'bar'" in second
    with pytest.raises(SynthDefError, match=r"(?s)'one'.*'two'.*'three'"):
        sc.load(scd(f"({a}; ~x.one; {b})\n(~x.two; {a})\n(~x.three; {computed})"))


CALLBACKS = r"""MIDIClient.init; MIDIIn.connectAll; HID.findAvailable;
m = MIDIOut.newByName("no", "such"); m.connect(0); m.noteOn(0, 60); MIDIdef.cc(\knob, { });
Buffer.read(s, "three.wav", action: { |b|
    SynthDef("read" ++ b.numChannels, { Out.ar(0, Saw.ar) }) });
Buffer.loadCollection(s, [0, 1], action: { <loaded> });
Buffer.sendCollection(s, [0, 1], action: { <sent> });
SystemClock.sched(1, { <system>; 1 }); AppClock.sched(0, { <app> });
TempoClock.default.play({ <tempo> }); TempoClock.sched(4, Routine { 1.wait; <routine> });
Pbind(\instrument, \none).play;
"""


def test_devices_are_left_alone_and_callbacks_are_run(scd, tmp_path):
    sc.Audio([[0, 0, 0]] * 10, 48000).save(tmp_path / "three.wav")
    loaded = sc.load(scd(re.sub(r"<(\w+)>", lambda found: saw(repr(found[1])), CALLBACKS)))
    assert sorted(loaded) == ["app", "loaded", "read3", "routine", "sent", "system", "tempo"]


DOUBTFUL = r"""b = Buffer.alloc(s, 512); c = Bus.control(s); d = Bus.audio(s, 2); s.boot(no: 1);
SynthDef(\fine, { |buf| Out.ar(s.outputBus, PlayBuf.ar(1, buf)) }).add; Synth(\fine, [buf: b]);
OSCdef(\later, { SynthDef(\never, { Out.ar(0, Saw.ar) }).add }, "/later");
SynthDef(\buffer, { Out.ar(0, PlayBuf.ar(1, b) + PlayBuf.ar(1, b.bufnum)) }).add;
SynthDef(\reads, { Out.ar(0, Saw.ar(c.kr)) }).add;
SynthDef(\writes, { Out.ar(d, Saw.ar) }).add;
SynthDef(\keyword, {
    Out.ar(0, SinOsc.ar(frequency: 440)) }).add;
{ PlayBuf.ar(1, b) }.play;
"""


def test_what_is_lost_is_warned_of(scd, warned):
    assert len(sc.load(scd(DOUBTFUL))) == 5
    wanted = [
        "line 3: SynthDef never is not loaded",
        "line 4: SynthDef buffer has a Buffer",
        "line 5: SynthDef reads has a Bus",
        "line 6: SynthDef writes has a Bus",
        "line 8: SinOsc.ar has no argument 'frequency'",
    ]
    for part, warning in zip(wanted, warned(), strict=True):
        assert part in warning


def test_the_time_limit_ends_an_endless_file(scd):
    path = scd("(1)\n\nloop { 1 + 1 }")
    command = [sys.executable, "-m", "supercollider_toolkit", "load", path, "--timeout", "2"]
    done = subprocess.run([*command, "--port", str(needs.free_port())], capture_output=True)
    assert done.returncode
    assert b"time limit of 2 s" in b" ".join(done.stderr.split())


def test_a_file_with_nothing_to_load_says_so(scd):
    for text, message in (
        ("// nothing", "no SynthDef"),
        ("1", "no SynthDef"),
        (f"~later = {{ {saw(repr('a'))} }}", "SynthDef a is not loaded"),
        ("{\\rtf1", "plain"),
    ):
        with pytest.raises(SynthDefError, match=message):
            sc.load(scd(text))


@pytest.mark.parametrize(
    ("text", "parts"),
    [
        ("(a)\n(b);(c)", ["(a)", "(b)", "(c)"]),
        ("a.b\nc.d\n(e)", ["a.b;\nc.d;", "(e)"]),
        ("SynthDef\n(a)\n.add", ["SynthDef\n(a)\n.add"]),
        ("SynthDef.new\n(a) { b }.add", ["SynthDef.new\n(a) { b }.add"]),
        ("Buffer.read\n(s, a);", ["Buffer.read\n(s, a)"]),
        ("s.boot\n(var a, b; a)", ["s.boot", "var a, b; a"]),
        ("s.boot\n(a: 1, b: 2).play", ["s.boot;\n(a: 1, b: 2).play;"]),
        ("s.waitForBoot\n{ a }\n{ b }.play", ["s.waitForBoot\n{ a };\n{ b }.play;"]),
        ("a = 1 +\n2 max:\n3", ["a = 1 +\n2 max:\n3"]),
        ("(1 + 2).postln", ["(1 + 2).postln"]),
        ("var a;\n(var b; a)", ["var a;\n{var b; a}.value;"]),
        ("#!/usr/bin/env sclang\n$(; ')'", ["$(;')';"]),
    ],
)
def test_a_file_is_split_where_its_author_would_run_it(text, parts):
    assert [part.code for part in parts_of(text)] == parts


@pytest.mark.parametrize(
    ("theirs", "ours"),
    [
        ("includePaths:\n  []\nx: 1", 'includePaths: ["new"] \nx: 1'),
        ("includePaths: [a, b]", 'includePaths: ["new", a, b] '),
        ("includePaths:\n    -   a\nx: []", 'includePaths:\n    - "new" \n    -   a\nx: []'),
        ("includePaths:\nx:\n  - a", 'includePaths: ["new"] \nx:\n  - a'),
        ("x: 1", 'x: 1\nincludePaths: ["new"]\n'),
    ],
)
def test_our_classes_are_added_to_the_users_own(theirs, ours, tmp_path, monkeypatch):
    monkeypatch.setattr(locate, "_configuration_folder", lambda: tmp_path)
    (tmp_path / "SuperCollider").mkdir()
    (tmp_path / "SuperCollider" / "sclang_conf.yaml").write_text(theirs)
    assert locate.configuration(Path("new")) == ours


@pytest.mark.parametrize(
    ("platform", "scsynth", "sclang"),
    [
        ("darwin", "SuperCollider.app/Contents/Resources/scsynth", "../MacOS/sclang"),
        ("win32", "SuperCollider-3.13.0/scsynth.exe", "sclang.exe"),
    ],
)
def test_it_is_found_where_the_installers_put_it(platform, scsynth, sclang, tmp_path, monkeypatch):
    root = tmp_path / "Applications"
    for name, value in (("HOME", tmp_path), ("PROGRAMFILES", root), ("PATH", tmp_path)):
        monkeypatch.setenv(name, str(value))
    monkeypatch.setattr(locate, "sys", type("sys", (), {"platform": platform}))
    with pytest.raises(EngineError, match=r"by sclang, and there is none\. Install"):
        locate.find_sclang()
    wanted = ((root / scsynth).parent / sclang).resolve()
    for program in (root / scsynth, wanted):
        program.parent.mkdir(parents=True, exist_ok=True)
        program.touch(0o755)
    assert locate.find_sclang() == str(wanted)
