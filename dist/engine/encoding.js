import { isUtf8 } from "node:buffer";
import { t as QgateError } from "./errors.js";
// src/text/encoding.ts
const WINDOWS_1252 = "€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ";
const BYTE_ORDER_MARK = "﻿";
function utf16Order(bytes) {
	if (bytes.length < 2 || bytes.length % 2 === 1) return void 0;
	if (bytes[0] === 255 && bytes[1] === 254) return "utf-16le";
	if (bytes[0] === 254 && bytes[1] === 255) return "utf-16be";
	const units = Math.min(bytes.length / 2, 256);
	let zerosAtEven = 0;
	let zerosAtOdd = 0;
	for (let unit = 0; unit < units; unit++) {
		if (bytes[2 * unit] === 0) zerosAtEven++;
		if (bytes[2 * unit + 1] === 0) zerosAtOdd++;
	}
	if (zerosAtOdd > units / 4 && zerosAtEven < zerosAtOdd / 4) return "utf-16le";
	if (zerosAtEven > units / 4 && zerosAtOdd < zerosAtEven / 4) return "utf-16be";
}
function decodeText(bytes) {
	const encoding = utf16Order(bytes) ?? (isUtf8(bytes) ? "utf-8" : "windows-1252");
	const text = decodeAs(bytes, encoding);
	const byteOrderMark = text.startsWith(BYTE_ORDER_MARK);
	return {
		text: byteOrderMark ? text.slice(1) : text,
		form: {
			encoding,
			byteOrderMark
		}
	};
}
function decodeAs(bytes, encoding) {
	switch (encoding) {
		case "utf-8": return bytes.toString();
		case "utf-16le": return bytes.toString("utf16le");
		case "utf-16be": return Buffer.from(bytes).swap16().toString("utf16le");
		case "windows-1252": return bytes.toString("latin1").replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 128));
	}
}
function encodeText(text, { encoding, byteOrderMark }) {
	const marked = byteOrderMark ? BYTE_ORDER_MARK + text : text;
	switch (encoding) {
		case "utf-8": return Buffer.from(marked);
		case "utf-16le": return Buffer.from(marked, "utf16le");
		case "utf-16be": return Buffer.from(marked, "utf16le").swap16();
		case "windows-1252": return Buffer.from(marked.replace(/[^\0-\xff]/gu, toWindows1252), "latin1");
	}
}
function toWindows1252(character) {
	const at = WINDOWS_1252.indexOf(character);
	if (at < 0) throw new QgateError(`The file is in Windows-1252, which has no "${character}". Save it as UTF-8 first.`);
	return String.fromCharCode(128 + at);
}
function isAscii(text) {
	return !/[^\0-\x7f]/.test(text);
}
function composed(text) {
	return isAscii(text) ? text : text.normalize("NFC");
}
function asBytes(text) {
	return Buffer.from(text).toString("latin1");
}
function readable(bytes) {
	if (isAscii(bytes)) return bytes;
	const buffer = Buffer.from(bytes, "latin1");
	return decodeAs(buffer, isUtf8(buffer) ? "utf-8" : "windows-1252");
}
function withText(bytes, edit) {
	const { text, form } = decodeText(bytes ?? Buffer.alloc(0));
	const edited = edit(text);
	return edited === text ? bytes : encodeText(edited, form);
}
export { isAscii as a, withText as c, encodeText as i, composed as n, readable as o, decodeText as r, utf16Order as s, asBytes as t };
