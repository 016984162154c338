// Reads the start of a series line: the patch's name, and the options -pN, -R and --fuzz=N.
import { TYPOGRAPHIC_SIGNS } from '../guards/guard.js'
import { quote } from '../text/words.js'
import { PATCH_EXTENSION } from './series.js'

export interface NameAndOptions {
  /** The name as the line spells it. */
  written: string
  strip: number
  reverse: boolean
  fuzz: number | undefined
  /** The first few words after the name that are not valid options. `at` is the offset in the text. */
  badOptions: { at: number; word: string; advice: string }[]
}

const VALID_OPTIONS = 'The options are -pN, -R and --fuzz=N (0 to 3).'
const MISTYPED_STRIP = new RegExp(`^(?:p-|[${TYPOGRAPHIC_SIGNS}]p|-P|--strip=)(\\d+)$`)
const MOST_BAD_OPTIONS = 5

/** Splits the text before the guards into a name, which may hold spaces, and its options. */
export function readOptions(text: string): NameAndOptions {
  const parsed: NameAndOptions = { written: text, strip: 1, reverse: false, fuzz: undefined, badOptions: [] }
  let nameEnd = 0
  let pastName = false
  let previous = ''
  for (const { 0: word, index: at } of text.matchAll(/\S+/g)) {
    pastName ||= at > 0 && looksLikeOption(word, previous)
    previous = word
    if (!pastName) nameEnd = at + word.length
    else if (/^-p\d{1,3}$/.test(word)) parsed.strip = Number(word.slice(2))
    else if (word === '-R') parsed.reverse = true
    else if (/^--fuzz=[0-3]$/.test(word)) parsed.fuzz = Number(word.slice(-1))
    else if (parsed.badOptions.length < MOST_BAD_OPTIONS) {
      parsed.badOptions.push({ at, word, advice: adviceForOption(word) })
    }
  }
  parsed.written = text.slice(0, nameEnd)
  return parsed
}

/** A word like `+linux` or `p0` could be part of a name, so it counts as an option only after a name like `a.patch`. */
function looksLikeOption(word: string, previous: string): boolean {
  if (/^-+[^-]/.test(word) || MISTYPED_STRIP.test(word)) return true
  return PATCH_EXTENSION.test(previous) && new RegExp(`^([+${TYPOGRAPHIC_SIGNS}].|p\\d+$)`).test(word)
}

function adviceForOption(word: string): string {
  const strip = MISTYPED_STRIP.exec(word) ?? /^p(\d+)$/.exec(word)
  if (strip) return `Did you mean ${quote(`-p${strip[1]}`)}? ${VALID_OPTIONS}`
  return /^(\+|-[^-]{3})/.test(word)
    ? `If it is a guard, write ${quote(`#${word}`)}. ${VALID_OPTIONS}`
    : VALID_OPTIONS
}
