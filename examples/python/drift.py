"""A model in Python: each coming day adds the median of the last week's daily increases. It gives points only."""
import json
import statistics
import sys

for line in sys.stdin:
    question = json.loads(line)
    week = question["values"][-8:]
    if len(week) < 2:
        answer = {"error": "too few days"}
    else:
        drift = statistics.median(after - before for before, after in zip(week, week[1:]))
        answer = {
            "point": [week[-1] + drift * day for day in range(1, question["horizons"] + 1)],
            "parameters": {"drift": drift},
        }
    print(json.dumps(answer), flush=True)
