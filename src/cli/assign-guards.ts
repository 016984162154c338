import { resolve } from 'node:path'
import { QgateError } from '../errors.js'
import { checkGuards } from '../gate/checks/guards.js'
import { QueueGuards } from '../queue/queue-guards.js'
import { distinctGuards, type Guard } from '../guards/guard.js'
import { replaceGuards } from '../series/edit.js'
import { parseSeries } from '../series/parse.js'
import type { Entry } from '../series/series.js'
import { editText } from '../workspace/edit-text.js'
import { entryNamed, type OpenQueue } from './open-queue.js'

/** Replaces the guards of one patch in the series file, and gives warnings about the new ones. */
export async function assignGuards(
  { workspace, path, series, config }: OpenQueue,
  { name, index }: Entry,
  guards: readonly Guard[],
): Promise<string[]> {
  if (series.dialect === 'suse') {
    throw new QgateError(
      'git qguard does not edit the suse dialect, where a guard can cover several patches. Edit the file by hand.',
      { file: path },
    )
  }
  const distinct = distinctGuards(guards)
  let edited = series
  await editText(resolve(workspace.root, path), (text) => {
    // Another command may have written since the series was read.
    const current = parseSeries(text, series.dialect, path)
    const result = replaceGuards(
      text,
      current.entries[index]?.name === name ? current.entries[index] : entryNamed(current, name),
      distinct,
    )
    edited = parseSeries(result, series.dialect, path)
    return result
  })
  const unrated = checkGuards({ path, series: edited, config }, new QueueGuards(edited, config))
  return unrated.filter(({ patch }) => patch === name).map(({ message }) => `warning: ${message}`)
}
