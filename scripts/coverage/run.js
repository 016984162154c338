// npm run coverage -- [ARGUMENTS FOR JEST]. It prints what the tests ran of src/, and writes coverage/index.html.
import { spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { join, resolve } from 'node:path'
import libCoverage from 'istanbul-lib-coverage'
import libReport from 'istanbul-lib-report'
import reports from 'istanbul-reports'
import { BUNDLES, compileBundle, writeFiles } from '../compile.js'
import { countingPlugin, instrument } from './instrument.js'

/** A run of all tests fails if it covers less than this, in percent. */
const FLOORS = { lines: 95, functions: 95, branches: 90 }
const counts = resolve('build/coverage/counts')
const installation = resolve('build/coverage/qgate')

/** The tests start this copy in place of dist/. */
async function installCountingBundles() {
  for (const name of ['bin', 'package.json']) cpSync(name, join(installation, name), { recursive: true })
  for (const name of Object.keys(BUNDLES)) {
    const { files } = await compileBundle(name, [countingPlugin(counts)])
    writeFiles(join(installation, 'dist'), files)
  }
}

function addUpCounts() {
  const coverage = libCoverage.createCoverageMap()
  for (const name of readdirSync('src', { recursive: true }).filter((each) => each.endsWith('.ts'))) {
    const path = resolve('src', name)
    coverage.addFileCoverage(instrument(readFileSync(path, 'utf8'), path).emptyCoverage)
  }
  for (const name of readdirSync(counts)) {
    for (const { path, s, f, b } of JSON.parse(readFileSync(join(counts, name), 'utf8'))) {
      const total = coverage.fileCoverageFor(path)
      for (const id in s) total.s[id] += s[id]
      for (const id in f) total.f[id] += f[id]
      for (const id in b) total.b[id] = total.b[id].map((sum, branch) => sum + b[id][branch])
    }
  }
  return coverage
}

rmSync('build/coverage', { recursive: true, force: true })
mkdirSync(counts, { recursive: true })
await installCountingBundles()
const jestArguments = process.argv.slice(2)
const { status } = spawnSync(
  process.execPath,
  [
    '--experimental-vm-modules',
    '--disable-warning=ExperimentalWarning',
    'node_modules/jest/bin/jest.js',
    ...jestArguments,
    '--setupFilesAfterEnv=./scripts/coverage/after-each-file.js',
  ],
  { env: { ...process.env, QGATE_COVERAGE: counts, QGATE_INSTALLATION: installation }, stdio: 'inherit' },
)

const coverageMap = addUpCounts()
const context = libReport.createContext({ dir: 'coverage', coverageMap })
for (const name of ['html', 'json', 'text-summary']) reports.create(name).execute(context)
const summary = coverageMap.getCoverageSummary()
const missed = Object.entries(FLOORS).filter(
  ([kind, floor]) => jestArguments.length === 0 && summary[kind].pct < floor,
)
for (const [kind, floor] of missed) console.error(`The tests cover less than ${floor}% of the ${kind}.`)
process.exitCode = status === 0 && missed.length === 0 ? 0 : 1
