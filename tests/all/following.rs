//! A supervisor's file as a scenario: `follow` and `baseline`.

use crate::support::{
    Desk, assert_close, assert_quiet, assert_warns, cells, noise, numbers, shown, wide,
};

/// y = 1 + 2 x + z + 0.5 y(t − 1) + a little noise, up to 2019.
fn desk(path: &str) -> Desk {
    let [x, z, errors] = [1, 2, 3].map(|seed| noise(seed, 100));
    let step = |y: &mut f64, at: usize| {
        *y = 1.0 + 2.0 * x[at] + z[at] + 0.5 * *y + 0.01 * errors[at];
        Some(*y)
    };
    let y: Vec<f64> = (0..100).scan(0.0, step).collect();
    let desk = Desk::new();
    desk.write(
        "history.csv",
        wide(1920..2020, &[("Output gap", &x), ("z", &z), ("y", &y)]),
    );
    desk.write("adverse.csv", path).write(
        "base.csv",
        "date,Output gap,z\n2020,0,0\n2021,0,0\n2022,0,0\n",
    );
    desk
}

const PATH: &str = "date,Output gap,z\n2020,1,0\n2021,1,0\n2022,1,0\n";

fn spec(scenario: &str) -> String {
    format!(
        "data:
  macro: {{file: history.csv, time: date, rename: {{Output gap: x}}}}
  adverse: {{file: adverse.csv, time: date, frequency: annual}}
  base: {{file: base.csv, time: date}}
series: {{x: macro.x}}
models:
  m: {{kind: regression, target: macro.y, predictors: [x, macro.z], own_lags: 1}}
  s: {{kind: scenario, of: [x, m], {scenario}}}"
    )
}

#[test]
fn a_lasting_shock_builds_up_whichever_way_it_is_written() {
    for scenario in [
        "follow: {macro: adverse}, baseline: {follow: {macro: base}}",
        "shocks: {x: 'x + during(x, 2020..2022)'}, baseline: {follow: {macro: base}}",
        "shocks: {x: 'x + during(x, 2020..2022)'}, until: 2022, baseline: {shocks: {macro.z: 1 * macro.z}}",
    ] {
        let run = desk(PATH).run(&spec(scenario));
        assert_quiet(&run);
        let [shocked, baseline] =
            ["s.m.projection", "s.baseline.m.projection"].map(|name| cells(&run, name));
        for (year, effect) in [("2019", 0.0), ("2020", 2.0), ("2021", 3.0), ("2022", 3.5)] {
            assert_close(shocked[year] - baseline[year], effect, 0.01);
        }
    }
}

#[test]
fn without_a_baseline_the_last_value_is_carried_on_for_as_long() {
    let run = desk(PATH).run(&spec("follow: {macro: adverse}"));
    let last = *numbers(&run, "x", "value").last().unwrap();
    assert!(shown(&run, "s.baseline.x").ends_with(&format!("2021={last}, 2022={last}")));
    assert!(shown(&run, "s.x").ends_with("2021=1, 2022=1"));
}

#[test]
fn a_file_that_does_not_fit_is_named() {
    for (path, words) in [
        (
            "date,Output gap\n2020,1\n2021,1\n2022,1\n",
            "`adverse` has no values for `macro.z`",
        ),
        (
            "date,x,z\n2020,1,0\n2021,1,0\n2022,,0\n",
            "ends early for `macro.x` at 2021",
        ),
        (
            "date,x,z\n2020,1,0\n2021,1,0\n",
            "ends at another time in the scenario than in the baseline",
        ),
        ("date,x,z\n2022,1,0\n2023,1,0\n", "starts after a gap"),
        (
            "date,x,z\n2022,1,0\n2023,1,0\n",
            "the projection stops for want of",
        ),
        (
            "date,x,z\n2020,100,0\n2021,100,0\n2022,100,0\n",
            "check its units",
        ),
        ("date,x,z\n2010,1,0\n2011,1,0\n", "jumps back"),
    ] {
        assert_warns(
            &desk(path).run(&spec(
                "follow: {macro: adverse}, baseline: {follow: {macro: base}}",
            )),
            words,
        );
    }
    assert_warns(
        &desk(PATH).run(&spec("follow: {macro: adverse}, until: 2030")),
        "ends early, in 2022",
    );
}

#[test]
fn each_mistake_has_its_message() {
    for (scenario, words) in [
        ("follow: {macro: advers}", "did you mean `adverse`?"),
        (
            "follow: {x: adverse}",
            "to replace one series, use `shocks`",
        ),
        (
            "follow: {base: adverse}",
            "nothing in `of` responds to `base`",
        ),
        ("follow: adverse", "write `follow: {macro: severe}`"),
        (
            "follow: {macro: adverse}, baseline: {folow: {macro: base}}",
            "did you mean `follow`?",
        ),
        ("until: 2022", "needs `shocks` or `follow`"),
    ] {
        desk(PATH).refuses(&spec(scenario), words);
    }
    desk("date,a\n2020,1\n").refuses(&spec("follow: {macro: adverse}"), "with `rename`");
    desk("date,x\n2020Q1,1\n").refuses(
        &spec("follow: {macro: adverse}").replace(", frequency: annual", ""),
        "is annual, but",
    );
}

#[test]
fn scenarios_of_one_model_share_a_chart_and_a_table() {
    let one = spec("follow: {macro: adverse}");
    assert!(
        !desk(PATH)
            .run(&one)
            .report()
            .contains("under each scenario")
    );
    let two = format!("{one}\n  mild: {{kind: scenario, of: [x, m], follow: {{macro: base}}}}");
    assert!(
        desk(PATH)
            .run(&two)
            .report()
            .contains("under each scenario")
    );
}

#[test]
fn a_lagged_target_among_the_predictors_points_to_own_lags() {
    let spec = spec("follow: {macro: adverse}")
        .replace("macro.z], own_lags: 1", "'lag(macro.y, 1)']")
        .replace(
            "follow: {macro: adverse}",
            "shocks: {x: x + 1}, until: 2022",
        );
    assert_warns(&desk(PATH).run(&spec), "from its own past");
}
