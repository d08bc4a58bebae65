"""Mapping files and profiles."""

import shutil
import tomllib
from contextlib import contextmanager

import pytest
import tomli_w
from hypothesis import given
from hypothesis import strategies as st

import supercollider_toolkit as sc
from supercollider_toolkit.instruments import lead
from supercollider_toolkit.mapping.files.documents import read_document
from supercollider_toolkit.midi.profile import Profile
from supercollider_toolkit.runtime.handles import impl
from supercollider_toolkit.session import active
from supercollider_toolkit.session.offline.session import OfflineSession

from ..support import measure
from .rig import KEPT, damaged, edited, encodings, newlines, read_or_refused, seeded

MAPPING = (KEPT / "mapping_1/live.toml").read_bytes().partition(b"tuning")[0]
PROFILE = (KEPT / "profile_1.toml").read_bytes()
KEYS = """
    bpm profile through slice slices sample controls node loop synth effect instrument channel
    curve smooth takeover relative bits span correct mode velocity pressure voices transpose tuning
    timbre mpe low high note notes dur beats preset out
""".split()


@pytest.fixture(scope="module")
def folder(folder):
    shutil.copytree(KEPT / "mapping_1", folder, dirs_exist_ok=True)
    sc.Audio(measure.sine(200, 0.2), 48000).save(folder / "café.wav")
    return folder


@contextmanager
def controller():
    """In a session that is never rendered."""
    session = OfflineSession(48000)
    try:
        with active.rendering_in(session):
            yield sc.midi.open("MPD218")
    finally:
        session.close()


def as_toml(document):
    return tomli_w.dumps(document).encode()


words = st.text(st.characters(codec="utf-8"), max_size=8) | st.sampled_from(
    ["a = TRUE", '" = False', "\n[Knob]", "a\N{NO-BREAK SPACE}b.wav", "# '"]
)


@seeded()
@given(st.dictionaries(words, words | st.booleans()), st.booleans(), encodings, newlines)
def test_the_text_in_a_file_is_left_as_it_is(folder, table, has_long_strings, encoding, newline):
    table = {key: v.replace("\r", "") if isinstance(v, str) else v for key, v in table.items()}
    text = "version = 1\n" + tomli_w.dumps({"x": table}, multiline_strings=has_long_strings)
    (folder / "a.toml").write_bytes(text.replace("\n", newline).encode(encoding))
    assert read_document(folder / "a.toml", "file", 1) == {"x": table}


@seeded(25)
@given(
    st.integers(0, 119),
    st.floats(100, 999),
    st.floats(1000, 8000),
    st.sampled_from(["lin", "exp"]),
    st.sampled_from([False, "twos", "sign"]),
    words.filter(str.strip),
)
def test_a_mapping_is_loaded_as_it_was_saved(folder, cc, low, high, curve, relative, name):
    with controller() as first:
        synth = lead(cutoff=low)
        made = first.knob(cc, synth, "cutoff", low, high, curve=curve, relative=relative)
        first.save(folder / "saved.toml", **{f"my {name}": synth})
        wanted = (impl(made).source, impl(made).options)
    with controller() as second:
        assert list(second.load(folder / "saved.toml")) == [f"my {name}"]
        assert [(impl(each).source, impl(each).options) for each in second.mappings] == [wanted]


@seeded(150)
@given(edited(tomllib.loads(MAPPING.decode()), KEYS).map(as_toml) | damaged(MAPPING))
def test_a_wrong_mapping_file_changes_nothing(folder, data):
    (folder / "wrong.toml").write_bytes(data)
    with controller() as device:
        try:
            device.load(folder / "wrong.toml")
        except sc.errors.MappingFileError:
            assert not device.mappings
        else:
            assert device.mappings


numbers = st.lists(st.integers(0, 127), min_size=1, max_size=4)


@seeded(50)
@given(st.dictionaries(st.sampled_from(["A", "B", "top", "Été"]), numbers, min_size=1))
def test_a_profile_names_each_number(folder, banks):
    (folder / "box.toml").write_bytes(as_toml({"pads": banks}))
    profile = Profile(folder / "box.toml")
    for bank, notes in banks.items():
        assert profile.bank("pad", bank.upper()) == notes
        assert [profile.number("pad", f"Pad {bank}{at + 1}") for at in range(len(notes))] == notes


@seeded(200)
@given(edited(tomllib.loads(PROFILE.decode()), KEYS).map(as_toml) | damaged(PROFILE))
def test_a_wrong_profile_names_only_real_numbers_or_is_refused(folder, data):
    (folder / "box.toml").write_bytes(data)
    with read_or_refused():
        names = Profile(folder / "box.toml").names
        assert {*names["pad"].values(), *names["knob"].values()} <= set(range(128))
