import { t as QgateError } from "./errors.js";
import { t as parseSeries } from "./parse2.js";
import { a as isSeriesName } from "./places.js";
import { n as baseNameOf, r as parentOf, s as within } from "./paths.js";
import { t as expandPatterns } from "./patterns.js";
import { i as readText } from "./read-series.js";
// src/queue/series-beside.ts
function seriesBeside({ path, series }, files) {
	const listing = files.list(parentOf(path));
	return (listing === "outside" ? [] : [...listing.keys()]).filter((name) => isSeriesName(name) && name !== baseNameOf(path)).flatMap((name) => {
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
