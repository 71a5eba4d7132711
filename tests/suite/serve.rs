//! The API of `cfgrade serve`.

use std::io::{Read, Write};
use std::net::TcpStream;

use serde_json::{Value, json};

use crate::support::*;

const SECRET: &str = "statement = 'Think.'\nalphabet = 'ab'\ntarget.grammar = 'SECRET -> a SECRET b | ε'";

fn begin(address: &str, line: &str, media: &str, length: usize) -> TcpStream {
    let mut stream = TcpStream::connect(address).unwrap();
    write!(stream, "{line} HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\nContent-Type: {media}\r\nContent-Length: {length}\r\n\r\n").unwrap();
    stream
}

/// The whole response, which always has the policy and never the reference.
fn send(address: &str, line: &str, media: &str, body: &[u8]) -> String {
    let (mut stream, mut response) = (begin(address, line, media, body.len()), String::new());
    stream.write_all(body).unwrap();
    stream.read_to_string(&mut response).unwrap();
    assert!(
        response.contains("content-security-policy: default-src 'none'") && !response.contains("SECRET"),
        "{response}"
    );
    response
}

fn ask(address: &str, action: &str, body: Value) -> Value {
    let response =
        send(address, &format!("POST /api/exercises/anbn/{action}"), "application/json", body.to_string().as_bytes());
    serde_json::from_str(response.split_once("\r\n\r\n").unwrap().1).unwrap()
}

#[test]
fn answers_are_read_tested_and_graded_as_students_may_see_it() {
    let sandbox = Sandbox::new();
    let (_server, address) = sandbox.write("ex/anbn.toml", SECRET).serve();
    assert!(address.starts_with("127.0.0.1:"));
    assert!(send(&address, "GET /api/exercises", "", b"").contains("Think."));
    assert!(send(&address, "GET /", "", b"").contains("practice.js"));

    let answer = "S → aSb | ab";
    assert_eq!(ask(&address, "read", json!({ "answer": answer }))["read_as"], "S -> a S b | a b\n");
    assert_eq!(ask(&address, "read", json!({ "answer": "hello" }))["readable"], false);
    let tested = ask(&address, "word", json!({ "answer": answer, "word": "" }));
    assert!(tested["in_language"] == true && tested["in_answer"] == false);
    let (served, graded) = (ask(&address, "grade", json!({ "answer": answer })), grade(SECRET, answer));
    assert!(
        served["points"] == json!(graded.points)
            && served["hints"] == json!(graded.hints)
            && served["repair"].is_null()
    );

    let file = std::fs::read(project("tests/documents/pandoc.docx")).unwrap();
    assert!(
        send(&address, "POST /api/exercises/anbn/read", "application/octet-stream", &file)
            .contains(r#""readable":true"#)
    );
    assert_eq!(files_in(&sandbox.path(""), "").len(), 1);
}

#[test]
fn bad_requests_and_overload_are_refused_with_a_reason() {
    let sandbox = Sandbox::new();
    let (_server, address) = sandbox.write("ex/anbn.toml", SECRET).serve();
    let grading = "POST /api/exercises/anbn/grade";
    for (line, body, status) in [
        (grading, &b"{"[..], "400"),
        (grading, &vec![b' '; 3 << 20], "413"),
        ("POST /api/exercises/other/grade", b"", "404"),
        ("GET /ex/anbn.toml", b"", "404"),
    ] {
        let response = send(&address, line, "application/json", body);
        assert!(response[9..].starts_with(status) && response.contains(r#"{"error":"#), "{response}");
    }

    // Each of these takes a place in the queue, and never sends its body.
    let waiting: Vec<TcpStream> = (0..256).map(|_| begin(&address, grading, "text/plain", 1)).collect();
    let status =
        |wanted: &str| (0..200).any(|_| send(&address, grading, "text/plain", b"S -> a")[9..].starts_with(wanted));
    assert!(status("503"));
    drop(waiting);
    assert!(status("200"));
}
