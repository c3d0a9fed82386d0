"""What the tests in Python share: a runner that speaks TAP, waiting, and the command line."""

import json
import os
import pathlib
import subprocess
import sys
import tempfile
import time
import traceback

ROOT = pathlib.Path(__file__).resolve().parents[2]
BUILD = pathlib.Path(os.environ.get("COMAZE_BUILD", ROOT / ".build/release"))
CLI = BUILD / "src/cli/comaze-cli"
THESIS_MAP = ROOT / "data/examples/thesis-map.txt"
PATIENCE = float(os.environ.get("COMAZE_PATIENCE", 60))


class Skip(Exception):
    """Raised with the reason why a test cannot run on this system."""


def wait_for(condition, what=None):
    """Returns the first true result of `condition`. The limit only keeps a failure from hanging."""
    deadline = time.monotonic() + PATIENCE
    while not (result := condition()):
        assert time.monotonic() < deadline, f"gave up waiting for {what or 'a condition'}"
        time.sleep(0.05)
    return result


def run(*command, **options):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, **options)
    assert done.returncode == 0, f"{command} ended with {done.returncode}: {done.stderr}"
    return done.stdout


def cli(*arguments):
    return run(CLI, *arguments)


def read_json(path):
    return json.loads(pathlib.Path(path).read_text())


def main(namespace):
    """Runs the test_ functions, or those named as arguments, each in a fresh folder."""
    names = sys.argv[1:] or [name for name in namespace if name.startswith("test_")]
    failures = 0
    print(f"1..{len(names)}")
    for number, name in enumerate(names, 1):
        with tempfile.TemporaryDirectory(prefix="comaze-", ignore_cleanup_errors=True) as folder:
            os.chdir(folder)
            try:
                namespace[name]()
                print(f"ok {number} {name}", flush=True)
            except Skip as reason:
                print(f"ok {number} {name} # SKIP {reason}", flush=True)
            except Exception:
                failures += 1
                traceback.print_exc()
                print(f"not ok {number} {name}", flush=True)
            os.chdir(ROOT)
    sys.exit(failures > 0)
