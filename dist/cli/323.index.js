export const id = 323;
export const ids = [323,205,445];
export const modules = {

/***/ 1205:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ program),
/* harmony export */   parse: () => (/* binding */ parse),
/* harmony export */   queueProgram: () => (/* binding */ queueProgram)
/* harmony export */ });
/* harmony import */ var commander__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8179);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9473);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6883);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8508);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8565);





function program(name, description, { stdout }) {
    return new commander__WEBPACK_IMPORTED_MODULE_0__/* .Command */ .uB(name)
        .description(description)
        .version(_version_js__WEBPACK_IMPORTED_MODULE_3__/* .VERSION */ .x, '--version', 'Print the version.')
        .helpOption('-h, --help', 'Print this help.')
        .configureOutput({ writeOut: (text) => stdout.write(text), outputError: () => undefined })
        .exitOverride();
}
/** For the git commands, which all take `--queue`. */
function queueProgram(name, description, terminal) {
    return program(`git ${name}`, description, terminal).option('--queue <path>', 'The series file, or its folder.');
}
function parse(command, args) {
    try {
        command.parse(args, { from: 'user' });
    }
    catch (error) {
        if (!(error instanceof commander__WEBPACK_IMPORTED_MODULE_0__/* .CommanderError */ .b7))
            throw error;
        if (error.exitCode === 0)
            throw new _terminal_js__WEBPACK_IMPORTED_MODULE_2__/* .Answered */ .GV();
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .QgateError */ .bS(`${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .printable */ .g$)(error.message.replace(/^error: /, '').replaceAll('\n', ' '))} See "${command.name()} -h".`);
    }
    return { options: command.opts(), operands: command.args };
}


/***/ }),

/***/ 323:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   qseries: () => (/* binding */ qseries)
/* harmony export */ });
/* harmony import */ var _guards_condition_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6558);
/* harmony import */ var _workspace_selection_store_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5852);
/* harmony import */ var _open_queue_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8007);
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1205);
/* harmony import */ var _stack_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1445);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8565);






const qseries = async (args, terminal) => {
    const command = (0,_program_js__WEBPACK_IMPORTED_MODULE_3__.queueProgram)('qseries', 'List the patches of the series.', terminal).option('-v, --verbose', 'Add the index, and A for applied, U for unapplied or G for guarded.');
    const { options } = (0,_program_js__WEBPACK_IMPORTED_MODULE_3__.parse)(command, args);
    const opened = await (0,_open_queue_js__WEBPACK_IMPORTED_MODULE_2__/* .openQueue */ .U)(terminal, options);
    const { entries } = opened.series;
    let lines = entries.map(({ name }) => name);
    if (options.verbose) {
        const applied = new Set((0,_stack_js__WEBPACK_IMPORTED_MODULE_4__.appliedOn)(opened).map(({ patch }) => patch));
        const selection = new Set(new _workspace_selection_store_js__WEBPACK_IMPORTED_MODULE_1__/* .SelectionStore */ .y(opened.workspace).guards());
        const width = String(entries.length - 1).length;
        lines = entries.map(({ index, name, condition }) => {
            const state = applied.has(name) ? 'A' : (0,_guards_condition_js__WEBPACK_IMPORTED_MODULE_0__/* .holds */ .v9)(condition, selection) ? 'U' : 'G';
            return `${String(index).padStart(width)} ${state} ${name}`;
        });
    }
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .writeLines */ .x1)(terminal.stdout, lines);
    return _terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .EXIT */ .dc.done;
};


/***/ }),

/***/ 1445:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ openBranch),
/* harmony export */   appliedOn: () => (/* binding */ appliedOn),
/* harmony export */   i: () => (/* binding */ strayWarning),
/* harmony export */   topEntry: () => (/* binding */ topEntry)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9473);
/* harmony import */ var _guards_condition_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6558);
/* harmony import */ var _stack_branch_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(861);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6883);
/* harmony import */ var _workspace_disk_source_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8591);






/** The applied patches, lowest first. A source outside git has none. */
function appliedOn({ workspace, settings }) {
    return _stack_branch_js__WEBPACK_IMPORTED_MODULE_3__.Branch.find(workspace, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(workspace.root, settings.source))?.applied() ?? [];
}
function openBranch({ workspace, settings }) {
    return _stack_branch_js__WEBPACK_IMPORTED_MODULE_3__.Branch.openToWrite(workspace, (0,_workspace_disk_source_js__WEBPACK_IMPORTED_MODULE_4__/* .locateSource */ .gu)(workspace, settings.source));
}
function topEntry({ series }, applied) {
    const name = applied.at(-1)?.patch;
    const entry = series.entries.find((each) => each.name === name);
    if (name !== undefined && !entry) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .QgateError */ .bS(`The topmost patch ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(name)} is no longer in the series. Pop it with "git qpop", or list it again.`);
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
        ? `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(planned[at])} belongs below the top, but is not there`
        : `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(names[at])} is applied, but is not in the plan`;
    return [`warning: ${fault}. To match the plan, run "git qpop -a" and push again.`];
}


/***/ }),

/***/ 8508:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ VERSION)
/* harmony export */ });
const VERSION = '1.0.0';


/***/ }),

/***/ 3134:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ editText)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9789);
/* harmony import */ var _lock_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6059);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5902);




/** Replaces a file's text at one stroke, in the encoding and with the mode that it had. Edits take turns. */
async function editText(path, edit) {
    const file = (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .realPathOf */ .dN)(path) ?? path;
    await (0,_lock_js__WEBPACK_IMPORTED_MODULE_2__/* .withLock */ .k)(`${file}.lock`, () => {
        const stat = (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .statOf */ ._N)(file);
        const { text, form } = (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g7)(stat ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file) : Buffer.alloc(0));
        const edited = edit(text);
        if (edited === text)
            return;
        const draft = `${file}.${process.pid}.tmp`;
        try {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(draft, (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .encodeText */ .wx)(edited, form), { flag: 'wx', flush: true });
            if (stat)
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.chmodSync)(draft, stat.mode & 0o7777);
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(draft, file);
        }
        finally {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(draft, { force: true });
        }
    });
}


/***/ }),

/***/ 5852:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ SelectionStore)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _queue_read_series_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9184);
/* harmony import */ var _guards_guard_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4614);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9789);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(9278);
/* harmony import */ var _disk_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9615);
/* harmony import */ var _edit_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3134);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5902);
/* harmony import */ var _work_tree_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4042);










/** What `git qselect` set: one name on each line. */
class SelectionStore {
    file;
    origin;
    text;
    constructor(workspace) {
        const { root, seriesPath } = workspace;
        const beside = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_9__/* .within */ .ux)((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_9__/* .parentOf */ .gN)(seriesPath), 'guards');
        let text = (0,_queue_read_series_js__WEBPACK_IMPORTED_MODULE_2__/* .readText */ .y)(new _disk_files_js__WEBPACK_IMPORTED_MODULE_5__/* .DiskFiles */ .h(workspace), beside, 'seriesBytes');
        const workTree = text === undefined ? (0,_work_tree_js__WEBPACK_IMPORTED_MODULE_8__/* .findWorkTree */ .v)(root) : undefined;
        this.file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, beside);
        if (workTree) {
            const queue = (0,_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .relativePath */ .iZ)(workTree.top, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, seriesPath));
            this.file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(workTree.gitDir, 'qgate', `${encodeURIComponent(queue)}.guards`);
            text = (0,_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .ifPresent */ .xo)(() => (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g7)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(this.file)).text);
        }
        this.origin = (0,_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .relativePath */ .iZ)(root, this.file);
        this.text = text ?? '';
    }
    guards() {
        return (0,_guards_guard_js__WEBPACK_IMPORTED_MODULE_3__/* .parseSelection */ .gO)(this.text, this.origin);
    }
    async save(guards) {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(this.file), { recursive: true });
        await (0,_edit_text_js__WEBPACK_IMPORTED_MODULE_6__/* .editText */ .i)(this.file, (old) => {
            const lineEnd = /\r\n?|\n/.exec(old)?.[0] ?? '\n';
            return guards.map((name) => name + lineEnd).join('');
        });
    }
}


/***/ })

};

