import type { Constraint } from '../guards/constraints.js'
import type { Given } from './options.js'
import type { RuleName, Severity } from './rules.js'

export interface NamedSelection {
  name: string
  guards: readonly string[]
  line: number
}

/** The folder that the patches apply to when the guard is selected. */
export interface GuardedSource {
  guard: string
  folder: string
}

export interface Config {
  /** Undefined if there is no config file. */
  file?: string
  settings: Given
  /** When given, the only legal names beside the parked ones. */
  guards?: ReadonlySet<string>
  parked: ReadonlySet<string>
  /** Exactly one of their guards is selected, which `constraints` holds too. */
  sources: readonly GuardedSource[]
  constraints: readonly (Constraint & { line: number })[]
  selections: readonly NamedSelection[]
  rules: ReadonlyMap<RuleName, Severity | 'off'>
}

/** The source that a selection picks, if there are `sources`. */
export function sourceUnder(
  sources: readonly GuardedSource[],
  guards: readonly string[],
): GuardedSource | undefined {
  return sources.find(({ guard }) => guards.includes(guard))
}

export const NO_CONFIG: Config = {
  settings: {},
  parked: new Set(),
  sources: [],
  constraints: [],
  selections: [],
  rules: new Map(),
}
