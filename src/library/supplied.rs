//! Reading options as the types or the values that they turned out to have, with the checks that needs.

use std::collections::BTreeSet;

use super::args::{Entry, undeclared};
use super::{Args, Item, OldLabelled, Outputs, Shape, Takes, Type, Value, output_name};
use crate::base::words::code;
use crate::base::{Code, Notices, Problem};
use crate::panel::{Entity, Period, Series, exact};

impl Args<Type> {
    /// The series of a list whose labels name outputs, so that they must be known and differ, also from `taken`.
    pub fn fixed_series(&self, name: &'static str, taken: &[&str]) -> Result<Vec<(&str, &Shape)>, Problem> {
        let mut seen: BTreeSet<String> =
            taken.iter().chain(&["summary"]).map(|name| output_name(name).to_lowercase()).collect();
        for item in self.items(name) {
            if !item.guards.is_empty() {
                return Err(Problem::new(
                    Code::WrongType,
                    format!("`{name}` cannot take a list that a model chooses"),
                )
                .help("list the series themselves")
                .at(name));
            }
            if !seen.insert(output_name(&item.label).to_lowercase()) {
                return Err(Problem::new(
                    Code::DuplicateName,
                    format!("two outputs would be called {}", code(&item.label)),
                )
                .help("list it once, or give it another name under `series`")
                .at(name));
            }
        }
        Ok(self.items(name).iter().filter_map(|item| Some((&*item.label, item.value.shape()?))).collect())
    }
}

impl Args<Value> {
    /// Numbers that come from models are known only now, so their domains are checked here.
    pub fn check_domains(&self) -> Result<(), Problem> {
        for Entry { param, arg, text } in self.entries() {
            let (Takes::Number(domain) | Takes::NumberList(domain) | Takes::CountOrAuto(domain)) =
                param.takes
            else {
                continue;
            };
            if let Some(wrong) =
                arg.values().into_iter().map(Value::number).find(|number| !domain.contains(*number))
            {
                let found = if wrong.is_nan() { "missing".to_owned() } else { exact(wrong) };
                let message = format!("`{}` must be {domain}, but {} is {found}", param.name, code(text));
                return Err(Problem::new(Code::InvalidValue, message)
                    .help("bound it with `clamp`, or give a default with `coalesce`")
                    .at(param.name));
            }
        }
        Ok(())
    }

    pub fn number(&self, name: &str) -> f64 {
        self.one(name).number()
    }

    /// A whole number that its domain keeps from being negative.
    pub fn count(&self, name: &str) -> usize {
        self.number(name) as usize
    }

    /// `None` for `auto`.
    pub fn given_count(&self, name: &str) -> Option<usize> {
        (!self.is_auto(name)).then(|| self.count(name))
    }

    pub fn flag(&self, name: &str) -> bool {
        self.number(name) == 1.0
    }

    pub fn series(&self, name: &str) -> &Series {
        self.one(name).series().unwrap_or_else(|| undeclared(name))
    }

    fn members(&self, name: &str) -> impl Iterator<Item = &Item<Value>> {
        self.items(name).iter().filter(|item| item.guards.iter().all(|guard| guard.number() == 1.0))
    }

    pub fn numbers(&self, name: &str) -> Vec<f64> {
        self.members(name).map(|item| item.value.number()).collect()
    }

    /// The series of a list with their labels.
    pub fn labelled(&self, name: &str) -> Vec<OldLabelled<'_>> {
        self.members(name).filter_map(|item| Some((item.label.clone(), item.value.series()?))).collect()
    }

    /// A model's entities: those under `entities`, else all that its series have, sorted. If no series
    /// has any, the blank entity alone.
    pub fn entities(&self) -> Vec<Entity> {
        let mut found = Series::entities_of(
            self.entries().iter().flat_map(|entry| entry.arg.values()).filter_map(Value::series),
        );
        found.retain(|entity| !entity.is_any());
        match self.listed_entities("entities") {
            Some(listed) => listed.to_vec(),
            None if found.is_empty() => vec![Entity::any()],
            None => found,
        }
    }

    /// The model's entities that these series have; the blank one if they have none.
    pub fn entities_of(&self, series: &[&Series]) -> Vec<Entity> {
        let own: BTreeSet<&Entity> =
            series.iter().flat_map(|series| series.entities()).filter(|entity| !entity.is_any()).collect();
        match self.listed_entities("entities") {
            _ if own.is_empty() => vec![Entity::any()],
            Some(listed) => listed.iter().filter(|entity| own.contains(entity)).cloned().collect(),
            None => own.into_iter().cloned().collect(),
        }
    }

    pub fn outputs(&self, name: &str) -> &Outputs {
        self.one(name).outputs().unwrap_or_else(|| undeclared(name))
    }

    /// A series each of whose cells must be `wanted`.
    fn series_where(
        &self,
        name: &'static str,
        is_right: fn(f64) -> bool,
        wanted: &str,
        hint: &str,
    ) -> Result<&Series, Problem> {
        let series = self.series(name);
        let counts = |entity: &Entity| {
            entity.is_any() || self.listed_entities("entities").is_none_or(|listed| listed.contains(entity))
        };
        series.cells().find(|cell| !is_right(cell.2) && counts(cell.0)).map_or(
            Ok(series),
            |(entity, period, value)| {
                let message = format!(
                    "`{name}` must be {wanted}, but {} is {} at {}",
                    code(self.text(name)),
                    exact(value),
                    entity.at(period)
                );
                Err(Problem::new(Code::OutOfDomain, message).help(hint).at(name))
            },
        )
    }

    pub fn binary(&self, name: &'static str) -> Result<&Series, Problem> {
        self.series_where(
            name,
            |value| value == 0.0 || value == 1.0,
            "0 or 1",
            "use a crisis record, `precrisis`, or a comparison such as `x > 0`",
        )
    }

    pub fn probabilities(&self, name: &'static str) -> Result<&Series, Problem> {
        self.series_where(
            name,
            |value| value <= 1.0,
            "at most 1",
            "write probabilities as decimals, not as percentages or spreads",
        )
    }

    /// `None` if the option is absent.
    pub fn weights(&self, name: &'static str) -> Result<Option<&Series>, Problem> {
        self.has(name)
            .then(|| {
                self.series_where(
                    name,
                    |value| value >= 0.0,
                    "from 0 up",
                    "to leave such entities out, write `max(x, 0)`",
                )
            })
            .transpose()
    }

    /// For each period or range under `name`, the last period in it that `series` has. Without any, its last.
    pub fn chosen_periods(&self, name: &str, series: &Series, notices: &mut Notices) -> Vec<Period> {
        let frequency = series.frequency();
        let periods = series.periods();
        let mut chosen = indexmap::IndexSet::new();
        for range in self.ranges(name) {
            match periods.iter().rfind(|period| range.touched(frequency).contains(period)) {
                Some(period) => _ = chosen.insert(*period),
                None => notices.warn(format!("there is no result in {range}, which `{name}` asks for")),
            }
        }
        chosen.extend(periods.last().filter(|_| !self.has(name)));
        chosen.into_iter().map(|period| frequency.period(period)).collect()
    }
}
