// Small source files, diffs and queues from which the tests build their workspaces.

export function numbered(count = 40) {
  return Array.from({ length: count }, (_, at) => `line ${at + 1}\n`).join('')
}

export const FILE = numbered()

/** A diff that replaces line `at` of a numbered file. */
export function edit(at, to = `new ${at}`, { path = 'f.txt', from = `line ${at}` } = {}) {
  const context = (...offsets) => offsets.map((offset) => ` line ${at + offset}\n`).join('')
  return `--- a/${path}\n+++ b/${path}\n@@ -${at - 3},7 +${at - 3},7 @@\n${context(-3, -2, -1)}-${from}\n+${to}\n${context(1, 2, 3)}`
}

/** FILE after `edit` has been applied for each of these line numbers. */
export function edited(...lines) {
  return lines.reduce((text, at) => text.replace(`line ${at}\n`, `new ${at}\n`), FILE)
}

export function create(path, line = 'made') {
  return `--- /dev/null\n+++ b/${path}\n@@ -0,0 +1 @@\n+${line}\n`
}

export function remove(path, line = 'made') {
  return `--- a/${path}\n+++ /dev/null\n@@ -1 +0,0 @@\n-${line}\n`
}

export function move(from, to, how = 'rename') {
  return `diff --git a/${from} b/${to}\nsimilarity index 100%\n${how} from ${from}\n${how} to ${to}\n`
}

export function link(path, target) {
  return `diff --git a/${path} b/${path}\nnew file mode 120000\n${create(path, target)}\\ No newline at end of file\n`
}

/** The files of a workspace: f.txt, and a queue. A listed `*.patch` that is not given creates a file of its own. */
export function queue(series, patches = {}, source = {}) {
  const listed = [...series.matchAll(/(?<=^|\s)(\w+)\.patch/gm)].map(([name, stem]) => [
    name,
    create(`${stem}.txt`),
  ])
  const files = Object.entries({ series, ...Object.fromEntries(listed), ...patches }).filter(
    ([, content]) => content !== null,
  )
  return {
    'f.txt': FILE,
    ...source,
    ...Object.fromEntries(files.map(([name, content]) => [`patches/${name}`, content])),
  }
}

/** The list of patch names in an output of the action. */
export function names(run, output = 'patches') {
  return JSON.parse(run.outputs[output])
}

export function rowsOf(run, output = 'matrix') {
  return JSON.parse(run.outputs[output]).include
}
