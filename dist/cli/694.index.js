export const id = 694;
export const ids = [694];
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

/***/ 9387:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS

// EXTERNAL MODULE: ./build/errors.js
var errors = __webpack_require__(9473);
// EXTERNAL MODULE: ./build/gate/queues.js
var gate_queues = __webpack_require__(2572);
// EXTERNAL MODULE: ./build/git/repository.js
var git_repository = __webpack_require__(5799);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(5217);
// EXTERNAL MODULE: ./build/collections.js
var collections = __webpack_require__(5505);
// EXTERNAL MODULE: ./build/gate/findings.js
var gate_findings = __webpack_require__(7390);
// EXTERNAL MODULE: ./build/gate/report.js
var report = __webpack_require__(482);
// EXTERNAL MODULE: ./build/settings/rules.js
var settings_rules = __webpack_require__(3271);
// EXTERNAL MODULE: ./build/text/paths.js
var text_paths = __webpack_require__(9278);
// EXTERNAL MODULE: ./build/text/words.js
var words = __webpack_require__(6883);
// EXTERNAL MODULE: ./build/version.js
var version = __webpack_require__(8508);
;// CONCATENATED MODULE: ./build/report/sarif.js








const LEVELS = { error: 'error', warning: 'warning', notice: 'note' };
const RULE_NAMES = settings_rules/* RULE_LIST */.OY.map(([name]) => name);
/** Code scanning refuses a run with more. */
const MOST_RESULTS = 25_000;
/** SARIF 2.1.0. `inRepository` turns a path of the workspace into one of the repository. */
function renderSarif(reports, inRepository = (path) => path) {
    const rules = settings_rules/* RULE_LIST */.OY.map(([id, { severity, summary }]) => ({
        id,
        shortDescription: { text: summary },
        fullDescription: { text: summary },
        help: {
            text: `${summary} The finding's message says how to mend it, and "${id}" in qgate's docs/rules.md has an example.`,
        },
        defaultConfiguration: { level: LEVELS[severity] },
    }));
    // Code scanning refuses a result without a location.
    const homes = new Map();
    for (const { findings, plan } of reports) {
        const home = plan.queue.includes('*') ? (plan.patches[0]?.path ?? (0,text_paths/* parentOf */.gN)(plan.queue)) : plan.queue;
        for (const finding of findings)
            homes.set(finding, finding.file ?? (home || '.'));
    }
    const findings = [...homes.keys()];
    const repeats = new Map();
    const uris = new Map();
    const uriFor = (path) => (0,collections/* remembered */.HK)(uris, path, () => uriOf(inRepository(path)));
    const results = (0,gate_findings/* worstFirst */.md)(findings)
        .slice(0, MOST_RESULTS)
        .map((finding) => {
        const identity = (0,external_node_crypto_.hash)('sha256', (0,report/* identityOf */.cu)(finding)).slice(0, 32);
        repeats.set(identity, (repeats.get(identity) ?? 0) + 1);
        return {
            ruleId: finding.rule,
            ruleIndex: RULE_NAMES.indexOf(finding.rule),
            level: LEVELS[finding.severity],
            message: plainText(finding.message),
            locations: [locationOf(finding, uriFor(homes.get(finding)))],
            relatedLocations: finding.related?.map(({ file, line, message }, id) => ({
                id,
                ...locationOf({ line }, uriFor(file)),
                message: plainText(message),
            })),
            // GitHub reads only primaryLocationLineHash, which upload-sarif adds. It warns of any that it did not make.
            partialFingerprints: { 'qgate/v1': `${identity}:${repeats.get(identity)}` },
        };
    });
    const run = {
        tool: { driver: { name: 'qgate', version: version/* VERSION */.x, rules } },
        columnKind: 'utf16CodeUnits',
        results,
        invocations: findings.length > results.length ? [leftOut(findings.length - results.length)] : undefined,
    };
    return `${JSON.stringify({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] })}\n`;
}
/** Square brackets would form a link. */
function plainText(message) {
    return { text: message.replace(/[[\]]/g, '\\$&') };
}
function leftOut(count) {
    const text = `${(0,words/* counted */.hS)(count, 'more finding')} did not fit. The report holds them all.`;
    return { executionSuccessful: true, toolExecutionNotifications: [{ level: 'warning', message: { text } }] };
}
/** The round trip through bytes mends a lone surrogate, which cannot be encoded. */
function uriOf(path) {
    return Buffer.from(path).toString().split('/').map(encodeURIComponent).join('/');
}
function locationOf({ line = 1, column, endColumn }, uri) {
    return {
        physicalLocation: {
            artifactLocation: { uri },
            region: { startLine: line, startColumn: column, endColumn },
        },
    };
}

// EXTERNAL MODULE: ./build/report/text.js + 1 modules
var report_text = __webpack_require__(4566);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/queue/queue-guards.js
var queue_guards = __webpack_require__(4518);
// EXTERNAL MODULE: ./build/queue/queue.js
var queue_queue = __webpack_require__(9255);
// EXTERNAL MODULE: ./build/text/nearest.js
var nearest = __webpack_require__(2788);
;// CONCATENATED MODULE: ./build/gate/across-queues.js
// What can only be told about a queue by looking at the others of its run.





/**
 * For each queue, the selected guards that it knows.
 * One that none knows is left with a single queue, to be reported once: that with a guard like it, or with declared guards.
 */
function shareSelection(heads) {
    const selected = new Set(heads.flatMap(({ settings }) => settings.guards));
    if (selected.size === 0)
        return heads.map(() => []);
    const queues = heads.map(({ series, config, settings }) => ({
        config,
        guards: settings.guards,
        known: new Set([
            ...new queue_guards/* QueueGuards */.k(series, config).known,
            ...config.selections.flatMap(({ guards }) => guards),
        ]),
    }));
    const allKnown = new Set(queues.flatMap(({ known }) => [...known]));
    for (const name of selected) {
        if (allKnown.has(name))
            continue;
        const similar = (0,nearest/* nearest */.p)(name, allKnown);
        const asked = queues.filter(({ guards }) => guards.includes(name));
        const reporter = asked.find(({ known }) => similar && known.has(similar)) ??
            asked.find(({ config }) => config.guards) ??
            asked[0];
        reporter.known.add(name);
    }
    return queues.map(({ guards, known }) => guards.filter((name) => known.has(name)));
}
/** Takes out the findings that call another queue's patch an orphan. */
function withoutFalseOrphans(findings, listedAnywhere) {
    return findings.filter(({ rule, file = '' }) => rule !== 'orphan-patch' || !listedAnywhere.has(file));
}
/**
 * For each queue, a finding if it patches a file that an earlier one does. Each is tried alone, so neither result would hold.
 * `folders` are the absolute paths of the sources that the run tries it on.
 */
function checkOverlaps(queues) {
    const patchedBy = new Map();
    return queues.map(({ queue, folders }) => {
        let other;
        const shared = new Set();
        for (const folder of folders) {
            for (const path of (0,queue_queue/* pathsOf */.wG)(queue.patches)) {
                const file = (0,external_node_path_.join)(folder, path);
                const earlier = patchedBy.get(file) ?? queue;
                patchedBy.set(file, earlier);
                if (earlier !== queue && earlier === (other ??= earlier))
                    shared.add(path);
            }
        }
        const patch = other && queue.patches.find((each) => (0,queue_queue/* pathsOf */.wG)([each]).some((path) => shared.has(path)));
        if (!other || !patch)
            return undefined;
        const message = `${(0,words/* quote */.hD)(queue.path)} and ${(0,words/* quote */.hD)(other.path)} both patch ${(0,words/* listed */.KE)([...shared].map(words/* quote */.hD), 3)}, and nothing says which goes on first. Join them in one series or, if they are for different sources, set "source" in the config of each.`;
        return {
            rule: 'overlapping-queues',
            severity: 'error',
            message,
            patch: patch.entry.name,
            file: patch.path,
        };
    });
}

// EXTERNAL MODULE: ./build/gate/evaluation.js + 3 modules
var gate_evaluation = __webpack_require__(8530);
// EXTERNAL MODULE: ./build/gate/verdict.js
var gate_verdict = __webpack_require__(9231);
// EXTERNAL MODULE: ./build/settings/settings.js
var settings_settings = __webpack_require__(4663);
// EXTERNAL MODULE: ./build/git/checkout-files.js + 1 modules
var checkout_files = __webpack_require__(3364);
// EXTERNAL MODULE: ./build/queue/read-patches.js + 1 modules
var read_patches = __webpack_require__(4903);
// EXTERNAL MODULE: ./build/queue/read-series.js
var read_series = __webpack_require__(3630);
// EXTERNAL MODULE: ./build/workspace/locate.js
var locate = __webpack_require__(1622);
// EXTERNAL MODULE: external "node:v8"
var external_node_v8_ = __webpack_require__(8877);
;// CONCATENATED MODULE: ./build/run/tune-node.js
// An action cannot pass flags to Node any other way.

/** The Node releases that the flags are known to work on. */
const NEWEST_KNOWN = 24;
/** Up to this many, the young heap may grow while the patches are read. A longer series has grown it enough. */
const FEW_PATCHES = 200;
/** V8 compiles a function after 400 calls. In a short run, that seldom repays it unless there are this many. */
const CALLS_THAT_REPAY = 3000;
function tuneNode(patches) {
    if (parseInt(process.versions.node) > NEWEST_KNOWN)
        return;
    // Patching makes much short-lived text, and V8 answers by growing its young heap to 128 MB, which is no faster.
    (0,external_node_v8_.setFlagsFromString)('--semi-space-growth-factor=1');
    if (patches < CALLS_THAT_REPAY)
        (0,external_node_v8_.setFlagsFromString)(`--invocation-count-for-maglev=${CALLS_THAT_REPAY}`);
}

;// CONCATENATED MODULE: ./build/run/open-queues.js









const NO_TARGET = { folders: new Map(), sources: new Map() };
/** The queue or queues that the inputs name in a fixed workspace. */
async function queuesAt(root, given) {
    if (given.queues === undefined)
        return [workspaceAt(root, given)];
    return (await __webpack_require__.e(/* import() */ 736).then(__webpack_require__.bind(__webpack_require__, 2736))).findQueues(resolve(root), [resolve(root)], given);
}
async function openQueues(workspaces, refusals, ownsProcess) {
    const heads = await refusals.each(await openFolders(workspaces, refusals), async ({ workspace, files }) => ({
        workspace,
        files,
        head: await (0,read_series/* readQueueHead */.qn)(files, workspace.seriesPath, workspace.given),
    }));
    const patches = heads.reduce((sum, { head }) => sum + head.series.entries.length, 0);
    if (ownsProcess && patches > FEW_PATCHES)
        tuneNode(patches);
    const selections = heads.length > 1 ? shareSelection(heads.map(({ head }) => head)) : [];
    const opened = await refusals.each(heads, async ({ workspace, files, head }, at) => {
        let { settings } = head;
        if (selections[at] && selections[at].length < settings.guards.length) {
            workspace = { ...workspace, given: { ...workspace.given, 'selected-guards': selections[at].join(' ') } };
            settings = (0,settings_settings/* resolveSettings */.Mo)(workspace.given, head.config, head.path);
        }
        const queue = (0,read_patches/* readQueueForGate */.c)(files, head);
        const target = (0,settings_settings/* usesSource */.iy)(settings)
            ? await (await __webpack_require__.e(/* import() */ 325).then(__webpack_require__.bind(__webpack_require__, 5325))).openTarget(workspace, queue, settings)
            : NO_TARGET;
        return { workspace, files, queue, settings, target };
    });
    if (ownsProcess && patches <= FEW_PATCHES)
        tuneNode(patches);
    return opened;
}
/** The queues inside the workspace share their files, so that what a sparse checkout leaves out is read in one batch. */
async function openFolders(workspaces, refusals) {
    let shared;
    const paths = [];
    const opened = await refusals.each(workspaces.map((workspace) => ({ workspace })), ({ workspace }) => {
        if (workspace.fault)
            throw workspace.fault;
        // A queue outside may be read in its own folder, which the others may not.
        if (workspaces.length === 1 || /^(\.\.\/|\w:)/.test(workspace.seriesPath)) {
            return { workspace, files: new checkout_files.CheckoutFiles(workspace) };
        }
        const folder = (0,text_paths/* parentOf */.gN)(workspace.seriesPath);
        const listing = (shared ??= new checkout_files.CheckoutFiles(workspace)).list(folder);
        if (listing !== 'outside')
            for (const name of listing.keys())
                paths.push((0,text_paths/* within */.ux)(folder, name));
        return { workspace, files: shared };
    });
    shared?.expect(paths);
    return opened;
}

;// CONCATENATED MODULE: ./build/run/progress.js

/** In milliseconds. Node takes several of them to load `performance`. */
const now = () => 1000 * process.uptime();
/** Gives a function to call as each queue's turn comes, which gives what that queue's proof reports to. */
function trackProgress(meter, ofQueues) {
    if (!meter)
        return () => undefined;
    let next = now() + meter.everyMs;
    const show = (describe) => {
        if (now() < next)
            return;
        next = now() + meter.everyMs;
        meter.show(describe());
    };
    return (at) => {
        const queue = ofQueues > 1 ? `queue ${(0,words/* withCommas */.rX)(at + 1)} of ${(0,words/* withCommas */.rX)(ofQueues)}` : '';
        if (queue)
            show(() => `checking ${queue}`);
        return ({ files, ofFiles, spent }) => show(() => `proving${queue && ` ${queue}`}: ${(0,words/* withCommas */.rX)(files)} of ${(0,words/* counted */.hS)(ofFiles, 'file')} done, ${Math.floor(100 * spent)}% of the budget`);
    };
}

;// CONCATENATED MODULE: ./build/run/refusals.js

/** One of many queues that cannot be run is set aside, and does not hide the others. A lone queue's error is thrown. */
class Refusals {
    many;
    errors = new Map();
    constructor(many) {
        this.many = many;
    }
    /** Takes each queue through a step, and gives those that came through. */
    async each(queues, step) {
        const results = [];
        for (const [at, queue] of queues.entries()) {
            try {
                results.push(await step(queue, at));
            }
            catch (error) {
                if (!this.many)
                    throw error;
                this.errors.set(queue.workspace.seriesPath, (0,errors/* asQgateError */.bi)(error));
            }
        }
        return results;
    }
}

;// CONCATENATED MODULE: ./build/run/run-gate.js








/** The whole run, for the action, the command and the library alike. Each phase covers all queues before the next. */
async function runGate(workspaces, { findBase, meter, onOpened, ownsProcess = false } = {}) {
    const many = workspaces.some(({ given }) => given.queues !== undefined);
    const refusals = new Refusals(many);
    let opened = await openQueues(workspaces, refusals, ownsProcess);
    for (const each of opened)
        if ((0,settings_settings/* usesSource */.iy)(each.settings))
            onOpened?.(each);
    const progressOf = trackProgress(meter, opened.length);
    const asksForFix = opened.some(({ settings }) => settings.fix.length > 0);
    const fixed = asksForFix
        ? await (await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(57), __webpack_require__.e(890), __webpack_require__.e(223), __webpack_require__.e(707), __webpack_require__.e(69), __webpack_require__.e(825)]).then(__webpack_require__.bind(__webpack_require__, 3825))).fixQueues(opened, refusals, progressOf)
        : undefined;
    if (fixed?.patch.length)
        opened = await openQueues(workspaces, refusals, ownsProcess);
    opened = opened.filter(({ workspace }) => !refusals.errors.has(workspace.seriesPath));
    const queues = await evaluateAll(opened, refusals, progressOf);
    if (findBase)
        await (await __webpack_require__.e(/* import() */ 338).then(__webpack_require__.bind(__webpack_require__, 7338))).compareWithBase(queues, findBase);
    if (queues.length > 1)
        checkTogether(queues);
    const isApplied = await apply(queues, refusals.errors.size === 0);
    const verdicts = new Map();
    for (const [path, error] of refusals.errors)
        verdicts.set(path, (0,gate_queues/* refusalOfQueue */.L$)(path, error));
    for (const { workspace, settings, evaluation, findings, comparison } of queues) {
        const applied = isApplied && settings.apply !== 'none' ? settings.apply : evaluation.tree && 'verified';
        const verdict = (0,gate_verdict/* verdictOf */.Vj)(evaluation, findings, {
            comparison,
            applied,
            ...fixed?.reports.get(workspace.seriesPath),
        });
        verdicts.set(workspace.seriesPath, many ? (0,gate_queues/* amongOthers */.kF)(verdict) : verdict);
    }
    return {
        many,
        verdicts: workspaces.map(({ seriesPath }) => verdicts.get(seriesPath)),
        fixPatch: fixed?.patch ?? new Uint8Array(),
    };
}
async function evaluateAll(opened, refusals, progressOf) {
    const needsSources = opened.some(({ settings }) => (0,settings_settings/* usesSource */.iy)(settings));
    const trier = needsSources && new (await Promise.all(/* import() */[__webpack_require__.e(57), __webpack_require__.e(890), __webpack_require__.e(223), __webpack_require__.e(69), __webpack_require__.e(596)]).then(__webpack_require__.bind(__webpack_require__, 7596))).QueueTrier(opened);
    return refusals.each(opened, (each, at) => {
        const progress = progressOf(at);
        if (trier)
            return trier.try(each, progress);
        const evaluation = (0,gate_evaluation/* evaluateWith */.S)(each.queue, each.settings, each.files);
        return { ...each, evaluation, findings: evaluation.findings };
    });
}
function checkTogether(queues) {
    const listed = new Set(queues.flatMap(({ queue }) => queue.patches.map(({ path }) => path)));
    const overlaps = checkOverlaps(queues.map(({ queue, target }) => ({ queue, folders: [...target.sources.keys()] })));
    queues.forEach((each, at) => {
        each.findings = withoutFalseOrphans(each.findings, listed);
        if (!overlaps[at])
            return;
        each.findings.push(overlaps[at]);
        const { proof } = each.evaluation;
        each.evaluation = { ...each.evaluation, proof: proof && { ...proof, proven: false }, tree: undefined };
    });
}
/** Writes nothing unless every queue passes. True if the plans went on; otherwise the findings say why not. */
async function apply(queues, allWereRead) {
    const refuse = ({ findings }, why) => {
        if (why) {
            findings.push({ rule: 'apply-failed', severity: 'error', message: `Nothing was applied. ${why}` });
        }
    };
    const allPass = () => queues.every(({ findings, settings }) => (0,gate_verdict/* passes */.WE)(findings, settings.failOn));
    for (const each of queues)
        refuse(each, each.target.obstacle);
    if (queues.every(({ settings }) => settings.apply === 'none') || !allWereRead || !allPass())
        return false;
    const { applyPlans, whyNotWhole } = await __webpack_require__.e(/* import() */ 426).then(__webpack_require__.bind(__webpack_require__, 3426));
    for (const each of queues)
        refuse(each, whyNotWhole(each));
    const failure = allPass() && (await applyPlans(queues));
    if (failure)
        refuse(failure.queue, failure.why);
    return allPass();
}

// EXTERNAL MODULE: ./build/workspace/selection-store.js
var selection_store = __webpack_require__(5852);
// EXTERNAL MODULE: ./build/cli/merge-warning.js
var merge_warning = __webpack_require__(4732);
// EXTERNAL MODULE: ./build/settings/given.js
var settings_given = __webpack_require__(7201);
// EXTERNAL MODULE: ./build/settings/options.js
var settings_options = __webpack_require__(7894);
// EXTERNAL MODULE: ./build/settings/places.js
var places = __webpack_require__(3414);
// EXTERNAL MODULE: ./build/cli/program.js
var program = __webpack_require__(1205);
;// CONCATENATED MODULE: ./build/cli/qgate-flags.js






const FORMATS = ['text', 'json', 'sarif'];
const AFTER_FLAGS = `
The usual places for a queue are, in this order:
${places/* USUAL_QUEUES */.gi.map((place) => `  ${place}\n`).join('')}
Quote a pattern, so that the shell leaves it whole. --queues may be repeated.
Without --selected-guards, the guards are those that "git qselect" set.
Exit status: 0 on a pass, 1 on a failed gate, 2 if it could not run.`;
function readFlags(args, terminal) {
    const command = (0,program/* program */.D)('qgate', 'Plan, check, prove and apply a patch queue with guards.', terminal);
    for (const [name, { takes, help, actionOnly }] of settings_options/* OPTION_LIST */.T$) {
        if (actionOnly)
            continue;
        if (name === 'queues') {
            command.option('--queues <paths>', help, (line, above = '') => `${above}\n${line}`);
        }
        else if (typeof takes === 'string')
            command.option(`--${name} <${takes}>`, help);
        else
            command.option(`--${name} <value>`, `${help} One of: ${takes.join(', ')}.`);
    }
    command.option('--format <value>', `One of: ${FORMATS.join(', ')}. By default text.`);
    command.addHelpText('after', AFTER_FLAGS).allowExcessArguments();
    const { options, operands: [stray], } = (0,program.parse)(command, args);
    const { format = 'text', queue, queues, selectedGuards } = options;
    if (stray !== undefined) {
        const hint = (queue ?? queues) ? 'If the shell made it of a pattern, quote the pattern.' : 'See "qgate -h".';
        throw new errors/* QgateError */.bS(`${(0,words/* quote */.hD)(stray)} belongs to no flag, and qgate takes no arguments. ${hint}`);
    }
    const fault = (0,settings_given/* whyNotAmong */.Cd)('format', format, FORMATS);
    if (fault)
        throw new errors/* QgateError */.bS(fault);
    const given = (0,settings_given/* readGiven */.Q8)((name) => options[name.replace(/-(.)/g, (_, letter) => letter.toUpperCase())]);
    return { given, format, selects: selectedGuards !== undefined };
}

// EXTERNAL MODULE: ./build/cli/terminal.js
var cli_terminal = __webpack_require__(8565);
;// CONCATENATED MODULE: ./build/cli/qgate.js












const CLEAR_LINE = '\r\x1b[K';
const qgate = async (args, terminal) => {
    const { stdout, stderr } = terminal;
    const { given, format, selects } = readFlags(args, terminal);
    const workspaces = await queuesAround(terminal.cwd, given);
    if (!selects)
        workspaces.forEach(selectStored);
    const meter = stderr.isTTY ? lineMeter(stderr) : undefined;
    const findBase = given.base === undefined ? undefined : localBase(given.base);
    const warnings = new Set();
    const onOpened = (queue) => (0,merge_warning.mergeWarning)(queue).forEach((line) => warnings.add(line));
    const outcome = await runGate(workspaces, { findBase, meter, onOpened, ownsProcess: true }).finally(meter?.clear);
    (0,cli_terminal/* writeLines */.x1)(stderr, [...warnings]);
    if (format === 'text')
        (0,cli_terminal/* write */.M9)(stdout, await textOf(outcome, stdout));
    else if (format === 'json')
        stdout.write(inertJson(`${JSON.stringify((0,gate_queues/* reportOf */.EI)(outcome), null, 2)}\n`));
    else
        stdout.write(inertJson(renderSarif((0,gate_queues/* reportsOf */.tu)(outcome))));
    return (0,gate_queues/* resultOf */.Bg)(outcome) === 'pass' ? cli_terminal/* EXIT */.dc.done : cli_terminal/* EXIT */.dc.failed;
};
async function queuesAround(cwd, given) {
    if (given.queues === undefined)
        return [(0,locate/* workspaceAround */.tv)(cwd, given)];
    const top = (0,locate/* topAround */.zP)(cwd);
    return (await __webpack_require__.e(/* import() */ 736).then(__webpack_require__.bind(__webpack_require__, 2736))).findQueues(top, [cwd, top], given);
}
function selectStored(workspace) {
    try {
        if (!workspace.fault) {
            workspace.given['selected-guards'] = new selection_store.SelectionStore(workspace).guards().join(' ');
        }
    }
    catch (error) {
        workspace.fault = (0,errors/* asQgateError */.bi)(error);
    }
}
async function textOf(outcome, stream) {
    if (!outcome.many)
        return (0,report_text/* renderText */.S5)(outcome.verdicts[0], (0,cli_terminal/* coloursFor */.dS)(stream));
    return (0,report_text/* renderBlocks */.Rz)((await __webpack_require__.e(/* import() */ 16).then(__webpack_require__.bind(__webpack_require__, 8016))).blocksOfQueues(outcome, (0,cli_terminal/* coloursFor */.dS)(stream)));
}
/** The same JSON, with escapes for what a terminal or a runner would act on. */
function inertJson(json) {
    return json.replace(/[\x7f-\x9f]|#(?=#\[)/g, (character) => `\\u00${character.charCodeAt(0).toString(16)}`);
}
function localBase(revision) {
    return (repository) => {
        const commit = (0,git_repository/* commitOf */.D3)(repository, revision);
        if (!commit)
            throw new errors/* QgateError */.bS(`${(0,words/* quote */.hD)(revision)} is no commit in this repository. Fetch it first.`);
        return { commit };
    };
}
/** One line that is written over. */
function lineMeter(stream) {
    let shown = false;
    return {
        everyMs: 200,
        show(text) {
            shown = true;
            // A line that wraps could not be cleared.
            stream.write(CLEAR_LINE + text.slice(0, (stream.columns || 80) - 1));
        },
        clear: () => void (shown && stream.write(CLEAR_LINE)),
    };
}


__webpack_exports__.qgate = qgate;
/***/ }),

/***/ 2572:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* unused harmony exports emptyReport, matricesOf, refusedOutcome */
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9473);
/* harmony import */ var _verdict_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9231);
// The verdicts of a run's queues, taken together.



/** What the outputs of a single plan describe when a run has none. */
function emptyReport() {
    return refusalOf(new QgateError('')).report;
}
function resultOf({ verdicts }) {
    return verdicts.every(({ report }) => report.result === 'pass') ? 'pass' : 'fail';
}
function reportsOf({ verdicts }) {
    return verdicts.map(({ report }) => report);
}
function reportOf(outcome) {
    const queues = reportsOf(outcome);
    return outcome.many ? { version: 1, result: resultOf(outcome), queues } : queues[0];
}
function isProven({ proof }) {
    return proof?.proven ?? false;
}
function couldNotRun({ findings }) {
    return findings.some(({ rule }) => rule === 'bad-input');
}
/** The rows of all queues, and those of them that differ from the base's. A queue that could not be read has none. */
function matricesOf(outcome) {
    const reports = reportsOf(outcome).filter((report) => !couldNotRun(report));
    return {
        all: { include: reports.flatMap(({ matrix }) => matrix.include) },
        changed: { include: reports.flatMap((report) => changedMatrix(report).include) },
    };
}
/** The verdict as one of many, whose rows say which queue they belong to. */
function amongOthers(verdict) {
    const { report } = verdict;
    const include = report.matrix.include.map((row) => ({ ...row, queue: report.plan.queue }));
    return { ...verdict, report: { ...report, matrix: { include } } };
}
/** The verdict of one of many queues that could not be run. */
function refusalOfQueue(queue, error) {
    const verdict = (0,_verdict_js__WEBPACK_IMPORTED_MODULE_1__/* .refusalOf */ .Of)(error);
    const { report } = verdict;
    return { ...verdict, report: { ...report, plan: { ...report.plan, queue }, matrix: { include: [] } } };
}
/** The outcome of a run that could not start. */
function refusedOutcome(error, many) {
    return { many, verdicts: [refusalOf(error)], fixPatch: new Uint8Array() };
}


__webpack_exports__.Bg = resultOf;
__webpack_exports__.EI = reportOf;
__webpack_exports__.L$ = refusalOfQueue;
__webpack_exports__.Mn = couldNotRun;
__webpack_exports__.kF = amongOthers;
__webpack_exports__.nn = isProven;
__webpack_exports__.tu = reportsOf;
/***/ }),

/***/ 9231:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5505);
/* harmony import */ var _guards_condition_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6558);
/* harmony import */ var _guards_guard_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4614);
/* harmony import */ var _settings_rules_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3271);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7390);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1127);






/** The one place that decides between pass and fail. */
function passes(findings, failOn) {
    return findings.every(({ rule, severity }) => {
        if (_settings_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .RULES */ .y0[rule].fatal)
            return false;
        return failOn === 'never' || severity === 'notice' || (severity === 'warning' && failOn === 'error');
    });
}
function verdictOf(evaluation, findings, extras) {
    const { plan, matrix, neverPushable, fates, sources, tried, proof, settings } = evaluation;
    const result = passes(findings, settings.failOn) ? 'pass' : 'fail';
    const report = {
        version: 1,
        result,
        plan,
        matrix,
        findings: (0,_findings_js__WEBPACK_IMPORTED_MODULE_3__/* .worstFirst */ .md)(findings),
        neverPushable,
        fates,
        sources,
        tried,
        proof,
        ...extras,
    };
    return { report, listing: listingOf(evaluation) };
}
function listingOf({ queue, plannedEntries, rows }) {
    const selections = rows.map(({ guards }) => new Set(guards));
    const reasons = new Map(plannedEntries.skipped.map(({ entry, reason }) => [entry, reason]));
    const considered = plannedEntries.pushed.length + plannedEntries.skipped.length;
    const beyond = plannedEntries.refusal ? 'the destination is refused' : 'after the destination';
    const byCondition = new Map();
    return queue.series.entries.map((entry) => {
        const { guards, rows } = (0,_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .remembered */ .HK)(byCondition, entry.condition.key, () => {
            const inRows = selections.map((selection) => (0,_guards_condition_js__WEBPACK_IMPORTED_MODULE_0__/* .holds */ .v9)(entry.condition, selection));
            return {
                guards: entry.guards.length > 0 ? (0,_guards_guard_js__WEBPACK_IMPORTED_MODULE_1__/* .formatGuards */ .ii)(entry.guards) : '',
                rows: inRows.includes(false) ? inRows : undefined,
            };
        });
        return { name: entry.name, guards, reason: entry.index < considered ? reasons.get(entry) : beyond, rows };
    });
}
/** The verdict of a run that could not start: an empty plan, so that later steps have outputs to read. */
function refusalOf({ message, place }) {
    const digest = (0,_plan_js__WEBPACK_IMPORTED_MODULE_4__/* .digestOf */ .ol)('');
    const plan = {
        version: 1,
        queue: '',
        dialect: 'git-mq',
        guards: [],
        destination: null,
        digest,
        patches: [],
        skipped: [],
    };
    const matrix = { include: [{ name: 'no-guards', guards: '', digest, count: 0 }] };
    const findings = [{ rule: 'bad-input', severity: 'error', message, ...place }];
    return {
        report: { version: 1, result: 'fail', plan, matrix, findings, neverPushable: [], fates: [] },
        listing: [],
    };
}


__webpack_exports__.Of = refusalOf;
__webpack_exports__.Vj = verdictOf;
__webpack_exports__.WE = passes;
/***/ }),

/***/ 3364:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/collections.js
var collections = __webpack_require__(5505);
// EXTERNAL MODULE: ./build/limits.js
var limits = __webpack_require__(7598);
// EXTERNAL MODULE: ./build/patch/patch.js
var patch = __webpack_require__(4119);
// EXTERNAL MODULE: ./build/text/encoding.js
var encoding = __webpack_require__(9789);
// EXTERNAL MODULE: ./build/workspace/disk-files.js
var disk_files = __webpack_require__(9615);
// EXTERNAL MODULE: ./build/workspace/paths.js
var paths = __webpack_require__(5902);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(5217);
// EXTERNAL MODULE: ./build/workspace/work-tree.js
var work_tree = __webpack_require__(4042);
;// CONCATENATED MODULE: ./build/workspace/plain-links.js
// With core.symlinks=false, as on most Windows machines, git writes a link as a plain file that holds its target.






const LONGEST_TARGET = 4096;
/** In every version of the index, an entry has its mode this far before its id, and its path's length after it. */
const MODE_BEFORE_ID = 16;
const LENGTH_BITS = 0xfff;
function mayBeTarget(content) {
    return content.length > 0 && content.length <= LONGEST_TARGET && !content.includes(10);
}
/**
 * Whether git tracks this plain file as a link. The index is asked and not the config, which may have changed since
 * the checkout. It is read here, since an ordinary run needs no git.
 */
function isPlainLink(path, content) {
    const workTree = mayBeTarget(content) ? (0,work_tree/* findWorkTree */.vE)((0,external_node_path_.dirname)(path)) : undefined;
    if (!workTree)
        return false;
    const length = Buffer.byteLength((0,paths/* relativePath */.iZ)(workTree.top, path));
    const blob = Buffer.concat([Buffer.from(`blob ${content.length}\0`), content]);
    const ids = ['sha1', 'sha256'].map((algorithm) => Buffer.from((0,external_node_crypto_.hash)(algorithm, blob), 'hex'));
    return ((0,paths/* ifPresent */.xo)(() => (0,external_node_fs_.readdirSync)(workTree.gitDir)) ?? [])
        .filter((name) => /^(index$|sharedindex\.)/.test(name))
        .map((name) => (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(workTree.gitDir, name)))
        .some((index) => ids.some((id) => holdsLink(index, id, length)));
}
function holdsLink(index, id, pathLength) {
    const entries = index.subarray(0, -id.length);
    for (let at = entries.indexOf(id, MODE_BEFORE_ID); at >= 0; at = entries.indexOf(id, at + 1)) {
        const isLink = index.readUInt32BE(at - MODE_BEFORE_ID) === patch/* LINK */.ps;
        if (isLink && (index.readUInt16BE(at + id.length) & LENGTH_BITS) === pathLength)
            return true;
    }
    return false;
}

// EXTERNAL MODULE: ./build/git/snapshot.js
var snapshot = __webpack_require__(8775);
// EXTERNAL MODULE: ./build/git/sparse.js
var sparse = __webpack_require__(1307);
;// CONCATENATED MODULE: ./build/git/checkout-files.js











/** Reads a queue as a whole checkout has it, where this one is sparse or has its links as plain files. */
class CheckoutFiles extends disk_files/* DiskFiles */.h {
    leftOut = new sparse/* LeftOut */.Q();
    listings = new Map();
    followed = new Map();
    hasLeftOut = false;
    list(path) {
        return this.listings.get(path) ?? (0,collections/* remembered */.HK)(this.listings, path, () => this.listWhole(path));
    }
    read(path, limit) {
        const saved = super.read(path, limit);
        if (typeof saved === 'string' ? saved !== 'missing' : !mayBeTarget(saved))
            return saved;
        const real = this.locate(path);
        if (real === undefined)
            return 'missing';
        if (!(0,snapshot/* holdsContent */.cO)(this.leftOut.entry(real)))
            return super.read(real, limit);
        if (!this.isAllowed(real))
            return 'outside';
        const content = this.leftOut.content(real);
        return content.length > limits/* LIMITS */.b[limit].most ? 'too-large' : Buffer.from(content, 'latin1');
    }
    expect(paths) {
        if (this.hasLeftOut)
            this.leftOut.load(paths.flatMap((path) => this.locate(path) ?? []));
    }
    /** The absolute path that holds the file's content, and so the one to write to. Undefined if links form a loop. */
    locate(path) {
        return this.follow((0,external_node_path_.resolve)(this.root, path), { linksLeft: paths/* MOST_LINKS */.Yb });
    }
    listWhole(path) {
        const real = this.locate(path);
        const listing = super.list(real === undefined || real === (0,external_node_path_.resolve)(this.root, path) ? path : real);
        if (real === undefined || listing === 'outside')
            return listing;
        this.hasLeftOut ||= this.leftOut.isSparse(real);
        const absent = [...this.leftOut.list(real)].map(([name, { mode }]) => [name, (0,snapshot/* kindOf */.I)(mode)]);
        if (absent.length === 0)
            return listing;
        return this.isAllowed(real) ? new Map([...absent, ...listing]) : 'outside';
    }
    follow(path, allowance) {
        if (path === this.root || (0,external_node_path_.dirname)(path) === path)
            return path;
        const folder = this.followed.get((0,external_node_path_.dirname)(path)) ?? this.follow((0,external_node_path_.dirname)(path), allowance);
        if (folder === undefined)
            return undefined;
        this.followed.set((0,external_node_path_.dirname)(path), folder);
        const real = (0,external_node_path_.join)(folder, (0,external_node_path_.basename)(path));
        const target = this.targetOf(real);
        if (target === undefined)
            return real;
        return allowance.linksLeft-- > 0 ? this.follow((0,external_node_path_.resolve)(folder, target), allowance) : undefined;
    }
    targetOf(path) {
        const stat = (0,paths/* ownStatOf */.eE)(path);
        if (!stat) {
            return this.leftOut.entry(path)?.mode === patch/* LINK */.ps ? (0,encoding/* readable */.HD)(this.leftOut.content(path)) : undefined;
        }
        if (stat.isSymbolicLink())
            return (0,external_node_fs_.readlinkSync)(path);
        if (!stat.isFile() || stat.size > LONGEST_TARGET || !this.isAllowed(path))
            return undefined;
        const content = (0,external_node_fs_.readFileSync)(path);
        return isPlainLink(path, content) ? content.toString() : undefined;
    }
}


__webpack_exports__.CheckoutFiles = CheckoutFiles;
/***/ }),

/***/ 6274:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5505);
/* harmony import */ var _text_line_ends_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4777);


/** Going through the lines is quicker than an index of them, until there are many searches. */
const SEARCHES_BEFORE_INDEX = 100;
const NOWHERE = [];
/** A text addressed by lines, which count from 0. Their starts are found once, and only if they are needed. */
class Lines {
    text;
    count;
    knownStarts;
    knownPlain;
    /** For the lines that were looked for or, once they are many, for all. */
    places;
    constructor(text, count) {
        this.text = text;
        this.count = count ?? this.starts.length - 1;
    }
    /** With LF for every line end. It has the same line numbers. */
    get plain() {
        return (this.knownPlain ??= this.text.includes('\r') ? new Lines((0,_text_line_ends_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutCr */ .G7)(this.text), this.count) : this);
    }
    /** Where a line starts. Past the last line, the end of the text. */
    offset(line) {
        return line <= 0 ? 0 : line < this.count ? this.starts[line] : this.text.length;
    }
    slice(from, to) {
        return this.text.slice(this.offset(from), this.offset(to));
    }
    /** The numbers of the lines that are `line`, which has its line end. */
    placesOf(line) {
        const places = (this.places ??= new Map());
        const known = places.get(line);
        if (known || places.size > SEARCHES_BEFORE_INDEX)
            return known ?? NOWHERE;
        const found = this.search(line);
        if (places.set(line, found).size > SEARCHES_BEFORE_INDEX) {
            const searched = new Set(places.keys());
            for (let at = 0; at < this.count; at++) {
                const text = this.slice(at, at + 1);
                if (!searched.has(text))
                    (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .addTo */ .DN)(places, text, at);
            }
        }
        return found;
    }
    search(line) {
        const { text, starts, count } = this;
        const { length } = line;
        const middle = length >> 1;
        const places = [];
        // Few lines have the same length and the same middle.
        for (let at = 0; at < count; at++) {
            const start = starts[at];
            if (starts[at + 1] - start !== length || text.charCodeAt(start + middle) !== line.charCodeAt(middle)) {
                continue;
            }
            if (text.slice(start, start + length) === line)
                places.push(at);
        }
        return places;
    }
    get starts() {
        return (this.knownStarts ??= startsOf(this.text));
    }
}
/** The starts of many texts share one array, which the garbage collector never has to copy. */
const POOL_SIZE = 32 * 1024;
let pool = new Int32Array(0);
let used = 0;
/** Where each line starts, and where the text ends. */
function startsOf(text) {
    let starts = pool;
    let first = used;
    let end = first;
    for (let start = 0;; start = text.indexOf('\n', start) + 1 || text.length) {
        if (end === starts.length) {
            const found = starts.subarray(first);
            starts = new Int32Array(Math.max(POOL_SIZE, 2 * found.length));
            starts.set(found);
            first = 0;
            end = found.length;
        }
        starts[end++] = start;
        if (start === text.length)
            break;
    }
    if (starts.length === POOL_SIZE) {
        pool = starts;
        used = end;
    }
    return starts.subarray(first, end);
}


__webpack_exports__.q = Lines;
/***/ }),

/***/ 7157:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5505);
/* harmony import */ var _guards_condition_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6558);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9278);
/* harmony import */ var _queue_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9255);
// Sorts the changes of a queue by the files that they depend on.




/** Ties the files of a rename or copy, the names that a file may have, and a file to a folder of its name. */
function groupFiles(patches) {
    return Array.from(eachFileGroup(patches), ({ path, paths, steps }) => ({
        path,
        paths,
        steps,
        conditions: (0,_guards_condition_js__WEBPACK_IMPORTED_MODULE_0__/* .openConditions */ .nM)(steps.map(({ patch }) => patch.entry.condition)),
    }));
}
/** A group's steps are made when its turn comes, so those of a long queue need not be held all at once. */
function* eachFileGroup(patches) {
    const sets = new _collections_js__WEBPACK_IMPORTED_MODULE_2__/* .DisjointSets */ .yw();
    const changes = [];
    const owners = [];
    /** For each path, the places in `changes` of those that name it first. */
    const byPath = new Map();
    const placesOf = (path) => (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remembered */ .HK)(byPath, path, () => []);
    for (const patch of patches) {
        for (const change of (0,_queue_js__WEBPACK_IMPORTED_MODULE_1__/* .changesOf */ .fs)(patch)) {
            const { paths } = change;
            placesOf(paths[0]).push(changes.length);
            changes.push(change);
            owners.push(patch);
            for (let at = 1; at < paths.length; at++) {
                placesOf(paths[at]);
                sets.join(paths[0], paths[at]);
            }
        }
    }
    for (const path of byPath.keys()) {
        for (const folder of (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .ancestorsOf */ .Gw)(path))
            if (byPath.has(folder))
                sets.join(folder, path);
    }
    const members = new Map();
    for (const path of byPath.keys())
        (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .addTo */ .DN)(members, sets.leaderOf(path), path);
    for (const [path, paths] of members) {
        const steps = [];
        for (const at of paths.length === 1 ? placesOf(path) : paths.flatMap(placesOf).sort((a, b) => a - b)) {
            const last = steps.at(-1);
            if (last && last.patch === owners[at])
                last.changes.push(changes[at]);
            else
                steps.push({ patch: owners[at], changes: [changes[at]] });
        }
        yield { path, paths, steps };
    }
}
function keyOf(conditions) {
    return conditions.map(({ key }) => key).join('\n');
}


__webpack_exports__.TN = keyOf;
__webpack_exports__.Z1 = groupFiles;
__webpack_exports__.bR = eachFileGroup;
/***/ }),

/***/ 4643:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6883);
/* harmony import */ var _workspace_loose_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(138);
// What `git qpush --merge` leaves for `git qrefresh` or `git qpush --abort` to finish.



function mergeStatePath({ gitDir }) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(gitDir, 'qgate', 'merge.json');
}
function readMergeState(workTree) {
    return (0,_workspace_loose_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readJson */ .Vh)(mergeStatePath(workTree));
}
/** `ownQueue` is the one that the user's command works on. */
function describeMerge({ queue, patch }, ownQueue) {
    const flag = queue === ownQueue ? '' : ` --queue ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .shellWord */ .r7)(queue)}`;
    return `The merge of ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(patch)} is unfinished. Finish it with "git qrefresh${flag}", or take it back with "git qpush --abort${flag}".`;
}


__webpack_exports__.MJ = readMergeState;
__webpack_exports__.ak = describeMerge;
__webpack_exports__.dh = mergeStatePath;
/***/ }),

/***/ 3134:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9789);
/* harmony import */ var _lock_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6059);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5902);
/* harmony import */ var _remove_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3820);






function bytesOf(path) {
    return (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .ifPresent */ .xo)(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path));
}
function sameBytes(a, b) {
    return a && b ? a.equals(b) : a === b;
}
/** Replaces a file at one stroke, keeping its mode and any link to it. */
function replaceFile(path, bytes) {
    const file = (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .realPathOf */ .dN)(path) ?? path;
    const stat = (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .statOf */ ._N)(file);
    const draft = draftOf(file);
    try {
        (0,_remove_js__WEBPACK_IMPORTED_MODULE_5__/* .removeFile */ .n)(draft);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(draft, bytes, { flag: 'wx', flush: true });
        if (stat)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.chmodSync)(draft, stat.mode & 0o7777);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(draft, file);
    }
    finally {
        (0,_remove_js__WEBPACK_IMPORTED_MODULE_5__/* .removeFile */ .n)(draft);
    }
}
/** One name for each file, so that the next edit clears away what a killed one left. */
function draftOf(file) {
    return `${file}.qgate-draft`;
}
/** Replaces, makes or removes a file. Edits take turns. */
async function editFile(path, edit) {
    const file = (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .realPathOf */ .dN)(path) ?? path;
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(file), { recursive: true });
    await (0,_lock_js__WEBPACK_IMPORTED_MODULE_3__/* .withLock */ .k)(`${file}.lock`, () => {
        (0,_remove_js__WEBPACK_IMPORTED_MODULE_5__/* .removeFile */ .n)(draftOf(file));
        const bytes = bytesOf(file);
        const edited = edit(bytes);
        if (!edited)
            (0,_remove_js__WEBPACK_IMPORTED_MODULE_5__/* .removeFile */ .n)(path);
        else if (!sameBytes(bytes, edited))
            replaceFile(file, edited);
    });
}
function editText(path, edit) {
    return editFile(path, (bytes) => (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_2__/* .withText */ .ij)(bytes, edit));
}


__webpack_exports__.$$ = bytesOf;
__webpack_exports__.$y = editFile;
__webpack_exports__.er = sameBytes;
__webpack_exports__.fR = replaceFile;
__webpack_exports__.i1 = editText;
/***/ }),

/***/ 6059:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8500);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9473);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6883);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5902);
/* harmony import */ var _remove_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3820);






const PATIENCE_MS = 20_000;
/** How long a lock may be without its owner's number before the owner counts as killed. */
const BLANK_MS = 5_000;
/** Runs `work` while no other qgate process holds the lock file. The lock of a dead process is taken over. */
async function withLock(lock, work) {
    for (const deadline = Date.now() + PATIENCE_MS; !created(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(lock, String(process.pid), { flag: 'wx' }));) {
        if (Date.now() > deadline) {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .QgateError */ .bS(`Another command holds ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(lock)}. If none is running, delete that file.`);
        }
        if (isStale(lock))
            removeStale(lock);
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setTimeout)(15);
    }
    try {
        return await work();
    }
    finally {
        (0,_remove_js__WEBPACK_IMPORTED_MODULE_5__/* .removeFile */ .n)(lock);
    }
}
function created(create) {
    try {
        create();
        return true;
    }
    catch (error) {
        // Windows says EPERM of a file that is just being removed.
        if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) === 'EEXIST' || ((0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) === 'EPERM' && process.platform === 'win32')) {
            return false;
        }
        throw error;
    }
}
function isStale(lock) {
    const owner = (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .ifPresent */ .xo)(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(lock, 'latin1'));
    if (owner === '')
        return Date.now() - ((0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .ownStatOf */ .eE)(lock)?.mtimeMs ?? Infinity) > BLANK_MS;
    if (owner === undefined || !/^\d{1,9}$/.test(owner))
        return false;
    try {
        process.kill(Number(owner), 0);
        return false;
    }
    catch (error) {
        // The owner may have let go and ended since its number was read.
        return (0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) === 'ESRCH' && (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .ifPresent */ .xo)(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(lock, 'latin1')) === owner;
    }
}
/** One waiter at a time, or a second could remove the lock that the first has just taken. */
function removeStale(lock) {
    const turn = `${lock}.stale`;
    if (!created(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(turn)))
        return;
    if (isStale(lock))
        (0,_remove_js__WEBPACK_IMPORTED_MODULE_5__/* .removeFile */ .n)(lock);
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmdirSync)(turn);
}


__webpack_exports__.k = withLock;
/***/ }),

/***/ 138:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* unused harmony exports scratchFolder, appendText */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);


/** Gives a function that writes a file into a new folder under `parent`, and gives the file's path. */
function scratchFolder(parent) {
    const folder = mkdtempSync(join(parent, 'qgate-'));
    return (name, content) => {
        const path = join(folder, name);
        writeFileSync(path, content);
        return path;
    };
}
function appendText(path, text) {
    appendFileSync(path, text);
}
/** Undefined if the file is absent or no JSON. */
function readJson(path) {
    try {
        return JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'utf8'));
    }
    catch {
        return undefined;
    }
}


__webpack_exports__.Vh = readJson;
/***/ }),

/***/ 3820:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9473);
// rmSync throws on a link to a folder in some releases of Node 24, and skips non-ASCII paths on Windows.


/** Removes a file or a link, if it is there. */
function removeFile(path) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.unlinkSync)(path);
    }
    catch (error) {
        if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(error) !== 'ENOENT')
            throw error;
    }
}


__webpack_exports__.n = removeFile;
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

