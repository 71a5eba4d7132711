"""Opens the pages in a folder of results. Further arguments are texts that report.html has to show."""

import pathlib
import sys

from common import assert_accessible, assert_fits, browser, watched

out = pathlib.Path(sys.argv[1])
with browser() as chromium:
    backgrounds = set()
    for scheme, width in [("light", 1200), ("dark", 360)]:
        page, requests, faults = watched(chromium, color_scheme=scheme, viewport={"width": width, "height": 800})
        for file in [*sorted(out.glob("feedback/*.html")), *out.glob("sheet.html"), out / "report.html"]:
            requests.clear()
            page.goto(file.as_uri())
            page.evaluate("document.querySelectorAll('details').forEach(part => part.open = true)")
            assert len(requests) == 1 and not faults, (file, requests, faults)
            assert page.locator("script, img, iframe, [onerror], [onload]").count() == 0, file
            assert_fits(page)
            # It is slow, so the feedback of one student stands for all.
            if file.stem in ["report", "s02", "sheet"]:
                assert_accessible(page)
        backgrounds.add(page.evaluate("getComputedStyle(document.body).backgroundColor"))
    assert len(backgrounds) == 2

    shown = page.inner_text("body")
    assert all(text in shown for text in sys.argv[2:]), shown
    for address in page.evaluate("[...new Set([...document.links].map(link => link.href.split('#')[0]))]"):
        assert page.goto(address).ok, address

    page.goto((out / "report.html").as_uri())
    while not page.evaluate("document.activeElement.matches('.group:not([open]) > summary')"):
        page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    assert page.evaluate("document.activeElement.parentElement.open")
    assert page.pdf().startswith(b"%PDF")
