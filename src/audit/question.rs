//! An expression that is asked of a checked spec. It is computed from the bytes that the spec was checked with.

use std::path::Path;
use std::sync::Arc;

use super::approved::ApprovedFolders;
use super::record::{FilesRead, compiled};
use super::{Checked, Failure};
use crate::base::inputs::{Input, Inputs, ReadError, Request};
use crate::base::progress::Progress;
use crate::engine::{self, Remark};
use crate::library::Value;

struct Remembered<'a>(&'a FilesRead);

impl Inputs for Remembered<'_> {
    fn read(&self, request: &Request) -> Result<Arc<Input>, ReadError> {
        let mut own = self
            .0
            .iter()
            .filter(|((role, _), _)| *role == request.role)
            .map(|(_, input)| input);
        let named = own.clone().find(|input| {
            request
                .path
                .file_name()
                .is_some_and(|name| name == input.name.as_str())
        });
        named
            .or(own.next())
            .cloned()
            .ok_or_else(|| ReadError::Absent(request.path.to_owned(), None))
    }

    fn matching(&self, request: &Request) -> Vec<String> {
        self.0
            .keys()
            .filter(|(role, _)| *role == request.role)
            .map(|(_, name)| name.clone())
            .collect()
    }
}

pub struct Answered {
    /// Each by its text.
    pub items: Vec<(String, Value)>,
    pub is_list: bool,
    pub warnings: Vec<Remark>,
}

impl Checked {
    pub fn answer(&self, expression: &str, progress: &dyn Progress) -> Result<Answered, Failure> {
        let inputs = &Remembered(&self.read);
        let (question, _, files) = compiled(
            Path::new("spec.yaml"),
            &self.settings,
            inputs,
            |mut document, files, diagnostics| {
                let asked = document.ask(expression, files);
                engine::question(
                    &document,
                    &asked,
                    inputs,
                    &ApprovedFolders(inputs),
                    diagnostics,
                )
            },
        )?;
        let (items, warnings) = engine::answer(&question, self.settings.as_of, progress)
            .map_err(|diagnostics| Failure { diagnostics, files })?;
        Ok(Answered {
            items,
            is_list: question.is_list,
            warnings,
        })
    }
}
