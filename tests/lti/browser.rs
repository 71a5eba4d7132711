//! Launches in Chromium. `.ci/lti` installs what they need, and runs them.

use std::io::{BufRead, BufReader};
use std::net::TcpListener;
use std::process::{Command, Stdio};

use crate::lms::{Flavour, Lms};
use crate::support::*;
use crate::tool::Tool;
use crate::wire::{self, Packet};

/// A site of its own, so that a frame of it on 127.0.0.1 is a third party.
fn front() -> (TcpListener, String) {
    let (listener, address) = wire::listener();
    (listener, format!("http://{}", address.replace("127.0.0.1", "localhost")))
}

/// A reverse proxy. It can withhold all cookies from a frame, as Safari does.
fn forward(listener: TcpListener, tool: &Tool, starves_frames: bool) {
    let address = tool.address.read().unwrap().clone();
    wire::serve(listener, move |request| {
        let is_starved = starves_frames && request.header("sec-fetch-dest") == "iframe";
        if is_starved { request.with("cookie", "") } else { request }.send_to(&address).ok()
    });
}

fn in_browser(script: &str, address: &str) {
    let output =
        Command::new("python3").arg("-B").arg(project("tests/browser").join(script)).arg(address).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
}

#[test]
#[ignore = "needs Chromium, and Python with playwright and Open edX's lti-consumer-xblock"]
fn open_edx_links_an_exercise_and_gets_its_score() {
    let (listener, url) = front();
    let mut command = Command::new("python3");
    command.arg("-B").arg(project("tests/lti/edx_platform.py")).arg(&url).env("PYTHONPATH", project("target/edx"));
    let (mut edx, mut address) =
        (Process(command.stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap()), String::new());
    BufReader::new(edx.0.stdout.as_mut().unwrap()).read_line(&mut address).unwrap();
    let registration = Packet::new("GET /registration", "").send_to(address.trim()).expect("Open edX starts").body;
    let tool = Tool::at(&url, &registration, &[("other", ANBN)]);
    forward(listener, &tool, false);
    in_browser("edx.py", address.trim());
}

#[test]
#[ignore = "needs Chromium, and Python with playwright"]
fn a_frame_without_cookies_uses_the_platforms_storage_or_a_new_window() {
    let (lms, (listener, url)) = (Lms::new(Flavour::Canvas), front());
    let tool = Tool::at(&url, &lms.registration(), &[]);
    tool.introduce_to(&lms, &url);
    forward(listener, &tool, true);
    in_browser("frames.py", &lms.address);
    assert_eq!([lms.mark("anbn", "ada"), lms.mark("anbn", "bob")], [Some(1.0); 2]);
}
