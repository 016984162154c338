// Reads and saves the guards that `git qselect` has selected.
import { readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { readText } from '../queue/read-series.js'
import { parseSelection } from '../guards/guard.js'
import { decodeText, withText } from '../text/encoding.js'
import { parentOf, within } from '../text/paths.js'
import { DiskQueueFiles } from './disk-queue-files.js'
import { bytesOf, type Bytes } from './file-bytes.js'
import { seriesPathFrom, type Workspace } from './locate.js'
import { ifPresent, relativePath } from './paths.js'
import { findWorkTree } from './work-tree.js'

/**
 * The selection of one queue, as a file with one guard on each line. That is the file `guards` beside the series, if it
 * exists or there is no git repository. Otherwise it is a file in the repository's git folder.
 */
export class SelectionStore {
  private readonly file: string
  /** The path that messages call the file by. */
  private readonly origin: string
  private readonly text: string

  constructor(workspace: Workspace) {
    const { root, seriesPath } = workspace
    const beside = within(parentOf(seriesPath), 'guards')
    let text = readText(new DiskQueueFiles(workspace), beside, 'seriesBytes')
    const workTree = text === undefined ? findWorkTree(root) : undefined
    this.file = resolve(root, beside)
    if (workTree) {
      const queue = seriesPathFrom(workTree.top, workspace)
      this.file = join(workTree.gitDir, 'qgate', `${encodeURIComponent(queue).replaceAll('*', '%2A')}.guards`)
      text = ifPresent(() => decodeText(readFileSync(this.file)).text)
    }
    this.origin = relativePath(root, this.file)
    this.text = text ?? ''
  }

  guards(): string[] {
    return parseSelection(this.text, this.origin)
  }

  /**
   * Returns the write that would save the guards, in the encoding and with the line ends that the file has. The caller
   * makes the write through a transaction.
   */
  saving(guards: readonly string[]): { path: string; was: Bytes; bytes: Bytes } {
    const was = bytesOf(this.file)
    const bytes = withText(was, (old) => {
      const lineEnd = /\r\n?|\n/.exec(old)?.[0] ?? '\n'
      return guards.map((name) => name + lineEnd).join('')
    })
    return { path: this.file, was, bytes }
  }
}
