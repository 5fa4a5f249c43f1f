"""Accounts, and the browsers that are signed in to them."""

import hashlib
import json
import secrets
import sqlite3
import time

from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch_schemas.accounts import Account


def _account(row: sqlite3.Row) -> Account:
    return Account.model_validate(dict(row) | {"sites": json.loads(row["sites"])})


def exist(study: Study) -> bool:
    return bool(study.one("select 1 from main.accounts"))


def listing(study: Study) -> list[Account]:
    return list(map(_account, study.all("select * from accounts order by key")))


def find(study: Study, name: str) -> Account | None:
    row = study.one("select * from accounts where key = ?", ids.key_of(name))
    return _account(row) if row else None


def save(study: Study, account: Account) -> None:
    sql = """
        insert into accounts values (?1, ?2, ?3, ?4, ?5)
        on conflict (key) do update set role = ?3, sites = ?4, password_hash = ?5
    """
    sites = json.dumps(account.sites)
    study.run(sql, ids.key_of(account.name), account.name, account.role, sites, account.password_hash)


def remove(study: Study, account: Account) -> None:
    """Its sessions go with it."""
    study.run("delete from accounts where key = ?", ids.key_of(account.name))


def _digest(token: str) -> str:
    return hashlib.sha256(token.encode()).hexdigest()


def _earliest_at(study: Study) -> float:
    return time.time() - study.settings.dashboard.session_hours * 3600


def begin_session(study: Study, account: Account) -> str:
    """Returns the browser's token. It opens nothing if the account or its password has changed meanwhile."""
    token = secrets.token_urlsafe(32)
    sql = "insert into sessions select ?, key, ? from accounts where key = ? and password_hash = ?"
    with study.transaction():
        study.run("delete from sessions where began_at < ?", _earliest_at(study))
        study.run(sql, _digest(token), time.time(), ids.key_of(account.name), account.password_hash)
    return token


def of_session(study: Study, token: str) -> Account | None:
    sql = "select a.* from sessions join accounts a on key = account where digest = ? and began_at >= ?"
    row = study.one(sql, _digest(token), _earliest_at(study))
    return _account(row) if row else None


def end_session(study: Study, token: str) -> None:
    study.run("delete from sessions where digest = ?", _digest(token))


def end_sessions(study: Study, account: Account) -> None:
    study.run("delete from sessions where account = ?", ids.key_of(account.name))
