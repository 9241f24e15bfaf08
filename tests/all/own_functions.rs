//! The user's own functions, several parents, and the built-in libraries.

use crate::support::{Desk, assert_close};

fn number(desk: &Desk, spec: &str, expression: &str) -> f64 {
    desk.run(&format!("{spec}\nseries:\n  it: {expression}"))
        .number("it")
        .unwrap()
}

#[test]
fn a_function_is_its_formula_with_the_arguments_put_in() {
    let spec = "params: {x: 100, rate: 2}
functions:
  scaled(x, by = rate): x * by
  twice(x): {let: {once: scaled(x)}, value: 'scaled(once, by = 10)'}";
    for (call, wanted) in [
        ("scaled(3)", 6.0),
        ("scaled(by = 5, x = 1 + 2)", 15.0),
        ("twice(x + 1)", 2020.0),
    ] {
        assert_eq!(number(&Desk::new(), spec, call), wanted, "{call}");
    }
}

#[test]
fn an_error_inside_a_function_shows_the_call_and_the_definition() {
    let spec = "functions:\n  earlier(x): lag(x, 1)\nseries:\n  it: 1 + earlier(2)";
    for words in ["earlier(x): lag(x, 1)", "it: 1 + earlier(2)"] {
        Desk::new().refuses(spec, words);
    }
    Desk::new().refuses(
        "functions:\n  f(x): g(x)\n  g(x): f(x)\nseries: {it: f(1)}",
        "calls itself: f → g → f",
    );
}

#[test]
fn what_two_parents_define_differently_must_be_settled() {
    let desk = Desk::new();
    desk.write("a.yaml", "version: 1\nparams: {rate: 1, same: 5}")
        .write("b.yaml", "version: 1\nparams: {rate: 2, same: 5}");
    desk.refuses("extends: [a.yaml, b.yaml]\nseries: {it: rate}", "`rate`");
    assert_eq!(
        number(
            &desk,
            "extends: [a.yaml, b.yaml]\nparams: {rate: 3}",
            "rate * same"
        ),
        15.0
    );
}

#[test]
fn a_spec_extends_at_most_63_others() {
    let desk = Desk::new();
    let names: Vec<String> = (0..64).map(|number| format!("p{number}.yaml")).collect();
    names
        .iter()
        .for_each(|name| _ = desk.write(name, "version: 1\nparams: {one: 1}"));
    assert_eq!(
        number(
            &desk,
            &format!("extends: [{}]", names[..63].join(", ")),
            "one"
        ),
        1.0
    );
    desk.refuses(
        &format!("extends: [{}]", names.join(", ")),
        "more than 63 others",
    );
}

#[test]
fn the_basel_library_gives_the_committees_illustrative_weights() {
    // Basel II (2006), annex 5, for a PD of 1% and an LGD of 45%.
    for (call, published) in [
        ("irb_corporate(0.01, 0.45)", 0.9232),
        ("irb_mortgage(0.01, 0.45)", 0.5640),
        ("irb_revolving(0.01, 0.45)", 0.1722),
        ("irb_retail(0.01, 0.45)", 0.4577),
        ("buffer_guide(6)", 1.25),
    ] {
        assert_close(
            number(&Desk::new(), "extends: macropru/basel", call),
            published,
            5e-5,
        );
    }
    Desk::new().refuses("extends: macropru/basle", "macropru/basel");
}

#[test]
fn a_run_folder_keeps_the_library_that_it_used() {
    let desk = Desk::new();
    desk.write(
        "s.yaml",
        "version: 1\nextends: macropru/basel\nseries: {it: buffer_guide(6)}",
    );
    desk.command("run s.yaml --out run").expect(0, "Wrote");
    desk.command("replay run").expect(0, "Identical");
    let stored = crate::support::files(&desk.path("run"))
        .into_keys()
        .find(|path| path.contains("basel"))
        .unwrap();
    desk.forge(
        "run",
        &stored,
        &desk
            .read(&format!("run/{stored}"))
            .replace("2.5 * (gap - 2)", "2 * (gap - 2)"),
    );
    desk.command("replay run").expect(3, "summary");
    desk.command("doc macropru/basel").expect(0, "CRE31.5");
}
