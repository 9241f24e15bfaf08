//! Signatures of a run's manifest, in OpenSSH's format. The manifest has the hash of every other file.

mod allowed;
mod sign;

use ssh_key::{HashAlg, LineEnding, PublicKey, SshSig};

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
}

impl Signature {
    /// As `ssh-keygen -l` prints it.
    pub fn fingerprint(&self) -> String {
        self.key.fingerprint(HashAlg::Sha256).to_string()
    }
}

fn signer(bytes: &[u8], manifest: &[u8]) -> Result<PublicKey, String> {
    const DAMAGED: &str = "is damaged, or no signature that macropru can check";
    let signature = SshSig::from_pem(bytes).map_err(|_| DAMAGED)?;
    // The cryptography does not cover the file's own layout, so only one layout counts.
    let is_canonical = signature.version() == SshSig::VERSION
        && signature
            .to_pem(LineEnding::LF)
            .is_ok_and(|text| text.as_bytes() == bytes);
    if !is_canonical {
        return Err(DAMAGED.to_owned());
    }
    if signature.namespace() != NAMESPACE {
        return Err(format!("was not made with the namespace `{NAMESPACE}`"));
    }
    let key = PublicKey::from(signature.public_key().clone());
    key.verify(NAMESPACE, manifest, &signature)
        .map_err(|_| "does not hold: the manifest is not the one that was signed")?;
    Ok(key)
}

/// The signature in `bytes`, or what is wrong with that file.
pub fn verify(path: &str, bytes: &[u8], manifest: &[u8]) -> Result<Signature, String> {
    match signer(bytes, manifest) {
        Ok(key) => Ok(Signature {
            path: path.to_owned(),
            key,
        }),
        Err(_) if signer(&line_ends::unix(bytes), &line_ends::unix(manifest)).is_ok() => Err(
            format!("{}, or those of the manifest did", line_ends::CHANGED),
        ),
        Err(fault) => Err(fault),
    }
}
