export const id = 364;
export const ids = [364];
export const modules = {

/***/ 3364:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/collections.js
var collections = __webpack_require__(5505);
// EXTERNAL MODULE: ./build/limits.js
var limits = __webpack_require__(7598);
// EXTERNAL MODULE: ./build/patch/patch.js
var patch = __webpack_require__(4119);
// EXTERNAL MODULE: ./build/text/encoding.js
var encoding = __webpack_require__(9789);
// EXTERNAL MODULE: ./build/workspace/disk-files.js
var disk_files = __webpack_require__(9615);
// EXTERNAL MODULE: ./build/workspace/paths.js
var paths = __webpack_require__(5902);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(5217);
// EXTERNAL MODULE: ./build/workspace/work-tree.js
var work_tree = __webpack_require__(4042);
;// CONCATENATED MODULE: ./build/workspace/plain-links.js
// With core.symlinks=false, as on most Windows machines, git writes a link as a plain file that holds its target.






const LONGEST_TARGET = 4096;
/** In every version of the index, an entry has its mode this far before its id, and its path's length after it. */
const MODE_BEFORE_ID = 16;
const LENGTH_BITS = 0xfff;
function mayBeTarget(content) {
    return content.length > 0 && content.length <= LONGEST_TARGET && !content.includes(10);
}
/**
 * Whether git tracks this plain file as a link. The index is asked and not the config, which may have changed since
 * the checkout. It is read here, since an ordinary run needs no git.
 */
function isPlainLink(path, content) {
    const workTree = mayBeTarget(content) ? (0,work_tree/* findWorkTree */.vE)((0,external_node_path_.dirname)(path)) : undefined;
    if (!workTree)
        return false;
    const length = Buffer.byteLength((0,paths/* relativePath */.iZ)(workTree.top, path));
    const blob = Buffer.concat([Buffer.from(`blob ${content.length}\0`), content]);
    const ids = ['sha1', 'sha256'].map((algorithm) => Buffer.from((0,external_node_crypto_.hash)(algorithm, blob), 'hex'));
    return ((0,paths/* ifPresent */.xo)(() => (0,external_node_fs_.readdirSync)(workTree.gitDir)) ?? [])
        .filter((name) => /^(index$|sharedindex\.)/.test(name))
        .map((name) => (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(workTree.gitDir, name)))
        .some((index) => ids.some((id) => holdsLink(index, id, length)));
}
function holdsLink(index, id, pathLength) {
    const entries = index.subarray(0, -id.length);
    for (let at = entries.indexOf(id, MODE_BEFORE_ID); at >= 0; at = entries.indexOf(id, at + 1)) {
        const isLink = index.readUInt32BE(at - MODE_BEFORE_ID) === patch/* LINK */.ps;
        if (isLink && (index.readUInt16BE(at + id.length) & LENGTH_BITS) === pathLength)
            return true;
    }
    return false;
}

// EXTERNAL MODULE: ./build/git/snapshot.js
var snapshot = __webpack_require__(8775);
// EXTERNAL MODULE: ./build/git/sparse.js
var sparse = __webpack_require__(1307);
;// CONCATENATED MODULE: ./build/git/checkout-files.js











/** Reads a queue as a whole checkout has it, where this one is sparse or has its links as plain files. */
class CheckoutFiles extends disk_files/* DiskFiles */.h {
    leftOut = new sparse/* LeftOut */.Q();
    listings = new Map();
    followed = new Map();
    hasLeftOut = false;
    list(path) {
        return this.listings.get(path) ?? (0,collections/* remembered */.HK)(this.listings, path, () => this.listWhole(path));
    }
    read(path, limit) {
        const saved = super.read(path, limit);
        if (typeof saved === 'string' ? saved !== 'missing' : !mayBeTarget(saved))
            return saved;
        const real = this.locate(path);
        if (real === undefined)
            return 'missing';
        if (!(0,snapshot/* holdsContent */.cO)(this.leftOut.entry(real)))
            return super.read(real, limit);
        if (!this.isAllowed(real))
            return 'outside';
        const content = this.leftOut.content(real);
        return content.length > limits/* LIMITS */.b[limit].most ? 'too-large' : Buffer.from(content, 'latin1');
    }
    expect(paths) {
        if (this.hasLeftOut)
            this.leftOut.load(paths.flatMap((path) => this.locate(path) ?? []));
    }
    /** The absolute path that holds the file's content, and so the one to write to. Undefined if links form a loop. */
    locate(path) {
        return this.follow((0,external_node_path_.resolve)(this.root, path), { linksLeft: paths/* MOST_LINKS */.Yb });
    }
    listWhole(path) {
        const real = this.locate(path);
        const listing = super.list(real === undefined || real === (0,external_node_path_.resolve)(this.root, path) ? path : real);
        if (real === undefined || listing === 'outside')
            return listing;
        this.hasLeftOut ||= this.leftOut.isSparse(real);
        const absent = [...this.leftOut.list(real)].map(([name, { mode }]) => [name, (0,snapshot/* kindOf */.I)(mode)]);
        if (absent.length === 0)
            return listing;
        return this.isAllowed(real) ? new Map([...absent, ...listing]) : 'outside';
    }
    follow(path, allowance) {
        if (path === this.root || (0,external_node_path_.dirname)(path) === path)
            return path;
        const folder = this.followed.get((0,external_node_path_.dirname)(path)) ?? this.follow((0,external_node_path_.dirname)(path), allowance);
        if (folder === undefined)
            return undefined;
        this.followed.set((0,external_node_path_.dirname)(path), folder);
        const real = (0,external_node_path_.join)(folder, (0,external_node_path_.basename)(path));
        const target = this.targetOf(real);
        if (target === undefined)
            return real;
        return allowance.linksLeft-- > 0 ? this.follow((0,external_node_path_.resolve)(folder, target), allowance) : undefined;
    }
    targetOf(path) {
        const stat = (0,paths/* ownStatOf */.eE)(path);
        if (!stat) {
            return this.leftOut.entry(path)?.mode === patch/* LINK */.ps ? (0,encoding/* readable */.HD)(this.leftOut.content(path)) : undefined;
        }
        if (stat.isSymbolicLink())
            return (0,external_node_fs_.readlinkSync)(path);
        if (!stat.isFile() || stat.size > LONGEST_TARGET || !this.isAllowed(path))
            return undefined;
        const content = (0,external_node_fs_.readFileSync)(path);
        return isPlainLink(path, content) ? content.toString() : undefined;
    }
}


__webpack_exports__.CheckoutFiles = CheckoutFiles;
/***/ }),

/***/ 1307:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5505);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9278);
/* harmony import */ var _workspace_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5902);
/* harmony import */ var _workspace_work_tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4042);
/* harmony import */ var _blobs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1355);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5799);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8775);
// What a sparse checkout leaves out: files that git tracks, but that are not on disk.








const NOTHING = new Map();
/** The entries of one index that are marked as left out, with the folders that lead to them. */
class SparseIndex {
    workTree;
    stamp;
    blobs;
    folders = new Map();
    constructor(workTree, stamp) {
        this.workTree = workTree;
        this.stamp = stamp;
        const repository = (0,_repository_js__WEBPACK_IMPORTED_MODULE_4__/* .openRepository */ .h_)(workTree);
        this.blobs = new _blobs_js__WEBPACK_IMPORTED_MODULE_3__/* .Blobs */ .B(repository);
        for (const row of repository.git.fields(['ls-files', '-z', '-t', '--stage'])) {
            const [, mode, id, path] = /^S (\d+) (\w+) \d\t(.*)/s.exec(row) ?? [];
            if (path)
                this.add(path, { mode: parseInt(mode, 8), id: id });
        }
    }
    list(folder) {
        return this.folders.get((0,_workspace_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .relativePath */ .iZ)(this.workTree.top, folder)) ?? NOTHING;
    }
    add(path, entry) {
        const folder = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .parentOf */ .gN)(path);
        if (folder !== '' && !this.folders.has(folder))
            this.add(folder, { mode: _snapshot_js__WEBPACK_IMPORTED_MODULE_5__/* .FOLDER */ .L7, id: '' });
        (0,_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .remembered */ .HK)(this.folders, folder, () => new Map()).set((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .baseNameOf */ .mv)(path), entry);
    }
}
/** By git folder. Many queues share one checkout, and a library's caller may change it between runs. */
const indexes = new Map();
function sparseIndexOf(workTree) {
    const { gitDir } = workTree;
    const stat = (0,_workspace_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .statOf */ ._N)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(gitDir, 'info', 'sparse-checkout')) && (0,_workspace_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .statOf */ ._N)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(gitDir, 'index'));
    if (!stat)
        return undefined;
    const stamp = `${stat.ino} ${stat.size} ${stat.mtimeMs}`;
    if (indexes.get(gitDir)?.stamp !== stamp)
        indexes.set(gitDir, new SparseIndex(workTree, stamp));
    return indexes.get(gitDir);
}
/** Paths are absolute and lead through no link. git runs only for one that lies in a sparse checkout. */
class LeftOut {
    byFolder = new Map();
    isSparse(folder) {
        return this.indexFor(folder) !== undefined;
    }
    list(folder) {
        return this.indexFor(folder)?.list(folder) ?? NOTHING;
    }
    entry(path) {
        const entry = this.list((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(path)).get((0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path));
        return entry && !(0,_workspace_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .ownStatOf */ .eE)(path) ? entry : undefined;
    }
    /** Reads those of the paths that are left out in one batch. */
    load(paths) {
        const ids = new Map();
        for (const path of paths) {
            const entry = this.entry(path);
            if ((0,_snapshot_js__WEBPACK_IMPORTED_MODULE_5__/* .holdsContent */ .cO)(entry))
                (0,_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .addTo */ .DN)(ids, this.indexFor((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(path)), entry.id);
        }
        for (const [{ blobs }, batch] of ids)
            blobs.load(batch);
    }
    /** The path must be that of a file or link that is left out. */
    content(path) {
        return this.indexFor((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(path)).blobs.content(this.entry(path).id);
    }
    indexFor(folder) {
        return (0,_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .remembered */ .HK)(this.byFolder, folder, () => {
            const workTree = (0,_workspace_work_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .workTreeAt */ .Xb)(folder);
            if (workTree)
                return sparseIndexOf(workTree);
            return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(folder) === folder ? undefined : this.indexFor((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(folder));
        });
    }
}


__webpack_exports__.Q = LeftOut;
/***/ })

};

