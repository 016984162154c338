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

/***/ 7336:
/***/ ((module) => {

let p = process || {}, argv = p.argv || [], env = p.env || {}
let isColorSupported =
	!(!!env.NO_COLOR || argv.includes("--no-color")) &&
	(!!env.FORCE_COLOR || argv.includes("--color") || p.platform === "win32" || ((p.stdout || {}).isTTY && env.TERM !== "dumb") || !!env.CI)

let formatter = (open, close, replace = open) =>
	input => {
		let string = "" + input, index = string.indexOf(close, open.length)
		return ~index ? open + replaceClose(string, close, replace, index) + close : open + string + close
	}

let replaceClose = (string, close, replace, index) => {
	let result = "", cursor = 0
	do {
		result += string.substring(cursor, index) + replace
		cursor = index + close.length
		index = string.indexOf(close, cursor)
	} while (~index)
	return result + string.substring(cursor)
}

let createColors = (enabled = isColorSupported) => {
	let f = enabled ? formatter : () => String
	return {
		isColorSupported: enabled,
		reset: f("\x1b[0m", "\x1b[0m"),
		bold: f("\x1b[1m", "\x1b[22m", "\x1b[22m\x1b[1m"),
		dim: f("\x1b[2m", "\x1b[22m", "\x1b[22m\x1b[2m"),
		italic: f("\x1b[3m", "\x1b[23m"),
		underline: f("\x1b[4m", "\x1b[24m"),
		inverse: f("\x1b[7m", "\x1b[27m"),
		hidden: f("\x1b[8m", "\x1b[28m"),
		strikethrough: f("\x1b[9m", "\x1b[29m"),

		black: f("\x1b[30m", "\x1b[39m"),
		red: f("\x1b[31m", "\x1b[39m"),
		green: f("\x1b[32m", "\x1b[39m"),
		yellow: f("\x1b[33m", "\x1b[39m"),
		blue: f("\x1b[34m", "\x1b[39m"),
		magenta: f("\x1b[35m", "\x1b[39m"),
		cyan: f("\x1b[36m", "\x1b[39m"),
		white: f("\x1b[37m", "\x1b[39m"),
		gray: f("\x1b[90m", "\x1b[39m"),

		bgBlack: f("\x1b[40m", "\x1b[49m"),
		bgRed: f("\x1b[41m", "\x1b[49m"),
		bgGreen: f("\x1b[42m", "\x1b[49m"),
		bgYellow: f("\x1b[43m", "\x1b[49m"),
		bgBlue: f("\x1b[44m", "\x1b[49m"),
		bgMagenta: f("\x1b[45m", "\x1b[49m"),
		bgCyan: f("\x1b[46m", "\x1b[49m"),
		bgWhite: f("\x1b[47m", "\x1b[49m"),

		blackBright: f("\x1b[90m", "\x1b[39m"),
		redBright: f("\x1b[91m", "\x1b[39m"),
		greenBright: f("\x1b[92m", "\x1b[39m"),
		yellowBright: f("\x1b[93m", "\x1b[39m"),
		blueBright: f("\x1b[94m", "\x1b[39m"),
		magentaBright: f("\x1b[95m", "\x1b[39m"),
		cyanBright: f("\x1b[96m", "\x1b[39m"),
		whiteBright: f("\x1b[97m", "\x1b[39m"),

		bgBlackBright: f("\x1b[100m", "\x1b[49m"),
		bgRedBright: f("\x1b[101m", "\x1b[49m"),
		bgGreenBright: f("\x1b[102m", "\x1b[49m"),
		bgYellowBright: f("\x1b[103m", "\x1b[49m"),
		bgBlueBright: f("\x1b[104m", "\x1b[49m"),
		bgMagentaBright: f("\x1b[105m", "\x1b[49m"),
		bgCyanBright: f("\x1b[106m", "\x1b[49m"),
		bgWhiteBright: f("\x1b[107m", "\x1b[49m"),
	}
}

module.exports = createColors()
module.exports.createColors = createColors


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

/***/ 5217:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");

/***/ }),

/***/ 8474:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:events");

/***/ }),

/***/ 3024:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");

/***/ }),

/***/ 8995:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:module");

/***/ }),

/***/ 6760:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");

/***/ }),

/***/ 1708:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:process");

/***/ }),

/***/ 8500:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");

/***/ }),

/***/ 8877:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:v8");

/***/ }),

/***/ 8522:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:zlib");

/***/ }),

/***/ 932:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("process");

/***/ }),

/***/ 8007:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9473);
/* harmony import */ var _queue_read_series_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3630);
/* harmony import */ var _series_series_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8103);
/* harmony import */ var _settings_settings_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(4663);
/* harmony import */ var _text_nearest_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(2788);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(6883);
/* harmony import */ var _workspace_disk_files_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(9615);
/* harmony import */ var _workspace_locate_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(1622);








async function openQueue({ cwd }, { queue, source }) {
    const workspace = (0,_workspace_locate_js__WEBPACK_IMPORTED_MODULE_7__/* .workspaceAround */ .tv)(cwd, source === undefined ? { queue } : { queue, source });
    const { CheckoutFiles } = await Promise.all(/* import() */[__nccwpck_require__.e(133), __nccwpck_require__.e(364)]).then(__nccwpck_require__.bind(__nccwpck_require__, 3364));
    const files = new CheckoutFiles(workspace);
    const opened = { workspace, files, ...(await (0,_queue_read_series_js__WEBPACK_IMPORTED_MODULE_1__/* .readQueueHead */ .qn)(files, workspace.seriesPath, workspace.given)) };
    if (opened.config.sources.length === 0)
        return opened;
    const { SelectionStore } = await __nccwpck_require__.e(/* import() */ 852).then(__nccwpck_require__.bind(__nccwpck_require__, 5852));
    return selecting(opened, new SelectionStore(workspace).guards());
}
/**
 * Spares a mere listing the code that reads from git. Only a pattern can need that, in a sparse checkout,
 * and a link that was checked out as a file, which reads as one line or as a bad config.
 */
async function openSeries(terminal, options) {
    const workspace = (0,_workspace_locate_js__WEBPACK_IMPORTED_MODULE_7__/* .workspaceAround */ .tv)(terminal.cwd, { queue: options.queue });
    const head = await (0,_queue_read_series_js__WEBPACK_IMPORTED_MODULE_1__/* .readQueueHead */ .qn)(new _workspace_disk_files_js__WEBPACK_IMPORTED_MODULE_6__/* .DiskFiles */ .h(workspace), workspace.seriesPath, workspace.given).catch(() => undefined);
    const isPlain = head && head.series.lines.length > 1 && !head.series.lines.some((line) => line.includes('*'));
    return (isPlain ? head : await openQueue(terminal, options)).series;
}
/** With the settings under a selection, which may pick the source. */
function selecting(opened, guards) {
    const given = { ...opened.settings.given, 'selected-guards': guards.join(' ') };
    return { ...opened, settings: (0,_settings_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .resolveSettings */ .Mo)(given, opened.config, opened.path) };
}
/** By its name, its index, or a part of its name that no other has. */
function entryNamed(series, word) {
    const entry = (0,_series_series_js__WEBPACK_IMPORTED_MODULE_2__/* .findEntry */ .w4)(series, word);
    if (entry)
        return entry;
    const part = (0,_series_series_js__WEBPACK_IMPORTED_MODULE_2__/* .patchName */ .UC)(word);
    const holders = part === '' ? [] : series.entries.filter(({ name }) => name.includes(part));
    if (holders.length === 1)
        return holders[0];
    if (holders.length > 1) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS(`${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(word)} is part of several names: ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .listed */ .KE)(holders.map(({ name }) => (0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(name)))}. Give more of it.`);
    }
    const hint = (0,_text_nearest_js__WEBPACK_IMPORTED_MODULE_4__/* .didYouMean */ .a)(word, series.entries.map(({ name }) => name)) || ' "git qseries -v" lists the names and indexes.';
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS(`There is no patch ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(word)} in the series.${hint}`);
}


__webpack_exports__.M5 = openSeries;
__webpack_exports__.OM = entryNamed;
__webpack_exports__.Uv = openQueue;
__webpack_exports__.h7 = selecting;
/***/ }),

/***/ 8565:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7336);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6883);


/** Thrown once `--help` or `--version` has been answered. */
class Answered extends Error {
}
const EXIT = { done: 0, failed: 1, couldNotRun: 2 };
function coloursFor(stream) {
    const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
    const forced = Boolean(FORCE_COLOR) && FORCE_COLOR !== '0';
    return picocolors__WEBPACK_IMPORTED_MODULE_1__.createColors(!NO_COLOR && (forced || (stream.isTTY === true && TERM !== 'dumb')));
}
/** A command may run as a step of a workflow too, whose runner obeys what it prints. */
function write(stream, text) {
    stream.write((0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutWorkflowCommands */ .CA)(text));
}
function writeLines(stream, lines) {
    if (lines.length > 0)
        write(stream, `${lines.map(_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$).join('\n')}\n`);
}


__webpack_exports__.GV = Answered;
__webpack_exports__.M9 = write;
__webpack_exports__.dS = coloursFor;
__webpack_exports__.dc = EXIT;
__webpack_exports__.x1 = writeLines;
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
__webpack_exports__.w4 = findEntry;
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

/***/ 9615:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(5505);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7598);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(9278);
/* harmony import */ var _byte_files_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3664);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(5902);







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
        const named = [seriesPath, given.config ?? seriesPath].map((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, path)));
        this.allowed = [
            root,
            ...named.filter((folder) => !(0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .contains */ .gR)(root, folder)).map((folder) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .realPathOf */ .dN)(folder) ?? folder),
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
        return (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .statOf */ ._N)(real)?.isFile() ? this.readFile(real, limit) : 'missing';
    }
    /** The real path of a plain file whose folder has been listed. */
    inItsFolder(path) {
        const parent = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .parentOf */ .gN)(path);
        const folder = this.folders.get(parent);
        this.last = typeof folder === 'object' ? { prefix: parent && `${parent}/`, ...folder } : undefined;
        return this.inLastFolder(path);
    }
    inLastFolder(path) {
        const { last } = this;
        if (!last || !path.startsWith(last.prefix))
            return undefined;
        const name = path.slice(last.prefix.length);
        return last.listing.get(name) === 'file' ? last.real + node_path__WEBPACK_IMPORTED_MODULE_1__.sep + name : undefined;
    }
    folder(path) {
        return this.folders.get(path) ?? (0,_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .remembered */ .HK)(this.folders, path, () => this.open(path));
    }
    open(path) {
        const real = this.realPath(path);
        const listing = new Map();
        if (real === undefined)
            return { real: '', listing };
        if (!this.isAllowed(real))
            return 'outside';
        for (const entry of (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .ifPresent */ .xo)(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(real, { withFileTypes: true })) ?? []) {
            listing.set(entry.name, entry.isFile() ? 'file' : entry.isDirectory() ? 'folder' : 'link');
        }
        return { real, listing };
    }
    realPath(path) {
        return (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .realPathOf */ .dN)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(this.root, path));
    }
    isAllowed(real) {
        return this.allowed.some((folder) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .holdsSafely */ .tX)(folder, real));
    }
    readFile(path, limit) {
        return (0,_byte_files_js__WEBPACK_IMPORTED_MODULE_3__/* .borrowBytes */ .p)(path, _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b[limit].most) ?? 'too-large';
    }
}


__webpack_exports__.h = DiskFiles;
/***/ }),

/***/ 1622:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* unused harmony export workspaceAt */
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
        throw noQueue(root, given.queue);
    return workspaceOf(resolve(root), resolve(series), root, given);
}
function isTop(folder) {
    return ['.git', '.hg'].some((name) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .ownStatOf */ .eE)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, name)));
}
/** The top of the work tree that the folder lies in, or the folder itself. */
function topAround(cwd) {
    return (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .upwardFrom */ .gE)(cwd).find(isTop) ?? cwd;
}
/** For the commands, which may be run from any folder of a work tree. */
function workspaceAround(cwd, given) {
    const above = (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .upwardFrom */ .gE)(cwd);
    const searched = above.slice(0, Math.max(0, above.findLastIndex(isTop)) + 1);
    const top = topAround(cwd);
    const series = given.queue === undefined
        ? [PLAIN_QUEUES, _settings_places_js__WEBPACK_IMPORTED_MODULE_1__/* .USUAL_QUEUES */ .gi]
            .flatMap((places) => searched.map((folder) => usualQueue(folder, places)))
            .find(Boolean)
        : (namedQueue(resolveFrom(cwd, given.queue)) ?? namedQueue(resolveFrom(top, given.queue)));
    if (!series)
        throw (0,_no_queue_js__WEBPACK_IMPORTED_MODULE_2__/* .noQueue */ .R)(given.queue === undefined ? top : cwd, given.queue);
    // From inside patches/, the nearest queue is a bare "series"; the workspace is the outermost folder that has it too.
    const isHome = (folder) => usualQueue(folder, PLAIN_QUEUES) === series ||
        (given.queue === undefined && (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, 'patches', _settings_places_js__WEBPACK_IMPORTED_MODULE_1__/* .HIDDEN_SERIES */ .$I) === series) ||
        ((0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(series).includes('*') &&
            PLAIN_QUEUES.some((place) => place.includes('/') && (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, place, '..') === (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(series)));
    return workspaceOf(above.findLast(isHome) ?? top, series, cwd, given);
}


__webpack_exports__.B3 = workspaceOf;
__webpack_exports__.DM = seriesPathFrom;
__webpack_exports__.dx = resolveFrom;
__webpack_exports__.h6 = namedQueue;
__webpack_exports__.tv = workspaceAround;
__webpack_exports__.zP = topAround;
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
/******/ /* webpack/runtime/create fake namespace object */
/******/ (() => {
/******/ 	var getProto = Object.getPrototypeOf ? (obj) => (Object.getPrototypeOf(obj)) : (obj) => (obj.__proto__);
/******/ 	var leafPrototypes;
/******/ 	// create a fake namespace object
/******/ 	// mode & 1: value is a module id, require it
/******/ 	// mode & 2: merge all properties of value into the ns
/******/ 	// mode & 4: return value when already ns object
/******/ 	// mode & 16: return value when it's Promise-like
/******/ 	// mode & 8|1: behave like require
/******/ 	__nccwpck_require__.t = function(value, mode) {
/******/ 		if(mode & 1) value = this(value);
/******/ 		if(mode & 8) return value;
/******/ 		if(typeof value === 'object' && value) {
/******/ 			if((mode & 4) && value.__esModule) return value;
/******/ 			if((mode & 16) && typeof value.then === 'function') return value;
/******/ 		}
/******/ 		var ns = Object.create(null);
/******/ 		__nccwpck_require__.r(ns);
/******/ 		var def = {};
/******/ 		leafPrototypes = leafPrototypes || [null, getProto({}), getProto([]), getProto(getProto)];
/******/ 		for(var current = mode & 2 && value; typeof current == 'object' && !~leafPrototypes.indexOf(current); current = getProto(current)) {
/******/ 			Object.getOwnPropertyNames(current).forEach((key) => (def[key] = () => (value[key])));
/******/ 		}
/******/ 		def['default'] = () => (value);
/******/ 		__nccwpck_require__.d(ns, def);
/******/ 		return ns;
/******/ 	};
/******/ })();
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
  i: () => (/* binding */ main)
});

// EXTERNAL MODULE: ./build/errors.js
var errors = __nccwpck_require__(9473);
// EXTERNAL MODULE: ./build/guards/guard.js
var guard = __nccwpck_require__(4614);
// EXTERNAL MODULE: ./build/text/encoding.js
var encoding = __nccwpck_require__(9789);
// EXTERNAL MODULE: ./build/text/words.js
var text_words = __nccwpck_require__(6883);
// EXTERNAL MODULE: ./build/cli/open-queue.js
var open_queue = __nccwpck_require__(8007);
// EXTERNAL MODULE: ./build/cli/terminal.js
var cli_terminal = __nccwpck_require__(8565);
;// CONCATENATED MODULE: ./build/cli/qguard.js






const qguard = async (args, terminal) => {
    // The parser takes longer to load than the listing takes to make.
    const onlyLists = args.length === 1 && args[0] === '-l';
    const { options, operands } = onlyLists
        ? { options: { list: true }, operands: [] }
        : await readArguments(args, terminal);
    const show = (entries) => (0,cli_terminal/* writeLines */.x1)(terminal.stdout, entries.map(({ name, guards }) => `${name}: ${(0,guard/* formatGuards */.ii)(guards)}`));
    if (options.list) {
        show((await (0,open_queue/* openSeries */.M5)(terminal, options)).entries);
        return cli_terminal/* EXIT */.dc.done;
    }
    const opened = await (0,open_queue/* openQueue */.Uv)(terminal, options);
    const { mergeWarning } = await __nccwpck_require__.e(/* import() */ 732).then(__nccwpck_require__.bind(__nccwpck_require__, 4732));
    (0,cli_terminal/* writeLines */.x1)(terminal.stderr, mergeWarning(opened));
    const [first] = operands;
    const named = first !== undefined && !/^[+-]/.test(first);
    const guards = operands.slice(named ? 1 : 0).map(parseGuard);
    const entry = named ? (0,open_queue/* entryNamed */.OM)(opened.series, first) : await topmost(opened);
    if (guards.length > 0 || options.none) {
        const { assignGuards } = await Promise.all(/* import() */[__nccwpck_require__.e(649), __nccwpck_require__.e(316)]).then(__nccwpck_require__.bind(__nccwpck_require__, 1215));
        (0,cli_terminal/* writeLines */.x1)(terminal.stderr, await assignGuards(opened, entry, guards));
    }
    else {
        show([entry]);
    }
    return cli_terminal/* EXIT */.dc.done;
};
async function readArguments(args, terminal) {
    requireSeparator(args);
    const { parse, queueProgram } = await Promise.all(/* import() */[__nccwpck_require__.e(179), __nccwpck_require__.e(205)]).then(__nccwpck_require__.bind(__nccwpck_require__, 1205));
    const command = queueProgram('qguard', 'Show or set the guards of a patch, by default the topmost applied one.', terminal)
        .usage('[-l] | [-n] [<patch>] [-- [+<guard> | -<guard>]...]')
        .option('-l, --list', 'List every patch with its guards.')
        .option('-n, --none', 'Clear the guards of the patch.')
        .argument('[words...]');
    const { options, operands } = parse(command, args);
    if (options.list && (options.none || operands.length > 0)) {
        throw new errors/* QgateError */.bS('-l lists the whole series, so it takes neither -n nor arguments.');
    }
    return { options, operands };
}
/** Without `--`, a guard like `-linux` would be read as the options -l, -i and -n. */
function requireSeparator(args) {
    const before = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
    const negative = before.find((word, at) => /^-[^-]/.test(word) && !/^-[lnh]+$/.test(word) && !/^--(queue|source)$/.test(before[at - 1] ?? ''));
    if (negative === undefined)
        return;
    const words = args.filter((word) => word !== '--');
    const firstGuard = words.findIndex((word) => word === negative || word.startsWith('+'));
    const right = ['git', 'qguard', ...words.toSpliced(firstGuard, 0, '--')].map(text_words/* shellWord */.r7).join(' ');
    throw new errors/* QgateError */.bS(`${(0,text_words/* quote */.hD)(negative)} is not an option. A negative guard needs "--" before it: ${right}`);
}
function parseGuard(word) {
    const [sign, name] = [word.charAt(0), (0,encoding/* composed */.p4)(word.slice(1))];
    if (sign !== '+' && sign !== '-') {
        throw new errors/* QgateError */.bS(`The guard ${(0,text_words/* quote */.hD)(word)} has no sign. Write ${(0,text_words/* quote */.hD)(`+${word}`)} or ${(0,text_words/* quote */.hD)(`-${word}`)}.`);
    }
    if (!(0,guard/* isValidName */.uV)(name))
        throw new errors/* QgateError */.bS(`${(0,text_words/* quote */.hD)(word)} is not a valid guard. ${guard/* NAME_RULE */.$h}`);
    return { sign, name };
}
async function topmost(opened) {
    const { appliedOn, topEntry } = await Promise.all(/* import() */[__nccwpck_require__.e(267), __nccwpck_require__.e(57), __nccwpck_require__.e(890), __nccwpck_require__.e(133), __nccwpck_require__.e(407), __nccwpck_require__.e(661)]).then(__nccwpck_require__.bind(__nccwpck_require__, 1445));
    const entry = topEntry(opened, appliedOn(opened));
    if (!entry) {
        throw new errors/* QgateError */.bS('No patch is applied, so there is no topmost one. Name a patch, or list them all with -l.');
    }
    return entry;
}

;// CONCATENATED MODULE: ./build/cli/index.js



// Each command loads only its own code. That of qguard is little more than what all of them share.
const COMMANDS = {
    qgate: async () => (await Promise.all(/* import() */[__nccwpck_require__.e(179), __nccwpck_require__.e(133), __nccwpck_require__.e(649), __nccwpck_require__.e(41), __nccwpck_require__.e(608), __nccwpck_require__.e(694)]).then(__nccwpck_require__.bind(__nccwpck_require__, 9387))).qgate,
    qguard: () => Promise.resolve(qguard),
    qselect: async () => (await Promise.all(/* import() */[__nccwpck_require__.e(267), __nccwpck_require__.e(179), __nccwpck_require__.e(57), __nccwpck_require__.e(890), __nccwpck_require__.e(133), __nccwpck_require__.e(407), __nccwpck_require__.e(661), __nccwpck_require__.e(223), __nccwpck_require__.e(649), __nccwpck_require__.e(41), __nccwpck_require__.e(526), __nccwpck_require__.e(210)]).then(__nccwpck_require__.bind(__nccwpck_require__, 8210))).qselect,
    qpush: async () => (await Promise.all(/* import() */[__nccwpck_require__.e(267), __nccwpck_require__.e(179), __nccwpck_require__.e(57), __nccwpck_require__.e(890), __nccwpck_require__.e(133), __nccwpck_require__.e(407), __nccwpck_require__.e(661), __nccwpck_require__.e(223), __nccwpck_require__.e(649), __nccwpck_require__.e(41), __nccwpck_require__.e(235)]).then(__nccwpck_require__.bind(__nccwpck_require__, 2235))).qpush,
    qpop: async () => (await Promise.all(/* import() */[__nccwpck_require__.e(267), __nccwpck_require__.e(179), __nccwpck_require__.e(57), __nccwpck_require__.e(890), __nccwpck_require__.e(133), __nccwpck_require__.e(407), __nccwpck_require__.e(661), __nccwpck_require__.e(526), __nccwpck_require__.e(509)]).then(__nccwpck_require__.bind(__nccwpck_require__, 9135))).qpop,
    qnew: async () => (await Promise.all(/* import() */[__nccwpck_require__.e(267), __nccwpck_require__.e(179), __nccwpck_require__.e(57), __nccwpck_require__.e(890), __nccwpck_require__.e(133), __nccwpck_require__.e(407), __nccwpck_require__.e(661), __nccwpck_require__.e(223), __nccwpck_require__.e(649), __nccwpck_require__.e(41), __nccwpck_require__.e(526), __nccwpck_require__.e(608), __nccwpck_require__.e(139), __nccwpck_require__.e(790)]).then(__nccwpck_require__.bind(__nccwpck_require__, 7790))).qnew,
    qrefresh: async () => (await Promise.all(/* import() */[__nccwpck_require__.e(267), __nccwpck_require__.e(179), __nccwpck_require__.e(57), __nccwpck_require__.e(890), __nccwpck_require__.e(133), __nccwpck_require__.e(407), __nccwpck_require__.e(661), __nccwpck_require__.e(223), __nccwpck_require__.e(649), __nccwpck_require__.e(41), __nccwpck_require__.e(526), __nccwpck_require__.e(608), __nccwpck_require__.e(139), __nccwpck_require__.e(927)]).then(__nccwpck_require__.bind(__nccwpck_require__, 6927))).qrefresh,
    qimport: async () => (await Promise.all(/* import() */[__nccwpck_require__.e(267), __nccwpck_require__.e(179), __nccwpck_require__.e(57), __nccwpck_require__.e(890), __nccwpck_require__.e(133), __nccwpck_require__.e(407), __nccwpck_require__.e(661), __nccwpck_require__.e(383)]).then(__nccwpck_require__.bind(__nccwpck_require__, 8383))).qimport,
    qdelete: async () => (await Promise.all(/* import() */[__nccwpck_require__.e(267), __nccwpck_require__.e(179), __nccwpck_require__.e(57), __nccwpck_require__.e(890), __nccwpck_require__.e(133), __nccwpck_require__.e(407), __nccwpck_require__.e(661), __nccwpck_require__.e(569)]).then(__nccwpck_require__.bind(__nccwpck_require__, 9569))).qdelete,
    qseries: async () => (await Promise.all(/* import() */[__nccwpck_require__.e(267), __nccwpck_require__.e(179), __nccwpck_require__.e(57), __nccwpck_require__.e(890), __nccwpck_require__.e(133), __nccwpck_require__.e(407), __nccwpck_require__.e(661), __nccwpck_require__.e(323)]).then(__nccwpck_require__.bind(__nccwpck_require__, 323))).qseries,
};
async function main(name) {
    const { stdout, stderr } = process;
    // A reader such as "head" may stop early.
    stdout.on('error', (error) => {
        if ((0,errors/* codeOf */.$N)(error) !== 'EPIPE')
            process.exitCode = cli_terminal/* EXIT */.dc.couldNotRun;
    });
    try {
        const command = await COMMANDS[name]();
        process.exitCode = await command(process.argv.slice(2), { stdout, stderr, cwd: process.cwd() });
    }
    catch (error) {
        if (error instanceof cli_terminal/* Answered */.GV)
            return;
        const { message, place } = (0,errors/* asQgateError */.bi)(error);
        (0,cli_terminal/* writeLines */.x1)(stderr, [`${place ? (0,errors/* formatPlace */.dE)(place) : name}: error: ${message}`]);
        process.exitCode = cli_terminal/* EXIT */.dc.couldNotRun;
    }
}

var __webpack_exports__main = __webpack_exports__.i;
export { __webpack_exports__main as main };

