//! A projection's section of the report.

use rayon::prelude::*;

use super::{Projection, ProjectionOutputs};
use crate::library::prelude::*;

/// The most equations that the finding speaks of.
const MOST_SENTENCES: usize = 4;

/// One track, from its last value in the history, or else its first computed one, to the end.
struct Journey<'a> {
    entity: &'a Entity,
    from: (i32, f64),
    to: f64,
}

impl Journey<'_> {
    fn change(&self) -> f64 {
        self.to - self.from.1
    }
}

fn sentence(model: &Projection, name: &str, path: &Series, view: &View) -> Option<Text> {
    let (first, last) = model.periods().into_inner();
    let journey = |(entity, track): (&'_ Entity, &Track)| {
        let from = [first - 1, first]
            .into_iter()
            .find_map(|period| Some((period, track.get(period)?)))?;
        Some((entity.clone(), from, track.get(last)?))
    };
    let ends: Vec<_> = path.tracks().filter_map(journey).collect();
    let journeys: Vec<Journey> = ends
        .iter()
        .map(|(entity, from, to)| Journey {
            entity,
            from: *from,
            to: *to,
        })
        .collect();
    let rank = journeys
        .iter()
        .map(|journey| view.style.rank(journey.entity))
        .min()?;
    let first_in_rank = || {
        journeys
            .iter()
            .filter(|journey| view.style.rank(journey.entity) == rank)
    };
    let shown =
        first_in_rank().max_by(|one, other| one.change().abs().total_cmp(&other.change().abs()))?;
    let format = view
        .style
        .format(&format!("{}.{name}", view.name), Format::General);
    let mut whose = view.style.whose(shown.entity);
    if first_in_rank().count() > 1 {
        whose += say!("scenario-where-moves-most");
    }
    let mut sentence = say!(
        "projection-goes-from-to",
        name = code(format!("{}.{name}", view.name)),
        whose,
        from = format.of(shown.from.1),
        start = path.frequency().period(shown.from.0),
        to = format.of(shown.to),
        end = path.frequency().period(last)
    );
    if journeys.len() > 1 {
        let falling = journeys
            .iter()
            .filter(|journey| journey.change() < 0.0)
            .count();
        let all: Vec<Entity> = journeys
            .iter()
            .map(|journey| journey.entity.clone())
            .collect();
        sentence += say!(
            "projection-ends-lower",
            falling,
            all = view.style.count(&all)
        );
    }
    let stopped = path.tracks().filter(|(_, track)| track.get(last).is_none());
    let stopped = some_of(stopped.map(|(entity, _)| view.style.name_in_sentence(entity)));
    Some(if stopped.is_empty() {
        sentence
    } else {
        sentence + say!("projection-not-reached", stopped)
    })
}

fn figure(model: &Projection, name: &str, path: &Series, view: &View) -> Block {
    let (first, last) = model.periods().into_inner();
    let recent = path.within(first - (2 * (last - first)).max(12)..=last);
    let format = view
        .style
        .format(&format!("{}.{name}", view.name), Format::General);
    let mut plots = view.style.panels(&[(Text::new(), &recent)], format, false);
    if recent.span().is_some_and(|span| span.first.index < first) {
        plots
            .iter_mut()
            .for_each(|plot| plot.shading = (say!("projection-projected"), vec![(first, last)]));
    }
    Figure::new(code(format!("{}.{name}", view.name)), "", plots)
        .source(view.table_name(name))
        .into()
}

pub fn show(model: &Projection, outputs: &ProjectionOutputs, view: &View) -> Presentation {
    let equations = &model.equations.system.equations;
    let listing = Listing::of(say!("projection-equations"), equations)
        .words(say!("series"), |equation| code(&equation.name))
        .words(say!("definition"), |equation| {
            text!["`", equation.text.replace('`', ""), "`"]
        });
    let mut blocks = vec![
        Block::Text(say!("projection-method", over = model.over)),
        listing.listing().into(),
    ];
    blocks.par_extend(
        Vec::from_iter(outputs.paths.iter())
            .into_par_iter()
            .filter(|(_, path)| !path.is_empty())
            .map(|(name, path)| figure(model, name, path, view)),
    );

    let carried = model
        .history
        .iter()
        .flat_map(|all| &all.0)
        .map(|(name, _)| &**name);
    let names: indexmap::IndexSet<&str> = carried
        .chain(equations.iter().map(|equation| &*equation.name))
        .collect();
    let mut sentences = names
        .into_iter()
        .enumerate()
        .filter(|(position, name)| {
            *position == 0
                || outputs.paths[*name]
                    .tracks()
                    .any(|(_, track)| crate::math::moments::vary(track.values()))
        })
        .filter_map(|(_, name)| sentence(model, name, &outputs.paths[name], view))
        .take(MOST_SENTENCES);
    let finding = sentences.next().map(|headline| Finding {
        details: sentences.collect(),
        ..Finding::new(headline)
    });
    Presentation::new(say!("projection"), finding, blocks)
}
