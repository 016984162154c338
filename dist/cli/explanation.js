"use strict";
// src/text/explanation.ts
const VALUE_LABEL_WIDTH = 9;
function headlineOf({ problem, cause, advice }) {
	return [
		problem,
		cause,
		advice
	].filter(Boolean).join(" ");
}
function detailLines(details = []) {
	const quoteWidth = Math.max(0, ...details.map((each) => each.kind === "quote" ? each.label.length : 0));
	return details.flatMap((detail) => {
		if (detail.kind === "sentence") return detail.text;
		if (detail.kind === "diff") return [detail.text, ...detail.lines.map((line) => `  ${line}`)];
		const width = detail.kind === "quote" ? quoteWidth : VALUE_LABEL_WIDTH;
		return `${detail.label.padStart(width)}: ${detail.text}`;
	});
}
function composeMessage(explanation) {
	return [headlineOf(explanation), ...detailLines(explanation.details)].join("\n");
}
function withDetails(explanation, ...details) {
	if (details.length === 0) return explanation;
	return {
		...explanation,
		details: [...explanation.details ?? [], ...details]
	};
}
Object.defineProperty(exports, "composeMessage", {
	enumerable: true,
	get: function() {
		return composeMessage;
	}
});
Object.defineProperty(exports, "detailLines", {
	enumerable: true,
	get: function() {
		return detailLines;
	}
});
Object.defineProperty(exports, "headlineOf", {
	enumerable: true,
	get: function() {
		return headlineOf;
	}
});
Object.defineProperty(exports, "withDetails", {
	enumerable: true,
	get: function() {
		return withDetails;
	}
});
