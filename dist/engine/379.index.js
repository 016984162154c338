export const id = 379;
export const ids = [379];
export const modules = {

/***/ 5409:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ holdingInterrupts)
/* harmony export */ });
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


/***/ }),

/***/ 4379:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   writeFiles: () => (/* binding */ writeFiles)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9473);
/* harmony import */ var _patch_patch_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4119);
/* harmony import */ var _patch_tree_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1057);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(9278);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6883);
/* harmony import */ var _disk_source_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8591);
/* harmony import */ var _interrupt_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5409);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5902);










/** Makes the disk hold the tree's changes: all of them or, after a failure or an interrupt, none. */
async function writeFiles(source, tree) {
    const writes = [];
    for (const [path, changed] of tree.changed) {
        const entry = source.entry(path);
        const write = { path, old: (0,_patch_tree_js__WEBPACK_IMPORTED_MODULE_6__/* .isFile */ .fo)(entry) ? entry : undefined, file: changed ?? undefined };
        if (!(0,_patch_tree_js__WEBPACK_IMPORTED_MODULE_6__/* .sameFile */ .Vi)(write.old, write.file))
            writes.push(write);
    }
    if (writes.length === 0)
        return;
    await (0,_interrupt_js__WEBPACK_IMPORTED_MODULE_4__/* .holdingInterrupts */ .c)(async (checkpoint) => {
        const swap = new Swap(source, writes);
        try {
            swap.stage();
            await checkpoint();
            swap.takeOldAway();
            swap.putNewInPlace();
            await checkpoint();
        }
        catch (error) {
            swap.undo();
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .QgateError */ .bS(`${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_7__/* .printable */ .g$)((0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)).replace(/\.$/, '')}. The source is as it was.`);
        }
        swap.finish();
    });
}
/** Every step that touches the source is a rename or makes or removes an empty folder, so each can be undone. */
class Swap {
    source;
    writes;
    steps = [];
    holding;
    constructor(source, writes) {
        this.source = source;
        this.writes = writes;
        this.holding = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(source.folder, _disk_source_js__WEBPACK_IMPORTED_MODULE_3__/* .UNDO_FOLDER */ .CO);
    }
    stage() {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(this.holding);
        this.steps.push(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(this.holding, { recursive: true }));
        const list = this.writes.map(({ path, old }, at) => `${old ? `old-${at}` : '(new)'}\t${path}\n`);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(this.held('list'), list.join(''));
        this.writes.forEach(({ path, old, file }, at) => {
            if (!file)
                return;
            const staged = this.held(`new-${at}`);
            if (file.mode === _patch_patch_js__WEBPACK_IMPORTED_MODULE_8__/* .LINK */ .ps)
                return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.symlinkSync)(Buffer.from(file.content, 'latin1'), staged);
            const executable = file.mode === _patch_patch_js__WEBPACK_IMPORTED_MODULE_8__/* .EXECUTABLE */ .tU;
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(staged, Buffer.from(file.content, 'latin1'), { mode: executable ? 0o777 : 0o666 });
            const bits = this.source.permissions.get(path);
            if (bits === undefined)
                return;
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.chmodSync)(staged, old?.mode === file.mode ? bits : executable ? bits | ((bits & 0o444) >> 2) : bits & ~0o111);
        });
    }
    takeOldAway() {
        this.writes.forEach(({ path, old }, at) => old && this.move(this.full(path), this.held(`old-${at}`)));
        const emptied = new Set(this.writes.filter(({ file }) => !file).flatMap(({ path }) => (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_9__/* .ancestorsOf */ .Gw)(path)));
        for (const { path, file } of this.writes) {
            if (file && emptied.size > 0)
                for (const folder of (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_9__/* .ancestorsOf */ .Gw)(path))
                    emptied.delete(folder);
        }
        for (const folder of [...emptied].sort().reverse()) {
            if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(this.full(folder)).length === 0)
                this.removeFolder(this.full(folder));
        }
    }
    putNewInPlace() {
        const checked = new Set();
        this.writes.forEach(({ path, old, file }, at) => {
            if (!file)
                return;
            for (const folder of (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_9__/* .ancestorsOf */ .Gw)(path)) {
                if (checked.size < checked.add(folder).size)
                    this.ensureFolder(folder);
            }
            if (!old)
                this.ensureFree(path);
            this.move(this.held(`new-${at}`), this.full(path));
        });
    }
    undo() {
        try {
            for (const step of this.steps.toReversed())
                step();
        }
        catch (error) {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .QgateError */ .bS(`The source could not be put back: ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_7__/* .printable */ .g$)((0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error))}. ${_disk_source_js__WEBPACK_IMPORTED_MODULE_3__/* .UNDO_FOLDER */ .CO}/list says where the old files are.`);
        }
    }
    finish() {
        this.writes.forEach(({ old }, at) => old && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.unlinkSync)(this.held(`old-${at}`)));
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(this.holding, { recursive: true });
    }
    // These two look at the disk again, where two names may be one: letter case, accents, short names.
    ensureFolder(folder) {
        const stat = (0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .ownStatOf */ .eE)(this.full(folder));
        if (stat?.isDirectory())
            return;
        if (stat)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .QgateError */ .bS(`${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD)(folder)} is in the way of a folder`);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(this.full(folder));
        this.steps.push(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmdirSync)(this.full(folder)));
    }
    ensureFree(path) {
        const stat = (0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .ownStatOf */ .eE)(this.full(path));
        if (stat?.isDirectory())
            this.removeFolder(this.full(path));
        else if (stat) {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .QgateError */ .bS(`${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD)(path)} cannot be created: this file system takes it for another file that exists`);
        }
    }
    /** Fails if any file lies under it. */
    removeFolder(folder) {
        for (const entry of (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder, { withFileTypes: true })) {
            if (entry.isDirectory())
                this.removeFolder((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, entry.name));
        }
        const { mode } = (0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .ownStatOf */ .eE)(folder);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmdirSync)(folder);
        this.steps.push(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(folder, { mode }));
    }
    move(from, to) {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(from, to);
        this.steps.push(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(to, from));
    }
    full(path) {
        return `${this.source.folder}${node_path__WEBPACK_IMPORTED_MODULE_1__.sep}${path}`;
    }
    held(name) {
        return `${this.holding}${node_path__WEBPACK_IMPORTED_MODULE_1__.sep}${name}`;
    }
}


/***/ })

};

