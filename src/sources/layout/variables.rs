//! Sorting a file's cells into its variables, and finding one by name.

use std::sync::Arc;

use indexmap::IndexMap;

use super::rows::key_cell;
use super::{Block, Keys, headings};
use crate::sources::names::{matching, starred};
use crate::sources::prelude::*;

/// The lines by name. Those for which `name_of` has none are left out.
fn group<'a>(
    lines: &[Line],
    name_of: impl Fn(&Line) -> Result<Option<&'a str>, Problem>,
) -> Result<impl Iterator<Item = (&'a str, Arc<Vec<Line>>)>, Problem> {
    let mut groups: IndexMap<&str, Vec<Line>> = IndexMap::new();
    for line in lines {
        if let Some(name) = name_of(line)? {
            groups.entry(name).or_default().push(*line);
        }
    }
    Ok(groups
        .into_iter()
        .map(|(name, lines)| (name, Arc::new(lines))))
}

/// The part of a block that each variable has.
pub fn split<'a>(
    header: Header<'a>,
    keys: &Keys,
    options: &SourceOptions,
    block: Block,
) -> Result<Vec<(&'a str, Block)>, Problem> {
    if let Some((column, name)) = keys.variable.zip(options.variable.as_ref()) {
        let code_of = header.code_rule(column, name);
        let name_of = |row: &Line| {
            key_cell(header, row, column, "variable")
                .map(|name| Some(code_of(name).unwrap_or(name)))
        };
        let groups = group(&block.rows, name_of)?;
        return Ok(groups
            .map(|(name, rows)| {
                (
                    name,
                    Block {
                        rows,
                        columns: block.columns.clone(),
                    },
                )
            })
            .collect());
    }
    let name_of = |column: &Line| {
        let name = header.name(column.at as usize);
        Ok(match (options.across, &options.pattern) {
            (Across::Vintages, _) => headings::release(name, options).map(|(variable, _)| variable),
            (_, Some(pattern)) if keys.entity.is_none() => starred(pattern, name),
            _ => Some(name),
        })
    };
    if keys.value.is_some() || !matches!(options.across, Across::Variables | Across::Vintages) {
        return Ok(vec![("", block)]);
    }
    let groups = group(&block.columns, name_of)?;
    let mut parts: Vec<_> = groups
        .map(|(name, columns)| {
            (
                name,
                Block {
                    rows: block.rows.clone(),
                    columns,
                },
            )
        })
        .collect();
    // The releases of one variable are one series.
    if let ([(name, _)], Across::Vintages) = (&mut parts[..], options.across) {
        *name = "";
    }
    Ok(parts)
}

/// The position of the variable that a spec calls `wanted`.
pub fn find_variable<'a>(
    names: impl Iterator<Item = &'a str> + Clone,
    wanted: &str,
) -> Result<usize, Problem> {
    let found = matching(names.clone(), wanted);
    let name = |position: &usize| names.clone().nth(*position).unwrap_or_default();
    match found[..] {
        [position] => Ok(position),
        [] => Err(Problem::new(
            Code::UnknownName,
            format!("there is no variable {}", code(wanted)),
        )
        .help(suggest(wanted, "variables", names))),
        _ => Err(Problem::new(
            Code::AmbiguousMatch,
            format!(
                "{} could be any of {}",
                code(wanted),
                some_of(found.iter().map(name).map(code))
            ),
        )
        .help("write the name exactly")),
    }
}

pub fn renamed<T>(
    variables: IndexMap<String, T>,
    renames: &[(String, String)],
) -> Result<IndexMap<String, T>, Problem> {
    let mut names: Vec<String> = variables.keys().cloned().collect();
    for (old, new) in renames {
        if variables.contains_key("") {
            return Err(Problem::new(
                Code::ConflictingKeys,
                "it holds one series, which goes by the source's name",
            )
            .help("remove `rename`")
            .at("rename"));
        }
        names[find_variable(variables.keys().map(String::as_str), old)
            .map_err(|problem| problem.at("rename"))?]
        .clone_from(new);
    }
    let mut result = IndexMap::new();
    for (name, cells) in names.into_iter().zip(variables.into_values()) {
        if result.insert(name.clone(), cells).is_some() {
            return Err(Problem::new(
                Code::DuplicateName,
                format!("two variables would be called {}", code(name)),
            )
            .help("choose another name")
            .at("rename"));
        }
    }
    Ok(result)
}
