import type { Fix } from '../gate/report.js'
import { addTo } from '../collections.js'

const WORDS: Record<Fix['fix'], string> = {
  refresh: 'refreshed',
  offsets: 'line numbers corrected',
  drop: 'dropped',
  forbid: 'its clashes forbidden in the config',
}

/** What `fix` did to each patch, in words. */
export function fixLines(fixes: readonly Fix[] = []): [patch: string, done: string][] {
  const byPatch = new Map<string, string[]>()
  for (const { patch, fix } of fixes) addTo(byPatch, patch, WORDS[fix])
  return [...byPatch].map(([patch, words]) => [patch, [...new Set(words)].join(', ')])
}
