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
    folder = os.environ.get("SCTK_TEST_DATA")
    return Path(folder) if folder else lacking("SCTK_TEST_DATA does not name the test recordings")


def free_port():
    with socket.socket(socket.AF_INET, socket.SOCK_DGRAM) as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]
