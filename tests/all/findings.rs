//! What the shipped specs find on the simulated data is kept as snapshots in tests/findings.

use crate::support::Desk;

/// The others need the publishers' files, or take over ten seconds.
const QUICK: [&str; 11] = [
    "o-sii",
    "stress-test",
    "capital-path",
    "credit-losses",
    "default-probabilities",
    "early-warning",
    "early-warning-variants",
    "full-monitor",
    "quarterly-pack",
    "stress",
    "systemic-forecast",
];

#[test]
fn findings_stay_as_they_were() {
    let desk = Desk::with_samples();
    for spec in QUICK {
        let ended = desk.command(&format!("run {spec}.yaml"));
        ended.expect(0, "\nWrote ");
        // That line ends the standard output.
        let (findings, _) = ended.said.split_once("\nWrote ").unwrap();
        insta::with_settings!({ snapshot_path => "../findings", prepend_module_to_snapshot => false, omit_expression => true }, {
            insta::assert_snapshot!(spec, findings);
        });
    }
}
