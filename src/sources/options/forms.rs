//! The forms that the value of a key can have, and how each is read.

use indexmap::IndexMap;

use super::{Accepts, OnePeriod};
use crate::base::words::one_of;
use crate::base::{Choice, limits};
use crate::panel::Period;
use crate::sources::periods;
use crate::sources::prelude::*;
use crate::spec::{Definition, Fields};

/// An entry under `data` while it is read.
pub struct SourceEntry<'a> {
    pub definition: &'a Definition,
    pub document: &'a Document,
    /// With params filled in.
    pub fields: Fields<'a>,
    pub errors: &'a mut Diagnostics,
}

impl SourceEntry<'_> {
    pub fn values(&self) -> IndexMap<String, Yaml> {
        let value = |key: &str| Some((key.to_owned(), self.fields.get(key)?.clone()));
        self.fields.keys().filter_map(value).collect()
    }
}

pub enum Form<T> {
    /// A single value, with the hint for one that cannot be read.
    Single(Accepts, &'static str, fn(&str) -> Option<T>),
    /// Any value. It is given the key, and reports its own errors.
    Any(Accepts, fn(&mut SourceEntry, &str) -> Option<T>),
}

impl<T> Form<T> {
    pub const fn accepts(self) -> Accepts {
        match self {
            Self::Single(accepts, ..) | Self::Any(accepts, _) => accepts,
        }
    }

    /// Into a field that holds a `T`, or an `Option` of one.
    pub fn read<Field: From<T> + Default>(self, entry: &mut SourceEntry, key: &str) -> Field {
        let value = match self {
            Self::Single(_, hint, read) => entry.fields.parsed(key, hint, entry.errors, read),
            Self::Any(_, read) => read(entry, key),
        };
        value.map(Field::from).unwrap_or_default()
    }
}

pub const TEXT: Form<String> = Form::Single(Accepts::Text, "text", |text| Some(text.to_owned()));

pub const TEXTS: Form<Vec<String>> = Form::Any(Accepts::Texts, |entry, key| {
    let texts = texts(entry.fields.get(key)?, &code(key));
    entry.errors.absorb(texts).ok()
});

/// One name, or a list of alternatives.
pub const COLUMN: Form<ColumnName> = Form::Any(Accepts::Column, |entry, key| {
    let yaml = entry.fields.get(key)?;
    let names = if yaml.as_scalar().is_some() || yaml.items().is_empty() {
        vec![entry.fields.text(key, entry.errors)?]
    } else {
        entry.errors.absorb(texts(yaml, &code(key))).ok()?
    };
    Some(ColumnName(names))
});

pub const NEW_NAMES: Form<Vec<(String, String)>> = Form::Any(Accepts::NewNames, |entry, key| {
    let pairs = entry.fields.get(key)?.entries(&code(key));
    let pairs = entry.errors.absorb(pairs).ok()?;
    let read = |(old, new): &(Scalar, Yaml)| {
        let new = entry.errors.absorb(new.scalar("a new name")).ok()?;
        Some((old.text.trim().to_owned(), new.text.trim().to_owned()))
    };
    Some(pairs.iter().filter_map(read).collect())
});

pub const fn choice<T: Choice>() -> Form<T> {
    Form::Any(Accepts::Choice(T::WORDS), |entry, key| {
        let hint = one_of(T::WORDS);
        entry.fields.parsed(key, &hint, entry.errors, T::from_word)
    })
}

pub fn one_period(text: &str) -> Option<OnePeriod> {
    match text {
        "*" => Some(OnePeriod::FromFileName),
        _ if text.eq_ignore_ascii_case("all") => Some(OnePeriod::Given(Period::EVERY)),
        _ => periods::read(text)?.settled(None).map(OnePeriod::Given),
    }
}

pub fn hash(text: &str) -> Option<String> {
    let is_hash = text.len() == 64 && text.bytes().all(|byte| byte.is_ascii_hexdigit());
    is_hash.then(|| text.to_lowercase())
}

pub fn whole(text: &str, most: usize) -> Option<usize> {
    text.parse().ok().filter(|number| *number <= most)
}

pub fn number_of_periods(text: &str) -> Option<i32> {
    whole(text, limits::PERIODS).map(|periods| periods as i32)
}

pub fn texts(list: &Yaml, what: &str) -> Result<Vec<String>, Diagnostic> {
    Ok(list
        .scalars(what)?
        .iter()
        .map(|scalar| scalar.text.trim().to_owned())
        .collect())
}
