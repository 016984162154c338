import { m as formatGuard } from "./condition.js";
import { f as printable, m as shellWord, u as describeSelection } from "./paths.js";
// src/gate/verify/commands.ts
function flagsFor({ given }, names) {
	return names.flatMap((name) => given[name] === void 0 ? [] : [`--${name}`, given[name]]);
}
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
		...flagsFor(settings, [
			"queue",
			"queues",
			"config",
			"dialect",
			"source",
			.../\/\/[^/]*@/.test(settings.given.upstream ?? "") ? [] : ["upstream"],
			"upstream-ref",
			"previous",
			"fuzz"
		]),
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
function guardCommand(settings, { entry }, guards) {
	const name = /^[+-]/.test(entry.name) ? `./${entry.name}` : entry.name;
	return [
		"git",
		"qguard",
		...flagsFor(settings, ["queue"]),
		name,
		"--",
		...guards.map(formatGuard)
	].map(shellWord).join(" ");
}
export { guardCommand as n, reproductionDetails as r, flagsForGitCommands as t };
