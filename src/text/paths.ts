// Relative paths with forward slashes, as patches and series write them. Nothing here touches the disk.
import { quote } from './words.js'

/** Windows drops trailing dots and spaces, and has short names, so all of these reach .git or .hg. */
const REPOSITORY_FOLDER = /(^|[/\\])(\.git|git~1|\.hg)[. ]*($|[:/\\])/i
const PARENT_FOLDER = /(^|[/\\])\.\.[. ]*($|[/\\])/
/** HFS+ ignores these invisible characters in a name, so they could disguise ".git". */
const IGNORED_BY_MACOS = /[\u200c-\u200f\u202a-\u202e\u206a-\u206f\ufeff]/g
/** Windows opens a device for these names, in any folder and with any extension. */
const WINDOWS_DEVICE = /^(con|conin\$|conout\$|prn|aux|nul|com[1-9¹²³]|lpt[1-9¹²³]) *(?=\.|$)/i
const FORBIDDEN_ON_WINDOWS = /[<>:"|?*\\\0-\x1f]/

/**
 * Says why a relative path is not safe on some system, in words that follow the path in a sentence. Returns undefined
 * for a safe path.
 */
export function whyUnsafe(path: string): string | undefined {
  if (path.length > 4096) return 'is longer than any system allows'
  if (path.includes('\0')) return 'holds a control character'
  if (/^([/\\]|[a-z]:[/\\])/i.test(path)) return 'is an absolute path'
  if (PARENT_FOLDER.test(path)) return 'leaves its folder'
  if (REPOSITORY_FOLDER.test(path.replace(IGNORED_BY_MACOS, ''))) {
    return "enters the repository's own folder (.git or .hg)"
  }
  return undefined
}

/** Like `whyUnsafe`, but says why Windows cannot hold a file at this path. */
export function whyNotOnWindows(path: string): string | undefined {
  const [character] = FORBIDDEN_ON_WINDOWS.exec(path) ?? []
  if (character) return `has ${quote(character)} in it, which Windows does not allow in a name`
  for (const part of path.split('/')) {
    const [, device] = WINDOWS_DEVICE.exec(part) ?? []
    if (device) return `has the name ${quote(device)} in it, which Windows reserves for a device`
    if (/[. ]$/.test(part)) return 'has a name that ends in a dot or a space, which Windows would drop'
  }
  return undefined
}

/** Drops `.` parts and empty parts. A path with neither `./` nor `//` in it stays as it is, even `a/.` or `a/`. */
export function tidyPath(path: string): string {
  if (!path.includes('./') && !path.includes('//')) return path
  const parts = path.split('/').filter((part) => part !== '' && part !== '.')
  return (path.startsWith('/') ? '/' : '') + parts.join('/')
}

/** Returns the folder that holds the path. The empty string is the top folder. */
export function parentOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')))
}

export function baseNameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1)
}

/** Joins a folder and a name with a slash. The empty string is the top folder. */
export function within(folder: string, name: string): string {
  return folder && name ? `${folder}/${name}` : folder || name
}

/** Whether the path lies inside the folder. The empty string is the top folder. */
export function isUnder(folder: string, path: string): boolean {
  return folder === '' || path.startsWith(`${folder}/`)
}

/** The inverse of `within`: the part of `path` after `folder`, which must contain it. */
export function pathFrom(folder: string, path: string): string {
  return folder === '' ? path : path.slice(folder.length + 1)
}

/** The folders above a path, outermost first. */
export function ancestorsOf(path: string): string[] {
  const folders = []
  for (let slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
    folders.push(path.slice(0, slash))
  }
  return folders
}
