import { createHash } from "node:crypto";
import { deflateSync, gunzipSync, inflateSync } from "node:zlib";
import { n as pastLimit, t as LIMITS } from "./limits.js";
import { n as codeOf } from "./errors.js";
import { r as decodeText, s as utf16Order, t as asBytes } from "./encoding.js";
import { c as replaceLineEnds } from "./queue.js";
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
	const isUtf16 = utf16Order(bytes) !== void 0;
	let text = isUtf16 ? asBytes(decodeText(bytes).text) : bytes.toString("latin1");
	let packaging = isGzip ? "gzip" : isUtf16 ? "UTF-16" : void 0;
	if (hasMacLineEnds(text)) {
		text = replaceLineEnds(text, /\r\n?/, "\n");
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
		return gunzipSync(zipped, { maxOutputLength: LIMITS.patchBytes.most });
	} catch (error) {
		if (codeOf(error) === "ERR_BUFFER_TOO_LARGE") return tooLarge("patchBytes");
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
		problem: `The patch is ${pastLimit(limit)}.`,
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
	if (patch.binaryBytes + size > LIMITS.patchBytes.most) {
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
		const data = inflateSync(deflated, { maxOutputLength: Math.max(size, 1) });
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
	if (!(size <= LIMITS.fileBytes.most)) return void 0;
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
	return createHash(algorithm).update(`blob ${content.length}\0`).update(content, "latin1").digest("hex");
}
function hasBlobId(content, id) {
	return ["sha1", "sha256"].some((algorithm) => blobIdOf(content, algorithm).startsWith(id));
}
function namesEmptyBlob(id) {
	return /^(0+$|e69de29|473a0f4)/.test(id);
}
function writeLiteral(content) {
	const data = deflateSync(Buffer.from(content, "latin1"));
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
export { readBinaryHunks as a, unpackPatch as c, namesEmptyBlob as i, unpackPatchText as l, blobIdOf as n, writeLiteral as o, hasBlobId as r, tooLarge as s, applyBinary as t };
