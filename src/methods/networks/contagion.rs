//! Losses that pass along claims: the least solution of loss(i) = first(i) + Σ claim(i, j) × share(j).
//!
//! Each share rises with its bank's loss. So iterating from the first losses climbs to the least solution.

use rayon::prelude::*;

use super::Claim;
use crate::math::lanes::{fill, vectorised};

/// A share has settled when a round raises it by no more than this part of itself, however small it is.
const SETTLED: f64 = 1e-13;
pub const MOST_ROUNDS: usize = 1_000_000;
/// So many defaults go through the network side by side.
const AT_ONCE: usize = 16;

/// The share that is lost on claims against a bank.
#[derive(Clone, Copy, Debug)]
pub struct Rule {
    /// Up to this loss the share is zero.
    from: f64,
    /// From this loss it is `most`.
    to: f64,
    /// Between the two, its rise for each unit of loss.
    slope: f64,
    most: f64,
}

impl Rule {
    fn rising(from: f64, to: f64, most: f64) -> Self {
        Self {
            from,
            to,
            slope: if to > from { most / (to - from) } else { 0.0 },
            most,
        }
    }

    /// Furfine (2003): `lgd` once the capital is gone.
    pub fn cascade(capital: f64, lgd: f64) -> Self {
        Self::rising(capital, capital, lgd)
    }

    /// Bardoscia and others (2015): `lgd` times the share of the capital that is gone.
    pub fn debtrank(capital: f64, lgd: f64) -> Self {
        Self::rising(capital.min(0.0), capital, lgd)
    }

    /// Eisenberg and Noe (2001): the loss beyond the capital falls on all the `debt` alike.
    pub fn clearing(capital: f64, debt: f64) -> Self {
        Self::rising(capital, capital + debt, 1.0)
    }

    #[inline(always)]
    fn share(self, loss: f64) -> f64 {
        let between = if loss > self.from {
            (loss - self.from) * self.slope
        } else {
            0.0
        };
        if loss >= self.to { self.most } else { between }
    }
}

pub struct Network {
    /// For each lender, its borrowers with its claims on them.
    claims: Vec<Vec<(u32, f64)>>,
    rules: Vec<Rule>,
    capital: Vec<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Round {
    /// What it adds to the losses.
    pub loss: f64,
    /// The banks whose capital it uses up.
    pub failures: usize,
}

pub struct Outcome {
    pub losses: Vec<f64>,
    /// The first losses come first.
    pub rounds: Vec<Round>,
}

/// What follows one bank's default.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Impact {
    /// On all claims, its own too.
    pub loss: f64,
    /// Of the other banks.
    pub failures: usize,
}

vectorised! {
    /// One pass over the lenders, each of which sees the shares that the earlier ones have just taken (Gauss-Seidel).
    /// Lane l is the case in which bank `defaulting + l` defaults. Says whether a share has moved.
    fn sweep(network: &Network, first: &[f64], defaulting: usize, on_claims: &mut [[f64; AT_ONCE]], shares: &mut [[f64; AT_ONCE]]) -> bool {
        let mut excess = [0.0; AT_ONCE];
        for bank in 0..first.len() {
            let mut lost = [0.0; AT_ONCE];
            for (borrower, amount) in &network.claims[bank] {
                let share = &shares[*borrower as usize];
                lost = fill(|lane| lost[lane] + amount * share[lane]);
            }
            let rule = network.rules[bank];
            let mut share: [f64; AT_ONCE] = fill(|lane| rule.share(first[bank] + lost[lane]));
            if let Some(own) = share.get_mut(bank.wrapping_sub(defaulting)) {
                *own = rule.most;
            }
            excess = fill(|lane| {
                let moved = (1.0 - SETTLED) * share[lane] - shares[bank][lane];
                if moved > excess[lane] { moved } else { excess[lane] }
            });
            (on_claims[bank], shares[bank]) = (lost, share);
        }
        excess.iter().any(|moved| *moved > 0.0)
    }
}

impl Network {
    pub fn new(claims: &[Claim], rules: Vec<Rule>, capital: Vec<f64>) -> Self {
        let mut by_lender = vec![Vec::new(); rules.len()];
        claims
            .iter()
            .for_each(|claim| by_lender[claim.lender].push((claim.borrower as u32, claim.amount)));
        Self {
            claims: by_lender,
            rules,
            capital,
        }
    }

    fn failures(&self, losses: &[f64]) -> usize {
        losses
            .iter()
            .zip(&self.capital)
            .filter(|(loss, capital)| loss >= capital)
            .count()
    }

    /// In each round, every lender marks its claims to the shares of the round before. `None` past [`MOST_ROUNDS`].
    pub fn after(&self, first: &[f64]) -> Option<Outcome> {
        let mut losses = first.to_vec();
        let mut shares = vec![0.0; first.len()];
        let mut rounds = vec![Round {
            loss: first.iter().sum(),
            failures: self.failures(first),
        }];
        for _ in 0..MOST_ROUNDS {
            let next: Vec<f64> = self
                .rules
                .iter()
                .zip(&losses)
                .map(|(rule, loss)| rule.share(*loss))
                .collect();
            if next
                .iter()
                .zip(&shares)
                .all(|(next, last)| (1.0 - SETTLED) * next <= *last)
            {
                return Some(Outcome { losses, rounds });
            }
            shares = next;
            let on_claims = |claims: &Vec<(u32, f64)>| {
                claims
                    .iter()
                    .map(|(borrower, amount)| amount * shares[*borrower as usize])
                    .sum::<f64>()
            };
            let later: Vec<f64> = first
                .iter()
                .zip(&self.claims)
                .map(|(first, claims)| first + on_claims(claims))
                .collect();
            let round = Round {
                loss: later
                    .iter()
                    .zip(&losses)
                    .map(|(later, loss)| later - loss)
                    .sum(),
                failures: self.failures(&later) - self.failures(&losses),
            };
            rounds.extend((round.loss > 0.0).then_some(round));
            losses = later;
        }
        None
    }

    /// For each bank, what follows if it defaults in full, on top of the `first` losses. `None` past [`MOST_ROUNDS`].
    pub fn each(&self, first: &[f64], advance: impl Fn(u64) + Sync) -> Option<Vec<Impact>> {
        let banks = first.len();
        let block = |defaulting: usize| {
            let mut on_claims = vec![[0.0; AT_ONCE]; banks];
            let mut shares = on_claims.clone();
            (0..MOST_ROUNDS)
                .find(|_| !sweep(self, first, defaulting, &mut on_claims, &mut shares))?;
            let mut impacts = vec![Impact::default(); AT_ONCE.min(banks - defaulting)];
            for (bank, lost) in on_claims.iter().enumerate() {
                for (lane, (impact, lost)) in impacts.iter_mut().zip(lost).enumerate() {
                    impact.loss += lost;
                    impact.failures += usize::from(
                        bank != defaulting + lane && first[bank] + lost >= self.capital[bank],
                    );
                }
            }
            advance(impacts.len() as u64);
            Some(impacts)
        };
        let blocks: Option<Vec<Vec<Impact>>> = (0..banks)
            .into_par_iter()
            .step_by(AT_ONCE)
            .map(block)
            .collect();
        Some(blocks?.concat())
    }
}
