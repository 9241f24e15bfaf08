//! Series with keys: arithmetic against a plain join, untidy files, mistakes, and the rest of the product.

use std::collections::BTreeMap;

use macropru::Run;
use proptest::prelude::*;

use crate::support::{Desk, assert_quiet, assert_warns, numbers, seeded, texts};

const BOOK: &str = "bank,portfolio,year,loans\nA,Retail,2023,100\nA,Retail,2024,110\nA,Firms,2023,50\nA,Firms,2024,40\nB,Retail,2023,10\nB,Retail,2024,20\n";
const SOURCES: &str = "data:
  book: {file: book.csv, entity: bank, keys: {portfolio: portfolio}, time: year, value: loans}
  weights: {by: [portfolio], values: {Retail: 0.5, Firms: 1}}
";

fn desk() -> Desk {
    let desk = Desk::new();
    desk.write("book.csv", BOOK);
    desk
}

/// A table's values by the cells of some columns.
fn by(run: &Run, table: &str, columns: &[&str]) -> BTreeMap<Vec<String>, f64> {
    let columns: Vec<Vec<String>> = columns
        .iter()
        .map(|column| texts(run, table, column))
        .collect();
    let values = run.table(table).unwrap().numbers("value").unwrap();
    (0..)
        .zip(values)
        .map(|(row, value)| {
            (
                columns.iter().map(|column| column[row].clone()).collect(),
                value,
            )
        })
        .collect()
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn arithmetic_and_sums_are_those_of_a_plain_join(
        left in prop::collection::btree_map((0..3u8, 0..3u8, 2020..2023i32), 1..50i32, 8..27),
        right in prop::collection::btree_map((0..3u8, 0..3u8), 1..50i32, 3..9),
    ) {
        let desk = Desk::new();
        let rows: String = left.iter().rev().map(|((bank, kind, year), x)| format!("b{bank},k{kind},{year},{x}\n")).collect();
        desk.write("left.csv", format!("bank,kind,year,x\n{rows}"));
        let rows: String = right.iter().map(|((kind, market), y)| format!("m{market},{y},k{kind}\n")).collect();
        desk.write("right.csv", format!("market,y,kind\n{rows}"));
        let run = desk.run("data:
  a: {file: left.csv, entity: bank, keys: {kind: kind}, time: year}
  b: {file: right.csv, keys: {market: market, kind: kind}, period: all}
series:
  product: a.x * b.y
  summed: cross_sum(product, over = [\"kind\", \"entity\"])");
        let (mut product, mut summed) = (BTreeMap::new(), BTreeMap::new());
        for ((bank, kind, year), x) in &left {
            for ((_, market), y) in right.iter().filter(|((own, _), _)| own == kind) {
                product.insert(vec![format!("b{bank}"), format!("k{kind}"), format!("m{market}"), year.to_string()], f64::from(x * y));
                *summed.entry(vec![format!("m{market}"), year.to_string()]).or_insert(0.0) += f64::from(x * y);
            }
        }
        prop_assert_eq!(by(&run, "product", &["entity", "kind", "market", "period"]), product);
        prop_assert_eq!(by(&run, "summed", &["market", "period"]), summed);
    }
}

#[test]
fn each_small_function_gives_what_can_be_worked_by_hand() {
    for (expression, wanted) in [
        ("book[portfolio = \"Firms\"]", &[50.0, 40.0][..]),
        (
            "cross_sum(book * weights, over = \"portfolio\")",
            &[100.0, 95.0, 5.0, 10.0],
        ),
        (
            "cross_count(except(book, \"Firms\", key = \"portfolio\"))",
            &[2.0, 2.0],
        ),
        (
            "rank(book, over = \"portfolio\")",
            &[2.0, 2.0, 1.0, 1.0, 1.0, 1.0],
        ),
        (
            "cross_max(rekey(book, \"entity\", \"lender\"), over = \"portfolio\")[lender = \"A\"]",
            &[100.0, 110.0],
        ),
        ("change(book, 1)", &[-10.0, 10.0, 10.0]),
        (
            "peak(book) - trough(book) + total(book, 2024)",
            &[50.0, 120.0, 30.0],
        ),
        ("round(-book[\"B\"] / 4)", &[-3.0, -5.0]),
        ("cumulative_product(book[\"B\"])", &[10.0, 200.0]),
        ("during(book[\"B\"], 2024..2030)", &[0.0, 1.0]),
    ] {
        let run = desk().run(&format!("{SOURCES}series:\n  it: {expression}"));
        assert_eq!(numbers(&run, "it", "value"), wanted, "{expression}");
    }
}

#[test]
fn totals_of_the_year_to_date_become_flows() {
    let run = Desk::new().run("data: {paid: {by: [period], values: {2023Q3: 7, 2023Q4: 9, 2024Q1: 3, 2024Q2: 8, 2024Q4: 20}}}\nseries: {it: from_year_to_date(paid)}");
    assert_eq!(
        crate::support::shown(&run, "it"),
        "2023Q4=2, 2024Q1=3, 2024Q2=5"
    );
}

#[test]
fn a_portfolio_without_a_weight_is_named() {
    let series = "series: {it: book * weights}";
    assert_quiet(&desk().run(&format!("{SOURCES}{series}")));
    assert_warns(
        &desk().run(&format!("{}{series}", SOURCES.replace(", Firms: 1", ""))),
        "`Firms`",
    );
}

#[test]
fn a_file_as_people_save_it_gives_the_same_values() {
    let spec = format!("{SOURCES}series: {{it: book}}");
    let table = |file: &str| {
        by(
            &Desk::new().write("book.csv", file).run(&spec),
            "it",
            &["entity", "portfolio", "period"],
        )
    };
    for file in [
        BOOK.replace(',', ";"),
        format!("Loan book\n\n{BOOK}\n\n"),
        BOOK.replace(",Retail", ", Retail ")
            .replace("portfolio", "Portfolio"),
        BOOK.replace('\n', "\r\n"),
    ] {
        assert_eq!(table(&file), table(BOOK), "{file}");
    }
}

#[test]
fn a_copied_row_counts_once_and_another_value_is_an_error() {
    let spec = format!("{SOURCES}series: {{it: total(book)}}");
    let run = Desk::new()
        .write("book.csv", format!("{BOOK}B,Retail,2024,20\n"))
        .run(&spec);
    assert_eq!(numbers(&run, "it", "value"), [90.0, 210.0, 30.0]);
    assert_warns(&run, "first 7 and 8, and count once");
    Desk::new()
        .write("book.csv", format!("{BOOK}B,Retail,2024,21\n"))
        .refuses(&spec, "both give B / Retail 2024");
}

#[test]
fn a_long_file_gives_the_same_with_the_shortcut_and_without() {
    let rows: String = (0..120_000)
        .map(|row| {
            format!(
                "b{},k{},{},{}\n",
                row / 2000,
                row / 100 % 20,
                1900 + row % 100,
                row % 977
            )
        })
        .collect();
    let table = |title: &str| {
        let desk = Desk::new();
        desk.write(
            "book.csv",
            format!("bank,portfolio,year,loans\n{title}{rows}"),
        );
        by(
            &desk.run(&format!("{SOURCES}series: {{it: total(book)}}")),
            "it",
            &["entity", "portfolio"],
        )
    };
    assert_eq!(table(""), table(",,,\n"));
    assert_eq!(table("").len(), 1200);
}

#[test]
fn each_mistake_has_its_message() {
    for (entry, words) in [
        (
            "series: {it: 'book[portfolo = \"Retail\"]'}",
            "did you mean `portfolio`?",
        ),
        (
            "series: {it: 'book[portfolio = \"Retial\"]'}",
            "did you mean `Retail`?",
        ),
        (
            "series: {it: 'book[\"Retail\"]'}",
            "a value of its key `portfolio`",
        ),
        (
            "series: {it: 'cross_sum(book, over = \"market\")'}",
            "has no key `market`",
        ),
        ("series: {it: 'lag(weights, 1)'}", "holds in every period"),
        (
            "models: {m: {kind: describe, series: [book]}}",
            "`describe` takes no keys",
        ),
    ] {
        desk().refuses(&format!("{SOURCES}{entry}"), words);
    }
}

#[test]
fn too_many_keys_or_combinations_are_refused() {
    let with_keys = |count: usize| {
        (1..count).fold("book".to_owned(), |x, key| {
            format!("with_key({x}, k{key} = \"a\")")
        })
    };
    desk().run(&format!("{SOURCES}series:\n  it: {}", with_keys(8)));
    desk().refuses(
        &format!("{SOURCES}series:\n  it: {}", with_keys(9)),
        "at most 8 keys",
    );
    // 3,163 squared is just over ten million.
    let rows: String = (0..3163).map(|value| format!("v{value},1\n")).collect();
    let spec = "data:\n  a: {file: f.csv, keys: {one: k}, period: all}\n  b: {file: f.csv, keys: {two: k}, period: all}\nseries: {it: a.x * b.x}";
    Desk::new()
        .write("f.csv", format!("k,x\n{rows}"))
        .refuses(spec, "10,000,000");
}

#[test]
fn keys_reach_pages_exports_replay_diff_and_inspect() {
    let desk = desk();
    let pages = "report:\n  pages:\n    - heading: Loans\n    - text: 'Most {highest(it)}, least {lowest(trough(it))}.'\n    - chart: {series: it, type: stacked}\n    - table: {series: it}";
    desk.write(
        "s.yaml",
        format!("version: 1\n{SOURCES}series: {{it: book * weights}}\n{pages}"),
    );
    desk.command("run s.yaml --out old --export pdf,svg,wide")
        .expect(0, "Wrote");
    assert!(
        desk.read("old/tables/it.csv")
            .starts_with("entity,portfolio,period,value\nA,Firms,2023,50\n")
    );
    assert!(
        desk.read("old/report.html")
            .contains("Most A / Retail, least B / Retail.")
    );
    assert!(desk.read("old/exports/it.wide.csv").contains("Retail"));
    desk.command("replay old").expect(0, "Identical");
    desk.command("explain old it")
        .expect(0, "keys: {portfolio: portfolio}");
    desk.edit("book.csv", "2024,20", "2024,24");
    desk.command("run s.yaml --out new").expect(0, "Wrote");
    desk.command("diff old new").expect(3, "B Retail 2024");
    desk.command("inspect book.csv")
        .expect(0, "keys: {portfolio: portfolio}");
}
