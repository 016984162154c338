import { truncateSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { LIMITS, pastLimit } from '../../src/limits.js'
import { folder, read } from '../support/folders.js'
import { action } from '../support/run.js'
import { names, queue } from '../support/samples.js'

const repeated = (count, make) => Array.from({ length: count }, (_, at) => make(at)).join('')
const HEADER = '--- a/f.txt\n+++ b/f.txt\n'
const withPatch = (patch, source) => folder(queue('a.patch\n', { 'a.patch': patch }, source))
const withConfig = (config) => folder(queue('', { 'qgate.yml': config }))

/** A file one byte past a limit, which takes no room on disk. */
function oversized(name, limit) {
  const root = folder(queue('a.patch\n', { 'a.patch': `${HEADER}@@ -1 +1 @@\n-a\n+b\n`, 'qgate.yml': '' }))
  truncateSync(join(root, name), LIMITS[limit].most + 1)
  return root
}

const bomb = () => Buffer.concat(Array(25).fill(gzipSync(Buffer.alloc(16 * 1024 * 1024))))

function pigeonholes(holes) {
  const row = (count, name) => `[${Array.from({ length: count }, (_, at) => name(at))}]`
  return `exactly-one: ${row(holes + 1, (bird) => row(holes, (hole) => `b${bird}h${hole}`))}\nat-most-one: ${row(holes, (hole) => row(holes + 1, (bird) => `b${bird}h${hole}`))}`
}

const PAST = [
  ['seriesBytes', () => oversized('patches/series', 'seriesBytes')],
  ['seriesLines', () => folder(queue('\n'.repeat(LIMITS.seriesLines.most + 1)))],
  ['configBytes', () => oversized('patches/qgate.yml', 'configBytes')],
  [
    'yamlAliases',
    () => withConfig(`guards: &g [a]\nselections:\n${repeated(101, (at) => `  s${at}: *g\n`)}`),
  ],
  ['yamlNesting', () => withConfig(`guards: ${'['.repeat(100_000)}`)],
  ['yamlNesting', () => withConfig(`guards:\n${'- '.repeat(32)}a\n`)],
  ['patchBytes', () => oversized('patches/a.patch', 'patchBytes')],
  ['patchBytes', () => withPatch(bomb())],
  ['patchBytes', () => withPatch('diff --git a/b b/b\nGIT binary patch\nliteral 9999999999\n')],
  ['patchHunks', () => withPatch(HEADER + '@@ -0,0 +1 @@\n+\n'.repeat(LIMITS.patchHunks.most + 1))],
  ['queueBytes', () => folder(queue('a\nb\nc\n', { a: bomb(), b: bomb(), c: bomb() }))],
  ['fileBytes', () => oversized('f.txt', 'fileBytes')],
  ['hunkNumber', () => withPatch(`${HEADER}@@ -1,99999999999999999999 +1 @@\n`)],
  ['guards', () => folder(queue(repeated(10_001, (at) => `p${at} #+g${at}\n`)))],
  ['guardsOnLine', () => folder(queue(`p${repeated(1001, (at) => ` #+g${at}`)}`))],
  ['solverSteps', () => withConfig(pigeonholes(14))],
]

test.each(PAST)('past the limit %s, the refusal names it', (limit, make) => {
  expect(action(make(), { verify: 'selection' })).toMatchObject({
    code: 1,
    log: expect.stringContaining(pastLimit(limit)),
  })
})

test('every limit is tried above', () => {
  expect(new Set(PAST.map(([limit]) => limit))).toEqual(new Set(Object.keys(LIMITS)))
})

// Each of these would run for hours if its cost were quadratic.
describe('large input', () => {
  test('80,000 series lines: outputs stay whole with a warning, and the summary fits', () => {
    const run = action(
      folder({ 'patches/series': repeated(80_000, (at) => `p${at}${at % 4 ? '' : ` #-g${at % 20}`}\n`) }),
    )
    expect(names(run).length).toBe(80_000)
    expect(run.findings.length).toBe(80_000)
    expect(run.annotations.join()).toMatch(/::warning.*patches \(also for a job output\).*plan-file/)
    expect(Buffer.byteLength(run.summary) <= 1024 * 1024).toBe(true)
    expect(run.summary).toContain('findings left out')
  })

  test.each([' ', '#', ' a', '# ', '/', '\\', '-', '"', '\r', '`', '<'])('long lines of %j', (piece) => {
    const long = piece.repeat(400_000)
    const patch = `From: ${long}x\nSubject: ${long}x\ndiff --git ${long}x\n--- ${long}x\n+++ ${long}x\n@@ -1 +1 @@\n-${long}x\n+y\n`
    const run = action(folder(queue(`a.patch #${long}x\nb${long}x\n`, { 'a.patch': patch })), {
      verify: 'selection',
    })
    expect(run.code).toBe(1)
    expect(run.rules.includes('bad-input')).toBe(false)
  })

  test('a header of many mails, and a long line of dashes and digits', () => {
    const header = `From ${'1'.repeat(40)} x\nA: b\n`.repeat(100_000)
    const patch = `${header}${HEADER}@@ -1 +1 @@\n-a\n+b\n--${'1'.repeat(400_000)}\n`
    expect(action(withPatch(patch)).rules).toEqual(['malformed-patch'])
  })

  test('many hunks, each shifted or in need of fuzz', () => {
    const count = 30_000
    const patch =
      HEADER +
      repeated(
        count,
        (at) =>
          `@@ -${3 * at + 1},3 +${3 * at + 1},3 @@\n ${at % 2 ? 'a' : 'other'}${at}\n-b${at}\n+B${at}\n c${at}\n`,
      )
    const root = withPatch(patch, { 'f.txt': repeated(count, (at) => `\na${at}\nb${at}\nc${at}\n`) })
    expect(action(root, { apply: 'files' }).findings).toMatchObject([
      { rule: 'fuzzy-hunk', related: { length: 100 } },
    ])
    expect(read(root, 'f.txt')).toBe(repeated(count, (at) => `\na${at}\nB${at}\nc${at}\n`))
  })

  test('a long hunk searched for in a large file of repeated lines', () => {
    const context = ' x\n'.repeat(20_000)
    const patch = `${HEADER}@@ -1,40001 +1,40000 @@\n${context}-y\n y\n${context.slice(3)}`
    const block = `${'x\n'.repeat(25_000)}y\n`
    expect(action(withPatch(patch, { 'f.txt': block.repeat(40) }), { verify: 'selection' }).rules).toEqual([
      'already-applied',
    ])
    expect(
      action(withPatch(patch, { 'f.txt': `${block.repeat(40)}y\n${block}` }), { verify: 'selection' }).rules,
    ).toEqual([])
  })
})

test('the limit on guards holds for the config too', () => {
  const config = `guards:\n${repeated(LIMITS.guards.most + 1, (at) => `- g${at}\n`)}`
  expect(action(withConfig(config))).toMatchObject({
    code: 1,
    log: expect.stringContaining(`The config is ${pastLimit('guards')}`),
  })
})
