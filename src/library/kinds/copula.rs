//! `copula`: how some series depend on one another, apart from their own distributions.

use indexmap::IndexMap;

use super::dependence::{
    CopulaParameters, CorrelationDynamics, DYNAMICS, Dependence, FAMILY, Family, MARGINS, Margins,
    PAIRS, Pairs, Settings, TAIL,
};
use crate::library::prelude::*;
use crate::math::matrix::Matrix;
use crate::math::moments::{mean, vary};

const FEWEST_PERIODS: usize = 12;

options! {
    /// A Gaussian or t copula of many components, by composite likelihood over pairs. Each entity of
    /// each series is a component. One that has under half of the periods, or does not vary, is left
    /// out; the rest are cut to their common periods.
    pub struct Copula {
        /// Series without memory, such as standardised residuals.
        series: SeriesList,
        #[like(FAMILY)]
        family: Family,
        #[like(DYNAMICS)]
        dynamics: CorrelationDynamics,
        #[like(MARGINS)]
        margins: Margins,
        #[like(TAIL)]
        tail: f64,
        #[like(PAIRS)]
        pairs: Pairs,
    }
}

row! {
    pub struct PairDependence {
        #[shown(terms, say!("component"))]
        series: String,
        #[shown(terms, say!("with"))]
        with: String,
        #[shown(numbers, say!("mean-correlation"))]
        mean_correlation: f64,
        #[shown(numbers, say!("last-correlation"))]
        last_correlation: f64,
        #[shown(numbers, say!("degrees-of-freedom"))]
        degrees_of_freedom: f64,
    }
}

row! {
    pub struct Tail {
        series: String,
        /// `lower` or `upper`.
        tail: &'static str,
        shape: f64,
        scale: f64,
    }
}

outputs! {
    #[since("0.2.0")]
    pub struct CopulaOutputs {
        parameters: CopulaParameters,
        /// The common periods.
        observations: usize,
        /// How many components were used.
        components: usize,
        /// The sum of the pairs' Gaussian likelihoods.
        log_likelihood: f64,
        /// The mean correlation of the pairs.
        correlation: Series,
        /// Each pair's mean and last correlation, and its degrees of freedom.
        pairs: Rows<PairDependence>,
        /// With `pareto_tails`: each tail's shape and scale.
        tails: Rows<Tail>,
    }
}

pub struct CopulaFit {
    names: Vec<String>,
    dependence: Dependence,
}

impl Model for Copula {
    const NAME: &str = "copula";
    const METHOD: Method = Method {
        formula: "Q = (1 − α − β) Q̄ + α z(−1) z(−1)′ + β Q(−1); ρ(i, j) = Q(i, j) / √(Q(i, i) Q(j, j))",
        source: "Engle, Shephard and Sheppard (2008), as in Banque centrale du Luxembourg working paper 75",
    };
    const BASIS: Basis = Basis::InSample;

    type Fit = CopulaFit;
    type Outputs = CopulaOutputs;

    fn plan(_: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        plan.shape = Shape::without_entities(plan.shape.frequency);
        Ok(())
    }

    fn fit(&self, context: &mut Context) -> Result<CopulaFit, Problem> {
        let components = self.components();
        let longest = components
            .iter()
            .map(|(_, track)| track.len())
            .max()
            .unwrap_or(0);
        let (kept, dropped): (Vec<_>, Vec<_>) = components
            .into_iter()
            .partition(|(_, track)| 2 * track.len() >= longest && vary(track.values()));
        if !dropped.is_empty() {
            context.notices.warn(say!(
                "copula-left-out-because",
                dropped = all_of(dropped.iter().map(|(name, _)| code(name)))
            ));
        }
        let (names, tracks): (Vec<String>, Vec<Track>) = kept.into_iter().unzip();
        let (periods, sample) = side_by_side(&tracks);
        if names.len() < 2 || periods.len() < FEWEST_PERIODS || !sample.rows().all(vary) {
            let message = format!(
                "a copula needs two components that vary over {FEWEST_PERIODS} common periods, and there \
                 are {} over {}",
                names.len(),
                periods.len()
            );
            return Err(Problem::new(Code::InsufficientData, message)
                .help("check `sample` and `entities`")
                .at(Self::KEYS.series));
        }
        if periods.len() < longest {
            let lost = count(longest - periods.len(), "period");
            context.notices.note(say!("copula-left-out-not", lost));
        }
        let dependence = Dependence::fit(&sample, &names, self.settings(), &mut context.notices);
        Ok(CopulaFit { names, dependence })
    }

    fn apply(
        &self,
        CopulaFit { names, dependence }: &CopulaFit,
        _: &mut Context,
    ) -> Result<CopulaOutputs, Problem> {
        let today: IndexMap<String, Track> = self.components().into_iter().collect();
        let tracks: Vec<Track> = names
            .iter()
            .map(|name| today.get(name).cloned().unwrap_or_default())
            .collect();
        let (periods, sample) = side_by_side(&tracks);
        if periods.is_empty() {
            let message = "the components of the fit that is held have no period in common here";
            return Err(Problem::new(Code::InsufficientData, message)
                .help("check that each of them still has data")
                .at(Self::KEYS.series));
        }
        let copula = dependence.on(&sample);
        let mut overall = vec![0.0; periods.len()];
        let mut pairs = Vec::new();
        for (position, &(one, other)) in copula.pairs.iter().enumerate() {
            let path = copula.correlations((one, other));
            for (overall, own) in overall.iter_mut().zip(&path) {
                *overall += own / copula.pairs.len() as f64;
            }
            pairs.push(PairDependence {
                series: names[one].clone(),
                with: names[other].clone(),
                mean_correlation: mean(&path),
                last_correlation: path[path.len() - 1],
                degrees_of_freedom: copula.freedoms.get(position).copied().unwrap_or(f64::NAN),
            });
        }
        let mut tails = Vec::new();
        for (name, margin) in names.iter().zip(&dependence.margins) {
            for (tail, pareto) in ["lower", "upper"]
                .into_iter()
                .zip(margin.tails.into_iter().flatten())
            {
                tails.push(Tail {
                    series: name.clone(),
                    tail,
                    shape: pareto.shape,
                    scale: pareto.scale,
                });
            }
        }
        let correlation = periods
            .iter()
            .copied()
            .zip(overall)
            .filter(|_| !pairs.is_empty())
            .collect();
        Ok(CopulaOutputs {
            parameters: dependence.parameters(),
            observations: periods.len(),
            components: names.len(),
            log_likelihood: copula.log_likelihood,
            correlation: Series::without_entities(self.series[0].series.frequency(), correlation),
            pairs: pairs.into(),
            tails: tails.into(),
        })
    }

    fn show(&self, outputs: &CopulaOutputs, view: &View) -> Presentation {
        let finding = outputs.correlation.cells().last().map(|(_, now, value)| {
            Finding::new(say!(
                "copula-mean-correlation",
                pairs = count(outputs.pairs.len(), "pair"),
                value = Format::Decimals(2).of(value),
                now
            ))
        });
        let method = say!(
            "copula-there-are-over",
            components = count(outputs.components, "component"),
            periods = count(outputs.observations, "period"),
            settings = self.settings().in_words(&outputs.parameters)
        );
        let plots = view.style.panels(
            &[(Text::new(), &outputs.correlation)],
            Format::Decimals(2),
            false,
        );
        let figure = Figure::new(say!("copula-mean-correlation-pairs"), "", plots)
            .source(view.table_name(CopulaOutputs::KEYS.correlation));
        let pairs = view
            .listing(CopulaOutputs::KEYS.pairs, say!("pairs"))
            .note(say!("copula-fewer-degrees-freedom"));
        Presentation::new(
            say!("dependence"),
            finding,
            vec![Block::Text(method), figure.into(), pairs.into()],
        )
    }
}

impl Copula {
    fn settings(&self) -> Settings {
        Settings {
            family: self.family,
            dynamics: self.dynamics,
            margins: self.margins,
            tail: self.tail,
            pairs: self.pairs,
        }
    }

    /// Each with its name, within the sample.
    fn components(&self) -> Vec<(String, Track)> {
        let mut components = Vec::new();
        for listed in self.series.iter() {
            let sample = self.scope.sample(listed.series.frequency());
            for entity in self.scope.entities_of(&[&listed.series]) {
                components.push((
                    entity.at(&listed.label).into(),
                    listed.series.track(&entity).within(sample.clone()),
                ));
            }
        }
        components
    }
}

/// The periods that all of `tracks` have, and a row of each one's values in them.
fn side_by_side(tracks: &[Track]) -> (Vec<i32>, Matrix) {
    let shared = tracks
        .iter()
        .cloned()
        .reduce(|all, track| all.zip(&track, |value, _| value))
        .unwrap_or_default();
    let rows: Vec<Vec<f64>> = tracks
        .iter()
        .map(|track| track.along(shared.periods()))
        .collect();
    (shared.periods().to_vec(), Matrix::from_rows(&rows))
}
