//! `forecast`: distributions of a factor model's series over the coming periods.

mod combined;
mod fans;
mod fit;
mod paths;
mod scores;
mod show;
mod show_scores;

pub use self::scores::ForecastScores;

use std::sync::Arc;

pub use self::fans::Forecasts;
use self::fans::{EntityQuantile, IndexQuantile, Shocks};
use self::fit::{ForecastFit, PartCoefficient, PartOrder};
use super::dependence::{
    CopulaParameters, CorrelationDynamics, DYNAMICS, FAMILY, Family, MARGINS, Margins, PAIRS,
    Pairs, Settings, TAIL,
};
use super::gdfm::{Component, Gdfm};
use crate::library::prelude::*;
use crate::library::{ModelOf, output_name};
use crate::methods::volatility::garch::MOST_LAGS;

const PAPER: &str =
    "Jin and Nadal De Simone (2012), Banque centrale du Luxembourg working paper 75";

choices! {
    pub enum Transform {
        Auto = "auto",
        Probit = "probit",
        None = "none",
    }
}

choices! {
    /// The outputs that each series has.
    pub enum Line {
        Lower = "lower",
        Median = "median",
        Upper = "upper",
    }
}

impl Line {
    fn of(self, label: &str) -> String {
        format!("{}.{}", self.name(), output_name(label))
    }
}

options! {
    /// Simulates some of a `gdfm`'s series over its horizon. Common parts get GARCH around the
    /// model's forecast, and idiosyncratic parts AR-GARCH; a copula joins them. For each series,
    /// `median.NAME`, `lower.NAME` and `upper.NAME` are the median and the widest band. The tables
    /// also have forecasts from common shocks alone.
    pub struct Forecast {
        /// The factor model.
        of: ModelOf<Gdfm>,
        /// Which of its series to forecast, named as it names them.
        series: SeriesList,
        /// Besides the equally weighted index of each series, one for each of these, at their latest
        /// values.
        weights: SeriesList = "[]",
        /// A floor, and perhaps a ceiling: `[0, 1]` for probabilities. Without it, a series that has always lain
/// from 0 to 1 is kept there.
        bounds: Vec<f64> = "[]",
        /// The scale on which `series` are forecast. `auto` is the factor model's. For another, that
        /// model is estimated again on it.
        transform: Transform = Transform::Auto.name(),
        /// Whether an integrated series goes on moving by its mean change in the sample. A
        /// probability has no trend, and does better without.
        drift: bool = "true",
        /// Whether each path also draws errors of the estimated mean, variance and common forecast.
estimation_error: bool = "false",
/// The coverage of each central band.
        #[within(Domain::SHARE.exclusive())]
        bands: Vec<f64> = "[0.5, 0.8, 0.9]",
        /// The shocks behind the series outputs and the charts: those of both parts, or the common ones alone.
        components: Shocks = Shocks::Both.name(),
        /// How many paths are simulated.
        #[within(Domain::whole(100, 10_000_000))]
        paths: usize = "10000",
        /// Lags of the idiosyncratic parts. `auto` takes the least AICc up to 4.
        #[within(Domain::whole(0, MOST_LAGS))]
        ar: CountOrAuto = "3",
        #[like(FAMILY)]
        family: Family = Family::Student.name(),
        #[like(DYNAMICS)]
        dynamics: CorrelationDynamics = CorrelationDynamics::Dcc.name(),
        #[like(MARGINS)]
        margins: Margins = Margins::ParetoTails.name(),
        #[like(TAIL)]
        tail: f64,
        #[like(PAIRS)]
        pairs: Pairs,
    }
}

outputs! {
    #[since("0.2.0")]
    pub struct ForecastOutputs {
        parameters: CopulaParameters,
        /// The number of lags of each idiosyncratic part.
        margins: Rows<PartOrder>,
        /// The AR and GARCH estimates of each standardised common and idiosyncratic part, with their
        /// standard errors.
        #[since("0.3.0")]
        coefficients: Rows<PartCoefficient>,
        /// For each series and entity, from both components or the common one alone: the quantiles in
        /// each period.
        quantiles: Rows<EntityQuantile>,
        /// The same for each weighted index.
        indices: Rows<IndexQuantile>,
        lines: Named,
        forecasts: Unlisted<Arc<Forecasts>>,
    }
}

impl Model for Forecast {
    const NAME: &str = "forecast";
    const METHOD: Method = Method {
        formula: "x = χ(forecast) + σ(χ) ε + Σ φ(i) ξ(−i) + σ(ξ) ε′, with ε and ε′ from the copula",
        source: PAPER,
    };
    const BASIS: Basis = Basis::InSample;

    type Fit = ForecastFit;
    type Outputs = ForecastOutputs;

    fn plan(options: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        let keys = Self::KEYS;
        let is_reversed =
            matches!(options.bounds[..], [Some(floor), Some(ceiling)] if floor >= ceiling);
        if options.bounds.len() > 2 || is_reversed {
            return Err(Problem::new(
                Code::InvalidValue,
                "`bounds` takes a floor, or a floor and a higher ceiling",
            )
            .help("write `[0]` or `[0, 1]`")
            .at(keys.bounds));
        }
        for (option, is_empty) in [
            (keys.series, options.series.is_empty()),
            (keys.bands, options.bands.is_empty()),
        ] {
            if is_empty {
                return Err(
                    Problem::new(Code::InvalidValue, format!("`{option}` is empty"))
                        .help("list at least one")
                        .at(option),
                );
            }
        }
        let parts = options.of.parts();
        for (label, _) in options.series.fixed(&[])? {
            let common = Component::Common.of(label);
            let Some(shape) = parts
                .iter()
                .find(|(name, _)| *name == common)
                .and_then(|(_, part)| part.shape())
            else {
                let message = format!(
                    "{} is not one of the series of `{}`",
                    code(label),
                    plan.text(keys.of)
                );
                return Err(Problem::new(Code::UnknownName, message)
                    .help("name it as that model does")
                    .at(keys.series));
            };
            for line in Line::ALL {
                plan.add_series(line.of(label), shape.clone());
            }
        }
        Ok(())
    }

    fn fit(&self, context: &mut Context) -> Result<ForecastFit, Problem> {
        ForecastFit::of(self, context)
    }

    fn apply(&self, fit: &ForecastFit, context: &mut Context) -> Result<ForecastOutputs, Problem> {
        let factors = fit.factor_model(self)?;
        let paths = paths::simulate(self, fit, &factors, context)?;
        let forecasts = Forecasts::of(self, &factors, &paths, &mut context.notices);
        let (quantiles, indices) = forecasts.tables();
        let mut lines = Named::new();
        for listed in self.series.iter() {
            lines.extend(Line::ALL.map(|line| {
                (
                    line.of(&listed.label),
                    forecasts.line(&listed.label, line, |fan, step| {
                        fan.quantiles(self.components, step).to_vec()
                    }),
                )
            }));
        }
        Ok(ForecastOutputs {
            parameters: fit.dependence.parameters(),
            margins: fit.orders(),
            coefficients: fit.coefficients(),
            quantiles,
            indices,
            lines,
            forecasts: Unlisted(Arc::new(forecasts)),
        })
    }

    fn main_series(&self) -> Option<String> {
        self.series
            .first()
            .map(|listed| Line::Median.of(&listed.label))
    }

    fn offers(outputs: &ForecastOutputs) -> Offers {
        Offers {
            forecasts: Some(outputs.forecasts.0.clone()),
            ..Offers::default()
        }
    }

    fn show(&self, outputs: &ForecastOutputs, view: &View) -> Presentation {
        show::show(self, outputs, view)
    }
}

impl Forecast {
    fn settings(&self) -> Settings {
        Settings {
            family: self.family,
            dynamics: self.dynamics,
            margins: self.margins,
            tail: self.tail,
            pairs: self.pairs,
        }
    }

    fn has_probability_bounds(&self) -> bool {
        self.bounds == [0.0, 1.0]
    }
}
