import { a as rateFindings } from "./findings.js";
import { t as evaluateOnSource } from "./evaluate-on-source.js";
import { t as AppliedPatchCheck } from "./patched-source.js";
import { n as withProjectRules } from "./project-rules.js";
import { i as sourcesToTry } from "./target.js";
// src/run/try-queues.ts
const FIXABLE_FATES = [
	"drifted",
	"merged",
	"conflicts"
];
var QueueTrier = class {
	allQueues;
	appliedPatchCheck = new AppliedPatchCheck();
	fixPreparer;
	constructor(allQueues) {
		this.allQueues = allQueues;
	}
	async try(opened, progress) {
		const { queue, settings, files, target } = opened;
		const tried = await this.appliedPatchCheck.evaluate(opened, target.sources, (sources) => evaluateOnSource(queue, settings, {
			files,
			progress,
			...sourcesToTry(opened, sources)
		}));
		const { sources, obstacle = target.obstacle } = tried;
		let evaluation = await withProjectRules(tried.evaluation, sourcesToTry(opened, sources));
		if (target.previous?.size || mayBeFixable(evaluation)) {
			this.fixPreparer ??= new (await (import("./prepare-fix.js").then((n) => n.n))).FixPreparer(this.allQueues);
			const { withHints } = await import("./hints.js");
			const toFix = this.fixPreparer.prepare(opened, sources);
			evaluation = {
				...evaluation,
				findings: await withHints(toFix, evaluation)
			};
		}
		const findings = [...evaluation.findings, ...rateFindings(opened.notices ?? [], queue.config.rules)];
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
		return (await import("./vendored.js")).checkVendored(checked);
	}
};
function mayBeFixable({ fates, findings }) {
	return fates.some(({ fate }) => FIXABLE_FATES.includes(fate)) || findings.some(({ rule }) => rule === "not-portable");
}
export { QueueTrier };
