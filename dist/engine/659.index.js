export const id = 659;
export const ids = [659];
export const modules = {

/***/ 1862:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  q: () => (/* binding */ Pieces)
});

// EXTERNAL MODULE: ./build/collections.js
var collections = __webpack_require__(5505);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
;// CONCATENATED MODULE: ./build/patch/line-index.js


// Small enough that the product of two hashes is exact in a double.
const PRIME = 67_108_859;
/**
 * Finds runs of lines in a file with many look-alikes. Only the places of a run's rarest line are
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
    nearest(wanted, guess, least, except) {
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
            if (start === except || start + count >= prefixHashes.length)
                continue;
            const matches = (prefixHashes[start] * scale + hash) % PRIME === prefixHashes[start + count];
            if (matches && this.lines.slice(start, start + count) === wanted.text)
                return start;
        }
    }
}

// EXTERNAL MODULE: ./build/patch/lines.js
var patch_lines = __webpack_require__(6274);
;// CONCATENATED MODULE: ./build/patch/piece-list.js
// The pieces of a text while it is put together.

function sizeOf({ lines, from, to }) {
    return lines.offset(to) - lines.offset(from);
}
class PieceList {
    age;
    pieces;
    /** For each piece, the line after it. */
    ends;
    /** The bytes of the new pieces. */
    added = 0;
    length = 0;
    count = 0;
    /** It is quickest if there is `room` for all. */
    constructor(room, age) {
        this.age = age;
        this.pieces = new Array(room);
        this.ends = new Array(room);
    }
    keep(piece) {
        this.pieces[this.length] = piece;
        this.ends[this.length++] = this.count += piece.to - piece.from;
    }
    add(text) {
        const lines = new patch_lines/* Lines */.q(text);
        this.keep({ lines, from: 0, to: lines.count, since: this.age });
        this.added += text.length;
    }
    /** Gives the last line a newline if it has none, since more is to follow. */
    endLine() {
        const last = this.length > 0 ? this.pieces[this.length - 1] : undefined;
        if (!last || last.lines.text.charCodeAt(last.lines.offset(last.to) - 1) === 10)
            return;
        const line = last.lines.slice(last.to - 1, last.to);
        this.length--;
        this.count -= last.to - last.from;
        if (last.to - 1 > last.from)
            this.keep({ ...last, to: last.to - 1 });
        this.add(`${line}\n`);
        this.added -= line.length;
    }
    close() {
        this.pieces.length = this.ends.length = this.length;
    }
}

;// CONCATENATED MODULE: ./build/patch/pieces.js
// A file as runs of lines from the texts that it was made of, so that an edit costs its own size and not the file's.




/** With more look-alikes than this, hashing the file is quicker than comparing at each. */
const MOST_CANDIDATES = 1000;
/** A text this short is searched at once, and needs no index. */
const SHORT = 2000;
/** It never changes. Lines count from 0. */
class Pieces {
    pieces;
    ends;
    original;
    size;
    mayHaveCr;
    age;
    knownPlain;
    index;
    constructor(pieces, 
    /** For each piece, the line after it. */
    ends, 
    /** The text that the file began as. */
    original, 
    /** In bytes. */
    size, mayHaveCr, 
    /** How many splicings lie between it and the original. */
    age) {
        this.pieces = pieces;
        this.ends = ends;
        this.original = original;
        this.size = size;
        this.mayHaveCr = mayHaveCr;
        this.age = age;
    }
    static of(text) {
        const lines = new patch_lines/* Lines */.q(text);
        const to = lines.count;
        return new Pieces([{ lines, from: 0, to, since: 0 }], [to], lines, text.length, text.includes('\r'), 0);
    }
    get count() {
        return this.ends.at(-1) ?? 0;
    }
    get text() {
        return this.pieces.map(({ lines, from, to }) => lines.slice(from, to)).join('');
    }
    /** With LF for every line end, for comparing only. */
    get plain() {
        if (!this.mayHaveCr)
            return this;
        const plain = (piece) => ({ ...piece, lines: piece.lines.plain });
        return (this.knownPlain ??= new Pieces(this.pieces.map(plain), this.ends, this.original.plain, 0, false, this.age));
    }
    slice(from, to) {
        let text = '';
        const end = Math.min(to, this.count);
        for (let at = this.pieceAt(from), line = from; line < end; line = this.ends[at++]) {
            const part = this.part(at, line, end);
            text += part.lines.slice(part.from, part.to);
        }
        return text;
    }
    /** Whether whole lines from `line` on are `wanted`. */
    hasAt(line, wanted) {
        if (line < 0 || line > this.count)
            return false;
        let matched = 0;
        for (let at = this.pieceAt(line), next = line; matched < wanted.length; next = this.ends[at++]) {
            const piece = this.pieces[at];
            if (!piece)
                return false;
            const { text } = piece.lines;
            const start = piece.lines.offset(piece.to - (this.ends[at] - next));
            const pieceEnd = piece.lines.offset(piece.to);
            const end = Math.min(pieceEnd, start + wanted.length - matched);
            if (end < pieceEnd && text.charCodeAt(end - 1) !== 10)
                return false;
            // Comparing slices is quicker than startsWith.
            if (text.slice(start, end) !== wanted.slice(matched, (matched += end - start)))
                return false;
        }
        return true;
    }
    /** The place of `wanted` that is nearest to `guess`, not above `least` and not `except`. Of two as near, the later. */
    nearest(wanted, guess, least, except) {
        const from = Math.min(Math.max(least, guess), this.count);
        if (from < least)
            return undefined;
        if (from !== except && this.hasAt(from, wanted))
            return from;
        if (wanted === '')
            return undefined;
        const lines = new patch_lines/* Lines */.q(wanted);
        const candidates = this.index ? undefined : this.candidatesFor(lines);
        if (!candidates) {
            return (this.index ??= new LineIndex(new patch_lines/* Lines */.q(this.text))).nearest(lines, from, least, except);
        }
        let best;
        for (const start of candidates) {
            if (best !== undefined && start - from > Math.abs(best - from))
                break;
            if (start >= least && start !== except && this.hasAt(start, wanted))
                best = start;
        }
        return best;
    }
    /** The gap above a line, as the first and the last gap of the original text that it can stand for. */
    originalGap(line) {
        const { pieces, ends, original } = this;
        const at = this.pieceAt(line);
        const piece = pieces[at];
        const own = piece?.lines === original ? piece.to - (ends[at] - line) : undefined;
        if (own !== undefined && own > piece.from)
            return [own, own];
        let [above, below] = [at - 1, at];
        while (above >= 0 && pieces[above].lines !== original)
            above--;
        while (below < pieces.length && pieces[below].lines !== original)
            below++;
        return [pieces[above]?.to ?? 0, pieces[below]?.from ?? original.count];
    }
    /** The splices are in order, and numbered as this text is. A line without a newline gets one if more follows. */
    spliced(splices) {
        if (splices.length === 0)
            return this;
        const age = this.age + 1;
        const list = new PieceList(this.pieces.length + 2 * splices.length, age);
        let { size, mayHaveCr } = this;
        let kept = 0;
        const keepTo = (end) => {
            if (kept < end)
                list.endLine();
            for (let at = this.pieceAt(kept); kept < end; kept = this.ends[at++]) {
                list.keep(this.part(at, kept, end));
            }
        };
        for (const { start, removed, added } of splices) {
            keepTo(start);
            kept = start + removed;
            for (let at = this.pieceAt(start), line = start; line < kept; line = this.ends[at++]) {
                size -= sizeOf(this.part(at, line, kept));
            }
            if (added === '')
                continue;
            list.endLine();
            list.add(added);
            mayHaveCr ||= added.includes('\r');
        }
        keepTo(this.count);
        list.close();
        return new Pieces(list.pieces, list.ends, this.original, size + list.added, mayHaveCr, age);
    }
    /** This text in terms of an older one. Undefined if it did not come from the same original. */
    spansFrom(older) {
        if (older.original !== this.original)
            return undefined;
        const spans = [];
        let [at, passed] = [0, 0];
        for (const { lines, from, to, since } of this.pieces) {
            let old = since > older.age ? undefined : older.pieces[at];
            for (; old && (old.lines !== lines || old.from > from || old.to < to); old = older.pieces[++at]) {
                passed += sizeOf(old);
            }
            if (!old) {
                spans.push(lines.slice(from, to));
                continue;
            }
            const shift = passed - lines.offset(old.from);
            const last = spans.at(-1);
            if (typeof last === 'object' && last.to === shift + lines.offset(from)) {
                last.to = shift + lines.offset(to);
            }
            else
                spans.push({ from: shift + lines.offset(from), to: shift + lines.offset(to) });
        }
        return spans;
    }
    /** What a piece has of the lines from `from`, which is one of its own, up to `to`. */
    part(at, from, to) {
        const piece = this.pieces[at];
        const end = this.ends[at];
        const first = piece.to - (end - from);
        if (first === piece.from && end <= to)
            return piece;
        return { lines: piece.lines, from: first, to: piece.to - Math.max(0, end - to), since: piece.since };
    }
    pieceAt(line) {
        return (0,collections/* firstAtLeast */.JE)(this.ends, line + 1);
    }
    /** Where `wanted` would start for each copy of its longest line. Undefined if there are too many. */
    candidatesFor(wanted) {
        const lengthOf = (line) => wanted.offset(line + 1) - wanted.offset(line);
        let anchor = 0;
        for (let line = 1; line < wanted.count; line++)
            if (lengthOf(line) > lengthOf(anchor))
                anchor = line;
        const text = wanted.slice(anchor, anchor + 1);
        const candidates = [];
        for (let at = 0; at < this.pieces.length; at++) {
            const { lines, from, to } = this.pieces[at];
            if (lines.text.length < SHORT && !lines.text.includes(text))
                continue;
            const places = lines.placesOf(text);
            for (let next = (0,collections/* firstAtLeast */.JE)(places, from); next < places.length && places[next] < to; next++) {
                if (candidates.push(this.ends[at] - (to - places[next]) - anchor) > MOST_CANDIDATES) {
                    return undefined;
                }
            }
        }
        return candidates;
    }
}


/***/ }),

/***/ 1057:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PH: () => (/* binding */ Tree),
/* harmony export */   Vi: () => (/* binding */ sameFile),
/* harmony export */   Xe: () => (/* binding */ piecesOf),
/* harmony export */   aR: () => (/* binding */ PatchedFile),
/* harmony export */   fo: () => (/* binding */ isFile)
/* harmony export */ });
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9278);
/* harmony import */ var _pieces_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1862);


/** Its content is joined only when it is asked for, and is not kept. */
class PatchedFile {
    pieces;
    mode;
    constructor(pieces, mode) {
        this.pieces = pieces;
        this.mode = mode;
    }
    get content() {
        return this.pieces.text;
    }
}
const piecesOfSources = new WeakMap();
function piecesOf(file) {
    if (file instanceof PatchedFile)
        return file.pieces;
    let pieces = piecesOfSources.get(file);
    if (!pieces)
        piecesOfSources.set(file, (pieces = _pieces_js__WEBPACK_IMPORTED_MODULE_0__/* .Pieces */ .q.of(file.content)));
    return pieces;
}
function sizeOf(file) {
    return file instanceof PatchedFile ? file.pieces.size : file.content.length;
}
function isFile(entry) {
    return typeof entry === 'object';
}
/** A source with changes laid over it in memory. Changes can be taken back. */
class Tree {
    source;
    /** Null for a file that was removed. */
    changed = new Map();
    filesUnder = new Map();
    journal = [];
    constructor(source) {
        this.source = source;
    }
    file(path) {
        const changed = this.changed.get(path);
        if (changed !== undefined)
            return changed ?? undefined;
        const entry = this.source.entry(path);
        return isFile(entry) ? entry : undefined;
    }
    /** Whether any file lies under the path. */
    isFolder(path) {
        if (this.filesUnder.get(path))
            return true;
        const entry = this.source.entry(path);
        if (entry !== 'folder')
            return entry === 'submodule';
        return this.source
            .list(path)
            .some((name) => this.file((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .within */ .ux)(path, name)) ?? this.isFolder((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .within */ .ux)(path, name)));
    }
    set(path, file) {
        this.journal.push({ path, was: this.changed.get(path) });
        this.store(path, file);
    }
    get mark() {
        return this.journal.length;
    }
    rollBack(mark) {
        while (this.journal.length > mark) {
            const { path, was } = this.journal.pop();
            this.store(path, was);
        }
    }
    /** Makes the changes so far final, which frees the older contents. */
    forget() {
        this.journal.length = 0;
    }
    /** Like `forget`, and joins the pieces of the files that changed, which frees all that they were made of. */
    settle(paths) {
        for (const path of paths) {
            const file = this.changed.get(path);
            if (file instanceof PatchedFile)
                this.changed.set(path, { content: file.content, mode: file.mode });
            const entry = file === undefined ? undefined : this.source.entry(path);
            if (isFile(entry))
                piecesOfSources.delete(entry);
        }
        this.forget();
    }
    /** What each path held before the changes since `forget`. */
    earlier() {
        const earlier = new Map();
        for (const { path, was } of this.journal) {
            if (earlier.has(path))
                continue;
            const entry = was === undefined ? this.source.entry(path) : (was ?? undefined);
            earlier.set(path, isFile(entry) ? entry : undefined);
        }
        return earlier;
    }
    store(path, file) {
        const gained = (file ? 1 : 0) - (this.changed.get(path) ? 1 : 0);
        if (file === undefined)
            this.changed.delete(path);
        else
            this.changed.set(path, file);
        if (gained === 0)
            return;
        for (const folder of (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .ancestorsOf */ .Gw)(path)) {
            this.filesUnder.set(folder, (this.filesUnder.get(folder) ?? 0) + gained);
        }
    }
}
function sameFile(a, b) {
    if (!a || !b || a === b)
        return a === b;
    return a.mode === b.mode && sizeOf(a) === sizeOf(b) && a.content === b.content;
}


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
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5217);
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

/***/ 5409:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ holdingInterrupts)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8500);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9473);


const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
/** Runs `work` with interrupts held back. `checkpoint` throws once one has come, where `work` can undo what it did. */
async function holdingInterrupts(work) {
    let interrupted = false;
    const note = () => void (interrupted = true);
    for (const signal of SIGNALS)
        process.on(signal, note);
    try {
        return await work(async () => {
            // Signals are delivered when the event loop polls, which one turn alone may not include.
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setImmediate)();
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setImmediate)();
            if (interrupted)
                throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .QgateError */ .bS('The run was interrupted.');
        });
    }
    finally {
        for (const signal of SIGNALS)
            process.off(signal, note);
    }
}


/***/ }),

/***/ 7659:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  writeFiles: () => (/* binding */ writeFiles)
});

// EXTERNAL MODULE: ./build/collections.js
var collections = __webpack_require__(5505);
// EXTERNAL MODULE: ./build/errors.js
var errors = __webpack_require__(9473);
// EXTERNAL MODULE: ./build/patch/tree.js
var patch_tree = __webpack_require__(1057);
// EXTERNAL MODULE: ./build/text/words.js
var words = __webpack_require__(6883);
// EXTERNAL MODULE: ./build/workspace/disk-source.js
var disk_source = __webpack_require__(8591);
// EXTERNAL MODULE: ./build/workspace/interrupt.js
var interrupt = __webpack_require__(5409);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/patch/patch.js
var patch = __webpack_require__(4119);
// EXTERNAL MODULE: ./build/text/paths.js
var paths = __webpack_require__(9278);
// EXTERNAL MODULE: ./build/workspace/byte-files.js
var byte_files = __webpack_require__(3664);
// EXTERNAL MODULE: ./build/text/encoding.js
var encoding = __webpack_require__(9789);
// EXTERNAL MODULE: ./build/workspace/paths.js
var workspace_paths = __webpack_require__(5902);
;// CONCATENATED MODULE: ./build/workspace/link-type.js




/**
 * Windows has links to files and links to folders. This is the type that the link at `path` needs once the tree is
 * written to `folder`. Node would guess it from what is on disk, seen from where the link is staged.
 */
function linkType(folder, tree, path) {
    let full = (0,external_node_path_.resolve)(folder, path);
    for (let links = 0; links < workspace_paths/* MOST_LINKS */.Yb; links++) {
        if (full === folder || !(0,workspace_paths/* contains */.gR)(folder, full))
            return (0,workspace_paths/* statOf */._N)(full)?.isDirectory() ? 'dir' : 'file';
        const inTree = (0,workspace_paths/* relativePath */.iZ)(folder, full);
        const file = tree.file(inTree);
        if (file?.mode !== patch/* LINK */.ps) {
            return !file && (tree.isFolder(inTree) || (0,workspace_paths/* statOf */._N)(full)?.isDirectory()) ? 'dir' : 'file';
        }
        full = (0,external_node_path_.resolve)(full, '..', (0,encoding/* readable */.HD)(file.content));
    }
    return 'file';
}

;// CONCATENATED MODULE: ./build/workspace/swap.js
// Puts new files in the place of a folder's old ones, in steps that can be undone.










/** Every step that touches the source is a rename or makes or removes an empty folder, so each can be undone. */
class Swap {
    folder;
    writes;
    steps;
    holding;
    constructor(folder, writes, steps) {
        this.folder = folder;
        this.writes = writes;
        this.steps = steps;
        this.holding = (0,external_node_path_.join)(folder, disk_source/* UNDO_FOLDER */.CO);
    }
    stage() {
        (0,external_node_fs_.mkdirSync)(this.holding);
        this.steps.push(() => this.removeHolding());
        const list = this.writes.map(({ path, old }, at) => `${old ? `old-${at}` : '(new)'}\t${path}\n`);
        (0,external_node_fs_.writeFileSync)(this.held('list'), list.join(''));
        this.writes.forEach(({ source, tree, path, old, file }, at) => {
            if (!file)
                return;
            const staged = this.held(`new-${at}`);
            if (file.mode === patch/* LINK */.ps) {
                const type = process.platform === 'win32' ? linkType(this.folder, tree, path) : undefined;
                return (0,external_node_fs_.symlinkSync)(Buffer.from(file.content, 'latin1'), staged, type);
            }
            const executable = file.mode === patch/* EXECUTABLE */.tU;
            (0,byte_files/* writeByteString */.D)(staged, file.content, executable ? 0o777 : 0o666);
            const bits = source.permissions.get(path);
            if (bits === undefined)
                return;
            (0,external_node_fs_.chmodSync)(staged, old?.mode === file.mode ? bits : executable ? bits | ((bits & 0o444) >> 2) : bits & ~0o111);
        });
    }
    takeOldAway() {
        this.writes.forEach(({ path, old }, at) => old && this.move(this.full(path), this.held(`old-${at}`)));
        const emptied = new Set(this.writes.filter(({ file }) => !file).flatMap(({ path }) => (0,paths/* ancestorsOf */.Gw)(path)));
        for (const { path, file } of this.writes) {
            if (file && emptied.size > 0)
                for (const folder of (0,paths/* ancestorsOf */.Gw)(path))
                    emptied.delete(folder);
        }
        for (const folder of [...emptied].sort().reverse()) {
            if ((0,external_node_fs_.readdirSync)(this.full(folder)).length === 0)
                this.removeFolder(this.full(folder));
        }
    }
    putNewInPlace() {
        const checked = new Set();
        this.writes.forEach(({ path, old, file }, at) => {
            if (!file)
                return;
            for (const folder of (0,paths/* ancestorsOf */.Gw)(path)) {
                if (checked.size < checked.add(folder).size)
                    this.ensureFolder(folder);
            }
            if (!old)
                this.ensureFree(path);
            this.move(this.held(`new-${at}`), this.full(path));
        });
    }
    removeHolding() {
        for (const name of (0,external_node_fs_.readdirSync)(this.holding))
            (0,external_node_fs_.unlinkSync)(this.held(name));
        (0,external_node_fs_.rmdirSync)(this.holding);
    }
    // These two look at the disk again, where two names may be one: letter case, accents, short names.
    ensureFolder(folder) {
        const stat = (0,workspace_paths/* ownStatOf */.eE)(this.full(folder));
        if (stat?.isDirectory())
            return;
        if (stat)
            throw new errors/* QgateError */.bS(`${(0,words/* quote */.hD)(folder)} is in the way of a folder`);
        (0,external_node_fs_.mkdirSync)(this.full(folder));
        this.steps.push(() => (0,external_node_fs_.rmdirSync)(this.full(folder)));
    }
    ensureFree(path) {
        const stat = (0,workspace_paths/* ownStatOf */.eE)(this.full(path));
        if (stat?.isDirectory())
            this.removeFolder(this.full(path));
        else if (stat) {
            throw new errors/* QgateError */.bS(`${(0,words/* quote */.hD)(path)} cannot be created: this file system takes it for another file that exists`);
        }
    }
    /** Fails if any file lies under it. */
    removeFolder(folder) {
        for (const entry of (0,external_node_fs_.readdirSync)(folder, { withFileTypes: true })) {
            if (entry.isDirectory())
                this.removeFolder((0,external_node_path_.join)(folder, entry.name));
        }
        const { mode } = (0,workspace_paths/* ownStatOf */.eE)(folder);
        (0,external_node_fs_.rmdirSync)(folder);
        this.steps.push(() => (0,external_node_fs_.mkdirSync)(folder, { mode }));
    }
    move(from, to) {
        (0,external_node_fs_.renameSync)(from, to);
        this.steps.push(() => (0,external_node_fs_.renameSync)(to, from));
    }
    full(path) {
        return `${this.folder}${external_node_path_.sep}${path}`;
    }
    held(name) {
        return `${this.holding}${external_node_path_.sep}${name}`;
    }
}

;// CONCATENATED MODULE: ./build/workspace/write-files.js







/** Makes the disk hold the changes of all the trees or, after a failure or an interrupt, none. No two may change one file. */
async function writeFiles(patched) {
    const byFolder = new Map();
    for (const { source, tree } of patched) {
        for (const [path, changed] of tree.changed) {
            const entry = source.entry(path);
            const write = { source, tree, path, old: (0,patch_tree/* isFile */.fo)(entry) ? entry : undefined, file: changed ?? undefined };
            if (!(0,patch_tree/* sameFile */.Vi)(write.old, write.file))
                (0,collections/* addTo */.DN)(byFolder, source.folder, write);
        }
    }
    if (byFolder.size === 0)
        return;
    await (0,interrupt/* holdingInterrupts */.c)(async (checkpoint) => {
        const steps = [];
        const swaps = [...byFolder].map(([folder, writes]) => new Swap(folder, writes, steps));
        try {
            for (const swap of swaps)
                swap.stage();
            await checkpoint();
            for (const swap of swaps)
                swap.takeOldAway();
            for (const swap of swaps)
                swap.putNewInPlace();
            await checkpoint();
        }
        catch (error) {
            undo(steps);
            throw new errors/* QgateError */.bS(`${(0,words/* printable */.g$)((0,errors/* messageOf */.bD)(error)).replace(/\.$/, '')}. Every file is as it was.`);
        }
        for (const swap of swaps)
            swap.removeHolding();
    });
}
function undo(steps) {
    try {
        for (const step of steps.toReversed())
            step();
    }
    catch (error) {
        throw new errors/* QgateError */.bS(`The files could not be put back: ${(0,words/* printable */.g$)((0,errors/* messageOf */.bD)(error))}. ${disk_source/* UNDO_FOLDER */.CO}/list says where the old files are.`);
    }
}


/***/ })

};

