// Explains what a file is instead, when it is listed as a patch and no diff is found in it.
import type { PatchProblem } from '../patch.js'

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

/**
 * Recognises compressed data, a Git LFS pointer, a web page or binary data. Returns undefined for any other text, which
 * counts as an empty patch.
 */
export function explainNoDiff(text: string): PatchProblem | undefined {
  const compression = OTHER_COMPRESSIONS.find(([magic]) => magic.test(text))?.[1]
  if (compression) {
    const problem = `The patch is compressed with ${compression}, which is not read.`
    return { rule: 'unsupported-patch', line: 1, problem, advice: 'Store it plain or with gzip.' }
  }
  if (text.startsWith('version https://git-lfs')) {
    return malformedPatch(
      'This is a Git LFS pointer, not the patch.',
      'Run "git lfs pull", or check out with "lfs: true".',
    )
  }
  if (/<(!doctype html|html[\s>])/i.test(text.slice(0, 1024))) {
    return malformedPatch('This is an HTML page, not a patch.', 'Download the raw patch instead.')
  }
  if (!text.includes('\0')) return undefined
  return malformedPatch('This is binary data, not a patch.', 'Save the patch as plain text.')
}

/** Recognises a diff that a person would see but the parser did not, because it is indented, quoted or coloured. */
export function explainUnreadableDiff(text: string): PatchProblem | undefined {
  if (!/@@ -\d+(,\d+)? \+\d+(,\d+)? @@|\*{15}\r?\n[ \t>]*\*\*\* \d/.test(text)) return undefined
  return malformedPatch(
    'The diff is indented, quoted or coloured, so none of it would apply.',
    'Save it as plain "git diff" output.',
  )
}

function malformedPatch(problem: string, advice: string): PatchProblem {
  return { rule: 'malformed-patch', line: 1, problem, advice }
}
