"""The basic r(t) model fitted by multi-start least squares with SciPy, as docs/models.md defines it.

Usage: rt_scipy.py DATA.csv STARTS [LOCATION ...]
Prints, for windows of 21, 36 and 51 days from each onset, the best fit found (alpha = 0, cases).
"""
import itertools
import sys
import time

import numpy as np
from scipy import optimize, special

from series import read

# a, gamma, t0, t1 - t0, model time of the onset day
LOW = np.array([0.01, 0.1, 1, 2, -10.0])
HIGH = np.array([1, 10, 60, 150, 60.0])


def delay(days):
    days = days - 2
    return np.where(days > 0, special.ndtr((np.log(np.maximum(days, 1e-300)) - 1.621) / 0.418), 0)


def registered(a, gamma, t0, t1, start, days):
    """N(start), N(start + 1), ... with C = 1."""
    last = int(np.ceil(t1))
    k = np.arange(last + 1.0)
    left = np.clip((t1 - k) / (t1 - t0), 0, 1)
    infected = np.exp(a * np.minimum(k, t0) + a * (t1 - t0) / (gamma + 1) * (1 - left ** (gamma + 1)))
    return np.convolve(delay(start + np.arange(1 - last, days) - 0.5), np.diff(infected), "valid")


def onset(d):
    return next((t for t in range(2, len(d))
                 if d[t - 2] > 10 and d[t] > 1.1 * d[t - 1] and d[t - 1] > 1.1 * d[t - 2]), None)


def best_fit(d, starts):
    def residuals(a, gamma, t0, span, start):
        n = registered(a, gamma, t0, t0 + span, start, len(d))
        scale = d @ n / (n @ n) if n @ n > 0 else 0
        return (d - scale * n) / (d[-1] * np.sqrt(len(d)))

    random = np.random.default_rng(0)
    relaxed = sorted((optimize.least_squares(
        lambda x: residuals(*x), random.uniform([0.08, 0.5, 3, 15, 3], [0.4, 6, 35, 100, 35]), bounds=(LOW, HIGH),
        x_scale=[0.05, 1, 5, 20, 5], max_nfev=150, ftol=1e-10, gtol=1e-14) for _ in range(starts)),
        key=lambda fit: fit.cost)
    free, found = [0, 1, 4], []
    for x in (fit.x for fit in relaxed[:4]):
        for t0, span in itertools.product(*({int(np.floor(v)), int(np.ceil(v))} for v in x[2:4])):
            fit = optimize.least_squares(
                lambda z: residuals(z[0], z[1], t0, span, z[2]), x[free], bounds=(LOW[free], HIGH[free]),
                x_scale=[0.05, 1, 5], ftol=1e-12, gtol=1e-15)
            found.append((np.sqrt(2 * fit.cost) * d[-1], fit.x[0], fit.x[1], t0, t0 + span, fit.x[2]))
    return min(found)


if __name__ == "__main__":
    data, fits, began = read(sys.argv[1]), 0, time.time()
    print("location,onset,origin,rmse,a,gamma,t0,t1,onset_model_time")
    for location in sys.argv[3:] or data:
        series = data[location]
        first = onset(series.values)
        for days in (21, 36, 51):
            if first is not None and first + days <= len(series):
                fit = best_fit(series.values[first:first + days], int(sys.argv[2]))
                dates = series.index[[first, first + days - 1]].date
                print(location, *dates, *(f"{v:.9g}" for v in fit), sep=",")
                fits += 1
    print(f"fits {fits} seconds {time.time() - began:.1f}", file=sys.stderr)
