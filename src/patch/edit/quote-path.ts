// Writes a file's name for the header of a diff.

/** As a byte string. A name with a space or an unusual byte is put in quotes, with the escapes that git reads. */
export function quotePath(name: string): string {
  const bytes = Buffer.from(name).toString('latin1')
  const escaped = bytes.replace(
    /[^ -~]|["\\]/g,
    (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`,
  )
  return escaped === bytes && !bytes.includes(' ') ? bytes : `"${escaped}"`
}
