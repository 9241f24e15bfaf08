//! Signatures of a run's manifest, in OpenSSH's format. The manifest has the hash of every other file.

mod allowed;
mod sign;

use ssh_key::public::KeyData;
use ssh_key::{Algorithm, Certificate, HashAlg, LineEnding, PublicKey, SshSig};

pub use self::allowed::{AllowedSigners, Standing};
pub use self::sign::Key;
use super::line_ends;

pub const FOLDER: &str = "signatures";
pub const ENDING: &str = ".sig";
/// It keeps a signature that was made for something else, such as a commit, from counting here.
const NAMESPACE: &str = "macropru";

/// A signature that holds.
#[derive(Clone, Debug)]
pub struct Signature {
    /// In the run folder.
    pub path: String,
    key: PublicKey,
    /// If the key signed as the holder of one.
    certificate: Option<Box<Certificate>>,
}

/// Why a file gives no signature, in words that follow its name.
#[derive(Debug)]
pub enum Unproven {
    /// It, or the manifest, is not as it was.
    Broken(String),
    /// It may be sound, and counts for nothing.
    Unsupported(String),
}

impl Signature {
    /// As `ssh-keygen -l` prints it.
    pub fn fingerprint(&self) -> String {
        self.key.fingerprint(HashAlg::Sha256).to_string()
    }
}

/// Programs break the armour's lines at different lengths, and OpenSSH reads them all. This is its own length.
fn rewrapped(bytes: &[u8]) -> Option<String> {
    const LINE: usize = 70;
    let (first, rest) = str::from_utf8(bytes)
        .ok()?
        .trim_end_matches('\n')
        .split_once('\n')?;
    let (lines, last) = rest.rsplit_once('\n')?;
    let lengths: Vec<usize> = lines.split('\n').map(str::len).collect();
    let (last_length, full) = lengths.split_last()?;
    (full.iter().all(|length| *length == lengths[0]) && (1..=lengths[0]).contains(last_length))
        .then_some(())?;
    let letters = lines.replace('\n', "");
    let lines: Vec<_> = letters
        .as_bytes()
        .chunks(LINE)
        .map(String::from_utf8_lossy)
        .collect();
    Some(format!("{first}\n{}\n{last}\n", lines.join("\n")))
}

/// The type of a key that macropru cannot check.
fn unsupported_type(key: &KeyData, signature: &SshSig) -> Option<String> {
    const FEWEST_RSA_BITS: u32 = 2048;
    match (key, key.algorithm()) {
        (KeyData::Rsa(key), _) if key.key_size() + 8 < FEWEST_RSA_BITS => {
            Some(format!("RSA of {} bits", key.key_size()))
        }
        (
            _,
            Algorithm::Ed25519
            | Algorithm::Ecdsa { .. }
            | Algorithm::Rsa { .. }
            | Algorithm::SkEd25519
            | Algorithm::SkEcdsaSha2NistP256,
        ) => None,
        (_, other) => (other == signature.algorithm()).then(|| format!("`{other}`")),
    }
}

fn read(path: &str, bytes: &[u8], manifest: &[u8]) -> Result<Signature, Unproven> {
    let broken = |words: &str| Unproven::Broken(words.to_owned());
    let damaged = || broken("is damaged, or no signature in OpenSSH's format");
    let text = rewrapped(bytes).ok_or_else(damaged)?;
    let signature = SshSig::from_pem(&text).map_err(|_| damaged())?;
    // The cryptography does not cover the file's own fields, so only one spelling of them counts.
    if signature.version() != SshSig::VERSION || signature.to_pem(LineEnding::LF).ok() != Some(text)
    {
        return Err(damaged());
    }
    if signature.namespace() != NAMESPACE {
        return Err(broken(&format!(
            "was not made with the namespace `{NAMESPACE}`"
        )));
    }
    let (key, certificate) = match signature.public_key() {
        KeyData::Certificate(certificate) => (certificate.public_key(), Some(certificate.clone())),
        key => (key, None),
    };
    if let Some(kind) = unsupported_type(key, &signature) {
        return Err(Unproven::Unsupported(format!(
            "is by a key of the type {kind}, which is not supported; `ssh-keygen -Y verify` may check it"
        )));
    }
    let bare = SshSig::new(
        key.clone(),
        NAMESPACE,
        signature.hash_alg(),
        signature.signature().clone(),
    )
    .map_err(|_| damaged())?;
    let key = PublicKey::from(key.clone());
    if !signature.reserved().is_empty() || key.verify(NAMESPACE, manifest, &bare).is_err() {
        return Err(broken(
            "does not hold: the manifest is not the one that was signed",
        ));
    }
    Ok(Signature {
        path: path.to_owned(),
        key,
        certificate,
    })
}

/// The signature in `bytes`, or what is wrong with that file.
pub fn verify(path: &str, bytes: &[u8], manifest: &[u8]) -> Result<Signature, Unproven> {
    read(path, bytes, manifest).map_err(|fault| {
        match read(path, &line_ends::unix(bytes), &line_ends::unix(manifest)) {
            Ok(_) => Unproven::Broken(format!(
                "{}, or those of the manifest did",
                line_ends::CHANGED
            )),
            Err(_) => fault,
        }
    })
}
