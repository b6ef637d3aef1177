use serde::{Deserialize, Serialize};

use super::Hypermap;

/// The six ways to exchange the roles of vertices, hyperedges and faces on the same oriented surface.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Duality {
    /// Nothing changes.
    Identity,
    /// Vertices and hyperedges change places.
    SwapVerticesHyperedges,
    /// Vertices and faces change places.
    SwapVerticesFaces,
    /// Hyperedges and faces change places.
    SwapHyperedgesFaces,
    /// Vertices become hyperedges, hyperedges become faces, and faces become vertices.
    RotateForward,
    /// Vertices become faces, faces become hyperedges, and hyperedges become vertices.
    RotateBackward,
}

impl Duality {
    /// All six, the identity first.
    pub const ALL: [Self; 6] = [
        Self::Identity,
        Self::SwapVerticesHyperedges,
        Self::SwapVerticesFaces,
        Self::SwapHyperedgesFaces,
        Self::RotateForward,
        Self::RotateBackward,
    ];

    /// What the dual has for its vertices, hyperedges and faces, of three things that belong to ours.
    pub(crate) fn permute<T>(self, [vertices, hyperedges, faces]: [T; 3]) -> [T; 3] {
        match self {
            Self::Identity => [vertices, hyperedges, faces],
            Self::SwapVerticesHyperedges => [hyperedges, vertices, faces],
            Self::SwapVerticesFaces => [faces, hyperedges, vertices],
            Self::SwapHyperedgesFaces => [vertices, faces, hyperedges],
            Self::RotateForward => [faces, vertices, hyperedges],
            Self::RotateBackward => [hyperedges, faces, vertices],
        }
    }
}

impl Hypermap {
    /// The hypermap seen in a mirror: every cyclic order is reversed.
    pub fn mirror(&self) -> Self {
        Self {
            r: self.r.inverse(),
            l: self.l.inverse(),
        }
    }

    /// The hypermap with its vertices, hyperedges and faces exchanged.
    pub fn dual(&self, duality: Duality) -> Self {
        // R, L and (RL)⁻¹ all turn counter-clockwise, so any two of them keep the orientation.
        let vertices = self.r.clone();
        let hyperedges = self.l.clone();
        let faces = self.face_permutation().inverse();
        let (r, l) = match duality {
            Duality::Identity => (vertices, hyperedges),
            Duality::SwapVerticesHyperedges => (hyperedges, vertices),
            Duality::SwapVerticesFaces => (faces, hyperedges),
            Duality::SwapHyperedgesFaces => (vertices, faces),
            Duality::RotateForward => (faces, vertices),
            Duality::RotateBackward => (hyperedges, faces),
        };
        Self { r, l }
    }
}
