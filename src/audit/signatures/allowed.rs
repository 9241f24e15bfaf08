//! A file of allowed signers, as ssh-keygen(1) defines it: on each line, names, options and a public key.

use std::path::Path;

use jiff::Timestamp;
use jiff::civil::DateTime;
use jiff::tz::TimeZone;
use ssh_key::PublicKey;

use super::{NAMESPACE, Signature};
use crate::audit::read_file;
use crate::base::words::code;
use crate::base::{Code, Problem, limits};

struct Signer {
    names: String,
    key: PublicKey,
    /// Why the line allows no signature of a run.
    bar: Option<String>,
}

pub struct AllowedSigners(Vec<Signer>);

/// What the file says of a signature's key.
#[derive(Debug, PartialEq)]
pub enum Standing<'a> {
    Allowed(&'a str),
    Barred { names: &'a str, why: &'a str },
    Unknown,
}

/// The text up to the first separator outside double quotes, and the rest.
fn split_unquoted(text: &str, is_separator: impl Fn(char) -> bool) -> (&str, &str) {
    let mut is_quoted = false;
    let is_end = |c: char| {
        is_quoted ^= c == '"';
        !is_quoted && is_separator(c)
    };
    let (first, rest) = text.split_once(is_end).unwrap_or((text, ""));
    (first, rest.trim_start())
}

/// `*` stands for any text, and `?` for one character.
fn matches(pattern: &[u8], text: &[u8]) -> bool {
    // Whether the pattern so far matches each start of the text.
    let mut reached = vec![false; text.len() + 1];
    reached[0] = true;
    for symbol in pattern {
        if *symbol == b'*' {
            (1..reached.len()).for_each(|end| reached[end] |= reached[end - 1]);
        } else {
            for end in (1..reached.len()).rev() {
                reached[end] = reached[end - 1] && [b'?', text[end - 1]].contains(symbol);
            }
            reached[0] = false;
        }
    }
    reached[text.len()]
}

/// Whether a list of patterns takes our namespace. One that starts with `!` rules it out.
fn takes_namespace(list: &str) -> bool {
    let is_ours = |pattern: &str| matches(pattern.as_bytes(), NAMESPACE.as_bytes());
    let mut barred = list
        .split(',')
        .filter_map(|pattern| pattern.strip_prefix('!'));
    list.split(',').any(is_ours) && !barred.any(is_ours)
}

fn time(text: &str) -> Result<DateTime, String> {
    let digits = text.trim_end_matches(['Z', 'z']);
    [8, 12, 14]
        .contains(&digits.len())
        .then(|| DateTime::strptime("%Y%m%d%H%M%S", format!("{digits:0<14}")).ok())
        .flatten()
        .ok_or_else(|| format!("{} is no time such as 20261231", code(text)))
}

/// Why these options allow no signature of a run, if so.
fn bar(mut options: &str, now: DateTime) -> Result<Option<String>, String> {
    let mut bar = None;
    while !options.is_empty() {
        let (option, rest) = split_unquoted(options, |c| c == ',');
        options = rest;
        let (name, value) = option.split_once('=').unwrap_or((option, ""));
        let value = value.trim_matches('"');
        let why = match name.to_lowercase().as_str() {
            "cert-authority" => {
                Some("it is listed only as an authority for certificates".to_owned())
            }
            "namespaces" => {
                (!takes_namespace(value)).then(|| format!("it is allowed only for {}", code(value)))
            }
            "valid-after" => {
                (now < time(value)?).then(|| format!("it is valid only after {value}"))
            }
            "valid-before" => {
                (now > time(value)?).then(|| format!("it was valid only before {value}"))
            }
            _ => {
                return Err(format!(
                    "{} is neither an option nor the type of a whole key",
                    code(name)
                ));
            }
        };
        bar = bar.or(why);
    }
    Ok(bar)
}

fn signer(line: &str, now: DateTime) -> Result<Signer, String> {
    let key = |text: &str| {
        let fields: Vec<&str> = text.split_whitespace().take(2).collect();
        PublicKey::from_openssh(&fields.join(" "))
    };
    if key(line).is_ok() {
        return Err("the key has no name before it".to_owned());
    }
    let (names, rest) = split_unquoted(line, char::is_whitespace);
    let (options, rest) = match key(rest) {
        Ok(_) => ("", rest),
        Err(_) => split_unquoted(rest, char::is_whitespace),
    };
    Ok(Signer {
        names: names.trim_matches('"').to_owned(),
        bar: bar(options, now)?,
        key: key(rest).map_err(|_| "there is no whole public key")?,
    })
}

impl AllowedSigners {
    /// A signature has no date. So a key's validity is judged today, as `ssh-keygen` does.
    pub fn read(path: &Path) -> Result<Self, Problem> {
        let bytes = read_file(path, limits::SPEC_BYTES)?;
        let now = TimeZone::UTC.to_datetime(Timestamp::now());
        Self::parse(&String::from_utf8_lossy(&bytes), now).map_err(|(line, fault)| {
            Problem::new(Code::InvalidKey, format!("{}, line {line}: {fault}", path.display()))
                .help("write a name and then the content of its `.pub` file, as in `head@bank.example ssh-ed25519 AAAA…`")
        })
    }

    /// An error has the number of its line.
    fn parse(text: &str, now: DateTime) -> Result<Self, (usize, String)> {
        let text = text.replace("\r\n", "\n").replace('\r', "\n");
        let lines = (1..).zip(text.trim_start_matches('\u{feff}').lines().map(str::trim));
        let signers: Result<Vec<Signer>, _> = lines
            .filter(|(_, line)| !line.is_empty() && !line.starts_with('#'))
            .map(|(number, line)| signer(line, now).map_err(|fault| (number, fault)))
            .collect();
        signers.map(Self)
    }

    pub fn standing(&self, signature: &Signature) -> Standing<'_> {
        let listed = self
            .0
            .iter()
            .filter(|signer| signer.key.key_data() == signature.key.key_data());
        match listed.min_by_key(|signer| signer.bar.is_some()) {
            Some(Signer {
                names, bar: None, ..
            }) => Standing::Allowed(names),
            Some(Signer {
                names,
                bar: Some(why),
                ..
            }) => Standing::Barred { names, why },
            None => Standing::Unknown,
        }
    }
}

#[cfg(test)]
mod tests {
    use ssh_key::private::Ed25519Keypair;

    use super::*;

    fn allows(before_key: &str) -> Result<bool, (usize, String)> {
        let key = PublicKey::from(Ed25519Keypair::from_seed(&[7; 32]).public);
        let text = format!(
            "# approvers\r\r\n{before_key} {} a comment\r\n",
            key.to_openssh().unwrap()
        );
        let signature = Signature {
            path: String::new(),
            key,
        };
        let signers = AllowedSigners::parse(&text, time("20260615").unwrap())?;
        Ok(matches!(signers.standing(&signature), Standing::Allowed(_)))
    }

    #[test]
    fn options_limit_a_key() {
        for (line, is_allowed) in [
            ("head@bank.example", true),
            ("\"Head of unit\"\tnamespaces=\"git,macro*\"", true),
            (
                "head NAMESPACES=\"m?cropru\",valid-after=\"20260101\",valid-before=\"202606151200Z\"",
                true,
            ),
            ("head namespaces=\"git,macro\"", false),
            ("head namespaces=\"*,!macropru\"", false),
            ("head valid-before=\"20260101\"", false),
            ("head valid-after=\"20270101\"", false),
            ("head cert-authority", false),
        ] {
            assert_eq!(allows(line), Ok(is_allowed), "{line}");
        }
    }

    #[test]
    fn a_line_that_cannot_be_read_is_named() {
        for (line, words) in [
            ("", "no name"),
            ("head valid-until=\"20270101\"", "`valid-until`"),
            ("head valid-before=\"2027\"", "no time"),
        ] {
            let (number, fault) = allows(line).unwrap_err();
            assert!(number == 3 && fault.contains(words), "{fault}");
        }
    }
}
