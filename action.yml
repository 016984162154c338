name: qgate
description: Plan, check, prove and apply a patch queue whose series has Git-MQ or Mercurial guards.
branding:
  icon: layers
  color: purple

# Defaults that a config file may override are stated in words only.
inputs:
  selected-guards:
    description: Guard names, split on white space or commas, or a JSON array of strings.
  queue:
    description: A series file, its folder, or a pattern of patches like patches/*.patch. By default the usual places are tried.
  queues:
    description: 'Many queues in place of one: a series, folder or pattern on each line, like packages/*/patches.'
  dialect:
    description: 'How guards are read. By default git-mq, mercurial under .hg/, and suse for series.conf. One of: git-mq, mercurial, suse.'
  destination:
    description: The patch that the plan ends at. By default the end of the series.
  source:
    description: The folder that the patches apply to. By default the workspace.
  verify:
    description: 'Which selections to try against the source, writing nothing. By default none. One of: none, selection, matrix, all.'
  apply:
    description: 'How to put the plan on the source if the gate passes. By default none. One of: none, files, commits.'
  fix:
    description: "How to mend the queue's files, split like guards. It implies verify: all. Any of: refresh, offsets, drop, forbid."
  fuzz:
    description: 'Context lines at each end of a hunk that may differ. By default 2. One of: 0, 1, 2, 3.'
  expect-digest:
    description: The digest from an earlier job. Any other plan fails.
  matrix:
    description: 'How to choose the rows. By default named if the config has selections, else each. One of: named, each, distinct, covering.'
  fail-on:
    description: 'The least severe finding that fails the gate. By default error. One of: error, warning, never.'
  budget:
    description: The work that a proof may do, in file variants tried or the like. By default 300000.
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
    description: The names of the pushed patches, in order, as a JSON array.
  skipped:
    description: The names of the patches that guards keep out, as a JSON array.
  never-pushable:
    description: The names of the patches that no valid selection pushes, as a JSON array.
  patch-count:
    description: How many patches are pushed.
  has-patches:
    description: true if any patch is pushed, else false.
  plan:
    description: The plan of the report, as JSON.
  digest:
    description: A hash of the planned names, options and contents, for expect-digest.
  matrix:
    description: Rows of name, guards, digest, count and any queue and source, as JSON for strategy.matrix. Never empty.
  changed-matrix:
    description: The rows whose digest differs from the base's; all rows if nothing was compared.
  has-changes:
    description: true if changed-matrix has a row to build, else false.
  proven:
    description: true only if every valid selection was covered and all of them apply.
  queues:
    description: For each queue its queue, result, proven, digest and count, as a JSON array.
  fixed:
    description: true if fix changed a file, else false.
  plan-file:
    description: The path of a file that holds the plan.
  series-file:
    description: The path of a file that holds the plan as a plain quilt series.
  report-file:
    description: The path of the whole report, as JSON.
  sarif-file:
    description: The path of the findings, as SARIF 2.1.0.
  fix-file:
    description: The path of what fix changed, as a patch for git apply at the repository's root. The file is empty if nothing was.

runs:
  using: node24
  main: dist/action/index.js
