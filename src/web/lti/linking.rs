//! Deep linking: an instructor chooses exercises, and the platform makes a link and a column for each.

use std::sync::Arc;

use axum::body::Bytes;
use axum::extract::State;
use axum::response::Html;
use serde_json::{Value, json};

use super::claims::{LINKING, LTI, VERSION};
use super::store::Choosing;
use super::{Failure, Tool};
use crate::base::OrderedMap;
use crate::report::pages::lti::{self as pages, Offer, say};

/// One for each file, with all its parts.
fn offers(tool: &Tool) -> Vec<Offer> {
    let mut offers: OrderedMap<String, Offer> = OrderedMap::default();
    for station in tool.server.practice.as_written() {
        let (exercise, name) = (&station.blind.exercise, station.blind.exercise.source.name());
        let title = exercise.keys.title.clone().unwrap_or(name.clone());
        offers.entry(name.clone()).or_insert(Offer { name, title, points: 0.0 }).points += exercise.points;
    }
    offers.into_values().collect()
}

pub(super) fn page(tool: &Tool, token: &str, choosing: &Choosing) -> String {
    pages::choice(token, &offers(tool), choosing.takes_several)
}

pub(super) async fn reply(State(tool): State<Arc<Tool>>, body: Bytes) -> Result<Html<String>, Failure> {
    let fields: Vec<(String, String)> = serde_urlencoded::from_bytes(&body).unwrap_or_default();
    let work = move |tool: &Tool| {
        let all = |name: &'static str| fields.iter().filter(move |field| field.0 == name).map(|field| &field.1);
        let session = tool.instructor(all("token").next().map_or("", String::as_str))?;
        let choosing = session.choosing.as_ref().ok_or_else(|| Failure::malformed(say::not_choosing()))?;
        let item = |Offer { name, title, points }: Offer| {
            let url = tool.config.route("launch").to_string();
            let mut item =
                json!({ "type": "ltiResourceLink", "title": title, "url": url, "custom": { "exercise": name } });
            if points > 0.0 {
                item["lineItem"] = json!({ "scoreMaximum": points });
            }
            item
        };
        let chosen = offers(tool).into_iter().filter(|offer| all("exercise").any(|name| *name == offer.name));
        let items: Value = chosen.take(if choosing.takes_several { usize::MAX } else { 1 }).map(item).collect();
        let course = &session.course.key;
        let mut claims = json!({
            "iss": course.client_id,
            "aud": course.issuer,
            format!("{LTI}deployment_id"): course.deployment,
            format!("{LTI}version"): VERSION,
            format!("{LTI}message_type"): "LtiDeepLinkingResponse",
            format!("{LINKING}content_items"): items,
        });
        if let Some(data) = &choosing.data {
            claims[format!("{LINKING}data")] = data.clone();
        }
        Ok(Html(pages::hand_back(&choosing.return_url, &tool.key.sign(claims, "nonce")?)))
    };
    tool.blocking(work).await
}
