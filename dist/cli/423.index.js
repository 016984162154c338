export const id = 423;
export const ids = [423];
export const modules = {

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

/***/ 4903:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS

// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(5217);
// EXTERNAL MODULE: ./build/errors.js
var errors = __webpack_require__(9473);
// EXTERNAL MODULE: ./build/limits.js
var limits = __webpack_require__(7598);
// EXTERNAL MODULE: ./build/patch/changes.js
var patch_changes = __webpack_require__(6127);
// EXTERNAL MODULE: ./build/patch/decode.js
var decode = __webpack_require__(8403);
// EXTERNAL MODULE: ./build/patch/parse.js + 10 modules
var parse = __webpack_require__(6295);
// EXTERNAL MODULE: ./build/settings/settings.js
var settings_settings = __webpack_require__(4663);
;// CONCATENATED MODULE: ./build/text/batch.js
// Turns many small buffers into byte strings that are slices of a few large ones.
/** V8 copies every small string that lives on, twice. Node keeps one of a megabyte or more outside the heap. */
const SLAB = Buffer.allocUnsafeSlow(1.25 * 1024 * 1024);
/** Only one may be filling at a time. */
class TextBatch {
    take;
    waiting = [];
    size = 0;
    /** `take` gets the texts in the order that they were added. */
    constructor(take) {
        this.take = take;
    }
    add(key, bytes) {
        if (this.size + bytes.length > SLAB.length)
            this.flush();
        if (bytes.length > SLAB.length)
            return this.take(key, bytes.toString('latin1'));
        SLAB.set(bytes, this.size);
        this.waiting.push({ key, end: (this.size += bytes.length) });
    }
    flush() {
        const slab = SLAB.toString('latin1', 0, this.size);
        let start = 0;
        for (const { key, end } of this.waiting)
            this.take(key, slab.slice(start, (start = end)));
        this.waiting = [];
        this.size = 0;
    }
}

// EXTERNAL MODULE: ./build/text/line-ends.js
var line_ends = __webpack_require__(4777);
// EXTERNAL MODULE: ./build/text/paths.js
var paths = __webpack_require__(9278);
// EXTERNAL MODULE: ./build/text/words.js
var words = __webpack_require__(6883);
// EXTERNAL MODULE: ./build/queue/find-patch.js
var find_patch = __webpack_require__(4498);
;// CONCATENATED MODULE: ./build/queue/read-patches.js













const CR = 0x0d;
const NONE = [];
/** Opens the patches of `entries`, which by default are all. */
function readQueue(files, head, entries = head.series.entries) {
    return readKeeping(files, head, entries, needsChanges(head) ? 'changes' : 'text');
}
/** For a caller that does no more with the patches than the settings ask for. */
function readQueueForGate(files, head) {
    return readKeeping(files, head, head.series.entries, needsChanges(head) ? 'changes' : 'nothing');
}
function needsChanges({ settings }) {
    return (0,settings_settings/* usesSource */.iy)(settings) || settings.matrix === 'covering';
}
function readKeeping(files, { path, series, config }, entries, kept) {
    const folder = (0,paths/* parentOf */.gN)(path);
    const finder = new find_patch/* PatchFinder */.r(files, folder);
    const firstListed = new Map();
    for (const entry of series.entries)
        if (!firstListed.has(entry.name))
            firstListed.set(entry.name, entry);
    const patches = entries.map((entry) => {
        const { name } = entry;
        const unsafe = (0,paths/* whyUnsafe */.TE)(name) ?? ((0,words/* printable */.g$)(name) === name ? undefined : 'holds a control character');
        const found = unsafe ? undefined : finder.find(name);
        const first = firstListed.get(name);
        let absence;
        if (unsafe) {
            absence = {
                rule: 'unsafe-path',
                message: `${(0,words/* quote */.hD)(name)} ${unsafe}. Name a file inside the queue's folder.`,
            };
        }
        else if (first !== entry) {
            absence = {
                rule: 'duplicate-patch',
                message: `${(0,words/* quote */.hD)(name)} is already listed at line ${first.line}. Remove one.`,
            };
        }
        else if (!found)
            absence = { rule: 'missing-patch', message: finder.explainAbsence(name) };
        return {
            entry,
            path: found ?? (0,paths/* within */.ux)(folder, name),
            absence,
            text: '',
            headers: NONE,
            contentId: '',
            isEmpty: true,
            keptChanges: NONE,
            problems: NONE,
        };
    });
    const present = patches.filter(({ absence }) => !absence);
    files.expect?.(present.map((patch) => patch.path));
    let total = 0;
    const count = (bytes) => {
        if ((total += bytes) <= limits/* LIMITS */.b.queueBytes.most)
            return;
        throw new errors/* QgateError */.bS(`The queue is ${(0,limits/* pastLimit */.k)('queueBytes')}. Split it.`, { file: path });
    };
    const knownEdits = new Map();
    const take = (patch, text) => count(fillIn(patch, (0,decode/* withoutMacLineEnds */.en)(text), kept, knownEdits));
    const batch = new TextBatch(take);
    for (const patch of present) {
        const bytes = bytesOf(files, patch, count);
        if (!bytes)
            continue;
        // Such bytes are what `contentIdOf` would make of their text.
        if ((0,external_node_buffer_.isAscii)(bytes) && !bytes.includes(CR))
            patch.contentId = (0,external_node_crypto_.hash)('sha256', bytes, 'base64');
        if (kept === 'nothing')
            take(patch, bytes.toString('latin1'));
        else
            batch.add(patch, bytes);
    }
    batch.flush();
    return { path, series, config, patches };
}
/** If there are none to be had, the patch is told why. */
function bytesOf(files, patch, count) {
    const saved = files.read(patch.path, 'patchBytes');
    if (saved === 'missing') {
        patch.absence = {
            rule: 'missing-patch',
            message: `${(0,words/* quote */.hD)(patch.path)} is a folder or a broken link, not a patch file. Name a file.`,
        };
        return undefined;
    }
    if (saved === 'outside') {
        const message = `${(0,words/* quote */.hD)(patch.path)} leads through a link to outside the workspace, so it is not read. Commit the patch itself.`;
        patch.absence = { rule: 'unsafe-path', message };
        return undefined;
    }
    const bytes = saved === 'too-large' ? (0,decode/* tooLarge */.g$)('patchBytes') : (0,decode/* unpack */.l1)(saved);
    if (Buffer.isBuffer(bytes))
        return bytes;
    patch.problems = [bytes];
    // Decompressing up to the limit took as long as reading that much.
    if (saved !== 'too-large' && bytes.rule === 'unsupported-patch')
        count(limits/* LIMITS */.b.patchBytes.most);
    return undefined;
}
/** Gives the bytes that the patch holds once its binaries are decompressed. */
function fillIn(patch, text, kept, knownEdits) {
    const parsed = (0,parse/* parsePatch */.i)(text);
    const { changes, problems } = (0,patch_changes/* resolveChanges */.u)(parsed, patch.entry.strip, patch.entry.reverse, knownEdits);
    // A finding quotes the text.
    if (kept !== 'nothing' || problems.length > 0 || changes.length === 0) {
        patch.text = text;
        patch.headers = parsed.headers.slice();
    }
    patch.contentId ||= contentIdOf(text);
    patch.isEmpty = changes.length === 0;
    patch.keptChanges = kept === 'changes' ? changes.slice() : undefined;
    if (problems.length > 0)
        patch.problems = problems;
    return text.length + parsed.binaryBytes;
}
function contentIdOf(text) {
    return (0,external_node_crypto_.hash)('sha256', text.includes('\r') ? (0,line_ends/* replaceLineEnds */.vG)(text, /(?<!\r)\r+\n/, '\n') : text, 'base64');
}


__webpack_exports__.Q = readQueue;
__webpack_exports__.c = readQueueForGate;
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

