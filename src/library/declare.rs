//! How a function or a model kind is declared, and what it is given to check and to run.

use indexmap::IndexMap;

use super::{Args, OutputType, Outputs, Param, Presentation, Shape, Takes, Type, Value, View};
use crate::base::progress::{Progress, Task};
use crate::base::words::code;
use crate::base::{Code, Notice, Notices, Problem};
use crate::math::random::Seed;
use crate::panel::{Day, Series};

/// What a declaration can check, and say about its result, before anything runs.
pub struct Plan<'a> {
    pub args: &'a Args<Type>,
    /// The result's shape. It starts as the inputs' common frequency and all their entities.
    pub shape: Shape,
    /// A model's outputs besides the declared ones.
    pub outputs: IndexMap<String, OutputType>,
    /// Declared outputs that these options do not give.
    pub omitted: Vec<&'static str>,
}

impl Plan<'_> {
    /// Fails if the inputs have no entities, and blames `option`.
    pub fn needs_entities(&self, option: &'static str) -> Result<(), Problem> {
        if self.shape.entities.is_empty() {
            let message = format!("{} has no entities to go across", code(self.args.text(option)));
            return Err(Problem::new(Code::WrongType, message)
                .help("give its source an `entity` or `country` column")
                .at(option));
        }
        Ok(())
    }
}

pub type Planner = fn(&mut Plan) -> Result<(), Problem>;

/// A function of the values in one cell.
#[derive(Debug)]
pub struct Pointwise {
    pub apply: fn(&[f64]) -> f64,
    /// Whether it can give a value where an operand is missing.
    pub sees_missing: bool,
    /// Whether it takes any number of further operands like its last.
    pub variadic: bool,
}

impl Pointwise {
    /// `None` for a result that is missing because an operand is.
    pub fn of(&self, operands: &[f64]) -> Option<f64> {
        if self.sees_missing {
            return Some((self.apply)(operands)).filter(|result| !result.is_nan());
        }
        operands.iter().all(|operand| !operand.is_nan()).then(|| (self.apply)(operands))
    }
}

pub enum Body {
    Pointwise(Pointwise),
    /// Infinite results become missing, with a note.
    Series(fn(&Args<Value>) -> Result<Series, Problem>),
}

/// Whether a function's value at t can depend on later data.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Future {
    Never,
    Always,
    /// When the flag with this name is set.
    If(&'static str),
}

pub struct Function {
    pub name: &'static str,
    pub doc: &'static str,
    pub params: &'static [Param],
    pub future: Future,
    pub plan: Planner,
    pub body: Body,
    /// Says what is doubtful about a result that stands.
    pub caution: fn(&Args<Value>, &mut Notices),
}

/// What kind of knowledge a result rests on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Basis {
    /// Nothing estimated on later data.
    Data,
    /// Each value comes from a run on the data of its time.
    RealTime,
    /// Parameters estimated on the whole sample.
    InSample,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Form {
    Series,
    /// A series whose value at t reads later data, whatever the `sample`.
    SeriesFromFuture,
    Number,
    Table,
    /// Some of the items of the list option with this name.
    Kept(&'static str),
}

#[derive(Clone, Copy, Debug)]
pub struct OutputDecl(pub &'static str, pub Form, pub &'static str);

/// What a kind computes, in one line, and whose method it is.
#[derive(Clone, Copy, Debug)]
pub struct Method {
    pub formula: &'static str,
    /// Empty for textbook statistics.
    pub source: &'static str,
}

pub struct Kind {
    pub name: &'static str,
    pub doc: &'static str,
    pub method: Method,
    /// Besides [`Self::COMMON`].
    pub options: &'static [Param],
    /// In groups, so that kinds can share some.
    pub outputs: &'static [&'static [OutputDecl]],
    pub basis: Basis,
    pub plan: Planner,
    pub run: fn(&Args<Value>, &mut Context) -> Result<Outputs, Problem>,
    pub show: fn(&View) -> Presentation,
}

impl Kind {
    /// The options of every model.
    pub const COMMON: &[Param] = &[
        Param::new(
            "entities",
            Takes::Entities,
            "Restricts the model to these, in this order. Series without entities stay.",
        )
        .optional(),
        Param::new(
            "sample",
            Takes::Range,
            "The periods it is estimated on. Lags and windows reach before them.",
        )
        .optional(),
    ];

    pub fn params(&self) -> impl Iterator<Item = &'static Param> + use<> {
        self.options.iter().chain(Self::COMMON)
    }

    pub fn declared_outputs(&self) -> impl Iterator<Item = &'static OutputDecl> + use<> {
        self.outputs.iter().copied().flatten()
    }
}

/// An option's values on the data of an earlier date, and the notices of the nodes behind it by their names.
#[derive(Clone)]
pub struct Rerun {
    pub values: Vec<Value>,
    pub notices: Vec<(String, Notice)>,
}

/// What a running model can ask of the engine.
pub struct Context<'a> {
    pub name: &'a str,
    pub notices: Notices,
    pub seed: Seed,
    /// The last day of data, under `--as-of` or inside a vintage.
    pub cut: Option<Day>,
    /// False inside a vintage, whose tables nobody reads.
    pub tables_are_read: bool,
    pub progress: &'a dyn Progress,
    /// Runs the nodes under an option again, with every source cut at the end of a day.
    pub rerun: &'a (dyn Fn(&str, Day) -> Result<Rerun, Problem> + Sync),
}

impl<'a> Context<'a> {
    pub fn task(&self, unit: &'static str, total: usize) -> Box<dyn Task + 'a> {
        self.progress.begin(self.name, unit, total as u64)
    }
}
