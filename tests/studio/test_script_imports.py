"""The imports of a script that is rendered."""

import sys

from supercollider_toolkit.studio.script_imports import as_program


def test_an_import_that_is_under_way_as_a_script_ends_searches_every_folder(tmp_path, monkeypatch):
    """A render looks for the bundled engine in another thread, while the script runs."""
    before = list(sys.path)
    monkeypatch.setattr(sys, "path", list(before))
    with as_program(tmp_path / "piece.py"):
        search = iter(sys.path)
        assert next(search) == str(tmp_path)
    assert list(search) == before
    assert sys.path == before
