"use strict";
const require_index = require("./index.js");
const require_evaluate_on_source = require("./evaluate-on-source.js");
const require_patched_source = require("./patched-source.js");
const require_target = require("./target.js");
// src/run/try-queues.ts
const FIXABLE_FATES = [
	"drifted",
	"merged",
	"conflicts"
];
var QueueTrier = class {
	all;
	patched = new require_patched_source.PatchedSources();
	fixable;
	constructor(all) {
		this.all = all;
	}
	async try(opened, progress) {
		const { queue, settings, files, target } = opened;
		const tried = await this.patched.evaluate(opened, target.sources, (sources) => require_evaluate_on_source.evaluateOnSource(queue, settings, {
			files,
			...require_target.gateSources(settings, {
				...target,
				sources
			}),
			progress
		}));
		const { sources, obstacle = target.obstacle } = tried;
		let evaluation = await require_index.withProjectRules(tried.evaluation, require_target.gateSources(settings, {
			...target,
			sources
		}));
		if (target.previous?.size || mayBeFixable(evaluation)) {
			this.fixable ??= new (await (Promise.resolve().then(() => require("./fixable.js")).then((n) => n.fixable_exports))).Fixable(this.all);
			const { withHints } = await Promise.resolve().then(() => require("./hints.js"));
			evaluation = {
				...evaluation,
				findings: await withHints(this.fixable.of(opened, sources), evaluation)
			};
		}
		const findings = [...evaluation.findings, ...require_index.rateFindings(opened.notices ?? [], queue.config.rules)];
		const checked = {
			...opened,
			target: {
				...target,
				sources,
				obstacle
			},
			evaluation,
			findings
		};
		if (!settings.vendored || settings.verify === "none") return checked;
		return (await Promise.resolve().then(() => require("./vendored.js"))).checkVendored(checked);
	}
};
function mayBeFixable({ fates, findings }) {
	return fates.some(({ fate }) => FIXABLE_FATES.includes(fate)) || findings.some(({ rule }) => rule === "not-portable");
}
exports.QueueTrier = QueueTrier;
