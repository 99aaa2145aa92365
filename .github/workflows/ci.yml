name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

defaults:
  run:
    shell: bash

jobs:
  all-checks:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    # .ci/run installs Debian's packages of Chromium and R. Ubuntu has Chromium only as a snap.
    container:
      image: debian:bookworm
      options: --init --shm-size=2g
    env:
      LANG: C.UTF-8
    steps:
      - name: Install Git, a JDK and Maven
        run: |
          apt-get update -qq
          DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
            ca-certificates git maven openjdk-17-jdk-headless
          # The checkout belongs to the runner's user, and the container runs as root.
          git config --system --add safe.directory '*'
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0 # .ci/api builds the earlier releases
      - run: .ci/run

  readme-commands:
    strategy:
      fail-fast: false
      matrix:
        os: [macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - run: ./hindcast run scenarios/example.yaml
      - name: The example gives the committed results
        run: git diff --exit-code results/example
      - run: mvn verify
        if: ${{ !cancelled() }}
        env:
          MAVEN_ARGS: -B -ntp
      - name: The archive's Windows launcher runs the example
        if: runner.os == 'Windows'
        shell: pwsh
        run: |
          Expand-Archive (Get-Item harness/target/hindcast-*.zip) "$env:RUNNER_TEMP/archive"
          & (Get-Item "$env:RUNNER_TEMP/archive/*/hindcast.cmd") run scenarios/example.yaml --out "$env:RUNNER_TEMP/out"
