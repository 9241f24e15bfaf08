//! `stationarity`: whether series come back to their means.

use std::sync::Arc;

use super::SIGNIFICANT;
use crate::library::prelude::*;
use crate::math::moments::vary;
use crate::methods::validation::unit_roots::{
    KPSS_AT_5_PER_CENT, dickey_fuller, dickey_fuller_p_value, kpss, usual_lags,
};
use crate::report::MOST_ROWS;

/// Beyond those that the lags take.
const FEWEST_PERIODS: usize = 12;

options! {
    /// Tests each entity of each series twice, with a constant and no trend. Dickey and Fuller ask whether a unit root
    /// can be rejected, and KPSS whether a constant mean can. A series with holes is tested on its longest stretch.
    pub struct Stationarity {
        /// The series to test.
        x: OwnFrequency<SeriesList>,
        /// Of the changes in Dickey and Fuller's regression, and of the long-run variance in KPSS. `auto` is 4 (T / 100)^¼.
        #[within(Domain::whole(0, 100))]
        lags: CountOrAuto = "auto",
    }
}

choices! {
    pub enum Verdict {
        Stationary = "stationary",
        UnitRoot = "unit root",
        Conflicting = "conflicting",
        Inconclusive = "inconclusive",
    }
}

impl Verdict {
    fn of(adf_p_value: f64, kpss: f64) -> Self {
        match (adf_p_value < SIGNIFICANT, kpss > KPSS_AT_5_PER_CENT) {
            (true, false) => Self::Stationary,
            (false, true) => Self::UnitRoot,
            (true, true) => Self::Conflicting,
            (false, false) => Self::Inconclusive,
        }
    }

    fn in_words(self) -> Text {
        match self {
            Self::Stationary => say!("roots-stationary"),
            Self::UnitRoot => say!("roots-unit-root"),
            Self::Conflicting => say!("roots-conflicting"),
            Self::Inconclusive => say!("roots-inconclusive"),
        }
    }
}

row! {
    pub struct RootTest {
        series: Arc<str>,
        entity: Entity,
        observations: usize,
        lags: usize,
        adf: f64,
        /// MacKinnon's.
        adf_p_value: f64,
        /// Above 0.463, it rejects at 5%.
        kpss: f64,
        /// At 5%: `stationary`, `unit root`, `conflicting` if both tests reject, or `inconclusive` if neither does.
        verdict: Verdict,
    }
}

outputs! {
    #[since("0.5.0")]
    pub struct StationarityOutputs {
        /// A row for each series and entity.
        tests: Rows<RootTest>,
    }
}

impl Stationarity {
    fn tests(&self, listed: &Labelled, troubles: &mut Troubles) -> Vec<RootTest> {
        let series = self.scope.narrowed(&listed.series);
        let (frequency, label) = (series.frequency(), code(&listed.label));
        if series.is_empty() {
            troubles.warn(say!("roots-too-short", label), &Entity::any(), None);
        }
        let mut tests = Vec::new();
        for (entity, track) in series.tracks() {
            let longest = track
                .stretches(frequency)
                .max_by_key(|stretch| stretch.len())
                .unwrap_or_default();
            let levels = &track.values()[longest.clone()];
            let lags = self.lags.given().unwrap_or(usual_lags(levels.len()));
            if levels.len() < FEWEST_PERIODS + 2 * lags {
                troubles.warn(say!("roots-too-short", label), entity, None);
                continue;
            }
            let adf = dickey_fuller(levels, lags);
            if !vary(levels) || adf.is_nan() {
                troubles.warn(say!("roots-no-noise", label), entity, None);
                continue;
            }
            if levels.len() < track.len() {
                let [first, last] = [longest.start, longest.end - 1]
                    .map(|at| frequency.period(track.periods()[at]));
                troubles.warn_over(say!("roots-longest-stretch", label), entity, first, last);
            }
            let (adf_p_value, kpss) = (dickey_fuller_p_value(adf), kpss(levels, lags));
            tests.push(RootTest {
                series: listed.label.clone(),
                entity: entity.clone(),
                observations: levels.len(),
                lags,
                adf,
                adf_p_value,
                kpss,
                verdict: Verdict::of(adf_p_value, kpss),
            });
        }
        tests
    }
}

/// Of the tests of one series.
fn sentence(tests: &[RootTest]) -> Text {
    let label = code(&tests[0].series);
    let with = |verdict: Verdict| tests.iter().filter(|test| test.verdict == verdict).count();
    let (stationary, roots) = (with(Verdict::Stationary), with(Verdict::UnitRoot));
    match tests {
        [only] => say!("roots-of-one", label, verdict = only.verdict.in_words()),
        _ => say!(
            "roots-of-many",
            label,
            stationary,
            roots,
            all = tests.len(),
            unclear = tests.len() - stationary - roots
        ),
    }
}

impl Model for Stationarity {
    const NAME: &str = "stationarity";
    const METHOD: Method = Method {
        formula: "Δy(t) = a + ρ y(t − 1) + Σ φ(j) Δy(t − j) + e(t); KPSS = Σ S(t)² / (T² s²)",
        source: "Dickey and Fuller (1979); MacKinnon (1994); Kwiatkowski, Phillips, Schmidt and Shin (1992)",
    };
    const BASIS: Basis = Basis::InSample;
    const TAKES_KEYS: bool = true;

    without_fit!();
    type Outputs = StationarityOutputs;

    fn apply(&self, (): &(), context: &mut Context) -> Result<StationarityOutputs, Problem> {
        let mut troubles = Troubles::default();
        let tests: Vec<RootTest> = self
            .x
            .iter()
            .flat_map(|listed| self.tests(listed, &mut troubles))
            .collect();
        if tests.is_empty() {
            let message = format!(
                "nothing can be tested: a series must vary about its trend, and needs {FEWEST_PERIODS} periods in a row and two more for each lag"
            );
            return Err(Problem::new(Code::InsufficientData, message)
                .help("check `sample`, or lower `lags`")
                .at(Self::KEYS.x));
        }
        troubles.tell(&mut context.notices);
        Ok(StationarityOutputs {
            tests: tests.into(),
        })
    }

    fn show(&self, outputs: &StationarityOutputs, view: &View) -> Presentation {
        let tests: Vec<RootTest> = outputs.tests.iter().collect();
        let mut sentences: Vec<Text> = tests
            .chunk_by(|one, next| one.series == next.series)
            .take(MOST_ROWS)
            .map(sentence)
            .collect();
        let mut finding = Finding::new(sentences.remove(0));
        finding.details = sentences;
        if tests.iter().any(|test| test.verdict == Verdict::UnitRoot) {
            finding.details.push(say!("roots-advice"));
        }
        let mut columns = Listing::of(say!("tests"), tests.iter().take(MOST_ROWS))
            .words(say!("series"), |test| code(&test.series));
        if tests.iter().any(|test| !test.entity.is_any()) {
            columns = columns.words(view.style.heading(), |test| view.style.name(&test.entity));
        }
        let listing = columns
            .words(say!("result"), |test| test.verdict.in_words())
            .figures(say!("observations"), |test| grouped(test.observations))
            .numbers("ADF", Format::Decimals(2), |test| test.adf)
            .numbers(say!("p-value"), Format::Share(3), |test| test.adf_p_value)
            .numbers("KPSS", Format::Decimals(2), |test| test.kpss)
            .listing()
            .note(say!("roots-note"))
            .source(view.table_name(StationarityOutputs::KEYS.tests));
        let listing = Listing {
            further_rows: tests.len().saturating_sub(MOST_ROWS),
            ..listing
        };
        Presentation::new(say!("roots"), finding, vec![listing.into()])
    }
}
