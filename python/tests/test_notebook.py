"""The example notebook goes from a frame to a report."""

import html
from pathlib import Path

import nbclient
import nbformat


def test_the_notebook_shows_the_report_that_it_writes(command):
    notebook = nbformat.read(Path(__file__).parents[1] / "examples/frame-to-report.ipynb", as_version=4)
    nbclient.NotebookClient(notebook, timeout=300).execute()
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    pages = [output.get("data", {}).get("text/html", "") for output in outputs]
    report = Path("runs/notebook/report.html").read_text(encoding="utf-8")
    assert any(html.escape(report) in page for page in pages)
    assert "Identical" in command("replay", "runs/notebook").stdout
