import { hash } from "node:crypto";
import { r as SEVERITIES, t as RULES } from "./rules.js";
import { o as readable } from "./encoding.js";
import { _ as shorten, d as counted, i as parentOf, l as within } from "./paths.js";
import { r as linesOfPatch } from "./queue.js";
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
// src/gate/findings.ts
const MOST_RELATED = 100;
const LONGEST_EXCERPT = 500;
function inSeries(queue, { line, column, length }, patch) {
	if (queue.series.isPattern) return {
		patch,
		file: patch !== void 0 && !patch.includes("*") ? within(parentOf(queue.path), patch) : void 0
	};
	const excerpt = shorten(queue.series.lines[line - 1] ?? "", LONGEST_EXCERPT);
	return {
		patch,
		file: queue.path,
		line,
		column,
		endColumn: column + length,
		excerpt
	};
}
function inPatch(patch, line) {
	const lines = linesOfPatch(patch);
	const text = readable(lines.slice(line - 1, line).slice(0, LONGEST_EXCERPT)).trimEnd();
	const excerpt = text === "" || text.includes("\0") ? void 0 : text;
	return {
		patch: patch.entry.name,
		file: patch.path,
		line,
		column: 1,
		endColumn: excerpt ? excerpt.length + 1 : void 0,
		excerpt
	};
}
function withPatternAdvice(draft) {
	if (!draft.editsSeries) return draft;
	return withDetails(draft, {
		kind: "sentence",
		text: "This queue is a pattern. To give a patch a line, make a series that holds the pattern, and name that as the queue."
	});
}
function rateFindings(drafts, rules) {
	const findings = [];
	for (const draft of drafts) {
		const severity = rules.get(draft.rule) ?? draft.severity ?? RULES[draft.rule].severity;
		if (severity !== "off") findings.push(findingOf({
			...draft,
			severity
		}));
	}
	return worstFirst(findings);
}
function findingOf(draft) {
	const { rule, severity = RULES[rule].severity, atMostWarning, related = [], identity, editsSeries, ...fields } = draft;
	const unlisted = related.length - MOST_RELATED;
	const parts = unlisted > 0 ? withDetails(fields, {
		kind: "sentence",
		text: `Not listed: ${counted(unlisted, "more place")}.`
	}) : fields;
	const key = JSON.stringify([
		rule,
		draft.patch,
		draft.file,
		draft.source,
		identity ?? headlineOf(draft)
	]);
	return {
		rule,
		severity: atMostWarning && severity === "error" ? "warning" : severity,
		message: composeMessage(parts),
		...parts,
		...editsSeries && { editsSeries },
		...related.length > 0 && { related: related.slice(0, MOST_RELATED).map(relatedOf) },
		identity: hash("sha256", key).slice(0, 32)
	};
}
function amendFinding(finding, detail) {
	const amended = withDetails(finding, detail);
	return {
		...amended,
		message: composeMessage(amended)
	};
}
function relatedOf(place) {
	const { file, line, problem, cause, advice, details } = place;
	return {
		file,
		line,
		message: composeMessage(place),
		problem,
		cause,
		advice,
		details
	};
}
function worstFirst(findings) {
	return SEVERITIES.flatMap((severity) => findings.filter((finding) => finding.severity === severity));
}
export { rateFindings as a, headlineOf as c, inSeries as i, withDetails as l, findingOf as n, withPatternAdvice as o, inPatch as r, worstFirst as s, amendFinding as t };
