export const id = 468;
export const ids = [468];
export const modules = {

/***/ 75:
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

/***/ 5799:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D3: () => (/* binding */ commitOf),
/* harmony export */   W1: () => (/* binding */ findRepository)
/* harmony export */ });
/* unused harmony export parentsOf */
/* harmony import */ var _workspace_work_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4042);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75);


/** The repository that the folder lies in. */
function findRepository(folder) {
    const workTree = (0,_workspace_work_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .findWorkTree */ .v)(folder);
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

/***/ 6809:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ applyChange),
  e: () => (/* binding */ shapesOf)
});

// EXTERNAL MODULE: ./build/limits.js
var limits = __webpack_require__(7598);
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
    const misfits = [];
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
            misfits.push({
                kind: undone ? 'already' : 'mismatch',
                hunk,
                index,
                at: undone?.start ?? guess,
                fuzz: 0,
            });
            failures++;
            continue;
        }
        if (fuzz > 0)
            misfits.push({ kind: 'fuzzy', hunk, index, at: placed.start, fuzz });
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
        return { content: undefined, misfits: misfits.filter(({ kind }) => kind !== 'fuzzy') };
    output.add(content.slice(copied));
    return { content: output.text, misfits };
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
/** Makes the change in the tree, or leaves the tree alone and records why. `origin` is what a rename or copy starts from. */
function applyChange(tree, change, fuzz, misfits, origin) {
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
    const content = newContent(change, path, old?.content ?? '', action === 'delete' ? 0 : fuzz, misfits);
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
function newContent(change, path, content, fuzz, misfits) {
    const fail = (kind) => void misfits.push({ kind, change, path });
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
    for (const misfit of result.misfits)
        misfits.push({ ...misfit, change, path, content });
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


/** Makes every change that can be made. The misfits tell of the others, and of fuzz. */
function applyPatch(tree, changes, fuzz) {
    const misfits = [];
    if (changes.every(({ action }) => action === 'modify')) {
        for (const change of changes)
            (0,_apply_change_js__WEBPACK_IMPORTED_MODULE_0__/* .applyChange */ .h)(tree, change, fuzz, misfits);
        return misfits;
    }
    const sections = new Map();
    for (const change of changes)
        (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .addTo */ .DN)(sections, change.section, change);
    for (const section of sections.values())
        applyTogether(tree, section, fuzz, misfits);
    return misfits;
}
/**
 * The changes of one git diff happen at once: renames and copies read the tree as it was before any
 * of them, and files go before others take their place. Diffs that were joined still follow each other.
 */
function applyTogether(tree, changes, fuzz, misfits) {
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
        (0,_apply_change_js__WEBPACK_IMPORTED_MODULE_0__/* .applyChange */ .h)(tree, change, fuzz, misfits);
    for (const change of changes) {
        if (!first.has(change))
            (0,_apply_change_js__WEBPACK_IMPORTED_MODULE_0__/* .applyChange */ .h)(tree, change, fuzz, misfits, origins.get(change));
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
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5217);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8522);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7598);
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

/***/ 6127:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ resolveChanges)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9789);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9278);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6883);
/* harmony import */ var _binary_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8256);





function resolveChanges(patch, strip, reverse) {
    const resolved = { changes: [], problems: [...patch.problems] };
    for (const diff of reverse ? patch.diffs.toReversed() : patch.diffs) {
        const { line, section } = diff;
        // A copy has no spare room, which adds up over a long queue.
        const hunks = diff.hunks.slice();
        const from = reverse ? diff.new : diff.old;
        const to = reverse ? diff.old : diff.new;
        const action = diff.move ?? (from.absent ? 'create' : to.absent ? 'delete' : 'modify');
        const paths = (reverse ? whyIrreversible(diff) : undefined) ?? pathsOf(action, from, to, strip);
        if ('rule' in paths)
            resolved.problems.push({ ...paths, line });
        else {
            resolved.changes.push({
                action,
                paths,
                line,
                section,
                from,
                to,
                hunks,
                reverse,
                hasContext: patch.hasContext,
            });
        }
    }
    return resolved;
}
function whyIrreversible({ old, new: fresh, move, hunks }) {
    const deletesUnseen = fresh.absent && hunks.length === 0 && old.blobId && !(0,_binary_js__WEBPACK_IMPORTED_MODULE_2__/* .namesEmptyBlob */ .Xc)(old.blobId);
    const lacksOldBytes = (fresh.binary ?? deletesUnseen) && !old.binary;
    if (move !== 'copy' && !lacksOldBytes)
        return undefined;
    const what = lacksOldBytes ? 'A change that does not hold the old content' : 'A copy';
    return {
        rule: 'unsupported-patch',
        message: `${what} cannot be applied with -R. Make the patch in the other direction.`,
    };
}
function pathsOf(action, from, to, strip) {
    if (action === 'create')
        return onePath(to.name, strip);
    if (action === 'delete')
        return onePath(from.name, strip);
    const moves = action !== 'modify';
    const old = onePath(from.name, moves ? Math.max(0, strip - 1) : strip);
    const fresh = onePath(to.name, moves ? Math.max(0, strip - 1) : strip);
    // One name of a plain diff is often a scratch copy somewhere else, so the other is enough.
    if ('rule' in fresh)
        return moves || 'rule' in old ? fresh : old;
    if ('rule' in old)
        return moves ? old : fresh;
    if (moves)
        return [old[0], fresh[0]];
    if (old[0] === fresh[0])
        return old;
    return isPlainer(fresh[0], old[0]) ? [fresh[0], old[0]] : [old[0], fresh[0]];
}
/** GNU patch's order among names: fewest folders, then the shortest base name, then the shortest name. */
function isPlainer(a, b) {
    const depth = a.split('/').length - b.split('/').length;
    return (depth || (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .baseNameOf */ .mv)(a).length - (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .baseNameOf */ .mv)(b).length || a.length - b.length) < 0;
}
function onePath(name, strip) {
    if (!name) {
        return { rule: 'malformed-patch', message: 'This diff does not name its file. Make the patch again.' };
    }
    if (!(0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .isAscii */ .ER)(name) && !(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(Buffer.from(name, 'latin1'))) {
        return {
            rule: 'unsupported-patch',
            message: `The file name ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)((0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .readable */ .HD)(name))} is not UTF-8. Rename the file.`,
        };
    }
    const whole = (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .readable */ .HD)(name);
    let start = 0;
    for (let stripped = 0; stripped < strip; stripped++) {
        start = whole.indexOf('/', start) + 1;
        if (start === 0) {
            const message = `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(whole)} has too few folders for -p${strip}. Put -p${stripped} after the patch's name in the series.`;
            return { rule: 'malformed-patch', message };
        }
        while (whole.charAt(start) === '/')
            start++;
    }
    const path = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .tidyPath */ ._L)(whole.slice(start));
    const fault = /(^|\/)\.?$/.test(path) ? 'names no file' : (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .whyUnsafe */ .TE)(path);
    if (!fault)
        return [path];
    return {
        rule: 'unsafe-path',
        message: `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(path || whole)} ${fault}. A patch may change only files inside the source.`,
    };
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
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7598);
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

/***/ 6549:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  i: () => (/* binding */ parsePatch)
});

// EXTERNAL MODULE: ./build/limits.js
var limits = __webpack_require__(7598);
;// CONCATENATED MODULE: ./build/patch/names.js
const ESCAPES = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
const QUOTED = /^"((?:[^"\\]|\\.){0,20000})"/;
const DATE_AFTER_SPACES = / (?=\d{4}-\d\d-\d\d \d\d:\d\d|(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun) [A-Z][a-z]{2} [ \d]?\d \d\d:)/;
const LONGEST_HEADER = 40_000;
/** Undoes the C quoting that git and diff give to unusual names. */
function unquote(written) {
    const inner = QUOTED.exec(written)?.[1];
    if (inner === undefined)
        return written;
    return inner.replace(/\\([0-3][0-7]{2}|.)/g, (_, code) => code.length === 3 ? String.fromCharCode(parseInt(code, 8)) : (ESCAPES[code] ?? code));
}
/** Reads what follows `--- `, `+++ ` or `*** `. */
function readSide(written) {
    if (!/[\s"\\]/.test(written))
        return written === '/dev/null' ? { absent: true } : { name: written };
    const quoted = QUOTED.exec(written)?.[0];
    let end = quoted?.length ?? written.indexOf('\t');
    const endsAtTab = end >= 0;
    if (end < 0)
        end = written.search(DATE_AFTER_SPACES);
    if (end < 0)
        end = written.length;
    let name = written.slice(0, end);
    // Tools quote a backslash that is part of a name, so a bare one is Windows' separator.
    name = quoted ? unquote(quoted) : (endsAtTab ? name : trimSpaces(name)).replaceAll('\\', '/');
    if (name === '/dev/null')
        return { absent: true };
    const stamp = written.slice(end).trim();
    if (stamp === '(nonexistent)' || stamp === '(revision 0)')
        return { name, absent: true };
    return isEpoch(stamp) ? { name, dated1970: true } : { name };
}
// String.trimEnd would also take byte 0xa0, which ends many UTF-8 characters.
function trimSpaces(name) {
    let end = name.length;
    while (name.charAt(end - 1) === ' ')
        end--;
    return name.slice(0, end);
}
/** `diff -N` marks a missing file with the start of 1970, in the writer's time zone. */
function isEpoch(stamp) {
    const iso = /^(19(?:69|70)-\d\d-\d\d) (\d\d:\d\d:\d\d)(?:\.0+)?(?: ([+-]\d\d):?(\d\d))?$/.exec(stamp);
    if (iso)
        return Date.parse(`${iso[1]}T${iso[2]}${iso[3] ?? '+00'}:${iso[4] ?? '00'}`) === 0;
    return /^(Thu Jan [ 0]?1 (0\d|1[0-4]):[034][05]:00 1970|Wed Dec 31 (1[2-9]|2\d):[03]0:00 1969)( [+-]\d{4})?$/.test(stamp);
}
/** The two names after `diff --git `. Unquoted names with spaces can be told apart only if they are alike. */
function readGitNames(written) {
    if (written.length > LONGEST_HEADER)
        return undefined;
    const split = (at) => [
        unquote(written.slice(0, at)),
        unquote(written.slice(at + 1)),
    ];
    const quotedAt = QUOTED.exec(written)?.[0].length ?? written.indexOf(' "');
    if (quotedAt >= 0)
        return written.charAt(quotedAt) === ' ' ? split(quotedAt) : undefined;
    const first = written.indexOf(' ');
    if (first >= 0 && first === written.lastIndexOf(' '))
        return split(first);
    const withoutPrefix = (name) => name.slice(name.indexOf('/') + 1);
    for (let at = first; at >= 0; at = written.indexOf(' ', at + 1)) {
        if (withoutPrefix(written.slice(0, at)) === withoutPrefix(written.slice(at + 1)))
            return split(at);
    }
    return undefined;
}

;// CONCATENATED MODULE: ./build/patch/context.js

const STARS = '***************';
const REMAKE = 'Make the patch again.';
function atContextNames(reader) {
    return reader.startsWith('*** ') && reader.peek().startsWith('--- ') && reader.peek(2).startsWith(STARS);
}
/** Reads a `diff -c` file, turning its hunks into unified ones. */
function readContext(reader, diff) {
    diff.old = readSide(reader.content.slice(4));
    reader.advance();
    diff.new = readSide(reader.content.slice(4));
    const crlf = reader.endsInCr;
    reader.advance();
    while (reader.startsWith(STARS)) {
        const { line } = reader;
        reader.hunks++;
        reader.advance();
        const old = readHalf(reader, /^\*\*\* (\d+)(?:,(\d+))? \*\*\*\*/, '-');
        const fresh = old && readHalf(reader, /^--- (\d+)(?:,(\d+))? ----/, '+');
        const hunk = old && fresh && merge(old, fresh);
        if (!hunk)
            return reader.reportDamage(`The lines of this hunk do not match its ranges. ${REMAKE}`, line);
        reader.patch.hasContext ||= /^ /m.test(hunk.body);
        diff.hunks.push({ ...hunk, line, lastLine: reader.line - 1, crlf });
        while (!reader.done && (reader.mark === '' || reader.mark === ' '))
            reader.advance();
        if (/^[+!-]( |$)/.test(reader.content)) {
            return reader.reportDamage(`This line lies past the end of the hunk at line ${line}, so it would be lost. ${REMAKE}`);
        }
    }
}
function readHalf(reader, header, changeMark) {
    const range = header.exec(reader.content);
    if (!range)
        return undefined;
    const first = Number(range[1]);
    const last = Number(range[2] ?? first);
    if (!reader.acceptsNumbers(first, last))
        return undefined;
    const half = { first, count: first === 0 ? 0 : last - first + 1, lines: [] };
    for (reader.advance(); !reader.done; reader.advance()) {
        const { mark, content } = reader;
        const previous = half.lines.at(-1);
        if (mark === '\\' && previous)
            previous.text += `${content}\n`;
        else if (half.lines.length === half.count || !/^([ !+-]([ \t]|$)|$)/.test(content))
            break;
        else if (mark !== changeMark && (mark === '+' || mark === '-'))
            break;
        else
            half.lines.push({ mark: mark || ' ', text: `${content.slice(2)}${reader.endsInCr ? '\r' : ''}\n` });
    }
    // A half with no changes is left out, so blank lines here only part this diff from the next.
    if (half.lines.every(({ mark }) => mark === ' ') && half.lines.length < half.count)
        half.lines = [];
    return half;
}
function merge(old, fresh) {
    const contextOf = (half) => half.lines.filter(({ mark }) => mark === ' ');
    const hasChanges = (half) => half.lines.some(({ mark }) => mark !== ' ');
    const before = hasChanges(old) ? old.lines : contextOf(fresh);
    const after = hasChanges(fresh) ? fresh.lines : contextOf(old);
    const rewrites = (lines) => lines.some(({ mark }) => mark === '!');
    if (rewrites(before) !== rewrites(after))
        return undefined;
    let body = '';
    let [i, j] = [0, 0];
    while (i < before.length || j < after.length) {
        if (i < before.length && before[i].mark !== ' ')
            body += `-${before[i++].text}`;
        else if (j < after.length && after[j].mark !== ' ')
            body += `+${after[j++].text}`;
        else if (before[i]?.text === after[j++]?.text)
            body += ` ${before[i++].text}`;
        else
            return undefined;
    }
    // A range of one number is one line, or no line at all.
    const fits = (half, lines) => lines === half.count || (lines === 0 && half.count === 1);
    if (body === '' || !fits(old, before.length) || !fits(fresh, after.length))
        return undefined;
    return { oldStart: old.first, newStart: fresh.first, body, blankTail: 0 };
}

// EXTERNAL MODULE: ./build/patch/decode.js
var decode = __webpack_require__(8403);
// EXTERNAL MODULE: ./build/patch/binary.js
var binary = __webpack_require__(8256);
// EXTERNAL MODULE: ./build/patch/patch.js
var patch = __webpack_require__(4119);
;// CONCATENATED MODULE: ./build/patch/unified.js

const HEADER = /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/;
/** A mail's signature, a rule of dashes, or a MIME boundary. */
const SEPARATOR = /^(-- ?|-{3,}|-{6,}[\w.=-]+)$/;
const MOST_BLANKS_DROPPED = 3;
const unified_REMAKE = 'Correct the numbers in its header, or make the patch again.';
function atUnifiedNames(reader) {
    return reader.startsWith('--- ') && reader.text.startsWith('+++ ', reader.end + 1);
}
/** Reads the `---` and `+++` lines and the hunks under them. */
function readUnified(reader, diff) {
    const old = readSide(reader.content.slice(4));
    reader.advance();
    const fresh = readSide(reader.content.slice(4));
    const crlf = reader.endsInCr;
    reader.advance();
    if (!diff.move) {
        Object.assign(diff.old, old);
        Object.assign(diff.new, fresh);
    }
    skipSpareLines(reader, undefined);
    while (reader.startsWith('@@')) {
        const hunk = readHunk(reader, crlf);
        if (!hunk)
            return skipDamage(reader);
        diff.hunks.push(hunk);
        skipSpareLines(reader, hunk);
    }
}
function readHunk(reader, crlf) {
    const { line } = reader;
    const header = HEADER.exec(reader.content);
    if (!header) {
        return void reader.reportDamage('This hunk header cannot be read. Write it like "@@ -1,4 +1,5 @@".');
    }
    const oldStart = Number(header[1]);
    const newStart = Number(header[3]);
    let oldLeft = Number(header[2] ?? 1);
    let newLeft = Number(header[4] ?? 1);
    if (!reader.acceptsNumbers(oldStart, oldLeft, newStart, newLeft))
        return undefined;
    reader.hunks++;
    reader.advance();
    const { start } = reader;
    let changes = 0;
    for (; !reader.done; reader.advance()) {
        const { mark } = reader;
        if (mark === '\\')
            continue;
        if (oldLeft === 0 && newLeft === 0)
            break;
        if (mark === '-' && oldLeft > 0)
            oldLeft--;
        else if (mark === '+' && newLeft > 0)
            newLeft--;
        else if ((mark === ' ' || mark === '' || mark === '\t') && oldLeft > 0 && newLeft > 0) {
            oldLeft--;
            newLeft--;
            reader.patch.hasContext = true;
            continue;
        }
        else
            break;
        changes++;
    }
    const droppedBlanks = oldLeft === newLeft &&
        oldLeft <= MOST_BLANKS_DROPPED &&
        (reader.done || /^(diff |@@ |Index: )/.test(reader.content));
    if (oldLeft + newLeft > 0 && !droppedBlanks) {
        const where = reader.done ? 'The patch ends' : `Line ${reader.line} does not fit`;
        return void reader.reportDamage(`${where} while this hunk still lacks ${oldLeft} old and ${newLeft} new lines. ${unified_REMAKE}`, line);
    }
    if (changes === 0 && oldLeft > 0) {
        return void reader.reportDamage(`This hunk is cut short before its change. ${unified_REMAKE}`, line);
    }
    return {
        line,
        lastLine: reader.line - 1,
        oldStart,
        newStart,
        body: reader.text.slice(start, reader.start),
        crlf,
        blankTail: oldLeft,
    };
}
/** Context past a hunk's count is harmless. A changed line there would be lost. */
function skipSpareLines(reader, hunk) {
    while (!reader.done && (reader.mark === ' ' || reader.mark === ''))
        reader.advance();
    if ((reader.mark !== '+' && reader.mark !== '-') || atUnifiedNames(reader))
        return;
    if (SEPARATOR.test(reader.content) && !/^([+-]|@@)/.test(reader.peek().replace(/^--- .*/, '')))
        return;
    reader.reportDamage(hunk
        ? `This line lies past the end of the hunk at line ${hunk.line}, so it would be lost. ${unified_REMAKE}`
        : 'This line has no hunk header above it, so it would be lost. Make the patch again.');
    skipDamage(reader);
}
/** One finding is enough for a file's diff; what follows the damage is not reported again. */
function skipDamage(reader) {
    while (!reader.done &&
        !reader.startsWith('diff ') &&
        !reader.startsWith('<<<<<<<') &&
        !atUnifiedNames(reader)) {
        reader.advance();
    }
}

;// CONCATENATED MODULE: ./build/patch/git-diff.js




const FIELD = /^(old mode|new mode|deleted file mode|new file mode|(?:rename|copy) (?:from|to)|index|(?:dis)?similarity index) (.*)$/s;
const SUBMODULE_POINTER = 'This moves a submodule pointer, which a patch cannot do. Update the submodule itself, and take this part out.';
/** Reads from a `diff --git` line to the end of that file's diff. */
function readGitDiff(reader, diff) {
    const names = readGitNames(reader.content.slice('diff --git '.length));
    diff.old.name = names?.[0];
    diff.new.name = names?.[1];
    const problemsBefore = reader.patch.problems.length;
    reader.advance();
    for (let field; (field = FIELD.exec(reader.content)); reader.advance()) {
        readField(reader, diff, field[1], field[2]);
    }
    if (atUnifiedNames(reader))
        readUnified(reader, diff);
    else if (reader.content === 'GIT binary patch')
        (0,binary/* readBinaryHunks */.rP)(reader, diff);
    // The caller reports these.
    else if (/^(Binary file|Files |@@)/.test(reader.content))
        return;
    const hasData = diff.hunks.length > 0 || diff.new.binary;
    if (!hasData && promisesData(diff) && reader.patch.problems.length === problemsBefore) {
        reader.report('malformed-patch', 'The header says that the content changes, but no hunk follows. Make the patch again.', diff.line);
    }
}
function readField(reader, diff, key, value) {
    const side = /^old|^deleted|from$/.test(key) ? diff.old : diff.new;
    if (key.endsWith('mode')) {
        readMode(reader, side, value);
        if (key === 'new file mode')
            diff.old.absent = true;
        if (key === 'deleted file mode')
            diff.new.absent = true;
    }
    else if (key === 'index') {
        const [, oldId, newId, mode] = /^([0-9a-f]+)\.\.([0-9a-f]+)(?: (\d+))?/.exec(value) ?? [];
        diff.old.blobId = oldId;
        diff.new.blobId = newId;
        if (mode)
            readMode(reader, diff.old, mode);
        if (mode)
            diff.new.mode = diff.old.mode;
    }
    else if (!key.endsWith('index')) {
        diff.move = key.startsWith('rename') ? 'rename' : 'copy';
        side.name = unquote(value);
    }
}
function readMode(reader, side, written) {
    const mode = written.trim();
    if (/^100[0-7]{3}$/.test(mode))
        side.mode = parseInt(mode, 8) & 0o100 ? patch/* EXECUTABLE */.tU : patch/* REGULAR */.N9;
    else if (mode === '120000')
        side.mode = patch/* LINK */.ps;
    else if (mode === '160000')
        reader.report('unsupported-patch', SUBMODULE_POINTER);
    else
        reader.report('malformed-patch', 'This is no file mode that git knows. Use 100644, 100755 or 120000.');
}
function promisesData({ old, new: fresh }) {
    if (fresh.absent || !old.blobId || !fresh.blobId)
        return false;
    return old.blobId !== fresh.blobId && !((0,binary/* namesEmptyBlob */.Xc)(old.blobId) && (0,binary/* namesEmptyBlob */.Xc)(fresh.blobId));
}

;// CONCATENATED MODULE: ./build/patch/impostors.js
const OTHER_COMPRESSIONS = [
    [/^BZh[1-9](1AY&SY|\x17rE8P)/, 'bzip2'],
    [/^\xfd7zXZ\0/, 'xz'],
    [/^\x28\xb5\x2f\xfd/, 'Zstandard'],
    [/^PK\x03\x04/, 'zip'],
    [/^7z\xbc\xaf/, '7-Zip'],
    [/^\x5d\0\0/, 'LZMA'],
    [/^LZIP\x01/, 'lzip'],
    [/^\x04\x22\x4d\x18/, 'LZ4'],
    [/^\x1f\x9d/, 'compress'],
    [/^\x1f\x8b/, 'gzip twice'],
];
const unsupported = (message) => ({ rule: 'unsupported-patch', line: 1, message });
const malformed = (message) => ({ rule: 'malformed-patch', line: 1, message });
/** What a file with no diff in it is instead, if it is more than a description. */
function explainNoDiff(text) {
    const compression = OTHER_COMPRESSIONS.find(([magic]) => magic.test(text))?.[1];
    if (compression) {
        return unsupported(`The patch is compressed with ${compression}, which is not read. Store it plain or with gzip.`);
    }
    if (text.startsWith('version https://git-lfs')) {
        return malformed('This is a Git LFS pointer, not the patch. Run "git lfs pull", or check out with "lfs: true".');
    }
    if (/<(!doctype html|html[\s>])/i.test(text.slice(0, 1024))) {
        return malformed('This is an HTML page, not a patch. Download the raw patch instead.');
    }
    return text.includes('\0')
        ? malformed('This is binary data, not a patch. Save the patch as plain text.')
        : undefined;
}
/** For a file in which no diff was found, though a reader would see one. */
function hiddenDiffs(text) {
    if (!/@@ -\d+(,\d+)? \+\d+(,\d+)? @@|\*{15}\r?\n[ \t>]*\*\*\* \d/.test(text))
        return [];
    return [
        malformed('The diff is indented, quoted or coloured, so none of it would apply. Save it as plain "git diff" output.'),
    ];
}
/** Many patches keep a mail's header over a body that was decoded long ago, so the body has to look encoded too. */
function explainEncoded(header, text) {
    const encoding = /^Content-Transfer-Encoding: *(quoted-printable|base64)/im.exec(header)?.[1];
    if (!encoding)
        return undefined;
    const diffs = text.slice(header.length).replace(/^--.*/gm, '');
    const encoded = /^b/i.test(encoding)
        ? diffs === ''
        : diffs.includes('=') && !/=(?![0-9A-F]{2}|\r?\n)/.test(diffs);
    return encoded
        ? unsupported('The mail\'s body is still encoded. Decode it with "git mailinfo", or export it with "git format-patch".')
        : undefined;
}

;// CONCATENATED MODULE: ./build/patch/reader.js

const CONFLICT_START = /^<{7}( |$)/;
const MOST_PROBLEMS = 20;
/** A cursor over the lines of a patch, and the result so far. */
class PatchReader {
    text;
    patch = { header: '', diffs: [], problems: [], hasContext: false, binaryBytes: 0 };
    start = 0;
    end;
    line = 1;
    section = 0;
    hunks = 0;
    constructor(text) {
        this.text = text;
        this.end = this.endOfLine(0);
    }
    get done() {
        return this.start >= this.text.length;
    }
    /** The current line without its line end. */
    get content() {
        return this.text.slice(this.start, this.endsInCr ? this.end - 1 : this.end);
    }
    get endsInCr() {
        return this.end > this.start && this.text.charCodeAt(this.end - 1) === 13;
    }
    /** The first character of the current line; empty for a blank line. */
    get mark() {
        const length = this.end - this.start;
        return length <= 0 || (length === 1 && this.endsInCr) ? '' : this.text.charAt(this.start);
    }
    startsWith(prefix) {
        return this.text.startsWith(prefix, this.start);
    }
    /** A later line, without moving to it. */
    peek(ahead = 1) {
        let start = this.end + 1;
        for (let skipped = 1; skipped < ahead; skipped++)
            start = this.endOfLine(start) + 1;
        return this.text.slice(start, this.endOfLine(start)).replace(/\r$/, '');
    }
    advance() {
        this.start = this.end + 1;
        this.end = this.endOfLine(this.start);
        this.line++;
    }
    report(rule, message, line = this.line) {
        if (this.patch.problems.length < MOST_PROBLEMS)
            this.patch.problems.push({ rule, message, line });
    }
    /** Reports damage at the current line. A conflict marker there is the real cause, and is reported as that. */
    reportDamage(message, line = this.line) {
        if (!CONFLICT_START.test(this.content))
            this.report('malformed-patch', message, line);
    }
    acceptsNumbers(...numbers) {
        if (numbers.every((number) => number <= limits/* LIMITS */.b.hunkNumber.most))
            return true;
        this.report('malformed-patch', `The hunk is ${(0,limits/* pastLimit */.k)('hunkNumber')}. Make the patch again.`);
        return false;
    }
    endOfLine(start) {
        const end = this.text.indexOf('\n', start);
        return end < 0 ? this.text.length : end;
    }
}

;// CONCATENATED MODULE: ./build/patch/parse.js







const NEXT_SECTION = /^(From [0-9a-f]{40,64} |commit [0-9a-f]{40}|# HG changeset patch)/;
/** Lines outside any diff that mean a part of the patch would be lost. */
const LOSSES = [
    [
        CONFLICT_START,
        'merge-conflict',
        'The patch has merge conflict markers. Finish the merge, or make the patch again.',
    ],
    [
        /^((Binary files|Files) .* differ$|Binary file .* has changed$|Cannot display: file marked as a binary)/s,
        'unsupported-patch',
        'The new bytes of this binary file are not in the patch. Make it again with "git diff --binary".',
    ],
    [
        /^(File .* is a (regular (empty )?file|directory|symbolic link) while |Symbolic links .* differ$)/s,
        'unsupported-patch',
        'Plain diff cannot describe this change of a link or folder. Make the patch with "git diff".',
    ],
    [/^Submodule \S+ [0-9a-f]{7,}\.\./, 'unsupported-patch', SUBMODULE_POINTER],
    [
        /^diff --(cc|combined) /,
        'unsupported-patch',
        'A combined diff of a merge cannot be applied. Diff against one parent.',
    ],
    [
        /^(@@ -\d|\*\*\* \d+(,\d+)? \*\*\*\*|GIT binary patch$)/,
        'malformed-patch',
        'This hunk has no file names directly above it, so it would be lost. Remove the text between, or make the patch again.',
    ],
];
const ANY_LOSS = new RegExp(LOSSES.map(([pattern]) => pattern.source).join('|'), 'is');
const LONGEST_NOTE = 10_000;
/** Reads every diff in a patch, and everything that would be lost if it were applied. */
function parsePatch(text) {
    const reader = new PatchReader(text);
    const { patch } = reader;
    let headerEnd;
    while (!reader.done) {
        const readDiff = diffReaderAt(reader);
        if (!readDiff) {
            if (reader.mark !== '')
                checkProse(reader);
            reader.advance();
            continue;
        }
        headerEnd ??= reader.start;
        const diff = { line: reader.line, section: reader.section, old: {}, new: {}, hunks: [] };
        const problemsBefore = patch.problems.length;
        readDiff(reader, diff);
        if (reader.hunks > limits/* LIMITS */.b.patchHunks.most) {
            return { ...patch, diffs: [], problems: [(0,decode/* tooLarge */.g)('patchHunks')] };
        }
        // A damaged diff is kept for its names, so that later patches to the file are not blamed.
        const damaged = patch.problems.length > problemsBefore;
        if (damaged || changesSomething(diff, readDiff === readGitDiff))
            patch.diffs.push(withTrueAbsences(diff));
    }
    patch.header = text.slice(0, headerEnd);
    const cause = explainEncoded(patch.header, text) ?? (headerEnd === undefined ? explainNoDiff(text) : undefined);
    if (cause)
        patch.problems = [cause];
    else if (headerEnd === undefined && patch.problems.length === 0)
        patch.problems = hiddenDiffs(text);
    return patch;
}
/** A file can really be dated 1970, as reproducible builds leave it. Then its side of the hunks has lines. */
function withTrueAbsences(diff) {
    const [hunk] = diff.hunks;
    if (diff.old.dated1970 && hunk?.oldStart === 0)
        diff.old.absent = true;
    if (diff.new.dated1970 && hunk?.newStart === 0)
        diff.new.absent = true;
    return diff;
}
function diffReaderAt(reader) {
    if (atUnifiedNames(reader))
        return readUnified;
    if (reader.startsWith('diff --git '))
        return readGitDiff;
    return atContextNames(reader) ? readContext : undefined;
}
function checkProse(reader) {
    const content = reader.content.slice(0, LONGEST_NOTE);
    if (NEXT_SECTION.test(content))
        reader.section++;
    if (/^\d+(,\d+)?[acd]\d+(,\d+)?$/.test(content) && /^[<>]( |$)/.test(reader.peek())) {
        reader.report('unsupported-patch', 'This is a plain diff, which names no file and has no context. Make it with "diff -u".');
    }
    if (!ANY_LOSS.test(content))
        return;
    const loss = LOSSES.find(([pattern]) => pattern.test(content));
    // What follows a conflict marker is damaged by the same cause.
    if (loss && !reader.patch.problems.some(({ rule }) => rule === 'merge-conflict')) {
        reader.report(loss[1], loss[2]);
    }
}
function changesSomething({ old, new: fresh, move, hunks }, fromGit) {
    if (hunks.length > 0)
        return true;
    return fromGit && Boolean(move ?? fresh.binary ?? old.absent ?? fresh.absent ?? old.mode !== fresh.mode);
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

/***/ 9255:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   XF: () => (/* binding */ hasConflict),
/* harmony export */   fs: () => (/* binding */ changesOf),
/* harmony export */   wG: () => (/* binding */ pathsOf),
/* harmony export */   wP: () => (/* binding */ isWhole)
/* harmony export */ });
/* harmony import */ var _patch_changes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6127);
/* harmony import */ var _patch_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6549);


function changesOf(patch) {
    return (patch.keptChanges ??= (0,_patch_changes_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveChanges */ .u)((0,_patch_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parsePatch */ .i)(patch.text), patch.entry.strip, patch.entry.reverse).changes);
}
/** Whether all of the patch is known, so that applying it loses nothing. */
function isWhole({ entry, absence, problems }) {
    return !absence && problems.length === 0 && !entry.hasBadOption;
}
function hasConflict({ problems }) {
    return problems.some(({ rule }) => rule === 'merge-conflict');
}
function pathsOf(patches) {
    const paths = new Set();
    for (const changes of patches.map(changesOf)) {
        for (const change of changes)
            for (const path of change.paths)
                paths.add(path);
    }
    return [...paths];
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
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7598);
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

