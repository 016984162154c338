export const id = 606;
export const ids = [606,205,661];
export const modules = {

/***/ 4732:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   mergeWarning: () => (/* binding */ mergeWarning)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _stack_merge_state_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4643);
/* harmony import */ var _workspace_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5902);
/* harmony import */ var _workspace_work_tree_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4042);




/** A warning if "git qpush --merge" is unfinished. It runs no git. */
function mergeWarning({ workspace, settings }) {
    const workTree = (0,_workspace_work_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .findWorkTree */ .vE)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(workspace.root, settings.source));
    const merge = workTree && (0,_stack_merge_state_js__WEBPACK_IMPORTED_MODULE_1__/* .readMergeState */ .MJ)(workTree);
    if (!merge)
        return [];
    return [
        `warning: ${(0,_stack_merge_state_js__WEBPACK_IMPORTED_MODULE_1__/* .describeMerge */ .ak)(merge, (0,_workspace_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .relativePath */ .iZ)(workTree.top, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(workspace.root, workspace.seriesPath)))}`,
    ];
}


/***/ }),

/***/ 1205:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ program),
/* harmony export */   p: () => (/* binding */ messageOption),
/* harmony export */   parse: () => (/* binding */ parse),
/* harmony export */   queueProgram: () => (/* binding */ queueProgram)
/* harmony export */ });
/* harmony import */ var commander__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8179);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9473);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6883);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8508);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8565);





function program(name, description, { stdout, stderr }) {
    return new commander__WEBPACK_IMPORTED_MODULE_0__/* .Command */ .uB(name)
        .description(description)
        .version(_version_js__WEBPACK_IMPORTED_MODULE_3__/* .VERSION */ .x, '--version', 'Print the version.')
        .helpOption('-h, --help', 'Print this help.')
        .configureOutput({
        writeOut: (text) => stdout.write(text),
        writeErr: (text) => (0,_terminal_js__WEBPACK_IMPORTED_MODULE_2__/* .write */ .M9)(stderr, text),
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
            throw new _terminal_js__WEBPACK_IMPORTED_MODULE_2__/* .Answered */ .GV();
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .QgateError */ .bS(`${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .printable */ .g$)(error.message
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
                    .writeErr?.(`warning: --${name} ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(earlier)} is ignored, since only the last counts.${hint}\n`);
            }
            earlier = value;
        });
    }
}


/***/ }),

/***/ 323:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   qseries: () => (/* binding */ qseries)
/* harmony export */ });
/* harmony import */ var _guards_condition_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6558);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6883);
/* harmony import */ var _workspace_selection_store_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5852);
/* harmony import */ var _merge_warning_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4732);
/* harmony import */ var _open_queue_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8007);
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1205);
/* harmony import */ var _stack_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1445);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8565);








const qseries = async (args, terminal) => {
    const command = (0,_program_js__WEBPACK_IMPORTED_MODULE_4__.queueProgram)('qseries', 'List the patches of the series.', terminal).option('-v, --verbose', 'Add the index, and A for applied, U for unapplied or G for guarded.');
    const { options } = (0,_program_js__WEBPACK_IMPORTED_MODULE_4__.parse)(command, args);
    const opened = await (0,_open_queue_js__WEBPACK_IMPORTED_MODULE_3__/* .openQueue */ .Uv)(terminal, options);
    const { entries } = opened.series;
    let lines = entries.map(({ name }) => name);
    const warnings = (0,_merge_warning_js__WEBPACK_IMPORTED_MODULE_2__.mergeWarning)(opened);
    if (options.verbose) {
        const branch = (0,_stack_js__WEBPACK_IMPORTED_MODULE_5__/* .branchOf */ .W0)(opened);
        const applied = new Set(branch?.applied().map(({ patch }) => patch));
        const selection = new Set(new _workspace_selection_store_js__WEBPACK_IMPORTED_MODULE_1__.SelectionStore(opened.workspace).guards());
        const width = String(entries.length - 1).length;
        lines = entries.map(({ index, name, condition }) => {
            const state = applied.has(name) ? 'A' : (0,_guards_condition_js__WEBPACK_IMPORTED_MODULE_0__/* .holds */ .v9)(condition, selection) ? 'U' : 'G';
            return `${String(index).padStart(width)} ${state} ${name}`;
        });
        if (branch && applied.size > 0)
            warnings.push(...(await editWarnings({ ...opened, branch })));
    }
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_6__/* .writeLines */ .x1)(terminal.stdout, lines);
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_6__/* .writeLines */ .x1)(terminal.stderr, warnings);
    return _terminal_js__WEBPACK_IMPORTED_MODULE_6__/* .EXIT */ .dc.done;
};
async function editWarnings(stack) {
    const { withEditedFiles } = await __webpack_require__.e(/* import() */ 423).then(__webpack_require__.bind(__webpack_require__, 5423));
    return withEditedFiles(stack, stack.branch.applied()).map(({ patch }) => `warning: the file of ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD)(patch)} was edited after it was pushed. Pop the patch and push it again to take that up.`);
}


/***/ }),

/***/ 1445:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W0: () => (/* binding */ branchOf),
/* harmony export */   appliedOn: () => (/* binding */ appliedOn),
/* harmony export */   i1: () => (/* binding */ strayWarning),
/* harmony export */   jq: () => (/* binding */ openStack),
/* harmony export */   topEntry: () => (/* binding */ topEntry),
/* harmony export */   w9: () => (/* binding */ openToEdit)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9473);
/* harmony import */ var _guards_condition_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6558);
/* harmony import */ var _stack_branch_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(407);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(6883);
/* harmony import */ var _workspace_disk_source_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8591);
/* harmony import */ var _settings_config_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3660);
/* harmony import */ var _stack_journal_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8668);
/* harmony import */ var _stack_merge_state_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4643);
/* harmony import */ var _open_queue_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8007);










/** Undefined for a source outside git. */
function branchOf({ workspace, settings }) {
    return _stack_branch_js__WEBPACK_IMPORTED_MODULE_3__.Branch.find(workspace, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(workspace.root, settings.source));
}
/** The applied patches, lowest first. */
function appliedOn(opened) {
    return branchOf(opened)?.applied() ?? [];
}
/** For a command that writes. What a killed one left is undone first, which may change the series too. */
async function openStack(terminal, options, { duringMerge = false, open = _open_queue_js__WEBPACK_IMPORTED_MODULE_8__/* .openQueue */ .Uv } = {}) {
    const opened = await open(terminal, options);
    const { workspace, settings } = opened;
    if (settings.sources.length > 0 &&
        options.source === undefined &&
        !(0,_settings_config_js__WEBPACK_IMPORTED_MODULE_5__/* .sourceUnder */ .E)(settings.sources, settings.guards)) {
        const guards = settings.sources.map(({ guard }) => guard);
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .QgateError */ .bS(`The selection picks no source. Select one of ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_9__/* .listed */ .KE)(guards)}, as with "git qselect ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_9__/* .shellWord */ .r7)(guards[0])}".`);
    }
    const branch = _stack_branch_js__WEBPACK_IMPORTED_MODULE_3__.Branch.find(workspace, (0,_workspace_disk_source_js__WEBPACK_IMPORTED_MODULE_4__/* .locateSource */ .gu)(workspace, settings.source));
    if (!branch) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .QgateError */ .bS('The source is in no git repository that has a commit, so nothing can be committed. Commit it first.');
    }
    if (await (0,_stack_journal_js__WEBPACK_IMPORTED_MODULE_6__/* .recover */ .lj)(branch.repository))
        return openStack(terminal, options, { duringMerge, open });
    if (!duringMerge || (0,_stack_merge_state_js__WEBPACK_IMPORTED_MODULE_7__/* .readMergeState */ .MJ)(branch.repository)?.queue !== branch.queue) {
        branch.refuseIfBusy('no-conflicts');
    }
    return { ...opened, branch };
}
/** For a command that edits only the queue's files, and so works outside git too. */
async function openToEdit(terminal, options, open = _open_queue_js__WEBPACK_IMPORTED_MODULE_8__/* .openQueue */ .Uv) {
    const opened = await open(terminal, options);
    return branchOf(opened) ? openStack(terminal, options, { open }) : opened;
}
function topEntry({ series }, applied) {
    const name = applied.at(-1)?.patch;
    const entry = series.entries.find((each) => each.name === name);
    if (name !== undefined && !entry) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .QgateError */ .bS(`The topmost patch ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_9__/* .quote */ .hD)(name)} is no longer in the series. Pop it with "git qpop", or list it again.`);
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
        ? `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_9__/* .quote */ .hD)(planned[at])} belongs below the top, but is not there`
        : `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_9__/* .quote */ .hD)(names[at])} is applied, but is not in the plan`;
    return [`warning: ${fault}. To match the plan, run "git qpop -a" and push again.`];
}


/***/ }),

/***/ 6274:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ Lines)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5505);
/* harmony import */ var _text_line_ends_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4777);


/** A search through the text is quicker than an index of its lines, until there are many. */
const SEARCHES_BEFORE_INDEX = 40;
const NOWHERE = [];
/** A text addressed by lines, which count from 0. Their starts are found once. */
class Lines {
    text;
    knownStarts;
    knownPlain;
    index;
    searches = 0;
    lastSearch;
    constructor(text) {
        this.text = text;
    }
    get count() {
        return this.starts.length - 1;
    }
    /** With LF for every line end. It has the same line numbers. */
    get plain() {
        return (this.knownPlain ??= this.text.includes('\r') ? new Lines((0,_text_line_ends_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutCr */ .G7)(this.text)) : this);
    }
    /** Where a line starts. Past the last line, the end of the text. */
    offset(line) {
        return this.starts[line] ?? this.text.length;
    }
    slice(from, to) {
        return this.text.slice(this.offset(from), this.offset(to));
    }
    /** The numbers of the lines that are `line`, which has its line end. */
    placesOf(line) {
        if (this.index)
            return this.index.get(line) ?? NOWHERE;
        if (this.lastSearch?.line === line)
            return this.lastSearch.places;
        const { text, starts } = this;
        if (++this.searches > SEARCHES_BEFORE_INDEX) {
            this.index = new Map();
            for (let at = 0; at < this.count; at++)
                (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .addTo */ .DN)(this.index, this.slice(at, at + 1), at);
            return this.placesOf(line);
        }
        const places = [];
        for (let hit = text.indexOf(line); hit >= 0;) {
            const next = (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .firstAtLeast */ .JE)(starts, hit + 1);
            if (starts[next - 1] === hit && starts[next] === hit + line.length)
                places.push(next - 1);
            hit = text.indexOf(line, starts[next]);
        }
        this.lastSearch = { line, places };
        return places;
    }
    get starts() {
        if (this.knownStarts)
            return this.knownStarts;
        const { text } = this;
        const starts = [0];
        for (let start = 0; start < text.length;) {
            starts.push((start = text.indexOf('\n', start) + 1 || text.length));
        }
        return (this.knownStarts = starts);
    }
}


/***/ }),

/***/ 7157:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ keyOf),
/* harmony export */   Z: () => (/* binding */ groupFiles)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5505);
/* harmony import */ var _guards_condition_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6558);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9278);
/* harmony import */ var _queue_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9255);
// Sorts the changes of a queue by the files that they depend on.




/** Ties the files of a rename or copy, the names that a file may have, and a file to a folder of its name. */
function groupFiles(patches) {
    const sets = new _collections_js__WEBPACK_IMPORTED_MODULE_2__/* .DisjointSets */ .yw();
    const touched = new Set();
    for (const changes of patches.map(_queue_js__WEBPACK_IMPORTED_MODULE_1__/* .changesOf */ .fs)) {
        for (const { paths } of changes) {
            for (const path of paths) {
                touched.add(path);
                if (path !== paths[0])
                    sets.join(paths[0], path);
            }
        }
    }
    for (const path of touched) {
        for (const folder of (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .ancestorsOf */ .Gw)(path))
            if (touched.has(folder))
                sets.join(folder, path);
    }
    const groups = new Map();
    for (const patch of patches) {
        for (const change of (0,_queue_js__WEBPACK_IMPORTED_MODULE_1__/* .changesOf */ .fs)(patch)) {
            const steps = (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remembered */ .HK)(groups, sets.leaderOf(change.paths[0]), () => []);
            const last = steps.at(-1);
            if (last?.patch === patch)
                last.changes.push(change);
            else
                steps.push({ patch, changes: [change] });
        }
    }
    const members = new Map();
    for (const path of touched)
        (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .addTo */ .DN)(members, sets.leaderOf(path), path);
    return [...groups].map(([path, steps]) => ({
        path,
        paths: members.get(path),
        steps,
        conditions: (0,_guards_condition_js__WEBPACK_IMPORTED_MODULE_0__/* .openConditions */ .nM)(steps.map(({ patch }) => patch.entry.condition)),
    }));
}
function keyOf(conditions) {
    return conditions.map(({ key }) => key).join('\n');
}


/***/ }),

/***/ 4643:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MJ: () => (/* binding */ readMergeState),
/* harmony export */   ak: () => (/* binding */ describeMerge),
/* harmony export */   dh: () => (/* binding */ mergeStatePath)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6883);
/* harmony import */ var _workspace_loose_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(138);
// What `git qpush --merge` leaves for `git qrefresh` or `git qpush --abort` to finish.



function mergeStatePath({ gitDir }) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(gitDir, 'qgate', 'merge.json');
}
function readMergeState(workTree) {
    return (0,_workspace_loose_files_js__WEBPACK_IMPORTED_MODULE_1__/* .readJson */ .Vh)(mergeStatePath(workTree));
}
/** `ownQueue` is the one that the user's command works on. */
function describeMerge({ queue, patch }, ownQueue) {
    const flag = queue === ownQueue ? '' : ` --queue ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shellWord */ .r7)(queue)}`;
    return `The merge of ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(patch)} is unfinished. Finish it with "git qrefresh${flag}", or take it back with "git qpush --abort${flag}".`;
}


/***/ }),

/***/ 8508:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ VERSION)
/* harmony export */ });
const VERSION = '1.0.0';


/***/ }),

/***/ 8591:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CO: () => (/* binding */ UNDO_FOLDER),
/* harmony export */   gu: () => (/* binding */ locateSource),
/* harmony export */   pU: () => (/* binding */ DiskSource)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9473);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7598);
/* harmony import */ var _patch_patch_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4119);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9278);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6883);
/* harmony import */ var _byte_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3664);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5902);









/** Where `apply: files` keeps the old files while it puts the new ones in place. */
const UNDO_FOLDER = '.qgate-undo';
const CHECK_OUT = 'It is not checked out: run "git submodule update --init", or check out with "submodules: true".';
const MAY_IGNORE_CASE = process.platform !== 'linux';
/** The absolute path of the folder that patches apply to. `key` is the setting that names it. */
function locateSource({ root, given }, source, key = 'source') {
    const spelled = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, source);
    const folder = (0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .realPathOf */ .dN)(spelled);
    if (!folder || !(0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .statOf */ ._N)(folder)?.isDirectory()) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .QgateError */ .bS(`The source ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(source)} is not a folder. Check it out first, or correct "${key}".`);
    }
    // A pull request can change the config and add links, but not what the workflow names.
    const namedOutside = given.source !== undefined && !(0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .contains */ .gR)(root, spelled);
    if (!namedOutside && !(0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .holdsSafely */ .tX)(root, folder)) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .QgateError */ .bS(`The source ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(source)} lies outside the workspace or in .git. Only the input or flag may name a folder outside.`);
    }
    if (isUnfetchedSubmodule(folder)) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .QgateError */ .bS(`The source ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(source)} is a submodule. ${CHECK_OUT}`);
    }
    if ((0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .ownStatOf */ .eE)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, UNDO_FOLDER))) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .QgateError */ .bS(`The source holds ${UNDO_FOLDER}, so another run is writing to it or was killed halfway. ` +
            `Put back the files that ${UNDO_FOLDER}/list names, or check the source out again; then delete that folder.`);
    }
    return folder;
}
/** Reads only the files that it is asked for, each once, so the size of the tree does not matter. */
class DiskSource {
    folder;
    submoduleAdvice = CHECK_OUT;
    /** The permission bits of each file that was read. */
    permissions = new Map();
    entries = new Map([['', 'folder']]);
    constructor(folder) {
        this.folder = folder;
    }
    entry(path) {
        const known = this.entries.get(path);
        if (known !== undefined || this.entries.has(path))
            return known;
        const entry = this.entry((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .parentOf */ .gN)(path)) === 'folder' ? this.read(path) : undefined;
        this.entries.set(path, entry);
        return entry;
    }
    list(folder) {
        return (0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .ifPresent */ .xo)(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.folder, folder))) ?? [];
    }
    read(path) {
        if (process.platform === 'win32' && /[\\:]/.test(path)) {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .QgateError */ .bS(`${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(path)} would name another file on Windows. Rename it, or run this job on another system.`);
        }
        const full = `${this.folder}${node_path__WEBPACK_IMPORTED_MODULE_1__.sep}${path}`;
        const stat = (0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .ownStatOf */ .eE)(full);
        if (!stat || (MAY_IGNORE_CASE && !isSpelledSo(full, (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .baseNameOf */ .mv)(path), stat)))
            return undefined;
        if (stat.isDirectory())
            return isUnfetchedSubmodule(full) ? 'submodule' : 'folder';
        if (stat.isSymbolicLink()) {
            return { content: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync)(full, 'latin1').replaceAll(node_path__WEBPACK_IMPORTED_MODULE_1__.sep, '/'), mode: _patch_patch_js__WEBPACK_IMPORTED_MODULE_8__/* .LINK */ .ps };
        }
        if (!stat.isFile()) {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .QgateError */ .bS(`${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(path)} in the source is a device or a pipe, which cannot be patched. Remove it.`);
        }
        const bytes = (0,_byte_files_js__WEBPACK_IMPORTED_MODULE_4__/* .borrowBytes */ .p)(full, _limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b.fileBytes.most);
        if (!bytes)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .QgateError */ .bS(`${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(path)} is ${(0,_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .pastLimit */ .k)('fileBytes')}. Split the file.`);
        this.permissions.set(path, stat.mode & 0o777);
        return { content: bytes.toString('latin1'), mode: stat.mode & 0o100 ? _patch_patch_js__WEBPACK_IMPORTED_MODULE_8__/* .EXECUTABLE */ .tU : _patch_patch_js__WEBPACK_IMPORTED_MODULE_8__/* .REGULAR */ .N9 };
    }
}
/** Where the file system ignores case, a patch must still not reach a file under two names. */
function isSpelledSo(full, name, stat) {
    const spellings = stat.isSymbolicLink() ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(full, '..')) : [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)((0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .realPathOf */ .dN)(full) ?? '')];
    return spellings.some((spelling) => spelling.normalize() === name.normalize());
}
function isUnfetchedSubmodule(folder) {
    const listing = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.opendirSync)(folder, { bufferSize: 1 });
    const isEmpty = listing.readSync() === null;
    listing.closeSync();
    return (isEmpty &&
        (0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .upwardFrom */ .gE)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder)).some((top) => {
            const file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(top, '.gitmodules');
            const modules = (0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .ownStatOf */ .eE)(file)?.isFile() ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file, 'utf8') : '';
            return modules
                .split('\n')
                .some((line) => /^path\s*=\s*"?([^"]*)/.exec(line.trim())?.[1] === (0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .relativePath */ .iZ)(top, folder));
        }));
}


/***/ }),

/***/ 3134:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $$: () => (/* binding */ bytesOf),
/* harmony export */   $y: () => (/* binding */ editFile),
/* harmony export */   er: () => (/* binding */ sameBytes),
/* harmony export */   fR: () => (/* binding */ replaceFile),
/* harmony export */   i1: () => (/* binding */ editText)
/* harmony export */ });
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


/***/ }),

/***/ 6059:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ withLock)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8500);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9473);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6883);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5902);
/* harmony import */ var _remove_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3820);






const PATIENCE_MS = 20_000;
/** How long a lock may be without its owner's number before the owner counts as killed. */
const BLANK_MS = 5_000;
/** Runs `work` while no other qgate process holds the lock file. The lock of a dead process is taken over. */
async function withLock(lock, work) {
    for (const deadline = Date.now() + PATIENCE_MS; !created(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(lock, String(process.pid), { flag: 'wx' }));) {
        if (Date.now() > deadline) {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .QgateError */ .bS(`Another command holds ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(lock)}. If none is running, delete that file.`);
        }
        if (isStale(lock))
            removeStale(lock);
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setTimeout)(15);
    }
    try {
        return await work();
    }
    finally {
        (0,_remove_js__WEBPACK_IMPORTED_MODULE_4__/* .removeFile */ .n)(lock);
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
    const owner = (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .ifPresent */ .xo)(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(lock, 'latin1'));
    if (owner === '')
        return Date.now() - ((0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .ownStatOf */ .eE)(lock)?.mtimeMs ?? Infinity) > BLANK_MS;
    if (owner === undefined || !/^\d{1,9}$/.test(owner))
        return false;
    try {
        process.kill(Number(owner), 0);
        return false;
    }
    catch (error) {
        // The owner may have let go and ended since its number was read.
        return (0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) === 'ESRCH' && (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .ifPresent */ .xo)(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(lock, 'latin1')) === owner;
    }
}
/** One waiter at a time, or a second could remove the lock that the first has just taken. */
function removeStale(lock) {
    const turn = `${lock}.stale`;
    if (!created(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(turn)))
        return;
    if (isStale(lock))
        (0,_remove_js__WEBPACK_IMPORTED_MODULE_4__/* .removeFile */ .n)(lock);
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmdirSync)(turn);
}


/***/ }),

/***/ 138:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Vh: () => (/* binding */ readJson)
/* harmony export */ });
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


/***/ }),

/***/ 3820:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ removeFile)
/* harmony export */ });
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


/***/ }),

/***/ 5852:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SelectionStore: () => (/* binding */ SelectionStore)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _queue_read_series_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3630);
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
        let text = (0,_queue_read_series_js__WEBPACK_IMPORTED_MODULE_2__/* .readText */ .yR)(new _disk_files_js__WEBPACK_IMPORTED_MODULE_5__/* .DiskFiles */ .h(workspace), beside, 'seriesBytes');
        const workTree = text === undefined ? (0,_work_tree_js__WEBPACK_IMPORTED_MODULE_8__/* .findWorkTree */ .vE)(root) : undefined;
        this.file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, beside);
        if (workTree) {
            const queue = (0,_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .relativePath */ .iZ)(workTree.top, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, seriesPath));
            this.file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(workTree.gitDir, 'qgate', `${encodeURIComponent(queue).replaceAll('*', '%2A')}.guards`);
            text = (0,_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .ifPresent */ .xo)(() => (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g7)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(this.file)).text);
        }
        this.origin = (0,_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .relativePath */ .iZ)(root, this.file);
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


/***/ })

};

