//! From bytes to text, for specs and data alike.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::{Code, Notices, Problem};
use crate::base::say;

/// Decodes by the byte-order mark, else by `declared`, else as UTF-16, UTF-8 or, with a note, Windows-1252.
///
/// Other code pages are never guessed: short files would be misread.
pub fn decode<'a>(
    bytes: &'a [u8],
    declared: Option<&'static Encoding>,
    notices: &mut Notices,
) -> Result<Cow<'a, str>, Problem> {
    let marked = Encoding::for_bom(bytes);
    let body = &bytes[marked.map_or(0, |(_, length)| length)..];
    let known = marked
        .map(|(encoding, _)| encoding)
        .or(declared)
        .or_else(|| unmarked_utf16(body));
    let encoding = known.unwrap_or(UTF_8);
    let text = match encoding.decode_without_bom_handling_and_without_replacement(body) {
        Some(text) => text,
        None if known.is_some() => {
            let lossy = encoding.decode_without_bom_handling(body).0;
            let line = lossy
                .split('\u{FFFD}')
                .next()
                .unwrap_or("")
                .matches('\n')
                .count()
                + 1;
            let problem = Problem::new(
                Code::InvalidEncoding,
                format!("line {line} is not valid {}", encoding.name()),
            );
            return Err(problem.help("save the file as UTF-8, or give its true `encoding`"));
        }
        None if is_mostly_utf8(body) => {
            notices.note(say!("decode-some-bytes-text"));
            body.utf8_chunks()
                .map(|chunk| {
                    chunk.valid().to_owned()
                        + &WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0
                })
                .collect::<String>()
                .into()
        }
        None => {
            notices.note(say!("decode-text-not-utf"));
            WINDOWS_1252.decode_without_bom_handling(body).0
        }
    };
    if text.contains('\0') {
        return Err(
            Problem::new(Code::UnsupportedFormat, "it is not a text file")
                .help("save it as CSV or text, in UTF-8"),
        );
    }
    Ok(text)
}

/// As files are that were pasted together, or edited in another program.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let accents: usize = bytes
        .utf8_chunks()
        .map(|chunk| chunk.valid().chars().filter(|c| !c.is_ascii()).count())
        .sum();
    accents > bytes.utf8_chunks().map(|chunk| chunk.invalid().len()).sum()
}

/// The encoding that people call so.
pub fn encoding(label: &str) -> Option<&'static Encoding> {
    let label = label
        .to_lowercase()
        .replace("latin-", "latin")
        .replace("-sig", "")
        .replace("cp936", "gbk");
    Encoding::for_label_no_replacement(label.as_bytes())
}

/// Mostly Latin text in UTF-16 has a zero in every other byte.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let start = &bytes[..bytes.len().min(2048)];
    let zeros = |parity: usize| {
        start
            .iter()
            .skip(parity)
            .step_by(2)
            .filter(|byte| **byte == 0)
            .count()
    };
    [(1, UTF_16LE), (0, UTF_16BE)]
        .into_iter()
        .find(|(parity, _)| {
            zeros(*parity) > start.len() / 4 && zeros(1 - parity) <= start.len() / 32
        })
        .map(|(_, encoding)| encoding)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(bytes: &[u8], declared: Option<&'static Encoding>) -> (String, usize) {
        let mut notices = Notices::default();
        let text = decode(bytes, declared, &mut notices)
            .map_or_else(|problem| problem.message, Cow::into_owned);
        (text, notices.iter().count())
    }

    #[test]
    fn reads_marked_and_unmarked_unicode() {
        let little: Vec<u8> = "Côte,1".encode_utf16().flat_map(u16::to_le_bytes).collect();
        let big: Vec<u8> = "\u{FEFF}Côte,1"
            .encode_utf16()
            .flat_map(u16::to_be_bytes)
            .collect();
        for bytes in [
            "Côte,1".as_bytes(),
            "\u{FEFF}Côte,1".as_bytes(),
            &little,
            &big,
        ] {
            assert_eq!(read(bytes, None), ("Côte,1".to_owned(), 0));
        }
    }

    #[test]
    fn falls_back_with_a_note_unless_told() {
        assert_eq!(read(b"C\xF4te", None), ("Côte".to_owned(), 1));
        assert_eq!(
            read(b"\xC3\xA9t\xC3\xA9 C\xF4te", None),
            ("été Côte".to_owned(), 1)
        );
        assert_eq!(
            read(b"\xD2\xF8\xD0\xD0", Some(encoding_rs::GBK)),
            ("银行".to_owned(), 0)
        );
        assert_eq!(
            read(b"a\nC\xF4te", Some(UTF_8)).0,
            "line 2 is not valid UTF-8"
        );
    }
}
