//! Adding a signature to a folder that has replayed.

use std::fs;
use std::io::{self, Write};
use std::path::Path;

use ssh_key::{HashAlg, LineEnding, PrivateKey, PublicKey};

use super::{ENDING, FOLDER, NAMESPACE, Signature};
use crate::audit::folder::cannot_write;
use crate::audit::syncing::{sync_file, sync_folder};
use crate::audit::{Replayed, read_file};
use crate::base::inputs::hex;
use crate::base::{Code, Problem, limits};

/// A private key, ready to sign.
pub struct Key(PrivateKey);

impl Key {
    /// `passphrase` is called only if the key has one.
    pub fn read(
        path: &Path,
        passphrase: impl FnOnce() -> io::Result<String>,
    ) -> Result<Self, Problem> {
        let bytes = read_file(path, limits::SPEC_BYTES)?;
        let unusable = |fault: &str, hint: &str| {
            Problem::new(Code::InvalidKey, format!("{} {fault}", path.display())).help(hint)
        };
        let key = PrivateKey::from_openssh(&bytes).map_err(|_| {
            if PublicKey::from_openssh(String::from_utf8_lossy(&bytes).trim()).is_ok() {
                unusable("is a public key", "name the private one, which usually has the same name without `.pub`")
            } else {
                unusable(
                    "is no private key in OpenSSH's format",
                    "make one with `ssh-keygen -t ed25519`, or convert an older one with `ssh-keygen -p`",
                )
            }
        })?;
        let key = if key.is_encrypted() {
            let words = passphrase().map_err(|error| {
                unusable(
                    &format!("has a passphrase, which cannot be read: {error}"),
                    "run the command in a terminal",
                )
            })?;
            key.decrypt(words)
                .map_err(|_| unusable("does not open with that passphrase", "try again"))?
        } else {
            key
        };
        // A trial, so that nobody waits for a replay with a key that cannot sign.
        key.sign(NAMESPACE, HashAlg::Sha512, b"").map_err(|_| {
            unusable(
                &format!(
                    "is a key of the type `{}`, with which macropru cannot sign",
                    key.algorithm()
                ),
                "use an Ed25519 key, or sign with `ssh-keygen` as docs/auditing.md shows",
            )
        })?;
        Ok(Self(key))
    }

    /// After the key's comment, which is usually its owner's address, and the start of its hash.
    fn file_name(&self) -> String {
        const LONGEST: usize = 60;
        let is_safe = |c: char| c.is_ascii_alphanumeric() || "@._".contains(c);
        let comment = self.0.comment().as_str_lossy().chars().take(LONGEST);
        let owner: String = comment.map(|c| if is_safe(c) { c } else { '-' }).collect();
        let hash = hex(&self.0.fingerprint(HashAlg::Sha256).as_bytes()[..4]);
        let name = format!("{owner}-{hash}{ENDING}");
        name.trim_start_matches(|c: char| !c.is_ascii_alphanumeric())
            .to_owned()
    }

    /// Its signature among those of a folder.
    pub fn among<'a>(&self, signatures: &'a [Signature]) -> Option<&'a Signature> {
        let own = self.0.public_key().key_data();
        signatures
            .iter()
            .find(|signature| signature.key.key_data() == own)
    }

    /// Signs the very bytes of the manifest that the replay read.
    pub fn sign(&self, folder: &Path, replayed: &Replayed) -> Result<Signature, Problem> {
        let signatures = folder.join(FOLDER);
        let name = self.file_name();
        let place = signatures.join(&name);
        let write = || {
            let text = (self.0)
                .sign(NAMESPACE, HashAlg::Sha512, &replayed.stored.manifest_bytes)
                .and_then(|signature| signature.to_pem(LineEnding::LF))
                .map_err(io::Error::other)?;
            fs::create_dir_all(&signatures)?;
            let mut file = fs::File::create_new(&place)?;
            let written = file
                .write_all(text.as_bytes())
                .and_then(|()| sync_file(&file));
            written.inspect_err(|_| _ = fs::remove_file(&place))
        };
        write().map_err(|error| {
            cannot_write(&place, &error).help("check permissions and free space")
        })?;
        sync_folder(&signatures);
        Ok(Signature {
            path: format!("{FOLDER}/{name}"),
            key: self.0.public_key().clone(),
            certificate: None,
        })
    }
}
