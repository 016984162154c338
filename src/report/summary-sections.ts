// Lists the parts of the summary below its opening, in their order.
import { remembered } from '../collections.js'
import type { Fate, Finding, PlanLine, Report, Verdict } from '../gate/report.js'
import { listed, shorten, withCommas } from '../text/words.js'
import { clashTable } from './clashes.js'
import { findingBlock } from './finding-block.js'
import { fixedSections, nextStep, unfixedLines } from './fixes.js'
import { mergeFindings } from './merge-findings.js'
import { isWholeSeries, listsFates, plannedWord } from './headline.js'
import { code, codeBlock, prose } from './inline.js'
import { inventorySection } from './inventory.js'
import { byTask, rejectedPatches, type ToDo, type ToDoList } from './to-do.js'
import { toDoTable } from './to-do-table.js'
import { reviewSections } from './review-sections.js'
import { MOST_IN_A_CELL, PATCHES, section, table, type Section } from './section.js'

const MOST_OPEN_FINDINGS = 10
const FATE_CELLS: Record<Fate, string> = {
  untried: '',
  applies: '✅',
  drifted: '⚠️ drifted',
  merged: '🗑️ merged',
  'partly-merged': '🔍 partly-merged',
  blocked: '⏸️ blocked',
  conflicts: '❌ conflicts',
  broken: '❌ broken',
}

export function sectionsOf(verdict: Verdict, { toDos, others }: ToDoList, mostBytes: number): Section[] {
  const { report } = verdict
  const { findings, fixes } = report
  const clashes = clashTable(findings)
  const next = nextStep(verdict, toDos)
  const rest = mergeFindings(others)
  const hasErrors = rest.some(({ severity }) => severity === 'error')
  const isFolded = toDos.length > 0 && !hasErrors
  return [
    ...fixedSections(report, toDos.length > 0 || undefined),
    toDoTable(toDos, clashes.length > 0),
    table(
      'Guards that clash',
      ['Guard', 'Fails together with'],
      clashes,
      ({ guard, others }) =>
        `${code(guard)} | ${listed(
          others.map((guards) => code(guards.join(' '))),
          MOST_IN_A_CELL,
        )}`,
      ['guard', 'guards'],
      false,
    ),
    table('Not fixed', ['Patch', 'Why'], unfixedLines(report), patchAndWords, ['row', 'rows']),
    section(
      '',
      next ? [next] : [],
      ({ sentence, commands }) => `${sentence}\n\n${codeBlock(commands, 'sh')}\n`,
      ['next step', 'next steps'],
      false,
    ),
    ...reviewSections(verdict, mostBytes),
    ...[...byTask(toDos)].map(([task, group]) =>
      findingList(
        `Details: ${task} ${withCommas(group.length)}`,
        mergeFindings(group.flatMap((toDo) => toDo.findings)),
        true,
      ),
    ),
    findingList(
      `${toDos.length > 0 ? 'Other findings' : 'Findings'} (${withCommas(rest.length)})`,
      rest,
      isFolded || (!hasErrors && rest.length > MOST_OPEN_FINDINGS),
    ),
    sourcesTable(report),
    inventorySection(report),
    ...planTables(
      verdict,
      toDos,
      findings.length > 0 || Boolean(fixes?.length || verdict.review?.patches.length),
    ),
  ].filter(({ count }) => count > 0)
}

function patchAndWords([patch, words]: readonly [string, string]): string {
  return `${code(patch)} | ${prose(words, code)}`
}

function sourcesTable({ sources = [], fates }: Report): Section {
  return table(
    'Patches against sources',
    ['Patch', ...sources.map(({ guard }) => code(guard))],
    sources.length > 0 ? [...fates.entries()] : [],
    ([at, { name }]) =>
      [code(name), ...sources.map((source) => FATE_CELLS[source.fates[at]?.fate ?? 'untried'])].join(' | '),
    PATCHES,
  )
}

function planTables({ report, listing }: Verdict, toDos: readonly ToDo[], isFolded: boolean): Section[] {
  const { include } = report.matrix
  const varying = include.length > 1 ? listing.filter(({ rows }) => rows) : []
  const marks = new Map<readonly boolean[], string>()
  const marksOf = (rows: readonly boolean[]): string =>
    remembered(marks, rows, () => rows.map((has) => (has ? 'x' : '')).join('|'))
  const rejected = rejectedPatches(report)
  const tasks = new Map(toDos.map(({ fate, task }) => [fate.name, task]))
  const resultOf = ({ name, reason }: PlanLine, at: number): string => {
    const task = rejected.has(name) && tasks.get(name)
    if (task) return `**${report.result === 'fail' ? 'fails' : 'does not apply'}:** ${task}`
    if (reason !== undefined) return `skipped: ${code(reason)}`
    return listsFates(report) ? report.fates[at]!.fate : plannedWord(report)
  }
  const hasGuards = listing.some(({ guards }) => guards !== '')
  return [
    table(
      isWholeSeries(report) ? 'Patches' : 'Plan',
      ['Patch', ...(hasGuards ? ['Guards'] : []), 'Result'],
      listing,
      (line, at) =>
        [code(line.name), ...(hasGuards ? [code(line.guards)] : []), resultOf(line, at)].join(' | '),
      PATCHES,
      isFolded || undefined,
    ),
    table(
      'Patches that differ between matrix rows',
      ['Patch', ...include.map(({ name }) => code(shorten(name, 60)))],
      varying,
      ({ name, rows }) => `${code(name)} | ${marksOf(rows!)}`,
      PATCHES,
      isFolded || undefined,
    ),
  ]
}

function findingList(title: string, findings: readonly Finding[], folded: boolean): Section {
  return section(title, findings, findingBlock, ['finding', 'findings'], folded)
}
