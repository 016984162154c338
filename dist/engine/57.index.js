export const id = 57;
export const ids = [57];
export const modules = {

/***/ 7096:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// Picks the line of a text that it is looked for by.
/** Among its first lines, a text nearly always has one that is rare enough. */
const MOST_LINES = 16;
/** The longest line, its indent aside. */
function anchorOf(wanted) {
    let best;
    for (let anchor = 0, start = 0; anchor < MOST_LINES && start < wanted.length; anchor++) {
        const end = wanted.indexOf('\n', start) + 1 || wanted.length;
        if (!best || end - start > best.words.length) {
            const text = wanted.slice(start, end);
            const words = text.trimStart();
            if (!best || words.length > best.words.length)
                best = { anchor, text, words };
        }
        start = end;
    }
    return best;
}


__webpack_exports__.d = anchorOf;
/***/ }),

/***/ 4539:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS

// EXTERNAL MODULE: ./build/collections.js
var collections = __webpack_require__(5505);
// EXTERNAL MODULE: ./build/patch/lines.js
var patch_lines = __webpack_require__(6274);
;// CONCATENATED MODULE: ./build/patch/piece-list.js
// The pieces of a text while it is put together from an older one.

function sizeOf({ lines, from, to }) {
    return lines.offset(to) - lines.offset(from);
}
/** Goes through the older text once, from the top. */
class PieceList {
    older;
    olderEnds;
    age;
    pieces;
    /** For each piece, the line after it. */
    ends;
    /** By how many bytes it is longer than the older text. */
    growth = 0;
    length = 0;
    count = 0;
    /** The older text's next line, and the piece that has it. */
    line = 0;
    at = 0;
    constructor(older, olderEnds, splices, age) {
        this.older = older;
        this.olderEnds = olderEnds;
        this.age = age;
        this.pieces = new Array(older.length + 2 * splices);
        this.ends = new Array(older.length + 2 * splices);
    }
    /** Takes over the older text's lines above `end`. */
    keepTo(end) {
        if (this.line >= end)
            return;
        this.endLine();
        this.keep(this.nextPart(end));
        // Most pieces stay whole, and only move.
        const { older, olderEnds, pieces, ends } = this;
        const shift = this.count - this.line;
        let { at, length } = this;
        for (; at < older.length && olderEnds[at] <= end; at++, length++) {
            pieces[length] = older[at];
            ends[length] = olderEnds[at] + shift;
        }
        if (at > this.at)
            this.line = olderEnds[at - 1];
        this.count = this.line + shift;
        this.at = at;
        this.length = length;
        if (this.line < end)
            this.keep(this.nextPart(end));
    }
    dropTo(end) {
        while (this.line < end)
            this.growth -= sizeOf(this.nextPart(end));
    }
    add(lines) {
        this.endLine();
        this.keep({ lines, from: 0, to: lines.count, since: this.age });
        this.growth += lines.text.length;
    }
    close() {
        this.pieces.length = this.ends.length = this.length;
    }
    /** What the older text's next piece has left above `end`. */
    nextPart(end) {
        const piece = this.older[this.at];
        const pieceEnd = this.olderEnds[this.at];
        const from = piece.to - (pieceEnd - this.line);
        if (pieceEnd <= end)
            this.at++;
        this.line = Math.min(pieceEnd, end);
        const to = piece.to - (pieceEnd - this.line);
        return from === piece.from && to === piece.to
            ? piece
            : { lines: piece.lines, from, to, since: piece.since };
    }
    keep(piece) {
        this.pieces[this.length] = piece;
        this.ends[this.length++] = this.count += piece.to - piece.from;
    }
    /** Gives the last line a newline if it has none, since more is to follow. */
    endLine() {
        const last = this.length > 0 ? this.pieces[this.length - 1] : undefined;
        if (!last || last.to < last.lines.count)
            return;
        const { text } = last.lines;
        if (text.charCodeAt(text.length - 1) === 10)
            return;
        this.length--;
        this.count -= last.to - last.from;
        if (last.to - 1 > last.from)
            this.keep({ ...last, to: last.to - 1 });
        const lines = new patch_lines/* Lines */.q(`${last.lines.slice(last.to - 1, last.to)}\n`, 1);
        this.keep({ lines, from: 0, to: 1, since: this.age });
        this.growth++;
    }
}

// EXTERNAL MODULE: ./build/patch/anchor.js
var patch_anchor = __webpack_require__(7096);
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

;// CONCATENATED MODULE: ./build/patch/piece-search.js
// Finds lines in a file that is held as pieces. What it learns is kept, since a proof asks the same many times.




/** With more look-alikes than this, it is quicker to go through the file than to list them. */
const MOST_CANDIDATES = 1000;
/** A text this short is searched at once, and needs no index. */
const SHORT = 2000;
/** An index of a file costs about as much as trying each of its lines this often. */
const TRIES_BEFORE_INDEX = 4;
class PieceSearch {
    file;
    pieces;
    ends;
    candidates = new Map();
    index;
    tries = 0;
    /** `ends` has the line after each piece. */
    constructor(file, pieces, ends) {
        this.file = file;
        this.pieces = pieces;
        this.ends = ends;
    }
    /** As `Pieces.nearest`, for a text that is not empty, and not at `from` itself. */
    nearest(wanted, from, least, except) {
        const fits = (start) => start >= least && start !== except && this.file.hasAt(start, wanted);
        const candidates = this.index
            ? undefined
            : (0,collections/* remembered */.HK)(this.candidates, wanted, () => this.candidatesFor(wanted, MOST_CANDIDATES));
        if (candidates)
            return nearestOf(candidates, from, fits);
        // A text that stands all over the file is most likely close by.
        const { count } = this.file;
        for (let distance = 1; this.tries < TRIES_BEFORE_INDEX * count && wanted.length < SHORT; distance++) {
            if (from + distance > count && from - distance < least)
                return undefined;
            if (fits(from + distance))
                return from + distance;
            if (fits(from - distance))
                return from - distance;
            this.tries += 2;
        }
        this.index ??= new LineIndex(new patch_lines/* Lines */.q(this.file.text));
        return this.index.nearest(new patch_lines/* Lines */.q(wanted), from, least, except);
    }
    /** Where `wanted` would start for each copy of its anchor. Undefined if there are more than `most`. */
    candidatesFor(wanted, most) {
        const { anchor, text, words } = (0,patch_anchor/* anchorOf */.d)(wanted);
        const candidates = [];
        for (let at = 0; at < this.pieces.length; at++) {
            const { lines, from, to } = this.pieces[at];
            if (lines.text.length < SHORT && !lines.text.includes(words))
                continue;
            const places = lines.placesOf(text);
            for (let next = (0,collections/* firstAtLeast */.JE)(places, from); next < places.length && places[next] < to; next++) {
                if (candidates.push(this.ends[at] - (to - places[next]) - anchor) > most)
                    return undefined;
            }
        }
        return candidates;
    }
}
function nearestOf(ascending, from, fits) {
    let best;
    for (const start of ascending) {
        if (best !== undefined && start - from > Math.abs(best - from))
            break;
        if (fits(start))
            best = start;
    }
    return best;
}

;// CONCATENATED MODULE: ./build/patch/pieces.js
// A file as runs of lines from the texts that it was made of, so that an edit costs its own size and not the file's.




/** It never changes. Lines count from 0. */
class Pieces {
    pieces;
    ends;
    original;
    size;
    mayHaveCr;
    age;
    knownPlain;
    knownJoined;
    knownSearch;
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
        const { ends } = this;
        return ends.length > 0 ? ends[ends.length - 1] : 0;
    }
    get pieceCount() {
        return this.ends.length;
    }
    get text() {
        return this.pieces.map(({ lines, from, to }) => lines.slice(from, to)).join('');
    }
    /** The same text as an original of its own. */
    get joined() {
        return (this.knownJoined ??= Pieces.of(this.text));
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
            const piece = this.pieces[at];
            const shift = piece.to - this.ends[at];
            text += piece.lines.slice(line + shift, Math.min(piece.to, end + shift));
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
        return wanted === '' ? undefined : this.search.nearest(wanted, from, least, except);
    }
    /** Where a line stands. It is given without its newline, which the file's last may lack. */
    placesOf(line) {
        const places = this.search.candidatesFor(`${line}\n`, Infinity);
        return line !== '' && this.hasAt(this.count - 1, line) ? [...places, this.count - 1] : places;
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
        const list = new PieceList(this.pieces, this.ends, splices.length, age);
        let { mayHaveCr } = this;
        for (let next = 0; next < splices.length; next++) {
            const { start, removed, added, addedLines } = splices[next];
            list.keepTo(start);
            list.dropTo(start + removed);
            if (added === '')
                continue;
            list.add(new patch_lines/* Lines */.q(added, addedLines));
            mayHaveCr ||= added.includes('\r');
        }
        list.keepTo(this.count);
        list.close();
        return new Pieces(list.pieces, list.ends, this.original, this.size + list.growth, mayHaveCr, age);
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
    pieceAt(line) {
        return (0,collections/* firstAtLeast */.JE)(this.ends, line + 1);
    }
    get search() {
        return (this.knownSearch ??= new PieceSearch(this, this.pieces, this.ends));
    }
}


__webpack_exports__.q = Pieces;
/***/ }),

/***/ 1057:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5505);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9278);
/* harmony import */ var _pieces_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4539);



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
    get size() {
        return this.pieces.size;
    }
}
/** One that waits to be written. Outside the heap, the garbage collector does not copy it. */
class FinishedFile {
    bytes;
    mode;
    constructor(bytes, mode) {
        this.bytes = bytes;
        this.mode = mode;
    }
    static of(file) {
        return file instanceof FinishedFile
            ? file
            : new FinishedFile(Buffer.from(file.content, 'latin1'), file.mode);
    }
    get content() {
        return this.bytes.toString('latin1');
    }
    get size() {
        return this.bytes.length;
    }
}
const piecesOfSources = new WeakMap();
function piecesOf(file) {
    if (file instanceof PatchedFile)
        return file.pieces;
    return (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .remembered */ .HK)(piecesOfSources, file, ({ content }) => _pieces_js__WEBPACK_IMPORTED_MODULE_0__/* .Pieces */ .q.of(content));
}
function sizeOf(file) {
    return file.size ?? file.content.length;
}
function isFile(entry) {
    return typeof entry === 'object';
}
/** For a file that is not likely to be needed again. */
function release(source, path) {
    const entry = source.entry(path);
    if (!isFile(entry))
        return;
    piecesOfSources.delete(entry);
    entry.release?.();
}
/** A source with changes laid over it in memory. Changes can be taken back. */
class Tree {
    source;
    results;
    /** Null for a file that was removed. */
    changed = new Map();
    filesUnder = new Map();
    journal = [];
    /** Trees that get the same patches again and again can share their `results`. */
    constructor(source, results) {
        this.source = source;
        this.results = results;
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
            .some((name) => this.file((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .within */ .ux)(path, name)) ?? this.isFolder((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .within */ .ux)(path, name)));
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
                this.changed.set(path, FinishedFile.of(file));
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
        for (const folder of (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .ancestorsOf */ .Gw)(path)) {
            this.filesUnder.set(folder, (this.filesUnder.get(folder) ?? 0) + gained);
        }
    }
}
function sameFile(a, b) {
    if (!a || !b || a === b)
        return a === b;
    return a.mode === b.mode && sizeOf(a) === sizeOf(b) && a.content === b.content;
}


__webpack_exports__.PH = Tree;
__webpack_exports__.Pv = FinishedFile;
__webpack_exports__.Vi = sameFile;
__webpack_exports__.Xe = piecesOf;
__webpack_exports__._r = release;
__webpack_exports__.aR = PatchedFile;
__webpack_exports__.fo = isFile;
/***/ })

};

