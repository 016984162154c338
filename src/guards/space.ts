// The valid selections of a queue, and questions about them such as "does any of them push this patch?". The selections
// are never listed: each question goes to the SAT solver in solver.ts.
import { remembered } from '../collections.js'
import { holds, type Condition } from './condition.js'
import { satisfies, type Constraint } from './constraints.js'
import { sorted, type Selection } from './guard.js'
import { Solver, type Literal } from './solver.js'

/**
 * To ask about several conditions at once, call `enter`, then `assume` for each condition, and then `example`. `leave`
 * takes those assumptions back. Such scopes can be nested.
 */
export class SelectionSpace {
  private readonly solver = new Solver()
  private readonly variables = new Map<string, number>()
  private readonly names: string[] = []
  /** The clauses that make a condition false, and those that make it true, by the condition's key. */
  private readonly clauses = [new Map<string, Literal[][]>(), new Map<string, Literal[][]>()] as const
  private readonly byGuard = new Map<string, SelectionSpace>()
  /** False if the constraints were seen to contradict each other while they were added. */
  private readonly consistent: boolean

  /** `neverSelected` guards are false in every selection. */
  constructor(
    readonly constraints: readonly Constraint[],
    readonly neverSelected: Selection = new Set(),
  ) {
    const clauses = [...neverSelected].map((guard) => [this.literal(guard, false)])
    for (const constraint of constraints) {
      const members = constraint.guards.map((guard) => this.literal(guard, true))
      if (constraint.kind === 'requires') {
        for (const member of members) clauses.push([this.literal(constraint.guard, false), member])
      } else if (constraint.kind === 'forbid') {
        const absent = constraint.without.map((guard) => this.literal(guard, true))
        clauses.push([...members.map((member) => member ^ 1), ...absent])
      } else {
        this.solver.addAtMostOne(members.map((member) => member / 2))
        if (constraint.kind === 'exactly-one') clauses.push(members)
      }
    }
    this.consistent = clauses.every((clause) => this.solver.add(clause))
  }

  /** The selections that meet these constraints too. */
  with(constraints: readonly Constraint[]): SelectionSpace {
    return new SelectionSpace([...this.constraints, ...constraints], this.neverSelected)
  }

  /** The selections that have this guard. */
  requiring(guard: string): SelectionSpace {
    return remembered(this.byGuard, guard, () => this.with([{ kind: 'exactly-one', guards: [guard] }]))
  }

  /** A valid selection under which the condition holds, and from which no guard can be removed. */
  leastWhere(condition: Condition): Selection | undefined {
    const example = this.exampleWhere(condition)
    return example && new Set(this.minimize(example, (smaller) => holds(condition, smaller)))
  }

  /** Opens a scope. The matching `leave` takes back all that was assumed in it. */
  enter(): void {
    this.solver.push()
  }

  leave(): void {
    this.solver.pop()
  }

  /**
   * Keeps only the selections under which the condition has this outcome. False means that none is left. True promises
   * nothing, since no search is done: only `example` can tell that one is left.
   */
  assume(condition: Condition, outcome: boolean): boolean {
    const clauses = remembered(this.clauses[outcome ? 1 : 0], condition.key, () =>
      this.encode(condition, outcome),
    )
    for (const clause of clauses) if (!this.solver.add(clause)) return false
    return true
  }

  /** A valid selection that meets every assumption, or undefined if there is none. */
  example(): Selection | undefined {
    const solution = this.consistent ? this.solver.solve() : undefined
    if (!solution) return undefined
    const selection = new Set<string>()
    for (const variable of solution) selection.add(this.names[variable]!)
    return selection
  }

  exampleWhere(condition: Condition, outcome = true): Selection | undefined {
    this.enter()
    const selection = this.assume(condition, outcome) ? this.example() : undefined
    this.leave()
    return selection
  }

  /** True or false if the constraints and assumptions force the guard in or out without a search, or else undefined. */
  forced(guard: string): boolean | undefined {
    return this.solver.valueOf(this.literal(guard, true) / 2)
  }

  isValid(selection: Selection): boolean {
    return this.constraints.every((constraint) => satisfies(selection, constraint))
  }

  /** Takes guards out until taking out any other would make the selection invalid or not `wanted`. */
  minimize(selection: Selection, wanted: (smaller: Selection) => boolean): string[] {
    const kept = new Set(selection)
    for (let before = Infinity; kept.size < before;) {
      before = kept.size
      for (const guard of sorted(kept).reverse()) {
        kept.delete(guard)
        if (!this.isValid(kept) || !wanted(kept)) kept.add(guard)
      }
    }
    return sorted(kept)
  }

  /**
   * The clauses that give the condition this outcome. A test with the wrong outcome may match only if an earlier test
   * with the right outcome matches. For example, `+a -b` is true under the two clauses (not b) and (a), and false under
   * the one clause (b or not a).
   */
  private encode({ tests, otherwise }: Condition, outcome: boolean): Literal[][] {
    const clauses = []
    const right: Literal[] = []
    for (const { guard, selected, push } of tests) {
      if (push === outcome) right.push(this.literal(guard, selected))
      else clauses.push([...right, this.literal(guard, !selected)])
    }
    if (otherwise !== outcome) clauses.push(right)
    return clauses.map((clause) => [...new Set(clause)])
  }

  /** The literal that says that the guard is selected, or is not. A guard gets its variable on first use. */
  private literal(guard: string, selected: boolean): Literal {
    const variable = remembered(this.variables, guard, () => {
      this.names.push(guard)
      return this.solver.addVariable()
    })
    return 2 * variable + (selected ? 0 : 1)
  }
}
