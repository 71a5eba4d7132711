//! The practice server under load, on loopback.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

const CLIENTS: usize = 200;
const DURATION: Duration = Duration::from_secs(15);
const WORST_CASE_EVERY: usize = 50;

pub fn run() {
    let exercises = concat!(env!("CARGO_MANIFEST_DIR"), "/exercises");
    let mut command = Command::new(env!("CARGO_BIN_EXE_cfgrade"));
    let mut server =
        command.args(["serve", exercises, "--port", "0"]).stdout(Stdio::piped()).spawn().expect("the binary starts");
    let mut line = String::new();
    BufReader::new(server.stdout.as_mut().expect("piped")).read_line(&mut line).expect("it tells its address");
    let address = line.split("http://").nth(1).expect("an address").trim_end().trim_end_matches('/');

    let usual = cfgrade::internals::slips("S -> a S b S | T; T -> S S | ε", "a b", 100, 0);
    let dense = (0..30).map(|n| {
        format!(
            "A{n} -> a A{} b A{} | A{} A{} | b a | ε\n",
            (n + 1) % 30,
            (n * 7) % 30,
            (n * 11 + 3) % 30,
            (n + 2) % 30
        )
    });
    let worst = [
        dense.collect(),
        format!("S -> a S b S | ε | {}{}", "a".repeat(900), "b".repeat(900)),
        "S -> a S b S | ε\n".repeat(9_000),
        "{".repeat(1_000_000),
    ];
    let start = Instant::now();
    let client = |client: usize| {
        let mut replies = Vec::new();
        for number in (client..).step_by(CLIENTS + 1).take_while(|_| start.elapsed() < DURATION) {
            let answer = if number % WORST_CASE_EVERY == 0 {
                &worst[number / WORST_CASE_EVERY % worst.len()]
            } else {
                &usual[number % usual.len()]
            };
            let sent = Instant::now();
            replies.push((post(address, answer).unwrap_or_else(|fault| fault.to_string()), sent.elapsed()));
        }
        replies
    };
    let mut replies: Vec<(String, Duration)> = std::thread::scope(|scope| {
        let threads: Vec<_> = (0..CLIENTS).map(|number| scope.spawn(move || client(number))).collect();
        threads.into_iter().flat_map(|thread| thread.join().expect("no client panics")).collect()
    });
    let (seconds, peak) = (start.elapsed().as_secs_f64(), crate::process::peak_megabytes(server.id()));
    server.kill().and_then(|()| server.wait()).expect("the server ends");

    replies.sort_by_key(|reply| reply.1);
    let percentile = |share: usize| replies[replies.len() * share / 100].1.as_millis();
    let count = |status: &str| replies.iter().filter(|reply| reply.0 == status).count();
    println!("{CLIENTS} clients ask for grading without a pause; one answer in {WORST_CASE_EVERY} is a worst case\n");
    println!(
        "| graded per second | median ms | 99th percentile | refused with 503 | other failures | peak MB |\n|--:|--:|--:|--:|--:|--:|"
    );
    let failures = replies.len() - count("200") - count("503");
    println!(
        "| {:.0} | {} | {} | {} | {failures} | {peak:.0} |",
        count("200") as f64 / seconds,
        percentile(50),
        percentile(99),
        count("503")
    );
}

/// The status of the response.
fn post(address: &str, answer: &str) -> std::io::Result<String> {
    let (mut stream, mut response) = (TcpStream::connect(address)?, String::new());
    let head = format!(
        "POST /api/exercises/02-dyck/grade HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\nContent-Length: {}",
        answer.len()
    );
    stream.write_all(format!("{head}\r\n\r\n{answer}").as_bytes())?;
    stream.read_to_string(&mut response)?;
    Ok(response.split(' ').nth(1).unwrap_or_default().to_owned())
}
