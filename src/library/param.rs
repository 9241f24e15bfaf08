//! How an argument of a function, or an option of a model, is declared.

use std::fmt;

use super::{Argument, Vocabulary};
use crate::base::limits;
use crate::base::words::{grouped, one_of};
use crate::panel::exact;

/// The numbers that make sense somewhere.
#[derive(Clone, Copy, Debug)]
pub struct Domain {
    pub low: f64,
    pub high: f64,
    /// Whether the ends themselves are excluded.
    pub open: bool,
    pub whole: bool,
}

impl Domain {
    pub const ANY: Self = Self::between(f64::NEG_INFINITY, f64::INFINITY);
    pub const POSITIVE: Self = Self::between(0.0, f64::INFINITY).exclusive();
    pub const NON_NEGATIVE: Self = Self::between(0.0, f64::INFINITY);
    pub const SHARE: Self = Self::between(0.0, 1.0);

    pub const fn between(low: f64, high: f64) -> Self {
        Self {
            low,
            high,
            open: false,
            whole: false,
        }
    }

    pub const fn whole(low: i32, high: usize) -> Self {
        Self {
            whole: true,
            ..Self::between(low as f64, high as f64)
        }
    }

    /// A number of periods.
    pub const fn periods_from(low: i32) -> Self {
        Self::whole(low, limits::PERIODS)
    }

    pub const fn exclusive(self) -> Self {
        Self { open: true, ..self }
    }

    pub fn contains(&self, number: f64) -> bool {
        let at_an_end = number == self.low || number == self.high;
        (self.low..=self.high).contains(&number)
            && !(self.open && at_an_end)
            && (!self.whole || number == number.trunc())
    }
}

impl fmt::Display for Domain {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let low = exact(self.low);
        let high = exact(self.high);
        match (self.low.is_finite(), self.high.is_finite(), self.open) {
            _ if self.whole => write!(f, "a whole number from {low} to {}", grouped(high)),
            (false, ..) => f.write_str("a number"),
            (true, false, true) => write!(f, "a number above {low}"),
            (true, false, false) => write!(f, "a number from {low} up"),
            (true, true, true) => write!(f, "a number strictly between {low} and {high}"),
            (true, true, false) => write!(f, "a number from {low} to {high}"),
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub enum Takes {
    Series,
    /// A series or a number.
    Operand,
    Number(Domain),
    /// A whole number, or `auto`.
    CountOrAuto(Domain),
    Flag,
    Choice(&'static [&'static str]),
    /// One or more of these.
    Choices(&'static [&'static str]),
    /// A whole number or a range of them.
    Steps(Domain),
    /// A range of periods.
    Range,
    /// Periods, or ranges of them.
    Ranges,
    SeriesList,
    NumberList(Domain),
    /// Names as plain text.
    Entities,
    /// Lists of entities by name.
    Groups,
    /// Entities, names of the option `groups`, and the worst of a group.
    Members,
    /// Lists of series by name.
    Classes,
    /// A model of this kind.
    Model(&'static str),
    Criterion(&'static Vocabulary),
    /// A model, a series or a number, to be run again.
    Node,
    /// A list of such.
    Nodes,
    /// Series, or variables of sources, each with the expression that replaces it.
    Shocks,
    /// Sources, each with the one whose values it takes.
    Follow,
    /// A `follow` and `shocks`.
    Baseline,
    /// Params, each with the values that it takes in turn.
    Grid,
    /// The path of a run folder.
    Folder,
    /// Text.
    Word,
    /// Text, or a list of texts.
    Words,
    /// All the named arguments that no other parameter takes.
    Settings,
    /// A table of a model.
    Table,
    /// The name of a param.
    Param,
    /// A series or a number for each of some names.
    Histories,
    /// An expression for each of some names, which may use those names.
    Equations,
}

impl Takes {
    /// The same with other bounds. A declaration that gives fractions to a whole number does not compile.
    pub const fn within(mut self, domain: Domain) -> Self {
        let (Self::Number(own) | Self::CountOrAuto(own) | Self::Steps(own) | Self::NumberList(own)) =
            &mut self
        else {
            panic!("only numbers have a domain")
        };
        assert!(
            domain.whole || !own.whole,
            "a whole number needs a domain of whole numbers"
        );
        *own = domain;
        self
    }
}

impl fmt::Display for Takes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Series => f.write_str("a series"),
            Self::Operand => f.write_str("a series or a number"),
            Self::Number(domain) => domain.fmt(f),
            Self::Flag => f.write_str("`true` or `false`"),
            Self::Choice(choices) => f.write_str(&one_of(*choices)),
            Self::Steps(domain) => write!(f, "{domain}, or a range of them"),
            Self::Range => f.write_str("a range of periods"),
            Self::Ranges => f.write_str("a list of periods or ranges"),
            Self::Groups => f.write_str("a mapping from name to entities"),
            Self::Members => f.write_str("a list of entities, groups and `worst(group, n)`"),
            Self::CountOrAuto(domain) => write!(f, "{domain}, or `auto`"),
            Self::Classes => f.write_str("a mapping from name to series"),
            Self::Model(kind) => write!(f, "a `{kind}` model"),
            Self::Choices(choices) => write!(f, "a list, each {}", one_of(*choices)),
            Self::SeriesList => f.write_str("a list of series"),
            Self::NumberList(domain) => write!(f, "a list, each {domain}"),
            Self::Entities => f.write_str("a list of entities"),
            Self::Criterion(_) => f.write_str("a criterion"),
            Self::Node => f.write_str("a model, a series or a number"),
            Self::Nodes => f.write_str("a list of models, series or numbers"),
            Self::Shocks => f.write_str("a mapping from series to expression"),
            Self::Follow => f.write_str("a mapping from source to source"),
            Self::Baseline => f.write_str("a mapping with `follow`, `shocks` or both"),
            Self::Grid => f.write_str("a mapping from param to values"),
            Self::Folder => f.write_str("the path of a run folder"),
            Self::Word => f.write_str("text"),
            Self::Words => f.write_str("text, or a list of texts"),
            Self::Settings => f.write_str("one or more of `name = value`"),
            Self::Table => f.write_str("a table of a model"),
            Self::Param => f.write_str("the name of a param"),
            Self::Histories => f.write_str("a mapping from name to series or number"),
            Self::Equations => f.write_str("a mapping from name to expression"),
        }
    }
}

/// What stands for a parameter that is not given.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fallback {
    Required,
    Nothing,
    /// An expression, or one of the choices.
    Default(&'static str),
}

impl Fallback {
    /// What follows an option's description, with a space before it if there is anything to say.
    pub fn sentence(self) -> String {
        match self {
            Self::Default(text) => format!(" By default {text}."),
            Self::Required | Self::Nothing => String::new(),
        }
    }
}

/// How the checks of time treat an option. Each but the first is given by the type of the same name.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    Input,
    Predictor,
    Target,
    PreCrisis,
    OwnFrequency,
    Cuts,
    Offset,
    Ahead,
    Explained,
    Until,
    OwnLags,
    History,
}

impl Role {
    pub fn is_target(self) -> bool {
        matches!(self, Self::Target | Self::PreCrisis)
    }

    /// Whether cross-validation hides cells of it.
    pub fn is_learnt(self) -> bool {
        self.is_target() || self == Self::Explained
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Param {
    pub name: &'static str,
    pub takes: Takes,
    pub doc: &'static str,
    pub fallback: Fallback,
    pub role: Role,
}

impl Param {
    /// What the type alone says. It has no name or comment yet.
    pub const fn of<T: Argument>() -> Self {
        let fallback = if T::IS_OPTIONAL {
            Fallback::Nothing
        } else {
            Fallback::Required
        };
        Self {
            name: "",
            takes: T::TAKES,
            doc: "",
            fallback,
            role: T::ROLE,
        }
    }

    /// Required, except that a choice defaults to its first and a flag to false.
    pub const fn new(name: &'static str, takes: Takes, doc: &'static str) -> Self {
        let fallback = match takes {
            Takes::Choice(choices) => Fallback::Default(choices[0]),
            Takes::Flag => Fallback::Default("false"),
            _ => Fallback::Required,
        };
        Self {
            name,
            takes,
            doc,
            fallback,
            role: Role::Input,
        }
    }

    pub const fn or(self, default: &'static str) -> Self {
        Self {
            fallback: Fallback::Default(default),
            ..self
        }
    }

    pub const fn optional(self) -> Self {
        Self {
            fallback: Fallback::Nothing,
            ..self
        }
    }
}
