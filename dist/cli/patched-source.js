"use strict";
let node_path = require("node:path");
const require_queue_guards = require("./queue-guards.js");
const require_explanation = require("./explanation.js");
const require_state_folder = require("./state-folder.js");
const require_paths = require("./paths.js");
const require_work_tree = require("./work-tree.js");
const require_finding_text = require("./finding-text.js");
const require_words = require("./words.js");
// src/gate/all-merged.ts
const FEWEST_TO_DOUBT = 5;
function mayBeAppliedAlready(fates) {
	const tried = fates.filter(({ fate }) => fate !== "untried");
	return tried.length >= FEWEST_TO_DOUBT && tried.every(({ fate }) => fate === "merged");
}
// src/run/sources/choose-sources.ts
function chooseSources(run, sources, pushed, asIs) {
	const applies = run.settings.apply !== "none";
	const chosen = new Map(sources);
	const findings = [];
	for (const [folder, applied] of pushed) {
		const { unpatched } = applied;
		const name = require_paths.relativePath(run.workspace.root, folder);
		if ("why" in unpatched) {
			if (run.queue.config.rules.get("pop-first") !== "off" && (unpatched.mayBeGone ? hasMerged : hasConflictOrMerged)(asIs())) return {
				sources: new Map(),
				findings: [describePopFirst(name, applied, unpatched)]
			};
		} else if (!applies) {
			chosen.set(folder, unpatched);
			findings.push(describeUnpatched(name, applied));
			if (applied.submodulePointer) findings.push(describePointer(name, applied.submodulePointer));
		} else if (plansAnyAppliedPatch(run, applied) || hasConflictOrMerged(asIs())) return {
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
	const problem = `All ${require_words.counted(tried.length, "patch", "patches")} that were tried are in the source.`;
	return [{
		rule: "patched-source",
		problem,
		advice: "If another tool applied them to it, upstream did not take them: drop none, and verify a source that is without them.",
		identity: `${problem} If they were put on it, as by "apply: files", upstream did not take them: drop none, and verify a source that is without them.`
	}];
}
function describeSource(source, { names, record }, word) {
	const which = `${require_words.counted(names.length, "patch", "patches")} ${word} (${require_words.listed(names.map(require_words.quote), 2)})`;
	return `The source ${source && `${require_words.quote(source)} `}has ${which}, according to ${record}.`;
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
		advice: `${applied.howToPop}${reason.otherwise ? `, or ${reason.otherwise}` : ""}.`
	});
	const identity = require_explanation.headlineOf(explain("on", {
		...doubt,
		...doubt?.released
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
		problem: `The submodule ${require_words.quote(source || ".")} is at a patch commit, which other clones may not have.`,
		advice: pointer === "moved" ? "Do not commit its pointer while patches are applied: run \"git qpop -a\" first." : "Its pointer to that commit is staged or committed already. Run \"git qpop -a\", and commit the pointer again.",
		identity: `pointer of ${source}`
	};
}
function plansAnyAppliedPatch({ queue, settings }, { names }) {
	const applied = new Set(names);
	return require_finding_text.planEntries(queue.series, new Set(settings.guards), settings.destination).pushed.some(({ name }) => applied.has(name));
}
// src/run/sources/patched-source.ts
var PatchedSources = class {
	finder;
	async evaluate(run, sources, evaluateOn) {
		let evaluated;
		const asIs = () => evaluated ??= evaluateOn(sources);
		const choice = chooseSources(run, sources, run.settings.apply === "commits" || await hasTracesOfPush(run.workspace, foldersOnDisk(run, sources)) || hasConflictOrMerged(asIs()) ? await this.pushedOn(run, sources) : [], asIs);
		if (choice.findings.length === 0) return {
			evaluation: withFindings(asIs(), checkAllMerged(asIs())),
			sources
		};
		const evaluation = evaluateOn(choice.sources);
		if (run.settings.apply !== "none") return {
			evaluation,
			sources: choice.sources,
			obstacle: require_explanation.headlineOf(choice.findings[0])
		};
		return {
			evaluation: withFindings(evaluation, choice.findings),
			sources: choice.sources
		};
	}
	async sourcesFor(run, sources, evaluateOn) {
		return chooseSources(run, sources, await this.pushedOn(run, sources), () => evaluateOn(sources)).sources;
	}
	async pushedOn(run, sources) {
		const found = [];
		for (const folder of foldersOnDisk(run, sources)) {
			this.finder ??= new (await (Promise.resolve().then(() => require("./find-pushed.js")))).PushedFinder();
			const pushed = await this.finder.find(run.workspace, run.queue, folder);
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
		const workTree = require_work_tree.findWorkTree(folder);
		if (require_paths.lstatOf((0, node_path.join)(folder, ".pc")) ?? (workTree && require_state_folder.mayHavePushed(workTree))) return true;
		if (await require_state_folder.findApplyRecord(workspace, folder)) return true;
	}
	return false;
}
function withFindings(evaluation, drafts) {
	if (drafts.length === 0) return evaluation;
	const findings = [...require_queue_guards.rateFindings(drafts, evaluation.queue.config.rules), ...evaluation.findings];
	return {
		...evaluation,
		findings: require_queue_guards.worstFirst(findings)
	};
}
Object.defineProperty(exports, "PatchedSources", {
	enumerable: true,
	get: function() {
		return PatchedSources;
	}
});
Object.defineProperty(exports, "mayBeAppliedAlready", {
	enumerable: true,
	get: function() {
		return mayBeAppliedAlready;
	}
});
