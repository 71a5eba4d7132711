//! Which launches are taken, and which are not.

use jsonwebtoken::{Algorithm, EncodingKey, Header};
use serde_json::{Value, json};

use crate::lms::*;
use crate::support::*;
use crate::tool::*;
use crate::wire::{Packet, fields};

#[track_caller]
fn assert_refused(response: &Packet, cause: &str) {
    assert!(response.line.starts_with('4') && response.body.contains(cause), "{cause}: {response:?}");
    assert!(!response.body.contains("eyJ") && !response.body.contains("data-token"), "{response:?}");
}

#[test]
fn a_login_goes_to_the_platform_with_all_that_it_needs() {
    let lms = Lms::new(Flavour::Moodle);
    let tool = Tool::new(&[&lms], &[]);
    let by_get = login_request(&lms, &[]);
    let by_post = Packet::new("POST /lti/login", by_get.line.split_once('?').unwrap().1);
    let [first, second] = [by_get, by_post].map(|request| tool.send(&request));
    let [asked, again] = [&first, &second].map(|response| fields(response.header("location")));
    assert!(first.line == "302" && first.header("location").starts_with(&format!("{}/auth?site=1&", lms.url())));
    assert!(asked["state"] != again["state"] && asked["nonce"] != again["nonce"]);
    assert_eq!(
        [
            "scope",
            "response_type",
            "response_mode",
            "prompt",
            "client_id",
            "redirect_uri",
            "login_hint",
            "lti_message_hint"
        ]
        .map(|name| &asked[name]),
        ["openid", "id_token", "form_post", "none", CLIENT, "https://grader.example.edu/lti/launch", "hint", "a b&c"]
    );
    assert!(
        first.header("set-cookie").starts_with("__Host-")
            && first.header("set-cookie").ends_with("Secure; HttpOnly; SameSite=None; Partitioned")
    );

    for (field, value, cause) in [
        ("iss", "https://other.example.edu", "has the issuer"),
        ("client_id", "<b>other</b>", "&#60;b&#62;other"),
        ("target_link_uri", "https://other.example.edu/", "The link points to"),
        ("login_hint", "", "lacks"),
    ] {
        assert_refused(&tool.send(&login_request(&lms, &[(field, value)])), cause);
    }
}

#[test]
fn a_launch_with_a_wrong_claim_is_refused_with_its_cause() {
    let (lms, other) = (Lms::new(Flavour::Moodle), Lms::new(Flavour::Canvas));
    let (tool, now) = (Tool::new(&[&lms, &other], &[]), jiff::Timestamp::now().as_second());
    let launch = |changes: Value| {
        let mut claims = lms.claims("ada", "anbn");
        for (name, value) in changes.as_object().unwrap() {
            claims[name.replace("lti:", LTI)] = value.clone();
        }
        tool.launch(&lms, claims)
    };
    for changes in [
        json!({}),
        json!({ "aud": [CLIENT] }),
        json!({ "aud": ["more", CLIENT], "azp": CLIENT }),
        json!({ "lti:context": null }),
    ] {
        assert_eq!(tool.list(&token_in(&launch(changes))).line, "200");
    }
    for (changes, cause) in [
        (json!({ "exp": now - 60 }), "has expired"),
        (json!({ "iat": now - 3600 }), "has expired"),
        (json!({ "iat": now + 3600, "exp": now + 4000 }), "in the future"),
        (json!({ "exp": null }), "lacks <code>exp"),
        (json!({ "aud": "other" }), "another tool"),
        (json!({ "aud": ["more", CLIENT] }), "another tool"),
        (json!({ "azp": "other" }), "another tool"),
        (json!({ "iss": other.url() }), "has the issuer"),
        (json!({ "nonce": tool.login(&lms).unwrap().nonce }), "another login"),
        (json!({ "sub": null }), "who the user is"),
        (json!({ "lti:version": "1.1" }), "LTI version"),
        (json!({ "lti:message_type": "LtiSubmissionReviewRequest" }), "of the type"),
        (json!({ "lti:message_type": "LtiDeepLinkingRequest" }), "only for the instructors"),
        (json!({ "lti:deployment_id": "2" }), "not among"),
        (json!({ "lti:target_link_uri": "https://other.example.edu" }), "The link points to"),
        (json!({ "lti:resource_link": {} }), "lacks <code>resource_link"),
        (json!({ "lti:roles": null }), "lacks <code>roles"),
        (json!({ "lti:custom": {} }), "names no exercise"),
        (json!({ "lti:custom": { "exercise": "../lti" } }), "no file of that name"),
    ] {
        assert_refused(&launch(changes), cause);
    }
}

#[test]
fn a_launch_is_taken_once_as_it_was_signed_and_from_its_own_browser() {
    let lms = Lms::new(Flavour::Moodle);
    let tool = Tool::new(&[&lms], &[]);
    let (login, stranger) = (tool.login(&lms).unwrap(), tool.login(&lms).unwrap());
    let [good, promoted] = ["ada", "teacher"].map(|user| lms.sign(&login.completing(lms.claims(user, "anbn"))));
    let [own, its] = [&good, &promoted].map(|token| Vec::from_iter(token.split('.')));
    let signed_with = |algorithm, key: &EncodingKey| {
        let mut header = Header::new(algorithm);
        header.kid = Some("first".to_owned());
        jsonwebtoken::encode(&header, &login.completing(lms.claims("ada", "anbn")), key).unwrap()
    };
    for (token, cause) in [
        ([own[0], its[1], own[2]].join("."), "signature"),
        ([own[0], own[1], ""].join("."), "signature"),
        // The header `{"alg":"none"}`.
        (["eyJhbGciOiJub25lIn0", own[1], ""].join("."), "RS256"),
        (signed_with(Algorithm::HS256, &EncodingKey::from_secret(&[7; 64]).unwrap()), "RS256"),
        (signed_with(Algorithm::RS256, &KEYS[1]), "signature"),
    ] {
        assert_refused(&tool.send(&login.launch(&token)), cause);
    }
    assert_refused(&tool.send(&stranger.launch(&good)), "another login");
    assert_refused(
        &tool.send(&Packet::form("POST /lti/launch", &[("id_token", &good), ("state", "guessed")])),
        "did not begin here",
    );
    let forged = format!("{}={}", login.cookie.split('=').next().unwrap(), login.state);
    for cookie in ["", &stranger.cookie, &forged] {
        assert_refused(&tool.send(&login.launch(&good).with("cookie", cookie)), "new window");
    }

    assert_eq!(tool.send(&login.launch(&good)).line, "200");
    assert_refused(&tool.send(&login.launch(&good)), "used already");
    tool.restart("");
    assert_refused(&tool.send(&login.launch(&good)), "used already");
}

#[test]
fn a_value_from_the_platforms_storage_counts_only_from_our_own_page() {
    let lms = Lms::new(Flavour::Canvas);
    let tool = Tool::new(&[&lms], &[]);
    let page = tool.send(&login_request(&lms, &[("lti_storage_target", "forwarding")]));
    assert_eq!([page.after("data-origin=\""), page.after("data-frame=\"")], [lms.url(), "forwarding".to_owned()]);
    let (login, value) = (Login::of(&page, &page.after("data-onward=\"")).unwrap(), page.after("data-value=\""));
    let id_token = lms.sign(&login.completing(lms.claims("ada", "anbn")));
    let asks = tool.send(&login.launch(&id_token).with("cookie", ""));
    assert!(asks.body.contains("id=\"stored\"") && !asks.body.contains(&value) && !asks.body.contains("data-token"));

    let confirm = |stored: &str, origin: &str| {
        let form = [("id_token", id_token.as_str()), ("state", &login.state), ("stored", stored)];
        tool.send(&Packet::form("POST /lti/launch", &form).with("origin", origin))
    };
    assert_refused(&confirm("", "https://grader.example.edu"), "new window");
    assert_refused(&confirm(&value, "https://student.example.org"), "new window");
    assert_eq!(tool.list(&token_in(&confirm(&value, "https://grader.example.edu"))).line, "200");
}

#[test]
fn a_changed_key_is_fetched_once_and_the_old_one_is_dropped() {
    let lms = Lms::new(Flavour::Moodle);
    let tool = Tool::new(&[&lms], &[]);
    for (key, fetches) in [(("first", 0), 1), (("second", 1), 2), (("second", 0), 3)] {
        lms.state().key = key;
        ["ada", "bob"].into_iter().for_each(|user| _ = tool.enter(&lms, user, "anbn"));
        assert_eq!(lms.requests("/keys").len(), fetches);
    }
    let login = tool.login(&lms).unwrap();
    lms.state().key = ("first", 0);
    let old = lms.sign(&login.completing(lms.claims("ada", "anbn")));
    lms.state().key = ("second", 0);
    (0..60).for_each(|_| assert_refused(&tool.send(&login.launch(&old)), "no such RSA key"));
    assert!(lms.requests("/keys").len() < 40);
}

#[test]
fn the_open_routes_are_off_unless_they_are_asked_for() {
    let tool = Tool::new(&[], &[]);
    let open = ["GET /", "GET /api/exercises", "POST /api/exercises/anbn/grade", "POST /api/hand-in/a.txt"];
    let statuses = || open.map(|line| tool.send(&Packet::new(line, "")).line);
    assert_eq!(statuses(), ["404"; 4]);
    assert!(tool.hand_in("", "anbn", RIGHT).line == "401" && tool.list("guessed").line == "401");
    tool.restart(" --open-practice");
    assert_eq!(statuses(), ["200"; 4]);
}

#[test]
fn a_start_keeps_its_key_or_says_what_is_wrong() {
    let tool = Tool::new(&[], &[]);
    let start = |config: &str, state: &str| {
        tool.sandbox.write("other.toml", config).run(&format!("serve ex --port 0 --lti other.toml --state {state}"))
    };
    let fine = "url = 'https://grader.example.edu'";
    let twice = format!("{fine}\n{}", Lms::new(Flavour::Moodle).registration().repeat(2));
    rusqlite::Connection::open(tool.sandbox.write("newer/lock", "").path("newer/cfgrade.sqlite"))
        .unwrap()
        .pragma_update(None, "user_version", 2)
        .unwrap();
    for (run, cause) in [
        (start("url = 'http://grader.example.edu'", "new"), "other.toml:1:7"),
        (start(&twice.replacen("keys_url", "key_url", 1), "new"), "did you mean `keys_url`"),
        (start(&twice, "new"), "registered twice"),
        (start(fine, "state"), "another cfgrade"),
        (start(fine, "newer"), "has format 2"),
    ] {
        assert!(run.status == 2 && run.err.contains(cause), "{}", run.err);
    }
    let keys = || tool.send(&Packet::new("GET /lti/jwks", "")).json();
    let before = keys();
    tool.restart("");
    assert!(before == keys() && before["keys"][0]["d"].is_null() && before["keys"][0]["alg"] == "RS256");
    #[cfg(unix)]
    for path in ["state", "state/key.pem"] {
        assert_eq!(std::os::unix::fs::MetadataExt::mode(&tool.sandbox.path(path).metadata().unwrap()) & 0o077, 0);
    }
}
