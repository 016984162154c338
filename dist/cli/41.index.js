export const id = 41;
export const ids = [41,205];
export const modules = {

/***/ 1205:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var commander__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8179);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9473);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6883);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8508);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8565);





function program(name, description, { stdout, stderr }) {
    return new commander__WEBPACK_IMPORTED_MODULE_0__/* .Command */ .uB(name)
        .description(description)
        .version(_version_js__WEBPACK_IMPORTED_MODULE_4__/* .VERSION */ .x, '--version', 'Print the version.')
        .helpOption('-h, --help', 'Print this help.')
        .configureOutput({
        writeOut: (text) => stdout.write(text),
        writeErr: (text) => (0,_terminal_js__WEBPACK_IMPORTED_MODULE_3__/* .write */ .M9)(stderr, text),
        outputError: () => undefined,
    })
        .exitOverride();
}
/** For the git commands, which all take `--queue` and `--source`. */
function queueProgram(name, description, terminal) {
    return program(`git ${name}`, description, terminal)
        .option('--queue <path>', 'The series file, its folder, or a pattern of patches.')
        .option('--source <path>', 'The folder that the patches apply to.');
}
/** As with `git commit`, each further one is a paragraph. */
function messageOption(help) {
    return new commander__WEBPACK_IMPORTED_MODULE_0__/* .Option */ .c$('-m, --message <message>', help).argParser((text, earlier) => earlier === undefined ? text : `${earlier}\n\n${text}`);
}
function parse(command, args) {
    warnOfRepeats(command);
    try {
        command.parse(args, { from: 'user' });
    }
    catch (error) {
        if (!(error instanceof commander__WEBPACK_IMPORTED_MODULE_0__/* .CommanderError */ .b7))
            throw error;
        if (error.exitCode === 0)
            throw new _terminal_js__WEBPACK_IMPORTED_MODULE_3__/* .Answered */ .GV();
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .QgateError */ .bS(`${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .printable */ .g$)(error.message
            .replace(/^error: /, '')
            .replaceAll('\n', ' ')
            .replace(/[^.?)]$/, '$&.'))} See "${command.name()} -h".`);
    }
    return { options: command.opts(), operands: command.args };
}
/** Of a flag that is given twice only the last value counts, unless it gathers them. */
function warnOfRepeats(command) {
    for (const name of command.options
        .filter((option) => option.required && !option.parseArg)
        .map((option) => option.name())) {
        const hint = name === 'queue' && command.name() === 'qgate' ? ' To check both, give each with --queues.' : '';
        let earlier;
        command.on(`option:${name}`, (value) => {
            if (earlier !== undefined && earlier !== value) {
                command
                    .configureOutput()
                    .writeErr?.(`warning: --${name} ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(earlier)} is ignored, since only the last counts.${hint}\n`);
            }
            earlier = value;
        });
    }
}


__webpack_exports__.D = program;
__webpack_exports__.p = messageOption;
__webpack_exports__.parse = parse;
__webpack_exports__.queueProgram = queueProgram;
/***/ }),

/***/ 8772:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5505);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6883);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7390);



/** What is wrong with the patch files, whatever the source holds. */
function checkPatches(queue, isParked) {
    const findings = [];
    for (const patch of queue.patches) {
        const { entry, absence, problems, isEmpty } = patch;
        if (absence) {
            findings.push({
                ...absence,
                ...(0,_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .inSeries */ .LO)(queue, entry, entry.name),
                atMostWarning: absence.rule !== 'duplicate-patch' && isParked(patch),
            });
        }
        else if (problems.length > 0) {
            const atMostWarning = isParked(patch);
            const byRule = new Map();
            for (const problem of problems)
                (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .addTo */ .DN)(byRule, problem.rule, problem);
            for (const [first, ...others] of byRule.values()) {
                const { rule, message, line } = first;
                const related = others.map(({ line, message }) => ({ file: patch.path, line, message }));
                findings.push((0,_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .withRelated */ .a_)({ rule, message, ...(0,_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .inPatch */ .sx)(patch, line), atMostWarning }, related));
            }
        }
        else if (isEmpty) {
            const message = `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(entry.name)} has no changes, so it applies as nothing. Add its diff, or take it out of the series.`;
            findings.push({ rule: 'empty-patch', message, ...(0,_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .inPatch */ .sx)(patch, 1) });
        }
    }
    return findings;
}


__webpack_exports__.R = checkPatches;
/***/ }),

/***/ 4460:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var _guards_constraints_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3171);
/* harmony import */ var _settings_settings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4663);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6883);
/* harmony import */ var _guards_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6122);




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
        const subject = `The selection ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(name)}`;
        const faults = [
            ...unknownGuards(queue, queueGuards, guards),
            ...brokenConstraints(queue, guards, subject),
        ];
        for (const guard of guards.filter((each) => parked.has(each))) {
            faults.push({
                rule: 'invalid-selection',
                message: `${subject} has the parked guard ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(guard)}. Take it out of one of the two lists.`,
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
            return [{ rule: 'unknown-guard', severity: 'error', message: (0,_guards_js__WEBPACK_IMPORTED_MODULE_3__/* .notDeclared */ .q0)(queue, name) }];
        }
        if (queueGuards.known.has(name))
            return [];
        const hint = (0,_guards_js__WEBPACK_IMPORTED_MODULE_3__/* .suggestGuard */ .g_)(name, [...queueGuards.known]) ||
            ' Take it out of the selection, or declare it in the config.';
        return [
            { rule: 'unknown-guard', message: `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(name)} is selected, but no patch has this guard.${hint}` },
        ];
    });
}
function brokenConstraints({ config }, guards, subject) {
    const selection = new Set(guards);
    return config.constraints
        .filter((constraint) => !(0,_guards_constraints_js__WEBPACK_IMPORTED_MODULE_0__/* .satisfies */ .ib)(selection, constraint))
        .map((constraint) => {
        const message = `${subject} (${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .describeSelection */ .e9)(guards)}) breaks ${(0,_guards_constraints_js__WEBPACK_IMPORTED_MODULE_0__/* .formatConstraint */ .ty)(constraint)}. ${mendFor(constraint, selection)}`;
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


__webpack_exports__.c = checkSelected;
__webpack_exports__.e = checkNamed;
/***/ }),

/***/ 1127:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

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
    /** The places of the patches that some plan may skip. */
    guarded = [];
    constructor(queue) {
        this.queue = queue;
        const records = queue.patches.map(recordOf);
        const text = records.join('');
        this.records = Buffer.from(text);
        this.scratch = Buffer.allocUnsafe(this.records.length);
        const isAscii = this.records.length === text.length;
        let end = 0;
        this.ends = records.map((record) => (end += isAscii ? record.length : Buffer.byteLength(record)));
        queue.patches.forEach(({ entry }, index) => entry.condition !== _guards_condition_js__WEBPACK_IMPORTED_MODULE_1__/* .ALWAYS */ .qI && this.guarded.push(index));
    }
    /** For the plan that has the first `length` entries of the series to choose from. */
    measure(selection, length = this.ends.length) {
        const { ends, guarded, scratch, queue } = this;
        scratch.set(this.records);
        let [count, filled, runStart] = [length, 0, 0];
        const keepRun = (end) => {
            if (end > runStart && filled < runStart)
                scratch.copyWithin(filled, runStart, end);
            filled += end - runStart;
        };
        for (let next = 0; next < guarded.length && guarded[next] < length; next++) {
            const index = guarded[next];
            if ((0,_guards_condition_js__WEBPACK_IMPORTED_MODULE_1__/* .holds */ .v9)(queue.patches[index].entry.condition, selection))
                continue;
            count--;
            keepRun(index > 0 ? ends[index - 1] : 0);
            runStart = ends[index];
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


__webpack_exports__.W9 = planEntries;
__webpack_exports__.Y8 = Digester;
__webpack_exports__.df = describePlan;
__webpack_exports__.lS = pushedBy;
__webpack_exports__.ol = digestOf;
__webpack_exports__.zv = recordOf;
/***/ }),

/***/ 482:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/** From best to worst. */
const FATES = [
    'untried',
    'applies',
    'drifted',
    'merged',
    'partly-merged',
    'blocked',
    'conflicts',
    'broken',
];
/** The rows that a pull request changes; all of them when nothing could be compared. */
function changedMatrix({ matrix, comparison }) {
    if (!comparison)
        return matrix;
    const changed = new Set(comparison.rows.map(({ name }) => name));
    return { include: matrix.include.filter(({ name }) => changed.has(name)) };
}
/** What stays the same about a finding when lines move around it. */
function identityOf({ rule, patch, file, source, message }) {
    return JSON.stringify([
        rule,
        patch,
        file,
        source,
        message.split('\n', 1)[0]?.replace(/\bline \d+/g, 'line'),
    ]);
}
/** Whether it tells of patches that fail only under several guards together. */
function isClash({ rule, because, selection }) {
    const stopsPatch = rule === 'does-not-apply' || rule === 'already-applied';
    return stopsPatch && Boolean(because?.length) && selection !== undefined && selection.length > 1;
}


__webpack_exports__.KV = isClash;
__webpack_exports__.QH = FATES;
__webpack_exports__.cu = identityOf;
__webpack_exports__.yZ = changedMatrix;
/***/ }),

/***/ 6593:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var _queue_queue_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9255);
/* harmony import */ var _report_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(482);


function rankOf(fate) {
    return _report_js__WEBPACK_IMPORTED_MODULE_1__/* .FATES */ .QH.indexOf(fate);
}
/** What is known before any patch is tried. */
function untriedFates({ patches }) {
    return patches.map((patch) => ({ name: patch.entry.name, fate: (0,_queue_queue_js__WEBPACK_IMPORTED_MODULE_0__/* .isWhole */ .wP)(patch) ? 'untried' : 'broken' }));
}
/** Of two as bad, the one that a smaller selection shows, or else the first. */
function worseOf(a, b) {
    const size = ({ selection }) => selection?.length ?? 0;
    return (rankOf(b.fate) - rankOf(a.fate) || size(a) - size(b)) > 0 ? b : a;
}


__webpack_exports__.IQ = rankOf;
__webpack_exports__.WD = worseOf;
__webpack_exports__.r1 = untriedFates;
/***/ }),

/***/ 644:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/** Numbers in [0, 1) that are the same on every run, so that results are too. */
function seededRandom(seed) {
    let state = Math.imul(seed + 1, 0x9e3779b1) || 1;
    return () => {
        state ^= state << 13;
        state ^= state >>> 17;
        state ^= state << 5;
        return (state >>> 0) / 2 ** 32;
    };
}


__webpack_exports__.I = seededRandom;
/***/ }),

/***/ 5993:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var _condition_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6558);

/**
 * One valid selection for each way that the conditions can come out, stopping after `most + 1`.
 * Neighbours in the list agree on as many leading conditions as they can.
 */
function variantsOf(space, conditions, most) {
    const variants = [];
    const first = space.example();
    if (!first)
        return variants;
    // One step for each condition: the selection that follows it, and whether its other outcome was tried.
    const path = [];
    const descend = (selection) => {
        while (path.length < conditions.length) {
            const condition = conditions[path.length];
            space.enter();
            space.assume(condition, (0,_condition_js__WEBPACK_IMPORTED_MODULE_0__/* .holds */ .v9)(condition, selection));
            path.push({ selection, turned: false });
        }
        variants.push(selection);
    };
    descend(first);
    for (let step = path.pop(); step; step = path.pop()) {
        space.leave();
        if (step.turned || variants.length > most)
            continue;
        const condition = conditions[path.length];
        space.enter();
        const other = space.assume(condition, !(0,_condition_js__WEBPACK_IMPORTED_MODULE_0__/* .holds */ .v9)(condition, step.selection)) ? space.example() : undefined;
        if (other) {
            path.push({ selection: other, turned: true });
            descend(other);
        }
        else {
            space.leave();
        }
    }
    return variants;
}


__webpack_exports__.I = variantsOf;
/***/ }),

/***/ 4903:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS

// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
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
// EXTERNAL MODULE: ./build/patch/parse.js + 10 modules
var parse = __webpack_require__(6295);
// EXTERNAL MODULE: ./build/settings/settings.js
var settings_settings = __webpack_require__(4663);
;// CONCATENATED MODULE: ./build/text/batch.js
// Turns many small buffers into byte strings that are slices of a few large ones.
/** V8 copies every small string that lives on, twice. Node keeps one of a megabyte or more outside the heap. */
const SLAB = Buffer.allocUnsafeSlow(1.25 * 1024 * 1024);
/** Only one may be filling at a time. */
class TextBatch {
    take;
    waiting = [];
    size = 0;
    /** `take` gets the texts in the order that they were added. */
    constructor(take) {
        this.take = take;
    }
    add(key, bytes) {
        if (this.size + bytes.length > SLAB.length)
            this.flush();
        if (bytes.length > SLAB.length)
            return this.take(key, bytes.toString('latin1'));
        SLAB.set(bytes, this.size);
        this.waiting.push({ key, end: (this.size += bytes.length) });
    }
    flush() {
        const slab = SLAB.toString('latin1', 0, this.size);
        let start = 0;
        for (const { key, end } of this.waiting)
            this.take(key, slab.slice(start, (start = end)));
        this.waiting = [];
        this.size = 0;
    }
}

// EXTERNAL MODULE: ./build/text/line-ends.js
var line_ends = __webpack_require__(4777);
// EXTERNAL MODULE: ./build/text/paths.js
var paths = __webpack_require__(9278);
// EXTERNAL MODULE: ./build/text/words.js
var words = __webpack_require__(6883);
// EXTERNAL MODULE: ./build/queue/find-patch.js
var find_patch = __webpack_require__(4498);
;// CONCATENATED MODULE: ./build/queue/read-patches.js













const CR = 0x0d;
const NONE = [];
/** Opens the patches of `entries`, which by default are all. */
function readQueue(files, head, entries = head.series.entries) {
    return readKeeping(files, head, entries, needsChanges(head) ? 'changes' : 'text');
}
/** For a caller that does no more with the patches than the settings ask for. */
function readQueueForGate(files, head) {
    return readKeeping(files, head, head.series.entries, needsChanges(head) ? 'changes' : 'nothing');
}
function needsChanges({ settings }) {
    return (0,settings_settings/* usesSource */.iy)(settings) || settings.matrix === 'covering';
}
function readKeeping(files, { path, series, config }, entries, kept) {
    const folder = (0,paths/* parentOf */.gN)(path);
    const finder = new find_patch/* PatchFinder */.r(files, folder);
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
            headers: NONE,
            contentId: '',
            isEmpty: true,
            keptChanges: NONE,
            problems: NONE,
        };
    });
    const present = patches.filter(({ absence }) => !absence);
    files.expect?.(present.map((patch) => patch.path));
    let total = 0;
    const count = (bytes) => {
        if ((total += bytes) <= limits/* LIMITS */.b.queueBytes.most)
            return;
        throw new errors/* QgateError */.bS(`The queue is ${(0,limits/* pastLimit */.k)('queueBytes')}. Split it.`, { file: path });
    };
    const knownEdits = new Map();
    const take = (patch, text) => count(fillIn(patch, (0,decode/* withoutMacLineEnds */.en)(text), kept, knownEdits));
    const batch = new TextBatch(take);
    for (const patch of present) {
        const bytes = bytesOf(files, patch, count);
        if (!bytes)
            continue;
        // Such bytes are what `contentIdOf` would make of their text.
        if ((0,external_node_buffer_.isAscii)(bytes) && !bytes.includes(CR))
            patch.contentId = (0,external_node_crypto_.hash)('sha256', bytes, 'base64');
        if (kept === 'nothing')
            take(patch, bytes.toString('latin1'));
        else
            batch.add(patch, bytes);
    }
    batch.flush();
    return { path, series, config, patches };
}
/** If there are none to be had, the patch is told why. */
function bytesOf(files, patch, count) {
    const saved = files.read(patch.path, 'patchBytes');
    if (saved === 'missing') {
        patch.absence = {
            rule: 'missing-patch',
            message: `${(0,words/* quote */.hD)(patch.path)} is a folder or a broken link, not a patch file. Name a file.`,
        };
        return undefined;
    }
    if (saved === 'outside') {
        const message = `${(0,words/* quote */.hD)(patch.path)} leads through a link to outside the workspace, so it is not read. Commit the patch itself.`;
        patch.absence = { rule: 'unsafe-path', message };
        return undefined;
    }
    const bytes = saved === 'too-large' ? (0,decode/* tooLarge */.g$)('patchBytes') : (0,decode/* unpack */.l1)(saved);
    if (Buffer.isBuffer(bytes))
        return bytes;
    patch.problems = [bytes];
    // Decompressing up to the limit took as long as reading that much.
    if (saved !== 'too-large' && bytes.rule === 'unsupported-patch')
        count(limits/* LIMITS */.b.patchBytes.most);
    return undefined;
}
/** Gives the bytes that the patch holds once its binaries are decompressed. */
function fillIn(patch, text, kept, knownEdits) {
    const parsed = (0,parse/* parsePatch */.i)(text);
    const { changes, problems } = (0,patch_changes/* resolveChanges */.u)(parsed, patch.entry.strip, patch.entry.reverse, knownEdits);
    // A finding quotes the text.
    if (kept !== 'nothing' || problems.length > 0 || changes.length === 0) {
        patch.text = text;
        patch.headers = parsed.headers.slice();
    }
    patch.contentId ||= contentIdOf(text);
    patch.isEmpty = changes.length === 0;
    patch.keptChanges = kept === 'changes' ? changes.slice() : undefined;
    if (problems.length > 0)
        patch.problems = problems;
    return text.length + parsed.binaryBytes;
}
function contentIdOf(text) {
    return (0,external_node_crypto_.hash)('sha256', text.includes('\r') ? (0,line_ends/* replaceLineEnds */.vG)(text, /(?<!\r)\r+\n/, '\n') : text, 'base64');
}


__webpack_exports__.Q = readQueue;
__webpack_exports__.c = readQueueForGate;
/***/ }),

/***/ 4662:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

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
        ...guards.map(({ name, from, to }) => ['guards', name, `${from} \u2192 ${to}`]),
        ...rows.map(({ name, gained, lost }) => {
            return [
                'row',
                name,
                [...some('gains', gained), ...some('loses', lost)].join('; ') || 'the same patches, edited or moved',
            ];
        }),
    ];
}


__webpack_exports__.O = changeLines;
/***/ }),

/***/ 1554:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5505);
/* harmony import */ var _gate_report_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(482);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6883);
// Which guards fail together, from the smallest selections that fail.



/** Fewer read well enough one by one. */
const MANY = 4;
/** A row for each guard, the most quarrelsome first. None if the clashes are few. */
function clashTable(findings) {
    const clashes = findings.filter(_gate_report_js__WEBPACK_IMPORTED_MODULE_1__/* .isClash */ .KV);
    if (clashes.length < MANY)
        return [];
    const rows = new Map();
    for (const { selection = [] } of clashes) {
        for (const guard of selection) {
            (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remembered */ .HK)(rows, guard, () => new Set()).add(selection.filter((other) => other !== guard).join(' '));
        }
    }
    const size = (guards) => guards.split(' ').length;
    return [...rows]
        .map(([guard, others]) => ({
        guard,
        others: [...others].sort((a, b) => size(a) - size(b) || (0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .byText */ .z4)(a, b)),
    }))
        .sort((a, b) => b.others.length - a.others.length || (0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .byText */ .z4)(a.guard, b.guard));
}


__webpack_exports__.o = clashTable;
/***/ }),

/***/ 1212:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5505);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6883);
// What `fix` did, left alone or could do, in words.


const DEEDS = {
    refresh: (hunks = 'it') => `refreshed ${hunks}`,
    offsets: (hunks = 'it') => `corrected the line numbers of ${hunks}`,
    drop: (detail) => (detail?.startsWith('guarded off') ? detail : `dropped it${detail ? `; ${detail}` : ''}`),
    forbid: (entries = 'its clashes') => `forbade ${entries}`,
};
/** One for each patch. Somebody's text stands in the words, as in a finding's message. */
function fixedLines({ fixes = [] }) {
    const byPatch = new Map();
    for (const { patch, fix, detail } of fixes)
        (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .addTo */ .DN)(byPatch, patch, DEEDS[fix](detail));
    return [...byPatch].map(([patch, deeds]) => [patch, deeds.join('; ')]);
}
function unfixedLines({ unfixed = [] }) {
    return unfixed.map(({ patch, reason }) => [patch, reason]);
}
/** Empty unless `fix` ran. */
function fixedCount({ fixes }) {
    return fixes ? `Fixed: ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(new Set(fixes.map(({ patch }) => patch)).size, 'patch', 'patches')}.` : '';
}
/** Empty unless `fix` would mend a finding. */
function fixOffer({ findings }, mark) {
    const mendable = findings.filter(({ fix }) => fix);
    if (mendable.length === 0)
        return '';
    const words = [...new Set(mendable.map(({ fix }) => fix))].sort().join(' ');
    return `${mark(`fix: ${words}`)} would mend ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(mendable.length, 'finding')}.`;
}


__webpack_exports__.BR = unfixedLines;
__webpack_exports__.Gy = fixedCount;
__webpack_exports__.KH = fixOffer;
__webpack_exports__.QX = fixedLines;
/***/ }),

/***/ 6888:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5505);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6883);
// A patch that fails under many selections has a finding for each. People want to read of it once.


const MOST_SELECTIONS = 5;
const MOST_PLACES = 3;
/** Findings of one patch and rule that differ in their selection become the first, with a line on the others. */
function foldFindings(findings) {
    const groups = new Map();
    for (const finding of findings) {
        const { patch, selection, file, rule, source } = finding;
        const folds = patch !== undefined && selection !== undefined;
        (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .addTo */ .DN)(groups, folds ? JSON.stringify([patch, file, rule, source, finding.new]) : finding, finding);
    }
    return [...groups.values()].map(([first, ...others]) => {
        if (others.length === 0)
            return first;
        const shown = others.slice(0, MOST_SELECTIONS).map(({ selection }) => (0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .describeSelection */ .e9)(selection));
        const rest = others.length > shown.length ? ` and ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .withCommas */ .rX)(others.length - shown.length)} more` : '';
        return { ...first, message: `${first.message}\nalso with: ${shown.join('; ')}${rest}` };
    });
}
/** The first few of a finding's further places, a line each. */
function relatedLines({ related = [] }) {
    const shown = related.length > MOST_PLACES + 1 ? related.slice(0, MOST_PLACES) : related;
    const lines = shown.map(({ line, message }) => `Line ${line}: ${message.split('\n', 1)[0]}`);
    const rest = related.length - shown.length;
    return rest > 0 ? [...lines, `The report lists ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(rest, 'further place')}.`] : lines;
}


__webpack_exports__.N = relatedLines;
__webpack_exports__.U = foldFindings;
/***/ }),

/***/ 2251:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* unused harmony export headline */
/* harmony import */ var _settings_rules_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3271);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6883);
/* harmony import */ var _fixes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1212);
/* harmony import */ var _needs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7586);




const DONE = {
    verified: 'The plan applies.',
    files: 'The plan was applied to the files.',
    commits: 'The plan was committed.',
};
const LONGEST_NUMBER = 15;
function headline(report) {
    return [counts(report), whatWasTried(report), work(report, needsOf(report).needs)].filter(Boolean).join(' ');
}
/** What became of a patch that is in the plan and does not fail. */
function plannedWord({ applied }) {
    return applied === 'files' || applied === 'commits' ? 'pushed' : 'planned';
}
/** The patches and the findings. A failing patch counts as nothing else. */
function counts(report) {
    const { plan, fates, findings } = report;
    const failing = new Set(fates.filter(_needs_js__WEBPACK_IMPORTED_MODULE_3__/* .fails */ .c6).map(({ name }) => name));
    const fine = (patches) => patches.filter(({ name }) => !failing.has(name)).length;
    const patches = [
        `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .counted */ .hS)(fine(plan.patches), 'patch', 'patches')} ${plannedWord(report)}`,
        `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .withCommas */ .rX)(fine(plan.skipped))} skipped`,
        ...(failing.size > 0 ? [`${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .withCommas */ .rX)(failing.size)} failing`] : []),
    ];
    const tally = _settings_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .SEVERITIES */ .oC.flatMap((severity) => {
        const { length } = findings.filter((finding) => finding.severity === severity);
        return length > 0 ? (0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .counted */ .hS)(length, severity) : [];
    });
    return `${patches.join(', ')}; ${tally.join(', ') || 'no findings'}.`;
}
function whatWasTried({ tried, fates, matrix, proof, applied, sources }) {
    const done = applied ? [DONE[applied]] : [];
    if (proof?.proven)
        return [`Proven for ${selectionsOf(proof)}.`, ...done].join(' ');
    const count = fates.filter(({ fate }) => fate !== 'untried' && fate !== 'broken').length;
    if (!tried || count === 0)
        return ['No patch was tried against the source.', ...done].join(' ');
    const under = {
        selection: 'under this selection only',
        matrix: `under the ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .counted */ .hS)(matrix.include.length, 'row')} of the matrix`,
        all: proof?.covered ? `under ${selectionsOf(proof)}` : 'under some selections only',
    }[tried];
    const against = sources && sources.length > 1 ? `${sources.length} sources` : 'the source';
    const hasGuards = tried === 'all' ? proof?.selections !== '1' : tried === 'matrix' || matrix.include.length > 1;
    return [
        `Tried ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .counted */ .hS)(count, 'patch', 'patches')} against ${against}${hasGuards ? ` ${under}` : ''}.`,
        ...done,
    ].join(' ');
}
function selectionsOf({ selections }) {
    if (selections === null)
        return 'every valid selection';
    if (selections === '1')
        return 'the 1 valid selection';
    if (selections.length <= LONGEST_NUMBER)
        return `all ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .counted */ .hS)(BigInt(selections), 'valid selection')}`;
    return `all ${selections[0]}.${selections[1]} \u00d7 10^${selections.length - 1} valid selections`;
}
/** Like "To do: drop 41, look at 15, rebase 5." Empty if nothing was done or is to do. */
function work(report, needs) {
    const tasks = [...(0,_needs_js__WEBPACK_IMPORTED_MODULE_3__/* .byTask */ .Pp)(needs)].map(([task, { length }]) => `${task} ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .withCommas */ .rX)(length)}`);
    const toDo = tasks.length > 0 ? `${report.fixes ? 'Left for a person' : 'To do'}: ${tasks.join(', ')}.` : '';
    return `${(0,_fixes_js__WEBPACK_IMPORTED_MODULE_2__/* .fixedCount */ .Gy)(report)} ${toDo}`.trim();
}


__webpack_exports__.f7 = plannedWord;
__webpack_exports__.ms = whatWasTried;
__webpack_exports__.oJ = work;
__webpack_exports__.tQ = counts;
/***/ }),

/***/ 7586:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5505);
/* harmony import */ var _gate_report_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(482);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6883);
// What the maintainer has to do with each patch, and why, from its fate and findings.



/** In the order in which a maintainer works through them. */
const TASKS = [
    'drop',
    'guard off',
    'look at',
    'rebase',
    'rebase or guard',
    'mend',
    'refresh',
    'retry',
];
const MOST_GUARDS = 6;
function taskOf({ fate, because, neededElsewhere }) {
    switch (fate) {
        case 'merged':
            return neededElsewhere ? 'guard off' : 'drop';
        case 'partly-merged':
            return 'look at';
        case 'conflicts':
            return because?.length ? 'rebase or guard' : 'rebase';
        case 'broken':
            return 'mend';
        case 'drifted':
            return 'refresh';
        case 'blocked':
            return 'retry';
        default:
            return undefined;
    }
}
/** A patch that needs fuzz still goes on. */
function fails(fate) {
    return fate !== undefined && fate.fate !== 'drifted' && taskOf(fate) !== undefined;
}
function needsOf({ fates, findings, unfixed = [] }) {
    // Where `fix` saw a reason not to drop a patch, a person should see it first.
    const kept = new Set(unfixed.filter(({ fix }) => fix === 'drop').map(({ patch }) => patch));
    const byPatch = new Map();
    for (const finding of findings)
        if (finding.patch !== undefined)
            (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .addTo */ .DN)(byPatch, finding.patch, finding);
    const byName = new Map();
    for (const fate of fates) {
        const task = kept.has(fate.name) ? 'look at' : taskOf(fate);
        if (!task || byName.has(fate.name))
            continue;
        const own = byPatch.get(fate.name) ?? [];
        // Whoever turns the rule off does not want to hear of fuzz.
        if (fails(fate) || own.some(({ rule }) => rule === 'fuzzy-hunk')) {
            byName.set(fate.name, { task, fate, findings: own });
        }
    }
    return {
        needs: [...byName.values()].sort((a, b) => TASKS.indexOf(a.task) - TASKS.indexOf(b.task)),
        others: findings.filter(({ patch }) => patch === undefined || !byName.has(patch)),
    };
}
function byTask(needs) {
    const groups = new Map();
    for (const need of needs)
        (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .addTo */ .DN)(groups, need.task, need);
    return groups;
}
/** A long selection is left to the details. */
function nameOfSelection(guards, mark) {
    return guards.length > MOST_GUARDS
        ? `a selection of ${guards.length} guards`
        : mark((0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .describeSelection */ .e9)(guards));
}
/** A line for a table. Somebody's text stands in it in quotes, as in a finding's message. */
function reasonOf(need) {
    const { selection, source } = need.fate;
    const rivals = new Set(need.findings.filter(_gate_report_js__WEBPACK_IMPORTED_MODULE_2__/* .isClash */ .KV).flatMap(({ because = [] }) => because));
    if (need.task === 'rebase or guard' && rivals.size > 1) {
        return `It clashes with ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listed */ .KE)([...rivals].map(_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD), 3)}.`;
    }
    const worst = need.findings.filter(({ severity }) => severity === need.findings[0].severity);
    const selections = new Set(worst.flatMap((finding) => finding.selection?.join(' ') ?? []));
    const more = selections.size > 1 ? ` and ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(selections.size - 1, 'other selection')}` : '';
    const where = [
        selection?.length ? `with ${nameOfSelection(selection, _text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)}${more}` : '',
        source === undefined ? '' : `on ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(source)}`,
    ].filter(Boolean);
    const cause = causeOf(need);
    return where.length > 0 ? `${cause.replace(/\.$/, '')} (${where.join(', ')}).` : cause;
}
function causeOf({ fate: { fate, name, found, because = [], selection }, findings, task }) {
    if (fate === 'merged') {
        return task !== 'guard off'
            ? 'All of it is in the source.'
            : 'One source has all of it, and another needs it.';
    }
    if (fate === 'partly-merged') {
        if (!found || found.lines === 0)
            return 'The source has some of it.';
        return found.lines === found.of
            ? 'The source has its lines, in another form.'
            : `The source has ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .withCommas */ .rX)(found.lines)} of its ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(found.of, 'changed line')}.`;
    }
    if (fate === 'blocked' && because[0] !== undefined) {
        const rest = because.length > 1 ? ` and ${because.length - 1} more, which fail` : ', which fails';
        return `It builds on ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(because[0])}${rest}.`;
    }
    const rule = fate === 'drifted' ? 'fuzzy-hunk' : fate === 'conflicts' ? 'does-not-apply' : undefined;
    const own = findings.filter((finding) => finding.rule === rule);
    const main = own.find((finding) => finding.selection?.join(' ') === selection?.join(' ')) ?? own[0] ?? findings[0];
    if (!main)
        return fate === 'broken' ? 'Its file is missing or damaged.' : 'It does not go on.';
    // A message says what is wrong, then which other patch is the cause, and last what to do.
    const sentences = main.message
        .split('\n', 1)[0]
        .slice(0, 2000)
        .match(/(?:"[^"]*"|.)+?(?:\.(?= [A-Z"])|$)/g) ?? [];
    const said = sentences.slice(0, main.because?.length && sentences.length > 2 ? 2 : 1).join('');
    return said
        .replace(` of ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(name)}`, '')
        .replace(`${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(name)} does not go on: `, '')
        .replace(': its context differs', '');
}


__webpack_exports__.A3 = reasonOf;
__webpack_exports__.Pp = byTask;
__webpack_exports__.R1 = nameOfSelection;
__webpack_exports__.Xb = taskOf;
__webpack_exports__.c6 = fails;
__webpack_exports__.hN = needsOf;
/***/ }),

/***/ 592:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6883);
// A titled list or table of the summary, whose items are rendered only as far as there is room.

const FOLDED_FROM = 30;
const MOST_IN_A_CELL = 100;
function table(title, columns, rows, cells, noun, folded = rows.length >= FOLDED_FROM) {
    const { head, ...rest } = section(folded ? `${title} (${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .withCommas */ .rX)(rows.length)})` : title, rows, (row, at) => `| ${cells(row, at)} |\n`, noun, folded);
    return { ...rest, head: `${head}| ${columns.join(' | ')} |\n|${' --- |'.repeat(columns.length)}\n` };
}
function section(title, rows, render, noun, folded) {
    const opening = folded ? `<details><summary>${title}</summary>` : `### ${title}`;
    return {
        head: title ? `\n${opening}\n\n` : '\n',
        item: (at) => render(rows[at], at),
        count: rows.length,
        noun,
        foot: folded ? '\n</details>\n' : '',
    };
}


__webpack_exports__.VG = MOST_IN_A_CELL;
__webpack_exports__.mW = FOLDED_FROM;
__webpack_exports__.tp = table;
__webpack_exports__.uW = section;
/***/ }),

/***/ 4566:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS

// UNUSED EXPORTS: NO_COLOURS

// EXTERNAL MODULE: ./build/gate/report.js
var report = __webpack_require__(482);
// EXTERNAL MODULE: ./build/text/words.js
var words = __webpack_require__(6883);
// EXTERNAL MODULE: ./build/report/changes.js
var changes = __webpack_require__(4662);
// EXTERNAL MODULE: ./build/report/clashes.js
var report_clashes = __webpack_require__(1554);
// EXTERNAL MODULE: ./build/errors.js
var errors = __webpack_require__(9473);
// EXTERNAL MODULE: ./build/text/unicode.js
var unicode = __webpack_require__(9305);
// EXTERNAL MODULE: ./build/report/fold.js
var fold = __webpack_require__(6888);
;// CONCATENATED MODULE: ./build/report/finding-text.js
// One finding for a terminal or a log.




const same = (text) => text;
const NO_COLOURS = { red: same, yellow: same, cyan: same, green: same, dim: same, bold: same };
const TINTS = { error: 'red', warning: 'yellow', notice: 'cyan' };
const combining = (0,unicode/* unicodePattern */.g)(String.raw `\p{M}`);
const wide = (0,unicode/* unicodePattern */.g)(String.raw `[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\uff01-\uff60]`);
function renderFinding(finding, colours) {
    const { file, severity, rule, message, excerpt, line } = finding;
    const tint = colours[TINTS[severity]];
    const [first, ...details] = [...message.split('\n'), ...(0,fold/* relatedLines */.N)(finding)].map(words/* printable */.g$);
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
    const cover = (text, mark) => (0,words/* printable */.g$)(text).replace(/[^\t]/gu, (character) => mark.repeat(widthOf(character)));
    return cover(excerpt.slice(0, column - 1), ' ') + cover(excerpt.slice(column - 1, endColumn - 1), '^');
}
/** In columns of a terminal. */
function widthOf(character) {
    if (character <= '~')
        return 1;
    return combining().test(character) ? 0 : wide().test(character) ? 2 : 1;
}

// EXTERNAL MODULE: ./build/report/fixes.js
var fixes = __webpack_require__(1212);
// EXTERNAL MODULE: ./build/report/headline.js
var headline = __webpack_require__(2251);
// EXTERNAL MODULE: ./build/report/needs.js
var report_needs = __webpack_require__(7586);
// EXTERNAL MODULE: ./build/report/section.js
var section = __webpack_require__(592);
;// CONCATENATED MODULE: ./build/report/text.js
// The verdict for a terminal or a log, in the summary's order.











const WIDEST_NAME = 50;
function renderText(verdict, colours) {
    return renderBlocks(blocksOf(verdict, colours));
}
/** For a terminal, which folds nothing. */
function renderBlocks(blocks) {
    return `${blocks
        .map(({ text, fold }) => fold?.brief ?? text)
        .filter(Boolean)
        .join('\n\n')}\n`;
}
function blocksOf(verdict, colours) {
    const { report } = verdict;
    const { needs, others } = (0,report_needs/* needsOf */.hN)(report);
    const toDo = (0,headline/* work */.oJ)(report, needs);
    const result = report.result === 'pass' ? colours.green('pass') : colours.red('fail');
    const clashes = (0,report_clashes/* clashTable */.o)(report.findings).map(({ guard, others }) => [
        guard,
        (0,words/* listed */.KE)(others.map((guards) => guards.replaceAll(' ', ' + '))),
    ]);
    const blocks = [
        [(0,headline/* whatWasTried */.ms)(report), toDo && colours.bold(toDo), (0,fixes/* fixOffer */.KH)(report, words/* quote */.hD)].filter(Boolean).join(' '),
        titled('Fixed:', (0,fixes/* fixedLines */.QX)(report)),
        titled('Not fixed:', (0,fixes/* unfixedLines */.BR)(report)),
        needs.length > 1 ? columns(needs.map((need) => [need.task, need.fate.name, (0,report_needs/* reasonOf */.A3)(need)])) : '',
        details(needs, clashes.length > 0, colours),
        rendered((0,fold/* foldFindings */.U)(others), colours),
        titled('Guards that fail together:', clashes),
        titled('On each source:', sourceLines(report)),
        renderComparison(report),
        plan(verdict, colours),
        // A terminal shows the end of a long report.
        `${colours.bold(result)}: ${(0,headline/* counts */.tQ)(report)}${needs.length > 1 ? ` ${toDo}` : ''}`,
    ];
    return blocks
        .map((block) => (typeof block === 'string' ? { text: block } : block))
        .filter(({ text }) => text !== '');
}
function rendered(findings, colours) {
    return findings.map((finding) => renderFinding(finding, colours)).join('\n\n');
}
/** Among many, the tables say enough of merged patches and of clashes, but for one as an example. Of the other patches the worst is told. */
function details(needs, hasClashTable, colours) {
    const all = (0,fold/* foldFindings */.U)(needs.flatMap(({ findings }) => findings));
    const text = rendered(all, colours);
    if (needs.length < section/* FOLDED_FROM */.mW && !hasClashTable)
        return { text };
    const example = all.find(report/* isClash */.KV);
    const untold = needs
        .filter(({ task }) => task !== 'drop')
        .flatMap(({ findings }) => findings.filter(({ severity }) => severity === findings[0].severity))
        .filter((finding) => !hasClashTable || !(0,report/* isClash */.KV)(finding));
    const kept = [...(hasClashTable && example ? [example] : []), ...(0,fold/* foldFindings */.U)(untold)];
    const shown = rendered(kept.map((finding) => ({ ...finding, excerpt: undefined })), colours);
    const brief = kept.length < all.length ? `${shown}\n\nThe JSON report has every finding.`.trimStart() : shown;
    return { text, fold: { title: `Details of ${(0,words/* counted */.hS)(needs.length, 'patch', 'patches')}`, brief } };
}
/** The patches that do not fail. The last line counts them. */
function plan({ report, listing }, colours) {
    const word = (0,headline/* plannedWord */.f7)(report) === 'pushed' ? 'push' : 'plan';
    const lines = listing
        .filter((_, at) => !(0,report_needs/* fails */.c6)(report.fates[at]))
        .map(({ name, reason }) => reason === undefined
        ? `${colours.green(word)}  ${(0,words/* printable */.g$)(name)}`
        : colours.dim(`skip  ${(0,words/* printable */.g$)(name)} (${(0,words/* printable */.g$)(reason)})`));
    const rows = report.matrix.include.map(({ name }) => name);
    const matrix = rows.length > 1 ? `matrix: ${(0,words/* counted */.hS)(rows.length, 'row')} (${(0,words/* listed */.KE)(rows)})` : '';
    const text = [...lines, matrix].join('\n').trimEnd();
    if (lines.length < section/* FOLDED_FROM */.mW)
        return { text };
    return {
        text,
        fold: {
            title: `${(0,words/* withCommas */.rX)(lines.length)} patches that are ${(0,headline/* plannedWord */.f7)(report)} or skipped`,
            brief: matrix,
        },
    };
}
function sourceLines({ sources = [] }) {
    return sources.map(({ guard, fates }) => {
        const tally = new Map();
        for (const { fate } of fates)
            tally.set(fate, (tally.get(fate) ?? 0) + 1);
        return [guard, [...tally].map(([fate, count]) => `${fate} ${(0,words/* withCommas */.rX)(count)}`).join(', ')];
    });
}
function titled(title, rows) {
    return rows.length > 0 ? `${title}\n${columns(rows.map((row) => ['', ...row]))}` : '';
}
function columns(rows) {
    const widths = rows[0].map((_, at) => rows.reduce((most, row) => (row[at].length > WIDEST_NAME ? most : Math.max(most, row[at].length)), 0));
    return rows
        .map((row) => row
        .map((cell, at) => (0,words/* printable */.g$)(cell).padEnd(widths[at]))
        .join('  ')
        .trimEnd())
        .join('\n');
}
function renderComparison({ comparison }) {
    if (!comparison)
        return '';
    const lines = (0,changes/* changeLines */.O)(comparison).map(([label, subject, detail]) => (0,words/* printable */.g$)(`  ${label.padEnd(8)}${subject}${detail ? `: ${detail}` : ''}`));
    return [
        `Compared with ${comparison.base.slice(0, 12)}:${lines.length > 0 ? '' : ' the queue is the same.'}`,
        ...lines,
    ].join('\n');
}


__webpack_exports__.SH = blocksOf;
__webpack_exports__.Rz = renderBlocks;
__webpack_exports__.Kj = renderFinding;
__webpack_exports__.S5 = renderText;
/***/ }),

/***/ 8508:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

const VERSION = '1.0.0';


__webpack_exports__.x = VERSION;
/***/ })

};

