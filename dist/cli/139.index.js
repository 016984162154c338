export const id = 139;
export const ids = [139,631];
export const modules = {

/***/ 8509:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9473);
/* harmony import */ var _gate_evaluate_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1631);
/* harmony import */ var _git_checkout_source_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(685);
/* harmony import */ var _queue_file_groups_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7157);
/* harmony import */ var _queue_queue_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9255);
/* harmony import */ var _queue_read_patches_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4903);
/* harmony import */ var _report_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4566);
/* harmony import */ var _stack_own_files_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8361);
/* harmony import */ var _stack_pushed_commits_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(373);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(6883);
/* harmony import */ var _workspace_disk_source_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(105);
/* harmony import */ var _open_queue_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(8007);
/* harmony import */ var _stack_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(1445);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(8565);
// What `git qnew` and `git qrefresh` tell of the patch that they wrote.














/** The patch is written by now, so nothing here fails the command. */
async function reportOn(versions, terminal, options) {
    const { stderr } = terminal;
    const { before, after } = versions;
    try {
        const opened = await (0,_open_queue_js__WEBPACK_IMPORTED_MODULE_11__/* .openQueue */ .Uv)(terminal, options);
        const { entries } = opened.series;
        const isIdle = after.isEmpty || after.text === before.text;
        const isAllTried = after.entry.index === entries.length - 1 &&
            entries.every(({ guards }) => guards.length === 0) &&
            opened.settings.sources.length === 0;
        if (isAllTried && !isIdle)
            return;
        const stack = { ...opened, branch: (0,_stack_js__WEBPACK_IMPORTED_MODULE_12__/* .branchOf */ .W0)(opened) };
        if (isIdle)
            (0,_terminal_js__WEBPACK_IMPORTED_MODULE_13__/* .writeLines */ .x1)(stderr, untrackedNote(stack));
        if (!isAllTried && !(after.isEmpty && before.isEmpty))
            reportFailures(stack, versions, stderr);
    }
    catch (error) {
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_13__/* .writeLines */ .x1)(stderr, [`warning: the other selections were not tried. ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .asQgateError */ .bi)(error).message}`]);
    }
}
function untrackedNote(stack) {
    const listing = ['ls-files', '-z', '--others', '--exclude-standard', '--directory', '--no-empty-directory'];
    const paths = stack.branch.repository.git.fields(listing).filter((0,_stack_own_files_js__WEBPACK_IMPORTED_MODULE_7__/* .sourceFilesOf */ .u)(stack, []));
    return paths.length > 0
        ? [`note: new files count once they are added to git: ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_9__/* .listed */ .KE)(paths.map(_text_words_js__WEBPACK_IMPORTED_MODULE_9__/* .quote */ .hD), 5)}`]
        : [];
}
/** Shows where the patch fails, and names the others that did not fail before. */
function reportFailures(stack, { before, after }, stderr) {
    const { name, index } = after.entry;
    const settings = { ...stack.settings, verify: 'all', apply: 'none', matrix: 'each' };
    const whole = (0,_queue_read_patches_js__WEBPACK_IMPORTED_MODULE_5__/* .readQueue */ .Q)(stack.files, { ...stack, settings });
    const inputs = { files: stack.files, ...sourcesBeneath(stack, whole) };
    const queue = { ...whole, patches: narrowed(whole.patches, before, whole.patches[index]) };
    const failuresIn = (tried) => (0,_gate_evaluate_js__WEBPACK_IMPORTED_MODULE_1__.evaluate)(tried, settings, inputs).findings.filter(({ severity, selection }) => severity === 'error' && selection);
    const failures = failuresIn(queue);
    const own = failures.filter(({ patch }) => patch === name);
    const others = failures.filter(({ patch }) => patch !== name);
    const earlier = {
        ...queue,
        patches: queue.patches.with(index, { ...before, entry: queue.patches[index].entry }),
    };
    const failedBefore = new Set(others.length > 0 ? failuresIn(earlier).map(({ patch }) => patch) : []);
    const broken = others.filter(({ patch }) => !failedBefore.has(patch));
    for (const finding of own)
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_13__/* .write */ .M9)(stderr, `${(0,_report_text_js__WEBPACK_IMPORTED_MODULE_6__/* .renderFinding */ .Kj)(finding, (0,_terminal_js__WEBPACK_IMPORTED_MODULE_13__/* .coloursFor */ .dS)(stderr))}\n`);
    const selections = new Set(own.map(({ selection = [] }) => (0,_text_words_js__WEBPACK_IMPORTED_MODULE_9__/* .quote */ .hD)((0,_text_words_js__WEBPACK_IMPORTED_MODULE_9__/* .describeSelection */ .e9)(selection))));
    const names = new Set(broken.map(({ patch = '' }) => (0,_text_words_js__WEBPACK_IMPORTED_MODULE_9__/* .quote */ .hD)(patch)));
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_13__/* .writeLines */ .x1)(stderr, [
        ...(own.length > 0
            ? [`warning: ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_9__/* .quote */ .hD)(name)} is saved, but fails under another selection: ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_9__/* .listed */ .KE)([...selections])}.`]
            : []),
        ...(broken.length > 0
            ? [
                `warning: ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_9__/* .quote */ .hD)(name)} is saved, but with it ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_9__/* .listed */ .KE)([...names])} can no longer be applied. "qgate --verify all" says why.`,
            ]
            : []),
    ]);
}
/** With only their diffs of the files that either version of the patch bears on. Other failures can take long to explain. */
function narrowed(patches, ...versions) {
    const groups = (0,_queue_file_groups_js__WEBPACK_IMPORTED_MODULE_3__/* .groupFiles */ .Z1)([versions[0], ...patches]).filter(({ steps }) => steps.some(({ patch }) => versions.includes(patch)));
    const kept = new Set(groups.flatMap(({ steps }) => steps.flatMap(({ changes }) => changes)));
    return patches.map((patch) => ({
        ...patch,
        keptChanges: (0,_queue_queue_js__WEBPACK_IMPORTED_MODULE_4__/* .changesOf */ .fs)(patch).filter((change) => kept.has(change)),
    }));
}
/** Of the config's `sources`, those that are checked out. */
function sourcesBeneath(stack, queue) {
    const { workspace, settings, branch } = stack;
    const folder = (0,_workspace_disk_source_js__WEBPACK_IMPORTED_MODULE_10__/* .locateSource */ .gu)(workspace, settings.source);
    const patched = branch.sourceFor(queue.patches);
    const source = new _stack_pushed_commits_js__WEBPACK_IMPORTED_MODULE_8__.PushedCommits().of(workspace, queue, folder, patched)?.beneath ?? patched;
    if ('why' in source)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS(`The source beneath the patches is not known. ${source.why}`);
    const sources = settings.sources.flatMap((named) => {
        if (named.folder === settings.source)
            return { ...named, source };
        try {
            return { ...named, source: new _git_checkout_source_js__WEBPACK_IMPORTED_MODULE_2__/* .CheckoutSource */ .A((0,_workspace_disk_source_js__WEBPACK_IMPORTED_MODULE_10__/* .locateSource */ .gu)(workspace, named.folder), queue.patches) };
        }
        catch (error) {
            if (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS)
                return [];
            throw error;
        }
    });
    return { source, sources };
}


__webpack_exports__.S = reportOn;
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

/***/ 5766:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _workspace_remove_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3820);
// git's own diff and merge, on texts that are in no commit. Texts are byte strings.



const RANGES = /(?<=\n)@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/g;
/** Runs `work` with an empty folder in git's own. */
function withScratch({ gitDir }, work) {
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(gitDir, 'qgate'), { recursive: true });
    const folder = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(gitDir, 'qgate', 'scratch-'));
    try {
        return work(folder);
    }
    finally {
        for (const name of (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder))
            (0,_workspace_remove_js__WEBPACK_IMPORTED_MODULE_2__/* .removeFile */ .n)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name));
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmdirSync)(folder);
    }
}
function saved(folder, texts) {
    return texts.map((text, at) => {
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, String(at));
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(path, text, 'latin1');
        return path;
    });
}
function diffLines(repository, before, after) {
    const { git } = repository;
    const ids = withScratch(repository, (folder) => git.text(['hash-object', '-w', '--no-filters', '--', ...saved(folder, [before, after])]).split('\n'));
    const flags = [
        '--text',
        '--unified=0',
        '--inter-hunk-context=0',
        '--no-color',
        '--no-ext-diff',
        '--no-textconv',
        '--no-relative',
    ];
    return [
        ...git
            .bytes(['diff', ...flags, ...ids, '--'])
            .toString('latin1')
            .matchAll(RANGES),
    ].map(([, first, removed = '1', resultFirst, added = '1']) => ({
        start: Number(first) - (removed === '0' ? 0 : 1),
        resultStart: Number(resultFirst) - (added === '0' ? 0 : 1),
        removed: Number(removed),
        added: Number(added),
    }));
}
/** With markers in the user's own style. If git takes a side for binary, the result is `ours` and is not clean. */
function mergeTexts(repository, { ours, base, theirs }, theirName) {
    return withScratch(repository, (folder) => {
        const files = saved(folder, [ours, base, theirs]);
        const labels = ['HEAD', `before ${theirName}`, theirName].map((label) => `-L${label}`);
        const isClean = repository.git.attempt(['merge-file', '--quiet', ...labels, '--', ...files]) !== undefined;
        return { merged: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(files[0], 'latin1'), isClean };
    });
}


__webpack_exports__.Bq = mergeTexts;
__webpack_exports__.Pp = diffLines;
__webpack_exports__.hM = withScratch;
/***/ }),

/***/ 2092:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

const PREAMBLE = /^(diff (?!--git )|Index: |={10}|RCS file: |retrieving revision |index [0-9a-f]+\.\.)/;
const PROPERTY_LINE = /^((Added|Deleted|Modified|Name): |[ +\\]|-(?!-)|##|_*\r?\n)/;
const HEAD_LINE = /^(\+\+\+|(old|new|deleted) (file )?mode|(rename|copy) (from|to)|index|(dis)?similarity index) /;
const BINARY_DATA = /^(GIT binary patch|(literal|delta) \d+|[A-Za-z]([!-~]{5})+|)\r?\n?$/;
function isGitDiff(editor, { line }) {
    return editor.line(line).startsWith('diff --git ');
}
/** With the lines by which diff, quilt, svn and CVS announce it. */
function firstLineOfDiff(editor, diff) {
    const preamble = isGitDiff(editor, diff) ? /^(Index: |={10})/ : PREAMBLE;
    let first = diff.line;
    while (preamble.test(editor.line(first - 1)))
        first--;
    return first;
}
/** With the properties that svn lists under it. */
function lastLineOfDiff(editor, { line, hunks, from, to }) {
    const through = (start, pattern) => {
        let last = start;
        while (last < editor.lastLine && pattern.test(editor.line(last + 1)))
            last++;
        return last;
    };
    const head = through(line, HEAD_LINE);
    const last = hunks.at(-1)?.lastLine ?? ((from.binary ?? to.binary) ? through(head, BINARY_DATA) : head);
    const title = through(last, /^\s*$/) + 1;
    return editor.line(title).startsWith('Property changes on: ') ? through(title, PROPERTY_LINE) : last;
}


__webpack_exports__.HX = firstLineOfDiff;
__webpack_exports__.UN = isGitDiff;
__webpack_exports__.j5 = lastLineOfDiff;
/***/ }),

/***/ 869:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var _text_line_ends_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4777);
/* harmony import */ var _shape_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2188);
/* harmony import */ var _write_hunk_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6831);



const HEADER = /^(?:(?<unified>@@ -[\d,]+ \+[\d,]+ @@)|\*{15})(?<heading>.*?)\r?\n?$/s;
/**
 * Edits the text of a patch by its lines, which keep their numbers meanwhile and count from 1.
 * Hunks are given in the direction that the patch is applied, and written in the file's own.
 */
class PatchEditor {
    reverse;
    original;
    lines;
    additions = new Map();
    constructor(text, reverse) {
        this.reverse = reverse;
        this.original = (0,_text_line_ends_js__WEBPACK_IMPORTED_MODULE_1__/* .linesOf */ .Dx)(text);
        this.lines = [...this.original];
    }
    get text() {
        const pieces = ['', ...this.lines].flatMap((line, at) => [line, this.additions.get(at) ?? '']);
        const filled = pieces.filter(Boolean);
        return filled
            .map((piece, at) => (piece.endsWith('\n') || !filled[at + 1] ? piece : `${piece}\n`))
            .join('');
    }
    get lastLine() {
        return this.lines.length;
    }
    /** As it was before any edit. */
    line(line) {
        return this.original[line - 1] ?? '';
    }
    replaceLines(first, last, text) {
        this.lines.fill('', first - 1, last);
        this.addAfter(first - 1, text);
    }
    setLine(line, text) {
        this.lines[line - 1] = text;
    }
    addAfter(line, text) {
        this.additions.set(line, (this.additions.get(line) ?? '') + text);
    }
    layoutOf({ line }) {
        const { unified, heading = '' } = HEADER.exec(this.line(line))?.groups ?? {};
        return { style: unified ? 'unified' : 'context', heading };
    }
    /** The text of a hunk in the style and with the line ends of `like`, by default under its heading too. Unless `hasCr`, lines lose theirs. */
    written(hunk, like, heading, hasCr = like.body.includes('\r\n')) {
        const layout = this.layoutOf(like);
        let text = (0,_write_hunk_js__WEBPACK_IMPORTED_MODULE_2__/* .writeHunk */ .eG)(this.reverse ? (0,_write_hunk_js__WEBPACK_IMPORTED_MODULE_2__/* .reversed */ .TY)(hunk) : hunk, layout.style, heading ?? layout.heading);
        if (like.crlf || !hasCr)
            text = (0,_text_line_ends_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutCr */ .G7)(text);
        return like.crlf ? text.replaceAll('\n', '\r\n') : text;
    }
    renumber(hunk, { start, resultStart }) {
        const [oldStart, newStart] = this.reverse ? [resultStart, start] : [start, resultStart];
        const oldShift = oldStart - (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .shapeOf */ .F5)(hunk, false).start;
        const newShift = newStart - (0,_shape_js__WEBPACK_IMPORTED_MODULE_0__/* .shapeOf */ .F5)(hunk, true).start;
        const { style } = this.layoutOf(hunk);
        const shift = (at, numbers, by) => {
            this.lines[at] = this.lines[at].replace(numbers, (found) => found.replace(/\d+/g, (digits) => String(Number(digits) + by)));
        };
        if (style === 'unified') {
            shift(hunk.line - 1, /-\d+/, oldShift);
            shift(hunk.line - 1, /\+\d+/, newShift);
            return;
        }
        let second = hunk.line + 1;
        while (!this.lines[second].startsWith('--- '))
            second++;
        shift(hunk.line, /[\d,]+/, oldShift);
        shift(second, /[\d,]+/, newShift);
    }
}


__webpack_exports__.O = PatchEditor;
/***/ }),

/***/ 8109:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8522);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9789);
/* harmony import */ var _decode_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8403);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6295);
// The way back from `decodePatch`: saves an edited patch as its file was saved.





function savedFormOf(saved) {
    const text = (0,_decode_js__WEBPACK_IMPORTED_MODULE_3__/* .decodePatch */ .F3)(saved);
    if (typeof text !== 'string')
        return { because: 'it cannot be read' };
    if ((0,_parse_js__WEBPACK_IMPORTED_MODULE_4__/* .parsePatch */ .i)(text).decoded)
        return { because: 'it is an encoded mail' };
    const zipped = saved[0] === 0x1f && saved[1] === 0x8b;
    const bytes = zipped ? (0,node_zlib__WEBPACK_IMPORTED_MODULE_1__.gunzipSync)(saved) : saved;
    const { form, text: written } = (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeText */ .g7)(bytes);
    const isWide = form.encoding.startsWith('utf-16');
    const mark = bytes.toString('latin1', 0, 3) === '\xef\xbb\xbf' ? '\xef\xbb\xbf' : '';
    const endsLinesInCr = text.includes('\n') && !written.includes('\n');
    const encode = (edited) => {
        const plain = Buffer.from(mark + (endsLinesInCr ? edited.replaceAll('\n', '\r') : edited), 'latin1');
        if (!isWide)
            return plain;
        return (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(plain) ? (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_2__/* .encodeText */ .wx)(plain.toString(), form) : undefined;
    };
    if (!encode(text)?.equals(bytes))
        return { because: 'its encoding or its line ends are mixed' };
    return {
        text,
        save(edited) {
            if (edited === text)
                return saved;
            const encoded = encode(edited);
            if (!encoded)
                return { because: 'it is saved as UTF-16, which cannot hold the bytes of the new lines' };
            return zipped ? (0,node_zlib__WEBPACK_IMPORTED_MODULE_1__.gzipSync)(encoded, { level: 9 }) : encoded;
        },
    };
}


__webpack_exports__.d = savedFormOf;
/***/ }),

/***/ 6831:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

const NO_NEWLINE = '\n\\ No newline at end of file\n';
/** The number by which a header names `count` lines with `start` above them. No lines are named by the one before. */
function firstLineOf(start, count) {
    return count === 0 ? start : start + 1;
}
function sideOf(lines, mark) {
    return lines.filter((line) => line.startsWith(' ') || line.startsWith(mark));
}
function reversed({ start, resultStart, lines }) {
    const flipped = runsOf(lines).flatMap((run) => run[0].startsWith(' ')
        ? run
        : [
            ...sideOf(run, '+').map((line) => `-${line.slice(1)}`),
            ...sideOf(run, '-').map((line) => `+${line.slice(1)}`),
        ]);
    return { start: resultStart, resultStart: start, lines: flipped };
}
/** `heading` is what follows the second `@@` or the row of stars, with its space. */
function writeHunk(hunk, style, heading = '') {
    return style === 'unified' ? writeUnified(hunk, heading) : writeContext(hunk, heading);
}
function writeUnified({ start, resultStart, lines }, heading) {
    const range = (above, mark) => {
        const count = sideOf(lines, mark).length;
        return `${mark}${firstLineOf(above, count)}${count === 1 ? '' : `,${count}`}`;
    };
    return `@@ ${range(start, '-')} ${range(resultStart, '+')} @@${heading}\n${lines.map(ended).join('')}`;
}
function writeContext({ start, resultStart, lines }, heading) {
    const runs = runsOf(lines);
    const half = (above, mark, rule) => {
        const rows = runs.flatMap((run) => {
            const own = sideOf(run, mark);
            return own.map((line) => `${own.length < run.length ? '!' : line.charAt(0)} ${ended(line.slice(1))}`);
        });
        const range = rows.length > 1 ? `${above + 1},${above + rows.length}` : firstLineOf(above, rows.length);
        const hasChanges = lines.some((line) => line.startsWith(mark));
        return `${rule.repeat(3)} ${range} ${rule.repeat(4)}\n${hasChanges ? rows.join('') : ''}`;
    };
    return `${'*'.repeat(15)}${heading}\n${half(start, '-', '*')}${half(resultStart, '+', '-')}`;
}
function ended(line) {
    return line.endsWith('\n') ? line : line + NO_NEWLINE;
}
/** Context and changes, in turn. */
function runsOf(lines) {
    const runs = [];
    for (const line of lines) {
        const run = runs.at(-1);
        if (run?.[0].startsWith(' ') === line.startsWith(' '))
            run.push(line);
        else
            runs.push([line]);
    }
    return runs;
}


__webpack_exports__.Jh = sideOf;
__webpack_exports__.TY = reversed;
__webpack_exports__.eG = writeHunk;
/***/ }),

/***/ 7207:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS

// EXTERNAL MODULE: ./build/git/git.js + 1 modules
var git = __webpack_require__(5142);
// EXTERNAL MODULE: ./build/git/local-changes.js
var local_changes = __webpack_require__(9208);
// EXTERNAL MODULE: ./build/git/restore.js
var restore = __webpack_require__(9057);
// EXTERNAL MODULE: ./build/git/text-tools.js
var text_tools = __webpack_require__(5766);
// EXTERNAL MODULE: ./build/patch/apply-patch.js
var apply_patch = __webpack_require__(3890);
// EXTERNAL MODULE: ./build/collections.js
var collections = __webpack_require__(5505);
// EXTERNAL MODULE: ./build/patch/change-shapes.js
var change_shapes = __webpack_require__(152);
// EXTERNAL MODULE: ./build/patch/binary.js
var patch_binary = __webpack_require__(8256);
// EXTERNAL MODULE: ./build/text/line-ends.js
var line_ends = __webpack_require__(4777);
;// CONCATENATED MODULE: ./build/patch/merge-sides.js
// A hunk has no whole file to be merged from, so one is made: the file as it is, with the hunk's old side set in.

/** A line that only the file has counts against a place by this much. One that is alike counts for it by 0.5 to 3. */
const COST_OF_A_STRANGER = 0.25;
/** Less than one line that is unique in the file is no evidence. */
const LEAST_SCORE = 3;
const COST_OF_DISTANCE = 1e-7;
/** Each hunk takes the place of the lines that are most like its old side. Failing that, it goes in at `at`. */
function sidesFor(ours, rejects) {
    const lines = (0,line_ends/* linesOf */.Dx)(ours);
    const keys = lines.map(keyOf);
    const counts = new Map();
    for (const key of keys)
        counts.set(key, (counts.get(key) ?? 0) + 1);
    const weights = keys.map((key) => (/\w/.test(key) ? 1 + 2 / counts.get(key) : 0.5));
    const taken = new Uint8Array(lines.length);
    const regions = [];
    for (const { shape, at } of rejects) {
        let start = Math.max(0, Math.min(at, lines.length));
        while (taken[start])
            start++;
        const [from, to] = likest((0,line_ends/* linesOf */.Dx)(shape.before).map(keyOf), keys, weights, taken, at) ?? [start, start];
        taken.fill(1, from, to);
        regions.push({ start: from, end: to, shape });
    }
    regions.sort((a, b) => a.start - b.start || a.end - b.end);
    const ended = (text) => lines[0]?.endsWith('\r\n') ? (0,line_ends/* withoutCr */.G7)(text).replaceAll('\n', '\r\n') : text;
    const sideOf = (side) => {
        const pieces = regions.flatMap(({ start, shape }, at) => [
            lines.slice(regions[at - 1]?.end ?? 0, start).join(''),
            ended(shape[side]),
        ]);
        const filled = [...pieces, lines.slice(regions.at(-1)?.end ?? 0).join('')].filter(Boolean);
        return filled
            .map((piece, at) => (piece.endsWith('\n') || !filled[at + 1] ? piece : ended(`${piece}\n`)))
            .join('');
    };
    return { base: sideOf('before'), theirs: sideOf('after') };
}
/** Lines that differ only in white space are alike. */
function keyOf(line) {
    return line.replace(/[ \t\r\n]+/g, '');
}
/** The best local alignment among the free lines, widened by the hunk's lines that it leaves over at each end. */
function likest(wanted, keys, weights, taken, expected) {
    // For each number of the hunk's lines: the best score that ends at the current line, and its first pair.
    const scores = new Float64Array(wanted.length + 1);
    const firstLines = new Int32Array(wanted.length + 1);
    const leads = new Int32Array(wanted.length + 1);
    let best;
    keys.forEach((key, line) => {
        if (taken[line])
            return void scores.fill(0);
        let [before, firstLine, lead] = [0, 0, 0];
        for (let at = 1; at <= wanted.length; at++) {
            const matched = key === wanted[at - 1] ? before + weights[line] : 0;
            const start = before > 0 ? firstLine : line;
            const skipped = before > 0 ? lead : at - 1;
            before = scores[at];
            firstLine = firstLines[at];
            lead = leads[at];
            scores[at] = Math.max(0, before - COST_OF_A_STRANGER);
            if (scores[at - 1] > scores[at]) {
                scores[at] = scores[at - 1];
                firstLines[at] = firstLines[at - 1];
                leads[at] = leads[at - 1];
            }
            if (matched <= scores[at])
                continue;
            scores[at] = matched;
            firstLines[at] = start;
            leads[at] = skipped;
            const score = matched - COST_OF_DISTANCE * Math.abs(start - skipped - expected);
            if (matched >= LEAST_SCORE && score > (best?.score ?? 0)) {
                best = { score, start, end: line + 1, lead: skipped, trail: wanted.length - at };
            }
        }
    });
    if (!best)
        return undefined;
    let { start, end } = best;
    while (start > best.start - best.lead && taken[start - 1] === 0)
        start--;
    while (end < best.end + best.trail && taken[end] === 0)
        end++;
    return [start, end];
}

// EXTERNAL MODULE: ./build/patch/misfit.js
var misfit = __webpack_require__(1619);
// EXTERNAL MODULE: ./build/patch/patch.js
var patch = __webpack_require__(4119);
;// CONCATENATED MODULE: ./build/patch/conflicts.js
// The three sides of each file in which a patch left rejects.






/** Whether the reject is about a file's content, and not about what kind of thing has its name. */
function canMerge({ kind, change }) {
    if (kind === 'exists')
        return change.action === 'create' || change.action === 'modify';
    if (kind === 'missing')
        return change.hunks.length > 0 || change.to.binary?.kind === 'literal';
    return ['mismatch', 'leftover', 'other-bytes', 'done', 'already'].includes(kind);
}
/** `tree` has all of the patch that fits. Every reject must be one that can be merged. */
function conflictsOf(tree, rejects) {
    const byPath = new Map();
    for (const reject of rejects.filter((each) => !(0,misfit/* isThere */.$)(each))) {
        const { action, paths } = reject.change;
        const moved = (action === 'rename' || action === 'copy') && (reject.hunk ?? reject.kind === 'missing');
        (0,collections/* addTo */.DN)(byPath, moved ? paths[1] : reject.path, reject);
    }
    return [...byPath].map(([path, misfits]) => conflictIn(path, tree.file(path) ?? tree.earlier().get(path), misfits));
}
function conflictIn(path, ours, misfits) {
    const { change, kind } = misfits[0];
    const mode = ours?.mode ?? change.to.mode ?? patch/* REGULAR */.N9;
    const file = (content) => content === undefined ? undefined : { content, mode };
    const { binary } = change.to;
    if (binary) {
        const literal = binary.kind === 'literal' && change.action !== 'delete' ? (0,patch_binary/* applyBinary */.UE)('', binary) : undefined;
        return { path, base: undefined, ours, theirs: file(literal), isBinary: true };
    }
    if (ours && change.action !== 'delete' && misfits.every(({ hunk }) => hunk)) {
        const rejects = misfits.flatMap((misfit) => misfit.hunk ? { shape: (0,change_shapes/* shapesOf */.et)(misfit.change)[misfit.index], at: misfit.at } : []);
        const { base, theirs } = sidesFor(ours.content, rejects);
        return { path, base: file(base), ours, theirs: file(theirs), isBinary: false };
    }
    const shapes = [...new Set(misfits.map((misfit) => misfit.change))].flatMap(change_shapes/* shapesOf */.et);
    const side = (name) => file(shapes.map((shape) => shape[name]).join(''));
    return {
        path,
        base: kind === 'exists' ? undefined : side('before'),
        ours,
        theirs: change.action === 'delete' ? undefined : side('after'),
        isBinary: false,
    };
}

// EXTERNAL MODULE: ./build/patch/tree.js
var patch_tree = __webpack_require__(1057);
// EXTERNAL MODULE: ./build/queue/queue.js
var queue = __webpack_require__(9255);
// EXTERNAL MODULE: ./build/text/paths.js
var paths = __webpack_require__(9278);
// EXTERNAL MODULE: ./build/workspace/remove.js
var remove = __webpack_require__(3820);
// EXTERNAL MODULE: ./build/stack/commit-chain.js + 1 modules
var commit_chain = __webpack_require__(5048);
// EXTERNAL MODULE: ./build/stack/journal.js
var journal = __webpack_require__(8668);
// EXTERNAL MODULE: ./build/stack/merge-state.js
var merge_state = __webpack_require__(4643);
// EXTERNAL MODULE: ./build/stack/move-head.js
var move_head = __webpack_require__(8181);
// EXTERNAL MODULE: ./build/stack/trailers.js
var trailers = __webpack_require__(5487);
;// CONCATENATED MODULE: ./build/stack/merge.js
// Puts a patch that does not fit into the work tree as git would leave a merge. HEAD stays where it is.

















const MARKER = /(?<=^|\n)([<|>])\1{6}(?= |\r?\n|$)|(?<=^|\n)={7}(?=\r?\n|$)/g;
/** Undefined, with nothing written, if the patch fails in a way that no merge can show. */
async function startMerge({ branch, settings }, patch) {
    const { repository, head, prefix } = branch;
    const source = branch.sourceFor([patch]);
    const tree = new patch_tree/* Tree */.PH(source);
    const rejects = (0,apply_patch/* applyPatch */.X)(tree, (0,queue/* changesOf */.fs)(patch), patch.entry.fuzz ?? settings.fuzz).filter(misfit/* isReject */.U);
    if (!rejects.every(canMerge))
        return undefined;
    const conflicts = conflictsOf(tree, rejects).flatMap((conflict) => mark(branch, tree, conflict, patch.entry.name));
    const chain = new commit_chain/* CommitChain */.x(source.snapshot);
    const stored = (file) => file && { mode: file.mode, id: chain.pack.add('blob', Buffer.from(file.content, 'latin1')) };
    const written = [...tree.earlier()].filter(([path, was]) => !(0,patch_tree/* sameFile */.Vi)(was, tree.file(path)) || conflicts.some((conflict) => conflict.path === path));
    if (written.length === 0)
        return 'changes-nothing';
    const changes = chain.edit(written.map(([path]) => [(0,paths/* within */.ux)(prefix, path), stored(tree.file(path))]));
    const stages = conflicts.flatMap(({ path, base, ours, theirs }) => {
        const rows = [base, ours, theirs]
            .map(stored)
            .flatMap((entry, at) => (entry ? `${entry.mode.toString(8)} ${entry.id} ${at + 1}` : []));
        return [`0 ${'0'.repeat(head.length)} 0`, ...rows].map((row) => `${row}\t${(0,paths/* within */.ux)(prefix, path)}`);
    });
    chain.commit('');
    (0,local_changes/* refuseToOverwrite */.D)(repository, changes);
    const state = {
        version: 1,
        queue: branch.queue,
        patch: patch.entry.name,
        head,
        file: (0,trailers/* hashOfFile */.QY)(patch),
        source: (0,trailers/* hashOfSource */.Dr)(prefix),
        changes,
        marked: conflicts.filter(({ isMarked }) => isMarked).map(({ path }) => (0,paths/* within */.ux)(prefix, path)),
    };
    const note = { path: (0,merge_state/* mergeStatePath */.dh)(repository), was: undefined, bytes: Buffer.from(JSON.stringify(state)) };
    await (0,move_head/* checkOut */.b)(repository, head, chain.store(), [note], () => repository.git.bytes(['update-index', '-z', '--index-info'], (0,git/* nulSeparated */.$Y)(stages)));
    return { conflicts, leftOut: rejects.filter(misfit/* isThere */.$) };
}
/** Writes the merged file into the tree, and gives the conflict unless the merge settles it. */
function mark({ repository }, tree, conflict, name) {
    const { path, base, ours, theirs, isBinary } = conflict;
    const kept = (ours ?? theirs);
    const texts = { base: base?.content ?? '', ours: ours?.content ?? '', theirs: theirs?.content ?? '' };
    const { merged, isClean } = isBinary || kept.mode === patch/* LINK */.ps
        ? { merged: kept.content, isClean: false }
        : (0,text_tools/* mergeTexts */.Bq)(repository, texts, name);
    tree.set(path, { mode: kept.mode, content: merged });
    return isClean && ours && theirs
        ? []
        : [{ ...conflict, isMarked: markersIn(merged) > markersIn(kept.content) }];
}
function markersIn(text) {
    return text.match(MARKER)?.length ?? 0;
}
/** Puts back the files that the merge wrote, and gives its patch. Once HEAD has moved they are the user's, and stay. */
async function abortMerge({ repository, head }) {
    const merge = (0,merge_state/* readMergeState */.MJ)(repository);
    if (!merge)
        return undefined;
    await (0,journal/* carryOut */.u0)(repository, {
        from: head,
        to: head,
        files: [],
        run() {
            if (merge.head === head && merge.changes.length > 0)
                (0,restore/* restore */.P)(repository, merge.changes);
            (0,remove/* removeFile */.n)((0,merge_state/* mergeStatePath */.dh)(repository));
        },
    });
    return merge.patch;
}


__webpack_exports__.rm = abortMerge;
__webpack_exports__.vU = markersIn;
__webpack_exports__.xS = startMerge;
/***/ }),

/***/ 373:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(5505);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9473);
/* harmony import */ var _git_blobs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1355);
/* harmony import */ var _git_differences_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(1499);
/* harmony import */ var _git_repository_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5799);
/* harmony import */ var _git_snapshot_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8775);
/* harmony import */ var _patch_tree_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1057);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6883);
/* harmony import */ var _workspace_locate_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1622);
/* harmony import */ var _workspace_paths_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5902);
/* harmony import */ var _workspace_work_tree_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4042);
/* harmony import */ var _beneath_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(5180);
/* harmony import */ var _merge_state_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(4643);
/* harmony import */ var _stack_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(6023);
/* harmony import */ var _trailers_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(5487);
// What the commits of "git qpush" and "apply: commits" tell of the source beneath them.















/** Reading a long history whole takes seconds, and patches that are on lie near its top. */
const MOST_RECENT = 1000;
/** Looks at each repository once, however many queues ask. */
class PushedCommits {
    histories = new Map();
    /** `source` is the one at `folder`. */
    of(workspace, queue, folder, source) {
        const workTree = (0,_workspace_work_tree_js__WEBPACK_IMPORTED_MODULE_8__/* .findWorkTree */ .vE)(folder);
        const history = workTree && (0,_collections_js__WEBPACK_IMPORTED_MODULE_13__/* .remembered */ .HK)(this.histories, workTree.top, () => readHistory(workTree));
        if (!history)
            return undefined;
        const { repository, trailers } = history;
        const series = (0,_workspace_locate_js__WEBPACK_IMPORTED_MODULE_6__/* .seriesPathFrom */ .DM)(repository.top, workspace);
        const merge = (0,_merge_state_js__WEBPACK_IMPORTED_MODULE_10__/* .readMergeState */ .MJ)(repository);
        if (merge?.queue === series)
            return merging(merge.patch);
        const recent = trailers.filter((each) => each.queue === series);
        if (recent.length === 0)
            return undefined;
        history.patchCommits ??= (0,_stack_js__WEBPACK_IMPORTED_MODULE_11__/* .readPatchCommits */ .FI)(repository, 'HEAD');
        const stack = history.patchCommits.filter((each) => each.queue === series);
        const names = (stack.length > 0 ? stack : recent).map(({ patch }) => patch);
        const pushed = { names, record: 'its commits', pop: 'git qpop -a' };
        const changes = changesOf(repository, stack);
        if ('why' in changes)
            return { ...pushed, beneath: changes };
        const beneath = new _beneath_js__WEBPACK_IMPORTED_MODULE_9__/* .Beneath */ .wd(source, earlierFiles(repository, changes, (0,_workspace_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .relativePath */ .iZ)(repository.top, folder)));
        const edited = (0,_git_repository_js__WEBPACK_IMPORTED_MODULE_2__/* .editedPaths */ .e0)(repository).find((path) => changes.has(path));
        if (edited === undefined || (0,_beneath_js__WEBPACK_IMPORTED_MODULE_9__/* .areOn */ .au)(queue, names, source, beneath))
            return { ...pushed, beneath };
        const why = `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(edited)} has uncommitted changes, and they do not come off it.`;
        return { ...pushed, beneath: { why, otherwise: 'fold those changes in with "git qrefresh"' } };
    }
}
function merging(patch) {
    const beneath = { why: 'That merge is unfinished.', otherwise: 'finish it with "git qrefresh"' };
    return { names: [patch], record: '"git qpush --merge"', pop: 'git qpush --abort', beneath };
}
/** Undefined where git is absent or refuses, since verifying needs no git. */
function readHistory(workTree) {
    try {
        const repository = (0,_git_repository_js__WEBPACK_IMPORTED_MODULE_2__/* .openRepository */ .h_)(workTree);
        const format = ['-z', '--format=%B', '--encoding=UTF-8', '--no-show-signature'];
        const messages = repository.git.fields(['log', `-${MOST_RECENT}`, ...format, 'HEAD', '--']);
        return { repository, trailers: messages.flatMap((message) => (0,_trailers_js__WEBPACK_IMPORTED_MODULE_12__/* .readTrailers */ .t8)(message) ?? []).reverse() };
    }
    catch (error) {
        if (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS)
            return undefined;
        throw error;
    }
}
/** What the commits together made of each file, if no other commit has had a hand in it since. */
function changesOf(repository, stack) {
    const byHand = { otherwise: 'revert their commits', mayBeGone: true };
    if (stack.length === 0)
        return { why: 'They came in with a merge.', ...byHand };
    if (stack.some(({ parents }) => parents.length === 0)) {
        return {
            why: 'The commit beneath them is not in this clone.',
            otherwise: 'check out with "fetch-depth: 0"',
        };
    }
    const overlaid = (path) => ({
        why: `Another commit has changed ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(path)} since.`,
        ...byHand,
    });
    const changes = new Map();
    const pairs = stack.map(({ commit, parents }) => [parents[0], commit]);
    for (const { path, from, to } of (0,_git_differences_js__WEBPACK_IMPORTED_MODULE_14__/* .differences */ .t)(repository, pairs).flat()) {
        const before = changes.get(path);
        if (before && before.to?.id !== from?.id)
            return overlaid(path);
        changes.set(path, { path, from: before ? before.from : from, to });
    }
    const head = new _git_snapshot_js__WEBPACK_IMPORTED_MODULE_3__/* .Snapshot */ .Fm(repository, 'HEAD');
    for (const { path, to } of changes.values()) {
        const entry = head.entry(path);
        if (((0,_git_snapshot_js__WEBPACK_IMPORTED_MODULE_3__/* .holdsContent */ .cO)(entry) ? entry.id : undefined) !== to?.id)
            return overlaid(path);
    }
    return changes;
}
function earlierFiles(repository, changes, prefix) {
    const lead = prefix && `${prefix}/`;
    const inSource = [...changes.values()].filter(({ path }) => path.startsWith(lead));
    const blobs = new _git_blobs_js__WEBPACK_IMPORTED_MODULE_1__/* .Blobs */ .B(repository);
    blobs.load(inSource.flatMap(({ from }) => ((0,_git_snapshot_js__WEBPACK_IMPORTED_MODULE_3__/* .holdsContent */ .cO)(from) ? from.id : [])));
    return new Map(inSource.map(({ path, from }) => {
        const entry = (0,_git_snapshot_js__WEBPACK_IMPORTED_MODULE_3__/* .sourceEntryOf */ .Ll)(from, () => blobs.content(from.id));
        return [path.slice(lead.length), (0,_patch_tree_js__WEBPACK_IMPORTED_MODULE_4__/* .isFile */ .fo)(entry) ? entry : null];
    }));
}


__webpack_exports__.PushedCommits = PushedCommits;
/***/ }),

/***/ 9426:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS

// EXTERNAL MODULE: ./build/errors.js
var errors = __webpack_require__(9473);
// EXTERNAL MODULE: ./build/git/attributes.js
var git_attributes = __webpack_require__(1374);
// EXTERNAL MODULE: ./build/git/blobs.js
var git_blobs = __webpack_require__(1355);
// EXTERNAL MODULE: ./build/git/snapshot.js
var snapshot = __webpack_require__(8775);
// EXTERNAL MODULE: ./build/git/text-tools.js
var text_tools = __webpack_require__(5766);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/workspace/paths.js
var paths = __webpack_require__(5902);
// EXTERNAL MODULE: ./build/git/differences.js
var differences = __webpack_require__(1499);
// EXTERNAL MODULE: ./build/git/git.js + 1 modules
var git_git = __webpack_require__(5142);
;// CONCATENATED MODULE: ./build/git/work-changes.js
// What `git commit -a` would commit, found without a change to the index.






/** How the tracked files of the work tree differ from a commit. Their contents are stored. */
function workChanges(repository, commit) {
    const tree = (0,text_tools/* withScratch */.hM)(repository, (folder) => {
        const [index, copy] = [(0,external_node_path_.join)(repository.gitDir, 'index'), (0,external_node_path_.join)(folder, 'index')];
        const stat = (0,paths/* statOf */._N)(index);
        if (stat) {
            (0,external_node_fs_.copyFileSync)(index, copy);
            // git looks into the files that are not older than the index, since their times prove nothing.
            (0,external_node_fs_.utimesSync)(copy, stat.atime, Math.floor(stat.mtimeMs / 1000));
        }
        const git = repository.git.withIndex(copy);
        git.bytes(['add', '--update']);
        return git.text(['write-tree']);
    });
    return (0,differences/* differencesOfTrees */.$)(repository, commit, tree);
}
/** Brings the index up to date with those of the work tree's files that are `chosen`. */
function stageFiles({ git }, chosen) {
    const edited = new Set(git.fields(['diff-files', '--name-only', '-z', '--ignore-submodules=all']).filter(chosen));
    if (edited.size > 0) {
        git.bytes(['update-index', '--add', '--remove', '--replace', '-z', '--stdin'], (0,git_git/* nulSeparated */.$Y)(edited));
    }
}

// EXTERNAL MODULE: ./build/patch/binary.js
var binary = __webpack_require__(8256);
// EXTERNAL MODULE: ./build/patch/patch.js
var patch = __webpack_require__(4119);
// EXTERNAL MODULE: ./build/collections.js
var collections = __webpack_require__(5505);
// EXTERNAL MODULE: ./build/patch/apply-patch.js
var apply_patch = __webpack_require__(3890);
// EXTERNAL MODULE: ./build/patch/changes.js
var patch_changes = __webpack_require__(6127);
// EXTERNAL MODULE: ./build/patch/diff-lines.js
var diff_lines = __webpack_require__(2092);
// EXTERNAL MODULE: ./build/patch/misfit.js
var misfit = __webpack_require__(1619);
// EXTERNAL MODULE: ./build/patch/parse.js + 10 modules
var parse = __webpack_require__(6295);
// EXTERNAL MODULE: ./build/patch/patch-editor.js
var patch_editor = __webpack_require__(869);
// EXTERNAL MODULE: ./build/text/line-ends.js
var line_ends = __webpack_require__(4777);
;// CONCATENATED MODULE: ./build/patch/add-diffs.js
// Brings diffs that git made into a patch, in that patch's manner.




const SAYS_NO_MORE_THAN_NAMES = /^diff --git .*\n(?:(?:new|deleted) file mode 100644\n)?index .*\n(?=--- )/;
function splitDiffs(text, { strip, reverse }) {
    return text.split(/(?<=\n)(?=diff --git )/).flatMap((written) => {
        // git gives a rename's names without the prefix, of which -p counts all but one folder.
        const folders = new RegExp(`^diff --git "?a/((?:[^/]+/){${Math.max(0, strip - 1)}})`).exec(written)?.[1] ?? '';
        const text = written.replace(/^rename (from|to) "?/gm, (lead) => lead + folders);
        return (0,patch_changes/* resolveChanges */.u)((0,parse/* parsePatch */.i)(text), strip, reverse).changes.map((change) => ({
            change,
            text,
            head: (0,line_ends/* linesOf */.Dx)(text)
                .slice(0, (change.hunks[0]?.line ?? 1) - 1)
                .join(''),
        }));
    });
}
/** Each goes where its file's diff was, or else in git's order or last. `blendsIn` takes on the patch's style too. */
function addDiffs(editor, changes, diffs, blendsIn) {
    const inOrder = changes.toSorted((a, b) => a.line - b.line);
    const last = inOrder.at(-1);
    const lastSection = inOrder.filter(({ section }) => section === last?.section);
    const isGits = inOrder.every((change) => (0,diff_lines/* isGitDiff */.UN)(editor, change));
    const isPlain = !inOrder.some((change) => (0,diff_lines/* isGitDiff */.UN)(editor, change)) && last !== undefined;
    const canBePlain = diffs.every(({ text }) => SAYS_NO_MORE_THAN_NAMES.test(text));
    const end = last ? (0,diff_lines/* lastLineOfDiff */.j5)(editor, last) : editor.lastLine;
    if (!last && diffs.length > 0 && editor.line(end).trim() !== '') {
        editor.addAfter(end, editor.line(end).endsWith('\r\n') ? '\r\n' : '\n');
    }
    for (const { change, text } of diffs) {
        let written = blendsIn && isPlain && canBePlain ? text.replace(SAYS_NO_MORE_THAN_NAMES, '') : text;
        // A git diff without hunks would take the names of a plain one below it for its own.
        const next = (isGits || change.hunks.length > 0
            ? lastSection.find(({ paths }) => paths.includes(change.paths[0]))
            : undefined) ??
            (isGits ? lastSection.find(({ paths }) => paths.at(-1) > change.paths.at(-1)) : undefined);
        if (blendsIn && last && editor.line(last.line).endsWith('\r\n')) {
            written = written.replaceAll('\n', '\r\n');
        }
        editor.addAfter(next ? (0,diff_lines/* firstLineOfDiff */.HX)(editor, next) - 1 : end, written);
    }
}

// EXTERNAL MODULE: ./build/patch/change-shapes.js
var change_shapes = __webpack_require__(152);
;// CONCATENATED MODULE: ./build/patch/rehunk.js
// Finds the hunks that turn one file into another, keeping those of an earlier diff that are still right.

/** The hunks in the file's order. One is kept unless a new change, with its context, reaches into it. */
function rehunk(before, after, fitting, context, differ) {
    const [old, wanted] = [(0,line_ends/* linesOf */.Dx)(before), (0,line_ends/* linesOf */.Dx)(after)];
    for (let kept = apart(fitting);;) {
        const { lines, spans } = withHunks(old, kept);
        const text = lines.join('');
        const groups = grouped(text === after ? [] : differ(text, after), context);
        const reach = groups.map((runs) => ({
            start: runs[0].start - context,
            end: endOf(runs.at(-1)) + context,
        }));
        const untouched = kept.filter((_, at) => reach.every(({ start, end }) => end <= spans[at].start || start >= spans[at].end));
        if (untouched.length < kept.length) {
            kept = untouched;
            continue;
        }
        const fresh = groups.map((runs) => {
            const hunk = hunkOf(runs, lines, wanted, context);
            const above = spans.findLastIndex(({ end }) => end <= hunk.start);
            const gained = above < 0 ? 0 : spans[above].end - kept[above].start - kept[above].shape.length;
            return { ...hunk, start: hunk.start - gained };
        });
        const stayed = kept.map(({ index, start }, at) => {
            const above = groups.findLast((runs) => runs[0].start < spans[at].start)?.at(-1);
            const gained = above ? above.resultStart + above.added - endOf(above) : 0;
            return { index, start, resultStart: spans[at].start + gained };
        });
        return [...stayed, ...fresh].sort((a, b) => a.resultStart - b.resultStart || a.start - b.start);
    }
}
function endOf({ start, removed }) {
    return start + removed;
}
/** In order, without those that share lines with the one before. */
function apart(fitting) {
    const sorted = fitting.toSorted((a, b) => a.start - b.start);
    return sorted.filter(({ start }, at) => at === 0 || start >= sorted[at - 1].start + sorted[at - 1].shape.length);
}
function withHunks(old, kept) {
    const pieces = [];
    let [copied, length] = [0, 0];
    const spans = kept.map(({ start, shape }) => {
        const result = (0,line_ends/* linesOf */.Dx)(shape.after);
        pieces.push(old.slice(copied, start), result);
        length += start - copied + result.length;
        copied = start + shape.length;
        return { start: length - result.length, end: length };
    });
    return { lines: [...pieces, old.slice(copied)].flat(), spans };
}
/** Runs whose context would meet share a hunk. */
function grouped(runs, context) {
    const groups = [];
    for (const run of runs) {
        const group = groups.at(-1);
        if (group && run.start - endOf(group.at(-1)) <= 2 * context)
            group.push(run);
        else
            groups.push([run]);
    }
    return groups;
}
function hunkOf(runs, old, wanted, context) {
    const marked = (mark, lines, from, to) => lines.slice(from, to).map((line) => mark + line);
    const first = runs[0];
    const lead = Math.min(context, first.start);
    const lines = runs.flatMap((run, at) => [
        ...marked('-', old, run.start, endOf(run)),
        ...marked('+', wanted, run.resultStart, run.resultStart + run.added),
        ...marked(' ', old, endOf(run), runs[at + 1]?.start ?? endOf(run) + context),
    ]);
    return {
        start: first.start - lead,
        resultStart: first.resultStart - lead,
        lines: [...marked(' ', old, first.start - lead, first.start), ...lines],
    };
}

// EXTERNAL MODULE: ./build/patch/write-hunk.js
var write_hunk = __webpack_require__(6831);
;// CONCATENATED MODULE: ./build/patch/refresh-hunks.js




const USUAL_CONTEXT = 3;
const LONGEST_HEADING = 80;
/** The hunks by which the diff would give `wanted`. */
function hunksFor({ change, content, landings }, wanted, differ) {
    const shapes = (0,change_shapes/* shapesOf */.et)(change);
    const exact = landings
        .filter(({ search }) => search.fuzz === 0)
        .map(({ index, start }) => ({ index, start, shape: shapes[index] }));
    const context = shapes.reduce((most, { lead, trail }) => Math.max(most, Math.min(lead, trail)), USUAL_CONTEXT);
    // Hunks without CR fit a file with either line end.
    const plain = shapes.some(({ hasCr }) => hasCr) ? (text) => text : line_ends/* withoutCr */.G7;
    return rehunk(plain(content), plain(wanted), exact, context, differ);
}
/** Puts `hunks` in place of the diff's own. The kept ones keep their numbers too, unless that could misplace them. */
function writeHunks(editor, landed, hunks, renumbers) {
    const { change, content } = landed;
    const first = change.hunks[0];
    const kept = new Set(hunks.flatMap((hunk) => ('index' in hunk ? hunk.index : [])));
    change.hunks.forEach(({ line, lastLine }, index) => kept.has(index) || editor.replaceLines(line, lastLine, ''));
    const isRewritten = kept.size < hunks.length || kept.size < change.hunks.length;
    let after = first.line - 1;
    for (const hunk of hunks) {
        if ('index' in hunk) {
            const { before } = (0,change_shapes/* shapesOf */.et)(change)[hunk.index];
            const fitsTwice = content.indexOf(before) !== content.lastIndexOf(before);
            if (renumbers || (isRewritten && fitsTwice))
                editor.renumber(change.hunks[hunk.index], hunk);
            after = change.hunks[hunk.index].lastLine;
        }
        else
            editor.addAfter(after, editor.written(hunk, first, headingFor(editor, landed, hunk), true));
    }
}
/** That of the hunk which it replaces. A new one gets git's default, if the diff has headings. */
function headingFor(editor, { change, content, landings }, hunk) {
    const headings = change.hunks.map((each) => editor.layoutOf(each).heading);
    const end = hunk.start + (0,write_hunk/* sideOf */.Jh)(hunk.lines, '-').length;
    const former = landings.find(({ start, index }) => start < end && start + (0,change_shapes/* shapesOf */.et)(change)[index].length > hunk.start);
    if (former)
        return headings[former.index];
    const above = headings.some(Boolean) ? (0,line_ends/* linesOf */.Dx)(content).slice(0, hunk.start) : [];
    const found = above.findLast((line) => /^[A-Za-z_$]/.test(line));
    return found ? ` ${/^[ -~\t]*/.exec(found)[0].slice(0, LONGEST_HEADING).trimEnd()}` : '';
}

// EXTERNAL MODULE: ./build/patch/tree.js
var patch_tree = __webpack_require__(1057);
;// CONCATENATED MODULE: ./build/patch/refresh-text.js
// Edits a patch as little as it can, so that it gives other files than it does.










/** What is edited in the diffs of the files that must change. Each is tried if the one before gives a wrong result. */
const EXTENTS = ['hunks', 'numbers', 'whole diffs'];
/** Undefined if no patch can give the wanted files. */
function refreshText(refresh) {
    const trial = tryText(refresh, refresh.text);
    if (trial.unsettled.size === 0)
        return refresh.text;
    for (const extent of EXTENTS) {
        const text = edit(refresh, trial, extent);
        if (tryText(refresh, text).isRight)
            return text;
    }
    return undefined;
}
function tryText({ strip, reverse, fuzz, wanted, stored }, text) {
    const { changes, problems } = (0,patch_changes/* resolveChanges */.u)((0,parse/* parsePatch */.i)(text), strip, reverse);
    const tree = new patch_tree/* Tree */.PH(wanted.source);
    const landed = new Map();
    const misfits = (0,apply_patch/* applyPatch */.X)(tree, changes, fuzz, (change, file, landings) => {
        if (change.hunks.length > 0)
            landed.set(change, { change, content: file.text, landings });
    }).filter(({ kind }) => kind !== 'ambiguous');
    const wrong = new Set([...tree.changed.keys(), ...wanted.changed.keys()].filter((path) => {
        const file = tree.file(path);
        return !(0,patch_tree/* sameFile */.Vi)(file, wanted.file(path)) && !(0,patch_tree/* sameFile */.Vi)(file && stored(path, file), wanted.file(path));
    }));
    const unsettled = new Set([...wrong, ...misfits.map(({ change }) => touchedBy(change, tree).at(-1))]);
    const isRight = wrong.size + problems.length === 0 && !misfits.some(misfit/* isReject */.U);
    return { tree, changes, landed, unsettled, isRight };
}
/** The origin and the target of a move, or else the one file. */
function touchedBy({ action, paths }, tree) {
    if (action === 'rename' || action === 'copy')
        return paths;
    return [paths.find((path) => tree.changed.has(path) || tree.file(path)) ?? paths[0]];
}
function edit(refresh, trial, extent) {
    const { wanted, diffLines } = refresh;
    const { tree, changes, landed } = trial;
    const editor = new patch_editor/* PatchEditor */.O(refresh.text, refresh.reverse);
    const hunksOf = (change, path) => {
        const [met, file] = [change && landed.get(change), wanted.file(path)];
        const isText = met && file && !(met.content + file.content).includes('\0');
        return isText && extent !== 'whole diffs' ? hunksFor(met, file.content, diffLines) : [];
    };
    const related = new collections/* DisjointSets */.yw();
    for (const [origin = '', target = origin] of changes.map((change) => touchedBy(change, tree))) {
        related.join(origin, target);
    }
    const inPlace = new Map();
    const remade = new Set();
    for (const path of trial.unsettled) {
        const change = changes.findLast((each) => touchedBy(each, tree).includes(path));
        const keepsHead = change && touchedBy(change, tree).at(-1) === path && tree.file(path)?.mode === wanted.file(path)?.mode;
        const hunks = keepsHead ? hunksOf(change, path) : [];
        if (hunks.length > 0)
            inPlace.set(change, hunks);
        else
            remade.add(related.leaderOf(path));
    }
    const isRemade = (path) => remade.has(related.leaderOf(path));
    const leaving = new Set(changes.filter((change) => touchedBy(change, tree).some(isRemade)));
    for (const [change, hunks] of inPlace) {
        if (leaving.has(change))
            continue;
        writeHunks(editor, landed.get(change), hunks, extent === 'numbers');
        const path = touchedBy(change, tree).at(-1);
        updateIndexLine(editor, change, [landed.get(change).content, wanted.file(path).content].map(refresh.blobId));
    }
    const paths = [...wanted.changed.keys()].filter(isRemade);
    const fresh = paths.length > 0 ? splitDiffs(refresh.diffFiles(paths, prefixesOf(changes, refresh.strip)), refresh) : [];
    const added = [];
    for (const diff of fresh) {
        // A new name or mode needs only a new head.
        const [former, ...others] = [...leaving].filter((change) => touchedBy(change, tree)[0] === diff.change.paths[0]);
        const hasHunks = former?.hunks[0] && others.length === 0 && diff.change.hunks.length > 0;
        const canStay = hasHunks && editor.layoutOf(former.hunks[0]).style === 'unified' && !former.hunks[0].crlf;
        const hunks = canStay ? hunksOf(former, diff.change.paths.at(-1)) : [];
        if (hunks.length === 0)
            added.push(diff);
        else {
            leaving.delete(former);
            editor.replaceLines((0,diff_lines/* firstLineOfDiff */.HX)(editor, former), former.hunks[0].line - 1, diff.head);
            writeHunks(editor, landed.get(former), hunks, extent === 'numbers');
        }
    }
    for (const change of leaving) {
        editor.replaceLines((0,diff_lines/* firstLineOfDiff */.HX)(editor, change), (0,diff_lines/* lastLineOfDiff */.j5)(editor, change), '');
    }
    addDiffs(editor, changes, added, extent !== 'whole diffs');
    return editor.text;
}
/** `git am -3` finds the files that a diff was made for by these ids. */
function updateIndexLine(editor, change, ids) {
    if (change.reverse)
        ids.reverse();
    for (let line = change.line; (0,diff_lines/* isGitDiff */.UN)(editor, change) && line < change.hunks[0].line; line++) {
        const shortened = (old, at) => /^0+$/.test(old) ? old : ids[at].slice(0, old.length);
        const update = (_, from, to) => `index ${[from, to].map(shortened).join('..')}`;
        editor.setLine(line, editor.line(line).replace(/^index ([0-9a-f]+)\.\.([0-9a-f]+)/, update));
    }
}
/** What `-p` takes off the names: git's own two, or for more folders those that the patch has. */
function prefixesOf(changes, strip) {
    const name = changes.find(({ action }) => action === 'modify')?.to.name ?? '';
    const folders = new RegExp(`^[^/]*/((?:[\\w.+-]+/){${Math.max(0, strip - 1)}})`).exec(name)?.[1] ??
        'x/'.repeat(Math.max(0, strip - 1));
    return strip === 0 ? ['', ''] : [`a/${folders}`, `b/${folders}`];
}

// EXTERNAL MODULE: ./build/queue/queue.js
var queue = __webpack_require__(9255);
// EXTERNAL MODULE: ./build/text/paths.js
var text_paths = __webpack_require__(9278);
// EXTERNAL MODULE: ./build/text/words.js
var words = __webpack_require__(6883);
// EXTERNAL MODULE: ./build/stack/build-commits.js
var build_commits = __webpack_require__(5196);
// EXTERNAL MODULE: ./build/stack/carry.js
var carry = __webpack_require__(8604);
// EXTERNAL MODULE: ./build/stack/commit-chain.js + 1 modules
var commit_chain = __webpack_require__(5048);
// EXTERNAL MODULE: ./build/stack/journal.js
var journal = __webpack_require__(8668);
// EXTERNAL MODULE: ./build/stack/own-files.js
var own_files = __webpack_require__(8361);
;// CONCATENATED MODULE: ./build/stack/record.js
// Makes a patch file and its commit hold what the work tree does. The work tree itself is not touched.


















/** The changes to the source between a commit and the work tree, which one patch is to make. */
class Recording {
    stack;
    patch;
    /** The source's files as the work tree has them, by paths in the source. */
    wanted;
    isSource;
    source;
    changes;
    constructor(stack, patch, parent) {
        this.stack = stack;
        this.patch = patch;
        const { repository, prefix } = stack.branch;
        this.source = stack.branch.sourceFor([patch], parent);
        this.isSource = (0,own_files/* sourceFilesOf */.u)(stack, (0,queue/* pathsOf */.wG)([patch]).map((path) => (0,text_paths/* within */.ux)(prefix, path)));
        this.changes = workChanges(repository, parent).filter(({ path, from, to }) => this.isSource(path) && from?.mode !== snapshot/* GITLINK */.Rt && to?.mode !== snapshot/* GITLINK */.Rt);
        this.wanted = new patch_tree/* Tree */.PH(this.source);
        const blobs = new git_blobs/* Blobs */.B(repository);
        blobs.load(this.changes.flatMap(({ to }) => to?.id ?? []));
        this.source.snapshot.load(this.changes.map(({ path }) => path));
        for (const { path, to } of this.changes) {
            const file = (0,snapshot/* sourceEntryOf */.Ll)(to, () => blobs.content(to.id));
            this.wanted.set(path.slice(prefix.length + Number(prefix !== '')), file ?? null);
        }
    }
    get isEmpty() {
        return this.changes.length === 0;
    }
    /** The patch's text, changed so that it makes the changes. */
    refreshed(text) {
        const { repository, prefix } = this.stack.branch;
        const { name, strip, reverse, fuzz = this.stack.settings.fuzz } = this.patch.entry;
        const paths = [...(0,queue/* pathsOf */.wG)([this.patch]), ...this.wanted.changed.keys()];
        const attributes = new git_attributes/* Attributes */.e(repository, paths.map((path) => (0,text_paths/* within */.ux)(prefix, path)));
        const before = new patch_tree/* Tree */.PH(this.source);
        const refreshed = refreshText({
            text,
            strip,
            reverse,
            fuzz,
            wanted: this.wanted,
            stored: (path, { mode, content }) => ({
                mode,
                content: mode === patch/* LINK */.ps
                    ? content
                    : attributes.storedForm((0,text_paths/* within */.ux)(prefix, path), content, before.file(path)?.content),
            }),
            blobId: (content) => (0,binary/* blobIdOf */.mR)(content, repository.algorithm),
            diffLines: (old, fresh) => (0,text_tools/* diffLines */.Pp)(repository, old, fresh),
            diffFiles: (chosen, prefixes) => this.diffOf(chosen, prefixes),
        });
        if (refreshed !== undefined)
            return refreshed;
        throw new errors/* QgateError */.bS(`The changes cannot be written into ${(0,words/* quote */.hD)(name)} so that it gives them back. Check that the files' names are UTF-8 and safe on every system.`);
    }
    /** Writes the files, and puts the commit of `patch`, as those make it, and the carried ones in place of the old. */
    async commit(patch, files, carried, reason) {
        const { repository, head, queue } = this.stack.branch;
        const chain = (0,build_commits/* buildCommits */.r)(this.source, [patch], queue, this.stack.settings.fuzz);
        (0,carry/* carry */.Ul)(chain, carried);
        const tip = chain.store();
        await (0,journal/* carryOut */.u0)(repository, {
            from: head,
            to: head,
            tip,
            files,
            run: async (checkpoint) => {
                await checkpoint();
                stageFiles(repository, this.isSource);
                repository.git.bytes(['update-ref', '-m', `qgate: ${reason}`, 'HEAD', tip, head]);
            },
        });
    }
    diffOf(paths, [oldPrefix, newPrefix]) {
        const { repository, prefix } = this.stack.branch;
        const chosen = new Set(paths.map((path) => (0,text_paths/* within */.ux)(prefix, path)));
        const chain = new commit_chain/* CommitChain */.x(this.source.snapshot);
        chain.edit((0,commit_chain/* editsOf */.t)(this.changes.filter(({ path }) => chosen.has(path))));
        chain.commit('');
        const ends = [this.source.snapshot.commit, chain.store()];
        const flags = ['-p', '--binary', '-M', `--src-prefix=${oldPrefix}`, `--dst-prefix=${newPrefix}`];
        if (prefix !== '')
            flags.push(`--relative=${prefix}/`);
        if (this.patch.entry.reverse)
            ends.reverse();
        return repository.git.bytes(['diff-tree', ...flags, ...ends, '--']).toString('latin1');
    }
}


__webpack_exports__.K = Recording;
/***/ }),

/***/ 6199:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS

// EXTERNAL MODULE: ./build/errors.js
var errors = __webpack_require__(9473);
// EXTERNAL MODULE: ./build/git/differences.js
var differences = __webpack_require__(1499);
// EXTERNAL MODULE: ./build/git/under-way.js
var under_way = __webpack_require__(9003);
// EXTERNAL MODULE: ./build/patch/parse.js + 10 modules
var parse = __webpack_require__(6295);
// EXTERNAL MODULE: ./build/text/line-ends.js
var line_ends = __webpack_require__(4777);
// EXTERNAL MODULE: ./build/patch/description.js + 3 modules
var description = __webpack_require__(2131);
// EXTERNAL MODULE: ./build/patch/diff-lines.js
var diff_lines = __webpack_require__(2092);
// EXTERNAL MODULE: ./build/patch/fields.js
var patch_fields = __webpack_require__(5628);
// EXTERNAL MODULE: ./build/patch/patch-editor.js
var patch_editor = __webpack_require__(869);
;// CONCATENATED MODULE: ./build/patch/replace-message.js
// Gives a patch another message, in the form that its header has. The header's other fields stay.






/** With its continuation lines. A leading tag in brackets is captured. */
function wholeField(name) {
    return new RegExp(`^${name}:[ \\t]*(\\[[^\\]]*\\] )?.*\\n(?:[ \\t].*\\n)*`, 'im');
}
/** The text is a byte string, the message is not. */
function replaceMessage(text, message) {
    const editor = new patch_editor/* PatchEditor */.O(text, false);
    const { diffs, headers } = (0,parse/* parsePatch */.i)(text);
    const [diff] = diffs;
    const limit = diff ? (0,diff_lines/* firstLineOfDiff */.HX)(editor, diff) - 1 : editor.lastLine;
    let header = '';
    let last = 0;
    while (last < limit && !/^---\s*$/.test(editor.line(last + 1)))
        header += editor.line(++last);
    const old = (0,line_ends/* withoutCr */.G7)(header)
        .replace(/^\n+/, '')
        .replace(/[^\n]$/, '$&\n');
    const gap = diff && last === limit && (header === '' || old.endsWith('\n\n')) ? '\n' : '';
    const withHeader = (written) => {
        const edited = new patch_editor/* PatchEditor */.O(text, false);
        const crlf = editor.line(1).endsWith('\r\n');
        edited.replaceLines(1, last, crlf ? (written + gap).replaceAll('\n', '\r\n') : written + gap);
        return edited.text;
    };
    // The later commits of the file keep their messages, which that of the whole repeats.
    const own = headers
        .slice(1)
        .reduce((rest, later) => rest.replace((0,description/* describePatch */.K)([later]).message, ''), message)
        .trim();
    const inForm = withHeader(headerWith(old, Buffer.from(`${own}\n`).toString('latin1')));
    const [was, is] = [headers, (0,parse/* parsePatch */.i)(inForm).headers].map((all) => (0,description/* describePatch */.K)(all.slice(0, 1)));
    const creditOf = ({ author, date }) => JSON.stringify([author, date]);
    // The credit can stand in the old message, as below a packager's note.
    const keepsCredit = !(was.author ?? was.date) || creditOf(was) === creditOf(is);
    return keepsCredit ? inForm : withHeader(headerOf({ ...was, message: own }));
}
function headerWith(old, message) {
    if (old.startsWith('# HG changeset patch'))
        return /^(#.*\n)*/.exec(old)[0] + message;
    const block = /^(.+\n)*/.exec(old)[0];
    if (/^commit [0-9a-f]{7}/.test(block))
        return `${block}\n${message.replace(/^(?=.)/gm, '    ')}`;
    if (!block.split('\n').some((line) => patch_fields/* KNOWN_FIELD */.nA.test(line)))
        return message;
    // A commit's message ends with the fields that git has no place for, such as DEP-3's.
    const fields = block.replace(wholeField('subject'), '').split('\n');
    const [summary, ...rest] = message
        .split('\n')
        .filter((line) => !(/^[\w-]+: /.test(line) && fields.includes(line)));
    const details = rest.join('\n').replace(/^\n+|\n+$/g, '');
    if (/^subject:/im.test(block)) {
        const subject = (_, tag = '') => `Subject: ${/PATCH|RFC/.test(tag) ? tag : ''}${summary}\n`;
        const head = block.replace(wholeField('subject'), subject).replace(wholeField('description'), '');
        const charset = /[\x80-\xff]/.test(message) ? head.replace(/(?<=\bcharset=)"?[\w-]+"?/i, 'UTF-8') : head;
        return `${charset}\n${details && `${details}\n`}`;
    }
    if (!/^description:/im.test(block))
        return `${block}\n${message}`;
    const continued = details ? details.split('\n').map((line) => ` ${line || '.'}\n`) : [];
    return block.replace(wholeField('description'), () => `Description: ${summary}\n${continued.join('')}`);
}
/** A plain mail header that says the same, as a byte string. */
function headerOf({ author, date, message }) {
    const [subject, ...body] = message.split('\n');
    const fields = [
        author && `From: ${author.name} <${author.email}>`,
        date && `Date: ${mailDate(date.seconds, date.zone)}`,
        `Subject: ${subject}`,
    ];
    const details = body.join('\n').replace(/^\n+/, '');
    return Buffer.from(`${fields.filter(Boolean).join('\n')}\n\n${details && `${details}\n`}`).toString('latin1');
}
function mailDate(seconds, zone) {
    const minutesEast = Number(`${zone.charAt(0)}1`) * (Number(zone.slice(1, 3)) * 60 + Number(zone.slice(3)));
    return new Date((seconds + 60 * minutesEast) * 1000).toUTCString().replace('GMT', zone);
}

// EXTERNAL MODULE: ./build/patch/saved-form.js
var saved_form = __webpack_require__(8109);
// EXTERNAL MODULE: ./build/queue/overlay-files.js
var overlay_files = __webpack_require__(4494);
// EXTERNAL MODULE: ./build/text/words.js
var words = __webpack_require__(6883);
// EXTERNAL MODULE: ./build/workspace/edit-text.js
var edit_text = __webpack_require__(3134);
// EXTERNAL MODULE: ./build/stack/build-commits.js
var build_commits = __webpack_require__(5196);
// EXTERNAL MODULE: ./build/stack/carry.js
var carry = __webpack_require__(8604);
// EXTERNAL MODULE: ./build/patch/tree.js
var tree = __webpack_require__(1057);
// EXTERNAL MODULE: ./build/text/paths.js
var paths = __webpack_require__(9278);
// EXTERNAL MODULE: ./build/stack/merge.js + 2 modules
var stack_merge = __webpack_require__(7207);
;// CONCATENATED MODULE: ./build/stack/unresolved.js
// What keeps a merge from being finished.






/** Lines like markers that the file had, or that the patch adds, are none. */
function refuseUnresolved({ branch }, merge, patch, recording) {
    const { wanted } = recording;
    const before = new tree/* Tree */.PH(wanted.source);
    const added = (0,stack_merge/* markersIn */.vU)(patch.text.replace(/(?<=^|\n)(?:\+|(?=[<|=>]))/g, (plus) => (plus ? '' : ' ')));
    const marked = [...wanted.changed].filter(([path, file]) => {
        const wasMarked = merge.marked.includes((0,paths/* within */.ux)(branch.prefix, path));
        const text = file?.content ?? '';
        return ((wasMarked || text.includes(`>>>>>>> ${merge.patch}`)) &&
            (0,stack_merge/* markersIn */.vU)(text) > (0,stack_merge/* markersIn */.vU)(before.file(path)?.content ?? '') + added);
    });
    if (marked.length > 0) {
        const names = (0,words/* listed */.KE)(marked.map(([path]) => (0,words/* quote */.hD)((0,paths/* within */.ux)(branch.prefix, path))));
        throw new errors/* QgateError */.bS(`Conflict markers remain in ${names}. Resolve them, or run "git qpush --abort".`);
    }
    const unsettled = (0,under_way/* unmergedPaths */.M)(branch.repository).filter((path) => !merge.marked.includes(path));
    if (unsettled.length > 0) {
        throw new errors/* QgateError */.bS(`The conflict in ${(0,words/* listed */.KE)(unsettled.map(words/* quote */.hD))} is not settled. Make the file right, then run "git add" or "git rm" on it.`);
    }
    if (recording.isEmpty) {
        throw new errors/* QgateError */.bS(`Nothing of ${(0,words/* quote */.hD)(merge.patch)} is left in the work tree, so a refresh would empty it. Run "git qpush --abort", and then "git qdelete" if it is no longer needed.`);
    }
}

// EXTERNAL MODULE: ./build/stack/merge-state.js
var merge_state = __webpack_require__(4643);
// EXTERNAL MODULE: ./build/stack/open-stack.js
var open_stack = __webpack_require__(6082);
// EXTERNAL MODULE: ./build/stack/record.js + 5 modules
var record = __webpack_require__(9426);
// EXTERNAL MODULE: ./build/stack/replay.js
var replay = __webpack_require__(700);
// EXTERNAL MODULE: ./build/stack/stack.js
var stack_stack = __webpack_require__(6023);
// EXTERNAL MODULE: ./build/stack/standing.js
var standing = __webpack_require__(5423);
// EXTERNAL MODULE: ./build/stack/trailers.js
var trailers = __webpack_require__(5487);
;// CONCATENATED MODULE: ./build/stack/refresh.js
// Folds the work tree into the topmost patch, or into the one that is being merged.



















/** Undefined if there is no patch to refresh. */
async function refresh(stack, message) {
    const merge = (0,merge_state/* readMergeState */.MJ)(stack.branch.repository);
    if (merge)
        return finishMerge(stack, merge, message);
    const { repository, head, queue } = stack.branch;
    const sealed = stack.branch.applied().at(-1);
    const amended = sealed?.commit === head ? undefined : (0,stack_stack/* amendedAway */.FD)(repository, head);
    const top = amended?.queue === queue ? amended : sealed;
    return top && refreshTop(stack, top, message);
}
async function refreshTop(stack, applied, message) {
    const { repository } = stack.branch;
    (0,under_way/* refuseIfUnderWay */.J)(repository, 'idle');
    stack.branch.refuseOtherSource(applied.patch, (0,trailers/* readSeal */.KI)(applied.seal)?.source);
    const carried = (0,carry/* commitsToCarry */.DU)(stack, [applied]);
    const before = openWhole(stack, applied.patch);
    const { reworded, fileEdited } = (0,standing/* standingOf */.Y)(stack, [applied])[0];
    const recording = new record/* Recording */.K(stack, before, applied.parents[0]);
    if (fileEdited) {
        const [changes = []] = (0,differences/* differences */.t)(repository, [[applied.parents[0], applied.commit]]);
        const hasNewHunks = (0,replay/* replay */.e)(stack, [{ applied, changes, patch: before }])[0] !== 'same';
        if ((reworded && message === undefined) ||
            (hasNewHunks && recording.refreshed(before.text) !== before.text)) {
            throw new errors/* QgateError */.bS(`${(0,words/* quote */.hD)(before.path)} was edited after it was pushed, and a refresh would undo that. ` +
                'Stash your changes to the source, pop the patch and push it again, then bring them back.');
        }
    }
    const amended = reworded ? (0,trailers/* withoutTrailers */.zi)(applied.message).trim() : undefined;
    const { bytes, after, rewritten } = rewrite(stack, before, recording, message ?? amended);
    await recording.commit(after, [(0,open_stack/* fileWrite */.sq)(stack, before.path, bytes)], carried, 'refresh');
    return { before, after, carried, rewritten };
}
async function finishMerge(stack, merge, message) {
    const { repository, head } = stack.branch;
    if (head !== merge.head) {
        throw new errors/* QgateError */.bS(`HEAD has moved since the merge of ${(0,words/* quote */.hD)(merge.patch)} began. If you committed the resolution, run "git reset --soft ${merge.head.slice(0, 12)}" and refresh again. Otherwise run "git qpush --abort".`);
    }
    stack.branch.refuseOtherSource(merge.patch, merge.source);
    const before = openWhole(stack, merge.patch);
    const recording = new record/* Recording */.K(stack, before, head);
    refuseUnresolved(stack, merge, before, recording);
    if ((0,trailers/* hashOfFile */.QY)(before) !== merge.file && recording.refreshed(before.text) !== before.text) {
        throw new errors/* QgateError */.bS(`${(0,words/* quote */.hD)(before.path)} was edited during the merge, and a refresh would undo that. Take the edit back, or run "git qpush --abort" and merge again.`);
    }
    const { bytes, after, rewritten } = rewrite(stack, before, recording, message);
    const path = (0,merge_state/* mergeStatePath */.dh)(repository);
    const files = [(0,open_stack/* fileWrite */.sq)(stack, before.path, bytes), { path, was: (0,edit_text/* bytesOf */.$$)(path), bytes: undefined }];
    await recording.commit(after, files, [], 'refresh');
    return { before, after, carried: [], rewritten };
}
function openWhole(stack, name) {
    const patch = (0,open_stack/* openPatches */.PV)(stack, [name]).get(name);
    const [problem] = patch?.problems ?? [];
    if (!patch)
        throw new errors/* QgateError */.bS(`The patch ${(0,words/* quote */.hD)(name)} is no longer in the series. List it again.`);
    if (patch.absence)
        throw new errors/* QgateError */.bS(patch.absence.message);
    if (problem)
        throw new errors/* QgateError */.bS(problem.message, { file: patch.path, line: problem.line });
    if (patch.entry.hasBadOption) {
        throw new errors/* QgateError */.bS(`The options of ${(0,words/* quote */.hD)(name)} cannot be read. Correct them.`, {
            file: stack.path,
            line: patch.entry.line,
        });
    }
    return patch;
}
function rewrite(stack, before, recording, message) {
    const textFrom = (old) => withMessage(recording.refreshed((0,trailers/* withoutTrailers */.zi)(old)), message);
    const form = (0,saved_form/* savedFormOf */.d)((0,overlay_files/* savedBytes */.X)(stack.files, before.path));
    const edited = 'because' in form ? form : form.save(textFrom(form.text));
    const bytes = 'because' in edited ? Buffer.from(textFrom(headerOf((0,build_commits/* descriptionOf */.K)(before))), 'latin1') : edited;
    return {
        bytes,
        after: (0,open_stack/* patchWith */.f7)(stack, before, bytes),
        rewritten: 'because' in edited ? edited.because : undefined,
    };
}
function withMessage(text, message) {
    if (message === undefined)
        return text;
    const edited = replaceMessage(text, (0,trailers/* withoutTrailers */.zi)(message).trim());
    const { diffs, problems } = (0,parse/* parsePatch */.i)(edited);
    if (problems.length === 0 && diffs.length === (0,parse/* parsePatch */.i)(text).diffs.length)
        return edited;
    throw new errors/* QgateError */.bS('Part of the message would be read as a diff. Put "> " before those lines.');
}


__webpack_exports__.O = refresh;
__webpack_exports__.E = withMessage;
/***/ })

};

