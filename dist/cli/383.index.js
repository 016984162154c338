export const id = 383;
export const ids = [383,205,364];
export const modules = {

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

/***/ 8383:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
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
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(6883);
/* harmony import */ var _workspace_edit_text_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(3134);
/* harmony import */ var _workspace_paths_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(5902);
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(1205);
/* harmony import */ var _stack_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(1445);
/* harmony import */ var _start_queue_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(1191);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(8565);



















const qimport = async (args, terminal) => {
    const command = (0,_program_js__WEBPACK_IMPORTED_MODULE_14__.queueProgram)('qimport', 'Copy patch files into the queue, above the topmost applied patch.', terminal)
        .option('-n, --name <name>', 'The name for the patch, by default that of its file.')
        .argument('<files...>');
    const { options, operands } = (0,_program_js__WEBPACK_IMPORTED_MODULE_14__.parse)(command, args);
    if (options.name !== undefined && operands.length > 1) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .QgateError */ .bS('--name goes with one file only.');
    }
    const opened = await (0,_stack_js__WEBPACK_IMPORTED_MODULE_15__/* .openToEdit */ .w9)(terminal, options, _start_queue_js__WEBPACK_IMPORTED_MODULE_16__/* .openOrStartQueue */ .F);
    const imports = operands.map((file) => readImport(opened, file, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(terminal.cwd, file), options.name));
    const names = imports.map(({ name }) => name);
    const twice = names.find((name, at) => names.indexOf(name) < at);
    if (twice !== undefined) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .QgateError */ .bS(`Two files are called ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_11__/* .quote */ .hD)(twice)}. Import one by itself, with --name.`);
    }
    const { writes } = (0,_stack_listing_js__WEBPACK_IMPORTED_MODULE_8__/* .listNames */ .Zv)(opened, (0,_stack_js__WEBPACK_IMPORTED_MODULE_15__.topEntry)(opened, opened.branch?.applied() ?? []), names);
    const copies = imports.map(({ name, bytes }) => (0,_stack_open_stack_js__WEBPACK_IMPORTED_MODULE_9__/* .fileWrite */ .sq)(opened, (0,_stack_listing_js__WEBPACK_IMPORTED_MODULE_8__/* .pathOfPatch */ .dD)(opened, name), bytes));
    await (0,_stack_journal_js__WEBPACK_IMPORTED_MODULE_7__/* .writeAll */ .f4)(opened.branch, [...copies, ...writes]);
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_17__/* .writeLines */ .x1)(terminal.stdout, names.map((name) => `adding ${name} to the series`));
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_17__/* .writeLines */ .x1)(terminal.stderr, imports.flatMap(({ warnings }) => warnings));
    return _terminal_js__WEBPACK_IMPORTED_MODULE_17__/* .EXIT */ .dc.done;
};
function readImport(opened, file, path, given) {
    const saved = (0,_workspace_edit_text_js__WEBPACK_IMPORTED_MODULE_12__/* .bytesOf */ .$$)(path);
    if (!saved)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .QgateError */ .bS(`${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_11__/* .quote */ .hD)(file)} is not a file. Correct the path.`);
    const folder = opened.files.locate((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_18__/* .parentOf */ .gN)(opened.path));
    const real = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)((0,_workspace_paths_js__WEBPACK_IMPORTED_MODULE_13__/* .realPathOf */ .dN)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(path, '..')), (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path));
    const isInQueue = folder !== opened.workspace.root && (0,_workspace_paths_js__WEBPACK_IMPORTED_MODULE_13__/* .contains */ .gR)(folder, real);
    const name = (0,_series_series_js__WEBPACK_IMPORTED_MODULE_6__/* .patchName */ .UC)(given ?? (isInQueue ? (0,_workspace_paths_js__WEBPACK_IMPORTED_MODULE_13__/* .relativePath */ .iZ)(folder, real) : (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path)));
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
    const series = (0,_workspace_paths_js__WEBPACK_IMPORTED_MODULE_13__/* .relativePath */ .iZ)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(opened.workspace.root, opened.settings.source), (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(opened.workspace.root, opened.path));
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


__webpack_exports__.qimport = qimport;
/***/ }),

/***/ 1191:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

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


__webpack_exports__.F = openOrStartQueue;
/***/ }),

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
/***/ }),

/***/ 8109:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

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


__webpack_exports__.d = savedFormOf;
/***/ }),

/***/ 4494:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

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


__webpack_exports__.X = savedBytes;
__webpack_exports__.o = withFiles;
/***/ }),

/***/ 4903:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS

// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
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













const CR = 0x0d;
const NONE = [];
/** Opens the patches of `entries`, which by default are all. */
function readQueue(files, head, entries = head.series.entries) {
    return readKeeping(files, head, entries, needsChanges(head) ? 'changes' : 'text');
}
/** For a caller that does no more with the patches than the settings ask for. */
function readQueueForGate(files, head) {
    return readKeeping(files, head, head.series.entries, needsChanges(head) ? 'changes' : 'nothing');
}
function needsChanges({ settings }) {
    return (0,settings_settings/* usesSource */.iy)(settings) || settings.matrix === 'covering';
}
function readKeeping(files, { path, series, config }, entries, kept) {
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
    let total = 0;
    const count = (bytes) => {
        if ((total += bytes) <= limits/* LIMITS */.b.queueBytes.most)
            return;
        throw new errors/* QgateError */.bS(`The queue is ${(0,limits/* pastLimit */.k)('queueBytes')}. Split it.`, { file: path });
    };
    const knownEdits = new Map();
    const take = (patch, text) => count(fillIn(patch, (0,decode/* withoutMacLineEnds */.en)(text), kept, knownEdits));
    const batch = new TextBatch(take);
    for (const patch of present) {
        const bytes = bytesOf(files, patch, count);
        if (!bytes)
            continue;
        // Such bytes are what `contentIdOf` would make of their text.
        if ((0,external_node_buffer_.isAscii)(bytes) && !bytes.includes(CR))
            patch.contentId = (0,external_node_crypto_.hash)('sha256', bytes, 'base64');
        if (kept === 'nothing')
            take(patch, bytes.toString('latin1'));
        else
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
function fillIn(patch, text, kept, knownEdits) {
    const parsed = (0,parse/* parsePatch */.i)(text);
    const { changes, problems } = (0,patch_changes/* resolveChanges */.u)(parsed, patch.entry.strip, patch.entry.reverse, knownEdits);
    // A finding quotes the text.
    if (kept !== 'nothing' || problems.length > 0 || changes.length === 0) {
        patch.text = text;
        patch.headers = parsed.headers.slice();
    }
    patch.contentId ||= contentIdOf(text);
    patch.isEmpty = changes.length === 0;
    patch.keptChanges = kept === 'changes' ? changes.slice() : undefined;
    if (problems.length > 0)
        patch.problems = problems;
    return text.length + parsed.binaryBytes;
}
function contentIdOf(text) {
    return (0,external_node_crypto_.hash)('sha256', text.includes('\r') ? (0,line_ends/* replaceLineEnds */.vG)(text, /(?<!\r)\r+\n/, '\n') : text, 'base64');
}


__webpack_exports__.Q = readQueue;
__webpack_exports__.c = readQueueForGate;
/***/ }),

/***/ 8042:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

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


__webpack_exports__.$r = replaceGuards;
__webpack_exports__.ew = insertNames;
__webpack_exports__.nw = removeEntries;
/***/ }),

/***/ 3255:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9473);
/* harmony import */ var _queue_overlay_files_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(4494);
/* harmony import */ var _queue_patterns_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7521);
/* harmony import */ var _queue_read_patches_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4903);
/* harmony import */ var _series_edit_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8042);
/* harmony import */ var _series_parse_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7773);
/* harmony import */ var _settings_places_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3414);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9789);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(9278);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6883);
/* harmony import */ var _workspace_edit_text_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(3134);
/* harmony import */ var _workspace_paths_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(5902);
/* harmony import */ var _open_stack_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(6082);
// Adds patches to a queue and takes them out. Where a pattern does the listing, the series needs no edit.














function pathOfPatch({ path }, name) {
    return (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_12__/* .within */ .ux)((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_12__/* .parentOf */ .gN)(path), name);
}
/** A file that is there but not listed may be taken in if it holds `bytes`. */
function refuseName(opened, name, bytes) {
    const path = pathOfPatch(opened, name);
    const base = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_12__/* .baseNameOf */ .mv)(name);
    const isReserved = (0,_settings_places_js__WEBPACK_IMPORTED_MODULE_6__/* .isSeriesName */ .P)(base) || path === opened.path || /^(guards|qgate\.ya?ml|.*\.lock|\.|)$/.test(base);
    const readsBack = (0,_series_parse_js__WEBPACK_IMPORTED_MODULE_5__/* .parseSeries */ .P)(name, opened.series.dialect).entries[0]?.name === name;
    const isPlain = readsBack && (0,_text_words_js__WEBPACK_IMPORTED_MODULE_8__/* .printable */ .g$)(name) === name && !/[#:*]|^[-+]/.test(name);
    const fault = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_12__/* .whyUnsafe */ .TE)(name) ??
        (isReserved ? 'is reserved' : isPlain ? undefined : 'cannot stand in a series, or on every system');
    if (fault)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .QgateError */ .bS(`The name ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_8__/* .quote */ .hD)(name)} ${fault}. Choose another.`);
    if (opened.series.entries.some((entry) => entry.name === name)) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .QgateError */ .bS(`The series has ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_8__/* .quote */ .hD)(name)} already. Choose another name.`);
    }
    if ((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_12__/* .ancestorsOf */ .Gw)(path).some((folder) => folder.length >= (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_12__/* .parentOf */ .gN)(opened.path).length && opened.files.list(folder) === 'outside')) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .QgateError */ .bS(`${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_8__/* .quote */ .hD)(path)} leads through a link to outside the workspace. Choose another name.`);
    }
    if ((0,_workspace_paths_js__WEBPACK_IMPORTED_MODULE_10__/* .ownStatOf */ .eE)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(opened.workspace.root, path)) &&
        !(bytes && (0,_workspace_edit_text_js__WEBPACK_IMPORTED_MODULE_9__/* .sameBytes */ .er)((0,_queue_overlay_files_js__WEBPACK_IMPORTED_MODULE_13__/* .savedBytes */ .X)(opened.files, path), bytes))) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .QgateError */ .bS(`${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_8__/* .quote */ .hD)(path)} exists, though the series does not list it. Choose another name, or list it with "git qimport".`);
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
    const pattern = top?.pattern ?? next?.pattern ?? (opened.series.implied && (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_12__/* .baseNameOf */ .mv)(opened.path));
    const bounds = [top && `after ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_8__/* .quote */ .hD)(top.name)}`, next && `before ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_8__/* .quote */ .hD)(next.name)}`]
        .filter(Boolean)
        .join(' and ');
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .QgateError */ .bS(pattern
        ? `The pattern ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_8__/* .quote */ .hD)(pattern)} sets the order here. Choose a name that it matches${bounds && `, and that sorts ${bounds}`}.`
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
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .QgateError */ .bS(`The pattern ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_8__/* .quote */ .hD)(stays.pattern ?? stays.name)} lists ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_8__/* .quote */ .hD)(stays.name)} as long as its file is there. Move the file away, or leave out -k.`);
    }
    // A link goes, and the file that it leads to stays.
    const paths = present.map(({ path }) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(opened.files.locate((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(path)), (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path)));
    return {
        series,
        writes: [...writes, ...paths.map((path) => ({ path, was: (0,_workspace_edit_text_js__WEBPACK_IMPORTED_MODULE_9__/* .bytesOf */ .$$)(path), bytes: undefined }))],
    };
}
function listingAfter(opened, edit, files) {
    const { path, series } = opened;
    const saved = series.implied ? Buffer.from((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_12__/* .baseNameOf */ .mv)(path)) : (0,_queue_overlay_files_js__WEBPACK_IMPORTED_MODULE_13__/* .savedBytes */ .X)(opened.files, path);
    const bytes = (series.implied ? saved : (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_7__/* .withText */ .ij)(saved, edit)) ?? Buffer.alloc(0);
    const parsed = (0,_series_parse_js__WEBPACK_IMPORTED_MODULE_5__/* .parseSeries */ .P)((0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_7__/* .decodeText */ .g7)(bytes).text, series.dialect, path);
    return {
        series: { ...series, ...(0,_queue_patterns_js__WEBPACK_IMPORTED_MODULE_2__/* .expandPatterns */ .qL)((0,_queue_overlay_files_js__WEBPACK_IMPORTED_MODULE_13__/* .withFiles */ .o)(opened.files, files), path, parsed) },
        writes: (0,_workspace_edit_text_js__WEBPACK_IMPORTED_MODULE_9__/* .sameBytes */ .er)(saved, bytes) ? [] : [(0,_open_stack_js__WEBPACK_IMPORTED_MODULE_11__/* .fileWrite */ .sq)(opened, path, bytes)],
    };
}
/** Without the patterns that match nothing. */
function namesIn(entries) {
    return entries
        .filter(({ name, pattern }) => pattern !== undefined || !name.includes('*'))
        .map(({ name }) => name);
}


__webpack_exports__.Zv = listNames;
__webpack_exports__.dD = pathOfPatch;
__webpack_exports__.uT = refuseName;
__webpack_exports__.un = unlist;
/***/ }),

/***/ 6082:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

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


__webpack_exports__.PV = openPatches;
__webpack_exports__.f7 = patchWith;
__webpack_exports__.sq = fileWrite;
/***/ }),

/***/ 8508:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

const VERSION = '1.0.0';


__webpack_exports__.x = VERSION;
/***/ })

};

