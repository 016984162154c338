// The limits on input, which turn a huge or hostile file into a clear error and not a hang or a crash.
import { withCommas } from './text/words.js'

const MIB = 1024 * 1024

/** The limits on a queue, its config and the files that it patches. docs/limits.md has the same table. */
export const LIMITS = {
  seriesBytes: { most: 64 * MIB, unit: 'bytes in a series or guards file' },
  seriesLines: { most: 1_000_000, unit: 'lines in a series' },
  configBytes: { most: MIB, unit: 'bytes in a config file' },
  yamlAliases: { most: 100, unit: 'aliases in a config file' },
  yamlNesting: { most: 32, unit: 'levels of nesting in a config file' },
  patchBytes: { most: 384 * MIB, unit: 'bytes in a patch, also once decompressed' },
  patchHunks: { most: 1_000_000, unit: 'hunks in a patch' },
  queueBytes: { most: 1024 * MIB, unit: 'bytes in all patches together' },
  fileBytes: { most: 384 * MIB, unit: 'bytes in a patched file' },
  hunkNumber: { most: 1_000_000_000, unit: 'for a number in a hunk header' },
  guards: { most: 10_000, unit: 'different guards in a queue' },
  guardsOnLine: { most: 1_000, unit: 'guards on one patch' },
  solverSteps: { most: 50_000_000, unit: 'steps to decide one question about the constraints' },
} as const

export type Limit = keyof typeof LIMITS

export function pastLimit(limit: Limit): string {
  const { most, unit } = LIMITS[limit]
  return `past the limit of ${withCommas(most)} ${unit}`
}
