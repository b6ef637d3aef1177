//! A slide holds what follows `#/` in a link, so it has no way to name another site.

use hypermaps::{Error, Result};

const PAGES: [&str; 5] = ["counts", "gallery", "inspect", "series", "learn"];

/// These show a set, which could then show itself.
const SET_PARAMETERS: [&str; 2] = ["set", "my-set"];

pub(super) fn check(view: &str) -> Result<()> {
    let (page, query) = view.split_once('?').unwrap_or((view, ""));
    let names = query.split('&').map(|pair| match pair.split_once('=') {
        Some((name, _)) => name,
        None => pair,
    });
    // An escape such as %73et would hide a name.
    let is_plain = |name: &str| {
        name.chars()
            .all(|it| it.is_ascii_alphanumeric() || it == '-')
    };
    if !PAGES.contains(&page) || !names.clone().all(is_plain) {
        return Err(Error::Invalid(
            "A slide can show only a view of this site, such as counts?genus=1.".into(),
        ));
    }
    if names.into_iter().any(|name| SET_PARAMETERS.contains(&name)) {
        return Err(Error::Invalid(
            "A slide cannot show a set. Choose another view.".into(),
        ));
    }
    Ok(())
}
