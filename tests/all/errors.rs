//! Each spec in tests/errors is run, and what the command says is kept as a snapshot beside it.

use crate::support::{Desk, files, project};

#[test]
fn messages_stay_as_they_were_reviewed() {
    let desk = Desk::new();
    desk.copy(&project("tests/errors"), "");
    for spec in files(&project("tests/errors")).keys().filter_map(|name| name.strip_suffix(".yaml")) {
        let ended = desk.command(&format!("run {spec}.yaml"));
        insta::with_settings!({ snapshot_path => "../errors", prepend_module_to_snapshot => false, omit_expression => true }, {
            insta::assert_snapshot!(spec, format!("status {}\n{}", ended.status, ended.said));
        });
    }
}

#[test]
fn wrong_usage_has_its_own_status() {
    let desk = Desk::with_samples();
    desk.command("run").expect(2, "<SPEC>");
    desk.command("run early-warning.yaml --as-of soon").expect(2, "2008Q3");
    desk.command("run early-warning.yaml --set mu").expect(2, "NAME=VALUE");
    desk.command("run early-warning.yaml --set nu=1").expect(1, "the params are `mu`");
    desk.command("run early-warning.yaml --set mu=2").expect(1, "from 0 to 1");
    desk.command("run early-warnin.yaml").expect(1, "did you mean `early-warning.yaml`?");
}

#[test]
fn an_absent_publishers_file_says_where_to_get_it() {
    Desk::with_samples().command("run basel-gap.yaml").expect(1, "https://stats.bis.org/");
}

#[test]
fn specs_that_would_explode_are_refused() {
    let desk = Desk::new();
    desk.refuses("series:\n  a: [1..999999999]", "more than 100,000 items");
    desk.refuses(
        "series:\n  a: [i + j + k for i in 1..999 for j in 1..999 for k in 1..999]",
        "more than 100,000 items",
    );
    let doubling: String =
        (0..40).map(|step| format!("  l{}: [x + x for x in l{step}]\n", step + 1)).collect();
    desk.refuses(&format!("series:\n  l0: [1]\n{doubling}"), "grows past 10,000 characters");
    let chain: String = (0..5000).map(|step| format!("  a{step}: a{} + 1\n", step + 1)).collect();
    desk.refuses(&format!("series:\n{chain}  a5000: 1"), "wait on one another");
}
