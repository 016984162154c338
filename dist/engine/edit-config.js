import { n as __exportAll } from "./rolldown-runtime.js";
import { r as require_dist, t as parseConfig } from "./parse-config.js";
import { t as QgateError } from "./errors.js";
import { r as formatForbidden } from "./constraints.js";
import { n as sourceUnder } from "./config.js";
// src/settings/edit-config.ts
var edit_config_exports = __exportAll({ addForbidden: () => addForbidden });
var import_dist = require_dist();
function addForbidden(text, entries) {
	const [at, addition] = insertion(text, entries);
	const edited = text.slice(0, at) + addition.replaceAll("\n", lineEndOf(text)) + text.slice(at);
	const forbiddenIn = ({ constraints }) => constraints.flatMap((each) => each.kind === "forbid" ? formatForbidden(each) : []);
	return ifCorrect(text, edited, (before, after) => forbiddenIn(after).join() === [...forbiddenIn(before), ...entries].join());
}
function setPin(text, guard, { ref, commit }) {
	const pin = findPin(text, guard);
	if (!pin) return void 0;
	const hasCommit = pin.has("commit");
	const withRef = setValue(text, pin, "ref", ref);
	const pinWithRef = findPin(withRef, guard);
	const edited = hasCommit && pinWithRef ? setValue(withRef, pinWithRef, "commit", commit) : withRef;
	const otherSources = ({ sources }) => JSON.stringify(sources.filter((source) => source.guard !== guard).map(({ folder }) => folder));
	return ifCorrect(text, edited, (before, after) => {
		const written = guard === void 0 ? after.upstream : sourceUnder(after.sources, [guard])?.pin;
		return written?.ref === ref && written.commit === (hasCommit ? commit : void 0) && otherSources(before) === otherSources(after);
	});
}
function findPin(text, guard) {
	const node = (0, import_dist.parseDocument)(withPlainSpaces(text), { schema: "failsafe" }).getIn(guard === void 0 ? ["upstream"] : ["sources", guard], true);
	return (0, import_dist.isMap)(node) ? node : void 0;
}
function setValue(text, mapping, key, value) {
	const old = mapping.get(key, true);
	if (old?.range) {
		const [start, end] = old.range;
		return text.slice(0, start) + scalar(value, text.charAt(start)) + text.slice(end);
	}
	const [start] = mapping.range;
	if (mapping.flow) {
		const field = `"${key}": ${scalar(value, "\"")}${mapping.items.length > 0 ? ", " : ""}`;
		return text.slice(0, start + 1) + field + text.slice(start + 1);
	}
	const indent = /[ \t\u00a0]*$/.exec(text.slice(0, start))[0];
	return `${text.slice(0, start)}${key}: ${scalar(value, "")}${lineEndOf(text)}${indent}${text.slice(start)}`;
}
function scalar(value, oldStart) {
	if (oldStart === "\"") return JSON.stringify(value);
	return /^\w[\w./+-]*$/.test(value) && Number.isNaN(Number(value)) && oldStart !== "'" ? value : `'${value.replaceAll("'", "''")}'`;
}
function ifCorrect(text, edited, isCorrect) {
	try {
		return isCorrect(parseConfig(text, ""), parseConfig(edited, "")) ? edited : void 0;
	} catch (error) {
		if (error instanceof QgateError) return void 0;
		throw error;
	}
}
function lineEndOf(text) {
	return /\r\n?|\n/.exec(text)?.[0] ?? "\n";
}
function withPlainSpaces(text) {
	return text.replace(/\r(?!\n)/g, "\n").replace(/[\t\u00a0]/g, " ");
}
function insertion(text, entries) {
	const plain = withPlainSpaces(text);
	const top = (0, import_dist.parseDocument)(plain, { schema: "failsafe" }).contents;
	const startOfLine = (offset) => plain.lastIndexOf("\n", offset - 1) + 1;
	const endOfLine = (offset) => offset + plain.slice(offset).search(/\r?\n|$/);
	const indentAt = (offset) => /^[ \t\u00a0]*/.exec(text.slice(startOfLine(offset)))[0];
	const block = (indent) => entries.map((entry) => `\n${indent}- '${entry}'`).join("");
	const flow = (quote) => entries.map((entry) => quote + entry + quote).join(", ");
	const pair = (0, import_dist.isMap)(top) ? top.items.find(({ key }) => (0, import_dist.isScalar)(key) && key.value === "forbid") : void 0;
	const list = pair?.value;
	const last = (0, import_dist.isSeq)(list) ? list.items.at(-1) : void 0;
	if ((0, import_dist.isSeq)(list) && list.flow) {
		if (!last) return [list.range[0] + 1, flow("\"")];
		return [last.range[1], `, ${flow(plain.charAt(last.range[0]) === "\"" ? "\"" : "'")}`];
	}
	if (last) return [endOfLine(last.range[1]), block(indentAt(last.range[0]))];
	if (pair) {
		const [start, end] = pair.key.range;
		return [endOfLine(end), block(`${indentAt(start)}  `)];
	}
	if ((0, import_dist.isMap)(top) && top.flow) return [top.range[0] + 1, `"forbid": [${flow("\"")}]${top.items.length > 0 ? ", " : ""}`];
	const indent = (0, import_dist.isMap)(top) ? indentAt(top.range[0]) : "";
	const marker = plain.search(/^\.\.\.(\s|$)/m);
	const end = marker < 0 ? text.length : marker;
	return [end, `${end === 0 || plain.charAt(end - 1) === "\n" ? "" : "\n"}${indent}forbid:${block(`${indent}  `)}\n`];
}
export { edit_config_exports as n, setPin as r, addForbidden as t };
