//! Comparing a folder that this version wrote with a new run, byte for byte.

use rayon::prelude::*;

use super::{Findings, NOT_COMPUTED, NOT_LISTED};
use crate::audit::Finished;
use crate::audit::artifact::Artifact;
use crate::audit::compare::TableDifference;
use crate::audit::stored::Stored;
use crate::base::Problem;
use crate::base::inputs::sha256;

/// How a stored file differs from the one computed now.
fn difference(stored: &[u8], fresh: Artifact) -> String {
    let now = fresh.bytes();
    match fresh {
        Artifact::Table(_) => format!(
            "stored against computed now, {}",
            TableDifference::between(stored, &now, 0.0)
        ),
        Artifact::Bytes(_) | Artifact::Copy(_) => format!(
            "differs from the one computed now, from byte {}",
            stored.iter().zip(&now).take_while(|(a, b)| a == b).count() + 1
        ),
    }
}

pub fn compare(
    stored: &Stored,
    finished: &Finished,
    findings: &mut Findings,
) -> Result<(), Problem> {
    let listed = &stored.manifest.outputs;
    let artifacts = finished.artifacts();
    let hashes: Vec<String> = artifacts
        .par_iter()
        .map(|(_, artifact)| artifact.sha256())
        .collect();
    for ((path, artifact), hash) in artifacts.iter().zip(hashes) {
        if !listed.contains_key(path) {
            findings.add(path, NOT_LISTED);
            continue;
        }
        match stored.read(path)? {
            None => {}
            Some(bytes) if sha256(&bytes) == hash => findings.confirmed.push(path.clone()),
            Some(bytes) => findings.add(path, &difference(&bytes, *artifact)),
        }
    }
    for path in listed.keys() {
        if artifacts.iter().all(|(computed, _)| computed != path) {
            findings.add(path, NOT_COMPUTED);
        }
    }
    Ok(())
}
