"""Comaze as a user installs it: away from its sources, which are then removed."""

import os
import pathlib
import re
import shutil

from desktop import App
from harness import ROOT, main, run

# Without optimisation a build takes a third of the time.
SETUP = ["meson", "setup", "--buildtype=plain"]


def make_repository():
    shutil.copytree(ROOT, "origin", ignore=lambda folder, names: [
        name for name in names
        if name in (".git", ".build") or os.path.exists(f"{folder}/{name}/build.ninja")])
    for command in (["init"], ["add", "."], ["commit", "-m", "All"]):
        run("git", "-c", "user.name=test", "-c", "user.email=test", *command, cwd="origin")


def install(source):
    run(*SETUP, "--prefix", os.path.abspath("first-place"), "build", source)
    run("meson", "install", "-C", "build")
    for folder in {"origin", "build", source}:
        shutil.rmtree(folder)
    return pathlib.Path("first-place").rename("prefix").resolve()


def check(prefix):
    cli = prefix / "bin/comaze-cli"
    share = prefix / "share"
    italian = {"LC_ALL": "it_IT.UTF-8", "LANGUAGE": "it", "LOCPATH": os.getcwd()}
    run("localedef", "-i", "it_IT", "-f", "UTF-8", "./it_IT.UTF-8")

    run(cli, "aliases", share / "comaze/examples/thesis-map.txt", "-o", "game.comaze")
    run(cli, "optimize", "game.comaze", "--objective", "first-zero-max", "-o", "game.comaze")
    run(cli, "chart", "game.comaze", "-o", "pace.png")
    for domain in ("themes/nature.ini", "examples/moon.ini"):
        run(cli, "theme", "game.comaze", "--domain", share / "comaze" / domain, "-o", "theme.png")
    assert "Vicoli ciechi" in run(cli, "stats", "game.comaze", env={**os.environ, **italian})
    assert run(cli, "convert", ROOT / "tests/data/foreign/picture.svg", "-").startswith("#S###")
    assert "gtk" not in run("ldd", cli)
    assert (share / "icons/hicolor/scalable/apps/org.comaze.Comaze.svg").exists()
    assert (share / "doc/comaze/rules.md").exists()
    assert (share / "comaze/manual/app.html").exists()
    assert (share / "comaze/manual/images/map-page.png").exists()
    with App(program=prefix / "bin/comaze", **italian) as app:
        app.click("Mappa", "page tab")
        app.find("Vicoli ciechi: *")


def check_help(prefix):
    cli = prefix / "bin/comaze-cli"
    manual = run("man", "--warnings", "-l", prefix / "share/man/man1/comaze-cli.1")
    for flag in re.findall(r"--[a-z-]{5,}", run(cli, "optimize", "--help")):
        assert flag in manual

    def complete(*words):
        return run("bash", "-c", '. "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); '
                   '_comaze_cli "$1" "${@: -1}" "${@: -2:1}"; echo "${COMPREPLY[@]}"',
                   prefix / "share/bash-completion/completions/comaze-cli", cli, *words).split()
    assert complete("gen") == ["generate", "generators"]
    assert complete("aliases", "--li") == ["--like-real"]
    assert complete("aliases", "--kind", "") == ["similar", "novel", "both"]
    assert complete("generate", "--generator", "=", "h") == ["hilbert"]
    assert complete("stats", "") == []


def test_from_tarball_and_clone():
    make_repository()
    run(*SETUP, "-Dapp=false", "origin/build", "origin")
    assert "gtk" not in pathlib.Path("origin/build/build.ninja").read_text()
    run("meson", "dist", "--no-tests", "-C", "origin/build")
    run("tar", "xf", *pathlib.Path("origin/build/meson-dist").glob("*.tar.xz"))
    source, = pathlib.Path().glob("comaze-*")

    # A clone holds the very same files, so one build speaks for both.
    run("git", "clone", pathlib.Path("origin").resolve().as_uri(), "clone")
    run("diff", "-r", "-x", ".git", "clone", source)
    shutil.rmtree("clone")

    prefix = install(source)
    check(prefix)
    check_help(prefix)


main(globals())
