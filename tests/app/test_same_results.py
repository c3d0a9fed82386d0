"""The same settings give the same result in the app as on the command line."""

from desktop import App
from harness import THESIS_MAP, cli, main, read_json


def design_both_ways(app, preset, *flags):
    app.click(preset, "push button")
    app.find("• game.comaze")
    app.save()
    saved = read_json("game.comaze")
    brief = saved["refined_by"]
    cli("design", "start.comaze", "--target", ",".join(map(str, brief["target"])),
        "--seed", brief["seed"], *flags, "-o", "same.comaze")
    assert saved == read_json("same.comaze")
    return brief["target"][0], saved["min_steps"]


def test_design():
    for name in ("game.comaze", "start.comaze"):
        cli("aliases", THESIS_MAP, "--seed", 1, "-o", name)
    with App("game.comaze") as app:
        app.click("Design", "page tab")
        app.find("Pace chart")
        assert design_both_ways(app, "Cliffhanger") == (7, 6)
        assert design_both_ways(app, "Steady") == (5, 4)
        app.click("Widest shared zone", "label")
        app.find("• game.comaze")
        app.save()
        assert design_both_ways(app, "Cliffhanger", "--min-steps", 4) == (7, 4)


main(globals())
