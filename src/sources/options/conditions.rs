//! The conditions under `where`.

use super::Accepts;
use super::forms::{Form, texts};
use crate::sources::filter::{Condition, Wanted};
use crate::sources::prelude::*;
use crate::spec::Node;

/// They are read as written, since a value may be meant as it stands although a param has its name.
pub const CONDITIONS: Form<Vec<Condition>> = Form::Any(Accepts::Conditions, |entry, key| {
    let keys = entry.definition.body.entries("").ok()?;
    let (_, written) = keys.iter().find(|(known, _)| &*known.text == key)?;
    let columns = entry.errors.absorb(written.entries(&code(key))).ok()?;
    let read = |(column, written): &(Scalar, Yaml)| {
        let condition = condition(column, written, entry.document);
        entry.errors.absorb(condition).ok()
    };
    Some(columns.iter().filter_map(read).collect())
});

fn condition(
    column: &Scalar,
    written: &Yaml,
    document: &Document,
) -> Result<Condition, Diagnostic> {
    let excluded = excluded(written)?;
    let list = excluded.unwrap_or(written);
    if list.items().is_empty() {
        return Err(
            Diagnostic::error(Code::MissingKey, "this condition has no value")
                .at(list.span)
                .help("give one, or `\"\"` for a blank cell"),
        );
    }
    let wanted = |(item, text): (&Yaml, String)| {
        let param = Some(document.through_param(item)).filter(|param| !std::ptr::eq(*param, item));
        Ok(Wanted {
            text,
            of_param: param
                .map(|param| texts(param, "a param in `where`"))
                .transpose()?,
        })
    };
    let values = list.items().iter().zip(texts(list, "a condition")?);
    Ok(Condition {
        column: ColumnName(vec![column.text.trim().to_owned()]),
        values: values.map(wanted).collect::<Result<_, Diagnostic>>()?,
        excludes: excluded.is_some(),
    })
}

/// What a condition lists under `not`, if it is of that form.
pub fn excluded(condition: &Yaml) -> Result<Option<&Yaml>, Diagnostic> {
    match &condition.node {
        Node::Map(entries) if let [(key, list)] = &entries[..] && &*key.text == "not" => Ok(Some(list)),
        Node::Map(_) => Err(Diagnostic::error(Code::InvalidValue, "a condition is a value, a list, or `not` with either")
            .at(condition.span)
            .help("write `{bank: [Alder, Brow]}` to keep rows, or `{bank: {not: Total}}` to leave them out")),
        _ => Ok(None),
    }
}
