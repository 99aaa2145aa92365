#!/usr/bin/env python3
"""Measures Hindcast against its peers, side by side, and prints the figures of docs/performance.md.

Usage: compare.py DATA_FOLDER [peers] [threads] [scale] [weekly] [reading] [hub] [polars] [long] [limits]

By default it measures all of these, in about ten minutes.

Run it on an idle Linux machine with a Python that has SciPy, pandas and Polars. The SCIR peer needs R with rjags.
"""
import csv
import datetime
import json
import math
import os
import random
import re
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent
DATA = Path(sys.argv[1]).resolve()
ONE_CORE = ["taskset", "-c", str(min(os.sched_getaffinity(0)))]
GOMPERTZ = "[gompertz-constant, gompertz-linear, gompertz-parabolic, gompertz-last-three]"
TEN_PRESETS = f"{GOMPERTZ[:-1]}, rt-basic, rt-extended, scir, flat, trend, ensemble]"
FIRST_WAVE = ROOT / "scenarios/first-wave.yaml"
SEASON = ["2023-10-14", "2024-05-04", "2024-04-27", "US"]  # the rounds, outcomes and exclusions of flusight-2023-24.yaml


def run(*command, **environment):
    """What a command printed, and the seconds that it took."""
    began = time.perf_counter()
    done = subprocess.run([str(word) for word in command], cwd=HERE, env=os.environ | environment, text=True,
                          stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    if done.returncode != 0:
        sys.exit(f"{command} failed:\n{done.stdout}")
    return done.stdout, time.perf_counter() - began


def figure(name, text):
    return float(re.search(rf"\b{name} ([-+.\dE]+)", text)[1])


def java(*arguments):
    classpath = f"{HERE}/target/classes:{(HERE / 'target/classpath.txt').read_text()}"
    return run("java", f"@{ROOT}/harness/src/main/launcher/jvm.options", "-XX:+UseParallelGC", "-Xmn128m",
               "-cp", classpath, *arguments)[0]


def jmh(benchmark):
    """The median microseconds of an operation."""
    text = java("org.openjdk.jmh.Main", benchmark, *"-bm avgt -tu us -f 2 -wi 4 -w 500ms -i 4 -r 500ms".split())
    return statistics.median(float(time) for time in re.findall(r"^Iteration +\d+: ([.\d]+)", text, re.MULTILINE))


def hindcast(scratch, scenario, *options, before=(), **environment):
    """The median seconds of three whole processes."""
    command = [*before, ROOT / "hindcast", "run", scenario, "--data-dir", DATA, "--out", scratch / "out", "--quiet", *options]
    return statistics.median(run(*command, **environment)[1] for _ in range(3))


def row(work, peer, own, unit):
    print(f"| {work} | {peer:,.4g} {unit} | {own:,.4g} {unit} | {max(peer / own, own / peer):,.1f}x |", flush=True)


def first_wave(scratch, models):
    """The shipped scenario with other models, which are its last key."""
    study = FIRST_WAVE.read_text().partition("\nmodels:")[0]
    (scratch / "first-wave.yaml").write_text(f"{study}\nmodels: {models}\n")
    return scratch / "first-wave.yaml"


def peers(scratch):
    per_second = java("dev.hindcast.bench.PeerWork", DATA)
    gompertz, whole = run(sys.executable, "peers/gompertz_scipy.py", DATA / "jhu-2020-06-cases.csv", "full")
    row("whole process, four Gompertz filters", whole, hindcast(scratch, first_wave(scratch, GOMPERTZ)), "s")
    row("whole process, the ten default presets", whole, hindcast(scratch, first_wave(scratch, TEN_PRESETS)), "s")
    rt = run(sys.executable, "peers/rt_scipy.py", ROOT / "scenarios/data/first-wave.csv", 20)[0]
    for name, text in ("gompertz", gompertz), ("rt", rt):
        row(f"one {name} fit", 1e6 * figure("seconds", text) / figure("fits", text), 1e6 / figure(name, per_second), "us")
    jags = run("Rscript", "peers/scir_jags.R", DATA / "spain-2020-03-31-tidy.csv", "Spain", "2020-02-27", "2020-03-08",
               "2020-03-30", 200000)[0]
    row("SCIR, effective draws", figure("min_ess_per_second", jags), figure("scir", per_second), "a second")
    row("convolution, against plain scalar code", jmh("ConvolutionBenchmark.plain"), jmh("ConvolutionBenchmark.tuned"), "us")


def threads(scratch):
    study = first_wave(scratch, TEN_PRESETS)
    two = hindcast(scratch, study, "--threads", 2)
    row("two threads against one, with the JIT on the other core", hindcast(scratch, study, "--threads", 1), two, "s")
    row("two cores against one", hindcast(scratch, study, "--threads", 1, before=ONE_CORE), two, "s")


def scale(scratch):
    header, *rows = csv.reader((DATA / "jhu-2020-06-cases.csv").open())
    seconds = []
    for copies in 1, 10:
        with (scratch / "copies.csv").open("w") as file:
            csv.writer(file).writerows([header] + [[r[0], f"{r[1]} {copy}", *r[2:]] for copy in range(copies) for r in rows])
        (scratch / "copies.yaml").write_text(
            f"data: {{file: copies.csv}}\nlocations: {{total-above: 1000}}\nmodels: {GOMPERTZ[:-1]}, flat, trend, ensemble]\n")
        seconds.append(hindcast(scratch, scratch / "copies.yaml", JAVA_OPTS="-Xmx512m"))
    row("ten times the locations against once, in 512 MB", seconds[1], seconds[0], "s")


def weekly(scratch):
    header, *rows = csv.reader((DATA / "flusight-2025-06.csv").open())
    seconds = []
    for copies in 1, 10:
        with (scratch / "weeks.csv").open("w") as file:
            csv.writer(file).writerows([header] + [[r[0], f"{r[1]}-{copy}", *r[2:]] for copy in range(copies) for r in rows])
        seconds.append(run(ROOT / "hindcast", "run", scratch / "weeks.csv", "--out", scratch / "out", JAVA_OPTS="-Xmx512m")[1])
    row("weekly, every default model: ten times the locations against once, in 512 MB", seconds[1], seconds[0], "s")


def reading(scratch):
    big = scratch / "big.csv"
    with big.open("w") as file:
        file.write("date,county,state,fips,cases,deaths\n")
        for day in range(1000):
            date = datetime.date(2020, 1, 1) + datetime.timedelta(day)
            file.writelines(f"{date},County {c},State {c % 50},{c:05},{day * (c + 7)},{day * c // 90}\n" for c in range(3000))
    split = statistics.median(figure("seconds", java("dev.hindcast.bench.CsvParsing", big)) for _ in range(3))
    check = statistics.median(run(ROOT / "hindcast", "check", big, JAVA_OPTS="-Xmx512m")[1] for _ in range(3))
    print(f"3 million rows: FastCSV splits them in {split:.2f} s; hindcast check takes {check:.2f} s in 512 MB")


def flusight_teams(scratch):
    """Unpacks the hub, and writes beside it the shipped scenario of 2023-24 with the teams as its only models."""
    if not (scratch / "FluSight-forecast-hub").exists():
        run("tar", "-xf", DATA / "flusight-2023-25.tar.xz", "-C", scratch)
    season = re.sub(r"(?ms)^models:.*", "models: [teams]\n", (ROOT / "scenarios/flusight-2023-24.yaml").read_text())
    (scratch / "season.yaml").write_text(season)
    return scratch / "season.yaml"


def hub(scratch):
    """FluSight's teams of 2023-24, from their files to the report, and the last round added with --resume."""
    season = flusight_teams(scratch).read_text()
    pandas = run(sys.executable, "peers/hub_pandas.py", scratch / "FluSight-forecast-hub", *SEASON)[1]
    (scratch / "earlier.yaml").write_text(season.replace("2024-05-04", "2024-04-27"))
    whole = hindcast(scratch, scratch / "season.yaml", JAVA_OPTS="-Xmx512m")
    row("whole process, a hub's season in 512 MB", pandas, whole, "s")

    def resume(name):
        command = [ROOT / "hindcast", "run", scratch / name, "--out", scratch / "out", "--quiet", "--resume"]
        return run(*command, JAVA_OPTS="-Xmx512m")[1]

    added = []
    for _ in range(3):
        resume("earlier.yaml")
        added.append(resume("season.yaml"))
    row("the whole season against one more round with --resume", whole, statistics.median(added), "s")


def polars(scratch):
    """The ranking of the same teams, which Hindcast also reports. The two take turns, and must agree."""
    peer = [sys.executable, "peers/hub_polars.py", scratch / "FluSight-forecast-hub", *SEASON]
    own = [ROOT / "hindcast", "run", flusight_teams(scratch), "--out", scratch / "out", "--quiet", "--keep", "scores"]
    ranking = run(*peer)[0]
    run(*own, JAVA_OPTS="-Xmx512m")
    require_same_ranking(ranking, (scratch / "out/ranking.csv").read_text())
    turns = [(run(*peer)[1], run(*own, JAVA_OPTS="-Xmx512m")[1]) for _ in range(5)]
    peer_seconds, own_seconds = map(statistics.median, zip(*turns))
    # Either side may be the faster, so the ratio keeps its direction: above 1 if Hindcast is.
    print(f"| whole process, a hub's ranking with --keep scores in 512 MB, against Polars"
          f" | {peer_seconds:.4g} s | {own_seconds:.4g} s | {peer_seconds / own_seconds:.2f}x |", flush=True)


def require_same_ranking(peer_csv, own_csv):
    """Stops unless both tables rank the same models, with the same figures to nine digits."""
    peer, own = ({line["model"]: line for line in csv.DictReader(text.splitlines()) if not line.get("not_ranked")}
                 for text in (peer_csv, own_csv))
    if peer.keys() != own.keys():
        sys.exit(f"ranked by only one of the peer and Hindcast: {sorted(peer.keys() ^ own.keys())}")
    for model in peer:
        for column in "n", "wis", "log_wis", "skill_log_wis":
            if not math.isclose(float(peer[model][column]), float(own[model][column]), rel_tol=1e-9):
                sys.exit(f"{column} of {model} is {peer[model][column]} in the peer and {own[model][column]} in Hindcast")


def long(scratch):
    """The cost of a fit on series of 1,000 days, with a wave every 250."""
    generator = random.Random(1)
    with (scratch / "long.csv").open("w") as file:
        file.write("date,location,cases\n")
        for county in range(5):
            total = 0
            for day in range(1020):
                total += round(60 * math.exp(1.5 * math.sin(day / 40 + county) + generator.gauss(0, 0.3)))
                file.write(f"{datetime.date(2020, 1, 1) + datetime.timedelta(day)},{county},{total}\n")
    run(ROOT / "hindcast", "run", scratch / "long.csv", "--out", scratch / "out", "--threads", 1, "--quiet")
    manifest = json.loads((scratch / "out/run.json").read_text())
    print(", ".join(f"{m['id']} {1e3 * m['seconds'] / (m['forecasts'] + m['failed']):.3f} ms ({m['failed']} failed)"
                    for m in manifest["models"]))


def limits(_):
    text = java("--add-modules=jdk.incubator.vector", "CoreLimits.java")
    print(f"one core: {figure('multiply-adds', text) / 1e9:.1f} billion multiply-adds a second,"
          f" {figure('reads', text) / 1e9:.1f} billion doubles read from 1 MB")


if __name__ == "__main__":
    run("mvn", "-B", "-q", "-f", ROOT / "pom.xml", "-Dquick", "-DskipTests", "package")
    run(ROOT / "hindcast", "--version")
    parts = {part.__name__: part for part in (peers, threads, scale, weekly, reading, hub, polars, long, limits)}
    with tempfile.TemporaryDirectory() as folder:
        for name in sys.argv[2:] or parts:
            parts[name](Path(folder))
