// Compiles the action and the commands once, for the tests that run them in process (__tests__/support/in-process.js).
import { join } from 'node:path'
import { build } from 'rolldown'
import { bundleOptions } from './bundle-options.js'

const ENTRY_POINTS = { action: 'src/action/run.ts', cli: 'src/cli/index.ts' }

export default async function compileEntryPoints({ rootDir }) {
  for (const [name, entryPoint] of Object.entries(ENTRY_POINTS)) {
    const output = { dir: join(rootDir, 'build/in-process', name), format: 'esm', sourcemap: true }
    await build(bundleOptions({ index: join(rootDir, entryPoint) }, output))
  }
}
