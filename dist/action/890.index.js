"use strict";
exports.id = 890;
exports.ids = [890];
exports.modules = {

/***/ 886:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var _text_line_ends_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4777);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(9278);
/* harmony import */ var _apply_hunks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6506);
/* harmony import */ var _binary_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8256);
/* harmony import */ var _change_shapes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(152);
/* harmony import */ var _misfit_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1619);
/* harmony import */ var _patch_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4119);
/* harmony import */ var _pieces_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4539);
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1057);










const EMPTY = _pieces_js__WEBPACK_IMPORTED_MODULE_4__/* .Pieces */ .q.of('');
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
        if (made && (0,_text_line_ends_js__WEBPACK_IMPORTED_MODULE_6__/* .withoutCr */ .G7)(made.text) === (0,_text_line_ends_js__WEBPACK_IMPORTED_MODULE_6__/* .withoutCr */ .G7)(old.content))
            return fail('done');
        if ((0,_tree_js__WEBPACK_IMPORTED_MODULE_5__/* .piecesOf */ .Xe)(old).size > 0 || change.to.mode === _patch_js__WEBPACK_IMPORTED_MODULE_7__/* .LINK */ .ps)
            return fail('exists');
    }
    else if (old.mode === _patch_js__WEBPACK_IMPORTED_MODULE_7__/* .LINK */ .ps && change.from.mode !== _patch_js__WEBPACK_IMPORTED_MODULE_7__/* .LINK */ .ps && (change.hunks.length > 0 || change.to.mode)) {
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
    const pieces = newContent(application, change, path, old ? (0,_tree_js__WEBPACK_IMPORTED_MODULE_5__/* .piecesOf */ .Xe)(old) : EMPTY);
    const rejected = misfits.length > recorded && misfits.slice(recorded).some(_misfit_js__WEBPACK_IMPORTED_MODULE_8__/* .isReject */ .U);
    if (!pieces || (rejected && (action === 'delete' || !old)))
        return;
    if (pieces.size > _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.fileBytes.most)
        return fail('too-large');
    if (action === 'delete')
        return pieces.size === 0 ? tree.set(path, null) : fail('leftover');
    // With both sides dated 1970, only the file tells a deletion from the loss of its first lines.
    if (action === 'modify' && change.to.dated1970 && pieces.size === 0)
        return tree.set(path, null);
    if (action === 'rename' && !origin)
        tree.set(path, null);
    tree.set(target, new _tree_js__WEBPACK_IMPORTED_MODULE_5__/* .PatchedFile */ .aR(old ? pieces : pieces.joined, modeAfter(change, old?.mode)));
}
function modeAfter({ from, to }, old) {
    return (to.mode !== from.mode ? to.mode : undefined) ?? old ?? to.mode ?? _patch_js__WEBPACK_IMPORTED_MODULE_7__/* .REGULAR */ .N9;
}
/** Whether it makes, edits or removes a plain text file under one name, so that its hunks say all. */
function isOfPlainText({ action, from, to }) {
    if (action === 'rename' || action === 'copy' || to.binary)
        return false;
    return to.mode !== _patch_js__WEBPACK_IMPORTED_MODULE_7__/* .LINK */ .ps && from.mode !== _patch_js__WEBPACK_IMPORTED_MODULE_7__/* .LINK */ .ps && !(action === 'modify' && to.dated1970);
}
/** Whether a file can stand at the path: it is no folder, and lies under no file or submodule. */
function isFree(tree, path) {
    return !obstacleAbove(tree, path) && !tree.isFolder(path);
}
/** Whether the file has all that a rename does besides giving it its name. */
function hasResult(file, change) {
    const { from, to } = change;
    if (!file || (to.mode !== from.mode && to.mode !== file.mode))
        return false;
    if (to.binary)
        return to.blobId !== undefined && (0,_binary_js__WEBPACK_IMPORTED_MODULE_2__/* .hasBlobId */ .dq)(file.content, to.blobId);
    const undo = (0,_change_shapes_js__WEBPACK_IMPORTED_MODULE_3__/* .shapesOf */ .et)(change).map((shape) => shape.reversed);
    return !(0,_apply_hunks_js__WEBPACK_IMPORTED_MODULE_1__/* .applyHunks */ .i)((0,_tree_js__WEBPACK_IMPORTED_MODULE_5__/* .piecesOf */ .Xe)(file), undo, 0).misfits.some(_misfit_js__WEBPACK_IMPORTED_MODULE_8__/* .isReject */ .U);
}
/** `git diff -D` gives a deleted file's id in place of its lines. */
function isNamedById(file, { hunks, from, to }) {
    const id = from.blobId;
    if (hunks.length > 0 || to.binary || id === undefined)
        return false;
    return (0,_binary_js__WEBPACK_IMPORTED_MODULE_2__/* .hasBlobId */ .dq)(file.content, id) || (0,_binary_js__WEBPACK_IMPORTED_MODULE_2__/* .hasBlobId */ .dq)((0,_text_line_ends_js__WEBPACK_IMPORTED_MODULE_6__/* .withoutCr */ .G7)(file.content), id);
}
function obstacleAbove(tree, path) {
    for (const folder of (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_9__/* .ancestorsOf */ .Gw)(path)) {
        const file = tree.file(folder);
        if (file)
            return [file.mode === _patch_js__WEBPACK_IMPORTED_MODULE_7__/* .LINK */ .ps ? 'under-link' : 'under-file', folder];
        if (tree.source.entry(folder) === 'submodule')
            return ['under-submodule', folder];
    }
    return undefined;
}
/** `@@ -0,0 +1,n @@` alone, which is how some tools write a new file. */
function fillsEmptyFile(change) {
    const { hunks, reverse } = change;
    if (hunks.length !== 1 || (reverse ? hunks[0].newStart : hunks[0].oldStart) > 0)
        return false;
    return (0,_change_shapes_js__WEBPACK_IMPORTED_MODULE_3__/* .shapesOf */ .et)(change)[0].length === 0;
}
function newContent(application, change, path, file) {
    const { tree, misfits, watch } = application;
    const fail = (kind) => void misfits.push({ kind, change, path });
    const { from, to } = change;
    if (to.binary) {
        const content = file.text;
        const matches = (text, id) => !id || (/^0+$/.test(id) ? text === '' : (0,_binary_js__WEBPACK_IMPORTED_MODULE_2__/* .hasBlobId */ .dq)(text, id));
        if (!matches(content, from.blobId))
            return fail(matches(content, to.blobId) ? 'done' : 'other-bytes');
        const result = (0,_binary_js__WEBPACK_IMPORTED_MODULE_2__/* .applyBinary */ .UE)(content, to.binary);
        return result !== undefined && matches(result, to.blobId) ? _pieces_js__WEBPACK_IMPORTED_MODULE_4__/* .Pieces */ .q.of(result) : fail('other-bytes');
    }
    const shapes = (0,_change_shapes_js__WEBPACK_IMPORTED_MODULE_3__/* .shapesOf */ .et)(change);
    if (file.size > 0 && fillsEmptyFile(change)) {
        if ((0,_text_line_ends_js__WEBPACK_IMPORTED_MODULE_6__/* .withoutCr */ .G7)(file.text) === (0,_text_line_ends_js__WEBPACK_IMPORTED_MODULE_6__/* .withoutCr */ .G7)(shapes[0].after))
            return fail('done');
        if (change.hasContext)
            return fail('exists');
    }
    const maxFuzz = change.action === 'delete' ? 0 : application.fuzz;
    const result = tree.results ? tree.results.of(file, shapes, maxFuzz) : (0,_apply_hunks_js__WEBPACK_IMPORTED_MODULE_1__/* .applyHunks */ .i)(file, shapes, maxFuzz);
    for (const { kind, index, at, fuzz, elsewhere } of result.misfits) {
        misfits.push({ kind, hunk: change.hunks[index], index, at, fuzz, elsewhere, change, path, file });
    }
    watch?.(change, file, result.landings);
    return result.file;
}


__webpack_exports__.RX = isOfPlainText;
__webpack_exports__.Uh = modeAfter;
__webpack_exports__.hX = applyChange;
__webpack_exports__.kV = fillsEmptyFile;
__webpack_exports__.xp = isFree;
/***/ }),

/***/ 6506:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS

// EXTERNAL MODULE: ./build/text/line-ends.js
var line_ends = __webpack_require__(4777);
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




function applyHunks(file, shapes, maxFuzz) {
    const order = (0,patch_search/* orderByHeaders */.Y5)(shapes);
    const reordered = order && placeHunks(file.plain, shapes, 0, order);
    const { landings, misfits } = reordered?.landings.length === shapes.length ? reordered : placeHunks(file.plain, shapes, maxFuzz);
    return { file: file.spliced(splicesOf(file, landings)), landings, misfits };
}
function splicesOf(file, landings) {
    const splices = [];
    for (let next = 0; next < landings.length; next++) {
        const { start, search } = landings[next];
        const { edits } = search.shape;
        const adapt = lineEndsFor(file, start, search);
        for (let index = 0; index < edits.length; index++) {
            const { at, removed, added, addedLines } = edits[index];
            splices.push({ start: start + at, removed, added: adapt ? adapt(added) : added, addedLines });
        }
    }
    return splices;
}
function placeHunks(file, shapes, maxFuzz, order) {
    const landings = [];
    const misfits = [];
    const cursor = { offset: 0, frozen: 0 };
    for (let turn = 0; turn < shapes.length; turn++) {
        const index = order ? order[turn] : turn;
        const shape = shapes[index];
        let search = (0,patch_search/* searchFor */.GU)(shape, 0);
        let start = locate(file, search, cursor);
        if (start === undefined) {
            for (search of (0,patch_search/* laterSearches */.HV)(shapes, index, maxFuzz)) {
                if ((start = locate(file, search, cursor)) !== undefined)
                    break;
            }
        }
        if (start === undefined) {
            misfits.push({ kind: 'mismatch', index, at: shape.start + cursor.offset, fuzz: 0 });
        }
        else if (search.finds !== 'place')
            misfits.push({ kind: 'already', index, at: start, fuzz: 0 });
        else {
            const elsewhere = start === shape.start ? undefined : otherPlace(file, search, start, cursor);
            const { fuzz } = search;
            if (fuzz > 0)
                misfits.push({ kind: 'fuzzy', index, at: start, fuzz });
            if (elsewhere !== undefined) {
                misfits.push({ kind: 'ambiguous', index, at: start, fuzz, elsewhere });
            }
            landings.push({ index, start, search });
            cursor.offset = start - shape.start;
            if (shape.edits.length > 0)
                cursor.frozen = start + shape.length - shape.trail;
        }
    }
    return { landings, misfits };
}
/** New lines go in as written if the old ones matched byte for byte. Otherwise they end like their neighbours. */
function lineEndsFor(file, start, search) {
    const { shape, length, skipped } = search;
    if (!shape.hasCr && file.plain === file)
        return undefined;
    const written = new lines/* Lines */.q(shape.before).slice(skipped, skipped + length);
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


__webpack_exports__.i = applyHunks;
/***/ }),

/***/ 3890:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5505);
/* harmony import */ var _apply_change_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(886);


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


__webpack_exports__.X = applyPatch;
/***/ }),

/***/ 152:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var _patch_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4119);
/* harmony import */ var _shape_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2188);


function shapesOf(change) {
    return (change.keptShapes ??= change.hunks.map((hunk) => (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .shapeOf */ .F5)(hunk, change.reverse)));
}
/**
 * Takes each hunk apart only once, where the changes are versions of each other and have most hunks in common. Those
 * that have all in common, at the same lines, get one list of shapes, and so share what is remembered under it.
 */
function shareShapes(changes) {
    const models = new Map();
    const byPlaces = new Map();
    for (const change of changes) {
        const { hunks, reverse } = change;
        const isOf = (shape, { body, crlf, blankTail }) => shape?.reverse === reverse &&
            shape.hunk.body === body &&
            shape.hunk.crlf === crlf &&
            shape.hunk.blankTail === blankTail;
        const places = hunks
            .map(({ oldStart, newStart, body }) => `${oldStart} ${newStart} ${body.length}`)
            .join();
        const twin = byPlaces.get(places);
        if (twin && hunks.every((hunk, at) => isOf(twin[at], hunk)))
            change.keptShapes ??= twin;
        change.keptShapes ??= hunks.map((hunk) => {
            const model = models.get((0,_patch_js__WEBPACK_IMPORTED_MODULE_1__/* .roughKey */ .fx)(hunk));
            if (isOf(model, hunk))
                return model.copyFor(hunk);
            const shape = (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .shapeOf */ .F5)(hunk, reverse);
            models.set((0,_patch_js__WEBPACK_IMPORTED_MODULE_1__/* .roughKey */ .fx)(hunk), shape);
            return shape;
        });
        byPlaces.set(places, change.keptShapes);
    }
}
/** For changes that went on and are not needed again. Keeping every shape would double a long queue's memory. */
function forgetShapes(changes) {
    for (const change of changes)
        change.keptShapes = undefined;
}


__webpack_exports__.Ii = forgetShapes;
__webpack_exports__.et = shapesOf;
__webpack_exports__.gu = shareShapes;
/***/ }),

/***/ 1619:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/** Whether it did not go on at all. */
function isReject({ kind }) {
    return kind !== 'fuzzy' && kind !== 'ambiguous';
}
/** Whether the source seems to have that part of the patch already. */
function isThere({ kind }) {
    return kind === 'already' || kind === 'done';
}


__webpack_exports__.$ = isThere;
__webpack_exports__.U = isReject;
/***/ }),

/***/ 5861:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5505);
/* harmony import */ var _text_line_ends_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4777);
/* harmony import */ var _shape_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2188);
// What is looked for to place a hunk, and in which order. The matcher and the proof both follow this.



const DEFINITION = /^[\w@]|^\s*((public|private|protected|static|async|pub|export) |(def|function|func|fn|class|sub) \w)/;
/** A block of this many lines with words is no idiom, wherever it stands. */
const LONG_BLOCK = 8;
const knownParts = new WeakMap();
const knownBlocks = new WeakMap();
const knownSearches = new WeakMap();
function searchFor(shape, fuzz, finds = 'place') {
    const { lead, trail, length } = shape;
    // Fuzz takes from the longer end first.
    const skipFirst = fuzz + lead - Math.max(lead, trail);
    const skipLast = fuzz + trail - Math.max(lead, trail);
    const skipped = Math.max(0, skipFirst);
    const end = Math.max(skipped, length - (shape.firmTail ? 0 : Math.max(0, skipLast)));
    const isWhole = end - skipped === length && !shape.hasCr;
    return {
        finds,
        shape,
        fuzz,
        wanted: isWhole ? shape.before : partOf(shape, fuzz, skipped, length - end),
        length: end - skipped,
        skipped,
        edge: skipFirst < 0 && shape.start === 0 ? 'start' : skipLast < 0 ? 'end' : undefined,
        mayStay: fuzz === 0 && lead > 0 && trail > 0,
    };
}
/** The old lines less the first and the last few, with LF. Shapes of one model get one string, which is hashed once. */
function partOf({ model }, fuzz, first, last) {
    const parts = (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .remembered */ .HK)(knownParts, model, () => []);
    return (parts[fuzz] ??= withoutOuterLines((0,_text_line_ends_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutCr */ .G7)(model.before), first, last));
}
function withoutOuterLines(text, first, last) {
    let start = 0;
    let end = text.length;
    for (let line = 0; line < first; line++)
        start = text.indexOf('\n', start) + 1 || text.length;
    for (let line = 0; line < last; line++)
        end = end > 1 ? text.lastIndexOf('\n', end - 2) + 1 : 0;
    return text.slice(start, end);
}
/** What to try in turn if hunk `index` has no exact place. More fuzz could put a change that is there in again. */
function laterSearches(shapes, index, maxFuzz) {
    const known = knownSearches.get(shapes[index]);
    if (known?.maxFuzz === maxFuzz)
        return known.searches;
    const shape = shapes[index];
    const onlyRemoves = shape.edits.every(({ added }) => added === '');
    const searches = [];
    let waiting = [];
    for (let fuzz = 0; fuzz <= Math.min(maxFuzz, Math.max(shape.lead, shape.trail)); fuzz++) {
        if (fuzz > 0) {
            const place = searchFor(shape, fuzz);
            searches.push(...waiting.filter((result) => result.length > place.length), place);
            waiting = waiting.filter((result) => !searches.includes(result));
        }
        const result = fuzz === 0 || index === 0 ? searchFor(shape.reversed, fuzz, 'result') : undefined;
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
    return (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .remembered */ .HK)(knownBlocks, shape.model, ({ edits }) => edits.flatMap(blockIn))
        .filter(({ wanted }) => !shapes.some(({ before }) => (0,_text_line_ends_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutCr */ .G7)(before).includes(wanted)))
        .map(({ wanted, length }) => ({
        finds: 'block',
        shape,
        fuzz: 0,
        wanted,
        length,
        skipped: 0,
        edge: undefined,
        mayStay: false,
    }));
}
function blockIn({ removed, added, addedLines }) {
    if (removed > 0 || addedLines === 1)
        return [];
    const lines = (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .splitLines */ .uz)(added);
    const hasWords = (line) => /\w/.test(line);
    const block = lines.slice(lines.findIndex(hasWords), lines.findLastIndex((line) => line.trim() !== '') + 1);
    const worded = block.filter(hasWords);
    const defines = worded.length > 1 && worded.slice(0, -1).some((line) => DEFINITION.test(line));
    return defines || worded.length >= LONG_BLOCK
        ? { wanted: `${block.join('\n')}\n`, length: block.length }
        : [];
}
/** The hunks by the lines that their headers give, if they are not written in that order. */
function orderByHeaders(shapes) {
    if (shapes.every(({ start }, at) => at === 0 || start >= shapes[at - 1].start))
        return undefined;
    return [...shapes.keys()].sort((a, b) => shapes[a].start - shapes[b].start);
}


__webpack_exports__.GU = searchFor;
__webpack_exports__.HV = laterSearches;
__webpack_exports__.Y5 = orderByHeaders;
/***/ }),

/***/ 2188:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* unused harmony export Shape */
/* harmony import */ var _text_line_ends_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4777);
/* harmony import */ var _text_scratch_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4788);
/* harmony import */ var _marks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(967);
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
    /** The first shape that was made of the same lines. What depends on the lines alone can be kept under it. */
    model;
    knownReversed;
    constructor(
    /** Or another with the same lines and numbers. */
    hunk, reverse, 
    /** The lines that the file should have, and how many they are. */
    before, length, edits, hasCr, model) {
        this.hunk = hunk;
        this.reverse = reverse;
        this.before = before;
        this.length = length;
        this.edits = edits;
        this.hasCr = hasCr;
        this.model = model ?? this;
        const last = edits.length > 0 ? edits[edits.length - 1] : undefined;
        const first = reverse ? hunk.newStart : hunk.oldStart;
        this.lead = edits[0]?.at ?? length;
        this.trail = last ? length - last.at - last.removed : length;
        // A header without old lines names the line before the gap.
        this.start = length === 0 ? first : Math.max(0, first - 1);
        this.firmTail = hunk.blankTail > 0;
    }
    /** The shape of another hunk that has the same lines. */
    copyFor(hunk) {
        return new Shape(hunk, this.reverse, this.before, this.length, this.edits, this.hasCr, this.model);
    }
    /** The same hunk in the other direction. A hunk that fits needs only its edits. */
    get reversed() {
        if (!this.knownReversed) {
            this.knownReversed =
                this.model === this ? shapeOf(this.hunk, !this.reverse) : this.model.reversed.copyFor(this.hunk);
            this.knownReversed.knownReversed = this;
        }
        return this.knownReversed;
    }
    /** The lines that the file has afterwards. */
    get after() {
        return this.reversed.before;
    }
}
const body = new _text_scratch_js__WEBPACK_IMPORTED_MODULE_0__/* .Scratch */ .fx();
const oldSide = new _text_scratch_js__WEBPACK_IMPORTED_MODULE_0__/* .Scratch */ .fx();
const newLines = new _text_scratch_js__WEBPACK_IMPORTED_MODULE_0__/* .Scratch */ .fx();
/** An array that grows takes more room than the rest of a small hunk, so these serve all. */
const foundEdits = [];
const addedEnds = [];
/** It works on bytes, since a string for each line would not fit in memory for the largest patches. */
function shapeOf(hunk, reverse) {
    let text = hunk.body === '' || hunk.body.endsWith('\n') ? hunk.body : `${hunk.body}\n`;
    if (hunk.crlf)
        text = (0,_text_line_ends_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutCr */ .G7)(text);
    if (hunk.blankTail > 0)
        text += '\n'.repeat(hunk.blankTail);
    const size = text.length;
    const { bytes, view } = body.filledWith(text);
    const old = oldSide.room(size);
    const added = newLines.room(size);
    const adds = reverse ? _marks_js__WEBPACK_IMPORTED_MODULE_2__/* .MINUS */ .N5 : _marks_js__WEBPACK_IMPORTED_MODULE_2__/* .PLUS */ .b9;
    let editCount = 0;
    let edit;
    let lacksNewline = false;
    let length = 0;
    let oldSize = 0;
    let addedSize = 0;
    for (let at = 0; at < size;) {
        const mark = bytes[at];
        if (mark === _marks_js__WEBPACK_IMPORTED_MODULE_2__/* .BACKSLASH */ .r_) {
            at = bytes.indexOf(_marks_js__WEBPACK_IMPORTED_MODULE_2__/* .NEWLINE */ .Xy, at) + 1;
            continue;
        }
        if (mark !== _marks_js__WEBPACK_IMPORTED_MODULE_2__/* .PLUS */ .b9 && mark !== _marks_js__WEBPACK_IMPORTED_MODULE_2__/* .MINUS */ .N5)
            edit = undefined;
        else if (!edit) {
            foundEdits[editCount] = edit = { at: length, removed: 0, added: '', addedLines: 0 };
            addedEnds[editCount++] = addedSize;
        }
        // Editors take the space off a context line that is blank or starts with a tab.
        if (edit || mark === _marks_js__WEBPACK_IMPORTED_MODULE_2__/* .SPACE */ .t6)
            at++;
        const lineSize = mark === adds ? (0,_text_scratch_js__WEBPACK_IMPORTED_MODULE_0__/* .copyLine */ .Sj)(view, at, added.view, addedSize) : (0,_text_scratch_js__WEBPACK_IMPORTED_MODULE_0__/* .copyLine */ .Sj)(view, at, old.view, oldSize);
        at += lineSize;
        const isOpen = at < size && bytes[at] === _marks_js__WEBPACK_IMPORTED_MODULE_2__/* .BACKSLASH */ .r_;
        if (mark === adds) {
            addedSize += lineSize;
            if (isOpen) {
                addedSize--;
                edit.addedLines = undefined;
            }
            else if (edit.addedLines !== undefined)
                edit.addedLines++;
            addedEnds[editCount - 1] = addedSize;
        }
        else {
            oldSize += lineSize;
            // Only the last line can lack its newline. Any other would run into the next, and leave one line unchecked.
            lacksNewline = isOpen;
            length++;
            if (edit)
                edit.removed++;
        }
    }
    // An empty line without its newline would be no line.
    if (lacksNewline && oldSize > 1 && old.bytes[oldSize - 2] !== _marks_js__WEBPACK_IMPORTED_MODULE_2__/* .NEWLINE */ .Xy)
        oldSize--;
    const allAdded = addedSize > 0 ? added.bytes.toString('latin1', 0, addedSize) : '';
    const edits = foundEdits.slice(0, editCount);
    for (let index = 0, start = 0; index < editCount; start = addedEnds[index++]) {
        edits[index].added = allAdded.slice(start, addedEnds[index]);
    }
    return new Shape(hunk, reverse, old.bytes.toString('latin1', 0, oldSize), length, edits, text.includes('\r'));
}
/** Lines without their line ends. */
function splitLines(text) {
    const lines = (0,_text_line_ends_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutCr */ .G7)(text).split('\n');
    if (lines.at(-1) === '')
        lines.pop();
    return lines;
}


__webpack_exports__.F5 = shapeOf;
__webpack_exports__.uz = splitLines;
/***/ }),

/***/ 4788:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// Room to work on the bytes of a byte string. A loop over them is quicker than one over the string.
const ROOM = 256 * 1024;
/** For a last newline, and for reading four bytes at a time. */
const SLACK = 4;
function roomFor(size) {
    const bytes = Buffer.allocUnsafeSlow(size + SLACK);
    return { bytes, view: new DataView(bytes.buffer, bytes.byteOffset, bytes.length) };
}
/** Nearly every text fits, which spares an allocation for each. What it gives lasts until the next call. */
class Scratch {
    usual;
    room(size) {
        return size <= ROOM ? (this.usual ??= roomFor(ROOM)) : roomFor(size);
    }
    /** The text and a newline, followed by anything. */
    filledWith(text) {
        const room = this.room(text.length);
        room.bytes.write(text, 'latin1');
        room.bytes[text.length] = 0x0a;
        return room;
    }
}
/** Copies up to the next newline, and gives the length with it. It may spoil the three bytes that follow in `to`. */
function copyLine(from, start, to, place) {
    for (let done = 0;; done += 4) {
        const word = from.getInt32(start + done, true);
        to.setInt32(place + done, word, true);
        const newline = firstNewlineIn(word);
        if (newline !== 0)
            return done + 4 - (Math.clz32(newline) >> 3);
    }
}
/** With its newline. */
function lengthOfLine(view, start) {
    for (let done = 0;; done += 4) {
        const newline = firstNewlineIn(view.getInt32(start + done, true));
        if (newline !== 0)
            return done + 4 - (Math.clz32(newline) >> 3);
    }
}
/** The length of the line at `start` if the one at `other` is the same, and otherwise 0. */
function sameLine(view, start, other) {
    for (let done = 0;; done += 4) {
        const word = view.getInt32(start + done, true);
        const differences = word ^ view.getInt32(other + done, true);
        const newline = firstNewlineIn(word);
        if (newline === 0) {
            if (differences !== 0)
                return 0;
        }
        else {
            const bitsPast = Math.clz32(newline);
            return differences << bitsPast === 0 ? done + 4 - (bitsPast >> 3) : 0;
        }
    }
}
/** The top bit of the first of four bytes that is a newline, or 0. */
function firstNewlineIn(word) {
    const others = word ^ 0x0a0a0a0a;
    const newlines = ((others - 0x01010101) | 0) & ~others & 0x80808080;
    return newlines & ((0 - newlines) | 0);
}


__webpack_exports__.N_ = roomFor;
__webpack_exports__.Sj = copyLine;
__webpack_exports__.fx = Scratch;
__webpack_exports__.sM = lengthOfLine;
__webpack_exports__.tW = sameLine;
/***/ })

};
;
