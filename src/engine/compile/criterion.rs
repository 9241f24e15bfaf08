//! Criteria such as `keep` and `select`, in which a statistic hides a spec name of the same spelling.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::call::matched;
use super::prelude::*;
use crate::library::{Body, Criterion, Function, Quantifier, Vocabulary};
use crate::spec::Argument;

struct Builder<'c, 'a> {
    compiler: &'c mut Compiler<'a>,
    vocabulary: &'static Vocabulary,
    /// `None` when they are not known, for an error elsewhere.
    entities: Option<&'c BTreeSet<Entity>>,
    inputs: Vec<NodeId>,
}

fn find(names: &[(&'static str, &'static str)], name: &str) -> Option<&'static str> {
    names
        .iter()
        .map(|(known, _)| *known)
        .find(|known| *known == name)
}

impl Compiler<'_> {
    pub(super) fn criterion(
        &mut self,
        expr: &Expr,
        vocabulary: &'static Vocabulary,
        entities: Option<&BTreeSet<Entity>>,
    ) -> Resolved<Arg<NodeId>> {
        let mut builder = Builder {
            compiler: self,
            vocabulary,
            entities,
            inputs: Vec::new(),
        };
        let criterion = builder.build(expr, false)?;
        Ok(Arg::Criterion(Arc::new(criterion), builder.inputs))
    }
}

impl Builder<'_, '_> {
    /// `of_slope` is whether the expression stands inside `count`, `all` or `any`.
    fn build(&mut self, expr: &Expr, of_slope: bool) -> Resolved<Criterion> {
        match &*expr.syntax {
            _ if let Some(name) = expr.as_name() => self.name(name, expr, of_slope),
            Syntax::Prefix(operator, operand)
                if let Some(function) = functions::of_operator(*operator) =>
            {
                self.apply(function, [operand], expr, of_slope)
            }
            Syntax::Infix(left, operator, right)
                if let Some(function) = functions::of_operator(*operator) =>
            {
                self.apply(function, [left, right], expr, of_slope)
            }
            Syntax::Call {
                name, arguments, ..
            } => self.call(name, arguments, expr, of_slope),
            _ => self.input(expr),
        }
    }

    fn name(&mut self, name: &str, expr: &Expr, of_slope: bool) -> Resolved<Criterion> {
        let Vocabulary {
            statistics,
            of_slopes,
            ..
        } = self.vocabulary;
        let statistics = statistics.concat();
        let error = match (find(&statistics, name), find(of_slopes, name)) {
            (_, Some(name)) if of_slope => return Ok(Criterion::OfSlope(name)),
            (Some(name), _) => return Ok(Criterion::Statistic(name)),
            (None, Some(_)) => Diagnostic::error(
                Code::WrongType,
                format!("a model has one `{name}` for each slope"),
            )
            .help(format!(
                "put the condition inside `count`, `all` or `any`, as in `all({name} > 0)`"
            )),
            _ if self.compiler.document.definitions.contains_key(name) => return self.input(expr),
            _ => {
                let params = self
                    .compiler
                    .document
                    .section(crate::spec::Section::Params)
                    .map(|param| &*param.name.text);
                let known = statistics
                    .iter()
                    .chain(*of_slopes)
                    .map(|(name, _)| *name)
                    .chain(params);
                Diagnostic::error(
                    Code::UnknownName,
                    format!("there is no statistic {}", code(name)),
                )
                .help(suggest(name, "statistics", known))
            }
        };
        self.compiler.fail(error.at(expr.span))
    }

    fn input(&mut self, expr: &Expr) -> Resolved<Criterion> {
        match self.compiler.resolve(expr, &Scope::default())? {
            Term::Node(node) if matches!(self.compiler.graph[node].ty, Type::Number(_)) => {
                self.inputs.push(node);
                Ok(Criterion::Input(self.inputs.len() - 1))
            }
            term => self.compiler.mismatch(
                &term,
                expr,
                "a part of a criterion",
                "a statistic or a number",
            ),
        }
    }

    fn apply<'e>(
        &mut self,
        function: &'static Function,
        operands: impl IntoIterator<Item = &'e Expr>,
        whole: &Expr,
        of_slope: bool,
    ) -> Resolved<Criterion> {
        let Body::Pointwise(body) = &function.body else {
            return self.input(whole);
        };
        let operands: Vec<_> = operands
            .into_iter()
            .map(|operand| self.build(operand, of_slope))
            .collect();
        Ok(Criterion::Apply(
            body,
            operands.into_iter().collect::<Resolved<_>>()?,
        ))
    }

    fn call(
        &mut self,
        name: &str,
        arguments: &[Argument],
        whole: &Expr,
        of_slope: bool,
    ) -> Resolved<Criterion> {
        let quantifier = Quantifier::NAMED
            .iter()
            .find(|(known, _)| *known == name)
            .filter(|_| !self.vocabulary.of_slopes.is_empty());
        let of_entity = find(self.vocabulary.of_entities, name);
        let error = match (quantifier, of_entity, arguments) {
            (Some(_), ..) if of_slope => Diagnostic::error(
                Code::InvalidValue,
                format!("`{name}` cannot stand inside `count`, `all` or `any`"),
            )
            .help("join the two with `and`"),
            (Some((_, quantifier)), _, [condition]) => {
                return Ok(Criterion::OverSlopes(
                    *quantifier,
                    Box::new(self.build(&condition.value, true)?),
                ));
            }
            (Some(_), ..) => {
                Diagnostic::error(Code::InvalidValue, format!("`{name}` takes one condition"))
                    .help("join conditions with `and`")
            }
            (_, Some(name), [entity]) => {
                let text = self
                    .compiler
                    .text(&entity.value, &Scope::default(), "an entity")?;
                let found = self.entities.map_or(Ok(Entity::new(&text)), |known| {
                    self.compiler
                        .entity(&text, known, "this model", entity.value.span)
                });
                return Ok(Criterion::OfEntity(name, found?));
            }
            (_, Some(_), _) => {
                Diagnostic::error(Code::InvalidValue, format!("`{name}` takes one entity"))
                    .help(format!("write `{name}(\"FR\")`"))
            }
            _ if let Some(function) = functions::find(name) => {
                let bound = self
                    .compiler
                    .diagnostics
                    .absorb(matched(function, arguments, whole.span))?;
                return self.apply(
                    function,
                    bound.iter().map(|(_, operand)| operand),
                    whole,
                    of_slope,
                );
            }
            _ => {
                let quantifiers = Quantifier::NAMED
                    .iter()
                    .map(|(name, _)| *name)
                    .filter(|_| !self.vocabulary.of_slopes.is_empty());
                let pointwise = functions::all()
                    .filter(|function| matches!(function.body, Body::Pointwise(_)))
                    .map(|function| function.name);
                let known = self
                    .vocabulary
                    .of_entities
                    .iter()
                    .map(|(name, _)| *name)
                    .chain(quantifiers)
                    .chain(pointwise);
                Diagnostic::error(
                    Code::UnknownName,
                    format!("this criterion has no function {}", code(name)),
                )
                .help(suggest(name, "functions", known))
            }
        };
        self.compiler.fail(error.at(whole.span))
    }
}
