//! Web addresses that are safe to use: encrypted, or on this computer.

use std::fmt;
use std::net::IpAddr;

use axum::http::Uri;

#[derive(Clone, Debug)]
pub(super) struct Address {
    origin: String,
    path: String,
    query: Option<String>,
}

impl Address {
    pub fn new(text: &str) -> Option<Self> {
        let uri: Uri = text.trim().parse().ok()?;
        let (scheme, authority) = (uri.scheme_str()?, uri.authority().filter(|it| !it.as_str().contains('@'))?);
        let host = authority.host().to_lowercase();
        let is_loopback =
            host == "localhost" || host.trim_matches(['[', ']']).parse().is_ok_and(|ip: IpAddr| ip.is_loopback());
        let usual_port = match scheme {
            "https" => 443,
            "http" if is_loopback => 80,
            _ => return None,
        };
        let port =
            authority.port_u16().filter(|&port| port != usual_port).map_or(String::new(), |port| format!(":{port}"));
        Some(Self {
            origin: format!("{scheme}://{host}{port}"),
            path: uri.path().to_owned(),
            query: uri.query().map(String::from),
        })
    }

    pub fn origin(&self) -> &str {
        &self.origin
    }

    pub fn is_encrypted(&self) -> bool {
        self.origin.starts_with("https:")
    }

    /// The query stays at the end, where Moodle has the id of the tool.
    pub fn join(&self, more: &str) -> Self {
        Self { path: format!("{}/{more}", self.path.trim_end_matches('/')), ..self.clone() }
    }

    pub fn with_query(&self, pairs: &impl serde::Serialize) -> Self {
        let more = serde_urlencoded::to_string(pairs).unwrap_or_default();
        Self { query: Some(self.query.as_ref().map_or(more.clone(), |own| format!("{own}&{more}"))), ..self.clone() }
    }
}

impl fmt::Display for Address {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}{}", self.origin, self.path)?;
        self.query.iter().try_for_each(|query| write!(formatter, "?{query}"))
    }
}

#[test]
fn only_encrypted_and_local_addresses_are_taken() {
    let origin = |text| Address::new(text).map(|address| address.origin);
    assert_eq!(origin("https://LMS.example.edu:443/a?b").unwrap(), "https://lms.example.edu");
    assert_eq!(origin("http://[::1]:8080").unwrap(), "http://[::1]:8080");
    for text in [
        "http://lms.example.edu",
        "http://localhost.example.edu",
        "https://lms.example.edu@other.example",
        "javascript:1",
        "/a",
    ] {
        assert_eq!(origin(text), None, "{text}");
    }
}
