//! `frozen`: an earlier fit, applied to all of today's data.

use super::record::{self, RecordRow, Warning};
use super::{format_of, full_name, outputs_of};
use crate::library::kinds::reruns;
use crate::library::prelude::*;
use crate::library::{ApprovedRun, HandedOn, OutputDecl, Outputs, Part, Signer};
use crate::panel::Day;

options! {
    /// Takes the fits of a model, and of all the models behind it, at an earlier date or from an
    /// approved run, and applies them to all of today's data. Estimates on rolling windows roll on.
    /// The outputs keep their names, and for a plain series or number the output is `value`. Numbers
    /// and tables that describe the estimation, such as `auroc`, are those of the frozen fit.
    pub struct Frozen {
        /// The model, series or number whose fits are frozen.
        of: Rerunnable,
        /// The fits are taken on the data published by the end of this period.
        as_of: Option<Cuts>,
        /// Or they are those of the models with the same names in this run folder, on its own inputs.
        run: Option<ApprovedRun>,
    }
}

outputs! {
    #[since("0.3.0")]
    pub struct FrozenOutputs {
        handed_on: HandedOn,
        /// For a model of a 0/1 target: how the frozen fit did up to its date, and after it.
        record: Rows<RecordRow>,
        scored: Unlisted<Records>,
        /// What `of` is with the frozen fits.
        frozen: Rerun,
    }
}

/// It lists no output, but hands on the contributions.
pub struct Rerun(Value);

impl Part for Rerun {
    fn declare(_: OutputDecl, _: &mut Vec<OutputDecl>) {}

    fn list(&self, _: &str, outputs: &mut Outputs) {
        outputs.contributions = self.0.outputs().and_then(|own| own.contributions.clone());
    }
}

/// Up to the date of the fit, and after it.
#[derive(Default)]
pub struct Records {
    before: Option<Scored>,
    pub after: Option<Scored>,
}

impl Records {
    fn all(&self) -> Vec<Scored> {
        self.before.into_iter().chain(self.after).collect()
    }
}

impl Model for Frozen {
    const NAME: &str = "frozen";
    const METHOD: Method = Method {
        formula: "value(t) = the model with the fit of an earlier date, on today's data",
        source: "",
    };
    const BASIS: Basis = Basis::Frozen;
    const ESTIMATES: bool = false;
    const TAKES_KEYS: bool = true;

    /// The fits are those of the models that it runs again.
    type Fit = ();
    type Outputs = FrozenOutputs;

    fn plan(options: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        if options.as_of.is_some() == options.run.is_some() {
            let fault = if options.run.is_some() {
                Code::ConflictingKeys
            } else {
                Code::MissingKey
            };
            return Err(
                Problem::new(fault, "a frozen model needs either `as_of` or `run`")
                    .help("write `as_of: 2019Q4`, or `run: runs/approved`")
                    .at(Self::KEYS.run),
            );
        }
        if options.as_of.is_some_and(|as_of| as_of.first != as_of.last) {
            return Err(Problem::new(Code::InvalidValue, "`as_of` is one period")
                .help("for a fit at each of several, use `realtime`")
                .at(Self::KEYS.as_of));
        }
        for (name, part) in options.of.parts() {
            plan.add(name, part);
        }
        Ok(())
    }

    fn fit(&self, _: &mut Context) -> Result<(), Problem> {
        Ok(())
    }

    fn apply(&self, (): &(), context: &mut Context) -> Result<FrozenOutputs, Problem> {
        reruns::note_sample(&self.scope, &mut context.notices);
        let change = if self.run.is_some() {
            Change::ApprovedFits
        } else {
            Change::FitsAsOf(self.last_day())
        };
        let frozen = reruns::once(self.of.key, change, say!("frozen-fit"), None, context)?
            .values
            .swap_remove(0);
        let scored = if context.tables_are_read {
            self.scored(&frozen, context)
        } else {
            Records::default()
        };
        Ok(FrozenOutputs {
            handed_on: HandedOn(outputs_of(&frozen, &self.scope).into_iter().collect()),
            record: record::table(&scored.all()),
            scored: Unlisted(scored),
            frozen: Rerun(frozen),
        })
    }

    fn main_series(&self) -> Option<String> {
        self.of.main_series().map(|(name, _)| name.to_owned())
    }

    fn offers(outputs: &FrozenOutputs) -> Offers {
        Offers {
            held_out: outputs.scored.after,
            ..Offers::default()
        }
    }

    fn show(&self, outputs: &FrozenOutputs, view: &View) -> Presentation {
        let of = code(&self.of.text);
        let source = match &self.run {
            Some(run) => say!(
                "frozen-fit-approved-run",
                folder = code(self.scope.text(Self::KEYS.run)),
                manifest_sha256 = run.manifest_sha256
            ),
            None => say!("frozen-fit-had-data", date = self.date()),
        };
        let mut blocks = vec![Block::Text(say!("frozen-keeps-applied-today", of, source))];
        let signed = self.run.as_ref().map(who_signed);
        blocks.extend(signed.clone().map(Block::Text));
        let mut finding = None;
        if let Some(((name, frozen), (_, refitted))) =
            outputs.frozen.0.main_series().zip(self.of.main_series())
            && !frozen.frequency().is_timeless()
        {
            let frozen = self.scope.narrowed(frozen);
            let format = format_of(&frozen, &self.of);
            finding = self.finding(&frozen, refitted, format, &outputs.scored, view);
            let lines = [
                (say!("frozen-fit-title"), &frozen),
                (
                    say!("frozen-fitted-today-data"),
                    &refitted.over_cells_of(&frozen),
                ),
            ];
            let plots = view
                .style
                .decorated_panels(&lines, format, false, |mut plot, _| {
                    plot.events.push((self.date(), say!("frozen-end-fit-data")));
                    plot
                });
            let title = say!(
                "frozen-series-with-fit",
                series = code(full_name(&self.of.text, self.of.outputs().is_some(), name))
            );
            blocks.push(
                Figure::new(title, "", plots)
                    .source(view.table_name(name))
                    .into(),
            );
        }
        if let Some(finding) = &mut finding {
            finding.details.extend(signed);
        }
        let record = record::listing(&outputs.scored.all())
            .map(|listing| listing.source(view.table_name(FrozenOutputs::KEYS.record)));
        blocks.extend(record.map(Block::from));
        Presentation::new(say!("frozen-fit-title"), finding, blocks)
    }
}

fn who_signed(run: &ApprovedRun) -> Text {
    if run.signers.is_empty() {
        return say!("frozen-nobody-signed-approved");
    }
    let key = |signer: &Signer| {
        say!(
            "frozen-the-key-fingerprint",
            fingerprint = code(&signer.fingerprint),
            file = code(&signer.file)
        )
    };
    say!(
        "frozen-approved-run-signed",
        signers = all_of(run.signers.iter().map(key))
    )
}

impl Frozen {
    /// Of the data that the fits have seen.
    fn last_day(&self) -> Day {
        let as_of = self.as_of.as_ref().map(|as_of| as_of.last.last_day());
        as_of
            .or(self.run.as_ref().map(|run| run.last_day))
            .expect("one of the two is given")
    }

    /// The period that ends there, at the frequency of the results.
    fn date(&self) -> Period {
        match (&self.as_of, self.of.main_series()) {
            (Some(as_of), _) => as_of.last,
            (None, Some((_, series))) if !series.frequency().is_timeless() => {
                series.frequency().containing(self.last_day())
            }
            (None, _) => Frequency::Daily.containing(self.last_day()),
        }
    }

    /// In the model's sample up to the fit's date, and on all that followed.
    fn scored(&self, frozen: &Value, context: &Context) -> Records {
        let Some((learner, warning)) = (context.learner)(self.of.key).zip(Warning::of(frozen))
        else {
            return Records::default();
        };
        let frequency = learner.target.frequency();
        let last_seen = frequency.containing(self.last_day()).index;
        let (start, end) = learner.scope.sample(frequency).into_inner();
        let knowledge = context.grounds.of(&[self.of.key]);
        let later = last_seen + 1..=*self.scope.sample(frequency).end();
        let is_unseen = !knowledge.reads_future
            && knowledge
                .approved_on
                .is_none_or(|days| days.last <= self.last_day());
        let has_hindsight = knowledge.basis >= Basis::Frozen;
        Records {
            before: warning
                .scored(
                    &learner,
                    &self.scope,
                    &(start..=end.min(last_seen)),
                    Earned::InSample,
                )
                .filter(|_| has_hindsight && record::has_record_in_sample(frozen)),
            after: warning.scored(
                &learner,
                &self.scope,
                &later,
                if is_unseen {
                    Earned::HeldOut
                } else {
                    Earned::InSample
                },
            ),
        }
    }

    fn finding(
        &self,
        frozen: &Series,
        refitted: &Series,
        format: Format,
        scored: &Records,
        view: &View,
    ) -> Option<Finding> {
        let (now, mut latest) = frozen.latest()?;
        latest.sort_by_key(|(entity, _)| view.style.rank(entity));
        let reading = |(entity, value): &(Entity, f64)| {
            let whose = view.style.whose(entity);
            say!(
                "frozen-when-refitted",
                value = format.of(*value),
                whose,
                refitted = format.of(refitted.track(entity).at(now.index))
            )
        };
        let of = code(&self.of.text);
        let readings = say!(
            "frozen-fit-gives",
            date = self.date(),
            of,
            now,
            latest = some_of(latest.iter().take(3).map(reading))
        );
        let Some(later) = scored.after else {
            return Some(Finding::new(readings));
        };
        let mut finding = later.finding(
            &say!(
                "frozen-after-heading-date",
                heading = later.earned.heading(),
                date = self.date()
            ),
            &say!("frozen-the-of", of),
        );
        finding.details.push(readings);
        Some(finding)
    }
}
