//! `fetch`, against a server of our own on loopback.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpListener;
use std::sync::Arc;

use sha2::Digest;

use crate::support::{Desk, Ended, files};

const DATA: &str = "t,x\n2000,1\n";

/// The answer to a request, whose lines are joined. `earlier` requests came before it.
fn answer(asked: &str, earlier: usize) -> String {
    let (status, body, missing) = match asked.split(' ').nth(1).unwrap_or("") {
        "/data" => ("200 OK", DATA, 0),
        "/moved" => ("302 Found\r\nLocation: /data", "", 0),
        "/deep/moved" => ("302 Found\r\nLocation: ../données", "", 0),
        "/donn%C3%A9es" => ("200 OK", DATA, 0),
        "/locked" if asked.contains("Basic bWU6aHVudGVyMg==") => ("200 OK", DATA, 0),
        "/episodes" => ("200 OK", "bank,start,end\nAlder,2001,2002\n", 0),
        "/cut" => ("200 OK", DATA, 100),
        "/hung-up" => {
            return "HTTP/1.1 200 OK\r\nConnection: close\r\n\r\nt,x\n2000,1\n2001,2".to_owned();
        }
        "/page" => ("200 OK", "<html>Sign in", 0),
        "/xml" => (
            "200 OK",
            "<?xml version=\"1.0\"?><error>No results</error>",
            0,
        ),
        "/json" => ("200 OK", "[{\"message\": \"Invalid value\"}]", 0),
        "/words" => ("200 OK", "NoRecordsFound\n", 0),
        "/renamed" => ("200 OK", "t,z\n2000,1\n", 0),
        "/accepted" => ("202 Accepted", DATA, 0),
        "/part" => ("206 Partial Content", DATA, 0),
        "/sdmx"
            if asked
                .to_lowercase()
                .contains("accept: application/vnd.sdmx.data+csv") =>
        {
            ("200 OK", DATA, 0)
        }
        "/busy" if earlier == 0 => ("429 Too Many Requests\r\nRetry-After: 0", "", 0),
        "/busy" if earlier == 1 => (
            "503 Service Unavailable\r\nDate: Tue, 02 Jan 2024 10:00:00 GMT\r\nRetry-After: Tue, 02 Jan 2024 10:00:00 GMT",
            "",
            0,
        ),
        "/busy" => ("200 OK", DATA, 0),
        "/down" => ("503 Service Unavailable\r\nRetry-After: 0", "", 0),
        "/tomorrow" => ("429 Too Many Requests\r\nRetry-After: 86400", "", 0),
        _ => ("404 Not Found", "", 0),
    };
    format!(
        "HTTP/1.1 {status}\r\nConnection: close\r\nContent-Length: {}\r\n\r\n{body}",
        body.len() + missing
    )
}

fn request(stream: &mut impl Read) -> String {
    BufReader::new(stream)
        .lines()
        .map_while(Result::ok)
        .take_while(|line| !line.is_empty())
        .collect()
}

/// Serves a few paths, and as a proxy serves them in place of any host. Returns its address.
fn server() -> String {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let address = format!("http://{}", listener.local_addr().unwrap());
    std::thread::spawn(move || {
        let mut stalled = Vec::new();
        for (earlier, mut stream) in listener.incoming().flatten().enumerate() {
            let mut asked = request(&mut stream);
            if asked.starts_with("CONNECT") {
                stream.write_all(b"HTTP/1.1 200 OK\r\n\r\n").unwrap();
                asked = request(&mut stream);
            }
            if asked.contains("/stall") {
                let _ = stream.write_all(b"HTTP/1.1 200 OK\r\nContent-Length: 100\r\n\r\nt,x\n");
                stalled.push(stream);
            } else if asked.contains("/packed") {
                let _ = stream.write_all(
                    b"HTTP/1.1 200 OK\r\nContent-Encoding: gzip\r\nConnection: close\r\n\r\n",
                );
                let mut packer =
                    flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
                packer.write_all(DATA.trim_end().as_bytes()).unwrap();
                let packed = packer.finish().unwrap();
                let _ = stream.write_all(
                    &packed[..packed.len() - if asked.contains("-cut") { 6 } else { 0 }],
                );
            } else {
                let _ = stream.write_all(answer(&asked, earlier).as_bytes());
            }
        }
    });
    address
}

/// The same over TLS. Returns its address, and the certificate of the authority that signed its own.
#[expect(deprecated, reason = "the provider that the command uses")]
fn secure_server() -> (String, String) {
    let mut authority = rcgen::CertificateParams::default();
    authority.is_ca = rcgen::IsCa::Ca(rcgen::BasicConstraints::Unconstrained);
    authority
        .distinguished_name
        .push(rcgen::DnType::CommonName, "Test authority");
    let authority =
        rcgen::CertifiedIssuer::self_signed(authority, rcgen::KeyPair::generate().unwrap())
            .unwrap();
    let key = rcgen::KeyPair::generate().unwrap();
    let own = rcgen::CertificateParams::new(["127.0.0.1".to_owned()])
        .unwrap()
        .signed_by(&key, &authority)
        .unwrap();
    let config = rustls::ServerConfig::builder_with_provider(Arc::new(
        rustls::crypto::ring::default_provider(),
    ))
    .with_safe_default_protocol_versions()
    .unwrap()
    .with_no_client_auth()
    .with_single_cert(
        vec![own.der().clone()],
        key.serialize_der().try_into().unwrap(),
    )
    .unwrap();
    let config = Arc::new(config);
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let address = format!("https://{}", listener.local_addr().unwrap());
    std::thread::spawn(move || {
        for socket in listener.incoming().flatten() {
            let mut stream = rustls::StreamOwned::new(
                rustls::ServerConnection::new(config.clone()).unwrap(),
                socket,
            );
            let asked = request(&mut stream);
            let _ = stream.write_all(answer(&asked, 0).as_bytes());
        }
    });
    (address, authority.pem())
}

fn pin(text: &str) -> String {
    format!(
        "sha256: {}",
        sha2::Sha256::digest(text)
            .iter()
            .map(|byte| format!("{byte:02x}"))
            .collect::<String>()
    )
}

fn fetch(desk: &Desk, keys: &[&str], flags: &str, variable: Option<(&str, &str)>) -> Ended {
    let sources: String = keys
        .iter()
        .enumerate()
        .map(|(number, keys)| format!("  d{number}: {{file: in/f.csv, time: t, {keys}}}\n"))
        .collect();
    let mut process = desk
        .write(
            "s.yaml",
            format!("version: 1\ndata:\n{sources}series: {{it: d0.x}}"),
        )
        .process(&format!("fetch s.yaml {flags}"));
    Ended::of(process.env_clear().envs(variable))
}

#[test]
fn a_file_is_downloaded_verified_and_then_kept() {
    let desk = Desk::new();
    let address = server();
    fetch(
        &desk,
        &[&format!("url: {address}/moved, {}", pin(DATA))],
        "",
        None,
    )
    .expect(0, "Fetched in/f.csv");
    desk.command("run s.yaml").expect(0, "");
    fetch(&desk, &[&format!("url: {address}/gone")], "", None).expect(0, "there already");
    fetch(
        &Desk::new(),
        &[&format!("url: {address}/data")],
        "--data store",
        None,
    )
    .expect(0, "Fetched store/in/f.csv");
}

#[test]
fn a_download_that_fails_leaves_nothing() {
    let desk = Desk::new();
    let address = server();
    for (keys, words) in [
        ("gone", "404"),
        ("cut", "cannot download"),
        ("page", "web page"),
        (&format!("data, {}", pin("other")), "nothing was saved"),
    ] {
        fetch(&desk, &[&format!("url: {address}/{keys}")], "", None).expect(1, words);
        assert_eq!(files(&desk.path("")).len(), 1);
    }
    fetch(&desk, &["url: \"file:s.yaml\""], "", None).expect(1, "no web address");
}

#[test]
fn a_pinned_file_is_never_replaced() {
    let desk = Desk::new();
    let url = format!("url: {}/data", server());
    desk.write("in/f.csv", "old");
    fetch(&desk, &[&url, &pin("old")], "--update", None).expect(0, "there already");
    fetch(&desk, &[&format!("{url}, {}", pin(DATA))], "", None).expect(1, "--update");
    assert_eq!(desk.read("in/f.csv"), "old");
    fetch(&desk, &[&url], "--update", None).expect(0, "Fetched");
    assert_eq!(desk.read("in/f.csv"), DATA);
}

#[test]
fn a_proxy_is_used() {
    // This port is ours and never answers, so only the proxy can.
    let silent = TcpListener::bind("127.0.0.1:0").unwrap();
    let url = format!("url: http://{}/data", silent.local_addr().unwrap());
    fetch(&Desk::new(), &[&url], "", Some(("HTTP_PROXY", &server()))).expect(0, "Fetched");
    fetch(
        &Desk::new(),
        &[&url],
        "",
        Some(("http_proxy", "no such://thing")),
    )
    .expect(1, "not the address of a proxy");
}

#[test]
fn an_update_keeps_a_good_file_unless_the_source_can_read_the_new_one() {
    let desk = Desk::new();
    let address = server();
    let good = "t,x\n2000,1\n2001,25\n2002,3\n";
    desk.write("in/f.csv", good);
    for (path, words) in [
        ("xml", "XML"),
        ("json", "JSON"),
        ("words", "it says `NoRecordsFound`"),
        ("renamed", "there is no variable `x`"),
        ("accepted", "202"),
        ("part", "206"),
        ("cut", "cannot download"),
        ("hung-up", "breaks off"),
        ("data", "breaks off"),
    ] {
        fetch(
            &desk,
            &[&format!("url: {address}/{path}")],
            "--update",
            None,
        )
        .expect(1, words);
        assert_eq!(desk.read("in/f.csv"), good);
    }
    desk.write("in/f.csv", "t,x\n1999,1\n2000,1\n");
    fetch(&desk, &[&format!("url: {address}/data")], "--update", None)
        .expect(0, "`d0.x` has 1 value, and had 2");
}

#[test]
fn a_first_download_is_saved_if_only_the_keys_are_wrong() {
    let address = server();
    fetch(&Desk::new(), &[&format!("url: {address}/xml")], "", None).expect(1, "nothing was saved");
    fetch(
        &Desk::new(),
        &[&format!("url: {address}/sdmx, entity: bank")],
        "",
        None,
    )
    .expect(0, "cannot read it");
}

#[test]
fn a_busy_or_silent_server_is_waited_for_within_bounds() {
    let ask = |path: &str, flags| {
        fetch(
            &Desk::new(),
            &[&format!("url: {}/{path}", server())],
            flags,
            None,
        )
    };
    ask("busy", "").expect(0, "Fetched");
    ask("down", "").expect(1, "503");
    ask("tomorrow", "").expect(1, "a pause of 86,400 seconds");
    ask("stall", "--timeout 1").expect(1, "nothing came for 1 second");
}

// Elsewhere the system's own store cannot be replaced through a variable.
#[cfg(target_os = "linux")]
#[test]
fn a_certificate_must_come_from_a_trusted_authority() {
    let (address, authority) = secure_server();
    let (_, stranger) = secure_server();
    let desk = Desk::new();
    let url = format!("url: {address}/data");
    desk.write("ours.pem", authority)
        .write("other.pem", stranger);
    fetch(&desk, &[&url], "", Some(("SSL_CERT_FILE", "other.pem"))).expect(1, "certificate");
    fetch(&desk, &[&url], "", Some(("SSL_CERT_FILE", "ours.pem"))).expect(0, "Fetched");
}

#[test]
fn redirects_and_gzip_are_followed_as_a_browser_would() {
    let address = server();
    for (path, status, words) in [
        ("deep/moved", 0, "Fetched"),
        ("données", 0, "Fetched"),
        ("packed", 0, "Fetched"),
        ("packed-cut", 1, "breaks off"),
    ] {
        let desk = Desk::new();
        fetch(&desk, &[&format!("url: {address}/{path}")], "", None).expect(status, words);
        assert!(status == 1 || desk.read("in/f.csv").trim_end() == DATA.trim_end());
    }
}

#[test]
fn a_crisis_record_is_updated() {
    let desk = Desk::new();
    let keys = "entity: bank, start: start, end: end, frequency: annual, covers: 2000..2005";
    let spec = format!(
        "version: 1\ndata:\n  c: {{file: c.csv, {keys}, url: {}/episodes}}",
        server()
    );
    desk.write("s.yaml", spec)
        .write("c.csv", "bank,start,end\nAlder,2000,2000\n");
    Ended::of(desk.process("fetch s.yaml --update").env_clear()).expect(0, "Fetched");
    assert!(desk.read("c.csv").contains("2002"));
}

#[test]
fn a_password_is_sent_and_never_shown() {
    let address = server().replace("://", "://me:hunter2@");
    let desk = Desk::new();
    let absent = fetch(&desk, &[&format!("url: '{address}/absent'")], "", None);
    absent.expect(1, "me:*******@");
    let unread = desk.command("check s.yaml");
    unread.expect(1, "me:*******@");
    fetch(&desk, &[&format!("url: '{address}/locked'")], "", None).expect(0, "Fetched");
    desk.command("run s.yaml --out out").expect(0, "");
    for text in [
        absent.said,
        unread.said,
        desk.read("out/report.html"),
        desk.read("out/manifest.json"),
    ] {
        assert!(!text.contains("hunter2"), "{text}");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn https_goes_through_its_own_proxy() {
    let (address, authority) = secure_server();
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let proxy = format!("http://{}", listener.local_addr().unwrap());
    let host = address.replace("https://", "");
    let tunnel = std::thread::spawn(move || {
        let (mut client, _) = listener.accept().unwrap();
        let asked = request(&mut client);
        let mut server = std::net::TcpStream::connect(&host).unwrap();
        client.write_all(b"HTTP/1.1 200 OK\r\n\r\n").unwrap();
        let (mut from, mut to) = (client.try_clone().unwrap(), server.try_clone().unwrap());
        std::thread::spawn(move || std::io::copy(&mut from, &mut to));
        let _ = std::io::copy(&mut server, &mut client);
        asked.starts_with(&format!("CONNECT {host} "))
    });
    let desk = Desk::new();
    desk.write("ours.pem", authority).write(
        "s.yaml",
        format!("version: 1\ndata:\n  d: {{file: f.csv, time: t, url: {address}/data}}"),
    );
    let variables = [
        ("SSL_CERT_FILE", "ours.pem"),
        ("https_proxy", &proxy),
        ("http_proxy", "no such://thing"),
    ];
    Ended::of(desk.process("fetch s.yaml").env_clear().envs(variables)).expect(0, "Fetched");
    assert!(tunnel.join().unwrap());
}
