// Makes the sides of a three-way merge for rejected hunks. A hunk comes with no whole file to merge from, so one is
// made up. The base is the file as it is, with the hunk's old side in place of the lines that are most like it
// (best-place.ts). `theirs` has the hunk's new side there.
//
// Say that a hunk turns `a b c` into `a B c`, and the file is `1 a b X 2`. Then the base is `1 a b c 2` and `theirs` is
// `1 a B c 2`, so git sees that one side changed `c` and the other `b`.
import { asBytes } from '../../text/encoding.js'
import { linesOf, withoutCr } from '../../text/line-ends.js'
import { linesOfShape } from '../apply/hunk-lines.js'
import { splitLines, type LineRange, type Shape } from '../apply/shape.js'
import { joinWholeLines } from '../edit/patch-editor.js'
import { PlaceFinder } from './best-place.js'

export interface RejectedHunk {
  shape: Shape
  /** Where it was expected, counted from 0. */
  at: number
  /** The file may have the hunk already, but that is not certain. */
  mayBeApplied: boolean
  /** The file has the hunk's result, but another place looks like its old side. The conflict is marked there. */
  hasLookAlike: boolean
}

export type Texts = Record<'base' | 'ours' | 'theirs', string>

export interface Sides {
  /** The three versions that go into git's index. */
  stages: Texts
  /**
   * The three versions that git merges. Where both sides seem to make the same change, git would resolve the hunk in
   * silence. So the conflict of such a hunk is marked here, in all three texts alike, and git passes it through.
   */
  toMerge: Texts
  hasMarkedConflict: boolean
}

/** The lines of the file that stand for one hunk, and what each side has there. */
interface HunkRegion extends LineRange {
  texts: Texts
  /** The file may have some of the hunk already, so git must not resolve it in silence. */
  isInDoubt: boolean
}

export function mergeSidesFor(ours: string, hunks: readonly RejectedHunk[], patchName: string): Sides {
  const lines = linesOf(ours)
  const lineEnd = lines[0]?.endsWith('\r\n') ? '\r\n' : '\n'
  const withLineEnds = (text: string): string =>
    lineEnd === '\n' ? text : withoutCr(text).replaceAll('\n', lineEnd)
  const finder = new PlaceFinder(ours)
  const places = hunks.map(({ shape, at, hasLookAlike }) => {
    const { before, after } = linesOfShape(shape)
    // Each hunk reserves the lines that resemble it most, so that no two get the same.
    return finder.claim(before, at, hasLookAlike ? after : undefined)
  })
  const regions = hunks
    .map(({ shape, at, mayBeApplied }, index): HunkRegion => {
      const range = places[index] ?? finder.gapAt(at)
      const own = lines.slice(range.start, range.end).join('')
      const texts = { base: withLineEnds(shape.before), ours: own, theirs: withLineEnds(shape.after) }
      return { ...range, texts, isInDoubt: mayBeApplied || mayHaveAnEdit(own, shape) }
    })
    .sort((a, b) => a.start - b.start || a.end - b.end)

  const fileWith = (textOf: (region: HunkRegion) => string): string => {
    const parts = regions.flatMap((region, at) => [
      lines.slice(regions[at - 1]?.end ?? 0, region.start).join(''),
      textOf(region),
    ])
    return joinWholeLines([...parts, lines.slice(regions.at(-1)?.end ?? 0).join('')], lineEnd)
  }
  const stages = {
    ours,
    base: fileWith(({ texts }) => texts.base),
    theirs: fileWith(({ texts }) => texts.theirs),
  }
  const toMerge = (side: keyof Texts): string =>
    fileWith(({ texts, isInDoubt }) => (isInDoubt ? markConflict(texts, patchName, lineEnd) : texts[side]))
  return {
    stages,
    toMerge: { base: toMerge('base'), ours: toMerge('ours'), theirs: toMerge('theirs') },
    hasMarkedConflict: regions.some(({ isInDoubt }) => isInDoubt),
  }
}

/** Whether git might find that the lines have one of the hunk's edits already. */
function mayHaveAnEdit(text: string, shape: Shape): boolean {
  const padded = `\n${splitLines(text).join('\n')}\n`
  const has = (run: readonly string[]): boolean => padded.includes(`\n${run.join('\n')}\n`)
  return linesOfShape(shape).edits.some(({ added, removed }) =>
    added.length > 0 ? has(added) : !has(removed),
  )
}

/**
 * The texts with conflict markers around the lines that differ. It uses git's diff3 style, since only the base shows
 * what the patch meant when the other two sides are alike.
 */
export function markConflict(texts: Texts, patchName: string, lineEnd = '\n'): string {
  const sides = [texts.ours, texts.base, texts.theirs].map(linesOf) as [string[], string[], string[]]
  const shortest = Math.min(...sides.map(({ length }) => length))
  const isCommon = (at: number): boolean => sides.every((side) => side.at(at) === sides[0].at(at))
  let lead = 0
  while (lead < shortest && isCommon(lead)) lead++
  let trail = 0
  while (lead + trail < shortest && isCommon(-1 - trail)) trail++
  const middleOf = (side: string[]): string => side.slice(lead, side.length - trail).join('')
  const [ours, base, theirs] = sides
  const name = asBytes(patchName)
  const parts = [
    ours.slice(0, lead).join(''),
    `<<<<<<< HEAD${lineEnd}`,
    middleOf(ours),
    `||||||| before ${name}${lineEnd}`,
    middleOf(base),
    `=======${lineEnd}`,
    middleOf(theirs),
    `>>>>>>> ${name}${lineEnd}`,
    ours.slice(ours.length - trail).join(''),
  ]
  return joinWholeLines(parts, lineEnd)
}
