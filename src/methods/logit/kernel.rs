//! The logit's index, likelihood and derivatives, eight rows at a time.

use crate::math::lanes::{self, Lanes, vectorised};

/// The likelihood's derivatives at one point, and the storage to compute them.
#[derive(Default)]
pub struct Derivatives {
    pub gradient: Vec<f64>,
    /// The lower triangle, by rows.
    pub information: Vec<f64>,
    /// p (1 - p) of each row.
    pub weights: Vec<Lanes>,
    /// y - p of each row.
    pub residuals: Vec<Lanes>,
}

/// Calls a function with the number of its `columns` as a constant, so that its sums stay in registers.
macro_rules! up_to_six {
    ($function:ident($columns:expr, $($argument:expr),*)) => {
        match $columns.len() {
            1 => $function::<1>($columns, $($argument),*),
            2 => $function::<2>($columns, $($argument),*),
            3 => $function::<3>($columns, $($argument),*),
            4 => $function::<4>($columns, $($argument),*),
            5 => $function::<5>($columns, $($argument),*),
            _ => $function::<6>($columns, $($argument),*),
        }
    };
}

#[inline(always)]
fn add_columns<const N: usize>(
    columns: &[&[Lanes]],
    coefficients: &[f64],
    from: Option<Lanes>,
    index: &mut [Lanes],
) {
    let columns: [&[Lanes]; N] = std::array::from_fn(|i| &columns[i][..index.len()]);
    let coefficients: [f64; N] = lanes::fill(|i| coefficients[i]);
    for (block, value) in index.iter_mut().enumerate() {
        let mut sum = from.unwrap_or(*value);
        for i in 0..N {
            sum += columns[i][block] * coefficients[i];
        }
        *value = sum;
        lanes::block_by_block();
    }
}

/// Sets `products` to the weighted products of `own` with the columns, and returns its product with the residuals.
#[inline(always)]
fn cross<const N: usize>(
    columns: &[&[Lanes]],
    own: &[Lanes],
    weights: &[Lanes],
    residuals: &[Lanes],
    products: &mut [f64],
) -> f64 {
    let columns: [&[Lanes]; N] = std::array::from_fn(|i| &columns[i][..own.len()]);
    let mut sums = [Lanes::ZERO; N];
    let mut gradient = Lanes::ZERO;
    for (block, (value, (weight, residual))) in
        own.iter().zip(weights.iter().zip(residuals)).enumerate()
    {
        let weighted = *value * *weight;
        gradient += *value * *residual;
        for i in 0..N {
            sums[i] += weighted * columns[i][block];
        }
    }
    for i in 0..N {
        products[i] = sums[i].sum();
    }
    gradient.sum()
}

vectorised! {
    /// Sets `index` to the sum of the columns times their coefficients.
    pub fn combine(columns: &[&[Lanes]], coefficients: &[f64], start: f64, index: &mut [Lanes]) {
        let mut first = true;
        for (columns, coefficients) in columns.chunks(6).zip(coefficients.chunks(6)) {
            let from = first.then_some(Lanes::splat(start));
            up_to_six!(add_columns(columns, coefficients, from, index));
            first = false;
        }
        if first {
            index.fill(Lanes::splat(start));
        }
    }
}

vectorised! {
    /// Fills `at` for the linear `index`, and returns the log likelihood.
    pub fn differentiate(signs: &[Lanes], columns: &[&[Lanes]], index: &[Lanes], at: &mut Derivatives) -> f64 {
        // A row adds min(margin, 0) - ln(1 + e^-|margin|). The logarithm is taken of long products.
        let mut linear = Lanes::ZERO;
        let mut product = Lanes::ONE;
        let mut logarithms = 0.0;
        let rows = signs.iter().zip(index).zip(at.weights.iter_mut().zip(&mut at.residuals));
        for (block, ((sign, index), (weight, residual))) in rows.enumerate() {
            let margin = *sign * *index;
            let lesser_odds = (-margin.abs()).exp() * sign.abs();
            let likelier = Lanes::ONE / (lesser_odds + 1.0);
            let rarer = lesser_odds * likelier;
            *weight = rarer * likelier;
            *residual = *sign * margin.choose(|margin| margin >= 0.0, rarer, likelier);
            linear += margin.choose(|margin| margin >= 0.0, Lanes::ZERO, margin);
            product = product * (lesser_odds + 1.0);
            if block % 120 == 119 || block + 1 == signs.len() {
                logarithms += libm::log(product.whole().0.iter().product());
                product = Lanes::ONE;
            }
        }
        for (i, column) in columns.iter().enumerate() {
            for (others, products) in columns[..=i].chunks(6).zip(at.information[i * columns.len()..].chunks_mut(6)) {
                at.gradient[i] = up_to_six!(cross(others, column, &at.weights, &at.residuals, products));
            }
        }
        linear.sum() - logarithms
    }
}

vectorised! {
    fn logistic(index: &mut [Lanes]) {
        for value in index {
            *value = Lanes::ONE / ((-*value).exp() + 1.0);
            lanes::block_by_block();
        }
    }
}

/// Sets `probabilities` to F(α + Σ β x), which is equation 15 of Coudert and Idier (2016), from predictors in their
/// own units. A missing input gives NaN.
pub fn predict(estimates: &[f64], predictors: &[&[Lanes]], probabilities: &mut [Lanes]) {
    combine(predictors, &estimates[1..], estimates[0], probabilities);
    logistic(probabilities);
}
