export const id = 403;
export const ids = [403,205,445];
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

/***/ 2403:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   popTo: () => (/* binding */ popTo),
/* harmony export */   qpop: () => (/* binding */ qpop)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9473);
/* harmony import */ var _queue_queue_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9255);
/* harmony import */ var _queue_read_patches_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(132);
/* harmony import */ var _series_series_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8103);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6883);
/* harmony import */ var _open_queue_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8007);
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1205);
/* harmony import */ var _stack_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1445);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8565);









const qpop = async (args, terminal) => {
    const command = (0,_program_js__WEBPACK_IMPORTED_MODULE_5__.queueProgram)('qpop', 'Take off the topmost patch, or all above the one named.', terminal)
        .option('-a, --all', 'Pop every patch.')
        .argument('[patch]', 'A name or an index in the series. It stays applied.');
    const { options, operands } = (0,_program_js__WEBPACK_IMPORTED_MODULE_5__.parse)(command, args);
    const [word] = operands;
    if (options.all && word !== undefined)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS('Give either -a or a patch, not both.');
    const opened = await (0,_open_queue_js__WEBPACK_IMPORTED_MODULE_4__/* .openQueue */ .U)(terminal, options);
    const branch = await (0,_stack_js__WEBPACK_IMPORTED_MODULE_6__/* .openBranch */ .D)(opened);
    const names = branch.applied().map(({ patch }) => patch);
    let kept = options.all ? 0 : Math.max(0, names.length - 1);
    if (word !== undefined) {
        const name = names.includes((0,_series_series_js__WEBPACK_IMPORTED_MODULE_3__/* .patchName */ .UC)(word)) ? (0,_series_series_js__WEBPACK_IMPORTED_MODULE_3__/* .patchName */ .UC)(word) : (0,_open_queue_js__WEBPACK_IMPORTED_MODULE_4__/* .entryNamed */ .O)(opened.series, word).name;
        kept = names.lastIndexOf(name) + 1;
        if (kept === 0) {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS(`${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_8__/* .quote */ .hD)(name)} is not applied. "git qseries -v" shows which patches are.`);
        }
    }
    await popTo(opened, branch, kept, terminal);
    return names.length === 0 && !options.all ? _terminal_js__WEBPACK_IMPORTED_MODULE_7__/* .EXIT */ .dc.failed : _terminal_js__WEBPACK_IMPORTED_MODULE_7__/* .EXIT */ .dc.done;
};
/** Leaves the lowest `kept` patches applied. */
async function popTo(opened, branch, kept, { stdout }) {
    const applied = branch.applied();
    const leaving = applied.slice(kept);
    const open = (name) => {
        const entry = (0,_series_series_js__WEBPACK_IMPORTED_MODULE_3__/* .findEntry */ .w4)(opened.series, name);
        return entry && (0,_queue_read_patches_js__WEBPACK_IMPORTED_MODULE_2__/* .readQueue */ .Q)(opened.files, opened, [entry]).patches.find(_queue_queue_js__WEBPACK_IMPORTED_MODULE_1__/* .isWhole */ .wP);
    };
    if (leaving.length > 0)
        await branch.pop(leaving, open, opened.settings.fuzz);
    const top = applied[kept - 1];
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_7__/* .writeLines */ .x1)(stdout, [
        ...leaving.toReversed().map(({ patch }) => `popping ${patch}`),
        top ? `now at: ${top.patch}` : 'no patches applied',
    ]);
}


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

/***/ 132:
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
// EXTERNAL MODULE: ./build/patch/parse.js + 6 modules
var parse = __webpack_require__(6549);
// EXTERNAL MODULE: ./build/settings/settings.js
var settings_settings = __webpack_require__(4663);
// EXTERNAL MODULE: ./build/text/line-ends.js
var line_ends = __webpack_require__(4777);
// EXTERNAL MODULE: ./build/text/paths.js
var paths = __webpack_require__(9278);
// EXTERNAL MODULE: ./build/text/words.js
var words = __webpack_require__(6883);
// EXTERNAL MODULE: ./build/collections.js
var collections = __webpack_require__(5505);
// EXTERNAL MODULE: ./build/text/encoding.js
var encoding = __webpack_require__(9789);
// EXTERNAL MODULE: ./build/text/nearest.js
var nearest = __webpack_require__(2788);
;// CONCATENATED MODULE: ./build/queue/find-patch.js





const MOST_SUGGESTIONS = 100;
const NOTHING = new Map();
/** Finds patch files by their folders' listings, so that letter case counts on every system. */
class PatchFinder {
    files;
    folder;
    spellings = new Map();
    caseless = new Map();
    suggestions = 0;
    constructor(files, folder) {
        this.files = files;
        this.folder = folder;
    }
    /** The path as it is spelled on disk. Past a link to outside it is kept as given, for `read` to refuse. */
    find(name) {
        return this.walk(name, this.spellings, (part) => (0,encoding/* composed */.p4)(part).replaceAll('\u00a0', ' '));
    }
    /** Why a name has no file, and the mend. */
    explainAbsence(name) {
        const lead = `${(0,words/* quote */.hD)((0,paths/* within */.ux)(this.folder, name))} does not exist.`;
        const otherCase = this.walk(name, this.caseless, (part) => (0,encoding/* composed */.p4)(part).toLowerCase());
        if (otherCase) {
            return `${lead} ${(0,words/* quote */.hD)(otherCase)} differs only in letter case, which works on macOS and Windows and fails on Linux. Make the two alike.`;
        }
        const [firstWord = name] = name.split(/\s/, 1);
        if (firstWord !== name && this.find(firstWord)) {
            return `${lead} The words after ${(0,words/* quote */.hD)(firstWord)} are read as part of its name. Put "#" before a comment or a guard.`;
        }
        const siblings = this.listing((0,paths/* within */.ux)(this.folder, (0,paths/* parentOf */.gN)(name))).keys();
        const similar = this.suggestions++ < MOST_SUGGESTIONS ? (0,nearest/* nearest */.p)((0,paths/* baseNameOf */.mv)(name), siblings) : undefined;
        const hint = similar === undefined ? '' : ` Did you mean ${(0,words/* quote */.hD)((0,paths/* within */.ux)((0,paths/* parentOf */.gN)(name), similar))}?`;
        return `${lead}${hint} Add the file, or take it out of the series.`;
    }
    walk(name, cache, fold) {
        let path = this.folder;
        for (const part of name.includes('/') ? name.split('/') : [name]) {
            const listing = this.files.list(path);
            if (listing === 'outside')
                return (0,paths/* within */.ux)(this.folder, name);
            const actual = listing.has(part)
                ? part
                : (0,collections/* remembered */.HK)(cache, path, () => new Map([...listing.keys()].map((key) => [fold(key), key]))).get(fold(part));
            if (actual === undefined)
                return undefined;
            path = (0,paths/* within */.ux)(path, actual);
        }
        return path;
    }
    listing(folder) {
        const listing = this.files.list(folder);
        return listing === 'outside' ? NOTHING : listing;
    }
}

;// CONCATENATED MODULE: ./build/queue/read-patches.js











const NONE = [];
/** Opens the patches of `entries`, which by default are all. */
function readQueue(files, { path, series, config, settings }, entries = series.entries) {
    const folder = (0,paths/* parentOf */.gN)(path);
    const finder = new PatchFinder(files, folder);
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
            header: '',
            contentId: '',
            isEmpty: true,
            keptChanges: NONE,
            problems: NONE,
        };
    });
    const present = patches.filter(({ absence }) => !absence);
    files.expect?.(present.map((patch) => patch.path));
    const keepsChanges = (0,settings_settings/* usesSource */.iy)(settings) || settings.matrix === 'covering';
    let bytes = 0;
    for (const patch of present) {
        bytes += read_patches_open(files, patch, keepsChanges);
        if (bytes > limits/* LIMITS */.b.queueBytes.most) {
            throw new errors/* QgateError */.bS(`The queue is ${(0,limits/* pastLimit */.k)('queueBytes')}. Split it.`, { file: path });
        }
    }
    return { path, series, config, patches };
}
/** Fills in the patch's contents, and gives the bytes that it took to read. */
function read_patches_open(files, patch, keepsChanges) {
    const saved = files.read(patch.path, 'patchBytes');
    if (saved === 'missing') {
        patch.absence = {
            rule: 'missing-patch',
            message: `${(0,words/* quote */.hD)(patch.path)} is a folder or a broken link, not a patch file. Name a file.`,
        };
        return 0;
    }
    if (saved === 'outside') {
        const message = `${(0,words/* quote */.hD)(patch.path)} leads through a link to outside the workspace, so it is not read. Commit the patch itself.`;
        patch.absence = { rule: 'unsafe-path', message };
        return 0;
    }
    const text = saved === 'too-large' ? (0,decode/* tooLarge */.g)('patchBytes') : (0,decode/* decodePatch */.F)(saved);
    if (typeof text !== 'string') {
        patch.problems = [text];
        // Decompressing up to the limit took as long as reading that much.
        return saved !== 'too-large' && text.rule === 'unsupported-patch' ? limits/* LIMITS */.b.patchBytes.most : 0;
    }
    const parsed = (0,parse/* parsePatch */.i)(text);
    const { changes, problems } = (0,patch_changes/* resolveChanges */.u)(parsed, patch.entry.strip, patch.entry.reverse);
    patch.text = text;
    patch.header = parsed.header;
    patch.contentId = (0,external_node_crypto_.hash)('sha256', text.includes('\r') ? (0,line_ends/* replaceLineEnds */.v)(text, /(?<!\r)\r+\n/, '\n') : text, 'base64');
    patch.isEmpty = changes.length === 0;
    patch.keptChanges = keepsChanges ? changes.slice() : undefined;
    if (problems.length > 0)
        patch.problems = problems;
    return text.length + parsed.binaryBytes;
}


/***/ }),

/***/ 8508:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ VERSION)
/* harmony export */ });
const VERSION = '1.0.0';


/***/ })

};

