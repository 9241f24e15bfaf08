//! The block that says what has moved since an earlier run.

use std::path::Path;

use super::{PackReader, is_mapping};
use crate::base::words::{code, suggest};
use crate::base::{Code, Problem};
use crate::engine::compile::Resolved;
use crate::engine::pack::{ChangesPlan, Plan};
use crate::engine::program::Earlier;
use crate::spec::{Diagnostic, Scalar, Section, Yaml, report_keys};

/// Lines, unless `top` says otherwise.
const LINES: usize = 6;

impl PackReader<'_, '_> {
    /// The entries that `series` names.
    fn followed(&mut self, yaml: &Yaml) -> Resolved<Vec<String>> {
        let document = self.compiler.document;
        let known = || {
            document
                .section(Section::Series)
                .chain(document.section(Section::Models))
                .map(|entry| &*entry.name.text)
        };
        let names = self.compiler.diagnostics.absorb(yaml.scalars("`series`"))?;
        let entry = |name: &Scalar| match known().find(|known| *known == name.text.trim()) {
            Some(entry) => Ok(entry.to_owned()),
            None => self.compiler.refuse(
                Code::UnknownName,
                name.span,
                format!("{} is no entry of `series` or `models`", code(&name.text)),
                suggest(&name.text, "entries", known()),
            ),
        };
        names.into_iter().map(entry).collect()
    }

    pub(super) fn changes(&mut self, yaml: &Yaml) -> Resolved<Vec<Plan>> {
        let fields = is_mapping(yaml)
            .then(|| self.fields(yaml, "`changes`", &[report_keys::CHANGES]))
            .transpose()?;
        let Some((fields, since)) = fields
            .as_ref()
            .and_then(|fields| Some((fields, fields.get("since")?)))
        else {
            return self.fail(
                Code::MissingKey,
                yaml,
                "`changes` needs `since`",
                "write `changes: {since: runs/last-quarter}`",
            );
        };
        let entries = fields
            .get("series")
            .map(|names| self.followed(names))
            .transpose()?;
        let lines = self.top(fields.get("top"))?.unwrap_or(LINES);
        // Or each quarter's run would hold all the earlier ones.
        if self.compiler.inputs.depth() > 0 {
            return Ok(Vec::new());
        }

        let path = self.compiler.setting(since, "since")?.replace('\\', "/");
        let earlier = &mut self.compiler.earlier;
        let run = earlier
            .iter()
            .position(|run| run.path == path)
            .unwrap_or(earlier.len());
        if run == earlier.len() {
            let opened = self.compiler.folders.open(
                "earlier run",
                &format!("changes-{}", run + 1),
                self.compiler.document.folder_of(since.span),
                Path::new(&path),
                &[],
            );
            let placed = |problem: Problem| Diagnostic::from(problem).at(since.span);
            let opened = self.compiler.diagnostics.absorb(opened.map_err(placed))?;
            earlier.push(Earlier {
                path,
                program: opened.program,
                as_of: opened.as_of,
                engine: opened.engine,
            });
        }
        Ok(vec![Plan::Changes(ChangesPlan {
            run,
            entries,
            entity: self.entity.clone(),
            lines,
        })])
    }
}
