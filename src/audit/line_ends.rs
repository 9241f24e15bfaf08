//! Git may rewrite the ends of lines on its way in or out. A run folder asks it not to, and older ones are mended.

use crate::base::inputs::sha256;

pub const ATTRIBUTES: &str = ".gitattributes";
pub const ATTRIBUTES_TEXT: &str = "\
# The manifest holds the hash of each file, so git must leave every byte as it is.
* -text -ident
";

pub const CHANGED: &str = "only its line ends changed, as git does with `core.autocrlf`";
pub const REMEDY: &str = "To keep line ends, commit a file `.gitattributes` with the line `* -text` in the folder \
                          above, and check the run out again. `replay --write DIR` saves a run that brings its own.";

/// With each CR LF as LF.
pub fn unix(bytes: &[u8]) -> Vec<u8> {
    let is_before_line_feed = |at: usize| bytes[at] == b'\r' && bytes.get(at + 1) == Some(&b'\n');
    (0..bytes.len())
        .filter(|at| !is_before_line_feed(*at))
        .map(|at| bytes[at])
        .collect()
}

fn windows(unix: &[u8]) -> Vec<u8> {
    let lines: Vec<&[u8]> = unix.split(|byte| *byte == b'\n').collect();
    lines.join(&b"\r\n"[..])
}

/// The file as it was recorded, if nothing but its line ends has changed since.
pub fn restored(bytes: &[u8], recorded_sha256: &str) -> Option<Vec<u8>> {
    let unix = unix(bytes);
    if sha256(&unix) == recorded_sha256 {
        return Some(unix);
    }
    Some(windows(&unix)).filter(|windows| sha256(windows) == recorded_sha256)
}
