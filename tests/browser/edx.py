"""From linking an exercise to its mark, in frames of Open edX at an address, with third-party cookies blocked."""

import sys

from common import browser, look
from playwright.sync_api import expect

address = f"http://{sys.argv[1]}"


def launch(chromium, query):
    page = chromium.new_context(viewport={"width": 1050, "height": 800}).new_page()
    page.goto(f"{address}/course?{query}")
    return page, page.frame_locator("iframe")


def assert_published(page, marks):
    for _ in range(300):
        published = page.request.get(address + "/gradebook").json()
        if {user: round(mark, 3) for user, mark in published.items()} == marks:
            return
        page.wait_for_timeout(100)
    raise AssertionError(published)


def hand_in(frame, answer, verdict):
    expect(frame.locator("#task")).to_contain_text("As many b as a")
    frame.locator("#answer").fill(answer)
    frame.get_by_role("button", name="Hand in my answer").click()
    expect(frame.locator("#feedback:not(.stale) p.verdict")).to_contain_text(verdict)


def opened(page, frame, name):
    with page.expect_popup() as popup:
        frame.get_by_role("button", name=name).click()
    return popup.value


with browser() as chromium:
    page, frame = launch(chromium, "user=tess&role=instructor&choose")
    frame.get_by_label("Blocks").check()
    look(page, "lti-choice", page.frames[1])
    with page.expect_response(lambda response: "lti-dl/response" in response.url) as saved:
        frame.get_by_role("button", name="Add to the course").click()
    assert saved.value.ok

    page, frame = launch(chromium, "user=ada&role=student")
    hand_in(frame, "S -> a S b | a b", "2.67 of 4")
    assert_published(page, {"ada": 6.675})
    hand_in(frame, "S -> a S b | ε", "correct")
    assert_published(page, {"ada": 10})
    page.reload()
    expect(frame.locator("#standing")).to_contain_text("Your best mark: 4 of 4")
    frame.get_by_text("Your attempts").click()
    look(page, "lti-student", page.frames[1])
    frame.get_by_role("button", name="Load this answer").last.click()
    expect(frame.locator("#answer")).to_have_value("S -> a S b | a b")

    page, frame = launch(chromium, "user=bob&role=student")
    hand_in(frame, "S -> aSb | ab\nSince n may be 0, the start symbol may also vanish.", "review")

    page, frame = launch(chromium, "user=tess&role=instructor")
    expect(frame.locator("table").first).to_contain_text("anbn231")
    look(page, "lti-course", page.frames[1])
    report = opened(page, frame, "Class report")
    report.get_by_role("link", name="bob").first.click()
    expect(report.locator("h1")).to_contain_text("bob")
    desk = opened(page, frame, "Review desk")
    expect(desk.locator("#title")).to_contain_text("bob")
    look(desk, "lti-desk")
    desk.keyboard.press("f")
    assert_published(page, {"ada": 10, "bob": 10})
    expect(opened(page, frame, "Try anbn").locator("#standing")).to_contain_text("not stored")
