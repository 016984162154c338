// Joins the inputs, the config and the defaults into the settings that one queue is run with.
import { QgateError } from '../errors.js'
import { parseSelection, type Dialect } from '../guards/guard.js'
import { baseNameOf, tidyPath } from '../text/paths.js'
import { sourceUnder, type Config, type GuardedSource, type Vendored } from './config.js'
import { parseFixes, parseHeaders, type HeaderRules } from './given.js'
import { DEFAULT_BUDGET, type Choice, type FixWord, type Given } from './options.js'
import { folderAboveQueue } from './places.js'
import { nameOfPin, resolvePin, type SourcePin } from './upstream.js'

export interface Settings {
  /** The selected guards. */
  guards: string[]
  dialect: Dialect
  /** Whether the user chose the dialect. If not, it is the default for the series' path. */
  dialectStated: boolean
  destination: string | undefined
  /** The folder that the patches apply to. With the config's `sources`, the one that the selection picks. */
  source: string
  /** Whether an input or the config gave `source`. If neither did, the pin is the source, if there is one. */
  sourceStated: boolean
  /** The upstream commit that `source` is pinned to, if any. */
  upstream: SourcePin | undefined
  /** Those of the config's `sources` that this run tries, in the folders where it finds them. */
  sources: readonly GuardedSource[]
  /** The input `previous`: a folder, which is absolute or relative to the workspace, or else a revision. */
  previous: string | undefined
  vendored: Vendored | undefined
  verify: Choice<'verify'>
  apply: Choice<'apply'>
  fix: readonly FixWord[]
  fuzz: number
  appliedBy: Choice<'applied-by'>
  headers: HeaderRules | undefined
  headersOn: Choice<'headers-on'>
  expectDigest: string | undefined
  matrix: Choice<'matrix'>
  failOn: Choice<'fail-on'>
  budget: number
  /** What the user gave, for commands that reproduce a finding. It holds the tokens too, so never print it whole. */
  given: Given
}

/** An input overrides the config, which overrides the default. */
export function resolveSettings(given: Given, config: Config, seriesPath: string): Settings {
  const values = { ...config.settings, ...given }
  const guards = parseSelection(values['selected-guards'] ?? '', 'selected-guards')
  const fix = parseFixes(values.fix ?? '')
  const sources = resolveSources(given, config, guards)
  const picked = sourceUnder(sources, guards)
  // With `queues`, the default source of zlib/patches/series is zlib, and not the whole workspace.
  const packageFolder = given.queues === undefined ? undefined : folderAboveQueue(seriesPath)
  return {
    guards,
    dialect: values.dialect ?? dialectFor(seriesPath),
    dialectStated: values.dialect !== undefined,
    destination: values.destination,
    source: picked?.folder ?? (values.source || packageFolder || '.'),
    sourceStated: Boolean(values.source),
    upstream:
      sources.length > 0 ? picked?.pin : resolvePin(config.upstream, given, values.source || undefined),
    sources,
    previous: given.previous,
    vendored: config.vendored,
    verify: fix.length > 0 ? 'all' : (values.verify ?? 'none'),
    apply: values.apply ?? 'none',
    fix,
    fuzz: Number(values.fuzz ?? 2),
    appliedBy: values['applied-by'] ?? 'qgate',
    headers: parseHeaders(values.headers ?? ''),
    headersOn: values['headers-on'] ?? 'all',
    expectDigest: values['expect-digest'],
    matrix: values.matrix ?? (config.selections.length > 0 ? 'named' : 'each'),
    failOn: values['fail-on'] ?? 'error',
    budget: Number(values.budget ?? DEFAULT_BUDGET),
    given,
  }
}

/** Those of the config's `sources` that the run tries, after the inputs have overridden their folders and pins. */
function resolveSources(given: Given, config: Config, guards: readonly string[]): GuardedSource[] {
  const tried =
    given.source === undefined ? config.sources : sourcesInFolder(config.sources, given.source, guards)
  const picked = tried.length === 1 ? tried[0] : sourceUnder(tried, guards)
  const canBeOverridden = picked && (picked.pin || given.source !== undefined)
  if (given['upstream-ref'] !== undefined && tried.length > 0 && !canBeOverridden) {
    throw new QgateError(
      'The config has "sources", and "upstream-ref" overrides one of them that is a pin. Name its guard in "selected-guards".',
    )
  }
  return tried.map((source) => {
    const overrides = source === picked ? given : { upstream: given.upstream }
    const pin = source.pin && resolvePin(source.pin, overrides, given.source)
    return { guard: source.guard, folder: given.source ?? (pin ? nameOfPin(pin) : source.folder), pin }
  })
}

/**
 * A job that gives `source` has checked out only one of the sources: that of the selected guard, or else the one that
 * the config puts in that folder. If there is neither, the folder is used for every source.
 */
function sourcesInFolder(
  sources: Config['sources'],
  folder: string,
  guards: readonly string[],
): Config['sources'] {
  const selected = sources.filter(({ guard }) => guards.includes(guard))
  const inFolder = sources.filter((source) => tidyPath(`./${source.folder}`) === tidyPath(`./${folder}`))
  return [selected, inFolder].find(({ length }) => length > 0) ?? sources
}

function dialectFor(seriesPath: string): Dialect {
  if (baseNameOf(seriesPath) === 'series.conf') return 'suse'
  return /(^|\/)\.hg\//.test(seriesPath) ? 'mercurial' : 'git-mq'
}

/** Whether the run tries the selected plan itself against the source. */
export function triesSelection({ verify, apply }: Settings): boolean {
  return verify === 'selection' || apply !== 'none'
}

/** Whether the run reads the source at all. If not, it only plans and checks the queue. */
export function usesSource({ verify, apply }: Settings): boolean {
  return verify !== 'none' || apply !== 'none'
}
