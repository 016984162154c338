export const id = 569;
export const ids = [569,205];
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

/***/ 9569:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9473);
/* harmony import */ var _stack_journal_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8668);
/* harmony import */ var _stack_listing_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3255);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6883);
/* harmony import */ var _open_queue_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8007);
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1205);
/* harmony import */ var _stack_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1445);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8565);








const qdelete = async (args, terminal) => {
    const command = (0,_program_js__WEBPACK_IMPORTED_MODULE_5__.queueProgram)('qdelete', 'Remove patches that are not applied, with their files.', terminal)
        .option('-k, --keep', 'Keep the files.')
        .argument('<patches...>', 'For each its name, a unique part of that, or its index.');
    const { options, operands } = (0,_program_js__WEBPACK_IMPORTED_MODULE_5__.parse)(command, args);
    const opened = await (0,_stack_js__WEBPACK_IMPORTED_MODULE_6__/* .openToEdit */ .w9)(terminal, options);
    const leaving = operands.map((word) => (0,_open_queue_js__WEBPACK_IMPORTED_MODULE_4__/* .entryNamed */ .OM)(opened.series, word));
    const names = new Set(leaving.map(({ name }) => name));
    const applied = opened.branch?.applied().find(({ patch }) => names.has(patch));
    if (applied)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS(`${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(applied.patch)} is applied. Take it off with "git qpop" first.`);
    const { series, writes } = (0,_stack_listing_js__WEBPACK_IMPORTED_MODULE_2__/* .unlist */ .un)(opened, names, options.keep ?? false);
    await (0,_stack_journal_js__WEBPACK_IMPORTED_MODULE_1__/* .writeAll */ .f4)(opened.branch, writes);
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_7__/* .writeLines */ .x1)(terminal.stdout, [...names].map((name) => `${options.keep ? 'unlisting' : 'deleting'} ${name}`));
    const emptied = series.entries.filter(({ name }) => leaving.some(({ pattern }) => pattern === name));
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_7__/* .writeLines */ .x1)(terminal.stderr, emptied.map(({ name }) => `warning: the pattern ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(name)} matches nothing now, which fails the gate. Take it out, or add a patch.`));
    return _terminal_js__WEBPACK_IMPORTED_MODULE_7__/* .EXIT */ .dc.done;
};


__webpack_exports__.qdelete = qdelete;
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

