// Compiles the action and the commands once, for the tests that run them in process (__tests__/support/in-process.js).
import { build } from 'esbuild'
import { BUNDLE_OPTIONS } from './bundle-options.js'

const ENTRY_POINTS = { action: 'src/action/run.ts', cli: 'src/cli/index.ts' }

export default async function compileEntryPoints({ rootDir }) {
  const options = { ...BUNDLE_OPTIONS, absWorkingDir: rootDir, sourcemap: true, sourcesContent: false }
  await build({ ...options, entryPoints: ENTRY_POINTS, outdir: 'build/in-process' })
}
