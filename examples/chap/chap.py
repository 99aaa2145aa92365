"""Runs a model that is written to CHAP's contract as a joint `command` model, on months or weeks.

    chap.py FOLDER [COVARIATES]

FOLDER holds the model's MLproject file. Its `train` and `predict` commands are run there at each origin, and the
samples that they give are the forecast. COVARIATES is a file in CHAP's layout, whose other columns are handed on.
"""
import csv
import json
import re
import shlex
import statistics
import subprocess
import sys
import tempfile
from datetime import date, timedelta
from pathlib import Path

KEYS = ["time_period", "location"]
CASES = "disease_cases"
PERIODS_IN_YEAR = {"month": 12, "week": 52}


def entry_point(folder, name):
    """The words of an entry point's command. Python has no YAML parser, so this reads only the usual forms."""
    found = re.search(rf"^ +{name}:.*?^( +)command: *[>|]?-?([^\n]*(?:\n\1 +[^\n]*)*)",
                      (folder / "MLproject").read_text(), re.M | re.S)
    if not found:
        sys.exit(f"{folder / 'MLproject'} has no command for the entry point {name}")
    words = shlex.split(found[2], comments=True)
    return shlex.split(words[0]) if len(words) == 1 else words


def label(first_date, period, index):
    """CHAP's name for the period so many after the one that ends on a date."""
    first = date.fromisoformat(first_date)
    if period == "month":
        year, month = divmod(12 * first.year + first.month - 1 + index, 12)
        return f"{year}-{month + 1:02}"
    end = first + timedelta(weeks=index)
    return f"{end - timedelta(days=6)}/{end}"


def expected(column, past, periods_in_year, ahead):
    """A covariate's coming value, from the past alone: its mean at that time of year, or else its last value."""
    known = [row[column] for row in past if row.get(column)]
    same_time = [row.get(column) for row in past[(len(past) + ahead) % periods_in_year::periods_in_year]]
    if column != "population":
        try:
            return statistics.fmean(float(value) for value in same_time if value)
        except ValueError:  # text, or no earlier year
            pass
    return known[-1] if known else ""


def tables(question, covariates, columns):
    """The past and the coming rows. Series that end before the others are left out."""
    period, horizons = question["period"], question["horizons"]
    ends = [label(series["first_date"], period, len(series["values"]) - 1) for series in question["series"]]
    past, coming = [], []
    for series, end in zip(question["series"], ends):
        if end == max(ends):
            location, length = series["location"], len(series["values"])
            labels = [label(series["first_date"], period, index) for index in range(length + horizons)]
            own = [{**covariates.get((name, location), {}), "time_period": name, "location": location,
                    CASES: f"{value:.15g}" if reported else ""}
                   for name, value, reported in zip(labels, series["values"], series["reported"])]
            past += own
            coming += [{"time_period": name, "location": location,
                        **{column: expected(column, own, PERIODS_IN_YEAR[period], ahead) for column in columns}}
                       for ahead, name in enumerate(labels[length:])]
    return past, coming


def write(path, columns, rows):
    with open(path, "w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, columns)
        writer.writeheader()
        writer.writerows(rows)


def read(path):
    with open(path, newline="", encoding="utf-8-sig") as file:
        return {(row["time_period"], row["location"]): row for row in csv.DictReader(file)}


def samples(row):
    draws = [float(value) for name, value in row.items() if name.startswith("sample_")]
    if not draws:
        raise ValueError("the predictions have no column sample_0")
    return draws


def answer(question, folder, commands, covariates):
    columns = [name for name in next(iter(covariates.values()), {}) if name not in KEYS + [CASES]]
    past, coming = tables(question, covariates, columns)
    with tempfile.TemporaryDirectory() as scratch:
        files = {name: Path(scratch, name + ".csv") for name in ("historic_data", "future_data", "out_file")}
        files.update(train_data=files["historic_data"], model=Path(scratch, "model"))
        write(files["historic_data"], KEYS + [CASES] + columns, past)
        write(files["future_data"], KEYS + columns, coming)
        for command in commands:
            done = subprocess.run([word.format(**files) for word in command], cwd=folder, stdin=subprocess.DEVNULL,
                                  stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, errors="replace")
            if done.returncode:
                output = done.stdout.replace(scratch, "").strip()[-300:]
                return {"error": f"{' '.join(command)} ended with status {done.returncode}: {output}"}
        predictions = read(files["out_file"])
    forecasts = {}
    for row in coming:
        forecast = forecasts.setdefault(row["location"], {"samples": []})
        key = row["time_period"], row["location"]
        if key in predictions:
            forecast["samples"].append(samples(predictions[key]))
    return {"forecasts": {location: forecast for location, forecast in forecasts.items()
                          if len(forecast["samples"]) == question["horizons"]}}


def main(folder, covariates_file=None):
    commands = [entry_point(Path(folder), name) for name in ("train", "predict")]
    covariates = read(covariates_file) if covariates_file else {}
    for line in sys.stdin:
        print(json.dumps(answer(json.loads(line), folder, commands, covariates)), flush=True)


main(*sys.argv[1:])
