//! Comparing a folder that another version wrote with a new run: by value, and as far as that version went.
//!
//! Anyone can edit the version in a manifest, so it excuses only what the rest of the folder bears out.

use std::collections::BTreeMap;

use super::corrections::{self, Correction, Reach, WITH_VARIANCES};
use super::{Findings, NOT_COMPUTED, NOT_LISTED};
use crate::audit::artifact::Artifact;
use crate::audit::compare::{CellPair, CsvTable, TableDifference};
use crate::audit::manifest::table_at;
use crate::audit::stored::Stored;
use crate::audit::{Finished, line_ends};
use crate::base::{Problem, Release};
use crate::engine::Program;

/// Two numbers agree if they differ by at most a share of their size, plus an amount.
#[derive(Clone, Copy)]
struct Tolerance {
    share: f64,
    amount: f64,
}

/// The amount is what rounding leaves of a zero.
const COMPUTED: Tolerance = Tolerance {
    share: 1e-6,
    amount: 1e-12,
};
/// A likelihood of variances is flat at its peak, so a search from another start ends up to 1e-5 away.
const SEARCHED: Tolerance = Tolerance {
    share: 1e-4,
    amount: 1e-6,
};
/// Sampled numbers may also differ by so many standard errors: about four of the difference between two samples.
const STANDARD_ERRORS: f64 = 6.0;

/// The release from which every folder has its `.gitattributes`.
const WITH_ATTRIBUTES: Release = Release(0, 3, 0);
const SUMMARY: &str = "summary";

/// The entry and the output that a path is the table of. A series has no output's name.
fn named(path: &str) -> Option<(&str, &str)> {
    let wide = || path.strip_prefix("exports/")?.strip_suffix(".wide.csv");
    let name = wide().or_else(|| table_at(path))?;
    Some(name.split_once('.').unwrap_or((name, "")))
}

/// The release that the folder claims, or a later one if it holds what only that could write.
fn written_by(stored: &Stored, program: &Program) -> Result<Release, Problem> {
    let manifest = &stored.manifest;
    let claimed = Release::parse(&manifest.engine).unwrap_or(Release::current());
    let mut release = claimed.max(program.earliest_release());
    if manifest.outputs.contains_key(line_ends::ATTRIBUTES) {
        release = release.max(WITH_ATTRIBUTES);
    }
    for path in manifest.outputs.keys() {
        match named(path) {
            Some((entry, SUMMARY)) => {
                let numbers = CsvTable::new(&stored.read(path)?.unwrap_or_default());
                let releases = numbers
                    .column("name")
                    .map(|name| program.release_of(entry, name));
                release = releases.fold(release, Release::max);
            }
            Some((entry, output)) => release = release.max(program.release_of(entry, output)),
            None => {}
        }
    }
    Ok(release)
}

struct Comparison<'a> {
    finished: &'a Finished,
    program: &'a Program,
    release: Release,
}

impl Comparison<'_> {
    /// The new table without what later releases added to it, or `None` if they added all of it.
    fn as_then(&self, path: &str, fresh: Artifact) -> Option<CsvTable> {
        let (entry, output) = named(path).unwrap_or_default();
        let existed = |output: &str| self.program.release_of(entry, output) <= self.release;
        let mut table = existed(output).then(|| CsvTable::new(&fresh.bytes()))?;
        if output == SUMMARY {
            table.retain(existed);
            table.column("name").next()?;
        }
        Some(table)
    }

    /// Of a sampled output, the largest in each period. They are the new run's, since the folder's could be forged.
    fn standard_errors(&self, entry: &str, output: &str) -> BTreeMap<String, f64> {
        let name = self.program.errors_of(entry, output);
        let Some(table) = name.and_then(|name| self.finished.outcome.tables.get(&name)) else {
            return BTreeMap::new();
        };
        let column = if table.series().is_some() {
            "value"
        } else {
            "std_error"
        };
        let table = CsvTable::new(&Artifact::Table(table).bytes());
        let mut largest = BTreeMap::<String, f64>::new();
        for (period, error) in table.column("period").zip(table.column(column)) {
            let so_far = largest.entry(period.to_owned()).or_default();
            *so_far = so_far.max(error.parse().unwrap_or(0.0));
        }
        largest
    }

    /// How two tables differ, and the corrections that can explain it.
    fn of_table(
        &self,
        path: &str,
        stored: &CsvTable,
        fresh: &CsvTable,
    ) -> (TableDifference, Vec<&'static Correction>) {
        let (entry, output) = named(path).unwrap_or_default();
        let errors = self.standard_errors(entry, output);
        let ingredients = self.program.ingredients(entry);
        let is_searched = WITH_VARIANCES
            .iter()
            .any(|kind| ingredients.steps.contains(kind));
        let Tolerance { share, amount } = if is_searched { SEARCHED } else { COMPUTED };
        let agree = |pair: &CellPair| {
            let sampling = errors
                .get(pair.period)
                .map_or(0.0, |error| STANDARD_ERRORS * error);
            pair.numbers().is_some_and(|(a, b)| {
                let rounding = share * a.abs().max(b.abs()) + amount;
                (a - b).abs() <= rounding + sampling
            })
        };
        let difference = TableDifference::judged(stored, fresh, agree);
        if difference.is_none() {
            return (difference, Vec::new());
        }

        let explains_all = |correction: &&Correction| {
            let Reach::Numbers { kind, names } = correction.reach else {
                return false;
            };
            let is_excused = |pair: &CellPair| agree(pair) || names.contains(&pair.row);
            output == SUMMARY
                && self
                    .program
                    .kind_of(entry)
                    .is_some_and(|own| own.name == kind)
                && TableDifference::judged(stored, fresh, is_excused).is_none()
        };
        let later = corrections::after(self.release);
        if let Some(correction) = later.clone().find(explains_all) {
            return (difference, vec![correction]);
        }
        (
            difference,
            later
                .filter(|correction| correction.can_move(output, &ingredients))
                .collect(),
        )
    }
}

pub fn compare(
    stored: &Stored,
    finished: &Finished,
    findings: &mut Findings,
) -> Result<(), Problem> {
    let program = &finished.checked.program;
    let comparison = Comparison {
        finished,
        program,
        release: written_by(stored, program)?,
    };
    let listed = &stored.manifest.outputs;
    let artifacts = finished.artifacts();
    for (path, artifact) in &artifacts {
        if !matches!(artifact, Artifact::Table(_)) {
            continue;
        }
        let Some(fresh) = comparison.as_then(path, *artifact) else {
            findings.added_later += 1;
            continue;
        };
        if !listed.contains_key(path) {
            findings.add(path, NOT_LISTED);
            continue;
        }
        let Some(bytes) = stored.read(path)? else {
            continue;
        };
        let (difference, corrections) = comparison.of_table(path, &CsvTable::new(&bytes), &fresh);
        if difference.is_none() {
            findings.confirmed.push(path.clone());
        } else {
            findings.add(path, &format!("stored against computed now, {difference}"));
            findings.corrected.extend(
                corrections
                    .into_iter()
                    .map(|correction| (correction, path.clone())),
            );
        }
    }
    for path in listed.keys().filter(|path| named(path).is_none()) {
        let fresh = artifacts.iter().find(|(computed, _)| computed == path);
        match fresh.zip(stored.read(path)?) {
            Some(((_, artifact), bytes)) if artifact.bytes() == bytes => {
                findings.confirmed.push(path.clone())
            }
            _ => findings.unverified.push(path.clone()),
        }
    }

    // Later releases keep every table, so only a later one than this can have written more.
    let is_later = comparison.release > Release::current();
    for path in listed.keys().filter(|path| named(path).is_some()) {
        if artifacts.iter().all(|(computed, _)| computed != path) {
            let hint = if is_later {
                "; replay it with the version that wrote it"
            } else {
                ""
            };
            findings.add(path, &format!("{NOT_COMPUTED}{hint}"));
        }
    }
    Ok(())
}
