export const id = 309;
export const ids = [309];
export const modules = {

/***/ 6309:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Q: () => (/* binding */ readQueue)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./build/errors.js
var errors = __webpack_require__(9473);
// EXTERNAL MODULE: ./build/limits.js
var limits = __webpack_require__(5217);
// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: ./build/text/encoding.js
var encoding = __webpack_require__(9789);
// EXTERNAL MODULE: ./build/text/paths.js
var paths = __webpack_require__(9278);
// EXTERNAL MODULE: ./build/text/words.js
var words = __webpack_require__(6883);
// EXTERNAL MODULE: ./build/patch/binary.js
var binary = __webpack_require__(8256);
;// CONCATENATED MODULE: ./build/patch/changes.js





function resolveChanges(patch, strip, reverse) {
    const resolved = { changes: [], problems: [...patch.problems] };
    for (const diff of reverse ? patch.diffs.toReversed() : patch.diffs) {
        const { line, section } = diff;
        // A copy has no spare room, which adds up over a long queue.
        const hunks = diff.hunks.slice();
        const from = reverse ? diff.new : diff.old;
        const to = reverse ? diff.old : diff.new;
        const action = diff.move ?? (from.absent ? 'create' : to.absent ? 'delete' : 'modify');
        const paths = (reverse ? whyIrreversible(diff) : undefined) ?? pathsOf(action, from, to, strip);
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
            });
        }
    }
    return resolved;
}
function whyIrreversible({ old, new: fresh, move, hunks }) {
    const deletesUnseen = fresh.absent && hunks.length === 0 && old.blobId && !(0,binary/* namesEmptyBlob */.Xc)(old.blobId);
    const lacksOldBytes = (fresh.binary ?? deletesUnseen) && !old.binary;
    if (move !== 'copy' && !lacksOldBytes)
        return undefined;
    const what = lacksOldBytes ? 'A change that does not hold the old content' : 'A copy';
    return {
        rule: 'unsupported-patch',
        message: `${what} cannot be applied with -R. Make the patch in the other direction.`,
    };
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
    return (depth || (0,paths/* baseNameOf */.mv)(a).length - (0,paths/* baseNameOf */.mv)(b).length || a.length - b.length) < 0;
}
function onePath(name, strip) {
    if (!name) {
        return { rule: 'malformed-patch', message: 'This diff does not name its file. Make the patch again.' };
    }
    if (!(0,encoding/* isAscii */.ER)(name) && !(0,external_node_buffer_.isUtf8)(Buffer.from(name, 'latin1'))) {
        return {
            rule: 'unsupported-patch',
            message: `The file name ${(0,words/* quote */.hD)((0,encoding/* readable */.HD)(name))} is not UTF-8. Rename the file.`,
        };
    }
    const whole = (0,encoding/* readable */.HD)(name);
    let start = 0;
    for (let stripped = 0; stripped < strip; stripped++) {
        start = whole.indexOf('/', start) + 1;
        if (start === 0) {
            const message = `${(0,words/* quote */.hD)(whole)} has too few folders for -p${strip}. Put -p${stripped} after the patch's name in the series.`;
            return { rule: 'malformed-patch', message };
        }
        while (whole.charAt(start) === '/')
            start++;
    }
    const path = (0,paths/* tidyPath */._L)(whole.slice(start));
    const fault = /(^|\/)\.?$/.test(path) ? 'names no file' : (0,paths/* whyUnsafe */.TE)(path);
    if (!fault)
        return [path];
    return {
        rule: 'unsafe-path',
        message: `${(0,words/* quote */.hD)(path || whole)} ${fault}. A patch may change only files inside the source.`,
    };
}

// EXTERNAL MODULE: ./build/patch/decode.js
var decode = __webpack_require__(8403);
;// CONCATENATED MODULE: ./build/patch/names.js
const ESCAPES = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
const QUOTED = /^"((?:[^"\\]|\\.){0,20000})"/;
const DATE_AFTER_SPACES = / (?=\d{4}-\d\d-\d\d \d\d:\d\d|(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun) [A-Z][a-z]{2} [ \d]?\d \d\d:)/;
const LONGEST_HEADER = 40_000;
/** Undoes the C quoting that git and diff give to unusual names. */
function unquote(written) {
    const inner = QUOTED.exec(written)?.[1];
    if (inner === undefined)
        return written;
    return inner.replace(/\\([0-3][0-7]{2}|.)/g, (_, code) => code.length === 3 ? String.fromCharCode(parseInt(code, 8)) : (ESCAPES[code] ?? code));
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
    let name = written.slice(0, end);
    // Tools quote a backslash that is part of a name, so a bare one is Windows' separator.
    name = quoted ? unquote(quoted) : (endsAtTab ? name : trimSpaces(name)).replaceAll('\\', '/');
    if (name === '/dev/null')
        return { absent: true };
    const stamp = written.slice(end).trim();
    if (stamp === '(nonexistent)' || stamp === '(revision 0)')
        return { name, absent: true };
    return isEpoch(stamp) ? { name, dated1970: true } : { name };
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
    if (iso)
        return Date.parse(`${iso[1]}T${iso[2]}${iso[3] ?? '+00'}:${iso[4] ?? '00'}`) === 0;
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

;// CONCATENATED MODULE: ./build/patch/context.js

const STARS = '***************';
const REMAKE = 'Make the patch again.';
function atContextNames(reader) {
    return reader.startsWith('*** ') && reader.peek().startsWith('--- ') && reader.peek(2).startsWith(STARS);
}
/** Reads a `diff -c` file, turning its hunks into unified ones. */
function readContext(reader, diff) {
    diff.old = readSide(reader.content.slice(4));
    reader.advance();
    diff.new = readSide(reader.content.slice(4));
    const crlf = reader.endsInCr;
    reader.advance();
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
        diff.hunks.push({ ...hunk, line, crlf });
        while (!reader.done && (reader.mark === '' || reader.mark === ' '))
            reader.advance();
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
    if (!reader.acceptsNumbers(first, last))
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

// EXTERNAL MODULE: ./build/patch/patch.js
var patch = __webpack_require__(4119);
;// CONCATENATED MODULE: ./build/patch/unified.js

const HEADER = /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/;
/** A mail's signature, a rule of dashes, or a MIME boundary. */
const SEPARATOR = /^(-- ?|-{3,}|-{6,}[\w.=-]+)$/;
const MOST_BLANKS_DROPPED = 3;
const unified_REMAKE = 'Correct the numbers in its header, or make the patch again.';
function atUnifiedNames(reader) {
    return reader.startsWith('--- ') && reader.text.startsWith('+++ ', reader.end + 1);
}
/** Reads the `---` and `+++` lines and the hunks under them. */
function readUnified(reader, diff) {
    const old = readSide(reader.content.slice(4));
    reader.advance();
    const fresh = readSide(reader.content.slice(4));
    const crlf = reader.endsInCr;
    reader.advance();
    if (!diff.move) {
        Object.assign(diff.old, old);
        Object.assign(diff.new, fresh);
    }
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
    const header = HEADER.exec(reader.content);
    if (!header) {
        return void reader.reportDamage('This hunk header cannot be read. Write it like "@@ -1,4 +1,5 @@".');
    }
    const oldStart = Number(header[1]);
    const newStart = Number(header[3]);
    let oldLeft = Number(header[2] ?? 1);
    let newLeft = Number(header[4] ?? 1);
    if (!reader.acceptsNumbers(oldStart, oldLeft, newStart, newLeft))
        return undefined;
    reader.hunks++;
    reader.advance();
    const { start } = reader;
    let changes = 0;
    for (; !reader.done; reader.advance()) {
        const { mark } = reader;
        if (mark === '\\')
            continue;
        if (oldLeft === 0 && newLeft === 0)
            break;
        if (mark === '-' && oldLeft > 0)
            oldLeft--;
        else if (mark === '+' && newLeft > 0)
            newLeft--;
        else if ((mark === ' ' || mark === '' || mark === '\t') && oldLeft > 0 && newLeft > 0) {
            oldLeft--;
            newLeft--;
            reader.patch.hasContext = true;
            continue;
        }
        else
            break;
        changes++;
    }
    const droppedBlanks = oldLeft === newLeft &&
        oldLeft <= MOST_BLANKS_DROPPED &&
        (reader.done || /^(diff |@@ |Index: )/.test(reader.content));
    if (oldLeft + newLeft > 0 && !droppedBlanks) {
        const where = reader.done ? 'The patch ends' : `Line ${reader.line} does not fit`;
        return void reader.reportDamage(`${where} while this hunk still lacks ${oldLeft} old and ${newLeft} new lines. ${unified_REMAKE}`, line);
    }
    if (changes === 0 && oldLeft > 0) {
        return void reader.reportDamage(`This hunk is cut short before its change. ${unified_REMAKE}`, line);
    }
    return { line, oldStart, newStart, body: reader.text.slice(start, reader.start), crlf, blankTail: oldLeft };
}
/** Context past a hunk's count is harmless. A changed line there would be lost. */
function skipSpareLines(reader, hunk) {
    while (!reader.done && (reader.mark === ' ' || reader.mark === ''))
        reader.advance();
    if ((reader.mark !== '+' && reader.mark !== '-') || atUnifiedNames(reader))
        return;
    if (SEPARATOR.test(reader.content) && !/^([+-]|@@)/.test(reader.peek().replace(/^--- .*/, '')))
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




const FIELD = /^(old mode|new mode|deleted file mode|new file mode|(?:rename|copy) (?:from|to)|index|(?:dis)?similarity index) (.*)$/s;
const SUBMODULE_POINTER = 'This moves a submodule pointer, which a patch cannot do. Update the submodule itself, and take this part out.';
/** Reads from a `diff --git` line to the end of that file's diff. */
function readGitDiff(reader, diff) {
    const names = readGitNames(reader.content.slice('diff --git '.length));
    diff.old.name = names?.[0];
    diff.new.name = names?.[1];
    const problemsBefore = reader.patch.problems.length;
    reader.advance();
    for (let field; (field = FIELD.exec(reader.content)); reader.advance()) {
        readField(reader, diff, field[1], field[2]);
    }
    if (atUnifiedNames(reader))
        readUnified(reader, diff);
    else if (reader.content === 'GIT binary patch')
        (0,binary/* readBinaryHunks */.rP)(reader, diff);
    // The caller reports these.
    else if (/^(Binary file|Files |@@)/.test(reader.content))
        return;
    const hasData = diff.hunks.length > 0 || diff.new.binary;
    if (!hasData && promisesData(diff) && reader.patch.problems.length === problemsBefore) {
        reader.report('malformed-patch', 'The header says that the content changes, but no hunk follows. Make the patch again.', diff.line);
    }
}
function readField(reader, diff, key, value) {
    const side = /^old|^deleted|from$/.test(key) ? diff.old : diff.new;
    if (key.endsWith('mode')) {
        readMode(reader, side, value);
        if (key === 'new file mode')
            diff.old.absent = true;
        if (key === 'deleted file mode')
            diff.new.absent = true;
    }
    else if (key === 'index') {
        const [, oldId, newId, mode] = /^([0-9a-f]+)\.\.([0-9a-f]+)(?: (\d+))?/.exec(value) ?? [];
        diff.old.blobId = oldId;
        diff.new.blobId = newId;
        if (mode)
            readMode(reader, diff.old, mode);
        if (mode)
            diff.new.mode = diff.old.mode;
    }
    else if (!key.endsWith('index')) {
        diff.move = key.startsWith('rename') ? 'rename' : 'copy';
        side.name = unquote(value);
    }
}
function readMode(reader, side, written) {
    const mode = written.trim();
    if (/^100[0-7]{3}$/.test(mode))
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
const unsupported = (message) => ({ rule: 'unsupported-patch', line: 1, message });
const malformed = (message) => ({ rule: 'malformed-patch', line: 1, message });
/** What a file with no diff in it is instead, if it is more than a description. */
function explainNoDiff(text) {
    const compression = OTHER_COMPRESSIONS.find(([magic]) => magic.test(text))?.[1];
    if (compression) {
        return unsupported(`The patch is compressed with ${compression}, which is not read. Store it plain or with gzip.`);
    }
    if (text.startsWith('version https://git-lfs')) {
        return malformed('This is a Git LFS pointer, not the patch. Run "git lfs pull", or check out with "lfs: true".');
    }
    if (/<(!doctype html|html[\s>])/i.test(text.slice(0, 1024))) {
        return malformed('This is an HTML page, not a patch. Download the raw patch instead.');
    }
    return text.includes('\0')
        ? malformed('This is binary data, not a patch. Save the patch as plain text.')
        : undefined;
}
/** For a file in which no diff was found, though a reader would see one. */
function hiddenDiffs(text) {
    if (!/@@ -\d+(,\d+)? \+\d+(,\d+)? @@|\*{15}\r?\n[ \t>]*\*\*\* \d/.test(text))
        return [];
    return [
        malformed('The diff is indented, quoted or coloured, so none of it would apply. Save it as plain "git diff" output.'),
    ];
}
/** Many patches keep a mail's header over a body that was decoded long ago, so the body has to look encoded too. */
function explainEncoded(header, text) {
    const encoding = /^Content-Transfer-Encoding: *(quoted-printable|base64)/im.exec(header)?.[1];
    if (!encoding)
        return undefined;
    const diffs = text.slice(header.length).replace(/^--.*/gm, '');
    const encoded = /^b/i.test(encoding)
        ? diffs === ''
        : diffs.includes('=') && !/=(?![0-9A-F]{2}|\r?\n)/.test(diffs);
    return encoded
        ? unsupported('The mail\'s body is still encoded. Decode it with "git mailinfo", or export it with "git format-patch".')
        : undefined;
}

;// CONCATENATED MODULE: ./build/patch/reader.js

const CONFLICT_START = /^<{7}( |$)/;
const MOST_PROBLEMS = 20;
/** A cursor over the lines of a patch, and the result so far. */
class PatchReader {
    text;
    patch = { header: '', diffs: [], problems: [], hasContext: false, binaryBytes: 0 };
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
    /** A later line, without moving to it. */
    peek(ahead = 1) {
        let start = this.end + 1;
        for (let skipped = 1; skipped < ahead; skipped++)
            start = this.endOfLine(start) + 1;
        return this.text.slice(start, this.endOfLine(start)).replace(/\r$/, '');
    }
    advance() {
        this.start = this.end + 1;
        this.end = this.endOfLine(this.start);
        this.line++;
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
    acceptsNumbers(...numbers) {
        if (numbers.every((number) => number <= limits/* LIMITS */.b.hunkNumber.most))
            return true;
        this.report('malformed-patch', `The hunk is ${(0,limits/* pastLimit */.k)('hunkNumber')}. Make the patch again.`);
        return false;
    }
    endOfLine(start) {
        const end = this.text.indexOf('\n', start);
        return end < 0 ? this.text.length : end;
    }
}

;// CONCATENATED MODULE: ./build/patch/parse.js







const NEXT_SECTION = /^(From [0-9a-f]{40,64} |commit [0-9a-f]{40}|# HG changeset patch)/;
/** Lines outside any diff that mean a part of the patch would be lost. */
const LOSSES = [
    [
        CONFLICT_START,
        'merge-conflict',
        'The patch has merge conflict markers. Finish the merge, or make the patch again.',
    ],
    [
        /^((Binary files|Files) .* differ$|Binary file .* has changed$|Cannot display: file marked as a binary)/s,
        'unsupported-patch',
        'The new bytes of this binary file are not in the patch. Make it again with "git diff --binary".',
    ],
    [
        /^(File .* is a (regular (empty )?file|directory|symbolic link) while |Symbolic links .* differ$)/s,
        'unsupported-patch',
        'Plain diff cannot describe this change of a link or folder. Make the patch with "git diff".',
    ],
    [/^Submodule \S+ [0-9a-f]{7,}\.\./, 'unsupported-patch', SUBMODULE_POINTER],
    [
        /^diff --(cc|combined) /,
        'unsupported-patch',
        'A combined diff of a merge cannot be applied. Diff against one parent.',
    ],
    [
        /^(@@ -\d|\*\*\* \d+(,\d+)? \*\*\*\*|GIT binary patch$)/,
        'malformed-patch',
        'This hunk has no file names directly above it, so it would be lost. Remove the text between, or make the patch again.',
    ],
];
const ANY_LOSS = new RegExp(LOSSES.map(([pattern]) => pattern.source).join('|'), 'is');
const LONGEST_NOTE = 10_000;
/** Reads every diff in a patch, and everything that would be lost if it were applied. */
function parsePatch(text) {
    const reader = new PatchReader(text);
    const { patch } = reader;
    let headerEnd;
    while (!reader.done) {
        const readDiff = diffReaderAt(reader);
        if (!readDiff) {
            if (reader.mark !== '')
                checkProse(reader);
            reader.advance();
            continue;
        }
        headerEnd ??= reader.start;
        const diff = { line: reader.line, section: reader.section, old: {}, new: {}, hunks: [] };
        const problemsBefore = patch.problems.length;
        readDiff(reader, diff);
        if (reader.hunks > limits/* LIMITS */.b.patchHunks.most) {
            return { ...patch, diffs: [], problems: [(0,decode/* tooLarge */.g)('patchHunks')] };
        }
        // A damaged diff is kept for its names, so that later patches to the file are not blamed.
        const damaged = patch.problems.length > problemsBefore;
        if (damaged || changesSomething(diff, readDiff === readGitDiff))
            patch.diffs.push(withTrueAbsences(diff));
    }
    patch.header = text.slice(0, headerEnd);
    const cause = explainEncoded(patch.header, text) ?? (headerEnd === undefined ? explainNoDiff(text) : undefined);
    if (cause)
        patch.problems = [cause];
    else if (headerEnd === undefined && patch.problems.length === 0)
        patch.problems = hiddenDiffs(text);
    return patch;
}
/** A file can really be dated 1970, as reproducible builds leave it. Then its side of the hunks has lines. */
function withTrueAbsences(diff) {
    const [hunk] = diff.hunks;
    if (diff.old.dated1970 && hunk?.oldStart === 0)
        diff.old.absent = true;
    if (diff.new.dated1970 && hunk?.newStart === 0)
        diff.new.absent = true;
    return diff;
}
function diffReaderAt(reader) {
    if (atUnifiedNames(reader))
        return readUnified;
    if (reader.startsWith('diff --git '))
        return readGitDiff;
    return atContextNames(reader) ? readContext : undefined;
}
function checkProse(reader) {
    const content = reader.content.slice(0, LONGEST_NOTE);
    if (NEXT_SECTION.test(content))
        reader.section++;
    if (/^\d+(,\d+)?[acd]\d+(,\d+)?$/.test(content) && /^[<>]( |$)/.test(reader.peek())) {
        reader.report('unsupported-patch', 'This is a plain diff, which names no file and has no context. Make it with "diff -u".');
    }
    if (!ANY_LOSS.test(content))
        return;
    const loss = LOSSES.find(([pattern]) => pattern.test(content));
    // What follows a conflict marker is damaged by the same cause.
    if (loss && !reader.patch.problems.some(({ rule }) => rule === 'merge-conflict')) {
        reader.report(loss[1], loss[2]);
    }
}
function changesSomething({ old, new: fresh, move, hunks }, fromGit) {
    if (hunks.length > 0)
        return true;
    return fromGit && Boolean(move ?? fresh.binary ?? old.absent ?? fresh.absent ?? old.mode !== fresh.mode);
}

// EXTERNAL MODULE: ./build/text/line-ends.js
var line_ends = __webpack_require__(4777);
// EXTERNAL MODULE: ./build/collections.js
var collections = __webpack_require__(5505);
// EXTERNAL MODULE: ./build/text/nearest.js
var nearest = __webpack_require__(2788);
;// CONCATENATED MODULE: ./build/gate/find-patch.js





const MOST_SUGGESTIONS = 100;
const NOTHING = new Map();
/** Finds patch files by their folders' listings, so that letter case counts on every system. */
class PatchFinder {
    files;
    folder;
    spellings = new Map();
    caseless = new Map();
    suggestions = 0;
    constructor(files, folder) {
        this.files = files;
        this.folder = folder;
    }
    /** The path as it is spelled on disk. Past a link to outside it is kept as given, for `read` to refuse. */
    find(name) {
        return this.walk(name, this.spellings, (part) => (0,encoding/* composed */.p4)(part).replaceAll('\u00a0', ' '));
    }
    /** Why a name has no file, and the mend. */
    explainAbsence(name) {
        const lead = `${(0,words/* quote */.hD)((0,paths/* within */.ux)(this.folder, name))} does not exist.`;
        const otherCase = this.walk(name, this.caseless, (part) => (0,encoding/* composed */.p4)(part).toLowerCase());
        if (otherCase) {
            return `${lead} ${(0,words/* quote */.hD)(otherCase)} differs only in letter case, which works on macOS and Windows and fails on Linux. Make the two alike.`;
        }
        const [firstWord = name] = name.split(/\s/, 1);
        if (firstWord !== name && this.find(firstWord)) {
            return `${lead} The words after ${(0,words/* quote */.hD)(firstWord)} are read as part of its name. Put "#" before a comment or a guard.`;
        }
        const siblings = this.listing((0,paths/* within */.ux)(this.folder, (0,paths/* parentOf */.gN)(name))).keys();
        const similar = this.suggestions++ < MOST_SUGGESTIONS ? (0,nearest/* nearest */.p)((0,paths/* baseNameOf */.mv)(name), siblings) : undefined;
        const hint = similar === undefined ? '' : ` Did you mean ${(0,words/* quote */.hD)((0,paths/* within */.ux)((0,paths/* parentOf */.gN)(name), similar))}?`;
        return `${lead}${hint} Add the file, or take it out of the series.`;
    }
    walk(name, cache, fold) {
        let path = this.folder;
        for (const part of name.includes('/') ? name.split('/') : [name]) {
            const listing = this.files.list(path);
            if (listing === 'outside')
                return (0,paths/* within */.ux)(this.folder, name);
            const actual = listing.has(part)
                ? part
                : (0,collections/* remembered */.HK)(cache, path, () => new Map([...listing.keys()].map((key) => [fold(key), key]))).get(fold(part));
            if (actual === undefined)
                return undefined;
            path = (0,paths/* within */.ux)(path, actual);
        }
        return path;
    }
    listing(folder) {
        const listing = this.files.list(folder);
        return listing === 'outside' ? NOTHING : listing;
    }
}

;// CONCATENATED MODULE: ./build/gate/read-patches.js










const NONE = [];
/** Opens the patches of `entries`, which by default are all. */
function readQueue(files, { path, series, config }, entries = series.entries) {
    const folder = (0,paths/* parentOf */.gN)(path);
    const finder = new PatchFinder(files, folder);
    const firstListed = new Map();
    for (const entry of series.entries)
        if (!firstListed.has(entry.name))
            firstListed.set(entry.name, entry);
    const patches = entries.map((entry) => {
        const { name } = entry;
        const unsafe = (0,paths/* whyUnsafe */.TE)(name) ?? ((0,words/* printable */.g$)(name) === name ? undefined : 'holds a control character');
        const found = unsafe ? undefined : finder.find(name);
        const first = firstListed.get(name);
        let absence;
        if (unsafe) {
            absence = {
                rule: 'unsafe-path',
                message: `${(0,words/* quote */.hD)(name)} ${unsafe}. Name a file inside the queue's folder.`,
            };
        }
        else if (first !== entry) {
            absence = {
                rule: 'duplicate-patch',
                message: `${(0,words/* quote */.hD)(name)} is already listed at line ${first.line}. Remove one.`,
            };
        }
        else if (!found)
            absence = { rule: 'missing-patch', message: finder.explainAbsence(name) };
        return {
            entry,
            path: found ?? (0,paths/* within */.ux)(folder, name),
            absence,
            text: '',
            header: '',
            contentId: '',
            changes: NONE,
            problems: NONE,
        };
    });
    const present = patches.filter(({ absence }) => !absence);
    files.expect?.(present.map((patch) => patch.path));
    let bytes = 0;
    for (const patch of present) {
        bytes += read_patches_open(files, patch);
        if (bytes > limits/* LIMITS */.b.queueBytes.most) {
            throw new errors/* QgateError */.bS(`The queue is ${(0,limits/* pastLimit */.k)('queueBytes')}. Split it.`, { file: path });
        }
    }
    return { path, series, config, patches };
}
/** Fills in the patch's contents, and gives the bytes that it took to read. */
function read_patches_open(files, patch) {
    const saved = files.read(patch.path, 'patchBytes');
    if (saved === 'missing') {
        patch.absence = {
            rule: 'missing-patch',
            message: `${(0,words/* quote */.hD)(patch.path)} is a folder or a broken link, not a patch file. Name a file.`,
        };
        return 0;
    }
    if (saved === 'outside') {
        const message = `${(0,words/* quote */.hD)(patch.path)} leads through a link to outside the workspace, so it is not read. Commit the patch itself.`;
        patch.absence = { rule: 'unsafe-path', message };
        return 0;
    }
    const text = saved === 'too-large' ? (0,decode/* tooLarge */.g)('patchBytes') : (0,decode/* decodePatch */.F)(saved);
    if (typeof text !== 'string') {
        patch.problems = [text];
        // Decompressing up to the limit took as long as reading that much.
        return saved !== 'too-large' && text.rule === 'unsupported-patch' ? limits/* LIMITS */.b.patchBytes.most : 0;
    }
    const parsed = parsePatch(text);
    const { changes, problems } = resolveChanges(parsed, patch.entry.strip, patch.entry.reverse);
    patch.text = text;
    patch.header = parsed.header;
    patch.contentId = (0,external_node_crypto_.hash)('sha256', text.includes('\r') ? (0,line_ends/* replaceLineEnds */.v)(text, /(?<!\r)\r+\n/, '\n') : text, 'base64');
    patch.changes = changes.slice();
    if (problems.length > 0)
        patch.problems = problems;
    return text.length + parsed.binaryBytes;
}


/***/ })

};

