import { remembered } from '../../collections.js'
import { formatGuard, type Guard, type Selection } from '../../guards/guard.js'
import type { Settings } from '../../settings/settings.js'
import { describeSelection, shellWord } from '../../text/words.js'
import type { UnratedFinding } from '../findings.js'
import type { FileGroup } from '../../queue/file-groups.js'
import type { QueuePatch } from '../../queue/queue.js'
import { isFailure, keyOfMisfit, type PatchMisfit } from '../../proof/attempt.js'
import { Explainer } from './explain.js'
import type { Prover } from './prover.js'
import { suggestGuards } from './suggest.js'
import { walkVariants } from '../../proof/walk.js'

/** How many selections are narrowed down for one hunk, in search of further causes. */
const MOST_NARROWINGS = 16
const MOST_SUGGESTIONS = 20

/** Collects what goes wrong under many selections, and reports each distinct failure once. */
export class Failures {
  anyFailed = false
  private readonly seen = new Map<string, { group: FileGroup; selections: Selection[] }>()
  /** For each patch that had to wait, the first sight of that. */
  private readonly waiting = new Map<QueuePatch, { patchMisfit: PatchMisfit; selection: Selection }>()

  constructor(private readonly prover: Prover) {}

  walk(group: FileGroup, selections: Iterable<Selection>): void {
    walkVariants(
      group.steps,
      selections,
      this.prover.source,
      this.prover.settings.fuzz,
      (patchMisfit, selection) => {
        this.anyFailed ||= isFailure(patchMisfit)
        if (patchMisfit.waitsFor) {
          remembered(this.waiting, patchMisfit.patch, () => ({ patchMisfit, selection }))
        } else {
          remembered(this.seen, keyOfMisfit(patchMisfit), () => ({ group, selections: [] })).selections.push(
            selection,
          )
        }
      },
    )
  }

  /** By the key of their misfit, in series order. */
  report(): Map<string, UnratedFinding[]> {
    const { queue, source, space, settings } = this.prover
    const explainer = new Explainer(queue, source)
    const known = new Set(this.seen.keys())
    const unrated: [string, UnratedFinding[]][] = []
    let suggestions = 0
    for (const [key, { group, selections }] of this.seen) {
      const minimal: string[][] = []
      const byCulprit = new Map<QueuePatch | undefined, UnratedFinding>()
      for (const whole of selections) {
        if (
          minimal.length >= MOST_NARROWINGS ||
          minimal.some((guards) => guards.every((name) => whole.has(name)))
        ) {
          continue
        }
        const guards = space.minimize(whole, (smaller) => this.reproduce(group, key, smaller) !== undefined)
        minimal.push(guards)
        const selection = new Set(guards)
        const patchMisfit = this.reproduce(group, key, selection)!
        const { finding, culprit } = explainer.explain(patchMisfit, selection)
        if (byCulprit.has(culprit)) continue
        const mend =
          culprit && suggestions++ < MOST_SUGGESTIONS
            ? suggestGuards(this.prover, patchMisfit.patch, culprit, selection, known)
            : undefined
        const lines = [
          finding.message,
          `selection: ${describeSelection(guards)}`,
          `reproduce: ${reproduceCommand(settings, guards)}`,
        ]
        if (mend) lines.push(`     mend: ${guardCommand(settings, patchMisfit.patch, mend)}`)
        byCulprit.set(culprit, { ...finding, message: lines.join('\n'), selection: guards })
      }
      unrated.push([key, [...byCulprit.values()]])
    }
    for (const { patchMisfit, selection } of this.waiting.values()) {
      unrated.push([keyOfMisfit(patchMisfit), [explainer.explain(patchMisfit, selection).finding]])
    }
    return new Map(unrated.sort(([a], [b]) => parseInt(a) - parseInt(b)))
  }

  private reproduce({ steps }: FileGroup, key: string, selection: Selection): PatchMisfit | undefined {
    let found: PatchMisfit | undefined
    const upToIt = steps.filter(({ patch }) => patch.entry.index <= parseInt(key))
    walkVariants(upToIt, [selection], this.prover.source, this.prover.settings.fuzz, (patchMisfit) => {
      if (keyOfMisfit(patchMisfit) === key) found = patchMisfit
    })
    return found
  }
}

function flagsFor({ given }: Settings, names: readonly (keyof Settings['given'])[]): string[] {
  return names.flatMap((name) => (given[name] === undefined ? [] : [`--${name}`, given[name]]))
}

function reproduceCommand(settings: Settings, guards: readonly string[]): string {
  const flags = flagsFor(settings, ['queue', 'config', 'dialect', 'source', 'fuzz'])
  return ['qgate', ...flags, '--verify', 'selection', '--selected-guards', guards.join(',')]
    .map(shellWord)
    .join(' ')
}

function guardCommand(settings: Settings, { entry }: QueuePatch, guards: readonly Guard[]): string {
  const name = /^[+-]/.test(entry.name) ? `./${entry.name}` : entry.name
  return ['git', 'qguard', ...flagsFor(settings, ['queue']), name, '--', ...guards.map(formatGuard)]
    .map(shellWord)
    .join(' ')
}
