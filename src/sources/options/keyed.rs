//! A source's `keys`, and the values that a spec writes out under `by` and `values`.

use std::collections::BTreeMap;

use super::Accepts;
use super::forms::{Form, texts};
use crate::base::limits;
use crate::panel::{ENTITY, Word};
use crate::sources::periods;
use crate::sources::prelude::*;
use crate::spec::{Node, Span, check_key_name};

const PERIOD: &str = "period";

fn check_count(keys: usize, span: Span) -> Result<(), Diagnostic> {
    if keys > limits::KEYS {
        let message = format!("there are {keys} keys, and the limit is {}", limits::KEYS);
        return Err(Diagnostic::error(Code::LimitExceeded, message)
            .at(span)
            .help("choose among some with `where`"));
    }
    Ok(())
}

/// In a list, each key has the name of its column.
fn key_columns(yaml: &Yaml) -> Result<Vec<(Word, ColumnName)>, Diagnostic> {
    let pairs: Vec<(&Scalar, Vec<String>)> = match &yaml.node {
        Node::Map(pairs) => {
            let columns = pairs
                .iter()
                .map(|(key, column)| Ok((key, texts(column, "a key's column")?)));
            columns.collect::<Result<_, Diagnostic>>()?
        }
        _ => yaml
            .scalars("`keys`")?
            .into_iter()
            .map(|key| (key, vec![key.text.trim().to_owned()]))
            .collect(),
    };
    check_count(pairs.len(), yaml.span)?;
    let mut keys = BTreeMap::new();
    for (key, names) in pairs {
        check_key_name(&key.text).map_err(|problem| Diagnostic::from(problem).at(key.span))?;
        if names.is_empty() {
            return Err(
                Diagnostic::error(Code::MissingKey, "this key has no column")
                    .at(key.span)
                    .help("name it"),
            );
        }
        keys.insert(key.text.clone(), ColumnName(names));
    }
    Ok(keys.into_iter().collect())
}

pub const KEY_COLUMNS: Form<Vec<(Word, ColumnName)>> = Form::Any(Accepts::Keys, |entry, key| {
    entry
        .errors
        .absorb(key_columns(entry.fields.get(key)?))
        .ok()
});

/// The cells under `values`, while they are gathered.
#[derive(Default)]
struct Written {
    frequency: Option<Frequency>,
    cells: BTreeMap<Entity, BTreeMap<i32, f64>>,
}

impl Written {
    fn period(&mut self, label: &Scalar) -> Result<Period, Diagnostic> {
        let wrong = |fault: Code, message: String, hint: &str| {
            Diagnostic::error(fault, message).at(label.span).help(hint)
        };
        let Some(period) =
            periods::read(label.text.trim()).and_then(|reading| reading.settled(None))
        else {
            return Err(wrong(
                Code::InvalidPeriod,
                format!("{} is no period", code(&label.text)),
                Period::SPELLINGS,
            ));
        };
        match *self.frequency.get_or_insert(period.frequency) {
            first if first == period.frequency => Ok(period),
            first => Err(wrong(
                Code::FrequencyMismatch,
                format!("{period} is not {first}, as the first period is"),
                "write all periods alike",
            )),
        }
    }

    fn add_number(
        &mut self,
        yaml: &Yaml,
        entity: &Entity,
        period: Period,
    ) -> Result<(), Diagnostic> {
        let wrong = |fault: Code, message: String, hint: &str| {
            Err(Diagnostic::error(fault, message).at(yaml.span).help(hint))
        };
        let Some(scalar) = yaml.as_scalar() else {
            return wrong(
                Code::WrongType,
                "a number should stand here".into(),
                "list a name under `by` for each level of `values`",
            );
        };
        let number = match scalar.text.trim().parse::<f64>() {
            _ if scalar.is_null() => return Ok(()),
            Ok(number) if number.is_finite() => number,
            _ => {
                let message = format!(
                    "{} is no number, nor a param that is one",
                    code(&scalar.text)
                );
                return wrong(
                    Code::InvalidNumber,
                    message,
                    "write a decimal with a point, and 5% as 0.05",
                );
            }
        };
        match self
            .cells
            .entry(entity.clone())
            .or_default()
            .insert(period.index, number)
        {
            Some(_) => wrong(
                Code::RepeatedCell,
                format!("{} is given twice", entity.at(period)),
                "remove one",
            ),
            None => Ok(()),
        }
    }

    /// `levels` are those of `by` that lie at `yaml` and below it.
    fn add(
        &mut self,
        yaml: &Yaml,
        levels: &[Word],
        entity: &Entity,
        period: Period,
    ) -> Result<(), Diagnostic> {
        let Some((level, below)) = levels.split_first() else {
            return self.add_number(yaml, entity, period);
        };
        let entries = yaml.entries(&format!("the level of {}", code(level)));
        for (label, inner) in entries
            .map_err(|error| error.help("write one level of mapping for each name under `by`"))?
        {
            if **level == *PERIOD {
                let period = self.period(label)?;
                self.add(inner, below, entity, period)?;
            } else {
                self.add(
                    inner,
                    below,
                    &entity.with(level, &Entity::new(&label.text).word()),
                    period,
                )?;
            }
        }
        Ok(())
    }
}

fn written_series(by: &Yaml, values: &Yaml) -> Result<Series, Diagnostic> {
    let mut levels: Vec<Word> = Vec::new();
    for name in by.scalars("`by`")? {
        if levels.contains(&name.text) {
            return Err(Diagnostic::error(
                Code::DuplicateName,
                format!("`by` names {} twice", code(&name.text)),
            )
            .at(name.span)
            .help("remove one"));
        }
        if ![ENTITY, PERIOD].contains(&&*name.text) {
            check_key_name(&name.text)
                .map_err(|problem| Diagnostic::from(problem).at(name.span))?;
        }
        levels.push(name.text.clone());
    }
    check_count(
        levels
            .iter()
            .filter(|level| ![ENTITY, PERIOD].contains(&&***level))
            .count(),
        by.span,
    )?;
    let mut written = Written::default();
    written.add(values, &levels, &Entity::any(), Period::EVERY)?;
    if written.cells.is_empty() {
        return Err(Diagnostic::error(Code::NoData, "`values` has no number")
            .at(values.span)
            .help("write `{Retail: 0.75}`"));
    }
    let tracks = written
        .cells
        .into_iter()
        .map(|(entity, cells)| (entity, cells.into_iter().collect()));
    Ok(Series::new(
        written.frequency.unwrap_or(Frequency::Timeless),
        tracks,
    ))
}

pub const VALUES: Form<Series> = Form::Any(Accepts::Values, |entry, key| {
    let series = written_series(entry.fields.get("by")?, entry.fields.get(key)?);
    entry.errors.absorb(series).ok()
});
