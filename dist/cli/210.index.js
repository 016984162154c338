export const id = 210;
export const ids = [210,235,445];
export const modules = {

/***/ 2403:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   popTo: () => (/* binding */ popTo),
/* harmony export */   qpop: () => (/* binding */ qpop)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9473);
/* harmony import */ var _queue_queue_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9255);
/* harmony import */ var _queue_read_patches_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(132);
/* harmony import */ var _series_series_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8103);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6883);
/* harmony import */ var _open_queue_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8007);
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1205);
/* harmony import */ var _stack_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1445);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8565);









const qpop = async (args, terminal) => {
    const command = (0,_program_js__WEBPACK_IMPORTED_MODULE_5__.queueProgram)('qpop', 'Take off the topmost patch, or all above the one named.', terminal)
        .option('-a, --all', 'Pop every patch.')
        .argument('[patch]', 'A name or an index in the series. It stays applied.');
    const { options, operands } = (0,_program_js__WEBPACK_IMPORTED_MODULE_5__.parse)(command, args);
    const [word] = operands;
    if (options.all && word !== undefined)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS('Give either -a or a patch, not both.');
    const opened = await (0,_open_queue_js__WEBPACK_IMPORTED_MODULE_4__/* .openQueue */ .U)(terminal, options);
    const branch = await (0,_stack_js__WEBPACK_IMPORTED_MODULE_6__/* .openBranch */ .D)(opened);
    const names = branch.applied().map(({ patch }) => patch);
    let kept = options.all ? 0 : Math.max(0, names.length - 1);
    if (word !== undefined) {
        const name = names.includes((0,_series_series_js__WEBPACK_IMPORTED_MODULE_3__/* .patchName */ .UC)(word)) ? (0,_series_series_js__WEBPACK_IMPORTED_MODULE_3__/* .patchName */ .UC)(word) : (0,_open_queue_js__WEBPACK_IMPORTED_MODULE_4__/* .entryNamed */ .O)(opened.series, word).name;
        kept = names.lastIndexOf(name) + 1;
        if (kept === 0) {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS(`${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_8__/* .quote */ .hD)(name)} is not applied. "git qseries -v" shows which patches are.`);
        }
    }
    await popTo(opened, branch, kept, terminal);
    return names.length === 0 && !options.all ? _terminal_js__WEBPACK_IMPORTED_MODULE_7__/* .EXIT */ .dc.failed : _terminal_js__WEBPACK_IMPORTED_MODULE_7__/* .EXIT */ .dc.done;
};
/** Leaves the lowest `kept` patches applied. */
async function popTo(opened, branch, kept, { stdout }) {
    const applied = branch.applied();
    const leaving = applied.slice(kept);
    const open = (name) => {
        const entry = (0,_series_series_js__WEBPACK_IMPORTED_MODULE_3__/* .findEntry */ .w4)(opened.series, name);
        return entry && (0,_queue_read_patches_js__WEBPACK_IMPORTED_MODULE_2__/* .readQueue */ .Q)(opened.files, opened, [entry]).patches.find(_queue_queue_js__WEBPACK_IMPORTED_MODULE_1__/* .isWhole */ .wP);
    };
    if (leaving.length > 0)
        await branch.pop(leaving, open, opened.settings.fuzz);
    const top = applied[kept - 1];
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_7__/* .writeLines */ .x1)(stdout, [
        ...leaving.toReversed().map(({ patch }) => `popping ${patch}`),
        top ? `now at: ${top.patch}` : 'no patches applied',
    ]);
}


/***/ }),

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

/***/ 8210:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   qselect: () => (/* binding */ qselect)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9473);
/* harmony import */ var _gate_checks_selection_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4460);
/* harmony import */ var _queue_queue_guards_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4518);
/* harmony import */ var _guards_condition_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6558);
/* harmony import */ var _guards_guard_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4614);
/* harmony import */ var _series_series_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8103);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(6883);
/* harmony import */ var _workspace_selection_store_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5852);
/* harmony import */ var _open_queue_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8007);
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1205);
/* harmony import */ var _qpop_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(2403);
/* harmony import */ var _qpush_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(2235);
/* harmony import */ var _stack_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(1445);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(8565);














const qselect = async (args, terminal) => {
    const command = (0,_program_js__WEBPACK_IMPORTED_MODULE_8__.queueProgram)('qselect', 'Show or replace the selected guards.', terminal)
        .option('-n, --none', 'Select no guards.')
        .option('-s, --series', 'List the guards that the series uses.')
        .option('-v, --verbose', 'With -s, count the patches of each guard.')
        .option('--pop', 'Pop until no applied patch is guarded.')
        .option('--reapply', 'Pop likewise, then push back up to the patch that was on top.')
        .argument('[guards...]', 'Names, without a sign.');
    const { options, operands } = (0,_program_js__WEBPACK_IMPORTED_MODULE_8__.parse)(command, args);
    if (options.none && operands.length > 0)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS('Give either -n or guards, not both.');
    const opened = await (0,_open_queue_js__WEBPACK_IMPORTED_MODULE_7__/* .openQueue */ .U)(terminal, options);
    const store = new _workspace_selection_store_js__WEBPACK_IMPORTED_MODULE_6__/* .SelectionStore */ .y(opened.workspace);
    const replaces = options.none ?? operands.length > 0;
    const guards = replaces ? (0,_guards_guard_js__WEBPACK_IMPORTED_MODULE_4__/* .parseSelection */ .gO)(operands.join(' '), 'The selection') : store.guards();
    if (replaces) {
        const unrated = (0,_gate_checks_selection_js__WEBPACK_IMPORTED_MODULE_1__/* .checkSelected */ .c)(opened, new _queue_queue_guards_js__WEBPACK_IMPORTED_MODULE_2__/* .QueueGuards */ .k(opened.series, opened.config), {
            ...opened.settings,
            guards,
        });
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_12__/* .writeLines */ .x1)(terminal.stderr, unrated.map(({ message }) => `warning: ${message}`));
        await store.save(guards);
    }
    else if (options.series) {
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_12__/* .writeLines */ .x1)(terminal.stdout, guardsOfSeries(opened.series, options.verbose ?? false));
    }
    else {
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_12__/* .writeLines */ .x1)(terminal.stdout, guards.length > 0 ? guards : ['no active guards']);
    }
    if (options.pop ?? options.reapply)
        return settle(opened, guards, options.reapply ?? false, terminal);
    if (replaces)
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_12__/* .writeLines */ .x1)(terminal.stderr, (0,_stack_js__WEBPACK_IMPORTED_MODULE_11__/* .strayWarning */ .i)(opened, (0,_stack_js__WEBPACK_IMPORTED_MODULE_11__.appliedOn)(opened), guards));
    return _terminal_js__WEBPACK_IMPORTED_MODULE_12__/* .EXIT */ .dc.done;
};
/** In Mercurial's form: by name, and with `-v` counted, the unguarded patches as NONE. */
function guardsOfSeries({ entries }, withCounts) {
    const counts = new Map();
    for (const { guards } of entries) {
        for (const text of guards.length > 0 ? guards.map(_guards_guard_js__WEBPACK_IMPORTED_MODULE_4__/* .formatGuard */ .RP) : withCounts ? ['NONE'] : []) {
            counts.set(text, (counts.get(text) ?? 0) + 1);
        }
    }
    const rows = [...counts].sort(([a], [b]) => (0,_text_words_js__WEBPACK_IMPORTED_MODULE_13__/* .byText */ .z4)(a.slice(1), b.slice(1)));
    if (rows.length === 0)
        return withCounts ? ['no guards in series file'] : [];
    return withCounts
        ? ['guards in series file:', ...rows.map(([text, count]) => `${String(count).padStart(2)}  ${text}`)]
        : rows.map(([text]) => text);
}
async function settle(opened, guards, reapply, terminal) {
    const selection = new Set(guards);
    const branch = await (0,_stack_js__WEBPACK_IMPORTED_MODULE_11__/* .openBranch */ .D)(opened);
    const applied = branch.applied();
    const entries = applied.map(({ patch }) => (0,_series_series_js__WEBPACK_IMPORTED_MODULE_5__/* .findEntry */ .w4)(opened.series, patch));
    const guarded = entries.findIndex((entry) => entry && !(0,_guards_condition_js__WEBPACK_IMPORTED_MODULE_3__/* .holds */ .v9)(entry.condition, selection));
    if (guarded >= 0)
        await (0,_qpop_js__WEBPACK_IMPORTED_MODULE_9__.popTo)(opened, branch, guarded, terminal);
    const top = entries.at(-1);
    if (guarded >= 0 && reapply && top) {
        if ((0,_guards_condition_js__WEBPACK_IMPORTED_MODULE_3__/* .holds */ .v9)(top.condition, selection))
            return (0,_qpush_js__WEBPACK_IMPORTED_MODULE_10__.push)(opened, guards, top, terminal);
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_12__/* .writeLines */ .x1)(terminal.stderr, [
            `warning: ${top.name} was on top and is now guarded, so nothing is pushed back. Go on with "git qpush".`,
        ]);
    }
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_12__/* .writeLines */ .x1)(terminal.stderr, (0,_stack_js__WEBPACK_IMPORTED_MODULE_11__/* .strayWarning */ .i)(opened, guarded < 0 ? applied : applied.slice(0, guarded), guards));
    return _terminal_js__WEBPACK_IMPORTED_MODULE_12__/* .EXIT */ .dc.done;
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

