import { t as QgateError } from "./errors.js";
import { a as parseSeries, i as readText } from "./read-series.js";
import { a as isSeriesName } from "./places.js";
import { i as parentOf, l as within, n as baseNameOf } from "./paths.js";
import { t as expandPatterns } from "./patterns.js";
import { i as namesIn } from "./queue.js";
// src/queue/series-beside.ts
function seriesBeside({ path, series }, files) {
	return namesIn(files, parentOf(path)).filter((name) => isSeriesName(name) && name !== baseNameOf(path)).flatMap((name) => {
		const file = within(parentOf(path), name);
		try {
			const text = readText(files, file, "seriesBytes") ?? "";
			return expandPatterns(files, file, parseSeries(text, name === "series.conf" ? "suse" : series.dialect));
		} catch (error) {
			if (error instanceof QgateError) return [];
			throw error;
		}
	});
}
export { seriesBeside as t };
