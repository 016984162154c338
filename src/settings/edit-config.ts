import { isMap, isScalar, isSeq, parseDocument, type Node } from 'yaml'
import { QgateError } from '../errors.js'
import { formatForbidden } from '../guards/constraints.js'
import { parseConfig } from './parse-config.js'

/** The config with more entries of `forbid`, and every other character as it was. Undefined if that cannot be done. */
export function addForbidden(text: string, entries: readonly string[]): string | undefined {
  const [at, addition] = insertion(text, entries)
  const edited =
    text.slice(0, at) + addition.replaceAll('\n', /\r\n?|\n/.exec(text)?.[0] ?? '\n') + text.slice(at)
  const forbiddenIn = (config: string): string[] =>
    parseConfig(config, '').constraints.flatMap((each) =>
      each.kind === 'forbid' ? formatForbidden(each) : [],
    )
  try {
    return forbiddenIn(edited).join() === [...forbiddenIn(text), ...entries].join() ? edited : undefined
  } catch (error) {
    if (error instanceof QgateError) return undefined
    throw error
  }
}

function insertion(text: string, entries: readonly string[]): [at: number, addition: string] {
  // Each stand-in is as long as what it stands for, so that offsets hold.
  const plain = text.replace(/\r(?!\n)/g, '\n').replace(/[\t\u00a0]/g, ' ')
  const top = parseDocument(plain, { schema: 'failsafe' }).contents
  const startOfLine = (offset: number): number => plain.lastIndexOf('\n', offset - 1) + 1
  const endOfLine = (offset: number): number => offset + plain.slice(offset).search(/\r?\n|$/)
  const indentAt = (offset: number): string => /^[ \t\u00a0]*/.exec(text.slice(startOfLine(offset)))![0]
  const block = (indent: string): string => entries.map((entry) => `\n${indent}- '${entry}'`).join('')
  // Double quotes keep a config that is JSON so.
  const flow = (quote: string): string => entries.map((entry) => quote + entry + quote).join(', ')

  const pair = isMap(top) ? top.items.find(({ key }) => isScalar(key) && key.value === 'forbid') : undefined
  const list = pair?.value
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
  const marker = plain.search(/^\.\.\.(\s|$)/m)
  const end = marker < 0 ? text.length : marker
  return [
    end,
    `${end === 0 || plain.charAt(end - 1) === '\n' ? '' : '\n'}${indent}forbid:${block(`${indent}  `)}\n`,
  ]
}
