"""The dashboard in headless Chromium."""

import zipfile

import pytest

from tests.service.web.browser import expect, sign_in
from tests.support import (
    COMMAND,
    PASSWORD,
    add_account,
    agd,
    cli,
    count_file,
    ingest,
    load,
    open_alerts,
    read_csv,
    serving,
    statuses,
    table,
    wait_for,
)


def test_a_dropped_file_appears_without_a_reload(study, page):
    with serving(study) as service:
        page.goto(f"{service.url}/overview")
        expect(page.get_by_text("Ready for the first device")).to_be_visible()
        page.evaluate("window.neverReloaded = true")
        count_file(study.inbox / "P1.csv")
        expect(page.get_by_role("row", name="P1.csv")).to_contain_text("7 valid days")
        assert page.evaluate("window.neverReloaded")
        service.process.kill()
        expect(page.get_by_role("status")).to_contain_text("Not connected")


def test_a_window_is_set_by_keyboard_and_typing_survives_updates(new_study, page):
    study = new_study(window={"rule": "opach"})
    count_file(study.inbox / "P1.csv", range(4))
    ingest(study)
    with serving(study) as service:
        page.goto(f"{service.url}/worklist")
        page.get_by_role("link", name="Look at the days of P1").press("Enter")
        expect(page.get_by_role("group", name="Activity and non-wear by day")).to_be_visible()
        page.get_by_text("Change which days count").press("Enter")
        page.get_by_label("Last day").fill("2024-06-07")
        page.get_by_label("Reason for choosing these days").fill("The diary says Friday")
        count_file(study.inbox / "later" / "P2.csv", [], start="2025-06-03")
        wait_for(lambda: len(statuses(study, "participants")) == 2)
        # Once the page has fetched that change, the form must still be as it was typed.
        with page.expect_response("**/participant?id=P1"):
            cli(study, "withdraw", "P2", "--why", "by phone")
        page.keyboard.press("Enter")
        expect(page.get_by_text("2024-06-03 to 2024-06-07, from a reviewer")).to_be_visible()
    assert table(study, "participants")[0]["status"] == "valid" and "The diary says Friday" in [
        row["why"] for row in table(study, "audit")
    ]


def test_slips_are_caught_and_undone_in_the_browser(study, page, tmp_path):
    agd(study.inbox / "typo.agd", "1011", "MOS2E00000001")
    (roster := tmp_path / "roster.csv").write_text("participant,serial,mailed\n1010,MOS2E00000001,2024-06-01\n1011,,\n")
    ingest(study)
    with serving(study) as service:
        page.goto(f"{service.url}/import")
        page.get_by_label("Roster as Excel or CSV").set_input_files(roster)
        page.get_by_role("button", name="Upload roster").click()
        expect(page.get_by_text("Added for 1010")).to_be_visible()
        assert not table(study, "mailings")
        page.get_by_role("button", name="Store it").click()
        wait_for(lambda: statuses(study, "participants") == {"1010": "needs_review", "1011": "needs_review"})

        page.goto(f"{service.url}/participant?id=1011")
        page.get_by_role("button", name="It is 1010's").click()
        expect(page.get_by_role("heading", name="Answered")).to_be_visible()
        page.get_by_role("link", name="1010", exact=True).click()
        expect(page.get_by_role("heading", name="Valid Visit 1")).to_be_visible()
        page.get_by_role("link", name="typo.agd").click()
        page.get_by_text("This is someone else's file").click()
        page.get_by_label("Participant ID").fill("1019")
        page.get_by_role("button", name="Assign", exact=True).click()
        expect(page.get_by_text('1019" is not in this study')).to_be_visible()
        page.get_by_role("link", name="Cancel").click()

        page.get_by_text("Ask for a re-wear or exclude…").click()
        page.get_by_label("Reason for your decision").fill("looks odd")
        cli(study, "withdraw", "1010", "--why", "by phone")
        page.get_by_role("button", name="Ask for a re-wear").click()
        expect(page.get_by_role("listitem").filter(has_text="withdraw, by phone")).to_be_visible()
        page.get_by_role("link", name="See how things stand now").click()
        page.get_by_label("Reason for lifting it").fill("the wrong person")
        page.get_by_role("button", name="Lift the withdrawal").click()
        expect(page.get_by_role("heading", name="Valid Visit 1")).to_be_visible()

        page.goto(f"{service.url}/import")
        page.get_by_role("button", name="Undo upload 1").click()
        expect(page.get_by_text("is undone")).to_be_visible()
    assert statuses(study, "participants") == {"1010": "valid"}


def test_an_alert_is_acknowledged(study, page):
    count_file(study.inbox / "P1.csv", [])
    with serving(study) as service:
        page.goto(f"{service.url}/alerts")
        page.get_by_label("Sign actions as").fill("coordinator")
        page.keyboard.press("Enter")
        page.get_by_role("button", name="Dealt with Never worn").click(timeout=120_000)
        expect(page.get_by_text("No alerts here")).to_be_visible()
        page.get_by_role("link", name="Dealt with").click()
        expect(page.get_by_text("Dealt with by coordinator")).to_be_visible()
        page.get_by_role("button", name="Reopen Never worn").click()
        expect(page.get_by_text("No alerts here")).to_be_visible()
    assert len(open_alerts(study)) == 1


def test_the_demo_arrives_live_and_is_labelled_as_simulated(tmp_path, page):
    with serving(tmp_path / "demo", command=(*COMMAND, "demo")) as service:
        page.goto(service.url)
        expect(page.get_by_text("Simulated data.")).to_be_visible()
        expect(page.locator("#site_fault")).to_contain_text("3 devices")
        page.get_by_role("link", name="Results").click()
        page.get_by_role("link", name="Report and data").click()
        expect(page.frame_locator("iframe").get_by_text("Figure 5.")).to_be_visible()


def test_three_people_run_a_study_from_an_empty_folder_to_a_freeze(tmp_path, page):
    def click(name, role="button"):
        page.get_by_role(role, name=name, exact=True).click()

    def fill(**texts):
        for label, text in texts.items():
            page.get_by_label(label.replace("_", " ")).last.fill(text)

    def become(name):
        click("Sign out")
        fill(Name=name, Password=PASSWORD)
        click("Sign in")

    (folder := tmp_path / "study").mkdir()
    (roster := tmp_path / "roster.csv").write_text("Study ID,Clinic\nN1,North\nN2,North\nS1,South\n")
    with serving(folder) as service:
        page.goto(service.url)
        page.get_by_label("Time zone").select_option("Europe/Berlin")
        fill(**{"Admin's name": "Ada", "Password": PASSWORD, "same again": PASSWORD})
        click("Create the study")
        click("upload a roster", "link")
        page.get_by_label("Roster as Excel or CSV").set_input_files(roster)
        click("Upload roster")
        click("Store it")
        for name, role, sites in (("Cory", "coordinator", "North"), ("Vic", "viewer", "All sites")):
            click("The study", "link")
            click("Accounts", "link")
            form = page.locator("#add")
            form.get_by_label("Name").fill(name)
            fill(Password=PASSWORD, same_again=PASSWORD)
            form.get_by_label("Role").select_option(role)
            form.get_by_label(sites).check()
            click("Add the account")

        become("Cory")
        click("Today", "link")
        page.get_by_role("link", name="Mail a device").first.click()
        for participant, serial in (("N1", "MOS2E00000001"), ("N2", "MOS2E00000002")):
            page.wait_for_load_state()
            fill(Mailed_on="2024-06-01")
            page.get_by_label("Participant ID").focus()
            page.keyboard.type(f"{participant}\n{serial}\n")
            expect(page.get_by_text(f"Recorded: {serial} to {participant}")).to_be_visible()
        agd(folder / "inbox" / "a.agd", "N1", "MOS2E00000001")
        agd(folder / "inbox" / "b.agd", "N2", "MOS2E00000002", worn_days=[2, 3])
        click("Today", "link")
        expect(page.locator("#needs_rewear li", has_text="N2")).to_contain_text("2 valid days")
        expect(page.get_by_text("S1")).to_have_count(0)
        click("N2", "link")
        page.get_by_role("button", name="Take").click()
        expect(page.get_by_text("Cory has taken this case")).to_be_visible()
        fill(A_note="She was ill, and will wear it again")
        click("Add the note")
        expect(page.get_by_text("She was ill")).to_be_visible()
        page.get_by_text("Accept, ask for a re-wear or exclude…").click()
        fill(Reason_for_your_decision="ill that week")
        click("Ask for a re-wear")
        expect(page.locator("#mail")).to_be_focused()
        page.keyboard.type("MOS2E00000003\n")
        expect(page.get_by_text("Which visit is it for?")).to_be_visible()
        click("Record MOS2E00000003 for N2 all the same")
        expect(page.get_by_role("heading", name="Expected Visit 1")).to_be_visible()

        become("Ada")
        click("The study", "link")
        page.get_by_label("How many such days are needed?").fill("5")
        click("Preview the change")
        expect(page.get_by_text("The status of 0 visits would change")).to_be_visible()
        click("Save")
        wait_for(lambda: not service.http.get("/api/status", auth=("Ada", PASSWORD)).json()["reassessing"]["left"])
        click("Results", "link")
        click("Freezes", "link")
        fill(Name_of_a_new_freeze="First")
        click("Freeze")
        expect(page.get_by_role("link", name="Download First")).to_be_visible()

        become("Vic")
        click("Results", "link")
        click("Progress report", "link")
        expect(page.get_by_role("rowheader", name="South")).to_be_visible()
        click("Freezes", "link")
        expect(page.get_by_role("button", name="Freeze")).to_have_count(0)
        with page.expect_download() as download:
            click("Download First", "link")
        with zipfile.ZipFile(download.value.path()) as archive:
            archive.extractall(tmp_path)
    frozen = {row["participant"]: row["status"] for row in read_csv(tmp_path / "First" / "participants.csv")}
    assert frozen == {"N1": "valid", "N2": "expected", "S1": "expected"}
    assert {row["who"] for row in read_csv(tmp_path / "First" / "audit.csv")} == {"Ada", "Cory"}


@pytest.mark.parametrize("next_person", ["Kim", "Lee"])
def test_a_note_typed_as_the_session_ends_comes_back_for_its_writer_alone(study, page, next_person):
    load(study, "roster", "participant\nP1\n")
    for name in ("Kim", "Lee"):
        add_account(study, name, "coordinator")
    with serving(study) as service:
        page.goto(f"{service.url}/participant?id=P1")
        sign_in(page, "Kim")
        page.get_by_label("A note").fill("Call after six")
        page.context.clear_cookies()
        page.get_by_role("button", name="Add the note").click()
        sign_in(page, next_person)
        page.wait_for_url("**/participant?id=P1")
        expect(page.get_by_label("A note")).to_have_value("Call after six" * (next_person == "Kim"))
        expect(page.get_by_text("You had been signed out")).to_have_count(int(next_person == "Kim"))
        assert not table(study, "notes")


def test_a_refused_form_comes_back_filled_in_with_the_message_beside_its_field(study, page):
    load(study, "roster", "participant\nP1\n")
    with serving(study) as service:
        page.goto(f"{service.url}/participant?id=P1")
        page.get_by_label("A note").fill("Ring <b>her</b>")
        page.get_by_label("Follow up on").fill("2204-06-03")
        page.get_by_role("button", name="Add the note").click()
        expect(page.locator("#notes label + [role=alert]")).to_contain_text("2204-06-03, is past or years away")
        expect(page.get_by_label("A note")).to_have_value("Ring <b>her</b>")
        expect(page.get_by_label("Follow up on")).to_be_focused()
        page.get_by_label("Follow up on").fill("")
        page.get_by_role("button", name="Add the note").click()
        expect(page.locator("#notes li.of-note")).to_contain_text("Ring <b>her</b>")
        expect(page.get_by_role("alert")).to_have_count(0)


def test_a_batch_of_new_people_is_scanned_without_the_mouse(study, page):
    def scan(text, into):
        expect(page.get_by_label(into)).to_be_focused()
        page.keyboard.type(f"{text}\n")

    with serving(study) as service:
        page.goto(f"{service.url}/mailing")
        for person, serial in (("P1", "MOS2E00000001"), ("Q7", "MOS2E00000777")):
            scan(person, "Participant ID")
            scan(serial, "Serial number")
            scan("P9", f"If {person} is right")
            expect(page.get_by_text("You scanned P9")).to_be_visible()
            scan(person, f"If {person} is right")
            expect(page.get_by_text(f"{serial} to {person}")).to_be_visible()
    assert [row["participant"] for row in table(study, "mailings")] == ["P1", "Q7"]
