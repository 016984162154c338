// Which selection `applied-by` names when the tool refuses a patch only after another one.
import { folder } from '../support/folders.js'
import { action } from '../support/run.js'
import { edit, edited, FILE, queue } from '../support/samples.js'

function findingsOf(files) {
  const { findings } = action(folder(files), { verify: 'all', 'applied-by': 'git' })
  return findings.filter(({ rule }) => rule === 'not-portable')
}

test('the selection keeps the guard of the patch that is in the way, and no other', () => {
  const patches = { 'a.patch': edit(8), 'b.patch': edit(25), 'c.patch': edit(5), 'd.patch': edit(35) }
  const files = queue('a.patch #+x\nb.patch #+y\nc.patch\nd.patch\n', patches, { 'f.txt': edited(38) })
  expect(findingsOf(files)).toMatchObject([
    { patch: 'c.patch', selection: ['x'] },
    { patch: 'd.patch', selection: [] },
  ])
})

test('among many variants, git cannot create a file that an earlier patch left empty', () => {
  const lines = [4, 8, 12, 16, 20, 24]
  const files = queue(`empty #+e\ncreate #+e\n${lines.map((at) => `p${at} #+g${at}\n`).join('')}`, {
    empty: `--- a/f.txt\n+++ b/f.txt\n@@ -1,40 +0,0 @@\n${FILE.replace(/^l/gm, '-l')}`,
    create: `--- /dev/null\n+++ b/f.txt\n@@ -0,0 +1,40 @@\n${FILE.replace(/^l/gm, '+l')}`,
    ...Object.fromEntries(lines.map((at) => [`p${at}`, edit(at)])),
  })
  expect(findingsOf(files)).toMatchObject([{ patch: 'create', selection: ['e'] }])
})
