//! The inputs of a system of banks in one period, and what may be wrong with them.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use crate::base::quick::QuickSet;
use crate::library::prelude::*;
use crate::methods::networks::Claim;
use crate::panel::exact;

/// The one key that a series of this shape must have besides its entities, which is `usual`ly so called.
pub fn plan_key(shape: &Shape, usual: &str, option: Key, plan: &Plan) -> Result<Word, Problem> {
    match &Vec::from_iter(shape.keys.keys())[..] {
        [only] if !shape.entities.is_empty() => Ok((*only).clone()),
        _ => Err(Problem::new(Code::WrongType, format!("`{option}` needs entities and one key, such as `{usual}`, which {} has not", code(plan.text(option))))
            .help(format!("give its source an `entity` and `keys: {{{usual}: COLUMN}}`, and sum over any other key"))
            .at(option)),
    }
}

/// Fails if one of these options has a key.
pub fn plan_by_entity(options: &[Key], plan: &Plan) -> Result<(), Problem> {
    for (entry, text, ty) in plan.args.written() {
        if let Some((option, key)) = options
            .iter()
            .find(|option| option.name() == entry.param.name)
            .zip(ty.shape().and_then(|shape| shape.keys.keys().next()))
        {
            return Err(Problem::new(
                Code::WrongType,
                format!(
                    "`{option}` is one amount for each entity, but {} has the key {}",
                    code(text),
                    code(key)
                ),
            )
            .help(format!(
                "sum with `cross_sum(x, over = \"{key}\")`, or choose one value"
            ))
            .at(*option));
        }
    }
    Ok(())
}

/// One period of a model whose periods have nothing to do with each other.
#[derive(Clone, Copy)]
pub struct Moment<'a> {
    pub period: Period,
    scope: &'a Scope,
}

impl<'a> Moment<'a> {
    /// The frequency of the inputs, and the periods of the sample that all the dated ones have.
    pub fn all(scope: &'a Scope, notices: &mut Notices) -> (Frequency, Vec<Self>) {
        let inputs = scope.args().values().into_iter().filter_map(Value::series);
        let dated: Vec<&Series> = inputs
            .filter(|series| !series.frequency().is_timeless())
            .collect();
        let Some(first) = dated.first() else {
            return (
                Frequency::Timeless,
                vec![Self {
                    period: Period::EVERY,
                    scope,
                }],
            );
        };
        let frequency = first.frequency();
        let mut periods = first.within(scope.sample(frequency)).periods();
        for own in dated.iter().map(|series| series.periods()) {
            periods.retain(|period| own.binary_search(period).is_ok());
        }
        if periods.is_empty() {
            notices.warn(say!("networks-no-period"));
        }
        (
            frequency,
            periods
                .into_iter()
                .map(|period| Self {
                    period: frequency.period(period),
                    scope,
                })
                .collect(),
        )
    }

    fn index_in(self, series: &Series) -> i32 {
        if series.frequency().is_timeless() {
            Period::EVERY.index
        } else {
            self.period.index
        }
    }

    pub fn takes_part(self, entity: &Entity) -> bool {
        self.scope
            .listed_entities()
            .is_none_or(|listed| listed.contains(entity))
    }

    /// Such as `Alder in 2020Q4`.
    pub fn place(self, entity: impl ToText) -> Text {
        if self.period == Period::EVERY {
            entity.text()
        } else {
            say!("bma-in-entity-now", entity, now = self.period)
        }
    }

    pub fn dated(self) -> Option<Period> {
        Some(self.period).filter(|period| *period != Period::EVERY)
    }

    /// NaN if it has none.
    pub fn value(self, of: &Value, entity: &Entity) -> f64 {
        of.series().map_or(of.number(), |series| {
            series.track(entity).at(self.index_in(series))
        })
    }

    /// The entities that take part, and have a value.
    pub fn entities(self, of: &Value) -> impl Iterator<Item = Entity> {
        let all = of.series().into_iter().flat_map(Series::entities);
        all.filter(move |entity| {
            entity.has_name() && self.takes_part(entity) && !self.value(of, entity).is_nan()
        })
        .cloned()
    }

    /// A value for each of the `entities`, or an error that names those without one, or with one outside `domain`.
    pub fn values(
        self,
        of: &Operand,
        entities: &[Entity],
        domain: RangeInclusive<f64>,
    ) -> Result<Vec<f64>, Problem> {
        let values: Vec<f64> = entities
            .iter()
            .map(|entity| self.value(of, entity))
            .collect();
        let lacking = some_of(
            entities
                .iter()
                .zip(&values)
                .filter(|(_, value)| value.is_nan())
                .map(|(entity, _)| entity),
        );
        if values.iter().any(|value| value.is_nan()) {
            let hint = "check the spelling in both files, give it a value, or list those that take part under `entities`";
            return Err(Problem::new(
                Code::UnknownEntity,
                format!("there is no `{}` for {}", of.key, self.place(lacking)),
            )
            .help(hint)
            .at(of.key));
        }
        match entities
            .iter()
            .zip(&values)
            .find(|(_, value)| !domain.contains(value))
        {
            Some((entity, value)) => Err(self.outside(
                of.key,
                entity,
                *value,
                Domain::between(*domain.start(), *domain.end()),
            )),
            None => Ok(values),
        }
    }

    fn outside(self, option: Key, entity: &Entity, value: f64, domain: Domain) -> Problem {
        Problem::new(
            Code::OutOfDomain,
            format!(
                "`{option}` must be {domain}, but is {} for {}",
                exact(value),
                self.place(entity)
            ),
        )
        .help("check its sign and its units")
        .at(option)
    }

    /// The amounts of a series with one key, by entity and the key's value. None may be negative. Those that are blank, or
    /// that stop here and go on later, are named.
    pub fn amounts(
        self,
        of: &Input,
        troubles: &mut Troubles,
    ) -> Result<Vec<(Entity, Entity, f64)>, Problem> {
        let now = self.index_in(of);
        let mut amounts = Vec::new();
        for (pair, track) in of.tracks() {
            let (entity, [(_, other)]) = (pair.alone(), pair.keys()) else {
                continue;
            };
            match track.get(now) {
                _ if !self.takes_part(&entity) => {}
                Some(amount @ ..0.0) => {
                    return Err(self.outside(of.key, pair, amount, Domain::NON_NEGATIVE));
                }
                Some(amount) if entity.has_name() => {
                    amounts.push((entity, Entity::new(other), amount))
                }
                Some(_) => {
                    return Err(Problem::new(
                        Code::NoData,
                        format!("an amount of `{}` has no entity", of.key),
                    )
                    .help("leave its rows out with `where`")
                    .at(of.key));
                }
                None if track.periods().first().is_none_or(|first| *first < now)
                    && track.periods().last().is_none_or(|last| *last > now) =>
                {
                    troubles.warn(
                        say!("networks-missing-amount", of = code(&of.text)),
                        pair,
                        self.dated(),
                    );
                }
                None => {}
            }
        }
        Ok(amounts)
    }

    /// The banks, which are those of the claims and the `others`, and the claims among them. Nobody may lend to itself.
    pub fn claims(
        self,
        of: Option<&Input>,
        others: impl Iterator<Item = Entity>,
        troubles: &mut Troubles,
    ) -> Result<(Vec<Entity>, Vec<Claim>), Problem> {
        let mut amounts = of.map_or(Ok(Vec::new()), |of| self.amounts(of, troubles))?;
        if let Some((of, (bank, ..))) = of.zip(
            amounts
                .iter()
                .find(|(lender, borrower, amount)| lender == borrower && *amount > 0.0),
        ) {
            return Err(Problem::new(
                Code::InvalidValue,
                format!("{} has a claim on itself", self.place(bank)),
            )
            .help("claims within a group are no part of the network: leave that row out")
            .at(of.key));
        }
        amounts.retain(|(lender, borrower, _)| lender != borrower && self.takes_part(borrower));
        let parties = amounts
            .iter()
            .filter(|(.., amount)| *amount > 0.0)
            .flat_map(|(lender, borrower, _)| [lender, borrower]);
        let mut banks: QuickSet<Entity> = parties.cloned().chain(others).collect();
        banks.sort();
        let claim = |(lender, borrower, amount): &(Entity, Entity, f64)| {
            Some(Claim {
                lender: banks.get_index_of(lender)?,
                borrower: banks.get_index_of(borrower)?,
                amount: *amount,
            })
        };
        let claims = amounts.iter().filter_map(claim).collect();
        Ok((banks.into_iter().collect(), claims))
    }
}

/// A series that is filled one period after another.
#[derive(Default)]
pub struct Filling(BTreeMap<Entity, Track>);

impl Filling {
    pub fn add(&mut self, period: Period, values: impl IntoIterator<Item = (Entity, f64)>) {
        values.into_iter().for_each(|(entity, value)| {
            self.0.entry(entity).or_default().push(period.index, value)
        });
    }

    pub fn series(self, frequency: Frequency) -> Series {
        Series::new(frequency, self.0)
    }
}

/// Such as ` in 2020Q4`. Nothing for what holds in every period.
pub fn when(period: Period) -> Text {
    if period == Period::EVERY {
        Text::new()
    } else {
        say!("networks-in-period", period)
    }
}
