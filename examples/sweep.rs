//! macropru as a library: runs one spec under several preferences, then writes the last run and replays it.
//!
//! `cargo run --release --example sweep`

use macropru::{Options, Scenario};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let spec = concat!(env!("CARGO_MANIFEST_DIR"), "/specs/early-warning.yaml");
    let folder = "runs/sweep";
    println!("  mu  missed  false alarms  signals");
    for mu in ["0.4", "0.5", "0.6"] {
        let run = Scenario::load(spec, &Options::new().set("mu", mu).as_of("2012Q4"))?.run()?;
        let percent = |name: &str| run.number(name).map_or(f64::NAN, |share| 100.0 * share);
        let signals = run
            .table("warning.signal")
            .and_then(|table| table.numbers("value"))
            .ok_or("no signals")?;
        println!(
            "{mu:>4} {:>6.0}% {:>12.0}% {:>8}",
            percent("warning.t1"),
            percent("warning.t2"),
            signals.iter().sum::<f64>()
        );
        run.write(folder)?;
    }
    println!(
        "{folder} replays byte for byte: {}",
        macropru::replay(folder, None)?.is_identical()
    );
    Ok(())
}
