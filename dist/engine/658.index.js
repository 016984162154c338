export const id = 658;
export const ids = [658];
export const modules = {

/***/ 4658:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var _gate_report_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(482);
/* harmony import */ var _proof_budget_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2592);
/* harmony import */ var _proof_prove_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3963);
/* harmony import */ var _drop_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2655);
/* harmony import */ var _job_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3827);
/* harmony import */ var _keeps_pushable_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9671);
/* harmony import */ var _rewrite_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5900);







/** A hint is not worth a long wait. Past this, none is given. */
const HINT_BUDGET = 5000;
const DEEDS = {
    refresh: 'would rewrite its context',
    drop: 'would do this',
    forbid: 'would rule this selection out',
};
function withHints(toFix, evaluation) {
    const { findings } = evaluation;
    const { settings } = toFix;
    const job = () => (0,_job_js__WEBPACK_IMPORTED_MODULE_2__/* .jobOf */ .Zw)(toFix, evaluation, new _proof_budget_js__WEBPACK_IMPORTED_MODULE_5__/* .Budget */ ._(Math.min(settings.budget, HINT_BUDGET)));
    const mendedBy = (fix, fate, mend) => {
        if (settings.fix.includes(fix) || evaluation.fates.every((each) => each.fate !== fate))
            return new Set();
        const { fixes, unfixed } = mend(job());
        return new Set(fixes.map(({ patch }) => patch).filter((patch) => unfixed.every((left) => left.patch !== patch)));
    };
    const dropped = mendedBy('drop', 'merged', _drop_js__WEBPACK_IMPORTED_MODULE_1__/* .drop */ .g);
    const forbidden = evaluation.tried === 'all' && !settings.fix.includes('forbid')
        ? clashesToForbid(job(), findings)
        : new Set();
    // Until clashes are ruled out, most context is in doubt, and the dry run would take as long as the proof.
    const refreshed = forbidden.size > 0 ? new Set() : mendedBy('refresh', 'drifted', (each) => (0,_rewrite_js__WEBPACK_IMPORTED_MODULE_4__/* .refresh */ .O)(withoutFailing(each)));
    return findings.map((finding) => {
        const { rule, patch = '' } = finding;
        let fix;
        if (rule === 'fuzzy-hunk' && refreshed.has(patch))
            fix = 'refresh';
        else if (rule === 'already-applied' && dropped.has(patch))
            fix = 'drop';
        else if (forbidden.has(finding))
            fix = 'forbid';
        return fix
            ? { ...finding, fix, message: `${finding.message}\n      fix: --fix ${fix} ${DEEDS[fix]}` }
            : finding;
    });
}
/** `fix` tries every selection, and leaves alone a patch that fails under any. */
function withoutFailing(job) {
    const { settings, provers, fates, queue } = job;
    if (settings.verify === 'all' || queue.series.entries.every(({ guards }) => guards.length === 0))
        return job;
    const failing = new Set();
    for (const prover of provers) {
        const groups = prover.groups.filter(({ steps }) => steps.some(({ patch }) => fates[patch.entry.index].fate === 'drifted'));
        const { rejected, sampled } = (0,_proof_prove_js__WEBPACK_IMPORTED_MODULE_0__/* .proveAll */ .Q$)({ ...prover, groups });
        for (const { patch } of [...rejected, ...sampled.flatMap(({ group }) => group.steps)]) {
            failing.add(patch.entry.index);
        }
    }
    return {
        ...job,
        fates: fates.map((fate, index) => (failing.has(index) ? { ...fate, fate: 'conflicts' } : fate)),
    };
}
/** The entries that `forbid` writes rule out no more than these do, so if these do no harm, it writes them. */
function clashesToForbid({ queue, space, whyReadOnly, configPath }, findings) {
    const isNamed = ({ selection = [] }) => queue.config.selections.some(({ guards }) => selection.every((name) => guards.includes(name)));
    const clashes = findings.filter((finding) => (0,_gate_report_js__WEBPACK_IMPORTED_MODULE_6__/* .isClash */ .KV)(finding) && !isNamed(finding));
    const entries = clashes.map(({ selection }) => ({
        kind: 'forbid',
        guards: selection,
        without: [],
    }));
    return new Set(clashes.length > 0 && !whyReadOnly(configPath) && (0,_keeps_pushable_js__WEBPACK_IMPORTED_MODULE_3__/* .keepsPushable */ .d)(queue, space, entries) ? clashes : []);
}


__webpack_exports__.withHints = withHints;
/***/ })

};

