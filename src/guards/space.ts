// The valid selections of a queue, and questions about them such as "does any of them push this patch?".
import { remembered } from '../collections.js'
import { holds, type Condition } from './condition.js'
import { satisfies, type Constraint } from './constraints.js'
import { sorted, type Selection } from './guard.js'
import { Solver, type Literal } from './solver.js'

/** Between `enter` and `leave`, `assume` narrows it to the selections under which a condition holds, or does not. */
export class SelectionSpace {
  private readonly solver = new Solver()
  private readonly variables = new Map<string, number>()
  private readonly names: string[] = []
  private readonly clauses = [new Map<string, Literal[][]>(), new Map<string, Literal[][]>()] as const
  private readonly byGuard = new Map<string, SelectionSpace>()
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

  /** Starts a step that `leave` takes back. */
  enter(): void {
    this.solver.push()
  }

  leave(): void {
    this.solver.pop()
  }

  /** False if that is impossible at first sight. After true, only `example` can tell whether a selection is left. */
  assume(condition: Condition, outcome: boolean): boolean {
    const clauses = remembered(this.clauses[outcome ? 1 : 0], condition.key, () =>
      this.encode(condition, outcome),
    )
    for (const clause of clauses) if (!this.solver.add(clause)) return false
    return true
  }

  /** A valid selection that meets every assumption. */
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

  /** True or false if the assumptions directly force the guard in or out, and otherwise undefined. */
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

  /** As clauses: a test with the wrong outcome may match only if an earlier test with the right outcome matches. */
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

  private literal(guard: string, selected: boolean): Literal {
    const variable = remembered(this.variables, guard, () => {
      this.names.push(guard)
      return this.solver.addVariable()
    })
    return 2 * variable + (selected ? 0 : 1)
  }
}
