export const id = 608;
export const ids = [608];
export const modules = {

/***/ 8530:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS

// EXTERNAL MODULE: ./build/settings/config.js
var config = __webpack_require__(3660);
// EXTERNAL MODULE: ./build/text/paths.js
var paths = __webpack_require__(9278);
// EXTERNAL MODULE: ./build/text/words.js
var words = __webpack_require__(6883);
// EXTERNAL MODULE: ./build/gate/checks/guards.js
var guards = __webpack_require__(6122);
// EXTERNAL MODULE: ./build/queue/match-queues.js
var match_queues = __webpack_require__(3166);
// EXTERNAL MODULE: ./build/queue/series-beside.js
var series_beside = __webpack_require__(2334);
// EXTERNAL MODULE: ./build/series/series.js
var series_series = __webpack_require__(8103);
// EXTERNAL MODULE: ./build/settings/places.js
var places = __webpack_require__(3414);
;// CONCATENATED MODULE: ./build/gate/checks/orphans.js






/** `sharesFolder` says that the source lies in the queue's folder, which then is too large to search whole. */
function checkOrphans(queue, files, sharesFolder) {
    const top = (0,paths/* parentOf */.gN)(queue.path);
    // A queue that is a pattern says nothing about the folders under its own.
    const goesDeep = !sharesFolder && !queue.series.implied;
    const listedPaths = new Set(queue.patches.map(({ path }) => path));
    const unlisted = [];
    const folders = new Set([top]);
    if (sharesFolder)
        for (const { path, absence } of queue.patches)
            if (!absence)
                folders.add((0,paths/* parentOf */.gN)(path));
    for (const folder of folders) {
        const listing = files.list(folder);
        const isOtherQueue = folder !== top && listing !== 'outside' && places/* SERIES_NAMES */.pX.some((name) => listing.has(name));
        if (listing === 'outside' || isOtherQueue)
            continue;
        listing.forEach((kind, name) => {
            const path = (0,paths/* within */.ux)(folder, name);
            if (listedPaths.has(path) || name.startsWith('.'))
                return;
            if (kind === 'folder' && goesDeep)
                folders.add(path);
            else if (kind !== 'folder' &&
                (series_series/* PATCH_EXTENSION */.dH.test(name) || (!sharesFolder && !name.includes('.') && path !== queue.path))) {
                unlisted.push(path);
            }
        });
    }
    if (unlisted.length === 0)
        return [];
    const mentions = [queue.series, ...(0,series_beside/* seriesBeside */.U)(queue, files)].map(mentionsIn);
    const mend = queue.series.implied
        ? `does not match ${(0,words/* quote */.hD)((0,paths/* baseNameOf */.mv)(queue.path))}, so it is never applied. Rename it, move it away, or delete it.`
        : 'is not in the series, so it is never applied. List it, name it in a comment there, or delete it.';
    return unlisted
        .sort()
        .filter((path) => !mentions.some((has) => has((0,series_series/* patchName */.UC)(top ? path.slice(top.length + 1) : path))))
        .filter((path) => (0,match_queues/* isPatch */.p)(files, path))
        .map((path) => ({
        rule: 'orphan-patch',
        message: `${(0,words/* quote */.hD)(path)} ${mend}`,
        file: path,
    }));
}
/** A name that is listed in another letter case has its own finding already. */
function mentionsIn(series) {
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

// EXTERNAL MODULE: ./build/gate/checks/patches.js
var patches = __webpack_require__(8772);
// EXTERNAL MODULE: ./build/gate/checks/selection.js
var selection = __webpack_require__(4460);
// EXTERNAL MODULE: ./build/gate/findings.js
var gate_findings = __webpack_require__(7390);
// EXTERNAL MODULE: ./build/errors.js
var errors = __webpack_require__(9473);
// EXTERNAL MODULE: ./build/guards/condition.js
var guards_condition = __webpack_require__(6558);
// EXTERNAL MODULE: ./build/guards/random.js
var guards_random = __webpack_require__(644);
;// CONCATENATED MODULE: ./build/guards/cover.js
// The rows of the covering matrix.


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
    const random = (0,guards_random/* seededRandom */.I)(seed);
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

// EXTERNAL MODULE: ./build/guards/variants.js
var variants = __webpack_require__(5993);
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
    const conditions = withSources(queue.config, queue.series.entries.map(({ condition }) => condition));
    if (mode === 'named' || mode === 'each')
        return nameRows(eachGuard(queueGuards, conditions));
    const selections = mode === 'distinct'
        ? (0,variants/* variantsOf */.I)(space, conditions, MOST_LISTED)
        : coverVariants(space, targetsOf(queue, queueGuards), MOST_LISTED);
    const byPlan = new Map(selections.map((selection) => [(0,guards_condition/* outcomeOf */.sG)(conditions, selection), selection]));
    const rows = [...byPlan.values()].map((selection) => {
        const outcomes = conditions.map((condition) => (0,guards_condition/* holds */.v9)(condition, selection));
        return space.minimize(selection, (smaller) => conditions.every((condition, at) => (0,guards_condition/* holds */.v9)(condition, smaller) === outcomes[at]));
    });
    return nameRows(rows.sort((a, b) => a.length - b.length || (0,words/* byText */.z4)(a.join(' '), b.join(' '))));
}
/** The same patches on another source are another build. */
function withSources({ sources }, conditions) {
    return (0,guards_condition/* openConditions */.nM)([...conditions, ...sources.map(({ guard }) => (0,guards_condition/* isSelected */.sp)(guard))]);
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
    const sets = [...(0,file_groups/* groupFiles */.Z1)(queue.patches).map(({ conditions }) => conditions), ...fileless, []].map((conditions) => withSources(queue.config, conditions));
    const distinct = new Map(sets.filter((conditions) => conditions.length > 0).map((conditions) => [(0,file_groups/* keyOf */.TN)(conditions), conditions]));
    return [...distinct.values()].map((conditions) => ({
        conditions,
        variants: (0,variants/* variantsOf */.I)(space, conditions, MOST_LISTED),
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
        ...(0,gate_findings/* inSeries */.LO)(queue, entry, entry.name),
    }));
}

// EXTERNAL MODULE: ./build/gate/plan.js
var gate_plan = __webpack_require__(1127);
// EXTERNAL MODULE: ./build/queue/queue-guards.js
var queue_guards = __webpack_require__(4518);
// EXTERNAL MODULE: ./build/gate/verify/fates.js
var fates = __webpack_require__(6593);
;// CONCATENATED MODULE: ./build/gate/evaluation.js












/** Without `tryPatches` the queue is only planned and checked, which needs none of the code that places hunks. */
function evaluateWith(queue, settings, files, tryPatches) {
    const queueGuards = new queue_guards/* QueueGuards */.k(queue.series, queue.config);
    const digester = new gate_plan/* Digester */.Y8(queue);
    const plannedEntries = (0,gate_plan/* planEntries */.W9)(queue.series, new Set(settings.guards), settings.destination);
    const planned = plannedEntries.pushed.map(({ index }) => queue.patches[index]);
    const plan = (0,gate_plan/* describePlan */.df)(queue, plannedEntries, settings.guards, settings.destination, digester);
    const named = (0,selection/* checkNamed */.e)(queue, queueGuards);
    const { rows, unrated: matrixFindings } = chooseRows(queue, queueGuards, settings.matrix, named.valid);
    const include = rows.map(({ name, guards }) => {
        const picked = (0,config/* sourceUnder */.E)(queue.config.sources, guards);
        return {
            name,
            guards: guards.join(' '),
            ...digester.measure(new Set(guards)),
            ...(picked && { source: picked.folder }),
        };
    });
    const verified = tryPatches?.({ queue, queueGuards, settings, planned, rows, files });
    const inPlan = new Set(planned);
    const folder = (0,paths/* parentOf */.gN)(queue.path);
    const findings = [
        checkPlan(queue, plannedEntries, plan, settings),
        (0,selection/* checkSelected */.c)(queue, queueGuards, settings),
        named.unrated,
        (0,guards/* checkGuards */.hK)(queue, queueGuards),
        settings.dialectStated ? [] : (0,guards/* checkDialect */.xj)(queue),
        (0,patches/* checkPatches */.R)(queue, (patch) => queueGuards.reachOf(patch.entry) === 'parked' && !inPlan.has(patch)),
        verified?.findings ?? [],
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
        findings: (0,gate_findings/* finish */.O9)(queue.series.implied ? findings.map(withoutSeries) : findings, queue.config.rules),
        neverPushable: queue.series.entries
            .filter((entry) => queueGuards.reachOf(entry) === 'never')
            .map(({ name }) => name),
        fates: verified?.fates ?? (0,fates/* untriedFates */.r1)(queue),
        sources: verified?.sources,
        tried: verified?.wasTried ? (settings.verify === 'none' ? 'selection' : settings.verify) : undefined,
        proof: verified?.proof,
        tree: plannedEntries.refusal ? undefined : verified?.tree,
        sourceHasFindings: (verified?.findings.length ?? 0) > 0,
    };
}
/** A queue that is a pattern has no series in which to follow such advice. */
function withoutSeries(finding) {
    if (!finding.patch || !/\b(in|of) the series\b/.test(finding.message))
        return finding;
    const message = `${finding.message}\nThis queue is a pattern. To give a patch a line, make a series that holds the pattern, and name that as the queue.`;
    return { ...finding, message };
}
function checkPlan(queue, { refusal }, { digest }, { expectDigest }) {
    if (refusal) {
        const { message, entry } = refusal;
        return [{ rule: 'bad-destination', message, ...(entry && (0,gate_findings/* inSeries */.LO)(queue, entry, entry.name)) }];
    }
    if (expectDigest === undefined || expectDigest === digest)
        return [];
    const message = `The plan's digest is ${digest}, not the expected ${(0,words/* quote */.hD)(expectDigest)}. Give both jobs the same commit, guards, dialect and destination.`;
    return [{ rule: 'digest-mismatch', message }];
}


__webpack_exports__.S = evaluateWith;
/***/ }),

/***/ 1307:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5505);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9278);
/* harmony import */ var _workspace_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5902);
/* harmony import */ var _workspace_work_tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4042);
/* harmony import */ var _blobs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1355);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5799);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8775);
// What a sparse checkout leaves out: files that git tracks, but that are not on disk.








const NOTHING = new Map();
/** The entries of one index that are marked as left out, with the folders that lead to them. */
class SparseIndex {
    workTree;
    stamp;
    blobs;
    folders = new Map();
    constructor(workTree, stamp) {
        this.workTree = workTree;
        this.stamp = stamp;
        const repository = (0,_repository_js__WEBPACK_IMPORTED_MODULE_4__/* .openRepository */ .h_)(workTree);
        this.blobs = new _blobs_js__WEBPACK_IMPORTED_MODULE_3__/* .Blobs */ .B(repository);
        for (const row of repository.git.fields(['ls-files', '-z', '-t', '--stage'])) {
            const [, mode, id, path] = /^S (\d+) (\w+) \d\t(.*)/s.exec(row) ?? [];
            if (path)
                this.add(path, { mode: parseInt(mode, 8), id: id });
        }
    }
    list(folder) {
        return this.folders.get((0,_workspace_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .relativePath */ .iZ)(this.workTree.top, folder)) ?? NOTHING;
    }
    add(path, entry) {
        const folder = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .parentOf */ .gN)(path);
        if (folder !== '' && !this.folders.has(folder))
            this.add(folder, { mode: _snapshot_js__WEBPACK_IMPORTED_MODULE_5__/* .FOLDER */ .L7, id: '' });
        (0,_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .remembered */ .HK)(this.folders, folder, () => new Map()).set((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .baseNameOf */ .mv)(path), entry);
    }
}
/** By git folder. Many queues share one checkout, and a library's caller may change it between runs. */
const indexes = new Map();
function sparseIndexOf(workTree) {
    const { gitDir } = workTree;
    const stat = (0,_workspace_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .statOf */ ._N)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(gitDir, 'info', 'sparse-checkout')) && (0,_workspace_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .statOf */ ._N)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(gitDir, 'index'));
    if (!stat)
        return undefined;
    const stamp = `${stat.ino} ${stat.size} ${stat.mtimeMs}`;
    if (indexes.get(gitDir)?.stamp !== stamp)
        indexes.set(gitDir, new SparseIndex(workTree, stamp));
    return indexes.get(gitDir);
}
/** Paths are absolute and lead through no link. git runs only for one that lies in a sparse checkout. */
class LeftOut {
    byFolder = new Map();
    isSparse(folder) {
        return this.indexFor(folder) !== undefined;
    }
    list(folder) {
        return this.indexFor(folder)?.list(folder) ?? NOTHING;
    }
    entry(path) {
        const entry = this.list((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(path)).get((0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path));
        return entry && !(0,_workspace_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .ownStatOf */ .eE)(path) ? entry : undefined;
    }
    /** Reads those of the paths that are left out in one batch. */
    load(paths) {
        const ids = new Map();
        for (const path of paths) {
            const entry = this.entry(path);
            if ((0,_snapshot_js__WEBPACK_IMPORTED_MODULE_5__/* .holdsContent */ .cO)(entry))
                (0,_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .addTo */ .DN)(ids, this.indexFor((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(path)), entry.id);
        }
        for (const [{ blobs }, batch] of ids)
            blobs.load(batch);
    }
    /** The path must be that of a file or link that is left out. */
    content(path) {
        return this.indexFor((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(path)).blobs.content(this.entry(path).id);
    }
    indexFor(folder) {
        return (0,_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .remembered */ .HK)(this.byFolder, folder, () => {
            const workTree = (0,_workspace_work_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .workTreeAt */ .Xb)(folder);
            if (workTree)
                return sparseIndexOf(workTree);
            return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(folder) === folder ? undefined : this.indexFor((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(folder));
        });
    }
}


__webpack_exports__.Q = LeftOut;
/***/ }),

/***/ 3166:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5505);
/* harmony import */ var _series_impostors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7934);
/* harmony import */ var _series_series_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8103);
/* harmony import */ var _settings_places_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3414);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9278);
/* harmony import */ var _text_wildcards_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3009);
/* harmony import */ var _patterns_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7521);
// What a line of `queues` stands for when it holds `*`.







/** `line` starts in `folder`. Options after a pattern of patches are kept with it. */
function matchQueues(files, folder, line) {
    const lastPart = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .baseNameOf */ .mv)(line);
    const queues = [];
    const withoutSeries = new Map();
    const filesByFolder = new Map();
    for (const [name, kind] of (0,_patterns_js__WEBPACK_IMPORTED_MODULE_2__/* .matchesOf */ .th)(files, folder, line.replace(/(\s+-[^\s/]+)+$/, ''))) {
        const path = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .within */ .ux)(folder, name);
        const listing = kind === 'file' ? 'outside' : files.list(path);
        const names = listing === 'outside' ? [] : [...listing.keys()];
        const series = _settings_places_js__WEBPACK_IMPORTED_MODULE_1__/* .SERIES_NAMES */ .pX.find((each) => names.includes(each));
        if (series)
            queues.push((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .within */ .ux)(path, series));
        else if (names.some((each) => _series_series_js__WEBPACK_IMPORTED_MODULE_0__/* .PATCH_EXTENSION */ .dH.test(each)))
            withoutSeries.set(path, names);
        else if (kind !== 'folder' && names.length === 0)
            (0,_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .addTo */ .DN)(filesByFolder, (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .parentOf */ .gN)(path), path);
    }
    for (const [parent, paths] of filesByFolder) {
        const series = paths.filter((path) => !lastPart.includes('*') || (0,_settings_places_js__WEBPACK_IMPORTED_MODULE_1__/* .isSeriesName */ .P)((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .baseNameOf */ .mv)(path)));
        if (series.length > 0)
            queues.push(...series);
        else if (paths.some((path) => isPatch(files, path)))
            queues.push((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .within */ .ux)(parent, lastPart));
        // A bare "*" also meets files like README.
        else if (lastPart !== '*')
            queues.push(...paths);
    }
    return { queues: (0,_text_wildcards_js__WEBPACK_IMPORTED_MODULE_5__/* .inByteOrder */ .q)(queues), withoutSeries };
}
/** By its name or, failing that, by what it begins with. */
function isPatch(files, path) {
    if (_series_series_js__WEBPACK_IMPORTED_MODULE_0__/* .PATCH_EXTENSION */ .dH.test(path))
        return true;
    const bytes = files.read(path, 'patchBytes');
    return typeof bytes !== 'string' && (0,_series_impostors_js__WEBPACK_IMPORTED_MODULE_6__/* .holdsDiff */ .S)(bytes.toString('latin1', 0, 65_536));
}


__webpack_exports__.O = matchQueues;
__webpack_exports__.p = isPatch;
/***/ }),

/***/ 2334:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9473);
/* harmony import */ var _series_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7773);
/* harmony import */ var _settings_places_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3414);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9278);
/* harmony import */ var _patterns_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7521);
/* harmony import */ var _read_series_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3630);






/** The other series of the queue's folder, such as a vendor's. One that cannot be read is for its own run to report. */
function seriesBeside({ path, series }, files) {
    const listing = files.list((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .parentOf */ .gN)(path));
    const names = listing === 'outside' ? [] : [...listing.keys()];
    return names
        .filter((name) => (0,_settings_places_js__WEBPACK_IMPORTED_MODULE_2__/* .isSeriesName */ .P)(name) && name !== (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .baseNameOf */ .mv)(path))
        .flatMap((name) => {
        const file = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .within */ .ux)((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .parentOf */ .gN)(path), name);
        try {
            const text = (0,_read_series_js__WEBPACK_IMPORTED_MODULE_4__/* .readText */ .yR)(files, file, 'seriesBytes') ?? '';
            return (0,_patterns_js__WEBPACK_IMPORTED_MODULE_3__/* .expandPatterns */ .qL)(files, file, (0,_series_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseSeries */ .P)(text, name === 'series.conf' ? 'suse' : series.dialect));
        }
        catch (error) {
            if (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS)
                return [];
            throw error;
        }
    });
}


__webpack_exports__.U = seriesBeside;
/***/ })

};

