// `fix: forbid` adds entries to the config that rule out the selections under which patches conflict. If the patches
// guarded by +gaps and +tiles change the same line, the entry is `+gaps +tiles`. proof/exclusions.ts finds the entries,
// and this file decides which of them may be written.
import { addTo } from '../collections.js'
import { formatForbidden, satisfies } from '../guards/constraints.js'
import { simplifyForbidden } from '../guards/simplify-forbidden.js'
import { Exclusions, type Exclusion } from '../proof/exclusions.js'
import { groupFiles } from '../queue/file-groups.js'
import { savedBytes } from '../queue/overlay-files.js'
import type { QueuePatch } from '../queue/queue.js'
import { addForbidden } from '../settings/edit-config.js'
import { withText } from '../text/encoding.js'
import { listed, quote } from '../text/words.js'
import {
  FAILING_FATES,
  keepsPatchesPushable,
  noFixes,
  OVER_BUDGET,
  type FixJob,
  type FixResult,
  type SourceContext,
} from './job.js'

const LOCKS_PATCH_OUT = 'some patch could then never be pushed'

/** Records why the clash of a patch is not ruled out. */
type LeaveClash = (patch: string, why: string) => void

export function forbid(job: FixJob): FixResult {
  const { files, space, configPath } = job
  const result = noFixes()
  const leave: LeaveClash = (patch, why) => {
    if (result.unfixed.some((other) => other.patch === patch)) return
    result.unfixed.push({ patch, fix: 'forbid', reason: `Its clash is not ruled out because ${why}.` })
  }
  const failing = job.fates.filter(({ fate }) => FAILING_FATES.includes(fate))
  if (failing.length === 0) return result
  const bySource = job.proofContexts.map((proofContext) => exclusionsOn(proofContext, leave))
  if (bySource.includes(undefined)) for (const { name } of failing) leave(name, OVER_BUDGET)
  const found = bySource.flatMap((each) => each ?? [])
  const accepted = harmlessOf(job, simplifyForbidden(space, found), leave)
  if (accepted.length === 0) return result

  const saved = savedBytes(files, configPath)
  const entries = accepted.map(({ entry }) => formatForbidden(entry)).sort()
  const edited = withText(saved, (text) => addForbidden(text, entries) ?? text)
  const whyNotSaved =
    job.whyReadOnly(configPath) ??
    (edited === saved ? 'its "forbid" is written in a way that cannot be added to' : undefined)
  const byPatch = new Map<QueuePatch, string[]>()
  for (const { patch, entry } of accepted) addTo(byPatch, patch, formatForbidden(entry))
  for (const [{ entry }, own] of [...byPatch].sort(([a], [b]) => a.entry.index - b.entry.index)) {
    if (whyNotSaved) leave(entry.name, `the config cannot be changed: ${whyNotSaved}`)
    else result.fixes.push({ patch: entry.name, fix: 'forbid', detail: listed(own.sort()) })
  }
  if (!whyNotSaved) result.writes.set(configPath, edited)
  return result
}

/** Those of the exclusions that rule out no named selection of the config, and leave every patch a way to be pushed. */
function harmlessOf(
  { queue, space }: FixJob,
  exclusions: readonly Exclusion[],
  leave: LeaveClash,
): Exclusion[] {
  const candidates = exclusions.filter(({ entry, patch }) => {
    const named = queue.config.selections.find(
      ({ guards }) => space.isValid(new Set(guards)) && !satisfies(new Set(guards), entry),
    )
    if (named) leave(patch.entry.name, `that would rule out the selection ${quote(named.name)}`)
    return !named
  })
  const areHarmless = (some: readonly Exclusion[]): boolean => {
    const entries = some.map(({ entry }) => entry)
    return keepsPatchesPushable(queue, space, entries)
  }
  if (areHarmless(candidates)) return candidates
  const accepted: Exclusion[] = []
  for (const candidate of candidates) {
    if (areHarmless([...accepted, candidate])) accepted.push(candidate)
    else leave(candidate.patch.entry.name, LOCKS_PATCH_OUT)
  }
  return accepted
}

/**
 * The entries that rule out the failing selections of one source. Undefined if the budget does not suffice.
 *
 * A patch that applies under no selection has to be rebased, and so has one that the entries would leave no selection
 * for. Nothing is ruled out for the sake of such patches: they are set aside, and the search starts again.
 */
function exclusionsOn(proofContext: SourceContext, leave: LeaveClash): Exclusion[] | undefined {
  const { guard, space } = proofContext
  let { patches } = proofContext.queue
  // The patches whose clashes would have been ruled out, had that not locked some patch out.
  const clashing = new Set<QueuePatch>()
  for (;;) {
    const exclusions = new Exclusions(proofContext)
    const groups = groupFiles(patches).sort((a, b) => a.conditions.length - b.conditions.length)
    if (!groups.every((group) => exclusions.cover(group))) return undefined
    const { entries, alwaysFailing } = exclusions
    if (alwaysFailing.size > 0) {
      patches = patches.filter((patch) => !alwaysFailing.has(patch))
      continue
    }
    const remaining = space.with(entries.map(({ entry }) => entry))
    const isLockedOut = ({ entry }: QueuePatch): boolean =>
      space.exampleWhere(entry.condition) !== undefined && !remaining.exampleWhere(entry.condition)
    if (entries.length > 0 && patches.some(isLockedOut)) {
      for (const { patch } of entries) clashing.add(patch)
      patches = patches.filter((patch) => !isLockedOut(patch))
      continue
    }
    for (const { patch } of entries) clashing.delete(patch)
    for (const { entry } of clashing) leave(entry.name, LOCKS_PATCH_OUT)
    return guard === undefined ? entries : entries.map((each) => onlyOnSource(guard, each))
  }
}

function onlyOnSource(guard: string, { patch, entry }: Exclusion): Exclusion {
  return { patch, entry: { ...entry, guards: [...new Set([...entry.guards, guard])].sort() } }
}
