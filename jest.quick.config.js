// "npm run test:quick": the tests that need no bundle and start no program, without the long seeded ones.
import { readdirSync, readFileSync } from 'node:fs'
import { join, sep } from 'node:path'
import whole from './jest.config.js'

const STARTS_PROGRAMS = /support\/run\.js|node:child_process|\b(describeWith|repository|git|tool)\(/
const tests = join(import.meta.dirname, '__tests__')
const pure = readdirSync(tests, { recursive: true }).filter(
  (path) => path.endsWith('.test.js') && !STARTS_PROGRAMS.test(readFileSync(join(tests, path), 'utf8')),
)

export default {
  ...whole,
  testMatch: pure.map((path) => `<rootDir>/__tests__/${path.replaceAll(sep, '/')}`),
  testPathIgnorePatterns: [
    'already-applied',
    'brute-force',
    'dense-proof',
    'fix-promise',
    'fuzz',
    'rebase-promise',
  ].map((name) => `${name}.test`),
  maxWorkers: '100%',
}
