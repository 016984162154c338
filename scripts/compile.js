// Compiles src/ with Rolldown: for dist/, for the tests' long-lived runner (__tests__/support/runner/), and for
// coverage.
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { build } from 'rolldown'

// Node loads CommonJS about 40 ms sooner, which is a tenth of a short run. The library is an ES module.
export const BUNDLES = {
  action: { entryPoint: 'src/action/index.ts', type: 'commonjs' },
  cli: { entryPoint: 'src/cli/index.ts', type: 'commonjs' },
  engine: { entryPoint: 'src/engine.ts', type: 'module' },
}

/** Returns `files`, which maps each path under `name`/ to its content, and `inputs`, the modules that were bundled. */
export async function compileBundle(name, plugins = [], { entryPoint, type } = BUNDLES[name]) {
  const { output } = await build({
    input: { index: entryPoint },
    platform: 'node',
    plugins,
    checks: { bundlerTimings: false },
    // The bundle then names the same paths, whether or not node_modules is a link.
    resolve: { symlinks: false },
    // Each import() in src/ becomes a file of its own, so that a run loads only the code that it uses.
    output: {
      format: type,
      chunkFileNames: '[name].js',
      dynamicImportInCjs: false,
      strict: true,
      comments: false,
    },
    write: false,
  })
  const files = new Map(output.map(({ fileName, code }) => [`${name}/${fileName}`, code]))
  files.set(`${name}/package.json`, `${JSON.stringify({ type }, null, 2)}\n`)
  return { files, inputs: output.flatMap(({ moduleIds }) => moduleIds) }
}

export function writeFiles(folder, files) {
  for (const [path, content] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), content)
  }
}
