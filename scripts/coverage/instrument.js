// The tests run src/ in three forms: imported by Jest, compiled for the long-lived runner, and as the bundle.
// Under "npm run coverage" all three get the same counters, so that their counts can be added up.
import { createInstrumenter } from 'istanbul-lib-instrument'

const instrumented = new Map()

export function instrument(source, path) {
  if (instrumented.has(path)) return instrumented.get(path)
  const instrumenter = createInstrumenter({ esModules: true, compact: false, parserPlugins: ['typescript'] })
  const code = instrumenter.instrumentSync(source, path)
  instrumented.set(path, { code, emptyCoverage: instrumenter.lastFileCoverage() })
  return instrumented.get(path)
}

/**
 * Saves the counts of this process. Which statement each count belongs to is not saved, since run.js works that out
 * again. `fs` is a parameter because the text of this function is also pasted into the bundles.
 */
export function saveCounts(fs, folder) {
  const files = Object.values(globalThis.__coverage__ ?? {}).map(({ path, s, f, b }) => ({ path, s, f, b }))
  fs.writeFileSync(`${folder}/${process.pid}-${Math.random()}.json`, JSON.stringify(files))
}

/** A Rolldown plugin that adds the counters, and saves them in `folder` when the process or thread ends. */
export function countingPlugin(folder) {
  return {
    name: 'coverage',
    transform(source, path) {
      if (!path.endsWith('.ts')) return undefined
      const { code } = instrument(source, path)
      if (!this.getModuleInfo(path).isEntry) return { code, map: null }
      const save = `process.on('exit', () => (${saveCounts})(coverageFs, ${JSON.stringify(folder)}))`
      return { code: `import * as coverageFs from 'node:fs'\n${save}\n${code}`, map: null }
    },
  }
}
