export const id = 235;
export const ids = [235];
export const modules = {

/***/ 2235:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS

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
// EXTERNAL MODULE: ./build/queue/queue.js
var queue_queue = __webpack_require__(9255);
// EXTERNAL MODULE: ./build/queue/queue-guards.js
var queue_guards = __webpack_require__(4518);
// EXTERNAL MODULE: ./build/gate/verify/strip.js
var strip = __webpack_require__(6644);
// EXTERNAL MODULE: ./build/gate/verify/judge.js + 10 modules
var judge = __webpack_require__(3448);
// EXTERNAL MODULE: ./build/proof/attempt.js + 2 modules
var attempt = __webpack_require__(955);
// EXTERNAL MODULE: ./build/proof/budget.js
var proof_budget = __webpack_require__(2592);
// EXTERNAL MODULE: ./build/proof/examine.js + 12 modules
var examine = __webpack_require__(7838);
// EXTERNAL MODULE: ./build/queue/file-groups.js
var file_groups = __webpack_require__(7157);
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
    const queueGuards = new queue_guards/* QueueGuards */.k(queue.series, queue.config);
    const examineIn = (queue) => {
        const patches = queue.patches.filter(({ entry }) => indexes.has(entry.index));
        const { fuzz, budget } = settings;
        const prover = {
            queue,
            groups: (0,file_groups/* groupFiles */.Z1)(queue.patches),
            space: queueGuards.space,
            source,
            fuzz,
            budget: new proof_budget/* Budget */._(budget),
        };
        return { prover, examination: (0,examine/* examine */.s)(prover, { selection, patches }), tried: patches };
    };
    const { tree, misfits } = (0,attempt/* tryPlan */.jX)(source, queue.patches, settings.fuzz);
    const examined = misfits.size > 0 ? examineIn(readWhole()) : undefined;
    const checks = [
        ...(0,checks_selection/* checkSelected */.c)(queue, queueGuards, settings),
        ...(0,guards/* checkGuards */.hK)(queue, queueGuards).filter(({ patch }) => patch === undefined || names.has(patch)),
        ...(0,patches/* checkPatches */.R)(queue, () => false),
        ...(examined ? (0,judge/* judge */.S)(examined, settings).findings : (0,strip/* checkStrip */.r)(queue, queue.patches, source)),
    ];
    const findings = (0,gate_findings/* finish */.O9)(checks, queue.config.rules);
    return {
        findings,
        clear: tree !== undefined &&
            !(0,queue_queue/* hasConflict */.XF)(queue.series) &&
            findings.every(({ severity }) => severity !== 'error'),
    };
}

// EXTERNAL MODULE: ./build/queue/read-patches.js + 1 modules
var read_patches = __webpack_require__(4903);
// EXTERNAL MODULE: ./build/report/text.js + 1 modules
var report_text = __webpack_require__(4566);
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
        .option('--merge', 'Push up to the first patch that fails, and mark its conflicts in the files.')
        .option('--abort', 'Take that merge back.')
        .argument('[patch]', 'Its name, a unique part of that, or its index.');
    const { options, operands } = (0,program.parse)(command, args);
    const [word] = operands;
    if (options.all && word !== undefined)
        throw new errors/* QgateError */.bS('Give either -a or a patch, not both.');
    if (options.merge && options.dryRun)
        throw new errors/* QgateError */.bS('Give either --merge or --dry-run, not both.');
    if (options.abort && (options.all ?? options.merge ?? options.dryRun ?? word !== undefined)) {
        throw new errors/* QgateError */.bS('--abort only takes a merge back, so it goes with no patch and no other way to push.');
    }
    const opened = await (0,stack/* openStack */.jq)(terminal, options, { duringMerge: options.abort });
    if (options.abort)
        return (await __webpack_require__.e(/* import() */ 45).then(__webpack_require__.bind(__webpack_require__, 3045))).abort(opened, terminal);
    const goal = word === undefined ? ((options.all ?? options.merge) ? 'all' : 'next') : (0,open_queue/* entryNamed */.OM)(opened.series, word);
    return push(opened, goal, terminal, options);
};
async function push(opened, goal, terminal, { dryRun, merge } = {}) {
    const { stdout, stderr } = terminal;
    const say = (stream, line, status) => {
        (0,cli_terminal/* writeLines */.x1)(stream, [line]);
        return status;
    };
    const { branch } = opened;
    const guards = new selection_store.SelectionStore(opened.workspace).guards();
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
    if (plannedEntries.refusal) {
        return say(stderr, `qpush: ${plannedEntries.refusal.message} Nothing was pushed.`, cli_terminal/* EXIT */.dc.failed);
    }
    (0,cli_terminal/* writeLines */.x1)(stderr, (0,stack/* strayWarning */.i1)(opened, applied, guards));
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
    const isClear = (patches, on) => {
        const { findings, clear } = checkPush({ ...queue, patches }, settings, on, () => (0,read_patches/* readQueue */.Q)(opened.files, head));
        for (const finding of findings)
            (0,cli_terminal/* write */.M9)(stderr, `${(0,report_text/* renderFinding */.Kj)(finding, (0,cli_terminal/* coloursFor */.dS)(stderr))}\n`);
        if (!merge && findings.some(({ rule }) => rule === 'does-not-apply')) {
            (0,cli_terminal/* writeLines */.x1)(stdout, ['"git qpush --merge" pushes what fits, and marks the conflicts.']);
        }
        return clear;
    };
    const merging = merge && (await __webpack_require__.e(/* import() */ 45).then(__webpack_require__.bind(__webpack_require__, 3045)));
    const going = merging ? merging.fitting(queue.patches, source, settings.fuzz) : queue.patches;
    if (!isClear(going, source))
        return say(stderr, 'qpush: nothing was pushed.', cli_terminal/* EXIT */.dc.failed);
    if (!dryRun)
        await branch.push(source, going, settings.fuzz);
    const failing = queue.patches[going.length];
    const steps = [
        ...going.map(({ entry }) => ({ entry, line: `${dryRun ? 'would apply' : 'applying'} ${entry.name}` })),
        ...skips.filter(({ entry }) => entry.index < (failing?.entry.index ?? Infinity)),
    ];
    (0,cli_terminal/* writeLines */.x1)(stdout, steps.sort((a, b) => a.entry.index - b.entry.index).map(({ line }) => line));
    if (!merging || !failing) {
        return dryRun ? cli_terminal/* EXIT */.dc.done : say(stdout, `now at: ${going.at(-1).entry.name}`, cli_terminal/* EXIT */.dc.done);
    }
    const moved = { ...opened, branch: (0,stack/* branchOf */.W0)(opened) };
    const status = await merging.merge(moved, failing, terminal);
    if (status !== undefined)
        return status;
    isClear([failing], moved.branch.sourceFor([failing]));
    return say(stderr, `qpush: no merge can mend ${(0,words/* quote */.hD)(failing.entry.name)}, so it was not pushed.`, cli_terminal/* EXIT */.dc.failed);
}


__webpack_exports__.push = push;
__webpack_exports__.qpush = qpush;
/***/ }),

/***/ 5852:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _queue_read_series_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3630);
/* harmony import */ var _guards_guard_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4614);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9789);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(9278);
/* harmony import */ var _disk_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9615);
/* harmony import */ var _edit_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3134);
/* harmony import */ var _locate_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1622);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5902);
/* harmony import */ var _work_tree_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(4042);











/** What `git qselect` set: one name on each line. */
class SelectionStore {
    file;
    origin;
    text;
    constructor(workspace) {
        const { root, seriesPath } = workspace;
        const beside = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_10__/* .within */ .ux)((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_10__/* .parentOf */ .gN)(seriesPath), 'guards');
        let text = (0,_queue_read_series_js__WEBPACK_IMPORTED_MODULE_2__/* .readText */ .yR)(new _disk_files_js__WEBPACK_IMPORTED_MODULE_5__/* .DiskFiles */ .h(workspace), beside, 'seriesBytes');
        const workTree = text === undefined ? (0,_work_tree_js__WEBPACK_IMPORTED_MODULE_9__/* .findWorkTree */ .vE)(root) : undefined;
        this.file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, beside);
        if (workTree) {
            const queue = (0,_locate_js__WEBPACK_IMPORTED_MODULE_7__/* .seriesPathFrom */ .DM)(workTree.top, workspace);
            this.file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(workTree.gitDir, 'qgate', `${encodeURIComponent(queue).replaceAll('*', '%2A')}.guards`);
            text = (0,_paths_js__WEBPACK_IMPORTED_MODULE_8__/* .ifPresent */ .xo)(() => (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g7)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(this.file)).text);
        }
        this.origin = (0,_paths_js__WEBPACK_IMPORTED_MODULE_8__/* .relativePath */ .iZ)(root, this.file);
        this.text = text ?? '';
    }
    guards() {
        return (0,_guards_guard_js__WEBPACK_IMPORTED_MODULE_3__/* .parseSelection */ .gO)(this.text, this.origin);
    }
    async save(guards) {
        await (0,_edit_text_js__WEBPACK_IMPORTED_MODULE_6__/* .editText */ .i1)(this.file, (old) => {
            const lineEnd = /\r\n?|\n/.exec(old)?.[0] ?? '\n';
            return guards.map((name) => name + lineEnd).join('');
        });
    }
}


__webpack_exports__.SelectionStore = SelectionStore;
/***/ })

};

