"""A participant's page: what it opens on, what it folds, and what it says to do."""

import re
from datetime import date

import pytest

from tests.service.web.browser import expect
from tests.support import agd, cli, count_file, ingest, load, serving, table, wait_for
from wearwatch import Study
from wearwatch.web.pages.day_runs import day_runs
from wearwatch.web.pages.next_step import Situation, next_step

SCREEN = {"width": 1280, "height": 800}
ROSTER = """participant,visit,serial,mailed
VISITS,1,MOS2E00000001,2023-06-01
VISITS,2,MOS2E00000002,2024-06-01
EARLIER,1,MOS2E00000011,2023-06-01
EARLIER,2,MOS2E00000012,2024-06-01
AGAIN,1,MOS2E00000003,2024-06-01
AGAIN,1,MOS2E00000004,2024-07-01
PAIR,1,MOS2E00000005,2024-06-01
PAIR,1,MOS2E00000006,2024-06-01
DRAWER,1,MOS2E00000007,2024-06-01
LATE,1,MOS2E00000008,2024-06-01
"""
WEARS = (
    ("VISITS", 1, range(2, 9), 12, "2023-06-03"),
    ("VISITS", 2, range(2, 4), 12, "2024-06-03"),
    ("EARLIER", 11, range(2, 4), 12, "2023-06-03"),
    ("EARLIER", 12, range(2, 9), 12, "2024-06-03"),
    ("AGAIN", 3, range(2, 4), 12, "2024-06-03"),
    ("AGAIN", 4, range(2, 9), 12, "2024-07-03"),
    ("PAIR", 5, range(7), 7, "2024-06-03"),
    ("PAIR", 6, range(7), 7, "2024-06-10"),
    ("DRAWER", 7, range(5, 12), 40, "2024-06-03"),
)


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    with Study.create(tmp_path_factory.mktemp("page") / "study", timezone="UTC") as study:
        load(study, "roster", ROSTER)
        for name, device, worn, days, start in WEARS:
            agd(study.inbox / f"{name}-{device}.agd", name, f"MOS2E{device:08}", worn, days, start)
        ingest(study)
        with serving(study) as service:
            yield service


def day(kind="still", hours=0.0, **more):
    return {"wear_hours": hours, "clipped_hours": 0, "valid": 0, "in_window": 0, "day_type": kind} | more


def folded(days, doubtful=()):
    dated = [own | {"date": f"2024-06-{number:02}"} for number, own in enumerate(days, 1)]
    runs = day_runs(dated, doubtful, 10)
    assert [place for run in runs for place in run.places] == list(range(len(days)))
    return [run.places for run in runs if run.is_folded]


@pytest.mark.parametrize(
    "middle",
    [
        day("worn"),
        day("mail", 0.5, valid=1),
        day("mail", 10),
        day("mail", 5, in_window=1),
        day("still", 3),
        day("still", clipped_hours=2),
        day("still", in_window=1),
    ],
)
def test_a_day_that_could_matter_is_never_folded(middle):
    assert folded([day("mail", 4), day(), middle, day(), day()]) == [[0, 1], [3, 4]]


def test_a_part_of_a_day_beside_the_worn_ones_is_shown_even_if_it_passes_for_the_mail():
    assert folded([day(), day("mail", 4), day("mail", 4), day("worn", 15), day("mail", 3), day(), day()]) == [
        [0, 1],
        [5, 6],
    ]


def test_neither_a_day_in_doubt_nor_a_single_day_is_folded():
    assert folded([day()] * 4) == [[0, 1, 2, 3]]
    assert folded([day()] * 4, [date(2024, 6, 2)]) == [[2, 3]]


@pytest.mark.parametrize(
    ("situation", "buttons"),
    [
        (Situation("valid", "", ["downloaded"], "valid", True), ("summary",)),
        (Situation("needs_rewear", "too_few_days", ["downloaded"], "invalid", True), ("mail",)),
        (Situation("overdue", "overdue", ["out"]), ("note", "receive")),
        (Situation("overdue", "overdue", ["lost"]), ("mail",)),
        (Situation("overdue", "overdue", ["lost", "received"]), ()),
        (Situation("expected", "awaited", ["out"]), ()),
        (Situation("expected", "awaited", [""]), ("mail",)),
        (Situation("expected", "awaited", [""], has_question=True), ("answer",)),
        (Situation("expected", "held", ["out"], has_question=True), ("answer",)),
        (Situation("expected", "held", ["downloaded"], "invalid", True), ()),
        (Situation("needs_review", "unreadable", ["received"], "failed"), ("rewear",)),
        (Situation("needs_review", "doubtful_days", [], "valid", True), ("accept", "rewear")),
        (Situation("needs_review", "doubtful_days", [], "invalid", True), ("window", "rewear")),
        (Situation("needs_review", "review_again"), ("undo",)),
        (Situation("excluded", "withdrawn", ["out"]), ()),
    ],
)
def test_the_next_step_fits_the_situation(situation, buttons):
    assert next_step(situation).buttons == buttons


@pytest.mark.parametrize(
    ("name", "heading", "a_day"),
    [
        ("VISITS", "Needs re-wear Visit 2", "Wed 5 Jun"),
        ("EARLIER", "Needs re-wear Visit 1", "Mon 5 Jun"),
        ("AGAIN", "Valid Visit 1", "Fri 5 Jul"),
        ("PAIR", "Valid Visit 1", "Sun 16 Jun"),
        ("DRAWER", "Valid Visit 1", "Fri 14 Jun"),
    ],
)
def test_the_status_the_next_step_and_the_days_fit_one_screen(site, page, name, heading, a_day):
    page.set_viewport_size(SCREEN)
    page.goto(f"{site.url}/participant?id={name}")
    chart = page.get_by_role("group", name="Activity and non-wear by day")
    for part in (page.get_by_role("heading", name=heading), page.locator(".next").first, chart):
        expect(part).to_be_in_viewport(ratio=1)
    expect(chart.get_by_text(a_day, exact=True)).to_be_visible()
    page.set_viewport_size({"width": 390, "height": 800})
    assert page.evaluate("document.documentElement.scrollWidth") == 390


@pytest.mark.parametrize("has_scripts", [True, False])
def test_links_and_keys_open_what_is_folded(site, page, has_scripts):
    page = page if has_scripts else page.context.browser.new_page(java_script_enabled=False)
    page.goto(f"{site.url}/participant?id=DRAWER")
    expect(page.get_by_text("Sun 16 Jun", exact=True)).to_be_hidden()
    page.get_by_text("Sat 15 Jun to Fri 12 Jul: 28 days lying still").press("Enter")
    expect(page.get_by_text("Sun 16 Jun", exact=True)).to_be_visible()

    page.goto(f"{site.url}/participant?id=DRAWER&methods=all")
    expect(page.locator(".in-window").get_by_text("zero_150").first).to_be_visible()

    page.goto(f"{site.url}/participant?id=VISITS")
    page.get_by_role("link", name="Visit 1 Valid").press("Enter")
    expect(page.get_by_role("heading", name="Valid Visit 1")).to_be_in_viewport()

    page.goto(f"{site.url}/participant?id=EARLIER")
    page.get_by_role("link", name="Mail a device").filter(visible=True).last.click()
    expect(page.locator("#mail")).to_be_focused()
    expect(page.locator("#mail-a-device select")).to_have_value("1")


@pytest.mark.parametrize("has_scripts", [True, False])
def test_paper_gets_the_whole_record_without_the_forms(site, page, has_scripts):
    page = page if has_scripts else page.context.browser.new_page(java_script_enabled=False)
    page.goto(f"{site.url}/participant?id=AGAIN")
    page.emulate_media(media="print")
    text = page.locator("main").inner_text()
    for part in ("Mon 3 Jun", "Sun 14 Jul", "choi", "An average valid day", "Location", "Too few days", "Audit trail"):
        assert part in text
    assert "Reason for" not in text and "Correct or remove" not in text


def test_no_two_parts_share_an_id_and_every_link_within_the_page_leads_somewhere(site):
    for name in ("VISITS", "AGAIN", "PAIR", "DRAWER", "LATE"):
        text = site.http.get("/participant", params={"id": name}).text
        ids = re.findall(r' id="([^"]+)"', text)
        assert len(ids) == len(set(ids)) and set(re.findall(r'href="#([^"]+)"', text)) <= set(ids)
        assert all(" id=" in tag for tag in re.findall(r"<details[^>]*>", text.partition('class="glossary')[0]))


def test_one_time_line_tells_everything_in_order(new_study):
    study = new_study(reminders={"return_days": [0]})
    load(study, "roster", "participant,serial,mailed\nP1,MOS2E00000001,2024-06-01\n")
    with serving(study) as service:
        http = service.http

        def post(path, **form):
            assert http.post(path, data={"participant": "P1", "visit": "1"} | form).status_code == 303

        token = re.search(r'name="reminder" value="([^"]+)"', http.get("/reminders").text)[1]
        post("/reminders", reminder=token, outcome="no_answer")
        post("/notes", text="<b>She</b> will post it")
        post("/receive", serial="MOS2E00000001")
        agd(study.inbox / "a.agd", "P1", "MOS2E00000001", [2])
        wait_for(lambda: "Needs re-wear" in http.get("/participant?id=P1").text)
        post("/decisions", verdict="rewear", why="ill that week")
        mailing = {"serial": "MOS2E00000002", "mailed": str(study.today)}
        asked = http.post("/mailing", data={"participant": "P1", "visit": "1"} | mailing)
        if confirm := re.search(r'name="confirm" value="([^"]+)"', asked.text):
            post("/mailing", confirm=confirm[1], **mailing)
        text = http.get("/participant?id=P1").text.partition('<ol class="history">')[2].partition("</ol>")[0]
    assert re.findall(r"<strong>([^<]+)</strong>", text) == [
        "Device mailed",
        "Re-wear asked for",
        "Device scanned in",
        "Note",
        "Reminder",
        "Downloaded",
        "Device mailed",
    ]
    assert "&lt;b&gt;She" in text and "ill that week" in text and "no answer" in text


def test_a_review_is_decided_from_the_first_screen_and_enter_decides_nothing(new_study, page):
    study = new_study(window={"rule": "opach"})
    count_file(study.inbox / "P1.csv", range(4))
    ingest(study)
    with serving(study) as service:
        page.set_viewport_size(SCREEN)
        page.goto(f"{service.url}/participant?id=P1")
        expect(page.get_by_role("group", name="Activity and non-wear by day")).to_be_in_viewport(ratio=1)
        expect(page.get_by_role("button", name="Exclude")).to_have_count(0)
        page.get_by_label("Reason for your decision").fill("the diary agrees")
        page.keyboard.press("Enter")
        page.get_by_role("button", name="Accept").click()
        expect(page.get_by_role("heading", name="Valid Visit 1")).to_be_in_viewport()
        cli(study, "withdraw", "P1", "--why", "by phone")
        expect(page.get_by_text("Do not contact them")).to_be_visible()
    assert [row["action"] for row in table(study, "audit")] == ["accept", "withdraw"]


def test_a_decision_leads_back_to_its_own_visit_although_another_is_now_more_urgent(study, page):
    load(study, "roster", "participant,visit,mailed\nP1,Base line,2023-06-01\nP1,Année 2,2024-06-01\n")
    with serving(study) as service:
        page.goto(f"{service.url}/participant?id=P1")
        expect(page.get_by_role("heading", name="Overdue Visit Année 2")).to_be_in_viewport()
        page.get_by_text("Exclude…").first.click()
        page.get_by_label("Reason for your decision").first.fill("moved abroad")
        page.get_by_role("button", name="Exclude").click()
        expect(page.get_by_role("heading", name="Excluded Visit Année 2")).to_be_in_viewport()
