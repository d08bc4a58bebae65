"""Which of a notebook's cells is running."""

import sys
import threading
from typing import NamedTuple


class CellRun(NamedTuple):
    """A cell keeps its id when it is edited, and each run of it is a new request."""

    cell: str
    request: str


def callers_cell() -> CellRun | None:
    """None outside a notebook, or if its front end does not name the cells."""
    shell = sys.modules["IPython"].get_ipython() if "IPython" in sys.modules else None
    get_request = getattr(getattr(shell, "kernel", None), "get_parent", None)
    if not get_request or threading.current_thread() is not threading.main_thread():
        return None
    request = get_request()
    cell = (request.get("metadata") or {}).get("cellId")
    return CellRun(cell, request["header"]["msg_id"]) if cell else None
