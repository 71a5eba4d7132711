//! Checks that need other programs. `.ci/external` installs those and runs these.

use std::process::Command;

use crate::support::*;

#[track_caller]
fn succeeds(command: &mut Command) -> String {
    let output = command.output().unwrap_or_else(|cause| panic!("{command:?}: {cause}"));
    assert!(output.status.success(), "{command:?}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

/// The schema is among the public files; without them, the XML need only be well-formed.
#[test]
#[ignore = "needs xmllint"]
fn xmllint_accepts_the_junit_files() {
    let sandbox = Sandbox::hostile_class();
    sandbox.verdicts();
    let schema =
        std::env::var("CFGRADE_PUBLIC").map(|folder| ["--schema".to_owned(), folder + "/junit-xsd/junit-10.xsd"]);
    let files = files_in(&sandbox.path("out/junit"), ".xml");
    succeeds(
        Command::new("xmllint")
            .arg("--noout")
            .args(schema.iter().flatten())
            .arg(sandbox.path("out/junit.xml"))
            .args(files),
    );
}
