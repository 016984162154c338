"use strict";
let node_crypto = require("node:crypto");
const require_errors = require("./errors.js");
const require_limits = require("./limits.js");
let node_buffer = require("node:buffer");
const require_encoding = require("./encoding.js");
const require_paths = require("./paths2.js");
const require_words = require("./words.js");
const require_file_groups = require("./file-groups.js");
const require_snapshot = require("./snapshot.js");
const require_settings = require("./settings.js");
const require_queue = require("./queue.js");
const require_find_patch = require("./find-patch.js");
// src/patch/changes.ts
function resolveChanges(patch, strip, reverse) {
	const changes = [];
	const problems = [...patch.problems];
	const { hasContext } = patch;
	for (const diff of reverse ? patch.diffs.toReversed() : patch.diffs) {
		const { line, section, hunks } = diff;
		const from = reverse ? diff.new : diff.old;
		const to = reverse ? diff.old : diff.new;
		const action = diff.move ?? (from.absent ? "create" : to.absent ? "delete" : "modify");
		const paths = (reverse ? whyIrreversible(diff) : void 0) ?? everyPathOf(action, from, to, strip);
		if ("rule" in paths) problems.push({
			...paths,
			line
		});
		else changes.push({
			action,
			paths,
			line,
			section,
			from,
			to,
			hunks,
			reverse,
			hasContext
		});
	}
	return {
		changes,
		problems
	};
}
function oppositeOf({ action, paths, line, section, from, to, hunks, reverse, hasContext }) {
	return {
		action: action === "create" ? "delete" : action === "delete" ? "create" : action,
		paths: action === "rename" ? [paths[1], paths[0]] : paths,
		line,
		section,
		from: to,
		to: from,
		hunks,
		reverse: !reverse,
		hasContext
	};
}
function whyIrreversible({ old, new: newSide, move, hunks }) {
	const deletesById = newSide.absent && hunks.length === 0 && old.blobId && !require_file_groups.namesEmptyBlob(old.blobId);
	const lacksOldBytes = (newSide.binary ?? deletesById) && !old.binary;
	if (move !== "copy" && !lacksOldBytes) return void 0;
	return {
		rule: "unsupported-patch",
		problem: `${lacksOldBytes ? "A change that does not hold the old content" : "A copy"} cannot be applied with -R.`,
		advice: "Make the patch in the other direction."
	};
}
function everyPathOf(action, from, to, strip) {
	const paths = pathsOf(action, from, to, strip);
	if (!from.otherName && !to.otherName) return paths;
	const other = (side) => ({ name: side.otherName ?? side.name });
	const others = pathsOf(action, other(from), other(to), strip);
	if ("rule" in paths) return paths.rule === "malformed-patch" ? others : paths;
	if ("rule" in others || action === "create") return paths;
	return [...paths, ...others.filter((path) => !paths.includes(path))];
}
function pathsOf(action, from, to, strip) {
	if (action === "create") return strippedPath(to.name, strip);
	if (action === "delete") return strippedPath(from.name, strip);
	const moves = action !== "modify";
	const old = strippedPath(from.name, moves ? Math.max(0, strip - 1) : strip);
	const target = strippedPath(to.name, moves ? Math.max(0, strip - 1) : strip);
	if ("rule" in target) return moves || "rule" in old ? target : old;
	if ("rule" in old) return moves ? old : target;
	if (moves) return [old[0], target[0]];
	if (old[0] === target[0]) return old;
	return isPreferred(target[0], old[0]) ? [target[0], old[0]] : [old[0], target[0]];
}
function isPreferred(a, b) {
	return (a.split("/").length - b.split("/").length || require_paths.baseNameOf(a).length - require_paths.baseNameOf(b).length || a.length - b.length) < 0;
}
function strippedPath(name, strip) {
	if (!name) return {
		rule: "malformed-patch",
		problem: "This diff does not name its file.",
		advice: "Make the patch again."
	};
	if (!require_encoding.isAscii(name) && !(0, node_buffer.isUtf8)(Buffer.from(name, "latin1"))) return {
		rule: "unsupported-patch",
		problem: `The file name ${require_words.quote(require_encoding.readable(name))} is not UTF-8.`,
		advice: "Rename the file."
	};
	const whole = require_encoding.readable(name);
	let start = 0;
	for (let stripped = 0; stripped < strip; stripped++) {
		start = whole.indexOf("/", start) + 1;
		if (start === 0) return {
			rule: "malformed-patch",
			problem: `${require_words.quote(whole)} has too few folders for -p${strip}.`,
			advice: `Put -p${stripped} after the patch's name in the series.`,
			editsSeries: true
		};
		while (whole.charAt(start) === "/") start++;
	}
	const path = require_paths.tidyPath(whole.slice(start));
	const fault = /(^|\/)\.?$/.test(path) ? "names no file" : require_paths.whyUnsafe(path);
	if (!fault) return [path];
	return {
		rule: "unsafe-path",
		problem: `${require_words.quote(path || whole)} ${fault}.`,
		advice: "A patch may change only files inside the source."
	};
}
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
// src/patch/read/reader.ts
const CONFLICT_START = /^<{7}( |$)/;
const REMAKE = "Make the patch again.";
const MAX_PROBLEMS = 20;
var PatchReader = class {
	text;
	patch = {
		headers: [],
		decoded: false,
		diffs: [],
		problems: [],
		hasContext: false,
		binaryBytes: 0
	};
	start = 0;
	end;
	line = 1;
	section = 0;
	hunkCount = 0;
	constructor(text) {
		this.text = text;
		this.end = this.endOfLine(0);
	}
	get done() {
		return this.start >= this.text.length;
	}
	get content() {
		return this.text.slice(this.start, this.endsInCr ? this.end - 1 : this.end);
	}
	get endsInCr() {
		return this.end > this.start && this.text.charCodeAt(this.end - 1) === 13;
	}
	get mark() {
		const length = this.end - this.start;
		return length <= 0 || length === 1 && this.endsInCr ? "" : this.text.charAt(this.start);
	}
	startsWith(prefix) {
		return this.text.startsWith(prefix, this.start);
	}
	matches(pattern) {
		pattern.lastIndex = this.start;
		return pattern.test(this.text);
	}
	peek(ahead = 1) {
		let start = this.end + 1;
		for (let skipped = 1; skipped < ahead; skipped++) start = this.endOfLine(start) + 1;
		return this.text.slice(start, this.endOfLine(start)).replace(/\r$/, "");
	}
	advance() {
		this.start = this.end + 1;
		this.end = this.endOfLine(this.start);
		this.line++;
	}
	report(rule, explanation, line = this.line) {
		if (this.patch.problems.length < MAX_PROBLEMS) this.patch.problems.push({
			rule,
			...explanation,
			line
		});
	}
	reportDamage(explanation, line = this.line) {
		if (!CONFLICT_START.test(this.content)) this.report("malformed-patch", explanation, line);
	}
	reportStray(stray) {
		if (!stray || this.patch.problems.some(({ rule }) => rule === "merge-conflict")) return;
		const { rule, problem, advice, identity, line } = stray;
		this.report(rule, {
			problem,
			advice,
			identity
		}, line);
	}
	acceptsNumber(number) {
		if (number <= require_limits.LIMITS.hunkNumber.most) return true;
		this.report("malformed-patch", {
			problem: `The hunk is ${require_limits.pastLimit("hunkNumber")}.`,
			advice: REMAKE
		});
		return false;
	}
	endOfLine(start) {
		const end = this.text.indexOf("\n", start);
		return end < 0 ? this.text.length : end;
	}
};
// src/patch/read/stray-changes.ts
const SUBMODULE_POINTER = {
	problem: "This moves a submodule pointer, which a patch cannot do.",
	advice: "Update the submodule itself, and take this part out."
};
const BAD_HUNK_HEADER = {
	problem: "This hunk header cannot be read.",
	advice: "Write it like \"@@ -1,4 +1,5 @@\"."
};
function pastEndOfHunk(hunkLine, advice) {
	return {
		problem: `This line lies past the end of the hunk at line ${hunkLine}, so it would be lost.`,
		advice,
		identity: `This line lies past the end of the hunk at line, so it would be lost. ${advice}`
	};
}
function unsupported(problem, advice) {
	return {
		rule: "unsupported-patch",
		problem,
		advice,
		isWholeFile: false
	};
}
function malformed(problem, advice) {
	return {
		rule: "malformed-patch",
		problem,
		advice,
		isWholeFile: false
	};
}
function ofWholeFile(reason) {
	return {
		...reason,
		isWholeFile: true
	};
}
const USE_GIT_DIFF = "Make the patch with \"git diff\".";
const USE_UNIFIED = "Make it with \"diff -u\".";
const INDENTED = malformed("This diff is indented, quoted or coloured, so it would be lost.", "Save it as plain \"git diff\" output.");
const INDENTED_FILE = ofWholeFile(INDENTED);
const NO_GIT_LINE = ofWholeFile(malformed("This line has no \"diff --git\" line above it, so it would be lost.", REMAKE));
function atAnyIndent(line, reason) {
	return {
		line,
		reason,
		ifIndented: reason
	};
}
const PATTERNS = [
	{
		line: CONFLICT_START,
		reason: {
			rule: "merge-conflict",
			problem: "The patch has merge conflict markers.",
			advice: "Finish the merge, or make the patch again.",
			isWholeFile: false
		}
	},
	atAnyIndent(/^((Binary files|Files) .* differ$|Binary file .* has changed$|Cannot display: file marked as a binary)/s, ofWholeFile(unsupported("The new bytes of this binary file are not in the patch.", "Make it again with \"git diff --binary\"."))),
	atAnyIndent(/^(File .* is a (regular (empty )?file|directory|symbolic link) while |Symbolic links .* differ$)/s, ofWholeFile(unsupported("Plain diff cannot describe this change of a link or folder.", USE_GIT_DIFF))),
	atAnyIndent(/^Submodule \S+ [0-9a-f]{7,}\.\./, {
		rule: "unsupported-patch",
		...SUBMODULE_POINTER,
		isWholeFile: true
	}),
	{
		line: /^((Added|Deleted|Name): svn:(executable|special)$|Index: .* \((added|deleted)\)$|=== renamed |=== .*\(properties changed: [+-]x)/s,
		reason: ofWholeFile(unsupported("A plain diff cannot make this change of a name, mode or link.", USE_GIT_DIFF))
	},
	atAnyIndent(/^diff --(cc|combined) /, unsupported("A combined diff of a merge cannot be applied.", "Diff against one parent.")),
	{
		line: /^\d+(,\d+)?[acd]\d+(,\d+)?$/,
		followedBy: /^[ \t]*[<>]( |\n)/,
		reason: {
			...unsupported(`This is diff's "normal" format, which names no file and has no context.`, USE_UNIFIED),
			identity: `This is a plain diff, which names no file and has no context. ${USE_UNIFIED}`
		},
		ifIndented: INDENTED
	},
	{
		line: /^(\d+(,\d+)?[acd]|[ad]\d+ \d+)$/,
		reason: unsupported("This is an ed or RCS script, which names no file and has no context.", USE_UNIFIED)
	},
	{
		line: /^(---|\*\*\*) \S/,
		followedBy: /^[ \t>\x1b].*?(\+\+\+|---) .*\n.*(@@|\*{15})/,
		reason: INDENTED_FILE,
		ifIndented: INDENTED_FILE
	},
	{
		line: /^(@@ -\d|\*\*\* \d+(,\d+)? \*\*\*\*|GIT binary patch$)/,
		reason: malformed("This hunk has no file names directly above it, so it would be lost.", "Remove the text between, or make the patch again."),
		ifIndented: INDENTED
	},
	atAnyIndent(/^(@@+ ?-?\d|[^#]{0,4}-\d+(,\d+)? \+\d+(,\d+)? ?@)/, {
		rule: "malformed-patch",
		...BAD_HUNK_HEADER,
		isWholeFile: false
	}),
	{
		line: /^(rename|copy) from /,
		followedBy: /^[ \t>]*(rename|copy) to /,
		reason: NO_GIT_LINE,
		ifIndented: INDENTED_FILE
	},
	{
		line: /^(old mode \d{6}|new file mode (100755|120000))$/,
		reason: NO_GIT_LINE,
		ifIndented: INDENTED_FILE
	},
	{
		line: /^(new|deleted) file mode \d{6}$/,
		followedBy: /^(?!(index (?!.*e69de29).*\n)?--- )/,
		reason: NO_GIT_LINE,
		ifIndented: INDENTED_FILE
	}
];
const COLOUR = /\x1b\[[\d;]*m/g;
const INDENT = /^[ \t>\xc2\xa0]+/;
const MAY_BE_STRAY = new RegExp(`[ \\t>\\xc2\\xa0]*(?![ \\t>])(?:\\x1b|${PATTERNS.map(({ line }) => line.source.slice(1)).join("|")})`, "my");
const LONGEST_LINE = 1e4;
function strayChangeAt(reader) {
	if (!reader.matches(MAY_BE_STRAY)) return void 0;
	const content = reader.content.slice(0, LONGEST_LINE);
	const bare = content.replace(COLOUR, "").replace(INDENT, "");
	const following = [1, 2].map((ahead) => reader.peek(ahead).slice(0, 1e3)).join("\n");
	for (const { line, followedBy, reason, ifIndented } of PATTERNS) {
		const found = bare === content ? reason : ifIndented;
		if (found && line.test(bare) && (followedBy?.test(following) ?? true)) return {
			...found,
			line: reader.line
		};
	}
}
// src/patch/read/trailer.ts
const HEADER_START = new RegExp([
	require_file_groups.MAIL_START,
	require_file_groups.CHANGESET_START,
	/^(commit [0-9a-f]{40}|(From|Subject|Author|Description|Date|Received|Return-Path): )/
].map(({ source }) => source).join("|"), "my");
const COMPARISON = /^(Interdiff|Range-diff)( against .*)?:$/;
const SEPARATOR = /^(-- ?|-- \d+(\.\d+)+ _{20,}.*|-{3,}|-{6,}[\w.=-]+|--[- ]*(>8|8<|>%|%<|cut here)[- <>8%]*|--[\w.=+/-]*[\d=][\w.=+/-]*--)$/;
const LONGEST_SEPARATOR = 200;
function atHeader(reader) {
	return reader.matches(HEADER_START);
}
function atSeparator(reader) {
	const next = reader.peek();
	if (reader.startsWith("--") && /^Content-[\w-]+: /i.test(next)) return true;
	return SEPARATOR.test(reader.content.slice(0, LONGEST_SEPARATOR)) && !/^([+-]|@@)/.test(next.replace(/^--- .*/, ""));
}
function skipSpareContext(reader) {
	while (!reader.done && (reader.mark === "" || reader.mark === " " && !strayChangeAt(reader))) reader.advance();
}
var Trailer = class {
	reader;
	touchesHunk;
	inComparison = false;
	damaged = false;
	constructor(reader) {
		this.reader = reader;
		this.touchesHunk = !/\n\r?\n$/.test(reader.text.slice(reader.start - 3, reader.start));
	}
	noteLine() {
		const { reader } = this;
		const { mark, content } = reader;
		if (mark === "" || mark === "-" && atSeparator(reader)) {
			this.touchesHunk = false;
			return;
		}
		if (this.inComparison && mark === " ") return;
		this.inComparison = COMPARISON.test(content);
		const stray = strayChangeAt(reader);
		if (stray) {
			if (!this.damaged || stray.rule === "merge-conflict") reader.reportStray(stray);
			this.touchesHunk = false;
			this.damaged ||= stray.rule !== "unsupported-patch";
		} else if (this.touchesHunk && !this.damaged && /^(\+(?!\+\+ )|-(?!-- ))/.test(content)) {
			reader.reportDamage({
				problem: "This changed line is cut off from its hunk, so it would be lost.",
				advice: "Remove the text above it, or make the patch again."
			});
			this.damaged = true;
		}
	}
};
// src/patch/read/context-diff.ts
const STARS = "***************";
function atContextNames(reader) {
	return reader.startsWith("*** ") && reader.peek().startsWith("--- ") && reader.peek(2).startsWith(STARS);
}
function readContext(reader, diff) {
	const crlf = readSides(reader, diff);
	while (reader.startsWith(STARS)) {
		const { line } = reader;
		reader.hunkCount++;
		reader.advance();
		const oldHalf = readHalf(reader, /^\*\*\* (\d+)(?:,(\d+))? \*\*\*\*/, "-");
		const newHalf = oldHalf && readHalf(reader, /^--- (\d+)(?:,(\d+))? ----/, "+");
		const hunk = oldHalf && newHalf && toUnifiedHunk(oldHalf, newHalf);
		if (!hunk) return reader.reportDamage({
			problem: "The lines of this hunk do not match its ranges.",
			advice: REMAKE
		}, line);
		reader.patch.hasContext ||= /^ /m.test(hunk.body);
		diff.hunks.push({
			...hunk,
			line,
			lastLine: reader.line - 1,
			crlf
		});
		skipSpareContext(reader);
		if (/^[+!-]( |$)/.test(reader.content)) return reader.reportDamage(pastEndOfHunk(line, REMAKE));
	}
}
function readHalf(reader, header, changeMark) {
	const range = header.exec(reader.content);
	if (!range) return void 0;
	const first = Number(range[1]);
	const last = Number(range[2] ?? first);
	if (!reader.acceptsNumber(Math.max(first, last))) return void 0;
	const half = {
		first,
		count: first === 0 ? 0 : last - first + 1,
		lines: []
	};
	for (reader.advance(); !reader.done; reader.advance()) {
		const { mark, content } = reader;
		const previous = half.lines.at(-1);
		if (mark === "\\" && previous) previous.text += `${content}\n`;
		else if (half.lines.length === half.count || !/^([ !+-]([ \t]|$)|$)/.test(content)) break;
		else if (mark !== changeMark && (mark === "+" || mark === "-")) break;
		else half.lines.push({
			mark: mark || " ",
			text: `${content.slice(2)}${reader.endsInCr ? "\r" : ""}\n`
		});
	}
	if (half.lines.every(({ mark }) => mark === " ") && half.lines.length < half.count) half.lines = [];
	return half;
}
function toUnifiedHunk(oldHalf, newHalf) {
	const contextOf = (half) => half.lines.filter(({ mark }) => mark === " ");
	const hasChanges = (half) => half.lines.some(({ mark }) => mark !== " ");
	const before = hasChanges(oldHalf) ? oldHalf.lines : contextOf(newHalf);
	const after = hasChanges(newHalf) ? newHalf.lines : contextOf(oldHalf);
	const hasReplacement = (lines) => lines.some(({ mark }) => mark === "!");
	if (hasReplacement(before) !== hasReplacement(after)) return void 0;
	let body = "";
	let oldAt = 0;
	let newAt = 0;
	while (oldAt < before.length || newAt < after.length) if (oldAt < before.length && before[oldAt].mark !== " ") body += `-${before[oldAt++].text}`;
	else if (newAt < after.length && after[newAt].mark !== " ") body += `+${after[newAt++].text}`;
	else if (before[oldAt]?.text === after[newAt++]?.text) body += ` ${before[oldAt++].text}`;
	else return void 0;
	const matchesRange = (half, lines) => lines === half.count || lines === 0 && half.count === 1;
	if (body === "" || !matchesRange(oldHalf, before.length) || !matchesRange(newHalf, after.length)) return;
	return {
		oldStart: oldHalf.first,
		newStart: newHalf.first,
		body,
		blankTail: 0
	};
}
// src/patch/read/svn-properties.ts
const TITLE = "Property changes on: ";
const PROPERTY = /^(Added|Deleted|Modified|Name): (\S+)$/;
const VALUE = /^([ +\\-]|##|_+$|$)/;
function atProperties(reader) {
	return reader.startsWith(TITLE);
}
function readProperties(reader, diff) {
	const name = reader.content.slice(21);
	const isOwn = [diff.old, diff.new].some((side) => `/${side.name}`.endsWith(`/${name}`));
	for (reader.advance(); !reader.done && !reader.startsWith("--- "); reader.advance()) {
		const [, action, property] = PROPERTY.exec(reader.content) ?? [];
		if (!action && !VALUE.test(reader.content)) return;
		if (property !== "svn:executable" && property !== "svn:special") continue;
		if (!isOwn || property === "svn:special") return;
		const removed = action === "Deleted" || action === "Name" && /^ +-/.test(reader.peek());
		diff.old.mode = removed ? require_snapshot.EXECUTABLE : require_snapshot.REGULAR;
		diff.new.mode = removed ? require_snapshot.REGULAR : require_snapshot.EXECUTABLE;
	}
}
// src/patch/read/unified-diff.ts
const HUNK_HEADER = /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/;
const MAX_DROPPED_BLANKS = 3;
const CORRECT_COUNTS = "Correct the numbers in its header, or make the patch again.";
function atUnifiedNames(reader) {
	return reader.startsWith("--- ") && reader.text.startsWith("+++ ", reader.end + 1);
}
function readUnified(reader, diff) {
	const crlf = readSides(reader, diff);
	const problemsBefore = reader.patch.problems.length;
	readHunks(reader, diff, crlf);
	if (atProperties(reader)) return readProperties(reader, diff);
	if ((diff.old.absent ?? diff.new.absent) && diff.hunks.length === 0 && reader.patch.problems.length === problemsBefore) reader.reportDamage({
		problem: "This diff adds or removes a file, but no hunk follows.",
		advice: "Make the patch with \"git diff\"."
	}, diff.line);
}
function readHunks(reader, diff, crlf) {
	skipSpareLines(reader, void 0);
	while (reader.startsWith("@@")) {
		const hunk = readHunk(reader, crlf);
		if (!hunk) return skipDamage(reader);
		diff.hunks.push(hunk);
		skipSpareLines(reader, hunk);
	}
}
function readHunk(reader, crlf) {
	const { line } = reader;
	const header = HUNK_HEADER.exec(reader.content);
	if (!header) return void reader.reportDamage(BAD_HUNK_HEADER);
	const oldStart = Number(header[1]);
	const oldCount = Number(header[2] ?? 1);
	const newStart = Number(header[3]);
	const newCount = Number(header[4] ?? 1);
	if (!reader.acceptsNumber(Math.max(oldStart, oldCount, newStart, newCount))) return void 0;
	reader.hunkCount++;
	reader.advance();
	const { start } = reader;
	const { oldLeft, newLeft, hasChange } = skipBody(reader, oldCount, newCount);
	if (!(oldLeft === newLeft && oldLeft <= MAX_DROPPED_BLANKS && (oldLeft === 0 || reader.done || /^(diff |@@ |Index: )/.test(reader.content)))) return void reader.reportDamage(endsEarly(reader, oldLeft, newLeft), line);
	if (!hasChange && oldLeft > 0) {
		reader.reportDamage({
			problem: "This hunk is cut short before its change.",
			advice: CORRECT_COUNTS
		}, line);
		return;
	}
	const body = reader.text.slice(start, reader.start);
	return {
		line,
		lastLine: reader.line - 1,
		oldStart,
		newStart,
		body,
		crlf,
		blankTail: oldLeft
	};
}
function skipBody(reader, oldLeft, newLeft) {
	let hasChange = false;
	for (; !reader.done; reader.advance()) {
		const mark = reader.text[reader.start];
		if (mark === "\\") continue;
		if (mark === "-" && oldLeft > 0) oldLeft--;
		else if (mark === "+" && newLeft > 0) newLeft--;
		else if (oldLeft > 0 && newLeft > 0 && (mark === " " || lostItsSpace(reader))) {
			oldLeft--;
			newLeft--;
			reader.patch.hasContext = true;
			continue;
		} else break;
		hasChange = true;
	}
	return {
		oldLeft,
		newLeft,
		hasChange
	};
}
function endsEarly(reader, oldLeft, newLeft) {
	const where = reader.done ? "The patch ends" : `Line ${reader.line} does not fit`;
	const whereInIdentity = reader.done ? "The patch ends" : "Line does not fit";
	return {
		problem: `${where} while this hunk still lacks ${describeLineCounts(oldLeft, newLeft)}.`,
		advice: CORRECT_COUNTS,
		identity: `${whereInIdentity} while this hunk still lacks ${oldLeft} old and ${newLeft} new lines. ${CORRECT_COUNTS}`
	};
}
function describeLineCounts(oldLines, newLines) {
	if (newLines === 0) return require_words.counted(oldLines, "old line");
	if (oldLines === 0) return require_words.counted(newLines, "new line");
	return `${require_words.withCommas(oldLines)} old and ${require_words.counted(newLines, "new line")}`;
}
function lostItsSpace({ mark }) {
	return mark === "" || mark === "	";
}
function skipSpareLines(reader, hunk) {
	skipSpareContext(reader);
	const { mark } = reader;
	if (mark !== "+" && mark !== "-" || atUnifiedNames(reader)) return;
	if (atSeparator(reader)) return;
	reader.reportDamage(hunk ? pastEndOfHunk(hunk.line, CORRECT_COUNTS) : {
		problem: "This line has no hunk header above it, so it would be lost.",
		advice: REMAKE
	});
	skipDamage(reader);
}
function skipDamage(reader) {
	while (!reader.done && !reader.startsWith("diff ") && !reader.startsWith("<<<<<<<") && !atUnifiedNames(reader)) reader.advance();
}
// src/patch/read/git-diff.ts
const FIELD = /^(old mode|new mode|deleted file mode|new file mode|(?:rename|copy) (?:from|to|old|new)|(?:dis)?similarity index) (.*)$/s;
function readGitDiff(reader, diff) {
	const problemsBefore = reader.patch.problems.length;
	const { hasNames, crlf } = readGitHeader(reader, diff);
	if (reader.content === "GIT binary patch") require_file_groups.readBinaryHunks(reader, diff);
	else if (hasNames || reader.startsWith("@@")) readHunks(reader, diff, crlf);
	else if (/^(Binary file|Files )/.test(reader.content)) return;
	if (!(diff.hunks.length > 0 || diff.new.binary) && blobIdsDiffer(diff) && reader.patch.problems.length === problemsBefore) reader.report("malformed-patch", {
		problem: "The header says that the content changes, but no hunk follows.",
		advice: REMAKE
	}, diff.line);
}
function readGitHeader(reader, diff) {
	const names = readGitNames(reader.content.slice(11));
	diff.old.name = names?.[0];
	diff.new.name = names?.[1];
	let crlf = reader.endsInCr;
	const named = new Set();
	for (reader.advance();; reader.advance()) {
		const side = reader.startsWith("--- ") ? diff.old : reader.startsWith("+++ ") ? diff.new : void 0;
		if (side) {
			if (named.has(side) || named.size === 0 && atOtherFile(reader, diff)) break;
			named.add(side);
			if (!diff.move) Object.assign(side, readSide(reader.content.slice(4)));
			crlf = reader.endsInCr;
			continue;
		}
		if (reader.startsWith("index ")) readIndex(reader, diff);
		else if (reader.startsWith("@@") || !readField(reader, diff)) break;
	}
	return {
		hasNames: named.size > 0,
		crlf
	};
}
function atOtherFile(reader, diff) {
	if (!((diff.move ?? diff.old.mode !== diff.new.mode) && !blobIdsDiffer(diff))) return false;
	const own = [diff.old, diff.new].map(({ name = "" }) => require_paths.baseNameOf(name));
	const names = (atUnifiedNames(reader) ? [reader.content, reader.peek()] : [reader.content]).map((line) => readSide(line.slice(4)).name);
	return !own.includes("") && names.every((name) => name === void 0 || !own.includes(require_paths.baseNameOf(name)));
}
function readIndex(reader, diff) {
	const found = /^index ([0-9a-f]+)\.\.([0-9a-f]+)(?: (\d+))?/.exec(reader.content);
	diff.old.blobId = found?.[1];
	diff.new.blobId = found?.[2];
	if (!found?.[3]) return;
	readMode(reader, diff.old, found[3]);
	diff.new.mode = diff.old.mode;
}
function readField(reader, diff) {
	const [, key, value = ""] = FIELD.exec(reader.content) ?? [];
	if (!key) return false;
	const side = /old|^deleted|from$/.test(key) ? diff.old : diff.new;
	if (key.endsWith("mode")) {
		readMode(reader, side, value);
		if (key === "new file mode") diff.old.absent = true;
		if (key === "deleted file mode") diff.new.absent = true;
	} else if (!key.endsWith("index")) {
		diff.move = key.startsWith("rename") ? "rename" : "copy";
		side.name = unquote(value);
		side.otherName = void 0;
	}
	return true;
}
function readMode(reader, side, written) {
	const mode = written.trim();
	if (/^100[0-7]{3}$/.test(mode)) side.mode = parseInt(mode, 8) & 64 ? require_snapshot.EXECUTABLE : require_snapshot.REGULAR;
	else if (mode === "120000") side.mode = require_snapshot.LINK;
	else if (mode === "160000") reader.report("unsupported-patch", SUBMODULE_POINTER);
	else reader.report("malformed-patch", {
		problem: "This is no file mode that git knows.",
		advice: "Use 100644, 100755 or 120000."
	});
}
function blobIdsDiffer({ old, new: newSide }) {
	if (newSide.absent || !old.blobId || !newSide.blobId) return false;
	return old.blobId !== newSide.blobId && !(require_file_groups.namesEmptyBlob(old.blobId) && require_file_groups.namesEmptyBlob(newSide.blobId));
}
// src/patch/read/not-a-diff.ts
const OTHER_COMPRESSIONS = [
	[/^BZh[1-9](1AY&SY|\x17rE8P)/, "bzip2"],
	[/^\xfd7zXZ\0/, "xz"],
	[/^\x28\xb5\x2f\xfd/, "Zstandard"],
	[/^PK\x03\x04/, "zip"],
	[/^7z\xbc\xaf/, "7-Zip"],
	[/^\x5d\0\0/, "LZMA"],
	[/^LZIP\x01/, "lzip"],
	[/^\x04\x22\x4d\x18/, "LZ4"],
	[/^\x1f\x9d/, "compress"],
	[/^\x1f\x8b/, "gzip twice"]
];
function explainNoDiff(text) {
	const compression = OTHER_COMPRESSIONS.find(([magic]) => magic.test(text))?.[1];
	if (compression) return {
		rule: "unsupported-patch",
		line: 1,
		problem: `The patch is compressed with ${compression}, which is not read.`,
		advice: "Store it plain or with gzip."
	};
	if (text.startsWith("version https://git-lfs")) return malformedPatch("This is a Git LFS pointer, not the patch.", "Run \"git lfs pull\", or check out with \"lfs: true\".");
	if (/<(!doctype html|html[\s>])/i.test(text.slice(0, 1024))) return malformedPatch("This is an HTML page, not a patch.", "Download the raw patch instead.");
	if (!text.includes("\0")) return void 0;
	return malformedPatch("This is binary data, not a patch.", "Save the patch as plain text.");
}
function explainUnreadableDiff(text) {
	if (!/@@ -\d+(,\d+)? \+\d+(,\d+)? @@|\*{15}\r?\n[ \t>]*\*\*\* \d/.test(text)) return void 0;
	return malformedPatch("The diff is indented, quoted or coloured, so none of it would apply.", "Save it as plain \"git diff\" output.");
}
function malformedPatch(problem, advice) {
	return {
		rule: "malformed-patch",
		line: 1,
		problem,
		advice
	};
}
// src/patch/read/preamble.ts
const MESSAGE_END = /^---\s*$/;
const DIFFSTAT_TOTAL = /^ \d+ files? changed/;
const LONE_NAME = /^(---|\+\+\+|\*\*\*) \S+(\t|$)/;
const GIT_FIELD = /^((old|new|new file|deleted file) mode \d|(rename|copy) (from|to) |similarity index \d)/;
const COVER_LETTER = /^Subject: \[[^\]\n]*\b0+\/\d+\]/m;
const DIFF_MARKS = " 	+-@\\<>=!\x1B";
var Preamble = class {
	reader;
	start;
	hasHeader = false;
	inProse = false;
	inBody = false;
	pastMessage = false;
	firstStray;
	misplaced;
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
	get atNextHeader() {
		const { reader } = this;
		if (reader.start === this.start || !atHeader(reader)) return false;
		const { content } = reader;
		const isMail = require_file_groups.MAIL_START.test(content);
		if (isMail && !/^[\w-]+: /.test(reader.peek())) return false;
		if (isMail) return this.hasHeader || Boolean(this.firstStray);
		if (require_file_groups.CHANGESET_START.test(content)) return reader.text.startsWith(content, this.start);
		const firstWord = content.slice(0, content.indexOf(" ") + 1);
		if (!reader.text.startsWith(firstWord, this.start)) return false;
		return reader.startsWith("commit ") ? /^(Author|Merge): /.test(reader.peek()) : Boolean(this.firstStray);
	}
	noteLine() {
		const { reader } = this;
		const { mark, content } = reader;
		if (mark === "") {
			this.inBody = true;
			this.adjacent = void 0;
			return;
		}
		this.hasHeader ||= /^(Subject: |# HG changeset)/.test(content);
		const stray = strayChangeAt(reader);
		if (stray) this.noteStray(stray);
		else if (mark === "-" && MESSAGE_END.test(content) && !reader.peek().startsWith(">")) {
			this.inProse = this.pastMessage = false;
			this.misplaced = this.adjacent = void 0;
		} else if (DIFF_MARKS.includes(mark) || reader.startsWith("***")) {
			if (DIFFSTAT_TOTAL.test(content) || LONE_NAME.test(content)) this.pastMessage = true;
			else if (content.startsWith(">>>>>>>") && this.conflictIsQuoted) this.conflict = void 0;
		} else if (require_file_groups.DIFF_HEADING.test(content)) this.inProse = false;
		else if (!this.adjacent || !GIT_FIELD.test(content)) {
			this.inProse = true;
			this.adjacent = void 0;
		}
	}
	noteEmptyDiff() {
		this.pastMessage = true;
	}
	get strayBeforeDiff() {
		return this.conflict ?? this.misplaced ?? this.adjacent;
	}
	strayWithoutDiff() {
		const needsNoDiff = !this.reader.done && COVER_LETTER.test(this.textUpTo(this.reader.start));
		return this.conflict ?? (needsNoDiff ? void 0 : this.misplaced ?? this.firstStray);
	}
	noteStray(stray) {
		const isQuoted = this.inProse && !this.pastMessage;
		this.firstStray ??= stray;
		if (stray.rule === "merge-conflict") {
			if (!this.conflict) this.conflictIsQuoted = isQuoted && this.inBody;
			this.conflict ??= stray;
		} else if (!isQuoted) this.misplaced ??= stray;
		else if (stray.isWholeFile) this.adjacent ??= stray;
	}
};
// src/patch/read/parse.ts
function parsePatch(text) {
	const patch = parseSections(text);
	if (!patch.headers.some(require_file_groups.declaresMime)) return patch;
	const unwrapped = require_file_groups.unwrapMails(text);
	if ("rule" in unwrapped) return {
		...patch,
		problems: [unwrapped]
	};
	return withFileLines({
		...parseSections(unwrapped.text),
		decoded: unwrapped.decoded
	}, unwrapped.fileLines);
}
function parseSections(text) {
	const reader = new PatchReader(text);
	const { patch } = reader;
	for (; !reader.done; reader.section++) {
		if (readPreamble(reader)) readDiffs(reader);
		if (reader.hunkCount > require_limits.LIMITS.patchHunks.most) return {
			...patch,
			diffs: [],
			problems: [require_file_groups.tooLarge("patchHunks")]
		};
	}
	patch.problems.sort((a, b) => a.line - b.line);
	for (const diff of patch.diffs) markAbsentSides(diff, patch.hasContext);
	if (patch.diffs.length === 0) {
		const problem = explainNoDiff(text) ?? (patch.problems.length > 0 ? void 0 : explainUnreadableDiff(text));
		if (problem) patch.problems = [problem];
	}
	return patch;
}
function readPreamble(reader) {
	const { headers } = reader.patch;
	const preamble = new Preamble(reader);
	while (!reader.done && !preamble.atNextHeader) {
		const { start } = reader;
		if (readDiff(reader)) {
			headers.push(preamble.textUpTo(start));
			reader.reportStray(preamble.strayBeforeDiff);
			return true;
		}
		if (reader.start > start) preamble.noteEmptyDiff();
		else {
			preamble.noteLine();
			reader.advance();
		}
	}
	headers.push(preamble.textUpTo(reader.start));
	reader.reportStray(preamble.strayWithoutDiff());
	return false;
}
function readDiffs(reader) {
	let trailer;
	while (!reader.done && reader.hunkCount <= require_limits.LIMITS.patchHunks.most) {
		const { start } = reader;
		readDiff(reader);
		if (reader.start > start) trailer = void 0;
		else if (atHeader(reader)) return;
		else {
			trailer ??= new Trailer(reader);
			trailer.noteLine();
			reader.advance();
		}
	}
}
function readDiff(reader) {
	const read = diffReaderAt(reader);
	if (!read) return false;
	const { problems, diffs } = reader.patch;
	const diff = {
		line: reader.line,
		section: reader.section,
		old: {},
		new: {},
		hunks: []
	};
	const problemsBefore = problems.length;
	read(reader, diff);
	const kept = problems.length > problemsBefore || changesSomething(diff);
	if (kept) diffs.push(diff);
	return kept;
}
function diffReaderAt(reader) {
	if (atUnifiedNames(reader)) return readUnified;
	if (reader.startsWith("diff --git ")) return readGitDiff;
	return atContextNames(reader) ? readContext : void 0;
}
function changesSomething({ old, new: newSide, move, hunks }) {
	if (hunks.length > 0 || move || newSide.binary || old.mode !== newSide.mode) return true;
	return Boolean((old.absent ?? newSide.absent) && (old.blobId ?? old.mode));
}
function markAbsentSides({ old, new: newSide, hunks }, hasContext) {
	if (hunks.length !== 1 || old.dated1970 && newSide.dated1970 && !hasContext) return;
	if (old.dated1970 && hunks[0].oldStart === 0) old.absent = true;
	if (newSide.dated1970 && hunks[0].newStart === 0) newSide.absent = true;
}
function withFileLines(patch, fileLines) {
	const inFile = (line) => fileLines[line - 1] ?? fileLines.at(-1) ?? 1;
	const hunks = patch.diffs.flatMap((diff) => diff.hunks);
	for (const hunk of hunks) hunk.lastLine = inFile(hunk.lastLine);
	for (const part of [
		...patch.diffs,
		...hunks,
		...patch.problems
	]) part.line = inFile(part.line);
	return patch;
}
// src/queue/read-patches.ts
const NO_CONTENT = {
	text: "",
	headers: [],
	contentId: "",
	isEmpty: true,
	changes: [],
	problems: []
};
function readQueue(files, outline, entries = outline.series.entries) {
	return readPatches(files, outline, entries, (patch) => patch);
}
function readQueueForGate(files, outline) {
	const { series, settings } = outline;
	if (require_settings.usesSource(settings) || settings.matrix === "covering" || settings.headers) return readQueue(files, outline);
	return readPatches(files, outline, series.entries, (patch) => patch.absence ? patch : withContentOnDemand(files, patch));
}
function readPatches(files, outline, entries, keep) {
	const { path, series, config } = outline;
	const located = locatePatches(files, outline, entries);
	files.expect?.(located.filter(({ absence }) => !absence).map((each) => each.path));
	const countBytes = queueSizeCheck(path);
	return {
		path,
		series,
		config,
		patches: located.map((each) => keep(readPatch(files, each, countBytes)))
	};
}
function locatePatches(files, { path, series }, entries) {
	const folder = require_paths.parentOf(path);
	const finder = new require_find_patch.PatchFinder(files, folder, series.entries);
	const firstListed = new Map(series.entries.toReversed().map((entry) => [entry.name, entry]));
	return entries.map((entry) => {
		const unsafe = whyUnsafeName(entry.name);
		const found = unsafe ? void 0 : finder.find(entry.name);
		const absence = unsafe ?? whyDuplicate(entry, firstListed.get(entry.name)) ?? (found ? void 0 : finder.explainAbsence(entry.name));
		return {
			entry,
			path: found ?? require_paths.within(folder, entry.name),
			absence
		};
	});
}
function queueSizeCheck(seriesPath) {
	let total = 0;
	return (bytes) => {
		total += bytes;
		if (total <= require_limits.LIMITS.queueBytes.most) return;
		throw new require_errors.QgateError(`The queue is ${require_limits.pastLimit("queueBytes")}. Split it.`, { file: seriesPath });
	};
}
function withContentOnDemand(files, { entry, path, packaging, contentId, isEmpty, problems }) {
	let content;
	const read = () => {
		content ??= readPatch(files, {
			entry,
			path
		}, () => {});
		if (content.contentId === contentId) return content;
		throw new require_errors.QgateError("The patch changed while qgate ran. Run it again.", { file: path });
	};
	return {
		entry,
		path,
		packaging,
		contentId,
		isEmpty,
		problems,
		get text() {
			return read().text;
		},
		get headers() {
			return read().headers;
		},
		get changes() {
			return read().changes;
		}
	};
}
function whyUnsafeName(name) {
	const reason = require_paths.whyUnsafe(name) ?? (require_words.printable(name) === name ? void 0 : "holds a control character");
	if (!reason) return void 0;
	return {
		rule: "unsafe-path",
		problem: `${require_words.quote(name)} ${reason}.`,
		advice: "Name a file inside the queue's folder."
	};
}
function whyDuplicate(entry, first) {
	if (entry === first) return void 0;
	return {
		rule: "duplicate-patch",
		problem: `${require_words.quote(entry.name)} is already listed at line ${first.line}.`,
		advice: "Remove one.",
		identity: `${require_words.quote(entry.name)} is already listed at line. Remove one.`
	};
}
function readPatch(files, located, countBytes) {
	const { entry, path, absence } = located;
	if (absence) return {
		...located,
		...NO_CONTENT
	};
	const saved = files.read(path, "patchBytes");
	if (typeof saved === "string") return {
		...located,
		...NO_CONTENT,
		...explainUnread(path, saved)
	};
	const unpacked = require_file_groups.unpackPatch(saved);
	if ("rule" in unpacked) {
		if (unpacked.rule === "unsupported-patch") countBytes(require_limits.LIMITS.patchBytes.most);
		return {
			...located,
			...NO_CONTENT,
			problems: [unpacked]
		};
	}
	const { text } = unpacked;
	const parsed = parsePatch(text);
	countBytes(text.length + parsed.binaryBytes);
	const { changes, problems } = resolveChanges(parsed, entry.strip, entry.reverse);
	return {
		entry,
		path,
		text,
		headers: parsed.headers,
		packaging: unpacked.packaging ?? (parsed.decoded ? "encoded mail" : void 0),
		contentId: contentIdOf(text),
		isEmpty: changes.length === 0,
		changes,
		problems
	};
}
function explainUnread(path, unread) {
	switch (unread) {
		case "missing": return { absence: {
			rule: "missing-patch",
			problem: `${require_words.quote(path)} is a folder or a broken link, not a patch file.`,
			advice: "Name a file."
		} };
		case "outside": return { absence: {
			rule: "unsafe-path",
			problem: `${require_words.quote(path)} leads through a link to outside the workspace, so it is not read.`,
			advice: "Commit the patch itself."
		} };
		case "too-large": return { problems: [require_file_groups.tooLarge("patchBytes")] };
	}
}
function contentIdOf(text) {
	return (0, node_crypto.hash)("sha256", text.includes("\r") ? require_queue.replaceLineEnds(text, /(?<!\r)\r+\n/, "\n") : text, "base64");
}
Object.defineProperty(exports, "oppositeOf", {
	enumerable: true,
	get: function() {
		return oppositeOf;
	}
});
Object.defineProperty(exports, "parsePatch", {
	enumerable: true,
	get: function() {
		return parsePatch;
	}
});
Object.defineProperty(exports, "readGitNames", {
	enumerable: true,
	get: function() {
		return readGitNames;
	}
});
Object.defineProperty(exports, "readQueue", {
	enumerable: true,
	get: function() {
		return readQueue;
	}
});
Object.defineProperty(exports, "readQueueForGate", {
	enumerable: true,
	get: function() {
		return readQueueForGate;
	}
});
Object.defineProperty(exports, "resolveChanges", {
	enumerable: true,
	get: function() {
		return resolveChanges;
	}
});
Object.defineProperty(exports, "unquote", {
	enumerable: true,
	get: function() {
		return unquote;
	}
});
