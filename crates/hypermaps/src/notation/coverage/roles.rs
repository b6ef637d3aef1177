//! The roles that a sentence gives the permutations, which must be those that they were given.

use itertools::Itertools;

use super::claims::{Claims, Doubt};
use super::pieces::{Piece, PieceKind, pieces};
use crate::notation::report::Span;
use crate::notation::syntax::vocabulary::{is_one_of, role_in, role_of, words_of};
use crate::notation::syntax::words::{BRANCHING, COLOURS, COUNTING, NUMBERING, PARTS};

const READ_AS: [&str; 3] = ["R, the vertices", "L, the hyperedges", "the faces"];

/// A longer remark or comment is more than a label.
const REMARK_BYTES: usize = 40;

/// A word such as "faces", with 0 for R, 1 for L and 2 for the faces.
type RoleWord = (usize, Span);

/// "(1,2) gives the faces", or "the edges and vertices are (1,2) and (1,2,3)".
pub(super) fn other_roles(claims: &Claims) -> Vec<Doubt> {
    let text = claims.text;
    let mut doubts = Vec::new();
    // The role words that stand beside no permutation, up to the end of the data.
    let mut listed: Vec<RoleWord> = Vec::new();
    let mut commented = Vec::new();
    let mut last_data = 0;
    let mut named_roles = 0;
    let statements = text
        .statements
        .iter()
        .filter(|it| !text.is_command(it.span) && !text.is_output(it.span));
    for statement in statements {
        for clause in &statement.clauses {
            let pieces = pieces(claims, clause, statement.marker);
            if pieces
                .iter()
                .any(|it| it.is_data() && claims.role_at(it.span).is_some())
            {
                last_data = statement.span.end;
            }
            let has_role = |it: &&Piece| {
                it.is_used && it.name().is_some_and(|it| role_of(&it.names[0]).is_some())
            };
            named_roles += pieces.iter().filter(has_role).count();
            let roles = pieces.iter().filter_map(|it| claims.role_at(it.span));
            if let (Ok(role), Some(last)) = (roles.unique().exactly_one(), pieces.last())
                && claims.role_at(statement.span).is_some()
            {
                let comment = role_in_comment(claims, last).filter(|it| it.0 != role);
                commented.extend(comment.map(|(_, span)| not_followed(span, role)));
            }
            for phrase in phrases(&pieces) {
                let words = role_words(claims, phrase);
                let roles = phrase
                    .iter()
                    .filter_map(|it| role_of_piece(claims, it))
                    .unique()
                    .collect_vec();
                match (&words[..], &roles[..]) {
                    (&[(said, span)], &[role]) if said != role => {
                        doubts.push(not_followed(span, role))
                    }
                    ([_], [_, ..]) => {}
                    _ => listed.extend(words),
                }
            }
        }
    }
    if named_roles < 2 {
        doubts.extend(commented);
    }
    listed.retain(|(_, span)| span.end <= last_data);
    let listed = listed.into_iter().unique_by(|it| it.0).collect_vec();
    if doubts.is_empty() && named_roles < 2 && listed.len() > 1 {
        let misplaced = listed
            .iter()
            .enumerate()
            .find(|(place, word)| word.0 != *place);
        doubts.extend(misplaced.map(|(place, word)| not_followed(word.1, place)));
    }
    doubts
}

/// The parts of a clause between its conjunctions. The "and" of "edges and vertices" is none.
fn phrases<'p, 'a>(pieces: &'p [Piece<'a>]) -> impl Iterator<Item = &'p [Piece<'a>]> {
    pieces.chunk_by(|before, next| {
        let is_conjunction = next
            .prose()
            .is_some_and(|it| is_one_of(it, "and while whereas"));
        !is_conjunction || before.prose().and_then(role_of).is_some() && is_listing(pieces, next)
    })
}

/// Whether a role's word comes soon after a conjunction.
fn is_listing(pieces: &[Piece], conjunction: &Piece) -> bool {
    let after = pieces.partition_point(|it| it.span <= conjunction.span);
    let mut words = pieces[after..]
        .iter()
        .take(2)
        .filter_map(|it| it.prose().or(it.name().map(|it| it.names[0].as_str())));
    words.any(|word| role_in(&PARTS, &word.to_lowercase()).is_some())
}

fn not_followed(span: Span, role: usize) -> Doubt {
    let predicate = format!(
        "was not taken as a name, and the permutation that it seems to be about was read as {}. \
         To give it another role, call it R, L or F.",
        READ_AS[role]
    );
    Doubt::new(span, predicate)
}

/// The role of the permutation that a piece is, or that it points to as `σ` or "the first" does.
fn role_of_piece(claims: &Claims, piece: &Piece) -> Option<usize> {
    match piece.kind {
        _ if piece.is_data() => claims.role_at(piece.span),
        PieceKind::Letter(letter) if letter != "a" => {
            let start = claims.variable(letter)?;
            claims.role_at(Span {
                start,
                end: start.checked_add(1)?,
            })
        }
        PieceKind::Prose(word) if claims.has_roles() => ["first", "second"]
            .iter()
            .position(|it| it.eq_ignore_ascii_case(word)),
        _ => None,
    }
}

fn role_words(claims: &Claims, phrase: &[Piece]) -> Vec<RoleWord> {
    let mut found: Vec<RoleWord> = Vec::new();
    for (at, piece) in phrase.iter().enumerate() {
        let written = claims.text.of(piece.span);
        let before = phrase[..at]
            .last()
            .and_then(Piece::prose)
            .unwrap_or_default();
        let is_branch_point = is_one_of(before, BRANCHING) && !piece.is_data();
        let role = match piece.kind {
            _ if is_branch_point && branch_point(written).is_some() => branch_point(written),
            _ if is_one_of(before, "black white") || is_counted(phrase, at) => None,
            PieceKind::Prose(word) if !piece.is_claimed => role_among(&[word]),
            // A name that has a role has been followed, unless it ends "Edges and vertices:".
            PieceKind::Name(name)
                if role_of(&name.names[0]).is_some() && piece.is_used && found.is_empty() =>
            {
                None
            }
            // `face_walks =`, `x (faces) =` or the heading "Faces:".
            PieceKind::Name(name) if piece.is_used || !name.assigns && at + 1 == phrase.len() => {
                role_among(&words_of(written))
            }
            // `(1,2) (edges)`.
            PieceKind::Punctuation if written.len() < REMARK_BYTES => role_in_remark(written),
            _ => None,
        };
        let role = role.filter(|&role| role != 1 || is_branch_point || !means_darts(phrase, at));
        found.extend(role.map(|role| (role, piece.span)));
    }
    found.into_iter().unique_by(|it| it.0).collect()
}

/// The one role that some words name. A colour says more than the "vertices" after it.
fn role_among(words: &[&str]) -> Option<usize> {
    let roles = |tradition| {
        let all = words
            .iter()
            .filter_map(|word| role_in(tradition, &word.to_lowercase()));
        all.unique().collect_vec()
    };
    match (&roles(&COLOURS)[..], &roles(&PARTS)[..]) {
        (&[colour @ (0 | 1)], _) => Some(colour),
        (_, &[part]) => Some(part),
        _ => None,
    }
}

/// The role in a remark such as "(the edges)", but not in a count such as "(3 edges)".
fn role_in_remark(remark: &str) -> Option<usize> {
    let words = words_of(remark);
    let is_count = remark.contains(|it: char| it.is_ascii_digit())
        || words
            .iter()
            .any(|it| is_one_of(it, COUNTING) || is_one_of(it, NUMBERING));
    role_among(&words).filter(|_| !is_count)
}

/// The role in the `# edges` that ends the line of one permutation.
fn role_in_comment(claims: &Claims, last: &Piece) -> Option<RoleWord> {
    let rest = claims.text.raw[last.span.end..].trim_start_matches([' ', '\t', ';', ',']);
    let start = claims.text.raw.len() - rest.len();
    let length = rest
        .bytes()
        .take(REMARK_BYTES)
        .position(|it| it == b'\n')
        .or((rest.len() < REMARK_BYTES).then_some(rest.len()))?;
    let comment =
        Some(&rest[..length]).filter(|it| it.starts_with(['#', '%']) || it.starts_with("//"))?;
    let end = start + length;
    Some((role_in_remark(comment)?, Span { start, end }))
}

/// A dessin's vertices lie over 0, its hyperedges over 1, and its faces over ∞.
fn branch_point(written: &str) -> Option<usize> {
    let point = written.trim_end_matches([':', ' ']);
    ["0", "1", "∞ infinity \\infty"]
        .iter()
        .position(|words| is_one_of(point, words))
}

/// "2 faces", "one black vertex" or "half-edges".
fn is_counted(phrase: &[Piece], at: usize) -> bool {
    let before = phrase[..at]
        .iter()
        .rev()
        .take(2)
        .find(|it| !matches!(it.kind, PieceKind::Operator));
    before.is_some_and(|it| match it.kind {
        PieceKind::Prose(word) => is_one_of(word, COUNTING),
        PieceKind::Number | PieceKind::Letter("n" | "m" | "d" | "k") => true,
        _ => false,
    })
}

/// A dessin's darts are its edges: "label the edges", "on the edges", "with edges 1 to 6".
fn means_darts(phrase: &[Piece], at: usize) -> bool {
    let next = phrase.get(at + 1);
    let mut near = phrase[..at]
        .iter()
        .rev()
        .take(3)
        .chain(next)
        .filter_map(Piece::prose);
    near.any(|it| is_one_of(it, NUMBERING))
        || next.is_some_and(|it| matches!(it.kind, PieceKind::Number))
}
