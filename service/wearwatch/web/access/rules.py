"""Who may use which route. A route without a rule is refused to everyone.

What an account that is limited to sites can read is decided by `store.scope`. What it can act on is whatever it can
read: a rule names the fields that say what an action is about, and each is looked up within that limit first.
"""

from collections.abc import Callable
from contextlib import suppress
from typing import Any, NamedTuple

from fastapi import Request
from starlette.concurrency import run_in_threadpool
from starlette.datastructures import FormData

from wearwatch.office import devices
from wearwatch.office.actions import find_visit
from wearwatch.office.consent import known_name
from wearwatch.sheets.columns import MOST_COLUMNS
from wearwatch.store.intake import files
from wearwatch.store.records import notes, uploads
from wearwatch.store.results import alerts, queries
from wearwatch.store.scope import WHOLE, limited
from wearwatch.store.study import Study
from wearwatch.text import ids
from wearwatch.text.wording import shown
from wearwatch.web.access.request_checks import is_at_the_machine
from wearwatch.web.context import account_of, opened
from wearwatch_schemas.accounts import Role
from wearwatch_schemas.errors import Forbidden, NotFound


class Rule(NamedTuple):
    # None for the routes that need no account.
    role: Role | None
    about: tuple[str, ...] = ()
    needs_all_sites: bool = False
    # While the study has no accounts, a shared password does not open it from elsewhere.
    needs_the_machine: bool = False


def act(*about: str) -> Rule:
    return Rule("coordinator", about)


OPEN, READ = Rule(None), Rule("viewer")
READ_ALL, ACT_ON_ALL = Rule("viewer", needs_all_sites=True), Rule("coordinator", needs_all_sites=True)
MANAGE = Rule("admin", needs_all_sites=True, needs_the_machine=True)
RULES: dict[str, Rule] = {
    "GET /healthz": OPEN,
    "GET /sign-in": OPEN,
    "POST /sign-in": OPEN,
    "POST /sign-out": READ,
    "GET /account": READ,
    "POST /account": READ,
    "POST /name": READ,
    **dict.fromkeys(
        (
            f"GET {path}"
            for path in (
                "/", "/worklist", "/alerts", "/participants", "/participant", "/recordings", "/recordings/{recording}",
                "/devices", "/device", "/import", "/import/{kind}.xlsx", "/imports/{upload}", "/validation", "/report",
                "/report.html", "/progress.html", "/audit", "/events", "/metrics", "/openapi.json", "/static/{name}",
                "/api/status", "/api/participants", "/api/participants/{participant:path}", "/api/recordings",
                "/api/recordings/{recording}", "/api/alerts", "/api/devices", "/api/validation", "/api/export/{table}",
                "/report-tables.zip", "/summaries.html", "/reminders", "/reminders.{format}", "/overview",
                "/help", "/help/{name}", "/help/pictures/{name}",
                "/upgrade", "/questions", "/questions/{recording}", "/api/questions", "/api/questions/{recording}",
            )
        ),
        READ,
    ),
    **{
        f"POST {prefix}{path}": rule
        for prefix in ("", "/api")
        for path, rule in {
            "/recordings/{recording}/window": act("recording"),
            "/recordings/{recording}/assign": act("recording", "participant"),
            "/recordings/{recording}/dismiss": act("recording"),
            "/recordings/{recording}/reprocess": act("recording"),
            "/questions/{recording}/answer": act("recording", "participant", "first_wearer"),
            "/questions/{recording}/undo": act("recording"),
            "/decisions": act("participant", "visit"),
            "/withdrawals": act("participant"),
            "/alerts/{alert}/acknowledge": act("alert"),
        }.items()
    },
    "POST /questions/{recording}/otherwise": act("recording", "participant", "first_wearer"),
    "POST /alerts/acknowledge": act("alert"),
    "POST /alerts/{alert}/reopen": act("alert"),
    "POST /notes": act("participant", "note"),
    "POST /notes/{note}/done": act("note"),
    "POST /notes/{note}/strike": act("note"),
    "POST /cases": act("participant"),
    "POST /device": act("serial"),
    # `office.reminding` passes over those of other sites.
    "POST /reminders": act(),
    "GET /receive": act(),
    "POST /receive": act("serial"),
    "POST /receive/undo": act("participant"),
    "POST /receive/empty": act("participant"),
    "POST /reminders/undo": act("participant"),
    "GET /send-files": act(),
    "POST /send-files": act(),
    "GET /check": act(),
    "POST /check": act(),
    "GET /mailing": act(),
    "POST /mailings": act("participant"),
    "POST /mailings/skip": act("participant"),
    "POST /imports/{upload}/undo": act("upload"),
    # These may bring new people. `office.changes` keeps each row to the account's sites.
    "POST /mailing": act(),
    "POST /import": act(),
    "POST /import/preview": act(),
    "POST /import/columns": act(),
    "POST /import/answers": act(),
    "POST /import/confirm": act(),
    "POST /api/import/{kind}": act(),
    "POST /api/undo": act(),
    **dict.fromkeys(("GET /redcap", "POST /redcap/fetch", "POST /redcap/review", "POST /redcap/accept"), ACT_ON_ALL),
    "POST /redcap": MANAGE,
    "GET /freezes": READ_ALL,
    "GET /freezes/compare": READ_ALL,
    "GET /freezes/{name}.zip": READ_ALL,
    "POST /freezes": ACT_ON_ALL,
    "POST /freezes/delete": MANAGE,
    "GET /erase": Rule("admin", needs_the_machine=True),
    "POST /erase": Rule("admin", ("participant", "whole_person"), needs_the_machine=True),
    "GET /window-rule": Rule("admin", needs_all_sites=True),
    "POST /window-rule": Rule("admin", needs_all_sites=True),
    "GET /newer-methods": Rule("admin", needs_all_sites=True),
    "POST /newer-methods": Rule("admin", needs_all_sites=True),
    "POST /count-steps": Rule("admin", needs_all_sites=True),
    "POST /body-site": Rule("admin", needs_all_sites=True),
    "GET /sites": READ,
    # Names decide what an account sees, and are written to `study.toml`.
    **dict.fromkeys(("POST /sites", "POST /sites/visits", "POST /sites/merge", "POST /sites/remove"), MANAGE),
    "GET /accounts": MANAGE,
    "POST /accounts": MANAGE,
    "POST /accounts/change": MANAGE,
    "GET /settings": MANAGE,
    "POST /settings": MANAGE,
    "GET /settings/preview": MANAGE,
    "POST /settings/preview": MANAGE,
    "POST /settings/email": MANAGE,
    "POST /settings/routes": MANAGE,
    "POST /settings/routes/test": MANAGE,
}  # fmt: skip
Fields = dict[str, list[Any]]


def _participants(study: Study, fields: Fields) -> list[str]:
    """As the whole study spells them, since "7" may be another site's participant and "007" one's own."""
    names = []
    for typed in filter(None, map(str, fields.get("participant", ()))):
        with limited(study, WHOLE):
            name = known_name(study, typed)
        if not queries.visits(study, ids.key_of(name)):
            raise NotFound(f"There is no participant {shown(typed)}.")
        names.append(name)
    return names


def _visits(study: Study, fields: Fields) -> None:
    for name in _participants(study, fields):
        for visit in fields.get("visit", ()):
            find_visit(study, name, None if visit is None else str(visit))


def _whole_person(study: Study, fields: Fields) -> None:
    for key in map(ids.key_of, _participants(study, fields)):
        own = queries.visits(study, key)
        with limited(study, WHOLE):
            if queries.visits(study, key) != own:
                raise Forbidden("This person also has a visit at another site, so it takes an admin of all sites.")


def _each(name: str, look_up: Callable[[Study, int], object]) -> Callable[[Study, Fields], None]:
    def check(study: Study, fields: Fields) -> None:
        for number in map(str, fields.get(name, ())):
            if not (number.isdecimal() and len(number) < 16):
                raise NotFound(f"There is no {name} {shown(number)}.")
            look_up(study, int(number))

    return check


LOOK_UPS: dict[str, Callable[[Study, Fields], object]] = {
    "participant": _participants,
    "first_wearer": lambda study, fields: _participants(study, {"participant": fields.get("first_wearer", [])}),
    "visit": _visits,
    "whole_person": _whole_person,
    "serial": lambda study, fields: [devices.known_serial(study, str(own)) for own in fields.get("serial", ())],
    "recording": _each("recording", files.get),
    "alert": _each("alert", alerts.get),
    "upload": _each("upload", uploads.get),
    "note": _each("note", notes.get),
}


async def large_form(request: Request) -> FormData:
    """With room for a few fields for each column of a sheet. A request's form is parsed once, with the first limit."""
    return await request.form(max_fields=4 * MOST_COLUMNS)


async def _fields(request: Request) -> Fields:
    """Every value under each name, wherever in the request it stands."""
    pairs: list[tuple[str, Any]] = [*request.path_params.items(), *request.query_params.multi_items()]
    if request.url.path.startswith("/api/"):
        with suppress(ValueError, AttributeError):
            pairs += (await request.json()).items()
    else:
        pairs += (await large_form(request)).multi_items()
    fields: Fields = {}
    for name, value in pairs:
        fields.setdefault(name, []).append(value)
    return fields


def _look_up(request: Request, about: tuple[str, ...], fields: Fields) -> None:
    with opened(request) as study:
        for name in about:
            LOOK_UPS[name](study, fields)


def objection(request: Request, route: str) -> str:
    """Why the visitor may not use this route at all, or nothing. Pages ask too, to offer only what will work."""
    rule, account = RULES.get(route), account_of(request)
    if not rule:
        return "This route has no access rule."
    if not rule.role:
        return ""
    if not account:
        if rule.needs_the_machine and not is_at_the_machine(request):
            return "This needs an admin's account. The first is made on the machine that runs wearwatch."
        return ""
    if not account.has_role(rule.role):
        return f"This needs the role {rule.role}, and your account's is {account.role}."
    if rule.needs_all_sites and account.sites:
        return "This concerns the whole study, and your account is limited to some sites."
    return ""


async def enforce(request: Request) -> None:
    route = f"{request.method.replace('HEAD', 'GET')} {request.scope['route'].path}"
    if why := objection(request, route):
        raise Forbidden(why)
    account, about = account_of(request), RULES[route].about
    if account and account.sites and about:
        await run_in_threadpool(_look_up, request, about, await _fields(request))
