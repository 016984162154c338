// Puts into words what `fix` did, left alone or could do.
import { addTo } from '../collections.js'
import type { Fix, Report, Verdict } from '../gate/report.js'
import type { FixWord } from '../settings/options.js'
import { counted, quote, shellWord } from '../text/words.js'
import { code, codeBlock, commitLink, prose } from './inline.js'
import type { ToDo } from './to-do.js'
import { PATCHES, section, table, type Section } from './section.js'

const MOST_DIFF_LINES = 60
/** For these, `patch` names the config or the vendored folder. */
const NOT_OF_A_PATCH: readonly FixWord[] = ['pin', 'vendor']

const WORDS: Record<FixWord, (fix: Fix) => string> = {
  refresh: ({ detail = 'it' }) => `refreshed ${detail}`,
  offsets: ({ detail = 'it' }) => `corrected the line numbers of ${detail}`,
  drop: ({ detail, guardedOff }) =>
    guardedOff ? `guarded off for ${guardedOff.join(', ')}` : `dropped it${detail ? `; ${detail}` : ''}`,
  forbid: ({ detail = 'its clashes' }) => `forbade ${detail}`,
  rebase: ({ detail }) => `rebased it${detail ? `: ${detail}` : ''}`,
  pin: ({ detail = '' }) => `moved the pin ${detail}`,
  vendor: ({ detail = 'it' }) => `rebuilt ${detail}`,
}

/** What was fixed, for a terminal. Each patch has one line. */
export function fixedLines(report: Report): [patch: string, words: string][] {
  return byPatch(report).map(([patch, fixes]) => {
    const commit = fixes.find((fix) => fix.commit)?.commit
    const taken = commit ? `; upstream took it in ${commit.id.slice(0, 12)} ${quote(commit.subject)}` : ''
    return [patch, wordsFor(fixes) + taken]
  })
}

/** What was fixed, for the summary. Rebased patches are never folded away, since a clean merge can still be wrong. */
export function fixedSections(report: Report, { hasToDos }: { hasToDos: boolean }): Section[] {
  const cells = ([patch, fixes]: [string, Fix[]]): string[] => {
    const commit = fixes.find((fix) => fix.commit)?.commit
    const taken = commit ? `; upstream took it in ${commitLink(commit)}` : ''
    return [code(patch), prose(wordsFor(fixes), code) + taken]
  }
  return [
    table({
      title: 'Fixed',
      items: byPatch(report),
      columns: ['Patch', 'Change'],
      cells,
      noun: PATCHES,
      ...(hasToDos && { isFolded: true }),
    }),
    section({
      title: 'Rebased: check that each still does what it should',
      items: (report.fixes ?? []).filter((fix) => fix.upstream),
      render: rebasedBlock,
      noun: PATCHES,
    }),
  ]
}

function rebasedBlock({ patch, detail = 'its context was rewritten', upstream = [] }: Fix): string {
  const diffs = upstream.map(({ path, diff }) => {
    const lines = diff.trimEnd().split('\n')
    const rest =
      lines.length > MOST_DIFF_LINES
        ? [`... and ${counted(lines.length - MOST_DIFF_LINES, 'more line')}`]
        : []
    const shown = codeBlock([...lines.slice(0, MOST_DIFF_LINES), ...rest], 'diff')
    return `\nUpstream's change to ${code(path)}:\n${shown}\n`
  })
  return `${code(patch)}: ${prose(detail, code)}.\n${diffs.join('')}\n`
}

function byPatch({ fixes = [] }: Report): [string, Fix[]][] {
  const grouped = new Map<string, Fix[]>()
  for (const fix of fixes) addTo(grouped, fix.patch, fix)
  return [...grouped]
}

/** The result can hold text from the queue, and is not escaped. */
function wordsFor(fixes: readonly Fix[]): string {
  return fixes.map((fix) => WORDS[fix.fix](fix)).join('; ')
}

/** If `fix` left conflicts, gives the git commands for resolving the first, and a sentence to introduce them. */
export function nextStep(
  { report, gitCommandOptions }: Verdict,
  toDos: readonly ToDo[],
): { sentence: string; commands: string[] } | undefined {
  const notRebased = new Set(report.unfixed?.filter(({ fix }) => fix === 'rebase').map(({ patch }) => patch))
  const first = toDos.find(({ task, fate }) => task === 'resolve' || notRebased.has(fate.name))
  if (!gitCommandOptions || !first) return undefined
  const { flags, isPinned, previousCommit } = gitCommandOptions
  const where = isPinned ? `${flags} --source FOLDER` : flags
  // Without its real base, the merge has to guess where a conflict belongs.
  const base = previousCommit ? ` --previous ${previousCommit.slice(0, 12)}` : ''
  const guards = first.fate.selection ?? []
  return {
    sentence: `Next, resolve the conflicts by hand.${isPinned ? ' First clone upstream, with its history and at the new release, into a folder.' : ''}`,
    commands: [
      ...(guards.length > 0 ? [`git qselect${where} ${guards.map(shellWord).join(' ')}`] : []),
      `git qpush --merge${base}${where}  # stops at the first patch that fails, and marks its conflicts`,
      `git qrefresh${where}  # saves that patch once you have resolved them`,
    ],
  }
}

/** Like "Fixed: the pin and 3 patches." Empty unless `fix` ran. */
export function fixedCount({ fixes }: Pick<Report, 'fixes'>): string {
  if (!fixes) return ''
  if (fixes.length === 0) return 'Nothing was fixed.'
  const words = new Set<FixWord>(fixes.map(({ fix }) => fix))
  const patches = new Set(fixes.filter(({ fix }) => !NOT_OF_A_PATCH.includes(fix)).map(({ patch }) => patch))
  const parts = [
    words.has('pin') && 'the pin',
    words.has('vendor') && 'the vendored folder',
    patches.size > 0 && counted(patches.size, ...PATCHES),
  ]
  return `Fixed: ${parts.filter(Boolean).join(' and ')}.`
}

/** Like "fix: drop would fix 3 findings." Empty if there is nothing that it would fix. */
export function fixOffer({ findings }: Report, mark: (input: string) => string): string {
  const fixable = findings.filter(({ fix }) => fix)
  if (fixable.length === 0) return ''
  const words = [...new Set(fixable.map(({ fix }) => fix))].sort().join(' ')
  return `${mark(`fix: ${words}`)} would fix ${counted(fixable.length, 'finding')}.`
}
