// The long form of the seeded tests: npm run fuzz -- [SCALE] [SEED]
import { spawnSync } from 'node:child_process'

const [scale = '30', seed = String(Date.now() % 1e9)] = process.argv.slice(2)
console.log(`scale ${scale}, seed ${seed}`)
const jest = [
  '--experimental-vm-modules',
  'node_modules/jest/bin/jest.js',
  '--testTimeout=3600000',
  'engine/',
  'git-peer',
]
const env = { ...process.env, QGATE_SCALE: scale, QGATE_SEED: seed }
process.exitCode = spawnSync(process.execPath, jest, { env, stdio: 'inherit' }).status ?? 1
