// npm run bench -- [--runs N] [--quick] [--against REV] [--queue FOLDER]... [--pinned [CLONE TAG QUEUE]]
// See docs/performance.md.
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { cpus, tmpdir } from 'node:os'
import { basename, join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { withPeers } from './contenders.js'
import {
  generateDense,
  generateHistory,
  generateOutdated,
  generatePackages,
  generateQueue,
} from './generate.js'
import { measure } from './measure.js'
import { comparePinned } from './pinned.js'
import { actionsOn, commitAll, MODES, PROJECT, run, unpack } from './workspace.js'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: 'string', default: '7' },
    quick: { type: 'boolean' },
    pinned: { type: 'boolean' },
    against: { type: 'string' },
    queue: { type: 'string', multiple: true },
  },
})
const runs = Number(values.runs)
const scratch = mkdtempSync(join(tmpdir(), 'qgate-bench-'))
process.on('exit', () => rmSync(scratch, { recursive: true }))
const OWN = { '': PROJECT }
const bundles = {
  ...OWN,
  ...(values.against && { [` (${values.against})`]: unpack(values.against, join(scratch, 'old')) }),
}
const pick = (all, wanted) =>
  Object.fromEntries(Object.entries(all).filter(([name]) => wanted(name.replace(/ \(.*/, ''))))

function setting(title, fill, options) {
  const [root, temp] = ['root', 'temp'].map((name) => mkdtempSync(join(scratch, name)))
  fill(root)
  return { title, temp, contenders: actionsOn(root, { temp, undo: commitAll(root), bundles, ...options }) }
}

/** A folder with a source and a queue in one of the usual places. One with guards is proven, and one without applied. */
function ownQueue(folder) {
  const copy = (root) =>
    cpSync(folder, root, {
      recursive: true,
      verbatimSymlinks: true,
      filter: (path) => basename(path) !== '.git',
    })
  const made = setting(basename(folder), copy)
  const hasGuards = run(folder, process.execPath, join(PROJECT, 'bin/git-qselect.js'), '-s') !== ''
  return {
    ...made,
    mayFail: true,
    contenders: pick(made.contenders, (name) => name.startsWith('apply') !== hasGuards || name === 'plan'),
  }
}

/** A long queue in which one patch has been edited since the last commit, with and without a review of that edit. */
function oneEdited() {
  let patch
  const fill = (root) => {
    generateQueue(root, { patches: 10_000, guards: 20 })
    patch = join(root, 'patches/change-5000.patch')
  }
  const made = setting('One of 10,000 patches edited', fill, {
    bundles: OWN,
    modes: {
      plan: {},
      'plan, with a base': { base: 'HEAD' },
      'verify: all': { verify: 'all' },
      'verify: all, with a base': { verify: 'all', base: 'HEAD' },
    },
  })
  writeFileSync(patch, readFileSync(patch, 'utf8').replace('from_patch_', 'edited_patch_'))
  return made
}

function generated() {
  const peers = (title, patches, otherFiles, wanted) => {
    const { contenders, temp } = withPeers(mkdtempSync(join(scratch, 'peers')), {
      patches,
      otherFiles,
      bundles,
    })
    return { title, temp, contenders: pick(contenders, wanted) }
  }
  const unmoved = ['verify: all', 'apply: files']
  const ours = Object.keys(MODES)
  const packageModes = {
    ...pick(MODES, (name) => name !== 'apply: commits'),
    'plan, with a base': { base: 'HEAD' },
  }
  const settings = [
    peers(
      '1,000 patches',
      1000,
      0,
      (name) => !(values.quick && ['quilt push -a', 'git apply loop'].includes(name)),
    ),
    peers('1,000 patches, 100,000 other files', 1000, 100_000, (name) => unmoved.includes(name)),
    peers('10,000 patches', 10_000, 0, (name) => [...ours, 'hg qunapplied'].includes(name)),
    setting('One file under 200 guards', generateDense, {
      bundles: OWN,
      modes: pick(MODES, (name) => !name.startsWith('apply')),
    }),
    setting('3,000 patches to large files', generateHistory, {
      modes: pick(MODES, (name) => name.startsWith('apply')),
    }),
    setting('2,000 patches in one queue', (root) => generatePackages(root, true), {
      bundles: OWN,
      modes: packageModes,
    }),
    setting('2,000 patches in 500 queues', (root) => generatePackages(root, false), {
      bundles: OWN,
      modes: packageModes,
      inputs: { queues: 'packages/*/patches' },
    }),
    ...[200, 2000].map((patches) => ({
      ...setting(
        `${patches} conflicting patches to one file`,
        (root) => generateOutdated(root, { patches, conflicts: true }),
        {
          modes: pick(MODES, (name) => name === 'verify: all'),
        },
      ),
      mayFail: true,
    })),
    ...[200, 2000].map((patches) =>
      setting(`${patches} patches with fuzz to one file`, (root) => generateOutdated(root, { patches }), {
        modes: { 'fix: refresh': { fix: 'refresh' } },
      }),
    ),
    oneEdited(),
  ]
  const medians = measure(settings, runs)
  const reviewed = medians.at(-1)
  const [small, crowded, large, dense, , joined, apart, fewConflicts, manyConflicts, fewFuzzy, manyFuzzy] =
    medians
  const ratios = [
    ...ours
      .slice(1)
      .map((name) => [`${name}, times as fast as hg qpush -a`, small['hg qpush -a'] / small[name]]),
    ['plan at 10,000, times as fast as hg qunapplied', large['hg qunapplied'] / large.plan],
    ['git qguard -l, times as fast as hg qguard -l', small['hg qguard -l'] / small['git qguard -l']],
    ...ours.map((name) => [`${name}, time at ten times the patches`, large[name] / small[name]]),
    ...unmoved.map((name) => [`${name}, time with 100,000 other files`, crowded[name] / small[name]]),
    ['verify: all under 200 guards, time against planning', dense['verify: all'] / dense.plan],
    [
      'verify: all, time at ten times the conflicts',
      manyConflicts['verify: all'] / fewConflicts['verify: all'],
    ],
    ['fix: refresh, time at ten times the patches', manyFuzzy['fix: refresh'] / fewFuzzy['fix: refresh']],
    ...['plan', 'verify: all'].map((name) => [
      `${name}, time with a review`,
      reviewed[`${name}, with a base`] / reviewed[name],
    ]),
    ...Object.keys(packageModes).map((name) => [
      `${name}, time of 500 queues against one`,
      apart[name] / joined[name],
    ]),
  ]
  return { settings, medians, ratios }
}

function given(folders) {
  const settings = folders.map(ownQueue)
  return { settings, medians: measure(settings, runs), ratios: [] }
}

async function pinned([clone, tag, queue]) {
  const real = queue && { repository: resolve(clone), tag, queue }
  return { settings: [], medians: [], ratios: await comparePinned(scratch, runs, real) }
}

function chosen() {
  if (values.pinned) return pinned(positionals)
  return values.queue ? given(values.queue) : generated()
}

console.log(`Node ${process.version}, ${cpus().length} cores (${cpus()[0].model}), ${runs} runs`)
const { settings, medians, ratios } = await chosen()
for (const [at, { title }] of settings.entries()) {
  for (const name of Object.keys(MODES)) {
    const old = medians[at][`${name} (${values.against})`]
    if (old) ratios.push([`${title}: ${name}, times as fast as ${values.against}`, old / medians[at][name]])
  }
}
console.log('\n| Ratio | |\n| --- | --- |')
for (const [label, ratio] of ratios) console.log(`| ${label} | ${ratio.toFixed(2)} |`)
