//! Writes the simulated sample data: `cargo run --example simulate -- specs/data`.
//!
//! Every name and number is invented, and the same on every machine.

mod banks;
mod development;
mod economies;
mod finance;
mod random;
mod sheets;

use std::path::PathBuf;
use std::{env, fs, io};

/// The first line of each file.
const NOTICE: &str = "Simulated data from macropru's generator. Every name and number is invented.";

/// A file's name and its rows, the header first.
type Sample = (&'static str, Vec<String>);

fn main() -> io::Result<()> {
    let folder = PathBuf::from(
        env::args_os()
            .nth(1)
            .ok_or(io::Error::other("name the folder to write to"))?,
    );
    fs::create_dir_all(&folder)?;
    for (name, rows) in [
        economies::samples(),
        finance::samples(),
        development::samples(),
        banks::samples(),
    ]
    .concat()
    {
        fs::write(
            folder.join(name),
            format!("{NOTICE}\n{}\n", rows.join("\n")),
        )?;
    }
    Ok(())
}
