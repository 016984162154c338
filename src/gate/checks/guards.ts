// Checks the guards on the lines of the series, whatever is selected, and reports the problems that its parser found.
import { remembered } from '../../collections.js'
import { constraintsToBlame, formatConstraint } from '../../guards/constraints.js'
import { formatGuards, isValidName } from '../../guards/guard.js'
import { SelectionSpace } from '../../guards/space.js'
import type { Entry, Span } from '../../series/series.js'
import type { Explanation } from '../../text/explanation.js'
import { didYouMean } from '../../text/nearest.js'
import { listed, printable, quote, shorten } from '../../text/words.js'
import { inSeries, type DraftFinding } from '../findings.js'
import type { Queue } from '../../queue/queue.js'
import type { QueueGuards } from '../../queue/queue-guards.js'

const ONE_WORD_COMMENT = /#([^\s#+-][^\s#]*)(?=\s*(#|$))/g

/** A queue whose patch files need not have been read. */
export type SeriesAndConfig = Pick<Queue, 'path' | 'series' | 'config'>

export function checkGuards(queue: SeriesAndConfig, queueGuards: QueueGuards): DraftFinding[] {
  const { series } = queue
  const findings: DraftFinding[] = series.problems.map(({ patch, line, column, length, ...problem }) => ({
    ...problem,
    ...inSeries(queue, { line, column, length }, patch),
  }))
  // Thousands of lines may have the same guards, and working out these explanations is slow.
  const impossible = new Map<string, Impossibility>()
  const undeclared = new Map<string, Explanation>()
  series.entries.forEach((entry, at) => {
    // The patches of one pattern share a line, which is checked once.
    const previous = entry.pattern ? series.entries[at - 1] : undefined
    if (previous?.line === entry.line && previous.column === entry.column) return
    const name = entry.pattern ?? entry.name
    const report = (span: Span, draft: DraftFinding): void => {
      findings.push({ ...draft, ...inSeries(queue, span, name) })
    }
    const signless =
      series.dialect === 'suse' ? undefined : signlessGuard(series.lines[entry.line - 1]!, entry, queueGuards)
    if (signless) {
      const problem = `${quote(`#${signless.name}`)} is a comment, but names a guard.`
      report(signless, { rule: 'suspicious-guard', problem, advice: 'Put + or - after the "#".' })
    }

    const doubled = guardWithBothSigns(entry)
    if (queueGuards.reachOf(entry) === 'never') {
      const { reason, advice } = remembered(impossible, entry.condition.key, () =>
        whyNever(queue, entry, doubled),
      )
      const problem = `${quote(name)} can never be pushed: ${reason}`
      report(spanOfGuards(entry), { rule: 'never-pushable', problem, advice })
    } else if (doubled) {
      const problem = `${quote(name)} has both +${doubled} and -${doubled}, so one of them has no effect.`
      report(spanOfGuards(entry), { rule: 'suspicious-guard', problem, advice: 'Remove one.' })
    }
    for (const guard of entry.guards) {
      if (queueGuards.isLegal(guard.name) || !isValidName(guard.name)) continue
      const explanation = remembered(undeclared, guard.name, (name) => notDeclared(queue, name))
      report(guard, { rule: 'unknown-guard', severity: 'error', ...explanation })
    }
  })
  return findings
}

export function notDeclared({ config }: SeriesAndConfig, name: string): Explanation {
  const hint = suggestGuard(name, [...(config.guards ?? []), ...config.parked])
  return {
    problem: `${quote(name)} is not a declared guard.`,
    advice: `${hint} Correct it, or add it to "guards" in ${config.file}.`.trimStart(),
  }
}

/** A "Did you mean" sentence with a space in front, or ''. It also spots a 3.10 that YAML turned into 3.1. */
export function suggestGuard(name: string, known: readonly string[]): string {
  const sameNumber = /^\d+\.\d+$|^\d+$/.test(name)
    ? known.find((other) => /^\d+\.\d*0$/.test(other) && Number(other) === Number(name))
    : undefined
  if (!sameNumber) return didYouMean(name, known)
  return ` Did you mean ${quote(sameNumber)}? YAML reads a bare ${sameNumber} as the number ${name}, so put it in quotes.`
}

/** Finds `#linux` where `#+linux` or `#-linux` was meant. */
function signlessGuard(
  content: string,
  { line, column, length }: Entry,
  queueGuards: QueueGuards,
): (Span & { name: string }) | undefined {
  const nameEnd = column - 1 + length
  if (!content.includes('#', nameEnd)) return undefined
  for (const { 0: text, 1: name = '', index } of content.slice(nameEnd).matchAll(ONE_WORD_COMMENT)) {
    if (queueGuards.known.has(name)) return { name, line, column: nameEnd + index + 1, length: text.length }
  }
  return undefined
}

/** The name of a guard that the entry has both as `+name` and as `-name`, made safe to print. */
function guardWithBothSigns({ guards }: Entry): string | undefined {
  if (guards.length < 2) return undefined
  const negatives = new Set(
    guards.filter(({ sign, inverted }) => sign === '-' && !inverted).map(({ name }) => name),
  )
  const name = guards.find(
    (guard) => guard.sign === '+' && !guard.inverted && negatives.has(guard.name),
  )?.name
  return name && printable(shorten(name, 200))
}

interface Impossibility {
  /** Words that follow "can never be pushed:". */
  reason: string
  advice: string
}

function whyNever(
  { config }: SeriesAndConfig,
  { condition, guards }: Entry,
  doubled: string | undefined,
): Impossibility {
  const toBlame = constraintsToBlame(
    config.constraints,
    (some) => !new SelectionSpace(some).exampleWhere(condition),
  )
  const written = printable(shorten(formatGuards(guards), 200))
  if (toBlame.length > 0) {
    return {
      reason: `${written} cannot hold under ${listed(toBlame.map(formatConstraint))} in ${config.file}.`,
      advice: 'Change its guards or the constraint.',
    }
  }
  return doubled
    ? { reason: `it has both +${doubled} and -${doubled}.`, advice: 'Remove one of them.' }
    : { reason: `no selection satisfies ${written}.`, advice: 'Change its guards.' }
}

function spanOfGuards(entry: Entry): Span {
  const onLine = entry.guards.filter(({ line }) => line === entry.line)
  const [first, last] = [onLine[0] ?? entry, onLine.at(-1) ?? entry]
  return { line: entry.line, column: first.column, length: last.column + last.length - first.column }
}

/** Reports the first line that depends on the dialect: `#+a #+b` needs both in Git-MQ, and either in Mercurial. */
export function checkDialect(queue: SeriesAndConfig): DraftFinding[] {
  const { dialect, entries } = queue.series
  if (dialect === 'suse') return []
  const entry = entries.find(({ guards }) => {
    if (guards.length < 2) return false
    const named = (sign: string): Set<string> =>
      new Set(guards.filter((guard) => guard.sign === sign).map(({ name }) => name))
    const [positives, negatives] = [named('+'), named('-')]
    return positives.size > 1 && [...positives].some((name) => !negatives.has(name))
  })
  if (!entry) return []
  const problem = `${quote(entry.name)} has several positive guards: git-mq needs all of them, mercurial any one. This run uses ${dialect}.`
  const advice = 'Set "dialect" to say which is meant.'
  return [{ rule: 'dialect-sensitive', problem, advice, ...inSeries(queue, spanOfGuards(entry), entry.name) }]
}
