"""synthdefs/ holds the built-ins as they compile today. To bring it up to date:

python -m tests.test_synthdefs
"""

from pathlib import Path

import numpy as np

import supercollider_toolkit as sc
from supercollider_toolkit import instruments

FOLDER = Path(__file__).parent.parent / "synthdefs"


def compiled():
    graphs = [
        graph for name in instruments.__all__ for graph in getattr(instruments, name).graphs()
    ]
    return {f"{graph.name}.scsyndef": graph.to_bytes() for graph in graphs}


def test_the_folder_is_current():
    assert {path.name: path.read_bytes() for path in FOLDER.iterdir()} == compiled(), __doc__


def test_the_files_play_a_plain_buffer_as_the_built_ins_do(engine):
    sound = sc.sample(np.random.default_rng(0).uniform(-0.5, 0.5, (24000, 2)))
    for name in instruments.__all__:
        built_in, loaded = (
            sc.render(lambda each=each: each(sample=sound, rate=0.5), 1, engine=engine).samples
            for each in (getattr(instruments, name), sc.load(FOLDER / f"{name}.scsyndef"))
        )
        assert built_in.std() > 0.15
        assert np.array_equal(built_in, loaded)


if __name__ == "__main__":
    for stale in FOLDER.iterdir():
        stale.unlink()
    for file, data in compiled().items():
        (FOLDER / file).write_bytes(data)
