"use strict";
exports.id = 767;
exports.ids = [767];
exports.modules = {

/***/ 1767:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony import */ var _gate_queues_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2572);
/* harmony import */ var _gate_report_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(482);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6883);
/* harmony import */ var _changes_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4662);
/* harmony import */ var _headline_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2251);
/* harmony import */ var _inline_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5898);
/* harmony import */ var _markdown_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9093);
/* harmony import */ var _needs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7586);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4566);
// The log and the summary of many queues: those that fail come first, and those that are fine are only counted.









/** Less than this shows too little of a queue to be of use. */
const LEAST_FOR_A_QUEUE = 4000;
/** Kept free for the lines that say what is left out. */
const RESERVE = 400;
const isFailed = ({ result }) => result === 'fail';
const isChanged = (report) => (report.comparison !== undefined && (0,_changes_js__WEBPACK_IMPORTED_MODULE_7__/* .changeLines */ .O)(report.comparison).length > 0) ||
    Boolean(report.fixes?.length);
/** The queues that someone should look at, in the order of need. */
function notable(verdicts) {
    const rankOf = ({ report }) => [isFailed(report), isChanged(report), report.findings.length > 0].indexOf(true);
    return verdicts.filter((verdict) => rankOf(verdict) >= 0).sort((a, b) => rankOf(a) - rankOf(b));
}
/** The verdict in sentences that hold no text from the queues. */
function tally({ verdicts }) {
    const reports = verdicts.map(({ report }) => report);
    const count = (holds) => reports.filter(holds).length;
    const groups = [
        [count(isFailed), 'failing'],
        [count((report) => !isFailed(report) && report.findings.length > 0), 'passing with findings'],
        [count((report) => !isFailed(report) && report.findings.length === 0), 'fine'],
    ];
    const patches = reports.reduce((sum, { plan }) => sum + plan.patches.length + plan.skipped.length, 0);
    const parts = groups.filter(([size]) => size > 0).map(([size, words]) => `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .withCommas */ .rX)(size)} ${words}`);
    const sentences = [
        `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .counted */ .hS)(reports.length, 'queue')}, ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .counted */ .hS)(patches, 'patch', 'patches')}: ${parts.join(', ')}.`,
    ];
    if (count(_gate_queues_js__WEBPACK_IMPORTED_MODULE_0__/* .isProven */ .nn) > 0)
        sentences.push(`${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .withCommas */ .rX)(count(_gate_queues_js__WEBPACK_IMPORTED_MODULE_0__/* .isProven */ .nn))} proven.`);
    if (count(({ comparison }) => comparison) > 0) {
        sentences.push(`${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .withCommas */ .rX)(count((report) => (0,_gate_report_js__WEBPACK_IMPORTED_MODULE_8__/* .changedMatrix */ .yZ)(report).include.length))} changed from the base.`);
    }
    if (reports.every(({ applied }) => applied === 'files')) {
        sentences.push('The plans were applied to the files.');
    }
    if (reports.every(({ applied }) => applied === 'commits'))
        sentences.push('The plans were committed.');
    return sentences.join(' ');
}
function brief(report) {
    return `${(0,_headline_js__WEBPACK_IMPORTED_MODULE_2__/* .counts */ .tQ)(report)} ${(0,_headline_js__WEBPACK_IMPORTED_MODULE_2__/* .work */ .oJ)(report, (0,_needs_js__WEBPACK_IMPORTED_MODULE_5__/* .needsOf */ .hN)(report).needs)}`.trimEnd();
}
function blocksOfQueues(outcome, colours) {
    const blocks = notable(outcome.verdicts).flatMap((verdict) => {
        const { report } = verdict;
        const own = (0,_gate_queues_js__WEBPACK_IMPORTED_MODULE_0__/* .couldNotRun */ .Mn)(report)
            ? [{ text: (0,_text_js__WEBPACK_IMPORTED_MODULE_6__/* .renderFinding */ .Kj)(report.findings[0], colours) }]
            : (0,_text_js__WEBPACK_IMPORTED_MODULE_6__/* .blocksOf */ .SH)(verdict, colours);
        return [{ text: colours.bold(`== ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(report.plan.queue)}`) }, ...own];
    });
    const result = (0,_gate_queues_js__WEBPACK_IMPORTED_MODULE_0__/* .resultOf */ .Bg)(outcome) === 'pass' ? colours.green('pass') : colours.red('fail');
    return [...blocks, { text: `${colours.bold(result)}: ${tally(outcome)}` }];
}
/** At most `mostBytes` long. What does not fit is counted, and `elsewhere` says where to find it. */
function renderQueuesMarkdown(outcome, mostBytes, elsewhere) {
    const shown = notable(outcome.verdicts);
    const markOf = (report) => isFailed(report) ? '\u274c' : report.findings.length > 0 ? '\u26a0\ufe0f' : '\u2705';
    const parts = [`## qgate: ${(0,_gate_queues_js__WEBPACK_IMPORTED_MODULE_0__/* .resultOf */ .Bg)(outcome) === 'pass' ? '\u2705 pass' : '\u274c fail'}\n\n${tally(outcome)}\n`];
    let room = mostBytes - Buffer.byteLength(parts.join('')) - 2 * RESERVE;
    const add = (text, keptFree = 0) => {
        const fits = Buffer.byteLength(text) <= room - keptFree;
        if (fits)
            room -= Buffer.byteLength(parts[parts.push(text) - 1]);
        return fits;
    };
    const sayLeftOut = (firstLeft, what) => {
        if (firstLeft < 0)
            return;
        parts.push(`\n${what} of ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .counted */ .hS)(shown.length - firstLeft, 'more queue')} left out for lack of room: see ${elsewhere}.\n`);
    };
    if (shown.length > 1) {
        add('\n| | Queue | Result |\n| --- | --- | --- |\n');
        const half = room / 2;
        const rowOf = ({ report }) => `| ${markOf(report)} | ${(0,_inline_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(report.plan.queue)} | ${(0,_gate_queues_js__WEBPACK_IMPORTED_MODULE_0__/* .couldNotRun */ .Mn)(report) ? 'It could not be read.' : brief(report)} |\n`;
        sayLeftOut(shown.findIndex((verdict) => !add(rowOf(verdict), half)), 'The rows');
    }
    const firstLeft = shown.findIndex((verdict, at) => {
        // What one queue does not need goes to those after it.
        const share = Math.floor(Math.max(LEAST_FOR_A_QUEUE, room / (shown.length - at)));
        const title = `${markOf(verdict.report)} ${(0,_inline_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(verdict.report.plan.queue)}`;
        return !add(`\n${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .renderMarkdown */ .G)(verdict, share - 1, elsewhere, title)}`);
    });
    sayLeftOut(firstLeft, 'The details');
    return parts.join('');
}


__webpack_exports__.blocksOfQueues = blocksOfQueues;
__webpack_exports__.renderQueuesMarkdown = renderQueuesMarkdown;
/***/ })

};
;
