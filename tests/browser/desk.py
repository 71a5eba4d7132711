"""Works through the desk at an address by keyboard alone.

The second argument is a JSON list with a title, a visible element and keys for each case. A key that begins with `=` is
text to type.
"""

import json
import sys

from common import assert_accessible, assert_fits, browser, watched
from playwright.sync_api import expect

address, cases = sys.argv[1], json.loads(sys.argv[2])
with browser() as chromium:
    page, requests, faults = watched(chromium, viewport={"width": 1280, "height": 800})

    def press(key):
        if key.startswith("="):
            page.keyboard.type(key[1:])
        else:
            page.keyboard.press(key)
        expect(page.locator("body")).to_have_attribute("aria-busy", "false")

    page.goto(address)
    for title, shown, keys in cases:
        expect(page.locator("#title")).to_contain_text(title)
        expect(page.locator(shown).first).to_be_visible()
        assert_accessible(page)
        for picture in page.locator("#work img").all():
            expect(picture).not_to_have_js_property("naturalWidth", 0)
        assert_fits(page)
        for key in keys:
            if key == "Control+Enter":
                expect(page.locator("#preview:not(.stale) .verdict")).to_be_visible()
            press(key)
        expect(page.locator("#trouble")).to_be_empty()

    expect(page.locator("#done")).to_be_visible()
    press("u")
    expect(page.locator("#progress")).to_contain_text("1 of")
    for key in cases[-1][2]:
        press(key)

    for key in ["w", "/", "=appeal"]:
        press(key)
    expect(page.locator("#found option")).to_have_count(1)
    for key in ["Enter", "f", "w"]:
        press(key)
    expect(page.locator("#reconciliation")).to_contain_text("0  left out")

    # A student's drawing runs nothing even in a tab of its own.
    drawings = [request for request in requests if request.endswith(".svg") and "/files/" in request]
    assert not faults, faults
    page.goto(drawings[0])
    assert all("sandbox" in fault or "Content Security Policy" in fault or "403" in fault for fault in faults), faults
    outside = [request for request in requests if request.startswith("http") and not request.startswith(address)]
    assert all(request.endswith("/favicon.ico") for request in outside), outside
