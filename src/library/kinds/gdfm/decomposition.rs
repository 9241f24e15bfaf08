//! A panel with the factors that were estimated for it.

use super::columns::{Panel, PanelColumn};
use super::{Gdfm, Scale};
use crate::library::prelude::*;
use crate::math::matrix::Matrix;

use crate::methods::factor::Factors;
use crate::methods::factor::counts::{self, Count};

/// What the estimation is told.
#[derive(Clone, Copy)]
pub struct Settings {
    pub dynamic_factors: usize,
    /// As asked for. The common part may have fewer dimensions.
    static_factors: usize,
    pub horizon: usize,
    /// The option `floor`.
    pub floor: f64,
}

pub struct Decomposition {
    pub panel: Panel,
    pub factors: Factors,
    /// Standardised, a row for each column: over the sample, and over the horizon.
    pub common: Matrix,
    pub forecasts: Matrix,
    pub settings: Settings,
}

impl Decomposition {
    fn new(panel: Panel, factors: Factors, settings: Settings) -> Self {
        let forecasts: Vec<Vec<f64>> = (0..panel.columns.len())
            .map(|column| factors.forecast(column))
            .collect();
        Self {
            panel,
            common: factors.common(),
            forecasts: Matrix::from_rows(&forecasts),
            factors,
            settings,
        }
    }

    fn with_settings(panel: Panel, data: &Matrix, settings: Settings) -> Result<Self, Problem> {
        let Settings {
            dynamic_factors,
            static_factors,
            horizon,
            ..
        } = settings;
        let factors =
            Factors::estimate(data, dynamic_factors, static_factors, horizon).ok_or_else(failed)?;
        Ok(Self::new(panel, factors, settings))
    }

    pub fn estimate(model: &Gdfm, panel: Panel, context: &mut Context) -> Result<Self, Problem> {
        let data = panel.data();
        let keys = Gdfm::KEYS;
        let most = data.height().min(data.width() - 1);
        let dynamic = count(
            keys.dynamic_factors,
            model.dynamic_factors,
            most - 1,
            counts::dynamic,
            &data,
            context,
        )?;
        let mut asked = count(
            keys.static_factors,
            model.static_factors,
            most,
            counts::fixed,
            &data,
            context,
        )?;
        if model.static_factors == CountOrAuto::Auto {
            asked = asked.max(dynamic);
        }
        let settings = Settings {
            dynamic_factors: dynamic,
            static_factors: asked,
            horizon: model.horizon,
            floor: model.floor,
        };
        let found = Self::with_settings(panel, &data, settings)?;

        let notices = &mut context.notices;
        let used = found.static_factors();
        if used < asked {
            notices.warn(say!("gdfm-common-part-only", used));
        }
        if used < dynamic {
            notices.warn(say!("gdfm-static-factors-cannot", used, dynamic));
        }
        let lags = data.width().isqrt();
        if model.horizon > lags {
            notices.warn(say!("gdfm-spectrum-reaches", lags));
        }
        Ok(found)
    }

    /// Estimated again with as many factors, and with each column on the scale that `scale` gives it.
    pub fn rescaled(&self, scale: impl Fn(&PanelColumn) -> Scale) -> Result<Self, Problem> {
        let panel = self.panel.rescaled(scale)?;
        if panel.columns.len()
            < self
                .settings
                .static_factors
                .max(self.settings.dynamic_factors + 1)
        {
            let message = "on this scale, too few series vary for the model's factors";
            return Err(Problem::new(Code::InsufficientData, message)
                .help("lower the factor model's `floor`, or ask it for fewer factors")
                .at(Gdfm::KEYS.transform));
        }
        let data = panel.data();
        Self::with_settings(panel, &data, self.settings)
    }

    /// The same means, scales, weights and loadings, on the periods and the levels of `today`.
    pub fn on(&self, today: &Panel) -> Result<Self, Problem> {
        let panel = self.panel.on(today)?;
        let factors = self.factors.on(&panel.data());
        Ok(Self::new(panel, factors, self.settings))
    }

    pub fn static_factors(&self) -> usize {
        self.factors.factors.height()
    }
}

fn failed() -> Problem {
    Problem::new(Code::NotConverged, "a decomposition of the data failed")
        .help("look for series with extreme values")
}

/// A number of factors: as given, up to `most`, or else what `choose` finds.
fn count(
    option: Key,
    asked: CountOrAuto,
    most: usize,
    choose: fn(&Matrix) -> Option<Count>,
    data: &Matrix,
    context: &mut Context,
) -> Result<usize, Problem> {
    match asked {
        CountOrAuto::Count(given) if given <= most => Ok(given),
        CountOrAuto::Count(_) => {
            let message = format!(
                "`{option}` can be at most {most} with {} columns and {} periods",
                data.height(),
                data.width()
            );
            Err(Problem::new(Code::InsufficientData, message)
                .help("ask for fewer")
                .at(option))
        }
        CountOrAuto::Auto => {
            let found = choose(data).ok_or_else(failed)?;
            if let Some(rival) = found.rival {
                context.notices.warn(say!(
                    "gdfm-data-speak-both",
                    factors = found.factors,
                    rival,
                    option
                ));
            } else if !found.is_clear {
                context
                    .notices
                    .warn(say!("gdfm-data-do-not", option, factors = found.factors));
            }
            Ok(found.factors)
        }
    }
}
