import pytest

from ..support.band import Player, private_network
from ..support.servers import booted


@pytest.fixture
def network():
    with private_network():
        yield


@pytest.fixture
def session(jack, network, request):
    if "other" in request.fixturenames:
        request.getfixturevalue("_newcomer")  # it settles while the server boots
    with booted("system") as made:
        yield made


@pytest.fixture
def _newcomer(network):
    yield (made := Player(240))
    made.leave()


@pytest.fixture
def other(_newcomer):
    """A peer at 240 bpm, which was there first."""
    _newcomer.settle()
    return _newcomer
