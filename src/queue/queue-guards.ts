// Works out which guards a queue has, which of them may be selected, and whether each patch can ever be pushed.
import { remembered } from '../collections.js'
import type { Condition } from '../guards/condition.js'
import { guardsOfConstraint } from '../guards/constraints.js'
import { isValidName, sorted, type Selection } from '../guards/guard.js'
import { SelectionSpace } from '../guards/space.js'
import type { Entry, Series } from '../series/series.js'
import type { Config } from '../settings/config.js'

/**
 * A patch is `pushable` if a selection that meets the constraints and has no parked guard pushes it. It is `parked` if
 * it is switched off on purpose, by a parked guard or a bare `-`, and `never` if its guards cannot be met at all.
 */
export type Reach = 'pushable' | 'parked' | 'never'

export class QueueGuards {
  /** Every name that a patch or the config uses. One that appears only in the config's `selections` is left out. */
  readonly known = new Set<string>()
  /** The guards that may be switched on: those that are valid, allowed by the config, and not parked. */
  readonly selectable: string[]
  /** The valid selections of those guards. */
  readonly space: SelectionSpace
  /** Every selection that meets the constraints, even one with a parked guard or a guard that is not declared. */
  private readonly withAnyGuard: SelectionSpace
  /** The same without the parked guards. */
  private readonly withoutParked: SelectionSpace
  private readonly reaches = new Map<string, Reach>()
  private readonly examples = new Map<string, Selection | undefined>()

  constructor(
    { entries }: Series,
    private readonly config: Config,
  ) {
    for (const { guards } of entries) {
      for (const { name, inverted } of guards) if (name || inverted) this.known.add(name)
    }
    for (const name of [
      ...(config.guards ?? []),
      ...config.parked,
      ...config.constraints.flatMap(guardsOfConstraint),
    ]) {
      this.known.add(name)
    }
    const neverSelected = new Set(
      [...this.known].filter((name) => !isValidName(name) || config.parked.has(name) || !this.isLegal(name)),
    )
    this.selectable = sorted(this.known).filter((name) => !neverSelected.has(name))
    this.space = new SelectionSpace(config.constraints, neverSelected)
    this.withAnyGuard = new SelectionSpace(config.constraints)
    this.withoutParked = new SelectionSpace(config.constraints, config.parked)
  }

  /** Whether the config allows this guard. A config that declares no guards allows all. */
  isLegal(name: string): boolean {
    const { guards, parked } = this.config
    return !guards || guards.has(name) || parked.has(name)
  }

  reachOf({ condition, guards }: Entry): Reach {
    if (guards.length === 0) return 'pushable'
    return remembered(this.reaches, condition.key, () => {
      if (this.withoutParked.exampleWhere(condition)) return 'pushable'
      const switchedOff = guards.some(({ sign, name, inverted }) => sign === '-' && name === '' && !inverted)
      return switchedOff || this.withAnyGuard.exampleWhere(condition) ? 'parked' : 'never'
    })
  }

  /** Finds a valid selection under which the condition holds, if there is one. */
  exampleFor(condition: Condition): Selection | undefined {
    return remembered(this.examples, condition.key, () => this.space.exampleWhere(condition))
  }
}
