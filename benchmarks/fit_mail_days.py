"""Fits the models of `wearwatch_kernels.mail_days`, and prints them as they stand in its source."""

from collections.abc import Iterable

import numpy as np

from benchmarks.people import Labelled, labelled_recordings
from wearwatch_kernels import mail_days
from wearwatch_kernels.mail_days import Model

RIDGE = 1.0
NEWTON_STEPS = 40


def fit(recordings: list[Labelled], names: Iterable[str]) -> Model:
    """Logistic regression of wear on the named features, with a ridge on all but the intercept."""
    names, rows, labels = list(names), [], []
    for recording in recordings:
        logs, is_labelled = mail_days.features(recording.days), recording.is_wear | recording.is_mail
        rows.append(np.column_stack([np.ones(len(is_labelled)), *(logs[name] for name in names)])[is_labelled])
        labels.append(recording.is_wear[is_labelled])
    design, is_wear = np.concatenate(rows), np.concatenate(labels)
    penalty, weights = np.diag([0] + [RIDGE] * len(names)), np.zeros(1 + len(names))
    for _ in range(NEWTON_STEPS):
        chance = 1 / (1 + np.exp(-design @ weights))
        curvature = (design.T * chance * (1 - chance)) @ design + penalty
        weights += np.linalg.solve(curvature, design.T @ (is_wear - chance) - penalty @ weights)
    intercept, *rest = weights.round(2).tolist()
    return Model(intercept, dict(zip(names, rest, strict=True)))


if __name__ == "__main__":
    for constant in ("MODEL", "LONG_EPOCH_MODEL"):
        model = fit(labelled_recordings(), getattr(mail_days, constant).weights)
        print(f"{constant} = Model({model.intercept}, {model.weights})".replace("'", '"'))
