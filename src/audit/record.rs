//! The steps from a spec to a run folder, with a record of all that was read.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use indexmap::IndexMap;

use super::approved::ApprovedFolders;
use super::artifact::{ANNEX, Artifact, REPORT};
use super::export::{Export, Exported};
use super::folder::Staging;
use super::manifest::{self, InputRecord, Manifest};
use super::{line_ends, workbook};
use crate::base::inputs::{Input, Inputs, ReadError, Request, Role};
use crate::base::progress::Progress;
use crate::base::words::{code, some_of};
use crate::base::{Code, Problem, VERSION};
use crate::engine::{self, Label, Outcome, Program};
use crate::panel::{Period, Table};
use crate::present::{self, Provenance};
use crate::report::Page;
use crate::sources::KeyGroup;
use crate::spec::{Diagnostic, Diagnostics, Document, Files, Reported};

/// Enough for specs at the limits of nesting, even in a debug build. Only what is used is allocated.
pub const STACK_BYTES: usize = 256 << 20;

/// What a run is told besides its spec.
#[derive(Clone, Debug, Default)]
pub struct Settings {
    pub overrides: IndexMap<String, String>,
    pub as_of: Option<Period>,
    /// The sources that were given a frame in place of their files.
    pub frames: BTreeSet<String>,
}

/// Errors, and the texts that they point into.
#[derive(Clone, Debug)]
pub struct Failure {
    pub diagnostics: Vec<Diagnostic>,
    pub files: Files,
}

impl From<Problem> for Failure {
    fn from(problem: Problem) -> Self {
        Self {
            diagnostics: vec![problem.into()],
            files: Files::default(),
        }
    }
}

pub(super) type FilesRead = BTreeMap<(Role, String), Arc<Input>>;

/// Keeps every file that is read, for the manifest and the run folder's copies.
struct Recorder<'a> {
    inputs: &'a dyn Inputs,
    read: Mutex<FilesRead>,
}

impl Recorder<'_> {
    fn record(&self, request: &Request, input: &Arc<Input>) {
        let mut read = self.read.lock().unwrap_or_else(PoisonError::into_inner);
        read.insert((request.role.clone(), input.name.clone()), input.clone());
    }
}

impl Inputs for Recorder<'_> {
    fn depth(&self) -> usize {
        self.inputs.depth()
    }

    fn matching(&self, request: &Request) -> Vec<String> {
        self.inputs.matching(request)
    }

    fn read(&self, request: &Request) -> Result<Arc<Input>, ReadError> {
        self.inputs
            .read(request)
            .inspect(|input| self.record(request, input))
    }

    fn built_in(&self, request: &Request, library: &Arc<Input>) {
        self.record(request, library);
    }
}

/// A spec that has passed its checks, with the files that it read.
pub struct Checked {
    pub program: Program,
    pub warnings: Vec<Diagnostic>,
    pub files: Files,
    pub settings: Settings,
    pub(super) read: FilesRead,
}

/// Loads a spec and compiles it, on a stack that is deep enough. It also gives the warnings, and the texts they point into.
pub(super) fn compiled<T: Send>(
    spec: &Path,
    settings: &Settings,
    inputs: &dyn Inputs,
    compile: impl FnOnce(Document, &mut Files, &mut Diagnostics) -> Result<T, Reported> + Send,
) -> Result<(T, Vec<Diagnostic>, Files), Failure> {
    let mut files = Files::default();
    let mut diagnostics = Diagnostics::default();
    let overrides: Vec<(String, String)> = settings.overrides.clone().into_iter().collect();
    let work = || {
        let mut document = Document::load(spec, &overrides, inputs, &mut files, &mut diagnostics)?;
        for source in &settings.frames {
            let is_of_file = |key: &str| KeyGroup::OfTheFile.has(key);
            document.use_frame(source, is_of_file, &mut files, &mut diagnostics);
        }
        compile(document, &mut files, &mut diagnostics)
    };
    let result = std::thread::scope(|scope| {
        let thread = std::thread::Builder::new()
            .stack_size(STACK_BYTES)
            .spawn_scoped(scope, work);
        let thread = thread.map_err(|error| {
            Problem::new(
                Code::OutOfResources,
                format!("cannot start a thread: {error}"),
            )
            .help("raise the limit on memory or on processes")
        })?;
        Ok::<_, Problem>(
            thread
                .join()
                .unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
        )
    })?;
    let diagnostics = diagnostics.iter().cloned().collect();
    match result {
        Ok(result) => Ok((result, diagnostics, files)),
        Err(_) => Err(Failure { diagnostics, files }),
    }
}

impl Checked {
    pub fn new(spec: &Path, mut settings: Settings, inputs: &dyn Inputs) -> Result<Self, Failure> {
        settings.overrides.sort_keys();
        let recorder = Recorder {
            inputs,
            read: Mutex::default(),
        };
        let (program, warnings, files) =
            compiled(spec, &settings, &recorder, |document, _, diagnostics| {
                engine::compile(
                    &document,
                    &recorder,
                    &ApprovedFolders(&recorder),
                    diagnostics,
                )
            })?;
        let read = recorder
            .read
            .into_inner()
            .unwrap_or_else(PoisonError::into_inner);
        Ok(Self {
            program,
            warnings,
            files,
            settings,
            read,
        })
    }

    /// Each input with the name of its copy: its own, numbered if another file has that too.
    fn records(&self, with_data: bool) -> Vec<(InputRecord, Arc<Input>)> {
        let mut taken = BTreeSet::new();
        let mut copies = BTreeMap::new();
        let mut copy = |input: &Input| {
            let names = (1..).map(|number| {
                format!(
                    "inputs/{}{}",
                    if number > 1 {
                        format!("{number}-")
                    } else {
                        String::new()
                    },
                    Table::stem(&input.name)
                )
            });
            let free = || {
                names
                    .into_iter()
                    .find(|name| taken.insert(name.to_lowercase()))
                    .expect("numbers do not run out")
            };
            copies
                .entry((input.name.clone(), input.sha256.clone()))
                .or_insert_with(free)
                .clone()
        };
        let record = |((role, name), input): (&(Role, String), &Arc<Input>)| {
            let copy =
                (with_data || matches!(role, Role::Spec(_) | Role::Style(_))).then(|| copy(input));
            (
                InputRecord {
                    role: role.clone(),
                    name: name.clone(),
                    sha256: input.sha256.clone(),
                    copy,
                },
                input.clone(),
            )
        };
        self.read.iter().map(record).collect()
    }

    /// The manifest of a run that has computed nothing yet.
    pub fn manifest(&self, with_data: bool) -> Manifest {
        Manifest {
            format: manifest::FORMAT,
            engine: VERSION.to_owned(),
            title: self.program.title().to_owned(),
            seed: self.program.seed,
            as_of: self.settings.as_of.map(|period| period.to_string()),
            overrides: self.settings.overrides.clone(),
            frames: self.settings.frames.clone(),
            inputs: self
                .records(with_data)
                .into_iter()
                .map(|(record, _)| record)
                .collect(),
            entries: self.program.entries.clone(),
            report: self.program.report.clone(),
            checks: Vec::new(),
            warnings: Vec::new(),
            outputs: IndexMap::new(),
        }
    }

    pub fn run(self: &Arc<Self>, progress: &dyn Progress) -> Result<Finished, Failure> {
        let mut outcome =
            engine::run(&self.program, self.settings.as_of, progress).map_err(|diagnostics| {
                Failure {
                    diagnostics,
                    files: self.files.clone(),
                }
            })?;
        let specs = self
            .read
            .iter()
            .filter(|((role, _), _)| matches!(role, Role::Spec(_)))
            .map(|(_, spec)| (spec.name.clone(), spec.sha256.clone()));
        let provenance = Provenance {
            as_of: self.settings.as_of,
            overrides: self.settings.overrides.clone().into_iter().collect(),
            specs: specs.collect(),
        };
        let page = present::page(&self.program, &mut outcome, &provenance, progress).map_err(
            |diagnostics| Failure {
                diagnostics,
                files: self.files.clone(),
            },
        )?;
        Ok(Finished {
            checked: self.clone(),
            html: OnceLock::new(),
            annex: page.volumes().get(1).map(|annex| annex.html()),
            page,
            outcome,
            workbook: None,
            exported: Exported::default(),
        })
    }
}

pub struct Finished {
    pub(super) checked: Arc<Checked>,
    pub outcome: Outcome,
    pub page: Page,
    html: OnceLock<String>,
    annex: Option<String>,
    workbook: Option<Vec<u8>>,
    exported: Exported,
}

impl Finished {
    fn labels(&self) -> IndexMap<String, Label> {
        self.checked.program.table_labels()
    }

    /// Chooses what the folder holds besides the report and the tables. Returns a warning for each thing that an
    /// export cannot show.
    pub fn export(
        &mut self,
        exports: &BTreeSet<Export>,
        with_workbook: bool,
    ) -> Result<Vec<String>, Problem> {
        let tables = &self.outcome.tables;
        let mut warnings = Vec::new();
        self.workbook = with_workbook
            .then(|| workbook::bytes(tables, &self.labels()))
            .transpose()?;
        let too_large = tables
            .iter()
            .filter(|(_, table)| with_workbook && !workbook::fits(table));
        let too_large = some_of(too_large.map(|(name, _)| code(name)));
        if !too_large.is_empty() {
            warnings.push(format!(
                "too large for a sheet, and only in CSV: {too_large}"
            ));
        }
        self.exported = if exports.is_empty() {
            Exported::default()
        } else {
            Exported::of(exports, &self.page, &self.outcome, &self.labels())
        };
        let missing = some_of(self.exported.missing.iter().map(code));
        if !missing.is_empty() {
            warnings.push(format!(
                "the PDF cannot show {missing}, and has boxes there, as the charts' pictures for Office have: it takes Latin, Greek, Cyrillic and what `style.font` adds, but no script that joins its letters; report.html is whole, and a browser can print it"
            ));
        }
        let beyond = some_of(self.exported.beyond_pdflatex.iter().map(code));
        if !beyond.is_empty() {
            warnings.push(format!(
                "the LaTeX tables have {beyond}, which pdfLaTeX refuses: use XeLaTeX or LuaLaTeX, with `fontspec` and a font that has them"
            ));
        }
        Ok(warnings)
    }

    pub fn html(&self) -> &str {
        // Drawn outside the lock: a thread that waits for its charts may be handed another call of this.
        self.html.get().unwrap_or_else(|| {
            let html = self.page.html();
            self.html.get_or_init(|| html)
        })
    }

    fn report(&self) -> (String, Artifact<'_>) {
        (REPORT.to_owned(), Artifact::Bytes(self.html().as_bytes()))
    }

    /// Each computed file but the report, by its path in the folder.
    pub(super) fn tables(&self) -> Vec<(String, Artifact<'_>)> {
        let tables = self
            .outcome
            .tables
            .iter()
            .map(|(name, table)| (format!("tables/{name}.csv"), Artifact::Table(table)));
        let workbook = self
            .workbook
            .as_ref()
            .map(|bytes| (workbook::FILE.to_owned(), Artifact::Bytes(bytes)));
        let files = self
            .exported
            .files
            .iter()
            .map(|(path, bytes)| (path.clone(), Artifact::Bytes(bytes)));
        let wide = self
            .exported
            .tables
            .iter()
            .map(|(path, table)| (path.clone(), Artifact::Table(table)));
        let attributes = (
            line_ends::ATTRIBUTES.to_owned(),
            Artifact::Bytes(line_ends::ATTRIBUTES_TEXT.as_bytes()),
        );
        let annex = self
            .annex
            .iter()
            .map(|html| (ANNEX.to_owned(), Artifact::Bytes(html.as_bytes())));
        tables
            .chain(annex)
            .chain(workbook)
            .chain(files)
            .chain(wide)
            .chain([attributes])
            .collect()
    }

    /// Each computed file.
    pub(super) fn artifacts(&self) -> Vec<(String, Artifact<'_>)> {
        [vec![self.report()], self.tables()].concat()
    }

    pub(super) fn manifest(&self, with_data: bool, outputs: IndexMap<String, String>) -> Manifest {
        Manifest {
            checks: self.outcome.verdicts.clone(),
            warnings: self.outcome.remarks.clone(),
            outputs,
            ..self.checked.manifest(with_data)
        }
    }

    /// A run that replaced the one that it takes its fits from would approve itself.
    fn check_not_approved(&self, folder: &Path) -> Result<(), Problem> {
        let Ok(existing) = std::fs::read(folder.join(manifest::FILE)) else {
            return Ok(());
        };
        let mut approved = self
            .checked
            .read
            .iter()
            .filter(|((role, _), _)| matches!(role, Role::Approved(_)));
        if approved.any(|(_, input)| input.bytes == existing) {
            let message = format!(
                "{} is the approved run that this one takes its fits from, or the earlier one of its `changes`",
                folder.display()
            );
            return Err(
                Problem::new(Code::CannotWrite, message).help("name another folder with `--out`")
            );
        }
        Ok(())
    }

    /// Writes the run folder, which appears whole or not at all.
    pub fn write(&self, folder: &Path, with_data: bool) -> Result<(), Problem> {
        self.check_not_approved(folder)?;
        let staging = Staging::new(folder)?;
        let records = self.checked.records(with_data);
        let copies: IndexMap<String, Artifact> = records
            .iter()
            .filter_map(|(record, input)| Some((record.copy.clone()?, Artifact::Copy(input))))
            .collect();
        let (report, (copied, tables)) = rayon::join(
            || staging.put_all(vec![self.report()]),
            || {
                rayon::join(
                    || staging.put_all(copies.into_iter().collect()),
                    || staging.put_all(self.tables()),
                )
            },
        );
        let outputs = copied.and(report)?.into_iter().chain(tables?).collect();
        staging.put_all(vec![(
            manifest::FILE.to_owned(),
            Artifact::Bytes(&self.manifest(with_data, outputs).to_bytes()),
        )])?;
        staging.commit()
    }
}
