// Applies the patches of both sides to one group of files under one selection, so that the results can be compared.
import type { Selection } from '../guards/guard.js'
import { isReject } from '../patch/apply/apply-issue.js'
import { sameFile, Tree, type Source } from '../patch/apply/tree.js'
import type { FileVersion } from '../patch/edit/file-diff.js'
import { trySteps } from '../proof/attempt.js'
import type { Step } from '../queue/file-groups.js'
import type { SourcePair } from './context.js'
import { mergeWithUpstream } from './merge-upstream.js'
import { pushedSteps, type StepPair, type ComparedGroup } from './touched-files.js'

export interface PatchedSides {
  /** For each path of the group, the base's patched file, with what upstream has changed since merged into it. */
  base: FileVersion[]
  /** For each path of the group, the head's patched file. */
  head: FileVersion[]
  /** The steps that were applied on each side. */
  pushed: { base: StepPair[]; head: StepPair[] }
  /** The steps that were left out on both sides, because they do not apply on one. */
  rejected: { step: StepPair; side: 'base' | 'head' }[]
  /** Upstream changed the same lines as the base's patches, or may have, so `base` is partly a guess. */
  isBaseGuessed: boolean
  /** The lines of the base's patches that upstream has changed or added too, without their line ends. */
  contested: ReadonlySet<string>
}

/** Leaving one patch out can make another fail. If some still fail after this many rounds, all are left out. */
const MOST_ROUNDS = 5

export function patchBothSides(
  group: ComparedGroup,
  selection: Selection,
  sources: SourcePair,
): PatchedSides {
  const { fuzz } = sources
  const rejected: PatchedSides['rejected'] = []
  let pushed = pushedSteps(group, selection)
  for (let round = 1; ; round++) {
    const base = applySteps(group, stepsOnSide(pushed.base, 'base'), sources.base ?? sources.head, fuzz)
    const head = applySteps(group, stepsOnSide(pushed.head, 'head'), sources.head, fuzz)
    const failing = new Map<StepPair, 'base' | 'head'>()
    for (const step of pushed.base) if (base.rejects.has(step.base!)) failing.set(step, 'base')
    for (const step of pushed.head) if (head.rejects.has(step.head!)) failing.set(step, 'head')
    if (failing.size === 0) {
      const carried = sources.base
        ? addUpstream(group, base.files, stepsOnSide(pushed.base, 'base'), { ...sources, base: sources.base })
        : { base: base.files, isBaseGuessed: !base.isExact, contested: new Set<string>() }
      return { ...carried, head: head.files, pushed, rejected }
    }
    for (const [step, side] of failing) rejected.push({ step, side })
    const stays = (step: StepPair): boolean => round < MOST_ROUNDS && !failing.has(step)
    pushed = { base: pushed.base.filter(stays), head: pushed.head.filter(stays) }
  }
}

export function stepsOnSide(pairs: readonly StepPair[], side: 'base' | 'head'): Step[] {
  return pairs.map((pair) => pair[side]!)
}

export function applySteps(
  { paths }: ComparedGroup,
  steps: readonly Step[],
  source: Source,
  fuzz: number,
): { files: FileVersion[]; rejects: Set<Step>; isExact: boolean } {
  const tree = new Tree(source)
  const issues = trySteps(tree, steps, fuzz)
  const files = paths
    .map((path) => tree.file(path))
    .map((file) => file && { content: file.content, mode: file.mode })
  const rejects = new Set(steps.filter(({ patch }) => issues.get(patch)?.some(isReject)))
  return { files, rejects, isExact: issues.size === 0 }
}

export function areSameFiles(a: readonly FileVersion[], b: readonly FileVersion[]): boolean {
  return a.every((file, at) => sameFile(file, b[at]))
}

/** Whether upstream is known to have changed none of the group's files. */
export function hasSameSource(group: ComparedGroup, { head, base, fuzz }: SourcePair): boolean {
  if (!base || base === head) return base === head
  return areSameFiles(applySteps(group, [], base, fuzz).files, applySteps(group, [], head, fuzz).files)
}

/**
 * Adds upstream's changes to the base's patched files, so that they do not show as the pull request's own. A three-way
 * merge follows the code, where applying the old patches to the new source could put a hunk in the wrong place.
 */
function addUpstream(
  group: ComparedGroup,
  patched: readonly FileVersion[],
  baseSteps: readonly Step[],
  { head, base, fuzz }: SourcePair & { base: Source },
): Pick<PatchedSides, 'base' | 'isBaseGuessed' | 'contested'> {
  if (base === head) return { base: [...patched], isBaseGuessed: false, contested: new Set() }
  const [before, after] = [base, head].map((source) => applySteps(group, [], source, fuzz).files)
  const merges = patched.map((file, at) => mergeWithUpstream(before![at], file, after![at]))
  const merged = {
    base: merges.map(({ file }) => file),
    contested: new Set(merges.flatMap((each) => each.contested)),
  }
  if (merges.every(({ isClean }) => isClean)) return { ...merged, isBaseGuessed: false }
  // The merge cannot follow a file that a patch renames, but the old patches may still apply.
  const reapplied = applySteps(group, baseSteps, head, fuzz)
  return reapplied.isExact
    ? { ...merged, base: reapplied.files, isBaseGuessed: false }
    : { ...merged, isBaseGuessed: true }
}
