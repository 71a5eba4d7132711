# Keep this file in a project of your own, and make it the "CI/CD configuration file" of each student's
# project. The image, or a volume of your runner, holds the exercises and the binary in /opt/cfgrade.
grade:
  image: $CFGRADE_IMAGE
  script: |
    home="${CFGRADE_HOME:-/opt/cfgrade}"
    rm -rf cfgrade-out
    "$home/cfgrade" grade "$home/exercises" . --single --format gitlab --strict --out cfgrade-out
  artifacts:
    when: always
    reports:
      junit: cfgrade-out/junit.xml
