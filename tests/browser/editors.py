"""Solves an exercise with each editor of the practice page at an address."""

import pathlib
import subprocess
import sys
import tempfile

from common import browser, look, watched
from playwright.sync_api import expect

address = f"http://{sys.argv[1]}/"
DESKTOP = {"viewport": {"width": 1200, "height": 1000}}
PHONE = {"viewport": {"width": 360, "height": 740}, "has_touch": True, "is_mobile": True}


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def assert_solved(page):
    page.keyboard.press("Control+Enter")
    expect(page.locator("#feedback:not(.stale) p.verdict")).to_contain_text("correct")


def state(page, name):
    return page.locator("#canvas .state", has_text=name)


def centre(locator):
    box = locator.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def drag(page, start, end):
    page.mouse.move(*start)
    page.mouse.down()
    page.mouse.move(*end, steps=4)
    page.mouse.up()


def tab_to(page, locator):
    expect(locator).to_be_visible()
    for _ in range(80):
        if locator.evaluate("node => node === document.activeElement"):
            return
        page.keyboard.press("Tab")
    raise AssertionError(f"Tab does not reach {locator}")


def draws_with_a_mouse(page):
    page.goto(address + "#15-dfa")
    for x in [120, 360]:
        page.locator("#canvas").click(position={"x": x, "y": 150})
    for start, end, letter in [("q0", "q1", "a"), ("q1", "q0", "a"), ("q0", "q0", "b"), ("q1", "q1", "b")]:
        state(page, start).click()
        drag(page, centre(page.locator(".handle")), centre(state(page, end).locator(".body")))
        page.keyboard.type(letter)
    state(page, "q0").click()
    page.check("#state-final")
    text = "start: q0\naccept: q0\nq0, a -> q1\nq1, a -> q0\nq0, b -> q0\nq1, b -> q1\n"
    expect(page.locator("#answer")).to_have_value(text)
    x, y = centre(state(page, "q1"))
    drag(page, (x, y), (x + 100, y))
    place = state(page, "q1").locator(".body").get_attribute("cx")
    assert int(place) > 400
    assert_solved(page)
    look(page, "drawing")

    page.fill("#answer", text + "q1, a -> r\n")
    expect(state(page, "r")).to_be_visible()
    expect(state(page, "q1").locator(".body")).to_have_attribute("cx", place)
    page.reload()
    expect(state(page, "q1").locator(".body")).to_have_attribute("cx", place)
    press(page, "Undo")
    expect(state(page, "r")).to_have_count(0)
    expect(page.locator("#progress")).to_contain_text("1 /")

    for name, sign in [("Text", "q0, a -> q1"), ("JFLAP", f"<x>{place}.0</x>"), ("TikZ", "tikzpicture")]:
        with page.expect_download() as download:
            press(page, name)
        content = pathlib.Path(download.value.path()).read_text()
        reply = page.request.post(address + "api/exercises/15-dfa/grade", data=content.encode())
        assert sign in content and reply.json()["verdict"] == "correct", content
    document = r"\documentclass{article}\usepackage{tikz}\usetikzlibrary{automata}\begin{document}" + content + r"\end{document}"
    with tempfile.TemporaryDirectory() as folder:
        pathlib.Path(folder, "saved.tex").write_text(document)
        subprocess.run(["pdflatex", "-halt-on-error", "saved.tex"], cwd=folder, check=True, capture_output=True)


def draws_and_steps_by_keyboard_alone(page):
    page.goto(address + "#10-mirror")
    tab_to(page, page.locator("#add-state"))
    for _ in range(3):
        page.keyboard.press("Enter")
    tab_to(page, page.locator("#state-final"))
    page.keyboard.press("Space")

    def add(start, read, pop, push, end):
        tab_to(page, state(page, start))
        page.keyboard.press("Enter")
        tab_to(page, page.locator("#add-move"))
        page.keyboard.press("Enter")
        for field in [read, pop, push]:
            page.keyboard.type(field)
            page.keyboard.press("Tab")
        for key in ["Home"] + ["ArrowDown"] * int(end[1]):
            page.keyboard.press(key)

    for move in [("q0", "a", "", "A", "q0"), ("q0", "b", "", "B", "q0"), ("q0", "c", "", "", "q1"), ("q1", "a", "A", "", "q1"), ("q1", "", "Z", "Z", "q2")]:
        add(*move)
    page.keyboard.press("Control+Enter")
    tab_to(page, page.get_by_role("button", name="Step through bcb"))
    page.keyboard.press("Enter")
    expect(page.locator("#step-on")).to_be_focused()
    for _ in range(2):
        page.keyboard.press("Enter")
    expect(page.locator("#frame tr.wrong")).to_contain_text("B Z")
    expect(page.locator("#frame")).to_contain_text("rejects")
    expect(page.locator("#step-drawing .state.lit")).to_have_text("q1")
    look(page, "steps")
    add("q1", "b", "B", "", "q1")
    assert_solved(page)


def draws_by_touch_on_a_phone(page):
    page.goto(address + "#14-nfa")
    for x, y in [(70, 110), (230, 110), (150, 220)]:
        page.locator("#canvas").tap(position={"x": x, "y": y})
    page.locator("#state-final").tap()
    for start, end, letters in [("q0", "q0", "a, b"), ("q0", "q1", "a"), ("q1", "q2", "a, b")]:
        state(page, start).tap()
        page.locator(".handle").tap()
        state(page, end).tap()
        page.keyboard.type(letters)
    page.locator("#submit").tap()
    expect(page.locator("#feedback p.verdict")).to_contain_text("correct")
    page.fill("#word", "aab")
    page.locator("#step").tap()
    page.locator("#step-slider").fill("3")
    expect(page.locator("#frame tr.correct")).to_contain_text("q2")
    look(page, "phone")


def fills_in_tables(page):
    tables = {
        "19-cyk": {"V[1,1]": "A", "V[2,2]": "A", "V[3,3]": "B", "V[4,4]": "B", "V[2,3]": "S", "V[2,4]": "C", "V[1,4]": "S"},
        "49-first": {"FIRST(S)": "a", "FIRST(T)": "a, eps", "FOLLOW(S)": "b, $", "FOLLOW(T)": "b, $"},
        "50-predict": {"S, a": "S -> a T", "T, a": "2", "T, b": "T -> ε", "T, $": "3"},
        "52-actions": {"0, a": "s1", "0, b": "s2", "0, S": "3", "1, a": "s1", "1, b": "s2", "1, S": "4", "2, $": "r2", "3, $": "acc", "4, $": "r1"},
    }
    for exercise, cells in tables.items():
        page.goto(f"{address}#{exercise}")
        for name, text in cells.items():
            cell = page.get_by_label(name, exact=True)
            if name.endswith(("1, a", "2, $", "3, $", "4, $")):
                press(page, "Add a state")
            cell.fill(text)
        assert_solved(page)
        look(page, exercise)
    page.fill("#answer", page.input_value("#answer").replace("r2", "r1"))
    expect(page.get_by_label("2, $", exact=True)).to_have_value("r1")


def builds_derivations_and_trees(page):
    for exercise, bodies in [("20-derivation", ["a S b S", "ε", "a S b S", "ε", "ε"]), ("21-tree", ["a S b S", "a S b S", "ε", "ε", "ε"])]:
        page.goto(f"{address}#{exercise}")
        expect(page.locator(".form")).to_have_text("S")
        for body in bodies:
            before = page.locator(".form").text_content()
            page.locator(".form button").first.click()
            press(page, f"S -> {body}")
            expect(page.locator(".form")).not_to_have_text(before)
        assert_solved(page)
    expect(page.locator("#answer")).to_have_value("S(a, S(a, S(ε), b, S(ε)), b, S(ε))\n")
    page.keyboard.press("Control+z")
    expect(page.locator(".form")).to_have_text("aabbS")
    look(page, "builder")


def marks_slips_and_grows_a_tree(page):
    page.goto(address + "#01-anbn")
    page.fill("#answer", "S → a𝑆b | a X b |")
    press(page, "ε")
    expect(page.locator("#slips mark")).to_have_text("X")
    look(page, "slips")
    page.fill("#answer", "S -> a S b | a S | ε")
    page.click("#submit")
    press(page, "Step through a")
    press(page, "Next")
    expect(page.locator("#frame svg text")).to_have_count(3)
    press(page, "Next")
    expect(page.locator("#frame")).to_contain_text("Your grammar derives a")
    look(page, "tree")


def works_on_an_earlier_part_and_a_variant(page):
    page.goto(address + "?student=4711#own")
    expect(page.locator("#task")).to_contain_text("Give a grammar")
    expect(page.locator("#task")).not_to_contain_text("aⁿbⁿ")
    look(page, "variant")
    page.select_option("#exercise", "55-parts.b")
    page.fill("#answer", "S -> A T | B B; T -> B B; A -> a; B -> b")
    page.select_option("#exercise", "55-parts.c")
    for name, text in {"V[1,1]": "A", "V[2,2]": "B", "V[3,3]": "B", "V[2,3]": "S, T", "V[1,3]": "S"}.items():
        page.get_by_label(name, exact=True).fill(text)
    assert_solved(page)


def keeps_the_work_while_the_server_is_away(page):
    page.goto(address + "#15-dfa")
    expect(page.locator("#canvas")).to_be_visible()
    page.route("**/api/**", lambda route: route.abort())
    press(page, "Add a state")
    page.fill("#state-name", "q,1")
    press(page, "Add a move")
    page.keyboard.type("<img/src=x/onerror=alert(1)>")
    expect(page.locator("#trouble")).to_contain_text("cannot be reached")
    page.reload()
    expect(page.locator("#trouble")).to_contain_text("cannot be reached")
    page.unroute("**/api/**")
    expect(page.locator("#canvas .arrow")).to_contain_text("onerror")
    expect(page.locator("#answer")).to_have_value("start: q0\naccept:\nq0, <img/src=x/onerror=alert(1)> -> q0\n")
    expect(page.locator("#trouble")).to_be_empty()


def loses_nothing_to_another_view_or_tab(page):
    page.goto(address + "#15-dfa")
    text = "// mine\nstart: p\naccept: p\np, a -> p"
    press(page, "Add a state")
    press(page, "Add a state")
    expect(page.locator("#answer")).to_have_value("start: q0\naccept:\n")
    page.fill("#answer", text)
    state(page, "p").press("ArrowDown")
    expect(page.locator("#canvas .state")).to_have_text(["p", "q1"])
    other = page.context.new_page()
    other.goto(page.url)
    expect(other.locator("#answer")).to_have_value(text)
    other.fill("#answer", text + "\np, b -> p")
    page.wait_for_function("() => localStorage.getItem('cfgrade:15-dfa').endsWith('b -> p')")
    page.focus("#answer")
    expect(page.locator("#answer")).to_have_value(text + "\np, b -> p")


with browser() as chromium:
    for scenario, device in [
        (draws_with_a_mouse, DESKTOP),
        (draws_and_steps_by_keyboard_alone, DESKTOP),
        (draws_by_touch_on_a_phone, PHONE),
        (fills_in_tables, DESKTOP),
        (builds_derivations_and_trees, DESKTOP),
        (marks_slips_and_grows_a_tree, DESKTOP),
        (works_on_an_earlier_part_and_a_variant, DESKTOP),
        (loses_nothing_to_another_view_or_tab, DESKTOP),
        (keeps_the_work_while_the_server_is_away, DESKTOP),
    ]:
        page, requests, faults = watched(chromium, **device)
        scenario(page)
        assert all(request.startswith(address) for request in requests), requests
        assert not [fault for fault in faults if "ERR_FAILED" not in fault], (scenario.__name__, faults)
        page.close()
