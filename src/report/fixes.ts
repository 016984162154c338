// What `fix` did, left alone or could do, in words.
import { addTo } from '../collections.js'
import type { Fix, Report } from '../gate/report.js'
import { counted } from '../text/words.js'

type Line = [patch: string, words: string]

const DEEDS: Record<Fix['fix'], (detail: string | undefined) => string> = {
  refresh: (hunks = 'it') => `refreshed ${hunks}`,
  offsets: (hunks = 'it') => `corrected the line numbers of ${hunks}`,
  drop: (detail) => (detail?.startsWith('guarded off') ? detail : `dropped it${detail ? `; ${detail}` : ''}`),
  forbid: (entries = 'its clashes') => `forbade ${entries}`,
}

/** One for each patch. Somebody's text stands in the words, as in a finding's message. */
export function fixedLines({ fixes = [] }: Report): Line[] {
  const byPatch = new Map<string, string[]>()
  for (const { patch, fix, detail } of fixes) addTo(byPatch, patch, DEEDS[fix](detail))
  return [...byPatch].map(([patch, deeds]) => [patch, deeds.join('; ')])
}

export function unfixedLines({ unfixed = [] }: Report): Line[] {
  return unfixed.map(({ patch, reason }) => [patch, reason])
}

/** Empty unless `fix` ran. */
export function fixedCount({ fixes }: Report): string {
  return fixes ? `Fixed: ${counted(new Set(fixes.map(({ patch }) => patch)).size, 'patch', 'patches')}.` : ''
}

/** Empty unless `fix` would mend a finding. */
export function fixOffer({ findings }: Report, mark: (input: string) => string): string {
  const mendable = findings.filter(({ fix }) => fix)
  if (mendable.length === 0) return ''
  const words = [...new Set(mendable.map(({ fix }) => fix))].sort().join(' ')
  return `${mark(`fix: ${words}`)} would mend ${counted(mendable.length, 'finding')}.`
}
