"""No background thread ends in silence."""

from supercollider_toolkit.runtime.threads import BackgroundThread


def failing(times):
    calls = []

    def job():
        calls.append(None)
        if len(calls) <= times:
            raise KeyError("planted")

    return job, calls


def finished(thread):
    thread.start()
    thread.join(30)
    return not thread.is_alive()


def test_a_job_that_fails_is_run_again_and_its_fault_is_logged_once(caplog):
    job, calls = failing(3)
    assert finished(BackgroundThread("example", job))
    assert len(calls) == 4
    assert caplog.messages == ["The thread 'sctk example' failed, and goes on"]
    assert "KeyError: 'planted'" in caplog.text


def test_a_job_that_cannot_go_on_ends_what_depends_on_it(caplog):
    (job, calls), told = failing(3), []
    assert finished(BackgroundThread("example", job, told.append))
    assert len(calls) == 1
    assert told == ["The thread 'sctk example' failed: KeyError('planted')"]
    assert "KeyError: 'planted'" in caplog.text
