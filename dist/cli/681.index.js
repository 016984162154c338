export const id = 681;
export const ids = [681];
export const modules = {

/***/ 4681:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  qgate: () => (/* binding */ qgate)
});

// EXTERNAL MODULE: ./build/errors.js
var errors = __webpack_require__(9473);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(5217);
// EXTERNAL MODULE: ./build/gate/report.js
var report = __webpack_require__(482);
// EXTERNAL MODULE: ./build/settings/rules.js
var settings_rules = __webpack_require__(3271);
// EXTERNAL MODULE: ./build/version.js
var version = __webpack_require__(8508);
;// CONCATENATED MODULE: ./build/report/sarif.js




const LEVELS = { error: 'error', warning: 'warning', notice: 'note' };
const RULE_NAMES = settings_rules/* RULE_LIST */.OY.map(([name]) => name);
/** SARIF 2.1.0. `inRepository` turns a path of the workspace into one of the repository. */
function renderSarif({ findings, plan }, inRepository = (path) => path) {
    const rules = settings_rules/* RULE_LIST */.OY.map(([id, { severity, summary }]) => ({
        id,
        shortDescription: { text: summary },
        fullDescription: { text: summary },
        help: {
            text: `${summary} The finding's message says how to mend it, and "${id}" in qgate's docs/rules.md has an example.`,
        },
        defaultConfiguration: { level: LEVELS[severity] },
    }));
    const repeats = new Map();
    const results = findings.map((finding) => {
        const identity = (0,external_node_crypto_.hash)('sha256', (0,report/* identityOf */.c)(finding)).slice(0, 32);
        repeats.set(identity, (repeats.get(identity) ?? 0) + 1);
        return {
            ruleId: finding.rule,
            ruleIndex: RULE_NAMES.indexOf(finding.rule),
            level: LEVELS[finding.severity],
            // Square brackets would form a link.
            message: { text: finding.message.replace(/[[\]]/g, '\\$&') },
            // Code scanning refuses a result without a location.
            locations: [locationOf(finding, inRepository(finding.file ?? (plan.queue || '.')))],
            partialFingerprints: { 'qgate/v1': `${identity}:${repeats.get(identity)}` },
        };
    });
    const run = {
        tool: { driver: { name: 'qgate', version: version/* VERSION */.x, rules } },
        columnKind: 'utf16CodeUnits',
        results,
    };
    return `${JSON.stringify({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] })}\n`;
}
function locationOf({ line = 1, column, endColumn }, path) {
    // The round trip through bytes mends a lone surrogate, which cannot be encoded.
    const uri = Buffer.from(path).toString().split('/').map(encodeURIComponent).join('/');
    return {
        physicalLocation: {
            artifactLocation: { uri },
            region: { startLine: line, startColumn: column, endColumn },
        },
    };
}

// EXTERNAL MODULE: ./build/report/text.js + 2 modules
var report_text = __webpack_require__(4225);
// EXTERNAL MODULE: ./build/gate/evaluate.js + 12 modules
var evaluate = __webpack_require__(9927);
// EXTERNAL MODULE: ./build/queue/read-patches.js + 1 modules
var read_patches = __webpack_require__(132);
// EXTERNAL MODULE: ./build/queue/read-series.js + 1 modules
var read_series = __webpack_require__(9184);
// EXTERNAL MODULE: ./build/collections.js
var collections = __webpack_require__(5505);
// EXTERNAL MODULE: ./build/guards/condition.js
var condition = __webpack_require__(6558);
// EXTERNAL MODULE: ./build/guards/guard.js
var guard = __webpack_require__(4614);
// EXTERNAL MODULE: ./build/gate/findings.js
var gate_findings = __webpack_require__(7390);
// EXTERNAL MODULE: ./build/gate/plan.js
var plan = __webpack_require__(1127);
;// CONCATENATED MODULE: ./build/gate/verdict.js






/** The one place that decides between pass and fail. */
function passes(findings, failOn) {
    return findings.every(({ rule, severity }) => {
        if (settings_rules/* RULES */.y0[rule].fatal)
            return false;
        return failOn === 'never' || severity === 'notice' || (severity === 'warning' && failOn === 'error');
    });
}
function verdictOf(evaluation, findings, extras) {
    const { plan, matrix, neverPushable, proof, settings } = evaluation;
    const result = passes(findings, settings.failOn) ? 'pass' : 'fail';
    const report = {
        version: 1,
        result,
        plan,
        matrix,
        findings: (0,gate_findings/* worstFirst */.md)(findings),
        neverPushable,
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
        const { guards, rows } = (0,collections/* remembered */.HK)(byCondition, entry.condition.key, () => {
            const inRows = selections.map((selection) => (0,condition/* holds */.v9)(entry.condition, selection));
            return {
                guards: entry.guards.length > 0 ? (0,guard/* formatGuards */.ii)(entry.guards) : '',
                rows: inRows.includes(false) ? inRows : undefined,
            };
        });
        return { name: entry.name, guards, reason: entry.index < considered ? reasons.get(entry) : beyond, rows };
    });
}
/** The verdict of a run that could not start: an empty plan, so that later steps have outputs to read. */
function refusalOf({ message, place }) {
    const digest = digestOf('');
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
    return { report: { version: 1, result: 'fail', plan, matrix, findings, neverPushable: [] }, listing: [] };
}

// EXTERNAL MODULE: ./build/workspace/disk-files.js
var disk_files = __webpack_require__(9615);
// EXTERNAL MODULE: external "node:v8"
var external_node_v8_ = __webpack_require__(8877);
;// CONCATENATED MODULE: ./build/run/memory.js

/** The Node releases that the flag is known to work on. */
const NEWEST_KNOWN = 24;
/**
 * Patching makes much short-lived text, and V8 answers by growing its young heap to 128 MB, which is no faster.
 * The size that it has once the series is read suits the queue. An action cannot pass flags to Node any other way.
 */
function freezeYoungHeap() {
    if (parseInt(process.versions.node) <= NEWEST_KNOWN)
        (0,external_node_v8_.setFlagsFromString)('--semi-space-growth-factor=1');
}

// EXTERNAL MODULE: ./build/settings/settings.js
var settings_settings = __webpack_require__(4663);
// EXTERNAL MODULE: ./build/workspace/disk-source.js
var disk_source = __webpack_require__(8591);
;// CONCATENATED MODULE: ./build/run/target.js




async function openTarget(workspace, queue, settings) {
    if (!(0,settings_settings/* usesSource */.iy)(settings))
        return {};
    const folder = (0,disk_source/* locateSource */.gu)(workspace, settings.source);
    if (settings.apply === 'commits')
        return openCommits(workspace, folder, queue, settings);
    const source = new disk_source/* DiskSource */.pU(folder);
    if (settings.apply === 'none')
        return { source };
    const { writeFiles } = await __webpack_require__.e(/* import() */ 379).then(__webpack_require__.bind(__webpack_require__, 4379));
    return { source, apply: ({ tree }) => writeFiles(source, tree) };
}
async function openCommits(workspace, folder, queue, settings) {
    const { Branch } = await Promise.all(/* import() */[__webpack_require__.e(267), __webpack_require__.e(861)]).then(__webpack_require__.bind(__webpack_require__, 861));
    const planned = (0,plan/* planEntries */.W9)(queue.series, new Set(settings.guards), settings.destination).pushed.map(({ index }) => queue.patches[index]);
    try {
        const branch = await Branch.openToWrite(workspace, folder);
        const source = branch.sourceFor(queue.patches);
        branch.refuseUncommitted(source, planned);
        return { source, apply: () => branch.push(source, planned, settings.fuzz) };
    }
    catch (error) {
        return { obstacle: (0,errors/* asQgateError */.bi)(error).message };
    }
}

;// CONCATENATED MODULE: ./build/run/run-gate.js








/** The whole run, for the action and the command alike: read, evaluate, compare, apply, decide. */
async function runGate(workspace, { findBase, progress, ownsProcess } = {}) {
    const files = new disk_files/* DiskFiles */.h(workspace);
    const head = await (0,read_series/* readQueueHead */.q)(files, workspace.seriesPath, workspace.given);
    const { settings } = head;
    if (ownsProcess)
        freezeYoungHeap();
    const queue = (0,read_patches/* readQueue */.Q)(files, head);
    const target = await openTarget(workspace, queue, settings);
    const evaluation = (0,evaluate/* evaluate */._)(queue, settings, { files, source: target.source, progress });
    const { findings, comparison } = findBase
        ? await (await __webpack_require__.e(/* import() */ 163).then(__webpack_require__.bind(__webpack_require__, 4163))).compareWithBase(workspace, evaluation, target.source, findBase)
        : { findings: evaluation.findings, comparison: undefined };
    let applied = evaluation.tree && 'verified';
    let failure = target.obstacle;
    if (settings.apply !== 'none' && !failure && passes(findings, settings.failOn)) {
        failure = await apply(target, evaluation);
        if (!failure)
            applied = settings.apply;
    }
    if (failure) {
        findings.push({ rule: 'apply-failed', severity: 'error', message: `Nothing was applied. ${failure}` });
    }
    return verdictOf(evaluation, findings, { comparison, applied });
}
/** Gives the reason if it could not be done. */
async function apply(target, evaluation) {
    if (!evaluation.tree) {
        return 'A planned patch is missing, damaged or has no place, and no setting lets part of a plan go on. Mend that patch.';
    }
    try {
        await target.apply?.(evaluation);
        return undefined;
    }
    catch (error) {
        return (0,errors/* asQgateError */.bi)(error).message;
    }
}

// EXTERNAL MODULE: ./build/settings/given.js
var settings_given = __webpack_require__(7201);
// EXTERNAL MODULE: ./build/settings/options.js
var settings_options = __webpack_require__(7894);
// EXTERNAL MODULE: ./build/text/words.js
var words = __webpack_require__(6883);
// EXTERNAL MODULE: ./build/git/repository.js
var git_repository = __webpack_require__(5799);
// EXTERNAL MODULE: ./build/workspace/locate.js
var locate = __webpack_require__(1622);
// EXTERNAL MODULE: ./build/workspace/selection-store.js
var selection_store = __webpack_require__(5852);
// EXTERNAL MODULE: ./build/cli/program.js
var program = __webpack_require__(1205);
// EXTERNAL MODULE: ./build/cli/terminal.js
var cli_terminal = __webpack_require__(8565);
;// CONCATENATED MODULE: ./build/cli/qgate.js












const FORMATS = ['text', 'json', 'sarif'];
const CLEAR_LINE = '\r\x1b[K';
const PROGRESS_EVERY_MS = 200;
const qgate = async (args, terminal) => {
    const { stdout, stderr } = terminal;
    const command = (0,program/* program */.D)('qgate', 'Plan, check, prove and apply a patch queue with guards.', terminal);
    for (const [name, { takes, help, actionOnly }] of settings_options/* OPTION_LIST */.T$) {
        if (!actionOnly) {
            command.option(`--${name} <${typeof takes === 'string' ? takes : 'value'}>`, typeof takes === 'string' ? help : `${help} One of: ${takes.join(', ')}.`);
        }
    }
    command.option('--format <value>', `One of: ${FORMATS.join(', ')}. By default text.`);
    command.addHelpText('after', '\nWithout --selected-guards, the guards are those that "git qselect" set.\nExit status: 0 on a pass, 1 on a failed gate, 2 if it could not run.');
    const { options } = (0,program.parse)(command, args);
    const { format = 'text', selectedGuards } = options;
    const fault = (0,settings_given/* whyNotAmong */.Cd)('format', format, FORMATS);
    if (fault)
        throw new errors/* QgateError */.bS(fault);
    const given = (0,settings_given/* readGiven */.Q8)((name) => options[name.replace(/-(.)/g, (_, letter) => letter.toUpperCase())]);
    const workspace = (0,locate/* workspaceAround */.tv)(terminal.cwd, given);
    if (selectedGuards === undefined) {
        workspace.given['selected-guards'] = new selection_store/* SelectionStore */.y(workspace).guards().join(' ');
    }
    const meter = stderr.isTTY ? progressMeter(stderr) : undefined;
    const hooks = {
        findBase: given.base === undefined ? undefined : localBase(given.base),
        progress: meter?.show,
        ownsProcess: true,
    };
    const verdict = await runGate(workspace, hooks).finally(meter?.clear);
    if (format === 'text')
        (0,cli_terminal/* write */.M9)(stdout, (0,report_text/* renderText */.S5)(verdict, (0,cli_terminal/* coloursFor */.dS)(stdout)));
    else {
        stdout.write(inertJson(format === 'json' ? `${JSON.stringify(verdict.report, null, 2)}\n` : renderSarif(verdict.report)));
    }
    return verdict.report.result === 'pass' ? cli_terminal/* EXIT */.dc.done : cli_terminal/* EXIT */.dc.failed;
};
/** The same JSON, with escapes for what a terminal or a runner would act on. */
function inertJson(json) {
    return json.replace(/[\x7f-\x9f]|#(?=#\[)/g, (character) => `\\u00${character.charCodeAt(0).toString(16)}`);
}
function localBase(revision) {
    return (repository) => {
        const commit = (0,git_repository/* commitOf */.D3)(repository, revision);
        if (!commit)
            throw new errors/* QgateError */.bS(`${(0,words/* quote */.hD)(revision)} is no commit in this repository. Fetch it first.`);
        return commit;
    };
}
function progressMeter(stream) {
    let next = performance.now() + PROGRESS_EVERY_MS;
    let shown = false;
    return {
        show({ files, ofFiles, variants }) {
            if (performance.now() < next)
                return;
            next = performance.now() + PROGRESS_EVERY_MS;
            shown = true;
            stream.write(`${CLEAR_LINE}proving: file ${files + 1} of ${ofFiles}, ${(0,words/* counted */.hS)(variants, 'variant')} tried`);
        },
        clear: () => void (shown && stream.write(CLEAR_LINE)),
    };
}


/***/ }),

/***/ 9927:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  _: () => (/* binding */ evaluate)
});

// EXTERNAL MODULE: ./build/text/paths.js
var paths = __webpack_require__(9278);
// EXTERNAL MODULE: ./build/text/words.js
var words = __webpack_require__(6883);
// EXTERNAL MODULE: ./build/gate/checks/guards.js
var guards = __webpack_require__(6122);
// EXTERNAL MODULE: ./build/series/series.js
var series_series = __webpack_require__(8103);
;// CONCATENATED MODULE: ./build/gate/checks/orphans.js



const HAS_DIFF = /^(diff --git |--- .*\n\+\+\+ .*\n@@ )/m;
/** `sharesFolder` says that the source lies in the queue's folder, which then is too large to search whole. */
function checkOrphans(queue, files, sharesFolder) {
    const top = (0,paths/* parentOf */.gN)(queue.path);
    const listedPaths = new Set(queue.patches.map(({ path }) => path));
    const unlisted = [];
    const folders = new Set([top]);
    if (sharesFolder)
        for (const { path, absence } of queue.patches)
            if (!absence)
                folders.add((0,paths/* parentOf */.gN)(path));
    for (const folder of folders) {
        const listing = files.list(folder);
        const isOtherQueue = folder !== top && listing !== 'outside' && (listing.has('series') || listing.has('series.conf'));
        if (listing === 'outside' || isOtherQueue)
            continue;
        for (const [name, kind] of listing) {
            const path = (0,paths/* within */.ux)(folder, name);
            if (listedPaths.has(path) || name.startsWith('.'))
                continue;
            if (kind === 'folder' && !sharesFolder)
                folders.add(path);
            else if (kind !== 'folder' &&
                (series_series/* PATCH_EXTENSION */.dH.test(name) || (!sharesFolder && !name.includes('.') && path !== queue.path))) {
                unlisted.push(path);
            }
        }
    }
    if (unlisted.length === 0)
        return [];
    const isMentioned = mentionsIn(queue);
    return unlisted
        .sort()
        .filter((path) => !isMentioned((0,series_series/* patchName */.UC)(top ? path.slice(top.length + 1) : path)))
        .filter((path) => series_series/* PATCH_EXTENSION */.dH.test(path) || hasDiff(files, path))
        .map((path) => ({
        rule: 'orphan-patch',
        message: `${(0,words/* quote */.hD)(path)} is not in the series, so it is never applied. List it, name it in a comment there, or delete it.`,
        file: path,
    }));
}
/** A name that is listed in another letter case has its own finding already. */
function mentionsIn({ series }) {
    const prose = series.lines.filter((line) => /[#\s]/.test(line)).join('\n');
    const words = new Set(prose
        .split(/[\s#,;:()[\]"'`]+/)
        .flatMap((word) => [(0,series_series/* patchName */.UC)(word), (0,series_series/* patchName */.UC)(word.replace(/[.!?]$/, ''))]));
    const listedNames = new Set(series.entries.map(({ name }) => name.toLowerCase()));
    return (name) => words.has(name) ||
        words.has((0,paths/* baseNameOf */.mv)(name)) ||
        listedNames.has(name.toLowerCase()) ||
        (/[\s#,;:()[\]"'`]/.test(name) && prose.includes(name));
}
function hasDiff(files, path) {
    const bytes = files.read(path, 'patchBytes');
    return typeof bytes !== 'string' && HAS_DIFF.test(bytes.toString('latin1', 0, 65_536).replaceAll('\r', ''));
}

// EXTERNAL MODULE: ./build/gate/checks/patches.js
var patches = __webpack_require__(8772);
// EXTERNAL MODULE: ./build/gate/checks/selection.js
var selection = __webpack_require__(4460);
// EXTERNAL MODULE: ./build/gate/findings.js
var findings = __webpack_require__(7390);
// EXTERNAL MODULE: ./build/errors.js
var errors = __webpack_require__(9473);
// EXTERNAL MODULE: ./build/guards/condition.js
var guards_condition = __webpack_require__(6558);
;// CONCATENATED MODULE: ./build/guards/random.js
/** Numbers in [0, 1) that are the same on every run, so that results are too. */
function seededRandom(seed) {
    let state = Math.imul(seed + 1, 0x9e3779b1) || 1;
    return () => {
        state ^= state << 13;
        state ^= state >>> 17;
        state ^= state << 5;
        return (state >>> 0) / 2 ** 32;
    };
}

;// CONCATENATED MODULE: ./build/guards/cover.js


const MOST_ATTEMPTS = 40;
const VARIANTS_IN_ALL_ATTEMPTS = 20_000;
/** As few selections as can be found that show every variant of every target. Stops after `most + 1`. */
function coverVariants(space, targets, most) {
    const fewestPossible = targets.reduce((rows, { variants }) => Math.max(rows, variants.length), 1);
    const size = targets.reduce((sum, { variants }) => sum + variants.length, 1);
    const attempts = Math.min(MOST_ATTEMPTS, VARIANTS_IN_ALL_ATTEMPTS / size);
    let best = coverGreedily(space, targets, most, 0);
    for (let seed = 1; seed < attempts && best.length > fewestPossible; seed++) {
        const rows = coverGreedily(space, targets, most, seed);
        if (rows.length < best.length)
            best = rows;
    }
    return best;
}
function coverGreedily(space, targets, most, seed) {
    const random = seededRandom(seed);
    let open = targets.map(({ conditions, variants }) => ({
        conditions,
        uncovered: new Map(variants.map((variant) => [(0,guards_condition/* outcomeOf */.sG)(conditions, variant), variant])),
        rank: 0,
    }));
    const rows = [];
    do {
        for (const remainder of open)
            remainder.rank = remainder.uncovered.size + random();
        const row = fullestRow(space, open.sort((a, b) => b.rank - a.rank));
        rows.push(row);
        for (const { conditions, uncovered } of open)
            uncovered.delete((0,guards_condition/* outcomeOf */.sG)(conditions, row));
        open = open.filter(({ uncovered }) => uncovered.size > 0);
    } while (open.length > 0 && rows.length <= most);
    return rows;
}
/** Takes one uncovered variant from each target in turn, wherever one still fits. */
function fullestRow(space, open) {
    let row = space.example() ?? new Set();
    let steps = 0;
    for (const { conditions, uncovered } of open) {
        for (const variant of uncovered.values()) {
            space.enter();
            const fits = conditions.every((condition) => space.assume(condition, (0,guards_condition/* holds */.v9)(condition, variant)));
            const unchanged = fits && conditions.every((condition) => (0,guards_condition/* holds */.v9)(condition, row) === (0,guards_condition/* holds */.v9)(condition, variant));
            const found = unchanged ? row : fits ? space.example() : undefined;
            if (found) {
                row = found;
                steps++;
                break;
            }
            space.leave();
        }
    }
    while (steps-- > 0)
        space.leave();
    return row;
}

;// CONCATENATED MODULE: ./build/guards/variants.js

/**
 * One valid selection for each way that the conditions can come out, stopping after `most + 1`.
 * Neighbours in the list agree on as many leading conditions as they can.
 */
function variantsOf(space, conditions, most) {
    const variants = [];
    const first = space.example();
    if (!first)
        return variants;
    // One step for each condition: the selection that follows it, and whether its other outcome was tried.
    const path = [];
    const descend = (selection) => {
        while (path.length < conditions.length) {
            const condition = conditions[path.length];
            space.enter();
            space.assume(condition, (0,guards_condition/* holds */.v9)(condition, selection));
            path.push({ selection, turned: false });
        }
        variants.push(selection);
    };
    descend(first);
    for (let step = path.pop(); step; step = path.pop()) {
        space.leave();
        if (step.turned || variants.length > most)
            continue;
        const condition = conditions[path.length];
        space.enter();
        const other = space.assume(condition, !(0,guards_condition/* holds */.v9)(condition, step.selection)) ? space.example() : undefined;
        if (other) {
            path.push({ selection: other, turned: true });
            descend(other);
        }
        else {
            space.leave();
        }
    }
    return variants;
}

// EXTERNAL MODULE: ./build/queue/file-groups.js
var file_groups = __webpack_require__(7157);
;// CONCATENATED MODULE: ./build/gate/matrix.js







const MOST_ROWS = 256;
/** A matrix too large to run is still listed up to here; `distinct` can have millions of rows. */
const MOST_LISTED = 1024;
const LONGEST_NAME = 60;
function chooseRows(queue, queueGuards, mode, named) {
    if (mode === 'named' && queue.config.selections.length === 0) {
        throw new errors/* QgateError */.bS('matrix is "named", but the config has no "selections". Add some, or use each, distinct or covering.');
    }
    const usesNames = mode === 'named' && named.length > 0;
    const rows = usesNames ? named : generateRows(queue, queueGuards, mode);
    const unrated = usesNames ? checkUnbuilt(queue, queueGuards, rows) : [];
    if (rows.length > MOST_ROWS) {
        const size = rows.length > MOST_LISTED && !usesNames ? `more than ${MOST_LISTED}` : rows.length;
        const mend = mode === 'covering'
            ? 'Add constraints, or name the selections in the config.'
            : 'Use "matrix: covering", which needs far fewer.';
        unrated.push({
            rule: 'matrix-too-large',
            message: `The ${mode} matrix has ${size} rows, and GitHub runs at most ${MOST_ROWS}. ${mend}`,
        });
    }
    return { rows, unrated };
}
function generateRows(queue, queueGuards, mode) {
    const { space } = queueGuards;
    const conditions = (0,guards_condition/* openConditions */.nM)(queue.series.entries.map(({ condition }) => condition));
    if (mode === 'named' || mode === 'each')
        return nameRows(eachGuard(queueGuards, conditions));
    const selections = mode === 'distinct'
        ? variantsOf(space, conditions, MOST_LISTED)
        : coverVariants(space, targetsOf(queue, queueGuards), MOST_LISTED);
    const byPlan = new Map(selections.map((selection) => [(0,guards_condition/* outcomeOf */.sG)(conditions, selection), selection]));
    const rows = [...byPlan.values()].map((selection) => {
        const outcomes = conditions.map((condition) => (0,guards_condition/* holds */.v9)(condition, selection));
        return space.minimize(selection, (smaller) => conditions.every((condition, at) => (0,guards_condition/* holds */.v9)(condition, smaller) === outcomes[at]));
    });
    return nameRows(rows.sort((a, b) => a.length - b.length || (0,words/* byText */.z4)(a.join(' '), b.join(' '))));
}
function eachGuard(queueGuards, conditions) {
    const byPlan = new Map();
    let unpushed = conditions;
    const add = (wanted) => {
        const example = wanted ? queueGuards.exampleFor(wanted) : queueGuards.space.example();
        if (!example || byPlan.size > MOST_LISTED)
            return;
        const guards = queueGuards.space.minimize(example, (smaller) => !wanted || (0,guards_condition/* holds */.v9)(wanted, smaller));
        const selection = new Set(guards);
        const plan = (0,guards_condition/* outcomeOf */.sG)(conditions, selection);
        if (!byPlan.has(plan))
            byPlan.set(plan, guards);
        unpushed = unpushed.filter((condition) => condition !== wanted && !(0,guards_condition/* holds */.v9)(condition, selection));
    };
    add(undefined);
    for (const guard of queueGuards.selectable)
        add((0,guards_condition/* isSelected */.sp)(guard));
    unpushed = unpushed.filter((condition) => queueGuards.exampleFor(condition));
    while (unpushed[0] && byPlan.size <= MOST_LISTED)
        add(mostAtOnce(queueGuards, unpushed));
    return [...byPlan.values()];
}
/** A condition that holds only where the first of these does, and as many others as fit beside it. */
function mostAtOnce({ space }, conditions) {
    let row = new Set();
    space.enter();
    for (const condition of conditions) {
        const example = space.exampleWhere(condition);
        if (example && space.assume(condition, true))
            row = example;
    }
    space.leave();
    const mentioned = new Set(conditions
        .filter((condition) => (0,guards_condition/* holds */.v9)(condition, row))
        .flatMap(({ tests }) => tests.map(({ guard }) => guard)));
    const tests = [...mentioned].map((guard) => ({ guard, selected: !row.has(guard), push: false }));
    return {
        key: `only ${tests.map(({ guard, selected }) => `${selected ? '-' : '+'}${guard}`).join(' ')}`,
        tests,
        otherwise: true,
    };
}
function targetsOf(queue, { space }) {
    // A patch that is empty or unread has no file, but belongs in some row all the same.
    const fileless = queue.patches
        .filter(({ isEmpty }) => isEmpty)
        .map(({ entry }) => (0,guards_condition/* openConditions */.nM)([entry.condition]));
    const sets = [...(0,file_groups/* groupFiles */.Z)(queue.patches).map(({ conditions }) => conditions), ...fileless];
    const distinct = new Map(sets.filter((conditions) => conditions.length > 0).map((conditions) => [(0,file_groups/* keyOf */.T)(conditions), conditions]));
    return [...distinct.values()].map((conditions) => ({
        conditions,
        variants: variantsOf(space, conditions, MOST_LISTED),
    }));
}
function nameRows(rows) {
    const taken = new Set();
    return rows.map((guards) => {
        let stem = guards.join('+') || 'no-guards';
        for (let shown = Math.min(guards.length - 1, LONGEST_NAME / 2); stem.length > LONGEST_NAME && shown >= 1; shown--) {
            stem = `${guards.slice(0, shown).join('+')}+${guards.length - shown}-more`;
        }
        let name = stem;
        for (let number = 2; taken.has(name); number++)
            name = `${stem}-${number}`;
        taken.add(name);
        return { name, guards };
    });
}
function checkUnbuilt(queue, queueGuards, rows) {
    const selections = rows.map(({ guards }) => new Set(guards));
    return queue.series.entries
        .filter(({ condition }) => !selections.some((selection) => (0,guards_condition/* holds */.v9)(condition, selection)) && queueGuards.exampleFor(condition))
        .map((entry) => ({
        rule: 'unbuilt-patch',
        message: `No named selection pushes ${(0,words/* quote */.hD)(entry.name)}, so no job builds it. Add a selection that does, or park its guard.`,
        ...(0,findings/* inSeries */.LO)(queue, entry, entry.name),
    }));
}

// EXTERNAL MODULE: ./build/gate/plan.js
var gate_plan = __webpack_require__(1127);
// EXTERNAL MODULE: ./build/queue/queue-guards.js
var queue_guards = __webpack_require__(4518);
// EXTERNAL MODULE: ./build/settings/settings.js
var settings_settings = __webpack_require__(4663);
// EXTERNAL MODULE: ./build/collections.js
var collections = __webpack_require__(5505);
// EXTERNAL MODULE: ./build/guards/guard.js
var guard = __webpack_require__(4614);
// EXTERNAL MODULE: ./build/proof/attempt.js
var proof_attempt = __webpack_require__(1596);
// EXTERNAL MODULE: ./build/gate/verify/explain.js + 2 modules
var explain = __webpack_require__(6006);
;// CONCATENATED MODULE: ./build/proof/walk.js


/**
 * Applies the steps under each selection in turn, redoing only those after the first that differs.
 * So a misfit is seen under the first of the neighbouring selections that share it.
 */
function walkVariants(steps, selections, source, fuzz, see) {
    const attempt = new proof_attempt/* Attempt */.UI(source, fuzz);
    const taken = [];
    for (const selection of selections) {
        let at = 0;
        while (at < taken.length && taken[at].pushed === (0,guards_condition/* holds */.v9)(steps[at].patch.entry.condition, selection))
            at++;
        if (at < taken.length)
            attempt.rollBack(taken[at].before);
        for (taken.length = at; at < steps.length; at++) {
            const step = steps[at];
            const pushed = (0,guards_condition/* holds */.v9)(step.patch.entry.condition, selection);
            taken.push({ pushed, before: attempt.mark });
            if (pushed)
                for (const patchMisfit of attempt.push(step))
                    see(patchMisfit, selection);
        }
    }
}

;// CONCATENATED MODULE: ./build/gate/verify/suggest.js





const MOST_CANDIDATES = 12;
const MOST_VARIANTS = 4096;
/** Guards for a failing patch under which it can still be pushed, never fails, and makes no other patch fail. */
function suggestGuards(prover, patch, culprit, selection, known) {
    const { dialect } = prover.queue.series;
    if (dialect === 'suse' || !culprit)
        return undefined;
    const own = patch.entry.guards;
    const away = (name) => ({ sign: selection.has(name) ? '-' : '+', name });
    const selectable = (0,guards_condition/* guardsIn */.K4)([culprit.entry.condition]).filter((name) => !prover.space.neverSelected.has(name));
    const additions = [
        ...selectable.slice(0, MOST_CANDIDATES).map((name) => [away(name)]),
        selectable.map(away),
        culprit.entry.guards,
    ];
    for (const added of additions) {
        const guards = (0,guard/* distinctGuards */.Pw)([...own, ...added]);
        const condition = (0,guards_condition/* conditionOf */.rI)(guards, dialect);
        if (guards.length === own.length || !prover.space.exampleWhere(condition))
            continue;
        if (mends(prover, patch, { ...patch, entry: { ...patch.entry, condition } }, known))
            return guards;
    }
    return undefined;
}
function mends({ groups, space, source, settings }, patch, guarded, known) {
    return groups
        .filter(({ steps }) => steps.some((step) => step.patch === patch))
        .every((group) => {
        const steps = group.steps.map((step) => step.patch === patch ? { ...step, patch: guarded } : step);
        const variants = variantsOf(space, (0,guards_condition/* openConditions */.nM)(steps.map((step) => step.patch.entry.condition)), MOST_VARIANTS);
        let sound = variants.length <= MOST_VARIANTS;
        walkVariants(steps, sound ? variants : [], source, settings.fuzz, (patchMisfit) => {
            if ((0,proof_attempt/* isFailure */.N6)(patchMisfit) &&
                !patchMisfit.waitsFor &&
                (patchMisfit.patch === guarded || !known.has((0,proof_attempt/* keyOfMisfit */.ND)(patchMisfit)))) {
                sound = false;
            }
        });
        return sound;
    });
}

;// CONCATENATED MODULE: ./build/gate/verify/failures.js







/** How many selections are narrowed down for one hunk, in search of further causes. */
const MOST_NARROWINGS = 16;
const MOST_SUGGESTIONS = 20;
/** Collects what goes wrong under many selections, and reports each distinct failure once. */
class Failures {
    prover;
    anyFailed = false;
    seen = new Map();
    /** For each patch that had to wait, the first sight of that. */
    waiting = new Map();
    constructor(prover) {
        this.prover = prover;
    }
    walk(group, selections) {
        walkVariants(group.steps, selections, this.prover.source, this.prover.settings.fuzz, (patchMisfit, selection) => {
            this.anyFailed ||= (0,proof_attempt/* isFailure */.N6)(patchMisfit);
            if (patchMisfit.waitsFor)
                (0,collections/* remembered */.HK)(this.waiting, patchMisfit.patch, () => ({ patchMisfit, selection }));
            else {
                (0,collections/* remembered */.HK)(this.seen, (0,proof_attempt/* keyOfMisfit */.ND)(patchMisfit), () => ({ group, selections: [] })).selections.push(selection);
            }
        });
    }
    /** By the key of their misfit, in series order. */
    report() {
        const { queue, source, space, settings } = this.prover;
        const explainer = new explain/* Explainer */.H(queue, source);
        const known = new Set(this.seen.keys());
        const unrated = [];
        let suggestions = 0;
        for (const [key, { group, selections }] of this.seen) {
            const minimal = [];
            const byCulprit = new Map();
            for (const whole of selections) {
                if (minimal.length >= MOST_NARROWINGS ||
                    minimal.some((guards) => guards.every((name) => whole.has(name)))) {
                    continue;
                }
                const guards = space.minimize(whole, (smaller) => this.reproduce(group, key, smaller) !== undefined);
                minimal.push(guards);
                const selection = new Set(guards);
                const patchMisfit = this.reproduce(group, key, selection);
                const { finding, culprit } = explainer.explain(patchMisfit, selection);
                if (byCulprit.has(culprit))
                    continue;
                const mend = culprit && suggestions++ < MOST_SUGGESTIONS
                    ? suggestGuards(this.prover, patchMisfit.patch, culprit, selection, known)
                    : undefined;
                const lines = [
                    finding.message,
                    `selection: ${(0,words/* describeSelection */.e9)(guards)}`,
                    `reproduce: ${reproduceCommand(settings, guards)}`,
                ];
                if (mend)
                    lines.push(`     mend: ${guardCommand(settings, patchMisfit.patch, mend)}`);
                byCulprit.set(culprit, { ...finding, message: lines.join('\n'), selection: guards });
            }
            unrated.push([key, [...byCulprit.values()]]);
        }
        for (const { patchMisfit, selection } of this.waiting.values()) {
            unrated.push([(0,proof_attempt/* keyOfMisfit */.ND)(patchMisfit), [explainer.explain(patchMisfit, selection).finding]]);
        }
        return new Map(unrated.sort(([a], [b]) => parseInt(a) - parseInt(b)));
    }
    reproduce({ steps }, key, selection) {
        let found;
        const upToIt = steps.filter(({ patch }) => patch.entry.index <= parseInt(key));
        walkVariants(upToIt, [selection], this.prover.source, this.prover.settings.fuzz, (patchMisfit) => {
            if ((0,proof_attempt/* keyOfMisfit */.ND)(patchMisfit) === key)
                found = patchMisfit;
        });
        return found;
    }
}
function flagsFor({ given }, names) {
    return names.flatMap((name) => (given[name] === undefined ? [] : [`--${name}`, given[name]]));
}
function reproduceCommand(settings, guards) {
    const flags = flagsFor(settings, ['queue', 'config', 'dialect', 'source', 'fuzz']);
    return ['qgate', ...flags, '--verify', 'selection', '--selected-guards', guards.join(',')]
        .map(words/* shellWord */.r7)
        .join(' ');
}
function guardCommand(settings, { entry }, guards) {
    const name = /^[+-]/.test(entry.name) ? `./${entry.name}` : entry.name;
    return ['git', 'qguard', ...flagsFor(settings, ['queue']), name, '--', ...guards.map(guard/* formatGuard */.RP)]
        .map(words/* shellWord */.r7)
        .join(' ');
}

// EXTERNAL MODULE: ./build/guards/constraints.js
var constraints = __webpack_require__(3171);
;// CONCATENATED MODULE: ./build/guards/count.js



const MOST_STEPS = 5_000_000;
/** How many valid selections the guards have, or undefined if the constraints are too tangled to count. */
function countSelections(space, guards) {
    let steps = 0;
    const isOpen = (guard) => space.forced(guard) === undefined;
    /** The open guards that a constraint still ties together. */
    function tiedBy(constraint) {
        if (constraint.kind === 'requires' && !isOpen(constraint.guard))
            return [];
        if (constraint.kind === 'forbid') {
            const isMet = constraint.guards.some((guard) => space.forced(guard) === false) ||
                constraint.without.some((guard) => space.forced(guard));
            if (isMet)
                return [];
        }
        const tied = (0,constraints/* guardsOfConstraint */.$z)(constraint).filter(isOpen);
        return tied.length > 1 ? tied : [];
    }
    function count(names, constraints) {
        steps += names.length + constraints.length;
        if (steps > MOST_STEPS)
            return 0n;
        const sets = new collections/* DisjointSets */.yw();
        const ties = constraints.map(tiedBy);
        for (const tied of ties)
            for (const guard of tied)
                sets.join(tied[0], guard);
        const members = new Map();
        const rules = new Map();
        for (const guard of names.filter(isOpen))
            (0,collections/* addTo */.DN)(members, sets.leaderOf(guard), guard);
        ties.forEach(([first], at) => first !== undefined && (0,collections/* addTo */.DN)(rules, sets.leaderOf(first), constraints[at]));
        let product = 1n;
        for (const [leader, group] of members)
            product *= countTied(group, rules.get(leader) ?? []);
        return product;
    }
    function countTied(group, rules) {
        const [only] = rules;
        if (!only)
            return 2n;
        if (rules.length === 1 && only.kind === 'forbid')
            return 2n ** BigInt(group.length) - 1n;
        if (rules.length === 1 && only.kind !== 'requires') {
            return BigInt(group.length + (only.kind === 'at-most-one' ? 1 : 0));
        }
        let sum = 0n;
        for (const selected of [true, false]) {
            space.enter();
            if (space.assume((0,guards_condition/* isSelected */.sp)(group[group.length >> 1]), selected))
                sum += count(group, rules);
            space.leave();
        }
        return sum;
    }
    const total = count(guards, space.constraints);
    return steps > MOST_STEPS ? undefined : total;
}

;// CONCATENATED MODULE: ./build/guards/pairs.js


/** Valid selections in which every two of the guards meet in each way that they validly can. */
function samplePairs(space, guards) {
    const random = seededRandom(guards.length);
    const conditions = guards.map(guards_condition/* isSelected */.sp);
    const samples = [];
    // For each guard, out and in: a bit for each sample that has it so.
    const seen = guards.map(() => [0n, 0n]);
    const keep = (sample) => {
        const bit = 1n << BigInt(samples.push(sample) - 1);
        guards.forEach((guard, at) => (seen[at][sample.has(guard) ? 1 : 0] |= bit));
    };
    for (let a = 0; a < guards.length; a++) {
        for (let b = a; b < guards.length; b++) {
            for (const [withA, withB] of WAYS) {
                if (seen[a][withA] & seen[b][withB])
                    continue;
                space.enter();
                const fits = space.assume(conditions[a], withA === 1) && space.assume(conditions[b], withB === 1);
                if (fits && space.example())
                    keep(completeAtRandom(space, conditions, random));
                space.leave();
            }
        }
    }
    return samples;
}
const WAYS = [
    [0, 0],
    [0, 1],
    [1, 0],
    [1, 1],
];
function completeAtRandom(space, conditions, random) {
    for (const condition of conditions) {
        const wish = random() < 0.5;
        const possible = space.exampleWhere(condition, wish) !== undefined;
        space.assume(condition, possible ? wish : !wish);
    }
    return space.example();
}

// EXTERNAL MODULE: ./build/queue/queue.js
var queue_queue = __webpack_require__(9255);
;// CONCATENATED MODULE: ./build/gate/verify/prove.js









/** Once the budget is spent, a file with no more variants than this is still proven. */
const SMALL_FILE = 256;
/** Tries every variant of every file. */
function proveAll(prover, failures, queueGuards, progress) {
    const { queue, space, settings } = prover;
    const unrated = [];
    const known = new Map();
    const status = { files: 0, ofFiles: prover.groups.length, variants: 0 };
    let left = settings.budget;
    function* counting(selections) {
        for (const selection of selections) {
            if (++status.variants % 256 === 0)
                progress?.(status);
            yield selection;
        }
    }
    // The cheapest go first, so that the file that spends the budget is the one reported.
    for (const group of prover.groups.toSorted((a, b) => a.conditions.length - b.conditions.length)) {
        const most = Math.max(left, Math.min(settings.budget, SMALL_FILE));
        const list = () => variantsOf(space, group.conditions, most);
        let variants = group.conditions.length <= 2 ? (0,collections/* remembered */.HK)(known, (0,file_groups/* keyOf */.T)(group.conditions), list) : list();
        if (group.conditions.length > 0)
            left -= variants.length;
        if (variants.length > most) {
            const guards = (0,guards_condition/* guardsIn */.K4)(group.conditions).filter((name) => !space.neverSelected.has(name));
            variants = distinctFor(group, samplePairs(space, guards));
            unrated.push(notProven(prover, group, guards, variants.length));
        }
        failures.walk(group, counting(variants));
        status.files++;
    }
    const allRead = !(0,queue_queue/* hasConflict */.XF)(queue.series) &&
        queue.patches.every((patch) => (0,queue_queue/* isWhole */.wP)(patch) || !queueGuards.exampleFor(patch.entry.condition));
    const selections = countSelections(space, queueGuards.selectable)?.toString() ?? null;
    return {
        proof: {
            proven: allRead && unrated.length === 0 && !failures.anyFailed,
            selections,
            variants: status.variants,
        },
        unrated,
    };
}
/** One selection for each variant of the group, in an order that shares the most work. */
function distinctFor({ conditions }, selections) {
    const byOutcome = new Map(selections.map((selection) => [(0,guards_condition/* outcomeOf */.sG)(conditions, selection), selection]));
    return [...byOutcome.keys()].sort().map((outcome) => byOutcome.get(outcome));
}
function notProven({ queue, settings }, group, guards, samples) {
    const { entry } = group.steps.findLast(({ patch }) => patch.entry.guards.length > 0).patch;
    const message = `${(0,words/* quote */.hD)(group.path)} is patched under ${(0,words/* counted */.hS)(guards.length, 'guard')} (${(0,words/* listed */.KE)(guards)}), and its variants do not fit the budget of ${settings.budget}. ` +
        `Only ${samples} were tried, in which every two of those guards meet in every valid way. Raise "budget", or add constraints.`;
    return { rule: 'not-proven', message, ...(0,findings/* inSeries */.LO)(queue, entry, entry.name) };
}

// EXTERNAL MODULE: ./build/gate/verify/strip.js
var strip = __webpack_require__(6644);
// EXTERNAL MODULE: ./build/gate/verify/try-plan.js
var try_plan = __webpack_require__(4943);
;// CONCATENATED MODULE: ./build/gate/verify/verify.js







/** Tries against the source all that `verify` and `apply` ask for. Nothing is written. */
function verify({ queue, queueGuards, settings, planned, rows }, source, progress) {
    const verified = { unrated: [] };
    const tried = new Set();
    let reported = new Map();
    if (settings.verify === 'all' || settings.verify === 'matrix') {
        const prover = { queue, groups: (0,file_groups/* groupFiles */.Z)(queue.patches), space: queueGuards.space, source, settings };
        const failures = new Failures(prover);
        if (settings.verify === 'all') {
            Object.assign(verified, proveAll(prover, failures, queueGuards, progress));
            for (const patch of queue.patches)
                if (queueGuards.exampleFor(patch.entry.condition))
                    tried.add(patch);
        }
        else {
            const selections = rows.map(({ guards }) => new Set(guards));
            for (const group of prover.groups)
                failures.walk(group, distinctFor(group, selections));
            for (const selection of selections)
                for (const patch of (0,gate_plan/* pushedBy */.lS)(queue, selection))
                    tried.add(patch);
        }
        reported = failures.report();
    }
    if ((0,settings_settings/* triesSelection */.oB)(settings)) {
        const { tree, unrated } = (0,try_plan/* tryPlan */.j)(queue, planned, new Set(settings.guards), source, settings.fuzz);
        verified.tree = tree;
        for (const [key, finding] of unrated)
            if (!reported.has(key))
                reported.set(key, [finding]);
        for (const patch of planned)
            tried.add(patch);
    }
    verified.unrated = [
        ...[...reported.values()].flat(),
        ...verified.unrated,
        ...(0,strip/* checkStrip */.r)([...tried], source),
    ];
    return verified;
}

;// CONCATENATED MODULE: ./build/gate/evaluate.js











function evaluate(queue, settings, { files, source, progress }) {
    const queueGuards = new queue_guards/* QueueGuards */.k(queue.series, queue.config);
    const digester = new gate_plan/* Digester */.Y8(queue);
    const plannedEntries = (0,gate_plan/* planEntries */.W9)(queue.series, new Set(settings.guards), settings.destination);
    const planned = plannedEntries.pushed.map(({ index }) => queue.patches[index]);
    const plan = (0,gate_plan/* describePlan */.df)(queue, plannedEntries, settings.guards, settings.destination, digester);
    const named = (0,selection/* checkNamed */.e)(queue, queueGuards);
    const { rows, unrated: matrixFindings } = chooseRows(queue, queueGuards, settings.matrix, named.valid);
    const include = rows.map(({ name, guards }) => ({
        name,
        guards: guards.join(' '),
        ...digester.measure(new Set(guards)),
    }));
    const verified = source && verify({ queue, queueGuards, settings, planned, rows }, source, progress);
    const inPlan = new Set(planned);
    const folder = (0,paths/* parentOf */.gN)(queue.path);
    const unrated = [
        checkPlan(queue, plannedEntries, plan, settings),
        (0,selection/* checkSelected */.c)(queue, queueGuards, settings),
        named.unrated,
        (0,guards/* checkGuards */.hK)(queue, queueGuards),
        settings.dialectStated ? [] : (0,guards/* checkDialect */.xj)(queue),
        (0,patches/* checkPatches */.R)(queue, (patch) => queueGuards.reachOf(patch.entry) === 'parked' && !inPlan.has(patch)),
        verified?.unrated ?? [],
        matrixFindings,
        checkOrphans(queue, files, /^(\.\.\/?)*$/.test(folder) || `${settings.source}/`.startsWith(`${folder}/`)),
    ].flat();
    return {
        queue,
        settings,
        plannedEntries,
        planned,
        plan,
        rows,
        matrix: { include },
        findings: (0,findings/* finish */.O9)(unrated, queue.config.rules),
        neverPushable: queue.series.entries
            .filter((entry) => queueGuards.reachOf(entry) === 'never')
            .map(({ name }) => name),
        proof: verified?.proof,
        tree: plannedEntries.refusal ? undefined : verified?.tree,
        sourceHasFindings: (verified?.unrated.length ?? 0) > 0,
    };
}
function checkPlan(queue, { refusal }, { digest }, { expectDigest }) {
    if (refusal) {
        const { message, entry } = refusal;
        return [{ rule: 'bad-destination', message, ...(entry && (0,findings/* inSeries */.LO)(queue, entry, entry.name)) }];
    }
    if (expectDigest === undefined || expectDigest === digest)
        return [];
    const message = `The plan's digest is ${digest}, not the expected ${(0,words/* quote */.hD)(expectDigest)}. Give both jobs the same commit, guards, dialect and destination.`;
    return [{ rule: 'digest-mismatch', message }];
}


/***/ }),

/***/ 482:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ identityOf)
/* harmony export */ });
/* unused harmony export changedMatrix */
/** The rows that a pull request changes; all of them when nothing could be compared. */
function changedMatrix({ matrix, comparison }) {
    if (!comparison)
        return matrix;
    const changed = new Set(comparison.rows.map(({ name }) => name));
    return { include: matrix.include.filter(({ name }) => changed.has(name)) };
}
/** What stays the same about a finding when lines move around it. */
function identityOf({ rule, patch, file, message }) {
    return JSON.stringify([rule, patch, file, message.split('\n', 1)[0]?.replace(/\bline \d+/g, 'line')]);
}


/***/ }),

/***/ 7201:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cd: () => (/* binding */ whyNotAmong),
/* harmony export */   Eb: () => (/* binding */ whyInvalid),
/* harmony export */   Q8: () => (/* binding */ readGiven)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9473);
/* harmony import */ var _text_nearest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2788);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6883);
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7894);




function whyNotAmong(name, value, valid) {
    if (valid.includes(value))
        return undefined;
    return `${name} is ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(value)}, but must be one of: ${valid.join(', ')}.${(0,_text_nearest_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .a)(value, valid)}`;
}
function whyInvalid(name, value) {
    const { takes } = _options_js__WEBPACK_IMPORTED_MODULE_2__/* .OPTIONS */ .lw[name];
    if (typeof takes !== 'string')
        return whyNotAmong(name, value, takes);
    if (takes === 'count' && !/^[1-9]\d{0,8}$/.test(value)) {
        return `${name} is ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(value)}, but must be a whole number from 1 to 999999999.`;
    }
    if (takes === 'revision' && /^-|[\0-\x1f]/.test(value)) {
        return `${name} is ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(value)}, which is no git revision. Name a commit, branch or tag.`;
    }
    return undefined;
}
/** Checks every option that `lookUp` has a value for. An empty value is the same as none. */
function readGiven(lookUp) {
    const given = {};
    for (const [name] of _options_js__WEBPACK_IMPORTED_MODULE_2__/* .OPTION_LIST */ .T$) {
        const value = lookUp(name)?.trim();
        if (!value)
            continue;
        const fault = whyInvalid(name, value);
        if (fault)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS(fault);
        given[name] = value;
    }
    return given;
}


/***/ })

};

