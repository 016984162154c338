export const id = 790;
export const ids = [790];
export const modules = {

/***/ 7790:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony import */ var _git_under_way_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9003);
/* harmony import */ var _guards_condition_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6558);
/* harmony import */ var _series_series_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8103);
/* harmony import */ var _stack_listing_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3255);
/* harmony import */ var _stack_open_stack_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6082);
/* harmony import */ var _stack_record_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9426);
/* harmony import */ var _stack_refresh_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6199);
/* harmony import */ var _stack_trailers_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5487);
/* harmony import */ var _workspace_selection_store_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5852);
/* harmony import */ var _after_recording_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(8509);
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(1205);
/* harmony import */ var _stack_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(1445);
/* harmony import */ var _start_queue_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(1191);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(8565);














const qnew = async (args, terminal) => {
    const command = (0,_program_js__WEBPACK_IMPORTED_MODULE_10__.queueProgram)('qnew', 'Make a patch of the uncommitted changes, above the topmost applied one.', terminal)
        .addOption((0,_program_js__WEBPACK_IMPORTED_MODULE_10__/* .messageOption */ .p)('The message for its header.'))
        .argument('<name>', "Its file's name, in the queue's folder.");
    const { options, operands } = (0,_program_js__WEBPACK_IMPORTED_MODULE_10__.parse)(command, args);
    const opened = await (0,_stack_js__WEBPACK_IMPORTED_MODULE_11__/* .openStack */ .jq)(terminal, options, { open: _start_queue_js__WEBPACK_IMPORTED_MODULE_12__/* .openOrStartQueue */ .F });
    const { branch } = opened;
    (0,_git_under_way_js__WEBPACK_IMPORTED_MODULE_0__/* .refuseIfUnderWay */ .J)(branch.repository, 'idle');
    const below = branch.applied().at(-1);
    if (below?.commit === branch.head)
        branch.refuseOtherSource(below.patch, (0,_stack_trailers_js__WEBPACK_IMPORTED_MODULE_7__/* .readSeal */ .KI)(below.seal)?.source);
    const name = (0,_series_series_js__WEBPACK_IMPORTED_MODULE_2__/* .patchName */ .UC)(operands[0]);
    (0,_stack_listing_js__WEBPACK_IMPORTED_MODULE_3__/* .refuseName */ .uT)(opened, name);
    const selection = new Set(new _workspace_selection_store_js__WEBPACK_IMPORTED_MODULE_8__.SelectionStore(opened.workspace).guards());
    const top = (0,_stack_js__WEBPACK_IMPORTED_MODULE_11__.topEntry)(opened, branch.applied());
    const { series, writes } = (0,_stack_listing_js__WEBPACK_IMPORTED_MODULE_3__/* .listNames */ .Zv)(opened, top, [name], ({ condition }) => (0,_guards_condition_js__WEBPACK_IMPORTED_MODULE_1__/* .holds */ .v9)(condition, selection));
    const stack = { ...opened, series };
    const path = (0,_stack_listing_js__WEBPACK_IMPORTED_MODULE_3__/* .pathOfPatch */ .dD)(stack, name);
    const entry = series.entries.find((each) => each.name === name);
    const before = (0,_stack_open_stack_js__WEBPACK_IMPORTED_MODULE_4__/* .patchWith */ .f7)(stack, { entry, path }, Buffer.alloc(0));
    const recording = new _stack_record_js__WEBPACK_IMPORTED_MODULE_5__/* .Recording */ .K(stack, before, branch.head);
    const bytes = Buffer.from((0,_stack_refresh_js__WEBPACK_IMPORTED_MODULE_6__/* .withMessage */ .E)(recording.refreshed(''), options.message), 'latin1');
    const after = (0,_stack_open_stack_js__WEBPACK_IMPORTED_MODULE_4__/* .patchWith */ .f7)(stack, before, bytes);
    await recording.commit(after, [(0,_stack_open_stack_js__WEBPACK_IMPORTED_MODULE_4__/* .fileWrite */ .sq)(stack, path, bytes), ...writes], [], 'new');
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_13__/* .writeLines */ .x1)(terminal.stdout, [`creating ${path}`, `now at: ${name}`]);
    await (0,_after_recording_js__WEBPACK_IMPORTED_MODULE_9__/* .reportOn */ .S)({ before, after }, terminal, options);
    return _terminal_js__WEBPACK_IMPORTED_MODULE_13__/* .EXIT */ .dc.done;
};


__webpack_exports__.qnew = qnew;
/***/ }),

/***/ 1191:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9473);
/* harmony import */ var _git_checkout_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3364);
/* harmony import */ var _queue_overlay_files_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(4494);
/* harmony import */ var _queue_read_series_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3630);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9278);
/* harmony import */ var _workspace_locate_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1622);
/* harmony import */ var _workspace_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5902);
/* harmony import */ var _workspace_work_tree_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4042);
/* harmony import */ var _open_queue_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8007);










const FIRST_SERIES = 'patches/series';
/** Where there is no queue, an empty one at the top of the work tree, which is written with its first patch. */
async function openOrStartQueue(terminal, options) {
    try {
        (0,_workspace_locate_js__WEBPACK_IMPORTED_MODULE_4__/* .workspaceAround */ .tv)(terminal.cwd, { queue: options.queue });
    }
    catch (noQueue) {
        const root = (0,_workspace_work_tree_js__WEBPACK_IMPORTED_MODULE_6__/* .findWorkTree */ .vE)(terminal.cwd)?.top;
        if (!(noQueue instanceof _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .QgateError */ .bS) || !root || options.queue !== undefined)
            throw noQueue;
        const given = options.source === undefined
            ? {}
            : { source: (0,_workspace_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .relativePath */ .iZ)(root, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(terminal.cwd, options.source)) || '.' };
        const workspace = { root, seriesPath: FIRST_SERIES, given };
        const files = new _git_checkout_files_js__WEBPACK_IMPORTED_MODULE_2__.CheckoutFiles(workspace);
        const listing = files.list((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_8__/* .parentOf */ .gN)(FIRST_SERIES));
        // Patches there may have lost their series, which a new one would hide.
        if (listing === 'outside' ||
            [...listing.keys()].some((name) => !/^(\.|qgate\.yml$|readme)/i.test(name))) {
            throw noQueue;
        }
        const head = await (0,_queue_read_series_js__WEBPACK_IMPORTED_MODULE_3__/* .readQueueHead */ .qn)((0,_queue_overlay_files_js__WEBPACK_IMPORTED_MODULE_9__/* .withFiles */ .o)(files, new Map([[FIRST_SERIES, Buffer.alloc(0)]])), FIRST_SERIES, given);
        return { workspace, files, ...head };
    }
    return (0,_open_queue_js__WEBPACK_IMPORTED_MODULE_7__/* .openQueue */ .Uv)(terminal, options);
}


__webpack_exports__.F = openOrStartQueue;
/***/ }),

/***/ 3364:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/collections.js
var collections = __webpack_require__(5505);
// EXTERNAL MODULE: ./build/limits.js
var limits = __webpack_require__(7598);
// EXTERNAL MODULE: ./build/patch/patch.js
var patch = __webpack_require__(4119);
// EXTERNAL MODULE: ./build/text/encoding.js
var encoding = __webpack_require__(9789);
// EXTERNAL MODULE: ./build/workspace/disk-files.js
var disk_files = __webpack_require__(9615);
// EXTERNAL MODULE: ./build/workspace/paths.js
var paths = __webpack_require__(5902);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(5217);
// EXTERNAL MODULE: ./build/workspace/work-tree.js
var work_tree = __webpack_require__(4042);
;// CONCATENATED MODULE: ./build/workspace/plain-links.js
// With core.symlinks=false, as on most Windows machines, git writes a link as a plain file that holds its target.






const LONGEST_TARGET = 4096;
/** In every version of the index, an entry has its mode this far before its id, and its path's length after it. */
const MODE_BEFORE_ID = 16;
const LENGTH_BITS = 0xfff;
function mayBeTarget(content) {
    return content.length > 0 && content.length <= LONGEST_TARGET && !content.includes(10);
}
/**
 * Whether git tracks this plain file as a link. The index is asked and not the config, which may have changed since
 * the checkout. It is read here, since an ordinary run needs no git.
 */
function isPlainLink(path, content) {
    const workTree = mayBeTarget(content) ? (0,work_tree/* findWorkTree */.vE)((0,external_node_path_.dirname)(path)) : undefined;
    if (!workTree)
        return false;
    const length = Buffer.byteLength((0,paths/* relativePath */.iZ)(workTree.top, path));
    const blob = Buffer.concat([Buffer.from(`blob ${content.length}\0`), content]);
    const ids = ['sha1', 'sha256'].map((algorithm) => Buffer.from((0,external_node_crypto_.hash)(algorithm, blob), 'hex'));
    return ((0,paths/* ifPresent */.xo)(() => (0,external_node_fs_.readdirSync)(workTree.gitDir)) ?? [])
        .filter((name) => /^(index$|sharedindex\.)/.test(name))
        .map((name) => (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(workTree.gitDir, name)))
        .some((index) => ids.some((id) => holdsLink(index, id, length)));
}
function holdsLink(index, id, pathLength) {
    const entries = index.subarray(0, -id.length);
    for (let at = entries.indexOf(id, MODE_BEFORE_ID); at >= 0; at = entries.indexOf(id, at + 1)) {
        const isLink = index.readUInt32BE(at - MODE_BEFORE_ID) === patch/* LINK */.ps;
        if (isLink && (index.readUInt16BE(at + id.length) & LENGTH_BITS) === pathLength)
            return true;
    }
    return false;
}

// EXTERNAL MODULE: ./build/git/snapshot.js
var snapshot = __webpack_require__(8775);
// EXTERNAL MODULE: ./build/git/sparse.js
var sparse = __webpack_require__(1307);
;// CONCATENATED MODULE: ./build/git/checkout-files.js











/** Reads a queue as a whole checkout has it, where this one is sparse or has its links as plain files. */
class CheckoutFiles extends disk_files/* DiskFiles */.h {
    leftOut = new sparse/* LeftOut */.Q();
    listings = new Map();
    followed = new Map();
    hasLeftOut = false;
    list(path) {
        return this.listings.get(path) ?? (0,collections/* remembered */.HK)(this.listings, path, () => this.listWhole(path));
    }
    read(path, limit) {
        const saved = super.read(path, limit);
        if (typeof saved === 'string' ? saved !== 'missing' : !mayBeTarget(saved))
            return saved;
        const real = this.locate(path);
        if (real === undefined)
            return 'missing';
        if (!(0,snapshot/* holdsContent */.cO)(this.leftOut.entry(real)))
            return super.read(real, limit);
        if (!this.isAllowed(real))
            return 'outside';
        const content = this.leftOut.content(real);
        return content.length > limits/* LIMITS */.b[limit].most ? 'too-large' : Buffer.from(content, 'latin1');
    }
    expect(paths) {
        if (this.hasLeftOut)
            this.leftOut.load(paths.flatMap((path) => this.locate(path) ?? []));
    }
    /** The absolute path that holds the file's content, and so the one to write to. Undefined if links form a loop. */
    locate(path) {
        return this.follow((0,external_node_path_.resolve)(this.root, path), { linksLeft: paths/* MOST_LINKS */.Yb });
    }
    listWhole(path) {
        const real = this.locate(path);
        const listing = super.list(real === undefined || real === (0,external_node_path_.resolve)(this.root, path) ? path : real);
        if (real === undefined || listing === 'outside')
            return listing;
        this.hasLeftOut ||= this.leftOut.isSparse(real);
        const absent = [...this.leftOut.list(real)].map(([name, { mode }]) => [name, (0,snapshot/* kindOf */.I)(mode)]);
        if (absent.length === 0)
            return listing;
        return this.isAllowed(real) ? new Map([...absent, ...listing]) : 'outside';
    }
    follow(path, allowance) {
        if (path === this.root || (0,external_node_path_.dirname)(path) === path)
            return path;
        const folder = this.followed.get((0,external_node_path_.dirname)(path)) ?? this.follow((0,external_node_path_.dirname)(path), allowance);
        if (folder === undefined)
            return undefined;
        this.followed.set((0,external_node_path_.dirname)(path), folder);
        const real = (0,external_node_path_.join)(folder, (0,external_node_path_.basename)(path));
        const target = this.targetOf(real);
        if (target === undefined)
            return real;
        return allowance.linksLeft-- > 0 ? this.follow((0,external_node_path_.resolve)(folder, target), allowance) : undefined;
    }
    targetOf(path) {
        const stat = (0,paths/* ownStatOf */.eE)(path);
        if (!stat) {
            return this.leftOut.entry(path)?.mode === patch/* LINK */.ps ? (0,encoding/* readable */.HD)(this.leftOut.content(path)) : undefined;
        }
        if (stat.isSymbolicLink())
            return (0,external_node_fs_.readlinkSync)(path);
        if (!stat.isFile() || stat.size > LONGEST_TARGET || !this.isAllowed(path))
            return undefined;
        const content = (0,external_node_fs_.readFileSync)(path);
        return isPlainLink(path, content) ? content.toString() : undefined;
    }
}


__webpack_exports__.CheckoutFiles = CheckoutFiles;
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

/***/ 5852:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _queue_read_series_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3630);
/* harmony import */ var _guards_guard_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4614);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9789);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(9278);
/* harmony import */ var _disk_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9615);
/* harmony import */ var _edit_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3134);
/* harmony import */ var _locate_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1622);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5902);
/* harmony import */ var _work_tree_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(4042);











/** What `git qselect` set: one name on each line. */
class SelectionStore {
    file;
    origin;
    text;
    constructor(workspace) {
        const { root, seriesPath } = workspace;
        const beside = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_10__/* .within */ .ux)((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_10__/* .parentOf */ .gN)(seriesPath), 'guards');
        let text = (0,_queue_read_series_js__WEBPACK_IMPORTED_MODULE_2__/* .readText */ .yR)(new _disk_files_js__WEBPACK_IMPORTED_MODULE_5__/* .DiskFiles */ .h(workspace), beside, 'seriesBytes');
        const workTree = text === undefined ? (0,_work_tree_js__WEBPACK_IMPORTED_MODULE_9__/* .findWorkTree */ .vE)(root) : undefined;
        this.file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, beside);
        if (workTree) {
            const queue = (0,_locate_js__WEBPACK_IMPORTED_MODULE_7__/* .seriesPathFrom */ .DM)(workTree.top, workspace);
            this.file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(workTree.gitDir, 'qgate', `${encodeURIComponent(queue).replaceAll('*', '%2A')}.guards`);
            text = (0,_paths_js__WEBPACK_IMPORTED_MODULE_8__/* .ifPresent */ .xo)(() => (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g7)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(this.file)).text);
        }
        this.origin = (0,_paths_js__WEBPACK_IMPORTED_MODULE_8__/* .relativePath */ .iZ)(root, this.file);
        this.text = text ?? '';
    }
    guards() {
        return (0,_guards_guard_js__WEBPACK_IMPORTED_MODULE_3__/* .parseSelection */ .gO)(this.text, this.origin);
    }
    async save(guards) {
        await (0,_edit_text_js__WEBPACK_IMPORTED_MODULE_6__/* .editText */ .i1)(this.file, (old) => {
            const lineEnd = /\r\n?|\n/.exec(old)?.[0] ?? '\n';
            return guards.map((name) => name + lineEnd).join('');
        });
    }
}


__webpack_exports__.SelectionStore = SelectionStore;
/***/ })

};

