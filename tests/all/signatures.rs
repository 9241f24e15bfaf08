//! Signing a run, with OpenSSH's own program as the independent check.

use std::fs;

use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::TestRunner;

use crate::support::{Desk, files, seeded};

const SPEC: &str = "version: 1
data:
  d: {file: d.csv, time: year}
models:
  fit: {kind: logit, target: d.y, predictors: [d.x]}
";

/// A run in `out`, and the keys `head` and `stranger`, of which `signers` allows the first.
fn desk() -> Desk {
    let desk = Desk::new();
    desk.write(
        "d.csv",
        "year,x,y\n2000,1,0\n2001,2,1\n2002,3,0\n2003,4,0\n2004,5,1\n2005,6,1\n",
    )
    .write("s.yaml", SPEC);
    desk.command("run s.yaml --out out --xlsx --export svg,wide")
        .expect(0, "");
    add_key(&desk, "head", "-t ed25519 -N ''");
    desk.shell("ssh-keygen -q -t ed25519 -N '' -f stranger")
        .expect(0, "");
    desk
}

fn add_key(desk: &Desk, name: &str, flags: &str) {
    let line = format!(
        "ssh-keygen -q {flags} -C {name} -f {name} && echo {name} $(cat {name}.pub) >> signers"
    );
    desk.shell(&line).expect(0, "");
}

#[test]
fn several_people_sign_and_openssh_accepts_each() {
    let desk = desk();
    add_key(&desk, "deputy", "-t rsa -b 2048 -N ''");
    add_key(&desk, "analyst", "-t ecdsa -N ''");
    add_key(&desk, "auditor", "-t ecdsa -b 521 -N ''");
    for name in ["head", "deputy", "analyst", "auditor"] {
        desk.command(&format!("sign out --key {name}"))
            .expect(0, "Signed with the key SHA256:");
        let verify = format!(
            "ssh-keygen -Y verify -f signers -I {name} -n macropru -s out/signatures/{name}-*.sig < out/manifest.json"
        );
        desk.shell(&verify).expect(0, "Good \"macropru\" signature");
        desk.command("replay out --signers signers")
            .expect(0, &format!("Signed by {name},"));
    }
    desk.command("sign out --key head").expect(0, "already");
    assert_eq!(files(&desk.path("out/signatures")).len(), 4);
}

#[test]
fn a_signature_by_openssh_counts_in_our_namespace_only() {
    let desk = desk();
    fs::create_dir(desk.path("out/signatures")).unwrap();
    for (namespace, status, words) in [("macropru", 0, "Signed by head"), ("git", 3, "namespace")] {
        let sign = format!(
            "ssh-keygen -Y sign -f head -n {namespace} < out/manifest.json > out/signatures/head.sig"
        );
        desk.shell(&sign).expect(0, "");
        desk.command("replay out --signers signers")
            .expect(status, words);
    }
}

#[test]
fn only_an_allowed_signer_approves() {
    let desk = desk();
    desk.command("replay out --signers signers")
        .expect(3, "Nobody in signers");
    desk.command("sign out --key stranger").expect(0, "");
    desk.command("replay out")
        .expect(0, "`--signers FILE` says whose");
    desk.command("replay out --signers signers")
        .expect(3, "not among the allowed signers");
    desk.command("replay out --signers head.pub")
        .expect(1, "line 1: the key has no name");
}

#[test]
fn a_passphrase_is_asked_for_and_a_wrong_file_is_named() {
    let desk = desk();
    add_key(&desk, "locked", "-t ed25519 -a 2 -N 'open sesame'");
    desk.shell("echo barley | macropru sign out --key locked")
        .expect(1, "does not open with that passphrase");
    desk.command("sign out --key locked")
        .expect(1, "has a passphrase");
    desk.command("sign out --key head.pub")
        .expect(1, "is a public key");
    desk.command("sign out --key d.csv")
        .expect(1, "is no private key");
    assert!(!desk.path("out/signatures").exists());
    desk.shell("echo open sesame | macropru sign out --key locked")
        .expect(0, "Signed");
}

#[test]
fn only_a_folder_that_replays_is_signed_and_then_it_stays() {
    let desk = desk();
    let report = desk.read("out/report.html");
    desk.forge("out", "report.html", &format!("{report}<p>All is well."));
    desk.command("sign out --key head").expect(3, "Not signed");
    desk.forge("out", "report.html", &report);
    desk.command("sign out --key head").expect(0, "Signed");
    desk.command("run s.yaml --out out")
        .expect(1, "is signed, so it is never replaced");
}

#[test]
fn a_frozen_fit_says_who_signed_its_run() {
    let desk = desk();
    desk.write(
        "next.yaml",
        "version: 1\nextends: s.yaml\nmodels:\n  held: {kind: frozen, of: fit, run: out}",
    );
    desk.command("run next.yaml --out next")
        .expect(0, "Nobody has signed the approved run");
    desk.command("sign out --key head").expect(0, "");
    let listed = desk.shell("ssh-keygen -l -f head.pub").said;
    let fingerprint = listed.split(' ').nth(1).unwrap();
    desk.command("run next.yaml --out next")
        .expect(0, fingerprint);
    assert!(desk.read("next/report.html").contains(fingerprint));
    fs::remove_dir_all(desk.path("out")).unwrap();
    desk.command("replay next").expect(0, "Identical");
}

#[test]
fn any_change_to_any_file_of_a_signed_folder_is_caught() {
    let desk = desk();
    desk.command("sign out --key head").expect(0, "");
    let is_caught = || [1, 3].contains(&desk.command("replay out --signers signers").status);
    for (path, bytes) in files(&desk.path("out")) {
        let file = format!("out/{path}");
        let cases = if path.ends_with(".json") || path.ends_with(".sig") {
            40
        } else {
            3
        };
        let change = |(at, bit, how): (Index, u8, u8)| {
            let mut changed = bytes.clone();
            let at = at.index(bytes.len());
            match how {
                0 => changed[at] ^= 1 << bit,
                1 => changed.insert(at, b" \n\r0"[usize::from(bit % 4)]),
                _ => _ = changed.remove(at),
            }
            desk.write(&file, changed);
            prop_assert!(is_caught(), "{path} at {at}");
            Ok(())
        };
        TestRunner::new(seeded(cases))
            .run(&(any::<Index>(), 0..8u8, 0..3u8), change)
            .unwrap();
        fs::remove_file(desk.path(&file)).unwrap();
        assert!(is_caught(), "without {path}");
        desk.write(&file, bytes);
    }
    assert!(!is_caught());
}

#[test]
fn a_certificate_counts_where_openssh_counts_it() {
    let desk = desk();
    fs::create_dir(desk.path("out/signatures")).unwrap();
    desk.shell("echo '*@bank.example,!intern@*' cert-authority $(cat head.pub) > signers")
        .expect(0, "");
    for (name, flags, status, words) in [
        (
            "deputy@bank.example",
            "",
            0,
            "Signed by deputy@bank.example",
        ),
        ("intern@bank.example", "", 3, "none of its names"),
        (
            "deputy@bank.example",
            "-V 20200101:20200102",
            3,
            "valid today",
        ),
        ("deputy@bank.example", "-h", 3, "not a user's"),
    ] {
        let sign = format!(
            "ssh-keygen -q -s head -I id -n {name} {flags} stranger.pub && \
             ssh-keygen -Y sign -f stranger-cert.pub -n macropru < out/manifest.json > out/signatures/a.sig"
        );
        desk.shell(&sign).expect(0, "");
        desk.command("replay out").expect(0, "Signed with the key");
        desk.command("replay out --signers signers")
            .expect(status, words);
        let verify = format!(
            "ssh-keygen -Y verify -f signers -I {name} -n macropru -s out/signatures/a.sig < out/manifest.json"
        );
        assert_eq!(
            desk.shell(&verify).status == 0,
            status == 0,
            "{name} {flags}"
        );
    }
}

#[test]
fn other_line_lengths_hold_and_revoked_or_weak_keys_do_not_count() {
    let desk = desk();
    fs::create_dir(desk.path("out/signatures")).unwrap();
    desk.shell("ssh-keygen -Y sign -f head -n macropru < out/manifest.json > plain.sig")
        .expect(0, "");
    let plain = desk.read("plain.sig");
    let lines: Vec<&str> = plain.lines().collect();
    let [first, letters @ .., last] = &lines[..] else {
        panic!("{plain}")
    };
    desk.write(
        "out/signatures/head.sig",
        format!("{first}\n{}\n{last}", letters.concat()),
    );
    desk.command("replay out --signers signers")
        .expect(0, "Signed by head");
    desk.command("replay out --signers signers --revoked stranger.pub")
        .expect(0, "Signed by head");
    desk.command("replay out --signers signers --revoked head.pub")
        .expect(3, "it is revoked");
    desk.shell("ssh-keygen -q -k -f list head.pub")
        .expect(0, "");
    desk.command("replay out --signers signers --revoked list")
        .expect(1, "binary revocation list");

    add_key(&desk, "weak", "-t rsa -b 1024 -N ''");
    desk.shell(
        "ssh-keygen -Y sign -f weak -n macropru < out/manifest.json > out/signatures/head.sig",
    )
    .expect(0, "");
    desk.command("replay out")
        .expect(0, "RSA of 1024 bits, which is not supported");
    desk.command("replay out --signers signers")
        .expect(3, "Nobody in signers");
}
