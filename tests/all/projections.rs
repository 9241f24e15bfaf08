//! `projection` against a plain loop, `solve`, and both inside the other kinds.

use proptest::prelude::*;

use crate::support::{
    Desk, assert_close, assert_notes, assert_warns, cells, numbers, seeded, shown,
};

const START: &str = "params: {rate: 1.5}\ndata:\n  start: {by: [entity, period], values: {A: {2023: 1, 2024: 2}, B: {2023: 3, 2024: 4}}}\n";

fn projection(history: &str, equations: &str) -> String {
    format!(
        "{START}models:\n  path:\n    kind: projection\n    over: 2025..2026\n    history: {{{history}}}\n    equations: {{{equations}}}\n"
    )
}

proptest! {
    #![proptest_config(seeded(16))]

    #[test]
    fn a_projection_is_a_plain_loop(
        loans in prop::collection::vec(prop::array::uniform2(10.0..100.0f64), 1..4),
        shocks in prop::collection::vec(0.0..0.1f64, 1..7),
        order in Just(vec![0, 1, 2, 3, 4]).prop_shuffle(),
    ) {
        let equations = [
            "loans: lag(loans, 1) * (1 + 0.1 * crunch) - losses",
            "losses: shock * lag(loans, 1)",
            "profit: 0.05 * capital - cross_sum(losses, over = \"kind\")",
            "capital: lag(capital, 1) + profit - 0.3 * max(profit, 0)",
            "crunch: min(0, cross_mean(change(capital, 1)) / 100)",
        ];
        let book: Vec<String> = loans.iter().enumerate().map(|(bank, [x, y])| format!("b{bank}: {{x: {x}, y: {y}}}")).collect();
        let path: Vec<String> = (2025..).zip(&shocks).map(|(year, shock)| format!("{year}: {shock}")).collect();
        let spec = format!(
            "data:\n  book: {{by: [entity, kind], values: {{{}}}}}\n  shock: {{by: [period], values: {{{}}}}}\nmodels:\n  p:\n    kind: projection\n    over: 2025..{}
    history: {{loans: book, capital: '0.5 * cross_sum(book, over = \"kind\")'}}\n    equations:\n      {}",
            book.join(", "), path.join(", "), 2024 + shocks.len(), order.iter().map(|at| equations[*at]).collect::<Vec<_>>().join("\n      ")
        );
        let got = cells(&Desk::new().run(&spec), "p.capital");
        let mut loans = loans.clone();
        let mut capital: Vec<f64> = loans.iter().map(|[x, y]| 0.5 * (x + y)).collect();
        for (year, shock) in (2025..).zip(&shocks) {
            let before: f64 = capital.iter().sum();
            for (bank, (capital, [x, y])) in capital.iter_mut().zip(&loans).enumerate() {
                let gain = 0.05 * *capital - shock * (x + y);
                let kept = if gain > 0.0 { 0.7 } else { 1.0 };
                *capital += kept * gain / (1.0 - 0.05 * kept);
                let place = format!("b{bank} {year}");
                prop_assert!((got[&place] - *capital).abs() < 1e-9);
            }
            let crunch = ((capital.iter().sum::<f64>() - before) / capital.len() as f64 / 100.0).min(0.0);
            loans.iter_mut().flatten().for_each(|loan| *loan *= 1.0 + 0.1 * crunch - shock);
        }
    }
}

#[test]
fn a_function_inside_an_equation_gives_what_it_does_outside() {
    for call in [
        "growth(y, 2)",
        "rolling_mean(y, 3)",
        "cumulative_sum(y)",
        "percentile(y)",
        "rank(y)",
        "cross_quantile(y, 0.3)",
        "zscore(y)",
    ] {
        let spec = projection(
            "y: start",
            &format!("y: 'lag(y, 2) + rate', inside: '{call}'"),
        );
        let run = Desk::new().run(&format!(
            "{spec}series: {{y: path.y, outside: 'within({call}, 2025..2026)'}}"
        ));
        assert_eq!(shown(&run, "path.inside"), shown(&run, "outside"), "{call}");
    }
}

#[test]
fn each_mistake_has_its_message() {
    for (history, equations, words) in [
        ("y: start", "y: 'lead(y, 1)'", "cannot read the future"),
        (
            "y: start",
            "y: z, z: 'lag(z, 1)'",
            "`z`, which has no history",
        ),
        ("y: start", "y: z + 1, z: y + 1", "do not settle for A 2025"),
        ("why: start", "y: start", "has a history, but no equation"),
    ] {
        Desk::new().refuses(&projection(history, equations), words);
    }
    let many = |count: usize| {
        projection(
            "y0: 1",
            &(0..count)
                .map(|number| format!("y{number}: 1"))
                .collect::<Vec<_>>()
                .join(", "),
        )
    };
    Desk::new().run(&many(1000));
    Desk::new().refuses(&many(1001), "the limit is 1,000");
}

#[test]
fn a_bank_that_cannot_be_projected_is_named_with_what_it_lacks() {
    let spec = projection("y: start", "y: 'lag(y, 1) * margin'").replace(
        "models:",
        "  margin: {by: [entity], values: {A: 2}}\nmodels:",
    );
    let run = Desk::new().run(&spec);
    assert_eq!(
        shown(&run, "path.y"),
        "A 2023=1, A 2024=2, A 2025=4, A 2026=8, B 2023=3, B 2024=4"
    );
    assert_warns(&run, "for want of `margin`: B 2025");
}

#[test]
fn a_projection_runs_again_inside_the_other_kinds() {
    let others = "  doubled: {kind: scenario, of: path, shocks: {start: 2 * start}}
  rates: {kind: sweep, of: path, over: {rate: [1, 2]}}
  held: {kind: frozen, of: path, as_of: 2023}
  live: {kind: realtime, of: 'peak(path.y)', vintages: 2024..2024}";
    let run = Desk::new().run(&(projection("y: start", "y: 'rate * lag(y, 1)'") + others));
    assert_eq!(cells(&run, "doubled.path.y")["B 2026"], 18.0);
    assert_eq!(
        numbers(&run, "rates.series", "value")
            .into_iter()
            .fold(0.0, f64::max),
        16.0
    );
    assert_eq!(shown(&run, "held.y"), shown(&run, "path.y"));
    assert_eq!(shown(&run, "live.value"), "A 2024=4.5, B 2024=9");
}

#[test]
fn solve_finds_each_entitys_root_and_names_those_without() {
    let solve = |between: &str, of: &str| {
        projection("y: start", "y: 'rate * lag(y, 1)'")
            + &format!("  it: {{kind: solve, vary: rate, between: {between}, root_of: '{of}'}}")
    };
    let run = Desk::new().run(&solve("[1, 4]", "last(path.y) - 18"));
    let roots = numbers(&run, "it.value", "value");
    assert_close(roots[0], 3.0, 1e-10);
    assert_close(roots[1], 4.5f64.sqrt(), 1e-10);

    let run = Desk::new().run(&solve("[1, 2.5]", "last(path.y) - 18"));
    assert_eq!(
        cells(&run, "it.value").into_keys().collect::<Vec<_>>(),
        ["B"]
    );
    assert_notes(&run, "so there is no value for A");
    Desk::new().refuses(&solve("[1, 2]", "rate + 1"), "the same sign at both ends");
    Desk::new().refuses(&solve("[1, 2]", "path.y - 5"), "changes over time");
    assert_warns(
        &Desk::new().run(&solve("[1, 2]", "if(rate > 1.2, 1, -1)")),
        "jumps over zero",
    );
}
