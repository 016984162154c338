"use strict";
const require_errors = require("./errors.js");
const require_limits = require("./limits.js");
const require_patterns = require("./patterns.js");
const require_parse = require("./parse.js");
const require_config = require("./config.js");
const require_settings = require("./settings.js");
const require_encoding = require("./encoding.js");
const require_paths = require("./paths2.js");
const require_words = require("./words.js");
const require_queue = require("./queue.js");
// src/queue/read-series.ts
function readText(files, file, limit) {
	const bytes = files.read(file, limit);
	if (bytes === "missing") return void 0;
	if (bytes === "too-large") throw new require_errors.QgateError(`The file is ${require_limits.pastLimit(limit)}. Make it smaller.`, { file });
	if (bytes === "outside") throw new require_errors.QgateError("The file is a link to outside the workspace, so it is not read. Commit the file itself.", { file });
	return require_encoding.decodeText(bytes).text;
}
async function readQueueOutline(files, path, given) {
	const text = readText(files, path, "seriesBytes");
	if (text === void 0 && !isPattern(path)) throw new require_errors.QgateError("The series is not a file that can be read.", { file: path });
	const refusal = text && require_patterns.whyNoSeries(text, require_words.quote(require_paths.within(require_paths.parentOf(path), "*.patch")));
	if (refusal) throw new require_errors.QgateError(refusal, { file: path });
	const config = await readConfig(files, path, given);
	const settings = require_settings.resolveSettings(given, config, path);
	const series = require_parse.parseSeries(text ?? require_paths.baseNameOf(path), settings.dialect, path);
	if (text === void 0) {
		series.isPattern = true;
		if (given.queues || files.read(require_paths.within(require_paths.parentOf(path), ".gitkeep"), "seriesBytes") !== "missing") series.entries = series.entries.filter(({ name }) => require_patterns.patchesMatching(files, path, name).length > 0);
	}
	return {
		path,
		series: require_patterns.expandPatterns(files, path, series),
		config,
		settings
	};
}
function isPattern(path) {
	return require_paths.baseNameOf(path).includes("*");
}
function hasQueue(files, path) {
	if (files.read(path, "seriesBytes") !== "missing") return true;
	return isPattern(path) && require_queue.namesIn(files, require_paths.parentOf(path)).length > 0;
}
function configPathOf(seriesPath, { config }) {
	return config ?? require_paths.within(require_paths.parentOf(seriesPath), "qgate.yml");
}
async function readConfig(files, seriesPath, given) {
	if (given.queues && !given.config) {
		const listing = files.list(require_paths.parentOf(seriesPath));
		if (listing !== "outside" && ![...listing.keys()].some((name) => /^qgate\./i.test(name))) return require_config.NO_CONFIG;
	}
	const file = configPathOf(seriesPath, given);
	const text = readText(files, file, "configBytes");
	if (text !== void 0) return (await Promise.resolve().then(() => require("./parse-config.js")).then((n) => n.parse_config_exports)).parseConfig(text, file);
	if (given.config) throw new require_errors.QgateError("There is no such config file. Correct the path, or leave \"config\" out.", { file });
	const misnamed = require_paths.within(require_paths.parentOf(seriesPath), "qgate.yaml");
	if (files.read(misnamed, "configBytes") === "missing") return require_config.NO_CONFIG;
	throw new require_errors.QgateError("This config would be ignored. Rename it to qgate.yml, or name it with \"config\".", { file: misnamed });
}
Object.defineProperty(exports, "configPathOf", {
	enumerable: true,
	get: function() {
		return configPathOf;
	}
});
Object.defineProperty(exports, "hasQueue", {
	enumerable: true,
	get: function() {
		return hasQueue;
	}
});
Object.defineProperty(exports, "readQueueOutline", {
	enumerable: true,
	get: function() {
		return readQueueOutline;
	}
});
Object.defineProperty(exports, "readText", {
	enumerable: true,
	get: function() {
		return readText;
	}
});
