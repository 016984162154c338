// Takes the types out of src/ for the tests that import it. "npm run lint" checks the types.
import { hash } from 'node:crypto'
import { transformSync, version } from 'esbuild'

export default {
  getCacheKey: (source, path) => hash('sha256', JSON.stringify([version, path, source])),
  process: (source, sourcefile) => ({
    code: transformSync(source, { sourcefile, loader: 'ts', target: 'node20', sourcemap: 'inline' }).code,
  }),
}
