//! Places as the protocol has them: files as URIs, and lines and UTF-16 units counted from 0.

use std::path::{Path, PathBuf};

use gen_lsp_types::{Position, Range, Uri};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use crate::base::inputs::tidy;

const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC
    .remove(b'/')
    .remove(b'.')
    .remove(b'-')
    .remove(b'_')
    .remove(b'~');

pub fn utf16_length(text: &str) -> u32 {
    text.encode_utf16().count() as u32
}

pub fn position(text: &str, offset: usize) -> Position {
    let before = &text[..text.floor_char_boundary(offset)];
    let line_start = before.rfind('\n').map_or(0, |end| end + 1);
    Position {
        line: before.matches('\n').count() as u32,
        character: utf16_length(&before[line_start..]),
    }
}

pub fn range(text: &str, bytes: std::ops::Range<usize>) -> Range {
    Range {
        start: position(text, bytes.start),
        end: position(text, bytes.end),
    }
}

/// A position past the end of its line stands for that end.
pub fn offset(text: &str, position: Position) -> usize {
    let mut lines = text.split_inclusive('\n');
    let start: usize = lines
        .by_ref()
        .take(position.line as usize)
        .map(str::len)
        .sum();
    let line = lines.next().unwrap_or_default().trim_end_matches('\n');
    let mut units = 0;
    let reached = line.char_indices().find(|(_, c)| {
        units += c.len_utf16() as u32;
        units > position.character
    });
    start + reached.map_or(line.len(), |(at, _)| at)
}

/// A text that was never saved gets a name in the working folder.
pub fn path(uri: &Uri) -> PathBuf {
    let Some((_, encoded)) = uri
        .0
        .split_once(':')
        .filter(|(scheme, _)| scheme.eq_ignore_ascii_case("file"))
    else {
        return PathBuf::from(uri.0.replace(['/', '\\', ':'], "-"));
    };
    let decoded = percent_decode_str(encoded).decode_utf8_lossy();
    // By RFC 8089, `file:/a`, `file:///a` and `file://localhost/a` are one file. Any other host is a server.
    let local = ["//localhost", "//"].iter().find_map(|host| {
        decoded
            .strip_prefix(host)
            .filter(|path| path.starts_with('/'))
    });
    let text = match local.unwrap_or(&decoded) {
        // As in `file:///C:/specs`.
        text if cfg!(windows) && text.get(2..3) == Some(":") => &text[1..],
        text => text,
    };
    tidy(Path::new(text))
}

pub fn uri(path: &Path) -> Uri {
    let mut text = path.to_string_lossy().into_owned();
    if cfg!(windows) {
        text = text.replace('\\', "/");
    }
    let encoded = utf8_percent_encode(&text, ESCAPED);
    Uri(match text.as_bytes() {
        [b'/', b'/', ..] => format!("file:{encoded}"),
        [b'/', ..] => format!("file://{encoded}"),
        _ => format!("file:///{encoded}"),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_offset_comes_back_from_its_position() {
        let text = "a: é𝛃x\n\n日本: 😀\nlast";
        for (at, _) in text.char_indices() {
            assert_eq!(offset(text, position(text, at)), at);
        }
        assert_eq!(position(text, text.find('x').unwrap()).character, 6);
    }

    #[test]
    #[cfg(unix)]
    fn a_path_comes_back_from_its_uri() {
        let odd = Path::new("/home/crédit #1/50% a.yaml");
        assert_eq!(path(&uri(odd)), odd);
    }
}
