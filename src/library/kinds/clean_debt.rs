//! `clean_debt`: interim debt figures squared with annual ones.

use crate::library::FromFuture;
use crate::library::absence::Counted;
use crate::library::prelude::*;
use crate::methods::debt_cleaning::{Change, clean};

const RULES: [Text; 4] = [
    say!("debt-zero-missing"),
    say!("debt-end-year-annual"),
    say!("debt-year-no-annual"),
    say!("debt-those-years-only"),
];

options! {
    /// Squares quarterly or monthly debt with annual figures by four rules, and lists every value it
    /// changes. Years are calendar years. The last two rules read the following year.
    pub struct CleanDebt {
        /// The quarterly or monthly figures.
        interim: Input,
        /// The annual figures, which are trusted more.
        annual: OwnFrequency,
        /// How far from an annual figure is far, as a share of it.
        #[within(Domain::POSITIVE)]
        ratio: f64 = "0.5",
    }
}

row! {
    pub struct ChangedValue {
        #[shown(entities)]
        entity: Entity,
        #[shown(words, say!("period"))]
        period: Period,
        /// `interim` or `annual`.
        #[shown(terms, say!("series"))]
        series: &'static str,
        #[shown(numbers, say!("rule"))]
        rule: usize,
        #[shown(numbers, say!("before"))]
        before: f64,
        #[shown(numbers, say!("after"))]
        after: f64,
    }
}

outputs! {
    #[since("0.2.0")]
    pub struct CleanDebtOutputs {
        /// The cleaned figures.
        debt: FromFuture,
        /// How many values were changed.
        changed: usize,
        /// Each changed value: its rule, and the value before and after.
        changes: Rows<ChangedValue>,
    }
}

impl Model for CleanDebt {
    const NAME: &str = "clean_debt";
    const METHOD: Method = Method {
        formula: "far: |interim − annual| > ratio × |annual|",
        source: "Banque centrale du Luxembourg working paper 65, appendix A",
    };
    const BASIS: Basis = Basis::InSample;

    without_fit!();
    type Outputs = CleanDebtOutputs;

    fn plan(options: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        let mismatch = |option: Key, message: &str, frequency: Frequency| {
            let hint = format!(
                "give its source `frequency: {frequency}`, or write resample({}, \"{frequency}\")",
                plan.text(option)
            );
            Err(Problem::new(Code::FrequencyMismatch, message)
                .help(hint)
                .at(option))
        };
        if options.annual.frequency != Frequency::Annual {
            return mismatch(
                Self::KEYS.annual,
                "`annual` must be an annual series",
                Frequency::Annual,
            );
        }
        if ![Frequency::Monthly, Frequency::Quarterly].contains(&options.interim.frequency) {
            return mismatch(
                Self::KEYS.interim,
                "`interim` must be quarterly or monthly",
                Frequency::Quarterly,
            );
        }
        Ok(())
    }

    fn apply(&self, (): &(), context: &mut Context) -> Result<CleanDebtOutputs, Problem> {
        let frequency = self.interim.frequency();
        let mut tracks = Vec::new();
        let mut rows = Vec::new();
        for entity in self.scope.entities() {
            let (track, changes) = clean(
                self.interim.track(&entity),
                self.annual.track(&entity),
                frequency.per_year() as i32,
                self.ratio,
            );
            for Change {
                period,
                in_annual,
                rule,
                before,
                after,
            } in changes
            {
                let (own, series) = if in_annual {
                    (Frequency::Annual, "annual")
                } else {
                    (frequency, "interim")
                };
                if self.scope.sample(own).contains(&period) {
                    rows.push(ChangedValue {
                        entity: entity.clone(),
                        period: own.period(period),
                        series,
                        rule,
                        before,
                        after,
                    });
                }
            }
            tracks.push((entity, track.within(self.scope.sample(frequency))));
        }
        if !rows.is_empty() {
            context.notices.note(say!(
                "debt-cleaning-rules-changed",
                values = count(rows.len(), "value"),
                model = context.name,
                table = CleanDebtOutputs::KEYS.changes
            ));
        }
        Ok(CleanDebtOutputs {
            debt: FromFuture(Series::new(frequency, tracks)),
            changed: rows.len(),
            changes: rows.into(),
        })
    }

    fn counted(_: &Self::Outputs) -> Counted {
        Counted::Nobody
    }

    fn show(&self, outputs: &CleanDebtOutputs, view: &View) -> Presentation {
        let keys = CleanDebtOutputs::KEYS;
        let changed = |rule: usize| {
            outputs
                .changes
                .iter()
                .filter(|change| change.rule == rule)
                .count()
        };
        let rules = Listing::of(say!("rules"), (1_usize..).zip(RULES))
            .words(say!("rule"), |(number, _)| number.text())
            .words(say!("meaning"), |(_, meaning)| meaning.clone())
            .figures(say!("values-changed"), |(number, _)| {
                changed(*number).text()
            })
            .listing()
            .source(view.table_name(keys.debt));
        let mut blocks = vec![rules.into()];
        if outputs.changed > 0 {
            blocks.push(Block::Fold(
                say!("every-changed-value"),
                vec![view.listing(keys.changes, "").into()],
            ));
        }
        Presentation::new(say!("debt-cleaning"), None, blocks)
    }
}
