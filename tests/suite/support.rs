//! Helpers that the tests share.

use std::fs;
use std::io::{BufRead, BufReader, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use cfgrade::{Grader, Outcome};
use serde_json::Value;

pub const ANBN: &str = "alphabet = \"ab\"\n[target]\ngrammar = \"S -> a S b | ε\"\n";

pub const RIGHT: &str = "S -> aSb | ε";

pub fn project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// The files of a folder with one extension, or all for `""`, sorted.
pub fn files_in(folder: &Path, extension: &str) -> Vec<PathBuf> {
    let mut files: Vec<_> = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    files.retain(|file| file.to_str().unwrap().ends_with(extension));
    files.sort();
    assert!(!files.is_empty(), "nothing in {}", folder.display());
    files
}

pub fn files_below(folder: &Path) -> Vec<PathBuf> {
    let entries =
        fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).filter(|path| !path.ends_with(".git"));
    entries.flat_map(|path| if path.is_dir() { files_below(&path) } else { vec![path] }).collect()
}

pub fn grader(toml: &str) -> Grader {
    Grader::from_toml("task.toml", toml, 0).unwrap_or_else(|error| panic!("{error}"))
}

pub fn grade(toml: &str, answer: impl AsRef<[u8]>) -> Outcome {
    grader(toml).grade("answer.txt", answer.as_ref())
}

/// All that an outcome tells the student.
pub fn feedback(outcome: &Outcome) -> String {
    let messages = outcome.checks.iter().map(|check| &check.message).chain(&outcome.hints);
    messages.cloned().collect::<Vec<_>>().join("\n")
}

pub fn zip(entries: &[(&str, &[u8])]) -> Vec<u8> {
    let mut writer = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    for (name, content) in entries {
        writer.start_file(*name, zip::write::SimpleFileOptions::default()).unwrap();
        writer.write_all(content).unwrap();
    }
    writer.finish().unwrap().into_inner()
}

/// A temporary folder to run the binary in.
pub struct Sandbox(tempfile::TempDir);

pub struct Process(pub std::process::Child);

impl Drop for Process {
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

pub struct Run {
    pub status: i32,
    pub out: String,
    pub err: String,
}

impl Run {
    pub fn json(&self) -> Value {
        serde_json::from_str(&self.out).unwrap_or_else(|_| panic!("no JSON: {}{}", self.out, self.err))
    }
}

impl Sandbox {
    pub fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    pub fn path(&self, path: &str) -> PathBuf {
        self.0.path().join(path)
    }

    pub fn write(&self, path: &str, content: impl AsRef<[u8]>) -> &Self {
        fs::create_dir_all(self.path(path).parent().unwrap()).unwrap();
        fs::write(self.path(path), content).unwrap();
        self
    }

    pub fn read(&self, path: &str) -> String {
        fs::read_to_string(self.path(path)).unwrap()
    }

    /// Runs `cfgrade` with arguments that are separated by blanks.
    pub fn run(&self, line: &str) -> Run {
        self.run_with(&line.split(' ').collect::<Vec<_>>(), "")
    }

    pub fn run_with(&self, arguments: &[&str], input: &str) -> Run {
        let mut command = Command::new(env!("CARGO_BIN_EXE_cfgrade"));
        command.args(arguments).current_dir(self.0.path());
        let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        let _ = child.stdin.take().unwrap().write_all(input.as_bytes());
        let output = child.wait_with_output().unwrap();
        let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Run { status: output.status.code().expect("killed by a signal"), out, err }
    }

    /// Starts a command that does not end by itself.
    pub fn spawn(&self, line: &str) -> Process {
        let mut command = Command::new(env!("CARGO_BIN_EXE_cfgrade"));
        Process(
            command
                .args(line.split(' '))
                .current_dir(self.0.path())
                .stdout(Stdio::piped())
                .stderr(Stdio::null())
                .spawn()
                .unwrap(),
        )
    }

    /// Serves the exercises in `ex` on a free port, and tells its address.
    pub fn serve(&self) -> (Process, String) {
        self.serve_with("")
    }

    pub fn serve_with(&self, flags: &str) -> (Process, String) {
        let (mut process, mut line) =
            (self.spawn(format!("serve ex --port 0 --jobs 1 {flags}").trim_end()), String::new());
        BufReader::new(process.0.stdout.as_mut().unwrap()).read_line(&mut line).unwrap();
        (process, line.split("http://").nth(1).unwrap().trim_end().trim_end_matches('/').to_owned())
    }

    /// Commands as a terminal would show them, each with its status.
    pub fn transcript(&self, lines: &[&str]) -> String {
        let show = |line: &&str| {
            let run = self.run(line);
            format!("$ cfgrade {line}\n{}{}[{}]\n", run.err, run.out, run.status)
        };
        lines.iter().map(show).collect::<Vec<_>>().join("\n")
    }

    pub fn grade_example(&self, flags: &[&str]) -> Run {
        let [exercises, class] = ["exercises", "submissions-example"].map(|path| project(path).display().to_string());
        let run = self.run_with(&[&["grade", &exercises, &class, "--out", "out"], flags].concat(), "");
        assert_eq!(run.status, 0, "{}", run.err);
        run
    }

    /// Names and answers that try to break out of the files that they end up in.
    pub fn hostile_class() -> Self {
        let sandbox = Self::new();
        sandbox.write("ex/anbn.toml", ANBN).write("class/right/anbn.txt", RIGHT).write("class/absent/.keep", "");
        sandbox.write("class/=1+1/anbn.txt", "S -> \"]]><script>alert(1)</script>&amp\" | a");
        sandbox
            .write("class/a&b'/anbn.txt", "S -> a\u{1B}[31m\t\u{1}\0\u{FFFE}\u{FFFF} ]]> <img src=x onerror=alert(1)>");
        sandbox.write("class/bytes/anbn.txt", (0..=255).collect::<Vec<u8>>());
        sandbox
    }

    /// Grades `class` against `ex`, and lists `student exercise verdict` for every result.
    pub fn verdicts(&self) -> Vec<String> {
        let run = self.run("grade ex class --out out");
        assert_eq!(run.status, 0, "{}", run.err);
        let line = |entry: &Value| ["student", "exercise", "verdict"].map(|key| entry[key].as_str().unwrap()).join(" ");
        self.results().iter().map(line).collect()
    }

    pub fn results(&self) -> Vec<Value> {
        serde_json::from_str::<Value>(&self.read("out/results.json")).unwrap()["results"].as_array().unwrap().clone()
    }
}
