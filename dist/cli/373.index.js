export const id = 373;
export const ids = [373];
export const modules = {

/***/ 1499:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

const RAW = ['-r', '-z', '--no-renames', '--ignore-submodules=none'];
/** For each pair of commits, the files that differ. */
function differences({ git }, pairs) {
    const input = pairs.map(([from, to]) => `${to} ${from}\n`).join('');
    return listsIn(git.fields(['diff-tree', '--stdin', '--always', ...RAW], input));
}
function differencesOfTrees({ git }, from, to) {
    return listsIn([to, ...git.fields(['diff-tree', ...RAW, from, to, '--'])])[0];
}
/** Each list follows a field that names its commit. */
function listsIn(fields) {
    const entryOf = (mode = '', id = '') => Number(mode) === 0 ? undefined : { mode: parseInt(mode, 8), id };
    const lists = [];
    for (let at = 0; at < fields.length; at++) {
        const field = fields[at];
        if (!field.startsWith(':')) {
            lists.push([]);
            continue;
        }
        const [fromMode, toMode, fromId, toId] = field.slice(1).split(' ');
        lists.at(-1).push({ path: fields[++at], from: entryOf(fromMode, fromId), to: entryOf(toMode, toId) });
    }
    return lists;
}


__webpack_exports__.$ = differencesOfTrees;
__webpack_exports__.t = differences;
/***/ }),

/***/ 5180:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var _patch_apply_patch_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3890);
/* harmony import */ var _patch_changes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6127);
/* harmony import */ var _patch_misfit_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1619);
/* harmony import */ var _patch_parse_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6295);
/* harmony import */ var _patch_tree_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1057);
/* harmony import */ var _queue_queue_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9255);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9278);
// The source as it was before patches were put on it, and how to tell that they are still on.







/** That of GNU patch, with which quilt may have put a patch on. */
const FUZZ = 2;
/** A source in which some files are as they were earlier; null for one that did not exist. */
class Beneath {
    source;
    earlier;
    submoduleAdvice;
    tree;
    constructor(source, earlier) {
        this.source = source;
        this.earlier = earlier;
        this.submoduleAdvice = source.submoduleAdvice;
        this.tree = new _patch_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .Tree */ .PH(source);
        for (const [path, file] of earlier)
            this.tree.set(path, file);
    }
    entry(path) {
        if (this.source.entry(path) === 'submodule')
            return 'submodule';
        return this.tree.file(path) ?? (path === '' || this.tree.isFolder(path) ? 'folder' : undefined);
    }
    list(folder) {
        const lead = folder && `${folder}/`;
        const names = new Set(this.source.entry(folder) === 'folder' ? this.source.list(folder) : []);
        for (const path of this.earlier.keys()) {
            if (path.startsWith(lead))
                names.add(path.slice(lead.length).split('/', 1)[0]);
        }
        return [...names].filter((name) => this.entry((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .within */ .ux)(folder, name)) !== undefined);
    }
}
/**
 * A record outlives its patches when the source is replaced, and would then stand an old source in for a new one.
 * They are on if they turn `beneath` into the source, or else come off it, as they do after edits elsewhere.
 */
function areOn(queue, names, source, beneath) {
    const byName = new Map(queue.patches.filter(_queue_queue_js__WEBPACK_IMPORTED_MODULE_4__/* .isWhole */ .wP).map((patch) => [patch.entry.name, patch]));
    const patches = names.flatMap((name) => byName.get(name) ?? []);
    if (patches.length < names.length)
        return false;
    const [today, replayed] = [new _patch_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .Tree */ .PH(source), new _patch_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .Tree */ .PH(beneath)];
    const isReplayed = (path) => replayed.file(path)?.content === today.file(path)?.content;
    return ((goOn(replayed, patches.map(_queue_queue_js__WEBPACK_IMPORTED_MODULE_4__/* .changesOf */ .fs)) && [...beneath.earlier.keys()].every(isReplayed)) ||
        goOn(today, patches.toReversed().map(reversedChangesOf)));
}
function goOn(tree, patches) {
    return patches.every((changes) => !(0,_patch_apply_patch_js__WEBPACK_IMPORTED_MODULE_0__/* .applyPatch */ .X)(tree, changes, FUZZ).some(_patch_misfit_js__WEBPACK_IMPORTED_MODULE_6__/* .isReject */ .U));
}
function reversedChangesOf({ text, entry }) {
    return (0,_patch_changes_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveChanges */ .u)((0,_patch_parse_js__WEBPACK_IMPORTED_MODULE_2__/* .parsePatch */ .i)(text), entry.strip, !entry.reverse).changes;
}


__webpack_exports__.au = areOn;
__webpack_exports__.tU = reversedChangesOf;
__webpack_exports__.wd = Beneath;
/***/ }),

/***/ 373:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(5505);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9473);
/* harmony import */ var _git_blobs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1355);
/* harmony import */ var _git_differences_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(1499);
/* harmony import */ var _git_repository_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5799);
/* harmony import */ var _git_snapshot_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8775);
/* harmony import */ var _patch_tree_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1057);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6883);
/* harmony import */ var _workspace_locate_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1622);
/* harmony import */ var _workspace_paths_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5902);
/* harmony import */ var _workspace_work_tree_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4042);
/* harmony import */ var _beneath_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(5180);
/* harmony import */ var _merge_state_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(4643);
/* harmony import */ var _stack_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(6023);
/* harmony import */ var _trailers_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(5487);
// What the commits of "git qpush" and "apply: commits" tell of the source beneath them.















/** Reading a long history whole takes seconds, and patches that are on lie near its top. */
const MOST_RECENT = 1000;
/** Looks at each repository once, however many queues ask. */
class PushedCommits {
    histories = new Map();
    /** `source` is the one at `folder`. */
    of(workspace, queue, folder, source) {
        const workTree = (0,_workspace_work_tree_js__WEBPACK_IMPORTED_MODULE_8__/* .findWorkTree */ .vE)(folder);
        const history = workTree && (0,_collections_js__WEBPACK_IMPORTED_MODULE_13__/* .remembered */ .HK)(this.histories, workTree.top, () => readHistory(workTree));
        if (!history)
            return undefined;
        const { repository, trailers } = history;
        const series = (0,_workspace_locate_js__WEBPACK_IMPORTED_MODULE_6__/* .seriesPathFrom */ .DM)(repository.top, workspace);
        const merge = (0,_merge_state_js__WEBPACK_IMPORTED_MODULE_10__/* .readMergeState */ .MJ)(repository);
        if (merge?.queue === series)
            return merging(merge.patch);
        const recent = trailers.filter((each) => each.queue === series);
        if (recent.length === 0)
            return undefined;
        history.patchCommits ??= (0,_stack_js__WEBPACK_IMPORTED_MODULE_11__/* .readPatchCommits */ .FI)(repository, 'HEAD');
        const stack = history.patchCommits.filter((each) => each.queue === series);
        const names = (stack.length > 0 ? stack : recent).map(({ patch }) => patch);
        const pushed = { names, record: 'its commits', pop: 'git qpop -a' };
        const changes = changesOf(repository, stack);
        if ('why' in changes)
            return { ...pushed, beneath: changes };
        const beneath = new _beneath_js__WEBPACK_IMPORTED_MODULE_9__/* .Beneath */ .wd(source, earlierFiles(repository, changes, (0,_workspace_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .relativePath */ .iZ)(repository.top, folder)));
        const edited = (0,_git_repository_js__WEBPACK_IMPORTED_MODULE_2__/* .editedPaths */ .e0)(repository).find((path) => changes.has(path));
        if (edited === undefined || (0,_beneath_js__WEBPACK_IMPORTED_MODULE_9__/* .areOn */ .au)(queue, names, source, beneath))
            return { ...pushed, beneath };
        const why = `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(edited)} has uncommitted changes, and they do not come off it.`;
        return { ...pushed, beneath: { why, otherwise: 'fold those changes in with "git qrefresh"' } };
    }
}
function merging(patch) {
    const beneath = { why: 'That merge is unfinished.', otherwise: 'finish it with "git qrefresh"' };
    return { names: [patch], record: '"git qpush --merge"', pop: 'git qpush --abort', beneath };
}
/** Undefined where git is absent or refuses, since verifying needs no git. */
function readHistory(workTree) {
    try {
        const repository = (0,_git_repository_js__WEBPACK_IMPORTED_MODULE_2__/* .openRepository */ .h_)(workTree);
        const format = ['-z', '--format=%B', '--encoding=UTF-8', '--no-show-signature'];
        const messages = repository.git.fields(['log', `-${MOST_RECENT}`, ...format, 'HEAD', '--']);
        return { repository, trailers: messages.flatMap((message) => (0,_trailers_js__WEBPACK_IMPORTED_MODULE_12__/* .readTrailers */ .t8)(message) ?? []).reverse() };
    }
    catch (error) {
        if (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS)
            return undefined;
        throw error;
    }
}
/** What the commits together made of each file, if no other commit has had a hand in it since. */
function changesOf(repository, stack) {
    const byHand = { otherwise: 'revert their commits', mayBeGone: true };
    if (stack.length === 0)
        return { why: 'They came in with a merge.', ...byHand };
    if (stack.some(({ parents }) => parents.length === 0)) {
        return {
            why: 'The commit beneath them is not in this clone.',
            otherwise: 'check out with "fetch-depth: 0"',
        };
    }
    const overlaid = (path) => ({
        why: `Another commit has changed ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(path)} since.`,
        ...byHand,
    });
    const changes = new Map();
    const pairs = stack.map(({ commit, parents }) => [parents[0], commit]);
    for (const { path, from, to } of (0,_git_differences_js__WEBPACK_IMPORTED_MODULE_14__/* .differences */ .t)(repository, pairs).flat()) {
        const before = changes.get(path);
        if (before && before.to?.id !== from?.id)
            return overlaid(path);
        changes.set(path, { path, from: before ? before.from : from, to });
    }
    const head = new _git_snapshot_js__WEBPACK_IMPORTED_MODULE_3__/* .Snapshot */ .Fm(repository, 'HEAD');
    for (const { path, to } of changes.values()) {
        const entry = head.entry(path);
        if (((0,_git_snapshot_js__WEBPACK_IMPORTED_MODULE_3__/* .holdsContent */ .cO)(entry) ? entry.id : undefined) !== to?.id)
            return overlaid(path);
    }
    return changes;
}
function earlierFiles(repository, changes, prefix) {
    const lead = prefix && `${prefix}/`;
    const inSource = [...changes.values()].filter(({ path }) => path.startsWith(lead));
    const blobs = new _git_blobs_js__WEBPACK_IMPORTED_MODULE_1__/* .Blobs */ .B(repository);
    blobs.load(inSource.flatMap(({ from }) => ((0,_git_snapshot_js__WEBPACK_IMPORTED_MODULE_3__/* .holdsContent */ .cO)(from) ? from.id : [])));
    return new Map(inSource.map(({ path, from }) => {
        const entry = (0,_git_snapshot_js__WEBPACK_IMPORTED_MODULE_3__/* .sourceEntryOf */ .Ll)(from, () => blobs.content(from.id));
        return [path.slice(lead.length), (0,_patch_tree_js__WEBPACK_IMPORTED_MODULE_4__/* .isFile */ .fo)(entry) ? entry : null];
    }));
}


__webpack_exports__.PushedCommits = PushedCommits;
/***/ }),

/***/ 6023:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var _trailers_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5487);

const MOST_AMENDS = 100;
/** The commits of the first-parent history that the arguments of `git log` pick, the lowest first. */
function readCommits({ git }, picks) {
    const format = ['-z', '--format=%H%x00%P%x00%B', '--encoding=UTF-8', '--no-show-signature'];
    const fields = git.fields(['log', '--first-parent', ...format, ...picks, '--']);
    const commits = [];
    for (let at = 0; at + 2 < fields.length; at += 3) {
        const [commit = '', parents = '', message = ''] = fields.slice(at, at + 3);
        commits.push({ commit, parents: parents.split(' ').filter(Boolean), message });
    }
    return commits.reverse();
}
/** The patch commits of all queues under `head`, the lowest first. */
function readPatchCommits(repository, head) {
    return readCommits(repository, ['--fixed-strings', '--grep=Qgate-Patch: ', head]).flatMap((commit) => {
        const trailers = (0,_trailers_js__WEBPACK_IMPORTED_MODULE_0__/* .readTrailers */ .t8)(commit.message);
        return trailers ? { ...commit, ...trailers } : [];
    });
}
/** HEAD, if it was a patch's commit until an amend replaced the whole message, trailers and all. */
function amendedAway(repository, head) {
    const [now] = readCommits(repository, ['-1', head]);
    if (!now || (0,_trailers_js__WEBPACK_IMPORTED_MODULE_0__/* .readTrailers */ .t8)(now.message))
        return undefined;
    const format = ['-z', '--format=%gs%x00%B', '--encoding=UTF-8', '--no-show-signature'];
    const fields = repository.git.fields(['log', '--walk-reflogs', `-${MOST_AMENDS}`, ...format, 'HEAD', '--']);
    for (let at = 0; fields[at]?.startsWith('commit (amend)'); at += 2) {
        const trailers = (0,_trailers_js__WEBPACK_IMPORTED_MODULE_0__/* .readTrailers */ .t8)(fields[at + 3] ?? '');
        if (trailers)
            return { ...now, ...trailers };
    }
    return undefined;
}


__webpack_exports__.FD = amendedAway;
__webpack_exports__.FI = readPatchCommits;
__webpack_exports__.Fe = readCommits;
/***/ }),

/***/ 5487:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5217);

/** Of a message or a whole patch, in whose hunks no line can start so. */
function withoutTrailers(text) {
    return text.includes('Qgate-') ? text.replace(/(?<=^|\n)Qgate-(Patch|Queue|Seal):[^\n]*\n?/g, '') : text;
}
/** What counts of a message: git changes its white space by itself. */
function wordsOf(message) {
    return withoutTrailers(message).replace(/\s+/g, ' ').trim();
}
function spelled(entry) {
    return entry ? `${entry.mode.toString(8)} ${entry.id}` : '';
}
function hashOfChanges(changes) {
    const rows = changes.map(({ path, from, to }) => `${path}\0${spelled(from)}\0${spelled(to)}`);
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.hash)('sha256', rows.sort().join('\0')).slice(0, 16);
}
function hashOfMessage(message) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.hash)('sha256', wordsOf(message)).slice(0, 10);
}
function hashOfFile({ entry, contentId }) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.hash)('sha256', `${entry.strip} ${entry.reverse ? 'R' : '-'} ${contentId}`).slice(0, 10);
}
function hashOfSource(prefix) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.hash)('sha256', prefix).slice(0, 4);
}
/** Undefined for a seal of version 1. */
function readSeal(seal) {
    const [version, changes = '', message = '', file = '', source = ''] = seal.split(':');
    return version === '2' ? { changes, message, file, source } : undefined;
}
/** Version 1 is a single hash, of the message and of what the commit left in each file. */
function firstSealOf(message, changes) {
    const rows = changes.map(({ path, to }) => `${path}\0${spelled(to)}`);
    return `1:${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.hash)('sha256', [wordsOf(message), ...rows.sort()].join('\0')).slice(0, 20)}`;
}
/** `text` is a message without trailers. */
function sealedMessage(text, patch, { queue, prefix }, changes) {
    const endsInTrailers = /\n\n[\w-]+: .*(\n[\w-]+: .*)*$/.test(text.slice(-2000));
    const seal = [2, hashOfChanges(changes), hashOfMessage(text), hashOfFile(patch), hashOfSource(prefix)].join(':');
    const trailers = `Qgate-Patch: ${patch.entry.name}\nQgate-Queue: ${queue}\nQgate-Seal: ${seal}\n`;
    return `${text}\n${endsInTrailers ? '' : '\n'}${trailers}`;
}
function readTrailers(message) {
    const last = (key) => [...message.matchAll(new RegExp(`^Qgate-${key}: (.*)$`, 'gm'))].at(-1)?.[1];
    const [patch, queue] = [last('Patch'), last('Queue')];
    return patch && queue ? { patch, queue, seal: last('Seal') ?? '' } : undefined;
}


__webpack_exports__.Dr = hashOfSource;
__webpack_exports__.H0 = hashOfMessage;
__webpack_exports__.KI = readSeal;
__webpack_exports__.PX = hashOfChanges;
__webpack_exports__.Q1 = sealedMessage;
__webpack_exports__.QY = hashOfFile;
__webpack_exports__.Vm = firstSealOf;
__webpack_exports__.Z9 = wordsOf;
__webpack_exports__.t8 = readTrailers;
__webpack_exports__.zi = withoutTrailers;
/***/ })

};

