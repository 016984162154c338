// Asks qgate what a tool would do with a patch, and runs the real tool to see.
import { fixQueue } from '../../src/fix/fix-queue.js'
import { withHints } from '../../src/fix/hints.js'
import { evaluateOnSource } from '../../src/gate/verify/evaluate-on-source.js'
import { EXECUTABLE, LINK } from '../../src/patch/patch.js'
import { checkPortable } from '../../src/rules/applied-by/check-portable.js'
import { withProjectRules } from '../../src/run/project-rules.js'
import { folder, tool, treeOf } from './folders.js'
import { openInMemory } from './memory.js'

const asBytes = (files) =>
  Object.fromEntries(Object.entries(files).map(([path, content]) => [path, Buffer.from(content, 'latin1')]))

function filesOf(source, patch, options) {
  return { ...source, 'patches/series': `p ${options.join(' ')}\n`, 'patches/p': patch }
}

/**
 * Returns qgate's `tree`, and its `finding` about the tool `name`. There is no tree if qgate cannot apply the patch.
 */
export async function predict(name, source, patch, options = []) {
  const { queue, settings, ...inputs } = await openInMemory(filesOf(source, patch, options), {
    verify: 'selection',
  })
  const evaluation = evaluateOnSource(queue, settings, inputs)
  if (!evaluation.tree) return {}
  const tree = { ...source }
  for (const [path, file] of evaluation.tree.changed) {
    if (!file) delete tree[path]
    else if (file.mode === LINK) tree[path] = { link: file.content }
    else tree[path] = file.mode === EXECUTABLE ? { executable: file.content } : file.content
  }
  return { tree, finding: checkPortable(name, evaluation, inputs)[0] }
}

/** Whether the finding promises that `fix: refresh` helps, and the patch as that leaves it. */
export async function refreshFor(name, source, patch, options) {
  const open = async (given) => ({
    ...(await openInMemory(filesOf(source, patch, options), { 'applied-by': name, ...given })),
    configPath: 'patches/qgate.yml',
    whyReadOnly: () => undefined,
  })
  const checked = await open({ verify: 'all' })
  const evaluation = await withProjectRules(
    evaluateOnSource(checked.queue, checked.settings, checked),
    checked,
  )
  const { fix } = (await withHints(checked, evaluation)).find(({ rule }) => rule === 'not-portable')
  const { writes } = await fixQueue(await open({ fix: 'refresh' }))
  return { isPromised: fix === 'refresh', refreshed: writes.get('patches/p')?.toString('latin1') ?? patch }
}

function argumentsFor(name, options) {
  return name === 'git'
    ? ['apply', '-p1', ...options.filter((option) => !option.startsWith('--fuzz'))]
    : ['-p1', '--batch', '--forward', '--no-backup-if-mismatch', '--reject-file=-', ...options]
}

/** The tree that the real tool leaves, or undefined if it fails. */
export function runTool(name, source, patch, options = []) {
  const root = folder(asBytes(source))
  const { code } = tool(root, name, argumentsFor(name, options), Buffer.from(patch, 'latin1'))
  return code === 0 ? treeOf(root) : undefined
}

/** Like `runTool` for many cases. A shell starts a program several times as fast as Node does. */
export function runToolOnEach(name, cases) {
  const patches = folder(asBytes({ ...cases.map(({ patch }) => patch) }))
  const roots = cases.map(({ source }) => folder(asBytes(source)))
  const lines = cases.map(({ options }, at) => {
    const command = [name, ...argumentsFor(name, options)].join(' ')
    return `cd '${roots[at]}' && ${command} <'${patches}/${at}' >&2; echo $?\n`
  })
  const codes = tool(patches, 'sh', [], lines.join('')).stdout.split('\n')
  return roots.map((root, at) => (codes[at] === '0' ? treeOf(root) : undefined))
}
