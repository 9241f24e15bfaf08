//! Vector autoregressions, as in Lütkepohl (2005): y(t) = c + A₁ y(t − 1) + … + Aₚ y(t − p) + u(t).

mod forecast;
mod responses;
#[cfg(test)]
mod tests;

pub use self::forecast::Condition;
use crate::math::cholesky::Cholesky;
use crate::math::matrix::Matrix;
use crate::math::moments::{add_scaled, centred, dot, mean, vary};

/// A column is collinear when the earlier ones explain all but this share of its square.
const COLLINEAR: f64 = 1e-10;

/// Each column has a value for each row of the regression.
#[derive(Clone)]
pub struct Columns {
    /// y(t), by variable.
    pub now: Vec<Vec<f64>>,
    /// y(t − 1) by variable, then y(t − 2), and so on.
    pub past: Vec<Vec<f64>>,
}

impl Columns {
    pub fn rows(&self) -> usize {
        self.now[0].len()
    }

    /// The same rows with fewer lags.
    #[must_use]
    pub fn with_lags(&self, lags: usize) -> Self {
        Self {
            now: self.now.clone(),
            past: self.past[..lags * self.now.len()].to_vec(),
        }
    }

    /// The residuals' standard deviation when a variable is regressed on its own lags alone.
    fn own_scale(&self, variable: usize) -> Result<f64, Unfit> {
        let own = Self {
            now: vec![self.now[variable].clone()],
            past: self
                .past
                .iter()
                .skip(variable)
                .step_by(self.now.len())
                .cloned()
                .collect(),
        };
        Ok(Var::fit(&own, None)?.covariance[(0, 0)].sqrt())
    }
}

/// Litterman's (1986) prior, in the conjugate form of Bańbura, Giannone and Reichlin (2010, section 2), with a flat one
/// for the intercepts. The effect of variable j at lag l on variable i has the standard deviation λ σᵢ / (l σⱼ).
pub struct Minnesota {
    /// λ
    pub tightness: f64,
    /// δ: for each variable, the mean of its own first lag. All other means are zero.
    pub persistence: Vec<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Unfit {
    /// It needs this many.
    TooFewRows(usize),
    Collinear,
}

pub struct Var {
    pub intercepts: Vec<f64>,
    /// [A₁ A₂ …], with a row for each equation.
    pub slopes: Matrix,
    /// Of u.
    pub covariance: Matrix,
    pub rows: usize,
    /// Its lower Cholesky factor: the effect at once of each shock.
    impact: Matrix,
    /// The slopes of one equation have the variance of its u times the inverse of this.
    precision: Cholesky,
    /// Of the columns of the past.
    means: Vec<f64>,
    /// The residuals' cross products, and their degrees of freedom in the inverse Wishart posterior.
    products: Matrix,
    pub freedom: usize,
}

fn products(columns: &[Vec<f64>]) -> Matrix {
    Matrix::from_fn(columns.len(), columns.len(), |i, j| {
        dot(&columns[i], &columns[j])
    })
}

impl Var {
    /// The rows that least squares needs, so that the residuals' covariance has full rank.
    pub fn rows_needed(variables: usize, lags: usize) -> usize {
        variables * lags + 1 + variables
    }

    pub fn fit(columns: &Columns, prior: Option<&Minnesota>) -> Result<Self, Unfit> {
        let (m, k, n) = (columns.now.len(), columns.past.len(), columns.rows());
        let needed = Self::rows_needed(if prior.is_some() { 1 } else { m }, k / m);
        if n < needed {
            return Err(Unfit::TooFewRows(needed));
        }
        if !columns
            .now
            .iter()
            .chain(&columns.past)
            .all(|column| vary(column))
        {
            return Err(Unfit::Collinear);
        }
        let mut past: Vec<Vec<f64>> = columns.past.iter().map(|column| centred(column)).collect();
        let mut residuals: Vec<Vec<f64>> =
            columns.now.iter().map(|column| centred(column)).collect();
        let squares: Vec<f64> = residuals.iter().map(|column| dot(column, column)).collect();
        if let Some(prior) = prior {
            // Their equation 5: a dummy row for each slope, and one for each variance.
            let scales = (0..m)
                .map(|variable| columns.own_scale(variable))
                .collect::<Result<Vec<f64>, Unfit>>()?;
            for (at, column) in past.iter_mut().enumerate() {
                column.resize(n + k + m, 0.0);
                column[n + at] = (at / m + 1) as f64 * scales[at % m] / prior.tightness;
            }
            for (variable, column) in residuals.iter_mut().enumerate() {
                column.resize(n + k + m, 0.0);
                column[n + variable] =
                    prior.persistence[variable] * scales[variable] / prior.tightness;
                column[n + k + variable] = scales[variable];
            }
        }
        let precision = Cholesky::of(&products(&past), COLLINEAR).ok_or(Unfit::Collinear)?;
        let mut slopes = Matrix::zeros(m, k);
        for (slopes, residuals) in slopes.rows_mut().zip(&mut residuals) {
            // The second pass wins back the digits that cross products lose.
            for _ in 0..2 {
                let mut step: Vec<f64> = past.iter().map(|column| dot(column, residuals)).collect();
                precision.solve(&mut step);
                past.iter()
                    .zip(&step)
                    .for_each(|(column, step)| add_scaled(residuals, column, -step));
                add_scaled(slopes, &step, 1.0);
            }
        }
        let products = products(&residuals);
        // Least squares divides by n − k. With the prior it is the posterior mean.
        let (divisor, freedom) = if prior.is_some() {
            (n + 1, n + m + 2)
        } else {
            (n - k - 1, n - k - 1)
        };
        let covariance = products.map(|_, _, product| product / divisor as f64);
        let has_noise = products
            .diagonal()
            .iter()
            .zip(&squares)
            .all(|(left, all)| *left > 1e-20 * all);
        let impact = Cholesky::of(&covariance, COLLINEAR)
            .filter(|_| has_noise)
            .ok_or(Unfit::Collinear)?
            .into_lower();
        let means: Vec<f64> = columns.past.iter().map(|column| mean(column)).collect();
        let intercepts = columns
            .now
            .iter()
            .zip(slopes.rows())
            .map(|(column, slopes)| mean(column) - dot(slopes, &means))
            .collect();
        Ok(Self {
            intercepts,
            slopes,
            covariance,
            rows: n,
            impact,
            precision,
            means,
            products,
            freedom,
        })
    }

    pub fn variables(&self) -> usize {
        self.slopes.height()
    }

    pub fn lags(&self) -> usize {
        self.slopes.width() / self.variables()
    }

    /// The mean of y(t), given y(t − 1), y(t − 2), … in a row.
    pub fn predict(&self, past: &[f64]) -> Vec<f64> {
        self.intercepts
            .iter()
            .zip(self.slopes.rows())
            .map(|(intercept, slopes)| intercept + dot(slopes, past))
            .collect()
    }

    /// Those of an equation's slopes and, last, of its intercept.
    pub fn standard_errors(&self, equation: usize) -> Vec<f64> {
        let k = self.slopes.width();
        let of_slope = |at: usize| {
            self.precision.inverse_form(
                &mut (0..k)
                    .map(|other| f64::from(other == at))
                    .collect::<Vec<_>>(),
            )
        };
        let of_intercept =
            1.0 / self.rows as f64 + self.precision.inverse_form(&mut self.means.clone());
        (0..k)
            .map(of_slope)
            .chain([of_intercept])
            .map(|share| (share * self.covariance[(equation, equation)]).sqrt())
            .collect()
    }

    /// Akaike's, Schwarz's, and Hannan and Quinn's (Lütkepohl, 4.3.2, 4.3.9 and 4.3.8), with the intercepts counted.
    pub fn criteria(&self) -> [f64; 3] {
        let (m, n) = (self.variables() as f64, self.rows as f64);
        let of_estimate: f64 = self
            .impact
            .diagonal()
            .into_iter()
            .map(|root| 2.0 * libm::log(root))
            .sum();
        let ln_determinant = of_estimate + m * libm::log(self.freedom as f64 / n);
        let per_row = m * (self.slopes.width() + 1) as f64 / n;
        [2.0, libm::log(n), 2.0 * libm::log(libm::log(n))]
            .map(|penalty| ln_determinant + penalty * per_row)
    }
}
