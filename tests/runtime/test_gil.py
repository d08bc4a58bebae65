import subprocess
import sys

SCRIPT = """
import sys, supercollider_toolkit as sc
from tests.support.servers import wait_until

sys.setswitchinterval(0.004)
with sc.boot("system"):
    wait_until(lambda: sys.getswitchinterval() == 0.001)
wait_until(lambda: sys.getswitchinterval() == 0.004)
"""


def test_pythons_switch_interval_is_short_only_while_a_session_is_live(jack, pytestconfig):
    subprocess.run([sys.executable, "-c", SCRIPT], cwd=pytestconfig.rootpath, check=True)
