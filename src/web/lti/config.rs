//! `lti.toml`: our own address, and the platforms that are registered.

use std::path::Path;

use serde::Deserialize;
use toml::Spanned;

use super::address::Address;
use crate::Error;
use crate::grading::exercise::Source;
use crate::report::pages::lti::say;

pub(crate) struct Config {
    /// As browsers reach us.
    pub(super) url: Address,
    pub(super) platforms: Vec<Registration>,
}

#[derive(Clone)]
pub(super) struct Registration {
    pub issuer: String,
    pub client_id: String,
    pub auth_url: Address,
    pub token_url: Address,
    pub keys_url: Address,
    /// Whom a request for a token is addressed to.
    pub audience: String,
    /// Without a list, any.
    pub deployments: Option<Vec<String>>,
    /// The only places that scores are sent to.
    pub origins: Vec<String>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    url: Spanned<String>,
    #[serde(default)]
    platform: Vec<Spanned<Table>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Table {
    issuer: String,
    client_id: Id,
    auth_url: Spanned<String>,
    token_url: Spanned<String>,
    keys_url: Spanned<String>,
    audience: Option<String>,
    deployments: Option<Vec<Id>>,
    #[serde(default)]
    origins: Vec<Spanned<String>>,
}

/// Some platforms number their tools, and people then leave out the quotes.
#[derive(Deserialize)]
#[serde(untagged, expecting = "an id must be a text in quotes")]
enum Id {
    Text(String),
    Number(u64),
}

impl Id {
    fn text(&self) -> String {
        match self {
            Self::Text(text) => text.trim().to_owned(),
            Self::Number(number) => number.to_string(),
        }
    }
}

impl Config {
    pub fn read(path: &Path) -> Result<Self, Error> {
        let mut source = Source::read(path)?;
        let (file, _): (File, _) = source.parse(&[])?;
        let address = |text: &Spanned<String>| {
            Address::new(text.get_ref()).ok_or_else(|| source.fault(say::bad_address(), text.span()))
        };
        let mut platforms: Vec<Registration> = Vec::new();
        for table in &file.platform {
            let keys = table.get_ref();
            let (auth_url, token_url, keys_url) =
                (address(&keys.auth_url)?, address(&keys.token_url)?, address(&keys.keys_url)?);
            let further =
                Error::gather(keys.origins.iter().map(address))?.into_iter().chain(Address::new(&keys.issuer));
            let all = [&auth_url, &token_url, &keys_url].into_iter().cloned().chain(further);
            let own = Registration {
                issuer: keys.issuer.trim().to_owned(),
                client_id: keys.client_id.text(),
                audience: keys.audience.as_ref().unwrap_or(keys.token_url.get_ref()).trim().to_owned(),
                deployments: keys.deployments.as_ref().map(|ids| ids.iter().map(Id::text).collect()),
                origins: all.map(|address| address.origin().to_owned()).collect(),
                auth_url,
                token_url,
                keys_url,
            };
            if platforms.iter().any(|other| other.is(&own.issuer, &own.client_id)) {
                return Err(source.fault(say::platform_twice(), table.span()));
            }
            platforms.push(own);
        }
        Ok(Self { url: address(&file.url)?, platforms })
    }

    /// What an administrator enters in the LMS.
    pub fn instructions(&self) -> String {
        let [login, launch, keys] = ["login", "launch", "jwks"].map(|route| self.route(route).to_string());
        let missing = self.platforms.is_empty().then(|| format!("\n{}", say::no_platform_yet()));
        say::enter_in_lms(login, launch, keys).to_string() + &missing.unwrap_or_default()
    }

    pub(super) fn route(&self, name: &str) -> Address {
        self.url.join("lti").join(name)
    }
}

impl Registration {
    pub fn is(&self, issuer: &str, client_id: &str) -> bool {
        self.issuer == issuer && self.client_id == client_id
    }
}
