//! A VAR's section of the report.

use super::fit::{Coefficient, Response};
use super::forecast::UNHEARD_OF;
use super::{Prior, Var, VarOutputs, unit};
use crate::library::kinds::dynamics::response_plot;
use crate::library::prelude::*;
use crate::report::Band;

/// The report shows so many entities, those in focus first.
const MOST_ENTITIES: usize = 3;
/// Past so many variables, the equations do not fit side by side.
const MOST_EQUATIONS: usize = 6;

fn finding(model: &Var, outputs: &VarOutputs, entity: &Entity, view: &View) -> Finding {
    let is_given = |listed: &Labelled| {
        model
            .conditions
            .iter()
            .flat_map(|all| all.by_name())
            .any(|class| unit(entity, &class.name) == unit(entity, &listed.label))
    };
    let sentence = |listed: &Labelled| {
        let own = unit(entity, &listed.label);
        let forecast = outputs.forecast.track(&own);
        let start = forecast.periods().first()? - 1;
        let from = outputs.path.track(&own).at(start);
        let furthest = forecast
            .cells()
            .max_by(|a, b| (a.1 - from).abs().total_cmp(&(b.1 - from).abs()))?;
        let (end, to) = if model.conditions.is_some() {
            furthest
        } else {
            forecast.cells().next_back()?
        };
        let format = view.style.format(&listed.label, Format::General);
        let [low, high] =
            [&outputs.low, &outputs.high].map(|series| format.of(series.track(&own).at(end)));
        let [start, end] = [start, end].map(|period| model.frequency().period(period));
        Some(say!(
            "var-goes",
            name = code(&listed.label),
            whose = view.style.whose(entity),
            from = format.of(from),
            start,
            to = format.of(to),
            end,
            low,
            high
        ))
    };
    let (given, free): (Vec<&Labelled>, Vec<&Labelled>) =
        model.variables.iter().partition(|listed| is_given(listed));
    let mut sentences: Vec<Text> = free
        .iter()
        .copied()
        .chain(given.iter().copied().filter(|_| free.is_empty()))
        .filter_map(sentence)
        .take(MOST_EQUATIONS)
        .collect();
    if sentences.is_empty() {
        return Finding::new(say!("var-no-forecast", whose = view.style.whose(entity)));
    }
    let mut finding = Finding::new(sentences.remove(0));
    finding.details = sentences;
    if let Some(surprise) = outputs
        .surprises
        .iter()
        .find(|surprise| surprise.entity == *entity)
    {
        finding.headline += say!(
            "var-given",
            names = all_of(given.iter().map(|listed| code(&listed.label)))
        );
        if surprise.size.abs() >= UNHEARD_OF {
            finding.headline += say!("var-extrapolates");
        }
        finding.details.push(say!(
            "var-largest-shock",
            size = Format::Decimals(1).of(surprise.size),
            variable = code(&surprise.variable),
            period = surprise.period
        ));
    }
    if outputs
        .specification
        .iter()
        .any(|row| row.entity == *entity && row.largest_root >= 1.0)
    {
        finding.headline += say!("var-does-not-settle");
    }
    finding
}

/// A plot for each variable.
fn plots(
    model: &Var,
    view: &View,
    plot: impl Fn(&Labelled) -> (Vec<Line>, Vec<Band>),
) -> Vec<Plot> {
    let of_variable = |listed: &Labelled| {
        let (lines, bands) = plot(listed);
        Plot {
            bands,
            ..Plot::over_time(
                code(&listed.label),
                model.frequency(),
                view.style.format(&listed.label, Format::General),
                lines,
            )
        }
    };
    model.variables.iter().map(of_variable).collect()
}

fn of_entity(model: &Var, outputs: &VarOutputs, entity: &Entity, view: &View) -> Vec<Block> {
    let (keys, frequency, whose) = (
        VarOutputs::KEYS,
        model.frequency(),
        view.style.whose(entity),
    );
    let line =
        |name: Text, colour: Colour, track: &Track| Line::of_track(name, colour, track, frequency);
    let fan = |listed: &Labelled| {
        let [forecast, low, high] = [&outputs.forecast, &outputs.low, &outputs.high]
            .map(|series| series.track(&unit(entity, &listed.label)));
        let shown = forecast
            .periods()
            .first()
            .map_or(i32::MIN, |first| first - (3 * model.horizon as i32).max(20));
        let observed = listed.series.track(entity).within(shown..=i32::MAX);
        let band = Band {
            name: say!("dynamics-band"),
            points: low
                .cells()
                .zip(high.values())
                .map(|((period, low), high)| (f64::from(period), low, *high))
                .collect(),
        };
        (
            vec![
                line(say!("observed"), Colour::Black, &observed),
                line(say!("forecast"), Colour::Blue, forecast),
            ],
            vec![band],
        )
    };
    let fit = |listed: &Labelled| {
        let fitted = outputs.fitted.track(&unit(entity, &listed.label));
        (
            vec![
                line(say!("observed"), Colour::Blue, listed.series.track(entity)),
                line(say!("regression-fitted"), Colour::Red, fitted),
            ],
            Vec::new(),
        )
    };
    let responses: Vec<Response> = outputs
        .responses
        .iter()
        .filter(|row| row.entity == *entity)
        .collect();
    let to_shock = |all: &[Response]| {
        let plot = |own: &[Response]| {
            response_plot(
                code(&own[0].variable).into(),
                frequency,
                own.iter().map(|row| [row.value, row.low, row.high]),
            )
        };
        Figure::new(
            say!("var-responses-to", shock = code(&all[0].shock), whose),
            "",
            all.chunks(model.horizon + 1).map(plot),
        )
        .note(say!("var-responses-order"))
        .source(view.table_name(keys.responses))
        .into()
    };
    vec![
        Figure::new(say!("var-forecasts", whose), "", plots(model, view, fan))
            .note(say!("var-bands-given-fit"))
            .source(view.table_name(keys.forecast))
            .into(),
        coefficients(model, outputs, entity, view).into(),
        Block::Fold(
            say!("var-responses", whose),
            responses
                .chunk_by(|a, b| a.shock == b.shock)
                .take(MOST_EQUATIONS)
                .map(to_shock)
                .collect(),
        ),
        Block::Fold(
            say!("var-fit", whose),
            vec![
                Figure::new(say!("var-fit", whose), "", plots(model, view, fit))
                    .source(view.table_name(keys.fitted))
                    .into(),
            ],
        ),
    ]
}

/// A column for each equation.
fn coefficients(model: &Var, outputs: &VarOutputs, entity: &Entity, view: &View) -> Listing {
    let all: Vec<Coefficient> = outputs
        .coefficients
        .iter()
        .filter(|row| row.entity == *entity)
        .collect();
    let equations: Vec<&[Coefficient]> = all
        .chunk_by(|a, b| a.equation == b.equation)
        .take(MOST_EQUATIONS)
        .collect();
    let row = |(at, first): (usize, &Coefficient)| {
        let term = first.lag.map_or_else(
            || code(&first.term).into(),
            |lag| say!("var-term", term = code(&first.term), lag),
        );
        [term]
            .into_iter()
            .chain(equations.iter().map(|own| own[at].figures.printed()))
            .collect()
    };
    let headings = [say!("term")]
        .into_iter()
        .chain(equations.iter().map(|own| code(&own[0].equation).into()));
    let method = if model.prior == Prior::Minnesota {
        say!(
            "var-minnesota",
            tightness = Format::General.of(model.tightness)
        )
    } else {
        say!("var-least-squares")
    };
    Listing::new(say!("coefficients") + view.style.whose(entity), 1, headings)
        .rows(equations[0].iter().enumerate().map(row))
        .note(method + say!("dynamics-stars"))
        .source(view.table_name(VarOutputs::KEYS.coefficients))
}

pub fn show(model: &Var, outputs: &VarOutputs, view: &View) -> Presentation {
    let entities = view.style.ordered(
        &outputs
            .specification
            .iter()
            .map(|row| row.entity)
            .collect::<Vec<_>>(),
    );
    let mut blocks: Vec<Block> = entities
        .iter()
        .take(MOST_ENTITIES)
        .flat_map(|entity| of_entity(model, outputs, entity, view))
        .collect();
    if entities.len() > MOST_ENTITIES {
        blocks.push(Block::Text(say!(
            "var-others",
            others = view.style.count(&entities[MOST_ENTITIES..])
        )));
    }
    blocks.push(
        view.listing(VarOutputs::KEYS.specification, say!("var-specification"))
            .into(),
    );
    Presentation::new(
        say!("var"),
        finding(model, outputs, &entities[0], view),
        blocks,
    )
}
