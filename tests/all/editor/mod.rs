//! The language server. tests/editors tries it in a real editor.

mod client;

use serde_json::{Value, json};

use self::client::{Editor, bytes};

const START: &str = "version: 1
params: {λ: 1600, home: [Corvale]}
data:
  macro: {file: data/economies.csv, entity: country, time: quarter}
series:
  écart: hp_gap(macro.credit, λ)
models:
  fit: {kind: logit, target: écart > 0, predictors: macro.prices}
";

fn extending(rest: &str) -> String {
    format!("version: 1\nextends: start.yaml\n{rest}")
}

fn editor() -> Editor {
    let editor = Editor::new();
    editor.desk.write("start.yaml", START);
    editor
}

#[test]
fn an_error_is_placed_in_utf16_units_whatever_the_line_ends() {
    let mut editor = editor();
    for end in ["\n", "\r\n"] {
        let text = extending("series: {𝛃: écart + macro.credt}\n").replace('\n', end);
        let found = editor.write("a.yaml", &text);
        assert_eq!(
            (found.len(), &found[0]["code"]),
            (1, &json!("unknown-name"))
        );
        assert_eq!(&text[bytes(&text, &found[0]["range"])], "macro.credt");
    }
    assert_eq!(editor.quit(), 0);
}

#[test]
fn an_unsaved_change_reaches_the_specs_that_extend_it() {
    let mut editor = editor();
    let text = extending("series: {x: fit.probability}\n");
    assert!(editor.write("a.yaml", &text).is_empty());
    editor.write("start.yaml", &START.replace("credit", "credt"));
    let found = &editor.diagnostics_of("a.yaml")[0];
    assert_eq!(&text[bytes(&text, &found["range"])], "start.yaml");
    assert!(
        found["message"]
            .as_str()
            .unwrap()
            .starts_with("in start.yaml, line 6")
    );
}

#[test]
fn a_changed_data_file_or_key_is_read_again() {
    let mut editor = editor();
    let text = "version: 1\ndata: {d: {file: d.csv, time: year}}\nseries: {x: d.a}";
    editor.desk.write("d.csv", "year,a\n2020,1\n");
    assert!(editor.write("a.yaml", text).is_empty());
    editor.desk.write("d.csv", "year,other\n2020,1\n");
    assert_eq!(editor.write("a.yaml", text).len(), 1);
    let renamed = text.replace("time:", "rename: {other: a}, time:");
    assert!(editor.write("a.yaml", &renamed).is_empty());
}

#[test]
fn other_yaml_is_left_alone() {
    let mut editor = editor();
    for text in ["name: build\non: push\n", "version: 2\nmodels: [a]\n"] {
        assert!(editor.write("other.yaml", text).is_empty());
    }
}

#[test]
fn what_fits_is_offered_in_a_half_typed_spec() {
    let mut editor = editor();
    for (typed, completed) in [
        ("ser‸", "series: "),
        (
            "functions:\n  doubled(x): 2 * x\nseries:\n  y: doub‸",
            "functions:\n  doubled(x): 2 * x\nseries:\n  y: doubled",
        ),
        (
            "data:\n  w: {by: [kind], values: {Homes: 1}}\nseries:\n  y: w[kind = \"‸",
            "data:\n  w: {by: [kind], values: {Homes: 1}}\nseries:\n  y: w[kind = \"Homes",
        ),
        (
            "series:\n  x: growth(macro.‸\n  y: 1",
            "series:\n  x: growth(macro.credit\n  y: 1",
        ),
        (
            "series: {𝛃: lag(éc‸\nchecks: [",
            "series: {𝛃: lag(écart\nchecks: [",
        ),
        (
            "series:\n  x: fit.pro‸ + 1",
            "series:\n  x: fit.probability + 1",
        ),
        ("series:\n  x: rolling_m‸", "series:\n  x: rolling_mean"),
        (
            "series:\n  x: hp_gap(écart, bu‸)",
            "series:\n  x: hp_gap(écart, burn_in = )",
        ),
        ("series:\n  x: écart[\"‸", "series:\n  x: écart[\"Corvale"),
        ("models:\n  m:\n    ‸", "models:\n  m:\n    kind: "),
        (
            "models:\n  m:\n    kind: sig‸",
            "models:\n  m:\n    kind: signals",
        ),
        (
            "models:\n  m:\n    tar‸\n    kind: logit",
            "models:\n  m:\n    target: \n    kind: logit",
        ),
        (
            "models:\n  m: {kind: logit, eff‸",
            "models:\n  m: {kind: logit, effects: ",
        ),
        ("models:\n  fit.effects: ‸", "models:\n  fit.effects: fixed"),
        (
            "models:\n  m: {kind: signals}\nchecks:\n  - m.‸",
            "models:\n  m: {kind: signals}\nchecks:\n  - m.kept",
        ),
        (
            "models:\n  m: {kind: signals, keep: au‸}",
            "models:\n  m: {kind: signals, keep: auroc}",
        ),
        (
            "data:\n  d:\n    file: data/crises.csv\n    start: ‸",
            "data:\n  d:\n    file: data/crises.csv\n    start: start",
        ),
        (
            "report:\n  pages:\n    - text: It's {last(éc‸",
            "report:\n  pages:\n    - text: It's {last(écart",
        ),
        (
            "report:\n  pages:\n    - chart: {ser‸}",
            "report:\n  pages:\n    - chart: {series: }",
        ),
    ] {
        let text = extending(typed);
        let items = editor.ask("completion", "a.yaml", &text, "").unwrap();
        let applied = |item: &Value| {
            let mut text = text.replace('‸', "");
            let edit = &item["textEdit"];
            text.replace_range(
                bytes(&text, &edit["range"]),
                edit["newText"].as_str().unwrap(),
            );
            text
        };
        let mut all = items.as_array().into_iter().flatten().map(applied);
        assert!(all.any(|text| text == extending(completed)), "{typed}");
    }
}

#[test]
fn hover_gives_docs_frequency_and_range() {
    let mut editor = editor();
    for (typed, words) in [
        ("series: {x: macro.cre‸dit}", "is a quarterly series for"),
        (
            "series: {x: macro.cre‸dit}",
            "It runs from 1980Q1 to 2024Q4.",
        ),
        (
            "series:\n  x: é‸cart\n  y: [lag(",
            "The data behind it run from 1980Q1",
        ),
        ("series: {x: hp_‸gap(écart, 1)}", "`hp_gap(x, lambda"),
        (
            "series: {x: hp_gap(écart, lam‸bda = 1)}",
            "It takes a number",
        ),
        ("checks: [fi‸t.auroc > 0]", "`logit`"),
        (
            "functions:\n  f(x): {about: Twice as much., value: 2 * x}\nchecks: [‸f(1) > 0]",
            "Twice as much.",
        ),
        (
            "data: {w: {by: [kind], values: {Homes: 1}}}\nchecks: [‸w > 0]",
            "`kind`",
        ),
        ("models: {fit: {la‸g: 2}}", "By default"),
    ] {
        let hover = editor
            .ask("hover", "a.yaml", &extending(typed), "")
            .unwrap();
        assert!(
            hover["contents"]["value"].to_string().contains(words),
            "{typed}: {hover}"
        );
    }
}

#[test]
fn a_definition_is_found_in_the_extended_spec() {
    let place = editor()
        .ask(
            "definition",
            "a.yaml",
            &extending("checks: [éca‸rt < 9]"),
            "",
        )
        .unwrap();
    assert!(place["uri"].as_str().unwrap().ends_with("/start.yaml"));
    assert_eq!(
        bytes(START, &place["range"]).start,
        START.find("écart").unwrap()
    );
}

#[test]
fn a_rename_reaches_uses_and_nothing_else() {
    let mut editor = editor();
    let child = "title: fit
series:
  own: [fit + 1 for fit in [écart]] # fit
  shocked: stress.§.probability
models:
  §.lag: 2
  stress: {kind: scenario, of: §, shocks: {macro.prices: macro.prices + 1}}
report:
  labels: {§.probability: The fit}
  pages:
    - text: The fit is {§.auroc:.2}, {{fit}}.
    - section: §
";
    editor
        .desk
        .write("child.yaml", extending(&child.replace('§', "fit")));
    let texts = editor
        .rename("start.yaml", &START.replace("fit", "f‸it"), "modèle")
        .unwrap();
    assert_eq!(texts["start.yaml"], START.replace("fit", "modèle"));
    assert_eq!(
        texts["child.yaml"],
        extending(&child.replace('§', "modèle"))
    );
    assert_eq!(texts.len(), 2);
}

#[test]
fn a_rename_that_would_change_the_meaning_is_refused() {
    let mut editor = editor();
    let text = extending("series: {a: [lag(éca‸rt, k) for k in 1..2]}");
    for (name, words) in [
        ("k", "in use"),
        ("fit", "in use"),
        ("FIT", "would break"),
        ("a b", "cannot be a name"),
    ] {
        let refusal = editor.rename("a.yaml", &text, name).unwrap_err();
        assert!(refusal.contains(words), "{refusal}");
    }
}

#[test]
fn every_entry_of_the_samples_can_be_renamed() {
    for file in [
        "quarterly-pack.yaml",
        "stress.yaml",
        "joint-distress.yaml",
        "structural-gap.yaml",
    ] {
        let mut editor = Editor::new();
        let text = editor.desk.read(file);
        let mut section = "";
        let mut start = 0;
        let mut renamed = 0;
        for line in text.split_inclusive('\n') {
            if line.starts_with(char::is_alphabetic) {
                section = line.trim_end_matches([':', '\n']);
            }
            let is_entry = line
                .strip_prefix("  ")
                .is_some_and(|rest| rest.starts_with(char::is_alphabetic));
            if is_entry && ["params", "data", "series", "models"].contains(&section) {
                let marked = format!("{}‸{}", &text[..start + 2], &text[start + 2..]);
                editor
                    .rename(file, &marked, "fresh")
                    .unwrap_or_else(|refusal| panic!("{line}{refusal}"));
                renamed += 1;
            }
            start += line.len();
        }
        assert!(renamed > 2);
    }
}

#[test]
fn every_stage_of_typing_gets_an_answer() {
    let mut editor = editor();
    let whole = format!(
        "{START}report:\n  pages:\n    - text: \"é {{last(écart['x']):.1}}\"\n    - chart: [macro.`a b`, &c d, *c]"
    );
    for (at, _) in whole.char_indices().step_by(3) {
        for rest in ["", &whole[at..]] {
            for method in ["completion", "hover"] {
                let answer = editor.ask(method, "a.yaml", &format!("{}‸{rest}", &whole[..at]), "");
                assert!(answer.is_ok());
            }
        }
    }
}

#[test]
fn a_spec_in_flow_style_is_checked_under_each_spelling_of_its_address() {
    let mut editor = Editor::new();
    editor.desk.write("d.csv", "year,x\n2000,1\n");
    for start in ["file:", "file://", "FILE://localhost"] {
        let uri = format!("{start}{}", editor.desk.path("flow.yaml").display());
        let text = "{\"data\": {d: {file: d.csv, time: year}},\n series: {y: d.z}, version: 1}";
        let document = json!({"uri": uri, "languageId": "yaml", "version": 1, "text": text});
        editor.notify("textDocument/didOpen", json!({"textDocument": document}));
        editor.receive();
        assert!(
            editor.diagnostics[&uri][0]["message"]
                .as_str()
                .unwrap()
                .contains("no variable `z`")
        );
    }
}

#[test]
fn an_editor_that_can_watch_files_is_asked_to() {
    let mut editor = Editor::with_capabilities(
        json!({"workspace": {"didChangeWatchedFiles": {"dynamicRegistration": true}}}),
    );
    let request = editor.receive().unwrap();
    assert_eq!(
        request["params"]["registrations"][0]["method"],
        "workspace/didChangeWatchedFiles"
    );
    assert_eq!(
        editor
            .write(
                "s.yaml",
                "version: 1\ndata: {d: {file: d.csv, time: year}}\nseries: {y: d.x}"
            )
            .len(),
        1
    );
    editor.desk.write("d.csv", "year,x\n2000,1\n");
    editor.diagnostics.clear();
    editor.notify("workspace/didChangeWatchedFiles", json!({"changes": []}));
    let found = editor.diagnostics_of("s.yaml");
    assert!(
        found.iter().all(|diagnostic| diagnostic["severity"] != 1),
        "{found:?}"
    );
}
