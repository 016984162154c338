import type { Comparison } from '../gate/report.js'

/** What a comparison found: a label, the patch or row that it is about, and any detail. */
export type ChangeLine = readonly [label: string, subject: string, detail?: string]

const MOST_NAMES = 50

export function changeLines({ added, removed, moved, edited, guards, rows }: Comparison): ChangeLine[] {
  const labelled = (label: string, names: readonly string[]): ChangeLine[] =>
    names.map((name) => [label, name])
  const some = (verb: string, names: readonly string[]): string[] => {
    const rest = names.length > MOST_NAMES ? ` and ${names.length - MOST_NAMES} more` : ''
    return names.length > 0 ? [`${verb} ${names.slice(0, MOST_NAMES).join(', ')}${rest}`] : []
  }
  return [
    ...labelled('added', added),
    ...labelled('removed', removed),
    ...labelled('moved', moved),
    ...labelled('edited', edited),
    ...guards.map(({ name, from, to }): ChangeLine => ['guards', name, `${from} → ${to}`]),
    ...rows.map(({ name, gained, lost }): ChangeLine => {
      return [
        'row',
        name,
        [...some('gains', gained), ...some('loses', lost)].join('; ') || 'the same patches, edited or moved',
      ]
    }),
  ]
}
