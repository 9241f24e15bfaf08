//! `realtime`, `--as-of` and `delay`.

use macropru::Options;
use proptest::prelude::*;

use crate::support::{Desk, assert_warns, cells, seeded, shown};

fn years(delay: usize) -> (Desk, String) {
    let desk = Desk::new();
    desk.write("d.csv", "year,x\n2000,1\n2001,2\n2002,4\n2003,8\n");
    (
        desk,
        format!("data:\n  d: {{file: d.csv, time: year, delay: {delay}}}\n"),
    )
}

#[test]
fn a_period_counts_once_it_has_ended_and_its_delay_has_passed() {
    for (delay, as_of, kept) in [
        (0, "2001", "2000=1, 2001=2"),
        (0, "2002Q3", "2000=1, 2001=2"),
        (1, "2001", "2000=1"),
        (1, "2001-12-30", ""),
    ] {
        let (desk, data) = years(delay);
        assert_eq!(
            shown(
                &desk
                    .try_run(
                        &format!("{data}series: {{it: d.x}}"),
                        &Options::new().as_of(as_of)
                    )
                    .unwrap(),
                "it"
            ),
            kept
        );
    }
}

#[test]
fn the_offset_that_would_keep_values_is_named() {
    let (desk, data) = years(1);
    let spec = |offset: i32| {
        format!(
            "{data}models:\n  live: {{kind: realtime, of: d.x, vintages: 2001..2002, offset: {offset}}}"
        )
    };
    assert_warns(&desk.run(&spec(0)), "`offset: -1` would keep values");
    assert_eq!(shown(&desk.run(&spec(-1)), "live.value"), "2000=1, 2001=2");
}

#[test]
fn a_two_sided_filter_in_real_time_is_the_one_sided_filter() {
    let spec = "data:\n  m: {file: data/economies.csv, entity: country, time: quarter}\nseries: {one: hp_gap(m.credit, 1600)}
models:\n  live: {kind: realtime, of: hp_gap(m.credit, 1600, two_sided = true), vintages: 2000Q1..2001Q4}";
    let run = Desk::with_samples().run(spec);
    let live = cells(&run, "live.value");
    let one = cells(&run, "one");
    assert_eq!(live.len(), 64);
    assert!(
        live.iter()
            .all(|(place, value)| (value - one[place]).abs() < 1e-8)
    );
}

#[test]
fn an_inner_replay_stops_at_the_outer_vintage() {
    let (desk, data) = years(0);
    let models = "models:\n  inner: {kind: realtime, of: d.x, vintages: 2000..2003}\n  outer: {kind: realtime, of: coalesce(lead(inner.value), -inner.value), vintages: 2001..2002}";
    assert_eq!(
        shown(&desk.run(&format!("{data}{models}")), "outer.value"),
        "2001=-2, 2002=-4"
    );
}

/// The shipped early warning's real-time tables, up to and at one vintage.
fn live(desk: &Desk, year: usize) -> Vec<String> {
    let run = desk.run(&format!("extends: early-warning.yaml\nmodels:\n  live: {{kind: realtime, of: warning, vintages: {year}Q3..{year}Q4}}"));
    assert_eq!(cells(&run, "live.tried").len(), 2);
    run.tables()
        .filter(|name| name.starts_with("live.") && *name != "live.revisions")
        .map(|name| shown(&run, name))
        .collect()
}

proptest! {
    #![proptest_config(seeded(6))]

    #[test]
    fn data_after_a_vintage_never_change_its_result(year in 2000..2020usize, factor in 0.2..5.0f64, dropped in 2..9usize, crisis in 1..5usize) {
        let desk = Desk::with_samples();
        let before = live(&desk, year);
        let data = desk.read("data/economies.csv");
        let changed = data.lines().enumerate().filter_map(|(position, line)| {
            let cells: Vec<&str> = line.split(',').collect();
            if position < 2 || cells[1][..4].parse::<usize>().unwrap() <= year {
                return Some(format!("{line}\n"));
            }
            let values = cells[2..].iter().map(|cell| (cell.parse::<f64>().unwrap() * factor + (position % 7) as f64).to_string());
            (position % dropped != 0).then(|| format!("{},{},{}\n", cells[0], cells[1], values.collect::<Vec<_>>().join(",")))
        });
        desk.write("data/economies.csv", changed.collect::<String>());
        desk.write("data/crises.csv", desk.read("data/crises.csv") + &format!("Estravia,{0}Q{crisis},{0}Q4\n", year + 1));
        prop_assert_eq!(live(&desk, year), before);
    }
}
