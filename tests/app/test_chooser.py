"""The format that is picked in a file chooser is the one that is written."""

import contextlib
import pathlib

from desktop import CHOOSER, App
from harness import cli, main, wait_for
from portal import Portal

PNG, PDF, SVG = b"\x89PNG", b"%PDF", b"<?xml"


@contextlib.contextmanager
def open_map(**environment):
    cli("generate", "--seed", 1, "-o", "map.comaze")
    with App("map.comaze", **CHOOSER, **environment) as app:
        app.find("map.comaze")
        yield app


def wait_for_picture(name, beginning):
    path = pathlib.Path(name)
    wait_for(lambda: path.exists() and path.read_bytes().startswith(beginning), name)


def list_files():
    return {path.name for path in pathlib.Path().glob("[!.]*")} - {"map.comaze"}


def test_format_picked_in_a_portal():
    cases = [("PNG", None, "map.png", PNG),
             ("PDF", "renamed.svg", "renamed.pdf", PDF),
             ("PNG", "bare", "bare.png", PNG),
             ("PNG", "v1.2", "v1.2.png", PNG),
             ("PNG", "typed.pdf", "typed.pdf", PDF),
             ("All", "any.png", "any.png", PNG),
             ("All", "plain", "plain.svg", SVG)]
    with Portal() as portal, open_map(**Portal.ENVIRONMENT) as app:
        for picked, typed, written, beginning in cases:
            app.key("ctrl+e")
            portal.save(picked, typed)
            wait_for_picture(written, beginning)
    assert list_files() == {written for _, _, written, _ in cases}


def test_another_ending_replaces_nothing_unasked():
    kept, replaced = pathlib.Path("kept.png"), pathlib.Path("map.png")
    for path in (kept, replaced):
        path.write_text("precious")
    with Portal() as portal, open_map(**Portal.ENVIRONMENT) as app:
        for path, response in ((kept, "Cancel"), (replaced, "Replace")):
            app.key("ctrl+e")
            portal.save("PNG", path.with_suffix(".svg"))
            app.find(f"{path} already exists*")
            assert path.read_text() == "precious"
            app.answer(response)
            app.wait_until_gone("Replace the File?")
            app.focus()
        wait_for_picture(replaced, PNG)
    assert kept.read_text() == "precious" and list_files() == {"kept.png", "map.png"}


main(globals())
