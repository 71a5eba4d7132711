//! cfgrade behind an address of its own, and a browser's part in a launch.

use std::io::{self, BufRead, BufReader};
use std::sync::{Arc, Mutex, RwLock};

use serde_json::{Value, json};

use crate::lms::Lms;
use crate::support::*;
use crate::wire::{Packet, encoded, fields};

pub const HALF: &str = "S -> a S b | a b";
pub const POOR: &str = "S -> a b";
pub const UNCLEAR: &str = "S -> aSb | ab\nSince n may be 0, the start symbol may also vanish.";

pub struct Tool {
    pub sandbox: Sandbox,
    process: Mutex<Option<Process>>,
    /// It is another after each start.
    pub address: Arc<RwLock<String>>,
}

/// A login that the tool has answered.
pub struct Login {
    pub state: String,
    pub nonce: String,
    pub cookie: String,
}

impl Tool {
    /// With the exercise `anbn`, and others by their ids.
    pub fn new(platforms: &[&Lms], exercises: &[(&str, &str)]) -> Self {
        let registrations: String = platforms.iter().map(|lms| lms.registration()).collect();
        let tool = Self::at("https://grader.example.edu", &registrations, exercises);
        platforms.iter().for_each(|lms| tool.introduce_to(lms, "https://grader.example.edu"));
        tool
    }

    pub fn at(url: &str, registrations: &str, exercises: &[(&str, &str)]) -> Self {
        let sandbox = Sandbox::new();
        sandbox.write("lti.toml", format!("url = '{url}'\n{registrations}"));
        sandbox.write("ex/anbn.toml", format!("points = 4\ntitle = 'Blocks'\nstatement = 'As many b as a.'\n{ANBN}"));
        exercises.iter().for_each(|(id, file)| _ = sandbox.write(&format!("ex/{id}.toml"), file));
        let tool = Self { sandbox, process: Mutex::default(), address: Arc::default() };
        tool.restart("");
        tool
    }

    pub fn introduce_to(&self, lms: &Lms, url: &str) {
        let keys = serde_json::from_value(self.send(&Packet::new("GET /lti/jwks", "")).json()).unwrap();
        let mut state = lms.state();
        (state.tool_url, state.tool_keys) = (url.to_owned(), Some(keys));
    }

    pub fn kill(&self) {
        self.process.lock().unwrap().take();
    }

    pub fn restart(&self, flags: &str) {
        self.kill();
        let (mut process, mut line) =
            (self.sandbox.spawn(&format!("serve ex --port 0 --lti lti.toml --state state{flags}")), String::new());
        BufReader::new(process.0.stdout.as_mut().unwrap()).read_line(&mut line).unwrap();
        *self.address.write().unwrap() =
            line.split("http://").nth(1).unwrap().trim_end().trim_end_matches('/').to_owned();
        *self.process.lock().unwrap() = Some(process);
    }

    pub fn try_to_send(&self, request: &Packet) -> io::Result<Packet> {
        let address = self.address.read().unwrap().clone();
        request.send_to(&address)
    }

    pub fn send(&self, request: &Packet) -> Packet {
        self.try_to_send(request).unwrap()
    }

    pub fn login(&self, lms: &Lms) -> io::Result<Login> {
        let response = self.try_to_send(&login_request(lms, &[]))?;
        Login::of(&response, response.header("location")).ok_or_else(|| io::Error::other(format!("{response:?}")))
    }

    pub fn try_to_launch(&self, lms: &Lms, claims: Value) -> io::Result<Packet> {
        let login = self.login(lms)?;
        self.try_to_send(&login.launch(&lms.sign(&login.completing(claims))))
    }

    pub fn launch(&self, lms: &Lms, claims: Value) -> Packet {
        self.try_to_launch(lms, claims).unwrap()
    }

    /// The token of a session.
    #[track_caller]
    pub fn enter(&self, lms: &Lms, user: &str, exercise: &str) -> String {
        token_in(&self.launch(lms, lms.claims(user, exercise)))
    }

    pub fn hand_in(&self, token: &str, exercise: &str, answer: &str) -> Packet {
        self.send(&asking(token, exercise, "grade", json!({ "answer": answer })))
    }

    pub fn list(&self, token: &str) -> Packet {
        self.send(&Packet::new("GET /lti/api/exercises", "").with("authorization", format!("Bearer {token}")))
    }

    /// Presses a button on the instructor's page.
    pub fn wish(&self, token: &str, wish: &str, more: &[(&str, &str)]) -> Packet {
        self.send(&Packet::form("POST /lti/course", &[&[("token", token), ("wish", wish)], more].concat()))
    }
}

pub fn login_request(lms: &Lms, more: &[(&str, &str)]) -> Packet {
    let own = lms.login("hint");
    let own =
        own.iter().map(|field| (field.0, field.1.as_str())).filter(|field| more.iter().all(|other| other.0 != field.0));
    Packet::new(format!("GET /lti/login?{}", encoded(&Vec::from_iter(own.chain(more.iter().copied())))), "")
}

pub fn asking(token: &str, exercise: &str, action: &str, body: Value) -> Packet {
    let request = Packet::new(format!("POST /lti/api/exercises/{exercise}/{action}"), body);
    request.with("authorization", format!("Bearer {token}")).with("content-type", "application/json")
}

#[track_caller]
pub fn token_in(page: &Packet) -> String {
    page.after(if page.body.contains("data-token") { "data-token=\"" } else { "name=\"token\" value=\"" })
}

impl Login {
    /// `onward` is where the response sends the browser.
    pub fn of(response: &Packet, onward: &str) -> Option<Self> {
        let (mut asked, cookie) = (fields(onward), response.header("set-cookie").split(';').next()?.to_owned());
        Some(Self { state: asked.remove("state")?, nonce: asked.remove("nonce")?, cookie })
    }

    pub fn completing(&self, mut claims: Value) -> Value {
        claims.as_object_mut().unwrap().entry("nonce").or_insert(self.nonce.clone().into());
        claims
    }

    pub fn launch(&self, id_token: &str) -> Packet {
        Packet::form("POST /lti/launch", &[("id_token", id_token), ("state", &self.state)]).with("cookie", &self.cookie)
    }
}
