import collections
import csv
import glob
import json
import os
import signal
import statistics
import subprocess

from harness import CLI, THESIS_MAP, cli, main, read_json, run, wait_for

SMALL = ("--objective", "reliability-max,first-zero-max", "--runs", 4, "--restarts", 6)
SWEEP = ("sweep", "--vary", "generator=connected,prim", "--vary", "walls=0.2,40%", "--vary",
         "pool=20", "--runs", 4, "--seed", "=1+1")


def read_csv(path):
    with open(path, newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file, strict=True))


def make_game():
    cli("aliases", THESIS_MAP, "--seed", 1, "-o", "game.comaze")


def refusal(*arguments):
    done = subprocess.run(list(map(str, [CLI, *arguments])), capture_output=True, text=True)
    assert done.returncode in (1, 2)
    return done.stderr


def check_folder(folder):
    """Works the summary out again from the trace."""
    groups = collections.defaultdict(lambda: collections.defaultdict(list))
    for row in read_csv(f"{folder}/trials.csv"):
        groups[row["objective"], row["algorithm"]][row["run"]].append(float(row["best"]))
    summary = read_csv(f"{folder}/summary.csv")
    assert len(summary) == len(groups) > 0
    for row in summary:
        runs = list(groups[row["objective"], row["algorithm"]].values())
        assert list(map(len, runs)) == list(map(len, groups[row["objective"], "random"].values()))
        to_best = [run.index(run[-1]) + 1 for run in runs]
        low, median, high = statistics.quantiles(to_best * (1 + (len(runs) == 1)), n=4,
                                                 method="inclusive")
        assert int(row["runs"]) == len(runs)
        assert abs(float(row["mean_best"]) - statistics.mean(run[-1] for run in runs)) < 1e-9
        assert float(row["max_best"]) == max(run[-1] for run in runs)
        assert float(row["median_evaluations_to_best"]) == median
        assert float(row["iqr_evaluations_to_best"]) == high - low
        assert os.path.getsize(f"{folder}/convergence-{row['objective']}.svg") > 0


def test_experiment_repeats_from_its_settings():
    make_game()
    cli("experiment", "game.comaze", *SMALL, "--seed", "it's", "--threads", 1, "-o", "first")
    check_folder("first")
    run("localedef", "-i", "de_DE", "-f", "UTF-8", "./de_DE.UTF-8")
    run("sh", "-c", read_json("first/settings.json")["command"] + " && mv again ..", cwd="first",
        env={**os.environ, "PATH": f"{CLI.parent}:{os.environ['PATH']}", "LOCPATH": os.getcwd(),
             "LC_ALL": "de_DE.UTF-8"})
    run("diff", "-r", "-x", "*.svg", "first", "again")


def test_experiment_keeps_another():
    make_game()
    cli("experiment", "game.comaze", *SMALL, "-o", "out")
    before = read_csv("out/summary.csv")
    again = ("experiment", "game.comaze", "--objective", "first-zero-min", "-o", "out")
    assert "--force" in refusal(*again) and read_csv("out/summary.csv") == before
    cli(*again, "--force")
    assert glob.glob("out/best-*") == ["out/best-first-zero-min.comaze"]
    assert {row["restart"] for row in read_csv("out/trials.csv")} == set("01234")


def test_interrupt_keeps_finished_runs():
    make_game()
    process = subprocess.Popen([CLI, "experiment", "game.comaze", "--runs", "100000", "-o", "out"],
                               stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    try:
        wait_for(lambda: any(os.path.getsize(path) > 200000 for path in glob.glob("out/.comaze*")))
    finally:
        process.send_signal(signal.SIGINT)
    assert process.wait() == 0
    assert not read_json("out/settings.json")["complete"]
    check_folder("out")


def test_shards_add_up():
    cli(*SWEEP, "--threads", 1, "--chart", "chart.svg", "--measure", "steps", "-o", "whole.csv")
    run("parallel", "--will-cite", "--quote", CLI, *SWEEP, "--shard", "{}/3", "-o", "part-{}.csv",
        ":::", 0, 1, 2, env={**os.environ, "HOME": os.getcwd()})
    parts = [row for shard in range(3) for row in read_csv(f"part-{shard}.csv")]
    assert len(parts) == 16
    assert sorted(parts, key=lambda row: int(row["row"])) == read_csv("whole.csv")


def test_row_can_be_made_again():
    cli(*SWEEP, "-o", "sweep.csv")
    row = read_csv("sweep.csv")[6]
    assert row["seed"] == "'=1+1-2" and row["parameter_walls"] == "0.4"
    cli("generate", "--walls", 0.4, "--seed", "=1+1-2", "-o", "map.txt")
    cli("aliases", "map.txt", "--pool", 20, "--seed", "=1+1-2", "-o", "game.comaze")
    with open("analysis.json", "w") as file:
        file.write(cli("analyze", "game.comaze", "--json"))
    for name, value in read_json("analysis.json")["measures"].items():
        assert float(row[name]) == value


def test_deck_row_can_be_made_again():
    cli("sweep", "--vary", "level=easy,medium", "--vary", "maps=4", "--vary", "forks=4+8,3+6+9",
        "--runs", 2, "--seed", 1, "--chart", "chart.svg", "--measure", "giveaway-count",
        "-o", "sweep.csv")
    rows = read_csv("sweep.csv")
    assert [row["clues"] for row in rows] == ["waypoints"] * 4 + ["walls"] * 4
    for row in rows:
        made = json.loads(cli("deck", "--level", row["level"], "--maps", row["maps"], "--forks",
                              row["forks"].replace("+", ","), "--seed", row["seed"], "--json",
                              "-o", "game.comaze"))
        assert int(row["steps"]) == made["steps"] and row["count"] == "3" and row["pool"] == ""
        assert set(row["missed"].split()) == {miss["reason"] for miss in made["missed"]}
        for name, value in json.loads(cli("analyze", "game.comaze", "--json"))["measures"].items():
            assert (float(row[name]) if row[name] else None) == value
    # Four maps cannot part three times.
    assert rows[2]["missed"] != ""


def test_rows_record_the_giveaways():
    cli("sweep", "--vary", "count=11", "--vary", "size=12", "--vary", "pool=50", "--runs", 4,
        "--seed", 1, "-o", "sweep.csv")
    rows = read_csv("sweep.csv")
    for row in rows:
        cli("generate", "--size", 12, "--seed", row["seed"], "-o", "map.comaze")
        cli("aliases", "map.comaze", "--count", 11, "--pool", 50, "--seed", row["seed"],
            "-o", "game.comaze")
        found = json.loads(cli("simulate", "game.comaze", "--teams", 1, "--json"))["giveaways"]
        assert row["giveaways"].split() == found and int(row["giveaway_count"]) == len(found)
        assert row["maps"] == row["clues"] == ""
    assert any(row["giveaways"] for row in rows)


def test_sweep_refusals():
    for cause, *flags in [("min-steps", "--vary", "colour=1"), ("'1.5'", "--vary", "walls=0.1,1.5"),
                          ("twice", "--vary", "count=1", "--vary", "count=2"),
                          ("No generator", "--vary", "iterations=1,2"),
                          ("separate sweeps", "--vary", "maps=4", "--vary", "count=3"),
                          ("5+9+12", "--vary", "forks=9+5"), ("expert", "--vary", "level=1"),
                          ("256", "--vary", "size=8x8,300x300"),
                          ("0/4 to 3/4", "--vary", "count=1", "--shard", "4/4"),
                          ("--seed", "--vary", "count=1", "--shard", "1/4")]:
        assert cause in refusal("sweep", *flags, "-o", "sweep.csv")
    assert not os.path.exists("sweep.csv")
    cli("sweep", "--vary", "min-steps=99", "--runs", 1, "-o", "sweep.csv")
    assert read_csv("sweep.csv")[0]["problem"] == "too-few-aliases"


main(globals())
