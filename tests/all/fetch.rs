//! `fetch`, against a server of our own on loopback.

use std::io::{BufRead, BufReader, Write};
use std::net::TcpListener;

use sha2::Digest;

use crate::support::{Desk, Ended, files};

const DATA: &str = "t,x\n2000,1\n";

/// Serves a few paths, and as a proxy serves them in place of any host. Returns its address.
fn server() -> String {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let address = format!("http://{}", listener.local_addr().unwrap());
    std::thread::spawn(move || {
        for mut stream in listener.incoming().flatten() {
            let mut lines = BufReader::new(stream.try_clone().unwrap()).lines().map_while(Result::ok);
            let mut request =
                || lines.by_ref().take_while(|line| !line.is_empty()).collect::<Vec<_>>().concat();
            let mut asked = request();
            if asked.starts_with("CONNECT") {
                stream.write_all(b"HTTP/1.1 200 OK\r\n\r\n").unwrap();
                asked = request();
            }
            let (status, body, missing) = match asked.split(' ').nth(1).unwrap_or("") {
                "/data" => ("200 OK", DATA, 0),
                "/moved" => ("302 Found\r\nLocation: /data", "", 0),
                "/cut" => ("200 OK", DATA, 100),
                "/page" => ("200 OK", "<html>Sign in", 0),
                _ => ("404 Not Found", "", 0),
            };
            let _ = write!(
                stream,
                "HTTP/1.1 {status}\r\nConnection: close\r\nContent-Length: {}\r\n\r\n{body}",
                body.len() + missing
            );
        }
    });
    address
}

fn pin(text: &str) -> String {
    format!(
        "sha256: {}",
        sha2::Sha256::digest(text).iter().map(|byte| format!("{byte:02x}")).collect::<String>()
    )
}

fn fetch(desk: &Desk, keys: &[&str], flags: &str, proxy: Option<&str>) -> Ended {
    let sources: String = keys
        .iter()
        .enumerate()
        .map(|(number, keys)| format!("  d{number}: {{file: in/f.csv, time: t, {keys}}}\n"))
        .collect();
    let mut process = desk
        .write("s.yaml", format!("version: 1\ndata:\n{sources}series: {{it: d0.x}}"))
        .process(&format!("fetch s.yaml {flags}"));
    Ended::of(process.env_clear().envs(proxy.map(|proxy| ("HTTP_PROXY", proxy))))
}

#[test]
fn a_file_is_downloaded_verified_and_then_kept() {
    let (desk, address) = (Desk::new(), server());
    fetch(&desk, &[&format!("url: {address}/moved, {}", pin(DATA))], "", None).expect(0, "Fetched in/f.csv");
    desk.command("run s.yaml").expect(0, "");
    fetch(&desk, &[&format!("url: {address}/gone")], "", None).expect(0, "there already");
    fetch(&Desk::new(), &[&format!("url: {address}/data")], "--data store", None)
        .expect(0, "Fetched store/in/f.csv");
}

#[test]
fn a_download_that_fails_leaves_nothing() {
    let (desk, address) = (Desk::new(), server());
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
    let (desk, url) = (Desk::new(), format!("url: {}/data", server()));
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
    fetch(&Desk::new(), &[&url], "", Some(&server())).expect(0, "Fetched");
}
