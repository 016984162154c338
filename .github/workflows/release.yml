# Run by hand on main. Tags the version in package.json, and moves the major tag to it.
name: Release
on: workflow_dispatch

permissions:
  contents: read

concurrency: release

jobs:
  check:
    uses: ./.github/workflows/ci.yml

  tag:
    needs: check
    if: github.ref == 'refs/heads/main'
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v5
      - name: Tag and push
        run: |
          version=$(node -p "require('./package.json').version")
          git tag "v$version"
          git tag --force "v${version%%.*}"
          # One push, so that the major tag moves only if the version is new.
          git push --atomic origin "refs/tags/v$version" "+refs/tags/v${version%%.*}"
