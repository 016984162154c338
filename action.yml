name: qgate
description: Check, review, upgrade and apply a queue of patches, with or without Git-MQ or Mercurial guards.
branding:
  icon: layers
  color: purple

# Defaults that a config file may override are stated in words only.
inputs:
  selected-guards:
    description: 'The guards to switch on: names separated by spaces or commas, or a JSON array of strings.'
  queue:
    description: A series file, its folder, or a pattern of patches like patches/*.patch. By default the usual places are tried.
  queues:
    description: 'Many queues in place of one: a series, folder or pattern on each line, like packages/*/patches.'
  dialect:
    description: 'How guards are read. By default git-mq, mercurial under .hg/, and suse for series.conf. One of: git-mq, mercurial, suse.'
  destination:
    description: The patch that the plan ends at. By default the end of the series.
  source:
    description: The folder that the patches apply to. By default the pinned upstream if there is one, and otherwise the workspace.
  upstream:
    description: "The repository to fetch the source from, in place of the config's: OWNER/NAME, a git URL, or a path that starts with . or /."
  upstream-ref:
    description: The tag, branch or commit to fetch, in place of the config's. A pattern like v2.* picks the highest matching release tag.
  upstream-hosts:
    description: The hosts besides GitHub's that the config or .gitmodules may name. By default the action allows none, and the command any.
  upstream-token:
    description: The token for a private upstream. It is sent only to the workflow's GitHub server.
  previous:
    description: "The source that the queue last applied to: a folder or a revision. By default the config's ref if upstream-ref overrides it, and otherwise the base's source."
  verify:
    description: 'Which selections to try against the source, writing nothing. By default none. One of: none, selection, matrix, all.'
  apply:
    description: 'How to apply the plan to the source if the gate passes. By default none. One of: none, files, commits.'
  fix:
    description: 'What to fix in the work tree, as words separated by spaces or commas. It implies verify: all. Any of: refresh, offsets, drop, forbid, rebase, pin, vendor.'
  fuzz:
    description: 'How many context lines at each end of a hunk may differ. By default 2. One of: 0, 1, 2, 3.'
  applied-by:
    description: 'The tool that your build applies the patches with. A patch that it would reject or apply differently fails. By default qgate. One of: qgate, patch, git.'
  headers:
    description: "What each patch's header must have: fields like Signed-off-by, or any of these presets: description, dep3, yocto, buildroot."
  headers-on:
    description: 'Whether to check the headers of all patches, or only of those that the base does not have. By default all. One of: all, new.'
  expect-digest:
    description: The digest from an earlier job. Any other plan fails.
  matrix:
    description: 'How to choose the rows of the build matrix. By default named if the config has selections, and otherwise each. One of: named, each, distinct, covering.'
  fail-on:
    description: 'The least severe finding that fails the gate. By default error. One of: error, warning, never.'
  budget:
    description: How much work a proof may do. One unit is about one version of one file. By default 300000.
  config:
    description: The config file. By default qgate.yml beside the series file, if it is there.
  base:
    description: A git revision to compare the queue with. The action defaults to the base of the pull request or merge group.
  comment:
    description: 'When to comment on the pull request. By default never. One of: never, on-failure, always.'
  token:
    description: The token for the comment, and for fetching the base.
    default: ${{ github.token }}

outputs:
  result:
    description: pass or fail.
  patches:
    description: The names of the patches in the plan, in order, as a JSON array.
  skipped:
    description: The names of the patches that guards keep out, as a JSON array.
  never-pushable:
    description: The names of the patches that no valid selection applies, as a JSON array.
  patch-count:
    description: How many patches are in the plan.
  has-patches:
    description: true if the plan has any patch, and otherwise false.
  plan:
    description: The plan as JSON, as the report has it.
  digest:
    description: A hash of the planned names, options and contents, for expect-digest.
  matrix:
    description: The selections to build, as JSON for strategy.matrix. It is never empty.
  changed-matrix:
    description: The rows of matrix whose patches or pin differ from the base's. It takes no notice of changes to a source folder.
  has-changes:
    description: true if changed-matrix has a row, and otherwise false.
  build-matrix:
    description: The rows of matrix whose patched source may differ from the base's. It has every row if there is no base.
  needs-build:
    description: true if build-matrix has a row, and otherwise false.
  same-trees:
    description: true only if every valid selection is proven to give the same patched source as on the base.
  proven:
    description: true only if every valid selection was shown to apply.
  queues:
    description: A JSON array with an object for each queue, whose fields are queue, result, proven, digest and count.
  fixed:
    description: true if fix changed a file, and otherwise false.
  upstream-ref:
    description: The ref that was fetched as the source. For a pattern, it is the tag that matched. Empty if nothing was fetched.
  upstream-commit:
    description: The full id of the commit that was fetched as the source. Empty if nothing was fetched.
  plan-file:
    description: The path of a file that holds the plan.
  series-file:
    description: The path of a file that holds the plan as a plain quilt series.
  report-file:
    description: The path of the whole report, as JSON.
  sarif-file:
    description: The path of the findings, as SARIF 2.1.0.
  fix-file:
    description: The path of what fix changed, as a patch for git apply at the repository's root. The file is empty if nothing changed.
  diff-file:
    description: The path of a patch that shows what changed in the patched source since the base, under selected-guards. It needs verify.
  vendored-patch-file:
    description: The path of a patch that holds the direct edits to the vendored folder. The file is empty if there are none.
  summary-file:
    description: The path of the summary as Markdown, short enough for the body of a pull request.

runs:
  using: node24
  main: dist/action/index.js
