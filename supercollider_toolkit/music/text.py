"""Decoding text files, whatever encoding and line ends an editor gave them."""

import codecs
import json
import re

from ..errors import UsageError


def decode(data: bytes, *, may_guess: bool = True) -> str:
    """From UTF-8, 16 or 32, with or without a mark, or else from Windows-1252. Lines end in LF.

    Numbers and keys are ASCII, so a wrong guess of the code page can spoil no more than a name.
    Where that name would be saved again, `may_guess` is off.
    """
    try:
        text = data.decode(json.detect_encoding(data))
    except UnicodeDecodeError as error:
        if not may_guess:
            raise UsageError(_fault(error)) from None
        text = data.removeprefix(codecs.BOM_UTF8).decode("cp1252", "replace")
    # DOS editors end a file with Ctrl-Z. `splitlines` would also break at bytes of a code page.
    return re.sub(r"\r\r\n|\r\n?", "\n", text.lstrip("\ufeff").rstrip("\x1a"))


def _fault(error: UnicodeDecodeError) -> str:
    if error.encoding == "utf-8" and re.search(rb"[\0-\x08]", error.object):
        return "it is damaged, or is not text"
    line = error.object[: error.start].decode(error.encoding, "replace").count("\n") + 1
    return (
        f"line {line} has a byte, 0x{error.object[error.start]:02x}, that is not "
        f"{error.encoding.upper()}. Unless the file is damaged, save it as UTF-8"
    )
