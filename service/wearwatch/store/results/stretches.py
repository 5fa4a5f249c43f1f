"""A period's hours, parts of the day and days from waking, each kind as one packed table."""

import json

import numpy as np
from isal import isal_zlib

from wearwatch.assessment.stretches import COLUMNS, Stretches
from wearwatch.store.study import Study


def save(study: Study, period: int, stretches: dict[str, Stretches]) -> None:
    for kind, own in stretches.items():
        # By column, since that packs better.
        blob = isal_zlib.compress(own.table.T.astype("<f4").tobytes())
        study.insert(
            "stretches", period=period, kind=kind, start_s=own.start_s, labels=json.dumps(own.labels), blob=blob
        )


def unpacked(start_s: int, labels: str, blob: bytes) -> Stretches:
    columns = np.frombuffer(isal_zlib.decompress(blob), "<f4").reshape(len(COLUMNS), -1)
    return Stretches(start_s, json.loads(labels), columns.T)
