//! A fitted VAR on some data: where each forecast starts, which conditions it meets, and how unlikely those are.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::fit::{VarFit, columns};
use super::{MOST_CELLS, Var, unit};
use crate::library::kinds::dynamics::BAND;
use crate::library::output_name;
use crate::library::prelude::*;
use crate::math::normal;
use crate::math::rounding::is_negligible;
use crate::methods::var::{self, Condition};

/// From a shock of so many standard deviations, conditions ask for what the sample has never shown.
pub const UNHEARD_OF: f64 = 5.0;

/// The largest of the shocks that an entity's conditions need.
#[derive(Clone)]
pub struct Surprise {
    pub entity: Entity,
    pub variable: Arc<str>,
    pub period: Period,
    /// In standard deviations.
    pub size: f64,
}

/// The tracks of each output.
#[derive(Default)]
pub struct Outlook {
    pub forecast: Vec<(Entity, Track)>,
    pub low: Vec<(Entity, Track)>,
    pub high: Vec<(Entity, Track)>,
    pub path: Vec<(Entity, Track)>,
    pub fitted: Vec<(Entity, Track)>,
    pub surprises: Vec<Surprise>,
    troubles: Troubles,
}

impl Outlook {
    pub fn of(model: &Var, fit: &VarFit, notices: &mut Notices) -> Result<Self, Problem> {
        let variables = with_labels(&fit.labels, &[&model.variables])?;
        let mut outlook = Self::default();
        for entity in model.entities() {
            match fit.by_entity.get(&entity) {
                Some(Some(own)) => {
                    outlook.add_fitted(&variables, &entity, own);
                    outlook.add_forecast(model, &variables, &entity, own)?;
                }
                Some(None) => {}
                None => outlook.troubles.warn(say!("var-not-in-fit"), &entity, None),
            }
        }
        std::mem::take(&mut outlook.troubles).tell(notices);
        let cited = |surprise: &Surprise| {
            say!(
                "var-surprise",
                size = Format::Decimals(1).of(surprise.size),
                variable = code(&surprise.variable),
                place = surprise.entity.at(surprise.period)
            )
        };
        let cases = some_of(
            outlook
                .surprises
                .iter()
                .filter(|surprise| surprise.size.abs() >= UNHEARD_OF)
                .map(cited),
        );
        if !cases.is_empty() {
            notices.warn(say!("var-unheard-of", cases));
        }
        Ok(outlook)
    }

    fn add_fitted(&mut self, variables: &[Labelled], entity: &Entity, fit: &var::Var) {
        let (periods, columns) = columns(variables, entity, fit.lags(), i32::MIN..=i32::MAX);
        let predicted: Vec<Vec<f64>> = (0..periods.len())
            .map(|row| {
                fit.predict(
                    &columns
                        .past
                        .iter()
                        .map(|column| column[row])
                        .collect::<Vec<_>>(),
                )
            })
            .collect();
        for (at, listed) in variables.iter().enumerate() {
            self.fitted.push((
                unit(entity, &listed.label),
                periods
                    .iter()
                    .zip(&predicted)
                    .map(|(period, all)| (*period, all[at]))
                    .collect(),
            ));
        }
    }

    /// Those after the period `last`, in the order of time.
    fn conditions(
        &mut self,
        model: &Var,
        variables: &[Labelled],
        entity: &Entity,
        last: i32,
    ) -> Result<Vec<Condition>, Problem> {
        let frequency = model.frequency();
        let mut cells = BTreeMap::<(i32, usize), f64>::new();
        for class in model
            .conditions
            .iter()
            .flat_map(|conditions| conditions.by_name())
        {
            let Some(variable) = variables
                .iter()
                .position(|listed| output_name(&listed.label) == output_name(&class.name))
            else {
                continue;
            };
            let (name, before) = (code(&class.name), cells.len());
            let differ = |a: f64, b: f64| !is_negligible(a - b, a.abs().max(b.abs()));
            for (period, value) in class
                .members
                .iter()
                .flat_map(|listed| listed.series.track(entity).cells())
            {
                if period <= last {
                    if variables[variable]
                        .series
                        .track(entity)
                        .get(period)
                        .is_some_and(|known| differ(known, value))
                    {
                        self.troubles.warn(
                            say!("var-condition-in-past", name),
                            entity,
                            Some(frequency.period(period)),
                        );
                    }
                } else if let Some(other) = cells
                    .insert((period, variable), value)
                    .filter(|other| differ(*other, value))
                {
                    let message = format!(
                        "the conditions contradict each other: {name} is both {other} and {value} at {}",
                        entity.at(frequency.period(period))
                    );
                    return Err(Problem::new(Code::ConflictingKeys, message)
                        .help("give one value for each period, as `coalesce` does")
                        .at(Var::KEYS.conditions));
                }
            }
            if cells.len() == before {
                self.troubles.warn(
                    say!("var-condition-unused", name),
                    entity,
                    Some(frequency.period(last)),
                );
            }
        }
        Ok(cells
            .into_iter()
            .map(|((period, variable), value)| Condition {
                step: (period - last - 1) as usize,
                variable,
                value,
            })
            .collect())
    }

    fn add_forecast(
        &mut self,
        model: &Var,
        variables: &[Labelled],
        entity: &Entity,
        fit: &var::Var,
    ) -> Result<(), Problem> {
        let frequency = model.frequency();
        let tracks: Vec<&Track> = variables
            .iter()
            .map(|listed| listed.series.track(entity))
            .collect();
        let Some(last) = tracks[0]
            .periods()
            .iter()
            .copied()
            .rfind(|period| tracks.iter().all(|track| track.get(*period).is_some()))
        else {
            self.troubles.warn(say!("var-no-start"), entity, None);
            return Ok(());
        };
        let past: Vec<f64> = (0..fit.lags() as i32)
            .flat_map(|back| tracks.iter().map(move |track| track.at(last - back)))
            .collect();
        if let Some(hole) = past.iter().position(|value| value.is_nan()) {
            let known = |(listed, track): (&Labelled, &&Track)| {
                (unit(entity, &listed.label), track.within(i32::MIN..=last))
            };
            self.path.extend(variables.iter().zip(&tracks).map(known));
            self.troubles.warn(
                say!("var-no-start"),
                entity,
                Some(frequency.period(last - (hole / tracks.len()) as i32)),
            );
            return Ok(());
        }
        let conditions = self.conditions(model, variables, entity, last)?;
        for (at, (listed, track)) in variables.iter().zip(&tracks).enumerate() {
            let is_given = conditions.iter().any(|condition| condition.variable == at);
            if !is_given && track.periods().last().is_some_and(|own| *own > last) {
                self.troubles.note(
                    say!("var-later-values", name = code(&listed.label)),
                    entity,
                    Some(frequency.period(last + 1)),
                );
            }
        }
        let steps = conditions
            .last()
            .map_or(0, |condition| condition.step + 1)
            .max(model.horizon);
        let refusal = |fault: Code, message: String, hint: &str| {
            Problem::new(
                fault,
                format!("{message}, from {}", entity.at(frequency.period(last + 1))),
            )
            .help(hint)
            .at(Var::KEYS.conditions)
        };
        if steps * tracks.len() > MOST_CELLS {
            return Err(refusal(
                Code::LimitExceeded,
                format!(
                    "the conditions reach {} ahead, and the variables times the periods must be at most {}",
                    count(steps, frequency.unit()),
                    grouped(MOST_CELLS)
                ),
                "cut them with `within`",
            ));
        }
        let forecast = fit.forecast(&past, steps, &conditions).ok_or_else(|| {
            refusal(
                Code::ConflictingKeys,
                "the conditions contradict each other, since the fit ties some of them together"
                    .into(),
                "give fewer variables or periods",
            )
        })?;

        let sizes = forecast
            .shocks
            .values()
            .iter()
            .enumerate()
            .filter(|_| !conditions.is_empty());
        if let Some((cell, size)) = sizes.max_by(|a, b| a.1.abs().total_cmp(&b.1.abs())) {
            let (step, variable) = (cell / tracks.len(), cell % tracks.len());
            self.surprises.push(Surprise {
                entity: entity.clone(),
                variable: variables[variable].label.clone(),
                period: frequency.period(last + 1 + step as i32),
                size: *size,
            });
        }
        for (at, listed) in variables.iter().enumerate() {
            let apart = |deviations: f64| {
                let cells = (0..model.horizon).map(|step| {
                    (
                        last + 1 + step as i32,
                        forecast.mean[(step, at)]
                            + deviations * forecast.standard_deviation[(step, at)],
                    )
                });
                (
                    unit(entity, &listed.label),
                    cells
                        .filter(|(_, value)| value.is_finite())
                        .collect::<Track>(),
                )
            };
            let (own, mean) = apart(0.0);
            self.path.push((
                own.clone(),
                tracks[at]
                    .cells()
                    .take_while(|(period, _)| *period <= last)
                    .chain(mean.cells())
                    .collect(),
            ));
            self.forecast.push((own, mean));
            self.low.push(apart(normal::quantile(BAND[0])));
            self.high.push(apart(normal::quantile(BAND[1])));
        }
        Ok(())
    }
}
