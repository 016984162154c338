export const id = 426;
export const ids = [426];
export const modules = {

/***/ 3426:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9473);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6883);
// Puts the plans of all queues on their sources, or none of them.


/** Why a queue's plan cannot go on though its gate passes. */
function whyNotWhole({ target, evaluation }) {
    if (!target.disk && !target.commits) {
        return 'The selection picks no source that is checked out. Select the guard of one that is.';
    }
    if (!evaluation.tree) {
        return 'A planned patch is missing, damaged or has no place, and no setting lets part of a plan go on. Mend that patch.';
    }
    try {
        target.disk?.refuseLeftOut(evaluation.tree);
        return undefined;
    }
    catch (error) {
        return (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .asQgateError */ .bi)(error).message;
    }
}
/** `whyNotWhole` must have passed each queue. */
async function applyPlans(queues) {
    if (queues.some(({ target }) => target.commits))
        return commitAll(queues);
    const { writeFiles } = await Promise.all(/* import() */[__webpack_require__.e(57), __webpack_require__.e(659)]).then(__webpack_require__.bind(__webpack_require__, 7659));
    return writeFiles(queues.map(({ target, evaluation }) => ({ source: target.disk, tree: evaluation.tree }))).then(() => undefined, (error) => ({ queue: queues[0], why: (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .asQgateError */ .bi)(error).message }));
}
/** The queues of one repository are committed one above the other, and its branch moves once. */
async function commitAll(queues) {
    const moves = new Map();
    const moved = [];
    let queue = queues[0];
    try {
        for (queue of queues) {
            const { planned, settings } = queue.evaluation;
            if (planned.length === 0)
                continue;
            const { branch, source } = queue.target.commits;
            const below = moves.get(branch.repository.top)?.tip;
            const tip = branch.stage(below ? branch.sourceFor(planned, below) : source, planned, settings.fuzz);
            moves.set(branch.repository.top, { queue, branch, tip });
        }
        for (const move of moves.values()) {
            queue = move.queue;
            await move.branch.moveTo(move.tip);
            moved.push(move);
        }
        return undefined;
    }
    catch (error) {
        let why = (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .asQgateError */ .bi)(error).message;
        for (const { branch, tip } of moved.reverse()) {
            await branch.moveBack(tip).catch((failure) => {
                why += ` But the commits in ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(branch.repository.top)} could not be taken back: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .asQgateError */ .bi)(failure).message}`;
            });
        }
        return { queue, why };
    }
}


__webpack_exports__.applyPlans = applyPlans;
__webpack_exports__.whyNotWhole = whyNotWhole;
/***/ })

};

