export const id = 631;
export const ids = [631];
export const modules = {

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
/***/ })

};

