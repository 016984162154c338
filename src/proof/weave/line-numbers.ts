// Compares line numbers in a weave (weave.ts), where a line's number depends on which guards are selected. So the
// answer is not true or false, but a `Diagram`: the set of selections under which the comparison holds
// (guards/diagrams.ts).
//
// For example, 10 lines above line L are always there, guard x adds 2 more, and guard y adds 3. The number of L is then
// 10 + 2x + 3y. "At least 10" holds always, "at least 12" under "x or y", and "at least 14" under "x and y".
import { remembered } from '../../collections.js'
import { ALL, NONE, not, type Diagram } from '../../guards/diagrams.js'
import { LINES_PER_STEP, type Weave, type WovenLine } from './weave.js'

/** A line number that depends on the selection: how many lines are present above `line`, plus a constant. */
export interface LineNumber {
  line: WovenLine
  plus: number
}

/** Lines that are present under the same selections, and what they add to a sum of line numbers. */
interface Term {
  when: Diagram
  weight: number
}

/** The lines of the weave from index `from` up to `to`. Each one that is present adds `weight` to a sum. */
interface Stretch {
  from: number
  to: number
  weight: number
}

export function shifted({ line, plus }: LineNumber, by: number): LineNumber {
  return { line, plus: plus + by }
}

export class LineNumbers {
  /** The number of the file's first line. */
  readonly start: LineNumber
  /** The number that a line below the file's last one would have. */
  readonly end: LineNumber

  /**
   * A comparison that needs more than `mostCases` cases (see `whereSumReaches`) is left open, since its diagram would
   * grow with every guard. Its result is then an unknown fact, and the caller weaves again without a limit if the
   * verdict depends on that.
   */
  constructor(
    private readonly weave: Weave,
    private readonly mostCases: number,
  ) {
    this.start = this.fixed(0)
    this.end = { line: weave.bottom, plus: 0 }
  }

  /** A line number, counted from 0, that is the same under every selection. */
  fixed(number: number): LineNumber {
    // `top` is a marker above the file's first line, so line 0 is one below it.
    return { line: this.weave.top, plus: number + 1 }
  }

  /** Those of the selections `among` under which `a >= b`, so that line `a` is line `b` or lies below it. */
  atLeast(a: LineNumber, b: LineNumber, among: Diagram): Diagram {
    return this.sumAtLeast([a], [b], among)
  }

  /** Those of the selections `among` under which `a` and `b` are the same line. */
  same(a: LineNumber, b: LineNumber, among: Diagram): Diagram {
    return this.atLeast(a, b, this.atLeast(b, a, among))
  }

  /** Those of the selections `among` under which the sum of `left` is at least the sum of `right`. */
  sumAtLeast(left: readonly LineNumber[], right: readonly LineNumber[], among: Diagram): Diagram {
    if (among === NONE) return NONE
    const { diagrams, top } = this.weave
    diagrams.meter(1)
    // A line of the weave counts once for each number of `left` that it lies above, and minus once for each of `right`.
    // So, going up from the lowest number, the weight of a line changes only where one of the numbers is passed.
    const ends = [...left.map((end) => ({ ...end, sign: 1 })), ...right.map((end) => ({ ...end, sign: -1 }))]
    ends.sort((a, b) => b.line.index - a.line.index)
    const stretches: Stretch[] = []
    // Left minus right is `base`, which optional lines can raise by up to `gain`, or lower by up to `loss`.
    let [base, gain, loss, weight] = [0, 0, 0, 0]
    for (const [at, { line, plus, sign }] of ends.entries()) {
      const above = ends[at + 1]?.line ?? top
      const always = line.alwaysAbove - above.alwaysAbove
      const optional = line.index - above.index - always
      weight += sign
      base += sign * plus + weight * always
      if (weight > 0) gain += weight * optional
      else loss -= weight * optional
      if (weight * optional !== 0) stretches.push({ from: above.index, to: line.index, weight })
    }
    // Most comparisons come out the same whether the optional lines are present or not.
    if (base - loss >= 0) return among
    if (base + gain < 0) return NONE
    const { constant, terms } = this.optionalLinesIn(stretches, among)
    return diagrams.and(among, this.whereSumReaches(terms, -(base + constant)))
  }

  /**
   * What the optional lines of the stretches add to a sum, under the selections `among`. The result is a constant and
   * terms with positive weights. For example, "-2 with x" becomes the constant -2 and the term "2 without x".
   */
  private optionalLinesIn(
    stretches: readonly Stretch[],
    among: Diagram,
  ): { constant: number; terms: Term[] } {
    const { diagrams, lines } = this.weave
    let constant = 0
    const weights = new Map<Diagram, number>()
    for (const { from, to, weight } of stretches) {
      diagrams.meter((to - from) / LINES_PER_STEP)
      for (let at = from; at < to; at++) {
        const { present } = lines[at]!
        if (present === ALL) continue
        // "1 without x" is counted as "1, and -1 with x", so that a line and its replacement cancel out.
        const isNegated = (present & 1) === 1
        const when = isNegated ? not(present) : present
        if (isNegated) constant += weight
        weights.set(when, (weights.get(when) ?? 0) + (isNegated ? -weight : weight))
      }
    }
    const terms: Term[] = []
    for (const [when, weight] of weights) {
      if (weight === 0 || !diagrams.intersects(among, when)) continue
      if (!diagrams.intersects(among, not(when))) constant += weight
      else if (weight > 0) terms.push({ when, weight })
      else {
        terms.push({ when: not(when), weight: -weight })
        constant += weight
      }
    }
    return { constant, terms }
  }

  /**
   * The selections under which the weights of the terms that hold add up to `goal` or more.
   *
   * Take 2x + 3y and the goal 3. After the term for x, 1 is still needed with x, and 3 without it. Those are two cases.
   * The term for y then settles both, and the diagram is built from the last term back to the first.
   */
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
      cases += Math.max(0, needs[at + 1]!.size - 1)
      if (cases > this.mostCases) return diagrams.unknownFact()
    }
    // For each amount that is needed, the selections under which the later terms supply it.
    let supplied = new Map<number, Diagram>()
    const whereSupplied = (need: number): Diagram =>
      remembered(supplied, need, () => (need <= 0 ? ALL : NONE))
    for (const [at, { when, weight }] of [...terms.entries()].reverse()) {
      supplied = new Map(
        [...needs[at]!].map((need) => [
          need,
          diagrams.choose(when, whereSupplied(need - weight), whereSupplied(need)),
        ]),
      )
    }
    return whereSupplied(goal)
  }
}
