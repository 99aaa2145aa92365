"""Prints the expected values of CosineEstimatorTest, by numpy and SciPy. Its losses are those of CosineEstimatorTest.loss."""
import numpy as np
from scipy import stats


def interval(models, places, dates, lasting):
    m, l, t = np.meshgrid(range(models), range(places), range(dates), indexing="ij")
    loss = 3 + np.sin(1 + m * (1 + t / 5) * (1 - lasting) + l * (m + 1)) + (7 * m + 3 * l + 5 * t) % 4 / 4 - m / 3
    loss[(m == 2) & ((l + t) % 5 == 0)] = np.nan

    def against_all(i):
        shared = [np.nan_to_num([loss[i] + 0 * loss[j], loss[j] + 0 * loss[i]]) for j in range(models)]
        return (np.mean([np.log(a.sum() / b.sum()) for a, b in shared]),
                np.mean([a / a.sum() - b / b.sum() for a, b in shared], axis=0))

    estimate, z = (own - base for own, base in zip(against_all(1), against_all(0)))
    nu = max(1, int(0.4 * dates ** (2 / 3)))
    variance = np.mean([2 * (z.sum(0) @ np.cos(np.pi * k * (np.arange(dates) + 0.5) / dates)) ** 2 for k in range(1, nu + 1)])
    if places >= 5:
        variance = max(variance, places / (places - 1) * (z.sum(1) ** 2).sum())
    margin = stats.t.ppf(0.975, nu) * np.sqrt(variance)
    return np.exp(estimate - margin), np.exp(estimate + margin), 2 * stats.t.sf(abs(estimate) / np.sqrt(variance), nu)


for case in [(2, 1, 28, 0), (2, 4, 12, 0), (2, 3, 28, 1), (2, 5, 28, 1), (3, 6, 40, 0)]:
    print(*case, *(f"{value:.8f}" for value in interval(*case)), sep=", ")
