// What the matcher takes for a sign that a hunk is already applied. A sign keeps fuzz from applying the hunk a second
// time, and proves nothing: presence.ts decides what it is worth.
import { remembered } from '../../collections.js'
import { withoutCr } from '../../text/line-ends.js'
import { splitLines, type Edit, type Shape } from '../apply/shape.js'

export interface Block {
  /** Its lines, with LF. */
  wanted: string
  /** How many lines that is. */
  length: number
}

const DEFINITION =
  /^[\w@]|^\s*((public|private|protected|static|async|pub|export) |(def|function|func|fn|class|sub) \w)/
/** A block of this many lines with words is no common idiom, wherever it is found. */
const LONG_BLOCK = 8

const blocksByModel = new WeakMap<Shape, readonly Block[]>()

/**
 * The result of a hunk that only removes lines is nothing but context. That is a weak sign if fuzz has shortened it,
 * or if the old side contains it too, which happens when the removed lines end like the context above them.
 */
export function isWeakResult(shape: Shape, fuzz: number): boolean {
  if (shape.edits.some(({ added }) => added !== '')) return false
  return fuzz > 0 || (shape.length > shape.lead + shape.trail && shape.before.includes(shape.after))
}

/**
 * The functions and long blocks that a hunk adds, which no file should get twice. One that `shapes` only move is not
 * new.
 */
export function newBlocksOf(shape: Shape, shapes: readonly Shape[]): Block[] {
  return remembered(blocksByModel, shape.model, ({ edits }) => edits.flatMap(blockIn)).filter(
    ({ wanted }) => !shapes.some(({ before }) => withoutCr(before).includes(wanted)),
  )
}

function blockIn({ removed, added, addedLines }: Edit): Block | [] {
  if (removed > 0 || addedLines === 1) return []
  const lines = splitLines(added)
  const hasWords = (line: string): boolean => /\w/.test(line)
  const block = lines.slice(lines.findIndex(hasWords), lines.findLastIndex((line) => line.trim() !== '') + 1)
  const wordLines = block.filter(hasWords)
  const isDefinition = wordLines.slice(0, -1).some((line) => DEFINITION.test(line))
  return isDefinition || wordLines.length >= LONG_BLOCK
    ? { wanted: `${block.join('\n')}\n`, length: block.length }
    : []
}
