// Takes the types out of src/ for the tests that import it. "npm run lint" checks the types.
import { hash } from 'node:crypto'
import { VERSION } from 'rolldown'
import { transformSync } from 'rolldown/utils'

export default {
  getCacheKey: (source, path) => hash('sha256', JSON.stringify([VERSION, path, source])),
  process(source, path) {
    const { code, map, errors } = transformSync(path, source, { sourcemap: true })
    if (errors.length > 0) throw errors[0]
    return { code, map }
  },
}
