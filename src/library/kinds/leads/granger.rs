//! `granger`: whether the past of one series helps to predict another.

use super::{Stretch, paired};
use crate::base::Problem;
use crate::base::words::code;
use crate::library::{
    Basis, Context, Domain, Input, Method, Model, Presentation, Rows, Troubles, View, options,
    outputs, row,
};
use crate::methods::leads::{Untested, granger};
use crate::panel::Entity;
use crate::report::{Block, Finding, Format};

/// The level of significance that the report's finding is at.
const REPORTED: f64 = 0.05;

options! {
    /// Whether the past of one series helps to predict another, and the other way round, in each
    /// entity. Both are cut to their common periods before they are lagged.
    pub struct Granger {
        /// The series that may lead.
        cause: Input,
        /// The series that may follow.
        effect: Input,
        /// How many lags of each series enter the regression.
        #[within(Domain::whole(1, 200))]
        lags: usize = "1",
    }
}

row! {
    pub struct Test {
        entity: Entity,
        observations: usize,
        f: f64,
        p_value: f64,
        f_reverse: f64,
        p_value_reverse: f64,
    }
}

row! {
    pub struct Shares {
        level: f64,
        cause_only: f64,
        effect_only: f64,
        both: f64,
        neither: f64,
    }
}

outputs! {
    #[since("0.2.0")]
    pub struct GrangerOutputs {
        /// Each entity's F statistic and p-value, both ways.
        tests: Rows<Test>,
        /// At 1%, 5% and 10%: the share of entities in which only the cause leads, only the effect,
        /// both or neither.
        shares: Rows<Shares>,
    }
}

impl Model for Granger {
    const NAME: &str = "granger";
    const METHOD: Method = Method {
        formula: "F test of b = 0 in y = c + Σ a(i) y(−i) + Σ b(i) x(−i)",
        source: "Granger (1969), with the shares of Banque centrale du Luxembourg working paper 75, table 2a",
    };
    const BASIS: Basis = Basis::InSample;
    const ESTIMATES: bool = false;

    type Fit = ();
    type Outputs = GrangerOutputs;

    fn fit(&self, _: &mut Context) -> Result<(), Problem> {
        Ok(())
    }

    fn apply(&self, (): &(), context: &mut Context) -> Result<GrangerOutputs, Problem> {
        let mut troubles = Troubles::default();
        let mut tests = Vec::new();
        for (entity, stretches) in paired(&self.effect, &self.cause, &self.scope) {
            match self.test(&entity, &stretches) {
                Ok(test) => tests.push(test),
                Err(reason) => troubles.warn(&reason, &entity, None),
            }
        }
        troubles.tell(&mut context.notices);
        let shares = [0.01, REPORTED, 0.1]
            .into_iter()
            .map(|level| shares(&tests, level))
            .collect();
        Ok(GrangerOutputs {
            tests: tests.into(),
            shares,
        })
    }

    fn show(&self, outputs: &GrangerOutputs, view: &View) -> Presentation {
        let cause = code(&self.cause.text);
        let effect = code(&self.effect.text);
        let reported = outputs
            .shares
            .iter()
            .find(|shares| shares.level == REPORTED && !shares.both.is_nan());
        let finding = reported.map(|shares| {
            let [only, reverse, both] = [shares.cause_only, shares.effect_only, shares.both]
                .map(|share| Format::Percent(0).of(share));
            Finding::new(format!(
                "At the 5% level, {cause} alone leads in {only} of the cases, {effect} alone in {reverse}, \
                 and each leads the other in {both}."
            ))
        });
        let method = format!(
            "The test asks whether the past of {cause} helps to predict {effect} beyond its own past. It \
             shows order in time, not cause."
        );
        let keys = GrangerOutputs::KEYS;
        let of_shares = [
            "Level",
            "Only the first leads",
            "Only the second",
            "Both",
            "Neither",
        ];
        let of_tests = [
            view.style.heading(),
            "Observations",
            "F",
            "p-value",
            "F, reverse",
            "p-value, reverse",
        ];
        let blocks = vec![
            Block::Text(method),
            view.listing(keys.shares, "Share of cases", 0, &of_shares)
                .into(),
            view.listing(keys.tests, "Tests", 1, &of_tests).into(),
        ];
        Presentation {
            title: "Who leads".into(),
            finding,
            blocks,
        }
    }
}

impl Granger {
    /// The stretches have the effect first.
    fn test(&self, entity: &Entity, stretches: &[Stretch]) -> Result<Test, String> {
        let length = self.lags + 1;
        let forward: Vec<(&[f64], &[f64])> = stretches
            .iter()
            .flat_map(|stretch| {
                stretch
                    .first
                    .windows(length)
                    .zip(stretch.second.windows(length))
            })
            .collect();
        let reverse: Vec<(&[f64], &[f64])> = forward
            .iter()
            .map(|&(effect, cause)| (cause, effect))
            .collect();
        let (f, p_value) = granger(&forward, self.lags)
            .map_err(|why| untested(why, &self.effect.text, &self.cause.text))?;
        let (f_reverse, p_value_reverse) = granger(&reverse, self.lags)
            .map_err(|why| untested(why, &self.cause.text, &self.effect.text))?;
        Ok(Test {
            entity: entity.clone(),
            observations: forward.len(),
            f,
            p_value,
            f_reverse,
            p_value_reverse,
        })
    }
}

fn shares(tests: &[Test], level: f64) -> Shares {
    let share = |cause_leads: bool, effect_leads: bool| {
        let alike = |test: &&Test| {
            (test.p_value < level) == cause_leads && (test.p_value_reverse < level) == effect_leads
        };
        tests.iter().filter(alike).count() as f64 / tests.len() as f64
    };
    Shares {
        level,
        cause_only: share(true, false),
        effect_only: share(false, true),
        both: share(true, true),
        neither: share(false, false),
    }
}

fn untested(why: Untested, explained: &str, other: &str) -> String {
    let cause = match why {
        Untested::TooShort => "the common periods are too few for these `lags`".to_owned(),
        Untested::ConstantEffect => format!("{} is constant", code(explained)),
        Untested::ConstantCause => format!("{} is constant", code(other)),
        Untested::Collinear => format!(
            "the lags are collinear, as when {} is a multiple or a lag of {}",
            code(other),
            code(explained)
        ),
        Untested::PerfectFit => {
            format!(
                "the lags give a perfect fit of {}, so no error is left to test against",
                code(explained)
            )
        }
    };
    format!("not tested, because {cause}")
}
