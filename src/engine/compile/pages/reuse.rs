//! The report's `templates`, and the blocks that `use` them.

use indexmap::IndexMap;

use super::PackReader;
use crate::base::Code;
use crate::base::words::{code, suggest};
use crate::engine::compile::functions::matched;
use crate::engine::compile::term::Scope;
use crate::engine::compile::{Compiler, Resolved};
use crate::engine::pack::Plan;
use crate::spec::{Fields, Formula, Node, Syntax, Yaml};

impl Compiler<'_> {
    /// By their names. A spec's own replace those that it extends.
    pub(super) fn templates(&mut self, reports: &[Fields]) -> IndexMap<String, Formula> {
        let mut templates = IndexMap::new();
        for written in reports.iter().filter_map(|report| report.get("templates")) {
            for (heading, blocks) in self
                .diagnostics
                .absorb(written.entries("`templates`"))
                .unwrap_or_default()
            {
                let blocks = Yaml {
                    span: blocks.span,
                    node: Node::List(blocks.items().into()),
                };
                templates.extend(
                    Formula::read(heading, &blocks, self.diagnostics)
                        .map(|template| (template.name.text.to_string(), template)),
                );
            }
        }
        templates
    }
}

impl PackReader<'_, '_> {
    pub(super) fn used(&mut self, yaml: &Yaml) -> Resolved<Vec<Plan>> {
        let call = self.compiler.parsed(yaml)?;
        let (name, arguments) = match (&*call.syntax, call.as_name()) {
            (
                Syntax::Call {
                    name, arguments, ..
                },
                _,
            ) => (&**name, &arguments[..]),
            (_, Some(name)) => (name, &[][..]),
            _ => {
                return self.fail(
                    Code::Syntax,
                    yaml,
                    "`use` takes a template with its arguments",
                    "write it as a call, as in `use: country_page(\"ES\")`",
                );
            }
        };
        let Some(template) = self.templates.get(name).cloned() else {
            let hint = suggest(name, "templates", self.templates.keys().map(String::as_str));
            return self.fail(
                Code::UnknownName,
                yaml,
                format!("there is no template {}", code(name)),
                hint,
            );
        };
        if self.using.iter().any(|outer| outer == name) {
            return self.fail(
                Code::Cycle,
                yaml,
                format!("the template {} uses itself", code(name)),
                "write `repeat` to say it for several entities",
            );
        }

        let given = self
            .compiler
            .diagnostics
            .absorb(matched(&template, arguments, call.span))?;
        let mut inner = Scope::default();
        for (parameter, argument) in template.parameters.iter().zip(given) {
            let item = match (argument, &parameter.default) {
                (None, Some(default)) => {
                    self.compiler.bound_item(&parameter.name, default, &inner)?
                }
                (argument, _) => self.compiler.bound_item(
                    &parameter.name,
                    argument.unwrap_or(&call),
                    &self.scope,
                )?,
            };
            inner.push(&parameter.name, item);
        }
        let outer = std::mem::replace(&mut self.scope, inner);
        self.using.push(name.to_owned());
        let blocks = self.blocks(&template.body);
        self.using.pop();
        self.scope = outer;
        Ok(blocks)
    }
}
