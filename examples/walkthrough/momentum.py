"""Each coming week changes by half the factor, in logarithms, of the week before it."""
import json
import sys

for line in sys.stdin:
    question = json.loads(line)
    before, level = question["values"][-2:]
    factor = (level + 5) / (before + 5)
    points = []
    for _ in range(question["horizons"]):
        factor **= 0.5
        level *= factor
        points.append(level)
    print(json.dumps({"point": points}), flush=True)
