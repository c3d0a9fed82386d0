"""Sets the monkey on the app: run.py MINUTES [SEED]

The seed fixes the monkey's choices. What they land on also depends on how far the app's background
work has come, so a failure may take a few runs of its seed to come again.
"""

import collections
import itertools
import json
import math
import os
import pathlib
import random
import shutil
import sys
import tempfile
import textwrap
import time
import traceback

from cage import open_caged
from harness import ROOT, THESIS_MAP, cli, read_json
from monkey import Coverage, Monkey

ACTIONS_A_VISIT = 25
MAX_SECONDS_A_LAUNCH = 100


def make_small(seed):
    cli("aliases", THESIS_MAP, "--seed", seed, "-o", "small.comaze")


def make_large(seed):
    cli("generate", "--size", "64x48", "--seed", seed, "-o", "large.comaze")
    cli("aliases", "large.comaze", "--count", 70, "--pool", 100, "--seed", seed,
        "-o", "large.comaze")


def make_unsolvable(seed):
    """It keeps the aliases from before its end was walled in."""
    make_small(seed)
    challenge = read_json("small.comaze")
    challenge["real"]["rows"][3] = "#" * len(challenge["real"]["rows"][3])
    pathlib.Path("unsolvable.comaze").write_text(json.dumps(challenge))


DOCUMENTS = {"small": make_small, "large": make_large, "unsolvable": make_unsolvable}


class Run:
    def __init__(self, seed):
        self.seed = seed
        self.coverage = Coverage()
        self.history = collections.deque(maxlen=40)
        self.views = []

    def launch(self, number, document, seconds):
        """Visits the least visited views for that long, and at least a third of them all."""
        deadline = time.monotonic() + seconds
        dice = random.Random(f"{self.seed} {number}")
        self.history.append(f"launch {number}, on the {document} document")
        DOCUMENTS[document](dice.randrange(1000))
        # For the file choosers to find.
        shutil.copytree(ROOT / "data/examples", ".", dirs_exist_ok=True)
        for name in ("png_thin_walls_red_line.png", "sheets.xlsx", "levels.ldtk"):
            shutil.copy(ROOT / "tests/data/foreign" / name, ".")

        with open_caged(f"{document}.comaze") as app:
            app.find(f"{document}.comaze")
            monkey = Monkey(app, dice, self.coverage, self.history)
            self.views = self.views or monkey.find_views()
            for n_visits in itertools.count():
                if not monkey.is_app_running():
                    return
                if n_visits * len(DOCUMENTS) >= len(self.views) and time.monotonic() > deadline:
                    return monkey.quit()
                view = min(dice.sample(self.views, len(self.views)),
                           key=lambda view: self.coverage.visits["/".join(view)])
                monkey.visit(view, ACTIONS_A_VISIT)

    def play(self, seconds):
        deadline = time.monotonic() + seconds
        n_launches = len(DOCUMENTS) * math.ceil(seconds / MAX_SECONDS_A_LAUNCH / len(DOCUMENTS))
        for number, document in zip(range(n_launches), itertools.cycle(DOCUMENTS)):
            with tempfile.TemporaryDirectory(prefix="comaze-", ignore_cleanup_errors=True) as home:
                os.chdir(home)
                self.launch(number, document, (deadline - time.monotonic()) / (n_launches - number))
                os.chdir(ROOT)


def main(minutes, seed=None):
    run = Run(seed or str(random.randrange(10 ** 6)))
    start = time.monotonic()
    verdict = "ok"
    print(f"1..1\n# Seed {run.seed}", flush=True)
    try:
        run.play(float(minutes) * 60)
    except Exception:
        verdict = "not ok"
        traceback.print_exc()
        print("The last actions:", *run.history, sep="\n  ", file=sys.stderr)
        print(f"To try it again: ./dev monkey {minutes} {run.seed}", file=sys.stderr)
    print(textwrap.indent(f"{time.monotonic() - start:.0f} seconds, {run.coverage}", "# "))
    print(f"{verdict} 1 monkey with seed {run.seed}")
    sys.exit(verdict != "ok")


main(*sys.argv[1:])
