import { zlib } from '../zlib.js'
import { codeOf } from '../../errors.js'
import { LIMITS, pastLimit } from '../../limits.js'
import { decodeText, utf16Order } from '../../text/encoding.js'
import { replaceLineEnds } from '../../text/line-ends.js'
import type { PatchProblem } from '../patch.js'

/** The patch as a byte string, whatever it was packed or saved as. */
export function decodePatch(saved: Buffer): string | PatchProblem {
  const bytes = unpack(saved)
  return 'rule' in bytes ? bytes : withoutMacLineEnds(bytes.toString('latin1'))
}

/** Undoes gzip, UTF-16 and a byte order mark. */
export function unpack(saved: Buffer): Buffer | PatchProblem {
  let bytes = saved
  if (saved[0] === 0x1f && saved[1] === 0x8b) {
    try {
      bytes = zlib().gunzipSync(saved, { maxOutputLength: LIMITS.patchBytes.most })
    } catch (error) {
      if (codeOf(error) === 'ERR_BUFFER_TOO_LARGE') return tooLarge('patchBytes')
      return {
        rule: 'malformed-patch',
        line: 1,
        message: 'The gzip data is damaged. Compress the patch again.',
      }
    }
  }
  // A patch that starts with a printable character and no zero byte is neither UTF-16 nor marked.
  const plain = bytes[0]! > 0 && bytes[0]! < 0x80 && bytes[1] !== 0
  if (!plain && utf16Order(bytes)) bytes = Buffer.from(decodeText(bytes).text)
  const marked = !plain && bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf
  return marked ? bytes.subarray(3) : bytes
}

export function withoutMacLineEnds(text: string): string {
  const firstBreak = text.indexOf('\n')
  return firstBreak < 0 || firstBreak === text.length - 1 ? replaceLineEnds(text, /\r\n?/, '\n') : text
}

export function tooLarge(limit: 'patchBytes' | 'patchHunks', line = 1): PatchProblem {
  return { rule: 'unsupported-patch', line, message: `The patch is ${pastLimit(limit)}. Split it.` }
}
