//! Run folders in git, and on drives that other programs and machines use.

use std::fs;

use crate::support::{Desk, project};

fn desk() -> Desk {
    let desk = Desk::new();
    desk.write("d.csv", "year,x\r\n2000,1.5\r\n2001,2\r\n")
        .write(
            "s.yaml",
            "version: 1\ndata:\n  d: {file: d.csv, time: year}\nseries:\n  twice: 2 * d.x\n",
        );
    desk.command("run s.yaml --out work/run").expect(0, "");
    desk
}

/// Commits `work` and clones it to `clone`, as git does on Windows.
fn through_git(desk: &Desk) {
    let lines = [
        "git init -q work",
        "git -C work -c core.autocrlf=true add .",
        "git -C work commit -q -m run",
        "git clone -q -c core.autocrlf=true work clone",
    ];
    desk.shell(&lines.join(" && ")).expect(0, "");
}

#[test]
fn a_signed_run_replays_after_a_clone_that_converts_line_ends() {
    let desk = desk();
    desk.write("work/notes.txt", "one\n");
    desk.shell("ssh-keygen -q -t ed25519 -N '' -f key && echo head $(cat key.pub) > signers")
        .expect(0, "");
    desk.command("sign work/run --key key").expect(0, "");
    through_git(&desk);
    assert_eq!(desk.read("clone/notes.txt"), "one\r\n");
    desk.command("replay clone/run --signers signers")
        .expect(0, "Identical");
}

#[test]
fn an_older_folder_whose_line_ends_changed_is_explained() {
    let desk = Desk::new();
    desk.copy(&project("tests/formats/0.2.0"), "work/run");
    through_git(&desk);
    let ended = desk.command("replay clone/run --write new");
    ended.expect(3, "tables/rise.csv: only its line ends changed");
    ended.expect(3, "`* -text`");
    assert!(!ended.said.contains("computed now"), "{}", ended.said);
    desk.command("replay new").expect(0, "Identical");
}

#[test]
fn what_office_and_file_managers_leave_is_no_difference() {
    let desk = desk();
    for name in [
        "~$tables.xlsx",
        ".DS_Store",
        "tables/._twice.csv",
        "tables/.~lock.twice.csv#",
        "inputs/Thumbs.db",
    ] {
        desk.write(&format!("work/run/{name}"), "");
    }
    desk.command("replay work/run").expect(0, "Identical");
    desk.command("run s.yaml --out work/run").expect(0, "");
}

#[test]
fn a_run_leaves_the_staging_folder_of_another_machine_until_it_is_old() {
    let desk = desk();
    let theirs = "work/.macropru-staging-0123456789ab-x/tables/twice.csv";
    desk.write(theirs, "in the making");
    desk.command("run s.yaml --out work/run").expect(0, "");
    assert_eq!(desk.read(theirs), "in the making");
    desk.shell("mkdir work/.macropru-staging-empty && find work/.macropru-staging-* -exec touch -t 200001010000 {} +").expect(0, "");
    desk.command("run s.yaml --out work/run").expect(0, "");
    assert_eq!(fs::read_dir(desk.path("work")).unwrap().count(), 1);
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_under_standard_output_is_an_error() {
    let desk = desk();
    for arguments in [
        "replay work/run",
        "check s.yaml --json",
        "diff s.yaml work/run --json",
        "schema",
        "doc all",
        "completions bash",
    ] {
        let full = fs::File::create("/dev/full").unwrap();
        crate::support::Ended::of(desk.process(arguments).stdout(full))
            .expect(1, "cannot write to standard output");
    }
}
