export const id = 565;
export const ids = [565];
export const modules = {

/***/ 4212:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ keyOf),
/* harmony export */   Z: () => (/* binding */ groupFiles)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5505);
/* harmony import */ var _guards_condition_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6558);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9278);



/** Ties the files of a rename or copy, the names that a file may have, and a file to a folder of its name. */
function groupFiles(patches) {
    const sets = new _collections_js__WEBPACK_IMPORTED_MODULE_1__/* .DisjointSets */ .yw();
    const touched = new Set();
    for (const { changes } of patches) {
        for (const { paths } of changes) {
            for (const path of paths) {
                touched.add(path);
                if (path !== paths[0])
                    sets.join(paths[0], path);
            }
        }
    }
    for (const path of touched) {
        for (const folder of (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .ancestorsOf */ .Gw)(path))
            if (touched.has(folder))
                sets.join(folder, path);
    }
    const groups = new Map();
    for (const patch of patches) {
        for (const change of patch.changes) {
            const steps = (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .remembered */ .HK)(groups, sets.leaderOf(change.paths[0]), () => []);
            const last = steps.at(-1);
            if (last?.patch === patch)
                last.changes.push(change);
            else
                steps.push({ patch, changes: [change] });
        }
    }
    return [...groups].map(([path, steps]) => ({
        path,
        steps,
        conditions: (0,_guards_condition_js__WEBPACK_IMPORTED_MODULE_0__/* .openConditions */ .nM)(steps.map(({ patch }) => patch.entry.condition)),
    }));
}
function keyOf(conditions) {
    return conditions.map(({ key }) => key).join('\n');
}


/***/ }),

/***/ 3593:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   XF: () => (/* binding */ hasConflict),
/* harmony export */   wG: () => (/* binding */ pathsOf),
/* harmony export */   wP: () => (/* binding */ isWhole)
/* harmony export */ });
/** Whether all of the patch is known, so that applying it loses nothing. */
function isWhole({ entry, absence, problems }) {
    return !absence && problems.length === 0 && !entry.hasBadOption;
}
function hasConflict({ problems }) {
    return problems.some(({ rule }) => rule === 'merge-conflict');
}
function pathsOf(patches) {
    const paths = new Set();
    for (const { changes } of patches) {
        for (const change of changes)
            for (const path of change.paths)
                paths.add(path);
    }
    return [...paths];
}


/***/ }),

/***/ 6809:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ applyChange),
  e: () => (/* binding */ shapesOf)
});

// EXTERNAL MODULE: ./build/limits.js
var limits = __webpack_require__(5217);
// EXTERNAL MODULE: ./build/text/line-ends.js
var line_ends = __webpack_require__(4777);
// EXTERNAL MODULE: ./build/text/paths.js
var paths = __webpack_require__(9278);
// EXTERNAL MODULE: ./build/patch/lines.js + 1 modules
var patch_lines = __webpack_require__(3060);
;// CONCATENATED MODULE: ./build/patch/locate.js


/** Places hunks in one file by the rules of GNU patch. */
class Locator {
    lines;
    plain;
    constructor(content) {
        this.lines = new patch_lines/* Lines */.q(content);
    }
    /** The file with LF for every line end. It has the same line numbers. */
    get plainLines() {
        return (this.plain ??= this.lines.text.includes('\r')
            ? new patch_lines/* Lines */.q((0,line_ends/* withoutCr */.G)(this.lines.text))
            : this.lines);
    }
    /** `frozen` is the first line that earlier hunks have not dealt with. */
    place(shape, guess, frozen, fuzz) {
        const exact = search(this.lines, shape.before, shape, guess, frozen, fuzz);
        if (exact === guess)
            return { start: exact, otherLineEnds: false };
        const mayDiffer = shape.hasCr || this.plainLines !== this.lines;
        const loose = mayDiffer
            ? search(this.plainLines, (0,line_ends/* withoutCr */.G)(shape.before), shape, guess, frozen, fuzz)
            : undefined;
        // A look-alike with the same line ends must not win over the right place with others.
        const start = loose ?? exact;
        return start === undefined ? undefined : { start, otherLineEnds: start !== exact };
    }
}
/** How many of the `context` lines at one end are ignored. Fuzz takes from the longer end first. */
function ignored(context, { lead, trail }, fuzz) {
    return fuzz + context - Math.max(lead, trail);
}
/** Whether any line is left to compare at this fuzz. */
function comparesLines(shape, fuzz) {
    return (shape.length >
        Math.max(0, ignored(shape.lead, shape, fuzz)) + Math.max(0, ignored(shape.trail, shape, fuzz)));
}
function search(lines, before, shape, guess, frozen, fuzz) {
    const { lead, trail, length } = shape;
    if (length === 0)
        return guess >= frozen && lines.hasAt(guess, '') ? guess : undefined;
    // Context may overlap an earlier hunk's changes only if the header puts it there.
    const least = Math.max(0, frozen - lead, Math.min(guess, frozen));
    const whole = fuzz === 0 && lead > 0 && trail > 0;
    if (whole && lead === trail && guess >= least && lines.hasAt(guess, before))
        return guess;
    // An end with less context than the other was cut by the file's edge, and belongs there until fuzz evens them.
    const skipFirst = ignored(lead, shape, fuzz);
    const skipLast = ignored(trail, shape, fuzz);
    const first = Math.max(0, skipFirst);
    const last = shape.firmTail ? 0 : Math.max(0, skipLast);
    const wanted = first + last === 0 ? before : new patch_lines/* Lines */.q(before).slice(first, length - last);
    const edge = skipFirst < 0 && shape.start === 0 ? 0 : skipLast < 0 ? lines.count - length : undefined;
    if (edge === undefined) {
        const found = lines.nearest(wanted, guess + first, least + first);
        return found === undefined ? undefined : found - first;
    }
    if (edge >= least && lines.hasAt(edge + first, wanted))
        return edge;
    return whole && guess >= least && lines.hasAt(guess, before) ? guess : undefined;
}

// EXTERNAL MODULE: ./build/patch/shape.js
var patch_shape = __webpack_require__(2188);
;// CONCATENATED MODULE: ./build/patch/apply-hunks.js



const MOST_FAILURES = 10;
/** `shapes` are the hunks in the direction that `reverse` gives. */
function applyHunks(content, hunks, shapes, reverse, maxFuzz) {
    const locator = new Locator(content);
    const { lines } = locator;
    const notes = [];
    const output = new Output();
    let frozen = 0;
    let copied = 0;
    let drift = 0;
    let failures = 0;
    for (let index = 0; index < hunks.length && failures < MOST_FAILURES; index++) {
        const hunk = hunks[index];
        const shape = shapes[index];
        const guess = shape.start + drift;
        const mostFuzz = Math.min(maxFuzz, Math.max(shape.lead, shape.trail));
        let placed;
        let undone;
        let fuzz = 0;
        for (; fuzz <= mostFuzz; fuzz++) {
            if ((placed = locator.place(shape, guess, frozen, fuzz)))
                break;
            // More fuzz could put a change that is already there in a second time.
            if (fuzz === 0 || index === 0) {
                undone = placeUndone(locator, (0,patch_shape/* shapeOf */.F)(hunk, !reverse), drift, frozen, fuzz);
            }
            if (undone)
                break;
        }
        if (!placed) {
            notes.push({ kind: undone ? 'already' : 'mismatch', hunk, index, at: undone?.start ?? guess, fuzz: 0 });
            failures++;
            continue;
        }
        if (fuzz > 0)
            notes.push({ kind: 'fuzzy', hunk, index, at: placed.start, fuzz });
        drift = placed.start - shape.start;
        const adapt = lineEndsFor(locator, shape, placed);
        for (const { at, removed, added } of shape.edits) {
            output.add(content.slice(copied, lines.offset(placed.start + at)));
            output.add(adapt ? adapt(added) : added);
            frozen = placed.start + at + removed;
            copied = lines.offset(frozen);
        }
    }
    if (failures > 0)
        return { content: undefined, notes: notes.filter(({ kind }) => kind !== 'fuzzy') };
    output.add(content.slice(copied));
    return { content: output.text, notes };
}
/** Where the hunk's result already stands. A result with no lines left to compare proves nothing. */
function placeUndone(locator, undo, drift, frozen, fuzz) {
    if (!comparesLines(undo, fuzz))
        return undefined;
    return locator.place(undo, undo.start + drift, frozen, fuzz);
}
/** New lines go in as written if the old ones matched byte for byte. Otherwise they end like their neighbours. */
function lineEndsFor({ lines }, shape, placed) {
    if (!placed.otherLineEnds && shape.before.includes('\n'))
        return undefined;
    const beside = Math.min(placed.start + shape.lead, lines.count - 1);
    const neighbour = [beside, beside - 1]
        .map((line) => (line < 0 ? '' : lines.slice(line, line + 1)))
        .find((text) => text.endsWith('\n'));
    if (neighbour === undefined)
        return undefined;
    return neighbour.endsWith('\r\n') ? (added) => (0,line_ends/* replaceLineEnds */.v)(added, /\r?\n/, '\r\n') : line_ends/* withoutCr */.G;
}
/** Joins runs of lines. A run without a final newline gets one if more follows. */
class Output {
    text = '';
    open = false;
    add(lines) {
        if (lines === '')
            return;
        this.text += this.open ? `\n${lines}` : lines;
        this.open = !lines.endsWith('\n');
    }
}

// EXTERNAL MODULE: ./build/patch/binary.js
var binary = __webpack_require__(8256);
// EXTERNAL MODULE: ./build/patch/patch.js
var patch = __webpack_require__(4119);
;// CONCATENATED MODULE: ./build/patch/apply-change.js







// A proof applies the changes of one file many times over, and then never again.
const recentShapes = new Map();
const MOST_RECENT = 512;
function shapesOf(change) {
    let shapes = recentShapes.get(change);
    if (shapes)
        return shapes;
    if (recentShapes.size >= MOST_RECENT)
        recentShapes.clear();
    recentShapes.set(change, (shapes = change.hunks.map((hunk) => (0,patch_shape/* shapeOf */.F)(hunk, change.reverse))));
    return shapes;
}
/** Makes the change in the tree, or leaves the tree alone and notes why. `origin` is what a rename or copy starts from. */
function applyChange(tree, change, fuzz, notes, origin) {
    const { action, paths } = change;
    const moves = action === 'rename' || action === 'copy';
    const path = moves || paths.length === 1 ? paths[0] : (paths.find((name) => tree.file(name)) ?? paths[0]);
    const target = moves ? paths[1] : path;
    const fail = (kind, where = path) => void notes.push({ kind, change, path: where });
    const old = origin ?? tree.file(path);
    if (!old) {
        const obstacle = obstacleAbove(tree, path);
        if (obstacle)
            return fail(...obstacle);
        const gone = action === 'delete' || (action === 'rename' && tree.file(target));
        if (gone)
            return fail('done');
        if (action !== 'create' && !(action === 'modify' && fillsEmptyFile(change)))
            return fail('missing');
    }
    else if (action === 'create') {
        const made = newContent(change, path, '', 0, []);
        return fail(made !== undefined && (0,line_ends/* withoutCr */.G)(made) === (0,line_ends/* withoutCr */.G)(old.content) ? 'done' : 'exists');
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
    const content = newContent(change, path, old?.content ?? '', action === 'delete' ? 0 : fuzz, notes);
    if (content === undefined)
        return;
    if (content.length > limits/* LIMITS */.b.fileBytes.most)
        return fail('too-large');
    if (action === 'delete')
        return content === '' ? tree.set(path, null) : fail('leftover');
    if (action === 'rename' && !origin)
        tree.set(path, null);
    const setsMode = change.to.mode !== change.from.mode;
    tree.set(target, {
        content,
        mode: (setsMode ? change.to.mode : undefined) ?? old?.mode ?? change.to.mode ?? patch/* REGULAR */.N9,
    });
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
function newContent(change, path, content, fuzz, notes) {
    const fail = (kind) => void notes.push({ kind, change, path });
    const { from, to } = change;
    if (to.binary) {
        const matches = (text, id) => !id || (/^0+$/.test(id) ? text === '' : (0,binary/* hasBlobId */.dq)(text, id));
        if (!matches(content, from.blobId))
            return fail(matches(content, to.blobId) ? 'done' : 'other-bytes');
        const result = (0,binary/* applyBinary */.UE)(content, to.binary);
        return result !== undefined && matches(result, to.blobId) ? result : fail('other-bytes');
    }
    const hunkShapes = shapesOf(change);
    if (hunkShapes[0]?.length === 0 && content !== '' && fillsEmptyFile(change)) {
        if ((0,line_ends/* withoutCr */.G)(content) === (0,line_ends/* withoutCr */.G)(hunkShapes[0].after))
            return fail('done');
        if (change.hasContext)
            return fail('exists');
    }
    const result = applyHunks(content, change.hunks, hunkShapes, change.reverse, fuzz);
    for (const note of result.notes)
        notes.push({ ...note, change, path, content });
    return result.content;
}


/***/ }),

/***/ 3890:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ applyPatch)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5505);
/* harmony import */ var _apply_change_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6809);


/** Makes every change that can be made. The notes tell of the others, and of fuzz. */
function applyPatch(tree, changes, fuzz) {
    const notes = [];
    if (changes.every(({ action }) => action === 'modify')) {
        for (const change of changes)
            (0,_apply_change_js__WEBPACK_IMPORTED_MODULE_0__/* .applyChange */ .h)(tree, change, fuzz, notes);
        return notes;
    }
    const sections = new Map();
    for (const change of changes)
        (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .addTo */ .DN)(sections, change.section, change);
    for (const section of sections.values())
        applyTogether(tree, section, fuzz, notes);
    return notes;
}
/**
 * The changes of one git diff happen at once: renames and copies read the tree as it was before any
 * of them, and files go before others take their place. Diffs that were joined still follow each other.
 */
function applyTogether(tree, changes, fuzz, notes) {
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
        (0,_apply_change_js__WEBPACK_IMPORTED_MODULE_0__/* .applyChange */ .h)(tree, change, fuzz, notes);
    for (const change of changes) {
        if (!first.has(change))
            (0,_apply_change_js__WEBPACK_IMPORTED_MODULE_0__/* .applyChange */ .h)(tree, change, fuzz, notes, origins.get(change));
    }
}


/***/ }),

/***/ 8256:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UE: () => (/* binding */ applyBinary),
/* harmony export */   Xc: () => (/* binding */ namesEmptyBlob),
/* harmony export */   dq: () => (/* binding */ hasBlobId),
/* harmony export */   rP: () => (/* binding */ readBinaryHunks)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8522);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5217);
/* harmony import */ var _decode_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8403);




const BASE85 = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+-;<=>?@^_`{|}~';
const LENGTHS = BASE85.slice(10, 62);
const DIGITS = Int8Array.from({ length: 256 }, (_, code) => BASE85.indexOf(String.fromCharCode(code)));
/** Reads what follows `GIT binary patch`: the hunk that goes forward, then the one that goes back. */
function readBinaryHunks(reader, diff) {
    reader.advance();
    diff.new.binary = readBinaryHunk(reader);
    if (diff.new.binary && /^(literal|delta) /.test(reader.content))
        diff.old.binary = readBinaryHunk(reader);
}
function readBinaryHunk(reader) {
    const { line, patch } = reader;
    const damaged = () => void reader.reportDamage('The binary data is damaged. Make the patch again with "git diff --binary".', line);
    const header = /^(literal|delta) (\d+)$/.exec(reader.content);
    if (!header)
        return damaged();
    const size = Number(header[2]);
    if (patch.binaryBytes + size > _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.patchBytes.most) {
        return void patch.problems.push((0,_decode_js__WEBPACK_IMPORTED_MODULE_3__/* .tooLarge */ .g)('patchBytes', line));
    }
    patch.binaryBytes += size;
    const rows = [];
    for (reader.advance(); !reader.done && reader.mark !== ''; reader.advance()) {
        const row = decodeRow(reader.content);
        if (!row)
            return damaged();
        rows.push(row);
    }
    reader.advance();
    const hunk = {
        kind: header[1] === 'delta' ? 'delta' : 'literal',
        size,
        deflated: Buffer.concat(rows),
    };
    return inflate(hunk) ? hunk : damaged();
}
function decodeRow(row) {
    const length = LENGTHS.indexOf(row.charAt(0)) + 1;
    const groups = Math.ceil(length / 4);
    if (length === 0 || row.length !== 1 + 5 * groups)
        return undefined;
    const bytes = Buffer.allocUnsafe(4 * groups);
    for (let group = 0; group < groups; group++) {
        let value = 0;
        for (let at = 1 + 5 * group; at < 6 + 5 * group; at++) {
            const digit = DIGITS[row.charCodeAt(at)] ?? -1;
            if (digit < 0)
                return undefined;
            value = value * 85 + digit;
        }
        if (value > 0xffffffff)
            return undefined;
        bytes.writeUInt32BE(value, 4 * group);
    }
    return bytes.subarray(0, length);
}
function inflate({ deflated, size }) {
    try {
        const data = (0,node_zlib__WEBPACK_IMPORTED_MODULE_1__.inflateSync)(deflated, { maxOutputLength: Math.max(size, 1) });
        return data.length === size ? data : undefined;
    }
    catch {
        return undefined;
    }
}
/** The new content, or undefined if the hunk was not made for `content`. */
function applyBinary(content, hunk) {
    const data = inflate(hunk);
    const result = data && hunk.kind === 'delta' ? applyDelta(Buffer.from(content, 'latin1'), data) : data;
    return result?.toString('latin1');
}
/** A delta is two sizes, then steps that each copy from the base or insert their own bytes. */
function applyDelta(base, delta) {
    let at = 0;
    const readSize = () => {
        let size = 0;
        for (let scale = 1, byte = 0x80; byte & 0x80; scale *= 128) {
            size += ((byte = delta[at++] ?? 0) & 0x7f) * scale;
        }
        return size;
    };
    const readSparse = (present) => {
        let value = 0;
        for (let bit = 0; bit < 4; bit++)
            if (present & (1 << bit))
                value += (delta[at++] ?? 0) * 256 ** bit;
        return value;
    };
    if (readSize() !== base.length)
        return undefined;
    const size = readSize();
    if (!(size <= _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.fileBytes.most))
        return undefined;
    const result = Buffer.alloc(size);
    let filled = 0;
    while (at < delta.length) {
        const step = delta[at++];
        const copies = step >= 0x80;
        const from = copies ? readSparse(step & 0x0f) : at;
        const length = copies ? readSparse((step >> 4) & 0x07) || 0x10000 : step;
        const origin = copies ? base : delta;
        if (length === 0 || from + length > origin.length || filled + length > size)
            return undefined;
        filled += origin.copy(result, filled, from, from + length);
        if (!copies)
            at += length;
    }
    return filled === size ? result : undefined;
}
function blobIdOf(content, algorithm) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(algorithm).update(`blob ${content.length}\0`).update(content, 'latin1').digest('hex');
}
/** Whether git would give `content` this id, which may be cut short. */
function hasBlobId(content, id) {
    return blobIdOf(content, id.length > 40 ? 'sha256' : 'sha1').startsWith(id);
}
/** True also for the id of zeros, which stands for no file. */
function namesEmptyBlob(id) {
    return /^(0+$|e69de29|473a0f4)/.test(id);
}


/***/ }),

/***/ 8403:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ decodePatch),
/* harmony export */   g: () => (/* binding */ tooLarge)
/* harmony export */ });
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8522);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9473);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5217);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9789);
/* harmony import */ var _text_line_ends_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4777);





/** The patch as a byte string, whatever it was packed or saved as. */
function decodePatch(saved) {
    let bytes = saved;
    if (saved[0] === 0x1f && saved[1] === 0x8b) {
        try {
            bytes = (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.gunzipSync)(saved, { maxOutputLength: _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.patchBytes.most });
        }
        catch (error) {
            if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(error) === 'ERR_BUFFER_TOO_LARGE')
                return tooLarge('patchBytes');
            return {
                rule: 'malformed-patch',
                line: 1,
                message: 'The gzip data is damaged. Compress the patch again.',
            };
        }
    }
    // A patch that starts with a printable character and no zero byte is neither UTF-16 nor marked.
    const plain = bytes[0] > 0 && bytes[0] < 0x80 && bytes[1] !== 0;
    if (!plain && (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .utf16Order */ .tH)(bytes))
        bytes = Buffer.from((0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g7)(bytes).text);
    const marked = !plain && bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    const text = bytes.toString('latin1', marked ? 3 : 0);
    const firstBreak = text.indexOf('\n');
    return firstBreak < 0 || firstBreak === text.length - 1 ? (0,_text_line_ends_js__WEBPACK_IMPORTED_MODULE_4__/* .replaceLineEnds */ .v)(text, /\r\n?/, '\n') : text;
}
function tooLarge(limit, line = 1) {
    return { rule: 'unsupported-patch', line, message: `The patch is ${(0,_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .pastLimit */ .k)(limit)}. Split it.` };
}


/***/ }),

/***/ 3060:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  q: () => (/* binding */ Lines)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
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
        let later = firstAtLeast(places, guess + anchor);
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
function firstAtLeast(ascending, value) {
    let [low, high] = [0, ascending.length];
    while (low < high) {
        const middle = (low + high) >> 1;
        if (ascending[middle] < value)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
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

/***/ 4119:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N9: () => (/* binding */ REGULAR),
/* harmony export */   ps: () => (/* binding */ LINK),
/* harmony export */   tU: () => (/* binding */ EXECUTABLE)
/* harmony export */ });
// Contents here are byte strings: one character for each byte, so any encoding passes through unharmed.
const REGULAR = 0o100644;
const EXECUTABLE = 0o100755;
const LINK = 0o120000;


/***/ }),

/***/ 2188:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ shapeOf),
/* harmony export */   u: () => (/* binding */ splitLines)
/* harmony export */ });
/* harmony import */ var _text_line_ends_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4777);

const [NEWLINE, SPACE, PLUS, MINUS, BACKSLASH] = Buffer.from('\n +-\\');
/** One side of a hunk, gathered as bytes. A string for each line would not fit in memory for the largest patches. */
class SideBytes {
    lines = 0;
    size = 0;
    bytes;
    constructor(room) {
        this.bytes = Buffer.allocUnsafe(room);
    }
    add(from, start, end) {
        const { bytes } = this;
        let { size } = this;
        for (let at = start; at < end; at++)
            bytes[size++] = from[at];
        this.size = size;
        this.lines++;
    }
    get text() {
        return this.bytes.toString('latin1', 0, this.size);
    }
}
function shapeOf(hunk, reverse) {
    let text = hunk.body === '' || hunk.body.endsWith('\n') ? hunk.body : `${hunk.body}\n`;
    if (hunk.crlf)
        text = (0,_text_line_ends_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutCr */ .G)(text);
    const body = Buffer.from(text + '\n'.repeat(hunk.blankTail), 'latin1');
    const old = new SideBytes(body.length);
    const fresh = new SideBytes(body.length);
    const runs = [];
    let run;
    for (let start = 0, end = 0; start < body.length; start = end) {
        while (body[end++] !== NEWLINE)
            ;
        const mark = body[start];
        if (mark === BACKSLASH)
            continue;
        const stop = body[end] === BACKSLASH ? end - 1 : end;
        if (mark !== PLUS && mark !== MINUS) {
            // Editors take the space off a context line that is blank or starts with a tab.
            const first = mark === SPACE ? start + 1 : start;
            old.add(body, first, stop);
            fresh.add(body, first, stop);
            run = undefined;
            continue;
        }
        if (!run)
            runs.push((run = { at: old.lines, removed: 0, from: fresh.size, to: fresh.size }));
        const side = (mark === PLUS) === reverse ? old : fresh;
        side.add(body, start + 1, stop);
        run.removed = old.lines - run.at;
        run.to = fresh.size;
    }
    const { lines: length, text: before } = old;
    const after = fresh.text;
    const last = runs.at(-1);
    const first = reverse ? hunk.newStart : hunk.oldStart;
    return {
        before,
        after,
        length,
        lead: runs[0]?.at ?? length,
        trail: last ? length - last.at - last.removed : length,
        // A header without old lines names the line before the gap.
        start: length === 0 ? first : Math.max(0, first - 1),
        edits: runs.map(({ at, removed, from, to }) => ({ at, removed, added: after.slice(from, to) })),
        hasCr: text.includes('\r'),
        firmTail: hunk.blankTail > 0,
    };
}
/** Lines without their line ends. */
function splitLines(text) {
    const lines = (0,_text_line_ends_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutCr */ .G)(text).split('\n');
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
/* harmony export */   fo: () => (/* binding */ isFile)
/* harmony export */ });
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9278);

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
            .some((name) => this.file((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .within */ .ux)(path, name)) ?? this.isFolder((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .within */ .ux)(path, name)));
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
        for (const folder of (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .ancestorsOf */ .Gw)(path)) {
            this.filesUnder.set(folder, (this.filesUnder.get(folder) ?? 0) + gained);
        }
    }
}
function sameFile(a, b) {
    return a?.mode === b?.mode && a?.content === b?.content;
}


/***/ }),

/***/ 4777:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ withoutCr),
/* harmony export */   v: () => (/* binding */ replaceLineEnds)
/* harmony export */ });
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
/* harmony import */ var _patch_patch_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4119);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9278);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6883);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5902);








/** Where `apply: files` keeps the old files while it puts the new ones in place. */
const UNDO_FOLDER = '.qgate-undo';
const CHECK_OUT = 'It is not checked out: run "git submodule update --init", or check out with "submodules: true".';
const MAY_IGNORE_CASE = process.platform !== 'linux';
/** The absolute path of the folder that patches apply to. */
function locateSource({ root, given }, source) {
    const spelled = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, source);
    const folder = (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .realPathOf */ .dN)(spelled);
    if (!folder || !(0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .statOf */ ._N)(folder)?.isDirectory()) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .QgateError */ .bS(`The source ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(source)} is not a folder. Check it out first, or correct "source".`);
    }
    // A pull request can change the config and add links, but not what the workflow names.
    const namedOutside = given.source !== undefined && !(0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .contains */ .gR)(root, spelled);
    if (!namedOutside && !(0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .holdsSafely */ .tX)(root, folder)) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .QgateError */ .bS(`The source ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(source)} lies outside the workspace or in .git. Only the input or flag may name a folder outside.`);
    }
    if (isUnfetchedSubmodule(folder)) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .QgateError */ .bS(`The source ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(source)} is a submodule. ${CHECK_OUT}`);
    }
    if ((0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .ownStatOf */ .eE)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, UNDO_FOLDER))) {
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
        const entry = this.entry((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .parentOf */ .gN)(path)) === 'folder' ? this.read(path) : undefined;
        this.entries.set(path, entry);
        return entry;
    }
    list(folder) {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.folder, folder));
    }
    read(path) {
        if (process.platform === 'win32' && /[\\:]/.test(path)) {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .QgateError */ .bS(`${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(path)} would name another file on Windows. Rename it, or run this job on another system.`);
        }
        const full = `${this.folder}${node_path__WEBPACK_IMPORTED_MODULE_1__.sep}${path}`;
        const stat = (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .ownStatOf */ .eE)(full);
        if (!stat || (MAY_IGNORE_CASE && !isSpelledSo(full, (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .baseNameOf */ .mv)(path), stat)))
            return undefined;
        if (stat.isDirectory())
            return isUnfetchedSubmodule(full) ? 'submodule' : 'folder';
        if (stat.isSymbolicLink()) {
            return { content: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync)(full, 'latin1').replaceAll(node_path__WEBPACK_IMPORTED_MODULE_1__.sep, '/'), mode: _patch_patch_js__WEBPACK_IMPORTED_MODULE_7__/* .LINK */ .ps };
        }
        if (!stat.isFile()) {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .QgateError */ .bS(`${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(path)} in the source is a device or a pipe, which cannot be patched. Remove it.`);
        }
        if (stat.size > _limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b.fileBytes.most) {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .QgateError */ .bS(`${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(path)} is ${(0,_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .pastLimit */ .k)('fileBytes')}. Split the file.`);
        }
        this.permissions.set(path, stat.mode & 0o777);
        return { content: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(full, 'latin1'), mode: stat.mode & 0o100 ? _patch_patch_js__WEBPACK_IMPORTED_MODULE_7__/* .EXECUTABLE */ .tU : _patch_patch_js__WEBPACK_IMPORTED_MODULE_7__/* .REGULAR */ .N9 };
    }
}
/** Where the file system ignores case, a patch must still not reach a file under two names. */
function isSpelledSo(full, name, stat) {
    const spellings = stat.isSymbolicLink() ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(full, '..')) : [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)((0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .realPathOf */ .dN)(full) ?? '')];
    return spellings.some((spelling) => spelling.normalize() === name.normalize());
}
function isUnfetchedSubmodule(folder) {
    const listing = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.opendirSync)(folder, { bufferSize: 1 });
    const isEmpty = listing.readSync() === null;
    listing.closeSync();
    return (isEmpty &&
        (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .upwardFrom */ .gE)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder)).some((top) => {
            const file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(top, '.gitmodules');
            const modules = (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .ownStatOf */ .eE)(file)?.isFile() ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file, 'utf8') : '';
            return modules
                .split('\n')
                .some((line) => /^path\s*=\s*"?([^"]*)/.exec(line.trim())?.[1] === (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .relativePath */ .iZ)(top, folder));
        }));
}


/***/ }),

/***/ 6517:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Y: () => (/* binding */ nulSeparated),
/* harmony export */   TU: () => (/* binding */ Git)
/* harmony export */ });
/* unused harmony exports gitEnvironment, gitFailure */
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9473);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6883);




// A hook or an alias sets these for its own repository, and the source may lie in another.
const OF_THE_CALLER = /^GIT_(DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|\w+_PATHSPECS)$/;
function gitEnvironment() {
    const inherited = Object.entries(process.env).filter(([name]) => !OF_THE_CALLER.test(name));
    return {
        ...Object.fromEntries(inherited),
        GIT_TERMINAL_PROMPT: '0',
        GIT_OPTIONAL_LOCKS: '0',
        // Otherwise glibc hands memory back to the kernel after every object, and asks for it again.
        MALLOC_TOP_PAD_: '16000000',
    };
}
// A kill of qgate's group then lets git finish its step, and leaves no lock or half a file behind.
const OWN_PROCESS_GROUP = { detached: process.platform !== 'win32' };
/** Runs git in one folder. Names from a queue reach it on standard input only, so none can be an option. */
class Git {
    folder;
    constructor(folder) {
        this.folder = folder;
    }
    bytes(args, input) {
        const { ok, stdout, stderr } = this.spawn(args, input);
        if (!ok)
            throw gitFailure(args[0], stderr);
        return stdout;
    }
    text(args, input) {
        return this.bytes(args, input).toString().replace(/\n$/, '');
    }
    /** The fields of output that was asked for with `-z`. */
    fields(args, input) {
        return this.bytes(args, input).toString().split('\0').slice(0, -1);
    }
    /** Undefined if git says no. */
    attempt(args) {
        const { ok, stdout } = this.spawn(args);
        return ok ? stdout.toString().replace(/\n$/, '') : undefined;
    }
    spawn(args, input) {
        const { error, status, stdout, stderr } = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('git', ['-C', this.folder, ...args], {
            // Windows looks for a program in the current folder first, and that may be a stranger's checkout.
            cwd: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(process.execPath),
            env: gitEnvironment(),
            input,
            maxBuffer: Infinity,
            windowsHide: true,
            ...OWN_PROCESS_GROUP,
        });
        if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) === 'ENOENT') {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .QgateError */ .bS('git was not found. Install it, or put it on the PATH.');
        }
        return { ok: status === 0, stdout, stderr: stderr?.toString() || (error?.message ?? 'it was stopped') };
    }
}
function gitFailure(command, stderr) {
    const said = stderr
        .trim()
        .replace(/\s*\n\s*/g, ' ')
        .replace(/\/\/[^/\s]*@/g, '//');
    return new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .QgateError */ .bS(`git ${command} failed: ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .printable */ .g$)((0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .shorten */ .ml)(said, 1000))}`);
}
function nulSeparated(items) {
    return [...items].map((item) => `${item}\0`).join('');
}


/***/ }),

/***/ 8733:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D3: () => (/* binding */ commitOf),
/* harmony export */   W1: () => (/* binding */ findRepository)
/* harmony export */ });
/* unused harmony export parentsOf */
/* harmony import */ var _work_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4042);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6517);


/** The repository that the folder lies in. */
function findRepository(folder) {
    const workTree = (0,_work_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .findWorkTree */ .v)(folder);
    if (!workTree)
        return undefined;
    const git = new _git_js__WEBPACK_IMPORTED_MODULE_1__/* .Git */ .TU(workTree.top);
    return { ...workTree, git, algorithm: git.text(['rev-parse', '--show-object-format']) };
}
function commitOf({ git }, revision) {
    return git.attempt(['rev-parse', '--quiet', '--verify', '--end-of-options', `${revision}^{commit}`]);
}
/** As the commit itself records them, which a shallow clone does not hide. */
function parentsOf({ git }, commit) {
    const [header = ''] = git.text(['cat-file', 'commit', commit]).split('\n\n', 1);
    return [...header.matchAll(/^parent ([0-9a-f]+)$/gm)].map((match) => match[1]);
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


/***/ }),

/***/ 4042:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ findWorkTree)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5902);



/**
 * The work tree that a folder lies in, by its `.git`, which no commit can hold.
 * Git's own search would also accept a committed folder that looks like a repository, and obey the config in it.
 */
function findWorkTree(folder) {
    for (const top of (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .upwardFrom */ .gE)((0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .realPathOf */ .dN)(folder) ?? folder)) {
        const marker = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(top, '.git');
        const stat = (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(marker);
        if (!stat)
            continue;
        const elsewhere = stat.isFile() ? /^gitdir: (.*)/.exec((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(marker, 'utf8'))?.[1] : undefined;
        return { top, gitDir: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(top, elsewhere ?? marker) };
    }
    return undefined;
}


/***/ })

};

