//! Words for people, kept as what they mean until they are read.
//!
//! A sentence is a message of a Fluent catalogue with its arguments. A number, a period or an entity in it stays one,
//! so that each language can write it in its own way. The user's own words pass through as they are.

use std::borrow::Borrow;
use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::ops::{Add, AddAssign, Deref};
use std::sync::{Arc, OnceLock};

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::catalogue::{Catalogue, ENGLISH};

/// What can be put into the words of a language.
pub trait Meaning: Send + Sync + 'static {
    fn in_words(&self, catalogue: &Catalogue) -> String;

    /// By which a message may choose a plural.
    fn whole_number(&self) -> Option<i64> {
        None
    }
}

struct Meant<M: ?Sized> {
    english: OnceLock<String>,
    meaning: M,
}

#[derive(Clone)]
enum Form {
    AsWritten(String),
    /// A message without arguments, by its name. It can be a constant.
    Phrase(&'static str),
    Meant(Arc<Meant<dyn Meaning>>),
}

/// As a `str` it is in English.
#[derive(Clone)]
pub struct Text(Form);

/// A message of the catalogue: `say!("peak", value = format.of(x), period)`.
macro_rules! say {
    ($name:literal) => {
        $crate::base::Text::phrase($name)
    };
    ($name:literal, $($key:ident $(= $value:expr)?),+ $(,)?) => {
        $crate::base::Text::message($name, vec![$((stringify!($key), $crate::base::say!(@ $key $($value)?))),+])
    };
    (@ $key:ident) => {
        $crate::base::ToText::text(&$key)
    };
    (@ $key:ident $value:expr) => {
        $crate::base::ToText::text(&$value)
    };
}

/// Texts one after the other, where no words stand between them.
macro_rules! text {
    ($($part:expr),+ $(,)?) => {
        $crate::base::Text::of(vec![$($crate::base::ToText::text(&$part)),+])
    };
}

pub(crate) use {say, text};

struct Message(&'static str, Vec<(&'static str, Text)>);

impl Meaning for Message {
    fn in_words(&self, catalogue: &Catalogue) -> String {
        catalogue.message(self.0, &self.1)
    }
}

impl Meaning for Vec<Text> {
    fn in_words(&self, catalogue: &Catalogue) -> String {
        self.iter().map(|part| part.in_words(catalogue)).collect()
    }
}

impl Meaning for i64 {
    fn in_words(&self, _: &Catalogue) -> String {
        self.to_string()
    }

    fn whole_number(&self) -> Option<i64> {
        Some(*self)
    }
}

impl Meaning for f64 {
    fn in_words(&self, catalogue: &Catalogue) -> String {
        catalogue.digits(self.to_string())
    }
}

struct Changed<F>(Text, F);

impl<F: Fn(String, &Catalogue) -> String + Send + Sync + 'static> Meaning for Changed<F> {
    fn in_words(&self, catalogue: &Catalogue) -> String {
        self.1(self.0.in_words(catalogue), catalogue)
    }
}

impl Text {
    pub const fn new() -> Self {
        Self(Form::AsWritten(String::new()))
    }

    pub const fn phrase(name: &'static str) -> Self {
        Self(Form::Phrase(name))
    }

    pub fn message(name: &'static str, arguments: Vec<(&'static str, Self)>) -> Self {
        Self::of(Message(name, arguments))
    }

    pub fn of(meaning: impl Meaning) -> Self {
        Self(Form::Meant(Arc::new(Meant {
            english: OnceLock::new(),
            meaning,
        })))
    }

    /// With a sign or a space between each and the next.
    pub fn joined(parts: impl IntoIterator<Item: ToText>, between: impl ToText) -> Self {
        let parts = parts
            .into_iter()
            .flat_map(|part| [between.text(), part.text()]);
        Self::of(parts.skip(1).collect::<Vec<Self>>())
    }

    /// With its words passed through `change`, once it has been put into a language.
    #[must_use]
    pub fn changed(
        &self,
        change: impl Fn(String, &Catalogue) -> String + Send + Sync + 'static,
    ) -> Self {
        Self::of(Changed(self.clone(), change))
    }

    /// A message whose English is in the code or the data, as a country's name is.
    pub fn or_english(name: String, english: impl ToText) -> Self {
        english
            .text()
            .changed(move |english, catalogue| catalogue.find(&name).map_or(english, str::to_owned))
    }

    #[must_use]
    pub fn trimmed(&self) -> Self {
        self.changed(|words, _| words.trim().to_owned())
    }

    pub fn in_words(&self, catalogue: &Catalogue) -> String {
        match &self.0 {
            Form::AsWritten(words) => words.clone(),
            Form::Phrase(name) => catalogue.phrase(name).to_owned(),
            Form::Meant(meant) => meant.meaning.in_words(catalogue),
        }
    }

    pub(super) fn whole_number(&self) -> Option<i64> {
        match &self.0 {
            Form::Meant(meant) => meant.meaning.whole_number(),
            _ => None,
        }
    }

    pub fn as_str(&self) -> &str {
        match &self.0 {
            Form::AsWritten(words) => words,
            Form::Phrase(name) => ENGLISH.phrase(name),
            Form::Meant(meant) => meant
                .english
                .get_or_init(|| meant.meaning.in_words(&ENGLISH)),
        }
    }
}

/// What can stand in a sentence.
pub trait ToText {
    fn text(&self) -> Text;
}

impl<T: ToText + ?Sized> ToText for &T {
    fn text(&self) -> Text {
        T::text(self)
    }
}

impl ToText for Text {
    fn text(&self) -> Text {
        self.clone()
    }
}

macro_rules! to_text {
    ($($($type:ty),+ => $convert:expr;)+) => {$($(
        impl ToText for $type {
            fn text(&self) -> Text {
                let convert: fn(&Self) -> Text = $convert;
                convert(self)
            }
        }
    )+)+};
}

to_text! {
    str, String, Arc<str>, char, u64, u128 => |words| words.to_string().into();
    usize, u32, u8, i32 => |number| Text::of(*number as i64);
    f64 => |number| Text::of(*number);
}

impl From<String> for Text {
    fn from(words: String) -> Self {
        Self(Form::AsWritten(words))
    }
}

impl<T: ToText + ?Sized> From<&T> for Text {
    fn from(part: &T) -> Self {
        part.text()
    }
}

impl From<Text> for String {
    fn from(text: Text) -> Self {
        text.as_str().to_owned()
    }
}

impl<T: ToText> Add<T> for Text {
    type Output = Self;

    fn add(self, next: T) -> Self {
        Self::of(vec![self, next.text()])
    }
}

impl<T: ToText> AddAssign<T> for Text {
    fn add_assign(&mut self, next: T) {
        *self = std::mem::take(self) + next;
    }
}

impl Default for Text {
    fn default() -> Self {
        Self::new()
    }
}

// In all else it is its English.

impl Deref for Text {
    type Target = str;

    fn deref(&self) -> &str {
        self.as_str()
    }
}

impl Borrow<str> for Text {
    fn borrow(&self) -> &str {
        self
    }
}

impl fmt::Display for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_str().fmt(f)
    }
}

impl fmt::Debug for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_str().fmt(f)
    }
}

impl<T: Borrow<str> + ?Sized> PartialEq<T> for Text {
    fn eq(&self, other: &T) -> bool {
        self.as_str() == other.borrow()
    }
}

impl Eq for Text {}

impl PartialOrd for Text {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Ord for Text {
    fn cmp(&self, other: &Self) -> Ordering {
        self.as_str().cmp(other)
    }
}

impl Hash for Text {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.as_str().hash(state);
    }
}

impl Serialize for Text {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self)
    }
}

impl<'de> Deserialize<'de> for Text {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        String::deserialize(deserializer).map(Self::from)
    }
}
