import { describeWith, folder, read, repository, tool, treeOf, write } from '../support/folders.js'
import { command } from '../support/run.js'
import { create, edit, FILE } from '../support/samples.js'

const PATCHES = { a: edit(5), b: edit(15), c: create('made'), d: edit(25), e: edit(35) }
const SERIES = '# notes\na\nb #+x\nc #-y\n\nd #+x #+z\ne\n'

const STEPS =
  `qseries; qguard -l; qguard; qguard b; qguard 2; qguard nothing; qguard -l a; qguard a -x; qguard a x; qselect; qselect -s; qselect -s -v
  qpop; qpop -a; qpush b; qpush; qpush; qguard; qpush c; qpush a; qpush -a; qpush -a; qpush; qpop c; qpop c; qpop e; qpop; qpop -a
  qselect z y; qselect; qpush 3; qguard -- +w -v; qguard -n; qselect x; qpush 4; qpop 0; qpush -a; qselect -n --pop
  qselect x; qpush -a; qselect --reapply y; qguard e +q; qselect --reapply; qpop -a; qguard a -- +k -k; qselect k; qpush a; qpush -a; qpush`
    .split(/;|\n/)
    .map((step) => step.trim())

describeWith('hg')('beside Mercurial', () => {
  test('the same steps give the same listings, series bytes, trees and success', () => {
    const under = (prefix) =>
      Object.fromEntries(
        Object.entries({ ...PATCHES, series: SERIES }).map(([name, text]) => [prefix + name, text]),
      )
    const ours = repository({
      'f.txt': FILE,
      ...under('patches/'),
      'patches/qgate.yml': 'dialect: mercurial',
    })
    const theirs = folder({ 'f.txt': FILE })
    const hg = (line) => tool(theirs, 'hg', ['--config', 'extensions.mq=', ...line.split(' ')])
    hg('init')
    hg('commit -A -m base')
    write(theirs, under('.hg/patches/'))

    for (const step of STEPS) {
      const lists = /^(qseries|qguard( -l| \w+)?|qselect( -s.*)?)$/.test(step)
      const view = (run, root, series) => {
        const { code, stdout } = run(step)
        const states = /^q(push|pop|select [^-])|--/.test(step) ? run('qseries -v').stdout : ''
        return {
          step,
          ok: code === 0,
          stdout: lists ? stdout : '',
          states,
          series: read(root, series),
          tree: treeOf(root),
        }
      }
      expect(view((line) => command(ours, line), ours, 'patches/series')).toEqual(
        view(hg, theirs, '.hg/patches/series'),
      )
    }
  })
})
