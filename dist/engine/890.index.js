export const id = 890;
export const ids = [890];
export const modules = {

/***/ 6809:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  hX: () => (/* binding */ applyChange),
  kV: () => (/* binding */ fillsEmptyFile),
  et: () => (/* binding */ shapesOf)
});

// EXTERNAL MODULE: ./build/limits.js
var limits = __webpack_require__(5217);
// EXTERNAL MODULE: ./build/text/line-ends.js
var line_ends = __webpack_require__(4777);
// EXTERNAL MODULE: ./build/text/paths.js
var paths = __webpack_require__(9278);
// EXTERNAL MODULE: ./build/patch/lines.js
var lines = __webpack_require__(6274);
;// CONCATENATED MODULE: ./build/patch/locate.js
/** The file's line under the hunk's first old line. `file` has LF for every line end. */
function locate(file, search, { offset, frozen }) {
    const { shape, wanted, skipped, edge } = search;
    const guess = shape.start + offset;
    if (search.finds === 'block')
        return file.nearest(wanted, guess, 0);
    if (shape.length === 0)
        return guess >= frozen && guess <= file.count ? guess : undefined;
    // Context may overlap an earlier hunk's changes only if the header puts it there.
    const least = Math.max(0, frozen - shape.lead, Math.min(guess, frozen));
    if (!edge) {
        const found = file.nearest(wanted, guess + skipped, least + skipped);
        return found === undefined ? undefined : found - skipped;
    }
    const start = edge === 'start' ? 0 : file.count - shape.length;
    if (start >= least && file.hasAt(start + skipped, wanted))
        return start;
    return search.mayStay && guess >= least && file.hasAt(guess, wanted) ? guess : undefined;
}
/** Another line where a hunk that was placed at `start` fits as well, and that the earlier hunks leave open. */
function otherPlace(file, search, start, { frozen }) {
    const { shape, wanted, skipped, edge } = search;
    if (edge || wanted === '')
        return undefined;
    const found = file.nearest(wanted, start + skipped, Math.max(0, frozen - shape.lead) + skipped, start + skipped);
    return found === undefined ? undefined : found - skipped;
}

// EXTERNAL MODULE: ./build/patch/search.js
var patch_search = __webpack_require__(5861);
;// CONCATENATED MODULE: ./build/patch/apply-hunks.js




/** `shapes` are the diff's hunks in the direction that it is applied. */
function applyHunks(file, diff, shapes, maxFuzz) {
    const order = (0,patch_search/* orderByHeaders */.Y5)(shapes);
    const reordered = order && placeHunks(file.plain, diff, shapes, 0, order);
    const { landings, misfits } = reordered?.landings.length === shapes.length ? reordered : placeHunks(file.plain, diff, shapes, maxFuzz);
    const splices = [];
    for (const landing of landings) {
        const adapt = lineEndsFor(file, landing);
        for (const { at, removed, added } of landing.search.shape.edits) {
            splices.push({ start: landing.start + at, removed, added: adapt ? adapt(added) : added });
        }
    }
    return { file: file.spliced(splices), landings, misfits };
}
function placeHunks(file, diff, shapes, maxFuzz, order = shapes.keys()) {
    const landings = [];
    const misfits = [];
    const cursor = { offset: 0, frozen: 0 };
    const record = (kind, index, at, fuzz = 0, elsewhere) => {
        misfits.push({ kind, hunk: diff.hunks[index], index, at, fuzz, elsewhere });
    };
    for (const index of order) {
        const shape = shapes[index];
        let search = (0,patch_search/* searchFor */.GU)(shape, 0);
        let start = locate(file, search, cursor);
        if (start === undefined) {
            for (search of (0,patch_search/* laterSearches */.HV)(diff, shapes, index, maxFuzz)) {
                if ((start = locate(file, search, cursor)) !== undefined)
                    break;
            }
        }
        if (start === undefined)
            record('mismatch', index, shape.start + cursor.offset);
        else if (search.finds !== 'place')
            record('already', index, start);
        else {
            const elsewhere = start === shape.start ? undefined : otherPlace(file, search, start, cursor);
            if (search.fuzz > 0)
                record('fuzzy', index, start, search.fuzz);
            if (elsewhere !== undefined)
                record('ambiguous', index, start, search.fuzz, elsewhere);
            landings.push({ index, start, search });
            cursor.offset = start - shape.start;
            if (shape.edits.length > 0)
                cursor.frozen = start + shape.length - shape.trail;
        }
    }
    return { landings, misfits };
}
/** New lines go in as written if the old ones matched byte for byte. Otherwise they end like their neighbours. */
function lineEndsFor(file, { start, search }) {
    const { shape, wanted, skipped } = search;
    if (!shape.hasCr && file.plain === file)
        return undefined;
    const written = new lines/* Lines */.q(shape.before).slice(skipped, skipped + new lines/* Lines */.q(wanted).count);
    if (shape.before.includes('\n') && file.hasAt(start + skipped, written))
        return undefined;
    const beside = Math.min(start + shape.lead, file.count - 1);
    const neighbour = [beside, beside - 1]
        .map((line) => (line < 0 ? '' : file.slice(line, line + 1)))
        .find((text) => text.endsWith('\n'));
    if (neighbour === undefined)
        return undefined;
    return neighbour.endsWith('\r\n') ? (added) => (0,line_ends/* replaceLineEnds */.vG)(added, /\r?\n/, '\r\n') : line_ends/* withoutCr */.G7;
}

// EXTERNAL MODULE: ./build/patch/binary.js
var binary = __webpack_require__(8256);
// EXTERNAL MODULE: ./build/patch/misfit.js
var misfit = __webpack_require__(1619);
// EXTERNAL MODULE: ./build/patch/patch.js
var patch = __webpack_require__(4119);
// EXTERNAL MODULE: ./build/patch/pieces.js + 2 modules
var patch_pieces = __webpack_require__(1862);
// EXTERNAL MODULE: ./build/patch/shape.js
var shape = __webpack_require__(2188);
// EXTERNAL MODULE: ./build/patch/tree.js
var patch_tree = __webpack_require__(1057);
;// CONCATENATED MODULE: ./build/patch/apply-change.js










const EMPTY = patch_pieces/* Pieces */.q.of('');
/** A plan needs each change's shapes once, and keeping them all would double its memory. A proof comes back for more. */
const knownShapes = new WeakMap();
const MAKINGS_BEFORE_KEEPING = 2;
let latest;
function shapesOf(change) {
    if (latest?.change === change)
        return latest.shapes;
    const known = knownShapes.get(change) ?? 0;
    if (typeof known !== 'number')
        return known;
    const shapes = change.hunks.map((hunk) => (0,shape/* shapeOf */.F5)(hunk, change.reverse));
    knownShapes.set(change, known < MAKINGS_BEFORE_KEEPING ? known + 1 : shapes);
    latest = { change, shapes };
    return shapes;
}
/** Makes as much of the change as fits, and records the rest. `origin` is what a rename or copy starts from. */
function applyChange(application, change, origin) {
    const { tree, misfits } = application;
    const { action, paths } = change;
    const moves = action === 'rename' || action === 'copy';
    const path = moves || paths.length === 1 ? paths[0] : (paths.find((name) => tree.file(name)) ?? paths[0]);
    const target = moves ? paths[1] : path;
    const fail = (kind, where = path) => void misfits.push({ kind, change, path: where });
    const old = origin ?? tree.file(path);
    if (!old) {
        const obstacle = obstacleAbove(tree, path);
        if (obstacle)
            return fail(...obstacle);
        if (action === 'delete' || (action === 'rename' && hasResult(tree.file(target), change))) {
            return fail('done');
        }
        if (action !== 'create' && !(action === 'modify' && fillsEmptyFile(change)))
            return fail('missing');
    }
    else if (action === 'create') {
        const made = newContent({ tree, fuzz: 0, misfits: [] }, change, path, EMPTY);
        if (made && (0,line_ends/* withoutCr */.G7)(made.text) === (0,line_ends/* withoutCr */.G7)(old.content))
            return fail('done');
        if ((0,patch_tree/* piecesOf */.Xe)(old).size > 0 || change.to.mode === patch/* LINK */.ps)
            return fail('exists');
    }
    else if (old.mode === patch/* LINK */.ps && change.from.mode !== patch/* LINK */.ps && (change.hunks.length > 0 || change.to.mode)) {
        return fail('is-link');
    }
    if (!old || moves) {
        const obstacle = obstacleAbove(tree, target);
        if (obstacle)
            return fail(...obstacle);
        if (tree.file(target))
            return fail('exists', target);
        if (tree.isFolder(target))
            return fail('is-folder', target);
    }
    if (action === 'delete' && isNamedById(old, change))
        return tree.set(path, null);
    const recorded = misfits.length;
    const pieces = newContent(application, change, path, old ? (0,patch_tree/* piecesOf */.Xe)(old) : EMPTY);
    const rejected = misfits.length > recorded && misfits.slice(recorded).some(misfit/* isReject */.U);
    if (!pieces || (rejected && (action === 'delete' || !old)))
        return;
    if (pieces.size > limits/* LIMITS */.b.fileBytes.most)
        return fail('too-large');
    if (action === 'delete')
        return pieces.size === 0 ? tree.set(path, null) : fail('leftover');
    // With both sides dated 1970, only the file tells a deletion from the loss of its first lines.
    if (action === 'modify' && change.to.dated1970 && pieces.size === 0)
        return tree.set(path, null);
    if (action === 'rename' && !origin)
        tree.set(path, null);
    const setsMode = change.to.mode !== change.from.mode;
    const mode = (setsMode ? change.to.mode : undefined) ?? old?.mode ?? change.to.mode ?? patch/* REGULAR */.N9;
    tree.set(target, new patch_tree/* PatchedFile */.aR(old ? pieces : patch_pieces/* Pieces */.q.of(pieces.text), mode));
}
/** Whether the file has all that a rename does besides giving it its name. */
function hasResult(file, { hunks, reverse, from, to }) {
    if (!file || (to.mode !== from.mode && to.mode !== file.mode))
        return false;
    if (to.binary)
        return to.blobId !== undefined && (0,binary/* hasBlobId */.dq)(file.content, to.blobId);
    const undo = hunks.map((hunk) => (0,shape/* shapeOf */.F5)(hunk, !reverse));
    return !applyHunks((0,patch_tree/* piecesOf */.Xe)(file), { hunks, reverse: !reverse }, undo, 0).misfits.some(misfit/* isReject */.U);
}
/** `git diff -D` gives a deleted file's id in place of its lines. */
function isNamedById(file, { hunks, from, to }) {
    const id = from.blobId;
    if (hunks.length > 0 || to.binary || id === undefined)
        return false;
    return (0,binary/* hasBlobId */.dq)(file.content, id) || (0,binary/* hasBlobId */.dq)((0,line_ends/* withoutCr */.G7)(file.content), id);
}
function obstacleAbove(tree, path) {
    for (const folder of (0,paths/* ancestorsOf */.Gw)(path)) {
        const file = tree.file(folder);
        if (file)
            return [file.mode === patch/* LINK */.ps ? 'under-link' : 'under-file', folder];
        if (tree.source.entry(folder) === 'submodule')
            return ['under-submodule', folder];
    }
    return undefined;
}
/** `@@ -0,0 +1,n @@` alone, which is how some tools write a new file. */
function fillsEmptyFile(change) {
    const [only, ...others] = shapesOf(change);
    return only?.length === 0 && only.start === 0 && others.length === 0;
}
function newContent(application, change, path, file) {
    const { misfits, watch } = application;
    const fail = (kind) => void misfits.push({ kind, change, path });
    const { from, to } = change;
    if (to.binary) {
        const content = file.text;
        const matches = (text, id) => !id || (/^0+$/.test(id) ? text === '' : (0,binary/* hasBlobId */.dq)(text, id));
        if (!matches(content, from.blobId))
            return fail(matches(content, to.blobId) ? 'done' : 'other-bytes');
        const result = (0,binary/* applyBinary */.UE)(content, to.binary);
        return result !== undefined && matches(result, to.blobId) ? patch_pieces/* Pieces */.q.of(result) : fail('other-bytes');
    }
    const shapes = shapesOf(change);
    if (shapes[0]?.length === 0 && file.size > 0 && fillsEmptyFile(change)) {
        if ((0,line_ends/* withoutCr */.G7)(file.text) === (0,line_ends/* withoutCr */.G7)(shapes[0].after))
            return fail('done');
        if (change.hasContext)
            return fail('exists');
    }
    const result = applyHunks(file, change, shapes, change.action === 'delete' ? 0 : application.fuzz);
    for (const misfit of result.misfits)
        misfits.push({ ...misfit, change, path, file });
    watch?.(change, file, result.landings);
    return result.file;
}


/***/ }),

/***/ 3890:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ applyPatch)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5505);
/* harmony import */ var _apply_change_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6809);


/** Puts on every hunk that fits. The misfits tell of the others, and of those whose place is in doubt. */
function applyPatch(tree, changes, fuzz, watch) {
    const application = { tree, fuzz, misfits: [], watch };
    if (changes.every(({ action }) => action === 'modify')) {
        for (const change of changes)
            (0,_apply_change_js__WEBPACK_IMPORTED_MODULE_0__/* .applyChange */ .hX)(application, change);
        return application.misfits;
    }
    const sections = new Map();
    for (const change of changes)
        (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .addTo */ .DN)(sections, change.section, change);
    for (const section of sections.values())
        applyTogether(application, section);
    return application.misfits;
}
/**
 * The changes of one git diff happen at once: renames and copies read the tree as it was before any
 * of them, and files go before others take their place. Diffs that were joined still follow each other.
 */
function applyTogether(application, changes) {
    const { tree } = application;
    const origins = new Map();
    const edited = new Set();
    const named = new Set();
    const first = new Set();
    for (const change of changes) {
        const { action, paths } = change;
        const readsOldTree = action === 'copy' || (action === 'rename' && !edited.has(paths[0]));
        const origin = readsOldTree ? tree.file(paths[0]) : undefined;
        if (origin)
            origins.set(change, origin);
        if (action === 'delete' && !named.has(paths[0]))
            first.add(change);
        for (const path of paths)
            named.add(path);
        if (action === 'modify')
            for (const path of paths)
                edited.add(path);
    }
    for (const { action, paths } of origins.keys())
        if (action === 'rename')
            tree.set(paths[0], null);
    for (const change of first)
        (0,_apply_change_js__WEBPACK_IMPORTED_MODULE_0__/* .applyChange */ .hX)(application, change);
    for (const change of changes) {
        if (!first.has(change))
            (0,_apply_change_js__WEBPACK_IMPORTED_MODULE_0__/* .applyChange */ .hX)(application, change, origins.get(change));
    }
}


/***/ }),

/***/ 1619:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ isThere),
/* harmony export */   U: () => (/* binding */ isReject)
/* harmony export */ });
/** Whether it did not go on at all. */
function isReject({ kind }) {
    return kind !== 'fuzzy' && kind !== 'ambiguous';
}
/** Whether the source seems to have that part of the patch already. */
function isThere({ kind }) {
    return kind === 'already' || kind === 'done';
}


/***/ }),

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

/***/ 5861:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GU: () => (/* binding */ searchFor),
/* harmony export */   HV: () => (/* binding */ laterSearches),
/* harmony export */   Y5: () => (/* binding */ orderByHeaders)
/* harmony export */ });
/* harmony import */ var _text_line_ends_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4777);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6274);
/* harmony import */ var _shape_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2188);
// What is looked for to place a hunk, and in which order. The matcher and the proof both follow this.



const DEFINITION = /^[\w@]|^\s*((public|private|protected|static|async|pub|export) |(def|function|func|fn|class|sub) \w)/;
/** A block of this many lines with words is no idiom, wherever it stands. */
const LONG_BLOCK = 8;
const knownSearches = new WeakMap();
function searchFor(shape, fuzz, finds = 'place') {
    const { lead, trail, length } = shape;
    // Fuzz takes from the longer end first.
    const skipFirst = fuzz + lead - Math.max(lead, trail);
    const skipLast = fuzz + trail - Math.max(lead, trail);
    const skipped = Math.max(0, skipFirst);
    const end = Math.max(skipped, length - (shape.firmTail ? 0 : Math.max(0, skipLast)));
    const before = shape.hasCr ? (0,_text_line_ends_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutCr */ .G7)(shape.before) : shape.before;
    return {
        finds,
        shape,
        fuzz,
        wanted: end - skipped === length ? before : new _lines_js__WEBPACK_IMPORTED_MODULE_2__/* .Lines */ .q(before).slice(skipped, end),
        skipped,
        edge: skipFirst < 0 && shape.start === 0 ? 'start' : skipLast < 0 ? 'end' : undefined,
        mayStay: fuzz === 0 && lead > 0 && trail > 0,
    };
}
/** What to try in turn if hunk `index` has no exact place. More fuzz could put a change that is there in again. */
function laterSearches({ hunks, reverse }, shapes, index, maxFuzz) {
    const known = knownSearches.get(shapes[index]);
    if (known?.maxFuzz === maxFuzz)
        return known.searches;
    const shape = shapes[index];
    const undo = (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .shapeOf */ .F5)(hunks[index], !reverse);
    const linesOf = ({ wanted }) => new _lines_js__WEBPACK_IMPORTED_MODULE_2__/* .Lines */ .q(wanted).count;
    const onlyRemoves = shape.edits.every(({ added }) => added === '');
    const searches = [];
    let waiting = [];
    for (let fuzz = 0; fuzz <= Math.min(maxFuzz, Math.max(shape.lead, shape.trail)); fuzz++) {
        if (fuzz > 0) {
            const place = searchFor(shape, fuzz);
            searches.push(...waiting.filter((result) => linesOf(result) > linesOf(place)), place);
            waiting = waiting.filter((result) => !searches.includes(result));
        }
        const result = fuzz === 0 || index === 0 ? searchFor(undo, fuzz, 'result') : undefined;
        // A deletion's result is mere context. Unless that is whole and telling, the match of more lines is believed.
        if (result?.wanted)
            (onlyRemoves && (fuzz > 0 || repeatsContext(shape)) ? waiting : searches).push(result);
        if (fuzz === 0)
            searches.push(...newBlocksOf(shape, shapes));
    }
    searches.push(...waiting);
    knownSearches.set(shape, { maxFuzz, searches });
    return searches;
}
/** The removed lines end as the context above them does, or start as that below, so the result shows before the change. */
function repeatsContext({ before, after, length, lead, trail }) {
    return length > lead + trail && before.includes(after);
}
/** The new functions and the like of a hunk, which no file should get twice. One that the diff only moves is not new. */
function newBlocksOf(shape, shapes) {
    return shape.edits.flatMap(({ removed, added }) => {
        const lines = removed > 0 ? [] : (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .splitLines */ .uz)(added);
        const hasWords = (line) => /\w/.test(line);
        const block = lines.slice(lines.findIndex(hasWords), lines.findLastIndex((line) => line.trim() !== '') + 1);
        const worded = block.filter(hasWords);
        const defines = worded.length > 1 && worded.slice(0, -1).some((line) => DEFINITION.test(line));
        if (!defines && worded.length < LONG_BLOCK)
            return [];
        const wanted = `${block.join('\n')}\n`;
        if (shapes.some(({ before }) => (0,_text_line_ends_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutCr */ .G7)(before).includes(wanted)))
            return [];
        return [{ finds: 'block', shape, fuzz: 0, wanted, skipped: 0, edge: undefined, mayStay: false }];
    });
}
/** The hunks by the lines that their headers give, if they are not written in that order. */
function orderByHeaders(shapes) {
    if (shapes.every(({ start }, at) => at === 0 || start >= shapes[at - 1].start))
        return undefined;
    return [...shapes.keys()].sort((a, b) => shapes[a].start - shapes[b].start);
}


/***/ }),

/***/ 2188:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F5: () => (/* binding */ shapeOf),
/* harmony export */   uz: () => (/* binding */ splitLines)
/* harmony export */ });
/* unused harmony export Shape */
/* harmony import */ var _text_line_ends_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4777);
// Takes a hunk apart into its two sides and its edits.

/** A hunk taken apart, in the direction that it is applied. */
class Shape {
    hunk;
    reverse;
    before;
    length;
    edits;
    hasCr;
    /** Context lines before the first change and after the last. */
    lead;
    trail;
    /** The line where the header puts it, counted from 0. */
    start;
    /** Its last lines are only assumed to be blank, so fuzz may not excuse them. */
    firmTail;
    knownAfter;
    constructor(hunk, reverse, 
    /** The lines that the file should have, and how many they are. */
    before, length, edits, hasCr) {
        this.hunk = hunk;
        this.reverse = reverse;
        this.before = before;
        this.length = length;
        this.edits = edits;
        this.hasCr = hasCr;
        const last = edits.at(-1);
        const first = reverse ? hunk.newStart : hunk.oldStart;
        this.lead = edits[0]?.at ?? length;
        this.trail = last ? length - last.at - last.removed : length;
        // A header without old lines names the line before the gap.
        this.start = length === 0 ? first : Math.max(0, first - 1);
        this.firmTail = hunk.blankTail > 0;
    }
    /** The lines that the file has afterwards. A hunk that fits needs only its edits. */
    get after() {
        return (this.knownAfter ??= shapeOf(this.hunk, !this.reverse).before);
    }
}
const [NEWLINE, SPACE, PLUS, MINUS, BACKSLASH] = Buffer.from('\n +-\\');
/** Nearly every hunk fits, which spares two allocations for each. */
const SCRATCH = [0, 1].map(() => Buffer.allocUnsafeSlow(64 * 1024));
function bufferFor(size, use) {
    return size <= SCRATCH[use].length ? SCRATCH[use] : Buffer.allocUnsafe(size);
}
/** It works on bytes, since a string for each line would not fit in memory for the largest patches. */
function shapeOf(hunk, reverse) {
    let text = hunk.body === '' || hunk.body.endsWith('\n') ? hunk.body : `${hunk.body}\n`;
    if (hunk.crlf)
        text = (0,_text_line_ends_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutCr */ .G7)(text);
    if (hunk.blankTail > 0)
        text += '\n'.repeat(hunk.blankTail);
    const size = text.length;
    // The old side is gathered in place, behind the line that is being read.
    const old = bufferFor(size, 0);
    const added = bufferFor(size, 1);
    old.write(text, 'latin1');
    const adds = reverse ? MINUS : PLUS;
    const edits = [];
    const addedEnds = [];
    let edit;
    let lacksNewline = false;
    let [length, oldSize, addedSize] = [0, 0, 0];
    for (let at = 0; at < size;) {
        const mark = old[at];
        if (mark === BACKSLASH) {
            while (old[at++] !== NEWLINE)
                ;
            continue;
        }
        if (mark !== PLUS && mark !== MINUS)
            edit = undefined;
        else if (!edit) {
            edits.push((edit = { at: length, removed: 0, added: '' }));
            addedEnds.push(addedSize);
        }
        // Editors take the space off a context line that is blank or starts with a tab.
        if (edit || mark === SPACE)
            at++;
        if (mark === adds) {
            while ((added[addedSize++] = old[at++]) !== NEWLINE)
                ;
            if (at < size && old[at] === BACKSLASH)
                addedSize--;
            addedEnds[edits.length - 1] = addedSize;
        }
        else {
            while ((old[oldSize++] = old[at++]) !== NEWLINE)
                ;
            // Only the last line can lack its newline. Any other would run into the next, and leave one line unchecked.
            lacksNewline = at < size && old[at] === BACKSLASH;
            length++;
            if (edit)
                edit.removed++;
        }
    }
    // An empty line without its newline would be no line.
    if (lacksNewline && oldSize > 1 && old[oldSize - 2] !== NEWLINE)
        oldSize--;
    const allAdded = addedSize > 0 ? added.toString('latin1', 0, addedSize) : '';
    edits.forEach((each, index) => (each.added = allAdded.slice(index && addedEnds[index - 1], addedEnds[index])));
    return new Shape(hunk, reverse, old.toString('latin1', 0, oldSize), length, edits, text.includes('\r'));
}
/** Lines without their line ends. */
function splitLines(text) {
    const lines = (0,_text_line_ends_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutCr */ .G7)(text).split('\n');
    if (lines.at(-1) === '')
        lines.pop();
    return lines;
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


/***/ })

};

