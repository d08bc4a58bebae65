"""Running a script in sclang."""

import json
import os
import subprocess

from .needs import free_port, program

# sclang waits for ever after an error, unless something catches it.
RUNNER = """~folder = thisProcess.nowExecutingPath.dirname;
try { (~folder +/+ "code.scd").load } { |error| error.errorString.postln };
0.exit;
"""
# The code runs in a routine, with `s` on a port of its own. The limit keeps a failure from hanging.
LIVE_RUNNER = """~folder = thisProcess.nowExecutingPath.dirname;
s.addr = NetAddr("127.0.0.1", PORT);
~end = { if(s.serverRunning) { s.quit({ 0.exit }, { 0.exit }) } { 0.exit } };
SystemClock.sched(120, { "ERROR: it never ended".postln; ~end.value; nil });
AppClock.play(Routine {
    try { File.readAllString(~folder +/+ "code.scd").compile.value } { |error| error.reportError };
    ~end.value;
});
"""


def run_sclang(code, folder, runner=RUNNER, classes=None):
    """Run `code`, in which `~folder` is the path of `folder`, and return what it printed.

    `classes` is a folder of more classes to compile.
    """
    script = folder / "script.scd"
    (folder / "code.scd").write_text(code)
    script.write_text(runner.replace("PORT", str(free_port())))
    environment = os.environ | {
        "HOME": str(folder),
        "QT_QPA_PLATFORM": "offscreen",
        "QTWEBENGINE_DISABLE_SANDBOX": "1",
    }
    command = [program("sclang"), "-u", str(free_port())]
    if classes:
        (folder / "sclang.yaml").write_text(json.dumps({"includePaths": [str(classes)]}))
        command += ["-l", str(folder / "sclang.yaml")]
    command.append(str(script))
    done = subprocess.run(
        command, env=environment, stdin=subprocess.DEVNULL, capture_output=True, timeout=600
    )
    return done.stdout.decode(errors="replace")
