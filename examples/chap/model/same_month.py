"""A small model to CHAP's contract: its samples are drawn evenly from the cases of the same month in earlier years."""
import csv
import json
import sys

SAMPLES = 60


def rows(path):
    with open(path, newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file))


def key(row):
    return row["location"] + " " + row["time_period"][5:]


def train(train_data, model):
    seen = {}
    for row in rows(train_data):
        if row["disease_cases"]:
            seen.setdefault(key(row), []).append(row["disease_cases"])
    with open(model, "w") as file:
        json.dump(seen, file)


def predict(model, historic_data, future_data, out_file):
    with open(model) as file:
        seen = json.load(file)
    with open(out_file, "w", newline="", encoding="utf-8") as file:
        writer = csv.writer(file)
        writer.writerow(["time_period", "location"] + [f"sample_{i}" for i in range(SAMPLES)])
        for row in rows(future_data):
            if cases := seen.get(key(row)):
                writer.writerow([row["time_period"], row["location"]] + [cases[i % len(cases)] for i in range(SAMPLES)])


{"train": train, "predict": predict}[sys.argv[1]](*sys.argv[2:])
