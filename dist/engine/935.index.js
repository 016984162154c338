export const id = 935;
export const ids = [935];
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

/***/ 8935:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Branch: () => (/* binding */ Branch)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/errors.js
var errors = __webpack_require__(9473);
// EXTERNAL MODULE: ./build/queue/queue.js
var queue = __webpack_require__(9255);
// EXTERNAL MODULE: ./build/text/paths.js
var text_paths = __webpack_require__(9278);
// EXTERNAL MODULE: ./build/text/words.js
var words = __webpack_require__(6883);
// EXTERNAL MODULE: ./node_modules/postal-mime/dist/esm/postal-mime.js + 10 modules
var postal_mime = __webpack_require__(2267);
// EXTERNAL MODULE: ./build/text/encoding.js
var encoding = __webpack_require__(9789);
;// CONCATENATED MODULE: ./build/patch/description.js


const FIELD = /^([A-Za-z][\w-]*):[ \t]*(.*)$/s;
const KNOWN_FIELD = /^(from|author|date|subject|description|last-update):/i;
const MAIL_ONLY = /^(to|cc|message-id|in-reply-to|references|mime-version|content-[\w-]+|x-[\w-]+|received|return-path)$/;
const END_OF_PROSE = /^(---\s*$|Index: \S|diff -|={20,}$)/;
/** Reads a mail, Mercurial, `git show` or DEP-3 header, or plain prose. */
function describePatch(header) {
    let lines = (0,encoding/* readable */.HD)(header).replaceAll('\0', '').split(/\r?\n/);
    const end = lines.findIndex((line) => END_OF_PROSE.test(line));
    if (end >= 0)
        lines = lines.slice(0, end);
    lines = lines.slice(Math.max(0, lines.findIndex((line) => line.trim() !== '')));
    const first = lines[0] ?? '';
    if (first.startsWith('# HG changeset patch'))
        return fromMercurial(lines);
    if (/^commit [0-9a-f]{7}/.test(first)) {
        return fromFields(lines.slice(1).map((line) => line.replace(/^ {4}/, '')));
    }
    return fromFields(/^From \S+ +\w{3} \w{3} /.test(first) ? lines.slice(1) : lines);
}
function fromMercurial(lines) {
    const end = lines.findIndex((line) => !line.startsWith('# '));
    const fields = end < 0 ? lines : lines.slice(0, end);
    const value = (key) => fields.find((line) => line.startsWith(`# ${key} `))?.slice(key.length + 3);
    return {
        author: personFrom(value('User')),
        date: momentFrom(value('Date')),
        message: tidy(lines.slice(fields.length)),
    };
}
function fromFields(lines) {
    const blank = lines.findIndex((line) => line === '');
    const block = blank < 0 ? lines : lines.slice(0, blank);
    if (!block.some((line) => KNOWN_FIELD.test(line)))
        return { message: tidy(lines) };
    const values = new Map();
    const others = [];
    let open = others;
    for (const line of block) {
        const field = FIELD.exec(line);
        const key = field?.[1]?.toLowerCase() ?? '';
        if (field && (KNOWN_FIELD.test(line) || MAIL_ONLY.test(key)) && !values.has(key)) {
            values.set(key, (open = [field[2]]));
        }
        else
            (/^[ \t]/.test(line) ? open : (open = others)).push(line);
    }
    const unfolded = (key) => {
        const text = values
            .get(key)
            ?.map((part) => part.trim())
            .join(' ');
        return text?.includes('=?') ? (0,postal_mime/* decodeWords */.O0)(text) : text;
    };
    const [summary = '', ...details] = values.get('description') ?? [];
    const subject = unfolded('subject')?.replace(/^(\[[^\]]*\b(PATCH|RFC)[^\]]*\]\s*)+/i, '') ?? '';
    const paragraphs = [
        [subject],
        [summary],
        details.map((line) => line.replace(/^[ \t](\.$)?/, '')),
        lines.slice(block.length),
        others,
    ];
    return {
        author: personFrom(unfolded('from') ?? unfolded('author')),
        date: momentFrom(unfolded('date') ?? unfolded('last-update')),
        message: paragraphs.map(tidy).filter(Boolean).join('\n\n'),
    };
}
function tidy(lines) {
    return lines
        .map((line) => line.trimEnd())
        .join('\n')
        .trim();
}
function personFrom(written) {
    const text = written?.slice(0, 1000).trim();
    if (!text)
        return undefined;
    const bracketed = /^([^<]*)<([^>]*)>/.exec(text);
    const bare = /^(\S+@\S+)(?: \((.*)\))?$/.exec(text);
    const email = bracketed?.[2] ?? bare?.[1] ?? '';
    const name = (bracketed?.[1] ?? (bare ? (bare[2] ?? '') : text))
        .trim()
        .replace(/^"(.*)"$/, (_, inner) => inner.replace(/\\(.)/g, '$1'));
    const clean = (part) => part.replace(/[<>\0-\x1f]/g, '').trim();
    const shown = clean(name) || clean(email);
    return shown ? { name: shown, email: clean(email) } : undefined;
}
function momentFrom(written) {
    const text = written?.slice(0, 200).trim() ?? '';
    const stamp = /^(\d{1,11})(?:\.\d+)? (-?\d{1,5})$/.exec(text);
    // Mercurial counts the zone in seconds west of Greenwich.
    if (stamp)
        return { seconds: Number(stamp[1]), zone: zoneOf(-Number(stamp[2]) / 60) };
    if (!/\d{4}-\d\d-\d\d|\b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec).*\d{4}/i.test(text)) {
        return undefined;
    }
    const offset = /\d:\d\d.*([+-])(\d\d):?(\d\d)(?: \(.*\))?$/.exec(text);
    // Without a zone the machine's own would be used, and the commit would differ from machine to machine.
    const zoned = offset ?? /(Z|\b(UTC?|GMT|[ECMP][SD]T))$/.test(text);
    const seconds = Math.floor(Date.parse(zoned ? text : /\dT\d/.test(text) ? `${text}Z` : `${text} UTC`) / 1000);
    if (!(seconds >= 0 && seconds < 1e11))
        return undefined;
    return {
        seconds,
        zone: zoneOf(offset ? Number(`${offset[1]}1`) * (Number(offset[2]) * 60 + Number(offset[3])) : 0),
    };
}
function zoneOf(minutesEast) {
    const minutes = Math.abs(minutesEast) > 14 * 60 ? 0 : Math.round(Math.abs(minutesEast));
    const digits = String(Math.floor(minutes / 60) * 100 + (minutes % 60)).padStart(4, '0');
    return `${minutesEast < 0 && minutes > 0 ? '-' : '+'}${digits}`;
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(8522);
;// CONCATENATED MODULE: ./build/git/delta.js
/** A run that differs is not searched further once it is this short. */
const GRAIN = 48;
const LONGEST_COPY = 0xffffff;
const LONGEST_INSERT = 0x7f;
/** Git's delta from `base` to `target`, for two versions that mostly stay in place or shift as a whole. */
function deltaOf(base, target) {
    const shorter = Math.min(base.length, target.length);
    const shift = base.length - target.length;
    const same = (from, to, by) => target.compare(base, from + by, to + by, from, to) === 0;
    const head = longest(shorter, (from, to) => same(from, to, 0));
    const tail = longest(shorter - head, (from, to) => same(target.length - to, target.length - from, shift));
    const steps = [];
    const pieces = [];
    const flush = () => void pieces.push(Buffer.from(steps.splice(0)));
    for (let size of [base.length, target.length]) {
        for (; size >= 0x80; size = Math.floor(size / 0x80))
            steps.push(0x80 | (size % 0x80));
        steps.push(size);
    }
    const copy = (from, to) => {
        for (let at = from; at < to; at += LONGEST_COPY) {
            const length = Math.min(LONGEST_COPY, to - at);
            steps.push(0xff, at & 255, (at >> 8) & 255, (at >> 16) & 255, at >>> 24, length & 255, (length >> 8) & 255, length >> 16);
        }
    };
    const insert = (from, to) => {
        for (let at = from; at < to; at += LONGEST_INSERT) {
            const end = Math.min(to, at + LONGEST_INSERT);
            steps.push(end - at);
            flush();
            pieces.push(target.subarray(at, end));
        }
    };
    copy(0, head);
    const end = target.length - tail;
    // With equal lengths, as when ids change in a tree, the stretches between the changes can be copied too.
    for (let at = head; at < end;) {
        const stop = shift === 0 ? Math.min(end, at + GRAIN) : end;
        insert(at, stop);
        at = stop + longest(end - stop, (from, to) => same(stop + from, stop + to, 0));
        copy(stop, at);
    }
    copy(base.length - tail, base.length);
    flush();
    return Buffer.concat(pieces);
}
/** How far from 0, up to `most` and to within a grain, the stretches that `same` is asked about agree. */
function longest(most, same) {
    let [known, limit] = [0, most];
    while (limit - known > GRAIN / 2) {
        const middle = (known + limit) >> 1;
        if (same(known, middle))
            known = middle;
        else
            limit = middle;
    }
    return known;
}

;// CONCATENATED MODULE: ./build/git/pack.js



const TYPES = { commit: 1, tree: 2, blob: 3 };
const REF_DELTA = 7;
/** Git's own default. */
const DEEPEST_CHAIN = 50;
/** Setting zlib up costs more than it saves on anything shorter. */
const WORTH_DEFLATING = 1024;
/** A delta names its base, so a short object is smaller whole. Git also refuses the delta to an empty one. */
const WORTH_A_DELTA = 64;
const CHUNK = 1024 * 1024;
/**
 * New objects for a repository, handed to `git index-pack` at once. `git fast-import` spends nearly all
 * its time finding the deltas between trees, which are known here.
 */
class Pack {
    repository;
    /** For each object, how many deltas lie between it and a whole one. */
    depths = new Map();
    chunks = [];
    chunk = Buffer.allocUnsafe(CHUNK);
    filled = 0;
    constructor(repository) {
        this.repository = repository;
    }
    /** Gives the object's id. `like` is an earlier version of it. */
    add(type, bytes, like) {
        const id = (0,external_node_crypto_.createHash)(this.repository.algorithm)
            .update(`${type} ${bytes.length}\0`)
            .update(bytes)
            .digest('hex');
        if (this.depths.has(id))
            return id;
        const depth = (like && this.depths.get(like.id)) ?? DEEPEST_CHAIN;
        const base = depth < DEEPEST_CHAIN && bytes.length >= WORTH_A_DELTA ? like : undefined;
        const data = base ? deltaOf(base.bytes, bytes) : bytes;
        this.depths.set(id, base ? depth + 1 : 0);
        const header = [((base ? REF_DELTA : TYPES[type]) << 4) | (data.length % 16)];
        for (let size = Math.floor(data.length / 16); size > 0; size >>>= 7) {
            header[header.length - 1] |= 0x80;
            header.push(size & 0x7f);
        }
        this.write(header);
        if (base)
            this.write(Buffer.from(base.id, 'hex'));
        if (data.length >= WORTH_DEFLATING)
            this.write((0,external_node_zlib_.deflateSync)(data, { level: 1, chunkSize: 4096 }));
        else
            this.writeUncompressed(data);
        return id;
    }
    store() {
        const header = Buffer.from('PACK\0\0\0\x02\0\0\0\0');
        header.writeUInt32BE(this.depths.size, 8);
        const parts = [header, ...this.chunks, this.chunk.subarray(0, this.filled)];
        const checksum = (0,external_node_crypto_.createHash)(this.repository.algorithm);
        for (const part of parts)
            checksum.update(part);
        this.repository.git.bytes(['index-pack', '--stdin'], Buffer.concat([...parts, checksum.digest()]));
    }
    /** A zlib stream of one stored block. */
    writeUncompressed(data) {
        const { length } = data;
        let [low, high] = [1, 0];
        for (let at = 0; at < length; at++)
            high += low += data[at];
        low %= 65521;
        high %= 65521;
        this.write([0x78, 0x01, 0x01, length & 255, length >> 8, ~length & 255, (~length >> 8) & 255]);
        this.write(data);
        this.write([high >> 8, high & 255, low >> 8, low & 255]);
    }
    write(bytes) {
        if (this.filled + bytes.length > this.chunk.length) {
            this.chunks.push(this.chunk.subarray(0, this.filled));
            this.chunk = Buffer.allocUnsafe(Math.max(CHUNK, bytes.length));
            this.filled = 0;
        }
        this.chunk.set(bytes, this.filled);
        this.filled += bytes.length;
    }
}

// EXTERNAL MODULE: ./build/collections.js
var collections = __webpack_require__(5505);
// EXTERNAL MODULE: ./build/queue/file-groups.js
var file_groups = __webpack_require__(7157);
// EXTERNAL MODULE: ./build/patch/apply-patch.js
var apply_patch = __webpack_require__(3890);
// EXTERNAL MODULE: ./build/patch/patch.js
var patch_patch = __webpack_require__(4119);
// EXTERNAL MODULE: ./build/patch/tree.js
var patch_tree = __webpack_require__(1057);
// EXTERNAL MODULE: ./build/text/line-ends.js
var line_ends = __webpack_require__(4777);
// EXTERNAL MODULE: ./build/git/git.js
var git_git = __webpack_require__(75);
;// CONCATENATED MODULE: ./build/git/attributes.js




/** What `git add` would do to the line ends of some paths. */
class Attributes {
    values = new Map();
    config = new Map();
    constructor({ git }, paths) {
        const fields = git.fields(['check-attr', '--stdin', '-z', '--all'], (0,git_git/* nulSeparated */.$Y)(paths));
        for (let at = 0; at < fields.length; at += 3) {
            this.values.set(`${fields[at + 1]} ${fields[at]}`, fields[at + 2]);
        }
        for (const setting of git.fields(['config', '--list', '-z'])) {
            const [key = '', value = 'true'] = setting.split('\n', 2);
            this.config.set(key, value);
        }
    }
    /** The content as the repository stores it. `stored` is what it has for the path now. */
    storedForm(path, content, stored) {
        if (this.values.size > 0)
            this.refuseFilters(path);
        if (!content.includes('\r\n'))
            return content;
        const text = this.values.get(`text ${path}`);
        const hasEol = this.values.has(`eol ${path}`);
        if (text === 'unset')
            return content;
        if (text === 'set' || (hasEol && text !== 'auto'))
            return (0,line_ends/* withoutCr */.G)(content);
        const guesses = text === 'auto' || /^(true|input|yes|on|1)$/i.test(this.config.get('core.autocrlf') ?? '');
        // When git guesses, it leaves alone what looks binary and what it already stores with CRLF.
        return guesses && !/\0|\r(?!\n)/.test(content) && !stored?.includes('\r\n') ? (0,line_ends/* withoutCr */.G)(content) : content;
    }
    refuseFilters(path) {
        const filter = this.values.get(`filter ${path}`);
        if (!['clean', 'process'].some((step) => this.config.has(`filter.${filter}.${step}`)))
            return;
        throw new errors/* QgateError */.bS(`${(0,words/* quote */.hD)(path)} goes through the git filter ${(0,words/* quote */.hD)(filter ?? '')}, so it cannot be committed from a patch. Use "apply: files".`);
    }
}

;// CONCATENATED MODULE: ./build/stack/store-files.js










/** Puts every version of every patched file into the pack, and gives what each patch makes of which path. */
function storeFiles(source, patches, fuzz, pack) {
    const inRepository = (path) => (0,text_paths/* within */.ux)(source.prefix, path);
    const attributes = new Attributes(source.snapshot.repository, (0,queue/* pathsOf */.wG)(patches).map(inRepository));
    const edits = new Map();
    for (const { steps } of (0,file_groups/* groupFiles */.Z)(patches)) {
        const tree = new patch_tree/* Tree */.PH(source);
        const latest = new Map();
        const store = (path, { content }) => {
            const bytes = Buffer.from(content, 'latin1');
            const id = pack.add('blob', bytes, latest.get(path));
            latest.set(path, { id, bytes });
            return id;
        };
        for (const { patch, changes } of steps) {
            if ((0,apply_patch/* applyPatch */.X)(tree, changes, patch.entry.fuzz ?? fuzz).some(({ kind }) => kind !== 'fuzzy')) {
                throw new errors/* QgateError */.bS(`${(0,words/* quote */.hD)(patch.entry.name)} does not apply to the files as git stores them. Check their line ends in .gitattributes.`);
            }
            for (const [path, was] of tree.earlier()) {
                let file = tree.file(path);
                if (file && file.mode !== patch_patch/* LINK */.ps) {
                    file = { ...file, content: attributes.storedForm(inRepository(path), file.content, was?.content) };
                    tree.set(path, file);
                }
                if (!(0,patch_tree/* sameFile */.Vi)(was, file)) {
                    (0,collections/* addTo */.DN)(edits, patch, [inRepository(path), file && { mode: file.mode, id: store(path, file) }]);
                }
            }
            tree.forget();
        }
    }
    return edits;
}

;// CONCATENATED MODULE: ./build/stack/trailers.js

const TRAILER = /^Qgate-(Patch|Queue|Seal):.*\n?/gm;
/** A hash of a commit's message and edits. It tells a commit as qgate made it from one that was amended. */
function sealOf(message, edits) {
    const words = message.replace(TRAILER, '').replace(/\s+/g, ' ').trim();
    const rows = edits.map(([path, entry]) => `${path}\0${entry ? `${entry.mode.toString(8)} ${entry.id}` : ''}`);
    return `1:${(0,external_node_crypto_.hash)('sha256', [words, ...rows.sort()].join('\0')).slice(0, 20)}`;
}
function sealedMessage(description, patch, queue, edits) {
    // A patch exported from such a commit brings the old trailers along.
    const text = description.replace(TRAILER, '').trim() || patch;
    const endsInTrailers = /\n\n[\w-]+: .*(\n[\w-]+: .*)*$/.test(text.slice(-2000));
    const seal = sealOf(text, edits);
    const trailers = `Qgate-Patch: ${patch}\nQgate-Queue: ${queue}\nQgate-Seal: ${seal}\n`;
    return { message: `${text}\n${endsInTrailers ? '' : '\n'}${trailers}`, seal };
}
function readTrailers(message) {
    const last = (key) => [...message.matchAll(new RegExp(`^Qgate-${key}: (.*)$`, 'gm'))].at(-1)?.[1];
    const [patch, queue] = [last('Patch'), last('Queue')];
    return patch && queue ? { patch, queue, seal: last('Seal') ?? '' } : undefined;
}

// EXTERNAL MODULE: ./build/git/snapshot.js
var git_snapshot = __webpack_require__(8775);
;// CONCATENATED MODULE: ./build/git/tree-writer.js




/** One tree object. While only ids change, they are overwritten in its bytes. */
class Folder {
    entries;
    idOffsets;
    bytes = Buffer.alloc(0);
    written;
    constructor(entries) {
        this.entries = new Map(entries);
    }
    get isEmpty() {
        return this.entries.size === 0;
    }
    holdsFolder(name) {
        return this.entries.get(name)?.mode === git_snapshot/* FOLDER */.L7;
    }
    set(name, entry) {
        const offset = this.entries.get(name)?.mode === entry?.mode ? this.idOffsets?.get(name) : undefined;
        if (entry && offset !== undefined)
            this.bytes.write(entry.id, offset, 'hex');
        else
            this.idOffsets = undefined;
        if (entry)
            this.entries.set(name, entry);
        else
            this.entries.delete(name);
    }
    write(pack) {
        if (!this.idOffsets)
            this.layOut();
        const { written, bytes } = this;
        const id = pack.add('tree', bytes, written);
        this.written = {
            id,
            bytes: written?.bytes.length === bytes.length ? written.bytes : Buffer.allocUnsafe(bytes.length),
        };
        bytes.copy(this.written.bytes);
        return id;
    }
    layOut() {
        // Git sorts a folder as if its name ended in a slash.
        const rows = [...this.entries].map(([name, { mode, id }]) => ({
            name,
            id,
            order: mode === git_snapshot/* FOLDER */.L7 ? `${name}/` : name,
            lead: `${mode.toString(8)} ${name}\0`,
        }));
        this.bytes = Buffer.allocUnsafe(rows.reduce((size, { lead, id }) => size + lead.length + id.length / 2, 0));
        this.idOffsets = new Map();
        let at = 0;
        for (const { name, id, lead } of rows.sort((a, b) => (0,words/* byText */.z4)(a.order, b.order))) {
            at += this.bytes.write(lead, at, 'latin1');
            this.idOffsets.set(name, at);
            at += this.bytes.write(id, at, 'hex');
        }
    }
}
/** Makes the tree of each commit from that of the one before, rewriting only the folders that change. */
class TreeWriter {
    snapshot;
    pack;
    folders = new Map();
    stale = new Set();
    constructor(snapshot, pack) {
        this.snapshot = snapshot;
        this.pack = pack;
    }
    set(path, entry) {
        const bytes = (0,git_snapshot/* pathBytes */.X5)(path);
        this.folder((0,text_paths/* parentOf */.gN)(bytes)).set((0,text_paths/* baseNameOf */.mv)(bytes), entry);
        for (const folder of (0,text_paths/* ancestorsOf */.Gw)(bytes))
            this.stale.add(folder);
    }
    /** Gives the id of the top tree. */
    write() {
        for (const path of [...this.stale].sort((a, b) => b.length - a.length)) {
            const [folder, parent, name] = [this.folder(path), this.folder((0,text_paths/* parentOf */.gN)(path)), (0,text_paths/* baseNameOf */.mv)(path)];
            if (!folder.isEmpty)
                parent.set(name, { mode: git_snapshot/* FOLDER */.L7, id: folder.write(this.pack) });
            // A file may have taken the emptied folder's name.
            else if (parent.holdsFolder(name))
                parent.set(name, undefined);
        }
        this.stale.clear();
        return this.folder('').write(this.pack);
    }
    folder(path) {
        return (0,collections/* remembered */.HK)(this.folders, path, () => new Folder(this.snapshot.folders.get(path)));
    }
}

;// CONCATENATED MODULE: ./build/stack/build-commits.js





/** Makes one commit for each patch, in memory. `queue` is for their trailers. */
function buildCommits(source, patches, queue, fuzz) {
    const { snapshot } = source;
    const pack = new Pack(snapshot.repository);
    const trees = new TreeWriter(snapshot, pack);
    const committer = committerOf(snapshot.repository);
    const editsByPatch = storeFiles(source, patches, fuzz, pack);
    const built = { pack, tip: snapshot.commit, seal: '' };
    for (const patch of patches) {
        const edits = editsByPatch.get(patch) ?? [];
        // Removals first, since a folder may take the name of a file.
        for (const [path, entry] of edits)
            if (!entry)
                trees.set(path, entry);
        for (const [path, entry] of edits)
            if (entry)
                trees.set(path, entry);
        const description = describePatch(patch.header);
        const { message, seal } = sealedMessage(description.message, patch.entry.name, queue, edits);
        const header = `tree ${trees.write()}\nparent ${built.tip}\nauthor ${authorOf(description, committer)}\ncommitter ${committer.who} ${committer.when}`;
        built.tip = pack.add('commit', Buffer.from(`${header}\n\n${message}`));
        built.seal = seal;
    }
    return built;
}
/** A runner has no git identity, and needs none. */
function committerOf({ git }) {
    const [, who, when] = /^(.*>) (\d+ [+-]\d{4})$/.exec(git.attempt(['var', 'GIT_COMMITTER_IDENT']) ?? '') ?? [];
    return { who: who ?? 'qgate <qgate@localhost>', when: when ?? `${Math.floor(Date.now() / 1000)} +0000` };
}
function authorOf({ author, date }, committer) {
    return `${author ? `${author.name} <${author.email}>` : committer.who} ${date ? `${date.seconds} ${date.zone}` : committer.when}`;
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./build/workspace/interrupt.js
var interrupt = __webpack_require__(5409);
// EXTERNAL MODULE: ./build/workspace/paths.js
var workspace_paths = __webpack_require__(5902);
;// CONCATENATED MODULE: ./build/workspace/lock.js





const PATIENCE_MS = 20_000;
/** How long a lock may be without its owner's number before the owner counts as killed. */
const BLANK_MS = 5_000;
/** Runs `work` while no other qgate process holds the lock file. The lock of a dead process is taken over. */
async function withLock(lock, work) {
    for (const deadline = Date.now() + PATIENCE_MS; !created(() => (0,external_node_fs_.writeFileSync)(lock, String(process.pid), { flag: 'wx' }));) {
        if (Date.now() > deadline) {
            throw new errors/* QgateError */.bS(`Another command holds ${(0,words/* quote */.hD)(lock)}. If none is running, delete that file.`);
        }
        if (isStale(lock))
            removeStale(lock);
        await (0,promises_.setTimeout)(15);
    }
    try {
        return await work();
    }
    finally {
        (0,external_node_fs_.rmSync)(lock, { force: true });
    }
}
function created(create) {
    try {
        create();
        return true;
    }
    catch (error) {
        // Windows says EPERM of a file that is just being removed.
        if ((0,errors/* codeOf */.$N)(error) === 'EEXIST' || ((0,errors/* codeOf */.$N)(error) === 'EPERM' && process.platform === 'win32')) {
            return false;
        }
        throw error;
    }
}
function isStale(lock) {
    const owner = (0,workspace_paths/* ifPresent */.xo)(() => (0,external_node_fs_.readFileSync)(lock, 'latin1'));
    if (owner === '')
        return Date.now() - ((0,workspace_paths/* ownStatOf */.eE)(lock)?.mtimeMs ?? Infinity) > BLANK_MS;
    if (owner === undefined || !/^\d{1,9}$/.test(owner))
        return false;
    try {
        process.kill(Number(owner), 0);
        return false;
    }
    catch (error) {
        // The owner may have let go and ended since its number was read.
        return (0,errors/* codeOf */.$N)(error) === 'ESRCH' && (0,workspace_paths/* ifPresent */.xo)(() => (0,external_node_fs_.readFileSync)(lock, 'latin1')) === owner;
    }
}
/** One waiter at a time, or a second could remove the lock that the first has just taken. */
function removeStale(lock) {
    const turn = `${lock}.stale`;
    if (!created(() => (0,external_node_fs_.mkdirSync)(turn)))
        return;
    if (isStale(lock))
        (0,external_node_fs_.rmSync)(lock, { force: true });
    (0,external_node_fs_.rmdirSync)(turn);
}

;// CONCATENATED MODULE: ./build/workspace/loose-files.js


/** Gives a function that writes a file into a new folder under `parent`, and gives the file's path. */
function scratchFolder(parent) {
    const folder = mkdtempSync(join(parent, 'qgate-'));
    return (name, text) => {
        const path = join(folder, name);
        writeFileSync(path, text);
        return path;
    };
}
function appendText(path, text) {
    appendFileSync(path, text);
}
/** Undefined if the file is absent or no JSON. */
function readJson(path) {
    try {
        return JSON.parse((0,external_node_fs_.readFileSync)(path, 'utf8'));
    }
    catch {
        return undefined;
    }
}

;// CONCATENATED MODULE: ./build/git/differences.js
/** For each pair of commits, the files that differ. */
function differences({ git }, pairs) {
    const input = pairs.map(([from, to]) => `${to} ${from}\n`).join('');
    const fields = git.fields(['diff-tree', '--stdin', '--always', '-r', '-z', '--no-renames', '--ignore-submodules=none'], input);
    const entryOf = (mode = '', id = '') => Number(mode) === 0 ? undefined : { mode: parseInt(mode, 8), id };
    const lists = [];
    for (let at = 0; at < fields.length; at++) {
        const field = fields[at];
        if (!field.startsWith(':')) {
            lists.push([]);
            continue;
        }
        const [fromMode, toMode, fromId, toId] = field.slice(1).split(' ');
        lists.at(-1).push({ path: fields[++at], from: entryOf(fromMode, fromId), to: entryOf(toMode, toId) });
    }
    return lists;
}

;// CONCATENATED MODULE: ./build/git/local-changes.js






/** Refuses if making these changes to the work tree would overwrite anything that is not committed. */
function refuseToOverwrite({ git, top }, changes) {
    const status = git.fields([
        'status',
        '--porcelain',
        '-z',
        '--untracked-files=no',
        '--no-renames',
        '--ignore-submodules=all',
    ]);
    const dirty = new Set(status.map((row) => row.slice(3)));
    const inTheWay = new Set(changes.map(({ path }) => path).filter((path) => dirty.has(path)));
    // Git itself would overwrite ignored files without a word.
    const leaving = new Set(changes.filter(({ to }) => !to).map(({ path }) => foldCase(path)));
    const filesAt = (path) => {
        const stat = (0,workspace_paths/* ownStatOf */.eE)((0,external_node_path_.join)(top, path));
        return stat?.isDirectory()
            ? (0,external_node_fs_.readdirSync)((0,external_node_path_.join)(top, path)).flatMap((name) => filesAt(`${path}/${name}`))
            : stat
                ? [path]
                : [];
    };
    for (const { path, from } of changes) {
        if (from)
            continue;
        const notFolder = (0,text_paths/* ancestorsOf */.Gw)(path).find((folder) => !(0,workspace_paths/* ownStatOf */.eE)((0,external_node_path_.join)(top, folder))?.isDirectory());
        for (const file of filesAt(notFolder ?? path))
            if (!leaving.has(foldCase(file)))
                inTheWay.add(file);
    }
    if (inTheWay.size === 0)
        return;
    throw new errors/* QgateError */.bS(`Uncommitted changes would be overwritten: ${(0,words/* listed */.KE)([...inTheWay].map(words/* quote */.hD))}. Commit, stash or move them first.`);
}
/** Where case is ignored, a file that is renamed only in case would seem to be in its own way. */
function foldCase(path) {
    return process.platform === 'linux' ? path : path.toLowerCase();
}

// EXTERNAL MODULE: ./build/git/repository.js
var git_repository = __webpack_require__(5799);
;// CONCATENATED MODULE: ./build/git/restore.js







/** Takes back changes that were made to the index and work tree wholly or in part. */
function restore({ git, top }, changes) {
    const isFolder = (path) => (0,workspace_paths/* ownStatOf */.eE)((0,external_node_path_.join)(top, path))?.isDirectory() ?? false;
    const added = changes.filter(({ from }) => !from);
    const earlier = changes.filter(({ from }) => from);
    const rows = [...added, ...earlier].map(({ path, from, to }) => `${from?.mode.toString(8) ?? 0} ${(from ?? to).id}\t${path}`);
    git.bytes(['update-index', '-z', '--index-info'], (0,git_git/* nulSeparated */.$Y)(rows));
    for (const { path } of added) {
        const folders = (0,text_paths/* ancestorsOf */.Gw)(path);
        if (!folders.every(isFolder) || isFolder(path))
            continue;
        (0,external_node_fs_.rmSync)((0,external_node_path_.join)(top, path), { force: true });
        for (const folder of folders.reverse()) {
            if ((0,external_node_fs_.readdirSync)((0,external_node_path_.join)(top, folder)).length === 0)
                (0,external_node_fs_.rmdirSync)((0,external_node_path_.join)(top, folder));
        }
    }
    git.bytes(['checkout-index', '--force', '--index', '-z', '--stdin'], (0,git_git/* nulSeparated */.$Y)(earlier.map(({ path }) => path)));
}
/** A file that is neither the old version nor the new one may hold somebody's work. */
function refuseIfEdited({ git, top }, changes) {
    const written = changes.filter(({ path }) => {
        const stat = (0,workspace_paths/* ownStatOf */.eE)((0,external_node_path_.join)(top, path));
        return stat?.isFile() && stat.size > 0;
    });
    const lines = written.map(({ path }) => `"${path.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"\n`);
    const ids = git.text(['hash-object', '--stdin-paths'], lines.join('')).split('\n');
    const edited = written
        .filter(({ from, to }, at) => ids[at] !== from?.id && ids[at] !== to?.id)
        .map(({ path }) => (0,words/* quote */.hD)(path));
    if (edited.length === 0)
        return;
    throw new errors/* QgateError */.bS(`An earlier push or pop was killed halfway, and ${(0,words/* listed */.KE)(edited)} changed since. Move that away, then run the command again.`);
}

;// CONCATENATED MODULE: ./build/stack/move-head.js












function journalOf({ gitDir }) {
    return (0,external_node_path_.join)(gitDir, 'qgate', 'moving.json');
}
function differencesOf(repository, { from, to }) {
    return differences(repository, [[from, to]])[0] ?? [];
}
/** Takes the work tree, the index and last the ref from one commit to another, keeping other local changes. */
async function moveHead(repository, from, to, reason) {
    const { git, gitDir } = repository;
    const journal = journalOf(repository);
    (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(journal), { recursive: true });
    await withLock(`${journal}.lock`, async () => {
        if ((0,git_repository/* commitOf */.D3)(repository, 'HEAD') !== from) {
            throw new errors/* QgateError */.bS('HEAD moved in the meantime. Run the command again.');
        }
        if ((0,workspace_paths/* ownStatOf */.eE)((0,external_node_path_.join)(gitDir, 'MERGE_HEAD'))) {
            throw new errors/* QgateError */.bS('A merge is under way. Finish or abort it first.');
        }
        const changes = differencesOf(repository, { from, to });
        refuseToOverwrite(repository, changes);
        git.bytes(['update-index', '-q', '--ignore-submodules', '--refresh']);
        // A refusal that only git sees, such as for an assume-unchanged file, must come before there is anything to undo.
        git.bytes(['read-tree', '-m', '-u', '--dry-run', '--no-recurse-submodules', from, to]);
        await (0,interrupt/* holdingInterrupts */.c)(async (checkpoint) => {
            (0,external_node_fs_.writeFileSync)(`${journal}.new`, JSON.stringify({ from, to }));
            (0,external_node_fs_.renameSync)(`${journal}.new`, journal);
            try {
                git.bytes(['read-tree', '-m', '-u', '--no-recurse-submodules', from, to]);
                await checkpoint();
                git.bytes(['update-ref', '-m', reason, 'HEAD', to, from]);
            }
            catch (error) {
                if ((0,git_repository/* commitOf */.D3)(repository, 'HEAD') !== to) {
                    restore(repository, changes);
                    (0,external_node_fs_.rmSync)(journal);
                    throw error;
                }
            }
            (0,external_node_fs_.rmSync)(journal);
        });
    });
}
/** Puts the work tree back if an earlier command was killed before it moved the ref. True if one was killed. */
async function recover(repository) {
    const path = journalOf(repository);
    if ((0,workspace_paths/* ownStatOf */.eE)(`${path}.lock`))
        await lastStepEnded(repository);
    if (!(0,workspace_paths/* ownStatOf */.eE)(path))
        return false;
    await withLock(`${path}.lock`, () => {
        const journal = readJson(path);
        if (journal && journal.from === (0,git_repository/* commitOf */.D3)(repository, 'HEAD')) {
            const changes = differencesOf(repository, journal);
            refuseIfEdited(repository, changes);
            restore(repository, changes);
        }
        (0,external_node_fs_.rmSync)(path, { force: true });
    });
    return true;
}
/** The git process of a killed command may still be at work. */
async function lastStepEnded({ gitDir }) {
    for (let tries = 0; tries < 100; tries++) {
        await (0,promises_.setTimeout)(100);
        if (!['index.lock', 'HEAD.lock'].some((name) => (0,workspace_paths/* ownStatOf */.eE)((0,external_node_path_.join)(gitDir, name))))
            return;
    }
}

;// CONCATENATED MODULE: ./build/stack/stack.js




/** The patch commits of one queue under `head`, the lowest first. */
function readStack({ git }, head, queue) {
    const format = ['-z', '--format=%H%x00%P%x00%B', '--encoding=UTF-8', '--no-show-signature'];
    const fields = git.fields([
        'log',
        '--first-parent',
        '--fixed-strings',
        '--grep=Qgate-Patch: ',
        ...format,
        head,
        '--',
    ]);
    const stack = [];
    for (let at = 0; at + 2 < fields.length; at += 3) {
        const [commit = '', parents = '', message = ''] = fields.slice(at, at + 3);
        const trailers = readTrailers(message);
        if (trailers?.queue === queue) {
            stack.push({ ...trailers, commit, parents: parents.split(' ').filter(Boolean), message });
        }
    }
    return stack.reverse();
}
/**
 * Refuses unless the commits are the topmost ones and hold nothing but their patches.
 * `sealIfPushed` gives the seal that a patch would get on a commit's parent today, which clears one that was only rebased.
 */
function refuseToDrop(repository, head, leaving, sealIfPushed) {
    let above = head;
    for (const { commit, parents, patch } of leaving.toReversed()) {
        if (commit !== above) {
            const subject = repository.git.text(['log', '-1', '--no-show-signature', '--format=%s', above, '--']);
            throw new errors/* QgateError */.bS(`Commit ${above.slice(0, 12)} (${(0,words/* quote */.hD)(subject)}) lies on top of ${(0,words/* quote */.hD)(patch)} and is no patch, so a pop would drop it. ` +
                'Move it below the patches with "git rebase -i", or keep it on another branch and reset this one.');
        }
        if (parents.length !== 1) {
            throw new errors/* QgateError */.bS(`The commit of ${(0,words/* quote */.hD)(patch)} is a merge, or its parent is not in this clone. It cannot be popped.`);
        }
        above = parents[0];
    }
    const changes = differences(repository, leaving.map(({ commit, parents }) => [parents[0], commit]));
    leaving.forEach((applied, at) => {
        const actual = sealOf(applied.message, changes[at].map(({ path, to }) => [path, to]));
        if (actual === applied.seal || actual === sealIfPushed(applied))
            return;
        const short = applied.commit.slice(0, 12);
        throw new errors/* QgateError */.bS(`The commit of ${(0,words/* quote */.hD)(applied.patch)} (${short}) was amended, so a pop would drop that work. ` +
            `Save it to the patch file with "git format-patch -1 --stdout --relative ${short}" in the source folder, then pop again.`);
    });
}

// EXTERNAL MODULE: ./build/workspace/work-tree.js
var work_tree = __webpack_require__(4042);
;// CONCATENATED MODULE: ./build/stack/branch.js












/** The checked-out commit of the source's repository, and the patches of one queue on it. */
class Branch {
    repository;
    head;
    folder;
    queue;
    stack;
    constructor(repository, head, folder, queue) {
        this.repository = repository;
        this.head = head;
        this.folder = folder;
        this.queue = queue;
    }
    /** `folder` is the source. Undefined if it lies in no repository, or in one without a commit. */
    static find({ root, seriesPath }, folder) {
        const repository = (0,git_repository/* findRepository */.W1)(folder);
        const head = repository && (0,git_repository/* commitOf */.D3)(repository, 'HEAD');
        return head
            ? new Branch(repository, head, folder, (0,workspace_paths/* relativePath */.iZ)(repository.top, (0,external_node_path_.resolve)(root, seriesPath)))
            : undefined;
    }
    static async openToWrite(workspace, folder) {
        const branch = Branch.find(workspace, folder);
        if (!branch) {
            throw new errors/* QgateError */.bS('The source is in no git repository that has a commit, so nothing can be committed. Commit it first, or use "apply: files".');
        }
        // The killed command may have moved HEAD with its last step.
        return (await recover(branch.repository)) ? Branch.openToWrite(workspace, folder) : branch;
    }
    /** The lowest first. */
    applied() {
        return (this.stack ??= readStack(this.repository, this.head, this.queue));
    }
    /** The committed source, with the files of these patches read. */
    sourceFor(patches, commit = this.head) {
        return new git_snapshot/* CommitSource */.Lb(new git_snapshot/* Snapshot */.Fm(this.repository, commit), (0,workspace_paths/* relativePath */.iZ)(this.repository.top, this.folder), patches);
    }
    /** Says so if the patches need a file that is on disk but not in git, which would otherwise read as missing. */
    refuseUncommitted({ snapshot, prefix }, patches) {
        const refuse = (what) => {
            throw new errors/* QgateError */.bS(`${what} is not committed, so no patch can be committed on it. Commit it first, or use "apply: files".`);
        };
        if (snapshot.entry(prefix)?.mode !== git_snapshot/* FOLDER */.L7)
            refuse(`The source ${(0,words/* quote */.hD)(prefix)}`);
        const made = new Set();
        for (const changes of patches.map(queue/* changesOf */.fs)) {
            for (const { action, paths } of changes) {
                if (action !== 'modify' && action !== 'delete')
                    made.add(paths.at(-1));
                else if (!paths.some((path) => made.has(path) || snapshot.entry((0,text_paths/* within */.ux)(prefix, path)))) {
                    const file = (0,external_node_path_.resolve)(this.folder, paths[0]);
                    if ((0,workspace_paths/* ownStatOf */.eE)(file) && (0,work_tree/* findWorkTree */.v)((0,external_node_path_.resolve)(file, '..'))?.top === this.repository.top) {
                        refuse((0,words/* quote */.hD)(paths[0]));
                    }
                    made.add(paths[0]);
                }
            }
        }
    }
    /** The patches must be known to apply to `source`. */
    async push(source, patches, fuzz) {
        if (patches.length === 0)
            return;
        const { pack, tip } = buildCommits(source, patches, this.queue, fuzz);
        pack.store();
        await moveHead(this.repository, this.head, tip, 'qgate: push');
    }
    /** `leaving` are the topmost applied patches. `open` reads a patch's file as it is now. */
    async pop(leaving, open, fuzz) {
        refuseToDrop(this.repository, this.head, leaving, ({ patch: name, parents }) => {
            const patch = open(name);
            try {
                return patch && buildCommits(this.sourceFor([patch], parents[0]), [patch], this.queue, fuzz).seal;
            }
            catch (error) {
                if (error instanceof errors/* QgateError */.bS)
                    return undefined;
                throw error;
            }
        });
        await moveHead(this.repository, this.head, leaving[0].parents[0], 'qgate: pop');
    }
}


/***/ }),

/***/ 5409:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ holdingInterrupts)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8500);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9473);


const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
/** Runs `work` with interrupts held back. `checkpoint` throws once one has come, where `work` can undo what it did. */
async function holdingInterrupts(work) {
    let interrupted = false;
    const note = () => void (interrupted = true);
    for (const signal of SIGNALS)
        process.on(signal, note);
    try {
        return await work(async () => {
            // Signals are delivered when the event loop polls, which one turn alone may not include.
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setImmediate)();
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setImmediate)();
            if (interrupted)
                throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .QgateError */ .bS('The run was interrupted.');
        });
    }
    finally {
        for (const signal of SIGNALS)
            process.off(signal, note);
    }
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

