export const id = 852;
export const ids = [852];
export const modules = {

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
/***/ }),

/***/ 5852:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _queue_read_series_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3630);
/* harmony import */ var _guards_guard_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4614);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9789);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(9278);
/* harmony import */ var _disk_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9615);
/* harmony import */ var _edit_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3134);
/* harmony import */ var _locate_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1622);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5902);
/* harmony import */ var _work_tree_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(4042);











/** What `git qselect` set: one name on each line. */
class SelectionStore {
    file;
    origin;
    text;
    constructor(workspace) {
        const { root, seriesPath } = workspace;
        const beside = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_10__/* .within */ .ux)((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_10__/* .parentOf */ .gN)(seriesPath), 'guards');
        let text = (0,_queue_read_series_js__WEBPACK_IMPORTED_MODULE_2__/* .readText */ .yR)(new _disk_files_js__WEBPACK_IMPORTED_MODULE_5__/* .DiskFiles */ .h(workspace), beside, 'seriesBytes');
        const workTree = text === undefined ? (0,_work_tree_js__WEBPACK_IMPORTED_MODULE_9__/* .findWorkTree */ .vE)(root) : undefined;
        this.file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, beside);
        if (workTree) {
            const queue = (0,_locate_js__WEBPACK_IMPORTED_MODULE_7__/* .seriesPathFrom */ .DM)(workTree.top, workspace);
            this.file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(workTree.gitDir, 'qgate', `${encodeURIComponent(queue).replaceAll('*', '%2A')}.guards`);
            text = (0,_paths_js__WEBPACK_IMPORTED_MODULE_8__/* .ifPresent */ .xo)(() => (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g7)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(this.file)).text);
        }
        this.origin = (0,_paths_js__WEBPACK_IMPORTED_MODULE_8__/* .relativePath */ .iZ)(root, this.file);
        this.text = text ?? '';
    }
    guards() {
        return (0,_guards_guard_js__WEBPACK_IMPORTED_MODULE_3__/* .parseSelection */ .gO)(this.text, this.origin);
    }
    async save(guards) {
        await (0,_edit_text_js__WEBPACK_IMPORTED_MODULE_6__/* .editText */ .i1)(this.file, (old) => {
            const lineEnd = /\r\n?|\n/.exec(old)?.[0] ?? '\n';
            return guards.map((name) => name + lineEnd).join('');
        });
    }
}


__webpack_exports__.SelectionStore = SelectionStore;
/***/ }),

/***/ 4042:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5902);



/**
 * The work tree that a folder lies in, by its `.git`, which no commit can hold.
 * Git's own search would also accept a committed folder that looks like a repository, and obey the config in it.
 */
function findWorkTree(folder) {
    for (const top of (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .upwardFrom */ .gE)((0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .realPathOf */ .dN)(folder) ?? folder)) {
        const workTree = workTreeAt(top);
        if (workTree)
            return workTree;
    }
    return undefined;
}
/** The work tree whose top is this very folder. */
function workTreeAt(top) {
    const marker = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(top, '.git');
    const stat = (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(marker);
    if (!stat)
        return undefined;
    const elsewhere = stat.isFile() ? /^gitdir: (.*)/.exec((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(marker, 'utf8'))?.[1] : undefined;
    return { top, gitDir: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(top, elsewhere ?? marker) };
}
/** The repository's own config file, which all its worktrees share. */
function configTextOf({ gitDir }) {
    const read = (path) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .ifPresent */ .xo)(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'utf8')) ?? '';
    return read((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(gitDir, read((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(gitDir, 'commondir')).trim(), 'config'));
}


__webpack_exports__.Xb = workTreeAt;
__webpack_exports__.vE = findWorkTree;
__webpack_exports__.vL = configTextOf;
/***/ })

};

