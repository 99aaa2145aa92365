"""Rolling-origin Gompertz backtest with SciPy, as docs/models.md defines it.

Usage: gompertz_scipy.py DATA.csv paper|full [FORECASTS.csv]
  paper: from the 4th day above 100 cases, horizons by the ladder, every target inside the data
  full:  from the 16th day above 100 cases, only origins whose five targets are all inside the data
Prints the summary as CSV, and the time on standard error.
"""
import sys
import time

import numpy as np
import pandas as pd
from scipy import optimize, stats

from series import read

LADDER = {1: 4, 2: 7, 3: 10, 4: 13, 5: 16}
FILTERS = {
    "constant": lambda i: np.ones(len(i)),
    "linear": lambda i: i,
    "parabolic": lambda i: i * i,
    "last-three": lambda i: np.where(i > len(i) - 3, 100.0, 1.0),
}


def curve(p, t, n0):
    """The curve and its gradient in (mu0, a)."""
    mu, a = p
    if a < 1e-6:
        g, dg = t - a * t * t / 2, -t * t / 2 + a * t**3 / 3
    else:
        g = -np.expm1(-a * t) / a
        dg = (t * np.exp(-a * t) - g) / a
    n = n0 * np.exp(np.minimum(mu * g, 50))
    return n, np.c_[n * g, n * mu * dg]


def forecast(y, weigh):
    """Point forecasts and 99% bounds for days 1..5 after the window y."""
    n = len(y)
    t = np.arange(n, dtype=float)
    root = np.sqrt(weigh(t + 1))
    start = [1.3 * max(np.log(y[-1] / y[0]) / (n - 1), 1e-4), 0.05]
    fit = optimize.least_squares(
        lambda p: root * (curve(p, t, y[0])[0] - y), start, lambda p: root[:, None] * curve(p, t, y[0])[1],
        bounds=([-np.inf, 0], np.inf), x_scale="jac", ftol=1e-12, xtol=1e-12)
    jacobian = root[:, None] * curve(fit.x, t, y[0])[1]
    point, gradient = curve(fit.x, n - 1 + np.arange(1.0, 6), y[0])
    leverage = np.einsum("ij,jk,ik->i", gradient, np.linalg.pinv(jacobian.T @ jacobian), gradient)
    half = stats.t.ppf(0.995, n - 2) * np.sqrt(2 * fit.cost / (n - 2) * (1 + leverage))
    return np.maximum([point, point - half, point + half], y[-1])


def backtest(data, paper):
    for location, series in data.items():
        y = series.values
        if y[-1] <= 1000:
            continue
        first = int(np.argmax(y > 100))
        for origin in range(first + 3, len(y) - 1) if paper else range(first + 15, len(y) - 5):
            if paper and y[origin] <= 200:
                continue
            day = series.index[origin].date()
            for name, weigh in FILTERS.items():
                values = forecast(y[max(first, origin - 14):origin + 1], weigh)
                for h, needed in LADDER.items():
                    if origin + h < len(y) and origin - first + 1 >= needed:
                        yield (name, location, day, h, y[origin + h], *values[:, h - 1])


if __name__ == "__main__":
    began = time.time()
    rows = pd.DataFrame(backtest(read(sys.argv[1]), sys.argv[2] == "paper"),
                        columns="filter location origin horizon observed point lower_99 upper_99".split())
    if len(sys.argv) > 3:
        rows.to_csv(sys.argv[3], index=False, float_format="%.7g")
    rows["error"] = (rows.point - rows.observed).abs() / rows.observed
    rows["inside"] = rows.observed.between(rows.lower_99, rows.upper_99)
    summary = rows.groupby(["filter", "horizon"]).agg(
        n=("error", "size"), mean_rel_error=("error", "mean"), median_rel_error=("error", "median"),
        coverage_99=("inside", "mean"))
    print(summary.to_csv(float_format="%.5f"), end="")
    print(f"fits {(rows.horizon == 1).sum()} seconds {time.time() - began:.1f}", file=sys.stderr)
