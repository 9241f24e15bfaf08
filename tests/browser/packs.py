"""Opens a pack with every kind of block in Chromium, and its exports in programs that are no browser.

    packs.py MACROPRU

Its labels and one entity's name are markup, which must stay text everywhere.
"""

import csv
import math
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from playwright.sync_api import sync_playwright
from reports import faults

MARKUP = r"=<b>&*a*\{c}$%#()Łő"
CHARTS = {
    "Lines": "series: [x, z], entities: [A], reference: {Level: 0.5}, shade: p.crisis",
    "Two axes": "series: x, right: z, entities: [A]",
    "Band": "series: x, entities: [A], band: [0.25, 0.75]",
    "Fan": "series: x, entities: [A], fan: [x - 1, x + 1]",
    "Bars": "series: x, entities: [A], type: bars",
    "Stacked": "series: [x, z], entities: [A], type: stacked",
    "Scatter": "series: x, against: z",
    "Ranking": "series: x, type: ranking",
    "Contributions": "contributions: m, entities: [A]",
}
SPEC = f"""version: 1
data:
  p: {{file: panel.csv, entity: name, time: year}}
series: {{x: p.x, z: p.z}}
models:
  m: {{kind: logit, target: p.crisis, predictors: [x, z], lag: 0}}
report:
  labels: {{x: '{MARKUP}', z: {{label: Prices, unit: '{MARKUP}'}}}}
  pages:
    - heading: First page
    - text: "**Bold** and <u>raw</u>: {{1 + 1:.1}}"
    - row: [{{text: Beside}}, {{chart: x}}, {{table: x}}]
    - heatmap: {{series: x, title: Heatmap}}
    - table: {{series: [x, z], columns: [latest, change 1, percentile], title: Values}}
    - finding: m
    - section: m
    - repeat: {{for: who, in: [A, B], blocks: [{{heading: "Page of {{who}}"}}, {{chart: z}}]}}
""" + "".join(f"    - chart: {{title: {title}, {keys}}}\n" for title, keys in CHARTS.items())


def run(macropru, folder):
    with (folder / "panel.csv").open("w", newline="") as file:
        rows = csv.writer(file)
        rows.writerow(["name", "year", "x", "z", "crisis"])
        for number, name in enumerate(["A", "B", "C", MARKUP]):
            for year in range(1980, 2020):
                x = math.sin(year / 3 + number)
                z = math.sin(year * (number + 2))
                rows.writerow([name, year, x, z, int(x + math.sin(year * year + number) > 1)])
    (folder / "spec.yaml").write_text(SPEC)
    command = [macropru, "run", "spec.yaml", "--out", "run", "--export", "pdf,svg,tex"]
    subprocess.run(command, cwd=folder, check=True, stdout=subprocess.DEVNULL)
    return folder / "run"


def check_page(browser, folder):
    found = faults(browser, folder)
    assert not found, found
    page = browser.new_page()
    page.goto((folder / "report.html").as_uri())
    text = page.inner_text("body")
    for words in ["Bold and <u>raw</u>: 2.0", "Page of A", "Page of B", "Values", "AUROC", MARKUP]:
        assert words in text, words
    assert page.locator("strong", has_text="Bold").count() == 1
    for title in [*CHARTS, "Heatmap"]:
        figure = page.locator("figure", has=page.locator("figcaption", has_text=f". {title}"))
        chart = figure.locator("[role=img], [role=group]")
        assert chart.first.bounding_box()["height"] > 30, title
        assert chart.first.get_attribute("aria-label"), f"{title} has no text alternative"

    for width, is_side_by_side in [(1440, True), (375, False)]:
        page.set_viewport_size({"width": width, "height": 900})
        tops = {cell.bounding_box()["y"] for cell in page.locator(".row > *").all()}
        assert len(tops) == (1 if is_side_by_side else 3), (width, tops)


def check_exports(folder):
    text = subprocess.run(["pdftotext", folder / "report.pdf", "-"], check=True, capture_output=True, text=True)
    assert not text.stderr, text.stderr
    for words in ["Bold and <u>raw</u>: 2.0", "Page of B", MARKUP, *CHARTS]:
        assert words in text.stdout, words

    charts = sorted(folder.glob("exports/*.svg"))
    assert len(charts) > len(CHARTS)
    for chart in charts:
        subprocess.run(["rsvg-convert", chart], check=True, stdout=subprocess.DEVNULL)

    tables = "".join(rf"\input{{{table}}}\clearpage" for table in sorted(folder.glob("exports/*.tex")))
    document = rf"\documentclass{{article}}\usepackage[T1]{{fontenc}}\usepackage{{lmodern,booktabs}}\begin{{document}}{tables}\end{{document}}"
    (folder.parent / "all.tex").write_text(document)
    latex = subprocess.run(["pdflatex", "-halt-on-error", "all.tex"], cwd=folder.parent, capture_output=True, check=False)
    assert latex.returncode == 0, latex.stdout[-1000:]


def main(macropru):
    with tempfile.TemporaryDirectory() as scratch, sync_playwright() as playwright:
        folder = run(macropru, Path(scratch))
        check_page(playwright.chromium.launch(executable_path=shutil.which("chromium")), folder)
        check_exports(folder)
    print("fine: every kind of block, and the exports")


if __name__ == "__main__":
    main(*sys.argv[1:])
