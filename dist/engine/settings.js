import { t as QgateError } from "./errors.js";
import { _ as parseSelection } from "./condition.js";
import { n as baseNameOf, o as tidyPath } from "./paths.js";
import { n as sourceUnder } from "./config.js";
import { n as parseHeaders, t as parseFixes } from "./given.js";
import { i as folderAboveQueue } from "./places.js";
import { a as resolvePin, i as nameOfPin } from "./upstream.js";
// src/settings/settings.ts
function resolveSettings(given, config, seriesPath) {
	const values = {
		...config.settings,
		...given
	};
	const guards = parseSelection(values["selected-guards"] ?? "", "selected-guards");
	const fix = parseFixes(values.fix ?? "");
	const sources = resolveSources(given, config, guards);
	const picked = sourceUnder(sources, guards);
	const packageFolder = given.queues === void 0 ? void 0 : folderAboveQueue(seriesPath);
	return {
		guards,
		dialect: values.dialect ?? dialectFor(seriesPath),
		dialectStated: values.dialect !== void 0,
		destination: values.destination,
		source: picked?.folder ?? (values.source || packageFolder || "."),
		sourceStated: Boolean(values.source),
		upstream: sources.length > 0 ? picked?.pin : resolvePin(config.upstream, given, values.source || void 0),
		sources,
		previous: given.previous,
		vendored: config.vendored,
		verify: fix.length > 0 ? "all" : values.verify ?? "none",
		apply: values.apply ?? "none",
		fix,
		fuzz: Number(values.fuzz ?? 2),
		appliedBy: values["applied-by"] ?? "qgate",
		headers: parseHeaders(values.headers ?? ""),
		headersOn: values["headers-on"] ?? "all",
		expectDigest: values["expect-digest"],
		matrix: values.matrix ?? (config.selections.length > 0 ? "named" : "each"),
		failOn: values["fail-on"] ?? "error",
		budget: Number(values.budget ?? 3e5),
		given
	};
}
function resolveSources(given, config, guards) {
	const tried = given.source === void 0 ? config.sources : sourcesInFolder(config.sources, given.source, guards);
	const picked = tried.length === 1 ? tried[0] : sourceUnder(tried, guards);
	const canBeOverridden = picked && (picked.pin || given.source !== void 0);
	if (given["upstream-ref"] !== void 0 && tried.length > 0 && !canBeOverridden) throw new QgateError("The config has \"sources\", and \"upstream-ref\" overrides one of them that is a pin. Name its guard in \"selected-guards\".");
	return tried.map((source) => {
		const overrides = source === picked ? given : { upstream: given.upstream };
		const pin = source.pin && resolvePin(source.pin, overrides, given.source);
		return {
			guard: source.guard,
			folder: given.source ?? (pin ? nameOfPin(pin) : source.folder),
			pin
		};
	});
}
function sourcesInFolder(sources, folder, guards) {
	return [sources.filter(({ guard }) => guards.includes(guard)), sources.filter((source) => tidyPath(`./${source.folder}`) === tidyPath(`./${folder}`))].find(({ length }) => length > 0) ?? sources;
}
function dialectFor(seriesPath) {
	if (baseNameOf(seriesPath) === "series.conf") return "suse";
	return /(^|\/)\.hg\//.test(seriesPath) ? "mercurial" : "git-mq";
}
function triesSelection({ verify, apply }) {
	return verify === "selection" || apply !== "none";
}
function usesSource({ verify, apply }) {
	return verify !== "none" || apply !== "none";
}
export { triesSelection as n, usesSource as r, resolveSettings as t };
