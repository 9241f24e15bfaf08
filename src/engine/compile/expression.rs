//! From an expression to what it stands for.

use super::prelude::*;
use crate::engine::graph::Node;
use crate::panel::{ENTITY, PeriodRange};
use crate::spec::{Node as YamlNode, Operator, parse_item, parse_whole, written_name};

impl Compiler<'_> {
    /// The expression that a YAML value holds. A YAML list is a list.
    pub(super) fn parsed(&mut self, yaml: &Yaml) -> Resolved<Expr> {
        self.parsed_as(yaml, parse_whole)
    }

    fn parsed_as(
        &mut self,
        yaml: &Yaml,
        parse: fn(&crate::spec::Scalar) -> Result<Expr, Diagnostic>,
    ) -> Resolved<Expr> {
        match &yaml.node {
            YamlNode::List(items) => {
                let items: Vec<_> = items
                    .iter()
                    .map(|item| self.parsed_as(item, parse_item))
                    .collect();
                Ok(Expr::new(
                    yaml.span,
                    Syntax::List(items.into_iter().collect::<Resolved<_>>()?),
                ))
            }
            YamlNode::Map(entries) => {
                let is_model = entries.iter().any(|(key, _)| &*key.text == "kind");
                let hint = if is_model {
                    "an entry with a `kind` belongs under `models`"
                } else {
                    "write named arguments as `name = value`, without a colon"
                };
                self.refuse(
                    Code::WrongType,
                    yaml.span,
                    "an expression should stand here, but this is a mapping",
                    hint,
                )
            }
            YamlNode::Scalar(_) => self
                .diagnostics
                .absorb(yaml.scalar("an expression").and_then(parse)),
        }
    }

    /// Counts work against the limit on how far a spec may expand.
    pub(super) fn spend(&mut self, work: usize, span: Span) -> Resolved<()> {
        self.expanded += work;
        let passed = match () {
            _ if self.exhausted.is_some() => None,
            _ if self.depth > limits::RESOLUTION_DEPTH => Some((
                format!(
                    "more than {} expressions wait on one another here",
                    grouped(limits::RESOLUTION_DEPTH)
                ),
                "define each name before the entries that use it",
            )),
            _ if self.expanded > limits::EXPANSION => Some((
                format!(
                    "the spec expands to more than {} expressions",
                    grouped(limits::EXPANSION)
                ),
                "shorten its comprehensions",
            )),
            _ => None,
        };
        if let Some((message, hint)) = passed {
            self.exhausted = Some(
                self.diagnostics.report(
                    Diagnostic::error(Code::LimitExceeded, message)
                        .at(span)
                        .help(hint),
                ),
            );
        }
        self.exhausted.map_or(Ok(()), Err)
    }

    pub(super) fn resolve(&mut self, expr: &Expr, scope: &Scope) -> Resolved {
        self.spend(1, expr.span)?;
        self.depth += 1;
        let term = match &*expr.syntax {
            Syntax::Number(number) => Ok(Term::Node(self.constant(*number, expr.span))),
            Syntax::Truth(truth) => Ok(Term::Node(self.constant(f64::from(*truth), expr.span))),
            Syntax::Text(text) => Ok(Term::Text(text.as_str().into())),
            Syntax::Period(period) => Ok(Term::Period(*period)),
            Syntax::Path(path) => self.path(path, expr, scope),
            Syntax::List(_) | Syntax::Comprehension(..) | Syntax::Infix(_, Operator::Join, _) => {
                self.list(expr, scope).map(|list| Term::List(list.into()))
            }
            Syntax::Infix(first, Operator::Through, last) => self.range(first, last, scope),
            Syntax::Prefix(operator, operand) => self.operation(*operator, &[operand], expr, scope),
            Syntax::Infix(left, operator, right) => {
                self.operation(*operator, &[left, right], expr, scope)
            }
            Syntax::Call {
                name,
                name_span,
                arguments,
            } if self.is_defined(name, *name_span) => self.expand(name, arguments, expr, scope),
            Syntax::Settings(_) => self.refuse(
                Code::Syntax,
                expr.span,
                "a value should stand here",
                "compare with `==`",
            ),
            Syntax::Call {
                name,
                name_span,
                arguments,
            } => self
                .call(name, *name_span, arguments, expr, scope)
                .map(Term::Node),
            Syntax::Select(series, entity) => self.select(series, entity, expr, scope),
        };
        self.depth -= 1;
        term
    }

    fn operation(
        &mut self,
        operator: Operator,
        operands: &[&Expr],
        whole: &Expr,
        scope: &Scope,
    ) -> Resolved {
        let function =
            functions::of_operator(operator).expect("lists and ranges are resolved apart");
        self.apply(
            function,
            function
                .params
                .iter()
                .zip(operands.iter().map(|operand| (*operand).clone()))
                .collect(),
            whole,
            scope,
        )
        .map(Term::Node)
    }

    /// The number, if it is known before anything runs.
    pub(super) fn known(&self, term: &Term) -> Option<f64> {
        let Term::Node(node) = term else { return None };
        self.graph[*node].ty.known()
    }

    pub(super) fn whole(&self, term: &Term) -> Option<i32> {
        self.known(term)
            .filter(|number| *number == number.trunc() && number.abs() < 1e9)
            .map(|number| number as i32)
    }

    /// A whole number is a year where a period is wanted.
    pub(super) fn period(&self, term: &Term) -> Option<Period> {
        if let Term::Period(period) = term {
            Some(*period)
        } else {
            Period::year(self.whole(term)?)
        }
    }

    fn range(&mut self, first: &Expr, last: &Expr, scope: &Scope) -> Resolved {
        let from = self.resolve(first, scope);
        let to = self.resolve(last, scope);
        let from = from?;
        let to = to?;
        let range = match (
            self.whole(&from).zip(self.whole(&to)),
            self.period(&from),
            self.period(&to),
        ) {
            (Some((from, to)), ..) => (from <= to).then_some(Term::Steps(from..=to)),
            (None, Some(from), Some(to)) => PeriodRange::new(from, to).map(Term::Range),
            (None, start, _) => {
                let (term, expr) = if start.is_none() && self.whole(&from).is_none()
                    || self.period(&to).is_some()
                {
                    (&from, first)
                } else {
                    (&to, last)
                };
                return self.mismatch(
                    term,
                    expr,
                    "an end of a range",
                    "a period or a fixed whole number",
                );
            }
        };
        let backwards = || {
            Diagnostic::error(Code::InvalidValue, "this range ends before it starts")
                .at(first.span.to(last.span))
                .help(format!("write `{last}..{first}`"))
        };
        self.diagnostics.absorb(range.ok_or_else(backwards))
    }

    fn select(&mut self, series: &Expr, entity: &Expr, whole: &Expr, scope: &Scope) -> Resolved {
        let of = self.resolve(series, scope);
        let has_keys = matches!(*entity.syntax, Syntax::Settings(_));
        let name = (!has_keys)
            .then(|| self.text(entity, scope, "an entity"))
            .transpose();
        let (of, name) = (of?, name?);
        let Some((node, mut shape)) = self.as_series(&of) else {
            return self.mismatch(&of, series, "what an entity is taken from", "a series");
        };
        let Some(name) = name else {
            return self.pick((series, node), entity, whole, scope);
        };
        let chosen = self.value_of_key(
            node,
            &code(scope.text(series)),
            (ENTITY, entity.span),
            (&name, entity.span),
        )?;
        shape.remove(ENTITY);
        let ty = Type::of(shape);
        let origin = self.origin(scope.text(whole), whole.span);
        Ok(Term::Node(self.graph.add(Node::new(
            Op::Select(node, chosen),
            ty,
            origin,
        ))))
    }

    pub(super) fn as_series(&self, term: &Term) -> Option<(NodeId, Shape)> {
        let Term::Node(node) = term else { return None };
        Some((*node, self.graph[*node].ty.shape()?.clone()))
    }

    /// Text, for `what`. A bare word that names nothing is text without its quotes.
    pub(super) fn text(
        &mut self,
        expr: &Expr,
        scope: &Scope,
        what: &str,
    ) -> Resolved<std::sync::Arc<str>> {
        if let Some(word) = expr.as_name().filter(|word| {
            scope.get(word).is_none() && !self.document.definitions.contains_key(*word)
        }) {
            return self.refuse(
                Code::WrongType,
                expr.span,
                format!("{what} is text, which goes in quotes"),
                format!("write \"{word}\""),
            );
        }
        match self.resolve(expr, scope)? {
            Term::Text(text) => Ok(text),
            term if let Some(number) = self.whole(&term) => Ok(number.to_string().into()),
            term => self.mismatch(&term, expr, what, "text"),
        }
    }

    /// A series or a number, for `what`.
    pub(super) fn operand(&mut self, expr: &Expr, scope: &Scope, what: &str) -> Resolved<NodeId> {
        match self.resolve(expr, scope)? {
            Term::Node(node) if !matches!(self.graph[node].ty, Type::Model(_)) => Ok(node),
            term => self.mismatch(&term, expr, what, "a series or a number"),
        }
    }

    pub(super) fn describe(&self, term: &Term) -> String {
        match term {
            Term::Node(node) => self.graph[*node].ty.to_string(),
            Term::Text(text) => format!("the text {}", code(text)),
            Term::Period(_) => "a period".to_owned(),
            Term::Steps(_) | Term::Range(_) => "a range".to_owned(),
            Term::List(_) => "a list".to_owned(),
            Term::Source(_) => "a source whose variables have names".to_owned(),
        }
    }

    /// Reports that `what` must be `wanted`, which `term` is not.
    pub(super) fn mismatch<T>(
        &mut self,
        term: &Term,
        expr: &Expr,
        what: &str,
        wanted: &str,
    ) -> Resolved<T> {
        let hint = match term {
            Term::Source(name) if let Ok(source) = &self.sources[&**name] => {
                let has_entities = source.options.entity.is_some();
                let or_across = if has_entities {
                    ""
                } else {
                    "; if its columns are entities, give it `across: entities`"
                };
                format!(
                    "pick a variable, as in {name}.{}, or write {name}.* for the list of all{or_across}",
                    written_name(source.variables().next().unwrap_or_default())
                )
            }
            Term::Node(node)
                if let (Type::Model(outputs), false) =
                    (&self.graph[*node].ty, wanted.ends_with("model")) =>
            {
                let usable = outputs
                    .iter()
                    .find(|(_, ty)| !matches!(ty, OutputType::Table))
                    .map_or("", |(name, _)| name);
                format!("pick one of its outputs, as in `{expr}.{usable}`")
            }
            Term::List(_) => "to apply it to each item, write `[f(x) for x in list]`".to_owned(),
            Term::Text(text) if self.document.definitions.contains_key(&**text) => format!(
                "text and params are constants: to use the entry, write {text} itself, without quotes"
            ),
            Term::Period(_) => {
                "a date has no spaces, and a subtraction has: `2008-09-15`, `2008 - 9 - 15`"
                    .to_owned()
            }
            Term::Node(node)
                if let Some(number @ 1.5..100.0) = self.graph[*node].ty.known()
                    && (wanted.ends_with(" 1") || wanted.contains(" 0.")) =>
            {
                format!(
                    "it is a share, so for {number} per cent write {}",
                    (number * 1e8).round() / 1e10
                )
            }
            _ => format!("write {wanted}"),
        };
        let found = self.describe(term);
        self.fail(
            Diagnostic::error(Code::WrongType, format!("{what} must be {wanted}"))
                .label(expr.span, found)
                .help(hint),
        )
    }
}
