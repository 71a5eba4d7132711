# A tag such as v0.2.0 makes a draft release with binaries and a container image. A run by hand only builds them.
name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  binary:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, ubuntu-24.04-arm, macos-15, macos-15-intel, windows-2025]
        variant: [full]
        include:
          - { os: ubuntu-24.04, variant: small }
    runs-on: ${{ matrix.os }}
    env:
      RUSTUP_TOOLCHAIN: "1.95"
    steps:
      - uses: actions/checkout@v5
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal --no-self-update
      - run: .ci/package ${{ matrix.variant }}
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.os }}-${{ matrix.variant }}
          path: target/dist/*
          if-no-files-found: error

  image:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v5
      - run: docker build --tag cfgrade .
      - name: Grade the example class in it
        run: docker run --rm --volume "$PWD:/course:ro" --workdir /course cfgrade cfgrade grade exercises submissions-example --out /tmp/out
      - run: docker save cfgrade | gzip >cfgrade-image.tar.gz
      - uses: actions/upload-artifact@v4
        with:
          name: image
          path: cfgrade-image.tar.gz

  draft:
    if: github.ref_type == 'tag'
    needs: [binary, image]
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v5
        with:
          merge-multiple: true
      - run: sha256sum cfgrade-* >SHA256SUMS
      - run: gh release create "$GITHUB_REF_NAME" --repo "$GITHUB_REPOSITORY" --draft --verify-tag --generate-notes cfgrade-* SHA256SUMS
        env:
          GH_TOKEN: ${{ github.token }}
