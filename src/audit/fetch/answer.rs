//! What a server sent.

use crate::base::words::code;

pub struct Answer {
    pub bytes: Vec<u8>,
    /// Whether the server said where it ends. If it only hung up, a cut cannot be told from the end.
    pub has_known_length: bool,
}

/// The start of a short answer on one line, in which a service says what it did not like.
pub fn its_words(bytes: &[u8]) -> String {
    let text = String::from_utf8_lossy(&bytes[..bytes.len().min(1000)]);
    let words: String = text
        .split_whitespace()
        .collect::<Vec<_>>()
        .join(" ")
        .chars()
        .take(300)
        .collect();
    if words.is_empty() || bytes.len() >= 1000 || words.contains(char::is_control) {
        return String::new();
    }
    format!("; it says {}", code(words))
}
