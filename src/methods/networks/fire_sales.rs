//! Banks that sell to stay within a limit on leverage, and prices that fall as they do (Cont and Schaanning, 2017;
//! Breuer, Summer and Urošević, 2023).
//!
//! Deeper discounts force more sales, and more sales deepen the discounts. So iterating from none climbs to the least
//! equilibrium, and iterating from a sale of everything falls to the greatest.

use crate::math::moments::{add_scaled, dot, sum};

/// A discount has settled when a round moves it by no more than this part of itself.
const SETTLED: f64 = 1e-13;
pub const MOST_ROUNDS: usize = 100_000;

#[derive(Clone, Debug)]
pub struct Bank {
    /// By market, before any discount.
    pub holdings: Vec<f64>,
    pub other_assets: f64,
    pub capital: f64,
    /// λ: the most assets for each unit of capital.
    pub max_leverage: f64,
}

/// Where a bank stands at some discounts.
#[derive(Clone, Copy, Debug)]
pub struct Position {
    /// D: on all its holdings, sold or not.
    pub loss: f64,
    /// The share of each holding.
    pub sold: f64,
    /// After the sales. NaN if no capital is left.
    pub leverage: f64,
}

impl Bank {
    fn at(&self, discounts: &[f64]) -> Position {
        let loss = dot(&self.holdings, discounts);
        let (worth, capital) = (sum(&self.holdings) - loss, self.capital - loss);
        let room = self.max_leverage * capital - self.other_assets;
        let sold = if worth > 0.0 {
            (1.0 - room / worth).clamp(0.0, 1.0)
        } else {
            f64::from(room < 0.0)
        };
        Position {
            loss,
            sold,
            leverage: if capital > 0.0 {
                (self.other_assets + (1.0 - sold) * worth) / capital
            } else {
                f64::NAN
            },
        }
    }
}

pub struct Markets<'a> {
    pub banks: &'a [Bank],
    /// By market.
    pub impact: &'a [f64],
    pub exponent: f64,
}

#[derive(Clone, Copy, Debug)]
pub struct Round {
    /// So far, at the prices before the sales.
    pub sold: f64,
    /// So far.
    pub loss: f64,
    pub sellers: usize,
}

pub struct Equilibrium {
    pub discounts: Vec<f64>,
    pub positions: Vec<Position>,
    pub rounds: Vec<Round>,
}

impl Markets<'_> {
    /// When each bank sells this share: the amount in all markets, and the discounts.
    pub fn sell(&self, shares: &[f64]) -> (f64, Vec<f64>) {
        let mut amounts = vec![0.0; self.impact.len()];
        self.banks
            .iter()
            .zip(shares)
            .for_each(|(bank, share)| add_scaled(&mut amounts, &bank.holdings, *share));
        (
            sum(&amounts),
            amounts
                .iter()
                .zip(self.impact)
                .map(|(amount, impact)| (impact * libm::pow(*amount, self.exponent)).min(1.0))
                .collect(),
        )
    }

    /// `None` past [`MOST_ROUNDS`].
    fn settle(&self, mut discounts: Vec<f64>) -> Option<Equilibrium> {
        let mut rounds = Vec::new();
        for _ in 0..MOST_ROUNDS {
            let positions: Vec<Position> =
                self.banks.iter().map(|bank| bank.at(&discounts)).collect();
            let (sold, next) = self.sell(
                &positions
                    .iter()
                    .map(|position| position.sold)
                    .collect::<Vec<_>>(),
            );
            if next
                .iter()
                .zip(&discounts)
                .all(|(next, last)| (next - last).abs() <= SETTLED * last)
            {
                return Some(Equilibrium {
                    discounts,
                    positions,
                    rounds,
                });
            }
            let sellers = self
                .banks
                .iter()
                .zip(&positions)
                .filter(|(bank, position)| position.sold * sum(&bank.holdings) > 0.0)
                .count();
            rounds.push(Round {
                sold,
                loss: self
                    .banks
                    .iter()
                    .map(|bank| dot(&bank.holdings, &next))
                    .sum(),
                sellers,
            });
            discounts = next;
        }
        None
    }

    pub fn least(&self) -> Option<Equilibrium> {
        self.settle(vec![0.0; self.impact.len()])
    }

    pub fn greatest(&self) -> Option<Equilibrium> {
        self.settle(self.sell(&vec![1.0; self.banks.len()]).1)
    }
}
