"""Who has withdrawn, and whose data were erased."""

from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch_schemas.people import Withdrawal

# Rows of `t` for the participant ?1, or for the same ID with other zeros or spaces (?2) unless that is someone else's.
OWN_OR_ALIKE = """
    t.loose_key = ?2 and (t.key = ?1 or not (
        exists (select 1 from roster where key = t.key)
        or exists (select 1 from recordings where key = t.key and not is_erased)
    ))
"""


def of_participant(study: Study, key: str) -> Withdrawal | None:
    sql = "select * from withdrawals where loose_key = ?2 and (key = ?1 or covers_alike) order by key != ?1"
    row = study.one(sql, key, ids.loose_key_of(key)) if key.strip() == key else None
    return Withdrawal(**row) if row else None


def covers_alike(study: Study, key: str) -> bool:
    return bool(study.value("select covers_alike from withdrawals where key = ?", key))


def is_erased(study: Study, key: str) -> bool:
    return bool((withdrawal := of_participant(study, key)) and withdrawal.erased_at)


def spelling(study: Study, participant: str) -> str:
    withdrawal = of_participant(study, ids.key_of(participant))
    return withdrawal.participant if withdrawal else ""


def save(study: Study, withdrawal: Withdrawal) -> None:
    key, loose_key = ids.key_of(withdrawal.participant), ids.loose_key_of(withdrawal.participant)
    # If the study has both "007" and "7", they are two people, also once all trace of one is erased.
    sql = """
        select 1 from roster where loose_key = ?2 and key != ?1
        union all select 1 from participants where key != ?1 and ltrim(replace(key, ' ', ''), '0') = ltrim(?2, '0')
    """
    covers_alike = not study.one(sql, key, loose_key)
    columns = withdrawal.model_dump() | {"key": key, "loose_key": loose_key, "covers_alike": covers_alike}
    study.insert("withdrawals", "replace", **columns)


def remove(study: Study, withdrawal: Withdrawal) -> None:
    study.run("delete from withdrawals where key = ?", ids.key_of(withdrawal.participant))


def is_confirmed_by_hand(study: Study, withdrawal: Withdrawal) -> bool:
    """Whether a person has also recorded it, after the roster that did."""
    sql = "select 1 from audit where key = ? and action = 'withdraw' and at >= ?"
    return bool(study.one(sql, ids.key_of(withdrawal.participant), withdrawal.at))
