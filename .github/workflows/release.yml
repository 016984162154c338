# Run by hand on main. Tags the version in package.json, and moves the major tag to it.
#
# GitHub refuses to move a tag across a change to .github/workflows/ unless the token may write workflows, and
# "permissions" cannot grant that to the job's token. For such a release, set the secret RELEASE_TOKEN to a token
# that may write this repository's contents and workflows.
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
      - uses: actions/checkout@v7
        with:
          token: ${{ secrets.RELEASE_TOKEN || github.token }}
      - name: Tag and push
        run: |
          version=$(node -p "require('./package.json').version")
          git tag "v$version"
          git tag --force "v${version%%.*}"
          # One push, so that the major tag moves only if the version is new.
          git push --atomic origin "refs/tags/v$version" "+refs/tags/v${version%%.*}"
