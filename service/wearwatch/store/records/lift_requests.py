"""The sites that have agreed to lift a withdrawal, while another has yet to."""

import json

from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch_schemas.people import Withdrawal


def agreed_sites(study: Study, withdrawal: Withdrawal) -> list[str]:
    sql = "select lift_agreed_by from withdrawals where key = ?"
    return json.loads(study.value(sql, ids.key_of(withdrawal.participant)) or "[]")


def set_agreed_sites(study: Study, withdrawal: Withdrawal, sites: list[str]) -> None:
    sql = "update withdrawals set lift_agreed_by = ? where key = ?"
    study.run(sql, json.dumps(sites), ids.key_of(withdrawal.participant))
