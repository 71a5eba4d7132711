"""Headless Chromium, and what every page has to satisfy."""

import contextlib
import os
import pathlib
import shutil

from playwright.sync_api import expect, sync_playwright

AXE = pathlib.Path(__file__).parents[2] / "target/node/node_modules/axe-core/axe.min.js"

# Other tests run at the same time, and may take all cores.
expect.set_options(timeout=30_000)


@contextlib.contextmanager
def browser():
    flags = ["--test-third-party-cookie-phaseout", "--disable-background-networking", "--disable-component-update", "--disable-quic"]
    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=flags)
        yield chromium
        chromium.close()


def watched(chromium, **options):
    """A page, the addresses that it asks for, and whatever goes wrong in it."""
    page, requests, faults = chromium.new_context(**options).new_page(), [], []
    page.on("request", lambda request: requests.append(request.url))
    page.on("dialog", lambda dialog: (faults.append(dialog.message), dialog.dismiss()))
    page.on("pageerror", lambda error: faults.append(error.message))
    page.on("console", lambda message: message.type == "error" and faults.append(message.text))
    return page, requests, faults


def assert_fits(page):
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth"), f"{page.url} is too wide"


def assert_accessible(page):
    """axe-core finds no fault against WCAG AA."""
    page.evaluate(AXE.read_text())
    result = page.evaluate("axe.run({ runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'], preload: false, iframes: false })")
    faults = [(fault["id"], fault["nodes"][0]["html"]) for fault in result["violations"]]
    assert result["passes"] and not faults, (page.url, faults)


def look(page, name, frame=None):
    """Checks a page or its frame, light and dark. With a folder in CFGRADE_SCREENSHOTS, it leaves pictures there."""
    assert_fits(frame or page)
    for scheme in ["light", "dark"]:
        page.emulate_media(color_scheme=scheme)
        assert_accessible(frame or page)
        if folder := os.environ.get("CFGRADE_SCREENSHOTS"):
            page.screenshot(path=f"{folder}/{name}-{scheme}.png", full_page=True)
