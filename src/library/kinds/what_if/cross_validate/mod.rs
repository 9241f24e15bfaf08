//! `cross_validate`: each cell as predicted by a fit that did not see its target.

mod folds;

use std::collections::BTreeMap;

use indexmap::IndexMap;

use self::folds::{Fold, Learnt, USUAL};
use super::record::{self, RecordRow, Warning};
use super::{format_of, full_name};
use crate::library::Learner;
use crate::library::kinds::logit::LogitOutputs;
use crate::library::kinds::reruns;
use crate::library::kinds::scores::Performance;
use crate::library::prelude::*;
use crate::math::moments::mean;
use crate::methods::scoring::Confusion;

choices! {
    pub enum By {
        Entity = "entity",
        Crisis = "crisis",
        Period = "period",
    }
}

options! {
    /// Fits a model again for each fold, with that fold's cells of the target hidden from it and from
    /// every model behind it, and keeps what it predicts for those cells. Series outputs keep their
    /// names. The numbers score its main series and its signals as held out.
    pub struct CrossValidate {
        /// A model with a target, or a series that is made from one.
        of: Rerunnable,
        /// `entity` holds out whole entities. `crisis` makes random folds that keep the cells before
        /// one crisis together. `period` takes blocks of time, and also hides as many periods on
/// either side as the target looks ahead.
        by: By,
        /// How many folds there are. By default 5, and by entity one for each.
        #[within(Domain::whole(2, 10_000))]
        folds: Option<usize>,
        /// How often random folds are dealt. Each output is then the mean over the repeats, so a
        /// signal becomes the share of them that signal.
        #[within(Domain::whole(1, 10_000))]
        repeats: usize = "1",
    }
}

row! {
    pub struct FoldCell {
        repeat: usize,
        fold: usize,
        entity: Entity,
        period: Period,
    }
}

outputs! {
    #[since("0.3.0")]
    pub struct CrossValidateOutputs {
        held_out: Named,
        performance: Performance,
        /// How many folds have no result.
        failed: usize,
        /// For a model of a 0/1 target: how it did in sample, and held out.
        record: Rows<RecordRow>,
        /// The fold of each cell that the model learns from.
        folds: Rows<FoldCell>,
        scored: Unlisted<Vec<Scored>>,
        /// How many folds there are in each repeat.
        fold_count: Unlisted<usize>,
    }
}

/// What one fold predicts, by the name of each series.
type Predicted = IndexMap<String, Vec<(Entity, Track)>>;

impl Model for CrossValidate {
    const NAME: &str = "cross_validate";
    const METHOD: Method = Method {
        formula: "value(i, t) = the model's value at (i, t), from a fit without the target of that cell's fold",
        source: "",
    };
    const BASIS: Basis = Basis::HeldOut;
    const ESTIMATES: bool = false;

    /// The fits are those of the folds.
    type Fit = ();
    type Outputs = CrossValidateOutputs;

    fn plan(options: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        let series: Vec<_> = options
            .of
            .parts()
            .into_iter()
            .filter(|(_, part)| part.shape().is_some())
            .collect();
        if !plan.has_learner || series.is_empty() {
            let message = format!(
                "{} has no series that was learnt from a target",
                code(plan.text(Self::KEYS.of))
            );
            return Err(Problem::new(Code::WrongType, message).help("name a model such as a `logit`; to test any other on data that it never saw, use `realtime` or `frozen`").at(Self::KEYS.of));
        }
        let is_random =
            options.by == By::Crisis || (options.by == By::Entity && options.folds.is_some());
        let repeats = options.repeats.unwrap_or(1);
        if repeats > 1 && !is_random {
            return Err(Problem::new(
                Code::ConflictingKeys,
                "these folds are not random, so every repeat would be the same",
            )
            .help("remove `repeats`")
            .at(Self::KEYS.repeats));
        }
        if options.by == By::Entity {
            plan.needs_entities(Self::KEYS.of)?;
        }
        let usual = if options.by == By::Entity {
            plan.shape.entities.len()
        } else {
            USUAL
        };
        plan.reruns = options.folds.flatten().unwrap_or(usual) * repeats;
        for (name, part) in series {
            plan.add(name, part);
        }
        Ok(())
    }

    fn fit(&self, _: &mut Context) -> Result<(), Problem> {
        Ok(())
    }

    fn apply(&self, (): &(), context: &mut Context) -> Result<CrossValidateOutputs, Problem> {
        let learner =
            (context.learner)(self.of.key).expect("`of` was checked to learn from a target");
        if self.by == By::Crisis {
            learner.target.binary().map_err(|problem| Problem {
                option: Some(Self::KEYS.by.name()),
                ..problem
            })?;
        }
        let learnt = Learnt::of(self, &learner);
        let folds = learnt.folds(self, context.seed)?;
        let results = reruns::each(self.of.key, &folds, context, |fold, values| {
            predicted(fold, &values[0])
        })?;
        let mut held_out = Named::new();
        for (name, today) in self.of.parts() {
            if let Some(today) = today.series() {
                let tracks = results
                    .iter()
                    .flatten()
                    .filter_map(|predicted| predicted.get(name))
                    .flatten();
                held_out.insert(
                    name.to_owned(),
                    self.scope.narrowed(&averaged(today, tracks)),
                );
            }
        }
        let main = self.main_series().and_then(|name| held_out.get(&name));
        if let Some(main) = main.filter(|main| main.frequency() == learnt.frequency) {
            warn_of_unpredicted(main, &learnt, &mut context.notices);
        }

        let warning = main.map(|score| Warning {
            score,
            signal: held_out.get(LogitOutputs::KEYS.signal.name()),
        });
        let (in_sample, out) = self.scored(warning, &learner, context);
        let scored: Vec<Scored> = in_sample.into_iter().chain(out).collect();
        Ok(CrossValidateOutputs {
            performance: out.map_or(
                Performance::of_signals(Confusion::default(), f64::NAN, 0.5),
                |out| out.performance,
            ),
            failed: results.iter().filter(|result| result.is_none()).count(),
            record: record::table(&scored),
            folds: if context.tables_are_read {
                fold_cells(&folds, &learnt)
            } else {
                Vec::new().into()
            },
            scored: Unlisted(scored),
            fold_count: Unlisted(folds.len() / self.repeats),
            held_out,
        })
    }

    fn main_series(&self) -> Option<String> {
        self.of.main_series().map(|(name, _)| name.to_owned())
    }

    fn offers(outputs: &CrossValidateOutputs) -> Offers {
        Offers {
            held_out: outputs.scored.last().copied(),
            ..Offers::default()
        }
    }

    fn earned(outputs: &CrossValidateOutputs) -> Earned {
        outputs
            .scored
            .last()
            .map_or(Earned::HeldOut, |scored| scored.earned)
    }

    fn show(&self, outputs: &CrossValidateOutputs, view: &View) -> Presentation {
        let of = code(&self.of.text);
        let (how, caveat) = match self.by {
            By::Entity => (say!("of-whole-entities"), say!("folds-fit-still-saw")),
            By::Crisis => (say!("folds-keep-cells-before"), say!("folds-fit-still-saw")),
            By::Period => (say!("of-consecutive-periods"), say!("folds-fit-last-still")),
        };
        let caveat = say!("folds-no-forecast-only", caveat);
        let repeats = if self.repeats > 1 {
            say!("folds-values-means-over", repeats = self.repeats)
        } else {
            Text::new()
        };
        let mut blocks = vec![Block::Text(say!(
            "folds-fitted-again-fold",
            of,
            folds = count(*outputs.fold_count, "fold"),
            how,
            repeats,
            caveat
        ))];
        let finding = outputs
            .scored
            .last()
            .filter(|_| !outputs.performance.auroc.is_nan())
            .map(|out| {
                let mut finding = out.finding(
                    &say!(
                        "folds-by-heading-by",
                        heading = out.earned.heading(),
                        by = term(self.by.name())
                    ),
                    &of,
                );
                if let [in_sample, _] = &outputs.scored[..] {
                    finding.details.push(say!(
                        "folds-in-sample-it",
                        record = in_sample.performance.in_words()
                    ));
                }
                if outputs.failed > 0 {
                    finding.headline += &say!(
                        "folds-leaves-out-failed",
                        folds = count(outputs.failed, "fold")
                    );
                }
                finding.details.push(caveat);
                finding
            });
        let record = record::listing(&outputs.scored);
        blocks.extend(record.map(|listing| {
            listing
                .source(view.table_name(CrossValidateOutputs::KEYS.record))
                .into()
        }));
        if let Some((name, in_sample)) = self.of.main_series() {
            let held_out = &outputs.held_out[name];
            let lines = [
                (say!("held-out"), held_out),
                (say!("in-sample"), &in_sample.over_cells_of(held_out)),
            ];
            let plots = view
                .style
                .panels(&lines, format_of(in_sample, &self.of), false);
            let title = say!(
                "folds-held-out",
                full_name = code(full_name(&self.of.text, self.of.outputs().is_some(), name))
            );
            blocks.push(
                Figure::new(title, "", plots)
                    .source(view.table_name(name))
                    .into(),
            );
        }
        Presentation::new(say!("cross-validation"), finding, blocks)
    }
}

impl CrossValidate {
    /// The model in sample, and the `held_out` warning, both in the model's sample.
    fn scored(
        &self,
        held_out: Option<Warning>,
        learner: &Learner,
        context: &Context,
    ) -> (Option<Scored>, Option<Scored>) {
        let frequency = learner.target.frequency();
        let (start, end) = learner.scope.sample(frequency).into_inner();
        let own = self.scope.sample(frequency);
        let sample = start.max(*own.start())..=end.min(*own.end());
        let knowledge = context.grounds.of(&[self.of.key]);
        let is_unseen = !knowledge.reads_future && knowledge.approved_on.is_none();
        let earned = if is_unseen {
            Earned::HeldOut
        } else {
            Earned::InSample
        };
        let today = Warning::of(&self.of)
            .filter(|_| knowledge.basis == Basis::InSample && context.tables_are_read)
            .filter(|_| record::has_record_in_sample(&self.of));
        (
            today.and_then(|today| today.scored(learner, &self.scope, &sample, Earned::InSample)),
            held_out.and_then(|warning| warning.scored(learner, &self.scope, &sample, earned)),
        )
    }
}

fn predicted(fold: &Fold, value: &Value) -> Predicted {
    let own = |series: &Series| {
        let is_own = |entity: &Entity, period: i32| {
            fold.predicted
                .covers(entity, series.frequency().period(period))
        };
        let tracks = series.tracks().map(|(entity, track)| {
            (
                entity.clone(),
                track
                    .cells()
                    .filter(|(period, _)| is_own(entity, *period))
                    .collect::<Track>(),
            )
        });
        tracks.filter(|(_, track)| !track.is_empty()).collect()
    };
    value
        .parts()
        .into_iter()
        .filter_map(|(name, part)| Some((name.to_owned(), own(part.series()?))))
        .collect()
}

/// The mean of what the folds give for each cell, with the entities in the order of `today`.
fn averaged<'a>(today: &Series, tracks: impl Iterator<Item = &'a (Entity, Track)>) -> Series {
    let mut cells: IndexMap<Entity, BTreeMap<i32, Vec<f64>>> = today
        .entities()
        .map(|entity| (entity.clone(), BTreeMap::new()))
        .collect();
    for (entity, track) in tracks {
        let own = cells.entry(entity.clone()).or_default();
        track
            .cells()
            .for_each(|(period, value)| own.entry(period).or_default().push(value));
    }
    let track = |own: BTreeMap<i32, Vec<f64>>| {
        own.into_iter()
            .map(|(period, values)| (period, mean(&values)))
            .collect()
    };
    Series::new(
        today.frequency(),
        cells.into_iter().map(|(entity, own)| (entity, track(own))),
    )
}

fn warn_of_unpredicted(main: &Series, learnt: &Learnt, notices: &mut Notices) {
    let lost = learnt.cells.iter().filter(|cell| {
        main.track(&learnt.entities[cell.entity])
            .get(cell.period)
            .is_none()
    });
    let mut entities: Vec<&Entity> = lost.map(|cell| &learnt.entities[cell.entity]).collect();
    let cells = entities.len();
    entities.dedup();
    if cells > 0 {
        notices.warn(say!(
            "folds-model-learns-no",
            lacking = grouped(cells),
            all = count(learnt.cells.len(), "cell"),
            entities = some_of(entities)
        ));
    }
}

fn fold_cells(folds: &[Fold], learnt: &Learnt) -> Rows<FoldCell> {
    let mut rows = Vec::new();
    for fold in folds {
        for cell in &learnt.cells {
            let entity = &learnt.entities[cell.entity];
            let period = learnt.frequency.period(cell.period);
            if fold.predicted.covers(entity, period) {
                rows.push(FoldCell {
                    repeat: fold.repeat,
                    fold: fold.number,
                    entity: entity.clone(),
                    period,
                });
            }
        }
    }
    rows.into()
}
