//! Joint distress in the report.

use crate::base::Notices;
use crate::base::words::{code, count};
use crate::library::{Presentation, View};
use crate::panel::{Cell, Entity, Period, Table};
use crate::report::{Block, Figure, Finding, Format, Heatmap, Listing, Plot, Scale};

/// The rows of a table that is sorted by period.
fn rows_in(table: &Table, period: Period) -> Vec<Vec<Cell>> {
    let is_earlier = |row: usize| matches!(table.row(row)[0], Cell::Period(own) if own < period);
    let mut first = 0;
    let mut end = table.len();
    while first < end {
        if is_earlier(first.midpoint(end)) {
            first = first.midpoint(end) + 1
        } else {
            end = first.midpoint(end)
        }
    }
    (first..table.len()).map(|row| table.row(row)).take_while(|row| row[0] == Cell::Period(period)).collect()
}

fn matrix(view: &View, table: &str, period: Period, scale: Scale) -> Heatmap {
    let rows = rows_in(view.outputs.table(table), period);
    let lines = || rows.chunk_by(|a, b| a[1] == b[1]);
    let values = lines()
        .map(|line| {
            line.iter().map(|row| if row[1] == row[2] { f64::NAN } else { row[3].number() }).collect()
        })
        .collect();
    Heatmap::square(lines().map(|line| view.style.cell(&line[0][1])).collect(), values, scale)
}

/// The members, from the one whose distress would spread most.
fn ranking(view: &View, period: Period) -> (Listing, Option<String>) {
    let members = rows_in(view.outputs.table("members"), period);
    let pairs = rows_in(view.outputs.table("dependence"), period);
    let mut entities: Vec<(&Entity, f64)> = members
        .iter()
        .filter_map(
            |row| if let Cell::Entity(entity) = &row[1] { Some((entity, row[2].number())) } else { None },
        )
        .collect();
    let at = |output: &str, entity: &Entity| view.outputs.series(output).track(entity).at(period.index);
    entities.sort_by(|a, b| at("importance", b.0).total_cmp(&at("importance", a.0)));
    let row = |(entity, pd): &(&Entity, f64)| {
        let victim = pairs
            .iter()
            .filter(|row| row[2] == Cell::from(*entity) && row[1] != row[2])
            .max_by(|a, b| a[3].number().total_cmp(&b[3].number()));
        let victim = victim.map_or(String::new(), |row| {
            format!("{} ({})", view.style.cell(&row[1]), Format::Probability.of(row[3].number()))
        });
        let numbers = [*pd, at("pao", entity), at("importance", entity), at("vulnerability", entity)]
            .map(|number| Format::Probability.of(number));
        (
            [view.style.name(entity), victim].into_iter().chain(numbers).collect(),
            view.style.focus.contains(entity),
        )
    };
    let listing = Listing::new(format!("Who endangers whom in {period}"), 2, ["If in distress", "Most endangers", "Own probability", "Another follows", "Importance", "Vulnerability"])
        .marked_rows(entities.iter().map(row))
        .note("Importance is the expected share of members in distress, given this one. Vulnerability is its own probability given each member's distress, averaged.");
    (
        listing.source(view.table_name("pao")).source(view.table_name("importance")),
        entities.first().map(|(entity, _)| view.style.name(entity)),
    )
}

fn over_time(view: &View) -> Figure {
    let measures = [
        ("fsf", "Fragility: at least two in distress (FSF)", Format::Probability),
        ("fsi", "Expected number, given one (FSI)", Format::General),
        ("pao_worst", "Another follows the worst (PAO)", Format::Probability),
        ("jpod", "All in distress (JPoD)", Format::Percent(6)),
    ];
    let plots = measures.iter().flat_map(|(name, title, format)| {
        view.style.decorated_panels(&[("", view.outputs.series(name))], *format, false, |plot, _| Plot {
            title: (*title).to_owned(),
            y_covers: vec![f64::from(*name == "fsi")],
            ..plot
        })
    });
    measures.iter().fold(Figure::new("Joint distress over time", "", plots), |figure, (name, ..)| {
        figure.source(view.table_name(name))
    })
}

fn method(view: &View) -> Block {
    let args = view.args;
    let outputs = view.outputs;
    let correlation = match args.has("returns") {
        true => format!(
            "the correlation of the last {} in {}",
            count(args.count("window"), "return"),
            code(args.text("returns"))
        ),
        false => format!("a correlation of {}", Format::General.of(args.number("correlation"))),
    };
    let members = if args.has("members") {
        format!(" The members are `{}`.", args.text("members"))
    } else {
        String::new()
    };
    let relative = |name: &str| {
        outputs
            .series(&format!("{name}_error"))
            .cells()
            .map(|(entity, period, error)| error / outputs.series(name).track(entity).at(period.index))
            .fold(0.0, f64::max)
    };
    let accuracy = match relative("fsi").max(relative("fsf")) {
        0.0 => String::new(),
        largest => format!(
            " FSI and FSF have standard errors of at most {} of their values.",
            Format::Probability.of(largest)
        ),
    };
    Block::Text(format!(
        "The probabilities in {} are joined by a {} prior with {correlation}.{members}{accuracy}",
        code(args.text("pd")),
        args.choice("prior")
    ))
}

pub fn show(view: &View) -> Presentation {
    let fsf = view.outputs.series("fsf");
    let title = "Joint distress".to_owned();
    let mut blocks = vec![method(view)];
    let (Some((any, now, fragility)), Some((_, worst, peak))) =
        (fsf.cells().last(), fsf.cells().max_by(|a, b| a.2.total_cmp(&b.2)))
    else {
        return Presentation { title, finding: Some(Finding::new("No period has a result.")), blocks };
    };
    let (listing, most_important) = ranking(view, now);
    let mut finding = Finding::new(format!(
        "The probability that at least two of {} are in distress is {} in {now}.",
        count(listing.rows.len(), "member"),
        Format::Probability.of(fragility)
    ));
    let peak = Format::Probability.of(peak);
    let number = Format::Decimals(2).of(view.outputs.series("fsi").track(any).at(now.index));
    finding.details.push(format!("It peaked at {peak} in {worst}. Given one in distress now, {number} are expected to be. Distress would spread most from {}.", most_important.unwrap_or_default()));
    blocks.extend([over_time(view).into(), listing.into()]);
    let mut periods = view.args.chosen_periods("at", fsf, &mut Notices::default());
    periods.extend((!view.args.has("at") && worst != now).then_some(worst));
    for period in periods {
        let figure = Figure::new(
            format!("Distress dependence in {period}"),
            "Probability that the row is in distress, given the column",
            [matrix(view, "dependence", period, Scale::Rising(1.0, Format::Probability))],
        );
        blocks.push(figure.source(view.table_name("dependence")).into());
    }
    if view.args.has("groups") {
        let plots = view.style.decorated_panels(
            &[("", view.outputs.series("between"))],
            Format::Probability,
            true,
            |plot, _| plot.including_zero(),
        );
        blocks.push(
            Figure::new(
                "Contagion between groups",
                "Mean probability of distress in one group, given a member of the other",
                plots,
            )
            .source(view.table_name("between"))
            .into(),
        );
    }
    if view.args.has("returns") {
        let repair = view.outputs.series("repair");
        let largest = repair.cells().map(|cell| cell.2).fold(0.0, f64::max);
        let moved = if largest > 0.0 {
            format!(
                "The repair moved a correlation by at most {} in this period, and {} in any.",
                Format::Decimals(3).of(repair.track(any).at(now.index)),
                Format::Decimals(3).of(largest)
            )
        } else {
            "No period needed a repair.".to_owned()
        };
        let figure = Figure::new(
            format!("Correlation of the prior in {now}"),
            "",
            [matrix(view, "correlation", now, Scale::Signed(1.0, Format::Decimals(2)))],
        );
        blocks.push(
            figure
                .note(moved)
                .source(view.table_name("correlation"))
                .source(view.table_name("repair"))
                .into(),
        );
    }
    Presentation { title, finding: Some(finding), blocks }
}
