//! The layouts that users' files come in, each read as it is, and as a spreadsheet might save it again.

use crate::support::Desk;

/// The table of `series`, as lines of `entity,period,value`, and all that the run said.
pub fn read(content: &str, keys: &str, series: &str) -> (String, String) {
    let desk = Desk::new();
    desk.write("f.csv", content);
    desk.write(
        "s.yaml",
        format!("version: 1\ndata:\n  d: {{file: f.csv, {keys}}}\nseries:\n  y: {series}\n"),
    );
    let ended = desk.command("run s.yaml --out o");
    let table = if ended.status == 0 {
        desk.read("o/tables/y.csv")
    } else {
        String::new()
    };
    (
        table.lines().skip(1).collect::<Vec<_>>().join(" "),
        ended.said,
    )
}

#[track_caller]
pub fn gives(content: &str, keys: &str, series: &str, expected: &str) {
    let resaved = format!(
        "\u{FEFF}{}",
        content.replace(',', ";").replace('\n', "\r\n")
    );
    for content in [content, &resaved] {
        let (table, said) = read(content, keys, series);
        assert_eq!(table, expected, "{said}");
    }
}

#[track_caller]
pub fn says(content: &str, keys: &str, series: &str, words: &str) {
    let (_, said) = read(content, keys, series);
    assert!(said.contains(words), "wanted `{words}` in:\n{said}");
}

/// What `inspect` proposes.
fn proposal(name: &str, content: &str) -> String {
    let ended = Desk::new()
        .write(name, content)
        .command(&format!("inspect {name}"));
    ended.expect(0, "");
    ended.said
}

const KEYED: &str = "when,Q:FI:H:R,Q:FI:H:N,Q:SE:H:R,Q:SE:H:N\n2001Q1,1,2,3,4\n";
const TICKERS: &str = "Date,ELM,,Date,OAK\n2022-05-02,1,,2022-05-03,3\n2022-05-04,2,,,\n";
const RELEASES: &str = "t,Y_20110215,Y_20110520,Y_20120110\n2010Q4,5,6,7\n2011Q1,,8,9\n";
const SHORT_YEARS: &str = "t,x\nDec-99,1\nJan-00,2\n";
const OPEN_END: &str = "Country,Start,End\nFinland,1991,1991\nSweden,1992,\nNorway,1990,1990\n";
const REPEATED: &str = "t,x\n2001-03-09,4\n2001-01-05,1\n2001-03-09,7\n2001-04-02,5\n";

#[test]
fn a_pattern_picks_names_and_keeps_what_its_star_stands_for() {
    gives(
        KEYED,
        "time: when, across: countries, pattern: 'Q:*:H:N'",
        "d",
        "FI,2001Q1,2 SE,2001Q1,4",
    );
    gives(
        "k,2001\nA.FI.R,1\nA.FI.N,2\n",
        "country: k, across: periods, pattern: A.*.N",
        "d",
        "FI,2001,2",
    );
    says(
        KEYED,
        "time: when, across: countries, pattern: 'M:*:H:N'",
        "d",
        "no name matches `M:*:H:N`",
    );
}

#[test]
fn each_column_takes_the_dates_on_its_left() {
    let expected = "ELM,2022-05-02,1 ELM,2022-05-04,2 OAK,2022-05-03,3";
    gives(TICKERS, "time: Date, across: entities", "d", expected);
    gives(
        &TICKERS.replace(",Date", ",Date.1"),
        "time: Date, across: entities",
        "d",
        expected,
    );
    gives(
        "t,a,t,b\n2001,1,2001Q1,2\n,,2001Q2,3\n",
        "time: t",
        "d.b",
        ",2001Q1,2 ,2001Q2,3",
    );
    says(
        "Date,ELM,Date,OAK\n2022-05-02,1,2022-05-02,2\n2022-05-03,1,,3\n",
        "time: Date, across: entities",
        "d",
        "the period is blank",
    );
}

#[test]
fn flags_beside_values_are_passed_over() {
    let expected = "FI,2001,1 FI,2002,2";
    gives(
        "c,2001,,2002,\nFinland,E,1,,2\n",
        "country: c, across: periods",
        "d",
        expected,
    );
    gives(
        "c,2001,2001,2002,2002\nFinland,1,E,2,P\n",
        "country: c, across: periods",
        "d",
        expected,
    );
    gives(
        "c,2001,,2002,,2003,\nFinland,E,1,,2,B,..\n",
        "country: c, across: periods",
        "d",
        expected,
    );
}

#[test]
fn a_cut_sees_the_releases_of_its_time() {
    gives(
        RELEASES,
        "time: t, across: vintages",
        "d",
        ",2010Q4,7 ,2011Q1,9",
    );
    let desk = Desk::new();
    desk.write("f.csv", RELEASES).write(
        "s.yaml",
        "version: 1\ndata: {d: {file: f.csv, time: t, across: vintages}}\nseries: {y: d}\n\
         models: {live: {kind: realtime, of: y, vintages: 2011Q1..2011Q2, offset: -1}}",
    );
    desk.command("run s.yaml --out o").expect(0, "");
    assert!(
        desk.read("o/tables/live.value.csv")
            .ends_with(",2010Q4,5\n,2011Q1,8\n")
    );
    desk.command("run s.yaml --as-of 2011-12-31 --out cut")
        .expect(0, "");
    assert!(
        desk.read("cut/tables/y.csv")
            .ends_with(",2010Q4,6\n,2011Q1,8\n")
    );
    says(
        "t,Y_20110215,other\n2010Q4,5,6\n",
        "time: t, across: vintages",
        "d",
        "does not end in the date of a release",
    );
}

#[test]
fn two_digits_need_their_years() {
    gives(
        SHORT_YEARS,
        "time: t, years: 1930..2029",
        "d.x",
        ",1999M12,1 ,2000M01,2",
    );
    gives(
        "t,x\n99Q4,1\n1Q00,2\n",
        "time: t, years: 1930..2029",
        "d.x",
        ",1999Q4,1 ,2000Q1,2",
    );
    says(SHORT_YEARS, "time: t", "d.x", "`years` must cover it");
    says(
        SHORT_YEARS,
        "time: t, years: 2000..2029",
        "d.x",
        "`Dec-99` is not a period",
    );
    let year_first = "t,x\n21-03-01,1\n21-03-02,2\n";
    says(
        year_first,
        "time: t, years: 1950..2049",
        "d.x",
        "may have their year first",
    );
    gives(
        year_first,
        "time: t, years: 1950..2049, dates: ymd",
        "d.x",
        ",2021-03-01,1 ,2021-03-02,2",
    );
}

#[test]
fn an_episode_without_an_end_needs_a_length() {
    let keys = "country: Country, start: Start, end: End, frequency: annual, covers: 1991..1994";
    says(OPEN_END, keys, "d", "`unknown_end`");
    gives(
        OPEN_END,
        &format!("{keys}, unknown_end: 2"),
        "d[\"SE\"]",
        ",1991,0 ,1992,1 ,1993,1 ,1994,0",
    );
}

#[test]
fn repeats_go_by_date_and_then_by_row() {
    for (how, value) in [("first", 1), ("last", 7), ("mean", 4), ("sum", 12)] {
        let keys = format!("time: t, frequency: quarterly, repeats: {how}");
        gives(
            REPEATED,
            &keys,
            "d.x",
            &format!(",2001Q1,{value} ,2001Q2,5"),
        );
    }
}

#[test]
fn the_hint_for_a_repeated_cell_names_no_value() {
    let (_, said) = read("t,x,z,unit\n2001,1,3.5,a\n2001,2,4.5,b\n", "time: t", "d.x");
    assert!(
        said.contains("where: {unit: a}") && !said.contains("3.5"),
        "{said}"
    );
    says(
        "t,x,z\n2001,1,3.5\n2001,2,4.5\n",
        "time: t",
        "d.x",
        "`repeats: first`",
    );
}

#[test]
fn cross_sections_take_their_period_from_the_spec_or_their_names() {
    gives(
        "bank,x\nElm,1\nSource: our own\n",
        "entity: bank, period: 2020Q4",
        "d.x",
        "Elm,2020Q4,1",
    );
    let desk = Desk::new();
    desk.write("b_2020Q4.csv", "bank,x\nElm,1\n")
        .write("b_2021Q1.csv", "bank,x\nElm,2\n");
    let run =
        desk.run("data: {d: {file: b_*.csv, entity: bank, period: '*'}}\nseries: {y: change(d.x)}");
    assert_eq!(crate::support::numbers(&run, "y", "value"), [1.0]);
}

#[test]
fn columns_go_by_letter_by_code_or_by_one_of_several_names() {
    gives(
        ",,x\nFI,2001,1\n",
        "country: A, time: B",
        "d.x",
        "FI,2001,1",
    );
    gives(
        "DATE,x\n2001,1\n",
        "time: [observation_date, DATE]",
        "d.x",
        ",2001,1",
    );
    let coded = "ID:Bank,T:Time,V:Value\nE1:Elm,2001,1\n";
    gives(coded, "entity: ID, time: T, value: V", "d", "E1,2001,1");
    says(
        "2001,1\n2002,2\n2003,3\n",
        "time: A, value: B",
        "d",
        "holds data, where a header is needed",
    );
}

#[test]
fn one_source_reads_a_publishers_wide_and_long_files() {
    let keys = "country: AREA, across: periods, time: TIME_PERIOD, value: OBS_VALUE";
    gives("AREA,2001-Q1\nFI,1\n", keys, "d", "FI,2001Q1,1");
    gives(
        "AREA,TIME_PERIOD,OBS_VALUE,OBS_STATUS\nFI,2001-Q1,1,A\n",
        keys,
        "d",
        "FI,2001Q1,1",
    );
}

#[test]
fn yes_and_no_are_numbers_only_among_their_like() {
    gives(
        "t,x\n2001,No\n2002,TRUE\n2003,1\n",
        "time: t",
        "d.x",
        ",2001,0 ,2002,1 ,2003,1",
    );
    says(
        "t,x\n2001,No\n2002,7\n",
        "time: t",
        "d.x",
        "`No` is not a number",
    );
}

#[test]
fn a_total_is_no_entity_unless_the_spec_asks_for_it() {
    let banks = "t,Elm,Oak,All banks\n2001,1,2,3\n";
    let keys = "time: t, across: entities";
    gives(banks, keys, "cross_sum(d)", ",2001,3");
    says(
        banks,
        keys,
        "cross_sum(d)",
        "`All banks` is the sum of the other entities, and was left out",
    );
    gives(banks, keys, "d[\"All banks\"]", ",2001,3");
    gives(
        &format!("{banks}2002,,2,3\n"),
        keys,
        "cross_sum(d)",
        ",2001,3 ,2002,2",
    );
    says(
        "t,Elm,Oak,Z\n2001,1,2,3\n2002,2,3,5\n2003,4,4,8\n",
        keys,
        "d",
        "counts them twice",
    );
    gives(
        "t,Elm,Oak,Total SA\n2001,1,2,9\n",
        keys,
        "cross_sum(d)",
        ",2001,12",
    );
}

#[test]
fn a_param_works_inside_where() {
    let desk = Desk::new();
    desk.write("f.csv", "t,kind,x\n2001,a,1\n2001,b,2\n");
    desk.write("s.yaml", "version: 1\nparams: {pick: a}\ndata: {d: {file: f.csv, time: t, where: {kind: pick}}}\nseries: {y: d.x}");
    desk.command("run s.yaml --set pick=b --out o")
        .expect(0, "");
    assert!(desk.read("o/tables/y.csv").ends_with(",2001,2\n"));
    desk.command("run s.yaml --set pick=b --set pick=a")
        .expect(2, "twice");
}

#[test]
fn an_anchor_works_in_a_flow_mapping() {
    let desk = Desk::new();
    desk.write("f.csv", "t,AT,ES,FI\n2001,1,2,3\n");
    let run = desk.run(
        "data: {d: {file: f.csv, time: t, across: countries}}\n\
         models: {a: {kind: describe, series: [d], entities: &ea [AT, ES]}, b: {kind: describe, series: [d], entities: *ea}}",
    );
    assert_eq!(
        crate::support::numbers(&run, "b.statistics", "mean"),
        [1.0, 2.0]
    );
}

#[test]
fn inspect_proposes_each_layout_and_counts_its_rows() {
    for (name, content, key) in [
        ("f.csv", KEYED, "pattern: \"Q:*:H:R\""),
        ("f.csv", TICKERS, "across: entities"),
        ("f.csv", RELEASES, "across: vintages"),
        ("f.csv", SHORT_YEARS, "years: 1950..2049"),
        ("f.csv", OPEN_END, "unknown_end: 1"),
        ("f.csv", REPEATED, "repeats: last"),
        ("f.csv", ",x\n2001,1\n2002,2\n", "time: A"),
        (
            "banks_2020Q4.csv",
            "bank,x\nElm,1\nOak,2\n",
            "period: 2020Q4",
        ),
        (
            "f.csv",
            "geo,unit,kind,2001,2002\nFI,a,m,1,2\nFI,b,m,1,2\nFI,b,n,1,2\n",
            "It keeps 2 of 3 rows, and drops 1.",
        ),
    ] {
        let said = proposal(name, content);
        assert!(
            said.contains(key) && said.contains("This entry gives"),
            "wanted `{key}` in:\n{said}"
        );
    }
}

#[test]
fn no_ticker_takes_the_dates_of_another() {
    let keys = "time: Date, across: entities";
    let expected = "ELM,2022-05-02,1 ELM,2022-05-03,3 OAK,2022-05-03,2 OAK,2022-05-04,4";
    let rows = "2022-05-02,1,2022-05-03,2\n2022-05-03,3,2022-05-04,4\n";
    gives(&format!("Date,ELM,,OAK\n{rows}"), keys, "d", expected);
    gives(
        &format!("ELM,,OAK,\nDate,PX_LAST,Date,PX_LAST\n{rows}"),
        keys,
        "d",
        expected,
    );
    gives(
        "ELM,Date,OAK,Date\n1,2022-05-02,2,2022-05-03\n3,2022-05-03,4,2022-05-04\n",
        keys,
        "d",
        expected,
    );
    says(
        &format!("Date,PX_LAST,Date,PX_LAST\n{rows}"),
        keys,
        "d",
        "have one name",
    );
    says(
        &format!("Date,ELM,Date2,OAK\n{rows}"),
        "time: Date",
        "d.OAK",
        "column 3 holds other dates",
    );
}

#[test]
fn what_is_merged_by_chance_is_named() {
    says(
        "b,t,x\nNYSE: Elm,2020,1\nNYSE: Oak,2021,3\n",
        "entity: b, time: t",
        "d.x",
        "read as one entity",
    );
    says(
        "unit,t,x\nEUR,2020,100\nPC,2020,1\n",
        "time: t, repeats: mean",
        "d.x",
        "rows that differ in `unit`",
    );
    let newest_first = "t,x\n2020-01-03 17:00,6\n2020-01-03 09:00,4\n2020-01-02 17:00,3\n";
    says(
        newest_first,
        "time: t, repeats: last",
        "d.x",
        "the newest first",
    );
    says(
        "t,x\n2008-09,1\n2009-10,2\n",
        "time: t",
        "d.x",
        "fiscal years",
    );
}

#[test]
fn dates_without_separators_follow_their_keys() {
    gives(
        "t,x\n200102,1\n200103,2\n",
        "time: t, years: 1950..2049, dates: ymd",
        "d.x",
        ",2020-01-02,1 ,2020-01-03,2",
    );
    gives(
        "t,x\n31122020,1\n31032021,2\n",
        "time: t, dates: dmy",
        "d.x",
        ",2020Q4,1 ,2021Q1,2",
    );
    let keys = "country: c, start: s, unknown_end: 1, frequency: annual, covers: 2001..2002";
    gives("c,s\nFinland,2001\n", keys, "d", "FI,2001,1 FI,2002,0");
}
