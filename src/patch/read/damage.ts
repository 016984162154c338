// Tells the lines outside any diff that look like a change, which applying the patch would lose.

import type { PatchProblem } from '../patch.js'
import { CONFLICT_START, type PatchReader } from './reader.js'

export interface Loss extends PatchProblem {
  /** It stands for all of a file's change, and is more than a hunk. */
  isWhole: boolean
}

type Cause = Omit<Loss, 'line'>

const notice = (message: string): Cause => ({ rule: 'unsupported-patch', message, isWhole: true })
const unsupported = (message: string): Cause => ({ rule: 'unsupported-patch', message, isWhole: false })
const malformed = (message: string): Cause => ({ rule: 'malformed-patch', message, isWhole: false })

export const SUBMODULE_POINTER =
  'This moves a submodule pointer, which a patch cannot do. Update the submodule itself, and take this part out.'
const CONFLICT: Cause = {
  rule: 'merge-conflict',
  message: 'The patch has merge conflict markers. Finish the merge, or make the patch again.',
  isWhole: false,
}
const INDENTED = malformed(
  'This diff is indented, quoted or coloured, so it would be lost. Save it as plain "git diff" output.',
)
const INDENTED_FILE = { ...INDENTED, isWhole: true }
const NO_NAMES = malformed(
  'This hunk has no file names directly above it, so it would be lost. Remove the text between, or make the patch again.',
)
const NO_GIT_LINE: Cause = {
  ...malformed('This line has no "diff --git" line above it, so it would be lost. Make the patch again.'),
  isWhole: true,
}
export const BAD_HUNK_HEADER = 'This hunk header cannot be read. Write it like "@@ -1,4 +1,5 @@".'

interface Sign {
  line: RegExp
  /** What the two lines after it must be. */
  then?: RegExp
  cause: Cause
  /** Its cause when it is indented. A sign without one counts only at the margin. */
  indented?: Cause
}

const anywhere = (line: RegExp, cause: Cause): Sign => ({ line, cause, indented: cause })

const SIGNS: readonly Sign[] = [
  { line: CONFLICT_START, cause: CONFLICT },
  anywhere(
    /^((Binary files|Files) .* differ$|Binary file .* has changed$|Cannot display: file marked as a binary)/s,
    notice('The new bytes of this binary file are not in the patch. Make it again with "git diff --binary".'),
  ),
  anywhere(
    /^(File .* is a (regular (empty )?file|directory|symbolic link) while |Symbolic links .* differ$)/s,
    notice('Plain diff cannot describe this change of a link or folder. Make the patch with "git diff".'),
  ),
  anywhere(/^Submodule \S+ [0-9a-f]{7,}\.\./, notice(SUBMODULE_POINTER)),
  {
    line: /^((Added|Deleted|Name): svn:(executable|special)$|Index: .* \((added|deleted)\)$|=== renamed |=== .*\(properties changed: [+-]x)/s,
    cause: notice(
      'A plain diff cannot make this change of a name, mode or link. Make the patch with "git diff".',
    ),
  },
  anywhere(
    /^diff --(cc|combined) /,
    unsupported('A combined diff of a merge cannot be applied. Diff against one parent.'),
  ),
  {
    line: /^\d+(,\d+)?[acd]\d+(,\d+)?$/,
    then: /^[ \t]*[<>]( |\n)/,
    cause: unsupported(
      'This is a plain diff, which names no file and has no context. Make it with "diff -u".',
    ),
    indented: INDENTED,
  },
  {
    line: /^(\d+(,\d+)?[acd]|[ad]\d+ \d+)$/,
    cause: unsupported(
      'This is an ed or RCS script, which names no file and has no context. Make it with "diff -u".',
    ),
  },
  {
    line: /^(---|\*\*\*) \S/,
    then: /^[ \t>\x1b].*?(\+\+\+|---) .*\n.*(@@|\*{15})/,
    cause: INDENTED_FILE,
    indented: INDENTED_FILE,
  },
  { line: /^(@@ -\d|\*\*\* \d+(,\d+)? \*\*\*\*|GIT binary patch$)/, cause: NO_NAMES, indented: INDENTED },
  // A "#" is how maintainers switch a hunk off.
  anywhere(/^(@@+ ?-?\d|[^#]{0,4}-\d+(,\d+)? \+\d+(,\d+)? ?@)/, malformed(BAD_HUNK_HEADER)),
  {
    line: /^(rename|copy) from /,
    then: /^[ \t>]*(rename|copy) to /,
    cause: NO_GIT_LINE,
    indented: INDENTED_FILE,
  },
  { line: /^(old mode \d{6}|new file mode (100755|120000))$/, cause: NO_GIT_LINE, indented: INDENTED_FILE },
  // Above the names of a file that is not empty, these say nothing that the names do not.
  {
    line: /^(new|deleted) file mode \d{6}$/,
    then: /^(?!(index (?!.*e69de29).*\n)?--- )/,
    cause: NO_GIT_LINE,
    indented: INDENTED_FILE,
  },
]

const COLOUR = /\x1b\[[\d;]*m/g
const INDENT = /^[ \t>\xc2\xa0]+/
/** Spares nearly every line a closer look, without cutting it out of the text. */
export const MAY_BE_SIGN = new RegExp(
  `[ \\t>\\xc2\\xa0]*(?![ \\t>])(?:\\x1b|${SIGNS.map(({ line }) => line.source.slice(1)).join('|')})`,
  'my',
)
const LONGEST_LINE = 10_000

export function lossAt(reader: PatchReader): Loss | undefined {
  if (!reader.matches(MAY_BE_SIGN)) return undefined
  const content = reader.content.slice(0, LONGEST_LINE)
  const bare = content.replace(COLOUR, '').replace(INDENT, '')
  const following = [1, 2].map((ahead) => reader.peek(ahead).slice(0, 1000)).join('\n')
  for (const { line, then, cause, indented } of SIGNS) {
    const found = bare === content ? cause : indented
    if (found && line.test(bare) && (then?.test(following) ?? true)) return { ...found, line: reader.line }
  }
  return undefined
}
