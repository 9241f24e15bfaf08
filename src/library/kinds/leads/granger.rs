//! `granger`: whether the past of one series helps to predict another.

use super::{Stretch, paired};
use crate::library::prelude::*;
use crate::methods::leads::{Untested, granger};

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
        #[shown(entities)]
        entity: Entity,
        #[shown(numbers, say!("observations"))]
        observations: usize,
        #[shown(numbers, "F")]
        f: f64,
        #[shown(numbers, say!("p-value"))]
        p_value: f64,
        #[shown(numbers, say!("f-reverse"))]
        f_reverse: f64,
        #[shown(numbers, say!("p-value-reverse"))]
        p_value_reverse: f64,
    }
}

row! {
    pub struct Shares {
        #[shown(numbers, say!("level"))]
        level: f64,
        #[shown(numbers, say!("leads-only-first"))]
        cause_only: f64,
        #[shown(numbers, say!("only-the-second"))]
        effect_only: f64,
        #[shown(numbers, say!("both"))]
        both: f64,
        #[shown(numbers, say!("neither"))]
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

    without_fit!();
    type Outputs = GrangerOutputs;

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
            Finding::new(say!(
                "leads-5-level-alone",
                cause,
                only,
                effect,
                reverse,
                both
            ))
        });
        let method = say!("leads-test-asks-whether", cause, effect);
        let keys = GrangerOutputs::KEYS;
        let blocks = vec![
            Block::Text(method),
            view.listing(keys.shares, say!("share-of-cases")).into(),
            view.listing(keys.tests, say!("tests")).into(),
        ];
        Presentation::new(say!("who-leads"), finding, blocks)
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

fn untested(why: Untested, explained: &str, other: &str) -> Text {
    let cause = match why {
        Untested::TooShort => say!("leads-common-periods-too"),
        Untested::ConstantEffect => {
            say!("leads-is-constant-explained", explained = code(explained))
        }
        Untested::ConstantCause => say!("leads-is-constant-other", other = code(other)),
        Untested::Collinear => say!(
            "leads-lags-collinear-when",
            other = code(other),
            explained = code(explained)
        ),
        Untested::PerfectFit => {
            say!("leads-lags-give-perfect", explained = code(explained))
        }
    };
    say!("leads-not-tested-because", cause)
}
