//! The irreducible factors of a polynomial modulo a prime, by the method of Cantor and Zassenhaus.

use crate::algebra::modular::{Prime, Residues, add_multiple};

/// A monic square-free polynomial modulo a prime, split by the degrees of its irreducible factors.
pub(super) struct Splitting {
    pub(super) prime: Prime,
    /// The powers x^(ip) modulo the polynomial: the matrix of g ↦ g^p.
    frobenius: Vec<Residues>,
    /// Each degree, with the product of the irreducible factors that have it.
    parts: Vec<(usize, Residues)>,
}

impl Splitting {
    pub(super) fn new(prime: Prime, f: &[u64]) -> Self {
        let x = [0, 1];
        let step = prime.power_modulo(&x, prime.0, f);
        let mut frobenius = vec![vec![1]];
        for row in 1..f.len() - 1 {
            frobenius.push(prime.product_modulo(&frobenius[row - 1], &step, f));
        }
        let mut splitting = Self {
            prime,
            frobenius,
            parts: Vec::new(),
        };
        // x^(p^d) − x is the product of the irreducible polynomials whose degrees divide d.
        let mut rest = f.to_vec();
        let mut power = x.to_vec();
        let mut degree = 1;
        while 2 * degree < rest.len() {
            power = splitting.raise(&power);
            let part = prime.gcd(&rest, &prime.difference(&power, &x));
            if part.len() > 1 {
                rest = prime.div_rem(&rest, &part).0;
                splitting.parts.push((degree, part));
            }
            degree += 1;
        }
        if rest.len() > 1 {
            splitting.parts.push((rest.len() - 1, rest));
        }
        splitting
    }

    /// g^p modulo the whole polynomial.
    fn raise(&self, g: &[u64]) -> Residues {
        let mut result = vec![0; self.frobenius.len()];
        for (&coefficient, row) in g.iter().zip(&self.frobenius) {
            add_multiple(&mut result, coefficient, row);
        }
        self.prime.reduce(result)
    }

    /// The degree of each irreducible factor.
    pub(super) fn degrees(&self) -> Vec<usize> {
        let mut degrees = Vec::new();
        for (degree, part) in &self.parts {
            degrees.extend(std::iter::repeat_n(degree, (part.len() - 1) / degree));
        }
        degrees
    }

    /// The monic irreducible factors.
    pub(super) fn factors(&self) -> Vec<Residues> {
        let mut factors = Vec::new();
        let mut waiting = self.parts.clone();
        while let Some((degree, part)) = waiting.pop() {
            if part.len() - 1 == degree {
                factors.push(part);
                continue;
            }
            let divisor = self.proper_divisor(&part, degree);
            waiting.push((degree, self.prime.div_rem(&part, &divisor).0));
            waiting.push((degree, divisor));
        }
        factors
    }

    /// A proper divisor of a product of several irreducible polynomials of one degree.
    ///
    /// Modulo each of them the trace of a polynomial is a residue, which is a square half of the time.
    fn proper_divisor(&self, part: &[u64], degree: usize) -> Residues {
        let prime = self.prime;
        let mut previous = vec![1];
        let mut attempt = 0;
        loop {
            attempt += 1;
            let raised = prime.product_modulo(&previous, &[attempt % prime.0, 1], part);
            previous = prime.difference(&raised, &[1]);
            let mut conjugate = previous.clone();
            let mut trace = vec![0; self.frobenius.len()];
            for _ in 0..degree {
                add_multiple(&mut trace, 1, &conjugate);
                conjugate = self.raise(&conjugate);
            }
            let character = prime.power_modulo(&prime.reduce(trace), prime.0 / 2, part);
            let divisor = prime.gcd(part, &prime.difference(&character, &[1]));
            if divisor.len() > 1 && divisor.len() < part.len() {
                return divisor;
            }
        }
    }
}
