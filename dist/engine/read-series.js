import { t as QgateError } from "./errors.js";
import { n as pastLimit } from "./limits.js";
import { r as patchesMatching, s as whyNoSeries, t as expandPatterns } from "./patterns.js";
import { t as parseSeries } from "./parse2.js";
import { i as NO_CONFIG, t as resolveSettings } from "./settings.js";
import { n as decodeText } from "./encoding.js";
import { n as baseNameOf, p as quote, r as parentOf, s as within } from "./paths.js";
// src/queue/read-series.ts
function readText(files, file, limit) {
	const bytes = files.read(file, limit);
	if (bytes === "missing") return void 0;
	if (bytes === "too-large") throw new QgateError(`The file is ${pastLimit(limit)}. Make it smaller.`, { file });
	if (bytes === "outside") throw new QgateError("The file is a link to outside the workspace, so it is not read. Commit the file itself.", { file });
	return decodeText(bytes).text;
}
async function readQueueHead(files, path, given) {
	const text = readText(files, path, "seriesBytes");
	if (text === void 0 && !isPattern(path)) throw new QgateError("The series is not a file that can be read.", { file: path });
	const refusal = text && whyNoSeries(text, quote(within(parentOf(path), "*.patch")));
	if (refusal) throw new QgateError(refusal, { file: path });
	const config = await readConfig(files, path, given);
	const settings = resolveSettings(given, config, path);
	const series = parseSeries(text ?? baseNameOf(path), settings.dialect, path);
	if (text === void 0) {
		series.implied = true;
		if (given.queues || files.read(within(parentOf(path), ".gitkeep"), "seriesBytes") !== "missing") series.entries = series.entries.filter(({ name }) => patchesMatching(files, path, name).length > 0);
	}
	return {
		path,
		series: expandPatterns(files, path, series),
		config,
		settings
	};
}
function isPattern(path) {
	return baseNameOf(path).includes("*");
}
function hasQueue(files, path) {
	if (files.read(path, "seriesBytes") !== "missing") return true;
	const listing = isPattern(path) ? files.list(parentOf(path)) : "outside";
	return listing !== "outside" && listing.size > 0;
}
function configPathOf(seriesPath, { config }) {
	return config ?? within(parentOf(seriesPath), "qgate.yml");
}
async function readConfig(files, seriesPath, given) {
	const listing = given.queues && !given.config ? files.list(parentOf(seriesPath)) : "outside";
	if (listing !== "outside" && ![...listing.keys()].some((name) => /^qgate\./i.test(name))) return NO_CONFIG;
	const file = configPathOf(seriesPath, given);
	const text = readText(files, file, "configBytes");
	if (text !== void 0) return (await import("./parse-config.js").then((n) => n.n)).parseConfig(text, file);
	if (given.config) throw new QgateError("There is no such config file. Correct the path, or leave \"config\" out.", { file });
	const misnamed = within(parentOf(seriesPath), "qgate.yaml");
	if (files.read(misnamed, "configBytes") === "missing") return NO_CONFIG;
	throw new QgateError("This config would be ignored. Rename it to qgate.yml, or name it with \"config\".", { file: misnamed });
}
export { readText as i, hasQueue as n, readQueueHead as r, configPathOf as t };
