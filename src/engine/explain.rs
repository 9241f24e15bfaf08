//! `explain`: in words, the entries behind a result, with every option in force.

use indexmap::{IndexMap, IndexSet};
use serde_json::Value as Json;

use super::graph::{NodeId, Op};
use super::lineage::{behind, option_text};
use super::program::{Entry, Program, SourceUse};
use crate::base::words::{all_of, code, suggest};
use crate::base::{Code, Problem};
use crate::library::{Fallback, Kind};

pub fn file_line(name: &str, sha256: &str) -> String {
    format!("File {}, SHA-256 {sha256}.", code(name))
}

/// The entries of a spec, or those that a manifest records. The latter may use names that they do not have.
pub struct Explainer<'a> {
    pub entries: &'a IndexMap<String, Entry>,
    /// The outputs of an entry, besides those that its kind declares.
    pub outputs: &'a dyn Fn(&str) -> Vec<&'a str>,
    /// What else is known of an entry, in sentences.
    pub facts: &'a dyn Fn(&str) -> Vec<String>,
}

/// The entry and the output in a name such as `warning.probability`.
fn split(wanted: &str) -> (&str, Option<&str>) {
    match wanted.split_once('.') {
        Some((name, output)) => (name, Some(output.trim_matches('`'))),
        None => (wanted, None),
    }
}

fn option_line(entry: &Entry, key: &str, value: &Json) -> String {
    let param = entry
        .kind()
        .and_then(|kind| kind.params().find(|param| param.name == key));
    let is_default = param
        .is_some_and(|param| matches!(param.fallback, Fallback::Default(text) if value == text));
    let mark = if is_default { "  (the default)" } else { "" };
    format!("{key}: {}{mark}", option_text(value))
}

impl<'a> Explainer<'a> {
    /// A branch for each entry that `name` uses. One that was drawn before is only named.
    fn tree(
        &self,
        name: &'a str,
        lead: (&str, &str),
        drawn: &mut IndexSet<&'a str>,
        lines: &mut Vec<String>,
    ) {
        const DEEPEST: usize = 160;
        let (before_name, before_branches) = lead;
        let Some(entry) = (self.entries.get(name))
            .filter(|_| before_branches.len() < DEEPEST && drawn.insert(name))
        else {
            return lines.push(format!("{before_name}{name} …"));
        };
        lines.push(format!(
            "{before_name}{name}  {}",
            code(
                entry
                    .gist()
                    .unwrap_or_else(|| "written in the spec".to_owned())
            )
        ));
        for (position, used) in entry.uses.iter().enumerate() {
            let is_last = position + 1 == entry.uses.len();
            let branch = before_branches.to_owned() + if is_last { "└─ " } else { "├─ " };
            let trunk = before_branches.to_owned() + if is_last { "   " } else { "│  " };
            self.tree(used, (&branch, &trunk), drawn, lines);
        }
    }

    /// What the reference says of an output. It fails unless the entry has one of that name.
    fn meaning(
        &self,
        name: &str,
        entry: &Entry,
        output: &str,
    ) -> Result<Option<&'static str>, Problem> {
        let declared = || entry.kind().into_iter().flat_map(Kind::declared_outputs);
        let mut known: IndexSet<&str> = (self.outputs)(name).into_iter().collect();
        known.extend(declared().map(|output| output.name));
        known.extend(entry.kind().map(|_| "summary"));
        if !known.contains(output) {
            let message = format!("{} gives no {}", code(name), code(output));
            return Err(
                Problem::new(Code::UnknownName, message).help(suggest(output, "outputs", known))
            );
        }
        Ok(declared()
            .find(|declared| declared.name == output)
            .map(|declared| declared.doc))
    }

    /// `wanted` is an entry, or one output of a model.
    pub fn explain(&self, wanted: &str) -> Result<String, Problem> {
        let (name, output) = split(wanted);
        let function = || self.entries.get_key_value(&format!("{name}()"));
        let Some((name, entry)) = self.entries.get_key_value(name).or_else(function) else {
            let message = format!("the spec has no entry {}", code(name));
            let names = self.entries.keys().map(String::as_str);
            return Err(
                Problem::new(Code::UnknownName, message).help(suggest(name, "entries", names))
            );
        };
        let mut lines = Vec::new();
        if let Some(output) = output {
            lines.extend(
                self.meaning(name, entry, output)?
                    .map(|meaning| format!("{wanted}: {meaning}\n")),
            );
        }
        self.tree(name, ("", ""), &mut IndexSet::new(), &mut lines);
        for name in behind(self.entries, [name.as_str()]).into_iter().rev() {
            let Some(entry) = self.entries.get(name) else {
                continue;
            };
            let options = entry
                .options
                .iter()
                .map(|(key, value)| option_line(entry, key, value));
            let method = entry.kind().map(|kind| kind.method.text());
            lines.push(format!("\n{name}, under `{}`", entry.section));
            lines.extend(
                options
                    .chain(method)
                    .chain((self.facts)(name))
                    .map(|line| format!("  {line}")),
            );
        }
        Ok(lines.join("\n"))
    }
}

impl Program {
    /// The files of a source, and those of its variables that are among the `needed` nodes, by their names there.
    fn origins(&self, reading: &SourceUse, needed: &[NodeId]) -> Vec<String> {
        let files = reading
            .inputs
            .iter()
            .map(|input| file_line(&input.name, &input.sha256));
        let variable = |node: &NodeId| {
            let name = self.graph[*node]
                .origin
                .text
                .split_once('.')?
                .1
                .trim_matches('`');
            let renamed = reading.options.rename.iter().find(|(_, new)| new == name);
            Some(renamed.map_or(code(name), |(old, _)| {
                format!("{} as {}", code(old), code(name))
            }))
        };
        let used: Vec<String> = reading
            .variables
            .iter()
            .filter(|node| needed.binary_search(node).is_ok())
            .filter_map(variable)
            .collect();
        let what = reading
            .options
            .variable
            .as_ref()
            .map_or("Columns used".to_owned(), |column| {
                format!("Rows used, by {}", code(column))
            });
        files
            .chain((!used.is_empty()).then(|| format!("{what}: {}.", all_of(used))))
            .collect()
    }

    /// A source's variables, or the numbers and series that a model will give.
    fn planned_outputs(&self, name: &str) -> Vec<&str> {
        let mut outputs = Vec::new();
        for node in self.nodes(name).into_iter().map(|node| &self.graph[node]) {
            match node.op {
                Op::Data { .. } => outputs.extend(split(&node.origin.text).1),
                Op::Model(..) => outputs.extend(node.ty.parts().into_iter().map(|(name, _)| name)),
                _ => {}
            }
        }
        outputs
    }

    /// With the columns that are read, and what each step knows of later data.
    pub fn explain(&self, wanted: &str) -> Result<String, Problem> {
        let timings = self.timings();
        let needed = self.graph.behind(self.nodes(split(wanted).0));
        let facts = |name: &str| match self.readings.get(name) {
            Some(reading) => self.origins(reading, &needed),
            None if ["series", "models"].contains(&self.entries[name].section.as_str()) => {
                vec![timings[name].sentence()]
            }
            None => Vec::new(),
        };
        let explainer = Explainer {
            entries: &self.entries,
            outputs: &|name| self.planned_outputs(name),
            facts: &facts,
        };
        explainer.explain(wanted)
    }
}
