"""Launches in frames that get no cookies and no storage, from the platform at an address."""

import sys

from common import browser, look
from playwright.sync_api import expect

NO_STORAGE = """if (window !== top) for (const name of ["localStorage", "sessionStorage"]) {
  Object.defineProperty(window, name, { get() { throw new DOMException("blocked", "SecurityError"); } });
}"""


def solve(place):
    expect(place.locator("#task")).to_contain_text("As many b as a")
    place.locator("#answer").fill("S -> a S b | ε")
    place.locator("#submit").click()
    expect(place.locator("#standing")).to_contain_text("It is in the gradebook")


with browser() as chromium:
    context = chromium.new_context()
    context.add_init_script(NO_STORAGE)
    page = context.new_page()
    page.goto(f"http://{sys.argv[1]}/course?user=ada&storage=1")
    solve(page.frame_locator("iframe"))

    page.goto(f"http://{sys.argv[1]}/course?user=bob")
    link = page.frame_locator("iframe").get_by_role("link", name="Open in a new window")
    expect(link).to_be_visible()
    look(page, "lti-window", page.frames[1])
    with context.expect_page() as opened:
        link.click()
    solve(opened.value)
    opened.value.reload()
    expect(opened.value.locator("#standing")).to_contain_text("Your best mark: 4 of 4")
    opened.value.goto(opened.value.url.replace("work", "launch"))
    look(opened.value, "lti-failure")
