export const id = 316;
export const ids = [316];
export const modules = {

/***/ 1215:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9473);
/* harmony import */ var _gate_checks_guards_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6122);
/* harmony import */ var _queue_queue_guards_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4518);
/* harmony import */ var _guards_guard_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4614);
/* harmony import */ var _series_edit_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8042);
/* harmony import */ var _series_parse_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7773);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9278);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6883);
/* harmony import */ var _workspace_edit_text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3134);









/** Replaces the guards of one patch in the series file, and gives warnings about the new ones. */
async function assignGuards({ files, path, series, config }, { name, line, pattern }, guards) {
    if (series.dialect === 'suse') {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS('git qguard does not edit the suse dialect, where a guard can cover several patches. Edit the file by hand.', { file: path });
    }
    if (pattern !== undefined) {
        const where = series.implied
            ? `Write ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(pattern)} into a file ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_8__/* .within */ .ux)((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_8__/* .parentOf */ .gN)(path), 'series'))}, and give the patch a line there`
            : 'Give it a line of its own';
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS(`${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(name)} comes from the pattern ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(pattern)}, whose guards it shares. ${where}: ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(`${name} ${guards.map((guard) => `#${(0,_guards_guard_js__WEBPACK_IMPORTED_MODULE_3__/* .formatGuard */ .RP)(guard)}`).join(' ')}`.trim())}. ` +
            'The pattern then leaves it out, and it goes on where its line stands.', series.implied ? undefined : { file: path, line });
    }
    const distinct = (0,_guards_guard_js__WEBPACK_IMPORTED_MODULE_3__/* .distinctGuards */ .Pw)(guards);
    let edited = series;
    await (0,_workspace_edit_text_js__WEBPACK_IMPORTED_MODULE_7__/* .editText */ .i1)(files.locate(path), (text) => {
        // Another command may have written since the series was read.
        const listings = (0,_series_parse_js__WEBPACK_IMPORTED_MODULE_5__/* .parseSeries */ .P)(text, series.dialect, path).entries.filter((entry) => entry.name === name);
        const entry = listings.find((each) => each.line === line) ?? listings[0];
        if (!entry)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS(`${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(name)} has just left the series.`);
        const result = (0,_series_edit_js__WEBPACK_IMPORTED_MODULE_4__/* .replaceGuards */ .$r)(text, entry, distinct);
        edited = (0,_series_parse_js__WEBPACK_IMPORTED_MODULE_5__/* .parseSeries */ .P)(result, series.dialect, path);
        return result;
    });
    const unrated = (0,_gate_checks_guards_js__WEBPACK_IMPORTED_MODULE_1__/* .checkGuards */ .hK)({ path, series: edited, config }, new _queue_queue_guards_js__WEBPACK_IMPORTED_MODULE_2__/* .QueueGuards */ .k(edited, config));
    return unrated.filter(({ patch }) => patch === name).map(({ message }) => `warning: ${message}`);
}


__webpack_exports__.assignGuards = assignGuards;
/***/ }),

/***/ 6274:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5505);
/* harmony import */ var _text_line_ends_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4777);


/** Going through the lines is quicker than an index of them, until there are many searches. */
const SEARCHES_BEFORE_INDEX = 100;
const NOWHERE = [];
/** A text addressed by lines, which count from 0. Their starts are found once, and only if they are needed. */
class Lines {
    text;
    count;
    knownStarts;
    knownPlain;
    /** For the lines that were looked for or, once they are many, for all. */
    places;
    constructor(text, count) {
        this.text = text;
        this.count = count ?? this.starts.length - 1;
    }
    /** With LF for every line end. It has the same line numbers. */
    get plain() {
        return (this.knownPlain ??= this.text.includes('\r') ? new Lines((0,_text_line_ends_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutCr */ .G7)(this.text), this.count) : this);
    }
    /** Where a line starts. Past the last line, the end of the text. */
    offset(line) {
        return line <= 0 ? 0 : line < this.count ? this.starts[line] : this.text.length;
    }
    slice(from, to) {
        return this.text.slice(this.offset(from), this.offset(to));
    }
    /** The numbers of the lines that are `line`, which has its line end. */
    placesOf(line) {
        const places = (this.places ??= new Map());
        const known = places.get(line);
        if (known || places.size > SEARCHES_BEFORE_INDEX)
            return known ?? NOWHERE;
        const found = this.search(line);
        if (places.set(line, found).size > SEARCHES_BEFORE_INDEX) {
            const searched = new Set(places.keys());
            for (let at = 0; at < this.count; at++) {
                const text = this.slice(at, at + 1);
                if (!searched.has(text))
                    (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .addTo */ .DN)(places, text, at);
            }
        }
        return found;
    }
    search(line) {
        const { text, starts, count } = this;
        const { length } = line;
        const middle = length >> 1;
        const places = [];
        // Few lines have the same length and the same middle.
        for (let at = 0; at < count; at++) {
            const start = starts[at];
            if (starts[at + 1] - start !== length || text.charCodeAt(start + middle) !== line.charCodeAt(middle)) {
                continue;
            }
            if (text.slice(start, start + length) === line)
                places.push(at);
        }
        return places;
    }
    get starts() {
        return (this.knownStarts ??= startsOf(this.text));
    }
}
/** The starts of many texts share one array, which the garbage collector never has to copy. */
const POOL_SIZE = 32 * 1024;
let pool = new Int32Array(0);
let used = 0;
/** Where each line starts, and where the text ends. */
function startsOf(text) {
    let starts = pool;
    let first = used;
    let end = first;
    for (let start = 0;; start = text.indexOf('\n', start) + 1 || text.length) {
        if (end === starts.length) {
            const found = starts.subarray(first);
            starts = new Int32Array(Math.max(POOL_SIZE, 2 * found.length));
            starts.set(found);
            first = 0;
            end = found.length;
        }
        starts[end++] = start;
        if (start === text.length)
            break;
    }
    if (starts.length === POOL_SIZE) {
        pool = starts;
        used = end;
    }
    return starts.subarray(first, end);
}


__webpack_exports__.q = Lines;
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

/***/ 4777:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

const PIECE = 1 << 16;
/** `String.replace` keeps a record of every match, which the tens of millions of lines in a large patch overwhelm. */
function replaceLineEnds(text, lineEnd, replacement) {
    const pieces = [];
    for (let start = 0, end; start < text.length; start = end) {
        for (end = start + PIECE; text.charAt(end - 1) === '\r';)
            end++;
        pieces.push(text.slice(start, end).split(lineEnd).join(replacement));
    }
    return pieces.join('');
}
function withoutCr(text) {
    return text.includes('\r') ? replaceLineEnds(text, '\r\n', '\n') : text;
}
/** Each line with its line end. */
function linesOf(text) {
    return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}


__webpack_exports__.Dx = linesOf;
__webpack_exports__.G7 = withoutCr;
__webpack_exports__.vG = replaceLineEnds;
/***/ }),

/***/ 3134:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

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


__webpack_exports__.$$ = bytesOf;
__webpack_exports__.$y = editFile;
__webpack_exports__.er = sameBytes;
__webpack_exports__.fR = replaceFile;
__webpack_exports__.i1 = editText;
/***/ }),

/***/ 6059:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8500);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9473);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6883);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5902);
/* harmony import */ var _remove_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3820);






const PATIENCE_MS = 20_000;
/** How long a lock may be without its owner's number before the owner counts as killed. */
const BLANK_MS = 5_000;
/** Runs `work` while no other qgate process holds the lock file. The lock of a dead process is taken over. */
async function withLock(lock, work) {
    for (const deadline = Date.now() + PATIENCE_MS; !created(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(lock, String(process.pid), { flag: 'wx' }));) {
        if (Date.now() > deadline) {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .QgateError */ .bS(`Another command holds ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(lock)}. If none is running, delete that file.`);
        }
        if (isStale(lock))
            removeStale(lock);
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setTimeout)(15);
    }
    try {
        return await work();
    }
    finally {
        (0,_remove_js__WEBPACK_IMPORTED_MODULE_5__/* .removeFile */ .n)(lock);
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
    const owner = (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .ifPresent */ .xo)(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(lock, 'latin1'));
    if (owner === '')
        return Date.now() - ((0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .ownStatOf */ .eE)(lock)?.mtimeMs ?? Infinity) > BLANK_MS;
    if (owner === undefined || !/^\d{1,9}$/.test(owner))
        return false;
    try {
        process.kill(Number(owner), 0);
        return false;
    }
    catch (error) {
        // The owner may have let go and ended since its number was read.
        return (0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) === 'ESRCH' && (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .ifPresent */ .xo)(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(lock, 'latin1')) === owner;
    }
}
/** One waiter at a time, or a second could remove the lock that the first has just taken. */
function removeStale(lock) {
    const turn = `${lock}.stale`;
    if (!created(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(turn)))
        return;
    if (isStale(lock))
        (0,_remove_js__WEBPACK_IMPORTED_MODULE_5__/* .removeFile */ .n)(lock);
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmdirSync)(turn);
}


__webpack_exports__.k = withLock;
/***/ }),

/***/ 3820:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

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


__webpack_exports__.n = removeFile;
/***/ })

};

