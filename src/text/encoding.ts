// Detects how a text file was saved (UTF-8, UTF-16 or Windows-1252), and writes it back the same way. It also converts
// between text and byte strings, which have one character for each byte.
import { isUtf8 } from 'node:buffer'
import { QgateError } from '../errors.js'

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252'

/** How a text file was saved, so that it can be written back the same way. */
export interface TextForm {
  encoding: Encoding
  byteOrderMark: boolean
}

// Bytes 0x80 to 0x9f. Some Node releases decode this code page as Latin-1, so TextDecoder will not do.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'
const BYTE_ORDER_MARK = '\ufeff'

/** Returns the byte order if the bytes are UTF-16, going by the byte-order mark or by zero bytes near the start. */
export function utf16Order(bytes: Buffer): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes.length < 2 || bytes.length % 2 === 1) return undefined
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le'
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be'
  const units = Math.min(bytes.length / 2, 256)
  let zerosAtEven = 0
  let zerosAtOdd = 0
  for (let unit = 0; unit < units; unit++) {
    if (bytes[2 * unit] === 0) zerosAtEven++
    if (bytes[2 * unit + 1] === 0) zerosAtOdd++
  }
  if (zerosAtOdd > units / 4 && zerosAtEven < zerosAtOdd / 4) return 'utf-16le'
  if (zerosAtEven > units / 4 && zerosAtOdd < zerosAtEven / 4) return 'utf-16be'
  return undefined
}

export function decodeText(bytes: Buffer): { text: string; form: TextForm } {
  const encoding = utf16Order(bytes) ?? (isUtf8(bytes) ? 'utf-8' : 'windows-1252')
  const text = decodeAs(bytes, encoding)
  const byteOrderMark = text.startsWith(BYTE_ORDER_MARK)
  return { text: byteOrderMark ? text.slice(1) : text, form: { encoding, byteOrderMark } }
}

function decodeAs(bytes: Buffer, encoding: Encoding): string {
  switch (encoding) {
    case 'utf-8':
      return bytes.toString()
    case 'utf-16le':
      return bytes.toString('utf16le')
    case 'utf-16be':
      return Buffer.from(bytes).swap16().toString('utf16le')
    case 'windows-1252':
      return bytes
        .toString('latin1')
        .replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80))
  }
}

export function encodeText(text: string, { encoding, byteOrderMark }: TextForm): Buffer {
  const marked = byteOrderMark ? BYTE_ORDER_MARK + text : text
  switch (encoding) {
    case 'utf-8':
      return Buffer.from(marked)
    case 'utf-16le':
      return Buffer.from(marked, 'utf16le')
    case 'utf-16be':
      return Buffer.from(marked, 'utf16le').swap16()
    case 'windows-1252':
      return Buffer.from(marked.replace(/[^\0-\xff]/gu, toWindows1252), 'latin1')
  }
}

function toWindows1252(character: string): string {
  const at = WINDOWS_1252.indexOf(character)
  if (at < 0) {
    throw new QgateError(`The file is in Windows-1252, which has no "${character}". Save it as UTF-8 first.`)
  }
  return String.fromCharCode(0x80 + at)
}

export function isAscii(text: string): boolean {
  return !/[^\0-\x7f]/.test(text)
}

/** Returns the text in Unicode's composed form (NFC), so that an accented letter has only one spelling. */
export function composed(text: string): string {
  return isAscii(text) ? text : text.normalize('NFC')
}

/** Gives the text in UTF-8, as a byte string. */
export function asBytes(text: string): string {
  return Buffer.from(text).toString('latin1')
}

/** Reads a byte string, which has one character for each byte, as the text it most likely is. */
export function readable(bytes: string): string {
  if (isAscii(bytes)) return bytes
  const buffer = Buffer.from(bytes, 'latin1')
  return decodeAs(buffer, isUtf8(buffer) ? 'utf-8' : 'windows-1252')
}

/**
 * Edits the text of a file, and returns its bytes in the encoding that it had. Undefined stands for an absent file,
 * which is edited as an empty one and stays absent if the edit adds nothing.
 */
export function withText(bytes: Buffer | undefined, edit: (text: string) => string): Buffer | undefined {
  const { text, form } = decodeText(bytes ?? Buffer.alloc(0))
  const edited = edit(text)
  return edited === text ? bytes : encodeText(edited, form)
}
