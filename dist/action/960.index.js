"use strict";
exports.id = 960;
exports.ids = [960];
exports.modules = {

/***/ 2655:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS

// EXTERNAL MODULE: ./build/collections.js
var collections = __webpack_require__(5505);
// EXTERNAL MODULE: ./build/gate/all-merged.js
var all_merged = __webpack_require__(4514);
// EXTERNAL MODULE: ./build/gate/other-sources.js
var other_sources = __webpack_require__(5707);
// EXTERNAL MODULE: ./build/guards/guard.js
var guards_guard = __webpack_require__(4614);
// EXTERNAL MODULE: ./build/proof/exclusions.js
var proof_exclusions = __webpack_require__(5680);
// EXTERNAL MODULE: ./build/queue/overlay-files.js
var overlay_files = __webpack_require__(4494);
// EXTERNAL MODULE: ./build/queue/queue.js
var queue = __webpack_require__(9255);
// EXTERNAL MODULE: ./build/series/mq-line.js + 2 modules
var mq_line = __webpack_require__(5030);
;// CONCATENATED MODULE: ./build/series/edit.js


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
    const tailAt = (0,mq_line/* startOfTail */.E)(content);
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
    return head + (gap || ' ') + guards.map((guard) => `#${(0,guards_guard/* formatGuard */.RP)(guard)}`).join(' ') + rest;
}

// EXTERNAL MODULE: ./build/text/encoding.js
var encoding = __webpack_require__(9789);
// EXTERNAL MODULE: ./build/fix/job.js
var fix_job = __webpack_require__(3827);
;// CONCATENATED MODULE: ./build/fix/drop.js
// Takes merged patches out of the queue, or guards them off for the sources that have them.










const MAY_BE_ON = 'the source has every patch, and may have had the queue applied. If not, empty the series by hand';
function drop(job) {
    const { queue, files } = job;
    const mend = (0,fix_job/* emptyMend */.QW)();
    const mergedIn = new Map(job.provers.map((prover) => [prover, mergedPatches(job, prover)]));
    const sourcesOf = (patch) => job.provers.filter((prover) => mergedIn.get(prover).includes(patch));
    const merged = queue.patches.filter((patch) => sourcesOf(patch).length > 0);
    const isNeeded = (patch) => (0,other_sources/* isNeededOnSomeSource */.Q)(queue, job.space, patch, (guard) => sourcesOf(patch).some((prover) => prover.guard === guard));
    const reasons = new Map();
    for (const [prover, patches] of mergedIn) {
        for (const [patch, why] of stillOfUse(prover, patches))
            reasons.set(patch, why);
    }
    const isInDoubt = (0,all_merged/* mayHaveQueueOn */.C)(job.fates);
    for (const patch of merged) {
        const why = isInDoubt ? MAY_BE_ON : whyStuck(job, patch, isNeeded(patch));
        if (why)
            reasons.set(patch, why);
    }
    keepTogether(job, merged, reasons);
    const dropped = [];
    const guarded = new Map();
    for (const patch of merged) {
        const { entry, path } = patch;
        const why = reasons.get(patch);
        if (why) {
            mend.unfixed.push({ patch: entry.name, fix: 'drop', reason: `It stays in the series because ${why}.` });
        }
        else if (isNeeded(patch)) {
            const off = sourcesOf(patch).map(({ guard }) => guard);
            guarded.set(entry, guardedOff(job, entry, off));
            mend.fixes.push({ patch: entry.name, fix: 'drop', detail: `guarded off for ${off.join(', ')}` });
        }
        else {
            const kept = job.whyReadOnly(path);
            dropped.push(entry);
            if (!kept)
                mend.writes.set(path, undefined);
            mend.fixes.push({
                patch: entry.name,
                fix: 'drop',
                ...(kept && { detail: `its file stays because ${kept}` }),
            });
        }
    }
    // The line of a pattern goes with the last patch that it matches.
    const lines = dropped.filter(({ pattern, line }) => !pattern || queue.series.entries.every((other) => other.line !== line || dropped.includes(other)));
    if (queue.series.implied || lines.length + guarded.size === 0)
        return mend;
    const edit = (text) => removeEntries([...guarded].reduce((edited, [entry, guards]) => replaceGuards(edited, entry, guards), text), queue.series, lines);
    mend.writes.set(queue.path, (0,encoding/* withText */.ij)((0,overlay_files/* savedBytes */.X)(files, queue.path), edit));
    return mend;
}
function mergedPatches({ queue, fates, sourceFates }, { guard }) {
    const own = sourceFates?.find((source) => source.guard === guard)?.fates ?? fates;
    return queue.patches.filter(({ entry }) => own[entry.index].fate === 'merged');
}
/** The promise: a patch goes only if every selection that pushes it fails today. */
function stillOfUse(prover, patches) {
    if (patches.length === 0)
        return [];
    const exclusions = new proof_exclusions/* Exclusions */.O(prover);
    const groups = prover.groups.filter(({ steps }) => steps.some(({ patch }) => patches.includes(patch)));
    const isCovered = groups.map((group) => exclusions.cover(group)).every(Boolean);
    const applying = prover.space.with(exclusions.entries.map(({ entry }) => entry));
    const failing = [...exclusions.hopeless, ...prover.queue.patches.filter((patch) => !(0,queue/* isWhole */.wP)(patch))];
    if (!failing.every(({ entry }) => applying.assume(entry.condition, false)))
        return [];
    const why = isCovered ? 'some selection that applies today pushes it' : fix_job/* PAST_BUDGET */.TG;
    return patches.filter(({ entry }) => applying.exampleWhere(entry.condition)).map((patch) => [patch, why]);
}
function whyStuck({ queue, whyReadOnly }, { entry, path }, isNeeded) {
    const { series } = queue;
    if (isNeeded && entry.pattern) {
        return 'another source needs it, and it takes a line of its own to guard it off';
    }
    if (isNeeded && series.dialect === 'suse') {
        return 'another source needs it, and guards of the suse dialect are edited by hand';
    }
    // Without its line, a pattern might bring the file back.
    const fileWhy = isNeeded || series.entries.every(({ pattern }) => !pattern) ? undefined : whyReadOnly(path);
    const seriesWhy = series.implied ? undefined : whyReadOnly(queue.path);
    return fileWhy ?? (seriesWhy && `the series cannot be changed: ${seriesWhy}`);
}
/** Merged patches that share a file may have been taken together, so they go together or not at all. */
function keepTogether({ provers }, merged, reasons) {
    const sets = new collections/* DisjointSets */.yw();
    const isMerged = new Set(merged);
    for (const { steps } of provers[0]?.groups ?? []) {
        const sharing = steps.map(({ patch }) => patch).filter((patch) => isMerged.has(patch));
        for (const patch of sharing)
            sets.join(sharing[0], patch);
    }
    const staying = new Map([...reasons.keys()].map((patch) => [sets.leaderOf(patch), patch]));
    for (const patch of merged) {
        const other = staying.get(sets.leaderOf(patch));
        if (other && !reasons.has(patch)) {
            reasons.set(patch, `it shares a file with ${other.entry.name}, which stays`);
        }
    }
}
/** Where any positive guard will do, a source's own is taken out; otherwise its negative is added. */
function guardedOff({ queue }, { guards }, off) {
    const isSource = ({ name }) => queue.config.sources.some(({ guard }) => guard === name);
    const positives = guards.filter(({ sign }) => sign === '+');
    const kept = guards.filter((guard) => !off.some((name) => (0,guards_guard/* formatGuard */.RP)(guard) === `+${name}`));
    const listsSources = queue.series.dialect === 'mercurial' && positives.length > 0 && positives.every(isSource);
    return listsSources ? kept : [...kept, ...off.map((name) => ({ sign: '-', name }))];
}


__webpack_exports__.g = drop;
/***/ }),

/***/ 3827:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var _queue_file_groups_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7157);
/* harmony import */ var _queue_queue_guards_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4518);


const PAST_BUDGET = 'what it would change cannot be checked within the budget';
function emptyMend() {
    return { writes: new Map(), fixes: [], unfixed: [] };
}
function jobOf(toFix, { fates, sources, findings }, budget) {
    const { queue, settings } = toFix;
    const { space } = new _queue_queue_guards_js__WEBPACK_IMPORTED_MODULE_1__/* .QueueGuards */ .k(queue.series, queue.config);
    const common = { queue, groups: (0,_queue_file_groups_js__WEBPACK_IMPORTED_MODULE_0__/* .groupFiles */ .Z1)(queue.patches), fuzz: settings.fuzz, budget };
    const provers = toFix.source
        ? [{ ...common, space, source: toFix.source }]
        : (toFix.sources ?? []).flatMap(({ guard, source }) => source ? [{ ...common, guard, source, space: space.requiring(guard) }] : []);
    const guards = queue.config.sources.map(({ guard }) => guard);
    const unseen = guards.filter((guard) => !provers.some((prover) => prover.guard === guard));
    return {
        ...toFix,
        fates,
        sourceFates: sources,
        findings,
        space,
        provers: provers.filter((prover) => prover.space.example()),
        unseen,
    };
}
/** Why the patch's file must stay as it is, as words that follow "because". */
function whyUntouchable({ space, unseen, whyReadOnly }, { path, entry }) {
    const guard = unseen.find((name) => space.requiring(name).exampleWhere(entry.condition));
    return guard === undefined
        ? whyReadOnly(path)
        : `the source of ${guard} is not at hand, and it is pushed there too`;
}


__webpack_exports__.QW = emptyMend;
__webpack_exports__.TG = PAST_BUDGET;
__webpack_exports__.Zw = jobOf;
__webpack_exports__.jN = whyUntouchable;
/***/ }),

/***/ 9671:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var _guards_condition_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6558);
// Apart from forbid.ts, so that a hint does not load the YAML library.

/** Whether the entries leave some valid selection, and one for every patch that has one. */
function keepsPushable({ series }, space, entries) {
    const left = space.with(entries);
    const conditions = (0,_guards_condition_js__WEBPACK_IMPORTED_MODULE_0__/* .openConditions */ .nM)(series.entries.map(({ condition }) => condition));
    return (left.example() !== undefined &&
        conditions.every((condition) => left.exampleWhere(condition) ?? !space.exampleWhere(condition)));
}


__webpack_exports__.d = keepsPushable;
/***/ }),

/***/ 5900:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS

// EXTERNAL MODULE: ./build/collections.js
var collections = __webpack_require__(5505);
// EXTERNAL MODULE: ./build/guards/condition.js
var condition = __webpack_require__(6558);
// EXTERNAL MODULE: ./build/text/line-ends.js
var line_ends = __webpack_require__(4777);
// EXTERNAL MODULE: ./build/patch/parse.js + 10 modules
var parse = __webpack_require__(6295);
// EXTERNAL MODULE: ./build/patch/shape.js
var shape = __webpack_require__(2188);
// EXTERNAL MODULE: ./build/patch/write-hunk.js
var write_hunk = __webpack_require__(6831);
;// CONCATENATED MODULE: ./build/patch/patch-editor.js



const HEADER = /^(?:(?<unified>@@ -[\d,]+ \+[\d,]+ @@)|\*{15})(?<heading>.*?)\r?\n?$/s;
/**
 * Edits the text of a patch by its lines, which keep their numbers meanwhile and count from 1.
 * Hunks are given in the direction that the patch is applied, and written in the file's own.
 */
class PatchEditor {
    reverse;
    original;
    lines;
    additions = new Map();
    constructor(text, reverse) {
        this.reverse = reverse;
        this.original = (0,line_ends/* linesOf */.Dx)(text);
        this.lines = [...this.original];
    }
    get text() {
        const pieces = ['', ...this.lines].flatMap((line, at) => [line, this.additions.get(at) ?? '']);
        const filled = pieces.filter(Boolean);
        return filled
            .map((piece, at) => (piece.endsWith('\n') || !filled[at + 1] ? piece : `${piece}\n`))
            .join('');
    }
    get lastLine() {
        return this.lines.length;
    }
    /** As it was before any edit. */
    line(line) {
        return this.original[line - 1] ?? '';
    }
    replaceLines(first, last, text) {
        this.lines.fill('', first - 1, last);
        this.addAfter(first - 1, text);
    }
    setLine(line, text) {
        this.lines[line - 1] = text;
    }
    addAfter(line, text) {
        this.additions.set(line, (this.additions.get(line) ?? '') + text);
    }
    layoutOf({ line }) {
        const { unified, heading = '' } = HEADER.exec(this.line(line))?.groups ?? {};
        return { style: unified ? 'unified' : 'context', heading };
    }
    /** The text of a hunk in the style and with the line ends of `like`, by default under its heading too. Unless `hasCr`, lines lose theirs. */
    written(hunk, like, heading, hasCr = like.body.includes('\r\n')) {
        const layout = this.layoutOf(like);
        let text = (0,write_hunk/* writeHunk */.eG)(this.reverse ? (0,write_hunk/* reversed */.TY)(hunk) : hunk, layout.style, heading ?? layout.heading);
        if (like.crlf || !hasCr)
            text = (0,line_ends/* withoutCr */.G7)(text);
        return like.crlf ? text.replaceAll('\n', '\r\n') : text;
    }
    renumber(hunk, { start, resultStart }) {
        const [oldStart, newStart] = this.reverse ? [resultStart, start] : [start, resultStart];
        const oldShift = oldStart - (0,shape/* shapeOf */.F5)(hunk, false).start;
        const newShift = newStart - (0,shape/* shapeOf */.F5)(hunk, true).start;
        const { style } = this.layoutOf(hunk);
        const shift = (at, numbers, by) => {
            this.lines[at] = this.lines[at].replace(numbers, (found) => found.replace(/\d+/g, (digits) => String(Number(digits) + by)));
        };
        if (style === 'unified') {
            shift(hunk.line - 1, /-\d+/, oldShift);
            shift(hunk.line - 1, /\+\d+/, newShift);
            return;
        }
        let second = hunk.line + 1;
        while (!this.lines[second].startsWith('--- '))
            second++;
        shift(hunk.line, /[\d,]+/, oldShift);
        shift(second, /[\d,]+/, newShift);
    }
}

// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(8522);
// EXTERNAL MODULE: ./build/text/encoding.js
var encoding = __webpack_require__(9789);
// EXTERNAL MODULE: ./build/patch/decode.js
var decode = __webpack_require__(8403);
;// CONCATENATED MODULE: ./build/patch/saved-form.js
// The way back from `decodePatch`: saves an edited patch as its file was saved.





function savedFormOf(saved) {
    const text = (0,decode/* decodePatch */.F3)(saved);
    if (typeof text !== 'string')
        return { because: 'it cannot be read' };
    if ((0,parse/* parsePatch */.i)(text).decoded)
        return { because: 'it is an encoded mail' };
    const zipped = saved[0] === 0x1f && saved[1] === 0x8b;
    const bytes = zipped ? (0,external_node_zlib_.gunzipSync)(saved) : saved;
    const { form, text: written } = (0,encoding/* decodeText */.g7)(bytes);
    const isWide = form.encoding.startsWith('utf-16');
    const mark = bytes.toString('latin1', 0, 3) === '\xef\xbb\xbf' ? '\xef\xbb\xbf' : '';
    const endsLinesInCr = text.includes('\n') && !written.includes('\n');
    const encode = (edited) => {
        const plain = Buffer.from(mark + (endsLinesInCr ? edited.replaceAll('\n', '\r') : edited), 'latin1');
        if (!isWide)
            return plain;
        return (0,external_node_buffer_.isUtf8)(plain) ? (0,encoding/* encodeText */.wx)(plain.toString(), form) : undefined;
    };
    if (!encode(text)?.equals(bytes))
        return { because: 'its encoding or its line ends are mixed' };
    return {
        text,
        save(edited) {
            if (edited === text)
                return saved;
            const encoded = encode(edited);
            if (!encoded)
                return { because: 'it is saved as UTF-16, which cannot hold the bytes of the new lines' };
            return zipped ? (0,external_node_zlib_.gzipSync)(encoded, { level: 9 }) : encoded;
        },
    };
}

;// CONCATENATED MODULE: ./build/patch/edit-hunks.js






/** The bytes of a patch file with some hunks changed, and all else as it was. `reverse` is its `-R`. */
function editHunks(saved, reverse, edits) {
    const form = savedFormOf(saved);
    if ('because' in form)
        return form;
    const editor = new PatchEditor(form.text, reverse);
    for (const { hunk, lines, ...place } of edits) {
        if (lines)
            editor.replaceLines(hunk.line, hunk.lastLine, editor.written({ ...place, lines }, hunk));
        else
            editor.renumber(hunk, place);
    }
    const { text } = editor;
    return readsAsMeant(form.text, text, reverse, edits)
        ? form.save(text)
        : { because: 'the new hunks would not be read as they are meant' };
}
function readsAsMeant(old, edited, reverse, edits) {
    const [was, is] = [(0,parse/* parsePatch */.i)(old), (0,parse/* parsePatch */.i)(edited)];
    const hunks = is.diffs.flatMap((diff) => diff.hunks);
    const byLine = new Map(edits.map((edit) => [edit.hunk.line, edit]));
    const meant = was.diffs.flatMap((diff) => diff.hunks);
    if (is.problems.length > was.problems.length || hunks.length !== meant.length)
        return false;
    return meant.every((hunk, at) => {
        const edit = byLine.get(hunk.line);
        const [former, read] = [(0,shape/* shapeOf */.F5)(hunk, reverse), (0,shape/* shapeOf */.F5)(hunks[at], reverse)];
        const holds = (side, mark) => {
            const lines = edit?.lines && (0,write_hunk/* sideOf */.Jh)(edit.lines, mark).map((line) => line.slice(1));
            return (0,line_ends/* withoutCr */.G7)(read[side]) === (0,line_ends/* withoutCr */.G7)(lines?.join('') ?? former[side]);
        };
        return read.start === (edit ?? former).start && holds('before', '-') && holds('after', '+');
    });
}

// EXTERNAL MODULE: ./build/queue/overlay-files.js
var overlay_files = __webpack_require__(4494);
// EXTERNAL MODULE: ./build/queue/queue.js
var queue_queue = __webpack_require__(9255);
// EXTERNAL MODULE: ./build/queue/read-patches.js + 1 modules
var read_patches = __webpack_require__(4903);
// EXTERNAL MODULE: ./build/text/words.js
var words = __webpack_require__(6883);
// EXTERNAL MODULE: ./build/guards/variants.js
var variants = __webpack_require__(5993);
// EXTERNAL MODULE: ./build/patch/tree.js
var tree = __webpack_require__(1057);
// EXTERNAL MODULE: ./build/proof/variants.js
var proof_variants = __webpack_require__(6903);
// EXTERNAL MODULE: ./build/guards/diagrams.js
var guards_diagrams = __webpack_require__(5901);
// EXTERNAL MODULE: ./build/proof/exclusions.js
var proof_exclusions = __webpack_require__(5680);
// EXTERNAL MODULE: ./build/proof/weave/leads.js
var weave_leads = __webpack_require__(4543);
// EXTERNAL MODULE: ./build/proof/weave/place-hunks.js + 1 modules
var place_hunks = __webpack_require__(9072);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(5217);
// EXTERNAL MODULE: ./build/patch/misfit.js
var misfit = __webpack_require__(1619);
;// CONCATENATED MODULE: ./build/fix/sightings.js
// What the hunks of a group of files meet under some selections.




function sight(steps, selections, prover) {
    const sightings = { meetings: new Map(), ambiguous: new Set(), failing: new Set(), results: [] };
    (0,proof_variants/* walkVariants */.aB)(steps, selections, prover, {
        landings: (_, selection, followsFailure) => (change, file, landings) => (0,collections/* addTo */.DN)(sightings.meetings, change, { selection, file, landings, followsFailure }),
        misfits({ patch }, misfits) {
            if (misfits.some(misfit/* isReject */.U))
                sightings.failing.add(patch);
            for (const { kind, hunk } of misfits)
                if (kind === 'ambiguous')
                    sightings.ambiguous.add(hunk);
        },
        end(tree, _, failed) {
            const files = failed
                ? undefined
                : [...tree.changed].map(([path, file]) => JSON.stringify([path, file?.mode, file?.content]));
            sightings.results.push(files && (0,external_node_crypto_.hash)('sha256', files.sort().join()));
        },
    });
    return sightings;
}
function landingOf({ landings }, index) {
    return landings[index]?.index === index
        ? landings[index]
        : landings.find((landing) => landing.index === index);
}
/** The line of a hunk's first edit. */
function editLineOf({ start, search }) {
    return start + search.shape.lead;
}
/** Whether the hunk lands in different places of one source. */
function wanders(meetings, index) {
    let [lowest, highest] = [0, Infinity];
    for (const meeting of meetings.filter(({ followsFailure }) => !followsFailure)) {
        const landing = landingOf(meeting, index);
        const [first, last] = landing ? meeting.file.originalGap(editLineOf(landing)) : [0, Infinity];
        [lowest, highest] = [Math.max(lowest, first), Math.min(highest, last)];
    }
    return lowest > highest;
}

;// CONCATENATED MODULE: ./build/fix/compare-hunks.js
// The promise of `refresh` and `offsets`: each rewritten hunk edits the same lines as before, under every selection.





const ELSEWHERE = 'it would then land elsewhere under some selection';
const TWICE = 'it would then fit more than one place';
/** The rewritten hunks that break the promise under the selections that were seen, each with words to follow "because". */
function offenders(suspects, rewritten, old, fresh) {
    const found = new Map();
    for (const { change, edited } of suspects) {
        const now = rewritten.get(change);
        const meetings = fresh.meetings.get(now) ?? [];
        const faultOf = (index) => {
            if (fresh.ambiguous.has(now.hunks[index]) && !old.ambiguous.has(change.hunks[index]))
                return TWICE;
            const stays = (old.meetings.get(change) ?? []).every((meeting, at) => {
                const [was, is] = [landingOf(meeting, index), meetings[at] && landingOf(meetings[at], index)];
                return (was &&
                    is &&
                    editLineOf(was) === editLineOf(is) &&
                    is.search.fuzz <= (edited.get(index) ? 0 : was.search.fuzz));
            });
            return stays ? undefined : ELSEWHERE;
        };
        const index = change.hunks.findIndex((_, at) => faultOf(at));
        if (index < 0)
            continue;
        // A hunk that was not rewritten is looked for from where the one before it landed.
        const guilty = [...edited.keys()].findLast((at) => at <= index) ?? [...edited.keys()][0];
        // What follows in the file has met other lines than it will once this hunk is put back.
        return found.set(change.hunks[guilty], guilty === index ? faultOf(index) : 'another hunk would then land elsewhere');
    }
    if (old.results.every((result, at) => result === undefined || result === fresh.results[at]))
        return found;
    for (const { change, edited } of suspects) {
        for (const index of edited.keys()) {
            found.set(change.hunks[index], 'the new lines would then end differently');
        }
    }
    return found;
}
/**
 * For a file with too many variants to list: selections under which a hunk needs fuzz, fits twice or wanders, or
 * under which a rewritten one may break the promise. Undefined if the file cannot be woven.
 */
function wovenLeads(prover, group, suspects, rewritten) {
    const exclusions = new proof_exclusions/* Exclusions */.O(prover);
    const leads = new weave_leads/* Leads */.k(exclusions);
    const doubts = new Map();
    const isWoven = exclusions.weave(group, (placed) => {
        const { change, hunks, patch, file, among } = placed;
        if (suspects.length === 0)
            for (const hunk of hunks)
                leads.follow(hunk);
        const suspect = suspects.find((each) => each.change === change);
        if (!suspect)
            return;
        const fresh = (0,place_hunks/* placeHunks */.rz)(file.weave, file.numbers, rewritten.get(change), patch.entry.fuzz ?? prover.fuzz, among);
        for (const [index, hunk] of change.hunks.entries()) {
            const [was, is] = [hunks, fresh].map((all) => all.filter((each) => each.index === index));
            const guards = exclusions.example(difference(placed, was, is, suspect.edited.get(index) ?? false));
            if (guards)
                doubts.set(hunk, new Set(guards));
            else
                doubts.delete(hunk);
        }
    });
    return isWoven ? { leads: leads.selections, doubts } : undefined;
}
/** Where the new form of a hunk does not do just what the old one does. */
function difference({ file: { weave } }, was, is, isExact) {
    const { diagrams } = weave;
    const any = (sets) => sets.reduce((a, b) => diagrams.or(a, b), guards_diagrams/* NONE */.x3);
    const touched = (hunks) => {
        const sets = new Map();
        const note = (key, when) => void sets.set(key, diagrams.or(sets.get(key) ?? guards_diagrams/* NONE */.x3, when));
        for (const hunk of hunks) {
            (0,place_hunks/* editsOf */.t7)(weave, hunk).forEach(({ anchors, removals }, at) => {
                for (const { line, when } of anchors)
                    note(`${at} after ${line.index}`, when);
                for (const { line, when } of removals)
                    note(`${at} removes ${line.index}`, when);
            });
        }
        return sets;
    };
    const [before, after] = [touched(was), touched(is)];
    const moved = [...new Set([...before.keys(), ...after.keys()])].map((key) => {
        const now = after.get(key) ?? guards_diagrams/* NONE */.x3;
        return diagrams.choose(before.get(key) ?? guards_diagrams/* NONE */.x3, (0,guards_diagrams/* not */.AU)(now), now);
    });
    const fuzzy = (hunks) => any(hunks.flatMap(({ landings }) => landings.filter(({ search }) => search.fuzz > 0).map(({ when }) => when)));
    const ambiguous = (hunks) => any(hunks.map((hunk) => hunk.ambiguous));
    return any([
        ...moved,
        isExact ? fuzzy(is) : diagrams.and(fuzzy(is), (0,guards_diagrams/* not */.AU)(fuzzy(was))),
        diagrams.and(ambiguous(is), (0,guards_diagrams/* not */.AU)(ambiguous(was))),
    ]);
}

// EXTERNAL MODULE: ./build/fix/job.js
var fix_job = __webpack_require__(3827);
;// CONCATENATED MODULE: ./build/fix/checked-group.js






/** Each variant's file is held while hunks are compared. */
const MOST_LISTED = 4096;
class CheckedGroup {
    prover;
    group;
    selections;
    isWoven;
    seen;
    /** The hunks as they were when they last passed. */
    passed;
    constructor(prover, group, selections, 
    /** The selections are only some of its variants, and a weave stands for the rest. */
    isWoven) {
        this.prover = prover;
        this.group = group;
        this.selections = selections;
        this.isWoven = isWoven;
        this.seen = sight(group.steps, selections, prover);
    }
    /** Undefined past the budget. */
    static open(prover, group) {
        const { space, budget } = prover;
        const mayWeave = (0,proof_variants/* isDense */.ye)(space, group) && !hasCr(prover, group);
        const woven = mayWeave ? wovenLeads(prover, group, [], new Map()) : undefined;
        const listed = woven ? [] : (0,variants/* variantsOf */.I)(space, group.conditions, Math.min(MOST_LISTED, budget.left));
        if (listed.length > MOST_LISTED || (listed.length > 1 && !budget.spend(listed.length)))
            return undefined;
        const least = group.conditions.flatMap((condition) => space.leastWhere(condition) ?? []);
        const selections = (0,proof_variants/* distinctFor */.gl)(group, [space.example(), ...listed, ...(woven?.leads ?? []), ...least]);
        return new CheckedGroup(prover, group, selections, woven !== undefined);
    }
    /**
     * Undefined if the new hunks keep the promise. Otherwise those to leave alone, each with words to follow "because";
     * or none, if more selections were seen, for which the hunks must be made anew.
     */
    objections(suspects, rewritten) {
        const { prover, group, selections, seen } = this;
        const state = JSON.stringify(suspects.map(({ change }) => [change.line, rewritten.get(change).hunks]));
        if (suspects.length === 0 || state === this.passed)
            return undefined;
        const steps = group.steps.map(({ patch, changes }) => ({
            patch,
            changes: changes.map((change) => rewritten.get(change) ?? change),
        }));
        const found = offenders(suspects, rewritten, seen, sight(steps, selections, prover));
        const objections = found.size > 0 ? found : this.isWoven ? this.wovenObjections(suspects, rewritten) : undefined;
        if (!objections)
            this.passed = state;
        return objections;
    }
    wovenObjections(suspects, rewritten) {
        const { prover, group } = this;
        const doubts = wovenLeads(prover, group, suspects, rewritten)?.doubts;
        if (doubts?.size === 0)
            return undefined;
        const selections = (0,proof_variants/* distinctFor */.gl)(group, [...this.selections, ...(doubts?.values() ?? [])]);
        if (doubts && selections.length > this.selections.length && prover.budget.spend(selections.length)) {
            this.selections = selections;
            this.seen = sight(group.steps, selections, prover);
            return new Map();
        }
        const why = doubts ? 'it cannot be shown to land in the same place under every selection' : fix_job/* PAST_BUDGET */.TG;
        const doubted = suspects.filter(({ change }) => !doubts || change.hunks.some((hunk) => doubts.has(hunk)));
        return new Map(doubted.flatMap(({ change, edited }) => [...edited.keys()].map((index) => [change.hunks[index], why])));
    }
}
/** A weave does not know which lines end in CRLF. */
function hasCr({ source }, { steps, paths }) {
    const files = paths.map((path) => source.entry(path)).filter(tree/* isFile */.fo);
    return [...steps.map(({ patch }) => patch.text), ...files.map(({ content }) => content)].some((text) => text.includes('\r'));
}

// EXTERNAL MODULE: ./build/patch/change-shapes.js
var change_shapes = __webpack_require__(152);
;// CONCATENATED MODULE: ./build/fix/new-hunks.js
// The hunk that `refresh` or `offsets` would write, from what the old one meets.



/** With the context that all meetings share. A string says why there is none, as words that follow "because". */
function refreshed(change, index, meetings) {
    const hunk = change.hunks[index];
    const shape = (0,change_shapes/* shapesOf */.et)(change)[index];
    const most = Math.max(shape.lead, shape.trail);
    const core = shape.length - shape.lead - shape.trail;
    const sides = meetings.map((meeting) => {
        const { file, landings } = meeting;
        const landing = landingOf(meeting, index);
        const [top, at] = [editLineOf(landing), landings.indexOf(landing)];
        const [previous, next] = [landings[at - 1], landings[at + 1]];
        // git refuses hunks that overlap. A neighbour that needs fuzz may give way, and then takes half the room.
        const roomAbove = previous
            ? room(top - previous.start - previous.search.shape.length, previous.search.shape.trail, previous.search.fuzz, Math.floor)
            : top;
        const roomBelow = next
            ? room(next.start - top - core, next.search.shape.lead, next.search.fuzz, Math.ceil)
            : file.count;
        const above = (0,line_ends/* linesOf */.Dx)(file.slice(top - Math.min(most, roomAbove), top)).reverse();
        const below = (0,line_ends/* linesOf */.Dx)(file.slice(top + core, top + core + Math.min(most, roomBelow)));
        return {
            top,
            above: { lines: above, atEdge: above.length === top },
            below: { lines: below, atEdge: top + core + below.length === file.count },
        };
    });
    const [above, below] = [shared(sides.map((side) => side.above)), shared(sides.map((side) => side.below))];
    // Less context at one end ties a hunk to the file's edge, for git and GNU patch. So the ends are even, unless it is there.
    const lead = below.atEdge ? above.lines.length : Math.min(above.lines.length, below.lines.length);
    const trail = above.atEdge ? below.lines.length : Math.min(above.lines.length, below.lines.length);
    if ((lead === 0 && !above.atEdge) || (trail === 0 && !below.atEdge)) {
        return 'the lines next to it differ between selections, so no context fits them all';
    }
    // The line numbers stay as they were, except that git ties line 1 to the top of the file.
    const kept = shape.start + shape.lead - lead;
    const atTop = sides.every(({ top }) => top === lead);
    const start = atTop && lead < trail ? 0 : Math.max(kept, atTop ? 0 : 1);
    const context = (lines) => lines.map((line) => ` ${line}`);
    return {
        hunk,
        start,
        resultStart: Math.max(0, start + shape.reversed.start - shape.start),
        lines: [
            ...context(above.lines.slice(0, lead).reverse()),
            ...coreOf(shape),
            ...context(below.lines.slice(0, trail)),
        ],
    };
}
function room(free, neighbourContext, neighbourFuzz, round) {
    const half = round((free + neighbourContext) / 2);
    return Math.max(0, neighbourFuzz > 0 ? Math.max(half, free) : free);
}
function shared(sides) {
    const [{ lines }] = sides;
    const differs = lines.findIndex((line, at) => sides.some((side) => (0,line_ends/* withoutCr */.G7)(side.lines[at] ?? '') !== (0,line_ends/* withoutCr */.G7)(line)));
    const count = differs < 0 ? lines.length : differs;
    return {
        lines: lines.slice(0, count),
        atEdge: sides.every((side) => side.atEdge && side.lines.length === count),
    };
}
/** The hunk's lines from its first edit to its last. */
function coreOf({ before, edits, lead }) {
    const old = (0,line_ends/* linesOf */.Dx)(before);
    let next = lead;
    return edits.flatMap(({ at, removed, added }) => [
        ...old.slice(next, at).map((line) => ` ${line}`),
        ...old.slice(at, (next = at + removed)).map((line) => `-${line}`),
        ...(0,line_ends/* linesOf */.Dx)(added).map((line) => `+${line}`),
    ]);
}
/** The hunks with the line numbers that they have in this meeting, where those differ from their own. */
function renumbered(change, { landings }) {
    const edits = new Map();
    let growth = 0;
    for (const { index, start, search } of landings) {
        const hunk = change.hunks[index];
        const undo = search.shape.reversed;
        if (start !== search.shape.start || start + growth !== undo.start) {
            edits.set(index, { hunk, start, resultStart: start + growth });
        }
        growth += undo.length - search.shape.length;
    }
    return edits;
}

;// CONCATENATED MODULE: ./build/fix/rewrite.js
// Rewrites hunks, for `refresh` and `offsets`. Each round proposes new hunks from the selections seen so far and checks
// them under all. A hunk that fails the check is proposed anew with that selection in mind, or else is left alone.











const AMBIGUOUS = 'its place is in doubt (ambiguous-hunk), and a rewrite would make a wrong place permanent';
const MAY_REPEAT = 'the source has lines that it adds, and a rewrite would hide that they may go in twice';
const refresh = (job) => new Rewriter(job, 'refresh').mend();
const offsets = (job) => new Rewriter(job, 'offsets').mend();
class Rewriter {
    job;
    fix;
    patches;
    /** Each group on every source. */
    groups = new Map();
    /** For hunks and whole patches that are left alone, words to follow "because". */
    left = new Map();
    underSmallest = new Map();
    constructor(job, fix) {
        this.job = job;
        this.fix = fix;
        const fates = fix === 'refresh' ? ['drifted'] : ['drifted', 'applies'];
        this.patches = new Set(job.queue.patches.filter(({ entry }) => fates.includes(job.fates[entry.index].fate)));
        for (const group of job.provers[0]?.groups ?? []) {
            const own = group.steps.filter(({ patch }) => this.patches.has(patch));
            if (own.length === 0)
                continue;
            const checked = job.provers.flatMap((prover) => CheckedGroup.open(prover, group) ?? []);
            if (checked.length === job.provers.length)
                this.groups.set(group, checked);
            else
                for (const { patch } of own)
                    this.left.set(patch, fix_job/* PAST_BUDGET */.TG);
        }
        // These are only told of, so no file is opened for them.
        for (const patch of fix === 'refresh' ? fuzzyRepeats(job) : []) {
            this.patches.add(patch);
            this.left.set(patch, MAY_REPEAT);
        }
    }
    mend() {
        for (;;) {
            const proposals = this.propose();
            const { writes, rewritten } = this.write(proposals);
            const objections = [...this.groups].flatMap(([group, checked]) => {
                const suspects = this.suspectsIn(group, proposals);
                return checked.flatMap((each) => each.objections(suspects, rewritten) ?? []);
            });
            if (objections.length === 0)
                return { ...this.describe(proposals), writes };
            for (const each of objections)
                for (const [hunk, why] of each)
                    this.left.set(hunk, why);
        }
    }
    propose() {
        const proposals = new Map();
        for (const [{ steps }, checked] of this.groups) {
            for (const { patch, changes } of steps) {
                if (!this.patches.has(patch) ||
                    this.left.has(patch) ||
                    checked.some(({ seen }) => seen.failing.has(patch))) {
                    continue;
                }
                for (const change of changes.filter(({ action }) => action !== 'create' && action !== 'delete')) {
                    const edits = this.fix === 'offsets' ? this.newNumbers(patch, change, checked) : newContexts(change, checked);
                    for (const [index, edit] of edits) {
                        const hunk = change.hunks[index];
                        if (this.left.has(hunk))
                            continue;
                        if (checked.some(({ seen }) => seen.ambiguous.has(hunk) || wanders(seen.meetings.get(change) ?? [], index))) {
                            this.left.set(hunk, AMBIGUOUS);
                        }
                        else if (typeof edit === 'string')
                            this.left.set(hunk, edit);
                        else
                            proposals.set(hunk, edit);
                    }
                }
            }
        }
        return proposals;
    }
    /** Those of the smallest selection that pushes the patch. */
    newNumbers({ entry }, change, checked) {
        const pushing = checked.flatMap(({ prover, group }) => {
            const selection = prover.space.leastWhere(entry.condition);
            return selection ? [{ prover, group, selection }] : [];
        });
        const [least] = pushing.sort((a, b) => a.selection.size - b.selection.size);
        if (!least)
            return new Map();
        const { prover, group, selection } = least;
        const key = `${prover.guard} ${group.path} ${(0,condition/* outcomeOf */.sG)(group.conditions, selection)}`;
        const { meetings } = (0,collections/* remembered */.HK)(this.underSmallest, key, () => sight(group.steps, [selection], prover));
        const [meeting] = meetings.get(change) ?? [];
        return meeting && !meeting.followsFailure ? renumbered(change, meeting) : new Map();
    }
    /** The patches are read back from their new bytes, so that what is checked is what would be saved. */
    write(proposals) {
        const { job } = this;
        const { queue, settings, files } = job;
        const writes = new Map();
        const edited = [];
        for (const patch of this.patches) {
            const edits = hunksOf(patch).flatMap((hunk) => proposals.get(hunk) ?? []);
            if (edits.length === 0)
                continue;
            const because = (0,fix_job/* whyUntouchable */.jN)(job, patch);
            const bytes = because
                ? { because }
                : editHunks((0,overlay_files/* savedBytes */.X)(files, patch.path), patch.entry.reverse, edits);
            if ('because' in bytes) {
                this.left.set(patch, bytes.because);
                for (const { hunk } of edits)
                    proposals.delete(hunk);
            }
            else {
                writes.set(patch.path, bytes);
                edited.push(patch);
            }
        }
        const { patches } = (0,read_patches/* readQueue */.Q)((0,overlay_files/* withFiles */.o)(files, writes), { ...queue, settings }, edited.map(({ entry }) => entry));
        const pairs = edited.flatMap((patch, at) => (0,queue_queue/* changesOf */.fs)(patch).map((change, index) => [change, (0,queue_queue/* changesOf */.fs)(patches[at])[index]]));
        return { writes, rewritten: new Map(pairs) };
    }
    suspectsIn({ steps }, proposals) {
        return steps
            .flatMap(({ changes }) => changes)
            .flatMap((change) => {
            const edited = [...change.hunks.keys()].filter((index) => proposals.has(change.hunks[index]));
            return edited.length > 0
                ? [{ change, edited: new Map(edited.map((index) => [index, this.fix === 'refresh'])) }]
                : [];
        });
    }
    describe(proposals) {
        const { fix, left } = this;
        const mend = (0,fix_job/* emptyMend */.QW)();
        for (const patch of this.patches) {
            const { name } = patch.entry;
            const leave = (what, why) => {
                if (why)
                    mend.unfixed.push({ patch: name, fix, reason: `${what} is left as it is because ${why}.` });
            };
            const count = hunksOf(patch).filter((hunk) => proposals.has(hunk)).length;
            if (count > 0)
                mend.fixes.push({ patch: name, fix, detail: (0,words/* counted */.hS)(count, 'hunk') });
            leave('It', left.get(patch));
            for (const { hunks, paths } of left.has(patch) ? [] : (0,queue_queue/* changesOf */.fs)(patch)) {
                hunks.forEach((hunk, at) => leave(`Hunk ${at + 1} in ${(0,words/* quote */.hD)(paths[0])}`, left.get(hunk)));
            }
        }
        return mend;
    }
}
/** The patches that go on with fuzz, though the source seems to have them in part. */
function fuzzyRepeats({ queue, fates, findings }) {
    const fuzzy = new Set(findings.filter(({ rule }) => rule === 'fuzzy-hunk').map(({ patch }) => patch));
    return queue.patches.filter(({ entry }) => fates[entry.index].fate === 'partly-merged' && fuzzy.has(entry.name));
}
function newContexts(change, checked) {
    const meetings = checked.flatMap(({ seen }) => seen.meetings.get(change) ?? []);
    const fuzzy = [...change.hunks.keys()].filter((index) => meetings.some((meeting) => landingOf(meeting, index).search.fuzz > 0));
    return new Map(fuzzy.map((index) => [index, refreshed(change, index, meetings)]));
}
function hunksOf(patch) {
    return (0,queue_queue/* changesOf */.fs)(patch).flatMap(({ hunks }) => hunks);
}


__webpack_exports__.F = offsets;
__webpack_exports__.O = refresh;
/***/ }),

/***/ 6831:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

const NO_NEWLINE = '\n\\ No newline at end of file\n';
/** The number by which a header names `count` lines with `start` above them. No lines are named by the one before. */
function firstLineOf(start, count) {
    return count === 0 ? start : start + 1;
}
function sideOf(lines, mark) {
    return lines.filter((line) => line.startsWith(' ') || line.startsWith(mark));
}
function reversed({ start, resultStart, lines }) {
    const flipped = runsOf(lines).flatMap((run) => run[0].startsWith(' ')
        ? run
        : [
            ...sideOf(run, '+').map((line) => `-${line.slice(1)}`),
            ...sideOf(run, '-').map((line) => `+${line.slice(1)}`),
        ]);
    return { start: resultStart, resultStart: start, lines: flipped };
}
/** `heading` is what follows the second `@@` or the row of stars, with its space. */
function writeHunk(hunk, style, heading = '') {
    return style === 'unified' ? writeUnified(hunk, heading) : writeContext(hunk, heading);
}
function writeUnified({ start, resultStart, lines }, heading) {
    const range = (above, mark) => {
        const count = sideOf(lines, mark).length;
        return `${mark}${firstLineOf(above, count)}${count === 1 ? '' : `,${count}`}`;
    };
    return `@@ ${range(start, '-')} ${range(resultStart, '+')} @@${heading}\n${lines.map(ended).join('')}`;
}
function writeContext({ start, resultStart, lines }, heading) {
    const runs = runsOf(lines);
    const half = (above, mark, rule) => {
        const rows = runs.flatMap((run) => {
            const own = sideOf(run, mark);
            return own.map((line) => `${own.length < run.length ? '!' : line.charAt(0)} ${ended(line.slice(1))}`);
        });
        const range = rows.length > 1 ? `${above + 1},${above + rows.length}` : firstLineOf(above, rows.length);
        const hasChanges = lines.some((line) => line.startsWith(mark));
        return `${rule.repeat(3)} ${range} ${rule.repeat(4)}\n${hasChanges ? rows.join('') : ''}`;
    };
    return `${'*'.repeat(15)}${heading}\n${half(start, '-', '*')}${half(resultStart, '+', '-')}`;
}
function ended(line) {
    return line.endsWith('\n') ? line : line + NO_NEWLINE;
}
/** Context and changes, in turn. */
function runsOf(lines) {
    const runs = [];
    for (const line of lines) {
        const run = runs.at(-1);
        if (run?.[0].startsWith(' ') === line.startsWith(' '))
            run.push(line);
        else
            runs.push([line]);
    }
    return runs;
}


__webpack_exports__.Jh = sideOf;
__webpack_exports__.TY = reversed;
__webpack_exports__.eG = writeHunk;
/***/ }),

/***/ 5680:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var _guards_diagrams_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5901);
/* harmony import */ var _guards_families_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1963);
/* harmony import */ var _guards_smallest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1074);
/* harmony import */ var _guards_variants_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5993);
/* harmony import */ var _sets_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9160);
/* harmony import */ var _survey_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1651);
/* harmony import */ var _variants_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6903);
/* harmony import */ var _weave_weave_steps_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9109);








/** As a scope, it is the valid selections under which nothing has failed so far. */
class Exclusions {
    prover;
    diagrams;
    entries = [];
    /** The patches that fail whenever they are pushed. They get no entries, and their hunks that fit are followed. */
    hopeless = new Set();
    smallest;
    constructor(prover) {
        this.prover = prover;
        this.diagrams = (0,_sets_js__WEBPACK_IMPORTED_MODULE_3__/* .diagramsFor */ .e)(prover);
        this.smallest = new _guards_smallest_js__WEBPACK_IMPORTED_MODULE_1__/* .SmallestValid */ .m(this.diagrams, prover.space.constraints);
    }
    matters(when) {
        return when !== _guards_diagrams_js__WEBPACK_IMPORTED_MODULE_7__/* .NONE */ .x3 && this.smallest.in(this.diagrams.possibly(when)) !== _guards_families_js__WEBPACK_IMPORTED_MODULE_0__/* .NO_SELECTIONS */ .y;
    }
    example(when) {
        const [guards] = this.smallest.families.members(this.smallest.in(this.diagrams.possibly(when)));
        return guards;
    }
    /** False if the group does not fit the budget. */
    cover(group) {
        const { budget } = this.prover;
        if ((0,_variants_js__WEBPACK_IMPORTED_MODULE_5__/* .isDense */ .ye)(this.prover.space, group) && this.weave(group))
            return true;
        const variants = (0,_guards_variants_js__WEBPACK_IMPORTED_MODULE_2__/* .variantsOf */ .I)(this.prover.space, group.conditions, Math.max(1, budget.variants));
        if (group.conditions.length > 0 && (budget.variants -= variants.length) < 0)
            return false;
        const rejects = new _survey_js__WEBPACK_IMPORTED_MODULE_4__/* .Survey */ .B(this.prover).walk(group, variants);
        const exclude = () => {
            const { diagrams } = this;
            const sets = new Map(group.steps.map(({ patch }) => [patch, _guards_diagrams_js__WEBPACK_IMPORTED_MODULE_7__/* .NONE */ .x3]));
            for (const sighting of rejects) {
                sets.set(sighting.patch, diagrams.or(sets.get(sighting.patch), (0,_sets_js__WEBPACK_IMPORTED_MODULE_3__/* .alike */ .n)(diagrams, sighting)));
            }
            for (const [patch, set] of sets)
                this.exclude(patch, set);
            return true;
        };
        return rejects.length === 0 || (budget.withinSteps(Infinity, exclude) ?? false);
    }
    /** False if the group is not one plain file, or does not fit the budget. */
    weave(group, placed) {
        const attempt = (mostCases) => {
            const rejections = [];
            const rejected = (patch, when) => {
                this.exclude(patch, this.diagrams.surely(when));
                if (!this.hopeless.has(patch))
                    rejections.push(when);
            };
            if (!(0,_weave_weave_steps_js__WEBPACK_IMPORTED_MODULE_6__/* .weaveSteps */ .Y)(group.steps, this.prover, this, mostCases, { rejected, placed }))
                return false;
            return !rejections.some((when) => this.matters(when)) || (mostCases < Infinity && attempt(Infinity));
        };
        return this.prover.budget.withinSteps(Infinity, () => attempt(_weave_weave_steps_js__WEBPACK_IMPORTED_MODULE_6__/* .FEW_CASES */ .l)) ?? false;
    }
    exclude(patch, failing) {
        const { diagrams } = this;
        if (this.hopeless.has(patch) || !this.matters(failing))
            return;
        if (!this.matters(diagrams.and(diagrams.where(patch.entry.condition), (0,_guards_diagrams_js__WEBPACK_IMPORTED_MODULE_7__/* .not */ .AU)(failing)))) {
            this.hopeless.add(patch);
            return;
        }
        for (let guards; (guards = this.example(failing));) {
            const entry = this.widest(guards, failing);
            this.entries.push({ entry, patch });
            this.smallest.add(entry);
        }
    }
    /** An entry that covers the selection, and nothing that still matters outside `failing`. */
    widest(selection, failing) {
        const { diagrams } = this;
        const exception = (guards, without) => {
            const sets = [
                ...guards.map((name) => diagrams.selected(name)),
                ...without.map((name) => (0,_guards_diagrams_js__WEBPACK_IMPORTED_MODULE_7__/* .not */ .AU)(diagrams.selected(name))),
            ];
            return this.example(diagrams.and(sets.reduce((a, b) => diagrams.and(a, b), _guards_diagrams_js__WEBPACK_IMPORTED_MODULE_7__/* .ALL */ .y2), (0,_guards_diagrams_js__WEBPACK_IMPORTED_MODULE_7__/* .not */ .AU)(failing)));
        };
        const without = [];
        for (let larger; (larger = exception(selection, without));) {
            without.push(larger.find((name) => !selection.includes(name)));
        }
        let guards = selection;
        for (const name of selection) {
            const fewer = guards.filter((other) => other !== name);
            if (!exception(fewer, without))
                guards = fewer;
        }
        return { kind: 'forbid', guards, without: without.sort() };
    }
}


__webpack_exports__.O = Exclusions;
/***/ }),

/***/ 4494:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9278);

/** The files as they would be after these were written, or removed where undefined. */
function withFiles(files, written) {
    return {
        read: (path, limit) => (written.has(path) ? (written.get(path) ?? 'missing') : files.read(path, limit)),
        list(folder) {
            const listing = files.list(folder);
            const lead = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .within */ .ux)(folder, '*').slice(0, -1);
            const inside = [...written].filter(([path]) => path.startsWith(lead));
            if (listing === 'outside' || inside.length === 0)
                return listing;
            const changed = new Map(listing);
            for (const [path, bytes] of inside) {
                const [name = '', deeper] = path.slice(lead.length).split('/');
                if (bytes)
                    changed.set(name, deeper === undefined ? 'file' : 'folder');
                else if (deeper === undefined)
                    changed.delete(name);
            }
            return changed;
        },
    };
}
/** A copy that outlasts the next read. Undefined unless the path leads to a file that may be read. */
function savedBytes(files, path) {
    const bytes = files.read(path, 'patchBytes');
    return typeof bytes === 'string' ? undefined : Buffer.from(bytes);
}


__webpack_exports__.X = savedBytes;
__webpack_exports__.o = withFiles;
/***/ })

};
;
