//! What other programs use: `run --json`, frames, exports and cancelling.

use std::sync::atomic::{AtomicU64, Ordering};

use macropru::{Observer, Options, Progress, Scenario};
use serde_json::{Value, json};

use crate::support::{Desk, files, shown};

fn answer(desk: &Desk, arguments: &str) -> (i32, Value) {
    let output = desk.process(arguments).output().unwrap();
    (
        output.status.code().unwrap(),
        serde_json::from_slice(&output.stdout).unwrap(),
    )
}

#[test]
fn a_run_as_json_has_its_results_and_changes_no_byte() {
    let desk = Desk::with_samples();
    let (status, run) = answer(&desk, "run early-warning.yaml --as-of 2006 --json --out a");
    assert_eq!((status, &run["status"]), (0, &json!("success")));
    let said = desk.command("run early-warning.yaml --as-of 2006 --out b");
    said.expect(0, run["headlines"][0]["text"].as_str().unwrap());
    assert!(files(&desk.path("a")) == files(&desk.path("b")));
    let summary = desk.read(run["tables"]["warning.summary"].as_str().unwrap());
    assert!(summary.contains(&format!("auroc,{}", run["numbers"]["warning.auroc"])));
    assert_eq!(run["checks"][0]["passed"], true);
    assert!(desk.path(run["report"].as_str().unwrap()).is_file());
}

#[test]
fn failed_checks_warnings_and_missing_numbers_are_in_the_json() {
    let desk = Desk::new();
    desk.write("d.csv", "year,x\n2020,-1\n2021,2\n").write(
        "s.yaml",
        "version: 1\ndata: {d: {file: d.csv, time: year}}\n\
         series: {rise: growth(d.x), none: at(d.x, 1999)}\nchecks: [d.x > 0]",
    );
    let (status, run) = answer(&desk, "run s.yaml --json");
    assert_eq!((status, &run["status"]), (3, &json!("failed_checks")));
    assert_eq!(run["checks"][0]["check"], "d.x > 0");
    assert_eq!(run["numbers"], json!({"none": null}));
    assert!(run["warnings"][0].as_str().unwrap().contains("negative"));
}

#[test]
fn errors_are_json_too() {
    let desk = Desk::new();
    desk.write("s.yaml", "version: 1\nseries: {x: nothing + 1}");
    desk.write("fine.yaml", "version: 1\nseries: {x: 1}")
        .write("taken/mine.txt", "");
    for (arguments, code) in [
        ("s.yaml", "unknown-name"),
        ("absent.yaml", "file-not-found"),
        ("fine.yaml --out taken", "cannot-write"),
    ] {
        let (status, run) = answer(&desk, &format!("run --json {arguments}"));
        assert_eq!((status, &run["status"]), (1, &json!("error")));
        assert_eq!(run["diagnostics"][0]["code"], code);
    }
}

#[test]
fn a_frame_stands_in_for_a_file_and_replays() {
    let options = Options::new().frame("d", "year,x\n2020,1.250\n2021,2.500\n");
    for keys in ["", "file: absent.xlsx, sheet: Data, decimal: comma,"] {
        let spec = format!("version: 1\ndata: {{d: {{{keys} time: year}}}}\nseries: {{x: d.x}}");
        let mut run = Scenario::from_text(&spec, &options).unwrap().run().unwrap();
        assert_eq!(shown(&run, "x"), "2020=1.25, 2021=2.5");
        let desk = Desk::new();
        run.export(&["wide", "xlsx"]).unwrap();
        run.write(desk.path("run")).unwrap();
        assert!(desk.path("run/tables.xlsx").exists());
        desk.command("replay run").expect(0, "Identical");
        desk.command("explain run x").expect(0, "d.frame.csv");
    }
}

#[test]
fn a_frame_for_no_source_is_refused() {
    let spec = "version: 1\ndata: {macro: {time: year}}";
    let error = Scenario::from_text(spec, &Options::new().frame("marco", "")).err();
    assert!(error.unwrap().to_string().contains("did you mean `macro`?"));
}

#[test]
fn cancelling_stops_a_model_that_has_begun() {
    struct Impatient(AtomicU64);
    impl Observer for Impatient {
        fn progress(&self, progress: Progress) {
            self.0.fetch_max(progress.done, Ordering::Relaxed);
        }
        fn is_cancelled(&self) -> bool {
            self.0.load(Ordering::Relaxed) > 0
        }
    }
    let desk = Desk::with_samples();
    desk.write(
        "trees.yaml",
        "version: 1\ndata: {m: {file: data/economies.csv, entity: country, time: quarter}}\n\
         models: {trees: {kind: forest, target: m.short_rate > 4, predictors: m.credit, trees: 10000}}",
    );
    let observer = Impatient(AtomicU64::new(0));
    let scenario = Scenario::load(desk.path("trees.yaml"), &Options::new()).unwrap();
    assert!(scenario.run_with(&observer).unwrap().is_none());
    assert!(observer.0.into_inner() < 5000);
}
