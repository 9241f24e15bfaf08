//! Trying a download on the sources that read it, before it takes the place of a good file.

use std::sync::Arc;

use super::answer::{Answer, its_words};
use crate::base::inputs::{Input, Inputs, ReadError, Request};
use crate::base::words::{code, count};
use crate::base::{Code, Problem};
use crate::panel::Frequency;
use crate::sources::{Source, SourceOptions, formats, load_all};
use crate::spec::{Diagnostic, Diagnostics, Document};

/// One file in memory, whatever is asked for.
struct OneFile(Arc<Input>);

impl Inputs for OneFile {
    fn read(&self, _: &Request) -> Result<Arc<Input>, ReadError> {
        Ok(self.0.clone())
    }

    fn matching(&self, _: &Request) -> Vec<String> {
        Vec::new()
    }
}

/// The names that follow `source.` anywhere in the spec, and `*` for all.
pub fn variables_named(document: &Document, source: &str) -> Vec<String> {
    let is_in_name = |c: char| c.is_alphanumeric() || c == '_';
    let prefix = format!("{source}.");
    let mut names = Vec::new();
    for text in document.texts() {
        for (start, _) in text
            .match_indices(&prefix)
            .filter(|(start, _)| !text[..*start].ends_with(is_in_name))
        {
            let rest = &text[start + prefix.len()..];
            let name = match rest.strip_prefix('`') {
                Some(quoted) => quoted.split('`').next(),
                None => rest
                    .split(|c: char| !is_in_name(c) && !".*".contains(c))
                    .next(),
            };
            // A `*` after a name multiplies it.
            let name = name.and_then(|name| {
                if name == "*" {
                    Some(name)
                } else {
                    name.split('*').next()
                }
            });
            names.extend(name.map(str::to_owned));
        }
    }
    names.sort();
    names.dedup();
    names
}

/// Reads a download as the spec would, before it may replace a file.
pub struct Trial<'a> {
    pub sources: &'a [SourceOptions],
    /// For each source, what [`variables_named`] gives.
    pub variables: &'a [Vec<String>],
    /// The file that is there.
    pub old: Option<&'a [u8]>,
}

fn load(options: &SourceOptions, bytes: &[u8]) -> Result<Source, Diagnostic> {
    let file = OneFile(Arc::new(Input::new(
        options.file_name().unwrap_or_default(),
        bytes.to_vec(),
    )));
    let mut diagnostics = Diagnostics::default();
    let loaded =
        load_all(std::slice::from_ref(options), &file, None, &mut diagnostics).swap_remove(0);
    loaded.map_err(|_| {
        diagnostics
            .iter()
            .next()
            .cloned()
            .expect("a source that fails says why")
    })
}

/// How many values a variable has, and its frequency. The one series of a source has the empty name.
fn values_of(source: &mut Source, name: &str) -> Result<(usize, Frequency), Diagnostic> {
    let position = match source.variables().next() {
        None if name.is_empty() => 0,
        _ => source
            .find(name)
            .map_err(|problem| source.options.diagnose(problem))?,
    };
    let series = source.read(position)?.series;
    Ok((
        series.tracks().map(|(_, track)| track.len()).sum(),
        series.frequency(),
    ))
}

/// Fails if the source cannot read the new file, or a variable that the old one gave. Warns of one that shrank.
fn compare(
    options: &SourceOptions,
    named: &[String],
    old: Option<&[u8]>,
    new: &[u8],
) -> Result<Vec<String>, Diagnostic> {
    let mut new = load(options, new)?;
    let mut old = old.and_then(|bytes| load(options, bytes).ok());
    let model = old.as_ref().unwrap_or(&new);
    let names: Vec<String> = match model.variables().next() {
        None => vec![String::new()],
        Some(_) if named.iter().any(|name| name == "*") => {
            let numeric = model
                .variables()
                .enumerate()
                .filter(|(position, _)| !model.is_text(*position));
            numeric.map(|(_, name)| name.to_owned()).collect()
        }
        Some(_) => named
            .iter()
            .filter(|name| model.find(name).is_ok())
            .cloned()
            .collect(),
    };
    let mut warnings = Vec::new();
    for name in names {
        let (now, frequency) = values_of(&mut new, &name)?;
        let (before, old_frequency) = old
            .as_mut()
            .and_then(|old| values_of(old, &name).ok())
            .unwrap_or((0, frequency));
        let what = code([&*options.name.text, &name].join(".").trim_end_matches('.'));
        if now == 0 && before > 0 {
            return Err(
                options.diagnose(Problem::new(Code::NoData, format!("{what} has no values")))
            );
        }
        if frequency != old_frequency {
            warnings.push(format!(
                "{what} is {frequency}, and was {old_frequency} in the file that it replaces"
            ));
        } else if now < before {
            warnings.push(format!(
                "{what} has {}, and had {before} in the file that it replaces",
                count(now, "value")
            ));
        }
    }
    Ok(warnings)
}

impl Trial<'_> {
    /// What no source could use: an error in XML or JSON, a damaged archive, or a text that breaks off.
    fn check_whole(&self, answer: &Answer) -> Result<(), Problem> {
        let bytes = &answer.bytes[..];
        formats::check_intact(bytes).map_err(|problem| Problem {
            message: problem.message + &its_words(bytes),
            ..problem
        })?;
        if formats::is_text(bytes) && !bytes.trim_ascii().iter().any(|byte| b"\r\n".contains(byte))
        {
            return Err(Problem::new(
                Code::DownloadFailed,
                format!("it has only one line{}", its_words(bytes)),
            )
            .help("check the key in the address"));
        }
        let breaks_off =
            formats::is_text(bytes) && !bytes.ends_with(b"\n") && !bytes.ends_with(b"\n\0");
        let old_ends_line = self.old.is_none_or(|old| old.ends_with(b"\n"));
        let is_start_of_old = self
            .old
            .is_some_and(|old| old.trim_ascii_end().len() > bytes.len() && old.starts_with(bytes));
        if is_start_of_old || (breaks_off && old_ends_line && !answer.has_known_length) {
            return Err(
                Problem::new(Code::DownloadFailed, "it breaks off before its end")
                    .help("try again; if the publisher did shorten it, move the old file away"),
            );
        }
        Ok(())
    }

    /// The warnings with which the download may be saved, or why it may not.
    ///
    /// A first download that the source's keys do not fit is saved, since the user needs it to mend them.
    pub fn judge(&self, answer: &Answer) -> Result<Vec<String>, Diagnostic> {
        let outcome = if self.old.is_some() {
            "the file that is there was kept"
        } else {
            "nothing was saved"
        };
        let refused = |cause: Diagnostic| Diagnostic {
            message: format!(
                "the download cannot be used, and {outcome}: {}",
                cause.message
            ),
            ..cause
        };
        self.check_whole(answer)
            .map_err(|problem| refused(self.sources[0].diagnose(problem.at("url"))))?;
        let mut warnings = Vec::new();
        for (options, named) in self.sources.iter().zip(self.variables) {
            match compare(options, named, self.old, &answer.bytes) {
                Ok(shrunk) => warnings.extend(shrunk),
                Err(cause) if self.old.is_some() => return Err(refused(cause)),
                Err(cause) => warnings.push(format!(
                    "{} cannot read it as its keys stand: {}",
                    code(&options.name.text),
                    cause.message
                )),
            }
        }
        Ok(warnings)
    }
}
