# Proves the queue, then builds a few selections that between them have every variant of every patched file.
# For a pull request, it builds only those whose patched source changes.
# Replace OWNER/qgate with the repository that you take the action from.
name: Build
on: [push, pull_request, merge_group]

permissions:
  contents: read

jobs:
  plan:
    runs-on: ubuntu-latest
    outputs:
      matrix: ${{ steps.gate.outputs.build-matrix }}
      needs-build: ${{ steps.gate.outputs.needs-build }}
    steps:
      - uses: actions/checkout@v7
      - uses: OWNER/qgate@v1
        id: gate
        with:
          verify: all
          matrix: covering

  build:
    needs: plan
    if: needs.plan.outputs.needs-build == 'true'
    name: Build ${{ matrix.name }}
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix: ${{ fromJSON(needs.plan.outputs.matrix) }}
    steps:
      - uses: actions/checkout@v7
      - uses: OWNER/qgate@v1
        with:
          selected-guards: ${{ matrix.guards }}
          expect-digest: ${{ matrix.digest }}
          apply: files
      - run: cc -o server server.c && ./server
