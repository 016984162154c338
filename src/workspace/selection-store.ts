import { readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { readText } from '../queue/read-series.js'
import { parseSelection } from '../guards/guard.js'
import { decodeText } from '../text/encoding.js'
import { parentOf, within } from '../text/paths.js'
import { DiskFiles } from './disk-files.js'
import { editText } from './edit-text.js'
import { seriesPathFrom, type Workspace } from './locate.js'
import { ifPresent, relativePath } from './paths.js'
import { findWorkTree } from './work-tree.js'

/** What `git qselect` set: one name on each line. */
export class SelectionStore {
  private readonly file: string
  private readonly origin: string
  private readonly text: string

  constructor(workspace: Workspace) {
    const { root, seriesPath } = workspace
    const beside = within(parentOf(seriesPath), 'guards')
    let text = readText(new DiskFiles(workspace), beside, 'seriesBytes')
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

  async save(guards: readonly string[]): Promise<void> {
    await editText(this.file, (old) => {
      const lineEnd = /\r\n?|\n/.exec(old)?.[0] ?? '\n'
      return guards.map((name) => name + lineEnd).join('')
    })
  }
}
