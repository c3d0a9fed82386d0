"""The game at a keyboard, through a pseudo-terminal."""

import json
import os
import pathlib
import pty
import subprocess

from harness import CLI, PATIENCE, main, run


def play(keys):
    """Returns the result and all that the player was told."""
    pathlib.Path("map.txt").write_text("S...E\n.....\n")
    keyboard, terminal = pty.openpty()
    with subprocess.Popen([CLI, "play", "map.txt", "--json"], stdin=terminal, text=True,
                          stdout=subprocess.PIPE, stderr=subprocess.PIPE) as game:
        try:
            assert "Move with" in game.stderr.readline()
            os.write(keyboard, keys.encode())
            result, told = game.communicate(timeout=PATIENCE)
        finally:
            game.kill()
            os.close(keyboard)
            os.close(terminal)
    return json.loads(result), told


def test_a_slip_costs_nothing():
    for slip in ("rn", "rr", "qn", "qq", "prnp"):
        result, told = play(f"se{slip}neeee")
        assert (result["moves"], result["outcome"]) == ("SENEEE", "won"), slip
        assert "Press y" in told


def test_yes_restarts_or_quits():
    assert play("seryeeee")[0]["moves"] == "EEEE"
    assert play("seqy")[0]["moves"] == "SE"


def test_no_question_before_the_start_or_for_a_script():
    assert "Press y" not in play("rq")[1]
    assert json.loads(run(CLI, "play", "map.txt", "--json", input="sereeee"))["moves"] == "EEEE"


main(globals())
