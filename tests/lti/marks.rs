//! From an attempt to the gradebook.

use std::collections::BTreeSet;
use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering};

use serde_json::{Value, json};

use crate::lms::*;
use crate::support::*;
use crate::tool::*;
use crate::wire::{Packet, eventually, fields};

fn share(reply: &Packet) -> Option<f64> {
    Some(reply.json()["points"].as_f64()? / reply.json()["max_points"].as_f64()?)
}

fn standing(tool: &Tool, token: &str) -> String {
    tool.list(token).json()["exercises"][0]["standing"]["html"].as_str().unwrap().to_owned()
}

#[test]
fn the_best_attempt_counts_in_moodle_and_in_canvas() {
    for lms in [Flavour::Moodle, Flavour::Canvas].map(Lms::new) {
        let tool = Tool::new(&[&lms], &[]);
        let token = tool.enter(&lms, "ada", "anbn");
        lms.state().ahead = jiff::SignedDuration::from_secs(20);
        assert_eq!(tool.hand_in(&token, "anbn", UNCLEAR).json()["verdict"], "review");
        // These follow each other within a second.
        for answer in [POOR, HALF, RIGHT] {
            let earned = share(&tool.hand_in(&token, "anbn", answer));
            eventually("the mark rises", || lms.mark("anbn", "ada") == earned);
        }
        for answer in ["S -> a", &format!("{UNCLEAR} Really.")] {
            assert_eq!(tool.hand_in(&token, "anbn", answer).line, "200");
        }
        let again = tool.enter(&lms, "ada", "anbn");
        eventually("the student sees it", || standing(&tool, &again).contains("It is in the gradebook"));
        assert!(
            standing(&tool, &again).contains("Your best mark: 4 of 4")
                && standing(&tool, &again).matches("<button").count() == 6
        );
        assert_eq!(
            (lms.mark("anbn", "ada"), lms.requests("/scores").len(), lms.requests("/token").len()),
            (Some(1.0), 3, 1)
        );
    }
}

#[test]
fn a_score_is_sent_again_with_its_timestamp_until_it_arrives() {
    let lms = Lms::new(Flavour::Canvas);
    let tool = Tool::new(&[&lms], &[]);
    let mishaps = [
        Packet::new(503, ""),
        Packet::new(429, "").with("retry-after", 1),
        Packet::new(403, "").with("x-rate-limit-remaining", "0.0"),
    ];
    for (mishap, user) in mishaps.into_iter().map(Some).chain([None]).zip(["a", "b", "c", "d"]) {
        let before = lms.requests("/scores").len();
        lms.state().mishaps.push_back(mishap);
        tool.hand_in(&tool.enter(&lms, user, "anbn"), "anbn", RIGHT);
        eventually("it is sent twice", || {
            lms.requests("/scores").len() == before + 2 && lms.mark("anbn", user) == Some(1.0)
        });
        assert_eq!(lms.requests("/scores")[before].body, lms.requests("/scores")[before + 1].body);
    }
    assert_eq!(lms.requests("/token").len(), 1);
    lms.state().tokens.clear();
    tool.hand_in(&tool.enter(&lms, "e", "anbn"), "anbn", RIGHT);
    eventually("a new token is fetched", || lms.mark("anbn", "e") == Some(1.0));
}

#[test]
fn a_score_that_cannot_be_delivered_stops_and_is_shown_with_its_cause() {
    for lms in [Flavour::Moodle, Flavour::Canvas].map(Lms::new) {
        let (tool, elsewhere) = (Tool::new(&[&lms], &[("other", ANBN), ("bare", ANBN)]), Lms::new(Flavour::Moodle));
        let tomorrow = jiff::Timestamp::now() + jiff::SignedDuration::from_hours(24);
        lms.state().gradebook.insert(("anbn".to_owned(), "marked".to_owned()), (0.5, tomorrow));
        let redirect = Packet::new(307, "").with("location", format!("{}/columns/anbn/scores", elsewhere.url()));
        lms.state().mishaps.push_back(Some(redirect));
        let teacher = tool.enter(&lms, "teacher", "anbn");
        let shows = |cause: &str| tool.wish(&teacher, "show", &[]).body.contains(cause);
        for (user, cause) in [("moved", "307"), ("guest", "not a student"), ("marked", "or a later one")] {
            tool.hand_in(&tool.enter(&lms, user, "anbn"), "anbn", RIGHT);
            eventually(cause, || shows(cause));
        }
        for (exercise, column) in
            [("other", json!(format!("{}/columns/other", elsewhere.url()))), ("bare", Value::Null)]
        {
            let mut claims = lms.claims("ada", exercise);
            claims[ENDPOINT]["lineitem"] = column;
            tool.hand_in(&token_in(&tool.launch(&lms, claims)), exercise, RIGHT);
        }
        eventually("all have stopped", || shows("gradebook (5)") && !shows("It is waiting"));
        assert!(
            shows("not an address of the registered platform")
                && shows("names no gradebook column")
                && !shows("secret-")
        );
        assert!(
            elsewhere.state().requests.is_empty()
                && lms.requests("/scores").len() == 3
                && lms.mark("anbn", "marked") == Some(0.5)
        );

        tool.enter(&lms, "bob", "bare");
        eventually("a column that comes later is used", || lms.mark("bare", "ada") == Some(1.0));
        tool.wish(&teacher, "send-again", &[]);
        eventually("it is sent again", || lms.mark("anbn", "moved") == Some(1.0));
    }
}

#[test]
fn attempts_and_deadlines_are_kept_to() {
    let lms = Lms::new(Flavour::Moodle);
    let (twice, late) = (
        format!("attempts = 2\ndeadline = '2999-01-01 23:59:00+01:00'\n{ANBN}"),
        format!("deadline = 2020-01-01T00:00Z\n{ANBN}"),
    );
    let never = format!("deadline = 9999-12-31T23:59:59Z\n{ANBN}");
    let tool = Tool::new(&[&lms], &[("twice", &twice), ("late", &late), ("never", &never)]);
    let token = tool.enter(&lms, "ada", "twice");
    assert!(standing(&tool, &token).contains("2999-01-01T22:59:00Z"));
    let answers =
        ["", "S -> -> |(", POOR, POOR].map(|answer| tool.hand_in(&token, "twice", answer).json()["verdict"].clone());
    assert!(standing(&tool, &token).contains("Attempts left: 1"), "{answers:?}");
    let race = std::thread::scope(|scope| {
        let threads = ["S -> a", "S -> b", "S -> a a", "S -> b b"]
            .map(|answer| scope.spawn(|| tool.hand_in(&token, "twice", answer).line));
        threads.map(|thread| thread.join().unwrap())
    });
    assert_eq!(race.iter().filter(|status| *status == "200").count(), 1);
    let refused = tool.hand_in(&tool.enter(&lms, "ada", "twice"), "twice", RIGHT);
    assert!(refused.line == "403" && refused.json()["verdict"].is_null());

    assert!(tool.hand_in(&tool.enter(&lms, "ada", "late"), "late", RIGHT).body.contains("deadline has passed"));
    assert_eq!(tool.hand_in(&tool.enter(&lms, "teacher", "late"), "late", RIGHT).json()["verdict"], "correct");
    assert!(tool.wish(&tool.enter(&lms, "teacher", "late"), "export", &[]).body.matches("\"answer\"").count() == 2);
    assert_eq!(tool.hand_in(&tool.enter(&lms, "ada", "never"), "never", RIGHT).json()["verdict"], "correct");
    assert!(
        Sandbox::new()
            .write("e.toml", format!("deadline = 2027-01-15\n{ANBN}"))
            .run("check e.toml")
            .out
            .contains("time zone")
    );
}

#[test]
fn a_link_has_all_parts_of_its_file_in_the_students_own_variant() {
    let lms = Lms::new(Flavour::Moodle);
    let parts = "vary = true\nalphabet = 'ab'\ntarget.grammar = 'S -> a S | b'\ntarget.given = ['grammar']\n\
        part = [{ require.form = ['cnf'] }, { kind = 'cyk', word = 'ab', on = 'a' }, { kind = 'membership', words = ['aab', 'ba'], points = 2 }]";
    let tool = Tool::new(&[&lms], &[("3", parts)]);
    let token = tool.enter(&lms, "ada", "3");
    let list = tool.list(&token).json();
    let [a, b] = [0, 1].map(|letter| list["exercises"][0]["alphabet"][letter].as_str().unwrap().to_owned());
    assert!(tool.sandbox.run("sheet ex/3.toml --student ada").out.contains(&format!("S -> {a} S | {b}")) && a != "a");

    let (grammar, table) = (format!("S -> K S | {b}\nK -> {a}"), "{K} {S}\n{S}");
    let on_a_draft = asking(&token, "3.b", "grade", json!({ "answer": table, "earlier": { "3.a": grammar } }));
    assert!(tool.send(&on_a_draft).body.contains("Hand in that part first"));
    assert_eq!(
        [("3.a", grammar.as_str()), ("3.b", table)].map(|(id, it)| share(&tool.hand_in(&token, id, it))),
        [Some(1.0); 2]
    );
    eventually("the parts add up", || lms.mark("3", "ada") == Some(0.5));
    for part in ["3.a", "3.c"] {
        assert!(tool.send(&asking(&token, part, "word", json!({ "word": b }))).json()["in_language"].is_null());
    }
    assert_eq!(tool.hand_in(&token, "anbn", RIGHT).line, "404");
}

#[test]
fn a_part_on_an_answer_that_cannot_be_used_goes_to_review() {
    let lms = Lms::new(Flavour::Moodle);
    let parts = format!("part = [{{ require.form = ['cnf'] }}, {{ kind = 'cyk', word = 'ab', on = 'a' }}]\n{ANBN}");
    let tool = Tool::new(&[&lms], &[("3", &parts)]);
    for (user, first) in [("ada", UNCLEAR), ("bob", RIGHT)] {
        let token = tool.enter(&lms, user, "3");
        tool.hand_in(&token, "3.a", first);
        assert_eq!(tool.hand_in(&token, "3.b", "{A} {B}\n{S}").json()["verdict"], "review");
    }
    let teacher = tool.enter(&lms, "teacher", "3");
    let report = format!("GET /lti/{}", tool.wish(&teacher, "report", &[]).header("location"));
    assert!(tool.send(&Packet::new(report, "")).body.contains("(3)</h2>"));
}

#[test]
fn a_link_that_is_edited_keeps_one_exercise_in_its_column() {
    let lms = Lms::new(Flavour::Canvas);
    let tool = Tool::new(&[&lms], &[("once", &format!("attempts = 1\n{ANBN}"))]);
    let enter = |name: &str| {
        let mut claims = lms.claims("ada", "once");
        claims[format!("{LTI}custom")]["exercise"] = name.into();
        token_in(&tool.launch(&lms, claims))
    };
    let old_tab = enter("anbn");
    tool.hand_in(&enter("once"), "once", RIGHT);
    assert_eq!(tool.hand_in(&enter("once.toml"), "once", POOR).line, "403");
    tool.hand_in(&old_tab, "anbn", POOR);
    eventually("the old exercise has no column", || standing(&tool, &old_tab).contains("did not reach"));
    eventually("the new one has its mark", || lms.mark("once", "ada") == Some(1.0));
}

#[test]
fn a_blank_column_in_a_launch_leaves_the_known_one() {
    let lms = Lms::new(Flavour::Moodle);
    let tool = Tool::new(&[&lms], &[]);
    tool.enter(&lms, "bob", "anbn");
    let mut claims = lms.claims("ada", "anbn");
    claims[ENDPOINT]["lineitem"] = "".into();
    tool.hand_in(&token_in(&tool.launch(&lms, claims)), "anbn", RIGHT);
    eventually("the mark arrives", || lms.mark("anbn", "ada") == Some(1.0));
}

#[test]
fn a_complaint_about_a_timestamp_is_not_taken_for_a_later_mark() {
    let lms = Lms::new(Flavour::Canvas);
    let tool = Tool::new(&[&lms], &[]);
    lms.state().mishaps.push_back(Some(Packet::new(400, "not a valid timestamp")));
    let token = tool.enter(&lms, "ada", "anbn");
    tool.hand_in(&token, "anbn", RIGHT);
    eventually("the student is told", || standing(&tool, &token).contains("did not reach"));
}

#[test]
fn a_token_is_asked_of_the_audience_that_is_registered() {
    let lms = Lms::new(Flavour::Moodle);
    let tool = Tool::at("https://grader.example.edu", &(lms.registration() + "audience = 'tokens'\n"), &[]);
    tool.introduce_to(&lms, "https://grader.example.edu");
    tool.hand_in(&tool.enter(&lms, "ada", "anbn"), "anbn", RIGHT);
    eventually("a token is asked for", || !lms.requests("/token").is_empty());
    assert!(lms.verified(&fields(&lms.requests("/token")[0].body)["client_assertion"], "tokens").is_some());
}

#[test]
fn locked_grades_hold_up_no_other_score() {
    let lms = Lms::new(Flavour::Moodle);
    let tool = Tool::new(&[&lms], &[]);
    for user in (0..20).map(|number| format!("locked{number}")).chain(["ada".to_owned()]) {
        tool.hand_in(&tool.enter(&lms, &user, "anbn"), "anbn", RIGHT);
    }
    eventually("the last one arrives", || lms.mark("anbn", "ada") == Some(1.0));
}

#[test]
fn one_user_who_floods_is_slowed_and_no_other() {
    let lms = Lms::new(Flavour::Moodle);
    let tool = Tool::new(&[&lms], &[]);
    let [ada, bob] = ["ada", "bob"].map(|user| tool.enter(&lms, user, "anbn"));
    let refusal = (0..2000).map(|_| tool.hand_in(&ada, "anbn", "")).find(|reply| reply.line != "200").unwrap();
    assert!(refusal.line == "429" && !refusal.header("retry-after").is_empty());
    assert_eq!(tool.hand_in(&bob, "anbn", RIGHT).line, "200");
}

#[test]
fn five_hundred_students_keep_their_marks_through_crashes_and_an_outage() {
    const STUDENTS: usize = 500;
    let lms = Lms::new(Flavour::Moodle);
    let (tool, begun, confirmed) = (Tool::new(&[&lms], &[]), AtomicUsize::new(0), Mutex::new(Vec::new()));
    let insist = |send: &dyn Fn() -> std::io::Result<Packet>| {
        let reply = std::cell::RefCell::new(None);
        eventually("the server answers", || {
            reply.replace(send().ok().filter(|it| it.line == "200"));
            reply.borrow().is_some()
        });
        reply.take().unwrap()
    };
    let work = || {
        for student in std::iter::repeat_with(|| begun.fetch_add(1, Ordering::Relaxed)).take_while(|&it| it < STUDENTS)
        {
            let user = format!("s{student}");
            let token = token_in(&insist(&|| tool.try_to_launch(&lms, lms.claims(&user, "anbn"))));
            for answer in
                [[POOR, RIGHT, HALF], [HALF, POOR, UNCLEAR], [UNCLEAR, POOR, POOR], [POOR, HALF, RIGHT]][student % 4]
            {
                let reply = insist(&|| tool.try_to_send(&asking(&token, "anbn", "grade", json!({ "answer": answer }))));
                confirmed.lock().unwrap().push((user.clone(), answer.to_owned(), share(&reply)));
            }
        }
    };
    std::thread::scope(|scope| {
        (0..8).for_each(|_| _ = scope.spawn(work));
        for (after, is_away) in [(60, false), (150, true), (230, true), (320, false), (400, false), (480, false)] {
            eventually("students go on", || begun.load(Ordering::Relaxed) >= after);
            lms.state().is_away = is_away;
            tool.restart("");
        }
    });

    let confirmed = confirmed.into_inner().unwrap();
    let best = |user: &str| confirmed.iter().filter(|it| it.0 == user).filter_map(|it| it.2).reduce(f64::max).unwrap();
    let expected = Vec::from_iter((0..STUDENTS).map(|student| format!("s{student}")).map(|user| (best(&user), user)));
    eventually("all have their best mark", || {
        expected.iter().all(|(best, user)| lms.mark("anbn", user).is_some_and(|it| (it - best).abs() < 1e-6))
    });
    let export = tool.wish(&tool.enter(&lms, "teacher", "anbn"), "export", &[]).json();
    let stored = export["links"][0]["attempts"].as_array().unwrap().iter();
    let mut stored =
        Vec::from_iter(stored.map(|it| ["student", "answer"].map(|key| it[key].as_str().unwrap().to_owned())));
    stored.sort();
    assert_eq!(stored, Vec::from_iter(BTreeSet::from_iter(confirmed.into_iter().map(|it| [it.0, it.1]))));
}
