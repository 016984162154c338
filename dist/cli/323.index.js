export const id = 323;
export const ids = [323,205];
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

/***/ 1205:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var commander__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8179);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9473);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6883);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8508);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8565);





function program(name, description, { stdout, stderr }) {
    return new commander__WEBPACK_IMPORTED_MODULE_0__/* .Command */ .uB(name)
        .description(description)
        .version(_version_js__WEBPACK_IMPORTED_MODULE_4__/* .VERSION */ .x, '--version', 'Print the version.')
        .helpOption('-h, --help', 'Print this help.')
        .configureOutput({
        writeOut: (text) => stdout.write(text),
        writeErr: (text) => (0,_terminal_js__WEBPACK_IMPORTED_MODULE_3__/* .write */ .M9)(stderr, text),
        outputError: () => undefined,
    })
        .exitOverride();
}
/** For the git commands, which all take `--queue` and `--source`. */
function queueProgram(name, description, terminal) {
    return program(`git ${name}`, description, terminal)
        .option('--queue <path>', 'The series file, its folder, or a pattern of patches.')
        .option('--source <path>', 'The folder that the patches apply to.');
}
/** As with `git commit`, each further one is a paragraph. */
function messageOption(help) {
    return new commander__WEBPACK_IMPORTED_MODULE_0__/* .Option */ .c$('-m, --message <message>', help).argParser((text, earlier) => earlier === undefined ? text : `${earlier}\n\n${text}`);
}
function parse(command, args) {
    warnOfRepeats(command);
    try {
        command.parse(args, { from: 'user' });
    }
    catch (error) {
        if (!(error instanceof commander__WEBPACK_IMPORTED_MODULE_0__/* .CommanderError */ .b7))
            throw error;
        if (error.exitCode === 0)
            throw new _terminal_js__WEBPACK_IMPORTED_MODULE_3__/* .Answered */ .GV();
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .QgateError */ .bS(`${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .printable */ .g$)(error.message
            .replace(/^error: /, '')
            .replaceAll('\n', ' ')
            .replace(/[^.?)]$/, '$&.'))} See "${command.name()} -h".`);
    }
    return { options: command.opts(), operands: command.args };
}
/** Of a flag that is given twice only the last value counts, unless it gathers them. */
function warnOfRepeats(command) {
    for (const name of command.options
        .filter((option) => option.required && !option.parseArg)
        .map((option) => option.name())) {
        const hint = name === 'queue' && command.name() === 'qgate' ? ' To check both, give each with --queues.' : '';
        let earlier;
        command.on(`option:${name}`, (value) => {
            if (earlier !== undefined && earlier !== value) {
                command
                    .configureOutput()
                    .writeErr?.(`warning: --${name} ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(earlier)} is ignored, since only the last counts.${hint}\n`);
            }
            earlier = value;
        });
    }
}


__webpack_exports__.D = program;
__webpack_exports__.p = messageOption;
__webpack_exports__.parse = parse;
__webpack_exports__.queueProgram = queueProgram;
/***/ }),

/***/ 323:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony import */ var _guards_condition_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6558);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6883);
/* harmony import */ var _workspace_selection_store_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5852);
/* harmony import */ var _merge_warning_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4732);
/* harmony import */ var _open_queue_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8007);
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1205);
/* harmony import */ var _stack_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1445);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8565);








const qseries = async (args, terminal) => {
    const command = (0,_program_js__WEBPACK_IMPORTED_MODULE_5__.queueProgram)('qseries', 'List the patches of the series.', terminal).option('-v, --verbose', 'Add the index, and A for applied, U for unapplied or G for guarded.');
    const { options } = (0,_program_js__WEBPACK_IMPORTED_MODULE_5__.parse)(command, args);
    const opened = await (0,_open_queue_js__WEBPACK_IMPORTED_MODULE_4__/* .openQueue */ .Uv)(terminal, options);
    const { entries } = opened.series;
    let lines = entries.map(({ name }) => name);
    const warnings = (0,_merge_warning_js__WEBPACK_IMPORTED_MODULE_3__.mergeWarning)(opened);
    if (options.verbose) {
        const branch = (0,_stack_js__WEBPACK_IMPORTED_MODULE_6__/* .branchOf */ .W0)(opened);
        const applied = new Set(branch?.applied().map(({ patch }) => patch));
        const selection = new Set(new _workspace_selection_store_js__WEBPACK_IMPORTED_MODULE_2__.SelectionStore(opened.workspace).guards());
        const width = String(entries.length - 1).length;
        lines = entries.map(({ index, name, condition }) => {
            const state = applied.has(name) ? 'A' : (0,_guards_condition_js__WEBPACK_IMPORTED_MODULE_0__/* .holds */ .v9)(condition, selection) ? 'U' : 'G';
            return `${String(index).padStart(width)} ${state} ${name}`;
        });
        if (branch && applied.size > 0)
            warnings.push(...(await editWarnings({ ...opened, branch })));
    }
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_7__/* .writeLines */ .x1)(terminal.stdout, lines);
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_7__/* .writeLines */ .x1)(terminal.stderr, warnings);
    return _terminal_js__WEBPACK_IMPORTED_MODULE_7__/* .EXIT */ .dc.done;
};
async function editWarnings(stack) {
    const { withEditedFiles } = await __webpack_require__.e(/* import() */ 423).then(__webpack_require__.bind(__webpack_require__, 5423));
    return withEditedFiles(stack, stack.branch.applied()).map(({ patch }) => `warning: the file of ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(patch)} was edited after it was pushed. Pop the patch and push it again to take that up.`);
}


__webpack_exports__.qseries = qseries;
/***/ }),

/***/ 8508:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

const VERSION = '1.0.0';


__webpack_exports__.x = VERSION;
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
/***/ })

};

