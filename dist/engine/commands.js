import { m as formatGuard } from "./condition.js";
import { c as withoutPassword } from "./upstream.js";
import { f as describeSelection, g as shellWord, m as printable } from "./paths.js";
// src/gate/verify/commands.ts
const FLAGS_TO_REPRODUCE = [
	"queue",
	"queues",
	"config",
	"dialect",
	"source",
	"upstream",
	"upstream-ref",
	"previous",
	"fuzz"
];
function reproductionDetails(settings, { source, selection }, extraFlags = []) {
	const details = [];
	if (source !== void 0) details.push({
		kind: "value",
		label: "source",
		text: printable(source)
	});
	if (selection) details.push({
		kind: "value",
		label: "selection",
		text: describeSelection(selection)
	}, {
		kind: "value",
		label: "reproduce",
		text: reproduceCommand(settings, selection, extraFlags)
	});
	return details;
}
function reproduceCommand(settings, guards, extraFlags) {
	return [
		"qgate",
		...FLAGS_TO_REPRODUCE.flatMap((name) => {
			const value = settings.given[name];
			if (value === void 0) return [];
			return [`--${name}`, name === "upstream" ? withoutPassword(value) : value];
		}),
		"--verify",
		"selection",
		"--selected-guards",
		guards.join(","),
		...extraFlags
	].map(shellWord).join(" ");
}
function flagsForGitCommands({ given, source, sources }, isPinned) {
	const implied = given.queues === void 0 || sources.length > 0 ? void 0 : source;
	const values = {
		queue: given.queues ?? given.queue,
		source: isPinned ? void 0 : given.source ?? implied
	};
	return Object.entries(values).map(([name, value]) => value === void 0 ? "" : ` --${name} ${shellWord(value)}`).join("");
}
function guardCommand({ given }, { entry }, guards) {
	const queue = given.queues ?? given.queue;
	const queueFlag = queue === void 0 ? [] : ["--queue", queue];
	const name = /^[+-]/.test(entry.name) ? `./${entry.name}` : entry.name;
	return [
		"git",
		"qguard",
		...queueFlag,
		name,
		"--",
		...guards.map(formatGuard)
	].map(shellWord).join(" ");
}
export { guardCommand as n, reproductionDetails as r, flagsForGitCommands as t };
