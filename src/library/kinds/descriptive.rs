//! `describe`: the moments of each series.

use std::sync::Arc;

use crate::library::prelude::*;
use crate::methods::descriptive::{Description, describe};

options! {
    /// Four moments, the range and the first autocorrelation of each series in each entity. Kurtosis
    /// is raw: 3 for a normal variable.
    pub struct Describe {
        /// The series, of any frequencies.
        series: OwnFrequency<SeriesList>,
    }
}

row_of! {
    Description as description {
        #[shown(numbers, say!("observations"))]
        observations = description.observations,
        #[shown(numbers, say!("mean"))]
        mean = description.mean,
        #[shown(numbers, say!("sd"))]
        sd = description.sd,
        #[shown(numbers, say!("skewness"))]
        skewness = description.skewness,
        #[shown(numbers, say!("kurtosis"))]
        kurtosis = description.kurtosis,
        #[shown(numbers, say!("least"))]
        min = description.min,
        #[shown(numbers, say!("greatest"))]
        max = description.max,
        #[shown(numbers, say!("autocorrelation"))]
        autocorrelation = description.autocorrelation,
    }
}

row! {
    pub struct Described {
        #[shown(terms, say!("series"))]
        series: Arc<str>,
        #[shown(entities)]
        entity: Entity,
        description: Description,
    }
}

outputs! {
    #[since("0.2.0")]
    pub struct DescribeOutputs {
        /// A row for each series and entity.
        statistics: Rows<Described>,
    }
}

impl Model for Describe {
    const NAME: &str = "describe";
    const METHOD: Method = Method {
        formula: "sd divides by n − 1; skewness, kurtosis and the autocorrelation by n",
        source: "",
    };
    const BASIS: Basis = Basis::InSample;

    without_fit!();
    type Outputs = DescribeOutputs;

    fn apply(&self, (): &(), _: &mut Context) -> Result<DescribeOutputs, Problem> {
        let mut rows = Vec::new();
        for Labelled { label, series } in self.series.iter() {
            let frequency = series.frequency();
            for entity in self.scope.entities_of(&[series]) {
                let description = describe(
                    &series.track(&entity).within(self.scope.sample(frequency)),
                    frequency,
                );
                rows.push(Described {
                    series: label.clone(),
                    entity,
                    description,
                });
            }
        }
        Ok(DescribeOutputs {
            statistics: rows.into(),
        })
    }

    fn show(&self, _: &DescribeOutputs, view: &View) -> Presentation {
        let listing = view
            .listing(DescribeOutputs::KEYS.statistics, "")
            .note(say!("descriptive-kurtosis-3-normal"));
        Presentation::new(say!("descriptive-statistics"), None, vec![listing.into()])
    }
}
