"""The page for uploading recordings, in headless Chromium."""

from tests.service.web.browser import expect
from tests.support import agd, serving


def test_many_files_by_keyboard_with_a_retry_a_warning_and_their_results(page, study, tmp_path):
    paths = [agd(tmp_path / f"P{n}.agd", f"P{n}", f"MOS2E0000000{n}") for n in (1, 2, 3)]
    (empty := tmp_path / "empty.gt3x").touch()
    with serving(study, "--workers", "1") as service:
        page.goto(f"{service.url}/send-files")
        page.route("**/send-files?name=P2.agd", lambda route: route.fulfill(json={}), times=1)
        page.get_by_label("Drop recordings here").focus()
        with page.expect_file_chooser() as chooser:
            page.keyboard.press("Space")
        chooser.value.set_files([*paths, empty])
        expect(page.locator("#summary")).to_have_text("2 of 4 files arrived. 2 not uploaded.")

        with page.expect_event("dialog") as warning:
            page.evaluate("setTimeout(() => location.assign('/'))")
        assert warning.value.type == "beforeunload"
        warning.value.dismiss()

        page.get_by_role("button", name="Try again: P2.agd").press("Enter")
        expect(page.locator("#summary")).to_have_text("3 of 4 files arrived. 1 not uploaded.")
        expect(page.locator("#transfers .refused")).to_contain_text("empty.gt3x is empty")
        for number in (1, 2, 3):
            expect(page.locator("#uploaded tr", has_text=f"P{number}.agd")).to_contain_text("7 valid days")
