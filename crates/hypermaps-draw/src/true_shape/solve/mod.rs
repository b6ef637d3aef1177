//! Finds the metric of constant curvature, and lays each edge of the subdivision out in it.

mod check;
mod exact;
mod mesh;
mod packing;
mod sphere;
mod unroll;

use hypermaps::{Progress, Result};

use super::curve::{Curve, lifted};
use super::isometry::Geometry;
use super::metric::{Metric, Stop};
use super::subdivision::Subdivision;
use mesh::FineMesh;

/// Solves for the shape, and withholds one that fails its check.
pub(super) fn solve(net: Subdivision, geometry: Geometry, progress: Progress) -> Result<Metric> {
    let edges = match exact::edges(&net, geometry) {
        Some(edges) => edges,
        None => {
            // The sphere is packed in the plane, with one small triangle as the outside.
            let plane = if geometry == Geometry::Hyperbolic {
                geometry
            } else {
                Geometry::Flat
            };
            let mesh = FineMesh::new(&net, geometry);
            unroll::edges(&mesh, &packing::pack(&mesh, geometry, progress)?, plane)
        }
    };
    let steps = edges
        .iter()
        .map(|stops| stops[stops.len() - 1].frame)
        .collect();
    let mut metric = Metric {
        geometry,
        net,
        curves: Vec::new(),
        steps,
    };
    let knots = if geometry == Geometry::Spherical {
        sphere::knots(&metric, &edges)
    } else {
        let point = |stop: &Stop| lifted(stop.frame.origin());
        edges
            .iter()
            .map(|stops| stops.iter().map(point).collect())
            .collect()
    };
    metric.curves = knots.iter().map(|knots| Curve::through(knots)).collect();
    check::check(&metric)?;
    progress(1.0);
    Ok(metric)
}

#[cfg(test)]
mod tests {
    use glam::DVec3;
    use hypermaps::analysis::Example;

    use super::*;
    use crate::cells::Cells;
    use crate::true_shape::isometry::size;

    fn solved(example: Example) -> Metric {
        let hypermap = example.hypermap();
        let geometry = Geometry::of_genus(hypermap.genus());
        solve(
            Subdivision::new(&Cells::new(hypermap)),
            geometry,
            &mut |_| {},
        )
        .unwrap()
    }

    const ONE_OF_EACH: [Example; 3] =
        [Example::FanoTree, Example::FanoPlane, Example::BolzaSurface];

    #[test]
    fn the_packing_agrees_with_the_triangle_group() {
        let exact = solved(Example::BolzaSurface);
        let mesh = FineMesh::new(&exact.net, exact.geometry);
        let geometry = exact.geometry;
        let packed = unroll::edges(
            &mesh,
            &packing::pack(&mesh, geometry, &mut |_| {}).unwrap(),
            geometry,
        );
        for (stops, step) in packed.iter().zip(&exact.steps) {
            let ratio = size(stops.last().unwrap().frame.origin()) / size(step.origin());
            assert!((ratio - 1.0).abs() < 0.01, "{ratio}");
        }
    }

    #[test]
    fn a_mirrored_surface_fails_its_check() {
        for mut metric in ONE_OF_EACH.map(solved) {
            for curve in &mut metric.curves {
                let flipped: Vec<DVec3> =
                    curve.points(1).iter().map(|at| at.with_y(-at.y)).collect();
                *curve = Curve::through(&flipped);
            }
            for step in &mut metric.steps {
                *step = metric.geometry.isometry(step.a.conj(), step.b.conj());
            }
            assert!(check::check(&metric).is_err());
        }
    }

    #[test]
    fn a_dart_that_strays_over_a_neighbour_fails_the_check() {
        for mut metric in ONE_OF_EACH.map(solved) {
            let mut knots = metric.curves[0].points(2);
            let middle = knots.len() / 2;
            // Edge 1 leaves the same vertex, so this is beyond it.
            knots[middle] = 2.0 * metric.curves[1].at(0.3) - knots[middle];
            metric.curves[0] = Curve::through(&knots);
            assert!(check::check(&metric).is_err());
        }
    }
}
