// npm run bench -- [--runs N] [--quick]. Needs Linux, GNU time, hg and quilt. See docs/performance.md.
import { execSync, spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { cpus, tmpdir } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { ENV, prepare } from './contenders.js'

const { values } = parseArgs({
  options: { runs: { type: 'string', default: '7' }, quick: { type: 'boolean' } },
})
const SLOW = ['quilt push -a', 'git apply loop']
const OURS = ['plan', 'verify: all', 'apply: files', 'apply: commits']

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1]

function hashOfSources(cwd) {
  const hash = createHash('sha256')
  const names = readdirSync(join(cwd, 'src')).filter((name) => name.startsWith('unit'))
  for (const name of names.sort()) hash.update(name).update(readFileSync(join(cwd, 'src', name)))
  return hash.digest('hex')
}

function timeOnce(name, { cwd, words, env, undo }, temp, trees) {
  for (const file of ['output', 'summary']) writeFileSync(join(temp, file), '')
  const start = performance.now()
  const { status, stderr } = spawnSync('/usr/bin/time', ['-f', '%M', ...words], {
    cwd,
    env: { ...ENV, ...env },
    encoding: 'utf8',
    maxBuffer: Infinity,
  })
  const seconds = (performance.now() - start) / 1000
  if (status !== 0) throw new Error(`${name} failed: ${stderr}`)
  if (name === 'verify: all' && !/^proven<<.*\ntrue$/m.test(readFileSync(join(temp, 'output'), 'utf8'))) {
    throw new Error('The queue was not proven.')
  }
  if (undo) {
    if (trees.add(hashOfSources(cwd)).size > 1) throw new Error(`${name} made another tree than the others.`)
    execSync(undo, { cwd, env: ENV, stdio: 'ignore' })
  }
  return { seconds, megabytes: Number(stderr.trim().split('\n').at(-1)) / 1024 }
}

/** Everything takes turns, so that a slow spell of the machine falls on all. The first round only warms up. */
function measure(folder, settings) {
  const tables = settings.map(({ title, patches, otherFiles, wanted }, at) => {
    const { contenders, temp } = prepare(join(folder, String(at)), patches, otherFiles)
    const samples = new Map(
      Object.keys(contenders)
        .filter(wanted)
        .map((name) => [name, []]),
    )
    return { title, contenders, temp, samples, trees: new Set() }
  })
  execSync('sync')
  for (let round = 0; round <= Number(values.runs); round++) {
    for (const { contenders, temp, samples, trees } of tables) {
      for (const [name, taken] of samples) {
        if (SLOW.includes(name) && round !== 1) continue
        // A round is long enough for files to leave the page cache.
        if (!contenders[name].undo) timeOnce(name, contenders[name], temp, trees)
        const sample = timeOnce(name, contenders[name], temp, trees)
        if (round > 0) taken.push(sample)
      }
    }
  }
  return tables.map(printTable)
}

/** Gives the medians by name. */
function printTable({ title, samples }) {
  console.log(`\n| ${title} | Median s | Peak MB |\n| --- | --- | --- |`)
  const medians = {}
  for (const [name, taken] of samples) {
    medians[name] = median(taken.map(({ seconds }) => seconds))
    console.log(
      `| ${name} | ${medians[name].toFixed(3)} | ${Math.max(...taken.map(({ megabytes }) => megabytes)).toFixed(0)} |`,
    )
  }
  return medians
}

const UNMOVED = ['verify: all', 'apply: files']
const SETTINGS = [
  { title: '1,000 patches', patches: 1000, wanted: (name) => !(values.quick && SLOW.includes(name)) },
  {
    title: '1,000 patches, 100,000 other files',
    patches: 1000,
    otherFiles: 100_000,
    wanted: (name) => UNMOVED.includes(name),
  },
  { title: '10,000 patches', patches: 10_000, wanted: (name) => [...OURS, 'hg qunapplied'].includes(name) },
]

console.log(`Node ${process.version}, ${cpus().length} cores (${cpus()[0].model}), ${values.runs} runs`)
const folder = mkdtempSync(join(tmpdir(), 'qgate-bench-'))
process.on('exit', () => rmSync(folder, { recursive: true }))
const [small, crowded, large] = measure(folder, SETTINGS)
const ratios = [
  ...OURS.slice(1).map((name) => [
    `${name}, times faster than hg qpush -a`,
    small['hg qpush -a'] / small[name],
  ]),
  ['plan at 10,000, times faster than hg qunapplied', large['hg qunapplied'] / large.plan],
  ['git qguard -l, times faster than hg qguard -l', small['hg qguard -l'] / small['git qguard -l']],
  ...OURS.map((name) => [`${name}, time at ten times the patches`, large[name] / small[name]]),
  ...UNMOVED.map((name) => [`${name}, time with 100,000 other files`, crowded[name] / small[name]]),
]
console.log('\n| Ratio | |\n| --- | --- |')
for (const [label, ratio] of ratios) console.log(`| ${label} | ${ratio.toFixed(2)} |`)
