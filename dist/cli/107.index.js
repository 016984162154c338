export const id = 107;
export const ids = [107,205];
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

/***/ 9135:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  popTo: () => (/* binding */ popTo),
  qpop: () => (/* binding */ qpop)
});

// EXTERNAL MODULE: ./build/errors.js
var errors = __webpack_require__(9473);
// EXTERNAL MODULE: ./build/series/series.js
var series = __webpack_require__(8103);
// EXTERNAL MODULE: ./build/stack/carry.js
var carry = __webpack_require__(8604);
// EXTERNAL MODULE: ./build/git/snapshot.js
var snapshot = __webpack_require__(8775);
// EXTERNAL MODULE: ./build/text/words.js
var words = __webpack_require__(6883);
// EXTERNAL MODULE: ./build/stack/commit-chain.js + 1 modules
var commit_chain = __webpack_require__(5048);
// EXTERNAL MODULE: ./build/stack/standing.js
var standing = __webpack_require__(5423);
// EXTERNAL MODULE: ./build/stack/trailers.js
var trailers = __webpack_require__(5487);
;// CONCATENATED MODULE: ./build/stack/pop.js







/** Takes off the topmost applied patches `leaving`, unless work would be lost. Gives the commits that it carried along. */
async function pop(stack, leaving) {
    const { branch } = stack;
    const carried = (0,carry/* commitsToCarry */.DU)(stack, leaving);
    const changed = (0,standing/* standingOf */.Y)(stack, leaving).findLast(({ unsaved, reworded }) => unsaved ?? reworded);
    if (changed) {
        const { applied } = changed;
        branch.refuseOtherSource(applied.patch, (0,trailers/* readSeal */.KI)(applied.seal)?.source);
        throw new errors/* QgateError */.bS(whyNotPopped(changed, applied === leaving.at(-1)));
    }
    let tip = leaving[0].parents[0];
    if (carried.length > 0) {
        const chain = new commit_chain/* CommitChain */.x(new snapshot/* Snapshot */.Fm(branch.repository, tip));
        (0,carry/* carry */.Ul)(chain, carried);
        tip = chain.store();
    }
    await branch.moveTo(tip, 'pop');
    return carried;
}
function whyNotPopped({ applied, unsaved, fileEdited }, isTop) {
    const commit = `commit of ${(0,words/* quote */.hD)(applied.patch)} (${applied.commit.slice(0, 12)})`;
    if (unsaved === 'no-file') {
        return `The ${commit} has changed since the push, and the series lists no whole file to check it against. Bring the patch back, then pop again.`;
    }
    if (unsaved && fileEdited) {
        return `The ${commit} and its patch file have both changed since the push, and differ. Put the file's edit aside, as with "git stash", then pop again.`;
    }
    const causes = {
        'no-place': `The ${commit} was rebased to where its patch file no longer applies`,
        other: `The ${commit} was amended or had a conflict resolved, and its patch file gives something else`,
        message: `The message in the ${commit} was amended`,
    };
    const reach = isTop ? '' : `"git qpop ${(0,words/* shellWord */.r7)(applied.patch)}" and `;
    return `${causes[unsaved ?? 'message']}, so a pop would drop that work. Save it to the file with ${reach}"git qrefresh", then pop again.`;
}

// EXTERNAL MODULE: ./build/cli/open-queue.js
var open_queue = __webpack_require__(8007);
// EXTERNAL MODULE: ./build/cli/program.js
var program = __webpack_require__(1205);
// EXTERNAL MODULE: ./build/cli/stack.js
var stack = __webpack_require__(1445);
// EXTERNAL MODULE: ./build/cli/terminal.js
var cli_terminal = __webpack_require__(8565);
;// CONCATENATED MODULE: ./build/cli/qpop.js









const qpop = async (args, terminal) => {
    const command = (0,program.queueProgram)('qpop', 'Take off the topmost patch, or all above the one named.', terminal)
        .option('-a, --all', 'Pop every patch.')
        .argument('[patch]', 'Its name, a unique part of that, or its index. It stays applied.');
    const { options, operands } = (0,program.parse)(command, args);
    const [word] = operands;
    if (options.all && word !== undefined)
        throw new errors/* QgateError */.bS('Give either -a or a patch, not both.');
    const opened = await (0,stack/* openStack */.jq)(terminal, options);
    const names = opened.branch.applied().map(({ patch }) => patch);
    let kept = options.all ? 0 : Math.max(0, names.length - 1);
    if (word !== undefined) {
        const name = names.includes((0,series/* patchName */.UC)(word)) ? (0,series/* patchName */.UC)(word) : (0,open_queue/* entryNamed */.OM)(opened.series, word).name;
        kept = names.lastIndexOf(name) + 1;
        if (kept === 0) {
            throw new errors/* QgateError */.bS(`${(0,words/* quote */.hD)(name)} is not applied. "git qseries -v" shows which patches are.`);
        }
    }
    await popTo(opened, kept, terminal);
    return names.length === 0 && !options.all ? cli_terminal/* EXIT */.dc.failed : cli_terminal/* EXIT */.dc.done;
};
/** Leaves the lowest `kept` patches applied. */
async function popTo(stack, kept, { stdout }) {
    const applied = stack.branch.applied();
    const leaving = applied.slice(kept);
    const carried = leaving.length > 0 ? await pop(stack, leaving) : [];
    const top = applied[kept - 1];
    (0,cli_terminal/* writeLines */.x1)(stdout, [
        ...leaving.toReversed().map(({ patch }) => `popping ${patch}`),
        ...carried.map(carry/* describeCarried */.O7),
        top ? `now at: ${top.patch}` : 'no patches applied',
    ]);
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

