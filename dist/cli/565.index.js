export const id = 565;
export const ids = [565,205];
export const modules = {

/***/ 1205:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ program),
/* harmony export */   parse: () => (/* binding */ parse),
/* harmony export */   queueProgram: () => (/* binding */ queueProgram)
/* harmony export */ });
/* harmony import */ var commander__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8179);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9473);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6883);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8508);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8565);





function program(name, description, { stdout }) {
    return new commander__WEBPACK_IMPORTED_MODULE_0__/* .Command */ .uB(name)
        .description(description)
        .version(_version_js__WEBPACK_IMPORTED_MODULE_3__/* .VERSION */ .x, '--version', 'Print the version.')
        .helpOption('-h, --help', 'Print this help.')
        .configureOutput({ writeOut: (text) => stdout.write(text), outputError: () => undefined })
        .exitOverride();
}
/** For the git commands, which all take `--queue`. */
function queueProgram(name, description, terminal) {
    return program(`git ${name}`, description, terminal).option('--queue <path>', 'The series file, or its folder.');
}
function parse(command, args) {
    try {
        command.parse(args, { from: 'user' });
    }
    catch (error) {
        if (!(error instanceof commander__WEBPACK_IMPORTED_MODULE_0__/* .CommanderError */ .b7))
            throw error;
        if (error.exitCode === 0)
            throw new _terminal_js__WEBPACK_IMPORTED_MODULE_2__/* .Answered */ .GV();
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .QgateError */ .bS(`${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .printable */ .g$)(error.message.replace(/^error: /, '').replaceAll('\n', ' '))} See "${command.name()} -h".`);
    }
    return { options: command.opts(), operands: command.args };
}


/***/ }),

/***/ 8772:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ checkPatches)
/* harmony export */ });
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6883);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7390);


/** What is wrong with the patch files, whatever the source holds. */
function checkPatches(queue, isParked) {
    const unrated = [];
    for (const patch of queue.patches) {
        const { entry, absence, problems, isEmpty } = patch;
        if (absence) {
            unrated.push({
                ...absence,
                ...(0,_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .inSeries */ .LO)(queue, entry, entry.name),
                atMostWarning: absence.rule !== 'duplicate-patch' && isParked(patch),
            });
        }
        else if (problems.length > 0) {
            const atMostWarning = isParked(patch);
            for (const { rule, message, line } of problems) {
                unrated.push({ rule, message, ...(0,_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .inPatch */ .sx)(patch, line), atMostWarning });
            }
        }
        else if (isEmpty) {
            const message = `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(entry.name)} has no changes, so it applies as nothing. Add its diff, or take it out of the series.`;
            unrated.push({ rule: 'empty-patch', message, ...(0,_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .inPatch */ .sx)(patch, 1) });
        }
    }
    return unrated;
}


/***/ }),

/***/ 4460:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ checkSelected),
/* harmony export */   e: () => (/* binding */ checkNamed)
/* harmony export */ });
/* harmony import */ var _guards_constraints_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3171);
/* harmony import */ var _settings_settings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4663);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6883);
/* harmony import */ var _guards_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6122);




function checkSelected(queue, queueGuards, settings) {
    const { guards, destination } = settings;
    // A job that only plans has no selection of its own.
    const onlyPlans = guards.length === 0 && destination === undefined && !(0,_settings_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .triesSelection */ .oB)(settings);
    const named = new Set(queue.config.selections.flatMap((selection) => selection.guards));
    const unexplained = guards.filter((name) => !queueGuards.isLegal(name) || !named.has(name));
    return [
        ...unknownGuards(queue, queueGuards, unexplained),
        ...(onlyPlans ? [] : brokenConstraints(queue, guards, 'The selection')),
    ];
}
/** A named selection with an error gets no matrix row. */
function checkNamed(queue, queueGuards) {
    const { file, parked, selections } = queue.config;
    const unrated = [];
    const valid = selections.filter(({ name, guards, line }) => {
        const subject = `The selection ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(name)}`;
        const faults = [
            ...unknownGuards(queue, queueGuards, guards),
            ...brokenConstraints(queue, guards, subject),
        ];
        for (const guard of guards.filter((each) => parked.has(each))) {
            faults.push({
                rule: 'invalid-selection',
                message: `${subject} has the parked guard ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(guard)}. Take it out of one of the two lists.`,
            });
        }
        for (const fault of faults)
            unrated.push({ ...fault, file, line });
        return faults.every(({ rule, severity }) => rule === 'unknown-guard' && !severity);
    });
    return { unrated, valid };
}
function unknownGuards(queue, queueGuards, guards) {
    return guards.flatMap((name) => {
        if (!queueGuards.isLegal(name)) {
            return [{ rule: 'unknown-guard', severity: 'error', message: (0,_guards_js__WEBPACK_IMPORTED_MODULE_2__/* .notDeclared */ .q0)(queue, name) }];
        }
        if (queueGuards.known.has(name))
            return [];
        const hint = (0,_guards_js__WEBPACK_IMPORTED_MODULE_2__/* .suggestGuard */ .g_)(name, [...queueGuards.known]) ||
            ' Take it out of the selection, or declare it in the config.';
        return [
            { rule: 'unknown-guard', message: `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(name)} is selected, but no patch has this guard.${hint}` },
        ];
    });
}
function brokenConstraints({ config }, guards, subject) {
    const selection = new Set(guards);
    return config.constraints
        .filter((constraint) => !(0,_guards_constraints_js__WEBPACK_IMPORTED_MODULE_0__/* .satisfies */ .ib)(selection, constraint))
        .map((constraint) => {
        const message = `${subject} (${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .describeSelection */ .e9)(guards)}) breaks ${(0,_guards_constraints_js__WEBPACK_IMPORTED_MODULE_0__/* .formatConstraint */ .ty)(constraint)}. ${mendFor(constraint, selection)}`;
        return { rule: 'invalid-selection', message, file: config.file, line: constraint.line };
    });
}
function mendFor(constraint, selection) {
    if (constraint.kind === 'requires') {
        return `Add ${constraint.guards.filter((name) => !selection.has(name)).join(' ')}.`;
    }
    if (constraint.kind !== 'forbid')
        return `Select ${constraint.kind.replaceAll('-', ' ')} of them.`;
    const ways = [
        ...constraint.guards.map((name) => `leave out ${name}`),
        ...constraint.without.map((name) => `add ${name}`),
    ];
    return `To meet it, ${ways.join(', or ')}.`;
}


/***/ }),

/***/ 1127:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W9: () => (/* binding */ planEntries),
/* harmony export */   Y8: () => (/* binding */ Digester),
/* harmony export */   df: () => (/* binding */ describePlan),
/* harmony export */   lS: () => (/* binding */ pushedBy),
/* harmony export */   zv: () => (/* binding */ recordOf)
/* harmony export */ });
/* unused harmony export digestOf */
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5217);
/* harmony import */ var _guards_condition_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6558);
/* harmony import */ var _series_series_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8103);
/* harmony import */ var _text_nearest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2788);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6883);





/** Which entries a selection pushes, up to the destination. */
function planEntries({ entries, dialect }, selection, destination) {
    const plannedEntries = { pushed: [], skipped: [] };
    const name = destination === undefined ? undefined : (0,_series_series_js__WEBPACK_IMPORTED_MODULE_2__/* .patchName */ .UC)(destination);
    const last = name === undefined ? entries.at(-1) : entries.find((entry) => entry.name === name);
    if (name !== undefined && !last) {
        const hint = (0,_text_nearest_js__WEBPACK_IMPORTED_MODULE_3__/* .didYouMean */ .a)(name, entries.map((entry) => entry.name));
        return {
            ...plannedEntries,
            refusal: { message: `The destination ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(name)} is not in the series.${hint}` },
        };
    }
    if (name !== undefined && last && !(0,_guards_condition_js__WEBPACK_IMPORTED_MODULE_1__/* .holds */ .v9)(last.condition, selection)) {
        const reason = (0,_guards_condition_js__WEBPACK_IMPORTED_MODULE_1__/* .skipReason */ .YG)(last.condition, selection, dialect);
        const message = `The destination ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(name)} is guarded: ${reason}. Select other guards, or name another patch.`;
        return { ...plannedEntries, refusal: { message, entry: last } };
    }
    for (const entry of entries) {
        if ((0,_guards_condition_js__WEBPACK_IMPORTED_MODULE_1__/* .holds */ .v9)(entry.condition, selection))
            plannedEntries.pushed.push(entry);
        else
            plannedEntries.skipped.push({ entry, reason: (0,_guards_condition_js__WEBPACK_IMPORTED_MODULE_1__/* .skipReason */ .YG)(entry.condition, selection, dialect) });
        if (entry === last)
            break;
    }
    return plannedEntries;
}
function pushedBy({ patches }, selection) {
    return patches.filter(({ entry }) => (0,_guards_condition_js__WEBPACK_IMPORTED_MODULE_1__/* .holds */ .v9)(entry.condition, selection));
}
/** All that decides what a patch does. Workflows compare digests across releases, so this form is fixed. */
function recordOf({ entry, contentId }) {
    return `${entry.name}\0${entry.strip} ${entry.reverse ? 'R' : '-'} ${entry.fuzz ?? '-'} ${contentId}\n`;
}
function digestOf(records) {
    return `sha256:${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.hash)('sha256', records)}`;
}
/** Gives the digests of many plans of one queue, having encoded each patch's record once. */
class Digester {
    queue;
    records;
    scratch;
    ends;
    constructor(queue) {
        this.queue = queue;
        const records = queue.patches.map(recordOf);
        this.records = Buffer.from(records.join(''));
        this.scratch = Buffer.allocUnsafe(this.records.length);
        let end = 0;
        this.ends = records.map((record) => (end += Buffer.byteLength(record)));
    }
    /** For the plan that has the first `length` entries of the series to choose from. */
    measure(selection, length = this.ends.length) {
        const { ends, scratch, queue } = this;
        scratch.set(this.records);
        let [count, filled, runStart] = [0, 0, 0];
        const keepRun = (end) => {
            if (end > runStart && filled < runStart)
                scratch.copyWithin(filled, runStart, end);
            filled += end - runStart;
        };
        for (let index = 0; index < length; index++) {
            if ((0,_guards_condition_js__WEBPACK_IMPORTED_MODULE_1__/* .holds */ .v9)(queue.patches[index].entry.condition, selection)) {
                count++;
            }
            else {
                keepRun(index > 0 ? ends[index - 1] : 0);
                runStart = ends[index];
            }
        }
        keepRun(ends[length - 1] ?? 0);
        return { digest: digestOf(scratch.subarray(0, filled)), count };
    }
}
function describePlan(queue, plannedEntries, guards, destination, digester) {
    return {
        version: 1,
        queue: queue.path,
        dialect: queue.series.dialect,
        guards,
        destination: destination === undefined ? null : (0,_series_series_js__WEBPACK_IMPORTED_MODULE_2__/* .patchName */ .UC)(destination),
        digest: digester.measure(new Set(guards), plannedEntries.pushed.length + plannedEntries.skipped.length)
            .digest,
        patches: plannedEntries.pushed.map(({ name, index, strip, reverse, fuzz }) => ({
            name,
            path: queue.patches[index].path,
            strip,
            reverse,
            fuzz,
        })),
        skipped: plannedEntries.skipped.map(({ entry, reason }) => ({ name: entry.name, reason })),
    };
}


/***/ }),

/***/ 6006:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  H: () => (/* binding */ Explainer)
});

// EXTERNAL MODULE: ./build/limits.js
var limits = __webpack_require__(7598);
// EXTERNAL MODULE: ./build/patch/apply-change.js + 2 modules
var apply_change = __webpack_require__(6809);
// EXTERNAL MODULE: ./build/text/encoding.js
var encoding = __webpack_require__(9789);
// EXTERNAL MODULE: ./build/text/words.js
var words = __webpack_require__(6883);
// EXTERNAL MODULE: ./build/gate/findings.js
var findings = __webpack_require__(7390);
// EXTERNAL MODULE: ./build/collections.js
var collections = __webpack_require__(5505);
// EXTERNAL MODULE: ./build/guards/condition.js
var condition = __webpack_require__(6558);
// EXTERNAL MODULE: ./build/patch/shape.js
var patch_shape = __webpack_require__(2188);
// EXTERNAL MODULE: ./build/queue/queue.js
var queue_queue = __webpack_require__(9255);
;// CONCATENATED MODULE: ./build/gate/verify/blame.js






/** Finds the other patch that a failure comes from: one that went before, or one that should have. */
class Blame {
    queue;
    touching = new Map();
    unread;
    constructor(queue) {
        this.queue = queue;
        this.unread = queue.patches.filter((patch) => patch.isEmpty && !(0,queue_queue/* isWhole */.wP)(patch) && patch.absence?.rule !== 'duplicate-patch');
        for (const patch of queue.patches) {
            for (const change of (0,queue_queue/* changesOf */.fs)(patch)) {
                for (const path of change.paths)
                    (0,collections/* addTo */.DN)(this.touching, path, { patch, change });
            }
        }
    }
    culpritOf({ patch, misfit }, selection, mismatch) {
        const { path } = misfit;
        const others = (this.touching.get(path) ?? []).filter((other) => other.patch !== patch);
        const find = (earlier, pushed, test) => others.findLast(({ patch: { entry }, change }) => entry.index < patch.entry.index === earlier &&
            (pushed ?? (0,condition/* holds */.v9)(entry.condition, selection)) === (0,condition/* holds */.v9)(entry.condition, selection) &&
            test(change))?.patch;
        const clash = (test, what) => {
            const other = find(true, true, test);
            return (other && {
                patch: other,
                sentence: `${(0,words/* quote */.hD)(other.entry.name)} ${what} before it. Rebase one on the other, or guard them apart.`,
            });
        };
        const lack = (test, what) => {
            const skipped = find(true, false, test);
            if (skipped) {
                const reason = (0,words/* printable */.g$)((0,condition/* skipReason */.YG)(skipped.entry.condition, selection, this.queue.series.dialect));
                return {
                    patch: skipped,
                    sentence: `${(0,words/* quote */.hD)(skipped.entry.name)} would ${what}, but is skipped (${reason}). Give the two the same guards.`,
                };
            }
            const later = find(false, undefined, test);
            return (later && {
                patch: later,
                sentence: `${(0,words/* quote */.hD)(later.entry.name)} would ${what}, but comes later. Move it up in the series.`,
            });
        };
        const makes = ({ action, paths }) => action === 'create' || (action !== 'modify' && paths[1] === path);
        const removes = ({ action, paths }) => action === 'delete' || (action === 'rename' && paths[0] === path);
        switch (misfit.kind) {
            case 'mismatch': {
                if (!mismatch)
                    return clash(() => true, 'changes this file');
                const { expected, found } = mismatch;
                return (clash((change) => linesOf(change).removed.has(expected), 'changes that line') ??
                    lack((change) => linesOf(change).added.has(expected), 'supply that line') ??
                    clash((change) => found !== undefined && linesOf(change).added.has(found), 'writes that line') ??
                    lack((change) => found !== undefined && linesOf(change).removed.has(found), 'remove that line'));
            }
            case 'already': {
                const { before } = (0,apply_change/* shapesOf */.e)(misfit.change)[misfit.index];
                const own = linesOf(misfit.change);
                const overlaps = (a, b) => [...a].some((line) => b.has(line));
                const supplies = (change) => overlaps(linesOf(change).added, new Set((0,patch_shape/* splitLines */.u)(before)));
                const same = (change) => overlaps(own.added, linesOf(change).added) || overlaps(own.removed, linesOf(change).removed);
                return clash(same, 'makes the same change') ?? lack(supplies, 'add what this removes');
            }
            case 'missing':
                return clash(removes, 'removes the file') ?? lack(makes, 'create the file');
            case 'done':
                return (clash(() => true, 'makes the same change') ??
                    (removes(misfit.change) ? lack(makes, 'create the file') : undefined));
            case 'exists':
            case 'under-file':
            case 'under-link':
                return clash(makes, 'creates it') ?? lack(removes, 'remove it');
            case 'is-folder':
                return this.filler(patch, path, selection);
            case 'leftover':
            case 'other-bytes':
            case 'is-link':
                return clash(() => true, 'changes this file') ?? lack(() => true, 'change this file');
            default:
                return undefined;
        }
    }
    /** A sentence to add if an earlier patch could not be read, since nobody knows which files that one changes. */
    doubtAbout({ entry }, selection) {
        const unread = this.unread.find((other) => other.entry.index < entry.index && (0,condition/* holds */.v9)(other.entry.condition, selection));
        return unread ? ` Or it builds on ${(0,words/* quote */.hD)(unread.entry.name)}, which could not be read.` : '';
    }
    filler(patch, folder, selection) {
        const fills = ({ action, paths }) => action !== 'delete' && paths.at(-1).startsWith(`${folder}/`);
        const other = this.queue.patches
            .slice(0, patch.entry.index)
            .findLast((earlier) => (0,condition/* holds */.v9)(earlier.entry.condition, selection) && (0,queue_queue/* changesOf */.fs)(earlier).some(fills));
        return (other && {
            patch: other,
            sentence: `${(0,words/* quote */.hD)(other.entry.name)} puts a file in it. Rename one, or guard them apart.`,
        });
    }
}
const changedLines = new WeakMap();
function linesOf(change) {
    let known = changedLines.get(change);
    if (known)
        return known;
    const [added, removed] = [new Set(), new Set()];
    for (const { before, edits } of (0,apply_change/* shapesOf */.e)(change)) {
        const old = (0,patch_shape/* splitLines */.u)(before);
        for (const edit of edits) {
            for (const line of (0,patch_shape/* splitLines */.u)(edit.added))
                added.add(line);
            for (const line of old.slice(edit.at, edit.at + edit.removed))
                removed.add(line);
        }
    }
    changedLines.set(change, (known = { added, removed }));
    return known;
}

;// CONCATENATED MODULE: ./build/proof/mismatch.js

/** The line that keeps a hunk from the place where it fits best. Undefined if no line's text does. */
function findMismatch(content, shape, guess) {
    const wanted = (0,patch_shape/* splitLines */.u)(shape.before);
    const lines = (0,patch_shape/* splitLines */.u)(content);
    const start = bestStart(lines, wanted, guess);
    const differs = (at) => lines[start + at] !== wanted[at];
    // Fuzz can excuse the outer lines, so those from the first change outward say most.
    let at = wanted.findIndex((_, index) => index >= shape.lead && index < wanted.length - shape.trail && differs(index));
    for (let step = 1; at < 0 && step <= Math.max(shape.lead, shape.trail); step++) {
        const sides = [shape.lead - step, wanted.length - shape.trail - 1 + step];
        at = sides.find((index) => index >= 0 && index < wanted.length && differs(index)) ?? -1;
    }
    return at < 0
        ? undefined
        : { line: Math.max(1, start + at + 1), expected: wanted[at], found: lines[start + at] };
}
/** Each line of the file that the hunk has too votes for the place that would line the two up. */
function bestStart(lines, wanted, guess) {
    const places = new Map();
    wanted.forEach((line, at) => places.set(line, places.has(line) || line.trim().length < 2 ? -1 : at));
    const votes = new Map();
    lines.forEach((line, at) => {
        const place = places.get(line) ?? -1;
        if (place >= 0)
            votes.set(at - place, (votes.get(at - place) ?? 0) + 1);
    });
    let [best, most] = [guess, 0];
    for (const [start, count] of votes) {
        if (count > most || (count === most && Math.abs(start - guess) < Math.abs(best - guess))) {
            ;
            [best, most] = [start, count];
        }
    }
    return best;
}

// EXTERNAL MODULE: ./build/gate/verify/strip.js
var verify_strip = __webpack_require__(6644);
;// CONCATENATED MODULE: ./build/gate/verify/explain.js








const REBASE = 'The patch needs rebasing.';
const DROP = 'Take it out of the patch, or drop the patch if nothing else is left.';
const REAL_PATH = 'Make the patch name the real file.';
/** For each misfit with a whole file: its rule, what is wrong with the path, and the mend. */
const FILE_MISFITS = {
    missing: ['does-not-apply', 'does not exist', `${REBASE} If many do, check "source".`],
    exists: ['does-not-apply', 'is to be created, but exists with other content', REBASE],
    done: ['already-applied', 'already has this change', DROP],
    leftover: ['does-not-apply', 'is to be deleted, but holds lines that the patch does not know', REBASE],
    'other-bytes': ['does-not-apply', 'is not the binary file that the patch was made for', REBASE],
    'too-large': ['does-not-apply', `would be ${(0,limits/* pastLimit */.k)('fileBytes')}`, 'Split the file.'],
    'is-folder': ['does-not-apply', 'is to be a file, but is a folder', REBASE],
    'under-file': ['does-not-apply', 'is to be a folder, but is a file', REBASE],
    'under-submodule': ['does-not-apply', 'is a submodule', ''],
    'is-link': ['unsafe-path', 'is a symbolic link, and no patch is applied through one', REAL_PATH],
    'under-link': ['unsafe-path', 'is a symbolic link, and no patch is applied through one', REAL_PATH],
};
/** Turns misfits into findings. */
class Explainer {
    queue;
    source;
    blame;
    constructor(queue, source) {
        this.queue = queue;
        this.source = source;
    }
    explain(patchMisfit, selection) {
        const { patch, misfit, waitsFor } = patchMisfit;
        const [name, file] = [(0,words/* quote */.hD)(patch.entry.name), (0,words/* quote */.hD)(misfit.path)];
        if (waitsFor) {
            const message = `${name} could not be tried: it builds on what ${(0,words/* quote */.hD)(waitsFor.entry.name)} does to ${file}. Mend that patch first.`;
            return {
                finding: { rule: 'not-tried', message, ...(0,findings/* inSeries */.LO)(this.queue, patch.entry, patch.entry.name) },
            };
        }
        const place = (0,findings/* inPatch */.sx)(patch, misfit.hunk?.line ?? misfit.change.line);
        if (misfit.kind === 'fuzzy') {
            const message = `Hunk ${misfit.index + 1} of ${name} went into ${file} at line ${Math.max(1, misfit.at + 1)} with fuzz ${misfit.fuzz}: its context differs. Check the place, and refresh the patch.`;
            return { finding: { rule: 'fuzzy-hunk', message, ...place } };
        }
        const mismatch = misfit.kind === 'mismatch'
            ? findMismatch(misfit.content, (0,apply_change/* shapesOf */.e)(misfit.change)[misfit.index], misfit.at)
            : undefined;
        const culprit = (this.blame ??= new Blame(this.queue)).culpritOf(patchMisfit, selection, mismatch);
        const [rule, what, ownMend] = this.describe(patchMisfit);
        const detail = misfit.kind === 'mismatch' ? describeMismatch(mismatch) : '';
        return {
            finding: {
                rule,
                message: `${what} ${culprit?.sentence ?? ownMend + this.blame.doubtAbout(patch, selection)}${detail}`,
                ...place,
            },
            culprit: culprit?.patch,
        };
    }
    describe({ patch, misfit }) {
        const [name, file] = [(0,words/* quote */.hD)(patch.entry.name), (0,words/* quote */.hD)(misfit.path)];
        if (misfit.hunk) {
            const hunk = `Hunk ${misfit.index + 1} of ${name}`;
            if (misfit.kind === 'already') {
                return ['already-applied', `${hunk} is already in ${file}, at line ${misfit.at + 1}.`, DROP];
            }
            return ['does-not-apply', `${hunk} has no place in ${file}.`, REBASE];
        }
        const [rule, fault, mend] = FILE_MISFITS[misfit.kind];
        const what = `${name} does not go on: ${file} ${fault}.`;
        if (misfit.kind === 'under-submodule')
            return [rule, what, this.source.submoduleAdvice];
        const strip = misfit.kind === 'missing' || misfit.kind === 'done'
            ? (0,verify_strip/* betterStrip */.x)(misfit.change, patch.entry.strip, this.source)
            : undefined;
        if (strip === undefined)
            return [rule, what, mend];
        const hint = `With ${(0,words/* counted */.hS)(strip, 'folder')} stripped it is there: put -p${strip} after the patch's name in the series.`;
        return ['does-not-apply', `${name} does not go on: ${file} does not exist.`, hint];
    }
}
function describeMismatch(mismatch) {
    if (!mismatch) {
        return "\nIts lines are there, but not at the file's edge, in the order or with the final newline that it expects.";
    }
    const { line, expected, found } = mismatch;
    const show = (text) => (0,words/* quote */.hD)((0,encoding/* readable */.HD)(text.slice(0, 1000)));
    const spaces = found?.replace(/[ \t]/g, '') === expected.replace(/[ \t]/g, '') ? ' (only white space differs)' : '';
    return `\nexpected: ${show(expected)}\n   found: ${found === undefined ? 'the edge of the file' : `${show(found)} at line ${line}${spaces}`}`;
}


/***/ }),

/***/ 6644:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ checkStrip),
/* harmony export */   x: () => (/* binding */ betterStrip)
/* harmony export */ });
/* harmony import */ var _patch_tree_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1057);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9789);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9278);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6883);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7390);
/* harmony import */ var _queue_queue_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9255);






const DEEPEST_STRIP = 10;
function partsOf(name) {
    return (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_0__/* .readable */ .HD)(name ?? '').split(/\/+/);
}
function entryAt(source, parts) {
    const path = parts.join('/');
    return parts.every((part) => part !== '' && part !== '.') && !(0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .whyUnsafe */ .TE)(path)
        ? source.entry(path)
        : undefined;
}
/** Another `-p` under which the source has the file that a change cannot find. */
function betterStrip({ action, from }, strip, source) {
    if (action !== 'modify' && action !== 'delete')
        return undefined;
    const parts = partsOf(from.name);
    if ((0,_patch_tree_js__WEBPACK_IMPORTED_MODULE_4__/* .isFile */ .fo)(entryAt(source, parts.slice(strip))))
        return undefined;
    // A diff with git's prefix that names a removed file should not be pointed at a namesake higher up.
    const deepest = action === 'delete' ? 1 : Math.min(parts.length - 1, DEEPEST_STRIP);
    for (let other = 0; other <= deepest && other < parts.length; other++) {
        if ((0,_patch_tree_js__WEBPACK_IMPORTED_MODULE_4__/* .isFile */ .fo)(entryAt(source, parts.slice(other))))
            return other;
    }
    return undefined;
}
/** A new file goes on under any `-p`, so a wrong one shows only in where it lands. */
function checkStrip(patches, source) {
    const unrated = [];
    for (const patch of patches) {
        // A file that has to exist already would show a wrong level by failing.
        if ((0,_queue_queue_js__WEBPACK_IMPORTED_MODULE_2__/* .changesOf */ .fs)(patch).some(({ action }) => action === 'delete' || action === 'rename'))
            continue;
        const { strip, name } = patch.entry;
        for (const change of (0,_queue_queue_js__WEBPACK_IMPORTED_MODULE_2__/* .changesOf */ .fs)(patch)) {
            const isNew = change.action === 'create' ||
                (change.action === 'modify' &&
                    change.paths.every((path) => !source.entry(path)) &&
                    change.hunks[0]?.oldStart === 0);
            const better = isNew ? likelyStrip(partsOf(change.to.name), strip, source) : undefined;
            if (better === undefined)
                continue;
            const meant = partsOf(change.to.name).slice(better).join('/');
            const message = `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(name)} creates ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(change.paths[0])}, but its header suggests ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(meant)}. If so, put -p${better} after its name in the series.`;
            unrated.push({ rule: 'suspicious-strip', message, ...(0,_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .inPatch */ .sx)(patch, change.line) });
            break;
        }
    }
    return unrated;
}
function likelyStrip(parts, strip, source) {
    const isPrefix = (part) => part === 'a' || part === 'b';
    if (strip === 0) {
        return parts.length > 1 && isPrefix(parts[0]) && !entryAt(source, parts.slice(0, 1)) ? 1 : undefined;
    }
    if (isPrefix(parts[0]) && strip === 1)
        return undefined;
    const folderExists = (level) => level < parts.length - 1 && entryAt(source, parts.slice(level, -1)) === 'folder';
    if (folderExists(strip))
        return undefined;
    return entryAt(source, parts.slice(strip - 1, strip)) === 'folder' ? strip - 1 : undefined;
}


/***/ }),

/***/ 4943:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ tryPlan)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5505);
/* harmony import */ var _queue_file_groups_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7157);
/* harmony import */ var _queue_queue_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9255);
/* harmony import */ var _proof_attempt_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1596);
/* harmony import */ var _explain_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6006);





/** Applies one plan in memory. */
function tryPlan(queue, patches, selection, source, fuzz) {
    const attempt = new _proof_attempt_js__WEBPACK_IMPORTED_MODULE_2__/* .Attempt */ .UI(source, fuzz);
    const explainer = new _explain_js__WEBPACK_IMPORTED_MODULE_3__/* .Explainer */ .H(queue, source);
    const patchMisfits = [];
    // File by file, the versions in between are garbage at once. In series order they would pile up.
    for (const { steps } of (0,_queue_file_groups_js__WEBPACK_IMPORTED_MODULE_0__/* .groupFiles */ .Z)(patches)) {
        for (const step of steps)
            for (const patchMisfit of attempt.push(step))
                patchMisfits.push(patchMisfit);
        attempt.tree.forget();
    }
    const lineOf = ({ misfit }) => misfit.change.line;
    const unrated = new Map();
    for (const patchMisfit of patchMisfits.sort((a, b) => a.patch.entry.index - b.patch.entry.index || lineOf(a) - lineOf(b))) {
        (0,_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .remembered */ .HK)(unrated, (0,_proof_attempt_js__WEBPACK_IMPORTED_MODULE_2__/* .keyOfMisfit */ .ND)(patchMisfit), () => explainer.explain(patchMisfit, selection).finding);
    }
    const whole = !(0,_queue_queue_js__WEBPACK_IMPORTED_MODULE_1__/* .hasConflict */ .XF)(queue.series) && patches.every(_queue_queue_js__WEBPACK_IMPORTED_MODULE_1__/* .isWhole */ .wP) && !patchMisfits.some(_proof_attempt_js__WEBPACK_IMPORTED_MODULE_2__/* .isFailure */ .N6);
    return { tree: whole ? attempt.tree : undefined, unrated };
}


/***/ }),

/***/ 1596:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N6: () => (/* binding */ isFailure),
/* harmony export */   ND: () => (/* binding */ keyOfMisfit),
/* harmony export */   UI: () => (/* binding */ Attempt)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5505);
/* harmony import */ var _patch_apply_change_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6809);
/* harmony import */ var _patch_apply_patch_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3890);
/* harmony import */ var _patch_shape_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2188);
/* harmony import */ var _patch_tree_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1057);
/* harmony import */ var _queue_queue_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9255);






const NO_MISFITS = [];
function isFailure({ misfit }) {
    return misfit.kind !== 'fuzzy';
}
/** The same for a misfit under every selection that shows it. It starts with the patch's index. */
function keyOfMisfit({ patch, misfit, waitsFor }) {
    return `${patch.entry.index} ${waitsFor ? 'waits' : `${misfit.hunk?.line ?? misfit.change.line} ${misfit.kind}`}`;
}
/** Pushes patches in memory. It carries on past failures, and tells new ones from their consequences. */
class Attempt {
    fuzz;
    tree;
    stalled = [];
    stalledOn = new Map();
    constructor(source, fuzz) {
        this.fuzz = fuzz;
        this.tree = new _patch_tree_js__WEBPACK_IMPORTED_MODULE_4__/* .Tree */ .PH(source);
    }
    push({ patch, changes }) {
        if (!(0,_queue_queue_js__WEBPACK_IMPORTED_MODULE_3__/* .isWhole */ .wP)(patch)) {
            for (const change of changes)
                this.stall(patch, change);
            return NO_MISFITS;
        }
        const misfits = (0,_patch_apply_patch_js__WEBPACK_IMPORTED_MODULE_1__/* .applyPatch */ .X)(this.tree, changes, patch.entry.fuzz ?? this.fuzz);
        if (misfits.length === 0)
            return NO_MISFITS;
        const patchMisfits = misfits
            .map((misfit) => ({ patch, misfit, waitsFor: this.stalledUnder(misfit) }))
            .filter((patchMisfit) => isFailure(patchMisfit) || !patchMisfit.waitsFor);
        const failed = patchMisfits.filter((patchMisfit) => isFailure(patchMisfit) && patchMisfit.misfit.kind !== 'done');
        for (const change of new Set(failed.map(({ misfit }) => misfit.change)))
            this.stall(patch, change);
        return patchMisfits;
    }
    get mark() {
        return { tree: this.tree.mark, stalled: this.stalled.length };
    }
    rollBack(mark) {
        this.tree.rollBack(mark.tree);
        while (this.stalled.length > mark.stalled) {
            for (const path of this.stalled.pop().change.paths)
                this.stalledOn.get(path).pop();
        }
    }
    stall(patch, change) {
        const stalled = { patch, change };
        this.stalled.push(stalled);
        for (const path of change.paths)
            (0,_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .addTo */ .DN)(this.stalledOn, path, stalled);
    }
    stalledUnder(misfit) {
        const candidates = [misfit.path, ...misfit.change.paths].flatMap((path) => this.stalledOn.get(path) ?? []);
        return candidates.findLast(({ patch, change }) => !(0,_queue_queue_js__WEBPACK_IMPORTED_MODULE_3__/* .isWhole */ .wP)(patch) || buildsOn(misfit, change))?.patch;
    }
}
const writtenLines = new WeakMap();
/** A hunk builds on a failed change if it needs a line that the change would have written. */
function buildsOn(misfit, failed) {
    if (!misfit.hunk || failed.action !== 'modify' || failed.hunks.length === 0)
        return true;
    let written = writtenLines.get(failed);
    if (!written) {
        writtenLines.set(failed, (written = new Set((0,_patch_apply_change_js__WEBPACK_IMPORTED_MODULE_0__/* .shapesOf */ .e)(failed).flatMap(({ after }) => (0,_patch_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .splitLines */ .u)(after)))));
    }
    const needed = (0,_patch_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .splitLines */ .u)((0,_patch_apply_change_js__WEBPACK_IMPORTED_MODULE_0__/* .shapesOf */ .e)(misfit.change)[misfit.index].before);
    const telling = needed.filter((line) => /[^\s{}()[\];,]/.test(line));
    return telling.length === 0 || telling.some((line) => written.has(line));
}


/***/ }),

/***/ 132:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Q: () => (/* binding */ readQueue)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(5217);
// EXTERNAL MODULE: ./build/errors.js
var errors = __webpack_require__(9473);
// EXTERNAL MODULE: ./build/limits.js
var limits = __webpack_require__(7598);
// EXTERNAL MODULE: ./build/patch/changes.js
var patch_changes = __webpack_require__(6127);
// EXTERNAL MODULE: ./build/patch/decode.js
var decode = __webpack_require__(8403);
// EXTERNAL MODULE: ./build/patch/parse.js + 6 modules
var parse = __webpack_require__(6549);
// EXTERNAL MODULE: ./build/settings/settings.js
var settings_settings = __webpack_require__(4663);
// EXTERNAL MODULE: ./build/text/line-ends.js
var line_ends = __webpack_require__(4777);
// EXTERNAL MODULE: ./build/text/paths.js
var paths = __webpack_require__(9278);
// EXTERNAL MODULE: ./build/text/words.js
var words = __webpack_require__(6883);
// EXTERNAL MODULE: ./build/collections.js
var collections = __webpack_require__(5505);
// EXTERNAL MODULE: ./build/text/encoding.js
var encoding = __webpack_require__(9789);
// EXTERNAL MODULE: ./build/text/nearest.js
var nearest = __webpack_require__(2788);
;// CONCATENATED MODULE: ./build/queue/find-patch.js





const MOST_SUGGESTIONS = 100;
const NOTHING = new Map();
/** Finds patch files by their folders' listings, so that letter case counts on every system. */
class PatchFinder {
    files;
    folder;
    spellings = new Map();
    caseless = new Map();
    suggestions = 0;
    constructor(files, folder) {
        this.files = files;
        this.folder = folder;
    }
    /** The path as it is spelled on disk. Past a link to outside it is kept as given, for `read` to refuse. */
    find(name) {
        return this.walk(name, this.spellings, (part) => (0,encoding/* composed */.p4)(part).replaceAll('\u00a0', ' '));
    }
    /** Why a name has no file, and the mend. */
    explainAbsence(name) {
        const lead = `${(0,words/* quote */.hD)((0,paths/* within */.ux)(this.folder, name))} does not exist.`;
        const otherCase = this.walk(name, this.caseless, (part) => (0,encoding/* composed */.p4)(part).toLowerCase());
        if (otherCase) {
            return `${lead} ${(0,words/* quote */.hD)(otherCase)} differs only in letter case, which works on macOS and Windows and fails on Linux. Make the two alike.`;
        }
        const [firstWord = name] = name.split(/\s/, 1);
        if (firstWord !== name && this.find(firstWord)) {
            return `${lead} The words after ${(0,words/* quote */.hD)(firstWord)} are read as part of its name. Put "#" before a comment or a guard.`;
        }
        const siblings = this.listing((0,paths/* within */.ux)(this.folder, (0,paths/* parentOf */.gN)(name))).keys();
        const similar = this.suggestions++ < MOST_SUGGESTIONS ? (0,nearest/* nearest */.p)((0,paths/* baseNameOf */.mv)(name), siblings) : undefined;
        const hint = similar === undefined ? '' : ` Did you mean ${(0,words/* quote */.hD)((0,paths/* within */.ux)((0,paths/* parentOf */.gN)(name), similar))}?`;
        return `${lead}${hint} Add the file, or take it out of the series.`;
    }
    walk(name, cache, fold) {
        let path = this.folder;
        for (const part of name.includes('/') ? name.split('/') : [name]) {
            const listing = this.files.list(path);
            if (listing === 'outside')
                return (0,paths/* within */.ux)(this.folder, name);
            const actual = listing.has(part)
                ? part
                : (0,collections/* remembered */.HK)(cache, path, () => new Map([...listing.keys()].map((key) => [fold(key), key]))).get(fold(part));
            if (actual === undefined)
                return undefined;
            path = (0,paths/* within */.ux)(path, actual);
        }
        return path;
    }
    listing(folder) {
        const listing = this.files.list(folder);
        return listing === 'outside' ? NOTHING : listing;
    }
}

;// CONCATENATED MODULE: ./build/queue/read-patches.js











const NONE = [];
/** Opens the patches of `entries`, which by default are all. */
function readQueue(files, { path, series, config, settings }, entries = series.entries) {
    const folder = (0,paths/* parentOf */.gN)(path);
    const finder = new PatchFinder(files, folder);
    const firstListed = new Map();
    for (const entry of series.entries)
        if (!firstListed.has(entry.name))
            firstListed.set(entry.name, entry);
    const patches = entries.map((entry) => {
        const { name } = entry;
        const unsafe = (0,paths/* whyUnsafe */.TE)(name) ?? ((0,words/* printable */.g$)(name) === name ? undefined : 'holds a control character');
        const found = unsafe ? undefined : finder.find(name);
        const first = firstListed.get(name);
        let absence;
        if (unsafe) {
            absence = {
                rule: 'unsafe-path',
                message: `${(0,words/* quote */.hD)(name)} ${unsafe}. Name a file inside the queue's folder.`,
            };
        }
        else if (first !== entry) {
            absence = {
                rule: 'duplicate-patch',
                message: `${(0,words/* quote */.hD)(name)} is already listed at line ${first.line}. Remove one.`,
            };
        }
        else if (!found)
            absence = { rule: 'missing-patch', message: finder.explainAbsence(name) };
        return {
            entry,
            path: found ?? (0,paths/* within */.ux)(folder, name),
            absence,
            text: '',
            header: '',
            contentId: '',
            isEmpty: true,
            keptChanges: NONE,
            problems: NONE,
        };
    });
    const present = patches.filter(({ absence }) => !absence);
    files.expect?.(present.map((patch) => patch.path));
    const keepsChanges = (0,settings_settings/* usesSource */.iy)(settings) || settings.matrix === 'covering';
    let bytes = 0;
    for (const patch of present) {
        bytes += read_patches_open(files, patch, keepsChanges);
        if (bytes > limits/* LIMITS */.b.queueBytes.most) {
            throw new errors/* QgateError */.bS(`The queue is ${(0,limits/* pastLimit */.k)('queueBytes')}. Split it.`, { file: path });
        }
    }
    return { path, series, config, patches };
}
/** Fills in the patch's contents, and gives the bytes that it took to read. */
function read_patches_open(files, patch, keepsChanges) {
    const saved = files.read(patch.path, 'patchBytes');
    if (saved === 'missing') {
        patch.absence = {
            rule: 'missing-patch',
            message: `${(0,words/* quote */.hD)(patch.path)} is a folder or a broken link, not a patch file. Name a file.`,
        };
        return 0;
    }
    if (saved === 'outside') {
        const message = `${(0,words/* quote */.hD)(patch.path)} leads through a link to outside the workspace, so it is not read. Commit the patch itself.`;
        patch.absence = { rule: 'unsafe-path', message };
        return 0;
    }
    const text = saved === 'too-large' ? (0,decode/* tooLarge */.g)('patchBytes') : (0,decode/* decodePatch */.F)(saved);
    if (typeof text !== 'string') {
        patch.problems = [text];
        // Decompressing up to the limit took as long as reading that much.
        return saved !== 'too-large' && text.rule === 'unsupported-patch' ? limits/* LIMITS */.b.patchBytes.most : 0;
    }
    const parsed = (0,parse/* parsePatch */.i)(text);
    const { changes, problems } = (0,patch_changes/* resolveChanges */.u)(parsed, patch.entry.strip, patch.entry.reverse);
    patch.text = text;
    patch.header = parsed.header;
    patch.contentId = (0,external_node_crypto_.hash)('sha256', text.includes('\r') ? (0,line_ends/* replaceLineEnds */.v)(text, /(?<!\r)\r+\n/, '\n') : text, 'base64');
    patch.isEmpty = changes.length === 0;
    patch.keptChanges = keepsChanges ? changes.slice() : undefined;
    if (problems.length > 0)
        patch.problems = problems;
    return text.length + parsed.binaryBytes;
}


/***/ }),

/***/ 4225:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Kj: () => (/* binding */ renderFinding),
  S5: () => (/* binding */ renderText)
});

// UNUSED EXPORTS: NO_COLOURS

// EXTERNAL MODULE: ./build/errors.js
var errors = __webpack_require__(9473);
// EXTERNAL MODULE: ./build/text/words.js
var words = __webpack_require__(6883);
;// CONCATENATED MODULE: ./build/report/changes.js
const MOST_NAMES = 50;
function changeLines({ added, removed, moved, edited, guards, rows }) {
    const labelled = (label, names) => names.map((name) => [label, name]);
    const some = (verb, names) => {
        const rest = names.length > MOST_NAMES ? ` and ${names.length - MOST_NAMES} more` : '';
        return names.length > 0 ? [`${verb} ${names.slice(0, MOST_NAMES).join(', ')}${rest}`] : [];
    };
    return [
        ...labelled('added', added),
        ...labelled('removed', removed),
        ...labelled('moved', moved),
        ...labelled('edited', edited),
        ...guards.map(({ name, from, to }) => ['guards', name, `${from} → ${to}`]),
        ...rows.map(({ name, gained, lost }) => {
            return [
                'row',
                name,
                [...some('gains', gained), ...some('loses', lost)].join('; ') || 'the same patches, edited or moved',
            ];
        }),
    ];
}

// EXTERNAL MODULE: ./build/settings/rules.js
var rules = __webpack_require__(3271);
;// CONCATENATED MODULE: ./build/report/headline.js


const DONE = {
    verified: 'The plan applies.',
    files: 'The plan was applied to the files.',
    commits: 'The plan was committed.',
};
/** The verdict in sentences that hold no text from the queue. */
function headline({ plan, findings, proof, applied }) {
    const counts = rules/* SEVERITIES */.oC.map((severity) => [findings.filter((finding) => finding.severity === severity).length, severity]);
    const tally = counts.filter(([count]) => count > 0).map(([count, severity]) => (0,words/* counted */.hS)(count, severity));
    const sentences = [
        `${(0,words/* counted */.hS)(plan.patches.length, 'patch', 'patches')} pushed, ${plan.skipped.length} skipped; ${tally.join(', ') || 'no findings'}.`,
    ];
    if (proof?.proven) {
        const selections = proof.selections === null
            ? 'every valid selection'
            : `all ${(0,words/* counted */.hS)(BigInt(proof.selections), 'valid selection')}`;
        sentences.push(`Proven for ${selections.replace(/^all 1 /, 'the 1 ')} (${(0,words/* counted */.hS)(proof.variants, 'file variant')}).`);
    }
    if (applied)
        sentences.push(DONE[applied]);
    return sentences.join(' ');
}

;// CONCATENATED MODULE: ./build/report/text.js




const same = (text) => text;
const NO_COLOURS = { red: same, yellow: same, cyan: same, green: same, dim: same, bold: same };
const TINTS = { error: 'red', warning: 'yellow', notice: 'cyan' };
const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\uff01-\uff60]/u;
/** The plan, what changed, the findings, and last the verdict. */
function renderText({ report, listing }, colours) {
    const plan = listing.map(({ name, reason }) => reason === undefined
        ? `${colours.green('push')}  ${(0,words/* printable */.g$)(name)}`
        : colours.dim(`skip  ${(0,words/* printable */.g$)(name)} (${(0,words/* printable */.g$)(reason)})`));
    const rows = report.matrix.include.map(({ name }) => name);
    if (rows.length > 1)
        plan.push(`matrix: ${(0,words/* counted */.hS)(rows.length, 'row')} (${(0,words/* listed */.KE)(rows)})`);
    const verdict = report.result === 'pass' ? colours.green('pass') : colours.red('fail');
    const blocks = [
        plan.join('\n'),
        renderComparison(report),
        ...report.findings.map((finding) => renderFinding(finding, colours)),
    ];
    return `${[...blocks.filter(Boolean), `${colours.bold(verdict)}: ${headline(report)}`].join('\n\n')}\n`;
}
function renderComparison({ comparison }) {
    if (!comparison)
        return '';
    const lines = changeLines(comparison).map(([label, subject, detail]) => (0,words/* printable */.g$)(`  ${label.padEnd(8)}${subject}${detail ? `: ${detail}` : ''}`));
    return [
        `Compared with ${comparison.base.slice(0, 12)}:${lines.length > 0 ? '' : ' the queue is the same.'}`,
        ...lines,
    ].join('\n');
}
function renderFinding(finding, colours) {
    const { file, severity, rule, message, excerpt, line } = finding;
    const tint = colours[TINTS[severity]];
    const [first, ...details] = message.split('\n').map(words/* printable */.g$);
    const place = file === undefined ? '' : `${colours.bold((0,words/* printable */.g$)((0,errors/* formatPlace */.dE)({ ...finding, file })))}: `;
    const lines = [
        `${place}${tint(severity)}: ${first} ${colours.dim(`[${rule}]`)}${finding.new ? ' (new)' : ''}`,
    ];
    if (excerpt !== undefined) {
        const gutter = ` ${line}`;
        lines.push(`${colours.dim(`${gutter} |`)} ${(0,words/* printable */.g$)(excerpt)}`);
        const marks = underline(finding, excerpt);
        if (marks.includes('^'))
            lines.push(`${colours.dim(`${' '.repeat(gutter.length)} |`)} ${tint(marks)}`);
    }
    return [...lines, ...details.map((detail) => `  ${detail}`)].join('\n');
}
function underline({ column = 1, endColumn = column + 1 }, excerpt) {
    const cover = (text, mark) => (0,words/* printable */.g$)(text).replace(/[^\t]/gu, (character) => /\p{M}/u.test(character) ? '' : mark.repeat(WIDE.test(character) ? 2 : 1));
    return cover(excerpt.slice(0, column - 1), ' ') + cover(excerpt.slice(column - 1, endColumn - 1), '^');
}


/***/ }),

/***/ 8508:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ VERSION)
/* harmony export */ });
const VERSION = '1.0.0';


/***/ }),

/***/ 5852:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ SelectionStore)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _queue_read_series_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9184);
/* harmony import */ var _guards_guard_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4614);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9789);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(9278);
/* harmony import */ var _disk_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9615);
/* harmony import */ var _edit_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3134);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5902);
/* harmony import */ var _work_tree_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4042);










/** What `git qselect` set: one name on each line. */
class SelectionStore {
    file;
    origin;
    text;
    constructor(workspace) {
        const { root, seriesPath } = workspace;
        const beside = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_9__/* .within */ .ux)((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_9__/* .parentOf */ .gN)(seriesPath), 'guards');
        let text = (0,_queue_read_series_js__WEBPACK_IMPORTED_MODULE_2__/* .readText */ .y)(new _disk_files_js__WEBPACK_IMPORTED_MODULE_5__/* .DiskFiles */ .h(workspace), beside, 'seriesBytes');
        const workTree = text === undefined ? (0,_work_tree_js__WEBPACK_IMPORTED_MODULE_8__/* .findWorkTree */ .v)(root) : undefined;
        this.file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, beside);
        if (workTree) {
            const queue = (0,_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .relativePath */ .iZ)(workTree.top, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, seriesPath));
            this.file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(workTree.gitDir, 'qgate', `${encodeURIComponent(queue)}.guards`);
            text = (0,_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .ifPresent */ .xo)(() => (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g7)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(this.file)).text);
        }
        this.origin = (0,_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .relativePath */ .iZ)(root, this.file);
        this.text = text ?? '';
    }
    guards() {
        return (0,_guards_guard_js__WEBPACK_IMPORTED_MODULE_3__/* .parseSelection */ .gO)(this.text, this.origin);
    }
    async save(guards) {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(this.file), { recursive: true });
        await (0,_edit_text_js__WEBPACK_IMPORTED_MODULE_6__/* .editText */ .i)(this.file, (old) => {
            const lineEnd = /\r\n?|\n/.exec(old)?.[0] ?? '\n';
            return guards.map((name) => name + lineEnd).join('');
        });
    }
}


/***/ })

};

