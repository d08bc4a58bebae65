"""What the widgets share: their library, and the thread that keeps them current."""

import threading
import time
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from ..errors import ServerError, ToolkitError
from ..session.base import Session
from ..session.live.session import LiveSession

_REFRESH_SECONDS = 0.08


def library() -> Any:
    try:
        import ipywidgets
    except ModuleNotFoundError:
        raise ToolkitError("Widgets need ipywidgets: pip install ipywidgets") from None
    return ipywidgets


def keep_current(
    widget: Any, session: Session, refresh: Callable[[], bool], end: Callable[[], None]
) -> None:
    """Until it is closed, its session ends, or `refresh` returns False."""

    def serve() -> None:
        goes_on = True
        while goes_on and widget.comm is not None and not session.closed:
            with suppress(ServerError):
                goes_on = refresh()
            time.sleep(_REFRESH_SECONDS)
        with suppress(ServerError):
            end()

    if isinstance(session, LiveSession):
        threading.Thread(target=serve, name="sctk widget", daemon=True).start()
