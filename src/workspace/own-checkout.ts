// Finds which of the checkouts in a workspace is the workflow's own repository, since GitHub takes the paths of
// annotations from the top of that repository.
import { resolve } from 'node:path'
import { remembered } from '../collections.js'
import { ancestorsOf, pathFrom } from '../text/paths.js'
import { configTextOf, workTreeAt, type WorkTree } from './work-tree.js'

/**
 * Returns a function that turns a path from the workspace's root into a path from the top of `repository`, which is
 * `owner/name`. Of the checkouts that hold the path, the innermost with that remote is used, or else the outermost.
 */
export function repositoryPaths(root: string, repository: string | undefined): (path: string) => string {
  const kinds = new Map<string, 'own' | 'other' | undefined>()
  const kindOf = (folder: string): 'own' | 'other' | undefined =>
    remembered(kinds, folder, () => {
      const workTree = workTreeAt(resolve(root, folder))
      return workTree && (repository && hasRemote(workTree, repository) ? 'own' : 'other')
    })
  return (path) => {
    if (path.startsWith('../')) return path
    const folders = ['', ...ancestorsOf(path)]
    const top = folders.findLast((folder) => kindOf(folder) === 'own') ?? folders.find(kindOf)
    return pathFrom(top ?? '', path)
  }
}

/** Whether a remote's URL names the repository. The config is read directly, so that planning starts no git process. */
function hasRemote(workTree: WorkTree, repository: string): boolean {
  return [
    ...configTextOf(workTree).matchAll(/^\s*url\s*=.*[/:]([^/:\s]+\/[^/\s]+?)(?:\.git)?\/?\s*$/gm),
  ].some(([, name]) => name!.toLowerCase() === repository.toLowerCase())
}
