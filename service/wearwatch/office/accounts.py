"""Adding, changing and removing accounts, and checking their passwords."""

import unicodedata
from collections.abc import Iterable
from functools import cache

from argon2 import PasswordHasher
from argon2.exceptions import InvalidHashError, VerificationError

from wearwatch.ledger.names import spelling_key
from wearwatch.store.records import accounts, notes
from wearwatch.store.records import plan as stored_plan
from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch.text.wording import named, shown
from wearwatch_schemas.accounts import Account, Role
from wearwatch_schemas.errors import NotFound, WearwatchError

SHORTEST_PASSWORD = 12
LONGEST_NAME = 80
_hasher = PasswordHasher()


def _as_bytes(password: str) -> bytes:
    """Keyboards differ in how they compose a letter such as é."""
    return unicodedata.normalize("NFKC", password).encode("utf-8", "replace")


def hashed(password: str) -> str:
    """Slow on purpose, so call it before the transaction."""
    if len(password) < SHORTEST_PASSWORD:
        raise WearwatchError(f"A password needs at least {SHORTEST_PASSWORD} characters; a few words will do.")
    return _hasher.hash(_as_bytes(password))


@cache
def _decoy_hash() -> str:
    return _hasher.hash("no account has this password")


def has_password(account: Account | None, password: str) -> bool:
    """It takes as long for a name that has no account."""
    own_hash = account.password_hash if account else ""
    try:
        return _hasher.verify(own_hash or _decoy_hash(), _as_bytes(password)) and bool(own_hash)
    except (VerificationError, InvalidHashError):
        return False


def checked_name(name: str) -> str:
    # HTTP Basic ends the name at a colon.
    if not (name := ids.normalized(name)) or len(name) > LONGEST_NAME or ":" in name:
        raise WearwatchError(f"An account's name has 1 to {LONGEST_NAME} characters, and no colon.")
    return name


def get(study: Study, name: str) -> Account:
    if not (account := accounts.find(study, name)):
        raise NotFound(f"There is no account {shown(name)}.")
    return account


def _spelled(study: Study, sites: Iterable[str]) -> tuple[str, ...]:
    plan = stored_plan.load(study)
    if "" in (names := [ids.normalized(site) for site in sites]):
        raise WearwatchError("A site's name is empty. For all sites, name none.")
    return tuple(dict.fromkeys(plan.spelled("site", name) or name for name in names))


def unknown_sites(study: Study, account: Account) -> str:
    """A warning, or nothing. An account may well be made before its site's roster."""
    known = stored_plan.load(study).names("site")
    if not (unknown := [shown(site) for site in account.sites if spelling_key(site) not in map(spelling_key, known)]):
        return ""
    return f"No participant is at {named(unknown)} yet." + (f" The sites are {named(known)}." if known else "")


def described(account: Account) -> str:
    return f"{account.name}: {account.role}, {', '.join(account.sites) or 'all sites'}"


def add(study: Study, name: str, role: Role, sites: Iterable[str], password_hash: str, who: str) -> Account:
    with study.transaction():
        if other := accounts.find(study, name := checked_name(name)):
            raise WearwatchError(f"There is already an account {shown(other.name)}.")
        account = Account(name=name, role=role, sites=_spelled(study, sites), password_hash=password_hash)
        accounts.save(study, account)
        study.audit(who, "add account", detail=described(account))
    return account


def has_admin(study: Study) -> bool:
    return any(account.runs_the_study for account in accounts.listing(study))


def _keep_an_admin(study: Study, account: Account, is_needed: bool) -> None:
    if is_needed and account.runs_the_study and not has_admin(study):
        raise WearwatchError(f"{account.name} is the only admin of all sites; make another one first.")


def change(
    study: Study, name: str, role: Role | None, sites: Iterable[str] | None, who: str, keep_admin: bool = False
) -> Account:
    """None leaves the role or the sites as they are."""
    with study.transaction():
        old = get(study, name)
        new = old.model_copy(
            update={"role": role or old.role, "sites": old.sites if sites is None else _spelled(study, sites)}
        )
        accounts.save(study, new)
        _keep_an_admin(study, old, keep_admin)
        study.audit(who, "change account", detail=f"From {described(old)} to {described(new)}")
    return new


def set_password(study: Study, name: str, password_hash: str, who: str) -> Account:
    """Browsers that were signed in with the old one are signed out."""
    with study.transaction():
        account = get(study, name).model_copy(update={"password_hash": password_hash})
        accounts.save(study, account)
        accounts.end_sessions(study, account)
        study.audit(who, "change password", detail=account.name)
    return account


def remove(study: Study, name: str, who: str, keep_admin: bool = False) -> None:
    with study.transaction():
        accounts.remove(study, account := get(study, name))
        _keep_an_admin(study, account, keep_admin)
        notes.release_cases(study, account.name)
        study.audit(who, "remove account", detail=described(account))
