// What the matcher takes for a sign that a hunk is already applied. A sign keeps fuzz from applying the hunk a second
// time, and proves nothing: presence.ts decides what it is worth.
import { remembered } from '../../collections.js'
import { withoutCr } from '../../text/line-ends.js'
import { splitLines, type Edit, type Shape } from '../apply/shape.js'

/** A run of lines that a hunk adds, and that would not be in a file by chance. */
export interface Block {
  /** The lines, with LF for every line end. */
  wanted: string
  /** How many lines `wanted` has. */
  length: number
}

/** Matches a line that may open a definition: one that is not indented, or that starts with a keyword for one. */
const DEFINITION =
  /^[\w@]|^\s*((public|private|protected|static|async|pub|export) |(def|function|func|fn|class|sub) \w)/
/** A block of this many lines with words is no common idiom, wherever it is found. */
const LONG_BLOCK = 8

const blocksByModel = new WeakMap<Shape, readonly Block[]>()

/**
 * Whether finding the hunk's new side is only a weak sign. The new side of a hunk that only removes lines is nothing
 * but context. That is weak if fuzz has shortened it, or if the old side contains it too, which happens when the
 * removed lines end like the context above them.
 */
export function isWeakResult(shape: Shape, fuzz: number): boolean {
  if (shape.edits.some(({ added }) => added !== '')) return false
  return fuzz > 0 || (shape.length > shape.lead + shape.trail && shape.before.includes(shape.after))
}

/**
 * Returns the functions and long blocks that a hunk adds, which no file should get twice. `shapes` are all the hunks of
 * the change. A block that one of them has among its old lines is only moved, and is left out.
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
