// Splits the difference between the patched files of the base (`base`) and of the pull request (`head`) into edits, and
// finds the patch that causes each. A "marked" line starts with + or -, as in a diff, or with ! if it describes a
// change to a whole file, such as a new mode.
import { remembered } from '../collections.js'
import { hasWordCharacter } from '../patch/apply/hunk-lines.js'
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
  /** The patches that cause it. The first accounts for most of its lines. */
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

  return group.paths.flatMap((path, at): BlamedEdit[] => {
    const [base, head] = [files.base[at], files.head[at]]
    if (areSameFiles([base], [head])) return []
    const hasLines = !isBinary(base) && !isBinary(head)
    const file = { path, base, head, baseLines: hasLines ? linesOf(base?.content ?? '') : [] }
    const repeats = new Map<string, number>()
    const edits = (hasLines ? lineEdits(file.baseLines, linesOf(head?.content ?? '')) : []).map((edit) => {
      const removed = file.baseLines.slice(edit.start, edit.end).map((line) => `-${line}`)
      const marked = [...removed, ...edit.lines.map((line) => `+${line}`)]
      const text = marked.join('')
      repeats.set(text, (repeats.get(text) ?? 0) + 1)
      const key = `${path}\0${repeats.get(text)}\0${text}`
      return { file, edit, key, causes: causesOf(marked.map(withoutLineEnd)) }
    })
    const isOnlyLines = edits.length > 0 && (!base || !head || base.mode === head.mode)
    if (isOnlyLines) return edits
    const owners = suspects.filter(({ expected }) =>
      [...expected.keys()].some((line) => line.startsWith('!')),
    )
    const causes = owners.length > 0 ? owners.map(({ step }) => step) : causesOf([])
    return [{ file, key: `${path}\0${modeLines(base, head)}`, causes }, ...edits]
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

/** The suspects whose patch files ask for the marked lines, the one with most of them first. It uses those lines up. */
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

/** For a patch with the same lines as before, tries its old version in the place of the new one. */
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
