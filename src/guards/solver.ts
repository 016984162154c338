// A small SAT solver: unit propagation and backtracking, with at-most-one groups built in. It knows nothing of guards;
// space.ts translates them into its variables and clauses.
import { QgateError } from '../errors.js'
import { LIMITS, pastLimit } from '../limits.js'

/** `2 * variable` says that the variable is true, and `2 * variable + 1` that it is false. `^ 1` negates a literal. */
export type Literal = number

/** At least one of its literals must be true. */
interface Clause {
  literals: readonly Literal[]
  /** How often the search found no way to satisfy it. */
  failures: number
}

/** Clauses are added and taken back like a stack, so a series of similar questions pays only for what each one adds. */
export class Solver {
  /** `isTrue` and `clausesWith` are indexed by literal. */
  private readonly isTrue: boolean[] = []
  private readonly clausesWith: Clause[][] = []
  /** For each variable, the at-most-one groups that it is in. */
  private readonly groupsOf: (readonly number[])[][] = []
  /** The literals that are true, in the order in which they were set. */
  private readonly trail: Literal[] = []
  private readonly clauses: Clause[] = []
  /** For each `push`, the lengths of the trail and of the clauses. */
  private readonly marks: number[] = []
  private steps = 0

  addVariable(): number {
    this.isTrue.push(false, false)
    this.clausesWith.push([], [])
    return this.groupsOf.push([]) - 1
  }

  /** Allows at most one of the variables to be true. Call this before adding any clause; `pop` does not undo it. */
  addAtMostOne(variables: readonly number[]): void {
    for (const variable of variables) this.groupsOf[variable]!.push(variables)
  }

  /**
   * Adds a clause. Returns false if propagation alone finds a contradiction, and the solver is then unusable until the
   * next `pop`.
   */
  add(literals: readonly Literal[]): boolean {
    const open = []
    for (const literal of literals) {
      if (this.isTrue[literal]) return true
      if (!this.isTrue[literal ^ 1]) open.push(literal)
    }
    if (open.length <= 1) return open.length === 1 && this.assign(open[0]!)
    const clause = { literals: open, failures: 0 }
    this.clauses.push(clause)
    for (const literal of open) this.clausesWith[literal]!.push(clause)
    return true
  }

  push(): void {
    this.marks.push(this.trail.length, this.clauses.length)
  }

  pop(): void {
    const clauses = this.marks.pop()!
    const assigned = this.marks.pop()!
    while (this.trail.length > assigned) this.isTrue[this.trail.pop()!] = false
    while (this.clauses.length > clauses) {
      for (const literal of this.clauses.pop()!.literals) this.clausesWith[literal]!.pop()
    }
  }

  valueOf(variable: number): boolean | undefined {
    return this.isTrue[2 * variable] ? true : this.isTrue[2 * variable + 1] ? false : undefined
  }

  /** The true variables of a solution, or undefined if there is none. The solution need not be minimal. */
  solve(): number[] | undefined {
    this.steps = 0
    return this.search()
  }

  /** Picks a clause that is not satisfied, and tries each of its literals. A literal that fails is then set false. */
  private search(): number[] | undefined {
    const clause = this.nextUnsatisfied()
    if (!clause) return this.trail.filter((literal) => literal % 2 === 0).map((literal) => literal / 2)
    let solution
    this.push()
    for (const literal of clause.literals) {
      if (this.isTrue[literal ^ 1]) continue
      this.push()
      solution = this.assign(literal) ? this.search() : undefined
      this.pop()
      if (solution || !this.assign(literal ^ 1)) break
    }
    this.pop()
    if (!solution) clause.failures++
    return solution
  }

  /**
   * A clause that would be false if every undecided variable were false. It prefers the clause that failed most often,
   * so that the search does not repeat one failure under unrelated choices.
   */
  private nextUnsatisfied(): Clause | undefined {
    let worst: Clause | undefined
    for (const clause of this.clauses) {
      if (worst && clause.failures < worst.failures) continue
      if (!clause.literals.some((literal) => this.holdsByDefault(literal))) worst = clause
    }
    this.steps += this.clauses.length
    if (this.steps > LIMITS.solverSteps.most) {
      throw new QgateError(
        `The constraints are ${pastLimit('solverSteps')}. Simplify the config, so that fewer groups under "exactly-one" and "at-most-one" have guards in common.`,
      )
    }
    return worst
  }

  /** Whether the literal is true if every undecided variable is taken as false. */
  private holdsByDefault(literal: Literal): boolean {
    return literal % 2 === 0 ? this.isTrue[literal]! : !this.isTrue[literal ^ 1]
  }

  /** Sets the literal and all that follows from it. False on a contradiction. */
  private assign(first: Literal): boolean {
    let next = this.trail.length
    if (!this.set(first)) return false
    for (; next < this.trail.length; next++) {
      const literal = this.trail[next]!
      if (literal % 2 === 0 && !this.excludeOthersInGroups(literal / 2)) return false
      for (const clause of this.clausesWith[literal ^ 1]!) if (!this.propagate(clause)) return false
    }
    return true
  }

  private excludeOthersInGroups(chosen: number): boolean {
    for (const group of this.groupsOf[chosen]!) {
      this.steps += group.length
      for (const other of group) if (other !== chosen && !this.set(2 * other + 1)) return false
    }
    return true
  }

  /** If only one literal of the clause can still be true, sets it. False if none can. */
  private propagate({ literals }: Clause): boolean {
    let only: Literal | undefined
    for (const literal of literals) {
      if (this.isTrue[literal ^ 1]) continue
      if (this.isTrue[literal] || only !== undefined) return true
      only = literal
    }
    return only !== undefined && this.set(only)
  }

  private set(literal: Literal): boolean {
    if (this.isTrue[literal ^ 1]) return false
    if (!this.isTrue[literal]) this.trail.push(literal)
    return (this.isTrue[literal] = true)
  }
}
