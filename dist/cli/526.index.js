export const id = 526;
export const ids = [526];
export const modules = {

/***/ 3896:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5505);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7598);
/* harmony import */ var _patch_patch_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4119);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9789);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9278);
/* harmony import */ var _workspace_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5902);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8775);








/** Reads a queue from a commit. `locate` turns a path of the workspace into one of the repository. */
class CommitFiles {
    snapshot;
    locate;
    listings = new Map();
    constructor(snapshot, locate) {
        this.snapshot = snapshot;
        this.locate = locate;
    }
    list(folder) {
        return (0,_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .remembered */ .HK)(this.listings, folder, () => {
            const real = this.follow(this.locate(folder));
            if (real === undefined)
                return 'outside';
            return new Map(this.snapshot.list(real).map(([name, { mode }]) => [name, (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_4__/* .kindOf */ .I)(mode)]));
        });
    }
    read(path, limit) {
        const real = this.follow(this.locate(path));
        if (real === undefined)
            return 'outside';
        if (!(0,_snapshot_js__WEBPACK_IMPORTED_MODULE_4__/* .holdsContent */ .cO)(this.snapshot.entry(real)))
            return 'missing';
        const content = this.snapshot.content(real);
        return content.length > _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b[limit].most ? 'too-large' : Buffer.from(content, 'latin1');
    }
    expect(paths) {
        this.snapshot.load(paths.flatMap((path) => this.follow(this.locate(path)) ?? []));
    }
    /** The path with its links resolved, or undefined if it leaves the repository. */
    follow(path, linksLeft = _workspace_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .MOST_LINKS */ .Yb) {
        const parts = path.split('/').filter((part) => part !== '.');
        if (linksLeft === 0 || parts[0] === '..' || path.startsWith('/'))
            return undefined;
        let real = '';
        for (const [at, part] of parts.entries()) {
            real = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .within */ .ux)(real, part);
            if (this.snapshot.entry(real)?.mode !== _patch_patch_js__WEBPACK_IMPORTED_MODULE_7__/* .LINK */ .ps)
                continue;
            const target = (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_2__/* .readable */ .HD)(this.snapshot.content(real));
            return target.startsWith('/')
                ? undefined
                : this.follow(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .parentOf */ .gN)(real), target, ...parts.slice(at + 1)), linksLeft - 1);
        }
        return real;
    }
}


__webpack_exports__.d = CommitFiles;
/***/ }),

/***/ 4494:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9278);

/** The files as they would be after these were written, or removed where undefined. */
function withFiles(files, written) {
    return {
        read: (path, limit) => (written.has(path) ? (written.get(path) ?? 'missing') : files.read(path, limit)),
        list(folder) {
            const listing = files.list(folder);
            const lead = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .within */ .ux)(folder, '*').slice(0, -1);
            const inside = [...written].filter(([path]) => path.startsWith(lead));
            if (listing === 'outside' || inside.length === 0)
                return listing;
            const changed = new Map(listing);
            for (const [path, bytes] of inside) {
                const [name = '', deeper] = path.slice(lead.length).split('/');
                if (bytes)
                    changed.set(name, deeper === undefined ? 'file' : 'folder');
                else if (deeper === undefined)
                    changed.delete(name);
            }
            return changed;
        },
    };
}
/** A copy that outlasts the next read. Undefined unless the path leads to a file that may be read. */
function savedBytes(files, path) {
    const bytes = files.read(path, 'patchBytes');
    return typeof bytes === 'string' ? undefined : Buffer.from(bytes);
}


__webpack_exports__.X = savedBytes;
__webpack_exports__.o = withFiles;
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

/***/ 8604:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9473);
/* harmony import */ var _git_differences_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1499);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6883);
/* harmony import */ var _own_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8361);
/* harmony import */ var _stack_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6023);
/* harmony import */ var _trailers_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5487);
// Commits of the queue's own files that lie among the patches, and are made again when those are replaced.






/** The other commits above the lowest of the topmost patches `leaving`. Refuses if one cannot be carried. */
function commitsToCarry(stack, leaving) {
    const { repository, head } = stack.branch;
    const rootless = leaving.find(({ parents }) => parents.length !== 1);
    if (rootless) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS(`The commit of ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(rootless.patch)} is a merge, or its parent is not in this clone. It cannot be popped or refreshed.`);
    }
    if (leaving.every(({ commit }, at) => commit === (leaving[at + 1]?.parents[0] ?? head)))
        return [];
    const lowest = leaving[0];
    const patches = new Set(leaving.map(({ commit }) => commit));
    const others = (0,_stack_js__WEBPACK_IMPORTED_MODULE_3__/* .readCommits */ .Fe)(repository, [`${lowest.commit}..${head}`]).filter(({ commit }) => !patches.has(commit));
    const changes = (0,_git_differences_js__WEBPACK_IMPORTED_MODULE_5__/* .differences */ .t)(repository, others.map(({ commit, parents }) => [parents[0], commit]));
    const carried = others.map((other, at) => ({ ...other, changes: changes[at] }));
    const isOwn = (0,_own_files_js__WEBPACK_IMPORTED_MODULE_2__/* .ownFilesOf */ .d)(stack);
    const unpublished = repository.git.text([
        'rev-list',
        `${lowest.commit}..${head}`,
        '--not',
        '--remotes',
        '--',
    ]);
    for (const { commit, parents, message, changes } of carried.toReversed()) {
        const lead = `Commit ${commit.slice(0, 12)} (${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(subjectOf(message))}) lies on top of ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(lowest.patch)}`;
        const foreign = changes.find(({ path }) => !isOwn(path));
        const trailers = (0,_trailers_js__WEBPACK_IMPORTED_MODULE_4__/* .readTrailers */ .t8)(message);
        if (trailers) {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS(`${lead} and is the patch ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(trailers.patch)} of another queue. Pop that first, with "git qpop --queue ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .shellWord */ .r7)(trailers.queue)}".`);
        }
        if (foreign || parents.length > 1 || changes.length === 0) {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS(`${lead} and is no patch${foreign ? `. It changes ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(foreign.path)}, which is not a file of the queue` : ''}. ` +
                'Move it below the patches with "git rebase -i", or keep it on another branch and reset this one.');
        }
        if (!unpublished.includes(commit)) {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS(`${lead}, and a remote branch has it, so it is not rewritten. Go on from a branch without the patch commits, and cherry-pick it there.`);
        }
    }
    return carried;
}
function carry(chain, carried) {
    for (const { commit, changes } of carried)
        chain.copy(commit, changes);
}
function describeCarried({ message }) {
    return `keeping your commit ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(subjectOf(message))}`;
}
function subjectOf(message) {
    return message.split('\n', 1)[0];
}


__webpack_exports__.DU = commitsToCarry;
__webpack_exports__.O7 = describeCarried;
__webpack_exports__.Ul = carry;
/***/ }),

/***/ 6082:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var _queue_overlay_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4494);
/* harmony import */ var _queue_read_patches_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4903);
/* harmony import */ var _workspace_edit_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3134);



/** By name, those of the patches that the series lists. */
function openPatches(stack, names) {
    const wanted = new Set(names);
    const entries = stack.series.entries.filter(({ name }) => wanted.delete(name));
    return new Map((0,_queue_read_patches_js__WEBPACK_IMPORTED_MODULE_0__/* .readQueue */ .Q)(stack.files, stack, entries).patches.map((patch) => [patch.entry.name, patch]));
}
/** The patch as it would be if its file held these bytes. */
function patchWith(stack, { entry, path }, bytes) {
    return (0,_queue_read_patches_js__WEBPACK_IMPORTED_MODULE_0__/* .readQueue */ .Q)((0,_queue_overlay_files_js__WEBPACK_IMPORTED_MODULE_2__/* .withFiles */ .o)(stack.files, new Map([[path, bytes]])), stack, [entry]).patches[0];
}
function fileWrite({ files }, path, bytes) {
    const real = files.locate(path);
    return { path: real, was: (0,_workspace_edit_text_js__WEBPACK_IMPORTED_MODULE_1__/* .bytesOf */ .$$)(real), bytes };
}


__webpack_exports__.PV = openPatches;
__webpack_exports__.f7 = patchWith;
__webpack_exports__.sq = fileWrite;
/***/ }),

/***/ 8361:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _git_commit_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3896);
/* harmony import */ var _git_snapshot_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8775);
/* harmony import */ var _series_parse_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7773);
/* harmony import */ var _series_series_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8103);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9789);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9278);
/* harmony import */ var _workspace_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5902);
// Tells a queue's own files from the source's, in a repository that holds both.








function isUnder(folder, path) {
    return folder === '' || path.startsWith(`${folder}/`);
}
/**
 * For paths from the top of the repository. A folder of its own is all the queue's, but for files that are
 * `patched`. In a folder that it shares with the source, the queue has only what the series names, and patches.
 */
function ownFilesOf(stack, patched = []) {
    const { branch, series } = stack;
    const { top } = branch.repository;
    const folder = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .parentOf */ .gN)(branch.queue);
    const isShared = isUnder(folder, `${branch.prefix}/`);
    const names = [...series.entries, ...(isShared ? committedEntries(stack) : [])].map(({ name }) => name);
    const paths = [branch.queue, ...[...names, 'qgate.yml', 'guards'].map((name) => (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .within */ .ux)(folder, name))];
    const linked = paths.map((path) => (0,_workspace_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .relativePath */ .iZ)(top, (0,_workspace_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .realPathOf */ .dN)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(top, path)) ?? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(top, path)));
    const named = new Set([...paths, ...linked]);
    const folders = new Set(paths.map(_text_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .parentOf */ .gN));
    const isPatched = new Set(patched);
    return (path) => named.has(path) ||
        (!isPatched.has(path) &&
            (isShared ? folders.has((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .parentOf */ .gN)(path)) && _series_series_js__WEBPACK_IMPORTED_MODULE_4__/* .PATCH_EXTENSION */ .dH.test(path) : isUnder(folder, path)));
}
/** The paths that a patch may hold: those in the source, but for this queue's files and the folders of the others. */
function sourceFilesOf(stack, patched) {
    const { branch } = stack;
    const isOwn = ownFilesOf(stack, patched);
    const others = [...new Set(branch.patchCommits().map(({ queue }) => (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .parentOf */ .gN)(queue)))].filter((folder) => folder !== (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .parentOf */ .gN)(branch.queue) && !isUnder(folder, `${branch.prefix}/`));
    return (path) => isUnder(branch.prefix, path) &&
        !isOwn(path) &&
        (patched.includes(path) || !others.some((folder) => isUnder(folder, path)));
}
/** A patch that was deleted since the last commit is still no part of the source. */
function committedEntries({ branch, series }) {
    const files = new _git_commit_files_js__WEBPACK_IMPORTED_MODULE_1__/* .CommitFiles */ .d(new _git_snapshot_js__WEBPACK_IMPORTED_MODULE_2__/* .Snapshot */ .Fm(branch.repository, branch.head), (path) => path);
    const bytes = files.read(branch.queue, 'seriesBytes');
    return typeof bytes === 'string' ? [] : (0,_series_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .parseSeries */ .P)((0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_5__/* .decodeText */ .g7)(bytes).text, series.dialect).entries;
}


__webpack_exports__.d = ownFilesOf;
__webpack_exports__.u = sourceFilesOf;
/***/ }),

/***/ 700:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9473);
/* harmony import */ var _git_pack_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3686);
/* harmony import */ var _patch_apply_patch_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3890);
/* harmony import */ var _patch_misfit_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1619);
/* harmony import */ var _patch_tree_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1057);
/* harmony import */ var _queue_queue_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9255);
/* harmony import */ var _beneath_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5180);
/* harmony import */ var _store_files_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3576);
// Whether a patch file still gives what its commit holds.








/** What each patch gives on its commit's parent. Commits in a row are tried at once, and halved if one is amiss. */
function replay(stack, replays) {
    if (replays.length === 0)
        return [];
    const gap = replays.findIndex(({ applied }, at) => at > 0 && applied.parents[0] !== replays[at - 1].applied.commit);
    if (gap < 0) {
        const edits = editsOn(stack, replays[0].applied.parents[0], replays.map(({ patch }) => patch));
        if (edits && replays.every(({ patch, changes }) => amountTo(edits.get(patch) ?? [], changes))) {
            return replays.map(() => 'same');
        }
        if (replays.length === 1)
            return [edits ? 'other' : 'no-place'];
    }
    const half = gap < 0 ? replays.length >> 1 : gap;
    return [...replay(stack, replays.slice(0, half)), ...replay(stack, replays.slice(half))];
}
function editsOn({ branch, settings }, commit, patches) {
    const source = branch.sourceFor(patches, commit);
    try {
        return (0,_store_files_js__WEBPACK_IMPORTED_MODULE_6__/* .storeFiles */ .T)(source, patches, settings.fuzz, new _git_pack_js__WEBPACK_IMPORTED_MODULE_1__/* .Pack */ .m(branch.repository));
    }
    catch (error) {
        if (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS)
            return undefined;
        throw error;
    }
}
function amountTo(edits, changes) {
    const made = new Map(edits);
    return (made.size === changes.length &&
        changes.every(({ path, to }) => made.has(path) && made.get(path)?.id === to?.id && made.get(path)?.mode === to?.mode));
}
/**
 * Whether some diff of the patch comes off the commit more cleanly than it goes on the parent. Then the commit
 * still ends as the patch does but starts elsewhere, as when a conflict was resolved for the patch's side.
 */
function startsElsewhere({ branch, settings }, { applied, patch }) {
    const { fuzz = settings.fuzz } = patch.entry;
    const fuzzOn = (commit, changes) => {
        const needed = new Map(changes.map(({ line }) => [line, 0]));
        for (const misfit of (0,_patch_apply_patch_js__WEBPACK_IMPORTED_MODULE_2__/* .applyPatch */ .X)(new _patch_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .Tree */ .PH(branch.sourceFor([patch], commit)), changes, fuzz)) {
            // A commit with a seal of version 1 may have such a hunk on again, with fuzz.
            if (misfit.kind === 'already' && commit !== applied.commit)
                continue;
            const { line } = misfit.change;
            needed.set(line, Math.max(needed.get(line), misfit.hunk && !(0,_patch_misfit_js__WEBPACK_IMPORTED_MODULE_7__/* .isReject */ .U)(misfit) ? misfit.fuzz : Infinity));
        }
        return needed;
    };
    const off = fuzzOn(applied.commit, (0,_beneath_js__WEBPACK_IMPORTED_MODULE_5__/* .reversedChangesOf */ .tU)(patch));
    return [...fuzzOn(applied.parents[0], (0,_queue_queue_js__WEBPACK_IMPORTED_MODULE_4__/* .changesOf */ .fs)(patch))].some(([line, on]) => on > (off.get(line) ?? Infinity));
}


__webpack_exports__.U = startsElsewhere;
__webpack_exports__.e = replay;
/***/ }),

/***/ 5423:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var postal_mime__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2267);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _git_differences_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(1499);
/* harmony import */ var _git_snapshot_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8775);
/* harmony import */ var _queue_queue_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9255);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9789);
/* harmony import */ var _workspace_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5902);
/* harmony import */ var _build_commits_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5196);
/* harmony import */ var _open_stack_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6082);
/* harmony import */ var _replay_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(700);
/* harmony import */ var _trailers_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(5487);
// Which of a patch's commit and its file has changed since the push.











const EARLIER_VERSIONS = 10;
/** The commits must have one parent each. */
function standingOf(stack, commits) {
    if (commits.length === 0)
        return [];
    const patches = (0,_open_stack_js__WEBPACK_IMPORTED_MODULE_7__/* .openPatches */ .PV)(stack, commits.map(({ patch }) => patch));
    const all = (0,_git_differences_js__WEBPACK_IMPORTED_MODULE_10__/* .differences */ .t)(stack.branch.repository, commits.map(({ commit, parents }) => [parents[0], commit])).map((changes, at) => ({
        applied: commits[at],
        changes,
        patch: patches.get(commits[at].patch),
    }));
    const doubtful = all.filter((each) => !isAsPushed(each)).filter(canReplay);
    const outcomes = new Map((0,_replay_js__WEBPACK_IMPORTED_MODULE_8__/* .replay */ .e)(stack, doubtful).map((outcome, at) => [doubtful[at], outcome]));
    return all.map((evidence) => {
        const { applied, patch } = evidence;
        const outcome = isAsPushed(evidence) ? 'same' : (outcomes.get(evidence) ?? 'no-file');
        const isSaved = outcome === 'same' || seemsAsPushed(stack, evidence);
        const earlier = isSaved ? undefined : earlierVersion(stack, evidence);
        const seal = (0,_trailers_js__WEBPACK_IMPORTED_MODULE_9__/* .readSeal */ .KI)(applied.seal);
        return {
            applied,
            unsaved: isSaved || earlier ? undefined : outcome,
            reworded: isReworded({ ...evidence, patch: earlier ?? patch }),
            fileEdited: seal
                ? patch !== undefined && (0,_trailers_js__WEBPACK_IMPORTED_MODULE_9__/* .hashOfFile */ .QY)(patch) !== seal.file
                : patch !== undefined && outcome !== 'same' && (isSaved || earlier !== undefined),
        };
    });
}
/** A seal of version 2 tells without a look at the commit. */
function withEditedFiles(stack, commits) {
    const first = commits.filter(({ seal, parents }) => !(0,_trailers_js__WEBPACK_IMPORTED_MODULE_9__/* .readSeal */ .KI)(seal) && parents.length === 1);
    const edited = new Set(standingOf(stack, first).flatMap(({ applied, fileEdited }) => (fileEdited ? applied : [])));
    const patches = (0,_open_stack_js__WEBPACK_IMPORTED_MODULE_7__/* .openPatches */ .PV)(stack, commits.map(({ patch }) => patch));
    return commits.filter((applied) => {
        const [seal, patch] = [(0,_trailers_js__WEBPACK_IMPORTED_MODULE_9__/* .readSeal */ .KI)(applied.seal), patches.get(applied.patch)];
        return seal && patch ? (0,_trailers_js__WEBPACK_IMPORTED_MODULE_9__/* .hashOfFile */ .QY)(patch) !== seal.file : edited.has(applied);
    });
}
function canReplay(evidence) {
    return evidence.patch !== undefined && (0,_queue_queue_js__WEBPACK_IMPORTED_MODULE_3__/* .isWhole */ .wP)(evidence.patch);
}
function isAsPushed({ applied, changes }) {
    return (0,_trailers_js__WEBPACK_IMPORTED_MODULE_9__/* .readSeal */ .KI)(applied.seal)?.changes === (0,_trailers_js__WEBPACK_IMPORTED_MODULE_9__/* .hashOfChanges */ .PX)(changes);
}
/** A seal of version 1 does not cover what the commit found, so it survives a resolution for the patch's side. */
function seemsAsPushed(stack, evidence) {
    const { applied, changes } = evidence;
    if (applied.seal !== (0,_trailers_js__WEBPACK_IMPORTED_MODULE_9__/* .firstSealOf */ .Vm)(applied.message, changes))
        return false;
    return !canReplay(evidence) || !(0,_replay_js__WEBPACK_IMPORTED_MODULE_8__/* .startsElsewhere */ .U)(stack, evidence);
}
/** A committed version of the patch file that gives the commit. One rebase can move a commit and bring a new file. */
function earlierVersion(stack, evidence) {
    const { repository, head } = stack.branch;
    const { patch } = evidence;
    const file = patch && (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(stack.workspace.root, patch.path);
    if (!file || !(0,_workspace_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .contains */ .gR)(repository.top, file))
        return undefined;
    const path = (0,_workspace_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .relativePath */ .iZ)(repository.top, file);
    const commits = repository.git.text(['rev-list', `-${EARLIER_VERSIONS}`, '--stdin'], `${head}\n--\n:(literal)${path}\n`);
    for (const commit of commits.split('\n').filter(Boolean)) {
        const snapshot = new _git_snapshot_js__WEBPACK_IMPORTED_MODULE_2__/* .Snapshot */ .Fm(repository, commit);
        if (!snapshot.entry(path))
            continue;
        const version = {
            ...evidence,
            patch: (0,_open_stack_js__WEBPACK_IMPORTED_MODULE_7__/* .patchWith */ .f7)(stack, patch, Buffer.from(snapshot.content(path), 'latin1')),
        };
        if (version.patch.text === patch.text || !canReplay(version))
            continue;
        if ((0,_replay_js__WEBPACK_IMPORTED_MODULE_8__/* .replay */ .e)(stack, [version])[0] === 'same')
            return version.patch;
    }
    return undefined;
}
function isReworded({ applied, changes, patch }) {
    const { message } = applied;
    const seal = (0,_trailers_js__WEBPACK_IMPORTED_MODULE_9__/* .readSeal */ .KI)(applied.seal);
    if (seal ? seal.message === (0,_trailers_js__WEBPACK_IMPORTED_MODULE_9__/* .hashOfMessage */ .H0)(message) : applied.seal === (0,_trailers_js__WEBPACK_IMPORTED_MODULE_9__/* .firstSealOf */ .Vm)(message, changes)) {
        return false;
    }
    if (!patch)
        return seal !== undefined;
    const saved = (0,_build_commits_js__WEBPACK_IMPORTED_MODULE_6__/* .descriptionOf */ .K)(patch).message;
    if ((0,_trailers_js__WEBPACK_IMPORTED_MODULE_9__/* .wordsOf */ .Z9)(saved) === (0,_trailers_js__WEBPACK_IMPORTED_MODULE_9__/* .wordsOf */ .Z9)(message))
        return false;
    return seal !== undefined || applied.seal === (0,_trailers_js__WEBPACK_IMPORTED_MODULE_9__/* .firstSealOf */ .Vm)(saved, changes) || !quotes(message, patch);
}
/** A commit with a seal of version 1 has its message's lines picked from the patch by other rules. */
function quotes(message, { text, entry }) {
    const written = (0,_trailers_js__WEBPACK_IMPORTED_MODULE_9__/* .wordsOf */ .Z9)(text.replaceAll('\0', '').split('\n').map(_text_encoding_js__WEBPACK_IMPORTED_MODULE_4__/* .readable */ .HD).join('\n'));
    const sources = [written, (0,_trailers_js__WEBPACK_IMPORTED_MODULE_9__/* .wordsOf */ .Z9)((0,postal_mime__WEBPACK_IMPORTED_MODULE_0__/* .decodeWords */ .O0)(written)), entry.name];
    return message.split('\n').every((line) => sources.some((source) => source.includes((0,_trailers_js__WEBPACK_IMPORTED_MODULE_9__/* .wordsOf */ .Z9)(line))));
}


__webpack_exports__.Y = standingOf;
__webpack_exports__.withEditedFiles = withEditedFiles;
/***/ })

};

