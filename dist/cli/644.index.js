export const id = 644;
export const ids = [644];
export const modules = {

/***/ 5180:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var _patch_apply_patch_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3890);
/* harmony import */ var _patch_changes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6127);
/* harmony import */ var _patch_misfit_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1619);
/* harmony import */ var _patch_parse_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6295);
/* harmony import */ var _patch_tree_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1057);
/* harmony import */ var _queue_queue_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9255);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9278);
// The source as it was before patches were put on it, and how to tell that they are still on.







/** That of GNU patch, with which quilt may have put a patch on. */
const FUZZ = 2;
/** A source in which some files are as they were earlier; null for one that did not exist. */
class Beneath {
    source;
    earlier;
    submoduleAdvice;
    tree;
    constructor(source, earlier) {
        this.source = source;
        this.earlier = earlier;
        this.submoduleAdvice = source.submoduleAdvice;
        this.tree = new _patch_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .Tree */ .PH(source);
        for (const [path, file] of earlier)
            this.tree.set(path, file);
    }
    entry(path) {
        if (this.source.entry(path) === 'submodule')
            return 'submodule';
        return this.tree.file(path) ?? (path === '' || this.tree.isFolder(path) ? 'folder' : undefined);
    }
    list(folder) {
        const lead = folder && `${folder}/`;
        const names = new Set(this.source.entry(folder) === 'folder' ? this.source.list(folder) : []);
        for (const path of this.earlier.keys()) {
            if (path.startsWith(lead))
                names.add(path.slice(lead.length).split('/', 1)[0]);
        }
        return [...names].filter((name) => this.entry((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .within */ .ux)(folder, name)) !== undefined);
    }
}
/**
 * A record outlives its patches when the source is replaced, and would then stand an old source in for a new one.
 * They are on if they turn `beneath` into the source, or else come off it, as they do after edits elsewhere.
 */
function areOn(queue, names, source, beneath) {
    const byName = new Map(queue.patches.filter(_queue_queue_js__WEBPACK_IMPORTED_MODULE_4__/* .isWhole */ .wP).map((patch) => [patch.entry.name, patch]));
    const patches = names.flatMap((name) => byName.get(name) ?? []);
    if (patches.length < names.length)
        return false;
    const [today, replayed] = [new _patch_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .Tree */ .PH(source), new _patch_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .Tree */ .PH(beneath)];
    const isReplayed = (path) => replayed.file(path)?.content === today.file(path)?.content;
    return ((goOn(replayed, patches.map(_queue_queue_js__WEBPACK_IMPORTED_MODULE_4__/* .changesOf */ .fs)) && [...beneath.earlier.keys()].every(isReplayed)) ||
        goOn(today, patches.toReversed().map(reversedChangesOf)));
}
function goOn(tree, patches) {
    return patches.every((changes) => !(0,_patch_apply_patch_js__WEBPACK_IMPORTED_MODULE_0__/* .applyPatch */ .X)(tree, changes, FUZZ).some(_patch_misfit_js__WEBPACK_IMPORTED_MODULE_6__/* .isReject */ .U));
}
function reversedChangesOf({ text, entry }) {
    return (0,_patch_changes_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveChanges */ .u)((0,_patch_parse_js__WEBPACK_IMPORTED_MODULE_2__/* .parsePatch */ .i)(text), entry.strip, !entry.reverse).changes;
}


__webpack_exports__.au = areOn;
__webpack_exports__.tU = reversedChangesOf;
__webpack_exports__.wd = Beneath;
/***/ }),

/***/ 1644:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var _patch_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1057);
/* harmony import */ var _queue_queue_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9255);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9789);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9278);
/* harmony import */ var _beneath_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5180);
// What quilt, dpkg-source and Mercurial record in files of the patches that they put on.





/** `.pc/NAME/` holds each file that the patch NAME changes, as it was before. */
function pushedByQuilt(queue, source) {
    const names = linesOf(source, '.pc/applied-patches').map(_text_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .tidyPath */ ._L);
    const byName = new Map(queue.patches.map((patch) => [patch.entry.name, patch]));
    // The patches of another queue are part of this one's source.
    if (!names.some((name) => byName.has(name)))
        return undefined;
    const earlier = new Map();
    for (const name of names.filter((each) => !(0,_text_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .whyUnsafe */ .TE)(each))) {
        for (const [path, file] of filesUnder(source, `.pc/${name}`)) {
            if (path === '.timestamp' || earlier.has(path))
                continue;
            earlier.set(path, file.content !== '' || needsEmptyFile(byName.get(name), path) ? file : null);
        }
    }
    const beneath = new _beneath_js__WEBPACK_IMPORTED_MODULE_3__/* .Beneath */ .wd(source, earlier);
    const isKept = (name) => (0,_queue_queue_js__WEBPACK_IMPORTED_MODULE_1__/* .changesOf */ .fs)(byName.get(name)).every(({ paths }) => paths.some((path) => (0,_patch_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .isFile */ .fo)(source.entry(`.pc/${name}/${path}`))));
    const pushed = { names, record: '.pc/applied-patches', pop: 'quilt pop -a' };
    if ((0,_beneath_js__WEBPACK_IMPORTED_MODULE_3__/* .areOn */ .au)(queue, names, source, beneath) && names.every(isKept))
        return { ...pushed, beneath };
    const why = 'The patches, the source or .pc have changed since.';
    return { ...pushed, beneath: { why, otherwise: 'delete .pc if they are off already' } };
}
function pushedByMercurial(queue, source) {
    const record = '.hg/patches/status';
    const names = linesOf(source, record).map((line) => line.slice(line.indexOf(':') + 1));
    if (!queue.patches.some(({ entry }) => names.includes(entry.name)))
        return undefined;
    const why = 'Only Mercurial can read what lies beneath them.';
    const otherwise = 'empty that file if they are off already';
    return { names, record, pop: 'hg qpop -a', beneath: { why, otherwise, mayBeGone: true } };
}
function linesOf(source, path) {
    const file = source.entry(path);
    return (0,_patch_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .isFile */ .fo)(file) ? (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_2__/* .readable */ .HD)(file.content).split(/\r?\n/).filter(Boolean) : [];
}
function* filesUnder(source, top, path = '') {
    const entry = source.entry((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .within */ .ux)(top, path));
    if ((0,_patch_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .isFile */ .fo)(entry))
        yield [path, entry];
    if (entry !== 'folder')
        return;
    for (const name of source.list((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .within */ .ux)(top, path)))
        yield* filesUnder(source, top, (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .within */ .ux)(path, name));
}
/** An empty copy stands for a file that did not exist, unless the patch cannot have made it. */
function needsEmptyFile(patch, path) {
    return (patch ? (0,_queue_queue_js__WEBPACK_IMPORTED_MODULE_1__/* .changesOf */ .fs)(patch) : []).some(({ action, paths, hunks }) => paths[0] === path && action !== 'create' && (action !== 'modify' || hunks.length === 0));
}


__webpack_exports__.pushedByMercurial = pushedByMercurial;
__webpack_exports__.pushedByQuilt = pushedByQuilt;
/***/ })

};

