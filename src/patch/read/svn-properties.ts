// Reads the "Property changes" that Subversion writes below a file's diff.
import { EXECUTABLE, REGULAR, type FileDiff } from '../patch.js'
import type { PatchReader } from './reader.js'

const TITLE = 'Property changes on: '
const PROPERTY = /^(Added|Deleted|Modified|Name): (\S+)$/
const VALUE = /^([ +\\-]|##|_+$|$)/

export function atProperties(reader: PatchReader): boolean {
  return reader.startsWith(TITLE)
}

/**
 * Reads a list of property changes. Only two properties matter to a tree: svn:executable, which becomes the file's
 * mode, and svn:special (a link), which is refused.
 */
export function readProperties(reader: PatchReader, diff: FileDiff): void {
  const name = reader.content.slice(TITLE.length)
  const isOwn = [diff.old, diff.new].some((side) => `/${side.name}`.endsWith(`/${name}`))
  for (reader.advance(); !reader.done && !reader.startsWith('--- '); reader.advance()) {
    const [, action, property] = PROPERTY.exec(reader.content) ?? []
    if (!action && !VALUE.test(reader.content)) return
    if (property !== 'svn:executable' && property !== 'svn:special') continue
    // The caller reports the line that is left unread as a stray change.
    if (!isOwn || property === 'svn:special') return
    const removed = action === 'Deleted' || (action === 'Name' && /^ +-/.test(reader.peek()))
    diff.old.mode = removed ? EXECUTABLE : REGULAR
    diff.new.mode = removed ? REGULAR : EXECUTABLE
  }
}
