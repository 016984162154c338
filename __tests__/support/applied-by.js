// Asks qgate what a tool would do with a patch, and runs the real tool to see.
import { evaluate } from '../../src/gate/verify/evaluate-on-source.js'
import { EXECUTABLE, LINK } from '../../src/patch/patch.js'
import { checkPortable } from '../../src/rules/applied-by/check-portable.js'
import { folder, tool, treeOf } from './folders.js'
import { openInMemory } from './memory.js'

const asBytes = (files) =>
  Object.fromEntries(Object.entries(files).map(([path, content]) => [path, Buffer.from(content, 'latin1')]))

/** `tree` is undefined if qgate itself cannot apply the patch. */
export async function predict(name, source, patch, options = []) {
  const files = { ...source, 'patches/series': `p ${options.join(' ')}\n`, 'patches/p': patch }
  const { queue, settings, ...inputs } = await openInMemory(files, { verify: 'selection' })
  const evaluation = evaluate(queue, settings, inputs)
  if (!evaluation.tree) return {}
  const tree = { ...source }
  for (const [path, file] of evaluation.tree.changed) {
    if (!file) delete tree[path]
    else if (file.mode === LINK) tree[path] = { link: file.content }
    else tree[path] = file.mode === EXECUTABLE ? { executable: file.content } : file.content
  }
  return { tree, finding: checkPortable(name, evaluation, inputs)[0] }
}

/** The tree that the real tool leaves, or undefined if it fails. */
export function runTool(name, source, patch, options = []) {
  const root = folder(asBytes(source))
  const args =
    name === 'git'
      ? ['apply', '-p1', ...options.filter((option) => !option.startsWith('--fuzz'))]
      : ['-p1', '--batch', '--forward', '--no-backup-if-mismatch', '--reject-file=-', ...options]
  const { code } = tool(root, name, args, Buffer.from(patch, 'latin1'))
  return code === 0 ? treeOf(root) : undefined
}
