//! From options to a search, and from the search to outputs and notices.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use super::fitted::{Applicant, Fitted, availability_table};
use super::{Separators, check_size, sizes};
use crate::base::words::{code, count, grouped, some_of};
use crate::base::{Notices, Problem};
use crate::library::kinds::evidence;
use crate::library::kinds::logit::separators;
use crate::library::kinds::outside::{self, Predictor};
use crate::library::kinds::scores::{self, Performance};
use crate::library::{Args, Context, Outputs, Value};
use crate::methods::ensemble::{
    BlendRules, Candidate, Frame, Rows, Space, ThresholdRule, Weighting, blend, search,
};
use crate::methods::evaluation::{Observation, Observations};
use crate::methods::logit::Status;
use crate::panel::{Entity, Series, Table};

/// The labelled predictors in the order that the space numbers them, and the space.
fn predictors<'a>(
    args: &'a Args<Value>,
    notices: &mut Notices,
) -> Result<(Vec<crate::library::OldLabelled<'a>>, Space), Problem> {
    let mut predictors = scores::distinct(args, "always", &[], notices);
    let candidates = scores::distinct(args, "candidates", &predictors, notices);
    let always = predictors.len();
    let free = candidates.len();
    check_size(free, args)?;
    if *sizes(args).start() > free {
        notices.warn(format!(
            "no model could be formed: `choose` is {}, with {} left",
            args.text("choose"),
            count(free, "candidate")
        ));
    }
    predictors.extend(candidates);
    let mut number = |term: (Arc<str>, &'a Series)| {
        predictors.iter().position(|(label, _)| *label == term.0).unwrap_or_else(|| {
            predictors.push(term);
            predictors.len() - 1
        })
    };
    let benchmark: Vec<usize> =
        scores::distinct(args, "benchmark", &[], notices).into_iter().map(&mut number).collect();
    Ok((predictors, Space::new(always, free, sizes(args), Some(benchmark).filter(|terms| !terms.is_empty()))))
}

/// Fails when there is nothing to learn from, and names the entities that give no row.
fn check_rows(
    frame: &Frame,
    target: &Series,
    lagged: &[Series],
    labels: &[Arc<str>],
    notices: &mut Notices,
) -> Result<(), Problem> {
    let (rows, positives) = frame.size();
    let scarcest = labels
        .iter()
        .zip(frame.availability())
        .filter(|(_, count)| count.absent > 0)
        .max_by_key(|(_, count)| count.absent);
    let hint =
        scarcest.map_or("check `sample`, `entities` and the crisis record".to_owned(), |(label, count)| {
            format!(
                "{} is missing in {} of {} rows with a target: drop it, or write `rows: per_model`",
                code(label),
                count.absent,
                count.absent + count.present
            )
        });
    if !lagged.is_empty() {
        scores::check_both_kinds(rows, positives, &hint)?;
    }
    scores::note_untargeted(
        target,
        &frame.entities,
        |entity| lagged.iter().any(|series| !series.track(entity).is_empty()),
        notices,
    );
    let dropped = frame
        .entities
        .iter()
        .zip(frame.is_estimated())
        .filter(|(entity, estimated)| !estimated && !target.track(entity).is_empty());
    let lacking =
        |entity: &Entity| match labels.iter().zip(lagged).find(|(_, series)| series.track(entity).is_empty())
        {
            Some((label, _)) => format!("{entity} (no {})", code(label)),
            None => entity.to_string(),
        };
    let dropped: Vec<String> = dropped.map(|(entity, _)| lacking(entity)).collect();
    if !dropped.is_empty() && !lagged.is_empty() {
        notices.warn(format!(
            "left out of the estimation, for want of a row with the target and the predictors: {}",
            some_of(dropped)
        ));
    }
    Ok(())
}

/// The sets of predictors that separate the target in some model, in words.
fn separating(frame: &Frame, fitted: &Fitted) -> Option<String> {
    /// Enough to fill a message, and few enough to take no time.
    const MOST_EXAMINED: usize = 40;
    let search = &fitted.search;
    let mut causes: Vec<Vec<usize>> = Vec::new();
    let mut examined = 0;
    for model in
        (0..search.space.len()).filter(|model| search.outcome(*model).err() == Some(Status::Separated))
    {
        let terms = search.space.terms(model);
        if examined < MOST_EXAMINED
            && !causes.iter().any(|cause| cause.iter().all(|term| terms.contains(term)))
        {
            examined += 1;
            causes.extend(frame.separating(&terms));
        }
    }
    causes.sort_by_key(Vec::len);
    (!causes.is_empty()).then(|| separators(&causes, |term| &fitted.labels[term]))
}

/// The probabilities that extrapolate in a predictor of some selected model.
fn outside(
    frame: &Frame,
    fitted: &Fitted,
    lagged: &[Series],
    probability: &Series,
    notices: &mut Notices,
) -> Table {
    let used: BTreeSet<usize> =
        fitted.search.selected().flat_map(|model| fitted.search.space.terms(model)).collect();
    let predictor = |term: usize| Predictor {
        label: &fitted.labels[term],
        lagged: &lagged[term],
        fitted_on: frame.fitted_on(term),
    };
    outside::check(probability, used.into_iter().map(predictor), notices)
}

/// Names the fits that failed, and returns their number.
fn note_failures(fitted: &Fitted, notices: &mut Notices) -> usize {
    let search = &fitted.search;
    let mut failures = BTreeMap::<Status, (usize, usize)>::new();
    for (model, status) in
        (0..search.space.len()).filter_map(|model| Some((model, search.outcome(model).err()?)))
    {
        failures.entry(status).or_insert((model, 0)).1 += 1;
    }
    for (status, (first, number)) in &failures {
        let trouble = match status {
            Status::Collinear => "collinear, as when one predictor is a sum of others,",
            Status::Separated => "separated, so that coefficients diverge,",
            Status::Ok | Status::NotConverged => "not converged,",
        };
        notices.warn(format!(
            "fits that are {trouble} cannot be selected: {} of {}, such as {}",
            grouped(number),
            grouped(search.space.len()),
            code(fitted.name(*first))
        ));
    }
    if let Some(Err(status)) = search.space.benchmark().map(|model| search.outcome(model)) {
        notices.warn(format!("the benchmark is left out, because its status is `{}`", status.name()));
    }
    if !search.keeps_all_coefficients() {
        notices.note("in a search of this size, `coefficients` lists the selected models only");
    }
    failures.values().map(|(_, number)| number).sum()
}

pub fn run(args: &Args<Value>, context: &mut Context) -> Result<Outputs, Problem> {
    let target = args.binary("target")?;
    let mu = args.number("mu");
    let (predictors, space) = predictors(args, &mut context.notices)?;
    let entities = args.entities();
    let lag = args.count("lag") as i32;
    let (labels, lagged): (Vec<Arc<str>>, Vec<Series>) = predictors
        .into_iter()
        .map(|(label, series)| (label, series.restricted(&entities).shifted(lag)))
        .unzip();
    let rows = if args.choice("rows") == "common" { Rows::Common } else { Rows::PerModel };
    let frame = Frame::new(target, &lagged, entities, &args.sample(target.frequency()), rows);
    check_rows(&frame, target, &lagged, &labels, &mut context.notices)?;

    let (criterion, inputs) = args.criterion("select");
    let select = |space: &Space, model: &Candidate| {
        criterion.holds(&Applicant { model, space, entities: &frame.entities, mu }, inputs)
    };
    let task = context.task("models", space.len());
    let fitted = Arc::new(Fitted {
        search: search(&frame, space, mu, context.tables_are_read, &select, &*task),
        labels,
        mu,
    });
    let rules = BlendRules {
        mu,
        alert_levels: &args.numbers("alert_levels"),
        weighting: if args.choice("weights") == "panel" { Weighting::Panel } else { Weighting::Entity },
        threshold: if args.choice("threshold") == "optimal" {
            ThresholdRule::Optimal
        } else {
            ThresholdRule::Averaged
        },
        min_coverage: args.number("min_coverage"),
    };
    let blend = blend(&frame, &fitted.search, &rules);

    let notices = &mut context.notices;
    let failed = note_failures(&fitted, notices);
    let selected = fitted.search.selected().count();
    let separating = separating(&frame, &fitted);
    if let Some(names) = &separating {
        notices.warn(format!(
            "no model that separates pre-crisis from calm periods can be selected, so the best predictors look like the worst: {names}"
        ));
    }
    let on_panel_weights: Vec<&Entity> =
        blend.on_panel_weights.iter().map(|entity| &frame.entities[*entity]).collect();
    if selected == 0 {
        notices.warn(
            "no model meets `select`, so there are no probabilities; a weaker criterion would give some",
        );
    } else if blend.probability.is_empty() {
        notices.warn("no selected model is more useful than guessing, so there are no probabilities");
    } else if !on_panel_weights.is_empty() {
        notices.note(format!(
            "the panel's weights stand in where no model is useful, or none can be scored: {}",
            some_of(on_panel_weights)
        ));
    }

    let mut outputs = Outputs::default();
    let mut scored =
        Observations::new(target, &blend.probability, &frame.entities, &args.sample(target.frequency()));
    if rows == Rows::Common {
        let has = |series: &Series, row: &Observation| {
            series.track(&frame.entities[row.entity]).get(row.period).is_some()
        };
        scored.rows.retain(|row| lagged.iter().all(|series| has(series, row)));
    }
    outputs.add(
        "evidence",
        evidence::table(&evidence::with_signals(&scored, target, &blend.signal, &frame.entities, mu)),
    );
    outputs.add("outside", outside(&frame, &fitted, &lagged, &blend.probability, notices));
    outputs.add("probability", blend.probability);
    outputs.add("threshold", blend.threshold);
    outputs.add("signal", blend.signal);
    outputs.add("coverage", blend.coverage);
    outputs.add("votes", blend.votes);
    outputs.add("alert", blend.alert);
    outputs.add("models", fitted.clone().models_table());
    outputs.add("coefficients", fitted.clone().coefficients_table());
    outputs.add("appearance", fitted.appearance_table());
    outputs.add("availability", availability_table(&frame, &fitted.labels));
    outputs.add("tried", fitted.search.space.len());
    outputs.add("failed", failed);
    outputs.add("selected", selected);
    Performance::of_signals(blend.auroc, blend.confusion, mu).add_summary(&mut outputs);
    if blend.confusion.observations() == 0 {
        let (rows, positives) = frame.size();
        outputs.add("observations", rows);
        outputs.add("positives", positives);
    }
    outputs.add("roc", scores::roc_table(&blend.roc));
    Ok(outputs.with_state(Separators(separating)))
}
