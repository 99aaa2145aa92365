"""A model with a covariate: a rise in rainfall comes before a rise in cases. Without the rain it forecasts no change."""
import json
import math
import sys


def by_month(series):
    """The reported values under their month's number, since a covariate has its own first date and gaps."""
    year, month, _ = map(int, series["first_date"].split("-"))
    return {12 * year + month + i: value for i, value in enumerate(series["values"]) if series["reported"][i]}


def growth(logs, rises, now, ahead):
    """Regresses past growth on the rise in rain that was known then, which is as far behind as the newest is now."""
    lag = now - max(rises, default=now)
    pairs = [(rises[t - lag], logs[t + ahead] - logs[t]) for t in logs if t - lag in rises and t + ahead in logs]
    if len({x for x, _ in pairs}) < 6:
        return 0
    mean_x, mean_y = (sum(column) / len(pairs) for column in zip(*pairs))
    slope = sum((x - mean_x) * (y - mean_y) for x, y in pairs) / sum((x - mean_x) ** 2 for x, _ in pairs)
    return mean_y + slope * (rises[now - lag] - mean_x)


for line in sys.stdin:
    question = json.loads(line)
    logs = {month: math.log1p(value) for month, value in by_month(question).items()}
    known = question.get("covariates", {})
    rain = by_month(known["rain"]) if "rain" in known else {}
    rises = {month: rain[month] - rain[month - 1] for month in rain if month - 1 in rain}
    now = max(logs)
    points = [math.expm1(logs[now] + growth(logs, rises, now, ahead)) for ahead in range(1, question["horizons"] + 1)]
    print(json.dumps({"point": points}), flush=True)
