//! What changed between two specs or run folders, and where each change of a result comes from.

mod latest;
mod page;
mod side;
mod words;

use std::collections::BTreeSet;
use std::fmt;
use std::path::Path;

use indexmap::{IndexMap, IndexSet};
use serde::Serialize;
use serde_json::Value as Json;

pub use self::latest::Latest;
use self::side::Side;
use super::Failure;
use super::artifact::Artifact;
use super::compare::TableDifference;
use super::manifest::{Manifest, table_at};
use crate::base::Problem;
use crate::base::inputs::Role;
use crate::base::progress::Progress;
use crate::base::words::code;
use crate::engine::{Entry, lineage};
use crate::panel::Table;

/// A setting, an option or an input that is not the same. A value is `null` where one side has none.
#[derive(Debug, Serialize)]
pub struct Change {
    /// Empty for a setting of the whole run.
    pub entry: String,
    /// Empty if the whole entry is in one side only.
    pub key: String,
    pub first: Json,
    pub second: Json,
    /// For an input that both sides hold: how the variables that the specs read from it differ.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub variables: Vec<TableChange>,
}

impl fmt::Display for Change {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let entry = &self.entry;
        let [first, second] = [&self.first, &self.second].map(lineage::option_text);
        match (entry.as_str(), self.key.as_str()) {
            (_, "") if self.first.is_null() => write!(f, "{entry}: only in the second"),
            (_, "") => write!(f, "{entry}: only in the first"),
            ("", name) | (name, "value") => write!(f, "{name}: {first} → {second}"),
            (_, key) => write!(f, "{entry}, {key}: {first} → {second}"),
        }
    }
}

#[derive(Debug, Serialize)]
pub struct TableChange {
    pub table: String,
    /// `first` or `second`, if the other side has no such table.
    pub only_in: Option<&'static str>,
    #[serde(flatten)]
    pub gap: TableDifference,
}

impl fmt::Display for TableChange {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.only_in {
            Some(side) => write!(f, "{}: only in the {side}", self.table),
            None => write!(f, "{}: {}", self.table, self.gap),
        }
    }
}

impl TableChange {
    /// `None` if the two sides agree. A side without the table has no bytes.
    fn between(table: &str, [first, second]: [Option<Vec<u8>>; 2], tolerance: f64) -> Option<Self> {
        let (only_in, gap) = match (first, second) {
            (first, second) if first == second => return None,
            (Some(first), Some(second)) => {
                (None, TableDifference::between(&first, &second, tolerance))
            }
            (first, _) => (
                Some(if first.is_some() { "first" } else { "second" }),
                TableDifference::default(),
            ),
        };
        (only_in.is_some() || !gap.is_none()).then(|| Self {
            table: table.to_owned(),
            only_in,
            gap,
        })
    }
}

/// An entry whose results differ.
#[derive(Debug, Serialize)]
pub struct Effect {
    pub entry: String,
    /// The entries at or behind it whose options or inputs changed, and `seed` or `as_of`.
    pub causes: Vec<String>,
    /// The entries behind it whose results differ too. With none, it is a first to differ.
    pub after: Vec<String>,
    pub tables: Vec<TableChange>,
}

/// How two runs differ.
#[derive(Debug, Serialize)]
pub struct Diff {
    pub same: bool,
    pub engines: [String; 2],
    pub options: Vec<Change>,
    pub inputs: Vec<Change>,
    /// An entry comes after those that it uses.
    pub results: Vec<Effect>,
    /// If it was asked for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub latest: Option<Latest>,
}

/// How two runs are compared.
#[derive(Clone, Copy)]
pub struct Comparing<'a> {
    /// Where specs look for their files first.
    pub data: Option<&'a Path>,
    pub tolerance: f64,
    /// Whether to say why the latest values moved, which takes both runs' data.
    pub latest: bool,
}

/// The keys whose values are not the same in two mappings.
fn changes(
    entry: &str,
    first: &IndexMap<String, Json>,
    second: &IndexMap<String, Json>,
) -> Vec<Change> {
    let keys: IndexSet<&String> = first.keys().chain(second.keys()).collect();
    let change = |key: &String| {
        let [first, second] =
            [first, second].map(|side| side.get(key).cloned().unwrap_or_default());
        (first != second).then(|| Change {
            entry: entry.to_owned(),
            key: key.clone(),
            first,
            second,
            variables: Vec::new(),
        })
    };
    keys.into_iter().filter_map(change).collect()
}

fn settings(manifest: &Manifest) -> IndexMap<String, Json> {
    let whole = [
        ("title", manifest.title.as_str().into()),
        ("seed", manifest.seed.into()),
        ("as_of", manifest.as_of.clone().into()),
    ];
    let checks = manifest.checks.iter().map(|verdict| {
        (
            format!("check {}", code(&verdict.check)),
            if verdict.passed { "passed" } else { "failed" }.into(),
        )
    });
    whole
        .into_iter()
        .map(|(key, value): (&str, Json)| (key.to_owned(), value))
        .chain(manifest.report.clone())
        .chain(checks)
        .collect()
}

/// The hash of each of a source's files. One file is compared with one, whatever their names.
fn hashes(manifest: &Manifest, source: &str) -> IndexMap<String, Json> {
    let files: Vec<_> = manifest
        .inputs
        .iter()
        .filter(|input| matches!(&input.role, Role::Source(name) if name == source))
        .collect();
    files
        .iter()
        .map(|input| {
            (
                if files.len() == 1 {
                    "sha256".to_owned()
                } else {
                    input.name.clone()
                },
                input.sha256.as_str().into(),
            )
        })
        .collect()
}

/// Says of each changed input which cells changed, once for each source.
fn add_variables(inputs: &mut [Change], sides: &[Side; 2], tolerance: f64) {
    let Some([Some(first), Some(second)]) =
        (!inputs.is_empty()).then(|| sides.each_ref().map(Side::checked))
    else {
        return;
    };
    for changes in inputs.chunk_by_mut(|a, b| a.entry == b.entry) {
        let [first, second] =
            [&first, &second].map(|checked| checked.program.variables(&changes[0].entry));
        let change = |(name, table): (&String, &Table)| {
            let both = [table, second.get(name)?].map(|table| Some(Artifact::Table(table).bytes()));
            TableChange::between(name, both, tolerance)
        };
        changes[changes.len() - 1].variables = first.iter().filter_map(change).collect();
    }
}

/// The changed tables by their entries. Each row of `summary` is an entry of its own.
fn tables(
    sides: &[Side; 2],
    manifests: &[Manifest; 2],
    tolerance: f64,
) -> Result<IndexMap<String, Vec<TableChange>>, Problem> {
    let listed = manifests
        .iter()
        .flat_map(|manifest| manifest.outputs.keys());
    let names: IndexSet<&str> = listed.filter_map(|path| table_at(path)).collect();
    let mut changed = IndexMap::<String, Vec<TableChange>>::new();
    let mut compare = |entry: &str, table: &str, both: [Option<Vec<u8>>; 2]| {
        if let Some(change) = TableChange::between(table, both, tolerance) {
            changed.entry(entry.to_owned()).or_default().push(change);
        }
    };
    for name in names {
        let both = [sides[0].table(name)?, sides[1].table(name)?];
        if name != "summary" {
            compare(name.split('.').next().unwrap_or(name), name, both);
            continue;
        }
        let texts =
            both.map(|bytes| String::from_utf8_lossy(&bytes.unwrap_or_default()).into_owned());
        let numbers: IndexSet<&str> = texts
            .iter()
            .flat_map(|text| text.lines().skip(1))
            .filter_map(|row| row.split(',').next())
            .collect();
        for number in numbers {
            let row = |text: &String| {
                text.lines()
                    .skip(1)
                    .find(|row| row.split(',').next() == Some(number))
                    .map(|row| format!("name,value\n{row}").into_bytes())
            };
            compare(number, name, texts.each_ref().map(row));
        }
    }
    Ok(changed)
}

/// Specs are run in memory. Folders are read as they are.
pub fn diff(paths: [&Path; 2], how: Comparing, progress: &dyn Progress) -> Result<Diff, Failure> {
    let Comparing {
        data, tolerance, ..
    } = how;
    let open = |path: &Path| Side::open(path, data.map(Path::to_owned), progress);
    let sides = [open(paths[0])?, open(paths[1])?];
    let manifests = [sides[0].manifest()?, sides[1].manifest()?];
    let [first, second] = &manifests;
    let mut entries: IndexMap<String, Entry> = second.entries.clone();
    for (name, entry) in &first.entries {
        entries
            .entry(name.clone())
            .and_modify(|both| both.uses.extend(entry.uses.clone()))
            .or_insert_with(|| entry.clone());
    }
    let mut options = changes("", &settings(first), &settings(second));
    let mut inputs = Vec::new();
    for name in entries.keys() {
        match manifests
            .each_ref()
            .map(|manifest| manifest.entries.get(name))
        {
            [Some(one), Some(other)] => {
                options.extend(changes(name, &one.options, &other.options));
                inputs.extend(changes(name, &hashes(first, name), &hashes(second, name)));
            }
            either => {
                let [first, second] =
                    either.map(|entry| entry.map(|entry| entry.section.as_str()).into());
                options.push(Change {
                    entry: name.clone(),
                    key: String::new(),
                    first,
                    second,
                    variables: Vec::new(),
                });
            }
        }
    }
    add_variables(&mut inputs, &sides, tolerance);
    let mut changed = tables(&sides, &manifests, tolerance)?;
    let differing: BTreeSet<String> = changed.keys().cloned().collect();
    let order = lineage::behind(
        &entries,
        entries.keys().chain(&differing).map(String::as_str),
    );
    let effect = |name: &str| {
        let tables = changed.shift_remove(name)?;
        let behind = lineage::behind(&entries, [name]);
        let whole = options
            .iter()
            .filter(|change| {
                change.entry.is_empty() && ["seed", "as_of"].contains(&change.key.as_str())
            })
            .map(|change| change.key.as_str());
        let own = behind.iter().copied().filter(|name| {
            options
                .iter()
                .chain(&inputs)
                .any(|change| change.entry == *name)
        });
        let after = behind
            .iter()
            .filter(|other| **other != name && differing.contains(**other))
            .map(|name| (*name).to_owned());
        Some(Effect {
            entry: name.to_owned(),
            causes: own.chain(whole).map(str::to_owned).collect(),
            after: after.collect(),
            tables,
        })
    };
    let results: Vec<Effect> = order.into_iter().filter_map(effect).collect();
    let same = options.is_empty() && inputs.is_empty() && results.is_empty();
    let mut latest = None;
    if how.latest {
        let load = |side: usize| sides[side].load(paths[side], data.map(Path::to_owned));
        let specs = [load(0)?, load(1)?];
        latest = Some(Latest::between(
            &sides, specs, &entries, &options, progress,
        )?);
    }
    Ok(Diff {
        same,
        engines: manifests.map(|manifest| manifest.engine),
        options,
        inputs,
        results,
        latest,
    })
}
