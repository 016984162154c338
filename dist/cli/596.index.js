export const id = 596;
export const ids = [596];
export const modules = {

/***/ 7596:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony import */ var _gate_evaluate_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1631);
/* harmony import */ var _patched_source_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2691);
/* harmony import */ var _target_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5325);
// Evaluates queues against their sources. A run that only plans never loads this, nor the prover behind it.



const MENDABLE = ['drifted', 'merged', 'conflicts'];
/** One for each run. */
class QueueTrier {
    all;
    patched = new _patched_source_js__WEBPACK_IMPORTED_MODULE_1__/* .PatchedSources */ .w();
    fixable;
    constructor(all) {
        this.all = all;
    }
    async try(opened, progress) {
        const { queue, settings, files, target } = opened;
        const tried = await this.patched.evaluate(opened, target.sources, (sources) => (0,_gate_evaluate_js__WEBPACK_IMPORTED_MODULE_0__.evaluate)(queue, settings, { files, ...(0,_target_js__WEBPACK_IMPORTED_MODULE_2__.gateSources)(settings, { ...target, sources }), progress }));
        const { sources, obstacle = target.obstacle } = tried;
        let { evaluation } = tried;
        if (evaluation.fates.some(({ fate }) => MENDABLE.includes(fate))) {
            this.fixable ??= new (await __webpack_require__.e(/* import() */ 465).then(__webpack_require__.bind(__webpack_require__, 465))).Fixable(this.all);
            const { withHints } = await Promise.all(/* import() */[__webpack_require__.e(707), __webpack_require__.e(658)]).then(__webpack_require__.bind(__webpack_require__, 4658));
            evaluation = { ...evaluation, findings: withHints(this.fixable.of(opened, sources), evaluation) };
        }
        return { ...opened, target: { ...target, sources, obstacle }, evaluation, findings: evaluation.findings };
    }
}


__webpack_exports__.QueueTrier = QueueTrier;
/***/ })

};

