"""Goes from a wrong answer to a right one on the practice page at an address."""

import sys

from common import assert_accessible, assert_fits, browser, watched
from playwright.sync_api import expect

address = f"http://{sys.argv[1]}/"
with browser() as chromium:
    for scheme, width in [("dark", 1200), ("light", 360)]:
        page, requests, faults = watched(chromium, color_scheme=scheme, viewport={"width": width, "height": 800})
        page.goto(address)
        page.select_option("#exercise", "blocks")
        expect(page.locator("#task")).to_contain_text("Give a grammar")
        page.fill("#answer", "S → aSb | ab")
        expect(page.locator("#reading")).to_contain_text("S -> a S b | a b")

        page.press("#word", "Enter")
        expect(page.locator("#membership")).to_contain_text("Your answer does not allow it")
        page.click("button.main")
        expect(page.locator("#feedback")).to_contain_text("is missing the empty word")
        assert_fits(page)
        assert_accessible(page)

        page.reload()
        expect(page.locator("#answer")).to_have_value("S → aSb | ab")
        page.fill("#answer", 'S -> "<img src=x onerror=alert(1)>"')
        expect(page.locator("#reading")).to_contain_text("onerror")

        page.set_input_files("#file", {"name": "a.txt", "mimeType": "text/plain", "buffer": "S → aSb | ε".encode("utf-16")})
        expect(page.locator("#answer")).to_have_value("S → aSb | ε")
        page.press("#answer", "Control+Enter")
        expect(page.locator("#feedback .verdict")).to_contain_text("correct")
        page.reload()
        expect(page.locator("#exercise option", has_text="✓")).to_have_attribute("value", "blocks")
        assert not faults and all(request.startswith(address) for request in requests), (faults, requests)
