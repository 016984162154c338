// Compares what two versions of a diff do to one weave, under all selections at once. `fix` and the output `same-trees`
// use this to show that rewritten hunks give the same file as the old ones.
import { NONE, not, type Diagram } from '../../guards/diagrams.js'
import { wovenEditsOf, type PlacedHunk } from './place-hunks.js'
import type { Weave } from './weave.js'

/**
 * The selections under which the two lists of hunks do not remove the same lines and add the same text in the same
 * places. The edits may be spread differently over the hunks.
 */
export function whereEditsDiffer(
  weave: Weave,
  before: readonly PlacedHunk[],
  after: readonly PlacedHunk[],
): Diagram {
  const { diagrams } = weave
  const oldEffects = effectsOf(weave, before)
  const newEffects = effectsOf(weave, after)
  let differing = NONE
  for (const effect of new Set([...oldEffects.keys(), ...newEffects.keys()])) {
    const inOld = oldEffects.get(effect) ?? NONE
    const inNew = newEffects.get(effect) ?? NONE
    const inOnlyOne = diagrams.choose(inOld, not(inNew), inNew)
    differing = diagrams.or(differing, inOnlyOne)
  }
  return differing
}

/** For each effect of the hunks, such as "removes 12" for line 12 of the weave, the selections that have it. */
function effectsOf(weave: Weave, hunks: readonly PlacedHunk[]): Map<string, Diagram> {
  const effects = new Map<string, Diagram>()
  const note = (effect: string, when: Diagram): void => {
    effects.set(effect, weave.diagrams.or(effects.get(effect) ?? NONE, when))
  }
  const editCounts: number[] = []
  for (const { index, landings } of hunks) {
    editCounts[index] = Math.max(editCounts[index] ?? 0, landings[0]?.search.shape.edits.length ?? 0)
  }
  for (const hunk of hunks) {
    // Two edits can add text after the same line, so the edit's number in the change is compared too.
    const editsAbove = editCounts.slice(0, hunk.index).reduce((sum, count) => sum + count, 0)
    for (const [at, { added, anchors, removals }] of wovenEditsOf(weave, hunk).entries()) {
      for (const { line, when } of anchors) {
        note(`${editsAbove + at} adds after ${line.index}: ${added}`, when)
      }
      for (const { line, when } of removals) note(`removes ${line.index}`, when)
    }
  }
  return effects
}
