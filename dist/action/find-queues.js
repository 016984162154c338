"use strict";
const require_index = require("./index.js");
// src/run/find-queues.ts
const FOR_ONE_QUEUE = [
	"destination",
	"expect-digest",
	"config"
];
function findQueues(root, starts, given) {
	const named = queueLinesOf(given.queues ?? "").map((line) => readLine(root, starts, line));
	const queueFolders = new Set(named.flatMap(({ queues }) => queues.map(require_index.parentOf)));
	const found = new Map();
	for (const { line, fault, queues, withoutSeries } of named) {
		if (fault) found.set(line, fault);
		for (const queue of queues) found.set(queue, void 0);
		const notQueues = [...withoutSeries].filter(([folder]) => !queueFolders.has(folder));
		const toReport = queues.length === 0 && notQueues.length > 1 ? [[line, notQueues.flatMap(([, names]) => names)]] : notQueues;
		for (const [path, names] of toReport) found.set(path, new require_index.QgateError(require_index.suggestPattern(path, names)));
	}
	if (found.size === 0) throw new require_index.QgateError("\"queues\" holds only comments. Name a queue on each line.");
	const single = FOR_ONE_QUEUE.find((name) => given[name] !== void 0);
	if (single && found.size > 1) throw new require_index.QgateError(`"${single}" is for one queue, but "queues" names ${require_index.counted(found.size, "queue")}. Leave it out, or give that queue a step of its own.`);
	const common = require_index.workspaceOf(root, root, starts[0], given);
	const queuePatterns = named.flatMap(({ pattern }) => pattern ?? []);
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
function readLine(root, starts, line) {
	const nothing = {
		line,
		queues: [],
		withoutSeries: new Map()
	};
	try {
		for (const start of new Set(starts)) {
			const matches = line.includes("*") ? matchFrom(root, start, line) : void 0;
			if (matches && matches.queues.length + matches.withoutSeries.size > 0) return matches;
			const series = matches ? void 0 : require_index.namedQueue(require_index.resolveFrom(start, line));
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
function matchFrom(root, start, line) {
	const fixed = line.slice(0, line.lastIndexOf("/", line.indexOf("*")) + 1);
	const workspace = require_index.workspaceOf(root, require_index.resolveFrom(start, `${fixed}series`), root, {});
	const [folder, pattern] = [require_index.parentOf(workspace.seriesPath), line.slice(fixed.length)];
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
