//! `gompertz_gap`: credit against the level that a country's development explains.

mod cyclicality;
mod show;

use std::sync::Arc;

use self::cyclicality::{Comovement, GrowthCorrelations};
use super::coefficients::Coefficient;
use super::design::BBVA_PAPER;
use crate::library::functions::trends::warn_of_restarts;
use crate::library::prelude::*;
use crate::library::{Explained, FromFuture, Groups};
use crate::math::moments::mean;
use crate::methods::regression::Cells;
use crate::methods::regression::gompertz::{self, Fitted, Unfitted};
use crate::methods::trends::Filter;
use crate::methods::windows::{self, Holes};

options! {
    /// Fits the credit ratio as a Gompertz curve of income, and gives the gap to its long-run level.
    /// Income and each driver enter in three parts: the long mean, the medium mean less that, and the
    /// value less the medium mean. Errors are clustered by entity.
    pub struct GompertzGap {
        /// Credit in per cent of GDP.
        ratio: Explained,
        /// Income per head: y.
        income: Input,
        /// Series that shift the ratio: x.
        drivers: SeriesList = "[]",
        /// Series whose long means shift the level that it tends to: z.
        saturation: SeriesList = "[]",
        /// Periods in the long trailing mean.
        #[within(Domain::periods_from(3))]
        long_run: usize = "15",
        /// Periods in the medium one.
        #[within(Domain::periods_from(2))]
        medium_run: usize = "5",
        /// The smoothing of the HP gap that it is compared with.
        #[within(Domain::POSITIVE)]
        lambda: f64 = "1600",
        /// What the HP and linear trends do after a hole in the ratio: start afresh, with a warning,
        /// or go on.
        holes: Holes = Holes::Restart.name(),
        /// GDP growth, with which each gap is correlated.
        growth: Option<Target>,
        /// A crisis record, by which those correlations are split.
        crises: Option<Target>,
        /// Groups of entities, such as advanced and emerging ones, for which they are given too.
        groups: Option<Groups>,
    }
}

outputs! {
    #[since("0.2.0")]
    pub struct GompertzOutputs {
        /// The ratio less its structural level.
        gap: Series,
        /// The fit with the medium and short parts at zero.
        structural: Series,
        /// The ratio that the whole model predicts.
        fitted: Series,
        /// For comparison, the two-sided HP gap. Under `realtime` it is one-sided, and its revisions
        /// show.
        hp_gap: FromFuture,
        /// Likewise from a straight line.
        linear_gap: FromFuture,
        /// Each term's estimate, with its standard error.
        coefficients: Rows<Coefficient>,
        /// With `growth`: each gap's pooled correlation with it, in the sample.
        correlations: Rows<GrowthCorrelations>,
        /// The same for the change of the ratio too, and for each of `groups`.
        #[since("0.3.0")]
        cyclicality: Rows<Comovement>,
        /// The cells it is fitted on.
        observations: usize,
        /// The Poisson deviance of the fit. Lower is better.
        deviance: f64,
        /// The share of the deviance around the mean that it explains.
        explained: f64,
        /// The ratio that the mean cell tends to as income grows, before drivers.
        saturation: f64,
    }
}

pub struct GompertzFit {
    saturation: Vec<Arc<str>>,
    drivers: Vec<Arc<str>>,
    fitted: Fitted,
    observations: usize,
    /// The ratio that the mean cell tends to.
    level: f64,
}

impl Model for GompertzGap {
    const NAME: &str = "gompertz_gap";
    const METHOD: Method = Method {
        formula: "E[ratio] = exp((a + z′c) exp(g exp(b′y)) + f′x), by Poisson quasi-likelihood",
        source: BBVA_PAPER,
    };
    const BASIS: Basis = Basis::InSample;

    type Fit = GompertzFit;
    type Outputs = GompertzOutputs;

    fn plan(options: &Planned<Self>, _: &mut Plan) -> Result<(), Problem> {
        if options
            .medium_run
            .zip(options.long_run)
            .is_some_and(|(medium, long)| medium >= long)
        {
            return Err(Problem::new(
                Code::InvalidValue,
                "`medium_run` must be shorter than `long_run`",
            )
            .help("the paper takes 5 and 15 years")
            .at(Self::KEYS.medium_run));
        }
        Ok(())
    }

    fn fit(&self, context: &mut Context) -> Result<GompertzFit, Problem> {
        let ratio = self.ratio.weights()?;
        let entities = self.scope.entities();
        let sample = self.scope.sample(ratio.frequency());
        let (names, cells) = self.regressors(&self.saturation, &self.drivers, &entities);
        let (rows, ratios) = cells.with_outcomes(|entity, period| {
            ratio
                .track(&entities[entity])
                .get(period)
                .filter(|_| sample.contains(&period))
        });
        if ratios.len() < 3 * (names.len() + 2) {
            let message = format!(
                "only {} have the ratio and `long_run` unbroken periods of every other series",
                count(ratios.len(), "cell")
            );
            return Err(Problem::new(Code::InsufficientData, message)
                .help("check `sample`, shorten `long_run`, or drop a series")
                .at(Self::KEYS.long_run));
        }
        let fitted = gompertz::fit(&rows, &ratios, self.saturation.len())
            .map_err(|why| explain(why, &names))?;

        let has_rows = |entity: usize| {
            rows.places
                .binary_search_by_key(&entity, |(own, _)| *own)
                .is_ok()
        };
        let unused: Vec<&Entity> = (entities.iter().enumerate())
            .filter(|(position, entity)| !ratio.track(entity).is_empty() && !has_rows(*position))
            .map(|(_, entity)| entity)
            .collect();
        if !unused.is_empty() {
            context
                .notices
                .note(say!("gompertz-not-fit-want", unused = all_of(unused)));
        }
        let level = fitted.curve.level(&rows.values);
        warn_of_strange_curve(&fitted, level, &ratios, &mut context.notices);
        let labels = |list: &SeriesList| list.iter().map(|listed| listed.label.clone()).collect();
        Ok(GompertzFit {
            saturation: labels(&self.saturation),
            drivers: labels(&self.drivers),
            fitted,
            observations: ratios.len(),
            level,
        })
    }

    fn apply(&self, fit: &GompertzFit, context: &mut Context) -> Result<GompertzOutputs, Problem> {
        let Fitted {
            curve,
            std_errors,
            deviance,
            null_deviance,
        } = &fit.fitted;
        let ratio = self.ratio.weights()?;
        let frequency = ratio.frequency();
        let entities = self.scope.entities();
        let saturation = with_labels(&fit.saturation, &[&self.saturation])?;
        let drivers = with_labels(&fit.drivers, &[&self.drivers])?;
        let (names, cells) = self.regressors(&saturation, &drivers, &entities);
        let structural = cells.series(&entities, frequency, |cell| {
            curve.structural(cells.values.row(cell))
        });
        let gap = structural.zip(ratio, |level, ratio| ratio - level);

        let ratio = ratio.restricted(&entities);
        warn_of_restarts(&ratio, self.holes, "holes: bridge", &mut context.notices);
        let hp_gap = self.trend_gap(&ratio, Some(self.lambda));
        let linear_gap = self.trend_gap(&ratio, None);
        if frequency != Frequency::Annual && self.medium_run == 5 && self.long_run == 15 {
            context.notices.warn(say!(
                "gompertz-default-means-5",
                units = frequency.units().1
            ));
        }
        let terms = ["level", "curvature"]
            .into_iter()
            .chain(names.iter().map(String::as_str));
        let coefficient = |(term, (estimate, error)): (&str, (&f64, &f64))| {
            Coefficient::new(term, *estimate, *error)
        };
        let gaps = [&gap, &hp_gap, &linear_gap];
        Ok(GompertzOutputs {
            correlations: cyclicality::of_gaps(self, gaps)?,
            cyclicality: cyclicality::by_group(self, gaps)?,
            gap,
            structural,
            fitted: cells.series(&entities, frequency, |cell| {
                curve.expected(cells.values.row(cell))
            }),
            hp_gap: FromFuture(hp_gap),
            linear_gap: FromFuture(linear_gap),
            coefficients: terms
                .zip(curve.parameters.iter().zip(std_errors))
                .map(coefficient)
                .collect(),
            observations: fit.observations,
            deviance: *deviance,
            explained: 1.0 - deviance / null_deviance,
            saturation: if fit.level.is_finite() {
                fit.level
            } else {
                f64::NAN
            },
        })
    }

    fn show(&self, outputs: &GompertzOutputs, view: &View) -> Presentation {
        show::show(self, outputs, view)
    }
}

impl GompertzGap {
    /// With their names: three parts of income, the saturating means, and three parts of each driver.
    fn regressors(
        &self,
        saturation: &[Labelled],
        drivers: &[Labelled],
        entities: &[Entity],
    ) -> (Vec<String>, Cells) {
        let trailing = |series: &Series, periods: usize| {
            series.map(|track| windows::rolling(track, series.frequency(), periods, mean))
        };
        let parts = |label: &str, series: &Series| {
            let long = trailing(series, self.long_run);
            let medium = trailing(series, self.medium_run);
            [
                (format!("{label}: long"), long.clone()),
                (
                    format!("{label}: medium"),
                    medium.zip(&long, |medium, long| medium - long),
                ),
                (
                    format!("{label}: short"),
                    series.zip(&medium, |value, medium| value - medium),
                ),
            ]
        };
        let mut regressors = Vec::from(parts("income", &self.income));
        for Labelled { label, series } in saturation {
            regressors.push((
                format!("{label}: saturation"),
                trailing(series, self.long_run),
            ));
        }
        for Labelled { label, series } in drivers {
            regressors.extend(parts(label, series));
        }
        let (names, series): (Vec<String>, Vec<Series>) = regressors.into_iter().unzip();
        (
            names,
            Cells::new(&series.iter().collect::<Vec<_>>(), entities),
        )
    }

    /// The ratio less its two-sided trend, which without a `lambda` is a straight line.
    fn trend_gap(&self, ratio: &Series, lambda: Option<f64>) -> Series {
        let filter = Filter {
            lambda,
            two_sided: true,
        };
        ratio.map(|track| {
            let trend = self
                .holes
                .transform(track, ratio.frequency(), |values| filter.trend(values));
            track.zip(&trend, |ratio, trend| ratio - trend)
        })
    }
}

fn explain(why: Unfitted, names: &[String]) -> Problem {
    match why {
        Unfitted::Collinear(column) => {
            let message = format!("{} is constant, or a combination of other terms", code(&names[column]));
            Problem::new(Code::Collinearity, message)
                .help("remove that series; one that never changes belongs under `saturation`")
        }
        Unfitted::NotConverged => Problem::new(
            Code::NotConverged,
            "the curve did not converge from any start",
        )
        .help(
            "the data may show no saturation: try more entities, a wider range of income, or fewer drivers",
        ),
    }
}

fn warn_of_strange_curve(fitted: &Fitted, level: f64, ratios: &[f64], notices: &mut Notices) {
    let largest = ratios.iter().copied().fold(0.0, f64::max);
    if !fitted.curve.rises() || !(0.5 * mean(ratios)..=2.0 * largest).contains(&level) {
        notices.warn(say!(
            "gompertz-curve-does-not",
            level = Format::General.of(level.min(f64::MAX)),
            largest = Format::General.of(largest)
        ));
    }
}
