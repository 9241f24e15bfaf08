//! Losses that pass along claims: the least solution of loss(i) = first(i) + Σ claim(i, j) × share(j).
//!
//! Each share rises with its bank's loss. So iterating from the first losses climbs to the least solution.

use rayon::prelude::*;

use super::Claim;
use crate::math::lanes::{Lanes, WIDTH, at, block_by_block, vectorised};

/// A share has settled when a round raises it by no more than this part of itself, however small it is.
const SETTLED: f64 = 1e-13;
pub const MOST_ROUNDS: usize = 1_000_000;
/// So many blocks of defaults go through the network side by side.
const BLOCKS: usize = 2;
const AT_ONCE: usize = BLOCKS * WIDTH;

/// A number for each of those defaults.
type ByCase = [Lanes; BLOCKS];
const NOTHING: ByCase = [Lanes::ZERO; BLOCKS];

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

/// How far the losses of any case have come at one bank.
#[derive(Clone, Copy, PartialEq)]
enum Reach {
    /// It has lost nothing, and a pass can skip it.
    Spared,
    Hit,
    /// Its lenders are hit too.
    PassedOn,
}

/// The defaults of some banks, on their way through the network. In case c, bank `defaulting + c` defaults.
struct Cases {
    defaulting: usize,
    /// By bank.
    shares: Vec<ByCase>,
    reach: Vec<Reach>,
}

impl Cases {
    /// Starts again, with the next banks.
    fn restart(&mut self, defaulting: usize, at_first: &[Reach]) {
        for (shares, reach) in self.shares.iter_mut().zip(&self.reach) {
            if *reach != Reach::Spared {
                *shares = NOTHING;
            }
        }
        self.defaulting = defaulting;
        self.reach.copy_from_slice(at_first);
        let end = at_first.len().min(defaulting + AT_ONCE);
        self.reach[defaulting..end].fill(Reach::Hit);
    }
}

vectorised! {
    /// One pass over the lenders, each of which sees the shares that the earlier ones have just taken (Gauss-Seidel).
    /// If no share has moved, it gives each case's losses on claims, and its failures.
    fn sweep(network: &Network, lenders: &[Vec<u32>], first: &[f64], cases: &mut Cases) -> Option<[ByCase; 2]> {
        let Cases { defaulting, shares, reach } = cases;
        let mut losses = NOTHING;
        let mut failures = NOTHING;
        let mut excess = Lanes::ZERO;
        for bank in 0..first.len() {
            if reach[bank] == Reach::Spared {
                continue;
            }
            let mut lost = NOTHING;
            for (borrower, amount) in &network.claims[bank] {
                let share = &shares[*borrower as usize];
                lost = [lost[0] + share[0] * *amount, lost[1] + share[1] * *amount];
                block_by_block();
            }
            let (rule, capital) = (network.rules[bank], network.capital[bank]);
            for block in 0..BLOCKS {
                let loss = lost[block] + first[bank];
                let mut share = loss.map(|loss| rule.share(loss));
                let mut fails = loss.map(|loss| f64::from(loss >= capital));
                let own = bank.wrapping_sub(*defaulting + block * WIDTH);
                if own < WIDTH {
                    let is_own = Lanes(std::array::from_fn(|lane| f64::from(lane == own)));
                    share = is_own.choose(|is| is > 0.0, Lanes::splat(rule.most), share);
                    fails = is_own.choose(|is| is > 0.0, Lanes::ZERO, fails);
                }
                let moved = share * (1.0 - SETTLED) - shares[bank][block];
                excess = moved.zip(excess, |moved, most| if moved > most { moved } else { most });
                shares[bank][block] = share;
                losses[block] += lost[block];
                failures[block] += fails;
            }
            if reach[bank] == Reach::Hit && shares[bank] != NOTHING {
                reach[bank] = Reach::PassedOn;
                for lender in &lenders[bank] {
                    if reach[*lender as usize] == Reach::Spared {
                        reach[*lender as usize] = Reach::Hit;
                    }
                }
            }
        }
        (excess.whole() == Lanes::ZERO).then_some([losses, failures])
    }
}

impl Network {
    pub fn new(claims: &[Claim], rules: Vec<Rule>, capital: Vec<f64>) -> Self {
        let mut by_lender = vec![Vec::new(); rules.len()];

        for claim in claims {
            by_lender[claim.lender].push((claim.borrower as u32, claim.amount));
        }
        Self {
            claims: by_lender,
            rules,
            capital,
        }
    }

    /// For each borrower.
    fn lenders(&self) -> Vec<Vec<u32>> {
        let mut lenders = vec![Vec::new(); self.claims.len()];
        for (lender, claims) in (0..).zip(&self.claims) {
            for (borrower, _) in claims {
                lenders[*borrower as usize].push(lender);
            }
        }
        lenders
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
        let lenders = self.lenders();
        let reach = |(first, capital): (&f64, &f64)| match *first == 0.0 && *capital > 0.0 {
            true => Reach::Spared,
            false => Reach::Hit,
        };
        let at_first: Vec<Reach> = first.iter().zip(&self.capital).map(reach).collect();
        let room = || Cases {
            defaulting: 0,
            shares: vec![NOTHING; banks],
            reach: at_first.clone(),
        };
        let block = |cases: &mut Cases, defaulting: usize| {
            cases.restart(defaulting, &at_first);
            let [losses, failures] =
                (0..MOST_ROUNDS).find_map(|_| sweep(self, &lenders, first, cases))?;
            let impact = |case: usize| Impact {
                loss: at(&losses, case),
                failures: at(&failures, case) as usize,
            };
            let count = AT_ONCE.min(banks - defaulting);
            advance(count as u64);
            Some((0..count).map(impact).collect())
        };
        let blocks: Option<Vec<Vec<Impact>>> = (0..banks)
            .into_par_iter()
            .step_by(AT_ONCE)
            .map_init(room, block)
            .collect();
        Some(blocks?.concat())
    }
}
