//! Files as supervisors and vendors lay them out: headers of several rows, totals, markers and coded keys.

use crate::layouts::{gives, read, says};
use crate::support::{Desk, assert_notes, assert_quiet, assert_warns, shown};

const TWO_BANKS: &str = "2020Q1,1.5,3.5\n2020Q2,2.5,4.5\n";

/// What `inspect` prints, and the run of its entry as the source `f`.
fn inspected(content: &str, series: &str) -> (String, macropru::Run) {
    let desk = Desk::new();
    let ended = desk.write("f.csv", content).command("inspect f.csv");
    let run = desk.run(&format!("{}\nseries: {{y: {series}}}", ended.said));
    (ended.said, run)
}

fn run(content: &str, keys: &str, series: &str) -> macropru::Run {
    Desk::new().write("f.csv", content).run(&format!(
        "data: {{d: {{file: f.csv, {keys}}}}}\nseries: {{y: {series}}}"
    ))
}

#[test]
fn run_and_inspect_find_the_names_among_titles_groups_and_units() {
    let above = [
        "",
        ",,\nLending,,\nOffice,Per cent,\n",
        "Updated,2021,\n\n",
        ",Banks,\n",
        ",Banks,Banks\n",
    ];
    let under = [
        "",
        "Unit,EUR,EUR\n",
        "Unit:,EUR,USD\nMultiplier:,1000,1\nCode,L1,L2\n",
        ".DESC,Loans,Rates\n.T1,195901,197101\n",
        "History,,\n",
    ];
    for (above, under) in above
        .iter()
        .flat_map(|above| under.map(|under| (above, under)))
    {
        let content = format!("{above},Alder,Brow\n{under}{TWO_BANKS}");
        gives(&content, "time: A", "d.Brow", ",2020Q1,3.5 ,2020Q2,4.5");
        let (said, run) = inspected(&content, "f.Brow");
        assert_eq!(shown(&run, "y"), "2020Q1=3.5, 2020Q2=4.5", "{said}");
        assert!(!said.contains("header:"), "{said}");
    }
}

#[test]
fn a_mistyped_first_period_is_no_description() {
    for label in ["2O20Q1", "Q1", "March", "", "n/a"] {
        says(
            &format!("t,x,z\n{label},1,2\n{TWO_BANKS}"),
            "time: t",
            "d.x",
            "row 2",
        );
    }
}

#[test]
fn a_header_of_two_rows_is_joined_where_names_repeat() {
    let curves = ",Home,,Abroad,\nMaturity,1,10,1,10\n2020Q1,1.5,2.5,3.5,4.5\n";
    let expected = "Abroad 1,2020Q1,3.5 Abroad 10,2020Q1,4.5 Home 1,2020Q1,1.5 Home 10,2020Q1,2.5";
    gives(curves, "time: Maturity, across: entities", "d", expected);
    gives(curves, "time: A", "d.`Abroad 10`", ",2020Q1,4.5");
    assert_eq!(
        shown(&inspected(curves, "f.`Home 10`").1, "y"),
        "2020Q1=2.5"
    );

    let years = ",2019,,2020\nbank,Q1,Q2,Q1\nAlder,1.5,2.5,3.5\n";
    gives(
        years,
        "entity: bank, across: periods",
        "d",
        "Alder,2019Q1,1.5 Alder,2019Q2,2.5 Alder,2020Q1,3.5",
    );
    // Labels in the middle of their groups would put a column in the wrong one.
    says(
        &curves.replace(",Home,,Abroad,", ",,Home,,Abroad"),
        "time: A, across: entities",
        "d",
        "both give",
    );
}

#[test]
fn a_marker_is_told_from_a_number_of_its_size() {
    let of = |values: &str, keys: &str| {
        let rows: String = (2000..)
            .zip(values.split(' '))
            .map(|(year, value)| format!("{year},{value}\n"))
            .collect();
        run(&format!("t,x\n{rows}"), &format!("time: t, {keys}"), "d.x")
    };
    assert_warns(
        &of("1.5 -60.2 -99.99 120.4", ""),
        "-99.99 in 1 cell, first for 2002",
    );
    assert_warns(&of("12 -999 13", ""), "write `missing: [-999]`");
    assert_warns(&of("12 9999 13", ""), "9999");
    assert_warns(&of("-5200 -999 -999 3100 -999", ""), "in 3 cells");
    for values in [
        "-120 -99 -85 40",
        "-99 -85 40",
        "98.5 99.99 99.9 99",
        "870 999 640",
        "-5200 -999 3100",
    ] {
        assert_quiet(&of(values, ""));
    }
    assert_quiet(&of("12 -999.0 13", "missing: [-999]"));
}

const RESULTS: &str = "id,name,year,x\n,3 firms,2019,35.5\n1,Alder,2019,10.25\n2,Brow,2019,20\n3,Cole,2019,5.25\n\
    ,4 firms,2020,41\n1,Alder,2020,12\n2,Brow,2020,18.5\n3,Cole,2020,6\n4,Dene,2020,4.5\n";

#[test]
fn a_total_is_named_whatever_it_is_called_and_the_advice_leaves_it_out() {
    let sums = "2019=35.5, 2020=41";
    assert_warns(
        &run(RESULTS, "entity: name, time: year", "d.x"),
        "`3 firms` and `4 firms` are each the sum",
    );
    says(
        RESULTS,
        "entity: name, time: year",
        "d.x",
        "`where: {name: {not: [\"* firms\"]}}`",
    );
    says(
        RESULTS,
        "entity: id, time: year",
        "d.x",
        "`where: {id: {not: \"\"}}`",
    );
    for keys in [
        "entity: name, where: {name: {not: [\"* firms\"]}}",
        "entity: id, where: {id: {not: \"\"}}",
    ] {
        assert_eq!(
            shown(
                &run(RESULTS, &format!("time: year, {keys}"), "cross_sum(d.x)"),
                "y"
            ),
            sums
        );
    }
    assert_eq!(shown(&inspected(RESULTS, "cross_sum(f.x)").1, "y"), sums);
    assert_quiet(&run(
        "bank,t,x\nA,2020,1\nB,2020,2\nC,2020,3\nD,2020,6\n",
        "entity: bank, time: t",
        "d.x",
    ));
}

#[test]
fn not_takes_lists_and_params_and_keeps_its_column() {
    let desk = Desk::new();
    let spec = |condition: &str| {
        format!(
            "params: {{small: [Cole, Dene]}}\ndata: {{d: {{file: f.csv, entity: name, time: year, where: {{year: 2020, {condition}}}}}}}\nseries: {{y: d.id}}"
        )
    };
    desk.write("f.csv", RESULTS);
    assert_eq!(
        shown(
            &desk.run(&spec("name: {not: small}, id: {not: [2, '']}")),
            "y"
        ),
        "Alder 2020=1"
    );
    assert_warns(
        &desk.run(&spec("name: {not: Alde}")),
        "did you mean `Alder`?",
    );
    desk.refuses(&spec("name: {without: Alder}"), "`not`");
    says(
        "t,x\n2020,1\nRate to use after 2030,2\n",
        "time: t",
        "d.x",
        "`where: {t: {not: Rate to use after 2030}}`",
    );
}

#[test]
fn periods_may_be_last_months_or_ranges_of_days() {
    gives(
        "t,x\n202003,1\n202006,2\n",
        "time: t, frequency: quarterly",
        "d.x",
        ",2020Q1,1 ,2020Q2,2",
    );
    gives(
        "t,x\n2021-12,1\n2022-12,2\n",
        "time: t, frequency: annual",
        "d.x",
        ",2021,1 ,2022,2",
    );
    says(
        "t,x\n202003,1\n202004,2\n",
        "time: t, frequency: quarterly",
        "d.x",
        "no period is quarterly",
    );
    assert_notes(
        &run("t,x\n202003,1\n202006,2\n", "time: t", "d.x"),
        "frequency: quarterly",
    );
    gives(
        "t,x\n2020-12-28/2021-01-03,1\n",
        "time: t, frequency: weekly",
        "d.x",
        ",2020W53,1",
    );
    says(
        "t,x\n2020-12-27/2021-01-02,1\n",
        "time: t, frequency: weekly",
        "d.x",
        "starts on Sunday",
    );
    for date in ["H30.4", "R1.5.7", "S64", "令和2年3月"] {
        says(
            &format!("t,x\n{date},1\n"),
            "time: t, years: 1950..2049",
            "d.x",
            "Japanese era",
        );
    }
}

#[test]
fn a_trading_week_from_sunday_is_named() {
    let days = |first: u32| {
        format!(
            "t,x\n{}",
            [0, 1, 2, 3, 4, 7, 8]
                .map(|day| format!("2021-03-{:02},1\n", first + day))
                .concat()
        )
    };
    for (keys, series) in [
        ("time: t, frequency: weekly, repeats: last", "d.x"),
        ("time: t", "'resample(d.x, \"weekly\")'"),
    ] {
        assert_warns(&run(&days(7), keys, series), "Sunday to Thursday");
        assert_quiet(&run(&days(8), keys, series));
    }
}

#[test]
fn whole_numbers_are_one_identifier_with_or_without_a_point() {
    let content = "id,t,x\n10107,2020,1\n10107.0,2021,2\n7.0,2021,3\n";
    gives(
        content,
        "entity: id, time: t",
        "d.x",
        "10107,2020,1 10107,2021,2 7,2021,3",
    );
    gives(
        content,
        "time: t, where: {id: 10107}",
        "d.x",
        ",2020,1 ,2021,2",
    );
    gives(
        "t,10107.0,20482.0\n2020,1,2\n",
        "time: t, across: entities",
        "d",
        "10107,2020,1 20482,2020,2",
    );
    gives(
        "t,1.0,5.0\n2020,1,2\n",
        "time: t, across: entities",
        "d",
        "1.0,2020,1 5.0,2020,2",
    );
    gives(
        "item,t,x\n1.0,2020,1\n1.1,2020,2\n",
        "entity: item, time: t",
        "d.x",
        "1.0,2020,1 1.1,2020,2",
    );
}

#[test]
fn the_imfs_names_are_countries() {
    let content = "c,t,x\n\"Venezuela, República Bolivariana de\",2020,1\nSt. Vincent & Grens.,2020,2\nS. Sudan,2020,3\n";
    assert_eq!(
        read(content, "country: c, time: t", "d.x").0,
        "SS,2020,3 VC,2020,2 VE,2020,1"
    );
}

#[test]
fn the_code_that_tells_rows_apart_is_named_and_inspect_uses_it() {
    let rows = (2018..2021)
        .flat_map(|year| [301, 302, 303].map(|key| format!("{key},{year},{}.5\n", key + year)));
    let content = format!("number,year,x\n{}", rows.collect::<String>());
    let (_, said) = read(&content, "time: year", "d.x");
    assert!(
        said.contains("`number` (`301` and `302`)") && !said.contains("`repeats"),
        "{said}"
    );
    assert_warns(
        &run(&content, "time: year, repeats: last", "d.x"),
        "differ in `number`",
    );
    assert!(inspected(&content, "f.x").0.contains("entity: number"));
    says(
        &content.replace("number", "Qtr"),
        "time: year",
        "d.x",
        "split over two columns",
    );
}

#[test]
fn inspect_takes_neither_states_nor_counterparties_for_the_entity() {
    let failures = "Bank,State,Cert,Closing Date\nAlder,GA,11,2009-03-06\nBrow,CA,12,2010-05-07\nCole,IL,13,2010-07-09\nAlder,GA,14,2011-01-07\n";
    let (said, run) = inspected(failures, "f");
    assert!(
        said.contains("entity: Cert") && shown(&run, "y").contains("14 2011Q1=1"),
        "{said}"
    );

    let banks = [
        ("Alder", "AT"),
        ("Brow", "AT"),
        ("Cole", "BE"),
        ("Dene", "FI"),
    ];
    let rows = banks.iter().flat_map(|(bank, home)| {
        ["Total", "DE", "FR", "IT", "ES"]
            .map(|abroad| format!("{home},{bank},202012,{abroad},1.5\n"))
    });
    let (said, _) = inspected(
        &format!(
            "Country_code,Bank_name,Period,Country,Loans\n{}",
            rows.collect::<String>()
        ),
        "f.Loans",
    );
    assert!(
        said.contains("entity: Bank_name") && said.contains("keys: {country: Country}"),
        "{said}"
    );
}

#[test]
fn every_variable_passes_over_text_but_not_over_mistyped_numbers() {
    let desk = Desk::new();
    let spec = "data: {d: {file: f.csv, time: t}}\nseries: {y: 'sum([2 * x for x in d.*])'}";
    desk.write("f.csv", "t,name,x,filed,z\n2020,Alder,1,2021-02-01,2\n");
    let run = desk.run(spec);
    assert_eq!(shown(&run, "y"), "2020=6");
    assert_notes(&run, "passes over the text in");
    desk.write("f.csv", "t,x,z\n2020,1,2%\n")
        .refuses(spec, "`2%` is not a number");
}
