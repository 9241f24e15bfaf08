//! Options that name entities. They are plain text, never expressions.

use std::collections::BTreeSet;

use super::prelude::*;
use crate::library::Pick;

impl Compiler<'_> {
    /// Each item is an entity, a group, or `worst(group, n)`.
    pub(super) fn picks(
        &mut self,
        yaml: &Yaml,
        what: &str,
        groups: &[(Entity, Vec<Entity>)],
        known: Option<&BTreeSet<Entity>>,
    ) -> Resolved<Vec<Pick>> {
        let items = self.diagnostics.absorb(yaml.scalars(what))?;
        if items.is_empty() {
            return self.refuse(
                Code::InvalidValue,
                yaml.span,
                format!("{what} names nobody"),
                "list some, or remove it",
            );
        }
        let group = |name: &str| {
            groups
                .iter()
                .find(|(known, _)| known.as_str() == name.trim())
                .map(|(_, members)| members.clone())
        };
        let pick = |item: &Scalar| {
            let Some(inside) = item
                .text
                .trim()
                .strip_prefix("worst(")
                .and_then(|rest| rest.strip_suffix(')'))
            else {
                let among = match (group(&item.text), known) {
                    (Some(members), _) => members,
                    (None, Some(known)) => {
                        vec![self.entity(
                            &item.text,
                            known,
                            "these series, nor such a group",
                            item.span,
                        )?]
                    }
                    (None, None) => Vec::new(),
                };
                return Ok(Pick { among, worst: None });
            };
            let (name, number) = inside.rsplit_once(',').unwrap_or((inside, "1"));
            let number = self.plain(&Scalar::implied(number.trim(), item.span).into())?;
            let worst = number
                .as_scalar()
                .and_then(|number| number.text.parse().ok())
                .filter(|number| *number > 0);
            match (
                group(name).or_else(|| known.is_none().then(Vec::new)),
                worst,
            ) {
                (Some(among), Some(_)) => Ok(Pick { among, worst }),
                (None, _) => self.refuse(
                    Code::UnknownName,
                    item.span,
                    format!("there is no group {}", code(name.trim())),
                    "name its entities under `groups`",
                ),
                (_, None) => self.refuse(
                    Code::InvalidValue,
                    item.span,
                    "`worst` takes a group and a whole number from 1 up",
                    "write `worst(banks, 2)`",
                ),
            }
        };
        items
            .into_iter()
            .map(pick)
            .collect::<Vec<_>>()
            .into_iter()
            .collect()
    }

    /// Lists of entities by name. A list may be a param.
    pub(super) fn groups(
        &mut self,
        yaml: &Yaml,
        what: &str,
        known: Option<&BTreeSet<Entity>>,
    ) -> Resolved<Vec<(Entity, Vec<Entity>)>> {
        let entries = self.diagnostics.absorb(yaml.entries(what))?;
        if entries.is_empty() || entries.iter().any(|(name, _)| name.text.trim().is_empty()) {
            return self.refuse(
                Code::WrongType,
                yaml.span,
                format!("{what} needs groups with names"),
                "write `{large: [A, B], small: [C]}`",
            );
        }
        let group = |(name, members): &(Scalar, Yaml)| {
            let members = self.plain(members)?;
            Ok((
                Entity::new(name.text.trim()),
                self.listed_entities(&members, &code(&name.text), known)?,
            ))
        };
        entries
            .iter()
            .map(group)
            .collect::<Vec<_>>()
            .into_iter()
            .collect()
    }

    /// The value itself, or that of the param it names.
    pub(super) fn plain(&mut self, yaml: &Yaml) -> Resolved<Yaml> {
        let document = self.document;
        let Some(name) = yaml
            .as_scalar()
            .filter(|_| !std::ptr::eq(document.through_param(yaml), yaml))
        else {
            return Ok(yaml.clone());
        };
        self.named(&name.text, name.span)?;
        Ok(self.body_of(&document.definitions[&*name.text]))
    }

    /// Names as plain text, each checked against `known` if that is given.
    pub(super) fn listed_entities(
        &mut self,
        yaml: &Yaml,
        what: &str,
        known: Option<&BTreeSet<Entity>>,
    ) -> Resolved<Vec<Entity>> {
        let names = self.diagnostics.absorb(yaml.scalars(what))?;
        if names.is_empty() {
            return self.refuse(
                Code::InvalidValue,
                yaml.span,
                format!("{what} names no entity"),
                "list some, or remove it",
            );
        }
        let mut seen = BTreeSet::new();
        let entity = |name: &Scalar| {
            let entity = known.map_or(Ok(Entity::new(&name.text)), |known| {
                self.entity(&name.text, known, "these series", name.span)
            })?;
            match seen.insert(entity.clone()) {
                true => Ok(entity),
                false => self.refuse(
                    Code::DuplicateName,
                    name.span,
                    format!("{what} names {} twice", code(&entity)),
                    "remove one",
                ),
            }
        };
        names
            .into_iter()
            .map(entity)
            .collect::<Vec<_>>()
            .into_iter()
            .collect()
    }
}

pub fn written(entities: &[Entity]) -> String {
    format!(
        "[{}]",
        entities
            .iter()
            .map(Entity::as_str)
            .collect::<Vec<_>>()
            .join(", ")
    )
}
