"""What the widgets share: the import of ipywidgets, and the thread that refreshes them."""

import time
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from ..errors import ServerError, ToolkitError
from ..runtime.threads import BackgroundThread
from ..session.base import BaseSession
from ..session.live.session import LiveSession

_REFRESH_SECONDS = 0.08


def import_ipywidgets() -> Any:
    try:
        import ipywidgets
    except ModuleNotFoundError:
        raise ToolkitError("Widgets need ipywidgets: pip install ipywidgets") from None
    return ipywidgets


def keep_refreshing(
    widget: Any, session: BaseSession, refresh: Callable[[], bool], end: Callable[[], None]
) -> None:
    """Refresh a widget until it is closed, its session ends, or `refresh` returns False."""

    def serve() -> None:
        goes_on = True
        while goes_on and widget.comm is not None and not session.closed:
            with suppress(ServerError):
                goes_on = refresh()
            time.sleep(_REFRESH_SECONDS)
        with suppress(ServerError):
            end()

    if isinstance(session, LiveSession):
        BackgroundThread("widget", serve).start()
