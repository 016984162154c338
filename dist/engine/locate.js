import { basename, dirname, join, resolve } from "node:path";
import { a as isSeriesName, n as SERIES_NAMES, r as USUAL_QUEUES, t as HIDDEN_SERIES } from "./places.js";
import { readdirSync } from "node:fs";
import { t as QgateError } from "./errors.js";
import { t as PATCH_EXTENSION } from "./series.js";
import { h as quote, i as parentOf, l as within, o as tidyPath } from "./paths.js";
import { a as lstatOf, c as statOf, o as realPathOf, r as ifPresent, s as relativePath, t as contains } from "./paths2.js";
// src/workspace/no-queue.ts
function noQueue(from, named, input = "queue") {
	if (named === void 0) {
		const advice = [...new Set(USUAL_QUEUES.map(parentOf))].map((folder) => suggestionFor(from, folder)).find(Boolean) ?? "Check the repository out first, or name the series with \"queue\", or many with \"queues\".";
		return new QgateError(`No queue found. Looked for ${USUAL_QUEUES.join(", ")}. ${advice}`);
	}
	const path = named.replaceAll("\\", "/");
	if (parentOf(path).includes("*")) return new QgateError(`No queue found. ${quote(named)} has "*" in a folder's name. For a queue in each such folder, use "queues". For one queue of them all, put the pattern in a series.`);
	const advice = suggestionFor(from, tidyPath(`./${path}`)) ?? `Correct "${input}".`;
	return new QgateError(`No queue found. Looked for the file ${quote(named)}, and for ${SERIES_NAMES.join(", ")} in a folder of that name. ${advice}`);
}
function suggestPattern(folder, names) {
	const extension = names.map((name) => PATCH_EXTENSION.exec(name)?.[0]).find(Boolean);
	if (!extension) return void 0;
	const pattern = quote(within(folder, `*${extension}`));
	return `There are patches but no series in ${quote(folder || ".")}. If they all apply, in the order of their names, name the queue as ${pattern}, or write a series there with the one line ${quote(`*${extension}`)}.`;
}
function suggestionFor(from, folder) {
	const namesIn = (path) => ifPresent(() => readdirSync(resolve(from, path)).sort()) ?? [];
	const names = namesIn(folder);
	const isFolder = (path) => statOf(resolve(from, path))?.isDirectory() === true;
	const series = names.find((name) => isSeriesName(name) && !isFolder(within(folder, name)));
	if (series) return `Did you mean the queue ${quote(within(folder, series))}?`;
	const holdsQueue = (name) => namesIn(within(folder, name)).some((each) => SERIES_NAMES.includes(each) && !isFolder(within(within(folder, name), each)));
	if (folder !== "" && names.some(holdsQueue)) return `Folders in ${quote(folder)} have a series each. To check them all, set "queues" to ${quote(within(folder, "*"))}.`;
	return [folder, ...names.filter(isSeriesName).map((name) => within(folder, name))].map((each) => suggestPattern(each, namesIn(each))).find(Boolean);
}
USUAL_QUEUES.filter((path) => !path.endsWith(HIDDEN_SERIES));
function mayBeSeries(path) {
	return lstatOf(path) !== void 0 && !statOf(path)?.isDirectory();
}
function usualQueue(root, places = USUAL_QUEUES) {
	return places.map((name) => join(root, name)).find(mayBeSeries);
}
function namedQueue(path) {
	const isPattern = basename(path).includes("*") && statOf(dirname(path))?.isDirectory();
	return [path, ...SERIES_NAMES.map((name) => join(path, name))].find(mayBeSeries) ?? (isPattern ? path : void 0);
}
function resolveFrom(folder, path) {
	return resolve(folder, path.replaceAll("\\", "/"));
}
function workspaceOf(spelledRoot, series, from, given) {
	const root = realPathOf(spelledRoot) ?? spelledRoot;
	const fromRoot = (path) => relativePath(contains(spelledRoot, path) ? spelledRoot : root, path);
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
	return relativePath(top, resolve(root, seriesPath));
}
function workspaceAt(root, given) {
	const series = given.queue === void 0 ? usualQueue(root) : namedQueue(resolveFrom(root, given.queue));
	if (!series) throw noQueue(root, given.queue);
	return workspaceOf(resolve(root), resolve(series), root, given);
}
export { workspaceOf as a, workspaceAt as i, resolveFrom as n, noQueue as o, seriesPathFrom as r, suggestPattern as s, namedQueue as t };
