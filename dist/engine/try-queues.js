import { a as rateFindings } from "./findings.js";
import { t as evaluateOnSource } from "./evaluate-on-source.js";
import { t as PatchedSources } from "./patched-source.js";
import { n as withProjectRules } from "./project-rules.js";
import { t as gateSources } from "./target.js";
// src/run/try-queues.ts
const FIXABLE_FATES = [
	"drifted",
	"merged",
	"conflicts"
];
var QueueTrier = class {
	all;
	patched = new PatchedSources();
	fixable;
	constructor(all) {
		this.all = all;
	}
	async try(opened, progress) {
		const { queue, settings, files, target } = opened;
		const tried = await this.patched.evaluate(opened, target.sources, (sources) => evaluateOnSource(queue, settings, {
			files,
			...gateSources(settings, {
				...target,
				sources
			}),
			progress
		}));
		const { sources, obstacle = target.obstacle } = tried;
		let evaluation = await withProjectRules(tried.evaluation, gateSources(settings, {
			...target,
			sources
		}));
		if (target.previous?.size || mayBeFixable(evaluation)) {
			this.fixable ??= new (await (import("./fixable.js").then((n) => n.n))).Fixable(this.all);
			const { withHints } = await import("./hints.js");
			evaluation = {
				...evaluation,
				findings: await withHints(this.fixable.of(opened, sources), evaluation)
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
