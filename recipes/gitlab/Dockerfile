# Build this in the folder that holds `exercises`, and push it to a registry that students cannot read.
# `cfgrade` is the image that the Dockerfile at the top of cfgrade's repository builds.
FROM cfgrade
COPY exercises /opt/cfgrade/exercises
