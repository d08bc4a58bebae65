import importlib
from pathlib import Path

import nbformat
import pytest
from nbclient import NotebookClient

from ..support.prompts import environment

TUTORIALS = sorted((Path(__file__).parents[2] / "notebooks").glob("*.ipynb"))


@pytest.mark.parametrize("path", TUTORIALS, ids=lambda path: path.stem)
def test_a_tutorial_is_stored_bare_and_runs_with_no_sound_card(path, tmp_path):
    # Else the kernel builds the font cache, and says so if a busy machine makes that slow.
    importlib.import_module("matplotlib.font_manager")
    book = nbformat.read(path, 4)
    assert not any(cell.get("outputs") for cell in book.cells)
    variables = environment(tmp_path)
    del variables["MPLBACKEND"]
    NotebookClient(book, timeout=300).execute(cwd=tmp_path, env=variables)
    outputs = [output for cell in book.cells for output in cell.get("outputs", ())]
    assert [output.text for output in outputs if output.get("name") == "stderr"] == []
    assert any("<audio" in output.get("data", {}).get("text/html", "") for output in outputs)
