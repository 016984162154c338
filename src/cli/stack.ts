import { resolve } from 'node:path'
import { QgateError } from '../errors.js'
import { holds } from '../guards/condition.js'
import { Branch } from '../stack/branch.js'
import type { Entry } from '../series/series.js'
import { quote } from '../text/words.js'
import { locateSource } from '../workspace/disk-source.js'
import type { Applied } from '../stack/stack.js'
import type { OpenQueue } from './open-queue.js'

/** The applied patches, lowest first. A source outside git has none. */
export function appliedOn({ workspace, settings }: OpenQueue): Applied[] {
  return Branch.find(workspace, resolve(workspace.root, settings.source))?.applied() ?? []
}

export function openBranch({ workspace, settings }: OpenQueue): Promise<Branch> {
  return Branch.openToWrite(workspace, locateSource(workspace, settings.source))
}

export function topEntry({ series }: OpenQueue, applied: readonly Applied[]): Entry | undefined {
  const name = applied.at(-1)?.patch
  const entry = series.entries.find((each) => each.name === name)
  if (name !== undefined && !entry) {
    throw new QgateError(
      `The topmost patch ${quote(name)} is no longer in the series. Pop it with "git qpop", or list it again.`,
    )
  }
  return entry
}

/** A warning if the applied patches are not those that the selection pushes up to the top. The tree is then none that CI builds. */
export function strayWarning(
  { series }: OpenQueue,
  applied: readonly Applied[],
  guards: readonly string[],
): string[] {
  const names = applied.map(({ patch }) => patch)
  const selection = new Set(guards)
  const top = series.entries.findIndex(({ name }) => name === names.at(-1))
  const planned = series.entries
    .slice(0, top + 1)
    .filter(({ condition }) => holds(condition, selection))
    .map(({ name }) => name)
  const at = names.findIndex((name, index) => name !== planned[index])
  if (at < 0) return []
  const fault = planned.includes(names[at]!)
    ? `${quote(planned[at]!)} belongs below the top, but is not there`
    : `${quote(names[at]!)} is applied, but is not in the plan`
  return [`warning: ${fault}. To match the plan, run "git qpop -a" and push again.`]
}
