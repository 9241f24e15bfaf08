//! Which proxy serves an address, by the rules of curl, so that what works there works here.

use std::net::IpAddr;

use ipnet::IpNet;

use crate::base::{Code, Problem};

/// The proxy for this scheme and host, and the variable that names it.
pub fn choose(
    scheme: &str,
    host: &str,
    variable: impl Fn(&str) -> Option<String>,
) -> Option<(String, String)> {
    let set = |name: &str| {
        Some((
            name.to_owned(),
            variable(name).filter(|value| !value.trim().is_empty())?,
        ))
    };
    let either_case = |name: &str| set(name).or_else(|| set(&name.to_uppercase()));
    if either_case("no_proxy").is_some_and(|(_, list)| is_exempt(host, &list)) {
        return None;
    }
    // curl ignores `HTTP_PROXY` because a web server sets it from a request's header. Elsewhere it is the user's own.
    let is_under_web_server = variable("REQUEST_METHOD").is_some();
    let own = if scheme == "http" && is_under_web_server {
        set("http_proxy")
    } else {
        either_case(&format!("{scheme}_proxy"))
    };
    own.or_else(|| either_case("all_proxy"))
}

/// A list of `no_proxy`: `*` alone, domains that cover their subdomains, addresses, and ranges of them.
fn is_exempt(host: &str, list: &str) -> bool {
    let host = host
        .trim_matches(['[', ']'])
        .trim_end_matches('.')
        .to_lowercase();
    let covers = |entry: &str| match host.parse::<IpAddr>() {
        Ok(address) => is_in_range(address, entry),
        Err(_) => {
            let domain = entry.trim_matches('.').to_lowercase();
            host == domain || host.ends_with(&format!(".{domain}"))
        }
    };
    list.trim() == "*"
        || list
            .split([',', ' ', '\t'])
            .filter(|entry| !entry.is_empty())
            .any(covers)
}

/// `range` is an address, or one with the number of leading bits that count, as in `10.0.0.0/8`.
fn is_in_range(address: IpAddr, range: &str) -> bool {
    let (start, bits) = range
        .split_once('/')
        .map_or((range, None), |(start, bits)| (start, Some(bits)));
    let Ok(start) = start.trim_matches(['[', ']']).parse::<IpAddr>() else {
        return false;
    };
    let network = bits.map_or(Some(start.into()), |bits| {
        IpNet::new(start, bits.parse().ok()?).ok()
    });
    network.is_some_and(|network: IpNet| network.contains(&address))
}

/// The proxy that the environment names. One that cannot be understood is an error, and never bypassed.
pub fn of_environment(scheme: &str, host: &str) -> Result<Option<ureq::Proxy>, Problem> {
    let understood = |(variable, address): (String, String)| {
        // The address may hold a password, so it is not shown.
        ureq::Proxy::new(address.trim()).map_err(|_| {
            Problem::new(
                Code::DownloadFailed,
                format!("`{variable}` is not the address of a proxy"),
            )
            .help("write it as `http://proxy.example:8080`")
        })
    };
    choose(scheme, host, |name| std::env::var(name).ok())
        .map(understood)
        .transpose()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn chosen(scheme: &str, host: &str, set: &[(&str, &str)]) -> Option<String> {
        let variable = |name: &str| {
            set.iter()
                .find(|(own, _)| *own == name)
                .map(|(_, value)| value.to_string())
        };
        choose(scheme, host, variable).map(|(name, _)| name)
    }

    #[test]
    fn the_scheme_and_then_lower_case_decide() {
        let all = [
            ("ALL_PROXY", "a"),
            ("HTTPS_PROXY", "b"),
            ("https_proxy", "c"),
            ("HTTP_PROXY", "d"),
        ];
        assert_eq!(chosen("https", "x.test", &all).unwrap(), "https_proxy");
        assert_eq!(chosen("http", "x.test", &all).unwrap(), "HTTP_PROXY");
        assert_eq!(chosen("http", "x.test", &all[..3]).unwrap(), "ALL_PROXY");
        assert_eq!(
            chosen(
                "https",
                "x.test",
                &[("http_proxy", "a"), ("https_proxy", "")]
            ),
            None
        );
        assert_eq!(
            chosen(
                "http",
                "x.test",
                &[("HTTP_PROXY", "a"), ("REQUEST_METHOD", "GET")]
            ),
            None
        );
    }

    #[test]
    fn no_proxy_takes_domains_and_ranges() {
        for (host, list, exempt) in [
            ("data.bank.test", "other.test, bank.test", true),
            ("BANK.test.", ".bank.test", true),
            ("notbank.test", "bank.test", false),
            ("bank.test", "*", true),
            ("bank.test", "*.test", false),
            ("192.0.2.7", "192.0.2.0/24", true),
            ("192.0.3.7", "192.0.2.0/24, 3.7", false),
            ("[::1]", "::1", true),
        ] {
            assert_eq!(is_exempt(host, list), exempt, "{host} in {list}");
        }
    }
}
