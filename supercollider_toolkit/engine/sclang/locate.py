"""Finding sclang, and the class library that its user has set up."""

import json
import os
import re
import shutil
import sys
from pathlib import Path

from ...errors import EngineError
from ...music.text import decode
from ..locate import usual_places

_INSTALL = (
    "Install SuperCollider (apt install supercollider-language, or from "
    "https://supercollider.github.io/downloads), or name its sclang in SCTK_SCLANG. "
    "A .scsyndef file needs no sclang"
)
_CONFIGURATION = "sclang_conf.yaml"
_INCLUDED = re.compile(r"^includePaths:[ \t]*(?:\s*\[(?P<listed>.*?)\])?(?P<rest>.*)", re.M | re.S)


def find_sclang() -> str:
    named = os.environ.get("SCTK_SCLANG")
    servers = [Path(each) for each in [os.environ.get("SCTK_SCSYNTH")] if each]
    beside = [str(beside_scsynth(each)) for each in [*servers, *usual_places(sys.platform)]]
    found = next(filter(None, map(shutil.which, [named] if named else ["sclang", *beside])), None)
    if found is None:
        lack = f"SCTK_SCLANG names {named}, which is not a program" if named else "there is none"
        raise EngineError(f"An .scd file is compiled by sclang, and {lack}. {_INSTALL}")
    return str(Path(found).absolute())


def beside_scsynth(scsynth: Path) -> Path:
    """Where sclang is in the same installation."""
    is_in_a_bundle = scsynth.parent.name == "Resources"
    folder = scsynth.parent.with_name("MacOS") if is_in_a_bundle else scsynth.parent
    return folder / f"sclang{scsynth.suffix}"


def configuration(classes: Path) -> str:
    """The user's configuration, which lists their quarks, with one more folder of classes."""
    try:
        text = decode((_configuration_folder() / "SuperCollider" / _CONFIGURATION).read_bytes())
    except OSError:
        text = ""
    path = json.dumps(str(classes), ensure_ascii=False)
    if not (found := _INCLUDED.search(text)):
        return f"{text}\nincludePaths: [{path}]\n"
    if first := found["listed"] is None and re.search(r"\A(?:\s|#.*)*?^( *)-", found["rest"], re.M):
        paths = f"\n{first[1]}- {path}"
    else:
        paths = f" [{path}, {found['listed']}]" if (found["listed"] or "").strip() else f" [{path}]"
    return f"{text[: found.start()]}includePaths:{paths} {found['rest']}"


def _configuration_folder() -> Path:
    if sys.platform == "win32":
        return Path(os.environ.get("LOCALAPPDATA") or Path.home() / "AppData" / "Local")
    usual = "Library/Application Support" if sys.platform == "darwin" else ".config"
    return Path(os.environ.get("XDG_CONFIG_HOME") or Path.home() / usual)
