import { TYPOGRAPHIC_SIGNS } from '../guards/guard.js'
import { quote } from '../text/words.js'
import { PATCH_EXTENSION } from './series.js'

export interface Head {
  written: string
  strip: number
  reverse: boolean
  fuzz: number | undefined
  faults: { at: number; word: string; mend: string }[]
}

const VALID = 'The options are -pN, -R and --fuzz=N (0 to 3).'
const MISTYPED_STRIP = new RegExp(`^(?:p-|[${TYPOGRAPHIC_SIGNS}]p|-P|--strip=)(\\d+)$`)
const MOST_FAULTS = 5

/** Splits what stands before the guards into a name, which may hold spaces, and its options. */
export function readOptions(text: string): Head {
  const head: Head = { written: text, strip: 1, reverse: false, fuzz: undefined, faults: [] }
  if (!/\s/.test(text)) return head
  let nameEnd = 0
  let pastName = false
  let previous = ''
  for (const { 0: word, index: at } of text.matchAll(/\S+/g)) {
    pastName ||= at > 0 && looksLikeOption(word, previous)
    previous = word
    if (!pastName) nameEnd = at + word.length
    else if (/^-p\d{1,3}$/.test(word)) head.strip = Number(word.slice(2))
    else if (word === '-R') head.reverse = true
    else if (/^--fuzz=[0-3]$/.test(word)) head.fuzz = Number(word.slice(-1))
    else if (head.faults.length < MOST_FAULTS) head.faults.push({ at, word, mend: mendFor(word) })
  }
  head.written = text.slice(0, nameEnd)
  return head
}

function looksLikeOption(word: string, previous: string): boolean {
  if (/^-+[^-]/.test(word) || MISTYPED_STRIP.test(word)) return true
  return PATCH_EXTENSION.test(previous) && new RegExp(`^([+${TYPOGRAPHIC_SIGNS}].|p\\d+$)`).test(word)
}

function mendFor(word: string): string {
  const strip = MISTYPED_STRIP.exec(word) ?? /^p(\d+)$/.exec(word)
  if (strip) return `Did you mean ${quote(`-p${strip[1]}`)}? ${VALID}`
  return /^(\+|-[^-]{3})/.test(word) ? `If it is a guard, write ${quote(`#${word}`)}. ${VALID}` : VALID
}
