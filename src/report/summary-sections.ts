// Lists the parts of the summary below its opening, in their order.
import type { Fate, Finding, PlanLine, Report, Verdict } from '../gate/report.js'
import { counted, listed, shorten, withCommas } from '../text/words.js'
import { clashTable, type ClashRow } from './clashes.js'
import { findingBlock } from './finding-markdown.js'
import { fixedSections, nextStep } from './fixes.js'
import { mergeFindings } from './merge-findings.js'
import { isWholeSeries, listsFates, plannedWord } from './opening.js'
import { code, codeBlock, prose } from './inline.js'
import { inventorySection } from './inventory.js'
import { byTask, describeTask, rejectedPatches, type ToDo, type ToDoList } from './to-do.js'
import { toDoTable } from './to-do-table.js'
import { reviewSections } from './review-sections.js'
import { MOST_IN_A_CELL, PATCHES, ROWS, section, table, type Section } from './section.js'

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
  const clashes = clashTable(report.findings)
  const next = nextStep(verdict, toDos)
  return [
    ...fixedSections(report, { hasToDos: toDos.length > 0 }),
    toDoTable(toDos, { hasClashTable: clashes.length > 0 }),
    clashSection(clashes),
    table({
      title: 'Not fixed',
      items: report.unfixed ?? [],
      columns: ['Patch', 'Why'],
      cells: ({ patch, reason }) => [code(patch), prose(reason, code)],
      noun: ROWS,
    }),
    section({
      items: next ? [next] : [],
      render: ({ sentence, commands }) => `${sentence}\n\n${codeBlock(commands, 'sh')}\n`,
      noun: ['next step', 'next steps'],
    }),
    ...reviewSections(verdict, mostBytes),
    ...findingSections({ toDos, others }),
    sourcesTable(report),
    inventorySection(report),
    ...planTables(verdict, toDos),
  ].filter(({ count }) => count > 0)
}

function clashSection(clashes: readonly ClashRow[]): Section {
  return table({
    title: 'Guards that clash',
    items: clashes,
    columns: ['Guard', 'Fails together with'],
    cells: ({ guard, others }) => {
      const names = others.map((guards) => code(guards.join(' ')))
      return [code(guard), listed(names, MOST_IN_A_CELL)]
    },
    noun: ['guard', 'guards'],
    isFolded: false,
  })
}

/** The findings of the to-do table's patches, folded by task, and then the others, whose errors are never folded. */
function findingSections({ toDos, others }: ToDoList): Section[] {
  const list = (options: { title: string; items: Finding[]; isFolded: boolean }): Section =>
    section({ ...options, render: findingBlock, noun: ['finding', 'findings'] })
  const rest = mergeFindings(others)
  const hasErrors = rest.some(({ severity }) => severity === 'error')
  return [
    ...[...byTask(toDos)].map(([task, group]) =>
      list({
        title: `Details: ${describeTask(task, counted(group.length, ...PATCHES))}`,
        items: mergeFindings(group.flatMap(({ findings }) => findings)),
        isFolded: true,
      }),
    ),
    list({
      title: `${toDos.length > 0 ? 'Other findings' : 'Findings'} (${withCommas(rest.length)})`,
      items: rest,
      isFolded: !hasErrors && (toDos.length > 0 || rest.length > MOST_OPEN_FINDINGS),
    }),
  ]
}

function sourcesTable({ sources = [], fates }: Report): Section {
  return table({
    title: 'Patches against sources',
    items: sources.length > 0 ? fates : [],
    columns: ['Patch', ...sources.map(({ guard }) => code(guard))],
    cells: ({ name }, at) => [
      code(name),
      ...sources.map((each) => FATE_CELLS[each.fates[at]?.fate ?? 'untried']),
    ],
    noun: PATCHES,
  })
}

/** Every patch of the series with its result, and which matrix rows push it. */
function planTables({ report, listing, review }: Verdict, toDos: readonly ToDo[]): Section[] {
  const rejected = rejectedPatches(report)
  const tasks = new Map(toDos.map(({ fate, task }) => [fate.name, task]))
  const resultOf = ({ name, reason }: PlanLine, at: number): string => {
    const task = rejected.has(name) && tasks.get(name)
    if (task) return `**${report.result === 'fail' ? 'fails' : 'does not apply'}:** ${task}`
    if (reason !== undefined) return `skipped: ${code(reason)}`
    return listsFates(report) ? report.fates[at]!.fate : plannedWord(report)
  }
  const hasGuards = listing.some(({ guards }) => guards !== '')
  const hasMoreToRead = Boolean(report.findings.length || report.fixes?.length || review?.patches.length)
  const common = { noun: PATCHES, ...(hasMoreToRead && { isFolded: true }) }
  const { include } = report.matrix
  return [
    table({
      ...common,
      title: isWholeSeries(report) ? 'Patches' : 'Plan',
      items: listing,
      columns: ['Patch', ...(hasGuards ? ['Guards'] : []), 'Result'],
      cells: (line, at) => [code(line.name), ...(hasGuards ? [code(line.guards)] : []), resultOf(line, at)],
    }),
    table({
      ...common,
      title: 'Patches that differ between matrix rows',
      items: include.length > 1 ? listing.filter(({ rows }) => rows) : [],
      columns: ['Patch', ...include.map(({ name }) => code(shorten(name, 60)))],
      // The second cell holds a column for each matrix row, joined without spaces so that more of the table fits.
      cells: ({ name, rows }) => [code(name), rows!.map((isPushed) => (isPushed ? 'x' : '')).join('|')],
    }),
  ]
}
