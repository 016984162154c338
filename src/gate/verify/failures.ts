import { remembered } from '../../collections.js'
import { formatGuard, type Guard, type Selection } from '../../guards/guard.js'
import type { SelectionSpace } from '../../guards/space.js'
import type { Source } from '../../patch/tree.js'
import type { Settings } from '../../settings/settings.js'
import { describeSelection, shellWord } from '../../text/words.js'
import type { Draft } from '../findings.js'
import type { FileGroup } from '../../queue/file-groups.js'
import type { Queue, QueuePatch } from '../../queue/queue.js'
import { isFailure, keyOfTrouble, type Trouble } from '../../proof/attempt.js'
import { Explainer } from './explain.js'
import { suggestGuards } from './suggest.js'
import { walkVariants } from '../../proof/walk.js'

export interface Prover {
  queue: Queue
  groups: readonly FileGroup[]
  space: SelectionSpace
  source: Source
  settings: Settings
}

/** How many selections are narrowed down for one hunk, in search of further causes. */
const MOST_NARROWINGS = 16
const MOST_SUGGESTIONS = 20

/** Collects what goes wrong under many selections, and reports each distinct failure once. */
export class Failures {
  anyFailed = false
  private readonly seen = new Map<string, { group: FileGroup; selections: Selection[] }>()
  /** For each patch that had to wait, the first sight of that. */
  private readonly waiting = new Map<QueuePatch, { trouble: Trouble; selection: Selection }>()

  constructor(private readonly prover: Prover) {}

  walk(group: FileGroup, selections: Iterable<Selection>): void {
    walkVariants(
      group.steps,
      selections,
      this.prover.source,
      this.prover.settings.fuzz,
      (trouble, selection) => {
        this.anyFailed ||= isFailure(trouble)
        if (trouble.waitsFor) remembered(this.waiting, trouble.patch, () => ({ trouble, selection }))
        else {
          remembered(this.seen, keyOfTrouble(trouble), () => ({ group, selections: [] })).selections.push(
            selection,
          )
        }
      },
    )
  }

  /** By the key of their trouble, in series order. */
  report(): Map<string, Draft[]> {
    const { queue, source, space, settings } = this.prover
    const explainer = new Explainer(queue, source)
    const known = new Set(this.seen.keys())
    const drafts: [string, Draft[]][] = []
    let suggestions = 0
    for (const [key, { group, selections }] of this.seen) {
      const minimal: string[][] = []
      const byCulprit = new Map<QueuePatch | undefined, Draft>()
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
        const trouble = this.reproduce(group, key, selection)!
        const { draft, culprit } = explainer.explain(trouble, selection)
        if (byCulprit.has(culprit)) continue
        const mend =
          culprit && suggestions++ < MOST_SUGGESTIONS
            ? suggestGuards(this.prover, trouble.patch, culprit, selection, known)
            : undefined
        const lines = [
          draft.message,
          `selection: ${describeSelection(guards)}`,
          `reproduce: ${reproduceCommand(settings, guards)}`,
        ]
        if (mend) lines.push(`     mend: ${guardCommand(settings, trouble.patch, mend)}`)
        byCulprit.set(culprit, { ...draft, message: lines.join('\n'), selection: guards })
      }
      drafts.push([key, [...byCulprit.values()]])
    }
    for (const { trouble, selection } of this.waiting.values()) {
      drafts.push([keyOfTrouble(trouble), [explainer.explain(trouble, selection).draft]])
    }
    return new Map(drafts.sort(([a], [b]) => parseInt(a) - parseInt(b)))
  }

  private reproduce({ steps }: FileGroup, key: string, selection: Selection): Trouble | undefined {
    let found: Trouble | undefined
    const upToIt = steps.filter(({ patch }) => patch.entry.index <= parseInt(key))
    walkVariants(upToIt, [selection], this.prover.source, this.prover.settings.fuzz, (trouble) => {
      if (keyOfTrouble(trouble) === key) found = trouble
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
