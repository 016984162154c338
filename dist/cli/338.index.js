export const id = 338;
export const ids = [338];
export const modules = {

/***/ 3896:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5505);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7598);
/* harmony import */ var _patch_patch_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4119);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9789);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9278);
/* harmony import */ var _workspace_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5902);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8775);








/** Reads a queue from a commit. `locate` turns a path of the workspace into one of the repository. */
class CommitFiles {
    snapshot;
    locate;
    listings = new Map();
    constructor(snapshot, locate) {
        this.snapshot = snapshot;
        this.locate = locate;
    }
    list(folder) {
        return (0,_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .remembered */ .HK)(this.listings, folder, () => {
            const real = this.follow(this.locate(folder));
            if (real === undefined)
                return 'outside';
            return new Map(this.snapshot.list(real).map(([name, { mode }]) => [name, (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_4__/* .kindOf */ .I)(mode)]));
        });
    }
    read(path, limit) {
        const real = this.follow(this.locate(path));
        if (real === undefined)
            return 'outside';
        if (!(0,_snapshot_js__WEBPACK_IMPORTED_MODULE_4__/* .holdsContent */ .cO)(this.snapshot.entry(real)))
            return 'missing';
        const content = this.snapshot.content(real);
        return content.length > _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b[limit].most ? 'too-large' : Buffer.from(content, 'latin1');
    }
    expect(paths) {
        this.snapshot.load(paths.flatMap((path) => this.follow(this.locate(path)) ?? []));
    }
    /** The path with its links resolved, or undefined if it leaves the repository. */
    follow(path, linksLeft = _workspace_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .MOST_LINKS */ .Yb) {
        const parts = path.split('/').filter((part) => part !== '.');
        if (linksLeft === 0 || parts[0] === '..' || path.startsWith('/'))
            return undefined;
        let real = '';
        for (const [at, part] of parts.entries()) {
            real = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .within */ .ux)(real, part);
            if (this.snapshot.entry(real)?.mode !== _patch_patch_js__WEBPACK_IMPORTED_MODULE_7__/* .LINK */ .ps)
                continue;
            const target = (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_2__/* .readable */ .HD)(this.snapshot.content(real));
            return target.startsWith('/')
                ? undefined
                : this.follow(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .parentOf */ .gN)(real), target, ...parts.slice(at + 1)), linksLeft - 1);
        }
        return real;
    }
}


__webpack_exports__.d = CommitFiles;
/***/ }),

/***/ 7338:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/collections.js
var collections = __webpack_require__(5505);
// EXTERNAL MODULE: ./build/errors.js
var errors = __webpack_require__(9473);
// EXTERNAL MODULE: ./build/guards/guard.js
var guard = __webpack_require__(4614);
// EXTERNAL MODULE: ./build/settings/config.js
var config = __webpack_require__(3660);
// EXTERNAL MODULE: ./build/gate/plan.js
var plan = __webpack_require__(1127);
// EXTERNAL MODULE: ./build/gate/report.js
var report = __webpack_require__(482);
;// CONCATENATED MODULE: ./build/gate/compare.js





/** What changed from the base's queue, which is undefined if the base has none. */
function compareQueues(commit, base, head) {
    const before = byName(base?.patches ?? []);
    const after = byName(head.queue.patches);
    const kept = [...after]
        .filter(([name]) => before.has(name))
        .map(([name, now]) => ({ name, now, was: before.get(name) }));
    const inOrder = longestRise(kept.map(({ was }) => was.entry.index));
    return {
        base: commit,
        added: [...after.keys()].filter((name) => !before.has(name)),
        removed: [...before.keys()].filter((name) => !after.has(name)),
        moved: kept.filter((_, at) => !inOrder.has(at)).map(({ name }) => name),
        edited: kept.filter(({ was, now }) => (0,plan/* recordOf */.zv)(was) !== (0,plan/* recordOf */.zv)(now)).map(({ name }) => name),
        guards: kept
            .map(({ name, was, now }) => ({
            name,
            from: (0,guard/* formatGuards */.ii)(was.entry.guards),
            to: (0,guard/* formatGuards */.ii)(now.entry.guards),
        }))
            .filter(({ from, to }) => from !== to),
        rows: changedRows(base, head),
    };
}
function byName(patches) {
    return new Map(patches
        .filter(({ absence, entry }) => absence?.rule !== 'duplicate-patch' && !(absence && entry.name.includes('*')))
        .map((patch) => [patch.entry.name, patch]));
}
function changedRows(base, { queue, rows, matrix, settings }) {
    const digester = base && new plan/* Digester */.Y8(base);
    return rows.flatMap(({ name, guards }, at) => {
        // A named row is the same product as before even if its guards changed, and a new one was never built.
        const isNamed = settings.matrix === 'named' && (base?.config.selections.length ?? 0) > 0;
        const earlier = isNamed
            ? base?.config.selections.find((selection) => selection.name === name)?.guards
            : guards;
        const { digest, source } = matrix.include[at];
        const isSame = earlier &&
            digester?.measure(new Set(earlier)).digest === digest &&
            (0,config/* sourceUnder */.E)(base.config.sources, earlier)?.folder === source;
        if (isSame)
            return [];
        const was = byName(base && earlier ? (0,plan/* pushedBy */.lS)(base, new Set(earlier)) : []);
        const now = byName((0,plan/* pushedBy */.lS)(queue, new Set(guards)));
        return [
            {
                name,
                gained: [...now.keys()].filter((patch) => !was.has(patch)),
                lost: [...was.keys()].filter((patch) => !now.has(patch)),
            },
        ];
    });
}
/** The places of a longest rising run. Whatever is not in it has moved. */
function longestRise(values) {
    const tails = [];
    const tailValues = [];
    const previous = values.map((value, at) => {
        const length = (0,collections/* firstAtLeast */.JE)(tailValues, value);
        tails[length] = at;
        tailValues[length] = value;
        return tails[length - 1];
    });
    const places = new Set();
    for (let at = tails.at(-1); at !== undefined; at = previous[at])
        places.add(at);
    return places;
}
/** Marks each finding as new or old, and puts the new ones first. */
function markNew(findings, old) {
    const left = new Map();
    for (const identity of old.map(report/* identityOf */.cu))
        left.set(identity, (left.get(identity) ?? 0) + 1);
    const marked = findings.map((finding) => {
        const identity = (0,report/* identityOf */.cu)(finding);
        const count = left.get(identity) ?? 0;
        left.set(identity, count - 1);
        return { ...finding, new: count <= 0 };
    });
    return marked.sort((a, b) => Number(b.new) - Number(a.new));
}

// EXTERNAL MODULE: ./build/gate/evaluation.js + 3 modules
var evaluation = __webpack_require__(8530);
// EXTERNAL MODULE: ./build/gate/findings.js
var findings = __webpack_require__(7390);
// EXTERNAL MODULE: ./build/git/repository.js
var git_repository = __webpack_require__(5799);
// EXTERNAL MODULE: ./build/workspace/work-tree.js
var work_tree = __webpack_require__(4042);
// EXTERNAL MODULE: ./build/git/commit-files.js
var commit_files = __webpack_require__(3896);
// EXTERNAL MODULE: ./build/git/snapshot.js
var snapshot = __webpack_require__(8775);
// EXTERNAL MODULE: ./build/queue/queue.js
var queue_queue = __webpack_require__(9255);
// EXTERNAL MODULE: ./build/queue/read-patches.js + 1 modules
var read_patches = __webpack_require__(4903);
// EXTERNAL MODULE: ./build/queue/read-series.js
var read_series = __webpack_require__(3630);
// EXTERNAL MODULE: ./build/settings/places.js
var places = __webpack_require__(3414);
// EXTERNAL MODULE: ./build/text/paths.js
var text_paths = __webpack_require__(9278);
// EXTERNAL MODULE: ./build/workspace/paths.js
var paths = __webpack_require__(5902);
;// CONCATENATED MODULE: ./build/run/base-queues.js










/** Reads queues and their sources as the base's commit has them, with a few git calls for any number of them. */
class BaseQueues {
    repository;
    commit;
    root;
    files;
    snapshot;
    constructor(repository, commit, root) {
        this.repository = repository;
        this.commit = commit;
        this.root = root;
        this.snapshot = new snapshot/* Snapshot */.Fm(repository, commit);
        this.files = new commit_files/* CommitFiles */.d(this.snapshot, (path) => this.locate(path));
    }
    /** For each workspace its queue, undefined if the base has none, or why it cannot be read. */
    async read(workspaces) {
        const { files } = this;
        if (workspaces.length > 1)
            this.loadFolders(workspaces);
        else {
            files.expect(workspaces.flatMap(({ seriesPath, given }) => [seriesPath, (0,read_series/* configPathOf */.j$)(seriesPath, given)]));
        }
        const heads = await Promise.all(workspaces.map((workspace) => this.readHead(workspace).catch(errors/* asQgateError */.bi)));
        files.expect(heads.flatMap((head) => head && !(head instanceof Error)
            ? head.series.entries.map(({ name }) => (0,text_paths/* within */.ux)((0,text_paths/* parentOf */.gN)(head.path), name))
            : []));
        return heads.map((head) => {
            if (!head || head instanceof Error)
                return head;
            // The matrix was asked for today, and the base may have no selections to make it of.
            const { settings, config } = head;
            const matrix = settings.matrix === 'named' && config.selections.length === 0 ? 'each' : settings.matrix;
            try {
                return { queue: (0,read_patches/* readQueue */.Q)(files, head), settings: { ...settings, matrix } };
            }
            catch (error) {
                return (0,errors/* asQgateError */.bi)(error);
            }
        });
    }
    /** Says whose sources are about to be read. */
    expectSources(bases) {
        this.snapshot.load(bases.flatMap(({ queue, settings }) => (settings.sources.length > 0 ? settings.sources.map(({ folder }) => folder) : [settings.source])
            .map((folder) => this.locate(folder))
            .flatMap((prefix) => (0,queue_queue/* pathsOf */.wG)(queue.patches).map((path) => (0,text_paths/* within */.ux)(prefix, path)))));
    }
    /** Today's source stands in for one that is not in the base's commit. */
    sourcesOf({ queue, settings }, today) {
        const open = (folder, todays) => {
            const prefix = this.locate(folder);
            if (this.snapshot.entry(prefix)?.mode === snapshot/* FOLDER */.L7) {
                return new snapshot/* CommitSource */.Lb(this.snapshot, prefix, queue.patches);
            }
            const real = todays === undefined ? undefined : today.target.folders.get(todays);
            return typeof real === 'string' ? today.target.sources.get(real) : undefined;
        };
        if (settings.sources.length === 0)
            return { source: open(settings.source, today.settings.source) };
        const sources = settings.sources.map(({ guard, folder }) => {
            const todays = today.settings.sources.find((each) => each.guard === guard)?.folder;
            return { guard, folder, source: open(folder, todays) };
        });
        return { sources };
    }
    async readHead({ seriesPath, given }) {
        const { files } = this;
        const isNamed = given.queue !== undefined || given.queues !== undefined;
        const path = [seriesPath, ...(isNamed ? [] : places/* USUAL_QUEUES */.gi)].find((each) => (0,read_series/* hasQueue */.ut)(files, each));
        if (path === undefined)
            return undefined;
        const hasConfig = given.config !== undefined && files.read(given.config, 'configBytes') !== 'missing';
        return (0,read_series/* readQueueHead */.qn)(files, path, { ...given, config: hasConfig ? given.config : undefined });
    }
    /** Each series with all that lies beside it: its config, other series, and most patches. Then what links there lead to. */
    loadFolders(workspaces) {
        const paths = [...new Set(workspaces.map(({ seriesPath }) => (0,text_paths/* parentOf */.gN)(seriesPath)))].flatMap((folder) => this.snapshot.list(this.locate(folder)).map(([name]) => (0,text_paths/* within */.ux)(folder, name)));
        this.snapshot.load(paths.map((path) => this.locate(path)));
        this.files.expect(paths);
    }
    locate(path) {
        return (0,paths/* relativePath */.iZ)(this.repository.top, (0,external_node_path_.resolve)(this.root, path));
    }
}

;// CONCATENATED MODULE: ./build/run/base.js









/** Gives each queue its comparison, and marks its findings as new or old. Trouble with the base is a notice. */
async function compareWithBase(heads, findBase) {
    const byTop = new Map();
    for (const head of heads) {
        const { root, seriesPath } = head.workspace;
        (0,collections/* addTo */.DN)(byTop, (0,work_tree/* findWorkTree */.vE)((0,external_node_path_.dirname)((0,external_node_path_.resolve)(root, seriesPath)))?.top, head);
    }
    for (const [top, together] of byTop) {
        try {
            if (top === undefined)
                throw new errors/* QgateError */.bS('The queue is in no git repository.');
            const repository = (0,git_repository/* openRepository */.h_)((0,work_tree/* findWorkTree */.vE)(top));
            const { commit, doubt } = await findBase(repository);
            await compareAll(together, new BaseQueues(repository, commit, together[0].workspace.root));
            if (doubt)
                notify(together, 'base-unavailable', doubt);
        }
        catch (error) {
            notifyUnavailable(together, error);
        }
    }
}
/** Goes through all queues at each step, so that the number of git calls does not grow with theirs. */
async function compareAll(heads, baseQueues) {
    const bases = await baseQueues.read(heads.map(({ workspace }) => workspace));
    baseQueues.expectSources(bases.flatMap((base, at) => base && !(base instanceof errors/* QgateError */.bS) && heads[at].evaluation.sourceHasFindings ? base : []));
    for (const [at, head] of heads.entries()) {
        const base = bases[at];
        try {
            if (base instanceof errors/* QgateError */.bS)
                throw base;
            const old = base && head.findings.length > 0 ? await findingsOf(base, head, baseQueues) : [];
            head.comparison = compareQueues(baseQueues.commit, base?.queue, head.evaluation);
            head.findings = markNew(head.findings, old);
        }
        catch (error) {
            notifyUnavailable([head], error);
        }
    }
}
/** The base's patches are tried only if today's have findings from their source. */
async function findingsOf(base, head, baseQueues) {
    const { queue, settings } = base;
    const { files } = baseQueues;
    if (!head.evaluation.sourceHasFindings)
        return (0,evaluation/* evaluateWith */.S)(queue, settings, files).findings;
    const { evaluate } = await Promise.all(/* import() */[__webpack_require__.e(57), __webpack_require__.e(890), __webpack_require__.e(223), __webpack_require__.e(631)]).then(__webpack_require__.bind(__webpack_require__, 1631));
    return evaluate(queue, settings, { files, ...baseQueues.sourcesOf(base, head) }).findings;
}
function notifyUnavailable(heads, error) {
    const message = `Nothing is compared with the base, so every row counts as changed. ${(0,errors/* asQgateError */.bi)(error).message}`;
    notify(heads, 'base-unavailable', message);
}
/** What holds for many queues is told once, and again only to a queue whose config rates the rule. */
function notify(heads, rule, message) {
    const first = heads.find(({ queue }) => !queue.config.rules.has(rule));
    for (const head of heads) {
        const { rules } = head.queue.config;
        if (head === first || rules.has(rule)) {
            head.findings = [...head.findings, ...(0,findings/* finish */.O9)([{ rule, message }], rules)];
        }
    }
}


__webpack_exports__.compareWithBase = compareWithBase;
/***/ })

};

