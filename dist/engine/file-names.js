// src/patch/read/file-names.ts
const ESCAPES = {
	a: "\x07",
	b: "\b",
	f: "\f",
	n: "\n",
	r: "\r",
	t: "	",
	v: "\v"
};
const QUOTED = /^"((?:[^"\\]|\\.){0,20000})"/;
const DATE_AFTER_SPACES = / (?=\d{4}-\d\d-\d\d \d\d:\d\d|(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun) [A-Z][a-z]{2} [ \d]?\d \d\d:)/;
const LONGEST_HEADER = 4e4;
function unquote(written) {
	const inner = QUOTED.exec(written)?.[1];
	if (inner === void 0) return written;
	return inner.replace(/\\([0-3][0-7]{2}|.)/g, (_, code) => code.length === 3 ? String.fromCharCode(parseInt(code, 8)) : ESCAPES[code] ?? code);
}
function readSides(reader, diff) {
	Object.assign(diff.old, readSide(reader.content.slice(4)));
	reader.advance();
	Object.assign(diff.new, readSide(reader.content.slice(4)));
	const crlf = reader.endsInCr;
	reader.advance();
	return crlf;
}
function readSide(written) {
	const quoted = QUOTED.exec(written)?.[0];
	let end = quoted?.length ?? written.indexOf("	");
	const endsAtTab = end >= 0;
	if (end < 0) end = written.search(DATE_AFTER_SPACES);
	if (end < 0) end = written.length;
	const name = written.slice(0, end);
	const side = quoted ? { name: unquote(quoted) } : readBareName(endsAtTab ? name : trimSpaces(name));
	if (side.name === "/dev/null") return { absent: true };
	const stamp = written.slice(end).trim();
	if (stamp === "(nonexistent)" || stamp === "(revision 0)") return {
		...side,
		absent: true
	};
	return isEpoch(stamp) ? {
		...side,
		dated1970: true
	} : side;
}
function readBareName(name) {
	if (!name.includes("\\")) return { name };
	const asFolders = name.replaceAll("\\", "/");
	return /^[^\\]*\//.test(name) || !/\\(?!x2[0d])/.test(name) ? {
		name,
		otherName: asFolders
	} : {
		name: asFolders,
		otherName: name
	};
}
function trimSpaces(name) {
	let end = name.length;
	while (name.charAt(end - 1) === " ") end--;
	return name.slice(0, end);
}
function isEpoch(stamp) {
	const iso = /^(19(?:69|70)-\d\d-\d\d) (\d\d:\d\d:\d\d)(?:\.0+)?(?: ([+-]\d\d):?(\d\d))?$/.exec(stamp);
	if (iso) {
		const minutes = Date.parse(`${iso[1]}T${iso[2]}${iso[3] ?? "+00"}:${iso[4] ?? "00"}`) / 6e4;
		return iso[3] ? minutes === 0 : minutes % 15 === 0 && minutes >= -720 && minutes <= 840;
	}
	return /^(Thu Jan [ 0]?1 (0\d|1[0-4]):[034][05]:00 1970|Wed Dec 31 (1[2-9]|2\d):[03]0:00 1969)( [+-]\d{4})?$/.test(stamp);
}
function readGitNames(written) {
	if (written.length > LONGEST_HEADER) return void 0;
	const split = (at) => [unquote(written.slice(0, at)), unquote(written.slice(at + 1))];
	const quotedAt = QUOTED.exec(written)?.[0].length ?? written.indexOf(" \"");
	if (quotedAt >= 0) return written.charAt(quotedAt) === " " ? split(quotedAt) : void 0;
	const first = written.indexOf(" ");
	if (first >= 0 && first === written.lastIndexOf(" ")) return split(first);
	const withoutPrefix = (name) => name.slice(name.indexOf("/") + 1);
	for (let at = first; at >= 0; at = written.indexOf(" ", at + 1)) if (withoutPrefix(written.slice(0, at)) === withoutPrefix(written.slice(at + 1))) return split(at);
}
export { unquote as i, readSide as n, readSides as r, readGitNames as t };
