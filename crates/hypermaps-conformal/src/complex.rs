//! Complex functions by `libm`. num-complex would call the platform's own, whose last digits differ.

use glam::DVec3;
use num_complex::Complex64 as Complex;

/// cos θ + i sin θ.
pub fn cis(angle: f64) -> Complex {
    Complex::new(libm::cos(angle), libm::sin(angle))
}

/// Between −π and π.
pub fn argument(z: Complex) -> f64 {
    libm::atan2(z.im, z.re)
}

/// |z|.
pub fn abs(z: Complex) -> f64 {
    z.norm_sqr().sqrt()
}

/// x + iy as the point (x, y, 0).
pub fn to_space(z: Complex) -> DVec3 {
    DVec3::new(z.re, z.im, 0.0)
}

/// The point (x, y, z) as x + iy.
pub fn to_plane(point: DVec3) -> Complex {
    Complex::new(point.x, point.y)
}
