//! Subsets of a fixed size in lexicographic order, addressed by their rank.

/// n choose k, or `u128::MAX` when that is too large to compute.
pub fn choose(n: usize, k: usize) -> u128 {
    if k > n {
        return 0;
    }
    (0..k.min(n - k))
        .try_fold(1u128, |ways, i| {
            Some(ways.checked_mul((n - i) as u128)? / (i as u128 + 1))
        })
        .unwrap_or(u128::MAX)
}

/// Appends to `subset` the members of the `rank`-th subset of size `k` of `0..n`.
pub fn unrank(n: usize, k: usize, mut rank: u128, subset: &mut Vec<usize>) {
    let mut next = 0;
    for left in (0..k).rev() {
        let mut with_next = choose(n - next - 1, left);
        while rank >= with_next {
            rank -= with_next;
            let pool = n - next - 1;
            with_next = with_next * (pool - left) as u128 / pool as u128;
            next += 1;
        }
        subset.push(next);
        next += 1;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn counts_subsets() {
        assert_eq!(
            (choose(28, 3), choose(44, 5), choose(3, 4), choose(3, 0)),
            (3276, 1_086_008, 0, 1)
        );
        assert_eq!(choose(1000, 500), u128::MAX);
    }

    #[test]
    fn ranks_follow_nested_loops() {
        let mut rank = 0;
        for a in 0..7 {
            for b in a + 1..7 {
                for c in b + 1..7 {
                    let mut subset = Vec::new();
                    unrank(7, 3, rank, &mut subset);
                    assert_eq!(subset, [a, b, c]);
                    rank += 1;
                }
            }
        }
    }
}
