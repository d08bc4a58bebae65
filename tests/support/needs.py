"""What some tests need from the machine. Without it they skip, unless SCTK_REQUIRE_ALL is set."""

import os
import shutil
import socket
from pathlib import Path

import pytest


def lacking(reason):
    if os.environ.get("SCTK_REQUIRE_ALL"):
        pytest.fail(f"SCTK_REQUIRE_ALL is set, but {reason}")
    pytest.skip(reason)


def program(name):
    return shutil.which(name) or lacking(f"{name} is not installed")


def data_folder():
    """The recordings are not ours to ship, so even SCTK_REQUIRE_ALL does not ask for them."""
    if not (folder := os.environ.get("SCTK_TEST_DATA")):
        pytest.skip("SCTK_TEST_DATA does not name the test recordings")
    assert Path(folder).is_dir(), f"SCTK_TEST_DATA is {folder}, which is not a folder"
    return Path(folder)


def plugin_classes():
    """sc3-plugins is unpacked and not installed, since tests need a scsynth that lacks it."""
    if not (folder := os.environ.get("SCTK_SC3_CLASSES")):
        lacking("SCTK_SC3_CLASSES does not name a folder of sc3-plugins' sclang classes")
    assert any(Path(folder).rglob("*.sc")), f"SCTK_SC3_CLASSES is {folder}, which has no classes"
    return Path(folder).resolve()


def strudel_folder():
    if not (folder := os.environ.get("SCTK_STRUDEL")):
        lacking("SCTK_STRUDEL does not name a folder in which npm has installed Strudel")
    assert Path(folder, "node_modules/@strudel/core").is_dir(), f"{folder} has no Strudel"
    return Path(folder).resolve()


def free_port():
    with socket.socket(socket.AF_INET, socket.SOCK_DGRAM) as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]
