// Windows drops trailing dots and spaces and has short names; macOS ignores some invisible characters.
const REPOSITORY_FOLDER = /^(\.git|git~1|\.hg)[. ]*(:.*)?$/i
const IGNORED_BY_MACOS = /[\u200c-\u200f\u202a-\u202e\u206a-\u206f\ufeff]/g
const PLAIN_PATH = /^(?:\w[\w.+-]*\/)*\w[\w.+-]*$/

/** Why a relative path is not safe on some system, as words that follow the path in a sentence. */
export function whyUnsafe(path: string): string | undefined {
  if (path.length > 4096) return 'is longer than any system allows'
  if (PLAIN_PATH.test(path)) return undefined
  if (path.includes('\0')) return 'holds a control character'
  if (/^([/\\]|[a-z]:[/\\])/i.test(path)) return 'is an absolute path'
  for (const part of path.split(/[/\\]/)) {
    if (/^\.\.[. ]*$/.test(part)) return 'leaves its folder'
    if (REPOSITORY_FOLDER.test(part.replace(IGNORED_BY_MACOS, ''))) {
      return "enters the repository's own folder (.git or .hg)"
    }
  }
  return undefined
}

/** Drops `.` parts and doubled slashes. */
export function tidyPath(path: string): string {
  if (!path.includes('./') && !path.includes('//')) return path
  const parts = path.split('/').filter((part) => part !== '' && part !== '.')
  return (path.startsWith('/') ? '/' : '') + parts.join('/')
}

export function parentOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')))
}

export function baseNameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1)
}

/** Joins with a slash, where the empty string is the top folder. */
export function within(folder: string, name: string): string {
  return folder && name ? `${folder}/${name}` : folder || name
}

/** The folders above a path, outermost first. */
export function ancestorsOf(path: string): string[] {
  const folders = []
  for (let slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
    folders.push(path.slice(0, slash))
  }
  return folders
}
