use std::collections::BTreeMap;

use crate::library::prelude::*;
use crate::math::moments::{mean, standard_deviation};

options! {
    /// How unusual each value is for its own entity.
    pub struct ZScore {
        /// The series to standardise.
        x: Predictor,
        /// Larger scores are cut to this size.
        #[within(Domain::POSITIVE)]
        cap: f64 = "3",
    }
}

row! {
    pub struct Moments {
        entity: Entity,
        mean: f64,
        /// The standard deviation, dividing by n-1.
        sd: f64,
    }
}

outputs! {
    #[since("0.3.0")]
    pub struct ZScoreOutputs {
        /// Standard deviations from the entity's mean.
        z: Series,
        /// What was estimated.
        moments: Rows<Moments>,
    }
}

impl Model for ZScore {
    const NAME: &str = "z_score";
    const METHOD: Method = Method {
        formula: "z = (x − mean) / sd",
        source: "",
    };
    const BASIS: Basis = Basis::InSample;

    type Fit = BTreeMap<Entity, Moments>;
    type Outputs = ZScoreOutputs;

    fn fit(&self, _: &mut Context) -> Result<Self::Fit, Problem> {
        let sample = self.x.within(self.scope.sample(self.x.frequency()));
        let mut fit = BTreeMap::new();
        for entity in self.scope.entities() {
            let values = sample.track(&entity).values();
            let moments = Moments {
                entity: entity.clone(),
                mean: mean(values),
                sd: standard_deviation(values),
            };
            fit.insert(entity, moments);
        }
        Ok(fit)
    }

    fn apply(&self, fit: &Self::Fit, _: &mut Context) -> Result<ZScoreOutputs, Problem> {
        let standardise = |Moments { entity, mean, sd }: &Moments| {
            let z =
                |(period, x): (i32, f64)| (period, ((x - mean) / sd).clamp(-self.cap, self.cap));
            (
                entity.clone(),
                self.x.track(entity).cells().map(z).collect(),
            )
        };
        Ok(ZScoreOutputs {
            z: Series::new(self.x.frequency(), fit.values().map(standardise)),
            moments: fit.values().cloned().collect(),
        })
    }

    fn show(&self, outputs: &ZScoreOutputs, view: &View) -> Presentation {
        let plots = view
            .style
            .panels(&[("z".into(), &outputs.z)], Format::General, true);
        let figure = Figure::new("Standard deviations from the mean", "", plots)
            .source(view.table_name(ZScoreOutputs::KEYS.z));
        Presentation::new("Z-score".into(), None, vec![figure.into()])
    }
}
