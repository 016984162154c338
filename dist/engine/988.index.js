export const id = 988;
export const ids = [988];
export const modules = {

/***/ 75:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Y: () => (/* binding */ nulSeparated),
/* harmony export */   TU: () => (/* binding */ Git)
/* harmony export */ });
/* unused harmony exports gitEnvironment, gitFailure */
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9473);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6883);




// A hook or an alias sets these for its own repository, and the source may lie in another.
const OF_THE_CALLER = /^GIT_(DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|\w+_PATHSPECS)$/;
function gitEnvironment() {
    const inherited = Object.entries(process.env).filter(([name]) => !OF_THE_CALLER.test(name));
    return {
        ...Object.fromEntries(inherited),
        GIT_TERMINAL_PROMPT: '0',
        GIT_OPTIONAL_LOCKS: '0',
        // Otherwise glibc hands memory back to the kernel after every object, and asks for it again.
        MALLOC_TOP_PAD_: '16000000',
    };
}
// A kill of qgate's group then lets git finish its step, and leaves no lock or half a file behind.
const OWN_PROCESS_GROUP = { detached: process.platform !== 'win32' };
/** Runs git in one folder. Names from a queue reach it on standard input only, so none can be an option. */
class Git {
    folder;
    constructor(folder) {
        this.folder = folder;
    }
    bytes(args, input) {
        const { ok, stdout, stderr } = this.spawn(args, input);
        if (!ok)
            throw gitFailure(args[0], stderr);
        return stdout;
    }
    text(args, input) {
        return this.bytes(args, input).toString().replace(/\n$/, '');
    }
    /** The fields of output that was asked for with `-z`. */
    fields(args, input) {
        return this.bytes(args, input).toString().split('\0').slice(0, -1);
    }
    /** Undefined if git says no. */
    attempt(args) {
        const { ok, stdout } = this.spawn(args);
        return ok ? stdout.toString().replace(/\n$/, '') : undefined;
    }
    spawn(args, input) {
        const { error, status, stdout, stderr } = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('git', ['-C', this.folder, ...args], {
            // Windows looks for a program in the current folder first, and that may be a stranger's checkout.
            cwd: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(process.execPath),
            env: gitEnvironment(),
            input,
            maxBuffer: Infinity,
            windowsHide: true,
            ...OWN_PROCESS_GROUP,
        });
        if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) === 'ENOENT') {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .QgateError */ .bS('git was not found. Install it, or put it on the PATH.');
        }
        return { ok: status === 0, stdout, stderr: stderr?.toString() || (error?.message ?? 'it was stopped') };
    }
}
function gitFailure(command, stderr) {
    const said = stderr
        .trim()
        .replace(/\s*\n\s*/g, ' ')
        .replace(/\/\/[^/\s]*@/g, '//');
    return new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .QgateError */ .bS(`git ${command} failed: ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .printable */ .g$)((0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .shorten */ .ml)(said, 1000))}`);
}
function nulSeparated(items) {
    return [...items].map((item) => `${item}\0`).join('');
}


/***/ }),

/***/ 5799:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D3: () => (/* binding */ commitOf),
/* harmony export */   W1: () => (/* binding */ findRepository)
/* harmony export */ });
/* unused harmony export parentsOf */
/* harmony import */ var _workspace_work_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4042);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75);


/** The repository that the folder lies in. */
function findRepository(folder) {
    const workTree = (0,_workspace_work_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .findWorkTree */ .v)(folder);
    if (!workTree)
        return undefined;
    const git = new _git_js__WEBPACK_IMPORTED_MODULE_1__/* .Git */ .TU(workTree.top);
    return { ...workTree, git, algorithm: git.text(['rev-parse', '--show-object-format']) };
}
function commitOf({ git }, revision) {
    return git.attempt(['rev-parse', '--quiet', '--verify', '--end-of-options', `${revision}^{commit}`]);
}
/** As the commit itself records them, which a shallow clone does not hide. */
function parentsOf({ git }, commit) {
    const [header = ''] = git.text(['cat-file', 'commit', commit]).split('\n\n', 1);
    return [...header.matchAll(/^parent ([0-9a-f]+)$/gm)].map((match) => match[1]);
}


/***/ }),

/***/ 8775:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fm: () => (/* binding */ Snapshot),
/* harmony export */   L7: () => (/* binding */ FOLDER),
/* harmony export */   Lb: () => (/* binding */ CommitSource),
/* harmony export */   Rt: () => (/* binding */ GITLINK),
/* harmony export */   X5: () => (/* binding */ pathBytes)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5505);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9473);
/* harmony import */ var _queue_queue_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9255);
/* harmony import */ var _patch_patch_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4119);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9789);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9278);






const FOLDER = 0o040000;
const GITLINK = 0o160000;
/** A path as git has it: UTF-8, in a byte string. */
function pathBytes(path) {
    return (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_2__/* .isAscii */ .ER)(path) ? path : Buffer.from(path).toString('latin1');
}
/** The files of one commit. Paths start at the top of the repository. */
class Snapshot {
    repository;
    commit;
    /** By folder and name, both as bytes, so that names in any encoding survive. */
    folders = new Map();
    blobs = new Map();
    constructor(repository, commit) {
        this.repository = repository;
        this.commit = commit;
        for (const row of repository.git
            .bytes(['ls-tree', '-r', '-t', '-z', commit])
            .toString('latin1')
            .split('\0')) {
            const tab = row.indexOf('\t');
            if (tab < 0)
                continue;
            const path = row.slice(tab + 1);
            const entry = { mode: parseInt(row.slice(0, 6), 8), id: row.slice(row.indexOf(' ', 7) + 1, tab) };
            (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .remembered */ .HK)(this.folders, (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .parentOf */ .gN)(path), () => new Map()).set((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .baseNameOf */ .mv)(path), entry);
        }
    }
    entry(path) {
        if (path === '')
            return { mode: FOLDER, id: '' };
        const bytes = pathBytes(path);
        return this.folders.get((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .parentOf */ .gN)(bytes))?.get((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .baseNameOf */ .mv)(bytes));
    }
    list(folder) {
        return [...(this.folders.get(pathBytes(folder)) ?? [])].map(([name, entry]) => [(0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_2__/* .readable */ .HD)(name), entry]);
    }
    /** Reads many files with one git process. */
    load(paths) {
        const ids = new Set();
        for (const path of paths) {
            const entry = this.entry(path);
            if (entry && entry.mode !== FOLDER && entry.mode !== GITLINK && !this.blobs.has(entry.id)) {
                ids.add(entry.id);
            }
        }
        if (ids.size === 0)
            return;
        const output = this.repository.git.bytes(['cat-file', '--batch', '--buffer'], `${[...ids].join('\n')}\n`);
        let at = 0;
        for (const id of ids) {
            const start = output.indexOf(10, at) + 1;
            const size = Number(output.toString('latin1', at, start).split(' ')[2]);
            if (Number.isNaN(size)) {
                throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS(`The object ${id} is not in the repository. Fetch it whole, without a filter.`);
            }
            this.blobs.set(id, output.toString('latin1', start, start + size));
            at = start + size + 1;
        }
    }
    /** The path must be that of a file or link. */
    content(path) {
        this.load([path]);
        return this.blobs.get(this.entry(path).id);
    }
}
/** The folder `prefix` of a commit, as the source that patches apply to. Their files are read in one batch. */
class CommitSource {
    snapshot;
    prefix;
    submoduleAdvice = 'A path inside it cannot be committed here. Set "source" to the submodule, or use "apply: files".';
    constructor(snapshot, prefix, patches) {
        this.snapshot = snapshot;
        this.prefix = prefix;
        snapshot.load((0,_queue_queue_js__WEBPACK_IMPORTED_MODULE_1__/* .pathsOf */ .wG)(patches).map((path) => (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .within */ .ux)(prefix, path)));
    }
    entry(path) {
        const full = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .within */ .ux)(this.prefix, path);
        const mode = this.snapshot.entry(full)?.mode;
        if (mode === undefined)
            return undefined;
        if (mode === FOLDER || mode === GITLINK)
            return mode === FOLDER ? 'folder' : 'submodule';
        return {
            content: this.snapshot.content(full),
            mode: mode === _patch_patch_js__WEBPACK_IMPORTED_MODULE_5__/* .LINK */ .ps || mode === _patch_patch_js__WEBPACK_IMPORTED_MODULE_5__/* .EXECUTABLE */ .tU ? mode : _patch_patch_js__WEBPACK_IMPORTED_MODULE_5__/* .REGULAR */ .N9,
        };
    }
    list(folder) {
        return this.snapshot.list((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .within */ .ux)(this.prefix, folder)).map(([name]) => name);
    }
}


/***/ }),

/***/ 8988:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  compareWithBase: () => (/* binding */ compareWithBase)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/errors.js
var errors = __webpack_require__(9473);
// EXTERNAL MODULE: ./build/collections.js
var collections = __webpack_require__(5505);
// EXTERNAL MODULE: ./build/guards/guard.js
var guard = __webpack_require__(4614);
// EXTERNAL MODULE: ./build/gate/plan.js
var plan = __webpack_require__(1127);
;// CONCATENATED MODULE: ./build/gate/report.js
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
        .filter(({ absence }) => absence?.rule !== 'duplicate-patch')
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
        if (earlier && digester?.measure(new Set(earlier)).digest === matrix.include[at].digest)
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
    for (const identity of old.map(identityOf))
        left.set(identity, (left.get(identity) ?? 0) + 1);
    const marked = findings.map((finding) => {
        const identity = identityOf(finding);
        const count = left.get(identity) ?? 0;
        left.set(identity, count - 1);
        return { ...finding, new: count <= 0 };
    });
    return marked.sort((a, b) => Number(b.new) - Number(a.new));
}

// EXTERNAL MODULE: ./build/gate/evaluate.js + 21 modules
var evaluate = __webpack_require__(3865);
// EXTERNAL MODULE: ./build/gate/findings.js
var findings = __webpack_require__(7390);
// EXTERNAL MODULE: ./build/queue/read-patches.js + 1 modules
var read_patches = __webpack_require__(132);
// EXTERNAL MODULE: ./build/queue/read-series.js
var read_series = __webpack_require__(3630);
// EXTERNAL MODULE: ./build/limits.js
var limits = __webpack_require__(5217);
// EXTERNAL MODULE: ./build/patch/patch.js
var patch = __webpack_require__(4119);
// EXTERNAL MODULE: ./build/text/encoding.js
var encoding = __webpack_require__(9789);
// EXTERNAL MODULE: ./build/text/paths.js
var paths = __webpack_require__(9278);
// EXTERNAL MODULE: ./build/git/snapshot.js
var git_snapshot = __webpack_require__(8775);
;// CONCATENATED MODULE: ./build/git/commit-files.js







const MOST_LINKS = 40;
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
        return (0,collections/* remembered */.HK)(this.listings, folder, () => {
            const real = this.follow(this.locate(folder));
            if (real === undefined)
                return 'outside';
            const kindOf = (mode) => mode === git_snapshot/* FOLDER */.L7 || mode === git_snapshot/* GITLINK */.Rt ? 'folder' : mode === patch/* LINK */.ps ? 'link' : 'file';
            return new Map(this.snapshot.list(real).map(([name, { mode }]) => [name, kindOf(mode)]));
        });
    }
    read(path, limit) {
        const real = this.follow(this.locate(path));
        if (real === undefined)
            return 'outside';
        const mode = this.snapshot.entry(real)?.mode;
        if (mode === undefined || mode === git_snapshot/* FOLDER */.L7 || mode === git_snapshot/* GITLINK */.Rt)
            return 'missing';
        const content = this.snapshot.content(real);
        return content.length > limits/* LIMITS */.b[limit].most ? 'too-large' : Buffer.from(content, 'latin1');
    }
    expect(paths) {
        this.snapshot.load(paths.flatMap((path) => this.follow(this.locate(path)) ?? []));
    }
    /** The path with its links resolved, or undefined if it leaves the repository. */
    follow(path, linksLeft = MOST_LINKS) {
        const parts = path.split('/').filter((part) => part !== '.');
        if (linksLeft === 0 || parts[0] === '..' || path.startsWith('/'))
            return undefined;
        let real = '';
        for (const [at, part] of parts.entries()) {
            real = (0,paths/* within */.ux)(real, part);
            if (this.snapshot.entry(real)?.mode !== patch/* LINK */.ps)
                continue;
            const target = (0,encoding/* readable */.HD)(this.snapshot.content(real));
            return target.startsWith('/')
                ? undefined
                : this.follow(external_node_path_.posix.join((0,paths/* parentOf */.gN)(real), target, ...parts.slice(at + 1)), linksLeft - 1);
        }
        return real;
    }
}

// EXTERNAL MODULE: ./build/git/repository.js
var git_repository = __webpack_require__(5799);
// EXTERNAL MODULE: ./build/workspace/locate.js
var locate = __webpack_require__(1622);
// EXTERNAL MODULE: ./build/workspace/paths.js
var workspace_paths = __webpack_require__(5902);
;// CONCATENATED MODULE: ./build/run/base.js












/** `source` is today's, for a base whose own source is not in its commit. Trouble with the base never fails the gate. */
async function compareWithBase(workspace, head, source, findBase) {
    try {
        const repository = (0,git_repository/* findRepository */.W1)((0,external_node_path_.dirname)((0,external_node_path_.resolve)(workspace.root, workspace.seriesPath)));
        if (!repository)
            throw new errors/* QgateError */.bS('The queue is in no git repository.');
        const snapshot = new git_snapshot/* Snapshot */.Fm(repository, await findBase(repository));
        const locate = (path) => (0,workspace_paths/* relativePath */.iZ)(repository.top, (0,external_node_path_.resolve)(workspace.root, path));
        const files = new CommitFiles(snapshot, locate);
        const base = await readBase(workspace, files);
        const comparison = compareQueues(snapshot.commit, base?.queue, head);
        if (!base || head.findings.length === 0)
            return { findings: markNew(head.findings, []), comparison };
        const { queue, settings } = base;
        const prefix = locate(settings.source);
        let baseSource = head.sourceHasFindings ? source : undefined;
        if (baseSource && snapshot.entry(prefix)?.mode === git_snapshot/* FOLDER */.L7) {
            baseSource = new git_snapshot/* CommitSource */.Lb(snapshot, prefix, queue.patches);
        }
        const old = (0,evaluate/* evaluate */._)(queue, settings, { files, source: baseSource });
        return { findings: markNew(head.findings, old.findings), comparison };
    }
    catch (error) {
        const message = `Nothing is compared with the base, so every row counts as changed. ${(0,errors/* asQgateError */.bi)(error).message}`;
        return {
            findings: [
                ...head.findings,
                ...(0,findings/* finish */.O9)([{ rule: 'base-unavailable', message }], head.queue.config.rules),
            ],
        };
    }
}
async function readBase({ seriesPath, given }, files) {
    const has = (path) => files.read(path, 'seriesBytes') !== 'missing';
    const path = [seriesPath, ...(given.queue === undefined ? locate/* USUAL_QUEUES */.gi : [])].find(has);
    if (path === undefined)
        return undefined;
    const config = given.config !== undefined && has(given.config) ? given.config : undefined;
    const head = await (0,read_series/* readQueueHead */.q)(files, path, { ...given, config });
    // The matrix was asked for today, and the base may have no selections to make it of.
    const matrix = head.settings.matrix === 'named' && head.config.selections.length === 0 ? 'each' : head.settings.matrix;
    return { queue: (0,read_patches/* readQueue */.Q)(files, head), settings: { ...head.settings, matrix } };
}


/***/ }),

/***/ 4042:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ findWorkTree)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5902);



/**
 * The work tree that a folder lies in, by its `.git`, which no commit can hold.
 * Git's own search would also accept a committed folder that looks like a repository, and obey the config in it.
 */
function findWorkTree(folder) {
    for (const top of (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .upwardFrom */ .gE)((0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .realPathOf */ .dN)(folder) ?? folder)) {
        const marker = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(top, '.git');
        const stat = (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(marker);
        if (!stat)
            continue;
        const elsewhere = stat.isFile() ? /^gitdir: (.*)/.exec((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(marker, 'utf8'))?.[1] : undefined;
        return { top, gitDir: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(top, elsewhere ?? marker) };
    }
    return undefined;
}


/***/ })

};

