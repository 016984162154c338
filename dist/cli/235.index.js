export const id = 235;
export const ids = [235,445];
export const modules = {

/***/ 2235:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  push: () => (/* binding */ push),
  qpush: () => (/* binding */ qpush)
});

// EXTERNAL MODULE: ./build/errors.js
var errors = __webpack_require__(9473);
// EXTERNAL MODULE: ./build/gate/checks/guards.js
var guards = __webpack_require__(6122);
// EXTERNAL MODULE: ./build/gate/checks/patches.js
var patches = __webpack_require__(8772);
// EXTERNAL MODULE: ./build/gate/checks/selection.js
var checks_selection = __webpack_require__(4460);
// EXTERNAL MODULE: ./build/gate/findings.js
var gate_findings = __webpack_require__(7390);
// EXTERNAL MODULE: ./build/gate/plan.js
var plan = __webpack_require__(1127);
// EXTERNAL MODULE: ./build/queue/queue-guards.js
var queue_guards = __webpack_require__(4518);
// EXTERNAL MODULE: ./build/gate/verify/strip.js
var strip = __webpack_require__(6644);
// EXTERNAL MODULE: ./build/gate/verify/try-plan.js
var try_plan = __webpack_require__(4943);
;// CONCATENATED MODULE: ./build/gate/push.js








/** The plan from above the topmost applied patch to the goal. */
function planPush(series, selection, top, applied, goal) {
    const entries = series.entries.slice((top?.index ?? -1) + 1).filter(({ name }) => !applied.has(name));
    const ahead = { ...series, entries };
    if (typeof goal === 'object')
        return (0,plan/* planEntries */.W9)(ahead, selection, goal.name);
    const whole = (0,plan/* planEntries */.W9)(ahead, selection);
    return goal === 'next' && whole.pushed[0] ? (0,plan/* planEntries */.W9)(ahead, selection, whole.pushed[0].name) : whole;
}
/**
 * The gate's findings that bear on pushing the patches of `queue`, and whether they may go on.
 * Faults elsewhere in the series do not stand in the way. `readWhole` opens the other patches, to explain a failure.
 */
function checkPush(queue, settings, source, readWhole) {
    const selection = new Set(settings.guards);
    const indexes = new Set(queue.patches.map(({ entry }) => entry.index));
    const names = new Set(queue.patches.map(({ entry }) => entry.name));
    let tried = (0,try_plan/* tryPlan */.j)(queue, queue.patches, selection, source, settings.fuzz);
    if (!tried.tree) {
        const whole = readWhole();
        tried = (0,try_plan/* tryPlan */.j)(whole, whole.patches.filter(({ entry }) => indexes.has(entry.index)), selection, source, settings.fuzz);
    }
    const queueGuards = new queue_guards/* QueueGuards */.k(queue.series, queue.config);
    const unrated = [
        ...(0,checks_selection/* checkSelected */.c)(queue, queueGuards, settings),
        ...(0,guards/* checkGuards */.hK)(queue, queueGuards).filter(({ patch }) => patch === undefined || names.has(patch)),
        ...(0,patches/* checkPatches */.R)(queue, () => false),
        ...tried.unrated.values(),
        ...(0,strip/* checkStrip */.r)(queue.patches, source),
    ];
    const findings = (0,gate_findings/* finish */.O9)(unrated, queue.config.rules);
    return {
        findings,
        clear: tried.tree !== undefined && findings.every(({ severity }) => severity !== 'error'),
    };
}

// EXTERNAL MODULE: ./build/queue/read-patches.js + 1 modules
var read_patches = __webpack_require__(132);
// EXTERNAL MODULE: ./build/report/text.js + 2 modules
var report_text = __webpack_require__(4225);
// EXTERNAL MODULE: ./build/text/words.js
var words = __webpack_require__(6883);
// EXTERNAL MODULE: ./build/workspace/selection-store.js
var selection_store = __webpack_require__(5852);
// EXTERNAL MODULE: ./build/cli/open-queue.js
var open_queue = __webpack_require__(8007);
// EXTERNAL MODULE: ./build/cli/program.js
var program = __webpack_require__(1205);
// EXTERNAL MODULE: ./build/cli/stack.js
var stack = __webpack_require__(1445);
// EXTERNAL MODULE: ./build/cli/terminal.js
var cli_terminal = __webpack_require__(8565);
;// CONCATENATED MODULE: ./build/cli/qpush.js










const qpush = async (args, terminal) => {
    const command = (0,program.queueProgram)('qpush', 'Commit the next patch, or all up to the one named, skipping guarded ones.', terminal)
        .option('-a, --all', 'Push every patch that the selection allows.')
        .option('--dry-run', 'Say what would be pushed, and change nothing.')
        .argument('[patch]', 'A name or an index in the series.');
    const { options, operands } = (0,program.parse)(command, args);
    const [word] = operands;
    if (options.all && word !== undefined)
        throw new errors/* QgateError */.bS('Give either -a or a patch, not both.');
    const opened = await (0,open_queue/* openQueue */.U)(terminal, options);
    const goal = word === undefined ? (options.all ? 'all' : 'next') : (0,open_queue/* entryNamed */.O)(opened.series, word);
    return push(opened, new selection_store/* SelectionStore */.y(opened.workspace).guards(), goal, terminal, options.dryRun);
};
async function push(opened, guards, goal, terminal, dryRun = false) {
    const { stdout, stderr } = terminal;
    const say = (stream, line, status) => {
        (0,cli_terminal/* writeLines */.x1)(stream, [line]);
        return status;
    };
    const branch = await (0,stack/* openBranch */.D)(opened);
    const applied = branch.applied();
    const names = new Set(applied.map(({ patch }) => patch));
    const top = (0,stack.topEntry)(opened, applied);
    if (typeof goal === 'object' && goal === top) {
        return say(stdout, `${top.name} is already at the top`, cli_terminal/* EXIT */.dc.done);
    }
    if (typeof goal === 'object' && (names.has(goal.name) || goal.index < (top?.index ?? 0))) {
        throw new errors/* QgateError */.bS(`${(0,words/* quote */.hD)(goal.name)} lies below the topmost patch. Go back with "git qpop" first.`);
    }
    const plannedEntries = planPush(opened.series, new Set(guards), top, names, goal);
    if (plannedEntries.refusal)
        return say(stderr, `qpush: ${plannedEntries.refusal.message} Nothing was pushed.`, cli_terminal/* EXIT */.dc.failed);
    (0,cli_terminal/* writeLines */.x1)(stderr, (0,stack/* strayWarning */.i)(opened, applied, guards));
    const skips = plannedEntries.skipped.map(({ entry, reason }) => ({
        entry,
        line: `skipping ${entry.name}: ${reason}`,
    }));
    if (plannedEntries.pushed.length === 0) {
        (0,cli_terminal/* writeLines */.x1)(stdout, skips.map(({ line }) => line));
        // As with Mercurial, only asking for the next patch when there is none is a failure.
        return say(stdout, 'no patch is left to push', goal === 'all' || opened.series.entries.length === 0 ? cli_terminal/* EXIT */.dc.done : cli_terminal/* EXIT */.dc.failed);
    }
    const settings = { ...opened.settings, guards, apply: 'commits' };
    const head = { ...opened, settings };
    const queue = (0,read_patches/* readQueue */.Q)(opened.files, head, plannedEntries.pushed);
    const source = branch.sourceFor(queue.patches);
    branch.refuseUncommitted(source, queue.patches);
    const { findings, clear } = checkPush(queue, settings, source, () => (0,read_patches/* readQueue */.Q)(opened.files, head));
    for (const finding of findings)
        (0,cli_terminal/* write */.M9)(stderr, `${(0,report_text/* renderFinding */.Kj)(finding, (0,cli_terminal/* coloursFor */.dS)(stderr))}\n`);
    if (!clear)
        return say(stderr, 'qpush: nothing was pushed.', cli_terminal/* EXIT */.dc.failed);
    if (!dryRun)
        await branch.push(source, queue.patches, settings.fuzz);
    const steps = [
        ...plannedEntries.pushed.map((entry) => ({
            entry,
            line: `${dryRun ? 'would apply' : 'applying'} ${entry.name}`,
        })),
        ...skips,
    ];
    (0,cli_terminal/* writeLines */.x1)(stdout, steps.sort((a, b) => a.entry.index - b.entry.index).map(({ line }) => line));
    return dryRun ? cli_terminal/* EXIT */.dc.done : say(stdout, `now at: ${plannedEntries.pushed.at(-1).name}`, cli_terminal/* EXIT */.dc.done);
}


/***/ }),

/***/ 1445:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ openBranch),
/* harmony export */   appliedOn: () => (/* binding */ appliedOn),
/* harmony export */   i: () => (/* binding */ strayWarning),
/* harmony export */   topEntry: () => (/* binding */ topEntry)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9473);
/* harmony import */ var _guards_condition_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6558);
/* harmony import */ var _stack_branch_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(861);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6883);
/* harmony import */ var _workspace_disk_source_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8591);






/** The applied patches, lowest first. A source outside git has none. */
function appliedOn({ workspace, settings }) {
    return _stack_branch_js__WEBPACK_IMPORTED_MODULE_3__.Branch.find(workspace, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(workspace.root, settings.source))?.applied() ?? [];
}
function openBranch({ workspace, settings }) {
    return _stack_branch_js__WEBPACK_IMPORTED_MODULE_3__.Branch.openToWrite(workspace, (0,_workspace_disk_source_js__WEBPACK_IMPORTED_MODULE_4__/* .locateSource */ .gu)(workspace, settings.source));
}
function topEntry({ series }, applied) {
    const name = applied.at(-1)?.patch;
    const entry = series.entries.find((each) => each.name === name);
    if (name !== undefined && !entry) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .QgateError */ .bS(`The topmost patch ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(name)} is no longer in the series. Pop it with "git qpop", or list it again.`);
    }
    return entry;
}
/** A warning if the applied patches are not those that the selection pushes up to the top. The tree is then none that CI builds. */
function strayWarning({ series }, applied, guards) {
    const names = applied.map(({ patch }) => patch);
    const selection = new Set(guards);
    const top = series.entries.findIndex(({ name }) => name === names.at(-1));
    const planned = series.entries
        .slice(0, top + 1)
        .filter(({ condition }) => (0,_guards_condition_js__WEBPACK_IMPORTED_MODULE_2__/* .holds */ .v9)(condition, selection))
        .map(({ name }) => name);
    const at = names.findIndex((name, index) => name !== planned[index]);
    if (at < 0)
        return [];
    const fault = planned.includes(names[at])
        ? `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(planned[at])} belongs below the top, but is not there`
        : `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(names[at])} is applied, but is not in the plan`;
    return [`warning: ${fault}. To match the plan, run "git qpop -a" and push again.`];
}


/***/ })

};

