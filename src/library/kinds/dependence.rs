//! Margins joined by a copula, for the kinds that fit one.

use rayon::prelude::*;

use crate::library::prelude::*;
use crate::math::matrix::Matrix;
use crate::methods::copula::margin::Margin;
use crate::methods::copula::{Copula, CopulaDesign};

choices! {
    pub enum Family {
        Gaussian = "gaussian",
        Student = "t",
    }
}

choices! {
    pub enum CorrelationDynamics {
        Constant = "constant",
        Dcc = "dcc",
    }
}

choices! {
    pub enum Margins {
        Ranks = "ranks",
        ParetoTails = "pareto_tails",
    }
}

choices! {
    pub enum Pairs {
        Contiguous = "contiguous",
        All = "all",
    }
}

shared_options! {
    /// A t copula lets extremes come together.
    pub const FAMILY: Family = Family::Gaussian.name();
    /// Whether correlations follow recent comovement.
    pub const DYNAMICS: CorrelationDynamics = CorrelationDynamics::Constant.name();
    /// Mean ranks over T + 1, or a Gaussian kernel with generalised Pareto tails.
    pub const MARGINS: Margins = Margins::Ranks.name();
    /// The share in each Pareto tail.
    #[within(Domain::between(0.0, 0.5).exclusive())]
    pub const TAIL: f64 = "0.1";
    /// The pairs whose likelihoods are summed.
    pub const PAIRS: Pairs = Pairs::Contiguous.name();
}

outputs! {
    #[since("0.2.0")]
    pub struct CopulaParameters {
        /// The weight of the last comovement in the correlation; 0 if it is constant.
        alpha: f64,
        /// The weight of the last correlation.
        beta: f64,
        /// The median over pairs, each from 2.1 to 100; missing for a Gaussian copula.
        degrees_of_freedom: f64,
    }
}

/// The values of the shared options.
#[derive(Clone, Copy)]
pub struct Settings {
    pub family: Family,
    pub dynamics: CorrelationDynamics,
    pub margins: Margins,
    pub tail: f64,
    pub pairs: Pairs,
}

impl Settings {
    /// The fitted copula in a sentence.
    pub fn in_words(&self, fitted: &CopulaParameters) -> Text {
        let [alpha, beta, freedom] = [fitted.alpha, fitted.beta, fitted.degrees_of_freedom]
            .map(|number| Format::General.of(number));
        let family = match self.family {
            Family::Student => say!("dependence-t-copula-degrees", freedom),
            Family::Gaussian => say!("a-gaussian-copula"),
        };
        let dynamics = match self.dynamics {
            CorrelationDynamics::Dcc => say!("dependence-move-alpha-beta", alpha, beta),
            CorrelationDynamics::Constant => say!("are-constant"),
        };
        say!("dependence-they-joined-whose", family, dynamics)
    }
}

pub struct Dependence {
    /// Of each component.
    pub margins: Vec<Margin>,
    copula: Copula,
}

impl Dependence {
    /// `sample` has a row for each of the components with these `names`.
    pub fn fit(
        sample: &Matrix,
        names: &[impl ToText + std::fmt::Display],
        settings: Settings,
        notices: &mut Notices,
    ) -> Self {
        let has_tails = settings.margins == Margins::ParetoTails;
        let margin = |row: usize| {
            let with_tails = has_tails
                .then(|| Margin::with_tails(sample.row(row), settings.tail))
                .flatten();
            with_tails.unwrap_or_else(|| Margin::of_ranks(sample.row(row)))
        };
        let margins: Vec<Margin> = (0..sample.height()).into_par_iter().map(margin).collect();
        let ranked = names
            .iter()
            .zip(&margins)
            .filter(|(_, margin)| margin.tails.is_none());
        let ranked = all_of(ranked.map(|(name, _)| name));
        if has_tails && !ranked.is_empty() {
            notices.warn(say!("dependence-ranks-stand-pareto", ranked));
        }
        let design = CopulaDesign {
            is_student: settings.family == Family::Student,
            is_dynamic: settings.dynamics == CorrelationDynamics::Dcc,
            all_pairs: settings.pairs == Pairs::All,
        };
        let copula = Copula::fit(&levels(sample, &margins), design);
        let offered = if design.all_pairs {
            names.len() * (names.len() - 1) / 2
        } else {
            names.len() - 1
        };
        if copula.pairs.len() < offered {
            notices.note(say!(
                "dependence-components-move-one",
                pairs = count(offered - copula.pairs.len(), "pair")
            ));
        }
        if !copula.converged {
            notices.warn(say!("dependence-dynamics-correlation-did"));
        }
        Self { margins, copula }
    }

    /// The copula, filtered on these values of the same components.
    pub fn on(&self, sample: &Matrix) -> Copula {
        self.copula.on(&levels(sample, &self.margins))
    }

    pub fn parameters(&self) -> CopulaParameters {
        let if_converged = |value: f64| {
            if self.copula.converged {
                value
            } else {
                f64::NAN
            }
        };
        CopulaParameters {
            alpha: if_converged(self.copula.alpha),
            beta: if_converged(self.copula.beta),
            degrees_of_freedom: self.copula.student().map_or(f64::NAN, |student| student.0),
        }
    }
}

fn levels(sample: &Matrix, margins: &[Margin]) -> Matrix {
    sample.map(|row, _, value| margins[row].cdf(value))
}
