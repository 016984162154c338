export const id = 661;
export const ids = [661];
export const modules = {

/***/ 1445:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9473);
/* harmony import */ var _guards_condition_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6558);
/* harmony import */ var _stack_branch_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(407);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6883);
/* harmony import */ var _workspace_disk_source_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(105);
/* harmony import */ var _settings_config_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3660);
/* harmony import */ var _stack_journal_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8668);
/* harmony import */ var _stack_merge_state_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4643);
/* harmony import */ var _open_queue_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(8007);










/** Undefined for a source outside git. */
function branchOf({ workspace, settings }) {
    return _stack_branch_js__WEBPACK_IMPORTED_MODULE_3__.Branch.find(workspace, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(workspace.root, settings.source));
}
/** The applied patches, lowest first. */
function appliedOn(opened) {
    return branchOf(opened)?.applied() ?? [];
}
/** For a command that writes. What a killed one left is undone first, which may change the series too. */
async function openStack(terminal, options, { duringMerge = false, open = _open_queue_js__WEBPACK_IMPORTED_MODULE_9__/* .openQueue */ .Uv } = {}) {
    const opened = await open(terminal, options);
    const { workspace, settings } = opened;
    if (settings.sources.length > 0 &&
        options.source === undefined &&
        !(0,_settings_config_js__WEBPACK_IMPORTED_MODULE_6__/* .sourceUnder */ .E)(settings.sources, settings.guards)) {
        const guards = settings.sources.map(({ guard }) => guard);
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .QgateError */ .bS(`The selection picks no source. Select one of ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .listed */ .KE)(guards)}, as with "git qselect ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .shellWord */ .r7)(guards[0])}".`);
    }
    const branch = _stack_branch_js__WEBPACK_IMPORTED_MODULE_3__.Branch.find(workspace, (0,_workspace_disk_source_js__WEBPACK_IMPORTED_MODULE_5__/* .locateSource */ .gu)(workspace, settings.source));
    if (!branch) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .QgateError */ .bS('The source is in no git repository that has a commit, so nothing can be committed. Commit it first.');
    }
    if (await (0,_stack_journal_js__WEBPACK_IMPORTED_MODULE_7__/* .recover */ .lj)(branch.repository))
        return openStack(terminal, options, { duringMerge, open });
    if (!duringMerge || (0,_stack_merge_state_js__WEBPACK_IMPORTED_MODULE_8__/* .readMergeState */ .MJ)(branch.repository)?.queue !== branch.queue) {
        branch.refuseIfBusy('no-conflicts');
    }
    return { ...opened, branch };
}
/** For a command that edits only the queue's files, and so works outside git too. */
async function openToEdit(terminal, options, open = _open_queue_js__WEBPACK_IMPORTED_MODULE_9__/* .openQueue */ .Uv) {
    const opened = await open(terminal, options);
    return branchOf(opened) ? openStack(terminal, options, { open }) : opened;
}
function topEntry({ series }, applied) {
    const name = applied.at(-1)?.patch;
    const entry = series.entries.find((each) => each.name === name);
    if (name !== undefined && !entry) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .QgateError */ .bS(`The topmost patch ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(name)} is no longer in the series. Pop it with "git qpop", or list it again.`);
    }
    return entry;
}
/** A warning if the applied patches are not those that the selection pushes up to the top. The tree is then none that CI builds. */
function strayWarning({ series }, applied, guards) {
    const names = applied.map(({ patch }) => patch);
    const selection = new Set(guards);
    const top = series.entries.findIndex(({ name }) => name === names.at(-1));
    const planned = series.entries
        .slice(0, top + 1)
        .filter(({ condition }) => (0,_guards_condition_js__WEBPACK_IMPORTED_MODULE_2__/* .holds */ .v9)(condition, selection))
        .map(({ name }) => name);
    const at = names.findIndex((name, index) => name !== planned[index]);
    if (at < 0)
        return [];
    const fault = planned.includes(names[at])
        ? `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(planned[at])} belongs below the top, but is not there`
        : `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(names[at])} is applied, but is not in the plan`;
    return [`warning: ${fault}. To match the plan, run "git qpop -a" and push again.`];
}


__webpack_exports__.W0 = branchOf;
__webpack_exports__.appliedOn = appliedOn;
__webpack_exports__.i1 = strayWarning;
__webpack_exports__.jq = openStack;
__webpack_exports__.topEntry = topEntry;
__webpack_exports__.w9 = openToEdit;
/***/ }),

/***/ 6274:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5505);
/* harmony import */ var _text_line_ends_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4777);


/** Going through the lines is quicker than an index of them, until there are many searches. */
const SEARCHES_BEFORE_INDEX = 100;
const NOWHERE = [];
/** A text addressed by lines, which count from 0. Their starts are found once, and only if they are needed. */
class Lines {
    text;
    count;
    knownStarts;
    knownPlain;
    /** For the lines that were looked for or, once they are many, for all. */
    places;
    constructor(text, count) {
        this.text = text;
        this.count = count ?? this.starts.length - 1;
    }
    /** With LF for every line end. It has the same line numbers. */
    get plain() {
        return (this.knownPlain ??= this.text.includes('\r') ? new Lines((0,_text_line_ends_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutCr */ .G7)(this.text), this.count) : this);
    }
    /** Where a line starts. Past the last line, the end of the text. */
    offset(line) {
        return line <= 0 ? 0 : line < this.count ? this.starts[line] : this.text.length;
    }
    slice(from, to) {
        return this.text.slice(this.offset(from), this.offset(to));
    }
    /** The numbers of the lines that are `line`, which has its line end. */
    placesOf(line) {
        const places = (this.places ??= new Map());
        const known = places.get(line);
        if (known || places.size > SEARCHES_BEFORE_INDEX)
            return known ?? NOWHERE;
        const found = this.search(line);
        if (places.set(line, found).size > SEARCHES_BEFORE_INDEX) {
            const searched = new Set(places.keys());
            for (let at = 0; at < this.count; at++) {
                const text = this.slice(at, at + 1);
                if (!searched.has(text))
                    (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .addTo */ .DN)(places, text, at);
            }
        }
        return found;
    }
    search(line) {
        const { text, starts, count } = this;
        const { length } = line;
        const middle = length >> 1;
        const places = [];
        // Few lines have the same length and the same middle.
        for (let at = 0; at < count; at++) {
            const start = starts[at];
            if (starts[at + 1] - start !== length || text.charCodeAt(start + middle) !== line.charCodeAt(middle)) {
                continue;
            }
            if (text.slice(start, start + length) === line)
                places.push(at);
        }
        return places;
    }
    get starts() {
        return (this.knownStarts ??= startsOf(this.text));
    }
}
/** The starts of many texts share one array, which the garbage collector never has to copy. */
const POOL_SIZE = 32 * 1024;
let pool = new Int32Array(0);
let used = 0;
/** Where each line starts, and where the text ends. */
function startsOf(text) {
    let starts = pool;
    let first = used;
    let end = first;
    for (let start = 0;; start = text.indexOf('\n', start) + 1 || text.length) {
        if (end === starts.length) {
            const found = starts.subarray(first);
            starts = new Int32Array(Math.max(POOL_SIZE, 2 * found.length));
            starts.set(found);
            first = 0;
            end = found.length;
        }
        starts[end++] = start;
        if (start === text.length)
            break;
    }
    if (starts.length === POOL_SIZE) {
        pool = starts;
        used = end;
    }
    return starts.subarray(first, end);
}


__webpack_exports__.q = Lines;
/***/ }),

/***/ 7157:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5505);
/* harmony import */ var _guards_condition_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6558);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9278);
/* harmony import */ var _queue_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9255);
// Sorts the changes of a queue by the files that they depend on.




/** Ties the files of a rename or copy, the names that a file may have, and a file to a folder of its name. */
function groupFiles(patches) {
    return Array.from(eachFileGroup(patches), ({ path, paths, steps }) => ({
        path,
        paths,
        steps,
        conditions: (0,_guards_condition_js__WEBPACK_IMPORTED_MODULE_0__/* .openConditions */ .nM)(steps.map(({ patch }) => patch.entry.condition)),
    }));
}
/** A group's steps are made when its turn comes, so those of a long queue need not be held all at once. */
function* eachFileGroup(patches) {
    const sets = new _collections_js__WEBPACK_IMPORTED_MODULE_2__/* .DisjointSets */ .yw();
    const changes = [];
    const owners = [];
    /** For each path, the places in `changes` of those that name it first. */
    const byPath = new Map();
    const placesOf = (path) => (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remembered */ .HK)(byPath, path, () => []);
    for (const patch of patches) {
        for (const change of (0,_queue_js__WEBPACK_IMPORTED_MODULE_1__/* .changesOf */ .fs)(patch)) {
            const { paths } = change;
            placesOf(paths[0]).push(changes.length);
            changes.push(change);
            owners.push(patch);
            for (let at = 1; at < paths.length; at++) {
                placesOf(paths[at]);
                sets.join(paths[0], paths[at]);
            }
        }
    }
    for (const path of byPath.keys()) {
        for (const folder of (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .ancestorsOf */ .Gw)(path))
            if (byPath.has(folder))
                sets.join(folder, path);
    }
    const members = new Map();
    for (const path of byPath.keys())
        (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .addTo */ .DN)(members, sets.leaderOf(path), path);
    for (const [path, paths] of members) {
        const steps = [];
        for (const at of paths.length === 1 ? placesOf(path) : paths.flatMap(placesOf).sort((a, b) => a - b)) {
            const last = steps.at(-1);
            if (last && last.patch === owners[at])
                last.changes.push(changes[at]);
            else
                steps.push({ patch: owners[at], changes: [changes[at]] });
        }
        yield { path, paths, steps };
    }
}
function keyOf(conditions) {
    return conditions.map(({ key }) => key).join('\n');
}


__webpack_exports__.TN = keyOf;
__webpack_exports__.Z1 = groupFiles;
__webpack_exports__.bR = eachFileGroup;
/***/ }),

/***/ 4643:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6883);
/* harmony import */ var _workspace_loose_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(138);
// What `git qpush --merge` leaves for `git qrefresh` or `git qpush --abort` to finish.



function mergeStatePath({ gitDir }) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(gitDir, 'qgate', 'merge.json');
}
function readMergeState(workTree) {
    return (0,_workspace_loose_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readJson */ .Vh)(mergeStatePath(workTree));
}
/** `ownQueue` is the one that the user's command works on. */
function describeMerge({ queue, patch }, ownQueue) {
    const flag = queue === ownQueue ? '' : ` --queue ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .shellWord */ .r7)(queue)}`;
    return `The merge of ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(patch)} is unfinished. Finish it with "git qrefresh${flag}", or take it back with "git qpush --abort${flag}".`;
}


__webpack_exports__.MJ = readMergeState;
__webpack_exports__.ak = describeMerge;
__webpack_exports__.dh = mergeStatePath;
/***/ }),

/***/ 105:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/errors.js
var errors = __webpack_require__(9473);
// EXTERNAL MODULE: ./build/patch/patch.js
var patch = __webpack_require__(4119);
// EXTERNAL MODULE: ./build/text/paths.js
var paths = __webpack_require__(9278);
// EXTERNAL MODULE: ./build/text/words.js
var words = __webpack_require__(6883);
// EXTERNAL MODULE: ./build/limits.js
var limits = __webpack_require__(7598);
// EXTERNAL MODULE: ./build/workspace/byte-files.js
var byte_files = __webpack_require__(3664);
// EXTERNAL MODULE: ./build/workspace/paths.js
var workspace_paths = __webpack_require__(5902);
;// CONCATENATED MODULE: ./build/workspace/disk-file.js






class DiskFile {
    full;
    path;
    mode;
    size;
    changedAt;
    text;
    wasRead = false;
    /** `path` is for errors. */
    constructor(full, path, stat) {
        this.full = full;
        this.path = path;
        this.mode = stat.mode & 0o100 ? patch/* EXECUTABLE */.tU : patch/* REGULAR */.N9;
        this.changedAt = stat.mtimeMs;
        this.size = stat.size;
    }
    get content() {
        return (this.text ??= this.borrowBytes().toString('latin1'));
    }
    borrowBytes() {
        const bytes = this.wasRead && this.hasChanged() ? undefined : this.read();
        if (bytes?.length === this.size)
            return bytes;
        throw new errors/* QgateError */.bS(`${(0,words/* quote */.hD)(this.path)} in the source changed while qgate ran. Run it again when nothing else writes there.`);
    }
    release() {
        this.text = undefined;
    }
    read() {
        const bytes = (0,byte_files/* borrowBytes */.p)(this.full, limits/* LIMITS */.b.fileBytes.most);
        if (!bytes)
            throw new errors/* QgateError */.bS(`${(0,words/* quote */.hD)(this.path)} is ${(0,limits/* pastLimit */.k)('fileBytes')}. Split the file.`);
        this.wasRead = true;
        return bytes;
    }
    hasChanged() {
        const stat = (0,workspace_paths/* ownStatOf */.eE)(this.full);
        return !stat?.isFile() || stat.mtimeMs !== this.changedAt || stat.size !== this.size;
    }
}

// EXTERNAL MODULE: ./build/collections.js
var collections = __webpack_require__(5505);
;// CONCATENATED MODULE: ./build/workspace/submodules.js
// A submodule that is not checked out is an empty folder, which some .gitmodules above it names.




class Submodules {
    /** For each folder, those from it upward that have a .gitmodules. */
    tops = new Map();
    isUnfetched(folder) {
        const tops = this.topsFrom((0,external_node_path_.dirname)((0,external_node_path_.resolve)(folder)));
        return tops.length > 0 && isEmpty(folder) && tops.some((top) => names(top, (0,workspace_paths/* relativePath */.iZ)(top, folder)));
    }
    topsFrom(folder) {
        return (0,collections/* remembered */.HK)(this.tops, folder, () => {
            const above = (0,external_node_path_.dirname)(folder) === folder ? [] : this.topsFrom((0,external_node_path_.dirname)(folder));
            return (0,workspace_paths/* ownStatOf */.eE)((0,external_node_path_.join)(folder, '.gitmodules'))?.isFile() ? [folder, ...above] : above;
        });
    }
}
function isEmpty(folder) {
    const listing = (0,external_node_fs_.opendirSync)(folder, { bufferSize: 1 });
    const first = listing.readSync();
    listing.closeSync();
    return first === null;
}
function names(top, path) {
    return (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(top, '.gitmodules'), 'utf8')
        .split('\n')
        .some((line) => /^path\s*=\s*"?([^"]*)/.exec(line.trim())?.[1] === path);
}

;// CONCATENATED MODULE: ./build/workspace/disk-source.js









/** Where `apply: files` keeps the old files while it puts the new ones in place. */
const UNDO_FOLDER = '.qgate-undo';
const CHECK_OUT = 'It is not checked out: run "git submodule update --init", or check out with "submodules: true".';
const MAY_IGNORE_CASE = process.platform !== 'linux';
/** The absolute path of the folder that patches apply to. `key` is the setting that names it. */
function locateSource({ root, given }, source, key = 'source') {
    const spelled = (0,external_node_path_.resolve)(root, source);
    const folder = (0,workspace_paths/* realPathOf */.dN)(spelled);
    if (!folder || !(0,workspace_paths/* statOf */._N)(folder)?.isDirectory()) {
        throw new errors/* QgateError */.bS(`The source ${(0,words/* quote */.hD)(source)} is not a folder. Check it out first, or correct "${key}".`);
    }
    // A pull request can change the config and add links, but not what the workflow names.
    const namedOutside = given.source !== undefined && !(0,workspace_paths/* contains */.gR)(root, spelled);
    if (!namedOutside && !(0,workspace_paths/* holdsSafely */.tX)(root, folder)) {
        throw new errors/* QgateError */.bS(`The source ${(0,words/* quote */.hD)(source)} lies outside the workspace or in .git. Only the input or flag may name a folder outside.`);
    }
    if (new Submodules().isUnfetched(folder)) {
        throw new errors/* QgateError */.bS(`The source ${(0,words/* quote */.hD)(source)} is a submodule. ${CHECK_OUT}`);
    }
    if ((0,workspace_paths/* ownStatOf */.eE)((0,external_node_path_.join)(folder, UNDO_FOLDER))) {
        throw new errors/* QgateError */.bS(`The source holds ${UNDO_FOLDER}, so another run is writing to it or was killed halfway. ` +
            `Put back the files that ${UNDO_FOLDER}/list names, or check the source out again; then delete that folder.`);
    }
    return folder;
}
/** Reads only the files that it is asked for, so the size of the tree does not matter. */
class DiskSource {
    folder;
    submoduleAdvice = CHECK_OUT;
    /** The permission bits of each file that was read. */
    permissions = new Map();
    entries = new Map([['', 'folder']]);
    submodules = new Submodules();
    constructor(folder) {
        this.folder = folder;
    }
    entry(path) {
        const known = this.entries.get(path);
        if (known !== undefined || this.entries.has(path))
            return known;
        const entry = this.entry((0,paths/* parentOf */.gN)(path)) === 'folder' ? this.read(path) : undefined;
        this.entries.set(path, entry);
        return entry;
    }
    list(folder) {
        return (0,workspace_paths/* ifPresent */.xo)(() => (0,external_node_fs_.readdirSync)((0,external_node_path_.join)(this.folder, folder))) ?? [];
    }
    read(path) {
        if (process.platform === 'win32' && /[\\:]/.test(path)) {
            throw new errors/* QgateError */.bS(`${(0,words/* quote */.hD)(path)} would name another file on Windows. Rename it, or run this job on another system.`);
        }
        const full = `${this.folder}${external_node_path_.sep}${path}`;
        const stat = (0,workspace_paths/* ownStatOf */.eE)(full);
        if (!stat || (MAY_IGNORE_CASE && !isSpelledSo(full, (0,paths/* baseNameOf */.mv)(path), stat)))
            return undefined;
        if (stat.isDirectory())
            return this.submodules.isUnfetched(full) ? 'submodule' : 'folder';
        if (stat.isSymbolicLink()) {
            return { content: (0,external_node_fs_.readlinkSync)(full, 'latin1').replaceAll(external_node_path_.sep, '/'), mode: patch/* LINK */.ps };
        }
        if (!stat.isFile()) {
            throw new errors/* QgateError */.bS(`${(0,words/* quote */.hD)(path)} in the source is a device or a pipe, which cannot be patched. Remove it.`);
        }
        this.permissions.set(path, stat.mode & 0o777);
        return new DiskFile(full, path, stat);
    }
}
/** Where the file system ignores case, a patch must still not reach a file under two names. */
function isSpelledSo(full, name, stat) {
    const spellings = stat.isSymbolicLink() ? (0,external_node_fs_.readdirSync)((0,external_node_path_.join)(full, '..')) : [(0,external_node_path_.basename)((0,workspace_paths/* realPathOf */.dN)(full) ?? '')];
    return spellings.some((spelling) => spelling.normalize() === name.normalize());
}


__webpack_exports__.pU = DiskSource;
__webpack_exports__.CO = UNDO_FOLDER;
__webpack_exports__.gu = locateSource;
/***/ }),

/***/ 3134:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9789);
/* harmony import */ var _lock_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6059);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5902);
/* harmony import */ var _remove_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3820);






function bytesOf(path) {
    return (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .ifPresent */ .xo)(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path));
}
function sameBytes(a, b) {
    return a && b ? a.equals(b) : a === b;
}
/** Replaces a file at one stroke, keeping its mode and any link to it. */
function replaceFile(path, bytes) {
    const file = (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .realPathOf */ .dN)(path) ?? path;
    const stat = (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .statOf */ ._N)(file);
    const draft = draftOf(file);
    try {
        (0,_remove_js__WEBPACK_IMPORTED_MODULE_5__/* .removeFile */ .n)(draft);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(draft, bytes, { flag: 'wx', flush: true });
        if (stat)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.chmodSync)(draft, stat.mode & 0o7777);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(draft, file);
    }
    finally {
        (0,_remove_js__WEBPACK_IMPORTED_MODULE_5__/* .removeFile */ .n)(draft);
    }
}
/** One name for each file, so that the next edit clears away what a killed one left. */
function draftOf(file) {
    return `${file}.qgate-draft`;
}
/** Replaces, makes or removes a file. Edits take turns. */
async function editFile(path, edit) {
    const file = (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .realPathOf */ .dN)(path) ?? path;
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(file), { recursive: true });
    await (0,_lock_js__WEBPACK_IMPORTED_MODULE_3__/* .withLock */ .k)(`${file}.lock`, () => {
        (0,_remove_js__WEBPACK_IMPORTED_MODULE_5__/* .removeFile */ .n)(draftOf(file));
        const bytes = bytesOf(file);
        const edited = edit(bytes);
        if (!edited)
            (0,_remove_js__WEBPACK_IMPORTED_MODULE_5__/* .removeFile */ .n)(path);
        else if (!sameBytes(bytes, edited))
            replaceFile(file, edited);
    });
}
function editText(path, edit) {
    return editFile(path, (bytes) => (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_2__/* .withText */ .ij)(bytes, edit));
}


__webpack_exports__.$$ = bytesOf;
__webpack_exports__.$y = editFile;
__webpack_exports__.er = sameBytes;
__webpack_exports__.fR = replaceFile;
__webpack_exports__.i1 = editText;
/***/ }),

/***/ 6059:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8500);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9473);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6883);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5902);
/* harmony import */ var _remove_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3820);






const PATIENCE_MS = 20_000;
/** How long a lock may be without its owner's number before the owner counts as killed. */
const BLANK_MS = 5_000;
/** Runs `work` while no other qgate process holds the lock file. The lock of a dead process is taken over. */
async function withLock(lock, work) {
    for (const deadline = Date.now() + PATIENCE_MS; !created(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(lock, String(process.pid), { flag: 'wx' }));) {
        if (Date.now() > deadline) {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .QgateError */ .bS(`Another command holds ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(lock)}. If none is running, delete that file.`);
        }
        if (isStale(lock))
            removeStale(lock);
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setTimeout)(15);
    }
    try {
        return await work();
    }
    finally {
        (0,_remove_js__WEBPACK_IMPORTED_MODULE_5__/* .removeFile */ .n)(lock);
    }
}
function created(create) {
    try {
        create();
        return true;
    }
    catch (error) {
        // Windows says EPERM of a file that is just being removed.
        if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) === 'EEXIST' || ((0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) === 'EPERM' && process.platform === 'win32')) {
            return false;
        }
        throw error;
    }
}
function isStale(lock) {
    const owner = (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .ifPresent */ .xo)(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(lock, 'latin1'));
    if (owner === '')
        return Date.now() - ((0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .ownStatOf */ .eE)(lock)?.mtimeMs ?? Infinity) > BLANK_MS;
    if (owner === undefined || !/^\d{1,9}$/.test(owner))
        return false;
    try {
        process.kill(Number(owner), 0);
        return false;
    }
    catch (error) {
        // The owner may have let go and ended since its number was read.
        return (0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) === 'ESRCH' && (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .ifPresent */ .xo)(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(lock, 'latin1')) === owner;
    }
}
/** One waiter at a time, or a second could remove the lock that the first has just taken. */
function removeStale(lock) {
    const turn = `${lock}.stale`;
    if (!created(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(turn)))
        return;
    if (isStale(lock))
        (0,_remove_js__WEBPACK_IMPORTED_MODULE_5__/* .removeFile */ .n)(lock);
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmdirSync)(turn);
}


__webpack_exports__.k = withLock;
/***/ }),

/***/ 138:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* unused harmony exports scratchFolder, appendText */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);


/** Gives a function that writes a file into a new folder under `parent`, and gives the file's path. */
function scratchFolder(parent) {
    const folder = mkdtempSync(join(parent, 'qgate-'));
    return (name, content) => {
        const path = join(folder, name);
        writeFileSync(path, content);
        return path;
    };
}
function appendText(path, text) {
    appendFileSync(path, text);
}
/** Undefined if the file is absent or no JSON. */
function readJson(path) {
    try {
        return JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'utf8'));
    }
    catch {
        return undefined;
    }
}


__webpack_exports__.Vh = readJson;
/***/ }),

/***/ 3820:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9473);
// rmSync throws on a link to a folder in some releases of Node 24, and skips non-ASCII paths on Windows.


/** Removes a file or a link, if it is there. */
function removeFile(path) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.unlinkSync)(path);
    }
    catch (error) {
        if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(error) !== 'ENOENT')
            throw error;
    }
}


__webpack_exports__.n = removeFile;
/***/ })

};

