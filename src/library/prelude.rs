//! What nearly every kind and function is declared with.

pub(crate) use crate::base::words::{all_of, code, count, grouped, some_of, term};
pub(crate) use crate::base::{Code, Notices, Problem, Text, ToText, choices, memory, say, text};
pub(crate) use crate::library::{
    Along, Basis, Change, Context, CountOrAuto, Cuts, Domain, Earned, Function, Future, Gathered,
    Input, Key, Labelled, Method, Model, Named, Offers, Operand, OwnFrequency, Plan, Planned,
    Predictor, Predictors, Presentation, Rerunnable, Rows, Scope, Scored, SeriesFunction,
    SeriesList, Shape, Step, Target, Timeline, Troubles, Unlisted, Value, View, options, outputs,
    row, row_of, shared_options, with_labels, without_fit,
};
pub(crate) use crate::panel::{
    ENTITY, Entity, Frequency, Period, PeriodRange, Series, Track, Trigger, Word,
};
pub(crate) use crate::report::{
    Bar, Bars, Block, Colour, Figure, Finding, Format, Heatmap, Line, Listing, Plot, Scale, Stroke,
};
