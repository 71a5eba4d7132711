//! `cfgrade review`, through the requests that its page makes.

use std::io::{self, BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::sync::mpsc;
use std::time::Duration;

use serde_json::{Value, json};

use crate::support::*;

pub const SVG: &str =
    "<svg xmlns='http://www.w3.org/2000/svg' onload='alert(1)'><script>alert(2)</script><circle r='9'/></svg>";

pub struct Desk {
    process: Process,
    endpoint: Endpoint,
}

#[derive(Clone)]
struct Endpoint {
    host: String,
    secret: String,
}

impl Endpoint {
    fn send(&self, line: &str, headers: &str, body: &str) -> io::Result<String> {
        let (mut stream, mut response) = (TcpStream::connect(&self.host)?, Vec::new());
        let head = format!("{line} HTTP/1.1\r\n{headers}\r\nConnection: close\r\nContent-Length: {}", body.len());
        stream.write_all(format!("{head}\r\n\r\n{body}").as_bytes())?;
        stream.read_to_end(&mut response)?;
        Ok(String::from_utf8_lossy(&response).into_owned())
    }

    fn ask(&self, request: Value) -> Option<Value> {
        let (line, host) = (format!("POST /{}/api", self.secret), format!("Host: {}", self.host));
        serde_json::from_str(self.send(&line, &host, &request.to_string()).ok()?.split_once("\r\n\r\n")?.1).ok()
    }

    /// Decides the case that a view shows.
    fn decide(&self, view: &Value, ruling: Value) -> Option<Value> {
        let Value::Object(mut usual) = json!({
            "do": "decide", "case": view["item"]["case"], "version": view["item"]["version"], "together": true, "moves_on": true
        }) else {
            unreachable!()
        };
        usual.extend(ruling.as_object().unwrap().clone());
        self.ask(usual.into())
    }
}

impl Desk {
    pub fn open(sandbox: &Sandbox, flags: &str) -> Self {
        let (mut process, mut line) = (sandbox.spawn(&format!("review ex class --out out{flags}")), String::new());
        BufReader::new(process.0.stdout.as_mut().unwrap()).read_line(&mut line).unwrap();
        let parts: Vec<&str> = line.split('/').collect();
        Self { process, endpoint: Endpoint { host: parts[2].to_owned(), secret: parts[3].to_owned() } }
    }

    pub fn address(&self) -> String {
        format!("http://{}/{}/", self.endpoint.host, self.endpoint.secret)
    }

    fn ask(&self, request: Value) -> Value {
        self.endpoint.ask(request).unwrap()
    }

    fn first(&self) -> Value {
        self.ask(json!({ "do": "show" }))
    }

    fn decide(&self, view: &Value, ruling: Value) -> Value {
        self.endpoint.decide(view, ruling).unwrap()
    }
}

/// A picture from each student. Equal contents make equal cases.
fn class(pictures: &[(&str, &str)]) -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("ex/anbn.toml", format!("points = 4\n{ANBN}"));
    for (student, content) in pictures {
        sandbox.write(&format!("class/{student}/anbn.png"), [b"\x89PNG", content.as_bytes()].concat());
    }
    sandbox
}

/// As `grade` has them with the overrides that the desk has left.
fn points(sandbox: &Sandbox) -> Vec<Option<f64>> {
    sandbox.verdicts();
    sandbox.results().iter().map(|entry| entry["points"].as_f64()).collect()
}

#[test]
fn only_this_computer_with_the_secret_is_served() {
    let sandbox = class(&[("ada", "")]);
    let [desk, other] = [(); 2].map(|()| Desk::open(&sandbox, ""));
    let Endpoint { host, secret } = &desk.endpoint;
    assert!(host.starts_with("127.0.0.1:") && secret.len() >= 32 && *secret != other.endpoint.secret);
    let own = format!("Host: {host}");
    for (method, path) in [("GET", ""), ("GET", "desk.js"), ("GET", "files/0/0/anbn.png"), ("POST", "api")] {
        for (secret, headers, status) in [
            (secret.as_str(), own.clone(), "200"),
            (secret, format!("{own}\r\nOrigin: http://{host}"), "200"),
            (&other.endpoint.secret, own.clone(), "403"),
            (&secret[1..], own.clone(), "403"),
            ("", own.clone(), "403"),
            (secret, "Host: example.org".to_owned(), "403"),
            (secret, "Host: 127.0.0.1.example.org".to_owned(), "403"),
            (secret, format!("{own}\r\nOrigin: http://example.org"), "403"),
            (secret, format!("{own}\r\nOrigin: http://{}", other.endpoint.host), "403"),
            (secret, format!("{own}\r\nOrigin: null"), "403"),
        ] {
            let response =
                desk.endpoint.send(&format!("{method} /{secret}/{path}"), &headers, r#"{"do":"show"}"#).unwrap();
            assert!(response[9..].starts_with(status), "{path}, {headers}: {response}");
        }
    }
}

#[test]
fn a_picture_that_stands_for_an_answer_is_shown_first() {
    let sandbox = class(&[]);
    sandbox.write("class/a/sheet.tex", "\\documentclass{article}\n\\section{anbn}\n\\includegraphics{scans/two}");
    sandbox.write("class/a/scans/one.png", b"\x89PNG1").write("class/a/scans/two.png", b"\x89PNG2");
    let view = Desk::open(&sandbox, "").first().to_string();
    assert!(view.contains("/1/two.png"), "{view}");
}

#[test]
fn a_student_s_markup_is_never_served_as_a_page() {
    let sandbox = class(&[]);
    sandbox
        .write("class/a/anbn.svg", SVG)
        .write("class/b/anbn.html", "<script>alert(3)</script><p>&lt;script&gt;<img src=x>");
    let desk = Desk::open(&sandbox, "");
    let Endpoint { host, secret } = &desk.endpoint;
    for (student, media) in [(0, "image/svg+xml"), (1, "application/octet-stream")] {
        let file = desk
            .endpoint
            .send(&format!("GET /{secret}/files/{student}/0/x.html"), &format!("Host: {host}"), "")
            .unwrap();
        assert!([media, "policy: sandbox; default-src 'none'", "nosniff"].iter().all(|it| file.contains(it)), "{file}");
        let view = desk.ask(json!({ "do": "show", "case": { "student": student, "exercise": 0 } }));
        assert!(view["item"].is_object() && !view.to_string().contains("<script"), "{view}");
    }
}

#[test]
fn equal_cases_are_settled_together_and_undone_together() {
    let sandbox = class(&[("a", "same"), ("b", "other"), ("c", "same"), ("d", "same")]);
    let desk = Desk::open(&sandbox, "");
    let next = desk.decide(&desk.first(), json!({ "points": 1.5, "comment": "=No, \"sorry\"" }));
    assert!(next["item"]["title"] == "b · anbn" && next["comments"] == json!(["=No, \"sorry\""]), "{next}");
    assert_eq!(points(&sandbox), [Some(1.5), None, Some(1.5), Some(1.5)]);
    assert!(
        sandbox.read("out/overrides.csv").contains("'=No")
            && sandbox.results()[2]["override"]["comment"] == "=No, \"sorry\""
    );

    let again = desk.ask(json!({ "do": "undo" }));
    assert_eq!(points(&sandbox), [None; 4]);
    desk.decide(&again, json!({ "transcript": "S -> aSb\nS -> eps", "together": false }));
    assert_eq!(points(&sandbox), [Some(4.0), None, None, None]);
}

#[test]
fn what_cannot_be_a_mark_is_refused() {
    let sandbox = class(&[("a", "")]);
    let desk = Desk::open(&sandbox, "");
    for ruling in [
        json!({ "points": 5 }),
        json!({ "points": -1 }),
        json!({ "transcript": "illegible" }),
        json!({ "points": 1, "case": { "student": 1, "exercise": 0 } }),
    ] {
        assert!(desk.decide(&desk.first(), ruling)["error"].is_string());
    }
    assert!(desk.ask(json!({ "do": "undo" }))["error"].is_string() && points(&sandbox) == [None]);
}

#[test]
fn what_a_spreadsheet_saves_meanwhile_survives() {
    let sandbox = class(&[("a", "1"), ("b", "2"), ("c", "3")]);
    let desk = Desk::open(&sandbox, "");
    let seen = desk.first();
    let saved = b"Tutor;Student;Exercise;Points;Comment\r\nJ\xF6rg;b;anbn;2,5;\"one\r\ntwo\"\r\nEva;gone;anbn;1;\r\n";
    sandbox.write("out/overrides.csv", saved);
    let next = desk.decide(&seen, json!({ "transcript": RIGHT }));
    assert_eq!(next["item"]["title"], "c · anbn");
    let (now, _) = encoding_rs::UTF_8
        .decode_with_bom_removal(&std::fs::read(sandbox.path("out/overrides.csv")).unwrap().leak()[..]);
    assert!(now.contains("Jörg;b;anbn;2,5;\"one\r\ntwo\"") && now.contains("Eva;gone;anbn;1;"), "{now}");

    // The tutor has not seen this mark, so theirs does not replace it.
    sandbox.write("out/overrides.csv", format!("{now};c;anbn;3;\r\n"));
    assert_eq!(desk.decide(&next, json!({ "points": 0 }))["item"]["points"], 3.0);
    assert_eq!(points(&sandbox), [Some(4.0), Some(2.5), Some(3.0)]);

    let faulty = format!("{now};c;anbn;three;\r\n");
    sandbox.write("out/overrides.csv", &faulty);
    assert!(desk.decide(&next, json!({ "points": 0 }))["error"].as_str().unwrap().contains("three"));
    assert_eq!(sandbox.read("out/overrides.csv"), faulty);
}

#[test]
fn any_result_opens_for_an_appeal_and_the_first_release_s_rows_stay() {
    let sandbox = Sandbox::new();
    let [exercises, class] = ["exercises", "class"].map(|name| project("tests/frozen").join(name));
    for (from, to) in
        [(exercises, "ex".to_owned())].into_iter().chain(files_in(&class, "").into_iter().map(|student| {
            let folder = format!("class/{}", student.file_name().unwrap().display());
            (student, folder)
        }))
    {
        for file in files_in(&from, "") {
            sandbox.write(&format!("{to}/{}", file.file_name().unwrap().display()), std::fs::read(&file).unwrap());
        }
    }
    let stored = std::fs::read_to_string(project("tests/frozen/overrides.csv")).unwrap();
    let desk = Desk::open(sandbox.write("out/overrides.csv", &stored), "");
    let mut expected = points(&sandbox);
    assert_eq!(sandbox.read("out/overrides.csv"), stored);

    let found = desk.ask(json!({ "do": "find", "text": "ADA" }));
    let view = desk.ask(json!({ "do": "show", "case": found["found"][0]["case"] }));
    desk.decide(&view, json!({ "points": 0.25 }));
    desk.ask(json!({ "do": "write" }));
    assert_eq!(sandbox.results()[0]["points"], 0.25);
    expected[0] = Some(0.25);
    assert_eq!(points(&sandbox), expected);
    assert!(stored.lines().all(|line| sandbox.read("out/overrides.csv").contains(line)));
}

#[test]
fn killing_the_desk_loses_no_decision_that_it_confirmed() {
    const ROUNDS: u32 = 25;
    let names = Vec::from_iter((0..400).map(|student| format!("s{student:03}")));
    let sandbox = class(&Vec::from_iter(names.iter().map(|name| (name.as_str(), name.as_str()))));
    let mut confirmed = Vec::new();
    for round in 0..ROUNDS {
        let mut desk = Desk::open(&sandbox, "");
        let (endpoint, mut view, (sender, receiver)) = (desk.endpoint.clone(), desk.first(), mpsc::channel());
        let tutor = std::thread::spawn(move || {
            for _ in 0..10 {
                let Some(next) = endpoint.decide(&view, json!({ "points": 3 })) else { break };
                sender.send(view["item"]["case"]["student"].as_u64().unwrap() as usize).unwrap();
                view = next;
            }
        });
        confirmed.push(receiver.recv().unwrap());
        // Each round strikes at another point of the decisions that follow.
        std::thread::sleep(Duration::from_micros(200) * round);
        desk.process.0.kill().and_then(|()| desk.process.0.wait()).unwrap();
        tutor.join().unwrap();
        confirmed.extend(receiver);
    }
    let points = points(&sandbox);
    assert!(confirmed.iter().all(|&student| points[student] == Some(3.0)));
    assert!(confirmed.is_sorted_by(|a, b| a < b), "a case came up again: {confirmed:?}");
}

#[test]
fn uploads_are_not_written_from_a_list_that_is_out_of_date() {
    let sandbox = class(&[("a", "")]);
    let desk = Desk::open(sandbox.write("list.csv", "login\na"), " --roster list.csv");
    assert!(desk.ask(json!({ "do": "write" }))["reconciliation"].is_string());
    sandbox.write("list.csv", "login\na\nb");
    assert!(desk.ask(json!({ "do": "write" }))["error"].as_str().unwrap().contains("has changed"));
}
