import type { Constraint } from '../guards/constraints.js'
import type { Given } from './options.js'
import type { RuleName, Severity } from './rules.js'

export interface NamedSelection {
  name: string
  guards: readonly string[]
  line: number
}

export interface Config {
  /** Undefined if there is no config file. */
  file?: string
  settings: Given
  /** When given, the only legal names beside the parked ones. */
  guards?: ReadonlySet<string>
  parked: ReadonlySet<string>
  constraints: readonly (Constraint & { line: number })[]
  selections: readonly NamedSelection[]
  rules: ReadonlyMap<RuleName, Severity | 'off'>
}

export const NO_CONFIG: Config = {
  settings: {},
  parked: new Set(),
  constraints: [],
  selections: [],
  rules: new Map(),
}
