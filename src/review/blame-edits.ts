// Splits the difference between the patched files of the base and of the head into edits, and finds the patch that
// causes each. A "marked" line starts with + or -, as in a diff, or with ! if it describes a change to a whole file,
// such as a new mode.
//
// For example, a.patch had the line "+x = 1" in the base, and has "+x = 2" in the head. Going by the patch file, the
// patched source should lose "x = 1" and gain "x = 2", so the edit that has "-x = 1" and "+x = 2" is blamed on a.patch.
// An edit that no patch file accounts for is put down to a hunk that lands in another place than before.
import { remembered } from '../collections.js'
import { hasWordCharacter } from '../patch/apply/hunk-lines.js'
import { sameFile } from '../patch/apply/tree.js'
import { isBinary, modeLines, type FileVersion } from '../patch/edit/file-diff.js'
import { lineEdits, type LineEdit } from '../patch/edit/line-edits.js'
import type { Step } from '../queue/file-groups.js'
import { linesOf } from '../text/line-ends.js'
import type { SourcePair } from './context.js'
import { markedLinesOf, reversedLine, withoutLineEnd } from './own-changes.js'
import { makesDifferentChange } from './pair-patches.js'
import { applySteps, areSameFiles, type PatchedSides } from './patched-files.js'
import type { StepPair, ComparedGroup } from './touched-files.js'

export interface DifferingFile {
  path: string
  base: FileVersion
  head: FileVersion
  baseLines: readonly string[]
}

export interface BlamedEdit {
  file: DifferingFile
  /** Absent for a change that is not to lines: a new mode, binary content, or an empty file that comes or goes. */
  edit?: LineEdit
  /** Equal for the same lines in the same file, wherever other guarded patches have shifted them to. */
  key: string
  /** The patches that cause it. If their files account for its lines, the one that accounts for most is first. */
  causes: StepPair[]
}

/** A patch whose part in these files differs between the base and the pull request, under the selected guards. */
interface Suspect {
  step: StepPair
  /** How often each marked line should be in the difference, going by the patch files alone. */
  expected: Map<string, number>
  /** The text of every line that it adds or removes on either side. */
  ownLines: Set<string>
}

export function blameEdits(group: ComparedGroup, files: PatchedSides, sources: SourcePair): BlamedEdit[] {
  const suspects = suspectsOf(files)
  const effects = new Map<StepPair, boolean>()
  const hasEffect = ({ step }: Suspect): boolean =>
    remembered(effects, step, () => mattersToResult(group, step, files, sources))

  const causesOf = (marked: readonly string[]): StepPair[] => {
    const expecting = takeExpected(suspects, marked)
    if (expecting.length > 0) return expecting.map(({ step }) => step)
    // No patch file asks for these lines to change, so some hunk lands in another place than before.
    const texts = marked.filter(hasWordCharacter).map((line) => line.slice(1))
    const owners = suspects.filter(({ ownLines }) => texts.some((text) => ownLines.has(text)))
    const likely = owners.length > 0 ? owners : suspects
    const proven = likely.length > 1 ? likely.filter(hasEffect) : []
    return (proven.length > 0 ? proven : likely).map(({ step }) => step)
  }
  const causesOfFileChange = (): StepPair[] => {
    const owners = suspects.filter(({ expected }) =>
      [...expected.keys()].some((line) => line.startsWith('!')),
    )
    return owners.length > 0 ? owners.map(({ step }) => step) : causesOf([])
  }

  return group.paths.flatMap((path, at): BlamedEdit[] => {
    const [base, head] = [files.base[at], files.head[at]]
    if (sameFile(base, head)) return []
    const isText = !isBinary(base) && !isBinary(head)
    const file = { path, base, head, baseLines: isText ? linesOf(base?.content ?? '') : [] }
    const edits = isText ? blameLines(file, causesOf) : []
    const hasNewMode = base && head && base.mode !== head.mode
    if (edits.length > 0 && !hasNewMode) return edits
    return [{ file, key: `${path}\0${modeLines(base, head)}`, causes: causesOfFileChange() }, ...edits]
  })
}

/** The edits to the lines of a text file. `causesOf` is asked about the marked lines of each. */
function blameLines(file: DifferingFile, causesOf: (marked: readonly string[]) => StepPair[]): BlamedEdit[] {
  const { path, baseLines, head } = file
  const timesSeen = new Map<string, number>()
  return lineEdits(baseLines, linesOf(head?.content ?? '')).map((edit) => {
    const removed = baseLines.slice(edit.start, edit.end).map((line) => `-${line}`)
    const marked = [...removed, ...edit.lines.map((line) => `+${line}`)]
    const text = marked.join('')
    timesSeen.set(text, (timesSeen.get(text) ?? 0) + 1)
    const key = `${path}\0${timesSeen.get(text)}\0${text}`
    return { file, edit, key, causes: causesOf(marked.map(withoutLineEnd)) }
  })
}

function suspectsOf({ pushed }: PatchedSides): Suspect[] {
  const [before, after] = [new Set(pushed.base), new Set(pushed.head)]
  const markedLines = (step: Step | false | undefined): string[] =>
    step ? step.changes.flatMap(markedLinesOf).map(withoutLineEnd) : []
  return [...new Set([...after, ...before])]
    .filter((step) => !step.isSame || step.pair.isMoved || before.has(step) !== after.has(step))
    .map((step) => {
      const [base, head] = [
        markedLines(before.has(step) && step.base),
        markedLines(after.has(step) && step.head),
      ]
      const gains = new Map<string, number>()
      for (const line of head) gains.set(line, (gains.get(line) ?? 0) + 1)
      for (const line of base) gains.set(line, (gains.get(line) ?? 0) - 1)
      const expected = new Map<string, number>()
      for (const [line, gain] of gains) {
        const effect = gain > 0 ? line : reversedLine(line)
        if (gain !== 0) expected.set(effect, (expected.get(effect) ?? 0) + Math.abs(gain))
      }
      return { step, expected, ownLines: new Set([...base, ...head].map((line) => line.slice(1))) }
    })
}

/**
 * Gives the suspects whose patch files account for the marked lines, with the one that accounts for most first. The
 * lines are taken out of their `expected` counts, so that each explains only one edit.
 */
function takeExpected(suspects: readonly Suspect[], marked: readonly string[]): Suspect[] {
  const decisive = marked.some(hasWordCharacter) ? marked.filter(hasWordCharacter) : marked
  const counts = new Map<Suspect, number>()
  const likely = suspects.filter(({ expected }) => expected.size > 0)
  const wants = ({ expected }: Suspect, line: string): boolean => (expected.get(line) ?? 0) > 0
  const shares = new Map(likely.map((each) => [each, decisive.filter((line) => wants(each, line)).length]))
  likely.sort((a, b) => shares.get(b)! - shares.get(a)!)
  for (const line of decisive) {
    const suspect = likely.find((each) => wants(each, line))
    if (!suspect) continue
    suspect.expected.set(line, suspect.expected.get(line)! - 1)
    counts.set(suspect, (counts.get(suspect) ?? 0) + 1)
  }
  return likely.filter((suspect) => counts.has(suspect))
}

/**
 * Whether the change to this patch changes the patched files. If it was only refreshed, the head's patches are applied
 * with the base's version of this one, and a reject counts as no. Any other change is taken to matter.
 */
function mattersToResult(
  group: ComparedGroup,
  step: StepPair,
  files: PatchedSides,
  sources: SourcePair,
): boolean {
  const { base, head } = files.pushed
  if (makesDifferentChange(step.pair) || step.pair.isMoved || !base.includes(step) || !head.includes(step)) {
    return true
  }
  const steps = head.map((each) => (each === step ? each.base! : each.head!))
  const swapped = applySteps(group, steps, sources.head, sources.fuzz)
  return swapped.rejects.size === 0 && !areSameFiles(swapped.files, files.head)
}
