import { join } from 'node:path'
import { LINK, REGULAR } from '../../src/patch/patch.js'
import { Tree } from '../../src/patch/apply/tree.js'
import { DiskSource } from '../../src/workspace/disk-source.js'
import { linkType } from '../../src/transaction/link-type.js'
import { folder } from '../support/folders.js'

const source = join(
  folder({ 'source/old/f': '', 'source/sub/near/f': '', 'source/was/f': '', 'beside/f': '' }),
  'source',
)

test.each([
  ['near', 'dir'],
  ['../old/', 'dir'],
  ['../new', 'dir'],
  ['../hop', 'dir'],
  ['..', 'dir'],
  ['../../beside', 'dir'],
  ['old', 'file'],
  ['../old/f', 'file'],
  ['../was', 'file'],
  ['link', 'file'],
])('on Windows, sub/link to %s is made as a link to a %s', (target, type) => {
  const tree = new Tree(new DiskSource(source))
  tree.set('new/f', { content: '', mode: REGULAR })
  tree.set('was/f', null)
  tree.set('was', { content: '', mode: REGULAR })
  tree.set('hop', { content: 'new', mode: LINK })
  tree.set('sub/link', { content: target, mode: LINK })
  expect(linkType(source, tree, 'sub/link')).toBe(type)
})
