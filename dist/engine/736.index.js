export const id = 736;
export const ids = [736];
export const modules = {

/***/ 2736:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9473);
/* harmony import */ var _git_checkout_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8268);
/* harmony import */ var _queue_match_queues_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3166);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9278);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6883);
/* harmony import */ var _workspace_locate_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1622);
/* harmony import */ var _workspace_no_queue_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7505);
// The queues that the lines of `queues` name.







const FOR_ONE_QUEUE = ['destination', 'expect-digest', 'config'];
/**
 * A workspace for each queue, whose `given.queues` is that queue alone. A line that names none gives one with a `fault`.
 * Lines start in the first of `starts` in which they name anything.
 */
function findQueues(root, starts, given) {
    const named = linesOf(given.queues ?? '').map((line) => readLine(root, starts, line));
    const queueFolders = new Set(named.flatMap(({ queues }) => queues.map(_text_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .parentOf */ .gN)));
    const faults = new Map();
    for (const { line, fault, queues, withoutSeries } of named) {
        if (fault)
            faults.set(line, fault);
        for (const queue of queues)
            faults.set(queue, undefined);
        // Another line may name the patches of a folder that has no series.
        const lost = [...withoutSeries].filter(([folder]) => !queueFolders.has(folder));
        // Where no folder has one, the line is at fault and not each folder.
        const blamed = queues.length === 0 && lost.length > 1 ? [[line, lost.flatMap(([, names]) => names)]] : lost;
        for (const [path, names] of blamed)
            faults.set(path, new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS((0,_workspace_no_queue_js__WEBPACK_IMPORTED_MODULE_5__/* .offerOfPattern */ .A)(path, names)));
    }
    if (faults.size === 0)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS('"queues" holds only comments. Name a queue on each line.');
    const single = FOR_ONE_QUEUE.find((name) => given[name] !== undefined);
    if (single && faults.size > 1) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS(`"${single}" is for one queue, but "queues" names ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .counted */ .hS)(faults.size, 'queue')}. Leave it out, or give that queue a step of its own.`);
    }
    const common = (0,_workspace_locate_js__WEBPACK_IMPORTED_MODULE_4__/* .workspaceOf */ .B3)(root, root, starts[0], given);
    return [...faults].map(([seriesPath, fault]) => ({
        ...common,
        seriesPath,
        given: { ...common.given, queues: seriesPath },
        fault,
    }));
}
function readLine(root, starts, line) {
    const nothing = { line, queues: [], withoutSeries: new Map() };
    try {
        for (const start of new Set(starts)) {
            const matches = line.includes('*') ? matchFrom(root, start, line) : undefined;
            if (matches && matches.queues.length + matches.withoutSeries.size > 0)
                return { line, ...matches };
            const series = matches ? undefined : (0,_workspace_locate_js__WEBPACK_IMPORTED_MODULE_4__/* .namedQueue */ .h6)((0,_workspace_locate_js__WEBPACK_IMPORTED_MODULE_4__/* .resolveFrom */ .dx)(start, line));
            if (series)
                return { ...nothing, queues: [(0,_workspace_locate_js__WEBPACK_IMPORTED_MODULE_4__/* .workspaceOf */ .B3)(root, series, root, {}).seriesPath] };
        }
        return { ...nothing, fault: nothingFor(starts[0], line) };
    }
    catch (error) {
        return { ...nothing, fault: (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .asQgateError */ .bi)(error) };
    }
}
function matchFrom(root, start, line) {
    const fixed = line.slice(0, line.lastIndexOf('/', line.indexOf('*')) + 1);
    const workspace = (0,_workspace_locate_js__WEBPACK_IMPORTED_MODULE_4__/* .workspaceOf */ .B3)(root, (0,_workspace_locate_js__WEBPACK_IMPORTED_MODULE_4__/* .resolveFrom */ .dx)(start, `${fixed}series`), root, {});
    return (0,_queue_match_queues_js__WEBPACK_IMPORTED_MODULE_2__/* .matchQueues */ .O)(new _git_checkout_files_js__WEBPACK_IMPORTED_MODULE_1__/* .CheckoutFiles */ .C(workspace), (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .parentOf */ .gN)(workspace.seriesPath), line.slice(fixed.length));
}
function linesOf(text) {
    return text
        .split(/[\r\n]+/)
        .map((line) => line.trim().replaceAll('\\', '/'))
        .filter((line) => line !== '' && !line.startsWith('#'))
        .map((line) => (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .tidyPath */ ._L)(line).replace(/(?<=.)\/$/, '') || '.');
}
function nothingFor(start, line) {
    if (!line.includes('*'))
        return (0,_workspace_no_queue_js__WEBPACK_IMPORTED_MODULE_5__/* .noQueue */ .R)(start, line, 'queues');
    return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS(`No queue found. ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(line)} matches no series, no folder with one, and no patch. A "*" stays within one folder. Correct "queues".`);
}


__webpack_exports__.findQueues = findQueues;
/***/ })

};

