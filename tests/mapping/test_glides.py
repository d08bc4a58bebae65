"""The commands that glide a knob's control, on a real server."""

from supercollider_toolkit.engine import wire
from supercollider_toolkit.mapping.workers.routes import KnobRoute
from supercollider_toolkit.session.nodes.ramps import load_ramp

from ..support.servers import wait_until


def test_two_turns_in_one_block_glide_from_the_control_and_not_from_an_old_bus(live, witness):
    lease, ids = live.resources.lease_control_bus(), live.resources.node_ids
    route = KnobRoute(load_ramp(live.resources), 0, lease.number, None, "", False, False)
    first, second = ids.take(), ids.take()
    live.access.connection.send(
        [
            wire.element("/c_set", route.bus, 2000.0)  # what its last user left
            + route.gliding(first, 0.25, 0.3, 1e4)
            + wire.element("/n_free", first)
            + route.gliding(second, wire.Following(route.bus, 1), 0.5, 1e4)
        ]
    )
    value = wait_until(lambda: {witness.ask("/c_set", "/c_get", route.bus)[1]} - {2000, 0.25}).pop()
    assert 0.25 < value < 0.26
