export const id = 509;
export const ids = [509,205];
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

/***/ 9135:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS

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


__webpack_exports__.popTo = popTo;
__webpack_exports__.qpop = qpop;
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

/***/ 8508:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

const VERSION = '1.0.0';


__webpack_exports__.x = VERSION;
/***/ })

};

