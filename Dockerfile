# cfgrade with all features, for the autograder recipes and for LTI. See docs/administrators/install.md.
FROM rust:1.95-bookworm AS build
WORKDIR /source
COPY . .
RUN cargo install --locked --path . --features lti --root /built

# Autograders run their scripts in the image, so it has a shell and no entry point.
FROM debian:bookworm-slim
COPY --from=build /built/bin/cfgrade /opt/cfgrade/cfgrade
RUN ln -s /opt/cfgrade/cfgrade /usr/local/bin/cfgrade
CMD ["cfgrade", "--help"]
