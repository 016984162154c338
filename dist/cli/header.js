"use strict";
let node_buffer = require("node:buffer");
const require_encoding = require("./encoding.js");
const require_file_groups = require("./file-groups.js");
// node_modules/postal-mime/dist/esm/decode-strings.js
const textEncoder = new TextEncoder();
const base64Chars = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
const base64Lookup = new Uint8Array(256);
for (let i = 0; i < 64; i++) base64Lookup[base64Chars.charCodeAt(i)] = i;
function decodeBase64(base64) {
	let len = base64.length;
	while (len > 0 && base64.charAt(len - 1) === "=") len--;
	if (len % 4 === 1) len--;
	const remainder = len % 4;
	const bufferLength = Math.floor(len / 4) * 3 + (remainder ? remainder - 1 : 0);
	const arrayBuffer = new ArrayBuffer(bufferLength);
	const bytes = new Uint8Array(arrayBuffer);
	let p = 0;
	for (let i = 0; i < len; i += 4) {
		let encoded1 = base64Lookup[base64.charCodeAt(i)];
		let encoded2 = base64Lookup[base64.charCodeAt(i + 1)];
		let encoded3 = base64Lookup[base64.charCodeAt(i + 2)];
		let encoded4 = base64Lookup[base64.charCodeAt(i + 3)];
		bytes[p++] = encoded1 << 2 | encoded2 >> 4;
		if (p < bufferLength) bytes[p++] = (encoded2 & 15) << 4 | encoded3 >> 2;
		if (p < bufferLength) bytes[p++] = (encoded3 & 3) << 6 | encoded4 & 63;
	}
	return arrayBuffer;
}
const charsetAliases = new Map([
	["iso88598i", "iso-8859-8"],
	["iso88598e", "iso-8859-8"],
	["shiftjis", "shift_jis"],
	["windows31j", "shift_jis"],
	["mskanji", "shift_jis"],
	["eucjp", "euc-jp"],
	["iso2022jp", "iso-2022-jp"],
	["iso2022jp1", "iso-2022-jp"],
	["iso2022jp2", "iso-2022-jp"],
	["junet", "iso-2022-jp"],
	["euckr", "euc-kr"],
	["uhc", "euc-kr"],
	["tis620", "windows-874"]
]);
const codePageAliases = new Map([
	["932", "shift_jis"],
	["936", "gbk"],
	["949", "euc-kr"],
	["950", "big5"],
	["874", "windows-874"],
	["51932", "euc-jp"],
	["50220", "iso-2022-jp"],
	["50221", "iso-2022-jp"],
	["50222", "iso-2022-jp"]
]);
const codePagePattern = /^(?:cp|windows|ms|ibm)(\d+)$/;
function normalizeCharset(charset) {
	return charset.replace(/^(?:x-ms-|x-|cs)/, "").replace(/[\s._-]+/g, "");
}
const ENCODING_LABELS = new Set([
	"unicode-1-1-utf-8 unicode11utf8 unicode20utf8 utf-8 utf8 x-unicode20utf8",
	"866 cp866 csibm866 ibm866",
	"csisolatin2 iso-8859-2 iso-ir-101 iso8859-2 iso88592 iso_8859-2 iso_8859-2:1987 l2 latin2",
	"csisolatin3 iso-8859-3 iso-ir-109 iso8859-3 iso88593 iso_8859-3 iso_8859-3:1988 l3 latin3",
	"csisolatin4 iso-8859-4 iso-ir-110 iso8859-4 iso88594 iso_8859-4 iso_8859-4:1988 l4 latin4",
	"csisolatincyrillic cyrillic iso-8859-5 iso-ir-144 iso8859-5 iso88595 iso_8859-5 iso_8859-5:1988",
	"arabic asmo-708 csiso88596e csiso88596i csisolatinarabic ecma-114 iso-8859-6 iso-8859-6-e",
	"iso-8859-6-i iso-ir-127 iso8859-6 iso88596 iso_8859-6 iso_8859-6:1987",
	"csisolatingreek ecma-118 elot_928 greek greek8 iso-8859-7 iso-ir-126 iso8859-7 iso88597 iso_8859-7",
	"iso_8859-7:1987 sun_eu_greek",
	"csiso88598e csisolatinhebrew hebrew iso-8859-8 iso-8859-8-e iso-ir-138 iso8859-8 iso88598 iso_8859-8",
	"iso_8859-8:1988 visual",
	"csiso88598i iso-8859-8-i logical",
	"csisolatin6 iso-8859-10 iso-ir-157 iso8859-10 iso885910 l6 latin6",
	"iso-8859-13 iso8859-13 iso885913",
	"iso-8859-14 iso8859-14 iso885914",
	"csisolatin9 iso-8859-15 iso8859-15 iso885915 iso_8859-15 l9",
	"iso-8859-16",
	"cskoi8r koi koi8 koi8-r koi8_r",
	"koi8-ru koi8-u",
	"csmacintosh mac macintosh x-mac-roman",
	"dos-874 iso-8859-11 iso8859-11 iso885911 tis-620 windows-874",
	"cp1250 windows-1250 x-cp1250",
	"cp1251 windows-1251 x-cp1251",
	"ansi_x3.4-1968 ascii cp1252 cp819 csisolatin1 ibm819 iso-8859-1 iso-ir-100 iso8859-1 iso88591",
	"iso_8859-1 iso_8859-1:1987 l1 latin1 us-ascii windows-1252 x-cp1252",
	"cp1253 windows-1253 x-cp1253",
	"cp1254 csisolatin5 iso-8859-9 iso-ir-148 iso8859-9 iso88599 iso_8859-9 iso_8859-9:1989 l5 latin5",
	"windows-1254 x-cp1254",
	"cp1255 windows-1255 x-cp1255",
	"cp1256 windows-1256 x-cp1256",
	"cp1257 windows-1257 x-cp1257",
	"cp1258 windows-1258 x-cp1258",
	"x-mac-cyrillic x-mac-ukrainian",
	"chinese csgb2312 csiso58gb231280 gb2312 gb_2312 gb_2312-80 gbk iso-ir-58 x-gbk",
	"gb18030",
	"big5 big5-hkscs cn-big5 csbig5 x-x-big5",
	"cseucpkdfmtjapanese euc-jp x-euc-jp",
	"csiso2022jp iso-2022-jp",
	"csshiftjis ms932 ms_kanji shift-jis shift_jis sjis windows-31j x-sjis",
	"cseuckr csksc56011987 euc-kr iso-ir-149 korean ks_c_5601-1987 ks_c_5601-1989 ksc5601 ksc_5601",
	"windows-949",
	"csiso2022kr hz-gb-2312 iso-2022-cn iso-2022-cn-ext iso-2022-kr replacement",
	"x-user-defined"
].join(" ").split(" "));
const REPLACEMENT_LABELS = new Set([
	"csiso2022kr",
	"hz-gb-2312",
	"iso-2022-cn",
	"iso-2022-cn-ext",
	"iso-2022-kr",
	"replacement"
]);
const replacementDecoder = {
	encoding: "replacement",
	decode: (input) => input && input.byteLength ? "�" : ""
};
const UTF16_LABELS = new Map([
	["utf-16", "utf-16"],
	["utf16", "utf-16"],
	["utf_16", "utf-16"],
	["utf-16le", "utf-16le"],
	["utf-16be", "utf-16be"]
]);
function resolveLabel(charset) {
	charset = (charset || "utf8").trim().toLowerCase();
	if (ENCODING_LABELS.has(charset)) return charset;
	const utf16 = UTF16_LABELS.get(charset);
	if (utf16) return utf16;
	const normalized = normalizeCharset(charset);
	const codePage = normalized.match(codePagePattern);
	const alias = codePage && codePageAliases.get(codePage[1]) || charsetAliases.get(normalized) || normalized;
	return ENCODING_LABELS.has(alias) ? alias : null;
}
const decoders = new Map();
function tryDecoder(label) {
	if (REPLACEMENT_LABELS.has(label)) return replacementDecoder;
	let decoder = decoders.get(label);
	if (decoder === void 0) {
		decoder = null;
		try {
			decoder = new TextDecoder(label);
		} catch {}
		decoders.set(label, decoder);
	}
	return decoder;
}
const utf8Decoder = new TextDecoder();
function findDecoder(charset) {
	const label = resolveLabel(charset);
	return label ? tryDecoder(label) : null;
}
function getDecoder(charset) {
	return findDecoder(charset) || tryDecoder("windows-1252") || utf8Decoder;
}
const UTF16_UNORDERED_LABELS = new Set(["utf-16"]);
function bomByteOrder(bytes) {
	if (bytes[0] === 254 && bytes[1] === 255) return "utf-16be";
	if (bytes[0] === 255 && bytes[1] === 254) return "utf-16le";
	return null;
}
function isUtf8$1(bytes) {
	for (let i = 0; i < bytes.length;) {
		const lead = bytes[i];
		if (lead < 128) {
			i++;
			continue;
		}
		let count;
		if (lead >= 194 && lead <= 223) count = 1;
		else if (lead >= 224 && lead <= 239) count = 2;
		else if (lead >= 240 && lead <= 244) count = 3;
		else return false;
		if (i + count >= bytes.length) return false;
		const second = bytes[i + 1];
		if (second < (lead === 224 ? 160 : lead === 240 ? 144 : 128) || second > (lead === 237 ? 159 : lead === 244 ? 143 : 191)) return false;
		for (let k = 2; k <= count; k++) if ((bytes[i + k] & 192) !== 128) return false;
		i += count + 1;
	}
	return true;
}
function decodeUtf8OrWindows1252(bytes, utf8 = utf8Decoder) {
	const view = bytes instanceof Uint8Array ? bytes : new Uint8Array(bytes);
	return isUtf8$1(view) ? utf8.decode(view) : getDecoder("windows-1252").decode(view);
}
function decodeCharset$1(bytes, charset) {
	const view = bytes instanceof Uint8Array ? bytes : new Uint8Array(bytes);
	const label = resolveLabel(charset);
	let decoder = label ? tryDecoder(label) : null;
	if (label && UTF16_UNORDERED_LABELS.has(label)) {
		const order = bomByteOrder(view);
		decoder = order && tryDecoder(order) || decoder;
	}
	return decoder ? decoder.decode(view) : decodeUtf8OrWindows1252(view);
}
function hexNibble(c) {
	if (c >= 48 && c <= 57) return c - 48;
	if (c >= 97 && c <= 102) return c - 97 + 10;
	if (c >= 65 && c <= 70) return c - 65 + 10;
	return -1;
}
function foldLineBreaks(str) {
	return str.replace(/[\r\n]+/g, " ");
}
function decodeWord(charset, encoding, str) {
	let splitPos = charset.indexOf("*");
	if (splitPos >= 0) charset = charset.slice(0, splitPos);
	encoding = encoding.toUpperCase();
	let byteStr;
	if (encoding === "Q") {
		str = str.replace(/=\s+([0-9a-fA-F])/g, "=$1").replace(/[_\s]/g, " ");
		let buf = textEncoder.encode(str);
		let encodedBytes = [];
		for (let i = 0, len = buf.length; i < len; i++) {
			let c = buf[i];
			if (i <= len - 2 && c === 61) {
				let high = hexNibble(buf[i + 1]);
				let low = hexNibble(buf[i + 2]);
				if (high >= 0 && low >= 0) {
					encodedBytes.push(high << 4 | low);
					i += 2;
					continue;
				}
			}
			encodedBytes.push(c);
		}
		byteStr = new ArrayBuffer(encodedBytes.length);
		let dataView = new DataView(byteStr);
		for (let i = 0, len = encodedBytes.length; i < len; i++) dataView.setUint8(i, encodedBytes[i]);
	} else if (encoding === "B") byteStr = decodeBase64(str.replace(/[^a-zA-Z0-9\+\/=]+/g, ""));
	else byteStr = textEncoder.encode(str);
	return foldLineBreaks(decodeCharset$1(byteStr, charset));
}
const ENCODED_WORD_PATTERN = "=\\?([^?\\s]+)\\?([QqBb])\\?([^?]*)\\?=";
const ENCODED_WORD_REGEX = new RegExp(ENCODED_WORD_PATTERN, "g");
const WORD_SEPARATOR_REGEX = /^[ \t\r\n]+$/;
const ENCODED_WORDS_ONLY_REGEX = new RegExp(`^(?:${ENCODED_WORD_PATTERN}\\s*)+$`);
function isEncodedWordsOnly(str) {
	return ENCODED_WORDS_ONLY_REGEX.test(str);
}
function splitEncodedWords(str) {
	const tokens = [];
	ENCODED_WORD_REGEX.lastIndex = 0;
	let pos = 0;
	let match;
	while (match = ENCODED_WORD_REGEX.exec(str)) {
		if (match.index > pos) tokens.push({ text: str.substring(pos, match.index) });
		tokens.push({
			charset: match[1],
			encoding: match[2],
			encodedText: match[3]
		});
		pos = match.index + match[0].length;
	}
	if (pos < str.length) tokens.push({ text: str.substring(pos) });
	return tokens;
}
function canJoinWords(left, right) {
	const encoding = left.encoding.toUpperCase();
	if (left.charset !== right.charset || encoding !== right.encoding.toUpperCase()) return false;
	if (encoding === "B") return left.encodedText.length % 4 === 0 && !left.padded;
	return true;
}
function renderTokens(tokens, joinWords) {
	let result = "";
	let pending = null;
	for (let i = 0; i < tokens.length; i++) {
		const token = tokens[i];
		if (token.text !== void 0) {
			const nextToken = tokens[i + 1];
			if (pending && nextToken && nextToken.text === void 0 && WORD_SEPARATOR_REGEX.test(token.text)) continue;
			if (pending) {
				result += decodeWord(pending.charset, pending.encoding, pending.encodedText);
				pending = null;
			}
			result += token.text;
			continue;
		}
		if (pending && joinWords && canJoinWords(pending, token)) {
			pending.encodedText += token.encodedText;
			pending.padded = token.encodedText.endsWith("=");
			continue;
		}
		if (pending) result += decodeWord(pending.charset, pending.encoding, pending.encodedText);
		pending = {
			charset: token.charset,
			encoding: token.encoding,
			encodedText: token.encodedText,
			padded: token.encodedText.endsWith("=")
		};
	}
	if (pending) result += decodeWord(pending.charset, pending.encoding, pending.encodedText);
	return result;
}
function decodeWords(str) {
	const tokens = splitEncodedWords((str || "").toString());
	const result = renderTokens(tokens, true);
	return result.indexOf("�") < 0 ? result : renderTokens(tokens, false);
}
new TextDecoder("utf-8", { ignoreBOM: true });
// node_modules/postal-mime/dist/esm/text-format.js
const hexByte = (value) => value.toString(16).toUpperCase().padStart(2, "0");
Array.from({ length: 256 }, (_, byte) => "%" + hexByte(byte));
// node_modules/postal-mime/dist/esm/address-parser.js
const TOKEN_OPERATOR = 1;
const TOKEN_NO_BREAK = 2;
const TOKEN_DIRTY = 4;
const TOKEN_ESCAPES = 8;
const TOKEN_STARTS_ESCAPED = 16;
var TokenList = class {
	constructor(str) {
		this.str = str;
		this.slots = new Int32Array(48);
		this.length = 0;
		this.cleaned = new Map();
	}
	push(kind, start, end) {
		if ((this.length + 1) * 3 > this.slots.length) {
			const grown = new Int32Array(this.slots.length * 2);
			grown.set(this.slots);
			this.slots = grown;
		}
		const at = this.length * 3;
		this.slots[at] = kind;
		this.slots[at + 1] = start;
		this.slots[at + 2] = end;
		return this.length++;
	}
	operatorAt(index) {
		const at = index * 3;
		return this.slots[at] & TOKEN_OPERATOR ? this.str.charAt(this.slots[at + 1]) : "";
	}
	isOperator(index) {
		return (this.slots[index * 3] & TOKEN_OPERATOR) !== 0;
	}
	noBreak(index) {
		return (this.slots[index * 3] & TOKEN_NO_BREAK) !== 0;
	}
	value(index) {
		const cleaned = this.cleaned.get(index);
		if (cleaned !== void 0) return cleaned;
		return this.str.slice(this.slots[index * 3 + 1], this.slots[index * 3 + 2]);
	}
};
const HAS_WHITESPACE = /\s/;
const QUOTED_LOCAL_ADDR = /^("(?:[^"\\]|\\[\s\S])*"@\S+)(?:\s+([\s\S]+))?$/;
const ADDR_SPEC = /^[^@\s]+@[^@\s]+$/;
const LITERAL_ADDR_SPEC = /^[^@\s]+@\[[^[\]\\\s]*\]$/;
const QUOTED_LOCAL_DOMAIN = /^@(?:[^@\s"]+|\[[^[\]\\\s]*\])$/;
function isAddrSpec(value) {
	return ADDR_SPEC.test(value) || LITERAL_ADDR_SPEC.test(value);
}
const LOOSE_ADDR_SPEC = /^[^@\s]+@\S+$/;
const LOOSE_TEXT_ADDR = /\s*\b[^@\s]+@[^\s]+\b\s*/y;
const DOMAIN_LITERAL_TAIL = /@(\[[^[\]\\]*\])$/;
function domainAt(address) {
	const literal = address.charAt(address.length - 1) === "]" ? DOMAIN_LITERAL_TAIL.exec(address) : null;
	return literal ? address.length - literal[1].length - 1 : address.lastIndexOf("@");
}
function quoteLocalPart(address) {
	const lastAt = domainAt(address);
	if (lastAt < 0) return address;
	const user = address.substring(0, lastAt);
	if (/^[^\s"(),:;<>@[\\\]]+$/.test(user) || /^"(?:[^"\\]|\\[\s\S])*"$/.test(user)) return address;
	return "\"" + user.replace(/["\\]/g, "\\$&") + "\"@" + address.substring(lastAt + 1);
}
function isSpaceCode(code) {
	return code === 32 || code >= 9 && code <= 13 || code === 160 || code === 5760 || code >= 8192 && code <= 8202 || code === 8232 || code === 8233 || code === 8239 || code === 8287 || code === 12288 || code === 65279;
}
function isWordCode(code) {
	return code >= 48 && code <= 57 || code >= 65 && code <= 90 || code >= 97 && code <= 122 || code === 95;
}
function isBoundary(text, at) {
	return isWordCode(text.charCodeAt(at - 1)) !== isWordCode(text.charCodeAt(at));
}
function indexOfAt(text, from, to) {
	for (let i = from; i < to; i++) if (text.charCodeAt(i) === 64) return i;
	return -1;
}
const LEADING_QUOTED_STRING = /^"(?:[^"\\]|\\[\s\S])*"/;
function joinAtSpacing(value, at) {
	if (at < 0) return value;
	let start = at;
	while (start > 0 && isSpaceCode(value.charCodeAt(start - 1))) start--;
	let end = at + 1;
	while (end < value.length && isSpaceCode(value.charCodeAt(end))) end++;
	return start === at && end === at + 1 ? value : value.slice(0, start) + "@" + value.slice(end);
}
function collapseAtSpacing(value) {
	const quoted = LEADING_QUOTED_STRING.exec(value);
	if (quoted) {
		let at = quoted[0].length;
		while (at < value.length && isSpaceCode(value.charCodeAt(at))) at++;
		if (value.charAt(at) === "@" && value.indexOf("@", at + 1) < 0) return joinAtSpacing(value, at);
	}
	const at = value.indexOf("@");
	if (at < 0 || value.indexOf("@", at + 1) >= 0 || value.lastIndexOf("\"") > at) return value;
	return joinAtSpacing(value, at);
}
function looseAddressStart(text) {
	const len = text.length;
	let pos = 0;
	while (pos < len) {
		while (pos < len && isSpaceCode(text.charCodeAt(pos))) pos++;
		if (pos >= len) break;
		const runStart = pos;
		let runEnd = pos;
		while (runEnd < len && !isSpaceCode(text.charCodeAt(runEnd))) runEnd++;
		let at = indexOfAt(text, runStart, runEnd);
		if (at >= 0) {
			let lastBoundary = -1;
			for (let k = runEnd; k > runStart; k--) if (isBoundary(text, k)) {
				lastBoundary = k;
				break;
			}
			let atomStart = runStart;
			while (lastBoundary >= 0 && at >= 0) {
				if (at > atomStart && runEnd > at + 1 && lastBoundary > at + 1) {
					for (let start = atomStart; start < at; start++) if (isBoundary(text, start)) {
						if (start > runStart) return start;
						let padded = runStart;
						while (padded > 0 && isSpaceCode(text.charCodeAt(padded - 1))) padded--;
						return padded;
					}
				}
				atomStart = at + 1;
				at = indexOfAt(text, atomStart, runEnd);
			}
		}
		pos = runEnd;
	}
	return -1;
}
function recoverAddrSpec(address, text) {
	address = collapseAtSpacing(address);
	if (!HAS_WHITESPACE.test(address)) return {
		address,
		text
	};
	let rest;
	const quoted = address.match(QUOTED_LOCAL_ADDR);
	if (quoted) {
		if (!quoted[2]) return {
			address,
			text
		};
		address = quoted[1];
		rest = [quoted[2]];
	} else {
		if (address.indexOf("\"") >= 0) return {
			address,
			text
		};
		const parts = address.split(/\s+/);
		let addrIndex = parts.findIndex(isAddrSpec);
		if (addrIndex < 0) addrIndex = parts.findIndex((part) => LOOSE_ADDR_SPEC.test(part));
		if (addrIndex < 0) return {
			address,
			text
		};
		address = parts.splice(addrIndex, 1)[0];
		rest = parts;
	}
	return {
		address,
		text: [text, ...rest].filter((part) => part).join(" ")
	};
}
function stripAddressComments(address) {
	const comments = [];
	let result = "";
	let comment = "";
	let depth = 0;
	let closer = "";
	let lastChar = "";
	let pendingSpace = false;
	let firstChar = "";
	let quoteSeen = false;
	let routeEnd = -1;
	for (let i = 0, len = address.length; i < len; i++) {
		const chr = address.charAt(i);
		if (depth) {
			if (chr === "\\" && i < len - 1) comment += address.charAt(++i);
			else if (chr === "(") {
				depth++;
				comment += chr;
			} else if (chr === ")" && !--depth) {
				comments.push(comment.trim());
				comment = "";
				pendingSpace = lastChar !== "@";
			} else comment += chr;
			continue;
		}
		if (pendingSpace && chr !== "(") {
			pendingSpace = false;
			if (chr !== "@" && chr !== "<" && !isSpaceCode(address.charCodeAt(i))) {
				result += " ";
				lastChar = " ";
			}
		}
		if (closer) {
			if (chr === "\\" && closer === "\"" && i < len - 1) {
				result += chr + address.charAt(++i);
				lastChar = address.charAt(i);
				continue;
			}
			if (chr === closer) closer = "";
		} else if (chr === "\"") {
			closer = "\"";
			quoteSeen = true;
		} else if (chr === ":" && routeEnd < 0 && firstChar === "@" && !quoteSeen) routeEnd = result.length + 1;
		else if (chr === "[") closer = "]";
		else if (chr === "(") {
			depth = 1;
			continue;
		} else if (chr === "<") {
			result = "";
			lastChar = "";
			comments.length = 0;
			firstChar = "";
			quoteSeen = false;
			routeEnd = -1;
			continue;
		}
		result += chr;
		lastChar = chr;
		if (!firstChar && !isSpaceCode(address.charCodeAt(i))) firstChar = chr;
	}
	if (routeEnd >= 0 && result.indexOf("@", routeEnd) >= 0) result = result.slice(routeEnd);
	if (depth) comments.push(comment.trim());
	return {
		address: result.trim(),
		comments: comments.filter((text) => text)
	};
}
function collectAddressParts(tokens, from, to) {
	let state = "text";
	let data = {
		address: [],
		comment: [],
		text: [],
		textWasQuoted: [],
		quotedLocalAt: []
	};
	let lastTextPureQuoted = false;
	let i;
	let insideQuotes = false;
	const lastChars = {
		address: "",
		comment: "",
		text: ""
	};
	for (i = from; i < to; i++) {
		const value = tokens.value(i);
		const prevOperator = i > from ? tokens.operatorAt(i - 1) : "";
		const prevNoBreak = i > from && tokens.noBreak(i - 1);
		if (tokens.isOperator(i)) switch (value) {
			case "<":
				state = "address";
				insideQuotes = false;
				break;
			case "(":
				state = "comment";
				insideQuotes = false;
				break;
			case "\"":
				insideQuotes = !insideQuotes;
				state = "text";
				break;
			default:
				state = "text";
				insideQuotes = false;
		}
		else {
			const opensAfterEmptyQuotedString = prevOperator === "\"" && prevNoBreak && i > from + 1 && tokens.operatorAt(i - 2) === "\"";
			if (prevNoBreak && data[state].length && (prevOperator !== ")" || lastChars[state] === "@" || value.charAt(0) === "@")) {
				const last = data[state].length - 1;
				if (state === "text" && !insideQuotes) {
					if (lastTextPureQuoted && value.charAt(0) === "@") data.quotedLocalAt[last] = data.text[last].length;
					lastTextPureQuoted = false;
				}
				data[state][last] += value;
				if (state === "text" && insideQuotes) data.textWasQuoted[last] = true;
			} else {
				data[state].push(value);
				if (state === "text") {
					data.textWasQuoted.push(insideQuotes || opensAfterEmptyQuotedString);
					data.quotedLocalAt.push(opensAfterEmptyQuotedString && value.charAt(0) === "@" ? 0 : -1);
					lastTextPureQuoted = insideQuotes;
				}
			}
			lastChars[state] = value.charAt(value.length - 1);
		}
	}
	let textFromComment = false;
	if (!data.text.length && data.comment.length) {
		data.text = data.comment;
		data.comment = [];
		textFromComment = true;
	}
	return {
		data,
		textFromComment
	};
}
function groupName(tokens, from, to) {
	return decodeWords(collectAddressParts(tokens, from, to).data.text.join(" "));
}
function _handleAddress(tokens, from, to) {
	const collected = collectAddressParts(tokens, from, to);
	const data = collected.data;
	let textFromComment = collected.textFromComment;
	let i;
	const addressComments = [];
	const addressParts = [];
	for (const part of data.address) {
		const stripped = stripAddressComments(part);
		for (const comment of stripped.comments) addressComments.push(comment);
		if (stripped.address) addressParts.push(stripped.address);
	}
	data.address = addressParts;
	if (!data.address.length && data.text.length && !textFromComment) {
		const candidates = data.text.map((part) => collapseAtSpacing(part));
		for (i = 0; i < data.text.length; i++) {
			const local = data.quotedLocalAt[i];
			const quotedLocal = data.textWasQuoted[i] && local >= 0 && QUOTED_LOCAL_DOMAIN.test(data.text[i].slice(local)) ? quoteLocalPart(data.text[i]) : "";
			if (quotedLocal || !data.textWasQuoted[i] && isAddrSpec(candidates[i])) {
				data.address = [quotedLocal || candidates[i]];
				data.text.splice(i, 1);
				data.textWasQuoted.splice(i, 1);
				data.quotedLocalAt.splice(i, 1);
				break;
			}
		}
		if (!data.address.length) {
			for (i = 0; i < data.text.length; i++) if (!data.textWasQuoted[i]) {
				const part = candidates[i];
				const start = looseAddressStart(part);
				if (start >= 0) {
					LOOSE_TEXT_ADDR.lastIndex = start;
					const match = LOOSE_TEXT_ADDR.exec(part);
					if (match) {
						data.address = [match[0].trim()];
						data.text[i] = (part.slice(0, start) + " " + part.slice(start + match[0].length)).trim();
						break;
					}
				}
				data.text[i] = data.text[i].trim();
			}
		}
	}
	if (!data.text.length && data.comment.length) {
		data.text = data.comment;
		data.comment = [];
	}
	if (data.address.length > 1) data.text = data.text.concat(data.address.splice(1));
	const addressFromQuotedText = !data.address.length && data.textWasQuoted.some((wasQuoted) => wasQuoted);
	let text = data.text.join(" ");
	let addressValue = data.address.join(" ");
	if (!addressValue && isEncodedWordsOnly(text.trim())) return {
		address: "",
		name: decodeWords(text)
	};
	if (addressFromQuotedText && text.indexOf("@") >= 0) {
		addressValue = quoteLocalPart(joinAtSpacing(text, domainAt(text)));
		text = "";
	}
	({address: addressValue, text} = recoverAddrSpec(addressValue, text));
	if (!text && addressComments.length) {
		text = addressComments.join(" ");
		textFromComment = true;
	}
	const rawName = text || addressValue || "";
	const address = {
		address: addressValue || (textFromComment ? "" : text) || "",
		name: decodeWords(rawName)
	};
	if (address.address === rawName || address.address === address.name) {
		if (address.address.match(/@/)) address.name = "";
		else address.address = "";
	}
	return address;
}
var Tokenizer = class {
	constructor(str) {
		this.str = (str || "").toString();
		this.operatorCurrent = "";
		this.operatorExpecting = "";
		this.node = -1;
		this.escaped = false;
		this.inDomainLiteral = false;
		this.afterAt = false;
		this.inGroup = false;
		this.innerQuoted = false;
		this.innerComment = 0;
		this.innerLiteral = false;
		this.innerEscaped = false;
		this.list = new TokenList(this.str);
		this.operators = {
			"\"": "\"",
			"(": ")",
			"<": ">",
			",": "",
			":": "",
			";": ""
		};
	}
	tokenize() {
		const str = this.str;
		const len = str.length;
		for (let i = 0; i < len; i++) this.checkChar(str.charAt(i), i);
		this.closeText(len);
		const list = this.list;
		const slots = list.slots;
		let kept = 0;
		for (let i = 0, count = list.length; i < count; i++) {
			const kind = slots[i * 3];
			let start = slots[i * 3 + 1];
			let end = slots[i * 3 + 2];
			if (kind & TOKEN_DIRTY) {
				const value = this.cleanValue(start, end, kind).trim();
				if (!value) continue;
				list.cleaned.set(kept, value);
			} else if (!(kind & TOKEN_OPERATOR)) {
				while (start < end && isSpaceCode(str.charCodeAt(start))) start++;
				while (end > start && isSpaceCode(str.charCodeAt(end - 1))) end--;
				if (start === end) continue;
			}
			slots[kept * 3] = kind;
			slots[kept * 3 + 1] = start;
			slots[kept * 3 + 2] = end;
			kept++;
		}
		list.length = kept;
		return list;
	}
	closeText(end) {
		if (this.node >= 0) {
			this.list.slots[this.node * 3 + 2] = end;
			this.node = -1;
		}
	}
	cleanValue(start, end, kind) {
		const str = this.str;
		const escapes = (kind & TOKEN_ESCAPES) !== 0;
		let escaped = (kind & TOKEN_STARTS_ESCAPED) !== 0;
		let value = "";
		for (let i = start; i < end; i++) {
			const chr = str.charAt(i);
			if (escapes && !escaped && chr === "\\") {
				escaped = true;
				continue;
			}
			escaped = false;
			if (chr === "\n") value += " ";
			else if (chr.charCodeAt(0) >= 33 || chr === " " || chr === "	") value += chr;
		}
		return value;
	}
	checkChar(chr, i) {
		if (!this.escaped && !this.operatorExpecting) {
			if (!this.inDomainLiteral && chr === "[" && this.afterAt) this.inDomainLiteral = true;
			else if (this.inDomainLiteral && (chr === "]" || chr === "," || chr === ";")) this.inDomainLiteral = false;
		}
		let nested = false;
		if (this.operatorExpecting === ">") {
			nested = this.trackInner(chr);
			if (!nested && chr === ";" && this.inGroup) {
				this.closeText(i);
				this.operatorExpecting = "";
				this.resetInner();
			}
		} else if (this.operatorExpecting === ")" && !this.escaped) {
			if (chr === "(") this.innerComment++;
			else if (chr === ")" && this.innerComment) {
				this.innerComment--;
				nested = true;
			}
		}
		if (this.escaped) {} else if (chr === this.operatorExpecting && !nested) {
			const nextChr = this.str.charAt(i + 1);
			this.closeText(i);
			this.list.push(nextChr && ![
				" ",
				"	",
				"\r",
				"\n",
				",",
				";"
			].includes(nextChr) ? 3 : TOKEN_OPERATOR, i, i + 1);
			if (chr !== ")") this.afterAt = false;
			this.operatorExpecting = "";
			this.escaped = false;
			this.resetInner();
			return;
		} else if (!this.operatorExpecting && !(this.inDomainLiteral && chr === ":") && chr in this.operators) {
			this.closeText(i);
			this.list.push(TOKEN_OPERATOR, i, i + 1);
			if (chr === ":") this.inGroup = true;
			else if (chr === ";") this.inGroup = false;
			if (chr !== "(") this.afterAt = false;
			this.operatorExpecting = this.operators[chr];
			this.escaped = false;
			this.resetInner();
			return;
		} else if ((this.operatorExpecting === "\"" || this.operatorExpecting === ")") && chr === "\\") {
			this.escaped = true;
			if (this.node >= 0) this.list.slots[this.node * 3] |= TOKEN_DIRTY;
			return;
		}
		if (this.node < 0) this.node = this.list.push((this.operatorExpecting === "\"" || this.operatorExpecting === ")" ? TOKEN_ESCAPES : 0) | (this.escaped ? TOKEN_STARTS_ESCAPED : 0), i, i);
		if (chr === "\n") {
			chr = " ";
			this.list.slots[this.node * 3] |= TOKEN_DIRTY;
		}
		if (chr.charCodeAt(0) >= 33 || chr === " " || chr === "	") {
			if (!this.operatorExpecting && chr !== " " && chr !== "	") this.afterAt = chr === "@";
		} else this.list.slots[this.node * 3] |= TOKEN_DIRTY;
		this.escaped = false;
	}
	trackInner(chr) {
		if (this.innerEscaped) {
			this.innerEscaped = false;
			return true;
		}
		if (this.innerQuoted) {
			if (chr === "\\") this.innerEscaped = true;
			else if (chr === "\"") this.innerQuoted = false;
			return true;
		}
		if (this.innerComment) {
			if (chr === "\\") this.innerEscaped = true;
			else if (chr === "(") this.innerComment++;
			else if (chr === ")") this.innerComment--;
			return true;
		}
		if (this.innerLiteral) {
			if (chr === "]") this.innerLiteral = false;
			return true;
		}
		if (chr === "\"") {
			this.innerQuoted = true;
			return true;
		}
		if (chr === "(") {
			this.innerComment = 1;
			return true;
		}
		if (chr === "[" && this.afterAt) {
			this.innerLiteral = true;
			return true;
		}
		if (!isSpaceCode(chr.charCodeAt(0))) this.afterAt = chr === "@";
		return false;
	}
	resetInner() {
		this.innerQuoted = false;
		this.innerComment = 0;
		this.innerLiteral = false;
		this.innerEscaped = false;
	}
};
function mergeNameFragments(list) {
	const merged = [];
	for (let i = list.length - 1; i >= 0; i--) {
		const current = list[i];
		const next = merged.length ? merged[merged.length - 1] : null;
		if (next && current.address === "" && current.name && !current.group && next.address && next.name) next.name = current.name + ", " + next.name;
		else merged.push(current);
	}
	return merged.reverse();
}
function parseAddressList(str) {
	const tokens = new Tokenizer(str).tokenize();
	const parsedAddresses = [];
	let group = null;
	let members = [];
	let from = 0;
	for (let i = 0, len = tokens.length; i <= len; i++) {
		const operator = i < len ? tokens.operatorAt(i) : "";
		if (i < len && operator !== "," && operator !== ";" && operator !== ":") continue;
		if (operator === ":") {
			if (!group) {
				group = {
					name: groupName(tokens, from, i),
					group: []
				};
				members = [];
			}
			from = i + 1;
			continue;
		}
		if (i > from) (group ? members : parsedAddresses).push(_handleAddress(tokens, from, i));
		from = i + 1;
		if (group && (operator === ";" || i === len)) {
			group.group = mergeNameFragments(members);
			parsedAddresses.push(group);
			group = null;
		}
	}
	return mergeNameFragments(parsedAddresses);
}
function addressParser(str, options) {
	const parsedAddresses = parseAddressList(str);
	if (options && options.flatten) {
		let addresses = [];
		let walkAddressList = (list) => {
			list.forEach((address) => {
				if (address.group) return walkAddressList(address.group);
				else addresses.push(address);
			});
		};
		walkAddressList(parsedAddresses);
		return addresses;
	}
	return parsedAddresses;
}
new Uint8Array([10]);
// src/patch/mail/fields.ts
const FIELD = /^([A-Za-z][\w-]*):(?!\/\/)[ \t]*(.*)$/s;
const COMMIT_FIELD = /^(from|author|date|authordate|subject|description|last-update):/i;
const TRANSPORT_FIELD = /^(to|b?cc|sender|reply-to|message-id|in-reply-to|received|return-path|delivered-to|errors-to|precedence|user-agent|mime-version|dkim-signature|authentication-results|(content|list|arc|thread|x)-[\w-]+|commit|commitdate|merge):|^references:\s*(<|$)/i;
const PACKAGING_FIELD = /^([\w-]+-by|(upstream|bug|patch|git|cve|backport)[\w-]*|origin|forwarded|applied-upstream|references|fixes|closes|link|url|source|comment|notes?|reason|last-updated):/i;
function readFields(block, isMail) {
	const fields = {
		values: new Map(),
		coAuthors: [],
		prose: [],
		kept: []
	};
	const isGenerated = isMail || block.some((line) => TRANSPORT_FIELD.test(line));
	let current = fields.prose;
	for (const line of block) {
		if (/^[ \t]/.test(line)) {
			current.push(line);
			continue;
		}
		const field = FIELD.exec(line);
		const key = field?.[1].toLowerCase() ?? "";
		const value = field?.[2] ?? "";
		if (COMMIT_FIELD.test(line) && !fields.values.has(key)) {
			current = [value];
			fields.values.set(key, current);
		} else if (key === "from" || key === "author") {
			current = [value];
			fields.coAuthors.push(current);
		} else {
			if (TRANSPORT_FIELD.test(line)) current = [];
			else if (!field || fields.prose.length > 0) current = fields.prose;
			else current = !isGenerated || PACKAGING_FIELD.test(line) ? fields.kept : [];
			current.push(line);
		}
	}
	return fields;
}
function unfolded(lines) {
	const text = lines?.map((part) => part.trim()).join(" ");
	return text?.includes("=?") ? decodeWords(text) : text;
}
function takeInBodyFields(body, { values }) {
	const taken = new Set();
	let current;
	let at = Math.max(0, body.findIndex((line) => line !== ""));
	for (; at < body.length; at++) {
		const line = body[at].replace(/^(?=\[PATCH\] )/, "Subject: ");
		const [, name, value = ""] = /^(From(?=:.*@)|Date(?=:.*\d)|Subject):[ \t]*(.*)$/is.exec(line) ?? [];
		const key = name?.toLowerCase();
		if (key && !taken.has(key)) {
			taken.add(key);
			values.set(key, current = [value]);
		} else if (current && /^[ \t]/.test(line)) current.push(line);
		else if (!/^>?From [0-9a-f]{40,64} /.test(line)) break;
	}
	return body.slice(at);
}
// src/patch/mail/date.ts
const TIMESTAMP = /^(\d{1,11})(?:\.\d+)? (-?\d{1,5})$/;
const CALENDAR_DATE = /\d{4}-\d\d-\d\d|\b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec).*\d{4}/i;
const NUMERIC_ZONE = /\d:\d\d.*([+-])(\d\d):?(\d\d)(?: \(.*\))?$/;
const NAMED_ZONE = /(Z|\b(UTC?|GMT|[ECMP][SD]T))$/;
function parseDate(written) {
	const text = written?.slice(0, 200).trim() ?? "";
	const stamp = TIMESTAMP.exec(text);
	if (stamp) return {
		seconds: Number(stamp[1]),
		zone: zoneOf(-Number(stamp[2]) / 60)
	};
	if (!CALENDAR_DATE.test(text)) return void 0;
	const zone = NUMERIC_ZONE.exec(text)?.slice(1).join("");
	const utcSuffix = /\dT\d/.test(text) ? "Z" : " UTC";
	const hasZone = zone !== void 0 || NAMED_ZONE.test(text);
	const seconds = Math.floor(Date.parse(hasZone ? text : text + utcSuffix) / 1e3);
	if (!(seconds >= 0 && seconds < 1e11)) return void 0;
	return {
		seconds,
		zone: zoneOf(zone === void 0 ? 0 : minutesEastOf(zone))
	};
}
function formatMailDate({ seconds, zone }) {
	return new Date((seconds + 60 * minutesEastOf(zone)) * 1e3).toUTCString().replace("GMT", zone);
}
function minutesEastOf(zone) {
	const minutes = Number(zone.slice(1, 3)) * 60 + Number(zone.slice(3));
	return zone.startsWith("-") ? -minutes : minutes;
}
function zoneOf(minutesEast) {
	const minutes = Math.abs(minutesEast) > 840 ? 0 : Math.round(Math.abs(minutesEast));
	const digits = String(Math.floor(minutes / 60) * 100 + minutes % 60).padStart(4, "0");
	return `${minutesEast < 0 && minutes > 0 ? "-" : "+"}${digits}`;
}
// src/patch/mail/person.ts
function peopleFrom(written) {
	const text = written?.slice(0, 1e3).trim() ?? "";
	return (text.indexOf("<") !== text.lastIndexOf("<") && /@[^<>]*>\s*(,|and |&).*<[^<>]*@/.test(text) ? addressParser(text.replace(/>\s*(,\s*)?(and |&)/g, ">,"), { flatten: true }).map(({ name, address }) => personOf(name, address ?? "")) : [readPerson(text)]).filter(({ name }) => name !== "");
}
function formatPerson({ name, email }) {
	return `${/[",()\\]/.test(name) ? JSON.stringify(name) : name} <${email}>`;
}
function readPerson(text) {
	const address = /<([^<>]*@[^<>]*)>/.exec(text) ?? /<([^<>]*)>/.exec(text) ?? /([^\s<>()]+@[^\s<>()]+)/.exec(text);
	return personOf((address ? text.replace(address[0], " ") : text).replace(/"((?:[^"\\]|\\.)*)"/g, (_, inner) => inner.replace(/\\(.)/g, "$1")).trim().replace(/^\((.*)\)$/, "$1"), address?.[1] ?? "");
}
function personOf(name, email) {
	const clean = (part) => part.replace(/[ \t]+/g, " ").replace(/[<>\0-\x1f]/g, "").trim();
	return {
		name: clean(name) || clean(email),
		email: clean(email)
	};
}
// src/patch/mail/header.ts
const EDITOR_MODE = /-\*-.*-\*-|\bvim?: ?(set |ft=)/;
function readHeader(bytes) {
	const lines = decodeCharset(bytes).replaceAll("\0", "").split("\n").map((line) => line.trimEnd());
	const start = startOfHeader(lines);
	if (start < 0) return {
		authors: [],
		message: paragraphs(upToDiffs(lines))
	};
	const own = upToDiffs(lines.slice(start));
	const { subject, body, authors, date } = require_file_groups.CHANGESET_START.test(own[0]) ? fromMercurial(own) : fromFields(own);
	const above = upToDiffs(lines.slice(0, start));
	const note = require_file_groups.MAIL_START.test(above[0] ?? "") || above.some((line) => line.startsWith("Subject: ")) ? above.slice(above.indexOf("") + 1 || above.length) : above.filter((line) => !EDITOR_MODE.test(line));
	return {
		authors,
		date,
		message: subject === void 0 ? paragraphs(note, ...body) : paragraphs([subject], ...body, note)
	};
}
function decodeCharset(bytes) {
	if (!/[\x1b\x80-\xff]/.test(bytes)) return bytes;
	const charset = /charset ?= ?"?([\w-]+)/i.exec(require_file_groups.fieldOf(bytes, "Content-Type"))?.[1] ?? "utf-8";
	const isUsual = /^(utf-?8|us-ascii|iso-8859-1|windows-1252)$/i.test(charset);
	return bytes.replace(/[^\r\n]+/g, (line) => isUsual || (0, node_buffer.isUtf8)(Buffer.from(line, "latin1")) && !line.includes("\x1B") ? require_encoding.readable(line) : decodeWords(`=?${charset}?B?${btoa(line)}?=`));
}
function startOfHeader(lines) {
	const changeset = lines.findIndex((line) => require_file_groups.CHANGESET_START.test(line));
	if (changeset >= 0) return changeset;
	const first = lines.findIndex((line) => line !== "");
	const opening = lines.findIndex((line, at) => require_file_groups.MAIL_START.test(line) && (at === first || /^[\w-]+:/.test(lines[at + 1] ?? "")) || require_file_groups.COMMIT_START.test(line) && /^(Author|Merge):/.test(lines[at + 1] ?? ""));
	if (opening >= 0 && !lines.slice(0, opening).some((line) => /^(From:.*@|Subject:)/.test(line))) return opening;
	const field = upToDiffs(lines).findIndex((line) => /^(subject|description):|^(from|author):.*[@<]/i.test(line));
	if (field >= 0) return lines.lastIndexOf("", field) + 1;
	const end = lines.indexOf("", first);
	return upToDiffs(lines.slice(first, end < 0 ? void 0 : end)).some((line) => COMMIT_FIELD.test(line)) ? first : -1;
}
function upToDiffs(lines) {
	let end = lines.indexOf("---");
	if (end >= 0) return lines.slice(0, end);
	for (end = lines.length; end > 0 && (lines[end - 1] === "" || require_file_groups.DIFF_HEADING.test(lines[end - 1]));) end--;
	return lines.slice(0, end);
}
function fromMercurial(lines) {
	const end = lines.findIndex((line) => !line.startsWith("# "));
	const fields = end < 0 ? lines : lines.slice(0, end);
	const value = (key) => fields.find((line) => line.startsWith(`# ${key} `))?.slice(key.length + 3);
	return {
		authors: peopleFrom(value("User")),
		date: parseDate(value("Date")),
		subject: "",
		body: [lines.slice(fields.length)]
	};
}
function fromFields(lines) {
	const isMail = require_file_groups.MAIL_START.test(lines[0]);
	const isCommit = require_file_groups.COMMIT_START.test(lines[0]);
	const blank = lines.includes("") ? lines.indexOf("") : lines.length;
	const fields = readFields(lines.slice(isMail || isCommit ? 1 : 0, blank), isMail);
	const { values, coAuthors, prose, kept } = fields;
	let body = lines.slice(blank);
	if (isCommit) body = body.map((line) => line.replace(/^ {4}/, ""));
	else if (values.has("from") || values.has("subject")) body = takeInBodyFields(body, fields);
	const [summary, ...details] = values.get("description") ?? [];
	const subject = withoutTags(unfolded(values.get("subject")));
	const date = values.get("date") ?? values.get("authordate") ?? values.get("last-update");
	return {
		authors: [
			values.get("from"),
			values.get("author"),
			...coAuthors
		].flatMap((field) => peopleFrom(unfolded(field))),
		date: parseDate(unfolded(date)),
		subject: subject ?? summary ?? (isCommit ? "" : void 0),
		body: [
			subject === void 0 ? [] : [summary ?? ""],
			details.map((line) => line.replace(/^[ \t](\.$)?/, "")),
			prose,
			body,
			kept
		]
	};
}
function withoutTags(subject) {
	return subject?.replace(/^(?:re:|[\s:]|\[[^\]]*\]){1,100}/i, "").replace(/[ \t\r\n]+/g, " ");
}
function paragraphs(...parts) {
	return parts.map((lines) => lines.join("\n")).join("\n\n").replace(/\n{3,}/g, "\n\n").replace(/^\n+/, "").trimEnd();
}
Object.defineProperty(exports, "COMMIT_FIELD", {
	enumerable: true,
	get: function() {
		return COMMIT_FIELD;
	}
});
Object.defineProperty(exports, "decodeWords", {
	enumerable: true,
	get: function() {
		return decodeWords;
	}
});
Object.defineProperty(exports, "formatMailDate", {
	enumerable: true,
	get: function() {
		return formatMailDate;
	}
});
Object.defineProperty(exports, "formatPerson", {
	enumerable: true,
	get: function() {
		return formatPerson;
	}
});
Object.defineProperty(exports, "readHeader", {
	enumerable: true,
	get: function() {
		return readHeader;
	}
});
