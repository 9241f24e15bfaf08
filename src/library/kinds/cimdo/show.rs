//! Joint distress in the report.

use super::Cimdo;
use super::outputs::CimdoOutputs;
use super::solve::Solved;
use crate::base::Notices;
use crate::base::words::{code, count};
use crate::library::{Presentation, View};
use crate::math::matrix::Matrix;
use crate::panel::{Entity, Series};
use crate::report::{Block, Figure, Finding, Format, Heatmap, Listing, Plot, Scale};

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
    let row = |&own: &usize| {
        let others = (0..order.len()).filter(|other| *other != own);
        let victim = others.max_by(|a, b| dependence[(*a, own)].total_cmp(&dependence[(*b, own)]));
        let victim = victim.map_or(String::new(), |other| {
            format!(
                "{} ({})",
                name(other),
                Format::Probability.of(dependence[(other, own)])
            )
        });
        let numbers = [
            solved.system.members[own].pd,
            at(&outputs.pao, own),
            at(&outputs.importance, own),
            at(&outputs.vulnerability, own),
        ];
        let cells = [name(own), victim]
            .into_iter()
            .chain(numbers.map(|number| Format::Probability.of(number)));
        (
            cells.collect(),
            view.style.focus.contains(solved.entity(own)),
        )
    };
    let headings = [
        "If in distress",
        "Most endangers",
        "Own probability",
        "Another follows",
        "Importance",
        "Vulnerability",
    ];
    let listing = Listing::new(format!("Who endangers whom in {period}"), 2, headings)
        .marked_rows(order.iter().map(row))
        .note(
            "Importance is the expected share of members in distress, given this one. Vulnerability is \
             its own probability given each member's distress, averaged.",
        )
        .source(view.table_name(CimdoOutputs::KEYS.pao))
        .source(view.table_name(CimdoOutputs::KEYS.importance));
    (listing, order[0])
}

/// The safer a member, the worse the times in which it fails, so this is often the safest.
fn spreads_most(solved: &Solved, position: usize, view: &View) -> String {
    let members = &solved.system.members;
    let own = &members[position];
    let name = |entity: &Entity| view.style.name_in_sentence(entity);
    let is_safest = members.iter().all(|other| other.pd >= own.pd);
    let riskiest = members
        .iter()
        .filter(|other| other.pd > own.pd)
        .max_by(|a, b| a.pd.total_cmp(&b.pd));
    let mut sentence = format!(
        "Distress would spread most from {}, whose own probability is {}",
        name(&own.entity),
        Format::Probability.of(own.pd)
    );
    if let Some(riskiest) = riskiest {
        sentence += &format!(
            "{}; the likeliest to be in distress is {}, at {}",
            if is_safest { ", the lowest of all" } else { "" },
            name(&riskiest.entity),
            Format::Probability.of(riskiest.pd)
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
            "Fragility: at least two in distress (FSF)",
            Format::Probability,
        ),
        (
            keys.fsi,
            &outputs.fsi,
            "Expected number, given one (FSI)",
            Format::General,
        ),
        (
            keys.pao_worst,
            &outputs.pao_worst,
            "Another follows the worst (PAO)",
            Format::Probability,
        ),
        (
            keys.jpod,
            &outputs.jpod,
            "All in distress (JPoD)",
            Format::Percent(6),
        ),
    ];
    let plots = measures.iter().flat_map(|(key, series, title, format)| {
        let least = if *key == keys.fsi { 1.0 } else { 0.0 };
        view.style
            .decorated_panels(&[("", series)], *format, false, |plot, _| Plot {
                title: (*title).to_owned(),
                y_covers: vec![least],
                ..plot
            })
    });
    let figure = Figure::new("Joint distress over time", "", plots);
    measures.iter().fold(figure, |figure, (key, ..)| {
        figure.source(view.table_name(key))
    })
}

fn method(model: &Cimdo, outputs: &CimdoOutputs) -> Block {
    let correlation = match model.returns.as_ref().zip(model.window) {
        Some((returns, window)) => {
            format!(
                "the correlation of the last {} in {}",
                count(window, "return"),
                code(&returns.text)
            )
        }
        None => format!(
            "a correlation of {}",
            Format::General.of(model.correlation.unwrap_or(f64::NAN))
        ),
    };
    let members = match model.members {
        Some(_) => format!(
            " The members are `{}`.",
            model.scope.text(Cimdo::KEYS.members)
        ),
        None => String::new(),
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
        String::new()
    } else {
        format!(
            " FSI and FSF have standard errors of at most {} of their values.",
            Format::Probability.of(largest)
        )
    };
    Block::Text(format!(
        "The probabilities in {} are joined by a {} prior with {correlation}.{members}{accuracy}",
        code(&model.pd.text),
        model.prior.name()
    ))
}

fn dependence(solved: &Solved, view: &View) -> Figure {
    let map = heatmap(
        solved,
        &solved.posterior.measures.dependence,
        Scale::Rising(1.0, Format::Probability),
        view,
    );
    let title = format!("Distress dependence in {}", solved.system.period);
    Figure::new(
        title,
        "Probability that the row is in distress, given the column",
        [map],
    )
    .source(view.table_name(CimdoOutputs::KEYS.dependence))
}

fn contagion(outputs: &CimdoOutputs, view: &View) -> Figure {
    let lines = [("", &outputs.between)];
    let plots = view
        .style
        .decorated_panels(&lines, Format::Probability, true, |plot, _| {
            plot.including_zero()
        });
    let unit = "Mean probability of distress in one group, given a member of the other";
    Figure::new("Contagion between groups", unit, plots)
        .source(view.table_name(CimdoOutputs::KEYS.between))
}

fn prior_correlation(solved: &Solved, outputs: &CimdoOutputs, view: &View) -> Figure {
    let now = solved.system.period;
    let repairs = outputs.repair.track(&Entity::any());
    let largest = repairs.values().iter().copied().fold(0.0, f64::max);
    let moved = if largest > 0.0 {
        format!(
            "The repair moved a correlation by at most {} in this period, and {} in any.",
            Format::Decimals(3).of(repairs.at(now.index)),
            Format::Decimals(3).of(largest)
        )
    } else {
        "No period needed a repair.".to_owned()
    };
    let map = heatmap(
        solved,
        &solved.prior.correlation,
        Scale::Signed(1.0, Format::Decimals(2)),
        view,
    );
    Figure::new(format!("Correlation of the prior in {now}"), "", [map])
        .note(moved)
        .source(view.table_name(CimdoOutputs::KEYS.correlation))
        .source(view.table_name(CimdoOutputs::KEYS.repair))
}

pub fn show(model: &Cimdo, outputs: &CimdoOutputs, view: &View) -> Presentation {
    let title = "Joint distress".to_owned();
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
        return Presentation {
            title,
            finding: Some(Finding::new("No period has a result.")),
            blocks,
        };
    };
    let now = latest.system.period;
    let (listing, most_important) = ranking(latest, outputs, view);
    let mut finding = Finding::new(format!(
        "The probability that at least two of {} are in distress is {} in {now}.",
        count(latest.prior.size(), "member"),
        Format::Probability.of(latest.posterior.measures.fsf)
    ));
    finding.details.push(format!(
        "It peaked at {} in {worst}. Given one in distress now, {} are expected to be. {}",
        Format::Probability.of(peak),
        Format::Decimals(2).of(latest.posterior.measures.fsi),
        spreads_most(latest, most_important, view)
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
    Presentation {
        title,
        finding: Some(finding),
        blocks,
    }
}
