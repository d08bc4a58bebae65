"""A program that runs the scsynth inside the nanosynth wheel. It is started, never imported.

It loads the extension alone, because the rest of that package is slow to import.
"""

import importlib.machinery
import importlib.util
import json
import os
import sys
from typing import Any


def load_engine(package: str) -> Any:
    libraries = package + ".libs"
    if sys.platform == "win32" and os.path.isdir(libraries):  # noqa: PTH112
        os.add_dll_directory(libraries)
    spec = importlib.machinery.PathFinder.find_spec("nanosynth._scsynth", [package])
    if spec is None or spec.loader is None:
        sys.exit(f"There is no engine in {package}; reinstall nanosynth")
    engine = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(engine)
    return engine


def main(package: str, world: dict[str, Any], address: list[Any] | None) -> None:
    engine = load_engine(package)
    try:
        if address is None:
            engine.world_nrt_render(**world)
        else:
            server = engine.world_new(**world)
            if not engine.world_open_udp(server, *address):
                raise RuntimeError("failed to open UDP socket: address in use")
            print("SuperCollider 3 server ready.")
            engine.world_wait_for_quit(server, False)
    except RuntimeError as error:
        print(f"ERROR: {error}")
        os._exit(1)
    # Its static destructors can crash, and there is nothing left to save.
    os._exit(0)


if __name__ == "__main__":
    main(**json.loads(sys.argv[1]))
