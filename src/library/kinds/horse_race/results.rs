//! What the heats add up to: the race's tables and its warnings.

use super::heat::{BLOCKS, Heat, Showing};
use crate::base::Notices;
use crate::base::words::{code, count, some_of};
use crate::library::kinds::evidence;
use crate::math::moments::mean;
use crate::methods::regression::race::{STATISTICS, points};
use crate::panel::{Cell, Table};

const KEYS: [&str; 5] = ["block", "lag", "effects", "target", "indicator"];
const AUROC: usize = 4;

pub struct Results<'a> {
    pub heats: Vec<Heat>,
    /// The contenders, and then the baselines.
    pub names: Vec<&'a str>,
    /// How many are contenders.
    pub ranked: usize,
    /// By heat, block and name.
    pub showings: Vec<Vec<Vec<Showing>>>,
}

impl Results<'_> {
    fn blocks(&self) -> std::ops::Range<usize> {
        0..self.showings[0].len()
    }

    /// A contender's showing in each heat.
    fn of(&self, block: usize, contender: usize) -> impl Iterator<Item = &Showing> {
        self.showings.iter().map(move |blocks| &blocks[block][contender])
    }

    /// Every showing, with the cells under [`KEYS`].
    fn keyed(&self) -> Vec<(Vec<Cell>, &Showing)> {
        let mut rows = Vec::new();
        for block in self.blocks() {
            for (heat, blocks) in self.heats.iter().zip(&self.showings) {
                for (name, showing) in self.names.iter().zip(&blocks[block]) {
                    let keys = [BLOCKS[block], &heat.lag.to_string(), heat.effects, heat.target, name];
                    rows.push((keys.map(Cell::from).into(), showing));
                }
            }
        }
        rows
    }

    pub fn table(&self) -> Table {
        let row = |(keys, showing): (Vec<Cell>, &Showing)| {
            keys.into_iter().chain(showing.statistics.map(Cell::from)).collect()
        };
        Table::new(
            KEYS.into_iter().chain(STATISTICS.map(|(name, _)| name)),
            self.keyed().into_iter().map(row).collect(),
        )
    }

    pub fn evidence(&self) -> Table {
        let row = |(keys, showing): (Vec<Cell>, &Showing)| {
            Some(keys.into_iter().chain(evidence::cells(&showing.evidence?)).collect())
        };
        Table::new(
            KEYS.into_iter().chain(evidence::COLUMNS),
            self.keyed().into_iter().filter_map(row).collect(),
        )
    }

    pub fn averages(&self) -> Table {
        let mut rows = Vec::new();
        for block in self.blocks() {
            for (contender, name) in self.names.iter().enumerate() {
                let average = |statistic: usize| {
                    let values = self.of(block, contender).map(|showing| showing.statistics[statistic]);
                    Cell::from(mean(&values.filter(|value| value.is_finite()).collect::<Vec<f64>>()))
                };
                rows.push(
                    [BLOCKS[block], name]
                        .map(Cell::from)
                        .into_iter()
                        .chain((0..STATISTICS.len()).map(average))
                        .collect(),
                );
            }
        }
        Table::new(["block", "indicator"].into_iter().chain(STATISTICS.map(|(name, _)| name)), rows)
    }

    /// Each contender's points on these statistics: in each block, and then in all.
    fn points(&self, statistics: std::ops::RangeInclusive<usize>) -> Vec<[f64; 5]> {
        let mut totals = vec![[0.0; 5]; self.ranked];
        for (block, showings) in self.showings.iter().flat_map(|blocks| blocks.iter().enumerate()) {
            let ranked: Vec<[f64; 5]> =
                showings[..self.ranked].iter().map(|showing| showing.statistics).collect();
            for statistic in statistics.clone() {
                for (total, points) in totals.iter_mut().zip(points(&ranked, statistic)) {
                    total[block] += points;
                    total[BLOCKS.len()] += points;
                }
            }
        }
        totals
    }

    pub fn scores(&self) -> Table {
        let on_all = self.points(0..=AUROC);
        let on_auroc = self.points(AUROC..=AUROC);
        let mut order: Vec<usize> = (0..self.ranked).collect();
        order.sort_by(|a, b| on_all[*b][BLOCKS.len()].total_cmp(&on_all[*a][BLOCKS.len()]));
        let mut rows = Vec::new();
        for (statistics, points) in [("all", on_all), ("auroc", on_auroc)] {
            for contender in &order {
                let keys = [self.names[*contender], statistics].map(Cell::from);
                rows.push(keys.into_iter().chain(points[*contender].map(Cell::from)).collect());
            }
        }
        Table::new(["indicator", "statistics"].into_iter().chain(BLOCKS).chain(["total"]), rows)
    }

    /// Each contender and block in which some heats went that way, in words. Empty if there are none.
    fn cases(&self, went_so: impl Fn(&Showing) -> bool) -> String {
        let pairs =
            self.blocks().flat_map(|block| (0..self.names.len()).map(move |contender| (block, contender)));
        some_of(pairs.filter_map(|(block, contender)| {
            let heats = self.of(block, contender).filter(|showing| went_so(showing)).count();
            (heats > 0).then(|| {
                format!(
                    "{} in {} of `{}`",
                    code(self.names[contender]),
                    count(heats, "specification"),
                    BLOCKS[block]
                )
            })
        }))
    }

    pub fn warn(&self, notices: &mut Notices) {
        let separating = self.cases(|showing| showing.separates);
        if !separating.is_empty() {
            notices.warn(format!("a contender that separates crises from calm has no estimate, so the best ranks last: {separating}"));
        }
        let unscored = self.cases(|showing| showing.statistics[AUROC].is_nan() && !showing.separates);
        if !unscored.is_empty() {
            notices.warn(format!("some fits failed or had no crises to score, and rank last: {unscored}"));
        }
    }
}
