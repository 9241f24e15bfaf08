//! `clean_debt`: interim debt figures squared with annual ones.

use crate::base::words::count;
use crate::base::{Code, Problem};
use crate::library::absence::Counted;
use crate::library::{
    Basis, Context, Domain, FromFuture, Input, Key, Method, Model, OwnFrequency, Plan, Planned,
    Presentation, Rows, View, options, outputs, row,
};
use crate::methods::debt_cleaning::{Change, clean};
use crate::panel::{Entity, Frequency, Period, Series};
use crate::report::{Block, Listing};

const RULES: [&str; 4] = [
    "A zero is missing.",
    "At the end of a year, the annual figure replaces the interim one.",
    "In a year with no annual figure, interim figures are dropped if they were far from the annual ones at the ends of both neighbouring years.",
    "If those years have only annual figures, an interim figure is dropped when it is far from both.",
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
        entity: Entity,
        period: Period,
        /// `interim` or `annual`.
        series: &'static str,
        rule: usize,
        before: f64,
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
    const ESTIMATES: bool = false;

    type Fit = ();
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

    fn fit(&self, _: &mut Context) -> Result<(), Problem> {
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
            context.notices.note(format!(
                "the cleaning rules changed {}, listed in `{}.{}`",
                count(rows.len(), "value"),
                context.name,
                CleanDebtOutputs::KEYS.changes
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
        let rule = |(number, meaning): (usize, &str)| {
            let changed = outputs
                .changes
                .iter()
                .filter(|change| change.rule == number)
                .count();
            vec![number.to_string(), meaning.to_owned(), changed.to_string()]
        };
        let rules = Listing::new("Rules", 2, ["Rule", "Meaning", "Values changed"])
            .rows((1..).zip(RULES).map(rule))
            .source(view.table_name(keys.debt));
        let mut blocks = vec![rules.into()];
        if outputs.changed > 0 {
            let headings = [
                view.style.heading(),
                "Period",
                "Series",
                "Rule",
                "Before",
                "After",
            ];
            blocks.push(Block::Fold(
                "Every changed value".into(),
                vec![view.listing(keys.changes, "", 3, &headings).into()],
            ));
        }
        Presentation {
            title: "Debt cleaning".into(),
            finding: None,
            blocks,
        }
    }
}
