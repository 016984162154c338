import { parseSelection, type Dialect } from '../guards/guard.js'
import { homeOf } from './places.js'
import { baseNameOf, tidyPath } from '../text/paths.js'
import { sourceUnder, type Config, type GuardedSource } from './config.js'
import { parseFixes } from './given.js'
import { DEFAULT_BUDGET, type Choice, type FixWord, type Given } from './options.js'

export interface Settings {
  guards: string[]
  dialect: Dialect
  dialectStated: boolean
  destination: string | undefined
  /** With the config's `sources`, the one that the selection picks. */
  source: string
  /** Those of the config's `sources` that this run tries, in the folders where it finds them. */
  sources: readonly GuardedSource[]
  verify: Choice<'verify'>
  apply: Choice<'apply'>
  fix: readonly FixWord[]
  fuzz: number
  expectDigest: string | undefined
  matrix: Choice<'matrix'>
  failOn: Choice<'fail-on'>
  budget: number
  /** What the user gave, for commands that reproduce a finding. */
  given: Given
}

/** An input overrides the config, which overrides the default. */
export function resolveSettings(given: Given, config: Config, seriesPath: string): Settings {
  const values = { ...config.settings, ...given }
  const guards = parseSelection(values['selected-guards'] ?? '', 'selected-guards')
  const fix = parseFixes(values.fix ?? '')
  const sources =
    given.source === undefined ? config.sources : overridden(config.sources, given.source, guards)
  const home = given.queues === undefined ? undefined : homeOf(seriesPath)
  return {
    guards,
    dialect: values.dialect ?? dialectFor(seriesPath),
    dialectStated: values.dialect !== undefined,
    destination: values.destination,
    source: sourceUnder(sources, guards)?.folder ?? (values.source || home || '.'),
    sources,
    verify: fix.length > 0 ? 'all' : (values.verify ?? 'none'),
    apply: values.apply ?? 'none',
    fix,
    fuzz: Number(values.fuzz ?? 2),
    expectDigest: values['expect-digest'],
    matrix: values.matrix ?? (config.selections.length > 0 ? 'named' : 'each'),
    failOn: values['fail-on'] ?? 'error',
    budget: Number(values.budget ?? DEFAULT_BUDGET),
    given,
  }
}

/** A job that names its source has only that one: the selected guard's, or that of the folder. Else it stands for all. */
function overridden(
  sources: readonly GuardedSource[],
  folder: string,
  guards: readonly string[],
): GuardedSource[] {
  const selected = sources.filter(({ guard }) => guards.includes(guard))
  const there = sources.filter((source) => tidyPath(`./${source.folder}`) === tidyPath(`./${folder}`))
  return ([selected, there].find(({ length }) => length > 0) ?? sources).map(({ guard }) => ({
    guard,
    folder,
  }))
}

function dialectFor(seriesPath: string): Dialect {
  if (baseNameOf(seriesPath) === 'series.conf') return 'suse'
  return /(^|\/)\.hg\//.test(seriesPath) ? 'mercurial' : 'git-mq'
}

/** Whether the run tries the selected plan itself against the source. */
export function triesSelection({ verify, apply }: Settings): boolean {
  return verify === 'selection' || apply !== 'none'
}

export function usesSource({ verify, apply }: Settings): boolean {
  return verify !== 'none' || apply !== 'none'
}
