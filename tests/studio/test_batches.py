import multiprocessing
import signal
import subprocess
import sys
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager, nullcontext
from types import ModuleType

import numpy as np
import psutil
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit.errors import ControlError, UsageError
from supercollider_toolkit.spectral import Curve, resynth

from ..mapping.files.test_files import sctk
from ..support import measure
from ..support.servers import running, wait_until


@contextmanager
def dask_cluster():
    import dask
    from distributed import Client, LocalCluster

    apart = {"host": "127.0.0.1", "scheduler_port": 0, "dashboard_address": "127.0.0.1:0"}
    with (
        dask.config.set({"distributed.worker.profile.enabled": False}),  # see `frame_of`
        LocalCluster(n_workers=1, threads_per_worker=2, **apart) as cluster,
        Client(cluster) as client,
    ):
        yield client.get_executor(pure=False)


@pytest.fixture
def sounds(tmp_path):
    paths = [tmp_path / name for name in ("a.flac", "bad.wav", "c é.wav")]
    for hz, path in zip((300, 1, 500), paths, strict=True):
        sc.Audio(measure.sine(hz, 0.5), 48000).save(path)
    paths[1].write_text("no sound")
    return paths


@pytest.mark.parametrize(
    "executor",
    [
        nullcontext,
        lambda: ProcessPoolExecutor(1, multiprocessing.get_context("spawn")),
        dask_cluster,
    ],
    ids=["threads", "processes", "dask"],
)
def test_each_job_on_each_executor_and_a_bad_file_stops_nothing(executor, sounds, tmp_path):
    @sc.defeffect
    def times(signal, by=1):
        return signal * by

    scripts = [tmp_path / f"{name}.py" for name in "xyz"]
    for script in scripts:
        script.write_text(
            "import random, time, supercollider_toolkit as sc\n"
            "time.sleep(0.1)\n"
            "sc.instruments.kick(freq=random.uniform(40, 300), decay=0.1)\n"
        )
    with executor() as workers:
        jobs = [(sc.stretch, 0.5), (sc.process, times), (sc.process, resynth)]
        options = [{"pitch": 12}, {"by": -0.5}, {"curve": Curve([(100, -6)])}]
        for (job, argument), more in zip(jobs, options, strict=True):
            first, bad, last = sc.batch(
                job, sounds, tmp_path / "out", argument, executor=workers, **more
            )
            assert (first.error, last.error, last.path) == (
                None,
                None,
                tmp_path / "out" / "c é.wav",
            )
            assert "bad.wav" in bad.error
            assert not bad.path.exists()
            assert np.array_equal(
                sc.Audio.load(last.path).samples, job(sounds[2], argument, **more).samples
            )
        for each in sc.batch(sc.render, scripts, tmp_path / "out", seed=3, executor=workers):
            assert np.array_equal(
                sc.Audio.load(each.path).samples, sc.render(scripts[0], seed=3).samples
            )


def test_a_mistake_in_the_call_is_raised_before_any_file_is_begun(sounds, tmp_path):
    with pytest.raises(ControlError, match="Did you mean 'mix'"):
        sc.batch(sc.process, sounds, tmp_path / "out", sc.effects.reverb, mixx=1)
    with pytest.raises(UsageError, match="is an input"):
        sc.batch(sc.stretch, sounds, tmp_path)
    with pytest.raises(UsageError, match="render cannot take that"):
        sc.batch(sc.render, sounds, tmp_path / "out", rate=2)
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize("how", [signal.SIGINT, signal.SIGTERM, signal.SIGKILL])
def test_the_command_uses_other_processes_and_they_end_with_it(how, tmp_path):
    scripts = [tmp_path / f"{name}.py" for name in "abcde"]
    for script in scripts:
        script.write_text(
            "import os, time\nopen(f'{os.getpid()}.pid', 'w').close()\ntime.sleep(99)\n"
        )
    command = sctk("render", *scripts, "--out-dir", "out")
    with running(command, cwd=tmp_path, stderr=subprocess.PIPE, text=True) as process:
        wanted = min(len(psutil.Process().cpu_affinity()), 5)
        wait_until(lambda: len(list(tmp_path.glob("*.pid"))) == wanted, 60)
        workers = [psutil.Process(int(path.stem)) for path in tmp_path.glob("*.pid")]
        process.send_signal(how)
        assert process.wait(60) != 0
        wait_until(
            lambda: not any(each.is_running() and each.status() != "zombie" for each in workers)
        )
        assert "Traceback" not in process.stderr.read()
    assert not list((tmp_path / "out").iterdir())


def test_an_effects_script_brings_its_neighbours_to_the_workers(sounds, tmp_path):
    (tmp_path / "halves.py").write_text("def halved(signal):\n    return signal / 2\n")
    (tmp_path / "fx.py").write_text(
        "import halves, supercollider_toolkit as sc\nfrom halves import halved\n"
        "@sc.defeffect\ndef quarter(signal):\n    return halves.halved(halved(signal))\n"
    )
    options = ("--out-dir", tmp_path / "out", "--effect", tmp_path / "fx.py")
    subprocess.run(sctk("process", sounds[0], sounds[2], *options), check=True)
    heard, source = map(sc.Audio.load, (tmp_path / "out" / "a.flac", sounds[0]))
    assert heard.samples == pytest.approx(source.samples / 4, abs=1e-4)


def test_curves_and_relative_paths_reach_a_process_that_works_elsewhere(
    sounds, tmp_path, monkeypatch
):
    bank = sc.spectral.Bank([Curve([(100, -6)]), Curve([(100, -20)])])
    bank.save(tmp_path / "bank.json")
    blend = bank.interpolate(weights=[1, 3], on="points")
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as workers:
        workers.submit(int).result()
        monkeypatch.chdir(tmp_path)
        for controls in (
            {"curve": blend, "envelope": sc.spectral.cepstral_envelope(sounds[0])},
            {"curve": "bank.json:1", "envelope": "a.flac", "high_curve": "100:0,900:-3"},
        ):
            (done,) = sc.batch(sc.process, sounds[2:], "o", resynth, executor=workers, **controls)
            assert done.error is None
            wanted = sc.process(sounds[2], resynth, **controls)
            assert np.array_equal(sc.Audio.load(done.path).samples, wanted.samples)


def test_a_module_that_a_worker_lacks_fails_files_and_not_the_pool(sounds, tmp_path, monkeypatch):
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as workers:
        workers.submit(int).result()
        monkeypatch.setitem(sys.modules, "only_here", module := ModuleType("only_here"))
        effect = sc.defeffect(lambda signal: signal * len(module.__name__), name="nine")
        (done,) = sc.batch(sc.process, sounds[:1], tmp_path / "out", effect, executor=workers)
        assert "No module named 'only_here'" in done.error
        assert workers.submit(int).result() == 0
