"""The stubs that editors read are current, and work in pyright and jedi. To bring them up to date:

python -m tests.test_stubs
"""

import json
import subprocess
import sys
from pathlib import Path

import jedi
import pytest

from supercollider_toolkit import effects, instruments, spectral
from supercollider_toolkit import ugens as ug

from .stubs import built_ins, ugens
from .test_docs import PAGES, ROOT, blocks

PRELUDE = """\
import supercollider_toolkit as sc
from supercollider_toolkit import ugens as ug
from supercollider_toolkit.effects import reverb
from supercollider_toolkit.instruments import bass, stretcher
"""


def stubs():
    texts = {package: built_ins.stub(package) for package in (instruments, effects, spectral)}
    texts[ug] = ugens.stub()
    return {Path(package.__file__).with_suffix(".pyi"): text for package, text in texts.items()}


def test_the_stubs_are_current():
    stale = [str(path) for path, text in stubs().items() if path.read_text("utf-8") != text]
    assert not stale, "run `python -m tests.test_stubs`"


MISTAKES = {
    "bass(cutof=3)": 'No parameter named "cutof"',
    "bass().ctl(cutof=3)": 'No parameter named "cutof"',
    "stretcher(rate=2)": 'Argument missing for parameter "sample"',
    "reverb(mixx=1)": 'No parameter named "mixx"',
    "sc.fx(reverb, mixx=1)": "No overloads",
    "sc.fx(reverb).ctl(mixx=1)": 'No parameter named "mixx"',
    "sc.spectral.resynth(siz=1)": 'No parameter named "siz"',
    "ug.SinOsc.ar(frq=3)": 'No parameter named "frq"',
    "ug.SinOsc.kr(frq=3)": 'No parameter named "frq"',
    "ug.JPverb.ar(0, t6=3)": 'No parameter named "t6"',
    "ug.Sinosc.ar()": '"Sinosc" is not a known attribute',
    "ug.MdaPiano.kr()": 'Cannot access attribute "kr"',
    "(2 * ug.Saw.ar()).rnage(1, 2)": 'Cannot access attribute "rnage"',
    "ug.Env.perc(attak=1)": 'No parameter named "attak"',
    "ug.Env.perc().kr(done=2)": 'No parameter named "done"',
}
RIGHT = """
import numpy as np
import supriya.ugens

@sc.defsynth
def right(freq=sc.Control(440, 20, 2000), glide: sc.Signal = 0.1, gate=1):
    left, other = ug.Pan2.ar(in_=ug.SinOsc.ar(frequency=freq.lag(glide.max(0)) * 2))
    chain = ug.PV_MagSmooth(ug.FFT(ug.LocalBuf(1024), source=left))
    voices = ug.Mix.fill(3, lambda i: ug.Saw.ar(freq=ug.midicps(60) * np.arange(1, 3)))
    other += supriya.ugens.UGenVector(left)
    level = ug.Envelope([0, 1], [1]).kr(ug.Done.freeSelf, gate) * (1 - abs(voices[0]) ** 2)
    return ug.JPverb.ar(ug.IFFT(chain) + other).tanh() * level * ug.Env.percussive().ar()

sounds: list[sc.Instrument] = [bass, right]
note: sc.Synth = bass(55, note=None, dur=ug.Env.perc().totalDuration(), cutoff=sc.lfo(200, 800))
with sc.fx(sc.load("theirs.scsyndef"), anything=1), sc.fx(reverb, mix=0.5) as room:
    room.ctl(over=2, decay=3)
"""


def examples():
    for page in PAGES:
        if code := blocks(page, "python"):
            yield page.replace("-", "_").replace(".md", ""), "\n".join(code)
    for path in ROOT.glob("docs/examples/*.py"):
        yield path.stem, path.read_text("utf-8")
    for path in ROOT.glob("notebooks/*.ipynb"):
        cells = json.loads(path.read_text("utf-8"))["cells"]
        code = "\n".join("".join(cell["source"]) for cell in cells if cell["cell_type"] == "code")
        lines = [line for line in code.splitlines() if not line.startswith(("%", "!"))]
        if "load_ext" not in code:
            yield f"notebook_{path.stem[0]}", "\n".join(lines)


@pytest.fixture(scope="module")
def errors(tmp_path_factory):
    """What pyright finds in its standard mode: for each file, the lines and the messages."""
    folder = tmp_path_factory.mktemp("pyright")
    files = {f"example_{name}": code for name, code in examples()}
    files |= {"mistakes": PRELUDE + "\n".join(MISTAKES), "right": PRELUDE + RIGHT}
    for name, code in files.items():
        (folder / f"{name}.py").write_text(code, "utf-8")
    (folder / "pyrightconfig.json").write_text(json.dumps({"extraPaths": [str(ROOT)]}))
    command = [sys.executable, "-m", "pyright", "--outputjson", "--pythonpath", sys.executable]
    report = json.loads(subprocess.run(command, cwd=folder, capture_output=True).stdout)
    assert report["summary"]["filesAnalyzed"] == len(files)
    found = {name: [] for name in files}
    for each in report["generalDiagnostics"]:
        if each["severity"] == "error":
            name = Path(each["file"]).stem
            line = files[name].splitlines()[each["range"]["start"]["line"]]
            found[name].append((line.strip(), each["message"]))
    return found


def test_pyright_accepts_every_example(errors):
    assert len(errors) > 25
    assert {name: found for name, found in errors.items() if found and name != "mistakes"} == {}


@pytest.mark.parametrize(("line", "message"), MISTAKES.items())
def test_pyright_catches_a_mistake(errors, line, message):
    assert message in " ".join(said for at, said in errors["mistakes"] if at == line)


@pytest.fixture(scope="module")
def complete(tmp_path_factory):
    folder = tmp_path_factory.mktemp("jedi")
    project = jedi.Project(folder, environment_path=sys.executable, sys_path=[str(ROOT), *sys.path])
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(jedi.settings, "cache_directory", str(folder))
        yield lambda typed: {
            each.name for each in jedi.Script(PRELUDE + typed, project=project).complete()
        }


@pytest.mark.parametrize(
    ("typed", "wanted"),
    [
        ("ug.", "SinOsc JPverb MdaPiano Env declare midicps"),
        ("sc.ugens.Mix.", "fill"),
        ("ug.Done.", "freeSelf kr"),
        ("ug.RLPF.ar(", "in_= freq= rq= source= frequency= mul="),
        ("ug.SinOsc.kr(", "freq= phase="),
        ("ug.SinOsc.kr().", "range"),
        ("ug.JPverb.ar(0, ", "t60= earlyDiff="),
        ("ug.Dseq(", "list= repeats="),
        ("ug.Saw.ar().lag(1).", "exprange midicps dup scale"),
        ("(ug.Saw.ar() * 2).linlin(", "inMin= clip="),
        ("ug.dup(ug.Saw.ar()).", "range"),
        ("ug.Env.", "perc adsr percussive"),
        ("ug.Env.adsr().kr(", "doneAction= gate="),
        ("ug.Env.adsr().kr().", "range"),
        ("bass(", "cutoff= note= dur="),
        ("bass().ctl(", "cutoff= over="),
        ("sc.instruments.stretcher('a.wav', ", "rate= beats="),
        ("reverb(", "decay= mix="),
    ],
)
def test_jedi_completes(typed, wanted, complete):
    assert set(wanted.split()) <= complete(typed)


if __name__ == "__main__":
    for path, text in stubs().items():
        path.write_text(text, "utf-8", newline="\n")
