//! Functions whose values can be worked out by hand.

use crate::support::{Desk, assert_warns, shown};

const DATA: &str = "data:\n  d: {file: d.csv, entity: bank, time: year}\n";

fn desk() -> Desk {
    let desk = Desk::new();
    desk.write("d.csv", "bank,year,x,w\nA,2000,4,1\nA,2001,2,1\nA,2002,6,1\nA,2004,2,1\nB,2000,10,3\nB,2001,20,3\nC,2000,1,1\n");
    desk
}

#[test]
fn each_gives_what_its_definition_says() {
    for (expression, wanted) in [
        ("percentile(a)", "2000=1, 2001=0.5, 2002=1, 2004=0.5"),
        ("percentile(a, 2, two_sided = true)", "2002=1, 2004=0.5"),
        ("zscore(within(a, 2000..2002), 2)", "2002=1"),
        (
            "zscore(within(a, 2000..2002), two_sided = true)",
            "2000=0, 2001=-1, 2002=1",
        ),
        ("rolling_min(a, 2)", "2001=2, 2002=2"),
        ("rolling_max(a, 2)", "2001=4, 2002=6"),
        ("cumulative_sum(a)", "2000=4, 2001=6, 2002=12, 2004=14"),
        ("interpolate(a)", "2000=4, 2001=2, 2002=6, 2003=4, 2004=2"),
        (
            "a / at(a, 2000) + last(a)",
            "2000=3, 2001=2.5, 2002=3.5, 2004=2.5",
        ),
        ("within(last(d.x), 2000)", "A 2000=2, B 2000=20, C 2000=1"),
        ("sum([a, lag(a)])", "2001=6, 2002=8"),
        (
            "within(mean([d.x, a], [3, 1]), 2001)",
            "A 2001=2, B 2001=15.5",
        ),
        (
            "within(cross_mean(d.x, others = true), 2001..2002)",
            "A 2001=20, B 2001=2, B 2002=6, C 2001=11, C 2002=6",
        ),
        (
            "within(cross_mean(d.x, d.w, others = true), 2000)",
            "A 2000=7.75, B 2000=2.5, C 2000=8.5",
        ),
    ] {
        let run = desk().run(&format!(
            "{DATA}series:\n  a: d.x[\"A\"]\n  it: {expression}"
        ));
        assert_eq!(shown(&run, "it"), wanted, "{expression}");
    }
}

#[test]
fn one_value_of_a_series_without_entities_is_a_number() {
    let run = desk().run(&format!(
        "{DATA}series:\n  now: last(d.x[\"B\"])\n  never: at(d.x, 2004)\nchecks: [now == 20]"
    ));
    assert_eq!(run.number("now"), Some(20.0));
    assert!(run.failed_checks().is_empty());
    assert_warns(&run, "there is no value in 2004");
}

#[test]
fn what_would_mislead_is_refused() {
    for (expression, words) in [
        ("mean(d.x)", "`rolling_mean(x, n)` along time"),
        ("sum([])", "has no series"),
        ("mean([d.x, d.w], [1])", "1 weight cannot weigh 2 items"),
        ("cf_gap(d.x, 10)", "must be below `high`, which is 8"),
    ] {
        desk().refuses(&format!("{DATA}series:\n  it: {expression}"), words);
    }
}
