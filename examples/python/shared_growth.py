"""A joint model in Python: every location grows at the mean of its own latest rate and the median rate of all."""
import json
import math
import statistics
import sys


def growth(series):
    before, last = series["values"][-2:]
    return math.log((max(last, 0) + 1) / (max(before, 0) + 1))


def forecast(series, shared, horizons):
    rate = (growth(series) + shared) / 2
    return {"point": [(series["values"][-1] + 1) * math.exp(rate * ahead) - 1 for ahead in range(1, horizons + 1)]}


for line in sys.stdin:
    question = json.loads(line)
    usable = [series for series in question["series"] if len(series["values"]) >= 2]
    if usable:
        shared = statistics.median(growth(series) for series in usable)
        answer = {"forecasts": {series["location"]: forecast(series, shared, question["horizons"]) for series in usable}}
    else:
        answer = {"error": "too few values"}
    print(json.dumps(answer), flush=True)
