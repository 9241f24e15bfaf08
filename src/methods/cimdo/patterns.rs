//! A prior as a weighted list of who is in distress.

use std::sync::LazyLock;

use super::dual::{Moments, Tiltable};
use crate::math::lanes::{
    Lanes, WIDTH, at, block_by_block, fill, pack_repeating, unpack, vectorised,
};
use crate::math::matrix::Matrix;
use crate::math::moments::greatest;

/// A bit for each entity in distress.
pub type Set = u128;

pub struct Patterns {
    size: usize,
    /// Each set once, with the logarithm of its weight.
    items: Vec<(Set, f64)>,
}

#[inline(always)]
pub fn members(mut set: Set) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let first = (set != 0).then(|| set.trailing_zeros() as usize);
        set &= set.wrapping_sub(1);
        first
    })
}

vectorised! {
    /// Of each logarithm less `unit`.
    fn exponentials(logarithms: &[f64], unit: f64) -> Vec<f64> {
        let mut blocks = pack_repeating(logarithms);
        for block in &mut blocks {
            *block = (*block - unit).exp();
            block_by_block();
        }
        unpack(&blocks, logarithms.len())
    }
}

impl Patterns {
    /// From sets with the logarithms of their weights, which are added up.
    pub fn new(size: usize, mut items: Vec<(Set, f64)>) -> Self {
        items.retain(|item| item.1.is_finite());
        items.sort_by_key(|item| item.0);
        let added = |same: &[(Set, f64)]| {
            let top = same
                .iter()
                .map(|item| item.1)
                .fold(f64::NEG_INFINITY, f64::max);
            if same.len() == 1 {
                same[0]
            } else {
                (
                    same[0].0,
                    top + libm::log(same.iter().map(|item| libm::exp(item.1 - top)).sum()),
                )
            }
        };
        Self {
            size,
            items: items.chunk_by(|a, b| a.0 == b.0).map(added).collect(),
        }
    }

    /// The mean of several estimates of one prior, each with its share.
    pub fn weighted(parts: &[(&Self, f64)]) -> Self {
        let scaled = parts.iter().flat_map(|(part, share)| {
            let ln_share = libm::log(*share);
            part.items
                .iter()
                .map(move |(set, ln_weight)| (*set, ln_weight + ln_share))
        });
        Self::new(parts[0].0.size, scaled.collect())
    }

    pub fn mean(all: &[Self]) -> Self {
        let share = 1.0 / all.len() as f64;
        Self::weighted(&all.iter().map(|one| (one, share)).collect::<Vec<_>>())
    }

    /// Under the tilts. Each byte of a set finds the sum of its members' tilts in a table.
    fn ln_weights(&self, tilts: &[f64]) -> Vec<f64> {
        let table = |tilts: &[f64]| {
            let mut sums = [0.0; 256];
            for byte in 1..1usize << tilts.len() {
                sums[byte] = sums[byte & (byte - 1)] + tilts[byte.trailing_zeros() as usize];
            }
            sums
        };
        let tables: Vec<[f64; 256]> = tilts.chunks(WIDTH).map(table).collect();
        let tilted = |(set, ln_weight): &(Set, f64)| {
            let bytes = tables.iter().zip(set.to_le_bytes());
            bytes.fold(*ln_weight, |sum, (table, byte)| {
                sum + table[usize::from(byte)]
            })
        };
        self.items.iter().map(tilted).collect()
    }
}

/// For each byte of a set: 1 in the lanes of its members, and 0 in the others.
static MEMBERS: LazyLock<[Lanes; 256]> =
    LazyLock::new(|| std::array::from_fn(|byte| Lanes(fill(|lane| (byte >> lane & 1) as f64))));

/// For each member of a byte, the sum over the patterns that hold it. It overwrites `by_pattern`.
#[inline(always)]
fn deal_out(by_pattern: &mut [Lanes; 256]) -> [Lanes; WIDTH] {
    let mut by_member = [Lanes::ZERO; WIDTH];
    for member in (0..WIDTH).rev() {
        // The patterns with this member join those without it, which halves what is left to do.
        let (without, with) = by_pattern[..2 << member].split_at_mut(1 << member);
        for (without, with) in without.iter_mut().zip(&*with) {
            by_member[member] += *with;
            *without += *with;
            block_by_block();
        }
    }
    by_member
}

vectorised! {
    /// For each entity, `blocks` blocks with the weight of the sets that hold both it and each entity up to it.
    ///
    /// Entities are taken eight at a time, as a byte of the set. For each pair of bytes, a set is added once, under
    /// the pattern that it has in the later one. The patterns are dealt out to their members at the end.
    fn pair_weights(items: &[(Set, f64)], weights: &[f64], blocks: usize) -> Vec<Lanes> {
        const CHUNK: usize = 256;
        let members = &*MEMBERS;
        let mut sums = vec![Lanes::ZERO; WIDTH * blocks * blocks];
        let mut by_pattern = vec![[Lanes::ZERO; 256]; blocks];
        for later in 0..blocks {
            let by_pattern = &mut by_pattern[..=later];
            by_pattern.as_flattened_mut().fill(Lanes::ZERO);
            for (items, weights) in items.chunks(CHUNK).zip(weights.chunks(CHUNK)) {
                // Many sets have no member in this byte. A branch on that would often be guessed wrongly.
                let mut wanted = [0; CHUNK];
                let mut count = 0;
                for (position, (set, _)) in items.iter().enumerate() {
                    wanted[count % CHUNK] = position;
                    count += usize::from(set.to_le_bytes()[later] != 0);
                }
                for position in &wanted[..count] {
                    let bytes = items[*position].0.to_le_bytes();
                    let pattern = usize::from(bytes[later]);
                    let weight = weights[*position];
                    for (by_pattern, earlier) in by_pattern.iter_mut().zip(&bytes) {
                        by_pattern[pattern] += members[usize::from(*earlier)] * weight;
                        block_by_block();
                    }
                }
            }
            for (earlier, by_pattern) in by_pattern.iter_mut().enumerate() {
                for (member, sum) in deal_out(by_pattern).into_iter().enumerate() {
                    sums[(later * WIDTH + member) * blocks + earlier] = sum;
                }
            }
        }
        sums
    }
}

impl Tiltable for Patterns {
    fn moments(&self, tilts: &[f64]) -> Moments {
        let ln_weights = self.ln_weights(tilts);
        let top = greatest(&ln_weights);
        let weights = exponentials(&ln_weights, top);
        let total: f64 = weights.iter().sum();
        let blocks = self.size.div_ceil(WIDTH);
        let sums = pair_weights(&self.items, &weights, blocks);
        Moments {
            ln_total: top + libm::log(total),
            pairs: Matrix::from_fn(self.size, self.size, |i, j| {
                at(&sums[i.max(j) * blocks..], i.min(j)) / total
            }),
        }
    }

    fn counts(&self, tilts: &[f64], ln_total: f64) -> (Vec<f64>, f64) {
        let mut alone = vec![0.0; self.size];
        let mut several = 0.0;
        let weights = exponentials(&self.ln_weights(tilts), ln_total);
        for ((set, _), weight) in self
            .items
            .iter()
            .zip(weights)
            .filter(|((set, _), _)| *set != 0)
        {
            if set.is_power_of_two() {
                alone[set.trailing_zeros() as usize] += weight;
            } else {
                several += weight;
            }
        }
        (alone, several)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::random::Seed;

    #[test]
    fn the_moments_are_those_of_plain_sums() {
        let mut random = Seed::new(1, "patterns").stream(0);
        for size in [3, 8, 21, 100] {
            let tilts: Vec<f64> = (0..size).map(|_| random.normal()).collect();
            let mut item = |_| {
                let set: Set = (0..size)
                    .map(|i| Set::from(random.below(4) == 0) << i)
                    .sum();
                (set, random.normal())
            };
            let items: Vec<(Set, f64)> = (0..600).map(&mut item).collect();
            let mass = |of: Set| -> f64 {
                let holding = items.iter().filter(|(set, _)| set & of == of);
                holding
                    .map(|(set, ln)| libm::exp(ln + members(*set).map(|i| tilts[i]).sum::<f64>()))
                    .sum()
            };
            let found = Patterns::new(size, items.clone()).moments(&tilts);
            let plain = Matrix::from_fn(size, size, |i, j| mass(1 << i | 1 << j) / mass(0));
            assert!((found.ln_total - libm::log(mass(0))).abs() < 1e-12);
            let mut pairs = found.pairs.values().iter().zip(plain.values());
            assert!(pairs.all(|(fast, plain)| (fast - plain).abs() < 1e-12));
        }
    }
}
