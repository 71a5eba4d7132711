//! The key with which we sign messages to platforms.

use std::io::{ErrorKind, Write};
use std::path::Path;

use jsonwebtoken::jwk::{Jwk, PublicKeyUse, ThumbprintHash};
use jsonwebtoken::{Algorithm, EncodingKey, Header};
use rsa::pkcs1::{DecodeRsaPrivateKey, EncodeRsaPrivateKey, LineEnding};
use rsa::{Generate, PrivateKey};
use serde_json::{Value, json};

use super::clock;
use super::token::Token;
use crate::Error;
use crate::report::pages::lti::say;
use crate::wording::Message;

const FILE: &str = "key.pem";
/// Of a signed message, in seconds.
const LIFETIME: i64 = 300;
/// Moodle and ILIAS refuse a message that their own clock puts in the future, even by a second.
const BACKDATED: i64 = 60;

pub(super) struct Key {
    private: EncodingKey,
    public: Jwk,
}

impl Key {
    /// Makes one if the folder has none.
    pub fn open(folder: &Path) -> Result<Self, Error> {
        let path = folder.join(FILE);
        let text = match std::fs::read_to_string(&path) {
            Err(cause) if cause.kind() == ErrorKind::NotFound => create(folder).map_err(Error::writing(&path))?,
            read => read.map_err(Error::reading(&path))?,
        };
        Self::of(&text).ok_or_else(|| Error::about(&path, say::bad_key()))
    }

    fn of(pem: &str) -> Option<Self> {
        let private = EncodingKey::from_rsa_der(PrivateKey::from_pkcs1_pem(pem).ok()?.to_pkcs1_der().ok()?.as_bytes());
        let mut public = Jwk::from_encoding_key(&private, Algorithm::RS256).ok()?;
        public.common.key_id = Some(public.thumbprint(ThumbprintHash::SHA256).ok()?);
        public.common.public_key_use = Some(PublicKeyUse::Signature);
        Some(Self { private, public })
    }

    pub fn key_set(&self) -> Value {
        json!({ "keys": [self.public] })
    }

    /// Adds the times, and a fresh value under the name `unique`.
    pub fn sign(&self, mut claims: Value, unique: &str) -> Result<String, Message> {
        let issued = clock::now() - BACKDATED;
        (claims["iat"], claims["exp"], claims[unique]) =
            (issued.into(), (issued + LIFETIME).into(), Token::new()?.to_string().into());
        let mut header = Header::new(Algorithm::RS256);
        header.kid.clone_from(&self.public.common.key_id);
        jsonwebtoken::encode(&header, &claims, &self.private).map_err(|_| say::internal_error())
    }
}

/// A temporary file can be read by its owner alone, and stays so.
fn create(folder: &Path) -> std::io::Result<String> {
    let pem = PrivateKey::generate().to_pkcs1_pem(LineEnding::LF).map_err(std::io::Error::other)?;
    let mut file = tempfile::NamedTempFile::new_in(folder)?;
    file.write_all(pem.as_bytes())?;
    file.as_file().sync_all()?;
    file.persist(folder.join(FILE))?;
    Ok(pem.to_string())
}
