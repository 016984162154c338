// Takes the types out of src/ for the tests that import it. "npm run lint" checks the types.
import { hash } from 'node:crypto'
import { VERSION } from 'rolldown'
import { transformSync } from 'rolldown/utils'

const coverage = process.env.QGATE_COVERAGE ? await import('./coverage/instrument.js') : undefined

export default {
  getCacheKey: (source, path) => hash('sha256', JSON.stringify([VERSION, Boolean(coverage), path, source])),
  process(source, path) {
    const counted = coverage?.instrument(source, path).code
    const { code, map, errors } = transformSync(path, counted ?? source, { sourcemap: true })
    if (errors.length > 0) throw errors[0]
    return { code, map }
  },
}
