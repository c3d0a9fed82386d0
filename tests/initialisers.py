"""Finds the structs that are filled by position, where a new field would shift every value.

Usage: initialisers.py BUILD_FOLDER FILE.c...
"""

import json
import re
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent

# Small tuples whose order everybody knows, and which will never gain a field.
TUPLES = ["CmzPoint", "CmzRect", "GdkRGBA", "GdkRectangle"]

MATCHER = f"""
initListExpr(
  unless(isExpansionInSystemHeader()),
  hasType(hasUnqualifiedDesugaredType(recordType(hasDeclaration(decl().bind("struct"))))),
  has(expr(unless(designatedInitExpr()))),
  unless(hasType(typedefDecl(hasAnyName({json.dumps(TUPLES)[1:-1]})))))
"""
PLACE = re.compile(r'^(.+):(\d+):(\d+): note: (?:"root" binds here|expanded from macro)', re.M)
ALL_ZERO = re.compile(rb"\{\s*(0|NULL)\s*\}")

SAMPLE = """typedef struct { int x, y; } CmzPoint; typedef struct { int a; CmzPoint b; } Pair;
#define PAIR_INIT { 1 } /* wrong */
Pair named = { .a = 1, .b = { 2, 3 } }, empty = { 0 }, from_macro = PAIR_INIT;
Pair mixed = { .a = 1, { 2, 3 } }; /* wrong */
Pair rows[] = { { .a = 1 }, { 2 } }; /* wrong */
"""


def query(build, files, *commands):
    """Returns what clang-query prints about each match."""
    commands = ["set traversal IgnoreUnlessSpelledInSource", *commands,
                "match " + " ".join(MATCHER.split())]
    run = subprocess.run(
        ["clang-query", "-p", build, "--extra-arg=-w", "--extra-arg=-fmacro-backtrace-limit=0",
         *(f"-c={command}" for command in commands), *files],
        capture_output=True, text=True)
    if run.returncode != 0 or "error:" in run.stderr:
        sys.exit(run.stderr + run.stdout[-1000:])
    return re.split(r"^Match #\d+:$", run.stdout, flags=re.M)[1:]


def locate(build, match):
    """Returns the path, line and column of the match's opening brace, or None if it is allowed."""
    for name, line, column in PLACE.findall(match):
        path = Path(build, name).resolve()
        text = b"\n".join(path.read_bytes().split(b"\n")[int(line) - 1:])[int(column) - 1:]
        if text.startswith(b"{"):
            is_ours = path.is_relative_to(ROOT)
            return (path, int(line), int(column)) if is_ours and not ALL_ZERO.match(text) else None
    return None


def find(build, files):
    return sorted({locate(build, match) for match in query(build, files)} - {None})


def check_matcher(build):
    """Another version of clang might match nothing, which would pass for clean code."""
    with tempfile.NamedTemporaryFile("w", suffix=".c", dir=build) as sample:
        print(SAMPLE, file=sample, flush=True)
        found = [line for _, line, _ in find(build, [sample.name])]
    wrong = [number for number, line in enumerate(SAMPLE.split("\n"), 1) if "wrong" in line]
    assert found == wrong, f"clang-query finds lines {found} of the sample, and not {wrong}"


def main(build, *files):
    check_matcher(build)
    places = find(build, files)
    for path, line, column in places:
        print(f"{path.relative_to(ROOT)}:{line}:{column}: error: name each field of this struct")
    return 1 if places else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
