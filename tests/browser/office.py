"""Opens a pack's files for Word and PowerPoint with python-docx, python-pptx and LibreOffice, and looks at its pages.

    office.py MACROPRU

The templates are those that python-docx and python-pptx start from, which Word and PowerPoint once wrote.
"""

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import docx
import pptx
from docx.shared import RGBColor
from PIL import Image

SPECS = Path(__file__).parents[2] / "specs"
MARKUP = '<w:t>&amp; ]]> "=1+1'
HOUSE_RED = RGBColor(0xAA, 0x11, 0x22)
FOOTER = "Banque de Fenwald (fictive)"
# Where the text of a page or a slide may stand, as shares of its height.
BODY = (0.08, 0.91)


def run(macropru: str, folder: Path, name: str, report: str) -> Path:
    (folder / f"{name}.yaml").write_text(f"version: 1\nextends: quarterly-pack-fr.yaml\nreport: {report}\n")
    command = [macropru, "run", f"{name}.yaml", "--out", name, "--export", "pdf,docx,pptx"]
    subprocess.run(command, cwd=folder, check=True, capture_output=True)
    return folder / name


def as_pdf(file: Path) -> Path:
    out = file.parent.parent / f"{file.parent.name}-{file.suffix[1:]}"
    profile = f"-env:UserInstallation={(file.parent.parent / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "pdf", "--outdir", str(out), str(file)]
    subprocess.run(command, check=True, capture_output=True)
    return out / f"{file.stem}.pdf"


def text_of(pdf: Path) -> str:
    return subprocess.run(["pdftotext", str(pdf), "-"], check=True, capture_output=True, text=True).stdout


def fullness(pdf: Path) -> list[float]:
    """For each page, how far down its body there is ink. Nothing but the cover may reach the sides of the paper."""
    shares = []
    with tempfile.TemporaryDirectory() as scratch:
        subprocess.run(["pdftoppm", "-r", "40", "-gray", "-png", str(pdf), f"{scratch}/page"], check=True)
        for number, file in enumerate(sorted(Path(scratch).iterdir())):
            page = Image.open(file).convert("L").point(lambda grey: 255 * (grey < 245))
            top, bottom = (round(share * page.height) for share in BODY)
            ink = page.crop((0, top, page.width, bottom)).getbbox()
            assert ink, f"{pdf}: page {number + 1} is blank"
            assert number == 0 or 0.02 * page.width < ink[0] < ink[2] < 0.98 * page.width, f"{pdf}: page {number + 1}"
            shares.append(ink[3] / (bottom - top))
    return shares


def check_word(file: Path) -> None:
    document = docx.Document(str(file))
    styled = [(paragraph.style.name if paragraph.style else "", paragraph.text) for paragraph in document.paragraphs]
    assert ("Title", "Dossier trimestriel des risques") in styled
    assert ("Heading 1", "Les banques") in styled
    assert {"Body Text", "List Bullet", "Caption", "Pack Finding", "Pack Note"} <= {style for style, _ in styled}
    assert len(document.inline_shapes) == 26
    headings = [[cell.text for cell in table.rows[0].cells] for table in document.tables]
    assert any("Indice composite" in row for row in headings)


def check_slides(file: Path) -> None:
    deck = pptx.Presentation(str(file))
    assert deck.slide_width and deck.slide_height
    titles = [slide.shapes.title.text for slide in deck.slides]
    assert titles[0] == "Dossier trimestriel des risques" and any(title.startswith("Les banques") for title in titles)
    shapes = [shape for slide in deck.slides for shape in slide.shapes]
    assert sum(shape.has_table for shape in shapes) >= 11
    assert sum(hasattr(shape, "image") for shape in shapes) == 26
    for shape in shapes:
        assert shape.left + shape.width <= deck.slide_width and shape.top + shape.height <= deck.slide_height


def check_own_look(run: Path) -> None:
    check_word(run / "report.docx")
    check_slides(run / "report.pptx")
    assert "SHA-256" in text_of(as_pdf(run / "annex.docx")) and "SHA-256" in text_of(as_pdf(run / "annex.pptx"))
    for pdf in [run / "report.pdf", as_pdf(run / "report.docx"), as_pdf(run / "report.pptx")]:
        text = text_of(pdf)
        assert FOOTER in text and "SHA-256" not in text, pdf
        assert min(fullness(pdf)[1:-1]) > 0.55, (pdf, fullness(pdf))


def check_templates(macropru: str, folder: Path) -> None:
    document = docx.Document()
    document.sections[0].header.paragraphs[0].text = "Our own header"
    document.styles["Heading 1"].font.color.rgb = HOUSE_RED
    document.add_paragraph("Words of the template")
    document.save(str(folder / "bank.docx"))
    deck = pptx.Presentation()
    deck.slides.add_slide(deck.slide_layouts[0]).shapes.title.text = "Words of the template"
    deck.save(str(folder / "bank.pptx"))
    Image.new("RGBA", (90, 30), (10, 90, 60, 200)).save(folder / "logo.png")

    style = "{template: [bank.docx, bank.pptx], logo: logo.png}"
    written = run(macropru, folder, "bank", f"{{style: {style}, more_pages: [heading: '{MARKUP}', text: Fin]}}")
    check_word(written / "report.docx")
    check_slides(written / "report.pptx")
    assert docx.Document(str(written / "report.docx")).styles["Heading 1"].font.color.rgb == HOUSE_RED
    assert pptx.Presentation(str(written / "report.pptx")).slide_width == deck.slide_width
    word, slides = (text_of(as_pdf(written / name)) for name in ["report.docx", "report.pptx"])
    assert "Our own header" in word
    for text in [word, slides, text_of(written / "report.pdf")]:
        assert MARKUP in text and FOOTER in text and "Words of the template" not in text
    subprocess.run([macropru, "replay", str(written)], check=True, capture_output=True)


def main(macropru: str) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(shutil.copytree(SPECS, Path(scratch) / "specs", ignore=shutil.ignore_patterns("publishers")))
        for language in ["fr", "de"]:
            check_own_look(run(macropru, folder, language, f"{{language: {language}}}"))
        check_templates(macropru, folder)
    print("The files for Word and PowerPoint open, and their pages are full.")


if __name__ == "__main__":
    main(str(Path(sys.argv[1]).resolve()))
