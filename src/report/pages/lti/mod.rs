//! The pages around an LTI launch. What only instructors read is in English.

pub(crate) mod say;

use askama::Template;
use jiff::Timestamp;

use super::Voice;
use super::prose::Prose;
use crate::report::visible;
use crate::wording::{Message, Tongue};

pub(crate) const SCRIPT: &str = include_str!("../templates/scripts/lti.js");
const ENGLISH: Voice = Voice(Tongue::English);

#[derive(Template)]
#[template(path = "lti/failure.html")]
struct FailurePage<'a> {
    voice: Voice,
    cause: &'a Message,
    new_window: Option<&'a str>,
}

/// It is in every tongue, since that of the reader is not known before a launch has worked.
pub(crate) fn failure(cause: &Message, new_window: Option<&str>) -> String {
    FailurePage { voice: ENGLISH, cause, new_window }.to_string()
}

fn voices() -> [Voice; Tongue::ALL.len()] {
    Tongue::ALL.map(Voice)
}

#[derive(Template)]
#[template(path = "lti/message.html")]
struct MessagePage {
    voice: Voice,
    message: Prose,
}

pub(crate) fn notice(message: &Message) -> String {
    MessagePage { voice: ENGLISH, message: ENGLISH.prose(message.clone()) }.to_string()
}

/// What a page does with the platform's storage before it goes on.
pub(crate) enum Relay {
    Put { value: String, onward: String, otherwise: String },
    Get { id_token: String },
}

#[derive(Template)]
#[template(path = "lti/relay.html")]
struct RelayPage<'a> {
    voice: Voice,
    relay: Relay,
    state: &'a str,
    frame: &'a str,
    origin: &'a str,
}

pub(crate) fn relay(relay: Relay, state: &str, frame: &str, origin: &str, tongue: Tongue) -> String {
    RelayPage { voice: Voice(tongue), relay, state, frame, origin }.to_string()
}

pub(crate) struct Offer {
    pub name: String,
    pub title: String,
    pub points: f64,
}

#[derive(Template)]
#[template(path = "lti/choice.html")]
struct ChoicePage<'a> {
    voice: Voice,
    token: &'a str,
    offers: &'a [Offer],
    takes_several: bool,
}

pub(crate) fn choice(token: &str, offers: &[Offer], takes_several: bool) -> String {
    ChoicePage { voice: ENGLISH, token, offers, takes_several }.to_string()
}

#[derive(Template)]
#[template(path = "lti/hand-back.html")]
struct HandBack<'a> {
    voice: Voice,
    url: &'a str,
    signed: &'a str,
}

pub(crate) fn hand_back(url: &str, signed: &str) -> String {
    HandBack { voice: ENGLISH, url, signed }.to_string()
}

pub(crate) struct CoursePage<'a> {
    pub token: &'a str,
    pub notice: Option<Message>,
    /// That of the link which was launched.
    pub exercise: Option<&'a str>,
    pub links: Vec<LinkRow>,
    pub undelivered: Vec<Undelivered>,
    pub students: Vec<String>,
}

pub(crate) struct LinkRow {
    pub exercise: String,
    pub students: usize,
    pub attempts: usize,
    pub reviews: usize,
    pub delivered: usize,
    pub trouble: Option<Message>,
}

pub(crate) struct Undelivered {
    pub student: String,
    pub exercise: String,
    pub score: (f64, f64),
    pub is_waiting: bool,
    pub cause: String,
}

#[derive(Template)]
#[template(path = "lti/course.html")]
struct CourseView<'a> {
    voice: Voice,
    page: &'a CoursePage<'a>,
}

pub(crate) fn course(page: &CoursePage) -> String {
    CourseView { voice: ENGLISH, page }.to_string()
}

/// How a student stands with one exercise. Marks are pairs of points and the most points.
pub(crate) struct Standing {
    /// An instructor is trying it.
    pub is_trial: bool,
    pub best: Option<(f64, f64)>,
    /// Where the link has several parts.
    pub total: Option<(f64, f64)>,
    pub delivery: Option<Message>,
    pub attempts_left: Option<usize>,
    pub deadline: Option<Timestamp>,
    /// The newest first.
    pub attempts: Vec<Tried>,
}

pub(crate) struct Tried {
    pub number: usize,
    pub time: Timestamp,
    pub points: Option<f64>,
    pub comment: String,
    pub answer: String,
}

#[derive(Template)]
#[template(path = "lti/standing.html")]
struct StandingView<'a> {
    voice: Voice,
    standing: &'a Standing,
}

pub(crate) fn standing(standing: &Standing, tongue: Tongue) -> String {
    StandingView { voice: Voice(tongue), standing }.to_string()
}

fn out_of(&(points, most): &(f64, f64)) -> Message {
    say::points_of(say::decimal(points), say::decimal(most))
}
