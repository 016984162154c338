// Opens a patch file for editing. The file may be compressed, in UTF-16, or have a byte-order mark or CR line ends.
// `unpackPatchText` takes all that off, and this puts it back when the edited text is saved.
import { isUtf8 } from 'node:buffer'
import { gunzipSync, gzipSync } from 'node:zlib'
import { decodeText, encodeText } from '../../text/encoding.js'
import { unpackPatchText } from '../read/decode.js'
import { parsePatch } from '../read/parse.js'

/** Why a patch cannot be edited in place, in words that follow "because". */
export interface Uneditable {
  because: string
}

export interface SavedForm {
  /** The decoded text, as a byte string. */
  text: string
  /** Gives the bytes of the file for an edited text. */
  save: (text: string) => Buffer | Uneditable
}

export function savedFormOf(saved: Buffer): SavedForm | Uneditable {
  const text = unpackPatchText(saved)
  if (typeof text !== 'string') return { because: 'it cannot be read' }
  if (parsePatch(text).decoded) return { because: 'it is an encoded mail' }
  const zipped = saved[0] === 0x1f && saved[1] === 0x8b
  const bytes = zipped ? gunzipSync(saved) : saved
  const { form, text: written } = decodeText(bytes)
  const isUtf16 = form.encoding.startsWith('utf-16')
  const utf8Mark = bytes.toString('latin1', 0, 3) === '\xef\xbb\xbf' ? '\xef\xbb\xbf' : ''
  const endsLinesInCr = text.includes('\n') && !written.includes('\n')

  const encode = (edited: string): Buffer | undefined => {
    const plain = Buffer.from(utf8Mark + (endsLinesInCr ? edited.replaceAll('\n', '\r') : edited), 'latin1')
    if (!isUtf16) return plain
    return isUtf8(plain) ? encodeText(plain.toString(), form) : undefined
  }
  // An edit is safe only if the unedited text gives back the very same bytes.
  if (!encode(text)?.equals(bytes)) return { because: 'its encoding or its line ends are mixed' }
  return {
    text,
    save(edited) {
      if (edited === text) return saved
      const encoded = encode(edited)
      if (!encoded) return { because: 'it is saved as UTF-16, which cannot hold the bytes of the new lines' }
      return zipped ? gzipSync(encoded, { level: 9 }) : encoded
    },
  }
}
