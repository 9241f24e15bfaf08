//! `fire_sales`: banks that sell to keep within a limit on leverage, and lose as prices fall.

mod show;

use std::collections::BTreeSet;
use std::sync::Arc;

use super::LISTED_ROUNDS;
use super::moment::{Filling, Moment, plan_by_entity, plan_key, when};
use crate::library::absence::Counted;
use crate::library::prelude::*;
use crate::math::moments::{greatest, sum};
use crate::methods::networks::fire_sales::{Bank, Equilibrium, MOST_ROUNDS, Markets};

/// A bank whose assets are so many times its capital, or its holdings so small a part of that, may have them in other units.
const OUT_OF_SCALE: f64 = 500.0;
/// A market whose price would fall by less if everything were sold may have its impact in other units.
const LEAST_DISCOUNT: f64 = 1e-5;
/// Two equilibria differ if their losses do by this share.
const DIFFERENT: f64 = 1e-6;

choices! {
    pub enum Which {
        Least = "least",
        Greatest = "greatest",
    }
}

options! {
    /// Each bank sells the same share of all its holdings, as far as it must to keep within `max_leverage`. Sales lower
    /// prices, which costs every holder capital and forces more sales. It finds where that ends, in each period by itself.
    pub struct FireSales {
        /// What each bank can sell, with the market as key.
        holdings: Input,
        /// What it cannot.
        other_assets: Operand,
        /// After any first losses.
        capital: Operand,
        /// The most assets for each unit of capital, for all banks or for each.
        max_leverage: Operand,
        /// By market: the discount is this times the amount that is sold, to the power of `exponent`, and at most 1.
        impact: Operand,
        /// See `impact`.
        #[within(Domain::POSITIVE)]
        exponent: f64 = "0.5",
        /// `least` is where sales end if they start from today's prices. `greatest` is the worst that expectations can sustain.
        equilibrium: Which = Which::Least.name(),
    }
}

row! {
    pub struct Round {
        period: Period,
        /// Past the tenth, only the last is listed.
        round: usize,
        sellers: usize,
        /// Up to then, at the prices before the sales.
        sold: f64,
        /// Up to then.
        loss: f64,
    }
}

outputs! {
    #[since("0.5.0")]
    pub struct FireSalesOutputs {
        /// On all of a bank's holdings, sold or not.
        loss: Series,
        /// By market: the fall in price, as a share.
        discount: Series,
        /// The share of its holdings that a bank sells.
        sold: Series,
        /// Assets over capital, after the sales. Missing if no capital is left.
        leverage: Series,
        /// The way to the equilibrium.
        rounds: Rows<Round>,
        worst: Unlisted<Option<Worst>>,
        /// Where the two equilibria differ most: the period, and the loss in each.
        widest_gap: Unlisted<Option<(Period, f64, f64)>>,
    }
}

/// The period that the report shows: that with the largest loss, or of several the last.
pub struct Worst {
    period: Period,
    loss: f64,
    capital: f64,
    /// Those that sell all, and still exceed the limit.
    stuck: Vec<Entity>,
}

/// The inputs of one period.
struct System {
    entities: Vec<Entity>,
    banks: Vec<Bank>,
    /// Each as the blank entity with its key.
    markets: Vec<Entity>,
    impact: Vec<f64>,
}

fn total_loss(equilibrium: &Equilibrium) -> f64 {
    equilibrium
        .positions
        .iter()
        .map(|position| position.loss)
        .sum()
}

impl FireSales {
    /// Units are judged in the first period alone, since later losses may leave a bank with next to no capital.
    fn system(
        &self,
        now: Moment,
        is_first: bool,
        troubles: &mut Troubles,
    ) -> Result<System, Problem> {
        let amounts = now.amounts(&self.holdings, troubles)?;
        let holders: BTreeSet<Entity> = amounts.iter().map(|(bank, ..)| bank.clone()).collect();
        let entities = Vec::from_iter(
            holders
                .iter()
                .cloned()
                .chain(now.entities(&self.capital))
                .collect::<BTreeSet<_>>(),
        );
        let names = Vec::from_iter(
            amounts
                .iter()
                .map(|(_, market, _)| market)
                .collect::<BTreeSet<_>>(),
        );
        let markets: Vec<Entity> = names
            .iter()
            .map(|name| Entity::any().with(&self.holdings.keys()[0], &name.word()))
            .collect();
        let capital = now.values(&self.capital, &entities, f64::NEG_INFINITY..=f64::INFINITY)?;
        let other_assets = now.values(&self.other_assets, &entities, 0.0..=f64::INFINITY)?;
        let limits = now.values(&self.max_leverage, &entities, 1.0..=f64::INFINITY)?;
        let bank = |at: usize| Bank {
            holdings: vec![0.0; markets.len()],
            other_assets: other_assets[at],
            capital: capital[at],
            max_leverage: limits[at],
        };
        let mut banks: Vec<Bank> = (0..entities.len()).map(bank).collect();
        for (bank, market, amount) in &amounts {
            banks[entities.partition_point(|other| other < bank)].holdings
                [names.partition_point(|other| *other < market)] = *amount;
        }
        for (entity, bank) in entities.iter().zip(&banks) {
            let (holdings, assets) = (sum(&bank.holdings), sum(&bank.holdings) + bank.other_assets);
            if bank.capital > assets {
                let [capital, assets] =
                    [bank.capital, assets].map(|amount| Format::General.of(amount));
                let message = format!(
                    "the balance sheet of {} does not add up: its capital is {capital}, and all its assets are {assets}",
                    now.place(entity)
                );
                return Err(Problem::new(Code::InvalidValue, message)
                    .help("check that all amounts are in the same units")
                    .at(Self::KEYS.capital));
            }
            if is_first
                && bank.capital > 0.0
                && (assets > OUT_OF_SCALE * bank.capital
                    || (holdings > 0.0 && OUT_OF_SCALE * holdings < bank.capital))
            {
                troubles.warn(
                    say!(
                        "sales-out-of-scale",
                        times = Format::General.of(OUT_OF_SCALE)
                    ),
                    entity,
                    now.dated(),
                );
            }
            if is_first && !holders.contains(entity) {
                troubles.note(say!("sales-no-holdings"), entity, None);
            }
        }
        Ok(System {
            impact: now.values(&self.impact, &markets, 0.0..=f64::INFINITY)?,
            entities,
            banks,
            markets,
        })
    }
}

impl Model for FireSales {
    const NAME: &str = "fire_sales";
    const METHOD: Method = Method {
        formula: "sold = 1 − (λ (capital − D) − other assets) / (S − D), within 0 and 1; discount = min(1, impact × amount ^ exponent)",
        source: "Cont and Schaanning (2017); Breuer, Summer and Urošević (2023)",
    };
    const BASIS: Basis = Basis::Data;
    const TAKES_KEYS: bool = true;

    without_fit!();
    type Outputs = FireSalesOutputs;

    fn plan(options: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        let keys = Self::KEYS;
        let market = plan_key(&options.holdings, "market", keys.holdings, plan)?;
        plan_by_entity(&[keys.other_assets, keys.capital, keys.max_leverage], plan)?;
        if options.impact.shape().is_some_and(|shape| {
            !shape.entities.is_empty() || shape.keys.keys().any(|key| *key != market)
        }) {
            let hint = format!(
                "read its markets with `keys: {{{market}: COLUMN}}`, or write `rekey(x, \"entity\", \"{market}\")`"
            );
            return Err(Problem::new(
                Code::WrongType,
                format!(
                    "`impact` is one number for each value of {}, and has no entities",
                    code(&market)
                ),
            )
            .help(hint)
            .at(keys.impact));
        }
        let mut by_market = Shape::without_entities(plan.shape.frequency);
        by_market.set(&market, Arc::clone(&options.holdings.keys[&market]));
        plan.add_series(FireSalesOutputs::KEYS.discount, by_market);
        Ok(())
    }

    fn apply(&self, (): &(), context: &mut Context) -> Result<FireSalesOutputs, Problem> {
        let (frequency, moments) = Moment::all(&self.scope, &mut context.notices);
        let [mut loss, mut discount, mut sold, mut leverage] =
            std::array::from_fn(|_| Filling::default());
        let (mut rounds, mut worst, mut troubles) =
            (Vec::new(), None::<Worst>, Troubles::default());
        let mut widest_gap = None::<(Period, f64, f64)>;
        for now in moments {
            let system = self.system(now, worst.is_none(), &mut troubles)?;
            let markets = Markets {
                banks: &system.banks,
                impact: &system.impact,
                exponent: self.exponent,
            };
            let (everything, deepest) = markets.sell(&vec![1.0; system.banks.len()]);
            if everything > 0.0 && !(LEAST_DISCOUNT..1.0).contains(&greatest(&deepest)) {
                troubles.warn(
                    if greatest(&deepest) < 1.0 {
                        say!("sales-no-impact")
                    } else {
                        say!("sales-all-impact")
                    },
                    &Entity::any(),
                    now.dated(),
                );
            }
            let unsettled = || {
                Problem::new(
                    Code::NotConverged,
                    format!(
                        "the prices{} still move after {} rounds",
                        when(now.period),
                        grouped(MOST_ROUNDS)
                    ),
                )
                .help("the market is on the very edge of a spiral: change `max_leverage` a little")
            };
            let (least, greatest) = markets
                .least()
                .zip(markets.greatest())
                .ok_or_else(unsettled)?;
            let (low, high) = (total_loss(&least), total_loss(&greatest));
            if high - low > DIFFERENT * high
                && widest_gap.is_none_or(|(_, before, after)| high - low >= after - before)
            {
                widest_gap = Some((now.period, low, high));
            }
            let found = if self.equilibrium == Which::Least {
                least
            } else {
                greatest
            };
            let positions = || system.entities.iter().cloned().zip(&found.positions);
            loss.add(
                now.period,
                positions().map(|(bank, position)| (bank, position.loss)),
            );
            sold.add(
                now.period,
                positions().map(|(bank, position)| (bank, position.sold)),
            );
            leverage.add(
                now.period,
                positions().map(|(bank, position)| (bank, position.leverage)),
            );
            discount.add(
                now.period,
                system
                    .markets
                    .iter()
                    .cloned()
                    .zip(found.discounts.iter().copied()),
            );
            let listed = (1..)
                .zip(&found.rounds)
                .filter(|(round, _)| *round <= LISTED_ROUNDS || *round == found.rounds.len());
            rounds.extend(listed.map(|(round, own)| Round {
                period: now.period,
                round,
                sellers: own.sellers,
                sold: own.sold,
                loss: own.loss,
            }));
            if worst
                .as_ref()
                .is_none_or(|worst| total_loss(&found) >= worst.loss)
            {
                let stuck = positions()
                    .filter(|(_, position)| position.sold == 1.0)
                    .map(|(bank, _)| bank)
                    .collect();
                worst = Some(Worst {
                    period: now.period,
                    loss: total_loss(&found),
                    capital: system.banks.iter().map(|bank| bank.capital.max(0.0)).sum(),
                    stuck,
                });
            }
        }
        troubles.tell(&mut context.notices);
        Ok(FireSalesOutputs {
            loss: loss.series(frequency),
            discount: discount.series(frequency),
            sold: sold.series(frequency),
            leverage: leverage.series(frequency),
            rounds: rounds.into(),
            worst: Unlisted(worst),
            widest_gap: Unlisted(widest_gap),
        })
    }

    /// A bank that it cannot count is an error.
    fn counted(_: &FireSalesOutputs) -> Counted {
        Counted::Nobody
    }

    fn show(&self, outputs: &FireSalesOutputs, view: &View) -> Presentation {
        show::show(outputs, view)
    }
}
