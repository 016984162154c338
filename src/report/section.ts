// A titled list or table of the summary, whose items are rendered only as far as there is room.
import { withCommas } from '../text/words.js'

/** If room runs out, items are left out from the end. `noun` is for the line that counts them. */
export interface Section {
  head: string
  item: (at: number) => string
  count: number
  noun: Noun
  foot: string
}
export type Noun = [one: string, many: string]

export const PATCHES: Noun = ['patch', 'patches']
/** A list with this many items is folded away. */
export const FOLDED_FROM = 30
export const MOST_IN_A_CELL = 100

export function table<T>(
  title: string,
  columns: readonly string[],
  rows: readonly T[],
  cells: (row: T, at: number) => string,
  noun: Noun,
  folded = rows.length >= FOLDED_FROM,
): Section {
  const { head, ...rest } = section(
    folded ? `${title} (${withCommas(rows.length)})` : title,
    rows,
    (row, at) => `| ${cells(row, at)} |\n`,
    noun,
    folded,
  )
  return { ...rest, head: `${head}| ${columns.join(' | ')} |\n|${' --- |'.repeat(columns.length)}\n` }
}

export function section<T>(
  title: string,
  rows: readonly T[],
  render: (row: T, at: number) => string,
  noun: Noun,
  folded: boolean,
): Section {
  const opening = folded ? `<details><summary>${title}</summary>` : `### ${title}`
  return {
    head: title ? `\n${opening}\n\n` : '\n',
    item: (at) => render(rows[at]!, at),
    count: rows.length,
    noun,
    foot: folded ? '\n</details>\n' : '',
  }
}
