//! Just enough HTTP for a test's own servers and clients.

use std::collections::BTreeMap;
use std::io::{self, BufRead, BufReader, Read, Write};
use std::net::{TcpListener, TcpStream};
use std::sync::Arc;
use std::time::Duration;

use serde_json::Value;

/// A request or a response.
#[derive(Clone, Debug, Default)]
pub struct Packet {
    /// Such as `GET /path` or `200`.
    pub line: String,
    pub headers: BTreeMap<String, String>,
    pub body: String,
}

impl Packet {
    pub fn new(line: impl ToString, body: impl ToString) -> Self {
        Self { line: line.to_string(), body: body.to_string(), ..Self::default() }
    }

    pub fn form(line: &str, fields: &[(&str, &str)]) -> Self {
        Self::new(line, encoded(fields)).with("content-type", "application/x-www-form-urlencoded")
    }

    pub fn with(mut self, name: &str, value: impl ToString) -> Self {
        self.headers.insert(name.to_owned(), value.to_string());
        self
    }

    pub fn header(&self, name: &str) -> &str {
        self.headers.get(name).map_or("", String::as_str)
    }

    pub fn json(&self) -> Value {
        serde_json::from_str(&self.body).unwrap_or_else(|_| panic!("no JSON: {self:?}"))
    }

    /// The text in its body between a mark and the next quote.
    #[track_caller]
    pub fn after(&self, mark: &str) -> String {
        self.body
            .split_once(mark)
            .unwrap_or_else(|| panic!("no {mark}: {self:?}"))
            .1
            .split('"')
            .next()
            .unwrap()
            .replace("&#38;", "&")
    }

    pub fn send_to(&self, address: &str) -> io::Result<Self> {
        let mut stream = TcpStream::connect(address)?;
        stream.set_read_timeout(Some(Duration::from_secs(60)))?;
        self.clone().with("host", address).write(&format!("{} HTTP/1.1", self.line), &mut stream)?;
        Self::read(&stream, 1..2)
    }

    fn write(self, first_line: &str, stream: &mut TcpStream) -> io::Result<()> {
        let length = self.body.len();
        let Self { headers, body, .. } = self.with("content-length", length).with("connection", "close");
        let headers: String = headers.iter().map(|(name, value)| format!("{name}: {value}\r\n")).collect();
        stream.write_all(format!("{first_line}\r\n{headers}\r\n{body}").as_bytes())
    }

    /// `kept` are the words of the first line that matter.
    fn read(stream: &TcpStream, kept: std::ops::Range<usize>) -> io::Result<Self> {
        let mut reader = BufReader::new(stream);
        let head: Vec<String> = reader
            .by_ref()
            .lines()
            .take_while(|line| !line.as_ref().is_ok_and(String::is_empty))
            .take(100)
            .collect::<Result<_, _>>()?;
        let (first, headers) = head.split_first().ok_or(io::ErrorKind::UnexpectedEof)?;
        let headers = BTreeMap::from_iter(
            headers.iter().filter_map(|it| it.split_once(": ")).map(|it| (it.0.to_lowercase(), it.1.to_owned())),
        );
        let mut body = vec![0; headers.get("content-length").map_or(0, |length| length.parse().unwrap())];
        reader.read_exact(&mut body)?;
        Ok(Self {
            line: Vec::from_iter(first.split(' '))[kept].join(" "),
            headers,
            body: String::from_utf8(body).unwrap(),
        })
    }
}

pub fn encoded(fields: &[(&str, &str)]) -> String {
    serde_urlencoded::to_string(fields).unwrap()
}

/// Those of a form, or of the query of an address.
pub fn fields(text: &str) -> BTreeMap<String, String> {
    serde_urlencoded::from_str(text.split_once('?').map_or(text, |split| split.1)).unwrap()
}

/// Serves until the tests end. Without a response, the connection is cut.
pub fn serve(listener: TcpListener, respond: impl Fn(Packet) -> Option<Packet> + Send + Sync + 'static) {
    let respond = Arc::new(respond);
    std::thread::spawn(move || {
        for mut stream in listener.incoming().flatten() {
            let respond = Arc::clone(&respond);
            std::thread::spawn(move || {
                let response = respond(Packet::read(&stream, 0..2).ok()?)?;
                let first_line = format!("HTTP/1.1 {} -", response.line);
                response.write(&first_line, &mut stream).ok()
            });
        }
    });
}

pub fn listener() -> (TcpListener, String) {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let address = listener.local_addr().unwrap().to_string();
    (listener, address)
}

#[track_caller]
pub fn eventually(what: &str, holds: impl Fn() -> bool) {
    let waits = (0..2400).map(|_| std::thread::sleep(Duration::from_millis(50)));
    assert!(holds() || waits.into_iter().any(|()| holds()), "it never came true that {what}");
}
