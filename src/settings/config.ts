// What a queue's qgate.yml says, once it is parsed.
import type { Place } from '../errors.js'
import type { Constraint } from '../guards/constraints.js'
import type { Given } from './options.js'
import type { RuleName, Severity } from './rules.js'
import type { ConfiguredPin, SourcePin } from './upstream.js'

export interface NamedSelection {
  name: string
  guards: readonly string[]
  line: number
}

/** The source that the patches apply to when the guard is selected. */
export interface GuardedSource<AnyPin = SourcePin> {
  guard: string
  /** For a pin that has no folder, this is only the name that messages use for it. */
  folder: string
  pin?: AnyPin
}

/** A committed copy of upstream with the plan applied. */
export interface Vendored {
  /** The path is relative to the workspace. */
  folder: string
  /** Patterns of paths in the folder that are not compared. */
  ignore: readonly string[]
  place: Place
}

export interface Config {
  /** Undefined if there is no config file. */
  file?: string
  /** The config's values for the options that it may set. An input overrides them. */
  settings: Given
  /** If the config lists guards, these and the parked ones are the only names allowed. */
  guards?: ReadonlySet<string>
  /** Guards that keep a patch out on purpose. The proof and the matrix never select them. */
  parked: ReadonlySet<string>
  upstream?: ConfiguredPin
  /** Exactly one of their guards is selected. That rule is among the `constraints` too. */
  sources: readonly GuardedSource<ConfiguredPin>[]
  vendored?: Vendored
  constraints: readonly (Constraint & { line: number })[]
  selections: readonly NamedSelection[]
  rules: ReadonlyMap<RuleName, Severity | 'off'>
}

/** The source that a selection picks, if there are `sources`. */
export function sourceUnder<Source extends { guard: string }>(
  sources: readonly Source[],
  guards: readonly string[],
): Source | undefined {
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
