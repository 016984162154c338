import { evaluate } from '../../src/gate/evaluate.js'
import { readQueue } from '../../src/queue/read-patches.js'
import { readQueueHead } from '../../src/queue/read-series.js'
import { REGULAR } from '../../src/patch/patch.js'

/** Runs the pure gate on files held in memory, which is quick enough for brute force. */
export async function gateInMemory(files, given = {}) {
  const paths = Object.keys(files)
  const under = (folder) =>
    paths.filter((path) => path.startsWith(`${folder}/`)).map((path) => path.slice(folder.length + 1))
  const list = (folder) =>
    new Map(under(folder).map((rest) => [rest.split('/')[0], rest.includes('/') ? 'folder' : 'file']))
  const has = (path) => Object.hasOwn(files, path)
  const queueFiles = { list, read: (path) => (has(path) ? Buffer.from(files[path], 'latin1') : 'missing') }
  const source = {
    submoduleAdvice: '',
    entry: (path) =>
      has(path) ? { content: files[path], mode: REGULAR } : under(path).length > 0 ? 'folder' : undefined,
    list: (folder) => [...list(folder).keys()],
  }
  const head = await readQueueHead(queueFiles, 'patches/series', given)
  return evaluate(readQueue(queueFiles, head), head.settings, { files: queueFiles, source })
}
