//! What the word under the cursor is, and where it is defined.

use std::path::Path;

use gen_lsp_types::{Contents, Hover, MarkupContent, MarkupKind, Position, Range};

use super::analysis::Analysis;
use super::meaning::Meaning;
use crate::base::inputs::tidy;
use crate::base::words::{code, count, some_of};
use crate::engine::Fact;
use crate::spec::Section;

pub fn markdown(text: String) -> MarkupContent {
    MarkupContent {
        kind: MarkupKind::Markdown,
        value: text,
    }
}

/// Text from a spec or a data file, which Markdown must show as it is.
fn literal(text: &str) -> String {
    let escaped = |c: char| match c {
        '\\' | '`' | '*' | '_' | '[' | ']' | '<' | '>' | '#' | '|' | '&' => format!("\\{c}"),
        _ => c.to_string(),
    };
    text.chars().map(escaped).collect()
}

/// Its type, entities and periods. Nothing is computed, so only a source's own periods are known exactly.
fn sentences(name: &str, fact: &Fact, is_data: bool) -> String {
    let mut text = format!("{} is {}", code(name), fact.what);
    if !fact.entities.is_empty() {
        let entities = fact.entities.iter().map(|entity| literal(entity.as_str()));
        text += &format!(
            " for {}: {}",
            count(fact.entities.len(), "entity"),
            some_of(entities)
        );
    }
    text += ".";
    for (key, values) in &fact.keys {
        text += &format!(
            " Its key {} has {}.",
            code(key),
            some_of(values.iter().map(|value| literal(value.as_str())))
        );
    }
    if let Some(periods) = fact.periods {
        let subject = if is_data {
            "It runs"
        } else {
            "The data behind it run"
        };
        text += &format!(" {subject} from {} to {}.", periods.first, periods.last);
    }
    text
}

/// What a kind declares of one of a model's outputs.
pub fn output_doc(analysis: &Analysis, model: &str, output: &str) -> Option<&'static str> {
    let mut model = model;
    // A model such as `realtime` hands on the outputs of its `of`.
    for _ in 0..analysis.document.definitions.len() {
        let mut declared = analysis.kind_of(model)?.declared_outputs();
        if let Some(found) = declared.find(|declared| declared.name == output) {
            return Some(found.doc);
        }
        model = analysis.option(model, "of")?;
    }
    None
}

fn of_entry(analysis: &Analysis, name: &str) -> Option<String> {
    let definition = analysis.document.definitions.get(name)?;
    let is_data = definition.section == Section::Data;
    let mut paragraphs = vec![match analysis.survey.get(name) {
        Some(fact) => sentences(name, fact, is_data),
        None => format!(
            "{} is under `{}`. It has an error, or uses something that has.",
            code(name),
            definition.section.key()
        ),
    }];
    if let Some(expression) = definition.body.as_scalar() {
        paragraphs.push(format!(
            "    {}",
            expression.text.trim().replace('\n', "\n    ")
        ));
    }
    paragraphs.extend(analysis.option(name, "about").map(literal));
    paragraphs.extend(analysis.kind_of(name).map(|kind| kind.summary()));
    Some(paragraphs.join("\n\n"))
}

fn of_part(analysis: &Analysis, entry: &str, name: &str) -> Option<String> {
    let is_data = analysis.section_of(entry) == Some(Section::Data);
    let fact = analysis.survey.get(entry).and_then(|fact| {
        let is_meant = |known: &&String| known.eq_ignore_ascii_case(name);
        fact.parts
            .get(name)
            .or_else(|| fact.parts.get(fact.parts.keys().find(is_meant)?))
    });
    let paragraphs = [
        fact.map(|fact| sentences(&format!("{entry}.{name}"), fact, is_data)),
        output_doc(analysis, entry, name).map(str::to_owned),
        analysis.option(entry, "about").map(literal),
    ];
    let text = paragraphs
        .into_iter()
        .flatten()
        .collect::<Vec<_>>()
        .join("\n\n");
    (!text.is_empty()).then_some(text)
}

pub fn hover(analysis: &Analysis, position: Position) -> Option<Hover> {
    let mention = analysis.mention_at(position)?;
    let text = match mention.meaning {
        Meaning::Entry(name) => of_entry(analysis, &name)?,
        Meaning::Part { entry, name, .. } => of_part(analysis, &entry, &name)?,
        Meaning::BuiltIn(text) => text,
        Meaning::Function(name) => analysis.document.functions.get(&name)?.reference(),
        Meaning::Parent(_) | Meaning::Other => return None,
    };
    Some(Hover {
        contents: Contents::MarkupContent(markdown(text.trim_end().to_owned())),
        range: Some(analysis.specs[0].range(mention.span)),
    })
}

pub fn definition(analysis: &Analysis, position: Position) -> Option<(&Path, Range)> {
    match analysis.mention_at(position)?.meaning {
        Meaning::Entry(entry) | Meaning::Part { entry, .. } => {
            let span = analysis.document.definitions.get(&entry)?.name.span;
            let spec = &analysis.specs[span.file];
            Some((&spec.path, spec.range(span)))
        }
        Meaning::Function(name) => {
            let span = analysis.document.functions.get(&name)?.name.span;
            let spec = Some(&analysis.specs[span.file])
                .filter(|_| !analysis.document.library_files.contains(&span.file))?;
            Some((&spec.path, spec.range(span)))
        }
        Meaning::Parent(written) => {
            let path = tidy(
                &analysis.specs[0]
                    .path
                    .parent()?
                    .join(written.replace('\\', "/")),
            );
            Some((
                &analysis.specs.iter().find(|spec| spec.path == path)?.path,
                Range::default(),
            ))
        }
        Meaning::BuiltIn(_) | Meaning::Other => None,
    }
}
