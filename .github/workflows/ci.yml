name: CI
on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    strategy:
      matrix:
        node: [20, 24]
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: ${{ matrix.node }}
      - run: bash .ci/run

  example:
    runs-on: ${{ matrix.os }}
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    steps:
      - uses: actions/checkout@v7
      - uses: ./
        id: gate
        with:
          queue: examples/server/patches
          source: examples/server
          selected-guards: linux tls fips
          verify: all
          apply: files
      - name: Check the result
        shell: bash
        env:
          PROVEN: ${{ steps.gate.outputs.proven }}
        run: test "$PROVEN" = true && grep 'ciphers = fips' examples/server/server.conf
