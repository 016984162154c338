// Takes the types out of src/ for the tests; "npm run lint" checks them. The compiler loads only for a changed file.
import { hash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'

const require = createRequire(import.meta.url)
const setUp = readFileSync(new URL(import.meta.url), 'utf8') + require('typescript/package.json').version
const compilerOptions = {
  target: 'es2023',
  module: 'esnext',
  verbatimModuleSyntax: true,
  inlineSourceMap: true,
}

export default {
  getCacheKey: (source, path, { instrument }) =>
    hash('sha256', JSON.stringify([setUp, path, source, instrument])),
  process: (source, fileName) => ({
    code: require('typescript').transpileModule(source, { fileName, compilerOptions }).outputText,
  }),
}
