//! Joint distress in the report.

use super::Cimdo;
use super::outputs::CimdoOutputs;
use super::solve::Solved;
use crate::library::prelude::*;
use crate::math::matrix::Matrix;

/// With its diagonal blank.
fn heatmap(solved: &Solved, matrix: &Matrix, scale: Scale, view: &View) -> Heatmap {
    let names = solved
        .system
        .members
        .iter()
        .map(|member| view.style.name(&member.entity))
        .collect();
    let values = matrix.map(|row, column, value| if row == column { f64::NAN } else { value });
    Heatmap::square(names, values.rows().map(<[f64]>::to_vec).collect(), scale)
}

/// The members, from the one whose distress would spread most, and that one's position.
fn ranking(solved: &Solved, outputs: &CimdoOutputs, view: &View) -> (Listing, usize) {
    let period = solved.system.period;
    let dependence = &solved.posterior.measures.dependence;
    let at =
        |series: &Series, position: usize| series.track(solved.entity(position)).at(period.index);
    let name = |position: usize| view.style.name(solved.entity(position));
    let mut order: Vec<usize> = (0..solved.prior.size()).collect();
    order.sort_by(|a, b| at(&outputs.importance, *b).total_cmp(&at(&outputs.importance, *a)));
    let victim = |&own: &usize| {
        let others = (0..order.len()).filter(|other| *other != own);
        let victim = others.max_by(|a, b| dependence[(*a, own)].total_cmp(&dependence[(*b, own)]));
        victim.map_or(Text::new(), |other| {
            text![
                name(other),
                " (",
                Format::Probability.of(dependence[(other, own)]),
                ")"
            ]
        })
    };
    let share = Format::Probability;
    let listing = Listing::of(
        say!("cimdo-who-endangers-whom", period),
        order.iter().copied(),
    )
    .words(say!("if-in-distress"), |own| name(*own))
    .words(say!("most-endangers"), victim)
    .numbers(say!("own-probability"), share, |own| {
        solved.system.members[*own].pd
    })
    .numbers(say!("another-follows"), share, |own| at(&outputs.pao, *own))
    .numbers(say!("importance"), share, |own| {
        at(&outputs.importance, *own)
    })
    .numbers(say!("vulnerability"), share, |own| {
        at(&outputs.vulnerability, *own)
    })
    .marking(|own| view.style.focus.contains(solved.entity(*own)))
    .listing()
    .note(say!("cimdo-importance-expected-share"))
    .source(view.table_name(CimdoOutputs::KEYS.pao))
    .source(view.table_name(CimdoOutputs::KEYS.importance));
    (listing, order[0])
}

/// The safer a member, the worse the times in which it fails, so this is often the safest.
fn spreads_most(solved: &Solved, position: usize, view: &View) -> Text {
    let members = &solved.system.members;
    let own = &members[position];
    let name = |entity: &Entity| view.style.name_in_sentence(entity);
    let is_safest = members.iter().all(|other| other.pd >= own.pd);
    let riskiest = members
        .iter()
        .filter(|other| other.pd > own.pd)
        .max_by(|a, b| a.pd.total_cmp(&b.pd));
    let mut sentence = say!(
        "cimdo-distress-would-spread",
        entity = name(&own.entity),
        pd = Format::Probability.of(own.pd)
    );
    if let Some(riskiest) = riskiest {
        sentence += &say!(
            "cimdo-likeliest-distress",
            remark = if is_safest {
                say!("cimdo-lowest-all")
            } else {
                Text::new()
            },
            entity = name(&riskiest.entity),
            pd = Format::Probability.of(riskiest.pd)
        );
    }
    sentence + "."
}

fn over_time(outputs: &CimdoOutputs, view: &View) -> Figure {
    let keys = CimdoOutputs::KEYS;
    let measures = [
        (
            keys.fsf,
            &outputs.fsf,
            say!("cimdo-fragility-least-two"),
            Format::Probability,
        ),
        (
            keys.fsi,
            &outputs.fsi,
            say!("cimdo-expected-number-given"),
            Format::General,
        ),
        (
            keys.pao_worst,
            &outputs.pao_worst,
            say!("cimdo-another-follows-worst"),
            Format::Probability,
        ),
        (
            keys.jpod,
            &outputs.jpod,
            say!("cimdo-all-distress-jpod"),
            Format::Percent(6),
        ),
    ];
    let plots = measures.iter().flat_map(|(key, series, title, format)| {
        let least = if *key == keys.fsi { 1.0 } else { 0.0 };
        view.style
            .decorated_panels(&[(Text::new(), series)], *format, false, |plot, _| Plot {
                title: (*title).to_owned(),
                y_covers: vec![least],
                ..plot
            })
    });
    let figure = Figure::new(say!("cimdo-joint-distress-over"), "", plots);
    measures.iter().fold(figure, |figure, (key, ..)| {
        figure.source(view.table_name(key))
    })
}

fn method(model: &Cimdo, outputs: &CimdoOutputs) -> Block {
    let correlation = match model.returns.as_ref().zip(model.window) {
        Some((returns, window)) => {
            say!(
                "cimdo-correlation-last",
                window = count(window, "return"),
                returns = code(&returns.text)
            )
        }
        None => say!(
            "cimdo-a-correlation-of",
            correlation = Format::General.of(model.correlation.unwrap_or(f64::NAN))
        ),
    };
    let members = match model.members {
        Some(_) => say!(
            "cimdo-the-members-are",
            members = model.scope.text(Cimdo::KEYS.members)
        ),
        None => Text::new(),
    };
    let largest_relative = |errors: &Series, values: &Series| {
        errors
            .zip(values, |error, value| error / value)
            .cells()
            .map(|(.., share)| share)
            .fold(0.0, f64::max)
    };
    let largest = largest_relative(&outputs.fsi_error, &outputs.fsi)
        .max(largest_relative(&outputs.fsf_error, &outputs.fsf));
    let accuracy = if largest == 0.0 {
        Text::new()
    } else {
        say!(
            "cimdo-fsi-fsf-standard",
            largest = Format::Probability.of(largest)
        )
    };
    Block::Text(say!(
        "cimdo-probabilities-joined-prior",
        pd = code(&model.pd.text),
        prior = model.prior.name(),
        correlation,
        members,
        accuracy
    ))
}

fn dependence(solved: &Solved, view: &View) -> Figure {
    let map = heatmap(
        solved,
        &solved.posterior.measures.dependence,
        Scale::Rising(1.0, Format::Probability),
        view,
    );
    let title = say!("cimdo-distress-dependence", period = solved.system.period);
    Figure::new(title, say!("cimdo-probability-row-distress"), [map])
        .source(view.table_name(CimdoOutputs::KEYS.dependence))
}

fn contagion(outputs: &CimdoOutputs, view: &View) -> Figure {
    let lines = [(Text::new(), &outputs.between)];
    let plots = view
        .style
        .decorated_panels(&lines, Format::Probability, true, |plot, _| {
            plot.including_zero()
        });
    let unit = say!("cimdo-mean-probability-distress");
    Figure::new(say!("contagion-between-groups"), unit, plots)
        .source(view.table_name(CimdoOutputs::KEYS.between))
}

fn prior_correlation(solved: &Solved, outputs: &CimdoOutputs, view: &View) -> Figure {
    let now = solved.system.period;
    let repairs = outputs.repair.track(&Entity::any());
    let largest = repairs.values().iter().copied().fold(0.0, f64::max);
    let moved = if largest > 0.0 {
        say!(
            "cimdo-repair-moved-correlation",
            repairs = Format::Decimals(3).of(repairs.at(now.index)),
            largest = Format::Decimals(3).of(largest)
        )
    } else {
        say!("cimdo-no-period-needed")
    };
    let map = heatmap(
        solved,
        &solved.prior.correlation,
        Scale::Signed(1.0, Format::Decimals(2)),
        view,
    );
    Figure::new(say!("cimdo-correlation-prior", now), "", [map])
        .note(moved)
        .source(view.table_name(CimdoOutputs::KEYS.correlation))
        .source(view.table_name(CimdoOutputs::KEYS.repair))
}

pub fn show(model: &Cimdo, outputs: &CimdoOutputs, view: &View) -> Presentation {
    let title = say!("joint-distress");
    let mut blocks = vec![method(model, outputs)];
    let latest = outputs
        .fsf
        .span()
        .and_then(|span| outputs.solved_in(span.last));
    let highest = outputs
        .fsf
        .cells()
        .max_by(|(.., a), (.., b)| a.total_cmp(b));
    let (Some(latest), Some((_, worst, peak))) = (latest, highest) else {
        return Presentation::new(title, Finding::new(say!("cimdo-no-period-result")), blocks);
    };
    let now = latest.system.period;
    let (listing, most_important) = ranking(latest, outputs, view);
    let mut finding = Finding::new(say!(
        "cimdo-probability-least-two",
        members = count(latest.prior.size(), "member"),
        fsf = Format::Probability.of(latest.posterior.measures.fsf),
        now
    ));
    finding.details.push(say!(
        "cimdo-peaked-given-one",
        peak = Format::Probability.of(peak),
        worst,
        expected = Format::Decimals(2).of(latest.posterior.measures.fsi),
        spread = spreads_most(latest, most_important, view)
    ));
    blocks.extend([over_time(outputs, view).into(), listing.into()]);
    let mut periods = model.at.among(&outputs.fsf, &mut Notices::default());
    periods.extend((!model.at.are_given() && worst != now).then_some(worst));
    let drawn = periods
        .into_iter()
        .filter_map(|period| outputs.solved_in(period));
    blocks.extend(drawn.map(|solved| dependence(solved, view).into()));
    blocks.extend(
        model
            .groups
            .is_some()
            .then(|| contagion(outputs, view).into()),
    );
    blocks.extend(
        model
            .returns
            .is_some()
            .then(|| prior_correlation(latest, outputs, view).into()),
    );
    Presentation::new(title, finding, blocks)
}
