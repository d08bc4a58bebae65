import pytest

from ..support.band import player, private_network
from ..support.servers import booted


@pytest.fixture
def network():
    with private_network():
        yield


@pytest.fixture
def session(jack, network):
    with booted("system") as made:
        yield made


@pytest.fixture
def other(network):
    """A peer at 240 bpm, which was there first."""
    with player(240) as made:
        yield made
