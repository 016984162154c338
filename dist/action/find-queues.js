"use strict";
const require_index = require("./index.js");
// src/run/find-queues.ts
const FOR_ONE_QUEUE = [
	"destination",
	"expect-digest",
	"config"
];
function findQueues(root, starts, given) {
	const lines = queueLinesOf(given.queues ?? "").map((line) => matchLine(root, starts, line));
	const found = pathsWithFaults(lines);
	if (found.size === 0) throw new require_index.QgateError("\"queues\" holds only comments. Name a queue on each line.");
	const single = FOR_ONE_QUEUE.find((name) => given[name] !== void 0);
	if (single && found.size > 1) throw new require_index.QgateError(`"${single}" is for one queue, but "queues" names ${require_index.counted(found.size, "queue")}. Leave it out, or give that queue a step of its own.`);
	const common = require_index.workspaceOf(root, root, starts[0], given);
	const queuePatterns = lines.flatMap(({ pattern }) => pattern ?? []);
	return [...found].map(([seriesPath, fault]) => ({
		...common,
		seriesPath,
		given: {
			...common.given,
			queues: seriesPath
		},
		fault,
		queuePatterns
	}));
}
function pathsWithFaults(lines) {
	const queueFolders = new Set(lines.flatMap(({ queues }) => queues.map(require_index.parentOf)));
	const found = new Map();
	const addNoSeries = (path, patchNames) => void found.set(path, new require_index.QgateError(require_index.suggestPattern(path, patchNames)));
	for (const { line, fault, queues, withoutSeries } of lines) {
		if (fault) found.set(line, fault);
		for (const queue of queues) found.set(queue, void 0);
		const folders = [...withoutSeries].filter(([folder]) => !queueFolders.has(folder));
		if (queues.length === 0 && folders.length > 1) addNoSeries(line, folders.flatMap(([, names]) => names));
		else for (const [folder, names] of folders) addNoSeries(folder, names);
	}
	return found;
}
function matchLine(root, starts, line) {
	const nothing = {
		line,
		queues: [],
		withoutSeries: new Map()
	};
	try {
		for (const start of new Set(starts)) if (line.includes("*")) {
			const matches = matchPattern(root, start, line);
			if (matches.queues.length + matches.withoutSeries.size > 0) return matches;
		} else {
			const series = require_index.namedQueue(require_index.resolveFrom(start, line));
			if (series) return {
				...nothing,
				queues: [require_index.workspaceOf(root, series, root, {}).seriesPath]
			};
		}
		return {
			...nothing,
			fault: noQueueFor(starts[0], line)
		};
	} catch (error) {
		return {
			...nothing,
			fault: require_index.rethrowIfBug(error)
		};
	}
}
function matchPattern(root, start, line) {
	const leadingFolders = line.slice(0, line.lastIndexOf("/", line.indexOf("*")) + 1);
	const workspace = require_index.workspaceOf(root, require_index.resolveFrom(start, `${leadingFolders}series`), root, {});
	const folder = require_index.parentOf(workspace.seriesPath);
	const pattern = line.slice(leadingFolders.length);
	return {
		line,
		pattern: {
			folder,
			pattern
		},
		...require_index.matchQueues(new require_index.CheckoutFiles(workspace), folder, pattern)
	};
}
function queueLinesOf(text) {
	return text.split(/[\r\n]+/).map((line) => line.trim().replaceAll("\\", "/")).filter((line) => line !== "" && !line.startsWith("#")).map((line) => require_index.tidyPath(line).replace(/(?<=.)\/$/, "") || ".");
}
function noQueueFor(start, line) {
	if (!line.includes("*")) return require_index.noQueue(start, line, "queues");
	return new require_index.QgateError(`No queue found. ${require_index.quote(line)} matches no series, no folder with one, and no patch. A "*" stays within one folder. Correct "queues".`);
}
exports.findQueues = findQueues;
