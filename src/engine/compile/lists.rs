//! Lists: literal, joined and built by comprehension.

use super::prelude::*;
use crate::spec::{Clause, Operator};

impl Compiler<'_> {
    /// The items of any expression. What is no list is a list of one.
    pub(super) fn list(&mut self, expr: &Expr, scope: &Scope) -> Resolved<Vec<ListItem>> {
        let parts: Vec<_> = match &*expr.syntax {
            Syntax::List(items) => items
                .iter()
                .map(|item| self.items(item, scope, &[]))
                .collect(),
            Syntax::Infix(left, Operator::Join, right) => [left, right]
                .map(|side| self.items(side, scope, &[]))
                .into(),
            Syntax::Comprehension(body, clauses) => {
                vec![self.comprehension(body, clauses, scope, &[])]
            }
            _ => vec![self.items(expr, scope, &[])],
        };
        let members = parts.into_iter().collect::<Resolved<Vec<_>>>()?.concat();
        self.check_length(members.len(), expr.span)
            .map(|()| members)
    }

    fn items(&mut self, expr: &Expr, scope: &Scope, guards: &[NodeId]) -> Resolved<Vec<ListItem>> {
        let term = self.resolve(expr, scope)?;
        self.listed(scope.fill(expr), term, guards)
    }

    /// What `term` adds to a list: its items if it is a list or a range of numbers, else itself.
    pub(super) fn listed(
        &mut self,
        expr: Expr,
        term: Term,
        guards: &[NodeId],
    ) -> Resolved<Vec<ListItem>> {
        match term {
            Term::List(members) => {
                self.spend(members.len(), expr.span)?;
                Ok(members
                    .iter()
                    .map(|member| ListItem {
                        guards: [&member.guards, guards].concat(),
                        ..member.clone()
                    })
                    .collect())
            }
            Term::Steps(steps) => {
                self.check_length(steps.size_hint().0, expr.span)?;
                let number = |step: i32| {
                    self.items(
                        &Expr::new(expr.span, Syntax::Number(step.into())),
                        &Scope::default(),
                        guards,
                    )
                };
                Ok(steps.map(number).collect::<Resolved<Vec<_>>>()?.concat())
            }
            term => {
                let label = expr.to_string();
                if label.len() > limits::LABEL_LENGTH {
                    let message = format!(
                        "this item's text grows past {} characters",
                        grouped(limits::LABEL_LENGTH)
                    );
                    return self.refuse(
                        Code::LimitExceeded,
                        expr.span,
                        message,
                        "give part of it a name under `series`",
                    );
                }
                self.spend(label.len() / 16, expr.span)?;
                Ok(vec![ListItem {
                    expr,
                    label: label.into(),
                    term,
                    guards: guards.to_vec(),
                }])
            }
        }
    }

    fn comprehension(
        &mut self,
        body: &Expr,
        clauses: &[Clause],
        scope: &Scope,
        guards: &[NodeId],
    ) -> Resolved<Vec<ListItem>> {
        let Some((clause, inner)) = clauses.split_first() else {
            return self.items(body, scope, guards);
        };
        let mut members = Vec::new();
        for value in self.list(&clause.list, scope)? {
            members.extend(self.comprehension(
                body,
                inner,
                &scope.with(&clause.variable, &value),
                &[guards, &value.guards].concat(),
            )?);
            self.check_length(members.len(), body.span)?;
        }
        Ok(members)
    }

    fn check_length(&mut self, length: usize, span: Span) -> Resolved<()> {
        if length > limits::LIST_ITEMS {
            return self.refuse(
                Code::LimitExceeded,
                span,
                format!(
                    "this list has more than {} items",
                    grouped(limits::LIST_ITEMS)
                ),
                "shorten it",
            );
        }
        Ok(())
    }
}
