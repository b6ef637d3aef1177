//! Which face each part of the surface lies in. Triangles of the mesh are cut along the darts, the
//! pieces near a dart take the face on their side of it, and the rest take their neighbours'.

use glam::DVec3;

use super::mesh::Mesh;
use super::pretzel::{Pretzel, SurfacePoint};
use super::rotation_system::RotationSystem;
use super::segments::{Segment, Segments};
use super::verify::leaving;
use crate::cells::Cells;
use crate::geometry::least_by;

/// No dart touches a triangle whose middle is this far from all of them.
const UNTOUCHED: f64 = 0.24;

/// The surface as triangles that each lie in one face. Those that were cut do not share their corners.
#[derive(Clone, Debug)]
pub(super) struct FaceMesh {
    pub(super) mesh: Mesh,
    pub(super) faces: Vec<usize>,
}

struct FaceLocator<'a> {
    cells: &'a Cells,
    rotation: RotationSystem,
    darts: &'a [Vec<SurfacePoint>],
    segments: Segments,
}

impl FaceMesh {
    /// The bare surface, as one face.
    pub(super) fn plain(mesh: Mesh) -> Self {
        Self {
            faces: vec![0; mesh.triangles.len()],
            mesh,
        }
    }

    pub(super) fn new(
        pretzel: &Pretzel,
        mesh: &Mesh,
        cells: &Cells,
        darts: &[Vec<SurfacePoint>],
    ) -> Self {
        let locator = FaceLocator {
            cells,
            rotation: RotationSystem::new(cells),
            darts,
            segments: Segments::new(pretzel, darts),
        };
        let mut face_mesh = Self::plain(Mesh {
            points: mesh.points.clone(),
            triangles: Vec::new(),
        });
        let mut untouched = Vec::new();
        for &triangle in &mesh.triangles {
            let corners = triangle.map(|corner| mesh.points[corner]);
            let centre = middle(&corners);
            let near = locator.segments.around(centre);
            if nearest(&near, centre).is_none_or(|found| found.distance > UNTOUCHED) {
                untouched.push(triangle);
                continue;
            }
            let pieces = cut_along(&corners, &near);
            for piece in &pieces {
                let at = middle(piece);
                let face = nearest(&near, at).map_or(0, |found| locator.face(found, at));
                if pieces.len() == 1 {
                    face_mesh.add(triangle, face);
                    continue;
                }
                let first = face_mesh.mesh.points.len();
                face_mesh.mesh.points.extend(piece);
                for corner in first + 2..first + piece.len() {
                    face_mesh.add([first, corner - 1, corner], face);
                }
            }
        }
        let faces = locator.flood(mesh, &untouched);
        for triangle in untouched {
            face_mesh.add(triangle, faces[triangle[0]]);
        }
        face_mesh
    }

    fn add(&mut self, triangle: [usize; 3], face: usize) {
        self.mesh.triangles.push(triangle);
        self.faces.push(face);
    }
}

/// The point of a segment that is nearest to some place.
#[derive(Clone, Copy)]
struct Foot<'a> {
    segment: &'a Segment,
    fraction: f64,
    distance: f64,
}

fn nearest<'a>(segments: &[&'a Segment], at: DVec3) -> Option<Foot<'a>> {
    let foot = |&segment: &&'a Segment| {
        let [a, b] = segment.ends.map(|end| end.at);
        let fraction = ((at - a).dot(b - a) / a.distance_squared(b)).clamp(0.0, 1.0);
        Foot {
            segment,
            fraction,
            distance: at.distance(a.lerp(b, fraction)),
        }
    };
    segments
        .iter()
        .map(foot)
        .min_by(|a, b| a.distance.total_cmp(&b.distance))
}

impl FaceLocator<'_> {
    /// The face of a place, from the nearest point of any dart.
    fn face(&self, foot: Foot, at: DVec3) -> usize {
        let Segment { dart, index, ends } = *foot.segment;
        let [a, b] = ends;
        let end = match foot.fraction {
            0.0 if index == 0 => 2 * dart,
            1.0 if index + 2 == self.darts[dart].len() => 2 * dart + 1,
            _ => {
                let is_left = (b.at - a.at).cross(at - a.at).dot(a.normal) > 0.0;
                let [right, left] = self.cells.side_faces(dart);
                return if is_left { left } else { right };
            }
        };
        // That point is a node, and the place is on the left of the last dart before it.
        let angle = |end: &usize| {
            let (node, tangent) = leaving(self.darts, *end);
            node.positive_angle(tangent, at - node.at)
        };
        let end = least_by(self.rotation.after(end), angle).unwrap_or(end);
        self.cells.side_faces(end / 2)[1 - end % 2]
    }

    /// The face of each corner of the untouched triangles: that of the corner nearest to a dart in
    /// their connected piece.
    fn flood(&self, mesh: &Mesh, untouched: &[[usize; 3]]) -> Vec<usize> {
        let components = components(mesh.points.len(), untouched);
        let mut distances = vec![f64::INFINITY; mesh.points.len()];
        let mut faces = vec![0; mesh.points.len()];
        for (point, &component) in mesh.points.iter().zip(&components) {
            if distances[component] > UNTOUCHED
                && let Some(foot) = nearest(&self.segments.around(point.at), point.at)
                && foot.distance < distances[component]
            {
                distances[component] = foot.distance;
                faces[component] = self.face(foot, point.at);
            }
        }
        components
            .iter()
            .map(|&component| faces[component])
            .collect()
    }
}

/// For each point, one that stands for all those that the triangles join it to, by union–find.
fn components(points: usize, triangles: &[[usize; 3]]) -> Vec<usize> {
    fn find(parents: &mut [usize], mut point: usize) -> usize {
        while parents[point] != point {
            parents[point] = parents[parents[point]];
            point = parents[point];
        }
        point
    }
    let mut parents: Vec<usize> = (0..points).collect();
    for triangle in triangles {
        let [a, b, c] = triangle.map(|corner| find(&mut parents, corner));
        parents[b] = a;
        parents[c] = a;
    }
    (0..points).map(|point| find(&mut parents, point)).collect()
}

fn middle(corners: &[SurfacePoint]) -> DVec3 {
    corners.iter().map(|corner| corner.at).sum::<DVec3>() / corners.len() as f64
}

/// The pieces into which the segments near a triangle cut it.
fn cut_along(corners: &[SurfacePoint; 3], segments: &[&Segment]) -> Vec<Vec<SurfacePoint>> {
    let centre = middle(corners);
    let mut pieces = vec![corners.to_vec()];
    for segment in segments {
        if segment.ends[0].at.distance(centre) >= UNTOUCHED {
            continue;
        }
        for index in 0..pieces.len() {
            if let Some([right, left]) = cut(&pieces[index], segment) {
                pieces[index] = right;
                pieces.push(left);
            }
        }
    }
    pieces
}

/// The two parts of a convex polygon on the right and left of a segment's line, if the segment enters it.
fn cut(polygon: &[SurfacePoint], segment: &Segment) -> Option<[Vec<SurfacePoint>; 2]> {
    let [a, b] = segment.ends;
    let along = b.at - a.at;
    let leftwards = a.normal.cross(along);
    let offset = |corner: &SurfacePoint| (corner.at - a.at).dot(leftwards);
    // All the pieces at a node touch the line of each dart there, and cutting them all would double them.
    let touch = 1e-4 * leftwards.length();
    let is_on_left = polygon.iter().all(|corner| offset(corner) > -touch);
    let is_on_right = polygon.iter().all(|corner| offset(corner) < touch);
    if is_on_left || is_on_right {
        return None;
    }
    let mut left = Vec::new();
    let mut right = Vec::new();
    // Where the line enters and leaves, as fractions of the segment.
    let mut least = f64::INFINITY;
    let mut most = f64::NEG_INFINITY;
    for (index, from) in polygon.iter().enumerate() {
        let to = &polygon[(index + 1) % polygon.len()];
        if offset(from) > 0.0 {
            left.push(*from);
        } else {
            right.push(*from);
        }
        if (offset(from) > 0.0) != (offset(to) > 0.0) {
            let share = offset(from) / (offset(from) - offset(to));
            let crossing = from.lerp(*to, share);
            let fraction = (crossing.at - a.at).dot(along) / along.length_squared();
            least = least.min(fraction);
            most = most.max(fraction);
            left.push(crossing);
            right.push(crossing);
        }
    }
    (least < 1.0 && most > 0.0).then_some([right, left])
}
