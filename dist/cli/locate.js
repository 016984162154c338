"use strict";
let node_path = require("node:path");
const require_places = require("./places.js");
let node_fs = require("node:fs");
const require_errors = require("./errors.js");
const require_series = require("./series.js");
const require_paths = require("./paths2.js");
const require_words = require("./words.js");
const require_paths$1 = require("./paths.js");
// src/workspace/no-queue.ts
function noQueue(from, named, input = "queue") {
	if (named === void 0) {
		const advice = [...new Set(require_places.USUAL_QUEUES.map(require_paths.parentOf))].map((folder) => suggestionFor(from, folder)).find(Boolean) ?? "Check the repository out first, or name the series with \"queue\", or many with \"queues\".";
		return new require_errors.QgateError(`No queue found. Looked for ${require_places.USUAL_QUEUES.join(", ")}. ${advice}`);
	}
	const path = named.replaceAll("\\", "/");
	if (require_paths.parentOf(path).includes("*")) return new require_errors.QgateError(`No queue found. ${require_words.quote(named)} has "*" in a folder's name. For a queue in each such folder, use "queues". For one queue of them all, put the pattern in a series.`);
	const advice = suggestionFor(from, require_paths.tidyPath(`./${path}`)) ?? `Correct "${input}".`;
	return new require_errors.QgateError(`No queue found. Looked for the file ${require_words.quote(named)}, and for ${require_places.SERIES_NAMES.join(", ")} in a folder of that name. ${advice}`);
}
function suggestPattern(folder, names) {
	const extension = names.map((name) => require_series.PATCH_EXTENSION.exec(name)?.[0]).find(Boolean);
	if (!extension) return void 0;
	const pattern = require_words.quote(require_paths.within(folder, `*${extension}`));
	return `There are patches but no series in ${require_words.quote(folder || ".")}. If they all apply, in the order of their names, name the queue as ${pattern}, or write a series there with the one line ${require_words.quote(`*${extension}`)}.`;
}
function suggestionFor(from, folder) {
	const namesIn = (path) => require_paths$1.ifPresent(() => (0, node_fs.readdirSync)((0, node_path.resolve)(from, path)).sort()) ?? [];
	const names = namesIn(folder);
	const isFolder = (path) => require_paths$1.statOf((0, node_path.resolve)(from, path))?.isDirectory() === true;
	const series = names.find((name) => require_places.isSeriesName(name) && !isFolder(require_paths.within(folder, name)));
	if (series) return `Did you mean the queue ${require_words.quote(require_paths.within(folder, series))}?`;
	const holdsQueue = (name) => namesIn(require_paths.within(folder, name)).some((each) => require_places.SERIES_NAMES.includes(each) && !isFolder(require_paths.within(require_paths.within(folder, name), each)));
	if (folder !== "" && names.some(holdsQueue)) return `Folders in ${require_words.quote(folder)} have a series each. To check them all, set "queues" to ${require_words.quote(require_paths.within(folder, "*"))}.`;
	return [folder, ...names.filter(require_places.isSeriesName).map((name) => require_paths.within(folder, name))].map((each) => suggestPattern(each, namesIn(each))).find(Boolean);
}
// src/workspace/locate.ts
const VISIBLE_QUEUES = require_places.USUAL_QUEUES.filter((path) => !path.endsWith(require_places.HIDDEN_SERIES));
function mayBeSeries(path) {
	return require_paths$1.lstatOf(path) !== void 0 && !require_paths$1.statOf(path)?.isDirectory();
}
function usualQueue(root, places = require_places.USUAL_QUEUES) {
	return places.map((name) => (0, node_path.join)(root, name)).find(mayBeSeries);
}
function namedQueue(path) {
	const isPattern = (0, node_path.basename)(path).includes("*") && require_paths$1.statOf((0, node_path.dirname)(path))?.isDirectory();
	return [path, ...require_places.SERIES_NAMES.map((name) => (0, node_path.join)(path, name))].find(mayBeSeries) ?? (isPattern ? path : void 0);
}
function resolveFrom(folder, path) {
	return (0, node_path.resolve)(folder, path.replaceAll("\\", "/"));
}
function workspaceOf(spelledRoot, series, from, given) {
	const root = require_paths$1.realPathOf(spelledRoot) ?? spelledRoot;
	const fromRoot = (path) => require_paths$1.relativePath(require_paths$1.contains(spelledRoot, path) ? spelledRoot : root, path);
	const adjusted = { ...given };
	for (const name of ["config", "source"]) if (given[name] !== void 0) adjusted[name] = fromRoot(resolveFrom(from, given[name])) || ".";
	if (given.queue !== void 0) adjusted.queue = fromRoot(series);
	return {
		root,
		seriesPath: fromRoot(series),
		given: adjusted
	};
}
function seriesPathFrom(top, { root, seriesPath }) {
	return require_paths$1.relativePath(top, (0, node_path.resolve)(root, seriesPath));
}
function isTopOfWorkTree(folder) {
	return [".git", ".hg"].some((name) => require_paths$1.lstatOf((0, node_path.join)(folder, name)));
}
function topAround(cwd) {
	return require_paths$1.upwardFrom(cwd).find(isTopOfWorkTree) ?? cwd;
}
function usualQueueAbove(folders) {
	const searched = folders.slice(0, Math.max(0, folders.findLastIndex(isTopOfWorkTree)) + 1);
	const nearestAmong = (places) => searched.map((folder) => usualQueue(folder, places)).find(Boolean);
	return nearestAmong(VISIBLE_QUEUES) ?? nearestAmong(require_places.USUAL_QUEUES);
}
function workspaceAround(cwd, given) {
	const above = require_paths$1.upwardFrom(cwd);
	const top = topAround(cwd);
	const series = given.queue === void 0 ? usualQueueAbove(above) : namedQueue(resolveFrom(cwd, given.queue)) ?? namedQueue(resolveFrom(top, given.queue));
	if (!series) throw noQueue(given.queue === void 0 ? top : cwd, given.queue);
	const findsQueue = (folder) => usualQueue(folder, VISIBLE_QUEUES) === series || given.queue === void 0 && (0, node_path.join)(folder, "patches", ".patches") === series || (0, node_path.basename)(series).includes("*") && VISIBLE_QUEUES.some((place) => place.includes("/") && (0, node_path.join)(folder, place, "..") === (0, node_path.dirname)(series));
	return workspaceOf(above.findLast(findsQueue) ?? top, series, cwd, given);
}
Object.defineProperty(exports, "namedQueue", {
	enumerable: true,
	get: function() {
		return namedQueue;
	}
});
Object.defineProperty(exports, "noQueue", {
	enumerable: true,
	get: function() {
		return noQueue;
	}
});
Object.defineProperty(exports, "resolveFrom", {
	enumerable: true,
	get: function() {
		return resolveFrom;
	}
});
Object.defineProperty(exports, "seriesPathFrom", {
	enumerable: true,
	get: function() {
		return seriesPathFrom;
	}
});
Object.defineProperty(exports, "suggestPattern", {
	enumerable: true,
	get: function() {
		return suggestPattern;
	}
});
Object.defineProperty(exports, "topAround", {
	enumerable: true,
	get: function() {
		return topAround;
	}
});
Object.defineProperty(exports, "workspaceAround", {
	enumerable: true,
	get: function() {
		return workspaceAround;
	}
});
Object.defineProperty(exports, "workspaceOf", {
	enumerable: true,
	get: function() {
		return workspaceOf;
	}
});
