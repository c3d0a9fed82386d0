from desktop import CHOOSER, App
from harness import ROOT, cli, main, read_json

# A small map is drawn with cells of this size, in the middle of the canvas.
CELL = 72


def open_blank():
    cli("generate", "--size", "5x5", "--walls", 0, "--seed", 1, "-o", "map.comaze")
    app = App("map.comaze")
    app.find("map.comaze")
    app.click("Map", "page tab")
    app.find("Walls: 0")
    return app


def cell(app, x, y):
    return app.locate(app.find("Map canvas"), (x - 2) * CELL, (y - 2) * CELL)


def rows():
    return read_json("map.comaze")["real"]["rows"]


def test_paint_and_undo():
    with open_blank() as app:
        app.drag(cell(app, 2, 0), cell(app, 2, 4))
        app.find("Walls: 5")
        app.click("Carve a Way", "push button")
        app.find("Walls: 4")
        app.key("ctrl+z", "ctrl+z")
        app.find("Walls: 0")
        app.wait_until_saved()
        app.key("ctrl+shift+z")
        app.drag(cell(app, 0, 0), cell(app, 3, 1))
        app.save()
        assert rows() == ["..#..", "..#S.", "..#..", "..#..", "..#.E"]


def test_keyboard_and_suggestions():
    with open_blank() as app:
        app.drag(cell(app, 1, 0), cell(app, 1, 0))
        app.key("Down", "space", "Right", "e")
        app.find("Steps: 5")
        app.find("Steps 5 → 3")
        app.click("Shorter route", "push button")
        app.find("Steps: 3")


def test_generator_matches_command_line():
    with open_blank() as app:
        app.fill("Walls", "45%")
        app.wait_until_gone("Walls: 0")
        app.fill("Width", "9")
        app.find("Steps: 12")
        app.save()
        cli("generate", "--size", "9x5", "--walls", 0.45, "--seed", 1, "-o", "same.comaze")
        assert read_json("map.comaze") == read_json("same.comaze")


def test_shortcuts_window():
    with App() as app:
        app.key("ctrl+question")
        app.find("Show these shortcuts")
        app.focus("Comaze")
        app.key("Escape")
        app.wait_until_gone("Show these shortcuts")
        app.focus()


def test_theme():
    with open_blank() as app:
        app.click("Theme", "page tab")
        app.fill("Theme seed", "1", "text")
        app.fill("Layout seed", "2", "text")
        app.fill("Required facts", "cactus, snow", "text")
        app.find("No plan exists*")
        app.fill("Required facts", "taiga", "text")
        app.find("*setting(taiga)*")
        app.save()
        cli("theme", "map.comaze", "--require", "taiga", "--seed", 1, "--layout-seed", 2,
            "-o", "same.comaze")
        assert read_json("map.comaze") == read_json("same.comaze")
        app.drag(cell(app, 2, 0), cell(app, 2, 3))
        app.find("Walls: 4")
        app.key("ctrl+z", "ctrl+z")
        app.wait_until_gone("*setting(taiga)*")


def test_theme_from_another_domain():
    moon = ROOT / "data/examples/moon.ini"
    cli("generate", "--seed", 1, "-o", "map.comaze")
    cli("theme", "map.comaze", "--domain", moon, "--seed", 1, "-o", "map.comaze")
    before = read_json("map.comaze")["theme"]
    with App("map.comaze", **CHOOSER) as app:
        app.find("map.comaze")
        app.click("Map", "page tab")
        app.click("Theme", "page tab")
        app.find("Not open for this theme")
        app.click("Roll the dice for: Layout seed", "push button")
        app.find("• map.comaze")
        app.save()
        after = read_json("map.comaze")["theme"]
        assert after.pop("layout_seed") != before.pop("layout_seed") and after == before

        app.click("Roll the dice for: Theme seed", "push button")
        app.find("Built in")
        app.click("Open a Domain", "push button")
        app.choose_file("Open a Domain", moon)
        app.wait_until_gone("*climate(*")
        app.find("moon.ini")
        app.key("ctrl+z")
        app.find("Built in")


main(globals())
