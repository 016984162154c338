// Takes the types out of src/ for the tests that import it. "npm run lint" checks the types.
import { hash } from 'node:crypto'
import { VERSION } from 'rolldown'
import { transformSync } from 'rolldown/utils'

const coverage = process.env.QGATE_COVERAGE ? await import('./coverage/instrument.js') : undefined

// In Jest's sandbox, each use of a global is a slow call into Node. The seeded tests use these millions of times.
const GLOBALS =
  'const { Array, Boolean, Buffer, Infinity, Int32Array, Map, Math, Number, Object, Set, String } = globalThis;'

export default {
  getCacheKey: (source, path) =>
    hash('sha256', JSON.stringify([VERSION, GLOBALS, Boolean(coverage), path, source])),
  process(source, path) {
    const counted = coverage?.instrument(source, path).code
    const { code, map, errors } = transformSync(path, counted ?? source, { sourcemap: true })
    if (errors.length > 0) throw errors[0]
    return { code: GLOBALS + code, map }
  },
}
