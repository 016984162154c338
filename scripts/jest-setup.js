// Compiles the action and the commands once, for the tests that run them in the runner (__tests__/support/runner/).
import { compileBundle, writeFiles } from './compile.js'

const ENTRY_POINTS = { action: 'src/action/run.ts', cli: 'src/cli/index.ts' }

export default async function compileEntryPoints() {
  const counts = process.env.QGATE_COVERAGE
  const plugins = counts ? [(await import('./coverage/instrument.js')).countingPlugin(counts)] : []
  for (const [name, entryPoint] of Object.entries(ENTRY_POINTS)) {
    const { files } = await compileBundle(name, plugins, { entryPoint, type: 'module' })
    writeFiles('build/runner', files)
  }
}
