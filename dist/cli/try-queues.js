"use strict";
const require_queue_guards = require("./queue-guards.js");
const require_evaluate_on_source = require("./evaluate-on-source.js");
const require_patched_source = require("./patched-source.js");
const require_qgate = require("./qgate.js");
const require_target = require("./target.js");
// src/run/try-queues.ts
const FIXABLE_FATES = [
	"drifted",
	"merged",
	"conflicts"
];
var QueueTrier = class {
	allQueues;
	appliedPatchCheck = new require_patched_source.AppliedPatchCheck();
	fixPreparer;
	constructor(allQueues) {
		this.allQueues = allQueues;
	}
	async try(opened, progress) {
		const { queue, settings, files, target } = opened;
		const tried = await this.appliedPatchCheck.evaluate(opened, target.sources, (sources) => require_evaluate_on_source.evaluateOnSource(queue, settings, {
			files,
			progress,
			...require_target.sourcesToTry(opened, sources)
		}));
		const { sources, obstacle = target.obstacle } = tried;
		let evaluation = await require_qgate.withProjectRules(tried.evaluation, require_target.sourcesToTry(opened, sources));
		if (target.previous?.size || mayBeFixable(evaluation)) {
			this.fixPreparer ??= new (await (Promise.resolve().then(() => require("./prepare-fix.js")).then((n) => n.prepare_fix_exports))).FixPreparer(this.allQueues);
			const { withHints } = await Promise.resolve().then(() => require("./hints.js"));
			const toFix = this.fixPreparer.prepare(opened, sources);
			evaluation = {
				...evaluation,
				findings: await withHints(toFix, evaluation)
			};
		}
		const findings = [...evaluation.findings, ...require_queue_guards.rateFindings(opened.notices ?? [], queue.config.rules)];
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
