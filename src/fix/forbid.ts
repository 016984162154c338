// `fix: forbid` adds entries to the config that rule out the selections under which patches conflict.
import { addTo } from '../collections.js'
import { formatForbidden, satisfies } from '../guards/constraints.js'
import { simplifyForbidden } from '../guards/simplify.js'
import { Exclusions, type Exclusion } from '../proof/exclusions.js'
import { groupFiles } from '../queue/file-groups.js'
import { savedBytes } from '../queue/overlay-files.js'
import type { QueuePatch } from '../queue/queue.js'
import { addForbidden } from '../settings/edit-config.js'
import { withText } from '../text/encoding.js'
import { listed } from '../text/words.js'
import {
  keepsPatchesPushable,
  noFixes,
  PAST_BUDGET,
  type FixJob,
  type FixResult,
  type SourceContext,
} from './job.js'

export function forbid(job: FixJob): FixResult {
  const { queue, files, space, configPath } = job
  const result = noFixes()
  const leave = (patch: string, why: string): void => {
    if (result.unfixed.some((other) => other.patch === patch)) return
    result.unfixed.push({ patch, fix: 'forbid', reason: `Its clash is not ruled out because ${why}.` })
  }
  const clashing = job.fates.filter(
    ({ fate }) => fate === 'conflicts' || fate === 'partly-merged' || fate === 'blocked',
  )
  if (clashing.length === 0) return result
  const found = job.proofContexts.map(clashesOn)
  if (found.includes(undefined)) for (const { name } of clashing) leave(name, PAST_BUDGET)

  const accepted: Exclusion[] = []
  const candidates = simplifyForbidden(
    space,
    found.flatMap((each) => each ?? []),
  ).filter(({ entry, patch }) => {
    const named = queue.config.selections.find(
      ({ guards }) => space.isValid(new Set(guards)) && !satisfies(new Set(guards), entry),
    )
    if (named) leave(patch.entry.name, `that would rule out the selection ${named.name}`)
    return !named
  })
  const keepsAll = (some: readonly Exclusion[]): boolean =>
    keepsPatchesPushable(
      queue,
      space,
      some.map(({ entry }) => entry),
    )
  const isHarmless = keepsAll(candidates)
  for (const candidate of candidates) {
    if (isHarmless || keepsAll([...accepted, candidate])) accepted.push(candidate)
    else leave(candidate.patch.entry.name, 'some patch could then never be pushed')
  }
  if (accepted.length === 0) return result

  const saved = savedBytes(files, configPath)
  const entries = accepted.map(({ entry }) => formatForbidden(entry)).sort()
  const edited = withText(saved, (text) => addForbidden(text, entries) ?? text)
  const why =
    job.whyReadOnly(configPath) ??
    (edited === saved ? 'its "forbid" is written in a way that cannot be added to' : undefined)
  const byPatch = new Map<QueuePatch, string[]>()
  for (const { patch, entry } of accepted) addTo(byPatch, patch, formatForbidden(entry))
  for (const [{ entry }, own] of [...byPatch].sort(([a], [b]) => a.entry.index - b.entry.index)) {
    if (why) leave(entry.name, `the config cannot be changed: ${why}`)
    else result.fixes.push({ patch: entry.name, fix: 'forbid', detail: listed(own.sort()) })
  }
  if (!why) result.writes.set(configPath, edited)
  return result
}

/**
 * The entries that rule out the failing selections of one source. A patch that applies under no selection has to be
 * rebased, so it is left out and nothing is ruled out for its sake. Undefined if the budget does not suffice.
 */
function clashesOn(proofContext: SourceContext): Exclusion[] | undefined {
  const { guard, space } = proofContext
  for (let patches = proofContext.queue.patches; ;) {
    const exclusions = new Exclusions(proofContext)
    const groups = groupFiles(patches).sort((a, b) => a.conditions.length - b.conditions.length)
    if (!groups.every((group) => exclusions.cover(group))) return undefined
    const { entries, alwaysFailing: hopeless } = exclusions
    const left = space.with(entries.map(({ entry }) => entry))
    const isStuck = ({ entry }: QueuePatch): boolean =>
      space.exampleWhere(entry.condition) !== undefined && !left.exampleWhere(entry.condition)
    const stuck = hopeless.size > 0 ? hopeless : new Set(entries.length > 0 ? patches.filter(isStuck) : [])
    if (stuck.size > 0) patches = patches.filter((patch) => !stuck.has(patch))
    else if (guard === undefined) return entries
    else {
      return entries.map(({ patch, entry }) => ({
        patch,
        entry: { ...entry, guards: [...new Set([...entry.guards, guard])].sort() },
      }))
    }
  }
}
