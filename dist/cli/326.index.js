export const id = 326;
export const ids = [326];
export const modules = {

/***/ 6701:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  assignGuards: () => (/* binding */ assignGuards)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/errors.js
var errors = __webpack_require__(9473);
// EXTERNAL MODULE: ./build/gate/checks/guards.js
var checks_guards = __webpack_require__(6122);
// EXTERNAL MODULE: ./build/queue/queue-guards.js
var queue_guards = __webpack_require__(4518);
// EXTERNAL MODULE: ./build/guards/guard.js
var guards_guard = __webpack_require__(4614);
// EXTERNAL MODULE: ./build/series/mq-line.js + 2 modules
var mq_line = __webpack_require__(5030);
;// CONCATENATED MODULE: ./build/series/edit.js


/** The series text with other guards on one entry, and every other character as it was. */
function replaceGuards(text, entry, guards) {
    // Lines are at even places, their line ends at odd ones.
    const pieces = text.split(/(\r\n?|\n)/);
    const at = 2 * (entry.line - 1);
    pieces[at] = rewriteLine(pieces[at], entry, guards);
    return pieces.join('');
}
function rewriteLine(content, entry, guards) {
    const tailAt = (0,mq_line/* startOfTail */.E)(content);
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
    return head + (gap || ' ') + guards.map((guard) => `#${(0,guards_guard/* formatGuard */.RP)(guard)}`).join(' ') + rest;
}

// EXTERNAL MODULE: ./build/series/parse.js + 1 modules
var parse = __webpack_require__(7773);
// EXTERNAL MODULE: ./build/workspace/edit-text.js
var edit_text = __webpack_require__(3134);
// EXTERNAL MODULE: ./build/cli/open-queue.js
var open_queue = __webpack_require__(8007);
;// CONCATENATED MODULE: ./build/cli/assign-guards.js









/** Replaces the guards of one patch in the series file, and gives warnings about the new ones. */
async function assignGuards({ workspace, path, series, config }, { name, index }, guards) {
    if (series.dialect === 'suse') {
        throw new errors/* QgateError */.bS('git qguard does not edit the suse dialect, where a guard can cover several patches. Edit the file by hand.', { file: path });
    }
    const distinct = (0,guards_guard/* distinctGuards */.Pw)(guards);
    let edited = series;
    await (0,edit_text/* editText */.i)((0,external_node_path_.resolve)(workspace.root, path), (text) => {
        // Another command may have written since the series was read.
        const current = (0,parse/* parseSeries */.P)(text, series.dialect, path);
        const result = replaceGuards(text, current.entries[index]?.name === name ? current.entries[index] : (0,open_queue/* entryNamed */.O)(current, name), distinct);
        edited = (0,parse/* parseSeries */.P)(result, series.dialect, path);
        return result;
    });
    const unrated = (0,checks_guards/* checkGuards */.hK)({ path, series: edited, config }, new queue_guards/* QueueGuards */.k(edited, config));
    return unrated.filter(({ patch }) => patch === name).map(({ message }) => `warning: ${message}`);
}


/***/ }),

/***/ 3060:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  q: () => (/* binding */ Lines)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(5217);
// EXTERNAL MODULE: ./build/collections.js
var collections = __webpack_require__(5505);
;// CONCATENATED MODULE: ./build/patch/line-index.js


// Small enough that the product of two hashes is exact in a double.
const PRIME = 67_108_859;
/**
 * Finds runs of lines far from where they were expected. Only the places of a run's rarest line are
 * looked at, each in constant time, so a file of repeated lines costs no more than its length.
 */
class LineIndex {
    lines;
    ids = new Map();
    places = [];
    prefixHashes;
    // Chosen afresh so that no patch can be written to collide. Every hit is confirmed, so results do not vary.
    base = (0,external_node_crypto_.randomInt)(2, PRIME);
    constructor(lines) {
        this.lines = lines;
        const { count } = lines;
        this.prefixHashes = new Int32Array(count + 1);
        for (let line = 0; line < count; line++) {
            const text = lines.slice(line, line + 1);
            let id = this.ids.get(text);
            if (id === undefined)
                this.ids.set(text, (id = this.places.push([]) - 1));
            this.places[id].push(line);
            this.prefixHashes[line + 1] = (this.prefixHashes[line] * this.base + id + 1) % PRIME;
        }
    }
    nearest(wanted, guess, least) {
        const { count } = wanted;
        let [hash, scale, anchor] = [0, 1, 0];
        let places;
        for (let line = 0; line < count; line++) {
            const id = this.ids.get(wanted.slice(line, line + 1));
            if (id === undefined)
                return undefined;
            if (!places || this.places[id].length < places.length)
                [places, anchor] = [this.places[id], line];
            hash = (hash * this.base + id + 1) % PRIME;
            scale = (scale * this.base) % PRIME;
        }
        if (!places)
            return undefined;
        const { prefixHashes } = this;
        let later = (0,collections/* firstAtLeast */.JE)(places, guess + anchor);
        for (let earlier = later - 1;;) {
            const below = later < places.length ? places[later] - anchor : Infinity;
            const above = earlier >= 0 && places[earlier] - anchor >= least ? places[earlier] - anchor : -Infinity;
            if (below === Infinity && above === -Infinity)
                return undefined;
            const start = below - guess <= guess - above ? below : above;
            if (start === below)
                later++;
            else
                earlier--;
            if (start + count >= prefixHashes.length)
                continue;
            const matches = (prefixHashes[start] * scale + hash) % PRIME === prefixHashes[start + count];
            if (matches && this.lines.hasAt(start, wanted.text))
                return start;
        }
    }
}

;// CONCATENATED MODULE: ./build/patch/lines.js

/** Hunks rarely move further than this, and so near it is quicker to look than to build an index. */
const NEARBY = 200;
/** A text addressed by lines, which count from 0. */
class Lines {
    text;
    // A cursor serves while hunks come in order and near their places. Otherwise every line's start is listed.
    line = 0;
    start = 0;
    starts;
    index;
    constructor(text) {
        this.text = text;
    }
    get count() {
        return this.allStarts().length - 1;
    }
    /** Where a line starts. Past the last line, the end of the text. */
    offset(line) {
        const { text } = this;
        if (line === 0)
            return 0;
        if (this.starts || line < this.line)
            return this.allStarts()[line] ?? text.length;
        let { line: at, start } = this;
        for (; at < line && start < text.length; at++)
            start = text.indexOf('\n', start) + 1 || text.length;
        this.line = at;
        return (this.start = start);
    }
    allStarts() {
        if (this.starts)
            return this.starts;
        const { text } = this;
        const starts = [0];
        for (let start = 0; start < text.length;) {
            starts.push((start = text.indexOf('\n', start) + 1 || text.length));
        }
        return (this.starts = starts);
    }
    slice(from, to) {
        return this.text.slice(this.offset(from), this.offset(to));
    }
    /** Whether whole lines from `line` on are `wanted`. */
    hasAt(line, wanted) {
        if (line < 0)
            return false;
        return wanted === '' ? line <= this.count : this.hasFrom(this.offset(line), wanted);
    }
    /** The place of `wanted` that is nearest to `guess` and not above `least`. Of two as near, the later. */
    nearest(wanted, guess, least) {
        const { text } = this;
        let from = Math.max(least, guess);
        if (this.offset(from) === text.length)
            from = this.count;
        if (from < least)
            return undefined;
        if (wanted === '')
            return from;
        let below = this.offset(from);
        let above = below;
        for (let distance = 0; distance <= NEARBY; distance++) {
            if (this.hasFrom(below, wanted))
                return from + distance;
            if (from - distance >= least && this.hasFrom(above, wanted))
                return this.moveTo(from - distance, above);
            if (below === text.length && from - distance <= least)
                return undefined;
            below = text.indexOf('\n', below) + 1 || text.length;
            above = above < 2 ? 0 : text.lastIndexOf('\n', above - 2) + 1;
        }
        return (this.index ??= new LineIndex(this)).nearest(new Lines(wanted), from, least);
    }
    hasFrom(offset, wanted) {
        const { text } = this;
        const end = offset + wanted.length;
        // Most places fail on where the last line ends. Comparing a slice is quicker than startsWith.
        if (wanted.charCodeAt(wanted.length - 1) === 10 ? text.charCodeAt(end - 1) !== 10 : end !== text.length) {
            return false;
        }
        return text.slice(offset, end) === wanted;
    }
    moveTo(line, start) {
        this.start = start;
        return (this.line = line);
    }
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
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6883);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5902);





const PATIENCE_MS = 20_000;
/** How long a lock may be without its owner's number before the owner counts as killed. */
const BLANK_MS = 5_000;
/** Runs `work` while no other qgate process holds the lock file. The lock of a dead process is taken over. */
async function withLock(lock, work) {
    for (const deadline = Date.now() + PATIENCE_MS; !created(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(lock, String(process.pid), { flag: 'wx' }));) {
        if (Date.now() > deadline) {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .QgateError */ .bS(`Another command holds ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(lock)}. If none is running, delete that file.`);
        }
        if (isStale(lock))
            removeStale(lock);
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setTimeout)(15);
    }
    try {
        return await work();
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(lock, { force: true });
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
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(lock, { force: true });
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmdirSync)(turn);
}


/***/ })

};

