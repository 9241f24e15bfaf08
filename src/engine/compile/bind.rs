//! Checking arguments and options against their declarations, one by one and together.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::prelude::*;
use crate::library::{Domain, Item, Plan, Role};
use crate::panel::{ENTITY, Frequency, PeriodRange};

impl Compiler<'_> {
    /// `what` names the parameter in an error. Entities and criteria are bound apart.
    pub(super) fn bind(
        &mut self,
        param: &'static Param,
        what: &str,
        expr: &Expr,
        scope: &Scope,
    ) -> Resolved<Arg<NodeId>> {
        let term = match param.takes {
            Takes::Choice(choices) => {
                let text = self.text(expr, scope, what)?;
                return self
                    .choice(&text, choices, what, expr.span)
                    .map(Arg::Choice);
            }
            Takes::SeriesList | Takes::NumberList(_) | Takes::Nodes => {
                return self.bind_list(param, what, expr, scope).map(Arg::List);
            }
            Takes::CountOrAuto(_) if self.is_auto(expr) => return Ok(Arg::Choice("auto")),
            Takes::Ranges => return self.bind_ranges(what, expr, scope),
            Takes::Word => return Ok(Arg::Words(vec![self.text(expr, scope, what)?])),
            Takes::Words => return self.bind_words(what, expr, scope),
            Takes::Settings => return self.bind_settings(what, expr, scope),
            Takes::Table => return self.bind_table(what, expr, scope),
            _ => self.resolve(expr, scope)?,
        };
        let within = |domain: Domain, step: &i32| domain.contains((*step).into());
        let arg = match (param.takes, &term) {
            (Takes::Steps(domain), Term::Steps(steps)) => [steps.start(), steps.end()]
                .into_iter()
                .all(|end| within(domain, end))
                .then(|| Arg::Steps(steps.clone())),
            (Takes::Steps(domain), _) => self
                .whole(&term)
                .filter(|step| within(domain, step))
                .map(|step| Arg::Steps(step..=step)),
            (Takes::Range, _) => self.as_range(&term).map(Arg::Range),
            (takes, Term::Node(node)) => self.fits(takes, *node).then_some(Arg::One(*node)),
            _ => None,
        };
        arg.map_or_else(
            || self.mismatch(&term, expr, what, &param.takes.to_string()),
            Ok,
        )
    }

    /// One or more entities of a function's `series` as texts, or with a `key` values of that.
    pub(super) fn bind_entities(
        &mut self,
        series: NodeId,
        key: Option<&Expr>,
        what: &str,
        expr: &Expr,
        scope: &Scope,
    ) -> Resolved<Arg<NodeId>> {
        let key = key
            .map(|key| Ok((self.text(key, scope, "a key")?, key.span)))
            .transpose()?;
        let (key, key_span) = key.unwrap_or((ENTITY.into(), expr.span));
        let mut entities = BTreeSet::new();
        for member in self.list(expr, scope)? {
            let name = self.item_text(&member, what)?;
            entities.insert(self.value_of_key(
                series,
                "that series",
                (&key, key_span),
                (&name, expr.span),
            )?);
        }
        if entities.is_empty() {
            let error = Diagnostic::error(Code::InvalidValue, format!("{what} names no entity"));
            return self.fail(error.at(expr.span).help("list at least one"));
        }
        Ok(Arg::Entities(entities.into_iter().collect()))
    }

    /// Whether it is the word `auto`, or a param that is.
    fn is_auto(&mut self, expr: &Expr) -> bool {
        let is_entry = |name: &str| self.document.definitions.contains_key(name);
        expr.as_name() == Some("auto")
            || (expr.as_name().is_none_or(is_entry)
                && matches!(self.resolve(expr, &Scope::default()), Ok(Term::Text(text)) if &*text == "auto"))
    }

    /// The series of all classes as one list, and its canonical text.
    pub(super) fn classes(
        &mut self,
        param: &'static Param,
        yaml: &Yaml,
        what: &str,
    ) -> Resolved<(Arg<NodeId>, String)> {
        let entries = self.diagnostics.absorb(yaml.entries(what))?;
        let class = |(name, members): &(Scalar, Yaml)| {
            let expr = self.parsed(members)?;
            let items = self
                .bind_list(param, what, &expr, &Scope::default())?
                .into_iter()
                .map(|item| Item {
                    class: Some(name.text.trim().into()),
                    ..item
                });
            Ok((items.collect::<Vec<_>>(), format!("{}: {expr}", name.text)))
        };
        let (classes, texts): (Vec<_>, Vec<String>) = entries
            .iter()
            .map(class)
            .collect::<Vec<_>>()
            .into_iter()
            .collect::<Resolved<_>>()?;
        Ok((
            Arg::List(classes.concat()),
            format!("{{{}}}", texts.join(", ")),
        ))
    }

    fn as_range(&self, term: &Term) -> Option<PeriodRange> {
        let (first, last) = match term {
            Term::Range(range) => return Some(*range),
            Term::Steps(years) => (Period::year(*years.start())?, Period::year(*years.end())?),
            _ => (self.period(term)?, self.period(term)?),
        };
        Some(PeriodRange { first, last })
    }

    /// A range of years stays one item here, where in other lists it gives its numbers.
    fn bind_ranges(&mut self, what: &str, expr: &Expr, scope: &Scope) -> Resolved<Arg<NodeId>> {
        let mut ranges = Vec::new();
        for item in if let Syntax::List(items) = &*expr.syntax {
            items
        } else {
            std::slice::from_ref(expr)
        } {
            let terms = match self.resolve(item, scope)? {
                Term::List(members) => members.iter().map(|member| member.term.clone()).collect(),
                term => vec![term],
            };
            for term in terms {
                ranges.push(self.as_range(&term).map_or_else(
                    || {
                        self.mismatch(
                            &term,
                            item,
                            &format!("each item of {what}"),
                            "a period or a range of periods",
                        )
                    },
                    Ok,
                )?);
            }
        }
        Ok(Arg::Ranges(ranges))
    }

    fn fits(&self, takes: Takes, node: NodeId) -> bool {
        match (takes, &self.graph[node].ty) {
            (Takes::Node | Takes::Nodes, _)
            | (
                Takes::Series | Takes::SeriesList | Takes::Classes | Takes::Operand,
                Type::Series(_),
            )
            | (Takes::Operand, Type::Number(_)) => true,
            (Takes::Model(wanted), _) => {
                matches!(self.graph[node].op, Op::Model(kind, _) if kind.name == wanted)
            }
            (
                Takes::Number(domain) | Takes::NumberList(domain) | Takes::CountOrAuto(domain),
                Type::Number(known),
            ) => known.is_none_or(|number| domain.contains(number)),
            (Takes::Flag, Type::Number(Some(flag))) => [0.0, 1.0].contains(flag),
            _ => false,
        }
    }

    fn bind_list(
        &mut self,
        param: &'static Param,
        what: &str,
        expr: &Expr,
        scope: &Scope,
    ) -> Resolved<Vec<Item<NodeId>>> {
        let members = self.list(expr, scope)?;
        let wanted = match param.takes {
            Takes::NumberList(domain) => domain.to_string(),
            Takes::Nodes => Takes::Node.to_string(),
            _ => "a series".to_owned(),
        };
        let item = |member: &ListItem| match member.term {
            Term::Node(value) if self.fits(param.takes, value) => Ok(Item {
                label: member.label.clone(),
                class: None,
                value,
                guards: member.guards.clone(),
            }),
            _ => self.mismatch(
                &member.term,
                &member.expr,
                &format!("each item of {what}"),
                &wanted,
            ),
        };
        let items: Vec<_> = members.iter().map(item).collect();
        self.worlds.current.offered.insert(
            (self.origin("", expr.span).owner, param.name),
            members.into(),
        );
        items.into_iter().collect()
    }

    pub(super) fn choice(
        &mut self,
        text: &str,
        choices: &'static [&'static str],
        what: &str,
        span: Span,
    ) -> Resolved<&'static str> {
        let wrong = || {
            Diagnostic::error(
                Code::InvalidValue,
                format!("{what} cannot be {}", code(text)),
            )
            .at(span)
            .help(suggest(text, "choices", choices.iter().copied()))
        };
        self.diagnostics.absorb(
            choices
                .iter()
                .find(|choice| **choice == text)
                .copied()
                .ok_or_else(wrong),
        )
    }

    /// All the entities and keys of the arguments.
    pub(super) fn all_keys(&self, args: &Args<NodeId>, frequency: Frequency) -> Shape {
        let mut all = Shape::without_entities(frequency);
        let types = args
            .values()
            .into_iter()
            .flat_map(|node| self.graph[*node].ty.parts());
        types
            .filter_map(|(_, ty)| ty.shape())
            .for_each(|shape| all.widen(shape));
        all
    }

    pub(super) fn entities_of(&self, args: &Args<NodeId>) -> Arc<BTreeSet<Entity>> {
        self.all_keys(args, Frequency::Timeless).entities
    }

    /// The frequency that the series arguments share, if there are any. `spans` has each entry's place.
    pub(super) fn frequency_of(
        &mut self,
        args: &Args<NodeId>,
        spans: &[Span],
    ) -> Resolved<Option<Frequency>> {
        let mut series: Vec<(Frequency, &str, Span)> = Vec::new();
        for (entry, span) in args
            .entries()
            .iter()
            .zip(spans)
            .filter(|(entry, _)| entry.param.role != Role::OwnFrequency)
        {
            let named: Vec<(&str, NodeId)> = match &entry.arg {
                Arg::List(items) => items
                    .iter()
                    .map(|item| (&*item.label, item.value))
                    .collect(),
                arg => arg
                    .values()
                    .into_iter()
                    .map(|node| (&*entry.text, *node))
                    .collect(),
            };
            series.extend(named.into_iter().filter_map(|(text, node)| {
                Some((self.graph[node].ty.shape()?.frequency, text, *span))
            }));
        }
        // What holds in every period goes with any frequency.
        if series
            .iter()
            .any(|(frequency, ..)| !frequency.is_timeless())
        {
            series.retain(|(frequency, ..)| !frequency.is_timeless());
        }
        let Some(&first) = series.first() else {
            return Ok(None);
        };
        let Some(&other) = series.iter().find(|other| other.0 != first.0) else {
            return Ok(Some(first.0));
        };
        let (high, low) = if first.0 < other.0 {
            (first, other)
        } else {
            (other, first)
        };
        let mut hint = format!("resample({}, \"{}\", how = \"mean\")", high.1, low.0);
        if high.0 == Frequency::Daily {
            hint += &format!(", or as_of({}, {}) to stay daily", low.1, high.1);
        }
        let error = Diagnostic::error(
            Code::FrequencyMismatch,
            format!(
                "{} is {} but {} is {}",
                code(first.1),
                first.0,
                code(other.1),
                other.0
            ),
        )
        .help(hint);
        self.fail(if first.2 == other.2 {
            error.at(first.2)
        } else {
            error
                .label(first.2, first.0.name())
                .label(other.2, other.0.name())
        })
    }

    /// Lets a declaration check its arguments and describe its result.
    pub(super) fn plan<T>(
        &mut self,
        args: &Args<NodeId>,
        shape: Shape,
        origin: &Origin,
        planner: impl FnOnce(&mut Plan) -> Result<(), crate::base::Problem>,
        finish: impl FnOnce(Plan) -> T,
    ) -> Resolved<T> {
        let types = args.map(|node| self.graph[*node].ty.clone());
        let mut plan = Plan::new(&types, shape);
        let planned = planner(&mut plan).map_err(|problem| {
            let span = origin.blame(problem.option);
            Diagnostic::from(problem).at(span)
        });
        self.diagnostics.absorb(planned).map(|()| finish(plan))
    }
}
