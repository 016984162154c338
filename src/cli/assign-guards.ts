import { QgateError } from '../errors.js'
import { checkGuards } from '../gate/checks/guards.js'
import { QueueGuards } from '../queue/queue-guards.js'
import { distinctGuards, formatGuard, type Guard } from '../guards/guard.js'
import { replaceGuards } from '../series/edit.js'
import { parseSeries } from '../series/parse.js'
import type { Entry } from '../series/series.js'
import { parentOf, within } from '../text/paths.js'
import { quote } from '../text/words.js'
import { editText } from '../workspace/edit-text.js'
import type { OpenQueue } from '../stack/open-stack.js'

/** Replaces the guards of one patch in the series file, and gives warnings about the new ones. */
export async function assignGuards(
  { files, path, series, config }: OpenQueue,
  { name, line, pattern }: Entry,
  guards: readonly Guard[],
): Promise<string[]> {
  if (series.dialect === 'suse') {
    throw new QgateError(
      'git qguard does not edit the suse dialect, where a guard can cover several patches. Edit the file by hand.',
      { file: path },
    )
  }
  if (pattern !== undefined) {
    const where = series.implied
      ? `Write ${quote(pattern)} into a file ${quote(within(parentOf(path), 'series'))}, and give the patch a line there`
      : 'Give it a line of its own'
    throw new QgateError(
      `${quote(name)} comes from the pattern ${quote(pattern)}, whose guards it shares. ${where}: ${quote(`${name} ${guards.map((guard) => `#${formatGuard(guard)}`).join(' ')}`.trim())}. ` +
        'The pattern then leaves it out, and it goes on where its line stands.',
      series.implied ? undefined : { file: path, line },
    )
  }
  const distinct = distinctGuards(guards)
  let edited = series
  await editText(files.locate(path)!, (text) => {
    // Another command may have written since the series was read.
    const listings = parseSeries(text, series.dialect, path).entries.filter((entry) => entry.name === name)
    const entry = listings.find((each) => each.line === line) ?? listings[0]
    if (!entry) throw new QgateError(`${quote(name)} has just left the series.`)
    const result = replaceGuards(text, entry, distinct)
    edited = parseSeries(result, series.dialect, path)
    return result
  })
  const unrated = checkGuards({ path, series: edited, config }, new QueueGuards(edited, config))
  return unrated.filter(({ patch }) => patch === name).map(({ message }) => `warning: ${message}`)
}
