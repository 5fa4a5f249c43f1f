"""A study with two sites and two visits in headless Chromium, from its checklist to a backup."""

from datetime import timedelta

import pytest

from tests.receivers import Mailbox
from tests.redcap_server import EVENTS, TOKEN, Link, Redcap
from tests.service.web.browser import expect, sign_in
from tests.support import add_account, agd, configure, people, serving, table, wait_for
from wearwatch import Study
from wearwatch.office import planning

# Each person's site in REDCap, their device, and the days since it was mailed.
MAILED = {
    "N1": ("1", "MOS2E00001111", 180),
    "N2": ("1", "MOS2E00002222", 15),
    "S1": ("2", "MOS2E00003333", 40),
    "S2": ("2", "MOS2E00004444", 14),
}


class Desk:
    """What a person does on the dashboard."""

    def __init__(self, tab, url):
        self.page, self._url = tab, url

    def become(self, name):
        self.page.context.clear_cookies()
        self.page.goto(self._url)
        sign_in(self.page, name)

    def go(self, *links):
        for name in links:
            self.page.get_by_role("link", name=name, exact=True).first.click()

    def press(self, name, within=None):
        (within or self.page).get_by_role("button", name=name).first.click()

    def task(self, kind, text):
        return self.page.locator(f"#{kind} [data-task]", has_text=text)

    def upload(self, *files):
        self.go("Today", "Upload recordings")
        self.page.get_by_label("Drop recordings here").set_input_files(files)
        for file in files:
            expect(self.page.locator("#uploaded tr", has_text=file.name)).to_contain_text("valid day")
        self.go("Today")


@pytest.fixture
def redcap(study, monkeypatch):
    monkeypatch.setenv("REDCAP_TOKEN", TOKEN)
    with Redcap() as server:
        server.events, server.repeating = dict(EVENTS), {"mailing"}
        for name, (group, serial, days_ago) in MAILED.items():
            server.groups[name] = {"1": "north", "2": "south"}[group]
            server.enter(name, "enrolment_arm_1", sex="1")
            sent = str(study.today - timedelta(days_ago))
            server.enter(name, "baseline_arm_1", "mailing", 1, device=serial, sent=sent)
        roster = {"visit": "redcap_event_name", "site": "redcap_data_access_group"}
        Link(study, server).choose(roster=roster | {"serial": "device", "mailed": "sent"})
        yield server


def admin_sets_it_up(desk, mailbox):
    tab = desk.page
    desk.become("Ada")
    expect(tab.locator("#checklist")).to_contain_text("Record who is sent which device")
    desk.press("Review the roster")
    desk.press("Accept and store it")
    desk.go("The study", "Sites and visits")
    tab.get_by_text("Add a visit").click()
    tab.locator("#add-visit").get_by_label("Name").fill("Month 6")
    tab.locator("#add-visit").get_by_label("Due, in days").fill("182")
    desk.press("Add the visit")

    desk.go("Settings")
    tab.get_by_label("reminded to send it back").fill("0, 7")
    desk.press("Preview the change")
    desk.press("Save")
    desk.go("The study")
    form = tab.locator("#new-email")
    form.get_by_label("Encryption").select_option("insecure")
    typed = {"Mail server": "127.0.0.1", "Port": str(mailbox.port), "Sender": "study@example.org"}
    for label, text in (typed | {"Recipients, with": "ada@example.org"}).items():
        form.get_by_label(label, exact=label == "Port").fill(text)
    desk.press("Send a test and save", form)
    wait_for(lambda: mailbox.messages)


def north_takes_two_devices_back(desk, download):
    tab = desk.page
    desk.become("Nora")
    desk.go("Scan devices in")
    tab.get_by_label("Serial number").fill(MAILED["N2"][1])
    tab.keyboard.press("Enter")
    expect(tab.get_by_text("Received:")).to_be_visible()
    desk.go("Today")
    expect(desk.task("received", "N2")).to_be_visible()
    expect(tab.locator("main")).not_to_contain_text("S1")

    desk.upload(download("N1"), download("N2", worn_days=range(2)))
    expect(desk.task("needs_rewear", "N2")).to_contain_text("2 valid days")
    expect(tab.locator("[data-task]")).to_have_count(2)
    expect(tab.locator("#checklist")).to_have_count(0)

    # By keyboard alone: the re-wear, and then the follow-up visit that moves up in its place.
    tab.wait_for_load_state()
    tab.keyboard.press("j")
    for kind, name, serial in (("needs_rewear", "N2", "MOS2E00005555"), ("next_visit", "N1", "MOS2E00006666")):
        expect(desk.task(kind, name)).to_be_focused()
        tab.keyboard.type(f"\n{serial}\n")
        expect(tab.get_by_text(f"Recorded for {name}.")).to_be_visible()
    expect(tab.get_by_text("Nothing to do")).to_be_visible()


def south_reminds_and_answers_a_question(desk, download):
    tab = desk.page
    desk.become("Sam")
    desk.press("Spoke to them", desk.task("reminder", "S1"))
    expect(tab.get_by_role("link", name="1 participant waiting")).to_be_visible()

    # No ID was entered at set-up, and the roster has a digit wrong.
    desk.go("Upload recordings")
    tab.get_by_label("Drop recordings here").set_input_files(download("S2", subject="", serial="MOS2E00004447"))
    expect(tab.locator("#summary")).to_contain_text("1 of 1")
    desk.become("Ada")
    desk.press("It is S2's; correct the serial number", desk.task("question", "Most likely"))
    expect(tab.locator("#question")).to_have_count(0)


def test_two_sites_and_two_visits_from_the_checklist_to_a_backup(study, redcap, page, tmp_path):
    def download(name, worn_days=range(7), subject=None, serial="", days_ago=None):
        _, listed, mailed_days_ago = MAILED[name]
        start = study.today - timedelta(mailed_days_ago - 2 if days_ago is None else days_ago)
        subject = name if subject is None else subject
        return agd(tmp_path / f"{serial or listed}.agd", subject, serial or listed, worn_days, start=str(start))

    for site in ("North", "South"):
        planning.save_site(study, "", site, "UTC", "", "Ada")
    for account in (("Ada", "admin"), ("Nora", "coordinator", "North"), ("Sam", "coordinator", "South")):
        add_account(study, *account)
    with Mailbox() as mailbox, serving(study, "--workers", "1") as service:
        desk = Desk(page, service.url)
        admin_sets_it_up(desk, mailbox)
        north_takes_two_devices_back(desk, download)
        south_reminds_and_answers_a_question(desk, download)

        page.get_by_label("Visit").select_option("Month 6")
        desk.press("Show")
        expect(page.get_by_text("Nothing to do")).to_be_visible()
        page.goto(f"{service.url}/participant?id=S2")
        expect(page.get_by_role("group", name="Activity and non-wear by day")).to_be_in_viewport(ratio=1)
        desk.go("Summary for the participant")
        expect(page.locator("article")).to_contain_text("7 days")

        (backups := tmp_path / "backups").mkdir()
        configure(study, "backup", folder=f"'{backups}'")
        wait_for(lambda: study.one("select 1 from backups where signature is not null"))

    expected = [
        ("N1", "Baseline", "valid", 7),
        ("N1", "Month 6", "expected", None),
        ("N2", "Baseline", "expected", 2),
        ("S1", "Baseline", "overdue", None),
        ("S2", "Baseline", "valid", 7),
    ]
    (backup,) = backups.iterdir()
    with Study(backup) as restored:
        assert people(restored) == people(study) == expected
        assert table(restored, "mailings", participant="S2")[0]["serial"] == "MOS2E00004447"
