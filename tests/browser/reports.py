"""Opens reports in Chromium, on a wide screen, on a narrow one and in print.

    reports.py MACROPRU [RUN_FOLDER...]

Besides the folders given, it tries a run of 200 countries and a run whose every text is markup.
"""

import csv
import math
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from urllib.parse import unquote

from playwright.sync_api import Browser, Page, sync_playwright

VIEWS = [("screen", 1440), ("screen", 375), ("print", 688)]
MARKUP = "<img src=x onerror=alert(1)></svg></title><script>alert(2)</script>\"'&amp;"

OPEN_FOLDS = "document.querySelectorAll('details').forEach((fold) => (fold.open = true))"
OVERFLOW = "document.documentElement.scrollWidth - document.documentElement.clientWidth"
# A letter's box is a little larger than its ink.
CLIPPED = """[...document.querySelectorAll('svg text')].filter((text) => {
    const own = text.getBoundingClientRect(), chart = text.ownerSVGElement.getBoundingClientRect();
    return own.width > 0 && (own.left < chart.left - 2 || own.right > chart.right + 2);
}).map((text) => text.textContent)"""
LINKS = "[...new Set([...document.links].map((link) => link.getAttribute('href')))]"


def link_faults(page: Page, folder: Path) -> Iterator[str]:
    for link in page.evaluate(LINKS):
        if link.startswith("#"):
            found = page.evaluate("(id) => !!document.getElementById(id)", unquote(link[1:]))
        else:
            name, _, anchor = map(unquote, link.partition("#"))
            found = (folder / name).is_file() and (not anchor or f'id="{anchor}"' in (folder / name).read_text())
        if not found:
            yield f"the link {link} leads nowhere"


def hover_faults(page: Page) -> Iterator[str]:
    charts = page.locator("svg[data-readings*=';']:visible")
    if charts.count():
        charts.first.hover()
        if not page.locator(".tip").is_visible():
            yield "a chart shows no values on hover"


def faults(browser: Browser, folder: Path, text: str = "") -> list[str]:
    """What is wrong with a folder's report, which must show `text` in its title and in a chart's."""
    found: list[str] = []
    address, page = (folder.resolve() / "report.html").as_uri(), browser.new_page(offline=True)
    page.on("console", lambda message: found.append(f"the console says {message.text}"))
    page.on("pageerror", lambda error: found.append(f"a script failed: {error}"))
    page.on("dialog", lambda dialog: found.append("a script of the user's ran") or dialog.dismiss())
    page.on("request", lambda request: None if request.url == address else found.append(f"it asks for {request.url}"))
    page.goto(address)
    page.evaluate(OPEN_FOLDS)
    found += [*link_faults(page, folder), *hover_faults(page)]
    if page.locator("script").count() != 1 or page.locator("img").count():
        found.append("text became elements")
    if text and not (page.title() == text == page.inner_text("h1") and text in page.locator("h4").all_text_contents()):
        found.append("text was changed")
    for media, width in VIEWS:
        page.emulate_media(media="print" if media == "print" else "screen")
        page.set_viewport_size({"width": width, "height": 900})
        if excess := page.evaluate(OVERFLOW):
            found.append(f"{media} of {width} pixels: it overflows by {excess}")
        if clipped := page.evaluate(CLIPPED):
            found.append(f"{media} of {width} pixels: labels are cut off: {clipped[:3]}")
    page.close()
    return found


def simulated_run(macropru: str, folder: Path, names: list[str], text: str) -> Path:
    """An early warning in which `text` is the title, a note, an event and a citation."""
    folder.mkdir()
    with (folder / "panel.csv").open("w", newline="") as file:
        rows = csv.writer(file)
        rows.writerow(["name", "year", "x", "z", "crisis"])
        for number, name in enumerate(names):
            for year in range(1980, 2020):
                x, z = math.sin(year / 3 + number), math.sin(year * (number + 2))
                rows.writerow([name, year, x, z, int(x + z / 2 + math.sin(year * year + number) > 1)])
    quoted = "'" + text.replace("'", "''") + "'"
    (folder / "spec.yaml").write_text(f"""version: 1
title: {quoted}
description: {quoted}
data:
  p: {{file: panel.csv, entity: name, time: year, about: {quoted}}}
series:
  x: p.x
models:
  screen: {{kind: signals, target: p.crisis, indicators: [x, p.z]}}
  warning: {{kind: logit_ensemble, target: p.crisis, candidates: [x, p.z], choose: 2, lag: 0}}
report:
  notes: [{quoted}]
  events: {{2008: {quoted}}}
  charts: [{{series: x, title: {quoted}, unit: {quoted}}}]
""")
    subprocess.run([macropru, "run", folder / "spec.yaml", "--out", folder / "run"], check=True, stdout=subprocess.DEVNULL)
    return folder / "run"


def main(macropru: str, *folders: str) -> None:
    failed = False
    with tempfile.TemporaryDirectory() as scratch, sync_playwright() as playwright:
        many = simulated_run(macropru, Path(scratch, "many"), [f"Country {n}" for n in range(200)], "200 countries")
        markup = simulated_run(macropru, Path(scratch, "markup"), [MARKUP, "=1+1", "W" * 80], MARKUP)
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        for folder, text in [*((Path(folder), "") for folder in folders), (many, ""), (markup, MARKUP)]:
            found = faults(browser, folder, text)
            print(f"{'wrong' if found else 'fine'}: {folder}", *found, sep="\n  ", flush=True)
            failed |= bool(found)
    sys.exit(failed)


if __name__ == "__main__":
    main(*sys.argv[1:])
