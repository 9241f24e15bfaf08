//! `cimdo`: joint distress from each entity's probability of default.

mod outputs;
mod show;
mod solve;
mod system;

use std::sync::Arc;

use self::outputs::{CimdoOutputs, block_name};
use self::system::CimdoFit;
use crate::library::absence::{Aggregation, Counted, name_absences};
use crate::library::prelude::*;
use crate::library::{Dates, Groups, Pick, Sampled};

choices! {
    pub enum Distribution {
        Normal = "normal",
        Student = "t",
    }
}

choices! {
    pub enum RouteChoice {
        Auto = "auto",
        Sampling = "sampling",
    }
}

options! {
    /// Measures of joint distress for up to 100 entities, from the distribution nearest to a prior
    /// that has their probabilities of default. Each entity's threshold comes from its mean
    /// probability over the sample.
    pub struct Cimdo {
        /// Probabilities of default, as decimals.
        pd: Input,
        /// Returns whose correlation the prior has. They may be of another frequency.
        returns: Option<OwnFrequency>,
        /// How many of the last `returns` that takes.
        #[within(Domain::periods_from(3))]
        window: Option<usize>,
        /// One correlation for all pairs, in place of `returns`.
        #[within(Domain::between(-1.0, 0.999))]
        correlation: Option<f64>,
        /// The prior's distribution.
        prior: Distribution = Distribution::Normal.name(),
        /// The degrees of freedom of a t prior. Fewer give fatter tails.
        #[within(Domain::between(2.0, 1000.0))]
        degrees_of_freedom: f64 = "5",
        /// Lower probabilities are raised to this.
        #[within(Domain::between(1e-12, 0.1))]
        floor: f64 = "1e-5",
        /// The correlation is moved to the nearest that has no eigenvalue below this.
        #[within(Domain::between(1e-4, 0.9))]
        min_eigenvalue: f64 = "0.02",
        /// Names for sets of entities, for `members` and for means from group to group.
        groups: Option<Groups>,
        /// Who is in the system in each period. By default, all that have data.
        members: Option<Vec<Pick>>,
        /// Among whom `pao_worst` takes the highest probability. By default, all members.
        worst_of: Option<Vec<Pick>>,
        /// The periods whose matrices the report draws. By default, the last and the most fragile.
        at: Dates,
        /// `auto` is exact for one `correlation` from 0 up, lists all orthants up to 12 entities, and
        /// samples past that.
        route: RouteChoice = RouteChoice::Auto.name(),
        /// The standard error to aim at: relative for FSI and FSF, absolute for PAO. Listing aims at
        /// a tenth of it.
        #[within(Domain::SHARE.exclusive())]
        tolerance: f64 = "0.005",
        /// The most draws in a period.
        #[within(Domain::whole(1000, 1 << 24))]
        draws: usize = "400000",
    }
}

impl Model for Cimdo {
    const NAME: &str = "cimdo";
    const METHOD: Method = Method {
        formula: "p(x) ∝ q(x) exp(−Σ λ(i) · 1(x(i) > threshold(i))), with λ such that each entity has its PD",
        source: "Segoviano (2006), as in Banque centrale du Luxembourg working paper 102",
    };
    const BASIS: Basis = Basis::InSample;
    const SAMPLED: &[Sampled] = &CimdoOutputs::SAMPLED;

    type Fit = CimdoFit;
    type Outputs = CimdoOutputs;

    fn plan(options: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        plan.needs_entities(Self::KEYS.pd)?;
        let has_returns = options.returns.is_some();
        if has_returns == options.correlation.is_some() || has_returns != options.window.is_some() {
            return Err(Problem::new(
                Code::ConflictingKeys,
                "the prior needs one source of correlation",
            )
            .help("give `returns` with `window`, or one `correlation` such as 0.5")
            .at(if has_returns {
                Self::KEYS.returns
            } else {
                Self::KEYS.window
            }));
        }
        let frequency = plan.shape.frequency;
        for output in CimdoOutputs::OVERALL {
            plan.add_series(output, Shape::without_entities(frequency));
        }
        let names = || options.groups.iter().flatten().map(|(name, _)| name);
        let blocks = names().flat_map(|group| names().map(move |given| block_name(group, given)));
        plan.add_series(
            CimdoOutputs::KEYS.between,
            Shape::new(frequency, Arc::new(blocks.collect())),
        );
        Ok(())
    }

    fn fit(&self, _: &mut Context) -> Result<CimdoFit, Problem> {
        CimdoFit::of(self)
    }

    fn apply(&self, fit: &CimdoFit, context: &mut Context) -> Result<CimdoOutputs, Problem> {
        let mut troubles = Troubles::default();
        let systems = fit.systems(self, &mut troubles)?;
        let solved = solve::all(self, systems, context, &mut troubles);
        troubles.tell(&mut context.notices);
        let outputs = CimdoOutputs::of(self, solved);
        self.at.among(&outputs.fsf, &mut context.notices);
        name_absences(
            &outputs.eligible(),
            say!("the-system"),
            Aggregation::Average,
            &mut context.notices,
        );
        Ok(outputs)
    }

    fn counted(outputs: &CimdoOutputs) -> Counted {
        Counted::In(outputs.eligible())
    }

    fn rolled_on(&self, fit: &CimdoFit) -> Option<CimdoFit> {
        Some(fit.rolled_on(self))
    }

    fn main_series(&self) -> Option<String> {
        Some(CimdoOutputs::KEYS.fsf.to_string())
    }

    fn show(&self, outputs: &CimdoOutputs, view: &View) -> Presentation {
        show::show(self, outputs, view)
    }
}
