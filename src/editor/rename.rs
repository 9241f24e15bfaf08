//! Renaming an entry in every spec that shares it. The result is checked before it is offered.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use gen_lsp_types::{Position, Range, TextEdit};

use super::analysis::Analysis;
use super::meaning::Meaning;
use super::places;
use super::workspace::{Store, Texts};
use crate::base::words::code;
use crate::base::{Code, Problem};
use crate::spec::{Diagnostic, Scalar, Severity, Span, check_name};

/// So many files and folders are looked at for specs that extend the renamed one.
const MOST_SEARCHED: usize = 20_000;

/// Where the old name starts, by file.
type Sites = BTreeMap<PathBuf, BTreeSet<usize>>;

/// The name under the cursor, if it is an entry's.
pub fn renamable(analysis: &Analysis, position: Position) -> Option<(String, Span)> {
    let mention = analysis.mention_at(position)?;
    match mention.meaning {
        Meaning::Entry(name) if analysis.section_of(&name).is_some() => Some((name, mention.span)),
        _ => None,
    }
}

/// The YAML files under these folders, nearest first. The copies in run folders are records, and stay as they are.
fn yaml_files(folders: impl IntoIterator<Item = PathBuf>) -> BTreeSet<PathBuf> {
    let mut waiting: std::collections::VecDeque<PathBuf> = folders.into_iter().collect();
    let mut seen = BTreeSet::new();
    let mut found = BTreeSet::new();
    while let Some(path) = waiting.pop_front().filter(|_| seen.len() < MOST_SEARCHED) {
        if !seen.insert(path.clone()) {
            continue;
        }
        if path
            .extension()
            .is_some_and(|end| end == "yaml" || end == "yml")
        {
            found.insert(path);
        } else if let Ok(inside) = path.read_dir()
            && !path.join("manifest.json").exists()
            && !path.join("CACHEDIR.TAG").exists()
        {
            let inside = inside.flatten().filter(|entry| {
                let name = entry.file_name().to_string_lossy().into_owned();
                let is_folder = entry.file_type().is_ok_and(|sort| sort.is_dir());
                !name.starts_with('.') && (is_folder || name.ends_with("ml"))
            });
            waiting.extend(inside.map(|entry| entry.path()));
        }
    }
    found
}

fn refusal(message: String, hint: &str) -> Problem {
    Problem::new(Code::InvalidName, message).help(hint)
}

fn file_name(path: &Path) -> std::ffi::os_str::Display<'_> {
    path.file_name().unwrap_or_default().display()
}

pub struct Renaming<'a> {
    pub old: &'a str,
    pub new: &'a str,
    pub texts: &'a Texts,
    pub store: &'a Store,
    /// The editor's folders.
    pub roots: &'a [PathBuf],
}

impl Renaming<'_> {
    fn sites_in(&self, analysis: &Analysis) -> Sites {
        let mut sites = Sites::new();
        for (file, spec) in analysis.specs.iter().enumerate() {
            for mention in analysis.mentions(file) {
                if matches!(&mention.meaning, Meaning::Entry(name) if name == self.old) {
                    sites
                        .entry(spec.path.clone())
                        .or_default()
                        .insert(mention.span.start);
                }
            }
        }
        sites
    }

    /// The spec, and all whose chains share with it a file that has the name.
    fn family(&self, spec: Analysis) -> Vec<Analysis> {
        let folders = spec
            .specs
            .iter()
            .filter_map(|spec| spec.path.parent().map(Path::to_owned));
        let mut paths = yaml_files(folders.chain(self.roots.iter().cloned()));
        paths.extend(self.texts.keys().cloned());
        paths.remove(&spec.specs[0].path);
        let read = |path: &PathBuf| Analysis::of_texts(path, self.texts, self.store);
        let mut others: Vec<Analysis> = paths.iter().map(read).collect();
        let mut family = vec![spec];
        let mut visited = 0;
        while let Some(member) = family.get(visited) {
            let shared = self.sites_in(member);
            let is_related = |other: &mut Analysis| {
                other
                    .specs
                    .iter()
                    .any(|spec| shared.contains_key(&spec.path))
            };
            let related: Vec<Analysis> = others.extract_if(.., is_related).collect();
            family.extend(related.into_iter().map(|other| other.with_data(self.store)));
            visited += 1;
        }
        family
    }

    /// Refuses what would change a spec's meaning without an error.
    fn check_safe(&self, member: &Analysis) -> Result<(), Problem> {
        for (file, spec) in member.specs.iter().enumerate() {
            let name = file_name(&spec.path);
            if spec.fault.is_some() {
                return Err(refusal(
                    format!("{name} is not valid YAML"),
                    "mend it first",
                ));
            }
            for mention in member.mentions(file) {
                let written = spec.text.get(mention.span.start..mention.span.end);
                if matches!(mention.meaning, Meaning::Entry(_) | Meaning::Other)
                    && written == Some(self.new)
                {
                    let line = spec.range(mention.span).start.line + 1;
                    let message = format!("{} is in use in {name}, line {line}", code(self.new));
                    return Err(refusal(message, "choose another name"));
                }
            }
        }
        Ok(())
    }

    fn renamed(&self, family: &[Analysis], sites: &Sites) -> Texts {
        let mut texts = self.texts.clone();
        for spec in family.iter().flat_map(|member| &member.specs) {
            let mut text = spec.text.clone();
            for &start in sites.get(&spec.path).into_iter().flatten().rev() {
                text.replace_range(start..start + self.old.len(), self.new);
            }
            texts.insert(spec.path.clone(), text);
        }
        texts
    }

    /// Adds the uses of the old name within outputs on one line, as in `stress.warning.probability`, that `error`
    /// says are gone. Returns whether there were any more.
    fn add_outputs(
        &self,
        member: &Analysis,
        file: usize,
        line: u32,
        error: &Diagnostic,
        sites: &mut Sites,
    ) -> bool {
        let spec = &member.specs[file];
        let mut has_grown = false;
        for mention in member.mentions(file) {
            let Meaning::Part { name, steps, .. } = mention.meaning else {
                continue;
            };
            if spec.range(mention.span).start.line == line && error.message.ends_with(&code(name)) {
                let of_old = steps
                    .iter()
                    .filter(|step| spec.text.get(step.start..step.end) == Some(self.old));
                let own = sites.entry(spec.path.clone()).or_default();
                has_grown |= of_old.map(|step| step.start).any(|start| own.insert(start));
            }
        }
        has_grown
    }

    /// Checks each spec as it would be. Returns whether that showed more sites, and fails on a new error.
    fn try_out(&self, family: &[Analysis], sites: &mut Sites) -> Result<bool, Problem> {
        let texts = self.renamed(family, sites);
        for member in family {
            let after = Analysis::new(&member.specs[0].path, &texts, self.store);
            let known: Vec<_> = errors(member)
                .map(|(file, line, error)| (file, line, error.code))
                .collect();
            for (file, line, error) in errors(&after) {
                if known.contains(&(file, line, error.code)) {
                    continue;
                }
                if self.add_outputs(member, file, line, error, sites) {
                    return Ok(true);
                }
                let name = file_name(&after.specs[file].path);
                let message = format!(
                    "renaming would break {name}, line {}: {}",
                    line + 1,
                    error.message
                );
                return Err(refusal(
                    message,
                    "choose another name, or rename it by hand",
                ));
            }
        }
        Ok(false)
    }

    /// `span` is where the old name stands under the cursor.
    pub fn edits(
        &self,
        spec: Analysis,
        span: Span,
    ) -> Result<BTreeMap<PathBuf, Vec<TextEdit>>, Problem> {
        check_name(&Scalar::implied(self.new, span))
            .map_err(|error| refusal(error.message, &error.help.unwrap_or_default()))?;
        let family = self.family(spec);
        let mut sites = Sites::new();
        for member in &family {
            self.check_safe(member)?;
            for (path, starts) in self.sites_in(member) {
                sites.entry(path).or_default().extend(starts);
            }
        }
        while self.try_out(&family, &mut sites)? {}
        let texts = self.renamed(&family, &Sites::new());
        let edits_in = |(path, starts): (PathBuf, BTreeSet<usize>)| {
            let range = |start: usize| -> Range {
                places::range(&texts[&path], start..start + self.old.len())
            };
            let edit = |start: usize| TextEdit {
                range: range(start),
                new_text: self.new.to_owned(),
            };
            let edits = starts.into_iter().map(edit).collect();
            (path, edits)
        };
        Ok(sites.into_iter().map(edits_in).collect())
    }
}

/// Each with its file and line, which a renaming does not move.
fn errors(analysis: &Analysis) -> impl Iterator<Item = (usize, u32, &Diagnostic)> {
    let errors = analysis
        .diagnostics
        .iter()
        .filter(|found| found.severity == Severity::Error);
    errors.filter_map(|error| {
        let (span, _) = error.labels.first()?;
        Some((
            span.file,
            analysis.specs[span.file].range(*span).start.line,
            error,
        ))
    })
}
