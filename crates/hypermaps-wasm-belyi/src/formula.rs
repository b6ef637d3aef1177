//! A formula as a page shows it: in pieces of LaTeX, each of which knows its nodes.

use hypermaps::Hypermap;
use hypermaps_belyi::exact::NodeName;
use hypermaps_belyi::formula::{Line, Piece, Typeset};
use hypermaps_belyi::numeric::{Node, NodeKind};
use serde::Serialize;
use tsify::Tsify;

/// A vertex, a hyperedge or a face, named by a dart of its cycle, from 1.
#[derive(Serialize, Tsify)]
pub struct FormulaNode {
    #[tsify(type = "'vertex' | 'hyperedge' | 'face'")]
    kind: &'static str,
    dart: usize,
}

impl From<&NodeName> for FormulaNode {
    fn from(name: &NodeName) -> Self {
        let kind = match name.kind {
            NodeKind::Vertex => "vertex",
            NodeKind::Hyperedge => "hyperedge",
            NodeKind::Face => "face",
        };
        Self {
            kind,
            dart: name.dart + 1,
        }
    }
}

#[derive(Serialize, Tsify)]
pub struct FormulaPiece {
    latex: String,
    /// Its place among the formula's factors, unless it is a constant.
    factor: Option<usize>,
}

/// left = constant · numerator / denominator.
#[derive(Serialize, Tsify)]
pub struct FormulaLine {
    left: String,
    constant: String,
    numerator: Vec<FormulaPiece>,
    denominator: Vec<FormulaPiece>,
}

impl From<&Line> for FormulaLine {
    fn from(line: &Line) -> Self {
        let piece = |piece: &Piece| FormulaPiece {
            latex: piece.latex.clone(),
            factor: piece.factor,
        };
        Self {
            left: line.left.clone(),
            constant: line.constant.clone(),
            numerator: line.numerator.iter().map(piece).collect(),
            denominator: line.denominator.iter().map(piece).collect(),
        }
    }
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Formula {
    lines: Vec<FormulaLine>,
    /// In genus 1, the equations of the curve and of j.
    curve: Vec<String>,
    /// The nodes that each factor stands for.
    factors: Vec<Vec<FormulaNode>>,
    at_infinity: Option<FormulaNode>,
    is_folded: bool,
    /// Sentences on what is proved, and what rests on numerics.
    basis: Vec<String>,
}

impl Formula {
    pub(crate) fn new(
        hypermap: &Hypermap,
        typeset: &Typeset,
        factors: &[Vec<NodeName>],
        basis: &[String],
    ) -> Self {
        let j = typeset.j.iter().map(|j| format!("j = {j}"));
        let nodes = |names: &Vec<NodeName>| names.iter().map(FormulaNode::from).collect();
        Self {
            lines: typeset.lines.iter().map(FormulaLine::from).collect(),
            curve: typeset.curve.iter().cloned().chain(j).collect(),
            factors: factors.iter().map(nodes).collect(),
            at_infinity: without_factor(hypermap, factors).as_ref().map(Into::into),
            is_folded: typeset.is_folded,
            basis: basis.to_vec(),
        }
    }
}

/// The node at ∞, which is the one that no factor stands for.
fn without_factor(hypermap: &Hypermap, factors: &[Vec<NodeName>]) -> Option<NodeName> {
    let has_factor = |node: &Node| {
        let mut names = factors.iter().flatten();
        names.any(|name| name.kind == node.kind && node.darts.contains(&name.dart))
    };
    let node = Node::all(hypermap)
        .into_iter()
        .find(|node| !has_factor(node))?;
    Some(NodeName {
        kind: node.kind,
        dart: node.darts[0],
    })
}
