// The long form of the seeded tests: npm run fuzz -- [SCALE] [SEED]
import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

const [scale = '30', seed = String(Date.now() % 1e9)] = process.argv.slice(2)
console.log(`scale ${scale}, seed ${seed}`)
const seededTests = readdirSync('__tests__', { recursive: true })
  .map((name) => join('__tests__', name))
  .filter(
    (path) => path.endsWith('.test.js') && /support\/random\.js|QGATE_SEED/.test(readFileSync(path, 'utf8')),
  )
const jest = [
  '--experimental-vm-modules',
  'node_modules/jest/bin/jest.js',
  '--testTimeout=3600000',
  '--runTestsByPath',
  ...seededTests,
]
const env = { ...process.env, QGATE_SCALE: scale, QGATE_SEED: seed }
process.exitCode = spawnSync(process.execPath, jest, { env, stdio: 'inherit' }).status ?? 1
