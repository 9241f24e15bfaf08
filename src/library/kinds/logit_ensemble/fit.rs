//! From options to a search, with what must be said about it.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use super::select::FittedModel;
use super::tables::Members;
use super::{LogitEnsemble, check_size, sizes};
use crate::library::kinds::design::separators;
use crate::library::kinds::outside::Support;
use crate::library::kinds::scores::{self, Performance};
use crate::library::kinds::{evidence, redundant};
use crate::library::prelude::*;
use crate::methods::ensemble::{
    Blend, BlendRules, Candidate, Ensemble, Frame, RowRule, Space, search,
};
use crate::methods::evaluation::Observations;
use crate::methods::evidence::Evidence;
use crate::methods::logit::Status;

pub struct EnsembleFit {
    pub members: Arc<Members>,
    pub blend: Blend,
    /// Of the predictors that some selected model uses, by their numbers.
    pub supports: Vec<(usize, Support)>,
    pub failed: usize,
    /// The predictors that separate the target, in words.
    pub separating: Option<Text>,
    pub performance: Performance,
    pub evidence: Evidence,
}

impl EnsembleFit {
    /// With the lagged predictors.
    pub fn of(
        model: &LogitEnsemble,
        context: &mut Context,
    ) -> Result<(Self, Vec<Series>), Problem> {
        let target = model.target.binary()?;
        let mu = model.mu;
        let (predictors, space) = predictors(model, &mut context.notices)?;
        let entities = model.scope.entities();
        let labels: Vec<Arc<str>> = predictors
            .iter()
            .map(|listed| listed.label.clone())
            .collect();
        let lagged = model.lagged(&predictors, &entities);
        let frame = Frame::new(
            target,
            &lagged,
            entities,
            &model.scope.sample(target.frequency()),
            model.rows,
        );
        check_rows(
            &frame,
            &model.target,
            &lagged,
            &labels,
            &mut context.notices,
        )?;

        let select = |space: &Space, candidate: &Candidate| {
            model.select.holds(&FittedModel {
                model: candidate,
                space,
                entities: &frame.entities,
                mu,
            })
        };
        let task = context.task("models", space.len());
        let search = search(
            &frame,
            space,
            mu,
            context.tables_are_read,
            &select,
            context.memo,
            &*task,
        );
        let rules = BlendRules {
            mu,
            alert_levels: model.alert_levels.clone(),
            weighting: model.weights,
            threshold: model.threshold,
            min_coverage: model.min_coverage,
            explains: context.tables_are_read,
        };
        let members = Members {
            ensemble: Ensemble {
                estimation: frame,
                search,
                rules,
            },
            labels,
        };
        let blend = members.ensemble.blend();

        let failed = note_failures(&members, &mut context.notices);
        let separating = separating(&members);
        if let Some(names) = &separating {
            context
                .notices
                .warn(say!("ensemble-no-model-separates", names));
        }
        note_weights(&members.ensemble, &blend, &mut context.notices);

        let frame = &members.ensemble.estimation;
        let mut performance = Performance::of_signals(blend.confusion, blend.auroc, mu);
        if performance.observations == 0 {
            (performance.observations, performance.positives) = frame.size();
        }
        let fit = Self {
            supports: supports(&members),
            evidence: in_sample_evidence(model, &blend, &lagged, &frame.entities),
            members: Arc::new(members),
            blend,
            failed,
            separating,
            performance,
        };
        Ok((fit, lagged))
    }
}

/// The predictors in the order that the space numbers them, and the space.
fn predictors(
    model: &LogitEnsemble,
    notices: &mut Notices,
) -> Result<(Vec<Labelled>, Space), Problem> {
    let mut predictors = scores::distinct(&model.always, &[], notices);
    let candidates = scores::distinct(&model.candidates, &predictors, notices);
    let always = predictors.len();
    let free = candidates.len();
    let choose = model.scope.text(LogitEnsemble::KEYS.choose);
    check_size(free, &model.choose, choose)?;
    if *model.choose.start() as usize > free {
        let left = count(free, "candidate");
        notices.warn(say!("ensemble-none-formed", choose, left));
    }
    predictors.extend(candidates);
    let mut benchmark = Vec::new();
    for term in model
        .benchmark
        .iter()
        .flat_map(|list| scores::distinct(list, &[], notices))
    {
        let known = predictors
            .iter()
            .position(|listed| listed.label == term.label);
        benchmark.push(known.unwrap_or(predictors.len()));
        predictors.extend(known.is_none().then_some(term));
    }
    let benchmark = Some(benchmark).filter(|terms| !terms.is_empty());
    Ok((
        predictors,
        Space::new(always, free, sizes(&model.choose), benchmark),
    ))
}

/// Fails when there is nothing to learn from, and names the entities that give no row.
fn check_rows(
    frame: &Frame,
    target: &Input,
    lagged: &[Series],
    labels: &[Arc<str>],
    notices: &mut Notices,
) -> Result<(), Problem> {
    if lagged.is_empty() {
        return Ok(());
    }
    let (rows, positives) = frame.size();
    let scarce = labels
        .iter()
        .zip(frame.availability())
        .filter(|(_, count)| count.absent > 0);
    let hint = match scarce.max_by_key(|(_, count)| count.absent) {
        Some((label, count)) => format!(
            "{} is missing in {} of {} rows with a target: drop it, or write `rows: per_model`",
            code(label),
            count.absent,
            count.absent + count.present
        ),
        None => "check `sample`, `entities` and the crisis record".to_owned(),
    };
    scores::check_both_kinds(target, rows, positives, &hint)?;
    let has_data = |entity: &Entity| lagged.iter().any(|series| !series.track(entity).is_empty());
    scores::note_untargeted(target, &frame.entities, has_data, notices);

    let mut dropped = Vec::new();
    for (entity, is_estimated) in frame.entities.iter().zip(frame.is_estimated()) {
        if !is_estimated && !target.track(entity).is_empty() {
            let lacking = lagged
                .iter()
                .position(|series| series.track(entity).is_empty());
            dropped.push(lacking.map_or(entity.text(), |term| {
                say!(
                    "ensemble-no-entity-labels",
                    entity,
                    labels = code(&labels[term])
                )
            }));
        }
    }
    if !dropped.is_empty() {
        notices.warn(say!(
            "ensemble-left-out-estimation",
            dropped = some_of(dropped)
        ));
    }
    Ok(())
}

/// The sets of predictors that separate the target in some model, in words.
fn separating(members: &Members) -> Option<Text> {
    /// Enough to fill a message, and few enough to take no time.
    const MOST_EXAMINED: usize = 40;
    let search = members.search();
    let mut causes: Vec<Vec<usize>> = Vec::new();
    let mut examined = 0;
    for model in (0..search.space.len())
        .filter(|model| search.outcome(*model).err() == Some(Status::Separated))
    {
        let terms = search.space.terms(model);
        let is_explained = causes
            .iter()
            .any(|cause| cause.iter().all(|term| terms.contains(term)));
        if examined < MOST_EXAMINED && !is_explained {
            examined += 1;
            causes.extend(members.ensemble.estimation.separating(&terms));
        }
    }
    causes.sort_by_key(Vec::len);
    (!causes.is_empty()).then(|| separators(&causes, &members.labels))
}

fn supports(members: &Members) -> Vec<(usize, Support)> {
    let search = members.search();
    let used: BTreeSet<usize> = search
        .selected()
        .flat_map(|model| search.space.terms(model))
        .collect();
    let support = |term: usize| {
        Support::of(
            &members.labels[term],
            &members.ensemble.estimation.fitted_on(term),
        )
    };
    used.into_iter().map(|term| (term, support(term))).collect()
}

/// What makes a model collinear, in words. Terms with rows of their own are judged one by one.
fn redundant_terms(members: &Members, model: usize) -> Option<Text> {
    let terms = members.search().space.terms(model);
    let labels: Vec<Arc<str>> = terms
        .iter()
        .map(|term| members.labels[*term].clone())
        .collect();
    let columns: Vec<Vec<f64>> = terms
        .iter()
        .map(|term| members.ensemble.estimation.fitted_on(*term))
        .collect();
    if columns
        .iter()
        .all(|column| column.len() == columns[0].len())
    {
        return redundant::in_words(&labels, columns.iter().map(Vec::as_slice), None);
    }
    let mut each = labels.chunks(1).zip(&columns);
    each.find_map(|(label, column)| redundant::in_words(label, [&column[..]], None))
}

/// Names the fits that failed, and returns their number.
fn note_failures(members: &Members, notices: &mut Notices) -> usize {
    let search = members.search();
    // The first model with each status, and how many have it.
    let mut failures = BTreeMap::<Status, (usize, usize)>::new();
    for model in 0..search.space.len() {
        if let Err(status) = search.outcome(model) {
            let (_, number) = failures.entry(status).or_insert((model, 0));
            *number += 1;
        }
    }
    for (status, (first, number)) in &failures {
        let trouble = match status {
            Status::Collinear => say!("ensemble-collinear-when-one"),
            Status::Separated => say!("ensemble-separated-coefficients-diverge"),
            Status::Ok | Status::NotConverged => say!("not-converged"),
        };
        let cause = (*status == Status::Collinear)
            .then(|| redundant_terms(members, *first))
            .flatten();
        let cause = cause.map_or(Text::new(), |words| text!["; ", words]);
        notices.warn(say!(
            "ensemble-fits-cannot-selected",
            trouble,
            number = grouped(number),
            all = grouped(search.space.len()),
            example = code(members.name(*first)),
            cause
        ));
    }
    if let Some(Err(status)) = search.space.benchmark().map(|model| search.outcome(model)) {
        notices.warn(say!("ensemble-benchmark-left-out", status = status.name()));
    }
    if !search.keeps_all_coefficients() {
        notices.note(say!("ensemble-search-size-coefficients"));
    }
    failures.values().map(|(_, number)| number).sum()
}

/// Says so if no model has a weight, or some entities have none of their own.
fn note_weights(ensemble: &Ensemble, blend: &Blend, notices: &mut Notices) {
    if ensemble.search.selected().next().is_none() {
        notices.warn(say!("ensemble-no-model-meets"));
    } else if blend.readings.probability.is_empty() {
        notices.warn(say!("ensemble-no-selected-model"));
    } else if !blend.on_panel_weights.is_empty() {
        notices.note(say!(
            "ensemble-panel-weights-stand",
            blend = some_of(
                blend
                    .on_panel_weights
                    .iter()
                    .map(|entity| &ensemble.estimation.entities[*entity])
            )
        ));
    }
}

fn in_sample_evidence(
    model: &LogitEnsemble,
    blend: &Blend,
    lagged: &[Series],
    entities: &[Entity],
) -> Evidence {
    let sample = model.scope.sample(model.target.frequency());
    let mut scored = Observations::new(
        &model.target,
        &blend.readings.probability,
        entities,
        &sample,
    );
    if model.rows == RowRule::Common {
        scored.rows.retain(|row| {
            lagged.iter().all(|series| {
                series
                    .track(&entities[row.entity])
                    .get(row.period)
                    .is_some()
            })
        });
    }
    evidence::with_signals(
        &scored,
        &model.target,
        &blend.readings.signal,
        entities,
        model.mu,
    )
}
