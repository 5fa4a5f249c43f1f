"""Editing the protocol and the alert routes, with the effect shown before it is saved."""

import asyncio
from collections import Counter
from collections.abc import Mapping
from typing import Annotated, Any, Literal, get_args

from fastapi import APIRouter, Form, Request
from fastapi.responses import HTMLResponse, Response
from pydantic import SecretStr

from wearwatch.alerts import messages, sending
from wearwatch.assessment.flags import RULES
from wearwatch.engine.daemon import Daemon
from wearwatch.office import offers, protocol
from wearwatch.office.protocol import Draft
from wearwatch.reports.templating import link
from wearwatch.store.folder.settings_file import against_preset
from wearwatch.store.records import plan as stored_plan
from wearwatch.store.study import SETTINGS_OF_IDENTITY, Study
from wearwatch.text.decoding import clean
from wearwatch.web.context import (
    PAGE_ROWS,
    PageNumber,
    Reader,
    Service,
    Text,
    Who,
    go,
    offset_of,
    opened,
    owner_of,
    page,
)
from wearwatch.web.pages import email_form
from wearwatch.web.pages.email_form import EmailForm
from wearwatch.web.pages.previews import Waiting
from wearwatch.web.pages.settings_form import changes_in_words, settings_form
from wearwatch_schemas.errors import NotFound, SettingsError, WearwatchError
from wearwatch_schemas.protocol import Protocol
from wearwatch_schemas.settings import Route, Weekday

router = APIRouter(default_response_class=HTMLResponse)
# Long enough for a small study's list to be complete when its page appears.
TRIAL_WAIT_SECONDS = 2
WAS = "was:"
EMAIL_NEWS = {
    "tested": "Saved. The mail server took a test message; check that it arrives, also in the spam folder.",
    "untested": "Saved, without a test.",
}


def _drafts(request: Request) -> Waiting[Draft]:
    return request.app.state.drafts


def _settings_page(
    request: Request,
    study: Study,
    status_code: int = 200,
    typed: Mapping[str, str] | None = None,
    error: str = "",
    **values: Any,
) -> HTMLResponse:
    """`error` is about the settings that were typed. What is said about a route is among the `values`."""
    settings = study.settings
    shown_values = {
        **settings_form(settings, typed or {}, error),
        "rules": RULES.values(),
        "sites": stored_plan.load(study).names("site"),
        "weekdays": get_args(Weekday),
        "email_forms": email_form.of_routes(settings),
        "new_email_form": email_form.empty(settings),
        "refused_email_form": None,
        "route_error": "",
        "route_news": "",
        "news": "",
    }
    return page(request, study, "settings.html", status_code, **shown_values | values)


@router.get("/settings")
def show(request: Request, study: Reader, saved: bool = False, email: str = "") -> Response:
    news = "The change is saved, and in force." if saved else ""
    return _settings_page(request, study, news=news, route_news=EMAIL_NEWS.get(email, ""))


@router.post("/settings/preview")
async def draft(request: Request, daemon: Service) -> Response:
    """Only what was changed on the page counts, so that a colleague's change meanwhile is not undone."""
    form = {name: str(value) for name, value in (await request.form()).items()}
    typed = {name: text for name, text in form.items() if not name.startswith(WAS) and form.get(WAS + name) != text}
    try:
        drafted = await daemon.writer.attempt(protocol.draft_settings, typed)
    except SettingsError as error:
        with opened(request) as study:
            return _settings_page(request, study, 400, typed=typed, error=str(error))
    return go(link("/settings/preview", token=_drafts(request).keep(drafted, owner_of(request))))


def _trial(daemon: Daemon, tried: Protocol, number: int) -> dict[str, Any]:
    trial = daemon.try_out(tried)
    trial.wait(TRIAL_WAIT_SECONDS)
    is_complete, changes = trial.is_complete, list(trial.changes)
    return {
        "trial": trial,
        "is_complete": is_complete,
        "moves": Counter((change.before, change.after) for change in changes).most_common(),
        "rows": changes[offset_of(number) :][:PAGE_ROWS],
        "total": len(changes),
        "number": number,
    }


@router.get("/settings/preview")
def preview(token: str, request: Request, study: Reader, daemon: Service, number: PageNumber = 1) -> Response:
    drafted = _drafts(request).get(token, owner_of(request))
    tried = drafted.settings.protocol
    values = _trial(daemon, tried, number) if tried != study.settings.protocol else {"trial": None}
    return page(
        request,
        study,
        "settings_preview.html",
        token=token,
        changes=changes_in_words(drafted.changes, study.settings, drafted.settings),
        keeps_fewer_backups=drafted.settings.backup.keep < study.settings.backup.keep,
        overrides=against_preset(drafted.settings) if tried.preset != study.settings.preset else [],
        preset=tried.preset,
        needs_too_many_days=tried.window.rule not in ("all", "diary") and tried.validity.days > tried.window.days,
        measures_again=tried.calibration != study.settings.calibration,
        identifies_again=any(change.startswith(SETTINGS_OF_IDENTITY) for change in drafted.changes),
        **values,
    )


@router.post("/settings")
async def save(token: Text, request: Request, daemon: Service, who: Who) -> Response:
    await daemon.writer.attempt(protocol.save, _drafts(request).take(token, owner_of(request)), who)
    daemon.end_trial()
    return go("/settings?saved=true")


@router.post("/settings/routes")
async def set_route(
    name: Text,
    daemon: Service,
    who: Who,
    url: Text = "",
    severity: Text = "warning",
    progress: Text = "",
    site: Annotated[list[str] | None, Form()] = None,
    is_new: Text = "",
    remove: Text = "",
) -> Response:
    values: dict[str, Any] = {"url": url.strip()} if url.strip() else {}
    values |= {"severity": severity, "sites": site or [], "progress": progress}
    await daemon.writer.attempt(protocol.set_route, name, None if remove else values, bool(is_new), who)
    return go("/settings?saved=true")


@router.post("/settings/routes/test")
def test_route(name: Text, request: Request, study: Reader) -> Response:
    route = protocol.route_to_replace(study.settings, name, is_new=False)
    assert route
    if cause := sending.send_test(messages.test_message(route, study.settings)):
        error = f"The test alert for {name} was not sent, because {cause}."
        return _settings_page(request, study, 502, route_error=error)
    return _settings_page(request, study, route_news=f"A test alert was sent to {name}.")


def _refused_email(request: Request, form: EmailForm, status_code: int, error: str) -> Response:
    with opened(request) as study:
        refused = form.model_copy(update={"password": SecretStr("")})
        advice = " Type the password again." if form.password.get_secret_value() else ""
        error = f"Nothing was saved. {error}{advice}"
        return _settings_page(request, study, status_code, refused_email_form=refused, route_error=error)


@router.post("/settings/email")
async def set_email(form: Annotated[EmailForm, Form()], request: Request, daemon: Service, who: Who) -> Response:
    """With a test, it is only saved if the test went out, so that a slip cannot replace what works."""
    name = clean(form.name) if form.is_new else form.name
    with opened(request) as study:
        settings = study.settings
    try:
        address = email_form.address_of(form, protocol.route_to_replace(settings, name, form.is_new))
        if form.test:
            message = messages.test_message(Route(name=name, url=SecretStr(address)), settings)
            if cause := await asyncio.to_thread(sending.send_test, message):
                return _refused_email(request, form, 502, f"The test was not sent, because {cause}.")
        values = {"url": address, "severity": form.severity, "sites": form.site, "progress": form.progress}
        await daemon.writer.attempt(protocol.set_route, name, values, form.is_new, who)
    except NotFound:
        raise
    except WearwatchError as error:
        return _refused_email(request, form, 400, str(error))
    return go(link("/settings", email="tested" if form.test else "untested") + "#email")


@router.get("/window-rule")
def window_rule(request: Request, study: Reader, daemon: Service, number: PageNumber = 1) -> Response:
    if study.settings.window.rule == "worn_days":
        return page(request, study, "window_rule.html", trial=None)
    values = _trial(daemon, protocol.with_rule(study.settings.protocol, "worn_days"), number)
    return page(request, study, "window_rule.html", has_outdated_rule=study.has_outdated_rule, **values)


@router.post("/window-rule")
async def choose_window_rule(
    daemon: Service, who: Who, rule: Annotated[Literal["worn_days", "opach"], Form()] = "worn_days"
) -> Response:
    await daemon.writer.attempt(protocol.set_window_rule, rule, who)
    daemon.end_trial()
    return go("/window-rule" if rule == "worn_days" else "/")


@router.get("/newer-methods")
def newer_methods(request: Request, study: Reader) -> Response:
    return page(request, study, "newer_methods.html", offers=offers.open_offers(study))


@router.post("/newer-methods")
async def choose_method(daemon: Service, who: Who, setting: Text, use: Text = "") -> Response:
    await daemon.writer.attempt(offers.answer, setting, bool(use), who)
    return go("/newer-methods")


@router.post("/count-steps")
async def choose_steps(daemon: Service, who: Who, use: Text = "") -> Response:
    await daemon.writer.attempt(offers.answer_steps, bool(use), who)
    return go("/")


@router.post("/body-site")
async def choose_body_site(daemon: Service, who: Who, body_site: Text) -> Response:
    await daemon.writer.attempt(offers.set_body_site, body_site, who)
    return go("/")
