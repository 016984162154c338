// `fix: pin` writes the upstream revision that the run tried, which `upstream-ref` chose, to the config.
import { savedBytes } from '../queue/overlay-files.js'
import { sourceUnder } from '../settings/config.js'
import { setPin } from '../settings/edit-config.js'
import type { ConfiguredPin } from '../settings/upstream.js'
import { withText } from '../text/encoding.js'
import { compareVersions } from '../text/versions.js'
import { quote } from '../text/words.js'
import { noFixes, type FixResult, type FixJob, type QueueToFix } from './job.js'

/** What a tag has in front of its version number, such as the `v` of `v2.1`. */
const VERSION_PREFIX = /^\D*(?=\d+(?:[._-]\d|$))/
const PRE_RELEASE = /[-._~]?(alpha|beta|dev|pre|rc)[\w.]*$/i

/** Whether the run looked for a newer release, with a pattern such as `v2.*`, and found none. */
export function lacksNewerRelease(toFix: QueueToFix): boolean {
  const { settings, upstream: tried } = toFix
  const pinned = configuredPin(toFix).pinned?.ref
  if (!tried || pinned === undefined || !settings.given['upstream-ref']?.includes('*')) return false
  const [pinnedPrefix, triedPrefix] = [pinned, tried.ref].map((ref) => VERSION_PREFIX.exec(ref)?.[0])
  // A branch, a commit or a tag with another prefix has no version to compare with.
  if (pinnedPrefix === undefined || pinnedPrefix !== triedPrefix) return pinned === tried.ref
  // The release 2.0 is newer than a pin on 2.0-rc1.
  const order = compareVersions(tried.ref, pinned.replace(PRE_RELEASE, ''))
  return order < 0 || (order === 0 && !PRE_RELEASE.test(pinned))
}

export function pin(job: FixJob): FixResult {
  const { settings, files, configPath, upstream: tried } = job
  const result = noFixes()
  if (!tried || settings.given['upstream-ref'] === undefined) return result
  const leave = (why: string): FixResult => {
    const reason = `The pin is not moved to ${quote(tried.ref)} because ${why}.`
    return { ...result, unfixed: [{ patch: configPath, fix: 'pin', reason }] }
  }
  const { guard, pinned } = configuredPin(job)
  if (!pinned) {
    return leave(
      `the config has no "upstream". For a submodule, check out ${tried.commit} in it and commit that`,
    )
  }
  if (pinned.ref === tried.ref && tried.commit.startsWith(pinned.commit ?? '')) return result
  const readOnly = job.whyReadOnly(configPath)
  if (readOnly) return leave(`the config cannot be changed: ${readOnly}`)
  const saved = savedBytes(files, configPath)
  const edited = withText(saved, (text) => setPin(text, guard, tried) ?? text)
  if (edited === saved) return leave('the config has it in a form that cannot be edited')

  result.writes.set(configPath, edited)
  const [from, to] =
    pinned.ref === tried.ref ? [pinned.commit, tried.commit] : [pinned.ref ?? pinned.commit, tried.ref]
  const detail = `${from === undefined ? '' : `from ${quote(from)} `}to ${quote(to)}`
  result.fixes.push({ patch: configPath, fix: 'pin', detail })
  return result
}

/** The pin that `upstream-ref` overrides: the config's `upstream`, or that of the selected one of its `sources`. */
function configuredPin({ queue, settings }: QueueToFix): { guard?: string; pinned?: ConfiguredPin } {
  const { upstream, sources } = queue.config
  const guard = settings.sources.find((source) => source.pin?.overridden)?.guard
  return guard === undefined ? { pinned: upstream } : { guard, pinned: sourceUnder(sources, [guard])?.pin }
}
