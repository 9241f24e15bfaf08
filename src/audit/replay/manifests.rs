//! Comparing what a folder's manifest says of its run with the new run.

use serde_json::Value as Json;

use super::Findings;
use crate::audit::manifest::{self, Manifest};
use crate::base::Release;
use crate::base::words::{all_of, code, some_of};
use crate::engine::Remark;

/// From this release on, no option's default has changed.
const WITH_STEADY_DEFAULTS: Release = Release(0, 3, 0);

/// How the entries of another version compare.
#[derive(Default)]
struct Entries {
    /// Entries that only one has, and options that both have with other values.
    changed: Vec<String>,
    /// Options that only one has a value for, as when a version adds one.
    one_sided: Vec<String>,
}

impl Entries {
    fn of(stored: &Manifest, fresh: &Manifest) -> Self {
        let mut found = Self::default();
        let only_stored = stored
            .entries
            .keys()
            .filter(|name| !fresh.entries.contains_key(*name));
        found.changed.extend(only_stored.map(code));
        for (name, new) in &fresh.entries {
            let old = stored
                .entries
                .get(name)
                .filter(|old| (&old.section, &old.uses) == (&new.section, &new.uses));
            let Some(old) = old else {
                found.changed.push(code(name));
                continue;
            };
            let added = new
                .options
                .keys()
                .filter(|key| !old.options.contains_key(*key));
            for key in old.options.keys().chain(added) {
                let place = code(format!("{name}.{key}"));
                match (old.options.get(key), new.options.get(key)) {
                    (Some(old), Some(new)) if old != new => found.changed.push(place),
                    (Some(only), None) | (None, Some(only)) if *only != Json::Null => {
                        found.one_sided.push(place)
                    }
                    _ => {}
                }
            }
        }
        found
    }
}

fn remarks(manifest: &Manifest) -> Vec<String> {
    let in_words = |remark: &Remark| format!("{}: {remark}", remark.level.name());
    manifest.warnings.iter().map(in_words).collect()
}

/// The parts of the stored manifest, besides hashes of files, that the new run contradicts or cannot confirm.
pub fn compare(stored: &Manifest, fresh: &Manifest, findings: &mut Findings) {
    let read = |manifest: &Manifest| -> Vec<_> {
        let inputs = manifest.inputs.iter();
        inputs
            .map(|input| (input.role.clone(), input.name.clone()))
            .collect()
    };
    let mut agreement = vec![
        ("title", stored.title == fresh.title),
        ("seed", stored.seed == fresh.seed),
        ("inputs", read(stored) == read(fresh)),
        ("checks", stored.checks == fresh.checks),
    ];
    let [old_remarks, new_remarks] = [stored, fresh].map(remarks);
    let is_report_alike = stored.report == fresh.report;
    if stored.engine == fresh.engine {
        agreement.extend([
            ("entries", stored.entries == fresh.entries),
            ("report", is_report_alike),
            ("warnings", old_remarks == new_remarks),
        ]);
    } else {
        let Entries {
            mut changed,
            mut one_sided,
        } = Entries::of(stored, fresh);
        let has_our_defaults =
            |release: Release| (WITH_STEADY_DEFAULTS..=Release::current()).contains(&release);
        if !Release::parse(&stored.engine).is_some_and(has_our_defaults) {
            one_sided.append(&mut changed);
        }
        if !changed.is_empty() {
            findings.add(
                manifest::FILE,
                &format!(
                    "its `entries` are not those of its spec, in {}",
                    some_of(changed)
                ),
            );
        }
        if !one_sided.is_empty() {
            findings.unverified.push(format!(
                "the manifest's `entries` (in {})",
                some_of(one_sided)
            ));
        }
        // Another version has other things to warn of, and other words for them.
        for (part, is_alike) in [
            ("report", is_report_alike),
            ("warnings", old_remarks == new_remarks),
        ] {
            findings
                .unverified
                .extend((!is_alike).then(|| format!("the manifest's `{part}`")));
        }
        let unseen = new_remarks
            .into_iter()
            .filter(|remark| !old_remarks.contains(remark));
        findings.new_remarks = unseen.collect();
    }
    let misstated = all_of(
        agreement
            .into_iter()
            .filter(|(_, agrees)| !agrees)
            .map(|(part, _)| code(part)),
    );
    if !misstated.is_empty() {
        findings.add(
            manifest::FILE,
            &format!("the new run does not confirm its {misstated}"),
        );
    }
}
