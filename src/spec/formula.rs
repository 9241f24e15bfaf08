//! A function that a spec defines under `functions`.

use super::{
    Diagnostic, Diagnostics, Expr, Fields, Node, Reported, Scalar, Syntax, Yaml, names, parse_whole,
};
use crate::base::Code;
use crate::base::words::code;

/// The keys of a function that is more than one expression.
pub const FUNCTION_KEYS: [(&str, &str); 3] = [
    (
        "about",
        "What it gives, for `doc`, `explain` and the editor.",
    ),
    (
        "let",
        "Steps on the way: a mapping from name to expression. Each may use those above it.",
    ),
    ("value", "The result. Required."),
];

#[derive(Clone, Debug)]
pub struct Parameter {
    pub name: String,
    pub default: Option<Expr>,
}

#[derive(Clone, Debug)]
pub struct Formula {
    pub name: Scalar,
    /// Its name among a run's entries, where a series may have its own: `shortfall()`.
    pub entry: String,
    pub parameters: Vec<Parameter>,
    pub about: Option<String>,
    /// Those under `let`.
    pub steps: Vec<(Scalar, Yaml)>,
    pub value: Yaml,
    /// All that stands under its heading.
    pub body: Yaml,
}

/// The name and the parameters in a heading such as `shortfall(capital, rwa, hurdle = 0.08)`.
fn heading(written: &Scalar) -> Result<(Scalar, Vec<Parameter>), Diagnostic> {
    const HINT: &str = "head it as in `shortfall(capital, rwa, hurdle = 0.08)`";
    let parsed = parse_whole(written)?;
    let Syntax::Call {
        name,
        name_span,
        arguments,
    } = &*parsed.syntax
    else {
        return Err(
            Diagnostic::error(Code::Syntax, "a function needs its parameters in brackets")
                .at(written.span)
                .help(HINT),
        );
    };
    let mut parameters: Vec<Parameter> = Vec::new();
    for argument in arguments {
        let wrong = |fault: Code, message: String, hint: &str| {
            Err(Diagnostic::error(fault, message)
                .at(argument.value.span)
                .help(hint))
        };
        let parameter = match (&argument.name, argument.value.as_name()) {
            (Some((name, _)), _) => Parameter {
                name: name.clone(),
                default: Some(argument.value.clone()),
            },
            (None, Some(name)) => Parameter {
                name: name.to_owned(),
                default: None,
            },
            (None, None) => return wrong(Code::Syntax, "a parameter is a name".into(), HINT),
        };
        if parameters
            .iter()
            .any(|earlier| earlier.name == parameter.name)
        {
            return wrong(
                Code::DuplicateName,
                format!("two parameters are called {}", code(&parameter.name)),
                "rename one",
            );
        }
        parameters.push(parameter);
    }
    Ok((Scalar::implied(name, *name_span), parameters))
}

impl Formula {
    pub fn read(
        written: &Scalar,
        body: &Yaml,
        diagnostics: &mut Diagnostics,
    ) -> Result<Self, Reported> {
        let (name, parameters) = diagnostics.absorb(heading(written))?;
        let entry = format!("{}()", name.text);
        let mut formula = Self {
            name,
            entry,
            parameters,
            about: None,
            steps: Vec::new(),
            value: body.clone(),
            body: body.clone(),
        };
        if let Node::Map(_) = body.node {
            let fields = Fields::new(
                body,
                "a function",
                &FUNCTION_KEYS.map(|(key, _)| key),
                diagnostics,
            )?;
            let absent = || {
                Diagnostic::error(Code::MissingKey, "a function needs a `value`")
                    .at(written.span)
                    .help("give the expression of its result")
            };
            formula.about = fields.text("about", diagnostics);
            formula.value = diagnostics
                .absorb(fields.get("value").ok_or_else(absent))?
                .clone();
            if let Some(steps) = fields.get("let") {
                formula.steps = diagnostics.absorb(steps.entries("`let`"))?.to_vec();
            }
            formula
                .steps
                .iter()
                .try_for_each(|(name, _)| diagnostics.absorb(names::check(name)))?;
        }
        Ok(formula)
    }

    /// `shortfall(capital, rwa, hurdle = 0.08)`.
    pub fn signature(&self) -> String {
        let written = |parameter: &Parameter| match &parameter.default {
            Some(default) => format!("{} = {default}", parameter.name),
            None => parameter.name.clone(),
        };
        format!(
            "{}({})",
            self.name.text,
            self.parameters
                .iter()
                .map(written)
                .collect::<Vec<_>>()
                .join(", ")
        )
    }

    /// Its entry in the reference, in Markdown.
    pub fn reference(&self) -> String {
        let text = |yaml: &Yaml| {
            yaml.items()
                .iter()
                .filter_map(Yaml::as_scalar)
                .map(|item| item.text.trim())
                .collect::<Vec<_>>()
                .join(", ")
        };
        let steps: String = self
            .steps
            .iter()
            .map(|(name, body)| format!("    {} = {}\n", name.text, text(body)))
            .collect();
        let about = self
            .about
            .as_ref()
            .map_or(String::new(), |about| format!("{about}\n\n"));
        format!(
            "## `{}`\n\n`{}`\n\n{about}{steps}    {}\n\n",
            self.name.text,
            self.signature(),
            text(&self.value)
        )
    }
}
