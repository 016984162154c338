// Formats guards, and parses and checks selections. A guard such as `+linux` is a sign and a name. A selection is the
// set of names that are switched on.
import { QgateError } from '../errors.js'
import { LIMITS, pastLimit } from '../limits.js'
import { composed } from '../text/encoding.js'
import { quote } from '../text/words.js'

export const DIALECTS = ['git-mq', 'mercurial', 'suse'] as const
export type Dialect = (typeof DIALECTS)[number]

export interface Guard {
  sign: '+' | '-'
  /** Empty for the bare sign of the suse dialect, which always matches. */
  name: string
  /** The `!` of the suse dialect: `+!a` matches if `a` is not selected. */
  inverted?: boolean
}

export type Selection = ReadonlySet<string>

export const NAME_RULE =
  'A name has only letters, digits and _ . - + / : = @, and does not start with a sign.'
/** For a character class: the dashes and the plus that word processors and input methods put in place of a sign. */
export const TYPOGRAPHIC_SIGNS = '\u2010-\u2015\u2212\ufe58\ufe63\uff0b\uff0d'
const VALID_NAME = /^(?![+-])[\p{L}\p{M}\p{Nd}_.+/:=@-]+$/u

export function isValidName(name: string): boolean {
  return VALID_NAME.test(name)
}

export function formatGuard({ sign, name, inverted }: Guard): string {
  return `${sign}${inverted ? '!' : ''}${name}`
}

export function formatGuards(guards: readonly Guard[]): string {
  return guards.length > 0 ? guards.map(formatGuard).join(' ') : 'unguarded'
}

export function distinctGuards(guards: readonly Guard[]): Guard[] {
  return [...new Map(guards.map((guard) => [formatGuard(guard), guard])).values()]
}

export function sorted(names: Iterable<string>): string[] {
  return [...names].sort()
}

/** Reads names split on white space or commas, or a JSON array. `origin` says where the text came from. */
export function parseSelection(text: string, origin: string): string[] {
  const trimmed = text.trim()
  return checkSelection(
    trimmed.startsWith('[') ? parseArray(trimmed, origin) : trimmed.split(/[\s,]+/),
    origin,
  )
}

/** Returns the names sorted and without repeats, or throws if one is not valid. */
export function checkSelection(words: readonly string[], origin: string): string[] {
  const names = new Set(words.filter((word) => word !== '').map(composed))
  if (names.size > LIMITS.guards.most) throw new QgateError(`${origin} is ${pastLimit('guards')}.`)
  for (const name of names) {
    if (isValidName(name)) continue
    const [, sign, bare = ''] = new RegExp(`^#?([-+${TYPOGRAPHIC_SIGNS}])(.+)`, 'u').exec(name) ?? []
    if (!sign) {
      throw new QgateError(`${origin} has ${quote(name)}, which is not a valid guard name. ${NAME_RULE}`)
    }
    const advice =
      sign === '+' ? `Write ${quote(bare)}.` : `Write ${quote(bare)} to select it, or leave it out.`
    throw new QgateError(
      `${origin} has ${quote(name)}, but a selection holds names without a sign. ${advice}`,
    )
  }
  return sorted(names)
}

function parseArray(text: string, origin: string): string[] {
  let value: unknown
  let cause: unknown
  try {
    value = JSON.parse(text)
  } catch (error) {
    cause = error
  }
  if (Array.isArray(value) && value.every((item) => typeof item === 'string')) return value
  throw new QgateError(
    `${origin} is ${quote(text)}, which is not a JSON array of strings. Write it like ["linux", "3.10"].`,
    undefined,
    { cause },
  )
}
