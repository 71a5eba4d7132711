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

fn body(response: &str) -> &str {
    response.split_once("\r\n\r\n").unwrap().1
}

#[test]
fn a_whole_hand_in_is_found_and_read_without_a_verdict() {
    let sandbox = Sandbox::new();
    (1..=4).for_each(|task| _ = sandbox.write(&format!("ex/{task}.toml"), SECRET));
    let (_server, address) = sandbox.serve();
    let sheet = "# Task 1\nS -> aSb | ε\n\n# Task 2\nS -> aSb | ab\n\n# Task 3\n![photo](3.png)\n";
    let reply: Value =
        serde_json::from_str(body(&send(&address, "POST /api/hand-in/my%20sheet.md", "", sheet.as_bytes()))).unwrap();
    let [right, wrong, picture, missing] = &reply["exercises"].as_array().unwrap()[..] else { panic!("{reply}") };
    assert_eq!([right, wrong, picture, missing].map(|one| &one["standing"]), ["read", "read", "unclear", "missing"]);
    assert_eq!(right["message"], wrong["message"]);
    assert_eq!((&wrong["read_as"], &wrong["found"]["first"]), (&json!("S -> a S b | a b\n"), &json!(5)));
    assert!(
        picture["message"].as_str().unwrap().contains("picture")
            && missing["message"].as_str().unwrap().contains("`4`")
    );
    assert!(send(&address, "POST /api/hand-in/big.txt", "", &vec![b' '; 21 << 20]).starts_with("HTTP/1.1 413"));
}

/// Exercises of all kinds that can have a secret, for a language with a member `ab`.
fn with_secret(grammar: &str, right: &str) -> Sandbox {
    let sandbox = Sandbox::new();
    let kinds = [
        "",
        "kind = 'pda'",
        "kind = 'set'",
        "kind = 'words'\ninside = 1\noutside = 1",
        "kind = 'word'\nshortest = true",
        "kind = 'membership'\nwords = ['ab', 'ba']",
        "kind = 'decide'\nquestion = 'regular'",
        "kind = 'pumping-split'\nword = 'ab'\npumping_length = 2",
        "part = [{ require.form = ['cnf'] }, { kind = 'cyk', word = 'ab', on = 'a' }]",
    ];
    for (kind, task) in kinds.iter().zip(1..) {
        let file = format!("statement = 'Think.'\nalphabet = 'ab'\n{kind}\ntarget.grammar = '{grammar}'");
        sandbox.write(&format!("ex/{task}.toml"), file);
    }
    sandbox.write("ex/10.toml", format!("kind = 'choice'\noptions = ['one', 'two']\nright = ['{right}']"));
    sandbox
}

#[test]
fn without_marks_no_reply_depends_on_the_secret() {
    let answers = [
        "S -> a S b | ε",
        "S -> a b | b a\n\nOr rather:\n\nS -> a S b | ε",
        "q, a, Z -> q, A Z\nq, b, A -> q, ε\naccept: q",
        "{ a^n b^n | n >= 0 }",
        "in: ab\nout: ba",
        "ab",
        "ab: yes\nba: no",
        "no\na^n b^n",
        "yes\nab|ba",
        "u = ε; v = a; w = ε; x = b; y = ε",
        "a  b\n{A} {B}\n{S}",
        "a",
    ];
    let ids = ["1", "2", "3", "4", "5", "6", "7", "8", "9.a", "9.b", "10"];
    let replies = |sandbox: &Sandbox, flags: &str| {
        let (_server, address) = sandbox.serve_with(flags);
        let mut all = Vec::from_iter(["GET /", "GET /api/exercises"].map(|line| send(&address, line, "", b"")));
        for answer in answers {
            let sheet: String = ids.iter().map(|id| format!("# Task {id}\n\n```\n{answer}\n```\n\n")).collect();
            all.push(send(&address, "POST /api/hand-in/sheet.md", "", sheet.as_bytes()));
            let question = json!({ "answer": answer, "word": "ba" }).to_string();
            for (id, action) in ids.iter().flat_map(|id| ["read", "word", "steps", "grade"].map(|action| (id, action)))
            {
                let line = format!("POST /api/exercises/{id}/{action}");
                all.push(send(&address, &line, "application/json", question.as_bytes()));
                assert_eq!(all[all.len() - 1].starts_with("HTTP/1.1 403"), action == "grade" && !flags.is_empty());
            }
        }
        Vec::from_iter(
            all.iter().map(|reply| reply.lines().filter(|line| !line.starts_with("date:")).collect::<String>()),
        )
    };
    let [first, second] = [with_secret("S -> a S b | ε", "a"), with_secret("T -> a b | b a | b b T", "b")];
    for (one, other) in replies(&first, "--no-marks").into_iter().zip(replies(&second, "--no-marks")) {
        assert_eq!(one, other);
    }
    assert_ne!(replies(&first, ""), replies(&second, ""));
}

#[test]
fn every_kind_of_the_library_is_read_without_marks() {
    let sandbox = Sandbox::new();
    let samples = crate::samples::samples();
    let (filled, _) = crate::samples::filled_in(&samples, "md");
    samples.iter().for_each(|(id, file, _)| _ = sandbox.write(&format!("ex/{id}.toml"), file));
    let (_server, address) = sandbox.serve_with("--no-marks");
    let reply = send(&address, "POST /api/hand-in/sheet.md", "", filled.read("sheet.md").as_bytes());
    for one in serde_json::from_str::<Value>(body(&reply)).unwrap()["exercises"].as_array().unwrap() {
        assert!(one["standing"] == "read" && one["message"].as_str().unwrap().starts_with("Please check"), "{one}");
    }
}
