import glob
import os
import shutil
import time

from desktop import CHOOSER, App
from harness import ROOT, cli, main, read_json, run, wait_for

EXAMPLE_FILE = ROOT / "data/examples/first-challenge.comaze"
EXAMPLE = read_json(EXAMPLE_FILE)
COPIES = ".local/state/comaze/autosave/*.comaze"


def remove_an_alias(app):
    app.click("Remove")
    app.find("• *")


def test_save_and_reopen():
    with App(**CHOOSER) as app:
        remove_an_alias(app)
        app.key("ctrl+s")
        app.choose_file("Save As", "my game")
        app.find("my game.comaze", "frame")
        assert read_json("my game.comaze")["aliases"] == EXAMPLE["aliases"][1:]
        app.key("ctrl+n")
        app.answer("Blank Map")
        app.find("Untitled", "frame")
        app.focus()
        app.key("ctrl+o")
        app.choose_file("Open", "my game.comaze")
        app.find("my game.comaze", "frame")
        app.key("ctrl+shift+s")
        app.choose_file("Save As", "again.comaze")
        app.find("again.comaze", "frame")
        run("cmp", "my game.comaze", "again.comaze")
        app.key("ctrl+e")
        app.choose_file("Export Picture", "map.png")
        wait_for(lambda: os.path.exists("map.png"))
        cli("draw", "again.comaze", "-o", "same.png")
        run("cmp", "map.png", "same.png")


def test_kill_and_recover():
    shutil.copy(EXAMPLE_FILE, "game.comaze")
    with App("game.comaze") as app:
        app.find("game.comaze")
        remove_an_alias(app)
        wait_for(lambda: glob.glob(COPIES))
        app.kill()
    moment = time.mktime((2026, 3, 5, 14, 30, 0, 0, 0, -1))
    os.utime(glob.glob(COPIES)[0], (moment, moment))
    with App() as app:
        app.find("*/game.comaze” was saved, but kept a copy from 5 March 2026 at 14:30.")
        app.answer("Recover")
        app.find("• game.comaze")
        app.focus()
        app.save()
    saved = read_json("game.comaze")
    assert saved["aliases"] == EXAMPLE["aliases"][1:] and saved.keys() == EXAMPLE.keys()
    assert not glob.glob(COPIES)


def test_failed_save_keeps_the_work():
    os.mkdir("folder")
    shutil.copy(EXAMPLE_FILE, "folder/game.comaze")
    with App("folder/game.comaze") as app:
        app.find("game.comaze")
        remove_an_alias(app)
        os.rename("folder", "moved")
        app.key("ctrl+w")
        app.answer("Save")
        app.find("Cannot write*")
        app.dismiss()
        app.find("• game.comaze")
        assert read_json("moved/game.comaze") == EXAMPLE


def test_file_changed_on_disk():
    shutil.copy(EXAMPLE_FILE, "game.comaze")
    os.symlink("game.comaze", "link.comaze")
    with App("game.comaze") as app:
        app.find("game.comaze")
        run(app.process.args[0], "link.comaze")
        remove_an_alias(app)
        assert len(app.windows()) == 1

        cli("aliases", "game.comaze", "--count", 3, "--seed", 1, "-o", "game.comaze")
        theirs = read_json("game.comaze")
        app.key("ctrl+s")
        app.answer("Cancel")
        app.wait_until_gone("Overwrite the File?")
        app.focus()
        assert read_json("game.comaze") == theirs
        app.click("Reload", "push button")
        app.find("3 Aliases")
        app.wait_until_saved()
        app.key("ctrl+z")
        app.find("• game.comaze")

        cli("aliases", "game.comaze", "--count", 2, "--seed", 1, "-o", "game.comaze")
        app.key("ctrl+s")
        app.answer("Overwrite")
        app.wait_until_saved()
        app.focus()
        assert read_json("game.comaze")["aliases"] == EXAMPLE["aliases"][1:]


def test_mime_type():
    os.makedirs("mime/packages")
    shutil.copy(ROOT / "data/org.comaze.Comaze.mime.xml", "mime/packages")
    run("update-mime-database", "mime")
    assert "application/x-comaze:*.comaze" in open("mime/globs2").read()


main(globals())
