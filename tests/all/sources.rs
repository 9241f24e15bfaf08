//! The layouts of data files, and crisis records.

use crate::support::{Desk, assert_warns, shown};

fn read(file: &str, keys: &str, series: &str) -> macropru::Run {
    Desk::new().write("f.csv", file).run(&format!(
        "data:\n  d: {{file: f.csv, {keys}}}\nseries:\n  it: {series}"
    ))
}

#[test]
fn every_layout_gives_the_same_series() {
    for (file, keys, series) in [
        (
            "c,t,x,z\nFRA,2000-Q1,1,a\nFRA,2000-Q2,2,b\nUK,2000-Q1,3,c\n",
            "country: c, time: t",
            "d.x",
        ),
        (
            "c\tt\tv\tn\nFR\t2000Q1\tx\t1\nFR\t2000Q2\tx\t2\nGB\t2000Q1\tx\t3\nGB\t2000Q1\tz\t9\n",
            "entity: c, time: t, variable: v, value: n",
            "d.x",
        ),
        (
            "t,France,United Kingdom\nQ1 2000,1,3\nQ2 2000,2,\n",
            "time: t, across: countries",
            "d",
        ),
        (
            "c,unit,2000Q1,2000Q2,2000\nFR,a,1,2,8\nGB,a,3,..,8\nGB,b,9,9,9\n",
            "country: c, across: periods, where: {unit: a}, frequency: quarterly",
            "d",
        ),
        (
            "unit,geo\\TIME_PERIOD\t2000-Q1 \t2000-Q2 \na,FR\t1 p\t2 \na,UK\t3 \t: \n",
            "country: geo, across: periods",
            "d",
        ),
        (
            "Title\n\nAREA: Area,T,Old\nFRA: France,2000-03-31,1\nFRA: France,2000-06-30,2\nGBR: UK,2000-03-31,3\nGBR: UK,2000-06-30,0\n",
            "country: AREA, time: t, rename: {Old: x}, missing: [0], frequency: quarterly",
            "d.x",
        ),
    ] {
        assert_eq!(
            shown(&read(file, keys, series), "it"),
            "FR 2000Q1=1, FR 2000Q2=2, GB 2000Q1=3",
            "{file}"
        );
    }
}

#[test]
fn norway_and_namibia_are_countries_and_regions_are_named() {
    let run = read(
        "c,t,x\nNO,2000,1\nNA,2000,2\nEuro area,2000,3\n",
        "country: c, time: t",
        "d.x",
    );
    assert_eq!(shown(&run, "it"), "NA 2000=2, NO 2000=1");
    assert_warns(&run, "Euro area");
}

#[test]
fn a_crisis_record_is_clipped_to_what_it_covers() {
    let record = "frequency: annual, covers: 2000..2002, episodes: {FR: [1998..2000], DE: [2002Q3..ongoing]}, calm: [IT]";
    let run = Desk::new().run(&format!("data:\n  c: {{{record}}}\nseries: {{it: c}}"));
    assert_eq!(
        shown(&run, "it"),
        "DE 2000=0, DE 2001=0, DE 2002=1, FR 2000=1, FR 2001=0, FR 2002=0, IT 2000=0, IT 2001=0, IT 2002=0"
    );
}

#[test]
fn episodes_in_a_file_may_carry_footnote_marks() {
    let run = read(
        "Country,From,To\nFrance 2/,2001 7/,2001-06\n",
        "country: Country, start: From, end: To, frequency: annual, covers: 2000..2002",
        "d",
    );
    assert_eq!(shown(&run, "it"), "FR 2000=0, FR 2001=1, FR 2002=0");
}

#[test]
fn transform_codes_are_applied() {
    let file = "date,a,b\nTransform:,2,7\n1/1/2000,1,1\n2/1/2000,4,2\n3/1/2000,9,6\n";
    assert_eq!(
        shown(
            &read(
                file,
                "time: date, dates: mdy, frequency: monthly, transform: true",
                "d.a + d.b"
            ),
            "it"
        ),
        "2000M03=6"
    );
}
