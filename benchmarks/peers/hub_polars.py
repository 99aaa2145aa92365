"""A hub's ranking by CDC's FluSight method, in Polars on all cores: the peer for speed. It writes no report.

usage: hub_polars.py HUB FIRST_ROUND LAST_ROUND OUTCOMES_AS_OF [EXCLUDED_LOCATION...]    (reads CSV submissions only)
"""
import sys
from pathlib import Path

import numpy as np
import polars as pl

LEVELS = 23
KEY = ["target_end_date", "location", "horizon"]
TARGET, BASELINE, LEAST_SHARE = "wk inc flu hosp", "FluSight-baseline", 0.75


def scan(path):
    """A file's rows of the target, as text: teams differ in how they write numbers and missing values."""
    return pl.scan_csv(path, infer_schema=False).filter(target=TARGET)


def parsed(column):
    return pl.col(column).cast(pl.Float64, strict=False)


def outcomes(hub, as_of, excluded):
    rows = scan(hub / "target-data" / "time-series.csv").filter(~pl.col("location").is_in(excluded), as_of=as_of)
    return rows.select("target_end_date", "location", parsed("observation")).drop_nulls().collect()


def submission(path):
    rows = scan(path).filter(output_type="quantile")
    return rows.select("target_end_date", "location", parsed("horizon"), parsed("value"), level=parsed("output_type_id"))


def wis(quantile, outcome):
    miss, level = outcome - quantile, pl.col("level")
    return 2 * pl.max_horizontal(level * miss, (level - 1) * miss).mean()


def team_scores(files, known):
    """A row for each of one team's forecasts that has every level and an outcome."""
    rows = pl.concat(map(submission, files)).filter(pl.col("horizon").is_between(0, 3))
    quantile, outcome = pl.col("value"), pl.col("observation")
    forecasts = rows.join(known.lazy(), on=["target_end_date", "location"]).group_by(KEY)
    scores = forecasts.agg(pl.len(), wis=wis(quantile, outcome), log_wis=wis(quantile.clip(0).log1p(), outcome.log1p()))
    return scores.filter(len=LEVELS).collect()


def all_scores(hub, first, last, known):
    for team in sorted((hub / "model-output").iterdir()):
        if files := [path for path in team.glob("*.csv") if first <= path.name[:10] <= last]:
            yield team_scores(files, known).with_columns(model=pl.lit(team.name))


def ranking(scores):
    table = scores.group_by("model").agg(pl.len().alias("n"), pl.mean("wis", "log_wis"))
    table = table.filter(pl.col("n") >= LEAST_SHARE * table.filter(model=BASELINE)["n"].item())
    models = table["model"].to_list()
    losses = scores.pivot("model", index=KEY, values="log_wis").select(models).to_numpy()
    shared = np.nan_to_num(losses).T @ ~np.isnan(losses)
    theta = np.exp(np.log(shared / shared.T).mean(axis=1))
    return table.with_columns(skill_log_wis=theta / theta[models.index(BASELINE)]).sort("skill_log_wis")


if __name__ == "__main__":
    hub, first, last, as_of, *excluded = sys.argv[1:]
    known = outcomes(Path(hub), as_of, excluded)
    print(ranking(pl.concat(all_scores(Path(hub), first, last, known))).write_csv(), end="")
