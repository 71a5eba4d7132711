# The test repository, which students cannot read, holds the small binary as `cfgrade.gz` and the folder `exercises`.
# Artemis refuses a file above 10 MB, so the binary is packed with gzip.
- name: grade
  script: |
    # For most programming languages, Artemis checks that repository out at the root.
    tests="${testWorkingDirectory}"
    [ -d "$tests/exercises" ] || tests=.
    [ ! -f "$tests/cfgrade.gz" ] || gunzip -f "$tests/cfgrade.gz"
    chmod +x "$tests/cfgrade"
    rm -rf cfgrade-out
    "$tests/cfgrade" grade "$tests/exercises" "${studentParentWorkingDirectoryName}" --single --format artemis --out cfgrade-out
  resultPaths:
    - cfgrade-out/junit.xml
