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

const UTF8_BYTE_ORDER_MARK = '\xef\xbb\xbf'

/** Like `unpackPatch`, for a caller that wants only the text. */
export function unpackPatchText(saved: Buffer): string | PatchProblem {
  const unpacked = unpackPatch(saved)
  return 'rule' in unpacked ? unpacked : unpacked.text
}

/** Takes the packaging off the bytes of a patch file. Only an encoded mail is left for `parsePatch` to decode. */
export function unpackPatch(saved: Buffer): UnpackedPatch | PatchProblem {
  const isGzip = saved[0] === 0x1f && saved[1] === 0x8b
  const bytes = isGzip ? gunzip(saved) : saved
  if ('rule' in bytes) return bytes
  const isUtf16 = utf16Order(bytes) !== undefined
  let text = isUtf16 ? asBytes(decodeText(bytes).text) : bytes.toString('latin1')
  let packaging: Packaging | undefined = isGzip ? 'gzip' : isUtf16 ? 'UTF-16' : undefined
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

function gunzip(zipped: Buffer): Buffer | PatchProblem {
  try {
    return gunzipSync(zipped, { maxOutputLength: LIMITS.patchBytes.most })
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
