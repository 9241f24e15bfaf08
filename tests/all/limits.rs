//! Jobs at the limits: each is done, or refused with what it needs.

use crate::support::{Desk, assert_close, numbers};

#[cfg(target_os = "linux")]
#[test]
fn a_record_that_cannot_fit_is_refused_with_its_memory() {
    let desk = Desk::new();
    let calm: Vec<String> = (0..1000).map(|number| format!("e{number}")).collect();
    desk.write(
        "s.yaml",
        format!("version: 1\ndata: {{c: {{frequency: daily, covers: 1750-01-01..2020-12-31, episodes: {{}}, calm: [{}]}}}}\nseries: {{it: c}}", calm.join(", ")),
    );
    let mut limited = std::process::Command::new("sh");
    let line = "ulimit -v 1000000; exec \"$0\" run s.yaml --threads 1";
    limited
        .args(["-c", line, env!("CARGO_BIN_EXE_macropru")])
        .current_dir(desk.path(""));
    crate::support::Ended::of(&mut limited)
        .expect(1, "the record needs at least 1.19 GB of memory");
}

#[test]
fn long_windows_agree_with_their_formulas() {
    let rows: String = (0..1500)
        .map(|row| format!("{},{row}\n", 1000 + row))
        .collect();
    let run = Desk::new().write("f.csv", format!("t,x\n{rows}")).run(
        "data: {d: {file: f.csv, time: t}}\nseries:\n  mean: rolling_mean(d.x, 1001)\n  sd: rolling_sd(d.x, 1001)",
    );
    assert_eq!(
        numbers(&run, "mean", "value"),
        (500..1000).map(f64::from).collect::<Vec<_>>()
    );
    for sd in numbers(&run, "sd", "value") {
        assert_close(sd, (1001.0 * 1002.0 / 12.0f64).sqrt(), 1e-10);
    }
}

#[test]
fn real_time_within_real_time_changes_nothing() {
    let rows: String = (0..40)
        .map(|row| format!("{},{}\n", 1980 + row, row * row % 7))
        .collect();
    let run = Desk::new().write("f.csv", format!("t,x\n{rows}")).run(
        "data: {d: {file: f.csv, time: t}}
series: {y: 'rebase(d.x + 1, 1980..2019)'}
models:
  a: {kind: realtime, of: y, vintages: 1990..2019}
  b: {kind: realtime, of: a.value, vintages: 1990..2019}
  c: {kind: realtime, of: b.value, vintages: 1990..2019}",
    );
    assert_eq!(
        numbers(&run, "c.value", "value"),
        numbers(&run, "a.value", "value")
    );
}

#[test]
fn every_one_of_many_misspelt_names_is_counted() {
    let series: String = (0..300)
        .map(|number| format!("  series_{number}: serise_{} + 1\n", number + 1))
        .collect();
    let ended = Desk::new()
        .write("s.yaml", format!("version: 1\nseries:\n{series}"))
        .command("check s.yaml --json");
    ended.expect(1, "did you mean `series_1`?");
    assert_eq!(ended.said.matches("nothing is called").count(), 300);
}
