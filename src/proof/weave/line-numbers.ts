// Compares line numbers in a weave (weave.ts), where a line's number depends on which guards are selected. So the
// answer is not true or false, but a `Diagram`: the set of selections under which the comparison holds
// (guards/diagrams.ts).
//
// For example, 10 lines above line L are always there, guard x adds 2 more, and guard y adds 3. The number of L is then
// 10 + 2x + 3y. "At least 10" holds always, "at least 12" under "x or y", and "at least 14" under "x and y".
import { remembered } from '../../collections.js'
import { ALL, NONE, not, type Diagram } from '../../guards/diagrams.js'
import { LINES_PER_STEP, type Weave, type WovenLine } from './weave.js'

/** A line number that depends on the selection: the number of `line`, plus a constant. */
export interface LineNumber {
  line: WovenLine
  plus: number
}

/** Lines that are present under the same selections, and what they add to a sum of line numbers. */
interface Term {
  when: Diagram
  weight: number
}

export function shifted({ line, plus }: LineNumber, by: number): LineNumber {
  return { line, plus: plus + by }
}

export class LineNumbers {
  /**
   * A comparison that needs more than `mostCases` cases is not worked out, since its diagram would grow with every
   * guard. Its result is an unknown fact, and the caller tries again with more cases if the verdict depends on that.
   */
  constructor(
    private readonly weave: Weave,
    private readonly mostCases: number,
  ) {}

  fixed(number: number): LineNumber {
    // `top` is a marker above the file's first line, so line 0 is one below it.
    return { line: this.weave.top, plus: number + 1 }
  }

  /** Those of the selections `among` under which the sum of `left` is at least that of `right`. */
  atLeast(left: readonly LineNumber[], right: readonly LineNumber[], among: Diagram): Diagram {
    if (among === NONE) return NONE
    this.weave.diagrams.meter(1)
    const ends = [...left.map((end) => ({ ...end, sign: 1 })), ...right.map((end) => ({ ...end, sign: -1 }))]
    ends.sort((a, b) => b.line.index - a.line.index)
    const stretches: { from: number; to: number; weight: number }[] = []
    // Left minus right is `sure`, which optional lines can raise by up to `gain`, or lower by up to `loss`.
    let [sure, gain, loss, weight] = [0, 0, 0, 0]
    for (const [at, { line, plus, sign }] of ends.entries()) {
      const above = ends[at + 1]?.line ?? this.weave.top
      const certain = line.alwaysAbove - above.alwaysAbove
      const optional = line.index - above.index - certain
      weight += sign
      sure += sign * plus + weight * certain
      if (weight > 0) gain += weight * optional
      else loss += weight * optional
      if (weight * optional !== 0) stretches.push({ from: above.index, to: line.index, weight })
    }
    // Most comparisons come out the same whether the optional lines are present or not.
    if (sure + loss >= 0) return among
    if (sure + gain < 0) return NONE

    const { diagrams, lines } = this.weave
    const weights = new Map<Diagram, number>()
    for (const { from, to, weight } of stretches) {
      diagrams.meter((to - from) / LINES_PER_STEP)
      for (let at = from; at < to; at++) {
        const { present } = lines[at]!
        if (present === ALL) continue
        // The low bit negates a diagram. Counting both under one key lets a line and its replacement cancel out.
        if (present & 1) sure += weight
        weights.set(present & ~1, (weights.get(present & ~1) ?? 0) + (present & 1 ? -weight : weight))
      }
    }
    const terms: Term[] = []
    for (const [when, weight] of weights) {
      if (weight === 0 || !diagrams.intersects(among, when)) continue
      if (!diagrams.intersects(among, not(when))) sure += weight
      else if (weight > 0) terms.push({ when, weight })
      else {
        terms.push({ when: not(when), weight: -weight })
        sure += weight
      }
    }
    return diagrams.and(among, this.whereSumReaches(terms, -sure))
  }

  same(a: LineNumber, b: LineNumber, among: Diagram): Diagram {
    return this.atLeast([a], [b], this.atLeast([b], [a], among))
  }

  /** The selections under which the weights of the terms that hold add up to `goal` or more. */
  private whereSumReaches(terms: Term[], goal: number): Diagram {
    const { diagrams } = this.weave
    terms.sort((a, b) => diagrams.topVariable(b.when) - diagrams.topVariable(a.when))
    let rest = terms.reduce((sum, { weight }) => sum + weight, 0)
    // At each index, the most that the terms from there on can add.
    const rests = [rest, ...terms.map(({ weight }) => (rest -= weight))]
    const isUndecided = (at: number, need: number): boolean => need > 0 && need <= rests[at]!

    if (!isUndecided(0, goal)) return goal <= 0 ? ALL : NONE

    // Before each term, the amounts that may still be needed. Each is a case, and becomes one node of the diagram.
    const needs = [new Set([goal])]
    let cases = 0
    for (const [at, { weight }] of terms.entries()) {
      const next = [...needs[at]!].flatMap((need) => [need, need - weight])
      needs.push(new Set(next.filter((need) => isUndecided(at + 1, need))))
      diagrams.meter(next.length)
      // A plain AND or OR of the terms has one case for each, so only further cases count against the limit.
      if ((cases += Math.max(0, needs[at + 1]!.size - 1)) > this.mostCases) return diagrams.unknownFact()
    }
    let below = new Map<number, Diagram>()
    const known = (need: number): Diagram => remembered(below, need, () => (need <= 0 ? ALL : NONE))
    for (const [at, { when, weight }] of [...terms.entries()].reverse()) {
      below = new Map(
        [...needs[at]!].map((need) => [need, diagrams.choose(when, known(need - weight), known(need))]),
      )
    }
    return known(goal)
  }
}
