// Opens a queue and its source from an object that maps paths to text, so that a test touches no disk.
import { evaluateOnSource } from '../../src/gate/verify/evaluate-on-source.js'
import { REGULAR } from '../../src/patch/patch.js'
import { Budget } from '../../src/proof/budget.js'
import { groupFiles } from '../../src/queue/file-groups.js'
import { QueueGuards } from '../../src/queue/queue-guards.js'
import { readQueue } from '../../src/queue/read-patches.js'
import { readQueueOutline } from '../../src/queue/read-series.js'

export async function openInMemory(files, given = {}) {
  const paths = Object.keys(files)
  const under = (folder) => {
    const lead = folder === '' ? '' : `${folder}/`
    return paths.filter((path) => path.startsWith(lead)).map((path) => path.slice(lead.length))
  }
  const list = (folder) =>
    new Map(under(folder).map((rest) => [rest.split('/')[0], rest.includes('/') ? 'folder' : 'file']))
  const has = (path) => Object.hasOwn(files, path)
  const queueFiles = { list, read: (path) => (has(path) ? Buffer.from(files[path], 'latin1') : 'missing') }
  const entries = new Map(paths.map((path) => [path, { content: files[path], mode: REGULAR }]))
  const source = {
    submoduleAdvice: '',
    entry: (path) => entries.get(path) ?? (under(path).length > 0 ? 'folder' : undefined),
    list: (folder) => [...list(folder).keys()],
  }
  const outline = await readQueueOutline(queueFiles, 'patches/series', given)
  return { queue: readQueue(queueFiles, outline), settings: outline.settings, files: queueFiles, source }
}

/** Runs the pure gate on files held in memory, which is quick enough for brute force. */
export async function gateInMemory(files, given = {}) {
  const { queue, settings, ...inputs } = await openInMemory(files, given)
  return evaluateOnSource(queue, settings, inputs)
}

export async function proofContextInMemory(files, given = {}) {
  const { queue, settings, source } = await openInMemory(files, { verify: 'all', ...given })
  const { space } = new QueueGuards(queue.series, queue.config)
  const groups = groupFiles(queue.patches)
  return { queue, groups, space, source, fuzz: settings.fuzz, budget: new Budget(settings.budget) }
}
