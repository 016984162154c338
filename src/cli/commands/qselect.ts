// `git qselect`: shows or replaces the selected guards.
import { QgateError } from '../../errors.js'
import { checkSelected } from '../../gate/checks/selection.js'
import { rateFindings } from '../../gate/findings.js'
import { QueueGuards } from '../../queue/queue-guards.js'
import { holds } from '../../guards/condition.js'
import { formatGuard, parseSelection } from '../../guards/guard.js'
import { findEntry, type Series } from '../../series/series.js'
import { appliedOrAmended } from '../../stack/lost-trailers.js'
import type { OpenQueue } from '../../stack/open-stack.js'
import { byText, quote } from '../../text/words.js'
import { SelectionStore } from '../../workspace/selection-store.js'
import { mergeWarning } from '../merge-warning.js'
import { openQueue, withSelection, type QueueOptions } from '../open-queue.js'
import { parse, queueProgram } from '../program.js'
import { popAbove } from './qpop.js'
import { push } from '../push/push.js'
import { planMismatchWarning } from '../push/plan.js'
import { appliedOn, openStack } from '../open-branch.js'
import { EXIT, writeLines, type Command, type Terminal } from '../terminal.js'

type SelectOptions = Partial<Record<'none' | 'series' | 'verbose' | 'pop' | 'reapply', true>> & QueueOptions

interface NewSelection {
  guards: string[]
  /** Whether the selection picks another of the config's `sources` than the present one does. */
  changesSource: boolean
  save: () => Promise<void>
}

export const qselect: Command = async (args, terminal) => {
  const command = queueProgram('qselect', 'Show or replace the selected guards.', terminal)
    .option('-n, --none', 'Select no guards.')
    .option('-s, --series', 'List the guards that the series uses.')
    .option('-v, --verbose', 'With -s, count the patches of each guard.')
    .option('--pop', 'Pop until no applied patch is guarded.')
    .option('--reapply', 'Pop likewise, then push back up to the patch that was on top.')
    .argument('[guards...]', 'Names, without a sign.')
  const { options, operands } = parse<SelectOptions>(command, args)
  if (options.none && operands.length > 0) throw new QgateError('Give either -n or guards, not both.')
  const replaces = options.none ?? operands.length > 0
  const pops = options.pop ?? options.reapply
  const opened = await openQueue(terminal, options, replaces || pops ? 'write' : 'read')
  const store = new SelectionStore(opened.workspace)
  const guards = replaces ? parseSelection(operands.join(' '), 'The selection') : store.guards()

  if (replaces) {
    writeLines(terminal.stderr, selectionWarnings(opened, guards))
  } else if (options.series) {
    writeLines(terminal.stdout, guardsOfSeries(opened.series, options))
  } else {
    writeLines(terminal.stdout, guards.length > 0 ? guards : ['no active guards'])
  }
  const save = async (): Promise<void> => {
    if (replaces) await opened.transaction.write({ files: [store.saving(guards)] })
  }
  const changesSource = withSelection(opened, guards).settings.source !== opened.settings.source
  const popAndSave = (): Promise<number> => popGuarded({ guards, changesSource, save }, options, terminal)
  if (pops && !changesSource) return popAndSave()
  // The old source need not be checked out, so it is opened for popping only if it has patches applied.
  const applied = replaces ? appliedOn(opened) : []
  if (pops && applied.length > 0) return popAndSave()
  if (changesSource && applied.length > 0) {
    throw new QgateError(
      `Patches are applied to ${quote(opened.settings.source)}, and this selection picks another source. Add --pop or --reapply.`,
    )
  }
  await save()
  writeLines(terminal.stderr, [...mergeWarning(opened), ...planMismatchWarning(opened, applied, guards)])
  return EXIT.done
}

/** Returns the gate's findings about a selection, such as an unknown guard, as warnings. */
function selectionWarnings(opened: OpenQueue, guards: string[]): string[] {
  const { series, config, settings } = opened
  const drafts = checkSelected(opened, new QueueGuards(series, config), { ...settings, guards })
  return rateFindings(drafts, config.rules).map(({ message }) => `warning: ${message}`)
}

/**
 * Lists the guards as Mercurial does, sorted by name. With `-v` they are counted, and the unguarded patches count as
 * NONE.
 */
function guardsOfSeries({ entries }: Series, { verbose }: SelectOptions): string[] {
  const counts = new Map<string, number>()
  for (const { guards } of entries) {
    const texts = guards.length === 0 && verbose ? ['NONE'] : guards.map(formatGuard)
    for (const text of texts) counts.set(text, (counts.get(text) ?? 0) + 1)
  }
  const rows = [...counts].sort(([a], [b]) => byText(a.slice(1), b.slice(1)))
  if (!verbose) return rows.map(([text]) => text)
  if (rows.length === 0) return ['no guards in series file']
  return ['guards in series file:', ...rows.map(([text, count]) => `${String(count).padStart(2)}  ${text}`)]
}

/**
 * Pops the lowest guarded patch and those above it, or all patches if the source changes. Only then does it save the
 * selection and, with `--reapply`, push again.
 */
async function popGuarded(
  { guards, changesSource, save }: NewSelection,
  options: SelectOptions,
  terminal: Terminal,
): Promise<number> {
  const selection = new Set(guards)
  const opened = await openStack(terminal, options)
  const applied = appliedOrAmended(opened)
  const entries = applied.map(({ patch }) => findEntry(opened.series, patch))
  const firstGuarded = entries.findIndex(
    (entry) => changesSource || (entry && !holds(entry.condition, selection)),
  )
  if (firstGuarded >= 0) await popAbove(opened, applied, firstGuarded, terminal)
  await save()
  const top = entries.at(-1)
  if (firstGuarded >= 0 && options.reapply && top) {
    if (holds(top.condition, selection)) return push(await openStack(terminal, options), top, terminal)
    writeLines(terminal.stderr, [
      `warning: ${top.name} was on top and is now guarded, so nothing is pushed back. Continue with "git qpush".`,
    ])
  }
  writeLines(
    terminal.stderr,
    planMismatchWarning(opened, firstGuarded < 0 ? applied : applied.slice(0, firstGuarded), guards),
  )
  return EXIT.done
}
