// Edits the text of a config for `fix`. Each edit is checked by parsing its result.
import { isMap, isScalar, isSeq, parseDocument, type Node, type YAMLMap } from 'yaml'
import { QgateError } from '../errors.js'
import { formatForbidden } from '../guards/constraints.js'
import { sourceUnder, type Config } from './config.js'
import { parseConfig } from './parse-config.js'

/** Adds entries to `forbid`, and leaves every other character as it was. Returns undefined if that cannot be done. */
export function addForbidden(text: string, entries: readonly string[]): string | undefined {
  const [at, addition] = insertion(text, entries)
  const edited = text.slice(0, at) + addition.replaceAll('\n', lineEndOf(text)) + text.slice(at)
  const forbiddenIn = ({ constraints }: Config): string[] =>
    constraints.flatMap((each) => (each.kind === 'forbid' ? formatForbidden(each) : []))
  return ifCorrect(
    text,
    edited,
    (before, after) => forbiddenIn(after).join() === [...forbiddenIn(before), ...entries].join(),
  )
}

/**
 * Sets the ref of `upstream`, or of the source of `guard`, and leaves every other character as it was. The commit is
 * written only if the pin had one. Returns undefined if that cannot be done, as when the pin is a YAML alias.
 */
export function setPin(
  text: string,
  guard: string | undefined,
  { ref, commit }: { ref: string; commit: string },
): string | undefined {
  const pin = findPin(text, guard)
  if (!pin) return undefined
  const hasCommit = pin.has('commit')
  const withRef = setValue(text, pin, 'ref', ref)
  const pinWithRef = findPin(withRef, guard)
  const edited = hasCommit && pinWithRef ? setValue(withRef, pinWithRef, 'commit', commit) : withRef

  // If another source is a YAML alias of this one, the edit would change both.
  const otherSources = ({ sources }: Config): string =>
    JSON.stringify(sources.filter((source) => source.guard !== guard).map(({ folder }) => folder))
  return ifCorrect(text, edited, (before, after) => {
    const written = guard === undefined ? after.upstream : sourceUnder(after.sources, [guard])?.pin
    const isWritten = written?.ref === ref && written.commit === (hasCommit ? commit : undefined)
    return isWritten && otherSources(before) === otherSources(after)
  })
}

function findPin(text: string, guard: string | undefined): YAMLMap | undefined {
  const document = parseDocument(withPlainSpaces(text), { schema: 'failsafe' })
  const node = document.getIn(guard === undefined ? ['upstream'] : ['sources', guard], true)
  return isMap(node) ? node : undefined
}

/** Replaces the value of a key in the quotes that it has, or adds the key at the start of the mapping. */
function setValue(text: string, mapping: YAMLMap, key: string, value: string): string {
  const old = mapping.get(key, true) as Node | undefined
  if (old?.range) {
    const [start, end] = old.range
    return text.slice(0, start) + scalar(value, text.charAt(start)) + text.slice(end)
  }
  const [start] = mapping.range!
  if (mapping.flow) {
    // Double quotes keep a config that is JSON valid as JSON.
    const field = `"${key}": ${scalar(value, '"')}${mapping.items.length > 0 ? ', ' : ''}`
    return text.slice(0, start + 1) + field + text.slice(start + 1)
  }
  const indent = /[ \t\u00a0]*$/.exec(text.slice(0, start))![0]
  return `${text.slice(0, start)}${key}: ${scalar(value, '')}${lineEndOf(text)}${indent}${text.slice(start)}`
}

/**
 * Writes a value in the same quotes as the old one, whose first character is `oldStart`. A value that is not a plain
 * word, or that JavaScript would read as a number, is always quoted.
 */
function scalar(value: string, oldStart: string): string {
  if (oldStart === '"') return JSON.stringify(value)
  const isWord = /^\w[\w./+-]*$/.test(value) && Number.isNaN(Number(value))
  return isWord && oldStart !== "'" ? value : `'${value.replaceAll("'", "''")}'`
}

/** Gives the edited text if both texts parse and `isCorrect` accepts the change. */
function ifCorrect(
  text: string,
  edited: string,
  isCorrect: (before: Config, after: Config) => boolean,
): string | undefined {
  try {
    return isCorrect(parseConfig(text, ''), parseConfig(edited, '')) ? edited : undefined
  } catch (error) {
    if (error instanceof QgateError) return undefined
    throw error
  }
}

function lineEndOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n'
}

/** Turns a lone CR into LF, and a tab or a non-breaking space into a space. Offsets into the text still hold. */
function withPlainSpaces(text: string): string {
  return text.replace(/\r(?!\n)/g, '\n').replace(/[\t\u00a0]/g, ' ')
}

/** Where to insert the entries of `forbid`, and their text in the style that the config already uses. */
function insertion(text: string, entries: readonly string[]): [at: number, addition: string] {
  const plain = withPlainSpaces(text)
  const top = parseDocument(plain, { schema: 'failsafe' }).contents
  const startOfLine = (offset: number): number => plain.lastIndexOf('\n', offset - 1) + 1
  const endOfLine = (offset: number): number => offset + plain.slice(offset).search(/\r?\n|$/)
  const indentAt = (offset: number): string => /^[ \t\u00a0]*/.exec(text.slice(startOfLine(offset)))![0]
  const block = (indent: string): string => entries.map((entry) => `\n${indent}- '${entry}'`).join('')
  // Double quotes keep a config that is JSON valid as JSON.
  const flow = (quote: string): string => entries.map((entry) => quote + entry + quote).join(', ')

  const pair = isMap(top) ? top.items.find(({ key }) => isScalar(key) && key.value === 'forbid') : undefined
  const list = pair?.value
  // In order: a list in brackets, a list of "- " lines, an empty `forbid:`, and a config without it, in braces or not.
  const last = isSeq(list) ? (list.items.at(-1) as Node | undefined) : undefined
  if (isSeq(list) && list.flow) {
    if (!last) return [list.range[0] + 1, flow('"')]
    return [last.range![1], `, ${flow(plain.charAt(last.range![0]) === '"' ? '"' : "'")}`]
  }
  if (last) return [endOfLine(last.range![1]), block(indentAt(last.range![0]))]
  if (pair) {
    const [start, end] = (pair.key as Node).range!
    return [endOfLine(end), block(`${indentAt(start)}  `)]
  }
  if (isMap(top) && top.flow) {
    return [top.range[0] + 1, `"forbid": [${flow('"')}]${top.items.length > 0 ? ', ' : ''}`]
  }
  const indent = isMap(top) ? indentAt(top.range[0]) : ''
  // A line "..." ends a YAML document.
  const marker = plain.search(/^\.\.\.(\s|$)/m)
  const end = marker < 0 ? text.length : marker
  return [
    end,
    `${end === 0 || plain.charAt(end - 1) === '\n' ? '' : '\n'}${indent}forbid:${block(`${indent}  `)}\n`,
  ]
}
