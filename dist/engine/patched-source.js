import { join } from "node:path";
import { a as rateFindings, c as headlineOf, s as worstFirst } from "./findings.js";
import { n as findApplyRecord, s as mayHavePushed } from "./state-folder.js";
import { a as lstatOf, s as relativePath } from "./paths2.js";
import { r as findWorkTree } from "./work-tree.js";
import { s as mayBeAppliedAlready } from "./evaluate-on-source.js";
import { o as plannedPatches } from "./plan.js";
import { d as counted, h as quote, p as listed } from "./paths.js";
// src/run/sources/choose-sources.ts
function chooseSources(queueInRun, sources, patched, evaluateAsIs) {
	const { workspace, queue, settings } = queueInRun;
	const chosen = new Map(sources);
	const findings = [];
	for (const [folder, applied] of patched) {
		const { unpatched } = applied;
		const name = relativePath(workspace.root, folder);
		if ("why" in unpatched) {
			const isInTheWay = unpatched.patchesMayBeRemoved ? hasMerged : hasConflictOrMerged;
			if (queue.config.rules.get("pop-first") !== "off" && isInTheWay(evaluateAsIs())) return {
				sources: new Map(),
				findings: [describePopFirst(name, applied, unpatched)]
			};
		} else if (settings.apply === "none") {
			chosen.set(folder, unpatched);
			findings.push(describeUnpatched(name, applied));
			if (applied.submodulePointer) findings.push(describePointer(name, applied.submodulePointer));
		} else if (plansAnyAppliedPatch(queueInRun, applied) || hasConflictOrMerged(evaluateAsIs())) return {
			sources: new Map(),
			findings: [describePopFirst(name, applied)]
		};
	}
	return {
		sources: chosen,
		findings
	};
}
function hasConflictOrMerged(evaluation) {
	const { fates, findings } = evaluation;
	return fates.some(({ fate }) => fate === "conflicts") || findings.some(({ rule }) => rule === "does-not-apply") || hasMerged(evaluation);
}
function hasMerged({ fates }) {
	return fates.some(({ fate }) => fate === "merged" || fate === "partly-merged");
}
function checkAllMerged({ fates }) {
	if (!mayBeAppliedAlready(fates)) return [];
	const tried = fates.filter(({ fate }) => fate !== "untried");
	const problem = `All ${counted(tried.length, "patch", "patches")} that were tried are in the source.`;
	return [{
		rule: "patched-source",
		problem,
		advice: "If another tool applied them to it, upstream did not take them: drop none, and verify a source that is without them.",
		identity: `${problem} If they were put on it, as by "apply: files", upstream did not take them: drop none, and verify a source that is without them.`
	}];
}
function describeSource(source, { names, recordedIn }, word) {
	const subject = source ? `The source ${quote(source)}` : "The source";
	if (names.length === 0) return `${subject} may have patches applied.`;
	return `${subject} has ${`${counted(names.length, "patch", "patches")} ${word} (${listed(names.map(quote), 2)})`}, according to ${recordedIn}.`;
}
function describeUnpatched(source, applied) {
	return {
		rule: "patched-source",
		problem: describeSource(source, applied, "applied"),
		advice: "The queue was tried on the source without them.",
		identity: `${describeSource(source, applied, "on")} The queue was tried on the source beneath.`
	};
}
function describePopFirst(source, applied, doubt) {
	const explain = (word, reason = {}) => ({
		problem: describeSource(source, applied, word),
		cause: reason.why,
		advice: `${applied.howToPop}${reason.otherAdvice ? `, or ${reason.otherAdvice}` : ""}.`
	});
	const identity = headlineOf(explain("on", {
		...doubt,
		...doubt?.wordingForFingerprint
	}));
	return {
		rule: "pop-first",
		...explain("applied", doubt),
		identity
	};
}
function describePointer(source, pointer) {
	return {
		rule: "patched-source",
		problem: `The submodule ${quote(source || ".")} is at a patch commit, which other clones may not have.`,
		advice: pointer === "moved" ? "Do not commit its pointer while patches are applied: run \"git qpop -a\" first." : "Its pointer to that commit is staged or committed already. Run \"git qpop -a\", and commit the pointer again.",
		identity: `pointer of ${source}`
	};
}
function plansAnyAppliedPatch({ queue, settings }, { names }) {
	const applied = new Set(names);
	return plannedPatches(queue, settings).some(({ entry }) => applied.has(entry.name));
}
// src/run/sources/patched-source.ts
var AppliedPatchCheck = class {
	finder;
	async evaluate(queueInRun, sources, evaluateOn) {
		let evaluated;
		const evaluateAsIs = () => evaluated ??= evaluateOn(sources);
		const choice = chooseSources(queueInRun, sources, queueInRun.settings.apply === "commits" || await hasTracesOfPush(queueInRun.workspace, foldersOnDisk(queueInRun, sources)) || hasConflictOrMerged(evaluateAsIs()) ? await this.pushedOn(queueInRun, sources) : [], evaluateAsIs);
		if (choice.findings.length === 0) return {
			evaluation: withFindings(evaluateAsIs(), checkAllMerged(evaluateAsIs())),
			sources
		};
		const evaluation = evaluateOn(choice.sources);
		if (queueInRun.settings.apply !== "none") return {
			evaluation,
			sources: choice.sources,
			obstacle: headlineOf(choice.findings[0])
		};
		return {
			evaluation: withFindings(evaluation, choice.findings),
			sources: choice.sources
		};
	}
	async sourcesFor(queueInRun, sources, evaluateOn) {
		return chooseSources(queueInRun, sources, await this.pushedOn(queueInRun, sources), () => evaluateOn(sources)).sources;
	}
	async pushedOn(queueInRun, sources) {
		const { workspace, queue, target } = queueInRun;
		const found = [];
		for (const folder of foldersOnDisk(queueInRun, sources)) {
			this.finder ??= new (await (import("./find-pushed.js"))).AppliedPatchFinder();
			const pushed = await this.finder.find(workspace, queue, folder, target.commits?.branch);
			if (pushed) found.push([folder, pushed]);
		}
		return found;
	}
};
function foldersOnDisk({ target }, sources) {
	return [...sources.keys()].filter((key) => !target.pinned?.has(key));
}
async function hasTracesOfPush(workspace, folders) {
	for (const folder of folders) {
		const workTree = findWorkTree(folder);
		if (lstatOf(join(folder, ".pc")) ?? (workTree && mayHavePushed(workTree))) return true;
		if (await findApplyRecord(workspace, folder)) return true;
	}
	return false;
}
function withFindings(evaluation, drafts) {
	if (drafts.length === 0) return evaluation;
	const findings = [...rateFindings(drafts, evaluation.queue.config.rules), ...evaluation.findings];
	return {
		...evaluation,
		findings: worstFirst(findings)
	};
}
export { AppliedPatchCheck as t };
