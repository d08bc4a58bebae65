import signal
import warnings

import pytest

import supercollider_toolkit as sc
from supercollider_toolkit.engine import locate
from supercollider_toolkit.session import active

from .support import needs
from .support.servers import (
    JACK_ENVIRONMENT,
    OtherClient,
    booted,
    private_jack,
    running,
    wait_until,
)


@pytest.fixture(scope="session", autouse=True)
def _apart_from_the_machine():
    """No test may reach the user's own JACK server, or start one on their sound card."""
    # A shell's background job ignores Ctrl-C, and so would the commands that tests interrupt.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    with pytest.MonkeyPatch.context() as patch:
        for name, value in JACK_ENVIRONMENT.items():
            patch.setenv(name, value)
        patch.setenv("MPLBACKEND", "agg")
        for name in ("SCTK_ENGINE", "SCTK_SCSYNTH", "SCTK_SUPERNOVA", "SCTK_DEBUG"):
            patch.delenv(name, raising=False)
        yield


@pytest.fixture(autouse=True)
def _no_session_left():
    yield
    while active.live_sessions:
        sc.quit()


@pytest.fixture
def warned():
    """A function that lists the ToolkitWarnings so far. There must be one by the test's end."""
    with warnings.catch_warnings(record=True) as given:
        warnings.simplefilter("always", sc.errors.ToolkitWarning)

        def messages():
            return [
                str(each.message) for each in given if each.category is sc.errors.ToolkitWarning
            ]

        yield messages
        assert messages()


def require_engine(kind):
    try:
        locate.engines(kind, is_live=True)
    except sc.ToolkitError:
        needs.lacking(f"there is no {kind} engine")
    return kind


@pytest.fixture(params=["system", "bundled"])
def engine(request):
    return require_engine(request.param)


@pytest.fixture(scope="session")
def data():
    return needs.data_folder()


@pytest.fixture(scope="session")
def jack():
    require_engine("system")
    with private_jack():
        yield


@pytest.fixture
def live(jack):
    with booted("system") as session:
        yield session


@pytest.fixture
def roomy(jack):
    """With a look-ahead that a busy machine does not use up."""
    with booted("system", lookahead=0.8) as session:
        yield session


@pytest.fixture
def witness(live):
    other = OtherClient(live.port)
    yield other
    other.close()


@pytest.fixture
def pulseaudio(tmp_path_factory, monkeypatch):
    """A private PulseAudio with a null sink, as ALSA's default device."""
    require_engine("bundled")
    home = tmp_path_factory.mktemp("pulse")
    (home / ".asoundrc").write_text("pcm.!default { type pulse }\nctl.!default { type pulse }\n")
    for name in ("HOME", "XDG_RUNTIME_DIR", "XDG_CONFIG_HOME"):
        monkeypatch.setenv(name, str(home))
    monkeypatch.setenv("PULSE_SERVER", f"unix:{home}/socket")
    modules = [
        "module-null-sink sink_name=silent rate=48000 norewinds=1",
        f"module-native-protocol-unix socket={home}/socket auth-anonymous=1",
    ]
    command = [needs.program("pulseaudio"), "-n", "--exit-idle-time=-1", "--use-pid-file=no"]
    with running([*command, *(f"--load={module}" for module in modules)]):
        wait_until((home / "socket").exists)
        yield
        sc.quit()
