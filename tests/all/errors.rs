//! Each spec in tests/errors is run, and what the command says is kept as a snapshot beside it.

use macropru::{Diagnostic, Options, Scenario};

use crate::support::{Desk, files, project};

#[test]
fn messages_stay_as_they_were_reviewed() {
    let desk = Desk::new();
    desk.copy(&project("tests/errors"), "");
    for spec in files(&project("tests/errors"))
        .keys()
        .filter_map(|name| name.strip_suffix(".yaml"))
    {
        let ended = desk.command(&format!("run {spec}.yaml"));
        insta::with_settings!({ snapshot_path => "../errors", prepend_module_to_snapshot => false, omit_expression => true }, {
            insta::assert_snapshot!(spec, format!("status {}\n{}", ended.status, ended.said));
        });
    }
}

/// The codes that each spec in tests/errors gives, in the order of its snapshot.
const CODES: [(&str, &str); 11] = [
    (
        "arguments",
        "unknown-key missing-key invalid-value wrong-type invalid-value frequency-mismatch wrong-type invalid-value",
    ),
    ("cycle", "cycle"),
    (
        "data",
        "invalid-number file-not-found repeated-cell no-match hash-mismatch unknown-entity",
    ),
    ("failed-check", ""),
    ("failed-model", "out-of-domain"),
    ("frequencies", "frequency-mismatch frequency-mismatch"),
    ("keys", "missing-key unknown-key duplicate-name"),
    ("look-ahead", "look-ahead"),
    (
        "names",
        "unknown-name unknown-name unknown-name wrong-type unknown-name unknown-name unknown-entity wrong-type \
         invalid-name duplicate-name",
    ),
    (
        "options",
        "unknown-name unknown-name unknown-key invalid-value wrong-type wrong-type unknown-name unknown-entity \
         unknown-entity limit-exceeded unknown-name",
    ),
    ("syntax", "syntax syntax syntax invalid-period syntax"),
];

/// What checking a spec gives and, if it passes, what running it gives.
fn diagnostics_of(spec: &str) -> Vec<Diagnostic> {
    match Scenario::load(
        project(&format!("tests/errors/{spec}.yaml")),
        &Options::new(),
    ) {
        Ok(scenario) => scenario
            .run()
            .map_or_else(|error| error.diagnostics(), |_| scenario.diagnostics()),
        Err(error) => error.diagnostics(),
    }
}

#[test]
fn each_fault_has_its_code() {
    let folder = files(&project("tests/errors"));
    for spec in folder.keys().filter_map(|name| name.strip_suffix(".yaml")) {
        let (_, expected) = CODES
            .iter()
            .find(|(name, _)| *name == spec)
            .expect("each spec is listed in CODES");
        let expected: Vec<&str> = expected.split_whitespace().collect();
        let found = diagnostics_of(spec);
        let codes: Vec<&str> = found.iter().map(|diagnostic| diagnostic.code).collect();
        assert_eq!(codes, expected, "{spec}: {found:#?}");
    }
}

#[test]
fn json_gives_the_codes_too() {
    let desk = Desk::new();
    desk.copy(&project("tests/errors"), "");
    let said: serde_json::Value =
        serde_json::from_str(&desk.command("check keys.yaml --json").said).unwrap();
    let codes: Vec<_> = said["diagnostics"]
        .as_array()
        .unwrap()
        .iter()
        .map(|found| &found["code"])
        .collect();
    assert_eq!(codes, ["missing-key", "unknown-key", "duplicate-name"]);
}

#[test]
fn wrong_usage_has_its_own_status() {
    let desk = Desk::with_samples();
    desk.command("run").expect(2, "<SPEC>");
    desk.command("run early-warning.yaml --as-of soon")
        .expect(2, "2008Q3");
    desk.command("run early-warning.yaml --set mu")
        .expect(2, "NAME=VALUE");
    desk.command("run early-warning.yaml --set nu=1")
        .expect(1, "the params are `mu`");
    desk.command("run early-warning.yaml --set mu=2")
        .expect(1, "from 0 to 1");
    desk.command("run early-warnin.yaml")
        .expect(1, "did you mean `early-warning.yaml`?");
}

#[test]
fn an_absent_publishers_file_says_where_to_get_it() {
    Desk::with_samples()
        .command("run basel-gap.yaml")
        .expect(1, "https://stats.bis.org/");
}

#[test]
fn specs_that_would_explode_are_refused() {
    let desk = Desk::new();
    desk.refuses("series:\n  a: [1..999999999]", "more than 100,000 items");
    desk.refuses(
        "series:\n  a: [i + j + k for i in 1..999 for j in 1..999 for k in 1..999]",
        "more than 100,000 items",
    );
    let doubling: String = (0..40)
        .map(|step| format!("  l{}: [x + x for x in l{step}]\n", step + 1))
        .collect();
    desk.refuses(
        &format!("series:\n  l0: [1]\n{doubling}"),
        "grows past 10,000 characters",
    );
    let chain: String = (0..5000)
        .map(|step| format!("  a{step}: a{} + 1\n", step + 1))
        .collect();
    desk.refuses(
        &format!("series:\n{chain}  a5000: 1"),
        "wait on one another",
    );
}
