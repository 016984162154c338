// Many small queues against one large one: node bench/queues.js [RUNS]
import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { ENV } from './contenders.js'

const ACTION = fileURLToPath(new URL('../dist/action/index.js', import.meta.url))
const PACKAGES = 500
const PATCHES_EACH = 4
const MODES = {
  plan: {},
  'plan, with a base': { base: 'HEAD' },
  'verify: all': { verify: 'all' },
  'apply: files': { apply: 'files' },
}

const git = (cwd, ...args) =>
  execFileSync(
    'git',
    ['-c', 'user.name=bench', '-c', 'user.email=bench@example.invalid', '-c', 'gc.auto=0', ...args],
    { cwd, env: ENV },
  )

/** Each package has one file of 240 lines and four patches to it, which lie in its own queue or in a common one. */
function generate(root, isJoined) {
  const files = new Map()
  for (let at = 0; at < PACKAGES; at++) {
    const lines = Array.from({ length: 240 }, (_, line) => `static long field_${at}_${line};\n`)
    const home = `packages/p${at}/`
    files.set(`${home}unit.c`, lines.join(''))
    const [folder, path] = isJoined ? ['patches', `${home}unit.c`] : [`${home}patches`, 'unit.c']
    for (let patch = 0; patch < PATCHES_EACH; patch++) {
      const first = 50 * patch + 10
      const body = lines
        .slice(first, first + 7)
        .map((line, offset) => (offset === 3 ? `-${line}+changed\n` : ` ${line}`))
      const name = `p${at}-${patch}.patch`
      files.set(
        `${folder}/${name}`,
        `--- a/${path}\n+++ b/${path}\n@@ -${first + 1},7 +${first + 1},7 @@\n${body.join('')}`,
      )
      files.set(`${folder}/series`, `${files.get(`${folder}/series`) ?? ''}${name}\n`)
    }
  }
  for (const [path, text] of files) {
    mkdirSync(dirname(join(root, path)), { recursive: true })
    writeFileSync(join(root, path), text)
  }
  git(root, 'init', '-q')
  git(root, 'add', '-A')
  git(root, 'commit', '-qm', 'Base')
  return root
}

function secondsOf(root, inputs, temp) {
  const [output, summary] = ['output', 'summary'].map((name) => join(temp, name))
  for (const file of [output, summary]) writeFileSync(file, '')
  const env = {
    ...ENV,
    GITHUB_WORKSPACE: root,
    RUNNER_TEMP: temp,
    GITHUB_OUTPUT: output,
    GITHUB_STEP_SUMMARY: summary,
  }
  for (const [name, value] of Object.entries(inputs)) env[`INPUT_${name.toUpperCase()}`] = value
  const start = performance.now()
  execFileSync(process.execPath, [ACTION], { env, maxBuffer: Infinity })
  const seconds = (performance.now() - start) / 1000
  if (inputs.verify && !/^proven<<.*\ntrue$/m.test(readFileSync(output, 'utf8')))
    throw new Error('The queues were not proven.')
  if (inputs.apply) git(root, 'reset', '-q', '--hard')
  return seconds
}

/** Prints a table of medians. The two layouts take turns in `folder`, and the first round only warms up. */
export function benchQueues(folder, runs) {
  const layouts = [
    [generate(join(folder, 'one-queue'), true), {}],
    [generate(join(folder, 'many-queues'), false), { queues: 'packages/*/patches' }],
  ]
  console.log(`\n| 2,000 patches | One queue, s | ${PACKAGES} queues, s | Ratio |\n| --- | --- | --- | --- |`)
  for (const [name, inputs] of Object.entries(MODES)) {
    const rounds = Array.from({ length: runs + 1 }, () =>
      layouts.map(([root, own]) => secondsOf(root, { ...inputs, ...own }, folder)),
    ).slice(1)
    const [one, many] = layouts.map(
      (_, at) => rounds.map((round) => round[at]).sort((a, b) => a - b)[runs >> 1],
    )
    console.log(`| ${name} | ${one.toFixed(3)} | ${many.toFixed(3)} | ${(many / one).toFixed(2)} |`)
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const folder = mkdtempSync(join(tmpdir(), 'qgate-bench-'))
  process.on('exit', () => rmSync(folder, { recursive: true }))
  benchQueues(folder, Number(process.argv[2] ?? 7))
}
