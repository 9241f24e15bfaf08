//! Claims between banks, from each bank's total lending and borrowing. Nobody lends to itself.

use super::Claim;
use crate::math::moments::sum;
use crate::math::random::{Random, Seed};

/// Of all lending: an amount that is only rounding.
const ROUNDING: f64 = 1e-12;
const MOST_SCALINGS: usize = 100_000;
/// The work, in banks squared, that the search for the fewest claims may take. It makes from 10 to 100 tries.
const EFFORT: usize = 10_000_000;

/// What is still to be lent and borrowed. The two have the same sum.
#[derive(Clone)]
pub struct Totals {
    pub lending: Vec<f64>,
    pub borrowing: Vec<f64>,
    /// For each lender, the borrowers on which it gets no claim: itself, and those on which its claim is known. Sorted.
    pub closed: Vec<Vec<usize>>,
}

/// Claims, with the bank whose lending they miss most, and by how much.
pub struct Estimate {
    pub claims: Vec<Claim>,
    pub miss: (usize, f64),
}

impl Totals {
    fn banks(&self) -> std::ops::Range<usize> {
        0..self.lending.len()
    }

    fn is_open(&self, lender: usize, borrower: usize) -> bool {
        self.closed[lender].binary_search(&borrower).is_err()
    }

    /// The bank that lends and borrows most, and by how much its lending exceeds what all the others borrow.
    pub fn hub(&self) -> (usize, f64) {
        let both = |bank: &usize| self.lending[*bank] + self.borrowing[*bank];
        let hub = self
            .banks()
            .max_by(|a, b| both(a).total_cmp(&both(b)))
            .unwrap_or(0);
        (hub, both(&hub) - sum(&self.lending))
    }

    fn estimate(&self, claims: Vec<Claim>) -> Estimate {
        let mut missed = self.lending.clone();
        claims
            .iter()
            .for_each(|claim| missed[claim.lender] -= claim.amount);
        let miss = missed
            .into_iter()
            .enumerate()
            .max_by(|a, b| a.1.total_cmp(&b.1))
            .unwrap_or_default();
        Estimate { claims, miss }
    }

    /// The only solution where a hub is party to every claim.
    fn star(&self, hub: usize, rounding: f64) -> impl Iterator<Item = Claim> {
        let both = move |bank: usize| {
            [
                Claim {
                    lender: hub,
                    borrower: bank,
                    amount: self.borrowing[bank],
                },
                Claim {
                    lender: bank,
                    borrower: hub,
                    amount: self.lending[bank],
                },
            ]
        };
        self.banks().flat_map(both).filter(move |claim| {
            claim.amount > rounding && self.is_open(claim.lender, claim.borrower)
        })
    }

    /// The claims that are spread most evenly (Upper and Worms, 2004). Each is a(lender) × b(borrower), and scaling
    /// rows and columns in turn finds a and b.
    pub fn max_entropy(&self) -> Estimate {
        let rounding = ROUNDING * sum(&self.lending);
        if let (hub, excess) = self.hub()
            && excess >= -rounding
        {
            return self.estimate(self.star(hub, rounding).collect());
        }
        let scale = |wanted: f64, open: f64| {
            if wanted > 0.0 && open > 0.0 {
                wanted / open
            } else {
                0.0
            }
        };
        let (mut a, mut b) = (vec![0.0; self.lending.len()], self.borrowing.clone());
        for _ in 0..MOST_SCALINGS {
            let all = sum(&b);
            let open: Vec<f64> = self
                .closed
                .iter()
                .map(|closed| all - closed.iter().map(|borrower| b[*borrower]).sum::<f64>())
                .collect();
            if self.banks().all(|bank| {
                (a[bank] * open[bank] - self.lending[bank]).abs() <= ROUNDING * self.lending[bank]
            }) {
                break;
            }
            let next: Vec<f64> = self
                .banks()
                .map(|bank| scale(self.lending[bank], open[bank]))
                .collect();
            // Where the totals cannot be met, the factors drift apart for ever.
            if next.iter().chain(&b).any(|factor| *factor > 1e100) {
                break;
            }
            a = next;
            let mut open = vec![sum(&a); a.len()];
            self.closed
                .iter()
                .zip(&a)
                .for_each(|(closed, a)| closed.iter().for_each(|borrower| open[*borrower] -= a));
            b = self
                .banks()
                .map(|bank| scale(self.borrowing[bank], open[bank]))
                .collect();
        }
        let pairs = self
            .banks()
            .flat_map(|lender| self.banks().map(move |borrower| (lender, borrower)));
        let claims = pairs
            .filter(|(lender, borrower)| self.is_open(*lender, *borrower))
            .map(|(lender, borrower)| Claim {
                lender,
                borrower,
                amount: a[lender] * b[borrower],
            });
        self.estimate(claims.filter(|claim| claim.amount > 0.0).collect())
    }

    /// Few claims, and mostly between a large bank and a small one (Anand, Craig and von Peter, 2015). Of several
    /// tries it takes that with the fewest, among those that meet the totals.
    pub fn min_density(&self, seed: Seed) -> Estimate {
        let enough = 1e3 * ROUNDING * sum(&self.lending);
        let tries = (EFFORT / self.lending.len().pow(2).max(1)).clamp(10, 100);
        let all = (0..tries)
            .map(|number| self.estimate(self.clone().allot(&mut seed.stream(number as u64))));
        let best = all.min_by(|a, b| {
            a.miss
                .1
                .max(enough)
                .total_cmp(&b.miss.1.max(enough))
                .then(a.claims.len().cmp(&b.claims.len()))
        });
        best.expect("there is a try")
    }

    /// Draws pairs, and gives each the largest claim that leaves the other totals attainable.
    fn allot(mut self, random: &mut Random) -> Vec<Claim> {
        let rounding = ROUNDING * sum(&self.lending);
        let mut claims: Vec<Claim> = Vec::new();
        loop {
            if let (hub, excess) = self.hub()
                && excess >= -rounding
            {
                claims.extend(self.star(hub, rounding));
                break;
            }
            let Some((lender, borrower)) = self.draw(rounding, random) else {
                break;
            };
            let others = self
                .banks()
                .filter(|bank| ![lender, borrower].contains(bank));
            let room = sum(&self.lending)
                - others
                    .map(|bank| self.lending[bank] + self.borrowing[bank])
                    .fold(0.0, f64::max);
            let amount = self.lending[lender].min(self.borrowing[borrower]).min(room);
            self.lending[lender] -= amount;
            self.borrowing[borrower] -= amount;
            claims.push(Claim {
                lender,
                borrower,
                amount,
            });
        }
        claims.sort_by_key(|claim| (claim.lender, claim.borrower));
        claims.dedup_by(|later, first| {
            let is_same = (later.lender, later.borrower) == (first.lender, first.borrower);
            first.amount += if is_same { later.amount } else { 0.0 };
            is_same
        });
        claims
    }

    /// An open pair, with a chance in proportion to max(r, 1 / r), where r is the lender's total over the borrower's.
    /// It proposes one in proportion to r + 1 / r, which needs no list of all pairs, and then accepts it or not.
    fn draw(&self, rounding: f64, random: &mut Random) -> Option<(usize, usize)> {
        const PROPOSALS: usize = 200;
        let weights = |totals: &[f64], power: fn(f64) -> f64| -> Vec<f64> {
            totals
                .iter()
                .map(|total| {
                    if *total > rounding {
                        power(*total)
                    } else {
                        0.0
                    }
                })
                .collect()
        };
        let parts = [
            (
                weights(&self.lending, f64::abs),
                weights(&self.borrowing, f64::recip),
            ),
            (
                weights(&self.lending, f64::recip),
                weights(&self.borrowing, f64::abs),
            ),
        ];
        let sizes = parts
            .each_ref()
            .map(|(lenders, borrowers)| sum(lenders) * sum(borrowers));
        for _ in 0..PROPOSALS {
            let (lenders, borrowers) = &parts[pick(&sizes, random)?];
            let (lender, borrower) = (pick(lenders, random)?, pick(borrowers, random)?);
            let r = self.lending[lender] / self.borrowing[borrower];
            if self.is_open(lender, borrower) && random.uniform() * (r + 1.0 / r) < r.max(1.0 / r) {
                return Some((lender, borrower));
            }
        }
        // Nearly all the chance lies on closed pairs.
        let mut lenders = self.banks().filter(|bank| self.lending[*bank] > rounding);
        lenders.find_map(|lender| {
            Some((
                lender,
                self.banks()
                    .find(|bank| self.borrowing[*bank] > rounding && self.is_open(lender, *bank))?,
            ))
        })
    }
}

/// A position, with a chance in proportion to its weight.
fn pick(weights: &[f64], random: &mut Random) -> Option<usize> {
    let mut left = random.uniform() * sum(weights);
    let is_reached = |weight: &f64| {
        left -= weight;
        left < 0.0
    };
    weights
        .iter()
        .position(is_reached)
        .or_else(|| weights.iter().rposition(|weight| *weight > 0.0))
}
