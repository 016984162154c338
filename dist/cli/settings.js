"use strict";
const require_errors = require("./errors.js");
const require_guard = require("./guard.js");
const require_paths = require("./paths2.js");
const require_config = require("./config.js");
const require_given = require("./given.js");
const require_places = require("./places.js");
const require_upstream = require("./upstream.js");
// src/settings/settings.ts
function resolveSettings(given, config, seriesPath) {
	const values = {
		...config.settings,
		...given
	};
	const guards = require_guard.parseSelection(values["selected-guards"] ?? "", "selected-guards");
	const fix = require_given.parseFixes(values.fix ?? "");
	const sources = resolveSources(given, config, guards);
	const picked = require_config.sourceUnder(sources, guards);
	const packageFolder = given.queues === void 0 ? void 0 : require_places.folderAboveQueue(seriesPath);
	return {
		guards,
		dialect: values.dialect ?? dialectFor(seriesPath),
		dialectStated: values.dialect !== void 0,
		destination: values.destination,
		source: picked?.folder ?? (values.source || packageFolder || "."),
		sourceStated: Boolean(values.source),
		upstream: sources.length > 0 ? picked?.pin : require_upstream.resolvePin(config.upstream, given, values.source || void 0),
		sources,
		previous: given.previous,
		vendored: config.vendored,
		verify: fix.length > 0 ? "all" : values.verify ?? "none",
		apply: values.apply ?? "none",
		fix,
		fuzz: Number(values.fuzz ?? 2),
		appliedBy: values["applied-by"] ?? "qgate",
		headers: require_given.parseHeaders(values.headers ?? ""),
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
	const picked = tried.length === 1 ? tried[0] : require_config.sourceUnder(tried, guards);
	const canBeOverridden = picked && (picked.pin || given.source !== void 0);
	if (given["upstream-ref"] !== void 0 && tried.length > 0 && !canBeOverridden) throw new require_errors.QgateError("The config has \"sources\", and \"upstream-ref\" overrides one of them that is a pin. Name its guard in \"selected-guards\".");
	return tried.map((source) => {
		const overrides = source === picked ? given : { upstream: given.upstream };
		const pin = source.pin && require_upstream.resolvePin(source.pin, overrides, given.source);
		return {
			guard: source.guard,
			folder: given.source ?? (pin ? require_upstream.nameOfPin(pin) : source.folder),
			pin
		};
	});
}
function sourcesInFolder(sources, folder, guards) {
	return [sources.filter(({ guard }) => guards.includes(guard)), sources.filter((source) => require_paths.tidyPath(`./${source.folder}`) === require_paths.tidyPath(`./${folder}`))].find(({ length }) => length > 0) ?? sources;
}
function dialectFor(seriesPath) {
	if (require_paths.baseNameOf(seriesPath) === "series.conf") return "suse";
	return /(^|\/)\.hg\//.test(seriesPath) ? "mercurial" : "git-mq";
}
function triesSelection({ verify, apply }) {
	return verify === "selection" || apply !== "none";
}
function usesSource({ verify, apply }) {
	return verify !== "none" || apply !== "none";
}
Object.defineProperty(exports, "resolveSettings", {
	enumerable: true,
	get: function() {
		return resolveSettings;
	}
});
Object.defineProperty(exports, "triesSelection", {
	enumerable: true,
	get: function() {
		return triesSelection;
	}
});
Object.defineProperty(exports, "usesSource", {
	enumerable: true,
	get: function() {
		return usesSource;
	}
});
