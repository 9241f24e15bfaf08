# Builds the command and the wheel for each platform when a version is tagged, and keeps them as artifacts.
# It publishes nothing. docs/installing.md says which of these builds have been run.
name: release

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
  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          - {name: linux-x86_64, runner: ubuntu-24.04}
          - {name: linux-arm64, runner: ubuntu-24.04-arm}
          - {name: macos-arm64, runner: macos-15}
          - {name: macos-x86_64, runner: macos-15-intel}
          - {name: windows-x86_64, runner: windows-2022}
    runs-on: ${{ matrix.runner }}
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - run: rustup toolchain install 1.95 --profile minimal && rustup default 1.95
      - name: Build the command
        run: .ci/binary
      - name: Build the wheel
        uses: PyO3/maturin-action@v1
        with:
          args: --release --manifest-path python/Cargo.toml --target-dir target/wheel --out wheels
          manylinux: "2_28"
          rust-toolchain: "1.95"
      - name: Both give the bytes of the run that this version left on Linux
        run: |
          pip install --no-index wheels/*.whl
          version=$(macropru --version | cut -d ' ' -f 2)
          macropru replay --strict "tests/formats/$version"
          target/release/macropru replay --strict "tests/formats/$version"
      - name: Pack the command with the wheel's notices
        run: |
          mkdir dist
          cp wheels/*.whl dist
          python -m zipfile -e wheels/*.whl unpacked
          program=macropru
          [ "$RUNNER_OS" != Windows ] || program=macropru.exe
          cp "target/release/$program" LICENSE unpacked/macropru/NOTICES.txt unpacked
          tar -czf "dist/macropru-${{ matrix.name }}.tar.gz" -C unpacked "$program" LICENSE NOTICES.txt
      - uses: actions/upload-artifact@v6
        with:
          name: ${{ matrix.name }}
          path: dist

  source:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v5
      - uses: PyO3/maturin-action@v1
        with:
          command: sdist
          args: --manifest-path python/Cargo.toml --out dist
      - uses: actions/upload-artifact@v6
        with:
          name: source
          path: dist
