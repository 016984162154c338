// Checks the values that a user gives to the options, and splits those that are lists.
import { QgateError } from '../errors.js'
import { parseSelection } from '../guards/guard.js'
import { didYouMean } from '../text/nearest.js'
import { quote } from '../text/words.js'
import {
  FIXES,
  HEADER_PRESETS,
  OPTION_LIST,
  OPTIONS,
  type FixWord,
  type Given,
  type HeaderPreset,
  type Option,
  type OptionName,
} from './options.js'
import { isLocalPath, isOwnerAndName, whyNotRef, withoutPassword } from './upstream.js'

/** What `headers` asks of each patch. */
export interface HeaderRules {
  presets: readonly HeaderPreset[]
  /** The names of required fields, without a colon. */
  fields: readonly string[]
}

/** Reads and checks every option that `lookUp` has a value for. An empty value is the same as none. */
export function readInputs(lookUp: (name: OptionName) => string | undefined): Given {
  const given: Record<string, string> = {}
  for (const [name] of OPTION_LIST) {
    const value = lookUp(name)?.trim()
    if (!value) continue
    const fault = whyInvalid(name, value)
    if (fault) throw new QgateError(fault)
    given[name] = value
  }
  if (given.queue && given.queues) {
    throw new QgateError(
      'Both "queue" and "queues" are set. Move the value of "queue" to a line of "queues".',
    )
  }
  return given
}

export function whyNotAmong(name: string, value: string, valid: readonly string[]): string | undefined {
  if (valid.includes(value)) return undefined
  return `${name} is ${quote(value)}, but must be one of: ${valid.join(', ')}.${didYouMean(value, valid)}`
}

export function whyInvalid(name: OptionName, value: string): string | undefined {
  const { takes }: Option = OPTIONS[name]
  if (typeof takes !== 'string') return whyNotAmong(name, value, takes)
  switch (name) {
    case 'budget':
      if (/^[1-9]\d{0,8}$/.test(value)) return undefined
      return `${name} is ${quote(value)}, but must be a whole number from 1 to 999999999.`
    case 'base':
    case 'previous':
      if (!/^-|[\0-\x1f]/.test(value)) return undefined
      return `${name} is ${quote(value)}, which is not a git revision. Name a commit, branch or tag.`
    case 'upstream':
      return whyNotRepository(value)
    case 'upstream-ref':
      return whyNotRef(name, value)
    case 'upstream-hosts':
      return whyNotWords(name, value, whyNotHost)
    case 'fix':
      return whyNotWords(name, value, (word) => whyNotAmong('A word of fix', word, FIXES))
    case 'headers':
      return whyNotWords(name, value, whyNotHeaderWord)
    default:
      return undefined
  }
}

/** The words of the input `fix`, in the order of `FIXES`. */
export function parseFixes(text: string): FixWord[] {
  const words = parseSelection(text, 'fix')
  return FIXES.filter((fix) => words.includes(fix))
}

/** Returns undefined if nothing is required of the headers. */
export function parseHeaders(text: string): HeaderRules | undefined {
  const words = parseSelection(text, 'headers')
  if (words.length === 0) return undefined
  return {
    presets: HEADER_PRESETS.filter((preset) => words.includes(preset)),
    fields: [...new Set(words.filter(isFieldName).map((word) => word.replace(/:$/, '')))],
  }
}

/** Gives the hosts in lower case, each with its port if it has one. */
export function parseHosts(text: string): string[] {
  return parseSelection(text, 'upstream-hosts').map((host) => host.toLowerCase())
}

/** Checks each word of a list, which is a JSON array or is separated by spaces or commas. Gives the first error. */
function whyNotWords(
  name: string,
  value: string,
  whyNot: (word: string) => string | undefined,
): string | undefined {
  // `parseSelection` would blame a stray character on the rule for the names of guards, so it is used only for JSON.
  const words = value.startsWith('[') ? parseSelection(value, name) : value.split(/[\s,]+/).filter(Boolean)
  return words.map(whyNot).find(Boolean)
}

function whyNotRepository(value: string): string | undefined {
  const isUrl = /^\w[\w.+@-]*:\S+$/.test(value)
  if (!/[\0-\x1f]/.test(value) && (isUrl || isOwnerAndName(value) || isLocalPath(value))) return undefined
  return `upstream is ${quote(withoutPassword(value))}, but must be OWNER/NAME, a git URL, or a path that starts with "." or "/".`
}

function whyNotHost(word: string): string | undefined {
  if (/^\w[\w.-]*(:\d+)?$/.test(word)) return undefined
  return `upstream-hosts has ${quote(word)}, which is not a host name. Write it like gitlab.com, with no scheme, path or wildcard.`
}

function isFieldName(word: string): boolean {
  return /^[A-Z][\w-]*:?$/.test(word)
}

function whyNotHeaderWord(word: string): string | undefined {
  if (isFieldName(word) || (HEADER_PRESETS as readonly string[]).includes(word)) return undefined
  return `headers has ${quote(word)}, which is neither a preset nor a field.${didYouMean(word, HEADER_PRESETS)} The presets are: ${HEADER_PRESETS.join(', ')}. A field starts with a capital, like Signed-off-by.`
}
