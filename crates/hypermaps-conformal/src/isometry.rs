//! The three geometries and their rigid motions, as Möbius maps of one complex coordinate: the
//! stereographic chart of the sphere, the plane, or the Poincaré disc.

use std::ops::Mul;

use glam::DQuat;
use num_complex::Complex64 as Complex;
use serde::Serialize;

use crate::complex::cis;

/// The geometry of constant curvature that a surface has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Geometry {
    Spherical,
    Flat,
    Hyperbolic,
}

impl Geometry {
    pub fn of_genus(genus: usize) -> Self {
        match genus {
            0 => Self::Spherical,
            1 => Self::Flat,
            _ => Self::Hyperbolic,
        }
    }

    fn curvature(self) -> f64 {
        match self {
            Self::Spherical => 1.0,
            Self::Flat => 0.0,
            Self::Hyperbolic => -1.0,
        }
    }

    pub fn isometry(self, a: Complex, b: Complex) -> Isometry {
        Isometry {
            a,
            b,
            curvature: self.curvature(),
        }
    }

    pub fn identity(self) -> Isometry {
        self.isometry(Complex::ONE, Complex::ZERO)
    }

    /// Counter-clockwise about 0.
    pub fn rotation(self, angle: f64) -> Isometry {
        self.isometry(cis(angle / 2.0), Complex::ZERO)
    }

    /// Along the real axis.
    pub fn translation(self, distance: f64) -> Isometry {
        let half = distance / 2.0;
        let (a, b) = match self {
            Self::Spherical => (libm::cos(half), libm::sin(half)),
            Self::Flat => (1.0, distance),
            Self::Hyperbolic => (libm::cosh(half), libm::sinh(half)),
        };
        self.isometry(a.into(), b.into())
    }

    /// The translation that takes 0 straight to a point.
    pub fn translation_to(self, to: Complex) -> Isometry {
        let norm = (1.0 + self.curvature() * to.norm_sqr()).sqrt();
        self.isometry(Complex::ONE / norm, to / norm)
    }

    /// The translation, along a line through 0, that takes one point to another.
    pub fn translation_between(self, from: Complex, to: Complex) -> Isometry {
        let difference = to - from;
        let product = self.curvature() * from * to;
        self.translation_to((difference - product * difference.conj()) / (1.0 - product.norm_sqr()))
    }
}

/// z ↦ (az + b)/(ā − κb̄z), where κ is the curvature and |a|² + κ|b|² = 1.
#[derive(Clone, Copy, Debug)]
pub struct Isometry {
    pub a: Complex,
    pub b: Complex,
    curvature: f64,
}

impl Isometry {
    fn numerator(self, z: Complex) -> Complex {
        self.a * z + self.b
    }

    fn denominator(self, z: Complex) -> Complex {
        self.a.conj() - self.curvature * self.b.conj() * z
    }

    pub fn apply(self, z: Complex) -> Complex {
        self.numerator(z) / self.denominator(z)
    }

    /// The image of 0.
    pub fn origin(self) -> Complex {
        self.b / self.a.conj()
    }

    /// The image of z in the hyperboloid model, halved: at sinh(d)/2 if it is a hyperbolic distance d from 0.
    /// Unlike the disc, these coordinates keep distant points apart. In the plane it is just the image.
    pub fn on_hyperboloid(self, z: Complex) -> Complex {
        self.numerator(z) * self.denominator(z).conj() / (1.0 + self.curvature * z.norm_sqr())
    }

    pub fn inverse(self) -> Self {
        Self {
            a: self.a.conj(),
            b: -self.b,
            ..self
        }
    }

    /// Without the drift that a long product gathers.
    pub fn normalised(self) -> Self {
        let norm = (self.a.norm_sqr() + self.curvature * self.b.norm_sqr()).sqrt();
        Self {
            a: self.a / norm,
            b: self.b / norm,
            ..self
        }
    }

    /// A spherical motion as a rotation of space, where 0 is the point (0, 0, 1).
    pub fn quaternion(self) -> DQuat {
        DQuat::from_xyzw(-self.b.im, self.b.re, self.a.im, self.a.re)
    }
}

impl Mul for Isometry {
    type Output = Self;

    /// First the right one, then the left.
    fn mul(self, first: Self) -> Self {
        Self {
            a: self.a * first.a - self.curvature * self.b * first.b.conj(),
            b: self.a * first.b + self.b * first.a.conj(),
            ..self
        }
    }
}
