// Times whole processes, in turns, and prints tables of medians.
import { execSync, spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ENV } from './workspace.js'

/** What takes longer than this is run only once. */
const SLOW_SECONDS = 20
/** What takes longer than this is not slowed much by a cold start. */
const WARMED_SECONDS = 5
const PATIENCE_SECONDS = 150

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1]

function hashOfTree(folder, hash = createHash('sha256')) {
  for (const entry of readdirSync(folder, { withFileTypes: true }).sort((a, b) =>
    a.name < b.name ? -1 : 1,
  )) {
    if (/^(\.git|\.hg|\.pc|patches|other|extra\d+\.c)$/.test(entry.name)) continue
    hash.update(entry.name)
    if (entry.isDirectory()) hashOfTree(join(folder, entry.name), hash)
    else if (entry.isFile()) hash.update(readFileSync(join(folder, entry.name)))
  }
  return hash
}

function timeOnce(name, { cwd, words, env, undo }, { temp, trees, mayFail }) {
  for (const file of ['output', 'summary']) writeFileSync(join(temp, file), '')
  const start = performance.now()
  const { status, stderr } = spawnSync('/usr/bin/time', ['-f', '%M', 'timeout', PATIENCE_SECONDS, ...words], {
    cwd,
    env: { ...ENV, ...env },
    encoding: 'utf8',
    maxBuffer: Infinity,
  })
  const seconds = (performance.now() - start) / 1000
  const outputs = readFileSync(join(temp, 'output'), 'utf8')
  const isProven = /^proven<<.*\ntrue$/m.test(outputs)
  const remark = status === 124 ? 'stopped' : isProven ? 'proven' : status === 0 ? '' : 'fails'
  if (!mayFail && (status !== 0 || (name.startsWith('verify: all') && !isProven))) {
    throw new Error(`${name} failed: ${stderr}`)
  }
  if (undo) {
    if (trees.add(hashOfTree(cwd).digest('hex')).size > 1) {
      throw new Error(`${name} made another tree than the others.`)
    }
    execSync(undo, { cwd, env: ENV, stdio: 'ignore' })
  }
  return { seconds, remark, megabytes: Number(stderr.trim().split('\n').at(-1)) / 1024 }
}

/**
 * Each setting has a `title`, `contenders` by name and a `temp` folder. Everything takes turns, so that a slow spell
 * of the machine falls on all. Gives, for each setting, the medians by name.
 */
export function measure(settings, runs) {
  const tables = settings.map((setting) => ({
    ...setting,
    trees: new Set(),
    warmUps: new Map(),
    samples: new Map(Object.keys(setting.contenders).map((name) => [name, []])),
  }))
  execSync('sync')
  for (let round = 0; round <= runs; round++) {
    for (const table of tables) {
      for (const [name, taken] of table.samples) {
        if (taken[0]?.seconds > SLOW_SECONDS) continue
        const contender = table.contenders[name]
        // A round is long enough for files to leave the page cache, and the first to need them would pay for all.
        if (round > 0 && table.warmUps.get(name) < WARMED_SECONDS) timeOnce(name, contender, table)
        const sample = timeOnce(name, contender, table)
        // The first round only warms up.
        if (round === 0) table.warmUps.set(name, sample.seconds)
        if (round > 0 || sample.seconds > SLOW_SECONDS) taken.push(sample)
      }
    }
  }
  return tables.map(printTable)
}

function printTable({ title, samples }) {
  console.log(`\n| ${title} | Median s | Peak MB | |\n| --- | --- | --- | --- |`)
  const medians = {}
  for (const [name, taken] of samples) {
    medians[name] = median(taken.map(({ seconds }) => seconds))
    const peak = Math.max(...taken.map(({ megabytes }) => megabytes))
    console.log(`| ${name} | ${medians[name].toFixed(3)} | ${peak.toFixed(0)} | ${taken[0].remark} |`)
  }
  return medians
}
