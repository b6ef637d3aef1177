//! `hypermaps series`.

mod support;

use serde_json::{Value, json};
use support::{refusal, stdout, streams, words};

fn parsed(line: &str) -> Value {
    serde_json::from_str(&stdout(&words(line))).unwrap()
}

#[test]
fn json_is_one_entry() {
    assert_eq!(
        parsed("series --genus 2 --parameter t --format json"),
        json!({
            "genus": 2,
            "constant": "4",
            "t_power": 5,
            "one_plus_2t_power": 1,
            "one_plus_t_power": 5,
            "one_minus_2t_power": 7,
            "coefficients": ["2", "1", "6", "-1", "1"],
        })
    );
    let in_pqr = parsed("series --genus 2 --parameter pqr --format json");
    assert_eq!(in_pqr["terms"].as_array().unwrap().len(), 199);
}

#[test]
fn stderr_says_which_checks_ran() {
    let report = |line| streams(&words(line)).1;
    assert_eq!(report("series --genus 3").matches("checked: ").count(), 3);
    let high = report("series --genus 20 --parameter tau");
    assert_eq!(high.matches("checked: ").count(), 1);
    assert!(high.contains("recursion at v = V was not run"));
}

#[test]
fn the_pari_scripts_keep_their_text() {
    let script = stdout(&words("series --genus 2 --parameter tau --format pari"));
    let expected = "\
T(tau) = {
    2 - 15*tau + 48*tau^2 - 77*tau^3 + 51*tau^4
};
H(tau) = 4*(tau*(1-2*tau))^2*tau^3*T(tau) / ((1-tau)^5*(1-4*tau)^7);
counts(n) = my(z = 'z + O('z^(n+1))); H(2*z/(1+sqrt(1-8*z))) + O('z^(n+1));
print(counts(14));
";
    assert!(script.contains(expected), "{script}");
    let script = stdout(&words("series --genus 2 --parameter pqr --format gp"));
    assert!(script.contains("*P(p+q+r, p*q+p*r+q*r, p*q*r) / ((1-p-q-r)^2-4*p*q*r)^7;"));
}

#[test]
fn the_recursion_runs_at_a_point() {
    let value = |genus| stdout(&["series", "--genus", genus, "--at", "1/8,1/4,3/8"]);
    assert_eq!(value("1"), "315/16\n");
    assert_eq!(value("3"), "2754563453517536640\n");
    // Δ = 73 is no square here, and H₁ = pqr(1−p)(1−q)(1−r)/Δ².
    assert_eq!(
        stdout(&words("series --genus 1 --at -2,2,4")),
        "-144/5329\n"
    );
}

#[test]
fn a_multirooted_series_lists_its_terms_and_equations() {
    let series = parsed("series --genus 0 --roots 2 --order 3");
    // Two darts at two vertices: one hyperedge and one face.
    assert_eq!(
        series["terms"][0],
        json!({"darts": 2, "coefficient": {
            "variables": ["x", "y", "u", "v1", "v2"],
            "terms": [{"exponents": [1, 1, 2, 1, 1], "coefficient": "1"}],
        }})
    );
    assert_eq!(series["equations"].as_array().unwrap().len(), 3);
}

#[test]
fn refusals_name_the_fix() {
    for (line, fix) in [
        ("series --genus 999", "or less"),
        ("series --genus 30 --parameter pqr", "in p, q and r"),
        ("series --genus 2 --parameter z", "Use t, tau or pqr"),
        ("series --genus 2 --format pdf", "Use json, latex"),
        ("series --genus 2 --at 1,2", "three fractions"),
        ("series --genus 2 --at 0,2,3", "Choose another point"),
        ("series --genus 2 --roots 2", "--order"),
        (
            "series --genus 2 --roots 2 --order 6 --format sage",
            "JSON only",
        ),
    ] {
        assert!(refusal(&words(line)).contains(fix), "{line}");
    }
}
