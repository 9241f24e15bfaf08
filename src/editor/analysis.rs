//! One spec with all that it extends, checked as far as its state allows.

use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};

use gen_lsp_types::Range;

use super::workspace::{Store, Texts};
use super::{mend, places};
use crate::audit::ApprovedFolders;
use crate::base::inputs::{Input, Inputs, ReadError, Request, Role, check_size, tidy};
use crate::engine::{self, Survey};
use crate::library::{Kind, kinds};
use crate::spec::{Diagnostic, Diagnostics, Document, Files, Section, Span, Yaml};

/// A spec, or one that it extends. A library's path is its name.
pub struct Spec {
    pub path: PathBuf,
    /// Mended, if it was not valid YAML.
    pub text: String,
    pub root: Option<Yaml>,
    /// Why it was not, and where.
    pub fault: Option<(Diagnostic, Range)>,
}

impl Spec {
    fn new(path: PathBuf, written: String) -> Self {
        let (text, root, fault) = match mend::parse(&written) {
            Ok(root) => (written, Some(root), None),
            Err(error) => {
                let fault = error.and_then(|error| {
                    let span = error.labels.first()?.0;
                    Some((error, places::range(&written, span.start..span.end)))
                });
                match mend::mended(&written) {
                    Some((text, root)) => (text, Some(root), fault),
                    None => (written, None, fault),
                }
            }
        };
        Self {
            path,
            text,
            root,
            fault,
        }
    }

    pub fn range(&self, span: Span) -> Range {
        places::range(&self.text, span.start..span.end)
    }
}

/// Hands the loader mended specs, and keeps them.
struct Mending<'a> {
    texts: &'a Texts,
    store: &'a Store,
    specs: Mutex<Vec<Spec>>,
}

impl Inputs for Mending<'_> {
    fn read(&self, request: &Request) -> Result<Arc<Input>, ReadError> {
        let path = tidy(&request.base.join(request.path));
        let written = match self.texts.get(&path) {
            Some(text) => text.clone(),
            None => self.store.text(request)?,
        };
        check_size(&path, written.len() as u64, Role::Spec(0).limit()).map_err(ReadError::Other)?;
        let name = path
            .file_name()
            .unwrap_or_default()
            .to_string_lossy()
            .into_owned();
        let spec = Spec::new(path, written);
        let input = Input::new(name, spec.text.clone().into_bytes());
        let mut specs = self.specs.lock().unwrap_or_else(PoisonError::into_inner);
        specs.push(spec);
        Ok(Arc::new(input))
    }

    fn built_in(&self, request: &Request, library: &Arc<Input>) {
        let spec = Spec::new(
            request.path.to_owned(),
            String::from_utf8_lossy(&library.bytes).into_owned(),
        );
        self.specs
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
            .push(spec);
    }

    fn matching(&self, _: &Request) -> Vec<String> {
        Vec::new()
    }
}

pub struct Analysis {
    /// The spec itself first. A span's `file` is a position here.
    pub specs: Vec<Spec>,
    /// Empty if the chain cannot be read.
    pub document: Document,
    pub survey: Survey,
    pub diagnostics: Diagnostics,
}

impl Analysis {
    /// Reads the specs, but no data.
    pub fn of_texts(path: &Path, texts: &Texts, store: &Store) -> Self {
        let inputs = Mending {
            texts,
            store,
            specs: Mutex::default(),
        };
        let mut diagnostics = Diagnostics::default();
        let document = Document::load(path, &[], &inputs, &mut Files::default(), &mut diagnostics);
        Self {
            specs: inputs
                .specs
                .into_inner()
                .unwrap_or_else(PoisonError::into_inner),
            document: document.unwrap_or_default(),
            survey: Survey::new(),
            diagnostics,
        }
    }

    #[must_use]
    pub fn with_data(mut self, store: &Store) -> Self {
        self.survey = engine::survey(
            &self.document,
            store,
            &ApprovedFolders(store),
            &store.sources,
            &mut self.diagnostics,
        );
        self
    }

    pub fn new(path: &Path, texts: &Texts, store: &Store) -> Self {
        Self::of_texts(path, texts, store).with_data(store)
    }

    pub fn section_of(&self, name: &str) -> Option<Section> {
        Some(self.document.definitions.get(name)?.section)
    }

    /// The text under one key of a source or a model.
    pub fn option(&self, entry: &str, key: &str) -> Option<&str> {
        value_under(&self.document.definitions.get(entry)?.body, key)
    }

    pub fn kind_of(&self, model: &str) -> Option<&'static Kind> {
        kinds::find(self.option(model, "kind")?)
    }
}

/// The text under one key of a mapping.
pub fn value_under<'a>(mapping: &'a Yaml, key: &str) -> Option<&'a str> {
    let entries = mapping.entries("").ok()?;
    let (_, value) = entries.iter().find(|(known, _)| &*known.text == key)?;
    Some(value.as_scalar()?.text.trim())
}
