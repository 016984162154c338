"use strict";
exports.id = 354;
exports.ids = [354];
exports.modules = {

/***/ 1499:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* unused harmony export differencesOfTrees */
const RAW = ['-r', '-z', '--no-renames', '--ignore-submodules=none'];
/** For each pair of commits, the files that differ. */
function differences({ git }, pairs) {
    const input = pairs.map(([from, to]) => `${to} ${from}\n`).join('');
    return listsIn(git.fields(['diff-tree', '--stdin', '--always', ...RAW], input));
}
function differencesOfTrees({ git }, from, to) {
    return listsIn([to, ...git.fields(['diff-tree', ...RAW, from, to, '--'])])[0];
}
/** Each list follows a field that names its commit. */
function listsIn(fields) {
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


__webpack_exports__.t = differences;
/***/ }),

/***/ 7354:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS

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
// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: ./node_modules/postal-mime/dist/esm/postal-mime.js + 10 modules
var postal_mime = __webpack_require__(2267);
// EXTERNAL MODULE: ./build/text/encoding.js
var encoding = __webpack_require__(9789);
;// CONCATENATED MODULE: ./build/patch/fields.js
// Sorts the lines of a mail's or DEP-3 header into what a commit takes, keeps and drops.

const FIELD = /^([A-Za-z][\w-]*):(?!\/\/)[ \t]*(.*)$/s;
const KNOWN_FIELD = /^(from|author|date|authordate|subject|description|last-update):/i;
const TRANSPORT = /^(to|b?cc|sender|reply-to|message-id|in-reply-to|received|return-path|delivered-to|errors-to|precedence|user-agent|mime-version|dkim-signature|authentication-results|(content|list|arc|thread|x)-[\w-]+|commit|commitdate|merge):|^references:\s*(<|$)/i;
/** What packagers write into a mail's header. Mailers invent fields without end, so all others are dropped. */
const PACKAGING = /^([\w-]+-by|(upstream|bug|patch|git|cve|backport)[\w-]*|origin|forwarded|applied-upstream|references|fixes|closes|link|url|source|comment|notes?|reason|last-updated):/i;
function readFields(block, isMail) {
    const fields = { values: new Map(), coAuthors: [], prose: [], kept: [] };
    const wasMailed = isMail || block.some((line) => TRANSPORT.test(line));
    let open = fields.prose;
    for (const line of block) {
        if (/^[ \t]/.test(line)) {
            open.push(line);
            continue;
        }
        const field = FIELD.exec(line);
        const key = field?.[1].toLowerCase() ?? '';
        const value = field?.[2] ?? '';
        if (KNOWN_FIELD.test(line) && !fields.values.has(key))
            fields.values.set(key, (open = [value]));
        else if (key === 'from' || key === 'author')
            fields.coAuthors.push((open = [value]));
        else if (TRANSPORT.test(line))
            open = [];
        else if (!field || fields.prose.length > 0)
            (open = fields.prose).push(line);
        else if (!wasMailed || PACKAGING.test(line))
            (open = fields.kept).push(line);
        else
            open = [];
    }
    return fields;
}
function unfolded(lines) {
    const text = lines?.map((part) => part.trim()).join(' ');
    return text?.includes('=?') ? (0,postal_mime/* decodeWords */.O0)(text) : text;
}
/** `git send-email` puts these at the start of the body when the sender is not the author. Gives the rest of the body. */
function takeInBodyFields(body, { values }) {
    const taken = new Set();
    let open;
    let at = Math.max(0, body.findIndex((line) => line !== ''));
    for (; at < body.length; at++) {
        const line = body[at].replace(/^(?=\[PATCH\] )/, 'Subject: ');
        const [, name, value = ''] = /^(From(?=:.*@)|Date(?=:.*\d)|Subject):[ \t]*(.*)$/is.exec(line) ?? [];
        const key = name?.toLowerCase();
        if (key && !taken.has(key)) {
            taken.add(key);
            values.set(key, (open = [value]));
        }
        else if (open && /^[ \t]/.test(line))
            open.push(line);
        else if (!/^>?From [0-9a-f]{40,64} /.test(line))
            break;
    }
    return body.slice(at);
}

// EXTERNAL MODULE: ./build/patch/landmarks.js
var landmarks = __webpack_require__(4636);
// EXTERNAL MODULE: ./build/patch/mime.js + 1 modules
var mime = __webpack_require__(7138);
;// CONCATENATED MODULE: ./build/patch/moment.js
// The dates that headers give, as git stores them.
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

;// CONCATENATED MODULE: ./build/patch/person.js
// The authors that headers name, as git stores them.

/** DEP-3 lets one field list several people. A comma is otherwise part of a name, as it is for git. */
function peopleFrom(written) {
    const text = written?.slice(0, 1000).trim() ?? '';
    const isList = text.indexOf('<') !== text.lastIndexOf('<') && /@[^<>]*>\s*(,|and |&).*<[^<>]*@/.test(text);
    const people = isList
        ? (0,postal_mime/* addressParser */.YR)(text.replace(/>\s*(,\s*)?(and |&)/g, '>,'), { flatten: true }).map(({ name, address }) => personOf(name, address ?? ''))
        : [readPerson(text)];
    return people.filter(({ name }) => name !== '');
}
/** The name is all that is not the address. */
function readPerson(text) {
    const address = /<([^<>]*@[^<>]*)>/.exec(text) ?? /<([^<>]*)>/.exec(text) ?? /([^\s<>()]+@[^\s<>()]+)/.exec(text);
    const name = (address ? text.replace(address[0], ' ') : text)
        .replace(/"((?:[^"\\]|\\.)*)"/g, (_, inner) => inner.replace(/\\(.)/g, '$1'))
        .trim()
        .replace(/^\((.*)\)$/, '$1');
    return personOf(name, address?.[1] ?? '');
}
function personOf(name, email) {
    const clean = (part) => part
        .replace(/[ \t]+/g, ' ')
        .replace(/[<>\0-\x1f]/g, '')
        .trim();
    return { name: clean(name) || clean(email), email: clean(email) };
}

;// CONCATENATED MODULE: ./build/patch/header.js
// Reads what stands before the diffs of one commit: a mail, Mercurial, `git show` or DEP-3 header, or plain prose.








const EDITOR_MODE = /-\*-.*-\*-|\bvim?: ?(set |ft=)/;
function readHeader(bytes) {
    const text = inCharset(bytes).replaceAll('\0', '');
    // Most headers are a mail from their first line, and their diffstat is not worth splitting.
    const isMail = landmarks/* MAIL_START */.RC.test(text) && !text.includes('# HG ');
    const lines = (isMail ? text.split('\n---\n', 1)[0] : text).split('\n').map((line) => line.trimEnd());
    const start = isMail ? 0 : startOfHeader(lines);
    if (start < 0)
        return { authors: [], message: paragraphs(upToDiffs(lines)) };
    const own = upToDiffs(lines.slice(start));
    const { subject, body, authors, date } = landmarks/* CHANGESET_START */.o7.test(own[0])
        ? fromMercurial(own)
        : fromFields(own);
    const above = upToDiffs(lines.slice(0, start));
    // A mail that only carries a changeset has no say. A packager's note follows the author's words.
    const note = landmarks/* MAIL_START */.RC.test(above[0] ?? '') || above.some((line) => line.startsWith('Subject: '))
        ? above.slice(above.indexOf('') + 1 || above.length)
        : above.filter((line) => !EDITOR_MODE.test(line));
    return {
        authors,
        date,
        message: subject === undefined ? paragraphs(note, ...body) : paragraphs([subject], ...body, note),
    };
}
/** Line by line, since packagers add lines in another encoding, or save it all again as UTF-8 under the old Content-Type. */
function inCharset(bytes) {
    if (!/[\x1b\x80-\xff]/.test(bytes))
        return bytes;
    const charset = /charset ?= ?"?([\w-]+)/i.exec((0,mime/* fieldOf */._F)(bytes, 'Content-Type'))?.[1] ?? 'utf-8';
    const isUsual = /^(utf-?8|us-ascii|iso-8859-1|windows-1252)$/i.test(charset);
    return bytes.replace(/[^\r\n]+/g, (line) => isUsual || ((0,external_node_buffer_.isUtf8)(Buffer.from(line, 'latin1')) && !line.includes('\x1b'))
        ? (0,encoding/* readable */.HD)(line)
        : (0,postal_mime/* decodeWords */.O0)(`=?${charset}?B?${btoa(line)}?=`));
}
function startOfHeader(lines) {
    const changeset = lines.findIndex((line) => landmarks/* CHANGESET_START */.o7.test(line));
    if (changeset >= 0)
        return changeset;
    const first = lines.findIndex((line) => line !== '');
    const opens = (line, at) => (landmarks/* MAIL_START */.RC.test(line) && (at === first || /^[\w-]+:/.test(lines[at + 1] ?? ''))) ||
        (landmarks/* COMMIT_START */.$6.test(line) && /^(Author|Merge):/.test(lines[at + 1] ?? ''));
    const opening = lines.findIndex(opens);
    const field = upToDiffs(lines).findIndex((line) => /^(subject|description):|^(from|author):.*[@<]/i.test(line));
    if (opening >= 0 && !lines.slice(0, opening).some((line) => /^(From:.*@|Subject:)/.test(line))) {
        return opening;
    }
    if (field >= 0)
        return lines.lastIndexOf('', field) + 1;
    const end = lines.indexOf('', first);
    return upToDiffs(lines.slice(first, end < 0 ? undefined : end)).some((line) => KNOWN_FIELD.test(line))
        ? first
        : -1;
}
function upToDiffs(lines) {
    let end = lines.indexOf('---');
    if (end >= 0)
        return lines.slice(0, end);
    for (end = lines.length; end > 0 && (lines[end - 1] === '' || landmarks/* DIFF_HEADING */.vQ.test(lines[end - 1]));)
        end--;
    return lines.slice(0, end);
}
function fromMercurial(lines) {
    const end = lines.findIndex((line) => !line.startsWith('# '));
    const fields = end < 0 ? lines : lines.slice(0, end);
    const value = (key) => fields.find((line) => line.startsWith(`# ${key} `))?.slice(key.length + 3);
    return {
        authors: peopleFrom(value('User')),
        date: momentFrom(value('Date')),
        subject: '',
        body: [lines.slice(fields.length)],
    };
}
function fromFields(lines) {
    const isMail = landmarks/* MAIL_START */.RC.test(lines[0]);
    const isCommit = landmarks/* COMMIT_START */.$6.test(lines[0]);
    const blank = lines.includes('') ? lines.indexOf('') : lines.length;
    const fields = readFields(lines.slice(isMail || isCommit ? 1 : 0, blank), isMail);
    const { values, coAuthors, prose, kept } = fields;
    let body = lines.slice(blank);
    if (isCommit)
        body = body.map((line) => line.replace(/^ {4}/, ''));
    else if (values.has('from') || values.has('subject'))
        body = takeInBodyFields(body, fields);
    const [summary, ...details] = values.get('description') ?? [];
    const subject = withoutTags(unfolded(values.get('subject')));
    const date = values.get('date') ?? values.get('authordate') ?? values.get('last-update');
    return {
        authors: [values.get('from'), values.get('author'), ...coAuthors].flatMap((field) => peopleFrom(unfolded(field))),
        date: momentFrom(unfolded(date)),
        subject: subject ?? summary ?? (isCommit ? '' : undefined),
        body: [
            subject === undefined ? [] : [summary ?? ''],
            details.map((line) => line.replace(/^[ \t](\.$)?/, '')),
            prose,
            body,
            kept,
        ],
    };
}
/** Without "Re:" and all leading brackets, as `git am` has it. */
function withoutTags(subject) {
    return subject?.replace(/^(?:re:|[\s:]|\[[^\]]*\]){1,100}/i, '').replace(/[ \t\r\n]+/g, ' ');
}
/** Runs of blank lines become one, as in any message of git's. Indentation stays. */
function paragraphs(...parts) {
    return parts
        .map((lines) => lines.join('\n'))
        .join('\n\n')
        .replace(/\n{3,}/g, '\n\n')
        .replace(/^\n+/, '')
        .trimEnd();
}

;// CONCATENATED MODULE: ./build/patch/description.js

/** The one commit that a patch file becomes. If it holds several, the first leads, and every message and author is kept. */
function describePatch(headers) {
    const commits = headers.map(readHeader);
    const message = [...new Set(commits.map((commit) => commit.message))].filter(Boolean).join('\n\n');
    const [author, ...others] = commits.flatMap(({ authors }) => authors);
    const date = commits.find((commit) => commit.date)?.date;
    return {
        author,
        date,
        message: author && others.length > 0 ? withCoAuthors(message, author, others) : message,
    };
}
function withCoAuthors(message, author, others) {
    const keyOf = ({ name, email }) => (email || name).toLowerCase();
    const people = new Map(others.map((person) => [keyOf(person), person]));
    people.delete(keyOf(author));
    const lastParagraph = message.split('\n\n').slice(1).at(-1)?.split('\n') ?? [];
    const trailers = [...people.values()]
        .map(({ name, email }) => `Co-authored-by: ${name} <${email}>`)
        .filter((trailer) => !lastParagraph.includes(trailer));
    if (trailers.length === 0)
        return message;
    const endsInTrailers = lastParagraph.length > 0 && lastParagraph.every((line) => /^[\w-]+: /.test(line));
    return `${message}${endsInTrailers ? '\n' : '\n\n'}${trailers.join('\n')}`.trimStart();
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(5217);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(8522);
var external_node_zlib_namespaceObject = /*#__PURE__*/__webpack_require__.t(external_node_zlib_, 2);
// EXTERNAL MODULE: ./build/workspace/paths.js
var workspace_paths = __webpack_require__(5902);
;// CONCATENATED MODULE: ./build/workspace/remove.js
// rmSync throws on a link to a folder in some releases of Node 24, and skips non-ASCII paths on Windows.


/** Removes a file or a link, if it is there. */
function removeFile(path) {
    try {
        (0,external_node_fs_.unlinkSync)(path);
    }
    catch (error) {
        if ((0,errors/* codeOf */.$N)(error) !== 'ENOENT')
            throw error;
    }
}

;// CONCATENATED MODULE: ./build/git/delta.js
/** A run that differs is not searched further once it is this short. */
const GRAIN = 48;
const LONGEST_COPY = 0xffffff;
const LONGEST_INSERT = 0x7f;
const COPY_BYTES = 8;
/** The spans that make `target` of `base`, for two versions that mostly stay in place or shift as a whole. */
function spansBetween(base, target) {
    const shorter = Math.min(base.length, target.length);
    const shift = base.length - target.length;
    const same = (from, to, by) => target.compare(base, from + by, to + by, from, to) === 0;
    const head = longest(shorter, (from, to) => same(from, to, 0));
    const tail = longest(shorter - head, (from, to) => same(target.length - to, target.length - from, shift));
    const spans = [{ from: 0, to: head }];
    const end = target.length - tail;
    // With equal lengths, as when ids change in a tree, the stretches between the changes can be copied too.
    for (let at = head; at < end;) {
        const stop = shift === 0 ? Math.min(end, at + GRAIN) : end;
        spans.push(target.toString('latin1', at, stop));
        at = stop + longest(end - stop, (from, to) => same(stop + from, stop + to, 0));
        spans.push({ from: stop, to: at });
    }
    return [...spans, { from: base.length - tail, to: base.length }];
}
function deltaOf(baseSize, targetSize, spans) {
    const room = (span) => typeof span === 'string'
        ? span.length + Math.ceil(span.length / LONGEST_INSERT)
        : COPY_BYTES * Math.ceil((span.to - span.from) / LONGEST_COPY);
    const delta = Buffer.allocUnsafe(spans.reduce((sum, span) => sum + room(span), 2 * COPY_BYTES));
    let filled = 0;
    for (let size of [baseSize, targetSize]) {
        for (; size >= 0x80; size = Math.floor(size / 0x80))
            delta[filled++] = 0x80 | (size % 0x80);
        delta[filled++] = size;
    }
    for (const span of spans) {
        if (typeof span === 'string') {
            for (let at = 0; at < span.length; at += LONGEST_INSERT) {
                const part = span.slice(at, at + LONGEST_INSERT);
                delta[filled++] = part.length;
                filled += delta.write(part, filled, 'latin1');
            }
            continue;
        }
        for (let at = span.from; at < span.to; at += LONGEST_COPY) {
            delta[filled++] = 0xff;
            filled = delta.writeUIntLE(Math.min(LONGEST_COPY, span.to - at), delta.writeUInt32LE(at, filled), 3);
        }
    }
    return delta.subarray(0, filled);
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

;// CONCATENATED MODULE: ./build/git/pack-index.js
// Version 2 of the index that git keeps beside a pack.

/** Larger offsets need a further table. */
const LARGEST_OFFSET = 0x7fffffff;
function indexOf(objects, packChecksum, algorithm) {
    const sorted = [...objects].sort((a, b) => (a.id < b.id ? -1 : 1));
    const idSize = packChecksum.length;
    const ids = 8 + 4 * 256;
    const crcs = ids + sorted.length * idSize;
    const offsets = crcs + 4 * sorted.length;
    const end = offsets + 4 * sorted.length + idSize;
    const index = Buffer.alloc(end + idSize);
    index.write('\xfftOc\0\0\0\x02', 'latin1');
    sorted.forEach(({ id, offset, crc }, at) => {
        index.write(id, ids + at * idSize, 'hex');
        index.writeUInt32BE(crc, crcs + 4 * at);
        index.writeUInt32BE(offset, offsets + 4 * at);
    });
    // For each first byte, how many ids start with it or a lower one.
    for (let [first, count] = [0, 0]; first < 256; first++) {
        while (count < sorted.length && index[ids + count * idSize] === first)
            count++;
        index.writeUInt32BE(count, 8 + 4 * first);
    }
    packChecksum.copy(index, end - idSize);
    (0,external_node_crypto_.createHash)(algorithm).update(index.subarray(0, end)).digest().copy(index, end);
    return index;
}

;// CONCATENATED MODULE: ./build/git/pack.js








const TYPES = { commit: 1, tree: 2, blob: 3 };
const REF_DELTA = 7;
const HEADER_SIZE = 12;
/** Git's own default. */
const DEEPEST_CHAIN = 50;
/** Setting zlib up costs more than it saves on anything shorter. */
const WORTH_DEFLATING = 4096;
/** A delta names its base, so a short object is smaller whole. Git also refuses the delta to an empty one. */
const WORTH_A_DELTA = 64;
/** `git index-pack` hashes every object again, which for more than this takes longer than all the rest. */
const WORTH_INDEXING = 500;
const CHUNK = 1024 * 1024;
/**
 * New objects for a repository, stored at once. `git fast-import` spends nearly all its time finding the deltas
 * between versions, which are known here.
 */
class Pack {
    repository;
    /** `depth` is how many deltas lie between an object and a whole one. */
    objects = new Map();
    chunks = [];
    chunk = Buffer.allocUnsafe(CHUNK);
    filled = 0;
    size = HEADER_SIZE;
    constructor(repository) {
        this.repository = repository;
    }
    /** Gives the object's id. `like` is an earlier version of it, and `spans` make it of that. */
    add(type, bytes, like, spans) {
        const id = (0,external_node_crypto_.createHash)(this.repository.algorithm)
            .update(`${type} ${bytes.length}\0`)
            .update(bytes)
            .digest('hex');
        if (this.objects.has(id))
            return id;
        const depth = (like && this.objects.get(like.id)?.depth) ?? DEEPEST_CHAIN;
        const base = depth < DEEPEST_CHAIN && bytes.length >= WORTH_A_DELTA ? like : undefined;
        const data = base
            ? deltaOf(base.bytes.length, bytes.length, spans ?? spansBetween(base.bytes, bytes))
            : bytes;
        const deflated = data.length >= WORTH_DEFLATING ? external_node_zlib_.deflateSync(data, { level: 1 }) : undefined;
        this.makeRoom((deflated ?? data).length + 64);
        const start = this.filled;
        let next = ((base ? REF_DELTA : TYPES[type]) << 4) | (data.length % 16);
        for (let rest = Math.floor(data.length / 16); rest > 0; rest >>>= 7) {
            this.chunk[this.filled++] = next | 0x80;
            next = rest & 0x7f;
        }
        this.chunk[this.filled++] = next;
        if (base)
            this.filled += this.chunk.write(base.id, this.filled, 'hex');
        if (deflated)
            this.filled += deflated.copy(this.chunk, this.filled);
        else
            this.writeUncompressed(data);
        const crc = external_node_zlib_.crc32?.(this.chunk.subarray(start, this.filled));
        this.objects.set(id, { id, offset: this.size, crc, depth: base ? depth + 1 : 0 });
        this.size += this.filled - start;
        return id;
    }
    store() {
        const { git, top, algorithm } = this.repository;
        const header = Buffer.from('PACK\0\0\0\x02\0\0\0\0');
        header.writeUInt32BE(this.objects.size, 8);
        const parts = [header, ...this.chunks, this.chunk.subarray(0, this.filled)];
        const checksum = parts.reduce((hash, part) => hash.update(part), (0,external_node_crypto_.createHash)(algorithm)).digest();
        // Node has crc32 from 20.15 on.
        if (this.objects.size < WORTH_INDEXING || this.size > LARGEST_OFFSET || !("crc32" in external_node_zlib_namespaceObject)) {
            return void git.bytes(['index-pack', '--stdin'], Buffer.concat([...parts, checksum]));
        }
        const folder = (0,external_node_path_.resolve)(top, git.text(['rev-parse', '--git-path', 'objects/pack']));
        const name = `pack-${checksum.toString('hex')}`;
        // Git sees a pack by its index, so that comes last.
        putInPlace(folder, `${name}.pack`, [...parts, checksum]);
        putInPlace(folder, `${name}.idx`, [indexOf(this.objects.values(), checksum, algorithm)]);
    }
    /** A zlib stream of one stored block. */
    writeUncompressed(data) {
        const { chunk } = this;
        const { length } = data;
        let [low, high] = [1, 0];
        for (let at = 0; at < length; at++)
            high += low += data[at];
        let at = chunk.writeUIntBE(0x780101, this.filled, 3);
        at = chunk.writeUInt16LE(~length & 0xffff, chunk.writeUInt16LE(length, at));
        chunk.set(data, at);
        this.filled = chunk.writeUInt16BE(low % 65521, chunk.writeUInt16BE(high % 65521, at + length));
    }
    makeRoom(size) {
        if (this.filled + size <= this.chunk.length)
            return;
        this.chunks.push(this.chunk.subarray(0, this.filled));
        this.chunk = Buffer.allocUnsafe(Math.max(CHUNK, size));
        this.filled = 0;
    }
}
/** A pack is named by its content, so one that is there already will do. `git gc` clears a draft that a kill left. */
function putInPlace(folder, name, parts) {
    if ((0,workspace_paths/* ownStatOf */.eE)((0,external_node_path_.join)(folder, name)))
        return;
    const draft = (0,external_node_path_.join)(folder, `tmp_pack_${process.pid}_${name}`);
    (0,external_node_fs_.mkdirSync)(folder, { recursive: true });
    try {
        const file = (0,external_node_fs_.openSync)(draft, 'wx', 0o444);
        try {
            for (const part of parts)
                (0,external_node_fs_.writeFileSync)(file, part);
            (0,external_node_fs_.fsyncSync)(file);
        }
        finally {
            (0,external_node_fs_.closeSync)(file);
        }
        (0,external_node_fs_.renameSync)(draft, (0,external_node_path_.join)(folder, name));
    }
    finally {
        removeFile(draft);
    }
}

// EXTERNAL MODULE: ./build/git/snapshot.js
var git_snapshot = __webpack_require__(8775);
// EXTERNAL MODULE: ./build/collections.js
var collections = __webpack_require__(5505);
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

;// CONCATENATED MODULE: ./build/stack/commit-chain.js



/** New commits on top of a snapshot, in memory until they are stored. */
class CommitChain {
    snapshot;
    pack;
    committer;
    tip;
    trees;
    edited = new Map();
    constructor(snapshot) {
        this.snapshot = snapshot;
        this.pack = new Pack(snapshot.repository);
        this.trees = new TreeWriter(snapshot, this.pack);
        this.committer = committerOf(snapshot.repository);
        this.tip = snapshot.commit;
    }
    /** Makes the edits for the next commit, and gives each with what it replaces. */
    edit(edits) {
        // Removals first, since a folder may take the name of a file.
        for (const [path, entry] of edits)
            if (!entry)
                this.trees.set(path, entry);
        for (const [path, entry] of edits)
            if (entry)
                this.trees.set(path, entry);
        return edits.map(([path, to]) => {
            const from = this.edited.has(path) ? this.edited.get(path) : this.snapshot.entry(path);
            this.edited.set(path, to);
            return { path, from: from?.mode === git_snapshot/* FOLDER */.L7 ? undefined : from, to };
        });
    }
    commit(message, author = `${this.committer.who} ${this.committer.when}`) {
        this.add(Buffer.from(this.opening() + `author ${author}\n${this.closing()}\n${message}`));
    }
    /** Adds a commit with the changes, the author and the message of another. Its signature cannot come along. */
    copy(commit, changes) {
        this.edit(editsOf(changes));
        const raw = this.snapshot.repository.git.bytes(['cat-file', 'commit', commit]).toString('latin1');
        const end = (raw + '\n').indexOf('\n\n') + 1;
        const field = (name) => new RegExp(`^${name} .*\n`, 'm').exec(raw.slice(0, end))?.[0] ?? '';
        const committer = Buffer.from(this.closing()).toString('latin1');
        const copied = this.opening() + field('author') + committer + field('encoding') + raw.slice(end);
        this.add(Buffer.from(copied, 'latin1'));
    }
    /** Gives the tip. */
    store() {
        if (this.tip !== this.snapshot.commit)
            this.pack.store();
        return this.tip;
    }
    opening() {
        return `tree ${this.trees.write()}\nparent ${this.tip}\n`;
    }
    closing() {
        return `committer ${this.committer.who} ${this.committer.when}\n`;
    }
    add(commit) {
        this.tip = this.pack.add('commit', commit);
    }
}
function editsOf(changes) {
    return changes.map(({ path, to }) => [path, to]);
}
/** A runner has no git identity, and needs none. */
function committerOf({ git }) {
    const [, who, when] = /^(.*>) (\d+ [+-]\d{4})$/.exec(git.attempt(['var', 'GIT_COMMITTER_IDENT']) ?? '') ?? [];
    return { who: who ?? 'qgate <qgate@localhost>', when: when ?? `${Math.floor(Date.now() / 1000)} +0000` };
}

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
        this.refuseFilters(path);
        if (!content.includes('\r\n'))
            return content;
        const text = this.values.get(`text ${path}`);
        const hasEol = this.values.has(`eol ${path}`);
        if (text === 'unset')
            return content;
        if (text === 'set' || (hasEol && text !== 'auto'))
            return (0,line_ends/* withoutCr */.G7)(content);
        const guesses = text === 'auto' || /^(true|input|yes|on|1)$/i.test(this.config.get('core.autocrlf') ?? '');
        // When git guesses, it leaves alone what looks binary and what it already stores with CRLF.
        return guesses && !/\0|\r(?!\n)/.test(content) && !stored?.includes('\r\n') ? (0,line_ends/* withoutCr */.G7)(content) : content;
    }
    refuseFilters(path) {
        if (this.values.size === 0)
            return;
        const filter = this.values.get(`filter ${path}`);
        if (!['clean', 'process'].some((step) => this.config.has(`filter.${filter}.${step}`)))
            return;
        throw new errors/* QgateError */.bS(`${(0,words/* quote */.hD)(path)} goes through the git filter ${(0,words/* quote */.hD)(filter ?? '')}, so it cannot be committed from a patch. Use "apply: files".`);
    }
}

// EXTERNAL MODULE: ./build/patch/apply-patch.js
var apply_patch = __webpack_require__(3890);
// EXTERNAL MODULE: ./build/patch/change-shapes.js
var change_shapes = __webpack_require__(152);
// EXTERNAL MODULE: ./build/patch/misfit.js
var misfit = __webpack_require__(1619);
// EXTERNAL MODULE: ./build/patch/patch.js
var patch_patch = __webpack_require__(4119);
// EXTERNAL MODULE: ./build/patch/tree.js
var patch_tree = __webpack_require__(1057);
// EXTERNAL MODULE: ./build/queue/file-groups.js
var file_groups = __webpack_require__(7157);
;// CONCATENATED MODULE: ./build/stack/store-files.js












/** Puts every version of every patched file into the pack, and gives what each patch makes of which path. */
function storeFiles(source, patches, fuzz, pack) {
    const inRepository = (path) => (0,text_paths/* within */.ux)(source.prefix, path);
    const attributes = new Attributes(source.snapshot.repository, (0,queue/* pathsOf */.wG)(patches).map(inRepository));
    const edits = new Map();
    const blobs = new BlobWriter(pack);
    for (const { steps } of (0,file_groups/* groupFiles */.Z1)(patches)) {
        const tree = new patch_tree/* Tree */.PH(source);
        for (const { patch, changes } of steps) {
            if ((0,apply_patch/* applyPatch */.X)(tree, changes, patch.entry.fuzz ?? fuzz).some(misfit/* isReject */.U)) {
                throw new errors/* QgateError */.bS(`${(0,words/* quote */.hD)(patch.entry.name)} does not apply to the files as git stores them. Check their line ends in .gitattributes.`);
            }
            for (const [path, was] of tree.earlier()) {
                let file = tree.file(path);
                if (file && file.mode !== patch_patch/* LINK */.ps) {
                    attributes.refuseFilters(inRepository(path));
                    if ((0,patch_tree/* piecesOf */.Xe)(file).mayHaveCr) {
                        file = {
                            mode: file.mode,
                            content: attributes.storedForm(inRepository(path), file.content, was?.content),
                        };
                        tree.set(path, file);
                    }
                }
                if (!(0,patch_tree/* sameFile */.Vi)(was, file)) {
                    (0,collections/* addTo */.DN)(edits, patch, [
                        inRepository(path),
                        file && { mode: file.mode, id: blobs.add((0,patch_tree/* piecesOf */.Xe)(file)) },
                    ]);
                }
            }
            tree.forget();
            (0,change_shapes/* forgetShapes */.Ii)(changes);
        }
    }
    return edits;
}
/** Makes each version's bytes from those of the one before, in two buffers that take turns. */
class BlobWriter {
    pack;
    last;
    rooms = [Buffer.alloc(0), Buffer.alloc(0)];
    constructor(pack) {
        this.pack = pack;
    }
    add(pieces) {
        const { last } = this;
        const [spare, taken] = this.rooms;
        const room = spare.length >= pieces.size ? spare : Buffer.allocUnsafeSlow(Math.ceil(1.5 * pieces.size));
        this.rooms = [taken, room];
        const spans = last && pieces.spansFrom(last.pieces);
        let filled = 0;
        for (const span of spans ?? [pieces.text]) {
            filled +=
                typeof span === 'string'
                    ? room.write(span, filled, 'latin1')
                    : last.bytes.copy(room, filled, span.from, span.to);
        }
        const bytes = room.subarray(0, filled);
        const id = this.pack.add('blob', bytes, spans && last, spans);
        this.last = { id, bytes, pieces };
        return id;
    }
}

// EXTERNAL MODULE: ./build/stack/trailers.js
var trailers = __webpack_require__(5487);
;// CONCATENATED MODULE: ./build/stack/build-commits.js




/** Makes one commit for each patch, in memory. `queue` is for their trailers. */
function buildCommits(source, patches, queue, fuzz) {
    const chain = new CommitChain(source.snapshot);
    const editsByPatch = storeFiles(source, patches, fuzz, chain.pack);
    for (const patch of patches) {
        const changes = chain.edit(editsByPatch.get(patch) ?? []);
        const description = descriptionOf(patch);
        chain.commit((0,trailers/* sealedMessage */.Q1)(description.message, patch, { queue, prefix: source.prefix }, changes), authorOf(description, chain.committer));
    }
    return chain;
}
/** As the patch's commit has it. */
function descriptionOf(patch) {
    const description = describePatch(patch.headers);
    // A patch exported from such a commit brings the old trailers along.
    return { ...description, message: (0,trailers/* withoutTrailers */.zi)(description.message).trim() || patch.entry.name };
}
function authorOf({ author, date }, committer) {
    return `${author ? `${author.name} <${author.email}>` : committer.who} ${date ? `${date.seconds} ${date.zone}` : committer.when}`;
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./build/git/differences.js
var differences = __webpack_require__(1499);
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
        removeFile((0,external_node_path_.join)(top, path));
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
    if (written.length === 0)
        return;
    const lines = written.map(({ path }) => `"${path.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"\n`);
    const ids = git.text(['hash-object', '--stdin-paths'], lines.join('')).split('\n');
    const edited = written
        .filter(({ from, to }, at) => ids[at] !== from?.id && ids[at] !== to?.id)
        .map(({ path }) => (0,words/* quote */.hD)(path));
    if (edited.length === 0)
        return;
    throw new errors/* QgateError */.bS(`An earlier command was killed halfway, and ${(0,words/* listed */.KE)(edited)} changed since. Move that away, then run the command again.`);
}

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
        removeFile(lock);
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
        removeFile(lock);
    (0,external_node_fs_.rmdirSync)(turn);
}

;// CONCATENATED MODULE: ./build/workspace/edit-text.js






function bytesOf(path) {
    return (0,workspace_paths/* ifPresent */.xo)(() => (0,external_node_fs_.readFileSync)(path));
}
function sameBytes(a, b) {
    return a && b ? a.equals(b) : a === b;
}
/** Replaces a file at one stroke, keeping its mode and any link to it. */
function replaceFile(path, bytes) {
    const file = (0,workspace_paths/* realPathOf */.dN)(path) ?? path;
    const stat = (0,workspace_paths/* statOf */._N)(file);
    const draft = draftOf(file);
    try {
        removeFile(draft);
        (0,external_node_fs_.writeFileSync)(draft, bytes, { flag: 'wx', flush: true });
        if (stat)
            (0,external_node_fs_.chmodSync)(draft, stat.mode & 0o7777);
        (0,external_node_fs_.renameSync)(draft, file);
    }
    finally {
        removeFile(draft);
    }
}
/** One name for each file, so that the next edit clears away what a killed one left. */
function draftOf(file) {
    return `${file}.qgate-draft`;
}
/** Replaces, makes or removes a file. Edits take turns. */
async function editFile(path, edit) {
    const file = (0,workspace_paths/* realPathOf */.dN)(path) ?? path;
    (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(file), { recursive: true });
    await withLock(`${file}.lock`, () => {
        removeFile(draftOf(file));
        const bytes = bytesOf(file);
        const edited = edit(bytes);
        if (!edited)
            removeFile(path);
        else if (!sameBytes(bytes, edited))
            replaceFile(file, edited);
    });
}
function editText(path, edit) {
    return editFile(path, (bytes) => withText(bytes, edit));
}

// EXTERNAL MODULE: ./build/workspace/interrupt.js
var interrupt = __webpack_require__(5409);
// EXTERNAL MODULE: ./build/workspace/loose-files.js
var loose_files = __webpack_require__(138);
;// CONCATENATED MODULE: ./build/stack/journal.js
// A command's writes are noted before the first of them, so that the next command can undo those of one that was killed.














function journalOf({ gitDir }) {
    return (0,external_node_path_.join)(gitDir, 'qgate', 'moving.json');
}
function changesOf(repository, { from, to }) {
    return from === to ? [] : (0,differences/* differences */.t)(repository, [[from, to]])[0];
}
/** Does all of it or none, and takes turns with other commands. */
async function carryOut(repository, operation) {
    const { from, to, tip, files } = operation;
    const path = journalOf(repository);
    const journal = {
        from,
        to,
        files: files.map((file) => ({
            path: (0,workspace_paths/* relativePath */.iZ)(repository.top, file.path),
            was: file.was?.toString('base64'),
            bytes: file.bytes?.toString('base64'),
        })),
    };
    (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(path), { recursive: true });
    await withLock(`${path}.lock`, async () => {
        if ((0,git_repository/* commitOf */.D3)(repository, 'HEAD') !== from) {
            throw new errors/* QgateError */.bS('HEAD moved in the meantime. Run the command again.');
        }
        const changes = changesOf(repository, journal);
        operation.check?.(changes);
        await (0,interrupt/* holdingInterrupts */.c)(async (checkpoint) => {
            replaceFile(path, Buffer.from(JSON.stringify(journal)));
            let written = 0;
            try {
                for (; written < files.length; written++)
                    await writeFile(files[written]);
                await operation.run(checkpoint);
            }
            catch (error) {
                if (tip === undefined || tip === from || (0,git_repository/* commitOf */.D3)(repository, 'HEAD') !== tip) {
                    await undo(repository, changes, files.slice(0, written));
                    removeFile(path);
                    throw error;
                }
            }
            removeFile(path);
        });
    });
}
/** Outside git there is no journal, so they must come in an order in which any first few do no harm. */
async function writeAll(branch, files) {
    if (branch) {
        await carryOut(branch.repository, { from: branch.head, to: branch.head, files, run: () => undefined });
    }
    else
        for (const file of files)
            await writeFile(file);
}
function writeFile({ path, was, bytes }) {
    return editFile(path, (found) => {
        if (sameBytes(found, was))
            return bytes;
        throw new errors/* QgateError */.bS(`${(0,words/* quote */.hD)(path)} changed in the meantime. Run the command again.`);
    });
}
/** If one of the files was edited since, all stay: they belong together. */
async function undo(repository, changes, files) {
    if (changes.length > 0)
        restore(repository, changes);
    if (!files.every(({ path, was, bytes }) => [was, bytes].some((each) => sameBytes(bytesOf(path), each)))) {
        return;
    }
    for (const { path, was } of files.toReversed())
        await editFile(path, () => was);
}
/** Undoes what a command left when it was killed before it moved the ref. True if one was killed. */
async function recover(repository) {
    const path = journalOf(repository);
    if ((0,workspace_paths/* ownStatOf */.eE)(`${path}.lock`))
        await lastStepEnded(repository);
    if (!(0,workspace_paths/* ownStatOf */.eE)(path))
        return false;
    await withLock(`${path}.lock`, async () => {
        const journal = (0,loose_files/* readJson */.Vh)(path);
        if (journal && journal.from === (0,git_repository/* commitOf */.D3)(repository, 'HEAD')) {
            const changes = changesOf(repository, journal);
            const decoded = (text) => (text === undefined ? undefined : Buffer.from(text, 'base64'));
            const files = (journal.files ?? []).map((file) => ({
                path: (0,external_node_path_.resolve)(repository.top, file.path),
                was: decoded(file.was),
                bytes: decoded(file.bytes),
            }));
            refuseIfEdited(repository, changes);
            await undo(repository, changes, files);
        }
        removeFile(path);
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

// EXTERNAL MODULE: ./build/stack/merge-state.js
var merge_state = __webpack_require__(4643);
;// CONCATENATED MODULE: ./build/git/local-changes.js







/** Refuses if making these changes to the work tree would overwrite anything that is not committed. */
function refuseToOverwrite(repository, changes) {
    const { top } = repository;
    const dirty = new Set((0,git_repository/* editedPaths */.e0)(repository));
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

;// CONCATENATED MODULE: ./build/stack/move-head.js


/** Takes the work tree, the index and last the ref from one commit to another, keeping other local changes. */
function moveHead(repository, from, to, reason) {
    return checkOut(repository, from, to, [], () => repository.git.bytes(['update-ref', '-m', reason, 'HEAD', to, from]));
}
/** Takes the work tree and the index to `to`, writes the files, and ends with `lastStep`. */
function checkOut(repository, from, to, files, lastStep) {
    const { git } = repository;
    return carryOut(repository, {
        from,
        to,
        tip: to,
        files,
        check(changes) {
            refuseToOverwrite(repository, changes);
            git.bytes(['update-index', '-q', '--ignore-submodules', '--refresh']);
            // Only git sees some things that are in the way, such as an assume-unchanged file.
            git.bytes(['read-tree', '-m', '-u', '--dry-run', '--no-recurse-submodules', from, to]);
        },
        async run(checkpoint) {
            git.bytes(['read-tree', '-m', '-u', '--no-recurse-submodules', from, to]);
            await checkpoint();
            lastStep();
        },
    });
}

;// CONCATENATED MODULE: ./build/git/under-way.js
// The merges, rebases and the like that git has stopped in the middle of.




/** By the file in git's folder that shows it. A rebase uses the files of the others too. */
const COMMANDS = [
    ['rebase-apply/applying', 'am'],
    ['rebase-apply', 'rebase'],
    ['rebase-merge', 'rebase'],
    ['MERGE_HEAD', 'merge'],
    ['CHERRY_PICK_HEAD', 'cherry-pick'],
    ['REVERT_HEAD', 'revert'],
];
function unmergedPaths({ git }) {
    const rows = git.fields(['ls-files', '--unmerged', '-z']);
    return [...new Set(rows.map((row) => row.slice(row.indexOf('\t') + 1)))];
}
/** Patches can be pushed and popped where a rebase has merely paused. Changes can be recorded only if git is `idle`. */
function refuseIfUnderWay(repository, needs) {
    const has = (name) => (0,workspace_paths/* ownStatOf */.eE)((0,external_node_path_.join)(repository.gitDir, name)) !== undefined;
    const command = COMMANDS.find(([name]) => has(name))?.[1];
    const files = (0,words/* listed */.KE)(unmergedPaths(repository).map(words/* quote */.hD));
    if (files && !command) {
        throw new errors/* QgateError */.bS(`git has unresolved conflicts in ${files}. Resolve them and run "git add" first.`);
    }
    if (files || has('MERGE_HEAD') || (command && needs === 'idle')) {
        throw new errors/* QgateError */.bS(`A "git ${command}" is under way${files && `, with conflicts in ${files}`}. ` +
            `Finish it with "git ${command} --continue", or take it back with "git ${command} --abort".`);
    }
}

// EXTERNAL MODULE: ./build/stack/stack.js
var stack = __webpack_require__(6023);
// EXTERNAL MODULE: ./build/workspace/locate.js
var locate = __webpack_require__(1622);
// EXTERNAL MODULE: ./build/workspace/work-tree.js
var work_tree = __webpack_require__(4042);
;// CONCATENATED MODULE: ./build/stack/branch.js

















/** The checked-out commit of the source's repository, and the patches of one queue on it. */
class Branch {
    repository;
    head;
    folder;
    queue;
    commits;
    constructor(repository, head, folder, 
    /** The series' path from the top of the repository, as trailers have it. */
    queue) {
        this.repository = repository;
        this.head = head;
        this.folder = folder;
        this.queue = queue;
    }
    /** `folder` is the source. Undefined if it lies in no repository, or in one without a commit. */
    static find(workspace, folder) {
        const repository = (0,git_repository/* findRepository */.W1)(folder);
        const head = repository && (0,git_repository/* commitOf */.D3)(repository, 'HEAD');
        return head ? new Branch(repository, head, folder, (0,locate/* seriesPathFrom */.DM)(repository.top, workspace)) : undefined;
    }
    static async openToWrite(workspace, folder) {
        const branch = Branch.find(workspace, folder);
        if (!branch) {
            throw new errors/* QgateError */.bS('The source is in no git repository that has a commit, so nothing can be committed. Commit it first, or use "apply: files".');
        }
        // The killed command may have moved HEAD with its last step.
        if (await recover(branch.repository))
            return Branch.openToWrite(workspace, folder);
        branch.refuseIfBusy('no-conflicts');
        return branch;
    }
    /** The source's path from the top of the repository. */
    get prefix() {
        return (0,workspace_paths/* relativePath */.iZ)(this.repository.top, this.folder);
    }
    refuseIfBusy(needs) {
        const merge = (0,merge_state/* readMergeState */.MJ)(this.repository);
        if (merge)
            throw new errors/* QgateError */.bS((0,merge_state/* describeMerge */.ak)(merge, this.queue));
        refuseIfUnderWay(this.repository, needs);
    }
    /** A patch that is read against the wrong folder would be rewritten with wrong paths. `sealed` is the right one's hash. */
    refuseOtherSource(patch, sealed) {
        if (sealed === undefined || sealed === (0,trailers/* hashOfSource */.Dr)(this.prefix))
            return;
        throw new errors/* QgateError */.bS(`${(0,words/* quote */.hD)(patch)} was pushed on another source than ${(0,words/* quote */.hD)(this.prefix || '.')}. Give the same --source, or set "source" in the config.`);
    }
    /** Those of every queue, the lowest first. */
    patchCommits() {
        return (this.commits ??= (0,stack/* readPatchCommits */.FI)(this.repository, this.head));
    }
    /** The lowest first. */
    applied() {
        return this.patchCommits().filter(({ queue }) => queue === this.queue);
    }
    /** The committed source, with the files of these patches read. */
    sourceFor(patches, commit = this.head) {
        return new git_snapshot/* CommitSource */.Lb(new git_snapshot/* Snapshot */.Fm(this.repository, commit), this.prefix, patches);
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
                    if ((0,workspace_paths/* ownStatOf */.eE)(file) && (0,work_tree/* findWorkTree */.vE)((0,external_node_path_.resolve)(file, '..'))?.top === this.repository.top) {
                        refuse((0,words/* quote */.hD)(paths[0]));
                    }
                    made.add(paths[0]);
                }
            }
        }
    }
    /** Stores a commit for each patch, and gives the last. The patches must be known to apply to `source`. */
    stage(source, patches, fuzz) {
        return buildCommits(source, patches, this.queue, fuzz).store();
    }
    async moveTo(tip, reason = 'push') {
        if (tip !== this.head)
            await moveHead(this.repository, this.head, tip, `qgate: ${reason}`);
    }
    /** Undoes `moveTo`. */
    async moveBack(tip) {
        if (tip !== this.head)
            await moveHead(this.repository, tip, this.head, 'qgate: undo');
    }
    async push(source, patches, fuzz) {
        if (patches.length > 0)
            await this.moveTo(this.stage(source, patches, fuzz));
    }
}


__webpack_exports__.Branch = Branch;
/***/ }),

/***/ 4643:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* unused harmony export mergeStatePath */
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
/***/ }),

/***/ 6023:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* unused harmony exports readCommits, amendedAway */
/* harmony import */ var _trailers_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5487);

const MOST_AMENDS = 100;
/** The commits of the first-parent history that the arguments of `git log` pick, the lowest first. */
function readCommits({ git }, picks) {
    const format = ['-z', '--format=%H%x00%P%x00%B', '--encoding=UTF-8', '--no-show-signature'];
    const fields = git.fields(['log', '--first-parent', ...format, ...picks, '--']);
    const commits = [];
    for (let at = 0; at + 2 < fields.length; at += 3) {
        const [commit = '', parents = '', message = ''] = fields.slice(at, at + 3);
        commits.push({ commit, parents: parents.split(' ').filter(Boolean), message });
    }
    return commits.reverse();
}
/** The patch commits of all queues under `head`, the lowest first. */
function readPatchCommits(repository, head) {
    return readCommits(repository, ['--fixed-strings', '--grep=Qgate-Patch: ', head]).flatMap((commit) => {
        const trailers = (0,_trailers_js__WEBPACK_IMPORTED_MODULE_0__/* .readTrailers */ .t8)(commit.message);
        return trailers ? { ...commit, ...trailers } : [];
    });
}
/** HEAD, if it was a patch's commit until an amend replaced the whole message, trailers and all. */
function amendedAway(repository, head) {
    const [now] = readCommits(repository, ['-1', head]);
    if (!now || readTrailers(now.message))
        return undefined;
    const format = ['-z', '--format=%gs%x00%B', '--encoding=UTF-8', '--no-show-signature'];
    const fields = repository.git.fields(['log', '--walk-reflogs', `-${MOST_AMENDS}`, ...format, 'HEAD', '--']);
    for (let at = 0; fields[at]?.startsWith('commit (amend)'); at += 2) {
        const trailers = readTrailers(fields[at + 3] ?? '');
        if (trailers)
            return { ...now, ...trailers };
    }
    return undefined;
}


__webpack_exports__.FI = readPatchCommits;
/***/ }),

/***/ 5487:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* unused harmony exports wordsOf, hashOfChanges, hashOfMessage, hashOfFile, readSeal, firstSealOf */
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5217);

/** Of a message or a whole patch, in whose hunks no line can start so. */
function withoutTrailers(text) {
    return text.includes('Qgate-') ? text.replace(/(?<=^|\n)Qgate-(Patch|Queue|Seal):[^\n]*\n?/g, '') : text;
}
/** What counts of a message: git changes its white space by itself. */
function wordsOf(message) {
    return withoutTrailers(message).replace(/\s+/g, ' ').trim();
}
function spelled(entry) {
    return entry ? `${entry.mode.toString(8)} ${entry.id}` : '';
}
function hashOfChanges(changes) {
    const rows = changes.map(({ path, from, to }) => `${path}\0${spelled(from)}\0${spelled(to)}`);
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.hash)('sha256', rows.sort().join('\0')).slice(0, 16);
}
function hashOfMessage(message) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.hash)('sha256', wordsOf(message)).slice(0, 10);
}
function hashOfFile({ entry, contentId }) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.hash)('sha256', `${entry.strip} ${entry.reverse ? 'R' : '-'} ${contentId}`).slice(0, 10);
}
function hashOfSource(prefix) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.hash)('sha256', prefix).slice(0, 4);
}
/** Undefined for a seal of version 1. */
function readSeal(seal) {
    const [version, changes = '', message = '', file = '', source = ''] = seal.split(':');
    return version === '2' ? { changes, message, file, source } : undefined;
}
/** Version 1 is a single hash, of the message and of what the commit left in each file. */
function firstSealOf(message, changes) {
    const rows = changes.map(({ path, to }) => `${path}\0${spelled(to)}`);
    return `1:${hash('sha256', [wordsOf(message), ...rows.sort()].join('\0')).slice(0, 20)}`;
}
/** `text` is a message without trailers. */
function sealedMessage(text, patch, { queue, prefix }, changes) {
    const endsInTrailers = /\n\n[\w-]+: .*(\n[\w-]+: .*)*$/.test(text.slice(-2000));
    const seal = [2, hashOfChanges(changes), hashOfMessage(text), hashOfFile(patch), hashOfSource(prefix)].join(':');
    const trailers = `Qgate-Patch: ${patch.entry.name}\nQgate-Queue: ${queue}\nQgate-Seal: ${seal}\n`;
    return `${text}\n${endsInTrailers ? '' : '\n'}${trailers}`;
}
function readTrailers(message) {
    const last = (key) => [...message.matchAll(new RegExp(`^Qgate-${key}: (.*)$`, 'gm'))].at(-1)?.[1];
    const [patch, queue] = [last('Patch'), last('Queue')];
    return patch && queue ? { patch, queue, seal: last('Seal') ?? '' } : undefined;
}


__webpack_exports__.Dr = hashOfSource;
__webpack_exports__.Q1 = sealedMessage;
__webpack_exports__.t8 = readTrailers;
__webpack_exports__.zi = withoutTrailers;
/***/ }),

/***/ 5409:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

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


__webpack_exports__.c = holdingInterrupts;
/***/ })

};
;
