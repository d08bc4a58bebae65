"""A slider in a real browser, on a JupyterLab of the test's own."""

import json
import secrets
import socket
import sys

from pytest import approx

from ..midi.test_live import tree
from ..support.needs import program
from ..support.prompts import environment
from ..support.servers import plain_scsynth, running, wait_until

QUIET = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]


def test_a_slider_moves_the_servers_value(jack, tmp_path):
    from playwright.sync_api import sync_playwright

    chromium, token = program("chromium"), secrets.token_hex()
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    options = [
        "--no-browser",
        "--allow-root",
        "--ip=127.0.0.1",
        f"--port={port}",
        "--ServerApp.port_retries=0",
        f"--IdentityProvider.token={token}",
        "--LabApp.news_url=",
        "--LabApp.extension_manager=readonly",
        "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
    ]
    home = {f"JUPYTER_{name}_DIR": str(tmp_path / name) for name in ("CONFIG", "DATA", "RUNTIME")}

    def is_listening():
        with socket.socket() as link:
            return not link.connect_ex(("127.0.0.1", port))

    with plain_scsynth() as server:
        code = (
            "import supercollider_toolkit as sc\n"
            f"sc.connect('127.0.0.1', {server.port})\n"
            "sc.panel(sc.instruments.lead(resonance=0, amp=0), 'resonance')"
        )
        cell = {
            "cell_type": "code",
            "id": "a",
            "source": code,
            "metadata": {},
            "outputs": [],
            "execution_count": None,
        }
        kernel = {"kernelspec": {"name": "python3", "display_name": "Python 3"}}
        book = {"nbformat": 4, "nbformat_minor": 5, "metadata": kernel, "cells": [cell]}
        (tmp_path / "panel.ipynb").write_text(json.dumps(book))
        command = [sys.executable, "-m", "jupyterlab", *options]
        with (
            running(command, cwd=tmp_path, env=environment(tmp_path) | home),
            sync_playwright() as driver,
        ):
            wait_until(is_listening, 120)
            page = driver.chromium.launch(executable_path=chromium, args=QUIET).new_page()
            page.set_default_timeout(90_000)
            page.goto(f"http://127.0.0.1:{port}/lab/tree/panel.ipynb?token={token}")
            page.get_by_text("(ipykernel) | Idle").wait_for()
            page.click(".jp-Notebook .cm-content")
            page.keyboard.press("Control+Enter")
            handle, track = page.locator(".noUi-handle"), page.locator(".noUi-base")
            handle.wait_for()
            wait_until(lambda: [each["resonance"] for each in tree(server, "lead")] == [0])
            handle.drag_to(track)
            wait_until(
                lambda: (
                    [each["resonance"] for each in tree(server, "lead")] == [approx(0.5, abs=0.05)]
                )
            )
