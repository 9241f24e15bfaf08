//! `replay` and `sign`.

use std::io::{self, IsTerminal};
use std::path::Path;

use indexmap::IndexMap;

use super::arguments;
use super::bars::Bars;
use super::status::{Ended, Status};
use super::terminal::{self, say};
use crate::audit::{
    self, AllowedSigners, Findings, Key, LINE_ENDS_REMEDY, Reach, Standing, check_destination,
};
use crate::base::words::{code, count, some_of};
use crate::base::{Code, Problem, VERSION};

fn say_corrections(findings: &Findings) {
    let mut paths = IndexMap::<String, Vec<&str>>::new();
    for (correction, path) in &findings.corrected {
        let verb = if matches!(correction.reach, Reach::Numbers { .. }) {
            "explains"
        } else {
            "may explain"
        };
        let words = format!(
            "{} Its correction in {} {verb}",
            correction.fault, correction.release
        );
        paths.entry(words).or_default().push(path);
    }
    if !paths.is_empty() {
        say("Results have been corrected since, as docs/upgrading.md lists:");
    }
    for (words, paths) in paths {
        say(format!("  {words} {}.", some_of(paths)));
    }
}

fn say_differences(findings: &Findings) {
    say(format!(
        "The replay differs in {}:",
        count(findings.differences.len(), "file")
    ));
    for (path, how) in &findings.differences {
        say(format!("  {path}: {how}"));
    }
    say_corrections(findings);
    if findings.has_changed_line_ends() {
        say(LINE_ENDS_REMEDY);
    }
    match &findings.failure {
        Some(failure) => terminal::failure(failure),
        None => say(format!(
            "{} came out the same.",
            count(findings.confirmed.len(), "computed file")
        )),
    }
}

/// Says what the replay found, and returns the status that `--strict` gives it.
fn say_findings(findings: &Findings) -> Status {
    let confirmed = findings.confirmed.iter();
    let tables = count(
        confirmed.filter(|path| path.starts_with("tables/")).count(),
        "table",
    );
    if !findings.is_same_version() {
        say(format!(
            "The folder was written by macropru {}, and this is {VERSION}. So the tables are compared by value, \
             within 1e-6 of each number's size, 1e-4 after a model of variances, or its error of sampling.",
            code(&findings.engine)
        ));
    }
    let status = if !findings.differences.is_empty() {
        say_differences(findings);
        Status::Differs
    } else if findings.is_same_version() {
        say(format!(
            "Identical: the report and {tables} came out byte for byte the same."
        ));
        Status::Success
    } else {
        say(format!(
            "The new run agrees with the checks and with {tables}."
        ));
        Status::Unverified
    };
    if findings.added_later > 0 {
        say(format!(
            "Passed over: {} that later versions added.",
            count(findings.added_later, "table")
        ));
    }
    if !findings.unverified.is_empty() {
        say("These are not verified, since another version writes them differently:");
        findings
            .unverified
            .iter()
            .for_each(|part| say(format!("  {part}")));
        say("`--write DIR` saves the new run, all of which can be trusted.");
    }
    if !findings.new_remarks.is_empty() {
        say("The new run has warnings or notes that the folder lacks:");
        findings
            .new_remarks
            .iter()
            .for_each(|remark| say(format!("  {remark}")));
    }
    for verdict in findings.verdicts.iter().filter(|verdict| !verdict.passed) {
        say(format!("The run fails its check {}.", code(&verdict.check)));
    }
    status
}

/// Returns whether one of the `allowed` signed.
fn say_signers(findings: &Findings, allowed: Option<&AllowedSigners>) -> bool {
    let mut is_approved = false;
    for unchecked in &findings.unchecked_signatures {
        say(format!("Not checked: {unchecked}."));
    }
    for signature in &findings.signatures {
        let key = signature.fingerprint();
        say(match allowed.map(|allowed| allowed.standing(signature)) {
            None => format!("Signed with the key {key}. `--signers FILE` says whose it is."),
            Some(Standing::Allowed(names)) => {
                is_approved = true;
                format!("Signed by {names}, with the key {key}.")
            }
            Some(Standing::Barred { names, why }) => {
                format!("Signed with the key {key} of {names}, which does not count: {why}.")
            }
            Some(Standing::Unknown) => {
                format!("Signed with the key {key}, which is not among the allowed signers.")
            }
        });
    }
    is_approved
}

/// Fails if writing `new` would replace the folder `old`, or add to it.
pub fn check_apart(new: &Path, old: &Path) -> Result<(), Problem> {
    let absolute = std::path::absolute(new).unwrap_or_else(|_| new.to_owned());
    let existing = absolute
        .ancestors()
        .find_map(|path| path.canonicalize().ok());
    if existing
        .zip(old.canonicalize().ok())
        .is_some_and(|(new, old)| new.starts_with(old))
    {
        let message = format!(
            "{} would change the run folder {}",
            new.display(),
            old.display()
        );
        return Err(Problem::new(Code::CannotWrite, message).help("name a place outside it"));
    }
    Ok(())
}

pub fn replay(arguments: arguments::ReplayArguments) -> Ended {
    let arguments::Folder { folder, data } = arguments.run;
    let allowed = arguments
        .signers
        .as_deref()
        .map(|file| AllowedSigners::read(file, arguments.revoked.as_deref()))
        .transpose()?;
    if let Some(new) = &arguments.write {
        check_apart(new, &folder)?;
        check_destination(new)
            .map_err(|problem| problem.help("choose another folder with `--write`"))?;
    }
    let replayed = audit::replay(&folder, data, &Bars)?;
    let mut status = say_findings(&replayed.findings);
    if !say_signers(&replayed.findings, allowed.as_ref())
        && let Some(file) = &arguments.signers
    {
        say(format!(
            "Nobody in {} has signed this manifest.",
            file.display()
        ));
        status = Status::Differs;
    }
    if let Some(new) = &arguments.write {
        replayed.write(new)?;
        say(format!("Wrote {}.", new.join("report.html").display()));
    }
    Ok(match status {
        Status::Unverified if !arguments.strict => Status::Success,
        status => status,
    })
}

fn passphrase(key: &Path) -> io::Result<String> {
    if io::stdin().is_terminal() {
        return rpassword::prompt_password(format!("Passphrase for {}: ", key.display()));
    }
    let line = io::stdin().lines().next();
    line.unwrap_or_else(|| Err(io::Error::other("the input is empty")))
}

pub fn sign(arguments: arguments::Sign) -> Ended {
    let arguments::Folder { folder, data } = arguments.run;
    let key = Key::read(&arguments.key, || passphrase(&arguments.key))?;
    let replayed = audit::replay(&folder, data, &Bars)?;
    if say_findings(&replayed.findings) != Status::Success {
        say(
            "Not signed: a signature vouches for every byte, so the folder must replay to every byte.",
        );
        return Ok(Status::Differs);
    }
    if let Some(earlier) = key.among(&replayed.findings.signatures) {
        say(format!(
            "This key has signed it already, in {}.",
            earlier.path
        ));
        return Ok(Status::Success);
    }
    let signature = key.sign(&folder, &replayed)?;
    say(format!(
        "Signed with the key {}, in {}.",
        signature.fingerprint(),
        folder.join(&signature.path).display()
    ));
    Ok(Status::Success)
}
