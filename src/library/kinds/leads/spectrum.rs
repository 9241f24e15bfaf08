//! `spectrum`: how two series move together at each length of cycle.

use std::f64::consts::TAU;

use super::{Stretch, paired};
use crate::library::prelude::*;
use crate::math::moments::vary;
use crate::methods::leads::{cross_spectrum, significant_coherence};

options! {
    /// The coherence and phase of two series at each length of cycle, in each entity, on their
    /// longest common stretch.
    pub struct Spectrum {
        /// A stationary series. The phase is positive where it leads.
        series: Input,
        /// The series that it is compared with.
        with: Input,
        /// The window's length. `auto` is the root of the number of periods.
        #[within(Domain::whole(1, 10_000))]
        lags: CountOrAuto = "auto",
    }
}

row! {
    pub struct Cycle {
        entity: Entity,
        /// In cycles a period.
        frequency: f64,
        /// The cycle's length in periods.
        cycle: f64,
        /// The squared coherence, from 0 to 1.
        coherence: f64,
        /// The coherence that unrelated series exceed one time in twenty.
        significant: f64,
        /// The shift between the series, in cycles.
        phase: f64,
        /// The same shift, in periods.
        lead: f64,
    }
}

outputs! {
    #[since("0.2.0")]
    pub struct SpectrumOutputs {
        /// A row for each entity and length of cycle.
        spectrum: Rows<Cycle>,
    }
}

impl Model for Spectrum {
    const NAME: &str = "spectrum";
    const METHOD: Method = Method {
        formula: "coherence = |f(x, y)|² / (f(x) f(y)); phase = arg f(x, y); Bartlett's lag window",
        source: "",
    };
    const BASIS: Basis = Basis::InSample;

    without_fit!();
    type Outputs = SpectrumOutputs;

    fn apply(&self, (): &(), context: &mut Context) -> Result<SpectrumOutputs, Problem> {
        let mut troubles = Troubles::default();
        let mut rows = Vec::new();
        for (entity, stretches) in paired(&self.series, &self.with, &self.scope) {
            if stretches.len() > 1 {
                troubles.note(say!("leads-only-longest-stretch"), &entity, None);
            }
            let Stretch { first, second } = stretches
                .into_iter()
                .max_by_key(|stretch| stretch.first.len())
                .unwrap_or_default();
            let lags = self.lags.given().unwrap_or(first.len().isqrt());
            if first.len() < (2 * lags).max(8) || !vary(&first) || !vary(&second) {
                troubles.warn(say!("leads-left-out-want"), &entity, None);
                continue;
            }
            rows.extend(
                cross_spectrum(&first, &second, lags)
                    .into_iter()
                    .map(|found| Cycle {
                        entity: entity.clone(),
                        frequency: found.frequency / TAU,
                        cycle: TAU / found.frequency,
                        coherence: found.coherence,
                        significant: significant_coherence(first.len(), lags),
                        phase: found.phase / TAU,
                        lead: found.phase / found.frequency,
                    }),
            );
        }
        troubles.tell(&mut context.notices);
        Ok(SpectrumOutputs {
            spectrum: rows.into(),
        })
    }

    fn show(&self, outputs: &SpectrumOutputs, view: &View) -> Presentation {
        let rows: Vec<Cycle> = outputs.spectrum.iter().collect();
        let by_entity = || rows.chunk_by(|a, b| a.entity == b.entity);
        let line = |name: Text, colour: Colour, rows: &[Cycle], value: fn(&Cycle) -> f64| {
            Line::new(
                name,
                colour,
                rows.iter().map(|row| (row.frequency, value(row))),
            )
        };
        let plot = |entity: &Entity, y_covers: [f64; 2], lines: Vec<Line>| Plot {
            title: if entity.is_any() {
                Text::new()
            } else {
                view.style.name(entity)
            },
            x_label: say!(
                "leads-cycles-a-series",
                series = self.series.frequency().units().0
            ),
            y_format: Format::Decimals(2),
            y_covers: y_covers.into(),
            lines,
            ..Plot::default()
        };
        let coherences = by_entity().map(|rows| {
            let coherence = line(say!("coherence"), Colour::Blue, rows, |row| row.coherence);
            let level = line(say!("five-per-cent-level"), Colour::Grey, rows, |row| {
                row.significant
            })
            .stroke(Stroke::Dashed);
            plot(&rows[0].entity, [0.0, 1.0], vec![coherence, level])
        });
        let phases = by_entity().map(|rows| {
            plot(
                &rows[0].entity,
                [-0.1, 0.1],
                vec![line(say!("phase"), Colour::Blue, rows, |row| row.phase)],
            )
        });
        let first = code(&self.series.text);
        let second = code(&self.with.text);
        let table = view.table_name(SpectrumOutputs::KEYS.spectrum);
        let blocks = vec![
            Block::Text(say!("leads-compared-cycle-cycle", first, second)),
            Figure::new(
                say!("coherence"),
                say!("leads-share-variance-they"),
                coherences,
            )
            .source(table.clone())
            .into(),
            Figure::new(say!("phase"), say!("leads-share-cycle", first), phases)
                .source(table)
                .into(),
        ];
        Presentation::new(say!("coherence-and-phase"), None, blocks)
    }
}
