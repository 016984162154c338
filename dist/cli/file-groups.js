"use strict";
const require_errors = require("./errors.js");
const require_paths = require("./paths2.js");
const require_encoding = require("./encoding.js");
const require_limits = require("./limits.js");
const require_condition = require("./condition.js");
const require_collections = require("./collections.js");
const require_queue = require("./queue.js");
let node_crypto = require("node:crypto");
let node_zlib = require("node:zlib");
// src/patch/read/decode.ts
const UTF8_BYTE_ORDER_MARK = "ï»¿";
function unpackPatchText(saved) {
	const unpacked = unpackPatch(saved);
	return "rule" in unpacked ? unpacked : unpacked.text;
}
function unpackPatch(saved) {
	const isGzip = saved[0] === 31 && saved[1] === 139;
	const bytes = isGzip ? gunzip(saved) : saved;
	if ("rule" in bytes) return bytes;
	const isUtf16 = require_encoding.utf16Order(bytes) !== void 0;
	let text = isUtf16 ? require_encoding.asBytes(require_encoding.decodeText(bytes).text) : bytes.toString("latin1");
	let packaging = isGzip ? "gzip" : isUtf16 ? "UTF-16" : void 0;
	if (hasMacLineEnds(text)) {
		text = require_queue.replaceLineEnds(text, /\r\n?/, "\n");
		packaging ??= "CR line ends";
	}
	if (text.startsWith(UTF8_BYTE_ORDER_MARK)) {
		text = text.slice(3);
		packaging ??= "byte-order mark";
	}
	return {
		text,
		packaging
	};
}
function gunzip(zipped) {
	try {
		return (0, node_zlib.gunzipSync)(zipped, { maxOutputLength: require_limits.LIMITS.patchBytes.most });
	} catch (error) {
		if (require_errors.codeOf(error) === "ERR_BUFFER_TOO_LARGE") return tooLarge("patchBytes");
		return {
			rule: "malformed-patch",
			line: 1,
			problem: "The gzip data is damaged.",
			advice: "Compress the patch again."
		};
	}
}
function hasMacLineEnds(text) {
	const firstLf = text.indexOf("\n");
	return (firstLf < 0 || firstLf === text.length - 1) && text.includes("\r");
}
function tooLarge(limit, line = 1) {
	return {
		rule: "unsupported-patch",
		line,
		problem: `The patch is ${require_limits.pastLimit(limit)}.`,
		advice: "Split it."
	};
}
// src/patch/binary.ts
const BASE85 = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+-;<=>?@^_`{|}~";
const LENGTHS = BASE85.slice(10, 62);
const DIGITS = Int8Array.from({ length: 256 }, (_, code) => BASE85.indexOf(String.fromCharCode(code)));
function readBinaryHunks(reader, diff) {
	reader.advance();
	diff.new.binary = readBinaryHunk(reader);
	if (diff.new.binary && /^(literal|delta) /.test(reader.content)) diff.old.binary = readBinaryHunk(reader);
}
function readBinaryHunk(reader) {
	const { line, patch } = reader;
	const damaged = () => void reader.reportDamage({
		problem: "The binary data is damaged.",
		advice: "Make the patch again with \"git diff --binary\"."
	}, line);
	const header = /^(literal|delta) (\d+)$/.exec(reader.content);
	if (!header) return damaged();
	const size = Number(header[2]);
	if (patch.binaryBytes + size > require_limits.LIMITS.patchBytes.most) {
		patch.problems.push(tooLarge("patchBytes", line));
		return;
	}
	patch.binaryBytes += size;
	const rows = [];
	for (reader.advance(); !reader.done && reader.mark !== ""; reader.advance()) {
		const row = decodeRow(reader.content);
		if (!row) return damaged();
		rows.push(row);
	}
	reader.advance();
	const hunk = {
		kind: header[1] === "delta" ? "delta" : "literal",
		size,
		deflated: Buffer.concat(rows)
	};
	return inflate(hunk) ? hunk : damaged();
}
function decodeRow(row) {
	const length = LENGTHS.indexOf(row.charAt(0)) + 1;
	const groups = Math.ceil(length / 4);
	if (length === 0 || row.length !== 1 + 5 * groups) return void 0;
	const bytes = Buffer.allocUnsafe(4 * groups);
	for (let group = 0; group < groups; group++) {
		let value = 0;
		for (let at = 1 + 5 * group; at < 6 + 5 * group; at++) {
			const digit = DIGITS[row.charCodeAt(at)] ?? -1;
			if (digit < 0) return void 0;
			value = value * 85 + digit;
		}
		if (value > 0xffffffff) return void 0;
		bytes.writeUInt32BE(value, 4 * group);
	}
	return bytes.subarray(0, length);
}
function inflate({ deflated, size }) {
	try {
		const data = (0, node_zlib.inflateSync)(deflated, { maxOutputLength: Math.max(size, 1) });
		return data.length === size ? data : void 0;
	} catch {
		return;
	}
}
function applyBinary(content, hunk) {
	const data = inflate(hunk);
	return (data && hunk.kind === "delta" ? applyDelta(Buffer.from(content, "latin1"), data) : data)?.toString("latin1");
}
function applyDelta(base, delta) {
	let at = 0;
	const readSize = () => {
		let size = 0;
		for (let scale = 1, byte = 128; byte & 128; scale *= 128) size += ((byte = delta[at++] ?? 0) & 127) * scale;
		return size;
	};
	const readSparse = (present) => {
		let value = 0;
		for (let bit = 0; bit < 4; bit++) if (present & 1 << bit) value += (delta[at++] ?? 0) * 256 ** bit;
		return value;
	};
	if (readSize() !== base.length) return void 0;
	const size = readSize();
	if (!(size <= require_limits.LIMITS.fileBytes.most)) return void 0;
	const result = Buffer.alloc(size);
	let filled = 0;
	while (at < delta.length) {
		const step = delta[at++];
		const copies = step >= 128;
		const from = copies ? readSparse(step & 15) : at;
		const length = copies ? readSparse(step >> 4 & 7) || 65536 : step;
		const origin = copies ? base : delta;
		if (length === 0 || from + length > origin.length || filled + length > size) return void 0;
		filled += origin.copy(result, filled, from, from + length);
		if (!copies) at += length;
	}
	return filled === size ? result : void 0;
}
function blobIdOf(content, algorithm) {
	return (0, node_crypto.createHash)(algorithm).update(`blob ${content.length}\0`).update(content, "latin1").digest("hex");
}
function hasBlobId(content, id) {
	return ["sha1", "sha256"].some((algorithm) => blobIdOf(content, algorithm).startsWith(id));
}
function namesEmptyBlob(id) {
	return /^(0+$|e69de29|473a0f4)/.test(id);
}
function writeLiteral(content) {
	const data = (0, node_zlib.deflateSync)(Buffer.from(content, "latin1"));
	let text = `literal ${content.length}\n`;
	for (let at = 0; at < data.length; at += LENGTHS.length) {
		const bytes = data.subarray(at, at + LENGTHS.length);
		const padded = Buffer.concat([bytes], 4 * Math.ceil(bytes.length / 4));
		text += LENGTHS.charAt(bytes.length - 1);
		for (let group = 0; group < padded.length; group += 4) {
			const value = padded.readUInt32BE(group);
			for (let digit = 4; digit >= 0; digit--) text += BASE85.charAt(Math.floor(value / 85 ** digit) % 85);
		}
		text += "\n";
	}
	return `${text}\n`;
}
// src/patch/read/landmarks.ts
const MAIL_START = /^From (?:[0-9a-f]{40,64}\b|\S+ +\w{3} \w{3} )/;
const CHANGESET_START = /^# HG changeset patch/;
const COMMIT_START = /^commit [0-9a-f]{7,64}(?: \(.*\))?\s*$/;
const DIFF_HEADING = /^(?:diff -|Index: \S|index [0-9a-f]+\.\.|RCS file: |retrieving revision |Only in .*: |Common subdirectories: |=== \w+ (?:file|directory|symlink) |={20,}\s*$)/;
// src/patch/mail/mail-lines.ts
const STARTS_HUNK_LINE = /^[ \t\r\n+!*\\-]/;
const DIFF_START = /^(diff -|Index: |--- \S|\*\*\* \S)/;
function mailLinesOf(text, lineAt) {
	return require_queue.linesOf(text).map((text, index) => ({
		text,
		line: lineAt(index)
	}));
}
function textOfMail(lines) {
	return lines.map(({ text }) => text).join("");
}
function splitAtDiffs(body) {
	const found = body.findIndex(({ text }) => DIFF_START.test(text));
	const start = found < 0 ? body.length : found;
	return {
		message: body.slice(0, start),
		diffs: body.slice(start)
	};
}
// src/patch/mail/flowed.ts
const UNSTUFFED_LINE = /^ (?![ >]|From )/;
const FLOWED_BREAK = / \r?\n$/;
const SIGNATURE_LINE = /^-- \r?\n?$/;
function unflowBody(body, contentType) {
	if (!/\bformat ?= ?"?flowed/i.test(contentType)) return void 0;
	const { diffs } = splitAtDiffs(body);
	if (diffs.length > 0 && body.some(({ text }) => UNSTUFFED_LINE.test(text))) return findBrokenLine(diffs);
	const unflowed = unflow(body, /\bdelsp ?= ?"?yes/i.test(contentType));
	return textOfMail(splitAtDiffs(unflowed).diffs) === textOfMail(diffs) ? void 0 : unflowed;
}
function unflow(body, deletesSpace) {
	const joined = [];
	let continues = false;
	body.forEach(({ text, line }, at) => {
		const unstuffed = text.replace(/^ /, "");
		const next = body[at + 1]?.text;
		const breaks = endsInSoftBreak(unstuffed) && next !== void 0 && !SIGNATURE_LINE.test(next);
		const part = breaks ? unstuffed.replace(FLOWED_BREAK, deletesSpace ? "" : " ") : unstuffed;
		if (continues) joined.at(-1).text += part;
		else joined.push({
			text: part,
			line
		});
		continues = breaks;
	});
	return joined;
}
function findBrokenLine(diffs) {
	const broken = diffs.find(({ text }, at) => {
		const next = diffs[at + 1]?.text ?? "\n";
		const nextStandsAlone = STARTS_HUNK_LINE.test(next) || /^(@@ |diff -|Index: |From )/.test(next);
		return /^[+!-]/.test(text) && endsInSoftBreak(text) && !nextStandsAlone;
	});
	if (!broken) return void 0;
	return {
		rule: "unsupported-patch",
		line: broken.line,
		problem: "The mail is format=flowed, and this line may continue on the next.",
		advice: "Export the patch with \"git format-patch\", or remove \"format=flowed\" if the line is whole."
	};
}
function endsInSoftBreak(text) {
	return FLOWED_BREAK.test(text) && !SIGNATURE_LINE.test(text);
}
// src/patch/mail/transfer-encoding.ts
const BARE_EQUALS = /=(?![0-9A-F]{2}|\r?\n|$)/i;
const USUAL_ESCAPE = /=3D|=09|=0D|^=2[0D]|=20\r?$|=[C-F][0-9A-F]=[89AB][0-9A-F]/im;
const SOFT_BREAK = /=\r?\n?$/;
const SOFT_BREAK_IN_LONG_LINE = /^.{60,76}=\r?$/m;
const BASE64_LINE = /^[A-Za-z0-9+/]+={0,2}\s*$/;
const FULL_BASE64_LINE = /^[A-Za-z0-9+/]{60}/;
function decodeBody(body, encoding) {
	if (/base64/i.test(encoding)) return decodeBase64(body);
	return /quoted-printable/i.test(encoding) ? decodeQuotedPrintable(body) : void 0;
}
function decodeQuotedPrintable(body) {
	const { message, diffs } = splitAtDiffs(body);
	const messageIsEncoded = ["encoded", "possibly encoded"].includes(judgeQuotedPrintable(message));
	const evidence = withoutFooter(diffs).filter(({ text }) => !text.startsWith("--"));
	const verdict = judgeQuotedPrintable(evidence);
	if (verdict === "plain") return messageIsEncoded ? [...unescapeLines(message), ...diffs] : void 0;
	if (verdict === "encoded" || verdict === "possibly encoded" && messageIsEncoded) return unescapeLines(body);
	return {
		rule: "unsupported-patch",
		line: evidence.find(({ text }) => /=[0-9A-F]{2}|=\r?$/im.test(text)).line,
		problem: "This \"=\" may or may not be still encoded as quoted-printable.",
		advice: "Export the patch with \"git format-patch\", or remove its Content-Transfer-Encoding if it is decoded."
	};
}
function judgeQuotedPrintable(lines) {
	const text = textOfMail(lines);
	if (!text.includes("=")) return "plain";
	if (!BARE_EQUALS.test(text)) return USUAL_ESCAPE.test(text) || SOFT_BREAK_IN_LONG_LINE.test(text) ? "encoded" : "possibly encoded";
	return USUAL_ESCAPE.test(text) ? "mixed" : "plain";
}
function withoutFooter(diffs) {
	const lastHeading = diffs.findLastIndex(({ text }) => /^(@@ -\d|\*{15}|diff -)/.test(text));
	const endsInHunk = diffs[lastHeading]?.text.startsWith("diff -") === false;
	const footer = diffs.findIndex(({ text }, at) => {
		if (at <= lastHeading || SOFT_BREAK.test(diffs[at - 1]?.text ?? "")) return false;
		if (!endsInHunk) return /^(-- ?|--=20|_{5,})\s*$/.test(text);
		return !STARTS_HUNK_LINE.test(text) && !/^=[0-9A-F]{2}/i.test(text);
	});
	return footer < 0 ? diffs : diffs.slice(0, footer);
}
function unescapeLines(lines) {
	const joined = [];
	let continues = false;
	for (const { text, line } of lines) {
		const unbroken = text.replace(SOFT_BREAK, "");
		if (continues) joined.at(-1).text += unbroken;
		else joined.push({
			text: unbroken,
			line
		});
		continues = unbroken !== text;
	}
	const byteOf = (_, hex) => String.fromCharCode(parseInt(hex, 16));
	return joined.flatMap(({ text, line }) => mailLinesOf(text.replace(/=([0-9A-F]{2})/gi, byteOf), () => line));
}
function decodeBase64(body) {
	const filled = body.filter(({ text }) => text.trim() !== "");
	const end = filled.findIndex(({ text }) => !BASE64_LINE.test(text));
	const rows = end < 0 ? filled : filled.slice(0, end);
	const footer = filled.slice(rows.length);
	const [first] = rows;
	if (!first) return void 0;
	const data = textOfMail(rows).replace(/\s/g, "");
	const text = Buffer.from(data, "base64").toString("latin1");
	const decoded = mailLinesOf(text.endsWith("\n") ? text : `${text}\n`, () => first.line);
	const isFullRow = ({ text }) => FULL_BASE64_LINE.test(text);
	if (footer.length > 0 && !isFullRow(first) && splitAtDiffs(decoded).diffs.length === 0) return void 0;
	if (data.length % 4 !== 0 || /=[^=]/.test(data) || footer.some(isFullRow)) return {
		rule: "malformed-patch",
		line: (footer[0] ?? rows.at(-1)).line,
		problem: "The mail's base64 is damaged.",
		advice: "Save the mail again."
	};
	return [...decoded, ...footer];
}
// src/patch/mail/mime.ts
const MIME_FIELD = /^Content-(?:Transfer-Encoding|Type):(?:.|\r?\n[ \t]){0,1000}?(?:quoted-printable|base64|multipart\/|flowed)/im;
const HEADER_LINE = /^([\w-]+:|[ \t]+\S)/;
const DIFF_LINE = /^(@@ -\d|diff --git |\*{15})/;
const NEVER_A_PATCH = /^(image\/|text\/(x-)?vcard|application\/(x-)?(pgp|pkcs7)-)/i;
const MAX_NESTING = 10;
function declaresMime(header) {
	return MIME_FIELD.test(header);
}
function unwrapMails(text) {
	const unwrapper = new Unwrapper();
	const lines = unwrapper.unwrapMails(mailLinesOf(text, (index) => index + 1), 0);
	const { problem, decoded } = unwrapper;
	return problem ?? {
		text: textOfMail(lines),
		fileLines: lines.map(({ line }) => line),
		decoded
	};
}
function fieldOf(header, name) {
	return [...header.matchAll(new RegExp(`^${name}:(.*(?:\\r?\\n[ \\t].*)*)`, "gim"))].at(-1)?.[1].replace(/\s+/g, " ").trim() ?? "";
}
var Unwrapper = class {
	decoded = false;
	problem;
	messageType;
	unwrapMails(lines, depth) {
		const output = [];
		for (let start = 0, end; start < lines.length; start = end) {
			end = findFrom(lines, start, isBlankLine) + 1;
			const paragraph = lines.slice(start, end);
			const text = textOfMail(paragraph);
			if (!declaresMime(text) || start > 0 && !/^(From|Subject):/im.test(text)) {
				output.push(paragraph);
				continue;
			}
			const headerLines = paragraph.slice(0, endOfHeader(paragraph));
			const header = textOfMail(headerLines);
			const bodyStart = start + headerLines.length;
			end = endOfMail(lines, bodyStart, boundaryOf(header));
			const outerType = this.messageType;
			this.messageType = void 0;
			const body = this.unwrapBody(header, lines.slice(bodyStart, end), depth);
			output.push(withContentType(headerLines, this.messageType), body);
			this.messageType = outerType;
		}
		return output.flat();
	}
	unwrapBody(header, body, depth) {
		if (depth > MAX_NESTING) return this.refuse(body, `The mail has more than ${MAX_NESTING} levels of parts.`);
		const boundary = boundaryOf(header);
		if (boundary) return this.unwrapParts(header, body, boundary, depth);
		const type = fieldOf(header, "Content-Type");
		this.messageType ??= type;
		const decoded = this.accept(decodeBody(body, fieldOf(header, "Content-Transfer-Encoding")));
		if (decoded?.some(({ text }) => text.includes("\0")) && !decoded.some(isDiffLine)) return this.refuse(body, "This attachment is compressed or binary, so a patch in it would be lost.");
		const content = this.accept(unflowBody(decoded ?? body, type)) ?? decoded ?? body;
		return depth > 0 || decoded ? this.unwrapMails(content, depth + 1) : content;
	}
	unwrapParts(header, body, boundary, depth) {
		const isBoundary = ({ text }) => [boundary, `${boundary}--`].includes(text.trimEnd());
		const first = findFrom(body, 0, isBoundary);
		const prologue = body.slice(0, first);
		const output = first === body.length || prologue.some(isDiffLine) ? [prologue] : [];
		const hasAlternatives = /^multipart\/alternative/i.test(fieldOf(header, "Content-Type"));
		for (let start = first, end; start < body.length; start = end) {
			end = findFrom(body, start + 1, isBoundary);
			const part = body.slice(start + 1, end);
			const headerLength = findFrom(part, 0, ({ text }) => !HEADER_LINE.test(text));
			const partHeader = textOfMail(part.slice(0, headerLength));
			const type = fieldOf(partHeader, "Content-Type");
			if (NEVER_A_PATCH.test(type) || hasAlternatives && /^text\/html/i.test(type)) continue;
			const content = /^Content-/im.test(partHeader) ? part.slice(headerLength) : part;
			output.push(this.unwrapBody(partHeader, content, depth + 1));
		}
		return output.flat();
	}
	accept(result) {
		if (result && "rule" in result) {
			this.problem ??= result;
			return [];
		}
		if (result) this.decoded = true;
		return result;
	}
	refuse(body, problem) {
		const line = body.find((each) => !isBlankLine(each))?.line ?? 1;
		this.problem ??= {
			rule: "unsupported-patch",
			line,
			problem,
			advice: "Save the patch itself as a plain file."
		};
		return [];
	}
};
function endOfHeader(paragraph) {
	return findFrom(paragraph, findFrom(paragraph, 0, ({ text }) => /^Content-(Transfer-Encoding|Type):/i.test(text)), ({ text }) => /^(diff -|Index: |---|\*\*\* )/.test(text));
}
function endOfMail(lines, start, boundary) {
	let inParts = false;
	let pastDiff = false;
	let previous = "";
	return findFrom(lines, start, ({ text }) => {
		if (boundary && text.startsWith(boundary)) inParts = text.trimEnd() !== `${boundary}--`;
		pastDiff ||= DIFF_LINE.test(text);
		const followsSoftBreak = /^.{60,}=\r?\n$/.test(previous);
		previous = text;
		return !inParts && (MAIL_START.test(text) || pastDiff && !followsSoftBreak && text.startsWith("From: "));
	});
}
function withContentType(header, type) {
	if (!type) return header;
	const start = header.findLastIndex(({ text }) => MAIL_START.test(text));
	return header.map((line, at) => at > start && /^Content-Type:/i.test(line.text) ? {
		...line,
		text: `Content-Type: ${type}\n`
	} : line);
}
function boundaryOf(header) {
	const found = /^multipart\/.*?\bboundary ?= ?(?:"([^"]+)"|([^\s;]+))/i.exec(fieldOf(header, "Content-Type"));
	return found ? `--${found[1] ?? found[2]}` : void 0;
}
function findFrom(lines, start, test) {
	let at = start;
	while (at < lines.length && !test(lines[at])) at++;
	return Math.min(at, lines.length);
}
function isBlankLine({ text }) {
	return text.trim() === "";
}
function isDiffLine({ text }) {
	return DIFF_LINE.test(text);
}
// src/queue/file-groups.ts
function groupFiles(patches) {
	return Array.from(eachFileGroup(patches), ({ path, paths, steps }) => ({
		path,
		paths,
		steps,
		conditions: require_condition.distinctConditions(steps.map(({ patch }) => patch.entry.condition))
	}));
}
function* eachFileGroup(patches) {
	const sets = new require_collections.DisjointSets();
	const changes = [];
	const owners = [];
	const byPath = new Map();
	const indexesOf = (path) => require_collections.remembered(byPath, path, () => []);
	for (const patch of patches) for (const change of patch.changes) {
		const { paths } = change;
		indexesOf(paths[0]).push(changes.length);
		changes.push(change);
		owners.push(patch);
		for (let at = 1; at < paths.length; at++) {
			indexesOf(paths[at]);
			sets.join(paths[0], paths[at]);
		}
	}
	for (const path of byPath.keys()) for (const folder of require_paths.ancestorsOf(path)) if (byPath.has(folder)) sets.join(folder, path);
	const members = new Map();
	for (const path of byPath.keys()) require_collections.addTo(members, sets.leaderOf(path), path);
	for (const [path, paths] of members) {
		const steps = [];
		const inSeriesOrder = paths.length === 1 ? indexesOf(path) : paths.flatMap(indexesOf).sort((a, b) => a - b);
		for (const at of inSeriesOrder) {
			const last = steps.at(-1);
			if (last && last.patch === owners[at]) last.changes.push(changes[at]);
			else steps.push({
				patch: owners[at],
				changes: [changes[at]]
			});
		}
		yield {
			path,
			paths,
			steps
		};
	}
}
function conditionsKey(conditions) {
	return conditions.map(({ key }) => key).join("\n");
}
Object.defineProperty(exports, "CHANGESET_START", {
	enumerable: true,
	get: function() {
		return CHANGESET_START;
	}
});
Object.defineProperty(exports, "COMMIT_START", {
	enumerable: true,
	get: function() {
		return COMMIT_START;
	}
});
Object.defineProperty(exports, "DIFF_HEADING", {
	enumerable: true,
	get: function() {
		return DIFF_HEADING;
	}
});
Object.defineProperty(exports, "MAIL_START", {
	enumerable: true,
	get: function() {
		return MAIL_START;
	}
});
Object.defineProperty(exports, "applyBinary", {
	enumerable: true,
	get: function() {
		return applyBinary;
	}
});
Object.defineProperty(exports, "blobIdOf", {
	enumerable: true,
	get: function() {
		return blobIdOf;
	}
});
Object.defineProperty(exports, "conditionsKey", {
	enumerable: true,
	get: function() {
		return conditionsKey;
	}
});
Object.defineProperty(exports, "declaresMime", {
	enumerable: true,
	get: function() {
		return declaresMime;
	}
});
Object.defineProperty(exports, "eachFileGroup", {
	enumerable: true,
	get: function() {
		return eachFileGroup;
	}
});
Object.defineProperty(exports, "fieldOf", {
	enumerable: true,
	get: function() {
		return fieldOf;
	}
});
Object.defineProperty(exports, "groupFiles", {
	enumerable: true,
	get: function() {
		return groupFiles;
	}
});
Object.defineProperty(exports, "hasBlobId", {
	enumerable: true,
	get: function() {
		return hasBlobId;
	}
});
Object.defineProperty(exports, "namesEmptyBlob", {
	enumerable: true,
	get: function() {
		return namesEmptyBlob;
	}
});
Object.defineProperty(exports, "readBinaryHunks", {
	enumerable: true,
	get: function() {
		return readBinaryHunks;
	}
});
Object.defineProperty(exports, "tooLarge", {
	enumerable: true,
	get: function() {
		return tooLarge;
	}
});
Object.defineProperty(exports, "unpackPatch", {
	enumerable: true,
	get: function() {
		return unpackPatch;
	}
});
Object.defineProperty(exports, "unpackPatchText", {
	enumerable: true,
	get: function() {
		return unpackPatchText;
	}
});
Object.defineProperty(exports, "unwrapMails", {
	enumerable: true,
	get: function() {
		return unwrapMails;
	}
});
Object.defineProperty(exports, "writeLiteral", {
	enumerable: true,
	get: function() {
		return writeLiteral;
	}
});
