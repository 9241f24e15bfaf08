//! The results that a release corrected, so that a replay can name them. docs/upgrading.md says whose numbers move.

use crate::base::Release;
use crate::engine::Ingredients;

#[derive(Debug, PartialEq)]
pub struct Correction {
    pub release: Release,
    /// What was wrong, as the upgrade page says it.
    pub fault: &'static str,
    pub reach: Reach,
}

/// The results that a correction can move.
#[derive(Debug, PartialEq)]
pub enum Reach {
    /// These numbers of a kind, and nothing else in its summary.
    Numbers {
        kind: &'static str,
        names: &'static [&'static str],
    },
    /// Whatever rests on one of these kinds or functions.
    Steps(&'static [&'static str]),
    /// The outputs of these names.
    Tables(&'static [&'static str]),
    /// Whatever rests on a file with one of these endings.
    Files(&'static [&'static str]),
}

impl Correction {
    pub fn can_move(&self, output: &str, ingredients: &Ingredients) -> bool {
        match self.reach {
            Reach::Tables(outputs) => outputs.iter().any(|name| output.ends_with(name)),
            Reach::Numbers { .. } => false,
            Reach::Steps(steps) => steps.iter().any(|step| ingredients.steps.contains(step)),
            Reach::Files(endings) => (ingredients.files.iter())
                .any(|file| endings.iter().any(|ending| file.ends_with(ending))),
        }
    }
}

/// Those that a run of this release lacks.
pub fn after(release: Release) -> impl Iterator<Item = &'static Correction> + Clone {
    ALL.iter()
        .filter(move |correction| correction.release > release)
}

const fn in_0_3(fault: &'static str, reach: Reach) -> Correction {
    Correction {
        release: Release(0, 3, 0),
        fault,
        reach,
    }
}

const fn in_0_5(fault: &'static str, reach: Reach) -> Correction {
    Correction {
        release: Release(0, 5, 0),
        fault,
        reach,
    }
}

/// The kinds that search a likelihood of variances.
pub const WITH_VARIANCES: &[&str] = &["garch", "garch_midas", "heston_nandi", "copula", "forecast"];

const ANNUALISING: &[&str] = &[
    "merton",
    "geske",
    "heston_nandi",
    "garch",
    "garch_midas",
    "riskmetrics",
    "book_volatility",
    "downside_volatility",
];

/// A correction that can move any result, such as one to the reading of CSV files, would explain nothing, and is
/// only on the upgrade page.
const ALL: &[Correction] = &[
    in_0_3(
        "Rows were annualised as trading days, or by their nominal frequency, whatever their spacing.",
        Reach::Steps(ANNUALISING),
    ),
    in_0_3(
        "Forecasts of dated rows were dated on the next weekdays.",
        Reach::Steps(&["gdfm", "forecast"]),
    ),
    in_0_3(
        "GARCH could stop on a lower peak of its likelihood.",
        Reach::Steps(WITH_VARIANCES),
    ),
    in_0_3(
        "An outlier was taken for separation.",
        Reach::Steps(&["logit_ensemble", "bma", "horse_race"]),
    ),
    in_0_3(
        "A race was trained on crises that came, or were published, after its `split`.",
        Reach::Steps(&["horse_race"]),
    ),
    in_0_3(
        "A random effect could stop at a standard deviation of zero, where there was no peak.",
        Reach::Steps(&["logit", "horse_race"]),
    ),
    in_0_3(
        "The AUROC's interval was too narrow with few crises.",
        Reach::Numbers {
            kind: "evaluate",
            names: &["auroc_low", "auroc_high"],
        },
    ),
    in_0_3(
        "Rounding noise had a Kendall's tau, and a perfect fit an F statistic.",
        Reach::Steps(&["correlation", "granger"]),
    ),
    in_0_3(
        "A Parquet timestamp counted as its date in UTC, and pandas' periods as numbers or days.",
        Reach::Files(&[".parquet"]),
    ),
    in_0_3(
        "Stata's left-aligned date formats, and labels on a time column, were ignored.",
        Reach::Files(&[".dta"]),
    ),
    in_0_3(
        "A merged cell counted only in its first row, and day numbers always from 1900.",
        Reach::Files(&[".xlsx"]),
    ),
    Correction {
        release: Release(0, 4, 0),
        fault: "CIMDO's sampler gave every entity as many draws, and often ran out of them before it met its `tolerance`.",
        reach: Reach::Steps(&["cimdo"]),
    },
    Correction {
        release: Release(0, 4, 0),
        fault: "A record under `entities` was that of all entities.",
        reach: Reach::Steps(&["frozen", "cross_validate"]),
    },
    in_0_5(
        "The number of factors depended on the model's name and on the order of its columns.",
        Reach::Steps(&["gdfm"]),
    ),
    in_0_5(
        "Each series left its own columns out of its drivers, so `differences` compared other variables.",
        Reach::Steps(&["gdfm"]),
    ),
    in_0_5(
        "After a holiday, a return over two days met another market's return over one.",
        Reach::Steps(&[
            "srisk",
            "mes",
            "covar",
            "absorption",
            "cimdo",
            "merton",
            "geske",
            "heston_nandi",
        ]),
    ),
    in_0_5(
        "Ties had the highest of their ranks.",
        Reach::Steps(&["stress_index"]),
    ),
    in_0_5(
        "Folds by period kept the cells just after a block, which look ahead to its crises.",
        Reach::Steps(&["cross_validate"]),
    ),
    in_0_5(
        "The band of a probability could go below zero.",
        Reach::Steps(&["forecast"]),
    ),
    in_0_5(
        "An entity without a crisis had no rate of false alarms.",
        Reach::Tables(&["by_entity"]),
    ),
    in_0_5(
        "With fixed effects, a quantile that several intercepts fit equally well depended on the order of the entities.",
        Reach::Steps(&["growth_at_risk"]),
    ),
    in_0_5(
        "Rounding noise passed for variation.",
        Reach::Steps(&[
            "zscore",
            "percentile",
            "hp_gap",
            "linear_gap",
            "hamilton_gap",
            "cf_gap",
            "logit",
            "logit_ensemble",
            "bma",
            "signals",
            "horse_race",
            "forest",
            "composite",
        ]),
    ),
    Correction {
        release: Release(0, 5, 1),
        fault: "Within a vintage, a fold or a combination, `lookup` could find a blank where the table has a number.",
        reach: Reach::Steps(&["lookup"]),
    },
];

#[cfg(test)]
mod tests {
    use super::*;
    use crate::library::{functions, kinds};

    #[test]
    fn each_is_on_the_upgrade_page_and_names_what_exists() {
        let page = include_str!("../../../docs/upgrading.md");
        for correction in ALL {
            assert!(page.contains(correction.fault), "{}", correction.fault);
            match correction.reach {
                Reach::Steps(steps) => steps.iter().for_each(|step| {
                    assert!(
                        kinds::find(step).is_some() || functions::find(step).is_some(),
                        "{step}"
                    );
                }),
                Reach::Numbers { kind, names } => names.iter().for_each(|name| {
                    let mut outputs = kinds::find(kind).unwrap().declared_outputs();
                    assert!(outputs.any(|output| output.name == *name), "{name}");
                }),
                Reach::Tables(names) => names.iter().for_each(|name| {
                    let mut outputs = kinds::ALL.iter().flat_map(|kind| kind.declared_outputs());
                    assert!(outputs.any(|output| output.name == *name), "{name}");
                }),
                Reach::Files(_) => {}
            }
        }
    }
}
