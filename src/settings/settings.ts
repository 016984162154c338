import { parseSelection, type Dialect } from '../guards/guard.js'
import { baseNameOf } from '../text/paths.js'
import type { Config } from './config.js'
import { DEFAULT_BUDGET, type Choice, type Given } from './options.js'

export interface Settings {
  guards: string[]
  dialect: Dialect
  dialectStated: boolean
  destination: string | undefined
  source: string
  verify: Choice<'verify'>
  apply: Choice<'apply'>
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
  return {
    guards: parseSelection(values['selected-guards'] ?? '', 'selected-guards'),
    dialect: values.dialect ?? dialectFor(seriesPath),
    dialectStated: values.dialect !== undefined,
    destination: values.destination,
    source: values.source || '.',
    verify: values.verify ?? 'none',
    apply: values.apply ?? 'none',
    fuzz: Number(values.fuzz ?? 2),
    expectDigest: values['expect-digest'],
    matrix: values.matrix ?? (config.selections.length > 0 ? 'named' : 'each'),
    failOn: values['fail-on'] ?? 'error',
    budget: Number(values.budget ?? DEFAULT_BUDGET),
    given,
  }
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
