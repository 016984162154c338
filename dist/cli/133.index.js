export const id = 133;
export const ids = [133];
export const modules = {

/***/ 1355:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9473);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5142);


/** The contents of files by their ids, as byte strings. Each is read once. */
class Blobs {
    repository;
    contents = new Map();
    constructor(repository) {
        this.repository = repository;
    }
    /** Reads many with one git process. */
    load(wanted) {
        const ids = [...new Set(wanted)].filter((id) => !this.contents.has(id));
        if (ids.length === 0)
            return;
        this.fetchMissing(ids);
        const output = this.repository.git.bytes(['cat-file', '--batch', '--buffer'], (0,_git_js__WEBPACK_IMPORTED_MODULE_1__/* .asLines */ .Ih)(ids));
        let at = 0;
        for (const id of ids) {
            const start = output.indexOf(10, at) + 1;
            const size = Number(output.toString('latin1', at, start).split(' ')[2]);
            if (Number.isNaN(size)) {
                throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .QgateError */ .bS(`The object ${id} is not in the repository. Fetch it whole, without a filter.`);
            }
            this.contents.set(id, output.toString('latin1', start, start + size));
            at = start + size + 1;
        }
    }
    content(id) {
        if (!this.contents.has(id))
            this.load([id]);
        return this.contents.get(id);
    }
    /** In a partial clone, git would make one fetch for each. */
    fetchMissing(ids) {
        const { git, promisor } = this.repository;
        if (promisor === undefined)
            return;
        const listing = ['rev-list', '--objects', '--no-object-names', '--missing=allow-any', '--ignore-missing'];
        const present = new Set(git.text([...listing, '--stdin'], (0,_git_js__WEBPACK_IMPORTED_MODULE_1__/* .asLines */ .Ih)(ids)).split('\n'));
        const missing = ids.filter((id) => !present.has(id));
        if (missing.length > 0)
            git.fetchBlobs(promisor, missing);
    }
}


__webpack_exports__.B = Blobs;
/***/ }),

/***/ 5142:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS

// EXTERNAL MODULE: external "node:module"
var external_node_module_ = __webpack_require__(8995);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/errors.js
var errors = __webpack_require__(9473);
// EXTERNAL MODULE: ./build/text/words.js
var words = __webpack_require__(6883);
// EXTERNAL MODULE: ./build/workspace/paths.js
var paths = __webpack_require__(5902);
;// CONCATENATED MODULE: ./build/git/job.js
// What the action lets git do on behalf of its job. The commands and the library grant nothing.

let job;
function actFor({ workspace, server, token }) {
    job = { workspace: realPathOf(workspace) ?? workspace, server: server.replace(/\/$/, ''), token };
}
/** In a container, the job runs as another user than the one who owns its workspace. */
function isJobsOwn(folder) {
    return job !== undefined && (0,paths/* contains */.gR)(job.workspace, folder);
}
/** The git settings that sign a fetch. */
function credentials() {
    if (!job?.token)
        return [];
    const key = `http.${job.server}/.extraheader`;
    // The empty header drops the one that actions/checkout may have left, since GitHub refuses two.
    return [
        [key, ''],
        [key, `Authorization: Basic ${basic(job.token)}`],
    ];
}
function withoutToken(text) {
    return job?.token ? text.replaceAll(job.token, '***').replaceAll(basic(job.token), '***') : text;
}
function basic(token) {
    return Buffer.from(`x-access-token:${token}`).toString('base64');
}

;// CONCATENATED MODULE: ./build/git/git.js





// A hook or an alias sets these for its own repository, and the source may lie in another.
const OF_THE_CALLER = /^GIT_(DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|\w+_PATHSPECS)$/;
// The second is for releases of git that do not know the first.
const OFFLINE = { GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: 'none' };
const GIVE_UP_WHEN_STALLED = [
    ['http.lowSpeedLimit', '1'],
    ['http.lowSpeedTime', '60'],
];
/** It gets objects, and moves no ref. */
const FETCH = [
    'fetch',
    '--quiet',
    '--no-tags',
    '--no-recurse-submodules',
    '--no-auto-gc',
    '--no-write-fetch-head',
];
// A kill of qgate's group then lets git finish its step, and leaves no lock or half a file behind.
const OWN_PROCESS_GROUP = { detached: process.platform !== 'win32' };
/** Runs git at the top of a work tree. Names from a queue reach it on standard input only, so none can be an option. */
class Git {
    workTree;
    needsToken;
    always;
    /** In a partial clone any step may fetch. With `needsToken`, it does so with the job's. */
    constructor(workTree, needsToken, always = {}) {
        this.workTree = workTree;
        this.needsToken = needsToken;
        this.always = always;
    }
    /** The same, but staging into another index file. */
    withIndex(file) {
        return new Git(this.workTree, this.needsToken, { GIT_INDEX_FILE: file });
    }
    bytes(args, input) {
        return this.output(args, input, this.needsToken ? online(credentials()) : {});
    }
    text(args, input) {
        return this.bytes(args, input).toString().replace(/\n$/, '');
    }
    /** The fields of output that was asked for with `-z`. */
    fields(args, input) {
        return this.bytes(args, input).toString().split('\0').slice(0, -1);
    }
    /** Undefined if git says no. It fetches nothing. */
    attempt(args) {
        const { ok, stdout } = this.spawn(args, undefined, OFFLINE);
        return ok ? stdout.toString().replace(/\n$/, '') : undefined;
    }
    fetch(args) {
        this.output([...FETCH, ...args], undefined, online(credentials()));
    }
    /** As a partial clone would by itself, but many at once. */
    fetchBlobs(remote, ids) {
        // A server takes the files of any commit that it is told of for present.
        const settings = [
            ['fetch.negotiationAlgorithm', 'noop'],
            ...(this.needsToken ? credentials() : []),
        ];
        this.output([...FETCH, '--filter=blob:none', '--stdin', remote], asLines(ids), online(settings));
    }
    /** The ids of those of the refs that the remote has. */
    remoteRefs(remote, refs) {
        const rows = this.output(['ls-remote', remote, ...refs], undefined, online(credentials())).toString();
        return new Map([...rows.matchAll(/^(\w+)\t(.*)$/gm)].map(([, id, ref]) => [ref, id]));
    }
    output(args, input, env) {
        const { ok, stdout, stderr } = this.spawn(args, input, env);
        if (ok)
            return stdout;
        const said = withoutToken(stderr)
            .trim()
            .replace(/\s*\n\s*/g, ' ')
            .replace(/\/\/[^/\s]*@/g, '//');
        throw new errors/* QgateError */.bS(`git ${args[0]} failed: ${(0,words/* printable */.g$)((0,words/* shorten */.ml)(said, 1000))}`);
    }
    spawn(args, input, env) {
        // Most runs need no git, and would wait for this module.
        const { spawnSync } = (0,external_node_module_.createRequire)(process.execPath)('node:child_process');
        const { top, gitDir } = this.workTree;
        // git checks the owner only of a repository that it had to find. Many releases ignore "-c safe.directory".
        const trusted = isJobsOwn(top) ? { GIT_DIR: gitDir, GIT_WORK_TREE: top } : {};
        const { error, status, stdout, stderr } = spawnSync('git', ['-C', top, ...args], {
            // Windows looks for a program in the current folder first, and that may be a stranger's checkout.
            cwd: (0,external_node_path_.dirname)(process.execPath),
            env: { ...environment(), ...trusted, ...this.always, ...env },
            input,
            maxBuffer: Infinity,
            windowsHide: true,
            ...OWN_PROCESS_GROUP,
        });
        if ((0,errors/* codeOf */.$N)(error) === 'ENOENT') {
            throw new errors/* QgateError */.bS('git was not found. Install it, or put it on the PATH.');
        }
        return { ok: status === 0, stdout, stderr: stderr?.toString() || (error?.message ?? 'it was stopped') };
    }
}
function environment() {
    return {
        ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !OF_THE_CALLER.test(name))),
        GIT_TERMINAL_PROMPT: '0',
        GIT_OPTIONAL_LOCKS: '0',
        // Otherwise glibc hands memory back to the kernel after every object, and asks for it again.
        MALLOC_TOP_PAD_: '16000000',
    };
}
/** Through the environment, the token is in no command line and no file. */
function online(settings) {
    const env = {};
    let count = Number(process.env.GIT_CONFIG_COUNT ?? 0);
    for (const [key, value] of [...GIVE_UP_WHEN_STALLED, ...settings]) {
        env[`GIT_CONFIG_KEY_${count}`] = key;
        env[`GIT_CONFIG_VALUE_${count}`] = value;
        env.GIT_CONFIG_COUNT = String(++count);
    }
    return env;
}
function nulSeparated(items) {
    return [...items].map((item) => `${item}\0`).join('');
}
function asLines(ids) {
    return ids.map((id) => `${id}\n`).join('');
}


__webpack_exports__.TU = Git;
__webpack_exports__.Ih = asLines;
__webpack_exports__.$Y = nulSeparated;
/***/ }),

/***/ 5799:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* unused harmony export parentsOf */
/* harmony import */ var _workspace_work_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4042);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5142);


/** The repository that the folder lies in. */
function findRepository(folder) {
    const workTree = (0,_workspace_work_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .findWorkTree */ .vE)(folder);
    return workTree && openRepository(workTree);
}
function openRepository(workTree) {
    const git = new _git_js__WEBPACK_IMPORTED_MODULE_1__/* .Git */ .TU(workTree, false);
    const algorithm = git.text(['rev-parse', '--show-object-format']);
    // A look at the text spares a whole clone a git process.
    const mayBePartial = /promisor|partialclone/i.test((0,_workspace_work_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .configTextOf */ .vL)(workTree));
    const settings = (mayBePartial && git.attempt(['config', '--get-regexp', '(promisor|partialclone|extraheader)$'])) || '';
    const [, remote, named] = /^remote\.(.*)\.promisor true$|^extensions\.partialclone (.*)$/m.exec(settings) ?? [];
    const promisor = remote ?? named;
    // A checkout of another repository may have kept a token that reaches further than the job's.
    const needsToken = promisor !== undefined && !/^http\.\S*extraheader authorization:/im.test(settings);
    return { ...workTree, git: new _git_js__WEBPACK_IMPORTED_MODULE_1__/* .Git */ .TU(workTree, needsToken), algorithm, promisor };
}
/** Undefined if the repository lacks it. A partial clone would fetch it with all of its history, so it may not. */
function commitOf({ git }, revision) {
    return git.attempt(['rev-parse', '--quiet', '--verify', '--end-of-options', `${revision}^{commit}`]);
}
/** As the commit itself records them, which a shallow clone does not hide. */
function parentsOf({ git }, commit) {
    const [header = ''] = git.text(['cat-file', 'commit', commit]).split('\n\n', 1);
    return [...header.matchAll(/^parent ([0-9a-f]+)$/gm)].map((match) => match[1]);
}
/** The tracked files that have uncommitted changes. */
function editedPaths({ git }) {
    const flags = ['--porcelain', '-z', '--untracked-files=no', '--no-renames', '--ignore-submodules=all'];
    return git.fields(['status', ...flags]).map((row) => row.slice(3));
}


__webpack_exports__.D3 = commitOf;
__webpack_exports__.W1 = findRepository;
__webpack_exports__.e0 = editedPaths;
__webpack_exports__.h_ = openRepository;
/***/ }),

/***/ 8775:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5505);
/* harmony import */ var _queue_queue_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9255);
/* harmony import */ var _patch_patch_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4119);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9789);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9278);
/* harmony import */ var _blobs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1355);






const FOLDER = 0o040000;
const GITLINK = 0o160000;
function kindOf(mode) {
    return mode === FOLDER || mode === GITLINK ? 'folder' : mode === _patch_patch_js__WEBPACK_IMPORTED_MODULE_3__/* .LINK */ .ps ? 'link' : 'file';
}
/** Whether it is a file or a link. */
function holdsContent(entry) {
    return entry !== undefined && kindOf(entry.mode) !== 'folder';
}
function sourceEntryOf(entry, read) {
    if (!entry)
        return undefined;
    const { mode } = entry;
    if (mode === FOLDER || mode === GITLINK)
        return mode === FOLDER ? 'folder' : 'submodule';
    return { content: read(), mode: mode === _patch_patch_js__WEBPACK_IMPORTED_MODULE_3__/* .LINK */ .ps || mode === _patch_patch_js__WEBPACK_IMPORTED_MODULE_3__/* .EXECUTABLE */ .tU ? mode : _patch_patch_js__WEBPACK_IMPORTED_MODULE_3__/* .REGULAR */ .N9 };
}
/** A path as git has it: UTF-8, in a byte string. */
function pathBytes(path) {
    return (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .isAscii */ .ER)(path) ? path : Buffer.from(path).toString('latin1');
}
/** The files of one commit. Paths start at the top of the repository. */
class Snapshot {
    repository;
    commit;
    /** By folder and name, both as bytes, so that names in any encoding survive. */
    folders = new Map();
    blobs;
    constructor(repository, commit) {
        this.repository = repository;
        this.commit = commit;
        this.blobs = new _blobs_js__WEBPACK_IMPORTED_MODULE_2__/* .Blobs */ .B(repository);
        for (const row of repository.git
            .bytes(['ls-tree', '-r', '-t', '-z', commit])
            .toString('latin1')
            .split('\0')) {
            const tab = row.indexOf('\t');
            if (tab < 0)
                continue;
            const path = row.slice(tab + 1);
            const entry = { mode: parseInt(row.slice(0, 6), 8), id: row.slice(row.indexOf(' ', 7) + 1, tab) };
            (0,_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .remembered */ .HK)(this.folders, (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .parentOf */ .gN)(path), () => new Map()).set((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .baseNameOf */ .mv)(path), entry);
        }
    }
    entry(path) {
        if (path === '')
            return { mode: FOLDER, id: '' };
        const bytes = pathBytes(path);
        return this.folders.get((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .parentOf */ .gN)(bytes))?.get((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .baseNameOf */ .mv)(bytes));
    }
    list(folder) {
        return [...(this.folders.get(pathBytes(folder)) ?? [])].map(([name, entry]) => [(0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .readable */ .HD)(name), entry]);
    }
    /** Reads many files with one git process. */
    load(paths) {
        const entries = [...paths].map((path) => this.entry(path));
        this.blobs.load(entries.filter(holdsContent).map(({ id }) => id));
    }
    /** The path must be that of a file or link. */
    content(path) {
        return this.blobs.content(this.entry(path).id);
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
        snapshot.load((0,_queue_queue_js__WEBPACK_IMPORTED_MODULE_0__/* .pathsOf */ .wG)(patches).map((path) => (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .within */ .ux)(prefix, path)));
    }
    entry(path) {
        const full = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .within */ .ux)(this.prefix, path);
        return sourceEntryOf(this.snapshot.entry(full), () => this.snapshot.content(full));
    }
    list(folder) {
        return this.snapshot.list((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .within */ .ux)(this.prefix, folder)).map(([name]) => name);
    }
}


__webpack_exports__.Fm = Snapshot;
__webpack_exports__.I = kindOf;
__webpack_exports__.L7 = FOLDER;
__webpack_exports__.Lb = CommitSource;
__webpack_exports__.Ll = sourceEntryOf;
__webpack_exports__.Rt = GITLINK;
__webpack_exports__.X5 = pathBytes;
__webpack_exports__.cO = holdsContent;
/***/ }),

/***/ 8256:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5217);
/* harmony import */ var _zlib_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3324);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7598);
/* harmony import */ var _decode_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8403);




const BASE85 = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+-;<=>?@^_`{|}~';
const LENGTHS = BASE85.slice(10, 62);
const DIGITS = Int8Array.from({ length: 256 }, (_, code) => BASE85.indexOf(String.fromCharCode(code)));
/** Reads what follows `GIT binary patch`: the hunk that goes forward, then the one that goes back. */
function readBinaryHunks(reader, diff) {
    reader.advance();
    diff.new.binary = readBinaryHunk(reader);
    if (diff.new.binary && /^(literal|delta) /.test(reader.content))
        diff.old.binary = readBinaryHunk(reader);
}
function readBinaryHunk(reader) {
    const { line, patch } = reader;
    const damaged = () => void reader.reportDamage('The binary data is damaged. Make the patch again with "git diff --binary".', line);
    const header = /^(literal|delta) (\d+)$/.exec(reader.content);
    if (!header)
        return damaged();
    const size = Number(header[2]);
    if (patch.binaryBytes + size > _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.patchBytes.most) {
        return void patch.problems.push((0,_decode_js__WEBPACK_IMPORTED_MODULE_3__/* .tooLarge */ .g$)('patchBytes', line));
    }
    patch.binaryBytes += size;
    const rows = [];
    for (reader.advance(); !reader.done && reader.mark !== ''; reader.advance()) {
        const row = decodeRow(reader.content);
        if (!row)
            return damaged();
        rows.push(row);
    }
    reader.advance();
    const hunk = {
        kind: header[1] === 'delta' ? 'delta' : 'literal',
        size,
        deflated: Buffer.concat(rows),
    };
    return inflate(hunk) ? hunk : damaged();
}
function decodeRow(row) {
    const length = LENGTHS.indexOf(row.charAt(0)) + 1;
    const groups = Math.ceil(length / 4);
    if (length === 0 || row.length !== 1 + 5 * groups)
        return undefined;
    const bytes = Buffer.allocUnsafe(4 * groups);
    for (let group = 0; group < groups; group++) {
        let value = 0;
        for (let at = 1 + 5 * group; at < 6 + 5 * group; at++) {
            const digit = DIGITS[row.charCodeAt(at)] ?? -1;
            if (digit < 0)
                return undefined;
            value = value * 85 + digit;
        }
        if (value > 0xffffffff)
            return undefined;
        bytes.writeUInt32BE(value, 4 * group);
    }
    return bytes.subarray(0, length);
}
function inflate({ deflated, size }) {
    try {
        const data = (0,_zlib_js__WEBPACK_IMPORTED_MODULE_1__/* .zlib */ .w)().inflateSync(deflated, { maxOutputLength: Math.max(size, 1) });
        return data.length === size ? data : undefined;
    }
    catch {
        return undefined;
    }
}
/** The new content, or undefined if the hunk was not made for `content`. */
function applyBinary(content, hunk) {
    const data = inflate(hunk);
    const result = data && hunk.kind === 'delta' ? applyDelta(Buffer.from(content, 'latin1'), data) : data;
    return result?.toString('latin1');
}
/** A delta is two sizes, then steps that each copy from the base or insert their own bytes. */
function applyDelta(base, delta) {
    let at = 0;
    const readSize = () => {
        let size = 0;
        for (let scale = 1, byte = 0x80; byte & 0x80; scale *= 128) {
            size += ((byte = delta[at++] ?? 0) & 0x7f) * scale;
        }
        return size;
    };
    const readSparse = (present) => {
        let value = 0;
        for (let bit = 0; bit < 4; bit++)
            if (present & (1 << bit))
                value += (delta[at++] ?? 0) * 256 ** bit;
        return value;
    };
    if (readSize() !== base.length)
        return undefined;
    const size = readSize();
    if (!(size <= _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.fileBytes.most))
        return undefined;
    const result = Buffer.alloc(size);
    let filled = 0;
    while (at < delta.length) {
        const step = delta[at++];
        const copies = step >= 0x80;
        const from = copies ? readSparse(step & 0x0f) : at;
        const length = copies ? readSparse((step >> 4) & 0x07) || 0x10000 : step;
        const origin = copies ? base : delta;
        if (length === 0 || from + length > origin.length || filled + length > size)
            return undefined;
        filled += origin.copy(result, filled, from, from + length);
        if (!copies)
            at += length;
    }
    return filled === size ? result : undefined;
}
function blobIdOf(content, algorithm) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(algorithm).update(`blob ${content.length}\0`).update(content, 'latin1').digest('hex');
}
/** Whether git would give `content` this id, which may be cut short. */
function hasBlobId(content, id) {
    return blobIdOf(content, id.length > 40 ? 'sha256' : 'sha1').startsWith(id);
}
/** True also for the id of zeros, which stands for no file. */
function namesEmptyBlob(id) {
    return /^(0+$|e69de29|473a0f4)/.test(id);
}
/** A binary hunk that holds all of `content`. */
function writeLiteral(content) {
    const data = (0,_zlib_js__WEBPACK_IMPORTED_MODULE_1__/* .zlib */ .w)().deflateSync(Buffer.from(content, 'latin1'));
    let text = `literal ${content.length}\n`;
    for (let at = 0; at < data.length; at += LENGTHS.length) {
        const bytes = data.subarray(at, at + LENGTHS.length);
        const padded = Buffer.concat([bytes], 4 * Math.ceil(bytes.length / 4));
        text += LENGTHS.charAt(bytes.length - 1);
        for (let group = 0; group < padded.length; group += 4) {
            const value = padded.readUInt32BE(group);
            for (let digit = 4; digit >= 0; digit--)
                text += BASE85.charAt(Math.floor(value / 85 ** digit) % 85);
        }
        text += '\n';
    }
    return `${text}\n`;
}


__webpack_exports__.UE = applyBinary;
__webpack_exports__.V3 = writeLiteral;
__webpack_exports__.Xc = namesEmptyBlob;
__webpack_exports__.dq = hasBlobId;
__webpack_exports__.mR = blobIdOf;
__webpack_exports__.rP = readBinaryHunks;
/***/ }),

/***/ 6127:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9789);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9278);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6883);
/* harmony import */ var _binary_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8256);
/* harmony import */ var _patch_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4119);






function resolveChanges(patch, strip, reverse, known) {
    const resolved = { changes: [], problems: [...patch.problems] };
    for (const diff of reverse ? patch.diffs.toReversed() : patch.diffs) {
        const { line, section } = diff;
        // A copy has no spare room, which adds up over a long queue.
        const hunks = diff.hunks.slice();
        const before = reverse ? diff.new : diff.old;
        const after = reverse ? diff.old : diff.new;
        const action = diff.move ?? (before.absent ? 'create' : after.absent ? 'delete' : 'modify');
        const { from, to, paths } = known && action === 'modify' && isPlain(before) && isPlain(after)
            ? knownEdit(before, after, strip, known)
            : {
                from: before,
                to: after,
                paths: (reverse ? whyIrreversible(diff) : undefined) ?? everyPathOf(action, before, after, strip),
            };
        if ('rule' in paths)
            resolved.problems.push({ ...paths, line });
        else {
            resolved.changes.push({
                action,
                paths,
                line,
                section,
                from,
                to,
                hunks,
                reverse,
                hasContext: patch.hasContext,
                keptShapes: undefined,
            });
        }
    }
    return resolved;
}
function whyIrreversible({ old, new: fresh, move, hunks }) {
    const deletesUnseen = fresh.absent && hunks.length === 0 && old.blobId && !(0,_binary_js__WEBPACK_IMPORTED_MODULE_3__/* .namesEmptyBlob */ .Xc)(old.blobId);
    const lacksOldBytes = (fresh.binary ?? deletesUnseen) && !old.binary;
    if (move !== 'copy' && !lacksOldBytes)
        return undefined;
    const what = lacksOldBytes ? 'A change that does not hold the old content' : 'A copy';
    return {
        rule: 'unsupported-patch',
        message: `${what} cannot be applied with -R. Make the patch in the other direction.`,
    };
}
/** It has only a name, a mode and a blob id, which an edit of lines does not need. */
function isPlain(side) {
    return side.name !== undefined && !side.otherName && !side.absent && !side.binary && !side.dated1970;
}
function knownEdit(from, to, strip, known) {
    const seen = known.get(to.name);
    const isSame = seen?.from.name === from.name && seen?.from.mode === from.mode && seen?.to.mode === to.mode;
    if (isSame && seen?.strip === strip)
        return seen;
    const [old, fresh] = [copyOf(from), copyOf(to)];
    const edit = { from: old, to: fresh, paths: pathsOf('modify', old, fresh, strip), strip };
    known.set(fresh.name, edit);
    return edit;
}
/** Its name is a slice, which would keep the whole patch in memory. */
function copyOf({ name, mode }) {
    return (0,_patch_js__WEBPACK_IMPORTED_MODULE_4__/* .sideNamed */ .P8)(Buffer.from(name, 'latin1').toString('latin1'), mode);
}
/** Where a backslash can be read in two ways, the file that exists decides. */
function everyPathOf(action, from, to, strip) {
    const paths = pathsOf(action, from, to, strip);
    if (!from.otherName && !to.otherName)
        return paths;
    const other = (side) => ({ name: side.otherName ?? side.name });
    const others = pathsOf(action, other(from), other(to), strip);
    if ('rule' in paths)
        return paths.rule === 'malformed-patch' ? others : paths;
    if ('rule' in others || action === 'create')
        return paths;
    return [...paths, ...others.filter((path) => !paths.includes(path))];
}
function pathsOf(action, from, to, strip) {
    if (action === 'create')
        return onePath(to.name, strip);
    if (action === 'delete')
        return onePath(from.name, strip);
    const moves = action !== 'modify';
    const old = onePath(from.name, moves ? Math.max(0, strip - 1) : strip);
    const fresh = onePath(to.name, moves ? Math.max(0, strip - 1) : strip);
    // One name of a plain diff is often a scratch copy somewhere else, so the other is enough.
    if ('rule' in fresh)
        return moves || 'rule' in old ? fresh : old;
    if ('rule' in old)
        return moves ? old : fresh;
    if (moves)
        return [old[0], fresh[0]];
    if (old[0] === fresh[0])
        return old;
    return isPlainer(fresh[0], old[0]) ? [fresh[0], old[0]] : [old[0], fresh[0]];
}
/** GNU patch's order among names: fewest folders, then the shortest base name, then the shortest name. */
function isPlainer(a, b) {
    const depth = a.split('/').length - b.split('/').length;
    return (depth || (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .baseNameOf */ .mv)(a).length - (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .baseNameOf */ .mv)(b).length || a.length - b.length) < 0;
}
function onePath(name, strip) {
    if (!name) {
        return { rule: 'malformed-patch', message: 'This diff does not name its file. Make the patch again.' };
    }
    if (!(0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .isAscii */ .ER)(name) && !(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(Buffer.from(name, 'latin1'))) {
        return {
            rule: 'unsupported-patch',
            message: `The file name ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)((0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .readable */ .HD)(name))} is not UTF-8. Rename the file.`,
        };
    }
    const whole = (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .readable */ .HD)(name);
    let start = 0;
    for (let stripped = 0; stripped < strip; stripped++) {
        start = whole.indexOf('/', start) + 1;
        if (start === 0) {
            const message = `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(whole)} has too few folders for -p${strip}. Put -p${stripped} after the patch's name in the series.`;
            return { rule: 'malformed-patch', message };
        }
        while (whole.charAt(start) === '/')
            start++;
    }
    const path = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .tidyPath */ ._L)(whole.slice(start));
    const fault = /(^|\/)\.?$/.test(path) ? 'names no file' : (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .whyUnsafe */ .TE)(path);
    if (!fault)
        return [path];
    return {
        rule: 'unsafe-path',
        message: `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(path || whole)} ${fault}. A patch may change only files inside the source.`,
    };
}


__webpack_exports__.u = resolveChanges;
/***/ }),

/***/ 8403:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var _zlib_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3324);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9473);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7598);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9789);
/* harmony import */ var _text_line_ends_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4777);





/** The patch as a byte string, whatever it was packed or saved as. */
function decodePatch(saved) {
    const bytes = unpack(saved);
    return 'rule' in bytes ? bytes : withoutMacLineEnds(bytes.toString('latin1'));
}
/** Undoes gzip, UTF-16 and a byte order mark. */
function unpack(saved) {
    let bytes = saved;
    if (saved[0] === 0x1f && saved[1] === 0x8b) {
        try {
            bytes = (0,_zlib_js__WEBPACK_IMPORTED_MODULE_0__/* .zlib */ .w)().gunzipSync(saved, { maxOutputLength: _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.patchBytes.most });
        }
        catch (error) {
            if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(error) === 'ERR_BUFFER_TOO_LARGE')
                return tooLarge('patchBytes');
            return {
                rule: 'malformed-patch',
                line: 1,
                message: 'The gzip data is damaged. Compress the patch again.',
            };
        }
    }
    // A patch that starts with a printable character and no zero byte is neither UTF-16 nor marked.
    const plain = bytes[0] > 0 && bytes[0] < 0x80 && bytes[1] !== 0;
    if (!plain && (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .utf16Order */ .tH)(bytes))
        bytes = Buffer.from((0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g7)(bytes).text);
    const marked = !plain && bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    return marked ? bytes.subarray(3) : bytes;
}
function withoutMacLineEnds(text) {
    const firstBreak = text.indexOf('\n');
    return firstBreak < 0 || firstBreak === text.length - 1 ? (0,_text_line_ends_js__WEBPACK_IMPORTED_MODULE_4__/* .replaceLineEnds */ .vG)(text, /\r\n?/, '\n') : text;
}
function tooLarge(limit, line = 1) {
    return { rule: 'unsupported-patch', line, message: `The patch is ${(0,_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .pastLimit */ .k)(limit)}. Split it.` };
}


__webpack_exports__.F3 = decodePatch;
__webpack_exports__.en = withoutMacLineEnds;
__webpack_exports__.g$ = tooLarge;
__webpack_exports__.l1 = unpack;
/***/ }),

/***/ 4636:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// The lines by which the parts of a patch file are known.
/** Opens a mail in an mbox, which is what `git format-patch` writes. */
const MAIL_START = /^From (?:[0-9a-f]{40,64}\b|\S+ +\w{3} \w{3} )/;
const CHANGESET_START = /^# HG changeset patch/;
/** Opens a commit as `git show` and `git log` write it. */
const COMMIT_START = /^commit [0-9a-f]{7,64}(?: \(.*\))?\s*$/;
/** What diff and version control write above a file's names. */
const DIFF_HEADING = /^(?:diff -|Index: \S|index [0-9a-f]+\.\.|RCS file: |retrieving revision |Only in .*: |Common subdirectories: |=== \w+ (?:file|directory|symlink) |={20,}\s*$)/;


__webpack_exports__.$6 = COMMIT_START;
__webpack_exports__.RC = MAIL_START;
__webpack_exports__.o7 = CHANGESET_START;
__webpack_exports__.vQ = DIFF_HEADING;
/***/ }),

/***/ 967:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// The bytes that start and end the lines of a hunk.
const NEWLINE = 0x0a;
const SPACE = 0x20;
const PLUS = 0x2b;
const MINUS = 0x2d;
const BACKSLASH = 0x5c;


__webpack_exports__.N5 = MINUS;
__webpack_exports__.Xy = NEWLINE;
__webpack_exports__.b9 = PLUS;
__webpack_exports__.r_ = BACKSLASH;
__webpack_exports__.t6 = SPACE;
/***/ }),

/***/ 7138:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS

// EXTERNAL MODULE: ./build/patch/landmarks.js
var landmarks = __webpack_require__(4636);
// EXTERNAL MODULE: ./build/text/line-ends.js
var line_ends = __webpack_require__(4777);
;// CONCATENATED MODULE: ./build/patch/transfer-encoding.js
// Undoes a mail's quoted-printable or base64. Many patches keep the mail's header over a body that
// was decoded or refreshed long ago, so the body has to look encoded too.

const DIFF_START = /^(diff -|Index: |--- \S|\*\*\* \S)/;
const BARE_EQUALS = /=(?![0-9A-F]{2}|\r?\n|$)/;
/** What encoders write and source code hardly does: "=", white space, UTF-8, or a break in a long line. */
const SURELY_ENCODED = /=3D|=09|=0D|^=2[0D]|=[C-F][0-9A-F]=[89AB][0-9A-F]|^.{60,76}=(20)?\r?$/m;
const BASE64_LINE = /^[A-Za-z0-9+/]+={0,2}\s*$/;
const FULL_BASE64_LINE = /^[A-Za-z0-9+/]{60}/;
function splitLines(text, lineAt) {
    return (0,line_ends/* linesOf */.Dx)(text).map((text, index) => ({ text, line: lineAt(index) }));
}
function joinLines(lines) {
    return lines.map(({ text }) => text).join('');
}
/** The decoded body, or undefined if it is not encoded. */
function decodeBody(body, encoding) {
    if (/^base64/i.test(encoding))
        return decodeBase64(body);
    return /^quoted-printable/i.test(encoding) ? decodeQuoted(body) : undefined;
}
/** Message and diffs are judged apart, since quilt's refresh renews only the diffs. */
function decodeQuoted(body) {
    const found = body.findIndex(({ text }) => DIFF_START.test(text));
    const message = found < 0 ? body : body.slice(0, found);
    const diffs = body.slice(message.length);
    const messageText = joinLines(message);
    const messageIsEncoded = messageText.includes('=') && !BARE_EQUALS.test(messageText);
    const diffText = joinLines(diffs.filter(({ text }) => !text.startsWith('--')));
    if (!diffText.includes('=') || BARE_EQUALS.test(diffText)) {
        return messageIsEncoded ? [...unquoteLines(message), ...diffs] : undefined;
    }
    if (SURELY_ENCODED.test(diffText) || messageIsEncoded)
        return unquoteLines(body);
    return {
        rule: 'unsupported-patch',
        line: diffs.find(({ text }) => text.includes('=')).line,
        message: 'This "=" may or may not be still encoded as quoted-printable. Export the patch with "git format-patch", or remove its Content-Transfer-Encoding if it is decoded.',
    };
}
function unquoteLines(lines) {
    const whole = [];
    let continues = false;
    for (const { text, line } of lines) {
        const unbroken = text.replace(/=\r?\n?$/, '');
        if (continues)
            whole.at(-1).text += unbroken;
        else
            whole.push({ text: unbroken, line });
        continues = unbroken !== text;
    }
    const byteOf = (_, hex) => String.fromCharCode(parseInt(hex, 16));
    return whole.flatMap(({ text, line }) => splitLines(text.replace(/=([0-9A-F]{2})/g, byteOf), () => line));
}
/** A list's footer may follow the data. */
function decodeBase64(body) {
    const filled = body.filter(({ text }) => text.trim() !== '');
    const end = filled.findIndex(({ text }) => !BASE64_LINE.test(text));
    const rows = end < 0 ? filled : filled.slice(0, end);
    const footer = filled.slice(rows.length);
    const isData = ({ text }) => FULL_BASE64_LINE.test(text);
    if (!filled[0] || (footer.length > 0 && !isData(filled[0])))
        return undefined;
    const data = joinLines(rows).replace(/\s/g, '');
    if (data.length % 4 !== 0 || /=[^=]/.test(data) || footer.some(isData)) {
        return {
            rule: 'malformed-patch',
            line: (footer[0] ?? rows.at(-1)).line,
            message: "The mail's base64 is damaged. Save the mail again.",
        };
    }
    const { line } = filled[0];
    const text = Buffer.from(data, 'base64').toString('latin1');
    return [...splitLines(text.endsWith('\n') ? text : `${text}\n`, () => line), ...footer];
}

;// CONCATENATED MODULE: ./build/patch/mime.js
// Takes the MIME framing and encodings off the mails in a patch file. A mail library gives text and
// loses the lines; a diff needs its bytes, and a finding needs its line.


const WRAPPING = /^Content-(Transfer-Encoding:[ \t]*(quoted-printable|base64)|Type:[ \t]*multipart\/)/im;
const DIFF_LINE = /^(@@ -\d|diff --git |\*{15})/;
const NEVER_A_PATCH = /^(image\/|text\/(x-)?vcard|application\/(x-)?(pgp|pkcs7)-)/i;
const DEEPEST = 10;
function mayBeWrapped(header) {
    return header.includes('ontent-') && WRAPPING.test(header);
}
function unwrapMails(text) {
    const unwrapper = new Unwrapper();
    const lines = unwrapper.mails(splitLines(text, (index) => index + 1), 0);
    const { problem, decoded } = unwrapper;
    return problem ?? { text: joinLines(lines), fileLines: lines.map(({ line }) => line), decoded };
}
/** The value of a header's field, unfolded. */
function fieldOf(header, name) {
    return (new RegExp(`^${name}:(.*(?:\\r?\\n[ \\t].*)*)`, 'im').exec(header)?.[1].replace(/\s+/g, ' ').trim() ?? '');
}
const isBlank = ({ text }) => text.trim() === '';
function indexFrom(lines, start, test) {
    let at = start;
    while (at < lines.length && !test(lines[at]))
        at++;
    return Math.min(at, lines.length);
}
function boundaryOf(header) {
    const found = /^multipart\/.*?\bboundary ?= ?(?:"([^"]+)"|([^\s;]+))/i.exec(fieldOf(header, 'Content-Type'));
    return found ? `--${found[1] ?? found[2]}` : undefined;
}
/** An attached patch may open like a mail, so parts are read to their closing boundary. */
function endOfMail(lines, start, boundary) {
    let inParts = false;
    let pastDiff = false;
    return indexFrom(lines, start, ({ text }) => {
        if (boundary && text.startsWith(boundary))
            inParts = text.trimEnd() !== `${boundary}--`;
        pastDiff ||= DIFF_LINE.test(text);
        return !inParts && (landmarks/* MAIL_START */.RC.test(text) || (pastDiff && text.startsWith('From: ')));
    });
}
class Unwrapper {
    decoded = false;
    problem;
    /** The Content-Type of the mail's first text, which holds the message. */
    messageType;
    mails(lines, depth) {
        const pieces = [];
        for (let start = 0, end; start < lines.length; start = end) {
            end = indexFrom(lines, start, isBlank) + 1;
            const paragraph = lines.slice(start, end);
            const header = joinLines(paragraph);
            if (!mayBeWrapped(header) || (start > 0 && !/^(From|Subject): /m.test(header))) {
                pieces.push(paragraph);
                continue;
            }
            // A mail may follow a diff with no blank line between.
            const lastOfDiff = paragraph.findLastIndex(({ text }) => landmarks/* MAIL_START */.RC.test(text));
            const bodyStart = end;
            end = endOfMail(lines, bodyStart, boundaryOf(header));
            const outerType = this.messageType;
            this.messageType = undefined;
            const body = this.body(header, lines.slice(bodyStart, end), depth);
            const typed = (line, at) => at > lastOfDiff && this.messageType && /^Content-Type:/i.test(line.text)
                ? { ...line, text: `Content-Type: ${this.messageType}\n` }
                : line;
            pieces.push(paragraph.map(typed), body);
            this.messageType = outerType;
        }
        return pieces.flat();
    }
    body(header, body, depth) {
        if (depth > DEEPEST)
            return this.refuse(body, `The mail has more than ${DEEPEST} levels of parts.`);
        const boundary = boundaryOf(header);
        if (boundary)
            return this.parts(header, body, boundary, depth);
        const decoded = decodeBody(body, fieldOf(header, 'Content-Transfer-Encoding'));
        this.messageType ??= fieldOf(header, 'Content-Type');
        if (!decoded)
            return depth > 0 ? this.mails(body, depth + 1) : body;
        if ('rule' in decoded) {
            this.problem ??= decoded;
            return [];
        }
        this.decoded = true;
        return decoded.some(({ text }) => text.includes('\0')) &&
            !decoded.some(({ text }) => DIFF_LINE.test(text))
            ? this.refuse(body, 'This attachment is compressed or binary, so a patch in it would be lost.')
            : this.mails(decoded, depth + 1);
    }
    parts(header, body, boundary, depth) {
        const isBoundary = ({ text }) => [boundary, `${boundary}--`].includes(text.trimEnd());
        const first = indexFrom(body, 0, isBoundary);
        const prologue = body.slice(0, first);
        // "This is a multi-part message", unless the framing is gone and this is the patch.
        const pieces = first === body.length || prologue.some(({ text }) => DIFF_LINE.test(text)) ? [prologue] : [];
        const hasAlternatives = /^multipart\/alternative/i.test(fieldOf(header, 'Content-Type'));
        for (let start = first, end; start < body.length; start = end) {
            end = indexFrom(body, start + 1, isBoundary);
            const part = body.slice(start + 1, end);
            const fields = indexFrom(part, 0, ({ text }) => !/^([\w-]+:|[ \t]+\S)/.test(text));
            const partHeader = joinLines(part.slice(0, fields));
            const type = fieldOf(partHeader, 'Content-Type');
            if (NEVER_A_PATCH.test(type) || (hasAlternatives && /^text\/html/i.test(type)))
                continue;
            const content = /^Content-/im.test(partHeader) ? part.slice(fields) : part;
            pieces.push(this.body(partHeader, content, depth + 1));
        }
        return pieces.flat();
    }
    refuse(body, cause) {
        const message = `${cause} Save the patch itself as a plain file.`;
        this.problem ??= {
            rule: 'unsupported-patch',
            line: body.find((line) => !isBlank(line))?.line ?? 1,
            message,
        };
        return [];
    }
}


__webpack_exports__._F = fieldOf;
__webpack_exports__.U3 = mayBeWrapped;
__webpack_exports__.gm = unwrapMails;
/***/ }),

/***/ 6295:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS

// EXTERNAL MODULE: ./build/limits.js
var limits = __webpack_require__(7598);
;// CONCATENATED MODULE: ./build/patch/names.js
const ESCAPES = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
const QUOTED = /^"((?:[^"\\]|\\.){0,20000})"/;
const DATE_AFTER_SPACES = / (?=\d{4}-\d\d-\d\d \d\d:\d\d|(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun) [A-Z][a-z]{2} [ \d]?\d \d\d:)/;
const LONGEST_HEADER = 40_000;
/** The source of a pattern for a name that stands for itself: no quotes, no date, and not /dev/null. */
const PLAIN_NAME = /[^\s"\\/][^\s"\\]{0,4096}/.source;
/** Undoes the C quoting that git and diff give to unusual names. */
function unquote(written) {
    const inner = QUOTED.exec(written)?.[1];
    if (inner === undefined)
        return written;
    return inner.replace(/\\([0-3][0-7]{2}|.)/g, (_, code) => code.length === 3 ? String.fromCharCode(parseInt(code, 8)) : (ESCAPES[code] ?? code));
}
/** Reads the two lines that name a file in a unified or a context diff, and says whether they end in CRLF. */
function readSides(reader, diff) {
    Object.assign(diff.old, readSide(reader.content.slice(4)));
    reader.advance();
    Object.assign(diff.new, readSide(reader.content.slice(4)));
    const crlf = reader.endsInCr;
    reader.advance();
    return crlf;
}
/** Reads what follows `--- `, `+++ ` or `*** `. */
function readSide(written) {
    if (!/[\s"\\]/.test(written))
        return written === '/dev/null' ? { absent: true } : { name: written };
    const quoted = QUOTED.exec(written)?.[0];
    let end = quoted?.length ?? written.indexOf('\t');
    const endsAtTab = end >= 0;
    if (end < 0)
        end = written.search(DATE_AFTER_SPACES);
    if (end < 0)
        end = written.length;
    const name = written.slice(0, end);
    const side = quoted ? { name: unquote(quoted) } : readBareName(endsAtTab ? name : trimSpaces(name));
    if (side.name === '/dev/null')
        return { absent: true };
    const stamp = written.slice(end).trim();
    if (stamp === '(nonexistent)' || stamp === '(revision 0)')
        return { ...side, absent: true };
    return isEpoch(stamp) ? { ...side, dated1970: true } : side;
}
/** quilt does not quote a backslash in a name, and on Windows it parts folders. A slash before it speaks for the first. */
function readBareName(name) {
    if (!name.includes('\\'))
        return { name };
    const asFolders = name.replaceAll('\\', '/');
    const isLiteral = /^[^\\]*\//.test(name) || !/\\(?!x2[0d])/.test(name);
    return isLiteral ? { name, otherName: asFolders } : { name: asFolders, otherName: name };
}
// String.trimEnd would also take byte 0xa0, which ends many UTF-8 characters.
function trimSpaces(name) {
    let end = name.length;
    while (name.charAt(end - 1) === ' ')
        end--;
    return name.slice(0, end);
}
/** `diff -N` marks a missing file with the start of 1970, in the writer's time zone. */
function isEpoch(stamp) {
    const iso = /^(19(?:69|70)-\d\d-\d\d) (\d\d:\d\d:\d\d)(?:\.0+)?(?: ([+-]\d\d):?(\d\d))?$/.exec(stamp);
    if (iso) {
        const minutes = Date.parse(`${iso[1]}T${iso[2]}${iso[3] ?? '+00'}:${iso[4] ?? '00'}`) / 60_000;
        return iso[3] ? minutes === 0 : minutes % 15 === 0 && minutes >= -12 * 60 && minutes <= 14 * 60;
    }
    return /^(Thu Jan [ 0]?1 (0\d|1[0-4]):[034][05]:00 1970|Wed Dec 31 (1[2-9]|2\d):[03]0:00 1969)( [+-]\d{4})?$/.test(stamp);
}
/** The two names after `diff --git `. Unquoted names with spaces can be told apart only if they are alike. */
function readGitNames(written) {
    if (written.length > LONGEST_HEADER)
        return undefined;
    const split = (at) => [
        unquote(written.slice(0, at)),
        unquote(written.slice(at + 1)),
    ];
    const quotedAt = QUOTED.exec(written)?.[0].length ?? written.indexOf(' "');
    if (quotedAt >= 0)
        return written.charAt(quotedAt) === ' ' ? split(quotedAt) : undefined;
    const first = written.indexOf(' ');
    if (first >= 0 && first === written.lastIndexOf(' '))
        return split(first);
    const withoutPrefix = (name) => name.slice(name.indexOf('/') + 1);
    for (let at = first; at >= 0; at = written.indexOf(' ', at + 1)) {
        if (withoutPrefix(written.slice(0, at)) === withoutPrefix(written.slice(at + 1)))
            return split(at);
    }
    return undefined;
}

// EXTERNAL MODULE: ./build/patch/landmarks.js
var landmarks = __webpack_require__(4636);
;// CONCATENATED MODULE: ./build/patch/reader.js

const CONFLICT_START = /^<{7}( |$)/;
const MOST_PROBLEMS = 20;
/** A cursor over the lines of a patch, and the result so far. */
class PatchReader {
    text;
    patch = {
        headers: [],
        decoded: false,
        diffs: [],
        problems: [],
        hasContext: false,
        binaryBytes: 0,
    };
    start = 0;
    end;
    line = 1;
    section = 0;
    hunks = 0;
    constructor(text) {
        this.text = text;
        this.end = this.endOfLine(0);
    }
    get done() {
        return this.start >= this.text.length;
    }
    /** The current line without its line end. */
    get content() {
        return this.text.slice(this.start, this.endsInCr ? this.end - 1 : this.end);
    }
    get endsInCr() {
        return this.end > this.start && this.text.charCodeAt(this.end - 1) === 13;
    }
    /** The first character of the current line; empty for a blank line. */
    get mark() {
        const length = this.end - this.start;
        return length <= 0 || (length === 1 && this.endsInCr) ? '' : this.text.charAt(this.start);
    }
    startsWith(prefix) {
        return this.text.startsWith(prefix, this.start);
    }
    /** Whether a sticky pattern matches at the start of the current line. */
    matches(pattern) {
        pattern.lastIndex = this.start;
        return pattern.test(this.text);
    }
    /** Moves past so many whole `lines`, if a sticky pattern matches them. */
    take(pattern, lines) {
        pattern.lastIndex = this.start;
        const found = pattern.exec(this.text);
        if (found)
            this.moveTo(pattern.lastIndex, lines);
        return found;
    }
    /** A later line, without moving to it. */
    peek(ahead = 1) {
        let start = this.end + 1;
        for (let skipped = 1; skipped < ahead; skipped++)
            start = this.endOfLine(start) + 1;
        return this.text.slice(start, this.endOfLine(start)).replace(/\r$/, '');
    }
    advance() {
        this.moveTo(this.end + 1, 1);
    }
    moveTo(start, linesAhead) {
        this.start = start;
        this.end = this.endOfLine(start);
        this.line += linesAhead;
    }
    report(rule, message, line = this.line) {
        if (this.patch.problems.length < MOST_PROBLEMS)
            this.patch.problems.push({ rule, message, line });
    }
    /** Reports damage at the current line. A conflict marker there is the real cause, and is reported as that. */
    reportDamage(message, line = this.line) {
        if (!CONFLICT_START.test(this.content))
            this.report('malformed-patch', message, line);
    }
    /** What follows a conflict marker is damaged by the same cause. */
    reportLoss(loss) {
        if (!loss || this.patch.problems.some(({ rule }) => rule === 'merge-conflict'))
            return;
        this.report(loss.rule, loss.message, loss.line);
    }
    acceptsNumber(number) {
        if (number <= limits/* LIMITS */.b.hunkNumber.most)
            return true;
        this.report('malformed-patch', `The hunk is ${(0,limits/* pastLimit */.k)('hunkNumber')}. Make the patch again.`);
        return false;
    }
    endOfLine(start) {
        const end = this.text.indexOf('\n', start);
        return end < 0 ? this.text.length : end;
    }
}

;// CONCATENATED MODULE: ./build/patch/losses.js
// Tells the lines outside any diff that look like a change, which applying the patch would lose.

const notice = (message) => ({ rule: 'unsupported-patch', message, isWhole: true });
const unsupported = (message) => ({ rule: 'unsupported-patch', message, isWhole: false });
const malformed = (message) => ({ rule: 'malformed-patch', message, isWhole: false });
const SUBMODULE_POINTER = 'This moves a submodule pointer, which a patch cannot do. Update the submodule itself, and take this part out.';
const CONFLICT = {
    rule: 'merge-conflict',
    message: 'The patch has merge conflict markers. Finish the merge, or make the patch again.',
    isWhole: false,
};
const INDENTED = malformed('This diff is indented, quoted or coloured, so it would be lost. Save it as plain "git diff" output.');
const INDENTED_FILE = { ...INDENTED, isWhole: true };
const NO_NAMES = malformed('This hunk has no file names directly above it, so it would be lost. Remove the text between, or make the patch again.');
const NO_GIT_LINE = {
    ...malformed('This line has no "diff --git" line above it, so it would be lost. Make the patch again.'),
    isWhole: true,
};
const BAD_HUNK_HEADER = 'This hunk header cannot be read. Write it like "@@ -1,4 +1,5 @@".';
const anywhere = (line, cause) => ({ line, cause, indented: cause });
const SIGNS = [
    { line: CONFLICT_START, cause: CONFLICT },
    anywhere(/^((Binary files|Files) .* differ$|Binary file .* has changed$|Cannot display: file marked as a binary)/s, notice('The new bytes of this binary file are not in the patch. Make it again with "git diff --binary".')),
    anywhere(/^(File .* is a (regular (empty )?file|directory|symbolic link) while |Symbolic links .* differ$)/s, notice('Plain diff cannot describe this change of a link or folder. Make the patch with "git diff".')),
    anywhere(/^Submodule \S+ [0-9a-f]{7,}\.\./, notice(SUBMODULE_POINTER)),
    {
        line: /^((Added|Deleted|Name): svn:(executable|special)$|Index: .* \((added|deleted)\)$|=== renamed |=== .*\(properties changed: [+-]x)/s,
        cause: notice('A plain diff cannot make this change of a name, mode or link. Make the patch with "git diff".'),
    },
    anywhere(/^diff --(cc|combined) /, unsupported('A combined diff of a merge cannot be applied. Diff against one parent.')),
    {
        line: /^\d+(,\d+)?[acd]\d+(,\d+)?$/,
        then: /^[ \t]*[<>]( |\n)/,
        cause: unsupported('This is a plain diff, which names no file and has no context. Make it with "diff -u".'),
        indented: INDENTED,
    },
    {
        line: /^(\d+(,\d+)?[acd]|[ad]\d+ \d+)$/,
        cause: unsupported('This is an ed or RCS script, which names no file and has no context. Make it with "diff -u".'),
    },
    {
        line: /^(---|\*\*\*) \S/,
        then: /^[ \t>\x1b].*?(\+\+\+|---) .*\n.*(@@|\*{15})/,
        cause: INDENTED_FILE,
        indented: INDENTED_FILE,
    },
    { line: /^(@@ -\d|\*\*\* \d+(,\d+)? \*\*\*\*|GIT binary patch$)/, cause: NO_NAMES, indented: INDENTED },
    // A "#" is how maintainers switch a hunk off.
    anywhere(/^(@@+ ?-?\d|[^#]{0,4}-\d+(,\d+)? \+\d+(,\d+)? ?@)/, malformed(BAD_HUNK_HEADER)),
    {
        line: /^(rename|copy) from /,
        then: /^[ \t>]*(rename|copy) to /,
        cause: NO_GIT_LINE,
        indented: INDENTED_FILE,
    },
    { line: /^(old mode \d{6}|new file mode (100755|120000))$/, cause: NO_GIT_LINE, indented: INDENTED_FILE },
    // Above the names of a file that is not empty, these say nothing that the names do not.
    {
        line: /^(new|deleted) file mode \d{6}$/,
        then: /^(?!(index (?!.*e69de29).*\n)?--- )/,
        cause: NO_GIT_LINE,
        indented: INDENTED_FILE,
    },
];
const COLOUR = /\x1b\[[\d;]*m/g;
const INDENT = /^[ \t>\xc2\xa0]+/;
/** Spares nearly every line a closer look, without cutting it out of the text. */
const MAY_BE_SIGN = new RegExp(`[ \\t>\\xc2\\xa0]*(?![ \\t>])(?:\\x1b|${SIGNS.map(({ line }) => line.source.slice(1)).join('|')})`, 'my');
const LONGEST_LINE = 10_000;
function lossAt(reader) {
    if (!reader.matches(MAY_BE_SIGN))
        return undefined;
    const content = reader.content.slice(0, LONGEST_LINE);
    const bare = content.replace(COLOUR, '').replace(INDENT, '');
    const following = [1, 2].map((ahead) => reader.peek(ahead).slice(0, 1000)).join('\n');
    for (const { line, then, cause, indented } of SIGNS) {
        const found = bare === content ? cause : indented;
        if (found && line.test(bare) && (then?.test(following) ?? true))
            return { ...found, line: reader.line };
    }
    return undefined;
}

;// CONCATENATED MODULE: ./build/patch/trailer.js
// What follows a file's diff, up to the next diff or the next mail or changeset.


const COMMIT_OR_FIELD = /^(commit [0-9a-f]{40}|(From|Subject|Author|Description|Date|Received|Return-Path): )/;
const HEADER_START = new RegExp([landmarks/* MAIL_START */.RC, landmarks/* CHANGESET_START */.o7, COMMIT_OR_FIELD].map(({ source }) => source).join('|'), 'my');
/** `git format-patch` indents these under their title. They compare versions of the patch. */
const COMPARISON = /^(Interdiff|Range-diff)( against .*)?:$/;
/** A mail's signature (also as list archives run it together), a rule of dashes, scissors, or a MIME boundary. */
const SEPARATOR = /^(-- ?|-- \d+(\.\d+)+ _{20,}.*|-{3,}|-{6,}[\w.=-]+|--[- ]*(>8|8<|>%|%<|cut here)[- <>8%]*|--[\w.=+/-]*[\d=][\w.=+/-]*--)$/;
const LONGEST_SEPARATOR = 200;
function atHeader(reader) {
    return reader.matches(HEADER_START);
}
/** Whether this line of dashes ends the diffs, and is no removed line. */
function atSeparator(reader) {
    const next = reader.peek();
    if (reader.startsWith('--') && /^Content-[\w-]+: /i.test(next))
        return true;
    return (SEPARATOR.test(reader.content.slice(0, LONGEST_SEPARATOR)) &&
        !/^([+-]|@@)/.test(next.replace(/^--- .*/, '')));
}
/** Context past a hunk's count is harmless, but an indented diff only looks like it. */
function skipSpareContext(reader) {
    while (!reader.done && (reader.mark === '' || (reader.mark === ' ' && !lossAt(reader))))
        reader.advance();
}
/** Prose may stand here, but nothing that looks like a change. */
class Trailer {
    reader;
    /** No blank line or separator has come since the diff, so a changed line may still be part of it. */
    touchesHunk;
    inComparison = false;
    damaged = false;
    constructor(reader) {
        this.reader = reader;
        this.touchesHunk = !/\n\r?\n$/.test(reader.text.slice(reader.start - 3, reader.start));
    }
    /** Takes note of the reader's line. */
    see() {
        const { reader } = this;
        const { mark, content } = reader;
        if (mark === '' || (mark === '-' && atSeparator(reader))) {
            this.touchesHunk = false;
            return;
        }
        if (this.inComparison && mark === ' ')
            return;
        this.inComparison = COMPARISON.test(content);
        const loss = lossAt(reader);
        if (loss) {
            // One finding is enough for the hunks of one diff.
            if (!this.damaged || loss.rule === 'merge-conflict')
                reader.reportLoss(loss);
            this.touchesHunk = false;
            this.damaged ||= loss.rule !== 'unsupported-patch';
        }
        else if (this.touchesHunk && !this.damaged && /^(\+(?!\+\+ )|-(?!-- ))/.test(content)) {
            reader.reportDamage('This changed line is cut off from its hunk, so it would be lost. Remove the text above it, or make the patch again.');
            this.damaged = true;
        }
    }
}

;// CONCATENATED MODULE: ./build/patch/context.js
// Reads context diffs (`diff -c`).


const STARS = '***************';
const REMAKE = 'Make the patch again.';
function atContextNames(reader) {
    return reader.startsWith('*** ') && reader.peek().startsWith('--- ') && reader.peek(2).startsWith(STARS);
}
/** Reads a `diff -c` file, turning its hunks into unified ones. */
function readContext(reader, diff) {
    const crlf = readSides(reader, diff);
    while (reader.startsWith(STARS)) {
        const { line } = reader;
        reader.hunks++;
        reader.advance();
        const old = readHalf(reader, /^\*\*\* (\d+)(?:,(\d+))? \*\*\*\*/, '-');
        const fresh = old && readHalf(reader, /^--- (\d+)(?:,(\d+))? ----/, '+');
        const hunk = old && fresh && merge(old, fresh);
        if (!hunk)
            return reader.reportDamage(`The lines of this hunk do not match its ranges. ${REMAKE}`, line);
        reader.patch.hasContext ||= /^ /m.test(hunk.body);
        diff.hunks.push({ ...hunk, line, lastLine: reader.line - 1, crlf });
        skipSpareContext(reader);
        if (/^[+!-]( |$)/.test(reader.content)) {
            return reader.reportDamage(`This line lies past the end of the hunk at line ${line}, so it would be lost. ${REMAKE}`);
        }
    }
}
function readHalf(reader, header, changeMark) {
    const range = header.exec(reader.content);
    if (!range)
        return undefined;
    const first = Number(range[1]);
    const last = Number(range[2] ?? first);
    if (!reader.acceptsNumber(Math.max(first, last)))
        return undefined;
    const half = { first, count: first === 0 ? 0 : last - first + 1, lines: [] };
    for (reader.advance(); !reader.done; reader.advance()) {
        const { mark, content } = reader;
        const previous = half.lines.at(-1);
        if (mark === '\\' && previous)
            previous.text += `${content}\n`;
        else if (half.lines.length === half.count || !/^([ !+-]([ \t]|$)|$)/.test(content))
            break;
        else if (mark !== changeMark && (mark === '+' || mark === '-'))
            break;
        else
            half.lines.push({ mark: mark || ' ', text: `${content.slice(2)}${reader.endsInCr ? '\r' : ''}\n` });
    }
    // A half with no changes is left out, so blank lines here only part this diff from the next.
    if (half.lines.every(({ mark }) => mark === ' ') && half.lines.length < half.count)
        half.lines = [];
    return half;
}
function merge(old, fresh) {
    const contextOf = (half) => half.lines.filter(({ mark }) => mark === ' ');
    const hasChanges = (half) => half.lines.some(({ mark }) => mark !== ' ');
    const before = hasChanges(old) ? old.lines : contextOf(fresh);
    const after = hasChanges(fresh) ? fresh.lines : contextOf(old);
    const rewrites = (lines) => lines.some(({ mark }) => mark === '!');
    if (rewrites(before) !== rewrites(after))
        return undefined;
    let body = '';
    let [i, j] = [0, 0];
    while (i < before.length || j < after.length) {
        if (i < before.length && before[i].mark !== ' ')
            body += `-${before[i++].text}`;
        else if (j < after.length && after[j].mark !== ' ')
            body += `+${after[j++].text}`;
        else if (before[i]?.text === after[j++]?.text)
            body += ` ${before[i++].text}`;
        else
            return undefined;
    }
    // A range of one number is one line, or no line at all.
    const fits = (half, lines) => lines === half.count || (lines === 0 && half.count === 1);
    if (body === '' || !fits(old, before.length) || !fits(fresh, after.length))
        return undefined;
    return { oldStart: old.first, newStart: fresh.first, body, blankTail: 0 };
}

// EXTERNAL MODULE: ./build/patch/decode.js
var decode = __webpack_require__(8403);
// EXTERNAL MODULE: ./build/text/paths.js
var paths = __webpack_require__(9278);
// EXTERNAL MODULE: ./build/patch/binary.js
var binary = __webpack_require__(8256);
// EXTERNAL MODULE: ./build/patch/patch.js
var patch = __webpack_require__(4119);
// EXTERNAL MODULE: ./build/patch/marks.js
var marks = __webpack_require__(967);
;// CONCATENATED MODULE: ./build/patch/svn-properties.js

const TITLE = 'Property changes on: ';
const PROPERTY = /^(Added|Deleted|Modified|Name): (\S+)$/;
const VALUE = /^([ +\\-]|##|_+$|$)/;
function atProperties(reader) {
    return reader.startsWith(TITLE);
}
/** Reads Subversion's properties under a file's diff. Of them a tree holds only the executable bit, and links. */
function readProperties(reader, diff) {
    const name = reader.content.slice(TITLE.length);
    const isOwn = [diff.old, diff.new].some((side) => `/${side.name}`.endsWith(`/${name}`));
    for (reader.advance(); !reader.done && !reader.startsWith('--- '); reader.advance()) {
        const [, action, property] = PROPERTY.exec(reader.content) ?? [];
        if (!action && !VALUE.test(reader.content))
            return;
        if (property !== 'svn:executable' && property !== 'svn:special')
            continue;
        // The caller refuses what is left unread.
        if (!isOwn || property === 'svn:special')
            return;
        const removed = action === 'Deleted' || (action === 'Name' && /^ +-/.test(reader.peek()));
        diff.old.mode = removed ? patch/* EXECUTABLE */.tU : patch/* REGULAR */.N9;
        diff.new.mode = removed ? patch/* REGULAR */.N9 : patch/* EXECUTABLE */.tU;
    }
}

;// CONCATENATED MODULE: ./build/patch/unified.js





const HEADER = /@@ -\d+(?:,\d+)? \+\d+(?:,\d+)? @@/y;
/** What nearly always follows a hunk or a file's names. */
const NO_SPARE_LINE = /[@d]|--- [^\n]*\n\+\+\+ /y;
const PLAIN_NAMES = new RegExp(`--- (${PLAIN_NAME})\\n\\+\\+\\+ (${PLAIN_NAME})\\n`, 'y');
const COMMA = 0x2c;
const ZERO = 0x30;
const MOST_BLANKS_DROPPED = 3;
const unified_REMAKE = 'Correct the numbers in its header, or make the patch again.';
function atUnifiedNames(reader) {
    return reader.startsWith('--- ') && reader.text.startsWith('+++ ', reader.end + 1);
}
/** Reads the `---` and `+++` lines and the hunks under them. */
function readUnified(reader, diff) {
    const crlf = readPlainNames(reader, diff) ? false : readSides(reader, diff);
    const problemsBefore = reader.patch.problems.length;
    readHunks(reader, diff, crlf);
    if (atProperties(reader))
        return readProperties(reader, diff);
    const addsOrRemoves = diff.old.absent ?? diff.new.absent;
    if (addsOrRemoves && diff.hunks.length === 0 && reader.patch.problems.length === problemsBefore) {
        const message = 'This diff adds or removes a file, but no hunk follows. Make the patch with "git diff".';
        reader.reportDamage(message, diff.line);
    }
}
/** Gives what `readSides` would, in one step. */
function readPlainNames(reader, diff) {
    const found = reader.take(PLAIN_NAMES, 2);
    if (!found)
        return false;
    diff.old.name = found[1];
    diff.new.name = found[2];
    return true;
}
function readHunks(reader, diff, crlf) {
    skipSpareLines(reader, undefined);
    while (reader.startsWith('@@')) {
        const hunk = readHunk(reader, crlf);
        if (!hunk)
            return skipDamage(reader);
        diff.hunks.push(hunk);
        skipSpareLines(reader, hunk);
    }
}
function readHunk(reader, crlf) {
    const { line } = reader;
    if (!reader.matches(HEADER))
        return void reader.reportDamage(BAD_HUNK_HEADER);
    const old = rangeAt(reader.text, reader.start + '@@ -'.length);
    const fresh = rangeAt(reader.text, old.end + ' +'.length);
    let oldLeft = old.count;
    let newLeft = fresh.count;
    if (!reader.acceptsNumber(Math.max(old.start, oldLeft, fresh.start, newLeft)))
        return undefined;
    reader.hunks++;
    reader.advance();
    // Nearly every line of a queue passes through here, so this loop keeps its place in locals.
    const { text, start } = reader;
    let at = start;
    let lines = 0;
    let changes = 0;
    for (; at < text.length; at = text.indexOf('\n', at) + 1 || text.length + 1, lines++) {
        const mark = text.charCodeAt(at);
        if (mark === marks/* BACKSLASH */.r_)
            continue;
        if (mark === marks/* MINUS */.N5 && oldLeft > 0)
            oldLeft--;
        else if (mark === marks/* PLUS */.b9 && newLeft > 0)
            newLeft--;
        else if (oldLeft > 0 && newLeft > 0 && (mark === marks/* SPACE */.t6 || lostItsSpace(text, at))) {
            oldLeft--;
            newLeft--;
            reader.patch.hasContext = true;
            continue;
        }
        else
            break;
        changes++;
    }
    reader.moveTo(at, lines);
    const droppedBlanks = oldLeft > 0 &&
        oldLeft === newLeft &&
        oldLeft <= MOST_BLANKS_DROPPED &&
        (reader.done || /^(diff |@@ |Index: )/.test(reader.content));
    if (oldLeft + newLeft > 0 && !droppedBlanks) {
        const where = reader.done ? 'The patch ends' : `Line ${reader.line} does not fit`;
        return void reader.reportDamage(`${where} while this hunk still lacks ${oldLeft} old and ${newLeft} new lines. ${unified_REMAKE}`, line);
    }
    if (changes === 0 && oldLeft > 0) {
        return void reader.reportDamage(`This hunk is cut short before its change. ${unified_REMAKE}`, line);
    }
    return {
        line,
        lastLine: reader.line - 1,
        oldStart: old.start,
        newStart: fresh.start,
        body: reader.text.slice(start, reader.start),
        crlf,
        blankTail: oldLeft,
    };
}
/** Reads `12,3 ` or `12 `. `end` is where the space stands. */
function rangeAt(text, at) {
    let start;
    let number = 0;
    for (let code; (code = text.charCodeAt(at)) !== marks/* SPACE */.t6; at++) {
        if (code !== COMMA)
            number = 10 * number + code - ZERO;
        else {
            start = number;
            number = 0;
        }
    }
    return { start: start ?? number, count: start === undefined ? 1 : number, end: at };
}
/** Editors take the space off a context line that is blank or starts with a tab. */
function lostItsSpace(text, at) {
    return /^(\t|\n|\r(\n|$))/.test(text.slice(at, at + 2));
}
/** A changed line past a hunk's count would be lost. */
function skipSpareLines(reader, hunk) {
    if (reader.done || reader.matches(NO_SPARE_LINE))
        return;
    skipSpareContext(reader);
    const { mark } = reader;
    if ((mark !== '+' && mark !== '-') || atUnifiedNames(reader))
        return;
    if (atSeparator(reader))
        return;
    reader.reportDamage(hunk
        ? `This line lies past the end of the hunk at line ${hunk.line}, so it would be lost. ${unified_REMAKE}`
        : 'This line has no hunk header above it, so it would be lost. Make the patch again.');
    skipDamage(reader);
}
/** One finding is enough for a file's diff; what follows the damage is not reported again. */
function skipDamage(reader) {
    while (!reader.done &&
        !reader.startsWith('diff ') &&
        !reader.startsWith('<<<<<<<') &&
        !atUnifiedNames(reader)) {
        reader.advance();
    }
}

;// CONCATENATED MODULE: ./build/patch/git-diff.js






const FIELD = /^(old mode|new mode|deleted file mode|new file mode|(?:rename|copy) (?:from|to|old|new)|(?:dis)?similarity index) (.*)$/s;
/** The header of nearly every diff: that of an edit, with plain names. */
const USUAL_HEADER = new RegExp(`diff --git (${PLAIN_NAME}) (${PLAIN_NAME})\\nindex ([0-9a-f]+)\\.\\.([0-9a-f]+) 100644\\n--- \\1\\n\\+\\+\\+ \\2\\n(?=@@)`, 'y');
/** Reads from a `diff --git` line to the end of that file's diff. */
function readGitDiff(reader, diff) {
    const problemsBefore = reader.patch.problems.length;
    if (readUsualHeader(reader, diff))
        readHunks(reader, diff, false);
    else {
        const { hasNames, crlf } = readHeader(reader, diff);
        if (reader.content === 'GIT binary patch')
            (0,binary/* readBinaryHunks */.rP)(reader, diff);
        else if (hasNames || reader.startsWith('@@'))
            readHunks(reader, diff, crlf);
        // The caller reports these.
        else if (/^(Binary file|Files )/.test(reader.content))
            return;
    }
    const hasData = diff.hunks.length > 0 || diff.new.binary;
    if (!hasData && promisesData(diff) && reader.patch.problems.length === problemsBefore) {
        reader.report('malformed-patch', 'The header says that the content changes, but no hunk follows. Make the patch again.', diff.line);
    }
}
/** Gives what `readHeader` would, in one step. */
function readUsualHeader(reader, diff) {
    const found = reader.take(USUAL_HEADER, 4);
    if (!found)
        return false;
    diff.old.name = found[1];
    diff.new.name = found[2];
    diff.old.blobId = found[3];
    diff.new.blobId = found[4];
    diff.old.mode = diff.new.mode = patch/* REGULAR */.N9;
    return true;
}
/** `hasNames` says that it has a `---` or a `+++` line. */
function readHeader(reader, diff) {
    const names = readGitNames(reader.content.slice('diff --git '.length));
    diff.old.name = names?.[0];
    diff.new.name = names?.[1];
    let crlf = reader.endsInCr;
    const named = new Set();
    // Like git, take the lines of the header in any order, and do without any of them.
    for (reader.advance();; reader.advance()) {
        const side = reader.startsWith('--- ') ? diff.old : reader.startsWith('+++ ') ? diff.new : undefined;
        if (side) {
            if (named.has(side) || (named.size === 0 && atOtherFile(reader, diff)))
                break;
            named.add(side);
            if (!diff.move)
                Object.assign(side, readSide(reader.content.slice(4)));
            crlf = reader.endsInCr;
            continue;
        }
        if (reader.startsWith('index '))
            readIndex(reader, diff);
        else if (reader.startsWith('@@') || !readField(reader, diff))
            break;
    }
    return { hasNames: named.size > 0, crlf };
}
/** A header that needs no hunks may be followed by the plain diff of another file. */
function atOtherFile(reader, diff) {
    const isWhole = (diff.move ?? diff.old.mode !== diff.new.mode) && !promisesData(diff);
    if (!isWhole)
        return false;
    const own = [diff.old, diff.new].map(({ name = '' }) => (0,paths/* baseNameOf */.mv)(name));
    const lines = atUnifiedNames(reader) ? [reader.content, reader.peek()] : [reader.content];
    const names = lines.map((line) => readSide(line.slice(4)).name);
    return !own.includes('') && names.every((name) => name === undefined || !own.includes((0,paths/* baseNameOf */.mv)(name)));
}
function readIndex(reader, diff) {
    const found = /^index ([0-9a-f]+)\.\.([0-9a-f]+)(?: (\d+))?/.exec(reader.content);
    diff.old.blobId = found?.[1];
    diff.new.blobId = found?.[2];
    if (!found?.[3])
        return;
    readMode(reader, diff.old, found[3]);
    diff.new.mode = diff.old.mode;
}
/** Says whether the line is one of the header's. */
function readField(reader, diff) {
    const [, key, value = ''] = FIELD.exec(reader.content) ?? [];
    if (!key)
        return false;
    const side = /old|^deleted|from$/.test(key) ? diff.old : diff.new;
    if (key.endsWith('mode')) {
        readMode(reader, side, value);
        if (key === 'new file mode')
            diff.old.absent = true;
        if (key === 'deleted file mode')
            diff.new.absent = true;
    }
    else if (!key.endsWith('index')) {
        diff.move = key.startsWith('rename') ? 'rename' : 'copy';
        side.name = unquote(value);
        side.otherName = undefined;
    }
    return true;
}
function readMode(reader, side, written) {
    const mode = written.trim();
    if (mode === '100644')
        side.mode = patch/* REGULAR */.N9;
    else if (/^100[0-7]{3}$/.test(mode))
        side.mode = parseInt(mode, 8) & 0o100 ? patch/* EXECUTABLE */.tU : patch/* REGULAR */.N9;
    else if (mode === '120000')
        side.mode = patch/* LINK */.ps;
    else if (mode === '160000')
        reader.report('unsupported-patch', SUBMODULE_POINTER);
    else
        reader.report('malformed-patch', 'This is no file mode that git knows. Use 100644, 100755 or 120000.');
}
function promisesData({ old, new: fresh }) {
    if (fresh.absent || !old.blobId || !fresh.blobId)
        return false;
    return old.blobId !== fresh.blobId && !((0,binary/* namesEmptyBlob */.Xc)(old.blobId) && (0,binary/* namesEmptyBlob */.Xc)(fresh.blobId));
}

;// CONCATENATED MODULE: ./build/patch/impostors.js
const OTHER_COMPRESSIONS = [
    [/^BZh[1-9](1AY&SY|\x17rE8P)/, 'bzip2'],
    [/^\xfd7zXZ\0/, 'xz'],
    [/^\x28\xb5\x2f\xfd/, 'Zstandard'],
    [/^PK\x03\x04/, 'zip'],
    [/^7z\xbc\xaf/, '7-Zip'],
    [/^\x5d\0\0/, 'LZMA'],
    [/^LZIP\x01/, 'lzip'],
    [/^\x04\x22\x4d\x18/, 'LZ4'],
    [/^\x1f\x9d/, 'compress'],
    [/^\x1f\x8b/, 'gzip twice'],
];
const impostors_unsupported = (message) => ({ rule: 'unsupported-patch', line: 1, message });
const impostors_malformed = (message) => ({ rule: 'malformed-patch', line: 1, message });
/** What a file with no diff in it is instead, if it is more than a description. */
function explainNoDiff(text) {
    const compression = OTHER_COMPRESSIONS.find(([magic]) => magic.test(text))?.[1];
    if (compression) {
        return impostors_unsupported(`The patch is compressed with ${compression}, which is not read. Store it plain or with gzip.`);
    }
    if (text.startsWith('version https://git-lfs')) {
        return impostors_malformed('This is a Git LFS pointer, not the patch. Run "git lfs pull", or check out with "lfs: true".');
    }
    if (/<(!doctype html|html[\s>])/i.test(text.slice(0, 1024))) {
        return impostors_malformed('This is an HTML page, not a patch. Download the raw patch instead.');
    }
    return text.includes('\0')
        ? impostors_malformed('This is binary data, not a patch. Save the patch as plain text.')
        : undefined;
}
/** For a file in which no diff was found, though a reader would see one. */
function hiddenDiffs(text) {
    if (!/@@ -\d+(,\d+)? \+\d+(,\d+)? @@|\*{15}\r?\n[ \t>]*\*\*\* \d/.test(text))
        return [];
    return [
        impostors_malformed('The diff is indented, quoted or coloured, so none of it would apply. Save it as plain "git diff" output.'),
    ];
}

// EXTERNAL MODULE: ./build/patch/mime.js + 1 modules
var mime = __webpack_require__(7138);
;// CONCATENATED MODULE: ./build/patch/preamble.js
// What stands before the first diff of a mail or changeset: its header, message, notes and diffstat.



/** Notes and a diffstat may follow it. */
const MESSAGE_END = /^---\s*$/;
const DIFFSTAT_TOTAL = /^ \d+ files? changed/;
const LONE_NAME = /^(---|\+\+\+|\*\*\*) \S+(\t|$)/;
const GIT_FIELD = /^((old|new|new file|deleted file) mode \d|(rename|copy) (from|to) |similarity index \d)/;
const COVER_LETTER = /^Subject: \[[^\]\n]*\b0+\/\d+\]/m;
/** Lines that start so may belong to a diff, so they do not show that a message is being written. */
const DIFF_MARKS = ' \t+-@\\<>=!\x1b';
const NOTABLE_LINE = new RegExp(`\\n(?:diff --git |--- |\\*{3} |From |# HG |commit |${MAY_BE_SIGN.source})`, 'gm');
/** Moves to the first line that may start a diff, look like a change, or start another header. */
function skipPlainLines(reader) {
    if (reader.matches(MAY_BE_SIGN) || reader.startsWith('diff --git '))
        return;
    NOTABLE_LINE.lastIndex = reader.end;
    const end = NOTABLE_LINE.exec(reader.text)?.index ?? -1;
    while (reader.start <= end)
        reader.advance();
}
/**
 * A message may quote anything. But the first diff may be damaged or indented, and so look like a
 * quote. It is told from one by standing where diffs stand: with no prose to introduce it, or
 * under a diff's heading or the diffstat, or joined to the next diff.
 */
class Preamble {
    reader;
    start;
    hasHeader = false;
    inProse = false;
    inBody = false;
    pastMessage = false;
    firstQuote;
    misplaced;
    /** A file's whole change, with no prose or blank line between it and here. */
    adjacent;
    conflict;
    conflictIsQuoted = false;
    constructor(reader) {
        this.reader = reader;
        this.start = reader.start;
    }
    textUpTo(end) {
        return this.reader.text.slice(this.start, end);
    }
    /** Whether the next mail or changeset starts here, so that this one has no diff. */
    get atNextHeader() {
        const { reader } = this;
        if (reader.start === this.start || !atHeader(reader))
            return false;
        const { content } = reader;
        const isMail = landmarks/* MAIL_START */.RC.test(content);
        if (isMail && !/^[\w-]+: /.test(reader.peek()))
            return false;
        // Above a mail may stand a packager's note, and a message may quote a header of another kind.
        if (isMail)
            return this.hasHeader || Boolean(this.firstQuote);
        if (landmarks/* CHANGESET_START */.o7.test(content))
            return reader.text.startsWith(content, this.start);
        if (!reader.text.startsWith(content.slice(0, content.indexOf(' ') + 1), this.start))
            return false;
        return reader.startsWith('commit ') ? /^(Author|Merge): /.test(reader.peek()) : Boolean(this.firstQuote);
    }
    /** Takes note of the reader's line. */
    see() {
        const { reader } = this;
        const { mark, content } = reader;
        if (mark === '') {
            this.inBody = true;
            this.adjacent = undefined;
            return;
        }
        this.hasHeader ||= /^(Subject: |# HG changeset)/.test(content);
        const loss = lossAt(reader);
        if (loss)
            this.seeLoss(loss);
        else if (mark === '-' && MESSAGE_END.test(content) && !reader.peek().startsWith('>')) {
            this.inProse = this.pastMessage = false;
            this.misplaced = this.adjacent = undefined;
        }
        else if (DIFF_MARKS.includes(mark) || reader.startsWith('***')) {
            if (DIFFSTAT_TOTAL.test(content) || LONE_NAME.test(content))
                this.pastMessage = true;
            else if (content.startsWith('>>>>>>>') && this.conflictIsQuoted)
                this.conflict = undefined;
        }
        else if (landmarks/* DIFF_HEADING */.vQ.test(content))
            this.inProse = false;
        else if (!this.adjacent || !GIT_FIELD.test(content)) {
            this.inProse = true;
            this.adjacent = undefined;
        }
    }
    /** Takes note of a file's names with no change under them. */
    seeHeading() {
        this.pastMessage = true;
    }
    /** What would be lost, now that a diff has come. */
    get lossBeforeDiff() {
        return this.conflict ?? this.misplaced ?? this.adjacent;
    }
    /** What would be lost, now that none has. What looked like a quote was then the change. */
    lossWithoutDiff() {
        const needsNoDiff = !this.reader.done && COVER_LETTER.test(this.textUpTo(this.reader.start));
        return this.conflict ?? (needsNoDiff ? undefined : (this.misplaced ?? this.firstQuote));
    }
    seeLoss(loss) {
        const isQuoted = this.inProse && !this.pastMessage;
        this.firstQuote ??= loss;
        if (loss.rule === 'merge-conflict') {
            if (!this.conflict)
                this.conflictIsQuoted = isQuoted && this.inBody;
            this.conflict ??= loss;
        }
        else if (!isQuoted)
            this.misplaced ??= loss;
        else if (loss.isWhole)
            this.adjacent ??= loss;
    }
}

;// CONCATENATED MODULE: ./build/patch/parse.js
// A patch file is one or more mails or changesets. Each has a preamble, diffs, and what trails them.











/** Reads every diff in a patch, and everything that would be lost if it were applied. */
function parsePatch(text) {
    const patch = parsePlain(text);
    if (!patch.headers.some(mime/* mayBeWrapped */.U3))
        return patch;
    const unwrapped = (0,mime/* unwrapMails */.gm)(text);
    if ('rule' in unwrapped)
        return { ...patch, problems: [unwrapped] };
    return withFileLines({ ...parsePlain(unwrapped.text), decoded: unwrapped.decoded }, unwrapped.fileLines);
}
function parsePlain(text) {
    const reader = new PatchReader(text);
    const { patch } = reader;
    for (; !reader.done; reader.section++) {
        if (readPreamble(reader))
            readDiffs(reader);
        if (reader.hunks > limits/* LIMITS */.b.patchHunks.most) {
            return { ...patch, diffs: [], problems: [(0,decode/* tooLarge */.g$)('patchHunks')] };
        }
    }
    // A preamble is judged only after its first diff.
    patch.problems.sort((a, b) => a.line - b.line);
    for (const diff of patch.diffs)
        settleAbsences(diff, patch.hasContext);
    if (patch.diffs.length === 0) {
        const cause = explainNoDiff(text);
        if (cause)
            patch.problems = [cause];
        else if (patch.problems.length === 0)
            patch.problems = hiddenDiffs(text);
    }
    return patch;
}
/** Reads up to the end of the first diff, and says whether there was one. */
function readPreamble(reader) {
    const { headers } = reader.patch;
    const { start: top, line } = reader;
    // Most preambles hold nothing that looks like a change, and need no closer look.
    skipPlainLines(reader);
    const plain = reader.text.slice(top, reader.start);
    if (readDiff(reader)) {
        headers.push(plain);
        return true;
    }
    reader.moveTo(top, line - reader.line);
    const preamble = new Preamble(reader);
    while (!reader.done && !preamble.atNextHeader) {
        const { start } = reader;
        if (readDiff(reader)) {
            headers.push(preamble.textUpTo(start));
            reader.reportLoss(preamble.lossBeforeDiff);
            return true;
        }
        if (reader.start > start)
            preamble.seeHeading();
        else {
            preamble.see();
            reader.advance();
        }
    }
    headers.push(preamble.textUpTo(reader.start));
    reader.reportLoss(preamble.lossWithoutDiff());
    return false;
}
function readDiffs(reader) {
    let trailer;
    while (!reader.done && reader.hunks <= limits/* LIMITS */.b.patchHunks.most) {
        const { start } = reader;
        readDiff(reader);
        if (reader.start > start)
            trailer = undefined;
        else if (atHeader(reader))
            return;
        else {
            trailer ??= new Trailer(reader);
            trailer.see();
            reader.advance();
        }
    }
}
/** Reads the diff that starts here, if any, and says whether it is kept. */
function readDiff(reader) {
    const read = diffReaderAt(reader);
    if (!read)
        return false;
    const { problems, diffs } = reader.patch;
    const diff = {
        line: reader.line,
        section: reader.section,
        old: (0,patch/* sideNamed */.P8)(),
        new: (0,patch/* sideNamed */.P8)(),
        hunks: [],
    };
    const problemsBefore = problems.length;
    read(reader, diff);
    // A damaged diff is kept for its names, so that later patches to the file are not blamed.
    const kept = problems.length > problemsBefore || changesSomething(diff);
    if (kept)
        diffs.push(diff);
    return kept;
}
function diffReaderAt(reader) {
    if (atUnifiedNames(reader))
        return readUnified;
    if (reader.startsWith('diff --git '))
        return readGitDiff;
    return atContextNames(reader) ? readContext : undefined;
}
function changesSomething({ old, new: fresh, move, hunks }) {
    if (hunks.length > 0 || move || fresh.binary || old.mode !== fresh.mode)
        return true;
    // Subversion names folders too, for their properties.
    return Boolean((old.absent ?? fresh.absent) && (old.blobId ?? old.mode));
}
/**
 * A file can really be dated 1970, as reproducible builds leave it. It is absent only if one hunk
 * shows it empty, and without context a hunk at the top of a file looks the same.
 */
function settleAbsences({ old, new: fresh, hunks }, hasContext) {
    if (hunks.length !== 1 || (old.dated1970 && fresh.dated1970 && !hasContext))
        return;
    if (old.dated1970 && hunks[0].oldStart === 0)
        old.absent = true;
    if (fresh.dated1970 && hunks[0].newStart === 0)
        fresh.absent = true;
}
function withFileLines(patch, fileLines) {
    const inFile = (line) => fileLines[line - 1] ?? fileLines.at(-1) ?? 1;
    const hunks = patch.diffs.flatMap((diff) => diff.hunks);
    for (const hunk of hunks)
        hunk.lastLine = inFile(hunk.lastLine);
    for (const part of [...patch.diffs, ...hunks, ...patch.problems])
        part.line = inFile(part.line);
    return patch;
}


__webpack_exports__.i = parsePatch;
/***/ }),

/***/ 4119:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// Contents here are byte strings: one character for each byte, so any encoding passes through unharmed.
const REGULAR = 0o100644;
const EXECUTABLE = 0o100755;
const LINK = 0o120000;
/** The same for hunks with the same body, and seldom for others of a file. Hashing a long body would take longer. */
function roughKey({ body }) {
    return body.length > 300 ? body.length * 256 + body.charCodeAt(body.length >> 1) : body;
}
/** With every field there from the start, all sides are alike to V8, which reads them faster. */
function sideNamed(name, mode) {
    return {
        name,
        otherName: undefined,
        absent: undefined,
        dated1970: undefined,
        mode,
        blobId: undefined,
        binary: undefined,
    };
}


__webpack_exports__.N9 = REGULAR;
__webpack_exports__.P8 = sideNamed;
__webpack_exports__.fx = roughKey;
__webpack_exports__.ps = LINK;
__webpack_exports__.tU = EXECUTABLE;
/***/ }),

/***/ 3324:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var node_module__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8995);

/** Most runs meet nothing compressed, and would wait for this module. */
function zlib() {
    return (0,node_module__WEBPACK_IMPORTED_MODULE_0__.createRequire)(process.execPath)('node:zlib');
}


__webpack_exports__.w = zlib;
/***/ }),

/***/ 9255:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var _patch_changes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6127);
/* harmony import */ var _patch_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6295);


function changesOf(patch) {
    if (patch.keptChanges)
        return patch.keptChanges;
    if (patch.text === '' && !patch.isEmpty)
        throw new Error(`${patch.path} was read only to plan.`);
    const { strip, reverse } = patch.entry;
    return (patch.keptChanges = (0,_patch_changes_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveChanges */ .u)((0,_patch_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parsePatch */ .i)(patch.text), strip, reverse).changes);
}
/** Whether all of the patch is known, so that applying it loses nothing. */
function isWhole({ entry, absence, problems }) {
    return !absence && problems.length === 0 && !entry.hasBadOption;
}
function hasConflict({ problems }) {
    return problems.some(({ rule }) => rule === 'merge-conflict');
}
function pathsOf(patches) {
    const paths = new Set();
    for (const changes of patches.map(changesOf)) {
        for (const change of changes)
            for (const path of change.paths)
                paths.add(path);
    }
    return [...paths];
}


__webpack_exports__.XF = hasConflict;
__webpack_exports__.fs = changesOf;
__webpack_exports__.wG = pathsOf;
__webpack_exports__.wP = isWhole;
/***/ }),

/***/ 4777:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

const PIECE = 1 << 16;
/** `String.replace` keeps a record of every match, which the tens of millions of lines in a large patch overwhelm. */
function replaceLineEnds(text, lineEnd, replacement) {
    const pieces = [];
    for (let start = 0, end; start < text.length; start = end) {
        for (end = start + PIECE; text.charAt(end - 1) === '\r';)
            end++;
        pieces.push(text.slice(start, end).split(lineEnd).join(replacement));
    }
    return pieces.join('');
}
function withoutCr(text) {
    return text.includes('\r') ? replaceLineEnds(text, '\r\n', '\n') : text;
}
/** Each line with its line end. */
function linesOf(text) {
    return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}


__webpack_exports__.Dx = linesOf;
__webpack_exports__.G7 = withoutCr;
__webpack_exports__.vG = replaceLineEnds;
/***/ }),

/***/ 4042:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5902);



/**
 * The work tree that a folder lies in, by its `.git`, which no commit can hold.
 * Git's own search would also accept a committed folder that looks like a repository, and obey the config in it.
 */
function findWorkTree(folder) {
    for (const top of (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .upwardFrom */ .gE)((0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .realPathOf */ .dN)(folder) ?? folder)) {
        const workTree = workTreeAt(top);
        if (workTree)
            return workTree;
    }
    return undefined;
}
/** The work tree whose top is this very folder. */
function workTreeAt(top) {
    const marker = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(top, '.git');
    const stat = (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(marker);
    if (!stat)
        return undefined;
    const elsewhere = stat.isFile() ? /^gitdir: (.*)/.exec((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(marker, 'utf8'))?.[1] : undefined;
    return { top, gitDir: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(top, elsewhere ?? marker) };
}
/** The repository's own config file, which all its worktrees share. */
function configTextOf({ gitDir }) {
    const read = (path) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .ifPresent */ .xo)(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'utf8')) ?? '';
    return read((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(gitDir, read((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(gitDir, 'commondir')).trim(), 'config'));
}


__webpack_exports__.Xb = workTreeAt;
__webpack_exports__.vE = findWorkTree;
__webpack_exports__.vL = configTextOf;
/***/ })

};

