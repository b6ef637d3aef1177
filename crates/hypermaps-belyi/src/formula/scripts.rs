//! Scripts for PARI/GP and Sage that define a Belyi function, and check an exact one.
//!
//! In genus 0 the check is that the two products differ by 1. In genus 1 it counts the nodes. Let β′ be the derivative
//! along the curve. Then β/β′ vanishes once at each zero and pole of β, and nowhere else, so its degree counts them.
//! The same goes for (β − 1)/β′ and β(β − 1)/β′. By Riemann and Hurwitz, β is a Belyi function just if it has as many
//! nodes as its degree.

use super::dialect::Dialect;
use super::expression::Expression;
use super::layout::{CurveLayout, Layout};
use crate::float::bits_for_digits;

/// What a script needs to know of an exact function's field.
pub(super) struct ScriptField {
    /// The polynomial in a.
    pub(super) polynomial: String,
    /// The value of a, unless the field is ℚ.
    pub(super) root: Option<String>,
}

const GP_COUNT: &str = r#"
\\ With as many nodes as its degree, beta branches over 0, 1 and infinity alone.
\\ Its quotients by its derivative vanish once at the nodes of two kinds, so their degrees count the nodes twice.
flip(p) = subst(p, y, -y);
slope(p) = 2*y*deriv(p, x) + deriv(cubic, x)*deriv(p, y);
degree(p, q) = {
  my(norm = [p*flip(p), p*flip(q) + q*flip(p), q*flip(q)]);
  norm = [simplify(substpol(c, y^2, cubic)) | c <- norm];
  vecmax([poldegree(c, x) | c <- norm]) - poldegree(gcd(norm), x);
}
change = slope(above)*below - above*slope(below);
nodes = vecsum([degree(p, change) | p <- [above*below, (above - below)*below, above*(above - below)]])/2;
holds = nodes == degree(above, below) && j*(4*a4^3 + 27*a6^2) == 6912*a4^3;
"#;

const SAGE_COUNT: &str = r#"
# With as many nodes as its degree, beta branches over 0, 1 and infinity alone.
# Its quotients by its derivative vanish once at the nodes of two kinds, so their degrees count the nodes twice.
def flip(p):
    return p(-y)
def slope(p):
    return 2*y*S([c.derivative() for c in p.list()]) + cubic.derivative()*p.derivative()
def degree(p, q):
    norm = [(c % curve)[0] for c in [p*flip(p), p*flip(q) + q*flip(p), q*flip(q)]]
    return max(c.degree() for c in norm) - norm[0].gcd(norm[1]).gcd(norm[2]).degree()
change = slope(above)*below - above*slope(below)
nodes = sum(degree(p, change) for p in [above*below, (above - below)*below, above*(above - below)])/2
assert nodes == degree(above, below)
assert j*(4*a4^3 + 27*a6^2) == 6912*a4^3
"#;

fn code(expression: &Expression) -> String {
    Dialect::Code.write(expression)
}

/// The statements that define a curve's numbers.
fn curve_numbers(curve: &CurveLayout, end: &str) -> [String; 3] {
    [("a4", &curve.a4), ("a6", &curve.a6), ("j", &curve.j)]
        .map(|(name, value)| format!("{name} = {}{end}", code(value)))
}

pub(super) fn exact_gp(layout: &Layout, field: &ScriptField) -> String {
    let mut lines = vec![
        r"\\ A Belyi function over the number field of a.".to_owned(),
        "x = 'x; y = 'y; a = 'a;".into(),
        format!("field = {};", field.polynomial),
    ];
    if let Some(root) = &field.root {
        lines.push(format!(
            r"root = {root}; \\ The value of a that gives this hypermap."
        ));
        lines.push("a = Mod(a, field);".into());
    }
    if let Some(other) = &layout.beta_minus_one {
        lines.push(format!("beta = {};", code(&layout.beta.whole())));
        lines.push(format!("beta_minus_one = {};", code(&other.whole())));
        lines.push("holds = beta - 1 == beta_minus_one;".into());
    }
    if let Some(curve) = &layout.curve {
        lines.extend(curve_numbers(curve, ";"));
        lines.push("cubic = x^3 + a4*x + a6;".into());
        lines.push("curve = y^2 - cubic;".into());
        lines.push(format!("above = {};", code(&layout.beta.numerator())));
        lines.push(format!("below = {};", code(&layout.beta.denominator())));
        lines.push("beta = above/below;".into());
        lines.push(GP_COUNT.trim().into());
    }
    lines.push(
        r#"if(holds, print("beta is a Belyi function"), error("beta is not a Belyi function"));"#
            .into(),
    );
    lines.join("\n") + "\n"
}

pub(super) fn exact_sage(layout: &Layout, field: &ScriptField) -> String {
    let mut lines = vec!["# A Belyi function over the number field K.".to_owned()];
    match &field.root {
        Some(root) => lines.extend([
            "a = polygen(QQ, 'a')".into(),
            format!("root = ComplexField(100)({root})  # The value of a that gives this hypermap."),
            format!("K.<a> = NumberField({}, embedding=root)", field.polynomial),
        ]),
        None => lines.push("K = QQ".into()),
    }
    lines.push("R.<x> = K[]".into());
    if let Some(other) = &layout.beta_minus_one {
        lines.push(format!("beta = {}", code(&layout.beta.whole())));
        lines.push(format!("beta_minus_one = {}", code(&other.whole())));
        lines.push("assert beta - 1 == beta_minus_one".into());
    }
    if let Some(curve) = &layout.curve {
        lines.push("S.<y> = R[]".into());
        lines.extend(curve_numbers(curve, ""));
        lines.push("cubic = x^3 + a4*x + a6".into());
        lines.push("curve = y^2 - cubic".into());
        lines.push(format!("above = S({})", code(&layout.beta.numerator())));
        lines.push(format!("below = S({})", code(&layout.beta.denominator())));
        lines.push("beta = above/below".into());
        lines.push(SAGE_COUNT.trim().into());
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

pub(super) fn numerical_sage(layout: &Layout, digits: usize) -> String {
    let mut lines = vec![
        format!("# A Belyi function to {digits} digits. It is numerical, so nothing is proved."),
        format!("RealNumber = RealField({})", bits_for_digits(digits)),
        "I = RealNumber.complex_field().gen()".into(),
    ];
    if let Some(curve) = &layout.curve {
        lines.push("# The curve is y^2 = x^3 + a4*x + a6.".into());
        lines.extend(curve_numbers(curve, ""));
    }
    lines.push(format!(
        "beta = lambda {}: {}",
        arguments(layout),
        code(&layout.beta.whole())
    ));
    if let Some(other) = &layout.beta_minus_one {
        lines.push(format!(
            "beta_minus_one = lambda x: {}",
            code(&other.whole())
        ));
    }
    lines.join("\n") + "\n"
}
