//! The ring of integers of a number field, by Zassenhaus's Round 2.
//!
//! An order is maximal at a prime p unless the multipliers of its radical at p form a larger order. Following Buchmann
//! and Lenstra, the discriminant's large part is treated as one prime until a pivot splits it, so it is never factored.

use dashu_int::IBig;

use super::echelon::{Divisor, kernel, pivot, reduce};
use super::integers::{
    Matrix, add_multiple, combination, gcd, least_root, matrix_product, primes, remove_factor,
    scalar_matrix,
};
use super::lattice::Lattice;
use super::polynomial::Polynomial;

/// The primes below this are taken one by one. It exceeds every degree, and every prime that can ramify.
const TRIAL_DIVISION: u32 = 1000;

/// A lattice that is a ring. The element i of its basis has degree i. Vectors are coordinates in that basis.
#[derive(Clone, Debug)]
pub(super) struct Order {
    pub(super) basis: Lattice,
    /// The product of the elements i and j of the basis is `table[i][j]`.
    table: Vec<Matrix>,
    pub(super) discriminant: IBig,
}

impl Order {
    /// The ring of integers of the field of a primitive polynomial. Where a large prime ramifies it may be a smaller order.
    pub(super) fn maximal(f: &Polynomial) -> Self {
        let mut order = Self::of_polynomial(f);
        let mut large_part = &order.discriminant * order.discriminant.signum();
        for prime in primes().take_while(|&p| p < TRIAL_DIVISION) {
            let prime = IBig::from(prime);
            if remove_factor(&mut large_part, &prime) >= 2 {
                order.maximise_at_prime(&prime);
            }
        }
        let mut moduli = vec![large_part];
        while let Some(modulus) = moduli.pop() {
            let modulus = least_root(&gcd(&modulus, &order.discriminant));
            if modulus.is_one() {
                continue;
            }
            match order.enlarge(&modulus) {
                Ok(true) => moduli.push(modulus),
                Ok(false) => {}
                Err(Divisor(divisor)) => moduli.extend([modulus / &divisor, divisor]),
            }
        }
        order
    }

    /// The order of Birch and Merriman, which is ℤ[θ] if f is monic, and always has the discriminant of f.
    ///
    /// For f = f₀xⁿ + … + fₙ, its basis is 1 and wᵢ = f₀θⁱ + … + fᵢ₋₁θ. The table is Nakagawa's, with wₙ = −fₙ.
    fn of_polynomial(polynomial: &Polynomial) -> Self {
        let n = polynomial.degree();
        let f = |index: usize| &polynomial.numerators()[n - index];
        let mut rows = scalar_matrix(n, &IBig::ONE);
        for (i, row) in rows.iter_mut().enumerate().skip(1) {
            row[1..=i].clone_from_slice(&polynomial.numerators()[n - i + 1..]);
        }
        let product = |i: usize, j: usize| {
            let (low, high) = (i.min(j), i.max(j));
            let mut vector = vec![IBig::ZERO; n + 1];
            if low == 0 {
                vector[high] = IBig::ONE;
            }
            for (k, entry) in vector.iter_mut().enumerate().skip(1) {
                if k > high && k <= i + j {
                    *entry = f(i + j - k).clone();
                } else if k <= low && i + j <= n + k {
                    *entry = -f(i + j - k);
                }
            }
            let last = vector.remove(n);
            vector[0] -= last * f(n);
            vector
        };
        let table = (0..n).map(|i| (0..n).map(|j| product(i, j)).collect());
        let resultant = polynomial.resultant(&polynomial.derivative());
        let sign = if n % 4 < 2 { 1 } else { -1 };
        Self {
            basis: Lattice::new(rows, IBig::ONE),
            table: table.collect(),
            discriminant: resultant.numerator() / f(0) * sign,
        }
    }

    pub(super) fn degree(&self) -> usize {
        self.table.len()
    }

    /// The basis, as vectors. The first is 1.
    pub(super) fn unit_vectors(&self) -> Matrix {
        scalar_matrix(self.degree(), &IBig::ONE)
    }

    /// The matrix that multiplies row vectors by an element.
    pub(super) fn multiplication(&self, element: &[IBig]) -> Matrix {
        self.table
            .iter()
            .map(|products| combination(element, products))
            .collect()
    }

    /// The vector of a polynomial with integer coefficients, which must lie in the order.
    pub(super) fn vector(&self, coefficients: &[IBig]) -> Vec<IBig> {
        let mut rest = vec![IBig::ZERO; self.degree()];
        add_multiple(&mut rest, &self.basis.denominator, coefficients);
        let mut vector = vec![IBig::ZERO; self.degree()];
        for (index, row) in self.basis.rows.iter().enumerate().rev() {
            vector[index] = &rest[index] / &row[index];
            add_multiple(&mut rest, &-&vector[index], row);
        }
        vector
    }

    /// The matrix of x ↦ x^p modulo a small prime p.
    pub(super) fn frobenius(&self, prime: &IBig) -> Matrix {
        let exponent = usize::try_from(prime).expect("the prime is small");
        let mut rows = Vec::new();
        for (index, products) in self.table.iter().enumerate() {
            let mut power = products[index].clone();
            reduce(&mut power, prime);
            for _ in 2..exponent {
                power = combination(&power, products);
                reduce(&mut power, prime);
            }
            rows.push(power);
        }
        rows
    }

    /// The nilpotent elements modulo a prime, in echelon form.
    ///
    /// Past the degree they are the kernel of the trace form. Otherwise they are that of a power of Frobenius.
    pub(super) fn radical(&self, modulus: &IBig) -> Result<Matrix, Divisor> {
        let degree = IBig::from(self.degree());
        if *modulus > degree {
            return kernel(&self.unit_vectors(), self.trace_form(modulus), modulus);
        }
        let mut images = self.frobenius(modulus);
        let mut exponent = modulus.clone();
        while exponent < degree {
            images = matrix_product(&images, &images);
            for row in &mut images {
                reduce(row, modulus);
            }
            exponent = exponent.pow(2);
        }
        kernel(&self.unit_vectors(), images, modulus)
    }

    /// The traces of the products of two elements of the basis, up to multiples of the modulus.
    fn trace_form(&self, modulus: &IBig) -> Matrix {
        let trace = |matrix: &Matrix| matrix.iter().enumerate().map(|(i, row)| &row[i]).sum();
        let mut traces: Vec<IBig> = self.table.iter().map(trace).collect();
        reduce(&mut traces, modulus);
        let trace_of = |vector: &Vec<IBig>| vector.iter().zip(&traces).map(|(x, t)| x * t).sum();
        let row = |products: &Matrix| products.iter().map(trace_of).collect();
        self.table.iter().map(row).collect()
    }

    fn maximise_at_prime(&mut self, prime: &IBig) {
        let square = prime.pow(2);
        while self.discriminant.is_multiple_of(&square) {
            if !matches!(self.enlarge(prime), Ok(true)) {
                break;
            }
        }
    }

    /// Goes over to the multipliers of the radical I at q, which are the x/q with xI ⊂ qI. Says whether any is new.
    fn enlarge(&mut self, modulus: &IBig) -> Result<bool, Divisor> {
        let radical = self.radical(modulus)?;
        let to_radical = self.in_basis_of(&radical, modulus);
        let square = modulus.pow(2);
        let mut multipliers = radical.clone();
        for generator in &radical {
            let mut times_generator = self.multiplication(generator);
            for row in &mut times_generator {
                reduce(row, &square);
            }
            let products = matrix_product(&multipliers, &times_generator);
            let mut images = matrix_product(&products, &to_radical);
            for entry in images.iter_mut().flatten() {
                *entry /= modulus;
            }
            multipliers = kernel(&multipliers, images, modulus)?;
            if multipliers.is_empty() {
                break;
            }
        }
        if !multipliers.is_empty() {
            self.adjoin(&multipliers, modulus);
        }
        Ok(!multipliers.is_empty())
    }

    /// A basis of the lattice that is spanned by rows in echelon form and by q times the order.
    fn basis_of(&self, echelon: &[Vec<IBig>], modulus: &IBig) -> Matrix {
        let mut basis = scalar_matrix(self.degree(), modulus);
        for row in echelon {
            basis[pivot(row)].clone_from(row);
        }
        basis
    }

    /// q times the inverse of that basis.
    fn in_basis_of(&self, echelon: &[Vec<IBig>], modulus: &IBig) -> Matrix {
        let mut inverse = self.unit_vectors();
        for row in echelon {
            let pivot = pivot(row);
            inverse[pivot] = row.iter().map(|entry| -entry).collect();
            inverse[pivot][pivot] = modulus.clone();
        }
        inverse
    }

    /// Adds the rows, divided by q, to the order.
    fn adjoin(&mut self, echelon: &[Vec<IBig>], modulus: &IBig) {
        let change = self.basis_of(echelon, modulus);
        let inverse = self.in_basis_of(echelon, modulus);
        let square = modulus.pow(2);
        let mut table: Vec<Matrix> = Vec::new();
        for (i, element) in change.iter().enumerate() {
            let products = matrix_product(&change[..=i], &self.multiplication(element)[..=i]);
            let mut products = matrix_product(&products, &inverse);
            for entry in products.iter_mut().flatten() {
                *entry /= &square;
            }
            for (earlier, product) in table.iter_mut().zip(&products) {
                earlier.push(product.clone());
            }
            table.push(products);
        }
        self.table = table;
        let rows = matrix_product(&change, &self.basis.rows);
        self.basis = Lattice::new(rows, &self.basis.denominator * modulus);
        self.discriminant /= square.pow(echelon.len());
    }
}
