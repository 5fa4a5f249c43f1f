"""What a coordinator meets on an ordinary day: notes, lists, previews and reports."""

from datetime import timedelta

import pytest

from tests.support import add_account, agd, configure, count_file, gt3x, ingest, load, serving, signed_in, table
from wearwatch.office.checking import check_setup
from wearwatch.office.notes import add_note, strike_out
from wearwatch.store.records import notes

ROSTER = "participant,site,serial,mailed\n"


def test_a_double_click_stores_a_note_once(study):
    load(study, "roster", "participant\nP1\n")
    first = add_note(study, "P1", "No answer", None, "Kim")
    assert add_note(study, "P1", "No answer", None, "Kim") == first != add_note(study, "P1", "No answer", None, "Lee")
    study.run("update notes set at = at - 3600")
    add_note(study, "P1", "No answer", None, "Kim")
    assert [row["who"] for row in table(study, "notes")] == ["Kim", "Lee", "Kim"]


def test_a_note_that_is_struck_out_stays_readable_and_is_not_followed_up(study):
    load(study, "roster", "participant\nP1\n")
    note = add_note(study, "P1", "Meant for P2", study.today, "Kim")
    for undo, due in ((False, 0), (True, 1)):
        strike_out(study, note, "Lee", undo)
        assert len(notes.open_follow_ups(study)) == due
        assert [(row["text"], row["struck_by"]) for row in table(study, "notes")] == [
            ("Meant for P2", None if undo else "Lee")
        ]
    assert {"strike out note", "restore note"} <= {row["action"] for row in table(study, "audit")}


def test_one_file_in_doubt_is_one_entry_on_the_worklist(study):
    load(study, "roster", f"{ROSTER}P1,North,MOS2E00000001,2024-06-01\nP2,North,MOS2E00000002,2024-06-01\n")
    agd(study.inbox / "P1.agd", "P2", "MOS2E00000001")
    ingest(study)
    assert "needs_review" in [row["status"] for row in table(study, "participants")]
    with serving(study) as service:
        text = service.http.get("/worklist").text
    assert "1 recording" in text and "Look at the days" not in text


def test_a_preview_shows_warnings_and_changes_before_the_button_that_stores(study):
    load(study, "roster", f"{ROSTER}P1,North,MOS2E00000001,2024-06-01\n")
    sheet = f"{ROSTER}P2,North,MOS2E00000001,2024-06-01\n"
    with serving(study) as service:
        sent = {"data": {"kind": "roster"}, "files": {"file": ("more.csv", sheet)}}
        text = service.http.post("/import/preview", **sent, follow_redirects=True).text
    assert text.index("to check</strong>") < text.index("What would change") < text.index("Store it")


def test_a_test_download_for_someone_not_yet_on_the_roster_has_no_fault_in_its_id(study, tmp_path):
    load(study, "roster", f"{ROSTER}P1,North,MOS2E00000001,2024-01-01\n")
    _, flags = check_setup(study, gt3x(tmp_path / "NEW77.gt3x", Subject_Name="NEW77", Serial_Number="MOS2E00000555"))
    assert [(flag.severity, flag.evidence) for flag in flags if flag.code == "id_mismatch"] == [
        ("info", '"NEW77" is not on the roster.')
    ]


def test_a_new_account_has_no_role_until_one_is_chosen(study):
    add_account(study, "Kim", "admin")
    with serving(study) as service, signed_in(service, "Kim") as http:
        form = http.get("/accounts").text.partition('id="add"')[2]
    assert '<option value="">Choose' in form and " selected" not in form


@pytest.mark.parametrize("site", ["", "North"])
def test_the_progress_report_is_a_page_with_a_chart(study, site):
    days = [study.today - timedelta(weeks=n) for n in range(4)]
    rows = [f"P{n},{'North' if n else 'South'},MOS2E0000000{n},{day}\n" for n, day in enumerate(days)]
    load(study, "roster", ROSTER + "".join(rows))
    with serving(study) as service:
        text = service.http.get("/report", params={"kind": "progress", "site": site}).text
    assert "<iframe" not in text and f"{site or 'All sites'}: in all, by the end of each week" in text
    assert ('<th scope="row">South' in text) == (not site)


def test_the_preview_of_another_preset_names_the_settings_that_override_it(study):
    configure(study, "validity", day_hours=10)
    with serving(study) as service:
        text = service.http.post("/settings/preview", data={"preset": "nako"}, follow_redirects=True).text
    assert "validity.day_hours is 10, where the preset has 16" in text and "validity.days is" not in text


def test_a_summary_is_for_valid_visits_alone_and_has_the_exports_numbers(study):
    for name, days in (("P1", range(7)), ("P2", range(7)), ("P3", range(1))):
        count_file(study.inbox / f"{name}.csv", days)
    lines = (study.inbox / "P1.csv").read_text().splitlines()
    with_steps = [f"{lines[0]},steps", *(f"{line},9" for line in lines[1:])]
    (study.inbox / "P1.csv").write_text("\n".join(with_steps) + "\n")
    ingest(study)
    steps = table(study, "participants", participant="P1")[0]["steps"]
    with serving(study) as service:
        one, none, batch = (
            service.http.get("/summaries.html", params={"participant": own}) for own in ("P1", "P3", "")
        )
        assert "/summaries.html?participant=P1" in service.http.get("/participant?id=P1").text
    assert "<strong>7 days</strong>" in one.text and f"<strong>{round(steps, -2):,.0f} steps</strong>" in one.text
    assert none.status_code == 404 and batch.text.count("<article>") == 2 and batch.text.count("Your steps") == 1
