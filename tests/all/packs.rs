//! Labels, the author's pages, and what `--export` makes of them.

use calamine::{Data, Reader, Xlsx};

use crate::support::{Desk, files};

const DATA: &str =
    "name,month,x\nA,2020M01,1\nA,2020M02,2\nA,2020M03,4.5\nB,2020M01,3\nB,2020M02,7\n";
const HEAD: &str = "version: 1
data:
  p: {file: p.csv, entity: name, time: month, about: A survey.}
series:
  x: p.x
report:
  labels:
    x: {label: Lending, unit: per cent, decimals: 1}
";
const ALL: &str = "--export pdf,svg,tex,wide";

fn desk(pages: &str) -> Desk {
    let desk = Desk::new();
    desk.write("p.csv", DATA)
        .write("spec.yaml", format!("{HEAD}  pages:\n{pages}\n"));
    desk
}

fn report(pages: &str) -> String {
    let desk = desk(pages);
    desk.command("run spec.yaml --out a").expect(0, "Wrote");
    desk.read("a/report.html")
}

#[track_caller]
fn assert_has(text: &str, words: &str) {
    assert!(text.contains(words), "wanted `{words}` in:\n{text}");
}

const ONE_OF_EACH: &str = "    - text: It is {last(x[\"A\"])}.
    - chart: {series: x, entities: [A], type: ranking}
    - table: {series: x, entities: [A]}";

#[test]
fn a_changed_file_changes_the_sentence_the_chart_and_the_table_together() {
    let desk = desk(ONE_OF_EACH);
    let mut pdfs = Vec::new();
    for (value, other) in [("4.5", "61.7"), ("61.7", "4.5")] {
        desk.write("p.csv", DATA.replace("4.5", value));
        desk.command(&format!("run spec.yaml --out a {ALL}"))
            .expect(0, "Wrote");
        assert_has(&desk.read("a/report.html"), &format!("It is {value}."));
        let chart = desk.read("a/exports/chart-1.svg");
        let table = desk.read("a/exports/table-1.tex");
        assert_has(&chart, &format!(">{value}<"));
        assert_has(&table, value);
        assert!(!chart.contains(&format!(">{other}<")) && !table.contains(other));
        pdfs.push(files(&desk.path("a")).remove("report.pdf").unwrap());
    }
    assert_ne!(pdfs[0], pdfs[1]);
}

#[test]
fn values_take_their_formats() {
    let page = report(
        "    - text: >
        [{last(x[\"A\"]):+.2}|{last(x[\"A\"]) / 100:.1%}|{if(last(x[\"B\"]) > 5, \"high\", \"low\")}|{last_period(x)}|{highest(within(x, 2020M02))}|{{x}}]",
    );
    assert_has(&page, "[+4.50|4.5%|high|2020M03|B|{x}]");
}

#[test]
fn a_derived_series_is_worded_from_its_label_and_names_its_source() {
    let page = report("    - chart: growth(x, 2)");
    assert_has(&page, "Chart 1. Lending, growth over 2 months");
    assert_has(&page, "Source: A survey.");
}

#[test]
fn a_repeat_writes_a_page_for_each_entity() {
    let page = report(
        "    - repeat: {for: who, in: [B, A], blocks: [{heading: '{who}'}, {text: '{who} has {last(x[who])}.'}, {chart: x}]}",
    );
    let first = page.find("B has 7.0.").unwrap();
    assert!(first < page.find("A has 4.5.").unwrap());
    assert_has(&page, "Chart 2. Lending: A");
}

#[test]
fn a_table_gives_the_periods_where_they_differ() {
    let desk = desk("    - table: {series: x, columns: [latest, change 1]}");
    desk.command("run spec.yaml --out a --export tex")
        .expect(0, "Wrote");
    let table = desk.read("a/exports/table-1.tex");
    for (entity, cells) in [
        ("A", ["4.5", "2020M03", "+2.5"]),
        ("B", ["7.0", "2020M02", "+4.0"]),
    ] {
        let row = table
            .lines()
            .find(|line| line.contains(&format!("{entity} &")))
            .unwrap();
        cells.iter().for_each(|cell| assert_has(row, cell));
    }
}

#[test]
fn latest_values_marks_an_older_value_and_keeps_its_decimals() {
    let desk = Desk::new();
    desk.write("p.csv", DATA).write("spec.yaml", HEAD);
    desk.command("run spec.yaml --out a").expect(0, "Wrote");
    let page = desk.read("a/report.html");
    assert_has(&page, "Lending");
    assert_has(&page, "(2020M02) 7.0");
}

#[test]
fn check_finds_a_fault_in_a_page_at_its_line() {
    for (block, words) in [
        ("text: It is {last(y)}.", "`y`"),
        ("text: It is {x}.", "one number is wanted"),
        ("text: It is {last(x[\"A\"]):z}.", "is no format"),
        ("text: It is {1.", "no partner"),
        ("chart: {series: x, entities: [C]}", "no entity `C`"),
        ("chart: {series: x, type: pie}", "cannot be `pie`"),
        ("chart: {series: x, periods: 2021..2020}", "no range"),
        ("chart: {series: x, type: scatter}", "needs `against`"),
        (
            "table: {series: x, columns: [newest]}",
            "no column `newest`",
        ),
        ("section: nothing", "no model"),
        ("chrat: x", "`chart`"),
    ] {
        let ended = desk(&format!("    - {block}")).command("check spec.yaml");
        ended.expect(1, words);
        ended.expect(1, "spec.yaml:10:");
    }
}

#[test]
fn a_missing_value_is_an_error_and_leaves_no_folder() {
    for (block, words) in [
        ("text: It is {at(x[\"B\"], 2020M03)}.", "has no value"),
        ("chart: {series: x, periods: 2021..}", "no value to show"),
    ] {
        let desk = desk(&format!("    - {block}"));
        let ended = desk.command("run spec.yaml --out a");
        assert_ne!(ended.status, 0);
        assert_has(&ended.said, words);
        assert!(!desk.path("a").exists());
    }
}

#[test]
fn markup_and_formulas_stay_text_in_every_export() {
    const TEXT: &str = r"=1+<b>&*a*_b_\input{c}$%#(";
    let desk = Desk::new();
    desk.write("p.csv", DATA.replace("A,", &format!("{TEXT},")));
    let spec = HEAD.replace("Lending", &format!("'{TEXT}'"))
        + "  pages:\n    - text: '<i>raw</i> {highest(x)}'\n    - chart: x\n    - table: x\n";
    desk.write("spec.yaml", spec);
    desk.command(&format!("run spec.yaml --out a --xlsx {ALL}"))
        .expect(0, "Wrote");

    let escaped = r"=1+&lt;b&gt;&amp;*a*_b_\input{c}$%#(";
    let page = desk.read("a/report.html");
    assert_has(&page, &format!("&lt;i&gt;raw&lt;/i&gt; {escaped}"));
    let chart = desk.read("a/exports/chart-1.svg");
    assert_has(&chart, escaped);
    assert!(!page.contains("<b>&") && !chart.contains("<b>"));

    let table = desk.read("a/exports/table-1.tex");
    assert!(!table.contains(r"\input"));
    assert_has(&table, r"\_b\_\textbackslash{}input\{c\}\$\%\#(");

    assert_has(&desk.read("a/exports/x.wide.csv"), &format!("'{TEXT}"));
    assert_has(&desk.read("a/exports/labels.csv"), &format!("'{TEXT}"));
    let mut workbook: Xlsx<_> = calamine::open_workbook(desk.path("a/tables.xlsx")).unwrap();
    for sheet in workbook.sheet_names() {
        assert!(workbook.worksheet_formula(&sheet).unwrap().is_empty());
        let cells = workbook.worksheet_range(&sheet).unwrap();
        assert!(
            cells
                .used_cells()
                .any(|(.., cell)| *cell == Data::String(TEXT.into())),
            "{sheet}"
        );
    }
}

#[test]
fn a_wide_table_writes_months_as_dates_and_the_long_one_does_not() {
    let desk = desk(ONE_OF_EACH);
    desk.command("run spec.yaml --out a --export wide")
        .expect(0, "Wrote");
    assert_eq!(
        desk.read("a/exports/x.wide.csv"),
        "period,A,B\n2020-01-01,1,3\n2020-02-01,2,7\n2020-03-01,4.5,\n"
    );
    assert_has(&desk.read("a/tables/x.csv"), "A,2020M01,1");
}

#[test]
fn exports_have_the_same_bytes_on_every_run_and_are_replayed() {
    let desk = Desk::with_samples();
    let run = format!("run quarterly-pack.yaml --set vintages=2014Q1..2015Q4 {ALL}");
    desk.command(&format!("{run} --out a --threads 1"))
        .expect(0, "report.pdf");
    desk.command(&format!("{run} --out b --threads 2"))
        .expect(0, "report.pdf");
    assert!(files(&desk.path("a")) == files(&desk.path("b")));
    desk.command("replay a").expect(0, "Identical");

    desk.edit("a/exports/chart-1.svg", "Fenwald", "Corvale");
    desk.command("replay a").expect(3, "exports/chart-1.svg");
    desk.write("b/report.pdf", "%PDF");
    desk.command("replay b").expect(3, "report.pdf");
}

#[test]
fn a_script_that_the_font_lacks_gets_a_warning() {
    let european = desk("    - text: Łódź, Αθήνα, София, Şişli, Þórshöfn");
    let ended = european.command("run spec.yaml --out a --export pdf");
    assert!(ended.status == 0 && !ended.said.contains("cannot show"));
    for text in ["東京", "مصرف", "בנק"] {
        desk(&format!("    - text: {text}"))
            .command("run spec.yaml --out a --export pdf")
            .expect(0, "the PDF cannot show");
    }
}

#[test]
fn latex_says_which_engine_a_script_needs_and_breaks_a_long_table() {
    for (name, needs_another) in [("Łódź", false), ("Αθήνα", true), ("София", true)] {
        let desk = desk("    - table: x");
        let banks: String = (0..70)
            .map(|number| format!("{name} {number},2020M01,{number}.5\n"))
            .collect();
        let ended = desk
            .write("p.csv", format!("name,month,x\n{banks}"))
            .command("run spec.yaml --out a --export tex");
        assert_eq!(
            ended.said.contains("XeLaTeX"),
            needs_another,
            "{}",
            ended.said
        );
        let table = desk.read("a/exports/table-1.tex");
        assert!(table.contains(name) && table.contains(r"\begin{longtable}"));
        assert_eq!(table.matches(r"\begin{table}").count(), 3);
    }
}

const WARNING: &str = "version: 1
params: {home: Corvale}
data:
  m: {file: data/economies.csv, entity: country, time: quarter}
  crises: {file: data/crises.csv, entity: country, start: start, end: end, frequency: quarterly, covers: 1985Q1..2024Q4, calm: all}
series:
  gap: hp_gap(m.credit, lambda = 400000, burn_in = 20)
models:
  warning: {kind: logit, target: precrisis(crises), predictors: [gap, \"growth(m.house_prices, 12)\"]}
  live: {kind: realtime, of: warning, vintages: 2005Q1..2020Q4}
  boom: {kind: scenario, of: warning, shocks: {gap: gap + 5}}
report:
  focus: [home]
  sections: []
  labels:
    warning.probability: {label: Risk, percent: true, decimals: 0}
  pages:
    - table: {series: [live.probability, boom.warning.probability], entities: home}
";

fn pack_of_a_warning() -> String {
    let desk = Desk::with_samples();
    desk.write("spec.yaml", WARNING)
        .command("run spec.yaml --out a")
        .expect(0, "Wrote");
    desk.read("a/report.html")
}

#[test]
fn another_version_of_a_series_takes_its_label() {
    let page = pack_of_a_warning();
    assert_has(&page, "Risk, in real time");
    assert_has(&page, "Risk, scenario boom");
}

#[test]
fn a_pack_without_an_annex_still_says_that_a_record_proves_nothing() {
    assert_has(
        &pack_of_a_warning(),
        "has a record that cannot be told from chance",
    );
}

#[test]
fn a_param_in_the_focus_stands_for_its_entity_unless_one_has_its_name() {
    for (param, first) in [("home", "B"), ("A", "A")] {
        let desk = Desk::new();
        let spec =
            format!("{HEAD}  focus: [{param}]\n  pages:\n    - table: x\nparams: {{{param}: B}}\n");
        desk.write("p.csv", DATA).write("spec.yaml", spec);
        desk.command("run spec.yaml --out a --export tex")
            .expect(0, "Wrote");
        let table = desk.read("a/exports/table-1.tex");
        let place = |value: &str| table.find(value).unwrap();
        assert_eq!(place("7.0") < place("4.5"), first == "B", "{table}");
    }
}

#[test]
fn a_sentence_gives_a_country_its_article_and_a_table_does_not() {
    let desk = Desk::new();
    desk.write(
        "p.csv",
        "c,t,x\nNL,2020,1\nNL,2021,2\nES,2020,3\nES,2021,4\n",
    )
    .write(
        "spec.yaml",
        "version: 1
data: {p: {file: p.csv, country: c, time: t}}
series: {y: 2 * p.x}
models: {boom: {kind: scenario, of: y, shocks: {p.x: p.x + 1}}}
report: {focus: [NL]}",
    );
    desk.command("run spec.yaml --out a")
        .expect(0, "for the Netherlands would be");
    assert_has(&desk.read("a/report.html"), ">Netherlands<");
}
