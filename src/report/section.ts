// A titled list or table of the summary, whose items are rendered only as far as there is room.
import { withCommas } from '../text/words.js'

/** If room runs out, items are left out from the end, and a line counts them. A section without items is not shown. */
export interface Section {
  head: string
  item: (at: number) => string
  count: number
  noun: Noun
  foot: string
}

/** What the items are called in the line that counts those which were left out. */
type Noun = [one: string, many: string]

export const PATCHES: Noun = ['patch', 'patches']
export const ROWS: Noun = ['row', 'rows']
/** A list with at least this many items is long enough to be folded away. */
export const FOLDED_FROM = 30
export const MOST_IN_A_CELL = 100

interface ListOptions<Item> {
  title?: string
  items: readonly Item[]
  render: (item: Item, at: number) => string
  noun: Noun
  /** A folded section shows only its title until the reader clicks on it. */
  isFolded?: boolean
}

export function section<Item>({ title, items, render, noun, isFolded }: ListOptions<Item>): Section {
  const opening = isFolded ? `<details><summary>${title}</summary>` : `### ${title}`
  return {
    head: title ? `\n${opening}\n\n` : '\n',
    item: (at) => render(items[at]!, at),
    count: items.length,
    noun,
    foot: isFolded ? '\n</details>\n' : '',
  }
}

interface TableOptions<Item> extends Omit<ListOptions<Item>, 'render'> {
  columns: readonly string[]
  cells: (item: Item, at: number) => readonly string[]
}

/** A table with a row for each item. Unless `isFolded` is given, a long one is folded. */
export function table<Item>({ title, items, columns, cells, noun, ...options }: TableOptions<Item>): Section {
  const isFolded = options.isFolded ?? items.length >= FOLDED_FROM
  const rowOf = (row: readonly string[]): string => `| ${row.join(' | ')} |\n`
  const list = section({
    title: isFolded ? `${title} (${withCommas(items.length)})` : title,
    items,
    render: (item, at) => rowOf(cells(item, at)),
    noun,
    isFolded,
  })
  return { ...list, head: list.head + rowOf(columns) + rowOf(columns.map(() => '---')) }
}
