import { compareSeries } from '../../src/gate/compare.js'
import { verdictOf } from '../../src/gate/verdict.js'
import { evaluateOnSource } from '../../src/gate/verify/evaluate-on-source.js'
import { renderMarkdown } from '../../src/report/markdown.js'
import { reviewQueue } from '../../src/review/review.js'
import { openInMemory } from './memory.js'

const sourceFiles = (files) =>
  JSON.stringify(Object.entries(files).filter(([path]) => !path.startsWith('patches/')))

/**
 * Reviews `headFiles` against `baseFiles`, with no git. If `knowsBaseSource` is false, the base's source cannot be
 * read, as when a job unpacks the source from an archive.
 */
export async function reviewInMemory(
  baseFiles,
  headFiles,
  given = { verify: 'all' },
  knowsBaseSource = true,
) {
  const base = await openInMemory(baseFiles, given)
  const { queue, settings, files, source } = await openInMemory(headFiles, given)
  const hasSource = settings.verify !== 'none'
  const head = evaluateOnSource(queue, settings, { files, source: hasSource ? source : undefined })
  const isSame = sourceFiles(baseFiles) === sourceFiles(headFiles)
  const change = isSame ? 'same' : knowsBaseSource ? 'changed' : 'unknown'
  const sources = { head: source, base: { same: source, changed: base.source }[change], fuzz: settings.fuzz }
  const { review, outcome } = await reviewQueue({
    head,
    base: { ...base, unchanged: new Set() },
    sourceChanges: new Map([[undefined, change]]),
    openSources: hasSource ? async () => new Map([[undefined, sources]]) : undefined,
    diffFolder: '',
  })
  const comparison = {
    base: 'base',
    ...compareSeries(base.queue, head, () => false),
    source: change,
    ...outcome,
  }
  const verdict = { ...verdictOf(head, head.findings, { comparison }), review }
  return { ...outcome, review, verdict, summary: (room = 65_000) => renderMarkdown(verdict, room, 'the log') }
}
