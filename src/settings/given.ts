import { QgateError } from '../errors.js'
import { parseSelection } from '../guards/guard.js'
import { didYouMean } from '../text/nearest.js'
import { quote } from '../text/words.js'
import {
  FIXES,
  OPTION_LIST,
  OPTIONS,
  type FixWord,
  type Given,
  type Option,
  type OptionName,
} from './options.js'

export function whyNotAmong(name: string, value: string, valid: readonly string[]): string | undefined {
  if (valid.includes(value)) return undefined
  return `${name} is ${quote(value)}, but must be one of: ${valid.join(', ')}.${didYouMean(value, valid)}`
}

export function whyInvalid(name: OptionName, value: string): string | undefined {
  const { takes }: Option = OPTIONS[name]
  if (typeof takes !== 'string') return whyNotAmong(name, value, takes)
  if (takes === 'count' && !/^[1-9]\d{0,8}$/.test(value)) {
    return `${name} is ${quote(value)}, but must be a whole number from 1 to 999999999.`
  }
  if (takes === 'revision' && /^-|[\0-\x1f]/.test(value)) {
    return `${name} is ${quote(value)}, which is no git revision. Name a commit, branch or tag.`
  }
  return undefined
}

/** The words of the input `fix`, in the order of `FIXES`. */
export function parseFixes(text: string): FixWord[] {
  const words = parseSelection(text, 'fix')
  for (const word of words) {
    const fault = whyNotAmong('A word of fix', word, FIXES)
    if (fault) throw new QgateError(fault)
  }
  return FIXES.filter((fix) => words.includes(fix))
}

/** Checks every option that `lookUp` has a value for. An empty value is the same as none. */
export function readGiven(lookUp: (name: OptionName) => string | undefined): Given {
  const given: Record<string, string> = {}
  for (const [name] of OPTION_LIST) {
    const value = lookUp(name)?.trim()
    if (!value) continue
    const fault = whyInvalid(name, value)
    if (fault) throw new QgateError(fault)
    given[name] = value
  }
  if (given.queue && given.queues) {
    throw new QgateError('Both "queue" and "queues" are set. Make the former a line of the latter.')
  }
  parseFixes(given.fix ?? '')
  return given
}
