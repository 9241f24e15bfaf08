//! Betas and losses from a model of each firm with the system.

use std::collections::BTreeMap;

use indexmap::IndexMap;
use rayon::prelude::*;

use super::super::firms::{self, EntityRows};
use super::super::windows::Window;
use super::{Exposure, Lrmes, Srisk};
use crate::library::prelude::*;
use crate::math::moments::standard_deviation;
use crate::math::random::Seed;
use crate::methods::markets::crash::Paths;
use crate::methods::markets::pair::{Pair, Surprise, fit_side};
use crate::methods::volatility::garch::Garch;
use crate::methods::volatility::quasi::Unfitted;

/// For twelve parameters.
const FEWEST_ROWS: usize = 100;
/// No market's returns vary so much, as decimals.
const MOST_VOLATILE: f64 = 0.25;
const LARGEST_ERROR: f64 = 0.05;

row! {
    pub struct Estimate {
        entity: Entity,
        /// `firm` and `system` for their GJR-GARCH, and `pair` for the DCC.
        side: &'static str,
        term: String,
        estimate: f64,
    }
}

struct Fitted {
    pair: Pair,
    /// Those of the fit's rows, if they are to be drawn.
    surprises: Vec<Surprise>,
}

/// `None` for a firm whose fit failed.
pub struct Pairs(IndexMap<Entity, Option<Fitted>>);

fn reason(why: Unfitted) -> Text {
    match why {
        Unfitted::TooShort => say!("srisk-not-fitted-too"),
        Unfitted::Constant | Unfitted::ConstantCovariate => {
            say!("srisk-not-fitted-because")
        }
        Unfitted::NotConverged => say!("srisk-no-result-because"),
    }
}

pub fn check_simulation(model: &Srisk) -> Result<(), Problem> {
    if standard_deviation(model.system.track(&Entity::any()).values()) > MOST_VOLATILE {
        return Err(Problem::new(
            Code::OutOfDomain,
            "a simulated crash needs returns as decimals, and these look like per cent",
        )
        .help("divide `returns` and `system` by 100")
        .at(Srisk::KEYS.system));
    }
    let steps = (model.days * model.paths * rayon::current_num_threads()) as u64;
    memory::check(
        steps * Paths::BYTES_A_STEP,
        "the simulation",
        "give fewer `paths` or `days`, or fewer `--threads`",
    )
}

impl Pairs {
    pub fn of(model: &Srisk, context: &mut Context) -> Self {
        let entities = model.scope.entities_of(&[&model.returns]);
        let sample = model.scope.sample(model.returns.frequency());
        let firms: Vec<EntityRows> = entities
            .par_iter()
            .map(|entity| EntityRows::beside_system(entity, &model.inputs(), sample.clone()))
            .collect();
        // Firms with the same days share the system's fit.
        let calendars: BTreeMap<&[i32], &[f64]> = firms
            .iter()
            .map(|firm| (&*firm.periods, &*firm.columns[1]))
            .collect();
        let systems: BTreeMap<&[i32], Result<Garch, Unfitted>> = calendars
            .into_par_iter()
            .map(|(days, returns)| (days, fit_side(returns)))
            .collect();

        let task = context.task("entities", firms.len());
        let fit_one = |firm: &EntityRows| {
            task.advance(1);
            if firm.periods.len() < FEWEST_ROWS {
                return Err(Unfitted::TooShort);
            }
            let pair = Pair::fit(
                &firm.columns[0],
                &firm.columns[1],
                systems[&*firm.periods].clone()?,
            )?;
            let surprises = match model.lrmes {
                Lrmes::Simulated => pair.run(&firm.columns[0], &firm.columns[1]).0,
                Lrmes::Formula => Vec::new(),
            };
            Ok(Fitted { pair, surprises })
        };
        let fits: Vec<_> = firms
            .par_iter()
            .map(|firm| fit_one(firm).map_err(reason))
            .panic_fuse()
            .collect();
        Self(firms::name_failures(
            entities.into_iter().zip(fits),
            &mut context.notices,
        ))
    }

    /// One for each window, or none if the firm has no fit.
    pub(super) fn exposures(
        &self,
        model: &Srisk,
        firm: &EntityRows,
        windows: &[Window],
        seed: Seed,
        troubles: &mut Troubles,
    ) -> Vec<Exposure> {
        let Some(Fitted { pair, surprises }) = firms::estimate_of(&firm.entity, &self.0, troubles)
        else {
            return Vec::new();
        };
        let (_, outlooks) = pair.run(&firm.columns[0], &firm.columns[1]);
        if model.lrmes == Lrmes::Formula {
            return windows
                .iter()
                .map(|window| model.by_formula(outlooks[window.last()].beta()))
                .collect();
        }
        if surprises.is_empty() {
            troubles.warn(say!("srisk-no-result-because-fit"), &firm.entity, None);
            return Vec::new();
        }
        // One stream for all, so that firms with the same days meet the same crashes, whichever others are listed.
        let paths = Paths::new(pair, surprises, model.days, model.paths, seed.stream(0));
        let exposure = |window: &Window| {
            let outlook = outlooks[window.last()];
            let found = paths.shortfall(outlook, model.crash);
            let doubt = match &found {
                None => Some(say!("srisk-no-result-where")),
                Some(found) if found.std_error > LARGEST_ERROR => {
                    Some(say!("srisk-simulated-lrmes-standard"))
                }
                Some(_) => None,
            };
            doubt
                .into_iter()
                .for_each(|reason| troubles.warn(reason, &firm.entity, Some(window.period)));
            Exposure {
                beta: outlook.beta(),
                lrmes: found.map_or(f64::NAN, |found| found.lrmes),
            }
        };
        windows.iter().map(exposure).collect()
    }

    pub fn coefficients(&self) -> Rows<Estimate> {
        let mut rows = Vec::new();
        for (entity, fit) in &self.0 {
            let Some(Fitted { pair, .. }) = fit else {
                continue;
            };
            let mut add = |side, term: &str, estimate| {
                rows.push(Estimate {
                    entity: entity.clone(),
                    side,
                    term: term.to_owned(),
                    estimate,
                })
            };
            for (side, garch) in [("firm", &pair.firm), ("system", &pair.system)] {
                garch
                    .coefficients
                    .iter()
                    .for_each(|own| add(side, &own.term, own.estimate));
            }
            add("pair", "a", pair.dcc.a);
            add("pair", "b", pair.dcc.b);
        }
        rows.into()
    }
}
