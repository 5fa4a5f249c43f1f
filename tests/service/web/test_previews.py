"""Saying which column is which, in the upload's preview."""

import re

from python_calamine import CalamineWorkbook

from tests.support import serving, table

ROSTER = "Kit,Whereabouts,Left the office\n101,North,2024-06-01\n"


def field(page, name):
    return re.search(rf'name="{name}" value="([^"]*)"', page.text)[1]


def test_unknown_headings_are_asked_about_once(study, tmp_path):
    def preview(text):
        return service.http.post("/import/preview", data={"kind": "roster"}, files={"file": ("kits.csv", text)})

    def store(page):
        service.http.post("/import/confirm", data={name: field(page, name) for name in ("token", "digest")})

    with serving(study) as service:
        asked = preview(ROSTER)
        assert "Say below which column is which" in asked.text and "/import/confirm" not in asked.text
        answer = {
            "heading": ROSTER.split("\n")[0].split(","),
            "was": [""] * 3,
            "holds": ["participant", "site", "mailed"],
        }
        store(service.http.post("/import/columns", data=answer | {"token": field(asked, "token")}))
        store(preview(ROSTER.replace("101", "102")))
        (path := tmp_path / "roster.xlsx").write_bytes(service.http.get("/import/roster.xlsx").content)
    found = [(row["participant"], row["site"], str(row["mailed"])) for row in table(study, "mailings")]
    assert found == [("101", "North", "2024-06-01"), ("102", "North", "2024-06-01")]
    assert CalamineWorkbook.from_path(path).get_sheet_by_index(0).to_python()[0][0] == "participant"
