//! A pack's look, its annex, and its files for Word and PowerPoint. tests/browser/office.py opens those in other programs.

use std::io::{Cursor, Read};

use crate::support::{Desk, assert_warns, files};

const LOGO: &str = r##"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 20 10" onload="steal()"><script>steal()</script>
<a href="https://example.invalid/"><rect width="9" height="9" fill="#123456"/></a><image href="secret.png" width="5" height="5"/></svg>"##;
const SPEC: &str = "version: 1
extends: house/style.yaml
data: {d: {file: d.csv, entity: bank, time: year}}
series: {x: d.x, all: cross_sum(x)}
report:
  pages: [{heading: '<w:p>&amp;'}, {chart: x}, {table: all}]
";

/// Birch has stopped reporting, which is one warning.
fn desk() -> Desk {
    let desk = Desk::new();
    desk.write("d.csv", "bank,year,x\nAlder,2020,1\nAlder,2021,2\nBirch,2020,3\nCedar,2020,3\nCedar,2021,5\n")
        .write("house/logo.svg", LOGO)
        .write("house/House.ttf", dejavu::serif::regular())
        .write("house/style.yaml", "version: 1\nreport:\n  annex: separate\n  style: {logo: logo.svg, font: House.ttf, colours: ['#036', '#c8102e'], footer: Restricted, paper: Letter}")
        .write("pack.yaml", SPEC);
    desk
}

fn part(file: &[u8], name: &str) -> String {
    let mut text = String::new();
    zip::ZipArchive::new(Cursor::new(file))
        .unwrap()
        .by_name(name)
        .unwrap()
        .read_to_string(&mut text)
        .unwrap();
    text
}

#[test]
fn a_style_is_shared_stored_and_replayed() {
    let desk = desk();
    desk.command("run pack.yaml --export pdf,docx,pptx --no-inputs --out run")
        .expect(0, "drawn without its `image`");
    let written = files(&desk.path("run"));
    for name in ["report", "annex"]
        .map(|volume| ["html", "pdf", "docx", "pptx"].map(|ending| format!("{volume}.{ending}")))
        .concat()
    {
        assert!(written.contains_key(&name), "{name}");
    }
    let page = desk.read("run/report.html");
    for words in [
        "#123456",
        "--navy: #003366",
        "stroke=\"#c8102e\"",
        "Restricted",
        "font-family: House",
        "<title>pack<",
        "annex.html#warnings",
        "2 warnings that nobody has reviewed",
    ] {
        assert!(page.contains(words), "{words}");
    }
    assert!(
        !["steal", "example.invalid", "secret", "id=\"warnings\""]
            .iter()
            .any(|words| page.contains(words))
    );
    let pdf = String::from_utf8_lossy(&written["report.pdf"]);
    assert!(pdf.contains("DejaVuSerif") && pdf.contains("[0 0 612 792]"));
    for (file, name) in [
        ("report.docx", "word/document.xml"),
        ("report.pptx", "ppt/slides/slide2.xml"),
    ] {
        assert!(part(&written[file], name).contains(">&lt;w:p&gt;&amp;amp;<"));
    }

    std::fs::remove_dir_all(desk.path("house")).unwrap();
    desk.command("replay run --data .").expect(0, "Identical");
    desk.edit("run/inputs/logo.svg", "#123456", "#123457");
    desk.command("replay run --data .").expect(3, "logo.svg");
}

#[test]
fn a_spec_changes_or_takes_back_single_keys_and_one_without_them_keeps_its_files() {
    let desk = desk();
    desk.write(
        "pack.yaml",
        format!("{SPEC}  annex: attached\n  style: {{logo: ~, footer: Public}}"),
    );
    desk.command("run pack.yaml --export pdf --out run")
        .expect(0, "report.pdf");
    let page = desk.read("run/report.html");
    assert!(
        page.contains("Public")
            && page.contains("#003366")
            && !page.contains("#123456")
            && !page.contains("Restricted")
    );
    let at_top: Vec<String> = files(&desk.path("run"))
        .into_keys()
        .filter(|path| !path.contains('/'))
        .collect();
    assert_eq!(
        at_top,
        [
            ".gitattributes",
            "manifest.json",
            "report.html",
            "report.pdf"
        ]
    );
}

#[test]
fn our_own_documents_serve_as_templates_and_none_of_their_pages_stays() {
    let desk = desk();
    desk.command("run pack.yaml --export docx,pptx --out first")
        .expect(0, "");
    desk.write(
        "pack.yaml",
        SPEC.replace("<w:p>&amp;", "Second")
            .replace("{chart: x}, ", "")
            + "  style: {template: [first/report.docx, first/report.pptx]}",
    );
    desk.command("run pack.yaml --export docx,pptx --out second")
        .expect(0, "");
    let second = files(&desk.path("second"));
    for (file, name) in [
        ("report.docx", "word/document.xml"),
        ("report.pptx", "ppt/slides/slide4.xml"),
    ] {
        let text = part(&second[file], name);
        assert!(text.contains("Second") && !text.contains("&lt;w:p"));
        // The logo's two pictures are left, and not the chart's.
        assert_eq!(
            part(&second[file], "[Content_Types].xml")
                .matches("image/")
                .count(),
            2
        );
    }
    desk.command("replay second").expect(0, "Identical");
}

#[test]
fn damaged_and_oversized_files_are_refused_at_their_key() {
    let mut huge = Vec::new();
    png::Encoder::new(&mut huge, 5000, 1)
        .write_header()
        .unwrap()
        .write_image_data(&[0; 5000])
        .unwrap();
    let deep = format!(
        "<svg xmlns='http://www.w3.org/2000/svg'>{}",
        "<g>".repeat(600_000)
    );
    let desk = desk();
    desk.command("run pack.yaml --export docx --out first")
        .expect(0, "");
    let word = std::fs::read(desk.path("first/report.docx")).unwrap();
    for (key, file, content, words) in [
        ("logo", "a.svg", &b"<svg"[..], "no whole SVG or PNG"),
        ("logo", "a.svg", deep.as_bytes(), "no whole SVG or PNG"),
        (
            "logo",
            "a.svg",
            b"<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'><text>Bank</text></svg>",
            "no shape to draw",
        ),
        ("logo", "a.jpg", b"\xff\xd8\xff\xe0", "as SVG or PNG"),
        ("logo", "a.png", &huge, "the limit is 4,096"),
        ("logo", "a.png", &huge[..30], "no whole SVG or PNG"),
        ("logo", "a.svg", &vec![b' '; 3 << 20], "the limit is"),
        (
            "font",
            "a.ttf",
            &dejavu::serif::regular()[..20_000],
            "no font that can be embedded",
        ),
        (
            "template",
            "a.docx",
            &word[..word.len() / 2],
            "no whole Office file",
        ),
        ("template", "a.pptx", &word, "not PowerPoint's"),
        ("template", "a.odt", &word, "cannot be a template"),
    ] {
        desk.write(file, content)
            .write("pack.yaml", format!("{SPEC}  style: {{{key}: {file}}}"));
        let ended = desk.command("check pack.yaml");
        ended.expect(1, words);
        ended.expect(1, "pack.yaml:7");
    }
    for (style, words) in [
        ("logo: logo.svg", "there is no file at"),
        ("colours: [navy]", "no colour"),
        ("paper: a5", "no paper"),
        ("color: x", "did you mean `colours`"),
    ] {
        desk.write("pack.yaml", format!("{SPEC}  style: {{{style}}}"))
            .command("check pack.yaml")
            .expect(1, words);
    }
}

#[test]
fn a_review_answers_only_the_entities_that_it_names() {
    let desk = desk();
    let spec = |review: &str| {
        format!(
            "{}  style: {{logo: ~}}\n  reviewed: [{review}]",
            SPEC.trim_start_matches("version: 1\n")
        )
    };
    let birch = spec("{about: all, entity: Birch, because: It was wound up in 2020.}");
    let run = desk.run(&birch);
    assert!(
        run.report().contains("Every warning has been reviewed.")
            && !run.report().contains("class=\"alert\"")
    );
    run.write(desk.path("run")).unwrap();
    assert!(
        desk.read("run/annex.html")
            .contains("Reviewed: It was wound up in 2020.")
    );
    assert!(
        desk.read("run/manifest.json")
            .contains("\"reviewed\": \"It was wound up")
    );

    for idle in [
        "about: all, entity: Alder",
        "about: x",
        "about: all, says: other words",
    ] {
        let run = desk.run(&spec(&format!("{{{idle}, because: No.}}")));
        assert_warns(&run, "matches no warning");
        assert!(run.report().contains("2 warnings that nobody has reviewed"));
    }
    desk.edit("d.csv", "Cedar,2021,5\n", "");
    assert!(
        desk.run(&birch)
            .report()
            .contains("1 warning that nobody has reviewed")
    );
    desk.refuses(&spec("{about: all}"), "needs `about` and `because`");
}
