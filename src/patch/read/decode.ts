// Turns the saved bytes of a patch file into text: it may be gzipped, UTF-16, or have the line ends of classic Mac OS.
import { gunzipSync } from 'node:zlib'
import { codeOf } from '../../errors.js'
import { LIMITS, pastLimit } from '../../limits.js'
import { decodeText, utf16Order } from '../../text/encoding.js'
import { replaceLineEnds } from '../../text/line-ends.js'
import type { PatchProblem } from '../patch.js'

/** How the bytes of a patch file differ from the text that its diffs were read from. */
export type Packaging = 'gzip' | 'UTF-16' | 'byte-order mark' | 'CR line ends' | 'encoded mail'

/** Gives the patch as a byte string. */
export function decodePatch(saved: Buffer): string | PatchProblem {
  const bytes = unpack(saved)
  return 'rule' in bytes ? bytes : withoutMacLineEnds(bytes.toString('latin1'))
}

/** What `decodePatch` has to undo to read these bytes. */
export function packagingOf(saved: Buffer): Packaging | undefined {
  if (isGzip(saved)) return 'gzip'
  if (utf16Order(saved)) return 'UTF-16'
  const firstLf = saved.indexOf('\n')
  if ((firstLf < 0 || firstLf === saved.length - 1) && saved.includes('\r')) return 'CR line ends'
  return hasByteOrderMark(saved) ? 'byte-order mark' : undefined
}

function isGzip(bytes: Buffer): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b
}

function hasByteOrderMark(bytes: Buffer): boolean {
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf
}

/** Undoes gzip, UTF-16 and a byte order mark. */
function unpack(saved: Buffer): Buffer | PatchProblem {
  let bytes = saved
  if (isGzip(saved)) {
    try {
      bytes = gunzipSync(saved, { maxOutputLength: LIMITS.patchBytes.most })
    } catch (error) {
      if (codeOf(error) === 'ERR_BUFFER_TOO_LARGE') return tooLarge('patchBytes')
      return {
        rule: 'malformed-patch',
        line: 1,
        problem: 'The gzip data is damaged.',
        advice: 'Compress the patch again.',
      }
    }
  }
  if (utf16Order(bytes)) bytes = Buffer.from(decodeText(bytes).text)
  return hasByteOrderMark(bytes) ? bytes.subarray(3) : bytes
}

/** A lone CR ends a line only in a file without LF. Elsewhere it is a byte of the source. */
function withoutMacLineEnds(text: string): string {
  const firstBreak = text.indexOf('\n')
  return firstBreak < 0 || firstBreak === text.length - 1 ? replaceLineEnds(text, /\r\n?/, '\n') : text
}

export function tooLarge(limit: 'patchBytes' | 'patchHunks', line = 1): PatchProblem {
  return {
    rule: 'unsupported-patch',
    line,
    problem: `The patch is ${pastLimit(limit)}.`,
    advice: 'Split it.',
  }
}
