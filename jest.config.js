import { availableParallelism } from 'node:os'

export default {
  testMatch: ['<rootDir>/__tests__/**/*.test.js'],
  modulePathIgnorePatterns: ['<rootDir>/dist', '<rootDir>/build'],
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  testEnvironment: '<rootDir>/scripts/jest-environment.js',
  globalSetup: '<rootDir>/scripts/jest-setup.js',
  transform: { '\\.ts$': '<rootDir>/scripts/jest-transform.js' },
  // Most tests wait for child processes, and some for a pause between retries, so there are more workers than cores.
  maxWorkers: availableParallelism() + 1,
  // On a busy machine, a worker with a large heap needs more than Jest's half second to end.
  workerGracefulExitTimeout: 10_000,
  // Jest keeps the modules of every test file, so a worker that has grown is replaced.
  workerIdleMemoryLimit: '800MB',
  testSequencer: '<rootDir>/scripts/jest-sequencer.js',
  testTimeout: 300_000,
}
