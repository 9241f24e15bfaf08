//! The picture of a measure by firm: who ranks where now, and who did before.

use crate::library::prelude::*;
use crate::methods::calendar::{Aggregate, resample};

const MOST_SHOWN: usize = 25;

pub struct Ranking<'a> {
    /// The measure's name, as it stands within a sentence.
    pub name: Text,
    pub unit: Text,
    pub format: Format,
    pub series: &'a Series,
    pub output: Key,
}

/// In each period 1 for the highest. Equal values share the last of their ranks, so that a crowd at zero looks calm.
fn ranks(series: &Series) -> Vec<(Entity, Track)> {
    let periods = series.periods();
    let columns: Vec<Vec<f64>> = series
        .tracks()
        .map(|(_, track)| track.along(&periods))
        .collect();
    let mut tracks = vec![Track::default(); columns.len()];
    for (row, period) in periods.iter().enumerate() {
        let mut values: Vec<f64> = columns
            .iter()
            .map(|column| column[row])
            .filter(|value| !value.is_nan())
            .collect();
        values.sort_by(|a, b| b.total_cmp(a));
        for (track, column) in tracks
            .iter_mut()
            .zip(&columns)
            .filter(|(_, column)| !column[row].is_nan())
        {
            track.push(
                *period,
                values.partition_point(|other| *other >= column[row]) as f64,
            );
        }
    }
    series.entities().cloned().zip(tracks).collect()
}

impl Ranking<'_> {
    pub fn finding(&self, view: &View) -> Finding {
        let Some((now, latest)) = self.series.latest() else {
            return Finding::new(say!("ranking-no-firm-value", name = self.name));
        };
        let named =
            |(entity, value): &(Entity, f64)| self.format.of(*value) + &view.style.whose(entity);
        let when = if now.frequency.is_regular() {
            say!("in")
        } else {
            say!("on")
        };
        let highest = if latest.len() > 1 {
            say!("the-highest")
        } else {
            Text::new()
        };
        Finding::new(say!(
            "ranking-is-when-now",
            when,
            now,
            highest,
            name = self.name,
            latest = all_of(latest.iter().take(3).map(named))
        ))
    }

    fn latest(&self, view: &View) -> Option<Figure> {
        let (now, latest) = self.series.latest()?;
        let bar = |(entity, value): &(Entity, f64)| Bar {
            label: view.style.name(entity),
            value: *value,
            colour: if view.style.focus.contains(entity) {
                Colour::Navy
            } else {
                Colour::Sky
            },
        };
        let bars = Bars {
            bars: latest.iter().take(MOST_SHOWN).map(bar).collect(),
            format: self.format,
            legend: Vec::new(),
        };
        Some(Figure::new(
            say!("ranking-the-highest-name", name = self.name, now),
            &self.unit,
            [bars],
        ))
    }

    fn through_time(&self, view: &View) -> Option<Figure> {
        let own = self.series.frequency();
        let frequency = own.max(Frequency::Monthly);
        let mut ranks = ranks(&self.series.map_to(frequency, |track| {
            resample(track, own, frequency, Aggregate::Last)
        }));
        ranks.retain(|(_, track)| !track.is_empty());
        let firms = ranks.len();
        let usual = |track: &Track| track.values().iter().sum::<f64>() / track.len() as f64;
        ranks.sort_by(|(a, of_a), (b, of_b)| {
            view.style
                .rank(a)
                .cmp(&view.style.rank(b))
                .then(usual(of_a).total_cmp(&usual(of_b)))
        });
        let rows = ranks
            .iter()
            .take(MOST_SHOWN)
            .map(|(entity, track)| (view.style.name(entity), track, Track::EMPTY));
        let map = || {
            Heatmap::over_time(
                frequency,
                rows,
                Scale::Between(firms as f64, 1.0, Format::Decimals(0)),
                "",
            )
        };
        let note = say!("ranking-most-firms-drawn", most_shown = MOST_SHOWN);
        (firms > 1).then(|| {
            Figure::new(
                say!("ranking-firms-ranked", name = self.name),
                say!("ranking-1-highest"),
                [map()],
            )
            .note(note)
        })
    }

    pub fn blocks(&self, view: &View) -> impl Iterator<Item = Block> {
        [self.latest(view), self.through_time(view)]
            .into_iter()
            .flatten()
            .map(|figure| figure.source(view.table_name(self.output)).into())
    }
}
