export const id = 98;
export const ids = [98,205,661,364];
export const modules = {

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

/***/ 8383:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   qimport: () => (/* binding */ qimport)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9473);
/* harmony import */ var _patch_decode_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8403);
/* harmony import */ var _patch_changes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6127);
/* harmony import */ var _patch_parse_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6295);
/* harmony import */ var _patch_saved_form_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8109);
/* harmony import */ var _series_series_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8103);
/* harmony import */ var _stack_journal_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8668);
/* harmony import */ var _stack_listing_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3255);
/* harmony import */ var _stack_open_stack_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(6082);
/* harmony import */ var _stack_trailers_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(5487);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_18__ = __webpack_require__(9278);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(6883);
/* harmony import */ var _workspace_edit_text_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(3134);
/* harmony import */ var _workspace_paths_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(5902);
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(1205);
/* harmony import */ var _stack_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(1445);
/* harmony import */ var _start_queue_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(1191);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(8565);



















const qimport = async (args, terminal) => {
    const command = (0,_program_js__WEBPACK_IMPORTED_MODULE_13__.queueProgram)('qimport', 'Copy patch files into the queue, above the topmost applied patch.', terminal)
        .option('-n, --name <name>', 'The name for the patch, by default that of its file.')
        .argument('<files...>');
    const { options, operands } = (0,_program_js__WEBPACK_IMPORTED_MODULE_13__.parse)(command, args);
    if (options.name !== undefined && operands.length > 1) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .QgateError */ .bS('--name goes with one file only.');
    }
    const opened = await (0,_stack_js__WEBPACK_IMPORTED_MODULE_14__/* .openToEdit */ .w9)(terminal, options, _start_queue_js__WEBPACK_IMPORTED_MODULE_15__/* .openOrStartQueue */ .F);
    const imports = operands.map((file) => readImport(opened, file, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(terminal.cwd, file), options.name));
    const names = imports.map(({ name }) => name);
    const twice = names.find((name, at) => names.indexOf(name) < at);
    if (twice !== undefined) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .QgateError */ .bS(`Two files are called ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_17__/* .quote */ .hD)(twice)}. Import one by itself, with --name.`);
    }
    const { writes } = (0,_stack_listing_js__WEBPACK_IMPORTED_MODULE_8__/* .listNames */ .Zv)(opened, (0,_stack_js__WEBPACK_IMPORTED_MODULE_14__.topEntry)(opened, opened.branch?.applied() ?? []), names);
    const copies = imports.map(({ name, bytes }) => (0,_stack_open_stack_js__WEBPACK_IMPORTED_MODULE_9__/* .fileWrite */ .sq)(opened, (0,_stack_listing_js__WEBPACK_IMPORTED_MODULE_8__/* .pathOfPatch */ .dD)(opened, name), bytes));
    await (0,_stack_journal_js__WEBPACK_IMPORTED_MODULE_7__/* .writeAll */ .f4)(opened.branch, [...copies, ...writes]);
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_16__/* .writeLines */ .x1)(terminal.stdout, names.map((name) => `adding ${name} to the series`));
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_16__/* .writeLines */ .x1)(terminal.stderr, imports.flatMap(({ warnings }) => warnings));
    return _terminal_js__WEBPACK_IMPORTED_MODULE_16__/* .EXIT */ .dc.done;
};
function readImport(opened, file, path, given) {
    const saved = (0,_workspace_edit_text_js__WEBPACK_IMPORTED_MODULE_11__/* .bytesOf */ .$$)(path);
    if (!saved)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .QgateError */ .bS(`${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_17__/* .quote */ .hD)(file)} is not a file. Correct the path.`);
    const folder = opened.files.locate((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_18__/* .parentOf */ .gN)(opened.path));
    const real = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)((0,_workspace_paths_js__WEBPACK_IMPORTED_MODULE_12__/* .realPathOf */ .dN)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(path, '..')), (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path));
    const isInQueue = folder !== opened.workspace.root && (0,_workspace_paths_js__WEBPACK_IMPORTED_MODULE_12__/* .contains */ .gR)(folder, real);
    const name = (0,_series_series_js__WEBPACK_IMPORTED_MODULE_6__/* .patchName */ .UC)(given ?? (isInQueue ? (0,_workspace_paths_js__WEBPACK_IMPORTED_MODULE_12__/* .relativePath */ .iZ)(folder, real) : (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path)));
    const text = (0,_patch_decode_js__WEBPACK_IMPORTED_MODULE_2__/* .decodePatch */ .F3)(saved);
    if (typeof text !== 'string')
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .QgateError */ .bS(text.message, { file });
    const parsed = (0,_patch_parse_js__WEBPACK_IMPORTED_MODULE_4__/* .parsePatch */ .i)(text);
    if (parsed.diffs.length === 0) {
        const [problem] = parsed.problems;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .QgateError */ .bS(problem?.message ?? 'There is no diff in this file. Name a patch.', {
            file,
            line: problem?.line,
        });
    }
    const { changes, problems } = (0,_patch_changes_js__WEBPACK_IMPORTED_MODULE_3__/* .resolveChanges */ .u)(parsed, 1, false);
    const series = (0,_workspace_paths_js__WEBPACK_IMPORTED_MODULE_12__/* .relativePath */ .iZ)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(opened.workspace.root, opened.settings.source), (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(opened.workspace.root, opened.path));
    const own = changes.find(({ paths }) => paths.includes(series));
    if (own) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .QgateError */ .bS('This patch changes the series, and a patch holds only the source. Take that part out.', { file, line: own.line });
    }
    const form = (0,_patch_saved_form_js__WEBPACK_IMPORTED_MODULE_5__/* .savedFormOf */ .d)(saved);
    const cleaned = 'because' in form ? form : form.save((0,_stack_trailers_js__WEBPACK_IMPORTED_MODULE_10__/* .withoutTrailers */ .zi)(text));
    const bytes = 'because' in cleaned ? saved : cleaned;
    (0,_stack_listing_js__WEBPACK_IMPORTED_MODULE_8__/* .refuseName */ .uT)(opened, name, opened.files.locate((0,_stack_listing_js__WEBPACK_IMPORTED_MODULE_8__/* .pathOfPatch */ .dD)(opened, name)) === real ? saved : bytes);
    return {
        name,
        bytes,
        warnings: problems.slice(0, 1).map(({ line, message }) => `warning: ${name}:${line}: ${message}`),
    };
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

/***/ 1191:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ openOrStartQueue)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9473);
/* harmony import */ var _git_checkout_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3364);
/* harmony import */ var _queue_overlay_files_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(4494);
/* harmony import */ var _queue_read_series_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3630);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9278);
/* harmony import */ var _workspace_locate_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1622);
/* harmony import */ var _workspace_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5902);
/* harmony import */ var _workspace_work_tree_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4042);
/* harmony import */ var _open_queue_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8007);










const FIRST_SERIES = 'patches/series';
/** Where there is no queue, an empty one at the top of the work tree, which is written with its first patch. */
async function openOrStartQueue(terminal, options) {
    try {
        (0,_workspace_locate_js__WEBPACK_IMPORTED_MODULE_4__/* .workspaceAround */ .tv)(terminal.cwd, { queue: options.queue });
    }
    catch (noQueue) {
        const root = (0,_workspace_work_tree_js__WEBPACK_IMPORTED_MODULE_6__/* .findWorkTree */ .vE)(terminal.cwd)?.top;
        if (!(noQueue instanceof _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .QgateError */ .bS) || !root || options.queue !== undefined)
            throw noQueue;
        const given = options.source === undefined
            ? {}
            : { source: (0,_workspace_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .relativePath */ .iZ)(root, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(terminal.cwd, options.source)) || '.' };
        const workspace = { root, seriesPath: FIRST_SERIES, given };
        const files = new _git_checkout_files_js__WEBPACK_IMPORTED_MODULE_2__.CheckoutFiles(workspace);
        const listing = files.list((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_8__/* .parentOf */ .gN)(FIRST_SERIES));
        // Patches there may have lost their series, which a new one would hide.
        if (listing === 'outside' ||
            [...listing.keys()].some((name) => !/^(\.|qgate\.yml$|readme)/i.test(name))) {
            throw noQueue;
        }
        const head = await (0,_queue_read_series_js__WEBPACK_IMPORTED_MODULE_3__/* .readQueueHead */ .qn)((0,_queue_overlay_files_js__WEBPACK_IMPORTED_MODULE_9__/* .withFiles */ .o)(files, new Map([[FIRST_SERIES, Buffer.alloc(0)]])), FIRST_SERIES, given);
        return { workspace, files, ...head };
    }
    return (0,_open_queue_js__WEBPACK_IMPORTED_MODULE_7__/* .openQueue */ .Uv)(terminal, options);
}


/***/ }),

/***/ 3364:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  CheckoutFiles: () => (/* binding */ CheckoutFiles)
});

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


/***/ }),

/***/ 1307:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ LeftOut)
/* harmony export */ });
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

/***/ 8109:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ savedFormOf)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8522);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9789);
/* harmony import */ var _decode_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8403);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6295);
// The way back from `decodePatch`: saves an edited patch as its file was saved.





function savedFormOf(saved) {
    const text = (0,_decode_js__WEBPACK_IMPORTED_MODULE_3__/* .decodePatch */ .F3)(saved);
    if (typeof text !== 'string')
        return { because: 'it cannot be read' };
    if ((0,_parse_js__WEBPACK_IMPORTED_MODULE_4__/* .parsePatch */ .i)(text).decoded)
        return { because: 'it is an encoded mail' };
    const zipped = saved[0] === 0x1f && saved[1] === 0x8b;
    const bytes = zipped ? (0,node_zlib__WEBPACK_IMPORTED_MODULE_1__.gunzipSync)(saved) : saved;
    const { form, text: written } = (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeText */ .g7)(bytes);
    const isWide = form.encoding.startsWith('utf-16');
    const mark = bytes.toString('latin1', 0, 3) === '\xef\xbb\xbf' ? '\xef\xbb\xbf' : '';
    const endsLinesInCr = text.includes('\n') && !written.includes('\n');
    const encode = (edited) => {
        const plain = Buffer.from(mark + (endsLinesInCr ? edited.replaceAll('\n', '\r') : edited), 'latin1');
        if (!isWide)
            return plain;
        return (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(plain) ? (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_2__/* .encodeText */ .wx)(plain.toString(), form) : undefined;
    };
    if (!encode(text)?.equals(bytes))
        return { because: 'its encoding or its line ends are mixed' };
    return {
        text,
        save(edited) {
            if (edited === text)
                return saved;
            const encoded = encode(edited);
            if (!encoded)
                return { because: 'it is saved as UTF-16, which cannot hold the bytes of the new lines' };
            return zipped ? (0,node_zlib__WEBPACK_IMPORTED_MODULE_1__.gzipSync)(encoded, { level: 9 }) : encoded;
        },
    };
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

/***/ 4494:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ savedBytes),
/* harmony export */   o: () => (/* binding */ withFiles)
/* harmony export */ });
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9278);

/** The files as they would be after these were written, or removed where undefined. */
function withFiles(files, written) {
    return {
        read: (path, limit) => (written.has(path) ? (written.get(path) ?? 'missing') : files.read(path, limit)),
        list(folder) {
            const listing = files.list(folder);
            const lead = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .within */ .ux)(folder, '*').slice(0, -1);
            const inside = [...written].filter(([path]) => path.startsWith(lead));
            if (listing === 'outside' || inside.length === 0)
                return listing;
            const changed = new Map(listing);
            for (const [path, bytes] of inside) {
                const [name = '', deeper] = path.slice(lead.length).split('/');
                if (bytes)
                    changed.set(name, deeper === undefined ? 'file' : 'folder');
                else if (deeper === undefined)
                    changed.delete(name);
            }
            return changed;
        },
    };
}
/** A copy that outlasts the next read. Undefined unless the path leads to a file that may be read. */
function savedBytes(files, path) {
    const bytes = files.read(path, 'patchBytes');
    return typeof bytes === 'string' ? undefined : Buffer.from(bytes);
}


/***/ }),

/***/ 4903:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Q: () => (/* binding */ readQueue)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(5217);
// EXTERNAL MODULE: ./build/errors.js
var errors = __webpack_require__(9473);
// EXTERNAL MODULE: ./build/limits.js
var limits = __webpack_require__(7598);
// EXTERNAL MODULE: ./build/patch/changes.js
var patch_changes = __webpack_require__(6127);
// EXTERNAL MODULE: ./build/patch/decode.js
var decode = __webpack_require__(8403);
// EXTERNAL MODULE: ./build/patch/parse.js + 10 modules
var parse = __webpack_require__(6295);
// EXTERNAL MODULE: ./build/settings/settings.js
var settings_settings = __webpack_require__(4663);
;// CONCATENATED MODULE: ./build/text/batch.js
// Turns many small buffers into byte strings that are slices of a few large ones.
/** V8 copies every small string that lives on, twice. Node keeps one of a megabyte or more outside the heap. */
const SLAB = Buffer.allocUnsafeSlow(1.25 * 1024 * 1024);
/** Only one may be filling at a time. */
class TextBatch {
    take;
    waiting = [];
    size = 0;
    /** `take` gets the texts in the order that they were added. */
    constructor(take) {
        this.take = take;
    }
    add(key, bytes) {
        if (this.size + bytes.length > SLAB.length)
            this.flush();
        if (bytes.length > SLAB.length)
            return this.take(key, bytes.toString('latin1'));
        SLAB.set(bytes, this.size);
        this.waiting.push({ key, end: (this.size += bytes.length) });
    }
    flush() {
        const slab = SLAB.toString('latin1', 0, this.size);
        let start = 0;
        for (const { key, end } of this.waiting)
            this.take(key, slab.slice(start, (start = end)));
        this.waiting = [];
        this.size = 0;
    }
}

// EXTERNAL MODULE: ./build/text/line-ends.js
var line_ends = __webpack_require__(4777);
// EXTERNAL MODULE: ./build/text/paths.js
var paths = __webpack_require__(9278);
// EXTERNAL MODULE: ./build/text/words.js
var words = __webpack_require__(6883);
// EXTERNAL MODULE: ./build/queue/find-patch.js
var find_patch = __webpack_require__(4498);
;// CONCATENATED MODULE: ./build/queue/read-patches.js












const NONE = [];
/** Opens the patches of `entries`, which by default are all. */
function readQueue(files, { path, series, config, settings }, entries = series.entries) {
    const folder = (0,paths/* parentOf */.gN)(path);
    const finder = new find_patch/* PatchFinder */.r(files, folder);
    const firstListed = new Map();
    for (const entry of series.entries)
        if (!firstListed.has(entry.name))
            firstListed.set(entry.name, entry);
    const patches = entries.map((entry) => {
        const { name } = entry;
        const unsafe = (0,paths/* whyUnsafe */.TE)(name) ?? ((0,words/* printable */.g$)(name) === name ? undefined : 'holds a control character');
        const found = unsafe ? undefined : finder.find(name);
        const first = firstListed.get(name);
        let absence;
        if (unsafe) {
            absence = {
                rule: 'unsafe-path',
                message: `${(0,words/* quote */.hD)(name)} ${unsafe}. Name a file inside the queue's folder.`,
            };
        }
        else if (first !== entry) {
            absence = {
                rule: 'duplicate-patch',
                message: `${(0,words/* quote */.hD)(name)} is already listed at line ${first.line}. Remove one.`,
            };
        }
        else if (!found)
            absence = { rule: 'missing-patch', message: finder.explainAbsence(name) };
        return {
            entry,
            path: found ?? (0,paths/* within */.ux)(folder, name),
            absence,
            text: '',
            headers: NONE,
            contentId: '',
            isEmpty: true,
            keptChanges: NONE,
            problems: NONE,
        };
    });
    const present = patches.filter(({ absence }) => !absence);
    files.expect?.(present.map((patch) => patch.path));
    const keepsChanges = (0,settings_settings/* usesSource */.iy)(settings) || settings.matrix === 'covering';
    let total = 0;
    const count = (bytes) => {
        if ((total += bytes) <= limits/* LIMITS */.b.queueBytes.most)
            return;
        throw new errors/* QgateError */.bS(`The queue is ${(0,limits/* pastLimit */.k)('queueBytes')}. Split it.`, { file: path });
    };
    const knownPaths = new Map();
    const batch = new TextBatch((patch, text) => {
        count(fillIn(patch, (0,decode/* withoutMacLineEnds */.en)(text), keepsChanges, knownPaths));
    });
    for (const patch of present) {
        const bytes = bytesOf(files, patch, count);
        if (bytes)
            batch.add(patch, bytes);
    }
    batch.flush();
    return { path, series, config, patches };
}
/** If there are none to be had, the patch is told why. */
function bytesOf(files, patch, count) {
    const saved = files.read(patch.path, 'patchBytes');
    if (saved === 'missing') {
        patch.absence = {
            rule: 'missing-patch',
            message: `${(0,words/* quote */.hD)(patch.path)} is a folder or a broken link, not a patch file. Name a file.`,
        };
        return undefined;
    }
    if (saved === 'outside') {
        const message = `${(0,words/* quote */.hD)(patch.path)} leads through a link to outside the workspace, so it is not read. Commit the patch itself.`;
        patch.absence = { rule: 'unsafe-path', message };
        return undefined;
    }
    const bytes = saved === 'too-large' ? (0,decode/* tooLarge */.g$)('patchBytes') : (0,decode/* unpack */.l1)(saved);
    if (Buffer.isBuffer(bytes))
        return bytes;
    patch.problems = [bytes];
    // Decompressing up to the limit took as long as reading that much.
    if (saved !== 'too-large' && bytes.rule === 'unsupported-patch')
        count(limits/* LIMITS */.b.patchBytes.most);
    return undefined;
}
/** Gives the bytes that the patch holds once its binaries are decompressed. */
function fillIn(patch, text, keepsChanges, knownPaths) {
    const parsed = (0,parse/* parsePatch */.i)(text);
    const { changes, problems } = (0,patch_changes/* resolveChanges */.u)(parsed, patch.entry.strip, patch.entry.reverse, knownPaths);
    patch.text = text;
    patch.headers = parsed.headers.slice();
    patch.contentId = (0,external_node_crypto_.hash)('sha256', text.includes('\r') ? (0,line_ends/* replaceLineEnds */.vG)(text, /(?<!\r)\r+\n/, '\n') : text, 'base64');
    patch.isEmpty = changes.length === 0;
    patch.keptChanges = keepsChanges ? changes.slice() : undefined;
    if (problems.length > 0)
        patch.problems = problems;
    return text.length + parsed.binaryBytes;
}


/***/ }),

/***/ 8042:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $r: () => (/* binding */ replaceGuards),
/* harmony export */   ew: () => (/* binding */ insertNames),
/* harmony export */   nw: () => (/* binding */ removeEntries)
/* harmony export */ });
/* harmony import */ var _guards_guard_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4614);
/* harmony import */ var _mq_line_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5030);


const CONTINUED = /^(?:(?!(?<!\S)#).)*\\(?:\s+#.*)?$/;
/** Each line with its line end. */
function linesOf(text) {
    return text === '' ? [] : text.split(/(?<=\n|\r(?!\n))/);
}
/** The first and last line of an entry. In the suse dialect, a backslash joins a line to the next. */
function extentOf({ dialect, lines }, { line }) {
    const continues = (at) => dialect === 'suse' && CONTINUED.test(lines[at - 1] ?? '');
    let [first, last] = [line, line];
    while (continues(first - 1))
        first--;
    while (continues(last) && last < lines.length)
        last++;
    return [first, last];
}
/**
 * The series text without these entries, which must have been read from it. A line goes whole, with its
 * guards and its remark, unless it lists another patch too. Every other character stays.
 */
function removeEntries(text, series, entries) {
    const lines = linesOf(text);
    const leaving = new Set(entries.map(({ index }) => index));
    const inUse = new Set(series.entries.filter(({ index }) => !leaving.has(index)).map(({ line }) => line));
    for (const entry of series.entries.filter(({ index }) => leaving.has(index)).reverse()) {
        const [first, last] = extentOf(series, entry);
        if (lines.slice(first - 1, last).every((_, at) => !inUse.has(first + at))) {
            lines.fill('', first - 1, last);
            continue;
        }
        const content = lines[entry.line - 1];
        const before = content.slice(0, entry.column - 1);
        const after = content.slice(entry.column - 1 + entry.length);
        lines[entry.line - 1] = /^[ \t]/.test(after)
            ? before + after.replace(/^[ \t]+/, '')
            : before.trimEnd() + after;
    }
    return lines.join('');
}
/** The series text with a line for each name, right below the line of `above` or else at the very top. */
function insertNames(text, series, above, names) {
    const lines = linesOf(text);
    const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
    const at = above ? extentOf(series, above)[1] : 0;
    if (at > 0 && !/[\r\n]$/.test(lines[at - 1]))
        lines[at - 1] += lineEnd;
    return lines.toSpliced(at, 0, ...names.map((name) => name + lineEnd)).join('');
}
/** The series text with other guards on one entry, and every other character as it was. */
function replaceGuards(text, entry, guards) {
    const lines = linesOf(text);
    const at = entry.line - 1;
    lines[at] = lines[at].replace(/[^\r\n]*/, (content) => rewriteLine(content, entry, guards));
    return lines.join('');
}
function rewriteLine(content, entry, guards) {
    const tailAt = (0,_mq_line_js__WEBPACK_IMPORTED_MODULE_1__/* .startOfTail */ .E)(content);
    const head = content.slice(0, tailAt).trimEnd();
    let rest = '';
    let from = head.length;
    for (const { column, length } of entry.guards) {
        rest += content.slice(from, column - 1).trimEnd();
        from = column - 1 + length;
    }
    rest += content.slice(from);
    // Words that only a guard's "#" set apart would otherwise become part of the name.
    rest = rest.replace(/^(\s+)(?=[^\s#])/, '$1# ');
    if (guards.length === 0)
        return head + rest;
    const gap = entry.guards[0]?.column === tailAt + 1 ? content.slice(head.length, tailAt) : '';
    return head + (gap || ' ') + guards.map((guard) => `#${(0,_guards_guard_js__WEBPACK_IMPORTED_MODULE_0__/* .formatGuard */ .RP)(guard)}`).join(' ') + rest;
}


/***/ }),

/***/ 3255:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Zv: () => (/* binding */ listNames),
/* harmony export */   dD: () => (/* binding */ pathOfPatch),
/* harmony export */   uT: () => (/* binding */ refuseName),
/* harmony export */   un: () => (/* binding */ unlist)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9473);
/* harmony import */ var _queue_overlay_files_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(4494);
/* harmony import */ var _queue_patterns_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7521);
/* harmony import */ var _queue_read_patches_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4903);
/* harmony import */ var _series_edit_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8042);
/* harmony import */ var _series_parse_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7773);
/* harmony import */ var _settings_places_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3414);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9789);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(9278);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(6883);
/* harmony import */ var _workspace_edit_text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3134);
/* harmony import */ var _workspace_paths_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(5902);
/* harmony import */ var _open_stack_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(6082);
// Adds patches to a queue and takes them out. Where a pattern does the listing, the series needs no edit.














function pathOfPatch({ path }, name) {
    return (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_11__/* .within */ .ux)((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_11__/* .parentOf */ .gN)(path), name);
}
/** A file that is there but not listed may be taken in if it holds `bytes`. */
function refuseName(opened, name, bytes) {
    const path = pathOfPatch(opened, name);
    const base = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_11__/* .baseNameOf */ .mv)(name);
    const isReserved = (0,_settings_places_js__WEBPACK_IMPORTED_MODULE_6__/* .isSeriesName */ .P)(base) || path === opened.path || /^(guards|qgate\.ya?ml|.*\.lock|\.|)$/.test(base);
    const readsBack = (0,_series_parse_js__WEBPACK_IMPORTED_MODULE_5__/* .parseSeries */ .P)(name, opened.series.dialect).entries[0]?.name === name;
    const isPlain = readsBack && (0,_text_words_js__WEBPACK_IMPORTED_MODULE_12__/* .printable */ .g$)(name) === name && !/[#:*]|^[-+]/.test(name);
    const fault = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_11__/* .whyUnsafe */ .TE)(name) ??
        (isReserved ? 'is reserved' : isPlain ? undefined : 'cannot stand in a series, or on every system');
    if (fault)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .QgateError */ .bS(`The name ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_12__/* .quote */ .hD)(name)} ${fault}. Choose another.`);
    if (opened.series.entries.some((entry) => entry.name === name)) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .QgateError */ .bS(`The series has ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_12__/* .quote */ .hD)(name)} already. Choose another name.`);
    }
    if ((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_11__/* .ancestorsOf */ .Gw)(path).some((folder) => folder.length >= (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_11__/* .parentOf */ .gN)(opened.path).length && opened.files.list(folder) === 'outside')) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .QgateError */ .bS(`${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_12__/* .quote */ .hD)(path)} leads through a link to outside the workspace. Choose another name.`);
    }
    if ((0,_workspace_paths_js__WEBPACK_IMPORTED_MODULE_9__/* .ownStatOf */ .eE)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(opened.workspace.root, path)) &&
        !(bytes && (0,_workspace_edit_text_js__WEBPACK_IMPORTED_MODULE_8__/* .sameBytes */ .er)((0,_queue_overlay_files_js__WEBPACK_IMPORTED_MODULE_13__/* .savedBytes */ .X)(opened.files, path), bytes))) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .QgateError */ .bS(`${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_12__/* .quote */ .hD)(path)} exists, though the series does not list it. Choose another name, or list it with "git qimport".`);
    }
}
/** Lists the names right above `top`. `suits` can turn down the guards that a pattern would give one. */
function listNames(opened, top, names, suits = () => true) {
    const at = (top?.index ?? -1) + 1;
    const wanted = namesIn(opened.series.entries.slice(0, at)).concat(names, namesIn(opened.series.entries.slice(at)));
    const files = new Map(names.map((name) => [pathOfPatch(opened, name), Buffer.alloc(0)]));
    for (const edit of [
        (text) => text,
        (text) => (0,_series_edit_js__WEBPACK_IMPORTED_MODULE_4__/* .insertNames */ .ew)(text, opened.series, top, names),
    ]) {
        const listing = listingAfter(opened, edit, files);
        const { entries } = listing.series;
        if (String(namesIn(entries)) === String(wanted) &&
            entries.every((entry) => !names.includes(entry.name) || suits(entry))) {
            return listing;
        }
    }
    const next = opened.series.entries[at];
    const pattern = top?.pattern ?? next?.pattern ?? (opened.series.implied && (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_11__/* .baseNameOf */ .mv)(opened.path));
    const bounds = [top && `after ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_12__/* .quote */ .hD)(top.name)}`, next && `before ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_12__/* .quote */ .hD)(next.name)}`]
        .filter(Boolean)
        .join(' and ');
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .QgateError */ .bS(pattern
        ? `The pattern ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_12__/* .quote */ .hD)(pattern)} sets the order here. Choose a name that it matches${bounds && `, and that sorts ${bounds}`}.`
        : `No line can be added ${bounds}, since they share one. Give each its own line in the series first.`);
}
/** The series is written first, so that it never lists a file that is gone. */
function unlist(opened, names, keepsFiles) {
    const leaving = opened.series.entries.filter(({ name }) => names.has(name));
    const present = keepsFiles
        ? []
        : (0,_queue_read_patches_js__WEBPACK_IMPORTED_MODULE_3__/* .readQueue */ .Q)(opened.files, opened, leaving).patches.filter(({ absence }) => !absence);
    const lined = leaving.filter(({ pattern }) => pattern === undefined);
    const gone = new Map(present.map(({ path }) => [path, undefined]));
    const { series, writes } = listingAfter(opened, (text) => (0,_series_edit_js__WEBPACK_IMPORTED_MODULE_4__/* .removeEntries */ .nw)(text, opened.series, lined), gone);
    const stays = series.entries.find(({ name }) => names.has(name));
    if (stays) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .QgateError */ .bS(`The pattern ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_12__/* .quote */ .hD)(stays.pattern ?? stays.name)} lists ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_12__/* .quote */ .hD)(stays.name)} as long as its file is there. Move the file away, or leave out -k.`);
    }
    // A link goes, and the file that it leads to stays.
    const paths = present.map(({ path }) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(opened.files.locate((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(path)), (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path)));
    return {
        series,
        writes: [...writes, ...paths.map((path) => ({ path, was: (0,_workspace_edit_text_js__WEBPACK_IMPORTED_MODULE_8__/* .bytesOf */ .$$)(path), bytes: undefined }))],
    };
}
function listingAfter(opened, edit, files) {
    const { path, series } = opened;
    const saved = series.implied ? Buffer.from((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_11__/* .baseNameOf */ .mv)(path)) : (0,_queue_overlay_files_js__WEBPACK_IMPORTED_MODULE_13__/* .savedBytes */ .X)(opened.files, path);
    const bytes = (series.implied ? saved : (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_7__/* .withText */ .ij)(saved, edit)) ?? Buffer.alloc(0);
    const parsed = (0,_series_parse_js__WEBPACK_IMPORTED_MODULE_5__/* .parseSeries */ .P)((0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_7__/* .decodeText */ .g7)(bytes).text, series.dialect, path);
    return {
        series: { ...series, ...(0,_queue_patterns_js__WEBPACK_IMPORTED_MODULE_2__/* .expandPatterns */ .qL)((0,_queue_overlay_files_js__WEBPACK_IMPORTED_MODULE_13__/* .withFiles */ .o)(opened.files, files), path, parsed) },
        writes: (0,_workspace_edit_text_js__WEBPACK_IMPORTED_MODULE_8__/* .sameBytes */ .er)(saved, bytes) ? [] : [(0,_open_stack_js__WEBPACK_IMPORTED_MODULE_10__/* .fileWrite */ .sq)(opened, path, bytes)],
    };
}
/** Without the patterns that match nothing. */
function namesIn(entries) {
    return entries
        .filter(({ name, pattern }) => pattern !== undefined || !name.includes('*'))
        .map(({ name }) => name);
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

/***/ 6082:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PV: () => (/* binding */ openPatches),
/* harmony export */   f7: () => (/* binding */ patchWith),
/* harmony export */   sq: () => (/* binding */ fileWrite)
/* harmony export */ });
/* harmony import */ var _queue_overlay_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4494);
/* harmony import */ var _queue_read_patches_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4903);
/* harmony import */ var _workspace_edit_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3134);



/** By name, those of the patches that the series lists. */
function openPatches(stack, names) {
    const wanted = new Set(names);
    const entries = stack.series.entries.filter(({ name }) => wanted.delete(name));
    return new Map((0,_queue_read_patches_js__WEBPACK_IMPORTED_MODULE_0__/* .readQueue */ .Q)(stack.files, stack, entries).patches.map((patch) => [patch.entry.name, patch]));
}
/** The patch as it would be if its file held these bytes. */
function patchWith(stack, { entry, path }, bytes) {
    return (0,_queue_read_patches_js__WEBPACK_IMPORTED_MODULE_0__/* .readQueue */ .Q)((0,_queue_overlay_files_js__WEBPACK_IMPORTED_MODULE_2__/* .withFiles */ .o)(stack.files, new Map([[path, bytes]])), stack, [entry]).patches[0];
}
function fileWrite({ files }, path, bytes) {
    const real = files.locate(path);
    return { path: real, was: (0,_workspace_edit_text_js__WEBPACK_IMPORTED_MODULE_1__/* .bytesOf */ .$$)(real), bytes };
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


/***/ })

};

