// Turns the saved bytes of a patch file into text: it may be gzipped, UTF-16, or have the line ends of classic Mac OS.
import { gunzipSync } from 'node:zlib'
import { codeOf } from '../../errors.js'
import { LIMITS, pastLimit } from '../../limits.js'
import { asBytes, decodeText, utf16Order } from '../../text/encoding.js'
import { replaceLineEnds } from '../../text/line-ends.js'
import type { PatchProblem } from '../patch.js'

/** How the bytes of a patch file differ from the text that its diffs were read from. */
export type Packaging = 'gzip' | 'UTF-16' | 'byte-order mark' | 'CR line ends' | 'encoded mail'

export interface UnpackedPatch {
  /** The patch as a byte string. */
  text: string
  /** The outermost packaging that was taken off, if there was any. */
  packaging?: Packaging
}

const GZIP_SIGNATURE = '\x1f\x8b'
const UTF8_BYTE_ORDER_MARK = '\xef\xbb\xbf'

/** Like `unpackPatch`, for a caller that has a Buffer and wants only the text. */
export function unpackPatchText(saved: Buffer): string | PatchProblem {
  const unpacked = unpackPatch(saved.toString('latin1'))
  return 'rule' in unpacked ? unpacked : unpacked.text
}

/**
 * Takes the packaging off the content of a patch file, which is given as a byte string. Only an encoded mail is left as
 * it is, for `parsePatch` to decode.
 */
export function unpackPatch(saved: string): UnpackedPatch | PatchProblem {
  let text = saved
  let packaging: Packaging | undefined
  if (text.startsWith(GZIP_SIGNATURE)) {
    const unzipped = gunzip(text)
    if (typeof unzipped !== 'string') return unzipped
    text = unzipped
    packaging = 'gzip'
  }
  if (utf16Order(text)) {
    text = asBytes(decodeText(Buffer.from(text, 'latin1')).text)
    packaging ??= 'UTF-16'
  }
  if (hasMacLineEnds(text)) {
    text = replaceLineEnds(text, /\r\n?/, '\n')
    packaging ??= 'CR line ends'
  }
  if (text.startsWith(UTF8_BYTE_ORDER_MARK)) {
    text = text.slice(UTF8_BYTE_ORDER_MARK.length)
    packaging ??= 'byte-order mark'
  }
  return { text, packaging }
}

function gunzip(zipped: string): string | PatchProblem {
  try {
    const bytes = gunzipSync(Buffer.from(zipped, 'latin1'), { maxOutputLength: LIMITS.patchBytes.most })
    return bytes.toString('latin1')
  } catch (error) {
    if (codeOf(error) === 'ERR_BUFFER_TOO_LARGE') return tooLarge('patchBytes')
    const problem = 'The gzip data is damaged.'
    return { rule: 'malformed-patch', line: 1, problem, advice: 'Compress the patch again.' }
  }
}

/** A lone CR ends a line only in a file that has no LF before its last byte. Elsewhere it is a byte of the source. */
function hasMacLineEnds(text: string): boolean {
  const firstLf = text.indexOf('\n')
  return (firstLf < 0 || firstLf === text.length - 1) && text.includes('\r')
}

export function tooLarge(limit: 'patchBytes' | 'patchHunks', line = 1): PatchProblem {
  return {
    rule: 'unsupported-patch',
    line,
    problem: `The patch is ${pastLimit(limit)}.`,
    advice: 'Split it.',
  }
}
