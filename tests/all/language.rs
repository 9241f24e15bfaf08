//! What expressions, params and `extends` mean.

use macropru::{Options, Run};

use crate::support::{Desk, assert_warns, shown, texts};

const SOURCES: &str = "data:
  p: {file: p.csv, entity: who, time: year}
  world: {file: w.csv, time: month, value: rate}
";

fn desk() -> Desk {
    let desk = Desk::new();
    desk.write(
        "p.csv",
        "who,year,x,y\nA,2000,1,0\nA,2001,2,1\nA,2003,8,0\nB,2000,10,1\nB,2001,,0\n",
    );
    let months: String = (0..23)
        .map(|month| {
            format!(
                "{}M{:02},{}\n",
                2000 + month / 12,
                month % 12 + 1,
                month + 1
            )
        })
        .collect();
    desk.write("w.csv", format!("month,rate\n{months}"));
    desk
}

fn run(expression: &str) -> Run {
    desk().run(&format!("{SOURCES}series:\n  it: {expression}"))
}

#[test]
fn operators_bind_as_in_mathematics() {
    for (expression, value) in [
        ("-2^2", -4.0),
        ("2^3^2", 512.0),
        ("1 - 2 - 3", -4.0),
        ("not 1 > 2 and 3 >= 3", 1.0),
        ("2008 - 09 - 15", 1984.0),
        ("max(1, 5, 3)", 5.0),
    ] {
        assert_eq!(run(expression).number("it"), Some(value), "{expression}");
    }
}

#[test]
fn functions_align_on_entity_and_period() {
    for (expression, cells) in [
        ("lag(p.x)", "A 2001=1, A 2002=2, A 2004=8, B 2001=10"),
        ("lead(p.x, 2)", "A 1998=1, A 1999=2, A 2001=8, B 1998=10"),
        ("growth(p.x, 1)", "A 2001=100"),
        ("change(p.x, k = 2)", "A 2003=6"),
        ("rolling_sum(p.x, 2)", "A 2001=3"),
        (
            "p.x + resample(world, \"annual\", how = \"mean\")",
            "A 2000=7.5, B 2000=16.5",
        ),
        ("p.x / p.x[\"B\"]", "A 2000=0.1, B 2000=1"),
        (
            "if(p.y, p.x, -1)",
            "A 2000=-1, A 2001=2, A 2003=-1, B 2000=10, B 2001=-1",
        ),
        (
            "coalesce(p.x, p.y)",
            "A 2000=1, A 2001=2, A 2003=8, B 2000=10, B 2001=0",
        ),
        ("cross_mean(p.x)", "2000=5.5, 2001=2, 2003=8"),
        (
            "cross_mean(p.y, weights = p.x)",
            "2000=0.9090909090909091, 2001=1, 2003=0",
        ),
        ("cross_quantile(p.x, 0.25)", "2000=3.25, 2001=2, 2003=8"),
        (
            "as_of(world, p.x, max_days = 40)",
            "A 2000=12, A 2001=23, B 2000=12",
        ),
        (
            "upsample(p.x[\"B\"], \"quarterly\")",
            "2000Q1=10, 2000Q2=10, 2000Q3=10, 2000Q4=10",
        ),
    ] {
        assert_eq!(shown(&run(expression), "it"), cells, "{expression}");
    }
}

#[test]
fn a_result_that_is_not_finite_is_missing_and_named() {
    let run = run("p.x / p.y");
    assert_eq!(shown(&run, "it"), "A 2001=2, B 2000=10");
    assert_warns(
        &run,
        "in `p.x / p.y`, the result is not finite, so it is missing: 2 cells, from A 2000",
    );
}

#[test]
fn items_are_known_by_their_canonical_text() {
    for (list, labels) in [
        ("[lag(p.x,1), p.y]", "lag(p.x, 1); p.y"),
        (
            "[p.x] ++ [v * k for v in p.* for k in 2..3]",
            "p.x; p.x * 2; p.x * 3; p.y * 2; p.y * 3",
        ),
        ("[2 * v for v in [p.x + 1]]", "2 * (p.x + 1)"),
        ("[s.x for s in [p]]", "p.x"),
        ("[p.x[e] for e in some]", "p.x[\"A\"]; p.x[\"B\"]"),
        ("p.x", "p.x"),
    ] {
        let run = desk().run(&format!("{SOURCES}params: {{some: [A, B]}}\nmodels:\n  m:\n    kind: signals\n    target: p.y\n    indicators: {list}"));
        assert_eq!(texts(&run, "m.indicators", "indicator").join("; "), labels);
    }
}

#[test]
fn params_are_overridden_and_entries_extended() {
    let desk = desk();
    desk.write("sub/p.csv", "who,year,x\nC,2000,7\n");
    desk.write("sub/base.yaml", "version: 1\nparams: {k: 2, twice: 2 * k}\ndata:\n  p: {file: p.csv, entity: who, time: year}\nseries: {a: p.x * twice, b: 1}");
    let run = desk
        .try_run(
            "extends: sub/base.yaml\nseries: {b: 5}",
            &Options::new().set("k", "3"),
        )
        .unwrap();
    assert_eq!(
        (shown(&run, "a").as_str(), run.number("b")),
        ("C 2000=42", Some(5.0))
    );
    desk.refuses("extends: spec.yaml", "extends itself");
}

#[test]
fn a_check_of_a_series_must_hold_in_every_cell() {
    let run = desk().run(&format!(
        "{SOURCES}checks: [p.x > 0, p.x > 1, lag(p.x, 50) > p.x]"
    ));
    assert_eq!(run.failed_checks(), ["p.x > 1", "lag(p.x, 50) > p.x"]);
}
