//! Hermitian matrices, such as spectral densities, and their greatest eigenvalues.

use nalgebra::{Complex, DMatrix, SymmetricEigen};

use super::lanes::vectorised;
use super::matrix::Matrix;
use super::moments::{add_scaled, dot, sorted};
use super::random::Seed;

/// Lanczos' iteration looks at its answer after each so many steps.
const STEPS_BETWEEN_LOOKS: usize = 8;

pub struct Hermitian {
    /// Symmetric.
    pub real: Matrix,
    /// Antisymmetric.
    pub imaginary: Matrix,
}

pub struct Eigenpair {
    pub value: f64,
    /// Of length 1, and with any phase.
    pub vector: Vec<Complex<f64>>,
}

/// A complex vector as its real parts, and then its imaginary parts.
type Stacked = Vec<f64>;

fn times_i(vector: &Stacked) -> Stacked {
    let (real, imaginary) = vector.split_at(vector.len() / 2);
    let turned = imaginary.iter().map(|part| -part);
    turned.chain(real.iter().copied()).collect()
}

vectorised! {
    /// Takes from `vector` all that lies along the orthonormal `basis`. The second pass removes the first one's
    /// rounding errors.
    fn orthogonalise(vector: &mut [f64], basis: &[Stacked]) {
        for _ in 0..2 {
            for direction in basis {
                add_scaled(vector, direction, -dot(vector, direction));
            }
        }
    }
}

/// Lanczos' orthonormal vectors, in which the matrix is real and tridiagonal.
#[derive(Default)]
struct Krylov {
    /// Each vector, and then i times it.
    basis: Vec<Stacked>,
    diagonal: Vec<f64>,
    /// Beside the diagonal. The last one links the basis to what lies outside it.
    links: Vec<f64>,
}

impl Krylov {
    /// The greatest eigenpairs, if they are exact and none can have been missed. `squares` is the sum of the
    /// matrix's squared eigenvalues.
    fn leading(&self, count: usize, squares: f64) -> Option<Vec<Eigenpair>> {
        let steps = self.diagonal.len();
        let tridiagonal = Matrix::from_fn(steps, steps, |i, j| match i.abs_diff(j) {
            0 => self.diagonal[i],
            1 => self.links[i.min(j)],
            _ => 0.0,
        });
        let (values, mixes) = tridiagonal.eigen()?;
        let residual = |rank: usize| (self.links[steps - 1] * mixes[(rank, steps - 1)]).abs();
        let least = values[count - 1];
        let are_exact = (0..count).all(|rank| residual(rank) <= 1e-14 * least);
        // An eigenvalue that the basis has missed, such as a twin of one that it has, adds its square to these.
        let outside =
            squares - dot(&self.diagonal, &self.diagonal) - 2.0 * dot(&self.links, &self.links);
        if !(are_exact && outside + 1e-12 * squares < 0.5 * least * least) {
            return None;
        }
        let pair = |rank: usize| {
            let mut vector = vec![0.0; self.basis[0].len()];
            for (direction, weight) in self.basis.iter().step_by(2).zip(mixes.row(rank)) {
                add_scaled(&mut vector, direction, *weight);
            }
            let (real, imaginary) = vector.split_at(vector.len() / 2);
            let parts = real.iter().zip(imaginary);
            Eigenpair {
                value: values[rank],
                vector: parts.map(|(re, im)| Complex::new(*re, *im)).collect(),
            }
        };
        Some((0..count).map(pair).collect())
    }
}

impl Hermitian {
    fn size(&self) -> usize {
        self.real.height()
    }

    fn whole(&self) -> DMatrix<Complex<f64>> {
        DMatrix::from_fn(self.size(), self.size(), |i, j| {
            Complex::new(self.real[(i, j)], self.imaginary[(i, j)])
        })
    }

    /// From the least up.
    pub fn eigenvalues(&self) -> Vec<f64> {
        sorted(
            self.whole()
                .symmetric_eigenvalues()
                .iter()
                .copied()
                .collect(),
        )
    }

    /// So many eigenpairs from the greatest down, of a matrix without negative eigenvalues.
    pub fn leading(&self, count: usize) -> Option<Vec<Eigenpair>> {
        self.by_lanczos(count)
            .or_else(|| self.by_full_decomposition(count))
    }

    fn by_full_decomposition(&self, count: usize) -> Option<Vec<Eigenpair>> {
        let found = SymmetricEigen::try_new(self.whole(), f64::EPSILON, 100 * self.size() + 100)?;
        let mut order: Vec<usize> = (0..self.size()).collect();
        order.sort_by(|a, b| found.eigenvalues[*b].total_cmp(&found.eigenvalues[*a]));
        let pair = |k: &usize| Eigenpair {
            value: found.eigenvalues[*k],
            vector: found.eigenvectors.column(*k).iter().copied().collect(),
        };
        Some(order.iter().take(count).map(pair).collect())
    }

    fn apply(&self, vector: &Stacked) -> Stacked {
        let parts = Matrix::from_values(2, self.size(), vector.clone());
        let mut product = parts.times_transposed(&self.real).values().to_vec();
        let of_imaginary = parts.times_transposed(&self.imaginary).values().to_vec();
        add_scaled(&mut product, &times_i(&of_imaginary), 1.0);
        product
    }

    /// `None` where it would save little, or cannot prove its answer.
    fn by_lanczos(&self, count: usize) -> Option<Vec<Eigenpair>> {
        let first_look = 2 * count + STEPS_BETWEEN_LOOKS;
        let most_steps = 3 * self.size() / 4;
        if count == 0 || most_steps < 2 * first_look {
            return None;
        }
        let [real, imaginary] = [self.real.values(), self.imaginary.values()];
        let squares = dot(real, real) + dot(imaginary, imaginary);
        // Any start will do that is not orthogonal to an eigenvector.
        let mut random = Seed::new(0, "Lanczos").stream(0);
        let mut next: Stacked = (0..2 * self.size())
            .map(|_| random.uniform() - 0.5)
            .collect();
        let mut length = dot(&next, &next).sqrt();
        let mut krylov = Krylov::default();
        for step in 1..=most_steps {
            let vector: Stacked = next.iter().map(|part| part / length).collect();
            next = self.apply(&vector);
            krylov.diagonal.push(dot(&vector, &next));
            let turned = times_i(&vector);
            krylov.basis.extend([vector, turned]);
            orthogonalise(&mut next, &krylov.basis);
            length = dot(&next, &next).sqrt();
            krylov.links.push(length);
            let can_go_on = length * length > 1e-20 * squares;
            if !can_go_on {
                return None;
            }
            if step >= first_look
                && step.is_multiple_of(STEPS_BETWEEN_LOOKS)
                && let Some(found) = krylov.leading(count, squares)
            {
                return Some(found);
            }
        }
        None
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const SIZE: usize = 70;

    /// With these eigenvalues, and random eigenvectors.
    fn with_eigenvalues(seed: u64, value: impl Fn(usize) -> f64) -> Hermitian {
        let mut random = Seed::new(seed, "hermitian").stream(0);
        let noise = DMatrix::from_fn(SIZE, SIZE, |_, _| {
            Complex::new(random.normal(), random.normal())
        });
        let columns = noise.qr().q();
        let pair = |k| Eigenpair {
            value: value(k),
            vector: columns.column(k).iter().copied().collect(),
        };
        rebuilt(&(0..SIZE).map(pair).collect::<Vec<_>>())
    }

    fn rebuilt(pairs: &[Eigenpair]) -> Hermitian {
        let entry = |i: usize, j: usize| -> Complex<f64> {
            pairs
                .iter()
                .map(|pair| pair.vector[i] * pair.vector[j].conj() * pair.value)
                .sum()
        };
        Hermitian {
            real: Matrix::from_fn(SIZE, SIZE, |i, j| entry(i, j).re),
            imaginary: Matrix::from_fn(SIZE, SIZE, |i, j| entry(i, j).im),
        }
    }

    fn assert_same_part(fast: &[Eigenpair], plain: &[Eigenpair]) {
        let gaps = rebuilt(fast).whole() - rebuilt(plain).whole();
        assert!(gaps.iter().all(|gap| gap.norm_sqr() < 1e-24));
    }

    #[test]
    fn lanczos_gives_the_leading_part_of_the_full_decomposition() {
        for (seed, count) in [(1, 1), (2, 3), (3, 5)] {
            let matrix = with_eigenvalues(seed, |k| 10.0 / (1.0 + k as f64));
            assert_same_part(
                &matrix.by_lanczos(count).unwrap(),
                &matrix.by_full_decomposition(count).unwrap(),
            );
        }
    }

    #[test]
    fn no_twin_of_an_eigenvalue_is_missed_and_a_low_rank_does_no_harm() {
        let twins = with_eigenvalues(4, |k| if k < 3 { 9.0 } else { 8.0 / k as f64 });
        let low_rank = with_eigenvalues(5, |k| if k < 2 { 1.0 + k as f64 } else { 0.0 });
        for matrix in [twins, low_rank] {
            assert_same_part(
                &matrix.leading(3).unwrap(),
                &matrix.by_full_decomposition(3).unwrap(),
            );
        }
    }
}
