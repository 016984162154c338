import { gunzipSync } from 'node:zlib'
import { codeOf } from '../errors.js'
import { LIMITS, pastLimit } from '../limits.js'
import { decodeText, utf16Order } from '../text/encoding.js'
import type { PatchProblem } from './patch.js'

const OTHER_COMPRESSIONS: readonly (readonly [RegExp, string])[] = [
  [/^BZh[1-9](1AY&SY|\x17rE8P)/, 'bzip2'],
  [/^\xfd7zXZ\0/, 'xz'],
  [/^\x28\xb5\x2f\xfd/, 'Zstandard'],
  [/^PK\x03\x04/, 'zip'],
  [/^7z\xbc\xaf/, '7-Zip'],
  [/^\x5d\0\0/, 'LZMA'],
  [/^LZIP\x01/, 'lzip'],
  [/^\x04\x22\x4d\x18/, 'LZ4'],
  [/^\x1f\x9d/, 'compress'],
  [/^\x1f\x8b/, 'gzip twice'],
]

/** The patch as a byte string, whatever it was packed or saved as. */
export function decodePatch(saved: Buffer): string | PatchProblem {
  let bytes = saved
  if (saved[0] === 0x1f && saved[1] === 0x8b) {
    try {
      bytes = gunzipSync(saved, { maxOutputLength: LIMITS.patchBytes.most })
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
  const text = bytes.toString('latin1', marked ? 3 : 0)
  const firstBreak = text.indexOf('\n')
  return firstBreak < 0 || firstBreak === text.length - 1 ? text.replace(/\r\n?/g, '\n') : text
}

export function tooLarge(limit: 'patchBytes' | 'patchHunks', line = 1): PatchProblem {
  return { rule: 'unsupported-patch', line, message: `The patch is ${pastLimit(limit)}. Split it.` }
}

/** What a file with no diff in it is instead, if it is more than a description. */
export function explainNoDiff(text: string): PatchProblem | undefined {
  const unsupported = (message: string): PatchProblem => ({ rule: 'unsupported-patch', line: 1, message })
  const malformed = (message: string): PatchProblem => ({ rule: 'malformed-patch', line: 1, message })
  const compression = OTHER_COMPRESSIONS.find(([magic]) => magic.test(text))?.[1]
  if (compression) {
    return unsupported(
      `The patch is compressed with ${compression}, which is not read. Store it plain or with gzip.`,
    )
  }
  if (/^version https:\/\/git-lfs/.test(text)) {
    return malformed(
      'This is a Git LFS pointer, not the patch. Run "git lfs pull", or check out with "lfs: true".',
    )
  }
  if (/<(!doctype html|html[\s>])/i.test(text.slice(0, 1024))) {
    return malformed('This is an HTML page, not a patch. Download the raw patch instead.')
  }
  if (text.includes('\0')) return malformed('This is binary data, not a patch. Save the patch as plain text.')
  if (/@@ -\d+(,\d+)? \+\d+(,\d+)? @@|\*{15}\r?\n[ \t>]*\*\*\* \d/.test(text)) {
    return malformed(
      'The diff is indented, quoted or coloured, so none of it would apply. Save it as plain "git diff" output.',
    )
  }
  return undefined
}
