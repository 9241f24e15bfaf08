//! Tables that choose their rows, the charts of one moment, templates, and what has changed since an earlier run.

use macropru::{Options, Scenario, Value};

use crate::support::Desk;

/// Cedar ends early, and the rows are in no order.
const DATA: &str = "bank,year,x,y\nBirch,2021,9,1\nAlder,2020,1,4\nAlder,2021,2,5\nBirch,2020,10,2\nDogwood,2020,3,0\nDogwood,2021,6,3\nCedar,2020,7,8\n";
const START: &str = "data: {d: {file: d.csv, entity: bank, time: year}}\nseries: {x: d.x, y: d.y}\nreport:\n  labels: {x: X, y: Y}\n";

fn desk() -> Desk {
    let desk = Desk::new();
    desk.write("d.csv", DATA);
    desk
}

/// The first page as text: `|` after a cell and `;` after a row. A coloured cell has its colour.
fn text_of(report: &str) -> String {
    let page = report
        .split("id=\"page-1\"")
        .nth(1)
        .unwrap()
        .split("</section>")
        .next()
        .unwrap();
    let part = |part: &str| {
        let (tag, text) = part.split_once('>').unwrap_or_default();
        let colour = tag
            .strip_prefix("td")
            .and_then(|_| tag.split_once("background:"))
            .map_or("", |(_, rest)| &rest[..7]);
        format!(
            "{}{colour}{text}",
            match tag {
                "/td" | "/th" | "/span" => "|",
                "/tr" | "/li" => ";",
                _ => "",
            }
        )
    };
    page.split('<').map(part).collect()
}

#[track_caller]
fn shows(block: &str, words: &[&str]) {
    let text = text_of(desk().run(&format!("{START}  pages: [{block}]")).report());
    assert!(
        words.iter().all(|words| text.contains(words)),
        "wanted {words:?} in {text}"
    );
}

#[test]
fn a_table_sorts_keeps_cuts_and_totals_its_rows() {
    const ALIVE: &str = "series: x, entities: [Alder, Birch, Dogwood], columns: [latest, change 1]";
    shows(
        &format!("table: {{{ALIVE}, sort: change 1}}"),
        &["Dogwood|6|+3|;Alder|2|+1|;Birch|9|−1|;"],
    );
    shows(
        &format!("table: {{{ALIVE}, sort: -latest, total: mean}}"),
        &["Alder|2|+1|;Dogwood|6|+3|;Birch|9|−1|;Mean|6|+1|;"],
    );
    shows(
        &format!("table: {{{ALIVE}, sort: y, top: 2, total: true}}"),
        &[
            ";Alder|2|+1|;Dogwood|6|+3|;Total of all 3|17|+3|;",
            "2 of 3 rows",
        ],
    );
    shows(
        &format!("table: {{{ALIVE}, where: y > 2, total: sum}}"),
        &[";Alder|2|+1|;Dogwood|6|+3|;Total|8|+4|;"],
    );
    shows(
        "table: {series: x, where: y > 99}",
        &["No row meets the condition."],
    );
    // Cedar's value is of another year.
    shows(
        "table: {series: x, total: sum}",
        &["Total||–|;", "There is no total"],
    );
    shows(
        "table: {series: [x, y], columns: [2020, mean], periods: 2020, total: sum}",
        &["|–|–|;", "There is no total"],
    );
}

#[test]
fn columns_of_one_series_link_its_table_once() {
    let table = "table: {columns: [{series: x}, {series: y}, {series: x, show: change 1}]}";
    let text = text_of(desk().run(&format!("{START}  pages: [{table}]")).report());
    assert_eq!(text.matches("x.csv").count(), 1, "{text}");
}

#[test]
fn columns_take_their_own_series_titles_and_thresholds() {
    shows(
        "table: {columns: [{series: x, thresholds: [5, 9]}, {series: y, show: change 1, title: Rise, thresholds: [0, 0]}, {series: y, show: 2020}], sort: x}",
        &[
            "X (2021)|Rise|Y: 2020|;Birch|#e8837a9|#e8837a−1|2|;Cedar|#fbe08a(2020) 7|(2020) –|8|;Dogwood|#fbe08a6|#d5ecd9+3|0|;Alder|#d5ecd92|",
            "Yellow: 5 or more. Red: 9 or more.",
            "Rise. Red: 0 or less.",
        ],
    );
    shows(
        "heatmap: {series: x, thresholds: [5]}",
        &["below 5", "5 or more"],
    );
    for (keys, words) in [
        ("series: x, thresholds: [1, 5, 3]", "neither rise nor fall"),
        ("series: x, sort: change 4", "has no column"),
        ("series: x, top: 0", "from 1 up"),
        (
            "columns: [{series: x}, latest]",
            "give each column its `series`",
        ),
    ] {
        desk().refuses(&format!("{START}  pages: [table: {{{keys}}}]"), words);
    }
}

#[test]
fn a_keyed_table_is_sorted_by_its_keys() {
    let desk = desk();
    desk.write(
        "k.csv",
        "book,year,v\nHomes,2020,2\nCards,2020,1\nFirms,2020,7\n",
    );
    let run = desk.run("data: {k: {file: k.csv, time: year, keys: [book], value: v}}\nreport: {pages: [table: {series: k, sort: k, total: sum}]}");
    assert!(
        text_of(run.report()).contains(";Firms|7|;Homes|2|;Cards|1|;Total|10|;"),
        "{}",
        text_of(run.report())
    );
}

#[test]
fn markdown_has_tables() {
    shows(
        r#"text: "| Rule | Level |\n|---|---|\n| a <b> | {1 + 1:.1} |""#,
        &["Rule|Level|;a &lt;b&gt;|2.0|;"],
    );
}

#[test]
fn a_waterfall_adds_up_and_an_axis_that_cuts_says_so() {
    shows(
        "chart: {type: waterfall, series: [x, y, -x, y], entities: [Alder], end: Left}",
        &["X||2|Y||+5|X||−2|Y||+5|Left||10|", "In 2021."],
    );
    shows(
        "chart: {series: x, limits: [0, 5]}",
        &["Values beyond the axis"],
    );
    let run = desk().run(&format!("{START}  style: {{colours: ['#111111']}}\n  pages: [chart: {{series: x, limits: [0, 10], colours: ['#abcdef']}}]"));
    assert!(
        run.report().contains("stroke=\"#abcdef\"") && !run.report().contains("beyond the axis")
    );
    desk().refuses(
        &format!("{START}  pages: [chart: {{type: waterfall, series: [x, y]}}]"),
        "of one entity",
    );
    desk().refuses(&format!("{START}  pages: [chart: {{type: waterfall, series: [x, change(y)], entities: [Cedar]}}]"), "has no value for");
}

#[test]
fn a_network_draws_claims_by_lender_and_borrower() {
    let desk = desk();
    desk.write("c.csv", "from,to,v\nA,B,6\nB,C,3\nC,A,0\nC,B,1\n");
    let run = desk.run("data: {c: {file: c.csv, entity: from, keys: [to], value: v, period: all}}\nreport: {pages: [chart: {type: network, series: c}]}");
    assert!(
        run.report().contains("A network of B, A and C")
            && run.report().contains("It shows 3 of 3 entities, and 100%")
    );
    desk.refuses(
        &format!("{START}  pages: [chart: {{type: network, series: x}}]"),
        "by lender and borrower",
    );
}

#[test]
fn a_template_takes_arguments_also_in_a_spec_that_extends_it() {
    let desk = desk();
    desk.write("base.yaml", format!("version: 1\n{START}  templates:\n    page(who, s = x, span = 2020..2021):\n      - text: '{{who}} has {{last(s[who])}}.'\n      - table: {{series: s, entities: [who], periods: span}}\n    again(): {{use: again}}"));
    let uses = |blocks: &str| format!("extends: base.yaml\nreport: {{pages: [{blocks}]}}");
    let text = text_of(desk.run(&uses("{use: 'page(\"Alder\", s = y, span = 2020..2020)'}, {repeat: {for: b, in: [Birch], blocks: [use: page(b)]}}")).report());
    assert!(
        ["Alder has 5.", "Y|4|", "Birch has 9.", "X|9|"]
            .iter()
            .all(|words| text.contains(words)),
        "{text}"
    );
    for (call, words) in [
        ("again", "uses itself"),
        ("pgae(1)", "did you mean `page`"),
        ("page()", "needs `who`"),
    ] {
        desk.refuses(&uses(&format!("use: {call}")), words);
    }
}

#[test]
fn changes_say_what_moved_and_why_and_hold_one_earlier_run() {
    let desk = desk();
    let spec = |since: &str| {
        format!(
            "version: 1\nparams: {{k: 1}}\n{}  focus: [Alder]\n  pages: [{since}]",
            START.replace("y: d.y}", "y: k * d.y}")
        )
    };
    desk.write("spec.yaml", spec("table: x"))
        .command("run spec.yaml --out q1")
        .expect(0, "");
    desk.write("spec.yaml", spec("changes: {since: q1}"))
        .command("run spec.yaml --out q2")
        .expect(0, "");
    assert!(
        desk.read("q2/report.html")
            .contains("No latest value has moved")
    );
    desk.command("run spec.yaml --out q1")
        .expect(1, "the earlier one of its `changes`");

    desk.write(
        "d.csv",
        DATA.replace("Alder,2021,2,5", "Alder,2021,3,5\nAlder,2022,5,5"),
    );
    desk.write("spec.yaml", spec("changes: {since: q2}"))
        .command("run spec.yaml --out q3 --set k=1.0001")
        .expect(0, "");
    let text = text_of(&desk.read("q3/report.html"));
    assert!(text.contains("X for Alder: from 2 in 2021 to 5 in 2022. That comes from new periods (+2) and revised data (+1).;"), "{text}");
    assert!(
        text.contains(
            "Y for Alder: from 5.0000 in 2021 to 5.0005 in 2022. That comes from changed settings."
        ),
        "{text}"
    );
    assert_eq!(
        desk.read("q3/manifest.json")
            .matches("\"name\": \"manifest.json\"")
            .count(),
        1
    );
    std::fs::remove_dir_all(desk.path("q2")).unwrap();
    desk.command("replay q3").expect(0, "Identical");
    desk.command("check spec.yaml")
        .expect(1, "no whole run folder");
}

#[test]
fn each_writes_a_run_for_every_value_and_goes_on_after_a_failure() {
    let desk = desk();
    desk.write("p.yaml", format!("version: 1\nparams: {{who: Alder}}\n{START}  pages: [text: '{{who}}: {{last(x[who])}}']"));
    desk.command("run p.yaml --each who=Birch,Elm,Cedar")
        .expect(1, "Elm");
    assert!(
        desk.read("runs/p-Birch/report.html").contains("Birch: 9")
            && desk.read("runs/p-Cedar/report.html").contains("Cedar: 7")
    );
    let all: serde_json::Value = serde_json::from_str(
        &desk
            .command("run p.yaml --each who=Alder,Birch --out all --json")
            .said,
    )
    .unwrap();
    assert!(all[1]["folder"].as_str().unwrap().ends_with("Birch"));
    desk.command("replay all/Birch").expect(0, "Identical");
    for wrong in ["who=a,A", "who=a,", "who=..", "who=a --set who=b"] {
        desk.command(&format!("run p.yaml --each {wrong}"))
            .expect(2, "");
    }
}

#[test]
fn watch_runs_again_after_an_error_and_after_new_data() {
    use std::io::{BufRead, BufReader};
    use std::process::Stdio;

    let desk = desk();
    let spec = format!("version: 1\n{START}  pages: [text: 'Now {{last(x[\"Alder\"])}}']");
    desk.write("p.yaml", spec.replace("d.csv", "later.csv"));
    let mut child = desk
        .process("run p.yaml --watch")
        .stdout(Stdio::piped())
        .stderr(Stdio::null())
        .spawn()
        .unwrap();
    let mut lines = BufReader::new(child.stdout.take().unwrap()).lines();
    let mut wait = || assert!(lines.any(|line| line.unwrap().starts_with("Watching")));
    wait();
    let mut seen = Vec::new();
    for data in [DATA.to_owned(), format!("{DATA}Alder,2022,44,1\n")] {
        desk.write("later.csv", data);
        wait();
        seen.push(std::fs::read_to_string(desk.path("runs/p/report.html")).unwrap_or_default());
    }
    child.kill().unwrap();
    child.wait().unwrap();
    assert!(seen[0].contains("Now 2") && seen[1].contains("Now 44"));
}

#[test]
fn an_expression_is_evaluated_on_the_data_that_were_loaded() {
    let desk = desk();
    desk.write(
        "p.yaml",
        "version: 1\ndata: {d: {file: d.csv, entity: bank, time: year}}\nseries: {x: d.x}",
    );
    let scenario = Scenario::load(desk.path("p.yaml"), &Options::new().as_of("2020")).unwrap();
    desk.write("d.csv", "gone");
    assert!(matches!(
        scenario
            .evaluate("last(x[\"Birch\"] + d.y[\"Birch\"])")
            .unwrap()
            .value,
        Value::Number(12.0)
    ));
    let Value::List(variables) = scenario.evaluate("d").unwrap().value else {
        panic!("a source is a list")
    };
    assert!(
        matches!(&variables[..], [_, (name, Value::Series(y))] if name == "d.y" && y.numbers("value").unwrap().iter().sum::<f64>() == 14.0)
    );
    assert!(
        scenario
            .evaluate("2 * z")
            .unwrap_err()
            .to_string()
            .contains("nothing is called `z`")
    );
}
