export const id = 69;
export const ids = [69,325,631];
export const modules = {

/***/ 4514:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/** Upstream often takes all of a shorter queue. */
const FEWEST_TO_DOUBT = 5;
/** `apply: files` leaves no record, so a source with the whole queue on looks as if upstream took every patch. */
function mayHaveQueueOn(fates) {
    const tried = fates.filter(({ fate }) => fate !== 'untried');
    return tried.length >= FEWEST_TO_DOUBT && tried.every(({ fate }) => fate === 'merged');
}


__webpack_exports__.C = mayHaveQueueOn;
/***/ }),

/***/ 1631:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS

// EXTERNAL MODULE: ./build/gate/evaluation.js + 3 modules
var evaluation = __webpack_require__(8530);
// EXTERNAL MODULE: ./build/collections.js
var collections = __webpack_require__(5505);
// EXTERNAL MODULE: ./build/guards/condition.js
var guards_condition = __webpack_require__(6558);
// EXTERNAL MODULE: ./build/guards/constraints.js
var constraints = __webpack_require__(3171);
;// CONCATENATED MODULE: ./build/guards/count.js
// Counts the valid selections without listing them.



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

// EXTERNAL MODULE: ./build/queue/queue.js
var queue_queue = __webpack_require__(9255);
// EXTERNAL MODULE: ./build/gate/other-sources.js
var other_sources = __webpack_require__(5707);
// EXTERNAL MODULE: ./build/gate/verify/fates.js
var verify_fates = __webpack_require__(6593);
// EXTERNAL MODULE: ./build/gate/verify/judge.js + 10 modules
var judge = __webpack_require__(3448);
// EXTERNAL MODULE: ./build/patch/apply-hunks.js + 1 modules
var apply_hunks = __webpack_require__(6506);
;// CONCATENATED MODULE: ./build/patch/hunk-results.js
// Remembers what hunks made of a file. A result is the same object each time, so what follows it is remembered too.


/** In pieces of files. Past it, all is forgotten. */
const MOST_KEPT = 1_000_000;
/** A hunk's landing and edits take about the room of this many pieces. */
const PIECES_PER_HUNK = 16;
class HunkResults {
    known = new Map();
    kept = 0;
    of(file, shapes, maxFuzz) {
        const known = this.known.get(shapes)?.get(file);
        if (known?.maxFuzz === maxFuzz)
            return known.result;
        const result = (0,apply_hunks/* applyHunks */.i)(file, shapes, maxFuzz);
        if ((this.kept += result.file.pieceCount + PIECES_PER_HUNK * shapes.length) > MOST_KEPT) {
            this.known.clear();
            this.kept = 0;
        }
        (0,collections/* remembered */.HK)(this.known, shapes, () => new Map()).set(file, { maxFuzz, result });
        return result;
    }
}

// EXTERNAL MODULE: ./build/proof/budget.js
var budget = __webpack_require__(2592);
// EXTERNAL MODULE: ./build/proof/examine.js + 12 modules
var examine = __webpack_require__(7838);
// EXTERNAL MODULE: ./build/proof/prove.js + 4 modules
var prove = __webpack_require__(3963);
// EXTERNAL MODULE: ./build/queue/file-groups.js
var file_groups = __webpack_require__(7157);
// EXTERNAL MODULE: ./build/settings/settings.js
var settings_settings = __webpack_require__(4663);
// EXTERNAL MODULE: ./build/text/words.js
var words = __webpack_require__(6883);
// EXTERNAL MODULE: ./build/patch/apply-change.js
var apply_change = __webpack_require__(886);
// EXTERNAL MODULE: ./build/patch/tree.js
var tree = __webpack_require__(1057);
// EXTERNAL MODULE: ./build/proof/strip.js
var strip = __webpack_require__(7091);
// EXTERNAL MODULE: ./build/text/paths.js
var text_paths = __webpack_require__(9278);
;// CONCATENATED MODULE: ./build/gate/verify/wrong-source.js
// A source that lacks most of the patched files is another folder, and each patch's failure would say nothing.






/** So many files are enough to tell, and so many folders are searched for them. */
const SAMPLE = 32;
const MOST_FOLDERS = 2000;
/** `folder` is the source's path in the workspace, and `key` the setting that names it. */
function checkSource(queue, tried, files, { source, folder, key }) {
    const isMissing = ({ change }) => change.paths.every((path) => source.entry(path) === undefined) &&
        (0,text_paths/* ancestorsOf */.Gw)(change.paths[0]).every((path) => !(0,tree/* isFile */.fo)(source.entry(path)) && source.entry(path) !== 'submodule');
    if (!needsOf(tried, SAMPLE).some(isMissing))
        return undefined;
    const made = new Set(queue.patches.flatMap(queue_queue/* changesOf */.fs).flatMap((change) => madeBy(change) ?? []));
    const needs = needsOf(tried).filter(({ change }) => !change.paths.some((path) => made.has(path)));
    const missing = needs.filter(isMissing);
    if (2 * missing.length <= needs.length)
        return undefined;
    if (missing.every(({ patch, change }) => (0,strip/* betterStrip */.x)(change, patch.entry.strip, source) !== undefined)) {
        return undefined;
    }
    const paths = missing.map(({ change }) => change.paths[0]);
    const better = folderWith(paths.slice(0, SAMPLE), files);
    // One patch's own finding says as much.
    if (better === undefined && new Set(missing.map(({ patch }) => patch)).size < 2)
        return undefined;
    if (better !== undefined && better === (0,text_paths/* tidyPath */._L)(`${folder}/`).replace(/\/$/, ''))
        return undefined;
    const lack = needs.length === 1
        ? `the file that the patches change, ${(0,words/* quote */.hD)(paths[0])}`
        : `${(0,words/* withCommas */.rX)(missing.length)} of the ${(0,words/* counted */.hS)(needs.length, 'file')} that the patches change, such as ${(0,words/* quote */.hD)(paths[0])}`;
    const hint = better === undefined
        ? 'Check that the source is checked out there, and the -p of the patches.'
        : `The folder ${(0,words/* quote */.hD)(better || '.')} has ${needs.length === 1 ? 'it' : 'them'}.`;
    return {
        rule: 'does-not-apply',
        message: `The source ${(0,words/* quote */.hD)(folder)} lacks ${lack}, so no patch was tried. Is "${key}" right? ${hint}`,
    };
}
/** For each file that the patches edit, the first change that needs it. */
function needsOf(tried, most = Infinity) {
    const needs = new Map();
    for (const patch of tried) {
        if (needs.size >= most)
            break;
        for (const change of (0,queue_queue/* isWhole */.wP)(patch) ? (0,queue_queue/* changesOf */.fs)(patch) : []) {
            const [path] = change.paths;
            if (change.action !== 'delete' && !madeBy(change) && !needs.has(path)) {
                needs.set(path, { patch, change });
            }
        }
    }
    return [...needs.values()];
}
function madeBy(change) {
    const { action, paths, hunks } = change;
    if (action === 'rename' || action === 'copy')
        return paths.slice(1);
    return action === 'create' ||
        (hunks.length === 1 && hunks[0].oldStart * hunks[0].newStart === 0 && (0,apply_change/* fillsEmptyFile */.kV)(change))
        ? paths
        : undefined;
}
/** The folder of the workspace, nearest to its top, that has most of the paths. */
function folderWith(paths, files) {
    const kindOf = (path) => {
        const listing = files.list((0,text_paths/* parentOf */.gN)(path));
        return listing === 'outside' ? undefined : listing.get((0,text_paths/* baseNameOf */.mv)(path));
    };
    const folders = [''];
    for (const folder of folders) {
        const listing = files.list(folder);
        if (listing === 'outside')
            continue;
        const has = (path) => listing.has(path.split('/', 1)[0]) && kindOf((0,text_paths/* within */.ux)(folder, path)) === 'file';
        if (2 * paths.filter(has).length > paths.length)
            return folder;
        for (const name of [...listing.keys()].sort()) {
            const isSearched = listing.get(name) === 'folder' && !name.startsWith('.') && name !== 'node_modules';
            if (isSearched && folders.length < MOST_FOLDERS)
                folders.push((0,text_paths/* within */.ux)(folder, name));
        }
    }
    return undefined;
}

;// CONCATENATED MODULE: ./build/gate/verify/try-source.js
// Tries one source under those of the wanted selections that pick it.










class SourceTrier {
    request;
    budget;
    results = new HunkResults();
    groups;
    constructor(request) {
        this.request = request;
        this.budget = new budget/* Budget */._(request.settings.budget, request.progress);
    }
    try(source, named) {
        const { queue, queueGuards, settings, planned, rows, files } = this.request;
        const picks = (guards) => !named || guards.includes(named.guard);
        const space = named ? queueGuards.space.requiring(named.guard) : queueGuards.space;
        const plan = (0,settings_settings/* triesSelection */.oB)(settings) && picks(settings.guards)
            ? { selection: new Set(settings.guards), patches: planned }
            : undefined;
        const selections = settings.verify === 'matrix'
            ? rows.filter(({ guards }) => picks(guards)).map(({ guards }) => new Set(guards))
            : [];
        const proves = settings.verify === 'all' && (!named || space.example() !== undefined);
        if (!plan && !proves && selections.length === 0)
            return { named };
        if (!source)
            return { named, refusal: missingSource(queue, named) };
        const inPlan = new Set(plan?.patches);
        const isCovered = new Map();
        const tried = queue.patches.filter((patch) => {
            const { condition } = patch.entry;
            const covers = () => proves
                ? space.exampleWhere(condition) !== undefined
                : selections.some((selection) => (0,guards_condition/* holds */.v9)(condition, selection));
            return inPlan.has(patch) || (0,collections/* remembered */.HK)(isCovered, condition.key, covers);
        });
        const folder = named?.folder ?? settings.source;
        const key = named && settings.given.source === undefined ? 'sources' : 'source';
        const refusal = checkSource(queue, tried, files, { source, folder, key });
        if (refusal)
            return { named, refusal: { ...refusal, ...(named && { source: folder }) } };
        const groups = () => (this.groups ??= (0,file_groups/* groupFiles */.Z1)(queue.patches));
        const prover = {
            queue,
            space,
            source,
            fuzz: settings.fuzz,
            budget: this.budget,
            results: this.results,
            // A plan that goes on cleanly never asks.
            get groups() {
                return groups();
            },
        };
        const tryRows = (prover) => (0,prove/* trySelections */.PF)(prover, selections);
        const cover = proves ? prove/* proveAll */.Q$ : selections.length > 0 ? tryRows : undefined;
        return { named, examined: { prover, examination: (0,examine/* examine */.s)(prover, plan, cover), tried, named } };
    }
}
function missingSource({ config }, { guard, folder, absence }) {
    const why = absence ?? `The source ${(0,words/* quote */.hD)(folder)} is not checked out.`;
    const message = `No patch was tried under ${(0,words/* quote */.hD)(guard)}. ${why} A job that checks out only its own source names it with the input "source".`;
    return { rule: 'missing-source', message, file: config.file, source: folder };
}

;// CONCATENATED MODULE: ./build/gate/verify/verify.js
// Tries against each source all that `verify` and `apply` ask for. Nothing is written.






function verify(request, sources) {
    const { queue, settings } = request;
    const trier = new SourceTrier(request);
    const outcomes = 'entry' in sources ? [trier.try(sources)] : sources.map((named) => trier.try(named.source, named));
    const examined = outcomes.flatMap((outcome) => outcome.examined ?? []);
    const isNeededElsewhere = (patch) => (0,other_sources/* isNeededOnSomeSource */.Q)(queue, request.queueGuards.space, patch, (guard) => examined.some(({ named, examination }) => (!named || named.guard === guard) && examination.merged.has(patch)));
    const judgements = outcomes.map(({ examined, refusal }) => examined
        ? (0,judge/* judge */.S)(examined, settings, isNeededElsewhere)
        : { findings: refusal ? [refusal] : [], fates: (0,verify_fates/* untriedFates */.r1)(queue) });
    const [first = (0,verify_fates/* untriedFates */.r1)(queue), ...others] = judgements.map(({ fates }) => fates);
    const bySource = outcomes.flatMap(({ named }, at) => named ? [{ guard: named.guard, source: named.folder, fates: judgements[at].fates }] : []);
    return {
        findings: judgements.flatMap(({ findings }) => findings),
        fates: others.reduce((worst, fates) => worst.map((fate, at) => (0,verify_fates/* worseOf */.WD)(fate, fates[at])), first),
        sources: bySource.length > 0 ? bySource : undefined,
        wasTried: examined.length > 0,
        proof: settings.verify === 'all' ? proofOf(request, outcomes) : undefined,
        tree: examined.find(({ examination }) => examination.tree)?.examination.tree,
    };
}
function proofOf({ queue, queueGuards }, outcomes) {
    const coverages = outcomes.flatMap(({ examined }) => examined?.examination.coverage ?? []);
    const hasAllSources = outcomes.every(({ refusal }) => !refusal) &&
        (!outcomes[0]?.named || outcomes.length === queue.config.sources.length);
    const allRead = !(0,queue_queue/* hasConflict */.XF)(queue.series) &&
        queue.patches.every((patch) => (0,queue_queue/* isWhole */.wP)(patch) || !queueGuards.exampleFor(patch.entry.condition));
    const isCovered = outcomes.length > 0 && hasAllSources && coverages.every(({ sampled }) => sampled.length === 0);
    const proven = isCovered && allRead && coverages.every(({ rejected }) => rejected.length === 0);
    return {
        proven,
        ...(isCovered && !proven && { covered: true }),
        selections: countSelections(queueGuards.space, queueGuards.selectable)?.toString() ?? null,
        variants: coverages.reduce((sum, { variants }) => sum + variants, 0),
    };
}

;// CONCATENATED MODULE: ./build/gate/evaluate.js


/** Plans and checks the queue, and tries it against its sources. */
function evaluate(queue, settings, { files, source, sources, progress }) {
    const target = sources?.length ? sources : source;
    return (0,evaluation/* evaluateWith */.S)(queue, settings, files, target && ((request) => verify({ ...request, progress }, target)));
}


__webpack_exports__.evaluate = evaluate;
/***/ }),

/***/ 5707:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/** Whether some selection pushes the patch on one of the config's `sources` that does not have it merged. */
function isNeededOnSomeSource({ config }, space, { entry }, isMergedUnder) {
    return config.sources.some(({ guard }) => !isMergedUnder(guard) && space.requiring(guard).exampleWhere(entry.condition));
}


__webpack_exports__.Q = isNeededOnSomeSource;
/***/ }),

/***/ 685:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9473);
/* harmony import */ var _queue_queue_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9255);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6883);
/* harmony import */ var _workspace_disk_source_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(105);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8775);
/* harmony import */ var _sparse_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1307);







/** The source on disk, and from git what a sparse checkout leaves out of it. */
class CheckoutSource extends _workspace_disk_source_js__WEBPACK_IMPORTED_MODULE_4__/* .DiskSource */ .pU {
    patches;
    leftOut = new _sparse_js__WEBPACK_IMPORTED_MODULE_6__/* .LeftOut */ .Q();
    isLoaded = false;
    constructor(folder, patches) {
        super(folder);
        this.patches = patches;
    }
    list(folder) {
        return [...new Set([...super.list(folder), ...this.leftOut.list(this.full(folder)).keys()])];
    }
    /** git would not see a change to a file that is left out. */
    refuseLeftOut({ changed }) {
        const paths = this.isLoaded ? [...changed.keys()] : [];
        const absent = paths.filter((path) => (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_5__/* .holdsContent */ .cO)(this.leftOut.entry(this.full(path))));
        if (absent.length === 0)
            return;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .QgateError */ .bS(`The patches change files that are not checked out: ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .listed */ .KE)(absent.map(_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD), 3)}. ` +
            'Widen the sparse checkout, or use "apply: commits".');
    }
    read(path) {
        const onDisk = super.read(path);
        if (onDisk !== undefined)
            return onDisk;
        const full = this.full(path);
        return (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_5__/* .sourceEntryOf */ .Ll)(this.leftOut.entry(full), () => {
            if (!this.isLoaded)
                this.leftOut.load((0,_queue_queue_js__WEBPACK_IMPORTED_MODULE_2__/* .pathsOf */ .wG)(this.patches).map((each) => this.full(each)));
            this.isLoaded = true;
            return this.leftOut.content(full);
        });
    }
    full(path) {
        return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(this.folder, path);
    }
}


__webpack_exports__.A = CheckoutSource;
/***/ }),

/***/ 2691:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/gate/findings.js
var gate_findings = __webpack_require__(7390);
// EXTERNAL MODULE: ./build/git/checkout-source.js
var checkout_source = __webpack_require__(685);
// EXTERNAL MODULE: ./build/workspace/paths.js
var paths = __webpack_require__(5902);
// EXTERNAL MODULE: ./build/workspace/work-tree.js
var work_tree = __webpack_require__(4042);
// EXTERNAL MODULE: ./build/gate/all-merged.js
var all_merged = __webpack_require__(4514);
// EXTERNAL MODULE: ./build/gate/plan.js
var plan = __webpack_require__(1127);
// EXTERNAL MODULE: ./build/text/words.js
var words = __webpack_require__(6883);
;// CONCATENATED MODULE: ./build/run/choose-sources.js
// Given what is recorded of patches that are on: try the source as it is, try the one beneath, or ask for a pop.




/** `asIs` is the evaluation on the sources as they are. No findings mean that it stands. */
function chooseSources(run, sources, pushed, asIs) {
    const applies = run.settings.apply !== 'none';
    const chosen = new Map(sources);
    const findings = [];
    for (const [folder, on] of pushed) {
        const { beneath } = on;
        const lead = describe((0,paths/* relativePath */.iZ)(run.workspace.root, folder), on);
        let message;
        if ('why' in beneath) {
            const isWanted = run.queue.config.rules.get('pop-first') !== 'off';
            if (isWanted && (beneath.mayBeGone ? hasMerged : hasFailures)(asIs())) {
                message = `${lead} ${beneath.why} Pop first with "${on.pop}", or ${beneath.otherwise}.`;
            }
        }
        else if (!applies) {
            chosen.set(folder, beneath);
            findings.push({ rule: 'patched-source', message: `${lead} The queue was tried on the source beneath.` });
        }
        else if (plansAny(run, on) || hasFailures(asIs()))
            message = `${lead} Pop first with "${on.pop}".`;
        if (message)
            return { sources: new Map(), findings: [{ rule: 'pop-first', message }] };
    }
    return { sources: chosen, findings };
}
function hasFailures(evaluation) {
    const { fates, findings } = evaluation;
    // Where most files are missing, there is a finding but no patch is tried.
    const hasConflict = fates.some(({ fate }) => fate === 'conflicts') || findings.some(({ rule }) => rule === 'does-not-apply');
    return hasConflict || hasMerged(evaluation);
}
function hasMerged({ fates }) {
    return fates.some(({ fate }) => fate === 'merged' || fate === 'partly-merged');
}
/** Patches that were put on without a record look just like patches that upstream took. */
function checkAllMerged({ fates }) {
    if (!(0,all_merged/* mayHaveQueueOn */.C)(fates))
        return [];
    const tried = fates.filter(({ fate }) => fate !== 'untried');
    const message = `All ${(0,words/* counted */.hS)(tried.length, 'patch', 'patches')} that were tried are in the source. If they were put on it, as by "apply: files", ` +
        'upstream did not take them: drop none, and verify a source that is without them.';
    return [{ rule: 'patched-source', message }];
}
function describe(source, { names, record }) {
    const which = `${(0,words/* counted */.hS)(names.length, 'patch', 'patches')} on (${(0,words/* listed */.KE)(names.map(words/* quote */.hD), 2)})`;
    return `The source ${source && `${(0,words/* quote */.hD)(source)} `}has ${which}, according to ${record}.`;
}
function plansAny({ queue, settings }, { names }) {
    const on = new Set(names);
    return (0,plan/* planEntries */.W9)(queue.series, new Set(settings.guards), settings.destination).pushed.some(({ name }) => on.has(name));
}

;// CONCATENATED MODULE: ./build/run/patched-source.js
// A source may have the queue's patches on already. Tried against that, each would read as taken by upstream.






/** One for each run. */
class PatchedSources {
    commits;
    /** Evaluates the queue on the sources or, where they have its patches on, on what lies beneath. */
    async evaluate(run, sources, evaluateOn) {
        let evaluated;
        const asIs = () => (evaluated ??= evaluateOn(sources));
        // A clone of pushed commits shows no sign without git, and an ordinary run should not wait for git.
        const looks = run.settings.apply === 'commits' || [...sources.keys()].some(showsPushing) || hasFailures(asIs());
        const choice = chooseSources(run, sources, looks ? await this.pushedOn(run, sources) : [], asIs);
        if (choice.findings.length === 0)
            return { evaluation: adding(asIs(), checkAllMerged(asIs())), sources };
        const evaluation = evaluateOn(choice.sources);
        if (run.settings.apply !== 'none') {
            return { evaluation, sources: choice.sources, obstacle: choice.findings[0].message };
        }
        return { evaluation: adding(evaluation, choice.findings), sources: choice.sources };
    }
    /** What `evaluate` would try the patches on; empty if they must be popped first. It evaluates only when in doubt. */
    async sourcesFor(run, sources, evaluateOn) {
        return chooseSources(run, sources, await this.pushedOn(run, sources), () => evaluateOn(sources)).sources;
    }
    async pushedOn({ workspace, queue }, sources) {
        if (sources.size === 0)
            return [];
        const { pushedByMercurial, pushedByQuilt } = await __webpack_require__.e(/* import() */ 644).then(__webpack_require__.bind(__webpack_require__, 1644));
        const commits = (this.commits ??= new (await __webpack_require__.e(/* import() */ 373).then(__webpack_require__.bind(__webpack_require__, 373))).PushedCommits());
        return [...sources.keys()].flatMap((folder) => {
            const disk = new checkout_source/* CheckoutSource */.A(folder, queue.patches);
            const records = [
                pushedByQuilt(queue, disk),
                commits.of(workspace, queue, folder, disk),
                pushedByMercurial(queue, disk),
            ];
            const pushed = records.find((each) => each && !('why' in each.beneath)) ?? records.find(Boolean);
            return pushed ? [[folder, pushed]] : [];
        });
    }
}
/** Whether quilt or one of the git commands has been at work here. */
function showsPushing(folder) {
    if ((0,paths/* ownStatOf */.eE)((0,external_node_path_.join)(folder, '.pc')))
        return true;
    const gitDir = (0,work_tree/* findWorkTree */.vE)(folder)?.gitDir;
    return gitDir !== undefined && (0,paths/* ownStatOf */.eE)((0,external_node_path_.join)(gitDir, 'qgate')) !== undefined;
}
function adding(evaluation, unrated) {
    if (unrated.length === 0)
        return evaluation;
    const findings = [...(0,gate_findings/* finish */.O9)(unrated, evaluation.queue.config.rules), ...evaluation.findings];
    return { ...evaluation, findings: (0,gate_findings/* worstFirst */.md)(findings) };
}


__webpack_exports__.w = PatchedSources;
/***/ }),

/***/ 5325:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9473);
/* harmony import */ var _gate_plan_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1127);
/* harmony import */ var _git_checkout_source_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(685);
/* harmony import */ var _settings_config_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3660);
/* harmony import */ var _workspace_disk_source_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(105);





async function openTarget(workspace, queue, settings) {
    const folders = locateSources(workspace, settings);
    const onDisk = new Map();
    for (const folder of folders.values()) {
        if (typeof folder === 'string')
            onDisk.set(folder, new _git_checkout_source_js__WEBPACK_IMPORTED_MODULE_2__/* .CheckoutSource */ .A(folder, queue.patches));
    }
    const isPicked = settings.sources.length === 0 || (0,_settings_config_js__WEBPACK_IMPORTED_MODULE_3__/* .sourceUnder */ .E)(settings.sources, settings.guards);
    const picked = isPicked && folders.get(settings.source);
    if (settings.apply === 'none' || typeof picked !== 'string')
        return { folders, sources: onDisk };
    if (settings.apply === 'files')
        return { folders, sources: onDisk, disk: onDisk.get(picked) };
    try {
        const commits = await openCommits(workspace, picked, queue, settings);
        return { folders, sources: new Map(onDisk).set(picked, commits.source), commits };
    }
    catch (error) {
        return { folders, sources: new Map(), obstacle: (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .asQgateError */ .bi)(error).message };
    }
}
/** One of the config's `sources` that is absent becomes a finding, and does not keep the others from being tried. */
function locateSources(workspace, { source, sources, given }) {
    if (sources.length === 0 || given.source !== undefined) {
        return new Map([[source, (0,_workspace_disk_source_js__WEBPACK_IMPORTED_MODULE_4__/* .locateSource */ .gu)(workspace, source)]]);
    }
    const locate = (folder) => {
        try {
            return (0,_workspace_disk_source_js__WEBPACK_IMPORTED_MODULE_4__/* .locateSource */ .gu)(workspace, folder, 'sources');
        }
        catch (error) {
            if (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS)
                return error;
            throw error;
        }
    };
    return new Map(sources.map(({ folder }) => [folder, locate(folder)]));
}
async function openCommits(workspace, folder, queue, settings) {
    const { Branch } = await Promise.all(/* import() */[__webpack_require__.e(267), __webpack_require__.e(57), __webpack_require__.e(890), __webpack_require__.e(407)]).then(__webpack_require__.bind(__webpack_require__, 407));
    const planned = (0,_gate_plan_js__WEBPACK_IMPORTED_MODULE_1__/* .planEntries */ .W9)(queue.series, new Set(settings.guards), settings.destination).pushed.map(({ index }) => queue.patches[index]);
    const branch = await Branch.openToWrite(workspace, folder);
    const source = branch.sourceFor(queue.patches);
    branch.refuseUncommitted(source, planned);
    return { branch, source };
}
/** The target's sources as the gate takes them. Nothing is tried where the target has folders but has none open. */
function gateSources(settings, { folders, sources }) {
    const open = (name) => {
        const folder = folders.get(name);
        return typeof folder === 'string'
            ? { source: sources.get(folder) }
            : { source: undefined, absence: folder?.message };
    };
    if (settings.sources.length === 0)
        return { source: open(settings.source).source };
    const opened = settings.sources.map((guarded) => ({ ...guarded, ...open(guarded.folder) }));
    return opened.every(({ source, absence }) => source ?? absence) ? { sources: opened } : {};
}


__webpack_exports__.gateSources = gateSources;
__webpack_exports__.openTarget = openTarget;
/***/ }),

/***/ 105:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/errors.js
var errors = __webpack_require__(9473);
// EXTERNAL MODULE: ./build/patch/patch.js
var patch = __webpack_require__(4119);
// EXTERNAL MODULE: ./build/text/paths.js
var paths = __webpack_require__(9278);
// EXTERNAL MODULE: ./build/text/words.js
var words = __webpack_require__(6883);
// EXTERNAL MODULE: ./build/limits.js
var limits = __webpack_require__(7598);
// EXTERNAL MODULE: ./build/workspace/byte-files.js
var byte_files = __webpack_require__(3664);
// EXTERNAL MODULE: ./build/workspace/paths.js
var workspace_paths = __webpack_require__(5902);
;// CONCATENATED MODULE: ./build/workspace/disk-file.js






class DiskFile {
    full;
    path;
    mode;
    size;
    changedAt;
    text;
    wasRead = false;
    /** `path` is for errors. */
    constructor(full, path, stat) {
        this.full = full;
        this.path = path;
        this.mode = stat.mode & 0o100 ? patch/* EXECUTABLE */.tU : patch/* REGULAR */.N9;
        this.changedAt = stat.mtimeMs;
        this.size = stat.size;
    }
    get content() {
        return (this.text ??= this.borrowBytes().toString('latin1'));
    }
    borrowBytes() {
        const bytes = this.wasRead && this.hasChanged() ? undefined : this.read();
        if (bytes?.length === this.size)
            return bytes;
        throw new errors/* QgateError */.bS(`${(0,words/* quote */.hD)(this.path)} in the source changed while qgate ran. Run it again when nothing else writes there.`);
    }
    release() {
        this.text = undefined;
    }
    read() {
        const bytes = (0,byte_files/* borrowBytes */.p)(this.full, limits/* LIMITS */.b.fileBytes.most);
        if (!bytes)
            throw new errors/* QgateError */.bS(`${(0,words/* quote */.hD)(this.path)} is ${(0,limits/* pastLimit */.k)('fileBytes')}. Split the file.`);
        this.wasRead = true;
        return bytes;
    }
    hasChanged() {
        const stat = (0,workspace_paths/* ownStatOf */.eE)(this.full);
        return !stat?.isFile() || stat.mtimeMs !== this.changedAt || stat.size !== this.size;
    }
}

// EXTERNAL MODULE: ./build/collections.js
var collections = __webpack_require__(5505);
;// CONCATENATED MODULE: ./build/workspace/submodules.js
// A submodule that is not checked out is an empty folder, which some .gitmodules above it names.




class Submodules {
    /** For each folder, those from it upward that have a .gitmodules. */
    tops = new Map();
    isUnfetched(folder) {
        const tops = this.topsFrom((0,external_node_path_.dirname)((0,external_node_path_.resolve)(folder)));
        return tops.length > 0 && isEmpty(folder) && tops.some((top) => names(top, (0,workspace_paths/* relativePath */.iZ)(top, folder)));
    }
    topsFrom(folder) {
        return (0,collections/* remembered */.HK)(this.tops, folder, () => {
            const above = (0,external_node_path_.dirname)(folder) === folder ? [] : this.topsFrom((0,external_node_path_.dirname)(folder));
            return (0,workspace_paths/* ownStatOf */.eE)((0,external_node_path_.join)(folder, '.gitmodules'))?.isFile() ? [folder, ...above] : above;
        });
    }
}
function isEmpty(folder) {
    const listing = (0,external_node_fs_.opendirSync)(folder, { bufferSize: 1 });
    const first = listing.readSync();
    listing.closeSync();
    return first === null;
}
function names(top, path) {
    return (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(top, '.gitmodules'), 'utf8')
        .split('\n')
        .some((line) => /^path\s*=\s*"?([^"]*)/.exec(line.trim())?.[1] === path);
}

;// CONCATENATED MODULE: ./build/workspace/disk-source.js









/** Where `apply: files` keeps the old files while it puts the new ones in place. */
const UNDO_FOLDER = '.qgate-undo';
const CHECK_OUT = 'It is not checked out: run "git submodule update --init", or check out with "submodules: true".';
const MAY_IGNORE_CASE = process.platform !== 'linux';
/** The absolute path of the folder that patches apply to. `key` is the setting that names it. */
function locateSource({ root, given }, source, key = 'source') {
    const spelled = (0,external_node_path_.resolve)(root, source);
    const folder = (0,workspace_paths/* realPathOf */.dN)(spelled);
    if (!folder || !(0,workspace_paths/* statOf */._N)(folder)?.isDirectory()) {
        throw new errors/* QgateError */.bS(`The source ${(0,words/* quote */.hD)(source)} is not a folder. Check it out first, or correct "${key}".`);
    }
    // A pull request can change the config and add links, but not what the workflow names.
    const namedOutside = given.source !== undefined && !(0,workspace_paths/* contains */.gR)(root, spelled);
    if (!namedOutside && !(0,workspace_paths/* holdsSafely */.tX)(root, folder)) {
        throw new errors/* QgateError */.bS(`The source ${(0,words/* quote */.hD)(source)} lies outside the workspace or in .git. Only the input or flag may name a folder outside.`);
    }
    if (new Submodules().isUnfetched(folder)) {
        throw new errors/* QgateError */.bS(`The source ${(0,words/* quote */.hD)(source)} is a submodule. ${CHECK_OUT}`);
    }
    if ((0,workspace_paths/* ownStatOf */.eE)((0,external_node_path_.join)(folder, UNDO_FOLDER))) {
        throw new errors/* QgateError */.bS(`The source holds ${UNDO_FOLDER}, so another run is writing to it or was killed halfway. ` +
            `Put back the files that ${UNDO_FOLDER}/list names, or check the source out again; then delete that folder.`);
    }
    return folder;
}
/** Reads only the files that it is asked for, so the size of the tree does not matter. */
class DiskSource {
    folder;
    submoduleAdvice = CHECK_OUT;
    /** The permission bits of each file that was read. */
    permissions = new Map();
    entries = new Map([['', 'folder']]);
    submodules = new Submodules();
    constructor(folder) {
        this.folder = folder;
    }
    entry(path) {
        const known = this.entries.get(path);
        if (known !== undefined || this.entries.has(path))
            return known;
        const entry = this.entry((0,paths/* parentOf */.gN)(path)) === 'folder' ? this.read(path) : undefined;
        this.entries.set(path, entry);
        return entry;
    }
    list(folder) {
        return (0,workspace_paths/* ifPresent */.xo)(() => (0,external_node_fs_.readdirSync)((0,external_node_path_.join)(this.folder, folder))) ?? [];
    }
    read(path) {
        if (process.platform === 'win32' && /[\\:]/.test(path)) {
            throw new errors/* QgateError */.bS(`${(0,words/* quote */.hD)(path)} would name another file on Windows. Rename it, or run this job on another system.`);
        }
        const full = `${this.folder}${external_node_path_.sep}${path}`;
        const stat = (0,workspace_paths/* ownStatOf */.eE)(full);
        if (!stat || (MAY_IGNORE_CASE && !isSpelledSo(full, (0,paths/* baseNameOf */.mv)(path), stat)))
            return undefined;
        if (stat.isDirectory())
            return this.submodules.isUnfetched(full) ? 'submodule' : 'folder';
        if (stat.isSymbolicLink()) {
            return { content: (0,external_node_fs_.readlinkSync)(full, 'latin1').replaceAll(external_node_path_.sep, '/'), mode: patch/* LINK */.ps };
        }
        if (!stat.isFile()) {
            throw new errors/* QgateError */.bS(`${(0,words/* quote */.hD)(path)} in the source is a device or a pipe, which cannot be patched. Remove it.`);
        }
        this.permissions.set(path, stat.mode & 0o777);
        return new DiskFile(full, path, stat);
    }
}
/** Where the file system ignores case, a patch must still not reach a file under two names. */
function isSpelledSo(full, name, stat) {
    const spellings = stat.isSymbolicLink() ? (0,external_node_fs_.readdirSync)((0,external_node_path_.join)(full, '..')) : [(0,external_node_path_.basename)((0,workspace_paths/* realPathOf */.dN)(full) ?? '')];
    return spellings.some((spelling) => spelling.normalize() === name.normalize());
}


__webpack_exports__.pU = DiskSource;
__webpack_exports__.CO = UNDO_FOLDER;
__webpack_exports__.gu = locateSource;
/***/ })

};

