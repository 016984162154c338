/******/ (() => { // webpackBootstrap
/******/ 	"use strict";
/******/ 	var __webpack_modules__ = ({

/***/ 1916:
/***/ ((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = __webpack_unused_export__ = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
__webpack_unused_export__ = closest;


/***/ }),

/***/ 2613:
/***/ ((module) => {

module.exports = require("assert");

/***/ }),

/***/ 181:
/***/ ((module) => {

module.exports = require("buffer");

/***/ }),

/***/ 4434:
/***/ ((module) => {

module.exports = require("events");

/***/ }),

/***/ 9896:
/***/ ((module) => {

module.exports = require("fs");

/***/ }),

/***/ 8611:
/***/ ((module) => {

module.exports = require("http");

/***/ }),

/***/ 5692:
/***/ ((module) => {

module.exports = require("https");

/***/ }),

/***/ 6897:
/***/ ((module) => {

module.exports = require("net");

/***/ }),

/***/ 4589:
/***/ ((module) => {

module.exports = require("node:assert");

/***/ }),

/***/ 6698:
/***/ ((module) => {

module.exports = require("node:async_hooks");

/***/ }),

/***/ 4573:
/***/ ((module) => {

module.exports = require("node:buffer");

/***/ }),

/***/ 7540:
/***/ ((module) => {

module.exports = require("node:console");

/***/ }),

/***/ 5217:
/***/ ((module) => {

module.exports = require("node:crypto");

/***/ }),

/***/ 3053:
/***/ ((module) => {

module.exports = require("node:diagnostics_channel");

/***/ }),

/***/ 610:
/***/ ((module) => {

module.exports = require("node:dns");

/***/ }),

/***/ 8474:
/***/ ((module) => {

module.exports = require("node:events");

/***/ }),

/***/ 3024:
/***/ ((module) => {

module.exports = require("node:fs");

/***/ }),

/***/ 7067:
/***/ ((module) => {

module.exports = require("node:http");

/***/ }),

/***/ 2467:
/***/ ((module) => {

module.exports = require("node:http2");

/***/ }),

/***/ 8995:
/***/ ((module) => {

module.exports = require("node:module");

/***/ }),

/***/ 7030:
/***/ ((module) => {

module.exports = require("node:net");

/***/ }),

/***/ 6760:
/***/ ((module) => {

module.exports = require("node:path");

/***/ }),

/***/ 643:
/***/ ((module) => {

module.exports = require("node:perf_hooks");

/***/ }),

/***/ 1792:
/***/ ((module) => {

module.exports = require("node:querystring");

/***/ }),

/***/ 7075:
/***/ ((module) => {

module.exports = require("node:stream");

/***/ }),

/***/ 8500:
/***/ ((module) => {

module.exports = require("node:timers/promises");

/***/ }),

/***/ 1692:
/***/ ((module) => {

module.exports = require("node:tls");

/***/ }),

/***/ 3136:
/***/ ((module) => {

module.exports = require("node:url");

/***/ }),

/***/ 7975:
/***/ ((module) => {

module.exports = require("node:util");

/***/ }),

/***/ 3429:
/***/ ((module) => {

module.exports = require("node:util/types");

/***/ }),

/***/ 5919:
/***/ ((module) => {

module.exports = require("node:worker_threads");

/***/ }),

/***/ 8522:
/***/ ((module) => {

module.exports = require("node:zlib");

/***/ }),

/***/ 857:
/***/ ((module) => {

module.exports = require("os");

/***/ }),

/***/ 932:
/***/ ((module) => {

module.exports = require("process");

/***/ }),

/***/ 3193:
/***/ ((module) => {

module.exports = require("string_decoder");

/***/ }),

/***/ 4756:
/***/ ((module) => {

module.exports = require("tls");

/***/ }),

/***/ 9023:
/***/ ((module) => {

module.exports = require("util");

/***/ }),

/***/ 5505:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/** The value under `key`, made and stored first if there is none. */
function remembered(map, key, make) {
    let value = map.get(key);
    if (value === undefined && !map.has(key))
        map.set(key, (value = make(key)));
    return value;
}
function addTo(map, key, value) {
    const list = map.get(key);
    if (list)
        list.push(value);
    else
        map.set(key, [value]);
}
/** The first place that holds `value` or more; the length if there is none. */
function firstAtLeast(ascending, value) {
    let low = 0;
    let high = ascending.length;
    while (low < high) {
        const middle = (low + high) >> 1;
        if (ascending[middle] < value)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}
/** Groups of things that were joined, directly or through others. */
class DisjointSets {
    parents = new Map();
    leaderOf(item) {
        let leader = item;
        for (let up = this.parents.get(leader); up !== undefined; up = this.parents.get(leader))
            leader = up;
        for (let at = item; at !== leader;) {
            const up = this.parents.get(at);
            this.parents.set(at, leader);
            at = up;
        }
        return leader;
    }
    join(a, b) {
        const [first, second] = [this.leaderOf(a), this.leaderOf(b)];
        if (first !== second)
            this.parents.set(second, first);
    }
}


__webpack_exports__.DN = addTo;
__webpack_exports__.HK = remembered;
__webpack_exports__.JE = firstAtLeast;
__webpack_exports__.yw = DisjointSets;
/***/ }),

/***/ 9473:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/** Something the user can mend. Its message names the cause and the mend, and is shown without a stack. */
class QgateError extends Error {
    place;
    name = 'QgateError';
    constructor(message, place) {
        super(message);
        this.place = place;
    }
}
function messageOf(error) {
    return error instanceof Error ? error.message : String(error);
}
function codeOf(error) {
    return error?.code;
}
/** Any failure as one message. One that is neither a refusal nor a failed system call is a fault in qgate. */
function asQgateError(error) {
    if (error instanceof QgateError)
        return error;
    const failedCall = error?.syscall !== undefined;
    const advice = failedCall
        ? 'Check that the path exists and may be used.'
        : 'This is a fault in qgate; please report it.';
    return new QgateError(`${messageOf(error).replace(/\s*\n\s*/g, ' ')}. ${advice}`);
}
function formatPlace({ file, line, column }) {
    return [file, line, column].filter((part) => part !== undefined).join(':');
}


__webpack_exports__.$N = codeOf;
__webpack_exports__.bD = messageOf;
__webpack_exports__.bS = QgateError;
__webpack_exports__.bi = asQgateError;
__webpack_exports__.dE = formatPlace;
/***/ }),

/***/ 9914:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS

// EXTERNAL MODULE: ./build/settings/config.js
var config = __nccwpck_require__(3660);
// EXTERNAL MODULE: ./build/text/paths.js
var paths = __nccwpck_require__(9278);
// EXTERNAL MODULE: ./build/text/words.js
var words = __nccwpck_require__(6883);
// EXTERNAL MODULE: ./build/collections.js
var collections = __nccwpck_require__(5505);
// EXTERNAL MODULE: ./build/guards/constraints.js
var constraints = __nccwpck_require__(3171);
// EXTERNAL MODULE: ./build/guards/guard.js
var guards_guard = __nccwpck_require__(4614);
// EXTERNAL MODULE: ./build/guards/space.js + 1 modules
var space = __nccwpck_require__(1114);
// EXTERNAL MODULE: ./build/text/nearest.js
var nearest = __nccwpck_require__(2788);
// EXTERNAL MODULE: ./build/gate/findings.js
var gate_findings = __nccwpck_require__(7390);
;// CONCATENATED MODULE: ./build/gate/checks/guards.js







/** What is wrong with the lines of the series, whatever is selected. */
function checkGuards(queue, queueGuards) {
    const { series } = queue;
    const findings = series.problems.map(({ rule, message, patch, ...span }) => ({
        rule,
        message,
        ...(0,gate_findings/* inSeries */.LO)(queue, span, patch),
    }));
    const explanations = new Map();
    const undeclared = new Map();
    series.entries.forEach((entry, at) => {
        // The patches of one pattern share a line, whose faults are told once.
        const previous = entry.pattern ? series.entries[at - 1] : undefined;
        if (previous?.line === entry.line && previous.column === entry.column)
            return;
        const name = entry.pattern ?? entry.name;
        const report = (rule, span, message, severity) => {
            findings.push({ rule, severity, message, ...(0,gate_findings/* inSeries */.LO)(queue, span, name) });
        };
        const signless = series.dialect === 'suse' ? undefined : signlessGuard(series.lines[entry.line - 1], entry, queueGuards);
        if (signless) {
            report('suspicious-guard', signless, `${(0,words/* quote */.hD)(`#${signless.name}`)} is a comment, but names a guard. Put + or - after the "#".`);
        }
        if (entry.guards.length === 0)
            return;
        const clash = bothSigns(entry);
        if (queueGuards.reachOf(entry) === 'never') {
            const why = (0,collections/* remembered */.HK)(explanations, entry.condition.key, () => whyNever(queue, entry, clash));
            report('never-pushable', spanOfGuards(entry), `${(0,words/* quote */.hD)(name)} can never be pushed: ${why}`);
        }
        else if (clash) {
            report('suspicious-guard', spanOfGuards(entry), `${(0,words/* quote */.hD)(name)} has both +${clash} and -${clash}, so one of them has no effect. Remove one.`);
        }
        for (const guard of entry.guards) {
            if (queueGuards.isLegal(guard.name) || !(0,guards_guard/* isValidName */.uV)(guard.name))
                continue;
            report('unknown-guard', guard, (0,collections/* remembered */.HK)(undeclared, guard.name, (name) => notDeclared(queue, name)), 'error');
        }
    });
    return findings;
}
function notDeclared({ config }, name) {
    return `${(0,words/* quote */.hD)(name)} is not a declared guard.${suggestGuard(name, [...(config.guards ?? []), ...config.parked])} Correct it, or add it to "guards" in ${config.file}.`;
}
function suggestGuard(name, known) {
    const sameNumber = /^\d+\.\d+$|^\d+$/.test(name)
        ? known.find((other) => /^\d+\.\d*0$/.test(other) && Number(other) === Number(name))
        : undefined;
    if (!sameNumber)
        return (0,nearest/* didYouMean */.a)(name, known);
    return ` Did you mean ${(0,words/* quote */.hD)(sameNumber)}? YAML reads a bare ${sameNumber} as the number ${name}, so put it in quotes.`;
}
function signlessGuard(content, { line, column, length }, queueGuards) {
    const from = column - 1 + length;
    if (!content.includes('#', from))
        return undefined;
    for (const { 0: text, 1: name = '', index } of content
        .slice(from)
        .matchAll(/#([^\s#+-][^\s#]*)(?=\s*(#|$))/g)) {
        if (queueGuards.known.has(name))
            return { name, line, column: from + index + 1, length: text.length };
    }
    return undefined;
}
function bothSigns({ guards }) {
    if (guards.length < 2)
        return undefined;
    const negatives = new Set(guards.filter(({ sign, inverted }) => sign === '-' && !inverted).map(({ name }) => name));
    const name = guards.find((guard) => guard.sign === '+' && !guard.inverted && negatives.has(guard.name))?.name;
    return name && (0,words/* printable */.g$)((0,words/* shorten */.ml)(name, 200));
}
function whyNever({ config }, { condition, guards }, clash) {
    const guilty = (0,constraints/* culprits */.RI)(config.constraints, (some) => !new space/* SelectionSpace */.j(some).exampleWhere(condition));
    const written = (0,words/* printable */.g$)((0,words/* shorten */.ml)((0,guards_guard/* formatGuards */.ii)(guards), 200));
    if (guilty.length > 0) {
        return `${written} cannot hold under ${(0,words/* listed */.KE)(guilty.map(constraints/* formatConstraint */.ty))} in ${config.file}. Change its guards or the constraint.`;
    }
    return clash
        ? `it has both +${clash} and -${clash}. Remove one of them.`
        : `no selection satisfies ${written}. Change its guards.`;
}
function spanOfGuards(entry) {
    const onLine = entry.guards.filter(({ line }) => line === entry.line);
    const [first, last] = [onLine[0] ?? entry, onLine.at(-1) ?? entry];
    return { line: entry.line, column: first.column, length: last.column + last.length - first.column };
}
/** Two positive guards mean "both" to Git-MQ and "either" to Mercurial. */
function checkDialect(queue) {
    const { dialect, entries } = queue.series;
    if (dialect === 'suse')
        return [];
    const entry = entries.find(({ guards }) => {
        if (guards.length < 2)
            return false;
        const named = (sign) => new Set(guards.filter((guard) => guard.sign === sign).map(({ name }) => name));
        const [positives, negatives] = [named('+'), named('-')];
        return positives.size > 1 && [...positives].some((name) => !negatives.has(name));
    });
    if (!entry)
        return [];
    const message = `${(0,words/* quote */.hD)(entry.name)} has several positive guards: git-mq needs all of them, mercurial any one. This run uses ${dialect}. Set "dialect" to say which is meant.`;
    return [{ rule: 'dialect-sensitive', message, ...(0,gate_findings/* inSeries */.LO)(queue, spanOfGuards(entry), entry.name) }];
}

// EXTERNAL MODULE: ./build/queue/match-queues.js
var match_queues = __nccwpck_require__(3166);
// EXTERNAL MODULE: ./build/queue/series-beside.js
var series_beside = __nccwpck_require__(2334);
// EXTERNAL MODULE: ./build/series/series.js
var series_series = __nccwpck_require__(8103);
// EXTERNAL MODULE: ./build/settings/places.js
var places = __nccwpck_require__(3414);
;// CONCATENATED MODULE: ./build/gate/checks/orphans.js






/** `sharesFolder` says that the source lies in the queue's folder, which then is too large to search whole. */
function checkOrphans(queue, files, sharesFolder) {
    const top = (0,paths/* parentOf */.gN)(queue.path);
    // A queue that is a pattern says nothing about the folders under its own.
    const goesDeep = !sharesFolder && !queue.series.implied;
    const listedPaths = new Set(queue.patches.map(({ path }) => path));
    const unlisted = [];
    const folders = new Set([top]);
    if (sharesFolder)
        for (const { path, absence } of queue.patches)
            if (!absence)
                folders.add((0,paths/* parentOf */.gN)(path));
    for (const folder of folders) {
        const listing = files.list(folder);
        const isOtherQueue = folder !== top && listing !== 'outside' && places/* SERIES_NAMES */.pX.some((name) => listing.has(name));
        if (listing === 'outside' || isOtherQueue)
            continue;
        listing.forEach((kind, name) => {
            const path = (0,paths/* within */.ux)(folder, name);
            if (listedPaths.has(path) || name.startsWith('.'))
                return;
            if (kind === 'folder' && goesDeep)
                folders.add(path);
            else if (kind !== 'folder' &&
                (series_series/* PATCH_EXTENSION */.dH.test(name) || (!sharesFolder && !name.includes('.') && path !== queue.path))) {
                unlisted.push(path);
            }
        });
    }
    if (unlisted.length === 0)
        return [];
    const mentions = [queue.series, ...(0,series_beside/* seriesBeside */.U)(queue, files)].map(mentionsIn);
    const mend = queue.series.implied
        ? `does not match ${(0,words/* quote */.hD)((0,paths/* baseNameOf */.mv)(queue.path))}, so it is never applied. Rename it, move it away, or delete it.`
        : 'is not in the series, so it is never applied. List it, name it in a comment there, or delete it.';
    return unlisted
        .sort()
        .filter((path) => !mentions.some((has) => has((0,series_series/* patchName */.UC)(top ? path.slice(top.length + 1) : path))))
        .filter((path) => (0,match_queues/* isPatch */.p)(files, path))
        .map((path) => ({
        rule: 'orphan-patch',
        message: `${(0,words/* quote */.hD)(path)} ${mend}`,
        file: path,
    }));
}
/** A name that is listed in another letter case has its own finding already. */
function mentionsIn(series) {
    const prose = series.lines.filter((line) => /[#\s]/.test(line)).join('\n');
    const words = new Set(prose
        .split(/[\s#,;:()[\]"'`]+/)
        .flatMap((word) => [(0,series_series/* patchName */.UC)(word), (0,series_series/* patchName */.UC)(word.replace(/[.!?]$/, ''))]));
    const listedNames = new Set(series.entries.map(({ name }) => name.toLowerCase()));
    return (name) => words.has(name) ||
        words.has((0,paths/* baseNameOf */.mv)(name)) ||
        listedNames.has(name.toLowerCase()) ||
        (/[\s#,;:()[\]"'`]/.test(name) && prose.includes(name));
}

;// CONCATENATED MODULE: ./build/gate/checks/patches.js



/** What is wrong with the patch files, whatever the source holds. */
function checkPatches(queue, isParked) {
    const findings = [];
    for (const patch of queue.patches) {
        const { entry, absence, problems, isEmpty } = patch;
        if (absence) {
            findings.push({
                ...absence,
                ...(0,gate_findings/* inSeries */.LO)(queue, entry, entry.name),
                atMostWarning: absence.rule !== 'duplicate-patch' && isParked(patch),
            });
        }
        else if (problems.length > 0) {
            const atMostWarning = isParked(patch);
            const byRule = new Map();
            for (const problem of problems)
                (0,collections/* addTo */.DN)(byRule, problem.rule, problem);
            for (const [first, ...others] of byRule.values()) {
                const { rule, message, line } = first;
                const related = others.map(({ line, message }) => ({ file: patch.path, line, message }));
                findings.push((0,gate_findings/* withRelated */.a_)({ rule, message, ...(0,gate_findings/* inPatch */.sx)(patch, line), atMostWarning }, related));
            }
        }
        else if (isEmpty) {
            const message = `${(0,words/* quote */.hD)(entry.name)} has no changes, so it applies as nothing. Add its diff, or take it out of the series.`;
            findings.push({ rule: 'empty-patch', message, ...(0,gate_findings/* inPatch */.sx)(patch, 1) });
        }
    }
    return findings;
}

// EXTERNAL MODULE: ./build/settings/settings.js
var settings_settings = __nccwpck_require__(4663);
;// CONCATENATED MODULE: ./build/gate/checks/selection.js




function checkSelected(queue, queueGuards, settings) {
    const { guards, destination } = settings;
    // A job that only plans has no selection of its own.
    const onlyPlans = guards.length === 0 && destination === undefined && !(0,settings_settings/* triesSelection */.oB)(settings);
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
        const subject = `The selection ${(0,words/* quote */.hD)(name)}`;
        const faults = [
            ...unknownGuards(queue, queueGuards, guards),
            ...brokenConstraints(queue, guards, subject),
        ];
        for (const guard of guards.filter((each) => parked.has(each))) {
            faults.push({
                rule: 'invalid-selection',
                message: `${subject} has the parked guard ${(0,words/* quote */.hD)(guard)}. Take it out of one of the two lists.`,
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
            return [{ rule: 'unknown-guard', severity: 'error', message: notDeclared(queue, name) }];
        }
        if (queueGuards.known.has(name))
            return [];
        const hint = suggestGuard(name, [...queueGuards.known]) ||
            ' Take it out of the selection, or declare it in the config.';
        return [
            { rule: 'unknown-guard', message: `${(0,words/* quote */.hD)(name)} is selected, but no patch has this guard.${hint}` },
        ];
    });
}
function brokenConstraints({ config }, guards, subject) {
    const selection = new Set(guards);
    return config.constraints
        .filter((constraint) => !(0,constraints/* satisfies */.ib)(selection, constraint))
        .map((constraint) => {
        const message = `${subject} (${(0,words/* describeSelection */.e9)(guards)}) breaks ${(0,constraints/* formatConstraint */.ty)(constraint)}. ${mendFor(constraint, selection)}`;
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

// EXTERNAL MODULE: ./build/gate/matrix.js + 1 modules
var matrix = __nccwpck_require__(1693);
// EXTERNAL MODULE: ./build/gate/plan.js
var gate_plan = __nccwpck_require__(1127);
// EXTERNAL MODULE: ./build/queue/queue-guards.js
var queue_guards = __nccwpck_require__(4518);
// EXTERNAL MODULE: ./build/gate/verify/fates.js
var fates = __nccwpck_require__(6593);
;// CONCATENATED MODULE: ./build/gate/evaluation.js












/** Without `tryPatches` the queue is only planned and checked, which needs none of the code that places hunks. */
function evaluateWith(queue, settings, files, tryPatches) {
    const queueGuards = new queue_guards/* QueueGuards */.k(queue.series, queue.config);
    const digester = new gate_plan/* Digester */.Y8(queue);
    const plannedEntries = (0,gate_plan/* planEntries */.W9)(queue.series, new Set(settings.guards), settings.destination);
    const planned = plannedEntries.pushed.map(({ index }) => queue.patches[index]);
    const plan = (0,gate_plan/* describePlan */.df)(queue, plannedEntries, settings.guards, settings.destination, digester);
    const named = checkNamed(queue, queueGuards);
    const { rows, unrated: matrixFindings } = (0,matrix/* chooseRows */.d)(queue, queueGuards, settings.matrix, named.valid);
    const include = rows.map(({ name, guards }) => {
        const picked = (0,config/* sourceUnder */.E)(queue.config.sources, guards);
        return {
            name,
            guards: guards.join(' '),
            ...digester.measure(new Set(guards)),
            ...(picked && { source: picked.folder }),
        };
    });
    const verified = tryPatches?.({ queue, queueGuards, settings, planned, rows, files });
    const inPlan = new Set(planned);
    const folder = (0,paths/* parentOf */.gN)(queue.path);
    const findings = [
        checkPlan(queue, plannedEntries, plan, settings),
        checkSelected(queue, queueGuards, settings),
        named.unrated,
        checkGuards(queue, queueGuards),
        settings.dialectStated ? [] : checkDialect(queue),
        checkPatches(queue, (patch) => queueGuards.reachOf(patch.entry) === 'parked' && !inPlan.has(patch)),
        verified?.findings ?? [],
        matrixFindings,
        checkOrphans(queue, files, /^(\.\.\/?)*$/.test(folder) || `${settings.source}/`.startsWith(`${folder}/`)),
    ].flat();
    return {
        queue,
        settings,
        plannedEntries,
        planned,
        plan,
        rows,
        matrix: { include },
        findings: (0,gate_findings/* finish */.O9)(queue.series.implied ? findings.map(withoutSeries) : findings, queue.config.rules),
        neverPushable: queue.series.entries
            .filter((entry) => queueGuards.reachOf(entry) === 'never')
            .map(({ name }) => name),
        fates: verified?.fates ?? (0,fates/* untriedFates */.r1)(queue),
        sources: verified?.sources,
        tried: verified?.wasTried ? (settings.verify === 'none' ? 'selection' : settings.verify) : undefined,
        proof: verified?.proof,
        tree: plannedEntries.refusal ? undefined : verified?.tree,
        sourceHasFindings: (verified?.findings.length ?? 0) > 0,
    };
}
/** A queue that is a pattern has no series in which to follow such advice. */
function withoutSeries(finding) {
    if (!finding.patch || !/\b(in|of) the series\b/.test(finding.message))
        return finding;
    const message = `${finding.message}\nThis queue is a pattern. To give a patch a line, make a series that holds the pattern, and name that as the queue.`;
    return { ...finding, message };
}
function checkPlan(queue, { refusal }, { digest }, { expectDigest }) {
    if (refusal) {
        const { message, entry } = refusal;
        return [{ rule: 'bad-destination', message, ...(entry && (0,gate_findings/* inSeries */.LO)(queue, entry, entry.name)) }];
    }
    if (expectDigest === undefined || expectDigest === digest)
        return [];
    const message = `The plan's digest is ${digest}, not the expected ${(0,words/* quote */.hD)(expectDigest)}. Give both jobs the same commit, guards, dialect and destination.`;
    return [{ rule: 'digest-mismatch', message }];
}


__webpack_exports__.S = evaluateWith;
/***/ }),

/***/ 7390:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(5505);
/* harmony import */ var _settings_rules_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3271);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9789);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(9278);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6883);
/* harmony import */ var _patch_lines_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6274);






/** The most further places that a finding lists. */
const MOST_RELATED = 100;
const LONGEST_EXCERPT = 500;
const linesOfPatch = new WeakMap();
function inSeries(queue, { line, column, length }, patch) {
    if (queue.series.implied) {
        const isFile = patch !== undefined && !patch.includes('*');
        return { patch, file: isFile ? (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .within */ .ux)((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .parentOf */ .gN)(queue.path), patch) : undefined };
    }
    const excerpt = (0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(queue.series.lines[line - 1] ?? '', LONGEST_EXCERPT);
    return { patch, file: queue.path, line, column, endColumn: column + length, excerpt };
}
function inPatch(patch, line) {
    const lines = (0,_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .remembered */ .HK)(linesOfPatch, patch, ({ text }) => new _patch_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .Lines */ .q(text));
    const text = (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .readable */ .HD)(lines.slice(line - 1, line).slice(0, LONGEST_EXCERPT)).trimEnd();
    const excerpt = text === '' || text.includes('\0') ? undefined : text;
    return {
        patch: patch.entry.name,
        file: patch.path,
        line,
        column: 1,
        endColumn: excerpt ? excerpt.length + 1 : undefined,
        excerpt,
    };
}
function withRelated(finding, related) {
    if (related.length === 0)
        return finding;
    const left = related.length - MOST_RELATED;
    const message = left > 0 ? `${finding.message}\nNot listed: ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(left, 'more place')}.` : finding.message;
    return { ...finding, message, related: related.slice(0, MOST_RELATED) };
}
/** Gives each finding its severity, drops those that are off, and puts the worst first. */
function finish(unrated, rules) {
    const findings = [];
    for (const { rule, severity: own, atMostWarning, ...rest } of unrated) {
        const severity = rules.get(rule) ?? own ?? _settings_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0[rule].severity;
        if (severity !== 'off') {
            findings.push({ rule, severity: atMostWarning && severity === 'error' ? 'warning' : severity, ...rest });
        }
    }
    return worstFirst(findings);
}
function worstFirst(findings) {
    return _settings_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .SEVERITIES */ .oC.flatMap((severity) => findings.filter((finding) => finding.severity === severity));
}


__webpack_exports__.LO = inSeries;
__webpack_exports__.O9 = finish;
__webpack_exports__.a_ = withRelated;
__webpack_exports__.md = worstFirst;
__webpack_exports__.sx = inPatch;
/***/ }),

/***/ 1693:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS

// EXTERNAL MODULE: ./build/errors.js
var errors = __nccwpck_require__(9473);
// EXTERNAL MODULE: ./build/guards/condition.js
var guards_condition = __nccwpck_require__(6558);
// EXTERNAL MODULE: ./build/guards/random.js
var guards_random = __nccwpck_require__(644);
;// CONCATENATED MODULE: ./build/guards/cover.js
// The rows of the covering matrix.


const MOST_ATTEMPTS = 40;
const VARIANTS_IN_ALL_ATTEMPTS = 20_000;
/** As few selections as can be found that show every variant of every target. Stops after `most + 1`. */
function coverVariants(space, targets, most) {
    const fewestPossible = targets.reduce((rows, { variants }) => Math.max(rows, variants.length), 1);
    const size = targets.reduce((sum, { variants }) => sum + variants.length, 1);
    const attempts = Math.min(MOST_ATTEMPTS, VARIANTS_IN_ALL_ATTEMPTS / size);
    let best = coverGreedily(space, targets, most, 0);
    for (let seed = 1; seed < attempts && best.length > fewestPossible; seed++) {
        const rows = coverGreedily(space, targets, most, seed);
        if (rows.length < best.length)
            best = rows;
    }
    return best;
}
function coverGreedily(space, targets, most, seed) {
    const random = (0,guards_random/* seededRandom */.I)(seed);
    let open = targets.map(({ conditions, variants }) => ({
        conditions,
        uncovered: new Map(variants.map((variant) => [(0,guards_condition/* outcomeOf */.sG)(conditions, variant), variant])),
        rank: 0,
    }));
    const rows = [];
    do {
        for (const remainder of open)
            remainder.rank = remainder.uncovered.size + random();
        const row = fullestRow(space, open.sort((a, b) => b.rank - a.rank));
        rows.push(row);
        for (const { conditions, uncovered } of open)
            uncovered.delete((0,guards_condition/* outcomeOf */.sG)(conditions, row));
        open = open.filter(({ uncovered }) => uncovered.size > 0);
    } while (open.length > 0 && rows.length <= most);
    return rows;
}
/** Takes one uncovered variant from each target in turn, wherever one still fits. */
function fullestRow(space, open) {
    let row = space.example() ?? new Set();
    let steps = 0;
    for (const { conditions, uncovered } of open) {
        for (const variant of uncovered.values()) {
            space.enter();
            const fits = conditions.every((condition) => space.assume(condition, (0,guards_condition/* holds */.v9)(condition, variant)));
            const unchanged = fits && conditions.every((condition) => (0,guards_condition/* holds */.v9)(condition, row) === (0,guards_condition/* holds */.v9)(condition, variant));
            const found = unchanged ? row : fits ? space.example() : undefined;
            if (found) {
                row = found;
                steps++;
                break;
            }
            space.leave();
        }
    }
    while (steps-- > 0)
        space.leave();
    return row;
}

// EXTERNAL MODULE: ./build/guards/variants.js
var variants = __nccwpck_require__(5993);
// EXTERNAL MODULE: ./build/text/words.js
var words = __nccwpck_require__(6883);
// EXTERNAL MODULE: ./build/gate/findings.js
var findings = __nccwpck_require__(7390);
// EXTERNAL MODULE: ./build/queue/file-groups.js
var file_groups = __nccwpck_require__(7157);
;// CONCATENATED MODULE: ./build/gate/matrix.js







const MOST_ROWS = 256;
/** A matrix too large to run is still listed up to here; `distinct` can have millions of rows. */
const MOST_LISTED = 1024;
const LONGEST_NAME = 60;
function chooseRows(queue, queueGuards, mode, named) {
    if (mode === 'named' && queue.config.selections.length === 0) {
        throw new errors/* QgateError */.bS('matrix is "named", but the config has no "selections". Add some, or use each, distinct or covering.');
    }
    const usesNames = mode === 'named' && named.length > 0;
    const rows = usesNames ? named : generateRows(queue, queueGuards, mode);
    const unrated = usesNames ? checkUnbuilt(queue, queueGuards, rows) : [];
    if (rows.length > MOST_ROWS) {
        const size = rows.length > MOST_LISTED && !usesNames ? `more than ${MOST_LISTED}` : rows.length;
        const mend = mode === 'covering'
            ? 'Add constraints, or name the selections in the config.'
            : 'Use "matrix: covering", which needs far fewer.';
        unrated.push({
            rule: 'matrix-too-large',
            message: `The ${mode} matrix has ${size} rows, and GitHub runs at most ${MOST_ROWS}. ${mend}`,
        });
    }
    return { rows, unrated };
}
function generateRows(queue, queueGuards, mode) {
    const { space } = queueGuards;
    const conditions = withSources(queue.config, queue.series.entries.map(({ condition }) => condition));
    if (mode === 'named' || mode === 'each')
        return nameRows(eachGuard(queueGuards, conditions));
    const selections = mode === 'distinct'
        ? (0,variants/* variantsOf */.I)(space, conditions, MOST_LISTED)
        : coverVariants(space, targetsOf(queue, queueGuards), MOST_LISTED);
    const byPlan = new Map(selections.map((selection) => [(0,guards_condition/* outcomeOf */.sG)(conditions, selection), selection]));
    const rows = [...byPlan.values()].map((selection) => {
        const outcomes = conditions.map((condition) => (0,guards_condition/* holds */.v9)(condition, selection));
        return space.minimize(selection, (smaller) => conditions.every((condition, at) => (0,guards_condition/* holds */.v9)(condition, smaller) === outcomes[at]));
    });
    return nameRows(rows.sort((a, b) => a.length - b.length || (0,words/* byText */.z4)(a.join(' '), b.join(' '))));
}
/** The same patches on another source are another build. */
function withSources({ sources }, conditions) {
    return (0,guards_condition/* openConditions */.nM)([...conditions, ...sources.map(({ guard }) => (0,guards_condition/* isSelected */.sp)(guard))]);
}
function eachGuard(queueGuards, conditions) {
    const byPlan = new Map();
    let unpushed = conditions;
    const add = (wanted) => {
        const example = wanted ? queueGuards.exampleFor(wanted) : queueGuards.space.example();
        if (!example || byPlan.size > MOST_LISTED)
            return;
        const guards = queueGuards.space.minimize(example, (smaller) => !wanted || (0,guards_condition/* holds */.v9)(wanted, smaller));
        const selection = new Set(guards);
        const plan = (0,guards_condition/* outcomeOf */.sG)(conditions, selection);
        if (!byPlan.has(plan))
            byPlan.set(plan, guards);
        unpushed = unpushed.filter((condition) => condition !== wanted && !(0,guards_condition/* holds */.v9)(condition, selection));
    };
    add(undefined);
    for (const guard of queueGuards.selectable)
        add((0,guards_condition/* isSelected */.sp)(guard));
    unpushed = unpushed.filter((condition) => queueGuards.exampleFor(condition));
    while (unpushed[0] && byPlan.size <= MOST_LISTED)
        add(mostAtOnce(queueGuards, unpushed));
    return [...byPlan.values()];
}
/** A condition that holds only where the first of these does, and as many others as fit beside it. */
function mostAtOnce({ space }, conditions) {
    let row = new Set();
    space.enter();
    for (const condition of conditions) {
        const example = space.exampleWhere(condition);
        if (example && space.assume(condition, true))
            row = example;
    }
    space.leave();
    const mentioned = new Set(conditions
        .filter((condition) => (0,guards_condition/* holds */.v9)(condition, row))
        .flatMap(({ tests }) => tests.map(({ guard }) => guard)));
    const tests = [...mentioned].map((guard) => ({ guard, selected: !row.has(guard), push: false }));
    return {
        key: `only ${tests.map(({ guard, selected }) => `${selected ? '-' : '+'}${guard}`).join(' ')}`,
        tests,
        otherwise: true,
    };
}
function targetsOf(queue, { space }) {
    // A patch that is empty or unread has no file, but belongs in some row all the same.
    const fileless = queue.patches
        .filter(({ isEmpty }) => isEmpty)
        .map(({ entry }) => (0,guards_condition/* openConditions */.nM)([entry.condition]));
    const sets = [...(0,file_groups/* groupFiles */.Z1)(queue.patches).map(({ conditions }) => conditions), ...fileless, []].map((conditions) => withSources(queue.config, conditions));
    const distinct = new Map(sets.filter((conditions) => conditions.length > 0).map((conditions) => [(0,file_groups/* keyOf */.TN)(conditions), conditions]));
    return [...distinct.values()].map((conditions) => ({
        conditions,
        variants: (0,variants/* variantsOf */.I)(space, conditions, MOST_LISTED),
    }));
}
function nameRows(rows) {
    const taken = new Set();
    return rows.map((guards) => {
        let stem = guards.join('+') || 'no-guards';
        for (let shown = Math.min(guards.length - 1, LONGEST_NAME / 2); stem.length > LONGEST_NAME && shown >= 1; shown--) {
            stem = `${guards.slice(0, shown).join('+')}+${guards.length - shown}-more`;
        }
        let name = stem;
        for (let number = 2; taken.has(name); number++)
            name = `${stem}-${number}`;
        taken.add(name);
        return { name, guards };
    });
}
function checkUnbuilt(queue, queueGuards, rows) {
    const selections = rows.map(({ guards }) => new Set(guards));
    return queue.series.entries
        .filter(({ condition }) => !selections.some((selection) => (0,guards_condition/* holds */.v9)(condition, selection)) && queueGuards.exampleFor(condition))
        .map((entry) => ({
        rule: 'unbuilt-patch',
        message: `No named selection pushes ${(0,words/* quote */.hD)(entry.name)}, so no job builds it. Add a selection that does, or park its guard.`,
        ...(0,findings/* inSeries */.LO)(queue, entry, entry.name),
    }));
}


__webpack_exports__.w = MOST_ROWS;
__webpack_exports__.d = chooseRows;
/***/ }),

/***/ 1127:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5217);
/* harmony import */ var _guards_condition_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6558);
/* harmony import */ var _series_series_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8103);
/* harmony import */ var _text_nearest_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2788);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(6883);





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

/***/ 2572:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9473);
/* harmony import */ var _report_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(482);
/* harmony import */ var _verdict_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9231);
// The verdicts of a run's queues, taken together.



/** What the outputs of a single plan describe when a run has none. */
function emptyReport() {
    return (0,_verdict_js__WEBPACK_IMPORTED_MODULE_1__/* .refusalOf */ .Of)(new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS('')).report;
}
function resultOf({ verdicts }) {
    return verdicts.every(({ report }) => report.result === 'pass') ? 'pass' : 'fail';
}
function reportsOf({ verdicts }) {
    return verdicts.map(({ report }) => report);
}
function reportOf(outcome) {
    const queues = reportsOf(outcome);
    return outcome.many ? { version: 1, result: resultOf(outcome), queues } : queues[0];
}
function isProven({ proof }) {
    return proof?.proven ?? false;
}
function couldNotRun({ findings }) {
    return findings.some(({ rule }) => rule === 'bad-input');
}
/** The rows of all queues, and those of them that differ from the base's. A queue that could not be read has none. */
function matricesOf(outcome) {
    const reports = reportsOf(outcome).filter((report) => !couldNotRun(report));
    return {
        all: { include: reports.flatMap(({ matrix }) => matrix.include) },
        changed: { include: reports.flatMap((report) => (0,_report_js__WEBPACK_IMPORTED_MODULE_2__/* .changedMatrix */ .yZ)(report).include) },
    };
}
/** The verdict as one of many, whose rows say which queue they belong to. */
function amongOthers(verdict) {
    const { report } = verdict;
    const include = report.matrix.include.map((row) => ({ ...row, queue: report.plan.queue }));
    return { ...verdict, report: { ...report, matrix: { include } } };
}
/** The verdict of one of many queues that could not be run. */
function refusalOfQueue(queue, error) {
    const verdict = (0,_verdict_js__WEBPACK_IMPORTED_MODULE_1__/* .refusalOf */ .Of)(error);
    const { report } = verdict;
    return { ...verdict, report: { ...report, plan: { ...report.plan, queue }, matrix: { include: [] } } };
}
/** The outcome of a run that could not start. */
function refusedOutcome(error, many) {
    return { many, verdicts: [(0,_verdict_js__WEBPACK_IMPORTED_MODULE_1__/* .refusalOf */ .Of)(error)], fixPatch: new Uint8Array() };
}


__webpack_exports__.Bg = resultOf;
__webpack_exports__.EI = reportOf;
__webpack_exports__.L$ = refusalOfQueue;
__webpack_exports__.Mn = couldNotRun;
__webpack_exports__._O = emptyReport;
__webpack_exports__.jV = refusedOutcome;
__webpack_exports__.kF = amongOthers;
__webpack_exports__.nn = isProven;
__webpack_exports__.tu = reportsOf;
__webpack_exports__.yU = matricesOf;
/***/ }),

/***/ 482:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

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

/***/ 9231:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(5505);
/* harmony import */ var _guards_condition_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6558);
/* harmony import */ var _guards_guard_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4614);
/* harmony import */ var _settings_rules_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3271);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7390);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(1127);






/** The one place that decides between pass and fail. */
function passes(findings, failOn) {
    return findings.every(({ rule, severity }) => {
        if (_settings_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .RULES */ .y0[rule].fatal)
            return false;
        return failOn === 'never' || severity === 'notice' || (severity === 'warning' && failOn === 'error');
    });
}
function verdictOf(evaluation, findings, extras) {
    const { plan, matrix, neverPushable, fates, sources, tried, proof, settings } = evaluation;
    const result = passes(findings, settings.failOn) ? 'pass' : 'fail';
    const report = {
        version: 1,
        result,
        plan,
        matrix,
        findings: (0,_findings_js__WEBPACK_IMPORTED_MODULE_3__/* .worstFirst */ .md)(findings),
        neverPushable,
        fates,
        sources,
        tried,
        proof,
        ...extras,
    };
    return { report, listing: listingOf(evaluation) };
}
function listingOf({ queue, plannedEntries, rows }) {
    const selections = rows.map(({ guards }) => new Set(guards));
    const reasons = new Map(plannedEntries.skipped.map(({ entry, reason }) => [entry, reason]));
    const considered = plannedEntries.pushed.length + plannedEntries.skipped.length;
    const beyond = plannedEntries.refusal ? 'the destination is refused' : 'after the destination';
    const byCondition = new Map();
    return queue.series.entries.map((entry) => {
        const { guards, rows } = (0,_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .remembered */ .HK)(byCondition, entry.condition.key, () => {
            const inRows = selections.map((selection) => (0,_guards_condition_js__WEBPACK_IMPORTED_MODULE_0__/* .holds */ .v9)(entry.condition, selection));
            return {
                guards: entry.guards.length > 0 ? (0,_guards_guard_js__WEBPACK_IMPORTED_MODULE_1__/* .formatGuards */ .ii)(entry.guards) : '',
                rows: inRows.includes(false) ? inRows : undefined,
            };
        });
        return { name: entry.name, guards, reason: entry.index < considered ? reasons.get(entry) : beyond, rows };
    });
}
/** The verdict of a run that could not start: an empty plan, so that later steps have outputs to read. */
function refusalOf({ message, place }) {
    const digest = (0,_plan_js__WEBPACK_IMPORTED_MODULE_4__/* .digestOf */ .ol)('');
    const plan = {
        version: 1,
        queue: '',
        dialect: 'git-mq',
        guards: [],
        destination: null,
        digest,
        patches: [],
        skipped: [],
    };
    const matrix = { include: [{ name: 'no-guards', guards: '', digest, count: 0 }] };
    const findings = [{ rule: 'bad-input', severity: 'error', message, ...place }];
    return {
        report: { version: 1, result: 'fail', plan, matrix, findings, neverPushable: [], fates: [] },
        listing: [],
    };
}


__webpack_exports__.Of = refusalOf;
__webpack_exports__.Vj = verdictOf;
__webpack_exports__.WE = passes;
/***/ }),

/***/ 6593:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony import */ var _queue_queue_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9255);
/* harmony import */ var _report_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(482);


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

/***/ 1355:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9473);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(75);


/** The contents of files by their ids, as byte strings. Each is read once. */
class Blobs {
    repository;
    contents = new Map();
    constructor(repository) {
        this.repository = repository;
    }
    /** Reads many with one git process. */
    load(wanted) {
        const ids = [...new Set(wanted)].filter((id) => !this.contents.has(id));
        if (ids.length === 0)
            return;
        this.fetchMissing(ids);
        const output = this.repository.git.bytes(['cat-file', '--batch', '--buffer'], (0,_git_js__WEBPACK_IMPORTED_MODULE_1__/* .asLines */ .Ih)(ids));
        let at = 0;
        for (const id of ids) {
            const start = output.indexOf(10, at) + 1;
            const size = Number(output.toString('latin1', at, start).split(' ')[2]);
            if (Number.isNaN(size)) {
                throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS(`The object ${id} is not in the repository. Fetch it whole, without a filter.`);
            }
            this.contents.set(id, output.toString('latin1', start, start + size));
            at = start + size + 1;
        }
    }
    content(id) {
        if (!this.contents.has(id))
            this.load([id]);
        return this.contents.get(id);
    }
    /** In a partial clone, git would make one fetch for each. */
    fetchMissing(ids) {
        const { git, promisor } = this.repository;
        if (promisor === undefined)
            return;
        const listing = ['rev-list', '--objects', '--no-object-names', '--missing=allow-any', '--ignore-missing'];
        const present = new Set(git.text([...listing, '--stdin'], (0,_git_js__WEBPACK_IMPORTED_MODULE_1__/* .asLines */ .Ih)(ids)).split('\n'));
        const missing = ids.filter((id) => !present.has(id));
        if (missing.length > 0)
            git.fetchBlobs(promisor, missing);
    }
}


__webpack_exports__.B = Blobs;
/***/ }),

/***/ 8268:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./build/collections.js
var collections = __nccwpck_require__(5505);
// EXTERNAL MODULE: ./build/limits.js
var limits = __nccwpck_require__(7598);
// EXTERNAL MODULE: ./build/patch/patch.js
var patch = __nccwpck_require__(4119);
// EXTERNAL MODULE: ./build/text/encoding.js
var encoding = __nccwpck_require__(9789);
// EXTERNAL MODULE: ./build/text/paths.js
var paths = __nccwpck_require__(9278);
// EXTERNAL MODULE: ./build/workspace/byte-files.js
var byte_files = __nccwpck_require__(3664);
// EXTERNAL MODULE: ./build/workspace/paths.js
var workspace_paths = __nccwpck_require__(5902);
;// CONCATENATED MODULE: ./build/workspace/disk-files.js







/** Reads a queue from disk, and nothing that a link in it points to outside the workspace. */
class DiskFiles {
    root;
    allowed;
    folders = new Map();
    /** Most files lie in the folder of the one before, and taking thousands of paths apart adds up. */
    last;
    constructor({ root, seriesPath, given }) {
        this.root = root;
        // What the user names outside the workspace is theirs to name.
        const named = [seriesPath, given.config ?? seriesPath].map((path) => (0,external_node_path_.dirname)((0,external_node_path_.resolve)(root, path)));
        this.allowed = [
            root,
            ...named.filter((folder) => !(0,workspace_paths/* contains */.gR)(root, folder)).map((folder) => (0,workspace_paths/* realPathOf */.dN)(folder) ?? folder),
        ];
    }
    list(path) {
        const folder = this.folder(path);
        return folder === 'outside' ? folder : folder.listing;
    }
    read(path, limit) {
        const listed = this.inLastFolder(path) ?? this.inItsFolder(path);
        if (listed !== undefined)
            return this.readFile(listed, limit);
        const real = this.realPath(path);
        if (real === undefined)
            return 'missing';
        if (!this.isAllowed(real))
            return 'outside';
        return (0,workspace_paths/* statOf */._N)(real)?.isFile() ? this.readFile(real, limit) : 'missing';
    }
    /** The real path of a plain file whose folder has been listed. */
    inItsFolder(path) {
        const parent = (0,paths/* parentOf */.gN)(path);
        const folder = this.folders.get(parent);
        this.last = typeof folder === 'object' ? { prefix: parent && `${parent}/`, ...folder } : undefined;
        return this.inLastFolder(path);
    }
    inLastFolder(path) {
        const { last } = this;
        if (!last || !path.startsWith(last.prefix))
            return undefined;
        const name = path.slice(last.prefix.length);
        return last.listing.get(name) === 'file' ? last.real + external_node_path_.sep + name : undefined;
    }
    folder(path) {
        return this.folders.get(path) ?? (0,collections/* remembered */.HK)(this.folders, path, () => this.open(path));
    }
    open(path) {
        const real = this.realPath(path);
        const listing = new Map();
        if (real === undefined)
            return { real: '', listing };
        if (!this.isAllowed(real))
            return 'outside';
        for (const entry of (0,workspace_paths/* ifPresent */.xo)(() => (0,external_node_fs_.readdirSync)(real, { withFileTypes: true })) ?? []) {
            listing.set(entry.name, entry.isFile() ? 'file' : entry.isDirectory() ? 'folder' : 'link');
        }
        return { real, listing };
    }
    realPath(path) {
        return (0,workspace_paths/* realPathOf */.dN)((0,external_node_path_.resolve)(this.root, path));
    }
    isAllowed(real) {
        return this.allowed.some((folder) => (0,workspace_paths/* holdsSafely */.tX)(folder, real));
    }
    readFile(path, limit) {
        return (0,byte_files/* borrowBytes */.p)(path, limits/* LIMITS */.b[limit].most) ?? 'too-large';
    }
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __nccwpck_require__(5217);
// EXTERNAL MODULE: ./build/workspace/work-tree.js
var work_tree = __nccwpck_require__(4042);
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
    const length = Buffer.byteLength((0,workspace_paths/* relativePath */.iZ)(workTree.top, path));
    const blob = Buffer.concat([Buffer.from(`blob ${content.length}\0`), content]);
    const ids = ['sha1', 'sha256'].map((algorithm) => Buffer.from((0,external_node_crypto_.hash)(algorithm, blob), 'hex'));
    return ((0,workspace_paths/* ifPresent */.xo)(() => (0,external_node_fs_.readdirSync)(workTree.gitDir)) ?? [])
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
var snapshot = __nccwpck_require__(8775);
// EXTERNAL MODULE: ./build/git/sparse.js
var sparse = __nccwpck_require__(1307);
;// CONCATENATED MODULE: ./build/git/checkout-files.js











/** Reads a queue as a whole checkout has it, where this one is sparse or has its links as plain files. */
class CheckoutFiles extends DiskFiles {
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
        return this.follow((0,external_node_path_.resolve)(this.root, path), { linksLeft: workspace_paths/* MOST_LINKS */.Yb });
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
        const stat = (0,workspace_paths/* ownStatOf */.eE)(path);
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


__webpack_exports__.C = CheckoutFiles;
/***/ }),

/***/ 75:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony import */ var node_module__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8995);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9473);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6883);
/* harmony import */ var _job_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(9092);





// A hook or an alias sets these for its own repository, and the source may lie in another.
const OF_THE_CALLER = /^GIT_(DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|\w+_PATHSPECS)$/;
// The second is for releases of git that do not know the first.
const OFFLINE = { GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: 'none' };
const GIVE_UP_WHEN_STALLED = [
    ['http.lowSpeedLimit', '1'],
    ['http.lowSpeedTime', '60'],
];
/** It gets objects, and moves no ref. */
const FETCH = [
    'fetch',
    '--quiet',
    '--no-tags',
    '--no-recurse-submodules',
    '--no-auto-gc',
    '--no-write-fetch-head',
];
// A kill of qgate's group then lets git finish its step, and leaves no lock or half a file behind.
const OWN_PROCESS_GROUP = { detached: process.platform !== 'win32' };
/** Runs git at the top of a work tree. Names from a queue reach it on standard input only, so none can be an option. */
class Git {
    workTree;
    needsToken;
    always;
    /** In a partial clone any step may fetch. With `needsToken`, it does so with the job's. */
    constructor(workTree, needsToken, always = {}) {
        this.workTree = workTree;
        this.needsToken = needsToken;
        this.always = always;
    }
    /** The same, but staging into another index file. */
    withIndex(file) {
        return new Git(this.workTree, this.needsToken, { GIT_INDEX_FILE: file });
    }
    bytes(args, input) {
        return this.output(args, input, this.needsToken ? online((0,_job_js__WEBPACK_IMPORTED_MODULE_4__/* .credentials */ .z3)()) : {});
    }
    text(args, input) {
        return this.bytes(args, input).toString().replace(/\n$/, '');
    }
    /** The fields of output that was asked for with `-z`. */
    fields(args, input) {
        return this.bytes(args, input).toString().split('\0').slice(0, -1);
    }
    /** Undefined if git says no. It fetches nothing. */
    attempt(args) {
        const { ok, stdout } = this.spawn(args, undefined, OFFLINE);
        return ok ? stdout.toString().replace(/\n$/, '') : undefined;
    }
    fetch(args) {
        this.output([...FETCH, ...args], undefined, online((0,_job_js__WEBPACK_IMPORTED_MODULE_4__/* .credentials */ .z3)()));
    }
    /** As a partial clone would by itself, but many at once. */
    fetchBlobs(remote, ids) {
        // A server takes the files of any commit that it is told of for present.
        const settings = [
            ['fetch.negotiationAlgorithm', 'noop'],
            ...(this.needsToken ? (0,_job_js__WEBPACK_IMPORTED_MODULE_4__/* .credentials */ .z3)() : []),
        ];
        this.output([...FETCH, '--filter=blob:none', '--stdin', remote], asLines(ids), online(settings));
    }
    /** The ids of those of the refs that the remote has. */
    remoteRefs(remote, refs) {
        const rows = this.output(['ls-remote', remote, ...refs], undefined, online((0,_job_js__WEBPACK_IMPORTED_MODULE_4__/* .credentials */ .z3)())).toString();
        return new Map([...rows.matchAll(/^(\w+)\t(.*)$/gm)].map(([, id, ref]) => [ref, id]));
    }
    output(args, input, env) {
        const { ok, stdout, stderr } = this.spawn(args, input, env);
        if (ok)
            return stdout;
        const said = (0,_job_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutToken */ ._Q)(stderr)
            .trim()
            .replace(/\s*\n\s*/g, ' ')
            .replace(/\/\/[^/\s]*@/g, '//');
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .QgateError */ .bS(`git ${args[0]} failed: ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .printable */ .g$)((0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .shorten */ .ml)(said, 1000))}`);
    }
    spawn(args, input, env) {
        // Most runs need no git, and would wait for this module.
        const { spawnSync } = (0,node_module__WEBPACK_IMPORTED_MODULE_0__.createRequire)(process.execPath)('node:child_process');
        const { top, gitDir } = this.workTree;
        // git checks the owner only of a repository that it had to find. Many releases ignore "-c safe.directory".
        const trusted = (0,_job_js__WEBPACK_IMPORTED_MODULE_4__/* .isJobsOwn */ .fW)(top) ? { GIT_DIR: gitDir, GIT_WORK_TREE: top } : {};
        const { error, status, stdout, stderr } = spawnSync('git', ['-C', top, ...args], {
            // Windows looks for a program in the current folder first, and that may be a stranger's checkout.
            cwd: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(process.execPath),
            env: { ...environment(), ...trusted, ...this.always, ...env },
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
function environment() {
    return {
        ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !OF_THE_CALLER.test(name))),
        GIT_TERMINAL_PROMPT: '0',
        GIT_OPTIONAL_LOCKS: '0',
        // Otherwise glibc hands memory back to the kernel after every object, and asks for it again.
        MALLOC_TOP_PAD_: '16000000',
    };
}
/** Through the environment, the token is in no command line and no file. */
function online(settings) {
    const env = {};
    let count = Number(process.env.GIT_CONFIG_COUNT ?? 0);
    for (const [key, value] of [...GIVE_UP_WHEN_STALLED, ...settings]) {
        env[`GIT_CONFIG_KEY_${count}`] = key;
        env[`GIT_CONFIG_VALUE_${count}`] = value;
        env.GIT_CONFIG_COUNT = String(++count);
    }
    return env;
}
function nulSeparated(items) {
    return [...items].map((item) => `${item}\0`).join('');
}
function asLines(ids) {
    return ids.map((id) => `${id}\n`).join('');
}


__webpack_exports__.$Y = nulSeparated;
__webpack_exports__.Ih = asLines;
__webpack_exports__.TU = Git;
/***/ }),

/***/ 9092:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony import */ var _workspace_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5902);
// What the action lets git do on behalf of its job. The commands and the library grant nothing.

let job;
function actFor({ workspace, server, token }) {
    job = { workspace: (0,_workspace_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .realPathOf */ .dN)(workspace) ?? workspace, server: server.replace(/\/$/, ''), token };
}
/** In a container, the job runs as another user than the one who owns its workspace. */
function isJobsOwn(folder) {
    return job !== undefined && (0,_workspace_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .contains */ .gR)(job.workspace, folder);
}
/** The git settings that sign a fetch. */
function credentials() {
    if (!job?.token)
        return [];
    const key = `http.${job.server}/.extraheader`;
    // The empty header drops the one that actions/checkout may have left, since GitHub refuses two.
    return [
        [key, ''],
        [key, `Authorization: Basic ${basic(job.token)}`],
    ];
}
function withoutToken(text) {
    return job?.token ? text.replaceAll(job.token, '***').replaceAll(basic(job.token), '***') : text;
}
function basic(token) {
    return Buffer.from(`x-access-token:${token}`).toString('base64');
}


__webpack_exports__._Q = withoutToken;
__webpack_exports__.fW = isJobsOwn;
__webpack_exports__.mf = actFor;
__webpack_exports__.z3 = credentials;
/***/ }),

/***/ 5799:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony import */ var _workspace_work_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4042);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(75);


/** The repository that the folder lies in. */
function findRepository(folder) {
    const workTree = (0,_workspace_work_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .findWorkTree */ .vE)(folder);
    return workTree && openRepository(workTree);
}
function openRepository(workTree) {
    const git = new _git_js__WEBPACK_IMPORTED_MODULE_1__/* .Git */ .TU(workTree, false);
    const algorithm = git.text(['rev-parse', '--show-object-format']);
    // A look at the text spares a whole clone a git process.
    const mayBePartial = /promisor|partialclone/i.test((0,_workspace_work_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .configTextOf */ .vL)(workTree));
    const settings = (mayBePartial && git.attempt(['config', '--get-regexp', '(promisor|partialclone|extraheader)$'])) || '';
    const [, remote, named] = /^remote\.(.*)\.promisor true$|^extensions\.partialclone (.*)$/m.exec(settings) ?? [];
    const promisor = remote ?? named;
    // A checkout of another repository may have kept a token that reaches further than the job's.
    const needsToken = promisor !== undefined && !/^http\.\S*extraheader authorization:/im.test(settings);
    return { ...workTree, git: new _git_js__WEBPACK_IMPORTED_MODULE_1__/* .Git */ .TU(workTree, needsToken), algorithm, promisor };
}
/** Undefined if the repository lacks it. A partial clone would fetch it with all of its history, so it may not. */
function commitOf({ git }, revision) {
    return git.attempt(['rev-parse', '--quiet', '--verify', '--end-of-options', `${revision}^{commit}`]);
}
/** As the commit itself records them, which a shallow clone does not hide. */
function parentsOf({ git }, commit) {
    const [header = ''] = git.text(['cat-file', 'commit', commit]).split('\n\n', 1);
    return [...header.matchAll(/^parent ([0-9a-f]+)$/gm)].map((match) => match[1]);
}
/** The tracked files that have uncommitted changes. */
function editedPaths({ git }) {
    const flags = ['--porcelain', '-z', '--untracked-files=no', '--no-renames', '--ignore-submodules=all'];
    return git.fields(['status', ...flags]).map((row) => row.slice(3));
}


__webpack_exports__.D3 = commitOf;
__webpack_exports__.W1 = findRepository;
__webpack_exports__.e0 = editedPaths;
__webpack_exports__.fY = parentsOf;
__webpack_exports__.h_ = openRepository;
/***/ }),

/***/ 8775:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* unused harmony export GITLINK */
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(5505);
/* harmony import */ var _queue_queue_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9255);
/* harmony import */ var _patch_patch_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(4119);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9789);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(9278);
/* harmony import */ var _blobs_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1355);






const FOLDER = 0o040000;
const GITLINK = 0o160000;
function kindOf(mode) {
    return mode === FOLDER || mode === GITLINK ? 'folder' : mode === _patch_patch_js__WEBPACK_IMPORTED_MODULE_3__/* .LINK */ .ps ? 'link' : 'file';
}
/** Whether it is a file or a link. */
function holdsContent(entry) {
    return entry !== undefined && kindOf(entry.mode) !== 'folder';
}
function sourceEntryOf(entry, read) {
    if (!entry)
        return undefined;
    const { mode } = entry;
    if (mode === FOLDER || mode === GITLINK)
        return mode === FOLDER ? 'folder' : 'submodule';
    return { content: read(), mode: mode === _patch_patch_js__WEBPACK_IMPORTED_MODULE_3__/* .LINK */ .ps || mode === _patch_patch_js__WEBPACK_IMPORTED_MODULE_3__/* .EXECUTABLE */ .tU ? mode : _patch_patch_js__WEBPACK_IMPORTED_MODULE_3__/* .REGULAR */ .N9 };
}
/** A path as git has it: UTF-8, in a byte string. */
function pathBytes(path) {
    return (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .isAscii */ .ER)(path) ? path : Buffer.from(path).toString('latin1');
}
/** The files of one commit. Paths start at the top of the repository. */
class Snapshot {
    repository;
    commit;
    /** By folder and name, both as bytes, so that names in any encoding survive. */
    folders = new Map();
    blobs;
    constructor(repository, commit) {
        this.repository = repository;
        this.commit = commit;
        this.blobs = new _blobs_js__WEBPACK_IMPORTED_MODULE_2__/* .Blobs */ .B(repository);
        for (const row of repository.git
            .bytes(['ls-tree', '-r', '-t', '-z', commit])
            .toString('latin1')
            .split('\0')) {
            const tab = row.indexOf('\t');
            if (tab < 0)
                continue;
            const path = row.slice(tab + 1);
            const entry = { mode: parseInt(row.slice(0, 6), 8), id: row.slice(row.indexOf(' ', 7) + 1, tab) };
            (0,_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .remembered */ .HK)(this.folders, (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .parentOf */ .gN)(path), () => new Map()).set((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .baseNameOf */ .mv)(path), entry);
        }
    }
    entry(path) {
        if (path === '')
            return { mode: FOLDER, id: '' };
        const bytes = pathBytes(path);
        return this.folders.get((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .parentOf */ .gN)(bytes))?.get((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .baseNameOf */ .mv)(bytes));
    }
    list(folder) {
        return [...(this.folders.get(pathBytes(folder)) ?? [])].map(([name, entry]) => [(0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .readable */ .HD)(name), entry]);
    }
    /** Reads many files with one git process. */
    load(paths) {
        const entries = [...paths].map((path) => this.entry(path));
        this.blobs.load(entries.filter(holdsContent).map(({ id }) => id));
    }
    /** The path must be that of a file or link. */
    content(path) {
        return this.blobs.content(this.entry(path).id);
    }
}
/** The folder `prefix` of a commit, as the source that patches apply to. Their files are read in one batch. */
class CommitSource {
    snapshot;
    prefix;
    submoduleAdvice = 'A path inside it cannot be committed here. Set "source" to the submodule, or use "apply: files".';
    constructor(snapshot, prefix, patches) {
        this.snapshot = snapshot;
        this.prefix = prefix;
        snapshot.load((0,_queue_queue_js__WEBPACK_IMPORTED_MODULE_0__/* .pathsOf */ .wG)(patches).map((path) => (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .within */ .ux)(prefix, path)));
    }
    entry(path) {
        const full = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .within */ .ux)(this.prefix, path);
        return sourceEntryOf(this.snapshot.entry(full), () => this.snapshot.content(full));
    }
    list(folder) {
        return this.snapshot.list((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .within */ .ux)(this.prefix, folder)).map(([name]) => name);
    }
}


__webpack_exports__.Fm = Snapshot;
__webpack_exports__.I = kindOf;
__webpack_exports__.L7 = FOLDER;
__webpack_exports__.Lb = CommitSource;
__webpack_exports__.Ll = sourceEntryOf;
__webpack_exports__.X5 = pathBytes;
__webpack_exports__.cO = holdsContent;
/***/ }),

/***/ 1307:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(5505);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(9278);
/* harmony import */ var _workspace_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5902);
/* harmony import */ var _workspace_work_tree_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4042);
/* harmony import */ var _blobs_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1355);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(5799);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(8775);
// What a sparse checkout leaves out: files that git tracks, but that are not on disk.








const NOTHING = new Map();
/** The entries of one index that are marked as left out, with the folders that lead to them. */
class SparseIndex {
    workTree;
    stamp;
    blobs;
    folders = new Map();
    constructor(workTree, stamp) {
        this.workTree = workTree;
        this.stamp = stamp;
        const repository = (0,_repository_js__WEBPACK_IMPORTED_MODULE_4__/* .openRepository */ .h_)(workTree);
        this.blobs = new _blobs_js__WEBPACK_IMPORTED_MODULE_3__/* .Blobs */ .B(repository);
        for (const row of repository.git.fields(['ls-files', '-z', '-t', '--stage'])) {
            const [, mode, id, path] = /^S (\d+) (\w+) \d\t(.*)/s.exec(row) ?? [];
            if (path)
                this.add(path, { mode: parseInt(mode, 8), id: id });
        }
    }
    list(folder) {
        return this.folders.get((0,_workspace_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .relativePath */ .iZ)(this.workTree.top, folder)) ?? NOTHING;
    }
    add(path, entry) {
        const folder = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .parentOf */ .gN)(path);
        if (folder !== '' && !this.folders.has(folder))
            this.add(folder, { mode: _snapshot_js__WEBPACK_IMPORTED_MODULE_5__/* .FOLDER */ .L7, id: '' });
        (0,_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .remembered */ .HK)(this.folders, folder, () => new Map()).set((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .baseNameOf */ .mv)(path), entry);
    }
}
/** By git folder. Many queues share one checkout, and a library's caller may change it between runs. */
const indexes = new Map();
function sparseIndexOf(workTree) {
    const { gitDir } = workTree;
    const stat = (0,_workspace_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .statOf */ ._N)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(gitDir, 'info', 'sparse-checkout')) && (0,_workspace_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .statOf */ ._N)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(gitDir, 'index'));
    if (!stat)
        return undefined;
    const stamp = `${stat.ino} ${stat.size} ${stat.mtimeMs}`;
    if (indexes.get(gitDir)?.stamp !== stamp)
        indexes.set(gitDir, new SparseIndex(workTree, stamp));
    return indexes.get(gitDir);
}
/** Paths are absolute and lead through no link. git runs only for one that lies in a sparse checkout. */
class LeftOut {
    byFolder = new Map();
    isSparse(folder) {
        return this.indexFor(folder) !== undefined;
    }
    list(folder) {
        return this.indexFor(folder)?.list(folder) ?? NOTHING;
    }
    entry(path) {
        const entry = this.list((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(path)).get((0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path));
        return entry && !(0,_workspace_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .ownStatOf */ .eE)(path) ? entry : undefined;
    }
    /** Reads those of the paths that are left out in one batch. */
    load(paths) {
        const ids = new Map();
        for (const path of paths) {
            const entry = this.entry(path);
            if ((0,_snapshot_js__WEBPACK_IMPORTED_MODULE_5__/* .holdsContent */ .cO)(entry))
                (0,_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .addTo */ .DN)(ids, this.indexFor((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(path)), entry.id);
        }
        for (const [{ blobs }, batch] of ids)
            blobs.load(batch);
    }
    /** The path must be that of a file or link that is left out. */
    content(path) {
        return this.indexFor((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(path)).blobs.content(this.entry(path).id);
    }
    indexFor(folder) {
        return (0,_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .remembered */ .HK)(this.byFolder, folder, () => {
            const workTree = (0,_workspace_work_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .workTreeAt */ .Xb)(folder);
            if (workTree)
                return sparseIndexOf(workTree);
            return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(folder) === folder ? undefined : this.indexFor((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(folder));
        });
    }
}


__webpack_exports__.Q = LeftOut;
/***/ }),

/***/ 6558:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony import */ var _guard_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4614);

const ALWAYS = { key: '', tests: [], otherwise: true };
function conditionOf(guards, dialect) {
    if (guards.length === 0)
        return ALWAYS;
    const key = guards.map(_guard_js__WEBPACK_IMPORTED_MODULE_0__/* .formatGuard */ .RP).join(' ');
    if (dialect === 'suse')
        return lastMatchDecides(guards, key);
    const tests = [];
    for (const { sign, name } of guards) {
        if (sign === '-')
            tests.push({ guard: name, selected: true, push: false });
    }
    const negatives = tests.length;
    const anyWillDo = dialect === 'mercurial';
    for (const { sign, name } of guards) {
        if (sign === '+')
            tests.push({ guard: name, selected: anyWillDo, push: anyWillDo });
    }
    return { key, tests, otherwise: !anyWillDo || tests.length === negatives };
}
function lastMatchDecides(guards, key) {
    const tests = [];
    for (const { sign, name, inverted } of guards.toReversed()) {
        if (name === '' && !inverted)
            return { key, tests, otherwise: sign === '+' };
        tests.push({ guard: name, selected: !inverted, push: sign === '+' });
    }
    return { key, tests, otherwise: guards[0]?.sign === '-' };
}
function holds({ tests, otherwise }, selection) {
    for (let at = 0; at < tests.length; at++) {
        const test = tests[at];
        if (selection.has(test.guard) === test.selected)
            return test.push;
    }
    return otherwise;
}
/** Why a condition that does not hold keeps its patch out. */
function skipReason({ tests, otherwise }, selection, dialect) {
    const matching = tests.filter((test) => selection.has(test.guard) === test.selected);
    const [first] = matching;
    if (first?.selected)
        return `blocked by -${first.guard}`;
    if (first && dialect === 'suse')
        return `blocked by -!${first.guard}`;
    const wanted = first || otherwise ? matching : tests.filter((test) => test.push);
    const signed = [...new Set(wanted.map((test) => `+${test.push && !test.selected ? '!' : ''}${test.guard}`))];
    if (signed.length === 0)
        return 'parked with a bare -';
    return `needs ${!first && signed.length > 1 ? 'one of ' : ''}${signed.join(' ')}`;
}
function guardsIn(conditions) {
    const names = new Set();
    for (const { tests } of conditions)
        for (const { guard } of tests)
            names.add(guard);
    return [...names].sort();
}
/** The conditions that depend on some guard, each once, in their first order. */
function openConditions(conditions) {
    const byKey = new Map();
    for (const condition of conditions)
        if (condition.tests.length > 0)
            byKey.set(condition.key, condition);
    return [...byKey.values()];
}
/** Which of the conditions hold, as text that two selections can be compared by. */
function outcomeOf(conditions, selection) {
    return conditions.map((condition) => (holds(condition, selection) ? '1' : '0')).join('');
}
function isSelected(guard) {
    return conditionOf([{ sign: '+', name: guard }], 'git-mq');
}


__webpack_exports__.K4 = guardsIn;
__webpack_exports__.YG = skipReason;
__webpack_exports__.nM = openConditions;
__webpack_exports__.qI = ALWAYS;
__webpack_exports__.rI = conditionOf;
__webpack_exports__.sG = outcomeOf;
__webpack_exports__.sp = isSelected;
__webpack_exports__.v9 = holds;
/***/ }),

/***/ 3171:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony import */ var _guard_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4614);

function satisfies(selection, constraint) {
    let selected = 0;
    for (const guard of constraint.guards)
        if (selection.has(guard))
            selected++;
    const hasAll = selected === constraint.guards.length;
    switch (constraint.kind) {
        case 'requires':
            return hasAll || !selection.has(constraint.guard);
        case 'forbid':
            return !hasAll || constraint.without.some((guard) => selection.has(guard));
        case 'exactly-one':
            return selected === 1;
        case 'at-most-one':
            return selected <= 1;
    }
}
function guardsOfConstraint(constraint) {
    if (constraint.kind === 'forbid')
        return [...constraint.guards, ...constraint.without];
    return constraint.kind === 'requires' ? [constraint.guard, ...constraint.guards] : constraint.guards;
}
function signedGuardsOf({ guards, without }) {
    return [
        ...guards.map((name) => ({ sign: '+', name })),
        ...without.map((name) => ({ sign: '-', name })),
    ];
}
/** An entry of `forbid`, like `+a -b`. */
function formatForbidden(entry) {
    return signedGuardsOf(entry).map(_guard_js__WEBPACK_IMPORTED_MODULE_0__/* .formatGuard */ .RP).join(' ');
}
/** The constraint as the config spells it. */
function formatConstraint(constraint) {
    if (constraint.kind === 'forbid')
        return `forbid: ['${formatForbidden(constraint)}']`;
    const list = `[${constraint.guards.join(', ')}]`;
    return constraint.kind === 'requires'
        ? `requires: {${constraint.guard}: ${list}}`
        : `${constraint.kind}: ${list}`;
}
/** Narrows constraints that are `impossible` together to a set in which each one is needed. */
function culprits(constraints, impossible) {
    let needed = [...constraints];
    // Dropping long runs first keeps this quick when few of many constraints are to blame.
    for (let run = needed.length; run >= 1; run = run === 1 ? 0 : Math.ceil(run / 2)) {
        for (let at = 0; at < needed.length;) {
            const rest = needed.toSpliced(at, run);
            if (impossible(rest))
                needed = rest;
            else
                at += run;
        }
    }
    return needed;
}


__webpack_exports__.$z = guardsOfConstraint;
__webpack_exports__.Gv = signedGuardsOf;
__webpack_exports__.RI = culprits;
__webpack_exports__.ib = satisfies;
__webpack_exports__.ty = formatConstraint;
__webpack_exports__.vQ = formatForbidden;
/***/ }),

/***/ 4614:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* unused harmony export checkSelection */
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9473);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7598);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9789);
/* harmony import */ var _text_unicode_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(9305);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6883);





const DIALECTS = ['git-mq', 'mercurial', 'suse'];
const NAME_RULE = 'A name has only letters, digits and _ . - + / : = @, and does not start with a sign.';
const TYPOGRAPHIC_SIGNS = '\u2010-\u2015\u2212\ufe58\ufe63\uff0b\uff0d';
const anyName = (0,_text_unicode_js__WEBPACK_IMPORTED_MODULE_4__/* .unicodePattern */ .g)(String.raw `^(?![+-])[\p{L}\p{M}\p{Nd}_.+/:=@-]+$`);
function isValidName(name) {
    return /^\w[\w.+/:=@-]*$/.test(name) || anyName().test(name);
}
function formatGuard({ sign, name, inverted }) {
    return `${sign}${inverted ? '!' : ''}${name}`;
}
function formatGuards(guards) {
    return guards.length > 0 ? guards.map(formatGuard).join(' ') : 'unguarded';
}
function distinctGuards(guards) {
    return [...new Map(guards.map((guard) => [formatGuard(guard), guard])).values()];
}
function sorted(names) {
    return [...names].sort();
}
/** Reads names split on white space or commas, or a JSON array. `origin` says where the text came from. */
function parseSelection(text, origin) {
    const trimmed = text.trim();
    return checkSelection(trimmed.startsWith('[') ? parseArray(trimmed, origin) : trimmed.split(/[\s,]+/), origin);
}
function checkSelection(words, origin) {
    const names = new Set(words.filter((word) => word !== '').map(_text_encoding_js__WEBPACK_IMPORTED_MODULE_2__/* .composed */ .p4));
    if (names.size > _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.guards.most)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS(`${origin} is ${(0,_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .pastLimit */ .k)('guards')}.`);
    for (const name of names) {
        if (isValidName(name))
            continue;
        const [, sign, bare = ''] = new RegExp(`^#?([-+${TYPOGRAPHIC_SIGNS}])(.+)`, 'u').exec(name) ?? [];
        if (!sign) {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS(`${origin} has ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(name)}, which is not a valid guard name. ${NAME_RULE}`);
        }
        const mend = sign === '+' ? `Write ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(bare)}.` : `Write ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(bare)} to select it, or leave it out.`;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS(`${origin} has ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(name)}, but a selection holds names without a sign. ${mend}`);
    }
    return sorted(names);
}
function parseArray(text, origin) {
    let value;
    try {
        value = JSON.parse(text);
    }
    catch {
        value = undefined;
    }
    if (Array.isArray(value) && value.every((item) => typeof item === 'string'))
        return value;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS(`${origin} is ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(text)}, which is not a JSON array of strings. Write it like ["linux", "3.10"].`);
}


__webpack_exports__.$h = NAME_RULE;
__webpack_exports__.IP = sorted;
__webpack_exports__.O9 = DIALECTS;
__webpack_exports__.Pw = distinctGuards;
__webpack_exports__.RP = formatGuard;
__webpack_exports__.gO = parseSelection;
__webpack_exports__.ii = formatGuards;
__webpack_exports__.s1 = TYPOGRAPHIC_SIGNS;
__webpack_exports__.uV = isValidName;
/***/ }),

/***/ 644:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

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

/***/ 1114:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS

// EXTERNAL MODULE: ./build/collections.js
var collections = __nccwpck_require__(5505);
// EXTERNAL MODULE: ./build/guards/condition.js
var guards_condition = __nccwpck_require__(6558);
// EXTERNAL MODULE: ./build/guards/constraints.js
var constraints = __nccwpck_require__(3171);
// EXTERNAL MODULE: ./build/guards/guard.js
var guards_guard = __nccwpck_require__(4614);
// EXTERNAL MODULE: ./build/errors.js
var errors = __nccwpck_require__(9473);
// EXTERNAL MODULE: ./build/limits.js
var limits = __nccwpck_require__(7598);
;// CONCATENATED MODULE: ./build/guards/solver.js


/**
 * Decides clauses and at-most-one groups. Facts are added and taken back like a stack, so a walk
 * through a tree of questions pays only for what each step adds.
 */
class Solver {
    isTrue = [];
    clausesWith = [];
    groupsOf = [];
    trail = [];
    clauses = [];
    marks = [];
    steps = 0;
    addVariable() {
        this.isTrue.push(false, false);
        this.clausesWith.push([], []);
        return this.groupsOf.push([]) - 1;
    }
    /** Groups are added before any clause, and stay. */
    addAtMostOne(variables) {
        for (const variable of variables)
            this.groupsOf[variable].push(variables);
    }
    /** False if the clause plainly contradicts what is known; `pop` then restores order. */
    add(literals) {
        const open = [];
        for (const literal of literals) {
            if (this.isTrue[literal])
                return true;
            if (!this.isTrue[literal ^ 1])
                open.push(literal);
        }
        if (open.length <= 1)
            return open.length === 1 && this.assign(open[0]);
        const clause = { literals: open, failures: 0 };
        this.clauses.push(clause);
        for (const literal of open)
            this.clausesWith[literal].push(clause);
        return true;
    }
    push() {
        this.marks.push(this.trail.length, this.clauses.length);
    }
    pop() {
        const clauses = this.marks.pop();
        const assigned = this.marks.pop();
        while (this.trail.length > assigned)
            this.isTrue[this.trail.pop()] = false;
        while (this.clauses.length > clauses) {
            for (const literal of this.clauses.pop().literals)
                this.clausesWith[literal].pop();
        }
    }
    valueOf(variable) {
        return this.isTrue[2 * variable] ? true : this.isTrue[2 * variable + 1] ? false : undefined;
    }
    /** The true variables of a solution in which whatever nothing asks for is false. */
    solve() {
        this.steps = 0;
        return this.search();
    }
    search() {
        const clause = this.mostTroublesome();
        if (!clause)
            return this.trail.filter((literal) => literal % 2 === 0).map((literal) => literal / 2);
        let solution;
        this.push();
        for (const literal of clause.literals) {
            if (this.isTrue[literal ^ 1])
                continue;
            this.push();
            solution = this.assign(literal) ? this.search() : undefined;
            this.pop();
            if (solution || !this.assign(literal ^ 1))
                break;
        }
        this.pop();
        if (!solution)
            clause.failures++;
        return solution;
    }
    /** Trying first what failed before keeps the search from repeating one failure under unrelated choices. */
    mostTroublesome() {
        let worst;
        for (const clause of this.clauses) {
            if (worst && clause.failures < worst.failures)
                continue;
            if (!clause.literals.some((literal) => this.holdsByDefault(literal)))
                worst = clause;
        }
        this.steps += this.clauses.length;
        if (this.steps > limits/* LIMITS */.b.solverSteps.most) {
            throw new errors/* QgateError */.bS(`The constraints are ${(0,limits/* pastLimit */.k)('solverSteps')}. Use fewer groups that share guards.`);
        }
        return worst;
    }
    holdsByDefault(literal) {
        return literal % 2 === 0 ? this.isTrue[literal] : !this.isTrue[literal ^ 1];
    }
    assign(first) {
        let next = this.trail.length;
        if (!this.set(first))
            return false;
        for (; next < this.trail.length; next++) {
            const literal = this.trail[next];
            if (literal % 2 === 0 && !this.excludeRivals(literal / 2))
                return false;
            for (const clause of this.clausesWith[literal ^ 1])
                if (!this.takeLastWay(clause))
                    return false;
        }
        return true;
    }
    excludeRivals(chosen) {
        for (const group of this.groupsOf[chosen]) {
            this.steps += group.length;
            for (const rival of group)
                if (rival !== chosen && !this.set(2 * rival + 1))
                    return false;
        }
        return true;
    }
    takeLastWay({ literals }) {
        let only;
        for (const literal of literals) {
            if (this.isTrue[literal ^ 1])
                continue;
            if (this.isTrue[literal] || only !== undefined)
                return true;
            only = literal;
        }
        return only !== undefined && this.set(only);
    }
    set(literal) {
        if (this.isTrue[literal ^ 1])
            return false;
        if (!this.isTrue[literal])
            this.trail.push(literal);
        return (this.isTrue[literal] = true);
    }
}

;// CONCATENATED MODULE: ./build/guards/space.js
// Questions about the valid selections, answered by the solver.





/** The valid selections, narrowed step by step by what conditions are assumed to say. */
class SelectionSpace {
    constraints;
    neverSelected;
    solver = new Solver();
    variables = new Map();
    names = [];
    clauses = [new Map(), new Map()];
    byGuard = new Map();
    consistent;
    /** `neverSelected` guards are false in every selection. */
    constructor(constraints, neverSelected = new Set()) {
        this.constraints = constraints;
        this.neverSelected = neverSelected;
        const clauses = [...neverSelected].map((guard) => [this.literal(guard, false)]);
        for (const constraint of constraints) {
            const members = constraint.guards.map((guard) => this.literal(guard, true));
            if (constraint.kind === 'requires') {
                for (const member of members)
                    clauses.push([this.literal(constraint.guard, false), member]);
            }
            else if (constraint.kind === 'forbid') {
                const absent = constraint.without.map((guard) => this.literal(guard, true));
                clauses.push([...members.map((member) => member ^ 1), ...absent]);
            }
            else {
                this.solver.addAtMostOne(members.map((member) => member / 2));
                if (constraint.kind === 'exactly-one')
                    clauses.push(members);
            }
        }
        this.consistent = clauses.every((clause) => this.solver.add(clause));
    }
    /** The selections that meet these constraints too. */
    with(constraints) {
        return new SelectionSpace([...this.constraints, ...constraints], this.neverSelected);
    }
    /** The selections that have this guard. */
    requiring(guard) {
        return (0,collections/* remembered */.HK)(this.byGuard, guard, () => this.with([{ kind: 'exactly-one', guards: [guard] }]));
    }
    /** A valid selection under which the condition holds, and of which no guard can be spared. */
    leastWhere(condition) {
        const example = this.exampleWhere(condition);
        return example && new Set(this.minimize(example, (smaller) => (0,guards_condition/* holds */.v9)(condition, smaller)));
    }
    /** Starts a step that `leave` takes back. */
    enter() {
        this.solver.push();
    }
    leave() {
        this.solver.pop();
    }
    /** False if that is plainly impossible. True promises nothing until `example` finds a selection. */
    assume(condition, outcome) {
        const clauses = (0,collections/* remembered */.HK)(this.clauses[outcome ? 1 : 0], condition.key, () => this.encode(condition, outcome));
        for (const clause of clauses)
            if (!this.solver.add(clause))
                return false;
        return true;
    }
    /** A valid selection that meets every assumption. */
    example() {
        const solution = this.consistent ? this.solver.solve() : undefined;
        if (!solution)
            return undefined;
        const selection = new Set();
        for (const variable of solution)
            selection.add(this.names[variable]);
        return selection;
    }
    exampleWhere(condition, outcome = true) {
        this.enter();
        const selection = this.assume(condition, outcome) ? this.example() : undefined;
        this.leave();
        return selection;
    }
    /** Whether the assumptions plainly force the guard in or out. */
    forced(guard) {
        return this.solver.valueOf(this.literal(guard, true) / 2);
    }
    isValid(selection) {
        return this.constraints.every((constraint) => (0,constraints/* satisfies */.ib)(selection, constraint));
    }
    /** Takes guards out until taking out any other would make the selection invalid or not `wanted`. */
    minimize(selection, wanted) {
        const kept = new Set(selection);
        for (let before = Infinity; kept.size < before;) {
            before = kept.size;
            for (const guard of (0,guards_guard/* sorted */.IP)(kept).reverse()) {
                kept.delete(guard);
                if (!this.isValid(kept) || !wanted(kept))
                    kept.add(guard);
            }
        }
        return (0,guards_guard/* sorted */.IP)(kept);
    }
    /** A test with the wrong outcome may match only behind one with the right outcome. */
    encode({ tests, otherwise }, outcome) {
        const clauses = [];
        const right = [];
        for (const { guard, selected, push } of tests) {
            if (push === outcome)
                right.push(this.literal(guard, selected));
            else
                clauses.push([...right, this.literal(guard, !selected)]);
        }
        if (otherwise !== outcome)
            clauses.push(right);
        return clauses.map((clause) => [...new Set(clause)]);
    }
    literal(guard, selected) {
        const variable = (0,collections/* remembered */.HK)(this.variables, guard, () => {
            this.names.push(guard);
            return this.solver.addVariable();
        });
        return 2 * variable + (selected ? 0 : 1);
    }
}


__webpack_exports__.j = SelectionSpace;
/***/ }),

/***/ 5993:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony import */ var _condition_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6558);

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

/***/ 7598:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6883);

const MIB = 1024 * 1024;
/** Every size that qgate refuses to go past. docs/limits.md has the same table. */
const LIMITS = {
    seriesBytes: { most: 64 * MIB, unit: 'bytes in a series or guards file' },
    seriesLines: { most: 1_000_000, unit: 'lines in a series' },
    configBytes: { most: MIB, unit: 'bytes in a config file' },
    yamlAliases: { most: 100, unit: 'aliases in a config file' },
    yamlNesting: { most: 32, unit: 'levels of nesting in a config file' },
    patchBytes: { most: 384 * MIB, unit: 'bytes in a patch, also once decompressed' },
    patchHunks: { most: 1_000_000, unit: 'hunks in a patch' },
    queueBytes: { most: 1024 * MIB, unit: 'bytes in all patches together' },
    fileBytes: { most: 384 * MIB, unit: 'bytes in a patched file' },
    hunkNumber: { most: 1_000_000_000, unit: 'for a number in a hunk header' },
    guards: { most: 10_000, unit: 'different guards in a queue' },
    guardsOnLine: { most: 1_000, unit: 'guards on one patch' },
    solverSteps: { most: 50_000_000, unit: 'steps to decide one question about the constraints' },
};
function pastLimit(limit) {
    const { most, unit } = LIMITS[limit];
    return `past the limit of ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .withCommas */ .rX)(most)} ${unit}`;
}


__webpack_exports__.b = LIMITS;
__webpack_exports__.k = pastLimit;
/***/ }),

/***/ 8256:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5217);
/* harmony import */ var _zlib_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3324);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7598);
/* harmony import */ var _decode_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8403);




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
        return void patch.problems.push((0,_decode_js__WEBPACK_IMPORTED_MODULE_3__/* .tooLarge */ .g$)('patchBytes', line));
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
        const data = (0,_zlib_js__WEBPACK_IMPORTED_MODULE_1__/* .zlib */ .w)().inflateSync(deflated, { maxOutputLength: Math.max(size, 1) });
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
/** A binary hunk that holds all of `content`. */
function writeLiteral(content) {
    const data = (0,_zlib_js__WEBPACK_IMPORTED_MODULE_1__/* .zlib */ .w)().deflateSync(Buffer.from(content, 'latin1'));
    let text = `literal ${content.length}\n`;
    for (let at = 0; at < data.length; at += LENGTHS.length) {
        const bytes = data.subarray(at, at + LENGTHS.length);
        const padded = Buffer.concat([bytes], 4 * Math.ceil(bytes.length / 4));
        text += LENGTHS.charAt(bytes.length - 1);
        for (let group = 0; group < padded.length; group += 4) {
            const value = padded.readUInt32BE(group);
            for (let digit = 4; digit >= 0; digit--)
                text += BASE85.charAt(Math.floor(value / 85 ** digit) % 85);
        }
        text += '\n';
    }
    return `${text}\n`;
}


__webpack_exports__.UE = applyBinary;
__webpack_exports__.V3 = writeLiteral;
__webpack_exports__.Xc = namesEmptyBlob;
__webpack_exports__.dq = hasBlobId;
__webpack_exports__.mR = blobIdOf;
__webpack_exports__.rP = readBinaryHunks;
/***/ }),

/***/ 8508:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4573);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9789);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(9278);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6883);
/* harmony import */ var _binary_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8256);
/* harmony import */ var _patch_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(4119);






function resolveChanges(patch, strip, reverse, known) {
    const resolved = { changes: [], problems: [...patch.problems] };
    for (const diff of reverse ? patch.diffs.toReversed() : patch.diffs) {
        const { line, section } = diff;
        // A copy has no spare room, which adds up over a long queue.
        const hunks = diff.hunks.slice();
        const before = reverse ? diff.new : diff.old;
        const after = reverse ? diff.old : diff.new;
        const action = diff.move ?? (before.absent ? 'create' : after.absent ? 'delete' : 'modify');
        const { from, to, paths } = known && action === 'modify' && isPlain(before) && isPlain(after)
            ? knownEdit(before, after, strip, known)
            : {
                from: before,
                to: after,
                paths: (reverse ? whyIrreversible(diff) : undefined) ?? everyPathOf(action, before, after, strip),
            };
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
                keptShapes: undefined,
            });
        }
    }
    return resolved;
}
function whyIrreversible({ old, new: fresh, move, hunks }) {
    const deletesUnseen = fresh.absent && hunks.length === 0 && old.blobId && !(0,_binary_js__WEBPACK_IMPORTED_MODULE_3__/* .namesEmptyBlob */ .Xc)(old.blobId);
    const lacksOldBytes = (fresh.binary ?? deletesUnseen) && !old.binary;
    if (move !== 'copy' && !lacksOldBytes)
        return undefined;
    const what = lacksOldBytes ? 'A change that does not hold the old content' : 'A copy';
    return {
        rule: 'unsupported-patch',
        message: `${what} cannot be applied with -R. Make the patch in the other direction.`,
    };
}
/** It has only a name, a mode and a blob id, which an edit of lines does not need. */
function isPlain(side) {
    return side.name !== undefined && !side.otherName && !side.absent && !side.binary && !side.dated1970;
}
function knownEdit(from, to, strip, known) {
    const seen = known.get(to.name);
    const isSame = seen?.from.name === from.name && seen?.from.mode === from.mode && seen?.to.mode === to.mode;
    if (isSame && seen?.strip === strip)
        return seen;
    const [old, fresh] = [copyOf(from), copyOf(to)];
    const edit = { from: old, to: fresh, paths: pathsOf('modify', old, fresh, strip), strip };
    known.set(fresh.name, edit);
    return edit;
}
/** Its name is a slice, which would keep the whole patch in memory. */
function copyOf({ name, mode }) {
    return (0,_patch_js__WEBPACK_IMPORTED_MODULE_4__/* .sideNamed */ .P8)(Buffer.from(name, 'latin1').toString('latin1'), mode);
}
/** Where a backslash can be read in two ways, the file that exists decides. */
function everyPathOf(action, from, to, strip) {
    const paths = pathsOf(action, from, to, strip);
    if (!from.otherName && !to.otherName)
        return paths;
    const other = (side) => ({ name: side.otherName ?? side.name });
    const others = pathsOf(action, other(from), other(to), strip);
    if ('rule' in paths)
        return paths.rule === 'malformed-patch' ? others : paths;
    if ('rule' in others || action === 'create')
        return paths;
    return [...paths, ...others.filter((path) => !paths.includes(path))];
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
    return (depth || (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .baseNameOf */ .mv)(a).length - (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .baseNameOf */ .mv)(b).length || a.length - b.length) < 0;
}
function onePath(name, strip) {
    if (!name) {
        return { rule: 'malformed-patch', message: 'This diff does not name its file. Make the patch again.' };
    }
    if (!(0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .isAscii */ .ER)(name) && !(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(Buffer.from(name, 'latin1'))) {
        return {
            rule: 'unsupported-patch',
            message: `The file name ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)((0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .readable */ .HD)(name))} is not UTF-8. Rename the file.`,
        };
    }
    const whole = (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .readable */ .HD)(name);
    let start = 0;
    for (let stripped = 0; stripped < strip; stripped++) {
        start = whole.indexOf('/', start) + 1;
        if (start === 0) {
            const message = `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(whole)} has too few folders for -p${strip}. Put -p${stripped} after the patch's name in the series.`;
            return { rule: 'malformed-patch', message };
        }
        while (whole.charAt(start) === '/')
            start++;
    }
    const path = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .tidyPath */ ._L)(whole.slice(start));
    const fault = /(^|\/)\.?$/.test(path) ? 'names no file' : (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .whyUnsafe */ .TE)(path);
    if (!fault)
        return [path];
    return {
        rule: 'unsafe-path',
        message: `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(path || whole)} ${fault}. A patch may change only files inside the source.`,
    };
}


__webpack_exports__.u = resolveChanges;
/***/ }),

/***/ 8403:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony import */ var _zlib_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3324);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9473);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7598);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9789);
/* harmony import */ var _text_line_ends_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(4777);





/** The patch as a byte string, whatever it was packed or saved as. */
function decodePatch(saved) {
    const bytes = unpack(saved);
    return 'rule' in bytes ? bytes : withoutMacLineEnds(bytes.toString('latin1'));
}
/** Undoes gzip, UTF-16 and a byte order mark. */
function unpack(saved) {
    let bytes = saved;
    if (saved[0] === 0x1f && saved[1] === 0x8b) {
        try {
            bytes = (0,_zlib_js__WEBPACK_IMPORTED_MODULE_0__/* .zlib */ .w)().gunzipSync(saved, { maxOutputLength: _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.patchBytes.most });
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
    return marked ? bytes.subarray(3) : bytes;
}
function withoutMacLineEnds(text) {
    const firstBreak = text.indexOf('\n');
    return firstBreak < 0 || firstBreak === text.length - 1 ? (0,_text_line_ends_js__WEBPACK_IMPORTED_MODULE_4__/* .replaceLineEnds */ .vG)(text, /\r\n?/, '\n') : text;
}
function tooLarge(limit, line = 1) {
    return { rule: 'unsupported-patch', line, message: `The patch is ${(0,_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .pastLimit */ .k)(limit)}. Split it.` };
}


__webpack_exports__.F3 = decodePatch;
__webpack_exports__.en = withoutMacLineEnds;
__webpack_exports__.g$ = tooLarge;
__webpack_exports__.l1 = unpack;
/***/ }),

/***/ 4636:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

// The lines by which the parts of a patch file are known.
/** Opens a mail in an mbox, which is what `git format-patch` writes. */
const MAIL_START = /^From (?:[0-9a-f]{40,64}\b|\S+ +\w{3} \w{3} )/;
const CHANGESET_START = /^# HG changeset patch/;
/** Opens a commit as `git show` and `git log` write it. */
const COMMIT_START = /^commit [0-9a-f]{7,64}(?: \(.*\))?\s*$/;
/** What diff and version control write above a file's names. */
const DIFF_HEADING = /^(?:diff -|Index: \S|index [0-9a-f]+\.\.|RCS file: |retrieving revision |Only in .*: |Common subdirectories: |=== \w+ (?:file|directory|symlink) |={20,}\s*$)/;


__webpack_exports__.$6 = COMMIT_START;
__webpack_exports__.RC = MAIL_START;
__webpack_exports__.o7 = CHANGESET_START;
__webpack_exports__.vQ = DIFF_HEADING;
/***/ }),

/***/ 6274:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5505);
/* harmony import */ var _text_line_ends_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4777);


/** Going through the lines is quicker than an index of them, until there are many searches. */
const SEARCHES_BEFORE_INDEX = 100;
const NOWHERE = [];
/** A text addressed by lines, which count from 0. Their starts are found once, and only if they are needed. */
class Lines {
    text;
    count;
    knownStarts;
    knownPlain;
    /** For the lines that were looked for or, once they are many, for all. */
    places;
    constructor(text, count) {
        this.text = text;
        this.count = count ?? this.starts.length - 1;
    }
    /** With LF for every line end. It has the same line numbers. */
    get plain() {
        return (this.knownPlain ??= this.text.includes('\r') ? new Lines((0,_text_line_ends_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutCr */ .G7)(this.text), this.count) : this);
    }
    /** Where a line starts. Past the last line, the end of the text. */
    offset(line) {
        return line <= 0 ? 0 : line < this.count ? this.starts[line] : this.text.length;
    }
    slice(from, to) {
        return this.text.slice(this.offset(from), this.offset(to));
    }
    /** The numbers of the lines that are `line`, which has its line end. */
    placesOf(line) {
        const places = (this.places ??= new Map());
        const known = places.get(line);
        if (known || places.size > SEARCHES_BEFORE_INDEX)
            return known ?? NOWHERE;
        const found = this.search(line);
        if (places.set(line, found).size > SEARCHES_BEFORE_INDEX) {
            const searched = new Set(places.keys());
            for (let at = 0; at < this.count; at++) {
                const text = this.slice(at, at + 1);
                if (!searched.has(text))
                    (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .addTo */ .DN)(places, text, at);
            }
        }
        return found;
    }
    search(line) {
        const { text, starts, count } = this;
        const { length } = line;
        const middle = length >> 1;
        const places = [];
        // Few lines have the same length and the same middle.
        for (let at = 0; at < count; at++) {
            const start = starts[at];
            if (starts[at + 1] - start !== length || text.charCodeAt(start + middle) !== line.charCodeAt(middle)) {
                continue;
            }
            if (text.slice(start, start + length) === line)
                places.push(at);
        }
        return places;
    }
    get starts() {
        return (this.knownStarts ??= startsOf(this.text));
    }
}
/** The starts of many texts share one array, which the garbage collector never has to copy. */
const POOL_SIZE = 32 * 1024;
let pool = new Int32Array(0);
let used = 0;
/** Where each line starts, and where the text ends. */
function startsOf(text) {
    let starts = pool;
    let first = used;
    let end = first;
    for (let start = 0;; start = text.indexOf('\n', start) + 1 || text.length) {
        if (end === starts.length) {
            const found = starts.subarray(first);
            starts = new Int32Array(Math.max(POOL_SIZE, 2 * found.length));
            starts.set(found);
            first = 0;
            end = found.length;
        }
        starts[end++] = start;
        if (start === text.length)
            break;
    }
    if (starts.length === POOL_SIZE) {
        pool = starts;
        used = end;
    }
    return starts.subarray(first, end);
}


__webpack_exports__.q = Lines;
/***/ }),

/***/ 967:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

// The bytes that start and end the lines of a hunk.
const NEWLINE = 0x0a;
const SPACE = 0x20;
const PLUS = 0x2b;
const MINUS = 0x2d;
const BACKSLASH = 0x5c;


__webpack_exports__.N5 = MINUS;
__webpack_exports__.Xy = NEWLINE;
__webpack_exports__.b9 = PLUS;
__webpack_exports__.r_ = BACKSLASH;
__webpack_exports__.t6 = SPACE;
/***/ }),

/***/ 7138:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS

// EXTERNAL MODULE: ./build/patch/landmarks.js
var landmarks = __nccwpck_require__(4636);
// EXTERNAL MODULE: ./build/text/line-ends.js
var line_ends = __nccwpck_require__(4777);
;// CONCATENATED MODULE: ./build/patch/transfer-encoding.js
// Undoes a mail's quoted-printable or base64. Many patches keep the mail's header over a body that
// was decoded or refreshed long ago, so the body has to look encoded too.

const DIFF_START = /^(diff -|Index: |--- \S|\*\*\* \S)/;
const BARE_EQUALS = /=(?![0-9A-F]{2}|\r?\n|$)/;
/** What encoders write and source code hardly does: "=", white space, UTF-8, or a break in a long line. */
const SURELY_ENCODED = /=3D|=09|=0D|^=2[0D]|=[C-F][0-9A-F]=[89AB][0-9A-F]|^.{60,76}=(20)?\r?$/m;
const BASE64_LINE = /^[A-Za-z0-9+/]+={0,2}\s*$/;
const FULL_BASE64_LINE = /^[A-Za-z0-9+/]{60}/;
function splitLines(text, lineAt) {
    return (0,line_ends/* linesOf */.Dx)(text).map((text, index) => ({ text, line: lineAt(index) }));
}
function joinLines(lines) {
    return lines.map(({ text }) => text).join('');
}
/** The decoded body, or undefined if it is not encoded. */
function decodeBody(body, encoding) {
    if (/^base64/i.test(encoding))
        return decodeBase64(body);
    return /^quoted-printable/i.test(encoding) ? decodeQuoted(body) : undefined;
}
/** Message and diffs are judged apart, since quilt's refresh renews only the diffs. */
function decodeQuoted(body) {
    const found = body.findIndex(({ text }) => DIFF_START.test(text));
    const message = found < 0 ? body : body.slice(0, found);
    const diffs = body.slice(message.length);
    const messageText = joinLines(message);
    const messageIsEncoded = messageText.includes('=') && !BARE_EQUALS.test(messageText);
    const diffText = joinLines(diffs.filter(({ text }) => !text.startsWith('--')));
    if (!diffText.includes('=') || BARE_EQUALS.test(diffText)) {
        return messageIsEncoded ? [...unquoteLines(message), ...diffs] : undefined;
    }
    if (SURELY_ENCODED.test(diffText) || messageIsEncoded)
        return unquoteLines(body);
    return {
        rule: 'unsupported-patch',
        line: diffs.find(({ text }) => text.includes('=')).line,
        message: 'This "=" may or may not be still encoded as quoted-printable. Export the patch with "git format-patch", or remove its Content-Transfer-Encoding if it is decoded.',
    };
}
function unquoteLines(lines) {
    const whole = [];
    let continues = false;
    for (const { text, line } of lines) {
        const unbroken = text.replace(/=\r?\n?$/, '');
        if (continues)
            whole.at(-1).text += unbroken;
        else
            whole.push({ text: unbroken, line });
        continues = unbroken !== text;
    }
    const byteOf = (_, hex) => String.fromCharCode(parseInt(hex, 16));
    return whole.flatMap(({ text, line }) => splitLines(text.replace(/=([0-9A-F]{2})/g, byteOf), () => line));
}
/** A list's footer may follow the data. */
function decodeBase64(body) {
    const filled = body.filter(({ text }) => text.trim() !== '');
    const end = filled.findIndex(({ text }) => !BASE64_LINE.test(text));
    const rows = end < 0 ? filled : filled.slice(0, end);
    const footer = filled.slice(rows.length);
    const isData = ({ text }) => FULL_BASE64_LINE.test(text);
    if (!filled[0] || (footer.length > 0 && !isData(filled[0])))
        return undefined;
    const data = joinLines(rows).replace(/\s/g, '');
    if (data.length % 4 !== 0 || /=[^=]/.test(data) || footer.some(isData)) {
        return {
            rule: 'malformed-patch',
            line: (footer[0] ?? rows.at(-1)).line,
            message: "The mail's base64 is damaged. Save the mail again.",
        };
    }
    const { line } = filled[0];
    const text = Buffer.from(data, 'base64').toString('latin1');
    return [...splitLines(text.endsWith('\n') ? text : `${text}\n`, () => line), ...footer];
}

;// CONCATENATED MODULE: ./build/patch/mime.js
// Takes the MIME framing and encodings off the mails in a patch file. A mail library gives text and
// loses the lines; a diff needs its bytes, and a finding needs its line.


const WRAPPING = /^Content-(Transfer-Encoding:[ \t]*(quoted-printable|base64)|Type:[ \t]*multipart\/)/im;
const DIFF_LINE = /^(@@ -\d|diff --git |\*{15})/;
const NEVER_A_PATCH = /^(image\/|text\/(x-)?vcard|application\/(x-)?(pgp|pkcs7)-)/i;
const DEEPEST = 10;
function mayBeWrapped(header) {
    return header.includes('ontent-') && WRAPPING.test(header);
}
function unwrapMails(text) {
    const unwrapper = new Unwrapper();
    const lines = unwrapper.mails(splitLines(text, (index) => index + 1), 0);
    const { problem, decoded } = unwrapper;
    return problem ?? { text: joinLines(lines), fileLines: lines.map(({ line }) => line), decoded };
}
/** The value of a header's field, unfolded. */
function fieldOf(header, name) {
    return (new RegExp(`^${name}:(.*(?:\\r?\\n[ \\t].*)*)`, 'im').exec(header)?.[1].replace(/\s+/g, ' ').trim() ?? '');
}
const isBlank = ({ text }) => text.trim() === '';
function indexFrom(lines, start, test) {
    let at = start;
    while (at < lines.length && !test(lines[at]))
        at++;
    return Math.min(at, lines.length);
}
function boundaryOf(header) {
    const found = /^multipart\/.*?\bboundary ?= ?(?:"([^"]+)"|([^\s;]+))/i.exec(fieldOf(header, 'Content-Type'));
    return found ? `--${found[1] ?? found[2]}` : undefined;
}
/** An attached patch may open like a mail, so parts are read to their closing boundary. */
function endOfMail(lines, start, boundary) {
    let inParts = false;
    let pastDiff = false;
    return indexFrom(lines, start, ({ text }) => {
        if (boundary && text.startsWith(boundary))
            inParts = text.trimEnd() !== `${boundary}--`;
        pastDiff ||= DIFF_LINE.test(text);
        return !inParts && (landmarks/* MAIL_START */.RC.test(text) || (pastDiff && text.startsWith('From: ')));
    });
}
class Unwrapper {
    decoded = false;
    problem;
    /** The Content-Type of the mail's first text, which holds the message. */
    messageType;
    mails(lines, depth) {
        const pieces = [];
        for (let start = 0, end; start < lines.length; start = end) {
            end = indexFrom(lines, start, isBlank) + 1;
            const paragraph = lines.slice(start, end);
            const header = joinLines(paragraph);
            if (!mayBeWrapped(header) || (start > 0 && !/^(From|Subject): /m.test(header))) {
                pieces.push(paragraph);
                continue;
            }
            // A mail may follow a diff with no blank line between.
            const lastOfDiff = paragraph.findLastIndex(({ text }) => landmarks/* MAIL_START */.RC.test(text));
            const bodyStart = end;
            end = endOfMail(lines, bodyStart, boundaryOf(header));
            const outerType = this.messageType;
            this.messageType = undefined;
            const body = this.body(header, lines.slice(bodyStart, end), depth);
            const typed = (line, at) => at > lastOfDiff && this.messageType && /^Content-Type:/i.test(line.text)
                ? { ...line, text: `Content-Type: ${this.messageType}\n` }
                : line;
            pieces.push(paragraph.map(typed), body);
            this.messageType = outerType;
        }
        return pieces.flat();
    }
    body(header, body, depth) {
        if (depth > DEEPEST)
            return this.refuse(body, `The mail has more than ${DEEPEST} levels of parts.`);
        const boundary = boundaryOf(header);
        if (boundary)
            return this.parts(header, body, boundary, depth);
        const decoded = decodeBody(body, fieldOf(header, 'Content-Transfer-Encoding'));
        this.messageType ??= fieldOf(header, 'Content-Type');
        if (!decoded)
            return depth > 0 ? this.mails(body, depth + 1) : body;
        if ('rule' in decoded) {
            this.problem ??= decoded;
            return [];
        }
        this.decoded = true;
        return decoded.some(({ text }) => text.includes('\0')) &&
            !decoded.some(({ text }) => DIFF_LINE.test(text))
            ? this.refuse(body, 'This attachment is compressed or binary, so a patch in it would be lost.')
            : this.mails(decoded, depth + 1);
    }
    parts(header, body, boundary, depth) {
        const isBoundary = ({ text }) => [boundary, `${boundary}--`].includes(text.trimEnd());
        const first = indexFrom(body, 0, isBoundary);
        const prologue = body.slice(0, first);
        // "This is a multi-part message", unless the framing is gone and this is the patch.
        const pieces = first === body.length || prologue.some(({ text }) => DIFF_LINE.test(text)) ? [prologue] : [];
        const hasAlternatives = /^multipart\/alternative/i.test(fieldOf(header, 'Content-Type'));
        for (let start = first, end; start < body.length; start = end) {
            end = indexFrom(body, start + 1, isBoundary);
            const part = body.slice(start + 1, end);
            const fields = indexFrom(part, 0, ({ text }) => !/^([\w-]+:|[ \t]+\S)/.test(text));
            const partHeader = joinLines(part.slice(0, fields));
            const type = fieldOf(partHeader, 'Content-Type');
            if (NEVER_A_PATCH.test(type) || (hasAlternatives && /^text\/html/i.test(type)))
                continue;
            const content = /^Content-/im.test(partHeader) ? part.slice(fields) : part;
            pieces.push(this.body(partHeader, content, depth + 1));
        }
        return pieces.flat();
    }
    refuse(body, cause) {
        const message = `${cause} Save the patch itself as a plain file.`;
        this.problem ??= {
            rule: 'unsupported-patch',
            line: body.find((line) => !isBlank(line))?.line ?? 1,
            message,
        };
        return [];
    }
}


__webpack_exports__._F = fieldOf;
__webpack_exports__.U3 = mayBeWrapped;
__webpack_exports__.gm = unwrapMails;
/***/ }),

/***/ 6295:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS

// EXTERNAL MODULE: ./build/limits.js
var limits = __nccwpck_require__(7598);
;// CONCATENATED MODULE: ./build/patch/names.js
const ESCAPES = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
const QUOTED = /^"((?:[^"\\]|\\.){0,20000})"/;
const DATE_AFTER_SPACES = / (?=\d{4}-\d\d-\d\d \d\d:\d\d|(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun) [A-Z][a-z]{2} [ \d]?\d \d\d:)/;
const LONGEST_HEADER = 40_000;
/** The source of a pattern for a name that stands for itself: no quotes, no date, and not /dev/null. */
const PLAIN_NAME = /[^\s"\\/][^\s"\\]{0,4096}/.source;
/** Undoes the C quoting that git and diff give to unusual names. */
function unquote(written) {
    const inner = QUOTED.exec(written)?.[1];
    if (inner === undefined)
        return written;
    return inner.replace(/\\([0-3][0-7]{2}|.)/g, (_, code) => code.length === 3 ? String.fromCharCode(parseInt(code, 8)) : (ESCAPES[code] ?? code));
}
/** Reads the two lines that name a file in a unified or a context diff, and says whether they end in CRLF. */
function readSides(reader, diff) {
    Object.assign(diff.old, readSide(reader.content.slice(4)));
    reader.advance();
    Object.assign(diff.new, readSide(reader.content.slice(4)));
    const crlf = reader.endsInCr;
    reader.advance();
    return crlf;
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
    const name = written.slice(0, end);
    const side = quoted ? { name: unquote(quoted) } : readBareName(endsAtTab ? name : trimSpaces(name));
    if (side.name === '/dev/null')
        return { absent: true };
    const stamp = written.slice(end).trim();
    if (stamp === '(nonexistent)' || stamp === '(revision 0)')
        return { ...side, absent: true };
    return isEpoch(stamp) ? { ...side, dated1970: true } : side;
}
/** quilt does not quote a backslash in a name, and on Windows it parts folders. A slash before it speaks for the first. */
function readBareName(name) {
    if (!name.includes('\\'))
        return { name };
    const asFolders = name.replaceAll('\\', '/');
    const isLiteral = /^[^\\]*\//.test(name) || !/\\(?!x2[0d])/.test(name);
    return isLiteral ? { name, otherName: asFolders } : { name: asFolders, otherName: name };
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
    if (iso) {
        const minutes = Date.parse(`${iso[1]}T${iso[2]}${iso[3] ?? '+00'}:${iso[4] ?? '00'}`) / 60_000;
        return iso[3] ? minutes === 0 : minutes % 15 === 0 && minutes >= -12 * 60 && minutes <= 14 * 60;
    }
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

// EXTERNAL MODULE: ./build/patch/landmarks.js
var landmarks = __nccwpck_require__(4636);
;// CONCATENATED MODULE: ./build/patch/reader.js

const CONFLICT_START = /^<{7}( |$)/;
const MOST_PROBLEMS = 20;
/** A cursor over the lines of a patch, and the result so far. */
class PatchReader {
    text;
    patch = {
        headers: [],
        decoded: false,
        diffs: [],
        problems: [],
        hasContext: false,
        binaryBytes: 0,
    };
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
    /** Whether a sticky pattern matches at the start of the current line. */
    matches(pattern) {
        pattern.lastIndex = this.start;
        return pattern.test(this.text);
    }
    /** Moves past so many whole `lines`, if a sticky pattern matches them. */
    take(pattern, lines) {
        pattern.lastIndex = this.start;
        const found = pattern.exec(this.text);
        if (found)
            this.moveTo(pattern.lastIndex, lines);
        return found;
    }
    /** A later line, without moving to it. */
    peek(ahead = 1) {
        let start = this.end + 1;
        for (let skipped = 1; skipped < ahead; skipped++)
            start = this.endOfLine(start) + 1;
        return this.text.slice(start, this.endOfLine(start)).replace(/\r$/, '');
    }
    advance() {
        this.moveTo(this.end + 1, 1);
    }
    moveTo(start, linesAhead) {
        this.start = start;
        this.end = this.endOfLine(start);
        this.line += linesAhead;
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
    /** What follows a conflict marker is damaged by the same cause. */
    reportLoss(loss) {
        if (!loss || this.patch.problems.some(({ rule }) => rule === 'merge-conflict'))
            return;
        this.report(loss.rule, loss.message, loss.line);
    }
    acceptsNumber(number) {
        if (number <= limits/* LIMITS */.b.hunkNumber.most)
            return true;
        this.report('malformed-patch', `The hunk is ${(0,limits/* pastLimit */.k)('hunkNumber')}. Make the patch again.`);
        return false;
    }
    endOfLine(start) {
        const end = this.text.indexOf('\n', start);
        return end < 0 ? this.text.length : end;
    }
}

;// CONCATENATED MODULE: ./build/patch/losses.js
// Tells the lines outside any diff that look like a change, which applying the patch would lose.

const notice = (message) => ({ rule: 'unsupported-patch', message, isWhole: true });
const unsupported = (message) => ({ rule: 'unsupported-patch', message, isWhole: false });
const malformed = (message) => ({ rule: 'malformed-patch', message, isWhole: false });
const SUBMODULE_POINTER = 'This moves a submodule pointer, which a patch cannot do. Update the submodule itself, and take this part out.';
const CONFLICT = {
    rule: 'merge-conflict',
    message: 'The patch has merge conflict markers. Finish the merge, or make the patch again.',
    isWhole: false,
};
const INDENTED = malformed('This diff is indented, quoted or coloured, so it would be lost. Save it as plain "git diff" output.');
const INDENTED_FILE = { ...INDENTED, isWhole: true };
const NO_NAMES = malformed('This hunk has no file names directly above it, so it would be lost. Remove the text between, or make the patch again.');
const NO_GIT_LINE = {
    ...malformed('This line has no "diff --git" line above it, so it would be lost. Make the patch again.'),
    isWhole: true,
};
const BAD_HUNK_HEADER = 'This hunk header cannot be read. Write it like "@@ -1,4 +1,5 @@".';
const anywhere = (line, cause) => ({ line, cause, indented: cause });
const SIGNS = [
    { line: CONFLICT_START, cause: CONFLICT },
    anywhere(/^((Binary files|Files) .* differ$|Binary file .* has changed$|Cannot display: file marked as a binary)/s, notice('The new bytes of this binary file are not in the patch. Make it again with "git diff --binary".')),
    anywhere(/^(File .* is a (regular (empty )?file|directory|symbolic link) while |Symbolic links .* differ$)/s, notice('Plain diff cannot describe this change of a link or folder. Make the patch with "git diff".')),
    anywhere(/^Submodule \S+ [0-9a-f]{7,}\.\./, notice(SUBMODULE_POINTER)),
    {
        line: /^((Added|Deleted|Name): svn:(executable|special)$|Index: .* \((added|deleted)\)$|=== renamed |=== .*\(properties changed: [+-]x)/s,
        cause: notice('A plain diff cannot make this change of a name, mode or link. Make the patch with "git diff".'),
    },
    anywhere(/^diff --(cc|combined) /, unsupported('A combined diff of a merge cannot be applied. Diff against one parent.')),
    {
        line: /^\d+(,\d+)?[acd]\d+(,\d+)?$/,
        then: /^[ \t]*[<>]( |\n)/,
        cause: unsupported('This is a plain diff, which names no file and has no context. Make it with "diff -u".'),
        indented: INDENTED,
    },
    {
        line: /^(\d+(,\d+)?[acd]|[ad]\d+ \d+)$/,
        cause: unsupported('This is an ed or RCS script, which names no file and has no context. Make it with "diff -u".'),
    },
    {
        line: /^(---|\*\*\*) \S/,
        then: /^[ \t>\x1b].*?(\+\+\+|---) .*\n.*(@@|\*{15})/,
        cause: INDENTED_FILE,
        indented: INDENTED_FILE,
    },
    { line: /^(@@ -\d|\*\*\* \d+(,\d+)? \*\*\*\*|GIT binary patch$)/, cause: NO_NAMES, indented: INDENTED },
    // A "#" is how maintainers switch a hunk off.
    anywhere(/^(@@+ ?-?\d|[^#]{0,4}-\d+(,\d+)? \+\d+(,\d+)? ?@)/, malformed(BAD_HUNK_HEADER)),
    {
        line: /^(rename|copy) from /,
        then: /^[ \t>]*(rename|copy) to /,
        cause: NO_GIT_LINE,
        indented: INDENTED_FILE,
    },
    { line: /^(old mode \d{6}|new file mode (100755|120000))$/, cause: NO_GIT_LINE, indented: INDENTED_FILE },
    // Above the names of a file that is not empty, these say nothing that the names do not.
    {
        line: /^(new|deleted) file mode \d{6}$/,
        then: /^(?!(index (?!.*e69de29).*\n)?--- )/,
        cause: NO_GIT_LINE,
        indented: INDENTED_FILE,
    },
];
const COLOUR = /\x1b\[[\d;]*m/g;
const INDENT = /^[ \t>\xc2\xa0]+/;
/** Spares nearly every line a closer look, without cutting it out of the text. */
const MAY_BE_SIGN = new RegExp(`[ \\t>\\xc2\\xa0]*(?![ \\t>])(?:\\x1b|${SIGNS.map(({ line }) => line.source.slice(1)).join('|')})`, 'my');
const LONGEST_LINE = 10_000;
function lossAt(reader) {
    if (!reader.matches(MAY_BE_SIGN))
        return undefined;
    const content = reader.content.slice(0, LONGEST_LINE);
    const bare = content.replace(COLOUR, '').replace(INDENT, '');
    const following = [1, 2].map((ahead) => reader.peek(ahead).slice(0, 1000)).join('\n');
    for (const { line, then, cause, indented } of SIGNS) {
        const found = bare === content ? cause : indented;
        if (found && line.test(bare) && (then?.test(following) ?? true))
            return { ...found, line: reader.line };
    }
    return undefined;
}

;// CONCATENATED MODULE: ./build/patch/trailer.js
// What follows a file's diff, up to the next diff or the next mail or changeset.


const COMMIT_OR_FIELD = /^(commit [0-9a-f]{40}|(From|Subject|Author|Description|Date|Received|Return-Path): )/;
const HEADER_START = new RegExp([landmarks/* MAIL_START */.RC, landmarks/* CHANGESET_START */.o7, COMMIT_OR_FIELD].map(({ source }) => source).join('|'), 'my');
/** `git format-patch` indents these under their title. They compare versions of the patch. */
const COMPARISON = /^(Interdiff|Range-diff)( against .*)?:$/;
/** A mail's signature (also as list archives run it together), a rule of dashes, scissors, or a MIME boundary. */
const SEPARATOR = /^(-- ?|-- \d+(\.\d+)+ _{20,}.*|-{3,}|-{6,}[\w.=-]+|--[- ]*(>8|8<|>%|%<|cut here)[- <>8%]*|--[\w.=+/-]*[\d=][\w.=+/-]*--)$/;
const LONGEST_SEPARATOR = 200;
function atHeader(reader) {
    return reader.matches(HEADER_START);
}
/** Whether this line of dashes ends the diffs, and is no removed line. */
function atSeparator(reader) {
    const next = reader.peek();
    if (reader.startsWith('--') && /^Content-[\w-]+: /i.test(next))
        return true;
    return (SEPARATOR.test(reader.content.slice(0, LONGEST_SEPARATOR)) &&
        !/^([+-]|@@)/.test(next.replace(/^--- .*/, '')));
}
/** Context past a hunk's count is harmless, but an indented diff only looks like it. */
function skipSpareContext(reader) {
    while (!reader.done && (reader.mark === '' || (reader.mark === ' ' && !lossAt(reader))))
        reader.advance();
}
/** Prose may stand here, but nothing that looks like a change. */
class Trailer {
    reader;
    /** No blank line or separator has come since the diff, so a changed line may still be part of it. */
    touchesHunk;
    inComparison = false;
    damaged = false;
    constructor(reader) {
        this.reader = reader;
        this.touchesHunk = !/\n\r?\n$/.test(reader.text.slice(reader.start - 3, reader.start));
    }
    /** Takes note of the reader's line. */
    see() {
        const { reader } = this;
        const { mark, content } = reader;
        if (mark === '' || (mark === '-' && atSeparator(reader))) {
            this.touchesHunk = false;
            return;
        }
        if (this.inComparison && mark === ' ')
            return;
        this.inComparison = COMPARISON.test(content);
        const loss = lossAt(reader);
        if (loss) {
            // One finding is enough for the hunks of one diff.
            if (!this.damaged || loss.rule === 'merge-conflict')
                reader.reportLoss(loss);
            this.touchesHunk = false;
            this.damaged ||= loss.rule !== 'unsupported-patch';
        }
        else if (this.touchesHunk && !this.damaged && /^(\+(?!\+\+ )|-(?!-- ))/.test(content)) {
            reader.reportDamage('This changed line is cut off from its hunk, so it would be lost. Remove the text above it, or make the patch again.');
            this.damaged = true;
        }
    }
}

;// CONCATENATED MODULE: ./build/patch/context.js
// Reads context diffs (`diff -c`).


const STARS = '***************';
const REMAKE = 'Make the patch again.';
function atContextNames(reader) {
    return reader.startsWith('*** ') && reader.peek().startsWith('--- ') && reader.peek(2).startsWith(STARS);
}
/** Reads a `diff -c` file, turning its hunks into unified ones. */
function readContext(reader, diff) {
    const crlf = readSides(reader, diff);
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
        skipSpareContext(reader);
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
    if (!reader.acceptsNumber(Math.max(first, last)))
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
var decode = __nccwpck_require__(8403);
// EXTERNAL MODULE: ./build/text/paths.js
var paths = __nccwpck_require__(9278);
// EXTERNAL MODULE: ./build/patch/binary.js
var binary = __nccwpck_require__(8256);
// EXTERNAL MODULE: ./build/patch/patch.js
var patch = __nccwpck_require__(4119);
// EXTERNAL MODULE: ./build/patch/marks.js
var marks = __nccwpck_require__(967);
;// CONCATENATED MODULE: ./build/patch/svn-properties.js

const TITLE = 'Property changes on: ';
const PROPERTY = /^(Added|Deleted|Modified|Name): (\S+)$/;
const VALUE = /^([ +\\-]|##|_+$|$)/;
function atProperties(reader) {
    return reader.startsWith(TITLE);
}
/** Reads Subversion's properties under a file's diff. Of them a tree holds only the executable bit, and links. */
function readProperties(reader, diff) {
    const name = reader.content.slice(TITLE.length);
    const isOwn = [diff.old, diff.new].some((side) => `/${side.name}`.endsWith(`/${name}`));
    for (reader.advance(); !reader.done && !reader.startsWith('--- '); reader.advance()) {
        const [, action, property] = PROPERTY.exec(reader.content) ?? [];
        if (!action && !VALUE.test(reader.content))
            return;
        if (property !== 'svn:executable' && property !== 'svn:special')
            continue;
        // The caller refuses what is left unread.
        if (!isOwn || property === 'svn:special')
            return;
        const removed = action === 'Deleted' || (action === 'Name' && /^ +-/.test(reader.peek()));
        diff.old.mode = removed ? patch/* EXECUTABLE */.tU : patch/* REGULAR */.N9;
        diff.new.mode = removed ? patch/* REGULAR */.N9 : patch/* EXECUTABLE */.tU;
    }
}

;// CONCATENATED MODULE: ./build/patch/unified.js





const HEADER = /@@ -\d+(?:,\d+)? \+\d+(?:,\d+)? @@/y;
/** What nearly always follows a hunk or a file's names. */
const NO_SPARE_LINE = /[@d]|--- [^\n]*\n\+\+\+ /y;
const PLAIN_NAMES = new RegExp(`--- (${PLAIN_NAME})\\n\\+\\+\\+ (${PLAIN_NAME})\\n`, 'y');
const COMMA = 0x2c;
const ZERO = 0x30;
const MOST_BLANKS_DROPPED = 3;
const unified_REMAKE = 'Correct the numbers in its header, or make the patch again.';
function atUnifiedNames(reader) {
    return reader.startsWith('--- ') && reader.text.startsWith('+++ ', reader.end + 1);
}
/** Reads the `---` and `+++` lines and the hunks under them. */
function readUnified(reader, diff) {
    const crlf = readPlainNames(reader, diff) ? false : readSides(reader, diff);
    const problemsBefore = reader.patch.problems.length;
    readHunks(reader, diff, crlf);
    if (atProperties(reader))
        return readProperties(reader, diff);
    const addsOrRemoves = diff.old.absent ?? diff.new.absent;
    if (addsOrRemoves && diff.hunks.length === 0 && reader.patch.problems.length === problemsBefore) {
        const message = 'This diff adds or removes a file, but no hunk follows. Make the patch with "git diff".';
        reader.reportDamage(message, diff.line);
    }
}
/** Gives what `readSides` would, in one step. */
function readPlainNames(reader, diff) {
    const found = reader.take(PLAIN_NAMES, 2);
    if (!found)
        return false;
    diff.old.name = found[1];
    diff.new.name = found[2];
    return true;
}
function readHunks(reader, diff, crlf) {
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
    if (!reader.matches(HEADER))
        return void reader.reportDamage(BAD_HUNK_HEADER);
    const old = rangeAt(reader.text, reader.start + '@@ -'.length);
    const fresh = rangeAt(reader.text, old.end + ' +'.length);
    let oldLeft = old.count;
    let newLeft = fresh.count;
    if (!reader.acceptsNumber(Math.max(old.start, oldLeft, fresh.start, newLeft)))
        return undefined;
    reader.hunks++;
    reader.advance();
    // Nearly every line of a queue passes through here, so this loop keeps its place in locals.
    const { text, start } = reader;
    let at = start;
    let lines = 0;
    let changes = 0;
    for (; at < text.length; at = text.indexOf('\n', at) + 1 || text.length + 1, lines++) {
        const mark = text.charCodeAt(at);
        if (mark === marks/* BACKSLASH */.r_)
            continue;
        if (mark === marks/* MINUS */.N5 && oldLeft > 0)
            oldLeft--;
        else if (mark === marks/* PLUS */.b9 && newLeft > 0)
            newLeft--;
        else if (oldLeft > 0 && newLeft > 0 && (mark === marks/* SPACE */.t6 || lostItsSpace(text, at))) {
            oldLeft--;
            newLeft--;
            reader.patch.hasContext = true;
            continue;
        }
        else
            break;
        changes++;
    }
    reader.moveTo(at, lines);
    const droppedBlanks = oldLeft > 0 &&
        oldLeft === newLeft &&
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
        oldStart: old.start,
        newStart: fresh.start,
        body: reader.text.slice(start, reader.start),
        crlf,
        blankTail: oldLeft,
    };
}
/** Reads `12,3 ` or `12 `. `end` is where the space stands. */
function rangeAt(text, at) {
    let start;
    let number = 0;
    for (let code; (code = text.charCodeAt(at)) !== marks/* SPACE */.t6; at++) {
        if (code !== COMMA)
            number = 10 * number + code - ZERO;
        else {
            start = number;
            number = 0;
        }
    }
    return { start: start ?? number, count: start === undefined ? 1 : number, end: at };
}
/** Editors take the space off a context line that is blank or starts with a tab. */
function lostItsSpace(text, at) {
    return /^(\t|\n|\r(\n|$))/.test(text.slice(at, at + 2));
}
/** A changed line past a hunk's count would be lost. */
function skipSpareLines(reader, hunk) {
    if (reader.done || reader.matches(NO_SPARE_LINE))
        return;
    skipSpareContext(reader);
    const { mark } = reader;
    if ((mark !== '+' && mark !== '-') || atUnifiedNames(reader))
        return;
    if (atSeparator(reader))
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






const FIELD = /^(old mode|new mode|deleted file mode|new file mode|(?:rename|copy) (?:from|to|old|new)|(?:dis)?similarity index) (.*)$/s;
/** The header of nearly every diff: that of an edit, with plain names. */
const USUAL_HEADER = new RegExp(`diff --git (${PLAIN_NAME}) (${PLAIN_NAME})\\nindex ([0-9a-f]+)\\.\\.([0-9a-f]+) 100644\\n--- \\1\\n\\+\\+\\+ \\2\\n(?=@@)`, 'y');
/** Reads from a `diff --git` line to the end of that file's diff. */
function readGitDiff(reader, diff) {
    const problemsBefore = reader.patch.problems.length;
    if (readUsualHeader(reader, diff))
        readHunks(reader, diff, false);
    else {
        const { hasNames, crlf } = readHeader(reader, diff);
        if (reader.content === 'GIT binary patch')
            (0,binary/* readBinaryHunks */.rP)(reader, diff);
        else if (hasNames || reader.startsWith('@@'))
            readHunks(reader, diff, crlf);
        // The caller reports these.
        else if (/^(Binary file|Files )/.test(reader.content))
            return;
    }
    const hasData = diff.hunks.length > 0 || diff.new.binary;
    if (!hasData && promisesData(diff) && reader.patch.problems.length === problemsBefore) {
        reader.report('malformed-patch', 'The header says that the content changes, but no hunk follows. Make the patch again.', diff.line);
    }
}
/** Gives what `readHeader` would, in one step. */
function readUsualHeader(reader, diff) {
    const found = reader.take(USUAL_HEADER, 4);
    if (!found)
        return false;
    diff.old.name = found[1];
    diff.new.name = found[2];
    diff.old.blobId = found[3];
    diff.new.blobId = found[4];
    diff.old.mode = diff.new.mode = patch/* REGULAR */.N9;
    return true;
}
/** `hasNames` says that it has a `---` or a `+++` line. */
function readHeader(reader, diff) {
    const names = readGitNames(reader.content.slice('diff --git '.length));
    diff.old.name = names?.[0];
    diff.new.name = names?.[1];
    let crlf = reader.endsInCr;
    const named = new Set();
    // Like git, take the lines of the header in any order, and do without any of them.
    for (reader.advance();; reader.advance()) {
        const side = reader.startsWith('--- ') ? diff.old : reader.startsWith('+++ ') ? diff.new : undefined;
        if (side) {
            if (named.has(side) || (named.size === 0 && atOtherFile(reader, diff)))
                break;
            named.add(side);
            if (!diff.move)
                Object.assign(side, readSide(reader.content.slice(4)));
            crlf = reader.endsInCr;
            continue;
        }
        if (reader.startsWith('index '))
            readIndex(reader, diff);
        else if (reader.startsWith('@@') || !readField(reader, diff))
            break;
    }
    return { hasNames: named.size > 0, crlf };
}
/** A header that needs no hunks may be followed by the plain diff of another file. */
function atOtherFile(reader, diff) {
    const isWhole = (diff.move ?? diff.old.mode !== diff.new.mode) && !promisesData(diff);
    if (!isWhole)
        return false;
    const own = [diff.old, diff.new].map(({ name = '' }) => (0,paths/* baseNameOf */.mv)(name));
    const lines = atUnifiedNames(reader) ? [reader.content, reader.peek()] : [reader.content];
    const names = lines.map((line) => readSide(line.slice(4)).name);
    return !own.includes('') && names.every((name) => name === undefined || !own.includes((0,paths/* baseNameOf */.mv)(name)));
}
function readIndex(reader, diff) {
    const found = /^index ([0-9a-f]+)\.\.([0-9a-f]+)(?: (\d+))?/.exec(reader.content);
    diff.old.blobId = found?.[1];
    diff.new.blobId = found?.[2];
    if (!found?.[3])
        return;
    readMode(reader, diff.old, found[3]);
    diff.new.mode = diff.old.mode;
}
/** Says whether the line is one of the header's. */
function readField(reader, diff) {
    const [, key, value = ''] = FIELD.exec(reader.content) ?? [];
    if (!key)
        return false;
    const side = /old|^deleted|from$/.test(key) ? diff.old : diff.new;
    if (key.endsWith('mode')) {
        readMode(reader, side, value);
        if (key === 'new file mode')
            diff.old.absent = true;
        if (key === 'deleted file mode')
            diff.new.absent = true;
    }
    else if (!key.endsWith('index')) {
        diff.move = key.startsWith('rename') ? 'rename' : 'copy';
        side.name = unquote(value);
        side.otherName = undefined;
    }
    return true;
}
function readMode(reader, side, written) {
    const mode = written.trim();
    if (mode === '100644')
        side.mode = patch/* REGULAR */.N9;
    else if (/^100[0-7]{3}$/.test(mode))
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
const impostors_unsupported = (message) => ({ rule: 'unsupported-patch', line: 1, message });
const impostors_malformed = (message) => ({ rule: 'malformed-patch', line: 1, message });
/** What a file with no diff in it is instead, if it is more than a description. */
function explainNoDiff(text) {
    const compression = OTHER_COMPRESSIONS.find(([magic]) => magic.test(text))?.[1];
    if (compression) {
        return impostors_unsupported(`The patch is compressed with ${compression}, which is not read. Store it plain or with gzip.`);
    }
    if (text.startsWith('version https://git-lfs')) {
        return impostors_malformed('This is a Git LFS pointer, not the patch. Run "git lfs pull", or check out with "lfs: true".');
    }
    if (/<(!doctype html|html[\s>])/i.test(text.slice(0, 1024))) {
        return impostors_malformed('This is an HTML page, not a patch. Download the raw patch instead.');
    }
    return text.includes('\0')
        ? impostors_malformed('This is binary data, not a patch. Save the patch as plain text.')
        : undefined;
}
/** For a file in which no diff was found, though a reader would see one. */
function hiddenDiffs(text) {
    if (!/@@ -\d+(,\d+)? \+\d+(,\d+)? @@|\*{15}\r?\n[ \t>]*\*\*\* \d/.test(text))
        return [];
    return [
        impostors_malformed('The diff is indented, quoted or coloured, so none of it would apply. Save it as plain "git diff" output.'),
    ];
}

// EXTERNAL MODULE: ./build/patch/mime.js + 1 modules
var mime = __nccwpck_require__(7138);
;// CONCATENATED MODULE: ./build/patch/preamble.js
// What stands before the first diff of a mail or changeset: its header, message, notes and diffstat.



/** Notes and a diffstat may follow it. */
const MESSAGE_END = /^---\s*$/;
const DIFFSTAT_TOTAL = /^ \d+ files? changed/;
const LONE_NAME = /^(---|\+\+\+|\*\*\*) \S+(\t|$)/;
const GIT_FIELD = /^((old|new|new file|deleted file) mode \d|(rename|copy) (from|to) |similarity index \d)/;
const COVER_LETTER = /^Subject: \[[^\]\n]*\b0+\/\d+\]/m;
/** Lines that start so may belong to a diff, so they do not show that a message is being written. */
const DIFF_MARKS = ' \t+-@\\<>=!\x1b';
const NOTABLE_LINE = new RegExp(`\\n(?:diff --git |--- |\\*{3} |From |# HG |commit |${MAY_BE_SIGN.source})`, 'gm');
/** Moves to the first line that may start a diff, look like a change, or start another header. */
function skipPlainLines(reader) {
    if (reader.matches(MAY_BE_SIGN) || reader.startsWith('diff --git '))
        return;
    NOTABLE_LINE.lastIndex = reader.end;
    const end = NOTABLE_LINE.exec(reader.text)?.index ?? -1;
    while (reader.start <= end)
        reader.advance();
}
/**
 * A message may quote anything. But the first diff may be damaged or indented, and so look like a
 * quote. It is told from one by standing where diffs stand: with no prose to introduce it, or
 * under a diff's heading or the diffstat, or joined to the next diff.
 */
class Preamble {
    reader;
    start;
    hasHeader = false;
    inProse = false;
    inBody = false;
    pastMessage = false;
    firstQuote;
    misplaced;
    /** A file's whole change, with no prose or blank line between it and here. */
    adjacent;
    conflict;
    conflictIsQuoted = false;
    constructor(reader) {
        this.reader = reader;
        this.start = reader.start;
    }
    textUpTo(end) {
        return this.reader.text.slice(this.start, end);
    }
    /** Whether the next mail or changeset starts here, so that this one has no diff. */
    get atNextHeader() {
        const { reader } = this;
        if (reader.start === this.start || !atHeader(reader))
            return false;
        const { content } = reader;
        const isMail = landmarks/* MAIL_START */.RC.test(content);
        if (isMail && !/^[\w-]+: /.test(reader.peek()))
            return false;
        // Above a mail may stand a packager's note, and a message may quote a header of another kind.
        if (isMail)
            return this.hasHeader || Boolean(this.firstQuote);
        if (landmarks/* CHANGESET_START */.o7.test(content))
            return reader.text.startsWith(content, this.start);
        if (!reader.text.startsWith(content.slice(0, content.indexOf(' ') + 1), this.start))
            return false;
        return reader.startsWith('commit ') ? /^(Author|Merge): /.test(reader.peek()) : Boolean(this.firstQuote);
    }
    /** Takes note of the reader's line. */
    see() {
        const { reader } = this;
        const { mark, content } = reader;
        if (mark === '') {
            this.inBody = true;
            this.adjacent = undefined;
            return;
        }
        this.hasHeader ||= /^(Subject: |# HG changeset)/.test(content);
        const loss = lossAt(reader);
        if (loss)
            this.seeLoss(loss);
        else if (mark === '-' && MESSAGE_END.test(content) && !reader.peek().startsWith('>')) {
            this.inProse = this.pastMessage = false;
            this.misplaced = this.adjacent = undefined;
        }
        else if (DIFF_MARKS.includes(mark) || reader.startsWith('***')) {
            if (DIFFSTAT_TOTAL.test(content) || LONE_NAME.test(content))
                this.pastMessage = true;
            else if (content.startsWith('>>>>>>>') && this.conflictIsQuoted)
                this.conflict = undefined;
        }
        else if (landmarks/* DIFF_HEADING */.vQ.test(content))
            this.inProse = false;
        else if (!this.adjacent || !GIT_FIELD.test(content)) {
            this.inProse = true;
            this.adjacent = undefined;
        }
    }
    /** Takes note of a file's names with no change under them. */
    seeHeading() {
        this.pastMessage = true;
    }
    /** What would be lost, now that a diff has come. */
    get lossBeforeDiff() {
        return this.conflict ?? this.misplaced ?? this.adjacent;
    }
    /** What would be lost, now that none has. What looked like a quote was then the change. */
    lossWithoutDiff() {
        const needsNoDiff = !this.reader.done && COVER_LETTER.test(this.textUpTo(this.reader.start));
        return this.conflict ?? (needsNoDiff ? undefined : (this.misplaced ?? this.firstQuote));
    }
    seeLoss(loss) {
        const isQuoted = this.inProse && !this.pastMessage;
        this.firstQuote ??= loss;
        if (loss.rule === 'merge-conflict') {
            if (!this.conflict)
                this.conflictIsQuoted = isQuoted && this.inBody;
            this.conflict ??= loss;
        }
        else if (!isQuoted)
            this.misplaced ??= loss;
        else if (loss.isWhole)
            this.adjacent ??= loss;
    }
}

;// CONCATENATED MODULE: ./build/patch/parse.js
// A patch file is one or more mails or changesets. Each has a preamble, diffs, and what trails them.











/** Reads every diff in a patch, and everything that would be lost if it were applied. */
function parsePatch(text) {
    const patch = parsePlain(text);
    if (!patch.headers.some(mime/* mayBeWrapped */.U3))
        return patch;
    const unwrapped = (0,mime/* unwrapMails */.gm)(text);
    if ('rule' in unwrapped)
        return { ...patch, problems: [unwrapped] };
    return withFileLines({ ...parsePlain(unwrapped.text), decoded: unwrapped.decoded }, unwrapped.fileLines);
}
function parsePlain(text) {
    const reader = new PatchReader(text);
    const { patch } = reader;
    for (; !reader.done; reader.section++) {
        if (readPreamble(reader))
            readDiffs(reader);
        if (reader.hunks > limits/* LIMITS */.b.patchHunks.most) {
            return { ...patch, diffs: [], problems: [(0,decode/* tooLarge */.g$)('patchHunks')] };
        }
    }
    // A preamble is judged only after its first diff.
    patch.problems.sort((a, b) => a.line - b.line);
    for (const diff of patch.diffs)
        settleAbsences(diff, patch.hasContext);
    if (patch.diffs.length === 0) {
        const cause = explainNoDiff(text);
        if (cause)
            patch.problems = [cause];
        else if (patch.problems.length === 0)
            patch.problems = hiddenDiffs(text);
    }
    return patch;
}
/** Reads up to the end of the first diff, and says whether there was one. */
function readPreamble(reader) {
    const { headers } = reader.patch;
    const { start: top, line } = reader;
    // Most preambles hold nothing that looks like a change, and need no closer look.
    skipPlainLines(reader);
    const plain = reader.text.slice(top, reader.start);
    if (readDiff(reader)) {
        headers.push(plain);
        return true;
    }
    reader.moveTo(top, line - reader.line);
    const preamble = new Preamble(reader);
    while (!reader.done && !preamble.atNextHeader) {
        const { start } = reader;
        if (readDiff(reader)) {
            headers.push(preamble.textUpTo(start));
            reader.reportLoss(preamble.lossBeforeDiff);
            return true;
        }
        if (reader.start > start)
            preamble.seeHeading();
        else {
            preamble.see();
            reader.advance();
        }
    }
    headers.push(preamble.textUpTo(reader.start));
    reader.reportLoss(preamble.lossWithoutDiff());
    return false;
}
function readDiffs(reader) {
    let trailer;
    while (!reader.done && reader.hunks <= limits/* LIMITS */.b.patchHunks.most) {
        const { start } = reader;
        readDiff(reader);
        if (reader.start > start)
            trailer = undefined;
        else if (atHeader(reader))
            return;
        else {
            trailer ??= new Trailer(reader);
            trailer.see();
            reader.advance();
        }
    }
}
/** Reads the diff that starts here, if any, and says whether it is kept. */
function readDiff(reader) {
    const read = diffReaderAt(reader);
    if (!read)
        return false;
    const { problems, diffs } = reader.patch;
    const diff = {
        line: reader.line,
        section: reader.section,
        old: (0,patch/* sideNamed */.P8)(),
        new: (0,patch/* sideNamed */.P8)(),
        hunks: [],
    };
    const problemsBefore = problems.length;
    read(reader, diff);
    // A damaged diff is kept for its names, so that later patches to the file are not blamed.
    const kept = problems.length > problemsBefore || changesSomething(diff);
    if (kept)
        diffs.push(diff);
    return kept;
}
function diffReaderAt(reader) {
    if (atUnifiedNames(reader))
        return readUnified;
    if (reader.startsWith('diff --git '))
        return readGitDiff;
    return atContextNames(reader) ? readContext : undefined;
}
function changesSomething({ old, new: fresh, move, hunks }) {
    if (hunks.length > 0 || move || fresh.binary || old.mode !== fresh.mode)
        return true;
    // Subversion names folders too, for their properties.
    return Boolean((old.absent ?? fresh.absent) && (old.blobId ?? old.mode));
}
/**
 * A file can really be dated 1970, as reproducible builds leave it. It is absent only if one hunk
 * shows it empty, and without context a hunk at the top of a file looks the same.
 */
function settleAbsences({ old, new: fresh, hunks }, hasContext) {
    if (hunks.length !== 1 || (old.dated1970 && fresh.dated1970 && !hasContext))
        return;
    if (old.dated1970 && hunks[0].oldStart === 0)
        old.absent = true;
    if (fresh.dated1970 && hunks[0].newStart === 0)
        fresh.absent = true;
}
function withFileLines(patch, fileLines) {
    const inFile = (line) => fileLines[line - 1] ?? fileLines.at(-1) ?? 1;
    const hunks = patch.diffs.flatMap((diff) => diff.hunks);
    for (const hunk of hunks)
        hunk.lastLine = inFile(hunk.lastLine);
    for (const part of [...patch.diffs, ...hunks, ...patch.problems])
        part.line = inFile(part.line);
    return patch;
}


__webpack_exports__.i = parsePatch;
/***/ }),

/***/ 4119:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

// Contents here are byte strings: one character for each byte, so any encoding passes through unharmed.
const REGULAR = 0o100644;
const EXECUTABLE = 0o100755;
const LINK = 0o120000;
/** The same for hunks with the same body, and seldom for others of a file. Hashing a long body would take longer. */
function roughKey({ body }) {
    return body.length > 300 ? body.length * 256 + body.charCodeAt(body.length >> 1) : body;
}
/** With every field there from the start, all sides are alike to V8, which reads them faster. */
function sideNamed(name, mode) {
    return {
        name,
        otherName: undefined,
        absent: undefined,
        dated1970: undefined,
        mode,
        blobId: undefined,
        binary: undefined,
    };
}


__webpack_exports__.N9 = REGULAR;
__webpack_exports__.P8 = sideNamed;
__webpack_exports__.fx = roughKey;
__webpack_exports__.ps = LINK;
__webpack_exports__.tU = EXECUTABLE;
/***/ }),

/***/ 3324:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony import */ var node_module__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8995);

/** Most runs meet nothing compressed, and would wait for this module. */
function zlib() {
    return (0,node_module__WEBPACK_IMPORTED_MODULE_0__.createRequire)(process.execPath)('node:zlib');
}


__webpack_exports__.w = zlib;
/***/ }),

/***/ 7157:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5505);
/* harmony import */ var _guards_condition_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6558);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9278);
/* harmony import */ var _queue_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9255);
// Sorts the changes of a queue by the files that they depend on.




/** Ties the files of a rename or copy, the names that a file may have, and a file to a folder of its name. */
function groupFiles(patches) {
    return Array.from(eachFileGroup(patches), ({ path, paths, steps }) => ({
        path,
        paths,
        steps,
        conditions: (0,_guards_condition_js__WEBPACK_IMPORTED_MODULE_0__/* .openConditions */ .nM)(steps.map(({ patch }) => patch.entry.condition)),
    }));
}
/** A group's steps are made when its turn comes, so those of a long queue need not be held all at once. */
function* eachFileGroup(patches) {
    const sets = new _collections_js__WEBPACK_IMPORTED_MODULE_2__/* .DisjointSets */ .yw();
    const changes = [];
    const owners = [];
    /** For each path, the places in `changes` of those that name it first. */
    const byPath = new Map();
    const placesOf = (path) => (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remembered */ .HK)(byPath, path, () => []);
    for (const patch of patches) {
        for (const change of (0,_queue_js__WEBPACK_IMPORTED_MODULE_1__/* .changesOf */ .fs)(patch)) {
            const { paths } = change;
            placesOf(paths[0]).push(changes.length);
            changes.push(change);
            owners.push(patch);
            for (let at = 1; at < paths.length; at++) {
                placesOf(paths[at]);
                sets.join(paths[0], paths[at]);
            }
        }
    }
    for (const path of byPath.keys()) {
        for (const folder of (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .ancestorsOf */ .Gw)(path))
            if (byPath.has(folder))
                sets.join(folder, path);
    }
    const members = new Map();
    for (const path of byPath.keys())
        (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .addTo */ .DN)(members, sets.leaderOf(path), path);
    for (const [path, paths] of members) {
        const steps = [];
        for (const at of paths.length === 1 ? placesOf(path) : paths.flatMap(placesOf).sort((a, b) => a - b)) {
            const last = steps.at(-1);
            if (last && last.patch === owners[at])
                last.changes.push(changes[at]);
            else
                steps.push({ patch: owners[at], changes: [changes[at]] });
        }
        yield { path, paths, steps };
    }
}
function keyOf(conditions) {
    return conditions.map(({ key }) => key).join('\n');
}


__webpack_exports__.TN = keyOf;
__webpack_exports__.Z1 = groupFiles;
__webpack_exports__.bR = eachFileGroup;
/***/ }),

/***/ 4498:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(5505);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9789);
/* harmony import */ var _text_nearest_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2788);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9278);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6883);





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
        if (this.listing(this.folder).has(name))
            return (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .within */ .ux)(this.folder, name);
        return this.walk(name, this.spellings, (part) => (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_0__/* .composed */ .p4)(part).replaceAll('\u00a0', ' '));
    }
    /** Why a name has no file, and the mend. */
    explainAbsence(name) {
        if (name.includes('*')) {
            return `No file matches ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .within */ .ux)(this.folder, name))}. A "*" stays within one folder, and letter case counts. Correct the pattern, or take it out.`;
        }
        const lead = `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .within */ .ux)(this.folder, name))} does not exist.`;
        const otherCase = this.walk(name, this.caseless, (part) => (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_0__/* .composed */ .p4)(part).toLowerCase());
        if (otherCase) {
            return `${lead} ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(otherCase)} differs only in letter case, which works on macOS and Windows and fails on Linux. Make the two alike.`;
        }
        const [firstWord = name] = name.split(/\s/, 1);
        if (firstWord !== name && this.find(firstWord)) {
            return `${lead} The words after ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(firstWord)} are read as part of its name. Put "#" before a comment or a guard.`;
        }
        const siblings = this.listing((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .within */ .ux)(this.folder, (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .parentOf */ .gN)(name))).keys();
        const similar = this.suggestions++ < MOST_SUGGESTIONS ? (0,_text_nearest_js__WEBPACK_IMPORTED_MODULE_1__/* .nearest */ .p)((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .baseNameOf */ .mv)(name), siblings) : undefined;
        const hint = similar === undefined ? '' : ` Did you mean ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .within */ .ux)((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .parentOf */ .gN)(name), similar))}?`;
        return `${lead}${hint} Add the file, or take it out of the series.`;
    }
    walk(name, cache, fold) {
        let path = this.folder;
        for (const part of name.includes('/') ? name.split('/') : [name]) {
            const listing = this.files.list(path);
            if (listing === 'outside')
                return (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .within */ .ux)(this.folder, name);
            const actual = listing.has(part)
                ? part
                : (0,_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .remembered */ .HK)(cache, path, () => new Map([...listing.keys()].map((key) => [fold(key), key]))).get(fold(part));
            if (actual === undefined)
                return undefined;
            path = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .within */ .ux)(path, actual);
        }
        return path;
    }
    listing(folder) {
        const listing = this.files.list(folder);
        return listing === 'outside' ? NOTHING : listing;
    }
}


__webpack_exports__.r = PatchFinder;
/***/ }),

/***/ 3166:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(5505);
/* harmony import */ var _series_impostors_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(7934);
/* harmony import */ var _series_series_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8103);
/* harmony import */ var _settings_places_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3414);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9278);
/* harmony import */ var _text_wildcards_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(3009);
/* harmony import */ var _patterns_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7521);
// What a line of `queues` stands for when it holds `*`.







/** `line` starts in `folder`. Options after a pattern of patches are kept with it. */
function matchQueues(files, folder, line) {
    const lastPart = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .baseNameOf */ .mv)(line);
    const queues = [];
    const withoutSeries = new Map();
    const filesByFolder = new Map();
    for (const [name, kind] of (0,_patterns_js__WEBPACK_IMPORTED_MODULE_2__/* .matchesOf */ .th)(files, folder, line.replace(/(\s+-[^\s/]+)+$/, ''))) {
        const path = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .within */ .ux)(folder, name);
        const listing = kind === 'file' ? 'outside' : files.list(path);
        const names = listing === 'outside' ? [] : [...listing.keys()];
        const series = _settings_places_js__WEBPACK_IMPORTED_MODULE_1__/* .SERIES_NAMES */ .pX.find((each) => names.includes(each));
        if (series)
            queues.push((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .within */ .ux)(path, series));
        else if (names.some((each) => _series_series_js__WEBPACK_IMPORTED_MODULE_0__/* .PATCH_EXTENSION */ .dH.test(each)))
            withoutSeries.set(path, names);
        else if (kind !== 'folder' && names.length === 0)
            (0,_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .addTo */ .DN)(filesByFolder, (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .parentOf */ .gN)(path), path);
    }
    for (const [parent, paths] of filesByFolder) {
        const series = paths.filter((path) => !lastPart.includes('*') || (0,_settings_places_js__WEBPACK_IMPORTED_MODULE_1__/* .isSeriesName */ .P)((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .baseNameOf */ .mv)(path)));
        if (series.length > 0)
            queues.push(...series);
        else if (paths.some((path) => isPatch(files, path)))
            queues.push((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .within */ .ux)(parent, lastPart));
        // A bare "*" also meets files like README.
        else if (lastPart !== '*')
            queues.push(...paths);
    }
    return { queues: (0,_text_wildcards_js__WEBPACK_IMPORTED_MODULE_5__/* .inByteOrder */ .q)(queues), withoutSeries };
}
/** By its name or, failing that, by what it begins with. */
function isPatch(files, path) {
    if (_series_series_js__WEBPACK_IMPORTED_MODULE_0__/* .PATCH_EXTENSION */ .dH.test(path))
        return true;
    const bytes = files.read(path, 'patchBytes');
    return typeof bytes !== 'string' && (0,_series_impostors_js__WEBPACK_IMPORTED_MODULE_6__/* .holdsDiff */ .S)(bytes.toString('latin1', 0, 65_536));
}


__webpack_exports__.O = matchQueues;
__webpack_exports__.p = isPatch;
/***/ }),

/***/ 7521:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony import */ var _settings_places_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3414);
/* harmony import */ var _series_series_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8103);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9789);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(9278);
/* harmony import */ var _text_wildcards_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(3009);
/* harmony import */ var _find_patch_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(4498);
// Names with `*`, which stand for the files that they match.






const OWN_FILES = ['qgate.yml', 'guards'];
/** What the pattern matches under `folder`, by paths from there as the disk spells them. */
function matchesOf(files, folder, pattern) {
    let matches = new Map([['', 'folder']]);
    for (const part of pattern.split('/')) {
        const deeper = new Map();
        for (const [path, kind] of matches) {
            const listing = kind === 'file' ? 'outside' : files.list((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .within */ .ux)(folder, path));
            if (listing === 'outside')
                continue;
            for (const [name, found] of listing) {
                if ((0,_text_wildcards_js__WEBPACK_IMPORTED_MODULE_5__/* .matchesPart */ .J)(part, (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_2__/* .composed */ .p4)(name).replaceAll('\u00a0', ' ')))
                    deeper.set((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .within */ .ux)(path, name), found);
            }
        }
        matches = deeper;
    }
    return matches;
}
/** The names of the patches that a pattern of the series at `seriesPath` matches, in their order. */
function patchesMatching(files, seriesPath, pattern) {
    const isOwn = (name) => (0,_settings_places_js__WEBPACK_IMPORTED_MODULE_0__/* .isSeriesName */ .P)((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .baseNameOf */ .mv)(name)) || OWN_FILES.includes((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .baseNameOf */ .mv)(name)) || name === (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .baseNameOf */ .mv)(seriesPath);
    const matches = [...matchesOf(files, (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .parentOf */ .gN)(seriesPath), pattern)];
    return (0,_text_wildcards_js__WEBPACK_IMPORTED_MODULE_5__/* .inByteOrder */ .q)(matches.flatMap(([name, kind]) => (kind === 'folder' || isOwn(name) ? [] : (0,_series_series_js__WEBPACK_IMPORTED_MODULE_1__/* .patchName */ .UC)(name))));
}
/** The series with an entry for each file that a pattern brings in. A pattern that matches nothing keeps its own. */
function expandPatterns(files, seriesPath, series) {
    if (!series.entries.some(({ name }) => name.includes('*')))
        return series;
    const finder = new _find_patch_js__WEBPACK_IMPORTED_MODULE_3__/* .PatchFinder */ .r(files, (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .parentOf */ .gN)(seriesPath));
    const taken = new Set(series.entries.map(({ name }) => name));
    const patterns = new Set();
    const entries = [];
    for (const entry of series.entries) {
        const pattern = entry.name;
        const isPattern = pattern.includes('*') && !(0,_text_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .whyUnsafe */ .TE)(pattern) && !finder.find(pattern);
        const names = isPattern ? patchesMatching(files, seriesPath, pattern) : [];
        if (names.length === 0)
            entries.push({ ...entry, index: entries.length });
        else
            patterns.add(pattern);
        for (const name of names) {
            if (taken.size < taken.add(name).size)
                entries.push({ ...entry, index: entries.length, name, pattern });
        }
    }
    // A fault on a pattern's line is no single patch's.
    const problems = series.problems.map((problem) => patterns.has(problem.patch) ? { ...problem, patch: undefined } : problem);
    return { ...series, entries, problems };
}


__webpack_exports__._h = patchesMatching;
__webpack_exports__.qL = expandPatterns;
__webpack_exports__.th = matchesOf;
/***/ }),

/***/ 4518:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5505);
/* harmony import */ var _guards_constraints_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3171);
/* harmony import */ var _guards_guard_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4614);
/* harmony import */ var _guards_space_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1114);




/** The guards of a queue and its config, and the selections that can be made of them. */
class QueueGuards {
    config;
    /** Every name that a patch or the config uses, named selections aside. */
    known = new Set();
    /** The guards that matrices and proofs select from. */
    selectable;
    /** Selections of those guards. */
    space;
    withAnyGuard;
    withoutParked;
    reaches = new Map();
    examples = new Map();
    constructor({ entries }, config) {
        this.config = config;
        for (const { guards } of entries) {
            for (const { name, inverted } of guards)
                if (name || inverted)
                    this.known.add(name);
        }
        for (const name of [
            ...(config.guards ?? []),
            ...config.parked,
            ...config.constraints.flatMap(_guards_constraints_js__WEBPACK_IMPORTED_MODULE_0__/* .guardsOfConstraint */ .$z),
        ]) {
            this.known.add(name);
        }
        const barred = new Set([...this.known].filter((name) => !(0,_guards_guard_js__WEBPACK_IMPORTED_MODULE_1__/* .isValidName */ .uV)(name) || config.parked.has(name) || !this.isLegal(name)));
        this.selectable = (0,_guards_guard_js__WEBPACK_IMPORTED_MODULE_1__/* .sorted */ .IP)(this.known).filter((name) => !barred.has(name));
        this.space = new _guards_space_js__WEBPACK_IMPORTED_MODULE_2__/* .SelectionSpace */ .j(config.constraints, barred);
        this.withAnyGuard = new _guards_space_js__WEBPACK_IMPORTED_MODULE_2__/* .SelectionSpace */ .j(config.constraints);
        this.withoutParked = new _guards_space_js__WEBPACK_IMPORTED_MODULE_2__/* .SelectionSpace */ .j(config.constraints, config.parked);
    }
    /** False if the config declares guards, and not this one. */
    isLegal(name) {
        const { guards, parked } = this.config;
        return !guards || guards.has(name) || parked.has(name);
    }
    reachOf({ condition, guards }) {
        if (guards.length === 0)
            return 'pushable';
        return (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .remembered */ .HK)(this.reaches, condition.key, () => {
            if (this.withoutParked.exampleWhere(condition))
                return 'pushable';
            const switchedOff = guards.some(({ sign, name, inverted }) => sign === '-' && name === '' && !inverted);
            return switchedOff || this.withAnyGuard.exampleWhere(condition) ? 'parked' : 'never';
        });
    }
    /** A selection fit for a matrix row under which the condition holds. */
    exampleFor(condition) {
        return (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .remembered */ .HK)(this.examples, condition.key, () => this.space.exampleWhere(condition));
    }
}


__webpack_exports__.k = QueueGuards;
/***/ }),

/***/ 9255:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony import */ var _patch_changes_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8508);
/* harmony import */ var _patch_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6295);


function changesOf(patch) {
    if (patch.keptChanges)
        return patch.keptChanges;
    if (patch.text === '' && !patch.isEmpty)
        throw new Error(`${patch.path} was read only to plan.`);
    const { strip, reverse } = patch.entry;
    return (patch.keptChanges = (0,_patch_changes_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveChanges */ .u)((0,_patch_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parsePatch */ .i)(patch.text), strip, reverse).changes);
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


__webpack_exports__.XF = hasConflict;
__webpack_exports__.fs = changesOf;
__webpack_exports__.wG = pathsOf;
__webpack_exports__.wP = isWhole;
/***/ }),

/***/ 4903:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS

// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __nccwpck_require__(4573);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __nccwpck_require__(5217);
// EXTERNAL MODULE: ./build/errors.js
var errors = __nccwpck_require__(9473);
// EXTERNAL MODULE: ./build/limits.js
var limits = __nccwpck_require__(7598);
// EXTERNAL MODULE: ./build/patch/changes.js
var patch_changes = __nccwpck_require__(8508);
// EXTERNAL MODULE: ./build/patch/decode.js
var decode = __nccwpck_require__(8403);
// EXTERNAL MODULE: ./build/patch/parse.js + 10 modules
var parse = __nccwpck_require__(6295);
// EXTERNAL MODULE: ./build/settings/settings.js
var settings_settings = __nccwpck_require__(4663);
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
var line_ends = __nccwpck_require__(4777);
// EXTERNAL MODULE: ./build/text/paths.js
var paths = __nccwpck_require__(9278);
// EXTERNAL MODULE: ./build/text/words.js
var words = __nccwpck_require__(6883);
// EXTERNAL MODULE: ./build/queue/find-patch.js
var find_patch = __nccwpck_require__(4498);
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

/***/ 3630:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9473);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7598);
/* harmony import */ var _series_impostors_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(7934);
/* harmony import */ var _series_parse_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7773);
/* harmony import */ var _settings_config_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3660);
/* harmony import */ var _settings_settings_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(4663);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(9789);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_9__ = __nccwpck_require__(9278);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(6883);
/* harmony import */ var _patterns_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(7521);










/** Undefined if there is no such file. */
function readText(files, file, limit) {
    const bytes = files.read(file, limit);
    if (bytes === 'missing')
        return undefined;
    if (bytes === 'too-large') {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS(`The file is ${(0,_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .pastLimit */ .k)(limit)}. Make it smaller.`, { file });
    }
    if (bytes === 'outside') {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS('The file is a link to outside the workspace, so it is not read. Commit the file itself.', { file });
    }
    return (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_5__/* .decodeText */ .g7)(bytes).text;
}
/** `path` is that of a series, or a pattern of patches. */
async function readQueueHead(files, path, given) {
    const text = readText(files, path, 'seriesBytes');
    if (text === undefined && !isPattern(path)) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS('The series is not a file that can be read.', { file: path });
    }
    const fault = text && (0,_series_impostors_js__WEBPACK_IMPORTED_MODULE_8__/* .whyNoSeries */ .$)(text, (0,_text_words_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_9__/* .within */ .ux)((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_9__/* .parentOf */ .gN)(path), '*.patch')));
    if (fault)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS(fault, { file: path });
    const config = await readConfig(files, path, given);
    const settings = (0,_settings_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .resolveSettings */ .Mo)(given, config, path);
    const series = (0,_series_parse_js__WEBPACK_IMPORTED_MODULE_2__/* .parseSeries */ .P)(text ?? (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_9__/* .baseNameOf */ .mv)(path), settings.dialect, path);
    if (text === undefined) {
        series.implied = true;
        // Of many queues, one is found by its patches. If they are gone, as after "fix: drop", it is empty and not at fault.
        if (given.queues) {
            series.entries = series.entries.filter(({ name }) => (0,_patterns_js__WEBPACK_IMPORTED_MODULE_7__/* .patchesMatching */ ._h)(files, path, name).length > 0);
        }
    }
    return { path, series: (0,_patterns_js__WEBPACK_IMPORTED_MODULE_7__/* .expandPatterns */ .qL)(files, path, series), config, settings };
}
function isPattern(path) {
    return (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_9__/* .baseNameOf */ .mv)(path).includes('*');
}
/** Whether the series is there or, for a pattern, its folder. */
function hasQueue(files, path) {
    if (files.read(path, 'seriesBytes') !== 'missing')
        return true;
    const listing = isPattern(path) ? files.list((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_9__/* .parentOf */ .gN)(path)) : 'outside';
    return listing !== 'outside' && listing.size > 0;
}
function configPathOf(seriesPath, { config }) {
    return config ?? (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_9__/* .within */ .ux)((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_9__/* .parentOf */ .gN)(seriesPath), 'qgate.yml');
}
async function readConfig(files, seriesPath, given) {
    // Among hundreds of queues, asking for files that are not there would take longer than reading those that are.
    const listing = given.queues && !given.config ? files.list((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_9__/* .parentOf */ .gN)(seriesPath)) : 'outside';
    if (listing !== 'outside' && ![...listing.keys()].some((name) => /^qgate\./i.test(name)))
        return _settings_config_js__WEBPACK_IMPORTED_MODULE_3__/* .NO_CONFIG */ .H;
    const file = configPathOf(seriesPath, given);
    const text = readText(files, file, 'configBytes');
    // YAML takes a while to load, and most queues have no config.
    if (text !== undefined)
        return (await Promise.all(/* import() */[__nccwpck_require__.e(815), __nccwpck_require__.e(352)]).then(__nccwpck_require__.bind(__nccwpck_require__, 352))).parseConfig(text, file);
    if (given.config) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS('There is no such config file. Correct the path, or leave "config" out.', { file });
    }
    const misnamed = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_9__/* .within */ .ux)((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_9__/* .parentOf */ .gN)(seriesPath), 'qgate.yaml');
    if (files.read(misnamed, 'configBytes') === 'missing')
        return _settings_config_js__WEBPACK_IMPORTED_MODULE_3__/* .NO_CONFIG */ .H;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS('This config would be ignored. Rename it to qgate.yml, or name it with "config".', {
        file: misnamed,
    });
}


__webpack_exports__.j$ = configPathOf;
__webpack_exports__.qn = readQueueHead;
__webpack_exports__.ut = hasQueue;
__webpack_exports__.yR = readText;
/***/ }),

/***/ 2334:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9473);
/* harmony import */ var _series_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7773);
/* harmony import */ var _settings_places_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3414);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(9278);
/* harmony import */ var _patterns_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7521);
/* harmony import */ var _read_series_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(3630);






/** The other series of the queue's folder, such as a vendor's. One that cannot be read is for its own run to report. */
function seriesBeside({ path, series }, files) {
    const listing = files.list((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .parentOf */ .gN)(path));
    const names = listing === 'outside' ? [] : [...listing.keys()];
    return names
        .filter((name) => (0,_settings_places_js__WEBPACK_IMPORTED_MODULE_2__/* .isSeriesName */ .P)(name) && name !== (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .baseNameOf */ .mv)(path))
        .flatMap((name) => {
        const file = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .within */ .ux)((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .parentOf */ .gN)(path), name);
        try {
            const text = (0,_read_series_js__WEBPACK_IMPORTED_MODULE_4__/* .readText */ .yR)(files, file, 'seriesBytes') ?? '';
            return (0,_patterns_js__WEBPACK_IMPORTED_MODULE_3__/* .expandPatterns */ .qL)(files, file, (0,_series_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseSeries */ .P)(text, name === 'series.conf' ? 'suse' : series.dialect));
        }
        catch (error) {
            if (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS)
                return [];
            throw error;
        }
    });
}


__webpack_exports__.U = seriesBeside;
/***/ }),

/***/ 4662:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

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
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5505);
/* harmony import */ var _gate_report_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(482);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6883);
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
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5505);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6883);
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
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5505);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6883);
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
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* unused harmony export headline */
/* harmony import */ var _settings_rules_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3271);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6883);
/* harmony import */ var _fixes_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1212);
/* harmony import */ var _needs_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7586);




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

/***/ 5898:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6883);
// Text for Markdown. Whatever the queue's writer controls goes in code, where it forms no markup, link or mention.

const LONGEST = 4000;
/** A quotation or a word, between the punctuation around it. */
const TOKEN = /(?<=^|\s)(\(?)(?:"(.{1,1000}?)"|(\S+?))([.,:;?)]{0,3})(?=\s|$)/g;
/** Letters, or a number that is too short for a commit's id. */
const PLAIN_WORD = /^(?![a-f]{7,}$)(?:[a-z]+(?:['-][a-z]+)*|\d{1,6}|\d{1,3}(?:,\d{3})+)$/i;
/** Safe in a table's cell too, which a bar would end even inside code. */
function code(text) {
    return span(text.replaceAll('|', '\\x7c'));
}
/** Code outside a table. */
function span(text) {
    if (text === '')
        return '';
    if (/^[\w.+/-][\w.+/ -]*$/.test(text) && text.length < 1000)
        return `\`${text}\``;
    const safe = (0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)((0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .ml)(text, LONGEST));
    const fence = '`'.repeat(longestTicks(safe) + 1);
    return `${fence} ${safe} ${fence}`;
}
function codeBlock(lines) {
    const text = (0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .ml)(lines.map(_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$).join('\n'), 2 * LONGEST);
    const fence = '`'.repeat(Math.max(3, longestTicks(text) + 1));
    return `${fence}text\n${text}\n${fence}`;
}
/**
 * A sentence that wraps. A stranger's text may stand anywhere in it, and may hold quotes, so only
 * plain words stay outside code.
 */
function prose(sentence, asCode = span) {
    return (0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .ml)((0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(sentence), LONGEST).replace(TOKEN, (token, before, quoted, word, after) => quoted === undefined && PLAIN_WORD.test(word) ? token : `${before}${asCode(quoted ?? word)}${after}`);
}
function longestTicks(text) {
    return (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
}


__webpack_exports__.CS = prose;
__webpack_exports__.DV = codeBlock;
__webpack_exports__.Ln = span;
__webpack_exports__.aY = code;
/***/ }),

/***/ 9093:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS

// EXTERNAL MODULE: ./build/text/words.js
var words = __nccwpck_require__(6883);
// EXTERNAL MODULE: ./build/report/changes.js
var changes = __nccwpck_require__(4662);
// EXTERNAL MODULE: ./build/report/fixes.js
var report_fixes = __nccwpck_require__(1212);
// EXTERNAL MODULE: ./build/report/headline.js
var headline = __nccwpck_require__(2251);
// EXTERNAL MODULE: ./build/report/inline.js
var inline = __nccwpck_require__(5898);
// EXTERNAL MODULE: ./build/report/needs.js
var report_needs = __nccwpck_require__(7586);
// EXTERNAL MODULE: ./build/collections.js
var collections = __nccwpck_require__(5505);
// EXTERNAL MODULE: ./build/report/clashes.js
var report_clashes = __nccwpck_require__(1554);
// EXTERNAL MODULE: ./build/errors.js
var errors = __nccwpck_require__(9473);
// EXTERNAL MODULE: ./build/report/fold.js
var fold = __nccwpck_require__(6888);
;// CONCATENATED MODULE: ./build/report/finding-block.js
// One finding in Markdown.



const SEVERITY_MARKS = { error: '\u274c', warning: '\u26a0\ufe0f', notice: '\u2139\ufe0f' };
/** Sentences wrap. Only lines of the patch and the source, whose white space counts, stand in a block. */
function findingBlock(finding) {
    const { severity, rule, file, message, excerpt, line } = finding;
    const [first = '', ...details] = [...message.split('\n'), ...(0,fold/* relatedLines */.N)(finding)];
    const place = file === undefined ? '' : ` ${(0,inline/* span */.Ln)((0,errors/* formatPlace */.dE)({ file, line }))}`;
    const isVerbatim = (detail) => /^ *(expected|found|lacks): /.test(detail);
    const sentences = details
        .filter((detail) => !isVerbatim(detail))
        .map((detail) => {
        const [, label, value = ''] = /^ *([a-z][a-z ]{0,10}): (.*)$/s.exec(detail) ?? [];
        if (label === 'fix')
            return (0,inline/* prose */.CS)(value);
        return label ? `${label}: ${(0,inline/* span */.Ln)(value)}` : (0,inline/* prose */.CS)(detail.trim());
    });
    // A hunk's header tells less than the message does.
    const quoted = excerpt === undefined || excerpt.startsWith('@@ -') ? [] : [`${line} | ${excerpt}`];
    const verbatim = [...quoted, ...details.filter(isVerbatim)];
    return [
        `${SEVERITY_MARKS[severity]} **${severity}**${place} [${rule}]${finding.new ? ' **new**' : ''}<br>${(0,inline/* prose */.CS)(first)}`,
        verbatim.length > 0 ? (0,inline/* codeBlock */.DV)(verbatim) : '',
        sentences.map((sentence) => `- ${sentence}`).join('\n'),
    ]
        .filter(Boolean)
        .map((part) => `${part}\n\n`)
        .join('');
}

// EXTERNAL MODULE: ./build/gate/report.js
var report = __nccwpck_require__(482);
// EXTERNAL MODULE: ./build/report/section.js
var section = __nccwpck_require__(592);
;// CONCATENATED MODULE: ./build/report/needs-table.js
// The summary's table of the patches that need something.





const SHARED_FROM = 5;
const TASK_MARKS = {
    drop: '\ud83d\uddd1\ufe0f',
    'guard off': '\ud83d\uddd1\ufe0f',
    'look at': '\ud83d\udd0d',
    rebase: '\u274c',
    'rebase or guard': '\u274c',
    mend: '\u274c',
    refresh: '\u26a0\ufe0f',
    retry: '\u23f8\ufe0f',
};
function needsTable(needs, hasClashTable) {
    return (0,section/* table */.tp)('', ['To do', 'Patch', 'Why'], rowsOf(needs, hasClashTable), needCells, ['row', 'rows'], false);
}
/** Many patches of which the same is to be said share a row, so that they do not bury the others. */
function rowsOf(needs, hasClashTable) {
    const rows = new Map();
    for (const need of needs) {
        const { task, findings } = need;
        const errors = findings.filter(({ severity }) => severity === 'error');
        const onlyClashes = hasClashTable && task === 'rebase or guard' && errors.length > 0 && errors.every(report/* isClash */.KV);
        const reason = onlyClashes ? 'The guards clash, as the next table shows.' : (0,report_needs/* reasonOf */.A3)(need);
        (0,collections/* remembered */.HK)(rows, `${task}\n${reason}`, () => ({ task, reason, needs: [] })).needs.push(need);
    }
    return [...rows.values()].flatMap((row) => {
        const size = row.needs.length < SHARED_FROM ? 1 : section/* MOST_IN_A_CELL */.VG;
        return Array.from({ length: Math.ceil(row.needs.length / size) }, (_, at) => ({
            ...row,
            needs: row.needs.slice(at * size, (at + 1) * size),
        }));
    });
}
function needCells({ task, reason, needs }) {
    const label = `${TASK_MARKS[task]} ${task}`;
    const names = needs.map(({ fate, findings }) => (0,inline/* code */.aY)(fate.name) + (findings.some((each) => each.new) ? ' (new)' : ''));
    const patches = names.length > 1
        ? `<details><summary>${names.length} patches</summary>${names.join('<br>')}</details>`
        : names[0];
    return `${label.replaceAll(' ', '&nbsp;')} | ${patches} | ${(0,inline/* prose */.CS)(reason, inline/* code */.aY)}`;
}

;// CONCATENATED MODULE: ./build/report/summary-sections.js
// The parts of the summary below its opening, in their order.












const MOST_OPEN_FINDINGS = 10;
const PATCHES = ['patch', 'patches'];
const FATE_CELLS = {
    untried: '',
    applies: '\u2705',
    drifted: '\u26a0\ufe0f fuzz',
    merged: '\ud83d\uddd1\ufe0f merged',
    'partly-merged': '\ud83d\udd0d partly merged',
    blocked: '\u23f8\ufe0f blocked',
    conflicts: '\u274c conflicts',
    broken: '\u274c broken',
};
function sectionsOf(verdict, { needs, others }) {
    const { report } = verdict;
    const { findings, comparison, fixes } = report;
    const clashes = (0,report_clashes/* clashTable */.o)(findings);
    const rest = (0,fold/* foldFindings */.U)(others);
    const hasErrors = rest.some(({ severity }) => severity === 'error');
    const isAside = needs.length > 0 && !hasErrors;
    return [
        (0,section/* table */.tp)('Fixed', ['Patch', 'Change'], (0,report_fixes/* fixedLines */.QX)(report), patchAndWords, PATCHES, needs.length > 0 || undefined),
        needsTable(needs, clashes.length > 0),
        (0,section/* table */.tp)('Guards that clash', ['Guard', 'Fails together with'], clashes, ({ guard, others }) => `${(0,inline/* code */.aY)(guard)} | ${some(others)}`, ['guard', 'guards'], false),
        (0,section/* table */.tp)('Not fixed', ['Patch', 'Why'], (0,report_fixes/* unfixedLines */.BR)(report), patchAndWords, ['row', 'rows']),
        ...[...(0,report_needs/* byTask */.Pp)(needs)].map(([task, group]) => findingList(`Details: ${task} ${(0,words/* withCommas */.rX)(group.length)}`, (0,fold/* foldFindings */.U)(group.flatMap((need) => need.findings)), true)),
        findingList(`${needs.length > 0 ? 'Other findings' : 'Findings'} (${(0,words/* withCommas */.rX)(rest.length)})`, rest, isAside || (!hasErrors && rest.length > MOST_OPEN_FINDINGS)),
        sourcesTable(report),
        (0,section/* table */.tp)('Changes from the base', ['Change', 'Of', 'Detail'], comparison ? (0,changes/* changeLines */.O)(comparison) : [], ([label, subject, detail = '']) => `${label} | ${(0,inline/* code */.aY)(subject)} | ${(0,inline/* code */.aY)(detail)}`, ['change', 'changes']),
        ...planTables(verdict, findings.length > 0 || Boolean(fixes?.length)),
    ].filter(({ count }) => count > 0);
}
function patchAndWords([patch, words]) {
    return `${(0,inline/* code */.aY)(patch)} | ${(0,inline/* prose */.CS)(words, inline/* code */.aY)}`;
}
function some(items) {
    const rest = items.length - section/* MOST_IN_A_CELL */.VG;
    return (items.slice(0, section/* MOST_IN_A_CELL */.VG).map(inline/* code */.aY).join(', ') + (rest > 0 ? ` and ${(0,words/* withCommas */.rX)(rest)} more` : ''));
}
function sourcesTable({ sources = [], fates }) {
    return (0,section/* table */.tp)('Patches against sources', ['Patch', ...sources.map(({ guard }) => (0,inline/* code */.aY)(guard))], sources.length > 0 ? [...fates.entries()] : [], ([at, { name }]) => [(0,inline/* code */.aY)(name), ...sources.map((source) => FATE_CELLS[source.fates[at]?.fate ?? 'untried'])].join(' | '), PATCHES);
}
function planTables({ report, listing }, isAside) {
    const { include } = report.matrix;
    const varying = include.length > 1 ? listing.filter(({ rows }) => rows) : [];
    const marks = new Map();
    const marksOf = (rows) => (0,collections/* remembered */.HK)(marks, rows, () => rows.map((has) => (has ? 'x' : '')).join('|'));
    const resultOf = (at, reason) => {
        const fate = report.fates[at];
        if ((0,report_needs/* fails */.c6)(fate))
            return `**fails:** ${(0,report_needs/* taskOf */.Xb)(fate)}`;
        return reason === undefined ? (0,headline/* plannedWord */.f7)(report) : `skipped: ${(0,inline/* code */.aY)(reason)}`;
    };
    return [
        (0,section/* table */.tp)('Plan', ['Patch', 'Guards', 'Result'], listing, ({ name, guards, reason }, at) => `${(0,inline/* code */.aY)(name)} | ${(0,inline/* code */.aY)(guards)} | ${resultOf(at, reason)}`, PATCHES, isAside || undefined),
        (0,section/* table */.tp)('Patches that differ between matrix rows', ['Patch', ...include.map(({ name }) => (0,inline/* code */.aY)((0,words/* shorten */.ml)(name, 60)))], varying, ({ name, rows }) => `${(0,inline/* code */.aY)(name)} | ${marksOf(rows)}`, PATCHES, isAside || undefined),
    ];
}
function findingList(title, findings, folded) {
    return (0,section/* section */.uW)(title, findings, findingBlock, ['finding', 'findings'], folded);
}

;// CONCATENATED MODULE: ./build/report/markdown.js







/** Kept free for the foot of a section, and for the line that says what is left out. */
const RESERVE = 150;
/** The smallest selection that fails, which need not be the planned one. */
function failingSelection({ result, findings, fates, plan, tried, matrix }) {
    if (result === 'pass')
        return '';
    const worst = findings.filter(({ severity }) => severity === findings[0].severity);
    const found = worst.map(({ selection }) => selection).filter((selection) => selection !== undefined);
    if (tried === 'selection' && matrix.include.length > 1 && fates.some(report_needs/* fails */.c6))
        found.push(plan.guards);
    const [smallest] = found.sort((a, b) => a.length - b.length);
    if (!smallest || (smallest.length === 0 && matrix.include.length === 1))
        return '';
    const others = new Set(found.map(words/* describeSelection */.e9)).size - 1;
    return ` with ${(0,report_needs/* nameOfSelection */.R1)(smallest, inline/* code */.aY)}${others > 0 ? ` and ${(0,words/* counted */.hS)(others, 'other selection')}` : ''}`;
}
function opening(report, needs, title) {
    const { result, plan, comparison } = report;
    const heading = `## ${title ?? `qgate: ${result === 'pass' ? '\u2705 pass' : '\u274c fail'}`}${failingSelection(report)}`;
    if (plan.queue === '')
        return `${heading}\n\nThe queue could not be checked.\n`;
    const hasGuards = plan.guards.length > 0 || plan.skipped.length > 0 || report.matrix.include.length > 1;
    const selected = hasGuards ? `, planned with ${(0,inline/* code */.aY)((0,words/* describeSelection */.e9)(plan.guards))}` : '';
    const queue = `${title ? 'The queue' : (0,inline/* code */.aY)(plan.queue)} (${plan.dialect})${selected}`;
    const unchanged = comparison && (0,changes/* changeLines */.O)(comparison).length === 0 ? ' The queue is the same as on the base.' : '';
    const toDo = (0,headline/* work */.oJ)(report, needs);
    const paragraphs = [
        heading,
        [(0,headline/* whatWasTried */.ms)(report), toDo && `**${toDo}**`, (0,report_fixes/* fixOffer */.KH)(report, inline/* code */.aY)].filter(Boolean).join(' '),
        `${queue}: ${(0,headline/* counts */.tQ)(report)}${unchanged}`,
    ];
    return `${paragraphs.join('\n\n')}\n`;
}
/**
 * At most `mostBytes` long. What does not fit is counted, and `elsewhere` says where to find it.
 * `title` is Markdown that heads one queue among many.
 */
function renderMarkdown(verdict, mostBytes, elsewhere, title) {
    const needs = (0,report_needs/* needsOf */.hN)(verdict.report);
    const sections = sectionsOf(verdict, needs);
    const parts = [opening(verdict.report, needs.needs, title)];
    let room = mostBytes - Buffer.byteLength(parts[0]) - RESERVE * sections.length;
    for (const [at, { head, item, count, noun, foot }] of sections.entries()) {
        // No section may crowd out all that follow.
        const keptFree = at < sections.length - 1 ? room / 3 : 0;
        let shown = 0;
        for (; shown < count; shown++) {
            const text = shown === 0 ? head + item(0) : item(shown);
            const size = Buffer.byteLength(text);
            if (size > room - keptFree)
                break;
            parts.push(text);
            room -= size;
        }
        if (shown > 0)
            parts.push(foot);
        if (shown < count) {
            parts.push(`\n${(0,words/* counted */.hS)(count - shown, ...noun)} left out for lack of room: see ${elsewhere}.\n`);
        }
    }
    return parts.join('');
}


__webpack_exports__.G = renderMarkdown;
/***/ }),

/***/ 7586:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5505);
/* harmony import */ var _gate_report_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(482);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6883);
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
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6883);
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
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS

// UNUSED EXPORTS: renderBlocks, renderText

// EXTERNAL MODULE: ./build/gate/report.js
var report = __nccwpck_require__(482);
// EXTERNAL MODULE: ./build/text/words.js
var words = __nccwpck_require__(6883);
// EXTERNAL MODULE: ./build/report/changes.js
var changes = __nccwpck_require__(4662);
// EXTERNAL MODULE: ./build/report/clashes.js
var report_clashes = __nccwpck_require__(1554);
// EXTERNAL MODULE: ./build/errors.js
var errors = __nccwpck_require__(9473);
// EXTERNAL MODULE: ./build/text/unicode.js
var unicode = __nccwpck_require__(9305);
// EXTERNAL MODULE: ./build/report/fold.js
var fold = __nccwpck_require__(6888);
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
var fixes = __nccwpck_require__(1212);
// EXTERNAL MODULE: ./build/report/headline.js
var headline = __nccwpck_require__(2251);
// EXTERNAL MODULE: ./build/report/needs.js
var report_needs = __nccwpck_require__(7586);
// EXTERNAL MODULE: ./build/report/section.js
var section = __nccwpck_require__(592);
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


__webpack_exports__.AB = NO_COLOURS;
__webpack_exports__.SH = blocksOf;
__webpack_exports__.Kj = renderFinding;
/***/ }),

/***/ 7934:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

// Files that get named as a series, and are none.
const DIFF = /^(diff --git |--- .*\r*\n\+\+\+ .*\r*\n@@ |\*\*\* .*\r*\n--- .*\r*\n\*{15})/m;
const RPM_SECTION = /^%(description|prep)\b/m;
function holdsDiff(text) {
    return DIFF.test(text);
}
/** One message for a file that would otherwise get a finding for each line. `pattern` would match its folder's patches. */
function whyNoSeries(text, pattern) {
    const mend = `Set "queue" to a file that lists the patches, one on each line, or to a pattern like ${pattern}.`;
    if (holdsDiff(text))
        return `This is a patch, not a series. ${mend}`;
    return RPM_SECTION.test(text) ? `This is an rpm spec, not a series. ${mend}` : undefined;
}


__webpack_exports__.$ = whyNoSeries;
__webpack_exports__.S = holdsDiff;
/***/ }),

/***/ 5030:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS

// EXTERNAL MODULE: ./build/guards/condition.js
var condition = __nccwpck_require__(6558);
// EXTERNAL MODULE: ./build/limits.js
var limits = __nccwpck_require__(7598);
// EXTERNAL MODULE: ./build/text/encoding.js
var encoding = __nccwpck_require__(9789);
// EXTERNAL MODULE: ./build/text/words.js
var words = __nccwpck_require__(6883);
// EXTERNAL MODULE: ./build/guards/guard.js
var guards_guard = __nccwpck_require__(4614);
// EXTERNAL MODULE: ./build/series/series.js
var series_series = __nccwpck_require__(8103);
;// CONCATENATED MODULE: ./build/series/options.js



const VALID = 'The options are -pN, -R and --fuzz=N (0 to 3).';
const MISTYPED_STRIP = new RegExp(`^(?:p-|[${guards_guard/* TYPOGRAPHIC_SIGNS */.s1}]p|-P|--strip=)(\\d+)$`);
const MOST_FAULTS = 5;
/** Splits what stands before the guards into a name, which may hold spaces, and its options. */
function readOptions(text) {
    const head = { written: text, strip: 1, reverse: false, fuzz: undefined, faults: [] };
    if (!/\s/.test(text))
        return head;
    let nameEnd = 0;
    let pastName = false;
    let previous = '';
    for (const { 0: word, index: at } of text.matchAll(/\S+/g)) {
        pastName ||= at > 0 && looksLikeOption(word, previous);
        previous = word;
        if (!pastName)
            nameEnd = at + word.length;
        else if (/^-p\d{1,3}$/.test(word))
            head.strip = Number(word.slice(2));
        else if (word === '-R')
            head.reverse = true;
        else if (/^--fuzz=[0-3]$/.test(word))
            head.fuzz = Number(word.slice(-1));
        else if (head.faults.length < MOST_FAULTS)
            head.faults.push({ at, word, mend: mendFor(word) });
    }
    head.written = text.slice(0, nameEnd);
    return head;
}
function looksLikeOption(word, previous) {
    if (/^-+[^-]/.test(word) || MISTYPED_STRIP.test(word))
        return true;
    return series_series/* PATCH_EXTENSION */.dH.test(previous) && new RegExp(`^([+${guards_guard/* TYPOGRAPHIC_SIGNS */.s1}].|p\\d+$)`).test(word);
}
function mendFor(word) {
    const strip = MISTYPED_STRIP.exec(word) ?? /^p(\d+)$/.exec(word);
    if (strip)
        return `Did you mean ${(0,words/* quote */.hD)(`-p${strip[1]}`)}? ${VALID}`;
    return /^(\+|-[^-]{3})/.test(word) ? `If it is a guard, write ${(0,words/* quote */.hD)(`#${word}`)}. ${VALID}` : VALID;
}

// EXTERNAL MODULE: ./build/text/unicode.js
var unicode = __nccwpck_require__(9305);
;// CONCATENATED MODULE: ./build/series/slips.js



const ONLY_GUARDS = /^(?:#[+-][^\s#+-][^\s#]*\s*)*$/;
const DASHED = new RegExp(`#([${guards_guard/* TYPOGRAPHIC_SIGNS */.s1}])([^\\s#]+)`, 'g');
const wrongSigns = (0,unicode/* unicodePattern */.g)(String.raw `#[+-]{2}[\p{L}\p{N}][^\s#]*|#[+-](?=#|\s*$)`, 'g');
const looseSign = (0,unicode/* unicodePattern */.g)(String.raw `^(\s*)(?:#\s+)?([+-])([\p{L}\p{N}_][^\s#]*)`);
const MOST_SLIPS = 10;
/** Text after a patch's name that does not do what its writer most likely meant. */
function findSlips(entry, content, tailAt) {
    const problems = [];
    const report = (rule, at, length, message) => {
        if (problems.length < MOST_SLIPS) {
            problems.push({ rule, message, patch: entry.name, line: entry.line, column: at + 1, length });
        }
    };
    const seen = new Set();
    for (const guard of entry.guards) {
        const text = (0,guards_guard/* formatGuard */.RP)(guard);
        if (seen.has(text)) {
            report('suspicious-guard', guard.column - 1, guard.length, `${(0,words/* quote */.hD)(text)} is repeated. Remove one.`);
        }
        seen.add(text);
    }
    const tail = content.slice(tailAt);
    if (ONLY_GUARDS.test(tail))
        return problems;
    for (const { 0: text, 1: sign, 2: name, index } of tail.matchAll(DASHED)) {
        const meant = `#${sign === '\uff0b' ? '+' : '-'}${name}`;
        const message = `${(0,words/* quote */.hD)(text)} has a typographic dash or plus for its sign, so it guards nothing. Write ${(0,words/* quote */.hD)(meant)}.`;
        report('invalid-guard', tailAt + index, text.length, message);
    }
    for (const { 0: text, index } of tail.matchAll(wrongSigns())) {
        const message = `${(0,words/* quote */.hD)(text)} is not a guard. Write one sign and then a name, like "#+linux".`;
        report('invalid-guard', tailAt + index, text.length, message);
    }
    // What follows the leading guards is a comment, unless it only looks like one by accident.
    let commentAt = tailAt;
    for (const guard of entry.guards) {
        if (/^[\s#]*$/.test(content.slice(commentAt, guard.column - 1))) {
            commentAt = guard.column - 1 + guard.length;
        }
        else {
            const text = (0,words/* quote */.hD)(`#${(0,guards_guard/* formatGuard */.RP)(guard)}`);
            const message = `${text} stands inside a comment, but it is a live guard. Move it before the comment, or remove its "#".`;
            report('suspicious-guard', guard.column - 1, guard.length, message);
        }
    }
    const comment = content.slice(commentAt);
    const loose = looseSign().exec(comment) ?? /^(\s*)#([+-])\s+([^\s#]+)(?=\s*(#|$))/.exec(comment);
    if (loose) {
        const [whole, space = '', sign, name] = loose;
        const text = whole.slice(space.length);
        const message = `${(0,words/* quote */.hD)(text)} is a comment, not a guard. If a guard is meant, write ${(0,words/* quote */.hD)(`#${sign}${name}`)}.`;
        report('suspicious-guard', commentAt + space.length, text.length, message);
    }
    return problems;
}

;// CONCATENATED MODULE: ./build/series/mq-line.js







const GUARD = /#([+-])([^\s#+-][^\s#]*)/g;
const NO_GUARDS = [];
/** Where the guards and the comment begin. A `#` inside a name like `bug#12.patch` belongs to the name. */
function startOfTail(content) {
    const hash = content.indexOf('#');
    if (hash < 0)
        return content.length;
    if (hash === 0 || /\s/.test(content.charAt(hash - 1)))
        return hash;
    const rest = /^#[^\s#+-][^\s#]*\.(?:patch|diff)(?:\.gz)?(?![^\s#])/.exec(content.slice(hash));
    const next = rest ? content.indexOf('#', hash + rest[0].length) : hash;
    return next < 0 ? content.length : next;
}
/** Reads `NAME [options] [guards] [# comment]`, as Git-MQ and Mercurial write it. */
const readMqLine = (series, content, line) => {
    const tailAt = startOfTail(content);
    const head = content.slice(0, tailAt).trim();
    if (head === '')
        return NO_GUARDS;
    const guards = tailAt < content.length ? guardsFrom(content, tailAt, line) : NO_GUARDS;
    if (guards.length > limits/* LIMITS */.b.guardsOnLine.most)
        return 'too-many';
    const column = content.indexOf(head.charAt(0)) + 1;
    const { written, strip, reverse, fuzz, faults } = readOptions(head);
    const entry = {
        index: series.entries.length,
        name: (0,series_series/* patchName */.UC)(written),
        line,
        column,
        length: written.length,
        strip,
        reverse,
        fuzz,
        guards,
        condition: guards.length > 0 ? (0,condition/* conditionOf */.rI)(guards, series.dialect) : condition/* ALWAYS */.qI,
        hasBadOption: faults.length > 0,
    };
    series.entries.push(entry);
    for (const { at, word, mend } of faults) {
        const message = `${(0,words/* quote */.hD)(word)} is not an option. ${mend}`;
        series.problems.push({
            rule: 'bad-option',
            message,
            patch: entry.name,
            line,
            column: column + at,
            length: word.length,
        });
    }
    if (tailAt < content.length)
        series.problems.push(...findSlips(entry, content, tailAt));
    return guards;
};
function guardsFrom(content, tailAt, line) {
    const guards = [];
    GUARD.lastIndex = tailAt;
    for (let match; guards.length <= limits/* LIMITS */.b.guardsOnLine.most && (match = GUARD.exec(content));) {
        const sign = match[1] === '+' ? '+' : '-';
        guards.push({ sign, name: (0,encoding/* composed */.p4)(match[2]), line, column: match.index + 1, length: match[0].length });
    }
    return guards;
}


__webpack_exports__.j = readMqLine;
__webpack_exports__.E = startOfTail;
/***/ }),

/***/ 7773:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS

// EXTERNAL MODULE: ./build/errors.js
var errors = __nccwpck_require__(9473);
// EXTERNAL MODULE: ./build/guards/guard.js
var guard = __nccwpck_require__(4614);
// EXTERNAL MODULE: ./build/limits.js
var limits = __nccwpck_require__(7598);
// EXTERNAL MODULE: ./build/text/words.js
var words = __nccwpck_require__(6883);
// EXTERNAL MODULE: ./build/series/mq-line.js + 2 modules
var mq_line = __nccwpck_require__(5030);
// EXTERNAL MODULE: ./build/guards/condition.js
var guards_condition = __nccwpck_require__(6558);
// EXTERNAL MODULE: ./build/text/encoding.js
var encoding = __nccwpck_require__(9789);
// EXTERNAL MODULE: ./build/series/series.js
var series_series = __nccwpck_require__(8103);
;// CONCATENATED MODULE: ./build/series/suse-line.js






const DASHED = new RegExp(`^[${guard/* TYPOGRAPHIC_SIGNS */.s1}]`);
/** Reads `series.conf` as quilt's `guards` does: a guard covers the names after it, across continued lines. */
function suseLineReader() {
    let guards = [];
    let condition = (0,guards_condition/* conditionOf */.rI)(guards, 'suse');
    let continued = false;
    return (series, content, line) => {
        if (!continued)
            condition = (0,guards_condition/* conditionOf */.rI)((guards = []), 'suse');
        const commentAt = content.search(/(?<!\S)#/);
        const code = commentAt < 0 ? content : content.slice(0, commentAt).trimEnd();
        continued = code.endsWith('\\');
        const named = [];
        for (const { 0: word, index } of (continued ? code.slice(0, -1) : code).matchAll(/\S+/g)) {
            const span = { line, column: index + 1, length: word.length };
            const sign = word.charAt(0);
            if (sign === '+' || sign === '-') {
                const inverted = word.charAt(1) === '!';
                const guard = { sign, inverted, name: (0,encoding/* composed */.p4)(word.slice(inverted ? 2 : 1)), ...span };
                if (guards.length >= limits/* LIMITS */.b.guardsOnLine.most)
                    return 'too-many';
                condition = (0,guards_condition/* conditionOf */.rI)((guards = [...guards, guard]), 'suse');
                if (word.length > 1)
                    named.push(guard);
            }
            else if (DASHED.test(word)) {
                const message = `${(0,words/* quote */.hD)(word)} has a typographic dash or plus for its sign, so it guards nothing. Write "-" or "+".`;
                series.problems.push({ rule: 'invalid-guard', message, ...span });
            }
            else {
                const options = { strip: 1, reverse: false, fuzz: undefined, hasBadOption: false };
                series.entries.push({
                    index: series.entries.length,
                    name: (0,series_series/* patchName */.UC)(word),
                    ...span,
                    ...options,
                    guards,
                    condition,
                });
            }
        }
        return named;
    };
}

;// CONCATENATED MODULE: ./build/series/parse.js






const CONFLICT_MARKER = /^(<{7}|\|{7}|={7}|>{7})(\s|$)/;
/** Reads a whole series and all that is wrong with its lines. `file` is for errors. */
function parseSeries(text, dialect, file = 'series') {
    const refuse = (limit, line) => {
        throw new errors/* QgateError */.bS(`The series is ${(0,limits/* pastLimit */.k)(limit)}. Split the queue.`, { file, line });
    };
    const lines = text.split(text.includes('\r') ? /\r\n?|\n/ : '\n', limits/* LIMITS */.b.seriesLines.most + 2);
    if (lines.at(-1) === '')
        lines.pop();
    if (lines.length > limits/* LIMITS */.b.seriesLines.most)
        refuse('seriesLines');
    const series = { dialect, lines, entries: [], problems: [] };
    const readLine = dialect === 'suse' ? suseLineReader() : mq_line/* readMqLine */.j;
    const names = new Set();
    lines.forEach((content, at) => {
        const line = at + 1;
        if (content.includes('\0')) {
            throw new errors/* QgateError */.bS('The series holds zero bytes, so it is not text. Save it as UTF-8.', {
                file,
                line,
            });
        }
        if (CONFLICT_MARKER.test(content))
            return reportConflict(series, content, line);
        const guards = readLine(series, content, line);
        if (guards === 'too-many')
            return refuse('guardsOnLine', line);
        for (const { name, column, length } of guards) {
            if (names.add(name).size > limits/* LIMITS */.b.guards.most)
                refuse('guards', line);
            if ((0,guard/* isValidName */.uV)(name))
                continue;
            const message = `${(0,words/* quote */.hD)(name)} is not a valid guard name. ${guard/* NAME_RULE */.$h} Rename the guard.`;
            const last = series.entries.at(-1);
            const patch = last?.line === line ? last.name : undefined;
            series.problems.push({ rule: 'invalid-guard', message, patch, line, column, length });
        }
    });
    return series;
}
/** One finding for each conflict, at its first marker. */
function reportConflict({ problems }, content, line) {
    if (!content.startsWith('<') && problems.some(({ rule }) => rule === 'merge-conflict'))
        return;
    const message = 'The series has merge conflict markers. Finish the merge: keep the right lines and remove the markers.';
    problems.push({ rule: 'merge-conflict', message, line, column: 1, length: 7 });
}


__webpack_exports__.P = parseSeries;
/***/ }),

/***/ 8103:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* unused harmony export findEntry */
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9789);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9278);


const PATCH_EXTENSION = /\.(patch|diff)(\.(gz|bz2|xz|zst))?$/i;
/** One spelling for a patch's name, however the series or the user wrote it. */
function patchName(written) {
    if (/^[\w+-][\w.+-]*$/.test(written))
        return written;
    return (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .tidyPath */ ._L)((0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_0__/* .composed */ .p4)(written).replaceAll('\\', '/').replaceAll('\u00a0', ' '));
}
/** The entry that a user means by a name or, failing that, by its index in the series. */
function findEntry({ entries }, word) {
    const name = patchName(word);
    return (entries.find((entry) => entry.name === name) ?? (/^\d+$/.test(word) ? entries[Number(word)] : undefined));
}


__webpack_exports__.UC = patchName;
__webpack_exports__.dH = PATCH_EXTENSION;
/***/ }),

/***/ 3660:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/** The source that a selection picks, if there are `sources`. */
function sourceUnder(sources, guards) {
    return sources.find(({ guard }) => guards.includes(guard));
}
const NO_CONFIG = {
    settings: {},
    parked: new Set(),
    sources: [],
    constraints: [],
    selections: [],
    rules: new Map(),
};


__webpack_exports__.E = sourceUnder;
__webpack_exports__.H = NO_CONFIG;
/***/ }),

/***/ 7201:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9473);
/* harmony import */ var _guards_guard_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4614);
/* harmony import */ var _text_nearest_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2788);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6883);
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(7894);





function whyNotAmong(name, value, valid) {
    if (valid.includes(value))
        return undefined;
    return `${name} is ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(value)}, but must be one of: ${valid.join(', ')}.${(0,_text_nearest_js__WEBPACK_IMPORTED_MODULE_2__/* .didYouMean */ .a)(value, valid)}`;
}
function whyInvalid(name, value) {
    const { takes } = _options_js__WEBPACK_IMPORTED_MODULE_4__/* .OPTIONS */ .lw[name];
    if (typeof takes !== 'string')
        return whyNotAmong(name, value, takes);
    if (takes === 'count' && !/^[1-9]\d{0,8}$/.test(value)) {
        return `${name} is ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(value)}, but must be a whole number from 1 to 999999999.`;
    }
    if (takes === 'revision' && /^-|[\0-\x1f]/.test(value)) {
        return `${name} is ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(value)}, which is no git revision. Name a commit, branch or tag.`;
    }
    return undefined;
}
/** The words of the input `fix`, in the order of `FIXES`. */
function parseFixes(text) {
    const words = (0,_guards_guard_js__WEBPACK_IMPORTED_MODULE_1__/* .parseSelection */ .gO)(text, 'fix');
    for (const word of words) {
        const fault = whyNotAmong('A word of fix', word, _options_js__WEBPACK_IMPORTED_MODULE_4__/* .FIXES */ .WE);
        if (fault)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS(fault);
    }
    return _options_js__WEBPACK_IMPORTED_MODULE_4__/* .FIXES */ .WE.filter((fix) => words.includes(fix));
}
/** Checks every option that `lookUp` has a value for. An empty value is the same as none. */
function readGiven(lookUp) {
    const given = {};
    for (const [name] of _options_js__WEBPACK_IMPORTED_MODULE_4__/* .OPTION_LIST */ .T$) {
        const value = lookUp(name)?.trim();
        if (!value)
            continue;
        const fault = whyInvalid(name, value);
        if (fault)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS(fault);
        given[name] = value;
    }
    if (given.queue && given.queues) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS('Both "queue" and "queues" are set. Make the former a line of the latter.');
    }
    parseFixes(given.fix ?? '');
    return given;
}


__webpack_exports__.$S = parseFixes;
__webpack_exports__.Cd = whyNotAmong;
__webpack_exports__.Eb = whyInvalid;
__webpack_exports__.Q8 = readGiven;
/***/ }),

/***/ 7894:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony import */ var _guards_guard_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4614);

const FIXES = ['refresh', 'offsets', 'drop', 'forbid'];
const DEFAULT_BUDGET = 300_000;
/** The one table behind the action's inputs, the command's flags and the config's settings. */
const OPTIONS = {
    'selected-guards': {
        takes: 'guards',
        help: 'Guard names, split on white space or commas, or a JSON array of strings.',
    },
    queue: {
        takes: 'path',
        help: 'A series file, its folder, or a pattern of patches like patches/*.patch. By default the usual places are tried.',
    },
    queues: {
        takes: 'paths',
        help: 'Many queues in place of one: a series, folder or pattern on each line, like packages/*/patches.',
    },
    dialect: {
        takes: _guards_guard_js__WEBPACK_IMPORTED_MODULE_0__/* .DIALECTS */ .O9,
        inConfig: true,
        help: 'How guards are read. By default git-mq, mercurial under .hg/, and suse for series.conf.',
    },
    destination: { takes: 'patch', help: 'The patch that the plan ends at. By default the end of the series.' },
    source: {
        takes: 'path',
        inConfig: true,
        help: 'The folder that the patches apply to. By default the workspace.',
    },
    verify: {
        takes: ['none', 'selection', 'matrix', 'all'],
        inConfig: true,
        help: 'Which selections to try against the source, writing nothing. By default none.',
    },
    apply: {
        takes: ['none', 'files', 'commits'],
        help: 'How to put the plan on the source if the gate passes. By default none.',
    },
    fix: {
        takes: 'words',
        help: `How to mend the queue's files, split like guards. It implies verify: all. Any of: ${FIXES.join(', ')}.`,
    },
    fuzz: {
        takes: ['0', '1', '2', '3'],
        inConfig: true,
        help: 'Context lines at each end of a hunk that may differ. By default 2.',
    },
    'expect-digest': { takes: 'digest', help: 'The digest from an earlier job. Any other plan fails.' },
    matrix: {
        takes: ['named', 'each', 'distinct', 'covering'],
        inConfig: true,
        help: 'How to choose the rows. By default named if the config has selections, else each.',
    },
    'fail-on': {
        takes: ['error', 'warning', 'never'],
        inConfig: true,
        help: 'The least severe finding that fails the gate. By default error.',
    },
    budget: {
        takes: 'count',
        inConfig: true,
        help: `The work that a proof may do, in file variants tried or the like. By default ${DEFAULT_BUDGET}.`,
    },
    config: {
        takes: 'path',
        help: 'The config file. By default qgate.yml beside the series file, if it is there.',
    },
    base: {
        takes: 'revision',
        help: 'A git revision to compare the queue with. The action defaults to the base of the pull request or merge group.',
    },
    comment: {
        takes: ['never', 'on-failure', 'always'],
        actionOnly: true,
        help: 'When to comment on the pull request. By default never.',
    },
    token: { takes: 'token', actionOnly: true, help: 'The token for the comment, and for fetching the base.' },
};
const OPTION_LIST = Object.entries(OPTIONS);


__webpack_exports__.T$ = OPTION_LIST;
__webpack_exports__.WE = FIXES;
__webpack_exports__.lw = OPTIONS;
__webpack_exports__.su = DEFAULT_BUDGET;
/***/ }),

/***/ 3414:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9278);
// What a series is called, and where projects keep one.

/** Electron's name. Other tools use it too, so it is looked for last. */
const HIDDEN_SERIES = '.patches';
const SERIES_NAMES = ['series', 'series.conf', HIDDEN_SERIES];
const USUAL_QUEUES = [
    'patches/series',
    'debian/patches/series',
    '.hg/patches/series',
    'series',
    'series.conf',
    `patches/${HIDDEN_SERIES}`,
    HIDDEN_SERIES,
];
/** Debian keeps a series for each vendor, like `ubuntu.series`. */
function isSeriesName(name) {
    return SERIES_NAMES.includes(name) || name.endsWith('.series');
}
/** The folder that has the queue in one of the usual places, if one does. The empty string is the top folder. */
function homeOf(seriesPath) {
    const folder = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(seriesPath);
    const usual = /(?:^|\/)(?:debian\/|\.hg\/)?patches$/.exec(folder);
    if (usual)
        return folder.slice(0, usual.index);
    return SERIES_NAMES.includes((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseNameOf */ .mv)(seriesPath)) ? folder : undefined;
}


__webpack_exports__.$I = HIDDEN_SERIES;
__webpack_exports__.P = isSeriesName;
__webpack_exports__.gi = USUAL_QUEUES;
__webpack_exports__.lt = homeOf;
__webpack_exports__.pX = SERIES_NAMES;
/***/ }),

/***/ 3271:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

const SEVERITIES = ['error', 'warning', 'notice'];
const RULES = {
    'never-pushable': { severity: 'error', summary: 'No valid selection pushes the patch.' },
    'missing-patch': { severity: 'error', summary: 'A listed patch file is absent.' },
    'duplicate-patch': { severity: 'error', summary: 'A patch is listed twice.' },
    'invalid-guard': { severity: 'error', summary: 'A guard has a name or sign that cannot be one.' },
    'bad-option': { severity: 'error', summary: 'A word after a patch name is no option.' },
    'merge-conflict': { severity: 'error', summary: 'The series or a patch has merge conflict markers.' },
    'bad-destination': { severity: 'error', fatal: true, summary: 'The destination is unknown or guarded.' },
    'digest-mismatch': {
        severity: 'error',
        fatal: true,
        summary: 'The plan is not the one that an earlier job made.',
    },
    'invalid-selection': { severity: 'error', summary: 'A selection breaks a constraint.' },
    'unknown-guard': {
        severity: 'warning',
        summary: 'A guard is selected but on no patch, or is not declared.',
    },
    'suspicious-guard': { severity: 'warning', summary: 'A guard is probably not what its writer meant.' },
    'dialect-sensitive': {
        severity: 'notice',
        summary: 'A line reads differently under git-mq and mercurial.',
    },
    'orphan-patch': { severity: 'warning', summary: 'A patch file is named nowhere in the series.' },
    'empty-patch': { severity: 'warning', summary: 'A patch has no changes.' },
    'malformed-patch': { severity: 'error', summary: 'A patch is damaged, and part of it would be lost.' },
    'unsupported-patch': { severity: 'error', summary: 'A patch holds a change that cannot be applied.' },
    'unsafe-path': {
        severity: 'error',
        summary: 'A path leaves its folder, enters .git or passes through a link.',
    },
    'does-not-apply': { severity: 'error', summary: 'A change has no place in the source.' },
    'already-applied': { severity: 'error', summary: 'A change is already in the source.' },
    'not-tried': { severity: 'notice', summary: 'A patch builds on one that failed.' },
    'fuzzy-hunk': { severity: 'warning', summary: 'A hunk needed fuzz.' },
    'ambiguous-hunk': { severity: 'notice', summary: 'A hunk could belong in more than one place.' },
    'suspicious-strip': { severity: 'warning', summary: 'The path of a new file suggests another -p.' },
    'missing-source': { severity: 'error', summary: 'One of the sources is not checked out.' },
    'not-proven': { severity: 'error', summary: 'The proof ran out of budget.' },
    'unbuilt-patch': {
        severity: 'warning',
        summary: 'No named selection pushes a patch that could be pushed.',
    },
    'matrix-too-large': { severity: 'error', summary: 'The matrix has more rows than GitHub runs.' },
    'base-unavailable': { severity: 'notice', summary: 'The base could not be had, or may be old.' },
    'patched-source': {
        severity: 'notice',
        summary: 'The source has, or seems to have, the patches on.',
    },
    'pop-first': {
        severity: 'error',
        summary: 'The source has patches on, and what lies beneath them is not known.',
    },
    'overlapping-queues': { severity: 'error', fatal: true, summary: 'Two queues patch the same file.' },
    'apply-failed': { severity: 'error', fatal: true, summary: 'The plan could not be put on the source.' },
    'bad-input': {
        severity: 'error',
        fatal: true,
        summary: 'An input or the config is wrong, so the gate could not run.',
    },
};
const RULE_LIST = Object.entries(RULES);


__webpack_exports__.OY = RULE_LIST;
__webpack_exports__.oC = SEVERITIES;
__webpack_exports__.y0 = RULES;
/***/ }),

/***/ 4663:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony import */ var _guards_guard_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4614);
/* harmony import */ var _places_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3414);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(9278);
/* harmony import */ var _config_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3660);
/* harmony import */ var _given_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7201);
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(7894);






/** An input overrides the config, which overrides the default. */
function resolveSettings(given, config, seriesPath) {
    const values = { ...config.settings, ...given };
    const guards = (0,_guards_guard_js__WEBPACK_IMPORTED_MODULE_0__/* .parseSelection */ .gO)(values['selected-guards'] ?? '', 'selected-guards');
    const fix = (0,_given_js__WEBPACK_IMPORTED_MODULE_3__/* .parseFixes */ .$S)(values.fix ?? '');
    const sources = given.source === undefined ? config.sources : overridden(config.sources, given.source, guards);
    const home = given.queues === undefined ? undefined : (0,_places_js__WEBPACK_IMPORTED_MODULE_1__/* .homeOf */ .lt)(seriesPath);
    return {
        guards,
        dialect: values.dialect ?? dialectFor(seriesPath),
        dialectStated: values.dialect !== undefined,
        destination: values.destination,
        source: (0,_config_js__WEBPACK_IMPORTED_MODULE_2__/* .sourceUnder */ .E)(sources, guards)?.folder ?? (values.source || home || '.'),
        sources,
        verify: fix.length > 0 ? 'all' : (values.verify ?? 'none'),
        apply: values.apply ?? 'none',
        fix,
        fuzz: Number(values.fuzz ?? 2),
        expectDigest: values['expect-digest'],
        matrix: values.matrix ?? (config.selections.length > 0 ? 'named' : 'each'),
        failOn: values['fail-on'] ?? 'error',
        budget: Number(values.budget ?? _options_js__WEBPACK_IMPORTED_MODULE_4__/* .DEFAULT_BUDGET */ .su),
        given,
    };
}
/** A job that names its source has only that one: the selected guard's, or that of the folder. Else it stands for all. */
function overridden(sources, folder, guards) {
    const selected = sources.filter(({ guard }) => guards.includes(guard));
    const there = sources.filter((source) => (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .tidyPath */ ._L)(`./${source.folder}`) === (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .tidyPath */ ._L)(`./${folder}`));
    return ([selected, there].find(({ length }) => length > 0) ?? sources).map(({ guard }) => ({
        guard,
        folder,
    }));
}
function dialectFor(seriesPath) {
    if ((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .baseNameOf */ .mv)(seriesPath) === 'series.conf')
        return 'suse';
    return /(^|\/)\.hg\//.test(seriesPath) ? 'mercurial' : 'git-mq';
}
/** Whether the run tries the selected plan itself against the source. */
function triesSelection({ verify, apply }) {
    return verify === 'selection' || apply !== 'none';
}
function usesSource({ verify, apply }) {
    return verify !== 'none' || apply !== 'none';
}


__webpack_exports__.Mo = resolveSettings;
__webpack_exports__.iy = usesSource;
__webpack_exports__.oB = triesSelection;
/***/ }),

/***/ 9789:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4573);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9473);


// Bytes 0x80 to 0x9f. Some Node releases decode this code page as Latin-1, so TextDecoder will not do.
const WINDOWS_1252 = '\u20ac\x81\u201a\u0192\u201e\u2026\u2020\u2021\u02c6\u2030\u0160\u2039\u0152\x8d\u017d\x8f\x90\u2018\u2019\u201c\u201d\u2022\u2013\u2014\u02dc\u2122\u0161\u203a\u0153\x9d\u017e\u0178';
const MARK = '\ufeff';
/** The byte order of UTF-16 text, told by its mark or by the zero bytes of its first characters. */
function utf16Order(bytes) {
    if (bytes.length < 2 || bytes.length % 2 === 1)
        return undefined;
    if (bytes[0] === 0xff && bytes[1] === 0xfe)
        return 'utf-16le';
    if (bytes[0] === 0xfe && bytes[1] === 0xff)
        return 'utf-16be';
    const units = Math.min(bytes.length / 2, 256);
    let low = 0;
    let high = 0;
    for (let unit = 0; unit < units; unit++) {
        if (bytes[2 * unit] === 0)
            low++;
        if (bytes[2 * unit + 1] === 0)
            high++;
    }
    if (high > units / 4 && low < high / 4)
        return 'utf-16le';
    if (low > units / 4 && high < low / 4)
        return 'utf-16be';
    return undefined;
}
function decodeText(bytes) {
    const encoding = utf16Order(bytes) ?? ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) ? 'utf-8' : 'windows-1252');
    const text = decodeAs(bytes, encoding);
    const byteOrderMark = text.startsWith(MARK);
    return { text: byteOrderMark ? text.slice(1) : text, form: { encoding, byteOrderMark } };
}
function decodeAs(bytes, encoding) {
    switch (encoding) {
        case 'utf-8':
            return bytes.toString();
        case 'utf-16le':
            return bytes.toString('utf16le');
        case 'utf-16be':
            return Buffer.from(bytes).swap16().toString('utf16le');
        case 'windows-1252':
            return bytes
                .toString('latin1')
                .replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
    }
}
function encodeText(text, { encoding, byteOrderMark }) {
    const marked = byteOrderMark ? MARK + text : text;
    switch (encoding) {
        case 'utf-8':
            return Buffer.from(marked);
        case 'utf-16le':
            return Buffer.from(marked, 'utf16le');
        case 'utf-16be':
            return Buffer.from(marked, 'utf16le').swap16();
        case 'windows-1252':
            return Buffer.from(marked.replace(/[^\0-\xff]/gu, toWindows1252), 'latin1');
    }
}
function toWindows1252(character) {
    const at = WINDOWS_1252.indexOf(character);
    if (at < 0) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .QgateError */ .bS(`The file is in Windows-1252, which has no "${character}". Save it as UTF-8 first.`);
    }
    return String.fromCharCode(0x80 + at);
}
function isAscii(text) {
    return !/[^\0-\x7f]/.test(text);
}
/** One spelling for composed and decomposed accents. */
function composed(text) {
    return isAscii(text) ? text : text.normalize('NFC');
}
/** Reads a byte string, which has one character for each byte, as the text it most likely is. */
function readable(bytes) {
    if (isAscii(bytes))
        return bytes;
    const buffer = Buffer.from(bytes, 'latin1');
    return decodeAs(buffer, (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(buffer) ? 'utf-8' : 'windows-1252');
}
/** The bytes with their text edited, in the encoding that they had. Undefined stands for a file that is absent. */
function withText(bytes, edit) {
    const { text, form } = decodeText(bytes ?? Buffer.alloc(0));
    const edited = edit(text);
    return edited === text ? bytes : encodeText(edited, form);
}


__webpack_exports__.ER = isAscii;
__webpack_exports__.HD = readable;
__webpack_exports__.g7 = decodeText;
__webpack_exports__.ij = withText;
__webpack_exports__.p4 = composed;
__webpack_exports__.tH = utf16Order;
__webpack_exports__.wx = encodeText;
/***/ }),

/***/ 4777:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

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
/** Each line with its line end. */
function linesOf(text) {
    return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}


__webpack_exports__.Dx = linesOf;
__webpack_exports__.G7 = withoutCr;
__webpack_exports__.vG = replaceLineEnds;
/***/ }),

/***/ 2788:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1916);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6883);


const LONGEST_TYPO = 200;
/** The candidate that `word` is most likely a slip for. */
function nearest(word, candidates) {
    if (word.length > LONGEST_TYPO)
        return undefined;
    const wanted = word.toLowerCase();
    let best;
    let least = Math.min(Math.max(2, Math.floor(word.length / 4)) + 1, Math.max(word.length, 1));
    for (const candidate of candidates) {
        if (candidate === word || Math.abs(candidate.length - word.length) >= least)
            continue;
        const edits = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(wanted, candidate.toLowerCase());
        if (edits < least)
            [best, least] = [candidate, edits];
    }
    return best;
}
/** A sentence to add to a message, or nothing. */
function didYouMean(word, candidates) {
    const found = nearest(word, candidates);
    return found === undefined ? '' : ` Did you mean ${(0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(found)}?`;
}


__webpack_exports__.a = didYouMean;
__webpack_exports__.p = nearest;
/***/ }),

/***/ 9278:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

// Windows drops trailing dots and spaces and has short names; macOS ignores some invisible characters.
const REPOSITORY_FOLDER = /^(\.git|git~1|\.hg)[. ]*(:.*)?$/i;
const IGNORED_BY_MACOS = /[\u200c-\u200f\u202a-\u202e\u206a-\u206f\ufeff]/g;
const PLAIN_PATH = /^(?:\w[\w.+-]*\/)*\w[\w.+-]*$/;
/** Why a relative path is not safe on some system, as words that follow the path in a sentence. */
function whyUnsafe(path) {
    if (path.length > 4096)
        return 'is longer than any system allows';
    if (PLAIN_PATH.test(path))
        return undefined;
    if (path.includes('\0'))
        return 'holds a control character';
    if (/^([/\\]|[a-z]:[/\\])/i.test(path))
        return 'is an absolute path';
    for (const part of path.split(/[/\\]/)) {
        if (/^\.\.[. ]*$/.test(part))
            return 'leaves its folder';
        if (REPOSITORY_FOLDER.test(part.replace(IGNORED_BY_MACOS, ''))) {
            return "enters the repository's own folder (.git or .hg)";
        }
    }
    return undefined;
}
/** Drops `.` parts and doubled slashes. */
function tidyPath(path) {
    if (!path.includes('./') && !path.includes('//'))
        return path;
    const parts = path.split('/').filter((part) => part !== '' && part !== '.');
    return (path.startsWith('/') ? '/' : '') + parts.join('/');
}
function parentOf(path) {
    return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}
function baseNameOf(path) {
    return path.slice(path.lastIndexOf('/') + 1);
}
/** Joins with a slash, where the empty string is the top folder. */
function within(folder, name) {
    return folder && name ? `${folder}/${name}` : folder || name;
}
/** The folders above a path, outermost first. */
function ancestorsOf(path) {
    const folders = [];
    for (let slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
        folders.push(path.slice(0, slash));
    }
    return folders;
}


__webpack_exports__.Gw = ancestorsOf;
__webpack_exports__.TE = whyUnsafe;
__webpack_exports__._L = tidyPath;
__webpack_exports__.gN = parentOf;
__webpack_exports__.mv = baseNameOf;
__webpack_exports__.ux = within;
/***/ }),

/***/ 9305:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/**
 * A pattern with `\p`, made when it is first needed. Written as a literal, it would have Node load Unicode's tables
 * at the start of every run.
 */
function unicodePattern(source, flags = '') {
    let pattern;
    return () => (pattern ??= new RegExp(source, `u${flags}`));
}


__webpack_exports__.g = unicodePattern;
/***/ }),

/***/ 3009:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/** Whether one part of a path fits a pattern in which `*` is any text. As in a shell, it does not match a leading dot. */
function matchesPart(pattern, name) {
    const [first = '', ...pieces] = pattern.split('*');
    const last = pieces.pop();
    if (last === undefined)
        return name === first;
    if (!name.startsWith(first) || (first === '' && name.startsWith('.')))
        return false;
    let at = first.length;
    for (const piece of pieces) {
        at = name.indexOf(piece, at);
        if (at < 0)
            return false;
        at += piece.length;
    }
    return name.length - last.length >= at && name.endsWith(last);
}
/** Sorted by their bytes in UTF-8, as `LC_ALL=C` does. */
function inByteOrder(names) {
    // Only a surrogate sorts differently as a code unit.
    return names.some((name) => /[\ud800-\udfff]/.test(name))
        ? names.toSorted((a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b)))
        : names.toSorted();
}


__webpack_exports__.J = matchesPart;
__webpack_exports__.q = inByteOrder;
/***/ }),

/***/ 6883:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony import */ var _unicode_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9305);

const plainWord = (0,_unicode_js__WEBPACK_IMPORTED_MODULE_0__/* .unicodePattern */ .g)(String.raw `^[\p{L}\p{M}\p{N}_.+/:=@,-]+$`);
const UNPRINTABLE = /[\0-\x08\n-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;
/** One line with nothing in it that a terminal or a log would act on. */
function printable(text) {
    if (!/[^ -~]/.test(text))
        return text;
    return text.replace(UNPRINTABLE, (character) => {
        const code = character.charCodeAt(0).toString(16);
        return code.length > 2 ? `\\u${code}` : `\\x${code.padStart(2, '0')}`;
    });
}
/** A CI runner obeys `##[` anywhere in a line, and `::` after leading white space. */
function withoutWorkflowCommands(text) {
    const broken = text.replaceAll('##[', '##\\[');
    return broken.includes('::') ? broken.replace(/^([^\S\n]*):(?=:)/gm, '$1\\:') : broken;
}
function shorten(text, most) {
    return text.length > most ? `${text.slice(0, most - 1).replace(/[\ud800-\udbff]$/, '')}\u2026` : text;
}
/** Somebody's text, ready to stand in a message. */
function quote(text) {
    return `"${printable(shorten(text, 200))}"`;
}
function shellWord(word) {
    return plainWord().test(word) ? word : `'${printable(word).replaceAll("'", `'\\''`)}'`;
}
/** toLocaleString would load locale data, which takes as long as checking a small queue. */
function withCommas(count) {
    return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}
function counted(count, noun, plural = `${noun}s`) {
    return `${withCommas(count)} ${Number(count) === 1 ? noun : plural}`;
}
function listed(items, most = 10) {
    const rest = items.length - most;
    return items.slice(0, most).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}
function describeSelection(guards) {
    return guards.length > 0 ? guards.join(' ') : 'no guards';
}
/** Order by code unit, which is the same in every locale. */
function byText(a, b) {
    return a < b ? -1 : a > b ? 1 : 0;
}


__webpack_exports__.CA = withoutWorkflowCommands;
__webpack_exports__.KE = listed;
__webpack_exports__.e9 = describeSelection;
__webpack_exports__.g$ = printable;
__webpack_exports__.hD = quote;
__webpack_exports__.hS = counted;
__webpack_exports__.ml = shorten;
__webpack_exports__.r7 = shellWord;
__webpack_exports__.rX = withCommas;
__webpack_exports__.z4 = byText;
/***/ }),

/***/ 3664:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
// Reads and writes whole files through one buffer. A buffer for each would be fresh memory until the next collection.

const BLOCK = 512;
const SCRATCH = Buffer.allocUnsafeSlow(1024 * 1024);
/** The bytes last only until the next call. Undefined if they are more than `most`. */
function borrowBytes(path, most) {
    const file = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(path, 'r');
    try {
        let size = 0;
        // A read that stops before the end stops at a block's edge, so most files need no second one.
        for (let got = -1; got !== 0 && size % BLOCK === 0 && size < SCRATCH.length; size += got) {
            got = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(file, SCRATCH, size, SCRATCH.length - size, size);
        }
        if (size < SCRATCH.length)
            return size > most ? undefined : SCRATCH.subarray(0, size);
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.fstatSync)(file).size > most ? undefined : (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file);
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(file);
    }
}
/** In a virtual machine, the copy costs less than showing the kernel pages that are new to it. */
function writeBytes(file, bytes) {
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(file, bytes.length <= SCRATCH.length ? SCRATCH.subarray(0, bytes.copy(SCRATCH)) : bytes);
}


__webpack_exports__.N = writeBytes;
__webpack_exports__.p = borrowBytes;
/***/ }),

/***/ 1622:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* unused harmony exports topAround, workspaceAround */
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var _settings_places_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3414);
/* harmony import */ var _no_queue_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7505);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5902);




const PLAIN_QUEUES = _settings_places_js__WEBPACK_IMPORTED_MODULE_1__/* .USUAL_QUEUES */ .gi.filter((path) => !path.endsWith(_settings_places_js__WEBPACK_IMPORTED_MODULE_1__/* .HIDDEN_SERIES */ .$I));
/** A broken link counts, so that it is reported and no other queue is used in its place. */
function isSeries(path) {
    return (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .ownStatOf */ .eE)(path) !== undefined && !(0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .statOf */ ._N)(path)?.isDirectory();
}
function usualQueue(root, places = _settings_places_js__WEBPACK_IMPORTED_MODULE_1__/* .USUAL_QUEUES */ .gi) {
    return places.map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root, name)).find(isSeries);
}
function namedQueue(path) {
    const isPattern = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path).includes('*') && (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .statOf */ ._N)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(path))?.isDirectory();
    return ([path, ..._settings_places_js__WEBPACK_IMPORTED_MODULE_1__/* .SERIES_NAMES */ .pX.map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(path, name))].find(isSeries) ?? (isPattern ? path : undefined));
}
/** Workflows are shared between systems, so either slash will do. */
function resolveFrom(folder, path) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(folder, path.replaceAll('\\', '/'));
}
/** `spelledRoot` is the root as the caller knows it, and `from` the folder that relative paths start in. */
function workspaceOf(spelledRoot, series, from, given) {
    const root = (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .realPathOf */ .dN)(spelledRoot) ?? spelledRoot;
    const fromRoot = (path) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .relativePath */ .iZ)((0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .contains */ .gR)(spelledRoot, path) ? spelledRoot : root, path);
    const adjusted = { ...given };
    for (const name of ['config', 'source']) {
        if (given[name] !== undefined)
            adjusted[name] = fromRoot(resolveFrom(from, given[name])) || '.';
    }
    if (given.queue !== undefined)
        adjusted.queue = fromRoot(series);
    return { root, seriesPath: fromRoot(series), given: adjusted };
}
/** From the top of a work tree, which is how trailers and stored state name a queue. */
function seriesPathFrom(top, { root, seriesPath }) {
    return (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .relativePath */ .iZ)(top, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(root, seriesPath));
}
/** For the action, whose workspace is fixed. */
function workspaceAt(root, given) {
    const series = given.queue === undefined ? usualQueue(root) : namedQueue(resolveFrom(root, given.queue));
    if (!series)
        throw (0,_no_queue_js__WEBPACK_IMPORTED_MODULE_2__/* .noQueue */ .R)(root, given.queue);
    return workspaceOf((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(root), (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(series), root, given);
}
function isTop(folder) {
    return ['.git', '.hg'].some((name) => ownStatOf(join(folder, name)));
}
/** The top of the work tree that the folder lies in, or the folder itself. */
function topAround(cwd) {
    return upwardFrom(cwd).find(isTop) ?? cwd;
}
/** For the commands, which may be run from any folder of a work tree. */
function workspaceAround(cwd, given) {
    const above = upwardFrom(cwd);
    const searched = above.slice(0, Math.max(0, above.findLastIndex(isTop)) + 1);
    const top = topAround(cwd);
    const series = given.queue === undefined
        ? [PLAIN_QUEUES, USUAL_QUEUES]
            .flatMap((places) => searched.map((folder) => usualQueue(folder, places)))
            .find(Boolean)
        : (namedQueue(resolveFrom(cwd, given.queue)) ?? namedQueue(resolveFrom(top, given.queue)));
    if (!series)
        throw noQueue(given.queue === undefined ? top : cwd, given.queue);
    // From inside patches/, the nearest queue is a bare "series"; the workspace is the outermost folder that has it too.
    const isHome = (folder) => usualQueue(folder, PLAIN_QUEUES) === series ||
        (given.queue === undefined && join(folder, 'patches', HIDDEN_SERIES) === series) ||
        (basename(series).includes('*') &&
            PLAIN_QUEUES.some((place) => place.includes('/') && join(folder, place, '..') === dirname(series)));
    return workspaceOf(above.findLast(isHome) ?? top, series, cwd, given);
}


__webpack_exports__.B3 = workspaceOf;
__webpack_exports__.DM = seriesPathFrom;
__webpack_exports__.dx = resolveFrom;
__webpack_exports__.h6 = namedQueue;
__webpack_exports__.xJ = workspaceAt;
/***/ }),

/***/ 138:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);


/** Gives a function that writes a file into a new folder under `parent`, and gives the file's path. */
function scratchFolder(parent) {
    const folder = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(parent, 'qgate-'));
    return (name, content) => {
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(path, content);
        return path;
    };
}
function appendText(path, text) {
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.appendFileSync)(path, text);
}
/** Undefined if the file is absent or no JSON. */
function readJson(path) {
    try {
        return JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'utf8'));
    }
    catch {
        return undefined;
    }
}


__webpack_exports__.$B = scratchFolder;
__webpack_exports__.IM = appendText;
__webpack_exports__.Vh = readJson;
/***/ }),

/***/ 7505:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9473);
/* harmony import */ var _series_series_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8103);
/* harmony import */ var _settings_places_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(3414);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(9278);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(6883);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(5902);
// Why no queue was found, and what to write instead.








/** `named` is the path that the user gave, which starts in the folder `from`. */
function noQueue(from, named, input = 'queue') {
    if (named === undefined) {
        const offer = [...new Set(_settings_places_js__WEBPACK_IMPORTED_MODULE_4__/* .USUAL_QUEUES */ .gi.map(_text_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .parentOf */ .gN))]
            .map((folder) => offerIn(from, folder))
            .find(Boolean);
        const mend = offer ?? 'Check the repository out first, or name the series with "queue", or many with "queues".';
        return new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .QgateError */ .bS(`No queue found. Looked for ${_settings_places_js__WEBPACK_IMPORTED_MODULE_4__/* .USUAL_QUEUES */ .gi.join(', ')}. ${mend}`);
    }
    const path = named.replaceAll('\\', '/');
    if ((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .parentOf */ .gN)(path).includes('*')) {
        return new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .QgateError */ .bS(`No queue found. ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(named)} has "*" in a folder's name. For a queue in each such folder, use "queues". For one queue of them all, put the pattern in a series.`);
    }
    const mend = offerIn(from, (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .tidyPath */ ._L)(`./${path}`)) ?? `Correct "${input}".`;
    return new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .QgateError */ .bS(`No queue found. Looked for the file ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(named)}, and for ${_settings_places_js__WEBPACK_IMPORTED_MODULE_4__/* .SERIES_NAMES */ .pX.join(', ')} in a folder of that name. ${mend}`);
}
/** A folder of patches is only offered: its series may have been lost, and the guards with it. */
function offerOfPattern(folder, names) {
    const extension = names.map((name) => _series_series_js__WEBPACK_IMPORTED_MODULE_3__/* .PATCH_EXTENSION */ .dH.exec(name)?.[0]).find(Boolean);
    if (!extension)
        return undefined;
    const pattern = (0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .within */ .ux)(folder, `*${extension}`));
    return `There are patches but no series in ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(folder || '.')}. If they all go on, in the order of their names, name the queue as ${pattern}.`;
}
function offerIn(from, folder) {
    const namesIn = (path) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .ifPresent */ .xo)(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(from, path)).sort()) ?? [];
    const names = namesIn(folder);
    const series = names.find(_settings_places_js__WEBPACK_IMPORTED_MODULE_4__/* .isSeriesName */ .P);
    if (series)
        return `Did you mean the queue ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .within */ .ux)(folder, series))}?`;
    const holdsQueue = (name) => namesIn((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .within */ .ux)(folder, name)).some((each) => _settings_places_js__WEBPACK_IMPORTED_MODULE_4__/* .SERIES_NAMES */ .pX.includes(each));
    if (folder !== '' && names.some(holdsQueue)) {
        return `Folders in ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(folder)} have a series each. To check them all, set "queues" to ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .within */ .ux)(folder, '*'))}.`;
    }
    return offerOfPattern(folder, names);
}


__webpack_exports__.A = offerOfPattern;
__webpack_exports__.R = noQueue;
/***/ }),

/***/ 5902:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9473);



/** How many links in a row count as a loop. */
const MOST_LINKS = 40;
const NO_SUCH_PATH = new Set(['ENOENT', 'ENOTDIR', 'ELOOP', 'ENAMETOOLONG', 'EISDIR']);
/** The result of `look`, or undefined if what it looks for is not there. */
function ifPresent(look) {
    try {
        return look();
    }
    catch (error) {
        if (NO_SUCH_PATH.has((0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) ?? ''))
            return undefined;
        throw error;
    }
}
function statOf(path) {
    return ifPresent(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false }));
}
/** Like `statOf`, but for a link itself. */
function ownStatOf(path) {
    return ifPresent(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path, { throwIfNoEntry: false }));
}
/** With links followed, and spelled as the system has it: letter case, and long names on Windows. */
function realPathOf(path) {
    return ifPresent(() => node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(path));
}
function relativePath(from, to) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(from, to).replaceAll(node_path__WEBPACK_IMPORTED_MODULE_1__.sep, '/');
}
function contains(folder, path) {
    const way = relativePath(folder, path);
    return way !== '..' && !way.startsWith('../') && !(0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(way);
}
/** Inside the folder and not in a `.git` there, which can hold a token. */
function holdsSafely(folder, path) {
    return contains(folder, path) && !/(^|\/)\.git(\/|$)/i.test(relativePath(folder, path));
}
/** The folder and each one above it. */
function upwardFrom(folder) {
    const folders = [folder];
    for (let at = folder; (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(at) !== at;)
        folders.push((at = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(at)));
    return folders;
}


__webpack_exports__.Yb = MOST_LINKS;
__webpack_exports__._N = statOf;
__webpack_exports__.dN = realPathOf;
__webpack_exports__.eE = ownStatOf;
__webpack_exports__.gE = upwardFrom;
__webpack_exports__.gR = contains;
__webpack_exports__.iZ = relativePath;
__webpack_exports__.tX = holdsSafely;
__webpack_exports__.xo = ifPresent;
/***/ }),

/***/ 4042:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5902);



/**
 * The work tree that a folder lies in, by its `.git`, which no commit can hold.
 * Git's own search would also accept a committed folder that looks like a repository, and obey the config in it.
 */
function findWorkTree(folder) {
    for (const top of (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .upwardFrom */ .gE)((0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .realPathOf */ .dN)(folder) ?? folder)) {
        const workTree = workTreeAt(top);
        if (workTree)
            return workTree;
    }
    return undefined;
}
/** The work tree whose top is this very folder. */
function workTreeAt(top) {
    const marker = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(top, '.git');
    const stat = (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(marker);
    if (!stat)
        return undefined;
    const elsewhere = stat.isFile() ? /^gitdir: (.*)/.exec((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(marker, 'utf8'))?.[1] : undefined;
    return { top, gitDir: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(top, elsewhere ?? marker) };
}
/** The repository's own config file, which all its worktrees share. */
function configTextOf({ gitDir }) {
    const read = (path) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .ifPresent */ .xo)(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'utf8')) ?? '';
    return read((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(gitDir, read((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(gitDir, 'commondir')).trim(), 'config'));
}


__webpack_exports__.Xb = workTreeAt;
__webpack_exports__.vE = findWorkTree;
__webpack_exports__.vL = configTextOf;
/***/ })

/******/ 	});
/************************************************************************/
/******/ 	// The module cache
/******/ 	var __webpack_module_cache__ = {};
/******/ 	
/******/ 	// The require function
/******/ 	function __nccwpck_require__(moduleId) {
/******/ 		// Check if module is in cache
/******/ 		var cachedModule = __webpack_module_cache__[moduleId];
/******/ 		if (cachedModule !== undefined) {
/******/ 			return cachedModule.exports;
/******/ 		}
/******/ 		// Create a new module (and put it into the cache)
/******/ 		var module = __webpack_module_cache__[moduleId] = {
/******/ 			// no module.id needed
/******/ 			// no module.loaded needed
/******/ 			exports: {}
/******/ 		};
/******/ 	
/******/ 		// Execute the module function
/******/ 		var threw = true;
/******/ 		try {
/******/ 			__webpack_modules__[moduleId].call(module.exports, module, module.exports, __nccwpck_require__);
/******/ 			threw = false;
/******/ 		} finally {
/******/ 			if(threw) delete __webpack_module_cache__[moduleId];
/******/ 		}
/******/ 	
/******/ 		// Return the exports of the module
/******/ 		return module.exports;
/******/ 	}
/******/ 	
/******/ 	// expose the modules object (__webpack_modules__)
/******/ 	__nccwpck_require__.m = __webpack_modules__;
/******/ 	
/************************************************************************/
/******/ 	/* webpack/runtime/asset-relocator-loader */
/******/ 	if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = __dirname + "/";
/******/ 	
/******/ 	/* webpack/runtime/create fake namespace object */
/******/ 	(() => {
/******/ 		var getProto = Object.getPrototypeOf ? (obj) => (Object.getPrototypeOf(obj)) : (obj) => (obj.__proto__);
/******/ 		var leafPrototypes;
/******/ 		// create a fake namespace object
/******/ 		// mode & 1: value is a module id, require it
/******/ 		// mode & 2: merge all properties of value into the ns
/******/ 		// mode & 4: return value when already ns object
/******/ 		// mode & 16: return value when it's Promise-like
/******/ 		// mode & 8|1: behave like require
/******/ 		__nccwpck_require__.t = function(value, mode) {
/******/ 			if(mode & 1) value = this(value);
/******/ 			if(mode & 8) return value;
/******/ 			if(typeof value === 'object' && value) {
/******/ 				if((mode & 4) && value.__esModule) return value;
/******/ 				if((mode & 16) && typeof value.then === 'function') return value;
/******/ 			}
/******/ 			var ns = Object.create(null);
/******/ 			__nccwpck_require__.r(ns);
/******/ 			var def = {};
/******/ 			leafPrototypes = leafPrototypes || [null, getProto({}), getProto([]), getProto(getProto)];
/******/ 			for(var current = mode & 2 && value; typeof current == 'object' && !~leafPrototypes.indexOf(current); current = getProto(current)) {
/******/ 				Object.getOwnPropertyNames(current).forEach((key) => (def[key] = () => (value[key])));
/******/ 			}
/******/ 			def['default'] = () => (value);
/******/ 			__nccwpck_require__.d(ns, def);
/******/ 			return ns;
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/define property getters */
/******/ 	(() => {
/******/ 		// define getter functions for harmony exports
/******/ 		__nccwpck_require__.d = (exports, definition) => {
/******/ 			for(var key in definition) {
/******/ 				if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 					Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 				}
/******/ 			}
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/ensure chunk */
/******/ 	(() => {
/******/ 		__nccwpck_require__.f = {};
/******/ 		// This file contains only the entry chunk.
/******/ 		// The chunk loading function for additional chunks
/******/ 		__nccwpck_require__.e = (chunkId) => {
/******/ 			return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
/******/ 				__nccwpck_require__.f[key](chunkId, promises);
/******/ 				return promises;
/******/ 			}, []));
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/get javascript chunk filename */
/******/ 	(() => {
/******/ 		// This function allow to reference async chunks
/******/ 		__nccwpck_require__.u = (chunkId) => {
/******/ 			// return url for filenames based on template
/******/ 			return "" + chunkId + ".index.js";
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/hasOwnProperty shorthand */
/******/ 	(() => {
/******/ 		__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/make namespace object */
/******/ 	(() => {
/******/ 		// define __esModule on exports
/******/ 		__nccwpck_require__.r = (exports) => {
/******/ 			if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 				Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 			}
/******/ 			Object.defineProperty(exports, '__esModule', { value: true });
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/require chunk loading */
/******/ 	(() => {
/******/ 		// no baseURI
/******/ 		
/******/ 		// object to store loaded chunks
/******/ 		// "1" means "loaded", otherwise not loaded yet
/******/ 		var installedChunks = {
/******/ 			792: 1
/******/ 		};
/******/ 		
/******/ 		// no on chunks loaded
/******/ 		
/******/ 		var installChunk = (chunk) => {
/******/ 			var moreModules = chunk.modules, chunkIds = chunk.ids, runtime = chunk.runtime;
/******/ 			for(var moduleId in moreModules) {
/******/ 				if(__nccwpck_require__.o(moreModules, moduleId)) {
/******/ 					__nccwpck_require__.m[moduleId] = moreModules[moduleId];
/******/ 				}
/******/ 			}
/******/ 			if(runtime) runtime(__nccwpck_require__);
/******/ 			for(var i = 0; i < chunkIds.length; i++)
/******/ 				installedChunks[chunkIds[i]] = 1;
/******/ 		
/******/ 		};
/******/ 		
/******/ 		// require() chunk loading for javascript
/******/ 		__nccwpck_require__.f.require = (chunkId, promises) => {
/******/ 			// "1" is the signal for "already loaded"
/******/ 			if(!installedChunks[chunkId]) {
/******/ 				if(true) { // all chunks have JS
/******/ 					installChunk(require("./" + __nccwpck_require__.u(chunkId)));
/******/ 				} else installedChunks[chunkId] = 1;
/******/ 			}
/******/ 		};
/******/ 		
/******/ 		// no external install chunk
/******/ 		
/******/ 		// no HMR
/******/ 		
/******/ 		// no HMR manifest
/******/ 	})();
/******/ 	
/************************************************************************/
var __webpack_exports__ = {};

// EXTERNAL MODULE: ./build/errors.js
var errors = __nccwpck_require__(9473);
// EXTERNAL MODULE: ./build/gate/findings.js
var gate_findings = __nccwpck_require__(7390);
// EXTERNAL MODULE: ./build/gate/queues.js
var gate_queues = __nccwpck_require__(2572);
// EXTERNAL MODULE: ./build/report/markdown.js + 3 modules
var report_markdown = __nccwpck_require__(9093);
// EXTERNAL MODULE: ./build/report/text.js + 1 modules
var report_text = __nccwpck_require__(4566);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./build/queue/queue-guards.js
var queue_guards = __nccwpck_require__(4518);
// EXTERNAL MODULE: ./build/queue/queue.js
var queue_queue = __nccwpck_require__(9255);
// EXTERNAL MODULE: ./build/text/nearest.js
var nearest = __nccwpck_require__(2788);
// EXTERNAL MODULE: ./build/text/words.js
var words = __nccwpck_require__(6883);
;// CONCATENATED MODULE: ./build/gate/across-queues.js
// What can only be told about a queue by looking at the others of its run.





/**
 * For each queue, the selected guards that it knows.
 * One that none knows is left with a single queue, to be reported once: that with a guard like it, or with declared guards.
 */
function shareSelection(heads) {
    const selected = new Set(heads.flatMap(({ settings }) => settings.guards));
    if (selected.size === 0)
        return heads.map(() => []);
    const queues = heads.map(({ series, config, settings }) => ({
        config,
        guards: settings.guards,
        known: new Set([
            ...new queue_guards/* QueueGuards */.k(series, config).known,
            ...config.selections.flatMap(({ guards }) => guards),
        ]),
    }));
    const allKnown = new Set(queues.flatMap(({ known }) => [...known]));
    for (const name of selected) {
        if (allKnown.has(name))
            continue;
        const similar = (0,nearest/* nearest */.p)(name, allKnown);
        const asked = queues.filter(({ guards }) => guards.includes(name));
        const reporter = asked.find(({ known }) => similar && known.has(similar)) ??
            asked.find(({ config }) => config.guards) ??
            asked[0];
        reporter.known.add(name);
    }
    return queues.map(({ guards, known }) => guards.filter((name) => known.has(name)));
}
/** Takes out the findings that call another queue's patch an orphan. */
function withoutFalseOrphans(findings, listedAnywhere) {
    return findings.filter(({ rule, file = '' }) => rule !== 'orphan-patch' || !listedAnywhere.has(file));
}
/**
 * For each queue, a finding if it patches a file that an earlier one does. Each is tried alone, so neither result would hold.
 * `folders` are the absolute paths of the sources that the run tries it on.
 */
function checkOverlaps(queues) {
    const patchedBy = new Map();
    return queues.map(({ queue, folders }) => {
        let other;
        const shared = new Set();
        for (const folder of folders) {
            for (const path of (0,queue_queue/* pathsOf */.wG)(queue.patches)) {
                const file = (0,external_node_path_.join)(folder, path);
                const earlier = patchedBy.get(file) ?? queue;
                patchedBy.set(file, earlier);
                if (earlier !== queue && earlier === (other ??= earlier))
                    shared.add(path);
            }
        }
        const patch = other && queue.patches.find((each) => (0,queue_queue/* pathsOf */.wG)([each]).some((path) => shared.has(path)));
        if (!other || !patch)
            return undefined;
        const message = `${(0,words/* quote */.hD)(queue.path)} and ${(0,words/* quote */.hD)(other.path)} both patch ${(0,words/* listed */.KE)([...shared].map(words/* quote */.hD), 3)}, and nothing says which goes on first. Join them in one series or, if they are for different sources, set "source" in the config of each.`;
        return {
            rule: 'overlapping-queues',
            severity: 'error',
            message,
            patch: patch.entry.name,
            file: patch.path,
        };
    });
}

// EXTERNAL MODULE: ./build/git/checkout-files.js + 2 modules
var checkout_files = __nccwpck_require__(8268);
// EXTERNAL MODULE: ./build/queue/read-patches.js + 1 modules
var read_patches = __nccwpck_require__(4903);
// EXTERNAL MODULE: ./build/queue/read-series.js
var read_series = __nccwpck_require__(3630);
// EXTERNAL MODULE: ./build/settings/settings.js
var settings_settings = __nccwpck_require__(4663);
// EXTERNAL MODULE: ./build/text/paths.js
var text_paths = __nccwpck_require__(9278);
// EXTERNAL MODULE: ./build/workspace/locate.js
var locate = __nccwpck_require__(1622);
;// CONCATENATED MODULE: external "node:v8"
const external_node_v8_namespaceObject = require("node:v8");
;// CONCATENATED MODULE: ./build/run/tune-node.js
// An action cannot pass flags to Node any other way.

/** The Node releases that the flags are known to work on. */
const NEWEST_KNOWN = 24;
/** Up to this many, the young heap may grow while the patches are read. A longer series has grown it enough. */
const FEW_PATCHES = 200;
/** V8 compiles a function after 400 calls. In a short run, that seldom repays it unless there are this many. */
const CALLS_THAT_REPAY = 3000;
function tuneNode(patches) {
    if (parseInt(process.versions.node) > NEWEST_KNOWN)
        return;
    // Patching makes much short-lived text, and V8 answers by growing its young heap to 128 MB, which is no faster.
    (0,external_node_v8_namespaceObject.setFlagsFromString)('--semi-space-growth-factor=1');
    if (patches < CALLS_THAT_REPAY)
        (0,external_node_v8_namespaceObject.setFlagsFromString)(`--invocation-count-for-maglev=${CALLS_THAT_REPAY}`);
}

;// CONCATENATED MODULE: ./build/run/open-queues.js









const NO_TARGET = { folders: new Map(), sources: new Map() };
/** The queue or queues that the inputs name in a fixed workspace. */
async function queuesAt(root, given) {
    if (given.queues === undefined)
        return [(0,locate/* workspaceAt */.xJ)(root, given)];
    return (await __nccwpck_require__.e(/* import() */ 736).then(__nccwpck_require__.bind(__nccwpck_require__, 2736))).findQueues((0,external_node_path_.resolve)(root), [(0,external_node_path_.resolve)(root)], given);
}
async function openQueues(workspaces, refusals, ownsProcess) {
    const heads = await refusals.each(await openFolders(workspaces, refusals), async ({ workspace, files }) => ({
        workspace,
        files,
        head: await (0,read_series/* readQueueHead */.qn)(files, workspace.seriesPath, workspace.given),
    }));
    const patches = heads.reduce((sum, { head }) => sum + head.series.entries.length, 0);
    if (ownsProcess && patches > FEW_PATCHES)
        tuneNode(patches);
    const selections = heads.length > 1 ? shareSelection(heads.map(({ head }) => head)) : [];
    const opened = await refusals.each(heads, async ({ workspace, files, head }, at) => {
        let { settings } = head;
        if (selections[at] && selections[at].length < settings.guards.length) {
            workspace = { ...workspace, given: { ...workspace.given, 'selected-guards': selections[at].join(' ') } };
            settings = (0,settings_settings/* resolveSettings */.Mo)(workspace.given, head.config, head.path);
        }
        const queue = (0,read_patches/* readQueueForGate */.c)(files, head);
        const target = (0,settings_settings/* usesSource */.iy)(settings)
            ? await (await __nccwpck_require__.e(/* import() */ 325).then(__nccwpck_require__.bind(__nccwpck_require__, 5325))).openTarget(workspace, queue, settings)
            : NO_TARGET;
        return { workspace, files, queue, settings, target };
    });
    if (ownsProcess && patches <= FEW_PATCHES)
        tuneNode(patches);
    return opened;
}
/** The queues inside the workspace share their files, so that what a sparse checkout leaves out is read in one batch. */
async function openFolders(workspaces, refusals) {
    let shared;
    const paths = [];
    const opened = await refusals.each(workspaces.map((workspace) => ({ workspace })), ({ workspace }) => {
        if (workspace.fault)
            throw workspace.fault;
        // A queue outside may be read in its own folder, which the others may not.
        if (workspaces.length === 1 || /^(\.\.\/|\w:)/.test(workspace.seriesPath)) {
            return { workspace, files: new checkout_files/* CheckoutFiles */.C(workspace) };
        }
        const folder = (0,text_paths/* parentOf */.gN)(workspace.seriesPath);
        const listing = (shared ??= new checkout_files/* CheckoutFiles */.C(workspace)).list(folder);
        if (listing !== 'outside')
            for (const name of listing.keys())
                paths.push((0,text_paths/* within */.ux)(folder, name));
        return { workspace, files: shared };
    });
    shared?.expect(paths);
    return opened;
}

// EXTERNAL MODULE: ./build/gate/evaluation.js + 4 modules
var gate_evaluation = __nccwpck_require__(9914);
// EXTERNAL MODULE: ./build/gate/verdict.js
var gate_verdict = __nccwpck_require__(9231);
;// CONCATENATED MODULE: ./build/run/progress.js

/** In milliseconds. Node takes several of them to load `performance`. */
const now = () => 1000 * process.uptime();
/** Gives a function to call as each queue's turn comes, which gives what that queue's proof reports to. */
function trackProgress(meter, ofQueues) {
    if (!meter)
        return () => undefined;
    let next = now() + meter.everyMs;
    const show = (describe) => {
        if (now() < next)
            return;
        next = now() + meter.everyMs;
        meter.show(describe());
    };
    return (at) => {
        const queue = ofQueues > 1 ? `queue ${(0,words/* withCommas */.rX)(at + 1)} of ${(0,words/* withCommas */.rX)(ofQueues)}` : '';
        if (queue)
            show(() => `checking ${queue}`);
        return ({ files, ofFiles, spent }) => show(() => `proving${queue && ` ${queue}`}: ${(0,words/* withCommas */.rX)(files)} of ${(0,words/* counted */.hS)(ofFiles, 'file')} done, ${Math.floor(100 * spent)}% of the budget`);
    };
}

;// CONCATENATED MODULE: ./build/run/refusals.js

/** One of many queues that cannot be run is set aside, and does not hide the others. A lone queue's error is thrown. */
class Refusals {
    many;
    errors = new Map();
    constructor(many) {
        this.many = many;
    }
    /** Takes each queue through a step, and gives those that came through. */
    async each(queues, step) {
        const results = [];
        for (const [at, queue] of queues.entries()) {
            try {
                results.push(await step(queue, at));
            }
            catch (error) {
                if (!this.many)
                    throw error;
                this.errors.set(queue.workspace.seriesPath, (0,errors/* asQgateError */.bi)(error));
            }
        }
        return results;
    }
}

;// CONCATENATED MODULE: ./build/run/run-gate.js








/** The whole run, for the action, the command and the library alike. Each phase covers all queues before the next. */
async function runGate(workspaces, { findBase, meter, onOpened, ownsProcess = false } = {}) {
    const many = workspaces.some(({ given }) => given.queues !== undefined);
    const refusals = new Refusals(many);
    let opened = await openQueues(workspaces, refusals, ownsProcess);
    for (const each of opened)
        if ((0,settings_settings/* usesSource */.iy)(each.settings))
            onOpened?.(each);
    const progressOf = trackProgress(meter, opened.length);
    const asksForFix = opened.some(({ settings }) => settings.fix.length > 0);
    const fixed = asksForFix
        ? await (await Promise.all(/* import() */[__nccwpck_require__.e(815), __nccwpck_require__.e(57), __nccwpck_require__.e(890), __nccwpck_require__.e(172), __nccwpck_require__.e(960), __nccwpck_require__.e(825)]).then(__nccwpck_require__.bind(__nccwpck_require__, 3825))).fixQueues(opened, refusals, progressOf)
        : undefined;
    if (fixed?.patch.length)
        opened = await openQueues(workspaces, refusals, ownsProcess);
    opened = opened.filter(({ workspace }) => !refusals.errors.has(workspace.seriesPath));
    const queues = await evaluateAll(opened, refusals, progressOf);
    if (findBase)
        await (await __nccwpck_require__.e(/* import() */ 602).then(__nccwpck_require__.bind(__nccwpck_require__, 7602))).compareWithBase(queues, findBase);
    if (queues.length > 1)
        checkTogether(queues);
    const isApplied = await apply(queues, refusals.errors.size === 0);
    const verdicts = new Map();
    for (const [path, error] of refusals.errors)
        verdicts.set(path, (0,gate_queues/* refusalOfQueue */.L$)(path, error));
    for (const { workspace, settings, evaluation, findings, comparison } of queues) {
        const applied = isApplied && settings.apply !== 'none' ? settings.apply : evaluation.tree && 'verified';
        const verdict = (0,gate_verdict/* verdictOf */.Vj)(evaluation, findings, {
            comparison,
            applied,
            ...fixed?.reports.get(workspace.seriesPath),
        });
        verdicts.set(workspace.seriesPath, many ? (0,gate_queues/* amongOthers */.kF)(verdict) : verdict);
    }
    return {
        many,
        verdicts: workspaces.map(({ seriesPath }) => verdicts.get(seriesPath)),
        fixPatch: fixed?.patch ?? new Uint8Array(),
    };
}
async function evaluateAll(opened, refusals, progressOf) {
    const needsSources = opened.some(({ settings }) => (0,settings_settings/* usesSource */.iy)(settings));
    const trier = needsSources && new (await Promise.all(/* import() */[__nccwpck_require__.e(57), __nccwpck_require__.e(890), __nccwpck_require__.e(172), __nccwpck_require__.e(596)]).then(__nccwpck_require__.bind(__nccwpck_require__, 7596))).QueueTrier(opened);
    return refusals.each(opened, (each, at) => {
        const progress = progressOf(at);
        if (trier)
            return trier.try(each, progress);
        const evaluation = (0,gate_evaluation/* evaluateWith */.S)(each.queue, each.settings, each.files);
        return { ...each, evaluation, findings: evaluation.findings };
    });
}
function checkTogether(queues) {
    const listed = new Set(queues.flatMap(({ queue }) => queue.patches.map(({ path }) => path)));
    const overlaps = checkOverlaps(queues.map(({ queue, target }) => ({ queue, folders: [...target.sources.keys()] })));
    queues.forEach((each, at) => {
        each.findings = withoutFalseOrphans(each.findings, listed);
        if (!overlaps[at])
            return;
        each.findings.push(overlaps[at]);
        const { proof } = each.evaluation;
        each.evaluation = { ...each.evaluation, proof: proof && { ...proof, proven: false }, tree: undefined };
    });
}
/** Writes nothing unless every queue passes. True if the plans went on; otherwise the findings say why not. */
async function apply(queues, allWereRead) {
    const refuse = ({ findings }, why) => {
        if (why) {
            findings.push({ rule: 'apply-failed', severity: 'error', message: `Nothing was applied. ${why}` });
        }
    };
    const allPass = () => queues.every(({ findings, settings }) => (0,gate_verdict/* passes */.WE)(findings, settings.failOn));
    for (const each of queues)
        refuse(each, each.target.obstacle);
    if (queues.every(({ settings }) => settings.apply === 'none') || !allWereRead || !allPass())
        return false;
    const { applyPlans, whyNotWhole } = await __nccwpck_require__.e(/* import() */ 426).then(__nccwpck_require__.bind(__nccwpck_require__, 3426));
    for (const each of queues)
        refuse(each, whyNotWhole(each));
    const failure = allPass() && (await applyPlans(queues));
    if (failure)
        refuse(failure.queue, failure.why);
    return allPass();
}

// EXTERNAL MODULE: ./build/settings/given.js
var settings_given = __nccwpck_require__(7201);
// EXTERNAL MODULE: ./build/collections.js
var collections = __nccwpck_require__(5505);
// EXTERNAL MODULE: ./build/workspace/work-tree.js
var work_tree = __nccwpck_require__(4042);
;// CONCATENATED MODULE: ./build/workspace/checkouts.js
// Which of the checkouts in a workspace is the workflow's own repository.




/**
 * Gives a function that turns a path of the workspace into one of `repository`, which is `owner/name`.
 * Of the checkouts that hold the path, it takes the innermost with that remote, or else the outermost.
 */
function repositoryPaths(root, repository) {
    const kinds = new Map();
    const kindOf = (folder) => (0,collections/* remembered */.HK)(kinds, folder, () => {
        const workTree = (0,work_tree/* workTreeAt */.Xb)((0,external_node_path_.resolve)(root, folder));
        return workTree && (repository && hasRemote(workTree, repository) ? 'own' : 'other');
    });
    return (path) => {
        if (path.startsWith('../'))
            return path;
        const folders = ['', ...(0,text_paths/* ancestorsOf */.Gw)(path)];
        const top = folders.findLast((folder) => kindOf(folder) === 'own') ?? folders.find(kindOf);
        return top ? path.slice(top.length + 1) : path;
    };
}
/** Read without git, which a run that only plans does not need. */
function hasRemote(workTree, repository) {
    return [
        ...(0,work_tree/* configTextOf */.vL)(workTree).matchAll(/^\s*url\s*=.*[/:]([^/:\s]+\/[^/\s]+?)(?:\.git)?\/?\s*$/gm),
    ].some(([, name]) => name.toLowerCase() === repository.toLowerCase());
}

// EXTERNAL MODULE: ./build/workspace/loose-files.js
var loose_files = __nccwpck_require__(138);
;// CONCATENATED MODULE: ./build/action/event.js

function readEvent() {
    const { GITHUB_EVENT_NAME: name, GITHUB_EVENT_PATH: path } = process.env;
    const { pull_request: pull, merge_group: group } = ((path && (0,loose_files/* readJson */.Vh)(path)) || {});
    if (name === 'merge_group')
        return { base: { sha: group?.base_sha } };
    const base = name === 'pull_request' ? { sha: pull?.base?.sha, pullRequestHead: pull?.head?.sha } : undefined;
    return { pullRequest: pull?.number, base };
}

// EXTERNAL MODULE: ./build/git/job.js
var job = __nccwpck_require__(9092);
;// CONCATENATED MODULE: ./build/action/job.js

/** Lets qgate's own git calls use the job's workspace, whoever owns it, and fetch with its token. */
function grantGitAccess(workspace, token) {
    (0,job/* actFor */.mf)({ workspace, token, server: process.env.GITHUB_SERVER_URL || 'https://github.com' });
}

// EXTERNAL MODULE: ./build/report/fold.js
var fold = __nccwpck_require__(6888);
// EXTERNAL MODULE: ./build/settings/rules.js
var settings_rules = __nccwpck_require__(3271);
// EXTERNAL MODULE: external "os"
var external_os_ = __nccwpck_require__(857);
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/utils.js
// We use any as a valid input type
/* eslint-disable @typescript-eslint/no-explicit-any */
/**
 * Sanitizes an input into a string so it can be passed into issueCommand safely
 * @param input input to sanitize into a string
 */
function toCommandValue(input) {
    if (input === null || input === undefined) {
        return '';
    }
    else if (typeof input === 'string' || input instanceof String) {
        return input;
    }
    return JSON.stringify(input);
}
/**
 *
 * @param annotationProperties
 * @returns The command properties to send with the actual annotation command
 * See IssueCommandProperties: https://github.com/actions/runner/blob/main/src/Runner.Worker/ActionCommandManager.cs#L646
 */
function toCommandProperties(annotationProperties) {
    if (!Object.keys(annotationProperties).length) {
        return {};
    }
    return {
        title: annotationProperties.title,
        file: annotationProperties.file,
        line: annotationProperties.startLine,
        endLine: annotationProperties.endLine,
        col: annotationProperties.startColumn,
        endColumn: annotationProperties.endColumn
    };
}
//# sourceMappingURL=utils.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/command.js


/**
 * Issues a command to the GitHub Actions runner
 *
 * @param command - The command name to issue
 * @param properties - Additional properties for the command (key-value pairs)
 * @param message - The message to include with the command
 * @remarks
 * This function outputs a specially formatted string to stdout that the Actions
 * runner interprets as a command. These commands can control workflow behavior,
 * set outputs, create annotations, mask values, and more.
 *
 * Command Format:
 *   ::name key=value,key=value::message
 *
 * @example
 * ```typescript
 * // Issue a warning annotation
 * issueCommand('warning', {}, 'This is a warning message');
 * // Output: ::warning::This is a warning message
 *
 * // Set an environment variable
 * issueCommand('set-env', { name: 'MY_VAR' }, 'some value');
 * // Output: ::set-env name=MY_VAR::some value
 *
 * // Add a secret mask
 * issueCommand('add-mask', {}, 'secretValue123');
 * // Output: ::add-mask::secretValue123
 * ```
 *
 * @internal
 * This is an internal utility function that powers the public API functions
 * such as setSecret, warning, error, and exportVariable.
 */
function issueCommand(command, properties, message) {
    const cmd = new Command(command, properties, message);
    process.stdout.write(cmd.toString() + external_os_.EOL);
}
function issue(name, message = '') {
    issueCommand(name, {}, message);
}
const CMD_STRING = '::';
class Command {
    constructor(command, properties, message) {
        if (!command) {
            command = 'missing.command';
        }
        this.command = command;
        this.properties = properties;
        this.message = message;
    }
    toString() {
        let cmdStr = CMD_STRING + this.command;
        if (this.properties && Object.keys(this.properties).length > 0) {
            cmdStr += ' ';
            let first = true;
            for (const key in this.properties) {
                if (this.properties.hasOwnProperty(key)) {
                    const val = this.properties[key];
                    if (val) {
                        if (first) {
                            first = false;
                        }
                        else {
                            cmdStr += ',';
                        }
                        cmdStr += `${key}=${escapeProperty(val)}`;
                    }
                }
            }
        }
        cmdStr += `${CMD_STRING}${escapeData(this.message)}`;
        return cmdStr;
    }
}
function escapeData(s) {
    return toCommandValue(s)
        .replace(/%/g, '%25')
        .replace(/\r/g, '%0D')
        .replace(/\n/g, '%0A');
}
function escapeProperty(s) {
    return toCommandValue(s)
        .replace(/%/g, '%25')
        .replace(/\r/g, '%0D')
        .replace(/\n/g, '%0A')
        .replace(/:/g, '%3A')
        .replace(/,/g, '%2C');
}
//# sourceMappingURL=command.js.map
;// CONCATENATED MODULE: external "crypto"
const external_crypto_namespaceObject = require("crypto");
// EXTERNAL MODULE: external "fs"
var external_fs_ = __nccwpck_require__(9896);
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/file-command.js
// For internal use, subject to change.
// We use any as a valid input type
/* eslint-disable @typescript-eslint/no-explicit-any */




function issueFileCommand(command, message) {
    const filePath = process.env[`GITHUB_${command}`];
    if (!filePath) {
        throw new Error(`Unable to find environment variable for file command ${command}`);
    }
    if (!external_fs_.existsSync(filePath)) {
        throw new Error(`Missing file at path: ${filePath}`);
    }
    external_fs_.appendFileSync(filePath, `${toCommandValue(message)}${external_os_.EOL}`, {
        encoding: 'utf8'
    });
}
function prepareKeyValueMessage(key, value) {
    const delimiter = `ghadelimiter_${external_crypto_namespaceObject.randomUUID()}`;
    const convertedValue = toCommandValue(value);
    // These should realistically never happen, but just in case someone finds a
    // way to exploit uuid generation let's not allow keys or values that contain
    // the delimiter.
    if (key.includes(delimiter)) {
        throw new Error(`Unexpected input: name should not contain the delimiter "${delimiter}"`);
    }
    if (convertedValue.includes(delimiter)) {
        throw new Error(`Unexpected input: value should not contain the delimiter "${delimiter}"`);
    }
    return `${key}<<${delimiter}${external_os_.EOL}${convertedValue}${external_os_.EOL}${delimiter}`;
}
//# sourceMappingURL=file-command.js.map
;// CONCATENATED MODULE: ./build/action/toolkit.js
// The entry point of @actions/core also loads an HTTP client, which takes longer than most runs of the gate.
// So its two modules for talking to the runner are taken directly; the lock file pins where they are.



;// CONCATENATED MODULE: ./build/action/log.js




// Opened now, since Node loads its own modules more slowly once a flag of V8 is set.
const { stdout } = process;
const MOST_OF_A_SEVERITY = 10;
const LONGEST_ANNOTATION = 4000;
function log(text) {
    stdout.write((0,words/* withoutWorkflowCommands */.CA)(text));
}
/** Long blocks are folded. Their titles hold no text from the queue. */
function logBlocks(blocks) {
    for (const [at, { text, fold }] of blocks.entries()) {
        if (at > 0)
            log('\n');
        if (fold)
            issueCommand('group', {}, fold.title);
        log(`${text}\n`);
        if (fold)
            issueCommand('endgroup', {}, '');
    }
}
/** Findings come worst first, and new before old. GitHub drops what is past its caps, so the rest is counted instead. */
function annotate(findings, remarks, inRepository) {
    const of = (items, severity) => items.filter((item) => item.severity === severity);
    const folded = (0,fold/* foldFindings */.U)(findings);
    let hidden = 0;
    for (const severity of settings_rules/* SEVERITIES */.oC) {
        const [all, own] = [of(folded, severity), of(remarks, severity)];
        let room = MOST_OF_A_SEVERITY - own.length;
        if (severity === 'notice' && (hidden > 0 || all.length > room))
            room--;
        hidden += Math.max(0, all.length - room);
        for (const finding of all.slice(0, room)) {
            const { rule, message, file, line, column, endColumn } = finding;
            const place = {
                file: file && (0,words/* withoutWorkflowCommands */.CA)((0,words/* printable */.g$)(inRepository(file))),
                line,
                col: column,
                endColumn: endColumn && endColumn - 1,
            };
            emit(severity, [message, ...(0,fold/* relatedLines */.N)(finding)].join('\n'), { title: rule, ...place });
        }
        for (const { message } of own)
            emit(severity, message, { title: 'qgate' });
    }
    if (hidden > 0) {
        emit('notice', `${(0,words/* counted */.hS)(hidden, 'more finding')} did not fit the annotations. See the log or the summary.`, { title: 'qgate' });
    }
}
function emit(severity, message, properties) {
    issueCommand(severity, properties, (0,words/* withoutWorkflowCommands */.CA)((0,words/* shorten */.ml)(message.split('\n').map(words/* printable */.g$).join('\n'), LONGEST_ANNOTATION)));
}

;// CONCATENATED MODULE: external "node:os"
const external_node_os_namespaceObject = require("node:os");
// EXTERNAL MODULE: ./build/gate/matrix.js + 1 modules
var matrix = __nccwpck_require__(1693);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __nccwpck_require__(5217);
// EXTERNAL MODULE: ./build/gate/report.js
var report = __nccwpck_require__(482);
;// CONCATENATED MODULE: ./build/version.js
const VERSION = '1.0.0';

;// CONCATENATED MODULE: ./build/report/sarif.js








const LEVELS = { error: 'error', warning: 'warning', notice: 'note' };
const RULE_NAMES = settings_rules/* RULE_LIST */.OY.map(([name]) => name);
/** Code scanning refuses a run with more. */
const MOST_RESULTS = 25_000;
/** SARIF 2.1.0. `inRepository` turns a path of the workspace into one of the repository. */
function renderSarif(reports, inRepository = (path) => path) {
    const rules = settings_rules/* RULE_LIST */.OY.map(([id, { severity, summary }]) => ({
        id,
        shortDescription: { text: summary },
        fullDescription: { text: summary },
        help: {
            text: `${summary} The finding's message says how to mend it, and "${id}" in qgate's docs/rules.md has an example.`,
        },
        defaultConfiguration: { level: LEVELS[severity] },
    }));
    // Code scanning refuses a result without a location.
    const homes = new Map();
    for (const { findings, plan } of reports) {
        const home = plan.queue.includes('*') ? (plan.patches[0]?.path ?? (0,text_paths/* parentOf */.gN)(plan.queue)) : plan.queue;
        for (const finding of findings)
            homes.set(finding, finding.file ?? (home || '.'));
    }
    const findings = [...homes.keys()];
    const repeats = new Map();
    const uris = new Map();
    const uriFor = (path) => (0,collections/* remembered */.HK)(uris, path, () => uriOf(inRepository(path)));
    const results = (0,gate_findings/* worstFirst */.md)(findings)
        .slice(0, MOST_RESULTS)
        .map((finding) => {
        const identity = (0,external_node_crypto_.hash)('sha256', (0,report/* identityOf */.cu)(finding)).slice(0, 32);
        repeats.set(identity, (repeats.get(identity) ?? 0) + 1);
        return {
            ruleId: finding.rule,
            ruleIndex: RULE_NAMES.indexOf(finding.rule),
            level: LEVELS[finding.severity],
            message: plainText(finding.message),
            locations: [locationOf(finding, uriFor(homes.get(finding)))],
            relatedLocations: finding.related?.map(({ file, line, message }, id) => ({
                id,
                ...locationOf({ line }, uriFor(file)),
                message: plainText(message),
            })),
            // GitHub reads only primaryLocationLineHash, which upload-sarif adds. It warns of any that it did not make.
            partialFingerprints: { 'qgate/v1': `${identity}:${repeats.get(identity)}` },
        };
    });
    const run = {
        tool: { driver: { name: 'qgate', version: VERSION, rules } },
        columnKind: 'utf16CodeUnits',
        results,
        invocations: findings.length > results.length ? [leftOut(findings.length - results.length)] : undefined,
    };
    return `${JSON.stringify({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] })}\n`;
}
/** Square brackets would form a link. */
function plainText(message) {
    return { text: message.replace(/[[\]]/g, '\\$&') };
}
function leftOut(count) {
    const text = `${(0,words/* counted */.hS)(count, 'more finding')} did not fit. The report holds them all.`;
    return { executionSuccessful: true, toolExecutionNotifications: [{ level: 'warning', message: { text } }] };
}
/** The round trip through bytes mends a lone surrogate, which cannot be encoded. */
function uriOf(path) {
    return Buffer.from(path).toString().split('/').map(encodeURIComponent).join('/');
}
function locationOf({ line = 1, column, endColumn }, uri) {
    return {
        physicalLocation: {
            artifactLocation: { uri },
            region: { startLine: line, startColumn: column, endColumn },
        },
    };
}

;// CONCATENATED MODULE: ./build/report/series-file.js


/** The plan as a plain quilt series, with each name as its file spells it. */
function renderSeries({ queue, patches }) {
    const folder = (0,text_paths/* parentOf */.gN)(queue);
    return patches
        .map(({ path, strip, reverse, fuzz }) => {
        let name = path.slice(folder ? folder.length + 1 : 0);
        // Such a name has a finding of its own. Here it must stay one name, on one line.
        if (!/^\w[\w./+-]*$/.test(name)) {
            name = (0,words/* printable */.g$)(name)
                .replace(/^[-+#]/, './$&')
                .replace(/\s(?=-+[^\s-]|#)/g, '\\x20');
        }
        return `${name}${strip === 1 ? '' : ` -p${strip}`}${reverse ? ' -R' : ''}${fuzz === undefined ? '' : ` --fuzz=${fuzz}`}\n`;
    })
        .join('');
}

;// CONCATENATED MODULE: ./build/action/outputs.js








/** Linux's limit for one `NAME=value`, less room for the name. */
const LARGEST_VARIABLE = 131_072 - 256;
/** GitHub counts a job's outputs as UTF-16. */
const LONGEST_JOB_OUTPUT = (1024 * 1024) / 2;
function setOutputs(outcome, inRepository) {
    const matrices = (0,gate_queues/* matricesOf */.yU)(outcome);
    const outputs = Object.entries(outputsOf(outcome, matrices, inRepository));
    if (process.env.GITHUB_OUTPUT) {
        issueFileCommand('OUTPUT', outputs.map(([name, value]) => prepareKeyValueMessage(name, value)).join(external_node_os_namespaceObject.EOL));
    }
    return [...checkSizes(outputs), ...(outcome.many ? checkRows(matrices.changed) : [])];
}
function checkSizes(outputs) {
    const large = outputs.filter(([, value]) => Buffer.byteLength(value) > LARGEST_VARIABLE);
    if (large.length === 0)
        return [];
    const names = large.map(([name, value]) => value.length > LONGEST_JOB_OUTPUT ? `${name} (also for a job output)` : name);
    return [
        {
            severity: 'warning',
            message: `Set whole, but too large to pass through "env:" or "with:": ${names.join(', ')}. Read plan-file, series-file or report-file instead.`,
        },
    ];
}
/** No finding, since a run of many queues need not feed a matrix, and no queue is at fault. */
function checkRows({ include }) {
    if (include.length <= matrix/* MOST_ROWS */.w)
        return [];
    const message = `changed-matrix has ${(0,words/* counted */.hS)(include.length, 'row')}, and GitHub runs at most ${matrix/* MOST_ROWS */.w} in one matrix. To build them all, split "queues" over several jobs.`;
    return [{ severity: 'notice', message }];
}
function outputsOf(outcome, { all, changed }, inRepository) {
    const reports = (0,gate_queues/* reportsOf */.tu)(outcome);
    const { plan, neverPushable } = outcome.many ? (0,gate_queues/* emptyReport */._O)() : reports[0];
    const save = (0,loose_files/* scratchFolder */.$B)(process.env.RUNNER_TEMP || (0,external_node_os_namespaceObject.tmpdir)());
    const planJson = JSON.stringify(plan);
    const queues = reports.map((report) => ({
        queue: report.plan.queue,
        result: report.result,
        proven: (0,gate_queues/* isProven */.nn)(report),
        digest: report.plan.digest,
        count: report.plan.patches.length,
    }));
    // GitHub refuses an empty matrix, so a run that read no queue has the row of an empty plan.
    const hasRows = all.include.length > 0;
    return {
        result: (0,gate_queues/* resultOf */.Bg)(outcome),
        patches: JSON.stringify(plan.patches.map(({ name }) => name)),
        skipped: JSON.stringify(plan.skipped.map(({ name }) => name)),
        'never-pushable': JSON.stringify(neverPushable),
        'patch-count': String(plan.patches.length),
        'has-patches': String(plan.patches.length > 0),
        plan: planJson,
        digest: plan.digest,
        matrix: JSON.stringify(hasRows ? all : (0,gate_queues/* emptyReport */._O)().matrix),
        'changed-matrix': JSON.stringify(hasRows ? changed : (0,gate_queues/* emptyReport */._O)().matrix),
        'has-changes': String(changed.include.length > 0),
        proven: String(reports.every(gate_queues/* isProven */.nn)),
        queues: JSON.stringify(queues.filter(({ queue }) => queue !== '')),
        fixed: String(outcome.fixPatch.length > 0),
        'plan-file': save('plan.json', planJson),
        'series-file': save('series', renderSeries(plan)),
        'report-file': save('report.json', JSON.stringify((0,gate_queues/* reportOf */.EI)(outcome))),
        'sarif-file': save('qgate.sarif', renderSarif(reports, inRepository)),
        'fix-file': save('fix.patch', outcome.fixPatch),
    };
}

;// CONCATENATED MODULE: ./build/action/run.js














const LARGEST_SUMMARY = 1_000_000;
const LOG_METER = { everyMs: 5000, show: (text) => log(`${text}\n`) };
async function run() {
    const event = readEvent();
    const inputOf = (name) => process.env[`INPUT_${name.toUpperCase()}`];
    let given = {};
    let workspaces = [];
    let outcome;
    try {
        const root = process.env.GITHUB_WORKSPACE || process.cwd();
        given = (0,settings_given/* readGiven */.Q8)(inputOf);
        grantGitAccess(root, given.token);
        workspaces = await queuesAt(root, given);
        outcome = await runGate(workspaces, {
            findBase: baseFinder(given, event),
            meter: LOG_METER,
            ownsProcess: true,
        });
    }
    catch (error) {
        outcome = (0,gate_queues/* refusedOutcome */.jV)((0,errors/* asQgateError */.bi)(error), Boolean(inputOf('queues')?.trim()));
    }
    if ((0,gate_queues/* resultOf */.Bg)(outcome) === 'fail')
        process.exitCode = 1;
    try {
        await publish(outcome, given, workspaces[0], event);
    }
    catch (error) {
        process.exitCode = 1;
        annotate([], [{ severity: 'error', message: `The results could not be written. ${(0,errors/* asQgateError */.bi)(error).message}` }], String);
    }
}
function baseFinder({ base }, event) {
    if (base === undefined && !event.base)
        return undefined;
    return async (repository) => (await __nccwpck_require__.e(/* import() */ 508).then(__nccwpck_require__.bind(__nccwpck_require__, 1508))).findBase(repository, base, event);
}
/** `workspace` is that of any queue of the run. It is undefined if none was found. */
async function publish(outcome, { comment = 'never', token, queues }, workspace, { pullRequest }) {
    const inRepository = workspace ? repositoryPaths(workspace.root, process.env.GITHUB_REPOSITORY) : String;
    const first = outcome.verdicts[0];
    // A refusal is one message, and its annotation shows in the log too.
    const isRefused = first.report.plan.queue === '';
    const many = outcome.many && !isRefused ? await __nccwpck_require__.e(/* import() */ 767).then(__nccwpck_require__.bind(__nccwpck_require__, 1767)) : undefined;
    const markdown = (mostBytes, elsewhere) => many
        ? many.renderQueuesMarkdown(outcome, mostBytes, elsewhere)
        : (0,report_markdown/* renderMarkdown */.G)(first, mostBytes, elsewhere);
    if (!isRefused)
        logBlocks(many ? many.blocksOfQueues(outcome, report_text/* NO_COLOURS */.AB) : (0,report_text/* blocksOf */.SH)(first, report_text/* NO_COLOURS */.AB));
    const remarks = setOutputs(outcome, inRepository);
    const summary = process.env.GITHUB_STEP_SUMMARY;
    if (summary)
        (0,loose_files/* appendText */.IM)(summary, markdown(LARGEST_SUMMARY, 'the log and the report-file output'));
    const failed = (0,gate_queues/* resultOf */.Bg)(outcome) === 'fail';
    if (workspace && comment !== 'never' && pullRequest !== undefined) {
        const { postComment } = await Promise.all(/* import() */[__nccwpck_require__.e(239), __nccwpck_require__.e(989)]).then(__nccwpck_require__.bind(__nccwpck_require__, 6989));
        const mayCreate = failed || comment === 'always';
        const request = { queue: queues ?? workspace.seriesPath, pullRequest, token, mayCreate };
        remarks.push(...(await postComment((mostBytes) => markdown(mostBytes, 'the job summary'), request)));
    }
    // Of each severity, the new ones of all queues come first.
    const findings = (0,gate_findings/* worstFirst */.md)((0,gate_queues/* reportsOf */.tu)(outcome)
        .flatMap((report) => report.findings)
        .sort((a, b) => Number(b.new ?? false) - Number(a.new ?? false)));
    if (failed && !findings.some(({ severity }) => severity === 'error')) {
        remarks.push({
            severity: 'error',
            message: 'The gate fails on its warnings, since "fail-on" is warning.',
        });
    }
    annotate(findings, remarks, inRepository);
}

;// CONCATENATED MODULE: ./build/action/index.js

// It ends without process.exit, which can hang on Linux (nodejs/node#54918) and abort on Windows (#58091).
void run();

module.exports = __webpack_exports__;
/******/ })()
;
