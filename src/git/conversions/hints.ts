// Tells, without starting git, whether a checkout might convert a file.
//
// It searches the text of git's config and attribute files for the settings that cause a conversion. A false alarm is
// harmless, because the caller then asks git (converter.ts). Settings that act only on `git add`, such as
// `core.autocrlf=input`, do not count. Most checkouts convert nothing, and not asking git saves a seventh of the time
// that verifying a queue of 16 patches to dwm takes.
import { readFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { remembered } from '../../collections.js'
import { rethrowIfBug } from '../../errors.js'
import { baseNameOf, parentOf, within } from '../../text/paths.js'
import { lstatOf, statOf } from '../../workspace/paths.js'
import { commonDirOf, type WorkTree } from '../../workspace/work-tree.js'

/** How git converts a file. `content` stands for a filter, `ident` or `working-tree-encoding`. */
export type Conversion = 'line-ends' | 'content'

/** Returns the `.gitattributes` at a path from the top of the repository, as a byte string. */
export type AttributeFiles = (path: string) => string | undefined

export const ATTRIBUTES_FILE = '.gitattributes'

const SYSTEM_FOLDERS = ['/etc', '/usr/local/etc', '/opt/homebrew/etc']
const MOST_NESTED_INCLUDES = 10
const CONVERTS_CONTENT = /\s(filter=|ident(\s|$)|working-tree-encoding=)/
const CONVERTS_LINE_ENDS = /\seol=crlf/
const WRITES_CRLF = /\bautocrlf\b(?!\W*(false|input)\b)|\beol\W+crlf/i
const IGNORES_FILE_MODE = /\bfilemode\b(?!\W*true\b)/i

/** A line of an attribute file that converts some paths. All of those end in `suffix`, such as ".bat" for "*.bat". */
interface AttributeLine {
  suffix: string
  conversion: Conversion
}

export class ConversionHints {
  /** With `core.fileMode=false`, the executable bit on disk means nothing. */
  readonly mayIgnoreFileMode: boolean
  private readonly mayWriteCrlf: boolean
  private readonly rulesOutsideTree: AttributeLine[]
  private readonly rulesByFolder = new Map<string, AttributeLine[]>()

  constructor(
    workTree: WorkTree,
    private readonly attributeFiles: AttributeFiles,
  ) {
    const config = allConfigText(workTree)
    // Git for Windows converts line ends by default. That setting is in its install folder, which could be anywhere.
    this.mayWriteCrlf = process.platform === 'win32' || WRITES_CRLF.test(config)
    this.mayIgnoreFileMode = IGNORES_FILE_MODE.test(config)
    this.rulesOutsideTree = [
      join(commonDirOf(workTree), 'info', 'attributes'),
      join(userConfigFolder(), 'attributes'),
      ...SYSTEM_FOLDERS.map((folder) => join(folder, 'gitattributes')),
      ...pathsNamedIn(config, 'attributesfile', workTree.top),
    ].flatMap((path) => rulesIn(textIfReadable(path)))
  }

  /** Returns the strongest conversion that a checkout might apply. The path starts at the top of the repository. */
  conversionOf(path: string): Conversion | undefined {
    const rules = this.rulesFor(parentOf(path)).filter(({ suffix }) => path.toLowerCase().endsWith(suffix))
    if (rules.some(({ conversion }) => conversion === 'content')) return 'content'
    return rules.length > 0 || this.mayWriteCrlf ? 'line-ends' : undefined
  }

  private rulesFor(folder: string): AttributeLine[] {
    return remembered(this.rulesByFolder, folder, () => [
      ...(folder === '' ? this.rulesOutsideTree : this.rulesFor(parentOf(folder))),
      ...rulesIn(this.attributeFiles(within(folder, ATTRIBUTES_FILE)) ?? ''),
    ])
  }
}

/** Reads attribute files from the work tree. Like git, it ignores one that is a link. */
export function attributeFilesOnDisk({ top }: WorkTree): AttributeFiles {
  return (path) => (lstatOf(join(top, path))?.isFile() ? readFileSync(join(top, path), 'latin1') : undefined)
}

export function isAttributesFile(path: string): boolean {
  return baseNameOf(path) === ATTRIBUTES_FILE
}

function rulesIn(text: string): AttributeLine[] {
  return text.split('\n').flatMap((line): AttributeLine[] => {
    const [pattern = '#'] = /\S+/.exec(line) ?? []
    const convertsContent = CONVERTS_CONTENT.test(line)
    if (pattern.startsWith('#') || !(convertsContent || CONVERTS_LINE_ENDS.test(line))) return []
    // A macro can apply to any path, and a quoted pattern may contain a space, so neither has a known suffix.
    const suffix = /^(\[attr\]|")/.test(pattern) ? '' : /[\w.-]*$/.exec(pattern.slice(-100))![0]
    return [{ suffix: suffix.toLowerCase(), conversion: convertsContent ? 'content' : 'line-ends' }]
  })
}

/**
 * Joins the text of every config file that git may read, of every file that those may include, and of the settings in
 * the environment.
 */
function allConfigText(workTree: WorkTree): string {
  const { env } = process
  const files = [
    ...(env.GIT_CONFIG_NOSYSTEM ? [] : SYSTEM_FOLDERS.map((folder) => join(folder, 'gitconfig'))),
    join(homeFolder(), '.gitconfig'),
    join(userConfigFolder(), 'config'),
    ...[env.GIT_CONFIG_SYSTEM, env.GIT_CONFIG_GLOBAL].flatMap((path) => path ?? []),
    join(commonDirOf(workTree), 'config'),
    join(workTree.gitDir, 'config.worktree'),
  ]
  const fromEnvironment = Object.keys(env)
    .filter((name) => name.startsWith('GIT_CONFIG_KEY_'))
    .map((name) => `${env[name]} = ${env[name.replace('KEY', 'VALUE')]}`)
  return [...files.map((file) => withIncludes(file, 0)), ...fromEnvironment, env.GIT_CONFIG_PARAMETERS].join(
    '\n',
  )
}

function withIncludes(file: string, depth: number): string {
  const text = textIfReadable(file)
  const included = depth < MOST_NESTED_INCLUDES ? pathsNamedIn(text, 'path', dirname(file)) : []
  return [text, ...included.map((each) => withIncludes(each, depth + 1))].join('\n')
}

/** Returns the values of `key` in a config's text, as absolute paths. A relative one starts at the folder `from`. */
function pathsNamedIn(config: string, key: string, from: string): string[] {
  const values = config.matchAll(new RegExp(String.raw`\b${key}'?\s*=\s*["']?([^"'\r\n;#]+)`, 'gi'))
  return [...values].map(([, path]) => resolve(from, path!.trim().replace(/^~(?=\/)/, homeFolder())))
}

/** git takes the home folder from the environment alone, so this does too. */
function homeFolder(): string {
  return process.env.HOME ?? process.env.USERPROFILE ?? '/'
}

function userConfigFolder(): string {
  return join(process.env.XDG_CONFIG_HOME || join(homeFolder(), '.config'), 'git')
}

/** Returns an empty text for a file that cannot be read, since git gets no settings from such a file either. */
function textIfReadable(path: string): string {
  try {
    return statOf(path)?.isFile() ? readFileSync(path, 'utf8') : ''
  } catch (error) {
    rethrowIfBug(error)
    return ''
  }
}
