// Reading many files into shared blocks must give each file its own bytes, or leave the file out.
import { join } from 'node:path'
import { readInBlocks } from '../../src/workspace/read-in-blocks.js'
import { folder } from '../support/folders.js'

/** The size of the block for each file that is asked for, and its largest size. */
const BLOCK_PER_FILE = 32_000
const LARGEST_BLOCK = 1_000_000

/** Writes a file of each size, reads them in blocks, and says for each whether it came back intact. */
function readFilesOf(sizes, mostBytes = Infinity) {
  // The period is prime and each file starts elsewhere in it, so a slice that is off by a byte differs.
  const contents = sizes.map((size, file) => Buffer.alloc(size).map((_, at) => 5 + ((at + 7 * file) % 251)))
  const root = folder({ ...contents })
  const read = readInBlocks(
    new Map(sizes.map((_, file) => [`key ${file}`, join(root, `${file}`)])),
    mostBytes,
  )
  return contents.map((bytes, file) => {
    const content = read.get(`key ${file}`)
    if (content === undefined) return 'left out'
    return content === bytes.toString('latin1') ? 'intact' : 'damaged'
  })
}

test.each([-2, -1, 0, 1, 2])('a file that ends %i bytes past the edge of a block is intact', (excess) => {
  const block = 3 * BLOCK_PER_FILE
  expect(readFilesOf([block - 100, 100 + excess, 50])).toEqual(['intact', 'intact', 'intact'])
})

test.each([
  [-1, 'intact'],
  [0, 'left out'],
  [1, 'left out'],
])('a file that is %i bytes larger than a block is %s, and its neighbours are intact', (excess, outcome) => {
  expect(readFilesOf([10, 3 * BLOCK_PER_FILE + excess, 10])).toEqual(['intact', outcome, 'intact'])
})

test('a long list gets no block larger than the largest', () => {
  const outcomes = readFilesOf([LARGEST_BLOCK - 1, LARGEST_BLOCK, ...Array(38).fill(1)])
  expect(outcomes).toEqual(['intact', 'left out', ...Array(38).fill('intact')])
})

test('an empty file is read, wherever it is in a block', () => {
  expect(readFilesOf([0, 4 * BLOCK_PER_FILE - 1, 0, 5])).toEqual(Array(4).fill('intact'))
  expect(readFilesOf([0])).toEqual(['intact'])
  expect(readInBlocks(new Map(), Infinity).size).toBe(0)
})

test('reading stops once the finished blocks hold more than the limit', () => {
  // No two of these files fit in one block, so the second file finishes the first block.
  const size = 3 * BLOCK_PER_FILE
  const sizes = Array(4).fill(size)
  expect(readFilesOf(sizes, size - 1)).toEqual(['intact', 'intact', 'left out', 'left out'])
  expect(readFilesOf(sizes, size)).toEqual(['intact', 'intact', 'intact', 'left out'])
})
