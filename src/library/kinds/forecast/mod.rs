//! `forecast`: distributions of a factor model's series over the coming periods.

mod run;
pub mod scores;
mod show;

use std::sync::Arc;

use super::copula::{DYNAMICS, FAMILY, MARGINS, PAIRS, PARAMETERS, TAIL};
use crate::base::words::code;
use crate::base::{Code, Problem};
use crate::library::{
    Basis, Domain, Form, Kind, Method, OldOutput, OutputType, Param, Plan, Takes, output_name,
};
use crate::math::matrix::Matrix;
use crate::methods::volatility::garch::MOST_LAGS;
use crate::panel::{Entity, Frequency, Track};

const PAPER: &str = "Jin and Nadal De Simone (2012), Banque centrale du Luxembourg working paper 75";
const COMPONENTS: [&str; 2] = ["both", "common"];
const SERIES: [&str; 3] = ["lower", "median", "upper"];

pub static KIND: Kind = Kind {
    name: "forecast",
    doc: "Simulates some of a `gdfm`'s series over its horizon. Common parts get GARCH around the model's forecast, and idiosyncratic parts \
          AR-GARCH; a copula joins them. For each series, `median.NAME`, `lower.NAME` and `upper.NAME` are the median and the widest band. \
          The tables also have forecasts from common shocks alone.",
    method: Method { formula: "x = χ(forecast) + σ(χ) ε + Σ φ(i) ξ(−i) + σ(ξ) ε′, with ε and ε′ from the copula", source: PAPER },
    options: &[
        Param::new("of", Takes::Model("gdfm"), "The factor model."),
        Param::new("series", Takes::SeriesList, "Which of its series to forecast, named as it names them."),
        Param::new("weights", Takes::SeriesList, "Besides the equally weighted index of each series, one for each of these, at their latest values.").or("[]"),
        Param::new("bounds", Takes::NumberList(Domain::between(f64::NEG_INFINITY, f64::INFINITY)), "A floor, and perhaps a ceiling: `[0, 1]` for probabilities.").or("[]"),
        Param::new("transform", Takes::Choice(&["auto", "probit", "none"]), "The scale on which `series` are forecast. `auto` is the factor model's. For another, that model is estimated again on it."),
        Param::new("drift", Takes::Flag, "Whether an integrated series goes on moving by its mean change in the sample. A probability has no trend, and does better without.").or("true"),
        Param::new("bands", Takes::NumberList(Domain::SHARE.exclusive()), "The coverage of each central band.").or("[0.5, 0.8, 0.9]"),
        Param::new("paths", Takes::Number(Domain::whole(100, 10_000_000)), "How many are simulated.").or("10000"),
        Param::new("ar", Takes::CountOrAuto(Domain::whole(0, MOST_LAGS)), "Lags of the idiosyncratic parts. `auto` takes the least AICc up to 4.").or("3"),
        FAMILY.or("t"),
        DYNAMICS.or("dcc"),
        MARGINS.or("pareto_tails"),
        TAIL,
        PAIRS,
    ],
    outputs: &[
        &[
            OldOutput("quantiles", Form::Table, "For each series and entity, from both components or the common one alone: the quantiles in each period."),
            OldOutput("indices", Form::Table, "The same for each weighted index."),
            OldOutput("margins", Form::Table, "The number of lags of each idiosyncratic part."),
            OldOutput("coefficients", Form::Table, "The AR and GARCH estimates of each standardised common and idiosyncratic part, with their standard errors."),
        ],
        PARAMETERS,
    ],
    basis: Basis::InSample,
    declared: Vec::new,
    apply: None,
    plan,
    run: run::run,
    show: show::show,
};

fn plan(plan: &mut Plan) -> Result<(), Problem> {
    let args = plan.args;
    let parts = plan.args.one("of").parts();
    let known: Vec<f64> = args.items("bounds").iter().filter_map(|item| item.value.known()).collect();
    if args.items("bounds").len() > 2 || known.windows(2).any(|pair| pair[0] >= pair[1]) {
        return Err(Problem::new(
            Code::InvalidValue,
            "`bounds` takes a floor, or a floor and a higher ceiling",
        )
        .help("write `[0]` or `[0, 1]`")
        .at("bounds"));
    }
    if let Some(empty) = ["series", "bands"].into_iter().find(|option| args.items(option).is_empty()) {
        return Err(Problem::new(Code::InvalidValue, format!("`{empty}` is empty"))
            .help("list at least one")
            .at(empty));
    }
    for (label, _) in args.fixed_series("series", &[])? {
        let absent = || {
            Problem::new(
                Code::UnknownName,
                format!("{} is not one of the series of `{}`", code(label), args.text("of")),
            )
            .help("name it as that model does")
            .at("series")
        };
        let (_, ty) = parts
            .iter()
            .find(|(name, _)| name.strip_prefix("common.") == Some(&output_name(label)))
            .ok_or_else(absent)?;
        plan.outputs.extend(
            SERIES.map(|part| (format!("{part}.{}", output_name(label)), OutputType::Value((*ty).clone()))),
        );
    }
    Ok(())
}

/// What one forecast is of.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Subject {
    Entity(Entity),
    /// By the label of its weights, or `equal`.
    Index(Arc<str>),
}

struct Fan {
    label: Arc<str>,
    subject: Subject,
    /// The entities it is made of, with weights that sum to 1.
    members: Vec<(Entity, f64)>,
    /// Its latest value.
    last: f64,
    /// For each of [`COMPONENTS`]: a row for each period ahead, and a column for each level.
    quantiles: [Matrix; 2],
}

/// What scoring and the report need of a forecast.
struct Forecasts {
    frequency: Frequency,
    periods: Vec<i32>,
    /// The bands from the widest down; the levels rise from the lower end of that, through a half, to its upper end.
    bands: Vec<f64>,
    fans: Vec<Fan>,
    are_probabilities: bool,
    /// The data of each series and entity, also past the sample.
    observed: std::collections::BTreeMap<(Arc<str>, Entity), Track>,
}

impl Forecasts {
    fn levels(bands: &[f64]) -> Vec<f64> {
        // Rounding keeps 0.05 from being written as 0.04999999999999999.
        let level = |offset: f64| ((0.5 + offset) * 1e12).round() / 1e12;
        bands
            .iter()
            .map(|band| level(-0.5 * band))
            .chain([0.5])
            .chain(bands.iter().rev().map(|band| level(0.5 * band)))
            .collect()
    }

    /// NaN unless every member has a value.
    fn outcome(&self, fan: &Fan, period: i32) -> f64 {
        fan.members
            .iter()
            .map(|(entity, weight)| {
                weight
                    * self
                        .observed
                        .get(&(fan.label.clone(), entity.clone()))
                        .map_or(f64::NAN, |track| track.at(period))
            })
            .sum()
    }
}
