//! A model's table as the argument of `lookup`.

use super::prelude::*;
use crate::library::Item;
use crate::panel::{ENTITY, Frequency};

impl Compiler<'_> {
    /// The model, labelled with the name of its table.
    pub(super) fn bind_table(
        &mut self,
        what: &str,
        expr: &Expr,
        scope: &Scope,
    ) -> Resolved<Arg<NodeId>> {
        let wanted = "a table of a model, such as `fit.coefficients`";
        let (head, name) = match &*expr.syntax {
            Syntax::Path(path) if !path.parts.is_empty() => (
                Expr::path(path.head_span, &path.head, Vec::new()),
                path.parts.join("."),
            ),
            _ => {
                return self.refuse(
                    Code::WrongType,
                    expr.span,
                    format!("{what} must be a table"),
                    format!("name {wanted}"),
                );
            }
        };
        let term = self.resolve(&head, scope)?;
        let (model, outputs) = match term {
            Term::Node(node) if let Type::Model(outputs) = &self.graph[node].ty => {
                (node, outputs.clone())
            }
            _ => return self.mismatch(&term, expr, what, wanted),
        };
        if !matches!(outputs.get(&name), Some(OutputType::Table)) {
            let tables = outputs
                .iter()
                .filter(|(_, output)| matches!(output, OutputType::Table));
            let hint = suggest(&name, "tables", tables.map(|(name, _)| name.as_str()));
            return self.refuse(
                Code::UnknownName,
                expr.span,
                format!("{} has no table {}", code(head), code(name)),
                hint,
            );
        }
        self.graph.look_up(model);
        Ok(Arg::List(vec![Item {
            label: name.into(),
            class: None,
            value: model,
            guards: Vec::new(),
        }]))
    }

    /// The type of what `lookup` gives. The columns are checked here if the kind declares them.
    pub(super) fn looked_up(&mut self, args: &Args<NodeId>, origin: &Origin) -> Resolved<Type> {
        let table = &args.items("table")[0];
        let Op::Model(kind, options) = &self.graph[table.value].op else {
            unreachable!("a table is a model's")
        };
        let inputs = self.all_keys(options, Frequency::Timeless);
        let declared = kind
            .declared_outputs()
            .filter(|output| *output.name == *table.label);
        let columns: Vec<&str> = declared
            .flat_map(|output| output.columns)
            .map(|column| column.name)
            .collect();
        let mut named = Vec::new();
        for entry in args.entries() {
            match &entry.arg {
                Arg::Words(words) => {
                    named.extend(words.iter().map(|word| (word, entry.param.name)))
                }
                Arg::Settings(settings) => {
                    named.extend(settings.iter().map(|(name, _)| (name, entry.param.name)))
                }
                _ => {}
            }
        }
        let is_known = |name: &str| {
            columns.is_empty() || columns.contains(&name) || inputs.keys.contains_key(name)
        };
        if let Some((name, argument)) = named.iter().find(|(name, _)| !is_known(name)) {
            let hint = suggest(name, "columns", columns.iter().copied());
            return self.refuse(
                Code::UnknownName,
                origin.blame(Some(argument)),
                format!("the table has no column {}", code(name)),
                hint,
            );
        }
        let has_entities = (columns.is_empty() || columns.contains(&ENTITY))
            && named.iter().all(|(name, _)| ***name != *ENTITY);
        let mut entities = Shape::new(Frequency::Timeless, inputs.entities);
        entities.widen(&Shape::new(Frequency::Timeless, self.entities_of(args)));
        Ok(if has_entities {
            Type::of(entities)
        } else {
            Type::Number(None)
        })
    }
}
