"""The tests' own tools: the search for a browser, and the tally."""

import json
import os
import pathlib
import subprocess
import sys
from unittest import mock

import browser
from harness import ROOT, Skip, main


def put_stub_first(*later_folders):
    """Like Ubuntu's driver while the snap is missing."""
    stub = pathlib.Path("chromedriver")
    stub.write_text("#!/bin/sh\nexit 1\n")
    stub.chmod(0o755)
    return mock.patch.dict(os.environ, PATH=os.pathsep.join([os.getcwd(), *later_folders]))


def get_refusal(system):
    with put_stub_first(), mock.patch("platform.freedesktop_os_release", lambda: {"ID": system}):
        try:
            browser.open_phone().quit()
        except (Skip, AssertionError) as refusal:
            return refusal


def test_a_stub_is_passed_over():
    with put_stub_first(*os.get_exec_path()), browser.open_phone() as page:
        assert page.execute_script("return screen.width") == 360


def test_only_debian_must_have_a_browser():
    refusal = get_refusal("ubuntu")
    assert isinstance(refusal, Skip) and os.path.abspath("chromedriver") in str(refusal)
    assert isinstance(get_refusal("debian"), AssertionError)


def tally(*programs):
    pathlib.Path("log").write_text("\n".join(
        json.dumps({"result": result, "stdout": output}) for result, output in programs))
    done = subprocess.run([sys.executable, ROOT / "tests/tally.py", "log"], capture_output=True,
                          text=True)
    return done.returncode, done.stdout.splitlines()


def test_tally():
    assert tally(("OK", "ok 1 a\nok 2 b"), ("OK", None)) == (0, ["3 passed, 0 failed"])
    assert tally(("FAIL", "not ok 1 a\nnot ok 2 b"), ("TIMEOUT", "ok 1 c")) \
        == (1, ["1 passed, 3 failed"])
    assert tally(("OK", "ok 1 a\nok 2 b # SKIP no ink"), ("SKIP", "ok 1 c # SKIP no paper")) \
        == (0, ["Skipped b: no ink", "Skipped c: no paper", "1 passed, 0 failed, 2 skipped"])


main(globals())
