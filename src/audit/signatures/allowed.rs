//! A file of allowed signers, as ssh-keygen(1) defines it: on each line, names, options and a public key.

use std::path::Path;

use jiff::civil::DateTime;
use jiff::tz::TimeZone;
use jiff::{Timestamp, ZonedDateTime};
use ssh_key::public::KeyData;
use ssh_key::{HashAlg, PublicKey};

use super::{NAMESPACE, Signature};
use crate::audit::read_file;
use crate::base::words::code;
use crate::base::{Code, Problem, limits};

struct SignerLine {
    /// Patterns, set apart by commas.
    names: String,
    key: PublicKey,
    /// Whether the key certifies those of the signers.
    is_authority: bool,
    /// Why the line allows no signature of a run.
    bar: Option<String>,
}

pub struct AllowedSigners {
    signers: Vec<SignerLine>,
    revoked: Vec<PublicKey>,
    now: Timestamp,
}

/// What the file says of a signature's key.
#[derive(Debug, PartialEq)]
pub enum Standing {
    Allowed(String),
    Barred { names: String, why: String },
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

/// Whether a list of patterns takes the text. One that starts with `!` rules it out.
fn takes(list: &str, text: &str) -> bool {
    let fits = |pattern: &str| matches(pattern.as_bytes(), text.as_bytes());
    let mut barred = list
        .split(',')
        .filter_map(|pattern| pattern.strip_prefix('!'));
    list.split(',')
        .filter(|pattern| !pattern.starts_with('!'))
        .any(fits)
        && !barred.any(fits)
}

/// A time is local unless it ends in `Z` or `UTC`.
fn time(text: &str, local: &TimeZone) -> Result<Timestamp, String> {
    let upper = text.to_uppercase();
    let in_utc = upper.strip_suffix('Z').or(upper.strip_suffix("UTC"));
    let digits = in_utc.unwrap_or(text);
    let zone = if in_utc.is_some() {
        &TimeZone::UTC
    } else {
        local
    };
    [8, 12, 14]
        .contains(&digits.len())
        .then(|| DateTime::strptime("%Y%m%d%H%M%S", format!("{digits:0<14}")).ok())
        .flatten()
        .and_then(|time| zone.to_timestamp(time).ok())
        .ok_or_else(|| format!("{} is no time such as 20261231", code(text)))
}

/// Whether these options make the key an authority, and why they allow no signature of a run, if so.
fn read_options(mut options: &str, now: &ZonedDateTime) -> Result<(bool, Option<String>), String> {
    let time = |text: &str| time(text, now.time_zone());
    let now = now.timestamp();
    let mut is_authority = false;
    let mut bar = None;
    while !options.is_empty() {
        let (option, rest) = split_unquoted(options, |c| c == ',');
        options = rest;
        let (name, value) = option.split_once('=').unwrap_or((option, ""));
        let value = value.trim_matches('"');
        let why = match name.to_lowercase().as_str() {
            "cert-authority" => {
                is_authority = true;
                None
            }
            "namespaces" => (!takes(value, NAMESPACE))
                .then(|| format!("it is allowed only for {}", code(value))),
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
    Ok((is_authority, bar))
}

/// The key at the start of a text, without its comment.
fn key(text: &str) -> ssh_key::Result<PublicKey> {
    let fields: Vec<&str> = text.split_whitespace().take(2).collect();
    PublicKey::from_openssh(&fields.join(" "))
}

/// The lines that are neither empty nor comments, with their numbers.
fn lines(text: &str) -> Vec<(usize, String)> {
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    let lines = (1..).zip(
        text.trim_start_matches('\u{feff}')
            .lines()
            .map(|line| line.trim().to_owned()),
    );
    lines
        .filter(|(_, line)| !line.is_empty() && !line.starts_with('#'))
        .collect()
}

fn signer(line: &str, now: &ZonedDateTime) -> Result<SignerLine, String> {
    if key(line).is_ok() {
        return Err("the key has no name before it".to_owned());
    }
    let (names, rest) = split_unquoted(line, char::is_whitespace);
    let (options, rest) = match key(rest) {
        Ok(_) => ("", rest),
        Err(_) => split_unquoted(rest, char::is_whitespace),
    };
    let (is_authority, bar) = read_options(options, now)?;
    Ok(SignerLine {
        names: names.trim_matches('"').to_owned(),
        is_authority,
        bar,
        key: key(rest).map_err(|_| "there is no whole public key")?,
    })
}

impl SignerLine {
    /// What this line says of a signature, if it is about its key or the authority that certified it.
    fn standing(&self, signature: &Signature, now: Timestamp) -> Option<Standing> {
        let is_own = |key: &KeyData| key == self.key.key_data();
        let (claimed, fault): (Vec<&str>, _) = match &signature.certificate {
            Some(certificate) if self.is_authority && is_own(certificate.signature_key()) => {
                let authority = self.key.fingerprint(HashAlg::Sha256);
                let is_valid = certificate.cert_type().is_user()
                    && certificate
                        .validate_at(now.as_second().unsigned_abs(), [&authority])
                        .is_ok();
                let principals = certificate.valid_principals().iter().map(String::as_str);
                (
                    principals.collect(),
                    (!is_valid).then_some("its certificate is not a user's that is valid today"),
                )
            }
            certificate if is_own(signature.key.key_data()) => {
                let fault = match (self.is_authority, certificate) {
                    (true, _) => Some("it is listed only as an authority for certificates"),
                    (false, Some(_)) => {
                        Some("it signed with a certificate, which needs a `cert-authority` line")
                    }
                    (false, None) => None,
                };
                (
                    self.names
                        .split(',')
                        .filter(|name| !name.starts_with('!'))
                        .collect(),
                    fault,
                )
            }
            _ => return None,
        };
        let allowed: Vec<&str> = claimed
            .iter()
            .copied()
            .filter(|name| takes(&self.names, name))
            .collect();
        let unnamed = || {
            allowed
                .is_empty()
                .then(|| format!("{} takes none of its names", code(&self.names)))
        };
        Some(
            match self
                .bar
                .clone()
                .or(fault.map(str::to_owned))
                .or_else(unnamed)
            {
                None => Standing::Allowed(allowed.join(",")),
                Some(why) => Standing::Barred {
                    names: if claimed.is_empty() {
                        self.names.clone()
                    } else {
                        claimed.join(",")
                    },
                    why,
                },
            },
        )
    }
}

/// A file with a public key on each line, as `ssh-keygen -Y verify -r` takes it.
fn revoked_keys(path: &Path) -> Result<Vec<PublicKey>, Problem> {
    let bytes = read_file(path, limits::SPEC_BYTES)?;
    let unusable = |fault: String| {
        Problem::new(Code::InvalidKey, format!("{}{fault}", path.display()))
            .help("put the content of each revoked key's `.pub` file on a line of its own")
    };
    if bytes.starts_with(b"SSHKRL") {
        return Err(unusable(
            " is a binary revocation list, which is not supported".to_owned(),
        ));
    }
    let read = |(number, line): (usize, String)| {
        key(&line).map_err(|_| unusable(format!(", line {number}: there is no whole public key")))
    };
    lines(&String::from_utf8_lossy(&bytes))
        .into_iter()
        .map(read)
        .collect()
}

impl AllowedSigners {
    /// A signature has no date. So a key's validity is judged today, as `ssh-keygen` does.
    pub fn read(path: &Path, revoked: Option<&Path>) -> Result<Self, Problem> {
        let bytes = read_file(path, limits::SPEC_BYTES)?;
        let allowed = Self::parse(&String::from_utf8_lossy(&bytes), &ZonedDateTime::now()).map_err(|(line, fault)| {
            Problem::new(Code::InvalidKey, format!("{}, line {line}: {fault}", path.display()))
                .help("write a name and then the content of its `.pub` file, as in `head@bank.example ssh-ed25519 AAAA…`")
        })?;
        Ok(Self {
            revoked: revoked.map(revoked_keys).transpose()?.unwrap_or_default(),
            ..allowed
        })
    }

    /// An error has the number of its line.
    fn parse(text: &str, now: &ZonedDateTime) -> Result<Self, (usize, String)> {
        let read =
            |(number, line): (usize, String)| signer(&line, now).map_err(|fault| (number, fault));
        Ok(Self {
            signers: lines(text)
                .into_iter()
                .map(read)
                .collect::<Result<_, _>>()?,
            revoked: Vec::new(),
            now: now.timestamp(),
        })
    }

    fn has_revoked(&self, signature: &Signature) -> bool {
        let authority = signature
            .certificate
            .as_ref()
            .map(|certificate| certificate.signature_key());
        let mut keys = self.revoked.iter().map(|key| match key.key_data() {
            KeyData::Certificate(certificate) => certificate.public_key(),
            key => key,
        });
        keys.any(|key| key == signature.key.key_data() || Some(key) == authority)
    }

    pub fn standing(&self, signature: &Signature) -> Standing {
        let of_lines = self
            .signers
            .iter()
            .filter_map(|signer| signer.standing(signature, self.now));
        match of_lines.min_by_key(|standing| !matches!(standing, Standing::Allowed(_))) {
            Some(Standing::Allowed(names)) if self.has_revoked(signature) => Standing::Barred {
                names,
                why: "it is revoked".to_owned(),
            },
            standing => standing.unwrap_or(Standing::Unknown),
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
            certificate: None,
        };
        let signers =
            AllowedSigners::parse(&text, &"2026-06-15T09:00[Asia/Tokyo]".parse().unwrap())?;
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
            ("!head", false),
            ("head,!h*", false),
            ("*@bank.example,!intern@bank.example", true),
            ("head valid-after=\"202606150830\"", true),
            ("head valid-after=\"202606150830Z\"", false),
            ("head valid-before=\"202606150830UTC\"", true),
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
