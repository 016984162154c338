// `fix: pin` writes the upstream revision that was tried to the config.
import { isMap, isScalar, parseDocument, type Scalar } from 'yaml'
import { savedBytes } from '../queue/overlay-files.js'
import { withText } from '../text/encoding.js'
import { compareVersions } from '../text/versions.js'
import { quote } from '../text/words.js'
import { noFixes, type FixResult, type Job, type QueueToFix } from './job.js'

const PRE_RELEASE = /[-._~]?(alpha|beta|dev|pre|rc)[\w.]*$/i

/** Whether the run looked for a newer release, with a pattern such as `v2.*`, and found none. */
export function lacksNewerRelease({ settings, queue, upstream: tried }: QueueToFix): boolean {
  const pinned = queue.config.upstream?.ref
  if (!tried || pinned === undefined || !settings.given['upstream-ref']?.includes('*')) return false
  const [pinnedName, triedName] = [pinned, tried.ref].map((ref) => /^\D*(?=\d+(?:[._-]\d|$))/.exec(ref)?.[0])
  // A branch or a commit has no version to compare with.
  if (pinnedName === undefined || pinnedName !== triedName) return pinned === tried.ref
  const order = compareVersions(tried.ref, pinned.replace(PRE_RELEASE, ''))
  return order < 0 || (order === 0 && !PRE_RELEASE.test(pinned))
}

export function pin(job: Job): FixResult {
  const { queue, settings, files, configPath, upstream: tried } = job
  const { upstream, sources } = queue.config
  const result = noFixes()
  if (!tried || settings.given['upstream-ref'] === undefined) return result
  const leave = (why: string): FixResult => {
    const reason = `The pin is not moved to ${quote(tried.ref)} because ${why}.`
    return { ...result, unfixed: [{ patch: configPath, fix: 'pin', reason }] }
  }
  if (sources.length > 0) return leave('the config has "sources", whose refs are edited by hand')
  if (!upstream) {
    return leave(
      `the config has no "upstream". For a submodule, check out ${tried.commit} in it, and commit that`,
    )
  }

  if ((upstream.ref ?? upstream.commit) === undefined)
    return leave('the config has no "ref" to replace. Add one')

  const values = {
    ...(upstream.ref !== undefined && upstream.ref !== tried.ref && { ref: tried.ref }),
    ...(upstream.commit !== undefined && upstream.commit !== tried.commit && { commit: tried.commit }),
  }
  if (Object.keys(values).length === 0) return result
  const readOnly = job.whyReadOnly(configPath)
  if (readOnly) return leave(`the config cannot be changed: ${readOnly}`)
  const saved = savedBytes(files, configPath)
  const edited = withText(saved, (text) => withUpstreamValues(text, values) ?? text)
  if (edited === saved) return leave('its "upstream" is written in a way that cannot be edited')
  result.writes.set(configPath, edited)
  const [from, to] = values.ref ? [upstream.ref!, tried.ref] : [upstream.commit!, tried.commit]
  result.fixes.push({ patch: configPath, fix: 'pin', detail: `from ${from} to ${to}` })
  return result
}

/** The config with new values for keys of its `upstream`, and every other character as it was. */
function withUpstreamValues(text: string, values: Record<string, string>): string | undefined {
  // Each stand-in is as long as what it stands for, so that offsets hold.
  const plain = text.replace(/\r(?!\n)/g, '\n').replace(/[\t\u00a0]/g, ' ')
  const upstream = parseDocument(plain, { schema: 'failsafe' }).get('upstream', true)
  const edits: { start: number; end: number; text: string }[] = []
  for (const [key, value] of Object.entries(values)) {
    const node = isMap(upstream) ? upstream.get(key, true) : undefined
    if (!isScalar(node) || node.type?.startsWith('BLOCK')) return undefined
    edits.push({ start: node.range![0], end: node.range![1], text: inStyleOf(node, value) })
  }
  return edits
    .sort((a, b) => b.start - a.start)
    .reduce((edited, edit) => edited.slice(0, edit.start) + edit.text + edited.slice(edit.end), text)
}

/** Other tools would read a bare 2.10 as the number 2.1, so such a value gets quotes. */
function inStyleOf({ type }: Scalar, value: string): string {
  if (type === 'QUOTE_DOUBLE') return JSON.stringify(value)
  const canBeBare = /^\w[\w./+-]*$/.test(value) && Number.isNaN(Number(value))
  return type === 'PLAIN' && canBeBare ? value : `'${value.replaceAll("'", "''")}'`
}
