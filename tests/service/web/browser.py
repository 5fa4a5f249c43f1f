"""What the tests in a browser share. Without Playwright, a test module that imports this is skipped."""

from tests.support import PASSWORD, installed

expect = installed("playwright.sync_api").expect
expect.set_options(timeout=120_000)


def sign_in(page, name):
    page.get_by_label("Name").fill(name)
    page.get_by_label("Password").fill(PASSWORD)
    page.get_by_role("button", name="Sign in").click()
