// Encodes one patch in every way that mailers do, and compares what qgate reads with what `git mailinfo` gives.
import fc from 'fast-check'
import { parsePatch } from '../../src/patch/read/parse.js'
import { folder, read, tool } from '../support/folders.js'
import { forAll, listOf } from '../support/random.js'

const word = fc.constantFrom(
  'x',
  '=',
  'a=41',
  '=3D',
  'caf\xc3\xa9',
  '\tif',
  'From:',
  '>',
  'word '.repeat(9).trim(),
)
const hunkLine = fc
  .tuple(fc.constantFrom(' ', '+', '+', '-'), listOf(word, 1, 6))
  .map(([mark, words]) => `${mark}${words.join(' ')}\n`)

function diffOf(lines) {
  const count = (mark) => lines.filter((line) => line[0] === ' ' || line[0] === mark).length
  return `diff --git a/f b/f\n--- a/f\n+++ b/f\n@@ -1,${count('-')} +1,${count('+')} @@\n${lines.join('')}`
}

const eachLine = (text, encode) => text.replace(/(.*)\n/g, (_, line) => `${encode(line)}\n`)

function quotedPrintable(text, inCase) {
  const escape = (byte) => `=${inCase(byte.charCodeAt(0).toString(16).padStart(2, '0'))}`
  return eachLine(text, (line) =>
    line.replace(/[=\x80-\xff]|[ \t]$/g, escape).replace(/((?:=..|[^=]){24,}?)(?<=.{70})(?=.)/g, '$1=\n'),
  )
}

function flowed(text, deletesSpace) {
  const protect = (part) => part.replace(/^(?=[ >]|From )/, ' ')
  return eachLine(text, (line) =>
    (line.match(/.{40,}? (?=.)|.+/g) ?? ['']).map(protect).join(deletesSpace ? ' \n' : '\n'),
  )
}

const TRANSFER_ENCODINGS = {
  '8bit': ['8bit', (text) => text],
  'upper-case hex': ['quoted-printable', (text) => quotedPrintable(text, (hex) => hex.toUpperCase())],
  'lower-case hex': ['quoted-printable', (text) => quotedPrintable(text, (hex) => hex)],
  base64: ['base64', (text) => btoa(text).replace(/.{1,76}/g, '$&\n')],
  'narrow base64': ['base64', (text) => btoa(text).replace(/.{1,40}/g, '$&\n')],
}
const FORMATS = {
  fixed: ['', (text) => text],
  flowed: ['; format=flowed', (text) => flowed(text, false)],
  delsp: ['; format="flowed"; delsp=yes', (text) => flowed(text, true)],
}
const SPELLINGS = {
  usual: (name, value) => `${name}: ${value}\n`,
  'upper case': (name, value) => `${name}: ${value}\n`.toUpperCase(),
  'lower case': (name, value) => `${name.toLowerCase()}:${value}\n`,
  folded: (name, value) => `${name}:\n ${value.replaceAll('; ', ';\n\t')}\n`,
}
const FOOTER = '\n_____\nUnsubscribe: https://list.example/?u=me\n'

const keyOf = (table) => fc.constantFrom(...Object.keys(table))
const bodiesOf = ({ diffs }) => diffs.flatMap(({ hunks }) => hunks.map(({ body }) => body))

test('a mail is decoded as git mailinfo decodes it, however it is encoded', async () => {
  const root = folder()
  const decodedWays = new Set()
  const inputs = [
    listOf(hunkLine, 1, 5),
    keyOf(TRANSFER_ENCODINGS),
    keyOf(FORMATS),
    keyOf(SPELLINGS),
    fc.boolean(),
    fc.boolean(),
  ]
  await forAll(120, inputs, (lines, encoding, format, spelling, hasFooter, isMultipart) => {
    fc.pre(lines.some((line) => line[0] !== ' '))
    const [encodingName, encode] = TRANSFER_ENCODINGS[encoding]
    const [parameters, reflow] = FORMATS[format]
    const field = SPELLINGS[spelling]
    const fields =
      field('Content-Type', `text/plain; charset=UTF-8${parameters}`) +
      field('Content-Transfer-Encoding', encodingName)
    const part = `${fields}\n${encode(reflow(`Why.\n---\n${diffOf(lines)}`))}${hasFooter ? FOOTER : ''}`
    const rest = isMultipart ? `Content-Type: multipart/mixed; boundary=b1\n\n--b1\n${part}\n--b1--\n` : part
    const mail = `From: A <a@example.invalid>\nSubject: [PATCH] Fix\n${rest}`

    const patch = parsePatch(mail)
    expect(patch.problems).toEqual([])
    expect(bodiesOf(patch)).toEqual([lines.join('')])
    // git garbles a flowed body that is encoded as well, so there the original is the only reference.
    if (format === 'fixed' || encoding === '8bit') {
      tool(root, 'git', ['mailinfo', 'message', 'patch'], Buffer.from(mail, 'latin1'))
      expect(bodiesOf(patch)).toEqual(bodiesOf(parsePatch(read(root, 'patch', 'latin1'))))
    }
    for (const way of [encoding, format, spelling]) decodedWays.add(way)
  })
  expect(decodedWays).toEqual(new Set([TRANSFER_ENCODINGS, FORMATS, SPELLINGS].flatMap(Object.keys)))
})
