// Uses git's own diff and merge, both on commits and on texts that are in no commit. All texts are byte strings.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { ChangedLines } from '../patch/edit/rehunk.js'
import { QgateError } from '../errors.js'
import { withTemporaryFolder } from '../workspace/temporary-folder.js'
import { Git, safeToShow } from './git.js'
import type { Setting } from './job.js'
import type { Repository } from './repository.js'

const HUNK_RANGES = /(?<=\n)@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/g

/** Even git's plumbing reads these settings. They are overridden, so that every user writes the same patch. */
const DEFAULT_DIFF_SETTINGS: Setting[] = [
  ['core.abbrev', 'auto'],
  ['core.attributesFile', ''],
  ['core.bigFileThreshold', '512m'],
  ['core.looseCompression', '1'],
  ['core.quotePath', 'true'],
  ['diff.indentHeuristic', 'true'],
  ['diff.renameLimit', '1000'],
  ['diff.suppressBlankEmpty', 'false'],
]

/** The width that `git format-patch` gives a diffstat. */
const DIFFSTAT_WIDTH = 72

export interface DiffOptions {
  /** The prefixes for old and new names, in place of `a/` and `b/`. */
  prefixes?: readonly [string, string]
  /** Returns the diffstat instead of the diff. */
  stat?: boolean
  colour?: boolean
}

function writeTexts(folder: string, texts: readonly string[]): string[] {
  return texts.map((text, at) => {
    const path = join(folder, String(at))
    writeFileSync(path, text, 'latin1')
    return path
  })
}

/** Returns the diff of the folder `prefix` between two commits or trees. Its paths are relative to that folder. */
export function diffCommits(
  repository: Repository,
  from: string,
  to: string,
  prefix: string,
  { prefixes = ['a/', 'b/'], stat, colour }: DiffOptions = {},
): string {
  const flags = [
    ...(stat ? [`--stat=${DIFFSTAT_WIDTH}`, '--summary'] : ['--patch', '--binary']),
    '--find-renames',
    `--src-prefix=${prefixes[0]}`,
    `--dst-prefix=${prefixes[1]}`,
    colour ? '--color' : '--no-color',
    ...(prefix === '' ? [] : [`--relative=${prefix}/`]),
  ]
  return repository.git
    .withSettings(DEFAULT_DIFF_SETTINGS)
    .bytes(['diff-tree', '-r', ...flags, from, to, '--'])
    .toString('latin1')
}

/** Returns the ranges of lines that differ between two texts. Lines are counted from 0. */
export function diffLines({ gitDir }: Repository, before: string, after: string): ChangedLines[] {
  // `git diff` obeys more of the user's settings than plumbing does, so these flags override them.
  const flags = [
    '--text',
    '--unified=0',
    '--inter-hunk-context=0',
    '--diff-algorithm=myers',
    '--no-color',
    '--no-ext-diff',
    '--no-textconv',
  ]
  const diff = withTemporaryFolder((folder) => {
    // git would convert the texts by any attributes that it finds, so it is given no repository.
    const { ok, stdout, stderr } = new Git({ top: folder, gitDir })
      .withEnvironment({ GIT_DIR: join(folder, 'none'), GIT_ATTR_NOSYSTEM: '1' })
      .withSettings([...DEFAULT_DIFF_SETTINGS, ['core.autocrlf', 'false']])
      .run(['diff', '--no-index', ...flags, '--', ...writeTexts(folder, [before, after])])
    // The exit status is not 0 if the texts differ.
    if (!ok && stdout.length === 0) throw new QgateError(`git diff failed: ${safeToShow(stderr)}`)
    return stdout.toString('latin1')
  })
  return [...diff.matchAll(HUNK_RANGES)].map(([, first, removed = '1', resultFirst, added = '1']) => ({
    start: Number(first) - (removed === '0' ? 0 : 1),
    resultStart: Number(resultFirst) - (added === '0' ? 0 : 1),
    removed: Number(removed),
    added: Number(added),
  }))
}

/**
 * Does a three-way merge, with conflict markers in the user's own style. If git regards a text as binary, the result is
 * `ours`, and does not count as clean.
 */
export function mergeTexts(
  repository: Repository,
  { ours, base, theirs }: Record<'ours' | 'base' | 'theirs', string>,
  theirName: string,
): { merged: string; isClean: boolean } {
  return withTemporaryFolder((folder) => {
    const files = writeTexts(folder, [ours, base, theirs])
    const labels = ['HEAD', `before ${theirName}`, theirName].map((label) => `-L${label}`)
    const isClean = repository.git.attempt(['merge-file', '--quiet', ...labels, '--', ...files]) !== undefined
    return { merged: readFileSync(files[0]!, 'latin1'), isClean }
  })
}
