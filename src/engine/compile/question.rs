//! One expression that is asked of a spec from outside.

use super::prelude::*;
use crate::base::inputs::Inputs;
use crate::engine::Folders;
use crate::engine::program::Question;
use crate::library::Item;
use crate::spec::{Diagnostics, Document};

/// `asked` is the expression, and then the same with `.*`, for a source that has named variables.
pub fn question(
    document: &Document,
    asked: &[Yaml; 2],
    inputs: &dyn Inputs,
    folders: &dyn Folders,
    diagnostics: &mut Diagnostics,
) -> Resolved<Question> {
    let mut compiler = Compiler::new(document, inputs, folders, None, diagnostics);
    compiler.parse_functions();
    let (items, is_list) = compiler.within("the expression", asked[0].span, |compiler| {
        let scope = Scope::default();
        let mut expr = compiler.parsed(&asked[0])?;
        let term = compiler.resolve(&expr, &scope)?;
        if matches!(term, Term::Source(_)) {
            expr = compiler.parsed(&asked[1])?;
        }
        let members = compiler.list(&expr, &scope)?;
        let item = |member: ListItem| match member.term {
            Term::Node(value) if !matches!(compiler.graph[value].ty, Type::Model(_)) => Ok(Item {
                label: member.label,
                class: None,
                value,
                guards: member.guards,
            }),
            ref other => compiler.mismatch(
                other,
                &member.expr,
                "what is evaluated",
                "a series, a number or a list of them",
            ),
        };
        Ok((
            members
                .into_iter()
                .map(item)
                .collect::<Resolved<Vec<_>>>()?,
            !matches!(term, Term::Node(_)),
        ))
    })?;
    compiler.diagnostics.check()?;
    Ok(Question {
        graph: compiler.graph,
        seed: document.seed,
        items,
        is_list,
    })
}
