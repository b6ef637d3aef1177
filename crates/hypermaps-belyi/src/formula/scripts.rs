//! Scripts for PARI/GP and Sage that define a Belyi function, and check an exact one.
//!
//! In genus 0 the check is that the two products differ by 1. In genus 1 it counts the nodes. Let β′ be the derivative
//! along the curve. Then β/β′ vanishes once at each zero and pole of β, and nowhere else, so its degree counts them.
//! The same goes for (β − 1)/β′ and β(β − 1)/β′. By Riemann and Hurwitz, β is a Belyi function just if it has as many
//! nodes as its degree.

use super::dialect::Dialect;
use super::expression::Expression;
use super::layout::{CurveLayout, Fraction, Layout};
use crate::float::bits_for_digits;

/// What a script needs to know of an exact function's field.
pub(super) struct ScriptField {
    pub(super) degree: usize,
    /// Whether cancelling common factors from a fraction over it would take a system minutes.
    pub(super) is_large: bool,
    /// The polynomial in a.
    pub(super) polynomial: String,
    /// The value of a.
    pub(super) root: String,
}

const GP_IDENTITY_AT_POINTS: &str = r"
\\ The identity is checked at more points than its degree, which takes less memory than expanding it.
parts = [above, below, other_above, other_below];
agree(p) = ((p[1] - p[2])*p[4] - p[3]*p[2]) % field == 0;
holds = prod(t = 0, 2*vecmax([poldegree(p, x) | p <- parts]), agree(subst(parts, x, t)));
";

const GP_COUNT: &str = r"
\\ With as many nodes as its degree, beta branches over 0, 1 and infinity alone.
\\ Its quotients by its derivative vanish once at the nodes of two kinds, so their degrees count the nodes twice.
is_belyi(above, below, a4, a6, j) = {
  my(flip = p -> subst(p, y, -y));
  my(slope = p -> 2*y*deriv(p, x) + (3*x^2 + a4)*deriv(p, y));
  my(on_curve = p -> simplify(substpol(p, y^2, x^3 + a4*x + a6)));
  my(terms = (p, q) -> apply(on_curve, [p*flip(p), p*flip(q) + q*flip(p), q*flip(q)]));
  my(degree = list -> vecmax([poldegree(p, x) | p <- list]) - poldegree(gcd(list), x));
  my(change = slope(above)*below - above*slope(below));
  my(pairs = [above*below, (above - below)*below, above*(above - below)]);
  my(nodes = vecsum([degree(terms(p, change)) | p <- pairs])/2);
  nodes == degree(terms(above, below)) && j*(4*a4^3 + 27*a6^2) == 6912*a4^3;
}
";

const GP_COUNT_MODULO_PRIME: &str = r"
\\ In so large a field, the nodes are counted modulo a prime of 30 digits. That is a test, and no proof.
p = 10^29;
until(#residues, p = nextprime(p + 1); residues = polrootsmod(field, p));
holds = call(is_belyi, subst([above, below, a4, a6, j], a, residues[1]));
";

const SAGE_COUNT: &str = r"
# With as many nodes as its degree, beta branches over 0, 1 and infinity alone.
# Its quotients by its derivative vanish once at the nodes of two kinds, so their degrees count the nodes twice.
def is_belyi(above, below, a4, a6, j):
    S = above.parent()
    y = S.gen()
    x = S.base_ring().gen()
    def slope(p):
        return 2*y*S([c.derivative() for c in p.list()]) + (3*x^2 + a4)*p.derivative()
    def degree(p, q):
        norm = [p*p(-y), p*q(-y) + q*p(-y), q*q(-y)]
        norm = [(S(c) % (y^2 - x^3 - a4*x - a6))[0] for c in norm]
        return max(c.degree() for c in norm) - norm[0].gcd(norm[1]).gcd(norm[2]).degree()
    change = slope(above)*below - above*slope(below)
    pairs = [above*below, (above - below)*below, above*(above - below)]
    nodes = sum(degree(p, change) for p in pairs)/2
    return nodes == degree(above, below) and j*(4*a4^3 + 27*a6^2) == 6912*a4^3

";

const SAGE_COUNT_MODULO_PRIME: &str = r"
# In so large a field, the nodes are counted modulo a prime of 30 digits. That is a test, and no proof.
F = next(GF(p) for p in primes(10^29, 10^30) if K.polynomial().change_ring(GF(p)).roots())
residue = K.polynomial().change_ring(F).roots()[0][0]
image = lambda c: K(c).polynomial().change_ring(F)(residue)
images = lambda p: F['x']['y']([F['x']([image(c) for c in row.list()]) for row in p.list()])
assert is_belyi(images(above), images(below), image(a4), image(a6), image(j))
";

fn code(expression: &Expression) -> String {
    Dialect::Code.write(expression)
}

/// The statements that define a curve's numbers.
fn curve_numbers(curve: &CurveLayout, end: &str) -> [String; 3] {
    [("a4", &curve.a4), ("a6", &curve.a6), ("j", &curve.j)]
        .map(|(name, value)| format!("{name} = {}{end}", code(value)))
}

/// The statements that define a numerator and a denominator.
fn two_parts(prefix: &str, fraction: &Fraction, write: impl Fn(String) -> String) -> [String; 2] {
    let parts = [
        ("above", fraction.numerator()),
        ("below", fraction.denominator()),
    ];
    parts.map(|(name, part)| format!("{prefix}{name} = {}", write(code(&part))))
}

pub(super) fn exact_gp(layout: &Layout, field: &ScriptField) -> String {
    let statement = |value: String| value + ";";
    let mut lines = vec![
        r"\\ A Belyi function over the number field of a.".to_owned(),
        "x = 'x; y = 'y; a = 'a; holds = 0;".into(),
        format!("field = {};", field.polynomial),
    ];
    if field.degree > 1 {
        lines.push(format!(
            r"root = {}; \\ The value of a that gives this hypermap.",
            field.root
        ));
    }
    if field.is_large {
        lines.push(r"\\ beta is above/below, at a root of the field. Dividing them there would take minutes.".into());
    } else if field.degree > 1 {
        lines.push("a = Mod(a, field);".into());
    }
    match &layout.beta_minus_one {
        Some(other) if field.is_large => {
            lines.extend(two_parts("", &layout.beta, statement));
            lines.push(r"\\ beta - 1 is other_above/other_below.".into());
            lines.extend(two_parts("other_", other, statement));
            lines.push(GP_IDENTITY_AT_POINTS.trim().into());
        }
        Some(other) => lines.extend([
            format!("beta = {};", code(&layout.beta.whole())),
            format!("beta_minus_one = {};", code(&other.whole())),
            "holds = beta - 1 == beta_minus_one;".into(),
        ]),
        None => {}
    }
    if let Some(curve) = &layout.curve {
        lines.extend(curve_numbers(curve, ";"));
        lines.push("curve = y^2 - (x^3 + a4*x + a6);".into());
        lines.extend(two_parts("", &layout.beta, statement));
        lines.push(GP_COUNT.trim().into());
        if field.is_large {
            lines.push(GP_COUNT_MODULO_PRIME.trim().into());
        } else {
            lines.push("beta = above/below;".into());
            lines.push("holds = is_belyi(above, below, a4, a6, j);".into());
        }
    }
    lines.push(
        r#"if(holds, print("beta is a Belyi function"), error("the check of beta failed"));"#
            .into(),
    );
    lines.join("\n") + "\n"
}

pub(super) fn exact_sage(layout: &Layout, field: &ScriptField) -> String {
    let mut lines = vec!["# A Belyi function over the number field K.".to_owned()];
    if field.degree > 1 {
        lines.extend([
            format!(
                "root = {}  # The value of a that gives this hypermap.",
                field.root
            ),
            "a = polygen(QQ, 'a')".into(),
            format!("K.<a> = NumberField({})", field.polynomial),
        ]);
    } else {
        lines.push("K = QQ".into());
    }
    lines.push("R.<x> = K[]".into());
    if field.is_large {
        lines.push("# beta is above/below. Dividing them would take minutes.".into());
    }
    match &layout.beta_minus_one {
        Some(other) if field.is_large => {
            lines.extend(two_parts("", &layout.beta, |value| value));
            lines.push("# beta - 1 is other_above/other_below.".into());
            lines.extend(two_parts("other_", other, |value| value));
            lines.push("assert (above - below)*other_below == other_above*below".into());
        }
        Some(other) => lines.extend([
            format!("beta = {}", code(&layout.beta.whole())),
            format!("beta_minus_one = {}", code(&other.whole())),
            "assert beta - 1 == beta_minus_one".into(),
        ]),
        None => {}
    }
    if let Some(curve) = &layout.curve {
        lines.push("S.<y> = R[]".into());
        lines.extend(curve_numbers(curve, ""));
        lines.push("curve = y^2 - (x^3 + a4*x + a6)".into());
        lines.extend(two_parts("", &layout.beta, |value| format!("S({value})")));
        lines.push(SAGE_COUNT.trim().to_owned() + "\n");
        if field.is_large {
            lines.push(SAGE_COUNT_MODULO_PRIME.trim().into());
        } else {
            lines.push("beta = above/below".into());
            lines.push("assert is_belyi(above, below, a4, a6, j)".into());
        }
    }
    lines.push(r#"print("beta is a Belyi function")"#.into());
    lines.join("\n") + "\n"
}

/// The names of β's arguments.
fn arguments(layout: &Layout) -> &'static str {
    if layout.curve.is_some() { "x, y" } else { "x" }
}

/// A numerical function stays a product, since expanding it would lose digits.
pub(super) fn numerical_gp(layout: &Layout, digits: usize) -> String {
    let mut lines = vec![
        format!(r"\\ A Belyi function to {digits} digits. It is numerical, so nothing is proved."),
        format!("default(realprecision, {});", digits + 10),
    ];
    if let Some(curve) = &layout.curve {
        lines.push(r"\\ The curve is y^2 = x^3 + a4*x + a6.".into());
        lines.extend(curve_numbers(curve, ";"));
    }
    lines.push(format!(
        "beta({}) = {};",
        arguments(layout),
        code(&layout.beta.whole())
    ));
    if let Some(other) = &layout.beta_minus_one {
        lines.push(format!("beta_minus_one(x) = {};", code(&other.whole())));
    }
    lines.join("\n") + "\n"
}

/// The expression with its numbers read from strings, since Sage rounds a literal to the precision of its neighbours.
fn with_precise_numbers(expression: &Expression) -> Expression {
    match expression {
        Expression::Number(digits) => Expression::Number(format!("R('{digits}')")),
        other => other.map(with_precise_numbers),
    }
}

pub(super) fn numerical_sage(layout: &Layout, digits: usize) -> String {
    let precise = |expression: &Expression| code(&with_precise_numbers(expression));
    let mut lines = vec![
        format!("# A Belyi function to {digits} digits. It is numerical, so nothing is proved."),
        format!("R = RealField({})", bits_for_digits(digits)),
        "I = R.complex_field().gen()".into(),
    ];
    if let Some(CurveLayout { a4, a6, j }) = &layout.curve {
        lines.push("# The curve is y^2 = x^3 + a4*x + a6.".into());
        lines.push(format!("a4 = {}", precise(a4)));
        lines.push(format!("a6 = {}", precise(a6)));
        lines.push(format!("j = {}", precise(j)));
    }
    let beta = precise(&layout.beta.whole());
    lines.push(format!("beta = lambda {}: {beta}", arguments(layout)));
    if let Some(other) = &layout.beta_minus_one {
        let other = precise(&other.whole());
        lines.push(format!("beta_minus_one = lambda x: {other}"));
    }
    lines.join("\n") + "\n"
}
