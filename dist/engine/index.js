import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ var __webpack_modules__ = ({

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

/***/ 181:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("buffer");

/***/ }),

/***/ 4573:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");

/***/ }),

/***/ 1421:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");

/***/ }),

/***/ 7598:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");

/***/ }),

/***/ 3024:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");

/***/ }),

/***/ 6760:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");

/***/ }),

/***/ 8500:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");

/***/ }),

/***/ 8522:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:zlib");

/***/ }),

/***/ 932:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("process");

/***/ }),

/***/ 5505:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   DN: () => (/* binding */ addTo),
/* harmony export */   HK: () => (/* binding */ remembered),
/* harmony export */   JE: () => (/* binding */ firstAtLeast),
/* harmony export */   yw: () => (/* binding */ DisjointSets)
/* harmony export */ });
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


/***/ }),

/***/ 9473:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ codeOf),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   bS: () => (/* binding */ QgateError),
/* harmony export */   bi: () => (/* binding */ asQgateError)
/* harmony export */ });
/* unused harmony export formatPlace */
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


/***/ }),

/***/ 3865:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  _: () => (/* binding */ evaluate)
});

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
var findings = __nccwpck_require__(7390);
;// CONCATENATED MODULE: ./build/gate/checks/guards.js







/** What is wrong with the lines of the series, whatever is selected. */
function checkGuards(queue, queueGuards) {
    const { series } = queue;
    const unrated = series.problems.map(({ rule, message, patch, ...span }) => ({
        rule,
        message,
        ...(0,findings/* inSeries */.LO)(queue, span, patch),
    }));
    const explanations = new Map();
    const undeclared = new Map();
    for (const entry of series.entries) {
        const report = (rule, span, message, severity) => {
            unrated.push({ rule, severity, message, ...(0,findings/* inSeries */.LO)(queue, span, entry.name) });
        };
        const signless = series.dialect === 'suse' ? undefined : signlessGuard(series.lines[entry.line - 1], entry, queueGuards);
        if (signless) {
            report('suspicious-guard', signless, `${(0,words/* quote */.hD)(`#${signless.name}`)} is a comment, but names a guard. Put + or - after the "#".`);
        }
        if (entry.guards.length === 0)
            continue;
        const clash = bothSigns(entry);
        if (queueGuards.reachOf(entry) === 'never') {
            const why = (0,collections/* remembered */.HK)(explanations, entry.condition.key, () => whyNever(queue, entry, clash));
            report('never-pushable', spanOfGuards(entry), `${(0,words/* quote */.hD)(entry.name)} can never be pushed: ${why}`);
        }
        else if (clash) {
            report('suspicious-guard', spanOfGuards(entry), `${(0,words/* quote */.hD)(entry.name)} has both +${clash} and -${clash}, so one of them has no effect. Remove one.`);
        }
        for (const guard of entry.guards) {
            if (queueGuards.isLegal(guard.name) || !(0,guards_guard/* isValidName */.uV)(guard.name))
                continue;
            report('unknown-guard', guard, (0,collections/* remembered */.HK)(undeclared, guard.name, (name) => notDeclared(queue, name)), 'error');
        }
    }
    return unrated;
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
    return [{ rule: 'dialect-sensitive', message, ...(0,findings/* inSeries */.LO)(queue, spanOfGuards(entry), entry.name) }];
}

// EXTERNAL MODULE: ./build/series/series.js
var series_series = __nccwpck_require__(8103);
;// CONCATENATED MODULE: ./build/gate/checks/orphans.js



const HAS_DIFF = /^(diff --git |--- .*\n\+\+\+ .*\n@@ )/m;
/** `sharesFolder` says that the source lies in the queue's folder, which then is too large to search whole. */
function checkOrphans(queue, files, sharesFolder) {
    const top = (0,paths/* parentOf */.gN)(queue.path);
    const listedPaths = new Set(queue.patches.map(({ path }) => path));
    const unlisted = [];
    const folders = new Set([top]);
    if (sharesFolder)
        for (const { path, absence } of queue.patches)
            if (!absence)
                folders.add((0,paths/* parentOf */.gN)(path));
    for (const folder of folders) {
        const listing = files.list(folder);
        const isOtherQueue = folder !== top && listing !== 'outside' && (listing.has('series') || listing.has('series.conf'));
        if (listing === 'outside' || isOtherQueue)
            continue;
        for (const [name, kind] of listing) {
            const path = (0,paths/* within */.ux)(folder, name);
            if (listedPaths.has(path) || name.startsWith('.'))
                continue;
            if (kind === 'folder' && !sharesFolder)
                folders.add(path);
            else if (kind !== 'folder' &&
                (series_series/* PATCH_EXTENSION */.dH.test(name) || (!sharesFolder && !name.includes('.') && path !== queue.path))) {
                unlisted.push(path);
            }
        }
    }
    if (unlisted.length === 0)
        return [];
    const isMentioned = mentionsIn(queue);
    return unlisted
        .sort()
        .filter((path) => !isMentioned((0,series_series/* patchName */.UC)(top ? path.slice(top.length + 1) : path)))
        .filter((path) => series_series/* PATCH_EXTENSION */.dH.test(path) || hasDiff(files, path))
        .map((path) => ({
        rule: 'orphan-patch',
        message: `${(0,words/* quote */.hD)(path)} is not in the series, so it is never applied. List it, name it in a comment there, or delete it.`,
        file: path,
    }));
}
/** A name that is listed in another letter case has its own finding already. */
function mentionsIn({ series }) {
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
function hasDiff(files, path) {
    const bytes = files.read(path, 'patchBytes');
    return typeof bytes !== 'string' && HAS_DIFF.test(bytes.toString('latin1', 0, 65_536).replaceAll('\r', ''));
}

;// CONCATENATED MODULE: ./build/gate/checks/patches.js


/** What is wrong with the patch files, whatever the source holds. */
function checkPatches(queue, isParked) {
    const unrated = [];
    for (const patch of queue.patches) {
        const { entry, absence, problems, isEmpty } = patch;
        if (absence) {
            unrated.push({
                ...absence,
                ...(0,findings/* inSeries */.LO)(queue, entry, entry.name),
                atMostWarning: absence.rule !== 'duplicate-patch' && isParked(patch),
            });
        }
        else if (problems.length > 0) {
            const atMostWarning = isParked(patch);
            for (const { rule, message, line } of problems) {
                unrated.push({ rule, message, ...(0,findings/* inPatch */.sx)(patch, line), atMostWarning });
            }
        }
        else if (isEmpty) {
            const message = `${(0,words/* quote */.hD)(entry.name)} has no changes, so it applies as nothing. Add its diff, or take it out of the series.`;
            unrated.push({ rule: 'empty-patch', message, ...(0,findings/* inPatch */.sx)(patch, 1) });
        }
    }
    return unrated;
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

// EXTERNAL MODULE: ./build/errors.js
var errors = __nccwpck_require__(9473);
// EXTERNAL MODULE: ./build/guards/condition.js
var guards_condition = __nccwpck_require__(6558);
;// CONCATENATED MODULE: ./build/guards/random.js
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

;// CONCATENATED MODULE: ./build/guards/cover.js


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
    const random = seededRandom(seed);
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

;// CONCATENATED MODULE: ./build/guards/variants.js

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
            space.assume(condition, (0,guards_condition/* holds */.v9)(condition, selection));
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
        const other = space.assume(condition, !(0,guards_condition/* holds */.v9)(condition, step.selection)) ? space.example() : undefined;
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
    const conditions = (0,guards_condition/* openConditions */.nM)(queue.series.entries.map(({ condition }) => condition));
    if (mode === 'named' || mode === 'each')
        return nameRows(eachGuard(queueGuards, conditions));
    const selections = mode === 'distinct'
        ? variantsOf(space, conditions, MOST_LISTED)
        : coverVariants(space, targetsOf(queue, queueGuards), MOST_LISTED);
    const byPlan = new Map(selections.map((selection) => [(0,guards_condition/* outcomeOf */.sG)(conditions, selection), selection]));
    const rows = [...byPlan.values()].map((selection) => {
        const outcomes = conditions.map((condition) => (0,guards_condition/* holds */.v9)(condition, selection));
        return space.minimize(selection, (smaller) => conditions.every((condition, at) => (0,guards_condition/* holds */.v9)(condition, smaller) === outcomes[at]));
    });
    return nameRows(rows.sort((a, b) => a.length - b.length || (0,words/* byText */.z4)(a.join(' '), b.join(' '))));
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
    const sets = [...(0,file_groups/* groupFiles */.Z)(queue.patches).map(({ conditions }) => conditions), ...fileless];
    const distinct = new Map(sets.filter((conditions) => conditions.length > 0).map((conditions) => [(0,file_groups/* keyOf */.T)(conditions), conditions]));
    return [...distinct.values()].map((conditions) => ({
        conditions,
        variants: variantsOf(space, conditions, MOST_LISTED),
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

// EXTERNAL MODULE: ./build/gate/plan.js
var gate_plan = __nccwpck_require__(1127);
// EXTERNAL MODULE: ./build/queue/queue-guards.js
var queue_guards = __nccwpck_require__(4518);
// EXTERNAL MODULE: ./build/patch/apply-change.js + 2 modules
var apply_change = __nccwpck_require__(6809);
// EXTERNAL MODULE: ./build/patch/apply-patch.js
var apply_patch = __nccwpck_require__(3890);
// EXTERNAL MODULE: ./build/patch/shape.js
var patch_shape = __nccwpck_require__(2188);
// EXTERNAL MODULE: ./build/patch/tree.js
var tree = __nccwpck_require__(1057);
// EXTERNAL MODULE: ./build/queue/queue.js
var queue_queue = __nccwpck_require__(9255);
;// CONCATENATED MODULE: ./build/proof/attempt.js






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
        this.tree = new tree/* Tree */.PH(source);
    }
    push({ patch, changes }) {
        if (!(0,queue_queue/* isWhole */.wP)(patch)) {
            for (const change of changes)
                this.stall(patch, change);
            return NO_MISFITS;
        }
        const misfits = (0,apply_patch/* applyPatch */.X)(this.tree, changes, patch.entry.fuzz ?? this.fuzz);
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
            (0,collections/* addTo */.DN)(this.stalledOn, path, stalled);
    }
    stalledUnder(misfit) {
        const candidates = [misfit.path, ...misfit.change.paths].flatMap((path) => this.stalledOn.get(path) ?? []);
        return candidates.findLast(({ patch, change }) => !(0,queue_queue/* isWhole */.wP)(patch) || buildsOn(misfit, change))?.patch;
    }
}
const writtenLines = new WeakMap();
/** A hunk builds on a failed change if it needs a line that the change would have written. */
function buildsOn(misfit, failed) {
    if (!misfit.hunk || failed.action !== 'modify' || failed.hunks.length === 0)
        return true;
    let written = writtenLines.get(failed);
    if (!written) {
        writtenLines.set(failed, (written = new Set((0,apply_change/* shapesOf */.e)(failed).flatMap(({ after }) => (0,patch_shape/* splitLines */.u)(after)))));
    }
    const needed = (0,patch_shape/* splitLines */.u)((0,apply_change/* shapesOf */.e)(misfit.change)[misfit.index].before);
    const telling = needed.filter((line) => /[^\s{}()[\];,]/.test(line));
    return telling.length === 0 || telling.some((line) => written.has(line));
}

// EXTERNAL MODULE: ./build/limits.js
var limits = __nccwpck_require__(5217);
// EXTERNAL MODULE: ./build/text/encoding.js
var encoding = __nccwpck_require__(9789);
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
            (pushed ?? (0,guards_condition/* holds */.v9)(entry.condition, selection)) === (0,guards_condition/* holds */.v9)(entry.condition, selection) &&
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
                const reason = (0,words/* printable */.g$)((0,guards_condition/* skipReason */.YG)(skipped.entry.condition, selection, this.queue.series.dialect));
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
        const unread = this.unread.find((other) => other.entry.index < entry.index && (0,guards_condition/* holds */.v9)(other.entry.condition, selection));
        return unread ? ` Or it builds on ${(0,words/* quote */.hD)(unread.entry.name)}, which could not be read.` : '';
    }
    filler(patch, folder, selection) {
        const fills = ({ action, paths }) => action !== 'delete' && paths.at(-1).startsWith(`${folder}/`);
        const other = this.queue.patches
            .slice(0, patch.entry.index)
            .findLast((earlier) => (0,guards_condition/* holds */.v9)(earlier.entry.condition, selection) && (0,queue_queue/* changesOf */.fs)(earlier).some(fills));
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

;// CONCATENATED MODULE: ./build/gate/verify/strip.js






const DEEPEST_STRIP = 10;
function partsOf(name) {
    return (0,encoding/* readable */.HD)(name ?? '').split(/\/+/);
}
function entryAt(source, parts) {
    const path = parts.join('/');
    return parts.every((part) => part !== '' && part !== '.') && !(0,paths/* whyUnsafe */.TE)(path)
        ? source.entry(path)
        : undefined;
}
/** Another `-p` under which the source has the file that a change cannot find. */
function betterStrip({ action, from }, strip, source) {
    if (action !== 'modify' && action !== 'delete')
        return undefined;
    const parts = partsOf(from.name);
    if ((0,tree/* isFile */.fo)(entryAt(source, parts.slice(strip))))
        return undefined;
    // A diff with git's prefix that names a removed file should not be pointed at a namesake higher up.
    const deepest = action === 'delete' ? 1 : Math.min(parts.length - 1, DEEPEST_STRIP);
    for (let other = 0; other <= deepest && other < parts.length; other++) {
        if ((0,tree/* isFile */.fo)(entryAt(source, parts.slice(other))))
            return other;
    }
    return undefined;
}
/** A new file goes on under any `-p`, so a wrong one shows only in where it lands. */
function checkStrip(patches, source) {
    const unrated = [];
    for (const patch of patches) {
        // A file that has to exist already would show a wrong level by failing.
        if ((0,queue_queue/* changesOf */.fs)(patch).some(({ action }) => action === 'delete' || action === 'rename'))
            continue;
        const { strip, name } = patch.entry;
        for (const change of (0,queue_queue/* changesOf */.fs)(patch)) {
            const isNew = change.action === 'create' ||
                (change.action === 'modify' &&
                    change.paths.every((path) => !source.entry(path)) &&
                    change.hunks[0]?.oldStart === 0);
            const better = isNew ? likelyStrip(partsOf(change.to.name), strip, source) : undefined;
            if (better === undefined)
                continue;
            const meant = partsOf(change.to.name).slice(better).join('/');
            const message = `${(0,words/* quote */.hD)(name)} creates ${(0,words/* quote */.hD)(change.paths[0])}, but its header suggests ${(0,words/* quote */.hD)(meant)}. If so, put -p${better} after its name in the series.`;
            unrated.push({ rule: 'suspicious-strip', message, ...(0,findings/* inPatch */.sx)(patch, change.line) });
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
            ? betterStrip(misfit.change, patch.entry.strip, this.source)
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

;// CONCATENATED MODULE: ./build/proof/walk.js


/**
 * Applies the steps under each selection in turn, redoing only those after the first that differs.
 * So a misfit is seen under the first of the neighbouring selections that share it.
 */
function walkVariants(steps, selections, source, fuzz, see) {
    const attempt = new Attempt(source, fuzz);
    const taken = [];
    for (const selection of selections) {
        let at = 0;
        while (at < taken.length && taken[at].pushed === (0,guards_condition/* holds */.v9)(steps[at].patch.entry.condition, selection))
            at++;
        if (at < taken.length)
            attempt.rollBack(taken[at].before);
        for (taken.length = at; at < steps.length; at++) {
            const step = steps[at];
            const pushed = (0,guards_condition/* holds */.v9)(step.patch.entry.condition, selection);
            taken.push({ pushed, before: attempt.mark });
            if (pushed)
                for (const patchMisfit of attempt.push(step))
                    see(patchMisfit, selection);
        }
    }
}

;// CONCATENATED MODULE: ./build/gate/verify/suggest.js





const MOST_CANDIDATES = 12;
const MOST_VARIANTS = 4096;
/** Guards for a failing patch under which it can still be pushed, never fails, and makes no other patch fail. */
function suggestGuards(prover, patch, culprit, selection, known) {
    const { dialect } = prover.queue.series;
    if (dialect === 'suse' || !culprit)
        return undefined;
    const own = patch.entry.guards;
    const away = (name) => ({ sign: selection.has(name) ? '-' : '+', name });
    const selectable = (0,guards_condition/* guardsIn */.K4)([culprit.entry.condition]).filter((name) => !prover.space.neverSelected.has(name));
    const additions = [
        ...selectable.slice(0, MOST_CANDIDATES).map((name) => [away(name)]),
        selectable.map(away),
        culprit.entry.guards,
    ];
    for (const added of additions) {
        const guards = (0,guards_guard/* distinctGuards */.Pw)([...own, ...added]);
        const condition = (0,guards_condition/* conditionOf */.rI)(guards, dialect);
        if (guards.length === own.length || !prover.space.exampleWhere(condition))
            continue;
        if (mends(prover, patch, { ...patch, entry: { ...patch.entry, condition } }, known))
            return guards;
    }
    return undefined;
}
function mends({ groups, space, source, settings }, patch, guarded, known) {
    return groups
        .filter(({ steps }) => steps.some((step) => step.patch === patch))
        .every((group) => {
        const steps = group.steps.map((step) => step.patch === patch ? { ...step, patch: guarded } : step);
        const variants = variantsOf(space, (0,guards_condition/* openConditions */.nM)(steps.map((step) => step.patch.entry.condition)), MOST_VARIANTS);
        let sound = variants.length <= MOST_VARIANTS;
        walkVariants(steps, sound ? variants : [], source, settings.fuzz, (patchMisfit) => {
            if (isFailure(patchMisfit) &&
                !patchMisfit.waitsFor &&
                (patchMisfit.patch === guarded || !known.has(keyOfMisfit(patchMisfit)))) {
                sound = false;
            }
        });
        return sound;
    });
}

;// CONCATENATED MODULE: ./build/gate/verify/failures.js







/** How many selections are narrowed down for one hunk, in search of further causes. */
const MOST_NARROWINGS = 16;
const MOST_SUGGESTIONS = 20;
/** Collects what goes wrong under many selections, and reports each distinct failure once. */
class Failures {
    prover;
    anyFailed = false;
    seen = new Map();
    /** For each patch that had to wait, the first sight of that. */
    waiting = new Map();
    constructor(prover) {
        this.prover = prover;
    }
    walk(group, selections) {
        walkVariants(group.steps, selections, this.prover.source, this.prover.settings.fuzz, (patchMisfit, selection) => {
            this.anyFailed ||= isFailure(patchMisfit);
            if (patchMisfit.waitsFor)
                (0,collections/* remembered */.HK)(this.waiting, patchMisfit.patch, () => ({ patchMisfit, selection }));
            else {
                (0,collections/* remembered */.HK)(this.seen, keyOfMisfit(patchMisfit), () => ({ group, selections: [] })).selections.push(selection);
            }
        });
    }
    /** By the key of their misfit, in series order. */
    report() {
        const { queue, source, space, settings } = this.prover;
        const explainer = new Explainer(queue, source);
        const known = new Set(this.seen.keys());
        const unrated = [];
        let suggestions = 0;
        for (const [key, { group, selections }] of this.seen) {
            const minimal = [];
            const byCulprit = new Map();
            for (const whole of selections) {
                if (minimal.length >= MOST_NARROWINGS ||
                    minimal.some((guards) => guards.every((name) => whole.has(name)))) {
                    continue;
                }
                const guards = space.minimize(whole, (smaller) => this.reproduce(group, key, smaller) !== undefined);
                minimal.push(guards);
                const selection = new Set(guards);
                const patchMisfit = this.reproduce(group, key, selection);
                const { finding, culprit } = explainer.explain(patchMisfit, selection);
                if (byCulprit.has(culprit))
                    continue;
                const mend = culprit && suggestions++ < MOST_SUGGESTIONS
                    ? suggestGuards(this.prover, patchMisfit.patch, culprit, selection, known)
                    : undefined;
                const lines = [
                    finding.message,
                    `selection: ${(0,words/* describeSelection */.e9)(guards)}`,
                    `reproduce: ${reproduceCommand(settings, guards)}`,
                ];
                if (mend)
                    lines.push(`     mend: ${guardCommand(settings, patchMisfit.patch, mend)}`);
                byCulprit.set(culprit, { ...finding, message: lines.join('\n'), selection: guards });
            }
            unrated.push([key, [...byCulprit.values()]]);
        }
        for (const { patchMisfit, selection } of this.waiting.values()) {
            unrated.push([keyOfMisfit(patchMisfit), [explainer.explain(patchMisfit, selection).finding]]);
        }
        return new Map(unrated.sort(([a], [b]) => parseInt(a) - parseInt(b)));
    }
    reproduce({ steps }, key, selection) {
        let found;
        const upToIt = steps.filter(({ patch }) => patch.entry.index <= parseInt(key));
        walkVariants(upToIt, [selection], this.prover.source, this.prover.settings.fuzz, (patchMisfit) => {
            if (keyOfMisfit(patchMisfit) === key)
                found = patchMisfit;
        });
        return found;
    }
}
function flagsFor({ given }, names) {
    return names.flatMap((name) => (given[name] === undefined ? [] : [`--${name}`, given[name]]));
}
function reproduceCommand(settings, guards) {
    const flags = flagsFor(settings, ['queue', 'config', 'dialect', 'source', 'fuzz']);
    return ['qgate', ...flags, '--verify', 'selection', '--selected-guards', guards.join(',')]
        .map(words/* shellWord */.r7)
        .join(' ');
}
function guardCommand(settings, { entry }, guards) {
    const name = /^[+-]/.test(entry.name) ? `./${entry.name}` : entry.name;
    return ['git', 'qguard', ...flagsFor(settings, ['queue']), name, '--', ...guards.map(guards_guard/* formatGuard */.RP)]
        .map(words/* shellWord */.r7)
        .join(' ');
}

;// CONCATENATED MODULE: ./build/guards/count.js



const MOST_STEPS = 5_000_000;
/** How many valid selections the guards have, or undefined if the constraints are too tangled to count. */
function countSelections(space, guards) {
    let steps = 0;
    const isOpen = (guard) => space.forced(guard) === undefined;
    /** The open guards that a constraint still ties together. */
    function tiedBy(constraint) {
        if (constraint.kind === 'requires' && !isOpen(constraint.guard))
            return [];
        if (constraint.kind === 'forbid') {
            const isMet = constraint.guards.some((guard) => space.forced(guard) === false) ||
                constraint.without.some((guard) => space.forced(guard));
            if (isMet)
                return [];
        }
        const tied = (0,constraints/* guardsOfConstraint */.$z)(constraint).filter(isOpen);
        return tied.length > 1 ? tied : [];
    }
    function count(names, constraints) {
        steps += names.length + constraints.length;
        if (steps > MOST_STEPS)
            return 0n;
        const sets = new collections/* DisjointSets */.yw();
        const ties = constraints.map(tiedBy);
        for (const tied of ties)
            for (const guard of tied)
                sets.join(tied[0], guard);
        const members = new Map();
        const rules = new Map();
        for (const guard of names.filter(isOpen))
            (0,collections/* addTo */.DN)(members, sets.leaderOf(guard), guard);
        ties.forEach(([first], at) => first !== undefined && (0,collections/* addTo */.DN)(rules, sets.leaderOf(first), constraints[at]));
        let product = 1n;
        for (const [leader, group] of members)
            product *= countTied(group, rules.get(leader) ?? []);
        return product;
    }
    function countTied(group, rules) {
        const [only] = rules;
        if (!only)
            return 2n;
        if (rules.length === 1 && only.kind === 'forbid')
            return 2n ** BigInt(group.length) - 1n;
        if (rules.length === 1 && only.kind !== 'requires') {
            return BigInt(group.length + (only.kind === 'at-most-one' ? 1 : 0));
        }
        let sum = 0n;
        for (const selected of [true, false]) {
            space.enter();
            if (space.assume((0,guards_condition/* isSelected */.sp)(group[group.length >> 1]), selected))
                sum += count(group, rules);
            space.leave();
        }
        return sum;
    }
    const total = count(guards, space.constraints);
    return steps > MOST_STEPS ? undefined : total;
}

;// CONCATENATED MODULE: ./build/guards/pairs.js


/** Valid selections in which every two of the guards meet in each way that they validly can. */
function samplePairs(space, guards) {
    const random = seededRandom(guards.length);
    const conditions = guards.map(guards_condition/* isSelected */.sp);
    const samples = [];
    // For each guard, out and in: a bit for each sample that has it so.
    const seen = guards.map(() => [0n, 0n]);
    const keep = (sample) => {
        const bit = 1n << BigInt(samples.push(sample) - 1);
        guards.forEach((guard, at) => (seen[at][sample.has(guard) ? 1 : 0] |= bit));
    };
    for (let a = 0; a < guards.length; a++) {
        for (let b = a; b < guards.length; b++) {
            for (const [withA, withB] of WAYS) {
                if (seen[a][withA] & seen[b][withB])
                    continue;
                space.enter();
                const fits = space.assume(conditions[a], withA === 1) && space.assume(conditions[b], withB === 1);
                if (fits && space.example())
                    keep(completeAtRandom(space, conditions, random));
                space.leave();
            }
        }
    }
    return samples;
}
const WAYS = [
    [0, 0],
    [0, 1],
    [1, 0],
    [1, 1],
];
function completeAtRandom(space, conditions, random) {
    for (const condition of conditions) {
        const wish = random() < 0.5;
        const possible = space.exampleWhere(condition, wish) !== undefined;
        space.assume(condition, possible ? wish : !wish);
    }
    return space.example();
}

;// CONCATENATED MODULE: ./build/gate/verify/prove.js









/** Once the budget is spent, a file with no more variants than this is still proven. */
const SMALL_FILE = 256;
/** Tries every variant of every file. */
function proveAll(prover, failures, queueGuards, progress) {
    const { queue, space, settings } = prover;
    const unrated = [];
    const known = new Map();
    const status = { files: 0, ofFiles: prover.groups.length, variants: 0 };
    let left = settings.budget;
    function* counting(selections) {
        for (const selection of selections) {
            if (++status.variants % 256 === 0)
                progress?.(status);
            yield selection;
        }
    }
    // The cheapest go first, so that the file that spends the budget is the one reported.
    for (const group of prover.groups.toSorted((a, b) => a.conditions.length - b.conditions.length)) {
        const most = Math.max(left, Math.min(settings.budget, SMALL_FILE));
        const list = () => variantsOf(space, group.conditions, most);
        let variants = group.conditions.length <= 2 ? (0,collections/* remembered */.HK)(known, (0,file_groups/* keyOf */.T)(group.conditions), list) : list();
        if (group.conditions.length > 0)
            left -= variants.length;
        if (variants.length > most) {
            const guards = (0,guards_condition/* guardsIn */.K4)(group.conditions).filter((name) => !space.neverSelected.has(name));
            variants = distinctFor(group, samplePairs(space, guards));
            unrated.push(notProven(prover, group, guards, variants.length));
        }
        failures.walk(group, counting(variants));
        status.files++;
    }
    const allRead = !(0,queue_queue/* hasConflict */.XF)(queue.series) &&
        queue.patches.every((patch) => (0,queue_queue/* isWhole */.wP)(patch) || !queueGuards.exampleFor(patch.entry.condition));
    const selections = countSelections(space, queueGuards.selectable)?.toString() ?? null;
    return {
        proof: {
            proven: allRead && unrated.length === 0 && !failures.anyFailed,
            selections,
            variants: status.variants,
        },
        unrated,
    };
}
/** One selection for each variant of the group, in an order that shares the most work. */
function distinctFor({ conditions }, selections) {
    const byOutcome = new Map(selections.map((selection) => [(0,guards_condition/* outcomeOf */.sG)(conditions, selection), selection]));
    return [...byOutcome.keys()].sort().map((outcome) => byOutcome.get(outcome));
}
function notProven({ queue, settings }, group, guards, samples) {
    const { entry } = group.steps.findLast(({ patch }) => patch.entry.guards.length > 0).patch;
    const message = `${(0,words/* quote */.hD)(group.path)} is patched under ${(0,words/* counted */.hS)(guards.length, 'guard')} (${(0,words/* listed */.KE)(guards)}), and its variants do not fit the budget of ${settings.budget}. ` +
        `Only ${samples} were tried, in which every two of those guards meet in every valid way. Raise "budget", or add constraints.`;
    return { rule: 'not-proven', message, ...(0,findings/* inSeries */.LO)(queue, entry, entry.name) };
}

;// CONCATENATED MODULE: ./build/gate/verify/try-plan.js





/** Applies one plan in memory. */
function tryPlan(queue, patches, selection, source, fuzz) {
    const attempt = new Attempt(source, fuzz);
    const explainer = new Explainer(queue, source);
    const patchMisfits = [];
    // File by file, the versions in between are garbage at once. In series order they would pile up.
    for (const { steps } of (0,file_groups/* groupFiles */.Z)(patches)) {
        for (const step of steps)
            for (const patchMisfit of attempt.push(step))
                patchMisfits.push(patchMisfit);
        attempt.tree.forget();
    }
    const lineOf = ({ misfit }) => misfit.change.line;
    const unrated = new Map();
    for (const patchMisfit of patchMisfits.sort((a, b) => a.patch.entry.index - b.patch.entry.index || lineOf(a) - lineOf(b))) {
        (0,collections/* remembered */.HK)(unrated, keyOfMisfit(patchMisfit), () => explainer.explain(patchMisfit, selection).finding);
    }
    const whole = !(0,queue_queue/* hasConflict */.XF)(queue.series) && patches.every(queue_queue/* isWhole */.wP) && !patchMisfits.some(isFailure);
    return { tree: whole ? attempt.tree : undefined, unrated };
}

;// CONCATENATED MODULE: ./build/gate/verify/verify.js







/** Tries against the source all that `verify` and `apply` ask for. Nothing is written. */
function verify({ queue, queueGuards, settings, planned, rows }, source, progress) {
    const verified = { unrated: [] };
    const tried = new Set();
    let reported = new Map();
    if (settings.verify === 'all' || settings.verify === 'matrix') {
        const prover = { queue, groups: (0,file_groups/* groupFiles */.Z)(queue.patches), space: queueGuards.space, source, settings };
        const failures = new Failures(prover);
        if (settings.verify === 'all') {
            Object.assign(verified, proveAll(prover, failures, queueGuards, progress));
            for (const patch of queue.patches)
                if (queueGuards.exampleFor(patch.entry.condition))
                    tried.add(patch);
        }
        else {
            const selections = rows.map(({ guards }) => new Set(guards));
            for (const group of prover.groups)
                failures.walk(group, distinctFor(group, selections));
            for (const selection of selections)
                for (const patch of (0,gate_plan/* pushedBy */.lS)(queue, selection))
                    tried.add(patch);
        }
        reported = failures.report();
    }
    if ((0,settings_settings/* triesSelection */.oB)(settings)) {
        const { tree, unrated } = tryPlan(queue, planned, new Set(settings.guards), source, settings.fuzz);
        verified.tree = tree;
        for (const [key, finding] of unrated)
            if (!reported.has(key))
                reported.set(key, [finding]);
        for (const patch of planned)
            tried.add(patch);
    }
    verified.unrated = [
        ...[...reported.values()].flat(),
        ...verified.unrated,
        ...checkStrip([...tried], source),
    ];
    return verified;
}

;// CONCATENATED MODULE: ./build/gate/evaluate.js











function evaluate(queue, settings, { files, source, progress }) {
    const queueGuards = new queue_guards/* QueueGuards */.k(queue.series, queue.config);
    const digester = new gate_plan/* Digester */.Y8(queue);
    const plannedEntries = (0,gate_plan/* planEntries */.W9)(queue.series, new Set(settings.guards), settings.destination);
    const planned = plannedEntries.pushed.map(({ index }) => queue.patches[index]);
    const plan = (0,gate_plan/* describePlan */.df)(queue, plannedEntries, settings.guards, settings.destination, digester);
    const named = checkNamed(queue, queueGuards);
    const { rows, unrated: matrixFindings } = chooseRows(queue, queueGuards, settings.matrix, named.valid);
    const include = rows.map(({ name, guards }) => ({
        name,
        guards: guards.join(' '),
        ...digester.measure(new Set(guards)),
    }));
    const verified = source && verify({ queue, queueGuards, settings, planned, rows }, source, progress);
    const inPlan = new Set(planned);
    const folder = (0,paths/* parentOf */.gN)(queue.path);
    const unrated = [
        checkPlan(queue, plannedEntries, plan, settings),
        checkSelected(queue, queueGuards, settings),
        named.unrated,
        checkGuards(queue, queueGuards),
        settings.dialectStated ? [] : checkDialect(queue),
        checkPatches(queue, (patch) => queueGuards.reachOf(patch.entry) === 'parked' && !inPlan.has(patch)),
        verified?.unrated ?? [],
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
        findings: (0,findings/* finish */.O9)(unrated, queue.config.rules),
        neverPushable: queue.series.entries
            .filter((entry) => queueGuards.reachOf(entry) === 'never')
            .map(({ name }) => name),
        proof: verified?.proof,
        tree: plannedEntries.refusal ? undefined : verified?.tree,
        sourceHasFindings: (verified?.unrated.length ?? 0) > 0,
    };
}
function checkPlan(queue, { refusal }, { digest }, { expectDigest }) {
    if (refusal) {
        const { message, entry } = refusal;
        return [{ rule: 'bad-destination', message, ...(entry && (0,findings/* inSeries */.LO)(queue, entry, entry.name)) }];
    }
    if (expectDigest === undefined || expectDigest === digest)
        return [];
    const message = `The plan's digest is ${digest}, not the expected ${(0,words/* quote */.hD)(expectDigest)}. Give both jobs the same commit, guards, dialect and destination.`;
    return [{ rule: 'digest-mismatch', message }];
}


/***/ }),

/***/ 7390:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   LO: () => (/* binding */ inSeries),
/* harmony export */   O9: () => (/* binding */ finish),
/* harmony export */   md: () => (/* binding */ worstFirst),
/* harmony export */   sx: () => (/* binding */ inPatch)
/* harmony export */ });
/* harmony import */ var _settings_rules_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3271);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9789);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6883);
/* harmony import */ var _patch_lines_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3060);




const LONGEST_EXCERPT = 500;
const linesOfPatch = new WeakMap();
function inSeries(queue, { line, column, length }, patch) {
    const excerpt = (0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .shorten */ .ml)(queue.series.lines[line - 1] ?? '', LONGEST_EXCERPT);
    return { patch, file: queue.path, line, column, endColumn: column + length, excerpt };
}
function inPatch(patch, line) {
    let lines = linesOfPatch.get(patch);
    if (!lines)
        linesOfPatch.set(patch, (lines = new _patch_lines_js__WEBPACK_IMPORTED_MODULE_2__/* .Lines */ .q(patch.text)));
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


/***/ }),

/***/ 1127:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   W9: () => (/* binding */ planEntries),
/* harmony export */   Y8: () => (/* binding */ Digester),
/* harmony export */   df: () => (/* binding */ describePlan),
/* harmony export */   lS: () => (/* binding */ pushedBy),
/* harmony export */   zv: () => (/* binding */ recordOf)
/* harmony export */ });
/* unused harmony export digestOf */
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7598);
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

/***/ 6558:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   K4: () => (/* binding */ guardsIn),
/* harmony export */   YG: () => (/* binding */ skipReason),
/* harmony export */   nM: () => (/* binding */ openConditions),
/* harmony export */   qI: () => (/* binding */ ALWAYS),
/* harmony export */   rI: () => (/* binding */ conditionOf),
/* harmony export */   sG: () => (/* binding */ outcomeOf),
/* harmony export */   sp: () => (/* binding */ isSelected),
/* harmony export */   v9: () => (/* binding */ holds)
/* harmony export */ });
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
    for (const test of tests)
        if (selection.has(test.guard) === test.selected)
            return test.push;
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
    let outcome = '';
    for (const condition of conditions)
        outcome += holds(condition, selection) ? '1' : '0';
    return outcome;
}
function isSelected(guard) {
    return conditionOf([{ sign: '+', name: guard }], 'git-mq');
}


/***/ }),

/***/ 3171:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ guardsOfConstraint),
/* harmony export */   RI: () => (/* binding */ culprits),
/* harmony export */   ib: () => (/* binding */ satisfies),
/* harmony export */   ty: () => (/* binding */ formatConstraint)
/* harmony export */ });
/* unused harmony export formatForbidden */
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
/** An entry of `forbid`, like `+a -b`. */
function formatForbidden({ guards, without }) {
    const signed = (sign, names) => names.map((name) => (0,_guard_js__WEBPACK_IMPORTED_MODULE_0__/* .formatGuard */ .RP)({ sign, name }));
    return [...signed('+', guards), ...signed('-', without)].join(' ');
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


/***/ }),

/***/ 4614:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $h: () => (/* binding */ NAME_RULE),
/* harmony export */   IP: () => (/* binding */ sorted),
/* harmony export */   Nt: () => (/* binding */ checkSelection),
/* harmony export */   O9: () => (/* binding */ DIALECTS),
/* harmony export */   Pw: () => (/* binding */ distinctGuards),
/* harmony export */   RP: () => (/* binding */ formatGuard),
/* harmony export */   gO: () => (/* binding */ parseSelection),
/* harmony export */   ii: () => (/* binding */ formatGuards),
/* harmony export */   s1: () => (/* binding */ TYPOGRAPHIC_SIGNS),
/* harmony export */   uV: () => (/* binding */ isValidName)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9473);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5217);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9789);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6883);




const DIALECTS = ['git-mq', 'mercurial', 'suse'];
const NAME_RULE = 'A name has only letters, digits and _ . - + / : = @, and does not start with a sign.';
const TYPOGRAPHIC_SIGNS = '\u2010-\u2015\u2212\ufe58\ufe63\uff0b\uff0d';
function isValidName(name) {
    return /^\w[\w.+/:=@-]*$/.test(name) || /^(?![+-])[\p{L}\p{M}\p{Nd}_.+/:=@-]+$/u.test(name);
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


/***/ }),

/***/ 1114:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  j: () => (/* binding */ SelectionSpace)
});

// EXTERNAL MODULE: ./build/collections.js
var collections = __nccwpck_require__(5505);
// EXTERNAL MODULE: ./build/guards/constraints.js
var constraints = __nccwpck_require__(3171);
// EXTERNAL MODULE: ./build/guards/guard.js
var guards_guard = __nccwpck_require__(4614);
// EXTERNAL MODULE: ./build/errors.js
var errors = __nccwpck_require__(9473);
// EXTERNAL MODULE: ./build/limits.js
var limits = __nccwpck_require__(5217);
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




/** The valid selections, narrowed step by step by what conditions are assumed to say. */
class SelectionSpace {
    constraints;
    neverSelected;
    solver = new Solver();
    variables = new Map();
    names = [];
    clauses = [new Map(), new Map()];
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


/***/ }),

/***/ 5217:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ LIMITS),
/* harmony export */   k: () => (/* binding */ pastLimit)
/* harmony export */ });
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6883);

const MIB = 1024 * 1024;
/** Every size that qgate refuses to go past. docs/limits.md has the same table. */
const LIMITS = {
    seriesBytes: { most: 64 * MIB, unit: 'bytes in a series or guards file' },
    seriesLines: { most: 1_000_000, unit: 'lines in a series' },
    configBytes: { most: MIB, unit: 'bytes in a config file' },
    yamlAliases: { most: 100, unit: 'aliases in a config file' },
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


/***/ }),

/***/ 6809:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  h: () => (/* binding */ applyChange),
  e: () => (/* binding */ shapesOf)
});

// EXTERNAL MODULE: ./build/limits.js
var limits = __nccwpck_require__(5217);
// EXTERNAL MODULE: ./build/text/line-ends.js
var line_ends = __nccwpck_require__(4777);
// EXTERNAL MODULE: ./build/text/paths.js
var paths = __nccwpck_require__(9278);
// EXTERNAL MODULE: ./build/patch/lines.js + 1 modules
var patch_lines = __nccwpck_require__(3060);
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
var patch_shape = __nccwpck_require__(2188);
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
var binary = __nccwpck_require__(8256);
// EXTERNAL MODULE: ./build/patch/patch.js
var patch = __nccwpck_require__(4119);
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
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ applyPatch)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5505);
/* harmony import */ var _apply_change_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6809);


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
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   UE: () => (/* binding */ applyBinary),
/* harmony export */   Xc: () => (/* binding */ namesEmptyBlob),
/* harmony export */   dq: () => (/* binding */ hasBlobId),
/* harmony export */   rP: () => (/* binding */ readBinaryHunks)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7598);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8522);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5217);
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

/***/ 8508:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ resolveChanges)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4573);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9789);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9278);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(6883);
/* harmony import */ var _binary_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8256);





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
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ decodePatch),
/* harmony export */   g: () => (/* binding */ tooLarge)
/* harmony export */ });
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8522);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9473);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5217);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9789);
/* harmony import */ var _text_line_ends_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(4777);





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
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  q: () => (/* binding */ Lines)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __nccwpck_require__(7598);
// EXTERNAL MODULE: ./build/collections.js
var collections = __nccwpck_require__(5505);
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
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  i: () => (/* binding */ parsePatch)
});

// EXTERNAL MODULE: ./build/limits.js
var limits = __nccwpck_require__(5217);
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
var decode = __nccwpck_require__(8403);
// EXTERNAL MODULE: ./build/patch/binary.js
var binary = __nccwpck_require__(8256);
// EXTERNAL MODULE: ./build/patch/patch.js
var patch = __nccwpck_require__(4119);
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
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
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
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ shapeOf),
/* harmony export */   u: () => (/* binding */ splitLines)
/* harmony export */ });
/* harmony import */ var _text_line_ends_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4777);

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
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   PH: () => (/* binding */ Tree),
/* harmony export */   Vi: () => (/* binding */ sameFile),
/* harmony export */   fo: () => (/* binding */ isFile)
/* harmony export */ });
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9278);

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
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ keyOf),
/* harmony export */   Z: () => (/* binding */ groupFiles)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5505);
/* harmony import */ var _guards_condition_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6558);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9278);
/* harmony import */ var _queue_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9255);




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

/***/ 4518:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ QueueGuards)
/* harmony export */ });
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


/***/ }),

/***/ 9255:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   XF: () => (/* binding */ hasConflict),
/* harmony export */   fs: () => (/* binding */ changesOf),
/* harmony export */   wG: () => (/* binding */ pathsOf),
/* harmony export */   wP: () => (/* binding */ isWhole)
/* harmony export */ });
/* harmony import */ var _patch_changes_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8508);
/* harmony import */ var _patch_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6549);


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

/***/ 132:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Q: () => (/* binding */ readQueue)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __nccwpck_require__(7598);
// EXTERNAL MODULE: ./build/errors.js
var errors = __nccwpck_require__(9473);
// EXTERNAL MODULE: ./build/limits.js
var limits = __nccwpck_require__(5217);
// EXTERNAL MODULE: ./build/patch/changes.js
var patch_changes = __nccwpck_require__(8508);
// EXTERNAL MODULE: ./build/patch/decode.js
var decode = __nccwpck_require__(8403);
// EXTERNAL MODULE: ./build/patch/parse.js + 6 modules
var parse = __nccwpck_require__(6549);
// EXTERNAL MODULE: ./build/settings/settings.js
var settings_settings = __nccwpck_require__(4663);
// EXTERNAL MODULE: ./build/text/line-ends.js
var line_ends = __nccwpck_require__(4777);
// EXTERNAL MODULE: ./build/text/paths.js
var paths = __nccwpck_require__(9278);
// EXTERNAL MODULE: ./build/text/words.js
var words = __nccwpck_require__(6883);
// EXTERNAL MODULE: ./build/collections.js
var collections = __nccwpck_require__(5505);
// EXTERNAL MODULE: ./build/text/encoding.js
var encoding = __nccwpck_require__(9789);
// EXTERNAL MODULE: ./build/text/nearest.js
var nearest = __nccwpck_require__(2788);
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

/***/ 3630:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ readQueueHead)
/* harmony export */ });
/* unused harmony export readText */
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9473);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5217);
/* harmony import */ var _series_parse_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9536);
/* harmony import */ var _settings_config_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3660);
/* harmony import */ var _settings_settings_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(4663);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(9789);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(9278);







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
async function readQueueHead(files, path, given) {
    const text = readText(files, path, 'seriesBytes');
    if (text === undefined)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS('The series is not a file that can be read.', { file: path });
    const config = await readConfig(files, path, given.config);
    const settings = (0,_settings_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .resolveSettings */ .Mo)(given, config, path);
    return { path, series: (0,_series_parse_js__WEBPACK_IMPORTED_MODULE_2__/* .parseSeries */ .P)(text, settings.dialect, path), config, settings };
}
async function readConfig(files, seriesPath, named) {
    const file = named ?? (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .within */ .ux)((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .parentOf */ .gN)(seriesPath), 'qgate.yml');
    const text = readText(files, file, 'configBytes');
    // YAML takes a while to load, and most queues have no config.
    if (text !== undefined)
        return (await Promise.all(/* import() */[__nccwpck_require__.e(815), __nccwpck_require__.e(352)]).then(__nccwpck_require__.bind(__nccwpck_require__, 352))).parseConfig(text, file);
    if (named) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS('There is no such config file. Correct the path, or leave "config" out.', { file });
    }
    const misnamed = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .within */ .ux)((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .parentOf */ .gN)(seriesPath), 'qgate.yaml');
    if (files.read(misnamed, 'configBytes') === 'missing')
        return _settings_config_js__WEBPACK_IMPORTED_MODULE_3__/* .NO_CONFIG */ .H;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS('This config would be ignored. Rename it to qgate.yml, or name it with "config".', {
        file: misnamed,
    });
}


/***/ }),

/***/ 9536:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  P: () => (/* binding */ parseSeries)
});

// EXTERNAL MODULE: ./build/errors.js
var errors = __nccwpck_require__(9473);
// EXTERNAL MODULE: ./build/guards/guard.js
var guards_guard = __nccwpck_require__(4614);
// EXTERNAL MODULE: ./build/limits.js
var limits = __nccwpck_require__(5217);
// EXTERNAL MODULE: ./build/text/words.js
var words = __nccwpck_require__(6883);
// EXTERNAL MODULE: ./build/guards/condition.js
var guards_condition = __nccwpck_require__(6558);
// EXTERNAL MODULE: ./build/text/encoding.js
var encoding = __nccwpck_require__(9789);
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

;// CONCATENATED MODULE: ./build/series/slips.js


const ONLY_GUARDS = /^(?:#[+-][^\s#+-][^\s#]*\s*)*$/;
const DASHED = new RegExp(`#([${guards_guard/* TYPOGRAPHIC_SIGNS */.s1}])([^\\s#]+)`, 'g');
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
    for (const { 0: text, index } of tail.matchAll(/#[+-]{2}[\p{L}\p{N}][^\s#]*|#[+-](?=#|\s*$)/gu)) {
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
    const loose = /^(\s*)(?:#\s+)?([+-])([\p{L}\p{N}_][^\s#]*)/u.exec(comment) ??
        /^(\s*)#([+-])\s+([^\s#]+)(?=\s*(#|$))/.exec(comment);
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
        condition: guards.length > 0 ? (0,guards_condition/* conditionOf */.rI)(guards, series.dialect) : guards_condition/* ALWAYS */.qI,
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

;// CONCATENATED MODULE: ./build/series/suse-line.js






const suse_line_DASHED = new RegExp(`^[${guards_guard/* TYPOGRAPHIC_SIGNS */.s1}]`);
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
            else if (suse_line_DASHED.test(word)) {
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
    const readLine = dialect === 'suse' ? suseLineReader() : readMqLine;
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
            if ((0,guards_guard/* isValidName */.uV)(name))
                continue;
            const message = `${(0,words/* quote */.hD)(name)} is not a valid guard name. ${guards_guard/* NAME_RULE */.$h} Rename the guard.`;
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


/***/ }),

/***/ 8103:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   UC: () => (/* binding */ patchName),
/* harmony export */   dH: () => (/* binding */ PATCH_EXTENSION)
/* harmony export */ });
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


/***/ }),

/***/ 3660:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ NO_CONFIG)
/* harmony export */ });
const NO_CONFIG = {
    settings: {},
    parked: new Set(),
    constraints: [],
    selections: [],
    rules: new Map(),
};


/***/ }),

/***/ 7201:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Cd: () => (/* binding */ whyNotAmong),
/* harmony export */   Eb: () => (/* binding */ whyInvalid),
/* harmony export */   Q8: () => (/* binding */ readGiven)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9473);
/* harmony import */ var _text_nearest_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2788);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6883);
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7894);




function whyNotAmong(name, value, valid) {
    if (valid.includes(value))
        return undefined;
    return `${name} is ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(value)}, but must be one of: ${valid.join(', ')}.${(0,_text_nearest_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .a)(value, valid)}`;
}
function whyInvalid(name, value) {
    const { takes } = _options_js__WEBPACK_IMPORTED_MODULE_2__/* .OPTIONS */ .lw[name];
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
/** Checks every option that `lookUp` has a value for. An empty value is the same as none. */
function readGiven(lookUp) {
    const given = {};
    for (const [name] of _options_js__WEBPACK_IMPORTED_MODULE_2__/* .OPTION_LIST */ .T$) {
        const value = lookUp(name)?.trim();
        if (!value)
            continue;
        const fault = whyInvalid(name, value);
        if (fault)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS(fault);
        given[name] = value;
    }
    return given;
}


/***/ }),

/***/ 7894:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   T$: () => (/* binding */ OPTION_LIST),
/* harmony export */   lw: () => (/* binding */ OPTIONS),
/* harmony export */   su: () => (/* binding */ DEFAULT_BUDGET)
/* harmony export */ });
/* harmony import */ var _guards_guard_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4614);

const DEFAULT_BUDGET = 300_000;
/** The one table behind the action's inputs, the command's flags and the config's settings. */
const OPTIONS = {
    'selected-guards': {
        takes: 'guards',
        help: 'Guard names, split on white space or commas, or a JSON array of strings.',
    },
    queue: { takes: 'path', help: 'A series file, or its folder. By default the usual places are tried.' },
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
        help: `File variants that a proof may try before it samples. By default ${DEFAULT_BUDGET}.`,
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


/***/ }),

/***/ 3271:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   OY: () => (/* binding */ RULE_LIST),
/* harmony export */   oC: () => (/* binding */ SEVERITIES),
/* harmony export */   y0: () => (/* binding */ RULES)
/* harmony export */ });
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
    'suspicious-strip': { severity: 'warning', summary: 'The path of a new file suggests another -p.' },
    'not-proven': { severity: 'error', summary: 'The proof ran out of budget.' },
    'unbuilt-patch': {
        severity: 'warning',
        summary: 'No named selection pushes a patch that could be pushed.',
    },
    'matrix-too-large': { severity: 'error', summary: 'The matrix has more rows than GitHub runs.' },
    'base-unavailable': { severity: 'notice', summary: 'The base could not be had, so nothing is compared.' },
    'apply-failed': { severity: 'error', fatal: true, summary: 'The plan could not be put on the source.' },
    'bad-input': {
        severity: 'error',
        fatal: true,
        summary: 'An input or the config is wrong, so the gate could not run.',
    },
};
const RULE_LIST = Object.entries(RULES);


/***/ }),

/***/ 4663:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Mo: () => (/* binding */ resolveSettings),
/* harmony export */   iy: () => (/* binding */ usesSource),
/* harmony export */   oB: () => (/* binding */ triesSelection)
/* harmony export */ });
/* harmony import */ var _guards_guard_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4614);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9278);
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7894);



/** An input overrides the config, which overrides the default. */
function resolveSettings(given, config, seriesPath) {
    const values = { ...config.settings, ...given };
    return {
        guards: (0,_guards_guard_js__WEBPACK_IMPORTED_MODULE_0__/* .parseSelection */ .gO)(values['selected-guards'] ?? '', 'selected-guards'),
        dialect: values.dialect ?? dialectFor(seriesPath),
        dialectStated: values.dialect !== undefined,
        destination: values.destination,
        source: values.source || '.',
        verify: values.verify ?? 'none',
        apply: values.apply ?? 'none',
        fuzz: Number(values.fuzz ?? 2),
        expectDigest: values['expect-digest'],
        matrix: values.matrix ?? (config.selections.length > 0 ? 'named' : 'each'),
        failOn: values['fail-on'] ?? 'error',
        budget: Number(values.budget ?? _options_js__WEBPACK_IMPORTED_MODULE_1__/* .DEFAULT_BUDGET */ .su),
        given,
    };
}
function dialectFor(seriesPath) {
    if ((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .baseNameOf */ .mv)(seriesPath) === 'series.conf')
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


/***/ }),

/***/ 9789:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   ER: () => (/* binding */ isAscii),
/* harmony export */   HD: () => (/* binding */ readable),
/* harmony export */   g7: () => (/* binding */ decodeText),
/* harmony export */   p4: () => (/* binding */ composed),
/* harmony export */   tH: () => (/* binding */ utf16Order)
/* harmony export */ });
/* unused harmony export encodeText */
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4573);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9473);


// Bytes 0x80 to 0x9f. Some Node releases decode this code page as Latin-1, so TextDecoder will not do.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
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
        throw new QgateError(`The file is in Windows-1252, which has no "${character}". Save it as UTF-8 first.`);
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


/***/ }),

/***/ 4777:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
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

/***/ 2788:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ didYouMean),
/* harmony export */   p: () => (/* binding */ nearest)
/* harmony export */ });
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


/***/ }),

/***/ 9278:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Gw: () => (/* binding */ ancestorsOf),
/* harmony export */   TE: () => (/* binding */ whyUnsafe),
/* harmony export */   _L: () => (/* binding */ tidyPath),
/* harmony export */   gN: () => (/* binding */ parentOf),
/* harmony export */   mv: () => (/* binding */ baseNameOf),
/* harmony export */   ux: () => (/* binding */ within)
/* harmony export */ });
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


/***/ }),

/***/ 6883:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   KE: () => (/* binding */ listed),
/* harmony export */   e9: () => (/* binding */ describeSelection),
/* harmony export */   g$: () => (/* binding */ printable),
/* harmony export */   hD: () => (/* binding */ quote),
/* harmony export */   hS: () => (/* binding */ counted),
/* harmony export */   ml: () => (/* binding */ shorten),
/* harmony export */   r7: () => (/* binding */ shellWord),
/* harmony export */   rX: () => (/* binding */ withCommas),
/* harmony export */   z4: () => (/* binding */ byText)
/* harmony export */ });
/* unused harmony export withoutWorkflowCommands */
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
    return text.length > most ? `${text.slice(0, most - 1).replace(/[\ud800-\udbff]$/, '')}…` : text;
}
/** Somebody's text, ready to stand in a message. */
function quote(text) {
    return `"${printable(shorten(text, 200))}"`;
}
function shellWord(word) {
    return /^[\p{L}\p{M}\p{N}_.+/:=@,-]+$/u.test(word) ? word : `'${printable(word).replaceAll("'", `'\\''`)}'`;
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


/***/ }),

/***/ 8591:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   CO: () => (/* binding */ UNDO_FOLDER),
/* harmony export */   gu: () => (/* binding */ locateSource),
/* harmony export */   pU: () => (/* binding */ DiskSource)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9473);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5217);
/* harmony import */ var _patch_patch_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(4119);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(9278);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(6883);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(5902);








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

/***/ 1622:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   gi: () => (/* binding */ USUAL_QUEUES),
/* harmony export */   xJ: () => (/* binding */ workspaceAt)
/* harmony export */ });
/* unused harmony exports workspaceAround, checkoutPrefix */
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9473);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6883);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5902);




const USUAL_QUEUES = [
    'patches/series',
    'debian/patches/series',
    '.hg/patches/series',
    'series',
    'series.conf',
];
/** A broken link counts, so that it is reported and no other queue is used in its place. */
function isSeries(path) {
    return (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .ownStatOf */ .eE)(path) !== undefined && !(0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(path)?.isDirectory();
}
function usualQueue(root) {
    return USUAL_QUEUES.map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root, name)).find(isSeries);
}
function namedQueue(path) {
    return [path, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(path, 'series'), (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(path, 'series.conf')].find(isSeries);
}
function noQueue(named) {
    if (named === undefined) {
        return new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .QgateError */ .bS(`No queue found. Looked for ${USUAL_QUEUES.join(', ')}. Check the repository out first, or name the series with "queue".`);
    }
    return new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .QgateError */ .bS(`No queue found. Looked for the file ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(named)}, and for series and series.conf in a folder of that name. Correct "queue".`);
}
/** Workflows are shared between systems, so either slash will do. */
function resolveFrom(folder, path) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(folder, path.replaceAll('\\', '/'));
}
/** `spelledRoot` is the root as the caller knows it, and `from` the folder that relative paths start in. */
function workspaceOf(spelledRoot, series, from, given) {
    const root = (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .realPathOf */ .dN)(spelledRoot) ?? spelledRoot;
    const fromRoot = (path) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .relativePath */ .iZ)((0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .contains */ .gR)(spelledRoot, path) ? spelledRoot : root, path);
    const adjusted = { ...given };
    for (const name of ['config', 'source']) {
        if (given[name] !== undefined)
            adjusted[name] = fromRoot(resolveFrom(from, given[name])) || '.';
    }
    if (given.queue !== undefined)
        adjusted.queue = fromRoot(series);
    return { root, seriesPath: fromRoot(series), given: adjusted };
}
/** For the action, whose workspace is fixed. */
function workspaceAt(root, given) {
    const series = given.queue === undefined ? usualQueue(root) : namedQueue(resolveFrom(root, given.queue));
    if (!series)
        throw noQueue(given.queue);
    return workspaceOf((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(root), (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(series), root, given);
}
/** For the commands, which may be run from any folder of a work tree. */
function workspaceAround(cwd, given) {
    const above = upwardFrom(cwd);
    const isTop = (folder) => ['.git', '.hg'].some((name) => ownStatOf(join(folder, name)));
    const searched = above.slice(0, Math.max(0, above.findLastIndex(isTop)) + 1);
    const top = searched.find(isTop) ?? cwd;
    const series = given.queue === undefined
        ? searched.map(usualQueue).find(Boolean)
        : (namedQueue(resolveFrom(cwd, given.queue)) ?? namedQueue(resolveFrom(top, given.queue)));
    if (!series)
        throw noQueue(given.queue);
    // From inside patches/, the nearest queue is a bare "series"; the workspace is the outermost folder that has it too.
    return workspaceOf(above.findLast((folder) => usualQueue(folder) === series) ?? top, series, cwd, given);
}
/** Where the repository was checked out to, if that is a folder of the workspace and not the workspace itself. */
function checkoutPrefix({ root, seriesPath }) {
    const checkout = upwardFrom(resolve(root, seriesPath)).findLast((folder) => contains(root, folder) && ownStatOf(join(folder, '.git')));
    return checkout && checkout !== root ? `${relativePath(root, checkout)}/` : '';
}


/***/ }),

/***/ 5902:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   _N: () => (/* binding */ statOf),
/* harmony export */   dN: () => (/* binding */ realPathOf),
/* harmony export */   eE: () => (/* binding */ ownStatOf),
/* harmony export */   gE: () => (/* binding */ upwardFrom),
/* harmony export */   gR: () => (/* binding */ contains),
/* harmony export */   iZ: () => (/* binding */ relativePath),
/* harmony export */   tX: () => (/* binding */ holdsSafely),
/* harmony export */   xo: () => (/* binding */ ifPresent)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9473);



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


/***/ })

/******/ });
/************************************************************************/
/******/ // The module cache
/******/ var __webpack_module_cache__ = {};
/******/ 
/******/ // The require function
/******/ function __nccwpck_require__(moduleId) {
/******/ 	// Check if module is in cache
/******/ 	var cachedModule = __webpack_module_cache__[moduleId];
/******/ 	if (cachedModule !== undefined) {
/******/ 		return cachedModule.exports;
/******/ 	}
/******/ 	// Create a new module (and put it into the cache)
/******/ 	var module = __webpack_module_cache__[moduleId] = {
/******/ 		// no module.id needed
/******/ 		// no module.loaded needed
/******/ 		exports: {}
/******/ 	};
/******/ 
/******/ 	// Execute the module function
/******/ 	var threw = true;
/******/ 	try {
/******/ 		__webpack_modules__[moduleId](module, module.exports, __nccwpck_require__);
/******/ 		threw = false;
/******/ 	} finally {
/******/ 		if(threw) delete __webpack_module_cache__[moduleId];
/******/ 	}
/******/ 
/******/ 	// Return the exports of the module
/******/ 	return module.exports;
/******/ }
/******/ 
/******/ // expose the modules object (__webpack_modules__)
/******/ __nccwpck_require__.m = __webpack_modules__;
/******/ 
/************************************************************************/
/******/ /* webpack/runtime/asset-relocator-loader */
/******/ if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = decodeURIComponent(new URL('.', import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/) ? 1 : 0, -1) + "/";
/******/ 
/******/ /* webpack/runtime/define property getters */
/******/ (() => {
/******/ 	// define getter functions for harmony exports
/******/ 	__nccwpck_require__.d = (exports, definition) => {
/******/ 		for(var key in definition) {
/******/ 			if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 				Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 			}
/******/ 		}
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/ensure chunk */
/******/ (() => {
/******/ 	__nccwpck_require__.f = {};
/******/ 	// This file contains only the entry chunk.
/******/ 	// The chunk loading function for additional chunks
/******/ 	__nccwpck_require__.e = (chunkId) => {
/******/ 		return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
/******/ 			__nccwpck_require__.f[key](chunkId, promises);
/******/ 			return promises;
/******/ 		}, []));
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/get javascript chunk filename */
/******/ (() => {
/******/ 	// This function allow to reference async chunks
/******/ 	__nccwpck_require__.u = (chunkId) => {
/******/ 		// return url for filenames based on template
/******/ 		return "" + chunkId + ".index.js";
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/hasOwnProperty shorthand */
/******/ (() => {
/******/ 	__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ })();
/******/ 
/******/ /* webpack/runtime/make namespace object */
/******/ (() => {
/******/ 	// define __esModule on exports
/******/ 	__nccwpck_require__.r = (exports) => {
/******/ 		if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 			Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 		}
/******/ 		Object.defineProperty(exports, '__esModule', { value: true });
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/import chunk loading */
/******/ (() => {
/******/ 	// no baseURI
/******/ 	
/******/ 	// object to store loaded and loading chunks
/******/ 	// undefined = chunk not loaded, null = chunk preloaded/prefetched
/******/ 	// [resolve, Promise] = chunk loading, 0 = chunk loaded
/******/ 	var installedChunks = {
/******/ 		792: 0
/******/ 	};
/******/ 	
/******/ 	var installChunk = (data) => {
/******/ 		var {ids, modules, runtime} = data;
/******/ 		// add "modules" to the modules object,
/******/ 		// then flag all "ids" as loaded and fire callback
/******/ 		var moduleId, chunkId, i = 0;
/******/ 		for(moduleId in modules) {
/******/ 			if(__nccwpck_require__.o(modules, moduleId)) {
/******/ 				__nccwpck_require__.m[moduleId] = modules[moduleId];
/******/ 			}
/******/ 		}
/******/ 		if(runtime) runtime(__nccwpck_require__);
/******/ 		for(;i < ids.length; i++) {
/******/ 			chunkId = ids[i];
/******/ 			if(__nccwpck_require__.o(installedChunks, chunkId) && installedChunks[chunkId]) {
/******/ 				installedChunks[chunkId][0]();
/******/ 			}
/******/ 			installedChunks[ids[i]] = 0;
/******/ 		}
/******/ 	
/******/ 	}
/******/ 	
/******/ 	__nccwpck_require__.f.j = (chunkId, promises) => {
/******/ 			// import() chunk loading for javascript
/******/ 			var installedChunkData = __nccwpck_require__.o(installedChunks, chunkId) ? installedChunks[chunkId] : undefined;
/******/ 			if(installedChunkData !== 0) { // 0 means "already installed".
/******/ 	
/******/ 				// a Promise means "currently loading".
/******/ 				if(installedChunkData) {
/******/ 					promises.push(installedChunkData[1]);
/******/ 				} else {
/******/ 					if(true) { // all chunks have JS
/******/ 						// setup Promise in chunk cache
/******/ 						var promise = import("./" + __nccwpck_require__.u(chunkId)).then(installChunk, (e) => {
/******/ 							if(installedChunks[chunkId] !== 0) installedChunks[chunkId] = undefined;
/******/ 							throw e;
/******/ 						});
/******/ 						var promise = Promise.race([promise, new Promise((resolve) => (installedChunkData = installedChunks[chunkId] = [resolve]))])
/******/ 						promises.push(installedChunkData[1] = promise);
/******/ 					}
/******/ 				}
/******/ 			}
/******/ 	};
/******/ 	
/******/ 	// no prefetching
/******/ 	
/******/ 	// no preloaded
/******/ 	
/******/ 	// no external install chunk
/******/ 	
/******/ 	// no on chunks loaded
/******/ })();
/******/ 
/************************************************************************/
var __webpack_exports__ = {};

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  bS: () => (/* reexport */ errors/* QgateError */.bS),
  ky: () => (/* binding */ checkQueue),
  V$: () => (/* binding */ evaluateSeries)
});

// EXTERNAL MODULE: ./build/gate/plan.js
var plan = __nccwpck_require__(1127);
// EXTERNAL MODULE: ./build/queue/queue-guards.js
var queue_guards = __nccwpck_require__(4518);
// EXTERNAL MODULE: ./build/guards/guard.js
var guard = __nccwpck_require__(4614);
// EXTERNAL MODULE: ./build/errors.js
var errors = __nccwpck_require__(9473);
// EXTERNAL MODULE: ./build/gate/evaluate.js + 21 modules
var evaluate = __nccwpck_require__(3865);
// EXTERNAL MODULE: ./build/queue/read-patches.js + 1 modules
var read_patches = __nccwpck_require__(132);
// EXTERNAL MODULE: ./build/queue/read-series.js
var read_series = __nccwpck_require__(3630);
// EXTERNAL MODULE: ./build/collections.js
var collections = __nccwpck_require__(5505);
// EXTERNAL MODULE: ./build/guards/condition.js
var condition = __nccwpck_require__(6558);
// EXTERNAL MODULE: ./build/settings/rules.js
var rules = __nccwpck_require__(3271);
// EXTERNAL MODULE: ./build/gate/findings.js
var gate_findings = __nccwpck_require__(7390);
;// CONCATENATED MODULE: ./build/gate/verdict.js






/** The one place that decides between pass and fail. */
function passes(findings, failOn) {
    return findings.every(({ rule, severity }) => {
        if (rules/* RULES */.y0[rule].fatal)
            return false;
        return failOn === 'never' || severity === 'notice' || (severity === 'warning' && failOn === 'error');
    });
}
function verdictOf(evaluation, findings, extras) {
    const { plan, matrix, neverPushable, proof, settings } = evaluation;
    const result = passes(findings, settings.failOn) ? 'pass' : 'fail';
    const report = {
        version: 1,
        result,
        plan,
        matrix,
        findings: (0,gate_findings/* worstFirst */.md)(findings),
        neverPushable,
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
        const { guards, rows } = (0,collections/* remembered */.HK)(byCondition, entry.condition.key, () => {
            const inRows = selections.map((selection) => (0,condition/* holds */.v9)(entry.condition, selection));
            return {
                guards: entry.guards.length > 0 ? (0,guard/* formatGuards */.ii)(entry.guards) : '',
                rows: inRows.includes(false) ? inRows : undefined,
            };
        });
        return { name: entry.name, guards, reason: entry.index < considered ? reasons.get(entry) : beyond, rows };
    });
}
/** The verdict of a run that could not start: an empty plan, so that later steps have outputs to read. */
function refusalOf({ message, place }) {
    const digest = digestOf('');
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
    return { report: { version: 1, result: 'fail', plan, matrix, findings, neverPushable: [] }, listing: [] };
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./build/limits.js
var limits = __nccwpck_require__(5217);
// EXTERNAL MODULE: ./build/text/paths.js
var paths = __nccwpck_require__(9278);
// EXTERNAL MODULE: ./build/workspace/paths.js
var workspace_paths = __nccwpck_require__(5902);
;// CONCATENATED MODULE: ./build/workspace/disk-files.js






const BLOCK = 512;
/** Reads a queue from disk, and nothing that a link in it points to outside the workspace. */
class DiskFiles {
    root;
    allowed;
    folders = new Map();
    // Nearly every patch fits, which spares an allocation and a system call for each.
    scratch = Buffer.allocUnsafe(256 * 1024);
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
        const known = this.folders.get((0,paths/* parentOf */.gN)(path));
        const name = (0,paths/* baseNameOf */.mv)(path);
        if (typeof known === 'object' && known.listing.get(name) === 'file') {
            return this.readFile(known.real + external_node_path_.sep + name, limit);
        }
        const real = this.realPath(path);
        if (real === undefined)
            return 'missing';
        if (!this.isAllowed(real))
            return 'outside';
        return (0,workspace_paths/* statOf */._N)(real)?.isFile() ? this.readFile(real, limit) : 'missing';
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
        const { scratch } = this;
        const file = (0,external_node_fs_.openSync)(path, 'r');
        try {
            let size = 0;
            // A read that stops before the end stops at a block's edge, so most files need no second one.
            for (let got = -1; got !== 0 && size % BLOCK === 0 && size < scratch.length; size += got) {
                got = (0,external_node_fs_.readSync)(file, scratch, size, scratch.length - size, size);
            }
            if (size < scratch.length)
                return scratch.subarray(0, size);
            return (0,external_node_fs_.fstatSync)(file).size > limits/* LIMITS */.b[limit].most ? 'too-large' : (0,external_node_fs_.readFileSync)(file);
        }
        finally {
            (0,external_node_fs_.closeSync)(file);
        }
    }
}

;// CONCATENATED MODULE: external "node:v8"
const external_node_v8_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:v8");
;// CONCATENATED MODULE: ./build/run/memory.js

/** The Node releases that the flag is known to work on. */
const NEWEST_KNOWN = 24;
/**
 * Patching makes much short-lived text, and V8 answers by growing its young heap to 128 MB, which is no faster.
 * The size that it has once the series is read suits the queue. An action cannot pass flags to Node any other way.
 */
function freezeYoungHeap() {
    if (parseInt(process.versions.node) <= NEWEST_KNOWN)
        (0,external_node_v8_namespaceObject.setFlagsFromString)('--semi-space-growth-factor=1');
}

// EXTERNAL MODULE: ./build/settings/settings.js
var settings_settings = __nccwpck_require__(4663);
// EXTERNAL MODULE: ./build/workspace/disk-source.js
var disk_source = __nccwpck_require__(8591);
;// CONCATENATED MODULE: ./build/run/target.js




async function openTarget(workspace, queue, settings) {
    if (!(0,settings_settings/* usesSource */.iy)(settings))
        return {};
    const folder = (0,disk_source/* locateSource */.gu)(workspace, settings.source);
    if (settings.apply === 'commits')
        return openCommits(workspace, folder, queue, settings);
    const source = new disk_source/* DiskSource */.pU(folder);
    if (settings.apply === 'none')
        return { source };
    const { writeFiles } = await __nccwpck_require__.e(/* import() */ 379).then(__nccwpck_require__.bind(__nccwpck_require__, 4379));
    return { source, apply: ({ tree }) => writeFiles(source, tree) };
}
async function openCommits(workspace, folder, queue, settings) {
    const { Branch } = await Promise.all(/* import() */[__nccwpck_require__.e(267), __nccwpck_require__.e(935)]).then(__nccwpck_require__.bind(__nccwpck_require__, 8935));
    const planned = (0,plan/* planEntries */.W9)(queue.series, new Set(settings.guards), settings.destination).pushed.map(({ index }) => queue.patches[index]);
    try {
        const branch = await Branch.openToWrite(workspace, folder);
        const source = branch.sourceFor(queue.patches);
        branch.refuseUncommitted(source, planned);
        return { source, apply: () => branch.push(source, planned, settings.fuzz) };
    }
    catch (error) {
        return { obstacle: (0,errors/* asQgateError */.bi)(error).message };
    }
}

;// CONCATENATED MODULE: ./build/run/run-gate.js








/** The whole run, for the action and the command alike: read, evaluate, compare, apply, decide. */
async function runGate(workspace, { findBase, progress, ownsProcess } = {}) {
    const files = new DiskFiles(workspace);
    const head = await (0,read_series/* readQueueHead */.q)(files, workspace.seriesPath, workspace.given);
    const { settings } = head;
    if (ownsProcess)
        freezeYoungHeap();
    const queue = (0,read_patches/* readQueue */.Q)(files, head);
    const target = await openTarget(workspace, queue, settings);
    const evaluation = (0,evaluate/* evaluate */._)(queue, settings, { files, source: target.source, progress });
    const { findings, comparison } = findBase
        ? await (await __nccwpck_require__.e(/* import() */ 988).then(__nccwpck_require__.bind(__nccwpck_require__, 8988))).compareWithBase(workspace, evaluation, target.source, findBase)
        : { findings: evaluation.findings, comparison: undefined };
    let applied = evaluation.tree && 'verified';
    let failure = target.obstacle;
    if (settings.apply !== 'none' && !failure && passes(findings, settings.failOn)) {
        failure = await apply(target, evaluation);
        if (!failure)
            applied = settings.apply;
    }
    if (failure) {
        findings.push({ rule: 'apply-failed', severity: 'error', message: `Nothing was applied. ${failure}` });
    }
    return verdictOf(evaluation, findings, { comparison, applied });
}
/** Gives the reason if it could not be done. */
async function apply(target, evaluation) {
    if (!evaluation.tree) {
        return 'A planned patch is missing, damaged or has no place, and no setting lets part of a plan go on. Mend that patch.';
    }
    try {
        await target.apply?.(evaluation);
        return undefined;
    }
    catch (error) {
        return (0,errors/* asQgateError */.bi)(error).message;
    }
}

// EXTERNAL MODULE: ./build/series/parse.js + 4 modules
var parse = __nccwpck_require__(9536);
// EXTERNAL MODULE: ./build/settings/config.js
var config = __nccwpck_require__(3660);
// EXTERNAL MODULE: ./build/settings/given.js
var given = __nccwpck_require__(7201);
// EXTERNAL MODULE: ./build/workspace/locate.js
var locate = __nccwpck_require__(1622);
;// CONCATENATED MODULE: ./build/engine.js
// What other tools may build on. Whatever is exported here stays supported.










/** Evaluates the text of a series under a selection. It reads no file. */
function evaluateSeries(text, guards, dialect = 'git-mq') {
    const fault = (0,given/* whyNotAmong */.Cd)('dialect', dialect, guard/* DIALECTS */.O9);
    if (fault)
        throw new errors/* QgateError */.bS(fault);
    const series = (0,parse/* parseSeries */.P)(text.replace(/^\ufeff/, ''), dialect);
    const { pushed, skipped } = (0,plan/* planEntries */.W9)(series, new Set((0,guard/* checkSelection */.Nt)(guards, 'guards')));
    const queueGuards = new queue_guards/* QueueGuards */.k(series, config/* NO_CONFIG */.H);
    return {
        pushed: pushed.map(({ name }) => name),
        skipped: skipped.map(({ entry, reason }) => ({ name: entry.name, reason })),
        neverPushable: series.entries
            .filter((entry) => queueGuards.reachOf(entry) === 'never')
            .map(({ name }) => name),
    };
}
/** Runs the gate on the queue in a folder. It writes nothing, and rejects with a QgateError on bad input. */
async function checkQueue(workspace, options = {}) {
    const { guards = [], queue, config, source, dialect, destination, verify, matrix } = options;
    const values = {
        'selected-guards': JSON.stringify(guards),
        queue,
        config,
        source,
        dialect,
        destination,
        verify,
        matrix,
    };
    return (await runGate((0,locate/* workspaceAt */.xJ)(workspace, (0,given/* readGiven */.Q8)((name) => values[name])))).report;
}

var __webpack_exports__QgateError = __webpack_exports__.bS;
var __webpack_exports__checkQueue = __webpack_exports__.ky;
var __webpack_exports__evaluateSeries = __webpack_exports__.V$;
export { __webpack_exports__QgateError as QgateError, __webpack_exports__checkQueue as checkQueue, __webpack_exports__evaluateSeries as evaluateSeries };

