//! The measures of joint distress that a tilted prior gives, and their errors from independent repeats.

use super::dual::{Tiltable, solve};
use super::patterns::Patterns;
use super::points::PointSets;
use crate::math::matrix::Matrix;
use crate::math::moments::standard_deviation;
use crate::math::random::Seed;

/// Independent repeats, whose spread gives the standard errors.
pub const REPEATS: usize = 8;

#[derive(Clone, Copy)]
pub struct Effort<'a> {
    /// The standard error to aim at: relative for FSI and FSF, absolute for PAO. Listing aims at a tenth.
    pub tolerance: f64,
    pub most_draws: usize,
    pub seed: Seed,
    pub points: &'a PointSets,
}

#[derive(Clone, Debug)]
pub struct Measures {
    /// All are in distress.
    pub jpod: f64,
    /// The expected number in distress, given one.
    pub fsi: f64,
    /// At least two are.
    pub fsf: f64,
    /// Another is, given each.
    pub pao: Vec<f64>,
    /// The row's entity is, given the column's.
    pub dependence: Matrix,
}

#[derive(Clone, Debug)]
pub struct Posterior {
    pub measures: Measures,
    pub errors: Measures,
}

/// The measures with the tilts that give them. `ln_all` is the prior's log probability that all fail.
pub fn measures(
    prior: &impl Tiltable,
    pds: &[f64],
    start: &[f64],
    ln_all: f64,
) -> Option<(Measures, Vec<f64>)> {
    let (tilts, moments) = solve(prior, pds, start)?;
    let (alone, several) = prior.counts(&tilts, moments.ln_total);
    let any = several + alone.iter().sum::<f64>();
    let dependence = moments
        .pairs
        .map(|_, given, both| (both / moments.pairs[(given, given)]).min(1.0));
    let pao = alone
        .iter()
        .zip(pds)
        .map(|(alone, pd)| (1.0 - alone / pd).clamp(0.0, 1.0))
        .collect();
    let jpod = libm::exp(ln_all + tilts.iter().sum::<f64>() - moments.ln_total).min(
        moments
            .pairs
            .values()
            .iter()
            .copied()
            .fold(several, f64::min),
    );
    Some((
        Measures {
            jpod,
            fsi: pds.iter().sum::<f64>() / any,
            fsf: several,
            pao,
            dependence,
        },
        tilts,
    ))
}

impl Measures {
    /// `f` of each measure's values in `all`.
    pub(super) fn across(all: &[Self], f: impl Fn(&[f64]) -> f64) -> Self {
        let of = |read: &dyn Fn(&Self) -> f64| f(&all.iter().map(read).collect::<Vec<f64>>());
        let pao = (0..all[0].pao.len())
            .map(|i| of(&|one| one.pao[i]))
            .collect();
        let dependence = all[0]
            .dependence
            .map(|i, j, _| of(&|one| one.dependence[(i, j)]));
        Self {
            jpod: of(&|one| one.jpod),
            fsi: of(&|one| one.fsi),
            fsf: of(&|one| one.fsf),
            pao,
            dependence,
        }
    }
}

impl Posterior {
    /// From the pooled repeats, with errors from each one's own solution. If one has none, they are infinite.
    pub(super) fn of_repeats(
        repeats: &[Patterns],
        pds: &[f64],
        start: &[f64],
        ln_all: &[f64; REPEATS],
    ) -> Option<(Self, Vec<f64>)> {
        let top = ln_all.iter().copied().fold(f64::NEG_INFINITY, f64::max);
        let pooled_all = top
            + libm::log(ln_all.iter().map(|ln| libm::exp(ln - top)).sum::<f64>() / REPEATS as f64);
        let (pooled, tilts) = measures(&Patterns::mean(repeats), pds, start, pooled_all)?;
        let each: Option<Vec<Measures>> = repeats
            .iter()
            .zip(ln_all)
            .map(|(repeat, ln_all)| Some(measures(repeat, pds, &tilts, *ln_all)?.0))
            .collect();
        let errors = match each {
            Some(each) => Measures::across(&each, |values| {
                standard_deviation(values) / (REPEATS as f64).sqrt()
            }),
            None => Measures::across(std::slice::from_ref(&pooled), |_| f64::INFINITY),
        };
        Some((
            Self {
                measures: pooled,
                errors,
            },
            tilts,
        ))
    }

    /// The largest of the relative errors of FSI and FSF and the absolute errors of PAO.
    pub fn largest_error(&self) -> f64 {
        let measures = &self.measures;
        let errors = &self.errors;
        errors
            .pao
            .iter()
            .copied()
            .chain([errors.fsi / measures.fsi, errors.fsf / measures.fsf])
            .fold(0.0, f64::max)
    }
}
