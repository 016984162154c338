export const id = 732;
export const ids = [732];
export const modules = {

/***/ 4732:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _stack_merge_state_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4643);
/* harmony import */ var _workspace_locate_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1622);
/* harmony import */ var _workspace_work_tree_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4042);




/** A warning if "git qpush --merge" is unfinished. It runs no git. */
function mergeWarning({ workspace, settings }) {
    const workTree = (0,_workspace_work_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .findWorkTree */ .vE)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(workspace.root, settings.source));
    const merge = workTree && (0,_stack_merge_state_js__WEBPACK_IMPORTED_MODULE_1__/* .readMergeState */ .MJ)(workTree);
    if (!merge)
        return [];
    return [`warning: ${(0,_stack_merge_state_js__WEBPACK_IMPORTED_MODULE_1__/* .describeMerge */ .ak)(merge, (0,_workspace_locate_js__WEBPACK_IMPORTED_MODULE_2__/* .seriesPathFrom */ .DM)(workTree.top, workspace))}`];
}


__webpack_exports__.mergeWarning = mergeWarning;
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

