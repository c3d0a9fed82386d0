#!/usr/bin/env python3
"""Prints the manual page: a template, with the program's own help put in for @COMMANDS@."""

import os
import pathlib
import re
import subprocess
import sys


def ask(*arguments: str) -> str:
    return subprocess.run([sys.argv[1], *arguments], env={**os.environ, "LC_ALL": "C"},
                          capture_output=True, check=True, encoding="utf-8").stdout


def escape(text: str) -> str:
    return "\\&" + text.replace("\\", "\\e").replace("-", "\\-").replace("'", "\\(aq")


def describe(command: str, summary: str) -> list[str]:
    text = ask(command, "--help")
    operands = text.splitlines()[1].partition("]")[2]
    lines = [f'.SS "{escape(command + operands)}"', escape(summary + ".")]
    for flag, meaning in re.findall(r"^  (-(?!h,)\S+(?: --\S+)?) +(.*)$", text, re.MULTILINE):
        lines += [".TP", ".B " + escape(flag), escape(meaning)]
    return [*lines, ".PP", "Example:", ".B " + escape(text.strip().splitlines()[-1].strip())]


def main() -> None:
    commands = re.findall(r"^  ([a-z]+)  +(.*)$", ask("--help"), re.MULTILINE)
    lines = [line for command, summary in commands for line in describe(command, summary)]
    sys.stdout.write(pathlib.Path(sys.argv[2]).read_text().replace("@COMMANDS@", "\n".join(lines)))


main()
