import { remembered } from '../../collections.js'
import { culprits, formatConstraint } from '../../guards/constraints.js'
import { formatGuards, isValidName } from '../../guards/guard.js'
import { SelectionSpace } from '../../guards/space.js'
import type { Entry, Span } from '../../series/series.js'
import { didYouMean } from '../../text/nearest.js'
import { listed, printable, quote, shorten } from '../../text/words.js'
import { inSeries, type UnratedFinding } from '../findings.js'
import type { Queue } from '../../queue/queue.js'
import type { QueueGuards } from '../../queue/queue-guards.js'

type Guarded = Pick<Queue, 'path' | 'series' | 'config'>

/** What is wrong with the lines of the series, whatever is selected. */
export function checkGuards(queue: Guarded, queueGuards: QueueGuards): UnratedFinding[] {
  const { series } = queue
  const findings: UnratedFinding[] = series.problems.map(({ rule, message, patch, ...span }) => ({
    rule,
    message,
    ...inSeries(queue, span, patch),
  }))
  const explanations = new Map<string, string>()
  const undeclared = new Map<string, string>()
  series.entries.forEach((entry, at) => {
    // The patches of one pattern share a line, whose faults are told once.
    const previous = entry.pattern ? series.entries[at - 1] : undefined
    if (previous?.line === entry.line && previous.column === entry.column) return
    const name = entry.pattern ?? entry.name
    const report = (rule: UnratedFinding['rule'], span: Span, message: string, severity?: 'error'): void => {
      findings.push({ rule, severity, message, ...inSeries(queue, span, name) })
    }
    const signless =
      series.dialect === 'suse' ? undefined : signlessGuard(series.lines[entry.line - 1]!, entry, queueGuards)
    if (signless) {
      report(
        'suspicious-guard',
        signless,
        `${quote(`#${signless.name}`)} is a comment, but names a guard. Put + or - after the "#".`,
      )
    }
    if (entry.guards.length === 0) return

    const clash = bothSigns(entry)
    if (queueGuards.reachOf(entry) === 'never') {
      const why = remembered(explanations, entry.condition.key, () => whyNever(queue, entry, clash))
      report('never-pushable', spanOfGuards(entry), `${quote(name)} can never be pushed: ${why}`)
    } else if (clash) {
      report(
        'suspicious-guard',
        spanOfGuards(entry),
        `${quote(name)} has both +${clash} and -${clash}, so one of them has no effect. Remove one.`,
      )
    }
    for (const guard of entry.guards) {
      if (queueGuards.isLegal(guard.name) || !isValidName(guard.name)) continue
      report(
        'unknown-guard',
        guard,
        remembered(undeclared, guard.name, (name) => notDeclared(queue, name)),
        'error',
      )
    }
  })
  return findings
}

export function notDeclared({ config }: Guarded, name: string): string {
  return `${quote(name)} is not a declared guard.${suggestGuard(name, [...(config.guards ?? []), ...config.parked])} Correct it, or add it to "guards" in ${config.file}.`
}

export function suggestGuard(name: string, known: readonly string[]): string {
  const sameNumber = /^\d+\.\d+$|^\d+$/.test(name)
    ? known.find((other) => /^\d+\.\d*0$/.test(other) && Number(other) === Number(name))
    : undefined
  if (!sameNumber) return didYouMean(name, known)
  return ` Did you mean ${quote(sameNumber)}? YAML reads a bare ${sameNumber} as the number ${name}, so put it in quotes.`
}

function signlessGuard(
  content: string,
  { line, column, length }: Entry,
  queueGuards: QueueGuards,
): (Span & { name: string }) | undefined {
  const from = column - 1 + length
  if (!content.includes('#', from)) return undefined
  for (const { 0: text, 1: name = '', index } of content
    .slice(from)
    .matchAll(/#([^\s#+-][^\s#]*)(?=\s*(#|$))/g)) {
    if (queueGuards.known.has(name)) return { name, line, column: from + index + 1, length: text.length }
  }
  return undefined
}

function bothSigns({ guards }: Entry): string | undefined {
  if (guards.length < 2) return undefined
  const negatives = new Set(
    guards.filter(({ sign, inverted }) => sign === '-' && !inverted).map(({ name }) => name),
  )
  const name = guards.find(
    (guard) => guard.sign === '+' && !guard.inverted && negatives.has(guard.name),
  )?.name
  return name && printable(shorten(name, 200))
}

function whyNever({ config }: Guarded, { condition, guards }: Entry, clash: string | undefined): string {
  const guilty = culprits(config.constraints, (some) => !new SelectionSpace(some).exampleWhere(condition))
  const written = printable(shorten(formatGuards(guards), 200))
  if (guilty.length > 0) {
    return `${written} cannot hold under ${listed(guilty.map(formatConstraint))} in ${config.file}. Change its guards or the constraint.`
  }
  return clash
    ? `it has both +${clash} and -${clash}. Remove one of them.`
    : `no selection satisfies ${written}. Change its guards.`
}

function spanOfGuards(entry: Entry): Span {
  const onLine = entry.guards.filter(({ line }) => line === entry.line)
  const [first, last] = [onLine[0] ?? entry, onLine.at(-1) ?? entry]
  return { line: entry.line, column: first.column, length: last.column + last.length - first.column }
}

/** Two positive guards mean "both" to Git-MQ and "either" to Mercurial. */
export function checkDialect(queue: Guarded): UnratedFinding[] {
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
  const message = `${quote(entry.name)} has several positive guards: git-mq needs all of them, mercurial any one. This run uses ${dialect}. Set "dialect" to say which is meant.`
  return [{ rule: 'dialect-sensitive', message, ...inSeries(queue, spanOfGuards(entry), entry.name) }]
}
