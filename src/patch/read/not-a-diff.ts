// Files that are listed as patches and are something else.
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

const unsupported = (message: string): PatchProblem => ({ rule: 'unsupported-patch', line: 1, message })
const malformed = (message: string): PatchProblem => ({ rule: 'malformed-patch', line: 1, message })

/** What a file with no diff in it is instead, if it is more than a description. */
export function explainNoDiff(text: string): PatchProblem | undefined {
  const compression = OTHER_COMPRESSIONS.find(([magic]) => magic.test(text))?.[1]
  if (compression) {
    return unsupported(
      `The patch is compressed with ${compression}, which is not read. Store it plain or with gzip.`,
    )
  }
  if (text.startsWith('version https://git-lfs')) {
    return malformed(
      'This is a Git LFS pointer, not the patch. Run "git lfs pull", or check out with "lfs: true".',
    )
  }
  if (/<(!doctype html|html[\s>])/i.test(text.slice(0, 1024))) {
    return malformed('This is an HTML page, not a patch. Download the raw patch instead.')
  }
  return text.includes('\0')
    ? malformed('This is binary data, not a patch. Save the patch as plain text.')
    : undefined
}

/** For a file in which no diff was found, though a reader would see one. */
export function hiddenDiffs(text: string): PatchProblem[] {
  if (!/@@ -\d+(,\d+)? \+\d+(,\d+)? @@|\*{15}\r?\n[ \t>]*\*\*\* \d/.test(text)) return []
  return [
    malformed(
      'The diff is indented, quoted or coloured, so none of it would apply. Save it as plain "git diff" output.',
    ),
  ]
}
