export const id = 210;
export const ids = [210,235];
export const modules = {

/***/ 4732:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _stack_merge_state_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4643);
/* harmony import */ var _workspace_locate_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1622);
/* harmony import */ var _workspace_work_tree_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4042);




/** A warning if "git qpush --merge" is unfinished. It runs no git. */
function mergeWarning({ workspace, settings }) {
    const workTree = (0,_workspace_work_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .findWorkTree */ .vE)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(workspace.root, settings.source));
    const merge = workTree && (0,_stack_merge_state_js__WEBPACK_IMPORTED_MODULE_1__/* .readMergeState */ .MJ)(workTree);
    if (!merge)
        return [];
    return [`warning: ${(0,_stack_merge_state_js__WEBPACK_IMPORTED_MODULE_1__/* .describeMerge */ .ak)(merge, (0,_workspace_locate_js__WEBPACK_IMPORTED_MODULE_2__/* .seriesPathFrom */ .DM)(workTree.top, workspace))}`];
}


__webpack_exports__.mergeWarning = mergeWarning;
/***/ }),

/***/ 9135:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS

// EXTERNAL MODULE: ./build/errors.js
var errors = __webpack_require__(9473);
// EXTERNAL MODULE: ./build/series/series.js
var series = __webpack_require__(8103);
// EXTERNAL MODULE: ./build/stack/carry.js
var carry = __webpack_require__(8604);
// EXTERNAL MODULE: ./build/git/snapshot.js
var snapshot = __webpack_require__(8775);
// EXTERNAL MODULE: ./build/text/words.js
var words = __webpack_require__(6883);
// EXTERNAL MODULE: ./build/stack/commit-chain.js + 1 modules
var commit_chain = __webpack_require__(5048);
// EXTERNAL MODULE: ./build/stack/standing.js
var standing = __webpack_require__(5423);
// EXTERNAL MODULE: ./build/stack/trailers.js
var trailers = __webpack_require__(5487);
;// CONCATENATED MODULE: ./build/stack/pop.js







/** Takes off the topmost applied patches `leaving`, unless work would be lost. Gives the commits that it carried along. */
async function pop(stack, leaving) {
    const { branch } = stack;
    const carried = (0,carry/* commitsToCarry */.DU)(stack, leaving);
    const changed = (0,standing/* standingOf */.Y)(stack, leaving).findLast(({ unsaved, reworded }) => unsaved ?? reworded);
    if (changed) {
        const { applied } = changed;
        branch.refuseOtherSource(applied.patch, (0,trailers/* readSeal */.KI)(applied.seal)?.source);
        throw new errors/* QgateError */.bS(whyNotPopped(changed, applied === leaving.at(-1)));
    }
    let tip = leaving[0].parents[0];
    if (carried.length > 0) {
        const chain = new commit_chain/* CommitChain */.x(new snapshot/* Snapshot */.Fm(branch.repository, tip));
        (0,carry/* carry */.Ul)(chain, carried);
        tip = chain.store();
    }
    await branch.moveTo(tip, 'pop');
    return carried;
}
function whyNotPopped({ applied, unsaved, fileEdited }, isTop) {
    const commit = `commit of ${(0,words/* quote */.hD)(applied.patch)} (${applied.commit.slice(0, 12)})`;
    if (unsaved === 'no-file') {
        return `The ${commit} has changed since the push, and the series lists no whole file to check it against. Bring the patch back, then pop again.`;
    }
    if (unsaved && fileEdited) {
        return `The ${commit} and its patch file have both changed since the push, and differ. Put the file's edit aside, as with "git stash", then pop again.`;
    }
    const causes = {
        'no-place': `The ${commit} was rebased to where its patch file no longer applies`,
        other: `The ${commit} was amended or had a conflict resolved, and its patch file gives something else`,
        message: `The message in the ${commit} was amended`,
    };
    const reach = isTop ? '' : `"git qpop ${(0,words/* shellWord */.r7)(applied.patch)}" and `;
    return `${causes[unsaved ?? 'message']}, so a pop would drop that work. Save it to the file with ${reach}"git qrefresh", then pop again.`;
}

// EXTERNAL MODULE: ./build/cli/open-queue.js
var open_queue = __webpack_require__(8007);
// EXTERNAL MODULE: ./build/cli/program.js
var program = __webpack_require__(1205);
// EXTERNAL MODULE: ./build/cli/stack.js
var stack = __webpack_require__(1445);
// EXTERNAL MODULE: ./build/cli/terminal.js
var cli_terminal = __webpack_require__(8565);
;// CONCATENATED MODULE: ./build/cli/qpop.js









const qpop = async (args, terminal) => {
    const command = (0,program.queueProgram)('qpop', 'Take off the topmost patch, or all above the one named.', terminal)
        .option('-a, --all', 'Pop every patch.')
        .argument('[patch]', 'Its name, a unique part of that, or its index. It stays applied.');
    const { options, operands } = (0,program.parse)(command, args);
    const [word] = operands;
    if (options.all && word !== undefined)
        throw new errors/* QgateError */.bS('Give either -a or a patch, not both.');
    const opened = await (0,stack/* openStack */.jq)(terminal, options);
    const names = opened.branch.applied().map(({ patch }) => patch);
    let kept = options.all ? 0 : Math.max(0, names.length - 1);
    if (word !== undefined) {
        const name = names.includes((0,series/* patchName */.UC)(word)) ? (0,series/* patchName */.UC)(word) : (0,open_queue/* entryNamed */.OM)(opened.series, word).name;
        kept = names.lastIndexOf(name) + 1;
        if (kept === 0) {
            throw new errors/* QgateError */.bS(`${(0,words/* quote */.hD)(name)} is not applied. "git qseries -v" shows which patches are.`);
        }
    }
    await popTo(opened, kept, terminal);
    return names.length === 0 && !options.all ? cli_terminal/* EXIT */.dc.failed : cli_terminal/* EXIT */.dc.done;
};
/** Leaves the lowest `kept` patches applied. */
async function popTo(stack, kept, { stdout }) {
    const applied = stack.branch.applied();
    const leaving = applied.slice(kept);
    const carried = leaving.length > 0 ? await pop(stack, leaving) : [];
    const top = applied[kept - 1];
    (0,cli_terminal/* writeLines */.x1)(stdout, [
        ...leaving.toReversed().map(({ patch }) => `popping ${patch}`),
        ...carried.map(carry/* describeCarried */.O7),
        top ? `now at: ${top.patch}` : 'no patches applied',
    ]);
}


__webpack_exports__.popTo = popTo;
__webpack_exports__.qpop = qpop;
/***/ }),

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

/***/ 8210:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9473);
/* harmony import */ var _gate_checks_selection_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4460);
/* harmony import */ var _queue_queue_guards_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4518);
/* harmony import */ var _guards_condition_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6558);
/* harmony import */ var _guards_guard_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4614);
/* harmony import */ var _series_series_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8103);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6883);
/* harmony import */ var _workspace_selection_store_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5852);
/* harmony import */ var _merge_warning_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4732);
/* harmony import */ var _open_queue_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(8007);
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(1205);
/* harmony import */ var _qpop_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(9135);
/* harmony import */ var _qpush_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(2235);
/* harmony import */ var _stack_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(1445);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(8565);















const qselect = async (args, terminal) => {
    const command = (0,_program_js__WEBPACK_IMPORTED_MODULE_10__.queueProgram)('qselect', 'Show or replace the selected guards.', terminal)
        .option('-n, --none', 'Select no guards.')
        .option('-s, --series', 'List the guards that the series uses.')
        .option('-v, --verbose', 'With -s, count the patches of each guard.')
        .option('--pop', 'Pop until no applied patch is guarded.')
        .option('--reapply', 'Pop likewise, then push back up to the patch that was on top.')
        .argument('[guards...]', 'Names, without a sign.');
    const { options, operands } = (0,_program_js__WEBPACK_IMPORTED_MODULE_10__.parse)(command, args);
    if (options.none && operands.length > 0)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS('Give either -n or guards, not both.');
    const opened = await (0,_open_queue_js__WEBPACK_IMPORTED_MODULE_9__/* .openQueue */ .Uv)(terminal, options);
    const store = new _workspace_selection_store_js__WEBPACK_IMPORTED_MODULE_7__.SelectionStore(opened.workspace);
    const replaces = options.none ?? operands.length > 0;
    const guards = replaces ? (0,_guards_guard_js__WEBPACK_IMPORTED_MODULE_4__/* .parseSelection */ .gO)(operands.join(' '), 'The selection') : store.guards();
    if (replaces) {
        const unrated = (0,_gate_checks_selection_js__WEBPACK_IMPORTED_MODULE_1__/* .checkSelected */ .c)(opened, new _queue_queue_guards_js__WEBPACK_IMPORTED_MODULE_2__/* .QueueGuards */ .k(opened.series, opened.config), {
            ...opened.settings,
            guards,
        });
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_14__/* .writeLines */ .x1)(terminal.stderr, unrated.map(({ message }) => `warning: ${message}`));
    }
    else if (options.series) {
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_14__/* .writeLines */ .x1)(terminal.stdout, guardsOfSeries(opened.series, options.verbose ?? false));
    }
    else {
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_14__/* .writeLines */ .x1)(terminal.stdout, guards.length > 0 ? guards : ['no active guards']);
    }
    const save = async () => (replaces ? store.save(guards) : undefined);
    const changesSource = (0,_open_queue_js__WEBPACK_IMPORTED_MODULE_9__/* .selecting */ .h7)(opened, guards).settings.source !== opened.settings.source;
    const applied = replaces ? (0,_stack_js__WEBPACK_IMPORTED_MODULE_13__.appliedOn)(opened) : [];
    if ((options.pop ?? options.reapply) && !(changesSource && applied.length === 0)) {
        return settle(options, guards, changesSource, save, terminal);
    }
    if (changesSource && applied.length > 0) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS(`Patches are applied to ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(opened.settings.source)}, and this selection picks another source. Add --pop or --reapply.`);
    }
    await save();
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_14__/* .writeLines */ .x1)(terminal.stderr, [...(0,_merge_warning_js__WEBPACK_IMPORTED_MODULE_8__.mergeWarning)(opened), ...(0,_stack_js__WEBPACK_IMPORTED_MODULE_13__/* .strayWarning */ .i1)(opened, applied, guards)]);
    return _terminal_js__WEBPACK_IMPORTED_MODULE_14__/* .EXIT */ .dc.done;
};
/** In Mercurial's form: by name, and with `-v` counted, the unguarded patches as NONE. */
function guardsOfSeries({ entries }, withCounts) {
    const counts = new Map();
    for (const { guards } of entries) {
        for (const text of guards.length > 0 ? guards.map(_guards_guard_js__WEBPACK_IMPORTED_MODULE_4__/* .formatGuard */ .RP) : withCounts ? ['NONE'] : []) {
            counts.set(text, (counts.get(text) ?? 0) + 1);
        }
    }
    const rows = [...counts].sort(([a], [b]) => (0,_text_words_js__WEBPACK_IMPORTED_MODULE_6__/* .byText */ .z4)(a.slice(1), b.slice(1)));
    if (rows.length === 0)
        return withCounts ? ['no guards in series file'] : [];
    return withCounts
        ? ['guards in series file:', ...rows.map(([text, count]) => `${String(count).padStart(2)}  ${text}`)]
        : rows.map(([text]) => text);
}
/** The selection is saved only once the pop is done. Where it picks another source, every patch comes off. */
async function settle(options, guards, changesSource, save, terminal) {
    const selection = new Set(guards);
    const opened = await (0,_stack_js__WEBPACK_IMPORTED_MODULE_13__/* .openStack */ .jq)(terminal, options);
    const applied = opened.branch.applied();
    const entries = applied.map(({ patch }) => (0,_series_series_js__WEBPACK_IMPORTED_MODULE_5__/* .findEntry */ .w4)(opened.series, patch));
    const guarded = entries.findIndex((entry) => changesSource || (entry && !(0,_guards_condition_js__WEBPACK_IMPORTED_MODULE_3__/* .holds */ .v9)(entry.condition, selection)));
    if (guarded >= 0)
        await (0,_qpop_js__WEBPACK_IMPORTED_MODULE_11__.popTo)(opened, guarded, terminal);
    await save();
    const top = entries.at(-1);
    if (guarded >= 0 && options.reapply && top) {
        if ((0,_guards_condition_js__WEBPACK_IMPORTED_MODULE_3__/* .holds */ .v9)(top.condition, selection))
            return (0,_qpush_js__WEBPACK_IMPORTED_MODULE_12__.push)(await (0,_stack_js__WEBPACK_IMPORTED_MODULE_13__/* .openStack */ .jq)(terminal, options), top, terminal);
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_14__/* .writeLines */ .x1)(terminal.stderr, [
            `warning: ${top.name} was on top and is now guarded, so nothing is pushed back. Go on with "git qpush".`,
        ]);
    }
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_14__/* .writeLines */ .x1)(terminal.stderr, (0,_stack_js__WEBPACK_IMPORTED_MODULE_13__/* .strayWarning */ .i1)(opened, guarded < 0 ? applied : applied.slice(0, guarded), guards));
    return _terminal_js__WEBPACK_IMPORTED_MODULE_14__/* .EXIT */ .dc.done;
}


__webpack_exports__.qselect = qselect;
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

