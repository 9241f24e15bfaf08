//! Writing a run folder, and replaying it.

use std::fs;

use crate::support::{Desk, files};

const SPEC: &str = "version: 1\nparams: {k: 2}\ndata:\n  d: {file: private/d.csv, time: year}\nseries:\n  twice: k * d.x\n";

fn desk() -> Desk {
    let desk = Desk::new();
    desk.write("private/d.csv", "year,x\n2000,1.5\n2001,2\n2002,3\n")
        .write("s.yaml", SPEC);
    desk
}

fn after_a_run(change: impl Fn(&Desk)) -> crate::support::Ended {
    let desk = desk();
    desk.command("run s.yaml --out out --set k=4 --as-of 2001")
        .expect(0, "out/report.html");
    fs::remove_dir_all(desk.path("private")).unwrap();
    change(&desk);
    desk.command("replay out")
}

#[test]
fn a_run_replays_from_its_folder_alone() {
    after_a_run(|desk| {
        assert_eq!(
            desk.read("out/tables/twice.csv"),
            "entity,period,value\n,2000,6\n,2001,8\n"
        )
    })
    .expect(0, "Identical");
}

#[test]
fn replay_catches_every_change() {
    after_a_run(|desk| desk.edit("out/inputs/d.csv", "1.5", "1.75"))
        .expect(3, "by up to 1 at `2000, value`");
    after_a_run(|desk| desk.edit("out/inputs/d.csv", "2002,3", "2002,4"))
        .expect(3, "inputs/d.csv: changed");
    after_a_run(|desk| desk.edit("out/inputs/s.yaml", "k * d.x", "k *"))
        .expect(3, "inputs/s.yaml: changed");
    after_a_run(|desk| desk.edit("out/tables/twice.csv", ",8", ",8.25"))
        .expect(3, "`8.25` against `8`");
    after_a_run(|desk| desk.edit("out/report.html", "Contents", "Content"))
        .expect(3, "report.html: changed");
    after_a_run(|desk| desk.edit("out/manifest.json", "\"seed\": 0", "\"seed\": 1"))
        .expect(3, "`seed`");
    after_a_run(|desk| fs::remove_file(desk.path("out/tables/twice.csv")).unwrap())
        .expect(3, "gone");
    after_a_run(|desk| _ = desk.write("out/tables/extra.csv", ""))
        .expect(3, "not written by the run");
}

#[test]
fn a_change_with_a_matching_hash_is_caught_too() {
    let forge = |desk: &Desk| {
        let table = desk.read("out/tables/twice.csv");
        desk.forge("out", "tables/twice.csv", &table.replace(",8", ",9"));
    };
    after_a_run(forge).expect(3, "`9` against `8`");
}

#[test]
fn replay_stays_inside_the_folder() {
    after_a_run(|desk| desk.edit("out/manifest.json", "inputs/d.csv", "../s.yaml"))
        .expect(1, "leads out of the run folder");
    #[cfg(unix)]
    after_a_run(|desk| {
        fs::rename(desk.path("out/inputs"), desk.path("elsewhere")).unwrap();
        std::os::unix::fs::symlink(desk.path("elsewhere"), desk.path("out/inputs")).unwrap();
    })
    .expect(1, "is a link");
}

#[test]
fn a_later_format_is_named() {
    after_a_run(|desk| desk.edit("out/manifest.json", "\"format\": 1", "\"format\": 99"))
        .expect(1, "later macropru");
}

#[test]
fn confidential_data_stay_out_and_are_named_for_replay() {
    let desk = desk();
    desk.command("run s.yaml --out out --no-inputs")
        .expect(0, "");
    assert_eq!(
        files(&desk.path("out/inputs"))
            .into_keys()
            .collect::<Vec<_>>(),
        ["s.yaml"]
    );
    desk.command("replay out").expect(1, "--data");
    desk.command("replay out --data private")
        .expect(0, "Identical");
    desk.edit("private/d.csv", "1.5", "1.50");
    desk.command("replay out --data .")
        .expect(3, "not the file that was run");
}

#[test]
fn the_bytes_depend_on_neither_threads_nor_place() {
    let here = Desk::with_samples();
    let there = Desk::with_samples();
    here.command("run early-warning.yaml --out out --threads 1 --as-of 2007")
        .expect(0, "");
    let mut elsewhere = there.process("run --out deep/out --threads 3 --as-of 2007");
    assert!(
        elsewhere
            .arg(there.path("early-warning.yaml"))
            .output()
            .unwrap()
            .status
            .success()
    );
    assert!(files(&here.path("out")) == files(&there.path("deep/out")));
}

#[test]
fn only_an_untouched_run_folder_is_replaced() {
    let desk = desk();
    desk.command("run s.yaml --out private")
        .expect(1, "is no run folder");
    desk.command("run s.yaml").expect(0, "runs/s/report.html");
    desk.command("run s.yaml --set k=3").expect(0, "");
    assert!(desk.read("runs/s/tables/twice.csv").contains("4.5"));
    desk.write("runs/s/notes.txt", "mine");
    desk.command("run s.yaml").expect(1, "notes.txt");
}

/// Starts a long run, and waits until it is writing its folder.
fn caught_writing(desk: &Desk) -> std::process::Child {
    let long = "version: 1\ndata:\n  c: {frequency: annual, covers: 1000..9000, episodes: [2000]}\nseries:\n  days: upsample(c, \"daily\")";
    let mut child = desk
        .write("long.yaml", long)
        .process("run long.yaml --out runs/out")
        .spawn()
        .unwrap();
    let is_writing = || {
        fs::read_dir(desk.path("runs"))
            .unwrap()
            .any(|entry| entry.unwrap().path().join("tables/days.csv").exists())
    };
    while !is_writing() {
        assert!(child.try_wait().unwrap().is_none());
    }
    child
}

#[test]
#[cfg(unix)]
fn an_interrupt_a_scheduler_and_a_closed_terminal_leave_nothing_behind() {
    let desk = desk();
    desk.command("run s.yaml --out runs/out").expect(0, "");
    let earlier = files(&desk.path("runs"));
    for (signal, status) in [("INT", 130), ("TERM", 143), ("HUP", 129)] {
        // What is ignored here, as under `nohup`, stays so in the run.
        if signal == "HUP"
            && std::process::Command::new("sh")
                .args(["-c", "kill -HUP $$"])
                .status()
                .unwrap()
                .success()
        {
            continue;
        }
        let mut child = caught_writing(&desk);
        desk.shell(&format!("kill -{signal} {}", child.id()))
            .expect(0, "");
        assert_eq!(child.wait().unwrap().code(), Some(status));
        assert!(
            files(&desk.path("runs")) == earlier
                && fs::read_dir(desk.path("runs")).unwrap().count() == 1
        );
    }
}

#[test]
fn a_run_that_fails_or_is_killed_leaves_the_earlier_folder_intact() {
    let desk = desk();
    desk.command("run s.yaml --out runs/out").expect(0, "");
    let earlier = files(&desk.path("runs"));
    desk.write(
        "fails.yaml",
        format!("{SPEC}models:\n  m: {{kind: evaluate, target: d.x, score: d.x}}"),
    );
    desk.command("run fails.yaml --out runs/out")
        .expect(1, "must be 0 or 1");
    assert!(files(&desk.path("runs")) == earlier);

    let mut child = caught_writing(&desk);
    child.kill().unwrap();
    child.wait().unwrap();
    desk.command("replay runs/out").expect(0, "Identical");
    desk.command("run s.yaml --out runs/out").expect(0, "");
    assert!(files(&desk.path("runs")) == earlier);
}
