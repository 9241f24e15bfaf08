//! Functions that choose among a series' entities and keys, or name them anew.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::X;
use crate::base::limits;
use crate::library::Settings;
use crate::library::prelude::*;
use crate::spec::check_key_name;

pub static FUNCTIONS: &[Function] = &[
    Function::of::<Only>(),
    Function::of::<Except>(),
    Function::of::<Rekey>(),
    Function::of::<WithKey>(),
];

/// What `x[key = value]` calls.
pub static PICK: Function = Function::of::<Pick>();

shared_options! {
    /// The key whose values are listed. By default they are entities.
    const KEY: Option<Word>;
}

fn or_entity(key: &Option<Word>) -> Word {
    key.clone().unwrap_or_else(|| ENTITY.into())
}

/// The tracks whose value of the key is among `listed`, or else those whose value is not.
fn filtered(x: &Series, key: &str, listed: &[Entity], are_kept: bool) -> Series {
    let listed: BTreeSet<&str> = listed.iter().map(Entity::as_str).collect();
    let is_kept = |entity: &Entity| {
        entity
            .value_of(key)
            .is_some_and(|value| listed.contains(&**value) == are_kept)
    };
    x.relabelled(|entity| is_kept(entity).then(|| entity.clone()))
}

/// Fails unless the series can be given this key, or entities.
fn check_new(key: &str, option: Key, plan: &Plan) -> Result<(), Problem> {
    if plan.shape.values(key).is_some() {
        let message = format!("the series has the key {} already", code(key));
        return Err(Problem::new(Code::DuplicateName, message)
            .help("first give that another name with `rekey`, or sum over it")
            .at(option));
    }
    if key == ENTITY {
        return Ok(());
    }
    if plan.shape.keys.len() == limits::KEYS {
        let message = format!("a series has at most {} keys", limits::KEYS);
        return Err(Problem::new(Code::LimitExceeded, message)
            .help("sum over one first")
            .at(option));
    }
    check_key_name(key).map_err(|problem| problem.at(option))
}

options! {
    /// One value of some keys, which are then dropped.
    struct Pick {
        #[like(X)]
        x: Input,
        /// Each key with its value.
        values: Settings,
    }
}

impl SeriesFunction for Pick {
    const NAME: &str = "[]";
    const ALONG: Along = Along::Keys;

    fn plan(arguments: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        arguments
            .values
            .iter()
            .for_each(|(key, _)| plan.shape.remove(key));
        Ok(())
    }

    fn apply(&self) -> Result<Series, Problem> {
        let (of_entity, of_keys): (Vec<_>, Vec<_>) =
            self.values.iter().partition(|(key, _)| **key == *ENTITY);
        let x = of_entity.first().map_or_else(
            || (*self.x).clone(),
            |(_, name)| self.x.of_entity(&Entity::new(name)),
        );
        let dropped: Vec<Word> = of_keys.iter().map(|(key, _)| key.clone()).collect();
        let is_picked = |entity: &Entity| {
            of_keys
                .iter()
                .all(|(key, value)| entity.value_of(key) == Some(value))
        };
        Ok(x.relabelled(|entity| is_picked(entity).then(|| entity.without(&dropped))))
    }
}

options! {
    /// `x` for some of its entities, or some values of a key, and missing for the others.
    /// `coalesce(only(y, "US"), x)` is `x` with one entity replaced.
    struct Only {
        #[like(X)]
        x: Input,
        /// The entity or the value to keep, or a list of them.
        entities: Vec<Entity>,
        #[like(KEY)]
        key: Option<Word>,
    }
}

impl SeriesFunction for Only {
    const NAME: &str = "only";
    const ALONG: Along = Along::Keys;

    fn plan(arguments: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        plan.shape.set(
            &or_entity(&arguments.key),
            Arc::new(arguments.entities.iter().cloned().collect()),
        );
        Ok(())
    }

    fn apply(&self) -> Result<Series, Problem> {
        Ok(match &*or_entity(&self.key) {
            ENTITY => self.x.restricted(&self.entities),
            key => filtered(&self.x, key, &self.entities, true),
        })
    }
}

options! {
    /// `x` without some of its entities, or some values of a key.
    struct Except {
        #[like(X)]
        x: Input,
        /// The entity or the value to leave out, or a list of them.
        list: Vec<Entity>,
        #[like(KEY)]
        key: Option<Word>,
    }
}

impl SeriesFunction for Except {
    const NAME: &str = "except";
    const ALONG: Along = Along::Keys;

    fn plan(arguments: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        let key = or_entity(&arguments.key);
        let mut left = (*plan.key(&key, Self::KEYS.key)?).clone();
        arguments
            .list
            .iter()
            .for_each(|value| _ = left.remove(value));
        if left.is_empty() {
            return Err(Problem::new(Code::InvalidValue, "this leaves nothing")
                .help("list fewer")
                .at(Self::KEYS.list));
        }
        plan.shape.set(&key, Arc::new(left));
        Ok(())
    }

    fn apply(&self) -> Result<Series, Problem> {
        Ok(filtered(&self.x, &or_entity(&self.key), &self.list, false))
    }
}

options! {
    /// `x` with a key under another name. Either may be `"entity"`, so a lender can become a borrower.
    struct Rekey {
        #[like(X)]
        x: Input,
        /// The key that it has.
        from: Word,
        /// Its new name.
        to: Word,
    }
}

impl SeriesFunction for Rekey {
    const NAME: &str = "rekey";
    const ALONG: Along = Along::Keys;

    fn plan(arguments: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        let values = plan.key(&arguments.from, Self::KEYS.from)?;
        plan.shape.remove(&arguments.from);
        check_new(&arguments.to, Self::KEYS.to, plan)?;
        if *arguments.to == *ENTITY && values.contains(&Entity::any()) {
            let hint = format!(
                "leave it out with `except(x, \"\", key = \"{}\")`",
                arguments.from
            );
            return Err(
                Problem::new(Code::InvalidValue, "a blank value cannot name an entity")
                    .help(hint)
                    .at(Self::KEYS.from),
            );
        }
        plan.shape.set(&arguments.to, values);
        Ok(())
    }

    fn apply(&self) -> Result<Series, Problem> {
        let from = std::slice::from_ref(&self.from);
        Ok(self.x.relabelled(|entity| {
            Some(
                entity
                    .without(from)
                    .with(&self.to, entity.value_of(&self.from)?),
            )
        }))
    }
}

options! {
    /// `x` with one more key, which has one value: `with_key(x, market = "Rest")`.
    struct WithKey {
        #[like(X)]
        x: Input,
        /// The key, with its value.
        keys: Settings,
    }
}

impl SeriesFunction for WithKey {
    const NAME: &str = "with_key";
    const ALONG: Along = Along::Keys;

    fn plan(arguments: &Planned<Self>, plan: &mut Plan) -> Result<(), Problem> {
        for (key, value) in &arguments.keys {
            check_new(key, Self::KEYS.keys, plan)?;
            plan.shape.set(key, Arc::new([Entity::new(value)].into()));
        }
        Ok(())
    }

    fn apply(&self) -> Result<Series, Problem> {
        let with_all = |entity: &Entity| {
            self.keys
                .iter()
                .fold(entity.clone(), |entity, (key, value)| {
                    entity.with(key, value)
                })
        };
        Ok(self.x.relabelled(|entity| Some(with_all(entity))))
    }
}
