// git's own diff and merge, on texts that are in no commit. Texts are byte strings.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Run } from '../patch/edit/rehunk.js'
import { removeFile } from '../workspace/remove.js'
import type { Repository } from './repository.js'

const RANGES = /(?<=\n)@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/g

/** Runs `work` with an empty folder in git's own. */
export function withScratch<T>({ gitDir }: Repository, work: (folder: string) => T): T {
  mkdirSync(join(gitDir, 'qgate'), { recursive: true })
  const folder = mkdtempSync(join(gitDir, 'qgate', 'scratch-'))
  try {
    return work(folder)
  } finally {
    for (const name of readdirSync(folder)) removeFile(join(folder, name))
    rmdirSync(folder)
  }
}

function saved(folder: string, texts: readonly string[]): string[] {
  return texts.map((text, at) => {
    const path = join(folder, String(at))
    writeFileSync(path, text, 'latin1')
    return path
  })
}

export function diffLines(repository: Repository, before: string, after: string): Run[] {
  const { git } = repository
  const ids = withScratch(repository, (folder) =>
    git.text(['hash-object', '-w', '--no-filters', '--', ...saved(folder, [before, after])]).split('\n'),
  )
  const flags = [
    '--text',
    '--unified=0',
    '--inter-hunk-context=0',
    '--no-color',
    '--no-ext-diff',
    '--no-textconv',
    '--no-relative',
  ]
  return [
    ...git
      .bytes(['diff', ...flags, ...ids, '--'])
      .toString('latin1')
      .matchAll(RANGES),
  ].map(([, first, removed = '1', resultFirst, added = '1']) => ({
    start: Number(first) - (removed === '0' ? 0 : 1),
    resultStart: Number(resultFirst) - (added === '0' ? 0 : 1),
    removed: Number(removed),
    added: Number(added),
  }))
}

/** With markers in the user's own style. If git takes a side for binary, the result is `ours` and is not clean. */
export function mergeTexts(
  repository: Repository,
  { ours, base, theirs }: Record<'ours' | 'base' | 'theirs', string>,
  theirName: string,
): { merged: string; isClean: boolean } {
  return withScratch(repository, (folder) => {
    const files = saved(folder, [ours, base, theirs])
    const labels = ['HEAD', `before ${theirName}`, theirName].map((label) => `-L${label}`)
    const isClean = repository.git.attempt(['merge-file', '--quiet', ...labels, '--', ...files]) !== undefined
    return { merged: readFileSync(files[0]!, 'latin1'), isClean }
  })
}
