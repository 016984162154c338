// A pinned upstream against a shallow clone and quilt, both from one git server on loopback.
import { execFileSync, fork } from 'node:child_process'
import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { cpSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { measure } from './measure.js'
import { actionsOn, ENV, PROJECT, run } from './workspace.js'

const FILES = 100_000
const FILES_IN_A_FOLDER = 20
const PATCHES = 200
const WORDS = 'int return if else for static const struct void char size_t error result count next'.split(' ')
const [GATE, CLONE] = ['verify: all', 'shallow clone and quilt push -a']

/** Prints a table of times, and gives `[label, ratio]` pairs. `real` is `{ repository, tag, queue }`, or undefined. */
export async function comparePinned(scratch, runs, real) {
  const [root, temp] = ['root', 'temp'].map((name) => mkdtempSync(join(scratch, name)))
  const { repository, tag } = real ?? generate(join(scratch, 'upstream'), join(root, 'patches'))
  if (real) cpSync(real.queue, join(root, 'patches'), { recursive: true })
  const title = real ? `${tag}, pinned` : `${FILES.toLocaleString('en-US')} files, pinned`

  const server = fork(join(PROJECT, '__tests__/support/git-server-process.js'), { env: ENV })
  try {
    const log = join(temp, 'requests')
    server.send({ repositories: { 'up/stream': repository }, log })
    const [origin] = await once(server, 'message')
    const contenders = contendersOn(root, temp, origin, tag)
    const [gateBytes, cloneBytes] = [GATE, CLONE].map((name) => bytesSentTo(contenders[name], log))
    const [medians] = measure([{ title, temp, contenders }], runs)
    return [
      [`${title}: times as fast as a ${CLONE}`, medians[CLONE] / medians[GATE]],
      [
        `${title}: percent of a shallow clone's ${(cloneBytes / 1e6).toFixed(1)} MB`,
        (100 * gateBytes) / cloneBytes,
      ],
    ]
  } finally {
    server.kill()
  }
}

/** Each run starts with nothing: `undo` removes qgate's cache, and the clone. */
function contendersOn(root, temp, origin, tag) {
  const inputs = { upstream: 'up/stream', 'upstream-ref': tag }
  const gate = actionsOn(root, {
    temp,
    bundles: { '': PROJECT },
    modes: { [GATE]: { verify: 'all' } },
    inputs,
  })[GATE]
  const script = 'git clone -q --depth=1 --branch "$1" "$2" "$3" && cd "$3" && quilt push -aq'
  return {
    [GATE]: { ...gate, env: { ...gate.env, GITHUB_SERVER_URL: origin }, undo: `rm -rf "${temp}/qgate"` },
    [CLONE]: {
      cwd: root,
      words: ['sh', '-c', script, 'sh', tag, `${origin}/up/stream`, join(temp, 'clone')],
      env: { QUILT_PATCHES: join(root, 'patches') },
      undo: `rm -rf "${temp}/clone"`,
    },
  }
}

function bytesSentTo({ cwd, words: [program, ...args], env, undo }, log) {
  for (const file of [log, env.GITHUB_OUTPUT ?? log]) writeFileSync(file, '')
  execFileSync(program, args, { cwd, env: { ...ENV, ...env }, stdio: 'ignore' })
  run(cwd, 'sh', '-c', undo)
  const requests = readFileSync(log, 'utf8').trim().split('\n').map(JSON.parse)
  return requests.reduce((sum, { bytes }) => sum + bytes, 0)
}

/** A file of about 4 kB that compresses to a third, as source code does. */
function linesOfFile(number) {
  const noise = createHash('shake256', { outputLength: 7 * 110 })
    .update(String(number))
    .digest()
  return Array.from({ length: 110 }, (_, line) => {
    const bytes = noise.subarray(7 * line, 7 * line + 7)
    const words = [...bytes.subarray(2)].map((byte) => WORDS[byte % WORDS.length])
    return `  ${words.join(' ')} v${bytes.readUInt16BE(0)};\n`
  })
}

function generate(repository, queue) {
  const pathOf = (number) => {
    const folder = Math.floor(number / FILES_IN_A_FOLDER)
    return `part${folder % 50}/module${folder}/source_file_${number}.c`
  }
  const stream = ['commit refs/tags/v1\ncommitter bench <bench@example.invalid> 1700000000 +0000\ndata 0\n']
  for (let number = 0; number < FILES; number++) {
    const text = linesOfFile(number).join('')
    stream.push(`M 644 inline ${pathOf(number)}\ndata ${text.length}\n${text}`)
  }
  mkdirSync(repository)
  run(repository, 'git', 'init', '-q', '--bare')
  const input = Buffer.concat(stream.map((part) => Buffer.from(part)))
  execFileSync('git', ['fast-import', '--quiet', '--depth=0'], { cwd: repository, env: ENV, input })

  mkdirSync(queue)
  const numbers = Array.from({ length: PATCHES }, (_, at) => (at * FILES) / PATCHES)
  for (const number of numbers) {
    const context = (from, to) =>
      linesOfFile(number)
        .slice(from, to)
        .map((line) => ` ${line}`)
        .join('')
    const header = `--- a/${pathOf(number)}\n+++ b/${pathOf(number)}\n@@ -11,6 +11,7 @@\n`
    writeFileSync(
      join(queue, `${number}.patch`),
      `${header}${context(10, 13)}+  added();\n${context(13, 16)}`,
    )
  }
  writeFileSync(join(queue, 'series'), numbers.map((number) => `${number}.patch\n`).join(''))
  return { repository, tag: 'v1' }
}
