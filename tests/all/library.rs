//! The Rust library, called as a program that embeds it would.

use std::path::Path;
use std::sync::Mutex;

use macropru::{Cell, Frequency, Memory, Observer, Options, Progress, Scenario, Severity, Storage};

use crate::support::{Desk, files};

const BASE: &str = "version: 1\nparams: {k: 1}\ndata: {d: {file: ../in/*.csv, time: t}}\nseries: {rise: 'change(d.x, k)'}\n";
const SPEC: &str = "version: 1\nextends: ./base.yaml\nmodels: {live: {kind: realtime, of: rise, vintages: 2001..2002}}\n";
const FILES: [(&str, &str); 4] = [
    ("specs/base.yaml", BASE),
    ("specs/s.yaml", SPEC),
    ("in/Oak.csv", "t,x\n2000,1\n2001,3\n2002,8\n"),
    ("in/Elm.csv", "t,x\n2000,1\n2001,2\n"),
];

fn scenario() -> Scenario {
    let memory = FILES
        .into_iter()
        .fold(Memory::new(), |memory, (path, text)| {
            memory.with(path, text)
        });
    Scenario::load_from(&memory, "specs/s.yaml", &Options::new()).unwrap()
}

fn desk() -> Desk {
    let desk = Desk::new();
    FILES
        .into_iter()
        .for_each(|(path, text)| _ = desk.write(path, text));
    desk
}

#[test]
fn files_in_memory_give_the_folder_that_files_on_disk_give() {
    let desk = desk();
    scenario()
        .run()
        .unwrap()
        .write(desk.path("memory"))
        .unwrap();
    desk.command("run specs/s.yaml --out disk").expect(0, "");
    assert_eq!(files(&desk.path("memory")), files(&desk.path("disk")));
    assert!(
        macropru::replay(desk.path("memory"), None)
            .unwrap()
            .is_identical()
    );
}

#[test]
fn a_storage_that_fails_is_an_error_with_its_own_words() {
    struct Locked;
    impl Storage for Locked {
        fn read(&self, _: &Path) -> std::io::Result<Vec<u8>> {
            Err(std::io::Error::other("the vault is locked"))
        }
    }
    let said = |storage: &dyn Storage| {
        Scenario::load_from(storage, "s.yaml", &Options::new())
            .err()
            .unwrap()
            .to_string()
    };
    assert!(said(&Locked).contains("the vault is locked"));
    assert!(said(&Memory::new()).contains("s.yaml"));
}

#[test]
fn a_spec_from_text_finds_its_data_and_places_its_errors() {
    let desk = desk();
    let options = Options::new().data(desk.path("in"));
    let text = "version: 1\ndata: {d: {file: Oak.csv, time: t}}\nseries:\n  y: d.x + 1\n";
    let run = Scenario::from_text(text, &options).unwrap().run().unwrap();
    assert_eq!(
        run.series("y").unwrap().get("", "2002".parse().unwrap()),
        Some(9.0)
    );
    let errors = Scenario::from_text(&text.replace("+ 1", "+ one"), &options)
        .err()
        .unwrap()
        .diagnostics();
    let place = &errors[0].places[0];
    assert_eq!(
        (errors[0].severity, &*place.file, place.start, place.end),
        (Severity::Error, "spec.yaml", (4, 12), (4, 15))
    );
}

#[test]
fn series_and_tables_come_with_their_types() {
    let run = scenario().run().unwrap();
    let rise = run.series("rise").unwrap();
    assert_eq!(
        (rise.frequency(), rise.entities().collect::<Vec<_>>()),
        (Frequency::Annual, vec!["Elm", "Oak"])
    );
    let (period, value) = rise.values("Oak").next_back().unwrap();
    assert_eq!(
        (period.to_string(), period.last_day(), value),
        ("2002".to_owned(), (2002, 12, 31), 5.0)
    );
    assert_eq!(
        (rise.get("Elm", period), rise.values("Ash").count()),
        (None, 0)
    );
    let last = run.table("rise").unwrap().rows().last().unwrap();
    assert_eq!(
        last,
        [
            Cell::Entity("Oak".into()),
            Cell::Period(period),
            Cell::Number(5.0)
        ]
    );
    assert!(run.series("live.revisions").is_none());
}

#[test]
fn an_observer_follows_a_run_and_can_cancel_it() {
    struct Counter(Mutex<Vec<u64>>, usize);
    impl Observer for Counter {
        fn progress(&self, progress: Progress<'_>) {
            assert_eq!(
                (progress.model, progress.unit, progress.total),
                ("live", "vintages", 2)
            );
            self.0.lock().unwrap().push(progress.done);
        }

        fn is_cancelled(&self) -> bool {
            self.0.lock().unwrap().len() >= self.1
        }
    }
    let patient = Counter(Mutex::default(), usize::MAX);
    assert_eq!(
        scenario().run_with(&patient).unwrap().unwrap().report(),
        scenario().run().unwrap().report()
    );
    assert_eq!(patient.0.lock().unwrap().iter().max(), Some(&2));
    for reports in [0, 1] {
        assert!(
            scenario()
                .run_with(&Counter(Mutex::default(), reports))
                .unwrap()
                .is_none()
        );
    }
}

#[test]
fn diff_and_explain_say_what_the_commands_say() {
    let desk = desk();
    desk.command("run specs/s.yaml --out one").expect(0, "");
    desk.command("run specs/s.yaml --out two --set k=2")
        .expect(0, "");
    let diff = macropru::diff(desk.path("one"), desk.path("two"), None, 0.0).unwrap();
    desk.command("diff one two --json").expect(3, &diff.json());
    assert!(!diff.is_same() && diff.inputs().next().is_none());
    assert!(
        diff.options().any(|(entry, _)| entry == "k")
            && diff.results().any(|(entry, _)| entry == "rise")
    );
    desk.command("explain specs/s.yaml live")
        .expect(0, &scenario().explain("live").unwrap());
}

#[test]
fn faults_in_a_file_are_told_apart_by_their_codes() {
    let spec = "version: 1\ndata: {d: {file: d.csv, time: t}}\nseries: {y: d.x}";
    for (content, expected) in [
        ("", "no-data"),
        ("{\"t\": 2000}", "unsupported-format"),
        ("t,x\n\"2000,1\n2001,2\n", "damaged-file"),
        ("year,x\n2000,1\n", "no-match"),
        ("t,x\n2000,1,2\n", "invalid-layout"),
        ("t,x\n2000Q5,1\n", "invalid-period"),
        ("t,x\n01/02/2000,1\n", "ambiguous-notation"),
        ("t,x\n2000,one\n", "invalid-number"),
        ("t,x\n2000,1\n2000,2\n", "repeated-cell"),
    ] {
        let memory = Memory::new().with("s.yaml", spec).with("d.csv", content);
        let error = Scenario::load_from(&memory, "s.yaml", &Options::new())
            .err()
            .unwrap();
        assert_eq!(error.diagnostics()[0].code, expected, "{error}");
    }
}
