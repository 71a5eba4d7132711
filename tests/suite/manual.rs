//! The manual's tutorials work as they are printed, and its links lead somewhere.

use std::fs;
use std::io::{BufRead, BufReader};
use std::path::{Path, PathBuf};

use pulldown_cmark::{CodeBlockKind, Event, Options, Parser, Tag, TagEnd};

use crate::support::*;

/// All files below a folder, sorted.
/// The fenced blocks of a page, each with its language.
fn blocks(page: &str) -> Vec<(String, String)> {
    let (mut blocks, mut events) = (Vec::new(), Parser::new(page));
    while let Some(event) = events.next() {
        if let Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(language))) = event {
            blocks.push((language.to_string(), text_until(TagEnd::CodeBlock, &mut events)));
        }
    }
    blocks
}

fn text_until(end: TagEnd, events: &mut Parser) -> String {
    let text = |event| match event {
        Event::Text(text) | Event::Code(text) => Some(text.to_string()),
        _ => None,
    };
    events.take_while(|event| *event != Event::End(end)).filter_map(text).collect()
}

/// A reader who does what a page says.
///
/// | Block | Is |
/// |---|---|
/// | `sh` | commands to run |
/// | `text` | lines that the commands before it print; `…` stands for anything |
/// | any language, with `file=PATH` | the whole of a file to write |
/// | any language, with `from=PATH` | lines that a file has |
struct Reader {
    sandbox: Sandbox,
    /// By the last block of commands.
    printed: String,
}

impl Reader {
    fn follow(page: &str, sandbox: Sandbox) -> Self {
        let mut reader = Self { sandbox, printed: String::new() };
        for (info, text) in blocks(&fs::read_to_string(project(page)).unwrap()) {
            match info.split_once(' ').and_then(|(_, role)| role.split_once('=')) {
                Some(("file", path)) => _ = reader.sandbox.write(path, text),
                Some(("from", path)) => assert_shows(&reader.sandbox.read(path), &text),
                None if info == "sh" => reader.printed = text.lines().map(|line| reader.run(line)).collect(),
                None if info == "text" => assert_shows(&reader.printed, &text),
                _ => panic!("{page} has a block that nothing tests: `{info}`"),
            }
        }
        reader
    }

    fn run(&self, line: &str) -> String {
        // The sandbox is a copy of the folder that the page changes to.
        if line.starts_with("cd ") {
            return String::new();
        }
        let arguments = line.strip_prefix("cfgrade ").unwrap();
        if arguments.starts_with("review ") {
            return self.open_desk(arguments);
        }
        let run = self.sandbox.run(arguments);
        assert!(run.status < 2, "{line}\n{}", run.err);
        run.out + &run.err
    }

    /// The desk does not end by itself, so it is stopped once it has printed its address.
    fn open_desk(&self, arguments: &str) -> String {
        if !cfg!(feature = "web") {
            return String::new();
        }
        let mut desk = self.sandbox.spawn(arguments);
        let mut lines = BufReader::new(desk.0.stdout.take().unwrap()).lines().map(Result::unwrap);
        lines.find(|line| line.contains("http://")).expect("the desk prints its address")
    }
}

#[track_caller]
fn assert_shows(whole: &str, quoted: &str) {
    for piece in quoted.lines().flat_map(|line| line.split('…')) {
        assert!(whole.contains(piece), "the page shows `{piece}`, which is not in\n{whole}");
    }
}

#[test]
fn the_authoring_page_leads_from_nothing_to_a_graded_answer() {
    let reader = Reader::follow("docs/instructors/authoring.md", Sandbox::new());
    assert!(reader.printed.contains(": wrong"), "{}", reader.printed);
}

#[test]
fn the_walk_through_leads_from_a_sheet_to_marks_for_everyone() {
    let (sandbox, folder) = (Sandbox::new(), project("examples/walk-through"));
    // Someone may have followed the page in this checkout, and left their results.
    let files = files_below(&folder).into_iter().filter(|file| !file.starts_with(folder.join("out")));
    let files: Vec<_> = files.map(|file| file.strip_prefix(&folder).unwrap().to_str().unwrap().to_owned()).collect();
    for file in &files {
        sandbox.write(file, fs::read(folder.join(file)).unwrap());
    }
    let reader = Reader::follow("docs/instructors/walk-through.md", sandbox);

    for file in &files {
        let [shown, shipped] = [reader.sandbox.path(file), folder.join(file)].map(|path| fs::read(path).unwrap());
        let lines = |bytes: &[u8]| String::from_utf8_lossy(bytes).replace('\r', "");
        assert_eq!(lines(&shown), lines(&shipped), "the page and the example folder differ in {file}");
    }
    let results = reader.sandbox.results();
    assert!(!results.is_empty() && results.iter().all(|result| result["points"].is_number()));
    assert!(reader.sandbox.path("out/feedback.zip").exists());
}

/// The anchors that GitHub gives to the headings of a page.
fn anchors(page: &str) -> Vec<String> {
    let (mut anchors, mut events) = (Vec::new(), Parser::new(page));
    while let Some(event) = events.next() {
        if let Event::Start(Tag::Heading { level, .. }) = event {
            let heading = text_until(TagEnd::Heading(level), &mut events).to_lowercase().replace(' ', "-");
            anchors.push(heading.chars().filter(|sign| sign.is_alphanumeric() || "-_".contains(*sign)).collect());
        }
    }
    anchors
}

fn relative_links(page: &str) -> Vec<String> {
    let target = |event| match event {
        Event::Start(Tag::Link { dest_url, .. } | Tag::Image { dest_url, .. }) => Some(dest_url.to_string()),
        _ => None,
    };
    Parser::new_ext(page, Options::ENABLE_TABLES).filter_map(target).filter(|link| !link.contains("://")).collect()
}

fn leads_somewhere(page: &Path, link: &str) -> bool {
    let (path, anchor) = link.split_once('#').unwrap_or((link, ""));
    let target = if path.is_empty() { page.to_owned() } else { page.with_file_name(path) };
    let has_anchor = |text: String| anchors(&text).iter().any(|known| known == anchor);
    target.exists() && (anchor.is_empty() || fs::read_to_string(target).is_ok_and(has_anchor))
}

#[test]
fn every_link_anchor_and_picture_exists() {
    let mut pages = files_below(&project("docs"));
    pages.retain(|file| file.extension().is_some_and(|extension| extension == "md"));
    pages.extend(["README.md", "ARCHITECTURE.md"].map(project));
    let links_of = |page| relative_links(&fs::read_to_string(page).unwrap()).into_iter().map(move |link| (page, link));
    let links: Vec<(&PathBuf, String)> = pages.iter().flat_map(links_of).collect();
    assert!(links.len() > pages.len());

    let broken = links.iter().filter(|(page, link)| !leads_somewhere(page, link));
    let broken: Vec<_> = broken.map(|(page, link)| format!("{}: {link}", page.display())).collect();
    assert!(broken.is_empty(), "{}", broken.join("\n"));
}
