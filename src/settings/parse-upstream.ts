// Reads the config's keys about upstream: `upstream`, a pin among the `sources`, and `vendored`.
import type { Node } from 'yaml'
import { tidyPath, whyUnsafe } from '../text/paths.js'
import { quote } from '../text/words.js'
import type { Vendored } from './config.js'
import { whyNotAllowedInConfig, whyNotRef, type ConfiguredPin } from './upstream.js'
import type { YamlReader } from './yaml-reader.js'

const PIN_KEYS = ['repository', 'ref', 'commit', 'path'] as const
const VENDORED_KEYS = ['folder', 'ignore'] as const

/** `what` names the pin in errors. The keys that it leaves out come from `defaults`. */
export function readPin(yaml: YamlReader, node: Node, what: string, defaults?: ConfiguredPin): ConfiguredPin {
  const values = yaml.valuesByKey(node, what, PIN_KEYS)
  const read = (key: string, whyNot: (text: string) => string | undefined): string | undefined => {
    const value = values.get(key)
    if (!value) return undefined
    const text = yaml.text(value, `The ${key} of ${what}`)
    const fault = whyNot(text)
    return fault ? yaml.fail(value, fault) : text
  }
  const repository = read('repository', whyNotAllowedInConfig)
  const ref = read('ref', whyNotPinnedRef)
  const commit = read('commit', whyNotCommit)?.toLowerCase()
  const pathNode = values.get('path')
  // A commit belongs to its ref, so the two are inherited only together.
  const version = ref === undefined && commit === undefined ? defaults : { ref, commit }
  return {
    repository: repository ?? defaults?.repository,
    ref: version?.ref,
    commit: version?.commit,
    path: pathNode ? readFolder(yaml, pathNode, `The path of ${what}`) : defaults?.path,
    place: yaml.placeOf(node),
  }
}

export function readVendored(yaml: YamlReader, node: Node): Vendored {
  const values = yaml.valuesByKey(node, 'vendored', VENDORED_KEYS)
  const [folderNode, ignoreNode] = [values.get('folder'), values.get('ignore')]
  const folder = folderNode ? readFolder(yaml, folderNode, 'The vendored folder') : ''
  if (folder === '') {
    yaml.fail(folderNode ?? node, 'vendored needs a folder inside the workspace, like "folder: vendor/zlib".')
  }
  const patterns = ignoreNode ? yaml.items(ignoreNode, 'ignore', "['docs/*']") : []
  const ignore = patterns.map((pattern) => yaml.text(pattern, 'Each pattern of ignore'))
  return { folder, ignore, place: yaml.placeOf(node) }
}

/** Reads a relative path, and gives it with forward slashes. The empty string is the top folder. */
function readFolder(yaml: YamlReader, node: Node, what: string): string {
  const text = yaml.text(node, what).replaceAll('\\', '/')
  const fault = whyUnsafe(text)
  if (fault) {
    yaml.fail(node, `${what}, ${quote(text)}, ${fault}. Give a relative path with no ".." or ".git" in it.`)
  }
  return tidyPath(`./${text}`)
}

function whyNotPinnedRef(ref: string): string | undefined {
  if (!ref.includes('*')) return whyNotRef('The ref', ref)
  return `The ref is ${quote(ref)}, but the config must pin one version. Give a pattern in the input "upstream-ref".`
}

function whyNotCommit(commit: string): string | undefined {
  if (/^[0-9a-f]{7,64}$/i.test(commit)) return undefined
  return `The commit is ${quote(commit)}, but must be a commit id of at least 7 hexadecimal digits. Give a tag or a branch as "ref".`
}
