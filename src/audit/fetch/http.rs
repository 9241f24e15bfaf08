//! Getting the whole of an answer from the web, or saying why not.

use std::io::Read;
use std::sync::Arc;
use std::time::Duration;

use flate2::read::MultiGzDecoder;
use fluent_uri::UriRef;
use jiff::fmt::rfc2822::DateTimeParser;
use percent_encoding::{AsciiSet, CONTROLS, percent_encode};
use ureq::http::{Response, Uri};
use ureq::tls::{RootCerts, TlsConfig};

use super::answer::{Answer, its_words};
use super::proxy;
use crate::base::words::{code, count};
use crate::base::{Code, Problem, VERSION, limits};

/// SDMX services answer in XML unless they are asked for CSV.
const ACCEPT: &str = "application/vnd.sdmx.data+csv, text/csv;q=0.9, */*;q=0.8";
const MOST_REDIRECTS: usize = 10;
const MOST_RETRIES: u32 = 4;
/// A server that asks for a longer pause is not waited for.
const LONGEST_PAUSE: Duration = Duration::from_secs(60);
const LONGEST_DOWNLOAD: Duration = Duration::from_secs(3600);

fn header<'a>(response: &'a Response<ureq::Body>, name: &str) -> Option<&'a str> {
    response.headers().get(name)?.to_str().ok()
}

fn is_packed(response: &Response<ureq::Body>) -> bool {
    header(response, "content-encoding")
        .is_some_and(|coding| coding.to_lowercase().ends_with("gzip"))
}

/// ureq could unpack it too, but then does not tell that it has.
fn unpacked(response: &mut Response<ureq::Body>) -> Box<dyn Read + '_> {
    if is_packed(response) {
        Box::new(MultiGzDecoder::new(response.body_mut().as_reader()))
    } else {
        Box::new(response.body_mut().as_reader())
    }
}

fn failure(url: &str, error: ureq::Error, patience: Duration) -> Problem {
    let (cause, hint) = match &error {
        ureq::Error::Timeout(_) => (
            format!(
                "nothing came for {}",
                count(patience.as_secs() as usize, "second")
            ),
            "try again later, or wait longer with `--timeout`",
        ),
        _ if error.to_string().contains("certificate") => (
            error.to_string(),
            "if your network signs its own certificates, add its authority to the system's, or name it in SSL_CERT_FILE",
        ),
        ureq::Error::Io(cause) if cause.kind() == std::io::ErrorKind::UnexpectedEof => {
            ("the answer breaks off".to_owned(), "try again")
        }
        _ => (
            error.to_string(),
            "check the address and the connection; behind a proxy, set HTTPS_PROXY",
        ),
    };
    Problem::new(
        Code::DownloadFailed,
        format!("cannot download {url}: {cause}"),
    )
    .help(hint)
}

/// One request. Certificates are those that the system trusts.
fn ask(url: &str, patience: Duration) -> Result<Response<ureq::Body>, Problem> {
    let uri: Uri = escaped(url.as_bytes()).parse().unwrap_or_default();
    let (Some(scheme @ ("http" | "https")), Some(host)) = (uri.scheme_str(), uri.host()) else {
        return Err(Problem::new(
            Code::InvalidValue,
            format!("{} is no web address", code(url)),
        )
        .help("start it with `https://`"));
    };
    #[expect(
        deprecated,
        reason = "ring lacks post-quantum key exchange, which public data do not need"
    )]
    let cryptography = Arc::new(rustls::crypto::ring::default_provider());
    let tls = TlsConfig::builder()
        .root_certs(RootCerts::PlatformVerifier)
        .unversioned_rustls_crypto_provider(cryptography);
    let agent = ureq::Agent::config_builder()
        .user_agent(format!("macropru/{VERSION}"))
        .accept(ACCEPT)
        .accept_encoding("gzip")
        .proxy(proxy::of_environment(scheme, host)?)
        .tls_config(tls.build())
        .http_status_as_error(false)
        .max_redirects(0)
        .timeout_connect(Some(patience))
        .timeout_per_read(Some(patience))
        .timeout_global(Some(LONGEST_DOWNLOAD.max(patience)))
        .build()
        .new_agent();
    agent
        .get(&uri)
        .call()
        .map_err(|error| failure(url, error, patience))
}

/// With spaces and all that is not ASCII in per cent, as browsers send them.
fn escaped(address: &[u8]) -> String {
    percent_encode(address, &const { CONTROLS.add(b' ') }).to_string()
}

/// The address that a redirect's `location` means, by RFC 3986.
fn resolved(from: &str, location: &[u8]) -> Option<String> {
    // Servers leave these bare, though the RFC has no place for them in a path or a query.
    const BARE: &AsciiSet = &CONTROLS
        .add(b' ')
        .add(b'"')
        .add(b'<')
        .add(b'>')
        .add(b'^')
        .add(b'`')
        .add(b'{')
        .add(b'|')
        .add(b'}');
    let reference = |address: &[u8]| {
        let address = percent_encode(address.split(|byte| *byte == b'#').next()?, BARE).to_string();
        let (before, query) = address.split_at(address.find('?').unwrap_or(address.len()));
        UriRef::parse(before.to_owned() + &query.replace('[', "%5B").replace(']', "%5D")).ok()
    };
    let base = fluent_uri::Uri::try_from(reference(from.as_bytes())?).ok()?;
    Some(
        reference(location)?
            .resolve_against(&base)
            .ok()?
            .into_string(),
    )
}

/// What `Retry-After` asks for: seconds, or a date, which is counted from the server's own clock.
fn pause_asked(response: &Response<ureq::Body>) -> Option<Duration> {
    let asked = header(response, "retry-after")?.trim();
    let second = |date: &str| {
        Some(
            DateTimeParser::new()
                .parse_timestamp(date)
                .ok()?
                .as_second(),
        )
    };
    let until_date = || {
        Some(
            (second(asked)? - second(header(response, "date")?)?)
                .max(0)
                .unsigned_abs(),
        )
    };
    asked
        .parse()
        .ok()
        .or_else(until_date)
        .map(Duration::from_secs)
}

fn refusal(url: &str, mut response: Response<ureq::Body>) -> Problem {
    let hint = match (response.status().as_u16(), pause_asked(&response)) {
        (301..=303 | 307 | 308, _) => {
            "its redirects lead nowhere: open the address in a browser".to_owned()
        }
        (400 | 422, _) => "check the key and the options in the address".to_owned(),
        (429 | 503, Some(pause)) if pause > LONGEST_PAUSE => format!(
            "the publisher asks for a pause of {}: try again then",
            count(pause.as_secs() as usize, "second")
        ),
        (429 | 500.., _) => "the publisher is busy or down: try again later".to_owned(),
        (202, _) => "the publisher is still preparing the file: try again later".to_owned(),
        (206, _) => "only a part was sent: try again, or download it in a browser".to_owned(),
        _ => "open the address in a browser: the publisher may have moved the file".to_owned(),
    };
    let mut start = Vec::new();
    // The status is the cause, whether or not its explanation arrives.
    let _ = unpacked(&mut response).take(1000).read_to_end(&mut start);
    Problem::new(
        Code::DownloadFailed,
        format!(
            "cannot download {url}: the answer is {}{}",
            response.status(),
            its_words(&start)
        ),
    )
    .help(hint)
}

fn body(
    url: &str,
    mut response: Response<ureq::Body>,
    patience: Duration,
) -> Result<Answer, Problem> {
    // gzip ends in a checksum, which tells its end as a length does.
    let has_known_length = is_packed(&response)
        || ["content-length", "transfer-encoding"]
            .iter()
            .any(|name| header(&response, name).is_some());
    let mut bytes = Vec::new();
    // The limit counts what is unpacked on the way too.
    unpacked(&mut response)
        .take(limits::DATA_BYTES + 1)
        .read_to_end(&mut bytes)
        .map_err(|error| failure(url, error.into(), patience))?;
    match bytes.len() as u64 {
        0 => Err(
            Problem::new(Code::DownloadFailed, format!("{url} gave nothing"))
                .help("open the address in a browser"),
        ),
        1..=limits::DATA_BYTES => Ok(Answer {
            bytes,
            has_known_length,
        }),
        _ => Err(
            Problem::new(Code::LimitExceeded, format!("{url} gives more than 2 GiB"))
                .help("ask the publisher for a part"),
        ),
    }
}

/// `patience` is how long the server may stay silent. Redirects are followed here, so that each takes its own proxy.
pub fn get(url: &str, patience: Duration) -> Result<Answer, Problem> {
    let mut address = url.to_owned();
    let mut redirects = 0;
    let mut retries = 0;
    loop {
        let response = ask(&address, patience)?;
        let pause = pause_asked(&response).unwrap_or(Duration::from_secs(1 << retries));
        let location = response
            .headers()
            .get("location")
            .and_then(|location| resolved(&address, location.as_bytes()));
        match (response.status().as_u16(), location) {
            // 203 is the same answer, passed on by a proxy.
            (200 | 203, _) => return body(url, response, patience),
            (301..=303 | 307 | 308, Some(location)) if redirects < MOST_REDIRECTS => {
                address = location;
                redirects += 1;
            }
            (429 | 503, _) if retries < MOST_RETRIES && pause <= LONGEST_PAUSE => {
                std::thread::sleep(pause);
                retries += 1;
            }
            _ => return Err(refusal(url, response)),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_redirect_may_be_relative() {
        let to =
            |location: &str| resolved("https://a.test/b/c?d[0]=/e", location.as_bytes()).unwrap();
        assert_eq!(to("http://f.test/g#h"), "http://f.test/g");
        assert_eq!(to("//f.test/g"), "https://f.test/g");
        assert_eq!(to("/g?u=http://x"), "https://a.test/g?u=http://x");
        assert_eq!(to("g"), "https://a.test/b/g");
        assert_eq!(to("./../g/../h"), "https://a.test/h");
        assert_eq!(to("dé jà.csv"), "https://a.test/b/d%C3%A9%20j%C3%A0.csv");
        assert_eq!(
            resolved("https://a.test", b"g").unwrap(),
            "https://a.test/g"
        );
    }
}
