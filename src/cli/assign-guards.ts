// The part of `git qguard` that edits the series. It is a separate file so that showing guards does not load it.
import { QgateError } from '../errors.js'
import { checkGuards } from '../gate/checks/guards.js'
import { rateFindings } from '../gate/findings.js'
import { QueueGuards } from '../queue/queue-guards.js'
import { distinctGuards, formatGuard, type Guard } from '../guards/guard.js'
import { replaceGuards } from '../series/edit.js'
import { parseSeries } from '../series/parse.js'
import type { Entry } from '../series/series.js'
import { decodeText, withText } from '../text/encoding.js'
import { parentOf, within } from '../text/paths.js'
import { quote } from '../text/words.js'
import { bytesOf } from '../workspace/file-bytes.js'
import type { OpenQueue } from '../stack/open-stack.js'

/** Replaces the guards of one patch in the series file, and returns warnings about the new ones. */
export async function assignGuards(
  { files, path, series, config, transaction }: OpenQueue,
  entry: Entry,
  guards: readonly Guard[],
): Promise<string[]> {
  const { name, line, pattern } = entry
  if (series.dialect === 'suse') {
    throw new QgateError(
      'git qguard does not edit the suse dialect, where a guard can cover several patches. Edit the file by hand.',
      { file: path },
    )
  }
  if (pattern !== undefined) {
    const where = series.isPattern
      ? `Write ${quote(pattern)} into a file ${quote(within(parentOf(path), 'series'))}, and give the patch a line there`
      : 'Give it a line of its own'
    throw new QgateError(
      `${quote(name)} comes from the pattern ${quote(pattern)}, whose guards it shares. ${where}: ${quote(`${name} ${guards.map((guard) => `#${formatGuard(guard)}`).join(' ')}`.trim())}. ` +
        'The pattern then leaves it out, and it is applied where its line is.',
      series.isPattern ? undefined : { file: path, line },
    )
  }
  const file = files.locate(path)!
  const was = bytesOf(file)
  const bytes = withText(was, (text) => replaceGuards(text, entry, distinctGuards(guards)))!
  await transaction.write({ files: [{ path: file, was, bytes }] })
  const edited = parseSeries(decodeText(bytes).text, series.dialect, path)
  const drafts = checkGuards({ path, series: edited, config }, new QueueGuards(edited, config))
  return rateFindings(drafts, config.rules)
    .filter(({ patch }) => patch === name)
    .map(({ message }) => `warning: ${message}`)
}
