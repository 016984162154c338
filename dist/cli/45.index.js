export const id = 45;
export const ids = [45];
export const modules = {

/***/ 3045:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony import */ var _patch_apply_patch_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3890);
/* harmony import */ var _patch_misfit_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1619);
/* harmony import */ var _patch_tree_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1057);
/* harmony import */ var _queue_queue_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9255);
/* harmony import */ var _stack_merge_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7207);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9278);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6883);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8565);
// `git qpush --merge` and `--abort`.








/** The patches below the first that fails. */
function fitting(patches, source, fuzz) {
    const tree = new _patch_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .Tree */ .PH(source);
    const failing = patches.findIndex((patch) => {
        tree.forget();
        return !(0,_queue_queue_js__WEBPACK_IMPORTED_MODULE_2__/* .isWhole */ .wP)(patch) || (0,_patch_apply_patch_js__WEBPACK_IMPORTED_MODULE_0__/* .applyPatch */ .X)(tree, (0,_queue_queue_js__WEBPACK_IMPORTED_MODULE_2__/* .changesOf */ .fs)(patch), patch.entry.fuzz ?? fuzz).some(_patch_misfit_js__WEBPACK_IMPORTED_MODULE_6__/* .isReject */ .U);
    });
    return patches.slice(0, failing < 0 ? undefined : failing);
}
/** Gives the exit status, or undefined if the patch cannot be merged. */
async function merge(stack, patch, { stdout, stderr }) {
    const merged = (0,_queue_queue_js__WEBPACK_IMPORTED_MODULE_2__/* .isWhole */ .wP)(patch) ? await (0,_stack_merge_js__WEBPACK_IMPORTED_MODULE_3__/* .startMerge */ .xS)(stack, patch) : undefined;
    if (!merged)
        return undefined;
    if (merged === 'changes-nothing') {
        const { name } = patch.entry;
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .writeLines */ .x1)(stderr, [
            `qpush: merging ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(name)} would change nothing, so it was not pushed. If "qgate --verify all" shows that upstream has it, run "git qdelete ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .shellWord */ .r7)(name)}".`,
        ]);
        return _terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .EXIT */ .dc.failed;
    }
    const { conflicts, leftOut } = merged;
    const shown = (path) => (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .within */ .ux)(stack.branch.prefix, path);
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .writeLines */ .x1)(stdout, [
        `merging ${patch.entry.name}`,
        ...leftOut.map(({ path, hunk, change }) => `leaving out ${patch.path}:${(hunk ?? change).line}: ${shown(path)} seems to have it already`),
        ...conflicts.map((conflict) => `conflict in ${shown(conflict.path)}${detailOf(conflict)}`),
        conflicts.length > 0
            ? `Resolve the conflicts in ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .counted */ .hS)(conflicts.length, 'file')} and run "git qrefresh", or take the merge back with "git qpush --abort".`
            : 'No conflict is left. Look at "git diff HEAD" and run "git qrefresh", or take the merge back with "git qpush --abort".',
    ]);
    return conflicts.length > 0 ? _terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .EXIT */ .dc.failed : _terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .EXIT */ .dc.done;
}
function detailOf({ base, ours, theirs, isMarked }) {
    if (!ours)
        return ': the source has no such file. Move the changes to where they belong, and "git rm" it';
    if (!isMarked)
        return ': no markers can show it. Make the file right, then "git add" or "git rm" it';
    return base && theirs
        ? ''
        : theirs
            ? ': the patch creates it, but the source has it'
            : ': the patch deletes it, but it has changed';
}
async function abort({ branch }, { stdout, stderr }) {
    const name = await (0,_stack_merge_js__WEBPACK_IMPORTED_MODULE_3__/* .abortMerge */ .rm)(branch);
    if (name === undefined) {
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .writeLines */ .x1)(stderr, ['qpush: no merge is unfinished.']);
        return _terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .EXIT */ .dc.failed;
    }
    const top = branch.applied().at(-1);
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .writeLines */ .x1)(stdout, [
        `taking back the merge of ${name}`,
        top ? `now at: ${top.patch}` : 'no patches applied',
    ]);
    return _terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .EXIT */ .dc.done;
}


__webpack_exports__.abort = abort;
__webpack_exports__.fitting = fitting;
__webpack_exports__.merge = merge;
/***/ }),

/***/ 5766:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _workspace_remove_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3820);
// git's own diff and merge, on texts that are in no commit. Texts are byte strings.



const RANGES = /(?<=\n)@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/g;
/** Runs `work` with an empty folder in git's own. */
function withScratch({ gitDir }, work) {
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(gitDir, 'qgate'), { recursive: true });
    const folder = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(gitDir, 'qgate', 'scratch-'));
    try {
        return work(folder);
    }
    finally {
        for (const name of (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder))
            (0,_workspace_remove_js__WEBPACK_IMPORTED_MODULE_2__/* .removeFile */ .n)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name));
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmdirSync)(folder);
    }
}
function saved(folder, texts) {
    return texts.map((text, at) => {
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, String(at));
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(path, text, 'latin1');
        return path;
    });
}
function diffLines(repository, before, after) {
    const { git } = repository;
    const ids = withScratch(repository, (folder) => git.text(['hash-object', '-w', '--no-filters', '--', ...saved(folder, [before, after])]).split('\n'));
    const flags = [
        '--text',
        '--unified=0',
        '--inter-hunk-context=0',
        '--no-color',
        '--no-ext-diff',
        '--no-textconv',
        '--no-relative',
    ];
    return [
        ...git
            .bytes(['diff', ...flags, ...ids, '--'])
            .toString('latin1')
            .matchAll(RANGES),
    ].map(([, first, removed = '1', resultFirst, added = '1']) => ({
        start: Number(first) - (removed === '0' ? 0 : 1),
        resultStart: Number(resultFirst) - (added === '0' ? 0 : 1),
        removed: Number(removed),
        added: Number(added),
    }));
}
/** With markers in the user's own style. If git takes a side for binary, the result is `ours` and is not clean. */
function mergeTexts(repository, { ours, base, theirs }, theirName) {
    return withScratch(repository, (folder) => {
        const files = saved(folder, [ours, base, theirs]);
        const labels = ['HEAD', `before ${theirName}`, theirName].map((label) => `-L${label}`);
        const isClean = repository.git.attempt(['merge-file', '--quiet', ...labels, '--', ...files]) !== undefined;
        return { merged: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(files[0], 'latin1'), isClean };
    });
}


__webpack_exports__.Bq = mergeTexts;
__webpack_exports__.Pp = diffLines;
__webpack_exports__.hM = withScratch;
/***/ }),

/***/ 7207:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS

// EXTERNAL MODULE: ./build/git/git.js + 1 modules
var git = __webpack_require__(5142);
// EXTERNAL MODULE: ./build/git/local-changes.js
var local_changes = __webpack_require__(9208);
// EXTERNAL MODULE: ./build/git/restore.js
var restore = __webpack_require__(9057);
// EXTERNAL MODULE: ./build/git/text-tools.js
var text_tools = __webpack_require__(5766);
// EXTERNAL MODULE: ./build/patch/apply-patch.js
var apply_patch = __webpack_require__(3890);
// EXTERNAL MODULE: ./build/collections.js
var collections = __webpack_require__(5505);
// EXTERNAL MODULE: ./build/patch/change-shapes.js
var change_shapes = __webpack_require__(152);
// EXTERNAL MODULE: ./build/patch/binary.js
var patch_binary = __webpack_require__(8256);
// EXTERNAL MODULE: ./build/text/line-ends.js
var line_ends = __webpack_require__(4777);
;// CONCATENATED MODULE: ./build/patch/merge-sides.js
// A hunk has no whole file to be merged from, so one is made: the file as it is, with the hunk's old side set in.

/** A line that only the file has counts against a place by this much. One that is alike counts for it by 0.5 to 3. */
const COST_OF_A_STRANGER = 0.25;
/** Less than one line that is unique in the file is no evidence. */
const LEAST_SCORE = 3;
const COST_OF_DISTANCE = 1e-7;
/** Each hunk takes the place of the lines that are most like its old side. Failing that, it goes in at `at`. */
function sidesFor(ours, rejects) {
    const lines = (0,line_ends/* linesOf */.Dx)(ours);
    const keys = lines.map(keyOf);
    const counts = new Map();
    for (const key of keys)
        counts.set(key, (counts.get(key) ?? 0) + 1);
    const weights = keys.map((key) => (/\w/.test(key) ? 1 + 2 / counts.get(key) : 0.5));
    const taken = new Uint8Array(lines.length);
    const regions = [];
    for (const { shape, at } of rejects) {
        let start = Math.max(0, Math.min(at, lines.length));
        while (taken[start])
            start++;
        const [from, to] = likest((0,line_ends/* linesOf */.Dx)(shape.before).map(keyOf), keys, weights, taken, at) ?? [start, start];
        taken.fill(1, from, to);
        regions.push({ start: from, end: to, shape });
    }
    regions.sort((a, b) => a.start - b.start || a.end - b.end);
    const ended = (text) => lines[0]?.endsWith('\r\n') ? (0,line_ends/* withoutCr */.G7)(text).replaceAll('\n', '\r\n') : text;
    const sideOf = (side) => {
        const pieces = regions.flatMap(({ start, shape }, at) => [
            lines.slice(regions[at - 1]?.end ?? 0, start).join(''),
            ended(shape[side]),
        ]);
        const filled = [...pieces, lines.slice(regions.at(-1)?.end ?? 0).join('')].filter(Boolean);
        return filled
            .map((piece, at) => (piece.endsWith('\n') || !filled[at + 1] ? piece : ended(`${piece}\n`)))
            .join('');
    };
    return { base: sideOf('before'), theirs: sideOf('after') };
}
/** Lines that differ only in white space are alike. */
function keyOf(line) {
    return line.replace(/[ \t\r\n]+/g, '');
}
/** The best local alignment among the free lines, widened by the hunk's lines that it leaves over at each end. */
function likest(wanted, keys, weights, taken, expected) {
    // For each number of the hunk's lines: the best score that ends at the current line, and its first pair.
    const scores = new Float64Array(wanted.length + 1);
    const firstLines = new Int32Array(wanted.length + 1);
    const leads = new Int32Array(wanted.length + 1);
    let best;
    keys.forEach((key, line) => {
        if (taken[line])
            return void scores.fill(0);
        let [before, firstLine, lead] = [0, 0, 0];
        for (let at = 1; at <= wanted.length; at++) {
            const matched = key === wanted[at - 1] ? before + weights[line] : 0;
            const start = before > 0 ? firstLine : line;
            const skipped = before > 0 ? lead : at - 1;
            before = scores[at];
            firstLine = firstLines[at];
            lead = leads[at];
            scores[at] = Math.max(0, before - COST_OF_A_STRANGER);
            if (scores[at - 1] > scores[at]) {
                scores[at] = scores[at - 1];
                firstLines[at] = firstLines[at - 1];
                leads[at] = leads[at - 1];
            }
            if (matched <= scores[at])
                continue;
            scores[at] = matched;
            firstLines[at] = start;
            leads[at] = skipped;
            const score = matched - COST_OF_DISTANCE * Math.abs(start - skipped - expected);
            if (matched >= LEAST_SCORE && score > (best?.score ?? 0)) {
                best = { score, start, end: line + 1, lead: skipped, trail: wanted.length - at };
            }
        }
    });
    if (!best)
        return undefined;
    let { start, end } = best;
    while (start > best.start - best.lead && taken[start - 1] === 0)
        start--;
    while (end < best.end + best.trail && taken[end] === 0)
        end++;
    return [start, end];
}

// EXTERNAL MODULE: ./build/patch/misfit.js
var misfit = __webpack_require__(1619);
// EXTERNAL MODULE: ./build/patch/patch.js
var patch = __webpack_require__(4119);
;// CONCATENATED MODULE: ./build/patch/conflicts.js
// The three sides of each file in which a patch left rejects.






/** Whether the reject is about a file's content, and not about what kind of thing has its name. */
function canMerge({ kind, change }) {
    if (kind === 'exists')
        return change.action === 'create' || change.action === 'modify';
    if (kind === 'missing')
        return change.hunks.length > 0 || change.to.binary?.kind === 'literal';
    return ['mismatch', 'leftover', 'other-bytes', 'done', 'already'].includes(kind);
}
/** `tree` has all of the patch that fits. Every reject must be one that can be merged. */
function conflictsOf(tree, rejects) {
    const byPath = new Map();
    for (const reject of rejects.filter((each) => !(0,misfit/* isThere */.$)(each))) {
        const { action, paths } = reject.change;
        const moved = (action === 'rename' || action === 'copy') && (reject.hunk ?? reject.kind === 'missing');
        (0,collections/* addTo */.DN)(byPath, moved ? paths[1] : reject.path, reject);
    }
    return [...byPath].map(([path, misfits]) => conflictIn(path, tree.file(path) ?? tree.earlier().get(path), misfits));
}
function conflictIn(path, ours, misfits) {
    const { change, kind } = misfits[0];
    const mode = ours?.mode ?? change.to.mode ?? patch/* REGULAR */.N9;
    const file = (content) => content === undefined ? undefined : { content, mode };
    const { binary } = change.to;
    if (binary) {
        const literal = binary.kind === 'literal' && change.action !== 'delete' ? (0,patch_binary/* applyBinary */.UE)('', binary) : undefined;
        return { path, base: undefined, ours, theirs: file(literal), isBinary: true };
    }
    if (ours && change.action !== 'delete' && misfits.every(({ hunk }) => hunk)) {
        const rejects = misfits.flatMap((misfit) => misfit.hunk ? { shape: (0,change_shapes/* shapesOf */.et)(misfit.change)[misfit.index], at: misfit.at } : []);
        const { base, theirs } = sidesFor(ours.content, rejects);
        return { path, base: file(base), ours, theirs: file(theirs), isBinary: false };
    }
    const shapes = [...new Set(misfits.map((misfit) => misfit.change))].flatMap(change_shapes/* shapesOf */.et);
    const side = (name) => file(shapes.map((shape) => shape[name]).join(''));
    return {
        path,
        base: kind === 'exists' ? undefined : side('before'),
        ours,
        theirs: change.action === 'delete' ? undefined : side('after'),
        isBinary: false,
    };
}

// EXTERNAL MODULE: ./build/patch/tree.js
var patch_tree = __webpack_require__(1057);
// EXTERNAL MODULE: ./build/queue/queue.js
var queue = __webpack_require__(9255);
// EXTERNAL MODULE: ./build/text/paths.js
var paths = __webpack_require__(9278);
// EXTERNAL MODULE: ./build/workspace/remove.js
var remove = __webpack_require__(3820);
// EXTERNAL MODULE: ./build/stack/commit-chain.js + 1 modules
var commit_chain = __webpack_require__(5048);
// EXTERNAL MODULE: ./build/stack/journal.js
var journal = __webpack_require__(8668);
// EXTERNAL MODULE: ./build/stack/merge-state.js
var merge_state = __webpack_require__(4643);
// EXTERNAL MODULE: ./build/stack/move-head.js
var move_head = __webpack_require__(8181);
// EXTERNAL MODULE: ./build/stack/trailers.js
var trailers = __webpack_require__(5487);
;// CONCATENATED MODULE: ./build/stack/merge.js
// Puts a patch that does not fit into the work tree as git would leave a merge. HEAD stays where it is.

















const MARKER = /(?<=^|\n)([<|>])\1{6}(?= |\r?\n|$)|(?<=^|\n)={7}(?=\r?\n|$)/g;
/** Undefined, with nothing written, if the patch fails in a way that no merge can show. */
async function startMerge({ branch, settings }, patch) {
    const { repository, head, prefix } = branch;
    const source = branch.sourceFor([patch]);
    const tree = new patch_tree/* Tree */.PH(source);
    const rejects = (0,apply_patch/* applyPatch */.X)(tree, (0,queue/* changesOf */.fs)(patch), patch.entry.fuzz ?? settings.fuzz).filter(misfit/* isReject */.U);
    if (!rejects.every(canMerge))
        return undefined;
    const conflicts = conflictsOf(tree, rejects).flatMap((conflict) => mark(branch, tree, conflict, patch.entry.name));
    const chain = new commit_chain/* CommitChain */.x(source.snapshot);
    const stored = (file) => file && { mode: file.mode, id: chain.pack.add('blob', Buffer.from(file.content, 'latin1')) };
    const written = [...tree.earlier()].filter(([path, was]) => !(0,patch_tree/* sameFile */.Vi)(was, tree.file(path)) || conflicts.some((conflict) => conflict.path === path));
    if (written.length === 0)
        return 'changes-nothing';
    const changes = chain.edit(written.map(([path]) => [(0,paths/* within */.ux)(prefix, path), stored(tree.file(path))]));
    const stages = conflicts.flatMap(({ path, base, ours, theirs }) => {
        const rows = [base, ours, theirs]
            .map(stored)
            .flatMap((entry, at) => (entry ? `${entry.mode.toString(8)} ${entry.id} ${at + 1}` : []));
        return [`0 ${'0'.repeat(head.length)} 0`, ...rows].map((row) => `${row}\t${(0,paths/* within */.ux)(prefix, path)}`);
    });
    chain.commit('');
    (0,local_changes/* refuseToOverwrite */.D)(repository, changes);
    const state = {
        version: 1,
        queue: branch.queue,
        patch: patch.entry.name,
        head,
        file: (0,trailers/* hashOfFile */.QY)(patch),
        source: (0,trailers/* hashOfSource */.Dr)(prefix),
        changes,
        marked: conflicts.filter(({ isMarked }) => isMarked).map(({ path }) => (0,paths/* within */.ux)(prefix, path)),
    };
    const note = { path: (0,merge_state/* mergeStatePath */.dh)(repository), was: undefined, bytes: Buffer.from(JSON.stringify(state)) };
    await (0,move_head/* checkOut */.b)(repository, head, chain.store(), [note], () => repository.git.bytes(['update-index', '-z', '--index-info'], (0,git/* nulSeparated */.$Y)(stages)));
    return { conflicts, leftOut: rejects.filter(misfit/* isThere */.$) };
}
/** Writes the merged file into the tree, and gives the conflict unless the merge settles it. */
function mark({ repository }, tree, conflict, name) {
    const { path, base, ours, theirs, isBinary } = conflict;
    const kept = (ours ?? theirs);
    const texts = { base: base?.content ?? '', ours: ours?.content ?? '', theirs: theirs?.content ?? '' };
    const { merged, isClean } = isBinary || kept.mode === patch/* LINK */.ps
        ? { merged: kept.content, isClean: false }
        : (0,text_tools/* mergeTexts */.Bq)(repository, texts, name);
    tree.set(path, { mode: kept.mode, content: merged });
    return isClean && ours && theirs
        ? []
        : [{ ...conflict, isMarked: markersIn(merged) > markersIn(kept.content) }];
}
function markersIn(text) {
    return text.match(MARKER)?.length ?? 0;
}
/** Puts back the files that the merge wrote, and gives its patch. Once HEAD has moved they are the user's, and stay. */
async function abortMerge({ repository, head }) {
    const merge = (0,merge_state/* readMergeState */.MJ)(repository);
    if (!merge)
        return undefined;
    await (0,journal/* carryOut */.u0)(repository, {
        from: head,
        to: head,
        files: [],
        run() {
            if (merge.head === head && merge.changes.length > 0)
                (0,restore/* restore */.P)(repository, merge.changes);
            (0,remove/* removeFile */.n)((0,merge_state/* mergeStatePath */.dh)(repository));
        },
    });
    return merge.patch;
}


__webpack_exports__.rm = abortMerge;
__webpack_exports__.vU = markersIn;
__webpack_exports__.xS = startMerge;
/***/ })

};

