//! Scoring contenders by their ranks, as in section 5.1 of BBVA working paper 15/02.

/// Each statistic, and whether more of it is better.
pub const STATISTICS: [(&str, bool); 5] =
    [("z", true), ("pseudo_r2", true), ("noise_to_signal", false), ("loss", false), ("auroc", true)];

/// For each contender, a point for each other that it beats on one statistic, and a half for each tie.
/// A missing value loses to any other. If all are missing, there are no points.
pub fn points(results: &[[f64; 5]], statistic: usize) -> Vec<f64> {
    let (_, more_is_better) = STATISTICS[statistic];
    let merit = |result: &[f64; 5]| match result[statistic] {
        value if value.is_nan() => f64::NEG_INFINITY,
        value if more_is_better => value,
        value => -value,
    };
    let against = |own: f64, other: f64| {
        if own == other || (own - other).abs() <= 1e-12 { 0.5 } else { f64::from(own > other) }
    };
    if results.iter().all(|result| result[statistic].is_nan()) {
        return vec![0.0; results.len()];
    }
    // A contender's tie with itself is taken off.
    let total = |own| results.iter().map(|other| against(merit(own), merit(other))).sum::<f64>() - 0.5;
    results.iter().map(total).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Table 3 rounds the HP and linear gaps to ties in two statistics, and the two changes to a tie in one.
    #[test]
    fn table_3_gives_the_first_row_of_table_8() {
        let mut table = [
            [11.84, 0.22, 0.50, 0.58, 0.770],
            [11.43, 0.17, 0.38, 0.55, 0.76],
            [3.52, 0.01, 0.71, 0.76, 0.59],
            [7.76, 0.06, 0.73, 0.76, 0.63],
            [11.50, 0.17, 0.41, 0.55, 0.766],
        ];
        let totals = |table: &[[f64; 5]]| {
            (0..5)
                .map(|contender| (0..5).map(|statistic| points(table, statistic)[contender]).sum())
                .collect::<Vec<f64>>()
        };
        assert_eq!(totals(&table), [16.0, 14.0, 1.5, 3.5, 15.0]);
        (table[4][1], table[4][3], table[3][3]) = (0.171, 0.549, 0.759);
        assert_eq!(totals(&table), [16.0, 13.0, 1.0, 4.0, 16.0]);
    }

    #[test]
    fn a_failure_ranks_last() {
        assert_eq!(points(&[[f64::NAN; 5], [9.0; 5], [1.0; 5]], 3), [0.0, 1.0, 2.0]);
    }
}
