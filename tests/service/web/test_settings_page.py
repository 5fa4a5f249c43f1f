import html
import re
from typing import get_args

import pytest

from tests.receivers import Webhook
from tests.support import add_route, cli, configure, count_file, ingest, serving, statuses, table, wait_for
from wearwatch import Study
from wearwatch.office.protocol import draft_settings
from wearwatch.store.folder.settings_file import entries
from wearwatch.web.pages.setting_questions import QUESTION_OF
from wearwatch.web.pages.settings_form import settings_form
from wearwatch_schemas.errors import SettingsError
from wearwatch_schemas.protocol import PresetName, SetupSettings


@pytest.fixture
def http(study):
    count_file(study.inbox / "P1.csv", range(5))
    count_file(study.inbox / "P2.csv")
    ingest(study)
    add_route(study, "mail", "mailto://user:hunter2@127.0.0.1:1", severity="none")
    with (study.folder / "study.toml").open("a", encoding="utf-8") as file:
        file.write("# Agreed with Zoë\n")
    with serving(study) as service:
        yield service.http


def preview(http, **changes):
    """As a browser sends it: every field, changed or not."""
    shown = re.findall(r'name="was:([^"]*)" value="([^"]*)"', http.get("/settings").text)
    form = {prefix + name: html.unescape(value) for name, value in shown for prefix in ("", "was:")}
    changed = {name.replace("__", "."): value for name, value in changes.items()}
    return http.post("/settings/preview", data=form | changed, follow_redirects=True)


def test_a_change_is_previewed_then_saved_with_the_comments_kept(study, http):
    before = (path := study.folder / "study.toml").read_text("utf-8")
    assert "<code>lfe</code>" in http.get("/settings").text
    assert "No setting would change" in preview(http).text
    shown = preview(http, validity__days="6")
    text = wait_for(lambda: "so far" not in (text := http.get(shown.url).text) and text)
    assert "id=P1" in text and "id=P2" not in text and path.read_text("utf-8") == before
    assert http.post("/settings", data={"token": shown.url.params["token"]}).status_code == 303
    wait_for(lambda: statuses(study, "participants") == {"P1": "needs_rewear", "P2": "valid"})
    after = path.read_text("utf-8")
    assert set(before.splitlines()) - set(after.splitlines()) <= {"# days = 4", "days = 4"} and "\ndays = 6" in after
    assert "validity.days" in table(study, "audit")[-1]["detail"]


def test_a_wrong_value_a_machines_setting_or_an_outdated_preview_changes_nothing(study, http):
    shown = preview(http, validity__days="6")
    configure(study, "window", days=8)
    before = (path := study.folder / "study.toml").read_bytes()
    wait_for(lambda: study.sync_settings() or study.settings.window.days == 8)
    assert http.post("/settings", data={"token": shown.url.params["token"]}).status_code == 409
    for change in ({"validity__days": "x"}, {"validity__days": "-1"}, {"intake__inbox": "/"}, {"dashboard__port": "1"}):
        assert preview(http, **change).status_code == 400
    route = {"name": "new", "is_new": "yes", "url": "json://127.0.0.1:1/${HOME}"}
    assert http.post("/settings/routes", data=route).status_code == 400
    assert path.read_bytes() == before and "intake." not in http.get("/settings").text


def test_a_route_is_added_tested_and_changed_without_showing_its_secret(study, http):
    with Webhook() as hook:
        route = {"name": "chat", "severity": "none"}
        for change in ({"is_new": "yes", "url": f"{hook.url}/hunter2"}, {"severity": "error"}):
            assert http.post("/settings/routes", data=route | change).status_code == 303
        pages = [http.post("/settings/routes/test", data={"name": name}) for name in ("chat", "mail")]
    assert [page.status_code for page in pages] == [200, 502] and hook.messages[0]["path"] == "/hunter2"
    pages += [http.get("/settings"), http.get("/audit"), preview(http, name="Another")]
    assert not any("hunter2" in page.text for page in pages)
    http.post("/settings/routes", data={"name": "mail", "remove": "yes"})
    assert "Agreed with Zoë" in study.file_text()
    study.sync_settings()
    assert [(route.name, route.severity) for route in study.settings.alerts.routes] == [("chat", "error")]


def test_a_study_is_created_only_at_the_machine_and_only_once(tmp_path):
    folder, form = tmp_path / "new", {"name": "A study", "timezone": "Europe/Berlin", "preset": "opach"}
    assert "not a study" in cli(folder, "serve", "--host", "0.0.0.0", expect=2).stderr
    with serving(folder) as service:
        http = service.http
        assert http.post("/", data=form, headers={"X-Forwarded-For": "192.0.2.7"}).status_code == 403
        assert http.post("/", data=form, headers={"Origin": "http://other.example"}).status_code == 403
        for slip in ({"timezone": "Berlin"}, {"admin": "Kim", "password": "short", "repeated": "short"}):
            assert http.post("/", data=form | slip).status_code == 400 and not (folder / "study.toml").exists()
        assert "From here to your first result" in http.post("/", data=form, follow_redirects=True).text
        assert http.post("/", data=form | {"preset": "nako"}).status_code == 405
    with Study(folder) as study:
        assert (study.settings.preset, study.settings.timezone) == ("opach", "Europe/Berlin")


def test_an_outdated_reading_of_the_file_undoes_nothing(study):
    before = study.file_text()
    study.write_settings(before.replace("# days = 4", "days = 5"), "admin")
    study.sync_if_unchanged(before)
    assert study.settings.validity.days == 5


def test_every_setting_has_one_field_and_only_experts_see_keys(study, http):
    text = http.get("/settings").text
    names = re.findall(r'<(?:input|select) id="([^"]*)" name="\1"', text)
    in_file = {f"{entry.section}.{entry.key}".lstrip(".") for entry in entries(study.settings)}
    elsewhere = ("intake.", "dashboard.", "redcap.", "backup.folder", "simulated")
    assert sorted(name for name in names if not name.startswith("severity.")) == sorted(
        name for name in in_file if not name.startswith(elsewhere)
    )
    asked = re.sub(r"<[^>]*>", " ", text.partition('id="experts"')[0])
    assert "for a day to count?" in asked and not [name for name in in_file if "." in name and name in asked]
    assert all(f'id="{anchor}"' in text for anchor in ("wear", "reminders", "email", "backup"))


def test_the_worded_choices_are_all_that_the_settings_allow():
    assert tuple(QUESTION_OF["preset"].choices) == get_args(PresetName)
    assert tuple(QUESTION_OF["setup.body_site"].choices) == get_args(SetupSettings.model_fields["body_site"].annotation)


@pytest.mark.parametrize(
    ("name", "typed", "words"),
    [
        ("validity.day_hours", "25", "This should be at most 24."),
        ("validity.day_hours", "inf", "is not a number"),
        ("validity.days", "4.5", "This should be a whole number."),
        ("reminders.wear_days", "3, 400", "This should be at most 365."),
        ("reminders.return_days", "a week", "should be whole numbers"),
        ("reminders.person_link", "contacts", "should be an address such as"),
        ("nonwear.choi_minutes", "0", "This should be at least 1."),
    ],
)
def test_a_complaint_stands_beside_its_field(study, name, typed, words):
    form = settings_form(study.settings, {name: typed}, refusal_of(study, name, typed))
    fields = [field for group in (*form["asked"].values(), *form["for_experts"].values()) for field in group]
    [marked] = [field for field in fields if field.complaint]
    assert (marked.name, marked.value) == (name, typed) and words in marked.complaint


def refusal_of(study, name, typed):
    with pytest.raises(SettingsError) as refused:
        draft_settings(study, {name: typed})
    return str(refused.value)


def test_the_preview_speaks_as_the_page_does_and_no_page_moves_the_backups(http):
    text = preview(http, setup__body_site="wrist", backup__keep="2", nonwear__choi_minutes="60").text
    assert "Where is the device worn? From It varies, or is not known to On the wrist" in text
    assert "nonwear.choi_minutes: from 90 to 60" in text and "will be deleted" in text
    assert preview(http, backup__folder="elsewhere").status_code == 400


def test_saving_leaves_the_link_to_redcap_as_it_is(study, http):
    configure(study, "redcap", every_minutes=15)
    wait_for(lambda: study.sync_settings() or study.settings.redcap.every_minutes == 15)
    assert preview(http, redcap__every_minutes="1").status_code == 400
    shown = preview(http, visits__return_days="21")
    assert http.post("/settings", data={"token": shown.url.params["token"]}).status_code == 303
    study.sync_settings()
    assert (study.settings.visits.return_days, study.settings.redcap.every_minutes) == (21, 15)
