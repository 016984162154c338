// Parses the text of a series file, in any dialect.
import { QgateError } from '../errors.js'
import { isValidName, NAME_RULE, type Dialect } from '../guards/guard.js'
import { LIMITS, pastLimit, type Limit } from '../limits.js'
import { quote } from '../text/words.js'
import { readMqLine } from './mq-line.js'
import type { Series } from './series.js'
import { suseLineReader } from './suse-line.js'

const CONFLICT_MARKER = /^(<{7}|\|{7}|={7}|>{7})(\s|$)/

/** A mistake on a line is added to `problems`. A zero byte or an exceeded limit throws an error that names `file`. */
export function parseSeries(text: string, dialect: Dialect, file = 'series'): Series {
  const refuse = (limit: Limit, line?: number): never => {
    throw new QgateError(`The series is ${pastLimit(limit)}. Split the queue.`, { file, line })
  }
  const lines = text.split(text.includes('\r') ? /\r\n?|\n/ : '\n', LIMITS.seriesLines.most + 2)
  if (lines.at(-1) === '') lines.pop()
  if (lines.length > LIMITS.seriesLines.most) refuse('seriesLines')

  const series: Series = { dialect, lines, entries: [], problems: [] }
  const readLine = dialect === 'suse' ? suseLineReader() : readMqLine
  const names = new Set<string>()
  lines.forEach((content, at) => {
    const line = at + 1
    if (content.includes('\0')) {
      throw new QgateError('The series holds zero bytes, so it is not text. Save it as UTF-8.', {
        file,
        line,
      })
    }
    if (CONFLICT_MARKER.test(content)) return reportConflict(series, content, line)
    const guards = readLine(series, content, line)
    if (guards === 'too-many') return refuse('guardsOnLine', line)
    for (const { name, column, length } of guards) {
      if (names.add(name).size > LIMITS.guards.most) refuse('guards', line)
      if (isValidName(name)) continue
      const problem = `${quote(name)} is not a valid guard name.`
      const advice = `${NAME_RULE} Rename the guard.`
      const last = series.entries.at(-1)
      const patch = last?.line === line ? last.name : undefined
      series.problems.push({ rule: 'invalid-guard', problem, advice, patch, line, column, length })
    }
  })
  return series
}

/** Reports each conflict once, at its `<<<<<<<`. Another marker is reported only if no conflict has been so far. */
function reportConflict({ problems }: Series, content: string, line: number): void {
  if (!content.startsWith('<') && problems.some(({ rule }) => rule === 'merge-conflict')) return
  const problem = 'The series has merge conflict markers.'
  const advice = 'Finish the merge: keep the right lines and remove the markers.'
  problems.push({ rule: 'merge-conflict', problem, advice, line, column: 1, length: 7 })
}
