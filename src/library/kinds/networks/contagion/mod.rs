//! `contagion`: losses that pass from borrowers to their lenders.

mod show;

use super::LISTED_ROUNDS;
use super::drawing::Snapshot;
use super::moment::{Filling, Moment, plan_by_entity, plan_key, when};
use crate::library::absence::Counted;
use crate::library::prelude::*;
use crate::math::moments::sum;
use crate::methods::networks::contagion::{self, MOST_ROUNDS, Network, Rule};

/// Amounts that are so many times the capital, or so small a part of it, are likely in other units.
const OUT_OF_SCALE: f64 = 200.0;

choices! {
    pub enum Passing {
        Cascade = "cascade",
        DebtRank = "debtrank",
        Clearing = "clearing",
    }
}

options! {
    /// Passes a first loss along the claims between banks, in each period by itself. It finds the least losses at which
    /// each bank loses its first loss, and on each claim the share that its borrower's loss implies.
    pub struct Contagion {
        /// With the lender as entity and the borrower as key, as `network` gives them.
        exposures: Input,
        /// What each entity can lose before it fails.
        capital: Operand,
        /// The first loss, in money. An entity without one has none.
        loss: Operand = "0",
        /// The share that is lost on a claim. `cascade`: `lgd` once the borrower has failed. `debtrank`: `lgd` times
        /// the share of its capital that is gone. `clearing`: its loss beyond its capital, over all its debts.
        method: Passing = Passing::Cascade.name(),
        /// The loss given default, as a share, for all borrowers or for each.
        lgd: Operand = "1",
        /// With `clearing`: each entity's debts outside the network, which share its shortfall.
        other_debt: Operand = "0",
        /// Also lets every entity default in turn, on top of `loss`.
        each: bool = "false",
    }
}

row! {
    pub struct Round {
        period: Period,
        /// 0 for the first losses. Those after the tenth are summed in one row, which has the number of the last.
        round: usize,
        /// What it adds.
        loss: f64,
        /// How many fail in it.
        failures: usize,
    }
}

outputs! {
    #[since("0.5.0")]
    pub struct ContagionOutputs {
        /// The first loss and all that follow. It may exceed the capital.
        loss: Series,
        /// The part of that which is lost on claims.
        on_claims: Series,
        /// 1 where the loss reaches the capital.
        failed: Series,
        /// With `each`: all that is lost on claims if this entity defaults in full.
        impact: Option<Series>,
        /// With `each`: how many others then fail.
        defaults: Option<Series>,
        /// The losses and failures of each round.
        rounds: Rows<Round>,
        worst: Unlisted<Option<Worst>>,
    }
}

/// The period that the report shows: that with the most contagion, or of several the last.
pub struct Worst {
    snapshot: Snapshot,
    capital: Vec<f64>,
    on_claims: f64,
}

fn listed(period: Period, rounds: &[contagion::Round]) -> impl Iterator<Item = Round> {
    let (early, late) = rounds.split_at(rounds.len().min(LISTED_ROUNDS + 1));
    let row = move |round: usize, summed: &[contagion::Round]| Round {
        period,
        round,
        loss: summed.iter().map(|own| own.loss).sum(),
        failures: summed.iter().map(|own| own.failures).sum(),
    };
    early
        .chunks(1)
        .enumerate()
        .map(move |(round, own)| row(round, own))
        .chain((!late.is_empty()).then(|| row(rounds.len() - 1, late)))
}

impl Contagion {
    fn rules(
        &self,
        now: Moment,
        Snapshot { banks, claims, .. }: &Snapshot,
        capital: &[f64],
    ) -> Result<Vec<Rule>, Problem> {
        let lgd = now.values(&self.lgd, banks, 0.0..=1.0)?;
        let mut debt = now.values(&self.other_debt, banks, 0.0..=f64::INFINITY)?;
        claims
            .iter()
            .for_each(|claim| debt[claim.borrower] += claim.amount);
        let rule = |bank: usize| match self.method {
            Passing::Cascade => Rule::cascade(capital[bank], lgd[bank]),
            Passing::DebtRank => Rule::debtrank(capital[bank], lgd[bank]),
            Passing::Clearing => Rule::clearing(capital[bank], debt[bank]),
        };
        Ok((0..banks.len()).map(rule).collect())
    }

    fn first_losses(&self, now: Moment, banks: &[Entity], troubles: &mut Troubles) -> Vec<f64> {
        let first = |bank: &Entity| {
            let loss = now.value(&self.loss, bank);
            match self
                .loss
                .series()
                .map(|series| series.track(bank).is_empty())
            {
                _ if !loss.is_nan() => return loss,
                Some(true) => troubles.note(say!("contagion-no-first-loss"), bank, None),
                _ => troubles.warn(say!("contagion-first-loss-missing"), bank, now.dated()),
            }
            0.0
        };
        banks.iter().map(first).collect()
    }

    /// Names amounts that can hardly be in the units of the capital, and banks that have none.
    fn caution(
        now: Moment,
        Snapshot { banks, claims, .. }: &Snapshot,
        capital: &[f64],
        first: &[f64],
        troubles: &mut Troubles,
    ) {
        let mut lent = vec![0.0; banks.len()];
        claims
            .iter()
            .for_each(|claim| lent[claim.lender] += claim.amount);
        let all: f64 = capital.iter().map(|capital| capital.abs()).sum();
        let is_out_of_scale =
            sum(&lent) > 0.0 && !(all / OUT_OF_SCALE..all * OUT_OF_SCALE).contains(&sum(&lent));
        if is_out_of_scale {
            troubles.warn(say!("contagion-units"), &Entity::any(), now.dated());
        }
        for (bank, entity) in banks.iter().enumerate() {
            if capital[bank] <= 0.0 {
                troubles.warn(say!("contagion-no-capital"), entity, now.dated());
            } else if !is_out_of_scale && lent[bank].max(first[bank]) > OUT_OF_SCALE * capital[bank]
            {
                troubles.warn(
                    say!(
                        "contagion-own-units",
                        times = Format::General.of(OUT_OF_SCALE)
                    ),
                    entity,
                    now.dated(),
                );
            }
        }
    }
}

impl Model for Contagion {
    const NAME: &str = "contagion";
    const METHOD: Method = Method {
        formula: "loss(i) = first loss(i) + Σ(j) exposures(i, j) × s(j)",
        source: "Furfine (2003); Bardoscia and others (2015); Eisenberg and Noe (2001)",
    };
    const BASIS: Basis = Basis::Data;
    const TAKES_KEYS: bool = true;

    without_fit!();
    type Outputs = ContagionOutputs;

    fn plan(options: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        let keys = Self::KEYS;
        plan_key(&options.exposures, "borrower", keys.exposures, plan)?;
        plan_by_entity(&[keys.capital, keys.loss, keys.lgd, keys.other_debt], plan)?;
        let (unused, is_given) = if options.method == Passing::Clearing {
            (keys.lgd, options.lgd.known() != Some(1.0))
        } else {
            (keys.other_debt, options.other_debt.known() != Some(0.0))
        };
        if is_given {
            return Err(Problem::new(
                Code::ConflictingKeys,
                format!(
                    "`{unused}` has no use with `method: {}`",
                    options.method.name()
                ),
            )
            .help("remove it, or choose another method")
            .at(unused));
        }
        if !options.each {
            plan.omit(&[
                ContagionOutputs::KEYS.impact,
                ContagionOutputs::KEYS.defaults,
            ]);
        }
        if options
            .capital
            .shape()
            .is_none_or(|shape| shape.entities.is_empty())
        {
            let borrowers = options
                .exposures
                .keys
                .values()
                .flat_map(|values| values.iter());
            plan.shape.entities = std::sync::Arc::new(
                plan.shape
                    .entities
                    .iter()
                    .chain(borrowers)
                    .cloned()
                    .collect(),
            );
        }
        Ok(())
    }

    fn apply(&self, (): &(), context: &mut Context) -> Result<ContagionOutputs, Problem> {
        let (frequency, moments) = Moment::all(&self.scope, &mut context.notices);
        let [
            mut loss,
            mut on_claims,
            mut failed,
            mut impact,
            mut defaults,
        ] = std::array::from_fn(|_| Filling::default());
        let (mut rounds, mut worst, mut troubles) =
            (Vec::new(), None::<Worst>, Troubles::default());
        for now in moments {
            let (banks, claims) = now.claims(
                Some(&self.exposures),
                now.entities(&self.capital).chain(now.entities(&self.loss)),
                &mut troubles,
            )?;
            let snapshot = Snapshot {
                period: now.period,
                banks,
                claims,
            };
            let banks = || snapshot.banks.iter().cloned();
            let capital = now.values(
                &self.capital,
                &snapshot.banks,
                f64::NEG_INFINITY..=f64::INFINITY,
            )?;
            let first = self.first_losses(now, &snapshot.banks, &mut troubles);
            // Later on, losses may have left a bank with next to no capital.
            if worst.is_none() {
                Self::caution(now, &snapshot, &capital, &first, &mut troubles);
            }
            let network = Network::new(
                &snapshot.claims,
                self.rules(now, &snapshot, &capital)?,
                capital.clone(),
            );
            let unsettled = || {
                Problem::new(
                    Code::NotConverged,
                    format!(
                        "the losses{} still grow after {} rounds",
                        when(now.period),
                        grouped(MOST_ROUNDS)
                    ),
                )
                .help("the network is on the very edge of stability: change `lgd` a little")
            };

            let outcome = network.after(&first).ok_or_else(unsettled)?;
            let later: Vec<f64> = outcome
                .losses
                .iter()
                .zip(&first)
                .map(|(loss, first)| loss - first)
                .collect();
            loss.add(now.period, banks().zip(outcome.losses.iter().copied()));
            on_claims.add(now.period, banks().zip(later.iter().copied()));
            failed.add(
                now.period,
                banks().zip(
                    outcome
                        .losses
                        .iter()
                        .zip(&capital)
                        .map(|(loss, capital)| f64::from(loss >= capital)),
                ),
            );
            rounds.extend(listed(now.period, &outcome.rounds));
            if self.each {
                let task = context.task("defaults", first.len());
                let impacts = network
                    .each(&first, |done| task.advance(done))
                    .ok_or_else(unsettled)?;
                impact.add(now.period, banks().zip(impacts.iter().map(|own| own.loss)));
                defaults.add(
                    now.period,
                    banks().zip(impacts.iter().map(|own| own.failures as f64)),
                );
            }
            if worst
                .as_ref()
                .is_none_or(|worst| sum(&later) >= worst.on_claims)
            {
                worst = Some(Worst {
                    snapshot,
                    capital,
                    on_claims: sum(&later),
                });
            }
        }
        troubles.tell(&mut context.notices);
        Ok(ContagionOutputs {
            loss: loss.series(frequency),
            on_claims: on_claims.series(frequency),
            failed: failed.series(frequency),
            impact: self.each.then(|| impact.series(frequency)),
            defaults: self.each.then(|| defaults.series(frequency)),
            rounds: rounds.into(),
            worst: Unlisted(worst),
        })
    }

    fn main_series(&self) -> Option<String> {
        self.each.then(|| ContagionOutputs::KEYS.impact.to_string())
    }

    /// A bank that it cannot count is an error.
    fn counted(_: &ContagionOutputs) -> Counted {
        Counted::Nobody
    }

    fn show(&self, outputs: &ContagionOutputs, view: &View) -> Presentation {
        show::show(&code(&self.capital.text), outputs, view)
    }
}
