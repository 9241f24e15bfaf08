//! The charts of one moment: a waterfall, and a network.

use super::Filler;
use super::exhibit::{Named, subject_of, units};
use super::table::{column_format, latest};
use crate::base::words::some_of;
use crate::base::{Code, Text, say, text};
use crate::engine::pack::ChartPlan;
use crate::library::kinds::Snapshot;
use crate::methods::networks::Claim;
use crate::panel::{Entity, Period};
use crate::report::{Bar, Bars, Chart, Colour, Figure};
use crate::spec::Diagnostic;

const MOST_STEPS: usize = 20;

impl Filler<'_> {
    fn refuse(&mut self, plan: &ChartPlan, fault: Code, message: String, hint: &str) -> Figure {
        self.errors.push(
            Diagnostic::error(fault, message)
                .at(plan.exhibit.span)
                .help(hint),
        );
        Figure::new("", "", Vec::<Chart>::new())
    }

    /// The first series is the start, and each other one a step. A missing step is an error, since the end would be wrong.
    pub(super) fn waterfall(&mut self, plan: &ChartPlan) -> Figure {
        let exhibit = &plan.exhibit;
        let mut all = self.by_keys(self.named(&exhibit.series, exhibit));
        let entities = self.entities(exhibit, all.iter().map(|named| &named.series));
        let [entity] = &entities[..] else {
            let message = format!(
                "a waterfall is of one entity, and these series have {}",
                some_of(&entities)
            );
            return self.refuse(
                plan,
                Code::InvalidValue,
                message,
                "choose one with `entities`, or add them up with `cross_sum`",
            );
        };
        // A combination of keys that the entity does not have is no missing value.
        all.retain(|named| named.keys.is_none() || !named.whole.track(entity).is_empty());
        if !(2..=MOST_STEPS).contains(&all.len()) {
            return self.refuse(
                plan,
                Code::InvalidValue,
                format!(
                    "a waterfall has from 2 to {MOST_STEPS} series, and this one has {}",
                    all.len()
                ),
                "list the start and then each step, with a minus before what is taken off",
            );
        }
        let Some(steps) = all
            .iter()
            .map(|named| latest(&named.series, entity))
            .collect::<Option<Vec<_>>>()
        else {
            let lacking = some_of(
                all.iter()
                    .filter(|named| named.series.track(entity).is_empty())
                    .map(|named| &named.label.name),
            );
            return self.refuse(
                plan,
                Code::InsufficientData,
                format!("the waterfall has no value for {lacking}"),
                "check `periods` and `entities`, or give a fallback with `coalesce`",
            );
        };

        let dated = || {
            steps
                .iter()
                .map(|(period, _)| *period)
                .filter(|period| *period != Period::EVERY)
        };
        let now = dated().max_by_key(|period| period.last_day());
        let is_one_period = dated().all(|period| Some(period) == now);
        let bar = |(position, (named, (period, value))): (usize, (&Named, &(Period, f64)))| {
            // The bar shows the sign.
            let name = named.label.name.changed(|name, words| {
                name.replacen(&format!(", {}", say!("negated").in_words(words)), "", 1)
            });
            let colour = match () {
                _ if position == 0 => Colour::Navy,
                _ if *value < 0.0 => Colour::Red,
                _ => Colour::Sky,
            };
            Bar {
                label: if is_one_period || *period == Period::EVERY {
                    name
                } else {
                    text![name, " (", period, ")"]
                },
                value: *value,
                colour,
            }
        };
        let mut bars: Vec<Bar> = all.iter().zip(&steps).enumerate().map(bar).collect();
        let label = plan
            .end
            .as_ref()
            .map_or(say!("total"), |end| self.line(end));
        bars.push(Bar {
            label,
            value: steps.iter().map(|(_, value)| value).sum(),
            colour: Colour::Navy,
        });
        let format =
            column_format(bars.iter().map(|bar| (&all[0].label, bar.value)))(&all[0].label);
        let remark = now.filter(|_| is_one_period).map_or(Text::new(), |now| {
            say!("pack-in-now-absent", now, absent = "").trimmed()
        });
        let unit = if all[0].label.unit.is_empty() {
            units(&all)
        } else {
            all[0].label.unit.clone()
        };
        self.caption(exhibit, all[0].subject.clone(), unit, remark)
            .figure([Chart::Waterfall(Bars {
                bars,
                format,
                legend: Vec::new(),
            })])
    }

    /// The series has the lender for its entity, and the borrower for its one key.
    pub(super) fn network(&mut self, plan: &ChartPlan) -> Figure {
        let exhibit = &plan.exhibit;
        let all = self.named(&exhibit.series, exhibit);
        let (period, amounts) = all
            .first()
            .and_then(|named| named.series.latest())
            .unwrap_or((Period::EVERY, Vec::new()));
        if let Some((entity, _)) = amounts.iter().find(|(_, amount)| *amount < 0.0) {
            return self.refuse(
                plan,
                Code::OutOfDomain,
                format!("a link of a network cannot be below zero, as that of {entity} is"),
                "draw `max(x, 0)`",
            );
        }
        let mut banks = indexmap::IndexSet::new();
        let mut claims = Vec::new();
        for (entity, amount) in amounts {
            let ends = [entity.alone(), Entity::new(&entity.keys()[0].1)];
            if amount > 0.0
                && ends[0] != ends[1]
                && exhibit
                    .entities
                    .as_ref()
                    .is_none_or(|listed| ends.iter().any(|end| listed.contains(end)))
            {
                let [lender, borrower] = ends.map(|end| banks.insert_full(end).0);
                claims.push(Claim {
                    lender,
                    borrower,
                    amount,
                });
            }
        }
        self.require(!claims.is_empty(), exhibit);
        let style = &self.program.outline.style;
        let colour = |bank: &Entity| {
            if style.focus.contains(bank) {
                Colour::Red
            } else {
                Colour::Blue
            }
        };
        let drawn = Snapshot {
            period,
            banks: banks.into_iter().collect(),
            claims,
        }
        .figure(colour, Vec::new(), style);
        let when = if period == Period::EVERY {
            drawn.note
        } else {
            say!("pack-in-now-absent", now = period, absent = drawn.note)
        };
        self.caption(exhibit, subject_of(&all), units(&all), when)
            .figure(drawn.charts)
    }
}
