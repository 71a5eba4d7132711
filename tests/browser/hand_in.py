"""Checks a whole PDF on a page without marks, by keyboard alone. The arguments are the address and the PDF."""

import sys

from common import assert_accessible, assert_fits, browser, watched
from playwright.sync_api import expect

address = f"http://{sys.argv[1]}/"
with browser() as chromium:
    for scheme, width in [("light", 1200), ("dark", 360)]:
        page, requests, faults = watched(chromium, color_scheme=scheme, viewport={"width": width, "height": 800})
        # Chromium learns some time later that it is to hand over file choosers, so it is told before the page loads.
        page.on("filechooser", lambda chooser: chooser.set_files(sys.argv[2]))
        page.goto(address)
        expect(page.locator("#example")).to_contain_text("->")
        expect(page.locator("#submit")).to_be_hidden()

        page.keyboard.press("Tab")
        page.keyboard.press("Tab")
        expect(page.locator("#choose-hand-in")).to_be_focused()
        page.keyboard.press("Enter")
        report = page.locator("#hand-in-report")
        expect(report.locator("p").first).to_be_focused()
        expect(report.locator("details.read").first).to_contain_text("S -> a S b | a b")
        expect(report).to_contain_text("Balanced words: unclear")
        expect(report).not_to_contain_text("correct")
        assert_fits(page)
        assert_accessible(page)
        assert not faults and all(request.startswith(address) for request in requests), (faults, requests)

        page.route("**/api/**", lambda route: route.abort())
        page.set_input_files("#hand-in-file", sys.argv[2])
        expect(page.locator("#hand-in-status")).to_contain_text("cannot be reached")
