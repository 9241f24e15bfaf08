//! The report's `pages`: every block is checked, and every expression in it resolved.

mod changes;
mod chart;
mod exhibit;
mod reuse;
mod table;
mod template;

use super::term::{ListItem, Scope, Term};
use super::{Compiler, Resolved};
use crate::base::words::{code, grouped, suggest};
use crate::base::{Code, limits};
use crate::engine::graph::NodeId;
use crate::engine::pack::{Pack, Plan};
use crate::panel::Entity;
use crate::spec::{
    Expr, Fields, Formula, Node, Scalar, Section, Span, Syntax, Yaml, is_name, report_keys,
};
use indexmap::IndexMap;

/// Reads the blocks of one pack.
struct PackReader<'c, 'a> {
    compiler: &'c mut Compiler<'a>,
    /// The names that the repeats around the block have bound.
    scope: Scope,
    /// The entity that the innermost of them has reached.
    entity: Option<Entity>,
    nodes: Vec<NodeId>,
    blocks: usize,
    templates: IndexMap<String, Formula>,
    /// The names of those that are being filled in.
    using: Vec<String>,
}

impl Compiler<'_> {
    /// Errors are reported, and the blocks that are right are kept.
    pub(super) fn pack(&mut self, pages: &Yaml, reports: &[Fields]) -> Pack {
        let mut reader = PackReader {
            templates: self.templates(reports),
            using: Vec::new(),
            compiler: self,
            scope: Scope::default(),
            entity: None,
            nodes: Vec::new(),
            blocks: 0,
        };
        Pack {
            blocks: reader.blocks(pages),
            nodes: reader.nodes,
        }
    }
}

impl PackReader<'_, '_> {
    fn fail<T>(
        &mut self,
        fault: Code,
        yaml: &Yaml,
        message: impl Into<String>,
        hint: impl Into<String>,
    ) -> Resolved<T> {
        self.compiler.refuse(fault, yaml.span, message, hint)
    }

    fn fields<'y>(
        &mut self,
        yaml: &'y Yaml,
        owner: &str,
        keys: &[report_keys::Keys],
    ) -> Resolved<Fields<'y>> {
        Fields::new(
            yaml,
            owner,
            &report_keys::names(keys),
            self.compiler.diagnostics,
        )
    }

    /// As plain text, with what a param or a template's argument stands for in place of its name.
    fn plain(&mut self, yaml: &Yaml) -> Resolved<Yaml> {
        fn spelled(item: &ListItem, span: Span) -> Yaml {
            let text = match &item.term {
                Term::List(items) => {
                    return Yaml {
                        span,
                        node: Node::List(items.iter().map(|item| spelled(item, span)).collect()),
                    };
                }
                Term::Text(text) => text.to_string(),
                Term::Range(range) => range.to_string(),
                _ => item.label.to_string(),
            };
            Scalar::implied(&text, span).into()
        }
        match yaml.as_scalar().and_then(|name| self.scope.get(&name.text)) {
            Some(argument) => Ok(spelled(argument, yaml.span)),
            None => self.compiler.plain(yaml),
        }
    }

    fn blocks(&mut self, yaml: &Yaml) -> Vec<Plan> {
        yaml.items()
            .iter()
            .flat_map(|block| self.block(block).unwrap_or_default())
            .collect()
    }

    /// A repeat gives many.
    fn block(&mut self, yaml: &Yaml) -> Resolved<Vec<Plan>> {
        self.blocks += 1;
        if self.blocks > limits::BLOCKS {
            let message = format!(
                "the pages have more than {} blocks",
                grouped(limits::BLOCKS)
            );
            if self.blocks == limits::BLOCKS + 1 {
                return self.fail(
                    Code::LimitExceeded,
                    yaml,
                    message,
                    "repeat over fewer entities",
                );
            }
            return Ok(Vec::new());
        }
        let fields = self.fields(yaml, "a block", &[report_keys::BLOCK])?;
        let keys: Vec<&str> = fields.keys().collect();
        let [key] = keys[..] else {
            let hint = "start each block with `-`, and indent a chart's keys further than `chart:`";
            return self.fail(
                Code::ConflictingKeys,
                yaml,
                "a block has one key, which says what it is",
                hint,
            );
        };
        let Some(value) = fields.get(key) else {
            return Ok(Vec::new());
        };
        Ok(vec![match key {
            "heading" => Plan::Heading(self.template(value, "a heading")?),
            "text" => Plan::Text(self.template(value, "a text")?),
            "chart" => Plan::Chart(Box::new(self.chart(value)?)),
            "heatmap" => self.heatmap(value)?,
            "table" => self.table(value)?,
            "row" => self.row(value)?,
            "finding" => Plan::Finding(self.model_name(value)?, value.span),
            "section" if is_mapping(value) => self.file(value)?,
            "section" => Plan::Section(self.model_name(value)?),
            "repeat" => return self.repeat(value),
            "use" => return self.used(value),
            "changes" => return self.changes(value),
            _ => return Ok(Vec::new()),
        }])
    }

    fn row(&mut self, yaml: &Yaml) -> Resolved<Plan> {
        let blocks = self.blocks(yaml);
        let fits = |block: &Plan| {
            matches!(
                block,
                Plan::Text(_) | Plan::Chart(_) | Plan::Heatmap(..) | Plan::Table(..)
            )
        };
        if yaml.items().is_empty() || blocks.len() > 3 || !blocks.iter().all(fits) {
            let message = "a row holds from one to three texts, charts, heatmaps or tables";
            return self.fail(
                Code::InvalidValue,
                yaml,
                message,
                "put the rest in a row or a block of its own",
            );
        }
        Ok(Plan::Row(blocks))
    }

    fn file(&mut self, yaml: &Yaml) -> Resolved<Plan> {
        match self
            .fields(yaml, "a section", &[report_keys::SECTION])?
            .get("file")
        {
            Some(name) => Ok(Plan::File(self.model_name(name)?)),
            None => self.fail(
                Code::MissingKey,
                yaml,
                "a section needs a model",
                "write `section: NAME`, or `section: {file: NAME}`",
            ),
        }
    }

    fn model_name(&mut self, yaml: &Yaml) -> Resolved<String> {
        let name = self
            .compiler
            .diagnostics
            .absorb(yaml.scalar("a model's name"))?
            .text
            .trim();
        let name = &self
            .scope
            .get(name)
            .map_or(name.to_owned(), |argument| argument.label.to_string());
        let document = self.compiler.document;
        let models = || {
            document
                .section(Section::Models)
                .map(|model| &*model.name.text)
        };
        if !models().any(|model| model == *name) {
            return self.fail(
                Code::UnknownName,
                yaml,
                format!("there is no model {}", code(name)),
                suggest(name, "models", models()),
            );
        }
        if let Term::Node(node) = self.compiler.named(name, yaml.span)? {
            self.nodes.push(node);
        }
        Ok(name.to_owned())
    }

    fn repeat(&mut self, yaml: &Yaml) -> Resolved<Vec<Plan>> {
        let fields = self.fields(yaml, "`repeat`", &[report_keys::REPEAT])?;
        let (Some(variable), Some(listed), Some(blocks)) =
            (fields.get("for"), fields.get("in"), fields.get("blocks"))
        else {
            return self.fail(
                Code::MissingKey,
                yaml,
                "`repeat` needs `for`, `in` and `blocks`",
                "write `for: country`, `in: [ES, FR]`, and the blocks below `blocks:`",
            );
        };
        let name = self
            .compiler
            .diagnostics
            .absorb(variable.scalar("`for`"))?
            .text
            .trim();
        if !is_name(name) {
            return self.fail(
                Code::InvalidName,
                variable,
                format!("{} is no name", code(name)),
                "write one word, such as `country`",
            );
        }
        let listed = self.plain(listed)?;
        let entities = self.compiler.listed_entities(&listed, "`in`", None)?;
        let outer_scope = self.scope.clone();
        let outer_entity = self.entity.clone();
        let mut all = Vec::new();
        for entity in entities {
            // An error that does not depend on the entity is reported once.
            if self.compiler.diagnostics.check().is_err() && self.entity != outer_entity {
                break;
            }
            let expr = Expr::new(listed.span, Syntax::Text(entity.to_string()));
            let member = ListItem {
                label: expr.to_string().into(),
                expr,
                term: Term::Text(entity.as_str().into()),
                guards: Vec::new(),
            };
            self.scope = outer_scope.with(name, &member);
            self.entity = Some(entity);
            all.extend(self.blocks(blocks));
        }
        self.scope = outer_scope;
        self.entity = outer_entity;
        Ok(all)
    }
}

/// A chart, a heatmap or a table that is only its series has no keys.
fn is_mapping(yaml: &Yaml) -> bool {
    matches!(yaml.node, Node::Map(_))
}
