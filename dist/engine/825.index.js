export const id = 825;
export const ids = [825,325,352,465,659];
export const modules = {

/***/ 4514:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/** Upstream often takes all of a shorter queue. */
const FEWEST_TO_DOUBT = 5;
/** `apply: files` leaves no record, so a source with the whole queue on looks as if upstream took every patch. */
function mayHaveQueueOn(fates) {
    const tried = fates.filter(({ fate }) => fate !== 'untried');
    return tried.length >= FEWEST_TO_DOUBT && tried.every(({ fate }) => fate === 'merged');
}


__webpack_exports__.C = mayHaveQueueOn;
/***/ }),

/***/ 685:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9473);
/* harmony import */ var _queue_queue_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9255);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6883);
/* harmony import */ var _workspace_disk_source_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(105);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8775);
/* harmony import */ var _sparse_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1307);







/** The source on disk, and from git what a sparse checkout leaves out of it. */
class CheckoutSource extends _workspace_disk_source_js__WEBPACK_IMPORTED_MODULE_4__/* .DiskSource */ .pU {
    patches;
    leftOut = new _sparse_js__WEBPACK_IMPORTED_MODULE_6__/* .LeftOut */ .Q();
    isLoaded = false;
    constructor(folder, patches) {
        super(folder);
        this.patches = patches;
    }
    list(folder) {
        return [...new Set([...super.list(folder), ...this.leftOut.list(this.full(folder)).keys()])];
    }
    /** git would not see a change to a file that is left out. */
    refuseLeftOut({ changed }) {
        const paths = this.isLoaded ? [...changed.keys()] : [];
        const absent = paths.filter((path) => (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_5__/* .holdsContent */ .cO)(this.leftOut.entry(this.full(path))));
        if (absent.length === 0)
            return;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .QgateError */ .bS(`The patches change files that are not checked out: ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .listed */ .KE)(absent.map(_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD), 3)}. ` +
            'Widen the sparse checkout, or use "apply: commits".');
    }
    read(path) {
        const onDisk = super.read(path);
        if (onDisk !== undefined)
            return onDisk;
        const full = this.full(path);
        return (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_5__/* .sourceEntryOf */ .Ll)(this.leftOut.entry(full), () => {
            if (!this.isLoaded)
                this.leftOut.load((0,_queue_queue_js__WEBPACK_IMPORTED_MODULE_2__/* .pathsOf */ .wG)(this.patches).map((each) => this.full(each)));
            this.isLoaded = true;
            return this.leftOut.content(full);
        });
    }
    full(path) {
        return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(this.folder, path);
    }
}


__webpack_exports__.A = CheckoutSource;
/***/ }),

/***/ 3825:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/collections.js
var collections = __webpack_require__(5505);
// EXTERNAL MODULE: ./build/errors.js
var errors = __webpack_require__(9473);
;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/base.js
class Diff {
    diff(oldStr, newStr, 
    // Type below is not accurate/complete - see above for full possibilities - but it compiles
    options = {}) {
        let callback;
        if (typeof options === 'function') {
            callback = options;
            options = {};
        }
        else if ('callback' in options) {
            callback = options.callback;
        }
        // Allow subclasses to massage the input prior to running
        const oldString = this.castInput(oldStr, options);
        const newString = this.castInput(newStr, options);
        const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
        const newTokens = this.removeEmpty(this.tokenize(newString, options));
        return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
    }
    diffWithOptionsObj(oldTokens, newTokens, options, callback) {
        var _a;
        const done = (value) => {
            value = this.postProcess(value, options);
            if (callback) {
                setTimeout(function () { callback(value); }, 0);
                return undefined;
            }
            else {
                return value;
            }
        };
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let editLength = 1;
        let maxEditLength = newLen + oldLen;
        if (options.maxEditLength != null) {
            maxEditLength = Math.min(maxEditLength, options.maxEditLength);
        }
        const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : Infinity;
        const abortAfterTimestamp = Date.now() + maxExecutionTime;
        const bestPath = [{ oldPos: -1, lastComponent: undefined }];
        // Seed editLength = 0, i.e. the content starts with the same values
        let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
        if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
            // Identity per the equality and tokenizer
            return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
        }
        // Once we hit the right edge of the edit graph on some diagonal k, we can
        // definitely reach the end of the edit graph in no more than k edits, so
        // there's no point in considering any moves to diagonal k+1 any more (from
        // which we're guaranteed to need at least k+1 more edits).
        // Similarly, once we've reached the bottom of the edit graph, there's no
        // point considering moves to lower diagonals.
        // We record this fact by setting minDiagonalToConsider and
        // maxDiagonalToConsider to some finite value once we've hit the edge of
        // the edit graph.
        // This optimization is not faithful to the original algorithm presented in
        // Myers's paper, which instead pointlessly extends D-paths off the end of
        // the edit graph - see page 7 of Myers's paper which notes this point
        // explicitly and illustrates it with a diagram. This has major performance
        // implications for some common scenarios. For instance, to compute a diff
        // where the new text simply appends d characters on the end of the
        // original text of length n, the true Myers algorithm will take O(n+d^2)
        // time while this optimization needs only O(n+d) time.
        let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
        // Main worker method. checks all permutations of a given edit length for acceptance.
        const execEditLength = () => {
            for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
                let basePath;
                const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
                if (removePath) {
                    // No one else is going to attempt to use this value, clear it
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath - 1] = undefined;
                }
                let canAdd = false;
                if (addPath) {
                    // what newPos will be after we do an insertion:
                    const addPathNewPos = addPath.oldPos - diagonalPath;
                    canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
                }
                const canRemove = removePath && removePath.oldPos + 1 < oldLen;
                if (!canAdd && !canRemove) {
                    // If this path is a terminal then prune
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath] = undefined;
                    continue;
                }
                // Select the diagonal that we want to branch from. We select the prior
                // path whose position in the old string is the farthest from the origin
                // and does not pass the bounds of the diff graph
                if (!canRemove || (canAdd && removePath.oldPos < addPath.oldPos)) {
                    basePath = this.addToPath(addPath, true, false, 0, options);
                }
                else {
                    basePath = this.addToPath(removePath, false, true, 1, options);
                }
                newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
                if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
                    // If we have hit the end of both strings, then we are done
                    return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
                }
                else {
                    bestPath[diagonalPath] = basePath;
                    if (basePath.oldPos + 1 >= oldLen) {
                        maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
                    }
                    if (newPos + 1 >= newLen) {
                        minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
                    }
                }
            }
            editLength++;
        };
        // Performs the length of edit iteration. Is a bit fugly as this has to support the
        // sync and async mode which is never fun. Loops over execEditLength until a value
        // is produced, or until the edit length exceeds options.maxEditLength (if given),
        // in which case it will return undefined.
        if (callback) {
            (function exec() {
                setTimeout(function () {
                    if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
                        return callback(undefined);
                    }
                    if (!execEditLength()) {
                        exec();
                    }
                }, 0);
            }());
        }
        else {
            while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
                const ret = execEditLength();
                if (ret) {
                    return ret;
                }
            }
        }
    }
    addToPath(path, added, removed, oldPosInc, options) {
        const last = path.lastComponent;
        if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: last.count + 1, added: added, removed: removed, previousComponent: last.previousComponent }
            };
        }
        else {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: 1, added: added, removed: removed, previousComponent: last }
            };
        }
    }
    extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
        while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
            newPos++;
            oldPos++;
            commonCount++;
            if (options.oneChangePerToken) {
                basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
            }
        }
        if (commonCount && !options.oneChangePerToken) {
            basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
        }
        basePath.oldPos = oldPos;
        return newPos;
    }
    equals(left, right, options) {
        if (options.comparator) {
            return options.comparator(left, right);
        }
        else {
            return left === right
                || (!!options.ignoreCase && left.toLowerCase() === right.toLowerCase());
        }
    }
    removeEmpty(array) {
        const ret = [];
        for (let i = 0; i < array.length; i++) {
            if (array[i]) {
                ret.push(array[i]);
            }
        }
        return ret;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    castInput(value, options) {
        return value;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    tokenize(value, options) {
        return Array.from(value);
    }
    join(chars) {
        // Assumes ValueT is string, which is the case for most subclasses.
        // When it's false, e.g. in diffArrays, this method needs to be overridden (e.g. with a no-op)
        // Yes, the casts are verbose and ugly, because this pattern - of having the base class SORT OF
        // assume tokens and values are strings, but not completely - is weird and janky.
        return chars.join('');
    }
    postProcess(changeObjects, 
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    options) {
        return changeObjects;
    }
    get useLongestToken() {
        return false;
    }
    buildValues(lastComponent, newTokens, oldTokens) {
        // First we convert our linked list of components in reverse order to an
        // array in the right order:
        const components = [];
        let nextComponent;
        while (lastComponent) {
            components.push(lastComponent);
            nextComponent = lastComponent.previousComponent;
            delete lastComponent.previousComponent;
            lastComponent = nextComponent;
        }
        components.reverse();
        const componentLen = components.length;
        let componentPos = 0, newPos = 0, oldPos = 0;
        for (; componentPos < componentLen; componentPos++) {
            const component = components[componentPos];
            if (!component.removed) {
                if (!component.added && this.useLongestToken) {
                    let value = newTokens.slice(newPos, newPos + component.count);
                    value = value.map(function (value, i) {
                        const oldValue = oldTokens[oldPos + i];
                        return oldValue.length > value.length ? oldValue : value;
                    });
                    component.value = this.join(value);
                }
                else {
                    component.value = this.join(newTokens.slice(newPos, newPos + component.count));
                }
                newPos += component.count;
                // Common case
                if (!component.added) {
                    oldPos += component.count;
                }
            }
            else {
                component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
                oldPos += component.count;
            }
        }
        return components;
    }
}

;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/array.js

class ArrayDiff extends Diff {
    tokenize(value) {
        return value.slice();
    }
    join(value) {
        return value;
    }
    removeEmpty(value) {
        return value;
    }
}
const arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
    return arrayDiff.diff(oldArr, newArr, options);
}

// EXTERNAL MODULE: ./build/patch/binary.js
var binary = __webpack_require__(8256);
// EXTERNAL MODULE: ./build/patch/write-hunk.js
var write_hunk = __webpack_require__(6831);
// EXTERNAL MODULE: ./build/text/line-ends.js
var line_ends = __webpack_require__(4777);
;// CONCATENATED MODULE: ./build/fix/fix-file.js
// What `fix` changed, as a patch for `git apply`.




const CONTEXT = 3;
/** As a byte string. `algorithm` is the repository's, since git checks a binary file by its id. */
function writeFixFile(files, algorithm) {
    return files.map((file) => diffOf(file, algorithm)).join('');
}
function diffOf({ path, old, fresh, mode }, algorithm) {
    const [from, to] = [quoted(`a/${path}`), quoted(`b/${path}`)];
    const state = old === undefined ? 'new' : fresh === undefined ? 'deleted' : undefined;
    const header = `diff --git ${from} ${to}\n${state ? `${state} file mode ${mode.toString(8)}\n` : ''}`;
    if (old?.includes('\0') || fresh?.includes('\0')) {
        const none = (0,binary/* blobIdOf */.mR)('', algorithm).replace(/./g, '0');
        const [oldId, newId] = [old, fresh].map((content) => content === undefined ? none : (0,binary/* blobIdOf */.mR)(content, algorithm));
        return `${header}index ${oldId}..${newId}\nGIT binary patch\n${(0,binary/* writeLiteral */.V3)(fresh ?? '')}${(0,binary/* writeLiteral */.V3)(old ?? '')}`;
    }
    const names = `--- ${old === undefined ? '/dev/null' : from}\n+++ ${fresh === undefined ? '/dev/null' : to}\n`;
    const hunks = hunksBetween(old ?? '', fresh ?? '').map((hunk) => (0,write_hunk/* writeHunk */.eG)(hunk, 'unified'));
    return header + (hunks.length > 0 ? names + hunks.join('') : '');
}
function hunksBetween(old, fresh) {
    const lines = diffArrays((0,line_ends/* linesOf */.Dx)(old), (0,line_ends/* linesOf */.Dx)(fresh)).flatMap(({ added, removed, value }) => value.map((line) => (added ? '+' : removed ? '-' : ' ') + line));
    const hunks = [];
    let [start, resultStart, isOpen] = [0, 0, false];
    for (const [at, line] of lines.entries()) {
        const isShown = lines
            .slice(Math.max(0, at - CONTEXT), at + CONTEXT + 1)
            .some((near) => !near.startsWith(' '));
        if (isShown && !isOpen)
            hunks.push({ start, resultStart, lines: [] });
        if ((isOpen = isShown))
            hunks.at(-1).lines.push(line);
        if (!line.startsWith('+'))
            start++;
        if (!line.startsWith('-'))
            resultStart++;
    }
    return hunks;
}
function quoted(name) {
    const bytes = Buffer.from(name).toString('latin1');
    const escaped = bytes.replace(/[^ -~]|["\\]/g, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`);
    return escaped === bytes && !bytes.includes(' ') ? bytes : `"${escaped}"`;
}

// EXTERNAL MODULE: ./build/gate/evaluate.js + 35 modules
var evaluate = __webpack_require__(6172);
// EXTERNAL MODULE: ./build/proof/budget.js
var budget = __webpack_require__(2592);
// EXTERNAL MODULE: ./build/queue/overlay-files.js
var overlay_files = __webpack_require__(4494);
// EXTERNAL MODULE: ./build/queue/queue.js
var queue = __webpack_require__(9255);
// EXTERNAL MODULE: ./build/queue/read-patches.js + 1 modules
var read_patches = __webpack_require__(4903);
// EXTERNAL MODULE: ./build/queue/read-series.js
var read_series = __webpack_require__(3630);
// EXTERNAL MODULE: ./build/fix/drop.js + 1 modules
var drop = __webpack_require__(2655);
// EXTERNAL MODULE: ./build/guards/constraints.js
var constraints = __webpack_require__(3171);
// EXTERNAL MODULE: ./build/guards/condition.js
var condition = __webpack_require__(6558);
;// CONCATENATED MODULE: ./build/guards/simplify.js
// Shortens the entries of `forbid`.


function allows(space, entry) {
    return space.exampleWhere((0,condition/* conditionOf */.rI)((0,constraints/* signedGuardsOf */.Gv)(entry), 'git-mq')) !== undefined;
}
/** Entries that rule out the same selections of the space, such that none of them and none of their guards can be spared. */
function simplifyForbidden(space, items) {
    const left = space.with(items.map(({ entry }) => entry));
    const shortest = new Map();
    for (const item of items) {
        let { entry } = item;
        for (const name of [...entry.without, ...entry.guards]) {
            const others = (names) => names.filter((other) => other !== name);
            const shorter = { ...entry, guards: others(entry.guards), without: others(entry.without) };
            if (!allows(left, shorter))
                entry = shorter;
        }
        if (!shortest.has((0,constraints/* formatForbidden */.vQ)(entry)))
            shortest.set((0,constraints/* formatForbidden */.vQ)(entry), { ...item, entry });
    }
    const kept = new Set(shortest.values());
    const lengthOf = ({ entry }) => entry.guards.length + entry.without.length;
    for (const item of [...kept].sort((a, b) => lengthOf(b) - lengthOf(a))) {
        kept.delete(item);
        if (allows(space.with([...kept].map(({ entry }) => entry)), item.entry))
            kept.add(item);
    }
    return [...kept];
}

// EXTERNAL MODULE: ./build/proof/exclusions.js
var proof_exclusions = __webpack_require__(5680);
// EXTERNAL MODULE: ./build/queue/file-groups.js
var file_groups = __webpack_require__(7157);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(8815);
// EXTERNAL MODULE: ./build/settings/parse-config.js + 1 modules
var parse_config = __webpack_require__(352);
;// CONCATENATED MODULE: ./build/settings/edit-config.js




/** The config with more entries of `forbid`, and every other character as it was. Undefined if that cannot be done. */
function addForbidden(text, entries) {
    const [at, addition] = insertion(text, entries);
    const edited = text.slice(0, at) + addition.replaceAll('\n', /\r\n?|\n/.exec(text)?.[0] ?? '\n') + text.slice(at);
    const forbiddenIn = (config) => (0,parse_config.parseConfig)(config, '').constraints.flatMap((each) => each.kind === 'forbid' ? (0,constraints/* formatForbidden */.vQ)(each) : []);
    try {
        return forbiddenIn(edited).join() === [...forbiddenIn(text), ...entries].join() ? edited : undefined;
    }
    catch (error) {
        if (error instanceof errors/* QgateError */.bS)
            return undefined;
        throw error;
    }
}
function insertion(text, entries) {
    // Each stand-in is as long as what it stands for, so that offsets hold.
    const plain = text.replace(/\r(?!\n)/g, '\n').replace(/[\t\u00a0]/g, ' ');
    const top = (0,dist/* parseDocument */.Tp)(plain, { schema: 'failsafe' }).contents;
    const startOfLine = (offset) => plain.lastIndexOf('\n', offset - 1) + 1;
    const endOfLine = (offset) => offset + plain.slice(offset).search(/\r?\n|$/);
    const indentAt = (offset) => /^[ \t\u00a0]*/.exec(text.slice(startOfLine(offset)))[0];
    const block = (indent) => entries.map((entry) => `\n${indent}- '${entry}'`).join('');
    // Double quotes keep a config that is JSON so.
    const flow = (quote) => entries.map((entry) => quote + entry + quote).join(', ');
    const pair = (0,dist/* isMap */.jh)(top) ? top.items.find(({ key }) => (0,dist/* isScalar */.jn)(key) && key.value === 'forbid') : undefined;
    const list = pair?.value;
    const last = (0,dist/* isSeq */.oP)(list) ? list.items.at(-1) : undefined;
    if ((0,dist/* isSeq */.oP)(list) && list.flow) {
        if (!last)
            return [list.range[0] + 1, flow('"')];
        return [last.range[1], `, ${flow(plain.charAt(last.range[0]) === '"' ? '"' : "'")}`];
    }
    if (last)
        return [endOfLine(last.range[1]), block(indentAt(last.range[0]))];
    if (pair) {
        const [start, end] = pair.key.range;
        return [endOfLine(end), block(`${indentAt(start)}  `)];
    }
    if ((0,dist/* isMap */.jh)(top) && top.flow) {
        return [top.range[0] + 1, `"forbid": [${flow('"')}]${top.items.length > 0 ? ', ' : ''}`];
    }
    const indent = (0,dist/* isMap */.jh)(top) ? indentAt(top.range[0]) : '';
    const marker = plain.search(/^\.\.\.(\s|$)/m);
    const end = marker < 0 ? text.length : marker;
    return [
        end,
        `${end === 0 || plain.charAt(end - 1) === '\n' ? '' : '\n'}${indent}forbid:${block(`${indent}  `)}\n`,
    ];
}

// EXTERNAL MODULE: ./build/text/encoding.js
var encoding = __webpack_require__(9789);
// EXTERNAL MODULE: ./build/text/words.js
var words = __webpack_require__(6883);
// EXTERNAL MODULE: ./build/fix/job.js
var fix_job = __webpack_require__(3827);
// EXTERNAL MODULE: ./build/fix/keeps-pushable.js
var keeps_pushable = __webpack_require__(9671);
;// CONCATENATED MODULE: ./build/fix/forbid.js
// Rules out, in the config, the selections under which patches clash.











function forbid(job) {
    const { queue, files, space, configPath } = job;
    const mend = (0,fix_job/* emptyMend */.QW)();
    const leave = (patch, why) => {
        if (mend.unfixed.some((other) => other.patch === patch))
            return;
        mend.unfixed.push({ patch, fix: 'forbid', reason: `Its clash is not ruled out because ${why}.` });
    };
    const clashing = job.fates.filter(({ fate }) => fate === 'conflicts' || fate === 'partly-merged' || fate === 'blocked');
    if (clashing.length === 0)
        return mend;
    const found = job.provers.map(clashesOn);
    if (found.includes(undefined))
        for (const { name } of clashing)
            leave(name, fix_job/* PAST_BUDGET */.TG);
    const accepted = [];
    const candidates = simplifyForbidden(space, found.flatMap((each) => each ?? [])).filter(({ entry, patch }) => {
        const named = queue.config.selections.find(({ guards }) => space.isValid(new Set(guards)) && !(0,constraints/* satisfies */.ib)(new Set(guards), entry));
        if (named)
            leave(patch.entry.name, `that would rule out the selection ${named.name}`);
        return !named;
    });
    const keepsAll = (some) => (0,keeps_pushable/* keepsPushable */.d)(queue, space, some.map(({ entry }) => entry));
    const isHarmless = keepsAll(candidates);
    for (const candidate of candidates) {
        if (isHarmless || keepsAll([...accepted, candidate]))
            accepted.push(candidate);
        else
            leave(candidate.patch.entry.name, 'some patch could then never be pushed');
    }
    if (accepted.length === 0)
        return mend;
    const saved = (0,overlay_files/* savedBytes */.X)(files, configPath);
    const entries = accepted.map(({ entry }) => (0,constraints/* formatForbidden */.vQ)(entry)).sort();
    const edited = (0,encoding/* withText */.ij)(saved, (text) => addForbidden(text, entries) ?? text);
    const why = job.whyReadOnly(configPath) ??
        (edited === saved ? 'its "forbid" is written in a way that cannot be added to' : undefined);
    const byPatch = new Map();
    for (const { patch, entry } of accepted)
        (0,collections/* addTo */.DN)(byPatch, patch, (0,constraints/* formatForbidden */.vQ)(entry));
    for (const [{ entry }, own] of [...byPatch].sort(([a], [b]) => a.entry.index - b.entry.index)) {
        if (why)
            leave(entry.name, `the config cannot be changed: ${why}`);
        else
            mend.fixes.push({ patch: entry.name, fix: 'forbid', detail: (0,words/* listed */.KE)(own.sort()) });
    }
    if (!why)
        mend.writes.set(configPath, edited);
    return mend;
}
/**
 * A patch that no selection applies needs mending, and no constraint. It is left out, so that nothing is ruled out
 * for its sake. Undefined past the budget.
 */
function clashesOn(prover) {
    const { guard, space } = prover;
    for (let patches = prover.queue.patches;;) {
        const exclusions = new proof_exclusions/* Exclusions */.O(prover);
        const groups = (0,file_groups/* groupFiles */.Z1)(patches).sort((a, b) => a.conditions.length - b.conditions.length);
        if (!groups.every((group) => exclusions.cover(group)))
            return undefined;
        const { entries, hopeless } = exclusions;
        const left = space.with(entries.map(({ entry }) => entry));
        const isStuck = ({ entry }) => space.exampleWhere(entry.condition) !== undefined && !left.exampleWhere(entry.condition);
        const stuck = hopeless.size > 0 ? hopeless : new Set(entries.length > 0 ? patches.filter(isStuck) : []);
        if (stuck.size > 0)
            patches = patches.filter((patch) => !stuck.has(patch));
        else if (guard === undefined)
            return entries;
        else {
            return entries.map(({ patch, entry }) => ({
                patch,
                entry: { ...entry, guards: [...new Set([...entry.guards, guard])].sort() },
            }));
        }
    }
}

// EXTERNAL MODULE: ./build/fix/rewrite.js + 7 modules
var rewrite = __webpack_require__(5900);
;// CONCATENATED MODULE: ./build/fix/fix-queue.js
// Works out, in memory, the edits that `fix` makes to one queue.










/** In this order, since fewer patches clash less, and fewer selections share more context. */
const FIXES = { drop: drop/* drop */.g, forbid: forbid, refresh: rewrite/* refresh */.O, offsets: rewrite/* offsets */.F };
/** One fix can make way for another, but not for ever. */
const MOST_ROUNDS = 10;
/** It goes on until no fix has anything left to do, so that a second run changes nothing. */
async function fixQueue(first, progress) {
    const words = Object.keys(FIXES).filter((word) => first.settings.fix.includes(word));
    const all = (0,fix_job/* emptyMend */.QW)();
    if ((0,queue/* hasConflict */.XF)(first.queue.series))
        return all;
    const unfixed = new Map();
    const examine = (toFix) => (0,evaluate.evaluate)(toFix.queue, toFix.settings, { ...toFix, progress });
    let [toFix, evaluation] = [first, examine(first)];
    for (let turn = 0, idle = 0; idle < words.length && turn < MOST_ROUNDS * words.length; turn++) {
        const word = words[turn % words.length];
        const mend = FIXES[word]((0,fix_job/* jobOf */.Zw)(toFix, evaluation, new budget/* Budget */._(toFix.settings.budget, progress)));
        unfixed.set(word, mend.unfixed);
        idle = mend.writes.size > 0 ? 0 : idle + 1;
        if (idle > 0)
            continue;
        for (const [path, bytes] of mend.writes)
            all.writes.set(path, bytes);
        all.fixes.push(...mend.fixes.filter(({ patch }) => !all.fixes.some((done) => done.patch === patch && done.fix === word)));
        const files = (0,overlay_files/* withFiles */.o)(first.files, all.writes);
        const head = await (0,read_series/* readQueueHead */.qn)(files, first.queue.path, first.settings.given);
        toFix = { ...first, files, queue: (0,read_patches/* readQueue */.Q)(files, head), settings: head.settings };
        evaluation = examine(toFix);
    }
    return { ...all, unfixed: [...unfixed.values()].flat() };
}

// EXTERNAL MODULE: ./build/patch/patch.js
var patch = __webpack_require__(4119);
// EXTERNAL MODULE: ./build/patch/tree.js
var tree = __webpack_require__(1057);
// EXTERNAL MODULE: ./build/text/paths.js
var paths = __webpack_require__(9278);
// EXTERNAL MODULE: ./build/workspace/disk-source.js + 2 modules
var disk_source = __webpack_require__(105);
// EXTERNAL MODULE: ./build/workspace/paths.js
var workspace_paths = __webpack_require__(5902);
// EXTERNAL MODULE: ./build/workspace/work-tree.js
var work_tree = __webpack_require__(4042);
// EXTERNAL MODULE: ./build/workspace/write-files.js + 2 modules
var write_files = __webpack_require__(7659);
// EXTERNAL MODULE: ./build/run/fixable.js
var run_fixable = __webpack_require__(465);
// EXTERNAL MODULE: ./build/run/patched-source.js + 1 modules
var patched_source = __webpack_require__(2691);
// EXTERNAL MODULE: ./build/run/target.js
var run_target = __webpack_require__(5325);
;// CONCATENATED MODULE: ./build/run/fix-queues.js
// Works out what `fix` changes in all queues, and writes all of it or nothing.

















async function fixQueues(queues, refusals, progressOf) {
    const [fixable, patched] = [new run_fixable.Fixable(queues), new patched_source/* PatchedSources */.w()];
    const mends = await refusals.each(queues, async (opened, at) => {
        const { queue, settings, files, target } = opened;
        const sources = await patched.sourcesFor(opened, target.sources, (tried) => (0,evaluate.evaluate)(queue, settings, { files, ...(0,run_target.gateSources)(settings, { ...target, sources: tried }) }));
        return { opened, mend: await fixQueue(fixable.of(opened, sources), progressOf(at)) };
    });
    const folders = new Map();
    const changed = [];
    let algorithm = 'sha1';
    for (const { opened, mend } of mends) {
        const { workspace, queue, files } = opened;
        const home = files.locate((0,paths/* parentOf */.gN)(queue.path));
        const workTree = mend.writes.size > 0 ? (0,work_tree/* findWorkTree */.vE)(home) : undefined;
        if (workTree && /^\s*objectformat\s*=\s*sha256/im.test((0,work_tree/* configTextOf */.vL)(workTree)))
            algorithm = 'sha256';
        for (const [path, bytes] of mend.writes) {
            const real = files.locate(path);
            const [folder, name] = (0,workspace_paths/* contains */.gR)(home, real)
                ? [home, (0,workspace_paths/* relativePath */.iZ)(home, real)]
                : [(0,external_node_path_.dirname)(real), (0,external_node_path_.basename)(real)];
            const { tree } = (0,collections/* remembered */.HK)(folders, folder, openFolder);
            const old = tree.file(name);
            const [fresh, mode] = [bytes?.toString('latin1'), old?.mode ?? patch/* REGULAR */.N9];
            tree.set(name, fresh === undefined ? null : { content: fresh, mode });
            changed.push({
                path: (0,workspace_paths/* relativePath */.iZ)(workTree?.top ?? workspace.root, real),
                old: old?.content,
                fresh,
                mode,
            });
        }
    }
    await (0,write_files.writeFiles)([...folders.values()]);
    return {
        reports: new Map(mends.map(({ opened, mend: { fixes, unfixed } }) => [opened.workspace.seriesPath, { fixes, unfixed }])),
        patch: Buffer.from(writeFixFile(changed, algorithm), 'latin1'),
    };
}
function openFolder(folder) {
    if ((0,workspace_paths/* ownStatOf */.eE)(`${folder}/${disk_source/* UNDO_FOLDER */.CO}`)) {
        throw new errors/* QgateError */.bS(`${(0,words/* quote */.hD)(folder)} holds ${disk_source/* UNDO_FOLDER */.CO}, so another run is writing to it or was killed halfway. Put back the files that ${disk_source/* UNDO_FOLDER */.CO}/list names; then delete that folder.`);
    }
    const source = new disk_source/* DiskSource */.pU(folder);
    return { source, tree: new tree/* Tree */.PH(source) };
}


__webpack_exports__.fixQueues = fixQueues;
/***/ }),

/***/ 465:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5505);
/* harmony import */ var _queue_read_series_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3630);
/* harmony import */ var _queue_series_beside_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2334);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9278);
/* harmony import */ var _workspace_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5902);
/* harmony import */ var _target_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5325);
// Hands a queue to `fix`, with the files that it may change: those in the queue's folder that no other queue reads.







class Fixable {
    queues;
    readers;
    constructor(queues) {
        this.queues = queues;
    }
    of(opened, sources) {
        const { queue, settings, files, target } = opened;
        let listedBeside;
        const whyReadOnly = (path) => {
            const isConfig = path === configOf(opened);
            const real = files.locate(path);
            const folder = files.locate((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .parentOf */ .gN)(queue.path));
            const isNamed = isConfig && settings.given.config !== undefined;
            if (real === undefined || (!isNamed && !(0,_workspace_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .contains */ .gR)(folder, real))) {
                return "it is a link to outside the queue's folder";
            }
            const plain = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, (0,_workspace_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .relativePath */ .iZ)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(queue.path)), (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(path)));
            if (!isConfig && path !== queue.path && real !== plain)
                return 'its file is a link';
            if (!(0,_workspace_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .ownStatOf */ .eE)(real) && (files.read(path, 'patchBytes') !== 'missing' || !(0,_workspace_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .ownStatOf */ .eE)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(real)))) {
                return 'it is not checked out';
            }
            if (this.readersOf(real).length > 1)
                return 'its file is listed twice, or another queue reads it too';
            listedBeside ??= new Set((0,_queue_series_beside_js__WEBPACK_IMPORTED_MODULE_2__/* .seriesBeside */ .U)(queue, files).flatMap(({ entries }) => [
                files.locate((0,_queue_read_series_js__WEBPACK_IMPORTED_MODULE_1__/* .configPathOf */ .j$)(queue.path, {})),
                ...entries.map(({ name }) => files.locate((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .within */ .ux)((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .parentOf */ .gN)(queue.path), name))),
            ]));
            return listedBeside.has(real) ? 'another series in its folder reads it too' : undefined;
        };
        return {
            queue,
            settings,
            files,
            ...(0,_target_js__WEBPACK_IMPORTED_MODULE_4__.gateSources)(settings, { ...target, sources }),
            configPath: configOf(opened),
            whyReadOnly,
        };
    }
    readersOf(real) {
        if (!this.readers) {
            this.readers = new Map();
            for (const each of this.queues) {
                const paths = [each.queue.path, configOf(each), ...each.queue.patches.map(({ path }) => path)];
                for (const path of paths)
                    (0,_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .addTo */ .DN)(this.readers, each.files.locate(path) ?? '', each);
            }
        }
        return this.readers.get(real) ?? [];
    }
}
function configOf({ queue, settings }) {
    return (0,_queue_read_series_js__WEBPACK_IMPORTED_MODULE_1__/* .configPathOf */ .j$)(queue.path, settings.given);
}


__webpack_exports__.Fixable = Fixable;
/***/ }),

/***/ 2691:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/gate/findings.js
var gate_findings = __webpack_require__(7390);
// EXTERNAL MODULE: ./build/git/checkout-source.js
var checkout_source = __webpack_require__(685);
// EXTERNAL MODULE: ./build/workspace/paths.js
var paths = __webpack_require__(5902);
// EXTERNAL MODULE: ./build/workspace/work-tree.js
var work_tree = __webpack_require__(4042);
// EXTERNAL MODULE: ./build/gate/all-merged.js
var all_merged = __webpack_require__(4514);
// EXTERNAL MODULE: ./build/gate/plan.js
var plan = __webpack_require__(1127);
// EXTERNAL MODULE: ./build/text/words.js
var words = __webpack_require__(6883);
;// CONCATENATED MODULE: ./build/run/choose-sources.js
// Given what is recorded of patches that are on: try the source as it is, try the one beneath, or ask for a pop.




/** `asIs` is the evaluation on the sources as they are. No findings mean that it stands. */
function chooseSources(run, sources, pushed, asIs) {
    const applies = run.settings.apply !== 'none';
    const chosen = new Map(sources);
    const findings = [];
    for (const [folder, on] of pushed) {
        const { beneath } = on;
        const lead = describe((0,paths/* relativePath */.iZ)(run.workspace.root, folder), on);
        let message;
        if ('why' in beneath) {
            const isWanted = run.queue.config.rules.get('pop-first') !== 'off';
            if (isWanted && (beneath.mayBeGone ? hasMerged : hasFailures)(asIs())) {
                message = `${lead} ${beneath.why} Pop first with "${on.pop}", or ${beneath.otherwise}.`;
            }
        }
        else if (!applies) {
            chosen.set(folder, beneath);
            findings.push({ rule: 'patched-source', message: `${lead} The queue was tried on the source beneath.` });
        }
        else if (plansAny(run, on) || hasFailures(asIs()))
            message = `${lead} Pop first with "${on.pop}".`;
        if (message)
            return { sources: new Map(), findings: [{ rule: 'pop-first', message }] };
    }
    return { sources: chosen, findings };
}
function hasFailures(evaluation) {
    const { fates, findings } = evaluation;
    // Where most files are missing, there is a finding but no patch is tried.
    const hasConflict = fates.some(({ fate }) => fate === 'conflicts') || findings.some(({ rule }) => rule === 'does-not-apply');
    return hasConflict || hasMerged(evaluation);
}
function hasMerged({ fates }) {
    return fates.some(({ fate }) => fate === 'merged' || fate === 'partly-merged');
}
/** Patches that were put on without a record look just like patches that upstream took. */
function checkAllMerged({ fates }) {
    if (!(0,all_merged/* mayHaveQueueOn */.C)(fates))
        return [];
    const tried = fates.filter(({ fate }) => fate !== 'untried');
    const message = `All ${(0,words/* counted */.hS)(tried.length, 'patch', 'patches')} that were tried are in the source. If they were put on it, as by "apply: files", ` +
        'upstream did not take them: drop none, and verify a source that is without them.';
    return [{ rule: 'patched-source', message }];
}
function describe(source, { names, record }) {
    const which = `${(0,words/* counted */.hS)(names.length, 'patch', 'patches')} on (${(0,words/* listed */.KE)(names.map(words/* quote */.hD), 2)})`;
    return `The source ${source && `${(0,words/* quote */.hD)(source)} `}has ${which}, according to ${record}.`;
}
function plansAny({ queue, settings }, { names }) {
    const on = new Set(names);
    return (0,plan/* planEntries */.W9)(queue.series, new Set(settings.guards), settings.destination).pushed.some(({ name }) => on.has(name));
}

;// CONCATENATED MODULE: ./build/run/patched-source.js
// A source may have the queue's patches on already. Tried against that, each would read as taken by upstream.






/** One for each run. */
class PatchedSources {
    commits;
    /** Evaluates the queue on the sources or, where they have its patches on, on what lies beneath. */
    async evaluate(run, sources, evaluateOn) {
        let evaluated;
        const asIs = () => (evaluated ??= evaluateOn(sources));
        // A clone of pushed commits shows no sign without git, and an ordinary run should not wait for git.
        const looks = run.settings.apply === 'commits' || [...sources.keys()].some(showsPushing) || hasFailures(asIs());
        const choice = chooseSources(run, sources, looks ? await this.pushedOn(run, sources) : [], asIs);
        if (choice.findings.length === 0)
            return { evaluation: adding(asIs(), checkAllMerged(asIs())), sources };
        const evaluation = evaluateOn(choice.sources);
        if (run.settings.apply !== 'none') {
            return { evaluation, sources: choice.sources, obstacle: choice.findings[0].message };
        }
        return { evaluation: adding(evaluation, choice.findings), sources: choice.sources };
    }
    /** What `evaluate` would try the patches on; empty if they must be popped first. It evaluates only when in doubt. */
    async sourcesFor(run, sources, evaluateOn) {
        return chooseSources(run, sources, await this.pushedOn(run, sources), () => evaluateOn(sources)).sources;
    }
    async pushedOn({ workspace, queue }, sources) {
        if (sources.size === 0)
            return [];
        const { pushedByMercurial, pushedByQuilt } = await __webpack_require__.e(/* import() */ 644).then(__webpack_require__.bind(__webpack_require__, 1644));
        const commits = (this.commits ??= new (await __webpack_require__.e(/* import() */ 373).then(__webpack_require__.bind(__webpack_require__, 373))).PushedCommits());
        return [...sources.keys()].flatMap((folder) => {
            const disk = new checkout_source/* CheckoutSource */.A(folder, queue.patches);
            const records = [
                pushedByQuilt(queue, disk),
                commits.of(workspace, queue, folder, disk),
                pushedByMercurial(queue, disk),
            ];
            const pushed = records.find((each) => each && !('why' in each.beneath)) ?? records.find(Boolean);
            return pushed ? [[folder, pushed]] : [];
        });
    }
}
/** Whether quilt or one of the git commands has been at work here. */
function showsPushing(folder) {
    if ((0,paths/* ownStatOf */.eE)((0,external_node_path_.join)(folder, '.pc')))
        return true;
    const gitDir = (0,work_tree/* findWorkTree */.vE)(folder)?.gitDir;
    return gitDir !== undefined && (0,paths/* ownStatOf */.eE)((0,external_node_path_.join)(gitDir, 'qgate')) !== undefined;
}
function adding(evaluation, unrated) {
    if (unrated.length === 0)
        return evaluation;
    const findings = [...(0,gate_findings/* finish */.O9)(unrated, evaluation.queue.config.rules), ...evaluation.findings];
    return { ...evaluation, findings: (0,gate_findings/* worstFirst */.md)(findings) };
}


__webpack_exports__.w = PatchedSources;
/***/ }),

/***/ 5325:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9473);
/* harmony import */ var _gate_plan_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1127);
/* harmony import */ var _git_checkout_source_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(685);
/* harmony import */ var _settings_config_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3660);
/* harmony import */ var _workspace_disk_source_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(105);





async function openTarget(workspace, queue, settings) {
    const folders = locateSources(workspace, settings);
    const onDisk = new Map();
    for (const folder of folders.values()) {
        if (typeof folder === 'string')
            onDisk.set(folder, new _git_checkout_source_js__WEBPACK_IMPORTED_MODULE_2__/* .CheckoutSource */ .A(folder, queue.patches));
    }
    const isPicked = settings.sources.length === 0 || (0,_settings_config_js__WEBPACK_IMPORTED_MODULE_3__/* .sourceUnder */ .E)(settings.sources, settings.guards);
    const picked = isPicked && folders.get(settings.source);
    if (settings.apply === 'none' || typeof picked !== 'string')
        return { folders, sources: onDisk };
    if (settings.apply === 'files')
        return { folders, sources: onDisk, disk: onDisk.get(picked) };
    try {
        const commits = await openCommits(workspace, picked, queue, settings);
        return { folders, sources: new Map(onDisk).set(picked, commits.source), commits };
    }
    catch (error) {
        return { folders, sources: new Map(), obstacle: (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .asQgateError */ .bi)(error).message };
    }
}
/** One of the config's `sources` that is absent becomes a finding, and does not keep the others from being tried. */
function locateSources(workspace, { source, sources, given }) {
    if (sources.length === 0 || given.source !== undefined) {
        return new Map([[source, (0,_workspace_disk_source_js__WEBPACK_IMPORTED_MODULE_4__/* .locateSource */ .gu)(workspace, source)]]);
    }
    const locate = (folder) => {
        try {
            return (0,_workspace_disk_source_js__WEBPACK_IMPORTED_MODULE_4__/* .locateSource */ .gu)(workspace, folder, 'sources');
        }
        catch (error) {
            if (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS)
                return error;
            throw error;
        }
    };
    return new Map(sources.map(({ folder }) => [folder, locate(folder)]));
}
async function openCommits(workspace, folder, queue, settings) {
    const { Branch } = await Promise.all(/* import() */[__webpack_require__.e(267), __webpack_require__.e(57), __webpack_require__.e(890), __webpack_require__.e(354)]).then(__webpack_require__.bind(__webpack_require__, 7354));
    const planned = (0,_gate_plan_js__WEBPACK_IMPORTED_MODULE_1__/* .planEntries */ .W9)(queue.series, new Set(settings.guards), settings.destination).pushed.map(({ index }) => queue.patches[index]);
    const branch = await Branch.openToWrite(workspace, folder);
    const source = branch.sourceFor(queue.patches);
    branch.refuseUncommitted(source, planned);
    return { branch, source };
}
/** The target's sources as the gate takes them. Nothing is tried where the target has folders but has none open. */
function gateSources(settings, { folders, sources }) {
    const open = (name) => {
        const folder = folders.get(name);
        return typeof folder === 'string'
            ? { source: sources.get(folder) }
            : { source: undefined, absence: folder?.message };
    };
    if (settings.sources.length === 0)
        return { source: open(settings.source).source };
    const opened = settings.sources.map((guarded) => ({ ...guarded, ...open(guarded.folder) }));
    return opened.every(({ source, absence }) => source ?? absence) ? { sources: opened } : {};
}


__webpack_exports__.gateSources = gateSources;
__webpack_exports__.openTarget = openTarget;
/***/ }),

/***/ 352:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS

// EXTERNAL MODULE: ./build/errors.js
var errors = __webpack_require__(9473);
// EXTERNAL MODULE: ./build/guards/constraints.js
var constraints = __webpack_require__(3171);
// EXTERNAL MODULE: ./build/guards/guard.js
var guard = __webpack_require__(4614);
// EXTERNAL MODULE: ./build/guards/space.js + 1 modules
var space = __webpack_require__(1114);
// EXTERNAL MODULE: ./build/limits.js
var limits = __webpack_require__(5217);
// EXTERNAL MODULE: ./build/text/nearest.js
var nearest = __webpack_require__(2788);
// EXTERNAL MODULE: ./build/text/words.js
var text_words = __webpack_require__(6883);
// EXTERNAL MODULE: ./build/settings/given.js
var given = __webpack_require__(7201);
// EXTERNAL MODULE: ./build/settings/options.js
var options = __webpack_require__(7894);
// EXTERNAL MODULE: ./build/settings/rules.js
var settings_rules = __webpack_require__(3271);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(8815);
// EXTERNAL MODULE: ./build/text/encoding.js
var encoding = __webpack_require__(9789);
;// CONCATENATED MODULE: ./build/settings/yaml-reader.js





/** Walks a YAML document in which every scalar is a string. Each complaint carries its line. */
class YamlReader {
    file;
    lines = new dist/* LineCounter */.HN();
    document;
    aliases = 0;
    constructor(text, file) {
        this.file = file;
        // Editors and web pages leave tabs and non-breaking spaces, which YAML does not take for indentation.
        const plain = text
            .replace(/\r\n?/g, '\n')
            .replaceAll('\u00a0', ' ')
            .replace(/^[ \t]+/gm, (indent) => indent.replaceAll('\t', '  '));
        const conflict = plain.search(/^<{7}( |$)/m);
        // The library's check for repeated keys takes quadratic time, so `fields` makes it.
        const options = {
            schema: 'failsafe',
            lineCounter: this.lines,
            prettyErrors: false,
            uniqueKeys: false,
        };
        checkNesting(plain, file);
        this.document = (0,dist/* parseDocument */.Tp)(plain, options);
        if (conflict >= 0)
            this.failAt(conflict, 'The config has merge conflict markers. Finish the merge.');
        const [error] = this.document.errors;
        if (error) {
            this.failAt(error.pos[0], `The config is not valid YAML: ${(0,text_words/* printable */.g$)((0,text_words/* shorten */.ml)(error.message, 200))}.`);
        }
    }
    get topFields() {
        return this.document.contents ? this.fields(this.document.contents, 'The config') : [];
    }
    lineOf(node) {
        return this.lines.linePos(node.range?.[0] ?? 0).line;
    }
    fail(node, message) {
        return this.failAt(node.range?.[0] ?? 0, message);
    }
    text(node, what) {
        const target = this.resolve(node);
        return (0,dist/* isScalar */.jn)(target)
            ? (0,encoding/* composed */.p4)(String(target.value))
            : this.fail(node, `${what} must be a single value.`);
    }
    items(node, what, example) {
        const target = this.resolve(node);
        if (isBlank(target))
            return [];
        return (0,dist/* isSeq */.oP)(target)
            ? target.items
            : this.fail(node, `${what} must be a list, like ${example}.`);
    }
    fields(node, what) {
        const target = this.resolve(node);
        if (isBlank(target))
            return [];
        if (!(0,dist/* isMap */.jh)(target))
            return this.fail(node, `${what} must be "key: value" lines.`);
        const keys = new Set();
        return target.items.map((pair) => {
            const keyNode = (pair.key ?? target);
            const key = this.text(keyNode, 'A key');
            if (keys.has(key))
                this.fail(keyNode, `${(0,text_words/* quote */.hD)(key)} is given twice. Remove one.`);
            keys.add(key);
            return {
                key,
                keyNode,
                value: pair.value ?? this.fail(keyNode, `${(0,text_words/* quote */.hD)(key)} needs a value.`),
            };
        });
    }
    resolve(node) {
        if (!(0,dist/* isAlias */.Vj)(node))
            return node;
        if (++this.aliases > limits/* LIMITS */.b.yamlAliases.most) {
            this.fail(node, `The config is ${(0,limits/* pastLimit */.k)('yamlAliases')}. Write the lists out.`);
        }
        return (node.resolve(this.document) ??
            this.fail(node, `The alias ${(0,text_words/* quote */.hD)(node.source)} has no anchor above it.`));
    }
    failAt(offset, message) {
        const { line, col } = this.lines.linePos(offset);
        throw new errors/* QgateError */.bS(message, { file: this.file, line, column: col });
    }
}
/** The library builds a document by recursion, so the depth is checked on its tokens first. */
function checkNesting(text, file) {
    const parser = new dist/* Parser */.iX();
    for (const token of new dist/* Lexer */.JG().lex(text)) {
        Array.from(parser.next(token));
        if (parser.stack.filter(dist/* CST */.DB.isCollection).length > limits/* LIMITS */.b.yamlNesting.most) {
            const line = text.slice(0, parser.offset).split('\n').length;
            throw new errors/* QgateError */.bS(`The config is ${(0,limits/* pastLimit */.k)('yamlNesting')}. No setting needs more than a list in a list.`, { file, line });
        }
    }
}
function isBlank(node) {
    return (0,dist/* isScalar */.jn)(node) && !node.value;
}

;// CONCATENATED MODULE: ./build/settings/parse-config.js











const SETTINGS = options/* OPTION_LIST */.T$.filter(([, option]) => option.inConfig).map(([name]) => name);
const CONFIG_KEYS = [
    ...SETTINGS,
    'guards',
    'parked',
    'exactly-one',
    'at-most-one',
    'requires',
    'forbid',
    'sources',
    'selections',
    'rules',
];
function parseConfig(text, file) {
    const config = new ConfigReader(new YamlReader(text, file)).read();
    const impossible = (some) => !new space/* SelectionSpace */.j(some, config.parked).example();
    if (impossible(config.constraints)) {
        const guilty = (0,constraints/* culprits */.RI)(config.constraints, impossible);
        const parked = new space/* SelectionSpace */.j(guilty).example() ? ' while the parked guards are off' : '';
        const message = `No selection satisfies ${(0,text_words/* listed */.KE)(guilty.map(constraints/* formatConstraint */.ty))}${parked}. Remove or loosen one.`;
        throw new errors/* QgateError */.bS(message, {
            file,
            line: config.constraints.find((each) => guilty.includes(each))?.line,
        });
    }
    return { ...config, file };
}
class ConfigReader {
    yaml;
    values = new Map();
    seenNames = new Set();
    constructor(yaml) {
        this.yaml = yaml;
        for (const { key, keyNode, value } of yaml.topFields) {
            if (!CONFIG_KEYS.includes(key)) {
                yaml.fail(keyNode, `${(0,text_words/* quote */.hD)(key)} is not a config key.${(0,nearest/* didYouMean */.a)(key, CONFIG_KEYS)} The keys are: ${CONFIG_KEYS.join(', ')}.`);
            }
            this.values.set(key, value);
        }
    }
    read() {
        const [declared, parkedList] = [this.values.get('guards'), this.values.get('parked')];
        const guards = declared && new Set(this.names(declared, 'guards'));
        const parked = new Set(parkedList ? this.names(parkedList, 'parked') : []);
        const legal = guards && new Set([...guards, ...parked]);
        const constraints = this.constraints(legal);
        const sources = this.sources(legal);
        if (sources.length > 0) {
            const line = this.yaml.lineOf(this.values.get('sources'));
            constraints.push({ kind: 'exactly-one', guards: sources.map(({ guard }) => guard), line });
        }
        return {
            settings: this.settings(),
            guards,
            parked,
            sources,
            constraints,
            selections: this.selections(),
            rules: this.rules(),
        };
    }
    settings() {
        const settings = {};
        for (const name of SETTINGS) {
            const node = this.values.get(name);
            if (!node)
                continue;
            const fault = (0,given/* whyInvalid */.Eb)(name, (settings[name] = this.yaml.text(node, name)));
            if (fault)
                this.yaml.fail(node, fault);
        }
        return settings;
    }
    constraints(legal) {
        const constraints = [];
        for (const kind of ['exactly-one', 'at-most-one']) {
            const node = this.values.get(kind);
            for (const group of node ? this.yaml.items(node, kind, '[[linux, windows]]') : []) {
                const guards = this.names(group, `Each group of ${kind}`, legal, `${kind}: [[linux, windows]]`);
                constraints.push({ kind, guards, line: this.yaml.lineOf(group) });
            }
        }
        for (const { keyNode, value } of this.fields('requires')) {
            const guard = this.name(keyNode, legal);
            constraints.push({
                kind: 'requires',
                guard,
                guards: this.names(value, `What ${guard} requires`, legal),
                line: this.yaml.lineOf(keyNode),
            });
        }
        const forbidden = this.values.get('forbid');
        for (const entry of forbidden ? this.yaml.items(forbidden, 'forbid', "['+linux +windows']") : []) {
            constraints.push({ ...this.forbidden(entry, legal), line: this.yaml.lineOf(entry) });
        }
        return constraints;
    }
    forbidden(node, legal) {
        const text = this.yaml.text(node, 'Each entry of forbid');
        const words = [...new Set(text.split(/[\s,]+/).filter(Boolean))];
        if (words.length === 0 || words.some((word) => !/^[+-]/.test(word))) {
            this.yaml.fail(node, `${(0,text_words/* quote */.hD)(text)} is no entry of forbid. Give each guard a sign, like '+fips -tls'.`);
        }
        const signed = (sign) => words.filter((word) => word.startsWith(sign)).map((word) => this.name(node, legal, word.slice(1)));
        const [guards, without] = [signed('+'), signed('-')];
        const both = guards.find((name) => without.includes(name));
        if (both) {
            this.yaml.fail(node, `${(0,text_words/* quote */.hD)(text)} has both +${both} and -${both}, so it forbids nothing. Remove one.`);
        }
        return { kind: 'forbid', guards, without };
    }
    sources(legal) {
        const [fields, single] = [this.fields('sources'), this.values.get('source')];
        if (single && fields.length > 0) {
            this.yaml.fail(single, 'With "sources", a guard picks the source, so "source" would be ignored. Remove one.');
        }
        return fields.map(({ keyNode, value }) => {
            const guard = this.name(keyNode, legal);
            const folder = this.yaml.text(value, `The source of ${guard}`).replaceAll('\\', '/');
            if (folder === '')
                this.yaml.fail(keyNode, `${(0,text_words/* quote */.hD)(guard)} needs a folder, like upstream/${guard}.`);
            return { guard, folder };
        });
    }
    selections() {
        return this.fields('selections').map(({ key, keyNode, value }) => {
            if (!(0,guard/* isValidName */.uV)(key)) {
                this.yaml.fail(keyNode, `${(0,text_words/* quote */.hD)(key)} is not a valid name for a selection. ${guard/* NAME_RULE */.$h}`);
            }
            return {
                name: key,
                guards: (0,guard/* sorted */.IP)(this.names(value, `The selection ${key}`)),
                line: this.yaml.lineOf(keyNode),
            };
        });
    }
    rules() {
        const changeable = settings_rules/* RULE_LIST */.OY.filter(([, rule]) => !rule.fatal).map(([name]) => name);
        const rules = new Map();
        for (const { key, keyNode, value } of this.fields('rules')) {
            const unknown = (0,given/* whyNotAmong */.Cd)('The rule', key, changeable);
            if (unknown)
                this.yaml.fail(keyNode, unknown);
            const severity = this.yaml.text(value, key);
            const fault = (0,given/* whyNotAmong */.Cd)(key, severity, [...settings_rules/* SEVERITIES */.oC, 'off']);
            if (fault)
                this.yaml.fail(value, fault);
            rules.set(key, severity);
        }
        return rules;
    }
    fields(key) {
        const node = this.values.get(key);
        return node ? this.yaml.fields(node, key) : [];
    }
    names(node, what, legal, example = '[linux, ssl]') {
        return [...new Set(this.yaml.items(node, what, example).map((item) => this.name(item, legal)))];
    }
    name(node, legal, name = this.yaml.text(node, 'A guard')) {
        if (!(0,guard/* isValidName */.uV)(name))
            this.yaml.fail(node, `${(0,text_words/* quote */.hD)(name)} is not a valid guard name. ${guard/* NAME_RULE */.$h}`);
        if (legal && !legal.has(name)) {
            this.yaml.fail(node, `${(0,text_words/* quote */.hD)(name)} is not declared.${(0,nearest/* didYouMean */.a)(name, legal)} Add it to "guards".`);
        }
        if (this.seenNames.add(name).size > limits/* LIMITS */.b.guards.most) {
            this.yaml.fail(node, `The config is ${(0,limits/* pastLimit */.k)('guards')}.`);
        }
        return name;
    }
}


__webpack_exports__.CONFIG_KEYS = CONFIG_KEYS;
__webpack_exports__.parseConfig = parseConfig;
/***/ }),

/***/ 105:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/errors.js
var errors = __webpack_require__(9473);
// EXTERNAL MODULE: ./build/patch/patch.js
var patch = __webpack_require__(4119);
// EXTERNAL MODULE: ./build/text/paths.js
var paths = __webpack_require__(9278);
// EXTERNAL MODULE: ./build/text/words.js
var words = __webpack_require__(6883);
// EXTERNAL MODULE: ./build/limits.js
var limits = __webpack_require__(5217);
// EXTERNAL MODULE: ./build/workspace/byte-files.js
var byte_files = __webpack_require__(3664);
// EXTERNAL MODULE: ./build/workspace/paths.js
var workspace_paths = __webpack_require__(5902);
;// CONCATENATED MODULE: ./build/workspace/disk-file.js






class DiskFile {
    full;
    path;
    mode;
    size;
    changedAt;
    text;
    wasRead = false;
    /** `path` is for errors. */
    constructor(full, path, stat) {
        this.full = full;
        this.path = path;
        this.mode = stat.mode & 0o100 ? patch/* EXECUTABLE */.tU : patch/* REGULAR */.N9;
        this.changedAt = stat.mtimeMs;
        this.size = stat.size;
    }
    get content() {
        return (this.text ??= this.borrowBytes().toString('latin1'));
    }
    borrowBytes() {
        const bytes = this.wasRead && this.hasChanged() ? undefined : this.read();
        if (bytes?.length === this.size)
            return bytes;
        throw new errors/* QgateError */.bS(`${(0,words/* quote */.hD)(this.path)} in the source changed while qgate ran. Run it again when nothing else writes there.`);
    }
    release() {
        this.text = undefined;
    }
    read() {
        const bytes = (0,byte_files/* borrowBytes */.p)(this.full, limits/* LIMITS */.b.fileBytes.most);
        if (!bytes)
            throw new errors/* QgateError */.bS(`${(0,words/* quote */.hD)(this.path)} is ${(0,limits/* pastLimit */.k)('fileBytes')}. Split the file.`);
        this.wasRead = true;
        return bytes;
    }
    hasChanged() {
        const stat = (0,workspace_paths/* ownStatOf */.eE)(this.full);
        return !stat?.isFile() || stat.mtimeMs !== this.changedAt || stat.size !== this.size;
    }
}

// EXTERNAL MODULE: ./build/collections.js
var collections = __webpack_require__(5505);
;// CONCATENATED MODULE: ./build/workspace/submodules.js
// A submodule that is not checked out is an empty folder, which some .gitmodules above it names.




class Submodules {
    /** For each folder, those from it upward that have a .gitmodules. */
    tops = new Map();
    isUnfetched(folder) {
        const tops = this.topsFrom((0,external_node_path_.dirname)((0,external_node_path_.resolve)(folder)));
        return tops.length > 0 && isEmpty(folder) && tops.some((top) => names(top, (0,workspace_paths/* relativePath */.iZ)(top, folder)));
    }
    topsFrom(folder) {
        return (0,collections/* remembered */.HK)(this.tops, folder, () => {
            const above = (0,external_node_path_.dirname)(folder) === folder ? [] : this.topsFrom((0,external_node_path_.dirname)(folder));
            return (0,workspace_paths/* ownStatOf */.eE)((0,external_node_path_.join)(folder, '.gitmodules'))?.isFile() ? [folder, ...above] : above;
        });
    }
}
function isEmpty(folder) {
    const listing = (0,external_node_fs_.opendirSync)(folder, { bufferSize: 1 });
    const first = listing.readSync();
    listing.closeSync();
    return first === null;
}
function names(top, path) {
    return (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(top, '.gitmodules'), 'utf8')
        .split('\n')
        .some((line) => /^path\s*=\s*"?([^"]*)/.exec(line.trim())?.[1] === path);
}

;// CONCATENATED MODULE: ./build/workspace/disk-source.js









/** Where `apply: files` keeps the old files while it puts the new ones in place. */
const UNDO_FOLDER = '.qgate-undo';
const CHECK_OUT = 'It is not checked out: run "git submodule update --init", or check out with "submodules: true".';
const MAY_IGNORE_CASE = process.platform !== 'linux';
/** The absolute path of the folder that patches apply to. `key` is the setting that names it. */
function locateSource({ root, given }, source, key = 'source') {
    const spelled = (0,external_node_path_.resolve)(root, source);
    const folder = (0,workspace_paths/* realPathOf */.dN)(spelled);
    if (!folder || !(0,workspace_paths/* statOf */._N)(folder)?.isDirectory()) {
        throw new errors/* QgateError */.bS(`The source ${(0,words/* quote */.hD)(source)} is not a folder. Check it out first, or correct "${key}".`);
    }
    // A pull request can change the config and add links, but not what the workflow names.
    const namedOutside = given.source !== undefined && !(0,workspace_paths/* contains */.gR)(root, spelled);
    if (!namedOutside && !(0,workspace_paths/* holdsSafely */.tX)(root, folder)) {
        throw new errors/* QgateError */.bS(`The source ${(0,words/* quote */.hD)(source)} lies outside the workspace or in .git. Only the input or flag may name a folder outside.`);
    }
    if (new Submodules().isUnfetched(folder)) {
        throw new errors/* QgateError */.bS(`The source ${(0,words/* quote */.hD)(source)} is a submodule. ${CHECK_OUT}`);
    }
    if ((0,workspace_paths/* ownStatOf */.eE)((0,external_node_path_.join)(folder, UNDO_FOLDER))) {
        throw new errors/* QgateError */.bS(`The source holds ${UNDO_FOLDER}, so another run is writing to it or was killed halfway. ` +
            `Put back the files that ${UNDO_FOLDER}/list names, or check the source out again; then delete that folder.`);
    }
    return folder;
}
/** Reads only the files that it is asked for, so the size of the tree does not matter. */
class DiskSource {
    folder;
    submoduleAdvice = CHECK_OUT;
    /** The permission bits of each file that was read. */
    permissions = new Map();
    entries = new Map([['', 'folder']]);
    submodules = new Submodules();
    constructor(folder) {
        this.folder = folder;
    }
    entry(path) {
        const known = this.entries.get(path);
        if (known !== undefined || this.entries.has(path))
            return known;
        const entry = this.entry((0,paths/* parentOf */.gN)(path)) === 'folder' ? this.read(path) : undefined;
        this.entries.set(path, entry);
        return entry;
    }
    list(folder) {
        return (0,workspace_paths/* ifPresent */.xo)(() => (0,external_node_fs_.readdirSync)((0,external_node_path_.join)(this.folder, folder))) ?? [];
    }
    read(path) {
        if (process.platform === 'win32' && /[\\:]/.test(path)) {
            throw new errors/* QgateError */.bS(`${(0,words/* quote */.hD)(path)} would name another file on Windows. Rename it, or run this job on another system.`);
        }
        const full = `${this.folder}${external_node_path_.sep}${path}`;
        const stat = (0,workspace_paths/* ownStatOf */.eE)(full);
        if (!stat || (MAY_IGNORE_CASE && !isSpelledSo(full, (0,paths/* baseNameOf */.mv)(path), stat)))
            return undefined;
        if (stat.isDirectory())
            return this.submodules.isUnfetched(full) ? 'submodule' : 'folder';
        if (stat.isSymbolicLink()) {
            return { content: (0,external_node_fs_.readlinkSync)(full, 'latin1').replaceAll(external_node_path_.sep, '/'), mode: patch/* LINK */.ps };
        }
        if (!stat.isFile()) {
            throw new errors/* QgateError */.bS(`${(0,words/* quote */.hD)(path)} in the source is a device or a pipe, which cannot be patched. Remove it.`);
        }
        this.permissions.set(path, stat.mode & 0o777);
        return new DiskFile(full, path, stat);
    }
}
/** Where the file system ignores case, a patch must still not reach a file under two names. */
function isSpelledSo(full, name, stat) {
    const spellings = stat.isSymbolicLink() ? (0,external_node_fs_.readdirSync)((0,external_node_path_.join)(full, '..')) : [(0,external_node_path_.basename)((0,workspace_paths/* realPathOf */.dN)(full) ?? '')];
    return spellings.some((spelling) => spelling.normalize() === name.normalize());
}


__webpack_exports__.pU = DiskSource;
__webpack_exports__.CO = UNDO_FOLDER;
__webpack_exports__.gu = locateSource;
/***/ }),

/***/ 5409:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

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


__webpack_exports__.c = holdingInterrupts;
/***/ }),

/***/ 7659:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS

// EXTERNAL MODULE: ./build/collections.js
var collections = __webpack_require__(5505);
// EXTERNAL MODULE: ./build/errors.js
var errors = __webpack_require__(9473);
// EXTERNAL MODULE: ./build/patch/tree.js
var patch_tree = __webpack_require__(1057);
// EXTERNAL MODULE: ./build/text/words.js
var words = __webpack_require__(6883);
// EXTERNAL MODULE: ./build/workspace/disk-source.js + 2 modules
var disk_source = __webpack_require__(105);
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
 * written to `folder`. Node would guess it from what is on disk, where its target may be yet to come.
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











/** The old files are only moved aside until all the new ones are there, so each step can be undone. */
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
    makeHolding() {
        (0,external_node_fs_.mkdirSync)(this.holding);
        this.steps.push(() => this.removeHolding());
        const list = this.writes.map(({ path, old }, at) => `${old ? `old-${at}` : '(new)'}\t${path}\n`);
        (0,external_node_fs_.writeFileSync)(this.held('list'), list.join(''));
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
        // Links come last, since Windows would write through one that has a file's name in other letters.
        const isLink = ({ file }) => Number(file?.mode === patch/* LINK */.ps);
        for (const write of this.writes.toSorted((a, b) => isLink(a) - isLink(b))) {
            const { path, old, file } = write;
            if (!file)
                continue;
            for (const folder of (0,paths/* ancestorsOf */.Gw)(path)) {
                if (checked.size < checked.add(folder).size)
                    this.ensureFolder(folder);
            }
            if (!old)
                this.ensureFree(path);
            if (file.mode === patch/* LINK */.ps)
                this.makeLink(write, file);
            else
                this.makeFile(write, file);
        }
    }
    removeHolding() {
        for (const name of (0,external_node_fs_.readdirSync)(this.holding))
            (0,external_node_fs_.unlinkSync)(this.held(name));
        (0,external_node_fs_.rmdirSync)(this.holding);
    }
    makeLink({ tree, path }, { content }) {
        const type = process.platform === 'win32' ? linkType(this.folder, tree, path) : undefined;
        (0,external_node_fs_.symlinkSync)(Buffer.from(content, 'latin1'), this.full(path), type);
        this.steps.push(() => (0,external_node_fs_.unlinkSync)(this.full(path)));
    }
    makeFile({ source, path, old }, file) {
        const executable = file.mode === patch/* EXECUTABLE */.tU;
        let bits = source.permissions.get(path);
        if (bits !== undefined && old?.mode !== file.mode) {
            bits = executable ? bits | ((bits & 0o444) >> 2) : bits & ~0o111;
        }
        const descriptor = (0,external_node_fs_.openSync)(this.full(path), 'wx', bits ?? (executable ? 0o777 : 0o666));
        this.steps.push(() => (0,external_node_fs_.unlinkSync)(this.full(path)));
        try {
            (0,byte_files/* writeBytes */.N)(descriptor, patch_tree/* FinishedFile */.Pv.of(file).bytes);
            // The umask may have taken some away.
            if (bits !== undefined)
                (0,external_node_fs_.fchmodSync)(descriptor, bits);
        }
        finally {
            (0,external_node_fs_.closeSync)(descriptor);
        }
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
                swap.makeHolding();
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


__webpack_exports__.writeFiles = writeFiles;
/***/ })

};

