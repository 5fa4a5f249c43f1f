"""Withdrawals that come with a roster. No roster lifts one; undoing the upload does."""

import time

from wearwatch.ledger.facts import withdrawal_in
from wearwatch.store.records import uploads, withdrawals
from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch_schemas.people import Withdrawal


def _why(reason: str) -> str:
    return "the roster says so" if reason == "yes" else f"the roster says {reason}"


def withdraw(study: Study, participant: str, reason: str, upload: int, who: str) -> None:
    withdrawals.save(
        study, Withdrawal(participant=participant, who=who, why=_why(reason), at=time.time(), upload=upload)
    )
    study.audit(who, "withdraw in roster", ids.key_of(participant), participant, detail=f"upload {upload}")


def take_back(study: Study, key: str, upload: int, who: str) -> bool:
    """Lift the withdrawal if it rests only on this upload, which has been undone. Returns whether it is lifted."""
    withdrawal = withdrawals.of_participant(study, key)
    if not withdrawal or withdrawal.upload != upload or withdrawals.is_confirmed_by_hand(study, withdrawal):
        return False
    for statement in uploads.statements(study, "roster", key):
        if statement.upload > upload and (reason := withdrawal_in(statement)):
            withdrawals.save(study, withdrawal.model_copy(update={"upload": statement.upload, "why": _why(reason)}))
            return False
    withdrawals.remove(study, withdrawal)
    study.audit(who, "reinstate", key, withdrawal.participant, detail=f"undo of upload {upload}")
    return True
