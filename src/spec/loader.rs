//! Reading a spec and those that it extends into one document.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::{Definition, Document, Formula, SPEC_KEYS, Section, libraries};
use super::{Diagnostic, Diagnostics, Fields, Files, Node, Reported, Scalar, Span, Yaml, names};
use crate::base::decode::decode;
use crate::base::inputs::{Input, Inputs, ReadError, Request, Role};
use crate::base::words::{code, suggest};
use crate::base::{Code, Notices, limits, say};

/// The version of the language.
const VERSION: &str = "1";

impl Document {
    /// Reads the spec at `path`, and replaces the params named in `overrides`.
    pub fn load(
        path: &Path,
        overrides: &[(String, String)],
        inputs: &dyn Inputs,
        files: &mut Files,
        diagnostics: &mut Diagnostics,
    ) -> Result<Self, Reported> {
        let mut loader = Loader {
            document: Self::default(),
            inputs,
            files,
            diagnostics,
            chain: Vec::new(),
            specs_read: 0,
            folders: BTreeMap::new(),
            library_files: Vec::new(),
            notices: Notices::default(),
        };
        loader.include(Path::new(""), path, None)?;
        for (name, value) in overrides {
            // An error is on record, and the spec's own value lets the other checks go on.
            let _ = loader.set(name, value);
        }
        loader.check_case();
        loader.check_needs();
        let own = loader.folders.keys().next().map_or("", |file| {
            loader.files.name(Span {
                file: *file,
                ..Span::default()
            })
        });
        Ok(Self {
            file_stem: own
                .rsplit_once('.')
                .map_or(own, |(stem, _)| stem)
                .to_owned(),
            folders: loader.folders,
            library_files: loader.library_files,
            notices: loader.notices,
            ..loader.document
        })
    }
}

struct Loader<'a> {
    document: Document,
    inputs: &'a dyn Inputs,
    files: &'a mut Files,
    diagnostics: &'a mut Diagnostics,
    /// The hash and the path as written of each spec that waits for a parent.
    chain: Vec<(String, PathBuf)>,
    specs_read: usize,
    folders: BTreeMap<usize, PathBuf>,
    library_files: Vec<usize>,
    notices: Notices,
}

impl Loader<'_> {
    fn read(
        &mut self,
        base: &Path,
        path: &Path,
        named_at: Option<Span>,
    ) -> Result<Span, Diagnostic> {
        let place = |error: Diagnostic| named_at.into_iter().fold(error, Diagnostic::at);
        let request = Request {
            role: Role::Spec(self.specs_read),
            base,
            path,
        };
        self.specs_read += 1;
        if self.specs_read > limits::SPECS {
            let message = format!(
                "the spec extends more than {} others, through all its parents",
                limits::SPECS - 1
            );
            return Err(
                place(Diagnostic::error(Code::LimitExceeded, message)).help("join some of them")
            );
        }
        let library = path
            .to_str()
            .filter(|_| named_at.is_some())
            .and_then(libraries::find);
        // A run folder has its own copy of a library, which may be an older one.
        let found = match (self.inputs.read(&request), library) {
            (Err(ReadError::Other(problem)), _) if problem.code == Code::InvalidRunFolder => {
                Err(ReadError::Other(problem))
            }
            (Err(_), Some(library)) => {
                let input = Arc::new(Input::new(
                    library.file.to_owned(),
                    library.text.replace("\r\n", "\n").into_bytes(),
                ));
                self.inputs.built_in(&request, &input);
                Ok(input)
            }
            (found, _) => found,
        };
        let input = found.map_err(|error| match error {
            ReadError::Absent(..) if path.starts_with("macropru") && path.extension().is_none() => {
                let name = path.to_string_lossy();
                place(Diagnostic::error(
                    Code::FileNotFound,
                    format!("there is no library {}", code(&name)),
                ))
                .help(suggest(
                    &name,
                    "libraries",
                    libraries::ALL.iter().map(|library| library.name),
                ))
            }
            ReadError::Absent(path, similar) => place(Diagnostic::error(
                Code::FileNotFound,
                format!("there is no spec at {}", path.display()),
            ))
            .help(similar.map_or("check the path".to_owned(), |name| {
                format!("did you mean {}?", code(name))
            })),
            ReadError::Other(problem) => place(problem.into()),
        })?;
        // A spec may extend an identical one a folder up, but not for ever.
        let link = (input.sha256.clone(), path.to_owned());
        let is_cycle = self.chain.contains(&link);
        if is_cycle || self.chain.len() == limits::EXTENDS {
            let fault = if is_cycle {
                Code::Cycle
            } else {
                Code::LimitExceeded
            };
            let message = format!(
                "{} extends itself, or the chain has more than {} specs",
                input.name,
                limits::EXTENDS
            );
            return Err(place(Diagnostic::error(fault, message)).help("remove one `extends`"));
        }
        self.chain.push(link);
        let mut notices = Notices::default();
        let text = decode(&input.bytes, None, &mut notices).map_err(|problem| {
            place(Diagnostic::error(
                problem.code,
                format!("cannot read {}: {}", input.name, problem.message),
            ))
            .help("save the spec as UTF-8")
        })?;
        if notices.iter().next().is_some() {
            self.notices
                .note(say!("decode-spec-not-utf", name = input.name));
        }
        let whole = self.files.add(
            input.name.clone(),
            text.replace("\r\n", "\n").replace('\r', "\n"),
        );
        self.library_files.extend(library.map(|_| whole.file));
        Ok(whole)
    }

    fn include(
        &mut self,
        base: &Path,
        path: &Path,
        named_at: Option<Span>,
    ) -> Result<(), Reported> {
        let whole = self.read(base, path, named_at);
        let whole = self.diagnostics.absorb(whole)?;
        let root = Yaml::parse(whole, self.files, self.diagnostics)?;
        let fields = Fields::new(
            &root,
            "a spec",
            &SPEC_KEYS.map(|(key, _)| key),
            self.diagnostics,
        )?;
        self.check_version(&fields, Span { end: 0, ..whole });
        let folder = base.join(path).parent().unwrap_or(base).to_owned();
        self.folders.insert(whole.file, folder.clone());
        let extends = fields.get("extends");
        let parents = extends.map(|parents| {
            if parents.is_null() {
                parents.scalar("`extends`").map(|one| vec![one])
            } else {
                parents.scalars("`extends`")
            }
        });
        let mut inherited = Document::default();
        let mut conflicts = Vec::new();
        for parent in parents
            .and_then(|parents| self.diagnostics.absorb(parents).ok())
            .unwrap_or_default()
        {
            self.include(
                &folder,
                Path::new(&parent.text.replace('\\', "/")),
                Some(parent.span),
            )?;
            conflicts.extend(inherited.inherit(std::mem::take(&mut self.document)));
        }
        self.document = inherited;
        self.chain.pop();
        let document = &mut self.document;
        let diagnostics = &mut *self.diagnostics;
        document.title = fields.text("title", diagnostics).or(document.title.take());
        document.description = fields
            .text("description", diagnostics)
            .or(document.description.take());
        let seed = fields.parsed("seed", "a whole number from 0 up", diagnostics, |text| {
            text.parse().ok()
        });
        document.seed = seed.unwrap_or(document.seed);
        document
            .checks
            .extend_from_slice(fields.get("checks").map_or(&[], Yaml::items));
        let needs = fields
            .get("needs")
            .and_then(|all| diagnostics.absorb(all.entries("`needs`")).ok());
        for (name, about) in needs.unwrap_or_default() {
            let about = diagnostics
                .absorb(about.scalar("what is needed"))
                .map_or("", |about| about.text.trim());
            document
                .needs
                .insert(name.text.to_string(), (name.span, about.to_owned()));
        }
        document.inherited_reports = document.reports.len();
        document.reports.extend(fields.get("report").cloned());
        self.define(&fields, &folder);
        self.define_functions(&fields);
        let unsettled = conflicts
            .iter()
            .filter_map(|conflict| conflict.unsettled(&self.document, whole.file, extends?.span));
        self.diagnostics.report_all(unsettled);
        Ok(())
    }

    fn define_functions(&mut self, fields: &Fields) {
        let written = fields
            .get("functions")
            .and_then(|all| self.diagnostics.absorb(all.entries("`functions`")).ok());
        for (heading, body) in written.unwrap_or_default() {
            let Ok(formula) = Formula::read(heading, body, self.diagnostics) else {
                continue;
            };
            let name = formula.name.clone();
            if let Some(first) = self
                .document
                .functions
                .insert(name.text.to_string(), formula)
                .filter(|first| first.name.span.file == name.span.file)
            {
                let twice = Diagnostic::error(
                    Code::DuplicateName,
                    format!("the function {} is defined twice", code(&name.text)),
                );
                self.diagnostics.report(
                    twice
                        .at(name.span)
                        .at(first.name.span)
                        .help("rename one, or give a parameter a default"),
                );
            }
        }
    }

    fn check_version(&mut self, fields: &Fields, start: Span) {
        if fields.get("version").is_none() {
            let absent = Diagnostic::error(
                Code::MissingKey,
                "the spec does not say which version of the language it is in",
            );
            self.diagnostics.report(
                absent
                    .at(start)
                    .help(format!("start it with `version: {VERSION}`")),
            );
        }
        let wanted = format!("`version: {VERSION}`; a later version needs a later macropru");
        fields.parsed("version", &wanted, self.diagnostics, |text| {
            (text == VERSION).then_some(())
        });
    }

    fn define(&mut self, fields: &Fields, folder: &Path) {
        let mut own: BTreeMap<&str, (Span, Section)> = BTreeMap::new();
        for section in Section::ALL {
            let Some(yaml) = fields.get(section.key()) else {
                continue;
            };
            for (name, body) in self
                .diagnostics
                .absorb(yaml.entries(&code(section.key())))
                .unwrap_or_default()
            {
                if self.amend(section, name, body, folder) {
                    continue;
                }
                // The entry stays defined, so that its uses raise no second error.
                let _ = self.diagnostics.absorb(names::check(name));
                if let Some((first, other)) = own.insert(&name.text, (name.span, section)) {
                    let twice = Diagnostic::error(
                        Code::DuplicateName,
                        format!("{} is defined twice", code(&name.text)),
                    )
                    .label(name.span, format!("in `{}`", section.key()))
                    .label(first, format!("in `{}`", other.key()));
                    self.diagnostics.report(twice.help(
                        "params, data, series and models share one set of names: rename one",
                    ));
                    continue;
                }
                let definition = Definition {
                    name: name.clone(),
                    section,
                    body: body.clone(),
                    base: folder.to_owned(),
                };
                self.document
                    .definitions
                    .insert(name.text.to_string(), definition);
            }
        }
    }

    /// Changes some options of an entry that is defined already, if that is what `name` and `body` ask for.
    fn amend(&mut self, section: Section, name: &Scalar, body: &Yaml, folder: &Path) -> bool {
        let (entry, changes) = match (name.text.split_once('.'), &body.node) {
            (Some((entry, option)), _) => (
                entry,
                vec![(Scalar::implied(option, name.span), body.clone())],
            ),
            (None, Node::Map(options))
                if !options
                    .iter()
                    .any(|(key, _)| section.is_whole_with(&key.text)) =>
            {
                (&*name.text, options.to_vec())
            }
            (None, _) => return false,
        };
        let inherited = self
            .document
            .definitions
            .get_mut(entry)
            .filter(|inherited| inherited.section == section);
        let Some(inherited) =
            inherited.filter(|_| matches!(section, Section::Data | Section::Models))
        else {
            return false;
        };
        let Node::Map(options) = &inherited.body.node else {
            return false;
        };
        let mut options = options.to_vec();
        for (key, value) in changes {
            options.retain(|(known, _)| known.text != key.text);
            if ["file", "run"].contains(&&*key.text) {
                folder.clone_into(&mut inherited.base);
            }
            if !value.is_null() {
                options.push((key, value));
            }
        }
        inherited.body.node = Node::Map(options.into());
        true
    }

    fn set(&mut self, name: &str, value: &str) -> Result<(), Reported> {
        let params: Vec<&str> = self
            .document
            .section(Section::Params)
            .map(|param| &*param.name.text)
            .collect();
        if !params.contains(&name) {
            let unknown = Diagnostic::error(
                Code::UnknownName,
                format!(
                    "`--set` names {}, which is not one of the spec's params",
                    code(name)
                ),
            );
            return Err(self
                .diagnostics
                .report(unknown.help(suggest(name, "params", params))));
        }
        let whole = self.files.add(format!("--set {name}"), value.to_owned());
        self.document.definitions[name].body = Yaml::parse(whole, self.files, self.diagnostics)?;
        Ok(())
    }

    fn check_needs(&mut self) {
        let Document {
            needs, definitions, ..
        } = &self.document;
        let lacking = needs
            .iter()
            .filter(|(name, _)| !definitions.contains_key(*name));
        self.diagnostics
            .report_all(lacking.map(|(name, (span, about))| {
                Diagnostic::error(
                    Code::MissingKey,
                    format!("the spec must define {}", code(name)),
                )
                .label(*span, "needed here")
                .help(about.clone())
            }));
    }

    fn check_case(&mut self) {
        let mut seen: BTreeMap<String, &Scalar> = BTreeMap::new();
        for Definition { name, .. } in self.document.definitions.values() {
            if let Some(first) = seen.insert(name.text.to_lowercase(), name) {
                let message = format!(
                    "{} and {} differ only by case",
                    code(&first.text),
                    code(&name.text)
                );
                let hint = "rename one: names become file names, and some systems ignore case";
                self.diagnostics.report(
                    Diagnostic::error(Code::DuplicateName, message)
                        .at(name.span)
                        .at(first.span)
                        .help(hint),
                );
            }
        }
    }
}
