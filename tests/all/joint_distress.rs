//! `cimdo` as specs use it: membership, groups, floors and refusals.

use macropru::Run;

use crate::support::{Desk, assert_close, assert_warns, cells, numbers, texts};

const PDS: &str =
    "year,A,B,C,D\n2000,0.01,0.03,0.02,\n2001,0.05,0.03,-0.01,0.04\n2002,,0.01,0.02,0.06\n";
const START: &str = "params: {n: 1}\ndata:\n  pd: {file: pd.csv, time: year, across: entities}\nmodels:\n  s: {kind: cimdo, pd: pd, ";

fn system(options: &str) -> Run {
    Desk::new().write("pd.csv", PDS).run(&format!(
        "{START}correlation: 0.4, groups: {{banks: [A, B], funds: [C, D]}}, {options}}}"
    ))
}

#[test]
fn entities_enter_and_leave_and_are_named() {
    let run = system("floor: 0.001");
    assert_eq!(texts(&run, "s.members", "entity").concat(), "ABCABCDBCD");
    assert_eq!(numbers(&run, "s.members", "pd")[5], 0.001);
    assert_warns(&run, "for want of `pd`: D 2000 and A 2002");
    assert_warns(&run, "raised to it: C 2001");
}

#[test]
fn the_worst_of_a_group_changes_by_period() {
    let run = system("members: [worst(banks, n), funds], worst_of: banks");
    assert_eq!(texts(&run, "s.members", "entity").concat(), "BCACDBCD");
    let pao = cells(&run, "s.pao");
    let worst = cells(&run, "s.pao_worst");
    assert_eq!(
        [worst["2000"], worst["2001"], worst["2002"]],
        [pao["B 2000"], pao["A 2001"], pao["B 2002"]]
    );
}

#[test]
fn means_are_those_of_the_matrix() {
    let run = system("sample: 2001");
    let matrix = numbers(&run, "s.dependence", "probability");
    let mean = |cells: [usize; 4]| cells.map(|cell| matrix[cell]).iter().sum::<f64>() / 4.0;
    assert_close(
        cells(&run, "s.vulnerability")["B 2001"],
        mean([4, 5, 6, 7]),
        1e-15,
    );
    assert_close(
        cells(&run, "s.importance")["B 2001"],
        mean([1, 5, 9, 13]),
        1e-15,
    );
    assert_close(
        cells(&run, "s.between")["funds given banks 2001"],
        mean([8, 9, 12, 13]),
        1e-15,
    );
}

#[test]
fn too_few_draws_and_short_windows_are_warned_of() {
    assert_warns(
        &system("route: sampling, draws: 1000"),
        "too large to trust",
    );
    let run = Desk::with_samples().run("extends: joint-distress.yaml\nparams: {window: 4}\nmodels: {scenario_1: &same {kind: describe, series: returns}, scenario_2: *same, scenario_4: *same, scenario_5: *same, scenario_6: *same}\nreport: {charts: []}");
    assert_warns(&run, "the correlation is singular");
    assert!(
        cells(&run, "scenario_3.repair")
            .values()
            .all(|moved| *moved > 0.0)
            && cells(&run, "scenario_3.fsi").len() == 36
    );
}

#[test]
fn what_cannot_be_solved_is_refused() {
    let desk = Desk::new();
    desk.write("pd.csv", PDS)
        .refuses(&format!("{START}window: 4}}"), "one source of correlation");
    desk.refuses(
        &format!("{START}correlation: 0, members: [worst(banks)]}}"),
        "there is no group `banks`",
    );
    desk.refuses(
        &format!("{START}correlation: 0}}").replace("pd: pd,", "pd: 100 * pd,"),
        "must be at most 1",
    );
    let names: Vec<String> = (0..101).map(|number| format!("bank {number}")).collect();
    desk.write(
        "pd.csv",
        format!("year,{}\n2000{}\n", names.join(","), ",0.01".repeat(101)),
    )
    .refuses(
        &format!("{START}correlation: 0.5}}"),
        "101 members, and the limit is 100",
    );
}
