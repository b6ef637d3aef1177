//! The type, and its conversions.

use dashu_base::BitTest;
use dashu_int::IBig;
use dashu_ratio::RBig;
use num_complex::Complex64;

/// The bits that are kept of each part on the way to a double.
const DOUBLE_BITS: usize = 62;

/// (re + i·im)·2^exponent. A result has the larger precision of its operands.
///
/// Integers have the precision 0, which means that their sums and products are exact. A quotient of two of them has
/// only 64 bits, so give one a precision first.
#[derive(Clone, Debug)]
pub struct Complex {
    pub(super) re: IBig,
    pub(super) im: IBig,
    pub(super) exponent: isize,
    pub(super) precision: usize,
}

impl Complex {
    pub const ZERO: Self = Self::gaussian(IBig::ZERO, IBig::ZERO);
    pub const ONE: Self = Self::gaussian(IBig::ONE, IBig::ZERO);
    pub const I: Self = Self::gaussian(IBig::ZERO, IBig::ONE);

    /// re + i·im, exactly.
    pub const fn gaussian(re: IBig, im: IBig) -> Self {
        Self {
            re,
            im,
            exponent: 0,
            precision: 0,
        }
    }

    /// Drops the bits past the precision.
    pub(super) fn rounded(re: IBig, im: IBig, exponent: isize, precision: usize) -> Self {
        let mut number = Self {
            re,
            im,
            exponent,
            precision,
        };
        let length = number.length();
        if precision > 0 && length > precision {
            let excess = length - precision;
            number.re >>= excess;
            number.im >>= excess;
            number.exponent += excess as isize;
        }
        number
    }

    /// A part that is not finite counts as 0.
    pub fn from_f64(value: Complex64, precision: usize) -> Self {
        let part = |part: f64| {
            let (fraction, exponent) = libm::frexp(if part.is_finite() { part } else { 0.0 });
            let whole = libm::ldexp(fraction, 53) as i64;
            Self::rounded(whole.into(), IBig::ZERO, exponent as isize - 53, precision)
        };
        part(value.re) + part(value.im) * Self::I
    }

    pub fn from_rational(value: &RBig, precision: usize) -> Self {
        let numerator = Self::from(value.numerator().clone()).with_precision(precision);
        if value.denominator().is_one() {
            return numerator;
        }
        numerator / Self::from(IBig::from(value.denominator().clone()))
    }

    /// In bits, or 0 for an exact number.
    pub fn precision(&self) -> usize {
        self.precision
    }

    /// The same number, rounded or padded with zeros.
    pub fn with_precision(&self, precision: usize) -> Self {
        if precision == 0 || self.length() <= precision {
            return Self {
                precision,
                ..self.clone()
            };
        }
        let exponent = self.top() - precision as isize;
        let [re, im] = self.parts_at(exponent);
        Self::rounded(re, im, exponent, precision)
    }

    /// The bits of the longer part.
    pub(super) fn length(&self) -> usize {
        self.re.bit_len().max(self.im.bit_len())
    }

    /// Both parts are at most 2 to this power.
    pub(super) fn top(&self) -> isize {
        self.exponent + self.length() as isize
    }

    /// Both parts in units of 2^exponent, rounded down.
    pub(super) fn parts_at(&self, exponent: isize) -> [IBig; 2] {
        let shift = self.exponent.abs_diff(exponent);
        if exponent <= self.exponent {
            [&self.re << shift, &self.im << shift]
        } else {
            [&self.re >> shift, &self.im >> shift]
        }
    }

    pub fn is_zero(&self) -> bool {
        self.re.is_zero() && self.im.is_zero()
    }

    /// The real part.
    pub fn re(&self) -> Self {
        Self::rounded(self.re.clone(), IBig::ZERO, self.exponent, self.precision)
    }

    /// The imaginary part, as a real number.
    pub fn im(&self) -> Self {
        Self::rounded(self.im.clone(), IBig::ZERO, self.exponent, self.precision)
    }

    pub fn conj(&self) -> Self {
        Self::rounded(self.re.clone(), -&self.im, self.exponent, self.precision)
    }

    /// This number times 2^power.
    pub fn times_power_of_two(&self, power: isize) -> Self {
        Self {
            exponent: self.exponent + power,
            ..self.clone()
        }
    }

    /// The integers nearest to the real and the imaginary part.
    pub fn round(&self) -> [IBig; 2] {
        self.parts_at(-1).map(|halves| (halves + IBig::ONE) >> 1)
    }

    /// The real part, exactly.
    pub fn to_rational(&self) -> RBig {
        let power = RBig::from(IBig::ONE << self.exponent.unsigned_abs());
        if self.exponent < 0 {
            RBig::from(self.re.clone()) / power
        } else {
            RBig::from(self.re.clone()) * power
        }
    }

    /// A double of modulus near 1, and the power of two that it is multiplied by. This never overflows.
    pub fn to_scaled_f64(&self) -> (Complex64, isize) {
        let top = self.top();
        let [re, im] = self.parts_at(top - DOUBLE_BITS as isize).map(|part| {
            let whole = i64::try_from(part).expect("62 bits fit");
            whole as f64 / (1u64 << DOUBLE_BITS) as f64
        });
        (Complex64::new(re, im), top)
    }

    pub fn to_f64(&self) -> Complex64 {
        let (value, power) = self.to_scaled_f64();
        let power = power.clamp(-4000, 4000) as i32;
        Complex64::new(libm::ldexp(value.re, power), libm::ldexp(value.im, power))
    }

    /// log₂ of the modulus, which is −∞ for 0. Sizes are compared by this.
    pub fn log2_abs(&self) -> f64 {
        let (value, power) = self.to_scaled_f64();
        libm::log2(value.norm_sqr()) / 2.0 + power as f64
    }

    /// Between −π and π.
    pub fn argument(&self) -> f64 {
        let (value, _) = self.to_scaled_f64();
        libm::atan2(value.im, value.re)
    }
}

impl From<IBig> for Complex {
    fn from(value: IBig) -> Self {
        Self::gaussian(value, IBig::ZERO)
    }
}

impl From<i64> for Complex {
    fn from(value: i64) -> Self {
        Self::from(IBig::from(value))
    }
}
