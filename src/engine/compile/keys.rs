//! Keys while a spec is checked: picking their values, and the steps that have no use for them.

use super::prelude::*;
use crate::library::{Kind, Role};
use crate::panel::{ENTITY, Frequency, Word, exact};
use crate::spec::Argument;

impl Compiler<'_> {
    /// The one among a series' values for a key that a text means. `holder` names the series.
    pub(super) fn value_of_key(
        &mut self,
        series: NodeId,
        holder: &str,
        (key, key_span): (&str, Span),
        (text, span): (&str, Span),
    ) -> Resolved<Entity> {
        let node = &self.graph[series];
        let shape = node
            .ty
            .shape()
            .cloned()
            .unwrap_or_else(|| Shape::without_entities(Frequency::Timeless));
        if key == ENTITY {
            let wanted = Entity::new(text);
            let other = shape
                .keys
                .iter()
                .find(|(_, values)| !shape.entities.contains(&wanted) && values.contains(&wanted));
            if let Some((key, _)) = other.filter(|_| {
                !shape
                    .entities
                    .iter()
                    .any(|entity| Some(entity.as_str()) == crate::sources::countries::alpha2(text))
            }) {
                let message = format!(
                    "{} is no entity in {holder}, but a value of its key {}",
                    code(text),
                    code(key)
                );
                let hint =
                    format!("write `x[{key} = \"{text}\"]`, or in a function `key = \"{key}\"`");
                return self.refuse(Code::UnknownEntity, span, message, hint);
            }
            return self.entity(text, &shape.entities, holder, span);
        }
        let Some(values) = shape.values(key) else {
            let problem = shape.lacks(key, &node.origin.text);
            return self.fail(Diagnostic::from(problem).at(key_span));
        };
        let value = Entity::new(text);
        if values.contains(&value) {
            return Ok(value);
        }
        let message = format!(
            "the key {} has no value {} in {holder}",
            code(key),
            code(text)
        );
        self.refuse(
            Code::UnknownName,
            span,
            message,
            suggest(text, "values", values.iter().map(Entity::as_str)),
        )
    }

    /// `series[key = value, …]`.
    pub(super) fn pick(
        &mut self,
        (series, node): (&Expr, NodeId),
        settings: &Expr,
        whole: &Expr,
        scope: &Scope,
    ) -> Resolved {
        let (Syntax::Settings(written), Arg::Settings(values)) = (
            &*settings.syntax,
            self.bind_settings("a key", settings, scope)?,
        ) else {
            unreachable!("settings are bound as settings")
        };
        let holder = code(scope.text(series));
        let mut known = Vec::new();
        for (setting, (key, value)) in written.iter().zip(values) {
            let key_span = setting
                .name
                .as_ref()
                .map_or(settings.span, |(_, span)| *span);
            let value = self.value_of_key(
                node,
                &holder,
                (&key, key_span),
                (&value, setting.value.span),
            )?;
            known.push((key, value.word()));
        }
        known.sort();
        let mut args = Args::default();
        args.push(
            &functions::PICK.params[0],
            Arg::One(node),
            scope.text(series),
        );
        args.push(
            &functions::PICK.params[1],
            Arg::Settings(known),
            scope.text(settings),
        );
        let origin = self.origin(scope.text(whole), whole.span);
        let frequency = self.graph[node]
            .ty
            .shape()
            .map_or(Frequency::Timeless, |shape| shape.frequency);
        let ty = self.plan(
            &args,
            self.all_keys(&args, frequency),
            &origin,
            functions::PICK.plan,
            |plan| Type::of(plan.shape),
        )?;
        Ok(Term::Node(self.graph.add(crate::engine::graph::Node::new(
            Op::Call(&functions::PICK, args),
            ty,
            origin,
        ))))
    }

    /// The text of an item of a list. A number or a period stands for its own.
    pub(super) fn item_text(&mut self, item: &ListItem, what: &str) -> Resolved<Word> {
        match &item.term {
            Term::Text(text) => Ok(text.clone()),
            Term::Period(period) => Ok(period.to_string().into()),
            term if let Some(number) = self.known(term) => Ok(exact(number).into()),
            term => self.mismatch(term, &item.expr, what, "text"),
        }
    }

    /// As [`Self::list`], but a bare word that names nothing is said to need quotes.
    fn texts(&mut self, expr: &Expr, scope: &Scope, what: &str) -> Resolved<Vec<Word>> {
        let items = if let Syntax::List(items) = &*expr.syntax {
            &items[..]
        } else {
            std::slice::from_ref(expr)
        };
        for item in items {
            if item.as_name().is_some_and(|name| {
                scope.get(name).is_none() && !self.document.definitions.contains_key(name)
            }) {
                self.text(item, scope, what)?;
            }
        }
        self.list(expr, scope)?
            .iter()
            .map(|item| self.item_text(item, what))
            .collect()
    }

    pub(super) fn bind_words(
        &mut self,
        what: &str,
        expr: &Expr,
        scope: &Scope,
    ) -> Resolved<Arg<NodeId>> {
        let mut words = self.texts(expr, scope, what)?;
        words.sort();
        if words.is_empty() || words.windows(2).any(|pair| pair[0] == pair[1]) {
            return self.refuse(
                Code::InvalidValue,
                expr.span,
                format!("{what} needs different names"),
                "list each once",
            );
        }
        Ok(Arg::Words(words))
    }

    pub(super) fn bind_settings(
        &mut self,
        what: &str,
        expr: &Expr,
        scope: &Scope,
    ) -> Resolved<Arg<NodeId>> {
        let Syntax::Settings(written) = &*expr.syntax else {
            return self.refuse(
                Code::WrongType,
                expr.span,
                format!("{what} needs a name"),
                "write it as `market = \"Rest\"`",
            );
        };
        let mut settings: Vec<(Word, Word)> = Vec::new();
        for Argument { name, value } in written {
            let (name, span) = name.clone().unwrap_or((String::new(), value.span));
            if settings.iter().any(|(earlier, _)| **earlier == *name) {
                return self.refuse(
                    Code::DuplicateName,
                    span,
                    format!("{} is given twice", code(name)),
                    "remove one",
                );
            }
            let [text] = &self.texts(value, scope, &format!("the value of {}", code(&name)))?[..]
            else {
                let hint =
                    format!("for several, write `only(x, [\"A\", \"B\"], key = \"{name}\")`");
                return self.refuse(
                    Code::WrongType,
                    value.span,
                    format!("{} takes one value here", code(&name)),
                    hint,
                );
            };
            settings.push((name.into(), Entity::new(text).word()));
        }
        Ok(Arg::Settings(settings))
    }

    /// All the entities and keys of a function's arguments, within the limit.
    pub(super) fn shape_of(
        &mut self,
        args: &Args<NodeId>,
        frequency: Frequency,
        origin: &Origin,
    ) -> Resolved<Shape> {
        let shape = self.all_keys(args, frequency);
        if shape.keys.len() > limits::KEYS {
            let message = format!(
                "the operands have {} keys between them, and the limit is {}",
                shape.keys.len(),
                limits::KEYS
            );
            return self.refuse(
                Code::LimitExceeded,
                origin.span,
                message,
                "sum over one first",
            );
        }
        Ok(shape)
    }

    /// Fails if `step` would go through the periods of a series that holds in all. `frequency` is that of its others.
    pub(super) fn check_dated(
        &mut self,
        step: &str,
        args: &Args<NodeId>,
        frequency: Frequency,
        origin: &Origin,
    ) -> Resolved<()> {
        for (entry, text, node) in args.written() {
            let is_timeless = self.graph[*node]
                .ty
                .shape()
                .is_some_and(|shape| shape.frequency.is_timeless());
            if is_timeless && (frequency.is_timeless() || entry.param.role == Role::OwnFrequency) {
                let message = format!(
                    "{step} goes through time, but {} holds in every period",
                    code(text)
                );
                let hint = format!(
                    "arithmetic repeats it in the periods of a dated series, as in `{text} + 0 * y`"
                );
                return self.refuse(
                    Code::FrequencyMismatch,
                    origin.blame(Some(entry.param.name)),
                    message,
                    hint,
                );
            }
        }
        Ok(())
    }

    /// Fails if a kind for which keys have no meaning is given some.
    pub(super) fn check_without_keys(
        &mut self,
        kind: &Kind,
        args: &Args<NodeId>,
        frequency: Frequency,
        origin: &Origin,
    ) -> Resolved<()> {
        for (entry, text, node) in args.written() {
            let shapes = self.graph[*node]
                .ty
                .parts()
                .into_iter()
                .filter_map(|(_, part)| part.shape());
            if let Some((key, values)) = shapes.flat_map(|shape| &shape.keys).next() {
                let message = format!(
                    "`{}` takes no keys, but {} has the key {}",
                    kind.name,
                    code(text),
                    code(key)
                );
                let value = values.first().map_or("", Entity::as_str);
                let hint = format!(
                    "choose one value, as in `x[{key} = \"{value}\"]`, or sum with `cross_sum(x, over = \"{key}\")`"
                );
                return self.refuse(
                    Code::WrongType,
                    origin.blame(Some(entry.param.name)),
                    message,
                    hint,
                );
            }
        }
        self.check_dated(&format!("`{}`", kind.name), args, frequency, origin)
    }
}
