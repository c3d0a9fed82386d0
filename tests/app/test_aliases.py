import csv
import json
import os

from desktop import CHOOSER, App
from harness import THESIS_MAP, cli, main, read_json, wait_for


def open_game(seed=1, **environment):
    cli("aliases", THESIS_MAP, "--seed", seed, "-o", "game.comaze")
    app = App("game.comaze", **environment)
    app.find("game.comaze")
    return app


def start_long_search(app):
    app.click("Optimise", "page tab")
    app.fill("Swap", "1000")
    app.fill("Restarts", "100000")
    app.click("Optimise Aliases", "push button")
    app.find("Stop", "push button")


def test_generate_drag_and_pin():
    with open_game() as app:
        app.fill("Count", "3")
        app.click("Generate Aliases", "push button")
        app.find("3 Aliases")
        app.save()
        cli("aliases", THESIS_MAP, "--seed", 1, "--count", 3, "-o", "same.comaze")
        assert read_json("game.comaze") == read_json("same.comaze")

        app.point("Add a novel alias")
        app.find("Preview*")
        app.drag(app.locate(app.find("Add a novel alias")), app.locate(app.find("Alias 1")))
        app.find("4 Aliases")
        app.drag(app.locate(app.find("Alias 0")), app.locate(app.find("Add a similar alias")))
        app.find("3 Aliases")
        app.click("Pin")
        app.click("Add a similar alias")
        app.find("4 Aliases")
        app.save()
        before, after = read_json("same.comaze")["aliases"], read_json("game.comaze")["aliases"]
        assert after[0] == {**before[1], "pinned": True} and after[3] == before[0]


def test_repair_and_edit():
    with open_game() as app:
        app.fill("Minimum steps", "9")
        app.click("Repair", "push button")
        app.wait_until_gone("Falls early")
        app.save()
        assert json.loads(cli("analyze", "game.comaze", "--json"))["measures"]["first_zero"] > 9
        app.click("Edit")
        app.find("Map canvas")
        app.focus("Alias 0")
        app.key("s", "Escape")
        app.focus()
        app.find("1 does not fit")


def test_optimise_and_stop():
    with open_game(**CHOOSER) as app:
        start_long_search(app)
        app.click("Stop", "push button")
        app.find("Interrupted*")
        app.find("• game.comaze")
        app.click("Export Trace…", "push button")
        app.choose_file("Export Trace", "trace.csv")
        wait_for(lambda: os.path.exists("trace.csv"))
        *_, last = csv.DictReader(open("trace.csv"))
        app.find("First zero: " + last["best"])
        app.key("ctrl+z")
        app.wait_until_saved()


def test_design_and_difficulty():
    with open_game(seed=6) as app:
        app.click("Fix", "push button")
        app.wait_until_gone("The real map stands out")
        app.click("Design", "page tab")
        app.click("Steady", "push button")
        app.find("Every target is met.")
        app.save()
        assert read_json("game.comaze")["refined_by"]["target"] == [5, 7, 9, 11, 13]
        chart = app.find("Pace chart")
        app.drag(app.locate(chart, -100, -150), app.locate(chart, 30, -150))
        app.find("• game.comaze")
        app.click("Difficulty", "page tab")
        app.wait_until_sensitive("Use the Recommended*")
        app.click("Use the Recommended*", "push button")
        app.save()
    saved = read_json("game.comaze")
    assert saved["refined_by"]["target"][0] > 7
    simulated = json.loads(cli("simulate", "game.comaze", "--seed", 0, "--json"))
    assert saved["rules"]["countdown"] == simulated["recommended_countdown"]


def test_close_during_search():
    with open_game() as app:
        start_long_search(app)
        app.quit()
        assert app.process.returncode == 0


main(globals())
