//! What the specifications add up to: the race's tables and its warnings.

use std::sync::Arc;

use super::race::{Block, Specification, Targets};
use crate::library::prelude::*;
use crate::math::moments::mean;
use crate::methods::evaluation::Rates;
use crate::methods::evidence::Evidence;
use crate::methods::regression::panel_logit::Effects;
use crate::methods::regression::race::{Merits, RaceResult, points};

row_of! {
    Merits as merits {
        z = merits.z,
        pseudo_r2 = merits.pseudo_r2,
        noise_to_signal = merits.noise_to_signal,
        loss = merits.loss,
        auroc = merits.auroc,
    }
}

choices! {
    pub enum RankedOn {
        All = "all",
        Auroc = "auroc",
    }
}

row! {
    pub struct Entry {
        /// `whole`, or with a split also `before`, `after_all` and `after_new`.
        #[shown(words, say!("block"))]
        block: Block,
        #[shown(words, say!("lag"))]
        lag: String,
        #[shown(words, say!("effects"))]
        effects: Effects,
        #[shown(words, say!("target"))]
        target: Targets,
        #[shown(terms, say!("contender"))]
        indicator: Arc<str>,
    }
}

row! {
    pub struct ResultRow {
        entry: Entry,
        merits: Merits,
    }
}

row! {
    pub struct EvidenceRow {
        entry: Entry,
        evidence: Evidence,
    }
}

row! {
    pub struct RatesRow {
        entry: Entry,
        rates: Rates,
    }
}

row! {
    pub struct AverageRow {
        block: Block,
        indicator: Arc<str>,
        merits: Merits,
    }
}

row! {
    pub struct ScoreRow {
        #[shown(terms, say!("contender"))]
        indicator: Arc<str>,
        /// `all`, or `auroc` for the points on the AUROC alone.
        #[shown(words, say!("statistics"))]
        statistics: RankedOn,
        #[shown(numbers, say!("whole-sample"))]
        whole: f64,
        #[shown(numbers, say!("race-up-split"))]
        before: f64,
        #[shown(numbers, say!("race-after-all-crisis"))]
        after_all: f64,
        #[shown(numbers, say!("race-after-new-crises"))]
        after_new: f64,
        #[shown(numbers, say!("total"))]
        total: f64,
    }
}

row! {
    pub struct LagScoreRow {
        #[shown(words, say!("lag"))]
        lag: String,
        scores: ScoreRow,
    }
}

pub struct Results {
    pub specifications: Vec<Specification>,
    /// The contenders, and then the baselines.
    pub names: Vec<Arc<str>>,
    /// How many are contenders.
    pub ranked: usize,
    /// By specification, block and name.
    pub results: Vec<Vec<Vec<RaceResult>>>,
}

impl Results {
    fn blocks(&self) -> impl Iterator<Item = Block> + use<> {
        Block::ALL.into_iter().take(self.results[0].len())
    }

    /// A contender's result under each specification.
    fn of(&self, block: Block, contender: usize) -> impl Iterator<Item = &RaceResult> {
        self.results
            .iter()
            .map(move |blocks| &blocks[block as usize][contender])
    }

    fn entries(&self) -> Vec<(Entry, &RaceResult)> {
        let mut entries = Vec::new();
        for block in self.blocks() {
            for (specification, blocks) in self.specifications.iter().zip(&self.results) {
                for (name, result) in self.names.iter().zip(&blocks[block as usize]) {
                    let entry = Entry {
                        block,
                        lag: specification.lag.to_string(),
                        effects: specification.effects,
                        target: specification.targets,
                        indicator: name.clone(),
                    };
                    entries.push((entry, result));
                }
            }
        }
        entries
    }

    pub fn table(&self) -> Rows<ResultRow> {
        self.entries()
            .into_iter()
            .map(|(entry, result)| ResultRow {
                entry,
                merits: result.merits,
            })
            .collect()
    }

    pub fn evidence(&self) -> Rows<EvidenceRow> {
        let row = |(entry, result): (Entry, &RaceResult)| {
            Some(EvidenceRow {
                entry,
                evidence: result.evidence?,
            })
        };
        self.entries().into_iter().filter_map(row).collect()
    }

    pub fn rates(&self) -> Rows<RatesRow> {
        let mut rows = Vec::new();
        for (entry, result) in self.entries() {
            rows.extend(result.rates.iter().map(|rates| RatesRow {
                entry: entry.clone(),
                rates: *rates,
            }));
        }
        rows.into()
    }

    pub fn averages(&self) -> Rows<AverageRow> {
        let mut rows = Vec::new();
        for block in self.blocks() {
            for (contender, name) in self.names.iter().enumerate() {
                let average = |statistic: fn(&Merits) -> f64| {
                    let values = self
                        .of(block, contender)
                        .map(|result| statistic(&result.merits));
                    mean(
                        &values
                            .filter(|value| value.is_finite())
                            .collect::<Vec<f64>>(),
                    )
                };
                let merits = Merits {
                    z: average(|merits| merits.z),
                    pseudo_r2: average(|merits| merits.pseudo_r2),
                    noise_to_signal: average(|merits| merits.noise_to_signal),
                    loss: average(|merits| merits.loss),
                    auroc: average(|merits| merits.auroc),
                };
                rows.push(AverageRow {
                    block,
                    indicator: name.clone(),
                    merits,
                });
            }
        }
        rows.into()
    }

    /// Each contender's points. They are halves, so their sums are exact in any order.
    fn points(&self, ranked_on: RankedOn, lag: Option<&str>) -> Vec<ScoreRow> {
        let statistics: &[fn(&Merits) -> f64] = match ranked_on {
            RankedOn::All => &Merits::ALL,
            RankedOn::Auroc => &[|merits| merits.auroc],
        };
        let mut totals = vec![[0.0; Block::ALL.len()]; self.ranked];
        let counted = self
            .results
            .iter()
            .zip(&self.specifications)
            .filter(|(_, own)| lag.is_none_or(|lag| own.lag.to_string() == lag));
        for (block, results) in counted.flat_map(|(blocks, _)| blocks.iter().enumerate()) {
            for statistic in statistics {
                let merits: Vec<f64> = results[..self.ranked]
                    .iter()
                    .map(|result| statistic(&result.merits))
                    .collect();
                for (total, points) in totals.iter_mut().zip(points(&merits)) {
                    total[block] += points;
                }
            }
        }
        let row = |(name, [whole, before, after_all, after_new]): (&Arc<str>, [f64; 4])| ScoreRow {
            indicator: name.clone(),
            statistics: ranked_on,
            whole,
            before,
            after_all,
            after_new,
            total: whole + before + after_all + after_new,
        };
        self.names.iter().zip(totals).map(row).collect()
    }

    /// On all statistics and then on the AUROC, each time in the order of the first.
    pub fn scores(&self) -> Rows<ScoreRow> {
        let mut both: Vec<_> = self
            .points(RankedOn::All, None)
            .into_iter()
            .zip(self.points(RankedOn::Auroc, None))
            .collect();
        both.sort_by(|(a, _), (b, _)| b.total.total_cmp(&a.total));
        let (on_all, on_auroc): (Vec<ScoreRow>, Vec<ScoreRow>) = both.into_iter().unzip();
        [on_all, on_auroc].concat().into()
    }

    /// The paper's Tables A.1 to A.6.
    pub fn scores_by_lag(&self) -> Rows<LagScoreRow> {
        let lags: indexmap::IndexSet<String> = self
            .specifications
            .iter()
            .map(|own| own.lag.to_string())
            .collect();
        let mut rows = Vec::new();
        for ranked_on in RankedOn::ALL {
            for lag in &lags {
                rows.extend(self.points(ranked_on, Some(lag)).into_iter().map(|scores| {
                    LagScoreRow {
                        lag: lag.clone(),
                        scores,
                    }
                }));
            }
        }
        rows.into()
    }

    /// Each contender and block in which some specifications went that way. Empty if there are none.
    fn cases(&self, went_so: impl Fn(&RaceResult) -> bool) -> Text {
        let mut cases = Vec::new();
        for block in self.blocks() {
            for (contender, name) in self.names.iter().enumerate() {
                let times = self
                    .of(block, contender)
                    .filter(|result| went_so(result))
                    .count();
                if times > 0 {
                    cases.push(say!(
                        "race-in-of",
                        name = code(name),
                        specifications = count(times, "specification"),
                        block = block.name()
                    ));
                }
            }
        }
        some_of(cases)
    }

    pub fn warn(&self, notices: &mut Notices) {
        let separating = self.cases(|result| result.separates);
        if !separating.is_empty() {
            notices.warn(say!("race-contender-separates-crises", separating));
        }
        let unscored = self.cases(|result| result.merits.auroc.is_nan() && !result.separates);
        if !unscored.is_empty() {
            notices.warn(say!("race-some-fits-failed", unscored));
        }
    }
}
