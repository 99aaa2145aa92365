"""Writes the reference values for the learners of `pooled`: a random table, and scikit-learn's fits to it.

usage: learners_sklearn.py > harness/src/test/resources/reference/learners-sklearn.csv

Each column has eight values, so that both programs can split between any two. Rows of weight 0 are only predicted.
"""
import numpy as np
import pandas as pd
from sklearn.ensemble import GradientBoostingRegressor, HistGradientBoostingRegressor
from sklearn.linear_model import Ridge

random = np.random.default_rng(1)
x = random.integers(0, 8, (400, 3))
y = (np.sin(x[:, 0]) + 0.1 * x[:, 1] * x[:, 2] + random.normal(0, 0.3, len(x))).round(3)
weight = np.r_[random.uniform(0.2, 2, 360).round(2), np.zeros(40)]
seen = weight > 0

weighted = GradientBoostingRegressor(n_estimators=20, learning_rate=0.3, max_depth=3, init="zero",
                                     min_weight_fraction_leaf=25.005 / weight.sum(), random_state=1)
penalised = HistGradientBoostingRegressor(max_iter=20, learning_rate=0.3, max_depth=4, max_leaf_nodes=None,
                                          min_samples_leaf=25, l2_regularization=20, early_stopping=False)
table = pd.DataFrame(x, columns=["a", "b", "c"]).assign(
    y=y, weight=weight,
    ridge=Ridge(alpha=50, fit_intercept=False).fit(x, y, weight).predict(x),
    weighted_trees=weighted.fit(x[seen], y[seen], weight[seen]).predict(x),
    penalised_trees=penalised.fit(x[seen], y[seen]).predict(x))
print(table.to_csv(index=False, float_format="%.10g"), end="")
