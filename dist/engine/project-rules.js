import { a as rateFindings, n as findingOf, s as worstFirst } from "./findings.js";
// src/run/project-rules.ts
async function withProjectRules(evaluation, sources) {
	const { queue, settings } = evaluation;
	const { headers, appliedBy } = settings;
	let drafts = [];
	if (headers) {
		const { checkHeader } = await import("./check-headers.js");
		drafts = queue.patches.flatMap((patch) => checkHeader(patch, headers) ?? []);
	}
	if (appliedBy !== "qgate" && sources && evaluation.tried) {
		const { checkPortable } = await import("./check-portable.js");
		const portabilityDrafts = checkPortable(appliedBy, evaluation, sources);
		const isUnproven = portabilityDrafts.some(({ rule }) => rule === "not-proven");
		const { proof } = evaluation;
		if (portabilityDrafts.length > 0) evaluation = {
			...evaluation,
			hasFindingsFromSource: true
		};
		if (isUnproven && proof) evaluation = {
			...evaluation,
			proof: {
				...proof,
				proven: false,
				covered: void 0
			}
		};
		drafts = [...portabilityDrafts, ...drafts];
	}
	if (drafts.length === 0) return evaluation;
	return {
		...evaluation,
		findings: worstFirst([...evaluation.findings, ...rateFindings(drafts, queue.config.rules)])
	};
}
async function listAndFilterHeaders(queues) {
	const checked = queues.filter(({ settings }) => settings.headers);
	if (checked.length === 0) return;
	const { inventoryOf } = await import("./inventory.js");
	for (const each of checked) each.inventory = inventoryOf(each.queue);
	const onlyNew = checked.filter(({ settings }) => settings.headersOn === "new");
	for (const each of onlyNew) {
		const added = new Set(each.comparison?.patches.filter(({ change }) => change === "added").map(({ name }) => name));
		each.findings = each.findings.filter(({ rule, patch }) => rule !== "patch-header" || added.has(patch));
	}
	onlyNew.find(({ comparison, queue }) => !comparison && queue.config.rules.get("patch-header") !== "off")?.findings.push(nothingChecked());
}
function nothingChecked() {
	return findingOf({
		rule: "patch-header",
		severity: "notice",
		problem: "No header was checked.",
		cause: "\"headers-on: new\" checks the patches that the base does not have, and this run has no base.",
		advice: "Set \"base\", or run on a pull request.",
		identity: "no base"
	});
}
export { withProjectRules as n, listAndFilterHeaders as t };
