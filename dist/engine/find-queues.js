import { a as rethrowIfBug, t as QgateError } from "./errors.js";
import { t as CheckoutFiles } from "./checkout-files.js";
import { n as matchQueues } from "./match-queues.js";
import { d as counted, h as quote, i as parentOf, o as tidyPath } from "./paths.js";
import { a as workspaceOf, n as resolveFrom, o as noQueue, s as suggestPattern, t as namedQueue } from "./locate.js";
// src/run/find-queues.ts
const FOR_ONE_QUEUE = [
	"destination",
	"expect-digest",
	"config"
];
function findQueues(root, starts, given) {
	const lines = queueLinesOf(given.queues ?? "").map((line) => matchLine(root, starts, line));
	const found = pathsWithFaults(lines);
	if (found.size === 0) throw new QgateError("\"queues\" holds only comments. Name a queue on each line.");
	const single = FOR_ONE_QUEUE.find((name) => given[name] !== void 0);
	if (single && found.size > 1) throw new QgateError(`"${single}" is for one queue, but "queues" names ${counted(found.size, "queue")}. Leave it out, or give that queue a step of its own.`);
	const common = workspaceOf(root, root, starts[0], given);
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
	const queueFolders = new Set(lines.flatMap(({ queues }) => queues.map(parentOf)));
	const found = new Map();
	const addNoSeries = (path, patchNames) => void found.set(path, new QgateError(suggestPattern(path, patchNames)));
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
			const series = namedQueue(resolveFrom(start, line));
			if (series) return {
				...nothing,
				queues: [workspaceOf(root, series, root, {}).seriesPath]
			};
		}
		return {
			...nothing,
			fault: noQueueFor(starts[0], line)
		};
	} catch (error) {
		return {
			...nothing,
			fault: rethrowIfBug(error)
		};
	}
}
function matchPattern(root, start, line) {
	const leadingFolders = line.slice(0, line.lastIndexOf("/", line.indexOf("*")) + 1);
	const workspace = workspaceOf(root, resolveFrom(start, `${leadingFolders}series`), root, {});
	const folder = parentOf(workspace.seriesPath);
	const pattern = line.slice(leadingFolders.length);
	return {
		line,
		pattern: {
			folder,
			pattern
		},
		...matchQueues(new CheckoutFiles(workspace), folder, pattern)
	};
}
function queueLinesOf(text) {
	return text.split(/[\r\n]+/).map((line) => line.trim().replaceAll("\\", "/")).filter((line) => line !== "" && !line.startsWith("#")).map((line) => tidyPath(line).replace(/(?<=.)\/$/, "") || ".");
}
function noQueueFor(start, line) {
	if (!line.includes("*")) return noQueue(start, line, "queues");
	return new QgateError(`No queue found. ${quote(line)} matches no series, no folder with one, and no patch. A "*" stays within one folder. Correct "queues".`);
}
export { findQueues };
