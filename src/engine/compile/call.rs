//! Calls of functions and operators.

use super::prelude::*;
use crate::base::words::count;
use crate::engine::graph::Node;
use crate::library::{Along, Body, Fallback, Function, Quantifier, kinds};
use crate::spec::{Argument, Document, libraries, parse_whole};

/// Each parameter with its argument or its default, in the declared order.
pub fn matched(
    function: &'static Function,
    arguments: &[Argument],
    span: Span,
) -> Result<Vec<(&'static Param, Expr)>, Diagnostic> {
    let wrong = |fault: Code, message: String, span: Span| {
        Diagnostic::error(fault, message)
            .at(span)
            .help(format!("write `{}`", function.signature()))
    };
    let variadic = matches!(&function.body, Body::Pointwise(body) if body.is_variadic());
    let mut given: Vec<Option<&Expr>> = vec![None; function.params.len()];
    let of_settings = function
        .params
        .iter()
        .position(|param| matches!(param.takes, Takes::Settings));
    let is_setting = |argument: &&Argument| {
        let is_declared = |name: &str| {
            function
                .params
                .iter()
                .any(|param| param.name == name && !matches!(param.takes, Takes::Settings))
        };
        of_settings.is_some()
            && argument
                .name
                .as_ref()
                .is_some_and(|(name, _)| !is_declared(name))
    };
    let settings: Vec<Argument> = arguments.iter().filter(is_setting).cloned().collect();
    let first_setting = settings
        .first()
        .and_then(|first| Some(first.name.as_ref()?.1));
    let settings = first_setting.map(|first| {
        Expr::new(
            first.to(settings[settings.len() - 1].value.span),
            Syntax::Settings(settings.clone()),
        )
    });
    if let Some(slot) = of_settings {
        given[slot] = settings.as_ref();
    }
    for (position, argument) in arguments
        .iter()
        .enumerate()
        .filter(|(_, argument)| !is_setting(argument))
    {
        let slot = match &argument.name {
            Some((name, span)) => function
                .params
                .iter()
                .position(|param| param.name == name)
                .ok_or_else(|| {
                    let hint = suggest(
                        name,
                        "arguments",
                        function.params.iter().map(|param| param.name),
                    );
                    Diagnostic::error(
                        Code::UnknownKey,
                        format!("`{}` has no argument {}", function.name, code(name)),
                    )
                    .at(*span)
                    .help(hint)
                })?,
            None if position > 0 && arguments[position - 1].name.is_some() => {
                let error = wrong(
                    Code::Syntax,
                    "an argument after a named one must be named too".into(),
                    argument.value.span,
                );
                let is_thousands = argument.value.span.start
                    == arguments[position - 1].value.span.end + 1
                    && matches!(*argument.value.syntax, Syntax::Number(_));
                return Err(if is_thousands {
                    error.help("if this is one number, write it without commas: 400000 or 0.5")
                } else {
                    error
                });
            }
            None if position < function.params.len() || variadic => position,
            None => {
                return Err(wrong(
                    Code::UnknownKey,
                    format!(
                        "`{}` takes at most {}",
                        function.name,
                        count(function.params.len(), "argument")
                    ),
                    argument.value.span,
                ));
            }
        };
        given.resize(given.len().max(slot + 1), None);
        if given[slot].replace(&argument.value).is_some() {
            return Err(wrong(
                Code::DuplicateName,
                format!("`{}` is given twice", function.params[slot].name),
                argument.value.span,
            ));
        }
    }
    let bound = |(slot, given): (usize, Option<&Expr>)| {
        let param = &function.params[slot.min(function.params.len() - 1)];
        let expr = match (given, param.fallback, param.takes) {
            (Some(expr), ..) => Ok(expr.clone()),
            (None, Fallback::Nothing, _) => return None,
            (None, Fallback::Required, _) => Err(wrong(
                Code::MissingKey,
                format!("`{}` needs `{}`", function.name, param.name),
                span,
            )),
            (None, Fallback::Default(choice), Takes::Choice(_)) => {
                Ok(Expr::new(span, Syntax::Text(choice.to_owned())))
            }
            (None, Fallback::Default(text), _) => parse_whole(&Scalar::implied(text, span)),
        };
        Some(expr.map(|expr| (param, expr)))
    };
    given.into_iter().enumerate().filter_map(bound).collect()
}

fn unknown(name: &str, span: Span, document: &Document) -> Diagnostic {
    let hint = match name {
        "ln" => "the natural logarithm is `log`".to_owned(),
        "diff" => "write `change(x, k)`".to_owned(),
        "sd" => "write `rolling_sd(x, n)`".to_owned(),
        _ if Quantifier::NAMED.iter().any(|(known, _)| *known == name) => {
            "it works only in a criterion such as `select`".to_owned()
        }
        _ if kinds::find(name).is_some() => {
            format!("it is a kind of model: write `kind: {name}` in an entry under `models`")
        }
        _ if let Some(library) = libraries::defining(name) => {
            format!("it is in a library: add `extends: {}`", library.name)
        }
        _ => {
            let own = document.functions.keys().map(String::as_str);
            suggest(
                name,
                "functions",
                own.chain(functions::all().map(|function| function.name)),
            )
        }
    };
    Diagnostic::error(
        Code::UnknownName,
        format!("there is no function {}", code(name)),
    )
    .at(span)
    .help(hint)
}

impl Compiler<'_> {
    pub(super) fn call(
        &mut self,
        name: &str,
        name_span: Span,
        arguments: &[Argument],
        whole: &Expr,
        scope: &Scope,
    ) -> Resolved<NodeId> {
        let function = functions::find(name).ok_or_else(|| unknown(name, name_span, self.document));
        let (function, bound) = self
            .diagnostics
            .absorb(
                function
                    .and_then(|function| Ok((function, matched(function, arguments, whole.span)?))),
            )
            .inspect_err(|_| {
                // The arguments may have errors of their own.
                arguments
                    .iter()
                    .for_each(|argument| _ = self.resolve(&argument.value, scope));
            })?;
        if let (Some(opposite), Some((_, steps))) = (function.opposite, bound.get(1))
            && let Some(steps) = self
                .resolve(steps, scope)
                .ok()
                .and_then(|term| self.whole(&term))
                .filter(|steps| *steps < 0)
        {
            let hint = format!("write `{opposite}({}, {})`", bound[0].1, -steps);
            return self.refuse(
                Code::InvalidValue,
                bound[1].1.span,
                format!("`{name}` does not take a negative number of periods"),
                hint,
            );
        }
        self.apply(function, bound, whole, scope)
    }

    pub(super) fn apply(
        &mut self,
        function: &'static Function,
        bound: Vec<(&'static Param, Expr)>,
        whole: &Expr,
        scope: &Scope,
    ) -> Resolved<NodeId> {
        let what = |param: &Param| match function.body {
            Body::Pointwise(_) => format!("an operand of `{}`", function.name),
            Body::Series(_) => format!("`{}` of `{}`", param.name, function.name),
        };
        let mut all = Vec::new();
        for (param, expr) in &bound {
            let arg = match (param.takes, all.first()) {
                (Takes::Entities, Some(Ok(Arg::One(series)))) => {
                    let key = bound
                        .iter()
                        .find(|(param, _)| param.name == "key")
                        .map(|(_, key)| key);
                    self.bind_entities(*series, key, &what(param), expr, scope)
                }
                // Without its series, an entity cannot be checked.
                (Takes::Entities, Some(Err(failed))) => Err(*failed),
                _ => self.bind(param, &what(param), expr, scope),
            };
            all.push(arg);
        }
        let mut args = Args::default();
        for ((param, expr), arg) in bound.iter().zip(all) {
            args.push(param, arg?, scope.text(expr));
        }
        let arguments = bound
            .iter()
            .map(|(param, expr)| (param.name, expr.span))
            .collect();
        let origin = Origin {
            arguments,
            ..self.origin(scope.text(whole), whole.span)
        };
        self.spend(origin.text.len() / 64, whole.span)?;
        let spans: Vec<Span> = bound.iter().map(|(_, expr)| expr.span).collect();
        self.check_not_ahead(function, &args, &origin)?;
        let ty = match self.frequency_of(&args, &spans)? {
            _ if function.along == Along::Table => self.looked_up(&args, &origin)?,
            Some(frequency) => {
                if function.along == Along::Time {
                    self.check_dated(&format!("`{}`", function.name), &args, frequency, &origin)?;
                }
                let shape = self.shape_of(&args, frequency, &origin)?;
                self.plan(&args, shape, &origin, function.plan, |plan| {
                    if function.is_constant && plan.shape.is_single() {
                        Type::Number(None)
                    } else {
                        Type::of(plan.shape)
                    }
                })?
            }
            None if matches!(function.body, Body::Series(_)) => {
                let message = format!("`{}` has no series to work on", function.name);
                return self.refuse(Code::InvalidValue, whole.span, message, "list at least one");
            }
            None if let Some(number) = self.folded(function, &args) => {
                return Ok(self.constant(number, whole.span));
            }
            None => Type::Number(None),
        };
        Ok(self
            .graph
            .add(Node::new(Op::Call(function, args), ty, origin)))
    }

    /// The result, if all operands are known. One that is not finite is left for the run to note.
    fn folded(&self, function: &Function, args: &Args<NodeId>) -> Option<f64> {
        let Body::Pointwise(body) = &function.body else {
            return None;
        };
        let operands = args
            .entries()
            .iter()
            .flat_map(|entry| entry.arg.values())
            .map(|node| self.known(&super::Term::Node(*node)));
        body.of(&operands.collect::<Option<Vec<f64>>>()?)
            .filter(|result| result.is_finite())
    }
}
