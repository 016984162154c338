export const id = 325;
export const ids = [325];
export const modules = {

/***/ 685:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9473);
/* harmony import */ var _queue_queue_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9255);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6883);
/* harmony import */ var _workspace_disk_source_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(105);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8775);
/* harmony import */ var _sparse_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1307);







/** The source on disk, and from git what a sparse checkout leaves out of it. */
class CheckoutSource extends _workspace_disk_source_js__WEBPACK_IMPORTED_MODULE_4__/* .DiskSource */ .pU {
    patches;
    leftOut = new _sparse_js__WEBPACK_IMPORTED_MODULE_6__/* .LeftOut */ .Q();
    isLoaded = false;
    constructor(folder, patches) {
        super(folder);
        this.patches = patches;
    }
    list(folder) {
        return [...new Set([...super.list(folder), ...this.leftOut.list(this.full(folder)).keys()])];
    }
    /** git would not see a change to a file that is left out. */
    refuseLeftOut({ changed }) {
        const paths = this.isLoaded ? [...changed.keys()] : [];
        const absent = paths.filter((path) => (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_5__/* .holdsContent */ .cO)(this.leftOut.entry(this.full(path))));
        if (absent.length === 0)
            return;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .QgateError */ .bS(`The patches change files that are not checked out: ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .listed */ .KE)(absent.map(_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD), 3)}. ` +
            'Widen the sparse checkout, or use "apply: commits".');
    }
    read(path) {
        const onDisk = super.read(path);
        if (onDisk !== undefined)
            return onDisk;
        const full = this.full(path);
        return (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_5__/* .sourceEntryOf */ .Ll)(this.leftOut.entry(full), () => {
            if (!this.isLoaded)
                this.leftOut.load((0,_queue_queue_js__WEBPACK_IMPORTED_MODULE_2__/* .pathsOf */ .wG)(this.patches).map((each) => this.full(each)));
            this.isLoaded = true;
            return this.leftOut.content(full);
        });
    }
    full(path) {
        return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(this.folder, path);
    }
}


__webpack_exports__.A = CheckoutSource;
/***/ }),

/***/ 5325:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9473);
/* harmony import */ var _gate_plan_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1127);
/* harmony import */ var _git_checkout_source_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(685);
/* harmony import */ var _settings_config_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3660);
/* harmony import */ var _workspace_disk_source_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(105);





async function openTarget(workspace, queue, settings) {
    const folders = locateSources(workspace, settings);
    const onDisk = new Map();
    for (const folder of folders.values()) {
        if (typeof folder === 'string')
            onDisk.set(folder, new _git_checkout_source_js__WEBPACK_IMPORTED_MODULE_2__/* .CheckoutSource */ .A(folder, queue.patches));
    }
    const isPicked = settings.sources.length === 0 || (0,_settings_config_js__WEBPACK_IMPORTED_MODULE_3__/* .sourceUnder */ .E)(settings.sources, settings.guards);
    const picked = isPicked && folders.get(settings.source);
    if (settings.apply === 'none' || typeof picked !== 'string')
        return { folders, sources: onDisk };
    if (settings.apply === 'files')
        return { folders, sources: onDisk, disk: onDisk.get(picked) };
    try {
        const commits = await openCommits(workspace, picked, queue, settings);
        return { folders, sources: new Map(onDisk).set(picked, commits.source), commits };
    }
    catch (error) {
        return { folders, sources: new Map(), obstacle: (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .asQgateError */ .bi)(error).message };
    }
}
/** One of the config's `sources` that is absent becomes a finding, and does not keep the others from being tried. */
function locateSources(workspace, { source, sources, given }) {
    if (sources.length === 0 || given.source !== undefined) {
        return new Map([[source, (0,_workspace_disk_source_js__WEBPACK_IMPORTED_MODULE_4__/* .locateSource */ .gu)(workspace, source)]]);
    }
    const locate = (folder) => {
        try {
            return (0,_workspace_disk_source_js__WEBPACK_IMPORTED_MODULE_4__/* .locateSource */ .gu)(workspace, folder, 'sources');
        }
        catch (error) {
            if (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS)
                return error;
            throw error;
        }
    };
    return new Map(sources.map(({ folder }) => [folder, locate(folder)]));
}
async function openCommits(workspace, folder, queue, settings) {
    const { Branch } = await Promise.all(/* import() */[__webpack_require__.e(267), __webpack_require__.e(57), __webpack_require__.e(890), __webpack_require__.e(354)]).then(__webpack_require__.bind(__webpack_require__, 7354));
    const planned = (0,_gate_plan_js__WEBPACK_IMPORTED_MODULE_1__/* .planEntries */ .W9)(queue.series, new Set(settings.guards), settings.destination).pushed.map(({ index }) => queue.patches[index]);
    const branch = await Branch.openToWrite(workspace, folder);
    const source = branch.sourceFor(queue.patches);
    branch.refuseUncommitted(source, planned);
    return { branch, source };
}
/** The target's sources as the gate takes them. Nothing is tried where the target has folders but has none open. */
function gateSources(settings, { folders, sources }) {
    const open = (name) => {
        const folder = folders.get(name);
        return typeof folder === 'string'
            ? { source: sources.get(folder) }
            : { source: undefined, absence: folder?.message };
    };
    if (settings.sources.length === 0)
        return { source: open(settings.source).source };
    const opened = settings.sources.map((guarded) => ({ ...guarded, ...open(guarded.folder) }));
    return opened.every(({ source, absence }) => source ?? absence) ? { sources: opened } : {};
}


__webpack_exports__.gateSources = gateSources;
__webpack_exports__.openTarget = openTarget;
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
var limits = __webpack_require__(5217);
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
/***/ })

};

