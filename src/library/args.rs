//! The arguments of a call or the options of a model, once they are bound to their declarations.
//!
//! The same structure holds nodes in the graph, types while checking, and values while running. A kind
//! reads them through the types in `declare`.

use std::ops::RangeInclusive;
use std::sync::Arc;

use super::equations::System;
use super::functions::check_filled;
use super::{Criterion, Param, Role, Takes, Value};
use crate::base::words::code;
use crate::base::{Code, Problem};
use crate::panel::join::{Side, joined};
use crate::panel::{Day, Entity, PeriodRange, Series, Track, Word, exact};

/// A member of a list.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Item<V> {
    /// Its canonical text.
    pub label: Arc<str>,
    /// The name that it stands under, in a mapping of lists.
    pub class: Option<Arc<str>>,
    pub value: V,
    /// Numbers that must all be 1 for it to belong, as when a model decides which items are kept.
    pub guards: Vec<V>,
}

impl Item<Value> {
    /// Whether every screen that decides on it keeps it.
    pub fn is_kept(&self) -> bool {
        self.guards.iter().all(|guard| guard.number() == 1.0)
    }
}

/// Some entities, or as many of them as `worst` says that have the highest values.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Pick {
    pub among: Vec<Entity>,
    pub worst: Option<usize>,
}

/// What each shock replaces and its expression, as the spec writes them.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Shocks(pub Vec<(String, String)>);

/// Each param with its values as the spec writes them. The last param changes fastest.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Grid(pub Vec<(String, Vec<String>)>);

impl Grid {
    /// How many combinations there are, saturating.
    pub fn len(&self) -> usize {
        self.0
            .iter()
            .fold(1, |count, (_, values)| count.saturating_mul(values.len()))
    }

    /// For each param, the position of its value in this combination.
    pub fn positions(&self, mut combination: usize) -> Vec<usize> {
        let mut positions = vec![0; self.0.len()];
        for (position, (_, values)) in positions.iter_mut().zip(&self.0).rev() {
            *position = combination % values.len();
            combination /= values.len();
        }
        positions
    }

    /// Each param with its value in this combination.
    pub fn settings(&self, combination: usize) -> impl Iterator<Item = (&str, &str)> {
        let chosen = self.0.iter().zip(self.positions(combination));
        chosen.map(|((param, values), position)| (param.as_str(), values[position].as_str()))
    }

    /// `mu = 0.5, years = 2`.
    pub fn describe(&self, combination: usize) -> String {
        self.settings(combination)
            .map(|(param, value)| format!("{param} = {value}"))
            .collect::<Vec<_>>()
            .join(", ")
    }
}

/// A key whose signature holds for a run folder.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Signer {
    pub fingerprint: String,
    /// The signature's own name, which the signer chose.
    pub file: String,
}

/// A run folder whose fits are used.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ApprovedRun {
    pub manifest_sha256: String,
    pub signers: Vec<Signer>,
    /// The last day of the data behind those fits.
    pub last_day: Day,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Arg<V> {
    Shocks(Shocks),
    Grid(Grid),
    Folder(ApprovedRun),
    One(V),
    List(Vec<Item<V>>),
    Choice(&'static str),
    Steps(RangeInclusive<i32>),
    Range(PeriodRange),
    Ranges(Vec<PeriodRange>),
    Entities(Vec<Entity>),
    Groups(Vec<(Entity, Vec<Entity>)>),
    Members(Vec<Pick>),
    Choices(Vec<&'static str>),
    /// With the numbers of the spec that it refers to.
    Criterion(Arc<Criterion>, Vec<V>),
    Words(Vec<Word>),
    Settings(Vec<(Word, Word)>),
    /// With the series and numbers that they are given.
    Equations(Arc<System>, Vec<V>),
}

impl<V> Arg<V> {
    /// The series and numbers it holds, without guards.
    pub fn values(&self) -> Vec<&V> {
        match self {
            Self::One(value) => vec![value],
            Self::List(items) => items.iter().map(|item| &item.value).collect(),
            Self::Criterion(_, inputs) | Self::Equations(_, inputs) => inputs.iter().collect(),
            _ => Vec::new(),
        }
    }

    fn map<W>(&self, f: &mut impl FnMut(&V) -> W) -> Arg<W> {
        match self {
            Self::One(value) => Arg::One(f(value)),
            Self::List(items) => {
                let item = |item: &Item<V>| Item {
                    label: item.label.clone(),
                    class: item.class.clone(),
                    value: f(&item.value),
                    guards: item.guards.iter().map(&mut *f).collect(),
                };
                Arg::List(items.iter().map(item).collect())
            }
            Self::Shocks(shocks) => Arg::Shocks(shocks.clone()),
            Self::Grid(grid) => Arg::Grid(grid.clone()),
            Self::Folder(run) => Arg::Folder(run.clone()),
            Self::Choice(choice) => Arg::Choice(choice),
            Self::Words(words) => Arg::Words(words.clone()),
            Self::Settings(settings) => Arg::Settings(settings.clone()),
            Self::Equations(system, given) => {
                Arg::Equations(system.clone(), given.iter().map(f).collect())
            }
            Self::Steps(steps) => Arg::Steps(steps.clone()),
            Self::Range(range) => Arg::Range(*range),
            Self::Ranges(ranges) => Arg::Ranges(ranges.clone()),
            Self::Groups(groups) => Arg::Groups(groups.clone()),
            Self::Members(picks) => Arg::Members(picks.clone()),
            Self::Choices(choices) => Arg::Choices(choices.clone()),
            Self::Entities(entities) => Arg::Entities(entities.clone()),
            Self::Criterion(criterion, inputs) => {
                Arg::Criterion(criterion.clone(), inputs.iter().map(f).collect())
            }
        }
    }
}

#[derive(Clone, Debug)]
pub struct Entry<V> {
    pub param: &'static Param,
    pub arg: Arg<V>,
    /// As written, in canonical form.
    pub text: Arc<str>,
}

#[derive(Clone, Debug)]
pub struct Args<V>(Vec<Entry<V>>);

impl<V> Default for Args<V> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<V> Args<V> {
    pub fn push(&mut self, param: &'static Param, arg: Arg<V>, text: Arc<str>) {
        self.0.push(Entry { param, arg, text });
    }

    pub fn replace(&mut self, name: &str, arg: Arg<V>) {
        if let Some(entry) = self.0.iter_mut().find(|entry| entry.param.name == name) {
            entry.arg = arg;
        }
    }

    pub fn entries(&self) -> &[Entry<V>] {
        &self.0
    }

    pub fn map<W>(&self, mut f: impl FnMut(&V) -> W) -> Args<W> {
        Args(
            self.0
                .iter()
                .map(|entry| Entry {
                    param: entry.param,
                    arg: entry.arg.map(&mut f),
                    text: entry.text.clone(),
                })
                .collect(),
        )
    }

    /// The series and numbers of all entries, without guards.
    pub fn values(&self) -> Vec<&V> {
        self.0.iter().flat_map(|entry| entry.arg.values()).collect()
    }

    /// Each of [`Self::values`] with its text.
    pub fn written(&self) -> Vec<(&Entry<V>, &str, &V)> {
        let mut all = Vec::new();
        for entry in &self.0 {
            match &entry.arg {
                Arg::List(items) => {
                    all.extend(items.iter().map(|item| (entry, &*item.label, &item.value)))
                }
                arg => all.extend(
                    arg.values()
                        .into_iter()
                        .map(|value| (entry, &*entry.text, value)),
                ),
            }
        }
        all
    }

    fn entry(&self, name: &str) -> Option<&Entry<V>> {
        self.0.iter().find(|entry| entry.param.name == name)
    }

    pub fn get(&self, name: &str) -> Option<&Arg<V>> {
        self.entry(name).map(|entry| &entry.arg)
    }

    pub fn has_role(&self, role: Role) -> bool {
        self.0.iter().any(|entry| entry.param.role == role)
    }

    pub fn has(&self, name: &str) -> bool {
        self.entry(name).is_some()
    }

    /// The canonical text of an argument; empty if it is absent.
    pub fn text(&self, name: &str) -> &str {
        self.entry(name).map_or("", |entry| &entry.text)
    }

    /// Every item, whatever its guards; none if the option is absent.
    pub fn items(&self, name: &str) -> &[Item<V>] {
        if let Some(Arg::List(items)) = self.get(name) {
            items
        } else {
            &[]
        }
    }

    /// The entities that a model is restricted to, if it is.
    pub fn entities_listed(&self) -> Option<&[Entity]> {
        self.0.iter().find_map(|entry| {
            if let Arg::Entities(listed) = &entry.arg {
                Some(&listed[..])
            } else {
                None
            }
        })
    }

    /// The groups of entities that a model names.
    pub fn named_groups(&self) -> &[(Entity, Vec<Entity>)] {
        let groups = self.0.iter().find_map(|entry| {
            if let Arg::Groups(groups) = &entry.arg {
                Some(groups)
            } else {
                None
            }
        });
        groups.map_or(&[], Vec::as_slice)
    }
}

impl Args<Value> {
    /// With each series that the model learns from passed through `change`.
    #[must_use]
    pub fn with_targets(self, change: impl Fn(&Series) -> Series) -> Self {
        self.with_changed(Role::is_learnt, change)
    }

    /// With each predictor passed through `change`.
    #[must_use]
    pub fn with_predictors(self, change: impl Fn(&Series) -> Series) -> Self {
        self.with_changed(|role| role == Role::Predictor, change)
    }

    /// With its series on the same keys, and with those that hold in every period spread over the others' periods.
    pub fn aligned(self) -> Result<Self, Problem> {
        let all: Vec<&Series> = self
            .values()
            .into_iter()
            .filter_map(Value::series)
            .collect();
        let has_keys = all.iter().any(|series| !series.keys().is_empty());
        if all.len() < 2 || !(has_keys || all.iter().any(|series| series.frequency().is_timeless()))
        {
            return Ok(self);
        }
        let dated = self
            .written()
            .into_iter()
            .filter(|(entry, ..)| entry.param.role != Role::OwnFrequency);
        let dated: Vec<&Series> = dated
            .filter_map(|(.., value)| value.series())
            .filter(|series| !series.frequency().is_timeless())
            .collect();
        let frequency = dated.first().map(|series| series.frequency());
        let periods = Track::periods_of(
            dated
                .iter()
                .flat_map(|series| series.tracks())
                .map(|(_, track)| track),
        );
        let sides: Vec<Side> = all.iter().map(|series| Side::of(series, true)).collect();
        let entities = has_keys.then(|| joined(&sides)).transpose()?;
        check_filled(entities.as_ref().map_or(0, Vec::len) * periods.len())?;
        Ok(self.with_changed(
            |_| true,
            |series| {
                let tracks = |entities: &Vec<Entity>| {
                    Series::new(
                        series.frequency(),
                        entities
                            .iter()
                            .map(|entity| (entity.clone(), series.track(entity).clone())),
                    )
                };
                let series = entities.as_ref().map_or(series.clone(), tracks);
                match frequency.filter(|_| series.frequency().is_timeless()) {
                    Some(frequency) => series.map_to(frequency, |track| {
                        periods
                            .iter()
                            .map(|period| (*period, track.at(0)))
                            .collect()
                    }),
                    None => series,
                }
            },
        ))
    }

    fn with_changed(
        mut self,
        is_wanted: impl Fn(Role) -> bool,
        change: impl Fn(&Series) -> Series,
    ) -> Self {
        for entry in self
            .0
            .iter_mut()
            .filter(|entry| is_wanted(entry.param.role))
        {
            entry.arg = entry.arg.map(&mut |value: &Value| {
                value
                    .series()
                    .map_or(value.clone(), |series| change(series).into())
            });
        }
        self
    }

    /// Numbers that come from models are known only now, so their domains are checked here.
    pub fn check_domains(&self) -> Result<(), Problem> {
        for Entry { param, arg, text } in self.entries() {
            let (Takes::Number(domain) | Takes::NumberList(domain) | Takes::CountOrAuto(domain)) =
                param.takes
            else {
                continue;
            };
            let mut numbers = arg.values().into_iter().map(Value::number);
            if let Some(wrong) = numbers.find(|number| !domain.contains(*number)) {
                let found = if wrong.is_nan() {
                    "missing".to_owned()
                } else {
                    exact(wrong)
                };
                let message = format!(
                    "`{}` must be {domain}, but {} is {found}",
                    param.name,
                    code(text)
                );
                return Err(Problem::new(Code::InvalidValue, message)
                    .help("bound it with `clamp`, or give a default with `coalesce`")
                    .at(param.name));
            }
        }
        Ok(())
    }
}
