"""Adds up the cases in Meson's test logs. A program that fails outside any case counts as one."""

import json
import pathlib
import re
import sys

passed = failed = skipped = 0
for log in map(pathlib.Path, sys.argv[1:]):
    if not log.exists():
        failed += 1
        continue
    for program in map(json.loads, log.read_text().splitlines()):
        output = program["stdout"] or ""
        cases = re.findall(r"^(ok|not ok) \d+(?!.*# SKIP)", output, re.MULTILINE)
        skips = re.findall(r"^ok \d+ (.*?) ?# SKIP ?(.*)", output, re.MULTILINE)
        result = program["result"]
        passed += cases.count("ok") if cases or skips else result == "OK"
        failed += max(cases.count("not ok"), result not in ("OK", "SKIP"))
        skipped += max(len(skips), result == "SKIP")
        for name, reason in skips:
            print(f"Skipped {name}: {reason}")
print(f"{passed} passed, {failed} failed" + (f", {skipped} skipped" if skipped else ""))
sys.exit(failed > 0)
