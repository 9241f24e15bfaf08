//! Sources whose data a program hands over as a frame, in place of a file.

use super::{Diagnostic, Diagnostics, Document, Files, Node, Scalar, Section};
use crate::base::Code;
use crate::base::words::{code, suggest};

/// The name under which a run reads and saves the frame of this source.
pub fn frame_file(source: &str) -> String {
    format!("{source}.frame.csv")
}

impl Document {
    /// Makes a source read its frame, which is CSV with decimal points. The keys of its own file are dropped.
    pub fn use_frame(
        &mut self,
        source: &str,
        is_of_file: impl Fn(&str) -> bool,
        files: &mut Files,
        diagnostics: &mut Diagnostics,
    ) {
        let sources = || self.section(Section::Data).map(|source| &*source.name.text);
        if !sources().any(|name| name == source) {
            let hint = match sources().next() {
                Some(_) => suggest(source, "sources", sources()),
                None => format!(
                    "name its columns in the spec, as in `data: {{{source}: {{entity: country, time: quarter}}}}`"
                ),
            };
            let message = format!(
                "a frame is given for {}, which is not one of the spec's sources",
                code(source)
            );
            diagnostics.report(Diagnostic::error(Code::UnknownName, message).help(hint));
            return;
        }
        let body = &mut self.definitions[source].body;
        // A source that is no mapping gets its error when it is read.
        let Ok(written) = body.entries("a source") else {
            return;
        };
        let file = frame_file(source);
        let span = files.add(format!("the frame {source}"), file.clone());
        let implied = |(key, value): (&str, &str)| {
            (
                Scalar::implied(key, span),
                Scalar::implied(value, span).into(),
            )
        };
        let mut keys = Vec::from([("file", &*file), ("decimal", "point")].map(implied));
        keys.extend(
            written
                .iter()
                .filter(|(key, _)| !is_of_file(&key.text))
                .cloned(),
        );
        body.node = Node::Map(keys.into());
    }
}
