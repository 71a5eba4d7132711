# The exercises and the static binary live in the test repository, which students cannot read.
- name: grade
  script: |
    tests="${testWorkingDirectory}"
    rm -rf cfgrade-out
    "$tests/cfgrade" grade "$tests/exercises" "${studentParentWorkingDirectoryName}" --single --format artemis --out cfgrade-out
  resultPaths:
    - cfgrade-out/junit.xml
