#!/bin/sh
# The exercises are in the question's tests/, and the static binary in serverFilesCourse/. Students see neither.
set -eu
cd "${GRADE:-/grade}"
serverFilesCourse/cfgrade grade tests student --single --format prairielearn --out cfgrade-out
mkdir -p results
cp cfgrade-out/prairielearn/results.json results/results.json
