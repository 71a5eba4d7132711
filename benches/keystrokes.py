"""How long after a keystroke the practice page shows the reading. The argument is a release binary of cfgrade."""

import pathlib
import statistics
import subprocess
import sys

ROOT = pathlib.Path(__file__).parents[1]
sys.path[:0] = [str(ROOT / "tests/browser"), str(ROOT / "target/python")]
from common import browser

ANSWERS = {
    "02-dyck": "S -> a S b S | T\nT -> S S | eps",
    "10-mirror": "start: p\nstack: Z\naccept: f\np, a, eps -> p, A\np, c, eps -> q, eps\nq, a, A -> q, eps\nq, eps, Z -> f, Z",
    "19-cyk": "{A} {A} {B} {B}\n{} {S} {}\n{} {C}\n{S}",
    "20-derivation": "S => aSbS => abS => abaSbS => ababS => abab",
    "52-actions": "| | a | b | $ | S |\n| 0 | s1 | s2 | | 3 |\n| 1 | s1 | s2 | | 4 |",
}

# From the keystroke to the first frame that is painted after the reading has changed.
WATCH = """() => {
  window.delay = new Promise((done) => document.addEventListener("keydown", (event) => {
    const observer = new MutationObserver(() => {
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => done(performance.now() - event.timeStamp)));
    });
    observer.observe(document.getElementById("reading"), { childList: true });
  }, { once: true }));
}"""

server = subprocess.Popen([sys.argv[1], "serve", ROOT / "exercises", "--port", "0"], stdout=subprocess.PIPE, text=True)
try:
    address = server.stdout.readline().split()[-1]
    print("| exercise | keystrokes | median ms | slowest |\n|---|--:|--:|--:|")
    with browser() as chromium:
        for exercise, answer in ANSWERS.items():
            page, delays = chromium.new_page(), []
            page.goto(f"{address}#{exercise}", wait_until="networkidle")
            page.focus("#answer")
            for character in answer:
                page.evaluate(WATCH)
                page.keyboard.type(character)
                delays.append(page.evaluate("window.delay"))
            print(f"| {exercise} | {len(delays)} | {statistics.median(delays):.0f} | {max(delays):.0f} |")
finally:
    server.kill()
