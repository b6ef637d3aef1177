//! The three geometries and their rigid motions, as Möbius maps of one complex coordinate: the
//! stereographic chart of the sphere, the plane, or the Poincaré disc.

use std::ops::Mul;

use glam::DQuat;
use num_complex::Complex64 as Complex;
use serde::Serialize;

/// The geometry of constant curvature that a surface has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum Geometry {
    Spherical,
    Flat,
    Hyperbolic,
}

impl Geometry {
    pub(super) fn of_genus(genus: usize) -> Self {
        match genus {
            0 => Self::Spherical,
            1 => Self::Flat,
            _ => Self::Hyperbolic,
        }
    }

    pub(super) fn curvature(self) -> f64 {
        match self {
            Self::Spherical => 1.0,
            Self::Flat => 0.0,
            Self::Hyperbolic => -1.0,
        }
    }

    pub(super) fn isometry(self, a: Complex, b: Complex) -> Isometry {
        Isometry {
            a,
            b,
            curvature: self.curvature(),
        }
    }

    pub(super) fn rest(self) -> Isometry {
        self.isometry(Complex::ONE, Complex::ZERO)
    }

    /// A counter-clockwise turn about 0.
    pub(super) fn turn(self, angle: f64) -> Isometry {
        self.isometry(unit(angle / 2.0), Complex::ZERO)
    }

    /// A slide along the real axis.
    pub(super) fn advance(self, distance: f64) -> Isometry {
        let half = distance / 2.0;
        let (a, b) = match self {
            Self::Spherical => (libm::cos(half), libm::sin(half)),
            Self::Flat => (1.0, distance),
            Self::Hyperbolic => (libm::cosh(half), libm::sinh(half)),
        };
        self.isometry(a.into(), b.into())
    }

    /// The slide that takes 0 straight to a point.
    pub(super) fn slide(self, to: Complex) -> Isometry {
        let size = (1.0 + self.curvature() * to.norm_sqr()).sqrt();
        self.isometry(Complex::ONE / size, to / size)
    }

    /// The slide, along a line through 0, that takes one point to another.
    pub(super) fn slide_between(self, from: Complex, to: Complex) -> Isometry {
        let gap = to - from;
        let twist = self.curvature() * from * to;
        self.slide((gap - twist * gap.conj()) / (1.0 - twist.norm_sqr()))
    }
}

/// z ↦ (az + b)/(ā − κb̄z), where κ is the curvature and |a|² + κ|b|² = 1.
#[derive(Clone, Copy, Debug)]
pub(super) struct Isometry {
    pub(super) a: Complex,
    pub(super) b: Complex,
    curvature: f64,
}

impl Isometry {
    fn fraction(self, z: Complex) -> (Complex, Complex) {
        (
            self.a * z + self.b,
            self.a.conj() - self.curvature * self.b.conj() * z,
        )
    }

    pub(super) fn apply(self, z: Complex) -> Complex {
        let (above, below) = self.fraction(z);
        above / below
    }

    /// The image of 0.
    pub(super) fn origin(self) -> Complex {
        self.b / self.a.conj()
    }

    /// The image of z, moved out to sinh(d)/2 if it is a hyperbolic distance d from 0. Unlike the disc,
    /// these coordinates keep distant points apart.
    pub(super) fn spread(self, z: Complex) -> Complex {
        let (above, below) = self.fraction(z);
        above * below.conj() / (1.0 + self.curvature * z.norm_sqr())
    }

    pub(super) fn inverse(self) -> Self {
        Self {
            a: self.a.conj(),
            b: -self.b,
            ..self
        }
    }

    /// The motion of the same geometry that moves nothing.
    pub(super) fn stilled(self) -> Self {
        Self {
            a: Complex::ONE,
            b: Complex::ZERO,
            ..self
        }
    }

    /// Without the drift that a long product gathers.
    pub(super) fn normalised(self) -> Self {
        let size = (self.a.norm_sqr() + self.curvature * self.b.norm_sqr()).sqrt();
        Self {
            a: self.a / size,
            b: self.b / size,
            ..self
        }
    }

    /// A spherical motion as a rotation of space, where 0 is the point (0, 0, 1).
    pub(super) fn rotation(self) -> DQuat {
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

// num-complex would call the platform's own functions, whose last digits differ.

pub(super) fn unit(angle: f64) -> Complex {
    Complex::new(libm::cos(angle), libm::sin(angle))
}

pub(super) fn argument(z: Complex) -> f64 {
    libm::atan2(z.im, z.re)
}

pub(super) fn size(z: Complex) -> f64 {
    z.norm_sqr().sqrt()
}
