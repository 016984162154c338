export const id = 659;
export const ids = [659];
export const modules = {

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

/***/ 5409:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8500);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9473);


const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
/** Runs `work` with interrupts held back. `checkpoint` throws once one has come, where `work` can undo what it did. */
async function holdingInterrupts(work) {
    let interrupted = false;
    const note = () => void (interrupted = true);
    for (const signal of SIGNALS)
        process.on(signal, note);
    try {
        return await work(async () => {
            // Signals are delivered when the event loop polls, which one turn alone may not include.
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setImmediate)();
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setImmediate)();
            if (interrupted)
                throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .QgateError */ .bS('The run was interrupted.');
        });
    }
    finally {
        for (const signal of SIGNALS)
            process.off(signal, note);
    }
}


__webpack_exports__.c = holdingInterrupts;
/***/ }),

/***/ 7659:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS

// EXTERNAL MODULE: ./build/collections.js
var collections = __webpack_require__(5505);
// EXTERNAL MODULE: ./build/errors.js
var errors = __webpack_require__(9473);
// EXTERNAL MODULE: ./build/patch/tree.js
var patch_tree = __webpack_require__(1057);
// EXTERNAL MODULE: ./build/text/words.js
var words = __webpack_require__(6883);
// EXTERNAL MODULE: ./build/workspace/disk-source.js + 2 modules
var disk_source = __webpack_require__(105);
// EXTERNAL MODULE: ./build/workspace/interrupt.js
var interrupt = __webpack_require__(5409);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/patch/patch.js
var patch = __webpack_require__(4119);
// EXTERNAL MODULE: ./build/text/paths.js
var paths = __webpack_require__(9278);
// EXTERNAL MODULE: ./build/workspace/byte-files.js
var byte_files = __webpack_require__(3664);
// EXTERNAL MODULE: ./build/text/encoding.js
var encoding = __webpack_require__(9789);
// EXTERNAL MODULE: ./build/workspace/paths.js
var workspace_paths = __webpack_require__(5902);
;// CONCATENATED MODULE: ./build/workspace/link-type.js




/**
 * Windows has links to files and links to folders. This is the type that the link at `path` needs once the tree is
 * written to `folder`. Node would guess it from what is on disk, where its target may be yet to come.
 */
function linkType(folder, tree, path) {
    let full = (0,external_node_path_.resolve)(folder, path);
    for (let links = 0; links < workspace_paths/* MOST_LINKS */.Yb; links++) {
        if (full === folder || !(0,workspace_paths/* contains */.gR)(folder, full))
            return (0,workspace_paths/* statOf */._N)(full)?.isDirectory() ? 'dir' : 'file';
        const inTree = (0,workspace_paths/* relativePath */.iZ)(folder, full);
        const file = tree.file(inTree);
        if (file?.mode !== patch/* LINK */.ps) {
            return !file && (tree.isFolder(inTree) || (0,workspace_paths/* statOf */._N)(full)?.isDirectory()) ? 'dir' : 'file';
        }
        full = (0,external_node_path_.resolve)(full, '..', (0,encoding/* readable */.HD)(file.content));
    }
    return 'file';
}

;// CONCATENATED MODULE: ./build/workspace/swap.js
// Puts new files in the place of a folder's old ones, in steps that can be undone.











/** The old files are only moved aside until all the new ones are there, so each step can be undone. */
class Swap {
    folder;
    writes;
    steps;
    holding;
    constructor(folder, writes, steps) {
        this.folder = folder;
        this.writes = writes;
        this.steps = steps;
        this.holding = (0,external_node_path_.join)(folder, disk_source/* UNDO_FOLDER */.CO);
    }
    makeHolding() {
        (0,external_node_fs_.mkdirSync)(this.holding);
        this.steps.push(() => this.removeHolding());
        const list = this.writes.map(({ path, old }, at) => `${old ? `old-${at}` : '(new)'}\t${path}\n`);
        (0,external_node_fs_.writeFileSync)(this.held('list'), list.join(''));
    }
    takeOldAway() {
        this.writes.forEach(({ path, old }, at) => old && this.move(this.full(path), this.held(`old-${at}`)));
        const emptied = new Set(this.writes.filter(({ file }) => !file).flatMap(({ path }) => (0,paths/* ancestorsOf */.Gw)(path)));
        for (const { path, file } of this.writes) {
            if (file && emptied.size > 0)
                for (const folder of (0,paths/* ancestorsOf */.Gw)(path))
                    emptied.delete(folder);
        }
        for (const folder of [...emptied].sort().reverse()) {
            if ((0,external_node_fs_.readdirSync)(this.full(folder)).length === 0)
                this.removeFolder(this.full(folder));
        }
    }
    putNewInPlace() {
        const checked = new Set();
        // Links come last, since Windows would write through one that has a file's name in other letters.
        const isLink = ({ file }) => Number(file?.mode === patch/* LINK */.ps);
        for (const write of this.writes.toSorted((a, b) => isLink(a) - isLink(b))) {
            const { path, old, file } = write;
            if (!file)
                continue;
            for (const folder of (0,paths/* ancestorsOf */.Gw)(path)) {
                if (checked.size < checked.add(folder).size)
                    this.ensureFolder(folder);
            }
            if (!old)
                this.ensureFree(path);
            if (file.mode === patch/* LINK */.ps)
                this.makeLink(write, file);
            else
                this.makeFile(write, file);
        }
    }
    removeHolding() {
        for (const name of (0,external_node_fs_.readdirSync)(this.holding))
            (0,external_node_fs_.unlinkSync)(this.held(name));
        (0,external_node_fs_.rmdirSync)(this.holding);
    }
    makeLink({ tree, path }, { content }) {
        const type = process.platform === 'win32' ? linkType(this.folder, tree, path) : undefined;
        (0,external_node_fs_.symlinkSync)(Buffer.from(content, 'latin1'), this.full(path), type);
        this.steps.push(() => (0,external_node_fs_.unlinkSync)(this.full(path)));
    }
    makeFile({ source, path, old }, file) {
        const executable = file.mode === patch/* EXECUTABLE */.tU;
        let bits = source.permissions.get(path);
        if (bits !== undefined && old?.mode !== file.mode) {
            bits = executable ? bits | ((bits & 0o444) >> 2) : bits & ~0o111;
        }
        const descriptor = (0,external_node_fs_.openSync)(this.full(path), 'wx', bits ?? (executable ? 0o777 : 0o666));
        this.steps.push(() => (0,external_node_fs_.unlinkSync)(this.full(path)));
        try {
            (0,byte_files/* writeBytes */.N)(descriptor, patch_tree/* FinishedFile */.Pv.of(file).bytes);
            // The umask may have taken some away.
            if (bits !== undefined)
                (0,external_node_fs_.fchmodSync)(descriptor, bits);
        }
        finally {
            (0,external_node_fs_.closeSync)(descriptor);
        }
    }
    // These two look at the disk again, where two names may be one: letter case, accents, short names.
    ensureFolder(folder) {
        const stat = (0,workspace_paths/* ownStatOf */.eE)(this.full(folder));
        if (stat?.isDirectory())
            return;
        if (stat)
            throw new errors/* QgateError */.bS(`${(0,words/* quote */.hD)(folder)} is in the way of a folder`);
        (0,external_node_fs_.mkdirSync)(this.full(folder));
        this.steps.push(() => (0,external_node_fs_.rmdirSync)(this.full(folder)));
    }
    ensureFree(path) {
        const stat = (0,workspace_paths/* ownStatOf */.eE)(this.full(path));
        if (stat?.isDirectory())
            this.removeFolder(this.full(path));
        else if (stat) {
            throw new errors/* QgateError */.bS(`${(0,words/* quote */.hD)(path)} cannot be created: this file system takes it for another file that exists`);
        }
    }
    /** Fails if any file lies under it. */
    removeFolder(folder) {
        for (const entry of (0,external_node_fs_.readdirSync)(folder, { withFileTypes: true })) {
            if (entry.isDirectory())
                this.removeFolder((0,external_node_path_.join)(folder, entry.name));
        }
        const { mode } = (0,workspace_paths/* ownStatOf */.eE)(folder);
        (0,external_node_fs_.rmdirSync)(folder);
        this.steps.push(() => (0,external_node_fs_.mkdirSync)(folder, { mode }));
    }
    move(from, to) {
        (0,external_node_fs_.renameSync)(from, to);
        this.steps.push(() => (0,external_node_fs_.renameSync)(to, from));
    }
    full(path) {
        return `${this.folder}${external_node_path_.sep}${path}`;
    }
    held(name) {
        return `${this.holding}${external_node_path_.sep}${name}`;
    }
}

;// CONCATENATED MODULE: ./build/workspace/write-files.js







/** Makes the disk hold the changes of all the trees or, after a failure or an interrupt, none. No two may change one file. */
async function writeFiles(patched) {
    const byFolder = new Map();
    for (const { source, tree } of patched) {
        for (const [path, changed] of tree.changed) {
            const entry = source.entry(path);
            const write = { source, tree, path, old: (0,patch_tree/* isFile */.fo)(entry) ? entry : undefined, file: changed ?? undefined };
            if (!(0,patch_tree/* sameFile */.Vi)(write.old, write.file))
                (0,collections/* addTo */.DN)(byFolder, source.folder, write);
        }
    }
    if (byFolder.size === 0)
        return;
    await (0,interrupt/* holdingInterrupts */.c)(async (checkpoint) => {
        const steps = [];
        const swaps = [...byFolder].map(([folder, writes]) => new Swap(folder, writes, steps));
        try {
            for (const swap of swaps)
                swap.makeHolding();
            for (const swap of swaps)
                swap.takeOldAway();
            for (const swap of swaps)
                swap.putNewInPlace();
            await checkpoint();
        }
        catch (error) {
            undo(steps);
            throw new errors/* QgateError */.bS(`${(0,words/* printable */.g$)((0,errors/* messageOf */.bD)(error)).replace(/\.$/, '')}. Every file is as it was.`);
        }
        for (const swap of swaps)
            swap.removeHolding();
    });
}
function undo(steps) {
    try {
        for (const step of steps.toReversed())
            step();
    }
    catch (error) {
        throw new errors/* QgateError */.bS(`The files could not be put back: ${(0,words/* printable */.g$)((0,errors/* messageOf */.bD)(error))}. ${disk_source/* UNDO_FOLDER */.CO}/list says where the old files are.`);
    }
}


__webpack_exports__.writeFiles = writeFiles;
/***/ })

};

