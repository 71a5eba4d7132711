//! What instructors can do, and that no one reaches another's data.

use serde_json::{Value, json};

use crate::lms::*;
use crate::support::*;
use crate::tool::*;
use crate::wire::{Packet, eventually};

const LINKING: &str = "https://purl.imsglobal.org/spec/lti-dl/claim/";
const WISHES: [&str; 8] = ["show", "try", "report", "desk", "send-again", "export", "erase-student", "erase-course"];

/// The address of the report or the desk.
fn view(tool: &Tool, token: &str, which: &str) -> String {
    format!("/lti/{}", tool.wish(token, which, &[]).header("location"))
}

fn get(tool: &Tool, path: &str) -> Packet {
    tool.send(&Packet::new(format!("GET {path}"), ""))
}

#[test]
fn chosen_exercises_go_back_signed() {
    let lms = Lms::new(Flavour::Canvas);
    let tool = Tool::new(
        &[&lms],
        &[("parts", "alphabet = 'a'\ntarget.regex = 'a*'\npart = [{ points = 2 }, { kind = 'dfa' }]")],
    );
    let choose = |takes_several: bool| {
        let mut claims = lms.claims("teacher", "");
        claims[format!("{LTI}message_type")] = "LtiDeepLinkingRequest".into();
        claims[format!("{LINKING}deep_linking_settings")] = json!({ "deep_link_return_url": lms.url() + "/back?a=1&b=2", "accept_types": ["ltiResourceLink"], "accept_multiple": takes_several, "data": "kept" });
        let token = token_in(&tool.launch(&lms, claims));
        let page = tool
            .send(&Packet::form("POST /lti/link", &[("token", &token), ("exercise", "anbn"), ("exercise", "parts")]));
        assert_eq!(page.after("action=\""), lms.url() + "/back?a=1&b=2");
        lms.verified(&page.after("name=\"JWT\" value=\""), &lms.url()).unwrap()
    };
    let (reply, items) = (choose(true), format!("{LINKING}content_items"));
    let said = ["message_type", "version", "deployment_id"].map(|name| &reply[format!("{LTI}{name}")]);
    assert!(
        said == ["LtiDeepLinkingResponse", "1.3.0", "1"]
            && reply[format!("{LINKING}data")] == "kept"
            && reply["nonce"].is_string()
    );
    let url = "https://grader.example.edu/lti/launch";
    assert_eq!(
        reply[&items][1],
        json!({ "type": "ltiResourceLink", "title": "parts", "url": url, "custom": { "exercise": "parts" }, "lineItem": { "scoreMaximum": 3.0 } })
    );
    assert_eq!(choose(false)[&items].as_array().unwrap().len(), 1);
}

#[test]
fn a_decision_at_the_desk_reaches_the_gradebook_and_the_student() {
    let lms = Lms::new(Flavour::Moodle);
    let tool = Tool::new(&[&lms], &[]);
    let [ada, bob, teacher] = ["ada", "bob", "teacher"].map(|user| tool.enter(&lms, user, "anbn"));
    for (token, answer) in [(&ada, POOR), (&ada, UNCLEAR), (&bob, &format!("{UNCLEAR}\nI hope."))] {
        tool.hand_in(token, "anbn", answer);
    }
    let (desk, report) = (view(&tool, &teacher, "desk"), view(&tool, &teacher, "report"));
    assert!(
        get(&tool, &report).body.contains("feedback/ada.html")
            && get(&tool, &report.replace("report", "feedback/ada")).body.contains("vanish")
    );
    let ask = |request: Value| tool.send(&Packet::new(format!("POST {desk}api"), request)).json();
    for mut ruling in [json!({ "points": 3, "comment": "Write <b>rules</b>." }), json!({ "transcript": RIGHT })] {
        let item = ask(json!({ "do": "show" }))["item"].clone();
        let rest = json!({ "do": "decide", "case": item["case"], "version": item["version"], "together": true, "moves_on": true });
        ruling.as_object_mut().unwrap().extend(rest.as_object().unwrap().clone());
        assert!(ask(ruling)["error"].is_null());
    }
    eventually("both marks arrive", || [lms.mark("anbn", "ada"), lms.mark("anbn", "bob")] == [Some(0.75), Some(1.0)]);
    assert!(tool.list(&ada).body.contains("Write &#60;b&#62;rules") && get(&tool, &report).body.contains("(0)"));

    tool.restart("");
    assert_eq!(get(&tool, &desk).line, "401");
    let reopened =
        tool.send(&Packet::new(format!("POST {}api", view(&tool, &teacher, "desk")), json!({ "do": "show" })));
    assert!(reopened.json()["item"].is_null());
}

#[test]
fn a_mended_exercise_raises_marks_and_lowers_none() {
    let lms = Lms::new(Flavour::Moodle);
    let tool = Tool::new(&[&lms], &[]);
    [("ada", RIGHT), ("bob", HALF)]
        .into_iter()
        .for_each(|(user, answer)| _ = tool.hand_in(&tool.enter(&lms, user, "anbn"), "anbn", answer));
    tool.sandbox.write("ex/anbn.toml", format!("points = 4\nalphabet = 'ab'\ntarget.grammar = '{HALF}'"));
    tool.restart("");
    let report = get(&tool, &view(&tool, &tool.enter(&lms, "teacher", "anbn"), "report"));
    assert!(report.body.contains("Its mark stays unless you change it"));
    eventually("both have all points", || [lms.mark("anbn", "ada"), lms.mark("anbn", "bob")] == [Some(1.0); 2]);
}

#[test]
fn no_one_reaches_the_work_of_another_student_course_or_platform() {
    let (lms, other) = (Lms::new(Flavour::Moodle), Lms::new(Flavour::Canvas));
    let tool = Tool::new(&[&lms, &other], &[]);
    let in_other_course = |user: &str| {
        let mut claims = lms.claims(user, "anbn");
        claims[format!("{LTI}context")]["id"] = "course-2".into();
        token_in(&tool.launch(&lms, claims))
    };
    let ada = tool.enter(&lms, "ada", "anbn");
    tool.hand_in(&ada, "anbn", "PRIVATE -> a PRIVATE b | ε");
    let everything = [("student", "ada"), ("sure", "on"), ("course", "1")];

    let mut helper = lms.claims("helper", "anbn");
    helper[format!("{LTI}roles")] =
        json!([format!("{ROLES}membership#Learner"), format!("{ROLES}membership/Instructor#TeachingAssistant")]);
    for student in [
        tool.enter(&lms, "bob", "anbn"),
        token_in(&tool.launch(&lms, helper)),
        tool.enter(&other, "ada", "anbn"),
        in_other_course("ada"),
    ] {
        let asking_for_ada =
            Packet::new("GET /lti/api/exercises?student=ada", "").with("authorization", format!("Bearer {student}"));
        assert!(tool.send(&asking_for_ada).body.contains("no mark yet"));
        assert_eq!(WISHES.map(|wish| tool.wish(&student, wish, &everything).line), ["403"; 8]);
        assert_eq!(
            tool.send(&Packet::form("POST /lti/link", &[("token", &student), ("exercise", "anbn")])).line,
            "403"
        );
        assert_eq!(get(&tool, &format!("/lti/view/{student}/report.html")).line, "401");
    }
    for stranger in [in_other_course("teacher"), tool.enter(&other, "teacher", "anbn")] {
        for reply in WISHES.map(|wish| tool.wish(&stranger, wish, &everything)) {
            assert!(!reply.body.contains("PRIVATE") && reply.header("location").is_empty(), "{reply:?}");
        }
    }
    assert!(
        tool.list(&ada).body.contains("PRIVATE")
            && tool.wish(&tool.enter(&lms, "teacher", "anbn"), "export", &[]).body.contains("PRIVATE")
    );
}

#[test]
fn what_is_erased_is_gone_from_the_disk() {
    let lms = Lms::new(Flavour::Moodle);
    let tool = Tool::new(&[&lms], &[]);
    let [ada, bob, teacher] = ["user-ada", "user-bob", "teacher"].map(|user| tool.enter(&lms, user, "anbn"));
    [(&ada, "FIRST -> a"), (&bob, "SECOND -> a")]
        .into_iter()
        .for_each(|(token, answer)| _ = tool.hand_in(token, "anbn", answer));
    let on_disk = |text: &str| {
        files_in(&tool.sandbox.path("state"), "")
            .iter()
            .any(|file| String::from_utf8_lossy(&std::fs::read(file).unwrap()).contains(text))
    };
    let report = view(&tool, &teacher, "report");
    assert!(tool.wish(&teacher, "erase-course", &[]).body.contains("Nothing was erased"));
    assert_eq!(
        ["FIRST", "user-ada", "Ada Example", "example.edu", &ada].map(on_disk),
        [true, true, false, false, false]
    );

    tool.wish(&teacher, "erase-student", &[("student", "user-ada"), ("sure", "on")]);
    assert_eq!(["FIRST", "user-ada", "SECOND"].map(on_disk), [false, false, true]);
    assert_eq!([tool.list(&ada).line, get(&tool, &report).line, tool.list(&bob).line], ["401", "401", "200"]);
    tool.wish(&teacher, "erase-course", &[("sure", "on")]);
    assert!(!["SECOND", "user-bob", "course-1"].into_iter().any(on_disk) && tool.list(&bob).line == "401");
}
