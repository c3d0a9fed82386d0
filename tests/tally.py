"""Adds up the cases in Meson's test logs. A program that fails outside any case counts as one."""

import json
import pathlib
import re
import sys

passed = failed = 0
for log in map(pathlib.Path, sys.argv[1:]):
    if not log.exists():
        failed += 1
        continue
    for program in map(json.loads, log.read_text().splitlines()):
        output = program["stdout"] or ""
        cases = re.findall(r"^(ok|not ok) \d+(?!.*# SKIP)", output, re.MULTILINE)
        is_good = program["result"] == "OK"
        passed += cases.count("ok") if cases else is_good
        failed += max(cases.count("not ok"), not is_good)
print(f"{passed} passed, {failed} failed")
sys.exit(failed > 0)
