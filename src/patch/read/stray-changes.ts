// Recognises stray changes: lines outside any diff that look like part of one, such as an indented hunk or "Binary
// files differ". Applying the patch would silently lose them, so they are reported unless a message only quotes them.
import type { Explanation } from '../../text/explanation.js'
import type { PatchProblem } from '../patch.js'
import { CONFLICT_START, REMAKE, type PatchReader } from './reader.js'

export interface StrayChange extends PatchProblem {
  /** The line stands for the change of a whole file, and not only for a hunk. */
  isWholeFile: boolean
}

type Reason = Omit<StrayChange, 'line'>

export const SUBMODULE_POINTER: Explanation = {
  problem: 'This moves a submodule pointer, which a patch cannot do.',
  advice: 'Update the submodule itself, and take this part out.',
}
export const BAD_HUNK_HEADER: Explanation = {
  problem: 'This hunk header cannot be read.',
  advice: 'Write it like "@@ -1,4 +1,5 @@".',
}

export function pastEndOfHunk(hunkLine: number, advice: string): Explanation {
  return {
    problem: `This line lies past the end of the hunk at line ${hunkLine}, so it would be lost.`,
    advice,
    identity: `This line lies past the end of the hunk at line, so it would be lost. ${advice}`,
  }
}

function unsupported(problem: string, advice: string): Reason {
  return { rule: 'unsupported-patch', problem, advice, isWholeFile: false }
}

function malformed(problem: string, advice: string): Reason {
  return { rule: 'malformed-patch', problem, advice, isWholeFile: false }
}

function ofWholeFile(reason: Reason): Reason {
  return { ...reason, isWholeFile: true }
}

const USE_GIT_DIFF = 'Make the patch with "git diff".'
const USE_UNIFIED = 'Make it with "diff -u".'
const INDENTED = malformed(
  'This diff is indented, quoted or coloured, so it would be lost.',
  'Save it as plain "git diff" output.',
)
const INDENTED_FILE = ofWholeFile(INDENTED)
const NO_GIT_LINE = ofWholeFile(
  malformed('This line has no "diff --git" line above it, so it would be lost.', REMAKE),
)

/** One kind of stray line. */
interface Pattern {
  line: RegExp
  /** What the two lines after it must match. */
  followedBy?: RegExp
  reason: Reason
  /** The reason to give if the line is indented, quoted or coloured. Without one, such a line does not count. */
  ifIndented?: Reason
}

function atAnyIndent(line: RegExp, reason: Reason): Pattern {
  return { line, reason, ifIndented: reason }
}

/** The first pattern that matches a line decides what is reported. */
const PATTERNS: readonly Pattern[] = [
  {
    line: CONFLICT_START,
    reason: {
      rule: 'merge-conflict',
      problem: 'The patch has merge conflict markers.',
      advice: 'Finish the merge, or make the patch again.',
      isWholeFile: false,
    },
  },
  atAnyIndent(
    /^((Binary files|Files) .* differ$|Binary file .* has changed$|Cannot display: file marked as a binary)/s,
    ofWholeFile(
      unsupported(
        'The new bytes of this binary file are not in the patch.',
        'Make it again with "git diff --binary".',
      ),
    ),
  ),
  atAnyIndent(
    /^(File .* is a (regular (empty )?file|directory|symbolic link) while |Symbolic links .* differ$)/s,
    ofWholeFile(unsupported('Plain diff cannot describe this change of a link or folder.', USE_GIT_DIFF)),
  ),
  atAnyIndent(/^Submodule \S+ [0-9a-f]{7,}\.\./, {
    rule: 'unsupported-patch',
    ...SUBMODULE_POINTER,
    isWholeFile: true,
  }),
  {
    line: /^((Added|Deleted|Name): svn:(executable|special)$|Index: .* \((added|deleted)\)$|=== renamed |=== .*\(properties changed: [+-]x)/s,
    reason: ofWholeFile(
      unsupported('A plain diff cannot make this change of a name, mode or link.', USE_GIT_DIFF),
    ),
  },
  atAnyIndent(
    /^diff --(cc|combined) /,
    unsupported('A combined diff of a merge cannot be applied.', 'Diff against one parent.'),
  ),
  {
    line: /^\d+(,\d+)?[acd]\d+(,\d+)?$/,
    followedBy: /^[ \t]*[<>]( |\n)/,
    reason: {
      ...unsupported(`This is diff's "normal" format, which names no file and has no context.`, USE_UNIFIED),
      identity: `This is a plain diff, which names no file and has no context. ${USE_UNIFIED}`,
    },
    ifIndented: INDENTED,
  },
  {
    line: /^(\d+(,\d+)?[acd]|[ad]\d+ \d+)$/,
    reason: unsupported('This is an ed or RCS script, which names no file and has no context.', USE_UNIFIED),
  },
  {
    line: /^(---|\*\*\*) \S/,
    followedBy: /^[ \t>\x1b].*?(\+\+\+|---) .*\n.*(@@|\*{15})/,
    reason: INDENTED_FILE,
    ifIndented: INDENTED_FILE,
  },
  {
    line: /^(@@ -\d|\*\*\* \d+(,\d+)? \*\*\*\*|GIT binary patch$)/,
    reason: malformed(
      'This hunk has no file names directly above it, so it would be lost.',
      'Remove the text between, or make the patch again.',
    ),
    ifIndented: INDENTED,
  },
  // A header with "#" in front does not count, since that is how maintainers switch a hunk off.
  atAnyIndent(/^(@@+ ?-?\d|[^#]{0,4}-\d+(,\d+)? \+\d+(,\d+)? ?@)/, {
    rule: 'malformed-patch',
    ...BAD_HUNK_HEADER,
    isWholeFile: false,
  }),
  {
    line: /^(rename|copy) from /,
    followedBy: /^[ \t>]*(rename|copy) to /,
    reason: NO_GIT_LINE,
    ifIndented: INDENTED_FILE,
  },
  {
    line: /^(old mode \d{6}|new file mode (100755|120000))$/,
    reason: NO_GIT_LINE,
    ifIndented: INDENTED_FILE,
  },
  // If the file is not empty and its `---` line follows, these say nothing that the diff does not say too.
  {
    line: /^(new|deleted) file mode \d{6}$/,
    followedBy: /^(?!(index (?!.*e69de29).*\n)?--- )/,
    reason: NO_GIT_LINE,
    ifIndented: INDENTED_FILE,
  },
]

const COLOUR = /\x1b\[[\d;]*m/g
const INDENT = /^[ \t>\xc2\xa0]+/
/** Matches every line that some pattern may match, so that an ordinary line costs only this one test. */
const MAY_BE_STRAY = new RegExp(
  `[ \\t>\\xc2\\xa0]*(?![ \\t>])(?:\\x1b|${PATTERNS.map(({ line }) => line.source.slice(1)).join('|')})`,
  'my',
)
const LONGEST_LINE = 10_000

/** Returns the problem to report if the reader's current line looks like part of a change. */
export function strayChangeAt(reader: PatchReader): StrayChange | undefined {
  if (!reader.matches(MAY_BE_STRAY)) return undefined
  const content = reader.content.slice(0, LONGEST_LINE)
  const bare = content.replace(COLOUR, '').replace(INDENT, '')
  const following = [1, 2].map((ahead) => reader.peek(ahead).slice(0, 1000)).join('\n')
  for (const { line, followedBy, reason, ifIndented } of PATTERNS) {
    const found = bare === content ? reason : ifIndented
    if (found && line.test(bare) && (followedBy?.test(following) ?? true)) {
      return { ...found, line: reader.line }
    }
  }
  return undefined
}
