// Runs the same commands in qgate and in Mercurial Queues, and compares the results after each.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { describeWith, folder, read, repository, treeOf, write } from '../support/folders.js'
import { startHg } from '../support/hg.js'
import { command } from '../support/run.js'
import { create, edit, FILE } from '../support/samples.js'

const PATCHES = { a: edit(5), b: edit(15), c: create('made'), d: edit(25), e: edit(35) }
const SERIES = '# notes\na\nb #+x\nc #-y\n\nd #+x #+z\ne\n'

// "edit" changes a line of f.txt on both sides.
const WRITING_STEPS = `qrefresh; edit 10; qnew first; edit 11; qrefresh; qnew a; qnew series; qpush a; qimport IN/one IN/two; qimport IN/one
  qdelete first; qdelete two; qdelete -k b; qpush on; qnew empty -m Why; edit 20; qrefresh -m More; qpop irs; qpush pty; qpop -a; qdelete 2 e; qpush -a`

const GUARD_STEPS = `qseries; qguard -l; qguard; qguard b; qguard 2; qguard nothing; qguard -l a; qguard a -x; qguard a x; qselect; qselect -s; qselect -s -v
  qpop; qpop -a; qpush b; qpush; qpush; qguard; qpush c; qpush a; qpush -a; qpush -a; qpush; qpop c; qpop c; qpop e; qpop; qpop -a
  qselect z y; qselect; qpush 3; qguard -- +w -v; qguard -n; qselect x; qpush 4; qpop 0; qpush -a; qselect -n --pop
  qselect x; qpush -a; qselect --reapply y; qguard e +q; qselect --reapply; qpop -a; qguard a -- +k -k; qselect k; qpush a; qpush -a; qpush`

const DAILY_STEPS = `qtop; qdiff; qfold a; qpush --move; qpush --move b; qpush --move e; qtop; edit 10; qdiff; qfold a; qrefresh
  qrename last; qrename c renamed; qrename a renamed; qrename nothing x; qfold last; qfold a; qdiff; qpush --move last
  qselect x; qpush --move d; qrename last first; qpush --move first; qpop; qguard -n b; qfold -k b; qtop`

/** The changed lines of a diff. The lines above the hunks differ between the tools. */
const changedLines = (diff) => diff.match(/^[-+](?![-+]{2} ).*/gm) ?? diff

describeWith('hg')('beside Mercurial', () => {
  test.each([
    ['guard', GUARD_STEPS],
    ['write', WRITING_STEPS],
    ['move, rename and fold', DAILY_STEPS],
  ])(
    'the same steps to %s patches give the same listings, series bytes, trees and success',
    async (_, steps) => {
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
      const server = await startHg()
      const hg = (line) => server(theirs, line.split(' '))
      await hg('init')
      await hg('commit -A -m base')
      write(theirs, under('.hg/patches/'))

      const inbox = folder({ one: create('one'), two: create('two') })

      for (const step of steps.split(/;|\n/).map((each) => each.trim().replaceAll('IN', inbox))) {
        const [, line] = /^edit (\d+)/.exec(step) ?? []
        if (line) {
          for (const root of [ours, theirs]) {
            write(root, { 'f.txt': read(root, 'f.txt').replace(`line ${line}\n`, 'edited\n') })
          }
          continue
        }
        const lists = /^(qseries|qtop|qguard( -l| \w+)?|qselect( -s.*)?)$/.test(step)
        const view = async (run, root, series) => {
          const { code, stdout } = await run(step)
          const states = /^q(push|pop|new|rename|fold|select [^-])|--/.test(step)
            ? (await run('qseries -v')).stdout
            : ''
          return {
            step,
            ok: code === 0,
            stdout: lists ? stdout : step === 'qdiff' ? changedLines(stdout) : '',
            states,
            series: read(root, series),
            patches: readdirSync(join(root, series, '..')).filter(
              (name) => !/^(status|guards|qgate.yml)$/.test(name),
            ),
            tree: treeOf(root),
          }
        }
        expect(await view((line) => command(ours, line), ours, 'patches/series')).toEqual(
          await view(hg, theirs, '.hg/patches/series'),
        )
      }
    },
  )
})
